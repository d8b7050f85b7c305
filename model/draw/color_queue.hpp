// Gathers the samples that are to be written to one colour target into full batches.
#pragma once

#include "model/draw/texels.hpp"

namespace msaaref {

/// A lane is an invocation, and those of its samples that all end alike.
template <class Lane>
struct ColorQueue {
  std::array<Lane, kBatchSize> lanes;
  Indices pixels;  ///< The index of each pixel's sample 0.
  Indices firsts;  ///< And of the first of `samples`.
  Lanes<SampleMask> samples;
  std::size_t size = 0;

  /// `read` is the target, if what it holds matters. Calls `flush()` whenever the queue is full,
  /// which must empty it.
  template <class Memory, class Flush>
  void add(const Lane& lane, std::size_t pixel, SampleMask written, bool per_sample,
           const Memory* read, Flush flush) {
    while (written != 0) {
      const int first = std::countr_zero(written);
      const SampleMask alike = per_sample        ? SampleMask{1} << first
                               : read != nullptr ? read->like_first(pixel, written)
                                                 : written;
      lanes[size] = lane;
      lanes[size].sample = per_sample ? first : 0;
      pixels[size] = pixel;
      firsts[size] = pixel + first;
      samples[size] = alike;
      written &= ~alike;
      if (++size == kBatchSize) flush();
    }
  }
};

}  // namespace msaaref
