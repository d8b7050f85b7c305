// Pieces of a C++ program, of which only those that are used get printed.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace msaaref {

struct Piece {
  std::string text;
  std::string defines;  ///< An identifier. Without one, the piece is always kept.
};

/// Leaves out each piece whose identifier neither `user` nor a later piece that is kept mentions.
void keep_used(std::vector<Piece>& pieces, std::string_view user = "");

/// The text, with each word replaced by what the function gives.
std::string map_words(std::string_view text,
                      const std::function<std::string(std::string_view)>& map);

/// With an underscore for each character that an identifier cannot have.
std::string identifier(std::string name);

/// The variable that holds a plane's samples.
inline std::string plane_variable(const std::string& name) {
  return identifier(name) + "_plane";
}

/// The shortest literal that gives exactly this float.
std::string float_literal(float value);

/// Indents a line of code, and breaks it after commas if it is long.
std::string wrapped(std::string_view line, std::size_t indent);

/// The items with a mark after each, on as few indented lines as will hold them.
std::string packed(const std::vector<std::string>& items, const char* after = ",",
                   std::size_t indent = 4);

}  // namespace msaaref
