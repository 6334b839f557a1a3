#pragma once

namespace depthscope::repair {

// How badly a model flickers.
struct Standing {
  double pixels;         // in the worst view
  double pixelsWithCure; // the same with the advised camera, if there is one
  double harmfulRows;
};

// Whether a repair is worth handing over.
inline bool isBetter(const Standing& after, const Standing& before) {
  // Two counts of the same flicker differ by about this much, since their rays differ.
  constexpr double kSameCount = 1.1;
  if (after.pixels > kSameCount * before.pixels) return false;
  return kSameCount * after.pixels < before.pixels || kSameCount * after.pixelsWithCure < before.pixelsWithCure ||
         after.harmfulRows < before.harmfulRows;
}

} // namespace depthscope::repair
