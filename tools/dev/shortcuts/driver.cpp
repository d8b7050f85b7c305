#include "tools/dev/shortcuts/driver.hpp"

#include "model/scene/queries.hpp"
#include "tools/dev/shortcuts/memory.hpp"

namespace msaaref::shortcuts {
namespace {

using enum BlendFactor;

// State that cannot matter is given one value, so that there are fewer keys.
void simplify(Draw& draw, Switch& bug) {
  if (DepthStencil& tests = draw.depth_stencil; tests.stencil_enable) {
    if (draw.rasterizer.cull == Cull::Front && bug("stencil.cull_lines")) tests.front = tests.back;
    if (tests.front.func == Comparison::Always && bug("stencil.back_fail"))
      tests.back.fail = StencilOp::Keep;
    for (Comparison* func : {&tests.front.func, &tests.back.func}) {
      if (*func == Comparison::GreaterEqual && tests.stencil_ref == 0 && bug("stencil.ref_zero"))
        *func = Comparison::Always;
    }
    if (draw.rasterizer.front_counter_clockwise && draw.topology >= Topology::TriangleList &&
        bug("stencil.winding"))
      std::swap(tests.front, tests.back);
    if (tests.front.pass == StencilOp::Replace && tests.stencil_write_mask != 0xff &&
        bug("stencil.ref_written"))
      tests.stencil_ref &= tests.stencil_write_mask;
    if (tests.stencil_write_mask == 0 && bug("stencil.no_write_mask")) tests.stencil_enable = false;
  }
  if (draw.depth_stencil.depth_func == Comparison::Always && bug("depth.bias_always")) {
    draw.rasterizer.depth_bias = 0;
    draw.rasterizer.slope_scaled_depth_bias = draw.rasterizer.float_depth_bias = 0;
  }
  auto& [across, down] = draw.shader.load_offset;
  if (across < 0 && std::min(across, down) >= -8 && down < 8 && bug("load.offset_spill")) down = -1;
  for (std::int32_t& offset : draw.shader.load_offset) {
    if (offset == 8 && bug("load.offset_bits")) offset = -8;
  }
  std::vector<TargetBlend>& targets = draw.blend.targets;
  if (targets.size() > 2 && targets[0] == targets[1] && bug("blend.two_targets")) targets.resize(1);
  for (TargetBlend& blend : targets) {
    if (blend.src == InvSrcAlpha && blend.dest == SrcAlpha && bug("blend.lerp_order"))
      std::swap(blend.src, blend.dest);
    if (blend.op >= BlendOp::Min && bug("blend.min_alpha"))
      blend.src_alpha = blend.dest_alpha = One;
    if (blend.src == blend.src_alpha && blend.dest == blend.dest_alpha &&
        blend.op != blend.op_alpha && bug("blend.same_factors"))
      blend.op_alpha = blend.op;
    for (BlendFactor* factor : {&blend.src_alpha, &blend.dest_alpha}) {
      if (*factor >= Src1Alpha && std::max(blend.src, blend.dest) < Src1Color &&
          bug("blend.dual_alpha"))
        *factor = *factor == Src1Alpha ? SrcAlpha : InvSrcAlpha;
    }
  }
}

// Whether the two are equal apart from these members.
template <class Struct, class... Members>
bool equal_but(Struct one, const Struct& other, Members... members) {
  ((one.*members = other.*members), ...);
  return one == other;
}

}  // namespace

void Driver::inherit(Draw& draw, const Step& before) {
  if (draw.blend == sent_.blend) {
    if (draw.sample_mask != sent_.sample_mask && bug_("key.sample_mask"))
      draw.sample_mask = sent_.sample_mask;
    const Clear* clear = as<Clear>(before);
    if (clear != nullptr && !clear->rects.empty() && bug_("key.clear_blend"))
      draw.blend.targets.clear();
  }
  const auto is_smooth = [](const PixelProgram& program) {
    return program.interpolation == Interpolation::Linear ||
           program.interpolation == Interpolation::Centroid;
  };
  if (draw.shader != sent_.shader && is_smooth(draw.shader) && is_smooth(sent_.shader) &&
      equal_but(draw.shader, sent_.shader, &PixelProgram::interpolation) && bug_("key.centroid"))
    draw.shader = sent_.shader;
  if (draw.scissor && draw.scissor == sent_.scissor && sent_.viewport &&
      draw.viewport != sent_.viewport && bug_("key.cut_scissor"))
    draw.scissor = intersect(*draw.scissor, pixels_of(*sent_.viewport));
  if (draw.shader.texture_samples == 0 && sent_.shader.texture_samples != 0 &&
      bug_("key.null_texture"))
    draw.shader.texture_samples = sent_.shader.texture_samples;
  if (draw.shader != sent_.shader &&
      equal_but(draw.shader, sent_.shader, &PixelProgram::depth_mode) && bug_("key.depth_mode"))
    draw.shader = sent_.shader;
  inherit_geometry(draw);
}

void Driver::inherit_geometry(Draw& draw) {
  if (draw.viewport && sent_.viewport && draw.viewport != sent_.viewport &&
      pixels_of(*draw.viewport) == pixels_of(*sent_.viewport) &&
      equal_but(*draw.viewport, *sent_.viewport, &Viewport::x, &Viewport::y) &&
      bug_("key.viewport_fraction"))
    draw.viewport = sent_.viewport;
  if (draw.topology != sent_.topology &&
      vertices_per_primitive(draw.topology) == vertices_per_primitive(sent_.topology) &&
      bug_("key.topology"))
    draw.topology = sent_.topology;
  const int distances = clip_distance_count(sent_);
  if (draw.rasterizer == sent_.rasterizer && clip_distance_count(draw) > distances &&
      bug_("key.clip_count")) {
    for (Vertex& vertex : draw.vertices)
      std::fill(vertex.clip_distance.begin() + distances, vertex.clip_distance.end(), 0.0F);
  }
  int& forced = draw.rasterizer.forced_sample_count;
  if (forced != 0 && sent_.rasterizer.forced_sample_count != 0 && bug_("key.forced_count"))
    forced = sent_.rasterizer.forced_sample_count;
}

const Draw& Driver::send(Draw draw, const Step* before) {
  simplify(draw, bug_);
  if (before != nullptr && !sent_.vertices.empty()) inherit(draw, *before);
  if (draw.viewport && sent_.viewport &&
      equal_but(*draw.viewport, *sent_.viewport, &Viewport::min_depth, &Viewport::max_depth) &&
      bug_("key.viewport_depth"))
    draw.viewport = sent_.viewport;
  if (draw.rasterizer != sent_.rasterizer &&
      equal_but(draw.rasterizer, sent_.rasterizer, &Rasterizer::depth_bias_clamp) &&
      bug_("key.bias_clamp"))
    draw.rasterizer = sent_.rasterizer;
  std::vector<Vertex>& vertices = draw.vertices;
  if (draw.topology == Topology::TriangleStrip && bug_("batch.degenerate"))
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  const bool adjacent = before != nullptr && as<Draw>(*before) != nullptr;
  joined_query_ = adjacent && sent_.query && !draw.query &&
                  equal_but(draw, sent_, &Draw::vertices, &Draw::query) && bug_("merge.query");
  if (adjacent && !draw.query && equal_but(draw, sent_, &Draw::vertices, &Draw::slice)) {
    if (draw.slice != sent_.slice && bug_("merge.slices")) draw.slice = sent_.slice;
    if (draw.slice == sent_.slice && draw.topology == Topology::LineStrip &&
        !sent_.vertices.empty() && bug_("merge.line_strips"))
      vertices.insert(vertices.begin(), sent_.vertices.back());
    if (draw == sent_ && !draw.shader.uav_add &&
        std::ranges::none_of(draw.blend.targets, &TargetBlend::enable) && bug_("skip.repeated"))
      vertices.clear();
  }
  return sent_ = std::move(draw);
}

}  // namespace msaaref::shortcuts
