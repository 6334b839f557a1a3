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

// Away from zero, to a number that is short and at most 5% larger.
double typedBias(double value) {
  if (!std::isfinite(value)) return value;
  const double size = std::abs(value);
  return std::copysign(std::min(roundUp(size), roundUp(2 * size) / 2), value) + 0.0;
}

ShadowFix shadowFixOf(ShadowChange change, ShadowCase fixed) {
  const ShadowMap map(fixed);
  // A normal bias opens no gap at a caster's foot, but it takes a line of shader code where the engine has none.
  const bool byNormal = change == ShadowChange::NormalBias ||
                        (change != ShadowChange::DepthBias && fixed.engine != ShadowEngine::PolygonOffset);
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
  // A normal bias that fades has to be large under a high light, and would then be far too large on every wall.
  constexpr double kLeastDegreesForFading = 45;
  const bool isDepthFirst = given.engine == ShadowEngine::PolygonOffset ||
                            (map.terms().fade != NormalFade::None && given.angleDegrees < kLeastDegreesForFading);
  if (isDepthFirst) fixes.push_back(byDepth);
  if (byNormal.fixed.normalBias != 0) fixes.push_back(byNormal);
  if (!isDepthFirst) fixes.push_back(byDepth);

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
  const ShadowVerdict verdict = !(present >= (given.castsBackFaces ? 0 : needed)) ? ShadowVerdict::Acne
                                : present > kDetachedFactor * needed              ? ShadowVerdict::Detached
                                                                                  : ShadowVerdict::Clean;
  const double leastBias = map.leastBias(given.normalBias);
  const bool hasAcneAtGentlerAngle = verdict != ShadowVerdict::Acne && !given.castsBackFaces &&
                                     map.terms().fade != NormalFade::None && given.bias < leastBias;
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
          hasAcneAtGentlerAngle,
          map.driftOf(offsets),
          isRight ? std::vector<ShadowFix>{} : shadowFixesOf(given, map)};
}

} // namespace depthscope
