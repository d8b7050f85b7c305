---
schema: msaaref/1
name: repeat.equal.1x.d24_unorm_s8_uint
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 9851eb-35+35~
    O = 9d70a3-34+35~
    H = a28f5c-35+34~
    I = ffffff
    J = b47ae1-35+35~
    K = b99999-35+35~
    L = d0a3d6-34+36~
    X O H I
    J K I I
    L I I I
    I I I I
  stencil: |
    X = 00~
    . = 00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: repeat.not_equal.1x.d24_unorm_s8_uint
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 9851eb-35+35~
    O = 9d70a3-34+35~
    H = a28f5c-35+34~
    I = ffffff
    J = b47ae1-35+35~
    K = b99999-35+35~
    L = d0a3d6-34+36~
    X O H I
    J K I I
    L I I I
    I I I I
  stencil: |
    X = 00~
    . = 00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: repeat.perspective.1x.d24_unorm_s8_uint
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 9851eb-35+35~
    O = 9d70a3-34+35~
    H = a28f5c-35+34~
    I = ffffff
    J = b47ae1-35+35~
    K = b99999-35+35~
    L = d0a3d6-34+36~
    X O H I
    J K I I
    L I I I
    I I I I
  stencil: |
    X = 00~
    . = 00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: repeat.sample_rate.1x.d24_unorm_s8_uint
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 9851eb-35+35~
    O = 9d70a3-34+35~
    H = a28f5c-35+34~
    I = ffffff
    J = b47ae1-35+35~
    K = b99999-35+35~
    L = d0a3d6-34+36~
    X O H I
    J K I I
    L I I I
    I I I I
  stencil: |
    X = 00~
    . = 00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: repeat.equal.1x.d32_float
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 3f1851eb-34+35~
    O = 3f1d70a4-35+34~
    H = 3f228f5c-34+35~
    I = 3f800000
    J = 3f347ae1-34+35~
    K = 3f39999a-35+34~
    L = 3f50a3d7-34+35~
    X O H I
    J K I I
    L I I I
    I I I I
---
schema: msaaref/1
name: repeat.not_equal.1x.d32_float
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 3f1851eb-34+35~
    O = 3f1d70a4-35+34~
    H = 3f228f5c-34+35~
    I = 3f800000
    J = 3f347ae1-34+35~
    K = 3f39999a-35+34~
    L = 3f50a3d7-34+35~
    X O H I
    J K I I
    L I I I
    I I I I
---
schema: msaaref/1
name: repeat.perspective.1x.d32_float
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 3f1851eb-34+35~
    O = 3f1d70a4-35+34~
    H = 3f228f5c-34+35~
    I = 3f800000
    J = 3f347ae1-34+35~
    K = 3f39999a-35+34~
    L = 3f50a3d7-34+35~
    X O H I
    J K I I
    L I I I
    I I I I
---
schema: msaaref/1
name: repeat.sample_rate.1x.d32_float
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  depth: |
    X = 3f1851eb-34+35~
    O = 3f1d70a4-35+34~
    H = 3f228f5c-34+35~
    I = 3f800000
    J = 3f347ae1-34+35~
    K = 3f39999a-35+34~
    L = 3f50a3d7-34+35~
    X O H I
    J K I I
    L I I I
    I I I I
---
schema: msaaref/1
name: repeat.equal.2x.d24_unorm_s8_uint
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = ffffff
    a0a3d6-34+36~ 8fffff-34+35~ | a5c28f-35+35~ 951eb8-35+34~ | aae147-34+35~ 9a3d70-35+35~ | X 9f5c29-35+35~
    bccccc-34+36~ ac28f5-35+35~ | c1eb85-35+35~ b147ad-34+35~ | X b66666-35+34~ | XX
    d8f5c2-35+35~ c851eb-35+35~ | X cd70a3-34+35~ | XX XX
    X e47ae1-35+35~ | XX XX XX
  stencil: |
    X = 00~
    . = 00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
---
schema: msaaref/1
name: repeat.not_equal.2x.d24_unorm_s8_uint
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = ffffff
    a0a3d6-34+36~ 8fffff-34+35~ | a5c28f-35+35~ 951eb8-35+34~ | aae147-34+35~ 9a3d70-35+35~ | X 9f5c29-35+35~
    bccccc-34+36~ ac28f5-35+35~ | c1eb85-35+35~ b147ad-34+35~ | X b66666-35+34~ | XX
    d8f5c2-35+35~ c851eb-35+35~ | X cd70a3-34+35~ | XX XX
    X e47ae1-35+35~ | XX XX XX
  stencil: |
    X = 00~
    . = 00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
---
schema: msaaref/1
name: repeat.perspective.2x.d24_unorm_s8_uint
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = ffffff
    a0a3d6-34+36~ 8fffff-34+35~ | a5c28f-35+35~ 951eb8-35+34~ | aae147-34+35~ 9a3d70-35+35~ | X 9f5c29-35+35~
    bccccc-34+36~ ac28f5-35+35~ | c1eb85-35+35~ b147ad-34+35~ | X b66666-35+34~ | XX
    d8f5c2-35+35~ c851eb-35+35~ | X cd70a3-34+35~ | XX XX
    X e47ae1-35+35~ | XX XX XX
  stencil: |
    X = 00~
    . = 00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
---
schema: msaaref/1
name: repeat.sample_rate.2x.d24_unorm_s8_uint
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = ffffff
    a0a3d6-34+36~ 8fffff-34+35~ | a5c28f-35+35~ 951eb8-35+34~ | aae147-34+35~ 9a3d70-35+35~ | X 9f5c29-35+35~
    bccccc-34+36~ ac28f5-35+35~ | c1eb85-35+35~ b147ad-34+35~ | X b66666-35+34~ | XX
    d8f5c2-35+35~ c851eb-35+35~ | X cd70a3-34+35~ | XX XX
    X e47ae1-35+35~ | XX XX XX
  stencil: |
    X = 00~
    . = 00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
---
schema: msaaref/1
name: repeat.equal.2x.d32_float
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = 3f800000
    3f20a3d7-35+34~ 3f100000-35+34~ | 3f25c28f-34+35~ 3f151eb8-34+35~ | 3f2ae148-35+34~ 3f1a3d71-35+34~ | X 3f1f5c29-34+35~
    3f3ccccd-35+34~ 3f2c28f6-35+34~ | 3f41eb85-34+35~ 3f3147ae-34+35~ | X 3f366667-35+34~ | XX
    3f58f5c3-35+34~ 3f4851ec-35+34~ | X 3f4d70a4-34+35~ | XX XX
    X 3f647ae2-35+34~ | XX XX XX
---
schema: msaaref/1
name: repeat.not_equal.2x.d32_float
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = 3f800000
    3f20a3d7-35+34~ 3f100000-35+34~ | 3f25c28f-34+35~ 3f151eb8-34+35~ | 3f2ae148-35+34~ 3f1a3d71-35+34~ | X 3f1f5c29-34+35~
    3f3ccccd-35+34~ 3f2c28f6-35+34~ | 3f41eb85-34+35~ 3f3147ae-34+35~ | X 3f366667-35+34~ | XX
    3f58f5c3-35+34~ 3f4851ec-35+34~ | X 3f4d70a4-34+35~ | XX XX
    X 3f647ae2-35+34~ | XX XX XX
---
schema: msaaref/1
name: repeat.perspective.2x.d32_float
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = 3f800000
    3f20a3d7-35+34~ 3f100000-35+34~ | 3f25c28f-34+35~ 3f151eb8-34+35~ | 3f2ae148-35+34~ 3f1a3d71-35+34~ | X 3f1f5c29-34+35~
    3f3ccccd-35+34~ 3f2c28f6-35+34~ | 3f41eb85-34+35~ 3f3147ae-34+35~ | X 3f366667-35+34~ | XX
    3f58f5c3-35+34~ 3f4851ec-35+34~ | X 3f4d70a4-34+35~ | XX XX
    X 3f647ae2-35+34~ | XX XX XX
---
schema: msaaref/1
name: repeat.sample_rate.2x.d32_float
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XX XX XX .X
    XX XX .X ..
    XX .X .. ..
    .X .. .. ..
  depth: |
    X = 3f800000
    3f20a3d7-35+34~ 3f100000-35+34~ | 3f25c28f-34+35~ 3f151eb8-34+35~ | 3f2ae148-35+34~ 3f1a3d71-35+34~ | X 3f1f5c29-34+35~
    3f3ccccd-35+34~ 3f2c28f6-35+34~ | 3f41eb85-34+35~ 3f3147ae-34+35~ | X 3f366667-35+34~ | XX
    3f58f5c3-35+34~ 3f4851ec-35+34~ | X 3f4d70a4-34+35~ | XX XX
    X 3f647ae2-35+34~ | XX XX XX
