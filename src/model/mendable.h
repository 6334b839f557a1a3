#pragma once

// Which conflicts are the model's fault. Layers with a real gap are the camera's: moving them far enough would show.

#include "model/conflict.h"

#include <algorithm>

namespace depthscope::model {

// Up to this gap two surfaces count as one plane, and cutting one of them away opens no slit that can be seen.
inline double flushGap(const Surfaces& surfaces, double metre) {
  return std::min(1e-5 * surfaces.diagonal(), 2e-4 * metre);
}

inline bool isMendable(const Surfaces& surfaces, const Conflict& conflict, bool isCuredByNearPlane, double metre) {
  // Nobody means a gap under half a millimetre. It is left only if a near plane is all that it needs.
  constexpr double kLeastMeantMetres = 5e-4;
  if (!conflict.isHarmful() || conflict.isCrossing()) return false;
  return conflict.gap <= flushGap(surfaces, metre) || !conflict.isCurable ||
         (conflict.gap < kLeastMeantMetres * metre && !isCuredByNearPlane);
}

} // namespace depthscope::model
