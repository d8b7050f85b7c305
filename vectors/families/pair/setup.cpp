// The steps of a pair vector. Each thing that removes samples takes another part of the 8 by 4
// pixels, so that they can all show at once:
//
//   column  0-1: near plane   0-2: equal depth   4-5: nearer depth   6-7: far plane   7: scissor
//   row     0: discard        1: equal stencil   2: greater stencil  3: alpha-to-coverage, scissor
//   the bottom right corner: clip distance
//
// Vertices are multiples of 1/16. A slanted edge runs a power of two of those one way and an odd
// number the other, so no standard sample lies on it.
#include <algorithm>
#include <utility>

#include "model/scene/queries.hpp"
#include "vectors/families/pair/recipe.hpp"

namespace msaaref::pair {
namespace {

constexpr float kLean = 7.0F / 16;
constexpr float kCorner = 7.5F + 1.0F / 32;  // A clip distance cuts off where x + y is more.
constexpr std::uint8_t kLowStencil = 0x15;
constexpr std::uint8_t kHighStencil = 0xca;

struct Point {
  float x = 0;
  float y = 0;
};

class Builder {
 public:
  explicit Builder(Setup setup) : setup_(std::move(setup)) {}

  RecipeScene build() && {
    choose_targets();
    choose_outputs();
    place_vertices();
    prepare();
    std::optional<Source> source = make_source();
    const std::size_t subject = steps_.size();
    steps_.emplace_back(draw_);
    if (setup_.clears_rects) clear_rects();
    if (target_.api == Api::D3D9) reveal();
    if (setup_.resolves) steps_.emplace_back(Resolve{.target = is(Setup::Targets::Second) ? 1 : 0});
    return {{target_, std::move(steps_), std::move(source)}, subject};
  }

 private:
  bool is(Setup::Targets targets) const { return setup_.targets == targets; }
  bool has_depth() const { return target_.depth != Format::UNKNOWN; }
  bool uses_stencil() const {
    return has_depth() && format_info(target_.depth).has_stencil &&
           draw_.depth_stencil.stencil_enable;
  }

  // AMD keeps 24-bit depth as a float, and may then take a float's unit.
  bool shows_bias_unit() const {
    const Rasterizer& state = draw_.rasterizer;
    const bool clamped = state.depth_bias_clamp != 0 && state.slope_scaled_depth_bias == 0;
    return state.depth_bias != 0 && !clamped && setup_.has(kRasterDepth);
  }

  void choose_targets() {
    if (!setup_.has_depth_format && draw_.rasterizer.forced_sample_count == 0) {
      if (setup_.has(kDepth | kDepthTest) || target_.colors.empty()) target_.depth = kD16;
      if (setup_.has(kStencil)) target_.depth = shows_bias_unit() ? kD32S8 : kD24;
    }
    if (setup_.has(kBackFace) && !setup_.decoy) {
      setup_.back = true;
      draw_.rasterizer.cull = Cull::None;
    }
    // Both would cut the last row.
    if (draw_.blend.alpha_to_coverage && draw_.scissor) ++draw_.scissor->bottom;
    DepthStencil& tests = draw_.depth_stencil;
    const bool back = setup_.back && vertices_per_primitive(draw_.topology) == 3;
    (back ? tests.back : tests.front) = setup_.face;
    if (setup_.decoy && tests.stencil_enable) {
      (back ? tests.front : tests.back) = {.depth_fail = StencilOp::Invert,
                                           .pass = StencilOp::Invert};
    }
    if (setup_.blend != TargetBlend{}) draw_.blend.targets = {setup_.blend};
    if (is(Setup::Targets::One)) return;
    if (target_.colors.empty()) throw SceneError("target.color", "there is no colour target");
    target_.colors.resize(is(Setup::Targets::Three) ? 3 : 2, ColorTarget(target_.colors[0]));
    if (is(Setup::Targets::Second)) {
      draw_.blend.targets = {{.write_mask = 0x6}, setup_.blend};
    }
  }

