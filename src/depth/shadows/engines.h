#pragma once

// What each engine does with a shadow's settings. docs/shadows.md names the sources.

#include "depth/shadows/shadow_case.h"

#include <cmath>
#include <optional>

namespace depthscope {

// How far from a point the filter reads, in texels: a square with this half side, and a disc around that.
struct FilterReach {
  double square = 0;
  double round = 0;
  // The texels beyond these two hold under 3% of the filter's weight, and under a 2,000th.
  double faintFrom = INFINITY;
  double unseenFrom = INFINITY;
  bool isUnweighted = false; // a texel counts fully or not at all
};

// How an engine scales its normal bias by the angle between the light and the normal. Versine is 1 - cos.
enum class NormalFade { None, Sine, SineSquared, Versine };

// How a surface is moved against its own depth in the map. Positive values cure acne.
struct ShadowOffsets {
  double alongLight = 0;
  double slopeFactor = 0; // of polygon offset
  double alongNormal = 0; // before it fades
};

struct ShadowTerms {
  FilterReach reach;
  Setup depth;           // of the map
  ShadowOffsets perBias; // what a bias of 1 comes to
  double perNormalBias;  // the same along the normal. Zero if the light has none
  NormalFade fade;
  ShadowOffsets always; // what the engine adds by itself
};

// These engines apply the normal bias to the caster's vertices. That is not enough alone on a curved surface, nor away
// from the axis of a spot or point light.
constexpr bool shrinksCasters(ShadowEngine engine) {
  return engine == ShadowEngine::Babylon || engine == ShadowEngine::Unity;
}

// The engine's settings until they are changed. NaN where it has no such default, and for the distance of a spot or
// point light. Some engines fit a directional light's planes to its width.
ShadowCase defaultShadow(ShadowEngine engine, Light light, double width);

// For a directional light, whose distance matters only to a map of half floats. It errs on the far side.
double usualDistanceOf(const ShadowCase& given);

// Nothing for a light or a filter that the engine lacks, or that is not modelled.
std::optional<FilterReach> reachOf(const ShadowCase& given);

// The width of a texel at the case's distance.
double texelOf(const ShadowCase& given);

// The case must have a reach.
ShadowTerms termsOf(const ShadowCase& given);

} // namespace depthscope
