#include "repair/shifts.h"

#include <algorithm>
#include <unordered_map>

namespace depthscope::repair {
namespace {

using namespace model;

// The shortest move, or nearly, that goes at least as far as each of the lifts does along its own direction.
Vec3 shiftFor(const std::vector<Vec3>& lifts) {
  constexpr int kPasses = 8;
  // At a sharp edge the exact answer is a spike.
  constexpr double kLongest = 2;
  Vec3 shift(0);
  double longest = 0;
  for (int pass = 0; pass < kPasses; ++pass) {
    for (const Vec3& lift : lifts) {
      shift += lift * std::max(0.0, 1 - glm::dot(shift, lift) / glm::dot(lift, lift));
      longest = std::max(longest, glm::length(lift));
    }
  }
  return shift * std::min(1.0, kLongest * longest / glm::length(shift));
}

// Two layers of one part may share corners, and so may the two sides of a sheet. They must come apart.
bool partsWays(const Vec3& own, const Vec3& other, bool areLayers) {
  constexpr double kOpposite = -0.9;
  constexpr double kSameHeight = 0.75;
  const double ownLength = glm::length(own);
  const double otherLength = glm::length(other);
  return glm::dot(own, other) < kOpposite * ownLength * otherLength ||
         (areLayers && std::min(ownLength, otherLength) < kSameHeight * std::max(ownLength, otherLength));
}

} // namespace

Shifts shiftsOf(const Surfaces& surfaces, const Regions& panels, const Lifts& lifts,
                std::span<const Contact> contacts) {
  if (lifts.empty()) return {};
  std::vector<bool> isLayer(surfaces.size());
  for (const Contact& each : contacts) {
    if (each.outcome == Outcome::Lift && surfaces.part(each.winner) == surfaces.part(each.loser))
      isLayer[panels.of[each.winner]] = isLayer[panels.of[each.loser]] = true;
  }

  const auto keyOf = [&](Index triangle, int corner) {
    return hashOf(surfaces.corner(triangle, corner)) + surfaces.part(triangle);
  };
  std::unordered_map<std::uint64_t, std::vector<Index>> panelsAt;
  for (Index triangle = 0; triangle < surfaces.size(); ++triangle) {
    const Index panel = panels.of[triangle];
    for (int corner = 0; corner < 3 && lifts.contains(panel); ++corner) {
      std::vector<Index>& here = panelsAt[keyOf(triangle, corner)];
      if (std::find(here.begin(), here.end(), panel) == here.end()) here.push_back(panel);
    }
  }

  Shifts shifts;
  std::vector<Vec3> followed;
  for (Index triangle = 0; triangle < surfaces.size(); ++triangle) {
    const Index panel = panels.of[triangle];
    for (int corner = 0; corner < 3; ++corner) {
      const auto here = panelsAt.find(keyOf(triangle, corner));
      if (here == panelsAt.end()) continue;
      const Vec3 own = lifts.contains(panel) ? lifts.at(panel) : Vec3(0);
      followed.clear();
      for (const Index other : here->second) {
        if (!partsWays(own, lifts.at(other), isLayer[panel] && isLayer[other])) followed.push_back(lifts.at(other));
      }
      if (!followed.empty())
        shifts.try_emplace(triangle, Triangle{Vec3(0), Vec3(0), Vec3(0)}).first->second[corner] = shiftFor(followed);
    }
  }
  return shifts;
}

} // namespace depthscope::repair
