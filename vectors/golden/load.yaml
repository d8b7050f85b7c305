---
schema: msaaref/1
name: load.each.1x.r8g8b8a8_unorm
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.1x.r8g8b8a8_unorm_srgb
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 7c-2+1:aa-1+1:cb-1+2:cc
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
name: load.each.1x.r16g16b16a16_float
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.1x.r8g8b8a8_uint
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.1x.d16_unorm
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
  source_depth: |
    8bff+1~ 7400-1~ 5c00-1~ 4400-1~
    bbff+1~ a3ff+1~ 8bff+1~ 7400-1~
---
schema: msaaref/1
name: load.each.1x.d24_unorm_s8_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    8bffff-56+58~ 740000-57+56~ 5c0000-57+56~ 440000-57+56~
    bbffff-56+57~ a3ffff-56+57~ 8bffff-56+58~ 740000-57+56~
  stencil: |
    . = 00
    . . . .
    . . . .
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
name: load.stencil.1x.d24_unorm_s8_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 80
    . = 00
    X X X X
    X X . .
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
name: load.each.1x.d32_float
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: load.each.1x.d32_float_s8x24_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  stencil: |
    . = 00
    . . . .
    . . . .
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
name: load.stencil.1x.d32_float_s8x24_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 80
    . = 00
    X X X X
    X X . .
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
name: load.color.1x.s0
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.depth.1x.s0
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: load.missing.1x
purpose: Channels that the format lacks load as 0, and alpha as 1.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, color: R8G8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:00:ff
    O = 00:00:00:ff
    X X X X
    X X O O
  source_color: |
    X = 33:66
    . = 00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: load.slice.1x
purpose: A load reads the slice that its address names.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM, array_size: 3, slice: 2}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.outside.1x
purpose: Beyond the texture a load gives zero.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
        color: [0.2, 0.4, 0.6, 0.8]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [8, 4, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X . . . .
    X X . . . . . .
    . *8
    *2
  source_color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X X
    X X . .
---
schema: msaaref/1
name: load.min.1x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.min.1x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: load.max.1x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.max.1x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: load.mean.1x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.mean.1x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
  source_depth: |
    3f0c0000-56+56~ 3ee80000-113+113~ 3eb80000-113+113~ 3e880000-113+113~
    3f3c0000-56+56~ 3f240000-56+56~ 3f0c0000-56+56~ 3ee80000-113+113~
---
schema: msaaref/1
name: load.bits.1x
purpose: A loaded integer keeps its 32 bits, also on the way to a signed target.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, color: R32_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        shader: {output: [4294967294, 0, 0, 0]}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = fffffffe
    . = 00000000
    X X X X
    X X . .
  source_color: |
    X = fffffffe
    . = 00000000
    X X X X
    X X . .
---
schema: msaaref/1
name: load.round_trip.1x
purpose: A 24-bit depth that is loaded, and written again, keeps its code.
sections: ["19.1.2", "22.4.7"]
source:
  target: {width: 4, height: 2, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.4448128]}, {pixel: [1, 0, 0.4448128]}, {pixel: [0, 2, 0.4448128]}, {pixel: [1, 2, 0.4448128]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1, 0, 0.44481286]}, {pixel: [2, 0, 0.44481286]}, {pixel: [1, 2, 0.44481286]}, {pixel: [2, 2, 0.44481286]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.44481292]}, {pixel: [3, 0, 0.44481292]}, {pixel: [2, 2, 0.44481292]}, {pixel: [3, 2, 0.44481292]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3, 0, 0.44481298]}, {pixel: [4, 0, 0.44481298]}, {pixel: [3, 2, 0.44481298]}, {pixel: [4, 2, 0.44481298]}]
target: {width: 4, height: 2, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    X O H I
    X O H I
  stencil: |
    . = 00
    . . . .
    . . . .
  source_depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    X O H I
    X O H I
  source_stencil: |
    . = 00
    . . . .
    . . . .
---
schema: msaaref/1
name: load.size.1x.plain
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: [source_size.x, source_size.y, 0, source_size.w]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:00:01
  source_color: |
    . = 00:00:00:00
    . *8
    *4
---
schema: msaaref/1
name: load.size.1x.array
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, color: R8G8B8A8_UNORM, array_size: 3}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: source_size}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:03~:01
  source_color: |
    . = 00:00:00:00
    . *8
    *4
---
schema: msaaref/1
name: load.each.2x.r8g8b8a8_unorm
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.each.2x.r8g8b8a8_unorm_srgb
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 7c-2+1:aa-1+1:cb-1+2:cc
    O = ff:aa-1+1:cb-1+2:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_color: |
    X = 7c-1:aa:cb+1:cc
    O = ff:aa:cb+1:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.each.2x.r16g16b16a16_float
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 3266:3666:38cc:3a66
    O = 3c00:3666:38cc:3a66
    . = 0000:0000:0000:0000
    H = 3c00:0000:0000:0000
    XO XO XO .H
    XH .O .H .H
  source_color: |
    X = 3266:3666:38cc:3a66
    O = 3c00:3666:38cc:3a66
    . = 0000:0000:0000:0000
    H = 3c00:0000:0000:0000
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.each.2x.r8g8b8a8_uint
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 28:50:78:a0
    O = c8:50:78:a0
    . = 00:00:00:00
    H = c8:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_color: |
    X = 28:50:78:a0
    O = c8:50:78:a0
    . = 00:00:00:00
    H = c8:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.each.2x.d16_unorm
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
  source_depth: |
    91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~ | 6200-1~ 5600-1~ | 4a00-1~ 3e00-1~
    c1ff+1~ b5ff+1~ | a9ff+1~ 9dff+1~ | 91ff+1~ 85ff+1~ | 7a00-1~ 6e00-1~
---
schema: msaaref/1
name: load.each.2x.d24_unorm_s8_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    91ffff-56+58~ 85ffff-56+58~ | 7a0000-57+56~ 6e0000-57+56~ | 620000-57+56~ 560000-57+56~ | 4a0000-57+56~ 3e0000-57+56~
    c1ffff-56+57~ b5ffff-56+57~ | a9ffff-56+57~ 9dffff-56+57~ | 91ffff-56+58~ 85ffff-56+58~ | 7a0000-57+56~ 6e0000-57+56~
  stencil: |
    . = 00
    .. .. .. ..
    .. .. .. ..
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
name: load.stencil.2x.d24_unorm_s8_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 2, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 80
    O = 81
    . = 00
    H = 01
    XO XO XO .H
    XH .O .H .H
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
name: load.each.2x.d32_float
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.each.2x.d32_float_s8x24_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
  stencil: |
    . = 00
    .. .. .. ..
    .. .. .. ..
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
name: load.stencil.2x.d32_float_s8x24_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 2, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 80
    O = 81
    . = 00
    H = 01
    XO XO XO .H
    XH .O .H .H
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
name: load.color.2x.s0
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X .
    X . . .
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.depth.2x.s0
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f120000-56+56~ 3ef40000-113+113~ 3ec40000-113+113~ 3e940000-113+113~
    3f420000-56+56~ 3f2a0000-56+56~ 3f120000-56+56~ 3ef40000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.color.2x.s1
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:cc
    O = ff:00:00:00
    X X X O
    O X O O
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.depth.2x.s1
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 1}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f060000-56+56~ 3edc0000-113+113~ 3eac0000-113+113~ 3e780000-225+225~
    3f360000-56+56~ 3f1e0000-56+56~ 3f060000-56+56~ 3edc0000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.missing.2x
