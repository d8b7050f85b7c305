#include "model/api/call/samples.hpp"

#include <string>

namespace msaaref::api {
namespace {

std::uint32_t choose_count(const SampleRequest& request, const Support& support) {
  if (request.count_is == SampleRequest::Count::Given) return request.count;
  const bool wanted = request.count_is == SampleRequest::Count::Supported;
  if (wanted && support.levels(4) != 0) return 4;
  for (std::uint32_t count = 2; count <= support.max_count; ++count) {
    if ((support.levels(count) != 0) == wanted) return count;
  }
  throw Unmet(wanted ? "the device reports no multisampling for this format"
                     : "the device reports every sample count for this format");
}

}  // namespace

SampleDesc choose(const SampleRequest& request, const Support& support) {
  const std::uint32_t count = choose_count(request, support);
  const std::uint32_t levels = count <= support.max_count ? support.levels(count) : 0;
  if (request.is_fixed_pattern()) {
    if (!support.fixed_patterns) throw Unmet("fixed patterns need feature level 10_1 (19.2.4)");
    return {count, request.quality, levels != 0};
  }
  if (request.quality_is == SampleRequest::Quality::Given) {
    return {count, request.quality, request.quality < levels};
  }
  if (levels == 0) throw Unmet("the device reports no quality level at this count");
  const bool last = request.quality_is == SampleRequest::Quality::Last;
  return {count, last ? levels - 1 : levels, last};
}

SampleDesc choose_reported(const SampleRequest& request, const Support& support) {
  const SampleDesc desc = choose(request, support);
  if (desc.reported) return desc;
  throw Unmet("the device does not report count " + std::to_string(desc.count) + ", quality " +
              spell(kFixedPatterns, desc.quality));
}

}  // namespace msaaref::api
