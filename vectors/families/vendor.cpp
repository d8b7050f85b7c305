// Vertices are multiples of 1/16, which every Direct3D 9 device can hold. They keep a pixel away
// from the border, where its viewport misses half a pixel (3.3.1).
#include "vectors/families/vendor.hpp"

namespace msaaref {
namespace {

void add_edges(Case test) {
  test.triangles({{1.0625, 1.1875}, {14.5, 2.0625}, {2.3125, 6.75}});
  test.triangles({{14.875, 3.125}, {13.8125, 14.9375}, {8.25, 5.5625}}, kRed);
  test.triangles({{1.125, 14.8125}, {1.9375, 7.6875}, {12.4375, 13.5}}, kGreen);
  test.triangles({{3.25, 7.125}, {11.5625, 12.0625}, {11.375, 12.25}}, kBlue);
  test.resolve();
}

// Each column and each row has an edge 1/16 further into its pixels.
void add_steps(Case test) {
  for (int step = 0; step < 16; ++step) {
    const float x = 1.5F + 3 * (step % 4);
    const int row = step / 4;
    const float y = 1.5F + 3 * row;
    const float inset = step / 16.0F;
    if (step == 0) test.triangles({});
    test.more({{x + inset, y + inset}, {x + 2.5F, y + inset}, {x + inset, y + 2.5F}});
  }
  test.resolve();
}

// A filter of small triangles must know the pattern, to tell which of these hold a sample.
void add_slivers(Case test) {
  test.triangles({});
  for (int step = 0; step < 16; ++step) {
    const int row = step / 8;
    const float u = 1.5F + static_cast<float>(step % 8) + static_cast<float>(step) / 16;
    const float v = 11 + 2 * static_cast<float>(row);
    test.more({{u, v}, {u + 0.0625F, v}, {u, v + 2}, {v, u}, {v, u + 0.0625F}, {v + 2, u}});
  }
}

void add_fan(Case test) {
  const At hub{7.625, 8.125};
  const std::vector<At> rim{{1, 1},     {7.625, 1},   {15, 1.5}, {15, 8.125},
                            {13.5, 14}, {5.0625, 15}, {1, 11.25}};
  test.triangles({}).blend.targets = {kAdditive};
  for (std::size_t i = 0; i < rim.size(); ++i) {
    test.more({hub, rim[i], rim[(i + 1) % rim.size()]}, {0.2F, 0.2F, 0.2F, 1});
  }
}

void add_depth(Case test) {
  test.triangles({{1, 1, 0.125}, {15, 2, 0.875}, {3, 15, 0.25}}, kRed);
  test.triangles({{15, 1, 0.125}, {14, 15, 0.375}, {1, 4, 0.875}}, kGreen);
  test.rect({2, 2, 0.4375}, {14, 14}, kBlue);
  test.resolve();
}

void add_stencil(Case test) {
  Draw& marker = test.triangles({{1.3125, 2.0625}, {14.6875, 5.25}, {4.125, 14.4375}});
  marker.depth_stencil = {.depth_enable = false, .stencil_enable = true, .stencil_ref = 1};
  marker.depth_stencil.front.pass = marker.depth_stencil.back.pass = StencilOp::Replace;
  marker.blend.targets = {kNoColor};
  DepthStencil& state = test.rect({1, 1}, {15, 15}, kGreen).depth_stencil;
  state = {.stencil_enable = true, .stencil_ref = 1};
  state.front.func = state.back.func = Comparison::Equal;
  test.resolve();
}

void add_mask(Case test) {
  test.triangles({{1.1875, 1.5}, {14.75, 3.3125}, {3.4375, 14.625}}, kRed).sample_mask = 0x49249249;
  test.triangles({{14.5625, 14.25}, {1.375, 9.0625}, {11.125, 1.8125}}, kGreen).sample_mask =
      0xaaaaaaaa;
  test.resolve();
}

}  // namespace

Target d3d9_target(int samples, Format depth, int size, Format color) {
  Target target = samples == 1 ? target_of(size, size, 1) : vendor_target(Api::D3D9, samples);
  target.api = Api::D3D9;
  target.width = target.height = size;
  target.colors = {{color}};
  target.depth = depth;
  return target;
}

void add_measured_scenes(const Suite& suite, const std::string& mode, const Target& target) {
  const auto add = [&](const std::string& name, const std::string& purpose,
                       const std::string& section, Format depth = kNone) {
    Target own = target;
    own.depth = depth;
    return suite.on(own).uncounted().add({mode, name}, purpose + ", at the measured positions.",
                                         {section, target.api == Api::D3D9 ? "3.3.1" : "19.2.3"});
  };
  add_edges(add("edges", "Edges of many slopes, and their resolve", "3.4.2"));
  add_depth(add("depth", "Depth is tested for each sample", "17.11", kD24));
  if (!target.nonmaskable) add_mask(add("mask", "The mask limits coverage", "17.17"));
  if (target.samples != 4 && target.samples != 8) return;
  add_steps(add("steps", "Edges at every sixteenth of a pixel", "3.4.2.1"));
  if (!target.nonmaskable)
    add_slivers(add("slivers", "Slivers at every sixteenth of a pixel", "3.4.2.1"));
  add_fan(add("fan", "A fan covers each sample once", "3.4.2.1"));
  add_depth(add("depth_d16", "16-bit depth is tested for each sample", "17.11", kD16));
  add_stencil(add("stencil", "Stencil is kept for each sample", "17.8", kD24));
}

void add_vendor_vectors(const Suite& suite) {
  for (const int samples : {2, 3, 4, 6, 8, 16, 32}) {
    add_measured_scenes(suite, count_name(samples), vendor_target(Api::D3D11, samples));
  }
}

}  // namespace msaaref
