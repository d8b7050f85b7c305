// The ways that one sample may be, where conforming devices may have decided differently.
#pragma once

#include <span>
#include <vector>

#include "model/allowed/allowed.hpp"

namespace msaaref {

/// One way: every channel of every plane. If the scene repeats a primitive, the Author of the depth
/// comes last.
using SampleState = std::span<Allowed>;

class SampleStates {
 public:
  SampleStates(std::size_t slots, bool authored) : slots_(slots), authored_(authored) {}

  std::size_t size() const { return values_.size() / slots_; }
  std::size_t slots() const { return slots_; }
  bool authored() const { return authored_; }
  SampleState operator[](std::size_t index) { return {&values_[index * slots_], slots_}; }
  std::span<const Allowed> operator[](std::size_t index) const {
    return {&values_[index * slots_], slots_};
  }

  void clear() { values_.clear(); }
  SampleState start_with_one() {
    values_.resize(slots_);
    return values_;
  }
  /// `state` must not be one of these.
  SampleState add(std::span<const Allowed> state) {
    values_.insert(values_.end(), state.begin(), state.end());
    return std::span(values_).last(slots_);
  }

  /// Finds the `hull` of the states, and joins those that can be joined. `why` is the basis for
  /// there being more than one. More than 16 become their hull, which allows some mixtures too.
  void simplify(Basis why, SampleState hull);

  /// And joins the states that differed in nothing else.
  void forget_authors();

 private:
  void join();

  std::size_t slots_;
  bool authored_;
  std::vector<Allowed> values_;
};

}  // namespace msaaref
