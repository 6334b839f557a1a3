#include "shadow_scene/yard.h"

#include "scene/camera.h"
#include "scene/shapes.h"

#include <glm/ext/matrix_transform.hpp>

#include <cmath>

namespace depthscope::shadow_scene {
namespace {

constexpr int kSidesAround = 64;
// The shaders colour each solid.
constexpr glm::vec3 kNoColour{0};

glm::mat4 standingAt(glm::vec2 place, glm::vec3 halfSize, float turn = 0) {
  const glm::mat4 moved = glm::translate(glm::mat4(1), {place.x, halfSize.y, place.y});
  return glm::scale(glm::rotate(moved, turn, kUp), halfSize);
}

float shareOfTurn(int side) { return static_cast<float>(side) / kSidesAround; }

// Layer 1 is lifted by the sheet's normal.
Pen penOn(Mesh& mesh, const Sheet& sheet) { return Pen(mesh, sheet).ink(1, kNoColour); }

Part addBall(Mesh& mesh) {
  const auto corner = [](int side, int ring) {
    const glm::vec3 point = onSphere(shareOfTurn(side), 2 * shareOfTurn(ring));
    return Corner{point, kNoColour, point};
  };
  for (int ring = 0; ring < kSidesAround / 2; ++ring) {
    for (int side = 0; side < kSidesAround; ++side)
      mesh.addFan({corner(side, ring), corner(side + 1, ring), corner(side + 1, ring + 1), corner(side, ring + 1)});
  }
  return mesh.endPart();
}

// It is closed, because some engines cast a shadow with the faces that are turned from the light.
Part addClosedBox(Mesh& mesh) {
  const Sheet middle = groundSheet({0, 0});
  for (int wall = 0; wall < 4; ++wall) penOn(mesh, wallOf(middle, {1, 1}, wall)).rectangle({0, 0}, {1, 1});
  for (const float side : {1.0f, -1.0f})
    penOn(mesh, {kUp * side, middle.right, middle.up * side}).rectangle({0, 0}, {1, 1});
  return mesh.endPart();
}

Part addPlate(Mesh& mesh) {
  constexpr float kThickness = 0.3f;
  const auto rim = [](int side, float below) {
    const glm::vec3 outwards = onSphere(shareOfTurn(side), 0.5f);
    return Corner{outwards * kPlateRadius - kUp * below, kNoColour, outwards};
  };
  penOn(mesh, groundSheet({0, 0})).disc({0, 0}, kPlateRadius, kSidesAround);
  for (int side = 0; side < kSidesAround; ++side)
    mesh.addFan({rim(side, kThickness), rim(side + 1, kThickness), rim(side + 1, 0), rim(side, 0)});
  return mesh.endPart();
}

} // namespace

Solids yardSolids() {
  return {standingAt({-2.1f, 0.45f}, glm::vec3(0.85f)),
          standingAt({-0.3f, -2.45f}, {1.4f, kWallHeight / 2, 0.03f}, 0.75f),
          standingAt({-1.4f, 3.0f}, glm::vec3(0.42f), 0.6f), standingAt({2.3f, -3.4f}, {0.2f, 0.95f, 0.2f}, 0.5f)};
}

YardMesh yardMesh() {
  YardMesh yard;
  yard.ball = addBall(yard.mesh);
  yard.box = addClosedBox(yard.mesh);
  yard.plate = addPlate(yard.mesh);
  return yard;
}

Sun sunAt(double steepestAngle, double seconds) {
  // From the left and a little behind, so that the eye sees where each shadow starts.
  constexpr double kFirstBearing = -122 * kDegree;
  constexpr double kSecondsRound = 48;
  constexpr double kSecondsUpAndDown = 16;
  constexpr double kClimb = 0.22;
  const double climbed = kClimb * (1 - std::cos(kTurn * seconds / kSecondsUpAndDown)) / 2;
  return {steepestAngle * (1 - climbed), kFirstBearing - kTurn * seconds / kSecondsRound};
}

glm::mat3 mapAxesOf(const Sun& sun) {
  // The worst case is ground that slopes along the texels' diagonal. A little off it, acne has its usual ripples.
  constexpr double kRoll = 41 * kDegree;
  const glm::dmat3 level = attitude(sun.bearing, kTurn / 4 - sun.angle);
  return level * glm::dmat3(glm::rotate(glm::dmat4(1), kRoll, {0, 0, 1}));
}

} // namespace depthscope::shadow_scene
