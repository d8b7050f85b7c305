#include "tools/cli/run_options.hpp"

#include <algorithm>
#include <charconv>

#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

#ifdef _WIN32
constexpr std::string_view kPlainMarks = "_-./:\\+@";
constexpr char kQuote = '"';
constexpr std::string_view kEscapedQuote = "\\\"";
#else
constexpr std::string_view kPlainMarks = "_-./:+@,";
constexpr char kQuote = '\'';
constexpr std::string_view kEscapedQuote = "'\\''";
#endif

std::string shell_word(const std::string& word) {
  const auto plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 ||
           kPlainMarks.find(static_cast<char>(letter)) != std::string::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return word;
  std::string text(1, kQuote);
  for (const char& letter : word)
    text += letter == kQuote ? kEscapedQuote : std::string_view(&letter, 1);
  return text + kQuote;
}

}  // namespace

Options selection_options(Selection& selection) {
  return {
      {"--filter GLOB", &selection.filters, "Only vectors whose whole name matches; repeatable"},
      {"--section NUMBER", &selection.sections,
       "Only vectors that cite this section or one of its subsections; repeatable"},
  };
}

Options policy_options(PolicyOptions& policy) {
  return {
      strict_option(policy.strict),
      {"--baseline FILE", &policy.baseline, "Known failures, as lines of name,status"},
      {"--update-baseline", &policy.update_baseline, "Rewrite the baseline to match these results"},
      {"--flakes FILE", &policy.flakes, "Regular expressions for vectors that may pass or fail"},
  };
}

Option vectors_operand(std::vector<std::string>& paths) {
  return {"VECTORS", &paths, "Files and folders; without any, the golden set"};
}

Option level_option(std::string& level, std::string help) {
  const auto set = [&level](const std::string& text) {
    if (!api::find_feature_level(text))
      throw std::invalid_argument("expected 10_0, 10_1, 11_0 or 11_1");
    level = text;
  };
  return {"--feature-level LEVEL", set, std::move(help)};
}

Option profile_option(std::string& file) {
  return {"--profile FILE", &file, "Use the sample patterns that probe wrote to this file"};
}

Option verbose_option(bool& verbose) {
  return {"--verbose", &verbose, "Print every cause and every unexpected result"};
}

Option strict_option(bool& strict) {
  return {"--strict", &strict, "Fail values that are allowed but not ideal"};
}

Option invalid_calls_option(bool& invalid_calls) {
  return {"--invalid-calls", &invalid_calls,
          "Make invalid calls on a GPU too, last; they can reset it"};
}

Option shifted_passes_option(bool& shifted_passes) {
  return {"--shifted-passes", &shifted_passes,
          "Check sample counts that the device lacks in single-sample passes"};
}

Option out_option(std::filesystem::path& out) {
  return {"--out DIR", [&out](const std::string& text) { out = path_from_utf8(text); },
          "Write results.json and the other reports to this folder"};
}

std::array<int, 2> parse_pixel(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, ',');
  std::array<int, 2> pixel{};
  for (std::size_t i = 0; i < 2; ++i) {
    const std::string_view part = parts.size() == 2 ? trim(parts[i]) : "?";
    const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), pixel[i]);
    if (error != std::errc{} || end != part.data() + part.size())
      throw std::invalid_argument("expected X,Y, such as 3,2");
  }
  return pixel;
}

int conclude(const RunOutcome& outcome, const Policy* policy) {
  const Summary& summary = outcome.summary;
  // A selection of undefined calls has nothing to check. A device that refused the rest had.
  const bool only_open = summary.executed() == summary.direct.unchecked + summary.shifted.unchecked;
  const bool executed =
      summary.executed() != 0 && !(only_open && summary.direct[Verdict::Unsupported] != 0);
  const bool updated =
      executed && outcome.complete && policy != nullptr && policy->update_baseline();
  if (!outcome.unwritten.empty())
    throw InputError("some evidence is missing: " + outcome.unwritten);
  if (summary.unexpected() != 0 && !updated) return kExitDiffers;
  if (!executed) {
    throw InputError(std::string("no vector was executed") +
                     (summary.executed() == 0 ? "" : " that checks anything") +
                     ", so the run shows nothing");
  }
  if (!outcome.complete) throw InputError("the run is incomplete");
  return kExitSuccess;
}

std::string command_line(const std::vector<std::string>& arguments) {
  std::string line = shell_word(program_name());
  for (const std::string& argument : arguments) line += " " + shell_word(argument);
  return line;
}

}  // namespace msaaref
