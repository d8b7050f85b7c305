#include "conformance/report/terminal.hpp"

#include <string>

#include <fmt/core.h>

namespace msaaref {

void show(std::string_view text, std::FILE* stream) {
  std::string safe;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    // U+0080 to U+009F are controls too.
    const bool wide = byte(i) == 0xc2 && i + 1 < text.size() && (byte(i + 1) & 0xe0) == 0x80;
    if (wide) ++i;
    const bool control =
        wide || byte(i) == 0x7f || (byte(i) < ' ' && text[i] != '\n' && text[i] != '\t');
    if (control) {
      safe += fmt::format("\\x{:02x}", byte(i));
    } else {
      safe += text[i];
    }
  }
  std::fputs(safe.c_str(), stream);
  std::fflush(stream);
}

}  // namespace msaaref
