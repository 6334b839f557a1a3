#include "shadow_scene/smooth_target.h"

#include "render/gl_state.h"

namespace depthscope::shadow_scene {

SmoothTarget::SmoothTarget(Size size) : resolved_(size) {
  // Every WebGL2 has so many.
  constexpr int kSamples = 4;
  const auto attach = [&](GLuint renderbuffer, GLenum format, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, kSamples, format, size.width, size.height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  };
  bind();
  attach(colour_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
  attach(depth_, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
  complete_ = resolved_.isComplete() && glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void SmoothTarget::bind() const {
  resolved_.bind();
  bindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
}

void SmoothTarget::present() const {
  const auto [width, height] = size();
  // Samples resolve only into their own format, and the canvas has no alpha.
  resolved_.bind();
  bindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
  glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  bindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  resolved_.copyTo(0, {0, 0, width, height});
}

} // namespace depthscope::shadow_scene
