// The story of a sample from the pixel shader to memory.
#include <fmt/core.h>

#include "conformance/diagnosis/explain/telling.hpp"
#include "conformance/judge/values.hpp"
#include "model/ideal/depth_stencil.hpp"
#include "vectors/format/wire/names.hpp"

namespace msaaref {
namespace {

const char* outcome(bool passed) {
  return passed ? "passes" : "fails: not drawn";
}

void tell_shader(Story& story, const DrawState& state, const SampleTrace& trace) {
  story.add(
      2,
      fmt::format("the shader runs once for the {}, with {} interpolation",
                  state.per_sample ? "sample" : "pixel", name_of(state.draw.shader.interpolation)),
      "16.2");
  if (trace.survived_shader) return;
  const PixelProgram& program = state.draw.shader;
  std::string causes = program.discard ? "discard" : "";
  if (program.coverage || state.draw.blend.alpha_to_coverage) {
    causes.append(causes.empty() ? "" : " or ")
        .append(program.coverage ? "the shader's coverage" : "alpha-to-coverage");
  }
  story.add(2, causes + " removes the sample: masked, not drawn",
            program.coverage  ? "16.9.4"
            : program.discard ? "16.13"
                              : "17.18");
}

void tell_depth(Story& story, const DrawState& state, const Piece& piece, const SampleTrace& trace,
                Bits stored) {
  if (!trace.unclamped_z) return;
  const Channel& channel = state.depth_format->channels[0];
  const bool written = state.draw.shader.depth && !state.draw.shader.early_depth_stencil;
  const std::string bias =
      piece.bias == 0 || written ? "" : ", with a bias of " + describe_exact(piece.bias);
  story.add(
      2,
      fmt::format("{} is {}{}", written ? "the shader's depth" : "the exact depth at the sample",
                  describe_exact(*trace.unclamped_z), bias),
      written        ? "16.9.2"
      : bias.empty() ? "15.16.2"
                     : "15.10");
  if (!(trace.z == *trace.unclamped_z))
    story.add(2, "the viewport clamps it to " + describe_exact(trace.z), "17.10");
  const std::string scaled = channel.encoding == Encoding::Unorm
                                 ? fmt::format("times {} that is {:.4f}, which", channel.mask(),
                                               (trace.z * channel.mask()).to_double())
                                 : "it";
  story.add(2,
            fmt::format("{} rounds to {}", scaled, describe_value(channel, trace.incoming_depth)),
            "17.11");
  story.add(2,
            fmt::format("depth test: {} {} {} {}", describe_value(channel, trace.incoming_depth),
                        name_of(state.draw.depth_stencil.depth_func),
                        describe_value(channel, stored), outcome(trace.depth_passed)),
            "17.11");
}

void tell_stencil(Story& story, const DepthStencil& tests, const Piece& piece,
                  const SampleTrace& trace, Bits before, Bits after) {
  const StencilFace& face = piece.front ? tests.front : tests.back;
  story.add(2,
            fmt::format("stencil test: reference {} {} {}, under read mask {:#x}, {}",
                        tests.stencil_ref, name_of(face.func), before, tests.stencil_read_mask,
                        outcome(trace.stencil_passed)),
            "17.12");
  const StencilOp op = !trace.stencil_passed ? face.fail
                       : trace.depth_passed  ? face.pass
                                             : face.depth_fail;
  story.add(2,
            fmt::format("stencil operation {}, under write mask {:#x}, leaves {}", name_of(op),
                        tests.stencil_write_mask, after),
            "17.12");
}

void tell_color(Story& story, const DrawState& state, std::size_t target, const SampleTrace& trace,
                const std::array<Bits, 4>& after) {
  const auto& [r, g, b, a] = trace.colors[target];
  story.add(2,
            fmt::format("output {} is {:.9g} {:.9g} {:.9g} {:.9g}", target, r.to_double(),
                        g.to_double(), b.to_double(), a.to_double()),
            "16.9.1");
  const FormatInfo& format = *state.color_formats[target];
  const TargetBlend blend = state.draw.blend.for_target(target);
  auto terms = trace.blends[target].begin();
  for (int i = 0; blend.enable && i < format.channel_count; ++i) {
    const int component = format.channels[i].component;
    if ((blend.write_mask >> component & 1) == 0) continue;
    const BlendTerms& sum = *terms++;
    story.add(
        3,
        fmt::format("blend {}: {}(source {:.9g} * {:.9g}, dest {:.9g} * {:.9g}) = {:.9g}",
                    "RGBA"[component], name_of(component == 3 ? blend.op_alpha : blend.op),
                    sum.source.to_double(), sum.source_factor.to_double(), sum.dest.to_double(),
                    sum.dest_factor.to_double(), sum.result.to_double()),
        "17.1");
  }
  story.add(
      2,
      fmt::format(
          "{} stores {}{}", format.name, describe_channels(format, after),
          blend.write_mask == 0xf ? "" : fmt::format(", under write mask {:#x}", blend.write_mask)),
      "3.2");
}

}  // namespace

std::string describe_exact(const Exact& value) {
  const std::string decimal = fmt::format("{:.9g}", value.to_double());
  const bool short_decimal =
      !value.is_finite() || (value * 4096).to_binary({52, 52}, Rounding::Down) == value * 4096;
  return short_decimal ? fmt::format("{}", value.to_double())
                       : value.to_string() + " (" + decimal + ")";
}

std::string describe_channels(const FormatInfo& format, const std::array<Bits, 4>& texel) {
  std::string text;
  for (int i = 0; i < format.channel_count; ++i)
    text.append(i == 0 ? "" : " ").append(describe_value(format.channels[i], texel[i]));
  return text;
}

void tell_merge(Story& story, const DrawState& state, const Piece& piece, const SampleTrace& trace,
                const Texels& before, const Texels& after) {
  tell_shader(story, state, trace);
  if (!trace.survived_shader && !state.draw.shader.early_depth_stencil) return;
  const std::size_t depth = state.color_formats.size();
  if (tests_depth(state)) tell_depth(story, state, piece, trace, before[depth][0]);
  if (tests_stencil(state))
    tell_stencil(story, state.draw.depth_stencil, piece, trace, before[depth + 1][0],
                 after[depth + 1][0]);
  for (std::size_t target = 0; target < trace.colors.size(); ++target)
    tell_color(story, state, target, trace, after[target]);
}

}  // namespace msaaref
