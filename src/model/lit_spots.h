#pragma once

// Where a light's shadow map is hardest on the surfaces that can shadow themselves.

#include "model/tracer.h"

namespace depthscope::model {

// A spot, as the one on the light's axis that needs the same biases.
struct LitSpot {
  double distance;
  double angleDegrees;
};

// The spot that needs the most normal bias, and the one that needs the most depth bias. Nothing if the light meets no
// such surface.
std::optional<std::array<LitSpot, 2>> findLitSpots(const Surfaces& surfaces, Tracer& tracer, const Lamp& lamp);

} // namespace depthscope::model
