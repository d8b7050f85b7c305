// State that changes while the state beside it stays, and transfers beside other steps. A layer may
// derive one setting from two, and look again only when the first changes.
#include <algorithm>

#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

constexpr Float4 kStored{64.0F / 255, 0, 128.0F / 255, 64.0F / 255};
// Its alpha covers nothing.
constexpr Float4 kDrawn{32.0F / 255, 96.0F / 255, 0, 0};

enum Apis : std::uint8_t { k11 = 1, k9 = 2, kBoth = 3 };

struct Switch {
  std::string_view name;
  Apis apis;
  void (*set)(Draw&);
};

TargetBlend& blend_of(Draw& draw) {
  draw.blend.targets.resize(1);
  return draw.blend.targets[0];
}

Output& first_output(Draw& draw) {
  if (draw.shader.outputs.empty()) draw.shader.outputs = {output_of(Input::Color)};
  return draw.shader.outputs[0];
}

// clang-format off
const std::array<Switch, 15> kSwitches{{
  {"alpha_to_coverage", kBoth, [](Draw& d) { d.blend.alpha_to_coverage = true; }},
  {"sample_mask", kBoth, [](Draw& d) { d.sample_mask = 0xd; }},
  {"blend", kBoth, [](Draw& d) { blend_of(d).enable = true; blend_of(d).dest = BlendFactor::One; }},
  {"write_mask", kBoth, [](Draw& d) { blend_of(d).write_mask = 0x6; }},
  {"no_color", k11, [](Draw& d) { blend_of(d).write_mask = 0; }},
  {"no_depth", kBoth, [](Draw& d) { d.depth_stencil.depth_enable = false; }},
  {"greater", kBoth, [](Draw& d) { d.depth_stencil.depth_func = Comparison::Greater; }},
  {"no_depth_write", k11, [](Draw& d) { d.depth_stencil.depth_write = false; }},
  {"stencil", kBoth, [](Draw& d) { d.depth_stencil.stencil_enable = true; }},
  {"coverage_out", k11, [](Draw& d) { d.shader.coverage = Term{.literal = 0xb}; }},
  {"depth_out", k11, [](Draw& d) { d.shader.depth = Term{.literal = 0.875}; }},
  {"discard", k11, [](Draw& d) { d.shader.discard = {{Input::Position, 1}, 1}; }},
  {"sample_rate", k11, [](Draw& d) { first_output(d)[2] = {Input::SampleIndex, 0, 0.2F}; }},
  {"load", k11, [](Draw& d) { first_output(d)[0] = {Input::Load, 0}; }},
  {"query", k11, [](Draw& d) { d.query = true; }},
}};
// clang-format on

Target target9(int samples, int width, int height, Format depth) {
  Target target =
      samples == 1 ? target_of(1, 1, 1, kRgba8, depth) : vendor_target(Api::D3D9, samples, depth);
  target.api = Api::D3D9;
  target.width = width;
  target.height = height;
  return target;
}

// Whole pixels, in either API.
Draw& pixels(Case& c, const Rect& area, const Float4& color, float z = 0.25) {
  if (c.target().api == Api::D3D11) return c.cover(area, color, z);
  const auto at = [&](int x, int y) {
    return At{static_cast<float>(x) - 0.5F, static_cast<float>(y) - 0.5F, z};
  };
  return c.rect(at(area.left, area.top), at(area.right, area.bottom), color);
}

