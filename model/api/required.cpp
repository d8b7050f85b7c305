// There are three sources: the text of 19.2.5, the format list of each level (19.1.4), and the
// reference page of CheckMultisampleQualityLevels. Only what all three demand is required.
#include "model/api/required.hpp"

#include "msaaref/scene.hpp"

namespace msaaref::api {
namespace {

bool is_optional_throughout(const FormatInfo& format) {
  return format.format == Format::B5G5R5A1_UNORM || format.format == Format::B4G4R4A4_UNORM;
}

Requirement count_requirement(FeatureLevel level, const FormatInfo& format, std::uint32_t count) {
  const std::string at = "level " + spell(kFeatureLevels, level);
  const int bits = 8 * format.bytes;
  if (level == kLevel10_0) return {Need::Optional, "19.2.3", at + " requires no multisampling"};
  if (count != 4 && (count != 8 || level == kLevel10_1)) {
    return {Need::Optional, "19.2.5",
            at + " requires only " + (level == kLevel10_1 ? "4x" : "4x and 8x")};
  }
  if (format.role == FormatRole::Typeless) {
    return {Need::Optional, "19.2.3", "a typeless format reports what its typed formats do"};
  }
  if (level == kLevel10_1 && bits == 64) {
    return {Need::Disputed, "19.2.5",
            "the reference page requires 4x of 64-bit formats at " + at +
                "; the specification and its format list do not"};
  }
  const int limit = level == kLevel10_1 ? 64 : count == 8 ? 128 : 0;
  const std::string rule = at + " requires " + std::to_string(count) + "x for every output format" +
                           (limit == 0 ? "" : " of less than " + std::to_string(limit) + " bits");
  if (limit != 0 && bits >= limit) {
    return {Need::Optional, "19.2.5", rule + ", and this has " + std::to_string(bits)};
  }
  if (is_optional_throughout(format)) {
    return {Need::Disputed, "19.2.5", rule + ", but its format list makes this one optional"};
  }
  if (output_is_optional(level, format)) {
    return {Need::IfOutput, "19.2.5", rule + "; a device need not render to this one at all"};
  }
  return {Need::Required, "19.2.5", rule};
}

Requirement fixed_pattern_requirement(FeatureLevel level, const FormatInfo& format,
                                      std::uint32_t count) {
  if (standard_pattern(static_cast<int>(count)).empty()) {
    return {Need::Invalid, "19.2.4", "fixed patterns exist only for 1, 2, 4, 8 and 16 samples"};
  }
  if (level == kLevel10_0) return {Need::Optional, "19.2.4", "fixed patterns came with level 10_1"};
  if (count == 1) {
    return {Need::Disputed, "19.2.4",
            "the specification has a trivial pattern of one sample; DXGI_SAMPLE_DESC's reference "
            "page gives one sample quality 0"};
  }
  const std::string rule = "a device that reports this count has both fixed patterns";
  const Requirement of_count = count_requirement(level, format, count);
  if (of_count.need < Need::IfOutput) return {Need::IfCount, "19.2.4", rule};
  return {of_count.need, "19.2.4", of_count.reason + " (19.2.5), and " + rule};
}

}  // namespace

std::string need_name(Need need) {
  constexpr std::array kNames{
      "invalid", "optional", "disputed", "required_if_renderable", "required_if_count_reported",
      "required"};
  return kNames[static_cast<std::size_t>(need)];
}

Requirement requirement(FeatureLevel level, std::uint32_t dxgi_format, std::uint32_t count,
                        std::uint32_t quality) {
  if (count == 0 || count > kMaxSampleCount) {
    return {Need::Invalid, "19.2.3", "a sample count is from 1 to 32"};
  }
  const FormatInfo* format = find_format(dxgi_format);
  if (format == nullptr) {
    return {Need::Invalid, "19.1.4", "the format is no render target and no depth buffer"};
  }
  if (quality >= kCenterPattern) return fixed_pattern_requirement(level, *format, count);
  if (count == 1) {
    if (quality != 0) return {Need::Invalid, "19.2.3", "one sample has only quality 0"};
    return {Need::IfOutput, "19.2.5", "count 1 with quality 0 is no multisampling"};
  }
  if (quality == 0) return count_requirement(level, *format, count);
  return {Need::Optional, "19.2.3",
          "the quality must be below the number of levels, which is the vendor's choice"};
}

// B5G6R5 came with Direct3D 11.1's drivers, and BGRA is an extension below level 11_0, so an older
// driver rightly lacks them.
bool output_is_optional(FeatureLevel level, const FormatInfo& format) {
  const bool bgra =
      format.family == Format::B8G8R8A8_TYPELESS || format.family == Format::B8G8R8X8_TYPELESS;
  return format.family == Format::R32G32B32_TYPELESS || format.format == Format::B5G6R5_UNORM ||
         is_optional_throughout(format) || (bgra && level < kLevel11_0);
}

bool has_fixed_patterns(std::uint32_t count) {
  return count > 1 && count <= kMaxSampleCount &&
         !standard_pattern(static_cast<int>(count)).empty();
}

bool must_resolve(const FormatInfo& format) {
  return format.role == FormatRole::Color && !format.is_integer();
}

}  // namespace msaaref::api