purpose: Channels that the format lacks load as 0, and alpha as 1.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 2, color: R8G8_UNORM}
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:00:ff
    O = ff:66:00:ff
    H = 00:00:00:ff
    I = ff:00:00:ff
    XO XO XO HI
    XI HO HI HI
  source_color: |
    X = 33:66
    O = ff:66
    . = 00:00
    H = ff:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.slice.2x
purpose: A load reads the slice that its address names.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.outside.2x
purpose: Beyond the texture a load gives zero.
sections: ["22.4.7"]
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
target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [8, 4, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    X X X . . . . .
    X . . . . . . .
    . *8
    *2
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.min.2x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    O = 33:00:00:00
    X X X .
    O . . .
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.min.2x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f060000-56+56~ 3edc0000-113+113~ 3eac0000-113+113~ 3e780000-225+225~
    3f360000-56+56~ 3f1e0000-56+56~ 3f060000-56+56~ 3edc0000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.max.2x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:cc
    O = ff:00:00:00
    X X X O
    X X O O
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.max.2x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f120000-56+56~ 3ef40000-113+113~ 3ec40000-113+113~ 3e940000-113+113~
    3f420000-56+56~ 3f2a0000-56+56~ 3f120000-56+56~ 3ef40000-113+113~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.mean.2x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 99~:66~:99~:cc~
    O = 80-1~:00~:00~:00~
    H = 99~:33~:4d-1~:66~
    I = 80-1~:33~:4d-1~:66~
    X X X O
    H I O O
  source_color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    . = 00:00:00:00
    H = ff:00:00:00
    XO XO XO .H
    XH .O .H .H
---
schema: msaaref/1
name: load.mean.2x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-58+58~ 3ee80000-117+117~ 3eb80000-116+116~ 3e880000-115+115~
    3f3c0000-59+59~ 3f240000-59+59~ 3f0c0000-58+58~ 3ee80000-117+117~
  source_depth: |
    3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~ | 3ec40000-113+113~ 3eac0000-113+113~ | 3e940000-113+113~ 3e780000-225+225~
    3f420000-56+56~ 3f360000-56+56~ | 3f2a0000-56+56~ 3f1e0000-56+56~ | 3f120000-56+56~ 3f060000-56+56~ | 3ef40000-113+113~ 3edc0000-113+113~
---
schema: msaaref/1
name: load.bits.2x
purpose: A loaded integer keeps its 32 bits, also on the way to a signed target.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 2, color: R32_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        shader: {output: [4294967294, 0, 0, 0]}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, samples: 2, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = fffffffe
    . = 00000000
    XX XX XX ..
    X. .X .. ..
  source_color: |
    X = fffffffe
    . = 00000000
    XX XX XX ..
    X. .X .. ..
---
schema: msaaref/1
name: load.round_trip.2x
purpose: A 24-bit depth that is loaded, and written again, keeps its code.
sections: ["19.1.2", "22.4.7"]
source:
  target: {width: 4, height: 2, samples: 2, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.4448128]}, {pixel: [1, 0, 0.4448128]}, {pixel: [0, 2, 0.4448128]}, {pixel: [1, 2, 0.4448128]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1, 0, 0.44481286]}, {pixel: [2, 0, 0.44481286]}, {pixel: [1, 2, 0.44481286]}, {pixel: [2, 2, 0.44481286]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.44481292]}, {pixel: [3, 0, 0.44481292]}, {pixel: [2, 2, 0.44481292]}, {pixel: [3, 2, 0.44481292]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3, 0, 0.44481298]}, {pixel: [4, 0, 0.44481298]}, {pixel: [3, 2, 0.44481298]}, {pixel: [4, 2, 0.44481298]}]
target: {width: 4, height: 2, samples: 2, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XX OO HH II
    XX OO HH II
  stencil: |
    . = 00
    .. .. .. ..
    .. .. .. ..
  source_depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XX OO HH II
    XX OO HH II
  source_stencil: |
    . = 00
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: load.size.2x.plain
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: [source_size.x, source_size.y, 0, source_size.w]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:00:02
  source_color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: load.size.2x.array
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM, array_size: 3}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: source_size}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:03~:02
  source_color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: load.each.4x.r8g8b8a8_unorm
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.4x.r8g8b8a8_unorm_srgb
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 7c-2+1:ff:cb-1+2:cc
    O = ff:ff:cb-1+2:cc
    . = 00:00:00:00
    H = ff:aa-1+1:cb-1+2:cc
    I = 7c-2+1:aa-1+1:cb-1+2:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = ff:00:00:00
    XO.H XOIH JOIH JKIL
    XO.H XKIL JK.L JK.L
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
name: load.each.4x.r16g16b16a16_float
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.4x.r8g8b8a8_uint
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.4x.d16_unorm
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.4x.d24_unorm_s8_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 7d0000-57+56~
    O = 9affff-56+57~
    H = 650000-57+56~
    I = 82ffff-56+58~
    J = 4d0000-57+56~
    K = 6b0000-57+56~
    L = 350000-57+56~
    M = 530000-57+56~
    N = acffff-56+57~
    P = caffff-56+57~
    Q = 94ffff-56+58~
    R = b2ffff-56+57~
    XXOO HHII JJKK LLMM
    NNPP QQRR XXOO HHII
  stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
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
name: load.stencil.4x.d24_unorm_s8_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.4x.d32_float
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.4x.d32_float_s8x24_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
    . = 00
    .... .... .... ....
    .... .... .... ....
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
name: load.stencil.4x.d32_float_s8x24_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.color.4x.s0
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:ff:99:cc
    O = 00:ff:00:00
    X X O O
    X X O O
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
name: load.depth.4x.s0
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3efa0000-113+113~ 3eca0000-113+113~ 3e9a0000-113+113~ 3e540000-225+225~
    3f2d0000-56+56~ 3f150000-56+56~ 3efa0000-113+113~ 3eca0000-113+113~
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
name: load.color.4x.s3
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 3}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:cc
    O = ff:00:00:00
    X X X O
    X O O O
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
name: load.depth.4x.s3
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 3}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f1b0000-56+56~ 3f030000-56+56~ 3ed60000-113+113~ 3ea60000-113+113~
    3f4b0000-56+56~ 3f330000-56+56~ 3f1b0000-56+56~ 3f030000-56+56~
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
name: load.missing.4x
purpose: Channels that the format lacks load as 0, and alpha as 1.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 4, color: R8G8_UNORM}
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = ff:ff:00:ff
    H = 00:00:00:ff
    I = ff:66:00:ff
    J = 33:66:00:ff
    K = 00:ff:00:ff
    L = ff:00:00:ff
    XOHI XOJI KOJI KOJL
    XOHI XOJL KOHL KOHL
  source_color: |
    X = 33:ff
    O = ff:ff
    . = 00:00
    H = ff:66
    I = 33:66
    J = 00:ff
    K = ff:00
    XO.H XOIH JOIH JOIK
    XO.H XOIK JO.K JO.K
