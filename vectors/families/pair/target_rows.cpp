// The rows for what is drawn to.
#include <algorithm>

#include "model/scene/steps.hpp"
#include "vectors/families/pair/table.hpp"

namespace msaaref::pair {
namespace {

constexpr Traits kAnyDepth = kDepth | kDepthTest | kDepthFail | kDepthTie;

void use_vendor_pattern(Setup& setup) {
  Target& target = setup.target;
  if (target.samples == 1) return;
  const Target vendor = vendor_target(target.api, target.samples);
  target.pattern = vendor.pattern;
  target.positions = vendor.positions;
}

void use_d3d9(Setup& setup) {
  setup.target.api = Api::D3D9;
  setup.keep_from_border();  // The viewport misses half a pixel of it (3.3.1).
  use_vendor_pattern(setup);
}

void center_at_halves(Draw& /*draw*/, Scene& scene) {
  scene.target.api = Api::D3D11;
  if (scene.source) scene.source->target.api = Api::D3D11;
  for (Copy* copy : steps_of<Copy>(scene)) copy->method = CopyMethod::Subresource;
}

void add_counts(Rows& rows) {
  // A mask that does anything to a single sample removes it.
  const std::vector<std::string> masks{"sample_mask", "coverage_out"};
  const auto add = [&](const std::string& name, int samples, int forced = 0) -> Row& {
    const auto set = [=](Setup& s) {
      s.target.samples = samples;
      s.draw.rasterizer.forced_sample_count = forced;
    };
    return rows.add(name, "samples", forced == 0 ? "19.2.4" : "3.5.6", set).apart();
  };
  add("1x", 1).lost().unless(masks).denies(kSamples | kPositions);
  for (const int samples : {2, 8, 16}) add(count_name(samples), samples).lost();
  constexpr Traits kTests = kAnyDepth | kStencil;
  add("forced_4", 1, 4).ignored("forced", kPositions).unless(masks).denies(kTests | kSamples);
  add("forced_1", 4, 1).ignored("forced", kPositions).denies(kTests | kPositions);
}

void add_patterns(Rows& rows) {
  rows.add("center", "pattern", "19.2.4", [](Setup& s) { s.target.pattern = Pattern::Center; })
      .ignored("center-pattern", kPositions | kSamples)
      .denies(kPositions)
      .apart();
  rows.add("vendor", "pattern", "19.2.3", use_vendor_pattern).lost().apart();
  rows.add("d3d9", "pattern", "3.3.1", use_d3d9)
      .fault("pixel centres at halves", 0, center_at_halves)
      .apart();
  const auto aliased = [](Setup& s) {
    use_d3d9(s);
    s.draw.rasterizer.multisample_antialias = false;
  };
  rows.add("antialias_off", "pattern", "3.3.1", aliased)
      .ignored("antialias-off", kPositions)
      .denies(kPositions)
      .apart();
  for (const AlphaSwitch vendor : {AlphaSwitch::Atoc, AlphaSwitch::A2m1}) {
    const auto set = [=](Setup& s) {
      use_d3d9(s);
      s.draw.blend = {.alpha_to_coverage = true, .alpha_switch = vendor};
    };
    rows.add(name_of(vendor), "pattern", "17.18", set).ignored("alpha").apart();
  }
}

// The draw lies in the far corner, across a boundary of every tile size.
void add_sizes(Rows& rows) {
  const auto add = [&](const char* name, int width, int height) {
    const auto set = [=](Setup& s) {
      s.target.width = width;
      s.target.height = height;
      s.x = width - 9;
      s.y = height - 5;
      s.last_column = s.x + 7;
    };
    rows.add(name, "size", "15.16", set).lost().apart();
  };
  add("large", 264, 260);
  add("wide", 1031, 35);
}

// Values that use what the format has beyond 8-bit UNORM, or that it can hold at all.
void choose_values(Setup& setup, const FormatInfo& format) {
  const Channel& channel = format.channels[0];
  if (channel.is_integer()) {
    setup.output_scale = channel.is_signed() ? -101 : 101;
    setup.ground = {};
  } else if (channel.is_signed()) {
    setup.color[1] = -0.2F;
  }
  if (channel.encoding == Encoding::Snorm) {
    setup.color[2] = -0.2F;
    setup.ground[2] = -0.6F;
  }
  if (channel.encoding == Encoding::Float) setup.color[2] = 1.5;
  if (channel.bits != 10) return;
  setup.ground[3] = unorm(2, 2);
  // Below 1/8, AMD's cut to float16 stays within the tolerance of 10 bits.
  setup.varying_scale = 0.125;
}

void add_color_formats(Rows& rows) {
  using enum Format;
  const auto add = [&](const char* name, ColorTarget color) -> Row& {
    const FormatInfo& format = format_info(color.typed());
    const auto set = [color, &format](Setup& s) {
      s.target.colors = {color};
      choose_values(s, format);
    };
    return rows.add(name, "color", "19.1.4", set)
        .lost()
        .denies(format.channel_count == 4 ? 0 : kAlpha);
  };
  const auto clamped = [](Draw& d) {
    for (Vertex& v : d.vertices) {
      for (const int i : {1, 2}) v.color[i] = std::clamp(v.color[i], 0.0F, 1.0F);
    }
  };
  const auto linear = [](Draw&, Scene& scene) {
    std::ranges::fill(scene.target.colors, ColorTarget{});
  };
  add("rgba8", {R8G8B8A8_UNORM});
  add("bgra8", {B8G8R8A8_UNORM});
  add("typeless", {R8G8B8A8_TYPELESS, R8G8B8A8_UNORM});
  add("r8", {R8_UNORM});
  add("unorm16", {R16G16B16A16_UNORM});
  add("half", {R16G16B16A16_FLOAT}).fault("clamped like UNORM", kColor, clamped);
  add("float", {R32G32B32A32_FLOAT}).fault("clamped like UNORM", kColor, clamped);
  add("r11g11b10", {R11G11B10_FLOAT});
  add("uint", {R8G8B8A8_UINT});
  add("sint", {R16G16B16A16_SINT});
  add("srgb", {R8G8B8A8_UNORM_SRGB}).fault("stored linear", kColor, linear).apart();
  add("snorm", {R16G16B16A16_SNORM}).fault("clamped like UNORM", kColor, clamped).apart();
  // 17.5 lets a blend round its weights to two bits here, which can take one factor for another.
  add("rgb10a2", {R10G10B10A2_UNORM}).denies(kAlphaFactors).apart();
  add("b5g6r5", {B5G6R5_UNORM}).apart();
  add("bgrx8", {B8G8R8X8_UNORM}).apart();
  const auto unbind = [](Setup& s) { s.target.colors.clear(); };
  rows.add("no_color", "color", "17.14", unbind).lost().denies(kColor).wants(kDepth);
}

void add_depth_formats(Rows& rows) {
  const auto add = [&](const char* name, Format format) -> Row& {
    const auto set = [=](Setup& s) {
      s.target.depth = format;
      s.has_depth_format = true;
    };
    return rows.add(name, "depth", "17.8", set).lost();
  };
  // Without stencil, a draw that never passes leaves no trace.
  add("no_depth", kNone).denies(kAnyDepth | kStencil);
  add("d16", kD16).unless({"depth_never"}).denies(kStencil);
  add("d24s8", kD24);
  add("d32", kD32).unless({"depth_never"}).denies(kStencil);
  add("d32s8", kD32S8);
}

void leave_last_unwritten(Draw& draw, Scene& scene) {
  draw.blend.targets.assign(scene.target.colors.size(), draw.blend.for_target(0));
  draw.blend.targets.back().write_mask = 0;
}

void add_bindings(Rows& rows) {
  using enum Setup::Targets;
  for (const Setup::Targets targets : {Two, Three}) {
    const auto set = [=](Setup& s) { s.targets = targets; };
    rows.add(targets == Two ? "two_targets" : "three_targets", "targets", "17.14", set)
        .fault("last not written", kColor, leave_last_unwritten)
        .fault("last gets the first's output", kColor,
               [](Draw& d) { d.shader.outputs.back() = d.shader.outputs[0]; })
        .apart(targets == Three);
  }
  rows.add("second_target", "targets", "17.3", [](Setup& s) { s.targets = Second; })
      .fault("second gets the first's blend state", kPassing,
             [](Draw& d) { d.blend.targets.resize(1); });
  const auto second_slice = [](Setup& s) {
    s.target.array_size = 2;
    s.draw.slice = s.target.slice = 1;
  };
  rows.add("slice", "17.16", second_slice)
      .fault("ignored", 0, [](Draw& d) { d.slice = 0; })
      .apart();
  rows.add("resolve", "5.6.6", [](Setup& s) { s.resolves = true; })
      .fault("done before the draw", kColor, [](Draw&, Scene& scene) {
        std::rotate(scene.steps.begin() + 1, scene.steps.end() - 1, scene.steps.end());
      });
}

void add_transfers(Rows& rows) {
  // The copy is the second step, and the clear of rectangles the only later clear.
  rows.add("copy", "5.6.2", [](Setup& s) { s.copies = true; })
      .fault("ignored", 0, [](Draw&, Scene& scene) { scene.steps.erase(scene.steps.begin() + 1); })
      .fault("done after the draw", 0, [](Draw&, Scene& scene) {
        std::rotate(scene.steps.begin() + 1, scene.steps.begin() + 2, scene.steps.end());
      });
  rows.add("rect_clear", "5.2.3.3", [](Setup& s) { s.clears_rects = true; })
      .fault("ignored", 0,
             [](Draw&, Scene& scene) { steps_of<Clear>(scene).back()->color.reset(); })
      .fault("of the whole target", 0,
             [](Draw&, Scene& scene) { steps_of<Clear>(scene).back()->rects.clear(); });
}

}  // namespace

void add_target_rows(Rows& rows) {
  add_counts(rows);
  add_patterns(rows);
  add_sizes(rows);
  add_color_formats(rows);
  add_depth_formats(rows);
  add_bindings(rows);
  add_transfers(rows);
}

}  // namespace msaaref::pair
