#include "repair/plan.h"

#include "model/mendable.h"
#include "repair/contacts.h"
#include "repair/opacity.h"
#include "repair/order.h"

#include <algorithm>
#include <set>

namespace depthscope::repair {
namespace {

using namespace model;

bool isMended(Outcome outcome) { return outcome == Outcome::Cut || outcome == Outcome::Lift; }

std::vector<bool> materialsOf(const Mesh& mesh, std::span<const Contact> contacts) {
  std::vector<bool> isWanted(mesh.materials.size());
  for (const Contact& each : contacts)
    isWanted[mesh.materialOf[each.winner]] = isWanted[mesh.materialOf[each.loser]] = true;
  return isWanted;
}

class Planner {
public:
  Planner(const Surfaces& surfaces, const Case& farthest, const Wishes& wishes, std::span<Contact> contacts)
      : surfaces_(surfaces), farthest_(farthest), wishes_(wishes), contacts_(contacts),
        regions_(findRegions(surfaces, materialsOf(surfaces.mesh(), contacts))), isOpaque_(surfaces.size(), true) {}

  void chooseWinners(const std::vector<bool>& isCopy) {
    Opacity opacity(surfaces_);
    for (const Contact& each : contacts_) {
      for (const Index triangle : {each.winner, each.loser}) {
        if (!opacity.hides(triangle)) isOpaque_[regions_.panels.of[triangle]] = false;
      }
    }
    pairCopiesWithBest(surfaces_, regions_, isOpaque_, isCopy, contacts_);
    for (Contact& each : contacts_) {
      const bool isWrong = !each.isForced && !winsByNature(surfaces_, regions_, isOpaque_, each.winner, each.loser);
      if (isWrong != wishes_.isSwapped[each.row]) std::swap(each.winner, each.loser);
      each.isForced |= wishes_.isSwapped[each.row];
    }
    breakRings(surfaces_, regions_, isOpaque_, contacts_);
  }

  Shifts lift() {
    for (Contact& each : contacts_) each.outcome = wayFor(each);
    if (wishes_.method == Method::Cut) return {};
    // A face that rose beside one that stayed would tilt it, so a piece is lifted wherever it wins.
    std::vector<bool> isPieceLifted(surfaces_.size());
    for (const Contact& each : contacts_) {
      if (each.outcome == Outcome::Lift) isPieceLifted[regions_.pieces.of[each.winner]] = true;
    }
    for (Contact& each : contacts_) {
      if (each.isHarmful && isPieceLifted[regions_.pieces.of[each.winner]] && isLiftable(each))
        each.outcome = Outcome::Lift;
    }
    const Lifts lifts = solveStacks(surfaces_, regions_, wishes_.parts, farthest_, contacts_);
    for (Contact& each : contacts_) {
      if (each.outcome == Outcome::LiftShows && isCuttable(each)) each.outcome = Outcome::Cut;
    }
    return shiftsOf(surfaces_, regions_.panels, lifts, contacts_);
  }

  void cut(Plan& plan, const Triangulate& triangulate) {
    std::map<Index, std::vector<Contact*>> byLoser;
    for (Contact& each : contacts_) {
      if (each.outcome != Outcome::Cut) continue;
      if (plan.shifts.contains(each.winner) || plan.shifts.contains(each.loser))
        each.outcome = Outcome::Uncuttable;
      else
        byLoser[each.loser].push_back(&each);
    }
    for (const auto& [loser, contacts] : byLoser) {
      std::vector<Index> winners;
      for (const Contact* each : contacts) winners.push_back(each->winner);
      std::optional<std::vector<Piece>> pieces = cutAway(surfaces_, loser, winners, triangulate);
      for (Contact* each : contacts) each->outcome = pieces ? Outcome::Cut : Outcome::Uncuttable;
      if (pieces) plan.cuts.emplace(loser, std::move(*pieces));
    }
  }

private:
  const PartTraits& traitsOf(Index triangle) const { return wishes_.parts[surfaces_.part(triangle)]; }

  // Surfaces that are not quite parallel can be flush on average, and far apart at one end.
  bool isFlush(const Patch& patch) const {
    if (patch.gap == 0) return true;
    const Polygon outline = outlineOf(surfaces_, patch, surfaces_.diagonal());
    return std::all_of(outline.begin(), outline.end(), [&](const Vec3& corner) {
      return glm::distance(corner, onBase(surfaces_, patch, corner)) <= flushGap(surfaces_, farthest_.metre);
    });
  }

