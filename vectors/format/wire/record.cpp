#include "vectors/format/wire/record.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

struct Unmodelled {
  std::string_view record;
  std::string_view key;
  std::string_view what;
};

// Direct3D has this state and the model does not. It may be given only to say that it is off.
constexpr std::array<Unmodelled, 17> kUnmodelled{{
    {"rasterizer", "fill", "wireframe fill"},
    {"rasterizer", "fill_mode", "wireframe fill"},
    {"rasterizer", "antialiased_line", "alpha antialiasing of lines"},
    {"rasterizer", "conservative", "conservative rasterization"},
    {"rasterizer", "conservative_raster", "conservative rasterization"},
    {"rasterizer", "conservative_rasterization", "conservative rasterization"},
    {"blend", "logic_op", "a logic op"},
    {"blend", "logic_op_enable", "a logic op"},
    {"shader", "stencil_ref", "a shader's stencil reference"},
    {"draw", "geometry_shader", "a geometry shader"},
    {"vertex", "cull_distance", "culling by distance"},
    {"draw", "sample_positions", "Direct3D 12's programming of sample positions"},
    {"target", "sample_positions", "Direct3D 12's programming of sample positions"},
    {"draw", "shading_rate", "Direct3D 12's variable-rate shading"},
    {"draw", "view_instancing", "Direct3D 12's view instancing"},
    {"depth_stencil", "depth_bounds", "Direct3D 12's depth bounds test"},
    {"resolve", "mode", "Direct3D 12's resolve to the least or greatest sample"},
}};

bool is_off(const Node& node) {
  static const EnumNames words{.prefix = "FILL",
                               .entries = {{"solid", 0},
                                           {"false", 0},
                                           {"no", 0},
                                           {"off", 0},
                                           {"conservative_rasterization_mode_off", 0}}};
  return node.text == "0" || words.find(node.text);
}

void check_unknown(const Node& member, std::string_view record,
                   std::initializer_list<FieldKey> keys) {
  for (const Unmodelled& state : kUnmodelled) {
    if (!record.ends_with(state.record) || !equal_ignoring_case(member.key, state.key)) continue;
    if (is_off(member)) return;
    member.fail(std::string(state.key) + ": " + std::string(state.what) + " is not modelled");
  }
  std::vector<std::string_view> valid(keys.size());
  std::ranges::transform(keys, valid.begin(), &FieldKey::name);
  const bool glued = member.key.find(':') != std::string::npos;
  member.fail("unknown key " + excerpt(member.key) + " in " + std::string(record) +
              (glued ? "; a space must follow the colon" : suggestion(member.key, valid)));
}

std::string annotated(const FieldSchema& field) {
  auto schema = nlohmann::ordered_json::parse(field.schema);
  if (!field.about.empty()) schema["description"] = field.about;
  const Node& initial = field.initial;
  if (field.key.use != Use::Required && (initial.is_scalar() || initial.kind == Node::Kind::List)) {
    schema["default"] = node_to_json(initial);
  }
  return schema.dump();
}

}  // namespace

void check_keys(const Node& node, std::string_view record, std::initializer_list<FieldKey> keys) {
  if (node.is_scalar() || node.kind == Node::Kind::List) {
    node.fail_expecting("a map with keys such as '" + std::string(keys.begin()->name) + "'");
  }
  for (const Node& member : node.children) {
    const auto matches = [&](FieldKey key) { return equal_ignoring_case(key.name, member.key); };
    if (std::ranges::none_of(keys, matches)) check_unknown(member, record, keys);
    if (node.find(member.key) != &member) member.fail("repeated key " + excerpt(member.key));
  }
  for (const FieldKey& key : keys) {
    if (key.use == Use::Required && node.find(key.name) == nullptr) {
      node.fail("the " + std::string(record) + " needs the key " + excerpt(key.name));
    }
  }
}

std::string record_schema(std::initializer_list<FieldSchema> fields) {
  std::string properties;
  std::string needed;
  for (const FieldSchema& field : fields) {
    const std::string key = "\"" + std::string(field.key.name) + "\"";
    properties += (properties.empty() ? "" : ", ") + key + ": " + annotated(field);
    if (field.key.use == Use::Required) needed += (needed.empty() ? "" : ", ") + key;
  }
  return R"({"additionalProperties": false, "properties": {)" + properties + "}, " +
         (needed.empty() ? R"("type": ["object", "null"]})"
                         : R"("type": "object", "required": [)" + needed + "]}");
}

}  // namespace msaaref
