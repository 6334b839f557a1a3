#pragma once

// Whether one pixel flickers: whether two surfaces that look different can each win its depth test.

#include "model/odds.h"
#include "model/paint.h"
#include "model/picture.h"

namespace depthscope::model {

struct Flicker {
  Index front; // triangles
  Index back;
  Vec3 point;        // on the front one
  bool isFromBehind; // the front one shows its back
  double distance;
  double pixelWidth;
  double gap;    // along the view
  double cosine; // of the slant
  double chance;
};

class Eye {
public:
  Eye(const Surfaces& surfaces, Tracer& tracer, Paint& paint, const Case& farthest);

  std::optional<Flicker> flickerAt(const Picture& picture, Picture::Point pixel);

  // The same, but only if the rest of a block of 2 by 2 pixels flickers too. Thinner flicker passes for an edge.
  std::optional<Flicker> plainFlickerAt(const Picture& picture, Picture::Point pixel);

private:
  struct Layer : Hit {
    double pull; // how much nearer its polygon offset makes it for the depth test

    double tested() const { return distance - pull; }
  };

  double pullOf(const Picture& picture, const Ray& ray, const Hit& hit, PolygonOffset amounts) const;
  double gapOf(const Picture& picture, const Ray& ray, const Layer& one, const Layer& other) const;
  bool canFight(const Layer& writer, const Layer& other) const;
  std::optional<Flicker> flickerAgainst(const Picture& picture, const Ray& ray, const Layer& writer);
  void findLayers(const Picture& picture, const Ray& ray);
  std::optional<Flicker> flickerOfLayers(const Picture& picture, const Ray& ray);
  Shade shadeOf(const Picture& picture, const Ray& ray, const Hit& hit);
  double cosineOf(const Ray& ray, const Hit& hit) const;
  Drawing drawingOf(const Hit& hit) const { return surfaces_.material(hit.triangle).drawn(); }
  bool blends(const Hit& hit) const { return surfaces_.material(hit.triangle).alphaMode == AlphaMode::Blend; }

  const Surfaces& surfaces_;
  Tracer& tracer_;
  Paint& paint_;
  Odds odds_;
  Setup setup_;
  PolygonOffset widestOffset_; // between any two materials
  std::vector<Layer> layers_; // what is drawn at the pixel, up to a little behind the first surface that hides the rest
};

} // namespace depthscope::model
