#pragma once

// How far to move parts apart. Layers on each other move together, and no move is so large that it would look like
// damage.

#include "model/conflict.h"

namespace depthscope::model {

struct Move {
  Index part;
  double length; // along the conflict's normal
};

// The longest move that does not look like damage, for a thing of about this size.
double largestMove(const Surfaces& surfaces, double size, double metre);

// For each conflict, the move of its front part, and then those of the parts that lie on that one. Empty where no move
// will do. `isWanted` says which conflicts are to be cured, and `safeGap` is the gap to give them.
std::vector<std::vector<Move>> planMoves(const Surfaces& surfaces, const std::vector<Conflict>& conflicts,
                                         const std::vector<bool>& isWanted, double safeGap, double metre);

} // namespace depthscope::model
