#include "conformance/agents/recorder/dxgi.hpp"

#include "model/api/call/names.hpp"

namespace msaaref::agent {

std::string spell(Cpp /*tag*/, DXGI_FORMAT format) {
  const std::string name = api::spell(api::dxgi_formats(), format);
  if (std::isalpha(name.front()) != 0) return "DXGI_FORMAT_" + name;
  return NAMES(DXGI_FORMAT_R24_UNORM_X8_TYPELESS, DXGI_FORMAT_X24_TYPELESS_G8_UINT,
               DXGI_FORMAT_R32_FLOAT_X8X24_TYPELESS, DXGI_FORMAT_X32_TYPELESS_G8X24_UINT)
      .of(format, "DXGI_FORMAT");
}

std::string spell(Cpp /*tag*/, const DXGI_SAMPLE_DESC& value) {
  const char* pattern = value.Quality == api::kStandardPattern ? " /* standard pattern */"
                        : value.Quality == api::kCenterPattern ? " /* centre pattern */"
                                                               : "";
  return "{" + joined({value.Count, value.Quality}) + pattern + "}";
}

Text bytecode(const void* code) {
  const std::string name = transcript().shader(code);
  return name + ".data(), 4 * " + name + ".size()";
}

void note_samples(const std::string& variable, const DXGI_SAMPLE_DESC& asked) {
  transcript().note("as_described", "truth(" + variable + ".SampleDesc.Count == " +
                                        Text(asked.Count).code + " && " + variable +
                                        ".SampleDesc.Quality == " + Text(asked.Quality).code + ")");
}

void note_format_support(const std::string& flags) {
  // The values of D3D11_FORMAT_SUPPORT, which Direct3D 10 and 12 share.
  const auto has = [&](const char* bits) {
    return "truth(SUCCEEDED(result) && (" + flags + " & " + bits + "))";
  };
  transcript().note("output", has("0x14000 /* RENDER_TARGET, DEPTH_STENCIL */"));
  transcript().note("multisample", has("0x200000 /* MULTISAMPLE_RENDERTARGET */"));
  transcript().note("resolve", has("0x40000 /* MULTISAMPLE_RESOLVE */"));
}

}  // namespace msaaref::agent
