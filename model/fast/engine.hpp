// Which code draws a scene. All give the same bits.
#pragma once

#include <cstdint>
#include <span>

namespace msaaref {

enum class Engine : std::uint8_t {
  Exact,     ///< The stages of model/ideal alone, which are the definition.
  Baseline,  ///< The fast path, in the instruction set that the build targets.
  Avx2,
  Avx512
};

/// Those that this processor can run, from slowest to fastest.
std::span<const Engine> available_engines();

}  // namespace msaaref
