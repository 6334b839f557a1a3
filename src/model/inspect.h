#pragma once

// Finds the surfaces of a model that are seen to flicker. The steps, each with a file of its own:
// 1. fight_range: the widest gap that can fight, called the reach.
// 2. search: every pair of parallel triangles within the reach, as patches.
// 3. overlaps: the patches between two parts in one plane, which make one conflict.
// 4. survey: rays from many poses, which sample the pixels that flicker.
// 5. blame, verdict and rows: whose pixels those are, whether the model fails, and what is listed.
// 6. checked_cure and moves: the change of camera that ends the most flicker, and how far to move parts for the rest.

#include "model/cure.h"
#include "model/lines.h"
#include "model/lit_spots.h"
#include "model/moves.h"
#include "model/rows.h"

namespace depthscope::model {

struct CureFound : Cure {
  double pixels = 0;     // that still flicker with it, in the worst view
  bool isWhole = false;  // the model passes with it
  int cured = 0;         // of the harmful conflicts
  double advisedGap = 0; // with it, from any side
};

struct Inspection {
  Case farthest{};                 // as asked, with the nearest that must stay in view
  Search search;                   // the conflicts point into it
  std::vector<Conflict> conflicts; // the worst first, the harmless last
  std::vector<Row> rows;
  WorstView worst;
  std::optional<CureFound> cure;
  // For each conflict: what to move with the camera as it is, and what is left to move after the cure.
  std::vector<std::vector<Move>> moves;
  std::vector<std::vector<Move>> movesWithCure;
  std::vector<LinesOnFace> lines;
  std::vector<std::optional<std::array<LitSpot, 2>>> litSpots; // for each lamp
};

// The progress at which the search ends and the judging begins.
inline constexpr double kSearchShare = 0.3;

// `farthest` holds the setup, the view and the farthest distance that the model is seen from.
Inspection inspect(const Surfaces& surfaces, const Case& farthest, SeenFrom seenFrom, const Progress& progress);

// No two points of a model are further apart than its diagonal, and the search needs a finite reach.
inline double reachWithin(const Surfaces& surfaces, double reach) { return std::min(reach, 2 * surfaces.diagonal()); }

} // namespace depthscope::model
