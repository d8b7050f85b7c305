// The pages that go with an exported program.
#pragma once

#include <string>

#include "conformance/export/program.hpp"

namespace msaaref {

/// Near the start of each file that `export` writes.
inline constexpr std::string_view kExportMark = "Written by msaaref export";

/// The vector's purpose and sections, as plain text.
std::string describe_rule(const Vector& vector);

/// How to build and run STEM.cpp.
std::string write_readme(const Runtime& runtime, const std::string& stem);

/// For a project's tracker. The case has a device.
std::string write_bug_report(const Case& subject, const std::string& stem);

}  // namespace msaaref
