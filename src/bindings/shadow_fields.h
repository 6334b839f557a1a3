#pragma once

#include "bindings/fields.h"
#include "depth/shadows/shadow_case.h"

namespace depthscope {

DEPTHSCOPE_FIELDS(ShadowCase, DEPTHSCOPE_FIELD(engine), DEPTHSCOPE_FIELD(light), DEPTHSCOPE_FIELD(filter),
                  DEPTHSCOPE_FIELD(radius), DEPTHSCOPE_FIELD(width), DEPTHSCOPE_FIELD(fovDegrees),
                  DEPTHSCOPE_FIELD(distance), DEPTHSCOPE_FIELD(near), DEPTHSCOPE_FIELD(far), DEPTHSCOPE_FIELD(mapSize),
                  DEPTHSCOPE_FIELD(angleDegrees), DEPTHSCOPE_FIELD(bias), DEPTHSCOPE_FIELD(normalBias),
                  DEPTHSCOPE_FIELD(castsBackFaces));

} // namespace depthscope
