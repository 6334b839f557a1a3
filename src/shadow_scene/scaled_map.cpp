#include "shadow_scene/scaled_map.h"

#include "depth/core/step.h"
#include "depth/shadows/bias.h"
#include "scene/camera.h"

#include <algorithm>
#include <cmath>

namespace depthscope::shadow_scene {
namespace {

// Every WebGL2 has textures of this size.
constexpr double kLargestWindow = 2048;
// Far beyond the yard, and well within a float.
constexpr double kLongestOffset = 1000;

double bounded(double value) { return std::clamp(value, -kLongestOffset, kLongestOffset); }

} // namespace

double yardUnitFor(const ShadowCase& given) {
  // Chosen by eye. A map's blur is the offset that it needs, in texels, under a low sun.
  constexpr double kLeastTexels = 7;
  constexpr double kTexelsPerBlur = 4.8;
  constexpr double kLowSunDegrees = 75;
  // A fix may halve the texel.
  constexpr double kMostTexels = kLargestWindow / (2 * kMapRadius) / 2;
  const double texel = texelOf(given);
  return std::min(kLeastTexels * texel + kTexelsPerBlur * ShadowMap(given).needed(kLowSunDegrees), kMostTexels * texel);
}

ScaledMap scaledMapOf(const ShadowCase& given, double unit) {
  const ShadowTerms terms = termsOf(given);
  const ShadowOffsets offsets = offsetsOf(given, terms);
  const double texel = texelOf(given) / unit;
  return {static_cast<int>(std::clamp(std::ceil(2 * kMapRadius / texel), 1.0, kLargestWindow)),
          texel,
          bounded(stepAt(terms.depth, given.distance) / unit),
          terms.reach,
          {bounded(offsets.alongLight / unit), bounded(offsets.slopeFactor), bounded(offsets.alongNormal / unit)},
          terms.fade,
          given.angleDegrees * kDegree,
          given.castsBackFaces};
}

double excessiveBiasOf(const ShadowCase& given) {
  constexpr double kExcess = 5;
  const ShadowMap map(given);
  const double bias = kExcess * map.needed(given.angleDegrees) / map.given(map.terms().perBias, given.angleDegrees);
  return std::isfinite(bias) ? bias : 0;
}

} // namespace depthscope::shadow_scene
