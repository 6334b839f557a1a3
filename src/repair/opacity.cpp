#include "repair/opacity.h"

#include "model/vertex_data.h"

#include <algorithm>

namespace depthscope::repair {
namespace {

using namespace model;

// The texels that a range of a texture coordinate reads, from the first to just before the second.
std::pair<Index, Index> texelsOf(double low, double high, Index size, Wrap wrap) {
  // A face that ends on a texel's border, give or take rounding, does not read the next.
  constexpr double kLeeway = 0.01;
  if (wrap == Wrap::Repeat) {
    const double tile = std::floor(low + kLeeway / size);
    low -= tile;
    high -= tile;
  }
  const double first = std::floor(low * size + kLeeway);
  const double end = std::max(std::ceil(high * size - kLeeway), first + 1);
  // Written so that NaN gives the whole range too.
  if (!(first >= 0 && end <= size)) return {0, size};
  return {static_cast<Index>(first), static_cast<Index>(end)};
}

} // namespace

const Opacity::HoleCounts& Opacity::holesOf(Index materialIndex) {
  // Each takes as much memory as its image.
  constexpr std::size_t kMostKept = 8;
  if (const auto known = holes_.find(materialIndex); known != holes_.end()) return known->second;
  if (holes_.size() == kMostKept) holes_.clear();
  const Material& material = surfaces_.mesh().materials[materialIndex];
  const Image& image = surfaces_.mesh().images[material.image];
  const std::size_t stride = image.width + 1;
  HoleCounts& counts = holes_[materialIndex];
  counts.resize(stride * (image.height + 1));
  for (std::size_t y = 0; y < image.height; ++y) {
    Index inRow = 0;
    for (std::size_t x = 0; x < image.width; ++x) {
      const double alpha = material.colour[3] * (image.texels[4 * (y * image.width + x) + 3] / 255.0);
      inRow += alpha < material.alphaCutoff ? 1 : 0;
      counts[(y + 1) * stride + x + 1] = counts[y * stride + x + 1] + inRow;
    }
  }
  return counts;
}

bool Opacity::hides(Index triangle) {
  const Mesh& mesh = surfaces_.mesh();
  const Material& material = surfaces_.material(triangle);
  if (material.alphaMode != AlphaMode::Mask) return material.alphaMode == AlphaMode::Opaque;
  if (material.unknownColour > 0 || material.colour[3] < material.alphaCutoff) return false;

  const std::size_t uvWidth = uvWidthOf(mesh);
  glm::dvec2 low(INFINITY);
  glm::dvec2 high(-INFINITY);
  for (std::size_t corner = 0; corner < 3; ++corner) {
    const std::size_t vertex = mesh.indices[std::size_t{3} * triangle + corner];
    if (!mesh.colours.empty() && mesh.colours[4 * vertex + 3] < 255) return false;
    const glm::dvec2 uv =
        uvWidth > 0 ? glm::dvec2(mesh.uvs[uvWidth * vertex], mesh.uvs[uvWidth * vertex + 1]) : glm::dvec2(0);
    low = glm::min(low, uv);
    high = glm::max(high, uv);
  }
  if (material.image < 0) return true;

  const Image& image = mesh.images[material.image];
  const HoleCounts& holes = holesOf(mesh.materialOf[triangle]);
  const auto [left, right] = texelsOf(low.x, high.x, image.width, material.wrapU);
  const auto [top, bottom] = texelsOf(low.y, high.y, image.height, material.wrapV);
  const auto before = [&](std::size_t x, std::size_t y) { return holes[y * (image.width + 1) + x]; };
  return before(right, bottom) + before(left, top) == before(left, bottom) + before(right, top);
}

} // namespace depthscope::repair
