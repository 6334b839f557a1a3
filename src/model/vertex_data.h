#pragma once

#include "model/surfaces.h"

namespace depthscope::model {

// The vertex data of one triangle, at one point.
class VertexData {
public:
  VertexData(const Surfaces& surfaces, Index triangle, const Vec3& point)
      : mesh_(surfaces.mesh()), vertices_(&mesh_.indices[std::size_t{3} * triangle]),
        faceNormal_(surfaces.normal(triangle)) {
    const Triangle corners = surfaces.corners(triangle);
    for (int i = 0; i < 3; ++i) {
      const Vec3 doubled = glm::cross(corners[(i + 1) % 3] - point, corners[(i + 2) % 3] - point);
      weights_[i] = glm::dot(doubled, faceNormal_) / (2 * surfaces.area(triangle));
    }
  }

  const Vec3& weights() const { return weights_; }

  template <typename Value> double blend(const std::vector<Value>& values, std::size_t width, std::size_t lane) const {
    double sum = 0;
    for (int i = 0; i < 3; ++i) sum += weights_[i] * values[vertices_[i] * width + lane];
    return sum;
  }

  Vec3 normal() const {
    if (mesh_.normals.empty()) return faceNormal_;
    const Vec3 blended(blend(mesh_.normals, 3, 0), blend(mesh_.normals, 3, 1), blend(mesh_.normals, 3, 2));
    return blended == Vec3(0) ? faceNormal_ : glm::normalize(blended);
  }

private:
  const Mesh& mesh_;
  const Index* vertices_;
  Vec3 faceNormal_;
  Vec3 weights_;
};

// How many texture coordinates each vertex has.
inline std::size_t uvWidthOf(const Mesh& mesh) {
  return mesh.uvs.empty() ? 0 : mesh.uvs.size() / (mesh.positions.size() / 3);
}

} // namespace depthscope::model
