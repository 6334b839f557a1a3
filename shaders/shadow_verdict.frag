#version 300 es
precision highp float;
precision highp int;
#include "facts.glsl"
#include "shadow_exact.glsl"

uniform bool uJudgesAcne;

out vec4 verdict;

// Writes what verdict.glsl counts.
void main() {
  Sunlight light = sunlightHere();
  bool isTested = uJudgesAcne ? light.isSurelyLit : light.isSurelyShaded;
  bool isWrong = uJudgesAcne ? hasAcne(light) : hasLostShadow(light);
  verdict = vec4(0.0, 0.0, 0.0, float(isTested ? SURFACE_COVER + int(isWrong) : SURFACE_SKY) / 8.0);
}