---
schema: msaaref/1
name: load.slice.4x
purpose: A load reads the slice that its address names.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.outside.4x
purpose: Beyond the texture a load gives zero.
sections: ["22.4.7"]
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
target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [8, 4, 0.5]}]
expect:
  color: |
    X = 33:ff:99:cc
    O = 00:ff:00:00
    . = 00:00:00:00
    X X O O . . . .
    *2
    . *8
    *2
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
name: load.min.4x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 33:66:99:cc
    O = 00:66:00:00
    H = 33:00:00:00
    . X O .
    . H . .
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
name: load.min.4x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X X X
    O O X X
  depth: |
    3efa0000-113+113~ 3eca0000-113+113~ 3e9a0000-113+113~ 3e540000-225+225~
    3f2d0000-56+56~ 3f150000-56+56~ 3efa0000-113+113~ 3eca0000-113+113~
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
name: load.max.4x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:99:cc
    O = ff:ff:00:00
    X X X X
    X X O O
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
name: load.max.4x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X X O O
    X X X X
  depth: |
    3f1b0000-56+56~ 3f030000-56+56~ 3ed60000-113+113~ 3ea60000-113+113~
    3f4b0000-56+56~ 3f330000-56+56~ 3f1b0000-56+56~ 3f030000-56+56~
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
name: load.mean.4x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    8c~:99~:73~:99~ 99~:b3-1~:99~:cc~ 8c~:b3-1~:73~:99~ 8c~:99~:26~:33~
    8c~:99~:73~:99~ 99~:99~:4d-1~:66~ 80-1~:80-1~:00~:00~ 80-1~:80-1~:00~:00~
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
name: load.mean.4x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-60+60~ 3ee80000-118+118~ 3eb80000-117+117~ 3e880000-116+116~
    3f3c0000-60+60~ 3f240000-60+60~ 3f0c0000-60+60~ 3ee80000-118+118~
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
name: load.bits.4x
purpose: A loaded integer keeps its 32 bits, also on the way to a signed target.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 4, color: R32_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        shader: {output: [4294967294, 0, 0, 0]}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = fffffffe
    . = 00000000
    XX.X XXXX .XXX ..X.
    XX.X X.X. .... ....
  source_color: |
    X = fffffffe
    . = 00000000
    XX.X XXXX .XXX ..X.
    XX.X X.X. .... ....
---
schema: msaaref/1
name: load.round_trip.4x
purpose: A 24-bit depth that is loaded, and written again, keeps its code.
sections: ["19.1.2", "22.4.7"]
source:
  target: {width: 4, height: 2, samples: 4, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.4448128]}, {pixel: [1, 0, 0.4448128]}, {pixel: [0, 2, 0.4448128]}, {pixel: [1, 2, 0.4448128]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1, 0, 0.44481286]}, {pixel: [2, 0, 0.44481286]}, {pixel: [1, 2, 0.44481286]}, {pixel: [2, 2, 0.44481286]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.44481292]}, {pixel: [3, 0, 0.44481292]}, {pixel: [2, 2, 0.44481292]}, {pixel: [3, 2, 0.44481292]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3, 0, 0.44481298]}, {pixel: [4, 0, 0.44481298]}, {pixel: [3, 2, 0.44481298]}, {pixel: [4, 2, 0.44481298]}]
target: {width: 4, height: 2, samples: 4, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXX OOOO HHHH IIII
    XXXX OOOO HHHH IIII
  stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
  source_depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXX OOOO HHHH IIII
    XXXX OOOO HHHH IIII
  source_stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: load.size.4x.plain
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: [source_size.x, source_size.y, 0, source_size.w]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:00:04
  source_color: |
    . = 00:00:00:00
    .... *8
    *4
---
schema: msaaref/1
name: load.size.4x.array
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 4, color: R8G8B8A8_UNORM, array_size: 3}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: source_size}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:03~:04
  source_color: |
    . = 00:00:00:00
    .... *8
    *4
---
schema: msaaref/1
name: load.in_turn.4x.r8g8b8a8_unorm_srgb
purpose: Samples 0, 2 and 3, the least, the greatest and any mean or offset are loaded in turn, also beyond the edges. Each result is kept as a resolved plane.
sections: ["22.4.7"]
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
target: {width: 26, height: 9, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 3}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: max, load_offset: [-9, -2]}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    H = 38c7-7+20:0000:3c00:3c00
    . *26
    *2
    . *9 X *8 O *8 H
    *6
    . *26
  resolved1: |
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    . = 0000:0000:0000:0000
    X *8 O *12 . *6
    *6
    . *26
    *3
  resolved2: |
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    H = 0000:0000:3c00:0000
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved3: |
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    . = 0000:0000:0000:0000
    X *8 O *12 . *6
    *6
    . *26
    *3
  resolved4: |
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    H = 0000:0000:3273-43+14:0000
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved5: |
    X = 3273-43+14:0000:3a64-8+8:3666
    O = 38c7-7+20:0000:3273-43+14:3c00
    H = 38c7-7+20:0000:3c00:3c00
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved: |
    X = 3273-43+14~:0000~:3a64-8+8~:3666~
    O = 38c7-7+20~:0000~:3273-43+14~:3c00~
    H = 372a-10+31~:0000~:366b-16+5~:3a00~
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  source_color: |
    X = 7c-1:00:e7:66
    O = cb+1:00:7c-1:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.in_turn.4x.r8g8b8a8_snorm
