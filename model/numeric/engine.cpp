#include "model/numeric/engine.hpp"

#include <array>

namespace msaaref {

std::span<const Engine> available_engines() {
  static constexpr std::array kAll{Engine::Exact, Engine::Baseline, Engine::Avx2, Engine::Avx512};
#ifdef MSAAREF_AVX2
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq")) {
    return kAll;
  }
  if (__builtin_cpu_supports("avx2")) return std::span(kAll).first(3);
#endif
  return std::span(kAll).first(2);
}

}  // namespace msaaref
