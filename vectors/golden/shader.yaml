---
schema: msaaref/1
name: shader.position.1x.center
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    3800:3800:3800:3c00 3e00:3800:3800:3c00
    3800:3e00:3800:3c00 0000:0000:0000:0000
---
schema: msaaref/1
name: shader.position.1x.centroid
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: centroid, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    3800:3800:3800:3c00 3e00:3800:3800:3c00
    3800:3e00:3800:3c00 0000:0000:0000:0000
---
schema: msaaref/1
name: shader.position.1x.sample
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    3800:3800:3800:3c00 3e00:3800:3800:3c00
    3800:3e00:3800:3c00 0000:0000:0000:0000
---
schema: msaaref/1
name: shader.position.1x.fraction
purpose: Declaring SV_Position at sample rate is enough to shade each sample.
sections: ["16.3", "16.2"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: fraction}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3800
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.position.1x.center_at_sample_rate
purpose: A plain SV_Position stays at the centre when the shader runs at sample rate.
sections: ["16.3", "3.5.4.1.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.x, position.y, sample_index, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    3800:3800:0000:3c00 3e00:3800:0000:3c00
    3800:3e00:0000:3c00 0000:0000:0000:0000
---
schema: msaaref/1
name: shader.position.1x.w
purpose: SV_Position.w is w, not its reciprocal.
sections: ["16.3"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.w * 0.2, 1, 1, 1]}
      vertices:
        - {pixel: [0, 0, 0.5], w: 4}
        - {pixel: [2, 0.25, 0.5], w: 4}
        - {pixel: [0.375, 2, 0.5], w: 4}
expect:
  color: |
    X = cc~:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