purpose: Samples 0, 2 and 3, the least, the greatest and any mean or offset are loaded in turn, also beyond the edges. Each result is kept as a resolved plane.
sections: ["22.4.7"]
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
target: {width: 26, height: 9, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 3}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
expect:
  color: |
    X = 324c+65~:b8c9~:3a6c-16~:366c~
    O = 38c9~:b66c~:324c+65~:3c00~
    H = 3664-8~:b804+5~:365c+24~:3a00~
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved1: |
    X = 324c+65:b8c9:3a6c-16:366c
    O = 38c9:b66c:324c+65:3c00
    . = 0000:0000:0000:0000
    X *8 O *12 . *6
    *6
    . *26
    *3
  resolved2: |
    X = 324c+65:b8c9:3a6c-16:366c
    O = 38c9:b66c:324c+65:3c00
    H = b24c-65:ba6c+16:3c00:0000
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved3: |
    X = 324c+65:b8c9:3a6c-16:366c
    O = 38c9:b66c:324c+65:3c00
    . = 0000:0000:0000:0000
    X *8 O *12 . *6
    *6
    . *26
    *3
  resolved4: |
    X = 324c+65:b8c9:3a6c-16:366c
    O = 38c9:b66c:324c+65:3c00
    H = b24c-65:ba6c+16:324c+65:0000
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved: |
    X = 324c+65:b8c9:3a6c-16:366c
    O = 38c9:b66c:324c+65:3c00
    H = 38c9:b66c:3c00:3c00
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  source_color: |
    X = 19+1:b4:66-1:33
    O = 4c:cd:19+1:7f
    H = e7-1:9a+1:7f:00
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.in_turn.4x.r16g16b16a16_float
purpose: Samples 0, 2 and 3, the least, the greatest and any mean or offset are loaded in turn, also beyond the edges. Each result is kept as a resolved plane.
sections: ["22.4.7"]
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
target: {width: 26, height: 9, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, sample: 3}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
expect:
  color: |
    X = 3266:b8cc:3a66:3666
    O = 38cc:b666:3a66:3c00
    H = 38cc:b666:4000:3c00
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  resolved1: |
    X = 3266:b8cc:3a66:3666
    O = 38cc:b666:3266:3c00
    . = 0000:0000:0000:0000
    X *8 O *12 . *6
    *6
    . *26
    *3
  resolved2: |
    X = 3266:b8cc:3a66:3666
    O = b266:ba66:4000:0000
    . = 0000:0000:0000:0000
    X *16 O *4 . *6
    *6
    . *26
    *3
  resolved3: |
    X = 3266:b8cc:3a66:3666
    . = 0000:0000:0000:0000
    X *20 . *6
    *6
    . *26
    *3
  resolved: |
    X = 3266:b8cc:3a66:3666
    O = 3266:b8cc:3266:3666
    H = b266:ba66:3266:0000
    . = 0000:0000:0000:0000
    X *8 O *8 H *4 . *6
    *6
    . *26
    *3
  source_color: |
    X = 3266:b8cc:3a66:3666
    O = 38cc:b666:3266:3c00
    H = b266:ba66:4000:0000
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: load.in_turn.4x.r32g32_uint
purpose: Samples 0, 2 and 3, the least, the greatest and any mean or offset are loaded in turn, also beyond the edges. Each result is kept as a resolved plane.
sections: ["22.4.7"]
source:
  target: {width: 20, height: 6, samples: 4, color: R32G32_UINT}
  steps:
    - clear: {color: [100, 1, 0, 2]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        shader: {interpolation: constant}
        color: [2147483648, 4294967040, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [4294967040, 1, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 26, height: 9, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load_uint * 5.9604645e-08, sample: 0}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_uint * 5.9604645e-08, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_uint * 5.9604645e-08, sample: 3}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_uint * 5.9604645e-08, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_uint * 5.9604645e-08, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [78, 0, 0]}, {pixel: [0, 27, 0]}]
expect:
  color: |
    X = 0064:0001:0000:0001
    O = 5800:5bff:0000:0001
    H = 5bff:5bff:0000:0001
    I = 0000:0000:0000:0001
    X *8 O *8 H *4 I *6
    *6
    I *26
    *3
  resolved1: |
    X = 0064:0001:0000:0001
    O = 5800:5bff:0000:0001
    H = 0000:0000:0000:0001
    X *8 O *12 H *6
    *6
    H *26
    *3
  resolved2: |
    X = 0064:0001:0000:0001
    O = 5bff:0001:0000:0001
    H = 0000:0000:0000:0001
    X *16 O *4 H *6
    *6
    H *26
    *3
  resolved3: |
    X = 0064:0001:0000:0001
    O = 0000:0000:0000:0001
    X *20 O *6
    *6
    O *26
    *3
  resolved: |
    X = 0064:0001:0000:0001
    O = 0000:0000:0000:0001
    X *20 O *6
    *6
    O *26
    *3
  source_color: |
    X = 00000064:00000001
    O = 80000000:ffffff00
    H = ffffff00:00000001
    XXXX *8 OXXX *8 OXHX *4
    *6
---
schema: msaaref/1
name: load.planes.4x.color_first.resolved
purpose: Colour, depth and stencil are loaded and the colour is resolved, in turn from this one on. Each result is kept as a resolved plane.
sections: ["22.4.7"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4], depth: 0.75, stencil: 90}
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_depth, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: [load_stencil * 0.003921569, 0, 0, 0], sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - copy: {method: resolve}
expect:
  color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 73~:00:66~:bf~
    X *8 O *8 H *4
    *6
  resolved1: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    X *8 O *8 H *4
    *6
  resolved2: |
    X = bf:bf:bf:bf
    O = 60:60:60:60
    H = 20:20:20:20
    X *8 O *8 H *4
    *6
  resolved: |
    X = 5a:00:00:00
    O = 5b:00:00:00
    H = 5c:00:00:00
    X *8 O *8 H *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_depth: |
    X = bfffff+1
    O = 600000-1
    H = 200000
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_stencil: |
    X = 5a
    O = 5b
    H = 5c
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.planes.4x.depth_first.resolved
purpose: Colour, depth and stencil are loaded and the colour is resolved, in turn from this one on. Each result is kept as a resolved plane.
sections: ["22.4.7"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4], depth: 0.75, stencil: 90}
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load_depth, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: [load_stencil * 0.003921569, 0, 0, 0], sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - copy: {method: resolve}
  - resolve: {}
  - draw:
      shader: {output: load, sample: 2}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
