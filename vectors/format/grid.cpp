// A plane as text: a legend of its frequent cells, then a line for each row of pixels.
#include <algorithm>
#include <cctype>
#include <optional>
#include <unordered_map>
#include <utility>

#include "model/scene/plane_access.hpp"
#include "vectors/format/expect_block.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using std::to_string;

// No symbol is a hexadecimal digit, with which a cell starts. The dot is for the cell of all zeros.
constexpr std::string_view kSymbols = "XOHIJKLMNPQRSTUVWYZGxohijkmnpqrstuvwyzg";
constexpr std::string_view kSeparators = " \t|";
// Bounds the memory that a large, smoothly shaded plane needs.
constexpr std::size_t kMostCellsCounted = 1 << 16;

// Pixels are repeated only in planes that are wider than this, or in rows that have no others: the
// columns of a small plane stay straight. The smallest planes are written in full.
constexpr int kPlainWidth = 16;
constexpr int kPlainPixels = 16;
// Bounds the memory that a short text can claim with them.
constexpr std::size_t kMostRepeatedSamples = 1 << 21;

using Legend = std::vector<std::pair<std::string, char>>;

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
    if (i == 0 || !PlaneAccess::repeats(plane, i, 1)) {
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

class GridReader {
 public:
  explicit GridReader(const PlaneLayout& layout) : plane_(layout) {}

  void add_line(std::string_view line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) {
      return is_repeat(line[0]) ? repeat_row(line) : add_row(line);
    }
    const std::string_view symbol = trim(line.substr(0, equals));
    if (symbol.size() != 1 || std::isxdigit(symbol[0] & 0xff) || symbol == "|") {
      throw InputError("a symbol must be one character that is not a hexadecimal digit or '|'");
    }
    if (meaning(symbol[0])) throw InputError("repeated symbol " + excerpt(symbol));
    meaning(symbol[0]) = parse_cell(trim(line.substr(equals + 1)), plane_.format());
  }

  int rows() const { return rows_; }
  ExpectedPlane take() { return std::move(plane_); }

 private:
  std::optional<Cell>& meaning(char symbol) { return legend_[static_cast<unsigned char>(symbol)]; }

  // An older file may have the star in its legend.
  bool is_repeat(char c) { return c == '*' && !meaning(c); }

  // How many more times `*N` asks for, where there is room for `room`.
  static std::size_t repeats(std::string_view word, std::size_t room, const std::string& of_what) {
    const std::int64_t times = parse_integer(word.substr(1)).value_or(0);
    if (times < 1) throw InputError(excerpt(word) + " is not '*' and a count of 1 or more");
    if (static_cast<std::uint64_t>(times - 1) > room) {
      throw InputError(excerpt(word) + " gives too many " + of_what);
    }
    return times - 1;
  }

  void repeat_row(std::string_view word) {
    const PlaneLayout& layout = plane_.layout();
    if (rows_ == 0) throw InputError(excerpt(word) + " has no row before it to repeat");
    for (auto more = repeats(word, layout.height - rows_, "rows"); more > 0; --more) {
      PlaneAccess::repeat(plane_, rows_++ * width_, width_);
    }
  }

  void repeat_pixel(std::string_view word) {
    const std::size_t samples = plane_.layout().samples;
    if (count_ == 0 || count_ % samples != 0 || count_ > width_) {
      throw InputError(excerpt(word) + " must follow a whole pixel of the row");
    }
    const std::size_t more = repeats(word, (width_ - count_) / samples, "pixels");
    for (const std::size_t end = count_ + more * samples; count_ < end; count_ += samples) {
      PlaneAccess::repeat(plane_, rows_ * width_ + count_, samples);
    }
  }

  void add_row(std::string_view row) {
    const PlaneLayout& layout = plane_.layout();
    if (rows_ == layout.height) {
      throw InputError(layout.name + " has more than its " + to_string(layout.height) + " rows");
    }
    count_ = 0;
    const auto put = [&](const Cell& cell) {
      for (int i = 0; count_ < width_ && i < plane_.format().channel_count; ++i) {
        plane_.set(rows_ * width_ + count_, i, cell[i]);
      }
      ++count_;
    };
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (const auto& cell = meaning(row[at])) {
        put(*cell);
      } else if (std::isxdigit(row[at] & 0xff) || is_repeat(row[at])) {
        const std::string_view word = row.substr(at, row.find_first_of(kSeparators, at) - at);
        word[0] == '*' ? repeat_pixel(word) : put(parse_cell(word, plane_.format()));
        at += word.size();
      } else if (kSeparators.find(row[at]) == std::string_view::npos) {
        throw InputError("the legend of " + layout.name + " lacks the symbol at " +
                         excerpt(row.substr(at)));
      }
    }
    if (count_ != width_) {
      throw InputError("a row of " + layout.name + " needs " + to_string(width_) +
                       " values, and this one has " + to_string(count_));
    }
    ++rows_;
  }

  ExpectedPlane plane_;
  std::vector<std::optional<Cell>> legend_{256};
  std::size_t width_ = plane_.layout().index(0, 1);  // Of a row, in values.
  std::size_t count_ = 0;                            // Of the values that the row has been given.
  int rows_ = 0;
};

