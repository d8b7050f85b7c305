#include "model/fast/color_loop.hpp"
#include "model/fast/merge_loop.hpp"

// GCC cannot align the stack for AVX on 64-bit Windows.
#if defined(__x86_64__) && !defined(_WIN32)
#define MSAAREF_WIDER_VECTORS
#endif

namespace msaaref {
namespace fast {
namespace {

template <auto kKernel>
struct Baseline;

template <class Result, class... Arguments, Result (*kKernel)(Arguments...)>
struct Baseline<kKernel> {
  static Result run(Arguments... arguments) { return kKernel(arguments...); }
};

#ifdef MSAAREF_WIDER_VECTORS
template <auto kKernel>
struct Avx2;

template <class Result, class... Arguments, Result (*kKernel)(Arguments...)>
struct Avx2<kKernel> {
  [[gnu::target("avx2")]] static Result run(Arguments... arguments) {
    return kKernel(arguments...);
  }
};

template <auto kKernel>
struct Avx512;

template <class Result, class... Arguments, Result (*kKernel)(Arguments...)>
struct Avx512<kKernel> {
  [[gnu::target("avx512f,avx512vl,avx512bw,avx512dq")]] static Result run(Arguments... arguments) {
    return kKernel(arguments...);
  }
};
#endif

template <template <auto> class For>
constexpr Kernels kCompiled{For<find_spans>::run,
                            {For<shade_colors<false>>::run, For<shade_colors<true>>::run},
                            For<replicate_pixels>::run,
                            {For<merge_row<false>>::run, For<merge_row<true>>::run},
                            {For<resolve_bytes<false>>::run, For<resolve_bytes<true>>::run}};

}  // namespace

const Kernels& kernels_for([[maybe_unused]] Engine engine) {
#ifdef MSAAREF_WIDER_VECTORS
  if (engine == Engine::Avx512) return kCompiled<Avx512>;
  if (engine == Engine::Avx2) return kCompiled<Avx2>;
#endif
  return kCompiled<Baseline>;
}

}  // namespace fast

std::span<const Engine> available_engines() {
  static constexpr std::array kAll{Engine::Exact, Engine::Baseline, Engine::Avx2, Engine::Avx512};
#ifdef MSAAREF_WIDER_VECTORS
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq")) {
    return kAll;
  }
  if (__builtin_cpu_supports("avx2")) return std::span(kAll).first(3);
#endif
  return std::span(kAll).first(2);
}

}  // namespace msaaref
