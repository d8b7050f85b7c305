// The rows for the output merger: one for every value of every function, operation and factor.
#include "model/scene/queries.hpp"
#include "vectors/families/pair/table.hpp"

namespace msaaref::pair {
namespace {

template <class Value>
Row& taken_for(Row& row, Value StencilFace::*member, Value value, Traits needs = 0) {
  return row.fault("taken for " + name_of(value), kStencil | needs, [=](Draw& d) {
    d.depth_stencil.front.*member = d.depth_stencil.back.*member = value;
  });
}

void add_stencil_operations(Rows& rows, const std::string& slot, StencilOp StencilFace::*member,
                            Traits needs) {
  using enum StencilOp;
  for (const StencilOp op : values_of<StencilOp>()) {
    if (op == Keep && member != &StencilFace::pass)
      continue;  // Those two are Keep in most vectors.
    Row& row = rows.add(slot + "_" + name_of(op), "stencil." + slot, "17.12", [=](Setup& s) {
      s.face.*member = op;
      if (op == Incr || op == IncrSat) s.extreme_stencil = 0xff;
      if (op == Decr || op == DecrSat) s.extreme_stencil = 0;
    });
    taken_for(row, member, op == Keep ? Invert : Keep, needs);
  }
}

void enable_stencil(Setup& setup) {
  setup.draw.depth_stencil.stencil_enable = true;
  setup.draw.depth_stencil.stencil_ref = kStencilReference;
}

void add_stencil(Rows& rows) {
  using enum Comparison;
  const auto replace_greater = [](Setup& s) {
    enable_stencil(s);
    s.face = {.func = GreaterEqual, .pass = StencilOp::Replace};
  };
  rows.add("stencil", "17.12", replace_greater)
      .fault("ignored", kStencil, [](Draw& d) { d.depth_stencil.stencil_enable = false; })
      .fault("reference 0", kStencil, [](Draw& d) { d.depth_stencil.stencil_ref = 0; });
  add_stencil_operations(rows, "pass", &StencilFace::pass, kPassing);
  add_stencil_operations(rows, "fail", &StencilFace::fail, kStencilFail);
  add_stencil_operations(rows, "depth_fail", &StencilFace::depth_fail, kDepthTest | kDepthFail);
  for (const Comparison func : values_of<Comparison>()) {
    Row& row = rows.add("stencil_" + name_of(func), "stencil.func", "17.12", [=](Setup& s) {
      s.face.func = func;
      if (func == Never && s.face.fail == StencilOp::Keep) s.face.fail = StencilOp::Replace;
    });
    taken_for(row, &StencilFace::func, func == Always ? Never : Always);
    if (func == Never) row.denies(kColor | kPassing | kDepth | kDepthTest);
    if (func == Always) row.denies(kStencilFail);
    if (func != Never && func != Always) row.wants(kStencilTie);
  }
  const auto mask_reads = [](Setup& s) { s.draw.depth_stencil.stencil_read_mask = 0x1f; };
  rows.add("read_mask", "stencil.read_mask", "17.12", mask_reads)
      .fault("ignored", kStencil | kStencilFail,
             [](Draw& d) { d.depth_stencil.stencil_read_mask = 0xff; })
      .unless({"stencil_never"});
  const auto mask_writes = [](Setup& s) {
    s.draw.depth_stencil.stencil_write_mask = 0x72;
    if (s.face.fail == StencilOp::Keep) s.face.fail = StencilOp::Invert;
  };
  rows.add("stencil_write_mask", "stencil.write_mask", "17.12", mask_writes)
      .fault("ignored", kStencil, [](Draw& d) { d.depth_stencil.stencil_write_mask = 0xff; });
  rows.add("back_stencil", "stencil.back", "17.12", [](Setup&) {})
      .fault("the front's", kStencil | kFaces | kBackFace,
             [](Draw& d) { d.depth_stencil.back = d.depth_stencil.front; });
}

void add_depth_functions(Rows& rows) {
  using enum Comparison;
  for (const Comparison func : values_of<Comparison>()) {
    Row& row = rows.add("depth_" + name_of(func), "depth_func", "17.11", [=](Setup& s) {
      s.draw.depth_stencil.depth_func = func;
      if (func != Never || s.face.depth_fail != StencilOp::Keep) return;
      // Only the stencil buffer can show where such a draw went.
      enable_stencil(s);
      s.face.depth_fail = StencilOp::Replace;
    });
    const auto mistaken_for = [&](Comparison other, Traits needs) {
      row.fault("taken for " + name_of(other), kDepthTest | needs,
                [=](Draw& d) { d.depth_stencil.depth_func = other; });
    };
    if (func != Always) mistaken_for(Always, 0);
    if (func != Less) mistaken_for(Less, func == LessEqual ? kDepthTie : 0);
    if (func == GreaterEqual) mistaken_for(Greater, kDepthTie);
    if (func == Equal || func == NotEqual) row.wants(kDepthTie);
    if (func == Always) row.denies(kDepthFail);
    if (func == Never) row.wants(kStencil).denies(kColor | kPassing | kDepth);
  }
  const auto disable = [](Setup& s) { s.draw.depth_stencil.depth_enable = false; };
  rows.add("depth_off", "depth_func", "17.11", disable)
      .ignored("depth-test-off", kDepthTest)
      .denies(kDepth | kDepthFail | kDepthTie);
}

void add_depth_writes(Rows& rows) {
  for (const bool on : {true, false}) {
    const auto set = [=](Setup& s) { s.draw.depth_stencil.depth_write = on; };
    // Without writes, only a test against the same depth shows a small change of it.
    rows.add(on ? "depth_write" : "depth_write_off", "depth_write", "17.11", set)
        .fault("ignored", kDepth, [=](Draw& d) { d.depth_stencil.depth_write = !on; })
        .unless({"depth_equal"})
        .wants(on ? 0 : kDepthTie);
  }
  rows.add("query", "20.4.6", [](Setup& s) { s.draw.query = true; })
      .fault("counts nothing", kPassing, [](Draw& d, Scene& scene) {
        d.query = false;
        scene.steps.insert(scene.steps.begin(), Draw{.query = true});
      });
}

// The rows of a blend are about the last target.
template <class Value>
Misread blend_has(Value TargetBlend::*member, Value value) {
  return [=](Draw& d, Scene& scene) {
    d.blend.targets.back().*member = value;
    // A second source goes with the blending that read it.
    if (d.shader.outputs.size() > output_count(d, scene.target)) d.shader.outputs.pop_back();
  };
}

void add_factors(Rows& rows, const std::string& slot, BlendFactor TargetBlend::*member) {
  using enum BlendFactor;
  const bool of_alpha = slot.ends_with("alpha");
  const bool of_source = slot.starts_with("src");
  const Traits needs = kColor | (of_alpha ? kAlphaFactors | kAlpha : kColorFactors);
  for (const BlendFactor factor : values_of<BlendFactor>()) {
    if (factor >= Src1Color) continue;                              // One row stands for these.
    if (of_alpha && name_of(factor).ends_with("_color")) continue;  // 17.2
    const bool one = factor == One || (of_alpha && factor == SrcAlphaSat);
    const BlendFactor misread = (of_source ? one : factor != Zero) ? Zero : One;
    // A format without alpha reads it as 1 (19.1.3.3), which makes these factors the default.
    const bool reads_alpha =
        of_source ? factor == DestAlpha : factor == InvDestAlpha || factor == SrcAlphaSat;
    const bool constant = factor == Constant || factor == InvConstant;
    Row& row =
        rows.add((slot + "=").append(name_of(factor)), "blend." + slot, "17.1", [=](Setup& s) {
          s.blend.*member = factor;
          if (constant) s.draw.blend.factor = {0.6F, 0.8F, 0.2F, 0.6F};
        });
    row.fault("taken for " + name_of(misread), needs | (reads_alpha ? kAlpha : 0),
              blend_has(member, misread));
    // These let through only an alpha of 1 or more, which Direct3D 9's formats take as 1.
    if (factor == (of_source ? SrcAlpha : InvSrcAlpha)) row.unless({"atoc", "a2m1"});
    if (constant)
      row.fault("constant ignored", needs, [](Draw& d) { d.blend.factor = Blend{}.factor; });
  }
}

void add_operations(Rows& rows, bool of_alpha) {
  using enum BlendOp;
  const std::string suffix = of_alpha ? "_alpha" : "";
  const auto member = of_alpha ? &TargetBlend::op_alpha : &TargetBlend::op;
  for (const BlendOp op : {Subtract, RevSubtract, Min, Max}) {
    const auto set = [=](Setup& s) { s.blend.*member = op; };
    Row& row = rows.add("op" + suffix + "=" + name_of(op), "blend.op" + suffix, "17.1", set);
    row.fault("taken for add", kColor | (of_alpha ? kAlpha : 0), blend_has(member, Add));
    if (op == Subtract) row.unless({"dest" + suffix + "=zero"});
    if (op == RevSubtract) row.unless({"src" + suffix + "=zero"});
    if (op >= Min) row.denies(of_alpha ? kAlphaFactors : kColorFactors);
  }
}

void add_blending(Rows& rows) {
  using enum BlendFactor;
  constexpr TargetBlend kOver{true, SrcAlpha, InvSrcAlpha, BlendOp::Add, One, InvDestAlpha};
  rows.add("blend", "17.1", [=](Setup& s) { s.blend = kOver; })
      .fault("ignored", kColor, blend_has(&TargetBlend::enable, false));
  add_factors(rows, "src", &TargetBlend::src);
  rows.add("src=src1_color", "blend.src", "17.6", [](Setup& s) { s.blend.src = Src1Color; })
      .fault("reads the first output", kColor | kColorFactors,
             [](Draw& d) { d.shader.outputs[1] = d.shader.outputs[0]; })
      .apart();
  add_factors(rows, "dest", &TargetBlend::dest);
  add_factors(rows, "src_alpha", &TargetBlend::src_alpha);
  add_factors(rows, "dest_alpha", &TargetBlend::dest_alpha);
  add_operations(rows, false);
  add_operations(rows, true);
  const Misread unmasked = blend_has(&TargetBlend::write_mask, std::uint8_t{0xf});
  const auto mask = [](Setup& s) { s.blend.write_mask = s.channels() == 1 ? 0xe : 0xb; };
  rows.add("write_mask", "17.15", mask).fault("ignored", kColor, unmasked);
  rows.add("write_nothing", "write_mask", "17.15", [](Setup& s) { s.blend.write_mask = 0; })
      .fault("ignored", kColor, unmasked)
      .denies(kColor)
      .wants(kDepth);
}

}  // namespace

void add_merger_rows(Rows& rows) {
  add_stencil(rows);
  add_depth_functions(rows);
  add_depth_writes(rows);
  add_blending(rows);
}

}  // namespace msaaref::pair