// The words for a plane's cells, which must be asked for in order.
struct Spelling {
  struct Word {
    std::string text;
    bool symbol = false;
  };
  const ExpectedPlane& plane;
  const Legend& legend;
  Word last;

  const Word& at(std::size_t index) {
    if (index != 0 && PlaneAccess::repeats(plane, index, 1)) return last;
    last.text = cell_text(plane, index);
    const auto entry = std::ranges::find(legend, last.text, &Legend::value_type::first);
    last.symbol = entry != legend.end();
    if (last.symbol) last.text = entry->second;
    return last;
  }
};

std::string row_text(Spelling& spelling, int y, bool repeats) {
  const PlaneLayout& layout = spelling.plane.layout();
  for (int x = 1; layout.width <= kPlainWidth && x < layout.width; ++x)
    repeats = repeats && PlaneAccess::repeats(spelling.plane, layout.index(x, y), layout.samples);
  std::string text;
  std::string previous;
  bool after_symbol = false;
  int times = 1;
  const auto end_of_run = [&] {
    return times > 1 ? " *" + to_string(std::exchange(times, 1)) : "";
  };
  for (int x = 0; x < layout.width; ++x) {
    if (repeats && x != 0 &&
        PlaneAccess::repeats(spelling.plane, layout.index(x, y), layout.samples)) {
      ++times;
      continue;
    }
    std::string pixel;
    const char* gap = "";
    for (int sample = 0; sample < layout.samples; ++sample) {
      const auto& [word, symbol] = spelling.at(layout.index(x, y, sample));
      const bool symbols = std::exchange(after_symbol, symbol) && symbol;
      if (sample == 0 && x != 0) gap = symbols || layout.samples == 1 ? " " : " | ";
      pixel.append(sample == 0 || symbols ? "" : " ").append(word);
    }
    if (repeats && pixel == previous) {
      ++times;
    } else {
      text.append(end_of_run()).append(gap).append(pixel);
      previous = std::move(pixel);
    }
  }
  return text + end_of_run();
}

}  // namespace

void write_grid(const ExpectedPlane& plane, const PutLine& put) {
  const PlaneLayout& layout = plane.layout();
  const Legend legend = choose_legend(plane);
  for (const auto& [cell, symbol] : legend) put(std::string(1, symbol) + " = " + cell);
  const bool repeats = layout.kind != PlaneKind::List && layout.size() <= kMostRepeatedSamples &&
                       layout.width * layout.height > kPlainPixels;
  Spelling spelling{plane, legend};
  std::string previous;
  int times = 1;
  for (int y = 0; y <= layout.height; ++y) {
    const bool as_above = y != 0 && y < layout.height &&
                          PlaneAccess::repeats(plane, layout.index(0, y), layout.index(0, 1));
    std::string row = as_above ? previous : y < layout.height ? row_text(spelling, y, repeats) : "";
    if (repeats && row == previous) {
      ++times;
      continue;
    }
    if (times > 1) put("*" + to_string(times));
    if (y < layout.height) put(row);
    previous = std::move(row);
    times = 1;
  }
}

ExpectedPlane read_grid(const Node& block, const PlaneLayout& layout) {
  // Before allocating: a short text must not claim a huge plane.
  if (layout.size() > kMostRepeatedSamples && block.text.size() < layout.size()) {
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
