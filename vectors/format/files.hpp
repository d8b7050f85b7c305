// Text files, the same way on every platform. Every failure is an InputError that names the file.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <map>
#include <set>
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

std::string read_bytes(const std::filesystem::path& path);

/// Whether a regular file has this text near its start. That tells which program wrote it.
bool starts_near(const std::filesystem::path& path, std::string_view mark);

/// The same on every platform.
std::string text_digest(std::string_view text);

/// Creates the folders that are missing, and keeps the earlier file's permissions. A failure leaves
/// that file as it was.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);
void write_atomically(const std::filesystem::path& path,
                      const std::function<void(std::ostream&)>& write);

/// A new folder among the system's temporary files, which only this user can open.
std::filesystem::path make_temporary_folder();

/// "cannot write: No space left on device", directly after a write has failed.
std::string write_failure();

/// The files that a command reads, and so must neither replace nor remove.
class Inputs {
 public:
  /// An empty path, a pipe and a file that does not exist are left out.
  void add(const std::filesystem::path& file);

  /// Under any name or link.
  bool contains(const std::filesystem::path& file) const;

  /// Throws InputError if `output` is one of them.
  void protect(const std::filesystem::path& output) const;

 private:
  std::multimap<std::uintmax_t, std::filesystem::path> by_size_;
};

/// Gives out names that differ even where the file system ignores case.
class FileNames {
 public:
  /// STEM.EXTENSION, or if that is taken, STEM~2.EXTENSION and so on.
  std::string claim(const std::string& stem, std::string_view extension);

 private:
  std::set<std::string> taken_;
};

/// One path component, valid on Linux and Windows, for any name. Ordinary dotted names stay as they
/// are, and different names stay different, if only in case: see FileNames. One that is longer
/// than `room`, or very long, is cut short and ends in a digest.
std::string safe_file_name(std::string_view name, std::size_t room = std::string::npos);

/// What a file is known by, however safe_file_name() cut its name and FileNames numbered it. That
/// is one of the file_keys() of the name that it was given for.
std::string file_key(const std::filesystem::path& file);
std::array<std::string, 2> file_keys(std::string_view name);

}  // namespace msaaref
