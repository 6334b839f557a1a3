#include "facts/facts.h"
#include "model/camera_poses.h"
#include "model/verdict.h"
#include "repair/contact.h"

namespace depthscope {

void addModelFacts(Facts& facts) {
  facts.addEnum<model::AlphaMode>("ALPHA_MODES", "AlphaMode");
  facts.addEnum<model::Wrap>("WRAPS", "Wrap");
  facts.addEnum<model::SeenFrom>("SEEN_FROM", "SeenFrom");
  facts.addEnum<model::Harmless>("HARMLESS_KINDS", "HarmlessKind");
  facts.addEnum<repair::Method>("REPAIR_METHODS", "RepairMethod");
  facts.addEnum<repair::Build>("PART_BUILDS", "PartBuild");
  facts.addEnum<repair::Outcome>("REPAIR_OUTCOMES", "RepairOutcome");
  facts.addNumber("FARTHEST_STEP", model::kFarthestStep);
  facts.addNumber("FAILING_PIXELS", model::kFailingPixels);
}

} // namespace depthscope
