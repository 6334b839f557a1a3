#include "model/survey.h"

#include "depth/safe_gap/sampling.h"
#include "model/camera_poses.h"

#include <algorithm>
#include <numeric>

namespace depthscope::model {
namespace {

// A picture is cut into about this many cells. One ray for each finds the cells that flicker.
constexpr double kPictureCells = 640;
constexpr double kSmallestCell = 3;
// Those cells then share about this many rays, which do the counting.
constexpr double kCountingRays = 512;
// So many of the leads are followed in a picture, the largest first, if they can cover a block of pixels.
constexpr int kMostLeads = 192;
constexpr double kSmallestLead = 4;
// The worst few views from outside are tried from other distances too.
constexpr std::size_t kViewsTriedAgain = 2;
// While the worst has fewer pixels than this the verdict is in doubt, and a look from below or from its sides may
// settle it.
constexpr double kDoubtfulPixels = 200;
constexpr int kStepsAside = 3;

class Cells {
public:
  explicit Cells(const Picture& picture) : low_(picture.low) {
    const Picture::Point size = glm::max(picture.high - picture.low, 0.0);
    counts_ = glm::ceil(size / std::max(std::sqrt(size.x * size.y / kPictureCells), kSmallestCell));
    size_ = size / Picture::Point(counts_);
    isMarked_.resize(count());
  }

  int count() const { return counts_.x * counts_.y; }
  double area() const { return size_.x * size_.y; }
  Picture::Point pixelIn(int cell, Picture::Point share) const {
    const glm::ivec2 place(cell % counts_.x, cell / counts_.x);
    return low_ + (Picture::Point(place) + share) * size_;
  }

  // Gives false for a pixel outside them all, and for one in a cell that is marked.
  bool isOpenAt(Picture::Point pixel) const { return cellAt(pixel) >= 0 && !isMarked_[cellAt(pixel)]; }

  void markAt(Picture::Point pixel) {
    if (!isOpenAt(pixel)) return;
    isMarked_[cellAt(pixel)] = true;
    marked.push_back(cellAt(pixel));
  }

  void markAround(int cell) {
    for (const double x : {-0.5, 0.5, 1.5}) {
      for (const double y : {-0.5, 0.5, 1.5}) markAt(pixelIn(cell, {x, y}));
    }
  }

  std::vector<int> marked;

private:
  int cellAt(Picture::Point pixel) const {
    const Picture::Point place = (pixel - low_) / size_;
    const bool isInside = place.x >= 0 && place.y >= 0 && place.x < counts_.x && place.y < counts_.y;
    return isInside ? static_cast<int>(place.y) * counts_.x + static_cast<int>(place.x) : -1;
  }

  Picture::Point low_;
  Picture::Point size_;
  glm::ivec2 counts_;
  std::vector<bool> isMarked_;
};

class Surveyor {
public:
  Surveyor(const Surfaces& surfaces, Eye& eye, const Case& farthest, std::span<const Lead> leads)
      : surfaces_(surfaces), eye_(eye), farthest_(farthest), leads_(leads) {}

  // Gives the pixels that flicker.
  double lookFrom(const Pose& pose) {
    survey.poses.push_back(pose);
    // So that a pose gets the same rays in every survey, whatever the poses before it found.
    random_ = {};
    const Picture picture(surfaces_, pose, farthest_);
    Cells cells(picture);
    for (int cell = 0; cell < cells.count(); ++cell) scout(picture, cells, cells.pixelIn(cell, nextShares()));
    followLeads(picture, cells);
    const double pixels = countIn(picture, cells);
    if (!pose.isIndoors && pixels > mostOutside) {
      mostOutside = pixels;
      worstOutside = pose;
    }
    return pixels;
  }

  Survey survey;
  double mostOutside = 0;
  Pose worstOutside;

private:
  Picture::Point nextShares() { return {(random_.next() + 1) / 2, (random_.next() + 1) / 2}; }

  void scout(const Picture& picture, Cells& cells, Picture::Point pixel) {
    if (eye_.plainFlickerAt(picture, pixel)) cells.markAt(pixel);
  }

