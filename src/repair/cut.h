#pragma once

// Cuts from a triangle what others cover. Clipper, by Angus Johnson, does the clipping.

#include "model/surfaces.h"

#include <functional>
#include <optional>
#include <span>

namespace depthscope::repair {

using model::Index;

// Three corners, each as weights of the old triangle's corners.
using Piece = std::array<model::Vec3, 3>;

// Cuts a polygon into triangles, as earcut does. It takes x and y of each corner, and the corner at which each hole
// starts. It gives three corners for each triangle.
using Triangulate = std::function<std::vector<Index>(const std::vector<double>&, const std::vector<Index>&)>;

// What is left of `loser`, turning the same way. Nothing if the pieces would not add up to that.
std::optional<std::vector<Piece>> cutAway(const model::Surfaces& surfaces, Index loser, std::span<const Index> winners,
                                          const Triangulate& triangulate);

} // namespace depthscope::repair
