#include "viewer/viewer.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace depthscope::viewer {
namespace {

// Zoom's limits, in radii of the model. Float32 coordinates have nothing to show below the least.
constexpr double kLeastSpan = 1e-5;
constexpr double kGreatestSpan = 16;
// A vertex is rounded once for each term of a matrix row.
constexpr double kRoundings = 4;
// Of the eye's distance, and of the span. This moves no edge by more than a fraction of a pixel.
constexpr double kTremble = 2e-4;

// Puts the model back where its file has it, as far from the origin as the setup says.
glm::dvec3 shiftOf(const ShownModel& model, const Setup& setup) {
  const double length = glm::length(model.origin);
  return length > 0 ? model.origin * std::min(1.0, setup.worldOffset / length) : model.origin;
}

// The sines of whole numbers never repeat.
Shot trembled(Shot shot, int beat) {
  shot.camera.distance = eyeDistance(shot.camera, shot.setup) * (1 + kTremble * std::sin(2 * beat));
  shot.camera = panned(shot.camera, kTremble * std::sin(3 * beat), kTremble * std::sin(5 * beat));
  return shot;
}

} // namespace

Viewer::Viewer(ShownModel model) : model_(std::move(model)), framer_{model_, boundsOf(model_), {}, {}} {
  assert(model_.triangles.size() == model_.materialOf.size());
}

void Viewer::configure(const Setup& setup, const Lens& lens) {
  assert(validate(setup) == SetupProblem::None);
  framer_.setup = setup;
  framer_.lens = lens;
}

void Viewer::mark(std::span<const Spot> spots) {
  marking_ = markSpots(model_.triangles.size(), spots);
  isMarkingSent_ = false;
  ringed_.reset();
}

void Viewer::aimAtModel() { planFlight(framer_.whole()); }

void Viewer::aimFrom(const Pose& pose) { planFlight(framer_.from(pose)); }

void Viewer::aimAround(const Spot& spot, const std::optional<Pose>& pose) {
  planFlight(pose && framer_.seesWhole(*pose) ? framer_.from(*pose) : framer_.wholeAround(spot), spot.point);
}

void Viewer::aimAt(const Spot& spot, const Pose& pose) { planFlight(framer_.closeUp(pose, spot)); }

void Viewer::planFlight(const OrbitCamera& destination, std::optional<glm::dvec3> ringed) {
  departure_ = camera_;
  destination_ = destination;
  ringed_ = ringed;
}

void Viewer::fly(double progress) { camera_ = between(departure_, destination_, progress); }

void Viewer::turn(double yaw, double pitch) { camera_ = turned(camera_, yaw, pitch); }

void Viewer::pan(double right, double up) { camera_ = panned(camera_, right, up); }

void Viewer::zoom(double factor) {
  assert(factor > 0);
  const double radius = framer_.bounds.radius();
  camera_.span = std::clamp(camera_.span * factor, kLeastSpan * radius, kGreatestSpan * radius);
  // A view too wide for the lens pulls the eye back, and it may have left the room.
  if (distance() > camera_.distance) camera_.isStanding = false;
}

void Viewer::follow(const Viewer& leader) {
  const glm::dvec3 offset = leader.model_.origin - model_.origin;
  configure(leader.framer_.setup, leader.framer_.lens);
  camera_ = leader.camera_;
  camera_.target += offset;
  ringed_ = leader.ringed_;
  if (ringed_) *ringed_ += offset;
}

Picture& Viewer::picture() {
  if (!picture_) {
    picture_.emplace(model_);
    isMarkingSent_ = false;
  }
  if (!isMarkingSent_) picture_->mark(marking_);
  isMarkingSent_ = true;
  return *picture_;
}

Shot Viewer::shotOf(Size size) const {
  const glm::dvec3 shift = shiftOf(model_, framer_.setup);
  const double reach = glm::length(shift + framer_.bounds.centre()) + framer_.bounds.radius();
  return {size, framer_.setup, camera_, shift, kRoundings * std::numeric_limits<float>::epsilon() * reach, ringed_};
}

bool Viewer::draw(Device& device, Size size, const Overlay& overlay) {
  return picture().draw(device, trembled(shotOf(size), overlay.beat), overlay);
}

bool Viewer::drawOverview(Device& device, Size size, const Overlay& overlay, const std::optional<Spot>& spot) {
  Shot shot = shotOf(size);
  shot.camera = spot ? framer_.wholeAround(*spot) : framer_.whole();
  shot.ringed = spot ? std::optional(spot->point) : std::nullopt;
  return picture().draw(device, shot, overlay);
}

bool Viewer::requestCounts(Device& device, Size size, int beat) {
  return picture().requestCounts(device, trembled(shotOf(size), beat));
}

} // namespace depthscope::viewer
