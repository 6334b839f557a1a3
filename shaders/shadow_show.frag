#version 300 es
precision highp float;
precision highp int;
#include "shadow_exact.glsl"

uniform vec3 uAcneColour;
uniform vec3 uLostColour;
uniform float uMarks;

out vec4 colour;

// Light adds up before the display's gamma, for which a square root stands in. Hues are left to the two marks.
const vec3 SUN = vec3(0.86, 0.77, 0.6);
const vec3 SKY = vec3(0.105, 0.12, 0.165);
const vec3 BOUNCE = vec3(0.27, 0.25, 0.235);

void main() {
  Sunlight light = sunlightHere();
  float drawn = drawnOf(light);
  vec3 normal = light.normal;
  // The exposure follows the sun, so that the plate is as bright under a low one.
  float facing = max(dot(normal, towardsSun()), 0.0) / towardsSun().y;
  float sunshine = 1.35 * facing / (facing + 0.9);
  vec3 ambient = SKY;
  if (uSolid != PLATE) ambient += BOUNCE * (0.8 + 0.35 * abs(normal.y) + 0.35 * normal.x) * (0.55 + 0.35 * vPosition.y);
  vec3 paint = uSolid == PLATE ? vec3(0.9, 0.85, 0.78) * mix(0.55, 1.0, normal.y) : vec3(0.88, 0.93, 1.0);
  vec3 lit = sqrt(paint * (ambient + SUN * sunshine));
  vec3 shown = sqrt(paint * (ambient + SUN * sunshine * drawn));

  // The mark is as strong as the acne is dark, which keeps its pattern. The root lifts faint acne into sight.
  float dark = 1.0 - drawn;
  vec3 deepAcne = 0.78 * uAcneColour * uAcneColour;
  vec3 marked = shown;
  if (light.isSurelyLit && isAcne(drawn)) marked = mix(lit, deepAcne, mix(sqrt(dark), smoothstep(0.0, 0.8, dark), 0.6));
  if (light.isSurelyShaded) marked = mix(shown, uLostColour, 0.9 * smoothstep(-0.15, 0.15, drawn - LOST_LIGHT));
  colour = vec4(mix(shown, marked, uMarks), 1.0);
}
