# repository: DiligentGraphics/DiligentTestData
# commit: 12dbd8dc8cb65d333bdaf85e400fc0cb2cd52a37
# path: GoldenImages/Tutorials/Tutorial01_HelloTriangle/Tutorial01_HelloTriangle_d3d11_sw.png
# sha256: ef6ff775a6d8d5562348bc7a7814e3d84ae06948bf42123be9d0d751f65ca3da
# device: WARP of an unknown version, with Direct3D 11, as the d3d11_sw of the name says
# geometry: DiligentGraphics/DiligentSamples 633b7c5ed68fae8db2a9cc532668612f56ea39f5, Tutorials/Tutorial01_HelloTriangle, at time 0
# wrong: 0
schema: msaaref/1
name: hardware.warp_triangle_1x
target: {width: 512, height: 512, samples: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.349999994, 0.349999994, 0.349999994, 1.0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {clip: [-0.5, -0.5, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.0, 0.5, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [0.5, -0.5, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
