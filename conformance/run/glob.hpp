#pragma once

#include <string>
#include <string_view>

namespace msaaref {

/// Whether the whole name matches: `*` is any text, `?` any byte, and `[248]`, `[a-c]` and `[!a]`
/// one byte of a set. Windows has no fnmatch().
bool matches_glob(std::string_view glob, std::string_view name);

/// The glob that matches only this name.
std::string glob_for(std::string_view name);

}  // namespace msaaref
