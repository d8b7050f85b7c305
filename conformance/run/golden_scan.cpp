#include "conformance/run/golden_scan.hpp"

#include "conformance/devices/locations.hpp"
#include "conformance/devices/open.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/text_lines.hpp"
#include "vectors/format/vector_fields.hpp"
#include "vectors/format/wire/words.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {

namespace fs = std::filesystem;

Vector GeneratedDocument::parse() const {
  Vector vector = in_file(file, [&] { return read_vector(parse_document(text, line)); });
  if (vector.name.empty()) throw InputError(file, line, "a golden vector needs a name");
  vector.file = file;
  return vector;
}

bool is_golden(const fs::path& file) {
  static const fs::path golden = [] {
    try {
      return golden_vectors_dir();
    } catch (const DeviceError&) {
      return fs::path();
    }
  }();
  std::error_code error;
  for (fs::path at = canonical(file, error); at.has_relative_path(); at = at.parent_path()) {
    if (equivalent(at, golden, error)) return true;
  }
  return false;
}

void for_each_generated(const fs::path& file,
                        const std::function<void(const GeneratedDocument&)>& visit) {
  GeneratedDocument document{path_to_utf8(file)};
  bool has_content = false;
  const auto finish = [&](int next_line) {
    // A name that YAML might spell in another way is left to the parser.
    const bool plain = !document.name.empty() && safe_file_name(document.name) == document.name;
    if (has_content && !plain) document.name = document.parse().name;
    if (has_content) visit(document);
    document = {document.file, next_line};
    has_content = false;
  };
  int number = 0;
  with_file(file, [&](std::istream& in) {
    for_each_line(in, path_to_utf8(file), [&](std::string_view line) {
      ++number;
      if (line.starts_with("---")) finish(number);
      if (line.starts_with("name: ")) document.name = trim(line.substr(line.find(' ')));
      has_content = has_content || !(line == "---\n" || line == "\n" || line.starts_with('#'));
      document.text += line;
    });
  });
  finish(0);
}

}  // namespace msaaref
