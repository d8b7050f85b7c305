---
schema: msaaref/1
name: technique.depth_prepass.4x.resolved
purpose: Depth is drawn first, and each sample is then shaded once, by the surface whose depth is equal.
sections: ["17.11"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      blend: {write_mask: 0x0}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.75]}, {pixel: [48, 8, 0.75]}, {pixel: [0, 32, 0.75]}]
  - draw:
      blend: {write_mask: 0x0}
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.25]}, {pixel: [14, 13, 0.25]}, {pixel: [1, 12.0625, 0.25]}]
  - draw:
      depth_stencil: {depth_write: false, depth_func: equal}
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.25]}, {pixel: [14, 13, 0.25]}, {pixel: [1, 12.0625, 0.25]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_write: false, depth_func: equal}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.75]}, {pixel: [48, 8, 0.75]}, {pixel: [0, 32, 0.75]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_write: false, depth_func: less_equal}
      color: [0.1254902, 0.2509804, 0.8784314, 0.9411765]
      vertices: [{pixel: [0, 0, 1]}, {pixel: [48, 0, 1]}, {pixel: [0, 48, 1]}]
  - resolve: {}
expect:
  color: |
    X = 20:40:e0:f0
    O = c0:20:20:f0
    H = 80~:80~:80~:f0~
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    HHHH HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH HHHH HHHH
    HHHH HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHHH HHHH HHHH HHHH
    HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOO HHHH HHHH HHHH
    HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH
    HHHH HHHH OHHH OHHH OHHH OOHH OOHH OOHH OOHH OOOH OOOH OOOH OOOO OHOO HHHH HHHH
    HHHH *16
    *3
  depth: |
    X = ffffff
    O = 400000
    H = bfffff+1~
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    HHHH HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH HHHH HHHH
    HHHH HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHHH HHHH HHHH HHHH
    HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOO HHHH HHHH HHHH
    HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH
    HHHH HHHH OHHH OHHH OHHH OOHH OOHH OOHH OOHH OOOH OOOH OOOH OOOO OHOO HHHH HHHH
    HHHH *16
    *3
  stencil: |
    . = 00
    X = 00~
    .... *16
    *8
    XXXX XXXX XXXX .... .... .... .... .... .... .... .... XX.X XXXX XXXX XXXX XXXX
    XXXX XXXX X.X. .... .... .... .... .... .... .... .... .... XXXX XXXX XXXX XXXX
    XXXX XXXX .... .... .... .... .... .... .... .... .... .... XX.. XXXX XXXX XXXX
    XXXX X.X. .... .... .... .... .... .... .... .... .... .... .... XX.X XXXX XXXX
    XXXX XXXX .XXX .XXX .XXX ..XX ..XX ..XX ..XX ...X ...X ...X .... .X.. XXXX XXXX
    XXXX *16
    *3
  resolved: |
    X = 20:40:e0:f0
    O = 70~:30~:80~:f0
    H = 48~:38~:b0~:f0
    I = 98~:28~:50~:f0
    J = c0:20:20:f0
    K = 80~:80~:80~:f0~
    L = 90~:68~:68~:f0~
    M = a0~:50~:50~:f0~
    N = b0~:38~:38~:f0~
    X *16
    X X X X X X O H X X X X X X X X
    X X X X X X O I X X X X X X X X
    X X X X X O J J O X X X X X X X
    X X X X X J J J J H X X X X X X
    X X X X O J J J J I X X X X X X
    X X X X J J J J J J H X X X X X
    X X X O J J J J J J I X X X X X
    K K K J J J J J J J J L K K K K
    K K M J J J J J J J J J K K K K
    K K J J J J J J J J J J M K K K
    K M J J J J J J J J J J J L K K
    K K L L L M M M M N N N J N K K
    K *16
    *3
