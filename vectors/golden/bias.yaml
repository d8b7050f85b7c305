---
schema: msaaref/1
name: bias.constant.1x.d16_unorm.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4e21~
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d16_unorm.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4e1f~
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d16_unorm.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4e84~
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d24_unorm_s8_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 004e21~
    O = ffffff
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: bias.constant.1x.d24_unorm_s8_uint.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 004e1f~
    O = ffffff
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: bias.constant.1x.d24_unorm_s8_uint.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 004e84~
    O = ffffff
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: bias.constant.1x.d32_float.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3ec00001
    O = 3f800000
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d32_float.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3ebfffff
    O = 3f800000
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d32_float.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3ec00064
    O = 3f800000
    X X
    X O
---
schema: msaaref/1
name: bias.constant.1x.d32_float_s8x24_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3ec00001
    O = 3f800000
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: bias.slope.x.1x
purpose: The slope bias scales dz/dx, per pixel at any sample count.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1.5}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    X = 0428~
    O = 0448~
    X O
    X O
---
schema: msaaref/1
name: bias.slope.y.1x
purpose: The slope bias scales the magnitude of dz/dy.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: -2}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.015228504]}, {pixel: [0, 2, 0.0142824445]}, {pixel: [2, 2, 0.0142824445]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    X = 0398~
    O = 0378~
    X X
    O O
---
schema: msaaref/1
name: bias.slope.both.1x
purpose: The slope is the greater of the two, not the gradient's length.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.016784925]}, {pixel: [0, 2, 0.017212177]}, {pixel: [2, 2, 0.018677043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    0460~ 0490~
    04a0~ 04d0~
---
schema: msaaref/1
name: bias.clamp.positive.1x
purpose: A positive clamp caps the sum of both biases.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 10, depth_bias_clamp: 0.00030518044, slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    X = 040c~
    O = 042c~
    X O
    X O
---
schema: msaaref/1
name: bias.clamp.negative.1x
purpose: A negative clamp is a floor.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: -0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    X = 03e4~
    O = 0404~
    X O
    X O
---
schema: msaaref/1
name: bias.clamp.opposite.1x
purpose: A positive clamp leaves a negative bias alone.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: 0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X
    X X
  depth: |
    X = 03c6~
    O = 03e6~
    X O
    X O
---
schema: msaaref/1
name: bias.exponent.1x
purpose: In a float format the unit follows the exponent of the depth.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 8}
      vertices: [{pixel: [0, 0, 0.01171875]}, {pixel: [2, 0.3125, 0.01171875]}, {pixel: [0.4375, 2, 0.01171875]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3c400008
    O = 3f800000
    X X
    X O
---
schema: msaaref/1
name: bias.saturated.1x
purpose: Biased depth is clamped to the viewport, and not clipped.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -60000}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 0000~
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: bias.point.1x
purpose: Points are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: point_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X .
    . .
  depth: |
    X = 4000
    O = ffff
    X O
    O O
---
schema: msaaref/1
name: bias.line.1x
purpose: Lines are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.375, 0.5, 0.25]}, {pixel: [1.625, 0.5, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X .
    . .
  depth: |
    X = 4000
    O = ffff
    X O
    O O
---
schema: msaaref/1
name: bias.line.1x.whole_pixels
purpose: Lines are not biased. This one covers the same samples as a rectangle 1 wide.
sections: ["15.10"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.96875, 0.5625, 0.25]}, {pixel: [3.03125, 0.5625, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . X X .
    . . . .
  depth: |
    X = ffff
    O = 4000
    X O O X
    X X X X
---
schema: msaaref/1
name: bias.no_buffer.1x
purpose: With no depth buffer the unit of bias is unspecified; SV_Position.z may show any format's.
sections: ["15.10", "16.3.1"]
target: {width: 1, height: 1, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 4}
      shader: {output: [position.z, 0, 0, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [1, 0, 0.25]}, {pixel: [0, 1, 0.25]}, {pixel: [1, 1, 0.25]}]
expect:
  color: |
    3e800008-8+2044~
---
schema: msaaref/1
name: bias.beyond_range.1x.d16_unorm.constant
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: -24576}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: 24576}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
  depth: |
    X = 4000~
    O = bfff~
    X X X X
    O O O O
---
schema: msaaref/1
name: bias.beyond_range.1x.d16_unorm.slope
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: -24}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: 24}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
  depth: |
    X = 4000~
    O = bfff~
    X X X X
    O O O O
