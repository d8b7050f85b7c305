# repository: apitrace/apitrace-tests
# commit: 0ba9c4e22bc917a666b8762b734884e72c142ccf
# path: apps/d3d9/tri.ref.present.png
# sha256: 3659981aef2f22037fa313d71c383fb19a549f5da631860b4f3f4137f07f849c
# device: unknown, with Direct3D 9
# geometry: tri.cpp beside it
# wrong: 0
schema: msaaref/1
name: hardware.apitrace_d3d9_1x
target: {width: 250, height: 250, samples: 1, color: B8G8R8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0.298039228, 0.0980392173, 0.298039228, 1.0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {clip: [-0.899999976, -0.899999976, 0.5, 1.0], color: [0.800000012, 0.0, 0.0, 0.0980392173]}
        - {clip: [0.899999976, -0.899999976, 0.5, 1.0], color: [0.0, 0.898039222, 0.0, 0.0980392173]}
        - {clip: [0.0, 0.899999976, 0.5, 1.0], color: [0.0, 0.0, 0.698039234, 0.0980392173]}
