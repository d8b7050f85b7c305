# repository: apitrace/apitrace-tests
# commit: 700b1cef4ba8cc818d9b9080f368f64c392513ec
# path: apps/d3d11/tri.ref.present.png
# sha256: 3ad567086f194c59af4bea41d359bba83a03ac998cbb00888fc42c7970b4d38c
# device: unknown, with Direct3D 11
# geometry: tri.cpp beside it
# wrong: 0
schema: msaaref/1
name: hardware.apitrace_d3d11_1x
target: {width: 250, height: 250, samples: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.3, 0.1, 0.3, 1]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {clip: [-0.899999976, -0.899999976, 0.5, 1.0], color: [0.8, 0.0, 0.0, 0.1]}
        - {clip: [0.899999976, -0.899999976, 0.5, 1.0], color: [0.0, 0.9, 0.0, 0.1]}
        - {clip: [0.0, 0.899999976, 0.5, 1.0], color: [0.0, 0.0, 0.7, 0.1]}
