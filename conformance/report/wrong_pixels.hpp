// A picture of where an image is wrong.
#pragma once

#include <optional>
#include <string>

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// A PNG of the first plane that failed, if one did, with a dot for each pixel: red if it is wrong,
/// blue if it was not observed, and otherwise a dim grey. A large one has yellow around the red.
std::optional<std::string> wrong_pixels_png(const Observation& observation,
                                            const Judgement& judgement);

}  // namespace msaaref
