#include "conformance/images/screenshot.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "conformance/images/image.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// Where a plane's values are in an image.
struct Placement {
  PlaneLayout layout;
  int first_slice = 0;
  int mip = 0;
  std::array<std::optional<Channel>, 4> sources;  ///< For each channel of the plane.
};

bool has_plane(const Scene& scene, const std::string& name) {
  return std::ranges::count(plane_layouts(scene), name, &PlaneLayout::name) != 0;
}

std::vector<std::string> planes_shown(const Image& image, const Scene& scene,
                                      const Framing& framing) {
  if (!framing.plane.empty()) return {framing.plane};
  if (image.find(kStencilComponent) != nullptr && has_plane(scene, planes::kStencil))
    return {planes::kDepth, planes::kStencil};
  if (image.is_depth) return {planes::kDepth};
  if (image.slices > 1 && has_plane(scene, planes::kColor)) return {planes::kColor};
  return {default_plane(scene)};
}

// A file's header may name any type for a typeless texture: RenderDoc has to guess one.
bool means_the_same(const Image& image, const Channel& from, const Channel& to, bool typeless) {
  const auto plain = [](Encoding each) { return each == Encoding::Srgb ? Encoding::Unorm : each; };
  if (image.codes == Image::Codes::Png) {
    return plain(to.encoding) == Encoding::Unorm ? from.bits >= to.bits
                                                 : to.is_integer() && from.bits == to.bits;
  }
  return from.bits == to.bits && (typeless || image.codes == Image::Codes::Typeless ||
                                  plain(from.encoding) == plain(to.encoding));
}

void match_channels(const Image& image, const Target& target, Placement& placement) {
  const PlaneLayout& layout = placement.layout;
  const FormatInfo& format = format_info(layout.format);
  const Content content = layout.id().content;
  const bool packed = content == Content::Stencil && image.find(kStencilComponent) != nullptr;
  const bool typeless =
      content == Content::Depth || std::ranges::any_of(target.colors, [](const ColorTarget& color) {
        return color.view != Format::UNKNOWN;
      });
  const auto misfit = [&](const char* advice) {
    return InputError(fmt::format("it is {}, and the plane {} is {}; {}", image.format, layout.name,
                                  format.name, advice));
  };
  if (image.is_depth && !packed && content != Content::Depth)
    throw misfit("choose another --plane");
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel* from = image.find(packed ? kStencilComponent : format.channels[i].component);
    if (from == nullptr) continue;
    if (!means_the_same(image, *from, format.channels[i], typeless))
      throw misfit("save it as a DDS of that format, or choose another --plane");
    placement.sources[i] = *from;
  }
  if (std::ranges::none_of(placement.sources, &std::optional<Channel>::has_value))
    throw misfit("they have no channel in common");
}

Placement place(const Image& image, const Scene& scene, const std::string& plane,
                const Framing& framing) {
  Placement placement{layout_named(scene, plane)};
  const PlaneLayout& layout = placement.layout;
  const Target& target = target_of(layout, scene);
  match_channels(image, target, placement);

  const bool sampled = layout.kind == PlaneKind::Samples || layout.kind == PlaneKind::Source;
  if (sampled && image.slices == layout.samples * target.array_size) {
    placement.first_slice = target.slice * layout.samples;
  } else if (image.slices != layout.samples) {
    throw InputError(fmt::format(
        "it has {} for each pixel, and the plane {} has {}; {}",
        image.slices == 1 ? "1 value" : fmt::format("{} slices", image.slices), layout.name,
        layout.samples == 1 ? "1 sample" : fmt::format("{} samples", layout.samples),
        image.slices == 1 && layout.id().content == Content::Color
            ? "judge the plane of a `resolve` step, or a DDS with a slice for each sample"
            : "a DDS needs a slice for each sample"));
  }

  const PlaneName name = layout.id();
  if (name.content == Content::Mip && name.number < image.mips && image.width == target.width &&
      image.height == target.height) {
    placement.mip = name.number;
  }
  const int width = image.width_of(placement.mip);
  const int height = image.height_of(placement.mip);
  if (!framing.origin && (width != layout.width || height != layout.height)) {
    throw InputError(fmt::format(
        "its size is {}x{}, and that of the plane {} is {}x{}; if it is cropped or has a frame, "
        "give --origin",
        width, height, layout.name, layout.width, layout.height));
  }
  return placement;
}

bool keeps(const Image& mask, int x, int y) {
  const std::size_t texel = static_cast<std::size_t>(y) * mask.width + x;
  bool lit = mask.channels.front().component == 3;  // It has nothing but alpha.
  for (const Channel& channel : mask.channels) {
    const bool zero = mask.get(texel, channel) == 0;
    if (channel.component == 3 && zero) return false;
    lit = lit || (channel.component != 3 && !zero);
  }
  return lit;
}