  // Red has the gradient, and green and blue show inputs. Without colour, depth does both.
  void choose_outputs() {
    PixelProgram& shader = draw_.shader;
    const bool colorless = target_.colors.empty() || setup_.blend.write_mask == 0;
    const std::size_t places = colorless || setup_.channels() == 1 ? 1 : 2;
    if (setup_.inputs.size() > places) throw SceneError("shader", "too many inputs to show");
    Output color = output_of(Input::Color);
    if (setup_.has(kGradient)) color[0].scale = setup_.varying_scale;
    Output output = color;
    if (colorless && has_depth() && target_.api == Api::D3D11) {
      if (setup_.has(kGradient)) shader.depth = Term{Input::Color, 0, 0.75};
      if (!setup_.inputs.empty()) shader.depth = setup_.inputs[0];
    } else {
      for (Term& input : setup_.inputs) input.scale *= setup_.varying_scale;
      std::ranges::copy(setup_.inputs, output.begin() + (places == 1 ? 0 : 1));
    }
    if (target_.colors.empty()) return;
    for (Term& term : output) term.scale *= setup_.output_scale;
    const Output turned{output[2], output[0], output[1], output[3]};
    if (is(Setup::Targets::Two) || is_dual_source(draw_.blend)) {
      shader.outputs = {output, turned};
    } else if (is(Setup::Targets::Three)) {
      shader.outputs = {output, output, turned};
    } else if (is(Setup::Targets::Second)) {
      shader.outputs = {color, output};
      for (Term& term : shader.outputs[0]) term.scale *= setup_.output_scale;
    } else if (output != output_of(Input::Color)) {
      shader.outputs = {output};
    }
  }

  Float4 position(const Viewport& viewport, Point point, float z, float w = 1) const {
    const float shift = target_.api == Api::D3D9 ? 0.5F : 0;
    return clip_from_window(viewport, setup_.x + point.x - shift, setup_.y + point.y - shift, z, w);
  }

  Vertex vertex(Point point) const {
    const bool right = 2 * point.x >= setup_.length;
    const bool sloped = setup_.z_slope == 0 && setup_.has(kSlope);
    const float z = sloped ? 0.1875F + point.x / 32 : setup_.z + setup_.z_slope * point.x;
    const float w = !setup_.has(kUnequalW) ? 1 : right ? 2 : 0.25F;
    Float4 color = setup_.color;
    if (right && setup_.has(kGradient)) color[0] = 0.2F;
    if (draw_.blend.alpha_to_coverage) color[3] = 8 * (3 - point.y);
    const float distance = setup_.cut_by_distance ? (kCorner - point.x - point.y) * w : 0;
    return {position(viewport_of(draw_, target_), point, window_z(z), w), color, {distance}};
  }

  // Further along the same line in clip space, on which w falls from 1 on the left to 1/2 here.
  Vertex behind_eye(Point point) const {
    const Vertex left = vertex({0, point.y});
    Vertex far = vertex(point);
    for (std::size_t i = 0; i < 4; ++i) {
      far.clip[i] = 1.5F * far.clip[i] - 2 * left.clip[i];
      far.clip_distance[i] = 1.5F * far.clip_distance[i] - 2 * left.clip_distance[i];
      if (far.color[i] != left.color[i]) far.color[i] = 3 * far.color[i] - 2 * left.color[i];
    }
    return far;
  }

  float window_z(float z) const {
    const Viewport viewport = viewport_of(draw_, target_);
    return viewport.min_depth + z * (viewport.max_depth - viewport.min_depth);
  }

  void add(std::initializer_list<Point> points) {
    for (const Point& point : points) {
      const bool moves = setup_.passes_eye && 2 * point.x >= setup_.length;
      draw_.vertices.push_back(moves ? behind_eye(point) : vertex(point));
    }
  }

  void place_vertices() {
    const int each = vertices_per_primitive(draw_.topology);
    if (each == 1) place_points();
    if (each == 2) place_lines();
    if (each == 3) place_triangles();
  }

