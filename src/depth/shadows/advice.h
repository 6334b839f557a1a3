#pragma once

#include "depth/shadows/bias.h"

#include <vector>

namespace depthscope {

// Detached is more than four times the offset that is needed.
enum class ShadowVerdict { Acne, Clean, Detached };

enum class ShadowChange { RaiseNear, NormalBias, DepthBias, TighterCamera, LargerMap };

struct ShadowFix {
  ShadowChange change;
  ShadowCase fixed; // clean at every angle up to its own
  ShadowDrift drift;
};

struct ShadowAdvice {
  double texel;
  // Each is enough alone, in the engine's units and signs. Infinite where none is.
  double bias;
  double normalBias;
  double units;  // that go with polygon offset's factor, which is `bias`
  double needed; // along the normal. A solid that casts with its back faces has acne only where it is thinner
  ShadowVerdict verdict;
  bool isFaint; // the acne darkens by under 3%
  // It is clean at the case's angle, but the normal bias fades too much where the light is more nearly head on.
  bool hasAcneAtGentlerAngle;
  ShadowDrift drift;
  std::vector<ShadowFix> fixes; // the cheapest first. None if nothing is wrong
};

// The case must have a reach, and planes that `validate` accepts with its distance between them.
ShadowAdvice adviseOnShadow(const ShadowCase& given);

} // namespace depthscope
