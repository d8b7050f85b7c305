#include "vectors/families/blend_grid.hpp"

#include <algorithm>
#include <bit>

#include "model/spec/blend.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;
using enum BlendOp;
using enum Format;

BlendFactor for_alpha(BlendFactor factor) {
  const std::string name = name_of(factor);
  if (!name.ends_with("color")) return factor;
  return enum_named<BlendFactor>(name.substr(0, name.rfind('_')) + "_alpha").value();
}

Float4 held_by(const FormatInfo& format, Float4 color) {
  for (const Channel& channel : channels_of(format)) {
    float& value = color.at(channel.component);
    value = static_cast<float>(decode(channel, encode(channel, value)).to_double());
  }
  return color;
}

// Real devices get three things wrong, which have vectors of their own: an SNORM result below -1,
// the sign of a zero beside the factor ZERO, and a negative SNORM alpha times its own inverse.
bool meets_known_fault(const FormatInfo& format, const GridEquation& given, const Float4& source,
                       const Float4& stored) {
  BlendOperands<Exact> in{.second = Rgba<Exact>{}};
  for (int i = 0; i < 4; ++i) {
    const auto input = [&](double value) { return clamp_input(format.channels[0], Exact(value)); };
    in.source.at(i) = input(source.at(i));
    in.dest.at(i) = input(channel_index(format, i) ? stored.at(i) : 1);
    in.constant.at(i) = input(given.factor.at(i));
    if (!given.outputs.empty()) in.second->at(i) = input(given.outputs[1].at(i).literal);
  }
  return std::ranges::any_of(channels_of(format), [&](const Channel& channel) {
    const int i = channel.component;
    const BlendEquation own(given.state, i);
    if (channel.encoding == Encoding::Snorm)
      return blend(own, in, i) < -1 || (i == 3 && own.source == InvSrcAlpha && source[3] < 0);
    if (channel.encoding != Encoding::Float || (own.source != Zero && own.dest != Zero))
      return false;
    const Exact term = own.dest == Zero ? in.source.at(i) * factor_value(own.source, in, i)
                                        : in.dest.at(i) * factor_value(own.dest, in, i);
    return term == 0 && term.is_negative();
  });
}

// Neighbours in the ring share an equation. A step of 2 has each factor on one side only.
std::vector<GridEquation> around(const std::vector<BlendFactor>& ring, int first, int step) {
  constexpr std::array kOps{Add, Subtract, Add, RevSubtract, Add};
  std::vector<GridEquation> equations;
  for (int i = first; i < first + std::ssize(ring); i += step) {
    const auto at = [&](int offset) { return ring[(i + offset) % ring.size()]; };
    const TargetBlend state{true,
                            at(0),
                            at(1),
                            kOps.at(i % 5),
                            for_alpha(at(2)),
                            for_alpha(at(3)),
                            kOps.at((i + 2) % 5)};
    GridEquation& added = equations.emplace_back(GridEquation{state});
    if (!reads_constant(state)) continue;
    const bool plain = state.src == Constant || state.dest == Constant;
    added.factor = plain ? Float4{0.7013F, -0.25, 1.5, 1.25} : Float4{-0.25, 1.5, 0.7013F, 0.3021F};
  }
  return equations;
}

bool reads_dest_alpha(const GridEquation& each) {
  return std::ranges::any_of(std::array{each.state.src, each.state.dest}, [](BlendFactor factor) {
    return factor == DestAlpha || factor == InvDestAlpha || factor == SrcAlphaSat;
  });
}

BlendGrid values_for(const FormatInfo& format) {
  const Channel& red = format.channels[0];
  return {.sources = {{0.8137F, 0.3271F, 0.5719F, 0.6353F},
                      {0.25, 1.5, -0.5, 1.75},
                      {red.is_signed() ? -0.375F : 1.5F, -0.25, 1.25, -0.25}},
          .destinations = {{0.2159F, 0.5271F, 0.4F, 0.3F},
                           {red.is_signed() ? -0.25F : 1, 0.125, 2, 1.5}}};
}

