#include "model/moves.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace depthscope::model {
namespace {

// A move shows as damage beyond a share of the part's size, and beyond what a person would take for a thick panel. A
// model as large as a landscape is seldom seen from that close.
constexpr double kShareOfPart = 0.1;
constexpr double kLargestMoveMetres = 0.1;
constexpr double kShareOfLandscape = 0.0005;
// Deeper stacks are no case for moving by hand, and parts that lie on each other in a ring would never settle.
constexpr int kDeepestStack = 6;

// A part, as it is seen from about one direction.
using Face = std::tuple<Index, long, long, long>;

Face faceOf(Index part, const Vec3& normal) {
  constexpr double kSteps = 8;
  return {part, std::lround(normal.x * kSteps), std::lround(normal.y * kSteps), std::lround(normal.z * kSteps)};
}

class Stacks {
public:
  Stacks(const std::vector<Conflict>& conflicts, const std::vector<bool>& isWanted, double safeGap)
      : safeGap_(safeGap) {
    for (std::size_t at = 0; at < conflicts.size(); ++at) {
      const Conflict& each = conflicts[at];
      if (each.isCrossing() || each.frontPart == each.backPart || each.harmless == Harmless::Buried) continue;
      onTop_.emplace(faceOf(each.backPart, each.normal), &each);
    }
    for (std::size_t at = 0; at < conflicts.size(); ++at) {
      if (isWanted[at] && !conflicts[at].isCrossing() && conflicts[at].frontPart != conflicts[at].backPart)
        lift(conflicts[at], 0, kDeepestStack);
    }
  }

  // The conflict's front part, and all that it carries.
  std::vector<Move> movesFor(const Conflict& conflict) const {
    std::vector<Move> moves{{conflict.frontPart, lengths_.at(faceOf(conflict.frontPart, conflict.normal))}};
    for (std::size_t at = 0; at < moves.size() && moves.size() <= kDeepestStack; ++at) {
      const auto [first, end] = onTop_.equal_range(faceOf(moves[at].part, conflict.normal));
      for (auto entry = first; entry != end && moves.size() <= kDeepestStack; ++entry) {
        const Index part = entry->second->frontPart;
        const auto length = lengths_.find(faceOf(part, conflict.normal));
        const bool isListed =
            std::any_of(moves.begin(), moves.end(), [&](const Move& move) { return move.part == part; });
        if (!isListed && length != lengths_.end()) moves.push_back({part, length->second});
      }
    }
    return moves;
  }

private:
  void lift(const Conflict& conflict, double ofBack, int depthLeft) {
    const Face face = faceOf(conflict.frontPart, conflict.normal);
    const double length = depthLeft > 0 ? ofBack + safeGap_ - conflict.gap : INFINITY;
    const auto [known, isNew] = lengths_.try_emplace(face, length);
    if (!isNew && known->second >= length) return;
    known->second = length;
    const auto [first, end] = onTop_.equal_range(face);
    for (auto entry = first; entry != end && depthLeft > 0; ++entry) lift(*entry->second, length, depthLeft - 1);
  }

  double safeGap_;
  std::multimap<Face, const Conflict*> onTop_;
  std::map<Face, double> lengths_;
};

} // namespace

double largestMove(const Surfaces& surfaces, double size, double metre) {
  return std::min(std::max(kLargestMoveMetres * metre, kShareOfLandscape * surfaces.diagonal()), kShareOfPart * size);
}

std::vector<std::vector<Move>> planMoves(const Surfaces& surfaces, const std::vector<Conflict>& conflicts,
                                         const std::vector<bool>& isWanted, double safeGap, double metre) {
  std::vector<std::vector<Move>> plans(conflicts.size());
  const double largest = largestMove(surfaces, INFINITY, metre);
  if (std::none_of(isWanted.begin(), isWanted.end(), std::identity{}) || safeGap > 2 * largest) return plans;
  const Stacks stacks(conflicts, isWanted, safeGap);
  for (std::size_t at = 0; at < conflicts.size(); ++at) {
    const Conflict& each = conflicts[at];
    if (!isWanted[at] || each.isCrossing()) continue;
    // Within one part, only the faces of the overlap move.
    const bool isWithinPart = each.frontPart == each.backPart;
    const std::vector<Move> moves =
        isWithinPart ? std::vector<Move>{{each.frontPart, safeGap - each.gap}} : stacks.movesFor(each);
    const auto isSlight = [&](const Move& move) {
      const double size = std::sqrt(isWithinPart ? each.area : surfaces.partAreas()[move.part]);
      return move.length > 0 && move.length <= largestMove(surfaces, size, metre);
    };
    if (moves.size() <= kDeepestStack && std::all_of(moves.begin(), moves.end(), isSlight)) plans[at] = moves;
  }
  return plans;
}

} // namespace depthscope::model
