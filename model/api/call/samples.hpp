// Sample descriptions whose count or quality is stated in terms of what a device reports.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>

#include "model/api/call/names.hpp"

namespace msaaref::api {

/// A device may lack the memory for a texture of more than this.
inline constexpr std::size_t kCertainBytes = std::size_t{128} << 20;

struct SampleRequest {
  enum class Count : std::uint8_t {
    Given,
    Supported,   ///< 4 if the device reports it, or else the lowest above 1 that it does.
    Unsupported  ///< The lowest above 1 that the device does not report.
  };
  enum class Quality : std::uint8_t {
    Given,
    Last,   ///< One less than the number of levels.
    Levels  ///< The number of levels: the first quality that is out of range.
  };

  Count count_is = Count::Given;
  std::uint32_t count = 1;  ///< In Direct3D 9, a D3DMULTISAMPLE_TYPE.
  Quality quality_is = Quality::Given;
  std::uint32_t quality = 0;

  bool has_count(std::uint32_t value) const { return count_is == Count::Given && count == value; }
  bool is_fixed_pattern() const {
    return quality_is == Quality::Given && quality >= kCenterPattern;
  }
  bool operator==(const SampleRequest&) const = default;
};

struct SampleDesc {
  std::uint32_t count = 1;
  std::uint32_t quality = 0;
  bool reported = false;  ///< The device says that it supports this description.
};

/// The device is not one on which the call makes sense. The verdict is `unsupported`.
class Unmet : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What a device says about one format.
struct Support {
  std::function<std::uint32_t(std::uint32_t count)> levels;  ///< 0 if unsupported.
  std::uint32_t max_count = kMaxSampleCount;
  bool fixed_patterns = true;
};

/// Throws Unmet.
SampleDesc choose(const SampleRequest& request, const Support& support);

/// The same, and the device must report the description.
SampleDesc choose_reported(const SampleRequest& request, const Support& support);

}  // namespace msaaref::api