---
schema: msaaref/1
name: technique.shadow_depth_fail.4x.resolved
purpose: The two sides of a shadow volume count in the stencil, and light is added where it stays 0.
sections: ["17.8", "17.12"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      color: [0.1254902, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [48, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
  - draw:
      viewport: {width: 64, height: 64}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0.2509804, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [0, 0, 0.0625]}, {pixel: [24, 0, 0.0625]}, {pixel: [0, 24, 0.0625]}]
  - draw:
      viewport: {x: -16, y: -16, width: 64, height: 64}
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {depth_fail: decr}, back: {depth_fail: incr}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [-1, -1, 0.125]}, {pixel: [28, 2.0625, 0.125]}, {pixel: [2.0625, 29, 0.125]}, {pixel: [-1, -1, 0.625]}, {pixel: [2.0625, 29, 0.625]}, {pixel: [28, 2.0625, 0.625]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0.3764706, 0.3764706, 0.2509804, 0.9411765]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = a0:80:60:f0
    O = 80:80:60:f0
    H = 80:80:80:f0
    I = e0-1:e0-1:c0:f0
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
    HHHH *16
    *2
    HHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH
    *3
    IHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH
    *2
    IHII HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HIII
  depth: |
    X = 100000
    O = bfffff+1
    H = 400000
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
    HHHH *16
    *8
  stencil: |
    . = 00
    X = 01
    .... *16
    *8
    XXXX *16
    *2
    XX.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *3
    .X.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    .X.. XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX X...
  resolved: |
    X = a0:80:60:f0
    O = 80:80:60:f0
    H = 80:80:80:f0
    I = 98~:98~:90~:f0
    J = b0-1~:b0-1~:a0~:f0
    K = c8-1~:c8-1~:b0~:f0
    X X X X X X X X O O O O O O O O
    *8
    H *16
    *2
    I H H H H H H H H H H H H H H H
    *3
    J H H H H H H H H H H H H H H H
    *2
    K H H H H H H H H H H H H H H K
---
schema: msaaref/1
name: technique.shadow_depth_pass.4x.resolved
purpose: The two sides of a shadow volume count in the stencil, and light is added where it stays 0.
sections: ["17.8", "17.12"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      color: [0.1254902, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [48, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
  - draw:
      viewport: {width: 64, height: 64}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0.2509804, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [0, 0, 0.0625]}, {pixel: [24, 0, 0.0625]}, {pixel: [0, 24, 0.0625]}]
  - draw:
      viewport: {x: -16, y: -16, width: 64, height: 64}
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}, back: {pass: decr}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [-1, -1, 0.125]}, {pixel: [28, 2.0625, 0.125]}, {pixel: [2.0625, 29, 0.125]}, {pixel: [-1, -1, 0.625]}, {pixel: [2.0625, 29, 0.625]}, {pixel: [28, 2.0625, 0.625]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0.3764706, 0.3764706, 0.2509804, 0.9411765]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = a0:80:60:f0
    O = 80:80:60:f0
    H = 80:80:80:f0
    I = e0-1:e0-1:c0:f0
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
    HHHH *16
    *2
    HHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH
    *3
    IHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH
    *2
    IHII HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HIII
  depth: |
    X = 100000
    O = bfffff+1
    H = 400000
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
    HHHH *16
    *8
  stencil: |
    . = 00
    X = 01
    .... *16
    *8
    XXXX *16
    *2
    XX.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *3
    .X.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    .X.. XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX X...
  resolved: |
    X = a0:80:60:f0
    O = 80:80:60:f0
    H = 80:80:80:f0
    I = 98~:98~:90~:f0
    J = b0-1~:b0-1~:a0~:f0
    K = c8-1~:c8-1~:b0~:f0
    X X X X X X X X O O O O O O O O
    *8
    H *16
    *2
    I H H H H H H H H H H H H H H H
    *3
    J H H H H H H H H H H H H H H H
    *2
    K H H H H H H H H H H H H H H K
---
schema: msaaref/1
name: technique.reversed_depth.4x.resolved
purpose: Float depth is cleared to 0 and greater is nearer. The sky comes last, at exactly 0.
sections: ["17.11"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 0, stencil: 0}
  - draw:
      depth_stencil: {depth_func: greater}
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.0625]}, {pixel: [14, 13, 0.0625]}, {pixel: [1, 12.0625, 0.0625]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_func: greater}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.0009765625]}, {pixel: [48, 8, 0.0009765625]}, {pixel: [0, 32, 0.0009765625]}]
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {depth_write: false, depth_func: greater_equal}
      color: [0.1254902, 0.2509804, 0.8784314, 0.9411765]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [0, 48, 0]}]
  - resolve: {}
