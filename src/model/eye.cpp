#include "model/eye.h"

#include "depth/core/mapping.h"
#include "depth/safe_gap/depth_bias.h"

#include <algorithm>
#include <utility>

namespace depthscope::model {
namespace {

// In a deeper pile, the nearest few decide.
constexpr std::size_t kMostLayers = 8;

} // namespace

Eye::Eye(const Surfaces& surfaces, Tracer& tracer, Paint& paint, const Case& farthest)
    : surfaces_(surfaces), tracer_(tracer), paint_(paint), odds_(farthest), setup_(farthest.setup) {
  for (const Material& material : surfaces.mesh().materials) {
    widestOffset_.factor = std::max(widestOffset_.factor, 2 * std::abs(material.drawn().pull.factor));
    widestOffset_.units = std::max(widestOffset_.units, 2 * std::abs(material.drawn().pull.units));
  }
}

double Eye::pullOf(const Picture& picture, const Ray& ray, const Hit& hit, PolygonOffset amounts) const {
  if (amounts == PolygonOffset{} || writesFragmentDepth(setup_.mapping)) return 0;
  const double distance = std::clamp(picture.near() + hit.distance, setup_.near, setup_.far);
  return amounts.factor * picture.slopeOf(surfaces_.normal(hit.triangle), ray, distance) +
         amounts.units * offsetUnit(setup_, distance) / depthSlope(setup_, distance);
}

double Eye::cosineOf(const Ray& ray, const Hit& hit) const {
  return std::abs(glm::dot(surfaces_.normal(hit.triangle), ray.direction)) / glm::length(ray.direction);
}

Shade Eye::shadeOf(const Picture& picture, const Ray& ray, const Hit& hit) {
  const double footprint = picture.pixelWidthAt(picture.near() + hit.distance) / cosineOf(ray, hit);
  return paint_.at(hit.triangle, ray.from + ray.direction * hit.distance, footprint);
}

void Eye::findLayers(const Picture& picture, const Ray& ray) {
  layers_.clear();
  double end = ray.length;
  tracer_.trace(ray, [&](const Hit& hit) {
    const Material& material = surfaces_.material(hit.triangle);
    if (hit.isFromBehind && !material.doubleSided) return end;
    if (material.alphaMode == AlphaMode::Mask && shadeOf(picture, ray, hit).alpha == 0) return end;
    const Drawing drawing = material.drawn();
    layers_.push_back({hit, pullOf(picture, ray, hit, drawing.pull)});
    if (!blends(hit) && drawing.writesDepth) {
      const double window = odds_.window(picture.near() + hit.distance, cosineOf(ray, hit));
      end = std::min(end, hit.distance + window + pullOf(picture, ray, hit, widestOffset_));
    }
    return end;
  });
  std::erase_if(layers_, [&](const Hit& hit) { return hit.distance > end; });
  std::sort(layers_.begin(), layers_.end(), [](const Layer& a, const Layer& b) {
    return std::pair(a.tested(), a.triangle) < std::pair(b.tested(), b.triangle);
  });
  layers_.resize(std::min(layers_.size(), kMostLayers));
}

// As the depth test sees it.
double Eye::gapOf(const Picture& picture, const Ray& ray, const Layer& one, const Layer& other) const {
  const auto rankOf = [&](const Layer& layer) {
    return std::pair(drawingOf(layer).pull.units, drawingOf(layer).pull.factor);
  };
  const Layer& pulled = rankOf(one) > rankOf(other) ? one : other;
  const Layer& rival = &pulled == &one ? other : one;
  const double gap = rival.tested() - pulled.tested();
  if (rankOf(one) == rankOf(other) || drawingOf(pulled).order < drawingOf(rival).order) return std::abs(gap);
  // The odds are for any order of drawing, and need this many units. Drawn with three.js, a surface that wins the ties
  // needs one, and none where it is square to the view, because both then have one depth all over.
  constexpr double kUnitsOfTies = 4;
  const double unit = pullOf(picture, ray, pulled, {.factor = 0, .units = 1});
  const bool isSquare = pullOf(picture, ray, pulled, {.factor = 1, .units = 0}) < 1e-6 * unit;
  return gap > (isSquare ? -unit : unit) / 2 ? gap + kUnitsOfTies * unit : std::abs(gap);
}

// A fight takes a surface that is tested against the depth that an earlier one wrote.
bool Eye::canFight(const Layer& writer, const Layer& other) const {
  const Drawing own = drawingOf(writer);
  const Drawing its = drawingOf(other);
  // That fight is counted with the surface that does not blend.
  if (blends(writer) && !blends(other)) return false;
  if (own.order == its.order) return true;
  // The same corners get the same depth, so the later one always wins. Only a running scene is sure of its order.
  const bool isCopy =
      surfaces_.mesh().camera && surfaces_.corners(writer.triangle) == surfaces_.corners(other.triangle);
  return !isCopy && (own.order < its.order || its.writesDepth);
}

std::optional<Flicker> Eye::flickerOfLayers(const Picture& picture, const Ray& ray) {
  if (layers_.size() < 2) return std::nullopt;
  std::optional<Flicker> likeliest;
  for (const Layer& writer : layers_) {
    if (!drawingOf(writer).writesDepth) continue;
    const std::optional<Flicker> flicker = flickerAgainst(picture, ray, writer);
    if (flicker && (!likeliest || flicker->chance > likeliest->chance)) likeliest = flicker;
    if (!blends(writer)) break;
  }
  return likeliest;
}

std::optional<Flicker> Eye::flickerAgainst(const Picture& picture, const Ray& ray, const Layer& writer) {
  const auto solid = layers_.begin() + (&writer - layers_.data());
  const double distance = picture.near() + solid->distance;
  if (distance < setup_.near) return std::nullopt;
  const double cosine = cosineOf(ray, *solid);
  std::optional<Shade> solidShade;
  std::optional<Flicker> likeliest;
  double clearness = 1; // of the blended layers so far
  for (auto layer = layers_.begin(); layer != layers_.end(); ++layer) {
    const double gap = gapOf(picture, ray, *layer, *solid);
    const double chance = layer == solid || !canFight(*solid, *layer) ? 0 : odds_.chance(gap, distance, cosine);
    const bool isLikeliest = chance > (likeliest ? likeliest->chance : 0);
    if (!isLikeliest && layer >= solid) continue;
    const Shade shade = shadeOf(picture, ray, *layer);
    if (isLikeliest && !solidShade) solidShade = shadeOf(picture, ray, *solid);
    const double facing = layer->isFromBehind == solid->isFromBehind ? 1 : -1;
    if (isLikeliest && looksDifferent(*solidShade, shade, facing, clearness * shade.alpha)) {
      const auto [front, back] = std::minmax(layer, solid);
      likeliest = {front->triangle,
                   back->triangle,
                   ray.from + ray.direction * front->distance,
                   front->isFromBehind,
                   distance,
                   picture.pixelWidthAt(distance),
                   gap,
                   cosine,
                   chance};
    }
    // A layer that fights is not always there to veil the others.
    const bool isPaintedOver = !drawingOf(*layer).writesDepth && drawingOf(*layer).order < drawingOf(*solid).order;
    if (layer < solid && !isPaintedOver) clearness *= 1 - shade.alpha * (1 - chance);
  }
  return likeliest;
}

std::optional<Flicker> Eye::flickerAt(const Picture& picture, Picture::Point pixel) {
  const Ray ray = picture.rayThrough(pixel);
  findLayers(picture, ray);
  return flickerOfLayers(picture, ray);
}

std::optional<Flicker> Eye::plainFlickerAt(const Picture& picture, Picture::Point pixel) {
  const std::optional<Flicker> flicker = flickerAt(picture, pixel);
  if (!flicker) return flicker;
  const auto flickersAt = [&](double x, double y) {
    // Most neighbours show the same two triangles, which saves a search.
    const Picture::Point neighbour = pixel + Picture::Point(x, y);
    const Ray ray = picture.rayThrough(neighbour);
    const auto front = hitOf(surfaces_, flicker->front, ray);
    const auto back = hitOf(surfaces_, flicker->back, ray);
    const auto layerOf = [&](const Hit& hit) { return Layer{hit, pullOf(picture, ray, hit, drawingOf(hit).pull)}; };
    const double gap = front && back ? gapOf(picture, ray, layerOf(*front), layerOf(*back)) : INFINITY;
    return odds_.chance(gap, flicker->distance, flicker->cosine) > flicker->chance / 2 || flickerAt(picture, neighbour);
  };
  const double x = flickersAt(1, 0) ? 1 : flickersAt(-1, 0) ? -1 : 0;
  const double y = x == 0 ? 0 : flickersAt(0, 1) ? 1 : flickersAt(0, -1) ? -1 : 0;
  return y != 0 && flickersAt(x, y) ? flicker : std::nullopt;
}

} // namespace depthscope::model
