// Every key of a scene. The readers, the writers and the JSON Schema all follow these tables.
#pragma once

#include "vectors/format/wire/record.hpp"
#include "vectors/format/wire/scene_text.hpp"
#include "vectors/format/wire/terms.hpp"

namespace msaaref {

template <>
struct Codec<Subpixel> : SpelledAs<Subpixel, std::array<std::int32_t, 2>> {};
template <>
struct Codec<Target> : SpelledAs<Target, TargetText> {};
template <>
struct Codec<Rect> : SpelledAs<Rect, RectText> {};
template <>
struct Codec<Blend> : SpelledAs<Blend, BlendText> {};
template <>
struct Codec<PixelProgram> : SpelledAs<PixelProgram, ProgramText> {};

/// A Boolean that also has the names of D3D11_DEPTH_WRITE_MASK.
struct DepthWriteCodec : Codec<bool> {
  static bool read(const Node& node);
  static std::string schema(Definitions& definitions);
};

/// A map with one key, which names the kind of step.
template <>
struct Codec<StepText> {
  static StepText read(const Node& node);
  static Node write(const StepText& step, Style style);
  static std::string schema(Definitions& definitions);
};

// clang-format off
auto describe(Tag<TargetText>, auto visit) {
  return visit("target",
      required("width", &Target::width),
      required("height", &Target::height),
      field("samples", &Target::samples),
      field("pattern", &Target::pattern),
      field<OneOrMore<Format>>("color", &TargetText::color),
      field<OneOrMore<Format>>("color_view", &TargetText::color_view),
      field<NullIsDefault<Format>>("depth", &Target::depth),
      field("array_size", &Target::array_size),
      field("slice", &Target::slice),
      field("api", &Target::api),
      field("quality", &Target::quality),
      field("nonmaskable", &Target::nonmaskable),
      field("positions", &Target::positions),
      field("resolve_filter", &Target::resolve_filter));
}

auto describe(Tag<ViewportText>, auto visit) {
  return visit("viewport",
      field("x", &Viewport::x),
      field("y", &Viewport::y),
      field("width", &ViewportText::given_width),
      field("height", &ViewportText::given_height),
      field("min_depth", &Viewport::min_depth),
      field("max_depth", &Viewport::max_depth));
}

auto describe(Tag<RectText>, auto visit) {
  return visit("rectangle",
      field("left", &RectText::left),
      field("top", &RectText::top),
      field("right", &RectText::right),
      field("bottom", &RectText::bottom),
      shorthand("x", &RectText::x),
      shorthand("y", &RectText::y),
      shorthand("width", &RectText::width),
      shorthand("height", &RectText::height));
}

auto describe(Tag<Rasterizer>, auto visit) {
  return visit("rasterizer",
      field("cull", &Rasterizer::cull),
      field("front_counter_clockwise", &Rasterizer::front_counter_clockwise),
      field("depth_bias", &Rasterizer::depth_bias),
      field("depth_bias_clamp", &Rasterizer::depth_bias_clamp),
      field("slope_scaled_depth_bias", &Rasterizer::slope_scaled_depth_bias),
      field("depth_clip", &Rasterizer::depth_clip),
      field("multisample_enable", &Rasterizer::multisample_enable),
      field("forced_sample_count", &Rasterizer::forced_sample_count),
      field("multisample_antialias", &Rasterizer::multisample_antialias));
}

auto describe(Tag<StencilFace>, auto visit) {
  return visit("stencil_face",
      field("func", &StencilFace::func),
      field("fail", &StencilFace::fail),
      field("depth_fail", &StencilFace::depth_fail),
      field("pass", &StencilFace::pass));
}

auto describe(Tag<DepthStencil>, auto visit) {
  return visit("depth_stencil",
      field("depth_enable", &DepthStencil::depth_enable),
      field<DepthWriteCodec>("depth_write", &DepthStencil::depth_write),
      field("depth_func", &DepthStencil::depth_func),
      field("stencil_enable", &DepthStencil::stencil_enable),
      field<MaskCodec<std::uint8_t>>("stencil_read_mask", &DepthStencil::stencil_read_mask),
      field<MaskCodec<std::uint8_t>>("stencil_write_mask", &DepthStencil::stencil_write_mask),
      field("stencil_ref", &DepthStencil::stencil_ref),
      field("front", &DepthStencil::front),
      field("back", &DepthStencil::back));
}

auto describe(Tag<TargetBlend>, auto visit, Use use = Use::Optional) {
  return visit("target_blend",
      field("enable", &TargetBlend::enable, use),
      field("src", &TargetBlend::src, use),
      field("dest", &TargetBlend::dest, use),
      field("op", &TargetBlend::op, use),
      field("src_alpha", &TargetBlend::src_alpha, use),
      field("dest_alpha", &TargetBlend::dest_alpha, use),
      field("op_alpha", &TargetBlend::op_alpha, use),
      field<MaskCodec<std::uint8_t, 0xf>>("write_mask", &TargetBlend::write_mask, use));
}

auto describe(Tag<BlendText>, auto visit) {
  return describe(Tag<TargetBlend>{}, [&](std::string_view, const auto&... for_all_targets) {
    return visit("blend",
        field("alpha_to_coverage", &Blend::alpha_to_coverage),
        for_all_targets...,
        field("factor", &Blend::factor),
        field("targets", &Blend::targets));
  }, Use::Shorthand);
}

auto describe(Tag<Discard>, auto visit) {
  return visit("discard",
      required("value", &Discard::value),
      field("below", &Discard::below));
}

auto describe(Tag<ProgramText>, auto visit) {
  return visit("shader",
      field("interpolation", &PixelProgram::interpolation),
      field("position", &PixelProgram::position),
      shorthand("output", &ProgramText::only_output),
      field("outputs", &PixelProgram::outputs),
      field("depth", &PixelProgram::depth),
      field("coverage", &PixelProgram::coverage),
      field("discard", &PixelProgram::discard),
      field("early_depth_stencil", &PixelProgram::early_depth_stencil),
      field("sample", &PixelProgram::sample),
      field("offset", &PixelProgram::offset),
      field("texture_samples", &PixelProgram::texture_samples));
}

auto describe(Tag<VertexText>, auto visit) {
  return visit("vertex",
      shorthand("pixel", &VertexText::pixel),
      shorthand("w", &VertexText::w),
      field("clip", &VertexText::clip),
      field("color", &VertexText::color));
}

auto describe(Tag<DrawText>, auto visit) {
  return visit("draw",
      field("topology", &Draw::topology),
      field("viewport", &DrawText::given_viewport),
      field("scissor", &Draw::scissor),
      field("rasterizer", &Draw::rasterizer),
      field("depth_stencil", &Draw::depth_stencil),
      field("blend", &Draw::blend),
      field<MaskCodec<SampleMask>>("sample_mask", &Draw::sample_mask),
      field("shader", &Draw::shader),
      field("query", &Draw::query),
      field("slice", &Draw::slice),
      shorthand("color", &DrawText::color),
      required("vertices", &DrawText::given_vertices));
}

auto describe(Tag<Clear>, auto visit) {
  return visit("clear",
      field("color", &Clear::color),
      field("depth", &Clear::depth),
      field("stencil", &Clear::stencil),
      field("slice", &Clear::slice));
}

auto describe(Tag<Resolve>, auto visit) {
  return visit("resolve",
      field<NullIsDefault<Format>>("format", &Resolve::format),
      field("target", &Resolve::target),
      field("slice", &Resolve::slice),
      field("dest_slice", &Resolve::dest_slice));
}

auto describe(Tag<DepthOfField>, auto visit) {
  return visit("depth_of_field",
      field("focal_depth", &DepthOfField::focal_depth),
      field("mips_per_depth", &DepthOfField::mips_per_depth));
}

auto describe(Tag<SceneText>, auto visit) {
  return visit("scene",
      field("target", &SceneText::target),
      field("steps", &SceneText::steps));
}
// clang-format on

/// For JSON. A YAML vector has more keys around the same ones.
Scene read_scene(const Node& node);
Node write_scene(const Scene& scene, Style style);

}  // namespace msaaref