---
schema: msaaref/1
name: bias.beyond_range.1x.d32_float.constant
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: -6291456}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: 6291456}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
  depth: |
    X = 3e800000~
    O = 3f400000~
    X X X X
    O O O O
---
schema: msaaref/1
name: bias.beyond_range.1x.d32_float.slope
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: -24}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: 24}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
  depth: |
    X = 3e800000~
    O = 3f400000~
    X X X X
    O O O O
---
schema: msaaref/1
name: bias.constant.2x.d16_unorm.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4e21~
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d16_unorm.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4e1f~
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d16_unorm.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4e84~
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d24_unorm_s8_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 004e21~
    O = ffffff
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: bias.constant.2x.d24_unorm_s8_uint.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 004e1f~
    O = ffffff
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: bias.constant.2x.d24_unorm_s8_uint.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 004e84~
    O = ffffff
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: bias.constant.2x.d32_float.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3ec00001
    O = 3f800000
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d32_float.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3ebfffff
    O = 3f800000
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d32_float.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3ec00064
    O = 3f800000
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.constant.2x.d32_float_s8x24_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3ec00001
    O = 3f800000
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: bias.slope.x.2x
purpose: The slope bias scales dz/dx, per pixel at any sample count.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1.5}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    X = 0430~
    O = 0420~
    H = 0450~
    I = 0440~
    XO HI
    XO HI
