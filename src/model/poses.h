#pragma once

// The places that a model is looked at from. They are the same on every run.

#include "depth/core/case.h"
#include "model/tracer.h"

namespace depthscope::model {

// An orthographic camera sees the same from anywhere, even from inside the model. This moves it back, with its planes.
Case withModelInFront(const Surfaces& surfaces, const Case& asked);

// All round the model, from where it fills the view out to the case's distance.
std::vector<Pose> posesOutside(const Surfaces& surfaces, Tracer& tracer, const Case& farthest);

// From right under the model, which people do only from close by.
std::vector<Pose> posesBelow(const Surfaces& surfaces, const Case& farthest);

// The same direction as one of those, from nearer and farther.
std::vector<Pose> posesAlong(const Surfaces& surfaces, const Pose& outside, const Case& farthest);

// The same distance as one of those, from a little to each side.
std::vector<Pose> posesBeside(const Surfaces& surfaces, const Pose& outside);

// Where a person can stand: on a floor within the model's bounds, with room above and around, and not inside a solid.
std::vector<Pose> posesIndoors(const Surfaces& surfaces, Tracer& tracer, double metre);

} // namespace depthscope::model
