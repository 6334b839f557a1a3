#include "depth/shadows/engines.h"

#include "depth/core/mapping.h"
#include "depth/safe_gap/safe_gap.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace depthscope {
namespace {

using Filter = ShadowFilter;
using Reach = std::optional<FilterReach>;

// One texel that is read as it is lies within half a texel. A compare that the hardware filters reads four.
constexpr FilterReach kNearestTexel{.square = 0.5, .isUnweighted = true};
constexpr FilterReach kFourTexels{1, 0};
// Tent filters, by their width. Their corners weigh almost nothing.
constexpr FilterReach kTentOf3{2, 0, 1.9, 2.8};
constexpr FilterReach kTentOf5{3, 0, 2.65, 3.85};
constexpr FilterReach kTentOf7{4, 0, 3.55, 5.15};

double coneTangentOf(const ShadowCase& given) {
  return given.light == Light::Spot ? std::tan(given.fovDegrees * std::numbers::pi / 360) : 1;
}

Reach threeReachOf(const ShadowCase& given) {
  // The outermost of five samples on a Vogel disc. On a cube the radius counts half, since a face is two units wide.
  const double outermost = std::sqrt(0.9) * given.radius * (given.light == Light::Point ? 0.5 : 1);
  if (given.filter == Filter::Nearest) return kNearestTexel;
  return given.filter == Filter::Pcf || given.filter == Filter::PcfSoft ? Reach({1, outermost}) : std::nullopt;
}

Reach oldThreeReachOf(const ShadowCase& given) {
  if (given.filter != Filter::Nearest && given.filter != Filter::Pcf && given.filter != Filter::PcfSoft) return {};
  const double radius = given.filter == Filter::Nearest ? 0 : given.radius;
  // The faces of a cube share one texture, and are read up to half a texel inwards to hide their seams.
  if (given.light == Light::Point) return FilterReach{.square = 1 + radius / 4, .isUnweighted = true};
  return given.filter == Filter::PcfSoft ? FilterReach{2, 0}
                                         : FilterReach{.square = 0.5 + radius, .isUnweighted = true};
}

Reach babylonReachOf(const ShadowCase& given) {
  // Poisson sampling interpolates depths, which is exact on a plane. So only its farthest sample counts.
  constexpr double kFarthestSample = 1.219;
  const bool isCube = given.light == Light::Point;
  const FilterReach poisson =
      isCube ? FilterReach{0, given.radius * std::numbers::sqrt3 / 2} : FilterReach{0, given.radius * kFarthestSample};
  // A point light has no PCF, and falls back on it.
  const auto pcf = [&](const FilterReach& reach) { return isCube ? poisson : reach; };
  switch (given.filter) {
  case Filter::Nearest: return kNearestTexel;
  case Filter::Poisson: return poisson;
  case Filter::PcfLow: return pcf(kFourTexels);
  case Filter::PcfMedium: return pcf(kTentOf3);
  case Filter::Pcf:
  case Filter::PcfHigh: return pcf(kTentOf5);
  default: return {};
  }
}

// Half the width of URP's filter, by which it also scales both biases.
std::optional<double> unityKernelOf(Filter filter) {
  switch (filter) {
  case Filter::Nearest: return 1;
  case Filter::PcfLow: return 1.5;
  case Filter::Pcf:
  case Filter::PcfMedium: return 2.5;
  case Filter::PcfHigh: return 3.5;
  default: return {};
  }
}

// The radius of Godot's filter, by which it also scales the depth bias.
std::optional<double> godotKernelOf(const ShadowCase& given) {
  switch (given.filter) {
  case Filter::Nearest: return given.radius;
  case Filter::Pcf:
  case Filter::PcfLow:
  case Filter::PcfMedium: return 2 * given.radius;
  case Filter::PcfHigh: return 3 * given.radius;
  default: return {};
  }
}

Reach bevyReachOf(const ShadowCase& given) {
  // A point light's farthest sample is at a fixed angle, whatever the map's size.
  constexpr double kPointRadians = 0.003 * 0.875 * std::numbers::sqrt2;
  if (given.filter != Filter::Pcf) return given.filter == Filter::Nearest ? Reach(kFourTexels) : std::nullopt;
  return given.light == Light::Point ? FilterReach{1, kPointRadians * given.mapSize / 2} : kTentOf5;
}

Setup mapOf(const ShadowCase& given) {
  Setup map{given.near, given.far, Format::unorm(24)};
  map.mapping = given.light == Light::Directional ? Mapping::Orthographic : Mapping::Perspective;
  const bool isBabylonColour =
      given.light == Light::Point || given.filter == Filter::Nearest || given.filter == Filter::Poisson;
  // These two write the distance into a colour texture.
  if (given.engine == ShadowEngine::Babylon && isBabylonColour) {
    // It holds half floats, and a GPU may round once more when it interpolates them.
    map.format = Format::floating(5, given.filter == Filter::Nearest ? 10 : 9);
    // Depth is linear in it. A point light's is (distance + near) / (far + near).
    map.mapping = Mapping::Orthographic;
    if (given.light == Light::Point) map.near = -given.near;
  }
  if (given.engine == ShadowEngine::ThreeBefore182 && given.light == Light::Point) map.mapping = Mapping::Linear;
  if (given.engine == ShadowEngine::Unity || given.engine == ShadowEngine::Godot) map.format = Format::unorm(16);
  if (given.engine == ShadowEngine::Bevy) {
    map.format = Format::float32();
    map.reversed = true;
    map.clip = Clip::ZeroToOne;
  }
  return map;
}

} // namespace

