// 19.2.3 to 19.2.5: which sample descriptions are valid, and which a device must support.
#pragma once

#include <cstdint>
#include <string>

#include "model/api/call/names.hpp"

namespace msaaref::api {

enum class Need : std::uint8_t {
  Invalid,   ///< No device may accept it.
  Optional,  ///< A device may report it or not.
  Disputed,  ///< Microsoft's sources disagree, so it is never held against a device.
  IfOutput,  ///< Required of a device that can render to the format at all.
  IfCount,   ///< Required of a device that reports the count.
  Required
};

struct Requirement {
  Need need = Need::Optional;
  std::string section;
  std::string reason;
};

/// "invalid", "optional", "disputed", "required_if_renderable", ...
std::string need_name(Need need);

/// Whether a device of that level must support the description, and why.
Requirement requirement(FeatureLevel level, std::uint32_t dxgi_format, std::uint32_t count,
                        std::uint32_t quality = 0);

/// 19.1.4: whether a device of that level need not render to the format at all.
bool output_is_optional(FeatureLevel level, const FormatInfo& format);

/// 19.2.4: 2, 4, 8 and 16.
bool has_fixed_patterns(std::uint32_t count);

/// 19.2.3: whether the format must resolve wherever it can be multisampled.
bool must_resolve(const FormatInfo& format);

}  // namespace msaaref::api
