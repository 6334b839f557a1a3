#pragma once

// Gathers conflicts into rows for a person to read: one for each two parts, together with their copies.

#include "model/verdict.h"

namespace depthscope::model {

struct Row {
  std::vector<Index> conflicts; // the worst first
  double area = 0;
  Index copies = 0;         // other pairs of parts that are copies of the worst one's
  bool isDuplicate = false; // the two parts cover each other whole
  bool isDecal = false;     // much of the front part lies on the back one, so it can move as a whole
  WorstView worst;
  bool isCuredByCamera = false;
  bool isMendable = false; // one of its conflicts is
};

// In the order of their worst conflicts.
std::vector<Row> rowsOf(const Surfaces& surfaces, const std::vector<Conflict>& conflicts, const Tally& tally);

} // namespace depthscope::model