ShadowCase defaultShadow(ShadowEngine engine, Light light, double width) {
  const bool isSun = light == Light::Directional;
  ShadowCase usual{.engine = engine, .light = light, .width = width, .fovDegrees = NAN, .distance = NAN};
  const auto setCamera = [&](double near, double far, double mapSize) {
    usual.near = near;
    usual.far = far;
    usual.mapSize = mapSize;
  };
  switch (engine) {
  case ShadowEngine::Three:
  case ShadowEngine::ThreeBefore182:
    if (std::isnan(width)) usual.width = 10;
    usual.fovDegrees = 120;
    setCamera(0.5, 500, 512);
    break;
  case ShadowEngine::Babylon:
    usual.filter = Filter::Nearest;
    usual.radius = 2;
    usual.bias = 0.00005;
    setCamera(1, 10000, 1024);
    break;
  case ShadowEngine::Unity:
    usual.fovDegrees = 30;
    usual.bias = usual.normalBias = 1;
    isSun ? setCamera(0, width, 2048) : setCamera(0.2, 10, 1024);
    break;
  case ShadowEngine::Godot:
    usual.bias = 0.1;
    usual.normalBias = 2;
    // One of four cascades in an atlas of 4096, with 20 m in front of it for casters.
    setCamera(0, width + 20, 2048);
    break;
  case ShadowEngine::Bevy:
    usual.fovDegrees = 90;
    usual.bias = light == Light::Point ? 0.08 : 0.02;
    usual.normalBias = light == Light::Point ? 0.6 : 1.8;
    isSun ? setCamera(0, width, 2048) : setCamera(0.1, 1000, light == Light::Point ? 1024 : 2048);
    break;
  case ShadowEngine::PolygonOffset:
    usual.radius = 0;
    setCamera(0.5, 500, 1024);
    break;
  }
  return usual;
}

double usualDistanceOf(const ShadowCase& given) { return std::min(given.far, given.near + 10 * given.width); }

std::optional<FilterReach> reachOf(const ShadowCase& given) {
  const bool isHard = given.filter == Filter::Nearest;
  switch (given.engine) {
  case ShadowEngine::Three: return threeReachOf(given);
  case ShadowEngine::ThreeBefore182: return oldThreeReachOf(given);
  case ShadowEngine::Babylon: return babylonReachOf(given);
  case ShadowEngine::Unity: {
    const std::optional<double> kernel = unityKernelOf(given.filter);
    if (!kernel) return {};
    return *kernel > 3 ? kTentOf7 : *kernel > 2 ? kTentOf5 : FilterReach{*kernel, 0};
  }
  case ShadowEngine::Godot: {
    const std::optional<double> kernel = godotKernelOf(given);
    return kernel && given.light == Light::Directional ? Reach({1, isHard ? 0 : *kernel}) : std::nullopt;
  }
  case ShadowEngine::Bevy: return bevyReachOf(given);
  case ShadowEngine::PolygonOffset:
    return isHard ? kNearestTexel : given.filter == Filter::Pcf ? Reach({1 + given.radius, 0}) : std::nullopt;
  }
  return {};
}

double texelOf(const ShadowCase& given) {
  return (given.light == Light::Directional ? given.width : 2 * coneTangentOf(given) * given.distance) / given.mapSize;
}

ShadowTerms termsOf(const ShadowCase& given) {
  ShadowTerms terms{reachOf(given).value_or(FilterReach{}), mapOf(given), {}, 1, NormalFade::None, {}};
  // Depth is linear across the map on any plane, so its slope at one distance is exact for a bias that is added to it.
  const double perDepth = 1 / depthSlope(terms.depth, given.distance);
  const double texel = texelOf(given);
  switch (given.engine) {
  case ShadowEngine::Three:
  case ShadowEngine::ThreeBefore182: terms.perBias.alongLight = -perDepth; break;
  case ShadowEngine::Babylon:
    // With PCF it is added to a depth that runs from -1 to 1.
    terms.perBias.alongLight = terms.depth.format.isFloat() ? perDepth : perDepth / 2;
    terms.fade = NormalFade::Sine;
    break;
  case ShadowEngine::Unity: {
    // It takes a spot or point light's texel at half the range.
    const double ownTexel =
        given.light == Light::Directional ? texel : coneTangentOf(given) * given.far / given.mapSize;
    terms.perBias.alongLight = ownTexel * unityKernelOf(given.filter).value_or(1);
    terms.perNormalBias = given.light == Light::Point ? 0 : terms.perBias.alongLight;
    terms.fade = NormalFade::Versine;
    terms.always = {.alongLight = perDepth / largestInteger(terms.depth.format), .slopeFactor = 2.5};
    break;
  }
  case ShadowEngine::Godot:
    terms.perBias.alongLight = perDepth / 100 * godotKernelOf(given).value_or(1);
    terms.perNormalBias = texel;
    terms.fade = NormalFade::SineSquared;
    break;
  case ShadowEngine::Bevy:
    terms.perBias.alongLight = 1;
    terms.perNormalBias = texel * std::numbers::sqrt2;
    break;
  case ShadowEngine::PolygonOffset:
    terms.perBias.slopeFactor = 1;
    // The units that go with the advised factor.
    terms.always.alongLight = safeGapAt(terms.depth, given.distance);
    break;
  }
  return terms;
}

} // namespace depthscope
