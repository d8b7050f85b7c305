#include "tools/dev/shortcuts/memory.hpp"

#include "model/spec/resolve.hpp"

namespace msaaref::shortcuts {
namespace {

constexpr std::size_t kTilePixels = std::size_t{kTileSize} * kTileSize;

std::size_t within_tile(int x, int y) {
  return y % kTileSize * kTileSize + x % kTileSize;
}

int fragment_of(std::uint64_t mask, int sample) {
  return static_cast<int>(mask >> (4 * sample) & 15);
}

Exact operand(const Channel& channel, Bits bits, Switch& bug) {
  if (channel.encoding == Encoding::Float && channel.bits == 16 && (bits & 0x7c00) == 0 &&
      bug("resolve.half_denormal"))
    bits &= 0x8000;
  if (channel.encoding != Encoding::Srgb) return operand_of<Exact>(channel, code_of(channel, bits));
  static const auto table = [&] {
    std::array<Exact, 256> values;
    for (Bits code = 0; code < values.size(); ++code) values[code] = decode(channel, code);
    return values;
  }();
  return table[bits == 200 && bug("resolve.srgb_entry") ? 208 : bits];
}

// The format whose mean a resolve takes.
const FormatInfo& table_entry(const FormatInfo& format, Switch& bug) {
  if (format.format == Format::B8G8R8X8_UNORM_SRGB && bug("resolve.linear_entry"))
    return format_info(Format::B8G8R8X8_UNORM);
  if (format.format == Format::R8G8_SNORM && bug("resolve.signed_entry"))
    return format_info(Format::R8G8_UNORM);
  return format;
}

}  // namespace

Texel without_srgb(const FormatInfo& format, Texel texel) {
  for (int i = 0; i < 3; ++i)
    texel[i] = encode({Encoding::Unorm, 8}, decode(format.channels[i], texel[i]));
  return texel;
}

Memory::Memory(PlaneLayout layout, Switch& bug)
    : layout_(std::move(layout)),
      format_(&format_info(layout_.format)),
      bug_(bug),
      columns_((layout_.width + kTileSize - 1) / kTileSize),
      tiles_(tile_index(layout_.width - 1, layout_.height - 1) + 1) {}

Rect Memory::tile_area(int x, int y) const {
  return intersect({x, y, x + kTileSize, y + kTileSize}, {0, 0, layout_.width, layout_.height});
}

double Memory::code(Bits bits) const {
  return flush_denormal(code_of(format_->channels[0], bits));
}

Texel Memory::read(int x, int y, int sample) const {
  const Tile& own = tile(x, y);
  if (own.cleared) return clear_value_;
  const std::size_t pixel = within_tile(x, y);
  return own.fragments[pixel * layout_.samples + fragment_of(own.masks[pixel], sample)];
}

SampleMask Memory::sharing(int x, int y, int sample) const {
  const Tile& own = tile(x, y);
  const std::uint64_t mask = own.cleared || own.single ? 0 : own.masks[within_tile(x, y)];
  if (mask == 0 || (static_cast<std::uint32_t>(mask) == 0 && bug_("fragments.low_word")))
    return all_samples(layout_.samples);
  SampleMask same = 0;
  for (int other = 0; other < layout_.samples; ++other) {
    if (fragment_of(mask, other) == fragment_of(mask, sample)) same |= only(other);
  }
  return same;
}

void Memory::expand(Tile& tile, Texel texel) const {
  if (!tile.cleared) return;
  if (format_->bytes == 16 && bug_("expand.wide_fill"))
    texel = {texel[0], texel[1], texel[0], texel[1]};
  tile.cleared = false;
  tile.single = true;
  tile.masks.assign(kTilePixels, 0);
  tile.fragments.assign(kTilePixels * layout_.samples, texel);
}

void Memory::skip_fill(int x, int y) {
  expand(tile(x, y), {});
  untouched_ = false;
  drawn_ = true;
}

void Memory::write(int x, int y, SampleMask samples, const Texel& texel) {
  Tile& own = tile(x, y);
  if (samples == 0 || (texel == clear_value_ && (own.cleared || bug_("write.clear_value")))) return;
  if (!std::has_single_bit(samples) && read(x, y, std::countr_zero(samples)) == texel &&
      bug_("write.first_sample"))
    return;
  if (!changed_ && (own.cleared || !bug_("resolve.dirty_once"))) changed_ = true;
  expand(own, clear_value_);
  if (samples != all_samples(layout_.samples)) own.single = false;
  ++version_;
  if (origin_ != nullptr && !bug_("copy.drawn_dest")) origin_ = nullptr;
  untouched_ = false;
  drawn_ = true;
  std::uint64_t& mask = own.masks[within_tile(x, y)];
  Texel* fragments = &own.fragments[within_tile(x, y) * layout_.samples];

  SampleMask kept = 0;  // The fragments that other samples still need.
  for_each_sample(all_samples(layout_.samples) & ~samples, [&](int sample) {
    if (sample < 8 || !bug_("fragments.high_owner")) kept |= only(fragment_of(mask, sample));
  });
  int chosen = std::countr_one(kept);
  for_each_sample(kept, [&](int fragment) {
    const Texel& held = fragments[fragment];
    if (std::equal(held.begin(), held.begin() + 3, texel.begin()) &&
        (held[3] == texel[3] || bug_("fragments.alpha")))
      chosen = fragment;
  });
  if (!has(kept, chosen)) fragments[chosen] = texel;
  if (chosen > 7 && bug_("fragments.three_bits")) chosen &= 7;
  for_each_sample(samples, [&](int sample) {
    mask ^= static_cast<std::uint64_t>(fragment_of(mask, sample) ^ chosen) << (4 * sample);
  });
}

void Memory::clear(const Texel& texel, const Rect& area, bool first_slice) {
  const bool wide = format_->channel_count == 4 && format_->channels[0].bits == 32;
  const bool same_low_half = wide && texel[0] == clear_value_[0] && texel[1] == clear_value_[1];
  if (untouched_ && (texel == clear_value_ || (same_low_half && bug_("clear.wide_compare"))))
    return;
  ++version_;
  if (origin_ != nullptr && !bug_("copy.after_clear")) origin_ = nullptr;
  const bool whole = area.right == layout_.width && area.bottom == layout_.height &&
                     ((area.left == 0 && area.top == 0) || bug_("clear.whole_origin"));
  const auto covers = [&](int x, int y) {
    const Rect own = tile_area(x, y);
    return area.left <= own.left && area.top <= own.top && area.right >= own.right &&
           (area.bottom >= own.bottom || bug_("clear.bottom"));
  };
  bool marks = false;
  for_each_tile(area, [&](int x, int y) { marks = marks || covers(x, y); });
  if (marks && !whole && texel != clear_value_ && !bug_("clear.register")) {
    for_each_tile({0, 0, layout_.width, layout_.height}, [&](int x, int y) {
      if (!is_empty(intersect(area, tile_area(x, y))) && bug_("expand.cut_tiles")) return;
      if (tile_index(x, y) < 2048 || !bug_("expand.many_tiles")) expand(tile(x, y), clear_value_);
    });
  }
  if (marks) clear_value_ = texel;
  if (marks && wide && bug_("clear.wide_register")) clear_value_[1] = clear_value_[2] = texel[0];
  if (marks && !changed_ && !bug_("resolve.after_clear")) changed_ = true;

  const bool was_drawn = drawn_;
  const double value = code(texel[0]);
  int marked = 0;
  for_each_tile(area, [&](int x, int y) {
    Tile& own = tile(x, y);
    if (!covers(x, y)) {
      if (own.cleared && own.span.low == value && bug_("clear.first_channel")) return;
      const bool raw = format_->channels[0].encoding == Encoding::Srgb && bug_("clear.cut_srgb");
      const Texel drawn = raw ? without_srgb(*format_, texel) : texel;
      for_each_pixel(intersect(area, tile_area(x, y)), [&](int column, int row) {
        write(column, row, all_samples(layout_.samples), drawn);
      });
      if (!bug_("clear.partial_span")) widen(own.span, value);
      if (!own.single && bug_("single.partial_clear")) own.single = true;
    } else if (++marked <= 1024 || !bug_("clear.many_tiles")) {
      if (!own.cleared && own.span.high == value && is_depth() && bug_("clear.far_end")) return;
      own.cleared = true;
      if (first_slice || !bug_("clear.later_slices")) own.span = {value, value};
    }
  });
  untouched_ = whole || (marks && bug_("clear.marked_all"));
  drawn_ = !whole && (was_drawn || marks || !bug_("resolve.untouched"));
}

void Memory::reset_spans() {
  for (Tile& each : tiles_) each.span = {code(clear_value_[0]), code(clear_value_[0])};
}

void Memory::copy(const Memory& from) {
  if (is_copy_of(from) || (origin_ == &from && bug_("copy.changed_source"))) return;
  if (origin_ != nullptr && origin_version_ == from.version_ && bug_("copy.other_source")) return;
  if (from.origin_ == this && bug_("copy.back")) return;
  const bool keeps_spans = bug_("copy.coarse");
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    if (i == 4096 && bug_("copy.many_tiles")) break;
    const int row = static_cast<int>(i) / columns_;
    if (row > 0 && row == layout_.height / kTileSize && bug_("copy.last_row")) break;
    if (from.tiles_[i].cleared && clear_value_ == from.clear_value_ && bug_("copy.cleared_tiles"))
      continue;
    const Tile before = std::exchange(tiles_[i], Tile(from.tiles_[i]));
    for (std::uint64_t& mask : tiles_[i].masks) {
      if (mask > 0xffffffff && bug_("copy.mask_word")) mask &= 0xffffffff;
    }
    if (keeps_spans) tiles_[i].span = before.span;
    if (before.single != tiles_[i].single && bug_("single.copy")) tiles_[i].single = before.single;
  }
  if (!bug_("copy.register")) clear_value_ = from.clear_value_;
  for (int i = 0; i < format_->channel_count; ++i) {
    if (format_->format != from.format_->format && bug_("copy.clear_format"))
      clear_value_[i] =
          encode(format_->channels[i], decode(from.format_->channels[i], clear_value_[i]));
  }
  if (!bug_("clear.after_copy")) untouched_ = from.untouched_;
  if (drawn_ != from.drawn_ && !bug_("resolve.copy_drawn")) drawn_ = from.drawn_;
  if (!bug_("copy.chain")) ++version_;
  origin_ = &from;
  origin_version_ = from.version_;
  if (!changed_ && !bug_("resolve.after_copy")) changed_ = true;
}

