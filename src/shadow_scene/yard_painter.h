#pragma once

#include "render/device.h"
#include "shadow_scene/scaled_map.h"
#include "shadow_scene/yard.h"

namespace depthscope::shadow_scene {

// The two ways in which a pixel differs from the exact shadow.
enum class Fault { Acne, LostShadow };

// Colours are 0xRRGGBB.
struct Look {
  std::uint32_t backdrop = 0;
  std::uint32_t acne = 0;
  std::uint32_t lostShadow = 0;
  bool marksFaults = true;
};

// Draws the yard from the sun into a shadow map, and then from the eye with that map.
class YardPainter : NotCopied {
public:
  YardPainter();

  // Returns whether the GPU has room for the map. The other two draw with it, into the bound framebuffer.
  bool castShadows(Device& device, const ScaledMap& map, const Sun& sun);
  void paint(Device& device, const glm::mat4& toClip, const Look& look);
  // Alpha is no surface where the fault is not tested, Cover where the pixel is right, and SecondCover where it is not.
  void judge(Device& device, const glm::mat4& toClip, Fault fault);

private:
  void drawSolids(Program& program) const;
  void drawFromEye(Device& device, Program& program, const glm::mat4& toClip) const;

  Solids solids_ = yardSolids();
  Part ball_;
  Part box_;
  Part plate_;
  VertexArray layout_;
  Buffer vertices_;
  std::optional<Target> depths_;
  ScaledMap map_;
  glm::mat3 mapAxes_{1};
};

} // namespace depthscope::shadow_scene
