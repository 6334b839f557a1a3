#pragma once

// How far to lift each panel, so that every layer of a stack clears the one below and none passes through another.

#include "depth/core/case.h"
#include "repair/contact.h"
#include "repair/regions.h"

#include <map>
#include <span>

namespace depthscope::repair {

// By panel. Those that stay are not in it.
using Lifts = std::map<Index, model::Vec3>;

// Lifts the winners of the contacts whose outcome is Lift, and what lies on them. It corrects the outcomes: a cut whose
// surfaces move becomes a lift, and a lift that would show is left.
Lifts solveStacks(const model::Surfaces& surfaces, const ModelRegions& regions, std::span<const PartTraits> parts,
                  const Case& farthest, std::span<Contact> contacts);

} // namespace depthscope::repair
