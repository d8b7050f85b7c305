// 5.6.6, 19.2.2, 19.2.4: the box-filter resolve.
#pragma once

#include <span>

#include "model/ideal/surface.hpp"

namespace msaaref {

/// A resolve reads the samples' bits in its own format, whatever view drew them.
class Resolver {
 public:
  Resolver(const Resolve& step, const Target& target);

  const FormatInfo& format() const { return format_; }
  bool has_known_filter() const { return known_filter_; }

  /// The exact mean of one channel of the decoded samples.
  Exact mean(const Plane& source, std::size_t pixel, int channel, const Rules& rules) const;

  void resolve(const Plane& source, std::size_t pixel, const Rules& rules, Plane& dest) const;

  /// For a device that may have stored anything that `source` allows.
  void resolve(const AllowedPlane& source, std::size_t pixel, AllowedPlane& dest) const;

  /// For a device that stored exactly `source`.
  void resolve(const Plane& source, std::size_t pixel, AllowedPlane& dest) const;

 private:
  Allowed allowed_mean(int channel, std::span<const Allowed> samples) const;

  FormatInfo format_;
  int samples_;
  bool known_filter_;
};

}  // namespace msaaref
