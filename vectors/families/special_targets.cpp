// Several colour targets: what one's format, output, mask or blend must not do to another's.
#include <algorithm>

#include "vectors/families/blend_grid.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;
using enum BlendOp;
using enum Format;

constexpr Float4 kStored{0.25, 0.75, 0.125, 0.375};
constexpr Float4 kSource{0.75, 0.25, 0.375, 0.625};

bool is_integer(Format format) {
  return format != kNone && format_info(format).is_integer();
}

Target target_with(Target target, const std::vector<Format>& formats) {
  target.colors.clear();
  for (const Format format : formats) target.colors.push_back({format});
  return target;
}

// The next pixel of the row.
Draw& next_pixel(Case& c, const Float4& color) {
  const auto x = static_cast<float>(c.vector().scene.steps.size() - 1);
  return flat(c.triangles({{x, 0}, {x + 1, 0.0625}, {x + 0.5625F, 1}}, color));
}

Output scaled(float scale) {
  Output output = output_of(Input::Color);
  for (Term& term : output) term.scale = scale;
  return output;
}

void add_neighbours(const Suite& suite, const std::string& name,
                    const std::vector<Format>& formats) {
  const bool integer = std::ranges::any_of(formats, is_integer);
  Case c = suite.on(target_with(suite.target(40, 8), formats))
               .add({"neighbours", name, integer ? "" : "resolved"},
                    "Each target takes a clear, a write mask and a blend in its own format.",
                    {"17.14", "5.2.3.1"});
  c.first_clear().color = integer ? Float4{1, 0, 2, 1} : kStored;
  const Float4 color = integer ? Float4{0, 3, 1, 2} : Float4{1, 0.25, 0.75, 0.75};
  Draw& masked = flat(c.cover({0, 0, 16, 8}, color));
  masked.blend.targets = {{.write_mask = 0x3}};
  masked.sample_mask = 0x3;
  if (integer) return;
  // An alpha of 2 is 1 to only some formats, and only some have an alpha of their own.
  if (name == "8_bits" || name == "channels") {
    flat(c.cover({16, 0, 24, 8}, {1, 0.25, 0.75, 2})).blend.targets = {
        equation(SrcAlpha, InvSrcAlpha)};
    flat(c.cover({24, 0, 32, 8}, color)).blend.targets = {equation(DestAlpha, Zero)};
  }
  for (int slot = 0; slot < std::ssize(formats); ++slot) c.resolve().target = slot;
}

// `turn` moves the odd one out through the slots.
void add_first(const Suite& suite, const std::vector<Format>& formats, int turn) {
  const bool integer = std::ranges::any_of(formats, is_integer);
  const Format depth = std::array{kD24, kNone, kD32S8, kNone}.at(turn % 4);
  Case c =
      suite.on(target_with(suite.target(8, 1, kNone, depth), formats))
          .add({"first_target", formats[0] == kNone ? "empty" : format_name(formats[0])},
               "Each draw has the next pixel. Targets share an output, a blend or a write mask, or "
               "have their own, and each keeps to its own format.",
               {"17.3", "17.14", "17.15"});
  c.first_clear().color = integer ? Float4{} : kStored;
  if (depth != kNone) c.first_clear().stencil = 0x35;
  const auto each = [&](auto state_of) {
    std::vector<TargetBlend> states;
    for (int slot = 0; slot < 8; ++slot) {
      TargetBlend state = state_of(slot);
      if (is_integer(formats[slot])) state = {.write_mask = state.write_mask};
      states.push_back(state);
    }
    if (std::ranges::count(states, states[0]) == 8) states.resize(1);
    return states;
  };
  const auto mask_of = [&](int slot) -> std::uint8_t {
    return slot == turn % 7 ? 0 : std::array{0xd, 0x3, 0xf, 0x9, 0x7}.at((slot + turn) % 5);
  };
  const TargetBlend over = equation(SrcAlpha, InvSrcAlpha);
  const Float4 beyond{1.5, integer ? 70000 : -0.5F, 0.25, integer ? 300 : 1.75F};
  next_pixel(c, beyond).depth_stencil = kCountInStencil;
  next_pixel(c, {0.2502F, 0.7512F, 0.1251F, 0.3752F}).depth_stencil = kCountInStencil;
  next_pixel(c, {1.25, 0.25, 0.375, 1.5}).blend = {
      .factor = {0.25, 1.5, -0.5, 0.75},
      .targets = each(
          [](int) { return TargetBlend{true, Constant, InvSrcAlpha, Add, Constant, DestAlpha}; })};
  for (const bool blends : {true, false}) {
    Draw& draw = next_pixel(c, kSource);
    draw.blend.targets = each([&](int slot) {
      TargetBlend state = blends ? over : TargetBlend{};
      state.write_mask = mask_of(blends ? 7 - slot : slot);
      return state;
    });
    // Alphas of 0 and 1 make some targets' blends idle or plain, and not the others'.
    for (int slot = 0; slot < 8; ++slot) {
      const auto own = static_cast<float>(slot + 1);
      draw.shader.outputs.push_back(output_of(
          is_integer(formats[slot])
              ? Float4{own, 300, 20 + own, 2}
              : Float4{0.11F * own, 1, 0, std::array{0.0F, 1.0F, 0.75F}.at((slot + turn) % 3)}));
    }
  }
}

