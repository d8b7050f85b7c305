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
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X
    X X X H
    X X I I
    H H I I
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
      vertices: [{pixel: [0, 0, 0.625]}, {pixel: [4, 0, 0.625]}, {pixel: [0, 4, 0.625]}, {pixel: [4, 4, 0.625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    ff~:40-2+2~:40-2+2~:ff~ ef-3+3~:30-4+4~:40-2+2~:ff~ cf-4+4~:10-3+3~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    df-3+3~:30-4+4~:50-4+4~:ff~ cb-3+3~:34-3+3~:48-4+4~:ff~ a3-3+4~:3c-3+2~:38-4+4~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~
    a0-5+3~:10-3+3~:70-5+4~:ff~ 84-4+3~:3c-3+2~:58-4+4~:ff~ 4c-3+3~:93-2+3~:28-3+3~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~
    80-3+2~:00~:80-3+2~:ff~ 60-4+4~:40-2+2~:60-4+4~:ff~ 20-3+3~:bf-2+2~:20-3+3~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [4, 0, 0.375]}, {pixel: [0, 4, 0.375]}, {pixel: [4, 4, 0.375]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    ff~:40-2+2~:40-2+2~:ff~ ef-3+3~:30-4+4~:40-2+2~:ff~ cf-4+4~:10-3+3~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    df-3+3~:30-4+4~:50-4+4~:ff~ cb-3+3~:34-3+3~:48-4+4~:ff~ a3-3+4~:3c-3+2~:38-4+4~:ff~ 8f-3+4~:40-2+2~:30-4+4~:ff~
    a0-5+3~:10-3+3~:70-5+4~:ff~ 84-4+3~:3c-3+2~:58-4+4~:ff~ 4c-3+3~:93-2+3~:28-3+3~:ff~ 30-3+2~:bf-2+2~:10-3+3~:ff~
    80-3+2~:00~:80-3+2~:ff~ 60-4+4~:40-2+2~:60-4+4~:ff~ 20-3+3~:bf-2+2~:20-3+3~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.53125]}, {pixel: [0, 4, 0.53125]}, {pixel: [4, 4, 0.53125]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    ff~:10-2+2~:10-2+2~:ff~ fb-2+2~:cb-2+2~:cf-2+2~:ff~ f3-2+2~:04-2+2~:10-2+2~:ff~ ef-2+2~:00~:10-2+2~:ff~
    f7-2+2~:0c-2+2~:14-2+2~:ff~ f2-2+2~:0d-2+2~:12-2+2~:ff~ e8-2+2~:0f-2+2~:0e-2+2~:ff~ 24-2+2~:10-2+2~:cb-2+2~:ff~
    e7-2+2~:04-2+2~:1c-2+2~:ff~ e0-2+2~:0f-2+2~:16-2+2~:ff~ 13-2+2~:e4-2+2~:0a-2+2~:ff~ 0c-2+2~:ef-2+2~:04-2+2~:ff~
    20-2+2~:00~:df-2+2~:ff~ 18-2+2~:10-2+2~:d7-2+2~:ff~ 08-2+2~:ef-2+2~:08-2+2~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.9375]}, {pixel: [4, 0, 0.9375]}, {pixel: [0, 4, 0.9375]}, {pixel: [4, 4, 0.9375]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    X = 90-4+3~:50-3+3~:40-4+4~:ff~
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
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 1.0625, 0.5]}, {pixel: [1.1875, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [4, 4, 0.5]}, {pixel: [8, 4, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.125]}, {pixel: [8, 0, 0.25]}, {pixel: [0, 8, 0.75]}, {pixel: [8, 8, 0.875]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    X O X X H H H H
    X *8
    X X X X X X X H
    H X X X X X H H
    H X X X I I I I
    *2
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
    X *8
    X X X X X X X H
    H X X X X X H H
    H X X X I I I I
    *2
    H X X H I I I I
    H X H H I I I I
  mip1: |
    X = ff~:40-2+2~:40-2+2~:ff~
    O = ff~:00~:00~:ff~
    H = 80-3+2~:00~:80-3+2~:ff~
    I = bf-2+2~:00~:40-2+2~:ff~
    J = 40-2+2~:00~:bf-2+2~:ff~
    K = 00~:ff~:00~:ff~
    X O H H
    I O O J
    H O K K
    H J K K
  mip2: |
    ef-3+3~:10-3+3~:20-4+4~:ff~ 90-5+4~:00~:70-5+4~:ff~
    90-5+4~:00~:70-5+4~:ff~ 00~:ff~:00~:ff~
  mip3: |
    84-6+5~:44-4+3~:40-6+6~:ff~
  focused: |
    X = 8c-8+7~:00~:74-8+7~:ff~
    ac-8+8~:31-7+6~:34-8+8~:ff~ ba-8+7~:2a-7+6~:30-8+8~:ff~ bf-7+8~:22-6+6~:32-8+8~:ff~ ba-8+7~:19-6+5~:3f-8+7~:ff~ ae-8+7~:0e-5+4~:50-8+7~:ff~ 9c-8+7~:02-2+4~:66-8+7~:ff~ 8e-8+6~:00~:72-7+7~:ff~ X
    ef-6+6~:10-6+6~:20-4+7~:ff~ f0-6+5~:13-6+5~:22-7+7~:ff~ e9-6+6~:0e-6+5~:24-7+6~:ff~ d6-6+5~:06-4+5~:30-6+6~:ff~ b6-6+5~:03-3+4~:4d-6+6~:ff~ 97-7+5~:01-1+3~:6a-7+5~:ff~ 81-6+6~:00~:7f-7+5~:ff~ 74-6+5~:00~:8c-6+5~:ff~
    d7-6+5~:0f-4+5~:38-6+6~:ff~ dd-5+5~:0d-5+4~:2f-6+5~:ff~ ef-3+4~:06-4+3~:14-4+4~:ff~ f7-3+3~:00+3~:08-3+3~:ff~ ea-3+3~:00~:15-3+3~:ff~ cc-3+4~:00~:33-4+3~:ff~ a8-4+4~:00~:57-4+4~:ff~ 28-3+3~:00~:d7-3+3~:ff~
    83-4+5~:00~:7c-5+4~:ff~ da-4+3~:00~:26-4+3~:ff~ f5-2+2~:00~:0a-2+2~:ff~ f9-2+2~:06-2+2~:00~:ff~ f3-2+2~:0c-2+2~:00~:ff~ f3-2+1~:08-2+1~:04-1+2~:ff~ 00+1~:00+1~:ff-1~:ff~ 06-2+2~:08-2+1~:f1-2+2~:ff~
    12-2+2~:00~:ed-2+2~:ff~ ff-1~:00~:00+1~:ff~ fc-2+1~:00~:04-2+1~:ff~ f3-2+2~:0c-2+2~:00~:ff~ 2a-2+2~:d5-2+2~:00~:ff~ 1a-2+2~:df-2+2~:06-2+2~:ff~ 11-2+3~:d7-2+3~:16-2+3~:ff~ 0c-3+3~:cf-3+3~:24-3+3~:ff~
    40-4+3~:00~:c0-4+3~:ff~ bc-4+4~:00~:43-4+4~:ff~ cc-3+4~:00~:33-4+3~:ff~ a8-4+3~:38-3+3~:1f-3+4~:ff~ 34-4+3~:bf-3+3~:0c-3+3~:ff~ 04-3+4~:f8-4+3~:03-3+3~:ff~ 05-4+3~:f7-3+3~:04-4+3~:ff~ 07-4+3~:f3-3+3~:05-3+4~:ff~
    82-5+5~:00~:7e-6+4~:ff~ 81-6+6~:00~:7f-7+5~:ff~ 78-6+5~:0c-3+3~:7c-6+5~:ff~ 57-5+5~:50-3+3~:59-6+5~:ff~ 2c-4+4~:ab-3+4~:28-5+4~:ff~ 0e-4+3~:e7-3+3~:0b-4+3~:ff~ 00~:ff~:00~:ff~ 00+3~:ff-4~:00+3~:ff~
    X X 7e-8+7~:20-3+3~:62-8+7~:ff~ 5f-6+6~:5c-4+4~:45-6+6~:ff~ 4a-7+5~:89-5+4~:30-7+5~:ff~ 3d-6+5~:a5-5+5~:21-6+6~:ff~ 42-6+6~:a2-6+5~:20-6+6~:ff~ 53-8+6~:8a-6+6~:28-7+7~:ff~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:89-3+3~:89-3+3~:ff~ e1-3+2~:00~:89-3+3~:ff~
    bc-3+2~:00~:bc-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    c6-5+4~:98-4+4~:89-6+6~:ff~
  focused: |
    ff~:63-6+6~:63-6+6~:ff~ fc-3+2~:ca-2+3~:cf-3+3~:ff~ f4-3+3~:31-6+6~:63-6+6~:ff~ f1-4+3~:00~:63-6+6~:ff~
    f8-3+2~:56-6+6~:6e-6+6~:ff~ f3-2+3~:5a-6+5~:69-6+5~:ff~ ea-3+3~:60-5+5~:5d-6+6~:ff~ 91-6+5~:63-4+4~:ca-2+3~:ff~
    e9-3+3~:31-5+6~:81-6+5~:ff~ e2-3+3~:60-5+4~:73-5+5~:ff~ 6c-6+5~:e6-3+2~:4f-6+6~:ff~ 56-5+5~:f0-2+3~:31-5+6~:ff~
    89-6+5~:00~:e1-4+3~:ff~ 78-6+5~:63-4+4~:d8-3+3~:ff~ 47-6+5~:f0-2+3~:47-6+5~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    3ff~:100-2+2~:100-2+2~:3~ 2ff-2+2~:000~:100-2+2~:3~
    200-3+2~:000~:200-3+2~:3~ 000~:3ff~:000~:3~
  mip2: |
    240-4+3~:140-3+3~:100-4+4~:3~
  focused: |
    3ff~:080-3+3~:080-3+3~:3~ 3df-2+2~:260-3+2~:280-4+3~:3~ 39f-3+3~:020-2+2~:080-3+3~:3~ 37f-3+3~:000~:080-3+3~:3~
    3bf-2+2~:060-3+3~:0a0-3+3~:3~ 397-2+3~:068-3+3~:090-3+3~:3~ 347-3+3~:078-2+2~:070-3+3~:3~ 120-3+2~:080-2+2~:260-3+2~:3~
    33f-3+3~:020-2+2~:0e0-3+3~:3~ 307-3+3~:078-2+2~:0b0-3+3~:3~ 098-3+2~:327-2+2~:050-3+3~:3~ 060-2+2~:37f-2+2~:020-2+2~:3~
    100-4+3~:000~:300-4+3~:3~ 0c0-3+3~:080-2+2~:2c0-4+2~:3~ 040-2+2~:37f-2+2~:040-2+2~:3~ 000~:3ff~:000~:3~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    3c00~:3400-34+16~:3400-34+16~:3c00~ 3a00-17+16~:0000-1~:3400-34+16~:3c00~
    3800-25+12~:0000-1~:3800-25+12~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
  mip2: |
    3880-24+23~:3500-27+25~:3400-57+27~:3c00~
  focused: |
    3c00~:3000-69+33~:3000-69+33~:3c00~ 3bc0-19+18~:38c0-14+13~:3900-15+14~:3c00~ 3b40-22+21~:2800-100+48~:3000-69+33~:3c00~ 3b00-23+22~:0000-1~:3000-69+33~:3c00~
    3b80-18+17~:2e00-55+52~:3100-44+42~:3c00~ 3b30-19+18~:2e80-57+55~:3080-39+37~:3c00~ 3a90-21+19~:2f80-62+61~:2f00-64+61~:3c00~ 3480-34+32~:3000-59+29~:38c0-14+13~:3c00~
    3a80-20+19~:2800-100+48~:3300-54+52~:3c00~ 3a10-19+18~:2f80-58+57~:3180-44+42~:3c00~ 30c0-46+44~:3a50-15+14~:2d00-53+51~:3c00~ 2e00-62+60~:3b00-16+15~:2800-100+48~:3c00~
    3400-59+28~:0000-1~:3a00-19+18~:3c00~ 3200-47+45~:3000-59+29~:3980-17+16~:3c00~ 2c00-87+42~:3b00-16+15~:2c00-87+42~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    c8-6+4~:48-6+6~:40-4+4~:ff~ c0-6+5~:40-5+5~:40-4+4~:ff~ b0-6+5~:30-5+5~:40-4+4~:ff~ a8-7+5~:28-5+5~:40-4+4~:ff~
    b8-6+5~:40-5+5~:48-6+6~:ff~ ae-6+5~:42-5+5~:44-6+6~:ff~ 9a-6+5~:46-5+5~:3c-6+6~:ff~ 90-6+5~:48-5+4~:38-6+6~:ff~
    98-6+5~:30-5+5~:58-6+6~:ff~ 8a-6+5~:46-5+5~:4c-6+6~:ff~ 6e-6+5~:72-5+5~:34-6+6~:ff~ 60-6+5~:88-5+4~:28-5+5~:ff~
    88-7+6~:28-5+5~:60-7+6~:ff~ 78-6+5~:48-5+4~:50-6+6~:ff~ 58-6+5~:88-5+4~:30-6+5~:ff~ 48-5+5~:a8-5+5~:20-5+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    c8-6+4~:48-6+6~:40-4+4~:ff~ c0-6+5~:40-5+5~:40-4+4~:ff~ b0-7+5~:30-5+5~:40-4+4~:ff~ a8-7+5~:28-5+5~:40-4+4~:ff~
    b8-6+5~:40-5+5~:48-6+6~:ff~ ae-6+5~:42-5+5~:44-6+6~:ff~ 9a-6+5~:46-5+5~:3c-6+6~:ff~ 90-6+5~:48-5+5~:38-6+6~:ff~
    98-6+5~:30-5+5~:58-7+6~:ff~ 8a-6+5~:46-5+5~:4c-6+6~:ff~ 6e-6+5~:72-5+5~:34-6+6~:ff~ 60-6+5~:88-5+4~:28-5+5~:ff~
    88-7+6~:28-5+5~:60-7+6~:ff~ 78-6+5~:48-5+5~:50-6+6~:ff~ 58-6+5~:88-5+4~:30-6+5~:ff~ 48-5+5~:a8-6+5~:20-5+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
    H H I I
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
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ bf-2+2~:00~:40-2+2~:ff~
    80-3+2~:00~:80-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-4+4~:ff~
  focused: |
    c8-6+4~:48-6+6~:40-4+4~:ff~ c0-6+4~:40-5+5~:40-4+4~:ff~ b0-6+5~:30-5+5~:40-4+4~:ff~ a8-7+5~:28-5+5~:40-4+4~:ff~
    b8-6+4~:40-5+5~:48-6+6~:ff~ ae-6+5~:42-5+5~:44-6+6~:ff~ 9a-6+5~:46-5+5~:3c-6+6~:ff~ 90-6+5~:48-5+4~:38-6+6~:ff~
    98-6+5~:30-5+5~:58-6+6~:ff~ 8a-6+5~:46-5+5~:4c-6+6~:ff~ 6e-6+5~:72-5+4~:34-6+6~:ff~ 60-5+5~:88-5+4~:28-5+5~:ff~
    88-7+6~:28-5+5~:60-7+6~:ff~ 78-6+5~:48-5+4~:50-6+6~:ff~ 58-5+5~:88-5+4~:30-5+5~:ff~ 48-5+5~:a8-5+4~:20-5+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.8125]}, {pixel: [8, 0, 0.8125]}, {pixel: [0, 2, 0.8125]}, {pixel: [8, 2, 0.8125]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0.3125, 0.5]}, {pixel: [1.1875, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [4, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [8, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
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
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [0, 4, 0.75]}, {pixel: [4, 4, 0.75]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [2, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XX OO XH XH
    XX XX XX HX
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
    I = 00:ff:00:ff
    X O H H
    X X X H
    H X I I
    H H I I
  mip1: |
    ff~:40-2+2~:40-2+2~:ff~ a0-3+2~:00~:60-3+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    90-4+3~:50-3+3~:40-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 90-4+3~:50-3+3~:40-5+4~:ff~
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
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f000000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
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
      vertices: [{pixel: [0, 0, 0.625]}, {pixel: [4, 0, 0.625]}, {pixel: [0, 4, 0.625]}, {pixel: [4, 4, 0.625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f200000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ d7-4+4~:30-4+4~:58-4+4~:ff~ a8-5+4~:10-3+3~:68-5+4~:ff~ 90-3+2~:00~:70-3+2~:ff~
    d7-4+4~:30-4+4~:58-4+4~:ff~ bc-4+4~:34-3+3~:57-4+4~:ff~ 87-5+4~:3c-3+2~:55-4+4~:ff~ 6c-4+4~:40-2+2~:54-4+4~:ff~
    a8-5+4~:10-3+3~:68-5+4~:ff~ 87-5+4~:3c-3+2~:55-4+4~:ff~ 45-3+3~:93-2+3~:2f-3+3~:ff~ 24-3+3~:bf-2+2~:1c-3+3~:ff~
    90-3+2~:00~:70-3+2~:ff~ 6c-4+4~:40-2+2~:54-4+4~:ff~ 24-3+3~:bf-2+2~:1c-3+3~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [4, 0, 0.375]}, {pixel: [0, 4, 0.375]}, {pixel: [4, 4, 0.375]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3ec00000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ d7-4+4~:30-4+4~:58-4+4~:ff~ a8-5+4~:10-3+3~:68-5+4~:ff~ 90-3+2~:00~:70-3+2~:ff~
    d7-4+4~:30-4+4~:58-4+4~:ff~ bc-4+4~:34-3+3~:57-4+4~:ff~ 87-5+4~:3c-3+2~:55-4+4~:ff~ 6c-4+4~:40-2+2~:54-4+4~:ff~
    a8-5+4~:10-3+3~:68-5+4~:ff~ 87-5+4~:3c-3+2~:55-4+4~:ff~ 45-3+3~:93-2+3~:2f-3+3~:ff~ 24-3+3~:bf-2+2~:1c-3+3~:ff~
    90-3+2~:00~:70-3+2~:ff~ 6c-4+4~:40-2+2~:54-4+4~:ff~ 24-3+3~:bf-2+2~:1c-3+3~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.53125]}, {pixel: [4, 0, 0.53125]}, {pixel: [0, 4, 0.53125]}, {pixel: [4, 4, 0.53125]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f080000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    fb-2+2~:10-2+2~:14-2+2~:ff~ f5-2+2~:cb-2+2~:d5-2+2~:ff~ 8a-3+2~:04-2+2~:7a-3+2~:ff~ 84-3+2~:00~:7c-3+2~:ff~
    c5-2+2~:0c-2+2~:46-2+2~:ff~ ee-2+2~:0d-2+2~:16-2+2~:ff~ e1-2+2~:0f-2+2~:15-2+2~:ff~ 4b-2+2~:10-2+2~:a4-2+2~:ff~
    b9-2+2~:04-2+2~:4a-2+2~:ff~ e1-2+2~:0f-2+2~:15-2+2~:ff~ 11-2+2~:e4-2+2~:0c-2+2~:ff~ 09-2+2~:ef-2+2~:07-2+2~:ff~
    54-2+2~:00~:ab-2+2~:ff~ 4b-2+2~:10-2+2~:a4-2+2~:ff~ 09-2+2~:ef-2+2~:07-2+2~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.9375]}, {pixel: [4, 0, 0.9375]}, {pixel: [0, 4, 0.9375]}, {pixel: [4, 4, 0.9375]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f700000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    X = 84-5+4~:50-3+3~:4c-5+4~:ff~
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
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 1.0625, 0.5]}, {pixel: [1.1875, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [4, 4, 0.5]}, {pixel: [8, 4, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.125]}, {pixel: [8, 0, 0.25]}, {pixel: [0, 8, 0.75]}, {pixel: [8, 8, 0.875]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX HHXX HHHX HHHH HHHH
    XXHX XXXX XXXX XXXX XXXX XXXX XXXX XHXH
    XXHX XXXX XXXX XXXX XXXX XXXX XHXH HHHH
    HXHX XXXX XXXX XXXX XXXX XHXH HHHH HHHH
    HXHH XXXX XXXX XXXX IIII IIII IIII IIII
    HXHH XXXX XXXX XHXH IIII IIII IIII IIII
    HHHH XXXX XHXH HHHH IIII IIII IIII IIII
    HHHH XHHH HHHH HHHH IIII IIII IIII IIII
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
    X O H H H I J J
    K X X X X X X H
    K X X X X X H J
    H X X X X H J J
    I X X X L L L L
    I X X H L L L L
    J X H J L L L L
    J I J J L L L L
  mip1: |
    X = 00~:ff~:00~:ff~
    ef-2+2~:40-2+2~:50-2+2~:ff~ c0-3+2~:00~:40-3+2~:ff~ b0-3+2~:00~:50-3+2~:ff~ 60-3+2~:00~:a0-3+2~:ff~
    cf-2+2~:00~:30-2+2~:ff~ ff~:00~:00~:ff~ df-2+2~:00~:20-2+2~:ff~ 20-2+2~:00~:df-2+2~:ff~
    a0-3+2~:00~:60-3+2~:ff~ df-2+2~:00~:20-2+2~:ff~ X X
    50-2+2~:00~:af-2+2~:ff~ 20-2+2~:00~:df-2+2~:ff~ X X
  mip2: |
    df-4+4~:10-3+3~:30-4+4~:ff~ 84-5+4~:00~:7c-5+4~:ff~
    7c-5+4~:00~:84-5+4~:ff~ 00~:ff~:00~:ff~
  mip3: |
    78-6+5~:44-4+3~:4c-6+6~:ff~
  focused: |
    X = 00~:ff~:00~:ff~
    85-9+8~:3e-8+6~:49-9+8~:ff~ 92-9+8~:37-7+6~:45-9+9~:ff~ 9a-8+8~:30-7+6~:45-8+8~:ff~ 9a-8+8~:27-6+6~:4c-8+8~:ff~ 95-9+7~:1d-5+5~:58-8+8~:ff~ 8a-9+7~:13-5+4~:69-8+8~:ff~ 83-9+5~:09-4+3~:76-8+7~:ff~ 84-8+4~:00+3~:7c-8+7~:ff~
    c5-8+8~:1d-6+6~:37-8+8~:ff~ d2-7+8~:17-7+6~:34-8+7~:ff~ d4-8+7~:0e-6+6~:3a-8+7~:ff~ bf-8+6~:09-5+5~:4a-8+6~:ff~ ad-8+6~:05-4+3~:57-7+7~:ff~ 96-7+6~:01-1+4~:6b-7+7~:ff~ 77-7+7~:00~:88-7+7~:ff~ 64-7+5~:00~:9c-6+6~:ff~
    d4-6+7~:0f-5+5~:3a-7+6~:ff~ d8-6+6~:0d-5+5~:34-6+6~:ff~ dc-5+5~:09-4+4~:29-6+5~:ff~ da-5+5~:05-3+4~:25-6+4~:ff~ d2-6+5~:03-3+3~:2c-6+5~:ff~ aa-5+6~:00+3~:55-6+5~:ff~ 5e-5+4~:00~:a2-5+4~:ff~ 24-4+4~:00~:db-4+4~:ff~
    c3-5+5~:00+3~:3c-5+5~:ff~ d6-5+4~:00~:29-4+5~:ff~ ef-3+4~:00~:10-4+3~:ff~ ee-3+2~:0a-2+2~:08-3+2~:ff~ dd-3+3~:18-2+2~:0a-3+3~:ff~ 81-3+3~:18-2+2~:66-3+3~:ff~ 0f-2+2~:10-2+2~:e0-2+2~:ff~ 03-2+2~:08-2+1~:f4-2+2~:ff~
    68-3+3~:00~:97-3+3~:ff~ ee-2+2~:00~:11-2+2~:ff~ fa-2+2~:00~:05-2+2~:ff~ ff-1~:00+1~:00+1~:ff~ 0c-1+2~:f1-2+2~:02-2+1~:ff~ 0b-2+2~:ef-2+2~:05-2+2~:ff~ 07-2+3~:e7-2+2~:10-2+3~:ff~ 04-2+2~:df-2+2~:1c-3+2~:ff~
    53-2+2~:00~:ac-2+2~:ff~ d7-3+3~:00~:28-3+3~:ff~ d3-4+3~:00~:2c-3+4~:ff~ 82-4+3~:28-3+2~:55-3+4~:ff~ 21-3+3~:cf-3+3~:0f-3+3~:ff~ X 00+3~:ff-3~:00+3~:ff~ 02-2+3~:fb-3+3~:02-2+3~:ff~
    58-6+4~:00~:a8-5+5~:ff~ 5f-5+5~:00~:a0-5+5~:ff~ 58-6+5~:04-3+3~:a3-5+6~:ff~ 40-5+5~:48-3+3~:77-5+5~:ff~ 1e-4+4~:b3-3+3~:2e-4+4~:ff~ 08-4+3~:ef-3+3~:08-3+4~:ff~ X X
    66-7+6~:00~:9a-7+6~:ff~ 67-7+6~:00~:99-7+6~:ff~ 5c-7+7~:18-3+3~:8b-7+7~:ff~ 47-6+5~:5c-4+3~:5d-6+6~:ff~ 2f-6+4~:9f-3+4~:32-5+4~:ff~ 1d-5+4~:cc-4+4~:18-5+4~:ff~ 1e-5+5~:d0-4+5~:13-5+5~:ff~ 2d-6+5~:b9-5+5~:1d-6+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = bc-1~:00:bc-1~:ff
    I = e1~:00:89~:ff
    J = 89~:00:e1~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    f8-2+2~:89-3+3~:98-3+3~:ff~ c6-3+3~:00~:b1-3+3~:ff~
    c6-3+2~:00~:b1-3+3~:ff~ 00~:ff~:00~:ff~
  mip2: |
    be-6+6~:98-4+4~:94-6+7~:ff~
  focused: |
    fc-4+3~:63-6+6~:6e-6+6~:ff~ f6-3+4~:ca-2+3~:d6-3+3~:ff~ c8-4+5~:31-6+6~:b4-5+4~:ff~ c1-5+4~:00~:b7-5+4~:ff~
    e7-4+4~:56-6+6~:94-4+5~:ff~ f0-4+3~:5a-6+5~:73-6+6~:ff~ e3-4+3~:60-5+5~:72-6+5~:ff~ 9d-5+4~:63-4+4~:c2-3+4~:ff~
    db-4+3~:31-5+6~:9b-4+5~:ff~ e3-4+3~:60-5+4~:72-6+5~:ff~ 67-6+5~:e6-3+2~:56-7+5~:ff~ 4b-5+5~:f0-2+3~:42-5+5~:ff~
    ab-5+4~:00~:cb-4+4~:ff~ 9d-5+4~:63-4+4~:c2-3+4~:ff~ 4b-6+5~:f0-2+3~:42-6+6~:ff~ 00~:ff~:00~:ff~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 000:000:3ff:3
    I = 000:3ff:000:3
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = 3ff:000:000:3
    O = 3ff:3ff:3ff:3
    H = 200-1~:000:200-1~:3
    I = 2ff~:000:100~:3
    J = 100~:000:2ff~:3
    K = 000:3ff:000:3
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    3bf-2+2~:100-2+2~:140-2+2~:3~ 240-3+2~:000~:1c0-3+2~:3~
    240-3+2~:000~:1c0-3+2~:3~ 000~:3ff~:000~:3~
  mip2: |
    210-5+4~:140-3+3~:130-5+4~:3~
  focused: |
    3df-3+3~:080-3+3~:0a0-3+3~:3~ 3af-3+3~:260-3+2~:2b0-4+3~:3~ 250-4+3~:020-2+2~:1d0-4+3~:3~ 220-4+3~:000~:1e0-4+3~:3~
    32f-3+3~:060-3+3~:130-3+3~:3~ 379-3+3~:068-3+3~:0ae-3+3~:3~ 30d-3+3~:078-2+2~:0aa-3+3~:3~ 158-3+3~:080-2+2~:228-4+2~:3~
    2cf-3+3~:020-2+2~:150-3+3~:3~ 30d-3+3~:078-2+2~:0aa-3+3~:3~ 08a-3+3~:327-2+2~:05e-3+3~:3~ 048-2+2~:37f-2+2~:038-2+2~:3~
    1a0-4+3~:000~:260-4+3~:3~ 158-3+3~:080-2+2~:228-4+2~:3~ 048-2+2~:37f-2+2~:038-2+2~:3~ 000~:3ff~:000~:3~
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
      vertices: [{pixel: [0, 0, 0.5625]}, {pixel: [4, 0, 0.5625]}, {pixel: [0, 4, 0.5625]}, {pixel: [4, 4, 0.5625]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 0000:0000:3c00:3c00
    I = 0000:3c00:0000:3c00
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = 3f100000
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = 3c00:0000:0000:3c00
    O = 3c00:3c00:3c00:3c00
    H = 3800~:0000:3800~:3c00
    I = 3a00~:0000:3400~:3c00
    J = 3400~:0000:3a00~:3c00
    K = 0000:3c00:0000:3c00
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    3b80-17+16~:3400-34+16~:3500-19+18~:3c00~ 3880-12+11~:0000-1~:3700-19+18~:3c00~
    3880-13+12~:0000-1~:3700-21+20~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
  mip2: |
    3820-26+24~:3500-27+25~:34c0-32+30~:3c00~
  focused: |
    3bc0-25+23~:3000-69+33~:3100-41+39~:3c00~ 3b60-24+22~:38c0-14+13~:3960-17+15~:3c00~ 38a0-19+18~:2800-100+48~:3740-25+24~:3c00~ 3840-16+14~:0000-1~:3780-26+24~:3c00~
    3a60-23+21~:2e00-55+52~:34c0-23+21~:3c00~ 3af4-23+21~:2e80-57+55~:3170-43+42~:3c00~ 3a1c-20+19~:2f80-62+61~:3150-42+40~:3c00~ 3560-25+23~:3000-59+29~:3850-13+12~:3c00~
    39a0-20+19~:2800-100+48~:3540-25+23~:3c00~ 3a1c-20+19~:2f80-58+57~:3150-42+40~:3c00~ 3050-43+41~:3a50-15+14~:2de0-59+57~:3c00~ 2c80-47+45~:3b00-16+15~:2b00-73+71~:3c00~
    3680-32+30~:0000-1~:38c0-16+14~:3c00~ 3560-26+24~:3000-59+29~:3850-14+13~:3c00~ 2c80-48+46~:3b00-16+15~:2b00-75+73~:3c00~ 0000-1~:3c00~:0000-1~:3c00~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
  depth: |
    X = afff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    ba-7+6~:48-6+6~:4e-7+4~:ff~ ae-7+6~:40-5+5~:52-7+6~:ff~ 96-7+6~:30-5+5~:5a-7+6~:ff~ 8a-7+6~:28-5+5~:5e-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ a0-7+6~:42-5+5~:52-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 78-7+6~:48-5+4~:50-7+6~:ff~
    96-7+6~:30-5+5~:5a-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 64-6+6~:72-5+5~:3e-7+5~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~
    8a-7+6~:28-5+5~:5e-7+6~:ff~ 78-7+6~:48-5+4~:50-7+6~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~ 42-6+5~:a8-5+5~:26-6+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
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
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    ba-7+6~:48-6+6~:4e-7+4~:ff~ ae-7+6~:40-5+5~:52-7+6~:ff~ 96-7+6~:30-5+5~:5a-7+6~:ff~ 8a-7+6~:28-5+5~:5e-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ a0-7+6~:42-5+5~:52-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 78-7+6~:48-5+5~:50-7+6~:ff~
    96-7+6~:30-5+5~:5a-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 64-6+6~:72-5+5~:3e-7+5~:ff~ 54-6+6~:88-5+4~:34-6+5~:ff~
    8a-7+6~:28-5+5~:5e-7+6~:ff~ 78-7+6~:48-5+5~:50-7+6~:ff~ 54-6+6~:88-5+4~:34-6+5~:ff~ 42-6+5~:a8-6+5~:26-6+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.6875]}, {pixel: [4, 0, 0.6875]}, {pixel: [0, 4, 0.6875]}, {pixel: [4, 4, 0.6875]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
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
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    ba-7+6~:48-6+6~:4e-7+4~:ff~ ae-7+6~:40-5+5~:52-7+6~:ff~ 96-7+6~:30-5+5~:5a-7+6~:ff~ 8a-7+6~:28-5+5~:5e-7+6~:ff~
    ae-7+6~:40-5+5~:52-7+6~:ff~ a0-7+6~:42-5+5~:52-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 78-7+6~:48-5+4~:50-7+6~:ff~
    96-7+6~:30-5+5~:5a-7+6~:ff~ 85-6+6~:46-5+5~:51-7+5~:ff~ 64-6+6~:72-5+4~:3e-7+5~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~
    8a-7+6~:28-5+5~:5e-7+6~:ff~ 78-7+6~:48-5+4~:50-7+6~:ff~ 54-6+5~:88-5+4~:34-6+5~:ff~ 42-6+5~:a8-5+4~:26-6+5~:ff~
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
      vertices: [{pixel: [0, 0, 0.8125]}, {pixel: [8, 0, 0.8125]}, {pixel: [0, 2, 0.8125]}, {pixel: [8, 2, 0.8125]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0.3125, 0.5]}, {pixel: [1.1875, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [4, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [8, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXOX HHHH XXXX OXXX OXXX OXXX OXXO OOOO
    OXOO XXXX XXXO XOOO IIII IIII IIII IIII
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
    X O H X X X I J
    K H X K L L L L
  mip1: |
    bf-2+2~:40-2+2~:80-3+2~:ff~ af-2+2~:00~:50-2+2~:ff~ 60-3+2~:80-3+2~:20-2+2~:ff~ 20-2+2~:80-3+2~:60-3+2~:ff~
  mip2: |
    b7-4+4~:20-3+3~:68-4+4~:ff~ 40-4+4~:80-3+2~:40-4+4~:ff~
  mip3: |
    7c-6+5~:50-5+4~:54-6+6~:ff~
  focused: |
    X = 9a-9+7~:38-7+7~:5e-8+8~:ff~
    O = 92-8+8~:3e-7+7~:5c-9+8~:ff~
    H = 83-8+8~:4a-7+6~:57-9+8~:ff~
    I = 74-8+8~:56-7+6~:52-9+8~:ff~
    J = 65-8+8~:62-7+6~:4d-9+8~:ff~
    K = 5e-8+8~:68-7+6~:4a-8+8~:ff~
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
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [0, 4, 0.75]}, {pixel: [4, 4, 0.75]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [2, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 00:00:ff:ff
    I = 00:ff:00:ff
    XXXX OOOO HHXX HHXX
    XXHX XXXX XXXX XHHH
    XXHX XXXX IIII IIII
    HXHH XHHH IIII IIII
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
    H = 80-1~:00:80-1~:ff
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    K = 00:ff:00:ff
    X O H H
    I X X J
    I X K K
    J J K K
  mip1: |
    ef-2+2~:40-2+2~:50-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    90-3+2~:00~:70-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    84-5+4~:50-3+3~:4c-5+4~:ff~
  focused: |
    X = ff:00:00:ff
    O = ff:ff:ff:ff
    H = 84-5+4~:50-3+3~:4c-5+4~:ff~
    I = bf~:00:40~:ff
    J = 40~:00:bf~:ff
    X O H H
    I X H H
    I X H H
    J J H H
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
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [4, 0, 0.75]}, {pixel: [0, 4, 0.75]}, {pixel: [4, 4, 0.75]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [2, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXXXXOXO HHHHHHHH OXXOXXXO OXXOXXOO
    XXXXOOXX XXXXXXXX XXXXXXOX OOOXOXOO
    XOXOOOXX XXXXXXXX IIIIIIII IIIIIIII
    OOXOOOXX OOOXOXOO IIIIIIII IIIIIIII
  depth: |
    X = 3f000000
    O = 3f400000
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
    XOOOOOOO XOOOOOOO OXXXXXXX OXXXXXXX
  resolved: |
    X = 00:ff:00:ff
    bf~:00:40~:ff ff:ff:ff:ff 9f~:00:60~:ff 80-1~:00:80-1~:ff
    bf~:00:40~:ff ff:00:00:ff df~:00:20~:ff 40~:00:bf~:ff
    80-1~:00:80-1~:ff ff:00:00:ff X X
    60~:00:9f~:ff 40~:00:bf~:ff X X
  mip1: |
    df-2+2~:40-2+2~:60-2+2~:ff~ 90-3+2~:00~:70-3+2~:ff~
    88-3+2~:00~:78-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    7e-5+4~:50-3+3~:52-5+4~:ff~
  focused: |
    X = bf~:00:40~:ff
    O = ff:ff:ff:ff
    H = 7e-5+4~:50-3+3~:52-5+4~:ff~
    I = ff:00:00:ff
    J = 80-1~:00:80-1~:ff
    K = 60~:00:9f~:ff
    L = 40~:00:bf~:ff
    X O H H
    X I H H
    J I H H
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
      viewport: {x: -4, y: -4, width: 8, height: 8}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.75]}, {pixel: [3.984375, -0.015625, 0.75]}, {pixel: [-0.015625, 3.984375, 0.75]}, {pixel: [3.984375, 3.984375, 0.75]}]
  - draw:
      depth_stencil: {depth_enable: false}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.984375, 1.984375, 0.5]}, {pixel: [3.984375, 1.984375, 0.5]}, {pixel: [1.984375, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false}
      vertices: [{pixel: [0.984375, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0x1
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [1.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x0}
      sample_mask: 0xfffffffe
      vertices: [{pixel: [1.984375, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [1.984375, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.5, mips_per_depth: 8}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:00:ff:ff
    H = ff:ff:ff:ff
    I = 00:ff:00:ff
    XXXXXXXXXOXOOXXO HHHHHHHHHHHHHHHH XOXXXXXOXOOXXOXO XOXOOXXOXOOXXOOO
    XXXXOXXXXXXOOXXO XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXOX OOOOXOOOOXXOXOOX
    XXOXOXXXOXOOOXXO XXXXXXXXXXXXXXOX IIIIIIIIIIIIIIII IIIIIIIIIIIIIIII
    OOOXOOXXOOOOOXOO OOOOXOOOOXXOXOOX IIIIIIIIIIIIIIII IIIIIIIIIIIIIIII
  depth: |
    X = 3f000000
    O = 3f400000
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
    XOOOOOOOOOOOOOOO XOOOOOOOOOOOOOOO OXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX
  resolved: |
    X = 00:ff:00:ff
    bf~:00:40~:ff ff:ff:ff:ff 9f~:00:60~:ff 70-1~:00:8f+1~:ff
    bf~:00:40~:ff ff:00:00:ff ef~:00:10~:ff 50~:00:af~:ff
    8f+1~:00:70-1~:ff ef~:00:10~:ff X X
    40~:00:bf~:ff 50~:00:af~:ff X X
  mip1: |
    df-2+2~:40-2+2~:60-2+2~:ff~ 94-3+2~:00~:6c-3+2~:ff~
    84-3+2~:00~:7c-3+2~:ff~ 00~:ff~:00~:ff~
  mip2: |
    7e-5+4~:50-3+3~:52-5+4~:ff~
  focused: |
    X = bf~:00:40~:ff
    O = ff:ff:ff:ff
    H = 7e-5+4~:50-3+3~:52-5+4~:ff~
    I = ff:00:00:ff
    J = 8f+1~:00:70-1~:ff
    K = ef~:00:10~:ff
    L = 40~:00:bf~:ff
    M = 50~:00:af~:ff
    X O H H
    X I H H
    J K H H
    L M H H
