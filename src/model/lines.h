#pragma once

// Lines that lie on a face. About half of their pixels are hidden at a slant, whatever the depth buffer.

#include "model/tracer.h"

namespace depthscope::model {

struct LinesOnFace {
  Index linePart;
  Index face; // a triangle
  // As the scene's camera sees them, where it has one.
  double gap = 0;
  double distance = 0;
  double slantDegrees = 0;
  std::optional<Vec3> lift{}; // the way off the face, unless the part has lines that run across its plane
};

// With a camera, one for each two parts, where the slant is worst. Without, the first that is found.
std::vector<LinesOnFace> findLinesOnFace(const Surfaces& surfaces, const Tracer& tracer, const Case& farthest);

} // namespace depthscope::model
