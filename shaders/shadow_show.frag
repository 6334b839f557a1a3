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
const vec3 SKY = vec3(0.135, 0.15, 0.195);
const vec3 BOUNCE = vec3(0.25, 0.225, 0.19);

void main() {
  if (uSolid == SUN_BALL) {
    colour = vec4(1.0, 0.88, 0.5, 1.0);
    return;
  }
  Sunlight light = sunlightHere();
  vec3 normal = light.normal;
  // The exposure follows the sun, so that the plate is as bright under a low one.
  float facing = max(dot(normal, towardsSun()), 0.0) / towardsSun().y;
  float sunshine = 1.15 * facing / (facing + 0.35);
  vec3 ambient = SKY;
  if (uSolid != PLATE) ambient += BOUNCE * (0.75 - 0.3 * normal.y + 0.35 * normal.x) * (0.55 + 0.35 * vPosition.y);
  float paint = uSolid == PLATE ? mix(0.3, 0.9, normal.y) : 0.92;
  vec3 lit = sqrt(paint * (ambient + SUN * sunshine));
  vec3 shown = sqrt(paint * (ambient + SUN * sunshine * light.drawn));

  // The mark is as strong as the acne is dark, which keeps its pattern. The root lifts faint acne into sight.
  float dark = 1.0 - light.drawn;
  vec3 marked = shown;
  if (hasAcne(light)) marked = mix(lit, uAcneColour, mix(sqrt(dark), smoothstep(0.0, 0.8, dark), 0.6));
  if (light.isSurelyShaded) marked = mix(shown, uLostColour, smoothstep(0.0, 0.5, light.drawn) * 0.9);
  colour = vec4(mix(shown, marked, uMarks), 1.0);
}
