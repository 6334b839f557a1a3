#include "bindings/model/convert.h"
#include "bindings/typed_arrays.h"
#include "model/marks.h"

using emscripten::val;

namespace depthscope::model {
namespace {

// One array for each field, because an object for each of a million conflicts would take seconds to cross.
val columnsOf(const std::vector<Conflict>& conflicts) {
  val columns = val::object();
  const auto add = [&](const char* name, auto member) {
    std::vector<double> values;
    for (const Conflict& conflict : conflicts) {
      if constexpr (std::is_same_v<decltype(member), Vec3 Conflict::*>) {
        for (int axis = 0; axis < 3; ++axis) values.push_back((conflict.*member)[axis]);
      } else {
        values.push_back(static_cast<double>(conflict.*member));
      }
    }
    columns.set(name, toTypedArray(values));
  };
  add("frontPart", &Conflict::frontPart);
  add("backPart", &Conflict::backPart);
  add("area", &Conflict::area);
  add("gap", &Conflict::gap);
  add("fightsFrom", &Conflict::fightsFrom);
  add("point", &Conflict::point);
  add("normal", &Conflict::normal);
  add("extent", &Conflict::extent);
  add("harmless", &Conflict::harmless);
  add("showsBackFace", &Conflict::showsBackFace);
  add("isCurable", &Conflict::isCurable);
  return columns;
}

val arrayOf(const Vec3& point) { return toArray(std::array{point.x + 0.0, point.y + 0.0, point.z + 0.0}); }

val objectOf(const WorstView& view) {
  val object = val::object();
  object.set("pixels", view.pixels);
  object.set("position", arrayOf(view.pose.position));
  object.set("target", arrayOf(view.pose.target));
  object.set("indoors", view.pose.isIndoors);
  return object;
}

val objectOf(const std::vector<Move>& moves) {
  val list = val::array();
  for (const Move& move : moves)
    list.call<void>("push", toArray(std::array<double, 2>{static_cast<double>(move.part), move.length}));
  return list;
}

val objectOf(const Row& row, const Inspection& inspection) {
  const Index worst = row.conflicts[0];
  val object = val::object();
  object.set("conflicts", toTypedArray(row.conflicts));
  object.set("area", row.area);
  object.set("copies", row.copies);
  object.set("isDuplicate", row.isDuplicate);
  object.set("isDecal", row.isDecal);
  object.set("isCuredByCamera", row.isCuredByCamera);
  object.set("isMendable", row.isMendable);
  object.set("view", objectOf(row.worst));
  object.set("moves", objectOf(inspection.moves[worst]));
  object.set("movesWithCure", objectOf(inspection.movesWithCure[worst]));
  return object;
}

val objectOf(const CureFound& cure) {
  val changes = val::array();
  for (const Change change : cure.changes) changes.call<void>("push", static_cast<int>(change));
  val object = val::object();
  object.set("changes", changes);
  object.set("setup", cure.setup);
  object.set("safeGap", cure.advisedGap);
  object.set("conflicts", cure.cured);
  object.set("pixels", cure.pixels);
  object.set("curesAll", cure.isWhole);
  return object;
}

val objectOf(const Surfaces& surfaces, const LinesOnFace& lines) {
  val object = val::object();
  object.set("parts", toArray(std::array{lines.linePart, surfaces.part(lines.face)}));
  object.set("face", lines.face);
  object.set("gap", lines.gap);
  object.set("distance", lines.distance);
  object.set("slant", lines.slantDegrees);
  if (lines.lift) object.set("lift", arrayOf(*lines.lift));
  return object;
}

val objectOf(const std::array<LitSpot, 2>& spots) {
  val list = val::array();
  for (const LitSpot& spot : spots) {
    val object = val::object();
    object.set("distance", spot.distance);
    object.set("angle", spot.angleDegrees);
    list.call<void>("push", object);
  }
  return list;
}

val objectOf(const TriangleLists& lists) {
  val object = val::object();
  object.set("starts", toTypedArray(lists.starts));
  object.set("values", toTypedArray(lists.values));
  return object;
}

} // namespace

val fromInspection(const Surfaces& surfaces, const Inspection& inspection) {
  val columns = columnsOf(inspection.conflicts);
  std::vector<double> ownMoves;
  for (const std::vector<Move>& moves : inspection.moves) ownMoves.push_back(moves.empty() ? 0 : moves[0].length);
  std::vector<double> crossings;
  for (const Conflict& each : inspection.conflicts) crossings.push_back(each.isCrossing() ? 1 : 0);
  columns.set("isCrossing", toTypedArray(crossings));
  columns.set("move", toTypedArray(ownMoves));
  val rows = val::array();
  for (const Row& row : inspection.rows) rows.call<void>("push", objectOf(row, inspection));
  const Marks marks = marksOf(surfaces, inspection);

  val result = val::object();
  result.set("columns", columns);
  result.set("rows", rows);
  result.set("flicker", objectOf(inspection.worst));
  result.set("pairs", inspection.search.patches.size());
  result.set("isThinned", inspection.search.isThinned);
  if (inspection.cure) result.set("cure", objectOf(*inspection.cure));
  val lines = val::array();
  for (const LinesOnFace& each : inspection.lines) lines.call<void>("push", objectOf(surfaces, each));
  result.set("lines", lines);
  val litSpots = val::array();
  for (const auto& spots : inspection.litSpots) litSpots.call<void>("push", spots ? objectOf(*spots) : val::array());
  result.set("litSpots", litSpots);
  result.set("front", objectOf(marks.front));
  result.set("back", objectOf(marks.back));
  return result;
}

} // namespace depthscope::model
