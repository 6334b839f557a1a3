#pragma once

#include "render/target.h"

namespace depthscope::shadow_scene {

// A multisampled framebuffer with depth, for a picture whose edges are not its subject.
class SmoothTarget : NotCopied {
public:
  explicit SmoothTarget(Size size);

  bool isComplete() const { return complete_; }
  Size size() const { return resolved_.size(); }
  // Binds the framebuffer, with a viewport that fills it and no scissor.
  void bind() const;
  // Copies the picture to the bottom left of the canvas.
  void present() const;

private:
  using Renderbuffer = GlObject<glGenRenderbuffers, glDeleteRenderbuffers>;

  Target resolved_;
  Framebuffer framebuffer_;
  Renderbuffer colour_;
  Renderbuffer depth_;
  bool complete_ = false;
};

} // namespace depthscope::shadow_scene
