#include "model/api/call/results.hpp"

#include <algorithm>
#include <charconv>

namespace msaaref::api {

Names result_names() {
  static constexpr std::array<Name, 22> kResults{{
      {"S_OK", kOk},
      {"S_FALSE", 1},
      {"E_NOTIMPL", 0x80004001},
      {"E_NOINTERFACE", 0x80004002},
      {"E_POINTER", 0x80004003},
      {"E_FAIL", kFail},
      {"E_OUTOFMEMORY", 0x8007000e},
      {"E_INVALIDARG", kInvalidArg},
      {"D3DERR_OUTOFVIDEOMEMORY", 0x8876017c},
      {"D3DERR_DRIVERINTERNALERROR", 0x88760827},
      {"D3DERR_DEVICELOST", 0x88760868},
      {"D3DERR_DEVICENOTRESET", 0x88760869},
      {"D3DERR_NOTAVAILABLE", kNotAvailable9},
      {"D3DERR_INVALIDCALL", kInvalidCall9},
      {"DXGI_ERROR_INVALID_CALL", kDxgiInvalidCall},
      {"DXGI_ERROR_NOT_FOUND", 0x887a0002},
      {"DXGI_ERROR_UNSUPPORTED", 0x887a0004},
      {"DXGI_ERROR_DEVICE_REMOVED", 0x887a0005},
      {"DXGI_ERROR_DEVICE_HUNG", 0x887a0006},
      {"DXGI_ERROR_DEVICE_RESET", 0x887a0007},
      {"DXGI_ERROR_DRIVER_INTERNAL_ERROR", 0x887a0020},
      {"DXGI_ERROR_NOT_CURRENTLY_AVAILABLE", 0x887a0022},
  }};
  return kResults;
}

std::string result_name(std::uint32_t hresult) {
  for (const Name& name : result_names()) {
    if (name.value == hresult) return std::string(name.text);
  }
  std::array<char, 8> digits{};
  char* end = std::to_chars(digits.data(), digits.data() + digits.size(), hresult, 16).ptr;
  return "0x" + std::string(digits.data(), end);
}

std::string spell(const Rect& rect) {
  return std::to_string(rect.left) + "," + std::to_string(rect.top) + "," +
         std::to_string(rect.right) + "," + std::to_string(rect.bottom);
}

Fields outcome(std::uint32_t hresult) {
  return {{"result", result_name(hresult)}, {"succeeded", truth(hresult < 0x80000000)}};
}

Fields levels_outcome(std::uint32_t hresult, std::uint32_t levels) {
  const bool written = levels != kUntouched;
  return with(outcome(hresult), {{"levels", written ? std::to_string(levels) : "untouched"},
                                 {"supported", truth(hresult == kOk && written && levels != 0)}});
}

Fields format_support(std::uint32_t flags) {
  constexpr std::uint32_t kRenderTargetOrDepthStencil = 0x4000 | 0x10000;
  constexpr std::uint32_t kMultisampleResolve = 0x40000;
  constexpr std::uint32_t kMultisampleTarget = 0x200000;
  return {{"output", truth((flags & kRenderTargetOrDepthStencil) != 0)},
          {"multisample", truth((flags & kMultisampleTarget) != 0)},
          {"resolve", truth((flags & kMultisampleResolve) != 0)}};
}

std::string effect(std::span<const std::uint32_t> texels, std::uint32_t before,
                   std::uint32_t after) {
  const auto written = std::ranges::count(texels, after);
  const auto untouched = std::ranges::count(texels, before);
  if (written + untouched != std::ssize(texels)) return "garbled";
  return untouched == 0 ? "written" : written == 0 ? "untouched" : "partial";
}

Fields creation_outcome(std::uint32_t hresult, bool reported, bool as_described) {
  return with(outcome(hresult),
              {{"reported", truth(reported)}, {"as_described", truth(as_described)}});
}

Fields with(Fields fields, const Fields& more) {
  for (const auto& [key, value] : more) fields[key] = value;
  return fields;
}

}  // namespace msaaref::api
