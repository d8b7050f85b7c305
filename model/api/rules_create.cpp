// DXGI_SAMPLE_DESC on textures and swap chains.
#include "model/api/call/results.hpp"
#include "model/api/required.hpp"
#include "model/api/ruling.hpp"

namespace msaaref::api {
namespace {

Ruling refused(const std::string& reason, const std::string& section) {
  return {Basis::Spec, reason, {section}, {{{"succeeded", "false"}}}};
}

std::optional<Ruling> multisampled_refusal(const CreateTexture& call) {
  if ((call.bind & kBindUnorderedAccess) != 0) {
    return refused("a texture for unordered access has one sample", "5.3.9.1");
  }
  if (call.cpu_access != 0) return refused("a multisampled texture has no CPU access", "5.4.1");
  if (call.mip_levels > 1) {
    return refused("a multisampled texture has one mip level (D3D11_TEXTURE2D_DESC)", "5.4.1");
  }
  if (call.initial_data) {
    return refused("a multisampled texture takes no initial data (CreateTexture2D)", "5.4.1");
  }
  return std::nullopt;
}

// What a reported count promises: a plain render target or depth buffer, which shaders may read.
bool is_plain_output(const CreateTexture& call) {
  const FormatInfo* format = find_format(call.format);
  if (format == nullptr || call.usage != kUsageDefault || call.cpu_access != 0 ||
      call.mip_levels != 1 || call.array_size == 0 || call.array_size > 512) {
    return false;
  }
  if (binds_as_depth(*format)) return call.bind == kBindDepthStencil;
  return (call.bind & ~kBindShaderResource) == kBindRenderTarget;
}

std::optional<Ruling> undefined_pattern(const SampleRequest& samples) {
  const bool defined = samples.count_is != SampleRequest::Count::Given ||
                       has_fixed_patterns(samples.count) || !samples.is_fixed_pattern();
  if (defined) return std::nullopt;
  return Ruling{Basis::Open, "only 2, 4, 8 and 16 samples must have fixed patterns", {"19.2.4"}};
}

}  // namespace

Ruling rule_on(const CreateTexture& call) {
  if (!call.samples.has_count(1)) {
    if (const auto refusal = multisampled_refusal(call)) return *refusal;
    if (find_format(call.format) == nullptr) {
      return refused("only output formats can be multisampled", "19.1.4");
    }
  }
  if (const auto open = undefined_pattern(call.samples)) return *open;
  const Requirement at_4x = requirement(kLevel11_0, call.format, 4);
  // Count 1 is reported for every format, also for one that the device cannot render to.
  if (!is_plain_output(call) || (call.samples.has_count(1) && at_4x.need != Need::Required)) {
    return {Basis::Open, "no rule on sample descriptions decides this texture", {"19.2.3"}};
  }
  const auto allowed = created_if_reported({{"result", result_name(kInvalidArg)}});
  if (call.samples.is_fixed_pattern()) {
    return {Basis::Spec, "a reported count has both fixed patterns", {"19.2.4"}, allowed};
  }
  return {Basis::Policy,
          "what is reported can be created; on Windows anything else is E_INVALIDARG",
          {"19.2.3"},
          allowed};
}

Ruling rule_on(const CreateSwapChain& call) {
  if (call.swap_effect >= kFirstFlipEffect && !call.samples.has_count(1)) {
    return {Basis::Policy,
            "on Windows, a multisampled flip-model swap chain is DXGI_ERROR_INVALID_CALL",
            {"19.2.3"},
            {{{"result", result_name(kDxgiInvalidCall)}}}};
  }
  if (const auto open = undefined_pattern(call.samples)) return *open;
  const Format format{call.format};
  if (format != Format::R8G8B8A8_UNORM || call.swap_effect >= kFirstFlipEffect) {
    return {Basis::Open, "this swap chain depends on the system, not on its samples", {"19.2.3"}};
  }
  return {Basis::Policy,
          "like a texture, a DISCARD or SEQUENTIAL swap chain takes exactly what is reported",
          {"19.2.3"},
          created_if_reported({{"succeeded", "false"}})};
}

}  // namespace msaaref::api
