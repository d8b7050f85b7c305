// How results are spelt, so that agents and the model spell them alike.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "model/api/call/call.hpp"
#include "model/api/call/names.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::api {

inline constexpr std::uint32_t kOk = 0;
inline constexpr std::uint32_t kFail = 0x80004005;
inline constexpr std::uint32_t kInvalidArg = 0x80070057;
inline constexpr std::uint32_t kDxgiInvalidCall = 0x887a0001;
inline constexpr std::uint32_t kNotAvailable9 = 0x8876086a;
inline constexpr std::uint32_t kInvalidCall9 = 0x8876086c;

/// What a query's output holds before the call.
inline constexpr std::uint32_t kUntouched = 0xdeadbeef;

Names result_names();
/// "E_INVALIDARG", or the number in hexadecimal.
std::string result_name(std::uint32_t hresult);

inline std::string truth(bool value) {
  return value ? "true" : "false";
}

/// "left,top,right,bottom"
std::string spell(const Rect& rect);

/// `result` and `succeeded`.
Fields outcome(std::uint32_t hresult);

/// Those, `levels` and `supported`.
Fields levels_outcome(std::uint32_t hresult, std::uint32_t levels);

/// From D3D11_FORMAT_SUPPORT flags: `output`, `multisample` and `resolve`.
Fields format_support(std::uint32_t flags);

/// What a call did to texels that held `before` and were to become `after`: "written",
/// "untouched", "partial" if some are one and some the other, or "garbled".
std::string effect(std::span<const std::uint32_t> texels, std::uint32_t before,
                   std::uint32_t after);

/// `result`, `succeeded`, `reported` and `as_described`.
Fields creation_outcome(std::uint32_t hresult, bool reported, bool as_described);

/// `result`, `succeeded` and `reported`.
inline Fields pipeline_outcome(std::uint32_t hresult, bool reported) {
  Fields fields = outcome(hresult);
  fields["reported"] = truth(reported);
  return fields;
}

/// `more` wins where both have a key.
Fields with(Fields fields, const Fields& more);

}  // namespace msaaref::api
