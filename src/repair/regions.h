#pragma once

// What a person would call one surface, found from the edges that triangles share.

#include "model/surfaces.h"

namespace depthscope::repair {

using model::Index;

// A way to group triangles. A region is named by its first triangle.
struct Regions {
  std::vector<Index> of;     // for each triangle
  std::vector<double> areas; // by region

  double areaAround(Index triangle) const { return areas[of[triangle]]; }
};

struct ModelRegions {
  // Flat and of one material. It may span parts, so that a floor of tiles is larger than the rug on it.
  Regions faces;
  // Of one part and one material, in any shape.
  Regions pieces;
  // Within one face and one piece, with no seam in its texture or colours. A panel wins, loses or moves as a whole.
  Regions panels;
};

// Triangles whose material is not wanted stay on their own.
ModelRegions findRegions(const model::Surfaces& surfaces, const std::vector<bool>& isMaterialWanted);

} // namespace depthscope::repair