---
schema: msaaref/1
name: repeat.equal.4x.d24_unorm_s8_uint
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = ffffff
    8d1eb7-34+35~ 96b851-34+35~ 99eb84-34+36~ a3851e-35+34~ | 923d70-35+34~ 9bd70a-35+34~ 9f0a3d-35+35~ a8a3d6-34+36~ | 975c28-34+36~ a0f5c2-34+36~ a428f5-34+35~ adc28f-35+35~ | 9c7ae1-35+35~ X a947ae-35+34~ X
    a947ad-34+35~ b2e147-35+35~ b6147a-34+36~ bfae14-35+34~ | ae6666-35+34~ b7ffff-34+35~ bb3333-35+35~ c4cccc-34+36~ | b3851e-34+36~ X c051eb-34+35~ X XXXX
    c570a3-34+35~ cf0a3d-35+35~ d23d70-35+35~ dbd70a-35+34~ | ca8f5c-35+34~ X d75c28-34+36~ X XXXX XXXX
    e19999-34+35~ X ee6666-35+34~ X XXXX XXXX XXXX
  stencil: |
    X = 00~
    . = 00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: repeat.not_equal.4x.d24_unorm_s8_uint
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = ffffff
    8d1eb7-34+35~ 96b851-34+35~ 99eb84-34+36~ a3851e-35+34~ | 923d70-35+34~ 9bd70a-35+34~ 9f0a3d-35+35~ a8a3d6-34+36~ | 975c28-34+36~ a0f5c2-34+36~ a428f5-34+35~ adc28f-35+35~ | 9c7ae1-35+35~ X a947ae-35+34~ X
    a947ad-34+35~ b2e147-35+35~ b6147a-34+36~ bfae14-35+34~ | ae6666-35+34~ b7ffff-34+35~ bb3333-35+35~ c4cccc-34+36~ | b3851e-34+36~ X c051eb-34+35~ X XXXX
    c570a3-34+35~ cf0a3d-35+35~ d23d70-35+35~ dbd70a-35+34~ | ca8f5c-35+34~ X d75c28-34+36~ X XXXX XXXX
    e19999-34+35~ X ee6666-35+34~ X XXXX XXXX XXXX
  stencil: |
    X = 00~
    . = 00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: repeat.perspective.4x.d24_unorm_s8_uint
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = ffffff
    8d1eb7-34+35~ 96b851-34+35~ 99eb84-34+36~ a3851e-35+34~ | 923d70-35+34~ 9bd70a-35+34~ 9f0a3d-35+35~ a8a3d6-34+36~ | 975c28-34+36~ a0f5c2-34+36~ a428f5-34+35~ adc28f-35+35~ | 9c7ae1-35+35~ X a947ae-35+34~ X
    a947ad-34+35~ b2e147-35+35~ b6147a-34+36~ bfae14-35+34~ | ae6666-35+34~ b7ffff-34+35~ bb3333-35+35~ c4cccc-34+36~ | b3851e-34+36~ X c051eb-34+35~ X XXXX
    c570a3-34+35~ cf0a3d-35+35~ d23d70-35+35~ dbd70a-35+34~ | ca8f5c-35+34~ X d75c28-34+36~ X XXXX XXXX
    e19999-34+35~ X ee6666-35+34~ X XXXX XXXX XXXX
  stencil: |
    X = 00~
    . = 00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: repeat.sample_rate.4x.d24_unorm_s8_uint
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = ffffff
    8d1eb7-34+35~ 96b851-34+35~ 99eb84-34+36~ a3851e-35+34~ | 923d70-35+34~ 9bd70a-35+34~ 9f0a3d-35+35~ a8a3d6-34+36~ | 975c28-34+36~ a0f5c2-34+36~ a428f5-34+35~ adc28f-35+35~ | 9c7ae1-35+35~ X a947ae-35+34~ X
    a947ad-34+35~ b2e147-35+35~ b6147a-34+36~ bfae14-35+34~ | ae6666-35+34~ b7ffff-34+35~ bb3333-35+35~ c4cccc-34+36~ | b3851e-34+36~ X c051eb-34+35~ X XXXX
    c570a3-34+35~ cf0a3d-35+35~ d23d70-35+35~ dbd70a-35+34~ | ca8f5c-35+34~ X d75c28-34+36~ X XXXX XXXX
    e19999-34+35~ X ee6666-35+34~ X XXXX XXXX XXXX
  stencil: |
    X = 00~
    . = 00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: repeat.equal.4x.d32_float
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = 3f800000
    3f0d1eb8-35+34~ 3f16b852-35+34~ 3f19eb85-35+34~ 3f23851f-35+34~ | 3f123d70-34+35~ 3f1bd70a-34+35~ 3f1f0a3d-34+35~ 3f28a3d7-34+35~ | 3f175c29-35+34~ 3f20f5c3-35+34~ 3f2428f6-35+34~ 3f2dc290-35+34~ | 3f1c7ae1-34+35~ X 3f2947ae-34+35~ X
    3f2947ae-35+34~ 3f32e148-35+34~ 3f36147b-35+34~ 3f3fae15-35+34~ | 3f2e6666-34+35~ 3f380000-34+35~ 3f3b3333-34+35~ 3f44cccd-34+35~ | 3f33851f-35+34~ X 3f4051ec-35+34~ X XXXX
    3f4570a4-35+34~ 3f4f0a3e-35+34~ 3f523d71-35+34~ 3f5bd70b-35+34~ | 3f4a8f5c-34+35~ X 3f575c29-34+35~ X XXXX XXXX
    3f61999a-35+34~ X 3f6e6667-35+34~ X XXXX XXXX XXXX
---
schema: msaaref/1
name: repeat.not_equal.4x.d32_float
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = 3f800000
    3f0d1eb8-35+34~ 3f16b852-35+34~ 3f19eb85-35+34~ 3f23851f-35+34~ | 3f123d70-34+35~ 3f1bd70a-34+35~ 3f1f0a3d-34+35~ 3f28a3d7-34+35~ | 3f175c29-35+34~ 3f20f5c3-35+34~ 3f2428f6-35+34~ 3f2dc290-35+34~ | 3f1c7ae1-34+35~ X 3f2947ae-34+35~ X
    3f2947ae-35+34~ 3f32e148-35+34~ 3f36147b-35+34~ 3f3fae15-35+34~ | 3f2e6666-34+35~ 3f380000-34+35~ 3f3b3333-34+35~ 3f44cccd-34+35~ | 3f33851f-35+34~ X 3f4051ec-35+34~ X XXXX
    3f4570a4-35+34~ 3f4f0a3e-35+34~ 3f523d71-35+34~ 3f5bd70b-35+34~ | 3f4a8f5c-34+35~ X 3f575c29-34+35~ X XXXX XXXX
    3f61999a-35+34~ X 3f6e6667-35+34~ X XXXX XXXX XXXX
---
schema: msaaref/1
name: repeat.perspective.4x.d32_float
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = 3f800000
    3f0d1eb8-35+34~ 3f16b852-35+34~ 3f19eb85-35+34~ 3f23851f-35+34~ | 3f123d70-34+35~ 3f1bd70a-34+35~ 3f1f0a3d-34+35~ 3f28a3d7-34+35~ | 3f175c29-35+34~ 3f20f5c3-35+34~ 3f2428f6-35+34~ 3f2dc290-35+34~ | 3f1c7ae1-34+35~ X 3f2947ae-34+35~ X
    3f2947ae-35+34~ 3f32e148-35+34~ 3f36147b-35+34~ 3f3fae15-35+34~ | 3f2e6666-34+35~ 3f380000-34+35~ 3f3b3333-34+35~ 3f44cccd-34+35~ | 3f33851f-35+34~ X 3f4051ec-35+34~ X XXXX
    3f4570a4-35+34~ 3f4f0a3e-35+34~ 3f523d71-35+34~ 3f5bd70b-35+34~ | 3f4a8f5c-34+35~ X 3f575c29-34+35~ X XXXX XXXX
    3f61999a-35+34~ X 3f6e6667-35+34~ X XXXX XXXX XXXX