expect:
  color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    X *8 O *8 H *4
    *6
  resolved1: |
    X = bf:bf:bf:bf
    O = 60:60:60:60
    H = 20:20:20:20
    X *8 O *8 H *4
    *6
  resolved2: |
    X = 5a:00:00:00
    O = 5b:00:00:00
    H = 5c:00:00:00
    X *8 O *8 H *4
    *6
  resolved: |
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
  source_depth: |
    X = bfffff+1
    O = 600000-1
    H = 200000
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_stencil: |
    X = 5a
    O = 5b
    H = 5c
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.planes.4x.stencil_first.resolved
purpose: Colour, depth and stencil are loaded and the colour is resolved, in turn from this one on. Each result is kept as a resolved plane.
sections: ["22.4.7"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4], depth: 0.75, stencil: 90}
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: [load_stencil * 0.003921569, 0, 0, 0], reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - copy: {method: resolve}
  - resolve: {}
  - draw:
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
expect:
  color: |
    X = bf:bf:bf:bf
    O = 60:60:60:60
    H = 20:20:20:20
    X *8 O *8 H *4
    *6
  resolved1: |
    X = 5a:00:00:00
    O = 5b:00:00:00
    X *8 O *12
    *6
  resolved2: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 73~:00:66~:bf~
    X *8 O *8 H *4
    *6
  resolved: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:33:00
    X *8 O *8 H *4
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_depth: |
    X = bfffff+1
    O = 600000-1
    H = 200000
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_stencil: |
    X = 5a
    O = 5b
    H = 5c
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.planes.4x.resolve_first.resolved
purpose: Colour, depth and stencil are loaded and the colour is resolved, in turn from this one on. Each result is kept as a resolved plane.
sections: ["22.4.7"]
source:
  target: {width: 20, height: 6, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0.2, -0.6, 0.8, 0.4], depth: 0.75, stencil: 90}
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        shader: {interpolation: constant}
        color: [0.6, -0.4, 0.2, 1]
        vertices: [{pixel: [8, 0, 0.375]}, {pixel: [20, 0, 0.375]}, {pixel: [8, 6, 0.375]}, {pixel: [20, 6, 0.375]}]
    - draw:
        topology: triangle_strip
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        sample_mask: 0x4
        shader: {interpolation: constant}
        color: [-0.2, -0.8, 2, 0]
        vertices: [{pixel: [16, 0, 0.125]}, {pixel: [20, 0, 0.125]}, {pixel: [16, 6, 0.125]}, {pixel: [20, 6, 0.125]}]
target: {width: 20, height: 6, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - resolve: {}
  - draw:
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
  - resolve: {}
  - draw:
      shader: {output: [load_stencil * 0.003921569, 0, 0, 0], reduce: max}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [60, 0, 0]}, {pixel: [0, 18, 0]}]
expect:
  color: |
    X = 5a:00:00:00
    O = 5b:00:00:00
    H = 5c:00:00:00
    X *8 O *8 H *4
    *6
  resolved1: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 73~:00:66~:bf~
    X *8 O *8 H *4
    *6
  resolved2: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 99:00:ff:ff
    X *8 O *8 H *4
    *6
  resolved: |
    X = bf:bf:bf:bf
    O = 60:60:60:60
    X *8 O *12
    *6
  source_color: |
    X = 33:00:cc:66
    O = 99:00:33:ff
    H = 00:00:ff:00
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_depth: |
    X = bfffff+1
    O = 600000-1
    H = 200000
    XXXX *8 OOOO *8 OOHO *4
    *6
  source_stencil: |
    X = 5a
    O = 5b
    H = 5c
    XXXX *8 OOOO *8 OOHO *4
    *6
---
schema: msaaref/1
name: load.resolved_view.1x.r8g8b8a8_unorm
purpose: A resolve is loaded in the format that it names. For each format of the family, it and then the load's result are resolved.
sections: ["22.4.7"]
target: {width: 16, height: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_UNORM}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_SNORM}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
expect:
  color: |
    X = 66+1:cd:00:00
    O = cd~:00~:66+1~:66+1~
    X X X X X X X X O O O O O O O O
    *8
  resolved1: |
    X = 33:66:00:ff
    O = 66~:cc~:33~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved2: |
    X = 33:66:00:ff
    O = 66~:cc~:33~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved3: |
    X = 33:66:00:ff
    O = 66~:cc~:33~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved4: |
    X = 08+1:22-1:00:ff
    O = 22-1~:9a-1+1~:08+1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved5: |
    X = 33:66:00:ff
    O = 66~:cc~:33~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved: |
    X = 66+1:cd:00:00
    O = cd~:00~:66+1~:66+1~
    X X X X X X X X O O O O O O O O
    *8
---
schema: msaaref/1
name: load.resolved_view.1x.r8g8b8a8_unorm_srgb
purpose: A resolve is loaded in the format that it names. For each format of the family, it and then the load's result are resolved.
sections: ["22.4.7"]
target: {width: 16, height: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_UNORM}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
  - clear: {color: [0.2, 0.4, 0, 1]}
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      color: [0.4, 0.8, 0.2, 0.2]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - resolve: {format: R8G8B8A8_SNORM}
  - draw:
      shader: {output: load_resolved}
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 24, 0]}]
  - resolve: {}
expect:
  color: |
    X = fc-1:00:00:00
    O = 00~:00~:fc-1~:66+1~
    X X X X X X X X O O O O O O O O
    *8
  resolved1: |
    X = 7c-1:aa:00:ff
    O = aa~:e7~:7c-1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved2: |
    X = b9-1:d5:00:ff
    O = d5~:f4~:b9-1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved3: |
    X = 7c-1:aa:00:ff
    O = aa~:e7~:7c-1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved4: |
    X = 7c-2+1:aa-1+1:00:ff
    O = aa-1+1~:e7-1+1~:7c-2+1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved5: |
    X = 7c-1:aa:00:ff
    O = aa~:e7~:7c-1~:33~
    X X X X X X X X O O O O O O O O
    *8
  resolved: |
    X = fc-1:00:00:00
    O = 00~:00~:fc-1~:66+1~
    X X X X X X X X O O O O O O O O
    *8
