#include "tools/dev/shortcuts/states.hpp"

#include "model/spec/depth_stencil.hpp"

namespace msaaref::shortcuts {
namespace {

using enum BlendFactor;

// Only there do 0 * x = 0 and 1 * x = x hold for every code.
bool is_unsigned_normalized(const FormatInfo& format, Switch& bug) {
  if (format.format == Format::R11G11B10_FLOAT && bug("blend.normalized_entry")) return true;
  const Encoding encoding = format.channels[0].encoding;
  return encoding == Encoding::Unorm || encoding == Encoding::Srgb;
}

bool reads_dest(const BlendEquation& equation, Switch& bug) {
  const BlendFactor source = equation.source;
  return equation.dest != Zero || source == DestAlpha || source == InvDestAlpha ||
         source == DestColor || source == InvDestColor ||
         (source == SrcAlphaSat && !bug("blend.reads_saturate"));
}

CompiledBlend compile(const ColorState& state, Switch& bug) {
  const TargetBlend& blend = state.blend;
  CompiledBlend compiled{state, 0, blend.enable};
  for (int i = 0; i < state.format.channel_count; ++i) {
    const int own = state.format.channels[i].component;
    int bit = own != i && bug("mask.by_channel") ? i : own;
    if (state.format.format == Format::B5G6R5_UNORM && bug("mask.bgr_entry")) bit = 2 - own;
    compiled.channels |= (blend.write_mask >> bit & 1U) << i;
  }
  if (state.format.format == Format::R10G10B10A2_UNORM && compiled.channels == 7 &&
      bug("mask.alpha_entry"))
    compiled.channels = 15;
  if (blend.src == SrcAlphaSat && !channel_index(state.format, 3) && bug("blend.missing_alpha"))
    compiled.state.blend.src = SrcAlpha;
  TargetBlend& used = compiled.state.blend;
  for (BlendFactor* factor : {&used.src, &used.dest, &used.src_alpha, &used.dest_alpha}) {
    if (state.format.format == Format::B5G5R5A1_UNORM &&
        (*factor == DestAlpha || *factor == InvDestAlpha) && bug("blend.alpha_entry"))
      *factor = *factor == DestAlpha ? One : Zero;
  }
  if (!blend.enable || !is_unsigned_normalized(state.format, bug)) return compiled;
  compiled.reads =
      reads_dest({blend, 0}, bug) || (reads_dest({blend, 3}, bug) && !bug("blend.reads_alpha"));
  const auto has_factors = [&](BlendFactor source, BlendFactor dest) {
    return blend.src == source && blend.src_alpha == source && blend.dest == dest &&
           blend.dest_alpha == dest;
  };
  const auto keeps_source = [&](BlendOp op) {
    return op <= BlendOp::Subtract || (op >= BlendOp::Min && bug("blend.one_zero"));
  };
  const auto keeps_dest = [&](BlendOp op) {
    return op == BlendOp::Add || op == BlendOp::RevSubtract ||
           (op == BlendOp::Subtract && bug("blend.zero_one"));
  };
  if (has_factors(One, Zero) && keeps_source(blend.op) && keeps_source(blend.op_alpha))
    compiled.blends = false;
  if (has_factors(Zero, One) && keeps_dest(blend.op) && keeps_dest(blend.op_alpha))
    compiled.channels = 0;
  return compiled;
}

ShaderColor<Exact> exported(ShaderColor<Exact> color, const CompiledBlend& blend, Switch& bug) {
  const Format format = blend.state.format.format;
  if (blend.blends && (format == Format::R32_FLOAT || format == Format::R32G32_FLOAT) &&
      bug("export.no_alpha"))
    color[3] = 1;
  if (format == Format::R10G10B10A2_UINT && color[3] > 3 && bug("export.alpha_limit"))
    color[3] = Exact::integer(clamp(color[3], 0, 1023).to_integer(Rounding::Down) % 4);
  if (format == Format::R16G16_UNORM && bug("export.half_entry")) {
    const Channel half{Encoding::Float, 16};
    for (Exact& each : color) each = decode(half, encode(half, each));
  }
  const Channel& first = blend.state.format.channels[0];
  for (Exact& each : color) {
    if (first.encoding == Encoding::Float && first.bits == 16 && abs(each) > 65504 &&
        bug("export.half_infinity"))
      each = clamp(each, -65504, 65504);
  }
  return color;
}

}  // namespace

CompiledBlend States::blend(const ColorState& state) {
  const TargetBlend& own = state.blend;
  const auto numbers = [](auto... each) { return std::array{static_cast<int>(each)...}; };
  const BlendOp op_alpha = own.enable && bug_("key.alpha_op") ? BlendOp::Add : own.op_alpha;
  const int format = own.enable && bug_("key.blend_format") ? widths_of(state.format)
                                                            : static_cast<int>(state.format.format);
  const auto key = numbers(format, own.enable, own.src, own.dest, own.op, own.src_alpha,
                           own.dest_alpha, op_alpha, own.write_mask);
  if (!blends_.contains(key)) blends_.emplace(key, compile(state, bug_));
  CompiledBlend compiled = blends_.at(key);
  if (compiled.state.constant == state.constant || !bug_("key.blend_factor"))
    compiled.state.constant = state.constant;
  const Channel& first = state.format.channels[0];
  if (reads_constant(own) && first.encoding == Encoding::Unorm && first.bits > 8 &&
      bug_("blend.factor_bits")) {
    for (float& each : compiled.state.constant) each = std::round(each * 255) / 255;
  }
  if (reads_constant(own) && first.encoding == Encoding::Snorm && bug_("blend.signed_factor")) {
    for (float& each : compiled.state.constant) each = std::max(each, 0.0F);
  }
  const auto [red, green, blue, alpha] = state.constant;
  if (reads_constant(own) && red == green && red == blue && bug_("blend.grey_factor"))
    compiled.state.constant.fill(alpha);
  if (reads_constant(own) && first.encoding == Encoding::Srgb && bug_("blend.srgb_factor")) {
    for (float& each : std::span(compiled.state.constant).first(3))
      each = static_cast<float>(decode(first, encode({Encoding::Unorm, 8}, each)).to_double());
  }
  const bool white =
      red == 1 && green == 1 && blue == 1 && (alpha == 1 || bug_("blend.constant_alpha"));
  if (white || (std::min({red, green, blue, alpha}) >= 1 && bug_("blend.large_factor"))) {
    TargetBlend& used = compiled.state.blend;
    for (BlendFactor* factor : {&used.src, &used.dest, &used.src_alpha, &used.dest_alpha}) {
      if (*factor == Constant) *factor = One;
    }
  }
  return compiled;
}

const StencilTable& States::stencil(const DepthStencil& state, StencilOp op) {
  const bool wraps = op == StencilOp::Incr || op == StencilOp::Decr;
  if (wraps && std::has_single_bit<unsigned>(state.stencil_write_mask) && bug_("stencil.one_bit"))
    op = StencilOp::Invert;
  StencilOp keyed = op;
  if (wraps && bug_("key.stencil_wrap"))
    keyed = op == StencilOp::Incr ? StencilOp::IncrSat : StencilOp::DecrSat;
  int ref = state.stencil_ref;
  if (state.stencil_read_mask != 0xff && bug_("key.stencil_ref")) ref &= state.stencil_read_mask;
  const auto [entry, is_new] =
      stencils_.try_emplace({static_cast<int>(keyed), ref,
                             bug_("key.stencil_write_mask") ? 0 : state.stencil_write_mask});
  StencilTable& table = entry->second;
  if (!is_new) return table;
  for (Bits stored = 0; stored < table.size(); ++stored) {
    const bool full = op == StencilOp::IncrSat && (~stored & state.stencil_write_mask) == 0;
    table[stored] = static_cast<std::uint8_t>(
        full && bug_("stencil.masked_limit") ? stored : updated_stencil(state, op, stored));
  }
  if (op == StencilOp::IncrSat && bug_("stencil.signed_entry")) table[127] = 127;
  if (op == StencilOp::DecrSat && bug_("stencil.decr_entry")) table[255] = 255;
  if (slots_.size() >= 32 && bug_("key.stencil_slots")) *slots_[slots_.size() - 32] = table;
  slots_.push_back(&table);
  return table;
}

Fragment::Fragment(const CompiledBlend& blend, ShaderColor<Exact> color, Switch& bug)
    : blend_(blend),
      bug_(bug),
      color_(exported(std::move(color), blend, bug)),
      blends_(blend.blends),
      skipped_(blend.channels == 0 || (blend.blends && (adds_nothing() || multiplies_by_one()))) {
  const TargetBlend& state = blend.state.blend;
  if (!blends_ || state.src != SrcAlpha || state.dest != InvSrcAlpha || state.op != BlendOp::Add)
    return;
  const FormatInfo& format = blend.state.format;
  const bool normalized = is_unsigned_normalized(format, bug);
  const bool alpha_over = state.dest_alpha == InvSrcAlpha && state.op_alpha == BlendOp::Add &&
                          (state.src_alpha == One || state.src_alpha == SrcAlpha);
  const bool opaque = color_[3] >= 1 || (color_[3] * 510 >= 509 && bug("blend.nearly_opaque"));
  if (opaque && (alpha_over || bug("blend.opaque_alpha")) &&
      (normalized || (format.channels[0].encoding == Encoding::Float && bug("blend.opaque_float"))))
    blends_ = false;
  if (color_[3] <= 0 && normalized && (alpha_over || bug("blend.transparent"))) skipped_ = true;
}

// Additive blending and premultiplied 'over', of transparent black.
bool Fragment::adds_nothing() const {
  for (const int component : {0, 3}) {
    const BlendEquation equation(blend_.state.blend, component);
    if (equation.op != BlendOp::Add || equation.source != One ||
        (equation.dest != One && equation.dest != InvSrcAlpha))
      return false;
  }
  const FormatInfo& format = blend_.state.format;
  const bool black = color_[0] <= 0 && color_[1] <= 0 && color_[2] <= 0;
  return color_[3] <= 0 &&
         (black || (blend_.state.blend.dest == InvSrcAlpha && bug_("blend.premultiplied"))) &&
         (is_unsigned_normalized(format, bug_) ||
          (format.channels[0].encoding == Encoding::Snorm && bug_("blend.add_negative")));
}

bool Fragment::multiplies_by_one() const {
  const TargetBlend& state = blend_.state.blend;
  return state.src == DestColor && state.dest == Zero && state.op == BlendOp::Add &&
         state.src_alpha == DestAlpha && state.dest_alpha == Zero &&
         state.op_alpha == BlendOp::Add && is_unsigned_normalized(blend_.state.format, bug_) &&
         color_[0] >= 1 && color_[1] >= 1 && color_[2] >= 1 &&
         (color_[3] >= 1 || bug_("blend.modulate_white"));
}

Texel Fragment::over(const Texel& stored) const {
  const FormatInfo& format = blend_.state.format;
  const auto written = [&](const Rgba<Exact>& codes) {
    Texel texel = stored;
    for_each_sample(blend_.channels,
                    [&](int i) { texel[i] = bits_of(format.channels[i], codes[i]); });
    return texel;
  };
  const Texel plain = written(convert_color(format, color_, definition()));
  if (!blends_ || (blend_.reads && plain == stored && bug_("blend.holds_source"))) return plain;
  const TargetBlend& state = blend_.state.blend;
  if (blend_.reads && stored == Texel{} && state.src == One && state.src_alpha == One &&
      std::max(state.op, state.op_alpha) == BlendOp::RevSubtract && bug_("blend.zero_dest"))
    return plain;
  const auto is_full = [&](int i) { return stored[i] == format.channels[i].mask(); };
  if (state.dest == One && state.op == BlendOp::Add && is_full(0) && is_full(1) && is_full(2) &&
      is_unsigned_normalized(format, bug_) && bug_("blend.add_full"))
    return stored;
  Rgba<Exact> codes;
  for (int i = 0; i < format.channel_count; ++i) codes[i] = code_of(format.channels[i], stored[i]);
  return written(blend_color(blend_.state, color_, codes, definition()));
}

void Fragment::write(Memory& memory, int x, int y, SampleMask samples) {
  const bool reads = (blends_ && blend_.reads) || !blend_.writes_all();
  while (samples != 0 && !skipped_) {
    const int sample = std::countr_zero(samples);
    SampleMask group = reads ? memory.sharing(x, y, sample) : samples;
    if ((group & ~samples) != 0 && (blends_ || !bug_("fragments.in_place"))) group &= samples;
    const Texel stored = reads ? memory.read(x, y, sample) : Texel{};
    const bool known = last_ &&
                       std::equal(stored.begin(), stored.begin() + 3, last_->first.begin()) &&
                       (stored[3] == last_->first[3] || bug_("key.last_alpha"));
    if (!known) last_ = {stored, over(stored)};
    if (!reads || last_->second != stored) memory.write(x, y, group, last_->second);
    samples &= ~group;
  }
}

}  // namespace msaaref::shortcuts
