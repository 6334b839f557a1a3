#include "repair/stacks.h"

#include "depth/safe_gap/view_sizes.h"
#include "model/fight_range.h"
#include "model/moves.h"
#include "model/search.h"
#include "repair/groups.h"

#include <algorithm>
#include <set>

namespace depthscope::repair {
namespace {

using namespace model;

// The camera that a lift is made for. One that would show with the given camera is tried again with the farthest near
// plane that the check would advise.
enum class Aim : std::uint8_t { GivenCamera, RaisedNear, None };

// The gap that a piece needs. A small one needs less, since from far away it is too thin to be seen flickering.
class NeededGaps {
public:
  explicit NeededGaps(const Case& farthest) : farthest_(farthest) {}

  double of(double size, Aim aim) {
    const int doublings = std::ilogb(size) + 1;
    const auto [entry, isNew] = gaps_.try_emplace({doublings, aim});
    if (!isNew) return entry->second;
    Case camera = farthest_;
    if (camera.setup.mapping == Mapping::Orthographic) return entry->second = gapFromAnySide(camera);
    if (aim == Aim::RaisedNear) camera.setup.near = std::max(camera.setup.near, camera.nearest.value_or(0));
    const double onePixelFrom =
        std::ldexp(1.0, doublings) / viewSizesOf(camera.setup, 1, camera.view.value_or(View{})).pixel;
    camera.distance = std::min(camera.distance, std::max(onePixelFrom / 2, 2 * camera.setup.near));
    return entry->second = gapFromAnySide(camera);
  }

private:
  Case farthest_;
  std::map<std::pair<int, Aim>, double> gaps_;
};

// One panel over another.
struct Rest {
  Index upper;
  Index lower;
  Vec3 up;
  double gap;       // below zero if the upper one has yet to pass the lower
  Contact* contact; // none if the two do not fight, and only have to keep their order
};

Rest restOf(const Surfaces& surfaces, const Regions& panels, const Patch& patch, bool isFromAbove,
            TrianglePair layers) {
  const bool isInFront = (patch.otherIsAbove == isFromAbove) == (layers.front == patch.other);
  return {panels.of[layers.front], panels.of[layers.back], surfaces.normal(patch.base) * (isFromAbove ? 1.0 : -1.0),
          isInFront ? patch.gap : -patch.gap, nullptr};
}

class StackSolver {
public:
  StackSolver(const Surfaces& surfaces, const ModelRegions& regions, std::span<const PartTraits> parts,
              const Case& farthest)
      : surfaces_(surfaces), regions_(regions), parts_(parts), metre_(farthest.metre), gaps_(farthest),
        aims_(surfaces.size(), Aim::GivenCamera) {}

  void add(std::span<Contact> contacts) {
    for (Contact& each : contacts) {
      Rest rest = restOf(surfaces_, regions_.panels, *each.patch, each.isSeenFromAbove, {each.winner, each.loser});
      rest.contact = &each;
      if (rest.upper != rest.lower) rests_.push_back(rest);
    }
  }

  // A lifted panel must not close in on what is over it, such as the glass of a picture.
  void addNeighbours(double reach) {
    std::set<std::pair<Index, Index>> known;
    for (const Rest& rest : rests_) known.insert(std::minmax(rest.upper, rest.lower));
    for (const Patch& patch : findPatches(surfaces_, reach, [](double) {}).patches) {
      const Index base = regions_.panels.of[patch.base];
      const Index other = regions_.panels.of[patch.other];
      if (patch.gap == 0 || base == other || !known.insert(std::minmax(base, other)).second) continue;
      for (const bool isFromAbove : {true, false}) {
        const TrianglePair layers = patch.otherIsAbove == isFromAbove ? TrianglePair{patch.other, patch.base}
                                                                      : TrianglePair{patch.base, patch.other};
        if (isFromAbove ? patch.seenFromAbove : patch.seenFromBelow)
          rests_.push_back(restOf(surfaces_, regions_.panels, patch, isFromAbove, layers));
      }
    }
  }

  const Lifts& solve() {
    while (!tryAims()) {
    }
    return lifts_;
  }

