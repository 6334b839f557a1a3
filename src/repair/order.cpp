#include "repair/order.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <unordered_map>

namespace depthscope::repair {
namespace {

using namespace model;

// Areas that differ only by rounding are the same.
double roughly(double area) {
  constexpr double kSteps = 2000;
  constexpr double kOddShift = 0.37;
  return std::floor(std::log(area) * kSteps + kOddShift);
}

struct Rival {
  std::vector<std::pair<Index, bool>> beaten; // panels, and whether that is forced
  Index beatenBy = 0;
  Index forcedBy = 0;
  Index place = 0; // from 1 at the top; 0 until it has one
};

std::unordered_map<Index, Rival> rivalsOf(const Regions& panels, std::span<const Contact> contacts) {
  std::unordered_map<Index, Rival> rivals;
  for (const Contact& each : contacts) {
    const Index winner = panels.of[each.winner];
    const Index loser = panels.of[each.loser];
    if (winner == loser) continue;
    rivals[winner].beaten.emplace_back(loser, each.isForced);
    ++rivals[loser].beatenBy;
    rivals[loser].forcedBy += each.isForced ? 1 : 0;
  }
  return rivals;
}

} // namespace

bool winsByNature(const Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                  Index triangle, Index other) {
  const auto rankOf = [&](Index each) {
    const Index panel = regions.panels.of[each];
    return std::tuple(static_cast<bool>(isOpaque[panel]), roughly(regions.faces.areaAround(each)),
                      roughly(surfaces.partAreas()[surfaces.part(each)]), roughly(regions.panels.areas[panel]), ~panel,
                      ~each);
  };
  return rankOf(triangle) < rankOf(other);
}

void pairCopiesWithBest(const Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                        const std::vector<bool>& isCopy, std::span<Contact> contacts) {
  std::unordered_map<Index, Index> bestByFirst;
  for (const Contact& each : contacts) {
    if (!isCopy[each.patch->other]) continue;
    Index& best = bestByFirst.try_emplace(each.patch->base, each.patch->base).first->second;
    if (winsByNature(surfaces, regions, isOpaque, each.patch->other, best)) best = each.patch->other;
  }
  for (Contact& each : contacts) {
    if (!isCopy[each.patch->other]) continue;
    each.winner = bestByFirst[each.patch->base];
    each.loser = each.winner == each.patch->other ? each.patch->base : each.patch->other;
  }
}

void breakRings(const Surfaces& surfaces, const ModelRegions& regions, const std::vector<bool>& isOpaque,
                std::span<Contact> contacts) {
  // Nature alone makes no rings.
  if (std::none_of(contacts.begin(), contacts.end(), [](const Contact& each) { return each.isForced; })) return;
  std::unordered_map<Index, Rival> rivals = rivalsOf(regions.panels, contacts);

  // Kahn's topological sort. When every panel that is left is beaten, the best of those that are not forced goes next.
  using Turn = std::tuple<bool, bool, Index>;
  const auto comesFirst = [&](const Turn& one, const Turn& other) {
    const auto [isForced, isBeaten, panel] = one;
    const auto [isOtherForced, isOtherBeaten, otherPanel] = other;
    if (isForced != isOtherForced || isBeaten != isOtherBeaten) return one < other;
    return winsByNature(surfaces, regions, isOpaque, panel, otherPanel);
  };
  const auto turnOf = [&](Index panel) { return Turn(rivals[panel].forcedBy > 0, rivals[panel].beatenBy > 0, panel); };
  std::set<Turn, decltype(comesFirst)> waiting(comesFirst);
  for (const auto& entry : rivals) waiting.insert(turnOf(entry.first));
  for (Index place = 1; !waiting.empty(); ++place) {
    Rival& next = rivals[std::get<Index>(waiting.extract(waiting.begin()).value())];
    next.place = place;
    for (const auto& [panel, isForced] : next.beaten) {
      Rival& loser = rivals[panel];
      if (loser.place > 0) continue;
      const Turn before = turnOf(panel);
      --loser.beatenBy;
      loser.forcedBy -= isForced ? 1 : 0;
      if (turnOf(panel) == before) continue;
      waiting.erase(before);
      waiting.insert(turnOf(panel));
    }
  }

  for (Contact& each : contacts) {
    const Index winner = regions.panels.of[each.winner];
    const Index loser = regions.panels.of[each.loser];
    const bool isWrong = winner == loser ? each.winner < each.loser : rivals[winner].place > rivals[loser].place;
    if (isWrong) std::swap(each.winner, each.loser);
  }
}

} // namespace depthscope::repair