expect:
  color: |
    X = 20:40:e0:f0
    O = c0:20:20:f0
    H = 80:80:80:f0
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    HHHH HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH HHHH HHHH
    HHHH HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHHH HHHH HHHH HHHH
    HHHH HHHH OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOO HHHH HHHH HHHH
    HHHH HOHO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO HHOH HHHH HHHH
    HHHH HHHH OHHH OHHH OHHH OOHH OOHH OOHH OOHH OOOH OOOH OOOH OOOO OHOO HHHH HHHH
    HHHH *16
    *3
  depth: |
    . = 00000000
    X = 3d800000
    O = 3a800000
    .... *16
    .... .... .... .... .... .... .X.X ..X. .... .... .... .... .... .... .... ....
    .... .... .... .... .... .... .X.X X.XX .... .... .... .... .... .... .... ....
    .... .... .... .... .... .X.X XXXX XXXX ..XX .... .... .... .... .... .... ....
    .... .... .... .... .... XXXX XXXX XXXX XXXX ..X. .... .... .... .... .... ....
    .... .... .... .... .X.X XXXX XXXX XXXX XXXX X.XX .... .... .... .... .... ....
    .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX ..X. .... .... .... .... ....
    .... .... .... .X.X XXXX XXXX XXXX XXXX XXXX XXXX X.XX .... .... .... .... ....
    OOOO OOOO OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOXO OOOO OOOO OOOO OOOO
    OOOO OOOO OXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO
    OOOO OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOXX OOOO OOOO OOOO
    OOOO OXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOXO OOOO OOOO
    OOOO OOOO XOOO XOOO XOOO XXOO XXOO XXOO XXOO XXXO XXXO XXXO XXXX XOXX OOOO OOOO
    OOOO *16
    *3
  stencil: |
    . = 00
    .... *16
    *16
  resolved: |
    X = 20:40:e0:f0
    O = 70~:30~:80~:f0
    H = 48~:38~:b0~:f0
    I = 98~:28~:50~:f0
    J = c0:20:20:f0
    K = 80:80:80:f0
    L = 90~:68~:68~:f0
    M = a0~:50~:50~:f0
    N = b0~:38~:38~:f0
    X *16
    X X X X X X O H X X X X X X X X
    X X X X X X O I X X X X X X X X
    X X X X X O J J O X X X X X X X
    X X X X X J J J J H X X X X X X
    X X X X O J J J J I X X X X X X
    X X X X J J J J J J H X X X X X
    X X X O J J J J J J I X X X X X
    K K K J J J J J J J J L K K K K
    K K M J J J J J J J J J K K K K
    K K J J J J J J J J J J M K K K
    K M J J J J J J J J J J J L K K
    K K L L L M M M M N N N J N K K
    K *16
    *3
---
schema: msaaref/1
name: technique.particles.4x.resolved
purpose: One premultiplied blend draws smoke, fire with an alpha of 0, and an opaque spark, behind a roof.
sections: ["17.1", "17.5"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.25]}, {pixel: [14, 13, 0.25]}, {pixel: [1, 12.0625, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_write: false}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.1254902, 0.1254902, 0.1254902, 0.5019608]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [15, 1.0625, 0.5]}, {pixel: [1.0625, 16, 0.5]},
        {pixel: [16, 0, 0.5], color: [0.3764706, 0.1882353, 0, 0]}, {pixel: [14.9375, 16, 0.5], color: [0.3764706, 0.1882353, 0, 0]}, {pixel: [3, 1.0625, 0.5], color: [0.3764706, 0.1882353, 0, 0]},
        {pixel: [10, 9, 0.5], color: [1, 1, 0, 1]}, {pixel: [16, 10.0625, 0.5], color: [1, 1, 0, 1]}, {pixel: [11.0625, 16, 0.5], color: [1, 1, 0, 1]}]
  - resolve: {}
