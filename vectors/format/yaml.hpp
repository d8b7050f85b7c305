// YAML text to nodes and back.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

#include "vectors/format/wire/node.hpp"

namespace msaaref {

/// Of one document, apart from its `expect` block. It is too little for kMaxVertices vertices, so
/// those need no count of their own before parsing.
inline constexpr std::size_t kMaxSceneBytes = std::size_t{64} << 20;
inline constexpr std::int64_t kMaxValues = std::int64_t{1} << 25;  ///< Of one document.
/// Of one document: the values under anchors and those that aliases repeat. Text counts one value
/// for each 64 bytes.
inline constexpr std::int64_t kMaxAliasedValues = std::int64_t{1} << 20;

/// Holds one document in memory at a time, and skips empty ones. Throws InputError, naming `file`.
void for_each_document(std::istream& in, const std::string& file,
                       const std::function<void(const Node&)>& use);

/// The text of one document, which starts at this line of its file. Throws InputError.
Node parse_document(std::string_view text, int first_line);

/// Of a map.
std::string emit_document(const Node& root);

}  // namespace msaaref