---
schema: msaaref/1
name: repeat.sample_rate.4x.d32_float
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXXX X.X. ....
    XXXX X.X. .... ....
    X.X. .... .... ....
  depth: |
    X = 3f800000
    3f0d1eb8-35+34~ 3f16b852-35+34~ 3f19eb85-35+34~ 3f23851f-35+34~ | 3f123d70-34+35~ 3f1bd70a-34+35~ 3f1f0a3d-34+35~ 3f28a3d7-34+35~ | 3f175c29-35+34~ 3f20f5c3-35+34~ 3f2428f6-35+34~ 3f2dc290-35+34~ | 3f1c7ae1-34+35~ X 3f2947ae-34+35~ X
    3f2947ae-35+34~ 3f32e148-35+34~ 3f36147b-35+34~ 3f3fae15-35+34~ | 3f2e6666-34+35~ 3f380000-34+35~ 3f3b3333-34+35~ 3f44cccd-34+35~ | 3f33851f-35+34~ X 3f4051ec-35+34~ X XXXX
    3f4570a4-35+34~ 3f4f0a3e-35+34~ 3f523d71-35+34~ 3f5bd70b-35+34~ | 3f4a8f5c-34+35~ X 3f575c29-34+35~ X XXXX XXXX
    3f61999a-35+34~ X 3f6e6667-35+34~ X XXXX XXXX XXXX
---
schema: msaaref/1
name: repeat.equal.8x.d24_unorm_s8_uint
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = ffffff
    935c28-34+36~ 9d47ad-34+35~ 9bae14-35+34~ 8e8f5b-34+35~ 9f851e-35+34~ 9451eb-35+35~ a59999-35+35~ 8e3d70-35+34~ | 987ae1-35+35~ a26666-35+34~ a0cccc-34+36~ 93ae14-35+34~ a4a3d6-34+36~ 9970a3-34+35~ aab851-34+35~ 935c28-34+36~ | 9d9999-35+35~ a7851e-34+36~ a5eb85-35+35~ 98cccc-34+36~ a9c28f-35+35~ 9e8f5c-35+34~ afd70a-35+34~ 987ae1-35+35~ | a2b852-35+34~ XX 9deb85-35+35~ X a3ae14-35+35~ XX
    af851e-35+35~ b970a3-34+35~ b7d70a-35+34~ aab851-34+35~ bbae14-35+34~ b07ae0-34+36~ c1c28f-35+35~ aa6666-35+34~ | b4a3d6-34+36~ be8f5c-35+34~ bcf5c2-35+35~ afd70a-35+34~ c0cccc-34+36~ b59999-35+35~ c6e147-34+35~ af851e-34+36~ | b9c28f-35+35~ XX b4f5c2-34+36~ X bab851-34+35~ XX XXXXXXXX
    cbae14-35+34~ d59999-35+35~ d3ffff-34+35~ c6e147-35+35~ d7d70a-35+34~ cca3d6-34+36~ ddeb85-35+35~ c68f5c-35+34~ | d0cccc-34+36~ XX cbffff-34+35~ X d1c28f-35+35~ XX XXXXXXXX XXXXXXXX
    e7d70a-35+34~ XX e30a3d-35+35~ X e8cccc-34+36~ XX XXXXXXXX XXXXXXXX XXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
---
schema: msaaref/1
name: repeat.not_equal.8x.d24_unorm_s8_uint
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = ffffff
    935c28-34+36~ 9d47ad-34+35~ 9bae14-35+34~ 8e8f5b-34+35~ 9f851e-35+34~ 9451eb-35+35~ a59999-35+35~ 8e3d70-35+34~ | 987ae1-35+35~ a26666-35+34~ a0cccc-34+36~ 93ae14-35+34~ a4a3d6-34+36~ 9970a3-34+35~ aab851-34+35~ 935c28-34+36~ | 9d9999-35+35~ a7851e-34+36~ a5eb85-35+35~ 98cccc-34+36~ a9c28f-35+35~ 9e8f5c-35+34~ afd70a-35+34~ 987ae1-35+35~ | a2b852-35+34~ XX 9deb85-35+35~ X a3ae14-35+35~ XX
    af851e-35+35~ b970a3-34+35~ b7d70a-35+34~ aab851-34+35~ bbae14-35+34~ b07ae0-34+36~ c1c28f-35+35~ aa6666-35+34~ | b4a3d6-34+36~ be8f5c-35+34~ bcf5c2-35+35~ afd70a-35+34~ c0cccc-34+36~ b59999-35+35~ c6e147-34+35~ af851e-34+36~ | b9c28f-35+35~ XX b4f5c2-34+36~ X bab851-34+35~ XX XXXXXXXX
    cbae14-35+34~ d59999-35+35~ d3ffff-34+35~ c6e147-35+35~ d7d70a-35+34~ cca3d6-34+36~ ddeb85-35+35~ c68f5c-35+34~ | d0cccc-34+36~ XX cbffff-34+35~ X d1c28f-35+35~ XX XXXXXXXX XXXXXXXX
    e7d70a-35+34~ XX e30a3d-35+35~ X e8cccc-34+36~ XX XXXXXXXX XXXXXXXX XXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
---
schema: msaaref/1
name: repeat.perspective.8x.d24_unorm_s8_uint
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = ffffff
    935c28-34+36~ 9d47ad-34+35~ 9bae14-35+34~ 8e8f5b-34+35~ 9f851e-35+34~ 9451eb-35+35~ a59999-35+35~ 8e3d70-35+34~ | 987ae1-35+35~ a26666-35+34~ a0cccc-34+36~ 93ae14-35+34~ a4a3d6-34+36~ 9970a3-34+35~ aab851-34+35~ 935c28-34+36~ | 9d9999-35+35~ a7851e-34+36~ a5eb85-35+35~ 98cccc-34+36~ a9c28f-35+35~ 9e8f5c-35+34~ afd70a-35+34~ 987ae1-35+35~ | a2b852-35+34~ XX 9deb85-35+35~ X a3ae14-35+35~ XX
    af851e-35+35~ b970a3-34+35~ b7d70a-35+34~ aab851-34+35~ bbae14-35+34~ b07ae0-34+36~ c1c28f-35+35~ aa6666-35+34~ | b4a3d6-34+36~ be8f5c-35+34~ bcf5c2-35+35~ afd70a-35+34~ c0cccc-34+36~ b59999-35+35~ c6e147-34+35~ af851e-34+36~ | b9c28f-35+35~ XX b4f5c2-34+36~ X bab851-34+35~ XX XXXXXXXX
    cbae14-35+34~ d59999-35+35~ d3ffff-34+35~ c6e147-35+35~ d7d70a-35+34~ cca3d6-34+36~ ddeb85-35+35~ c68f5c-35+34~ | d0cccc-34+36~ XX cbffff-34+35~ X d1c28f-35+35~ XX XXXXXXXX XXXXXXXX
    e7d70a-35+34~ XX e30a3d-35+35~ X e8cccc-34+36~ XX XXXXXXXX XXXXXXXX XXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
---
schema: msaaref/1
name: repeat.sample_rate.8x.d24_unorm_s8_uint
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = ffffff
    935c28-34+36~ 9d47ad-34+35~ 9bae14-35+34~ 8e8f5b-34+35~ 9f851e-35+34~ 9451eb-35+35~ a59999-35+35~ 8e3d70-35+34~ | 987ae1-35+35~ a26666-35+34~ a0cccc-34+36~ 93ae14-35+34~ a4a3d6-34+36~ 9970a3-34+35~ aab851-34+35~ 935c28-34+36~ | 9d9999-35+35~ a7851e-34+36~ a5eb85-35+35~ 98cccc-34+36~ a9c28f-35+35~ 9e8f5c-35+34~ afd70a-35+34~ 987ae1-35+35~ | a2b852-35+34~ XX 9deb85-35+35~ X a3ae14-35+35~ XX
    af851e-35+35~ b970a3-34+35~ b7d70a-35+34~ aab851-34+35~ bbae14-35+34~ b07ae0-34+36~ c1c28f-35+35~ aa6666-35+34~ | b4a3d6-34+36~ be8f5c-35+34~ bcf5c2-35+35~ afd70a-35+34~ c0cccc-34+36~ b59999-35+35~ c6e147-34+35~ af851e-34+36~ | b9c28f-35+35~ XX b4f5c2-34+36~ X bab851-34+35~ XX XXXXXXXX
    cbae14-35+34~ d59999-35+35~ d3ffff-34+35~ c6e147-35+35~ d7d70a-35+34~ cca3d6-34+36~ ddeb85-35+35~ c68f5c-35+34~ | d0cccc-34+36~ XX cbffff-34+35~ X d1c28f-35+35~ XX XXXXXXXX XXXXXXXX
    e7d70a-35+34~ XX e30a3d-35+35~ X e8cccc-34+36~ XX XXXXXXXX XXXXXXXX XXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
