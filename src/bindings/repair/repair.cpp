// The module also has the bindings of src/bindings/model.

#include "bindings/model/opened.h"
#include "bindings/typed_arrays.h"
#include "repair/gain.h"
#include "repair/plan.h"

#include <emscripten/bind.h>

namespace depthscope::repair {
namespace {

using emscripten::val;

Wishes wishesOf(const val& given, std::size_t rows) {
  Wishes wishes{static_cast<Method>(given["method"].as<int>()), std::vector<bool>(rows), {}};
  for (const Index row : fromTypedArray<Index>(given["swap"])) wishes.isSwapped[row] = true;
  const std::vector<Index> bodies = fromTypedArray<Index>(given["bodies"]);
  const std::vector<Index> builds = fromTypedArray<Index>(given["builds"]);
  for (std::size_t part = 0; part < bodies.size(); ++part)
    wishes.parts.push_back({bodies[part], static_cast<Build>(builds[part])});
  return wishes;
}

// The triangles, and nine numbers for each entry that any of them has. Those of the i-th start at entry starts[i].
template <typename Edits, typename EntriesOf> val packed(const Edits& edits, const EntriesOf& entriesOf) {
  std::vector<Index> triangles;
  std::vector<Index> starts{0};
  std::vector<double> values;
  for (const auto& [triangle, edit] : edits) {
    for (const model::Triangle& entry : entriesOf(edit)) {
      for (const model::Vec3& corner : entry) values.insert(values.end(), {corner.x, corner.y, corner.z});
    }
    triangles.push_back(triangle);
    starts.push_back(static_cast<Index>(values.size() / 9));
  }
  val object = val::object();
  object.set("triangles", toTypedArray(triangles));
  object.set("starts", toTypedArray(starts));
  object.set("values", toTypedArray(values));
  return object;
}

val planOpened(const val& wishes, const val& triangulate) {
  const auto& [surfaces, inspection] = model::opened();
  const Plan plan = planRepair(surfaces, inspection, wishesOf(wishes, inspection.rows.size()),
                               [&](const std::vector<double>& places, const std::vector<Index>& holes) {
                                 return fromTypedArray<Index>(triangulate(toTypedArray(places), toTypedArray(holes)));
                               });
  val rows = val::array();
  for (const RowPlan& each : plan.rows) {
    val row = val::object();
    row.set("outcome", static_cast<int>(each.outcome));
    row.set("winner", each.winner);
    row.set("loser", each.loser);
    row.set("pairs", each.pairs);
    row.set("area", each.area);
    row.set("lift", each.lift);
    row.set("isMixed", each.isMixed);
    rows.call<void>("push", row);
  }
  val result = val::object();
  result.set("rows", rows);
  result.set("cuts", packed(plan.cuts, [](const std::vector<Piece>& pieces) { return std::span(pieces); }));
  result.set("lifts", packed(plan.shifts, [](const model::Triangle& shifts) { return std::span(&shifts, 1); }));
  return result;
}

} // namespace

EMSCRIPTEN_BINDINGS(repair) {
  emscripten::value_object<Standing>("Standing")
      .field("pixels", &Standing::pixels)
      .field("pixelsWithCure", &Standing::pixelsWithCure)
      .field("harmfulRows", &Standing::harmfulRows);
  emscripten::function("plan", &planOpened);
  emscripten::function("isBetter", &isBetter);
}

} // namespace depthscope::repair
