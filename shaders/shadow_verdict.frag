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
  int surface = SURFACE_SKY;
  if (uJudgesAcne ? light.isSurelyLit : light.isSurelyShaded) {
    float drawn = drawnOf(light);
    surface = SURFACE_COVER + int(uJudgesAcne ? isAcne(drawn) : drawn > LOST_LIGHT);
  }
  verdict = vec4(0.0, 0.0, 0.0, float(surface) / 8.0);
}
