#include "bindings/shadow_fields.h"
#include "depth/shadows/advice.h"
#include "facts/facts.h"

namespace depthscope {

void addShadowFacts(Facts& facts) {
  facts.addEnum<ShadowEngine>("SHADOW_ENGINES", "ShadowEngine");
  facts.addEnum<Light>("LIGHTS", "Light");
  facts.addEnum<ShadowFilter>("SHADOW_FILTERS", "ShadowFilter");
  facts.addEnum<ShadowVerdict>("SHADOW_VERDICTS", "ShadowVerdict");
  facts.addEnum<ShadowChange>("SHADOW_CHANGES", "ShadowChange");
  facts.addStruct<ShadowCase>("DEFAULT_SHADOW");
  facts.addNumber("LARGEST_SHADOW_MAP", kLargestShadowMap);
  facts.addNumber("STEEPEST_LIGHT", kSteepestLight);
}

} // namespace depthscope
