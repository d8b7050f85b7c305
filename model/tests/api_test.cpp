#include <algorithm>

#include "model/api/answer.hpp"
#include "model/api/d3d12.hpp"
#include "model/api/required.hpp"
#include "model/api/ruling.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::api;

namespace {

Need need(FeatureLevel level, Format format, std::uint32_t count, std::uint32_t quality = 0) {
  return requirement(level, static_cast<std::uint32_t>(format), count, quality).need;
}

bool allows(const ApiCall& call, const Fields& results) {
  return std::ranges::any_of(rule_on(call).allowed, [&](const Fields& allowed) {
    return std::ranges::includes(results, allowed);
  });
}

Fields ideal(const ApiCall& call, const Capabilities& capabilities = {}) {
  return answer(call, capabilities).results;
}

}  // namespace

TEST_CASE("a level requires only what all of Microsoft's sources do") {
  using enum Format;
  CHECK(need(kLevel10_0, R8G8B8A8_UNORM, 4) == Need::Optional);
  CHECK(need(kLevel10_1, R8G8B8A8_UNORM, 4) == Need::Required);
  CHECK(need(kLevel10_1, R8G8B8A8_UNORM, 8) == Need::Optional);
  CHECK(need(kLevel10_1, R16G16B16A16_FLOAT, 4) == Need::Disputed);
  CHECK(need(kLevel10_1, R32G32B32A32_FLOAT, 4) == Need::Optional);
  CHECK(need(kLevel10_1, B8G8R8A8_UNORM, 4) == Need::IfOutput);
  CHECK(need(kLevel11_0, R32G32B32A32_FLOAT, 4) == Need::Required);
  CHECK(need(kLevel11_0, R32G32B32A32_FLOAT, 8) == Need::Optional);
  CHECK(need(kLevel11_0, R32G32B32_FLOAT, 8) == Need::IfOutput);
  CHECK(need(kLevel11_0, D32_FLOAT_S8X24_UINT, 8) == Need::Required);
  CHECK(need(kLevel11_1, B4G4R4A4_UNORM, 4) == Need::Disputed);
  CHECK(need(kLevel11_1, R8G8B8A8_UNORM, 16) == Need::Optional);
}

TEST_CASE("descriptions are valid, invalid or tied to their count") {
  constexpr Format kFormat = Format::R8G8B8A8_UNORM;
  CHECK(need(kLevel11_0, kFormat, 0) == Need::Invalid);
  CHECK(need(kLevel11_0, kFormat, 32) == Need::Optional);
  CHECK(need(kLevel11_0, kFormat, 33) == Need::Invalid);
  CHECK(need(kLevel11_0, kFormat, 1, 1) == Need::Invalid);
  CHECK(need(kLevel11_0, Format{77}, 4) == Need::Invalid);
  CHECK(need(kLevel11_0, kFormat, 6, kStandardPattern) == Need::Invalid);
  CHECK(need(kLevel11_0, kFormat, 8, kCenterPattern) == Need::Required);
  CHECK(need(kLevel11_0, kFormat, 16, kCenterPattern) == Need::IfCount);
  CHECK(need(kLevel11_0, kFormat, 4, 1) == Need::Optional);
}

TEST_CASE("the codes of CheckMultisampleQualityLevels are Windows'") {
  const auto check = [](const char* count) {
    return ApiCall{"CheckMultisampleQualityLevels", {{"count", count}}};
  };
  const Fields none{{"result", "S_OK"}, {"levels", "0"}};
  const Fields failure{{"result", "E_FAIL"}, {"levels", "0"}};
  for (const char* count : {"0", "33"}) {
    CHECK(allows(check(count), failure));
    CHECK_FALSE(allows(check(count), none));
  }
  CHECK(allows(check("3"), none));
  CHECK(allows(check("3"), {{"result", "S_OK"}, {"levels", "2"}, {"supported", "true"}}));
  CHECK_FALSE(allows(check("3"), failure));
}

TEST_CASE("a device that lacks a required count answers what the rules forbid") {
  const ApiCall call{
      "CheckMultisampleQualityLevels",
      {{"format", "D32_FLOAT_S8X24_UINT"}, {"count", "4"}, {"feature_level", "11_0"}}};
  CHECK(allows(call, ideal(call)));
  CHECK_FALSE(allows(call, ideal(call, {.levels = [](Format, std::uint32_t) { return 0U; }})));
  CHECK_THAT(answer(call, {.feature_level = kLevel10_1}).unsupported, contains("11_0"));
}

TEST_CASE("symbolic counts and qualities follow what the device reports") {
  const Support support{[](std::uint32_t count) { return count == 2 || count == 6 ? 3U : 0U; }};
  const auto chosen = [&](const char* count, const char* quality) {
    const Request request =
        parse_request({"CreateTexture2D", {{"count", count}, {"quality", quality}}});
    const SampleDesc desc = choose(std::get<CreateTexture>(request.function).samples, support);
    return std::array<std::uint32_t, 3>{desc.count, desc.quality, desc.reported};
  };
  CHECK(chosen("supported", "last") == std::array{2U, 2U, 1U});
  CHECK(chosen("6", "levels") == std::array{6U, 3U, 0U});
  CHECK(chosen("unsupported", "0") == std::array{3U, 0U, 0U});
  CHECK(chosen("2", "D3D11_CENTER_MULTISAMPLE_PATTERN") == std::array{2U, kCenterPattern, 1U});
  CHECK_THROWS_AS(chosen("4", "levels"), Unmet);
}

