#include "shadow_scene/yard_painter.h"

#include "render/gl_state.h"
#include "shaders.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace depthscope::shadow_scene {
namespace {

// The map's depth runs from this far towards the sun to as far away from it.
constexpr float kHalfDepth = 8;
// It stands in for a solid's index, here and in shadow_exact.glsl.
constexpr int kPlate = -1;

void drawPart(Program& program, const Part& part, const glm::mat4& toYard, int solid) {
  program.set("uToYard", toYard);
  program.set("uSolid", solid);
  glDrawArrays(GL_TRIANGLES, part.first, part.count);
}

glm::mat4 placed(glm::vec3 centre, glm::vec3 halfSize) {
  return glm::scale(glm::translate(glm::mat4(1), centre), halfSize);
}

} // namespace

YardPainter::YardPainter() {
  const YardMesh yard = yardMesh();
  ball_ = yard.ball;
  box_ = yard.box;
  plate_ = yard.plate;
  const std::span vertices = yard.mesh.vertices();
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, vertices_);
  glBufferData(GL_ARRAY_BUFFER, vertices.size_bytes(), vertices.data(), GL_STATIC_DRAW);
  setAttribute(0, 3, GL_FLOAT, false, sizeof(Vertex), offsetof(Vertex, position));
  setAttribute(1, 3, GL_FLOAT, false, sizeof(Vertex), offsetof(Vertex, lift));
}

bool YardPainter::castShadows(Device& device, const ScaledMap& map, const Sun& sun) {
  map_ = map;
  mapAxes_ = mapAxesOf(sun);
  // The engine's own rounding is applied as the map is read.
  if (!Target::fit(depths_, {map.side, map.side}, Format::float32()).isComplete()) return false;
  depths_->bind();
  glClear(GL_DEPTH_BUFFER_BIT);
  Program& program = device.use(shaders::shadow_yard_vert, shaders::shadow_cast_frag);
  const auto across = static_cast<float>(2 / (map.side * map.texel));
  program.set("uToClip", placed({0, 0, 0}, {across, across, -1 / kHalfDepth}) * glm::mat4(glm::transpose(mapAxes_)));
  glEnable(GL_POLYGON_OFFSET_FILL);
  glPolygonOffset(static_cast<float>(map.offsets.slopeFactor), 0);
  if (map.castsBackFaces) glCullFace(GL_FRONT);
  drawSolids(program);
  // A slab stands in for the plate, whose thin triangles would each get a slope of their own from snapping.
  drawPart(program, box_, placed({0, -1, 0}, {kPlateRadius, 1, kPlateRadius}), kPlate);
  glCullFace(GL_BACK);
  glDisable(GL_POLYGON_OFFSET_FILL);
  return true;
}

void YardPainter::paint(Device& device, const glm::mat4& toClip, const Look& look) {
  Program& program = device.use(shaders::shadow_yard_vert, shaders::shadow_show_frag);
  program.set("uAcneColour", rgb(look.acne));
  program.set("uLostColour", rgb(look.lostShadow));
  program.set("uMarks", look.marksFaults ? 1.0f : 0.0f);
  drawFromEye(device, program, toClip);
}

void YardPainter::judge(Device& device, const glm::mat4& toClip, Fault fault) {
  Program& program = device.use(shaders::shadow_yard_vert, shaders::shadow_verdict_frag);
  program.set("uJudgesAcne", static_cast<int>(fault == Fault::Acne));
  drawFromEye(device, program, toClip);
}

void YardPainter::drawSolids(Program& program) const {
  setDepthTest(true);
  glBindVertexArray(layout_);
  for (int solid = 0; solid < std::ssize(solids_); ++solid)
    drawPart(program, solid == 0 ? ball_ : box_, solids_[solid], solid);
}

void YardPainter::drawFromEye(Device& device, Program& program, const glm::mat4& toClip) const {
  Solids toSolids;
  std::transform(solids_.begin(), solids_.end(), toSolids.begin(), [](const auto& each) { return glm::inverse(each); });
  device.setUniformBlock(toSolids);
  glm::vec4 fades(0);
  fades[static_cast<int>(map_.fade)] = static_cast<float>(map_.offsets.alongNormal);
  program.set("uToClip", toClip);
  program.set("uMap", depths_->depth(), 0);
  program.set("uMapAxes", glm::mat4(mapAxes_));
  program.set("uHalfDepth", kHalfDepth);
  program.set("uTexel", static_cast<float>(map_.texel));
  program.set("uDepthStep", static_cast<float>(map_.depthStep));
  program.set("uReach", glm::vec2(map_.reach.square, map_.reach.round));
  program.set("uAlongLight", static_cast<float>(map_.offsets.alongLight));
  program.set("uAlongNormal", fades);
  program.set("uLeastFacing", static_cast<float>(std::cos(map_.steepestAngle)));
  drawSolids(program);
  drawPart(program, plate_, glm::mat4(1), kPlate);
}

} // namespace depthscope::shadow_scene