---
schema: msaaref/1
name: shader.index.1x.own
purpose: SV_SampleIndex shades each covered sample under its own index.
sections: ["16.2", "16.3"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.front_face.1x.both
purpose: SV_IsFrontFace follows the winding.
sections: ["15.12"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    O = 0000:0001:0001:0001
    X X
    X O
---
schema: msaaref/1
name: shader.to_integer.1x.limits
purpose: A float becomes an integer toward zero and clamped, and NaN becomes 0.
sections: ["22.13.3"]
target: {width: 2, height: 2, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant, output: color}
      color: [-2.75, 3.0e+09, -3.0e+09, nan]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = fffffffe:7fffffff:80000000:00000000
    . = 00000000:00000000:00000000:00000000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_in.1x.pixel
purpose: SV_Coverage has a bit for each covered sample.
sections: ["16.3.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_in.1x.masked
purpose: SV_Coverage is ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd5
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_in.1x.sample
purpose: At sample rate SV_Coverage is still the whole pixel's.
sections: ["16.3.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0000:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_in.1x.sample_masked
purpose: At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd7
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0000:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_out.1x.some
purpose: The shader's coverage removes samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    . .
    . .
---
schema: msaaref/1
name: shader.coverage_out.1x.all
purpose: The shader's coverage cannot add samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 4294967295}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_out.1x.masked
purpose: The shader's coverage and the sample mask both apply.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xdddd
      shader: {output: 1, coverage: 30583}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_out.1x.echo
purpose: Writing the input coverage back changes nothing.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: coverage}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.coverage_out.1x.sample
purpose: At sample rate, sample N is masked by bit N.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1], coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    . .
    . .
---
schema: msaaref/1
name: shader.discard.1x.center
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    . X
    . .
---
schema: msaaref/1
name: shader.discard.1x.sample
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    . X
    . .
---
schema: msaaref/1
name: shader.sample_position.1x.own
purpose: The rasterizer reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.sample_position.1x.last
purpose: A sample's position can be asked at pixel rate.
sections: ["22.4.22"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.sample_position.1x.out_of_range
purpose: The position of a sample that does not exist is zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.texture_position.1x.own
purpose: A texture reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1], texture_samples: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.texture_position.1x.unbound
purpose: An unbound texture's positions are zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.sample_count.1x.rasterizer
purpose: The rasterizer reports its sample count, which is 1 and not 0 for one sample.
sections: ["22.4.21"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_count, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.sample_count.1x.texture
purpose: A texture reports its sample count.
sections: ["22.4.21"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1], texture_samples: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.sample_count.1x.unbound
purpose: An unbound texture has no samples.
sections: ["22.4.21"]
target: {width: 2, height: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    X X
    X .
---
schema: msaaref/1
name: shader.load.1x.bound
purpose: Each sample of a texture can be loaded.
sections: ["22.4.7"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1], texture_samples: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
---
schema: msaaref/1
name: shader.load.1x.unbound
purpose: A load from an unbound texture gives zero, in alpha too.
sections: ["22.4.7"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    X X
    X .
---
schema: msaaref/1
name: shader.position.2x.center
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e00:3800:3800:3c00
    H = 3800:3e00:3800:3c00
    XX .O
    .H ..
---
schema: msaaref/1
name: shader.position.2x.centroid
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: centroid, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3d00:3400:3800:3c00
    H = 3400:3d00:3800:3c00
    XX .O
    .H ..
---
schema: msaaref/1
name: shader.position.2x.sample
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    3a00:3a00:3800:3c00 3400:3400:3800:3c00 | . 3d00:3400:3800:3c00
    . 3400:3d00:3800:3c00 | ..
---
schema: msaaref/1
name: shader.position.2x.fraction
purpose: Declaring SV_Position at sample rate is enough to shade each sample.
sections: ["16.3", "16.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: fraction}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3a00:3a00:3a00:3a00
    O = 3400:3400:3400:3400
    . = 0000:0000:0000:0000
    XO .O
    .O ..
---
schema: msaaref/1
name: shader.position.2x.center_at_sample_rate
purpose: A plain SV_Position stays at the centre when the shader runs at sample rate.
sections: ["16.3", "3.5.4.1.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.x, position.y, sample_index, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    3800:3800:0000:3c00 3800:3800:3c00:3c00 | . 3e00:3800:3c00:3c00
    . 3800:3e00:3c00:3c00 | ..
---
schema: msaaref/1
name: shader.position.2x.w
purpose: SV_Position.w is w, not its reciprocal.
sections: ["16.3"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.w * 0.2, 1, 1, 1]}
      vertices:
        - {pixel: [0, 0, 0.5], w: 4}
        - {pixel: [2, 0.25, 0.5], w: 4}
        - {pixel: [0.375, 2, 0.5], w: 4}
expect:
  color: |
    X = cc~:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.index.2x.own
purpose: SV_SampleIndex shades each covered sample under its own index.
sections: ["16.2", "16.3"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    O = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XO .O
    .O ..
---
schema: msaaref/1
name: shader.front_face.2x.both
purpose: SV_IsFrontFace follows the winding.
sections: ["15.12"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    O = 0000:0001:0001:0001
    XX OX
    OX OO
---
schema: msaaref/1
name: shader.coverage_in.2x.pixel
purpose: SV_Coverage has a bit for each covered sample.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0003:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0002:0001:0001:0001
    XX .O
    .O ..
---
schema: msaaref/1
name: shader.coverage_in.2x.masked
purpose: SV_Coverage is ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd5
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X. ..
    .. ..
---
schema: msaaref/1
name: shader.coverage_in.2x.sample
purpose: At sample rate SV_Coverage is still the whole pixel's.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0003:0000:0001:0001
    O = 0003:0001:0001:0001
    . = 0000:0000:0000:0000
    H = 0002:0001:0001:0001
    XO .H
    .H ..
---
schema: msaaref/1
name: shader.coverage_in.2x.sample_masked
purpose: At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd7
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0003:0000:0001:0001
    O = 0003:0001:0001:0001
    . = 0000:0000:0000:0000
    H = 0002:0001:0001:0001
    XO .H
    .H ..
---
schema: msaaref/1
name: shader.masked_tiles.2x.coverage
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.3.2", "17.17"]
target: {width: 64, height: 64, samples: 2, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0x2
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0002:0001
    .X *64
    *64
---
schema: msaaref/1
name: shader.masked_tiles.2x.sample_index
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.2", "17.17"]
target: {width: 64, height: 64, samples: 2, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0x2
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0001
    .X *64
    *64
---
schema: msaaref/1
name: shader.coverage_out.2x.some
purpose: The shader's coverage removes samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .X .X
    .X ..
---
schema: msaaref/1
name: shader.coverage_out.2x.all
purpose: The shader's coverage cannot add samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 4294967295}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.coverage_out.2x.masked
purpose: The shader's coverage and the sample mask both apply.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xdddd
      shader: {output: 1, coverage: 30583}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X. ..
    .. ..
---
schema: msaaref/1
name: shader.coverage_out.2x.echo
purpose: Writing the input coverage back changes nothing.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: coverage}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.coverage_out.2x.sample
purpose: At sample rate, sample N is masked by bit N.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1], coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .X .X
    .X ..
---
schema: msaaref/1
name: shader.discard.2x.center
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .. .X
    .. ..
---
schema: msaaref/1
name: shader.discard.2x.sample
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X. .X
    .. ..
---
schema: msaaref/1
name: shader.sample_position.2x.own
purpose: The rasterizer reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3400:3400:3c00:3c00
    O = b400:b400:3c00:3c00
    . = 0000:0000:0000:0000
    XO .O
    .O ..
---
schema: msaaref/1
name: shader.sample_position.2x.last
purpose: A sample's position can be asked at pixel rate.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = b400:b400:3c00:3c00
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.sample_position.2x.out_of_range
purpose: The position of a sample that does not exist is zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 2}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.texture_position.2x.own
purpose: A texture reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1], texture_samples: 2}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3400:3400:3c00:3c00
    O = b400:b400:3c00:3c00
    . = 0000:0000:0000:0000
    XO .O
    .O ..
---
schema: msaaref/1
name: shader.texture_position.2x.unbound
purpose: An unbound texture's positions are zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.sample_count.2x.rasterizer
purpose: The rasterizer reports its sample count, which is 1 and not 0 for one sample.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_count, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0002:0001:0001:0001
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.sample_count.2x.texture
purpose: A texture reports its sample count.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1], texture_samples: 2}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0002:0001:0001:0001
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.sample_count.2x.unbound
purpose: An unbound texture has no samples.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.load.2x.bound
purpose: Each sample of a texture can be loaded.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1], texture_samples: 2}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.load.2x.unbound
purpose: A load from an unbound texture gives zero, in alpha too.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    XX .X
    .X ..
---
schema: msaaref/1
name: shader.position.4x.center
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e00:3800:3800:3c00
    H = 3800:3e00:3800:3c00
    XXXX .OO.
    HH.. ....
---
schema: msaaref/1
name: shader.position.4x.centroid
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: centroid, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3f80:3600:3800:3c00
    H = 3600:3c80:3800:3c00
    XXXX .OO.
    HH.. ....
---
schema: msaaref/1
name: shader.position.4x.sample
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    3600:3000:3800:3c00 3b00:3600:3800:3c00 3000:3900:3800:3c00 3900:3b00:3800:3c00 | . 3f80:3600:3800:3c00 3c80:3900:3800:3c00 .
    3600:3c80:3800:3c00 3b00:3d80:3800:3c00 .. ....
---
schema: msaaref/1
name: shader.position.4x.fraction
purpose: Declaring SV_Position at sample rate is enough to shade each sample.
sections: ["16.3", "16.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: fraction}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3600:3000:3600:3000
    O = 3b00:3600:3b00:3600
    H = 3000:3900:3000:3900
    I = 3900:3b00:3900:3b00
    . = 0000:0000:0000:0000
    XOHI .OH.
    XO.. ....
---
schema: msaaref/1
name: shader.position.4x.center_at_sample_rate
purpose: A plain SV_Position stays at the centre when the shader runs at sample rate.
sections: ["16.3", "3.5.4.1.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.x, position.y, sample_index, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    3800:3800:0000:3c00 3800:3800:3c00:3c00 3800:3800:4000:3c00 3800:3800:4200:3c00 | . 3e00:3800:3c00:3c00 3e00:3800:4000:3c00 .
    3800:3e00:0000:3c00 3800:3e00:3c00:3c00 .. ....
---
schema: msaaref/1
name: shader.position.4x.w
purpose: SV_Position.w is w, not its reciprocal.
sections: ["16.3"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.w * 0.2, 1, 1, 1]}
      vertices:
        - {pixel: [0, 0, 0.5], w: 4}
        - {pixel: [2, 0.25, 0.5], w: 4}
        - {pixel: [0.375, 2, 0.5], w: 4}
expect:
  color: |
    X = cc~:ff:ff:ff
    . = 00:00:00:00
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.index.4x.own
purpose: SV_SampleIndex shades each covered sample under its own index.
sections: ["16.2", "16.3"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    O = 0001:0001:0001:0001
    H = 0002:0001:0001:0001
    I = 0003:0001:0001:0001
    . = 0000:0000:0000:0000
    XOHI .OH.
    XO.. ....
---
schema: msaaref/1
name: shader.front_face.4x.both
purpose: SV_IsFrontFace follows the winding.
sections: ["15.12"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0000:0001:0001:0001
    XXXX .XXO
    XX.O OOOO
---
schema: msaaref/1
name: shader.coverage_in.4x.pixel
purpose: SV_Coverage has a bit for each covered sample.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 000f:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0006:0001:0001:0001
    H = 0003:0001:0001:0001
    XXXX .OO.
    HH.. ....
---
schema: msaaref/1
name: shader.coverage_in.4x.masked
purpose: SV_Coverage is ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd5
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0005:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0004:0001:0001:0001
    H = 0001:0001:0001:0001
    X.X. ..O.
    H... ....
---
schema: msaaref/1
name: shader.coverage_in.4x.sample
purpose: At sample rate SV_Coverage is still the whole pixel's.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    000f:0000:0001:0001 000f:0001:0001:0001 000f:0002:0001:0001 000f:0003:0001:0001 | . 0006:0001:0001:0001 0006:0002:0001:0001 .
    0003:0000:0001:0001 0003:0001:0001:0001 .. ....
---
schema: msaaref/1
name: shader.coverage_in.4x.sample_masked
purpose: At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd7
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0007:0000:0001:0001
    O = 0007:0001:0001:0001
    H = 0007:0002:0001:0001
    . = 0000:0000:0000:0000
    I = 0006:0001:0001:0001
    J = 0006:0002:0001:0001
    K = 0003:0000:0001:0001
    L = 0003:0001:0001:0001
    XOH. .IJ.
    KL.. ....
---
schema: msaaref/1
name: shader.masked_tiles.4x.coverage
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.3.2", "17.17"]
target: {width: 64, height: 64, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0xa
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 000a:0001
    .X.X *64
    *64
---
schema: msaaref/1
name: shader.masked_tiles.4x.sample_index
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.2", "17.17"]
target: {width: 64, height: 64, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0xa
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0001
    O = 0003:0001
    .X.O *64
    *64
---
schema: msaaref/1
name: shader.coverage_out.4x.some
purpose: The shader's coverage removes samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .XX. .XX.
    .X.. ....
---
schema: msaaref/1
name: shader.coverage_out.4x.all
purpose: The shader's coverage cannot add samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 4294967295}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.coverage_out.4x.masked
purpose: The shader's coverage and the sample mask both apply.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xdddd
      shader: {output: 1, coverage: 30583}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X.X. ..X.
    X... ....
---
schema: msaaref/1
name: shader.coverage_out.4x.echo
purpose: Writing the input coverage back changes nothing.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: coverage}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.coverage_out.4x.sample
purpose: At sample rate, sample N is masked by bit N.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1], coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0002:0001:0001:0001
    .XO. .XO.
    .X.. ....
---
schema: msaaref/1
name: shader.discard.4x.center
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .... .XX.
    .... ....
---
schema: msaaref/1
name: shader.discard.4x.sample
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .X.X .XX.
    .X.. ....
---
schema: msaaref/1
name: shader.sample_position.4x.own
purpose: The rasterizer reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = b000:b600:3c00:3c00
    O = 3600:b000:3c00:3c00
    H = b600:3000:3c00:3c00
    I = 3000:3600:3c00:3c00
    . = 0000:0000:0000:0000
    XOHI .OH.
    XO.. ....
---
schema: msaaref/1
name: shader.sample_position.4x.last
purpose: A sample's position can be asked at pixel rate.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 3}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3000:3600:3c00:3c00
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.sample_position.4x.out_of_range
purpose: The position of a sample that does not exist is zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 4}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.texture_position.4x.own
purpose: A texture reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1], texture_samples: 4}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = b000:b600:3c00:3c00
    O = 3600:b000:3c00:3c00
    H = b600:3000:3c00:3c00
    I = 3000:3600:3c00:3c00
    . = 0000:0000:0000:0000
    XOHI .OH.
    XO.. ....
---
schema: msaaref/1
name: shader.texture_position.4x.unbound
purpose: An unbound texture's positions are zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.sample_count.4x.rasterizer
purpose: The rasterizer reports its sample count, which is 1 and not 0 for one sample.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_count, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0004:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.sample_count.4x.texture
purpose: A texture reports its sample count.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1], texture_samples: 4}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0004:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.sample_count.4x.unbound
purpose: An unbound texture has no samples.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.load.4x.bound
purpose: Each sample of a texture can be loaded.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1], texture_samples: 4}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.load.4x.unbound
purpose: A load from an unbound texture gives zero, in alpha too.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    XXXX .XX.
    XX.. ....
