// The exact shadow, from rays, beside what the map makes of it.
#include "shadow_lookup.glsl"

const int BALL = 0;
const int PLATE = -1;

layout(std140) uniform Solids { mat4 uToSolid[4]; };
uniform highp int uSolid;
uniform float uLeastFacing; // the cosine of the steepest angle that must be clean

centroid in vec3 vPosition;
centroid in vec3 vNormal;

// Less than this share of the sun does not show in eight bits.
const float FAINTEST_ACNE = 0.005;
// A shadow that lets more of the sun through is lost.
const float LOST_LIGHT = 0.5;
const float NEVER = -1e9;

// How far towards the sun the line through a point leaves a solid that has grown by a margin.
float exitFrom(int solid, vec3 point, float margin) {
  mat3 toSolid = mat3(uToSolid[solid]);
  vec3 from = (uToSolid[solid] * vec4(point, 1.0)).xyz;
  vec3 along = toSolid * towardsSun();
  vec3 size = 1.0 + margin * sqrt(toSolid[0] * toSolid[0] + toSolid[1] * toSolid[1] + toSolid[2] * toSolid[2]);
  if (solid == BALL) {
    float nearest = -dot(from, along) / dot(along, along);
    vec3 passing = from + nearest * along;
    float inside = size.x * size.x - dot(passing, passing);
    return inside > 0.0 ? nearest + sqrt(inside / dot(along, along)) : NEVER;
  }
  along = mix(along, vec3(1e-9), lessThan(abs(along), vec3(1e-9)));
  // A box goes on under the ground, because its foot is no edge of its shadow.
  vec3 low = (vec3(-size.x, NEVER, -size.z) - from) / along;
  vec3 high = (size - from) / along;
  vec3 entries = min(low, high);
  vec3 exits = max(low, high);
  float exit = min(exits.x, min(exits.y, exits.z));
  return max(entries.x, max(entries.y, entries.z)) < exit ? exit : NEVER;
}

// Solids are convex, so one that covers the corners of the filter covers all of it.
bool coversFilter(int solid, vec3 point, float halfSide) {
  for (int corner = 0; corner < 4; ++corner) {
    vec3 offset = mat3(uMapAxes) * vec3(2 * (corner & 1) - 1, (corner & 2) - 1, 0) * halfSide;
    if (exitFrom(solid, point + offset, 0.0) == NEVER) return false;
  }
  return true;
}

// A pixel is neither surely lit nor surely shaded in the filter's penumbra, or where the advice promises nothing.
struct Sunlight {
  vec3 normal;
  vec3 lookup; // where the map is read
  bool usesMap;
  bool isLit;
  bool isSurelyLit;
  bool isSurelyShaded;
};

Sunlight sunlightHere() {
  vec3 normal = normalize(vNormal);
  vec3 point = vPosition;
  if (uSolid == BALL) {
    // The ball's facets lie a little inside the sphere that the rays see.
    float perUnit = uToSolid[BALL][0].x;
    point = (normal - uToSolid[BALL][3].xyz) / perUnit;
  }
  vec3 lookup = point + offsetAlongNormal(normal);
  float square = (uReach.x == 0.0 ? 1.0 : uReach.x) * uTexel;
  float disc = uReach.y * uTexel;
  // A tenth of a texel allows for the snapping of the solids' corners.
  float radius = sqrt(2.0) * square + disc + 0.1 * uTexel;

  bool isLit = true;
  bool isCovered = false;
  bool readsOnlyItself = uSolid == PLATE || min(point.y, lookup.y) > radius;
  for (int solid = 0; solid < uToSolid.length(); ++solid) {
    if (solid == uSolid) continue;
    if (exitFrom(solid, point, 0.0) > 0.0) {
      isLit = false;
      isCovered = isCovered || coversFilter(solid, point, square + disc + 0.1 * uTexel);
    }
    readsOnlyItself = readsOnlyItself && exitFrom(solid, lookup, radius) <= 0.0;
  }
  // What is steeper to the light than was asked for gets its exact shadow, so that its acne is not laid on the advice.
  bool isRim = uSolid == PLATE && normal.y < 0.5;
  bool usesMap = !isRim && dot(normal, towardsSun()) >= uLeastFacing - 1e-6;
  return Sunlight(normal, lookup, usesMap, isLit, usesMap && isLit && readsOnlyItself, usesMap && isCovered);
}

// The share of the sun that is drawn.
float drawnOf(Sunlight light) { return light.usesMap ? lightByMap(light.lookup) : float(light.isLit); }

bool isAcne(float drawn) { return drawn < 1.0 - FAINTEST_ACNE; }
