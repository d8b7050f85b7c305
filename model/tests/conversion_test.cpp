#include "model/allowed/conversion.hpp"

#include <cmath>

#include "model/numeric/srgb.hpp"
#include "testing.hpp"

using namespace msaaref;

namespace {

Channel red(Format format) {
  return format_info(format).channels[0];
}

const double kNan = std::nan("");

}  // namespace

TEST_CASE("exact arithmetic does not round") {
  const Exact third = Exact(1) / 3;
  CHECK(third * 3 == 1);
  CHECK((Exact(0x1p100) + 1 - 0x1p100).to_string() == "1");
  CHECK((-third).to_string() == "-1/3");
  CHECK(third.to_binary(kFloat32, Rounding::NearestEven) == 1.0F / 3);
  CHECK((third * 7.5).to_integer(Rounding::NearestEven) == 2);
  CHECK((third * 10.5).to_integer(Rounding::NearestEven) == 4);
  CHECK((-third).to_integer(Rounding::Down) == -1);
  CHECK((-third).to_integer(Rounding::TowardZero) == 0);
  CHECK(Exact(32).root(5, 64) == 2);
  CHECK((third * kInfinity - kInfinity).is_nan());
  CHECK((third * -0.0).is_negative());
}

TEST_CASE("UNORM and SNORM round to nearest, with 0.6 of a step allowed") {
  const Channel unorm = red(Format::R8_UNORM);
  CHECK(encode(unorm, 0.5) == 128);
  CHECK(encode(unorm, kNan) == 0);
  CHECK(encode(unorm, kInfinity) == 255);
  CHECK(allowed_encodings(unorm, 0.5).range == Range{127, 128});
  CHECK(allowed_encodings(unorm, 10.39 / 255).range == Range{10, 10});
  CHECK(allowed_encodings(unorm, 10.41 / 255).range == Range{10, 11});
  CHECK(allowed_encodings(unorm, 10.61 / 255).range == Range{11, 11});
  const Channel snorm = red(Format::R8_SNORM);
  CHECK(encode(snorm, -0.5) == 0xc0);
  CHECK(encode(snorm, -7) == 0x81);
  CHECK(decode(snorm, 0x80) == -1);
}

TEST_CASE("narrowing a float rounds toward zero") {
  const Channel half = red(Format::R16_FLOAT);
  CHECK(encode(half, 1 + 0x1.fp-11) == 0x3c00);
  CHECK(encode(half, 1e9) == 0x7bff);
  CHECK(encode(half, -kInfinity) == 0xfc00);
  CHECK(encode(half, 0x1.8p-24) == 0x0001);
  CHECK(encode(half, -0x1p-25) == 0x8000);
  CHECK(decode(half, encode(half, kNan)).is_nan());
  const Channel eleven = red(Format::R11G11B10_FLOAT);
  CHECK(encode(eleven, -1) == 0);
  CHECK(encode(eleven, 1) == 0x3c0);
  CHECK(encode(eleven, 1e9) == 0x7bf);
}

TEST_CASE("every stored value survives decoding and encoding") {
  for (const Format format : {Format::R8_UNORM, Format::R8_SNORM, Format::R8G8B8A8_UNORM_SRGB,
                              Format::R16_FLOAT, Format::R11G11B10_FLOAT, Format::R8_SINT}) {
    const Channel channel = red(format);
    const int first = channel.encoding == Encoding::Snorm ? 1 : 0;
    int changed = 0;
    for (auto ordinal = channel.min_ordinal() + first; ordinal <= channel.max_ordinal();
         ++ordinal) {
      const Bits bits = channel.from_ordinal(ordinal);
      changed += encode(channel, decode(channel, bits)) == bits ? 0 : 1;
    }
    CHECK(changed == 0);
  }
}

TEST_CASE("the sRGB curve agrees with libm's") {
  for (int tenths = 0; tenths <= 2550; tenths += 5) {
    const double c = tenths / 2550.0;
    const double linear = c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    REQUIRE(std::abs(srgb_to_linear(tenths).to_double() - linear) < 1e-14);
  }
  const Channel srgb = red(Format::R8G8B8A8_UNORM_SRGB);
  CHECK(encode(srgb, 0.5) == 188);
  CHECK(allowed_encodings(srgb, 0.5).range == Range{187, 188});
  CHECK(encode(srgb, srgb_to_linear(1005) - 0x1p-150) == 100);
  CHECK(encode(srgb, srgb_to_linear(1005) + 0x1p-150) == 101);
}

TEST_CASE("every channel of a format that has a narrow one may pass through more bits") {
  for (const FormatInfo& format : all_formats()) {
    const auto channels = std::span(format.channels).first(format.channel_count);
    const bool narrow = std::ranges::any_of(channels, [](const Channel& c) { return c.bits < 8; });
    for (const Channel& channel : channels) {
      if (channel.encoding == Encoding::Unorm) CHECK(is_in_narrow_format(channel) == narrow);
    }
  }
  // By way of 11 bits, 0.625 of a step becomes 0. No precision takes 0.9375 there.
  const Channel ten = red(Format::R10G10B10A2_UNORM);
  const auto least = [&](double steps) {
    return allowed_codes(ten, through_wider_precision(ten, Interval(steps / 1023))).low;
  };
  CHECK(least(0.625) == 0);
  CHECK(least(0.9375) == 1);
}