---
schema: msaaref/1
name: shader.position.8x.center
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e00:3800:3800:3c00
    H = 3800:3e00:3800:3c00
    XXXXX.X. OO.OOO..
    HH.H...H ........
---
schema: msaaref/1
name: shader.position.8x.centroid
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: centroid, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3500:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e40:3500:3800:3c00
    H = 3880:3d40:3800:3c00
    XXXXX.X. OO.OOO..
    HH.H...H ........
---
schema: msaaref/1
name: shader.position.8x.sample
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3500:3800:3c00
    O = 3700:3980:3800:3c00
    H = 3a80:3880:3800:3c00
    I = 3500:3200:3800:3c00
    J = 3200:3a80:3800:3c00
    . = 0000:0000:0000:0000
    K = 3980:3b80:3800:3c00
    L = 3e40:3500:3800:3c00
    M = 3dc0:3980:3800:3c00
    N = 3d40:3200:3800:3c00
    P = 3cc0:3a80:3800:3c00
    Q = 3c40:3700:3800:3c00
    R = 3880:3d40:3800:3c00
    S = 3700:3ec0:3800:3c00
    T = 3500:3cc0:3800:3c00
    U = 3b80:3c40:3800:3c00
    XOHIJ.K. LM.NPQ..
    RS.T...U ........
