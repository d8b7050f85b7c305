#include "model/api/answer.hpp"

#include <algorithm>

#include "model/api/call/results.hpp"
#include "model/api/required.hpp"
#include "model/api/ruling.hpp"

namespace msaaref::api {
namespace {

class IdealDevice {
 public:
  IdealDevice(const Capabilities& capabilities, const DeviceRequest& request)
      : capabilities_(capabilities),
        request_(request),
        level_(request.level.value_or(
            std::min(capabilities.feature_level, request.d3d10_1 ? kLevel10_1 : kLevel11_1))) {
    if (request.d3d12 && level_ < kLevel11_0) throw Unmet("Direct3D 12 needs feature level 11_0");
    if (level_ > capabilities.feature_level) {
      throw Unmet("the device lacks feature level " + spell(kFeatureLevels, level_));
    }
  }

  Fields operator()(const GetFeatureLevel& /*call*/) const {
    return {{"feature_level", spell(kFeatureLevels, level_)}};
  }

  Fields operator()(const CheckLevels& call) const {
    if (call.null_output || call.format > kLastDxgiFormat) {
      return levels_outcome(kInvalidArg, kUntouched);
    }
    if (call.count == 0 || call.count > kMaxSampleCount) return levels_outcome(kFail, 0);
    return levels_outcome(kOk, support(call.format).levels(call.count));
  }

  Fields operator()(const CheckFormat& call) const {
    const FormatInfo* format = find_format(call.format);
    const bool output = format != nullptr && format->role != FormatRole::Typeless;
    bool multisample = false;
    for (std::uint32_t count = 2; output && count <= kMaxSampleCount; ++count) {
      multisample = multisample || support(call.format).levels(count) != 0;
    }
    return with(outcome(kOk), {{"output", truth(output)},
                               {"multisample", truth(multisample)},
                               {"resolve", truth(multisample && must_resolve(*format))}});
  }

  Fields operator()(const CreateTexture& call) const {
    return create(rule_on(call, request_), choose(call.samples, support(call.format)), kInvalidArg);
  }

  Fields operator()(const CreatePipeline& call) const {
    Fields fields =
        create(rule_on(call),
               choose(call.samples, support(static_cast<std::uint32_t>(call.format))), kInvalidArg);
    fields.erase("as_described");
    return fields;
  }

  Fields operator()(const CreateSwapChain& call) const {
    return create(rule_on(call), choose(call.samples, support(call.format)), kDxgiInvalidCall);
  }

  Fields operator()(const SetTargets& call) const {
    need(Format::R8G8B8A8_UNORM, call.samples);
    need(call.other_is_depth ? Format::D24_UNORM_S8_UINT : Format::R8G8B8A8_UNORM,
         call.other_samples);
    return first_allowed(rule_on(call), {{"bound", "neither"}});
  }

  Fields operator()(const Transfer& call) const {
    need(call.source_format, call.source_samples);
    need(call.dest_format, call.dest_samples);
    return first_allowed(rule_on(call), {{"effect", "untouched"}});
  }

  Fields operator()(const CheckType9& call) const {
    if (call.format == 0 || call.type > kMaxType) return levels_outcome(kInvalidCall9, kUntouched);
    const std::uint32_t levels = support9(call.format).levels(call.type);
    if (call.format == kNullFormat && levels == 0)
      throw Unmet("the device lacks the type for A8R8G8B8");
    return levels == 0 ? levels_outcome(kNotAvailable9, 1) : levels_outcome(kOk, levels);
  }

  Fields operator()(const Create9& call) const {
    SampleDesc desc = choose(call.samples, support9(call.format));
    if (!call.lockable) return create(rule_on(call), desc, kInvalidCall9);
    const bool locked = desc.reported && desc.count == kTypeNone;
    return with(created(desc, locked, kInvalidCall9), {{"locked", truth(locked)}});
  }

  Fields operator()(const GetTargetData9& call) const {
    return outcome(need9(call.samples).count == kTypeNone ? kOk : kInvalidCall9);
  }

  Fields operator()(const GetRenderState9& call) const {
    return first_allowed(rule_on(call), outcome(kOk));
  }

  // Fill9 and StretchRect9.
  template <typename Call>
  Fields operator()(const Call& call) const {
    need9(call.samples);
    const Ruling ruling = rule_on(call);
    return with(outcome(kOk),
                ruling.allowed.empty() ? Fields{{"effect", "garbled"}} : ruling.allowed.front());
  }

 private:
  Support support(std::uint32_t format) const {
    const auto levels = [this, format](std::uint32_t count) -> std::uint32_t {
      if (count <= 1) return count;
      return find_format(format) == nullptr ? 0 : capabilities_.levels(Format{format}, count);
    };
    return {levels, kMaxSampleCount, level_ > kLevel10_0};
  }

  Support support9(std::uint32_t format) const {
    const Format twin = format == kNullFormat ? Format::B8G8R8A8_UNORM : dxgi_twin(format);
    const auto levels = [this, twin](std::uint32_t type) -> std::uint32_t {
      if (twin == Format::UNKNOWN) return 0;
      if (type == kTypeNone) return 1;
      return type == kTypeNonmaskable ? capabilities_.nonmaskable_levels
                                      : capabilities_.levels(twin, type);
    };
    return {levels, kMaxType, false};
  }

  void need(Format format, const SampleRequest& samples) const {
    choose_reported(samples, support(static_cast<std::uint32_t>(format)));
  }

  SampleDesc need9(const SampleRequest& samples) const {
    return choose_reported(samples, support9(parse_value(d3d9_formats(), "A8R8G8B8", "format")));
  }

  static Fields first_allowed(const Ruling& ruling, const Fields& otherwise) {
    return ruling.allowed.empty() ? otherwise : with(otherwise, ruling.allowed.front());
  }

  static Fields created(const SampleDesc& desc, bool succeeds, std::uint32_t refusal) {
    return creation_outcome(succeeds ? kOk : refusal, desc.reported, succeeds);
  }

  static Fields create(const Ruling& ruling, const SampleDesc& desc, std::uint32_t refusal) {
    const bool barred = !ruling.allowed.empty() && !ruling.allowed.front().contains("reported");
    return created(desc, desc.reported && !barred, refusal);
  }

  const Capabilities& capabilities_;
  DeviceRequest request_;
  FeatureLevel level_;
};

}  // namespace

std::uint32_t usual_levels(Format /*format*/, std::uint32_t count) {
  return has_fixed_patterns(count) ? 1 : 0;
}

Answer answer(const ApiCall& call, const Capabilities& capabilities) {
  const Request request = parse_request(call);
  if (request.api != capabilities.api) {
    return {{}, call.function + " belongs to another version of Direct3D"};
  }
  try {
    return {std::visit(IdealDevice(capabilities, request.device), request.function)};
  } catch (const Unmet& unmet) {
    return {{}, unmet.what()};
  }
}

}  // namespace msaaref::api
