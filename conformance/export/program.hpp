// One C++ file that makes a vector's calls, and judges what they give.
#pragma once

#include <string>

#include "conformance/export/case.hpp"

namespace msaaref {

/// The Direct3D that a program calls, and how it is built.
struct Runtime {
  std::string_view device;  ///< As --device has it.
  std::string_view title;
  std::string_view headers;    ///< The lines that include them.
  std::string_view libraries;  ///< On Windows, with spaces between.
  std::string_view native;     ///< The implementation that needs no Wine.
  std::string_view package;    ///< Of that, for pkg-config.
};

/// Throws InputError unless it is d3d9, d3d11 or d3d12.
const Runtime& runtime_named(std::string_view device);

/// `agent` is one of ours, with or without a device. Throws InputError if it cannot write the
/// calls.
std::string write_program(const Case& subject, const Runtime& runtime, Device& agent);

}  // namespace msaaref
