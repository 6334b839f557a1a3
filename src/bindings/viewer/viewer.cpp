#include "viewer/viewer.h"
#include "bindings/plain_data.h"
#include "viewer/rooms.h"

#include <glm/trigonometric.hpp>

using namespace depthscope;
using namespace depthscope::viewer;
using namespace emscripten;

namespace {

std::optional<Device> device;

// Copies a typed array of `Number`s into items that are made of them.
template <typename Number, typename Item> void copy(const val& array, std::vector<Item>& items) {
  const auto length = array["length"].as<std::size_t>();
  items.resize(length * sizeof(Number) / sizeof(Item));
  val(typed_memory_view(length, reinterpret_cast<Number*>(items.data()))).call<void>("set", array);
}

template <typename Item> std::vector<Item> listOf(const val& list, Item (*itemOf)(const val&)) {
  std::vector<Item> items(list["length"].as<std::size_t>());
  for (std::size_t index = 0; index < items.size(); ++index) items[index] = itemOf(list[index]);
  return items;
}

glm::dvec3 vectorOf(const val& array) { return {array[0].as<double>(), array[1].as<double>(), array[2].as<double>()}; }

// Only what is drawn.
model::Material materialOf(const val& given) {
  const glm::vec3 colour = vectorOf(given["colour"]);
  const glm::vec3 glow = vectorOf(given["glow"]);
  return {.doubleSided = given["doubleSided"].as<bool>(),
          .colour = {colour.r, colour.g, colour.b, given["colour"][3].as<float>()},
          .glow = {glow.r, glow.g, glow.b},
          .alphaMode = static_cast<model::AlphaMode>(given["alphaMode"].as<int>()),
          .alphaCutoff = given["alphaCutoff"].as<float>(),
          .isUnlit = given["isUnlit"].as<bool>(),
          .image = given["image"].as<int>(),
          .wrapU = static_cast<model::Wrap>(given["wrapU"].as<int>()),
          .wrapV = static_cast<model::Wrap>(given["wrapV"].as<int>())};
}

model::Image imageOf(const val& given) {
  model::Image image{given["width"].as<Index>(), given["height"].as<Index>(), {}};
  copy<std::uint8_t>(given["texels"], image.texels);
  return image;
}

Viewer* makeViewer(const val& geometry) {
  ShownModel model;
  model.origin = vectorOf(geometry["origin"]);
  model.upAxis = geometry["upAxis"].as<int>();
  copy<float>(geometry["positions"], model.triangles);
  copy<std::uint8_t>(geometry["vertexColours"], model.colours);
  copy<std::int8_t>(geometry["normals"], model.normals);
  copy<float>(geometry["uvs"], model.uvs);
  copy<Index>(geometry["materialOf"], model.materialOf);
  model.materials = listOf(geometry["materials"], materialOf);
  model.images = listOf(geometry["images"], imageOf);
  return new Viewer(std::move(model));
}

Spot spotOf(const val& given) {
  Spot spot{{},
            {},
            vectorOf(given["point"]),
            vectorOf(given["normal"]),
            given["radius"].as<double>(),
            given["gap"].as<double>()};
  copy<Index>(given["front"], spot.front);
  copy<Index>(given["back"], spot.back);
  return spot;
}

Pose poseOf(const val& given) {
  return {vectorOf(given["position"]), vectorOf(given["target"]), given["indoors"].as<bool>()};
}

void configure(Viewer& viewer, const Setup& setup, const val& fovDegrees, double aspect) {
  Lens lens{.aspect = aspect};
  if (!fovDegrees.isUndefined()) lens.verticalFovRadians = glm::radians(fovDegrees.as<double>());
  viewer.configure(setup, lens);
}

bool hasRoomsIn(Viewer& viewer, double metre) { return hasRooms(viewer.model(), metre); }

void mark(Viewer& viewer, const val& spots) { viewer.mark(listOf(spots, spotOf)); }

void aimFrom(Viewer& viewer, const val& pose) { viewer.aimFrom(poseOf(pose)); }

void aimAround(Viewer& viewer, const val& spot, const val& pose) {
  viewer.aimAround(spotOf(spot), pose.isUndefined() ? std::nullopt : std::optional(poseOf(pose)));
}

void aimAt(Viewer& viewer, const val& spot, const val& pose) { viewer.aimAt(spotOf(spot), poseOf(pose)); }

bool draw(Viewer& viewer, int width, int height, const Overlay& overlay) {
  return viewer.draw(*device, {width, height}, overlay);
}

bool drawOverview(Viewer& viewer, int width, int height, const Overlay& overlay, const val& spot) {
  return viewer.drawOverview(*device, {width, height}, overlay,
                             spot.isUndefined() ? std::nullopt : std::optional(spotOf(spot)));
}

bool requestCounts(Viewer& viewer, int width, int height, int beat) {
  return viewer.requestCounts(*device, {width, height}, beat);
}

val pollCounts(Viewer& viewer) {
  const auto counts = viewer.pollCounts();
  return counts ? toArray(*counts) : val::undefined();
}

} // namespace

EMSCRIPTEN_BINDINGS(viewer) {
  function("openGpu", optional_override([] { device.emplace(); }));
  function("closeGpu", optional_override([] { device.reset(); }));
  value_object<PixelCount>("PixelCount")
      .field("testedPixels", &PixelCount::testedPixels)
      .field("wrongPixels", &PixelCount::wrongPixels);
  value_object<Overlay>("Overlay")
      .field("outlines", &Overlay::outlines)
      .field("isHarmful", &Overlay::isHarmful)
      .field("pixelRatio", &Overlay::pixelRatio)
      .field("beat", &Overlay::beat);
  class_<Viewer>("Viewer")
      .constructor(&makeViewer, allow_raw_pointers())
      .function("diagonal", &Viewer::diagonal)
      .function("hasRooms", &hasRoomsIn)
      .function("configure", &configure)
      .function("mark", &mark)
      .function("aimAtModel", &Viewer::aimAtModel)
      .function("aimFrom", &aimFrom)
      .function("aimAround", &aimAround)
      .function("aimAt", &aimAt)
      .function("fly", &Viewer::fly)
      .function("turn", &Viewer::turn)
      .function("pan", &Viewer::pan)
      .function("zoom", &Viewer::zoom)
      .function("follow", &Viewer::follow)
      .function("distance", &Viewer::distance)
      .function("draw", &draw)
      .function("drawOverview", &drawOverview)
      .function("requestCounts", &requestCounts)
      .function("pollCounts", &pollCounts)
      .function("release", &Viewer::release);
}
