// The arguments of Direct3D's methods as C++. Each recorder adds overloads of spell() for its API.
#pragma once

#include <bit>
#include <concepts>
#include <initializer_list>
#include <string>
#include <vector>

#include "conformance/agents/platform/com.hpp"
#include "conformance/agents/transcript/transcript.hpp"

namespace msaaref::agent {

inline Transcript& transcript() {
  return *Transcript::current();
}

/// Lets templates find the overloads of spell() that come after them.
struct Cpp {};

/// An expression. A string is taken as it is, and any other value is spelt.
struct Text {
  Text(std::string text) : code(std::move(text)) {}
  Text(const char* text) : code(text) {}
  template <typename T>
  Text(const T& value) : code(spell(Cpp{}, value)) {}

  std::string code;
};

using Texts = std::vector<Text>;

/// "a, b, c"
std::string joined(const Texts& texts);

std::string spell_number(std::int64_t value);
std::string spell(Cpp /*tag*/, std::integral auto value) {
  return spell_number(value);
}
std::string spell(Cpp /*tag*/, float value);
inline std::string spell(Cpp /*tag*/, std::nullptr_t /*value*/) {
  return "nullptr";
}
std::string spell(Cpp /*tag*/, const RECT& rect);
/// A window that the program makes for itself.
std::string spell_window(const void* handle);

template <typename T>
requires(!std::derived_from<T, IUnknown> && !std::is_pointer_v<T>) std::string
    spell(Cpp /*tag*/, const T* value) {
  return value == nullptr ? "nullptr" : "ptr(" + Text(*value).code + ")";
}

template <typename T>
Text list(const std::string& type, const T* items, std::size_t count) {
  if (items == nullptr || count == 0) return nullptr;
  if constexpr (std::is_class_v<T>) {
    if (count == 1) return items;
  }
  return "list<" + type + ">({" + joined(Texts(items, items + count)) + "})";
}

inline Text truth(BOOL value) {
  return value != FALSE ? "TRUE" : "FALSE";
}

/// Constants, with the text that lists them.
class Names {
 public:
  Names(std::initializer_list<std::int64_t> values, std::string_view texts);

  /// Or else the number, cast to the type if one is given.
  std::string of(std::int64_t value, const std::string& type = "") const;
  std::string flags(std::uint32_t value) const;

 private:
  std::vector<std::pair<std::int64_t, std::string>> names_;
};

#define NAMES(...) Names({__VA_ARGS__}, #__VA_ARGS__)

#define SPELL_ENUM(Type, ...)                   \
  inline std::string spell(Cpp, Type value) {   \
    return NAMES(__VA_ARGS__).of(value, #Type); \
  }

using Members = std::vector<std::pair<std::string, Text>>;

/// Of the structure `value`.
#define MEMBER(name) \
  { #name, value.name }
#define MEMBER_AS(name, spelling) \
  { #name, spelling(value.name) }

/// With designated initializers. Members that are zero are left out, unless `whole`.
std::string structure(const std::string& type, const Members& members, bool whole = false);

}  // namespace msaaref::agent
