// The samples that may end in several ways: `x,y,sample ... = outcome | outcome`.

#include "vectors/format/expect_block.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using std::to_string;

// Also bounds how far a line can multiply its outcomes in memory.
constexpr std::size_t kSamplesOnALine = 16;
// Samples that end alike share a line, as long as no more than so many lines are waiting.
constexpr std::size_t kMostLinesHeld = 1 << 16;

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words = split(text, ' ');
  std::erase(words, "");
  return words;
}

std::string outcome_text(const Outcome& outcome, std::span<const PlaneLayout> layouts) {
  std::string text;
  std::size_t next = 0;
  for (const PlaneLayout& layout : layouts) {
    const FormatInfo& format = format_info(layout.format);
    for (int i = 0; i < format.channel_count; ++i) {
      text += (i == 0 ? " " : ":") + range_text(outcome.at(next++), format.channels[i]);
    }
  }
  return text;
}

Outcome parse_outcome(std::string_view text, std::span<const PlaneLayout> layouts) {
  const std::vector<std::string_view> cells = words_of(text);
  if (cells.size() != layouts.size()) {
    throw InputError("an outcome needs a cell for each of the " + to_string(layouts.size()) +
                     " planes of samples, and has " + to_string(cells.size()));
  }
  Outcome outcome;
  for (std::size_t plane = 0; plane < cells.size(); ++plane) {
    const FormatInfo& format = format_info(layouts[plane].format);
    const std::vector<std::string_view> ranges = split(cells[plane], ':');
    if (std::ssize(ranges) != format.channel_count) {
      throw InputError(excerpt(cells[plane]) + " needs " + to_string(format.channel_count) +
                       " channels, joined by ':'");
    }
    for (int i = 0; i < format.channel_count; ++i) {
      outcome.push_back(parse_range(ranges[i], format.channels[i]));
    }
  }
  return outcome;
}

std::size_t parse_place(std::string_view text, const PlaneLayout& layout) {
  const std::vector<std::string_view> parts = split(text, ',');
  const auto part = [&](std::size_t i, int count) {
    const std::int64_t value = parts.size() == 3 ? parse_integer(parts[i]).value_or(-1) : -1;
    if (value < 0 || value >= count) {
      throw InputError(excerpt(text) + " is not the x,y,sample of a sample of the target");
    }
    return static_cast<int>(value);
  };
  return layout.index(part(0, layout.width), part(1, layout.height), part(2, layout.samples));
}

}  // namespace

Outcomes read_outcomes(const Node& block, std::span<const PlaneLayout> layouts) {
  Outcomes outcomes;
  for_each_row(block, [&](std::string_view line) {
    const std::vector<std::string_view> sides = split(line, '=');
    const std::vector<std::string_view> places = words_of(sides[0]);
    if (sides.size() != 2 || places.empty() || places.size() > kSamplesOnALine) {
      throw InputError("a line of outcomes must be 1 to " + to_string(kSamplesOnALine) +
                       " of x,y,sample, then '=', then the outcomes, joined by '|'");
    }
    std::vector<Outcome> choices;
    for (const std::string_view text : split(sides[1], '|')) {
      choices.push_back(parse_outcome(text, layouts));
    }
    for (const std::string_view place : places) {
      const std::size_t index = parse_place(place, layouts[0]);
      if (outcomes.contains(index)) throw InputError("repeated sample " + excerpt(place));
      outcomes.set(index, choices);
    }
  });
  return outcomes;
}

void write_outcomes(const Outcomes& outcomes, std::span<const PlaneLayout> layouts,
                    const PutLine& put) {
  struct Line {
    std::string places;
    std::string choices;
    std::size_t count = 0;
  };
  std::vector<Line> lines;
  std::map<std::string, std::size_t> unfilled;
  const auto flush = [&] {
    for (const Line& line : lines) put(line.places + line.choices);
    lines.clear();
    unfilled.clear();
  };
  const PlaneLayout& layout = layouts[0];
  for (const auto& [index, ways] : outcomes) {
    if (lines.size() == kMostLinesHeld) flush();
    std::string choices;
    for (const Outcome& way : ways)
      choices += (choices.empty() ? "=" : " |") + outcome_text(way, layouts);
    const auto [found, is_new] = unfilled.try_emplace(choices, lines.size());
    if (is_new) lines.push_back({.choices = choices});
    Line& line = lines[found->second];
    const std::size_t pixel = index / layout.samples;
    line.places += to_string(pixel % layout.width) + "," + to_string(pixel / layout.width) + "," +
                   to_string(index % layout.samples) + " ";
    if (++line.count == kSamplesOnALine) unfilled.erase(found);
  }
  flush();
}

}  // namespace msaaref
