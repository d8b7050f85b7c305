// What run, compare, merge and list share.
#pragma once

#include <string>
#include <vector>

#include "conformance/run/replay.hpp"
#include "tools/cli/command.hpp"

namespace msaaref {

/// The default of --ask.
inline constexpr int kQuestions = 20000;

/// --filter and --section.
Options selection_options(Selection& selection);

/// --strict, --baseline, --update-baseline and --flakes.
Options policy_options(PolicyOptions& policy);

Option vectors_operand(std::vector<std::string>& paths);
Option level_option(std::string& level, std::string help);
Option profile_option(std::string& file);
Option verbose_option(bool& verbose);
Option strict_option(bool& strict);
Option invalid_calls_option(bool& invalid_calls);
Option shifted_passes_option(bool& shifted_passes);
Option out_option(std::filesystem::path& out);

/// Updates the baseline if asked to, and returns the exit status. Without a policy, pass null.
int conclude(const RunOutcome& outcome, const Policy* policy);

/// A line for this system's shell that runs this program with the arguments.
std::string command_line(const std::vector<std::string>& arguments);

/// "X,Y". Throws std::invalid_argument.
std::array<int, 2> parse_pixel(const std::string& text);

}  // namespace msaaref
