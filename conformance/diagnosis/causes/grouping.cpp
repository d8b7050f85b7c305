#include "conformance/diagnosis/causes/grouping.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "conformance/diagnosis/causes/suspects.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

bool includes(const std::vector<std::string>& suspects, const std::string& suspect) {
  return std::ranges::find(suspects, suspect) != suspects.end();
}

// How many of a suspect's deviations have not been named yet.
int novelty(const std::string& suspect, const std::set<std::string>& named) {
  const std::size_t plus = suspect.find('+');
  if (plus == std::string::npos) return 1;
  return (named.contains(suspect.substr(0, plus)) ? 0 : 1) +
         (named.contains(suspect.substr(plus + 1)) ? 0 : 1);
}

}  // namespace

Failures& Failures::operator+=(const Failures& more) {
  if (count == 0 || std::tie(more.complexity, more.example) < std::tie(complexity, example)) {
    example = more.example;
    complexity = more.complexity;
  }
  if (smallest.empty()) smallest = more.smallest;
  count += more.count;
  unexpected += more.unexpected;
  return *this;
}

std::vector<Explanation> explain_failures(SuspectGroups groups) {
  std::vector<Explanation> explanations;
  std::set<std::string> named;
  while (!groups.empty()) {
    std::map<std::string, std::uint64_t> counts;
    for (const auto& [suspects, failures] : groups) {
      for (const std::string& suspect : suspects) counts[suspect] += failures.count;
    }
    const auto merit = [&](const auto& entry) {
      return std::pair{entry.second, -novelty(entry.first, named)};
    };
    const auto best = *std::ranges::max_element(counts, {}, merit);

    Explanation& explanation = explanations.emplace_back();
    for (const auto& entry : counts) {
      if (merit(entry) == merit(best)) explanation.suspects.push_back(entry.first);
    }
    std::erase_if(groups, [&](const auto& group) {
      if (!includes(group.first, best.first)) return false;
      explanation.failures += group.second;
      std::erase_if(explanation.suspects,
                    [&](const std::string& tied) { return !includes(group.first, tied); });
      return true;
    });
    named.insert(explanation.suspects.begin(), explanation.suspects.end());
  }
  return explanations;
}

const Explanation* explanation_of(const std::vector<std::string>& suspects,
                                  const std::vector<Explanation>& explanations) {
  const auto found = std::ranges::find_if(explanations, [&](const Explanation& explanation) {
    return includes(suspects, explanation.suspects.front());
  });
  return found == explanations.end() ? nullptr : &*found;
}

std::string describe(const Explanation& explanation, std::uint64_t failing) {
  std::string text = "matches ";
  std::vector<std::string> sources;
  for (const std::string& suspect : explanation.suspects) {
    const auto [description, source] = describe_suspect(suspect);
    text += fmt::format("{}{} [{}]", sources.empty() ? "" : ", or equally ", description, suspect);
    if (!includes(sources, source)) sources.push_back(source);
  }
  return fmt::format("{}; explains {} of {} failing vectors; see {}", text,
                     explanation.failures.count, failing, separated(sources, ", "));
}

}  // namespace msaaref