---
schema: msaaref/1
name: shader.position.8x.fraction
purpose: Declaring SV_Position at sample rate is enough to shade each sample.
sections: ["16.3", "16.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: fraction}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3500:3880:3500
    O = 3700:3980:3700:3980
    H = 3a80:3880:3a80:3880
    I = 3500:3200:3500:3200
    J = 3200:3a80:3200:3a80
    . = 0000:0000:0000:0000
    K = 3980:3b80:3980:3b80
    L = 2c00:3700:2c00:3700
    M = 3b80:2c00:3b80:2c00
    XOHIJ.K. XO.IJL..
    XO.I...M ........
---
schema: msaaref/1
name: shader.position.8x.center_at_sample_rate
purpose: A plain SV_Position stays at the centre when the shader runs at sample rate.
sections: ["16.3", "3.5.4.1.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.x, position.y, sample_index, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:0000:3c00
    O = 3800:3800:3c00:3c00
    H = 3800:3800:4000:3c00
    I = 3800:3800:4200:3c00
    J = 3800:3800:4400:3c00
    . = 0000:0000:0000:0000
    K = 3800:3800:4600:3c00
    L = 3e00:3800:0000:3c00
    M = 3e00:3800:3c00:3c00
    N = 3e00:3800:4200:3c00
    P = 3e00:3800:4400:3c00
    Q = 3e00:3800:4500:3c00
    R = 3800:3e00:0000:3c00
    S = 3800:3e00:3c00:3c00
    T = 3800:3e00:4200:3c00
    U = 3800:3e00:4700:3c00
    XOHIJ.K. LM.NPQ..
    RS.T...U ........
---
schema: msaaref/1
name: shader.position.8x.w
purpose: SV_Position.w is w, not its reciprocal.
sections: ["16.3"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.w * 0.2, 1, 1, 1]}
      vertices:
        - {pixel: [0, 0, 0.5], w: 4}
        - {pixel: [2, 0.25, 0.5], w: 4}
        - {pixel: [0.375, 2, 0.5], w: 4}
expect:
  color: |
    X = cc~:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.index.8x.own
purpose: SV_SampleIndex shades each covered sample under its own index.
sections: ["16.2", "16.3"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    O = 0001:0001:0001:0001
    H = 0002:0001:0001:0001
    I = 0003:0001:0001:0001
    J = 0004:0001:0001:0001
    . = 0000:0000:0000:0000
    K = 0006:0001:0001:0001
    L = 0005:0001:0001:0001
    M = 0007:0001:0001:0001
    XOHIJ.K. XO.IJL..
    XO.I...M ........
---
schema: msaaref/1
name: shader.front_face.8x.both
purpose: SV_IsFrontFace follows the winding.
sections: ["15.12"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0000:0001:0001:0001
    XXXXX.X. XXOXXXO.
    XXOX..OX OOOOOOOO
---
schema: msaaref/1
name: shader.coverage_in.8x.pixel
purpose: SV_Coverage has a bit for each covered sample.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 005f:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 003b:0001:0001:0001
    H = 008b:0001:0001:0001
    XXXXX.X. OO.OOO..
    HH.H...H ........
---
schema: msaaref/1
name: shader.coverage_in.8x.masked
purpose: SV_Coverage is ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd5
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0055:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0011:0001:0001:0001
    H = 0081:0001:0001:0001
    X.X.X.X. O...O...
    H......H ........
---
schema: msaaref/1
name: shader.coverage_in.8x.sample
purpose: At sample rate SV_Coverage is still the whole pixel's.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 005f:0000:0001:0001
    O = 005f:0001:0001:0001
    H = 005f:0002:0001:0001
    I = 005f:0003:0001:0001
    J = 005f:0004:0001:0001
    . = 0000:0000:0000:0000
    K = 005f:0006:0001:0001
    L = 003b:0000:0001:0001
    M = 003b:0001:0001:0001
    N = 003b:0003:0001:0001
    P = 003b:0004:0001:0001
    Q = 003b:0005:0001:0001
    R = 008b:0000:0001:0001
    S = 008b:0001:0001:0001
    T = 008b:0003:0001:0001
    U = 008b:0007:0001:0001
    XOHIJ.K. LM.NPQ..
    RS.T...U ........
---
schema: msaaref/1
name: shader.coverage_in.8x.sample_masked
purpose: At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd7
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0057:0000:0001:0001
    O = 0057:0001:0001:0001
    H = 0057:0002:0001:0001
    . = 0000:0000:0000:0000
    I = 0057:0004:0001:0001
    J = 0057:0006:0001:0001
    K = 0013:0000:0001:0001
    L = 0013:0001:0001:0001
    M = 0013:0004:0001:0001
    N = 0083:0000:0001:0001
    P = 0083:0001:0001:0001
    Q = 0083:0007:0001:0001
    XOH.I.J. KL..M...
    NP.....Q ........
---
schema: msaaref/1
name: shader.masked_tiles.8x.coverage
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.3.2", "17.17"]
target: {width: 64, height: 64, samples: 8, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0xda
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 00da:0001
    .X.XX.XX *64
    *64
---
schema: msaaref/1
name: shader.masked_tiles.8x.sample_index
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.2", "17.17"]
target: {width: 64, height: 64, samples: 8, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 256, height: 256}
      sample_mask: 0xda
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0001
    O = 0003:0001
    H = 0004:0001
    I = 0006:0001
    J = 0007:0001
    .X.OH.IJ *64
    *64
---
schema: msaaref/1
name: shader.coverage_out.8x.some
purpose: The shader's coverage removes samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .XX...X. .X...X..
    .X...... ........
---
schema: msaaref/1
name: shader.coverage_out.8x.all
purpose: The shader's coverage cannot add samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 4294967295}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.coverage_out.8x.masked
purpose: The shader's coverage and the sample mask both apply.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xdddd
      shader: {output: 1, coverage: 30583}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X.X.X.X. X...X...
    X....... ........
---
schema: msaaref/1
name: shader.coverage_out.8x.echo
purpose: Writing the input coverage back changes nothing.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: coverage}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.coverage_out.8x.sample
purpose: At sample rate, sample N is masked by bit N.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1], coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0002:0001:0001:0001
    H = 0006:0001:0001:0001
    I = 0005:0001:0001:0001
    .XO...H. .X...I..
    .X...... ........
---
schema: msaaref/1
name: shader.discard.8x.center
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    ........ XX.XXX..
    ........ ........
---
schema: msaaref/1
name: shader.discard.8x.sample
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X.X...X. XX.XXX..
    X......X ........
---
schema: msaaref/1
name: shader.sample_position.8x.own
purpose: The rasterizer reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 2c00:b200:3c00:3c00
    O = ac00:3200:3c00:3c00
    H = 3500:2c00:3c00:3c00
    I = b200:b500:3c00:3c00
    J = b500:3500:3c00:3c00
    . = 0000:0000:0000:0000
    K = 3200:3700:3c00:3c00
    L = b700:ac00:3c00:3c00
    M = 3700:b700:3c00:3c00
    XOHIJ.K. XO.IJL..
    XO.I...M ........
---
schema: msaaref/1
name: shader.sample_position.8x.last
purpose: A sample's position can be asked at pixel rate.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 7}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3700:b700:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.sample_position.8x.out_of_range
purpose: The position of a sample that does not exist is zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 8}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.texture_position.8x.own
purpose: A texture reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1], texture_samples: 8}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 2c00:b200:3c00:3c00
    O = ac00:3200:3c00:3c00
    H = 3500:2c00:3c00:3c00
    I = b200:b500:3c00:3c00
    J = b500:3500:3c00:3c00
    . = 0000:0000:0000:0000
    K = 3200:3700:3c00:3c00
    L = b700:ac00:3c00:3c00
    M = 3700:b700:3c00:3c00
    XOHIJ.K. XO.IJL..
    XO.I...M ........
