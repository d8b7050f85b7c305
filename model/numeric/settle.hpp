// Runs a stage on a whole batch in the quick type, and again in the sure type wherever that failed.
#pragma once

#include <span>

#include "model/numeric/intervals.hpp"

namespace msaaref {

/// The lanes that one `Number` stands for: all of the batch, or a single one.
template <class Number>
struct Part {
  static constexpr bool kIsBatch =
      std::is_same_v<Number, Estimates> || std::is_same_v<Number, Intervals>;

  int first = 0;
  int size = 1;
  LaneMask doubt = 0;

  template <class T>
  std::span<T> of(std::span<T> lanes) const {
    return lanes.subspan(first, size);
  }

  auto flags(LaneMask lanes) const {
    if constexpr (kIsBatch) {
      return Flags::of(lanes);
    } else {
      return (lanes >> first & 1) != 0;
    }
  }

  /// See exactly().
  Number load(const Lanes<double>& values, double denominator = 1) const {
    return exactly<Number>(&values[first], denominator);
  }

  /// The result must be a double.
  void store(const Number& result, Lanes<double>& values) {
    if constexpr (kIsBatch) {
      doubt |= for_each_lane([&](int lane) {
        values[lane] = result.value[lane];
        return result.error[lane] != 0;
      });
    } else {
      values[first] = result.to_double();
    }
  }
};

/// Calls `compute(part)` on Estimates, and then on Exact for each lane that it stored in doubt.
template <class Compute>
void settle(std::size_t lanes, Compute compute) {
  current_batch.size = static_cast<int>(lanes);
  Part<Estimates> all{0, current_batch.size};
  if (current_batch.engine == Engine::Exact) {
    all.doubt = current_batch.lanes();
  } else {
    compute(all);
  }
  for (LaneMask rest = all.doubt; rest != 0; rest &= rest - 1) {
    Part<Exact> one{std::countr_zero(rest)};
    compute(one);
  }
}

/// Calls `compute(part)` on Intervals, and then on Interval for each lane that was irregular.
template <class Compute>
void settle_sets(std::size_t lanes, Compute compute) {
  current_batch.size = static_cast<int>(lanes);
  current_batch.irregular = current_batch.engine == Engine::Exact ? kAllLanes : 0;
  if (current_batch.irregular == 0) compute(Part<Intervals>{0, current_batch.size});
  for (LaneMask rest = current_batch.irregular & current_batch.lanes(); rest != 0; rest &= rest - 1)
    compute(Part<Interval>{std::countr_zero(rest)});
}

}  // namespace msaaref
