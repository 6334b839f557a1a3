#include "repair/contacts.h"

#include "model/mendable.h"

#include <algorithm>

namespace depthscope::repair {
namespace {

using namespace model;

// A gap under this share of the model's size is an accident of rounding, and says nothing of which side should win.
constexpr double kTellingGap = 1e-6;

// The check tries only so many views, and burial only so many points of an overlap.
bool couldShow(const Conflict& conflict) {
  // A crate's bottom fights the floor only for an eye under the floor. Cutting there would leave a hole when it is
  // moved.
  const bool isFromBehindOnly = conflict.showsBackFace && conflict.pixels == 0;
  return conflict.harmless != Harmless::Alike && !isFromBehindOnly;
}

} // namespace

std::vector<Contact> findContacts(const Surfaces& surfaces, const Inspection& inspection) {
  const std::vector<Row>& rows = inspection.rows;
  if (std::none_of(rows.begin(), rows.end(), [](const Row& row) { return row.isMendable; })) return {};
  const double flush = flushGap(surfaces, inspection.farthest.metre);
  std::vector<Contact> contacts;
  for (Index row = 0; row < rows.size(); ++row) {
    for (const Index at : rows[row].conflicts) {
      const Conflict& conflict = inspection.conflicts[at];
      if (!conflict.isMendable && !(conflict.gap <= flush && couldShow(conflict))) continue;
      for (const Patch& patch : conflict.patches) {
        const auto [front, back] = layersOf(surfaces, conflict, patch);
        const bool isAlong = glm::dot(surfaces.normal(patch.base), conflict.normal) > 0;
        contacts.push_back({.patch = &patch,
                            .winner = front,
                            .loser = back,
                            .row = row,
                            .conflict = at,
                            .isSeenFromAbove = patch.seenFromAbove && (isAlong || !patch.seenFromBelow),
                            .isHarmful = conflict.isMendable,
                            .isForced = patch.gap > kTellingGap * surfaces.diagonal()});
      }
    }
  }
  return contacts;
}

} // namespace depthscope::repair
