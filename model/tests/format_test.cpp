#include "msaaref/format.hpp"

#include "msaaref/frame.hpp"
#include "testing.hpp"

using namespace msaaref;

TEST_CASE("a plane holds texels in their DXGI layout") {
  Plane plane({"color", PlaneKind::Samples, Format::B5G6R5_UNORM, 1, 1, 2});
  plane.set(1, 0, 0x1f);
  plane.set(1, 2, 0x01);
  CHECK(std::vector<int>(plane.bytes().begin(), plane.bytes().end()) ==
        std::vector<int>{0, 0, 0x01, 0xf8});
  CHECK(plane.get(1, 0) == 0x1f);
  CHECK(plane.get(1, 1) == 0);
}

TEST_CASE("format names spell their channels") {
  CHECK(format_info(Format::B8G8R8X8_UNORM_SRGB).channel_count == 3);
  CHECK(format_info(Format::R8G8B8A8_UNORM_SRGB).channels[3].encoding == Encoding::Unorm);
  CHECK(format_info(Format::A8_UNORM).channels[0].component == 3);
  CHECK(format_info(Format::D32_FLOAT_S8X24_UINT).bytes == 8);
  CHECK(format_info(Format::D32_FLOAT_S8X24_UINT).channels[0].encoding == Encoding::Float);
  CHECK(format_info(Format::D24_UNORM_S8_UINT).has_stencil);
  CHECK(format_info(Format::R11G11B10_FLOAT).channels[2].fraction_bits() == 5);
  CHECK_THROWS(format_info(Format::UNKNOWN));
}

TEST_CASE("ordinals order stored values") {
  const Channel half = format_info(Format::R16_FLOAT).channels[0];
  CHECK(half.ordinal(0x8000) == -1);
  CHECK(half.ordinal(0xfc00) == half.min_ordinal());
  CHECK(half.ordinal(0xffff) == half.ordinal(0x7c00) + 1);
  const Channel snorm = format_info(Format::R8_SNORM).channels[0];
  CHECK(snorm.ordinal(0x81) == -127);
  for (const FormatInfo& format : all_formats()) {
    const Channel& channel = format.channels[0];
    for (const std::int64_t ordinal : {channel.min_ordinal(), channel.max_ordinal()}) {
      CHECK(channel.ordinal(channel.from_ordinal(ordinal)) == ordinal);
    }
  }
}