---
schema: msaaref/1
name: load.each.8x.r8g8b8a8_unorm
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.8x.r8g8b8a8_unorm_srgb
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 7c-2+1:ff:cb-1+2:cc
    O = ff:ff:cb-1+2:cc
    H = 7c-2+1:aa-1+1:cb-1+2:cc
    I = ff:aa-1+1:cb-1+2:cc
    J = 00:ff:ff:00
    K = ff:ff:ff:00
    L = 7c-2+1:aa-1+1:ff:cc
    M = ff:00:ff:00
    N = 7c-2+1:ff:ff:cc
    P = ff:ff:ff:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:00:00:00
    S = 00:00:ff:00
    T = ff:aa-1+1:ff:cc
    U = 00:ff:00:00
    XOHIJKLM XOHINPLM XOHINPLM XQ.RJPSM
    XQHRJKLT XQ.IJPST UQ.RJKSM UQ.RJKSM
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
name: load.each.8x.r16g16b16a16_float
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.8x.r8g8b8a8_uint
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.8x.d16_unorm
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.8x.d24_unorm_s8_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 817fff-56+58~
    O = 698000-57+56~
    H = 9c7fff-56+57~
    I = 6c8000-57+56~
    J = 847fff-56+58~
    K = 548000-57+56~
    X 967fff-56+58~ 877fff-56+58~ X a27fff-56+57~ 937fff-56+58~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+58~ 7b8000-57+56~ JK | 518000-57+56~ 668000-57+56~ 578000-57+56~ 518000-57+56~ 728000-57+56~ 638000-57+56~ I 3c8000-57+56~ | 398000-57+56~ 4e8000-57+56~ 3f8000-57+56~ 398000-57+56~ 5a8000-57+56~ 4b8000-57+56~ K 248000-57+56~
    b17fff-56+57~ c67fff-56+57~ b77fff-56+57~ b17fff-56+57~ d27fff-56+57~ c37fff-56+57~ cc7fff-56+57~ H | 997fff-56+58~ ae7fff-56+57~ 9f7fff-56+57~ 997fff-56+58~ ba7fff-56+57~ ab7fff-56+57~ b47fff-56+57~ J X 967fff-56+58~ 877fff-56+58~ X a27fff-56+57~ 937fff-56+58~ HI O 7e8000-57+56~ 6f8000-57+56~ O 8a7fff-56+58~ 7b8000-57+56~ JK
  stencil: |
    . = 00
    ........ ........ ........ ........
    ........ ........ ........ ........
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
name: load.stencil.8x.d24_unorm_s8_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 8, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.each.8x.d32_float
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
name: load.each.8x.d32_float_s8x24_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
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
    . = 00
    ........ ........ ........ ........
    ........ ........ ........ ........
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
name: load.stencil.8x.d32_float_s8x24_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 8, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.color.8x.s0
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:ff:99:cc
    O = 00:ff:00:00
    X X X X
    X X O O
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
name: load.depth.8x.s0
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f018000-56+56~ 3ed30000-113+113~ 3ea30000-113+113~ 3e660000-225+225~
    3f318000-56+56~ 3f198000-56+56~ 3f018000-56+56~ 3ed30000-113+113~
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
name: load.color.8x.s7
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 7}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:00
    O = ff:66:ff:cc
    X X X X
    O O X X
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
name: load.depth.8x.s7
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 7}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3ed90000-113+113~ 3ea90000-113+113~ 3e720000-225+225~ 3e120000-225+225~
    3f1c8000-56+56~ 3f048000-56+56~ 3ed90000-113+113~ 3ea90000-113+113~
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
name: load.missing.8x
purpose: Channels that the format lacks load as 0, and alpha as 1.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 8, color: R8G8_UNORM}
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
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = ff:ff:00:ff
    H = 33:66:00:ff
    I = ff:66:00:ff
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 00:00:00:ff
    XOHIJOHK XOHIXOHK XOHIXOHK XOLKJOLK
    XOHKJOHI XOLIJOLI JOLKJOLK JOLKJOLK
  source_color: |
    X = 33:ff
    O = ff:ff
    H = 33:66
    I = ff:66
    J = 00:ff
    K = ff:00
    . = 00:00
    XOHIJOHK XOHIXOHK XOHIXOHK XO.KJO.K
    XOHKJOHI XO.IJO.I JO.KJO.K JO.KJO.K
---
schema: msaaref/1
name: load.slice.8x
purpose: A load reads the slice that its address names.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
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
name: load.outside.8x
purpose: Beyond the texture a load gives zero.
sections: ["22.4.7"]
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
target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [8, 4, 0.5]}]
expect:
  color: |
    X = 33:ff:99:cc
    . = 00:00:00:00
    O = 00:ff:00:00
    X X X X . . . .
    X X O O . . . .
    . *8
    *2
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
name: load.min.8x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 00:00:99:00
    O = 33:00:99:00
    . = 00:00:00:00
    X O O .
    . . . .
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
name: load.min.8x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X X X
    O O X X
  depth: |
    3ed90000-113+113~ 3ea90000-113+113~ 3e720000-225+225~ 3e120000-225+225~
    3f1c8000-56+56~ 3f048000-56+56~ 3ed90000-113+113~ 3ea90000-113+113~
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
name: load.max.8x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:cc
    O = ff:ff:ff:00
    X X X X
    X X O O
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
name: load.max.8x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X X O O
    X X X X
  depth: |
    3f228000-56+56~ 3f0a8000-56+56~ 3ee50000-113+113~ 3eb50000-113+113~
    3f528000-56+56~ 3f3a8000-56+56~ 3f228000-56+56~ 3f0a8000-56+56~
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
name: load.mean.8x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    93~:a6~:cc~:80-1~ 99~:a6~:cc~:b3-1~ 99~:a6~:cc~:b3-1~ 86~:80-1~:93~:33~
    93~:a6~:a6~:66~ 86~:99~:a6~:66~ 80-1~:80-1~:80-1~:00~ 80-1~:80-1~:80-1~:00~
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
name: load.mean.8x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0c0000-62+62~ 3ee80000-122+122~ 3eb80000-120+120~ 3e880000-118+118~
    3f3c0000-63+63~ 3f240000-62+62~ 3f0c0000-62+62~ 3ee80000-122+122~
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
name: load.bits.8x
purpose: A loaded integer keeps its 32 bits, also on the way to a signed target.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 8, color: R32_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        shader: {output: [4294967294, 0, 0, 0]}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, samples: 8, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = fffffffe
    . = 00000000
    XXXX..X. XXXXXXX. XXXXXXX. X....X..
    X.X...XX X..X.X.X ........ ........
  source_color: |
    X = fffffffe
    . = 00000000
    XXXX..X. XXXXXXX. XXXXXXX. X....X..
    X.X...XX X..X.X.X ........ ........
---
schema: msaaref/1
name: load.round_trip.8x
purpose: A 24-bit depth that is loaded, and written again, keeps its code.
sections: ["19.1.2", "22.4.7"]
source:
  target: {width: 4, height: 2, samples: 8, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [0, 0, 0.4448128]}, {pixel: [1, 0, 0.4448128]}, {pixel: [0, 2, 0.4448128]}, {pixel: [1, 2, 0.4448128]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1, 0, 0.44481286]}, {pixel: [2, 0, 0.44481286]}, {pixel: [1, 2, 0.44481286]}, {pixel: [2, 2, 0.44481286]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [2, 0, 0.44481292]}, {pixel: [3, 0, 0.44481292]}, {pixel: [2, 2, 0.44481292]}, {pixel: [3, 2, 0.44481292]}]
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3, 0, 0.44481298]}, {pixel: [4, 0, 0.44481298]}, {pixel: [3, 2, 0.44481298]}, {pixel: [4, 2, 0.44481298]}]
target: {width: 4, height: 2, samples: 8, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - draw:
      topology: triangle_strip
      shader: {depth: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXXXXXX OOOOOOOO HHHHHHHH IIIIIIII
    XXXXXXXX OOOOOOOO HHHHHHHH IIIIIIII
  stencil: |
    . = 00
    ........ ........ ........ ........
    ........ ........ ........ ........
  source_depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXXXXXX OOOOOOOO HHHHHHHH IIIIIIII
    XXXXXXXX OOOOOOOO HHHHHHHH IIIIIIII
  source_stencil: |
    . = 00
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: load.size.8x.plain
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 8, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: [source_size.x, source_size.y, 0, source_size.w]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:00:08
  source_color: |
    . = 00:00:00:00
    ........ *8
    *4
---
schema: msaaref/1
name: load.size.8x.array
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 8, color: R8G8B8A8_UNORM, array_size: 3}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: source_size}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:03~:08
  source_color: |
    . = 00:00:00:00
    ........ *8
    *4
