#pragma once

// Plans the repair of a model that has been inspected. The steps, each with a file of its own:
// 1. contacts: the pairs of triangles to part.
// 2. regions, opacity and order: which of each pair wins, and whether the loser can be cut.
// 3. stacks and shifts: how far the other winners are lifted, and which corners move.
// 4. cut: what is left of each loser.

#include "model/inspect.h"
#include "repair/cut.h"
#include "repair/shifts.h"

namespace depthscope::repair {

struct Wishes {
  Method method = Method::Auto;
  std::vector<bool> isSwapped;   // by row
  std::vector<PartTraits> parts; // by part
};

struct RowPlan {
  Outcome outcome = Outcome::Camera;
  // The rest is of a row that is mended, and the two parts are those of its worst conflict.
  Index winner = 0;
  Index loser = 0;
  Index pairs = 0; // of parts
  double area = 0;
  double lift = 0;
  bool isMixed = false; // each of the two parts wins somewhere
};

struct Plan {
  std::map<Index, std::vector<Piece>> cuts; // by triangle
  Shifts shifts;
  std::vector<RowPlan> rows;
};

// It changes nothing unless it can mend a harmful row.
Plan planRepair(const model::Surfaces& surfaces, const model::Inspection& inspection, const Wishes& wishes,
                const Triangulate& triangulate);

} // namespace depthscope::repair
