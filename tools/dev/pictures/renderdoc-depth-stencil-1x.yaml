# repository: baldurk/renderdoc
# commit: d339874a062abc735b4e148558508fb1da660c79
# path: util/test/data/D3D11_Overlay_Test/backbuffer.png
# sha256: fc662290e3126f4da19dc91dff1256d98009c2d2f88a30e91fa2d3d505fca68d
# device: unknown, with Direct3D 11
# geometry: util/test/demos/d3d11/d3d11_overlay_test.cpp
# wrong: 0
schema: msaaref/1
name: hardware.renderdoc_depth_stencil_1x
target: {width: 400, height: 300, samples: 1, color: R8G8B8A8_UNORM_SRGB, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.400000006, 0.5, 0.600000024, 1.0], depth: 1}
  - draw:
      rasterizer: {cull: back}
      viewport: {x: 10, y: 10, width: 380, height: 280}
      depth_stencil: {depth_func: always, stencil_enable: false, stencil_ref: 85, front: {func: always, pass: replace}}
      vertices:
        - {clip: [-0.5, -0.5, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [-0.5, 0.0, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
        - {clip: [0.0, 0.0, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
  - draw:
      rasterizer: {cull: back}
      viewport: {x: 10, y: 10, width: 380, height: 280}
      depth_stencil: {depth_func: less_equal, stencil_enable: true, stencil_ref: 85, front: {func: always, pass: replace}}
      vertices:
        - {clip: [-0.5, 0.0, 0.899999976, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [-0.5, 0.5, 0.899999976, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.0, 0.0, 0.899999976, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
  - draw:
      rasterizer: {cull: back}
      viewport: {x: 10, y: 10, width: 380, height: 280}
      depth_stencil: {depth_func: less_equal, stencil_enable: false, stencil_ref: 85, front: {func: always, pass: replace}}
      vertices:
        - {clip: [-0.899999976, -0.899999976, 0.949999988, 1.0], color: [0.100000001, 0.100000001, 0.100000001, 1.0]}
        - {clip: [0.0, 0.899999976, 0.949999988, 1.0], color: [0.100000001, 0.100000001, 0.100000001, 1.0]}
        - {clip: [0.899999976, -0.899999976, 0.949999988, 1.0], color: [0.100000001, 0.100000001, 0.100000001, 1.0]}
  - draw:
      rasterizer: {cull: back}
      viewport: {x: 10, y: 10, width: 380, height: 280}
      depth_stencil: {depth_func: less_equal, stencil_enable: true, stencil_ref: 85, front: {func: greater, pass: replace}}
      vertices:
        - {clip: [-0.300000012, -0.5, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [-0.300000012, 0.5, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.5, 0.0, 0.5, 1.0], color: [1.0, 1.0, 1.0, 1.0]}
        - {clip: [-0.200000003, -0.200000003, 0.600000024, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.200000003, 0.0, 0.600000024, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.200000003, -0.400000006, 0.600000024, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.100000001, 0.0, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.5, -0.200000003, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.5, 0.200000003, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.600000024, 0.0, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.699999988, 0.200000003, 0.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.800000012, 0.0, 1.5, 1.0], color: [0.0, 0.0, 0.0, 1.0]}
        - {clip: [0.0, 0.400000006, 0.5, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, 0.409999996, 0.5, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.00999999978, 0.400000006, 0.5, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, 0.5, 0.5, 1.0], color: [0.0, 1.0, 1.0, 1.0]}
        - {clip: [0.0, 0.514999986, 0.5, 1.0], color: [0.0, 1.0, 1.0, 1.0]}
        - {clip: [0.0149999997, 0.5, 0.5, 1.0], color: [0.0, 1.0, 1.0, 1.0]}
        - {clip: [0.0, 0.600000024, 0.5, 1.0], color: [1.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, 0.620000005, 0.5, 1.0], color: [1.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0199999996, 0.600000024, 0.5, 1.0], color: [1.0, 1.0, 0.0, 1.0]}
        - {clip: [0.0, 0.699999988, 0.5, 1.0], color: [1.0, 0.5, 1.0, 1.0]}
        - {clip: [0.0, 0.725000024, 0.5, 1.0], color: [1.0, 0.5, 1.0, 1.0]}
        - {clip: [0.0250000004, 0.699999988, 0.5, 1.0], color: [1.0, 0.5, 1.0, 1.0]}
