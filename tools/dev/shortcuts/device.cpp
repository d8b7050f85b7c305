#include "tools/dev/shortcuts/device.hpp"

#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/spec/clear.hpp"
#include "model/spec/copy.hpp"
#include "model/spec/resolve.hpp"
#include "model/spec/unbound.hpp"
#include "tools/dev/shortcuts/clear.hpp"
#include "tools/dev/shortcuts/draw.hpp"
#include "tools/dev/shortcuts/driver.hpp"
#include "tools/dev/shortcuts/schedule.hpp"

namespace msaaref::shortcuts {
namespace {

constexpr std::int64_t kMostSamplesInPlane = std::int64_t{1} << 22;

// Whether all but these members have their defaults, so that one added later is refused.
template <class Struct, class... Members>
bool has_only(const Struct& given, Members... members) {
  Struct known{};
  ((known.*members = given.*members), ...);
  // A NaN equals nothing, so then the comparison cannot tell.
  const Struct copy = known;
  return known == given || known != copy;
}

bool knows(const Draw& draw) {
  using D = DepthStencil;
  using P = PixelProgram;
  using R = Rasterizer;
  using T = TargetBlend;
  const auto knows_blend = [](const T& blend) {
    return has_only(blend, &T::enable, &T::src, &T::dest, &T::op, &T::src_alpha, &T::dest_alpha,
                    &T::op_alpha, &T::write_mask);
  };
  return has_only(draw, &Draw::topology, &Draw::viewport, &Draw::scissor, &Draw::rasterizer,
                  &Draw::depth_stencil, &Draw::blend, &Draw::sample_mask, &Draw::shader,
                  &Draw::query, &Draw::slice, &Draw::vertices) &&
         draw.topology <= Topology::TriangleStrip &&
         has_only(draw.rasterizer, &R::cull, &R::front_counter_clockwise, &R::depth_bias,
                  &R::depth_bias_clamp, &R::slope_scaled_depth_bias, &R::depth_clip,
                  &R::multisample_enable, &R::forced_sample_count, &R::multisample_antialias,
                  &R::antialiased_line_enable, &R::float_depth_bias) &&
         has_only(draw.depth_stencil, &D::depth_enable, &D::depth_write, &D::depth_func,
                  &D::stencil_enable, &D::stencil_read_mask, &D::stencil_write_mask,
                  &D::stencil_ref, &D::front, &D::back) &&
         has_only(draw.blend, &Blend::alpha_to_coverage, &Blend::factor, &Blend::targets,
                  &Blend::alpha_switch) &&
         std::ranges::all_of(draw.blend.targets, knows_blend) &&
         has_only(draw.shader, &P::interpolation, &P::position, &P::outputs, &P::depth,
                  &P::coverage, &P::discard, &P::early_depth_stencil, &P::sample, &P::offset,
                  &P::texture_samples, &P::reduce, &P::uav_add, &P::load_offset, &P::depth_mode,
                  &P::none);
}

bool knows_step(const Step& step) {
  if (const Draw* draw = as<Draw>(step)) return knows(*draw);
  if (const Clear* clear = as<Clear>(step)) {
    return has_only(*clear, &Clear::color, &Clear::depth, &Clear::stencil, &Clear::slice,
                    &Clear::slices, &Clear::rects);
  }
  if (const Copy* copy = as<Copy>(step)) {
    return copy->method <= CopyMethod::Resolve &&
           has_only(*copy, &Copy::method, &Copy::planes, &Copy::from_slice, &Copy::slice);
  }
  const Resolve* resolve = as<Resolve>(step);
  return resolve != nullptr && has_only(*resolve, &Resolve::format, &Resolve::target,
                                        &Resolve::slice, &Resolve::dest_slice, &Resolve::dest_mip,
                                        &Resolve::dest_mips, &Resolve::dest_cube);
}

bool knows(const Scene& scene) {
  using T = Target;
  const T& target = scene.target;
  return target.samples <= kMostSamples &&
         std::int64_t{target.width} * target.height * target.samples <= kMostSamplesInPlane &&
         has_only(scene, &Scene::target, &Scene::steps, &Scene::source) &&
         has_only(target, &T::width, &T::height, &T::samples, &T::pattern, &T::colors, &T::depth,
                  &T::array_size, &T::slice, &T::api, &T::quality, &T::nonmaskable, &T::positions,
                  &T::resolve_filter) &&
         std::ranges::all_of(scene.steps, knows_step) &&
         (!scene.source || knows(as_scene(*scene.source)));
}

class Device {
 public:
  Device(const Scene& scene, Switch& bug) : scene_(scene), bug_(bug), driver_(bug), states_(bug) {
    for (const PlaneLayout& layout : plane_layouts(scene)) {
      if (layout.kind == PlaneKind::Samples) layouts_.push_back(layout);
      if (!has_samples(layout.kind)) frame_.emplace(layout.name, layout);
    }
    if (scene.source) draw_source(as_scene(*scene.source));
    for (const Step* step : schedule(scene, bug)) {
      const int slice = slice_of(*step, scene.target);
      if (const Clear* clear = as<Clear>(*step)) run(*clear, slice);
      if (const Draw* draw = as<Draw>(*step)) run(*draw);
      if (const Copy* copy = as<Copy>(*step)) run(*copy, slice);
      if (const Resolve* resolve = as<Resolve>(*step)) run(*resolve, slice);
      before_ = step;
    }
  }

