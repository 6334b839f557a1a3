// Reads the shadow map as an engine does. Lengths are in the yard's unit.

uniform highp sampler2D uMap;
uniform mat4 uMapAxes;
uniform float uHalfDepth;
uniform float uTexel;
uniform float uDepthStep;
uniform vec2 uReach; // FilterReach
uniform float uAlongLight;
uniform vec4 uAlongNormal; // the offset, in the place of its NormalFade

// Float32's error in this scene's own depths, which is no part of the engine's.
const float OWN_ERROR = 8e-6;
// A wider filter skips texels.
const float MOST_TAPS_ACROSS = 8.0;
const int DISC_TAPS = 5;
const float GOLDEN_ANGLE = 2.39996323;

vec3 towardsSun() { return uMapAxes[2].xyz; }

vec3 offsetAlongNormal(vec3 normal) {
  float cosine = dot(normal, towardsSun());
  float sine = length(cross(normal, towardsSun()));
  return normal * dot(uAlongNormal, vec4(1.0, sine, sine * sine, 1.0 - cosine));
}

float depthOfTexel(vec2 texel) {
  float stored = texelFetch(uMap, clamp(ivec2(texel), ivec2(0), textureSize(uMap, 0) - 1), 0).r;
  float depth = (2.0 * stored - 1.0) * uHalfDepth;
  return uDepthStep > OWN_ERROR ? round(depth / uDepthStep) * uDepthStep : depth;
}

// A filter with no square interpolates four depths, and compares once.
float lightByInterpolating(vec2 at, float depth) {
  vec2 first = floor(at - 0.5);
  vec2 share = at - 0.5 - first;
  float below = mix(depthOfTexel(first), depthOfTexel(first + vec2(1.0, 0.0)), share.x);
  float above = mix(depthOfTexel(first + vec2(0.0, 1.0)), depthOfTexel(first + 1.0), share.x);
  return step(depth, mix(below, above, share.y));
}

// Compares each texel whose centre is in the square. The outermost fade out, as in a bilinear compare.
float lightInSquare(vec2 at, float depth) {
  if (uReach.x == 0.0) return lightByInterpolating(at, depth);
  float taps = min(ceil(2.0 * uReach.x), MOST_TAPS_ACROSS);
  float stride = max(1.0, (2.0 * uReach.x - 1.0) / (MOST_TAPS_ACROSS - 1.0));
  vec2 first = floor(at - uReach.x + 0.5);
  vec2 sum = vec2(0.0);
  for (float row = 0.0; row < taps; ++row) {
    for (float column = 0.0; column < taps; ++column) {
      vec2 texel = first + floor(vec2(column, row) * stride);
      vec2 weights = clamp(uReach.x - abs(texel + 0.5 - at), 1e-6, 1.0);
      sum += weights.x * weights.y * vec2(step(depth, depthOfTexel(texel)), 1.0);
    }
  }
  return sum.x / sum.y;
}

// The share of the sun that the map lets through to a point, which has had its normal offset.
float lightByMap(vec3 point) {
  vec3 inMap = point * mat3(uMapAxes);
  vec2 at = inMap.xy / uTexel + vec2(textureSize(uMap, 0)) / 2.0;
  float depth = -inMap.z - uAlongLight - OWN_ERROR;
  if (uReach.y == 0.0) return lightInSquare(at, depth);
  // A Vogel disc, turned at each pixel by Jimenez's interleaved gradient noise.
  float turn = 6.2831853 * fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
  float sum = 0.0;
  for (int tap = 0; tap < DISC_TAPS; ++tap) {
    float radius = uReach.y * sqrt((float(tap) + 0.5) / (float(DISC_TAPS) - 0.5));
    float angle = turn + GOLDEN_ANGLE * float(tap);
    sum += lightInSquare(at + radius * vec2(cos(angle), sin(angle)), depth);
  }
  return sum / float(DISC_TAPS);
}
