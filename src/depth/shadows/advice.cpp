#include "depth/shadows/advice.h"

#include "depth/core/mapping.h"
#include "depth/core/round_values.h"
#include "depth/safe_gap/depth_bias.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace depthscope {
namespace {

constexpr double kDetachedFactor = 4;
// Larger maps are beyond many phones.
constexpr double kLargestAdvisedMap = 8192;

// Away from zero, to three digits.
double typedBias(double value) {
  return std::isfinite(value) ? std::copysign(roundUp(std::abs(value), 3), value) + 0.0 : value;
}

// A normal bias opens no gap at a caster's foot, so it comes first where it is sure to work.
bool prefersNormalBias(const ShadowCase& given) {
  // One that fades has to be large under a high light, and would then be far too large on every wall.
  constexpr double kLeastDegreesForFading = 45;
  if (given.engine == ShadowEngine::PolygonOffset || shrinksCasters(given.engine)) return false;
  return termsOf(given).fade == NormalFade::None || given.angleDegrees >= kLeastDegreesForFading;
}

ShadowFix shadowFixOf(ShadowChange change, ShadowCase fixed) {
  const ShadowMap map(fixed);
  const bool byNormal =
      change == ShadowChange::NormalBias || (change != ShadowChange::DepthBias && prefersNormalBias(fixed));
  const double normalBias = typedBias(map.leastNormalBias());
  fixed.normalBias = byNormal && std::isfinite(normalBias) ? normalBias : 0;
  fixed.bias = typedBias(map.leastBias(fixed.normalBias));
  return {change, fixed, map.driftOf(offsetsOf(fixed, map.terms()))};
}

std::vector<ShadowFix> shadowFixesOf(const ShadowCase& given, const ShadowMap& map) {
  std::vector<ShadowFix> fixes;
  const auto add = [&](ShadowChange change, auto member, double value) {
    ShadowCase changed = given;
    changed.*member = value;
    fixes.push_back(shadowFixOf(change, changed));
  };
  // Where rounding is the larger part, a bias would only hide a near plane that is too close.
  const double raisedNear = -roundUp(-given.distance / 20);
  const bool isRounding =
      2 * map.rounding() * std::cos(given.angleDegrees * std::numbers::pi / 180) > map.needed(given.angleDegrees);
  if (map.terms().depth.mapping == Mapping::Perspective && isRounding && raisedNear >= 2 * given.near)
    add(ShadowChange::RaiseNear, &ShadowCase::near, raisedNear);

  const ShadowFix byNormal = shadowFixOf(ShadowChange::NormalBias, given);
  const ShadowFix byDepth = shadowFixOf(ShadowChange::DepthBias, given);
  const bool canUseNormal =
      byNormal.fixed.normalBias != 0 && (given.light == Light::Directional || !shrinksCasters(given.engine));
  if (canUseNormal && prefersNormalBias(given)) fixes.push_back(byNormal);
  fixes.push_back(byDepth);
  if (canUseNormal && !prefersNormalBias(given)) fixes.push_back(byNormal);

  if (given.light == Light::Directional) add(ShadowChange::TighterCamera, &ShadowCase::width, given.width / 2);
  if (given.light == Light::Spot) {
    constexpr double kToHalfRadians = std::numbers::pi / 360;
    const double halved = std::atan(std::tan(given.fovDegrees * kToHalfRadians) / 2) / kToHalfRadians;
    add(ShadowChange::TighterCamera, &ShadowCase::fovDegrees, roundUp(halved));
  }
  if (2 * given.mapSize <= kLargestAdvisedMap) add(ShadowChange::LargerMap, &ShadowCase::mapSize, 2 * given.mapSize);
  std::erase_if(fixes, [](const ShadowFix& fix) { return !std::isfinite(fix.fixed.bias); });
  return fixes;
}

} // namespace

ShadowAdvice adviseOnShadow(const ShadowCase& given) {
  const ShadowMap map(given);
  const ShadowOffsets offsets = offsetsOf(given, map.terms());
  const double needed = map.needed(given.angleDegrees);
  const double present = map.given(offsets, given.angleDegrees);
  const Acne acne = given.castsBackFaces && present >= 0 ? Acne::None : map.acneAt(given.angleDegrees, offsets);
  const ShadowVerdict verdict = acne != Acne::None                   ? ShadowVerdict::Acne
                                : present > kDetachedFactor * needed ? ShadowVerdict::Detached
                                                                     : ShadowVerdict::Clean;
  const bool hasAcneAtGentlerAngle = acne == Acne::None && !given.castsBackFaces && map.hasAcneBelowItsAngle(offsets);
  const Setup& depth = map.terms().depth;
  const double units =
      std::ceil(map.rounding() * depthSlope(depth, given.distance) / offsetUnit(depth, given.distance));
  const bool isRight = verdict == ShadowVerdict::Clean && !hasAcneAtGentlerAngle;
  return {texelOf(given),
          typedBias(map.leastBias(0)),
          typedBias(map.leastNormalBias()),
          units,
          needed,
          verdict,
          acne == Acne::Faint,
          hasAcneAtGentlerAngle,
          map.driftOf(offsets),
          isRight ? std::vector<ShadowFix>{} : shadowFixesOf(given, map)};
}

} // namespace depthscope
