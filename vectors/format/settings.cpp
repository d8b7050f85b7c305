#include "vectors/format/settings.hpp"

#include <algorithm>

#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/scene_fields.hpp"
#include "vectors/format/wire/words.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {
namespace {

using Settings = std::map<std::string, std::vector<Setting>>;

template <class T>
std::vector<Node> values_of(std::string_view text) {
  if constexpr (std::is_enum_v<T>) {
    std::vector<Node> names;
    for (const auto& entry : enum_names(T{}).entries) {
      names.push_back({Node::Kind::Text, std::string(entry.name)});
    }
    if (text == kEveryName) return names;
  }
  return parse_document("[" + std::string(text) + "]", 1).children;
}

template <class T>
void add_keys(Tag<T>, const std::string& prefix, std::vector<Setting>& found);

template <class T>
void add_keys(Tag<std::optional<T>>, const std::string& prefix, std::vector<Setting>& found) {
  add_keys(Tag<T>{}, prefix, found);
}

template <class F>
void add_key(const F& field, const std::string& prefix, std::vector<Setting>& found) {
  const std::string path = prefix + std::string(field.key.name);
  Setting& setting = found.emplace_back(Setting{path});
  for (const Tries& each : field.tried) {
    if (each.values.empty()) continue;
    setting.choices.push_back(
        {values_of<typename F::Value>(each.values), each.one_in, each.feature});
  }
  add_keys(Tag<typename F::Value>{}, path + ".", found);
}

template <class T>
void add_keys(Tag<T>, const std::string& prefix, std::vector<Setting>& found) {
  if constexpr (Record<T>) {
    describe(Tag<T>{}, [&](std::string_view, const auto&... fields) {
      (add_key(fields, prefix, found), ...);
    });
  } else if constexpr (requires { typename Codec<T>::Spelling; }) {
    add_keys(Tag<typename Codec<T>::Spelling>{}, prefix, found);
  }
}

template <class... Steps>
Settings settings_of(Tag<std::variant<Steps...>>) {
  Settings found;
  add_keys(Tag<Target>{}, "", found["target"]);
  (add_keys(Tag<Steps>{}, "", found[std::string(table_name<Steps>())]), ...);
  return found;
}

void add_given(const Node& node, const std::string& path, std::vector<std::string>& found) {
  const bool map = node.kind == Node::Kind::Map;
  for (std::size_t i = 0; i < node.children.size(); ++i) {
    const std::string inner = path + "." + (map ? node.children[i].key : std::to_string(i));
    if (map) found.push_back(inner);
    add_given(node.children[i], inner, found);
  }
}

// Makes the maps that are missing on the way.
Node& reach(Node& root, std::string_view path) {
  Node* node = &root;
  for (const std::string_view key : split(path, '.')) {
    if (node->kind == Node::Kind::List) {
      node = &node->children.at(parse_integer(key).value_or(-1));
      continue;
    }
    node->kind = Node::Kind::Map;
    if (node->find(key) == nullptr) node->add(key, {});
    node = &*std::ranges::find(node->children, key, &Node::key);
  }
  return *node;
}

}  // namespace

const Settings& settings() {
  static const Settings all = settings_of(Tag<StepText>{});
  return all;
}

SceneEditor::SceneEditor(Scene scene)
    : scene_(std::move(scene)), text_(write_scene(scene_, Style::Compact)) {}

std::vector<std::string> SceneEditor::parts() const {
  std::vector<std::string> paths{"target"};
  for (std::size_t i = 0; i < scene_.steps.size(); ++i) {
    const std::string step = "steps." + std::to_string(i);
    paths.push_back(step + "." + text_.nearest(step).children.at(0).key);
  }
  return paths;
}

std::vector<std::string> SceneEditor::given() const {
  std::vector<std::string> found;
  for (const std::string& part : parts()) add_given(text_.nearest(part), part, found);
  return found;
}

bool SceneEditor::set(std::string_view path, Node value) {
  Node text = text_;
  Node& place = reach(text, path);
  value.key = place.key;
  place = std::move(value);
  return take(std::move(text));
}

bool SceneEditor::reset(std::string_view path) {
  const std::size_t dot = path.rfind('.');
  Node text = text_;
  std::erase_if(reach(text, path.substr(0, dot)).children,
                [&](const Node& member) { return member.key == path.substr(dot + 1); });
  return take(std::move(text));
}

bool SceneEditor::take(Node text) {
  try {
    scene_ = read_scene(text);
  } catch (const InputError&) {
    return false;
  }
  text_ = std::move(text);
  return true;
}

}  // namespace msaaref
