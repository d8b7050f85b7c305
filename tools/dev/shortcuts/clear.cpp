#include "tools/dev/shortcuts/clear.hpp"

#include "model/spec/clear.hpp"
#include "model/spec/conversion.hpp"
#include "model/spec/draw_state.hpp"
#include "tools/dev/shortcuts/memory.hpp"

namespace msaaref::shortcuts {

Texel clear_code(const Clear& step, const FormatInfo& format, const Float4& value, Switch& bug) {
  Texel texel = cleared_texel(step, format, value, definition());
  const Channel& first = format.channels[0];
  if (format.role == FormatRole::Depth && first.bits == 32 && bug("clear.depth_bits")) {
    const Channel held{Encoding::Unorm, 24};
    return {encode(first, decode(held, encode(held, value[0])))};
  }
  for (int i = 1; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    if (channel.encoding == Encoding::Sint && channel.shift % 32 != 0 &&
        channel.ordinal(texel[i - 1]) < 0 && bug("clear.sign_spill"))
      texel[i] = channel.mask();
  }
  if (first.encoding == Encoding::Srgb && format.channel_count == 4 && bug("clear.srgb_alpha"))
    texel[3] = encode(first, value[3]);
  for (Bits& bits : texel) {
    if (first.encoding == Encoding::Uint && bits > INT32_MAX && bug("clear.large_uint"))
      bits = INT32_MAX;
  }
  const auto is_code = [](float each) { return each == 0 || each == 1; };
  if (!std::all_of(value.begin(), value.begin() + 3, is_code)) return texel;
  if (!is_code(value[3])) {
    if (!bug("clear.code_alpha")) return texel;
    Float4 rounded = value;
    rounded[3] = value[3] > 0 ? 1 : 0;
    return cleared_texel(step, format, rounded, definition());
  }
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    if (value[channel.component] == 1 &&
        (channel.encoding == Encoding::Unorm ||
         (channel.encoding == Encoding::Snorm && bug("clear.snorm_one"))))
      texel[i] = channel.mask();
  }
  return texel;
}

std::vector<Rect> clear_rects(const Clear& step, const Rect& whole, const Draw& last, Switch& bug) {
  std::vector<Rect> parts = cleared_parts(step, whole);
  const auto area = [](const Rect& rect) {
    return std::int64_t{rect.right - rect.left} * (rect.bottom - rect.top);
  };
  std::int64_t sum = 0;
  for (const Rect& part : parts) sum += area(part);
  if ((parts.empty() && bug("clear.no_rects")) ||
      (parts.size() > 1 && sum >= area(whole) && bug("clear.area_sum")))
    return {whole};
  for (std::size_t i = 0; i < std::min(parts.size(), step.rects.size()); ++i) {
    if (is_empty(intersect(step.rects[i], whole)) && bug("clear.empty_rect")) parts.resize(i);
  }
  if (parts.size() > 16 && bug("batch.rects")) parts.resize(16);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0 && parts[i].left == parts[i - 1].right && parts[i].top == parts[i - 1].top &&
        bug("clear.merged_rects"))
      parts[i].bottom = parts[i - 1].bottom;
    if (last.scissor && !step.rects.empty() && bug("clear.scissor"))
      parts[i] = intersect(parts[i], *last.scissor);
    if (last.viewport && !step.rects.empty() && bug("clear.viewport"))
      parts[i] = intersect(parts[i], pixels_of(*last.viewport));
  }
  std::erase_if(parts, [](const Rect& part) { return is_empty(part); });
  return parts;
}

}  // namespace msaaref::shortcuts
