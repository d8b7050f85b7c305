// Splits a scene into bands of rows, which are drawn independently and so in any order.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <list>
#include <mutex>
#include <optional>
#include <vector>

#include "model/ideal/clear.hpp"
#include "model/ideal/draw_state.hpp"
#include "model/ideal/leeway.hpp"

namespace msaaref {

template <class Visit>
void for_each_pixel(const Rect& bounds, const Rows& rows, Visit visit) {
  for (int y = std::max(bounds.top, rows.top); y < std::min(bounds.bottom, rows.bottom); ++y) {
    for (int x = bounds.left; x < bounds.right; ++x) visit(x, y);
  }
}

/// A primitive and its leeway, worked out by the first thread that asks.
class LazyLeeway {
 public:
  const std::pair<Primitive, Leeway>& get(const DrawState& state, std::size_t index);

 private:
  std::once_flag once_;
  std::pair<Primitive, Leeway> value_;
};

/// A clear or a resolve, or one primitive of a draw.
struct Task {
  std::uint32_t step = 0;
  std::uint32_t primitive = 0;
  LazyLeeway* shared = nullptr;  ///< For a primitive that would be clipped again in each band.
};

struct Band {
  Rows rows;
  std::vector<Task> tasks;  ///< In the scene's order, without primitives that miss these rows.
};

struct Schedule {
  /// The scene must be valid, and it and the rules must outlive the schedule.
  Schedule(const Scene& scene, const Rules& rules);

  std::vector<std::optional<DrawState>> draws;  ///< By step.
  std::vector<Band> bands;
  std::list<LazyLeeway> shared;

  /// Calls `draw` once for each band. 0 threads means one for each core.
  void run(unsigned threads, const std::function<void(const Band&)>& draw) const;
};

}  // namespace msaaref
