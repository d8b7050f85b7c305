// Vectors that are stored must hold for every correct device, whatever it supports.
#include <algorithm>

#include "model/api/answer.hpp"
#include "model/scene/readback.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/families.hpp"
#include "vectors/format/io.hpp"

using namespace msaaref;

namespace {

std::vector<Vector> stored(std::string_view name) {
  return parse_vectors(generate(*std::ranges::find(all_families(), name, &Family::name)), "family");
}

}  // namespace

TEST_CASE("every API vector allows the answer of a correct device") {
  api::Capabilities device{.api = GENERATE(Api::D3D11, Api::D3D9)};
  const int kind = GENERATE(0, 1, 2);
  if (kind == 1)
    device.levels = [](Format, std::uint32_t count) { return count % 7 == 0 ? 0U : 3U; };
  if (kind == 2) {
    device = {device.api, api::kLevel10_0, [](Format, std::uint32_t) { return 0U; }, 0};
  }
  int answered = 0;
  std::vector<Vector> vectors = stored(device.api == Api::D3D9 ? "d3d9" : "api");
  if (device.api == Api::D3D11) std::ranges::move(stored("d3d12"), std::back_inserter(vectors));
  for (const Vector& vector : vectors) {
    INFO(vector.name);
    CHECK(vector.scene.target.api == device.api);
    if (!vector.api || vector.api->basis == Basis::Open) continue;
    const api::Answer answer = api::answer(vector.api->call, device);
    if (!answer.unsupported.empty()) continue;
    ++answered;
    CHECK(std::ranges::any_of(vector.api->allowed, [&](const Fields& allowed) {
      return std::ranges::includes(answer.results, allowed);
    }));
  }
  CHECK(answered >= (kind == 2 ? 40 : 120));
}

TEST_CASE("a multisampled Direct3D 9 vector stores only what holds for any pattern") {
  int independent = 0;
  for (Vector& vector : stored("d3d9")) {
    Target& target = vector.scene.target;
    if (vector.api || (target.samples == 1 && !target.nonmaskable)) continue;
    INFO(vector.name);
    REQUIRE(lacks_positions(target));
    if (!vector.expectation) continue;
    ++independent;
    for (int i = 0; i < target.samples; ++i) {
      target.positions[i] = {i % 2 == 0 ? -128 : 127, i % 4 < 2 ? 127 : -128};
    }
    CHECK(render(vector.scene).at("color") == vector.expectation->planes.at("color").ideal());
  }
  CHECK(independent >= 10);
}
