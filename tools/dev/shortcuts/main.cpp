// Which planted bugs do the golden set, the fuzzer or a file of scenes catch?
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "conformance/diagnosis/causes/inquiry.hpp"
#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "conformance/judge/judge.hpp"
#include "conformance/report/summary.hpp"
#include "conformance/run/assess.hpp"
#include "msaaref/render.hpp"
#include "tools/cli/run_options.hpp"
#include "tools/dev/shortcuts/device.hpp"
#include "vectors/families/tests/measured.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref::shortcuts {
namespace {

constexpr const char* kUsage =
    "usage: shortcuts [fuzz SEEDS | file YAML | causes] [PART-OF-KEY | BATCH],...\n"
    "Prints the first golden vector, seed or scene of the file that fails each bug,\n"
    "or the first cause that a run of the golden set gives.";

bool is_chosen(const Bug& bug, std::string_view filter) {
  return std::ranges::any_of(split(filter, ','), [&](std::string_view part) {
    return bug.key.find(part) != std::string_view::npos || part == std::to_string(bug.batch);
  });
}

class Hunt {
 public:
  explicit Hunt(std::string_view filter) {
    for (std::size_t i = 0; i < kBugs.size(); ++i) {
      if (is_chosen(kBugs[i], filter)) catchers_[i];
    }
    if (catchers_.empty()) throw std::invalid_argument(fmt::format("no bug matches {}", filter));
  }

  void add(Vector vector) {
    if (vector.api || caught_ == catchers_.size()) return;
    validate(vector.scene);
    ++scenes_;
    Switch none;
    const std::optional<Frame> correct = draw_scene(vector.scene, none);
    if (!correct) return;
    ++drawn_;
    bool verified = false;
    for (auto& [index, catcher] : catchers_) {
      if (catcher || !none.was_asked(index)) continue;
      Switch bug(index);
      const Frame frame = draw_scene(vector.scene, bug).value();
      if (frame == *correct) continue;
      if (!vector.expectation) vector.expectation = expect(vector.scene);
      if (!verified) {
        const Judgement own = judge(vector, *correct);
        if (!own.passed())
          throw std::runtime_error(vector.name + " fails the device with no bug: " + own.reason);
        verified = true;
      }
      if (judge(vector, frame).verdict != Verdict::Fail) continue;
      catcher = vector.name;
      ++caught_;
    }
  }

  void print() const {
    std::map<int, std::pair<int, int>> batches;
    for (const auto& [index, catcher] : catchers_) {
      const Bug& bug = kBugs[index];
      fmt::print("{} {:<24} {}\n", bug.batch, bug.key,
                 catcher.value_or(fmt::format("ESCAPES: {}", bug.slip)));
      batches[bug.batch].first += catcher ? 1 : 0;
      ++batches[bug.batch].second;
    }
    for (const auto& [batch, counts] : batches)
      fmt::print("batch {}: {} of {} caught\n", batch, counts.first, counts.second);
    fmt::print("the simulated device drew {} of {} scenes\n", drawn_, scenes_);
  }