expect:
  color: |
    X = 40:60-1:80-1:f8-1
    O = 40:80:c0:f0
    H = a0:90-1:80-1:f8-1
    I = a0:b0:c0:f0
    J = c0:20:20:f0
    K = ff:ff:00:ff
    XXXX XXXX OXXX OXXX OXXX OOXH OOXH OOXH OOXH OOIH OOIH OIIH OIII OIII OIII IIII
    XXXX XXXX XXXX HHXX HHHH HHHH HJHJ HHJH HHHH HHHH HHHH HHHH HHHH HHHH HIHI IIII
    XXOX XXXX XXXX XXXX HHXH HHHH HJHJ JHJJ HHHH HHHH HHHH HHHH HHHH HIHI IIII IOII
    XXOX XXXX XXXX XXXX XHXX HJHJ JJJJ JJJJ HHJJ HHHH HHHH HHHH HIHI IIII IIII IOII
    XXOX XXXX XXXX XXXX XXXX JJJJ JJJJ JJJJ JJJJ HHJH HHHH HHHI IIII IIII IIII IOII
    XXOX XXXX XXXX XXXX XJXJ JJJJ JJJJ JJJJ JJJJ JHJJ HHHI IIII IIII IIII IIII IOIO
    OXOX XXXX XXXX XXXX JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ IIJI IIII IIII IIII IIII IOIO
    OXOX XXXX XXXX XJXJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JIJJ IIII IIII IIII IIII IOIO
    OXOX XXXX XXXX JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ IIJI IIII IIII IIII IOIO
    OXOO XXXX XJXJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ IIKK IIKK IIIK IOIO
    OXOO XXXX JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ KKJJ KKKK KKKK KOKO
    OXOO XJXJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ JJJJ KKJK KKKI OOIO
    OXOO XXXX JXXX JXXX JOXO JJOO JJOO JJOO JJOO JJJO JJJK JJJK JJJJ JKJJ IIII OOIO
    OOOO XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OKOO KKKK KKKK KIII IIII OOOO
    OOOO XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OKOO KKKK KOKO OIOO IIII OOOO
    OOOO XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO KOKO OOOO OOOO IIOO OOOO
  depth: |
    X = ffffff
    O = 400000
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX
    XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOO XXXX XXXX XXXX
    XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX
    XXXX XXXX OXXX OXXX OXXX OOXX OOXX OOXX OOXX OOOX OOOX OOOX OOOO OXOO XXXX XXXX
    XXXX *16
    *3
  stencil: |
    . = 00
    .... *16
    *16
  resolved: |
    X = 40:60-1~:80-1~:f8-1~
    O = 40:68-1~:90-1~:f6-1~
    H = 58~:7c-1~:a0-1~:f4-1~
    I = 70~:90~:b0~:f2~
    J = 88~:9c~:b0~:f2~
    K = 88~:a4~:c0:f0
    L = a0:b0:c0:f0
    M = 70~:78-1~:80-1~:f8-1~
    N = a0:90-1~:80-1~:f8-1~
    P = b0~:58-1~:50-1~:f4-1~
    Q = a8~:74-1~:68-1~:f6-1~
    R = a0:a0-1~:a0-1~:f4-1~
    S = 88~:84-1~:80-1~:f8-1~
    T = b8~:3c~:38~:f2~
    U = 58~:6c-1~:80-1~:f8-1~
    V = c0:20:20:f0
    W = a0:98-1~:90-1~:f6-1~
    Y = 80~:40-1~:50-1~:f4-1~
    Z = 70~:98~:c0:f0
    G = 40:70-1~:a0-1~:f4-1~
    x = a8~:8c~:98~:f0
    o = b8~:44~:48~:f0
    h = 40:78~:b0~:f2~
    i = d0-1~:d8-1~:60~:f8-1~
    j = b8~:c4~:90~:f4~
    k = e0-1~:90-1~:10~:f8-1~
    m = ff:ff:00:ff
    n = a0-1~:c0-1~:60~:f8-1~
    p = ef~:c7~:08~:fb~
    q = e7~:eb~:30~:fb~
    r = 58~:8c~:c0:f0
    s = 60~:50-1~:68-1~:f6-1~
    t = 60~:60~:88~:f2~
    u = 80~:50~:70~:f0
    v = a0~:38~:48~:f0
    w = d0~:58~:18~:f4~
    y = 40:80:c0:f0
    z = 70~:a0~:90~:f4~
    X X O O O H H H H I I J K K K L
    X X X M N N P Q N N N N N N R L
    O X X X S N P T N N N N N R L K
    O X X X U P V V P N N N R L L K
    O X X X X V V V V Q N W L L L K
    O X X X Y V V V V T W L L L L Z
    G X X X V V V V V V x L L L L Z
    G X X Y V V V V V V o L L L L Z
    G X X V V V V V V V V x L L L Z
    h X Y V V V V V V V V V i i j Z
    h X V V V V V V V V V V k m m n
    h Y V V V V V V V V V V V p q r
    h X s s t u u u u v w w V w L r
    y X X G y y y y y y z m m j L y
    y X G y y y y y y y z m n r L y
    y G y y y y y y y y y n y y Z y