---
schema: msaaref/1
name: load.each.16x.r8g8b8a8_unorm
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.each.16x.r8g8b8a8_unorm_srgb
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 7c-2+1:ff:cb-1+2:ff
    O = ff:ff:cb-1+2:ff
    H = 7c-2+1:aa-1+1:cb-1+2:ff
    I = ff:aa-1+1:cb-1+2:ff
    J = 7c-2+1:ff:ff:ff
    K = ff:ff:ff:ff
    L = 7c-2+1:aa-1+1:ff:ff
    M = ff:aa-1+1:ff:ff
    N = 7c-2+1:ff:cb-1+2:cc
    P = ff:ff:cb-1+2:cc
    Q = 7c-2+1:aa-1+1:cb-1+2:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 7c-2+1:aa-1+1:ff:cc
    V = ff:00:ff:00
    W = ff:ff:00:00
    Y = ff:aa-1+1:cb-1+2:cc
    Z = 7c-2+1:ff:ff:cc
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
    p = ff:aa-1+1:ff:cc
    q = ff:ff:00:ff
    XOHIJKLMNPQRSTUV XOHIJKLMNWQYZTUV XOHIJKLGNW.YZTxV oOHhJKiGjW.RZkxV
    XOmInKLMjP.RSTxV oOHhJKiMjPQRZTxp oqmhnKiGjWQRSkxp oqmhnKiGjW.RSkxV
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
name: load.each.16x.r16g16b16a16_float
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.each.16x.r8g8b8a8_uint
purpose: A pass at sample rate reproduces each sample.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load_uint}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.each.16x.d16_unorm
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {depth: load_depth}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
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
name: load.each.16x.d24_unorm_s8_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {depth: load_depth}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  depth: |
    X = 800000-61+61~
    O = 758000-61+60~
    H = 8d7fff-60+62~
    I = 97ffff-60+62~
    J = 680000-61+60~
    K = 5d8000-61+60~
    L = a0ffff-60+61~
    M = 7e8000-61+60~
    N = 88ffff-60+62~
    P = 500000-61+60~
    Q = 458000-60+60~
    R = afffff-60+61~
    S = a57fff-60+61~
    T = 967fff-60+62~
    U = 668000-61+60~
    V = bd7fff-60+61~
    W = c7ffff-60+61~
    H 847fff-60+62~ T 82ffff-60+62~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU K 548000-61+60~ U 530000-61+60~ KJK 488000-60+60~ 710000-61+60~ 470000-60+60~ P 710000-61+60~ JQJ 4e8000-61+60~ | Q 3c8000-60+60~ 4e8000-61+60~ 3b0000-60+60~ QPQ 308000-60+60~ 590000-61+60~ 2f0000-60+60~ 380000-60+60~ 590000-61+60~ P 2d8000-60+60~ P 368000-60+60~
    V b47fff-60+61~ c67fff-60+61~ b2ffff-60+61~ VWV a87fff-60+61~ d0ffff-60+61~ a6ffff-60+61~ R d0ffff-60+61~ WSW ae7fff-60+61~ | S 9c7fff-60+61~ ae7fff-60+61~ 9affff-60+61~ SRS 907fff-60+62~ b8ffff-60+61~ 8effff-60+62~ I b8ffff-60+61~ RHRT H 847fff-60+62~ T 82ffff-60+62~ HIH 788000-61+60~ L 770000-61+60~ XLIOIM O 6c8000-61+60~ M 6b0000-61+60~ OXO 608000-61+60~ N 5f0000-61+60~ JNXKXU
  stencil: |
    . = 00
    ................ ................ ................ ................
    ................ ................ ................ ................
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
name: load.stencil.16x.d24_unorm_s8_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 16, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load_stencil}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.each.16x.d32_float
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {depth: load_depth}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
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
name: load.each.16x.d32_float_s8x24_uint
purpose: A pass at sample rate reproduces each sample's depth.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {depth: load_depth}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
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
    . = 00
    ................ ................ ................ ................
    ................ ................ ................ ................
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
name: load.stencil.16x.d32_float_s8x24_uint
purpose: Each sample's stencil can be loaded.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 16, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load_stencil}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.color.16x.s0
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = 33:ff:99:ff
    O = 00:ff:00:ff
    X X X O
    X O O O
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
name: load.depth.16x.s0
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3f0d8000-60+60~ 3eeb0000-120+120~ 3ebb0000-120+120~ 3e8b0000-120+120~
    3f3d8000-60+60~ 3f258000-60+60~ 3f0d8000-60+60~ 3eeb0000-120+120~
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
name: load.color.16x.s15
purpose: A fixed index gives that sample of each pixel.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 15}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:00
    O = ff:66:ff:cc
    X X X X
    X O O X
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
name: load.depth.16x.s15
purpose: A fixed index gives that sample's depth.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth, sample: 15}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    3efd0000-120+120~ 3ecd0000-120+120~ 3e9d0000-120+120~ 3e5a0000-240+240~
    3f2e8000-60+60~ 3f168000-60+60~ 3efd0000-120+120~ 3ecd0000-120+120~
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
name: load.missing.16x
purpose: Channels that the format lacks load as 0, and alpha as 1.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 16, color: R8G8_UNORM}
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
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = ff:ff:00:ff
    H = 33:66:00:ff
    I = ff:66:00:ff
    J = ff:00:00:ff
    K = 00:ff:00:ff
    L = 00:00:00:ff
    XOHIXOHIXOHJKOHJ XOHIXOHIXOHIXOHJ XOHIXOHJXOLIXOLJ KOHJXOLJKOLJXOLJ
    XOLIKOHIKOLJKOLJ KOHJXOLIKOHJXOLI KOLJKOLJKOHJKOLI KOLJKOLJKOLJKOLJ
  source_color: |
    X = 33:ff
    O = ff:ff
    H = 33:66
    I = ff:66
    J = ff:00
    K = 00:ff
    . = 00:00
    XOHIXOHIXOHJKOHJ XOHIXOHIXOHIXOHJ XOHIXOHJXO.IXO.J KOHJXO.JKO.JXO.J
    XO.IKOHIKO.JKO.J KOHJXO.IKOHJXO.I KO.JKO.JKOHJKO.I KO.JKO.JKO.JKO.J