---
schema: msaaref/1
name: shader.texture_position.8x.unbound
purpose: An unbound texture's positions are zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.sample_count.8x.rasterizer
purpose: The rasterizer reports its sample count, which is 1 and not 0 for one sample.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_count, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0008:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.sample_count.8x.texture
purpose: A texture reports its sample count.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1], texture_samples: 8}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0008:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.sample_count.8x.unbound
purpose: An unbound texture has no samples.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.load.8x.bound
purpose: Each sample of a texture can be loaded.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1], texture_samples: 8}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.load.8x.unbound
purpose: A load from an unbound texture gives zero, in alpha too.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX.XXX..
    XX.X...X ........
---
schema: msaaref/1
name: shader.position.16x.center
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e00:3800:3800:3c00
    H = 3800:3e00:3800:3c00
    I = 3e00:3e00:3800:3c00
    XXXXXXXXX.X..XX. OOOOO...O..OOO..
    HHHH...HHHH..H.. ...............I
---
schema: msaaref/1
name: shader.position.16x.centroid
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: centroid, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3880:3800:3c00
    . = 0000:0000:0000:0000
    O = 3e40:3880:3800:3c00
    H = 3880:3e40:3800:3c00
    I = 3c40:3c00:3800:3c00
    XXXXXXXXX.X..XX. OOOOO...O..OOO..
    HHHH...HHHH..H.. ...............I
