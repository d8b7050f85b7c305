#include <nlohmann/json.hpp>

#include "vectors/format/io.hpp"
#include "vectors/format/vector_fields.hpp"

namespace msaaref {

std::string json_schema() {
  using Json = nlohmann::ordered_json;
  Json schema = Json::parse(R"({
    "$schema": "https://json-schema.org/draft/2020-12/schema",
    "title": "A scene, vector or API case of schema msaaref/1",
    "oneOf": [{"required": ["target"]}, {"required": ["api"]}]})");
  Definitions definitions;
  schema.update(Json::parse(vector_schema(definitions)));
  for (const auto& [name, part] : definitions.parts) schema["$defs"][name] = Json::parse(part);
  return schema.dump(2) + "\n";
}

}  // namespace msaaref
