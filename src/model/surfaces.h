#pragma once

#include "model/mesh.h"
#include "model/polygon.h"

namespace depthscope::model {

// Four roundings to float32: a vertex and its node's transform, for each of two surfaces.
inline constexpr double kRounding = 0x1p-22;

// Names two parts in either order. Copies of them have the same name.
using PartPair = std::uint64_t;

// A mesh, with what is measured once for each triangle and each part.
class Surfaces {
public:
  // The mesh's indices must be in range. Triangles without an area or without finite corners take no part.
  explicit Surfaces(Mesh mesh);

  const Mesh& mesh() const { return mesh_; }
  Index size() const { return static_cast<Index>(faces_.size()); }

  Vec3 corner(Index triangle, int which) const {
    const double* at = &mesh_.positions[std::size_t{3} * mesh_.indices[3 * triangle + which]];
    return {at[0], at[1], at[2]};
  }
  Triangle corners(Index triangle) const { return {corner(triangle, 0), corner(triangle, 1), corner(triangle, 2)}; }
  const Vec3& normal(Index triangle) const { return faces_[triangle].normal; }
  // Zero for a triangle that takes no part.
  double area(Index triangle) const { return faces_[triangle].area; }
  Index part(Index triangle) const { return mesh_.parts[triangle]; }
  const Material& material(Index triangle) const { return mesh_.materials[mesh_.materialOf[triangle]]; }

  // How far rounding may have moved the triangle's corners, in any direction and off its own plane.
  double noise(Index triangle) const { return faces_[triangle].noise; }
  double noiseOffPlane(Index triangle) const { return faces_[triangle].noiseOffPlane; }

  const std::vector<double>& partAreas() const { return partAreas_; }
  // The first part that this one is a copy of.
  Index originalOf(Index part) const { return originals_[part]; }
  PartPair pairOf(Index part, Index otherPart) const;
  // The point of the bounds that is nearest to the world's origin.
  const Vec3& anchor() const { return anchor_; }
  Vec3 centre() const { return (low_ + high_) / 2.0; }
  bool holds(const Vec3& point) const { return glm::clamp(point, low_, high_) == point; }
  std::array<Vec3, 8> boundsCorners() const;
  double diagonal() const { return diagonal_; }

private:
  struct Face {
    Vec3 normal{0};
    double area = 0;
    float noise = 0;
    float noiseOffPlane = 0;
  };

  void measureBounds();
  void findCopies();
  Face measure(Index triangle) const;

  Mesh mesh_;
  std::vector<Face> faces_;
  std::vector<double> partAreas_;
  std::vector<Index> originals_;
  Vec3 low_{0};
  Vec3 high_{0};
  Vec3 anchor_{0};
  double diagonal_ = 0;
  double mostNoise_ = 0;
};

// Equal for equal points.
std::uint64_t hashOf(const Vec3& point);
std::uint64_t hashOf(const Triangle& corners);

} // namespace depthscope::model
