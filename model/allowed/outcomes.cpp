#include "model/allowed/outcomes.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMaxStates = 16;

void include(SampleState all, std::span<const Allowed> more) {
  for (std::size_t i = 0; i < all.size(); ++i)
    all[i] = {hull(all[i].range, more[i].range), std::max(all[i].basis, more[i].basis)};
}

// Whether the hull of two states allows nothing that neither does.
bool can_join(std::span<const Allowed> a, std::span<const Allowed> b) {
  bool a_holds_b = true;
  bool b_holds_a = true;
  int differing = 0;
  bool touching = true;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Range& x = a[i].range;
    const Range& y = b[i].range;
    a_holds_b = a_holds_b && hull(x, y) == x;
    b_holds_a = b_holds_a && hull(x, y) == y;
    differing += x == y ? 0 : 1;
    touching = touching && x.low <= y.high + 1 && y.low <= x.high + 1;
    if (!a_holds_b && !b_holds_a && differing > 1) return false;
  }
  return a_holds_b || b_holds_a || (differing == 1 && touching);
}

}  // namespace

// Each state takes in those before it that it can join, and then follows the rest of them.
void SampleStates::join() {
  SampleStates& states = *this;
  const auto move = [&](std::size_t from, std::size_t to) {
    if (from != to) std::ranges::copy(states[from], states[to].begin());
  };
  std::size_t kept = 1;
  for (std::size_t next = 1, count = size(); next < count; ++next) {
    for (std::size_t other = 0; other < kept;) {
      const bool same_author =
          !authored_ || states[other].back().range == states[next].back().range;
      if (!same_author || !can_join(states[other], states[next])) {
        ++other;
        continue;
      }
      include(states[next], states[other]);
      for (--kept; other < kept; ++other) move(other + 1, other);
      other = 0;
    }
    move(next, kept++);
  }
  values_.resize(kept * slots_);
}

void SampleStates::forget_authors() {
  if (!authored_) return;
  for (std::size_t i = 0; i < size(); ++i) (*this)[i].back() = {};
  join();
}

void SampleStates::simplify(Basis why, SampleState hull) {
  SampleStates& states = *this;
  std::ranges::copy(states[0], hull.begin());
  const std::size_t count = size();
  if (count == 1) return;
  for (std::size_t i = 1; i < count; ++i) include(hull, states[i]);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t slot = 0; slot < slots_; ++slot) {
      Allowed& value = states[i][slot];
      if (value.range == hull[slot].range) continue;
      value.basis = std::max(value.basis, why);
      hull[slot].basis = std::max(hull[slot].basis, why);
    }
  }
  join();
  if (size() > kMaxStates) forget_authors();
  if (size() > kMaxStates) values_.assign(hull.begin(), hull.end());
}

}  // namespace msaaref
