// Several steps on one target, with a few features, and state that changes a piece at a time.
#include <bit>

#include "conformance/diagnosis/fuzz/painter.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref {
namespace {

constexpr int kStates = 7;  // With the probes. Each costs a driver a pipeline.
constexpr int kProbes = 2;

class FrameMaker {
 public:
  FrameMaker(Scene empty, Dice& state, Dice& dice, Subject subject, bool probed)
      : empty_(std::move(empty)), dice_(dice), subject_(subject), probed_(probed) {
    if (empty_.source) empty_.source->steps.clear();  // They would only slow each check.
    // A state may be valid only after a resolve, if it reads the result.
    if (state.tries("resolve") && state.allows(alone(Resolve{}))) empty_.steps = {Resolve{}};
    for (int i = 0; probed && empty_.target.depth != Format::UNKNOWN && i < kProbes; ++i)
      probes_.push_back(probing_draw(empty_.target, state));
    const bool steady = state.one_in(4);
    const std::size_t most = subject == Subject::Transfers ? 2 + probes_.size() : kStates;
    if (subject == Subject::Transfers) states_ = {{.rasterizer = {.cull = Cull::None}}};
    while (states_.size() + probes_.size() < most) states_.push_back(next_state(state, steady));
  }

  std::vector<Step> steps(Painter& painter, int count) {
    if (!dice_.one_in(8)) add(painter.clear(true), true);
    if (dice_.one_in(8)) {
      for (Draw& draw : painter.mosaic()) steps_.emplace_back(std::move(draw));
    }
    const int states = static_cast<int>(states_.size());
    int at = dice_.between(0, states - 1);
    std::vector<std::size_t> moves(steps_.empty() ? 0 : 1);  // The steps that are no probes.
    for (; count > 0; --count) {
      const std::size_t before = steps_.size();
      const int kind = dice_.between(0, subject_ == Subject::Transfers ? 9 : 15);
      if (kind < 2) {
        add(painter.clear(false));
        // A device may take the first of two for overwritten.
        if (dice_.one_in(3)) add(painter.clear(false));
      } else if (kind < 4 && add_copy()) {
        if (subject_ != Subject::Transfers) add_probe(painter);
      } else if (kind == 4 && dice_.tries("resolve")) {
        add_resolve();
      } else if ((kind == 5 || (kind < 8 && subject_ == Subject::Transfers)) && moves.size() > 1) {
        // A device may take it for redundant.
        const int last = static_cast<int>(moves.size()) - 1;
        add_step(steps_[moves[std::max(last - dice_.one_of({0, 1, 1, 1, 2, 2, 3, last}), 0)]]);
      } else {
        at = (at + dice_.one_of({0, 1, 1, 1, states - 1, 2, 3})) % states;
        Draw draw = states_[at];
        // The summaries of depth and stencil change most where a draw covers whole tiles.
        const bool plain = draw.topology == Topology::TriangleList && !draw.scissor;
        plain && !probes_.empty() && dice_.one_in(4) ? painter.cover(draw) : painter.paint(draw);
        if (!add(draw) && !empty_.steps.empty() && add(Resolve{})) add(draw);
      }
      if (steps_.size() > before) moves.push_back(before);
      if (count == 1 || !dice_.one_in(3)) add_probe(painter);
    }
    if (dice_.tries("resolve")) add_resolve();
    if (dice_.tries("typeless") && dice_.tries("resolve")) add_resolve();
    return std::move(steps_);
  }

 private:
  Scene alone(Step step) const {
    Scene scene = empty_;
    if (as<Draw>(step) == nullptr) scene.steps.clear();
    scene.steps.push_back(std::move(step));
    return scene;
  }

