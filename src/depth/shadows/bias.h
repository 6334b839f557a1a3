#pragma once

// The condition for no acne on a plane, as lengths along its normal:
//
//     alongLight * cos + alongNormal  >=  reach * texel * sin + rounding * cos

#include "depth/shadows/engines.h"

namespace depthscope {

// What the case's two biases come to, with what the engine adds.
ShadowOffsets offsetsOf(const ShadowCase& given, const ShadowTerms& terms);

// How a shadow comes away from a thin wall that stands on the surface.
struct ShadowDrift {
  double gap = 0;        // at the wall's foot, from the offset along the light
  double shortening = 0; // at the shadow's tip, from the offset along the normal
};

// Faint acne takes under 3% of the light.
enum class Acne { None, Faint, Plain };

// One light and map. It holds whichever way the surface slopes across the texels.
class ShadowMap {
public:
  explicit ShadowMap(const ShadowCase& given);

  const ShadowTerms& terms() const { return terms_; }
  // The depth error of the map and its matrices, along the light. Infinite where depth has run out.
  double rounding() const { return rounding_; }

  // The two sides of the condition at an angle.
  double needed(double degrees) const;
  double given(const ShadowOffsets& offsets, double degrees) const;
  Acne acneAt(double degrees, const ShadowOffsets& offsets) const;
  bool hasAcneBelowItsAngle(const ShadowOffsets& offsets) const;

  // The least depth bias that is enough beside a normal bias, at every angle up to the case's.
  double leastBias(double normalBias) const;
  // The least normal bias that is enough alone. One that fades is that only at the case's own angle, where it is
  // infinite if it has faded to nothing.
  double leastNormalBias() const;

  ShadowDrift driftOf(const ShadowOffsets& offsets) const;

private:
  double fadeAt(double degrees) const;
  double neededFor(double texels, double degrees) const;

  ShadowCase case_;
  ShadowTerms terms_;
  double texel_;
  double rounding_;
};

} // namespace depthscope
