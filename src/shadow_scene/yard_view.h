#pragma once

#include "render/pixel_counter.h"
#include "shadow_scene/smooth_target.h"
#include "shadow_scene/yard_painter.h"

namespace depthscope::shadow_scene {

// How the visitor has moved the camera from its opening view. The angles are in radians.
struct Viewpoint {
  double yaw = 0;
  double pitch = 0;
  double zoom = 1;
};

// It keeps the eye above the plate, and the yard in sight.
Viewpoint confined(const Viewpoint& viewpoint);

// One for each Fault.
using FaultCounts = std::array<PixelCounts, 2>;

// One picture of the yard, with one case's shadows. Drawing and counting return false if the GPU cannot do it.
class YardView {
public:
  void configure(const ShadowCase& given, double unit) { map_ = scaledMapOf(given, unit); }

  bool draw(Device& device, Size size, const Viewpoint& viewpoint, double seconds, const Look& look);

  // Counts the opening view, with the sun at the case's angle on four sides. So the counts depend on the case alone.
  bool requestCounts(Device& device);
  // The counts, once all have arrived.
  std::optional<FaultCounts> pollCounts();

  // Frees every GL object. They are made again when needed.
  void release() { gpu_.reset(); }

private:
  struct Tally {
    std::optional<Target> verdicts;
    PixelCounter counter;
    PixelCounts counts;
  };
  struct Gpu {
    YardPainter painter;
    std::optional<SmoothTarget> picture;
    std::optional<Target> allRight;
    std::array<Tally, 2> tallies;
  };

  Gpu& gpu();

  ScaledMap map_;
  std::unique_ptr<Gpu> gpu_;
};

} // namespace depthscope::shadow_scene
