// Prints the file of web/generated that its argument names. Models and shadows have files of their own, which a
// calculator does not download.

#include "facts/facts.h"

#include <cstdio>

int main(int count, char** arguments) {
  const std::string_view file = count > 1 ? arguments[1] : "";
  const bool wantsGlsl = file.ends_with(".glsl");
  depthscope::Facts facts;
  if (file.starts_with("facts")) {
    depthscope::addDepthFacts(facts);
    depthscope::addSceneFacts(facts);
  }
  if (wantsGlsl || file.starts_with("model")) depthscope::addModelFacts(facts);
  if (wantsGlsl || file.starts_with("shadow")) depthscope::addShadowFacts(facts);
  return std::fputs((wantsGlsl ? facts.glsl() : facts.typescript()).c_str(), stdout) < 0 ? 1 : 0;
}
