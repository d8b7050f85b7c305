#include "conformance/report/policy.hpp"

#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {

Status plain_status(const Result& result, bool strict) {
  if (result.passed()) {
    if (!result.checked) return Status::Skip;
    return strict && result.verdict == Verdict::Within ? Status::Fail : Status::Pass;
  }
  if (result.verdict == Verdict::Unsupported) return Status::Skip;
  if (result.verdict == Verdict::Crash) return Status::Crash;
  return result.verdict == Verdict::Timeout ? Status::Timeout : Status::Fail;
}

Policy::Policy(PolicyOptions options)
    : options_(std::move(options)), skips_(options_.skips), flakes_(options_.flakes) {
  if (options_.baseline.empty()) {
    if (options_.update_baseline) throw InputError("--update-baseline needs --baseline FILE");
    return;
  }
  const std::filesystem::path path = path_from_utf8(options_.baseline);
  const bool creates =
      options_.update_baseline && !exists(path) && is_directory(absolute(path).parent_path());
  if (!creates) baseline_ = Baseline(read_text(path), options_.baseline);
}

Status Policy::classify(const Result& result) {
  const Status status = plain_status(result, options_.strict);
  if (status == Status::Skip) return status;
  const std::string test = result.test_name();
  const Status expected = baseline_.expected(test);
  const bool flaky = flakes_.matches(test);
  if (options_.update_baseline && !flaky) baseline_.observe(test, status);
  if (status == expected) return status == Status::Pass ? status : Status::ExpectedFail;
  if (flaky) return Status::KnownFlake;
  return status == Status::Pass ? Status::UnexpectedImprovement : status;
}

bool Policy::update_baseline() const {
  if (!options_.update_baseline) return false;
  write_atomically(path_from_utf8(options_.baseline), baseline_.updated_text());
  return true;
}

}  // namespace msaaref