---
schema: msaaref/1
name: repeat.equal.8x.d32_float
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = 3f800000
    3f135c29-35+34~ 3f1d47ae-35+34~ 3f1bae14-34+35~ 3f0e8f5c-35+34~ 3f1f851e-34+35~ 3f1451eb-34+35~ 3f259999-34+35~ 3f0e3d70-34+35~ | 3f187ae1-34+35~ 3f226666-34+35~ 3f20cccd-35+34~ 3f13ae14-34+35~ 3f24a3d7-34+34~ 3f1970a4-35+34~ 3f2ab852-34+34~ 3f135c29-35+34~ | 3f1d999a-35+34~ 3f27851f-35+34~ 3f25eb85-34+35~ 3f18cccd-35+34~ 3f29c28f-34+35~ 3f1e8f5c-34+35~ 3f2fd70a-34+35~ 3f187ae1-34+35~ | 3f22b852-34+35~ XX 3f1deb85-34+35~ X 3f23ae15-35+34~ XX
    3f2f851f-35+34~ 3f3970a4-35+34~ 3f37d70a-34+35~ 3f2ab852-35+34~ 3f3bae14-34+35~ 3f307ae1-34+35~ 3f41c28f-34+35~ 3f2a6666-34+35~ | 3f34a3d7-34+35~ 3f3e8f5c-34+35~ 3f3cf5c3-35+34~ 3f2fd70a-34+35~ 3f40cccd-34+34~ 3f35999a-35+34~ 3f46e148-34+34~ 3f2f851f-35+34~ | 3f39c290-35+34~ XX 3f34f5c3-35+34~ X 3f3ab852-34+35~ XX XXXXXXXX
    3f4bae15-35+34~ 3f55999a-35+34~ 3f540000-34+35~ 3f46e148-35+34~ 3f57d70a-34+35~ 3f4ca3d7-34+35~ 3f5deb85-34+35~ 3f468f5c-34+35~ | 3f50cccd-34+35~ XX 3f4c0000-34+35~ X 3f51c290-35+34~ XX XXXXXXXX XXXXXXXX
    3f67d70b-35+34~ XX 3f630a3e-35+34~ X 3f68cccd-34+35~ XX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: repeat.not_equal.8x.d32_float
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = 3f800000
    3f135c29-35+34~ 3f1d47ae-35+34~ 3f1bae14-34+35~ 3f0e8f5c-35+34~ 3f1f851e-34+35~ 3f1451eb-34+35~ 3f259999-34+35~ 3f0e3d70-34+35~ | 3f187ae1-34+35~ 3f226666-34+35~ 3f20cccd-35+34~ 3f13ae14-34+35~ 3f24a3d7-34+34~ 3f1970a4-35+34~ 3f2ab852-34+34~ 3f135c29-35+34~ | 3f1d999a-35+34~ 3f27851f-35+34~ 3f25eb85-34+35~ 3f18cccd-35+34~ 3f29c28f-34+35~ 3f1e8f5c-34+35~ 3f2fd70a-34+35~ 3f187ae1-34+35~ | 3f22b852-34+35~ XX 3f1deb85-34+35~ X 3f23ae15-35+34~ XX
    3f2f851f-35+34~ 3f3970a4-35+34~ 3f37d70a-34+35~ 3f2ab852-35+34~ 3f3bae14-34+35~ 3f307ae1-34+35~ 3f41c28f-34+35~ 3f2a6666-34+35~ | 3f34a3d7-34+35~ 3f3e8f5c-34+35~ 3f3cf5c3-35+34~ 3f2fd70a-34+35~ 3f40cccd-34+34~ 3f35999a-35+34~ 3f46e148-34+34~ 3f2f851f-35+34~ | 3f39c290-35+34~ XX 3f34f5c3-35+34~ X 3f3ab852-34+35~ XX XXXXXXXX
    3f4bae15-35+34~ 3f55999a-35+34~ 3f540000-34+35~ 3f46e148-35+34~ 3f57d70a-34+35~ 3f4ca3d7-34+35~ 3f5deb85-34+35~ 3f468f5c-34+35~ | 3f50cccd-34+35~ XX 3f4c0000-34+35~ X 3f51c290-35+34~ XX XXXXXXXX XXXXXXXX
    3f67d70b-35+34~ XX 3f630a3e-35+34~ X 3f68cccd-34+35~ XX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: repeat.perspective.8x.d32_float
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = 3f800000
    3f135c29-35+34~ 3f1d47ae-35+34~ 3f1bae14-34+35~ 3f0e8f5c-35+34~ 3f1f851e-34+35~ 3f1451eb-34+35~ 3f259999-34+35~ 3f0e3d70-34+35~ | 3f187ae1-34+35~ 3f226666-34+35~ 3f20cccd-35+34~ 3f13ae14-34+35~ 3f24a3d7-34+34~ 3f1970a4-35+34~ 3f2ab852-34+34~ 3f135c29-35+34~ | 3f1d999a-35+34~ 3f27851f-35+34~ 3f25eb85-34+35~ 3f18cccd-35+34~ 3f29c28f-34+35~ 3f1e8f5c-34+35~ 3f2fd70a-34+35~ 3f187ae1-34+35~ | 3f22b852-34+35~ XX 3f1deb85-34+35~ X 3f23ae15-35+34~ XX
    3f2f851f-35+34~ 3f3970a4-35+34~ 3f37d70a-34+35~ 3f2ab852-35+34~ 3f3bae14-34+35~ 3f307ae1-34+35~ 3f41c28f-34+35~ 3f2a6666-34+35~ | 3f34a3d7-34+35~ 3f3e8f5c-34+35~ 3f3cf5c3-35+34~ 3f2fd70a-34+35~ 3f40cccd-34+34~ 3f35999a-35+34~ 3f46e148-34+34~ 3f2f851f-35+34~ | 3f39c290-35+34~ XX 3f34f5c3-35+34~ X 3f3ab852-34+35~ XX XXXXXXXX
    3f4bae15-35+34~ 3f55999a-35+34~ 3f540000-34+35~ 3f46e148-35+34~ 3f57d70a-34+35~ 3f4ca3d7-34+35~ 3f5deb85-34+35~ 3f468f5c-34+35~ | 3f50cccd-34+35~ XX 3f4c0000-34+35~ X 3f51c290-35+34~ XX XXXXXXXX XXXXXXXX
    3f67d70b-35+34~ XX 3f630a3e-35+34~ X 3f68cccd-34+35~ XX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: repeat.sample_rate.8x.d32_float
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXXXX X..X.X.. ........
    XXXXXXXX X..X.X.. ........ ........
    X..X.X.. ........ ........ ........
  depth: |
    X = 3f800000
    3f135c29-35+34~ 3f1d47ae-35+34~ 3f1bae14-34+35~ 3f0e8f5c-35+34~ 3f1f851e-34+35~ 3f1451eb-34+35~ 3f259999-34+35~ 3f0e3d70-34+35~ | 3f187ae1-34+35~ 3f226666-34+35~ 3f20cccd-35+34~ 3f13ae14-34+35~ 3f24a3d7-34+34~ 3f1970a4-35+34~ 3f2ab852-34+34~ 3f135c29-35+34~ | 3f1d999a-35+34~ 3f27851f-35+34~ 3f25eb85-34+35~ 3f18cccd-35+34~ 3f29c28f-34+35~ 3f1e8f5c-34+35~ 3f2fd70a-34+35~ 3f187ae1-34+35~ | 3f22b852-34+35~ XX 3f1deb85-34+35~ X 3f23ae15-35+34~ XX
    3f2f851f-35+34~ 3f3970a4-35+34~ 3f37d70a-34+35~ 3f2ab852-35+34~ 3f3bae14-34+35~ 3f307ae1-34+35~ 3f41c28f-34+35~ 3f2a6666-34+35~ | 3f34a3d7-34+35~ 3f3e8f5c-34+35~ 3f3cf5c3-35+34~ 3f2fd70a-34+35~ 3f40cccd-34+34~ 3f35999a-35+34~ 3f46e148-34+34~ 3f2f851f-35+34~ | 3f39c290-35+34~ XX 3f34f5c3-35+34~ X 3f3ab852-34+35~ XX XXXXXXXX
    3f4bae15-35+34~ 3f55999a-35+34~ 3f540000-34+35~ 3f46e148-35+34~ 3f57d70a-34+35~ 3f4ca3d7-34+35~ 3f5deb85-34+35~ 3f468f5c-34+35~ | 3f50cccd-34+35~ XX 3f4c0000-34+35~ X 3f51c290-35+34~ XX XXXXXXXX XXXXXXXX
    3f67d70b-35+34~ XX 3f630a3e-35+34~ X 3f68cccd-34+35~ XX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: repeat.equal.16x.d24_unorm_s8_uint
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = ffffff
    9a6666-35+34~ 92b851-35+35~ 9ae147-35+35~ 97d709-34+35~ 933332-34+36~ a1c28f-35+35~ 9f3332-34+36~ 907ae0-34+36~ a23d70-35+34~ 8bffff-34+35~ 8c7ae0-34+36~ 9d70a3-35+35~ 95c28e-34+36~ 93851e-35+34~ a68f5b-34+35~ 87ffff-35+35~ | 9f851e-35+35~ 97d70a-35+34~ 9fffff-34+35~ 9cf5c2-35+34~ 9851eb-35+35~ a6e147-35+35~ a451eb-35+35~ 959999-35+35~ a75c28-34+36~ 911eb8-35+34~ 919999-35+35~ a28f5b-34+35~ 9ae147-35+35~ 98a3d6-34+36~ abae14-35+34~ 8d1eb7-34+35~ | a4a3d7-35+35~ 9cf5c2-35+35~ a51eb8-35+34~ a2147a-34+36~ 9d70a3-34+35~ ac0000-35+34~ a970a3-34+35~ 9ab851-34+35~ ac7ae1-35+35~ 963d70-35+35~ 96b851-34+35~ a7ae14-35+34~ 9fffff-34+35~ 9dc28f-35+35~ b0cccc-34+36~ 923d70-35+35~ | X a2147a-34+36~ aa3d70-34+36~ X a28f5c-35+34~ XX 9fd70a-35+34~ X 9b5c29-35+35~ 9bd70a-35+34~ accccc-34+36~ a51eb8-35+34~ XX 975c28-34+36~
    b68f5b-34+35~ aee147-35+35~ b70a3d-35+35~ b3ffff-34+35~ af5c28-34+36~ bdeb84-34+36~ bb5c28-34+36~ aca3d6-34+36~ be6666-35+34~ a828f5-35+35~ a8a3d6-34+36~ b99999-35+35~ b1eb84-34+36~ afae14-35+34~ c2b851-34+35~ a428f5-35+35~ | bbae14-35+34~ b3ffff-34+35~ bc28f5-34+35~ b91eb8-35+34~ b47ae1-35+35~ c30a3d-35+35~ c07ae1-35+35~ b1c28f-35+35~ c3851e-34+36~ ad47ad-34+35~ adc28f-35+35~ beb851-34+35~ b70a3d-35+35~ b4cccc-34+36~ c7d70a-35+34~ a947ad-34+35~ | X b91eb8-35+34~ c147ae-35+34~ X b99999-34+35~ XX b6e147-34+35~ X b26666-35+34~ b2e147-34+35~ c3d70a-35+34~ bc28f5-34+35~ XX ae6666-35+34~ | XXXXXXXXXXXXXXXX
    d2b851-34+35~ cb0a3d-35+35~ d33333-35+35~ d028f5-34+35~ cb851e-34+35~ da147a-34+36~ d7851e-34+36~ c8cccc-34+36~ da8f5c-35+34~ c451eb-35+35~ c4cccc-34+36~ d5c28f-35+35~ ce147a-34+36~ cbd70a-35+34~ dee147-34+35~ c051eb-35+35~ | X d028f5-34+35~ d851eb-34+35~ X d0a3d7-35+35~ XX cdeb85-35+35~ X c970a3-34+35~ c9eb85-35+35~ dae147-34+35~ d33333-35+35~ XX c570a3-34+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X e73333-35+35~ ef5c28-34+36~ X e7ae14-35+34~ XX e4f5c2-34+36~ X e07ae1-35+35~ e0f5c2-35+35~ f1eb85-35+35~ ea3d70-34+36~ XX dc7ae1-35+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
