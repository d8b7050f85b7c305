// Text files, the same way on every platform. Every failure is an InputError that names the file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

#include "vectors/format/wire/input_error.hpp"

namespace msaaref {

inline constexpr std::uint64_t kMaxFileBytes = std::uint64_t{1} << 31;

std::filesystem::path path_from_utf8(std::string_view text);
std::string path_to_utf8(const std::filesystem::path& path);

/// Calls `use` with a stream of the file's bytes. The file may be a pipe.
void with_file(const std::filesystem::path& path, const std::function<void(std::istream&)>& use);

/// As UTF-8 with line feeds, however it was saved. See for_each_line.
std::string read_text(const std::filesystem::path& path);

/// Creates the folders that are missing. A failure leaves the earlier file as it was.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);
void write_atomically(const std::filesystem::path& path,
                      const std::function<void(std::ostream&)>& write);

/// One path component, valid on Linux and Windows, for any name. Ordinary dotted names stay as they
/// are, and different names stay different.
std::string safe_file_name(std::string_view name);

}  // namespace msaaref
