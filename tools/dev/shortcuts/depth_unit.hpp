// The depth and stencil tests of a draw, coarse and fine, and the tiles' ranges that they keep.
#pragma once

#include "model/spec/invocation.hpp"
#include "tools/dev/shortcuts/coarse.hpp"
#include "tools/dev/shortcuts/states.hpp"

namespace msaaref::shortcuts {

class DepthUnit {
 public:
  DepthUnit(const DrawState& state, std::span<Memory> planes, States& states, Switch& bug);

  void prepare(const Primitive& primitive, const Piece& piece);
  const StencilFace& face() const;

  /// Runs the coarse tests. `accepted`: the piece covers all that it may reach of the tile.
  void enter(const Rect& tile, bool accepted);
  bool is_rejected();
  bool depth_always_passes() const { return depth_test_ == Coarse::All; }
  bool depth_always_fails() const { return depth_test_ == Coarse::None; }

  /// Returns the samples that pass both tests.
  SampleMask test(const Invocation& at, SampleMask samples, const Exact* own_depth);

  /// After the piece has covered the whole tile.
  void summarize_stencil(const Rect& tile);
  void narrow(const Rect& tile);

 private:
  Bits depth_bits(const Exact& z) const;
  void prepare_stencil();
  Coarse coarse_depth(const Rect& tile);
  bool test_stencil(const Invocation& at, int sample, std::optional<Bits> held, bool near);

  const DrawState& state_;
  const DepthStencil& tests_;
  const PixelProgram& program_;
  States& states_;
  Switch& bug_;
  Memory* depth_;  // Each is null unless it is tested.
  Memory* stencil_;
  bool own_depth_;

  // Of the piece.
  const Piece* piece_ = nullptr;
  std::optional<Span> span_;
  std::optional<Bits> flat_depth_;
  std::array<StencilOp, 3> ops_{};  // Fail, depth fail, pass.
  std::array<const StencilTable*, 3> tables_{};

  // Of the tile.
  bool accepted_ = false;
  Coarse depth_test_ = Coarse::Some;
  Coarse stencil_test_ = Coarse::Some;
  Span stencil_span_;  // Before the piece.
};

}  // namespace msaaref::shortcuts
