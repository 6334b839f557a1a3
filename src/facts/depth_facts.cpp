#include "depth/depth.h"
#include "facts/facts.h"

namespace depthscope {

void addDepthFacts(Facts& facts) {
  facts.addEnum<Clip>("CLIPS", "Clip");
  facts.addEnum<Mapping>("MAPPINGS", "Mapping");
  facts.addEnum<SetupProblem>("SETUP_PROBLEMS", "SetupProblem");
  facts.addEnum<ViewProblem>("VIEW_PROBLEMS", "ViewProblem");
  facts.addEnum<MatrixProblem>("MATRIX_PROBLEMS", "MatrixProblem");
  facts.addEnum<Front>("FRONTS", "Front");
  facts.addEnum<Verdict>("VERDICTS", "Verdict");
  facts.addEnum<Cause>("CAUSES", "Cause");
  facts.addEnum<Change>("FIX_IDS", "FixId");
  facts.addEnum<GapOutcome>("GAP_OUTCOMES", "GapOutcome");
  facts.addEnum<RoundoffRow>("ROUNDOFF_ROWS", "RoundoffRow");
  facts.addEnum<Spacing>("SPACINGS", "Spacing");
  facts.addEnum<SumOrder>("SUM_ORDERS", "SumOrder");
  facts.addShaderEnum<Mapping>("MAPPING");

  facts.addTrait("WRITES_FRAGMENT_DEPTH", writesFragmentDepth);
  facts.addTrait("ALLOWS_INFINITE_FAR", allowsInfiniteFar);
  facts.addTrait("ALLOWS_NEAR_BEHIND_CAMERA", allowsNearBehindCamera);
  facts.addTrait("MOVES_SURFACES", movesSurfaces);

  facts.addStruct<Format>("DEFAULT_FORMAT");
  facts.addStruct<Setup>("DEFAULT_SETUP");
  facts.addStruct<DepthMode>("DEFAULT_DEPTH_MODE");
  facts.addStruct<View>("DEFAULT_VIEW");
  facts.addStruct<PolygonOffset>("NO_POLYGON_OFFSET");

  facts.addNumber("LARGEST_LENGTH", kLargestLength);
  facts.addNumber("SMALLEST_NEAR", kSmallestNear);
  facts.addNumber("MOST_INTEGER_BITS", kMostIntegerBits);
  facts.addNumber("MOST_EXPONENT_BITS", Format::float32().exponentBits);
  facts.addNumber("MOST_MANTISSA_BITS", Format::float32().fractionBits);
  facts.addNumber("FEWEST_SUB_PIXEL_BITS", kFewestSubPixelBits);
  facts.addNumber("MOST_SUB_PIXEL_BITS", kMostSubPixelBits);
  facts.addNumber("TALLEST_VIEWPORT", kTallestViewport);
  facts.addNumber("LARGEST_POLYGON_OFFSET", kLargestPolygonOffset);
  facts.addNumber("WIDEST_LINE", kWidestLine);
  facts.addNumber("MOST_PASSES", kMostPasses);
  facts.addNumber("MOST_PAIRS", kMostPairs);
  facts.addNumber("LARGEST_EXPERIMENT_NEAR", kLargestExperimentNear);
}

} // namespace depthscope
