// What an agent's process needs from Windows.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/agents/common/serve.hpp"

namespace msaaref::agent {

std::string to_utf8(const wchar_t* text);

/// The arguments after the program's name, in UTF-8.
std::vector<std::string> command_line_arguments();

/// serve() on standard input and output. A crash ends the process at once, without a dialog.
int serve_standard_streams(const std::function<Service()>& start);

}  // namespace msaaref::agent