bool Memory::repeats_left(int x, int y) const {
  const Tile& own = tile(x, y);
  if (own.cleared || x % kTileSize == 0) return false;
  const std::size_t pixel = within_tile(x, y);
  const Texel* fragments = &own.fragments[pixel * layout_.samples];
  return std::equal(fragments - layout_.samples, fragments, fragments) &&
         (own.masks[pixel] == own.masks[pixel - 1] || bug_("key.resolve_weights"));
}

Texel Memory::resolve_pixel(const FormatInfo& format, int x, int y) const {
  const SampleMask all = all_samples(layout_.samples);
  std::vector<std::pair<Texel, int>> weighted;
  for (SampleMask left = all; left != 0;) {
    const int sample = std::countr_zero(left);
    const SampleMask same = sharing(x, y, sample);
    weighted.emplace_back(read(x, y, sample), std::popcount(same));
    left &= ~same;
  }
  if (weighted.size() > 8 && bug_("resolve.eight_fragments")) weighted.resize(8);
  // A float may be a denormal, and SNORM has two codes for -1.
  const Channel& first = format.channels[0];
  const bool is_own_mean = first.encoding != Encoding::Float && !first.is_signed();
  if (layout_.samples == 1 || (weighted.size() == 1 && is_own_mean)) return weighted[0].first;
  if (weighted.size() > 1 && has(sharing(x, y, 0), layout_.samples - 1) &&
      bug_("resolve.first_last"))
    return weighted[0].first;
  for (auto& [texel, count] : weighted) {
    if (format.format == Format::B5G6R5_UNORM && bug_("resolve.green_entry")) texel[1] &= 31;
    if (count > 7 && weighted.size() > 1 && bug_("resolve.weight_bits")) count &= 7;
  }
  const bool halves = weighted.size() == 2 && bug_("resolve.two_fragments");
  Texel mean{};
  for (int i = 0; i < format.channel_count; ++i) {
    const bool curved = i == 3 && first.encoding == Encoding::Srgb && bug_("resolve.srgb_alpha");
    const Channel& channel = curved ? first : format.channels[i];
    Exact sum = -0.0;
    for (const auto& [texel, count] : weighted)
      sum = sum + operand(channel, texel[i], bug_) * (halves ? 1 : count);
    if (first.encoding == Encoding::Unorm && first.bits == 16 && sum * 0xffff >= 0x1p19 &&
        bug_("resolve.sum_carry"))
      sum = sum - Exact(0x1p19) / 0xffff;
    if (first.encoding == Encoding::Float && weighted.size() > 1 && sum.is_finite() &&
        bug_("resolve.unused_fragment")) {
      const Texel* held = &tile(x, y).fragments[within_tile(x, y) * layout_.samples];
      for_each_sample(all,
                      [&](int slot) { sum = sum + operand(channel, held[slot][i], bug_) * 0; });
    }
    if (first.encoding == Encoding::Float && first.bits == 16 && sum >= 65520 &&
        bug_("resolve.half_sum"))
      sum = Exact(kInfinity);
    mean[i] = encode(channel, flush_denormal(sum / (halves ? 2 : layout_.samples)));
  }
  return mean;
}