 private:
  std::map<std::size_t, std::optional<std::string>> catchers_;
  std::size_t caught_ = 0;
  int scenes_ = 0;
  int drawn_ = 0;
};

// A golden vector as the device with no bug draws it.
struct Drawn {
  Attempt attempt;
  Switch asked;
};

std::vector<Drawn> draw_golden_set() {
  std::vector<Drawn> all;
  for (const Family& family : all_families()) {
    if (family.kind != Family::Kind::Golden) continue;
    for (Vector& vector : scenes_of(family)) {
      if (vector.api || !measure(vector.scene)) continue;
      Switch none;
      std::optional<Frame> frame = draw_scene(vector.scene, none);
      if (!frame) continue;
      // Of a large pass, an inquiry keeps only the features.
      Judgement judgement{.checked = true};
      if (is_small(vector.scene)) {
        prepare(vector);
        judgement = judge(vector, *frame);
      }
      all.push_back({{std::move(vector), std::move(*frame), std::move(judgement)}, none});
    }
  }
  return all;
}

// As `run` does it, but a scene that the bug leaves alone is not judged again.
std::string first_cause(std::size_t index, std::vector<Drawn>& golden) {
  const auto observe = [&](const Vector& vector) -> Observation {
    Switch bug(index);
    std::optional<Frame> frame = draw_scene(vector.scene, bug);
    return frame ? Observation{{{}, std::move(*frame)}} : Observation{{{ReplyStatus::Unsupported}}};
  };
  Inquiry inquiry;
  std::vector<Result> failures;
  for (auto& [attempt, asked] : golden) {
    Observation observation = asked.was_asked(index) ? observe(attempt.vector) : Observation{};
    if (!asked.was_asked(index) || observation.frame == attempt.observed) {
      if (attempt.judgement.checked) inquiry.add_pass(attempt);
      continue;
    }
    prepare(attempt.vector);
    Result result = assess(attempt.vector, observation, [&](const Attempt& each, Result& own) {
      if (own.passed()) return inquiry.add_pass(each);
      own.diagnosis = inquiry.add_failure(each, failures.size(), 2);
    });
    if (!result.passed()) failures.push_back(std::move(result));
  }
  if (failures.empty()) return "         ESCAPES\n";
  inquiry.conclude(trial_on(observe), kQuestions);
  Summary summary;
  for (Result& result : failures) {
    inquiry.revise(result.name, result.diagnosis);
    summary.add(result);
    summary.add_cause(result);
  }
  // The lines under a cause are indented further than any count.
  std::string text;
  std::string causes = describe_causes(summary, false);
  causes.erase(0, causes.find('\n') + 1);
  for (const std::string_view line : split(causes, '\n')) {
    if (!text.empty() && !line.starts_with("        ")) break;
    text.append(line).append("\n");
  }
  return text + fmt::format("         ({} failing in all)\n", failures.size());
}

void print_causes(std::string_view filter) {
  const Hunt checks_the_filter(filter);
  std::vector<Drawn> golden = draw_golden_set();
  for (std::size_t i = 0; i < kBugs.size(); ++i) {
    const Bug& bug = kBugs[i];
    if (!is_chosen(bug, filter)) continue;
    fmt::print("{} {}: {}\n{}\n", bug.batch, bug.key, bug.slip, first_cause(i, golden));
    std::fflush(stdout);
  }
}

std::uint64_t count_of(std::string_view text) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc{} || end != text.data() + text.size())
    throw std::invalid_argument(fmt::format("{} is not a number of seeds", text));
  return count;
}

void run(const std::vector<std::string_view>& words) {
  const std::string_view mode = words.empty() ? "" : words[0];
  const std::size_t taken = mode == "fuzz" || mode == "file" ? 2 : mode == "causes" ? 1 : 0;
  if (words.size() < taken || words.size() > taken + 1 || mode.starts_with('-'))
    throw std::invalid_argument(kUsage);
  const std::string_view filter = words.size() > taken ? words.back() : "";
  if (mode == "causes") return print_causes(filter);
  Hunt hunt(filter);
  if (mode == "fuzz") {
    for (std::uint64_t seed = 0, end = count_of(words[1]); seed < end; ++seed)
      hunt.add({.name = fmt::format("seed {}", seed), .scene = random_scene(seed, {})});
  } else if (mode == "file") {
    for (Vector& vector : read_vectors(words[1])) hunt.add(std::move(vector));
  } else {
    for (const Family& family : all_families()) {
      if (family.kind != Family::Kind::Golden) continue;
      for (Vector& vector : scenes_of(family)) {
        if (measure(vector.scene)) hunt.add(std::move(vector));
      }
    }
  }
  hunt.print();
}

}  // namespace
}  // namespace msaaref::shortcuts

int main(int argc, char** argv) {
  try {
    msaaref::shortcuts::run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
