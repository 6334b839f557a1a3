#include "model/surfaces.h"

#include "depth/core/setup.h"

#include <algorithm>
#include <cassert>
#include <cstring>
#include <map>
#include <tuple>

namespace depthscope::model {
namespace {

// A turn written in float32 tips even a level plane a little.
constexpr double kTipping = 0x1p-26;
// Coordinates coarser than this share of the model are its shape, and no longer noise.
constexpr double kCoarsestNoise = 0x1p-13;

bool isUsable(const Vec3& point) {
  return std::abs(point.x) <= kLargestLength && std::abs(point.y) <= kLargestLength &&
         std::abs(point.z) <= kLargestLength;
}

} // namespace

Surfaces::Surfaces(Mesh mesh) : mesh_(std::move(mesh)), faces_(mesh_.parts.size()) {
  assert(mesh_.indices.size() == 3 * faces_.size() && mesh_.materialOf.size() == faces_.size());
  if (faces_.empty()) return;
  measureBounds();
  partAreas_.resize(*std::max_element(mesh_.parts.begin(), mesh_.parts.end()) + 1);
  for (Index triangle = 0; triangle < size(); ++triangle) {
    faces_[triangle] = measure(triangle);
    partAreas_[part(triangle)] += area(triangle);
  }
  findCopies();
}

// Parts are copies if they have as many triangles, the same first material, and the same area to three digits.
void Surfaces::findCopies() {
  constexpr double kAreaSteps = 1000;
  std::vector<Index> counts(partAreas_.size());
  std::vector<Index> looks(partAreas_.size());
  for (Index triangle = 0; triangle < size(); ++triangle) {
    if (counts[part(triangle)]++ == 0) looks[part(triangle)] = material(triangle).look;
  }
  std::map<std::tuple<Index, Index, double>, Index> firsts;
  for (Index at = 0; at < counts.size(); ++at) {
    const double roughArea = std::round(std::log(partAreas_[at]) * kAreaSteps);
    originals_.push_back(firsts.try_emplace({counts[at], looks[at], roughArea}, at).first->second);
  }
}

PartPair Surfaces::pairOf(Index part, Index otherPart) const {
  const auto [low, high] = std::minmax(originals_[part], originals_[otherPart]);
  // A part against itself is not the same as two copies against each other.
  return PartPair{low} << 32 | (part == otherPart ? ~Index{0} : high);
}

void Surfaces::measureBounds() {
  Vec3 low(kLargestLength);
  Vec3 high(-kLargestLength);
  for (Index triangle = 0; triangle < size(); ++triangle) {
    const auto [a, b, c] = corners(triangle);
    if (!isUsable(a) || !isUsable(b) || !isUsable(c)) continue;
    low = glm::min(low, glm::min(a, glm::min(b, c)));
    high = glm::max(high, glm::max(a, glm::max(b, c)));
  }
  if (low.x > high.x) return;
  low_ = low;
  high_ = high;
  anchor_ = glm::clamp(Vec3(0), low, high);
  diagonal_ = glm::distance(low, high);
  // A model that a node carries far away in double is as exact as it was at home.
  mostNoise_ = std::clamp(kRounding * mesh_.largestFloat, 2 * kRounding * diagonal_, kCoarsestNoise * diagonal_);
}

std::array<Vec3, 8> Surfaces::boundsCorners() const {
  std::array<Vec3, 8> corners;
  for (int at = 0; at < 8; ++at) corners[at] = glm::mix(low_, high_, glm::bvec3(at & 1, at & 2, at & 4));
  return corners;
}

Surfaces::Face Surfaces::measure(Index triangle) const {
  const auto [a, b, c] = corners(triangle);
  if (!isUsable(a) || !isUsable(b) || !isUsable(c)) return {};
  const Vec3 doubled = glm::cross(b - a, c - a);
  const double length = glm::length(doubled);
  const Vec3 size = glm::max(glm::abs(a), glm::max(glm::abs(b), glm::abs(c)));
  const double decimals = std::min(2 * mesh_.lastDecimal, kCoarsestNoise * diagonal_);
  const double inPlane = std::min(kRounding * largestOf(size), mostNoise_) + decimals;
  // No wider than the noise, it has no direction to speak of.
  if (!(length > inPlane * largestOf(glm::max(glm::abs(b - a), glm::abs(c - a))))) return {};

  // Only the coordinates along the normal move a plane, and a level plane's decimals all round the same way.
  const Vec3 normal = doubled * (1 / length);
  const Vec3 along = glm::abs(normal);
  const double slope = along.x + along.y + along.z - largestOf(along);
  const double offPlane = std::min(kRounding * glm::dot(along, size) + kTipping * largestOf(size), mostNoise_) +
                          decimals * std::min(1.0, 16 * slope);
  return {normal, length / 2, static_cast<float>(inPlane), static_cast<float>(offPlane)};
}

std::uint64_t hashOf(const Vec3& point) {
  std::uint64_t hash = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double value = point[axis] + 0.0; // turns -0 into 0
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    hash = (hash ^ bits ^ (bits >> 32)) * 0x9e3779b97f4a7c15 + 1; // 2^64 over the golden ratio
    hash ^= hash >> 29;
  }
  return hash;
}

std::uint64_t hashOf(const Triangle& corners) {
  return hashOf(corners[0]) + 3 * hashOf(corners[1]) + 5 * hashOf(corners[2]);
}

} // namespace depthscope::model
