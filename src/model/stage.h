#pragma once

// What a running scene knows beyond its triangles: where its camera and its lights are, and how each material is drawn.

#include "depth/core/case.h"
#include "depth/shadows/shadow_case.h"
#include "model/polygon.h"

namespace depthscope::model {

struct Pose {
  Vec3 position{0};
  Vec3 target{0};
  bool isIndoors = false;
  Vec3 up{0};        // zero for the model's own
  double aspect = 0; // zero for the usual one
};

struct Drawing {
  bool writesDepth = true;
  int order = 0;        // lower ones are drawn first
  PolygonOffset pull{}; // positive towards the eye
  bool castsShadow = false;
  bool shadowsItself = false; // it takes shadows, and its lit side is drawn into the map
};

// A light that casts shadows.
struct Lamp {
  Light light;
  Pose pose;
  double spread; // half the map's width, at a distance of 1 unless the light is directional
  double near;
  double far;
};

} // namespace depthscope::model
