#pragma once

// Values that a person would type.

namespace depthscope {

// To so many significant digits, towards positive infinity.
double roundUp(double value, int digits = 2);

// The next of 1, 1.5, 2, 3 … 9, 10, 15, 20, which is how people choose planes. For a value above zero.
double nextRoundValue(double value);

} // namespace depthscope
