// DXGI_SAMPLE_DESC on textures, pipelines and swap chains.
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

Ruling rule_on(const CreateTexture& call, const DeviceRequest& device) {
  if (!call.samples.has_count(1)) {
    if (device.d3d12 &&
        (call.mip_levels > 1 || (call.bind & (kBindRenderTarget | kBindDepthStencil)) == 0)) {
      return refused("a multisampled texture is an output with one mip level (D3D12_RESOURCE_DESC)",
                     "5.4.1");
    }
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
  const auto allowed = created_if_reported(
      device.d3d12 ? Fields{{"succeeded", "false"}} : Fields{{"result", result_name(kInvalidArg)}});
  if (call.samples.is_fixed_pattern()) {
    return {Basis::Spec, "a reported count has both fixed patterns", {"19.2.4"}, allowed};
  }
  if (device.d3d12) {
    return {
        Basis::Policy, "what is reported can be created, and nothing else", {"19.2.3"}, allowed};
  }
  return {Basis::Policy,
          "what is reported can be created; on Windows anything else is E_INVALIDARG",
          {"19.2.3"},
          allowed};
}

// The page on D3D12_GRAPHICS_PIPELINE_STATE_DESC lists what the runtime validates.
Ruling rule_on(const CreatePipeline& call) {
  const bool center = call.samples.is_fixed_pattern() && call.samples.quality == kCenterPattern;
  if (center && !call.samples.has_count(1)) {
    if (call.sample_frequency)
      return refused("the centre pattern takes no sample-rate shading", "19.2.4");
    // The page excludes "anti-aliasing lines", and 19.2.4.1 quadrilateral ones.
    if (call.antialiased_lines)
      return {
          Basis::Open, "no source says which kind of line the centre pattern excludes", {"19.2.4"}};
  }
  if (call.forced_sample_count != 0) {
    const bool multisampled = call.forced_sample_count > 1 && !call.samples.has_count(1);
    if (multisampled || call.sample_frequency ||
        format_info(call.format).role == FormatRole::Depth) {
      return refused("a forced count needs one sample, no depth and shading at pixel rate",
                     "3.5.6.2");
    }
    return {Basis::Open, "the device may lack this forced count", {"3.5.6.3"}};
  }
  if (const auto open = undefined_pattern(call.samples)) return *open;
  if (requirement(kLevel11_0, static_cast<std::uint32_t>(call.format), 4).need != Need::Required) {
    return {Basis::Open, "the device may lack this format", {"19.1.4"}};
  }
  return {Basis::Spec,
          "a pipeline takes exactly the counts and qualities that its format has",
          {"19.2.3"},
          {{{"reported", "true"}, {"result", "S_OK"}},
           {{"reported", "false"}, {"succeeded", "false"}}}};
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
