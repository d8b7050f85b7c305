// A report is mailed, so it names files without their folders.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace msaaref {

/// What follows the last separator of a path of any system.
std::string last_part(std::string_view path);

/// The text with only the last part of each absolute path. Unless it is quoted, a path ends at one
/// of `ends`.
std::string without_folders(std::string text, std::string_view ends = " \t\n'\"");

/// The words of one of msaaref's command lines, still quoted for the shell, without folders.
std::vector<std::string> portable_words(std::string_view line);

}  // namespace msaaref
