schema: msaaref/1
name: example.slope
purpose: One sloped triangle at 4x.
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.25]}
        - {pixel: [4, 0, 0.75]}
        - {pixel: [0, 4, 0.5]}
