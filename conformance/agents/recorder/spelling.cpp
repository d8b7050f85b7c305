#include "conformance/agents/recorder/spelling.hpp"

#include <set>

#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref::agent {

std::string joined(const Texts& texts) {
  return separated(texts, ", ", &Text::code);
}

std::string spell_number(std::int64_t value) {
  const auto word = static_cast<std::uint32_t>(value);
  const auto symbol = transcript().symbols.find(word);
  if (symbol != transcript().symbols.end()) return symbol->second;
  return value < 0x1000000 ? std::to_string(value) : "0x" + hex_text(word, 8);
}

std::string spell(Cpp /*tag*/, float value) {
  return float_literal(value);
}

std::string spell(Cpp /*tag*/, const RECT& rect) {
  return "RECT{" + joined({rect.left, rect.top, rect.right, rect.bottom}) + "}";
}

std::string spell_window(const void* handle) {
  std::string& name = transcript().windows[handle];
  if (name.empty()) name = transcript().variable("HWND", "window", " = create_window()");
  return name;
}

Names::Names(std::initializer_list<std::int64_t> values, std::string_view texts) {
  const std::int64_t* value = values.begin();
  for (const std::string_view text : split(texts, ',')) names_.emplace_back(*value++, trim(text));
}

std::string Names::of(std::int64_t value, const std::string& type) const {
  for (const auto& [known, name] : names_) {
    if (static_cast<std::uint32_t>(known) == static_cast<std::uint32_t>(value)) return name;
  }
  return type.empty() ? spell_number(value) : type + "(" + spell_number(value) + ")";
}

std::string Names::flags(std::uint32_t value) const {
  std::vector<std::string> parts;
  for (const auto& [flag, name] : names_) {
    if ((value & flag) != flag || flag == 0) continue;
    parts.push_back(name);
    value &= ~flag;
  }
  if (value != 0 || parts.empty()) parts.push_back(spell_number(value));
  return separated(parts, " | ");
}

std::string structure(const std::string& type, const Members& members, bool whole) {
  static const std::set<std::string> zeros{"0", "FALSE", "nullptr", "{}"};
  Texts initializers;
  for (const auto& [name, value] : members) {
    if (whole || !zeros.contains(value.code))
      initializers.emplace_back("." + name + " = " + value.code);
  }
  return type + "{" + joined(initializers) + "}";
}

}  // namespace msaaref::agent