  Frame read_back() && {
    const auto add = [&](Plane plane) {
      const std::string name = plane.layout().name;
      frame_.emplace(name, std::move(plane));
    };
    for (const Memory& memory : planes_of(scene_.target.slice)) add(memory.decompress());
    for (const Memory& memory : source_) add(source_plane(memory.decompress()));
    return std::move(frame_);
  }

 private:
  std::vector<Memory>& planes_of(int slice) {
    std::vector<Memory>& planes = slices_[slice];
    while (planes.size() < layouts_.size()) planes.emplace_back(layouts_[planes.size()], bug_);
    return planes;
  }

  void draw_source(const Scene& source) {
    source_ = std::move(Device(source, bug_).planes_of(source.target.slice));
    for (std::size_t i = 0; i < source_.size(); ++i) {
      const bool is_stencil = i == source.target.colors.size() + 1;
      const bool unfilled = (is_stencil && bug_("load.cleared_stencil")) ||
                            (source_[i].is_cleared_to_black() && bug_("load.opaque_black"));
      const Memory& plane = source_[i];
      std::optional<Texel> fill;
      if (unfilled || (!plane.is_untouched() && bug_("load.mixed_plane"))) fill = Texel{};
      if (plane.is_depth() && plane.clear_value() != Texel{} && bug_("load.cleared_depth"))
        fill = Texel{encode(plane.format().channels[0], Exact(1.0))};
      if (plane.format().channels[0].encoding == Encoding::Srgb && bug_("load.clear_srgb"))
        fill = without_srgb(plane.format(), plane.clear_value());
      loaded_.push_back(plane.decompress(
          fill, !is_stencil && plane.format().is_integer() && bug_("load.fragment_number")));
    }
  }

  void run(const Clear& step, int first) {
    const std::vector<std::size_t> slots = bound_slots(scene_.target);
    const std::size_t colors = slots.size();
    const Draw& last = driver_.last_sent();
    const std::vector<Rect> parts = clear_rects(step, whole_of(scene_.target), last, bug_);
    const int end = first > 0 && step.slices > 1 && bug_("clear.slice_count") ? step.slices
                                                                              : first + step.slices;
    for (int slice = first; slice < end; ++slice) {
      std::vector<Memory>& planes = planes_of(slice);
      for (std::size_t i = 0; i < planes.size(); ++i) {
        const std::optional<Float4> value = cleared_value(step, i, colors);
        if (!value || (i == colors && !last.depth_stencil.depth_write && bug_("clear.depth_mask")))
          continue;
        const bool reused = i > 0 && i < colors &&
                            widths_of(planes[i].format()) == widths_of(planes[0].format()) &&
                            bug_("key.clear_format");
        Texel texel = clear_code(step, planes[reused ? 0 : i].format(), *value, bug_);
        if (planes[i].format().channels[0].encoding == Encoding::Srgb &&
            scene_.target.colors[slots[i]].view != Format::UNKNOWN && bug_("clear.view_format"))
          texel = without_srgb(planes[i].format(), texel);
        for (const Rect& part : parts) planes[i].clear(texel, part, slice == first);
        if (i < colors && slices_.size() > 1 && bug_("clear.shared_slices")) {
          for (auto& [number, others] : slices_) others[i].set_clear_value(planes[i].clear_value());
        }
        if (i > colors && !step.depth && bug_("clear.stencil_only")) planes[colors].reset_spans();
        if (i == colors && i + 1 < planes.size() && !step.stencil && bug_("clear.depth_only"))
          planes[i + 1].reset_spans();
      }
    }
  }