void add_format(const Suite& suite, const FormatInfo& format, int turn) {
  constexpr std::array kBothSides{kRgba8, R16G16_SNORM, R8_UNORM, B8G8R8X8_UNORM, A8_UNORM};
  const int step = std::ranges::count(kBothSides, format.format) != 0 ? 1 : 2;
  BlendGrid grid = values_for(format);
  std::vector<GridEquation>& all = grid.equations;
  all = around({One, SrcColor, InvDestAlpha, Constant, InvSrcColor, DestColor, SrcAlpha, Zero,
                InvDestColor, InvSrcAlpha, InvConstant, DestAlpha, SrcAlphaSat},
               turn, step);
  for (int i = turn; i < turn + 2; i += step) {
    all.push_back(
        {{true, SrcAlpha, Zero, i % 2 == 0 ? Min : Max, Zero, SrcAlpha, i % 2 == 0 ? Max : Min}});
  }
  all.push_back({equation(SrcAlpha, InvSrcAlpha)});
  if (format.channel_count > 1)
    all.push_back({equation(SrcAlphaSat, DestAlpha, Add, format.channel_count == 4 ? 0x7 : 0xd)});

  // Layers that keep these formats in others get some equations wrong, which so stand apart.
  BlendGrid apart = values_for(format);
  if (format.family == B8G8R8X8_TYPELESS) {
    std::ranges::copy_if(all, std::back_inserter(apart.equations), reads_dest_alpha);
    std::erase_if(all, reads_dest_alpha);
    add_grid(suite, "padding", format.format, "The padding is no alpha, which is 1.", apart);
  }
  const auto add = [&](const char* name, const char* purpose) {
    for (GridEquation& each : all) {
      if (format.format != A8_UNORM) break;
      each.state = equation(each.state.src_alpha, each.state.dest_alpha, each.state.op_alpha);
    }
    add_grid(suite, name, format.format, purpose, grid);
  };
  if (format.format == A8_UNORM) {
    apart.equations = {{{true, One, Zero, Add, One, One}}, {{true, Zero, One, Add, One, One}}};
    add_grid(suite, "unused_equation", A8_UNORM, "Only alpha's equation counts.", apart);
  }
  add("factors", "Each factor works in this format, also on values beyond 0 and 1.");

  all = around({Src1Color, InvSrc1Alpha, InvSrc1Color, Src1Alpha}, turn, step);
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i].outputs = {output_of(Input::Color),
                      output_of(i % 2 == 0 ? Float4{0.6871F, -0.25, 1.5, 0.2263F}
                                           : Float4{-0.25, 1.5, 0.6871F, 1.25})};
  }
  grid.sources.pop_back();
  add("dual_source", "Each factor of a second source works in this format.");
}

}  // namespace

TargetBlend equation(BlendFactor source, BlendFactor dest, BlendOp op, std::uint8_t write_mask) {
  return {true, source, dest, op, for_alpha(source), for_alpha(dest), op, write_mask};
}

void add_grid(const Suite& suite, const std::string& name, Format format,
              const std::string& purpose, const BlendGrid& grid) {
  const FormatInfo& info = format_info(format);
  const auto width = static_cast<int>(std::bit_ceil(grid.sources.size() * grid.equations.size()));
  const auto height = static_cast<int>(std::bit_ceil(grid.destinations.size()));
  const bool dual = is_dual_source({.targets = {grid.equations.back().state}});
  Case c =
      suite.at(1)
          .on(width, height, format)
          .add({name, format_name(format)},
               purpose + " Each row has a destination, and each triangle a column and a source.",
               {dual ? "17.6" : "17.1", "17.5"});
  float y = 0;
  for (const Float4& wanted : grid.destinations) {
    const Float4 color = held_by(info, wanted);
    if (color != Float4{}) flat(c.rect({0, y}, {static_cast<float>(width), y + 1}, color));
    ++y;
  }
  // The centres of a column lie on the median of one triangle, whose first vertex has the source.
  float left = 0;
  for (const GridEquation& each : grid.equations) {
    std::vector<Float4> sources = grid.sources;
    std::erase_if(sources, [&](const Float4& source) {
      return std::ranges::any_of(grid.destinations, [&](const Float4& stored) {
        return meets_known_fault(info, each, source, held_by(info, stored));
      });
    });
    if (sources.empty()) continue;
    Draw& draw = flat(c.draw(Topology::TriangleStrip, {}));
    draw.blend = {.factor = each.factor, .targets = {each.state}};
    draw.shader.outputs = each.outputs;
    const float right = left + static_cast<float>(sources.size());
    for (std::size_t i = 0; i < sources.size() + 2; ++i) {
      const float x = std::clamp(left + static_cast<float>(i) - 0.5F, left, right);
      c.more({{x, i % 2 == 0 ? y : 0}}, i < sources.size() ? sources[i] : kWhite);
    }
    left = right;
  }
}

void add_format_blends(const Suite& suite) {
  int turn = 0;
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Color && !format.is_integer()) add_format(suite, format, turn++);
  }
}

}  // namespace msaaref