  void place_points() {
    if (setup_.passes_eye) throw SceneError("vertices", "a point cannot pass the eye");
    // At these counts a point's sides can cut pixels, and still miss every sample.
    const int count = setup_.rasterized_samples();
    const float x = count == 4 || count == 8 ? 0.75F : 0.5F;
    for (const float y : {0.5F, 1.5F, 2.5F, 3.5F})
      add({{x, y}, {x + 2, y}, {x + 4, y}, {x + 6, y}});
    if (setup_.length > 8) add({{setup_.length, 0.5}});
  }

  // An aliased list covers whole pixels, and so the same samples as rectangles 1 wide.
  void place_lines() {
    const bool aliased = !draw_.rasterizer.multisample_enable;
    const bool list = draw_.topology == Topology::LineList;
    const float inset = aliased && list ? 0 : 0.3125F;
    std::array<float, 2> ends{inset, setup_.length - inset};
    for (const float y : aliased ? std::vector{0.5F, 1.5F, 2.5F, 3.5F} : std::vector{1.0F, 3.0F}) {
      add({{ends[0], y}, {ends[1], y}});
      if (!list) std::swap(ends[0], ends[1]);
    }
  }

  // A strip from the left side to the right, whose third triangle folds back and so turns over.
  void place_triangles() {
    const Point top_left{0, 0};
    const Point bottom_left{0, 58.0F / 16};
    const Point top_right{setup_.length, 11.0F / 16};
    const Point bottom_right{setup_.length, 63.0F / 16};
    if (setup_.back == draw_.rasterizer.front_counter_clockwise) {
      add({bottom_left, top_left, bottom_right, top_right});
    } else {
      add({top_left, bottom_left, top_right, bottom_right});
    }
    std::vector<Vertex>& strip = draw_.vertices;
    if (setup_.decoy) {
      add({{0, 2}});
      strip.back().color[1] = 1;
      strip.back().clip[2] -= strip.back().clip[3] / 8;
    }
    if (draw_.topology == Topology::TriangleStrip) return;
    std::vector<Vertex> list;
    for (std::size_t i = 0; i + 2 < strip.size(); ++i) {
      list.insert(list.end(), {strip[i], strip[i + 1 + i % 2], strip[i + 2 - i % 2]});
    }
    draw_.vertices = std::move(list);
  }

  Draw& add_quadrilateral(std::initializer_list<Point> corners, float z, const Float4& color) {
    Draw draw{.topology = Topology::TriangleStrip};
    // No page says how a draw without antialiasing is tested against samples that differ.
    draw.rasterizer.multisample_antialias = draw_.rasterizer.multisample_antialias;
    for (const Point& corner : corners) {
      draw.vertices.push_back({position(viewport_of(draw, target_), corner, z), color});
    }
    return std::get<Draw>(steps_.emplace_back(std::move(draw)));
  }

  void store_depth(float left, float right, float z) {
    add_quadrilateral({{left, 0}, {right, 0.0625}, {left - kLean, 4}, {right - kLean, 4}}, z,
                      setup_.ground)
        .depth_stencil.depth_func = Comparison::Always;
  }

  void store_stencil(float row, std::uint8_t value) {
    add_quadrilateral({{0, row}, {8, row - kLean}, {0, row + 1}, {8, row + 1 - kLean}}, 0.5,
                      setup_.ground)
        .depth_stencil = {.depth_enable = false,
                          .stencil_enable = true,
                          .stencil_ref = value,
                          .front = {.pass = StencilOp::Replace}};
    stencil_values_.push_back(value);
  }

