#include "bindings/plain_data.h"
#include "bindings/shadow_fields.h"
#include "depth/shadows/advice.h"

using namespace depthscope;
using namespace emscripten;

namespace {

val objectWith(const ShadowDrift& drift) {
  val object = val::object();
  object.set("gap", drift.gap);
  object.set("shortening", drift.shortening);
  return object;
}

val advise(const ShadowCase& given) {
  const ShadowAdvice advice = adviseOnShadow(given);
  val fixes = val::array();
  for (const ShadowFix& each : advice.fixes) {
    val fix = objectWith(each.drift);
    fix.set("change", static_cast<int>(each.change));
    fix.set("fixed", each.fixed);
    fixes.call<void>("push", fix);
  }
  val result = objectWith(advice.drift);
  result.set("texel", advice.texel);
  result.set("bias", advice.bias);
  result.set("normalBias", advice.normalBias);
  result.set("units", advice.units);
  result.set("needed", advice.needed);
  result.set("verdict", static_cast<int>(advice.verdict));
  result.set("isFaint", advice.isFaint);
  result.set("hasAcneAtGentlerAngle", advice.hasAcneAtGentlerAngle);
  result.set("fixes", fixes);
  return result;
}

} // namespace

EMSCRIPTEN_BINDINGS(shadow) {
  bindFields<ShadowCase>();
  function("defaultShadow", &defaultShadow);
  function("usualDistanceOf", &usualDistanceOf);
  function(
      "isModelled", +[](const ShadowCase& given) { return reachOf(given).has_value(); });
  function("advise", &advise);
}
