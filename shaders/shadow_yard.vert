#version 300 es

layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;

uniform mat4 uToYard;
uniform mat4 uToClip;

// With several samples to a pixel, its centre can lie off the triangle.
centroid out vec3 vPosition;
centroid out vec3 vNormal;

void main() {
  vPosition = (uToYard * vec4(aPosition, 1.0)).xyz;
  // Solids are stretched only along their own normals.
  vNormal = mat3(uToYard) * aNormal;
  gl_Position = uToClip * vec4(vPosition, 1.0);
}
