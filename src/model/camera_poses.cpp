#include "model/camera_poses.h"

#include "depth/core/round_values.h"
#include "model/picture.h"

#include <algorithm>
#include <numbers>

namespace depthscope::model {
namespace {

constexpr int kTurnsInPlace = 8;

// About an axis of length 1, by Rodrigues' formula.
Vec3 turnedBy(const Vec3& vector, const Vec3& axis, double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  return vector * std::cos(angle) + glm::cross(axis, vector) * std::sin(angle) +
         axis * (glm::dot(axis, vector) * (1 - std::cos(angle)));
}

Pose turnedAbout(Pose pose, const Vec3& pivot, const Vec3& axis, double degrees) {
  pose.position = pivot + turnedBy(pose.position - pivot, axis, degrees);
  pose.target = pivot + turnedBy(pose.target - pivot, axis, degrees);
  pose.up = turnedBy(pose.up, axis, degrees);
  return pose;
}

Vec3 skyOf(const Surfaces& surfaces) { return glm::dmat3(1)[surfaces.mesh().upAxis]; }

std::optional<double> distanceToDrawn(const Surfaces& surfaces, Tracer& tracer, const Ray& ray) {
  std::optional<double> nearest;
  tracer.trace(ray, [&](const Hit& hit) {
    if (!hit.isFromBehind || surfaces.material(hit.triangle).doubleSided) nearest = hit.distance;
    return nearest.value_or(ray.length);
  });
  return nearest;
}

// Of what a grid of the picture's pixels shows, nearest first.
std::vector<double> distancesIn(const Surfaces& surfaces, Tracer& tracer, const Case& farthest, const Pose& pose) {
  constexpr int kAcross = 24;
  const Picture picture(surfaces, pose, farthest);
  std::vector<double> distances;
  for (int at = 0; at < kAcross * kAcross && glm::all(glm::lessThan(picture.low, picture.high)); ++at) {
    const Picture::Point share = Picture::Point(glm::ivec2(at % kAcross, at / kAcross)) / (kAcross - 1.0);
    if (const auto distance =
            distanceToDrawn(surfaces, tracer, picture.rayThrough(glm::mix(picture.low, picture.high, share))))
      distances.push_back(picture.near() + *distance);
  }
  std::sort(distances.begin(), distances.end());
  return distances;
}

} // namespace

std::vector<Pose> posesAround(const Surfaces& surfaces, Tracer& tracer, const Case& farthest, const Pose& camera) {
  const std::vector<double> distances = distancesIn(surfaces, tracer, farthest, camera);
  const Vec3 ahead = glm::normalize(camera.target - camera.position);
  const double focus = std::abs(distances.empty() ? farthest.distance : distances[distances.size() / 2]);
  Pose own = camera;
  own.target = camera.position + ahead * std::max(focus, 1e-3 * surfaces.diagonal());

  std::vector<Pose> poses{own};
  const Vec3 sky = skyOf(surfaces);
  const Vec3 right = glm::normalize(glm::cross(ahead, own.up));
  for (int turn = 1; turn < kTurnsInPlace; ++turn)
    poses.push_back(turnedAbout(own, own.position, sky, 360.0 * turn / kTurnsInPlace));
  for (const double degrees : {-30, 30}) poses.push_back(turnedAbout(own, own.position, right, degrees));

  const auto addIfReached = [&](const Pose& moved) {
    // It stops short of a wall, as a person would.
    constexpr double kClearance = 1.2;
    if (!distanceToDrawn(surfaces, tracer, {own.position, moved.position - own.position, kClearance}))
      poses.push_back(moved);
  };
  for (const double degrees : {-30, -10, 10, 30}) addIfReached(turnedAbout(own, own.target, sky, degrees));
  for (const double degrees : {-10, 10}) addIfReached(turnedAbout(own, own.target, right, degrees));
  for (const double share : {0.5, 0.75, kFarthestStep}) {
    Pose moved = own;
    moved.position = glm::mix(own.target, own.position, share);
    addIfReached(moved);
  }
  return poses;
}

double nearestAround(const Surfaces& surfaces, Tracer& tracer, const Case& farthest, const Pose& camera) {
  // People also move in on what they look at.
  constexpr double kShareOfFocus = 0.1;
  double nearest = kShareOfFocus * std::abs(farthest.distance);
  for (int turn = 0; turn < kTurnsInPlace; ++turn) {
    const Pose pose = turnedAbout(camera, camera.position, skyOf(surfaces), 360.0 * turn / kTurnsInPlace);
    const std::vector<double> distances = distancesIn(surfaces, tracer, farthest, pose);
    if (distances.empty()) continue;
    nearest = std::min(nearest, distances[0] / 2);
    if (turn == 0) nearest = std::min(nearest, kShareOfFocus * distances[distances.size() / 2]);
  }
  return std::max(-roundUp(-nearest), farthest.setup.near);
}

} // namespace depthscope::model
