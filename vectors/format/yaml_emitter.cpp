// Lists of maps and grids take a line for each item. All else is in flow style, on one line.
#include <algorithm>
#include <array>

#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {
namespace {

using Kind = Node::Kind;

bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// Whether every YAML reader takes it as this very text without quotes.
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

std::string scalar(std::string_view text, bool in_flow) {
  if (is_plain(text, in_flow)) return std::string(text);
  std::string quoted = "\"";
  for (const unsigned char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c < ' ' || c == 0x7f ? "\\x" + hex_text(c, 2) : std::string(1, static_cast<char>(c));
  }
  return quoted + '"';
}

bool is_block(const Node& node) {
  return node.kind == Kind::Lines || std::ranges::any_of(node.children, [&](const Node& child) {
           return (node.kind == Kind::List && child.kind == Kind::Map) || is_block(child);
         });
}

void emit_flow(const Node& node, bool in_flow, std::string& out) {
  if (node.kind < Kind::List) {
    out += node.kind == Kind::Null   ? "null"
           : node.kind == Kind::Text ? scalar(node.text, in_flow)
                                     : node.text;
    return;
  }
  const bool map = node.kind == Kind::Map;
  out += map ? '{' : '[';
  for (const Node& child : node.children) {
    if (&child != node.children.data()) out += ", ";
    if (map) out += scalar(child.key, true) + ": ";
    emit_flow(child, true, out);
  }
  out += map ? '}' : ']';
}

void emit_members(const Node& map, std::size_t indent, std::string& out);

void emit_items(const Node& list, std::size_t indent, std::string& out) {
  for (const Node& item : list.children) {
    out.append(indent, ' ') += "- ";
    const bool step = item.children.size() == 1 && item.children[0].kind == Kind::Map;
    if (step || is_block(item)) {
      emit_members(item, indent + 2, out);
    } else {
      emit_flow(item, false, out);
      out += '\n';
    }
  }
}

void emit_members(const Node& map, std::size_t indent, std::string& out) {
  for (const Node& member : map.children) {
    if (out.back() == '\n') out.append(indent, ' ');
    out += scalar(member.key, false) + ":";
    if (member.kind == Kind::Lines) {
      out += " |\n";
      for (const std::string_view line : split(trim(member.text), '\n')) {
        out.append(indent + 2, ' ').append(line) += '\n';
      }
    } else if (is_block(member)) {
      out += '\n';
      (member.kind == Kind::Map ? emit_members : emit_items)(member, indent + 2, out);
    } else {
      out += ' ';
      emit_flow(member, false, out);
      out += '\n';
    }
  }
}

}  // namespace

std::string emit_document(const Node& root) {
  std::string out = "---\n";
  emit_members(root, 0, out);
  return out;
}

}  // namespace msaaref
