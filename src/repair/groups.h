#pragma once

#include "model/mesh.h"

#include <algorithm>
#include <numeric>

namespace depthscope::repair {

using model::Index;

// Disjoint sets of numbers. Each is named by its lowest member.
class Groups {
public:
  explicit Groups(Index size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

  Index of(Index member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  void join(Index one, Index other) {
    one = of(one);
    other = of(other);
    parents_[std::max(one, other)] = std::min(one, other);
  }

private:
  std::vector<Index> parents_;
};

} // namespace depthscope::repair
