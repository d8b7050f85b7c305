// JUnit XML, in three parts so that it can be written as a stream.
#pragma once

#include <string>
#include <string_view>

#include "conformance/report/summary.hpp"

namespace msaaref {

/// UTF-8 as XML text or an attribute's value. What XML cannot hold becomes U+FFFD.
std::string escape_xml(std::string_view text);

std::string junit_start(const RunInfo& run, const Summary& summary);
std::string junit_case(const Result& result);
inline constexpr std::string_view kJunitEnd = "  </testsuite>\n</testsuites>\n";

}  // namespace msaaref