---
schema: msaaref/1
name: repeat.not_equal.16x.d24_unorm_s8_uint
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = ffffff
    9a6666-35+34~ 92b851-35+35~ 9ae147-35+35~ 97d709-34+35~ 933332-34+36~ a1c28f-35+35~ 9f3332-34+36~ 907ae0-34+36~ a23d70-35+34~ 8bffff-34+35~ 8c7ae0-34+36~ 9d70a3-35+35~ 95c28e-34+36~ 93851e-35+34~ a68f5b-34+35~ 87ffff-35+35~ | 9f851e-35+35~ 97d70a-35+34~ 9fffff-34+35~ 9cf5c2-35+34~ 9851eb-35+35~ a6e147-35+35~ a451eb-35+35~ 959999-35+35~ a75c28-34+36~ 911eb8-35+34~ 919999-35+35~ a28f5b-34+35~ 9ae147-35+35~ 98a3d6-34+36~ abae14-35+34~ 8d1eb7-34+35~ | a4a3d7-35+35~ 9cf5c2-35+35~ a51eb8-35+34~ a2147a-34+36~ 9d70a3-34+35~ ac0000-35+34~ a970a3-34+35~ 9ab851-34+35~ ac7ae1-35+35~ 963d70-35+35~ 96b851-34+35~ a7ae14-35+34~ 9fffff-34+35~ 9dc28f-35+35~ b0cccc-34+36~ 923d70-35+35~ | X a2147a-34+36~ aa3d70-34+36~ X a28f5c-35+34~ XX 9fd70a-35+34~ X 9b5c29-35+35~ 9bd70a-35+34~ accccc-34+36~ a51eb8-35+34~ XX 975c28-34+36~
    b68f5b-34+35~ aee147-35+35~ b70a3d-35+35~ b3ffff-34+35~ af5c28-34+36~ bdeb84-34+36~ bb5c28-34+36~ aca3d6-34+36~ be6666-35+34~ a828f5-35+35~ a8a3d6-34+36~ b99999-35+35~ b1eb84-34+36~ afae14-35+34~ c2b851-34+35~ a428f5-35+35~ | bbae14-35+34~ b3ffff-34+35~ bc28f5-34+35~ b91eb8-35+34~ b47ae1-35+35~ c30a3d-35+35~ c07ae1-35+35~ b1c28f-35+35~ c3851e-34+36~ ad47ad-34+35~ adc28f-35+35~ beb851-34+35~ b70a3d-35+35~ b4cccc-34+36~ c7d70a-35+34~ a947ad-34+35~ | X b91eb8-35+34~ c147ae-35+34~ X b99999-34+35~ XX b6e147-34+35~ X b26666-35+34~ b2e147-34+35~ c3d70a-35+34~ bc28f5-34+35~ XX ae6666-35+34~ | XXXXXXXXXXXXXXXX
    d2b851-34+35~ cb0a3d-35+35~ d33333-35+35~ d028f5-34+35~ cb851e-34+35~ da147a-34+36~ d7851e-34+36~ c8cccc-34+36~ da8f5c-35+34~ c451eb-35+35~ c4cccc-34+36~ d5c28f-35+35~ ce147a-34+36~ cbd70a-35+34~ dee147-34+35~ c051eb-35+35~ | X d028f5-34+35~ d851eb-34+35~ X d0a3d7-35+35~ XX cdeb85-35+35~ X c970a3-34+35~ c9eb85-35+35~ dae147-34+35~ d33333-35+35~ XX c570a3-34+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X e73333-35+35~ ef5c28-34+36~ X e7ae14-35+34~ XX e4f5c2-34+36~ X e07ae1-35+35~ e0f5c2-35+35~ f1eb85-35+35~ ea3d70-34+36~ XX dc7ae1-35+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
