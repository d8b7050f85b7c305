schema: msaaref/1
name: example.triangle
target:
  width: 8
  height: 8
  samples: 4
  pattern: standard            # or center
  color: R8G8B8A8_UNORM        # a TYPELESS format also takes color_view
  depth: D32_FLOAT             # optional
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_list
      viewport: {x: 0, y: 0, width: 8, height: 8, min_depth: 0, max_depth: 1}
      rasterizer: {cull: none, depth_bias: 0, depth_clip: true}
      depth_stencil: {depth_func: less}
      sample_mask: 0xF
      vertices:
        - {pixel: [0.5, 0.5, 0.25], color: [1, 0, 0, 1]}     # window x, y and z
        - {pixel: [7.5, 1, 0.25], color: [1, 0, 0, 1]}
        - {clip: [-0.5, -1, 0.75, 1], color: [1, 0, 0, 1]}   # or clip x, y, z, w
  - resolve: {}                # or {format: R8G8B8A8_UNORM_SRGB}
