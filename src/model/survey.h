#pragma once

// Looks at a model from many poses, and samples the pixels that flicker in each.

#include "model/eye.h"
#include "model/search.h"

#include <span>

namespace depthscope::model {

enum class SeenFrom { Anywhere, Outside };

struct Sighting : Flicker {
  Index pose;
  double pixels;      // how many this sample stands for
  Index conflict = 0; // see blame

  double flickeringPixels() const { return pixels * chance; }
};

struct Survey {
  std::vector<Pose> poses;
  std::vector<Sighting> sightings; // in the order of their poses
};

// A place that is worth a ray of its own, because it may be too small for the others to meet.
struct Lead {
  Vec3 point;
  double area;
};

// A scene with a camera is seen only from around that. `suspects` are poses to try beside the usual ones.
Survey surveyOf(const Surfaces& surfaces, Tracer& tracer, Paint& paint, const Case& asked, SeenFrom seenFrom,
                std::span<const Lead> leads, std::span<const Pose> suspects, const Progress& progress);

} // namespace depthscope::model