---
schema: msaaref/1
name: repeat.perspective.16x.d24_unorm_s8_uint
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = ffffff
    9a6666-35+34~ 92b851-35+35~ 9ae147-35+35~ 97d709-34+35~ 933332-34+36~ a1c28f-35+35~ 9f3332-34+36~ 907ae0-34+36~ a23d70-35+34~ 8bffff-34+35~ 8c7ae0-34+36~ 9d70a3-35+35~ 95c28e-34+36~ 93851e-35+34~ a68f5b-34+35~ 87ffff-35+35~ | 9f851e-35+35~ 97d70a-35+34~ 9fffff-34+35~ 9cf5c2-35+34~ 9851eb-35+35~ a6e147-35+35~ a451eb-35+35~ 959999-35+35~ a75c28-34+36~ 911eb8-35+34~ 919999-35+35~ a28f5b-34+35~ 9ae147-35+35~ 98a3d6-34+36~ abae14-35+34~ 8d1eb7-34+35~ | a4a3d7-35+35~ 9cf5c2-35+35~ a51eb8-35+34~ a2147a-34+36~ 9d70a3-34+35~ ac0000-35+34~ a970a3-34+35~ 9ab851-34+35~ ac7ae1-35+35~ 963d70-35+35~ 96b851-34+35~ a7ae14-35+34~ 9fffff-34+35~ 9dc28f-35+35~ b0cccc-34+36~ 923d70-35+35~ | X a2147a-34+36~ aa3d70-34+36~ X a28f5c-35+34~ XX 9fd70a-35+34~ X 9b5c29-35+35~ 9bd70a-35+34~ accccc-34+36~ a51eb8-35+34~ XX 975c28-34+36~
    b68f5b-34+35~ aee147-35+35~ b70a3d-35+35~ b3ffff-34+35~ af5c28-34+36~ bdeb84-34+36~ bb5c28-34+36~ aca3d6-34+36~ be6666-35+34~ a828f5-35+35~ a8a3d6-34+36~ b99999-35+35~ b1eb84-34+36~ afae14-35+34~ c2b851-34+35~ a428f5-35+35~ | bbae14-35+34~ b3ffff-34+35~ bc28f5-34+35~ b91eb8-35+34~ b47ae1-35+35~ c30a3d-35+35~ c07ae1-35+35~ b1c28f-35+35~ c3851e-34+36~ ad47ad-34+35~ adc28f-35+35~ beb851-34+35~ b70a3d-35+35~ b4cccc-34+36~ c7d70a-35+34~ a947ad-34+35~ | X b91eb8-35+34~ c147ae-35+34~ X b99999-34+35~ XX b6e147-34+35~ X b26666-35+34~ b2e147-34+35~ c3d70a-35+34~ bc28f5-34+35~ XX ae6666-35+34~ | XXXXXXXXXXXXXXXX
    d2b851-34+35~ cb0a3d-35+35~ d33333-35+35~ d028f5-34+35~ cb851e-34+35~ da147a-34+36~ d7851e-34+36~ c8cccc-34+36~ da8f5c-35+34~ c451eb-35+35~ c4cccc-34+36~ d5c28f-35+35~ ce147a-34+36~ cbd70a-35+34~ dee147-34+35~ c051eb-35+35~ | X d028f5-34+35~ d851eb-34+35~ X d0a3d7-35+35~ XX cdeb85-35+35~ X c970a3-34+35~ c9eb85-35+35~ dae147-34+35~ d33333-35+35~ XX c570a3-34+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X e73333-35+35~ ef5c28-34+36~ X e7ae14-35+34~ XX e4f5c2-34+36~ X e07ae1-35+35~ e0f5c2-35+35~ f1eb85-35+35~ ea3d70-34+36~ XX dc7ae1-35+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
---
schema: msaaref/1
name: repeat.sample_rate.16x.d24_unorm_s8_uint
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = ffffff
    9a6666-35+34~ 92b851-35+35~ 9ae147-35+35~ 97d709-34+35~ 933332-34+36~ a1c28f-35+35~ 9f3332-34+36~ 907ae0-34+36~ a23d70-35+34~ 8bffff-34+35~ 8c7ae0-34+36~ 9d70a3-35+35~ 95c28e-34+36~ 93851e-35+34~ a68f5b-34+35~ 87ffff-35+35~ | 9f851e-35+35~ 97d70a-35+34~ 9fffff-34+35~ 9cf5c2-35+34~ 9851eb-35+35~ a6e147-35+35~ a451eb-35+35~ 959999-35+35~ a75c28-34+36~ 911eb8-35+34~ 919999-35+35~ a28f5b-34+35~ 9ae147-35+35~ 98a3d6-34+36~ abae14-35+34~ 8d1eb7-34+35~ | a4a3d7-35+35~ 9cf5c2-35+35~ a51eb8-35+34~ a2147a-34+36~ 9d70a3-34+35~ ac0000-35+34~ a970a3-34+35~ 9ab851-34+35~ ac7ae1-35+35~ 963d70-35+35~ 96b851-34+35~ a7ae14-35+34~ 9fffff-34+35~ 9dc28f-35+35~ b0cccc-34+36~ 923d70-35+35~ | X a2147a-34+36~ aa3d70-34+36~ X a28f5c-35+34~ XX 9fd70a-35+34~ X 9b5c29-35+35~ 9bd70a-35+34~ accccc-34+36~ a51eb8-35+34~ XX 975c28-34+36~
    b68f5b-34+35~ aee147-35+35~ b70a3d-35+35~ b3ffff-34+35~ af5c28-34+36~ bdeb84-34+36~ bb5c28-34+36~ aca3d6-34+36~ be6666-35+34~ a828f5-35+35~ a8a3d6-34+36~ b99999-35+35~ b1eb84-34+36~ afae14-35+34~ c2b851-34+35~ a428f5-35+35~ | bbae14-35+34~ b3ffff-34+35~ bc28f5-34+35~ b91eb8-35+34~ b47ae1-35+35~ c30a3d-35+35~ c07ae1-35+35~ b1c28f-35+35~ c3851e-34+36~ ad47ad-34+35~ adc28f-35+35~ beb851-34+35~ b70a3d-35+35~ b4cccc-34+36~ c7d70a-35+34~ a947ad-34+35~ | X b91eb8-35+34~ c147ae-35+34~ X b99999-34+35~ XX b6e147-34+35~ X b26666-35+34~ b2e147-34+35~ c3d70a-35+34~ bc28f5-34+35~ XX ae6666-35+34~ | XXXXXXXXXXXXXXXX
    d2b851-34+35~ cb0a3d-35+35~ d33333-35+35~ d028f5-34+35~ cb851e-34+35~ da147a-34+36~ d7851e-34+36~ c8cccc-34+36~ da8f5c-35+34~ c451eb-35+35~ c4cccc-34+36~ d5c28f-35+35~ ce147a-34+36~ cbd70a-35+34~ dee147-34+35~ c051eb-35+35~ | X d028f5-34+35~ d851eb-34+35~ X d0a3d7-35+35~ XX cdeb85-35+35~ X c970a3-34+35~ c9eb85-35+35~ dae147-34+35~ d33333-35+35~ XX c570a3-34+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X e73333-35+35~ ef5c28-34+36~ X e7ae14-35+34~ XX e4f5c2-34+36~ X e07ae1-35+35~ e0f5c2-35+35~ f1eb85-35+35~ ea3d70-34+36~ XX dc7ae1-35+35~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 00~
    . = 00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
