// What a careless comparison takes for the same: values that are close to each other or to 0 and 1.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

void add_one_channel(const Suite& suite, Format format, float value, float next) {
  for (int channel = 0; channel < 4; ++channel) {
    const Float4 held{value, value, value, value};
    Float4 other = held;
    other.at(channel) = next;
    for (const std::string step : {"draw", "rect_clear", "copy"}) {
      Case c =
          suite.on(32, 8, format)
              .add({"one_channel", format_name(format), {"rgba"[channel]}, step},
                   "This step brings what a cleared tile holds, but for one channel's last bit.",
                   "5.2.3.1");
      c.first_clear().color = step == "copy" ? other : held;
      if (step == "draw") flat(c.cover({4, 0, 16, 8}, other));
      if (step == "rect_clear") c.clear({.color = other, .rects = {{4, 0, 8, 8}, {16, 0, 24, 8}}});
      if (step != "copy") continue;
      c.continue_on(Target(c.target()));
      c.first_clear().color = held;
      c.copy({});
    }
  }
}

void add_near_ends(const Suite& suite) {
  // Nothing to a comparison of 12 bits, and eight codes of 16.
  constexpr float kLittle = 0x1p-13F;
  for (const Format format : {kD16, kD24, kD32}) {
    for (const int end : {0, 1}) {
      Case c = suite.on(16, 8, kRgba8, format)
                   .add({"near_ends", format_name(format), std::to_string(end)},
                        "A clear to a depth near an end of the range is not one to that end.",
                        {"5.2.3.1", "17.11"});
      c.first_clear().depth = end == 0 ? kLittle : 1 - kLittle;
      c.cover_unclipped({0, 0, 8, 8}, kGreen, static_cast<float>(end)).depth_stencil.depth_func =
          end == 0 ? Comparison::Less : Comparison::Greater;
    }
  }
}

}  // namespace

void add_near_values(const Suite& suite) {
  add_one_channel(suite, kRgba8, unorm(2, 8), unorm(3, 8));
  add_one_channel(suite, Format::R32G32B32A32_FLOAT, 1, 1 + 0x1p-23F);
  add_near_ends(suite);
}

}  // namespace msaaref