// A device may send one state, or export one output, for all targets that seem to agree.
void add_odd_ones(const Suite& suite, int count) {
  Case c = suite.on(target_with(suite.target(32, 1), std::vector(count, kRgba8)))
               .add({"odd_target", std::to_string(count)},
                    "Each draw has the next pixel. One target differs from the rest in one member "
                    "of its blend, or in one term of its output.",
                    {"17.3", "17.14"});
  c.first_clear().color = kStored;
  const TargetBlend same = equation(SrcAlpha, InvSrcAlpha);
  std::array<TargetBlend, 8> odd;
  odd.fill(same);
  odd[0].src = odd[1].dest = odd[2].src_alpha = odd[3].dest_alpha = DestAlpha;
  odd[4].op = odd[5].op_alpha = Subtract;
  odd[6].write_mask = 0xb;
  odd[7].enable = false;
  for (int i = 0; i < 8; ++i) {
    std::vector<TargetBlend>& states = next_pixel(c, kSource).blend.targets;
    states.assign(count, same);
    states[count == 2 ? 1 : i] = odd.at(i);
  }
  // Only a later target reads the destination or the blend factor, or is written at all.
  Blend& last = next_pixel(c, kSource).blend;
  last = {.factor = kStored, .targets = std::vector<TargetBlend>(count)};
  last.targets.back() = equation(Constant, DestColor);
  std::vector<TargetBlend>& only = next_pixel(c, kSource).blend.targets;
  only.assign(count, kNoColor);
  only.back() = {};
  std::array<Output, 5> outputs{scaled(0.5)};
  std::fill(outputs.begin() + 1, outputs.end(), output_of(Input::Color));
  outputs[1][3].scale = 0.25;
  outputs[2][2].component = 1;
  outputs[3][1] = {};
  outputs[4][3] = kOne;
  for (int i = 0; i < 5; ++i) {
    std::vector<Output>& own = next_pixel(c, kSource).shader.outputs;
    own.assign(count, output_of(Input::Color));
    own[count == 2 ? 1 : 7 - i] = outputs.at(i);
  }
}

void add_full_clear(const Suite& suite, int count) {
  Case c = suite.on(target_with(suite.target(8, 8, kNone, kD24), std::vector(count, kRgba8)))
               .add({"clear_targets", std::to_string(count)},
                    "One clear reaches every colour target, depth and stencil.", "5.2.3.1");
  c.first_clear() = {.color = kStored, .depth = 1, .stencil = 0x35};
}

}  // namespace

void add_special_targets(const Suite& suite) {
  for (auto [name, formats] : std::vector<std::pair<std::string, std::vector<Format>>>{
           {"8_bits", {kRgba8, kSrgb8, B8G8R8A8_UNORM, R8G8B8A8_SNORM}},
           {"16_bits", {R16G16B16A16_UNORM, kRgba16f}},
           {"4_bytes", {kRgba8, R16G16_UNORM, R16G16_FLOAT, R11G11B10_FLOAT, R32_FLOAT}},
           {"channels", {R8_UNORM, R8G8_UNORM, kRgba8, R32G32B32A32_FLOAT}},
           {"integers", {kRgba8, R8G8B8A8_UINT, R8G8B8A8_SINT, R32_UINT, R32_FLOAT}}}) {
    add_neighbours(suite, name, formats);
    std::ranges::reverse(formats);
    add_neighbours(suite, name + "_reversed", formats);
  }
  // One state for all targets can blend only if none holds integers.
  const std::array blending{kRgba8,    kRgba16f,       R16G16_SNORM, kNone,
                            R32_FLOAT, B8G8R8A8_UNORM, R16G16_UNORM};
  const std::array mixed{R8G8B8A8_UINT, kRgba8,    R16G16_SINT, kRgba16f,
                         R32_UINT,      R8G8_SINT, R16_UINT};
  int turn = 0;
  for (const Format first : {kRgba8, kSrgb8, R16G16B16A16_SNORM, kRgba16f, R8_UNORM, R32G32_FLOAT,
                             R32G32B32A32_UINT, R8_SINT, kNone, B8G8R8A8_UNORM}) {
    const auto& others = turn >= 6 && first != kNone ? mixed : blending;
    std::vector<Format> formats{first};
    for (int i = 0; i < 7; ++i) formats.push_back(others.at((i + turn) % 7));
    if (formats.back() == kNone) formats.back() = kSrgb8;
    add_first(suite.at(1), formats, turn++);
  }
  for (const int count : {2, 8}) add_odd_ones(suite.at(1), count);
  for (const int count : {7, 8}) add_full_clear(suite, count);
}

}  // namespace msaaref
