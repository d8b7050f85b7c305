// A plane as text: a legend of its frequent cells, then a line for each row of pixels.
#include <algorithm>
#include <optional>
#include <unordered_map>

#include "vectors/format/cells.hpp"
#include "vectors/format/expect_block.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using std::to_string;

// No symbol is a hexadecimal digit, with which a cell starts. The dot is for the cell of all zeros.
constexpr std::string_view kSymbols = "XOHIJKLMNPQRSTUVWYZGxohijkmnpqrstuvwyzg";
constexpr std::string_view kSeparators = " \t|";
// Bounds the memory that a large, smoothly shaded plane needs.
constexpr std::size_t kMostCellsCounted = 1 << 16;

using Legend = std::vector<std::pair<std::string, char>>;

bool same_cell(const ExpectedPlane& plane, std::size_t a, std::size_t b) {
  for (int channel = 0; channel < plane.format().channel_count; ++channel) {
    if (plane.get(a, channel) != plane.get(b, channel)) return false;
  }
  return true;
}

struct Tally {
  std::string cell;
  std::size_t count = 0;
};

// In order of first appearance.
std::vector<Tally> count_cells(const ExpectedPlane& plane) {
  std::vector<Tally> tallies;
  std::unordered_map<std::string, std::size_t> places;
  std::size_t place = 0;
  for (std::size_t i = 0; i < plane.layout().size() && tallies.size() < kMostCellsCounted; ++i) {
    if (i == 0 || !same_cell(plane, i, i - 1)) {
      const auto [found, is_new] = places.try_emplace(cell_text(plane, i), tallies.size());
      if (is_new) tallies.push_back({found->first});
      place = found->second;
    }
    ++tallies[place].count;
  }
  return tallies;
}

// Every cell gets a symbol if there are few, which keeps the columns straight.
Legend choose_legend(const ExpectedPlane& plane) {
  if (plane.layout().kind == PlaneKind::List) return {};
  std::vector<Tally> tallies = count_cells(plane);
  if (tallies.size() > kSymbols.size() || 2 * tallies.size() > plane.layout().size()) {
    std::erase_if(tallies, [](const Tally& tally) { return tally.count < 3; });
    std::ranges::stable_sort(tallies, std::greater{}, &Tally::count);
    tallies.resize(std::min(tallies.size(), kSymbols.size()));
  }
  Legend legend;
  std::size_t used = 0;
  for (const Tally& tally : tallies) {
    const bool zero = tally.cell.find_first_not_of("0:") == std::string::npos;
    legend.emplace_back(tally.cell, zero ? '.' : kSymbols[used++]);
  }
  return legend;
}

bool is_hex_digit(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

class GridReader {
 public:
  explicit GridReader(const PlaneLayout& layout) : plane_(layout) {}

  void add_line(std::string_view line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) return add_row(line);
    const std::string_view symbol = trim(line.substr(0, equals));
    if (symbol.size() != 1 || is_hex_digit(symbol[0]) || symbol == "|") {
      throw InputError("a symbol must be one character that is not a hexadecimal digit or '|'");
    }
    if (meaning(symbol[0])) throw InputError("repeated symbol " + excerpt(symbol));
    meaning(symbol[0]) = parse_cell(trim(line.substr(equals + 1)), plane_.format());
  }

  int rows() const { return rows_; }
  ExpectedPlane take() { return std::move(plane_); }

 private:
  std::optional<Cell>& meaning(char symbol) { return legend_[static_cast<unsigned char>(symbol)]; }

  void add_row(std::string_view row) {
    const PlaneLayout& layout = plane_.layout();
    if (rows_ == layout.height) {
      throw InputError(layout.name + " has more than its " + to_string(layout.height) + " rows");
    }
    const std::size_t length = layout.index(0, 1);
    std::size_t count = 0;
    const auto put = [&](const Cell& cell) {
      for (int i = 0; count < length && i < plane_.format().channel_count; ++i) {
        plane_.set(rows_ * length + count, i, cell[i]);
      }
      ++count;
    };
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (const auto& cell = meaning(row[at])) {
        put(*cell);
      } else if (is_hex_digit(row[at])) {
        const std::size_t end = std::min(row.find_first_of(kSeparators, at), row.size());
        put(parse_cell(row.substr(at, end - at), plane_.format()));
        at = end;
      } else if (kSeparators.find(row[at]) == std::string_view::npos) {
        throw InputError("the legend of " + layout.name + " lacks the symbol at " +
                         excerpt(row.substr(at)));
      }
    }
    if (count != length) {
      throw InputError("a row of " + layout.name + " needs " + to_string(length) +
                       " values, and this one has " + to_string(count));
    }
    ++rows_;
  }

  ExpectedPlane plane_;
  std::vector<std::optional<Cell>> legend_{256};
  int rows_ = 0;
};

}  // namespace

std::string grid_text(const ExpectedPlane& plane) {
  const PlaneLayout& layout = plane.layout();
  const Legend legend = choose_legend(plane);
  std::string text;
  for (const auto& [cell, symbol] : legend) text += std::string(1, symbol) + " = " + cell + "\n";
  std::string word;
  bool symbolic = false;
  for (std::size_t i = 0; i < layout.size(); ++i) {
    const bool after_symbol = symbolic;
    if (i == 0 || !same_cell(plane, i, i - 1)) {
      word = cell_text(plane, i);
      const auto entry = std::ranges::find(legend, word, &Legend::value_type::first);
      symbolic = entry != legend.end();
      if (symbolic) word = entry->second;
    }
    const bool symbols = after_symbol && symbolic;
    if (i % layout.index(0, 1) == 0) {
      if (i != 0) text += '\n';
    } else if (i % layout.samples == 0) {
      text += symbols || layout.samples == 1 ? " " : " | ";
    } else if (!symbols) {
      text += ' ';
    }
    text += word;
  }
  return text + '\n';
}

ExpectedPlane read_grid(const Node& block, const PlaneLayout& layout) {
  // Before allocating: a short text must not claim a huge plane.
  if (block.text.size() < layout.size()) {
    block.fail(layout.name + " needs " + to_string(layout.size()) + " values, and has fewer");
  }
  GridReader reader(layout);
  for_each_row(block, [&](std::string_view line) { reader.add_line(line); });
  if (reader.rows() != layout.height) {
    block.fail(layout.name + " needs " + to_string(layout.height) + " rows, and has " +
               to_string(reader.rows()));
  }
  return reader.take();
}

}  // namespace msaaref
