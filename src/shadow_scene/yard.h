#pragma once

// The scene: a ball, a thin wall, a box and a post on a round plate, under a moving sun. Lengths are in the yard's own
// unit, which scaled_map.h relates to the user's.

#include "scene/mesh.h"

#include <glm/mat4x4.hpp>

namespace depthscope::shadow_scene {

inline constexpr float kPlateRadius = 5;
inline constexpr float kWallHeight = 1.15f;

// Each matrix places a solid that reaches from -1 to 1. The first is the ball and the others are boxes.
// shadow_exact.glsl has room for exactly so many.
using Solids = std::array<glm::mat4, 4>;
Solids yardSolids();

// A vertex's `lift` is its normal. The plate is in its place, and the other two reach from -1 to 1.
struct YardMesh {
  Mesh mesh;
  Part ball;
  Part box;
  Part plate;
};

YardMesh yardMesh();

// In radians. The angle is from straight above.
struct Sun {
  double angle = 0;
  double bearing = 0;
};

// It starts at its steepest angle, and climbs and sinks as it goes round.
Sun sunAt(double steepestAngle, double seconds);

// The map's two axes, and the direction towards the sun.
glm::mat3 mapAxesOf(const Sun& sun);

} // namespace depthscope::shadow_scene
