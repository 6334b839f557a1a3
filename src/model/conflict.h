#pragma once

#include "model/patch.h"

#include <span>
#include <vector>

namespace depthscope::model {

// Why nobody sees a conflict flicker.
enum class Harmless { No, Buried, Alike, Unseen };

struct TrianglePair {
  Index front;
  Index back;
};

// Two surfaces that are too close: an overlap in one plane or two parallel ones, or a place where they cross.
struct Conflict {
  std::span<const Patch> patches;      // of an overlap
  std::vector<TrianglePair> crossings; // of a crossing: the triangles that were seen to flicker
  Index frontPart = 0;                 // in one plane, the smaller part
  Index backPart = 0;
  double area = 0;
  double gap = 0;
  double fightsFrom = 0;
  Vec3 point{0};
  Vec3 normal{0};    // towards the side that it is seen from
  double extent = 0; // about how wide it is around the point
  Harmless harmless = Harmless::Unseen;
  bool showsBackFace = false; // it is a conflict only because a material is double-sided
  bool isCurable = false;
  bool isMendable = false;
  double pixels = 0; // that flicker, summed over all poses

  bool isHarmful() const { return harmless == Harmless::No; }
  bool isCrossing() const { return patches.empty(); }
};

// The patch's triangle that is in front as the conflict is seen, or that should be, and the other one.
TrianglePair layersOf(const Surfaces& surfaces, const Conflict& conflict, const Patch& patch);

// Puts the conflict's point on a patch, and takes its parts and its side from there.
void placeOn(const Surfaces& surfaces, Conflict& conflict, const Patch& patch, const Vec3& point, const Vec3& normal);

} // namespace depthscope::model