  // The winner has to fill the hole for good, from every side that the loser is seen from.
  bool isCuttable(const Contact& contact) const {
    const PartTraits& winner = traitsOf(contact.winner);
    const PartTraits& loser = traitsOf(contact.loser);
    const bool staysPut = winner.body == loser.body && winner.build != Build::Deforming && loser.build == Build::Rigid;
    const bool coversSides =
        surfaces_.material(contact.winner).doubleSided || !surfaces_.material(contact.loser).doubleSided;
    return wishes_.method != Method::Lift && staysPut && coversSides && isOpaque_[regions_.panels.of[contact.winner]] &&
           isFlush(*contact.patch);
  }

  bool isLiftable(const Contact& contact) const {
    return wishes_.method != Method::Cut && regions_.panels.of[contact.winner] != regions_.panels.of[contact.loser];
  }

  Outcome wayFor(const Contact& contact) const {
    if (isCuttable(contact)) return Outcome::Cut;
    const bool mayLift = contact.isHarmful && isLiftable(contact);
    if (traitsOf(mayLift ? contact.winner : contact.loser).build == Build::Locked) return Outcome::Locked;
    if (mayLift) return Outcome::Lift;
    return wishes_.method == Method::Lift ? Outcome::LiftShows : Outcome::Uncuttable;
  }

  const Surfaces& surfaces_;
  const Case& farthest_;
  const Wishes& wishes_;
  std::span<Contact> contacts_;
  ModelRegions regions_;
  std::vector<bool> isOpaque_; // by panel
};

// The worst conflict that is mended speaks for its row, with its largest patch.
RowPlan rowPlanOf(const Surfaces& surfaces, std::span<const Contact> contacts) {
  const Contact& first = *std::max_element(contacts.begin(), contacts.end(), [](const Contact& a, const Contact& b) {
    return std::tuple(isMended(a.outcome), b.conflict, a.patch->area) <
           std::tuple(isMended(b.outcome), a.conflict, b.patch->area);
  });
  RowPlan plan{first.outcome, surfaces.part(first.winner), surfaces.part(first.loser)};
  std::set<std::pair<Index, Index>> pairs;
  for (const Contact& each : contacts) {
    if (!isMended(each.outcome)) continue;
    pairs.insert(std::minmax({surfaces.part(each.winner), surfaces.part(each.loser)}));
    plan.area += each.patch->area;
    if (each.outcome == Outcome::Lift) plan.lift = std::max(plan.lift, each.lift);
    plan.isMixed |= surfaces.originalOf(surfaces.part(each.winner)) != surfaces.originalOf(plan.winner);
  }
  plan.pairs = static_cast<Index>(pairs.size());
  return plan;
}

} // namespace

Plan planRepair(const Surfaces& surfaces, const Inspection& inspection, const Wishes& wishes,
                const Triangulate& triangulate) {
  Plan plan;
  for (const Row& row : inspection.rows) {
    const bool isCrossing = inspection.conflicts[row.conflicts[0]].isCrossing() && !row.isCuredByCamera;
    plan.rows.push_back({isCrossing ? Outcome::Crossing : Outcome::Camera});
  }
  std::vector<Contact> contacts = findContacts(surfaces, inspection);
  if (contacts.empty()) return plan;

  Planner planner(surfaces, inspection.farthest, wishes, contacts);
  planner.chooseWinners(inspection.search.isCopy);
  plan.shifts = planner.lift();
  planner.cut(plan, triangulate);

  const auto mendsHarm = [](const Contact& each) { return each.isHarmful && isMended(each.outcome); };
  if (std::none_of(contacts.begin(), contacts.end(), mendsHarm)) {
    plan.cuts.clear();
    plan.shifts.clear();
    std::erase_if(contacts, [](const Contact& each) { return !each.isHarmful; });
  }
  for (auto first = contacts.begin(); first != contacts.end();) {
    const auto end = std::find_if(first, contacts.end(), [&](const Contact& each) { return each.row != first->row; });
    plan.rows[first->row] = rowPlanOf(surfaces, {&*first, static_cast<std::size_t>(end - first)});
    first = end;
  }
  return plan;
}

} // namespace depthscope::repair