---
schema: msaaref/1
name: bias.slope.y.2x
purpose: The slope bias scales the magnitude of dz/dy.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: -2}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.015228504]}, {pixel: [0, 2, 0.0142824445]}, {pixel: [2, 2, 0.0142824445]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    X = 0390~
    O = 03a0~
    H = 0370~
    I = 0380~
    XO XO
    HI HI
---
schema: msaaref/1
name: bias.slope.both.2x
purpose: The slope is the greater of the two, not the gradient's length.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.016784925]}, {pixel: [0, 2, 0.017212177]}, {pixel: [2, 2, 0.018677043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    047c~ 0444~ | 04ac~ 0474~
    04bc~ 0484~ | 04ec~ 04b4~
---
schema: msaaref/1
name: bias.clamp.positive.2x
purpose: A positive clamp caps the sum of both biases.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 10, depth_bias_clamp: 0.00030518044, slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    X = 0414~
    O = 0404~
    H = 0434~
    I = 0424~
    XO HI
    XO HI
---
schema: msaaref/1
name: bias.clamp.negative.2x
purpose: A negative clamp is a floor.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: -0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    X = 03ec~
    O = 03dc~
    H = 040c~
    I = 03fc~
    XO HI
    XO HI
---
schema: msaaref/1
name: bias.clamp.opposite.2x
purpose: A positive clamp leaves a negative bias alone.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: 0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX
    XX XX
  depth: |
    X = 03ce~
    O = 03be~
    H = 03ee~
    I = 03de~
    XO HI
    XO HI
---
schema: msaaref/1
name: bias.exponent.2x
purpose: In a float format the unit follows the exponent of the depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 8}
      vertices: [{pixel: [0, 0, 0.01171875]}, {pixel: [2, 0.3125, 0.01171875]}, {pixel: [0.4375, 2, 0.01171875]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3c400008
    O = 3f800000
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.saturated.2x
purpose: Biased depth is clamped to the viewport, and not clipped.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -60000}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 0000~
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: bias.point.2x
purpose: Points are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: point_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X. ..
    .. .X
  depth: |
    X = 4000
    O = ffff
    XO OO
    OO OX
---
schema: msaaref/1
name: bias.line.2x
purpose: Lines are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.375, 0.5, 0.25]}, {pixel: [1.625, 0.5, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX ..
    .. ..
  depth: |
    X = 4000
    O = ffff
    XX OO
    OO OO
---
schema: msaaref/1
name: bias.line.2x.whole_pixels
purpose: Lines are not biased. This one covers the same samples as a rectangle 1 wide.
sections: ["15.10"]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.96875, 0.5625, 0.25]}, {pixel: [3.03125, 0.5625, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. XX XX ..
    .. .. .. ..
  depth: |
    X = ffff
    O = 4000
    XX OO OO XX
    XX XX XX XX
---
schema: msaaref/1
name: bias.no_buffer.2x
purpose: With no depth buffer the unit of bias is unspecified; SV_Position.z may show any format's.
sections: ["15.10", "16.3.1"]
target: {width: 1, height: 1, samples: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 4}
      shader: {output: [position.z, 0, 0, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [1, 0, 0.25]}, {pixel: [0, 1, 0.25]}, {pixel: [1, 1, 0.25]}]
expect:
  color: |
    X = 3e800008-8216+6148~
    XX
---
schema: msaaref/1
name: bias.constant.4x.d16_unorm.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4e21~
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d16_unorm.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4e1f~
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d16_unorm.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4e84~
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d24_unorm_s8_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 004e21~
    O = ffffff
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: bias.constant.4x.d24_unorm_s8_uint.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 004e1f~
    O = ffffff
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: bias.constant.4x.d24_unorm_s8_uint.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 004e84~
    O = ffffff
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: bias.constant.4x.d32_float.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3ec00001
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d32_float.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3ebfffff
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d32_float.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3ec00064
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.constant.4x.d32_float_s8x24_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3ec00001
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: bias.slope.x.4x
purpose: The slope bias scales dz/dx, per pixel at any sample count.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1.5}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 0424~
    O = 0434~
    H = 041c~
    I = 042c~
    J = 0444~
    K = 0454~
    L = 043c~
    M = 044c~
    XOHI JKLM
    XOHI JKLM
---
schema: msaaref/1
name: bias.slope.y.4x
purpose: The slope bias scales the magnitude of dz/dy.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: -2}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.015228504]}, {pixel: [0, 2, 0.0142824445]}, {pixel: [2, 2, 0.0142824445]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 03a4~
    O = 039c~
    H = 0394~
    I = 038c~
    J = 0384~
    K = 037c~
    L = 0374~
    M = 036c~
    XOHI XOHI
    JKLM JKLM
---
schema: msaaref/1
name: bias.slope.both.4x
purpose: The slope is the greater of the two, not the gradient's length.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.016784925]}, {pixel: [0, 2, 0.017212177]}, {pixel: [2, 2, 0.018677043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    0442~ 046a~ 0456~ 047e~ | 0472~ 049a~ 0486~ 04ae~
    0482~ 04aa~ 0496~ 04be~ | 04b2~ 04da~ 04c6~ 04ee~
---
schema: msaaref/1
name: bias.clamp.positive.4x
purpose: A positive clamp caps the sum of both biases.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 10, depth_bias_clamp: 0.00030518044, slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 0408~
    O = 0418~
    H = 0400~
    I = 0410~
    J = 0428~
    K = 0438~
    L = 0420~
    M = 0430~
    XOHI JKLM
    XOHI JKLM
---
schema: msaaref/1
name: bias.clamp.negative.4x
purpose: A negative clamp is a floor.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: -0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 03e0~
    O = 03f0~
    H = 03d8~
    I = 03e8~
    J = 0400~
    K = 0410~
    L = 03f8~
    M = 0408~
    XOHI JKLM
    XOHI JKLM
---
schema: msaaref/1
name: bias.clamp.opposite.4x
purpose: A positive clamp leaves a negative bias alone.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: 0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 03c2~
    O = 03d2~
    H = 03ba~
    I = 03ca~
    J = 03e2~
    K = 03f2~
    L = 03da~
    M = 03ea~
    XOHI JKLM
    XOHI JKLM
---
schema: msaaref/1
name: bias.exponent.4x
purpose: In a float format the unit follows the exponent of the depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 8}
      vertices: [{pixel: [0, 0, 0.01171875]}, {pixel: [2, 0.3125, 0.01171875]}, {pixel: [0.4375, 2, 0.01171875]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3c400008
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.saturated.4x
purpose: Biased depth is clamped to the viewport, and not clipped.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -60000}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 0000~
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: bias.point.4x
purpose: Points are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: point_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ...X ..X.
    .X.. X...
  depth: |
    X = ffff
    O = 4000
    XXXO XXOX
    XOXX OXXX
---
schema: msaaref/1
name: bias.line.4x
purpose: Lines are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.375, 0.5, 0.25]}, {pixel: [1.625, 0.5, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX ....
    .... ....
  depth: |
    X = 4000
    O = ffff
    XXXX OOOO
    OOOO OOOO
---
schema: msaaref/1
name: bias.line.4x.whole_pixels
purpose: Lines are not biased. This one covers the same samples as a rectangle 1 wide.
sections: ["15.10"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.96875, 0.5625, 0.25]}, {pixel: [3.03125, 0.5625, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... XXXX XXXX ....
    .... .... .... ....
  depth: |
    X = ffff
    O = 4000
    XXXX OOOO OOOO XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: bias.no_buffer.4x
purpose: With no depth buffer the unit of bias is unspecified; SV_Position.z may show any format's.
sections: ["15.10", "16.3.1"]
target: {width: 1, height: 1, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 4}
      shader: {output: [position.z, 0, 0, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [1, 0, 0.25]}, {pixel: [0, 1, 0.25]}, {pixel: [1, 1, 0.25]}]
expect:
  color: |
    X = 3e800008-8216+6148~
    XXXX
---
schema: msaaref/1
name: bias.beyond_range.4x.d16_unorm.constant
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: -24576}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: 24576}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  depth: |
    X = 4000~
    O = bfff~
    XXXX XXXX XXXX XXXX
    OOOO OOOO OOOO OOOO
---
schema: msaaref/1
name: bias.beyond_range.4x.d16_unorm.slope
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: -24}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: 24}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  depth: |
    X = 4000~
    O = bfff~
    XXXX XXXX XXXX XXXX
    OOOO OOOO OOOO OOOO
