#include "depth/core/round_values.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>

namespace depthscope {
namespace {

// `digits` times a power of ten, as the double that its decimal text would give.
double decimal(double digits, int exponent) {
  double power = 1;
  for (int i = 0; i < std::abs(exponent); ++i) power *= 10;
  return exponent < 0 ? digits / power : digits * power;
}

int decadeOf(double value) {
  assert(value > 0 && std::isfinite(value));
  int exponent = static_cast<int>(std::floor(std::ilogb(value) * std::numbers::ln2 / std::numbers::ln10));
  while (decimal(1, exponent + 1) <= value) ++exponent;
  return exponent;
}

} // namespace

double roundUp(double value, int digits) {
  if (value == 0) return 0;
  const int lastPlace = decadeOf(std::abs(value)) + 1 - digits;
  return std::max(value, decimal(std::ceil(value / decimal(1, lastPlace)), lastPlace));
}

double nextRoundValue(double value) {
  const int decade = decadeOf(value);
  for (const double tenths : {15, 20, 30, 40, 50, 60, 70, 80, 90}) {
    if (decimal(tenths, decade - 1) > value) return decimal(tenths, decade - 1);
  }
  return decimal(1, decade + 1);
}

} // namespace depthscope