// Each column is a draw. The even ones have one more switch than the odd ones.
void add_kept(const Suite& suite, const Switch& kept, Apis api,
              AlphaSwitch vendor = AlphaSwitch::Any) {
  std::vector<Switch> others;
  std::string names;
  for (const Switch& other : kSwitches) {
    // The first pair has vectors of its own, and only one vector has a source.
    const auto both = [&](std::string_view a, std::string_view b) {
      return std::minmax(kept.name, other.name) == std::minmax(a, b);
    };
    if ((other.apis & api) == 0 || other.name == kept.name || other.name == "load" ||
        both("alpha_to_coverage", "coverage_out"))
      continue;
    others.push_back(other);
    names.append(" ").append(other.name);
  }
  const int columns = 2 * static_cast<int>(others.size()) + 1;
  const Target target = api == k9 ? target9(4, 16, 8, kD24) : suite.target(32, 4, kRgba8, kD24);
  Case c = suite.on(target).add(
      {api == k9 ? "d3d9" : "state",
       vendor == AlphaSwitch::Any ? std::string(kept.name) : name_of(vendor)},
      "This state stays while each of these comes and goes -" + names + ".", "4.2");
  if (kept.name == "load") {
    c.fill(kRed).sample_mask = 0x9;
    c.continue_on(target);
  }
  c.first_clear() = {.color = kStored, .depth = 0.75, .stencil = 0};
  // Row 2 is nearer than the draws, and row 3 fails their stencil test.
  pixels(c, {1, 2, columns + 1, 3}, kStored, 0.125);
  pixels(c, {1, 3, columns + 1, 4}, kStored, 0.625).depth_stencil = kCountInStencil;
  for (int x = 1; x <= columns; ++x) {
    Draw& draw = pixels(c, {x, api == k9 ? 1 : 0, x + 1, 4}, kDrawn);
    draw.depth_stencil.front = {
        .func = Comparison::Equal, .depth_fail = StencilOp::Invert, .pass = StencilOp::Decr};
    draw.blend.alpha_switch = vendor;
    if (x % 2 == 0) others[x / 2 - 1].set(draw);
    kept.set(draw);
  }
}

void add_alpha(const Suite& suite) {
  for (const bool first : {true, false}) {
    Case c = suite.add({"alpha", first ? "coverage_out_goes" : "coverage_out_comes"},
                       "A shader that writes SV_Coverage turns alpha-to-coverage off, and the next "
                       "one turns it on again.",
                       "17.18");
    for (int x = 0; x < 4; ++x) {
      Draw& draw = c.cover({x, 0, x + 1, 4}, kDrawn);
      draw.blend.alpha_to_coverage = true;
      if ((x % 2 == 0) == first) draw.shader.coverage = Term{.literal = 0xf};
    }
  }
  for (const Format depth : {kD24, kD32}) {
    Case c =
        suite.on(4, 4, kNone, depth)
            .add({"alpha", "no_target", format_name(depth)},
                 "Alpha-to-coverage takes the shader's alpha although no colour target is bound.",
                 "17.18");
    for (const int alpha : {0, 1}) {
      Draw& draw = c.cover({2 * alpha, 0, 2 * alpha + 2, 4}, kWhite, 0.25);
      draw.blend.alpha_to_coverage = true;
      draw.shader.outputs = {output_of({1, 1, 1, static_cast<float>(alpha)})};
    }
  }
  for (const Format format : {Format::R8_UNORM, Format::B8G8R8X8_UNORM, Format::R11G11B10_FLOAT}) {
    Case c = suite.on(4, 4, format)
                 .add({"alpha", "not_stored", format_name(format)},
                      "Alpha-to-coverage takes the shader's alpha although the format has none.",
                      "17.18");
    for (const int alpha : {0, 1})
      flat(c.cover({2 * alpha, 0, 2 * alpha + 2, 4}, {1, 1, 1, static_cast<float>(alpha)}))
          .blend.alpha_to_coverage = true;
  }
  for (const AlphaSwitch vendor : {AlphaSwitch::Atoc, AlphaSwitch::A2m1}) {
    add_kept(suite, kSwitches[0], k9, vendor);
    Target target = target9(4, 8, 8, kNone);
    target.nonmaskable = true;
    target.quality = 2;
    Case c = suite.on(target).uncounted().add(
        {"d3d9", "nonmaskable", name_of(vendor), "resolved"},
        "The vendor's alpha-to-coverage also works on a NONMASKABLE target.", "17.18");
    c.first_clear().color = kBlue;
    for (const int alpha : {0, 1})
      pixels(c, {1 + 3 * alpha, 1, 4 + 3 * alpha, 7}, {1, 0, 0, static_cast<float>(alpha)})
          .blend = {.alpha_to_coverage = true, .alpha_switch = vendor};
    c.resolve();
  }
}

struct Transfer {
  const char* name;
  Api api;
  int samples;  ///< Of the target. The source has four.
  Step step;
  ColorTarget color{};
};

