#pragma once

#include <stdexcept>
#include <string>

namespace msaaref {

/// Bad input or set-up, which means exit status 2. what() is "file:line: cause", less the parts
/// that are unknown.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : InputError("", 0, cause) {}
  InputError(const std::string& file, const std::string& cause) : InputError(file, 0, cause) {}
  InputError(const std::string& file, int line, const std::string& cause)
      : std::runtime_error(place(file, line) + cause), file_(file), line_(line), cause_(cause) {}

  const std::string& file() const { return file_; }
  int line() const { return line_; }  ///< From 1, or 0 if unknown.
  const std::string& cause() const { return cause_; }

 private:
  static std::string place(const std::string& file, int line) {
    if (line == 0) return file.empty() ? "" : file + ": ";
    return (file.empty() ? "line " : file + ":") + std::to_string(line) + ": ";
  }

  std::string file_;
  int line_;
  std::string cause_;
};

/// Calls `read`, and gives the file's name to an InputError that has none.
template <class Read>
auto in_file(const std::string& file, Read&& read) {
  try {
    return read();
  } catch (const InputError& error) {
    if (!error.file().empty()) throw;
    throw InputError(file, error.line(), error.cause());
  }
}

/// Calls `read`, and reports its InputError at this line.
template <class Read>
auto in_line(int line, Read&& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(error.file(), line, error.cause());
  }
}

}  // namespace msaaref