  void run(const Draw& given) {
    const Draw& draw = driver_.send(given, before_);
    int slice = draw.slice.value_or(scene_.target.slice);
    if (slice >= 512 && bug_("limit.slice_bits")) slice %= 512;
    if (resolve_read_by(given, scene_) != nullptr &&
        (sampled_ == nullptr || !bug_("load.first_resolve")))
      sampled_ = destination_;
    const Bindings bound{scene_.target,
                         planes_of(slice),
                         draw.shader.uav_add ? &frame_.at(planes::kUav) : nullptr,
                         scene_.source ? &scene_.source->target : nullptr,
                         loaded_,
                         sampled_,
                         !source_.empty() && source_[0].is_untouched()};
    const std::optional<std::int64_t> counted = draw_tiles(draw, bound, states_, bug_);
    if (!draw.query && !driver_.joined_query()) return;
    Plane& results = frame_.at(planes::kQueries);
    std::int64_t visible = counted.value_or(0);
    if (!draw.query) visible += results.get(--queries_);
    if (!counted && queries_ > 0 && bug_("query.no_bin")) visible = results.get(queries_ - 1);
    if (queries_ >= 64 && bug_("query.slots")) visible += results.get(queries_ - 64);
    results.set(queries_++, 0, static_cast<Bits>(visible));
  }

  // False if the copy is left to the copy engine.
  bool draw_copy(const Memory& from, Memory& to, Aspect aspect) {
    const Draw& last = driver_.last_sent();
    const Channel& first = from.format().channels[0];
    const SampleMask all = all_samples(scene_.target.samples);
    const bool masked =
        aspect == Aspect::Color && (last.sample_mask & all) != all && bug_("copy.sample_mask");
    const bool clamped = aspect == Aspect::Depth && last.viewport && bug_("copy.viewport_depth");
    if (!masked && !clamped) return false;
    const Viewport range = viewport_of(last, scene_.target);
    for_each_pixel(whole_of(scene_.target), [&](int x, int y) {
      for_each_sample(masked ? last.sample_mask & all : all, [&](int sample) {
        Texel texel = from.read(x, y, sample);
        if (clamped)
          texel[0] =
              encode(first, clamp(decode(first, texel[0]), range.min_depth, range.max_depth));
        to.write(x, y, only(sample), texel);
        widen(to.tile(x, y).span, to.code(texel[0]));
      });
    });
    return true;
  }

