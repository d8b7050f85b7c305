// Shaders that load the samples that earlier draws stored, and the resolves that they make of them.
#include "vectors/families/suite.hpp"
#include "vectors/families/transfer.hpp"

namespace msaaref {
namespace {

constexpr Format kUint = Format::R8G8B8A8_UINT;

// The suite's target is the source. Gives the case once it has gone on to `next`.
Case painted(const Suite& source, const Parts& name, const char* purpose, const Target& next) {
  Case c = source.add(name, purpose);
  c.paint_samples();
  c.continue_on(next);
  return c;
}

PixelProgram& show(Case c, Input input = Input::Load) {
  PixelProgram& program = c.fill().shader;
  program.outputs = {output_of(input)};
  return program;
}

void add_at_sample_rate(const Suite& suite) {
  for (const Format format : {kRgba8, kSrgb8, kRgba16f, kUint}) {
    const Target color = suite.target(4, 2, format);
    const Case c = painted(suite.on(color), {"each", format_name(format)},
                           "A pass at sample rate reproduces each sample.", color);
    show(c, format == kUint ? Input::LoadUint : Input::Load);
  }
  for (const Format format : {kD16, kD24, kD32, kD32S8}) {
    const Target depth = suite.target(4, 2, kNone, format);
    Case c = painted(suite.on(depth), {"each", format_name(format)},
                     "A pass at sample rate reproduces each sample's depth.", depth);
    c.fill().shader.depth = Term{Input::LoadDepth};
    if (!format_info(format).has_stencil) continue;
    const Case stencil =
        painted(suite.on(depth), {"stencil", format_name(format)},
                "Each sample's stencil can be loaded.", suite.target(4, 2, Format::R8_UINT));
    show(stencil, Input::LoadStencil);
  }
}

void add_at_fixed_index(const Suite& suite) {
  for (const int sample : {0, suite.samples() - 1}) {
    const std::string name = sample_name(sample);
    const Case color =
        painted(suite, {"color", name}, "A fixed index gives that sample of each pixel.",
                target_of(4, 2, 1));
    show(color).sample = sample;
    const Case depth =
        painted(suite.on(4, 2, kNone, kD32), {"depth", name},
                "A fixed index gives that sample's depth.", target_of(4, 2, 1, Format::R32_FLOAT));
    show(depth, Input::LoadDepth).sample = sample;
    if (suite.samples() == 1) break;
  }
  const Target plain = suite.target(4, 2);
  show(painted(suite.on(4, 2, Format::R8G8_UNORM), "missing",
               "Channels that the format lacks load as 0, and alpha as 1.", plain));
  show(painted(suite.on(array_of(plain, 3, 2)), "slice",
               "A load reads the slice that its address names.", plain));
  const Target larger = target_of(8, 4, 1);
  show(painted(suite, "outside", "Beyond the texture a load gives zero.", larger)).sample = 0;
}

void add_custom_resolves(const Suite& suite) {
  for (const Reduce reduce : {Reduce::Min, Reduce::Max, Reduce::Mean}) {
    const Case color =
        painted(suite, {name_of(reduce), "color"}, "A shader resolves colour from all its samples.",
                target_of(4, 2, 1));
    show(color).reduce = reduce;
    Case c = painted(suite.on(4, 2, kNone, kD32), {name_of(reduce), "depth"},
                     "A shader resolves depth into a depth buffer, which decides a further draw.",
                     target_of(4, 2, 1, kRgba8, kD32));
    Draw& pass = c.fill();
    pass.blend.targets = {kNoColor};
    pass.shader = {.depth = Term{Input::LoadDepth}, .reduce = reduce};
    c.fill(kGreen, 0.4921875).depth_stencil.depth_write = false;
  }
}

void add_reinterpreted(const Suite& suite) {
  Case c =
      suite.add("bits", "A loaded integer keeps its 32 bits, also on the way to a signed target.");
  c.wedge().shader.outputs = {{Term{.literal = 0xfffffffe}}};
  c.continue_on(suite.target(4, 2, Format::R32_SINT));
  show(c, Input::LoadUint);
}

// Just below 0.5, a float32 has only one bit more than such a code.
void add_round_trip(const Suite& suite) {
  const Target depth = suite.target(4, 2, kNone, kD24);
  Case c = suite.on(depth).add("round_trip",
                               "A 24-bit depth that is loaded, and written again, keeps its code.",
                               {"19.1.2", "22.4.7"});
  for (int i = 0; i < 4; ++i) {
    const auto x = static_cast<float>(i);
    const float z = unorm(7462720 + i, 24);
    c.rect({x, 0, z}, {x + 1, 2, z});
  }
  c.continue_on(depth);
  c.fill().shader.depth = Term{Input::LoadDepth};
}

void add_sizes(const Suite& suite) {
  for (const int slices : {1, 3}) {
    const Target source = array_of(suite.target(8, 4), slices);
    Case c = suite.on(source).add({"size", slices == 1 ? "plain" : "array"},
                                  "A texture has its size in texels, not in samples.",
                                  {"22.4.14", "22.4.21"});
    c.continue_on(target_of(1, 1, 1, kUint));
    Output& size = show(c, Input::SourceSize).outputs[0];
    if (slices == 1) size[2] = {};  // No section says how many slices this has.
  }
}

}  // namespace

void add_load_vectors(const Suite& suite) {
  const Suite loads = suite.on(4, 2).citing("22.4.7");
  add_at_sample_rate(loads);
  add_at_fixed_index(loads);
  add_custom_resolves(loads);
  add_reinterpreted(loads.on(4, 2, Format::R32_UINT));
  add_round_trip(loads);
  add_sizes(loads);
  if (suite.samples() == 4) add_loads_of_views(loads);
}

}  // namespace msaaref
