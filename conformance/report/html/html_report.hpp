#pragma once

#include <filesystem>

#include "conformance/report/summary.hpp"

namespace msaaref {

/// Writes report.html into the folder of a finished run, from its results and the evidence of its
/// failures, with one result in memory at a time. Throws InputError.
/// `evidence` has evidence_of() as text, by name, for vectors that would be slow to read again.
void write_html_report(const std::filesystem::path& folder, const Summary& summary,
                       const Fields& evidence = {});

}  // namespace msaaref
