// The command line, as docs/dev/agents.md has it.
#pragma once

#include <string>
#include <vector>

#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

struct Options {
  bool warp = false;
  bool debug_layer = false;
  std::string adapter;
  std::vector<FeatureLevel> levels;  ///< That will do, the highest first.
};

/// `levels` are those that the API has, the highest first.
Options parse_options(const std::vector<std::string>& arguments,
                      const std::vector<FeatureLevel>& levels);

/// Adds the level, and what became of the options, to the Gpu's description.
void note_options(Gpu& gpu, const Options& options, bool has_debug_layer);

}  // namespace msaaref::agent