// A PNG may hold a code in more bits than it has. Any other value was never in the target.
Bits narrowed(Bits wide, const Channel& from, const Channel& to, int x, int y) {
  const std::int64_t scaled = std::int64_t{wide} * to.mask();
  const std::int64_t code = (scaled + from.mask() / 2) / from.mask();
  if (std::abs(scaled - code * from.mask()) < to.mask()) return static_cast<Bits>(code);
  throw InputError(fmt::format(
      "it has {} bits and the target has {}, but the value {} at {},{} is no code of {} bits",
      from.bits, to.bits, wide, x, y, to.bits));
}

void copy_plane(const Image& image, const Placement& placement, const Framing& framing,
                Observation& observation) {
  const PlaneLayout& layout = placement.layout;
  const int width = image.width_of(placement.mip);
  const int height = image.height_of(placement.mip);
  bool mask_on_image = false;
  const auto check_mask = [&](const Image& mask) {
    mask_on_image = mask.width == width && mask.height == height;
    if (mask_on_image || (mask.width == layout.width && mask.height == layout.height)) return;
    throw InputError(
        fmt::format("the mask's size is {}x{}; the image is {}x{}, and the plane {}x{}", mask.width,
                    mask.height, width, height, layout.width, layout.height));
  };
  const Image mask =
      framing.mask.empty() ? Image{} : read_image(path_from_utf8(framing.mask), check_mask);

  const auto [left, top] = framing.origin.value_or(std::array{0, 0});
  const int first_x = std::max(-left, 0);
  const int first_y = std::max(-top, 0);
  const int end_x = std::min(layout.width, width - left);
  const int end_y = std::min(layout.height, height - top);
  if (first_x >= end_x || first_y >= end_y)
    throw InputError("at this --origin the target lies outside the image, so nothing is checked");

  Plane plane(layout);
  const FormatInfo& format = plane.format();
  const auto nothing = static_cast<std::uint8_t>((1 << format.channel_count) - 1);
  std::vector<std::uint8_t> hidden(layout.size(), nothing);
  for (int sample = 0; sample < layout.samples; ++sample) {
    const std::size_t start = image.start_of(placement.first_slice + sample, placement.mip);
    for (int y = first_y; y < end_y; ++y) {
      const int row = framing.flip_y ? height - 1 - (y + top) : y + top;
      for (int x = first_x; x < end_x; ++x) {
        const int column = x + left;
        if (mask.width != 0 && !(mask_on_image ? keeps(mask, column, row) : keeps(mask, x, y)))
          continue;
        const std::size_t index = layout.index(x, y, sample);
        for (int i = 0; i < format.channel_count; ++i) {
          const std::optional<Channel>& from = placement.sources[i];
          if (!from) continue;
          const Channel& to = format.channels[i];
          const Bits bits =
              image.get(start + static_cast<std::size_t>(row) * width + column, *from);
          plane.set(index, i,
                    from->bits == to.bits ? bits : narrowed(bits, *from, to, column, row));
          hidden[index] &= static_cast<std::uint8_t>(~(1 << i));
        }
      }
    }
  }
  if (std::ranges::min(hidden) == nothing)
    throw InputError(
        "the mask hides all of the target, so nothing is checked; white keeps a pixel");
  if (std::ranges::max(hidden) != 0) observation.unobserved[layout.name] = std::move(hidden);
  observation.frame.emplace(layout.name, std::move(plane));
}

}  // namespace

Observation read_screenshot(const std::filesystem::path& file, const Scene& scene,
                            const Framing& framing) {
  std::vector<Placement> placements;
  const Image image = read_image(file, [&](const Image& header) {
    for (const std::string& plane : planes_shown(header, scene, framing))
      placements.push_back(place(header, scene, plane, framing));
  });
  Observation observation;
  observation.dump = observation.image = true;
  in_file(path_to_utf8(file), [&] {
    for (const Placement& placement : placements)
      copy_plane(image, placement, framing, observation);
  });
  return observation;
}

std::string default_plane(const Scene& scene) {
  for (const PlaneName name :
       {planes::kResolved, planes::kColor, planes::kDepth, planes::kUav, planes::kQueries}) {
    if (has_plane(scene, name)) return name;
  }
  return planes::kColor;
}

PlaneLayout layout_named(const Scene& scene, const std::string& plane) {
  const std::vector<PlaneLayout> layouts = plane_layouts(scene);
  std::vector<std::string_view> names;
  for (const PlaneLayout& layout : layouts) {
    if (layout.name == plane) return layout;
    names.emplace_back(layout.name);
  }
  throw InputError("the scene has no plane " + excerpt(plane) + suggestion(plane, names));
}

}  // namespace msaaref