  Draw fresh_state(Dice& state) const {
    if (has_stencil(empty_.target) && state.one_in(subject_ == Subject::Stencil ? 2 : 3) &&
        state.tries("stencil")) {
      Scene scene = alone(stencil_draw(empty_.target, state));
      if (state.one_in(2) && state.allows(scene))
        add_feature(scene, state.one_in(4) ? feature_named("no-shader") : random_spoiler(state),
                    state);
      if (state.allows(scene)) return *as<Draw>(scene.steps.back());
    }
    for (int tries = 0; tries < 4; ++tries) {
      const bool loads = empty_.source && state.tries("load");
      Scene scene = alone(loads ? loading_draw(empty_.source->target, state) : Draw{});
      if (!state.allows(scene)) continue;
      const Feature* lead = state.lead;
      if (state.one_in(3)) state.lead = &random_spoiler(state);
      if (state.lead != nullptr && state.one_in(3)) {
        // Most shortcuts are taken only if nothing else is in the way.
        as<Draw>(scene.steps.back())->rasterizer.cull = Cull::None;
        const bool blends = state.one_in(2) && state.tries("blend");
        add_feature(scene, blends ? feature_named("blend") : *state.lead, state);
      } else {
        vary(scene, state, !state.one_in(4));
      }
      state.lead = lead;
      use_special_state(*as<Draw>(scene.steps.back()), scene.target, state);
      if (state.allows(scene)) return *as<Draw>(scene.steps.back());
    }
    return {};
  }

  Draw next_state(Dice& state, bool steady) const {
    if (states_.empty() || (!steady && !state.one_in(3))) return fresh_state(state);
    Scene scene = alone(states_.back());
    if (Rasterizer& biased = as<Draw>(scene.steps.back())->rasterizer;
        biased.depth_bias != 0 && biased.depth_bias_clamp == 0 && state.one_in(2)) {
      // Few clamps are tight enough, and of the right sign, to show.
      biased.depth_bias_clamp = static_cast<float>(biased.depth_bias) * 0x1p-26F;
    } else if (steady || state.one_in(2)) {
      vary_one_key(scene, state);
    } else {
      Draw& draw = *as<Draw>(scene.steps.back());
      const Draw other = fresh_state(state);
      const int piece = state.between(0, 4);
      if (piece == 0) draw.blend = other.blend;
      if (piece == 1) draw.depth_stencil = other.depth_stencil;
      if (piece == 2) draw.shader = other.shader;
      if (piece == 3) draw.rasterizer = other.rasterizer;
      if (piece == 4)
        std::tie(draw.sample_mask, draw.scissor) = std::tie(other.sample_mask, other.scissor);
    }
    return state.allows(scene) ? *as<Draw>(scene.steps.back()) : fresh_state(state);
  }

  // Of many slices, a few that an index with too few bits would take for the one that is read back.
  int other_slice() {
    const Target& target = empty_.target;
    if (target.array_size <= 3) return dice_.between(0, target.array_size - 1);
    const int alias =
        target.slice % static_cast<int>(std::bit_floor<unsigned>(target.array_size - 1));
    return dice_.one_of({0, alias, target.slice, target.array_size - 1});
  }

  // Most steps go to the slice that is read back.
  template <class Kind>
  bool add(Kind step, bool first = false) {
    const int slices = empty_.target.array_size;
    if (slices > 1 && !first && dice_.one_in(3)) step.slice = other_slice();
    if constexpr (std::is_same_v<Kind, Clear>) {
      if (slices > 1 && dice_.one_in(2) && dice_.may_use("clear-slices")) {
        step.slice = dice_.one_in(2) ? 0 : dice_.between(0, slices - 2);
        step.slices = slices - *step.slice;
        if (dice_.one_in(2)) step.slices = dice_.between(2, step.slices);
      }
    }
    return add_step(std::move(step));
  }

  bool add_step(Step step) {
    Scene scene{empty_.target, {}, empty_.source};
    for (const Step& earlier : steps_) {
      if (as<Resolve>(earlier) != nullptr) scene.steps.push_back(earlier);
    }
    scene.steps.push_back(std::move(step));
    if (!dice_.allows(scene)) return false;
    steps_.push_back(std::move(scene.steps.back()));
    return true;
  }