// A layer may put a clear off until the next draw, or fold it into a pass that a transfer splits.
void add_orders(const Suite& suite, const Transfer& transfer) {
  const bool old = transfer.api == Api::D3D9;
  const Copy* copy = std::get_if<Copy>(&transfer.step);
  const Format depth = copy != nullptr && copy->planes == CopyPlanes::Depth ? kD24 : kNone;
  const auto target = [&](int samples) {
    return old ? target9(samples, 8, 8, depth) : target_of(8, 8, samples, kRgba8, depth);
  };
  for (const std::string word : {"ctd", "cdt", "dct", "tcd", "dtd", "tdt", "tct", "st"}) {
    Case c = suite.on(target(copy != nullptr ? 4 : transfer.samples))
                 .uncounted()
                 .add({transfer.name, word},
                      "Steps happen in order - c clears, t is this transfer, d draws, and s draws "
                      "with state that no transfer may heed.",
                      {"4.2", copy != nullptr ? "5.6.2" : "5.2.3.3"});
    if (copy != nullptr) {
      c.first_clear().color = kGreen;
      pixels(c, {2, 2, 5, 6}, kWhite, 0.125);
      c.continue_on(target(transfer.samples));
    }
    int draws = 0;
    for (const char step : word) {
      if (step == 'c')
        c.clear(
            {.color = kStored, .depth = depth == kNone ? std::nullopt : std::optional(0.0625F)});
      if (step == 't') c.vector().scene.steps.push_back(transfer.step);
      if (step != 'd' && step != 's') continue;
      Draw& draw = pixels(c, {1, 1 + 3 * draws, 4, 4 + 3 * draws}, kRed, 0.75);
      ++draws;
      draw.depth_stencil.depth_func = Comparison::Always;
      if (step == 'd') continue;
      draw.scissor = Rect{1, 1, 3, 3};
      draw.blend.targets = {{.enable = true, .dest = BlendFactor::One, .write_mask = 0x1}};
      draw.depth_stencil = {.depth_write = false, .depth_func = Comparison::Never};
      if (transfer.samples != 1) draw.sample_mask = 0x2;
    }
    if (depth != kNone) pixels(c, {1, 1, 7, 7}, kDrawn, 0.875).depth_stencil.depth_write = false;
  }
}

// A layer may transfer by drawing. It must then set all state aside, and put all of it back. The
// first draw's state lets nothing through, or a part of each plane; the second repeats it.
void add_loaded_state(const Suite& suite, const Transfer& transfer, bool blocks) {
  const bool old = transfer.api == Api::D3D9;
  const Copy* copy = std::get_if<Copy>(&transfer.step);
  const auto target = [&](int samples) {
    Target own = old ? target9(samples, 8, 8, kD24) : target_of(8, 8, samples, kRgba8, kD24);
    own.colors = {transfer.color};
    return own;
  };
  Case c =
      suite.on(target(copy != nullptr ? 4 : transfer.samples))
          .uncounted()
          .add({transfer.name, blocks ? "blocking_state" : "partial_state"},
               // The Direct3D 9 agent resets most state before it clears or copies.
               old ? "State that a draw once had does not reach this transfer."
                   : "No state of a draw reaches this transfer, and all of it holds for the next.",
               {"4.2", copy != nullptr ? "5.6.2" : "5.2.3.3"});
  if (copy != nullptr) {
    c.first_clear() = {kGreen, 0.875, 0xa5};
    pixels(c, {4, 4, 7, 7}, kWhite, 0.125);
    c.continue_on(target(transfer.samples));
  }
  c.first_clear() = {kStored, 0.5, 0};
  if (old && std::holds_alternative<Resolve>(transfer.step))
    pixels(c, {4, 4, 7, 7}, kWhite, 0.125).sample_mask = 0x6;
  c.viewport = Viewport{0, 0, 4, 8, 0.25, 0.5};
  const float half = old ? 0.5F : 0;
  Draw draw = c.rect({half, half, 0.375}, {3 + half, 7 + half}, kDrawn);
  c.viewport.reset();
  draw.scissor = Rect{0, 0, 8, 3};
  draw.blend.targets = {{.enable = true, .dest = BlendFactor::One, .write_mask = 0x3}};
  draw.depth_stencil = {.depth_write = false,
                        .stencil_enable = true,
                        .stencil_write_mask = 0x0f,
                        .stencil_ref = 0x33,
                        .front = {.pass = StencilOp::Replace}};
  if (transfer.samples != 1) draw.sample_mask = 0x6;
  draw.query = !old;
  if (blocks) {
    draw.rasterizer = {.cull = Cull::Front, .depth_bias = old ? 0 : 1 << 20};
    draw.rasterizer.float_depth_bias = old ? 0.25 : 0;
    draw.rasterizer.multisample_antialias = !old;
    draw.depth_stencil.depth_func = draw.depth_stencil.front.func = Comparison::Never;
    draw.depth_stencil.stencil_write_mask = draw.blend.targets[0].write_mask = 0;
    draw.blend.alpha_to_coverage = !old;
    draw.sample_mask = 0;
  }
  std::vector<Step>& steps = c.vector().scene.steps;
  steps.back() = draw;
  steps.push_back(transfer.step);
  if (!blocks) steps.emplace_back(draw);
  if (!old) return;
  // Direct3D 9 shows depth and stencil only through a draw.
  Draw& probe = pixels(c, {1, 1, 7, 7}, kRed, 0.75);
  probe.depth_stencil = {.depth_write = false,
                         .stencil_enable = copy == nullptr,
                         .stencil_ref = 0xa5,
                         .front = {Comparison::Equal}};
  probe.blend.targets = {{.write_mask = 0x1}};
}

}  // namespace

