// All that a scene can vary, as rows. A recipe is a few rows, which are set on one draw together.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "vectors/families/suite.hpp"

namespace msaaref::pair {

/// What a feature must have, to make any difference. The setup supplies those that its rows need,
/// unless another row denies them; then the specification leaves the feature no effect.
using Traits = std::uint32_t;
inline constexpr Traits kColor = 1 << 0;    ///< Colour is stored.
inline constexpr Traits kAlpha = 1 << 1;    ///< So is alpha.
inline constexpr Traits kPassing = 1 << 2;  ///< Some sample passes the depth and stencil tests.
inline constexpr Traits kDepth = 1 << 3;    ///< A sample's depth is compared or stored.
inline constexpr Traits kDepthTest = 1 << 4;
inline constexpr Traits kDepthFail = 1 << 5;
inline constexpr Traits kDepthTie = 1 << 6;     ///< Some sample's depth equals the stored one.
inline constexpr Traits kRasterDepth = 1 << 7;  ///< The depth is the rasterizer's.
inline constexpr Traits kSlope = 1 << 8;
inline constexpr Traits kStencil = 1 << 9;
inline constexpr Traits kStencilFail = 1 << 10;
inline constexpr Traits kStencilTie = 1 << 11;
inline constexpr Traits kFaces = 1 << 12;  ///< The primitives are triangles.
inline constexpr Traits kBackFace = 1 << 13;
inline constexpr Traits kGradient = 1 << 14;      ///< The vertices of a primitive differ in colour.
inline constexpr Traits kInterpolated = 1 << 15;  ///< The colour is not constant.
inline constexpr Traits kPerspective = 1 << 16;   ///< It is interpolated with perspective.
inline constexpr Traits kUnequalW = 1 << 17;
inline constexpr Traits kSamples = 1 << 18;    ///< The target has several.
inline constexpr Traits kPositions = 1 << 19;  ///< They lie apart, and an edge can part them.
inline constexpr Traits kColorFactors = 1 << 20;
inline constexpr Traits kAlphaFactors = 1 << 21;
/// What it takes to show how a colour is interpolated.
inline constexpr Traits kShown = kGradient | kInterpolated | kPassing;

inline constexpr std::uint8_t kStencilReference = 0x35;

/// What the rows write to. The draw is 8 by 4 pixels, and gets its vertices afterwards.
struct Setup {
  enum class Targets : std::uint8_t { One, Two, Three, Second };

  Traits traits = 0;
  Target target;
  Targets targets = Targets::One;
  bool has_depth_format = false;  ///< Otherwise the traits choose it.
  Draw draw;
  TargetBlend blend;
  StencilFace face;
  std::optional<std::uint8_t> extreme_stencil;  ///< A value at which an operation wraps.
  std::vector<Term> inputs;                     ///< Each is shown in a channel of its own.
  Float4 color{0.8F, 0.6F, 0.2F, 0.4F};
  Float4 ground{0.4F, 0.2F, 0.6F, 0.8F};  ///< What the target holds before the draw.
  float output_scale = 1;
  float varying_scale = 1;  ///< Further, of the gradient and the inputs.
  bool resolves = false;
  bool copies = false;  ///< What the draw meets is prepared in the source.
  bool clears_rects = false;

  int x = 0;  ///< Of the top left pixel.
  int y = 0;
  int last_column = 0;  ///< Of the last setup, if several lie side by side.
  float length = 8;
  float z = 0.4F;     ///< At the left edge, before the viewport's depth range.
  float z_slope = 0;  ///< For each pixel to the right.
  bool passes_eye = false;
  bool cut_by_distance = false;
  bool back = false;
  bool decoy = false;  ///< Adds a triangle of the other face.

  bool has(Traits wanted) const { return (traits & wanted) != 0; }
  int channels() const {
    return target.colors.empty() ? 0 : format_info(target.colors[0].typed()).channel_count;
  }
  int rasterized_samples() const {
    const int forced = draw.rasterizer.forced_sample_count;
    return forced != 0 ? forced : target.samples;
  }
  void keep_from_border();
};

using Set = std::function<void(Setup&)>;
using Misread = std::function<void(Draw&, Scene&)>;

/// One way to ignore a row: the scene as such a device reads it.
struct Fault {
  std::string name;
  Traits needs = 0;
  Misread misread;
  /// Rows with which the misread scene has the same result, or is not modelled.
  std::vector<std::string> unless;
};

/// The device does without a feature of model/scene/features.hpp.
Misread without(std::string_view feature);

struct Row {
  std::string name;
  /// Rows of one key exclude each other. Those whose keys start with "blend." or "stencil." are one
  /// topic, and bring the row of that name with them.
  std::string key;
  std::string section;
  Set set;
  std::vector<Fault> faults;
  Traits denied = 0;
  Traits wanted = 0;  ///< Beyond what the faults need.
  /// Many devices lack it or get it wrong, so no other pair may rest on a vector that has it.
  bool is_apart = false;

  std::string topic() const { return key.substr(0, key.find('.')); }

  // What a row is written with.
  Row& fault(std::string how, Traits needs, Misread misread) {
    faults.push_back({std::move(how), needs, std::move(misread)});
    return *this;
  }
  Row& fault(std::string how, Traits needs, const std::function<void(Draw&)>& misread) {
    return fault(std::move(how), needs, [misread](Draw& draw, Scene&) { misread(draw); });
  }
  Row& ignored(const std::string& feature, Traits needs = 0) {
    return fault("without " + feature, needs, without(feature));
  }
  /// For a row that has no default to fall back to: the device drops the draw.
  Row& lost() {
    return fault("not drawn", 0, [](Draw& draw) { draw.vertices.clear(); });
  }
  /// Of the last fault.
  Row& unless(std::vector<std::string> rows) { return with(faults.back().unless, std::move(rows)); }
  Row& denies(Traits traits) { return with(denied, traits); }
  Row& wants(Traits traits) { return with(wanted, traits); }
  Row& apart(bool value = true) { return with(is_apart, value); }

  template <class T>
  Row& with(T& member, T value) {
    member = std::move(value);
    return *this;
  }
};

/// In the order in which they are set.
const std::vector<Row>& table();

struct Rows : std::vector<Row> {
  Row& add(const std::string& name, const std::string& key, const char* section, Set set) {
    return emplace_back(Row{name, key, section, std::move(set)});
  }
  /// A row that excludes no other.
  Row& add(const std::string& name, const char* section, Set set) {
    return add(name, name, section, std::move(set));
  }
};

// The parts of table().
void add_target_rows(Rows& rows);
void add_geometry_rows(Rows& rows);
void add_shader_rows(Rows& rows);
void add_merger_rows(Rows& rows);

}  // namespace msaaref::pair
