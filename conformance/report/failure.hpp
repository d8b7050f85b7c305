// A failure in words.
#pragma once

#include <string>

#include "conformance/report/result.hpp"

namespace msaaref {

/// Fills in the result's mismatches, their count and the map. The vector has its expectation.
void list_mismatches(const Vector& vector, const Frame& observed, const Judgement& judgement,
                     Result& result, const Unobserved& unobserved = {});

/// "Edges through samples. [3.4.2.1]"
std::string describe_purpose(const std::string& purpose, const std::vector<std::string>& sections);

/// "fail: color: 1 of 256 wrong", on one line.
std::string describe_verdict(const Result& result);

/// Lines on what is wrong, with up to `listed` mismatches, and how to repeat it.
std::string describe_failure(const Result& result, std::size_t listed = kMaxListedMismatches);

}  // namespace msaaref
