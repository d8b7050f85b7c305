// Copies, resolves and loads in each format, of tiles in each state.
#pragma once

#include "vectors/families/suite.hpp"

namespace msaaref {

void add_copies_of_views(const Suite& suite);
void add_loads_of_views(const Suite& suite);

}  // namespace msaaref