  void recordOutcomes() const {
    for (const Rest& rest : rests_) {
      if (rest.contact == nullptr) continue;
      Contact& contact = *rest.contact;
      contact.lift = heightOf(rest.upper, rest.up);
      if (contact.lift > heightOf(rest.lower, rest.up))
        contact.outcome = Outcome::Lift;
      else if (contact.outcome == Outcome::Lift)
        contact.outcome = Outcome::LiftShows;
    }
  }

private:
  double heightOf(Index panel, const Vec3& up) const {
    const auto lift = lifts_.find(panel);
    return lift == lifts_.end() ? 0 : glm::dot(lift->second, up);
  }

  double sizeOf(Index panel) const { return std::sqrt(regions_.pieces.areaAround(panel)); }

  // Zero if it need not move.
  double neededHeight(const Rest& rest, Aim aim) {
    const double below = heightOf(rest.lower, rest.up);
    const bool isAsked = rest.contact != nullptr && rest.contact->outcome == Outcome::Lift && aim != Aim::None;
    const bool isMoving = rest.contact != nullptr && lifts_.contains(rest.upper);
    if (!isAsked && !isMoving && below <= 0) return 0;
    const double safe = gaps_.of(sizeOf(rest.upper), std::min(aim, Aim::RaisedNear));
    return below + (rest.contact != nullptr ? safe : std::min(safe, rest.gap)) - rest.gap;
  }

  // False if a stack went too high. It then has a lower aim.
  bool tryAims() {
    // A stack that still rises after so many passes is a ring, or too deep to lift.
    constexpr int kMostPasses = 24;
    // Panels that are not quite parallel would raise each other for ever.
    constexpr double kEnough = 0.99;
    lifts_.clear();
    Groups stacks(surfaces_.size());
    std::set<Index> rising;
    std::set<Index> failed;
    for (int pass = 0; pass < kMostPasses && (pass == 0 || !rising.empty()); ++pass) {
      rising.clear();
      for (const Rest& rest : rests_) {
        const double height = neededHeight(rest, aims_[rest.upper]);
        const double present = heightOf(rest.upper, rest.up);
        // A panel that has gone the other way is clear already.
        if (height <= 0 || present < 0) continue;
        if (heightOf(rest.lower, rest.up) > 0) stacks.join(rest.upper, rest.lower);
        if (present >= kEnough * height) continue;
        const bool isLocked = parts_[surfaces_.part(rest.upper)].build == Build::Locked;
        if (isLocked || !(height <= largestMove(surfaces_, sizeOf(rest.upper), metre_))) {
          failed.insert(rest.upper);
          continue;
        }
        lifts_[rest.upper] = rest.up * height;
        rising.insert(rest.upper);
      }
    }
    failed.merge(rising);
    if (failed.empty()) return true;

    std::set<Index> failedStacks;
    for (const Index panel : failed) failedStacks.insert(stacks.of(panel));
    for (Index panel = 0; panel < aims_.size(); ++panel) {
      if (failedStacks.contains(stacks.of(panel)))
        aims_[panel] = aims_[panel] == Aim::GivenCamera ? Aim::RaisedNear : Aim::None;
    }
    return false;
  }

  const Surfaces& surfaces_;
  const ModelRegions& regions_;
  std::span<const PartTraits> parts_;
  double metre_;
  NeededGaps gaps_;
  std::vector<Aim> aims_; // by panel
  std::vector<Rest> rests_;
  Lifts lifts_;
};

} // namespace

Lifts solveStacks(const Surfaces& surfaces, const ModelRegions& regions, std::span<const PartTraits> parts,
                  const Case& farthest, std::span<Contact> contacts) {
  const auto isLift = [](const Contact& each) { return each.outcome == Outcome::Lift; };
  if (std::none_of(contacts.begin(), contacts.end(), isLift)) return {};
  StackSolver solver(surfaces, regions, parts, farthest);
  solver.add(contacts);
  double highest = 0;
  for (const auto& [panel, lift] : solver.solve()) highest = std::max(highest, glm::length(lift));
  if (highest > 0) solver.addNeighbours(2 * highest);
  Lifts lifts = solver.solve();
  solver.recordOutcomes();
  return lifts;
}

} // namespace depthscope::repair