---
schema: msaaref/1
name: load.slice.16x
purpose: A load reads the slice that its address names.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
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
name: load.outside.16x
purpose: Beyond the texture a load gives zero.
sections: ["22.4.7"]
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
target: {width: 8, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [8, 4, 0.5]}]
expect:
  color: |
    X = 33:ff:99:ff
    O = 00:ff:00:ff
    . = 00:00:00:00
    X X X O . . . .
    X O O O . . . .
    . *8
    *2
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
name: load.min.16x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 33:00:00:00
    . X . .
    . . . .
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
name: load.min.16x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:00:ff:ff
    O = 00:ff:00:ff
    X X X X
    O O X X
  depth: |
    3eeb0000-120+120~ 3ebb0000-120+120~ 3e8b0000-120+120~ 3e360000-240+240~
    3f258000-60+60~ 3f0d8000-60+60~ 3eeb0000-120+120~ 3ebb0000-120+120~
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
name: load.max.16x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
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
name: load.max.16x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X X O O
    X X X X
  depth: |
    3f210000-60+60~ 3f090000-60+60~ 3ee20000-120+120~ 3eb20000-120+120~
    3f510000-60+60~ 3f390000-60+60~ 3f210000-60+60~ 3f090000-60+60~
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
name: load.mean.16x.color
purpose: A shader resolves colour from all its samples.
sections: ["22.4.7"]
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
  - draw:
      topology: triangle_strip
      shader: {output: load, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
expect:
  color: |
    96~:a6~:c2+1~:bf~ 99~:ac~:c2+1~:cc~ 93~:99~:b9~:b3-1~ 89~:86~:93~:8c~
    86~:93~:a6~:99~ 8c~:99~:a6~:bf~ 83~:8c~:89~:99~ 80-1~:80-1~:80-1~:80-1~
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
name: load.mean.16x.depth
purpose: A shader resolves depth into a depth buffer, which decides a further draw.
sections: ["22.4.7"]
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
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      blend: {write_mask: 0x0}
      shader: {depth: load_depth, reduce: mean}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4921875]}, {pixel: [4, 0, 0.4921875]}, {pixel: [0, 2, 0.4921875]}, {pixel: [4, 2, 0.4921875]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 00:00:ff:ff
    X O O O
    X X X O
  depth: |
    3f0b4000-70+70~ 3ee68000-136+136~ 3eb68000-133+133~ 3e868000-129+129~
    3f3b4000-73+73~ 3f234000-71+71~ 3f0b4000-70+70~ 3ee68000-136+136~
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
name: load.bits.16x
purpose: A loaded integer keeps its 32 bits, also on the way to a signed target.
sections: ["22.4.7"]
source:
  target: {width: 4, height: 2, samples: 16, color: R32_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        shader: {output: [4294967294, 0, 0, 0]}
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.3125, 0.5]}, {pixel: [0.5625, 2, 0.5]}]
target: {width: 4, height: 2, samples: 16, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {output: load_uint}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = fffffffe
    . = 00000000
    XXXXXXXXXXX..XX. XXXXXXXXX.XXXXX. XXXXXXX.X..XXX.. .XX.X.......X...
    XX.X.XXX.X...X.. .XX.X..X.XX.XX.X ..........X....X ................
  source_color: |
    X = fffffffe
    . = 00000000
    XXXXXXXXXXX..XX. XXXXXXXXX.XXXXX. XXXXXXX.X..XXX.. .XX.X.......X...
    XX.X.XXX.X...X.. .XX.X..X.XX.XX.X ..........X....X ................
---
schema: msaaref/1
name: load.round_trip.16x
purpose: A 24-bit depth that is loaded, and written again, keeps its code.
sections: ["19.1.2", "22.4.7"]
source:
  target: {width: 4, height: 2, samples: 16, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [-0.015625, -0.015625, 0.4448128]}, {pixel: [0.984375, -0.015625, 0.4448128]}, {pixel: [-0.015625, 1.984375, 0.4448128]}, {pixel: [0.984375, 1.984375, 0.4448128]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [0.984375, -0.015625, 0.44481286]}, {pixel: [1.984375, -0.015625, 0.44481286]}, {pixel: [0.984375, 1.984375, 0.44481286]}, {pixel: [1.984375, 1.984375, 0.44481286]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [1.984375, -0.015625, 0.44481292]}, {pixel: [2.984375, -0.015625, 0.44481292]}, {pixel: [1.984375, 1.984375, 0.44481292]}, {pixel: [2.984375, 1.984375, 0.44481292]}]
    - draw:
        topology: triangle_strip
        viewport: {x: -4, y: -2, width: 8, height: 4}
        vertices: [{pixel: [2.984375, -0.015625, 0.44481298]}, {pixel: [3.984375, -0.015625, 0.44481298]}, {pixel: [2.984375, 1.984375, 0.44481298]}, {pixel: [3.984375, 1.984375, 0.44481298]}]
target: {width: 4, height: 2, samples: 16, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -2, width: 8, height: 4}
      shader: {depth: load_depth}
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}]
expect:
  depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO HHHHHHHHHHHHHHHH IIIIIIIIIIIIIIII
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO HHHHHHHHHHHHHHHH IIIIIIIIIIIIIIII
  stencil: |
    . = 00
    ................ ................ ................ ................
    ................ ................ ................ ................
  source_depth: |
    X = 71df40
    O = 71df41
    H = 71df42
    I = 71df43
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO HHHHHHHHHHHHHHHH IIIIIIIIIIIIIIII
    XXXXXXXXXXXXXXXX OOOOOOOOOOOOOOOO HHHHHHHHHHHHHHHH IIIIIIIIIIIIIIII
  source_stencil: |
    . = 00
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: load.size.16x.plain
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 16, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: [source_size.x, source_size.y, 0, source_size.w]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:00:10
  source_color: |
    . = 00:00:00:00
    ................ *8
    *4
---
schema: msaaref/1
name: load.size.16x.array
purpose: A texture has its size in texels, not in samples.
sections: ["22.4.14", "22.4.21"]
source:
  target: {width: 8, height: 4, samples: 16, color: R8G8B8A8_UNORM, array_size: 3}
  steps:
    - clear: {color: [0, 0, 0, 0]}
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: source_size}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
expect:
  color: |
    08:04:03~:10
  source_color: |
    . = 00:00:00:00
    ................ *8
    *4
