#include "model/lines.h"

#include "depth/safe_gap/view_sizes.h"

#include <algorithm>
#include <map>

namespace depthscope::model {
namespace {

// Of the model's size. With the whole model in view, half of a line's width is more than this.
constexpr double kCloseShare = 2e-4;
// Of a longer list, an even sample is tried.
constexpr std::size_t kMostSegments = 10'000;

bool liesOn(const Surfaces& surfaces, Index triangle, const Vec3& from, const Vec3& to, double slack) {
  const Triangle corners = surfaces.corners(triangle);
  const Vec3& normal = surfaces.normal(triangle);
  for (int i = 0; i < 3; ++i) {
    const Vec3 inward = glm::normalize(glm::cross(normal, corners[(i + 1) % 3] - corners[i]));
    if (!(glm::dot(inward, (from + to) / 2.0 - corners[i]) >= -slack)) return false;
  }
  return std::abs(glm::dot(normal, from - corners[0])) <= slack && std::abs(glm::dot(normal, to - corners[0])) <= slack;
}

// Nothing if the camera does not see that side of the face, or if the lines are under it.
std::optional<LinesOnFace> asSeen(const Surfaces& surfaces, LinesOnFace lines, const Vec3& point, const Pose& camera) {
  // Edge on, the face itself is no more than a line.
  constexpr double kSteepestDegrees = 85;
  const Vec3 back = camera.position - point;
  const double cosine = glm::dot(surfaces.normal(lines.face), glm::normalize(back));
  const double height =
      glm::dot(surfaces.normal(lines.face), point - surfaces.corner(lines.face, 0)) * (cosine < 0 ? -1 : 1);
  if ((cosine < 0 && !surfaces.material(lines.face).doubleSided) || height < -surfaces.noise(lines.face)) return {};
  lines.gap = height > surfaces.noise(lines.face) ? height : 0;
  lines.lift = surfaces.normal(lines.face) * (cosine < 0 ? -1.0 : 1.0);
  lines.distance = glm::length(back);
  lines.slantDegrees = std::min(glm::degrees(std::acos(std::min(std::abs(cosine), 1.0))), kSteepestDegrees);
  return lines;
}

// A box's outline has no way that takes it off all its faces.
bool isFlat(const Mesh& mesh, Index linePart, const Vec3& normal) {
  constexpr double kMostSine = 1e-3;
  const auto [first, last] = std::equal_range(mesh.lineParts.begin(), mesh.lineParts.end(), linePart);
  for (auto part = first; part != last; ++part) {
    const double* ends = &mesh.lines[6 * (part - mesh.lineParts.begin())];
    const Vec3 along(ends[3] - ends[0], ends[4] - ends[1], ends[5] - ends[2]);
    if (std::abs(glm::dot(normal, along)) > kMostSine * glm::length(along)) return false;
  }
  return true;
}

} // namespace

std::vector<LinesOnFace> findLinesOnFace(const Surfaces& surfaces, const Tracer& tracer, const Case& farthest) {
  const Mesh& mesh = surfaces.mesh();
  std::map<std::pair<Index, Index>, LinesOnFace> byParts;
  const std::size_t stride = 1 + mesh.lineParts.size() / kMostSegments;
  for (std::size_t at = 0; at < mesh.lineParts.size() && (mesh.camera || byParts.empty()); at += stride) {
    const double* ends = &mesh.lines[6 * at];
    const Vec3 from(ends[0], ends[1], ends[2]);
    const Vec3 to(ends[3], ends[4], ends[5]);
    const Vec3 middle = (from + to) / 2.0;
    if (from == to || !(glm::distance(middle, surfaces.centre()) <= surfaces.diagonal())) continue;
    const double distance = mesh.camera ? glm::distance(middle, mesh.camera->position) : 0;
    if (mesh.camera && !(distance > 0 && distance <= farthest.distance)) continue;
    const double slack =
        mesh.camera ? viewSizesOf(farthest.setup, distance, farthest.view).pixel : kCloseShare * surfaces.diagonal();
    tracer.around(middle, slack, [&](Index triangle) {
      if (!liesOn(surfaces, triangle, from, to, slack)) return true;
      const LinesOnFace lines{mesh.lineParts[at], triangle};
      const std::optional<LinesOnFace> seen = mesh.camera ? asSeen(surfaces, lines, middle, *mesh.camera) : lines;
      if (!seen) return true;
      LinesOnFace& worst = byParts.try_emplace({lines.linePart, surfaces.part(triangle)}, *seen).first->second;
      if (seen->slantDegrees > worst.slantDegrees) worst = *seen;
      return mesh.camera.has_value();
    });
  }
  std::vector<LinesOnFace> found;
  found.reserve(byParts.size());
  for (auto& [parts, lines] : byParts) {
    if (lines.lift && !isFlat(mesh, lines.linePart, *lines.lift)) lines.lift.reset();
    found.push_back(lines);
  }
  return found;
}

} // namespace depthscope::model
