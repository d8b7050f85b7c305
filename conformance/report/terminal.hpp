// Text that came from a file or a device must not steer the terminal that shows it.
#pragma once

#include <cstdio>
#include <string_view>

namespace msaaref {

/// Prints and flushes. A control character other than a line feed or a tab is spelt out, as \x1b.
void show(std::string_view text, std::FILE* stream = stdout);

}  // namespace msaaref
