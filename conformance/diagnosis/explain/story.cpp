// Takes one pixel through a scene's steps.

#include "conformance/diagnosis/explain/telling.hpp"
#include "conformance/judge/values.hpp"
#include "model/engine/render.hpp"
#include "model/spec/clear.hpp"
#include "model/spec/pipeline.hpp"
#include "model/spec/unbound.hpp"
#include "vectors/format/wire/names.hpp"

namespace msaaref {
namespace {

class Teller {
 public:
  Teller(const Scene& scene, Story& story)
      : unbound_(binds_nothing(scene.target)),
        scene_(unbound_ ? with_stand_in(scene) : scene),
        story_(story) {}

  void tell() {
    if (unbound_)
      story_.add(
          0, "nothing is bound, so no colour is kept and the sample mask has no effect [3.5.6.4]");
    if (scene_.source) tell_source();
    for (std::size_t step = 0; step < scene_.steps.size(); ++step) tell_step(step);
    tell_result();
  }

 private:
  void tell_source() {
    story_.add(0, "the source is drawn first");
    tell_texel(story_.x, story_.y, 1, "in this pixel");
  }

  // False if the source has no such texel.
  bool tell_texel(int x, int y, int depth, const char* where) {
    for (const Plane& plane : pipeline_.source()) {
      const PlaneLayout& layout = plane.layout();
      if (x < 0 || y < 0 || x >= layout.width || y >= layout.height) return false;
      std::string samples;
      for (int sample = 0; sample < layout.samples; ++sample) {
        samples.append(sample == 0 ? "" : " | ")
            .append(describe_texel(plane, layout.index(x, y, sample)));
      }
      story_.add(depth, "{}, the samples of {} are {}", where, layout.name, samples);
    }
    return true;
  }

  void tell_planes(const char* section) {
    for (const Plane& plane : pipeline_.surface().planes) {
      story_.add(1, "{} is now {} [{}]", plane.layout().name, describe_texel(plane, index_),
                 section);
    }
  }

  void tell_step(std::size_t index) {
    const Step& step = scene_.steps[index];
    const auto heading = [&](const char* kind) {
      const bool here = reaches(step, scene_.target.slice, scene_.target);
      story_.add(0, "step {}: {}{}", index, kind, here ? "" : ", in another slice");
      return here;
    };
    const auto run = [&](bool listening) {
      listener_.step = listening ? std::optional(index) : std::nullopt;
      listener_.far = 0;
      pipeline_.run(step);
    };
    match(
        step,
        [&](const Clear& clear) {
          run(false);
          if (heading("clear")) tell_clear(clear);
        },
        [&](const Copy& copy) {
          run(false);
          if (heading("copy")) tell_copy(copy);
        },
        [&](const Draw& draw) {
          if (!heading("draw")) return run(false);
          if (DrawState(draw, scene_.target).undefined != Undefined::Nowhere)
            story_.add(1, "what this state draws is undefined [3.5.4.1, 19.2.4.1]");
          tell_bindings(draw);
          run(true);
          if (listener_.far != 0)
            story_.add(1, "{} primitives do not come near this pixel", listener_.far);
        },
        [&](const Resolve& resolve) {
          if (!heading("resolve")) return run(false);
          tell_resolve(resolve);
          run(true);
        },
        [&](const DepthOfField&) {
          heading("depth of field, which reads the samples and changes none");
        });
  }

  void tell_bindings(const Draw& draw) {
    const Target& target = scene_.target;
    for (std::size_t slot = 0; slot < target.colors.size(); ++slot) {
      if (!target.colors[slot].is_bound())
        story_.add(1, "slot {} is empty, so output {} goes to no target [17.14]", slot, slot);
    }
    if (const Resolve* read = resolve_read_by(draw, scene_))
      story_.add(1, "load_resolved reads this pixel of {} [22.4.6]",
                 std::string(plane_of(*read, scene_)));
    const auto [right, down] = draw.shader.load_offset;
    if (!scene_.source || (right == 0 && down == 0)) return;
    const int x = story_.x + right;
    const int y = story_.y + down;
    story_.add(1, "its loads read texel {},{} of the source [22.4.7]", x, y);
    if (!tell_texel(x, y, 2, "there"))
      story_.add(2, "that is out of bounds, so each channel that the format has is 0 [22.4.7]");
  }