---
schema: msaaref/1
name: technique.foliage.4x.resolved
purpose: Leaves are cut out by alpha-to-coverage and by a discard, and the wall shows through the holes.
sections: ["17.18", "17.11"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [0, 1, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.25]}, {pixel: [16, 1.0625, 0.25]}, {pixel: [1.0625, 16, 0.25]},
        {pixel: [1, 5, 0.25], color: [0.1254902, 0.627451, 0.1254902, 1]}, {pixel: [7, 6.0625, 0.25], color: [0.1254902, 0.627451, 0.1254902, 1]}, {pixel: [2.0625, 15, 0.25], color: [0.1254902, 0.627451, 0.1254902, 1]}]
  - draw:
      topology: triangle_strip
      shader: {discard: {value: position.x, below: 13}}
      color: [0.1254902, 0.627451, 0.1254902, 0.9411765]
      vertices: [{pixel: [8, 0, 0.125]}, {pixel: [16, 0, 0.125]}, {pixel: [8, 16, 0.125]}, {pixel: [16, 16, 0.125]}]
  - draw:
      viewport: {width: 64, height: 64}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.75]}, {pixel: [48, 8, 0.75]}, {pixel: [0, 32, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 40:80:c0:f0
    O = 20:a0:20:f0
    H = 20:a0:20:ff
    I = 80:80:80:f0
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    *5
    XXXX HHHH XHHH XXHH XXHH XXXH XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    XXXX HHXH HHHH HHHH HHHH HHHH HXHX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    *2
    IIII HHIH HHHH HHHH HHHH HIHI IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHIH HHHH HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHIH HHHH HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHII HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHII HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII HHHH IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
  depth: |
    X = ffffff
    O = 200000
    H = 400000
    I = bfffff+1
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    *5
    XXXX HHHH XHHH XXHH XXHH XXXH XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    XXXX HHXH HHHH HHHH HHHH HHHH HXHX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO
    *2
    IIII HHIH HHHH HHHH HHHH HIHI IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHIH HHHH HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHIH HHHH HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHII HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IHII HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII HHHH IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
    IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII OOOO OOOO OOOO
  stencil: |
    . = 00
    .... *16
    *16
  resolved: |
    X = 40:80:c0:f0
    O = 20:a0:20:f0
    H = 20:a0:20:ff
    I = 28~:98~:48~:fb~
    J = 30~:90~:70~:f8-1~
    K = 38~:88~:98~:f4~
    L = 80:80:80:f0
    M = 38~:98~:38~:fb~
    N = 50~:90~:50~:f8-1~
    P = 68~:88~:68~:f4~
    X X X X X X X X X X X X X O O O
    *5
    X H I J J K X X X X X X X O O O
    X I H H H H J X X X X X X O O O
    *2
    L M H H H N L L L L L L L O O O
    L N H H H L L L L L L L L O O O
    L N H H N L L L L L L L L O O O
    L P H H L L L L L L L L L O O O
    L P H N L L L L L L L L L O O O
    L L H L L L L L L L L L L O O O
    L L N L L L L L L L L L L O O O
    L L L L L L L L L L L L L O O O
---
schema: msaaref/1
name: technique.decal.4x.resolved
purpose: A decal in a wall's own plane wins by its bias, and the stencil keeps it off what moves.
sections: ["15.10", "17.8"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.75]}, {pixel: [48, 8, 0.75]}, {pixel: [0, 32, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 2, front: {pass: replace}}
      color: [0.1254902, 0.627451, 0.1254902, 0.9411765]
      vertices: [{pixel: [10, 4, 0.75]}, {pixel: [16, 4, 0.75]}, {pixel: [10, 8, 0.75]}, {pixel: [16, 8, 0.75]}]
  - draw:
      rasterizer: {depth_bias: -16}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 1, front: {func: equal}}
      blend: {write_mask: 0x7}
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.75]}, {pixel: [14, 13, 0.75]}, {pixel: [1, 12.0625, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 40:80:c0:f0
    O = 20:a0:20:f0
    H = 80:80:80:f0
    I = c0:20:20:f0
    XXXX *16
    *4
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO
    *4
    HHHH HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII HHIH HHHH HHHH HHHH HHHH
    HHHH HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII HHHH HHHH HHHH HHHH
    HHHH HHHH IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII HHII HHHH HHHH HHHH
    HHHH HIHI IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII IIII HHIH HHHH HHHH
    HHHH HHHH IHHH IHHH IHHH IIHH IIHH IIHH IIHH IIIH IIIH IIIH IIII IHII HHHH HHHH
    HHHH *16
    *3
  depth: |
    X = 3f800000
    O = 3f400000
    XXXX *16
    *4
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO
    *4
    OOOO *16
    *8
  stencil: |
    . = 00
    X = 02
    O = 01
    .... *16
    *4
    .... .... .... .... .... .... .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX
    *4
    OOOO *16
    *8
  resolved: |
    X = 40:80:c0:f0
    O = 20:a0:20:f0
    H = 80:80:80:f0
    I = c0:20:20:f0
    J = 90~:68~:68~:f0
    K = a0~:50~:50~:f0
    L = b0~:38~:38~:f0
    X *16
    *4
    X X X X X X X X X X O O O O O O
    *4
    H H H I I I I I I I I J H H H H
    H H K I I I I I I I I I H H H H
    H H I I I I I I I I I I K H H H
    H K I I I I I I I I I I I J H H
    H H J J J K K K K L L L I L H H
    H *16
    *3
---
schema: msaaref/1
name: technique.edge_mask.4x.resolved
purpose: Deferred shading marks the pixels that an edge cuts in the stencil, and lights only those at sample rate.
sections: ["22.4.7", "17.8"]
source:
  target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
    - draw:
        color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
        vertices: [{pixel: [7.0625, 1, 0.25]}, {pixel: [14, 13, 0.25]}, {pixel: [1, 12.0625, 0.25]}]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, stencil_ref: 3, front: {pass: replace}}
      blend: {write_mask: 0x0}
      shader: {discard: {value: load.r, below: 0.5}, reduce: max}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}, {pixel: [16, 16, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, stencil_ref: 3, front: {pass: replace}}
      blend: {write_mask: 0x0}
      shader: {discard: {value: load.r, below: 0.5}, reduce: min}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}, {pixel: [16, 16, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 3, front: {func: equal}}
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}, {pixel: [16, 16, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 1, front: {func: equal}}
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}, {pixel: [16, 16, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:ff:ff
    . = 00:00:00:00
    O = c0:20:20:f0
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX .O.O ..O. XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX .O.O O.OO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX .O.O OOOO OOOO ..OO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO ..O. XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX .O.O OOOO OOOO OOOO OOOO O.OO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO ..O. XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX .O.O OOOO OOOO OOOO OOOO OOOO OOOO O.OO XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO ..O. XXXX XXXX XXXX XXXX
    XXXX XXXX .O.O OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO ..OO XXXX XXXX XXXX
    XXXX .O.O OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO ..O. XXXX XXXX
    XXXX XXXX O... O... O... OO.. OO.. OO.. OO.. OOO. OOO. OOO. OOOO O.OO XXXX XXXX
    XXXX *16
    *3
  depth: |
    X = ffffff
    XXXX *16
    *16
  stencil: |
    . = 00
    X = 01
    O = 03
    .... *16
    .... .... .... .... .... .... XXXX XXXX .... .... .... .... .... .... .... ....
    *2
    .... .... .... .... .... XXXX OOOO OOOO XXXX .... .... .... .... .... .... ....
    .... .... .... .... .... OOOO OOOO OOOO OOOO XXXX .... .... .... .... .... ....
    .... .... .... .... XXXX OOOO OOOO OOOO OOOO XXXX .... .... .... .... .... ....
    .... .... .... .... OOOO OOOO OOOO OOOO OOOO OOOO XXXX .... .... .... .... ....
    .... .... .... XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXXX .... .... .... .... ....
    .... .... .... OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX .... .... .... ....
    .... .... XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO .... .... .... ....
    .... .... OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX .... .... ....
    .... XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX .... ....
    .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO XXXX .... ....
    .... *16
    *3
  resolved: |
    X = 00:00:ff:ff
    O = 60~:10~:10~:78~
    H = 30~:08~:08~:3c~
    I = 90~:18~:18~:b4~
    J = c0:20:20:f0
    X *16
    X X X X X X O H X X X X X X X X
    X X X X X X O I X X X X X X X X
    X X X X X O J J O X X X X X X X
    X X X X X J J J J H X X X X X X
    X X X X O J J J J I X X X X X X
    X X X X J J J J J J H X X X X X
    X X X O J J J J J J I X X X X X
    X X X J J J J J J J J H X X X X
    X X O J J J J J J J J J X X X X
    X X J J J J J J J J J J O X X X
    X O J J J J J J J J J J J H X X
    X X H H H O O O O I I I J I X X
    X *16
    *3
  source_color: |
    . = 00:00:00:00
    X = c0:20:20:f0
    .... *16
    .... .... .... .... .... .... .X.X ..X. .... .... .... .... .... .... .... ....
    .... .... .... .... .... .... .X.X X.XX .... .... .... .... .... .... .... ....
    .... .... .... .... .... .X.X XXXX XXXX ..XX .... .... .... .... .... .... ....
    .... .... .... .... .... XXXX XXXX XXXX XXXX ..X. .... .... .... .... .... ....
    .... .... .... .... .X.X XXXX XXXX XXXX XXXX X.XX .... .... .... .... .... ....
    .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX ..X. .... .... .... .... ....
    .... .... .... .X.X XXXX XXXX XXXX XXXX XXXX XXXX X.XX .... .... .... .... ....
    .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX ..X. .... .... .... ....
    .... .... .X.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... ....
    .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX ..XX .... .... ....
    .... .X.X XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX ..X. .... ....
    .... .... X... X... X... XX.. XX.. XX.. XX.. XXX. XXX. XXX. XXXX X.XX .... ....
    .... *16
    *3
  source_depth: |
    X = ffffff
    O = 400000
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX
    XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOO XXXX XXXX XXXX
    XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX
    XXXX XXXX OXXX OXXX OXXX OOXX OOXX OOXX OOXX OOOX OOOX OOOX OOOO OXOO XXXX XXXX
    XXXX *16
    *3
  source_stencil: |
    . = 00
    .... *16
    *16
---
schema: msaaref/1
name: technique.terrain_strip.4x.resolved
purpose: One strip draws four rows of ground. Triangles without area join them, and keep the winding.
sections: ["8.10", "15.11"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      shader: {interpolation: constant}
      color: [0.1254902, 0.627451, 0.1254902, 0.9411765]
      vertices: [
        {pixel: [0, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [0, 8, 0.25]}, {pixel: [2, 10, 0.25]},
        {pixel: [2, 8, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [4, 10, 0.25]}, {pixel: [4, 8, 0.25]},
        {pixel: [6, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [6, 8, 0.25]}, {pixel: [8, 10, 0.25]},
        {pixel: [8, 8, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [10, 10, 0.25]}, {pixel: [10, 8, 0.25]},
        {pixel: [12, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [12, 8, 0.25]}, {pixel: [14, 10, 0.25]},
        {pixel: [14, 8, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [16, 10, 0.25]}, {pixel: [16, 8, 0.25]},
        {pixel: [16, 8, 0.25]}, {pixel: [0, 12, 0.25]}, {pixel: [0, 12, 0.25]},
        {pixel: [0, 10, 0.25]}, {pixel: [2, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [2, 10, 0.25]},
        {pixel: [4, 12, 0.25]}, {pixel: [4, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [6, 12, 0.25]},
        {pixel: [6, 10, 0.25]}, {pixel: [8, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [8, 10, 0.25]},
        {pixel: [10, 12, 0.25]}, {pixel: [10, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [12, 12, 0.25]},
        {pixel: [12, 10, 0.25]}, {pixel: [14, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [14, 10, 0.25]},
        {pixel: [16, 12, 0.25]}, {pixel: [16, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [16, 10, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [0, 14, 0.25]}, {pixel: [0, 14, 0.25]}, {pixel: [0, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [2, 14, 0.25]}, {pixel: [2, 12, 0.25]}, {pixel: [4, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [4, 12, 0.25]}, {pixel: [6, 14, 0.25]}, {pixel: [6, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [8, 14, 0.25]}, {pixel: [8, 12, 0.25]}, {pixel: [10, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [10, 12, 0.25]}, {pixel: [12, 14, 0.25]}, {pixel: [12, 12, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [14, 14, 0.25]}, {pixel: [14, 12, 0.25]}, {pixel: [16, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [16, 12, 0.25]}, {pixel: [16, 12, 0.25]}, {pixel: [0, 16, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]},
        {pixel: [0, 16, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [0, 14, 0.25]}, {pixel: [2, 16, 0.25]},
        {pixel: [2, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [4, 16, 0.25]}, {pixel: [4, 14, 0.25]},
        {pixel: [6, 16, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [6, 14, 0.25]}, {pixel: [8, 16, 0.25]},
        {pixel: [8, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [10, 16, 0.25]}, {pixel: [10, 14, 0.25]},
        {pixel: [12, 16, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [12, 14, 0.25]}, {pixel: [14, 16, 0.25]},
        {pixel: [14, 14, 0.25], color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]}, {pixel: [16, 16, 0.25]}, {pixel: [16, 14, 0.25]},
        {pixel: [16, 14, 0.25]}]
  - resolve: {}
expect:
  color: |
    X = 40:80:c0:f0
    O = 20:a0:20:f0
    H = 80:80:80:f0
    XXXX *16
    *8
    OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH
    HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO
    OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO
    OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH
    HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO
    OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO
    OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH OOOO OOOO OOHH OOOO HHOO HHHH
    HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO OOOO OOOO HHHH OOHH OOOO HHOO
  depth: |
    X = ffffff
    O = 400000
    XXXX *16
    *8
    OOOO *16
    *8
  stencil: |
    . = 00
    X = 01
    .... *16
    *8
    XXXX *16
    *8
  resolved: |
    X = 40:80:c0:f0
    O = 50~:90~:50~:f0
    H = 20:a0:20:f0
    I = 80:80:80:f0
    X *16
    *8
    O H O I H H O H O I H H O H O I
    I O H O H H I O H O H H I O H O
    H H O H O I H H O H O I H H O H
    H H I O H O H H I O H O H H I O
    O I H H O H O I H H O H O I H H
    H O H H I O H O H H I O H O H H
    O H O I H H O H O I H H O H O I
    I O H O H H I O H O H H I O H O
---
schema: msaaref/1
name: technique.weapon_and_overlay.4x.resolved
purpose: Depth alone is cleared for a weapon in front of the world, and a scissored panel goes over both.
sections: ["5.2.3.1", "15.7"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0.5019608, 0.7529412, 0.9411765], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.5019608, 0.5019608, 0.5019608, 0.9411765]
      vertices: [{pixel: [0, 8, 0.125]}, {pixel: [48, 8, 0.125]}, {pixel: [0, 32, 0.125]}]
  - clear: {depth: 1}
  - draw:
      color: [0.7529412, 0.1254902, 0.1254902, 0.9411765]
      vertices: [{pixel: [7.0625, 1, 0.75]}, {pixel: [14, 13, 0.75]}, {pixel: [1, 12.0625, 0.75]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 11, bottom: 5}
      depth_stencil: {depth_enable: false}
      color: [0.9411765, 0.9411765, 0, 0.9411765]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:f0:00:f0
    O = 40:80:c0:f0
    H = c0:20:20:f0
    I = 80:80:80:f0
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO
    *5
    OOOO OOOO OOOO OOOO OHOH HHHH HHHH HHHH HHHH HOHH OOOO OOOO OOOO OOOO OOOO OOOO
    OOOO OOOO OOOO OOOO HHHH HHHH HHHH HHHH HHHH HHHH OOHO OOOO OOOO OOOO OOOO OOOO
    OOOO OOOO OOOO OHOH HHHH HHHH HHHH HHHH HHHH HHHH HOHH OOOO OOOO OOOO OOOO OOOO
    IIII IIII IIII HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH IIHI IIII IIII IIII IIII
    IIII IIII IHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH IIII IIII IIII IIII
    IIII IIII HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH IIHH IIII IIII IIII
    IIII IHIH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH HHHH IIHI IIII IIII
    IIII IIII HIII HIII HIII HHII HHII HHII HHII HHHI HHHI HHHI HHHH HIHH IIII IIII
    IIII *16
    *3
  depth: |
    X = ffffff
    O = bfffff+1
    XXXX *16
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO XXOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XXXX XOXO OXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX XOXO OOOO OOOO XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OXOO XXXX XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX XXXX XXXX
    XXXX XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOO XXXX XXXX XXXX
    XXXX XOXO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO XXOX XXXX XXXX
    XXXX XXXX OXXX OXXX OXXX OOXX OOXX OOXX OOXX OOOX OOOX OOOX OOOO OXOO XXXX XXXX
    XXXX *16
    *3
  stencil: |
    . = 00
    X = 01
    .... *16
    *8
    XXXX *16
    *8
  resolved: |
    X = f0:f0:00:f0
    O = 40:80:c0:f0
    H = 80~:50~:70~:f0
    I = c0:20:20:f0
    J = a0~:38~:48~:f0
    K = 60~:68~:98~:f0
    L = 80:80:80:f0
    M = 90~:68~:68~:f0
    N = a0~:50~:50~:f0
    P = b0~:38~:38~:f0
    X X X X X X X X X X X O O O O O
    *5
    O O O O H I I I I J O O O O O O
    O O O O I I I I I I K O O O O O
    O O O H I I I I I I J O O O O O
    L L L I I I I I I I I M L L L L
    L L N I I I I I I I I I L L L L
    L L I I I I I I I I I I N L L L
    L N I I I I I I I I I I I M L L
    L L M M M N N N N P P P I P L L
    L *16
    *3
