#pragma once

// A shadow map is a depth test seen from the light. A lit surface is compared with the depths that it left in the
// texels around it, and on a slope some of those are nearer to the light:
//
//      light                    The filter reads up to `reach` texels away, where the surface is
//       | | | |                 reach * texel * tan(angle) nearer. A bias has to make up for that,
//       v v v v  _.-'           or the surface shadows itself in stripes, which is called acne.
//            _.-'
//        _.-'   the angle is between the light and the normal

#include "depth/core/setup.h"

namespace depthscope {

// ThreeBefore182 is three.js up to r181. PolygonOffset is a renderer of one's own, on any graphics API.
enum class ShadowEngine { Three, ThreeBefore182, Babylon, Unity, Godot, Bevy, PolygonOffset };

enum class Light { Directional, Spot, Point };

// Nearest is an engine's hard shadow, and Pcf its usual soft one. The last three do not compare depths texel by texel.
enum class ShadowFilter { Nearest, Pcf, PcfSoft, PcfLow, PcfMedium, PcfHigh, Poisson, Vsm, Esm, Pcss };

struct ShadowCase {
  ShadowEngine engine = ShadowEngine::Three;
  Light light = Light::Directional;
  ShadowFilter filter = ShadowFilter::Pcf;
  double radius = 1;      // of the filter, in the engine's own terms
  double width = 10;      // that a directional light's map covers
  double fovDegrees = 90; // a spot light's whole cone
  double distance = 10;   // from the light to the surface, along its axis
  double near = 0.5;
  double far = 500;
  double mapSize = 512;
  double angleDegrees = 75; // the steepest that must be clean
  double bias = 0;          // these two are in the engine's units and signs
  double normalBias = 0;
  bool castsBackFaces = false; // only the faces that are turned from the light are drawn into the map

  bool operator==(const ShadowCase&) const = default;
};

// Twice the largest texture of today's GPUs.
inline constexpr double kLargestShadowMap = 65536;
// At 90 degrees no light arrives, and no depth bias is enough.
inline constexpr double kSteepestLight = 89.9;

} // namespace depthscope