---
schema: msaaref/1
name: repeat.equal.16x.d32_float
purpose: A second pass of the same triangle passes EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = 3f800000
    3f1a6666-34+35~ 3f12b852-35+34~ 3f1ae147-34+35~ 3f17d70a-34+34~ 3f133333-35+34~ 3f21c28f-34+35~ 3f1f3333-34+34~ 3f107ae1-34+34~ 3f223d70-34+35~ 3f0c0000-35+34~ 3f0c7ae1-35+34~ 3f1d70a4-35+34~ 3f15c28f-34+34~ 3f13851e-34+35~ 3f268f5c-34+35~ 3f080000-35+34~ | 3f1f851f-35+34~ 3f17d70a-34+35~ 3f200000-35+34~ 3f1cf5c2-34+35~ 3f1851eb-34+35~ 3f26e148-35+34~ 3f2451ec-35+34~ 3f159999-34+35~ 3f275c29-35+34~ 3f111eb8-34+35~ 3f119999-34+35~ 3f228f5c-34+35~ 3f1ae148-35+34~ 3f18a3d7-34+34~ 3f2bae15-35+34~ 3f0d1eb8-34+34~ | 3f24a3d7-34+35~ 3f1cf5c3-35+34~ 3f251eb8-34+35~ 3f22147b-34+34~ 3f1d70a4-35+34~ 3f2c0000-34+35~ 3f2970a4-34+34~ 3f1ab852-34+34~ 3f2c7ae1-34+35~ 3f163d71-35+34~ 3f16b852-35+34~ 3f27ae15-35+34~ 3f200000-34+34~ 3f1dc28f-34+35~ 3f30cccd-34+35~ 3f123d71-35+34~ | X 3f22147b-34+35~ 3f2a3d71-35+34~ X 3f228f5c-34+35~ XX 3f1fd70a-34+35~ X 3f1b5c29-34+35~ 3f1bd70a-34+35~ 3f2ccccd-34+35~ 3f251eb8-34+35~ XX 3f175c29-34+34~
    3f368f5c-34+35~ 3f2ee148-35+34~ 3f370a3d-34+35~ 3f340000-34+34~ 3f2f5c29-35+34~ 3f3deb85-34+35~ 3f3b5c29-34+34~ 3f2ca3d7-34+34~ 3f3e6666-34+35~ 3f2828f6-35+34~ 3f28a3d7-35+34~ 3f39999a-35+34~ 3f31eb85-34+34~ 3f2fae14-34+35~ 3f42b852-34+35~ 3f2428f6-35+34~ | 3f3bae15-35+34~ 3f340000-34+35~ 3f3c28f6-35+34~ 3f391eb8-34+35~ 3f347ae1-34+35~ 3f430a3e-35+34~ 3f407ae2-35+34~ 3f31c28f-34+35~ 3f43851f-35+34~ 3f2d47ae-34+35~ 3f2dc28f-34+35~ 3f3eb852-34+35~ 3f370a3e-35+34~ 3f34cccd-34+34~ 3f47d70b-35+34~ 3f2947ae-34+34~ | X 3f391eb9-35+34~ 3f4147ae-34+35~ X 3f39999a-35+34~ XX 3f36e148-34+34~ X 3f326667-35+34~ 3f32e148-35+34~ 3f43d70b-35+34~ 3f3c28f6-34+34~ XX 3f2e6667-35+34~ | XXXXXXXXXXXXXXXX
    3f52b852-34+35~ 3f4b0a3e-35+34~ 3f533333-34+35~ 3f5028f6-34+34~ 3f4b851f-35+34~ 3f5a147b-34+35~ 3f57851f-34+34~ 3f48cccd-34+34~ 3f5a8f5c-34+35~ 3f4451ec-35+34~ 3f44cccd-35+34~ 3f55c290-35+34~ 3f4e147b-34+34~ 3f4bd70a-34+35~ 3f5ee148-34+35~ 3f4051ec-35+34~ | X 3f5028f6-34+35~ 3f5851ec-35+34~ X 3f50a3d7-34+35~ XX 3f4deb85-34+35~ X 3f4970a4-34+35~ 3f49eb85-34+35~ 3f5ae148-34+35~ 3f533334-35+34~ XX 3f4570a4-34+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X 3f673334-35+34~ 3f6f5c29-34+35~ X 3f67ae15-35+34~ XX 3f64f5c3-34+34~ X 3f607ae2-35+34~ 3f60f5c3-35+34~ 3f71eb86-35+34~ 3f6a3d71-34+34~ XX 3f5c7ae2-35+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: repeat.not_equal.16x.d32_float
purpose: A second pass of the same triangle fails NOT_EQUAL in every sample.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: not_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:00~:00~:00~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = 3f800000
    3f1a6666-34+35~ 3f12b852-35+34~ 3f1ae147-34+35~ 3f17d70a-34+34~ 3f133333-35+34~ 3f21c28f-34+35~ 3f1f3333-34+34~ 3f107ae1-34+34~ 3f223d70-34+35~ 3f0c0000-35+34~ 3f0c7ae1-35+34~ 3f1d70a4-35+34~ 3f15c28f-34+34~ 3f13851e-34+35~ 3f268f5c-34+35~ 3f080000-35+34~ | 3f1f851f-35+34~ 3f17d70a-34+35~ 3f200000-35+34~ 3f1cf5c2-34+35~ 3f1851eb-34+35~ 3f26e148-35+34~ 3f2451ec-35+34~ 3f159999-34+35~ 3f275c29-35+34~ 3f111eb8-34+35~ 3f119999-34+35~ 3f228f5c-34+35~ 3f1ae148-35+34~ 3f18a3d7-34+34~ 3f2bae15-35+34~ 3f0d1eb8-34+34~ | 3f24a3d7-34+35~ 3f1cf5c3-35+34~ 3f251eb8-34+35~ 3f22147b-34+34~ 3f1d70a4-35+34~ 3f2c0000-34+35~ 3f2970a4-34+34~ 3f1ab852-34+34~ 3f2c7ae1-34+35~ 3f163d71-35+34~ 3f16b852-35+34~ 3f27ae15-35+34~ 3f200000-34+34~ 3f1dc28f-34+35~ 3f30cccd-34+35~ 3f123d71-35+34~ | X 3f22147b-34+35~ 3f2a3d71-35+34~ X 3f228f5c-34+35~ XX 3f1fd70a-34+35~ X 3f1b5c29-34+35~ 3f1bd70a-34+35~ 3f2ccccd-34+35~ 3f251eb8-34+35~ XX 3f175c29-34+34~
    3f368f5c-34+35~ 3f2ee148-35+34~ 3f370a3d-34+35~ 3f340000-34+34~ 3f2f5c29-35+34~ 3f3deb85-34+35~ 3f3b5c29-34+34~ 3f2ca3d7-34+34~ 3f3e6666-34+35~ 3f2828f6-35+34~ 3f28a3d7-35+34~ 3f39999a-35+34~ 3f31eb85-34+34~ 3f2fae14-34+35~ 3f42b852-34+35~ 3f2428f6-35+34~ | 3f3bae15-35+34~ 3f340000-34+35~ 3f3c28f6-35+34~ 3f391eb8-34+35~ 3f347ae1-34+35~ 3f430a3e-35+34~ 3f407ae2-35+34~ 3f31c28f-34+35~ 3f43851f-35+34~ 3f2d47ae-34+35~ 3f2dc28f-34+35~ 3f3eb852-34+35~ 3f370a3e-35+34~ 3f34cccd-34+34~ 3f47d70b-35+34~ 3f2947ae-34+34~ | X 3f391eb9-35+34~ 3f4147ae-34+35~ X 3f39999a-35+34~ XX 3f36e148-34+34~ X 3f326667-35+34~ 3f32e148-35+34~ 3f43d70b-35+34~ 3f3c28f6-34+34~ XX 3f2e6667-35+34~ | XXXXXXXXXXXXXXXX
    3f52b852-34+35~ 3f4b0a3e-35+34~ 3f533333-34+35~ 3f5028f6-34+34~ 3f4b851f-35+34~ 3f5a147b-34+35~ 3f57851f-34+34~ 3f48cccd-34+34~ 3f5a8f5c-34+35~ 3f4451ec-35+34~ 3f44cccd-35+34~ 3f55c290-35+34~ 3f4e147b-34+34~ 3f4bd70a-34+35~ 3f5ee148-34+35~ 3f4051ec-35+34~ | X 3f5028f6-34+35~ 3f5851ec-35+34~ X 3f50a3d7-34+35~ XX 3f4deb85-34+35~ X 3f4970a4-34+35~ 3f49eb85-34+35~ 3f5ae148-34+35~ 3f533334-35+34~ XX 3f4570a4-34+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X 3f673334-35+34~ 3f6f5c29-34+35~ X 3f67ae15-35+34~ XX 3f64f5c3-34+34~ X 3f607ae2-35+34~ 3f60f5c3-35+34~ 3f71eb86-35+34~ 3f6a3d71-34+34~ XX 3f5c7ae2-35+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: repeat.perspective.16x.d32_float
