#include "model/poses.h"

#include "depth/safe_gap/sampling.h"

#include <algorithm>
#include <numbers>

namespace depthscope::model {
namespace {

constexpr int kPoses = 64;
// Of the model's diagonal: from here, all of it fits in an ordinary view.
constexpr double kWholeView = 1.2;
// People look at a model from above, from the side and from up to 20 degrees below, but seldom from right under it.
constexpr double kLowestLook = -0.35;
constexpr double kTurn = 2 * std::numbers::pi;

// A person, in metres.
constexpr double kEyeHeight = 1.6;
constexpr double kHeadroom = 1.9;
constexpr double kElbowRoom = 0.3;
// The steepest floor that a person stands on is about 30 degrees.
constexpr double kFloorCosine = 0.85;
// People look about level: at most this far up or down for each step ahead.
constexpr double kMostPitch = 0.3;

// Points on triangles, spread evenly by a weight for each.
class SurfacePoints {
public:
  template <typename Weight> SurfacePoints(const Surfaces& surfaces, const Weight& weightOf) : surfaces_(surfaces) {
    double sum = 0;
    for (Index triangle = 0; triangle < surfaces.size(); ++triangle) sums_.push_back(sum += weightOf(triangle));
  }

  bool empty() const { return sums_.empty() || sums_.back() == 0; }

  Vec3 next() {
    const auto triangle = std::upper_bound(sums_.begin(), sums_.end() - 1, share() * sums_.back()) - sums_.begin();
    const auto [a, b, c] = surfaces_.corners(static_cast<Index>(triangle));
    const auto [low, high] = std::minmax({share(), share()});
    return a * low + b * (high - low) + c * (1 - high);
  }

