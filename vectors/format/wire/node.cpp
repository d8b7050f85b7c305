#include "vectors/format/wire/node.hpp"

#include <algorithm>

#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {

const Node* Node::find(std::string_view member) const {
  if (kind != Kind::Map) return nullptr;
  const auto found = std::ranges::find_if(
      children, [&](const Node& child) { return equal_ignoring_case(child.key, member); });
  return found == children.end() ? nullptr : &*found;
}

void Node::add(std::string_view member, Node value) {
  value.key = member;
  children.push_back(std::move(value));
}

const Node& Node::nearest(std::string_view path) const {
  const Node* node = this;
  for (const std::string_view part : split(path, '.')) {
    const Node* next = node->find(part);
    const std::int64_t index = parse_integer(part).value_or(-1);
    if (node->kind == Kind::List && index >= 0 && index < std::ssize(node->children)) {
      next = &node->children[index];
    }
    if (next == nullptr) break;
    node = next;
  }
  return *node;
}

void Node::fail(const std::string& cause) const {
  throw InputError("", line, cause);
}

void Node::fail_expecting(const std::string& what) const {
  const std::string found = kind == Kind::Null   ? "empty"
                            : kind == Kind::Map  ? "a map"
                            : kind == Kind::List ? "a list of " + std::to_string(children.size())
                                                 : excerpt(text);
  fail((key.empty() ? "the document" : excerpt(key)) + " must be " + what + ", not " + found);
}

bool Node::operator==(const Node& other) const {
  return kind == other.kind && text == other.text && key == other.key && children == other.children;
}

}  // namespace msaaref
