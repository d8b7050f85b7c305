// Blend and stencil state, compiled once for each key.
#pragma once

#include <map>

#include "model/spec/blend.hpp"
#include "tools/dev/shortcuts/memory.hpp"

namespace msaaref::shortcuts {

struct CompiledBlend {
  ColorState state;
  unsigned channels = 0;  ///< Bit i is set if the format's channel i is written.
  bool blends = false;
  bool reads = true;  ///< The blend depends on what is stored.

  bool writes_all() const { return std::popcount(channels) == state.format.channel_count; }
};

/// What an operation makes of each stored value.
using StencilTable = std::array<std::uint8_t, 256>;

class States {
 public:
  explicit States(Switch& bug) : bug_(bug) {}

  CompiledBlend blend(const ColorState& state);
  const StencilTable& stencil(const DepthStencil& state, StencilOp op);

 private:
  Switch& bug_;
  std::map<std::array<int, 9>, CompiledBlend> blends_;
  std::map<std::array<int, 3>, StencilTable> stencils_;
  std::vector<StencilTable*> slots_;  // In the order in which they were made.
};

/// A shader's colour on its way to one target. It remembers its last result.
class Fragment {
 public:
  Fragment(const CompiledBlend& blend, ShaderColor<Exact> color, Switch& bug);
  void write(Memory& memory, int x, int y, SampleMask samples);
  bool keeps(const Texel& stored) const { return over(stored) == stored; }

 private:
  bool adds_nothing() const;
  bool multiplies_by_one() const;
  Texel over(const Texel& stored) const;

  const CompiledBlend& blend_;
  Switch& bug_;
  ShaderColor<Exact> color_;
  bool blends_;
  bool skipped_;
  std::optional<std::pair<Texel, Texel>> last_;
};

}  // namespace msaaref::shortcuts
