// A channel's bits as a number, its code: the integer that a fixed-point or an integer channel
// holds, or the value of a float. There are no branches, so that loops over it become vector code.
#pragma once

#include "model/numeric/binary.hpp"
#include "msaaref/format.hpp"

namespace msaaref {

/// Of a float channel.
inline Precision precision_of(const Channel& channel) {
  return {channel.fraction_bits(), channel.bits == 32 ? -126 : -14};
}

/// The largest finite value of a float channel.
inline double largest_value(const Channel& channel) {
  return (2 - power_of_two(-channel.fraction_bits())) * (channel.bits == 32 ? 0x1p127 : 0x1p15);
}

class IntegerCoding {
 public:
  explicit IntegerCoding(const Channel& channel)
      : mask_(channel.mask()), sign_(channel.is_signed() ? mask_ / 2 + 1 : 0) {}

  double code(Bits bits) const {
    return static_cast<std::int32_t>((bits ^ sign_) - 0x80000000U) + (0x1p31 - sign_);
  }

  // The sum has the integer's two's complement in its low bits.
  Bits bits(double code) const {
    return static_cast<Bits>(std::bit_cast<std::uint64_t>(code + 0x1.8p52)) & mask_;
  }

 private:
  Bits mask_;
  Bits sign_;
};

/// 3.1.5, 3.1.6. Scaled so that the least normal numbers meet, a double has the same bits.
class FloatCoding {
 public:
  explicit FloatCoding(const Channel& channel)
      : sign_(channel.is_signed() ? std::uint64_t{1} << (channel.bits - 1) : 0),
        shift_(52 - channel.fraction_bits()),
        infinity_((channel.bits == 32 ? 0xffU : 0x1fU) << channel.fraction_bits()),
        nan_(infinity_ | 1U << (channel.fraction_bits() - 1)),
        up_(power_of_two(1022 + precision_of(channel).min_exponent)),
        down_(1 / up_) {}

  double code(Bits bits) const {
    const std::uint64_t size = bits & ~sign_;
    const double finite = std::bit_cast<double>(size << shift_) * up_;
    const double beyond = size == infinity_ ? kInfinity : std::numeric_limits<double>::quiet_NaN();
    const double magnitude = size < infinity_ ? finite : beyond;
    return (bits & sign_) != 0 ? -magnitude : magnitude;
  }

  /// The code is one of the format's values, or beyond them all. Without a sign, below 0 is 0.
  Bits bits(double code) const {
    const std::uint64_t scaled = std::bit_cast<std::uint64_t>(std::abs(code) * down_) >> shift_;
    const std::uint64_t size = scaled < infinity_ ? scaled : infinity_;
    const std::uint64_t negated = (size | sign_) & (0 - std::uint64_t{sign_ != 0});
    const std::uint64_t number = std::bit_cast<std::int64_t>(code) < 0 ? negated : size;
    return static_cast<Bits>(std::isnan(code) ? nan_ : number);
  }

 private:
  std::uint64_t sign_;
  std::uint64_t shift_;
  std::uint64_t infinity_;
  std::uint64_t nan_;
  double up_;
  double down_;
};

/// Calls `use` with the channel's coding.
template <class Use>
auto with_coding(const Channel& channel, Use use) {
  return channel.encoding == Encoding::Float ? use(FloatCoding(channel))
                                             : use(IntegerCoding(channel));
}

inline double code_of(const Channel& channel, Bits bits) {
  return with_coding(channel, [&](auto coding) { return coding.code(bits); });
}

inline Bits bits_of(const Channel& channel, double code) {
  return with_coding(channel, [&](auto coding) { return coding.bits(code); });
}

/// Each code of the channel times this is whole.
inline double code_denominator(const Channel& channel) {
  return channel.encoding == Encoding::Float ? kInfinity : 1;
}

}  // namespace msaaref
