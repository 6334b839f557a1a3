#include "bindings/model/convert.h"
#include "bindings/typed_arrays.h"

using emscripten::val;

namespace depthscope::model {
namespace {

template <typename Value> std::vector<Value> listOf(const val& list, Value (*convert)(const val&)) {
  std::vector<Value> values(list["length"].as<Index>());
  for (Index at = 0; at < values.size(); ++at) values[at] = convert(list[at]);
  return values;
}

Vec3 vectorOf(const val& given) { return {given[0].as<double>(), given[1].as<double>(), given[2].as<double>()}; }

Pose poseOf(const val& given) {
  return {vectorOf(given["position"]), vectorOf(given["target"]), false, vectorOf(given["up"]),
          given["aspect"].as<double>()};
}

Lamp lampOf(const val& given) {
  return {static_cast<Light>(given["light"].as<int>()), poseOf(given["pose"]), given["spread"].as<double>(),
          given["near"].as<double>(), given["far"].as<double>()};
}

std::optional<Drawing> drawingOf(const val& given) {
  if (given.isUndefined()) return std::nullopt;
  return Drawing{given["writesDepth"].as<bool>(), given["order"].as<int>(), given["pull"].as<PolygonOffset>(),
                 given["castsShadow"].as<bool>(), given["shadowsItself"].as<bool>()};
}

Material materialOf(const val& given) {
  const auto lane = [&](const char* name, int at) { return given[name][at].as<float>(); };
  return {.look = given["look"].as<Index>(),
          .doubleSided = given["doubleSided"].as<bool>(),
          .tiled = given["tiled"].as<bool>(),
          .colour = {lane("colour", 0), lane("colour", 1), lane("colour", 2), lane("colour", 3)},
          .glow = {lane("glow", 0), lane("glow", 1), lane("glow", 2)},
          .alphaMode = static_cast<AlphaMode>(given["alphaMode"].as<int>()),
          .alphaCutoff = given["alphaCutoff"].as<float>(),
          .isUnlit = given["isUnlit"].as<bool>(),
          .image = given["image"].as<int>(),
          .wrapU = static_cast<Wrap>(given["wrapU"].as<int>()),
          .wrapV = static_cast<Wrap>(given["wrapV"].as<int>()),
          .unknownColour = given["unknownColour"].as<Index>(),
          .drawing = drawingOf(given["drawing"])};
}

Image imageOf(const val& given) {
  return {given["width"].as<Index>(), given["height"].as<Index>(), fromTypedArray<std::uint8_t>(given["texels"])};
}

} // namespace

Mesh toMesh(const val& given) {
  Mesh mesh;
  mesh.positions = fromTypedArray<double>(given["positions"]);
  mesh.normals = fromTypedArray<std::int8_t>(given["normals"]);
  mesh.colours = fromTypedArray<std::uint8_t>(given["colours"]);
  mesh.uvs = fromTypedArray<float>(given["uvs"]);
  mesh.indices = fromTypedArray<Index>(given["indices"]);
  mesh.parts = fromTypedArray<Index>(given["parts"]);
  mesh.materialOf = fromTypedArray<Index>(given["materialOf"]);
  mesh.materials = listOf(given["materials"], materialOf);
  mesh.images = listOf(given["images"], imageOf);
  mesh.lines = fromTypedArray<double>(given["lines"]);
  mesh.lineParts = fromTypedArray<Index>(given["lineParts"]);
  mesh.upAxis = given["upAxis"].as<int>();
  mesh.largestFloat = given["largestFloat"].as<double>();
  mesh.lastDecimal = given["lastDecimal"].as<double>();
  if (const val stage = given["stage"]; !stage.isUndefined()) {
    mesh.camera = poseOf(stage["camera"]);
    mesh.lamps = listOf(stage["lamps"], lampOf);
  }
  return mesh;
}

} // namespace depthscope::model
