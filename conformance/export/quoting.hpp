// Keeps the text of users and devices from becoming code or markup.
#pragma once

#include <string>
#include <string_view>

namespace msaaref {

std::string string_literal(std::string_view text);

/// Lines of a C++ comment.
std::string comment(std::string_view text);

/// A block of Markdown that shows the text as it is.
std::string verbatim(std::string_view text);

}  // namespace msaaref
