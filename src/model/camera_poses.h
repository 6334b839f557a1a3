#pragma once

// The views of a scene that has a camera of its own.

#include "model/tracer.h"

namespace depthscope::model {

// Of the distance to what it looks at.
inline constexpr double kFarthestStep = 1.3;

// The camera's own view, the views as it turns round, and those from a little aside, nearer and farther. None is from
// behind a wall.
std::vector<Pose> posesAround(const Surfaces& surfaces, Tracer& tracer, const Case& farthest, const Pose& camera);

// How far out a near plane may go: half way to the nearest thing that the camera sees as it turns round.
double nearestAround(const Surfaces& surfaces, Tracer& tracer, const Case& farthest, const Pose& camera);

} // namespace depthscope::model
