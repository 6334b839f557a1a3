#pragma once

// Which of two surfaces stays in view.

#include "repair/contact.h"
#include "repair/regions.h"

#include <span>

namespace depthscope::repair {

// The winner is the one that can be seen through, then the smaller, then the later one. `isOpaque` is by panel.
bool winsByNature(const model::Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                  Index triangle, Index other);

// In a large pile the search pairs exact copies only with the first of them. This sets each against the one that wins.
void pairCopiesWithBest(const model::Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                        const std::vector<bool>& isCopy, std::span<Contact> contacts);

// Turns as few contacts round as it can, so that no panels beat each other in a ring. Where three did, each would be
// cut away under the next, and leave a hole.
void breakRings(const model::Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                std::span<Contact> contacts);

} // namespace depthscope::repair
