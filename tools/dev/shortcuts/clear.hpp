// What a clear stores, and where.
#pragma once

#include "model/spec/surface.hpp"
#include "tools/dev/shortcuts/bugs.hpp"

namespace msaaref::shortcuts {

Texel clear_code(const Clear& step, const FormatInfo& format, const Float4& value, Switch& bug);

/// None is empty. `last` is the last draw.
std::vector<Rect> clear_rects(const Clear& step, const Rect& whole, const Draw& last, Switch& bug);

}  // namespace msaaref::shortcuts
