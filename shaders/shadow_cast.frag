#version 300 es
precision highp float;

out vec4 unused;

// A shadow map keeps only depth.
void main() { unused = vec4(0.0); }