  // Stores the depth that the subject will have. Unless that is plain, its own primitives do.
  void store_own_depth() {
    const Rasterizer& state = draw_.rasterizer;
    const bool biased = state.depth_bias != 0 || state.slope_scaled_depth_bias != 0;
    if (!biased && !draw_.shader.depth && setup_.z_slope == 0 && !setup_.has(kSlope)) {
      return store_depth(0.5, 3.5, window_z(setup_.z));
    }
    Draw twin{.topology = draw_.topology,
              .viewport = draw_.viewport,
              .rasterizer = draw_.rasterizer,
              .depth_stencil = {.depth_func = Comparison::Always},
              .shader = draw_.shader,
              .vertices = draw_.vertices};
    twin.shader.discard.reset();
    twin.shader.coverage.reset();
    twin.shader.uav_add.reset();
    if (is_dual_source(draw_.blend)) twin.shader.outputs.resize(1);
    if (!target_.colors.empty()) twin.blend.targets = {kNoColor};
    steps_.emplace_back(std::move(twin));
    store_depth(3, 8, 1);
  }

  void prepare() {
    Clear clear;
    if (!target_.colors.empty()) clear.color = setup_.ground;
    if (has_depth()) clear.depth = 1;
    if (has_depth() && format_info(target_.depth).has_stencil) clear.stencil = kLowStencil;
    steps_.emplace_back(clear);
    if (has_depth() && setup_.has(kDepthTie)) store_own_depth();
    if (has_depth() && setup_.has(kDepthTest)) store_depth(4, 6, 0.125);
    if (!uses_stencil()) return;
    if (setup_.has(kStencilTie)) store_stencil(1, kStencilReference);
    store_stencil(2, kHighStencil);
    if (setup_.extreme_stencil) store_stencil(3, *setup_.extreme_stencil);
  }

  std::optional<Source> make_source() {
    if (setup_.copies) {
      const Copy copy{target_.api == Api::D3D9 ? CopyMethod::Stretch : CopyMethod::Subresource};
      Clear other = std::get<Clear>(steps_.front());
      if (other.color) other.color = Float4{1, 1, 0, 0};
      if (other.depth) other.depth = 0.25;
      if (other.stencil) other.stencil = kHighStencil;
      return Source{target_, std::exchange(steps_, {other, copy})};
    }
    if (std::ranges::count(setup_.inputs, Input::Load, &Term::input) == 0) return std::nullopt;
    return Source{target_of(target_.width, target_.height, setup_.rasterized_samples()),
                  {Clear{.color = palette(29)}}};
  }

  // The draw's state is still bound, and the rectangles meet pixels that it has kept out.
  void clear_rects() {
    if (target_.colors.empty()) throw SceneError("target.color", "there is no colour target");
    const int x = setup_.x;
    const int y = setup_.y;
    steps_.emplace_back(Clear{.color = Float4{1, 0, 1, 1},
                              .rects = {{x + 3, y, x + 4, y + 2}, {x + 7, y + 3, x + 8, y + 4}}});
  }

  // Direct3D 9 cannot read depth or stencil back, so further draws turn them into green and blue.
  void reveal() {
    const auto probe = [&](float z, std::uint8_t channel, const DepthStencil& test) {
      const float level = unorm(static_cast<int>(steps_.size()) * 16, 8);
      Draw& draw = add_quadrilateral({{0, 0}, {8, 0}, {0, 4}, {8, 4}}, z, {0, level, level, 0});
      draw.depth_stencil = test;
      draw.blend.targets = {{.write_mask = channel}};
    };
    for (const float z : {0.875F, 0.425F, 0.3F}) {
      if (has_depth()) probe(z, 0x2, {.depth_write = false, .depth_func = Comparison::Greater});
    }
    if (!uses_stencil()) return;
    for (const std::uint8_t value : stencil_values_) {
      probe(0.5, 0x4,
            {.depth_enable = false,
             .stencil_enable = true,
             .stencil_ref = value,
             .front = {.func = Comparison::Equal}});
    }
  }

  Setup setup_;
  Target& target_ = setup_.target;
  Draw& draw_ = setup_.draw;
  std::vector<std::uint8_t> stencil_values_{kLowStencil};
  std::vector<Step> steps_;
};

}  // namespace

void Setup::keep_from_border() {
  if (y != 0) return;
  target.width += 8;
  target.height = 8;
  x += 4;
  last_column += 4;
  y = 2;
}

RecipeScene steps_for(Setup setup) {
  return Builder(std::move(setup)).build();
}

}  // namespace msaaref::pair
