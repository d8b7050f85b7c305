// An agent's standard streams, on Windows or on Linux.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/agents/common/serve.hpp"

namespace msaaref::agent {

/// Those after the program's name, in UTF-8.
using Arguments = std::vector<std::string>;

/// serve() on standard input and output. A crash ends the process at once, and says where it was.
int serve_standard_streams(int argc, char** argv,
                           const std::function<Service(const Arguments&)>& start);

}  // namespace msaaref::agent
