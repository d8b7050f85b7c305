// A record that must be complete: the compiler counts the struct's members against the rows.
#pragma once

#include <type_traits>

#include "vectors/format/wire/record.hpp"

namespace msaaref {
namespace detail {

struct AnyValue {
  template <class T>
  operator T() const;
};

template <class Struct, class... Values>
constexpr int member_count() {
  if constexpr (requires { Struct{Values{}..., AnyValue{}}; }) {
    return member_count<Struct, Values..., AnyValue>();
  }
  return sizeof...(Values);
}

template <auto member>
struct Member {};

template <class Struct, class Id>
inline constexpr bool kIsMemberOf = false;
template <class Struct, class T, T Struct::*member>
inline constexpr bool kIsMemberOf<Struct, Member<member>> = true;

template <class Id, class... Ids>
constexpr bool kOccursOnce = (std::is_same_v<Id, Ids> + ...) == 1;

template <class Struct, class... Ids>
constexpr bool kNamesEachMemberOnce = ((kIsMemberOf<Struct, Ids> &&
                                        kOccursOnce<Ids, Ids...>)+...) == member_count<Struct>();

template <class Override, class Id, class Struct, class T>
Field<Struct, T, Override, Id> make_row(FieldKey key, T Struct::*member, std::string_view about) {
  return {key, member, about};
}

}  // namespace detail

/// The member's type gives the range and the names of its values, unless another Codec is named.
/// The member's initializer is its default.
template <auto member, class Override = void>
auto row(std::string_view key, std::string_view about, Use use = Use::Optional) {
  return detail::make_row<Override, detail::Member<member>>({key, use}, member, about);
}

/// `converted` are the members that have no key of their own, because to_text() and from_text()
/// turn them into other keys, or into a kind of step.
template <class Struct, auto... converted, class... Rows>
auto table(auto visit, std::string_view name, const Rows&... rows) {
  static_assert(
      detail::kNamesEachMemberOnce<Struct, typename Rows::Id..., detail::Member<converted>...>,
      "each member of the struct needs exactly one row in this table");
  return visit(name, rows...);
}

}  // namespace msaaref