  // Shows what is stored, before a later step hides it.
  void add_probe(Painter& painter) {
    const bool small = empty_.target.width * empty_.target.height <= 256;
    const bool of_color = probes_.empty() || (subject_ == Subject::Transfers && dice_.one_in(2));
    if (of_color && probed_ && (small || dice_.one_in(3)) && dice_.tries("resolve"))
      add_resolve(false);
    if (of_color) return;
    Draw draw = dice_.pick(probes_);
    if (dice_.one_in(4)) {
      painter.paint(draw);
      add(draw);
      return;
    }
    // A wrong summary may show against only one value.
    for (int count = small ? dice_.one_of({1, 2, 4}) : 2; count > 0; --count) {
      painter.cover(draw);
      add(draw);
    }
  }

  bool add_copy() {
    const Target& target = empty_.target;
    if (!dice_.may_use("copy")) return false;
    if (empty_.source && (target.array_size == 1 || dice_.one_in(2)))
      return add(random_copy(empty_.source->target, target, dice_));
    if (target.array_size == 1) return false;
    return add(
        Copy{.planes = random_copy(target, target, dice_).planes, .from_slice = other_slice()});
  }

  void add_resolve(bool varied = true) {
    const std::vector<ColorTarget>& colors = empty_.target.colors;
    if (colors.empty()) return;
    Resolve resolve{.target = dice_.between(0, static_cast<int>(colors.size()) - 1)};
    // A typeless target may be resolved as any format of its family.
    const ColorTarget& color = colors[resolve.target];
    for (const FormatInfo& format : all_formats()) {
      if (color.view != Format::UNKNOWN && format.family == color.format &&
          format.role == FormatRole::Color && !format.is_integer() && dice_.one_in(2))
        resolve.format = format.format;
    }
    if (!varied) {
      add(resolve, !dice_.one_in(4));
      return;
    }
    resolve.dest_slice = dice_.between(0, empty_.target.array_size - 1);
    Scene scene = alone(resolve);
    if (!dice_.allows(scene)) return;
    vary(scene, dice_);
    if (!add(*as<Resolve>(scene.steps.back()))) add(resolve);
  }

  Scene empty_;
  Dice& dice_;
  Subject subject_;
  bool probed_;
  std::vector<Draw> states_;
  std::vector<Draw> probes_;
  std::vector<Step> steps_;
};

}  // namespace

Scene random_frame(Dice& state, Dice& dice) {
  const Subject subject = state.one_of({Subject::Anything, Subject::Depth, Subject::Stencil,
                                        Subject::Color, Subject::Color, Subject::Transfers});
  choose_features(subject, state);
  const Target target = frame_target(subject, state);
  dice.odds = state.odds;
  Scene scene{target};
  Painter painter(target, dice);
  if ((state.tries("copy") || state.tries("load")) && state.allows({target, {}, Source{target}})) {
    const auto odds = state.odds;
    const Feature* lead = std::exchange(state.lead, nullptr);
    state.odds["query"] = state.odds["uav"] = state.odds["resolve"] = Dice::kNever;
    dice.odds = state.odds;
    const int count = dice.between(0, 3);
    if (state.one_in(2)) scene.target.slice = state.between(0, target.array_size - 1);
    if (!target.colors.empty() && state.one_in(4))
      scene.target.colors[0] = random_color_target(state);
    const std::vector<Step> steps =
        FrameMaker(scene, state, dice, subject, false).steps(painter, count);
    dice.odds = state.odds = odds;
    state.lead = lead;
    scene = {target, {}, Source{scene.target, steps}};
    if (state.one_in(subject == Subject::Transfers ? 2 : 3)) {
      scene.target = {target.width,      target.height, 1,
                      Pattern::Standard, target.colors, target.depth,
                      target.array_size, target.slice,  target.api};
    }
  }
  const int pixels = target.width * target.height;
  int count = pixels > 1024 ? dice.between(2, 4) : dice.between(2, 8);
  // More steps cost a driver no more pipelines.
  if (pixels <= 256 && (subject == Subject::Transfers || dice.one_in(2)))
    count += dice.between(4, 12);
  if (pixels <= 64 && dice.one_in(50)) count = dice.one_of({20, 20, 40, 80, 300});
  const bool probed = state.may_use("query") && !state.one_in(6);
  scene.steps = FrameMaker(scene, state, dice, subject, probed).steps(painter, count);
  return scene;
}

}  // namespace msaaref
