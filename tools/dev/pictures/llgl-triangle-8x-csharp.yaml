# repository: LukasBanana/LLGL
# commit: 8e00be17b45dbc386209304ac765ed676459308a
# path: examples/CSharp/HelloTriangle/HelloTriangle.png
# sha256: 67eac7d6cda8f6a5ba8828c137ccd7d106ceb397c1d103b2da7fe5c270654fc6
# device: unknown, with Direct3D 11
# geometry: HelloTriangle.cs beside it
# wrong: 0
schema: msaaref/1
name: hardware.llgl_triangle_8x_csharp
target: {width: 800, height: 600, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.1, 0.1, 0.2, 1]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {clip: [0.0, 0.5, 0.0, 1.0], color: [1.0, 0.0, 0.0, 1.0]}
        - {clip: [0.5, -0.5, 0.0, 1.0], color: [0.0, 1.0, 0.0, 1.0]}
        - {clip: [-0.5, -0.5, 0.0, 1.0], color: [0.0, 0.0, 1.0, 1.0]}
  - resolve: {}
