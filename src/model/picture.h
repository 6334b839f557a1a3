#pragma once

// The pixels of one pose, as rays. A ray's distance is the distance along the view axis.

#include "model/poses.h"

namespace depthscope::model {

class Picture {
public:
  using Point = glm::dvec2; // in pixels from the middle

  Picture(const Surfaces& surfaces, const Pose& pose, const Case& farthest);

  // It starts `near()` from the eye, so a hit lies that much farther away than it says. It ends at the far plane.
  Ray rayThrough(Point pixel) const;
  double near() const { return near_; }
  // Nothing for a point before the near plane.
  std::optional<Point> pixelOf(const Vec3& point) const;
  double distanceOf(const Vec3& point) const { return glm::dot(point - position_, ahead_); }
  double pixelWidthAt(double distance) const { return isFlat_ ? pixel_ : pixel_ * distance; }
  // How much a plane's distance changes from one pixel to the next, along the picture's steeper axis.
  double slopeOf(const Vec3& normal, const Ray& ray, double distance) const;

  // The corners of the part of the picture that the model can be in. It is empty if `low` is not below `high`.
  Point low;
  Point high;

private:
  Vec3 position_;
  Vec3 ahead_;
  Vec3 right_;
  Vec3 up_;
  bool isFlat_;
  double pixel_; // its width at distance 1, or at any distance if the view is orthographic
  double near_;
  double far_;
};

} // namespace depthscope::model