  void run(const Copy& step, int slice) {
    if (step.method == CopyMethod::Resource && slice > 0 && bug_("copy.resource_slice")) return;
    const Target& origin = origin_of(step, scene_);
    const std::vector<Memory>& from = step.from_slice ? planes_of(*step.from_slice) : source_;
    bool repeated = false;  // Of the plane before.
    for (const CopiedPlane& plane : copied_planes(step, origin, scene_.target)) {
      Memory& to = planes_of(slice)[plane.written];
      const bool is_stencil = plane.read > 0 && from[plane.read - 1].is_depth();
      if (is_stencil && from[plane.read - 1].is_untouched() && bug_("copy.stencil_plane")) {
        to.clear(from[plane.read].clear_value(), whole_of(origin), true);
        continue;
      }
      if (is_stencil && repeated && bug_("copy.stencil_version")) continue;
      repeated = to.is_copy_of(from[plane.read]);
      if (moves_bits(step) || origin.samples == 1) {
        if (!draw_copy(from[plane.read], to, plane.aspect)) to.copy(from[plane.read]);
        continue;
      }
      const Format format = resolved_source_formats(scene_).at(plane.read);
      const Plane resolved = from[plane.read].resolve(format_read_by({format}, origin));
      const bool was_untouched = to.is_untouched();
      for_each_pixel(whole_of(origin), [&](int x, int y) {
        if (from[plane.read].tile(x, y).cleared && to.tile(x, y).cleared &&
            bug_("resolve.into_cleared"))
          return;
        const Texel texel = texel_at(resolved, resolved.layout().index(x, y));
        to.write(x, y, 1, texel);
        if (plane.aspect == Aspect::Depth && !bug_("depth.resolved"))
          widen(to.tile(x, y).span, to.code(texel[0]));
      });
      if (was_untouched && bug_("clear.after_resolve")) to.assume_untouched();
    }
  }

  void run(const Resolve& step, int slice) {
    Memory& from = planes_of(slice)[plane_of_slot(scene_.target, step.target)];
    const FormatInfo format = format_read_by(step, scene_.target);
    const bool repeated =
        !from.take_changed() &&
        (last_resolved_ == &from || (last_resolved_ != nullptr && bug_("key.resolve_source"))) &&
        (destination_->layout().format == format.format || bug_("key.resolve_format"));
    const FormatInfo& first = planes_of(slice)[0].format();
    const bool shared = &from != planes_of(slice).data() && !first.is_integer() &&
                        widths_of(first) == widths_of(format) && bug_("key.resolve_target");
    // After a resolve that is skipped, the destination has the same bits under this step's format.
    const Plane texels = repeated ? *destination_ : from.resolve(shared ? first : format);
    destination_ = &frame_.at(plane_of(step, scene_));
    const bool moved = std::exchange(last_dest_slice_, step.dest_slice) != step.dest_slice;
    if (repeated && moved && bug_("key.resolve_dest")) return;
    if (step.dest_slice >= scene_.target.array_size && bug_("resolve.face_limit")) return;
    Rect area = whole_of(scene_.target);
    const Draw* draw = before_ != nullptr ? as<Draw>(*before_) : nullptr;
    if (draw != nullptr && draw->scissor && bug_("resolve.scissor"))
      area = intersect(area, *draw->scissor);
    const unsigned mask = draw != nullptr ? draw->blend.for_target(step.target).write_mask : 0xf;
    const bool alike = scene_.target.pattern == Pattern::Center && bug_("resolve.center_pattern");
    for_each_pixel(area, [&](int x, int y) {
      const std::size_t index = texels.layout().index(x, y);
      Texel texel = alike ? from.read(x, y, 0) : texel_at(texels, index);
      for (int i = 0; i < format.channel_count; ++i) {
        if (!has(mask, format.channels[i].component) && bug_("resolve.write_mask")) texel[i] = 0;
      }
      set_texel(*destination_, index, texel);
    });
    last_resolved_ = &from;
  }

  const Scene& scene_;
  Switch& bug_;
  Driver driver_;
  States states_;
  const Step* before_ = nullptr;  // The step that ran last.
  std::vector<PlaneLayout> layouts_;
  std::map<int, std::vector<Memory>> slices_;
  std::vector<Memory> source_;
  std::vector<Plane> loaded_;  // The source, as shaders see it.
  Frame frame_;
  const Memory* last_resolved_ = nullptr;
  Plane* destination_ = nullptr;  // Of that resolve.
  int last_dest_slice_ = 0;
  const Plane* sampled_ = nullptr;  // The resolve in the texture cache.
  std::size_t queries_ = 0;
};

}  // namespace

std::optional<Frame> draw_scene(const Scene& scene, Switch& bug) {
  if (!knows(scene)) return std::nullopt;
  if (!binds_nothing(scene.target)) return Device(scene, bug).read_back();
  Frame frame = Device(with_stand_in(scene), bug).read_back();
  frame.erase(planes::kColor);
  return frame;
}

}  // namespace msaaref::shortcuts
