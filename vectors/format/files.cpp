#include "vectors/format/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <random>
#include <sstream>

#include "vectors/format/text_lines.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kLongestFileName = 160;

std::string system_reason() {
  return std::generic_category().message(errno);
}

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  std::ofstream out(path, std::ios::binary);
  try {
    // The first failure stops the writer, whose later calls would overwrite errno.
    out.exceptions(std::ios::badbit | std::ios::failbit);
    write(out);
    out.close();
  } catch (const std::exception&) {
    if (out) throw;
    throw InputError(write_failure());
  }
}

void replace_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  std::error_code error;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), error);
  if (error) throw InputError("cannot create its folder: " + error.message());
  const fs::path draft = path.parent_path() / ("." + hex_text(std::random_device()()) + ".tmp");
  try {
    write_file(draft, write);
    const fs::file_status earlier = fs::status(path, error);
    if (is_regular_file(earlier)) fs::permissions(draft, earlier.permissions(), error);
    fs::rename(draft, path, error);
    if (error) throw InputError("cannot write: " + error.message());
  } catch (...) {
    fs::remove(draft, error);
    throw;
  }
}

bool is_windows_device(std::string_view name) {
  std::string stem = lower_case(name.substr(0, name.find('.')));
  if (stem.size() == 4 && stem[3] >= '0' && stem[3] <= '9') stem[3] = '#';
  constexpr std::array<std::string_view, 6> devices{"con", "prn", "aux", "nul", "com#", "lpt#"};
  return std::ranges::find(devices, stem) != devices.end();
}

}  // namespace

fs::path path_from_utf8(std::string_view text) {
#ifdef _WIN32
  return std::u8string(text.begin(), text.end());
#else
  return text;
#endif
}

std::string path_to_utf8(const fs::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

void with_file(const fs::path& path, const std::function<void(std::istream&)>& use) {
  const std::string name = path_to_utf8(path);
  std::error_code error;
  if (fs::is_directory(path, error)) throw InputError(name, "is a folder, not a file");
  const std::uintmax_t size = fs::file_size(path, error);
  if (!error && size > kMaxFileBytes) {
    throw InputError(name, "has " + std::to_string(size) + " bytes; the limit is 2 GiB");
  }
  std::ifstream in(path, std::ios::binary);
  if (!in) throw InputError(name, "cannot read: " + system_reason());
  use(in);
}

std::string read_text(const fs::path& path) {
  std::string text;
  with_file(path, [&](std::istream& in) {
    for_each_line(in, path_to_utf8(path), [&](std::string_view line) { text += line; });
  });
  return text;
}

std::string read_bytes(const fs::path& path) {
  std::ostringstream bytes;
  with_file(path, [&](std::istream& in) { bytes << in.rdbuf(); });
  return std::move(bytes).str();
}

bool starts_near(const fs::path& path, std::string_view mark) {
  if (!is_regular_file(path)) return false;  // Looking into a pipe would use it up.
  std::string start(512, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start.find(mark) != std::string::npos;
}

// FNV-1a.
std::string text_digest(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char c : text) hash = (hash ^ c) * 0x100000001b3;
  return hex_text(hash >> 32, 8) + hex_text(hash & 0xffffffff, 8);
}

void write_atomically(const fs::path& path, std::string_view bytes) {
  write_atomically(path, [&](std::ostream& out) { out << bytes; });
}

void write_atomically(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  in_file(path_to_utf8(path), [&] {
    std::error_code error;
    // Renaming would replace a device, a pipe or a link, and not write to it.
    if (fs::is_other(path, error)) return write_file(path, write);
    const fs::path linked = fs::is_symlink(path, error) ? fs::canonical(path, error) : fs::path();
    replace_file(linked.empty() ? path : linked, write);
  });
}

fs::path make_temporary_folder() {
  std::error_code error;
  fs::path folder =
      fs::temp_directory_path(error) / ("msaaref-" + hex_text(std::random_device()()));
  if (error || !fs::create_directory(folder, error))
    throw InputError("cannot make a temporary folder: " + error.message());
  fs::permissions(folder, fs::perms::owner_all, error);
  return absolute(folder);
}

std::string write_failure() {
  return errno == 0 ? "cannot write" : "cannot write: " + system_reason();
}

void Inputs::add(const fs::path& file) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(file, error);
  if (!error) by_size_.emplace(size, file);
}

bool Inputs::contains(const fs::path& file) const {
  std::error_code error;
  const auto [first, last] = by_size_.equal_range(fs::file_size(file, error));
  return std::any_of(first, last,
                     [&](const auto& input) { return fs::equivalent(input.second, file, error); });
}

void Inputs::protect(const fs::path& output) const {
  if (!contains(output)) return;
  throw InputError(path_to_utf8(output) + " is an input and would be replaced; write elsewhere");
}

std::string FileNames::claim(const std::string& stem, std::string_view extension) {
  for (int number = 1;; ++number) {
    std::string name = number == 1 ? stem : stem + "~" + std::to_string(number);
    name += extension;
    if (taken_.insert(lower_case(name)).second) return name;
  }
}

std::string safe_file_name(std::string_view name, std::size_t room) {
  std::string safe;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                       c == '_' || (i != 0 && (c == '-' || (c == '.' && i + 1 != name.size())));
    const bool keep = plain && (i != 0 || !is_windows_device(name));
    safe += keep ? std::string(1, c) : "%" + hex_text(static_cast<unsigned char>(c), 2);
  }
  if (!safe.empty() && safe.size() <= std::min(room, kLongestFileName)) return safe;
  const std::string digest = "~" + text_digest(name);
  return safe.substr(0, std::min(room - std::min(room, digest.size()), kLongestFileName)) + digest;
}

std::string file_key(const fs::path& file) {
  std::string stem = path_to_utf8(file.stem());
  // The digest that ends a long name is longer than any number.
  const std::size_t number = stem.find_last_not_of("0123456789");
  if (number != std::string::npos && stem[number] == '~' && stem.size() - number < 8)
    stem.resize(number);
  // A name that was cut short is known by that digest.
  const std::size_t digest = stem.rfind('~');
  return digest == std::string::npos ? stem : stem.substr(digest);
}

std::array<std::string, 2> file_keys(std::string_view name) {
  return {safe_file_name(name), safe_file_name(name, 0)};
}

}  // namespace msaaref
