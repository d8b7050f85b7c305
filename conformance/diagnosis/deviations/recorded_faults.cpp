// The wrong behaviours that we know only from what others record of real devices.
#include "conformance/diagnosis/deviations/rows.hpp"
#include "model/spec/depth_of_field.hpp"

namespace msaaref {
namespace {

void antialias_with_depth(Draw& draw, const Target& target) {
  if (target.depth != Format::UNKNOWN && draw.depth_stencil.depth_enable)
    draw.rasterizer.multisample_antialias = true;
}

void read_sample_index_0(DeviantScene& deviant) {
  if (!feature_named("input.sample_index").is_in(deviant.scene)) return;
  deviant.stages().read_input.wrap([](auto& read, auto& at, Input input, int component) {
    return input == Input::SampleIndex ? Exact(0) : read(at, input, component);
  });
}

// A depth is converted to 24 bits only when it is read back.
void keep_depth_as_float(DeviantScene& deviant) {
  for (const PlaneLayout& layout : plane_layouts(deviant.scene)) {
    if (layout.format != Format::D24_UNORM_S8_UINT) continue;
    deviant.afterwards.emplace_back([layout](Frame& frame) {
      Plane& kept = frame.at(layout.name);
      PlaneLayout own = kept.layout();
      own.format = layout.format;
      Plane codes(own);
      for (std::size_t index = 0; index < own.size(); ++index) {
        const Exact z = decode(kept.format().channels[0], kept.get(index));
        codes.set(index, 0, encode(codes.format().channels[0], z));
      }
      kept = std::move(codes);
    });
  }
  Format& depth = deviant.scene.target.depth;
  if (depth == Format::D24_UNORM_S8_UINT) depth = Format::D32_FLOAT_S8X24_UINT;
}

void export_float16(const Stage<write_color>& write, const Invocation& at, ShaderOutput output,
                    std::size_t target, SampleMask samples, IdealSurface& surface) {
  const Channel& half = format_info(Format::R16_FLOAT).channels[0];
  const FormatInfo& format = at.state.colors[target].format;
  if (!format.is_integer() && format.channels[0].bits < 16) {
    for (Rgba<Exact>& color : output.colors) {
      for (Exact& value : color) value = to_code(half, value);
    }
  }
  write(at, output, target, samples, surface);
}

Exact encode_12_bits(const Stage<to_code<Exact>>& code, const Channel& channel,
                     const Exact& value) {
  if (channel.encoding != Encoding::Srgb || is_nan(value)) return code(channel, value);
  return code(channel, nearest_integer(clamp(value, 0, 1), 4095) / 4095);
}

// The source does not say what is stored instead.
void lose_huge_values(Clear& clear, const Target& target) {
  const auto is_integer = [](auto& color) {
    return color.is_bound() && format_info(color.typed()).is_integer();
  };
  const auto is_huge = [](float value) { return std::isfinite(value) && value >= 0x1p32F; };
  if (clear.color && std::ranges::any_of(target.colors, is_integer))
    std::ranges::replace_if(*clear.color, is_huge, 0.0F);
}

bool is_multisampled(const Scene& scene) {
  return scene.target.samples > 1;
}

Plane viewed_as(Format format, const Plane& plane) {
  PlaneLayout layout = plane.layout();
  layout.format = format;
  Plane view(layout);
  std::ranges::copy(plane.bytes(), view.bytes().begin());
  return view;
}

void average_srgb_codes(DeviantScene& deviant) {
  const DepthOfField* pass = depth_of_field_of(deviant.scene);
  if (pass == nullptr) return;
  deviant.afterwards.emplace_back([pass = *pass](Frame& frame) {
    const Plane& resolved = frame.at(planes::kResolved);
    if (resolved.format().channels[0].encoding != Encoding::Srgb) return;
    // Every sRGB format has four bytes, and a mean does not depend on their order.
    Frame codes;
    for (const auto& [name, plane] : frame) {
      if (plane.layout().kind == PlaneKind::Pixels)
        codes.emplace(name, viewed_as(Format::R8G8B8A8_UNORM, plane));
    }
    blur(pass, frame.at(planes::kDepth), definition(), codes);
    std::vector<const Plane*> chain{&resolved};
    for (int level = 1; frame.contains(planes::mip(level)); ++level) {
      Plane& mip = frame.at(planes::mip(level));
      mip = viewed_as(mip.layout().format, codes.at(planes::mip(level)));
      chain.push_back(&mip);
    }
    Plane& focused = frame.at(planes::kFocused);
    const PlaneLayout& layout = focused.layout();
    for_each_pixel({0, 0, layout.width, layout.height}, [&](int x, int y) {
      set_texel(focused, layout.index(x, y),
                focused_texel(pass, frame.at(planes::kDepth), chain, x, y, definition()));
    });
  });
}

}  // namespace

Deviations recorded_faults() {
  return {
      recorded({"lines-slightly-narrow", "quadrilateral lines 1.375 wide and not 1.4", "3.4.5",
                line_width(1.375)},
               {"a Direct3D 11 device draws quadrilateral lines 1.23 to 1.38 wide",
                "screenshotGridMSAA.PNG in DirectXTK's wiki", Precedent::Tells::Where}),
      recorded({"antialias-on-with-depth", "antialiasing that stays on while depth is tested",
                "D3DRENDERSTATETYPE", each(antialias_with_depth), kAtFour, Api::D3D9},
               {"D3D9On12 leaves antialiasing on while depth is tested",
                "its 9on12PipelineStateStructures.h"}),
      recorded({"sample-index-zero", "an SV_SampleIndex that is always 0", "16.2",
                read_sample_index_0, kMultisampled},
               {"WARP fails a test that colours each sample by SV_SampleIndex",
                "Wine's test_sample_shading", Precedent::Tells::Where}),
      recorded({"depth-24-as-float", "24-bit depth that is kept, compared and biased as a float",
                "17.11", keep_depth_as_float},
               {"AMD has no true 24-bit depth, and DXVK gives it a float instead",
                "vkd3d-proton's d3d12_copy.c and DXVK's dxgi_format.cpp"}),
      recorded({"query-counts-nothing", "occlusion queries that return 0", "20.4.6",
                replacing(&Stages::count_visible, [](auto&, auto, auto) { return 0; })},
               {"WARP returns 0 from some occlusion queries", "Wine's test_occlusion_query"}),
      recorded(
          {"color-through-float16", "colour that is cut to float16 on its way to a narrow format",
           "3.2.3.6", wrapping(&Stages::write_color, export_float16)},
          {"AMD's open drivers cut colour for narrow formats to float16, toward zero",
           "Mesa's ac_choose_spi_color_formats and LLPC's FragColorExport.cpp"}),
      recorded({"srgb-through-12-bits", "colour that is rounded to 12 bits before sRGB encodes it",
                "3.2.3.8", wrapping(&Stages::to_code, encode_12_bits)},
               {"WARP stores sRGB as if it first rounded to 12 bits",
                "Tutorial02_Cube_d3d11_sw.png in DiligentTestData"}),
      recorded({"clear-huge-not-clamped", "an integer clear that does not clamp from 2^32 on",
                "5.2.3.1", each<Clear>(lose_huge_values), kAtFour},
               {"NVIDIA does not clamp huge integer clears, in Direct3D 12",
                "vkd3d-proton's test_clear_view_extreme_values", Precedent::Tells::Where}),
      recorded({"copy-skips-multisampled-depth", "a copy of multisampled depth that does nothing",
                "5.6.2",
                when(is_multisampled, skip_depth({CopyMethod::Subresource, CopyMethod::Resource})),
                kMultisampled},
               {"drivers used to copy multisampled depth unreliably",
                "ProgrammableSamplePositions.md in DirectX-Specs", Precedent::Tells::Where}),
      recorded({"mips-average-encoded", "GenerateMips averaging sRGB's encoded values", "7.18.16",
                average_srgb_codes, kAtFour},
               {"AMD averages sRGB codes in GenerateMips", "Wine's test_generate_mips"}),
  };
}

}  // namespace msaaref
