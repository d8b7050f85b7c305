// From a command line to the command that it names.
#pragma once

#include <string>
#include <vector>

#include "tools/cli/command.hpp"

namespace msaaref {

/// Fills in the options of the command and returns it, or answers --help or --version and returns
/// null. `arguments` is without the program's name. A usage error is a std::invalid_argument.
Command* parse_command_line(std::vector<std::string> arguments);

}  // namespace msaaref
