#pragma once

// The yard is drawn into a small window of the user's shadow map. Every length of the map is divided by one unit, so
// texels, biases and steps of depth keep their proportions. A spot or point light becomes a sun with the same texel.

#include "depth/shadows/engines.h"

namespace depthscope::shadow_scene {

// The window reaches this far from the yard's middle, which leaves the filter room beyond the plate.
inline constexpr double kMapRadius = 6;

// Lengths are in the yard's unit.
struct ScaledMap {
  int side = 1; // of the window, in texels
  double texel = 1;
  double depthStep = 0;
  FilterReach reach;
  ShadowOffsets offsets;
  NormalFade fade = NormalFade::None;
  double steepestAngle = 0; // in radians
  bool castsBackFaces = false;
};

// The yard's unit in the user's, at which single texels can be seen and the filter does not blur the solids away.
double yardUnitFor(const ShadowCase& given);

ScaledMap scaledMapOf(const ShadowCase& given, double unit);

// A depth bias that makes the shadow float: five times the offset that is needed. Zero if no depth bias has any effect.
double excessiveBiasOf(const ShadowCase& given);

} // namespace depthscope::shadow_scene