---
schema: msaaref/1
name: bias.beyond_range.4x.d32_float.constant
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: -6291456}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {depth_bias: 6291456}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  depth: |
    X = 3e800000~
    O = 3f400000~
    XXXX XXXX XXXX XXXX
    OOOO OOOO OOOO OOOO
---
schema: msaaref/1
name: bias.beyond_range.4x.d32_float.slope
purpose: With depth clipping on, a bias still stops at each end of the viewport's range.
sections: ["15.10", "17.10"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: -24}
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.59375]}, {pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 2, min_depth: 0.25, max_depth: 0.75}
      rasterizer: {slope_scaled_depth_bias: 24}
      vertices: [{pixel: [0, 1, 0.53125]}, {pixel: [4, 1, 0.59375]}, {pixel: [0, 2, 0.53125]}, {pixel: [4, 2, 0.59375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  depth: |
    X = 3e800000~
    O = 3f400000~
    XXXX XXXX XXXX XXXX
    OOOO OOOO OOOO OOOO
---
schema: msaaref/1
name: bias.constant.8x.d16_unorm.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4e21~
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d16_unorm.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4e1f~
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d16_unorm.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4e84~
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d24_unorm_s8_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 004e21~
    O = ffffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: bias.constant.8x.d24_unorm_s8_uint.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 004e1f~
    O = ffffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: bias.constant.8x.d24_unorm_s8_uint.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 004e84~
    O = ffffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: bias.constant.8x.d32_float.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3ec00001
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d32_float.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3ebfffff
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d32_float.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3ec00064
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.constant.8x.d32_float_s8x24_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3ec00001
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: bias.slope.x.8x
purpose: The slope bias scales dz/dx, per pixel at any sample count.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1.5}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 042a~
    O = 0426~
    H = 0432~
    I = 0422~
    J = 041e~
    K = 041a~
    L = 042e~
    M = 0436~
    N = 044a~
    P = 0446~
    Q = 0452~
    R = 0442~
    S = 043e~
    T = 043a~
    U = 044e~
    V = 0456~
    XOHIJKLM NPQRSTUV
    XOHIJKLM NPQRSTUV
---
schema: msaaref/1
name: bias.slope.y.8x
purpose: The slope bias scales the magnitude of dz/dy.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: -2}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.015228504]}, {pixel: [0, 2, 0.0142824445]}, {pixel: [2, 2, 0.0142824445]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 039e~
    O = 0392~
    H = 0396~
    I = 03a2~
    J = 038e~
    K = 039a~
    L = 038a~
    M = 03a6~
    N = 037e~
    P = 0372~
    Q = 0376~
    R = 0382~
    S = 036e~
    T = 037a~
    U = 036a~
    V = 0386~
    XOHIJKLM XOHIJKLM
    NPQRSTUV NPQRSTUV
---
schema: msaaref/1
name: bias.slope.both.8x
purpose: The slope is the greater of the two, not the gradient's length.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.016784925]}, {pixel: [0, 2, 0.017212177]}, {pixel: [2, 2, 0.018677043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    0457~ 0469~ 0473~ 0443~ 0465~ 0447~ 0485~ 0459~ | 0487~ 0499~ 04a3~ 0473~ 0495~ 0477~ 04b5~ 0489~
    0497~ 04a9~ 04b3~ 0483~ 04a5~ 0487~ 04c5~ 0499~ | 04c7~ 04d9~ 04e3~ 04b3~ 04d5~ 04b7~ 04f5~ 04c9~
---
schema: msaaref/1
name: bias.clamp.positive.8x
purpose: A positive clamp caps the sum of both biases.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 10, depth_bias_clamp: 0.00030518044, slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 040e~
    O = 040a~
    H = 0416~
    I = 0406~
    J = 0402~
    K = 03fe~
    L = 0412~
    M = 041a~
    N = 042e~
    P = 042a~
    Q = 0436~
    R = 0426~
    S = 0422~
    T = 041e~
    U = 0432~
    V = 043a~
    XOHIJKLM NPQRSTUV
    XOHIJKLM NPQRSTUV
---
schema: msaaref/1
name: bias.clamp.negative.8x
purpose: A negative clamp is a floor.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: -0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 03e6~
    O = 03e2~
    H = 03ee~
    I = 03de~
    J = 03da~
    K = 03d6~
    L = 03ea~
    M = 03f2~
    N = 0406~
    P = 0402~
    Q = 040e~
    R = 03fe~
    S = 03fa~
    T = 03f6~
    U = 040a~
    V = 0412~
    XOHIJKLM NPQRSTUV
    XOHIJKLM NPQRSTUV
---
schema: msaaref/1
name: bias.clamp.opposite.8x
purpose: A positive clamp leaves a negative bias alone.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: 0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 03c8~
    O = 03c4~
    H = 03d0~
    I = 03c0~
    J = 03bc~
    K = 03b8~
    L = 03cc~
    M = 03d4~
    N = 03e8~
    P = 03e4~
    Q = 03f0~
    R = 03e0~
    S = 03dc~
    T = 03d8~
    U = 03ec~
    V = 03f4~
    XOHIJKLM NPQRSTUV
    XOHIJKLM NPQRSTUV
---
schema: msaaref/1
name: bias.exponent.8x
purpose: In a float format the unit follows the exponent of the depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 8}
      vertices: [{pixel: [0, 0, 0.01171875]}, {pixel: [2, 0.3125, 0.01171875]}, {pixel: [0.4375, 2, 0.01171875]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3c400008
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.saturated.8x
purpose: Biased depth is clamped to the viewport, and not clipped.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -60000}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 0000~
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: bias.point.8x
purpose: Points are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: point_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..X...X. .X..X...
    X......X ...X.X..
  depth: |
    X = ffff
    O = 4000
    XXOXXXOX XOXXOXXX
    OXXXXXXO XXXOXOXX
---
schema: msaaref/1
name: bias.line.8x
purpose: Lines are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.375, 0.5, 0.25]}, {pixel: [1.625, 0.5, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX ........
    ........ ........
  depth: |
    X = 4000
    O = ffff
    XXXXXXXX OOOOOOOO
    OOOOOOOO OOOOOOOO
---
schema: msaaref/1
name: bias.line.8x.whole_pixels
purpose: Lines are not biased. This one covers the same samples as a rectangle 1 wide.
sections: ["15.10"]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.96875, 0.5625, 0.25]}, {pixel: [3.03125, 0.5625, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ XXXXXXXX XXXXXXXX ........
    ........ ........ ........ ........
  depth: |
    X = ffff
    O = 4000
    XXXXXXXX OOOOOOOO OOOOOOOO XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: bias.no_buffer.8x
purpose: With no depth buffer the unit of bias is unspecified; SV_Position.z may show any format's.
sections: ["15.10", "16.3.1"]
target: {width: 1, height: 1, samples: 8, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 4}
      shader: {output: [position.z, 0, 0, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [1, 0, 0.25]}, {pixel: [0, 1, 0.25]}, {pixel: [1, 1, 0.25]}]
expect:
  color: |
    X = 3e800008-8216+6148~
    XXXXXXXX
---
schema: msaaref/1
name: bias.constant.16x.d16_unorm.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4e21~
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d16_unorm.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4e1f~
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d16_unorm.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.30518043]}, {pixel: [2, 0.3125, 0.30518043]}, {pixel: [0.4375, 2, 0.30518043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4e84~
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d24_unorm_s8_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 004e21~
    O = ffffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: bias.constant.16x.d24_unorm_s8_uint.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 004e1f~
    O = ffffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: bias.constant.16x.d24_unorm_s8_uint.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.001192093]}, {pixel: [2, 0.3125, 0.001192093]}, {pixel: [0.4375, 2, 0.001192093]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 004e84~
    O = ffffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: bias.constant.16x.d32_float.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3ec00001
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d32_float.minus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3ebfffff
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d32_float.plus_100
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3ec00064
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.constant.16x.d32_float_s8x24_uint.plus_1
purpose: One unit of DepthBias is one step of the format; for a float format, at the triangle's depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [2, 0.3125, 0.375]}, {pixel: [0.4375, 2, 0.375]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3ec00001
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: bias.slope.x.16x
purpose: The slope bias scales dz/dx, per pixel at any sample count.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1.5}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    042a~ 0426~ 0422~ 0430~ 041e~ 042c~ 0432~ 042e~ 0424~ 0428~ 0420~ 041c~ 0418~ 0436~ 0434~ ffff | 044a~ 0446~ 0442~ 0450~ 043e~ 044c~ 0452~ 044e~ 0444~ 0448~ 0440~ 043c~ 0438~ 0456~ 0454~ ffff
    042a~ 0426~ 0422~ 0430~ 041e~ 042c~ 0432~ 042e~ 0424~ 0428~ 0420~ 041c~ 0418~ 0436~ 0434~ 041a~ | 044a~ 0446~ 0442~ 0450~ 043e~ 044c~ 0452~ 044e~ 0444~ 0448~ 0440~ 043c~ 0438~ 0456~ 0454~ 043a~
