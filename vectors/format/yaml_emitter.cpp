// Lists of maps take a line for each item, but for vertices. All else is in flow style, on one
// line.
#include <algorithm>
#include <array>

#include <yaml-cpp/emitter.h>
#include <yaml-cpp/node/node.h>  // Or clang-tidy takes YAML::Node for a misplaced msaaref::Node.

#include "vectors/format/wire/words.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {
namespace {

using Kind = Node::Kind;

bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// Whether every YAML reader takes it as this very text without quotes. yaml-cpp would leave them
// off `no` and `3.10`.
bool is_plain(std::string_view text, bool in_flow) {
  constexpr std::array<std::string_view, 7> words{"true", "false", "null", "yes",
                                                  "no",   "on",    "off"};
  const auto is_safe = [&](char c) {
    return is_letter(c) || (c >= '0' && c <= '9') || (c == ',' && !in_flow) ||
           std::string_view(" _.-+*/()=;'").find(c) != std::string_view::npos;
  };
  const auto is_text = [&](std::string_view word) { return equal_ignoring_case(word, text); };
  return !text.empty() && is_letter(text[0]) && text.back() != ' ' &&
         std::ranges::all_of(text, is_safe) && std::ranges::none_of(words, is_text);
}

bool is_block(const Node& node) {
  return std::ranges::any_of(node.children, [&](const Node& child) {
    return (node.kind == Kind::List && child.kind == Kind::Map) || is_block(child);
  });
}

// Only a few vertices with more than a position get a line each.
bool shares_lines(const Node& node) {
  const auto is_bare = [](const Node& vertex) { return vertex.children.size() == 1; };
  return node.key == "vertices" &&
         (node.children.size() > 4 || std::ranges::all_of(node.children, is_bare));
}

// Breaks each long list of vertices into lines of three. yaml-cpp would not indent them enough.
std::string with_short_lines(std::string_view text) {
  constexpr std::string_view kKey = "vertices: [";
  constexpr std::size_t kLongestWhole = 200;
  std::string broken;
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t indent = line.find_first_not_of(' ');
    std::size_t done = 0;
    if (line.size() > kLongestWhole && line.substr(indent).starts_with(kKey)) {
      int vertices = 0;
      for (std::size_t at = line.find('{'); at != line.npos; at = line.find('{', at + 1)) {
        if (vertices++ % 3 != 0) continue;
        broken.append(line.substr(done, at - done - (vertices == 1 ? 0 : 1)));
        broken.append("\n").append(indent + 2, ' ');
        done = at;
      }
    }
    broken.append(line.substr(done)).append("\n");
  }
  return broken;
}

void emit(const Node& node, bool block, bool in_flow, YAML::Emitter& out) {
  if (node.kind == Kind::Null) {
    out << YAML::LowerNull << YAML::Null;
  } else if (node.is_scalar()) {
    if (node.kind == Kind::Text && !is_plain(node.text, in_flow)) out << YAML::DoubleQuoted;
    out << node.text;
  } else {
    const bool map = node.kind == Kind::Map;
    out << (block ? YAML::Block : YAML::Flow) << (map ? YAML::BeginMap : YAML::BeginSeq);
    node.for_each_item([&](const Node& child) {
      if (map) emit({Kind::Text, child.key}, false, !block, out);
      const bool step = !map && child.children.size() == 1 && child.children[0].kind == Kind::Map;
      emit(child, block && (step || is_block(child)) && !shares_lines(child), !block, out);
    });
    out << (map ? YAML::EndMap : YAML::EndSeq);
  }
}

}  // namespace

std::string emit_document(const Node& root) {
  YAML::Emitter out;
  emit(root, true, false, out);
  return "---\n" + with_short_lines({out.c_str(), out.size()});
}

}  // namespace msaaref
