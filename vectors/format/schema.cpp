#include <nlohmann/json.hpp>

#include "vectors/format/io.hpp"
#include "vectors/format/vector_fields.hpp"

namespace msaaref {
namespace {

using Json = nlohmann::ordered_json;

// A key of the format takes one line, as its row does.
std::string laid_out(const Json& value, std::size_t depth) {
  if (!value.is_object() || depth == 4) return value.dump();
  std::string text;
  for (const auto& member : value.items()) {
    text += (text.empty() ? "{\n" : ",\n") + std::string(2 * depth + 2, ' ') +
            Json(member.key()).dump() + ": " + laid_out(member.value(), depth + 1);
  }
  return text + "\n" + std::string(2 * depth, ' ') + "}";
}

}  // namespace

std::string json_schema() {
  Json schema = Json::parse(R"({
    "$schema": "https://json-schema.org/draft/2020-12/schema",
    "title": "A scene, vector or API case of schema msaaref/1",
    "oneOf": [{"required": ["target"]}, {"required": ["api"]}]})");
  Definitions definitions;
  schema.update(Json::parse(vector_schema(definitions)));
  for (const auto& [name, part] : definitions.parts) schema["$defs"][name] = Json::parse(part);
  return laid_out(schema, 0) + "\n";
}

}  // namespace msaaref
