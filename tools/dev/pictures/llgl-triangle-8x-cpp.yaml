# repository: LukasBanana/LLGL
# commit: d0918d371f4f15d12fab73b31ec737fd7f4ab1b0
# path: examples/Cpp/HelloTriangle/Example.png
# sha256: 63eb3da4ac0580c6a8c6a2e0dcb22257955656999e001cc418e95b121b3783de
# device: unknown
# geometry: Example.cpp beside it
# wrong: 0
schema: msaaref/1
name: hardware.llgl_triangle_8x_cpp
target: {width: 800, height: 600, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {clip: [0.0, 0.5, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.5, -0.5, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [-0.5, -0.5, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
  - resolve: {}
