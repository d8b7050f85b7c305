// attribute STACK DEVICE [GLOB]      the failing scenes of the stack's baseline
// attribute STACK fuzz COUNT [SEED]  the failures among so many random scenes
//
// Prints a line for each failure: a verdict on it, its name and the findings, with tabs between.
// Exits with 1 if any is unexplained, or is listed under a finding that the evidence does not give.
#include <algorithm>

#include <fmt/format.h>

#include "conformance/devices/locations.hpp"
#include "conformance/devices/open.hpp"
#include "conformance/diagnosis/causes/simplifier.hpp"
#include "conformance/diagnosis/fuzz/campaign.hpp"
#include "conformance/report/baseline.hpp"
#include "conformance/run/assess.hpp"
#include "conformance/run/catalogue.hpp"
#include "conformance/run/observe.hpp"
#include "conformance/run/shifted.hpp"
#include "tools/dev/attribution/attribution.hpp"

namespace msaaref {
namespace {

class Attributor {
 public:
  Attributor(const std::string& stack, const std::string& api)
      : device_(open_agent({.device = api, .stack = stack})),
        baseline_(read_text(baselines_dir() / (stack + (api == "d3d9" ? "-d3d9.csv" : ".csv"))),
                  stack) {
    std::set<std::string> findings;
    for (const auto& [line, name] : baseline_.names()) {
      listed_.insert(name);
      findings.insert({finding_of(name), finding_of(name + "@shifted")});
    }
    experiments_ = read_experiments(read_text(MSAAREF_EVIDENCE), findings, stack);
  }

  void check_baseline(const std::vector<std::string>& filters) {
    const Catalogue catalogue({.filters = filters, .only = [&](const Vector& vector) {
                                 return listed_.contains(vector.name);
                               }});
    catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
      if (vector.api) return;  // A call's result is its own evidence.
      Observation observation = bench_.observe(vector);
      Attempt failure{vector, {}, {Verdict::Error}};
      const Result result =
          assess(vector, observation, [&](const Attempt& attempt, Result&) { failure = attempt; });
      if (observation.shifted && result.verdict == Verdict::Error) {
        failure.vector.scene = shifted_passes(vector).front();
      }
      // Whether the failures are those listed is for the replay to say.
      if (result.passed() || result.verdict == Verdict::Unsupported) return;
      const std::string listed_as = finding_of(baseline_.test_for(result));
      report(result.test_name(), failure, &listed_as);
    });
  }

  void fuzz(std::uint64_t first, std::uint64_t count) {
    const SceneSpace space = space_of(*device_);
    std::uint64_t unsupported = 0;
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
      const Attempt attempt = trial_({.scene = random_scene(seed, space)});
      if (attempt.judgement.verdict == Verdict::Unsupported) {
        ++unsupported;
      } else if (!attempt.judgement.passed()) {
        report(fmt::format("fuzz.{}", seed), attempt, nullptr);
      }
    }
    fmt::print("{} scenes, of which {} are unsupported.\n", count, unsupported);
  }

  int conclude() const {
    fmt::print(
        "{} failures: {} by one finding, {} by several, {} once shrunk, {} not explained as "
        "listed.\n",
        single_ + several_ + after_shrinking_ + wrong_, single_, several_, after_shrinking_,
        wrong_);
    return wrong_ == 0 ? 0 : 1;
  }

 private:
  // A heading ends with the finding's key, in brackets.
  std::string finding_of(const std::string& test) const {
    const std::string heading = baseline_.heading(test);
    const std::size_t key = heading.rfind('[') + 1;
    return heading.substr(key, heading.rfind(']') - key);
  }

  void report(const std::string& name, const Attempt& failure, const std::string* listed_as) {
    // Neighbouring seeds share their state, and so mostly their cause.
    std::vector<std::string> found =
        attribute(failure, experiments_, trial_, listed_as != nullptr ? *listed_as : latest_);
    if (found.empty() && listed_as == nullptr) {
      found = attribute(shrunk(failure), experiments_, trial_, latest_);
      if (!found.empty()) {
        ++after_shrinking_;
        fmt::print("shrunk\t{}\t{}\n", name, fmt::join(found, "\t"));
        return;
      }
    }
    const bool agrees = !found.empty() && (listed_as == nullptr || *listed_as == found.back());
    ++(!agrees ? wrong_ : found.size() == 1 ? single_ : several_);
    if (found.empty()) {
      for (const Feature* each : features_of(failure.vector.scene)) found.push_back(each->key);
      fmt::print("UNEXPLAINED\t{}\t{}\n", name, fmt::join(found, " "));
    } else {
      fmt::print("{}\t{}\t{}\n", agrees ? "ok" : "MISFILED", name, fmt::join(found, "\t"));
      latest_ = found.back();
    }
  }

  // Weaker evidence: on the way, one fault may give way to another.
  Attempt shrunk(Attempt failure) {
    shrink(failure.vector.scene, [&](const Scene& scene) {
      Attempt smaller = trial_({.scene = scene});
      if (smaller.judgement.verdict != failure.judgement.verdict) return false;
      failure = std::move(smaller);
      return true;
    });
    return failure;
  }

  std::unique_ptr<Device> device_;
  Baseline baseline_;
  std::set<std::string> listed_;
  std::vector<Experiment> experiments_;
  Patterns patterns_{""};
  Bench bench_{*device_, patterns_, true};
  Trial trial_ = trial_on([this](Vector& vector) {
    prepare(vector);
    return observe(*device_, vector, false);
  });
  std::string latest_;
  int single_ = 0;
  int several_ = 0;
  int after_shrinking_ = 0;
  int wrong_ = 0;
};

int run(const std::vector<std::string>& arguments) {
  const bool fuzzing = arguments.size() > 2 && arguments[1] == "fuzz";
  if (arguments.size() < 2)
    throw std::invalid_argument("expected STACK, and d3d11, d3d12, d3d9 or fuzz COUNT");
  const std::string usual = arguments[0] == "vkd3d-native" ? "d3d12" : "d3d11";
  Attributor attributor(arguments[0], fuzzing ? usual : arguments[1]);
  if (fuzzing) {
    attributor.fuzz(arguments.size() > 3 ? std::stoull(arguments[3]) : 0,
                    std::stoull(arguments[2]));
  } else {
    attributor.check_baseline({arguments.begin() + 2, arguments.end()});
  }
  return attributor.conclude();
}

}  // namespace
}  // namespace msaaref

int main(int argc, char** argv) {
  try {
    return msaaref::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "attribute: %s\n", error.what());
    return 2;
  }
}
