#pragma once

#include "model/patch.h"

namespace depthscope::repair {

using model::Index;

enum class Method { Auto, Cut, Lift };

// What may be done to a part. A deforming one has a skin or morph targets. A locked one cannot be edited.
enum class Build { Rigid, Deforming, Locked };

struct PartTraits {
  Index body = 0; // parts of one body are always drawn together, and never move against each other
  Build build = Build::Rigid;
};

// What became of a contact, or of a row. All but the first two are reasons to leave it.
enum class Outcome { Cut, Lift, Camera, Crossing, Locked, Uncuttable, LiftShows, NoBetter };

// Two triangles that fight, and that the repair wants to part.
struct Contact {
  const model::Patch* patch;
  Index winner;
  Index loser;
  Index row;
  Index conflict;
  bool isSeenFromAbove; // as the patch has it
  bool isHarmful;
  bool isForced = false; // the user, or a gap, has said which wins
  Outcome outcome = Outcome::Cut;
  double lift = 0;
};

} // namespace depthscope::repair
