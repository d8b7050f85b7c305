// Direct3D 12's queries, resources and pipelines that take or report a sample description.
#include "model/api/call/results.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref {

void add_d3d12_vectors(const Suite& suite) {
  const auto call = [](const char* function, const char* format) {
    return ApiCall{function, {{"device", "d3d12"}, {"count", "supported"}, {"format", format}}};
  };
  constexpr const char* kColor = "R8G8B8A8_UNORM";
  suite.add_calls("d3d12.levels", call("CheckMultisampleQualityLevels", kColor),
                  {{"count_0", {{"count", "0"}}},
                   {"count_1", {{"count", "1"}}},
                   {"count_3", {{"count", "3"}}},
                   {"count_32", {{"count", "32"}}},
                   {"unknown_2x", {{"format", "UNKNOWN"}, {"count", "2"}}},
                   {"bc3_4x", {{"format", "BC3_UNORM"}, {"count", "4"}}}});
  for (const char* format : {kColor, "R16G16B16A16_FLOAT", "D32_FLOAT_S8X24_UINT"}) {
    for (const char* count : {"4", "8"}) {
      suite.add_calls("d3d12.required", call("CheckMultisampleQualityLevels", format),
                      {{std::string(count) + "x." + format, {{"count", count}}}});
    }
  }

  const std::vector<Variant> qualities{{"last_quality", {{"quality", "last"}}},
                                       {"quality_out_of_range", {{"quality", "levels"}}},
                                       {"standard", {{"quality", "standard"}}},
                                       {"center", {{"quality", "center"}}}};
  for (const auto& [name, function] :
       {std::pair<std::string, const char*>{"texture", "CreateTexture2D"},
        {"pipeline", "CreateGraphicsPipelineState"}}) {
    suite.add_calls("d3d12." + name, call(function, kColor),
                    {{"single", {{"count", "1"}}},
                     {"single_quality_1", {{"count", "1"}, {"quality", "1"}}},
                     {"count_0", {{"count", "0"}}},
                     {"unsupported_count", {{"count", "unsupported"}}}});
    suite.add_calls("d3d12." + name, call(function, kColor), qualities);
    suite.add_calls("d3d12.depth_" + name, call(function, "D32_FLOAT"), qualities);
  }
  suite.add_calls("d3d12.texture", call("CreateTexture2D", kColor),
                  {{"array", {{"array_size", "3"}}},
                   {"no_output", {{"bind", "shader_resource"}}},
                   {"mips", {{"mip_levels", "2"}}}});

  const Fields forced{{"forced_sample_count", "4"}, {"count", "1"}};
  suite.add_calls("d3d12.pipeline", call("CreateGraphicsPipelineState", kColor),
                  {{"sample_rate", {{"sample_frequency", "true"}}},
                   {"center_sample_rate", {{"quality", "center"}, {"sample_frequency", "true"}}},
                   {"center_lines", {{"quality", "center"}, {"antialiased_lines", "true"}}},
                   {"forced_multisampled", {{"forced_sample_count", "4"}}},
                   {"forced_sample_rate", api::with(forced, {{"sample_frequency", "true"}})},
                   {"forced_depth", api::with(forced, {{"format", "D32_FLOAT"}})}});
}

}  // namespace msaaref