void add_beside_vectors(const Suite& suite) {
  for (const Switch& kept : kSwitches) {
    add_kept(suite, kept, k11);
    if ((kept.apis & k9) != 0 && kept.name != kSwitches[0].name) add_kept(suite, kept, k9);
  }
  add_alpha(suite);
  const Clear rects{.color = kGreen, .rects = {{2, 2, 7, 5}}};
  for (const Transfer& transfer : std::vector<Transfer>{
           {"copy", Api::D3D11, 4, Copy{}},
           {"resolve", Api::D3D11, 1, Copy{CopyMethod::Resolve}},
           {"rect_clear", Api::D3D11, 4, rects},
           {"d3d9.resolve", Api::D3D9, 1, Copy{CopyMethod::Stretch}},
           {"d3d9.resolve_depth", Api::D3D9, 1, Copy{CopyMethod::Stretch, CopyPlanes::Depth}},
           {"d3d9.resz", Api::D3D9, 1, Copy{CopyMethod::Resz, CopyPlanes::Depth}},
           {"d3d9.rect_clear", Api::D3D9, 4, rects}}) {
    add_orders(suite, transfer);
  }
  const Clear all{kGreen, 0.875, 0xa5};
  for (const Transfer& transfer : std::vector<Transfer>{
           {"clear", Api::D3D11, 4, all},
           {"color_clear", Api::D3D11, 4, Clear{all.color}},
           {"depth_clear", Api::D3D11, 4, Clear{.depth = all.depth}},
           {"stencil_clear", Api::D3D11, 4, Clear{.stencil = all.stencil}},
           {"d3d9.depth_clear", Api::D3D9, 4, Clear{.depth = all.depth}},
           {"d3d9.stencil_clear", Api::D3D9, 4, Clear{.stencil = all.stencil}},
           {"d3d9.resolved", Api::D3D9, 4, Resolve{}},
           {"rect_clear", Api::D3D11, 4, rects},
           {"copy", Api::D3D11, 4, Copy{}},
           {"resolve", Api::D3D11, 1, Copy{CopyMethod::Resolve, CopyPlanes::Color}},
           {"resolved", Api::D3D11, 4, Resolve{}},
           {"d3d9.clear", Api::D3D9, 4, all},
           {"d3d9.rect_clear", Api::D3D9, 4,
            Clear{all.color, all.depth, all.stencil, {}, 1, rects.rects}},
           {"d3d9.resolve", Api::D3D9, 1, Copy{CopyMethod::Stretch}}}) {
    for (const bool blocks : {false, true}) add_loaded_state(suite, transfer, blocks);
  }
  // These are the likeliest to be drawn. Another format costs a pipeline, so they have one state.
  for (const Transfer& transfer : std::vector<Transfer>{
           {"resolved_view", Api::D3D11, 4, Resolve{kSrgb8}, {Format::R8G8B8A8_TYPELESS, kRgba8}},
           {"resolved_float", Api::D3D11, 4, Resolve{}, {kRgba16f}},
           {"float_rect_clear", Api::D3D11, 4, rects, {kRgba16f}},
           {"single_clear", Api::D3D11, 1, all},
           {"single_rect_clear", Api::D3D11, 1, rects}}) {
    add_loaded_state(suite, transfer, false);
  }
}

}  // namespace msaaref
