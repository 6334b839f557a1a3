#pragma once

#include "model/surfaces.h"

#include <map>

namespace depthscope::repair {

using model::Index;

// Whether nothing behind a triangle can show through it. Exporters mark solid materials as masks, so the alpha decides.
class Opacity {
public:
  explicit Opacity(const model::Surfaces& surfaces) : surfaces_(surfaces) {}

  bool hides(Index triangle);

private:
  // For each texel corner, how many of the texels before it in both directions are cut out.
  using HoleCounts = std::vector<Index>;

  const HoleCounts& holesOf(Index material);

  const model::Surfaces& surfaces_;
  std::map<Index, HoleCounts> holes_;
};

} // namespace depthscope::repair
