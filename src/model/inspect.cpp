#include "model/inspect.h"

#include "depth/core/round_values.h"
#include "model/blame.h"
#include "model/camera_poses.h"
#include "model/checked_cure.h"
#include "model/fight_range.h"
#include "model/mendable.h"
#include "model/overlaps.h"

#include <algorithm>
#include <utility>

namespace depthscope::model {
namespace {

// Where the later steps end, as shares of the whole job.
constexpr double kOverlapsShare = 0.5;
constexpr double kSurveyShare = 0.8;

Progress partOf(const Progress& progress, double from, double to) {
  return [&progress, from, to](double share) { progress(std::lerp(from, to, share)); };
}

// A model is also seen from close by. So its near plane stays within a hundredth of the farthest distance, or of the
// distance from which a large model is seen whole.
double nearestOf(const Surfaces& surfaces, double distance) {
  constexpr double kNearShare = 0.01;
  const double whole = std::min(2 * surfaces.diagonal(), 3 * distance);
  return -roundUp(-kNearShare * std::max(distance, whole));
}

// The largest overlaps that may flicker with a camera.
std::vector<Lead> leadsOf(const std::vector<Conflict>& conflicts, const Case& camera) {
  const double reach = reachOf(camera);
  constexpr std::size_t kMostLeads = 4096;
  std::vector<Lead> leads;
  for (const Conflict& each : conflicts) {
    const bool mayFlicker = each.isHarmful() || each.harmless == Harmless::Unseen;
    if (mayFlicker && !each.isCrossing() && each.gap < reach) leads.push_back({each.point, each.area});
  }
  std::stable_sort(leads.begin(), leads.end(), [](const Lead& a, const Lead& b) { return a.area > b.area; });
  leads.resize(std::min(leads.size(), kMostLeads));
  return leads;
}

double narrowestGapOf(const std::vector<Conflict>& conflicts) {
  double narrowest = INFINITY;
  for (const Conflict& each : conflicts) {
    if (each.isHarmful()) narrowest = std::min(narrowest, each.isCrossing() ? 0 : each.gap);
  }
  return narrowest;
}

void addDistances(std::vector<Conflict>& conflicts, const Case& farthest) {
  if (conflicts.empty()) return;
  FightRange range(farthest);
  const double finest = finestReach(farthest);
  for (Conflict& each : conflicts) {
    if (!each.isCrossing()) each.fightsFrom = range.fightsFrom(each.gap);
    each.isCurable = each.gap >= finest;
  }
}

// Those of the first few rows, which a cure must not leave flickering.
std::vector<Pose> worstPosesOf(const std::vector<Row>& rows) {
  constexpr std::size_t kMostPoses = 8;
  std::vector<Pose> poses;
  for (const Row& row : rows) {
    const auto isSame = [&](const Pose& pose) { return pose.position == row.worst.pose.position; };
    if (row.worst.pixels > 0 && poses.size() < kMostPoses && std::none_of(poses.begin(), poses.end(), isSame))
      poses.push_back(row.worst.pose);
  }
  return poses;
}

// `after` is the tally with the cure's setup.
void applyCure(Inspection& result, const Surfaces& surfaces, const Tally& after) {
  result.cure->pixels = after.whole.pixels;
  result.cure->isWhole = !after.fails();
  for (Row& row : result.rows) {
    const Conflict& worst = result.conflicts[row.conflicts[0]];
    const bool isEnded = (worst.isCurable || worst.isCrossing()) && !after.counts(faultOf(surfaces, worst));
    row.isCuredByCamera = worst.isHarmful() && (result.cure->isWhole || isEnded);
    if (row.isCuredByCamera) result.cure->cured += static_cast<int>(row.conflicts.size());
  }
}

std::vector<bool> wantedOf(const Inspection& result, bool isAfterCure) {
  std::vector<bool> isWanted(result.conflicts.size());
  for (const Row& row : result.rows) {
    for (const Index at : row.conflicts)
      isWanted[at] = result.conflicts[at].isHarmful() && !(isAfterCure && row.isCuredByCamera);
  }
  return isWanted;
}

void markMendable(Inspection& result, const Surfaces& surfaces) {
  const bool isNearPlaneAlone = result.cure && result.cure->changes == std::vector{Change::RaiseNear};
  for (Row& row : result.rows) {
    const auto isModelsFault = [&](Index at) {
      return isMendable(surfaces, result.conflicts[at], isNearPlaneAlone && row.isCuredByCamera, result.farthest.metre);
    };
    double lead = 0;
    for (const Index at : row.conflicts) lead += result.conflicts[at].pixels * (isModelsFault(at) ? 1 : -1);
    // Where most of a row's flicker is the camera's, mending the rest would change nothing that is seen.
    if (row.isCuredByCamera && lead < 0) continue;
    for (const Index at : row.conflicts) row.isMendable |= result.conflicts[at].isMendable = isModelsFault(at);
  }
}

Inspection judge(const Surfaces& surfaces, Case farthest, SeenFrom seenFrom, const Progress& progress) {
  Inspection result;
  const double reach = reachWithin(surfaces, reachOf(farthest));
  result.search = findPatches(surfaces, reach, partOf(progress, 0, kSearchShare));
  Tracer tracer(surfaces, result.search.isCopy);
  const std::optional<Pose>& own = surfaces.mesh().camera;
  farthest.nearest = own ? nearestAround(surfaces, tracer, farthest, *own) : nearestOf(surfaces, farthest.distance);
  result.farthest = farthest;
  result.lines = findLinesOnFace(surfaces, tracer, farthest);
  for (const Lamp& lamp : surfaces.mesh().lamps) result.litSpots.push_back(findLitSpots(surfaces, tracer, lamp));
  std::vector<Conflict>& conflicts = result.conflicts;
  conflicts = measureOverlaps(surfaces, result.search, reach, tracer, partOf(progress, kSearchShare, kOverlapsShare));

  Paint paint(surfaces);
  const auto look = [&](const Case& camera, std::vector<Conflict>& blamed, std::span<const Pose> suspects,
                        const Progress& part) {
    Survey survey = surveyOf(surfaces, tracer, paint, camera, seenFrom, leadsOf(blamed, camera), suspects, part);
    blame(surfaces, survey.sightings, blamed, result.search.isThinned);
    return survey;
  };
  const Survey survey = look(farthest, conflicts, {}, partOf(progress, kOverlapsShare, kSurveyShare));
  const Tally tally = tallyOf(surfaces, survey, conflicts);
  result.worst = tally.whole;
  passVerdict(surfaces, tally, conflicts);
  addDistances(conflicts, farthest);
  result.rows = rowsOf(surfaces, conflicts, tally);
  result.moves = result.movesWithCure =
      planMoves(surfaces, conflicts, wantedOf(result, false), gapFromAnySide(farthest), farthest.metre);
  if (!tally.fails()) return result;

  std::vector<Conflict> left = conflicts;
  const std::vector<Pose> suspects = worstPosesOf(result.rows);
  Progress toEnd = partOf(progress, kSurveyShare, 1);
  const std::optional<CheckedCure> checked =
      findCheckedCure(survey, farthest, narrowestGapOf(conflicts), [&](const Case& camera) {
        // Most cures hold at the first check, so that one takes the rest of the progress.
        return look(camera, left, suspects, std::exchange(toEnd, partOf(progress, 1, 1)));
      });
  if (!checked) return result;
  result.cure = {checked->cure};
  farthest.setup = checked->cure.setup;
  result.cure->advisedGap = gapFromAnySide(farthest);
  applyCure(result, surfaces, tallyOf(surfaces, checked->survey, left));
  if (result.cure->cured == 0 && 2 * result.cure->pixels > result.worst.pixels) {
    result.cure.reset();
    return result;
  }
  result.movesWithCure =
      planMoves(surfaces, conflicts, wantedOf(result, true), result.cure->advisedGap, farthest.metre);
  return result;
}

} // namespace

Inspection inspect(const Surfaces& surfaces, const Case& farthest, SeenFrom seenFrom, const Progress& progress) {
  Inspection result = judge(surfaces, farthest, seenFrom, progress);
  markMendable(result, surfaces);
  return result;
}

} // namespace depthscope::model
