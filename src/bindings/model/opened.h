#pragma once

// An instance of the module holds one model, and dropping the instance frees it.

#include "model/inspect.h"

namespace depthscope::model {

struct Opened {
  Surfaces surfaces;
  Inspection inspection; // the last
};

Opened& opened();

} // namespace depthscope::model
