#include "vectors/families/families.hpp"

#include "model/scene/steps.hpp"
#include "vectors/families/safeguards.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref {

void add_pattern_vectors(const Suite&);
void add_fill_vectors(const Suite&);
void add_mesh_vectors(const Suite&);
void add_shape_vectors(const Suite&);
void add_snap_vectors(const Suite&);
void add_mask_vectors(const Suite&);
void add_viewport_vectors(const Suite&);
void add_clip_vectors(const Suite&);
void add_point_vectors(const Suite&);
void add_line_vectors(const Suite&);
void add_depth_vectors(const Suite&);
void add_repeat_vectors(const Suite&);
void add_bias_vectors(const Suite&);
void add_stencil_vectors(const Suite&);
void add_interpolation_vectors(const Suite&);
void add_shader_vectors(const Suite&);
void add_alpha_vectors(const Suite&);
void add_blend_vectors(const Suite&);
void add_query_vectors(const Suite&);
void add_forced_vectors(const Suite&);
void add_format_vectors(const Suite&);
void add_convert_vectors(const Suite&);
void add_resolve_vectors(const Suite&);
void add_array_vectors(const Suite&);
void add_dof_vectors(const Suite&);
void add_undefined_vectors(const Suite&);
void add_api_vectors(const Suite&);
void add_vendor_vectors(const Suite&);
void add_d3d9_vectors(const Suite&);
void add_pair_vectors(const Suite&);
void add_sequence_vectors(const Suite&);
void add_size_vectors(const Suite&);
void add_copy_vectors(const Suite&);
void add_load_vectors(const Suite&);
void add_clear_vectors(const Suite&);
void add_destination_vectors(const Suite&);
void add_dual_source_vectors(const Suite&);
void add_clip_distance_vectors(const Suite&);
void add_invocation_vectors(const Suite&);
void add_line_enable_vectors(const Suite&);
void add_d3d9_state_vectors(const Suite&);
void add_d3d9_copy_vectors(const Suite&);
void add_pass_vectors(const Suite&);
void add_null_target_vectors(const Suite&);
void add_history_vectors(const Suite&);
void add_special_vectors(const Suite&);
void add_table_vectors(const Suite&);
void add_limit_vectors(const Suite&);
void add_beside_vectors(const Suite&);
void add_technique_vectors(const Suite&);
void add_d3d12_vectors(const Suite&);
void add_offset_sweep(const Suite&);
void add_resolve_sweep(const Suite&);

std::span<const Family> all_families() {
  using enum Family::Kind;
  const std::vector<int> once{4};  // These choose their other counts themselves.
  static const std::vector<Family> families{
      {"pattern", add_pattern_vectors, once},
      {"fill", add_fill_vectors},
      {"mesh", add_mesh_vectors},
      {"shape", add_shape_vectors},
      {"snap", add_snap_vectors},
      {"mask", add_mask_vectors},
      {"viewport", add_viewport_vectors},
      {"clip", add_clip_vectors},
      {"point", add_point_vectors},
      {"line", add_line_vectors},
      {"depth", add_depth_vectors},
      {"repeat", add_repeat_vectors},
      {"bias", add_bias_vectors},
      {"stencil", add_stencil_vectors},
      {"interpolation", add_interpolation_vectors},
      {"shader", add_shader_vectors},
      {"alpha", add_alpha_vectors},
      {"blend", add_blend_vectors},
      {"query", add_query_vectors},
      {"forced", add_forced_vectors, once},
      {"format", add_format_vectors, once},
      {"convert", add_convert_vectors, once},
      {"resolve", add_resolve_vectors},
      {"array", add_array_vectors},
      {"dof", add_dof_vectors},
      {"undefined", add_undefined_vectors, {2, 4, 8, 16}},
      {"api", add_api_vectors, once},
      {"vendor", add_vendor_vectors, once},
      {"d3d9", add_d3d9_vectors, once},
      {"pair", add_pair_vectors, once},
      {"sequence", add_sequence_vectors, once},
      {"size", add_size_vectors, once},
      {"copy", add_copy_vectors},
      {"load", add_load_vectors},
      {"clear", add_clear_vectors},
      {"destination", add_destination_vectors},
      {"dual_source", add_dual_source_vectors},
      {"clip_distance", add_clip_distance_vectors},
      {"invocation", add_invocation_vectors, once},
      {"line_enable", add_line_enable_vectors},
      {"d3d9_state", add_d3d9_state_vectors},
      {"d3d9_copy", add_d3d9_copy_vectors, once},
      {"pass", add_pass_vectors},
      {"d3d9_null", add_null_target_vectors},
      {"history", add_history_vectors, once},
      {"special", add_special_vectors, once},
      {"table", add_table_vectors, once},
      {"limit", add_limit_vectors, once},
      {"beside", add_beside_vectors, once},
      {"technique", add_technique_vectors, once},
      {"d3d12", add_d3d12_vectors, once},
      {"sweep_offset", add_offset_sweep, {1, 2, 4, 8, 16}, Sweep},
      {"sweep_resolve", add_resolve_sweep, {2, 4, 8, 16}, Sweep},
  };
  return families;
}

std::vector<Vector> scenes_of(const Family& family) {
  std::deque<Vector> vectors;
  for (const int samples : family.counts) family.add_vectors({family.name, samples, vectors});
  for (Vector& vector : vectors) {
    // 3.5.6.2: under a forced count, a draw is undefined unless its depth test is off.
    for (Draw* draw : steps_of<Draw>(vector.scene)) {
      if (draw->rasterizer.forced_sample_count != 0) draw->depth_stencil.depth_enable = false;
    }
    if (family.kind != Family::Kind::Golden) continue;
    move_edges_off_samples(vector.scene);
    if (family.name != "line") move_lines_off_samples(vector.scene);
    if (family.name != "convert") survive_float16(vector.scene);
    if (family.name == "pair") stop_interpolating_flat_colors(vector.scene);
  }
  return {std::make_move_iterator(vectors.begin()), std::make_move_iterator(vectors.end())};
}

}  // namespace msaaref
