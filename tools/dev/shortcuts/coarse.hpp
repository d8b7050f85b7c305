// Tests that answer for many samples at once.
#pragma once

#include "model/spec/primitive.hpp"
#include "tools/dev/shortcuts/memory.hpp"

namespace msaaref::shortcuts {

enum class Coarse : std::uint8_t { None, Some, All };

/// The pixels that the draw may reach.
Rect limits_of(const DrawState& state, Switch& bug);

/// Whether the draw can neither change nor count anything.
bool is_idle(const DrawState& state, Switch& bug);

/// 16.9.3: where a conservative depth lies, if the rasterizer's lies in the span.
Span promised(DepthMode mode, const Span& span, Switch& bug);

/// The piece goes only to the bins that meet these pixels.
Rect binned_area(const Primitive& primitive, const Piece& piece, const DrawState& state,
                 Switch& bug);

/// Which samples of the area the piece covers.
Coarse classify(const Piece& piece, const DrawState& state, const Rect& area, Switch& bug);

/// Which of the pairs of an incoming and a stored code pass.
Coarse compare(Comparison func, const Span& in, const Span& stored, Switch& bug);

Coarse coarse_stencil(const DepthStencil& tests, bool front, const Span& stored, Switch& bug);

}  // namespace msaaref::shortcuts
