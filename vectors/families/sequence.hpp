// The parts of the family "sequence".
#pragma once

#include "vectors/families/suite.hpp"

namespace msaaref {

void add_state_changes(Suite& suite);

}  // namespace msaaref
