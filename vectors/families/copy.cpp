// Copies of stored samples, and resolves into other places than a plain texture.
#include "model/scene/steps.hpp"
#include "vectors/families/suite.hpp"
#include "vectors/families/transfer.hpp"

namespace msaaref {
namespace {

void add_whole_copies(const Suite& suite) {
  const auto add = [&](const Parts& name, const char* purpose, const Target& from, const Target& to,
                       const Copy& copy = {}) {
    Case c =
        suite.on(from).add(name, purpose, copy.method == CopyMethod::Resource ? "5.6.3" : "5.6.2");
    c.paint_samples();
    c.continue_on(to);
    c.copy(copy);
    return c;
  };
  for (const Format format : {kRgba8, kSrgb8, Format::R8G8B8A8_UINT, kRgba16f,
                              Format::R16G16B16A16_UNORM, Format::R10G10B10A2_UNORM}) {
    const Target target = suite.target(4, 2, format);
    add({"color", format_name(format)}, "Every sample arrives as it was, and in order.", target,
        target);
  }
  for (const Format format : {kD16, kD24, kD32, kD32S8}) {
    const Target target = suite.target(4, 2, kNone, format);
    add({"depth", format_name(format)}, "Every sample's depth and stencil arrive as they were.",
        target, target);
  }
  const Target color = suite.target(4, 2);
  const Target both = suite.target(4, 2, kRgba8, kD16);
  add("family", "A copy within a typeless family moves the bits, and converts nothing.",
      suite.target(4, 2, kSrgb8), color);
  add("resource", "CopyResource moves every sample.", both, both, {CopyMethod::Resource});
  add("resource_array", "CopyResource reaches the last slice too.", array_of(both, 3, 2),
      array_of(both, 3, 2), {CopyMethod::Resource});
  add("to_slice", "A slice of one texture goes to another slice of a second.",
      array_of(color, 3, 2), array_of(color, 2, 1));
  add("then_test", "Copied depth decides a later draw, for each sample.", both, both)
      .fill(kGreen, 0.4921875);
  add("then_blend", "A later draw blends with each copied sample.", color, color)
      .wedge({0, 0.2F, 0, 0})
      .blend.targets = {kAdditive};
}

void add_slice_copies(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, int read_back) {
    Case c =
        suite.on(array_of(suite.target(4, 2, kRgba8, kD16), 3, 1)).add(name, purpose, "5.6.2.1");
    c.paint_samples();
    c.target().slice = read_back;
    c.first_clear().slice = 1;
    for (Draw* draw : steps_of<Draw>(c.vector().scene)) draw->slice = 1;
    c.clear({.color = kBlue, .depth = 0});
    c.copy({.from_slice = 1, .slice = 2});
    return c;
  };
  add("slice", "One slice is copied to another of the same texture.", 2);
  add("other_slice", "A copy leaves the slices that it does not name.", 0);
  add("before_clear", "A later clear of the slice that was read does not reach the copy.", 2)
      .clear({.color = kRed, .depth = 1, .slice = 1});
}

void add_resolves(const Suite& suite) {
  Case color = suite.on(4, 2).add(
      {"resolve", "color"}, "A resolve into a target is there for a later draw to blend with.",
      "5.6.6");
  color.paint_samples();
  color.continue_on(target_of(4, 2, 1));
  color.copy({CopyMethod::Resolve});
  color.rect({0, 0}, {2, 2}, {0, 0.2F, 0, 0}).blend.targets = {kAdditive};

  for (const Format format : {kD16, kD32}) {
    Case c = suite.on(4, 2, kNone, format)
                 .add({"resolve", format_name(format)},
                      "Typeless depth resolves as a colour format, and then decides a draw. Games "
                      "need that, although the specification resolves only render targets.",
                      "5.6.6");
    c.rect({0, 0, 0.25}, {2, 2});
    c.rect({2, 0, 0.75}, {4, 1});
    c.continue_on(target_of(4, 2, 1, kRgba8, format));
    c.first_clear().depth = 0.375;
    c.copy({CopyMethod::Resolve});
    c.fill(kGreen).depth_stencil.depth_write = false;
  }
}

}  // namespace

void add_copy_vectors(const Suite& suite) {
  add_whole_copies(suite);
  add_slice_copies(suite);
  add_resolves(suite);
  if (suite.samples() == 4) add_copies_of_views(suite);
}

void add_destination_vectors(const Suite& suite) {
  struct Place {
    const char* name;
    int array_size;
    Resolve resolve;
  };
  const std::vector<Place> places{
      {"mip_0", 1, {.dest_mips = 3}},
      {"mip_1", 1, {.dest_mip = 1, .dest_mips = 3}},
      {"last_mip", 1, {.dest_mip = 2, .dest_mips = 3}},
      {"mip_of_slice", 3, {.dest_slice = 2, .dest_mip = 1, .dest_mips = 2}},
      {"face_0", 1, {.dest_cube = true}},
      {"face_3", 1, {.dest_slice = 3, .dest_cube = true}},
      {"mip_of_face", 1, {.dest_slice = 5, .dest_mip = 1, .dest_mips = 3, .dest_cube = true}}};
  for (const auto& [name, array_size, resolve] : places) {
    Case c =
        suite.on(array_of(suite.target(4, 4), array_size, 0))
            .add(name, "A resolve writes the subresource that it names, and no other.", "5.6.6");
    c.wedge(kGreen);
    c.resolve() = resolve;
  }
}

}  // namespace msaaref
