---
schema: msaaref/1
name: dof.1x.in_focus
purpose: On the focal plane the result is the resolve, bit for bit.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f000000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
---
schema: msaaref/1
name: dof.1x.behind
purpose: One mip behind the focal plane, mip 1 is magnified linearly.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.625]}
        - {pixel: [4, 0, 0.625]}
        - {pixel: [0, 4, 0.625]}
        - {pixel: [4, 4, 0.625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f200000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    ff~:40-2+2~:40-2+2~:ff~ ef-3+3~:30-4+4~:40-2+2~:ff~ cf-4+4~:10-3+3~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    ef-3+3~:30-4+4~:40-2+2~:ff~ d7-3+3~:34-3+3~:3c-4+4~:ff~ a7-3+4~:3c-3+2~:34-4+4~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~
    cf-4+4~:10-3+3~:40-2+2~:ff~ a7-3+4~:3c-3+2~:34-4+4~:ff~ 58-3+2~:93-2+3~:1c-3+3~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.1x.in_front
purpose: In front of the focal plane blurs as much as behind it.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.375]}
        - {pixel: [4, 0, 0.375]}
        - {pixel: [0, 4, 0.375]}
        - {pixel: [4, 4, 0.375]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3ec00000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    ff~:40-2+2~:40-2+2~:ff~ ef-3+3~:30-4+4~:40-2+2~:ff~ cf-4+4~:10-3+3~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    ef-3+3~:30-4+4~:40-2+2~:ff~ d7-3+3~:34-3+3~:3c-4+4~:ff~ a7-3+4~:3c-3+2~:34-4+4~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~
    cf-4+4~:10-3+3~:40-2+2~:ff~ a7-3+4~:3c-3+2~:34-4+4~:ff~ 58-3+2~:93-2+3~:1c-3+3~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.1x.between
purpose: A quarter of a level blends two mips by that weight.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.53125]}
        - {pixel: [4, 0, 0.53125]}
        - {pixel: [0, 4, 0.53125]}
        - {pixel: [4, 4, 0.53125]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f080000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    ff~:10-2+2~:10-2+2~:ff~ fb-2+2~:cb-2+2~:cf-2+2~:ff~ f3-2+2~:04-2+2~:10-2+2~:ff~ ef-2+2~:00~:10-2+2~:ff~
    fb-2+2~:0c-2+2~:10-2+2~:ff~ f5-2+2~:0d-2+2~:0f-2+2~:ff~ e9-2+2~:0f-2+2~:0d-2+2~:ff~ 24-2+2~:10-2+2~:cb-2+2~:ff~
    f3-2+2~:04-2+2~:10-2+2~:ff~ e9-2+2~:0f-2+2~:0d-2+2~:ff~ 16-2+2~:e4-2+2~:07-2+2~:ff~ 0c-2+2~:ef-2+2~:04-2+2~:ff~
    ef-2+2~:00~:10-2+2~:ff~ 24-2+2~:10-2+2~:cb-2+2~:ff~ 0c-2+2~:ef-2+2~:04-2+2~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.1x.beyond
purpose: A level of detail past the chain takes its last mip.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.9375]}
        - {pixel: [4, 0, 0.9375]}
        - {pixel: [0, 4, 0.9375]}
        - {pixel: [4, 4, 0.9375]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f700000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    X = 9f-3+4~:50-3+3~:30-4+4~:ff~
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: dof.1x.slope
purpose: A sloping floor blurs more on both sides of the focal plane.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [7.984375, 1.0078125, 0.5]}
        - {pixel: [1.015625, 7.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [4, 4, 0.5]}
        - {pixel: [8, 4, 0.5]}
        - {pixel: [4, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.125]}
        - {pixel: [8, 0, 0.25]}
        - {pixel: [0, 8, 0.75]}
        - {pixel: [8, 8, 0.875]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X H H H H
    X X X X X X X H
    X X X X X X H H
    X X X X X H H H
    H X X X I I I I
    H X X X I I I I
    H X X H I I I I
    H X H H I I I I
  depth: |
    3e300000-159+159~ 3e400000-159+159~ 3e500000-159+159~ 3e600000-159+159~ 3e700000-159+159~ 3e800000-159+80~ 3e880000-80+80~ 3e900000-81+81~
    3e800000-159+80~ 3e880000-80+80~ 3e900000-80+80~ 3e980000-80+80~ 3ea00000-80+80~ 3ea80000-80+80~ 3eb00000-81+81~ 3eb80000-81+81~
    3ea80000-80+80~ 3eb00000-80+80~ 3eb80000-80+80~ 3ec00000-80+80~ 3ec80000-80+80~ 3ed00000-81+81~ 3ed80000-81+81~ 3ee00000-81+81~
    3ed00000-80+80~ 3ed80000-80+80~ 3ee00000-80+80~ 3ee80000-80+80~ 3ef00000-81+81~ 3ef80000-81+81~ 3f000000-81+41~ 3f040000-41+41~
    3ef80000-80+80~ 3f000000-80+40~ 3f040000-40+40~ 3f080000-41+41~ 3f0c0000-41+41~ 3f100000-41+41~ 3f140000-41+41~ 3f180000-41+41~
    3f100000-40+40~ 3f140000-40+40~ 3f180000-41+41~ 3f1c0000-41+41~ 3f200000-41+41~ 3f240000-41+41~ 3f280000-41+41~ 3f2c0000-41+41~
    3f240000-40+40~ 3f280000-41+41~ 3f2c0000-41+41~ 3f300000-41+41~ 3f340000-41+41~ 3f380000-41+41~ 3f3c0000-41+41~ 3f400000-41+41~
    3f380000-41+41~ 3f3c0000-41+41~ 3f400000-41+41~ 3f440000-41+41~ 3f480000-41+41~ 3f4c0000-41+41~ 3f500000-41+41~ 3f540000-41+41~
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X H H H H
    X X X X X X X H
    X X X X X X H H
    X X X X X H H H
    H X X X I I I I
    H X X X I I I I
    H X X H I I I I
    H X H H I I I I
  mip1: |
    X = ff~:40-2+2~:40-2+2~:ff~
    O = ff~:00~:00~:ff~
    H = 80-3+2~:00~:80-3+2~:ff~
    I = 40-2+2~:00~:bf-2+2~:ff~
    J = bf-2+2~:00~:40-2+2~:ff~
    K = 00~:00~:ff~:ff~
    L = 00~:ff~:00~:ff~
    X O H I
    O O J K
    H O L L
    H I L L
  mip2: |
    ff~:10-3+3~:10-3+3~:ff~ 60-5+4~:00~:a0-5+4~:ff~
    90-5+4~:00~:70-5+4~:ff~ 00~:ff~:00~:ff~
  mip3: |
    7c-5+4~:44-4+3~:48-6+5~:ff~
  focused: |
    ad-6+6~:31-7+6~:33-8+7~:ff~ be-6+5~:2a-7+6~:2c-8+7~:ff~ c1-5+6~:22-6+6~:30-7+7~:ff~ b2-6+5~:19-6+5~:47-8+6~:ff~ 98-7+6~:0e-5+4~:66-8+7~:ff~ 74-8+6~:02-2+4~:8e-8+7~:ff~ 5e-8+7~:00~:a2-8+7~:ff~ 58-7+7~:00~:a8-8+6~:ff~
    ff-3~:10-6+6~:10-6+6~:ff~ ff~:13-6+5~:13-6+5~:ff~ f0-4+4~:0e-6+5~:1d-6+5~:ff~ cf-4+5~:06-4+5~:36-6+6~:ff~ a4-6+5~:03-3+4~:5f-6+6~:ff~ 76-6+6~:01-1+3~:8a-6+6~:ff~ 4e-6+5~:00~:b1-5+6~:ff~ 36-5+5~:00~:c9-5+5~:ff~
    fa-4+3~:0f-4+5~:15-5+4~:ff~ fc-4+3~:0d-5+4~:10-4+4~:ff~ fb-4+3~:06-4+3~:09-4+3~:ff~ eb-4+4~:00+3~:14-4+4~:ff~ cb-5+4~:00~:35-5+4~:ff~ a5-4+4~:00~:5a-4+4~:ff~ 23-3+3~:00~:dc-3+3~:ff~ 08-2+2~:00~:f7-2+2~:ff~
    e7-3+3~:00~:18-3+3~:ff~ f0-3+3~:00~:0f-3+3~:ff~ fb-2+2~:00~:04-2+2~:ff~ f5-3+2~:06-2+2~:05-3+2~:ff~ ea-2+2~:0c-2+2~:09-2+2~:ff~ 0d-1+2~:08-2+1~:ea-2+1~:ff~ 00+1~:00+1~:ff-1~:ff~ 00~:08-2+1~:f7-1+2~:ff~
    14-2+2~:00~:eb-2+2~:ff~ ff-1~:00~:00+1~:ff~ fc-1+1~:00~:03-1+1~:ff~ f2-2+2~:0c-2+2~:01-1+2~:ff~ 25-2+3~:d5-2+2~:05-3+2~:ff~ 12-2+2~:df-2+2~:0e-2+2~:ff~ 07-2+3~:d7-2+3~:20-2+3~:ff~ 00~:cf-3+3~:30-3+3~:ff~
    40-4+3~:00~:c0-4+3~:ff~ bc-4+4~:00~:43-4+4~:ff~ cc-3+4~:00~:33-4+3~:ff~ a8-4+3~:38-3+3~:1f-3+4~:ff~ 34-4+3~:bf-3+3~:0c-3+3~:ff~ 04-4+3~:f8-4+3~:04-4+3~:ff~ 03-3+3~:f7-3+3~:05-3+3~:ff~ 05-4+3~:f3-3+3~:08-4+3~:ff~
    82-5+5~:00~:7e-6+4~:ff~ 81-6+6~:00~:7f-7+5~:ff~ 78-6+5~:0c-3+3~:7c-6+5~:ff~ 57-5+5~:50-3+3~:59-6+5~:ff~ 2c-4+4~:ab-3+4~:28-5+4~:ff~ 0e-4+3~:e7-3+3~:0b-4+3~:ff~ 00~:ff~:00~:ff~ 00+3~:ff-4~:00+3~:ff~
    8c-8+7~:00~:74-8+7~:ff~ 8c-8+7~:00~:74-8+7~:ff~ 7e-8+7~:20-3+3~:62-8+7~:ff~ 5e-6+6~:5c-4+4~:46-6+6~:ff~ 48-6+5~:89-5+4~:32-7+5~:ff~ 3a-6+5~:a5-5+5~:24-6+5~:ff~ 3e-6+5~:a2-6+5~:24-6+6~:ff~ 4e-7+5~:8a-6+6~:2d-7+6~:ff~
---
schema: msaaref/1
name: dof.1x.r8g8b8a8_unorm_srgb
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM_SRGB, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f100000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:89-3+3~:89-3+3~:ff~ e1-3+2~:00~:89-3+3~:ff~
    e1-3+2~:00~:89-3+3~:ff~ 00~:ff~:00~:ff~
  mip2: |
    cf-5+5~:98-4+4~:78-6+6~:ff~
  focused: |
    ff~:63-6+6~:63-6+6~:ff~ fc-3+2~:ca-2+3~:cf-3+3~:ff~ f4-3+3~:31-6+6~:63-6+6~:ff~ f1-4+3~:00~:63-6+6~:ff~
    fc-3+2~:56-6+6~:63-6+6~:ff~ f6-3+3~:5a-6+5~:60-6+6~:ff~ eb-4+3~:60-5+5~:5a-6+5~:ff~ 91-6+5~:63-4+4~:ca-2+3~:ff~
    f4-3+3~:31-5+6~:63-6+6~:ff~ eb-4+3~:60-5+4~:5a-6+5~:ff~ 73-6+5~:e6-3+2~:42-6+6~:ff~ 56-5+5~:f0-2+3~:31-5+6~:ff~
    f1-4+3~:00~:63-6+6~:ff~ 91-6+5~:63-4+4~:ca-2+3~:ff~ 56-5+6~:f0-2+3~:31-6+6~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.1x.r10g10b10a2_unorm
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R10G10B10A2_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 000:000:3ff:3
    I = 000:3ff:000:3
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f100000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 000:000:3ff:3
    I = 000:3ff:000:3
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    3ff~:100-2+2~:100-2+2~:3~ 2ff-2+2~:000~:100-2+2~:3~
    2ff-2+2~:000~:100-2+2~:3~ 000~:3ff~:000~:3~
  mip2: |
    27f-3+4~:140-3+3~:0c0-4+4~:3~
  focused: |
    3ff~:080-3+3~:080-3+3~:3~ 3df-2+2~:260-3+2~:280-4+3~:3~ 39f-3+3~:020-2+2~:080-3+3~:3~ 37f-3+3~:000~:080-3+3~:3~
    3df-2+2~:060-3+3~:080-3+3~:3~ 3af-2+3~:068-3+3~:078-3+3~:3~ 34f-3+3~:078-2+2~:068-3+3~:3~ 120-3+2~:080-2+2~:260-3+2~:3~
    39f-3+3~:020-2+2~:080-3+3~:3~ 34f-3+3~:078-2+2~:068-3+3~:3~ 0b0-3+2~:327-2+2~:038-3+3~:3~ 060-2+2~:37f-2+2~:020-2+2~:3~
    37f-3+3~:000~:080-3+3~:3~ 120-3+2~:080-2+2~:260-3+2~:3~ 060-2+2~:37f-2+2~:020-2+2~:3~ 000~:3ff~:000~:3~
---
schema: msaaref/1
name: dof.1x.r16g16b16a16_float
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R16G16B16A16_FLOAT, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 0000:0000:3c00:3c00
    I = 0000:3c00:0000:3c00
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f100000
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 0000:0000:3c00:3c00
    I = 0000:3c00:0000:3c00
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    3c00~:3400-34+16~:3400-34+16~:3c00~ 3a00-17+16~:0000-1~:3400-34+16~:3c00~
    3a00-17+16~:0000-1~:3400-34+16~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
  mip2: |
    3900-26+25~:3500-27+25~:3200-47+45~:3c00~
  focused: |
    3c00~:3000-69+33~:3000-69+33~:3c00~ 3bc0-19+18~:38c0-14+13~:3900-15+14~:3c00~ 3b40-22+21~:2800-100+48~:3000-69+33~:3c00~ 3b00-23+22~:0000-1~:3000-69+33~:3c00~
    3bc0-19+18~:2e00-55+52~:3000-69+33~:3c00~ 3b60-19+18~:2e80-57+55~:2f80-66+63~:3c00~ 3aa0-21+20~:2f80-62+61~:2e80-60+57~:3c00~ 3480-34+32~:3000-59+29~:38c0-14+13~:3c00~
    3b40-22+21~:2800-100+48~:3000-69+33~:3c00~ 3aa0-21+20~:2f80-58+57~:2e80-60+57~:3c00~ 3180-52+50~:3a50-15+14~:2b00-81+79~:3c00~ 2e00-62+60~:3b00-16+15~:2800-100+48~:3c00~
    3b00-23+22~:0000-1~:3000-69+33~:3c00~ 3480-34+32~:3000-59+29~:38c0-14+13~:3c00~ 2e00-62+60~:3b00-16+15~:2800-100+48~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
---
schema: msaaref/1
name: dof.1x.d16_unorm
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = afff
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    cf-5+5~:48-6+6~:38-6+6~:ff~ c7-5+6~:40-5+5~:38-6+6~:ff~ b7-5+6~:30-5+5~:38-6+6~:ff~ af-6+6~:28-5+5~:38-6+6~:ff~
    c7-5+6~:40-5+5~:38-6+6~:ff~ bb-5+6~:42-5+5~:36-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 97-5+6~:48-5+4~:30-6+6~:ff~
    b7-5+6~:30-5+5~:38-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 7b-5+6~:72-5+5~:26-6+6~:ff~ 67-5+6~:88-5+4~:20-5+5~:ff~
    af-6+6~:28-5+5~:38-6+6~:ff~ 97-5+6~:48-5+4~:30-6+6~:ff~ 67-5+6~:88-5+4~:20-5+5~:ff~ 50-5+5~:a8-5+5~:18-5+5~:ff~
---
schema: msaaref/1
name: dof.1x.d24_unorm_s8_uint
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = afffff+1
    X X X X
    X X X X
    X X X X
    X X X X
  stencil: |
    . = 00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    cf-5+5~:48-6+6~:38-6+6~:ff~ c7-5+6~:40-5+5~:38-6+6~:ff~ b7-5+6~:30-5+5~:38-6+6~:ff~ af-6+6~:28-5+5~:38-6+6~:ff~
    c7-5+6~:40-5+5~:38-6+6~:ff~ bb-5+6~:42-5+5~:36-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 97-5+6~:48-5+5~:30-6+6~:ff~
    b7-5+6~:30-5+5~:38-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 7b-5+6~:72-5+5~:26-6+6~:ff~ 67-5+6~:88-5+4~:20-5+5~:ff~
    af-6+6~:28-5+5~:38-6+6~:ff~ 97-5+6~:48-5+5~:30-6+6~:ff~ 67-5+6~:88-5+4~:20-5+5~:ff~ 50-5+5~:a8-6+5~:18-5+5~:ff~
---
schema: msaaref/1
name: dof.1x.d32_float_s8x24_uint
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  depth: |
    X = 3f300000
    X X X X
    X X X X
    X X X X
    X X X X
  stencil: |
    . = 00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    X H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    bf-2+2~:00~:40-2+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    9f-3+4~:50-3+3~:30-4+4~:ff~
  focused: |
    cf-5+5~:48-6+6~:38-6+6~:ff~ c7-5+5~:40-5+5~:38-6+6~:ff~ b7-5+6~:30-5+5~:38-6+6~:ff~ af-6+6~:28-5+5~:38-6+6~:ff~
    c7-5+5~:40-5+5~:38-6+6~:ff~ bb-5+6~:42-5+5~:36-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 97-5+6~:48-5+4~:30-6+6~:ff~
    b7-5+6~:30-5+5~:38-6+6~:ff~ a3-5+6~:46-5+5~:32-6+6~:ff~ 7b-5+6~:72-5+4~:26-6+6~:ff~ 67-4+6~:88-5+4~:20-5+5~:ff~
    af-6+6~:28-5+5~:38-6+6~:ff~ 97-5+6~:48-5+4~:30-6+6~:ff~ 67-4+6~:88-5+4~:20-5+5~:ff~ 50-5+5~:a8-5+4~:18-5+5~:ff~
---
schema: msaaref/1
name: dof.1x.wide
purpose: The chain goes on after one side has shrunk to a single texel.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 8, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.8125]}
        - {pixel: [8, 0, 0.8125]}
        - {pixel: [0, 2, 0.8125]}
        - {pixel: [8, 2, 0.8125]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [7.984375, 0.2578125, 0.5]}
        - {pixel: [1.015625, 1.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [4, 1, 0.5]}
        - {pixel: [8, 1, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [8, 2, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X X X X H
    H X X H I I I I
  depth: |
    X = 3f500000
    X X X X X X X X
    X X X X X X X X
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X X X X H
    H X X H I I I I
  mip1: |
    bf-2+2~:40-2+2~:80-3+2~:ff~ bf-2+2~:00~:40-2+2~:ff~ 80-3+2~:80-3+2~:00~:ff~ 40-2+2~:80-3+2~:40-2+2~:ff~
  mip2: |
    bf-2+2~:20-3+3~:60-4+4~:ff~ 60-4+4~:80-3+2~:20-3+3~:ff~
  mip3: |
    90-5+4~:50-5+4~:40-5+5~:ff~
  focused: |
    X = a8-7+6~:38-7+7~:50-8+8~:ff~
    O = a2-7+6~:3e-7+7~:4c-8+8~:ff~
    H = 96-7+6~:4a-7+6~:44-7+7~:ff~
    I = 8a-7+7~:56-7+6~:3c-7+7~:ff~
    J = 7e-8+7~:62-7+6~:34-7+7~:ff~
    K = 78-8+7~:68-7+6~:30-7+7~:ff~
    X X O H I J K K
    X X O H I J K K
---
schema: msaaref/1
name: dof.2x.sample_zero
purpose: "Only sample 0's depth counts: it alone is in focus on the left, and alone out of focus on the right."
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.75]}
        - {pixel: [4, 0, 0.75]}
        - {pixel: [0, 4, 0.75]}
        - {pixel: [4, 4, 0.75]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices:
        - {pixel: [2, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XX OO XH HH
    XX XX HX HH
    XH XX II II
    XH HX II II
  depth: |
    X = 3f000000
    O = 3f400000
    XO XO OX OX
    XO XO OX OX
    XO XO OX OX
    XO XO OX OX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = 00:00:ff:ff
    J = 00:ff:00:ff
    X O H I
    X X H I
    H X J J
    H H J J
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ 40-3+2~:00~:c0-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    78-4+3~:50-3+3~:58-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 78-4+3~:50-3+3~:58-5+4~:ff~
    I = 80-1~:00:80-1~:ff
    X O H H
    X X H H
    I X H H
    I I H H
---
schema: msaaref/1
name: dof.4x.in_focus
purpose: On the focal plane the result is the resolve, bit for bit.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f000000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
---
schema: msaaref/1
name: dof.4x.behind
purpose: One mip behind the focal plane, mip 1 is magnified linearly.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.625]}
        - {pixel: [4, 0, 0.625]}
        - {pixel: [0, 4, 0.625]}
        - {pixel: [4, 4, 0.625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f200000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ cf-4+4~:30-4+4~:60-4+4~:ff~ 90-5+4~:10-3+3~:80-5+4~:ff~ 70-3+2~:00~:90-3+2~:ff~
    db-4+4~:30-4+4~:54-4+4~:ff~ b9-4+4~:34-3+3~:5a-4+4~:ff~ 76-5+4~:3c-3+2~:66-4+4~:ff~ 54-4+4~:40-2+2~:6c-4+4~:ff~
    b4-5+4~:10-3+3~:5c-5+4~:ff~ 8e-5+4~:3c-3+2~:4e-4+4~:ff~ 42-3+3~:93-2+3~:32-3+3~:ff~ 1c-3+3~:bf-2+2~:24-3+3~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 78-4+4~:40-2+2~:48-4+4~:ff~ 28-3+3~:bf-2+2~:18-3+3~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.4x.in_front
purpose: In front of the focal plane blurs as much as behind it.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.375]}
        - {pixel: [4, 0, 0.375]}
        - {pixel: [0, 4, 0.375]}
        - {pixel: [4, 4, 0.375]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3ec00000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ cf-4+4~:30-4+4~:60-4+4~:ff~ 90-5+4~:10-3+3~:80-5+4~:ff~ 70-3+2~:00~:90-3+2~:ff~
    db-4+4~:30-4+4~:54-4+4~:ff~ b9-4+4~:34-3+3~:5a-4+4~:ff~ 76-5+4~:3c-3+2~:66-4+4~:ff~ 54-4+4~:40-2+2~:6c-4+4~:ff~
    b4-5+4~:10-3+3~:5c-5+4~:ff~ 8e-5+4~:3c-3+2~:4e-4+4~:ff~ 42-3+3~:93-2+3~:32-3+3~:ff~ 1c-3+3~:bf-2+2~:24-3+3~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 78-4+4~:40-2+2~:48-4+4~:ff~ 28-3+3~:bf-2+2~:18-3+3~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.4x.between
purpose: A quarter of a level blends two mips by that weight.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.53125]}
        - {pixel: [4, 0, 0.53125]}
        - {pixel: [0, 4, 0.53125]}
        - {pixel: [4, 4, 0.53125]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f080000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    fb-2+2~:10-2+2~:14-2+2~:ff~ f3-2+2~:cb-2+2~:d7-2+2~:ff~ b3-2+2~:04-2+2~:50-2+2~:ff~ 4c-2+2~:00~:b3-2+2~:ff~
    c6-2+2~:0c-2+2~:45-2+2~:ff~ ee-3+2~:0d-2+2~:17-3+2~:ff~ ad-2+2~:0f-2+2~:4a-3+2~:ff~ 15-2+2~:10-2+2~:da-2+2~:ff~
    bc-2+2~:04-2+2~:47-2+2~:ff~ e3-2+2~:0f-2+2~:14-3+2~:ff~ 10-1+2~:e4-2+2~:0d-2+1~:ff~ 07-2+2~:ef-2+2~:09-2+2~:ff~
    88-3+2~:00~:78-3+2~:ff~ 4e-2+2~:10-2+2~:a1-2+2~:ff~ 0a-2+2~:ef-2+2~:06-2+2~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.4x.beyond
purpose: A level of detail past the chain takes its last mip.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.9375]}
        - {pixel: [4, 0, 0.9375]}
        - {pixel: [0, 4, 0.9375]}
        - {pixel: [4, 4, 0.9375]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f700000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    X = 80-5+4~:50-3+3~:50-5+4~:ff~
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: dof.4x.slope
purpose: A sloping floor blurs more on both sides of the focal plane.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [7.984375, 1.0078125, 0.5]}
        - {pixel: [1.015625, 7.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [4, 4, 0.5]}
        - {pixel: [8, 4, 0.5]}
        - {pixel: [4, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      vertices:
        - {pixel: [0, 0, 0.125]}
        - {pixel: [8, 0, 0.25]}
        - {pixel: [0, 8, 0.75]}
        - {pixel: [8, 8, 0.875]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX HHXX HHHX HHHX HHHH
    XXHX XXXX XXXX XXXX XXXX XXXX XXXX XHXH
    XXHX XXXX XXXX XXXX XXXX XXXX XHXH HHHH
    HXHX XXXX XXXX XXXX XXXX XHXH HHHH HHHH
    HXHH XXXX XXXX XXXX IIII IIII IIII IIII
    HXHH XXXX XXXX XHXH IIII IIII IIII IIII
    HXHH XXXX XHXH HHHH IIII IIII IIII IIII
    HHHH XHXH HHHH HHHH IIII IIII IIII IIII
  depth: |
    X = 3e980000-80+80~
    O = 3f340000-41+41~
    H = 3e600000-159+159~
    I = 3e700000-159+159~
    J = 3e800000-159+80~
    K = 3e900000-80+80~
    L = 3ea00000-80+80~
    M = 3eb80000-80+80~
    N = 3ec00000-80+80~
    P = 3f200000-41+41~
    Q = 3f240000-41+41~
    R = 3f300000-41+41~
    S = 3f380000-41+41~
    T = 3f400000-41+41~
    U = 3f440000-41+41~
    V = 3f480000-41+41~
    3e100000-159+159~ 3e2c0000-159+159~ 3e340000-159+159~ 3e500000-159+159~ | 3e200000-159+159~ 3e3c0000-159+159~ 3e440000-159+159~ H | 3e300000-159+159~ 3e4c0000-159+159~ 3e540000-159+159~ I | 3e400000-159+159~ 3e5c0000-159+159~ 3e640000-159+159~ J | 3e500000-159+159~ 3e6c0000-159+159~ 3e740000-159+159~ 3e880000-80+80~ | H 3e7c0000-159+159~ 3e820000-80+80~ K I 3e860000-80+80~ 3e8a0000-80+80~ X J 3e8e0000-81+81~ 3e920000-80+80~ 3ea00000-81+81~
    H 3e7c0000-159+159~ 3e820000-80+80~ K I 3e860000-80+80~ 3e8a0000-80+80~ X J 3e8e0000-80+80~ 3e920000-80+80~ L | 3e880000-80+80~ 3e960000-80+80~ 3e9a0000-80+80~ 3ea80000-80+80~ | K 3e9e0000-80+80~ 3ea20000-80+80~ 3eb00000-80+80~ | X 3ea60000-80+80~ 3eaa0000-80+80~ M L 3eae0000-81+81~ 3eb20000-80+80~ 3ec00000-81+81~ | 3ea80000-81+81~ 3eb60000-81+81~ 3eba0000-81+81~ 3ec80000-81+81~
    X 3ea60000-80+80~ 3eaa0000-80+80~ M L 3eae0000-80+80~ 3eb20000-80+80~ N | 3ea80000-80+80~ 3eb60000-80+80~ 3eba0000-80+80~ 3ec80000-80+80~ | 3eb00000-80+80~ 3ebe0000-80+80~ 3ec20000-80+80~ 3ed00000-80+80~ | M 3ec60000-80+80~ 3eca0000-80+80~ 3ed80000-80+80~ | N 3ece0000-81+81~ 3ed20000-80+80~ 3ee00000-81+81~ | 3ec80000-81+81~ 3ed60000-81+81~ 3eda0000-81+81~ 3ee80000-81+81~ | 3ed00000-81+81~ 3ede0000-81+81~ 3ee20000-81+81~ 3ef00000-81+81~
    N 3ece0000-80+80~ 3ed20000-80+80~ 3ee00000-80+80~ | 3ec80000-80+80~ 3ed60000-80+80~ 3eda0000-80+80~ 3ee80000-80+80~ | 3ed00000-80+80~ 3ede0000-80+80~ 3ee20000-80+80~ 3ef00000-80+80~ | 3ed80000-80+80~ 3ee60000-80+80~ 3eea0000-80+80~ 3ef80000-80+80~ | 3ee00000-80+80~ 3eee0000-81+81~ 3ef20000-80+80~ 3f000000-81+41~ | 3ee80000-81+81~ 3ef60000-81+81~ 3efa0000-81+81~ 3f040000-41+41~ | 3ef00000-81+81~ 3efe0000-81+81~ 3f010000-41+41~ 3f080000-41+41~ | 3ef80000-81+81~ 3f030000-41+41~ 3f050000-41+41~ 3f0c0000-41+41~
    3ee80000-80+80~ 3ef60000-80+80~ 3efa0000-80+80~ 3f040000-40+40~ | 3ef00000-80+80~ 3efe0000-80+80~ 3f010000-40+40~ 3f080000-40+40~ | 3ef80000-80+80~ 3f030000-40+40~ 3f050000-40+40~ 3f0c0000-40+40~ | 3f000000-80+40~ 3f070000-41+41~ 3f090000-40+40~ 3f100000-41+41~ | 3f040000-41+41~ 3f0b0000-41+41~ 3f0d0000-41+41~ 3f140000-41+41~ | 3f080000-41+41~ 3f0f0000-41+41~ 3f110000-41+41~ 3f180000-41+41~ | 3f0c0000-41+41~ 3f130000-41+41~ 3f150000-41+41~ 3f1c0000-41+41~ | 3f100000-41+41~ 3f170000-41+41~ 3f190000-41+41~ P
    3f080000-40+40~ 3f0f0000-40+40~ 3f110000-40+40~ 3f180000-40+40~ | 3f0c0000-40+40~ 3f130000-40+40~ 3f150000-40+40~ 3f1c0000-40+40~ | 3f100000-40+40~ 3f170000-41+41~ 3f190000-40+40~ P | 3f140000-41+41~ 3f1b0000-41+41~ 3f1d0000-41+41~ Q | 3f180000-41+41~ 3f1f0000-41+41~ 3f210000-41+41~ 3f280000-41+41~ | 3f1c0000-41+41~ 3f230000-41+41~ 3f250000-41+41~ 3f2c0000-41+41~ | P 3f270000-41+41~ 3f290000-41+41~ R Q 3f2b0000-41+41~ 3f2d0000-41+41~ O
    3f1c0000-40+40~ 3f230000-40+40~ 3f250000-40+40~ 3f2c0000-40+40~ | 3f200000-40+40~ 3f270000-41+41~ 3f290000-40+40~ R Q 3f2b0000-41+41~ 3f2d0000-41+41~ O | 3f280000-41+41~ 3f2f0000-41+41~ 3f310000-41+41~ S | 3f2c0000-41+41~ 3f330000-41+41~ 3f350000-41+41~ 3f3c0000-41+41~ | R 3f370000-41+41~ 3f390000-41+41~ T O 3f3b0000-41+41~ 3f3d0000-41+41~ U S 3f3f0000-41+41~ 3f410000-41+41~ V
    3f300000-40+40~ 3f370000-41+41~ 3f390000-40+40~ T O 3f3b0000-41+41~ 3f3d0000-41+41~ U S 3f3f0000-41+41~ 3f410000-41+41~ V | 3f3c0000-41+41~ 3f430000-41+41~ 3f450000-41+41~ 3f4c0000-41+41~ | T 3f470000-41+41~ 3f490000-41+41~ 3f500000-41+41~ | U 3f4b0000-41+41~ 3f4d0000-41+41~ 3f540000-41+41~ | V 3f4f0000-41+41~ 3f510000-41+41~ 3f580000-41+41~ | 3f4c0000-41+41~ 3f530000-41+41~ 3f550000-41+41~ 3f5c0000-41+41~
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = bf~:00:40~:ff
    L = 00:ff:00:ff
    X O H H H I I J
    K X X X X X X H
    K X X X X X H J
    H X X X X H J J
    I X X X L L L L
    I X X H L L L L
    I X H J L L L L
    J H J J L L L L
  mip1: |
    X = 00~:ff~:00~:ff~
    ef-2+2~:40-2+2~:50-2+2~:ff~ c0-3+2~:00~:40-3+2~:ff~ b0-3+2~:00~:50-3+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    cf-2+2~:00~:30-2+2~:ff~ ff~:00~:00~:ff~ df-2+2~:00~:20-2+2~:ff~ 20-2+2~:00~:df-2+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ df-2+2~:00~:20-2+2~:ff~ X X
    70-3+2~:00~:90-3+2~:ff~ 20-2+2~:00~:df-2+2~:ff~ X X
  mip2: |
    df-4+4~:10-3+3~:30-4+4~:ff~ 88-5+4~:00~:78-5+4~:ff~
    84-5+4~:00~:7c-5+4~:ff~ 00~:ff~:00~:ff~
  mip3: |
    7b-6+5~:44-4+3~:49-6+6~:ff~
  focused: |
    X = 00~:ff~:00~:ff~
    88-10+8~:3e-8+6~:46-9+9~:ff~ 94-9+8~:37-7+6~:43-9+8~:ff~ 9c-8+8~:30-7+6~:43-8+8~:ff~ 9d-9+7~:27-6+6~:4a-8+8~:ff~ 98-9+7~:1d-5+5~:56-9+7~:ff~ 8d-8+7~:13-5+4~:66-9+7~:ff~ 86-8+6~:09-4+3~:72-8+8~:ff~ 88-8+4~:00+3~:78-8+7~:ff~
    c6-8+8~:1d-6+6~:36-7+8~:ff~ d3-8+7~:17-7+6~:33-7+8~:ff~ d4-7+7~:0e-6+6~:39-7+7~:ff~ c0-7+7~:09-5+5~:48-7+7~:ff~ af-8+6~:05-4+3~:56-8+6~:ff~ 99-7+7~:01-1+4~:68-7+6~:ff~ 7e-7+6~:00~:82-7+6~:ff~ 6d-7+5~:00~:93-6+6~:ff~
    d5-7+6~:0f-5+5~:39-6+6~:ff~ d8-6+6~:0d-5+5~:34-6+6~:ff~ dd-6+5~:09-4+4~:28-5+5~:ff~ da-5+5~:05-3+4~:24-5+5~:ff~ d2-5+5~:03-3+3~:2b-5+5~:ff~ ab-5+6~:00+3~:54-6+5~:ff~ 60-5+5~:00~:9f-5+5~:ff~ 27-4+4~:00~:d8-4+4~:ff~
    c3-5+5~:00+3~:3c-5+5~:ff~ d6-5+4~:00~:29-4+5~:ff~ ef-3+4~:00~:10-4+3~:ff~ ee-3+2~:0a-2+2~:08-3+2~:ff~ dd-3+3~:18-2+2~:0a-3+3~:ff~ 81-3+3~:18-2+2~:66-3+3~:ff~ 0f-2+2~:10-2+2~:e0-2+2~:ff~ 03-2+2~:08-2+1~:f4-2+2~:ff~
    68-3+3~:00~:97-3+3~:ff~ ee-2+2~:00~:11-2+2~:ff~ fa-2+2~:00~:05-2+2~:ff~ ff-1~:00+1~:00+1~:ff~ 0c-1+2~:f1-2+2~:02-2+1~:ff~ 0b-2+2~:ef-2+2~:05-2+2~:ff~ 07-2+3~:e7-2+2~:10-2+3~:ff~ 04-2+2~:df-2+2~:1c-3+2~:ff~
    55-3+2~:00~:aa-2+3~:ff~ d9-3+3~:00~:26-3+3~:ff~ d4-4+3~:00~:2b-3+4~:ff~ 82-4+3~:28-3+2~:55-3+4~:ff~ 21-3+3~:cf-3+3~:0f-3+3~:ff~ X 00+3~:ff-3~:00+3~:ff~ 02-2+3~:fb-3+3~:02-2+3~:ff~
    75-6+4~:00~:8b-5+5~:ff~ 71-6+5~:00~:8f-6+5~:ff~ 5e-6+5~:04-3+3~:9d-5+6~:ff~ 41-5+5~:48-3+3~:76-5+5~:ff~ 1f-4+4~:b3-3+3~:2d-4+4~:ff~ 08-3+4~:ef-3+3~:08-4+3~:ff~ X X
    7a-7+6~:00~:86-7+6~:ff~ 75-7+6~:00~:8b-7+6~:ff~ 64-7+6~:18-3+3~:84-7+7~:ff~ 4b-6+6~:5c-4+3~:59-7+5~:ff~ 32-6+4~:9f-3+4~:2f-5+4~:ff~ 1e-5+4~:cc-4+4~:17-5+4~:ff~ 1f-5+4~:d0-4+5~:12-5+5~:ff~ 2e-6+5~:b9-5+5~:1b-5+6~:ff~
---
schema: msaaref/1
name: dof.4x.r8g8b8a8_unorm_srgb
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM_SRGB, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = e1~:00:89~:ff
    I = 89~:00:e1~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = bc-1~:00:bc-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    f8-2+2~:89-3+3~:98-3+3~:ff~ b1-3+3~:00~:c6-3+3~:ff~
    cf-3+3~:00~:a5-3+3~:ff~ 00~:ff~:00~:ff~
  mip2: |
    bc-6+5~:98-4+4~:98-6+6~:ff~
  focused: |
    fc-4+3~:63-6+6~:6e-6+6~:ff~ f4-3+4~:ca-2+3~:d8-3+4~:ff~ d4-4+4~:31-6+6~:a5-5+5~:ff~ 9f-5+4~:00~:d4-4+4~:ff~
    e8-4+4~:56-6+6~:93-5+4~:ff~ ef-3+3~:5a-6+5~:75-7+5~:ff~ cd-4+3~:60-5+5~:9a-4+5~:ff~ 71-6+5~:63-4+4~:db-3+4~:ff~
    de-4+4~:31-5+6~:96-5+5~:ff~ e4-3+4~:60-5+4~:6d-6+6~:ff~ 65-7+5~:e6-3+2~:58-6+6~:ff~ 42-5+5~:f0-2+3~:4b-5+5~:ff~
    c6-5+4~:00~:b1-5+4~:ff~ a2-5+4~:63-4+4~:be-3+4~:ff~ 4f-6+5~:f0-2+3~:3d-6+6~:ff~ 00~:ff~:00~:ff~
---
schema: msaaref/1
name: dof.4x.r10g10b10a2_unorm
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R10G10B10A2_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 000:000:3ff:3
    I = 000:3ff:000:3
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 2ff~:000:100~:3
    I = 100~:000:2ff~:3
    J = 000:000:3ff:3
    K = 000:3ff:000:3
    L = 200-1~:000:200-1~:3
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    3bf-2+2~:100-2+2~:140-2+2~:3~ 1c0-3+2~:000~:240-3+2~:3~
    280-3+2~:000~:180-3+2~:3~ 000~:3ff~:000~:3~
  mip2: |
    200-5+4~:140-3+3~:140-5+4~:3~
  focused: |
    3df-3+3~:080-3+3~:0a0-3+3~:3~ 39f-3+3~:260-3+2~:2c0-4+3~:3~ 29f-3+3~:020-2+2~:180-3+3~:3~ 160-4+3~:000~:2a0-4+3~:3~
    337-3+3~:060-3+3~:128-3+3~:3~ 373-3+3~:068-3+3~:0b4-3+3~:3~ 26b-3+3~:078-2+2~:14c-3+3~:3~ 0a8-3+3~:080-2+2~:2d8-4+2~:3~
    2e7-3+3~:020-2+2~:138-3+3~:3~ 31b-3+3~:078-2+2~:09c-3+3~:3~ 084-3+3~:327-2+2~:064-3+3~:3~ 038-2+2~:37f-2+2~:048-2+2~:3~
    240-4+3~:000~:1c0-4+3~:3~ 170-3+3~:080-2+2~:210-4+2~:3~ 050-2+2~:37f-2+2~:030-2+2~:3~ 000~:3ff~:000~:3~
---
schema: msaaref/1
name: dof.4x.r16g16b16a16_float
purpose: Mips are made and filtered in linear light, at the format's precision.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R16G16B16A16_FLOAT, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.5625]}
        - {pixel: [4, 0, 0.5625]}
        - {pixel: [0, 4, 0.5625]}
        - {pixel: [4, 4, 0.5625]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 0000:0000:3c00:3c00
    I = 0000:3c00:0000:3c00
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 3a00~:0000:3400~:3c00
    I = 3400~:0000:3a00~:3c00
    J = 0000:0000:3c00:3c00
    K = 0000:3c00:0000:3c00
    L = 3800~:0000:3800~:3c00
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    3b80-17+16~:3400-34+16~:3500-19+18~:3c00~ 3700-21+20~:0000-1~:3880-13+12~:3c00~
    3900-14+13~:0000-1~:3600-19+18~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
  mip2: |
    3800-51+24~:3500-27+25~:3500-35+33~:3c00~
  focused: |
    3bc0-25+23~:3000-69+33~:3100-41+39~:3c00~ 3b40-24+22~:38c0-14+13~:3980-18+16~:3c00~ 3940-19+18~:2800-100+48~:3600-30+28~:3c00~ 3580-26+24~:0000-1~:3940-18+16~:3c00~
    3a70-23+22~:2e00-55+52~:34a0-22+20~:3c00~ 3ae8-23+21~:2e80-57+55~:31a0-47+44~:3c00~ 38d8-17+16~:2f80-62+61~:3530-25+24~:3c00~ 3140-40+39~:3000-59+29~:39b0-18+16~:3c00~
    39d0-21+19~:2800-100+48~:34e0-22+21~:3c00~ 3a38-21+19~:2f80-58+57~:30e0-40+38~:3c00~ 3020-51+40~:3a50-15+14~:2e40-65+62~:3c00~ 2b00-75+73~:3b00-16+15~:2c80-48+46~:3c00~
    3880-18+16~:0000-1~:3700-25+23~:3c00~ 35c0-28+26~:3000-59+29~:3820-13+12~:3c00~ 2d00-52+50~:3b00-16+15~:2a00-66+64~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
---
schema: msaaref/1
name: dof.4x.d16_unorm
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = afff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    b8-7+6~:48-6+6~:50-5+4~:ff~ a8-7+6~:40-5+5~:58-7+6~:ff~ 88-7+6~:30-5+5~:68-7+6~:ff~ 78-7+6~:28-5+5~:70-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ 9d-7+6~:42-5+5~:55-7+6~:ff~ 7b-7+6~:46-5+5~:5b-7+6~:ff~ 6a-7+6~:48-5+4~:5e-7+6~:ff~
    9a-7+6~:30-5+5~:56-7+6~:ff~ 87-7+6~:46-5+5~:4f-7+6~:ff~ 61-6+6~:72-5+5~:41-6+6~:ff~ 4e-6+5~:88-5+4~:3a-6+5~:ff~
    90-7+6~:28-5+5~:58-7+6~:ff~ 7c-7+6~:48-5+4~:4c-7+6~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~ 40-6+5~:a8-5+5~:28-6+5~:ff~
---
schema: msaaref/1
name: dof.4x.d24_unorm_s8_uint
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = afffff+1
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    b8-7+6~:48-6+6~:50-5+4~:ff~ a8-7+6~:40-5+5~:58-7+6~:ff~ 88-7+6~:30-5+5~:68-7+6~:ff~ 78-7+6~:28-5+5~:70-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ 9d-7+6~:42-5+5~:55-7+6~:ff~ 7b-7+6~:46-5+5~:5b-7+6~:ff~ 6a-7+6~:48-5+5~:5e-7+6~:ff~
    9a-7+6~:30-5+5~:56-7+6~:ff~ 87-7+6~:46-5+5~:4f-7+6~:ff~ 61-6+6~:72-5+5~:41-6+6~:ff~ 4e-6+6~:88-5+4~:3a-6+5~:ff~
    90-7+6~:28-5+5~:58-7+6~:ff~ 7c-7+6~:48-5+5~:4c-7+6~:ff~ 54-6+6~:88-5+4~:34-6+5~:ff~ 40-6+5~:a8-6+5~:28-6+5~:ff~
---
schema: msaaref/1
name: dof.4x.d32_float_s8x24_uint
purpose: This depth format is loaded through its typeless parent.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.6875]}
        - {pixel: [4, 0, 0.6875]}
        - {pixel: [0, 4, 0.6875]}
        - {pixel: [4, 4, 0.6875]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f300000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    b8-7+6~:48-6+6~:50-5+4~:ff~ a8-7+6~:40-5+5~:58-7+6~:ff~ 88-7+6~:30-5+5~:68-7+6~:ff~ 78-7+6~:28-5+5~:70-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ 9d-7+6~:42-5+5~:55-7+6~:ff~ 7b-7+6~:46-5+5~:5b-7+6~:ff~ 6a-7+6~:48-5+4~:5e-7+6~:ff~
    9a-7+6~:30-5+5~:56-7+6~:ff~ 87-7+6~:46-5+5~:4f-7+6~:ff~ 61-6+6~:72-5+4~:41-6+6~:ff~ 4e-6+5~:88-5+4~:3a-6+5~:ff~
    90-7+6~:28-5+5~:58-7+6~:ff~ 7c-7+6~:48-5+4~:4c-7+6~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~ 40-6+5~:a8-5+4~:28-6+5~:ff~
---
schema: msaaref/1
name: dof.4x.wide
purpose: The chain goes on after one side has shrunk to a single texel.
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 8, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.8125]}
        - {pixel: [8, 0, 0.8125]}
        - {pixel: [0, 2, 0.8125]}
        - {pixel: [8, 2, 0.8125]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [7.984375, 0.2578125, 0.5]}
        - {pixel: [1.015625, 1.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [4, 1, 0.5]}
        - {pixel: [8, 1, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [8, 2, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXOX HHHH XXXX OXXX OXXX OXXO OXXO OOOO
    OXOO XXXO XXXO XOOO IIII IIII IIII IIII
  depth: |
    X = 3f500000
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
  resolved: |
    X = bf~:00:40~:ff
    O = ff:ff:ff:ff
    H = ff:00:00:ff
    I = 80-1~:00:80-1~:ff
    J = 00:00:ff:ff
    K = 40~:00:bf~:ff
    L = 00:ff:00:ff
    X O H X X I I J
    K X X K L L L L
  mip1: |
    af-2+2~:40-2+2~:90-3+2~:ff~ af-2+2~:00~:50-2+2~:ff~ 50-3+2~:80-3+2~:30-2+2~:ff~ 20-2+2~:80-3+2~:60-3+2~:ff~
  mip2: |
    af-2+2~:20-3+3~:70-4+4~:ff~ 38-4+4~:80-3+2~:48-4+4~:ff~
  mip3: |
    74-5+4~:50-5+4~:5c-6+6~:ff~
  focused: |
    X = 92-7+6~:38-7+7~:66-8+8~:ff~
    O = 8a-7+6~:3e-7+7~:64-9+8~:ff~
    H = 7b-7+7~:4a-7+6~:5f-9+8~:ff~
    I = 6c-7+7~:56-7+6~:5a-9+8~:ff~
    J = 5d-7+7~:62-7+6~:55-9+8~:ff~
    K = 56-8+7~:68-7+6~:52-8+8~:ff~
    X X O H I J K K
    X X O H I J K K
---
schema: msaaref/1
name: dof.4x.sample_zero
purpose: "Only sample 0's depth counts: it alone is in focus on the left, and alone out of focus on the right."
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.75]}
        - {pixel: [4, 0, 0.75]}
        - {pixel: [0, 4, 0.75]}
        - {pixel: [4, 4, 0.75]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices:
        - {pixel: [2, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HXXX HHXH
    XXHX XXXX XXXH HHHH
    XXHX XXXX IIII IIII
    HXHX XHHH IIII IIII
  depth: |
    X = 3f000000
    O = 3f400000
    XOOO XOOO OXXX OXXX
    XOOO XOOO OXXX OXXX
    XOOO XOOO OXXX OXXX
    XOOO XOOO OXXX OXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bf~:00:40~:ff
    I = 40~:00:bf~:ff
    J = 00:00:ff:ff
    K = 00:ff:00:ff
    L = 80-1~:00:80-1~:ff
    X O H I
    H X H J
    H X K K
    L I K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 70-3+2~:00~:90-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    80-5+4~:50-3+3~:50-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-5+4~:50-3+3~:50-5+4~:ff~
    I = bf~:00:40~:ff
    J = 80-1~:00:80-1~:ff
    K = 40~:00:bf~:ff
    X O H H
    I X H H
    I X H H
    J K H H
---
schema: msaaref/1
name: dof.8x.sample_zero
purpose: "Only sample 0's depth counts: it alone is in focus on the left, and alone out of focus on the right."
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.75]}
        - {pixel: [4, 0, 0.75]}
        - {pixel: [0, 4, 0.75]}
        - {pixel: [4, 4, 0.75]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices:
        - {pixel: [2, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXXXXOXO HHHHHHHH OXXOXXXO OXXOXXOO
    XXXXOOXX XXXXXXXX XXXXXXOX OOOOOOOO
    XXXXOOXX XXXXXXOX IIIIIIII IIIIIIII
    XOXOOOOX OOOXOXOO IIIIIIII IIIIIIII
  depth: |
    X = 3f000000
    O = 3f400000
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
  resolved: |
    X = 00:ff:00:ff
    O = bf~:00:40~:ff
    O ff:ff:ff:ff 9f~:00:60~:ff 80-1~:00:80-1~:ff
    O ff:00:00:ff df~:00:20~:ff 00:00:ff:ff
    O df~:00:20~:ff X X
    60~:00:9f~:ff 40~:00:bf~:ff X X
  mip1: |
    df-2+2~:40-2+2~:60-2+2~:ff~ 80-3+2~:00~:80-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    7c-5+4~:50-3+3~:54-5+4~:ff~
  focused: |
    X = bf~:00:40~:ff
    O = ff:ff:ff:ff
    H = 7c-5+4~:50-3+3~:54-5+4~:ff~
    I = ff:00:00:ff
    J = df~:00:20~:ff
    K = 60~:00:9f~:ff
    L = 40~:00:bf~:ff
    X O H H
    X I H H
    X J H H
    K L H H
---
schema: msaaref/1
name: dof.16x.sample_zero
purpose: "Only sample 0's depth counts: it alone is in focus on the left, and alone out of focus on the right."
sections: ["22.4.7", "22.4.18", "7.18.8", "7.18.10", "7.18.16"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices:
        - {pixel: [0, 0, 0.75]}
        - {pixel: [4, 0, 0.75]}
        - {pixel: [0, 4, 0.75]}
        - {pixel: [4, 4, 0.75]}
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [2, 2, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices:
        - {pixel: [1, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [1, 1, 0.5]}
        - {pixel: [2, 1, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices:
        - {pixel: [2, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXXXXXXXXOXXOXXO HHHHHHHHHHHHHHHH XOXXXXXOXOOXXOXO XOXOOXOOXOOXXOOO
    XXXXOXXXXXXOOXXO XXXXXXXXXXXXXXXX XXXXXXOXXXXXXXOX OOOOOOOOOOXOOOOX
    XXOXOXXXOXOOOXXO XXXXXXXXXXXXXXOX IIIIIIIIIIIIIIII IIIIIIIIIIIIIIII
    XXOXOXXXOXOOOXOO OOOOOOOOOOXOXOOX IIIIIIIIIIIIIIII IIIIIIIIIIIIIIII
  depth: |
    X = 3f000000
    O = 3f400000
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
  resolved: |
    X = 00:ff:00:ff
    cf~:00:30~:ff ff:ff:ff:ff 9f~:00:60~:ff 60~:00:9f~:ff
    bf~:00:40~:ff ff:00:00:ff df~:00:20~:ff 20~:00:df~:ff
    8f+1~:00:70-1~:ff ef~:00:10~:ff X X
    80-1~:00:80-1~:ff 30~:00:cf~:ff X X
  mip1: |
    e3-2+2~:40-2+2~:5c-2+2~:ff~ 80-3+2~:00~:80-3+2~:ff~
    8c-3+2~:00~:74-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    7c-5+4~:50-3+3~:54-5+4~:ff~
  focused: |
    X = 7c-5+4~:50-3+3~:54-5+4~:ff~
    cf~:00:30~:ff ff:ff:ff:ff X X
    bf~:00:40~:ff ff:00:00:ff X X
    8f+1~:00:70-1~:ff ef~:00:10~:ff X X
    80-1~:00:80-1~:ff 30~:00:cf~:ff X X
