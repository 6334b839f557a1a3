#pragma once

// Turns the lifts of panels into moves of corners. Whatever shares a corner within the part stretches along, so a solid
// stays closed.

#include "repair/stacks.h"

namespace depthscope::repair {

// By triangle: how far each of its corners goes.
using Shifts = std::map<Index, model::Triangle>;

Shifts shiftsOf(const model::Surfaces& surfaces, const Regions& panels, const Lifts& lifts,
                std::span<const Contact> contacts);

} // namespace depthscope::repair