purpose: A second pass of a triangle with unequal w passes LESS_EQUAL.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61], w: 4}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = 3f800000
    3f1a6666-34+35~ 3f12b852-35+34~ 3f1ae147-34+35~ 3f17d70a-34+34~ 3f133333-35+34~ 3f21c28f-34+35~ 3f1f3333-34+34~ 3f107ae1-34+34~ 3f223d70-34+35~ 3f0c0000-35+34~ 3f0c7ae1-35+34~ 3f1d70a4-35+34~ 3f15c28f-34+34~ 3f13851e-34+35~ 3f268f5c-34+35~ 3f080000-35+34~ | 3f1f851f-35+34~ 3f17d70a-34+35~ 3f200000-35+34~ 3f1cf5c2-34+35~ 3f1851eb-34+35~ 3f26e148-35+34~ 3f2451ec-35+34~ 3f159999-34+35~ 3f275c29-35+34~ 3f111eb8-34+35~ 3f119999-34+35~ 3f228f5c-34+35~ 3f1ae148-35+34~ 3f18a3d7-34+34~ 3f2bae15-35+34~ 3f0d1eb8-34+34~ | 3f24a3d7-34+35~ 3f1cf5c3-35+34~ 3f251eb8-34+35~ 3f22147b-34+34~ 3f1d70a4-35+34~ 3f2c0000-34+35~ 3f2970a4-34+34~ 3f1ab852-34+34~ 3f2c7ae1-34+35~ 3f163d71-35+34~ 3f16b852-35+34~ 3f27ae15-35+34~ 3f200000-34+34~ 3f1dc28f-34+35~ 3f30cccd-34+35~ 3f123d71-35+34~ | X 3f22147b-34+35~ 3f2a3d71-35+34~ X 3f228f5c-34+35~ XX 3f1fd70a-34+35~ X 3f1b5c29-34+35~ 3f1bd70a-34+35~ 3f2ccccd-34+35~ 3f251eb8-34+35~ XX 3f175c29-34+34~
    3f368f5c-34+35~ 3f2ee148-35+34~ 3f370a3d-34+35~ 3f340000-34+34~ 3f2f5c29-35+34~ 3f3deb85-34+35~ 3f3b5c29-34+34~ 3f2ca3d7-34+34~ 3f3e6666-34+35~ 3f2828f6-35+34~ 3f28a3d7-35+34~ 3f39999a-35+34~ 3f31eb85-34+34~ 3f2fae14-34+35~ 3f42b852-34+35~ 3f2428f6-35+34~ | 3f3bae15-35+34~ 3f340000-34+35~ 3f3c28f6-35+34~ 3f391eb8-34+35~ 3f347ae1-34+35~ 3f430a3e-35+34~ 3f407ae2-35+34~ 3f31c28f-34+35~ 3f43851f-35+34~ 3f2d47ae-34+35~ 3f2dc28f-34+35~ 3f3eb852-34+35~ 3f370a3e-35+34~ 3f34cccd-34+34~ 3f47d70b-35+34~ 3f2947ae-34+34~ | X 3f391eb9-35+34~ 3f4147ae-34+35~ X 3f39999a-35+34~ XX 3f36e148-34+34~ X 3f326667-35+34~ 3f32e148-35+34~ 3f43d70b-35+34~ 3f3c28f6-34+34~ XX 3f2e6667-35+34~ | XXXXXXXXXXXXXXXX
    3f52b852-34+35~ 3f4b0a3e-35+34~ 3f533333-34+35~ 3f5028f6-34+34~ 3f4b851f-35+34~ 3f5a147b-34+35~ 3f57851f-34+34~ 3f48cccd-34+34~ 3f5a8f5c-34+35~ 3f4451ec-35+34~ 3f44cccd-35+34~ 3f55c290-35+34~ 3f4e147b-34+34~ 3f4bd70a-34+35~ 3f5ee148-34+35~ 3f4051ec-35+34~ | X 3f5028f6-34+35~ 3f5851ec-35+34~ X 3f50a3d7-34+35~ XX 3f4deb85-34+35~ X 3f4970a4-34+35~ 3f49eb85-34+35~ 3f5ae148-34+35~ 3f533334-35+34~ XX 3f4570a4-34+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X 3f673334-35+34~ 3f6f5c29-34+35~ X 3f67ae15-35+34~ XX 3f64f5c3-34+34~ X 3f607ae2-35+34~ 3f60f5c3-35+34~ 3f71eb86-35+34~ 3f6a3d71-34+34~ XX 3f5c7ae2-35+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: repeat.sample_rate.16x.d32_float
purpose: A second pass that shades each sample has the first pass's depth.
sections: ["15.16.2", "17.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, depth_func: equal}
      shader: {interpolation: constant, output: [sample_index * 0, 1, 0, 1]}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.53]}
        - {pixel: [4, 0, 0.61]}
        - {pixel: [0, 4, 0.97]}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................
    XXXXXXXXXXXXXXXX .XX.X..X.XXXX..X ................ ................
    .XX.X..X.XXXX..X ................ ................ ................
  depth: |
    X = 3f800000
    3f1a6666-34+35~ 3f12b852-35+34~ 3f1ae147-34+35~ 3f17d70a-34+34~ 3f133333-35+34~ 3f21c28f-34+35~ 3f1f3333-34+34~ 3f107ae1-34+34~ 3f223d70-34+35~ 3f0c0000-35+34~ 3f0c7ae1-35+34~ 3f1d70a4-35+34~ 3f15c28f-34+34~ 3f13851e-34+35~ 3f268f5c-34+35~ 3f080000-35+34~ | 3f1f851f-35+34~ 3f17d70a-34+35~ 3f200000-35+34~ 3f1cf5c2-34+35~ 3f1851eb-34+35~ 3f26e148-35+34~ 3f2451ec-35+34~ 3f159999-34+35~ 3f275c29-35+34~ 3f111eb8-34+35~ 3f119999-34+35~ 3f228f5c-34+35~ 3f1ae148-35+34~ 3f18a3d7-34+34~ 3f2bae15-35+34~ 3f0d1eb8-34+34~ | 3f24a3d7-34+35~ 3f1cf5c3-35+34~ 3f251eb8-34+35~ 3f22147b-34+34~ 3f1d70a4-35+34~ 3f2c0000-34+35~ 3f2970a4-34+34~ 3f1ab852-34+34~ 3f2c7ae1-34+35~ 3f163d71-35+34~ 3f16b852-35+34~ 3f27ae15-35+34~ 3f200000-34+34~ 3f1dc28f-34+35~ 3f30cccd-34+35~ 3f123d71-35+34~ | X 3f22147b-34+35~ 3f2a3d71-35+34~ X 3f228f5c-34+35~ XX 3f1fd70a-34+35~ X 3f1b5c29-34+35~ 3f1bd70a-34+35~ 3f2ccccd-34+35~ 3f251eb8-34+35~ XX 3f175c29-34+34~
    3f368f5c-34+35~ 3f2ee148-35+34~ 3f370a3d-34+35~ 3f340000-34+34~ 3f2f5c29-35+34~ 3f3deb85-34+35~ 3f3b5c29-34+34~ 3f2ca3d7-34+34~ 3f3e6666-34+35~ 3f2828f6-35+34~ 3f28a3d7-35+34~ 3f39999a-35+34~ 3f31eb85-34+34~ 3f2fae14-34+35~ 3f42b852-34+35~ 3f2428f6-35+34~ | 3f3bae15-35+34~ 3f340000-34+35~ 3f3c28f6-35+34~ 3f391eb8-34+35~ 3f347ae1-34+35~ 3f430a3e-35+34~ 3f407ae2-35+34~ 3f31c28f-34+35~ 3f43851f-35+34~ 3f2d47ae-34+35~ 3f2dc28f-34+35~ 3f3eb852-34+35~ 3f370a3e-35+34~ 3f34cccd-34+34~ 3f47d70b-35+34~ 3f2947ae-34+34~ | X 3f391eb9-35+34~ 3f4147ae-34+35~ X 3f39999a-35+34~ XX 3f36e148-34+34~ X 3f326667-35+34~ 3f32e148-35+34~ 3f43d70b-35+34~ 3f3c28f6-34+34~ XX 3f2e6667-35+34~ | XXXXXXXXXXXXXXXX
    3f52b852-34+35~ 3f4b0a3e-35+34~ 3f533333-34+35~ 3f5028f6-34+34~ 3f4b851f-35+34~ 3f5a147b-34+35~ 3f57851f-34+34~ 3f48cccd-34+34~ 3f5a8f5c-34+35~ 3f4451ec-35+34~ 3f44cccd-35+34~ 3f55c290-35+34~ 3f4e147b-34+34~ 3f4bd70a-34+35~ 3f5ee148-34+35~ 3f4051ec-35+34~ | X 3f5028f6-34+35~ 3f5851ec-35+34~ X 3f50a3d7-34+35~ XX 3f4deb85-34+35~ X 3f4970a4-34+35~ 3f49eb85-34+35~ 3f5ae148-34+35~ 3f533334-35+34~ XX 3f4570a4-34+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    X 3f673334-35+34~ 3f6f5c29-34+35~ X 3f67ae15-35+34~ XX 3f64f5c3-34+34~ X 3f607ae2-35+34~ 3f60f5c3-35+34~ 3f71eb86-35+34~ 3f6a3d71-34+34~ XX 3f5c7ae2-35+34~ | XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