---
schema: msaaref/1
name: bias.slope.y.16x
purpose: The slope bias scales the magnitude of dz/dy.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: -2}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.015228504]}, {pixel: [0, 2, 0.0142824445]}, {pixel: [2, 2, 0.0142824445]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    X = 0396~
    O = 039e~
    H = 0394~
    I = 039a~
    J = 039c~
    K = 038e~
    L = 0392~
    M = 03a2~
    N = 038c~
    P = 03a6~
    Q = 03a4~
    R = 0390~
    S = 0398~
    T = 03a0~
    U = 038a~
    V = ffff
    W = 0376~
    Y = 037e~
    Z = 0374~
    G = 037a~
    x = 037c~
    o = 036e~
    h = 0372~
    i = 0382~
    j = 036c~
    k = 0386~
    m = 0384~
    n = 0370~
    p = 0378~
    q = 0380~
    r = 036a~
    s = 0388~
    XOHIJKLMNPQRSTUV XOHIJKLMNPQRSTUV
    WYZGxohijkmnpqrs WYZGxohijkmnpqrs
---
schema: msaaref/1
name: bias.slope.both.16x
purpose: The slope is the greater of the two, not the gradient's length.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.016784925]}, {pixel: [0, 2, 0.017212177]}, {pixel: [2, 2, 0.018677043]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    0467~ 0451~ 045f~ 0468~ 0449~ 047a~ 047b~ 0455~ 0472~ 0444~ 043c~ 045e~ 0448~ 0465~ 048e~ ffff | 0497~ 0481~ 048f~ 0498~ 0479~ 04aa~ 04ab~ 0485~ 04a2~ 0474~ 046c~ 048e~ 0478~ 0495~ 04be~ ffff
    04a7~ 0491~ 049f~ 04a8~ 0489~ 04ba~ 04bb~ 0495~ 04b2~ 0484~ 047c~ 049e~ 0488~ 04a5~ 04ce~ 046b~ | 04d7~ 04c1~ 04cf~ 04d8~ 04b9~ 04ea~ 04eb~ 04c5~ 04e2~ 04b4~ 04ac~ 04ce~ 04b8~ 04d5~ 04fe~ 049b~
---
schema: msaaref/1
name: bias.clamp.positive.16x
purpose: A positive clamp caps the sum of both biases.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: 10, depth_bias_clamp: 0.00030518044, slope_scaled_depth_bias: 1}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    040e~ 040a~ 0406~ 0414~ 0402~ 0410~ 0416~ 0412~ 0408~ 040c~ 0404~ 0400~ 03fc~ 041a~ 0418~ ffff | 042e~ 042a~ 0426~ 0434~ 0422~ 0430~ 0436~ 0432~ 0428~ 042c~ 0424~ 0420~ 041c~ 043a~ 0438~ ffff
    040e~ 040a~ 0406~ 0414~ 0402~ 0410~ 0416~ 0412~ 0408~ 040c~ 0404~ 0400~ 03fc~ 041a~ 0418~ 03fe~ | 042e~ 042a~ 0426~ 0434~ 0422~ 0430~ 0436~ 0432~ 0428~ 042c~ 0424~ 0420~ 041c~ 043a~ 0438~ 041e~
