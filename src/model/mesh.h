#pragma once

// A model as plain arrays, in world coordinates. The front of a triangle is counter-clockwise.

#include "model/stage.h"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace depthscope::model {

using Index = std::uint32_t;

// As in glTF.
enum class AlphaMode { Opaque, Mask, Blend };
enum class Wrap { Repeat, Clamp, Mirror };

struct Image {
  Index width = 0;
  Index height = 0;
  std::vector<std::uint8_t> texels; // sRGB and alpha, in rows from v = 0
};

struct Material {
  Index look = 0; // materials with the same look shade the same
  bool doubleSided = false;
  bool tiled = false;                      // its textures repeat
  std::array<float, 4> colour{1, 1, 1, 1}; // linear red, green, blue and alpha
  std::array<float, 3> glow{};             // linear, and added to the colour
  AlphaMode alphaMode = AlphaMode::Opaque;
  float alphaCutoff = 0.5;
  bool isUnlit = false;
  int image = -1; // of the base colour, if it has one. The first set of texture coordinates reads it
  Wrap wrapU = Wrap::Repeat;
  Wrap wrapV = Wrap::Repeat;
  // Above zero if its colour also depends on something that was not read, such as a missing texture or a variant. Equal
  // for materials that depend on the same.
  Index unknownColour = 0;
  std::optional<Drawing> drawing{};

  // A viewer draws what blends last, and without writing its depth.
  Drawing drawn() const {
    return drawing.value_or(alphaMode == AlphaMode::Blend ? Drawing{.writesDepth = false, .order = 1} : Drawing{});
  }
};

struct Mesh {
  // For each vertex. All but the positions may be empty.
  std::vector<double> positions;     // x, y, z
  std::vector<std::int8_t> normals;  // x, y, z; zeros for the triangle's own normal
  std::vector<std::uint8_t> colours; // r, g, b, a
  std::vector<float> uvs;            // any number of sets; zeros where no texture reads them

  // For each triangle.
  std::vector<Index> indices; // three vertices
  std::vector<Index> parts;
  std::vector<Index> materialOf;

  std::vector<Material> materials;
  std::vector<Image> images;

  // For each segment of a line.
  std::vector<double> lines; // x, y, z of both ends
  std::vector<Index> lineParts;

  int upAxis = 1;

  // Of a running scene.
  std::optional<Pose> camera;
  std::vector<Lamp> lamps;

  // How exact the file is: the largest coordinate that it held as float32, and the last decimal place of its text.
  double largestFloat = 0;
  double lastDecimal = 0;
};

} // namespace depthscope::model
