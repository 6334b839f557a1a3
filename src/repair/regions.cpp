#include "repair/regions.h"

#include "model/patch.h"
#include "model/vertex_data.h"
#include "repair/groups.h"

#include <algorithm>

namespace depthscope::repair {
namespace {

using namespace model;

struct Edge {
  std::uint64_t key; // equal for the same two ends and material
  Index from;        // the corner that it starts at, among the mesh's indices
  bool isReversed;

  Index triangle() const { return from / 3; }
  Index to() const { return from % 3 == 2 ? from - 2 : from + 1; }
  bool operator<(const Edge& other) const { return key != other.key ? key < other.key : from < other.from; }
};

std::vector<Edge> sortedEdges(const Surfaces& surfaces, const std::vector<bool>& isMaterialWanted) {
  // Corners that two transforms have rounded apart fall into one cell. Its borders lie off round coordinates.
  constexpr double kCellsAcross = 0x1p17;
  constexpr double kOddShift = 0.4137;
  const double scale = kCellsAcross / surfaces.diagonal();
  std::vector<Edge> edges;
  for (Index triangle = 0; triangle < surfaces.size(); ++triangle) {
    const Index material = surfaces.mesh().materialOf[triangle];
    if (!isMaterialWanted[material] || surfaces.area(triangle) == 0) continue;
    std::array<std::uint64_t, 3> ends{};
    for (int i = 0; i < 3; ++i)
      ends[i] = hashOf(glm::floor((surfaces.corner(triangle, i) - surfaces.anchor()) * scale + kOddShift));
    for (Index i = 0; i < 3; ++i) {
      const auto [low, high] = std::minmax(ends[i], ends[(i + 1) % 3]);
      edges.push_back({low + 3 * high + material, 3 * triangle + i, ends[i] == high});
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

bool hasSameData(const Mesh& mesh, Index corner, Index otherCorner) {
  const auto isSameIn = [&](const auto& values, std::size_t width) {
    const auto* one = values.data() + width * mesh.indices[corner];
    return std::equal(one, one + width, values.data() + width * mesh.indices[otherCorner]);
  };
  return isSameIn(mesh.uvs, uvWidthOf(mesh)) && isSameIn(mesh.colours, mesh.colours.empty() ? 0 : 4);
}

Regions measured(const Surfaces& surfaces, Groups& groups) {
  Regions regions{std::vector<Index>(surfaces.size()), std::vector<double>(surfaces.size())};
  for (Index triangle = 0; triangle < surfaces.size(); ++triangle) {
    regions.of[triangle] = groups.of(triangle);
    regions.areas[regions.of[triangle]] += surfaces.area(triangle);
  }
  return regions;
}

} // namespace

ModelRegions findRegions(const Surfaces& surfaces, const std::vector<bool>& isMaterialWanted) {
  // In a pile of copies, an edge's own neighbour is among the next few.
  constexpr std::size_t kMostNeighbours = 8;
  const std::vector<Edge> edges = sortedEdges(surfaces, isMaterialWanted);
  Groups faces(surfaces.size());
  Groups pieces(surfaces.size());
  Groups panels(surfaces.size());
  for (std::size_t at = 0; at < edges.size(); ++at) {
    const Edge& edge = edges[at];
    const std::size_t end = std::min(edges.size(), at + 1 + kMostNeighbours);
    for (std::size_t next = at + 1; next < end && edges[next].key == edge.key; ++next) {
      const Edge& twin = edges[next];
      // Neighbours run along their edge in opposite ways. Triangles that run the same way lie on each other.
      if (twin.isReversed == edge.isReversed) continue;
      const Index one = edge.triangle();
      const Index other = twin.triangle();
      const bool isFlat = glm::dot(surfaces.normal(one), surfaces.normal(other)) > kParallelCosine;
      const bool isOnePart = surfaces.part(one) == surfaces.part(other);
      if (isFlat) faces.join(one, other);
      if (isOnePart) pieces.join(one, other);
      if (isFlat && isOnePart && hasSameData(surfaces.mesh(), edge.from, twin.to()) &&
          hasSameData(surfaces.mesh(), edge.to(), twin.from))
        panels.join(one, other);
    }
  }
  return {measured(surfaces, faces), measured(surfaces, pieces), measured(surfaces, panels)};
}

} // namespace depthscope::repair