Plane Memory::resolve(const FormatInfo& format) const {
  Plane plane({planes::kResolved, PlaneKind::Pixels, format.format, layout_.width, layout_.height});
  if (format.is_integer() && layout_.samples > 1) return plane;  // 19.2.2
  const FormatInfo& read_as = table_entry(format, bug_);
  std::optional<Texel> of_cleared;
  Texel last{};
  for_each_pixel({0, 0, layout_.width, layout_.height}, [&](int x, int y) {
    const int columns = 128 * kTileSize;
    const int column = x >= columns && bug_("resolve.far_columns") ? x % columns : x;
    const bool cleared = !drawn_ || tile(column, y).cleared;
    if (cleared && !of_cleared) {
      Memory one({layout_.name, layout_.kind, layout_.format, 1, 1, layout_.samples}, bug_);
      one.clear_value_ = clear_value_;
      of_cleared = one.resolve_pixel(read_as, 0, 0);
    }
    if (cleared || !repeats_left(x, y)) last = cleared ? *of_cleared : resolve_pixel(read_as, x, y);
    set_texel(plane, plane.layout().index(x, y), last);
  });
  return plane;
}

bool Memory::is_cleared_to_black() const {
  return format_->channel_count == 4 && clear_value_ == Texel{0, 0, 0, clear_value_[3]};
}

Plane Memory::decompress(const std::optional<Texel>& fill, bool by_fragment) const {
  Plane plane(layout_);
  for_each_pixel({0, 0, layout_.width, layout_.height}, [&](int x, int y) {
    const bool cleared = tile(x, y).cleared;
    const Texel filled = fill.value_or(clear_value_);
    if (cleared && filled == Texel{}) return;
    const std::size_t first = within_tile(x, y) * layout_.samples;
    for (int sample = 0; sample < layout_.samples; ++sample) {
      const Texel texel = cleared       ? filled
                          : by_fragment ? tile(x, y).fragments[first + sample]
                                        : read(x, y, sample);
      set_texel(plane, layout_.index(x, y, sample), texel);
    }
  });
  return plane;
}

}  // namespace msaaref::shortcuts
