#include "depth/shadows/bias.h"

#include "depth/core/step.h"
#include "depth/core/view.h"
#include "depth/safe_gap/safe_gap.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace depthscope {
namespace {

// Away from a spot or point light's axis, a slope crosses a little more depth in each texel.
constexpr double kHeadroomOfLamp = 1.03;
// The condition is a sum of sines and cosines, so it has no peak between so many angles.
constexpr int kAnglesTried = 64;

double radiansOf(double degrees) { return degrees * std::numbers::pi / 180; }

// In texels, for a surface that slopes along their diagonal. The map's rasteriser also snaps the surface's corners.
// That shows only where the outermost texel has its full weight, so only there is the coarsest grid allowed for.
double farthestRead(const FilterReach& reach) {
  const int subPixelBits = reach.isUnweighted ? kFewestSubPixelBits : View{}.subPixelBits;
  return std::numbers::sqrt2 * (reach.square + std::ldexp(0.5, -subPixelBits)) + reach.round;
}

// Only the map's side of the test is stored. In a half float that is one step, and beside it float32 hardly errs.
double roundingOf(Setup map, double distance) {
  if (!map.format.isFloat() || map.format == Format::float32()) return safeGapAt(map, distance);
  const double step = stepAt(map, distance);
  map.format = Format::float32();
  return step + safeGapAt(map, distance);
}

template <typename ValueAt> double largestUpTo(double degrees, const ValueAt& valueAt) {
  double largest = 0;
  for (int step = 0; step <= kAnglesTried; ++step) largest = std::max(largest, valueAt(degrees * step / kAnglesTried));
  return largest;
}

} // namespace

ShadowOffsets offsetsOf(const ShadowCase& given, const ShadowTerms& terms) {
  return {terms.always.alongLight + given.bias * terms.perBias.alongLight,
          terms.always.slopeFactor + given.bias * terms.perBias.slopeFactor, given.normalBias * terms.perNormalBias};
}

ShadowMap::ShadowMap(const ShadowCase& given)
    : case_(given), terms_(termsOf(given)), texel_(texelOf(given)),
      rounding_(roundingOf(terms_.depth, given.distance)) {}

double ShadowMap::fadeAt(double degrees) const {
  const double sine = std::sin(radiansOf(degrees));
  switch (terms_.fade) {
  case NormalFade::None: return 1;
  case NormalFade::Sine: return sine;
  case NormalFade::SineSquared: return sine * sine;
  case NormalFade::Versine: return 1 - std::cos(radiansOf(degrees));
  }
  return 1;
}

double ShadowMap::neededFor(double texels, double degrees) const {
  const double angle = radiansOf(degrees);
  const double headroom = case_.light == Light::Directional ? 1 : kHeadroomOfLamp;
  return headroom * texels * texel_ * std::sin(angle) + rounding_ * std::cos(angle);
}

double ShadowMap::needed(double degrees) const { return neededFor(farthestRead(terms_.reach), degrees); }

Acne ShadowMap::acneAt(double degrees, const ShadowOffsets& offsets) const {
  const auto isEnoughFor = [&](double texels) { return given(offsets, degrees) >= neededFor(texels, degrees); };
  if (isEnoughFor(std::min(farthestRead(terms_.reach), terms_.reach.unseenFrom))) return Acne::None;
  return isEnoughFor(terms_.reach.faintFrom) ? Acne::Faint : Acne::Plain;
}

bool ShadowMap::hasAcneBelowItsAngle(const ShadowOffsets& offsets) const {
  return largestUpTo(case_.angleDegrees,
                     [&](double degrees) { return acneAt(degrees, offsets) == Acne::Plain ? 1.0 : 0.0; }) > 0;
}

double ShadowMap::given(const ShadowOffsets& offsets, double degrees) const {
  const double angle = radiansOf(degrees);
  // A GPU may take the steeper of the two axes for the slope, which on the diagonal is less than the slope itself.
  const double bySlope = offsets.slopeFactor / std::numbers::sqrt2 * texel_ * std::sin(angle);
  return offsets.alongLight * std::cos(angle) + bySlope + offsets.alongNormal * fadeAt(degrees);
}

double ShadowMap::leastBias(double normalBias) const {
  ShadowOffsets others = terms_.always;
  others.alongNormal = normalBias * terms_.perNormalBias;
  const double sign = terms_.perBias.alongLight < 0 ? -1 : 1;
  const double size = largestUpTo(case_.angleDegrees, [&](double degrees) {
    const double missing = needed(degrees) - given(others, degrees);
    return missing > 0 ? missing / (sign * given(terms_.perBias, degrees)) : 0;
  });
  return sign * size;
}

double ShadowMap::leastNormalBias() const {
  const auto sizeAt = [&](double degrees) {
    const double missing = needed(degrees) - given(terms_.always, degrees);
    return missing > 0 ? missing / (terms_.perNormalBias * fadeAt(degrees)) : 0;
  };
  if (terms_.perNormalBias == 0) return INFINITY;
  return terms_.fade == NormalFade::None ? largestUpTo(case_.angleDegrees, sizeAt) : sizeAt(case_.angleDegrees);
}

ShadowDrift ShadowMap::driftOf(const ShadowOffsets& offsets) const {
  const double angle = radiansOf(case_.angleDegrees);
  // Polygon offset goes by the slope of the wall, and a low light meets a wall nearly head on.
  double gap = offsets.alongLight * std::sin(angle) + offsets.slopeFactor * texel_ * std::cos(angle);
  gap = std::max(gap, 0.0);
  // No change of perspective depth moves a point past the light.
  if (terms_.depth.mapping == Mapping::Perspective) gap /= 1 + gap / case_.distance;
  return {gap, std::max(offsets.alongNormal, 0.0) * fadeAt(case_.angleDegrees) * std::tan(angle)};
}

} // namespace depthscope
