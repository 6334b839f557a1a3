#include "bindings/plain_data.h"
#include "bindings/shadow_fields.h"
#include "shadow_scene/yard_view.h"

using namespace depthscope;
using namespace depthscope::shadow_scene;
using namespace emscripten;

namespace {

std::optional<Device> device;

bool draw(YardView& view, int width, int height, const Viewpoint& viewpoint, double seconds, const Look& look) {
  return view.draw(*device, {width, height}, viewpoint, seconds, look);
}

bool requestCounts(YardView& view) { return view.requestCounts(*device); }

val pollCounts(YardView& view) {
  const auto counts = view.pollCounts();
  if (!counts) return val::undefined();
  const auto& [acne, lost] = *counts;
  val object = val::object();
  object.set("litPixels", acne.tested);
  object.set("acnePixels", acne.wrong);
  object.set("shadowPixels", lost.tested);
  object.set("lostPixels", lost.wrong);
  return object;
}

} // namespace

EMSCRIPTEN_BINDINGS(shadow_scene) {
  function("openGpu", optional_override([] { device.emplace(); }));
  function("closeGpu", optional_override([] { device.reset(); }));
  bindFields<ShadowCase>();
  value_object<Viewpoint>("Viewpoint")
      .field("yaw", &Viewpoint::yaw)
      .field("pitch", &Viewpoint::pitch)
      .field("zoom", &Viewpoint::zoom);
  value_object<Look>("Look")
      .field("backdrop", &Look::backdrop)
      .field("acne", &Look::acne)
      .field("lostShadow", &Look::lostShadow)
      .field("marksFaults", &Look::marksFaults);
  constant("wallHeight", kWallHeight);
  function("yardUnitFor", &yardUnitFor);
  function("excessiveBiasOf", &excessiveBiasOf);
  function("confined", &confined);
  class_<YardView>("YardView")
      .constructor()
      .function("configure", &YardView::configure)
      .function("draw", &draw)
      .function("requestCounts", &requestCounts)
      .function("pollCounts", &pollCounts)
      .function("release", &YardView::release);
}
