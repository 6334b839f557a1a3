#include "model/picture.h"

#include "depth/safe_gap/view_sizes.h"

#include <algorithm>

namespace depthscope::model {

Picture::Picture(const Surfaces& surfaces, const Pose& pose, const Case& farthest)
    : position_(pose.position), ahead_(glm::normalize(pose.target - pose.position)),
      isFlat_(farthest.setup.mapping == Mapping::Orthographic), near_(farthest.setup.near) {
  Vec3 sky(0);
  sky[surfaces.mesh().upAxis] = 1;
  right_ = glm::normalize(glm::cross(ahead_, pose.up == Vec3(0) ? sky : pose.up));
  up_ = glm::cross(right_, ahead_);
  const double distance = glm::distance(pose.target, pose.position);
  const ViewSizes sizes = viewSizesOf(farthest.setup, isFlat_ ? distance : 1, farthest.view.value_or(View{}));
  pixel_ = sizes.pixel;
  // A near plane that cuts through the walls would show a person what lies inside them, and nobody walks with such a
  // one.
  if (pose.isIndoors) near_ = 0;
  // Rays stay within float32's reach of the model. A view of all of it also counts its far side.
  const double size = surfaces.diagonal();
  near_ = std::max(near_, distanceOf(surfaces.centre()) - size);
  far_ = std::min(farthest.setup.far, farthest.distance + (pose.target == surfaces.centre() ? size / 2 : 0));

  high = Point(pose.aspect > 0 ? pose.aspect : kAspect, 1) * (sizes.rows / 2.0);
  low = -high;
  Point least(kLargestLength);
  Point most(-kLargestLength);
  for (const Vec3& corner : surfaces.boundsCorners()) {
    const std::optional<Point> pixel = pixelOf(corner);
    if (!pixel) return;
    least = glm::min(least, *pixel);
    most = glm::max(most, *pixel);
  }
  low = glm::max(low, least);
  high = glm::min(high, most);
}

Ray Picture::rayThrough(Point pixel) const {
  const Vec3 aside = (right_ * pixel.x + up_ * pixel.y) * pixel_;
  const Vec3 direction = isFlat_ ? ahead_ : ahead_ + aside;
  return {position_ + (isFlat_ ? aside : Vec3(0)) + direction * near_, direction, far_ - near_};
}

double Picture::slopeOf(const Vec3& normal, const Ray& ray, double distance) const {
  const double steeper = std::max(std::abs(glm::dot(normal, right_)), std::abs(glm::dot(normal, up_)));
  return steeper * pixelWidthAt(distance) / std::abs(glm::dot(normal, ray.direction));
}

std::optional<Picture::Point> Picture::pixelOf(const Vec3& point) const {
  const double distance = distanceOf(point);
  if (distance <= near_) return std::nullopt;
  return Point(glm::dot(point - position_, right_), glm::dot(point - position_, up_)) / pixelWidthAt(distance);
}

} // namespace depthscope::model
