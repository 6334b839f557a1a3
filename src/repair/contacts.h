#pragma once

#include "model/inspect.h"
#include "repair/contact.h"

namespace depthscope::repair {

// Those of the harmful conflicts that only the model can cure, and of the harmless ones in one plane that another view
// could show. None if no harmful one is among them. Across a gap, the winner is the one in front.
std::vector<Contact> findContacts(const model::Surfaces& surfaces, const model::Inspection& inspection);

} // namespace depthscope::repair
