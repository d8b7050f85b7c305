#pragma once

#include <filesystem>
#include <random>
#include <string>

#include "testing.hpp"
#include "vectors/format/io.hpp"

namespace msaaref {

inline const std::filesystem::path kFormatFolder = MSAAREF_FORMAT_FOLDER;

inline std::string sample_text(const std::string& name) {
  return read_text(kFormatFolder / "tests/samples" / name);
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  const std::size_t at = text.find(from);
  REQUIRE(at != std::string::npos);
  return text.replace(at, from.size(), to);
}

/// The message of the InputError that `read` throws.
template <class Read>
std::string refusal(Read read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

inline std::string refusal_of(const std::string& yaml) {
  return refusal([&] { parse_vectors(yaml, "f.yaml"); });
}

/// A folder with a space and an accent in its name, which goes with the object.
struct ScratchFolder {
  std::filesystem::path path =
      std::filesystem::temp_directory_path() /
      path_from_utf8("msaaref é " + std::to_string(std::random_device()()));

  ScratchFolder() { std::filesystem::create_directory(path); }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() { std::filesystem::remove_all(path); }
};

}  // namespace msaaref
