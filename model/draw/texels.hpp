// Moves texels between a plane's memory and the lanes of the current batch.
#pragma once

#include <cstring>

#include "model/allowed/conversion.hpp"
#include "model/draw/surface.hpp"
#include "model/numeric/settle.hpp"

namespace msaaref {

/// A texel of a plane for each lane.
using Indices = Lanes<std::uint32_t>;

struct TexelMemory {
  TexelMemory() = default;
  TexelMemory(const std::uint8_t* first, int texel_bytes)
      : bytes(const_cast<std::uint8_t*>(first)), size(texel_bytes) {}
  TexelMemory(const Plane& plane) : TexelMemory(plane.bytes().data(), plane.format().bytes) {}

  std::uint8_t* bytes = nullptr;
  std::size_t size = 0;  ///< Of a texel.

  /// Calls `use` with the size as a constant.
  template <class Use>
  auto with_size(Use use) const {
    if (size == 4) return use(std::integral_constant<std::size_t, 4>{});
    if (size == 1) return use(std::integral_constant<std::size_t, 1>{});
    if (size == 8) return use(std::integral_constant<std::size_t, 8>{});
    if (size == 2) return use(std::integral_constant<std::size_t, 2>{});
    if (size == 16) return use(std::integral_constant<std::size_t, 16>{});
    return use(std::integral_constant<std::size_t, 12>{});
  }

  /// Those of a pixel's `samples` that hold what the first of them does. `pixel` is the index of
  /// its sample 0.
  SampleMask like_first(std::size_t pixel, SampleMask samples) const {
    return with_size([&](auto length) {
      const std::uint8_t* first = bytes + (pixel + std::countr_zero(samples)) * length;
      SampleMask alike = 0;
      for (SampleMask rest = samples; rest != 0; rest &= rest - 1) {
        const std::uint8_t* other = bytes + (pixel + std::countr_zero(rest)) * length;
        alike |= std::memcmp(first, other, length) == 0 ? rest & (0 - rest) : 0;
      }
      return alike;
    });
  }

  /// These four are for texels of up to four bytes.
  Bits get(std::size_t index) const {
    return with_size([&](auto length) {
      Bits bits = 0;
      std::memcpy(&bits, bytes + index * length, std::min(length(), sizeof bits));
      return bits;
    });
  }
  void set(std::size_t index, Bits bits) const {
    with_size([&](auto length) {
      std::memcpy(bytes + index * length, &bits, std::min(length(), sizeof bits));
    });
  }
  void gather(const Indices& pixels, int sample, Lanes<Bits>& values) const;
  void scatter(const Indices& pixels, int sample, const Lanes<Bits>& values) const;
};

class Texels {
 public:
  void set_to_zero(const TexelMemory& like);
  void load(const TexelMemory& memory, const Indices& indices, int sample = 0);
  void load(int lane, const std::uint8_t* texel, std::size_t size);

  /// Into each of a lane's samples, which count from its index.
  void store(const TexelMemory& memory, const Indices& pixels, const SampleMask* samples) const;
  /// Into consecutive texels.
  void store(const TexelMemory& memory, std::size_t first) const;

  /// One channel of the texels, to be copied into a loop over lanes.
  struct Field {
    Bits* words;
    int shift;
    Bits mask;

    Bits get(int lane) const { return words[lane] >> shift & mask; }
    void set(int lane, Bits bits) const {
      words[lane] = (words[lane] & ~(mask << shift)) | bits << shift;
    }
  };

  // No channel straddles a word.
  Field field(const Channel& channel) const {
    return {const_cast<Bits*>(words_[channel.shift / 32].data()), channel.shift % 32,
            channel.mask()};
  }

  void read_codes(const Channel& channel, Lanes<double>& codes) const;
  void write_codes(const Channel& channel, const Lanes<double>& codes);

  template <class Number>
  Number codes(const Part<Number>& part, const Channel& channel) const {
    if constexpr (Part<Number>::kIsBatch) {
      Lanes<double> all;
      read_codes(channel, all);
      return part.load(all, code_denominator(channel));
    } else {
      return code_of(channel, field(channel).get(part.first));
    }
  }

 private:
  std::array<Lanes<Bits>, 4> words_;
};

struct AllowedMemory {
  AllowedMemory(const AllowedPlane& plane)
      : low(plane.low), high(plane.high), bases(plane.bases.begin(), 1) {}
  /// What is stored, and nothing else.
  explicit AllowedMemory(const Plane& plane) : low(plane), high(plane) {}

  TexelMemory low;
  TexelMemory high;
  TexelMemory bases;  ///< Without them, all are Basis::Spec.

  SampleMask like_first(std::size_t pixel, SampleMask samples) const {
    return bases.like_first(pixel, high.like_first(pixel, low.like_first(pixel, samples)));
  }
};

/// `channel` is the format's channel number `index`, in all of these.
struct AllowedTexels {
  Texels low;
  Texels high;
  Texels bases;

  Texels::Field basis_field(int index) const { return bases.field({Encoding::Uint, 2, 2 * index}); }

  void set_to_zero(const AllowedMemory& like);
  void load(const AllowedMemory& memory, const Indices& indices, int sample = 0);

  template <class... Place>
  void store(const AllowedMemory& memory, const Place&... place) const {
    low.store(memory.low, place...);
    high.store(memory.high, place...);
    bases.store(memory.bases, place...);
  }

  Allowed get(int lane, int index, const Channel& channel) const;
  void set(int lane, int index, const Channel& channel, const Allowed& allowed);

  Interval codes(const Part<Interval>& part, int index, const Channel& channel) const {
    return codes_of(channel, get(part.first, index, channel));
  }
  Intervals codes(const Part<Intervals>& part, int index, const Channel& channel) const;

  /// Converts the values, and keeps what may be stored.
  void encode(const Part<Interval>& part, int index, const Channel& channel,
              const Interval& value) {
    set(part.first, index, channel, allowed_encodings(channel, value));
  }
  void encode(const Part<Intervals>& part, int index, const Channel& channel,
              const Intervals& value);
};

}  // namespace msaaref