---
schema: msaaref/1
name: bias.clamp.negative.16x
purpose: A negative clamp is a floor.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: -0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    03e6~ 03e2~ 03de~ 03ec~ 03da~ 03e8~ 03ee~ 03ea~ 03e0~ 03e4~ 03dc~ 03d8~ 03d4~ 03f2~ 03f0~ ffff | 0406~ 0402~ 03fe~ 040c~ 03fa~ 0408~ 040e~ 040a~ 0400~ 0404~ 03fc~ 03f8~ 03f4~ 0412~ 0410~ ffff
    03e6~ 03e2~ 03de~ 03ec~ 03da~ 03e8~ 03ee~ 03ea~ 03e0~ 03e4~ 03dc~ 03d8~ 03d4~ 03f2~ 03f0~ 03d6~ | 0406~ 0402~ 03fe~ 040c~ 03fa~ 0408~ 040e~ 040a~ 0400~ 0404~ 03fc~ 03f8~ 03f4~ 0412~ 0410~ 03f6~
---
schema: msaaref/1
name: bias.clamp.opposite.16x
purpose: A positive clamp leaves a negative bias alone.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_bias: -50, depth_bias_clamp: 0.00030518044}
      vertices: [{pixel: [0, 0, 0.015259022]}, {pixel: [2, 0.0625, 0.0162356]}, {pixel: [0, 2, 0.015259022]}, {pixel: [2, 2, 0.0162356]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXX.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    03c8~ 03c4~ 03c0~ 03ce~ 03bc~ 03ca~ 03d0~ 03cc~ 03c2~ 03c6~ 03be~ 03ba~ 03b6~ 03d4~ 03d2~ ffff | 03e8~ 03e4~ 03e0~ 03ee~ 03dc~ 03ea~ 03f0~ 03ec~ 03e2~ 03e6~ 03de~ 03da~ 03d6~ 03f4~ 03f2~ ffff
    03c8~ 03c4~ 03c0~ 03ce~ 03bc~ 03ca~ 03d0~ 03cc~ 03c2~ 03c6~ 03be~ 03ba~ 03b6~ 03d4~ 03d2~ 03b8~ | 03e8~ 03e4~ 03e0~ 03ee~ 03dc~ 03ea~ 03f0~ 03ec~ 03e2~ 03e6~ 03de~ 03da~ 03d6~ 03f4~ 03f2~ 03d8~
---
schema: msaaref/1
name: bias.exponent.16x
purpose: In a float format the unit follows the exponent of the depth.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: 8}
      vertices: [{pixel: [0, 0, 0.01171875]}, {pixel: [2, 0.3125, 0.01171875]}, {pixel: [0.4375, 2, 0.01171875]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3c400008
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.saturated.16x
purpose: Biased depth is clamped to the viewport, and not clipped.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {depth_bias: -60000}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 0000~
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: bias.point.16x
purpose: Points are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: point_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X....XX.......X. ..X.....X..XX...
    ...X...X.X...X.. .X..X.....X....X
  depth: |
    X = 4000
    O = ffff
    XOOOOXXOOOOOOOXO OOXOOOOOXOOXXOOO
    OOOXOOOXOXOOOXOO OXOOXOOOOOXOOOOX
---
schema: msaaref/1
name: bias.line.16x
purpose: Lines are not biased.
sections: ["15.10"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.375, 0.5, 0.25]}, {pixel: [1.625, 0.5, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX ................
    ................ ................
  depth: |
    X = 4000
    O = ffff
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO
    OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
---
schema: msaaref/1
name: bias.line.16x.whole_pixels
purpose: Lines are not biased. This one covers the same samples as a rectangle 1 wide.
sections: ["15.10"]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: line_list
      rasterizer: {depth_bias: 100}
      vertices: [{pixel: [0.96875, 0.5625, 0.25]}, {pixel: [3.03125, 0.5625, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ................
    ................ ................ ................ ................
  depth: |
    X = ffff
    O = 4000
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: bias.no_buffer.16x
purpose: With no depth buffer the unit of bias is unspecified; SV_Position.z may show any format's.
sections: ["15.10", "16.3.1"]
target: {width: 1, height: 1, samples: 16, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      rasterizer: {depth_bias: 4}
      shader: {output: [position.z, 0, 0, 0]}
      vertices: [{pixel: [-0.015625, -0.015625, 0.25]}, {pixel: [0.984375, -0.015625, 0.25]}, {pixel: [-0.015625, 0.984375, 0.25]}, {pixel: [0.984375, 0.984375, 0.25]}]
expect:
  color: |
    X = 3e800008-8216+6148~
    XXXXXXXXXXXXXXXX