---
schema: msaaref/1
name: shader.position.16x.sample
purpose: SV_Position is taken where its interpolation mode says.
sections: ["16.3", "16.3.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: position}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3880:3800:3c00
    O = 3700:3500:3800:3c00
    H = 3500:3900:3800:3c00
    I = 3a00:3700:3800:3c00
    J = 3200:3600:3800:3c00
    K = 3900:3a80:3800:3c00
    L = 3a80:3980:3800:3c00
    M = 3980:3200:3800:3c00
    N = 3600:3b00:3800:3c00
    . = 0000:0000:0000:0000
    P = 3400:3000:3800:3c00
    Q = 3b80:3400:3800:3c00
    R = 3b00:3b80:3800:3c00
    S = 3e40:3880:3800:3c00
    T = 3dc0:3500:3800:3c00
    U = 3d40:3900:3800:3c00
    V = 3f00:3700:3800:3c00
    W = 3cc0:3600:3800:3c00
    Y = 3d80:3b00:3800:3c00
    Z = 3c80:3a00:3800:3c00
    G = 3c00:3800:3800:3c00
    x = 3fc0:3400:3800:3c00
    o = 3880:3e40:3800:3c00
    h = 3700:3d40:3800:3c00
    i = 3500:3e80:3800:3c00
    j = 3a00:3dc0:3800:3c00
    k = 3980:3cc0:3800:3c00
    m = 3600:3f80:3800:3c00
    n = 3800:3c40:3800:3c00
    p = 3400:3c80:3800:3c00
    q = 3b80:3d00:3800:3c00
    r = 3c40:3c00:3800:3c00
    XOHIJKLMN.P..QR. STUVW...Y..ZGx..
    ohij...kmnp..q.. ...............r
---
schema: msaaref/1
name: shader.position.16x.fraction
purpose: Declaring SV_Position at sample rate is enough to shade each sample.
sections: ["16.3", "16.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: fraction}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3880:3880:3880:3880
    O = 3700:3500:3700:3500
    H = 3500:3900:3500:3900
    I = 3a00:3700:3a00:3700
    J = 3200:3600:3200:3600
    K = 3900:3a80:3900:3a80
    L = 3a80:3980:3a80:3980
    M = 3980:3200:3980:3200
    N = 3600:3b00:3600:3b00
    . = 0000:0000:0000:0000
    P = 3400:3000:3400:3000
    Q = 3b80:3400:3b80:3400
    R = 3b00:3b80:3b00:3b80
    S = 3000:3a00:3000:3a00
    T = 0000:3800:0000:3800
    U = 3800:2c00:3800:2c00
    V = 2c00:0000:2c00:0000
    XOHIJKLMN.P..QR. XOHIJ...N..STQ..
    XOHI...MNUP..Q.. ...............V
---
schema: msaaref/1
name: shader.position.16x.center_at_sample_rate
purpose: A plain SV_Position stays at the centre when the shader runs at sample rate.
sections: ["16.3", "3.5.4.1.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.x, position.y, sample_index, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 3800:3800:0000:3c00
    O = 3800:3800:3c00:3c00
    H = 3800:3800:4000:3c00
    I = 3800:3800:4200:3c00
    J = 3800:3800:4400:3c00
    K = 3800:3800:4500:3c00
    L = 3800:3800:4600:3c00
    M = 3800:3800:4700:3c00
    N = 3800:3800:4800:3c00
    . = 0000:0000:0000:0000
    P = 3800:3800:4900:3c00
    Q = 3800:3800:4a80:3c00
    R = 3800:3800:4b00:3c00
    S = 3e00:3800:0000:3c00
    T = 3e00:3800:3c00:3c00
    U = 3e00:3800:4000:3c00
    V = 3e00:3800:4200:3c00
    W = 3e00:3800:4400:3c00
    Y = 3e00:3800:4800:3c00
    Z = 3e00:3800:4980:3c00
    G = 3e00:3800:4a00:3c00
    x = 3e00:3800:4a80:3c00
    o = 3800:3e00:0000:3c00
    h = 3800:3e00:3c00:3c00
    i = 3800:3e00:4000:3c00
    j = 3800:3e00:4200:3c00
    k = 3800:3e00:4700:3c00
    m = 3800:3e00:4800:3c00
    n = 3800:3e00:4880:3c00
    p = 3800:3e00:4900:3c00
    q = 3800:3e00:4a80:3c00
    r = 3e00:3e00:4b80:3c00
    XOHIJKLMN.P..QR. STUVW...Y..ZGx..
    ohij...kmnp..q.. ...............r
---
schema: msaaref/1
name: shader.position.16x.w
purpose: SV_Position.w is w, not its reciprocal.
sections: ["16.3"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [position.w * 0.2, 1, 1, 1]}
      vertices:
        - {pixel: [0, 0, 0.5], w: 4}
        - {pixel: [2, 0.25, 0.5], w: 4}
        - {pixel: [0.375, 2, 0.5], w: 4}
expect:
  color: |
    X = cc~:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.index.16x.own
purpose: SV_SampleIndex shades each covered sample under its own index.
sections: ["16.2", "16.3"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    O = 0001:0001:0001:0001
    H = 0002:0001:0001:0001
    I = 0003:0001:0001:0001
    J = 0004:0001:0001:0001
    K = 0005:0001:0001:0001
    L = 0006:0001:0001:0001
    M = 0007:0001:0001:0001
    N = 0008:0001:0001:0001
    . = 0000:0000:0000:0000
    P = 000a:0001:0001:0001
    Q = 000d:0001:0001:0001
    R = 000e:0001:0001:0001
    S = 000b:0001:0001:0001
    T = 000c:0001:0001:0001
    U = 0009:0001:0001:0001
    V = 000f:0001:0001:0001
    XOHIJKLMN.P..QR. XOHIJ...N..STQ..
    XOHI...MNUP..Q.. ...............V
---
schema: msaaref/1
name: shader.front_face.16x.both
purpose: SV_IsFrontFace follows the winding.
sections: ["15.12"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 0000:0001:0001:0001
    XXXXXXXXX.X..XX. XXXXXOO.X..XXXO.
    XXXX.OOXXXX..XO. OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: shader.coverage_in.16x.pixel
purpose: SV_Coverage has a bit for each covered sample.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 65ff:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 391f:0001:0001:0001
    H = 278f:0001:0001:0001
    I = 8000:0001:0001:0001
    XXXXXXXXX.X..XX. OOOOO...O..OOO..
    HHHH...HHHH..H.. ...............I
---
schema: msaaref/1
name: shader.coverage_in.16x.masked
purpose: SV_Coverage is ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd5
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 45d5:0001:0001:0001
    . = 0000:0000:0000:0000
    O = 1915:0001:0001:0001
    H = 0585:0001:0001:0001
    I = 8000:0001:0001:0001
    X.X.X.XXX.X...X. O.O.O...O..OO...
    H.H....HH.H..... ...............I
---
schema: msaaref/1
name: shader.coverage_in.16x.sample
purpose: At sample rate SV_Coverage is still the whole pixel's.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 65ff:0000:0001:0001
    O = 65ff:0001:0001:0001
    H = 65ff:0002:0001:0001
    I = 65ff:0003:0001:0001
    J = 65ff:0004:0001:0001
    K = 65ff:0005:0001:0001
    L = 65ff:0006:0001:0001
    M = 65ff:0007:0001:0001
    N = 65ff:0008:0001:0001
    . = 0000:0000:0000:0000
    P = 65ff:000a:0001:0001
    Q = 65ff:000d:0001:0001
    R = 65ff:000e:0001:0001
    S = 391f:0000:0001:0001
    T = 391f:0001:0001:0001
    U = 391f:0002:0001:0001
    V = 391f:0003:0001:0001
    W = 391f:0004:0001:0001
    Y = 391f:0008:0001:0001
    Z = 391f:000b:0001:0001
    G = 391f:000c:0001:0001
    x = 391f:000d:0001:0001
    o = 278f:0000:0001:0001
    h = 278f:0001:0001:0001
    i = 278f:0002:0001:0001
    j = 278f:0003:0001:0001
    k = 278f:0007:0001:0001
    m = 278f:0008:0001:0001
    n = 278f:0009:0001:0001
    p = 278f:000a:0001:0001
    q = 278f:000d:0001:0001
    r = 8000:000f:0001:0001
    XOHIJKLMN.P..QR. STUVW...Y..ZGx..
    ohij...kmnp..q.. ...............r
---
schema: msaaref/1
name: shader.coverage_in.16x.sample_masked
purpose: At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.
sections: ["16.3.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xddd7
      shader: {output: [coverage, sample_index, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 45d7:0000:0001:0001
    O = 45d7:0001:0001:0001
    H = 45d7:0002:0001:0001
    . = 0000:0000:0000:0000
    I = 45d7:0004:0001:0001
    J = 45d7:0006:0001:0001
    K = 45d7:0007:0001:0001
    L = 45d7:0008:0001:0001
    M = 45d7:000a:0001:0001
    N = 45d7:000e:0001:0001
    P = 1917:0000:0001:0001
    Q = 1917:0001:0001:0001
    R = 1917:0002:0001:0001
    S = 1917:0004:0001:0001
    T = 1917:0008:0001:0001
    U = 1917:000b:0001:0001
    V = 1917:000c:0001:0001
    W = 0587:0000:0001:0001
    Y = 0587:0001:0001:0001
    Z = 0587:0002:0001:0001
    G = 0587:0007:0001:0001
    x = 0587:0008:0001:0001
    o = 0587:000a:0001:0001
    h = 8000:000f:0001:0001
    XOH.I.JKL.M...N. PQR.S...T..UV...
    WYZ....Gx.o..... ...............h
---
schema: msaaref/1
name: shader.masked_tiles.16x.coverage
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.3.2", "17.17"]
target: {width: 64, height: 64, samples: 16, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -256, y: -256, width: 512, height: 512}
      sample_mask: 0xddda
      shader: {output: [coverage, 1, 1, 1]}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [192, -0.015625, 0.5]}, {pixel: [-0.015625, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = ddda:0001
    .X.XX.XXX.XXX.XX *64
    *64
---
schema: msaaref/1
name: shader.masked_tiles.16x.sample_index
purpose: Where a triangle covers whole tiles, this input still heeds the sample mask.
sections: ["16.2", "17.17"]
target: {width: 64, height: 64, samples: 16, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -256, y: -256, width: 512, height: 512}
      sample_mask: 0xddda
      shader: {output: [sample_index, 1, 1, 1]}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [192, -0.015625, 0.5]}, {pixel: [-0.015625, 192, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0001
    O = 0003:0001
    H = 0004:0001
    I = 0006:0001
    J = 0007:0001
    K = 0008:0001
    L = 000a:0001
    M = 000b:0001
    N = 000c:0001
    P = 000e:0001
    Q = 000f:0001
    .X.OH.IJK.LMN.PQ *64
    *64
---
schema: msaaref/1
name: shader.coverage_out.16x.some
purpose: The shader's coverage removes samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    .XX..XX...X..XX. .XX..........X..
    .XX......XX..X.. ................
---
schema: msaaref/1
name: shader.coverage_out.16x.all
purpose: The shader's coverage cannot add samples.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: 4294967295}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.coverage_out.16x.masked
purpose: The shader's coverage and the sample mask both apply.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0xdddd
      shader: {output: 1, coverage: 30583}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X.X.X.X.X.X...X. X.X.X...X...X...
    X.X.....X.X..... ................
---
schema: msaaref/1
name: shader.coverage_out.16x.echo
purpose: Writing the input coverage back changes nothing.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, coverage: coverage}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.coverage_out.16x.sample
purpose: At sample rate, sample N is masked by bit N.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_index, 1, 1, 1], coverage: 26214}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0002:0001:0001:0001
    H = 0005:0001:0001:0001
    I = 0006:0001:0001:0001
    J = 000a:0001:0001:0001
    K = 000d:0001:0001:0001
    L = 000e:0001:0001:0001
    M = 0009:0001:0001:0001
    .XO..HI...J..KL. .XO..........K..
    .XO......MJ..K.. ................
---
schema: msaaref/1
name: shader.discard.16x.center
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    ................ XXXXX...X..XXX..
    ................ ...............X
---
schema: msaaref/1
name: shader.discard.16x.sample
purpose: A discard removes the samples of its own invocation.
sections: ["16.13", "16.2"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {position: sample, output: 1, discard: {value: position.x, below: 0.53125}}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    . = 0000:0000:0000:0000
    X..X.XXX.....XX. XXXXX...X..XXX..
    X..X...X.....X.. ...............X
---
schema: msaaref/1
name: shader.sample_position.16x.own
purpose: The rasterizer reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 2c00:2c00:3c00:3c00
    O = ac00:b200:3c00:3c00
    H = b200:3000:3c00:3c00
    I = 3400:ac00:3c00:3c00
    J = b500:b000:3c00:3c00
    K = 3000:3500:3c00:3c00
    L = 3500:3200:3c00:3c00
    M = 3200:b500:3c00:3c00
    N = b000:3600:3c00:3c00
    . = 0000:0000:0000:0000
    P = b400:b600:3c00:3c00
    Q = 3700:b400:3c00:3c00
    R = 3600:3700:3c00:3c00
    S = b600:3400:3c00:3c00
    T = b800:0000:3c00:3c00
    U = 0000:b700:3c00:3c00
    V = b700:b800:3c00:3c00
    XOHIJKLMN.P..QR. XOHIJ...N..STQ..
    XOHI...MNUP..Q.. ...............V
---
schema: msaaref/1
name: shader.sample_position.16x.last
purpose: A sample's position can be asked at pixel rate.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 15}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = b700:b800:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.sample_position.16x.out_of_range
purpose: The position of a sample that does not exist is zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_position.x, sample_position.y, 1, 1], sample: 16}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.texture_position.16x.own
purpose: A texture reports each sample's standard position, from the centre.
sections: ["22.4.22", "19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1], texture_samples: 16}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 2c00:2c00:3c00:3c00
    O = ac00:b200:3c00:3c00
    H = b200:3000:3c00:3c00
    I = 3400:ac00:3c00:3c00
    J = b500:b000:3c00:3c00
    K = 3000:3500:3c00:3c00
    L = 3500:3200:3c00:3c00
    M = 3200:b500:3c00:3c00
    N = b000:3600:3c00:3c00
    . = 0000:0000:0000:0000
    P = b400:b600:3c00:3c00
    Q = 3700:b400:3c00:3c00
    R = 3600:3700:3c00:3c00
    S = b600:3400:3c00:3c00
    T = b800:0000:3c00:3c00
    U = 0000:b700:3c00:3c00
    V = b700:b800:3c00:3c00
    XOHIJKLMN.P..QR. XOHIJ...N..STQ..
    XOHI...MNUP..Q.. ...............V
---
schema: msaaref/1
name: shader.texture_position.16x.unbound
purpose: An unbound texture's positions are zero.
sections: ["22.4.22"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_position.x, texture_position.y, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0000:3c00:3c00
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.sample_count.16x.rasterizer
purpose: The rasterizer reports its sample count, which is 1 and not 0 for one sample.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [sample_count, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0010:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.sample_count.16x.texture
purpose: A texture reports its sample count.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1], texture_samples: 16}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0010:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.sample_count.16x.unbound
purpose: An unbound texture has no samples.
sections: ["22.4.21"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_samples, 1, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 0000:0001:0001:0001
    . = 0000:0000:0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.load.16x.bound
purpose: Each sample of a texture can be loaded.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1], texture_samples: 16}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
---
schema: msaaref/1
name: shader.load.16x.unbound
purpose: A load from an unbound texture gives zero, in alpha too.
sections: ["22.4.7"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [texture_load.r, texture_load.a, 1, 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.25, 0.5]}, {pixel: [0.375, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XXX..
    XXXX...XXXX..X.. ...............X
