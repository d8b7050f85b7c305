# repository: baldurk/renderdoc
# commit: a9151a8c0b9f6c4f09b3490b831612975a8af642
# path: util/test/data/D3D11_Primitive_Restart/backbuffer.png
# sha256: 6f1037071da2d48322d7f1b77bb4fd1a2ef25e2f0e84906f5cf4ebbdcba4eac0
# device: unknown, with Direct3D 11
# geometry: util/test/demos/d3d11/d3d11_primitive_restart.cpp
# wrong: 0
schema: msaaref/1
name: hardware.renderdoc_strips_1x
target: {width: 400, height: 300, samples: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.4, 0.5, 0.6, 1]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      vertices:
        - {clip: [-0.800000012, 0.200000003, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [-0.800000012, 0.699999988, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [-0.400000006, 0.200000003, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [-0.400000006, 0.699999988, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.0, 0.200000003, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, 0.699999988, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [0.400000006, 0.200000003, 0.0, 1.0], color: [1.0, 0.0, 1.0, 1.0]}
        - {clip: [0.400000006, 0.699999988, 0.0, 1.0], color: [1.0, 1.0, 0.0, 1.0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      vertices:
        - {clip: [-0.800000012, -0.699999988, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [-0.800000012, -0.200000003, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [-0.400000006, -0.699999988, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [-0.400000006, -0.200000003, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.0, -0.699999988, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, -0.200000003, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [0.400000006, -0.699999988, 0.0, 1.0], color: [1.0, 0.0, 1.0, 1.0]}
        - {clip: [0.400000006, -0.200000003, 0.0, 1.0], color: [1.0, 1.0, 0.0, 1.0]}
