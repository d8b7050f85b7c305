// 5.2.3.1: clears.
#pragma once

#include "model/ideal/surface.hpp"

namespace msaaref {

/// The rows from `top` up to `bottom`.
struct Rows {
  int top = 0;
  int bottom = 0;
};

void clear(const Clear& step, const Rules& rules, const Rows& rows, IdealSurface& surface);
void clear(const Clear& step, const Rows& rows, AllowedSurface& surface);

}  // namespace msaaref
