#include "bindings/model/convert.h"
#include "bindings/model/opened.h"

#include <optional>

using namespace depthscope;
using namespace depthscope::model;
using namespace emscripten;

namespace {

std::optional<Opened> held;

void openMesh(const val& given) {
  held.reset();
  held.emplace(Opened{Surfaces(toMesh(given)), {}});
}

val inspectOpened(const val& question, const val& onProgress) {
  Case farthest{question["setup"].as<Setup>(), question["distance"].as<double>()};
  if (!question["view"].isUndefined()) farthest.view = question["view"].as<View>();
  farthest.metre = question["metre"].as<double>();
  // Finer than a progress bar shows.
  constexpr double kProgressStep = 0.005;
  double told = 0;
  const auto tell = [&](double share) {
    if (share < told + kProgressStep) return;
    told = share;
    onProgress(share, share > kSearchShare);
  };
  auto& [surfaces, inspection] = opened();
  // So that two are never in memory together.
  inspection = {};
  inspection = inspect(surfaces, farthest, static_cast<SeenFrom>(question["seenFrom"].as<int>()), tell);
  return fromInspection(surfaces, inspection);
}

double distanceFromOrigin() { return std::min(glm::length(opened().surfaces.anchor()), kLargestLength); }

double float32Step(double value) { return floatSpacing(Format::float32(), value); }

} // namespace

Opened& depthscope::model::opened() { return *held; }

EMSCRIPTEN_BINDINGS(model) {
  function("open", &openMesh);
  function("inspect", &inspectOpened);
  function("distanceFromOrigin", &distanceFromOrigin);
  function("float32Step", &float32Step);
}