TEST_CASE("an invalid call that returns nothing is open") {
  const auto basis = [](const char* function, const Fields& arguments) {
    return rule_on(ApiCall{function, arguments}).basis;
  };
  CHECK(basis("ResolveSubresource", {{"count", "4"}}) == Basis::Spec);
  CHECK(basis("ResolveSubresource", {{"count", "1"}}) == Basis::Open);
  CHECK(basis("ResolveSubresource", {{"count", "4"}, {"format", "R8G8B8A8_UNORM_SRGB"}}) ==
        Basis::Open);
  CHECK(basis("OMSetRenderTargets", {{"count", "4"}}) == Basis::Open);
  CHECK(basis("UpdateSubresource", {{"dest_count", "4"}}) == Basis::Open);
  CHECK(basis("CopyResource", {{"count", "4"}}) == Basis::Open);
  const ApiCall whole{"CopyResource", {{"count", "4"}, {"dest_count", "4"}}};
  CHECK(allows(whole, {{"effect", "written"}}));
  CHECK_FALSE(allows(whole, {{"effect", "untouched"}}));
  CHECK_FALSE(allows(whole, {{"effect", "partial"}}));
}

TEST_CASE("Direct3D 9 has its own rules") {
  const Capabilities d3d9{.api = Api::D3D9};
  const Fields unavailable =
      ideal({"CheckDeviceMultiSampleType", {{"type", "D3DMULTISAMPLE_15_SAMPLES"}}}, d3d9);
  CHECK(unavailable.at("result") == "D3DERR_NOTAVAILABLE");
  CHECK(unavailable.at("levels") == "1");
  CHECK(ideal({"Reset", {{"type", "4"}}}, d3d9).at("result") == "S_OK");
  CHECK(ideal({"Reset", {{"type", "4"}, {"swap_effect", "copy"}}}, d3d9).at("result") ==
        "D3DERR_INVALIDCALL");
  const ApiCall stretch{"StretchRect", {{"type", "4"}, {"source", "3,2,8,6"}, {"dest", "3,2,8,6"}}};
  CHECK(allows(stretch, ideal(stretch, d3d9)));
  CHECK_FALSE(allows(stretch, {{"result", "S_OK"}, {"source", "6,4,11,8"}, {"dest", "3,2,8,6"}}));
  CHECK_FALSE(answer(stretch, {}).unsupported.empty());
}

TEST_CASE("a malformed call names its cause") {
  CHECK_THROWS_WITH(parse_request({"CreateTexture"}), contains("CreateTexture2D"));
  CHECK_THROWS_WITH(parse_request({"CreateTexture2D", {{"cuont", "4"}}}),
                    contains("no argument 'cuont'"));
  CHECK_THROWS_WITH(parse_request({"CreateTexture2D", {{"count", "-1"}}}),
                    contains("count must be"));
  CHECK_THROWS_WITH(parse_request({"StretchRect", {{"source", "0,0,99,1"}}}),
                    contains("within 16"));
}

TEST_CASE("Direct3D 12 refuses only the scenes that it has no rule for, or another") {
  const auto reason = [](const Target& target, const Step& step) {
    return std::string(beyond_d3d12(Scene{target, {step}}).value_or(""));
  };
  const Target standard{.width = 1, .height = 1, .samples = 4, .colors = {{}}};
  Target center = standard;
  center.pattern = Pattern::Center;
  Target integer = standard;
  integer.colors = {{Format::R8_UINT}};
  const Draw per_sample{.shader = {.interpolation = Interpolation::Sample}};
  const Draw quads{.topology = Topology::LineList, .rasterizer = {.multisample_enable = true}};
  const Clear part{.color = Float4{0.5F}, .rects = {{0, 0, 1, 1}}};

  CHECK_THAT(reason(center, per_sample), contains("sample rate"));
  CHECK_THAT(reason(center, quads), contains("antialiased lines"));
  CHECK_THAT(reason(integer, part), contains("ClearView"));
  CHECK_THAT(reason(standard, Clear{Float4{1e-40F}}), contains("denormal"));
  CHECK_THAT(reason(standard, Draw{.rasterizer = {.forced_sample_count = 1}}),
             contains("ForcedSampleCount"));
  for (const Step& step : {Step{per_sample}, Step{quads}, Step{part}})
    CHECK(reason(standard, step).empty());
  CHECK(reason(center, Draw{.topology = Topology::LineList}).empty());
  CHECK(reason(integer, Clear{part.color}).empty());
  CHECK(beyond_d3d12(Scene{standard, {}, Source{center, {per_sample}}}));
}

TEST_CASE("calls that Direct3D 12 lacks, or alone has, are refused by name") {
  const auto [call, cause] = GENERATE(table<ApiCall, std::string>({
      {{"SetSamplePositions"}, "programmable sample positions are not modelled"},
      {{"CreateGraphicsPipelineState"}, "only device d3d12"},
      {{"CopyResource", {{"device", "d3d12"}}}, "only queries, textures and pipelines"},
      {{"GetFeatureLevel", {{"device", "d3d12"}, {"feature_level", "10_1"}}}, "11_0 or 11_1"},
      {{"CreateTexture2D", {{"device", "d3d12"}, {"count", "4"}, {"bind", "unordered_access"}}},
       "writable multisampled textures"},
  }));
  CHECK_THROWS_WITH(parse_request(call), contains(cause));
}
