#include "model/lit_spots.h"

#include <algorithm>
#include <numbers>

namespace depthscope::model {
namespace {

constexpr int kLightRaysAcross = 48;
constexpr double kRadiansInDegree = std::numbers::pi / 180;

// The calculator takes a surface on the light's axis. This is the one there that needs the same two biases as a spot
// off it. The normal bias goes by distance * sine, and the depth bias by sine / (distance * alongRay), where the sine
// is of the angle to the axis. Their product gives the angle.
LitSpot asOnAxis(double distance, double alongAxis, double alongRay) {
  alongRay = std::max(alongRay, 1e-4);
  const double sineTimesTangent = (1 - alongAxis * alongAxis) / alongRay;
  const double cosine = std::min((std::hypot(sineTimesTangent, 2) - sineTimesTangent) / 2, 1.0);
  // Every curved thing has steeper places, where little light arrives.
  return {distance * std::sqrt(alongRay / cosine),
          std::min(std::acos(cosine) / kRadiansInDegree, ShadowCase{}.angleDegrees)};
}

// `frame` has the map's two directions and the light's axis.
void addLitSpots(const Surfaces& surfaces, Tracer& tracer, const Lamp& lamp, const glm::dmat3& frame,
                 std::vector<LitSpot>& spots) {
  const bool isSun = lamp.light == Light::Directional;
  for (int at = 0; at < kLightRaysAcross * kLightRaysAcross; ++at) {
    const glm::dvec2 place =
        (glm::dvec2(glm::ivec2(at % kLightRaysAcross, at / kLightRaysAcross)) + 0.5) * 2.0 / double{kLightRaysAcross} -
        1.0;
    if (lamp.light == Light::Spot && glm::length(place) > 1) continue;
    const Vec3 aside = frame * Vec3(place * lamp.spread, 0);
    const Vec3 direction = isSun ? frame[2] : frame[2] + aside;
    const Ray ray{lamp.pose.position + (isSun ? aside : Vec3(0)) + direction * lamp.near, direction,
                  lamp.far - lamp.near};
    std::optional<Hit> first;
    tracer.trace(ray, [&](const Hit& hit) {
      if (surfaces.material(hit.triangle).drawn().castsShadow) first = hit;
      return first ? first->distance : ray.length;
    });
    if (!first || !surfaces.material(first->triangle).drawn().shadowsItself) continue;
    const Vec3& normal = surfaces.normal(first->triangle);
    spots.push_back(
        asOnAxis(lamp.near + first->distance, glm::dot(normal, frame[2]), std::abs(glm::dot(normal, direction))));
  }
}

// It passes over the `skipped` that need more.
template <typename Need> LitSpot neediestOf(std::vector<LitSpot>& spots, std::ptrdiff_t skipped, const Need& needOf) {
  const auto chosen = spots.begin() + skipped;
  std::nth_element(spots.begin(), chosen, spots.end(),
                   [&](const LitSpot& a, const LitSpot& b) { return needOf(a) > needOf(b); });
  return *chosen;
}

} // namespace

std::optional<std::array<LitSpot, 2>> findLitSpots(const Surfaces& surfaces, Tracer& tracer, const Lamp& lamp) {
  std::vector<LitSpot> spots;
  const auto addAlong = [&](const Vec3& axis, const Vec3& up) {
    const Vec3 right = glm::normalize(glm::cross(axis, up));
    addLitSpots(surfaces, tracer, lamp, {right, glm::cross(right, axis), axis}, spots);
  };
  if (lamp.light == Light::Point) {
    const glm::dmat3 axes(1);
    for (int face = 0; face < 6; ++face) addAlong(axes[face % 3] * (face < 3 ? 1.0 : -1.0), axes[(face + 1) % 3]);
  } else {
    const Vec3 axis = glm::normalize(lamp.pose.target - lamp.pose.position);
    addAlong(axis, glm::length(glm::cross(axis, lamp.pose.up)) > 1e-6 ? lamp.pose.up : tangentsOf(axis)[0]);
  }
  if (spots.empty()) return std::nullopt;

  const auto texelOf = [&](const LitSpot& spot) { return lamp.light == Light::Directional ? 1 : spot.distance; };
  const auto byNormal = [&](const LitSpot& spot) {
    return texelOf(spot) * std::sin(spot.angleDegrees * kRadiansInDegree);
  };
  // Perspective depth changes with the inverse square of the distance.
  const auto byDepth = [&](const LitSpot& spot) {
    return std::tan(spot.angleDegrees * kRadiansInDegree) / texelOf(spot);
  };
  // The depth bias has no bound, so one ray that grazes an edge must not decide it.
  constexpr std::ptrdiff_t kOneIn = 200;
  return std::array{neediestOf(spots, 0, byNormal), neediestOf(spots, std::ssize(spots) / kOneIn, byDepth)};
}

} // namespace depthscope::model
