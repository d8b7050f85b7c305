// Cuts a stream into documents. A parser takes seconds over a huge one, so what can be seen to
// exceed a limit is refused here, from the raw text.
#include <algorithm>
#include <array>
#include <limits>

#include "vectors/format/text_lines.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {
namespace {

// Far above kMaxNesting, because brackets in comments and quotes count too.
constexpr int kMaxOpenBrackets = 1000;

constexpr auto kIsCounted = [] {
  std::array<bool, 256> counted{};
  std::fill_n(counted.begin(), '\t', true);
  for (const unsigned char c : std::string_view(",[]{}")) counted[c] = true;
  return counted;
}();

// YAML 1.2, 9.1.2: no scalar can hold such a line.
bool is_marker(std::string_view line, std::string_view marker) {
  return line.starts_with(marker) && trim(line.substr(marker.size(), 1)).empty();
}

bool has_content(std::string_view line) {
  const std::string_view text = trim(line);
  return !text.empty() && text[0] != '#' && line[0] != '%';
}

// Text that was copied from a web page has them in its indentation or after a key.
bool has_misplaced_no_break_space(std::string_view line) {
  if (line.find('\xa0') == std::string_view::npos) return false;
  const std::size_t end = line.find_first_not_of(" -_abcdefghijklmnopqrstuvwxyz");
  const std::string_view before = trim(line.substr(0, end));
  return line.substr(end).starts_with(before.empty() || before == "-" ? "\xc2\xa0" : ":\xc2\xa0");
}

class DocumentText {
 public:
  explicit DocumentText(int first_line) : first_line_(first_line), next_line_(first_line) {}

  bool has_started() const { return started_; }
  int next_line() const { return next_line_; }
  Node parse() const { return started_ ? parse_document(text_, first_line_) : Node{}; }

  void add(std::string_view line) {
    if (line[0] == '\t' && brackets_ == 0 && has_content(line)) {
      fail("YAML must be indented with spaces, not tabs");
    }
    if (has_misplaced_no_break_space(line))
      fail("YAML needs ordinary spaces, and this line has a no-break space");
    started_ = started_ || has_content(line);
    const bool top_level = line[0] > ' ' && line[0] != '#';
    if (top_level) in_expect_ = equal_ignoring_case(line.substr(0, 7), "expect:");
    if (!in_expect_ && (scene_bytes_ += line.size()) > kMaxSceneBytes) {
      fail("the document is larger than the limit of 64 MiB, apart from its expect block");
    }
    for (const unsigned char c : line) {
      if (kIsCounted[c]) count(c);
    }
    if (commas_ > kMaxValues) {
      fail("the document has more values than the limit of " + std::to_string(kMaxValues));
    }
    if (next_line_ == std::numeric_limits<int>::max()) fail("the file has too many lines");
    text_ += line;
    ++next_line_;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError("", next_line_, cause);
  }

  void count(unsigned char c) {
    if (c == ',') {
      ++commas_;
    } else if (c == '[' || c == '{') {
      if (++brackets_ > kMaxOpenBrackets) {
        fail("the nesting is deeper than the limit of " + std::to_string(kMaxNesting));
      }
    } else if (c == ']' || c == '}') {
      brackets_ = std::max(brackets_ - 1, 0);
    } else {
      // yaml-cpp would silently take one of them for the end of the file.
      fail("is not text: it has the control character " + std::to_string(c));
    }
  }

  std::string text_;
  int first_line_;
  int next_line_;
  bool started_ = false;
  bool in_expect_ = false;
  std::size_t scene_bytes_ = 0;
  int brackets_ = 0;
  std::int64_t commas_ = 0;
};

}  // namespace

void for_each_document(std::istream& in, const std::string& file,
                       const std::function<void(const Node&)>& use) {
  DocumentText document(1);
  const auto finish = [&] {
    const Node root = in_file(file, [&] { return document.parse(); });
    document = DocumentText(document.next_line());
    if (root.kind != Node::Kind::Null) use(root);
  };
  for_each_line(in, file, [&](std::string_view line) {
    if (document.has_started() && is_marker(line, "---")) finish();
    in_file(file, [&] { document.add(line); });
    if (is_marker(line, "...")) finish();
  });
  finish();
}

}  // namespace msaaref