  double share() { return (random_.next() + 1) / 2; }

private:
  const Surfaces& surfaces_;
  std::vector<double> sums_;
  SeededRandom random_;
};

// (x, y, z) with y as the model's up.
Vec3 upright(const Surfaces& surfaces, const Vec3& vector) {
  return surfaces.mesh().upAxis == 2 ? Vec3(vector.x, -vector.z, vector.y) : vector;
}

// The `at`th of `count` directions that cover the sphere evenly down to a height, on a Fibonacci spiral.
Vec3 onSphere(int at, int count, double lowest = -1) {
  const double height = std::lerp(1.0, lowest, (at + 0.5) / count);
  const double turn = kTurn * at / std::numbers::phi;
  return {std::sqrt(1 - height * height) * std::cos(turn), height, std::sqrt(1 - height * height) * std::sin(turn)};
}

std::optional<Hit> firstHit(Tracer& tracer, const Ray& ray) {
  std::optional<Hit> first;
  tracer.trace(ray, [&](const Hit& hit) { return (first = hit)->distance; });
  return first;
}

double distanceBetween(double nearest, double farthest, double share) {
  return nearest * std::pow(farthest / nearest, share);
}

bool hasRoom(const Surfaces& surfaces, Tracer& tracer, const Vec3& floor, const Vec3& up, double metre) {
  const Vec3 eye = floor + up * (kEyeHeight * metre);
  // A rug may lie on the floor.
  constexpr double kAnkle = 0.05;
  if (!surfaces.holds(eye) || firstHit(tracer, {floor + up * (kAnkle * metre), up, (kHeadroom - kAnkle) * metre}))
    return false;
  constexpr int kGlances = 24;
  int frontsOverBacks = 0;
  for (int at = 0; at < kGlances; ++at) {
    const std::optional<Hit> hit =
        firstHit(tracer, {eye, upright(surfaces, onSphere(at, kGlances)), surfaces.diagonal()});
    if (hit && hit->distance < kElbowRoom * metre) return false;
    // The ground runs on under a solid that stands on it, so what lies below says nothing.
    if (hit && onSphere(at, kGlances).y > 0) frontsOverBacks += hit->isFromBehind ? -1 : 1;
  }
  return frontsOverBacks >= 0;
}

} // namespace

Case withModelInFront(const Surfaces& surfaces, const Case& asked) {
  Case farthest = asked;
  const double whole = kWholeView * surfaces.diagonal();
  if (surfaces.mesh().camera || farthest.setup.mapping != Mapping::Orthographic || farthest.distance >= whole)
    return farthest;
  farthest.setup.near += whole - farthest.distance;
  farthest.setup.far += whole - farthest.distance;
  farthest.distance = whole;
  return validate(farthest.setup) == SetupProblem::None ? farthest : asked;
}

std::vector<Pose> posesOutside(const Surfaces& surfaces, Tracer& tracer, const Case& farthest) {
  const double whole = kWholeView * surfaces.diagonal();
  SurfacePoints points(surfaces, [&](Index triangle) { return surfaces.area(triangle); });
  std::vector<Pose> poses;
  for (int at = 0; at < kPoses && !points.empty(); ++at) {
    const Vec3 back = upright(surfaces, onSphere(at, kPoses, kLowestLook));
    // An odd stride gives neighbouring directions unlike distances.
    const double share = (at * 27 % kPoses) / (kPoses - 1.0);
    if (farthest.distance >= whole) {
      poses.push_back({surfaces.centre() + back * distanceBetween(whole, farthest.distance, share), surfaces.centre()});
      continue;
    }
    // The model is never seen whole. So look at some point of its outside, from a distance that is allowed.
    const Vec3 outside = points.next() + back * whole;
    const std::optional<Hit> hit = firstHit(tracer, {outside, -back, 2 * whole});
    if (!hit) continue;
    const Vec3 target = outside - back * hit->distance;
    poses.push_back({target + back * (farthest.distance * distanceBetween(0.25, 1, share)), target});
  }
  return poses;
}

std::vector<Pose> posesBelow(const Surfaces& surfaces, const Case& farthest) {
  constexpr int kDirections = 8;
  const double whole = kWholeView * surfaces.diagonal();
  std::vector<Pose> poses;
  for (int at = 0; at < kDirections && whole > 0 && farthest.distance >= whole; ++at) {
    const Vec3 back = -upright(surfaces, onSphere(at, kDirections, -kLowestLook));
    poses.push_back({surfaces.centre() + back * whole, surfaces.centre()});
  }
  return poses;
}

std::vector<Pose> posesAlong(const Surfaces& surfaces, const Pose& outside, const Case& farthest) {
  constexpr int kDistances = 5;
  const double whole = kWholeView * surfaces.diagonal();
  std::vector<Pose> poses;
  for (int at = 0; at < kDistances && farthest.distance > whole; ++at) {
    const double distance = distanceBetween(whole, farthest.distance, at / (kDistances - 1.0));
    poses.push_back({outside.target + glm::normalize(outside.position - outside.target) * distance, outside.target});
  }
  return poses;
}

std::vector<Pose> posesBeside(const Surfaces& surfaces, const Pose& outside) {
  // Half the step between the directions that were tried is about 12 degrees, and this reaches a little past them.
  constexpr double kAside = 0.45;
  constexpr int kDirections = 6;
  const double distance = glm::distance(outside.position, outside.target);
  const Vec3 back = (outside.position - outside.target) / distance;
  const auto [across, along] = tangentsOf(back);
  std::vector<Pose> poses;
  for (int at = 0; at < kDirections && outside.target == surfaces.centre(); ++at) {
    const double turn = kTurn * (at + 0.3) / kDirections;
    const Vec3 turned = glm::normalize(back + (across * std::cos(turn) + along * std::sin(turn)) * kAside);
    if (turned[surfaces.mesh().upAxis] >= kLowestLook)
      poses.push_back({outside.target + turned * distance, outside.target});
  }
  return poses;
}

std::vector<Pose> posesIndoors(const Surfaces& surfaces, Tracer& tracer, double metre) {
  // Most floors in a building lie inside a slab or under furniture.
  constexpr int kTries = 16 * kPoses;
  const Vec3 up = upright(surfaces, {0, 1, 0});
  SurfacePoints floors(surfaces, [&](Index triangle) {
    const double level = glm::dot(surfaces.normal(triangle), up);
    const bool isFloor = (surfaces.material(triangle).doubleSided ? std::abs(level) : level) > kFloorCosine;
    return isFloor ? surfaces.area(triangle) : 0;
  });
  std::vector<Pose> poses;
  for (int tries = 0; tries < kTries && poses.size() < kPoses && !floors.empty(); ++tries) {
    const Vec3 floor = floors.next();
    const double turn = kTurn * floors.share();
    const Vec3 ahead = upright(surfaces, {std::cos(turn), kMostPitch * (2 * floors.share() - 1), std::sin(turn)});
    if (!hasRoom(surfaces, tracer, floor, up, metre)) continue;
    const Vec3 eye = floor + up * (kEyeHeight * metre);
    // The target is on what is looked at, so that a viewer can turn around it.
    const std::optional<Hit> hit = firstHit(tracer, {eye, ahead, surfaces.diagonal()});
    poses.push_back({eye, eye + ahead * (hit ? hit->distance : kHeadroom * metre), true});
  }
  return poses;
}

} // namespace depthscope::model