  void followLeads(const Picture& picture, Cells& cells) {
    int followed = 0;
    for (const Lead& lead : leads_) {
      const double width = picture.pixelWidthAt(picture.distanceOf(lead.point));
      const auto pixel = lead.area >= kSmallestLead * width * width ? picture.pixelOf(lead.point) : std::nullopt;
      if (!pixel || !cells.isOpenAt(*pixel)) continue;
      if (eye_.flickerAt(picture, *pixel)) cells.markAt(*pixel);
      if (++followed == kMostLeads) return;
    }
  }

  // Flicker in a cell leads on to its neighbours, so that all of a thin stripe is counted.
  double countIn(const Picture& picture, Cells& cells) {
    constexpr double kMostRaysAcross = 6;
    constexpr double kCellsForEachFound = 3;
    const double raysAcross = std::sqrt(
        std::min(kCountingRays / kCellsForEachFound / static_cast<double>(cells.marked.size()), cells.area()));
    const int across = static_cast<int>(std::clamp(raysAcross, 1.0, kMostRaysAcross));
    const auto pose = static_cast<Index>(survey.poses.size() - 1);
    double pixels = 0;
    for (std::size_t at = 0; at < cells.marked.size(); ++at) {
      const int cell = cells.marked[at];
      const std::size_t before = survey.sightings.size();
      for (int ray = 0; ray < across * across; ++ray) {
        const Picture::Point share =
            (Picture::Point(glm::ivec2(ray % across, ray / across)) + nextShares()) / static_cast<double>(across);
        const std::optional<Flicker> flicker = eye_.plainFlickerAt(picture, cells.pixelIn(cell, share));
        if (!flicker) continue;
        survey.sightings.push_back({*flicker, pose, cells.area() / (across * across)});
        pixels += survey.sightings.back().flickeringPixels();
      }
      if (survey.sightings.size() > before) cells.markAround(cell);
    }
    return pixels;
  }

  const Surfaces& surfaces_;
  Eye& eye_;
  const Case& farthest_;
  std::span<const Lead> leads_;
  SeededRandom random_;
};

} // namespace

Survey surveyOf(const Surfaces& surfaces, Tracer& tracer, Paint& paint, const Case& asked, SeenFrom seenFrom,
                std::span<const Lead> leads, std::span<const Pose> suspects, const Progress& progress) {
  const Case farthest = withModelInFront(surfaces, asked);
  const std::optional<Pose>& camera = surfaces.mesh().camera;
  std::vector<Pose> poses =
      camera ? posesAround(surfaces, tracer, farthest, *camera) : posesOutside(surfaces, tracer, farthest);
  const std::size_t outside = poses.size();
  if (!camera && seenFrom == SeenFrom::Anywhere && farthest.setup.mapping != Mapping::Orthographic) {
    const std::vector<Pose> indoors = posesIndoors(surfaces, tracer, farthest.metre);
    poses.insert(poses.end(), indoors.begin(), indoors.end());
  }

  Eye eye(surfaces, tracer, paint, farthest);
  Surveyor surveyor(surfaces, eye, farthest, leads);
  std::vector<std::pair<double, std::size_t>> ranks;
  for (std::size_t at = 0; at < poses.size(); ++at) {
    const double pixels = surveyor.lookFrom(poses[at]);
    if (at < outside && pixels > 0) ranks.emplace_back(-pixels, at);
    progress(static_cast<double>(at) / static_cast<double>(poses.size()));
  }
  for (const Pose& pose : suspects) surveyor.lookFrom(pose);
  if (camera) return std::move(surveyor.survey);

  std::sort(ranks.begin(), ranks.end());
  ranks.resize(std::min(ranks.size(), kViewsTriedAgain));
  for (const auto& [pixels, at] : ranks) {
    for (const Pose& pose : posesAlong(surfaces, poses[at], farthest)) surveyor.lookFrom(pose);
  }
  if (surveyor.mostOutside < kDoubtfulPixels) {
    for (const Pose& pose : posesBelow(surfaces, farthest)) surveyor.lookFrom(pose);
  }
  double before = 0;
  for (int step = 0; step < kStepsAside && surveyor.mostOutside > before && surveyor.mostOutside < kDoubtfulPixels;
       ++step) {
    before = surveyor.mostOutside;
    for (const Pose& pose : posesBeside(surfaces, surveyor.worstOutside)) surveyor.lookFrom(pose);
  }
  return std::move(surveyor.survey);
}

} // namespace depthscope::model
