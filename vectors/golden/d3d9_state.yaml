---
schema: msaaref/1
name: d3d9_state.bias.1x.d16_unorm
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
expect:
  color: |
    X = 00~:00~:00~:00~
    O = 00~:ff~:00~:ff~
    X *8
    X O X O X X X X
    *6
    X *8
  depth: |
    X = 8000-1~
    O = 7c00-3+2~
    X *8
    X O X O X X X X
    *6
    X *8
---
schema: msaaref/1
name: d3d9_state.bias.1x.d24_unorm_s8_uint
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
expect:
  color: |
    X = 00~:00~:00~:00~
    O = 00~:ff~:00~:ff~
    X *8
    X O X O X X X X
    *6
    X *8
  depth: |
    X = 800000-1~
    O = 7c0000-8+7~
    H = 7c0000-7+6~
    X *8
    X O X H X X X X
    *6
    X *8
  stencil: |
    X = 00~
    X *8
    *8
---
schema: msaaref/1
name: d3d9_state.slope_bias.1x
purpose: D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.
sections: ["15.10"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      rasterizer: {cull: none, slope_scaled_depth_bias: 1.53125}
      vertices: [{pixel: [1.0625, 1.1875, 0.25]}, {pixel: [7.0625, 1.1875, 0.625]}, {pixel: [1.0625, 7.1875, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    *2
    . . X X . . . .
    *4
    . . X . . . . .
    . *8
  depth: |
    X = 800000-1
    O = 678000-33+32~
    H = 778000-33+32~
    X *8
    *2
    X X O H X X X X
    *4
    X X O X X X X X
    X *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_state.depth_range.1x.empty
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 5.0e-04, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0]}, {pixel: [3.5, 0.5, 0]}, {pixel: [0.5, 6.5, 0]}, {pixel: [3.5, 6.5, 0]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{clip: [-0.125, 0.875, 1, 1]}, {clip: [0.625, 0.875, 1, 1]}, {clip: [-0.125, -0.625, 1, 1]}, {clip: [0.625, -0.625, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    . *8
    . . . . X X X .
    *6
    . *8
  depth: |
    X = 0020c5
    O = 004189
    X *8
    X X X X O O O X
    *6
    X *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_state.depth_range.1x.reversed
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.2505, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [-0.125, 0.875, 0, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [-0.125, -0.625, 0, 1]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0]}, {pixel: [6.5, 0.5, 0]}, {pixel: [3.5, 6.5, 0]}, {pixel: [6.5, 6.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    . *8
    . . . . X X X .
    *6
    . *8
  depth: |
    X = 4020c4
    O = 404189-1
    X *8
    X X X X O O O X
    *6
    X *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_state.texcoord.1x
purpose: A TEXCOORD input is taken at the centre, covered or not.
sections: ["16.4"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = bc~:23~:20~:ff
    O = 95~:51+1~:18+1~:ff
    H = 6e~:80~:11~:ff
    I = 47~:ae~:0a~:ff
    J = 20~:dd~:03-1~:ff
    K = 97~:19~:4f~:ff
    L = 70~:47~:48~:ff
    M = 49~:76-1~:41~:ff
    N = 22~:a4~:39~:ff
    P = 72~:0e~:7f~:ff
    Q = 4b~:3d~:77~:ff
    R = 24~:6b~:70~:ff
    S = 4d~:04~:ae~:ff
    T = 26~:32~:a7~:ff
    U = 01~:28~:d6~:ff
    . *8
    *2
    . . X O H I J .
    . . K L M N . .
    . . P Q R . . .
    . . S T . . . .
    . . . U . . . .
    . *8
---
schema: msaaref/1
name: d3d9_state.color.1x
purpose: A COLOR input is taken at the centroid.
sections: ["3.5.5"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = bc~:23~:20~:ff
    O = 95~:51+1~:18+1~:ff
    H = 6e~:80~:11~:ff
    I = 47~:ae~:0a~:ff
    J = 20~:dd~:03-1~:ff
    K = 97~:19~:4f~:ff
    L = 70~:47~:48~:ff
    M = 49~:76-1~:41~:ff
    N = 22~:a4~:39~:ff
    P = 72~:0e~:7f~:ff
    Q = 4b~:3d~:77~:ff
    R = 24~:6b~:70~:ff
    S = 4d~:04~:ae~:ff
    T = 26~:32~:a7~:ff
    U = 01~:28~:d6~:ff
    . *8
    *2
    . . X O H I J .
    . . K L M N . .
    . . P Q R . . .
    . . S T . . . .
    . . . U . . . .
    . *8
---
schema: msaaref/1
name: d3d9_state.atoc.1x
purpose: The vendor's alpha-to-coverage may or may not act on one sample, but keeps it at an alpha of 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
expect:
  color: |
    X = 00~:00~:ff~:ff~
    O = ff-255~:00~:00+255~:00+255~
    H = 00~:ff~:00~:ff~
    I = ff~:ff~:00~:00~
    X *8
    X O O H H I I X
    *6
    X *8
  outcomes: |
    1,1,0 2,1,0 1,2,0 2,2,0 1,3,0 2,3,0 1,4,0 2,4,0 1,5,0 2,5,0 1,6,0 2,6,0 = 00:00:ff:ff | ff:00:00:00
---
schema: msaaref/1
name: d3d9_state.a2m1.1x
purpose: The vendor's alpha-to-coverage may or may not act on one sample, but keeps it at an alpha of 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
expect:
  color: |
    X = 00~:00~:ff~:ff~
    O = ff-255~:00~:00+255~:00+255~
    H = 00~:ff~:00~:ff~
    I = ff~:ff~:00~:00~
    X *8
    X O O H H I I X
    *6
    X *8
  outcomes: |
    1,1,0 2,1,0 1,2,0 2,2,0 1,3,0 2,3,0 1,4,0 2,4,0 1,5,0 2,5,0 1,6,0 2,6,0 = 00:00:ff:ff | ff:00:00:00
---
schema: msaaref/1
name: d3d9_state.clear_rects.1x
purpose: Clear reaches every sample inside its rectangles, of depth too.
sections: ["5.2.3.3"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [6.75, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      depth: 0.125
      rects:
        - {left: 1, top: 1, right: 3, bottom: 4}
        - {left: 4, top: 2, right: 9, bottom: 3}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 00:ff:00:ff
    H = ff:ff:ff:ff
    . *8
    . X X O O . . .
    . X X O X X X X
    . X X O O H . .
    . . O O O . . .
    *3
    . *8
  depth: |
    X = ffffff
    O = 200000
    H = 400000
    I = 800000-1
    X *8
    X O O H H X X X
    X O O H O O O O
    X O O H H I X X
    X X H H H X X X
    *3
    X *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_state.bias.2x.d16_unorm
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.bias.2x.d24_unorm_s8_uint
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.slope_bias.2x
purpose: D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      rasterizer: {cull: none, slope_scaled_depth_bias: 1.53125}
      vertices: [{pixel: [1.0625, 1.1875, 0.25]}, {pixel: [7.0625, 1.1875, 0.625]}, {pixel: [1.0625, 7.1875, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.2x.empty
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 5.0e-04, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0]}, {pixel: [3.5, 0.5, 0]}, {pixel: [0.5, 6.5, 0]}, {pixel: [3.5, 6.5, 0]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{clip: [-0.125, 0.875, 1, 1]}, {clip: [0.625, 0.875, 1, 1]}, {clip: [-0.125, -0.625, 1, 1]}, {clip: [0.625, -0.625, 1, 1]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.2x.reversed
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.2505, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [-0.125, 0.875, 0, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [-0.125, -0.625, 0, 1]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0]}, {pixel: [6.5, 0.5, 0]}, {pixel: [3.5, 6.5, 0]}, {pixel: [6.5, 6.5, 0]}]
---
schema: msaaref/1
name: d3d9_state.texcoord.2x
purpose: A TEXCOORD input is taken at the centre, covered or not.
sections: ["16.4"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.color.2x
purpose: A COLOR input is taken at the centroid.
sections: ["3.5.5"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.atoc.2x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.a2m1.2x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.clear_rects.2x
purpose: Clear reaches every sample inside its rectangles, of depth too.
sections: ["5.2.3.3"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [6.75, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      depth: 0.125
      rects:
        - {left: 1, top: 1, right: 3, bottom: 4}
        - {left: 4, top: 2, right: 9, bottom: 3}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.bias.4x.d16_unorm
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.bias.4x.d24_unorm_s8_uint
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.slope_bias.4x
purpose: D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      rasterizer: {cull: none, slope_scaled_depth_bias: 1.53125}
      vertices: [{pixel: [1.0625, 1.1875, 0.25]}, {pixel: [7.0625, 1.1875, 0.625]}, {pixel: [1.0625, 7.1875, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.4x.empty
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 5.0e-04, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0]}, {pixel: [3.5, 0.5, 0]}, {pixel: [0.5, 6.5, 0]}, {pixel: [3.5, 6.5, 0]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{clip: [-0.125, 0.875, 1, 1]}, {clip: [0.625, 0.875, 1, 1]}, {clip: [-0.125, -0.625, 1, 1]}, {clip: [0.625, -0.625, 1, 1]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.4x.reversed
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.2505, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [-0.125, 0.875, 0, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [-0.125, -0.625, 0, 1]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0]}, {pixel: [6.5, 0.5, 0]}, {pixel: [3.5, 6.5, 0]}, {pixel: [6.5, 6.5, 0]}]
---
schema: msaaref/1
name: d3d9_state.texcoord.4x
purpose: A TEXCOORD input is taken at the centre, covered or not.
sections: ["16.4"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.color.4x
purpose: A COLOR input is taken at the centroid.
sections: ["3.5.5"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.atoc.4x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.a2m1.4x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.clear_rects.4x
purpose: Clear reaches every sample inside its rectangles, of depth too.
sections: ["5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [6.75, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      depth: 0.125
      rects:
        - {left: 1, top: 1, right: 3, bottom: 4}
        - {left: 4, top: 2, right: 9, bottom: 3}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.antialias_off_then_resolved.4x
purpose: A draw without MULTISAMPLEANTIALIAS leaves the edges beside it their samples.
sections: ["3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [1.0625, 1.0625, 0.5]}, {pixel: [12.0625, 1.0625, 0.5]}, {pixel: [1.0625, 4.0625, 0.5]}, {pixel: [12.0625, 4.0625, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.25, 5.25, 0.5]}, {pixel: [12.25, 5.25, 0.5]}, {pixel: [1.25, 7.25, 0.5]}, {pixel: [12.25, 7.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9_state.tile_reach.4x
purpose: Pixel centres are on integers, so a rectangle that ends before 16 reaches into the tile that starts there.
sections: ["3.3.1"]
target: {width: 32, height: 32, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [7.0625, 7.0625, 0.5]}, {pixel: [15.9375, 7.0625, 0.5]}, {pixel: [7.0625, 15.9375, 0.5]}, {pixel: [15.9375, 15.9375, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.bias.8x.d16_unorm
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.bias.8x.d24_unorm_s8_uint
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.slope_bias.8x
purpose: D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      rasterizer: {cull: none, slope_scaled_depth_bias: 1.53125}
      vertices: [{pixel: [1.0625, 1.1875, 0.25]}, {pixel: [7.0625, 1.1875, 0.625]}, {pixel: [1.0625, 7.1875, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.8x.empty
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 5.0e-04, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0]}, {pixel: [3.5, 0.5, 0]}, {pixel: [0.5, 6.5, 0]}, {pixel: [3.5, 6.5, 0]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{clip: [-0.125, 0.875, 1, 1]}, {clip: [0.625, 0.875, 1, 1]}, {clip: [-0.125, -0.625, 1, 1]}, {clip: [0.625, -0.625, 1, 1]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.8x.reversed
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.2505, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [-0.125, 0.875, 0, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [-0.125, -0.625, 0, 1]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0]}, {pixel: [6.5, 0.5, 0]}, {pixel: [3.5, 6.5, 0]}, {pixel: [6.5, 6.5, 0]}]
---
schema: msaaref/1
name: d3d9_state.texcoord.8x
purpose: A TEXCOORD input is taken at the centre, covered or not.
sections: ["16.4"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.color.8x
purpose: A COLOR input is taken at the centroid.
sections: ["3.5.5"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.atoc.8x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.a2m1.8x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.clear_rects.8x
purpose: Clear reaches every sample inside its rectangles, of depth too.
sections: ["5.2.3.3"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [6.75, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      depth: 0.125
      rects:
        - {left: 1, top: 1, right: 3, bottom: 4}
        - {left: 4, top: 2, right: 9, bottom: 3}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.bias.16x.d16_unorm
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.bias.16x.d24_unorm_s8_uint
purpose: D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.734375]}, {pixel: [1.5, 0.5, 0.734375]}, {pixel: [0.5, 6.5, 0.734375]}, {pixel: [1.5, 6.5, 0.734375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: -0.25}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.765625]}, {pixel: [2.5, 0.5, 0.765625]}, {pixel: [1.5, 6.5, 0.765625]}, {pixel: [2.5, 6.5, 0.765625]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.359375]}, {pixel: [3.5, 0.5, 0.359375]}, {pixel: [2.5, 6.5, 0.359375]}, {pixel: [3.5, 6.5, 0.359375]}]
  - draw:
      topology: triangle_strip
      rasterizer: {float_depth_bias: 0.125}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.390625]}, {pixel: [4.5, 0.5, 0.390625]}, {pixel: [3.5, 6.5, 0.390625]}, {pixel: [4.5, 6.5, 0.390625]}]
---
schema: msaaref/1
name: d3d9_state.slope_bias.16x
purpose: D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.
sections: ["15.10"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.5, stencil: 0}
  - draw:
      rasterizer: {cull: none, slope_scaled_depth_bias: 1.53125}
      vertices: [{pixel: [1.0625, 1.1875, 0.25]}, {pixel: [7.0625, 1.1875, 0.625]}, {pixel: [1.0625, 7.1875, 0.25]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.16x.empty
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 5.0e-04, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0]}, {pixel: [3.5, 0.5, 0]}, {pixel: [0.5, 6.5, 0]}, {pixel: [3.5, 6.5, 0]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{clip: [-0.125, 0.875, 1, 1]}, {clip: [0.625, 0.875, 1, 1]}, {clip: [-0.125, -0.625, 1, 1]}, {clip: [0.625, -0.625, 1, 1]}]
---
schema: msaaref/1
name: d3d9_state.depth_range.16x.reversed
purpose: A depth range that is empty or reversed becomes 0.001 deep.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.2505, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [-0.125, 0.875, 0, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [-0.125, -0.625, 0, 1]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0]}, {pixel: [6.5, 0.5, 0]}, {pixel: [3.5, 6.5, 0]}, {pixel: [6.5, 6.5, 0]}]
---
schema: msaaref/1
name: d3d9_state.texcoord.16x
purpose: A TEXCOORD input is taken at the centre, covered or not.
sections: ["16.4"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.color.16x
purpose: A COLOR input is taken at the centroid.
sections: ["3.5.5"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [1.0625, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [6.75, 2.0625, 0.5], color: [0, 1, 0, 1]}
        - {pixel: [2.3125, 6.75, 0.5], color: [0, 0, 1, 1]}
---
schema: msaaref/1
name: d3d9_state.atoc.16x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.a2m1.16x
purpose: The vendor's alpha-to-coverage covers nothing at 0 and everything at 1, and can be turned off again.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2.5, 0.5, 0.5]}, {pixel: [4.5, 0.5, 0.5]}, {pixel: [2.5, 6.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}]
  - draw:
      topology: triangle_strip
      color: [1, 1, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [4.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_state.clear_rects.16x
purpose: Clear reaches every sample inside its rectangles, of depth too.
sections: ["5.2.3.3"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [6.75, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      depth: 0.125
      rects:
        - {left: 1, top: 1, right: 3, bottom: 4}
        - {left: 4, top: 2, right: 9, bottom: 3}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
