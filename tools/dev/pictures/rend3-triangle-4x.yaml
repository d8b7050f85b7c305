# repository: BVE-Reborn/rend3
# commit: 87f9ac4b3f318bd8d860b7b89f79c121b28bef9f
# path: rend3-test/tests/results/msaa/four.png
# sha256: 351558295cce89136eb5731b200664ca02ab67f270b6acaf18ff6ef629035d11
# device: unknown
# geometry: rend3-test/tests/msaa.rs
# wrong: 0
schema: msaaref/1
name: hardware.rend3_triangle_4x
target: {width: 64, height: 64, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.0, 0.0, 0.0, 0.0]}
  - draw:
      color: [0.25, 0.5, 0.75, 1]
      rasterizer: {cull: none}
      vertices:
        - {clip: [0.5, -0.5, 0.0, 1.0]}
        - {clip: [-0.5, -0.5, 0.0, 1.0]}
        - {clip: [0.0, 0.5, 0.0, 1.0]}
  - resolve: {}