  void tell_copy(const Copy& copy) {
    const char* section = copy.method == CopyMethod::Subresource ? "5.6.2"
                          : copy.method == CopyMethod::Resource  ? "5.6.3"
                                                                 : "5.6.6";
    story_.add(1, "from {}, by the method {} [{}]",
               copy.from_slice ? fmt::format("slice {}", *copy.from_slice) : "the source",
               name_of(copy.method), section);
    tell_planes(section);
  }

  void tell_clear(const Clear& step) {
    if (cleared_parts(step, story_.pixel()).empty())
      return story_.add(1, "the pixel is outside its rectangles [5.2.3.3]");
    tell_planes(step.rects.empty() ? "5.2.3.1" : "5.2.3.3");
  }

  void tell_resolve(const Resolve& step) {
    if (steps_of<Resolve>(scene_).size() > 1) {
      story_.add(1, "it reads {}, and its result is the plane {}",
                 std::string(planes::color(step.target)), std::string(plane_of(step, scene_)));
    }
    if (has_mips_or_faces(step)) {
      story_.add(1, "it writes mip {} of {} {}, and no other subresource [5.6.6]", step.dest_mip,
                 step.dest_cube ? "face" : "slice", step.dest_slice);
    }
    if (scene_.target.samples == 1) return story_.add(1, "the one sample is copied [5.6.6]");
    story_.add(1, "the samples are read as {} [5.6.6]", format_read_by(step, scene_.target).name);
  }

  void tell_result() {
    const Expectation expectation = expect_area({}, scene_, story_.pixel());
    story_.add(0, "result");
    for (const PlaneLayout& layout : layouts_) {
      if (layout.kind != PlaneKind::Samples && layout.id().content != Content::Resolved &&
          layout.name != planes::kFocused && layout.name != planes::kUav)
        continue;
      if (unbound_ && layout.kind == PlaneKind::Samples) continue;
      const ExpectedPlane& plane = expectation.planes.at(layout.name);
      const std::size_t index =
          layout.kind == PlaneKind::Samples ? index_ : layout.index(story_.x, story_.y);
      story_.add(1, "{} is ideally {}", layout.name, describe_texel(plane.ideal(), index));
      for (int i = 0; i < plane.format().channel_count; ++i) {
        const Value value = plane.get(index, i);
        const Channel& channel = plane.format().channels[i];
        if (value.allowed.low == value.allowed.high) continue;
        const std::string name =
            plane.format().channel_count == 1 ? "it" : std::string(1, "RGBA"[channel.component]);
        story_.add(2, "{} may be {} (basis: {})", name,
                   value.basis == Basis::Open ? "anything" : describe_range(channel, value.allowed),
                   name_of(value.basis));
      }
    }
    if (!unbound_ && expectation.outcomes.contains(index_))
      tell_outcomes(expectation.outcomes.at(index_));
  }

  void tell_outcomes(const std::vector<Outcome>& outcomes) {
    story_.add(
        1,
        "conforming devices may decide differently here, and must match one of these as a whole:");
    for (const Outcome& outcome : outcomes)
      story_.add(2, "{}", describe_outcome(outcome, scene_, "; "));
  }

  bool unbound_;
  const Scene scene_;
  Story& story_;
  Listener listener_{story_};
  Pipeline pipeline_{scene_, story_.pixel(), listener_.stages};
  std::vector<PlaneLayout> layouts_ = plane_layouts(scene_);
  std::size_t index_ = layouts_[0].index(story_.x, story_.y, story_.sample);
};

}  // namespace

Story tell(const Scene& scene, int x, int y, int sample) {
  validate(scene);
  const Target& target = scene.target;
  if (x < 0 || x >= target.width || y < 0 || y >= target.height) {
    throw std::invalid_argument(
        fmt::format("pixel {},{} is outside the {}x{} target", x, y, target.width, target.height));
  }
  if (sample < 0 || sample >= target.samples) {
    throw std::invalid_argument(
        fmt::format("there is no sample {}; the target has 0 to {}", sample, target.samples - 1));
  }
  Story story{x, y, sample};
  const Subpixel offset = sample_positions(target)[sample];
  const double center = target.api == Api::D3D9 ? 0 : 0.5;
  story.add(0, "pixel {},{} sample {} lies at ({}, {}) [19.2.4]", x, y, sample,
            x + center + offset.x / 256.0, y + center + offset.y / 256.0);
  Teller(scene, story).tell();
  return story;
}

}  // namespace msaaref
