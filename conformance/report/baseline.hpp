// The failures that are known, as deqp-runner lists them: `name,status`, with # comments.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/report/result.hpp"

namespace msaaref {

class Baseline {
 public:
  Baseline() = default;
  /// Throws InputError, which names `file`.
  Baseline(std::string_view text, const std::string& file);

  /// Fail, Crash or Timeout, or Pass for a test that is not listed.
  Status expected(const std::string& test) const;

  /// Takes note of what a test did, for updated_text().
  void observe(const std::string& test, Status status);

  /// The text with what was observed put right in place, and new failures at the end. Comments and
  /// the entries of other tests stay.
  std::string updated_text() const;

 private:
  struct Entry {
    Status status = Status::Pass;
    std::size_t line = 0;
  };
  std::vector<std::string> lines_;
  std::map<std::string, Entry> entries_;
  std::map<std::string, Status> changes_;
};

}  // namespace msaaref
