#pragma once

#include "viewer/framing.h"
#include "viewer/picture.h"

namespace depthscope::viewer {

// One model, its marked conflicts, and the camera.
class Viewer : NotCopied {
public:
  explicit Viewer(ShownModel model);

  const ShownModel& model() const { return model_; }
  double diagonal() const { return 2 * framer_.bounds.radius(); }

  // The lens has the field of view that is judged, and the picture's aspect.
  void configure(const Setup& setup, const Lens& lens);
  // Chooses the spots that are outlined and counted.
  void mark(std::span<const Spot> spots);

  // Each plans a flight from where the camera is.
  void aimAtModel();
  void aimFrom(const Pose& pose);
  // To the whole model with a ring on the spot: from the pose, if that sees it whole.
  void aimAround(const Spot& spot, const std::optional<Pose>& pose);
  void aimAt(const Spot& spot, const Pose& pose);
  // Moves along the flight, with `progress` from 0 to 1.
  void fly(double progress);
  void turn(double yaw, double pitch);
  void pan(double right, double up);
  void zoom(double factor);
  // Takes the other's setup, eye and ring, so that two versions of a model can be compared.
  void follow(const Viewer& leader);
  double distance() const { return eyeDistance(camera_, framer_.setup); }

  // These three return false if this GPU cannot draw the picture.
  // With each beat, the eye moves too little to see, and every depth is rounded anew.
  bool draw(Device& device, Size size, const Overlay& overlay);
  // The whole model with a ring on the spot, wherever the camera is.
  bool drawOverview(Device& device, Size size, const Overlay& overlay, const std::optional<Spot>& spot);
  bool requestCounts(Device& device, Size size, int beat);
  std::optional<BothCounts> pollCounts() { return picture_ ? picture_->pollCounts() : std::nullopt; }
  // Frees all GL objects. They come back with the next drawing.
  void release() { picture_.reset(); }

private:
  void planFlight(const OrbitCamera& destination, std::optional<glm::dvec3> ringed = std::nullopt);
  Picture& picture();
  Shot shotOf(Size size) const;

  ShownModel model_;
  Framer framer_;
  Marking marking_;
  OrbitCamera departure_;
  OrbitCamera destination_;
  OrbitCamera camera_;
  std::optional<glm::dvec3> ringed_;
  std::optional<Picture> picture_;
  bool isMarkingSent_ = false;
};

} // namespace depthscope::viewer
