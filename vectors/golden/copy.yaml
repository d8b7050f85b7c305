---
schema: msaaref/1
name: copy.color.1x.r8g8b8a8_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.color.1x.r8g8b8a8_unorm_srgb
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1:aa:cb+1:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 7c-1:aa:cb+1:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.color.1x.r8g8b8a8_uint
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [40.5, 80.5, 120.50001, 160.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 28:50:78:a0
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 28:50:78:a0
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.color.1x.r16g16b16a16_float
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3266:3666:38cc:3a66
    . = 0000:0000:0000:0000
    X X X X
    X X . .
  source_color: |
    X = 3266:3666:38cc:3a66
    . = 0000:0000:0000:0000
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.color.1x.r16g16b16a16_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3333:6666:9999:cccc
    . = 0000:0000:0000:0000
    X X X X
    X X . .
  source_color: |
    X = 3333:6666:9999:cccc
    . = 0000:0000:0000:0000
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.color.1x.r10g10b10a2_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R10G10B10A2_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.60009765625, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0cd-1:199:266:2+1
    . = 000:000:000:0
    X X X X
    X X . .
  source_color: |
    X = 0cd-1:199:266:2+1
    . = 000:000:000:0
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.depth.1x.d16_unorm
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
  source_depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.depth.1x.d24_unorm_s8_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    8bffff-56+57~ 740000-57+56~ 5c0000-57+56~ 440000-57+56~
    bbffff-56+57~ a3ffff-56+57~ 8bffff-56+57~ 740000-57+56~
  stencil: |
    X = 80~
    O = 00~
    X X X X
    X X O O
  source_depth: |
    8bffff-56+57~ 740000-57+56~ 5c0000-57+56~ 440000-57+56~
    bbffff-56+57~ a3ffff-56+57~ 8bffff-56+57~ 740000-57+56~
  source_stencil: |
    X = 80
    . = 00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.depth.1x.d32_float
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: copy.depth.1x.d32_float_s8x24_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  stencil: |
    X = 80~
    O = 00~
    X X X X
    X X O O
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_stencil: |
    X = 80
    . = 00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.family.1x
purpose: A copy within a typeless family moves the bits, and converts nothing.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1:aa:cb+1:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 7c-1:aa:cb+1:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.resource.1x
purpose: CopyResource moves every sample.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.resource_array.1x
purpose: CopyResource reaches the last slice too.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.to_slice.1x
purpose: A slice of one texture goes to another slice of a second.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.then_test.1x
purpose: Copied depth decides a later draw, for each sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 33:66:99:cc
    . = 00:00:00:00
    X O O O
    X X X .
  depth: |
    X = 7e00-1
    O = 7400-1~
    H = 5c00-1~
    I = 4400-1~
    X O H I
    X X X O
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  source_depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.then_blend.1x
purpose: A later draw blends with each copied sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
expect:
  color: |
    X = 33:99:99:00
    . = 00:00:00:00
    X X X X
    X X . .
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.slice.1x
purpose: One slice is copied to another of the same texture.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.other_slice.1x
purpose: A copy leaves the slices that it does not name.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 00:00:ff:ff
    X X X X
    X X X X
  depth: |
    . = 0000
    . . . .
    . . . .
---
schema: msaaref/1
name: copy.before_clear.1x
purpose: A later clear of the slice that was read does not reach the copy.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
  - clear: {color: [1, 0, 0, 1], depth: 1, slice: 1}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: copy.resolve.1x.color
purpose: A resolve into a target is there for a later draw to blend with.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 33:99:99:00
    O = 33:66:99:cc
    . = 00:00:00:00
    X X O O
    X X . .
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: copy.resolve.1x.d16_unorm
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 4000~
    O = bfff~
    H = ffff~
    X X O O
    X X H H
  source_depth: |
    X = 4000
    O = bfff
    H = ffff
    X X O O
    X X H H
---
schema: msaaref/1
name: copy.resolve.1x.d32_float
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 3e800000~
    O = 3f400000~
    H = 3f800000~
    X X O O
    X X H H
  source_depth: |
    X = 3e800000
    O = 3f400000
    H = 3f800000
    X X O O
    X X H H
---
schema: msaaref/1
name: copy.color.2x.r8g8b8a8_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.color.2x.r8g8b8a8_unorm_srgb
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:aa~:cb+1~:cc~
    O = ff~:aa~:cb+1~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 7c-1:aa:cb+1:cc
    O = ff:aa:cb+1:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.color.2x.r8g8b8a8_uint
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [40.5, 80.5, 120.50001, 160.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 28~:50~:78~:a0~
    O = c8~:50~:78~:a0~
    H = 00~:00~:00~:00~
    I = c8~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 28:50:78:a0
    O = c8:50:78:a0
    . = 00:00:00:00
    H = c8:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.color.2x.r16g16b16a16_float
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3266~:3666~:38cc~:3a66~
    O = 3c00~:3666~:38cc~:3a66~
    H = 0000~:0000~:0000~:0000~
    I = 3c00~:0000~:0000~:0000~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 3266:3666:38cc:3a66
    O = 3c00:3666:38cc:3a66
    . = 0000:0000:0000:0000
    H = 3c00:0000:0000:0000
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.color.2x.r16g16b16a16_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3333~:6666~:9999~:cccc~
    O = ffff~:6666~:9999~:cccc~
    H = 0000~:0000~:0000~:0000~
    I = ffff~:0000~:0000~:0000~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 3333:6666:9999:cccc
    O = ffff:6666:9999:cccc
    . = 0000:0000:0000:0000
    H = ffff:0000:0000:0000
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.color.2x.r10g10b10a2_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R10G10B10A2_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.60009765625, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0cd-1~:199~:266~:2+1~
    O = 3ff~:199~:266~:2+1~
    H = 000~:000~:000~:0~
    I = 3ff~:000~:000~:0~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 0cd-1:199:266:2+1
    O = 3ff:199:266:2+1
    . = 000:000:000:0
    H = 3ff:000:000:0
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.depth.2x.d16_unorm
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
  source_depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.depth.2x.d24_unorm_s8_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    91ffff-56+57~ 85ffff-56+57~ | 7a0000-57+56~ 6e0000-57+56~ | 620000-57+56~ 560000-57+56~ | 4a0000-57+56~ 3e0000-57+56~
    c1ffff-56+57~ b5ffff-56+57~ | a9ffff-56+57~ 9dffff-56+57~ | 91ffff-56+57~ 85ffff-56+57~ | 7a0000-57+56~ 6e0000-57+56~
  stencil: |
    X = 80~
    O = 81~
    H = 00~
    I = 01~
    XO XO XO HI
    XI HO HI HI
  source_depth: |
    91ffff-56+57~ 85ffff-56+57~ | 7a0000-57+56~ 6e0000-57+56~ | 620000-57+56~ 560000-57+56~ | 4a0000-57+56~ 3e0000-57+56~
    c1ffff-56+57~ b5ffff-56+57~ | a9ffff-56+57~ 9dffff-56+57~ | 91ffff-56+57~ 85ffff-56+57~ | 7a0000-57+56~ 6e0000-57+56~
  source_stencil: |
    X = 80
    O = 81
    . = 00
    H = 01
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.depth.2x.d32_float
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: copy.depth.2x.d32_float_s8x24_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
  stencil: |
    X = 80~
    O = 81~
    H = 00~
    I = 01~
    XO XO XO HI
    XI HO HI HI
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
  source_stencil: |
    X = 80
    O = 81
    . = 00
    H = 01
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.family.2x
purpose: A copy within a typeless family moves the bits, and converts nothing.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:aa~:cb+1~:cc~
    O = ff~:aa~:cb+1~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 7c-1:aa:cb+1:cc
    O = ff:aa:cb+1:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.resource.2x
purpose: CopyResource moves every sample.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.resource_array.2x
purpose: CopyResource reaches the last slice too.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.to_slice.2x
purpose: A slice of one texture goes to another slice of a second.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.then_test.2x
purpose: Copied depth decides a later draw, for each sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 33~:66~:99~:cc~
    H = ff~:66~:99~:cc~
    I = 00~:00~:00~:00~
    J = ff~:00~:00~:00~
    XX OH OH IJ
    XX XX XX IJ
  depth: |
    X = 7e00-1
    O = 7a00-1~
    H = 6e00-1~
    I = 6200-1~
    J = 5600-1~
    K = 4a00-1~
    L = 3e00-1~
    XX OH IJ KL
    XX XX XX OH
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.then_blend.2x
purpose: A later draw blends with each copied sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
expect:
  color: |
    X = 33~:99~:99~:00
    O = ff~:99~:99~:00
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.slice.2x
purpose: One slice is copied to another of the same texture.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.other_slice.2x
purpose: A copy leaves the slices that it does not name.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 00:00:ff:ff
    XX XX XX XX
    XX XX XX XX
  depth: |
    . = 0000
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: copy.before_clear.2x
purpose: A later clear of the slice that was read does not reach the copy.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
  - clear: {color: [1, 0, 0, 1], depth: 1, slice: 1}
expect:
  color: |
    X = 33~:66~:99~:cc~
    O = ff~:66~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:00~:00~:00~
    XO XO XO HI
    XI HO HI HI
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: copy.resolve.2x.color
purpose: A resolve into a target is there for a later draw to blend with.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0x2
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 80-1~:00:00:00
    99~:99:99:00 99~:99:99:00 99~:66:99:cc X
    99~:66~:4d-1~:00 80-1~:66~:4d-1~:00 X X
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: copy.resolve.2x.d16_unorm
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 4000~
    O = bfff~
    H = ffff~
    X X O O
    X X H H
  source_depth: |
    X = 4000
    O = bfff
    H = ffff
    XX XX OO OO
    XX XX HH HH
---
schema: msaaref/1
name: copy.resolve.2x.d32_float
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 3e800000~
    O = 3f400000~
    H = 3f800000~
    X X O O
    X X H H
  source_depth: |
    X = 3e800000
    O = 3f400000
    H = 3f800000
    XX XX OO OO
    XX XX HH HH
---
schema: msaaref/1
name: copy.color.4x.r8g8b8a8_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.color.4x.r8g8b8a8_unorm_srgb
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:cc~
    O = ff~:ff~:cb+1~:cc~
    H = 00~:00~:00~:00~
    I = ff~:aa~:cb+1~:cc~
    J = 7c-1~:aa~:cb+1~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 7c-1:ff:cb+1:cc
    O = ff:ff:cb+1:cc
    . = 00:00:00:00
    H = ff:aa:cb+1:cc
    I = 7c-1:aa:cb+1:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.color.4x.r8g8b8a8_uint
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [40.5, 80.5, 120.50001, 160.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 28~:c8~:78~:a0~
    O = c8~:c8~:78~:a0~
    H = 00~:00~:00~:00~
    I = c8~:50~:78~:a0~
    J = 28~:50~:78~:a0~
    K = 00~:c8~:00~:00~
    L = c8~:c8~:00~:00~
    M = c8~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 28:c8:78:a0
    O = c8:c8:78:a0
    . = 00:00:00:00
    H = c8:50:78:a0
    I = 28:50:78:a0
    J = 00:c8:00:00
    K = c8:c8:00:00
    L = c8:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.color.4x.r16g16b16a16_float
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3266~:3c00~:38cc~:3a66~
    O = 3c00~:3c00~:38cc~:3a66~
    H = 0000~:0000~:0000~:0000~
    I = 3c00~:3666~:38cc~:3a66~
    J = 3266~:3666~:38cc~:3a66~
    K = 0000~:3c00~:0000~:0000~
    L = 3c00~:3c00~:0000~:0000~
    M = 3c00~:0000~:0000~:0000~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 3266:3c00:38cc:3a66
    O = 3c00:3c00:38cc:3a66
    . = 0000:0000:0000:0000
    H = 3c00:3666:38cc:3a66
    I = 3266:3666:38cc:3a66
    J = 0000:3c00:0000:0000
    K = 3c00:3c00:0000:0000
    L = 3c00:0000:0000:0000
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.color.4x.r16g16b16a16_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3333~:ffff~:9999~:cccc~
    O = ffff~:ffff~:9999~:cccc~
    H = 0000~:0000~:0000~:0000~
    I = ffff~:6666~:9999~:cccc~
    J = 3333~:6666~:9999~:cccc~
    K = 0000~:ffff~:0000~:0000~
    L = ffff~:ffff~:0000~:0000~
    M = ffff~:0000~:0000~:0000~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 3333:ffff:9999:cccc
    O = ffff:ffff:9999:cccc
    . = 0000:0000:0000:0000
    H = ffff:6666:9999:cccc
    I = 3333:6666:9999:cccc
    J = 0000:ffff:0000:0000
    K = ffff:ffff:0000:0000
    L = ffff:0000:0000:0000
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.color.4x.r10g10b10a2_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R10G10B10A2_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.60009765625, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0cd-1~:3ff~:266~:2+1~
    O = 3ff~:3ff~:266~:2+1~
    H = 000~:000~:000~:0~
    I = 3ff~:199~:266~:2+1~
    J = 0cd-1~:199~:266~:2+1~
    K = 000~:3ff~:000~:0~
    L = 3ff~:3ff~:000~:0~
    M = 3ff~:000~:000~:0~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 0cd-1:3ff:266:2+1
    O = 3ff:3ff:266:2+1
    . = 000:000:000:0
    H = 3ff:199:266:2+1
    I = 0cd-1:199:266:2+1
    J = 000:3ff:000:0
    K = 3ff:3ff:000:0
    L = 3ff:000:000:0
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.depth.4x.d16_unorm
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.depth.4x.d24_unorm_s8_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 7d0000-57+56~
    O = 9affff-56+57~
    H = 650000-57+56~
    I = 82ffff-56+57~
    J = 4d0000-57+56~
    K = 6b0000-57+56~
    L = 350000-57+56~
    M = 530000-57+56~
    N = acffff-56+57~
    P = caffff-56+57~
    Q = 94ffff-56+57~
    R = b2ffff-56+57~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  stencil: |
    X = 82~
    O = 83~
    H = 00~
    I = 81~
    J = 80~
    K = 02~
    L = 03~
    M = 01~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_depth: |
    X = 7d0000-57+56~
    O = 9affff-56+57~
    H = 650000-57+56~
    I = 82ffff-56+57~
    J = 4d0000-57+56~
    K = 6b0000-57+56~
    L = 350000-57+56~
    M = 530000-57+56~
    N = acffff-56+57~
    P = caffff-56+57~
    Q = 94ffff-56+57~
    R = b2ffff-56+57~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_stencil: |
    X = 82
    O = 83
    . = 00
    H = 81
    I = 80
    J = 02
    K = 03
    L = 01
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.depth.4x.d32_float
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3efa0000-113+113~
    O = 3f1b0000-56+56~
    H = 3eca0000-113+113~
    I = 3f030000-56+56~
    J = 3e9a0000-113+113~
    K = 3ed60000-113+113~
    L = 3e540000-225+225~
    M = 3ea60000-113+113~
    N = 3f2d0000-56+56~
    P = 3f4b0000-56+56~
    Q = 3f150000-56+56~
    R = 3f330000-56+56~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_depth: |
    X = 3efa0000-113+113~
    O = 3f1b0000-56+56~
    H = 3eca0000-113+113~
    I = 3f030000-56+56~
    J = 3e9a0000-113+113~
    K = 3ed60000-113+113~
    L = 3e540000-225+225~
    M = 3ea60000-113+113~
    N = 3f2d0000-56+56~
    P = 3f4b0000-56+56~
    Q = 3f150000-56+56~
    R = 3f330000-56+56~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.depth.4x.d32_float_s8x24_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3efa0000-113+113~
    O = 3f1b0000-56+56~
    H = 3eca0000-113+113~
    I = 3f030000-56+56~
    J = 3e9a0000-113+113~
    K = 3ed60000-113+113~
    L = 3e540000-225+225~
    M = 3ea60000-113+113~
    N = 3f2d0000-56+56~
    P = 3f4b0000-56+56~
    Q = 3f150000-56+56~
    R = 3f330000-56+56~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  stencil: |
    X = 82~
    O = 83~
    H = 00~
    I = 81~
    J = 80~
    K = 02~
    L = 03~
    M = 01~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_depth: |
    X = 3efa0000-113+113~
    O = 3f1b0000-56+56~
    H = 3eca0000-113+113~
    I = 3f030000-56+56~
    J = 3e9a0000-113+113~
    K = 3ed60000-113+113~
    L = 3e540000-225+225~
    M = 3ea60000-113+113~
    N = 3f2d0000-56+56~
    P = 3f4b0000-56+56~
    Q = 3f150000-56+56~
    R = 3f330000-56+56~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_stencil: |
    X = 82
    O = 83
    . = 00
    H = 81
    I = 80
    J = 02
    K = 03
    L = 01
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.family.4x
purpose: A copy within a typeless family moves the bits, and converts nothing.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:cc~
    O = ff~:ff~:cb+1~:cc~
    H = 00~:00~:00~:00~
    I = ff~:aa~:cb+1~:cc~
    J = 7c-1~:aa~:cb+1~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 7c-1:ff:cb+1:cc
    O = ff:ff:cb+1:cc
    . = 00:00:00:00
    H = ff:aa:cb+1:cc
    I = 7c-1:aa:cb+1:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.resource.4x
purpose: CopyResource moves every sample.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
  source_depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.resource_array.4x
purpose: CopyResource reaches the last slice too.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
  source_depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.to_slice.4x
purpose: A slice of one texture goes to another slice of a second.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.then_test.4x
purpose: Copied depth decides a later draw, for each sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00:ff:00:ff
    I = 00~:ff~:00~:00~
    J = 33~:66~:99~:cc~
    K = ff~:66~:99~:cc~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHH XOHH IOJK ILJM
    HHHH HHHH ILHH ILHH
  depth: |
    X = 7d00-1~
    O = 7e00-1
    H = 6500-1~
    I = 4d00-1~
    J = 6b00-1~
    K = 3500-1~
    L = 5300-1~
    XXOO HHOO IIJJ KKLL
    OOOO OOOO XXOO HHOO
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
  source_depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.then_blend.4x
purpose: A later draw blends with each copied sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
expect:
  color: |
    X = 33~:ff~:99~:00
    O = ff~:ff~:99~:00
    H = 00~:00~:00~:00~
    I = ff~:99~:99~:00
    J = 33~:99~:99~:00
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.slice.4x
purpose: One slice is copied to another of the same texture.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.other_slice.4x
purpose: A copy leaves the slices that it does not name.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 00:00:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  depth: |
    . = 0000
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: copy.before_clear.4x
purpose: A later clear of the slice that was read does not reach the copy.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
  - clear: {color: [1, 0, 0, 1], depth: 1, slice: 1}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 00~:00~:00~:00~
    I = ff~:66~:99~:cc~
    J = 33~:66~:99~:cc~
    K = 00~:ff~:00~:00~
    L = ff~:ff~:00~:00~
    M = ff~:00~:00~:00~
    XOHI XOJI KOJI KLJM
    XOHI XLJM KLHM KLHM
  depth: |
    X = 7d00-1~
    O = 9aff+1~
    H = 6500-1~
    I = 82ff+1~
    J = 4d00-1~
    K = 6b00-1~
    L = 3500-1~
    M = 5300-1~
    N = acff+1~
    P = caff+1~
    Q = 94ff+1~
    R = b2ff+1~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
---
schema: msaaref/1
name: copy.resolve.4x.color
purpose: A resolve into a target is there for a later draw to blend with.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    8c~:cc~:73~:00 99~:e6-1~:99:00 8c~:b3-1~:73~:99~ 8c~:99~:26~:33~
    8c~:cc~:73~:00 99~:cc~:4d-1~:00 80-1~:80-1~:00:00 80-1~:80-1~:00:00
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    . = 00:00:00:00
    H = ff:66:99:cc
    I = 33:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
---
schema: msaaref/1
name: copy.resolve.4x.d16_unorm
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 4000~
    O = bfff~
    H = ffff~
    X X O O
    X X H H
  source_depth: |
    X = 4000
    O = bfff
    H = ffff
    XXXX XXXX OOOO OOOO
    XXXX XXXX HHHH HHHH
---
schema: msaaref/1
name: copy.resolve.4x.d32_float
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 3e800000~
    O = 3f400000~
    H = 3f800000~
    X X O O
    X X H H
  source_depth: |
    X = 3e800000
    O = 3f400000
    H = 3f800000
    XXXX XXXX OOOO OOOO
    XXXX XXXX HHHH HHHH
---
schema: msaaref/1
name: copy.view.4x.r32g32b32a32_uint.r32g32b32a32_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R32G32B32A32_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [2147483648, 4294967040, 1, 2147483392]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [4294967040, 1, 2147483392, 2147483648]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 00000064~:00000001~:00000000~:00000002~
    O = 80000000~:ffffff00~:00000001~:7fffff00~
    H = ffffff00~:00000001~:7fffff00~:80000000~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 00000064:00000001:00000000:00000002
    O = 80000000:ffffff00:00000001:7fffff00
    H = ffffff00:00000001:7fffff00:80000000
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16b16a16_uint.r16g16b16a16_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 1, 32767]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 32767, 32768]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_FLOAT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 0064~:0001~:0000~:0002~
    O = 8000~:ffff~:0001~:7fff~
    H = ffff~:0001~:7fff~:8000~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001:0000:0002
    O = 8000:ffff:0001:7fff
    H = ffff:0001:7fff:8000
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16b16a16_uint.r16g16b16a16_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 1, 32767]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 32767, 32768]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_UNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 0064~:0001~:0000~:0002~
    O = 8000~:ffff~:0001~:7fff~
    H = ffff~:0001~:7fff~:8000~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001:0000:0002
    O = 8000:ffff:0001:7fff
    H = ffff:0001:7fff:8000
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16b16a16_uint.r16g16b16a16_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 1, 32767]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 32767, 32768]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_SNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 0064~:0001~:0000~:0002~
    O = 8000~:ffff~:0001~:7fff~
    H = ffff~:0001~:7fff~:8000~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001:0000:0002
    O = 8000:ffff:0001:7fff
    H = ffff:0001:7fff:8000
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r32g32_uint.r32g32_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R32G32_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [2147483648, 4294967040, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [4294967040, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 00000064~:00000001~
    O = 80000000~:ffffff00~
    H = ffffff00~:00000001~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 00000064:00000001
    O = 80000000:ffffff00
    H = ffffff00:00000001
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r10g10b10a2_uint.r10g10b10a2_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R10G10B10A2_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [512, 1023, 1, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [1023, 1, 511, 2]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 064~:001~:000~:2~
    O = 200~:3ff~:001~:1~
    H = 3ff~:001~:1ff~:2~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 064:001:000:2
    O = 200:3ff:001:1
    H = 3ff:001:1ff:2
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm.r8g8b8a8_unorm_srgb
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 33~:00~:cc~:66~
    O = 99~:00~:33~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm.r8g8b8a8_uint
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 33~:00~:cc~:66~
    O = 99~:00~:33~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm.r8g8b8a8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 33~:00~:cc~:66~
    O = 99~:00~:33~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 7c-1~:00~:e7~:66~
    O = cb+1~:00~:7c-1~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_uint
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 7c-1~:00~:e7~:66~
    O = cb+1~:00~:7c-1~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 7c-1~:00~:e7~:66~
    O = cb+1~:00~:7c-1~:ff~
    H = 00~:00~:ff~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_uint.r8g8b8a8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [128, 255, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [255, 1, 127, 128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_uint.r8g8b8a8_unorm_srgb
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [128, 255, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [255, 1, 127, 128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_uint.r8g8b8a8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [128, 255, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [255, 1, 127, 128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_snorm.r8g8b8a8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 19+1~:b4~:66-1~:33~
    O = 4c~:cd~:19+1~:7f~
    H = e7-1~:9a+1~:7f~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_snorm.r8g8b8a8_unorm_srgb
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 19+1~:b4~:66-1~:33~
    O = 4c~:cd~:19+1~:7f~
    H = e7-1~:9a+1~:7f~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_snorm.r8g8b8a8_uint
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 19+1~:b4~:66-1~:33~
    O = 4c~:cd~:19+1~:7f~
    H = e7-1~:9a+1~:7f~:00~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_sint.r8g8b8a8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [-128, -1, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-1, 1, 127, -128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_sint.r8g8b8a8_unorm_srgb
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [-128, -1, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-1, 1, 127, -128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_sint.r8g8b8a8_uint
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [-128, -1, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-1, 1, 127, -128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8b8a8_sint.r8g8b8a8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [-128, -1, 1, 127]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-1, 1, 127, -128]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 64~:01~:00~:02~
    O = 80~:ff~:01~:7f~
    H = ff~:01~:7f~:80~
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_color: |
    X = 64:01:00:02
    O = 80:ff:01:7f
    H = ff:01:7f:80
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16_uint.r16g16_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~:0001~
    O = 8000~:ffff~
    H = ffff~:0001~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001
    O = 8000:ffff
    H = ffff:0001
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16_uint.r16g16_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~:0001~
    O = 8000~:ffff~
    H = ffff~:0001~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001
    O = 8000:ffff
    H = ffff:0001
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16g16_uint.r16g16_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, 65535, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~:0001~
    O = 8000~:ffff~
    H = ffff~:0001~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064:0001
    O = 8000:ffff
    H = ffff:0001
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r32_uint.r32_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R32_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [2147483648, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [4294967040, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R32_FLOAT, array_size: 2}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {slice: 1}
  - copy: {from_slice: 1}
expect:
  color: |
    X = 00000064~
    O = 80000000~
    H = ffffff00~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 00000064
    O = 80000000
    H = ffffff00
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8_uint.r8g8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [128, 255, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [255, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 64~:01~
    O = 80~:ff~
    H = ff~:01~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 64:01
    O = 80:ff
    H = ff:01
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r8g8_uint.r8g8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [128, 255, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [255, 1, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 64~:01~
    O = 80~:ff~
    H = ff~:01~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 64:01
    O = 80:ff
    H = ff:01
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16_uint.r16_float
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~
    O = 8000~
    H = ffff~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064
    O = 8000
    H = ffff
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16_uint.r16_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~
    O = 8000~
    H = ffff~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064
    O = 8000
    H = ffff
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r16_uint.r16_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [32768, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [65535, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0064~
    O = 8000~
    H = ffff~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 0064
    O = 8000
    H = ffff
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r8_uint.r8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [128, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [255, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 64~
    O = 80~
    H = ff~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 64
    O = 80
    H = ff
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.r8_uint.r8_snorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - clear:
        color: [128, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [255, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 64~
    O = 80~
    H = ff~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 64
    O = 80
    H = ff
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.b8g8r8a8_unorm.b8g8r8a8_unorm_srgb
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - clear:
        color: [0.6, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [-0.2, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:00~:cc~:66~
    O = 99~:00~:33~:ff~
    H = 00~:00~:ff~:00~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.view.4x.b8g8r8a8_unorm_srgb.b8g8r8a8_unorm
purpose: Copies within a family keep the bits of tiles that are cleared, or written since.
sections: ["5.6.2"]
source:
  target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - clear:
        color: [0.6, -0.4, 0.2, 1]
        rects:
          - {left: 9, top: 0, right: 20, bottom: 6}
    - clear:
        color: [-0.2, -0.8, 2, 0]
        rects:
          - {left: 17, top: 0, right: 20, bottom: 6}
target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:00~:e7~:66~
    O = cb+1~:00~:7c-1~:ff~
    H = 00~:00~:ff~:00~
    XXXX *9 OOOO *8 HHHH *3
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *9 OOOO *8 HHHH *3
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 73~:00:66~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 73~:00:66~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm_srgb.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = cb-1+2~:00:7c-2+1~:ff
    H = b2+2~:00:aa-1~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm_srgb.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = cb-1+2~:00:7c-2+1~:ff
    H = b2+2~:00:aa-1~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm_srgb.view.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = cb-1+2~:00:7c-2+1~:ff
    H = b2+2~:00:aa-1~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_unorm_srgb.typed.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = cb-1+2~:00:7c-2+1~:ff
    H = b2+2~:00:aa-1~:bf~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_snorm.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 19+1~:b4:66-1~:33
    O = 4c:cd:19+1~:7f
    H = 33-1~:c0+1~:33-1~:5f~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r8g8b8a8_snorm.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 19+1~:b4:66-1~:33
    O = 4c:cd:19+1~:7f
    H = 33-1~:c0+1~:33-1~:5f~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.b8g8r8a8_unorm_srgb.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_TYPELESS, color_view: B8G8R8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: B8G8R8A8_TYPELESS, color_view: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = 95-1+1~:00:d3-1~:8c~
    H = 89-1+1~:00:da-1~:73~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.b8g8r8a8_unorm_srgb.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: B8G8R8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 7c-2+1~:00:e7:66
    O = 95-1+1~:00:d3-1~:8c~
    H = 89-1+1~:00:da-1~:73~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r16g16b16a16_float.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_TYPELESS, color_view: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R16G16B16A16_TYPELESS, color_view: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 3266:b8cc:3a66:3666
    O = 34cc~:b865-1~:3932+1~:3866~
    H = 3265+1~:b8cc~:3b99~:3733~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 3266:b8cc:3a66:3666
    O = 38cc:b666:3266:3c00
    H = b266:ba66:4000:0000
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r16g16b16a16_float.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 3266:b8cc:3a66:3666
    O = 34cc~:b865-1~:3932+1~:3866~
    H = 3265+1~:b8cc~:3b99~:3733~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 3266:b8cc:3a66:3666
    O = 38cc:b666:3266:3c00
    H = b266:ba66:4000:0000
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r16g16b16a16_unorm.view.view
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_TYPELESS, color_view: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R16G16B16A16_TYPELESS, color_view: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 3333:0000:cccc:6666
    O = 4ccd-1~:0000:a666~:8ccc~
    H = 4000~:0000:b333-1~:7333~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 3333:0000:cccc:6666
    O = 9999:0000:3333:ffff
    H = 0000:0000:ffff:0000
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.resolve.4x.r16g16b16a16_unorm.typed.typed
purpose: A resolve into a target averages cleared, drawn and mixed tiles as this format.
sections: ["5.6.6"]
source:
  target: {width: 20, height: 6, samples: 4, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
expect:
  color: |
    X = 3333:0000:cccc:6666
    O = 4ccd-1~:0000:a666~:8ccc~
    H = 4000~:0000:b333-1~:7333~
    X *8 O *8 H *4
    *6
  source_color: |
    X = 3333:0000:cccc:6666
    O = 9999:0000:3333:ffff
    H = 0000:0000:ffff:0000
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: copy.color.8x.r8g8b8a8_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.color.8x.r8g8b8a8_unorm_srgb
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:cc~
    O = ff~:ff~:cb+1~:cc~
    H = 7c-1~:aa~:cb+1~:cc~
    I = ff~:aa~:cb+1~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 7c-1~:aa~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 7c-1~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:aa~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 7c-1:ff:cb+1:cc
    O = ff:ff:cb+1:cc
    H = 7c-1:aa:cb+1:cc
    I = ff:aa:cb+1:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 7c-1:aa:ff:cc
    M = ff:00:ff:00
    N = 7c-1:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:aa:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.color.8x.r8g8b8a8_uint
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [40.5, 80.5, 120.50001, 160.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 28~:c8~:78~:a0~
    O = c8~:c8~:78~:a0~
    H = 28~:50~:78~:a0~
    I = c8~:50~:78~:a0~
    J = 00~:c8~:c8~:00~
    K = c8~:c8~:c8~:00~
    L = 28~:50~:c8~:a0~
    M = c8~:00~:c8~:00~
    N = 28~:c8~:c8~:a0~
    P = c8~:c8~:c8~:a0~
    Q = c8~:c8~:00~:00~
    R = 00~:00~:00~:00~
    S = c8~:00~:00~:00~
    T = 00~:00~:c8~:00~
    U = c8~:50~:c8~:a0~
    V = 00~:c8~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 28:c8:78:a0
    O = c8:c8:78:a0
    H = 28:50:78:a0
    I = c8:50:78:a0
    J = 00:c8:c8:00
    K = c8:c8:c8:00
    L = 28:50:c8:a0
    M = c8:00:c8:00
    N = 28:c8:c8:a0
    P = c8:c8:c8:a0
    Q = c8:c8:00:00
    . = 00:00:00:00
    R = c8:00:00:00
    S = 00:00:c8:00
    T = c8:50:c8:a0
    U = 00:c8:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.color.8x.r16g16b16a16_float
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3266~:3c00~:38cc~:3a66~
    O = 3c00~:3c00~:38cc~:3a66~
    H = 3266~:3666~:38cc~:3a66~
    I = 3c00~:3666~:38cc~:3a66~
    J = 0000~:3c00~:3c00~:0000~
    K = 3c00~:3c00~:3c00~:0000~
    L = 3266~:3666~:3c00~:3a66~
    M = 3c00~:0000~:3c00~:0000~
    N = 3266~:3c00~:3c00~:3a66~
    P = 3c00~:3c00~:3c00~:3a66~
    Q = 3c00~:3c00~:0000~:0000~
    R = 0000~:0000~:0000~:0000~
    S = 3c00~:0000~:0000~:0000~
    T = 0000~:0000~:3c00~:0000~
    U = 3c00~:3666~:3c00~:3a66~
    V = 0000~:3c00~:0000~:0000~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 3266:3c00:38cc:3a66
    O = 3c00:3c00:38cc:3a66
    H = 3266:3666:38cc:3a66
    I = 3c00:3666:38cc:3a66
    J = 0000:3c00:3c00:0000
    K = 3c00:3c00:3c00:0000
    L = 3266:3666:3c00:3a66
    M = 3c00:0000:3c00:0000
    N = 3266:3c00:3c00:3a66
    P = 3c00:3c00:3c00:3a66
    Q = 3c00:3c00:0000:0000
    . = 0000:0000:0000:0000
    R = 3c00:0000:0000:0000
    S = 0000:0000:3c00:0000
    T = 3c00:3666:3c00:3a66
    U = 0000:3c00:0000:0000
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.color.8x.r16g16b16a16_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3333~:ffff~:9999~:cccc~
    O = ffff~:ffff~:9999~:cccc~
    H = 3333~:6666~:9999~:cccc~
    I = ffff~:6666~:9999~:cccc~
    J = 0000~:ffff~:ffff~:0000~
    K = ffff~:ffff~:ffff~:0000~
    L = 3333~:6666~:ffff~:cccc~
    M = ffff~:0000~:ffff~:0000~
    N = 3333~:ffff~:ffff~:cccc~
    P = ffff~:ffff~:ffff~:cccc~
    Q = ffff~:ffff~:0000~:0000~
    R = 0000~:0000~:0000~:0000~
    S = ffff~:0000~:0000~:0000~
    T = 0000~:0000~:ffff~:0000~
    U = ffff~:6666~:ffff~:cccc~
    V = 0000~:ffff~:0000~:0000~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 3333:ffff:9999:cccc
    O = ffff:ffff:9999:cccc
    H = 3333:6666:9999:cccc
    I = ffff:6666:9999:cccc
    J = 0000:ffff:ffff:0000
    K = ffff:ffff:ffff:0000
    L = 3333:6666:ffff:cccc
    M = ffff:0000:ffff:0000
    N = 3333:ffff:ffff:cccc
    P = ffff:ffff:ffff:cccc
    Q = ffff:ffff:0000:0000
    . = 0000:0000:0000:0000
    R = ffff:0000:0000:0000
    S = 0000:0000:ffff:0000
    T = ffff:6666:ffff:cccc
    U = 0000:ffff:0000:0000
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.color.8x.r10g10b10a2_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R10G10B10A2_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.60009765625, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0cd-1~:3ff~:266~:2+1~
    O = 3ff~:3ff~:266~:2+1~
    H = 0cd-1~:199~:266~:2+1~
    I = 3ff~:199~:266~:2+1~
    J = 000~:3ff~:3ff~:0~
    K = 3ff~:3ff~:3ff~:0~
    L = 0cd-1~:199~:3ff~:2+1~
    M = 3ff~:000~:3ff~:0~
    N = 0cd-1~:3ff~:3ff~:2+1~
    P = 3ff~:3ff~:3ff~:2+1~
    Q = 3ff~:3ff~:000~:0~
    R = 000~:000~:000~:0~
    S = 3ff~:000~:000~:0~
    T = 000~:000~:3ff~:0~
    U = 3ff~:199~:3ff~:2+1~
    V = 000~:3ff~:000~:0~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 0cd-1:3ff:266:2+1
    O = 3ff:3ff:266:2+1
    H = 0cd-1:199:266:2+1
    I = 3ff:199:266:2+1
    J = 000:3ff:3ff:0
    K = 3ff:3ff:3ff:0
    L = 0cd-1:199:3ff:2+1
    M = 3ff:000:3ff:0
    N = 0cd-1:3ff:3ff:2+1
    P = 3ff:3ff:3ff:2+1
    Q = 3ff:3ff:000:0
    . = 000:000:000:0
    R = 3ff:000:000:0
    S = 000:000:3ff:0
    T = 3ff:199:3ff:2+1
    U = 000:3ff:000:0
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.depth.8x.d16_unorm
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
  source_depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.depth.8x.d24_unorm_s8_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 817fff-56+57~
    O = 698000-57+56~
    H = 9c7fff-56+57~
    I = 6c8000-57+56~
    J = 847fff-56+57~
    K = 548000-57+56~
    X 967fff-56+57~ 877fff-56+57~ X a27fff-56+57~ 937fff-56+57~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+57~ 7b8000-57+56~ JK | 518000-57+56~ 668000-57+56~ 578000-57+56~ 518000-57+56~ 728000-57+56~ 638000-57+56~ I 3c8000-57+56~ | 398000-57+56~ 4e8000-57+56~ 3f8000-57+56~ 398000-57+56~ 5a8000-57+56~ 4b8000-57+56~ K 248000-57+56~
    b17fff-56+57~ c67fff-56+57~ b77fff-56+57~ b17fff-56+57~ d27fff-56+57~ c37fff-56+57~ cc7fff-56+57~ H | 997fff-56+57~ ae7fff-56+57~ 9f7fff-56+57~ 997fff-56+57~ ba7fff-56+57~ ab7fff-56+57~ b47fff-56+57~ J X 967fff-56+57~ 877fff-56+57~ X a27fff-56+57~ 937fff-56+57~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+57~ 7b8000-57+56~ JK
  stencil: |
    X = 82~
    O = 83~
    H = 80~
    I = 81~
    J = 06~
    K = 07~
    L = 84~
    M = 05~
    N = 86~
    P = 87~
    Q = 03~
    R = 00~
    S = 01~
    T = 04~
    U = 85~
    V = 02~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_depth: |
    X = 817fff-56+57~
    O = 698000-57+56~
    H = 9c7fff-56+57~
    I = 6c8000-57+56~
    J = 847fff-56+57~
    K = 548000-57+56~
    X 967fff-56+57~ 877fff-56+57~ X a27fff-56+57~ 937fff-56+57~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+57~ 7b8000-57+56~ JK | 518000-57+56~ 668000-57+56~ 578000-57+56~ 518000-57+56~ 728000-57+56~ 638000-57+56~ I 3c8000-57+56~ | 398000-57+56~ 4e8000-57+56~ 3f8000-57+56~ 398000-57+56~ 5a8000-57+56~ 4b8000-57+56~ K 248000-57+56~
    b17fff-56+57~ c67fff-56+57~ b77fff-56+57~ b17fff-56+57~ d27fff-56+57~ c37fff-56+57~ cc7fff-56+57~ H | 997fff-56+57~ ae7fff-56+57~ 9f7fff-56+57~ 997fff-56+57~ ba7fff-56+57~ ab7fff-56+57~ b47fff-56+57~ J X 967fff-56+57~ 877fff-56+57~ X a27fff-56+57~ 937fff-56+57~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+57~ 7b8000-57+56~ JK
  source_stencil: |
    X = 82
    O = 83
    H = 80
    I = 81
    J = 06
    K = 07
    L = 84
    M = 05
    N = 86
    P = 87
    Q = 03
    . = 00
    R = 01
    S = 04
    T = 85
    U = 02
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.depth.8x.d32_float
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3f018000-56+56~
    O = 3ed30000-113+113~
    H = 3f1c8000-56+56~
    I = 3ed90000-113+113~
    J = 3f048000-56+56~
    K = 3ea90000-113+113~
    X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK | 3ea30000-113+113~ 3ecd0000-113+113~ 3eaf0000-113+113~ 3ea30000-113+113~ 3ee50000-113+113~ 3ec70000-113+113~ I 3e720000-225+225~ | 3e660000-225+225~ 3e9d0000-113+113~ 3e7e0000-225+225~ 3e660000-225+225~ 3eb50000-113+113~ 3e970000-113+113~ K 3e120000-225+225~
    3f318000-56+56~ 3f468000-56+56~ 3f378000-56+56~ 3f318000-56+56~ 3f528000-56+56~ 3f438000-56+56~ 3f4c8000-56+56~ H | 3f198000-56+56~ 3f2e8000-56+56~ 3f1f8000-56+56~ 3f198000-56+56~ 3f3a8000-56+56~ 3f2b8000-56+56~ 3f348000-56+56~ J X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK
  source_depth: |
    X = 3f018000-56+56~
    O = 3ed30000-113+113~
    H = 3f1c8000-56+56~
    I = 3ed90000-113+113~
    J = 3f048000-56+56~
    K = 3ea90000-113+113~
    X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK | 3ea30000-113+113~ 3ecd0000-113+113~ 3eaf0000-113+113~ 3ea30000-113+113~ 3ee50000-113+113~ 3ec70000-113+113~ I 3e720000-225+225~ | 3e660000-225+225~ 3e9d0000-113+113~ 3e7e0000-225+225~ 3e660000-225+225~ 3eb50000-113+113~ 3e970000-113+113~ K 3e120000-225+225~
    3f318000-56+56~ 3f468000-56+56~ 3f378000-56+56~ 3f318000-56+56~ 3f528000-56+56~ 3f438000-56+56~ 3f4c8000-56+56~ H | 3f198000-56+56~ 3f2e8000-56+56~ 3f1f8000-56+56~ 3f198000-56+56~ 3f3a8000-56+56~ 3f2b8000-56+56~ 3f348000-56+56~ J X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK
---
schema: msaaref/1
name: copy.depth.8x.d32_float_s8x24_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3f018000-56+56~
    O = 3ed30000-113+113~
    H = 3f1c8000-56+56~
    I = 3ed90000-113+113~
    J = 3f048000-56+56~
    K = 3ea90000-113+113~
    X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK | 3ea30000-113+113~ 3ecd0000-113+113~ 3eaf0000-113+113~ 3ea30000-113+113~ 3ee50000-113+113~ 3ec70000-113+113~ I 3e720000-225+225~ | 3e660000-225+225~ 3e9d0000-113+113~ 3e7e0000-225+225~ 3e660000-225+225~ 3eb50000-113+113~ 3e970000-113+113~ K 3e120000-225+225~
    3f318000-56+56~ 3f468000-56+56~ 3f378000-56+56~ 3f318000-56+56~ 3f528000-56+56~ 3f438000-56+56~ 3f4c8000-56+56~ H | 3f198000-56+56~ 3f2e8000-56+56~ 3f1f8000-56+56~ 3f198000-56+56~ 3f3a8000-56+56~ 3f2b8000-56+56~ 3f348000-56+56~ J X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK
  stencil: |
    X = 82~
    O = 83~
    H = 80~
    I = 81~
    J = 06~
    K = 07~
    L = 84~
    M = 05~
    N = 86~
    P = 87~
    Q = 03~
    R = 00~
    S = 01~
    T = 04~
    U = 85~
    V = 02~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_depth: |
    X = 3f018000-56+56~
    O = 3ed30000-113+113~
    H = 3f1c8000-56+56~
    I = 3ed90000-113+113~
    J = 3f048000-56+56~
    K = 3ea90000-113+113~
    X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK | 3ea30000-113+113~ 3ecd0000-113+113~ 3eaf0000-113+113~ 3ea30000-113+113~ 3ee50000-113+113~ 3ec70000-113+113~ I 3e720000-225+225~ | 3e660000-225+225~ 3e9d0000-113+113~ 3e7e0000-225+225~ 3e660000-225+225~ 3eb50000-113+113~ 3e970000-113+113~ K 3e120000-225+225~
    3f318000-56+56~ 3f468000-56+56~ 3f378000-56+56~ 3f318000-56+56~ 3f528000-56+56~ 3f438000-56+56~ 3f4c8000-56+56~ H | 3f198000-56+56~ 3f2e8000-56+56~ 3f1f8000-56+56~ 3f198000-56+56~ 3f3a8000-56+56~ 3f2b8000-56+56~ 3f348000-56+56~ J X 3f168000-56+56~ 3f078000-56+56~ X 3f228000-56+56~ 3f138000-56+56~ HI O 3efd0000-113+113~ 3edf0000-113+113~ O 3f0a8000-56+56~ 3ef70000-113+113~ JK
  source_stencil: |
    X = 82
    O = 83
    H = 80
    I = 81
    J = 06
    K = 07
    L = 84
    M = 05
    N = 86
    P = 87
    Q = 03
    . = 00
    R = 01
    S = 04
    T = 85
    U = 02
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.family.8x
purpose: A copy within a typeless family moves the bits, and converts nothing.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:cc~
    O = ff~:ff~:cb+1~:cc~
    H = 7c-1~:aa~:cb+1~:cc~
    I = ff~:aa~:cb+1~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 7c-1~:aa~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 7c-1~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:aa~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 7c-1:ff:cb+1:cc
    O = ff:ff:cb+1:cc
    H = 7c-1:aa:cb+1:cc
    I = ff:aa:cb+1:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 7c-1:aa:ff:cc
    M = ff:00:ff:00
    N = 7c-1:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:aa:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.resource.8x
purpose: CopyResource moves every sample.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
  source_depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.resource_array.8x
purpose: CopyResource reaches the last slice too.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
  source_depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.to_slice.8x
purpose: A slice of one texture goes to another slice of a second.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.then_test.8x
purpose: Copied depth decides a later draw, for each sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        blend: {write_mask: 0x0}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:00~:ff~:00~
    H = 33~:ff~:99~:cc~
    I = 33~:66~:99~:cc~
    J = ff~:66~:99~:cc~
    K = ff~:ff~:ff~:cc~
    L = ff~:ff~:99~:cc~
    M = 33~:ff~:ff~:cc~
    N = 33~:66~:ff~:cc~
    P = ff~:ff~:00~:00~
    Q = 00~:00~:00~:00~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = 00~:00~:ff~:00~
    U = 00~:ff~:00~:00~
    V = ff~:ff~:ff~:00~
    XXXXXXXO HXIJXKXO HLIJMKNO HPQRSKTO
    XXXXXXXX XXXXXXXX XXXXXXXO UXQRXVXO
  depth: |
    X = 7e00-1
    O = 6c80-1~
    H = 6980-1~
    I = 6f80-1~
    J = 7b80-1~
    K = 5480-1~
    L = 5180-1~
    M = 6680-1~
    N = 5780-1~
    P = 7280-1~
    Q = 6380-1~
    R = 3c80-1~
    S = 3980-1~
    T = 4e80-1~
    U = 3f80-1~
    V = 5a80-1~
    W = 4b80-1~
    Y = 2480~
    XXXXXXXO HXIHXJXK LMNLPQOR STUSVWKY
    XXXXXXXX XXXXXXXX XXXXXXXO HXIHXJXK
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
  source_depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.then_blend.8x
purpose: A later draw blends with each copied sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
expect:
  color: |
    X = 33~:ff~:99~:00
    O = ff~:ff~:99~:00
    H = 33~:99~:99~:00
    I = ff~:99~:99~:00
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:99~:ff~:00
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:00
    P = ff~:ff~:ff~:00
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:99~:ff~:00
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.slice.8x
purpose: One slice is copied to another of the same texture.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.other_slice.8x
purpose: A copy leaves the slices that it does not name.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 00:00:ff:ff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
  depth: |
    . = 0000
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: copy.before_clear.8x
purpose: A later clear of the slice that was read does not reach the copy.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.125]}, {pixel: [0, 2, 0.875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
  - clear: {color: [1, 0, 0, 1], depth: 1, slice: 1}
expect:
  color: |
    X = 33~:ff~:99~:cc~
    O = ff~:ff~:99~:cc~
    H = 33~:66~:99~:cc~
    I = ff~:66~:99~:cc~
    J = 00~:ff~:ff~:00~
    K = ff~:ff~:ff~:00~
    L = 33~:66~:ff~:cc~
    M = ff~:00~:ff~:00~
    N = 33~:ff~:ff~:cc~
    P = ff~:ff~:ff~:cc~
    Q = ff~:ff~:00~:00~
    R = 00~:00~:00~:00~
    S = ff~:00~:00~:00~
    T = 00~:00~:ff~:00~
    U = ff~:66~:ff~:cc~
    V = 00~:ff~:00~:00~
    XOHIJKLM XOHINPLM XOHINPLM XQRSJPTM
    XQHSJKLU XQRIJPTU VQRSJKTM VQRSJKTM
  depth: |
    X = 817f+1~
    O = 6980-1~
    H = 9c7f+1~
    I = 6c80-1~
    J = 847f+1~
    K = 5480-1~
    X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK | 5180-1~ 6680-1~ 5780-1~ 5180-1~ 7280-1~ 6380-1~ I 3c80-1~ | 3980-1~ 4e80-1~ 3f80-1~ 3980-1~ 5a80-1~ 4b80-1~ K 2480~
    b17f+1~ c67f+1~ b77f+1~ b17f+1~ d27f~ c37f+1~ cc7f+1~ H | 997f+1~ ae7f+1~ 9f7f+1~ 997f+1~ ba7f+1~ ab7f+1~ b47f+1~ J X 967f+1~ 877f+1~ X a27f+1~ 937f+1~ HI O 7e80-1~ 6f80-1~ O 8a7f+1~ 7b80-1~ JK
---
schema: msaaref/1
name: copy.resolve.8x.color
purpose: A resolve into a target is there for a later draw to blend with.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaa
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x33
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    93~:d9~:cc~:00 99~:d9~:cc~:00 99~:a6~:cc~:b3-1~ 86~:80-1~:93~:33~
    93~:d9~:a6~:00 86~:cc~:a6~:00 80-1~:80-1~:80-1~:00 80-1~:80-1~:80-1~:00
  source_color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = 33:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:66:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
---
schema: msaaref/1
name: copy.resolve.8x.d16_unorm
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 4000~
    O = bfff~
    H = ffff~
    X X O O
    X X H H
  source_depth: |
    X = 4000
    O = bfff
    H = ffff
    XXXXXXXX XXXXXXXX OOOOOOOO OOOOOOOO
    XXXXXXXX XXXXXXXX HHHHHHHH HHHHHHHH
---
schema: msaaref/1
name: copy.resolve.8x.d32_float
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2, 2, 0.25]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [2, 1, 0.75]}, {pixel: [4, 1, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 3e800000~
    O = 3f400000~
    H = 3f800000~
    X X O O
    X X H H
  source_depth: |
    X = 3e800000
    O = 3f400000
    H = 3f800000
    XXXXXXXX XXXXXXXX OOOOOOOO OOOOOOOO
    XXXXXXXX XXXXXXXX HHHHHHHH HHHHHHHH
---
schema: msaaref/1
name: copy.color.16x.r8g8b8a8_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.color.16x.r8g8b8a8_unorm_srgb
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:ff~
    O = ff~:ff~:cb+1~:ff~
    H = 7c-1~:aa~:cb+1~:ff~
    I = ff~:aa~:cb+1~:ff~
    J = 7c-1~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 7c-1~:aa~:ff~:ff~
    M = ff~:aa~:ff~:ff~
    N = 7c-1~:ff~:cb+1~:cc~
    P = ff~:ff~:cb+1~:cc~
    Q = 7c-1~:aa~:cb+1~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 7c-1~:aa~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:aa~:cb+1~:cc~
    Z = 7c-1~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:aa~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 7c-1:ff:cb+1:ff
    O = ff:ff:cb+1:ff
    H = 7c-1:aa:cb+1:ff
    I = ff:aa:cb+1:ff
    J = 7c-1:ff:ff:ff
    K = ff:ff:ff:ff
    L = 7c-1:aa:ff:ff
    M = ff:aa:ff:ff
    N = 7c-1:ff:cb+1:cc
    P = ff:ff:cb+1:cc
    Q = 7c-1:aa:cb+1:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 7c-1:aa:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:aa:cb+1:cc
    Z = 7c-1:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:aa:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.color.16x.r8g8b8a8_uint
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [40.5, 80.5, 120.50001, 160.5]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        color: [200.5, 200.5, 200.5, 200.5]
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 28~:c8~:78~:c8~
    O = c8~:c8~:78~:c8~
    H = 28~:50~:78~:c8~
    I = c8~:50~:78~:c8~
    J = 28~:c8~:c8~:c8~
    K = c8~:c8~:c8~:c8~
    L = 28~:50~:c8~:c8~
    M = c8~:50~:c8~:c8~
    N = 28~:c8~:78~:a0~
    P = c8~:c8~:78~:a0~
    Q = 28~:50~:78~:a0~
    R = c8~:00~:00~:00~
    S = 00~:c8~:c8~:00~
    T = c8~:c8~:c8~:a0~
    U = 28~:50~:c8~:a0~
    V = c8~:00~:c8~:00~
    W = c8~:c8~:00~:00~
    Y = c8~:50~:78~:a0~
    Z = 28~:c8~:c8~:a0~
    G = c8~:00~:c8~:c8~
    x = 00~:00~:00~:00~
    o = 00~:00~:c8~:00~
    h = 00~:c8~:00~:c8~
    i = c8~:00~:00~:c8~
    j = 00~:00~:c8~:c8~
    k = 00~:c8~:00~:00~
    m = c8~:c8~:c8~:00~
    n = 00~:00~:00~:c8~
    p = 00~:c8~:c8~:c8~
    q = c8~:50~:c8~:a0~
    r = c8~:c8~:00~:c8~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 28:c8:78:c8
    O = c8:c8:78:c8
    H = 28:50:78:c8
    I = c8:50:78:c8
    J = 28:c8:c8:c8
    K = c8:c8:c8:c8
    L = 28:50:c8:c8
    M = c8:50:c8:c8
    N = 28:c8:78:a0
    P = c8:c8:78:a0
    Q = 28:50:78:a0
    R = c8:00:00:00
    S = 00:c8:c8:00
    T = c8:c8:c8:a0
    U = 28:50:c8:a0
    V = c8:00:c8:00
    W = c8:c8:00:00
    Y = c8:50:78:a0
    Z = 28:c8:c8:a0
    G = c8:00:c8:c8
    . = 00:00:00:00
    x = 00:00:c8:00
    o = 00:c8:00:c8
    h = c8:00:00:c8
    i = 00:00:c8:c8
    j = 00:c8:00:00
    k = c8:c8:c8:00
    m = 00:00:00:c8
    n = 00:c8:c8:c8
    p = c8:50:c8:a0
    q = c8:c8:00:c8
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.color.16x.r16g16b16a16_float
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3266~:3c00~:38cc~:3c00~
    O = 3c00~:3c00~:38cc~:3c00~
    H = 3266~:3666~:38cc~:3c00~
    I = 3c00~:3666~:38cc~:3c00~
    J = 3266~:3c00~:3c00~:3c00~
    K = 3c00~:3c00~:3c00~:3c00~
    L = 3266~:3666~:3c00~:3c00~
    M = 3c00~:3666~:3c00~:3c00~
    N = 3266~:3c00~:38cc~:3a66~
    P = 3c00~:3c00~:38cc~:3a66~
    Q = 3266~:3666~:38cc~:3a66~
    R = 3c00~:0000~:0000~:0000~
    S = 0000~:3c00~:3c00~:0000~
    T = 3c00~:3c00~:3c00~:3a66~
    U = 3266~:3666~:3c00~:3a66~
    V = 3c00~:0000~:3c00~:0000~
    W = 3c00~:3c00~:0000~:0000~
    Y = 3c00~:3666~:38cc~:3a66~
    Z = 3266~:3c00~:3c00~:3a66~
    G = 3c00~:0000~:3c00~:3c00~
    x = 0000~:0000~:0000~:0000~
    o = 0000~:0000~:3c00~:0000~
    h = 0000~:3c00~:0000~:3c00~
    i = 3c00~:0000~:0000~:3c00~
    j = 0000~:0000~:3c00~:3c00~
    k = 0000~:3c00~:0000~:0000~
    m = 3c00~:3c00~:3c00~:0000~
    n = 0000~:0000~:0000~:3c00~
    p = 0000~:3c00~:3c00~:3c00~
    q = 3c00~:3666~:3c00~:3a66~
    r = 3c00~:3c00~:0000~:3c00~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 3266:3c00:38cc:3c00
    O = 3c00:3c00:38cc:3c00
    H = 3266:3666:38cc:3c00
    I = 3c00:3666:38cc:3c00
    J = 3266:3c00:3c00:3c00
    K = 3c00:3c00:3c00:3c00
    L = 3266:3666:3c00:3c00
    M = 3c00:3666:3c00:3c00
    N = 3266:3c00:38cc:3a66
    P = 3c00:3c00:38cc:3a66
    Q = 3266:3666:38cc:3a66
    R = 3c00:0000:0000:0000
    S = 0000:3c00:3c00:0000
    T = 3c00:3c00:3c00:3a66
    U = 3266:3666:3c00:3a66
    V = 3c00:0000:3c00:0000
    W = 3c00:3c00:0000:0000
    Y = 3c00:3666:38cc:3a66
    Z = 3266:3c00:3c00:3a66
    G = 3c00:0000:3c00:3c00
    . = 0000:0000:0000:0000
    x = 0000:0000:3c00:0000
    o = 0000:3c00:0000:3c00
    h = 3c00:0000:0000:3c00
    i = 0000:0000:3c00:3c00
    j = 0000:3c00:0000:0000
    k = 3c00:3c00:3c00:0000
    m = 0000:0000:0000:3c00
    n = 0000:3c00:3c00:3c00
    p = 3c00:3666:3c00:3a66
    q = 3c00:3c00:0000:3c00
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.color.16x.r16g16b16a16_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R16G16B16A16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3333~:ffff~:9999~:ffff~
    O = ffff~:ffff~:9999~:ffff~
    H = 3333~:6666~:9999~:ffff~
    I = ffff~:6666~:9999~:ffff~
    J = 3333~:ffff~:ffff~:ffff~
    K = ffff~:ffff~:ffff~:ffff~
    L = 3333~:6666~:ffff~:ffff~
    M = ffff~:6666~:ffff~:ffff~
    N = 3333~:ffff~:9999~:cccc~
    P = ffff~:ffff~:9999~:cccc~
    Q = 3333~:6666~:9999~:cccc~
    R = ffff~:0000~:0000~:0000~
    S = 0000~:ffff~:ffff~:0000~
    T = ffff~:ffff~:ffff~:cccc~
    U = 3333~:6666~:ffff~:cccc~
    V = ffff~:0000~:ffff~:0000~
    W = ffff~:ffff~:0000~:0000~
    Y = ffff~:6666~:9999~:cccc~
    Z = 3333~:ffff~:ffff~:cccc~
    G = ffff~:0000~:ffff~:ffff~
    x = 0000~:0000~:0000~:0000~
    o = 0000~:0000~:ffff~:0000~
    h = 0000~:ffff~:0000~:ffff~
    i = ffff~:0000~:0000~:ffff~
    j = 0000~:0000~:ffff~:ffff~
    k = 0000~:ffff~:0000~:0000~
    m = ffff~:ffff~:ffff~:0000~
    n = 0000~:0000~:0000~:ffff~
    p = 0000~:ffff~:ffff~:ffff~
    q = ffff~:6666~:ffff~:cccc~
    r = ffff~:ffff~:0000~:ffff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 3333:ffff:9999:ffff
    O = ffff:ffff:9999:ffff
    H = 3333:6666:9999:ffff
    I = ffff:6666:9999:ffff
    J = 3333:ffff:ffff:ffff
    K = ffff:ffff:ffff:ffff
    L = 3333:6666:ffff:ffff
    M = ffff:6666:ffff:ffff
    N = 3333:ffff:9999:cccc
    P = ffff:ffff:9999:cccc
    Q = 3333:6666:9999:cccc
    R = ffff:0000:0000:0000
    S = 0000:ffff:ffff:0000
    T = ffff:ffff:ffff:cccc
    U = 3333:6666:ffff:cccc
    V = ffff:0000:ffff:0000
    W = ffff:ffff:0000:0000
    Y = ffff:6666:9999:cccc
    Z = 3333:ffff:ffff:cccc
    G = ffff:0000:ffff:ffff
    . = 0000:0000:0000:0000
    x = 0000:0000:ffff:0000
    o = 0000:ffff:0000:ffff
    h = ffff:0000:0000:ffff
    i = 0000:0000:ffff:ffff
    j = 0000:ffff:0000:0000
    k = ffff:ffff:ffff:0000
    m = 0000:0000:0000:ffff
    n = 0000:ffff:ffff:ffff
    p = ffff:6666:ffff:cccc
    q = ffff:ffff:0000:ffff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.color.16x.r10g10b10a2_unorm
purpose: Every sample arrives as it was, and in order.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R10G10B10A2_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.60009765625, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0cd-1~:3ff~:266~:3~
    O = 3ff~:3ff~:266~:3~
    H = 0cd-1~:199~:266~:3~
    I = 3ff~:199~:266~:3~
    J = 0cd-1~:3ff~:3ff~:3~
    K = 3ff~:3ff~:3ff~:3~
    L = 0cd-1~:199~:3ff~:3~
    M = 3ff~:199~:3ff~:3~
    N = 0cd-1~:3ff~:266~:2+1~
    P = 3ff~:3ff~:266~:2+1~
    Q = 0cd-1~:199~:266~:2+1~
    R = 3ff~:000~:000~:0~
    S = 000~:3ff~:3ff~:0~
    T = 3ff~:3ff~:3ff~:2+1~
    U = 0cd-1~:199~:3ff~:2+1~
    V = 3ff~:000~:3ff~:0~
    W = 3ff~:3ff~:000~:0~
    Y = 3ff~:199~:266~:2+1~
    Z = 0cd-1~:3ff~:3ff~:2+1~
    G = 3ff~:000~:3ff~:3~
    x = 000~:000~:000~:0~
    o = 000~:000~:3ff~:0~
    h = 000~:3ff~:000~:3~
    i = 3ff~:000~:000~:3~
    j = 000~:000~:3ff~:3~
    k = 000~:3ff~:000~:0~
    m = 3ff~:3ff~:3ff~:0~
    n = 000~:000~:000~:3~
    p = 000~:3ff~:3ff~:3~
    q = 3ff~:199~:3ff~:2+1~
    r = 3ff~:3ff~:000~:3~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 0cd-1:3ff:266:3
    O = 3ff:3ff:266:3
    H = 0cd-1:199:266:3
    I = 3ff:199:266:3
    J = 0cd-1:3ff:3ff:3
    K = 3ff:3ff:3ff:3
    L = 0cd-1:199:3ff:3
    M = 3ff:199:3ff:3
    N = 0cd-1:3ff:266:2+1
    P = 3ff:3ff:266:2+1
    Q = 0cd-1:199:266:2+1
    R = 3ff:000:000:0
    S = 000:3ff:3ff:0
    T = 3ff:3ff:3ff:2+1
    U = 0cd-1:199:3ff:2+1
    V = 3ff:000:3ff:0
    W = 3ff:3ff:000:0
    Y = 3ff:199:266:2+1
    Z = 0cd-1:3ff:3ff:2+1
    G = 3ff:000:3ff:3
    . = 000:000:000:0
    x = 000:000:3ff:0
    o = 000:3ff:000:3
    h = 3ff:000:000:3
    i = 000:000:3ff:3
    j = 000:3ff:000:0
    k = 3ff:3ff:3ff:0
    m = 000:000:000:3
    n = 000:3ff:3ff:3
    p = 3ff:199:3ff:2+1
    q = 3ff:3ff:000:3
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.depth.16x.d16_unorm
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
  source_depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.depth.16x.d24_unorm_s8_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 800000-61+60~
    O = 758000-61+60~
    H = 8d7fff-60+61~
    I = 97ffff-60+61~
    J = 680000-61+60~
    K = 5d8000-61+60~
    L = a0ffff-60+61~
    M = 7e8000-61+60~
    N = 88ffff-60+61~
    P = 500000-61+60~
    Q = 458000-60+60~
    R = afffff-60+61~
    S = a57fff-60+61~
    T = 967fff-60+61~
    U = 668000-61+60~
    V = bd7fff-60+61~
    W = c7ffff-60+61~
    H 847fff-60+61~ T 82ffff-60+61~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU K 548000-61+60~ U 530000-61+60~ KJK 488000-60+60~ 710000-61+60~ 470000-60+60~ P 710000-61+60~ JQJ 4e8000-61+60~ | Q 3c8000-60+60~ 4e8000-61+60~ 3b0000-60+60~ QPQ 308000-60+60~ 590000-61+60~ 2f0000-60+60~ 380000-60+60~ 590000-61+60~ P 2d8000-60+60~ P 368000-60+60~
    V b47fff-60+61~ c67fff-60+61~ b2ffff-60+61~ VWV a87fff-60+61~ d0ffff-60+61~ a6ffff-60+61~ R d0ffff-60+61~ WSW ae7fff-60+61~ | S 9c7fff-60+61~ ae7fff-60+61~ 9affff-60+61~ SRS 907fff-60+61~ b8ffff-60+61~ 8effff-60+61~ I b8ffff-60+61~ RHRT H 847fff-60+61~ T 82ffff-60+61~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU
  stencil: |
    X = 8a~
    O = 8b~
    H = 88~
    I = 89~
    J = 8e~
    K = 8f~
    L = 8c~
    M = 8d~
    N = 82~
    P = 83~
    Q = 80~
    R = 01~
    S = 06~
    T = 87~
    U = 84~
    V = 05~
    W = 03~
    Y = 81~
    Z = 86~
    G = 0d~
    x = 00~
    o = 04~
    h = 0a~
    i = 09~
    j = 0f~
    k = 0c~
    m = 02~
    n = 07~
    p = 08~
    q = 0e~
    r = 85~
    s = 0b~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJjkGmWxRZnoV
    XOpIqKLMmPxRSToV hOHiJjkMmPQRZTor hspiqjkGmWQRSnor hspiqjkGmWxRSnoV
  source_depth: |
    X = 800000-61+60~
    O = 758000-61+60~
    H = 8d7fff-60+61~
    I = 97ffff-60+61~
    J = 680000-61+60~
    K = 5d8000-61+60~
    L = a0ffff-60+61~
    M = 7e8000-61+60~
    N = 88ffff-60+61~
    P = 500000-61+60~
    Q = 458000-60+60~
    R = afffff-60+61~
    S = a57fff-60+61~
    T = 967fff-60+61~
    U = 668000-61+60~
    V = bd7fff-60+61~
    W = c7ffff-60+61~
    H 847fff-60+61~ T 82ffff-60+61~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU K 548000-61+60~ U 530000-61+60~ KJK 488000-60+60~ 710000-61+60~ 470000-60+60~ P 710000-61+60~ JQJ 4e8000-61+60~ | Q 3c8000-60+60~ 4e8000-61+60~ 3b0000-60+60~ QPQ 308000-60+60~ 590000-61+60~ 2f0000-60+60~ 380000-60+60~ 590000-61+60~ P 2d8000-60+60~ P 368000-60+60~
    V b47fff-60+61~ c67fff-60+61~ b2ffff-60+61~ VWV a87fff-60+61~ d0ffff-60+61~ a6ffff-60+61~ R d0ffff-60+61~ WSW ae7fff-60+61~ | S 9c7fff-60+61~ ae7fff-60+61~ 9affff-60+61~ SRS 907fff-60+61~ b8ffff-60+61~ 8effff-60+61~ I b8ffff-60+61~ RHRT H 847fff-60+61~ T 82ffff-60+61~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU
  source_stencil: |
    X = 8a
    O = 8b
    H = 88
    I = 89
    J = 8e
    K = 8f
    L = 8c
    M = 8d
    N = 82
    P = 83
    Q = 80
    R = 01
    S = 06
    T = 87
    U = 84
    V = 05
    W = 03
    Y = 81
    Z = 86
    G = 0d
    . = 00
    x = 04
    o = 0a
    h = 09
    i = 0f
    j = 0c
    k = 02
    m = 07
    n = 08
    p = 0e
    q = 85
    r = 0b
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJijGkW.RZmxV
    XOnIpKLMkP.RSTxV oOHhJijMkPQRZTxq ornhpijGkWQRSmxq ornhpijGkW.RSmxV
---
schema: msaaref/1
name: copy.depth.16x.d32_float
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3f000000-120+60~
    O = 3eeb0000-120+120~
    H = 3f0d8000-60+60~
    I = 3f180000-60+60~
    J = 3ed00000-120+120~
    K = 3ebb0000-120+120~
    L = 3f210000-60+60~
    M = 3efd0000-120+120~
    N = 3f090000-60+60~
    P = 3ea00000-120+120~
    Q = 3e8b0000-120+120~
    R = 3f300000-60+60~
    S = 3f258000-60+60~
    T = 3f168000-60+60~
    U = 3ecd0000-120+120~
    V = 3f3d8000-60+60~
    W = 3f480000-60+60~
    H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU K 3ea90000-120+120~ U 3ea60000-120+120~ KJK 3e910000-120+120~ 3ee20000-120+120~ 3e8e0000-120+120~ P 3ee20000-120+120~ JQJ 3e9d0000-120+120~ | Q 3e720000-240+240~ 3e9d0000-120+120~ 3e6c0000-240+240~ QPQ 3e420000-240+240~ 3eb20000-120+120~ 3e3c0000-240+240~ 3e600000-240+240~ 3eb20000-120+120~ P 3e360000-240+240~ P 3e5a0000-240+240~
    V 3f348000-60+60~ 3f468000-60+60~ 3f330000-60+60~ VWV 3f288000-60+60~ 3f510000-60+60~ 3f270000-60+60~ R 3f510000-60+60~ WSW 3f2e8000-60+60~ | S 3f1c8000-60+60~ 3f2e8000-60+60~ 3f1b0000-60+60~ SRS 3f108000-60+60~ 3f390000-60+60~ 3f0f0000-60+60~ I 3f390000-60+60~ RHRT H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU
  source_depth: |
    X = 3f000000-120+60~
    O = 3eeb0000-120+120~
    H = 3f0d8000-60+60~
    I = 3f180000-60+60~
    J = 3ed00000-120+120~
    K = 3ebb0000-120+120~
    L = 3f210000-60+60~
    M = 3efd0000-120+120~
    N = 3f090000-60+60~
    P = 3ea00000-120+120~
    Q = 3e8b0000-120+120~
    R = 3f300000-60+60~
    S = 3f258000-60+60~
    T = 3f168000-60+60~
    U = 3ecd0000-120+120~
    V = 3f3d8000-60+60~
    W = 3f480000-60+60~
    H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU K 3ea90000-120+120~ U 3ea60000-120+120~ KJK 3e910000-120+120~ 3ee20000-120+120~ 3e8e0000-120+120~ P 3ee20000-120+120~ JQJ 3e9d0000-120+120~ | Q 3e720000-240+240~ 3e9d0000-120+120~ 3e6c0000-240+240~ QPQ 3e420000-240+240~ 3eb20000-120+120~ 3e3c0000-240+240~ 3e600000-240+240~ 3eb20000-120+120~ P 3e360000-240+240~ P 3e5a0000-240+240~
    V 3f348000-60+60~ 3f468000-60+60~ 3f330000-60+60~ VWV 3f288000-60+60~ 3f510000-60+60~ 3f270000-60+60~ R 3f510000-60+60~ WSW 3f2e8000-60+60~ | S 3f1c8000-60+60~ 3f2e8000-60+60~ 3f1b0000-60+60~ SRS 3f108000-60+60~ 3f390000-60+60~ 3f0f0000-60+60~ I 3f390000-60+60~ RHRT H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU
---
schema: msaaref/1
name: copy.depth.16x.d32_float_s8x24_uint
purpose: Every sample's depth and stencil arrive as they were.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = 3f000000-120+60~
    O = 3eeb0000-120+120~
    H = 3f0d8000-60+60~
    I = 3f180000-60+60~
    J = 3ed00000-120+120~
    K = 3ebb0000-120+120~
    L = 3f210000-60+60~
    M = 3efd0000-120+120~
    N = 3f090000-60+60~
    P = 3ea00000-120+120~
    Q = 3e8b0000-120+120~
    R = 3f300000-60+60~
    S = 3f258000-60+60~
    T = 3f168000-60+60~
    U = 3ecd0000-120+120~
    V = 3f3d8000-60+60~
    W = 3f480000-60+60~
    H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU K 3ea90000-120+120~ U 3ea60000-120+120~ KJK 3e910000-120+120~ 3ee20000-120+120~ 3e8e0000-120+120~ P 3ee20000-120+120~ JQJ 3e9d0000-120+120~ | Q 3e720000-240+240~ 3e9d0000-120+120~ 3e6c0000-240+240~ QPQ 3e420000-240+240~ 3eb20000-120+120~ 3e3c0000-240+240~ 3e600000-240+240~ 3eb20000-120+120~ P 3e360000-240+240~ P 3e5a0000-240+240~
    V 3f348000-60+60~ 3f468000-60+60~ 3f330000-60+60~ VWV 3f288000-60+60~ 3f510000-60+60~ 3f270000-60+60~ R 3f510000-60+60~ WSW 3f2e8000-60+60~ | S 3f1c8000-60+60~ 3f2e8000-60+60~ 3f1b0000-60+60~ SRS 3f108000-60+60~ 3f390000-60+60~ 3f0f0000-60+60~ I 3f390000-60+60~ RHRT H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU
  stencil: |
    X = 8a~
    O = 8b~
    H = 88~
    I = 89~
    J = 8e~
    K = 8f~
    L = 8c~
    M = 8d~
    N = 82~
    P = 83~
    Q = 80~
    R = 01~
    S = 06~
    T = 87~
    U = 84~
    V = 05~
    W = 03~
    Y = 81~
    Z = 86~
    G = 0d~
    x = 00~
    o = 04~
    h = 0a~
    i = 09~
    j = 0f~
    k = 0c~
    m = 02~
    n = 07~
    p = 08~
    q = 0e~
    r = 85~
    s = 0b~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJjkGmWxRZnoV
    XOpIqKLMmPxRSToV hOHiJjkMmPQRZTor hspiqjkGmWQRSnor hspiqjkGmWxRSnoV
  source_depth: |
    X = 3f000000-120+60~
    O = 3eeb0000-120+120~
    H = 3f0d8000-60+60~
    I = 3f180000-60+60~
    J = 3ed00000-120+120~
    K = 3ebb0000-120+120~
    L = 3f210000-60+60~
    M = 3efd0000-120+120~
    N = 3f090000-60+60~
    P = 3ea00000-120+120~
    Q = 3e8b0000-120+120~
    R = 3f300000-60+60~
    S = 3f258000-60+60~
    T = 3f168000-60+60~
    U = 3ecd0000-120+120~
    V = 3f3d8000-60+60~
    W = 3f480000-60+60~
    H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU K 3ea90000-120+120~ U 3ea60000-120+120~ KJK 3e910000-120+120~ 3ee20000-120+120~ 3e8e0000-120+120~ P 3ee20000-120+120~ JQJ 3e9d0000-120+120~ | Q 3e720000-240+240~ 3e9d0000-120+120~ 3e6c0000-240+240~ QPQ 3e420000-240+240~ 3eb20000-120+120~ 3e3c0000-240+240~ 3e600000-240+240~ 3eb20000-120+120~ P 3e360000-240+240~ P 3e5a0000-240+240~
    V 3f348000-60+60~ 3f468000-60+60~ 3f330000-60+60~ VWV 3f288000-60+60~ 3f510000-60+60~ 3f270000-60+60~ R 3f510000-60+60~ WSW 3f2e8000-60+60~ | S 3f1c8000-60+60~ 3f2e8000-60+60~ 3f1b0000-60+60~ SRS 3f108000-60+60~ 3f390000-60+60~ 3f0f0000-60+60~ I 3f390000-60+60~ RHRT H 3f048000-60+60~ T 3f030000-60+60~ HIH 3ef10000-120+120~ L 3eee0000-120+120~ XLIOIM O 3ed90000-120+120~ M 3ed60000-120+120~ OXO 3ec10000-120+120~ N 3ebe0000-120+120~ JNXKXU
  source_stencil: |
    X = 8a
    O = 8b
    H = 88
    I = 89
    J = 8e
    K = 8f
    L = 8c
    M = 8d
    N = 82
    P = 83
    Q = 80
    R = 01
    S = 06
    T = 87
    U = 84
    V = 05
    W = 03
    Y = 81
    Z = 86
    G = 0d
    . = 00
    x = 04
    o = 0a
    h = 09
    i = 0f
    j = 0c
    k = 02
    m = 07
    n = 08
    p = 0e
    q = 85
    r = 0b
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJijGkW.RZmxV
    XOnIpKLMkP.RSTxV oOHhJijMkPQRZTxq ornhpijGkWQRSmxq ornhpijGkW.RSmxV
---
schema: msaaref/1
name: copy.family.16x
purpose: A copy within a typeless family moves the bits, and converts nothing.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7c-1~:ff~:cb+1~:ff~
    O = ff~:ff~:cb+1~:ff~
    H = 7c-1~:aa~:cb+1~:ff~
    I = ff~:aa~:cb+1~:ff~
    J = 7c-1~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 7c-1~:aa~:ff~:ff~
    M = ff~:aa~:ff~:ff~
    N = 7c-1~:ff~:cb+1~:cc~
    P = ff~:ff~:cb+1~:cc~
    Q = 7c-1~:aa~:cb+1~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 7c-1~:aa~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:aa~:cb+1~:cc~
    Z = 7c-1~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:aa~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 7c-1:ff:cb+1:ff
    O = ff:ff:cb+1:ff
    H = 7c-1:aa:cb+1:ff
    I = ff:aa:cb+1:ff
    J = 7c-1:ff:ff:ff
    K = ff:ff:ff:ff
    L = 7c-1:aa:ff:ff
    M = ff:aa:ff:ff
    N = 7c-1:ff:cb+1:cc
    P = ff:ff:cb+1:cc
    Q = 7c-1:aa:cb+1:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 7c-1:aa:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:aa:cb+1:cc
    Z = 7c-1:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:aa:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.resource.16x
purpose: CopyResource moves every sample.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
  source_depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.resource_array.16x
purpose: CopyResource reaches the last slice too.
sections: ["5.6.3"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resource}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
  source_depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.to_slice.16x
purpose: A slice of one texture goes to another slice of a second.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.then_test.16x
purpose: Copied depth decides a later draw, for each sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        blend: {write_mask: 0x0}
        vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.4921875]}, {pixel: [3.984375, -0.015625, 0.4921875]}, {pixel: [-0.015625, 1.984375, 0.4921875]}, {pixel: [3.984375, 1.984375, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:66~:ff~:ff~
    H = ff~:ff~:99~:cc~
    I = ff~:ff~:ff~:cc~
    J = 33~:ff~:99~:ff~
    K = ff~:ff~:99~:ff~
    L = ff~:66~:99~:ff~
    M = 33~:ff~:ff~:ff~
    N = 33~:66~:ff~:ff~
    P = ff~:ff~:00~:00~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:ff~:00~
    S = 33~:66~:99~:ff~
    T = ff~:ff~:ff~:ff~
    U = ff~:00~:ff~:ff~
    V = 33~:ff~:99~:cc~
    W = 00~:00~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = 00~:00~:ff~:00~
    x = 00~:ff~:00~:ff~
    o = ff~:00~:00~:ff~
    h = 00~:00~:ff~:ff~
    i = 00~:ff~:00~:00~
    j = ff~:00~:00~:00~
    k = ff~:ff~:ff~:00~
    m = ff~:ff~:00~:ff~
    n = 00~:ff~:ff~:ff~
    XXXXXXXOXHXXXIXX JKXLMXNOXPQXXIXR JKSLMTNUVPWYZIGR xKSoMThUiPWjZkGR
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXUXPXXXkXX xmXonXhUXPWXXkXR
  depth: |
    X = 7e00-1
    O = 7880-1~
    H = 7700-1~
    I = 7580-1~
    J = 6c80-1~
    K = 6b00-1~
    L = 6080-1~
    M = 5f00-1~
    N = 6800-1~
    P = 5d80-1~
    Q = 6680-1~
    R = 5480-1~
    S = 5300-1~
    T = 4880-1~
    U = 7100-1~
    V = 4700-1~
    W = 5000-1~
    Y = 4580-1~
    Z = 4e80-1~
    G = 3c80-1~
    x = 3b00-1~
    o = 3080-1~
    h = 5900-1~
    i = 2f00-1~
    j = 3800-1~
    k = 2d80-1~
    m = 3680-1~
    XXXXXXXOXHXXXIXX IJXKIXILXMNXXPXQ PRQSPNPTUVWUNYNZ YGZxYWYohijhWkWm
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXOXHXXXIXX IJXKIXILXMNXXPXQ
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
  source_depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.then_blend.16x
purpose: A later draw blends with each copied sample.
sections: ["5.6.2"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
expect:
  color: |
    X = 33~:ff~:99~:00
    O = ff~:ff~:99~:00
    H = 33~:99~:99~:00
    I = ff~:99~:99~:00
    J = 33~:ff~:ff~:00
    K = ff~:ff~:ff~:00
    L = 33~:99~:ff~:00
    M = ff~:99~:ff~:00
    N = ff~:00~:00~:00~
    P = 00~:ff~:ff~:00~
    Q = ff~:00~:ff~:00~
    R = ff~:ff~:00~:00~
    S = ff~:00~:ff~:ff~
    T = 00~:00~:00~:00~
    U = 00~:00~:ff~:00~
    V = 00~:ff~:00~:ff~
    W = ff~:00~:00~:ff~
    Y = ff~:ff~:ff~:ff~
    Z = 00~:00~:ff~:ff~
    G = 00~:ff~:00~:00~
    x = ff~:ff~:ff~:00~
    o = 00~:00~:00~:ff~
    h = 00~:ff~:ff~:ff~
    i = ff~:ff~:00~:ff~
    XOHIJKLMXOHNPKLQ XOHIJKLMXRHIJKLQ XOHIJKLSXRTIJKUQ VOHWJYZSGRTNJxUQ
    XOoIhKLMGOTNPKUQ VOHWJYZMGOHNJKUM VioWhYZSGRHNPxUM VioWhYZSGRTNPxUQ
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.slice.16x
purpose: One slice is copied to another of the same texture.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.other_slice.16x
purpose: A copy leaves the slices that it does not name.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
expect:
  color: |
    X = 00:00:ff:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    . = 0000
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: copy.before_clear.16x
purpose: A later clear of the slice that was read does not reach the copy.
sections: ["5.6.2.1"]
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM, array_size: 3, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, slice: 1}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      slice: 1
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      slice: 1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      blend: {write_mask: 0x0}
      slice: 1
      vertices: [{pixel: [-1, -0.5, 0.5]}, {pixel: [4, -0.5, 0.03125]}, {pixel: [-1, 2, 0.96875]}, {pixel: [4, 2, 0.5]}]
  - clear: {color: [0, 0, 1, 1], depth: 0}
  - copy: {from_slice: 1, slice: 2}
  - clear: {color: [1, 0, 0, 1], depth: 1, slice: 1}
expect:
  color: |
    X = 33~:ff~:99~:ff~
    O = ff~:ff~:99~:ff~
    H = 33~:66~:99~:ff~
    I = ff~:66~:99~:ff~
    J = 33~:ff~:ff~:ff~
    K = ff~:ff~:ff~:ff~
    L = 33~:66~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = 33~:ff~:99~:cc~
    P = ff~:ff~:99~:cc~
    Q = 33~:66~:99~:cc~
    R = ff~:00~:00~:00~
    S = 00~:ff~:ff~:00~
    T = ff~:ff~:ff~:cc~
    U = 33~:66~:ff~:cc~
    V = ff~:00~:ff~:00~
    W = ff~:ff~:00~:00~
    Y = ff~:66~:99~:cc~
    Z = 33~:ff~:ff~:cc~
    G = ff~:00~:ff~:ff~
    x = 00~:00~:00~:00~
    o = 00~:00~:ff~:00~
    h = 00~:ff~:00~:ff~
    i = ff~:00~:00~:ff~
    j = 00~:00~:ff~:ff~
    k = 00~:ff~:00~:00~
    m = ff~:ff~:ff~:00~
    n = 00~:00~:00~:ff~
    p = 00~:ff~:ff~:ff~
    q = ff~:66~:ff~:cc~
    r = ff~:ff~:00~:ff~
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNWxYZToV hOHiJKjGkWxRZmoV
    XOnIpKLMkPxRSToV hOHiJKjMkPQRZToq hrnipKjGkWQRSmoq hrnipKjGkWxRSmoV
  depth: |
    X = 8000-1~
    O = 7580-1~
    H = 8d7f+1~
    I = 97ff+1~
    J = 6800-1~
    K = 5d80-1~
    L = a0ff+1~
    M = 7e80-1~
    N = 88ff+1~
    P = 5000-1~
    Q = 4580-1~
    R = afff+1~
    S = a57f+1~
    T = 967f+1~
    U = 6680-1~
    V = bd7f+1~
    W = c7ff+1~
    H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU K 5480-1~ U 5300-1~ KJK 4880-1~ 7100-1~ 4700-1~ P 7100-1~ JQJ 4e80-1~ | Q 3c80-1~ 4e80-1~ 3b00-1~ QPQ 3080-1~ 5900-1~ 2f00-1~ 3800-1~ 5900-1~ P 2d80-1~ P 3680-1~
    V b47f+1~ c67f+1~ b2ff+1~ VWV a87f+1~ d0ff+1~ a6ff+1~ R d0ff+1~ WSW ae7f+1~ | S 9c7f+1~ ae7f+1~ 9aff+1~ SRS 907f+1~ b8ff+1~ 8eff+1~ I b8ff+1~ RHRT H 847f+1~ T 82ff+1~ HIH 7880-1~ L 7700-1~ XLIOIM O 6c80-1~ M 6b00-1~ OXO 6080-1~ N 5f00-1~ JNXKXU
---
schema: msaaref/1
name: copy.resolve.16x.color
purpose: A resolve into a target is there for a later draw to blend with.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
        blend: {write_mask: 0x1}
        sample_mask: 0xaaaa
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
        blend: {write_mask: 0x2}
        sample_mask: 0x3333
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
        blend: {write_mask: 0x4}
        sample_mask: 0xf0f0
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
        blend: {write_mask: 0x8}
        sample_mask: 0xff
        vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    96~:d9~:c2+1~:00 99~:df~:c2+1~:00 93~:99~:b9~:b3-1~ 89~:86~:93~:8c~
    86~:c6~:a6~:00 8c~:cc~:a6~:00 83~:8c~:89~:99~ 80-1~:80-1~:80-1~:80-1~
  source_color: |
    X = 33:ff:99:ff
    O = ff:ff:99:ff
    H = 33:66:99:ff
    I = ff:66:99:ff
    J = 33:ff:ff:ff
    K = ff:ff:ff:ff
    L = 33:66:ff:ff
    M = ff:66:ff:ff
    N = 33:ff:99:cc
    P = ff:ff:99:cc
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:00:ff:ff
    . = 00:00:00:00
    x = 00:00:ff:00
    o = 00:ff:00:ff
    h = ff:00:00:ff
    i = 00:00:ff:ff
    j = 00:ff:00:00
    k = ff:ff:ff:00
    m = 00:00:00:ff
    n = 00:ff:ff:ff
    p = ff:66:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
---
schema: msaaref/1
name: copy.resolve.16x.d16_unorm
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [-0.015625, -0.015625, 0.25]}, {pixel: [1.984375, -0.015625, 0.25]}, {pixel: [-0.015625, 1.984375, 0.25]}, {pixel: [1.984375, 1.984375, 0.25]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [1.984375, -0.015625, 0.75]}, {pixel: [3.984375, -0.015625, 0.75]}, {pixel: [1.984375, 0.984375, 0.75]}, {pixel: [3.984375, 0.984375, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 4000~
    O = bfff~
    H = ffff~
    X X O O
    X X H H
  source_depth: |
    X = 4000
    O = bfff
    H = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX HHHHHHHHHHHHHHHH HHHHHHHHHHHHHHHH
---
schema: msaaref/1
name: copy.resolve.16x.d32_float
purpose: Typeless depth resolves as a colour format, and then decides a draw. Games need that, although the specification resolves only render targets.
sections: ["5.6.6"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT}
  steps:
    - clear: {depth: 1}
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [-0.015625, -0.015625, 0.25]}, {pixel: [1.984375, -0.015625, 0.25]}, {pixel: [-0.015625, 1.984375, 0.25]}, {pixel: [1.984375, 1.984375, 0.25]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [1.984375, -0.015625, 0.75]}, {pixel: [3.984375, -0.015625, 0.75]}, {pixel: [1.984375, 0.984375, 0.75]}, {pixel: [3.984375, 0.984375, 0.75]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.375}
  - copy: {method: resolve}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X O O
    X X O O
  depth: |
    X = 3e800000~
    O = 3f400000~
    H = 3f800000~
    X X O O
    X X H H
  source_depth: |
    X = 3e800000
    O = 3f400000
    H = 3f800000
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX HHHHHHHHHHHHHHHH HHHHHHHHHHHHHHHH
