#include "shadow_scene/yard_view.h"

#include "render/gl_state.h"
#include "scene/camera.h"
#include "viewer/orbit_camera.h"

#include <algorithm>

namespace depthscope::shadow_scene {
namespace {

constexpr double kOpeningPitch = 46 * kDegree;
// Of each of the four views that are counted.
constexpr Size kCountedView{160, 200};
constexpr Size kCountedSheet{2 * kCountedView.width, 2 * kCountedView.height};

glm::mat4 toClipFrom(const Viewpoint& viewpoint, Size size) {
  // At least this much is seen, whatever the picture's shape.
  constexpr double kWidthSeen = 7.4;
  constexpr double kHeightSeen = 9.25;
  const double aspect = static_cast<double>(size.width) / size.height;
  const double shorterSide = std::max(kWidthSeen / aspect, kHeightSeen) * std::min(aspect, 1.0);
  const Setup planes{5, 50, Format::unorm(24)};
  const viewer::OrbitCamera camera{.target = {0.15, 0.05, 0},
                                   .yaw = viewpoint.yaw,
                                   .pitch = kOpeningPitch + viewpoint.pitch,
                                   .distance = 24,
                                   .span = viewpoint.zoom * shorterSide};
  return projectionMatrix(planes, lensOf(camera, planes, aspect)) * viewMatrix(camera, planes);
}

void clearTo(glm::vec3 colour, Surface surface) {
  glClearColor(colour.r, colour.g, colour.b, static_cast<float>(surface) / 8);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

} // namespace

Viewpoint confined(const Viewpoint& viewpoint) {
  return {viewpoint.yaw, std::clamp(viewpoint.pitch, 10 * kDegree - kOpeningPitch, 90 * kDegree - kOpeningPitch),
          std::clamp(viewpoint.zoom, 0.3, 1.6)};
}

bool YardView::draw(Device& device, Size size, const Viewpoint& viewpoint, double seconds, const Look& look) {
  YardPainter& painter = gpu().painter;
  std::optional<SmoothTarget>& picture = gpu().picture;
  if (!picture || picture->size() != size) picture.emplace(size);
  if (!picture->isComplete() || !painter.castShadows(device, map_, sunAt(map_.steepestAngle, seconds))) return false;
  picture->bind();
  clearTo(rgb(look.backdrop), Surface::Sky);
  painter.paint(device, toClipFrom(viewpoint, size), look);
  picture->present();
  return !device.hasBrokenProgram();
}

bool YardView::requestCounts(Device& device) {
  auto& [painter, picture, allRight, tallies] = gpu();
  // The counter finds where two targets differ, so each sheet of verdicts is compared with one that has no fault.
  Target::fit(allRight, kCountedSheet).bind();
  clearTo({}, Surface::Cover);
  for (Tally& tally : tallies) {
    if (!Target::fit(tally.verdicts, kCountedSheet, Format::unorm(24)).isComplete()) return false;
    tally.verdicts->bind();
    clearTo({}, Surface::Sky);
  }
  const auto [width, height] = kCountedView;
  Sun sun = sunAt(map_.steepestAngle, 0);
  for (int quarter = 0; quarter < 4; ++quarter, sun.bearing += kTurn / 4) {
    if (!painter.castShadows(device, map_, sun)) return false;
    for (const Fault fault : {Fault::Acne, Fault::LostShadow}) {
      tallies[static_cast<int>(fault)].verdicts->bind();
      setViewport({quarter % 2 * width, quarter / 2 * height, width, height});
      painter.judge(device, toClipFrom({}, kCountedView), fault);
    }
  }
  for (Tally& tally : tallies) tally.counter.request(device, *allRight, *tally.verdicts);
  return !device.hasBrokenProgram();
}

std::optional<FaultCounts> YardView::pollCounts() {
  FaultCounts counts;
  for (std::size_t fault = 0; fault < counts.size(); ++fault) {
    Tally& tally = gpu().tallies[fault];
    counts[fault] = tally.counts = tally.counter.poll().value_or(tally.counts);
    if (tally.counter.isPending()) return std::nullopt;
  }
  return counts;
}

YardView::Gpu& YardView::gpu() {
  if (!gpu_) gpu_ = std::make_unique<Gpu>();
  return *gpu_;
}

} // namespace depthscope::shadow_scene
