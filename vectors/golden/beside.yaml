---
schema: msaaref/1
name: beside.state.4x.alpha_to_coverage
purpose: This state stays while each of these comes and goes - sample_mask blend write_mask no_color no_depth greater no_depth_write stencil depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 25, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [76, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 25, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [76, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 40~:00:80~:40~
    XXXX *32
    *2
    XXXX OOOO *25 XXXX *6
    *2
  depth: |
    X = bfffff+1
    O = 200000-10+10~
    H = 9fffff-16+17~
    XXXX *32
    *2
    XXXX OOOO *25 XXXX *6
    XXXX HHHH *25 XXXX *6
  stencil: |
    . = 00
    X = 01
    .... *32
    *3
    .... XXXX *25 .... *6
  queries: |
    00000000
---
schema: msaaref/1
name: beside.state.4x.sample_mask
purpose: This state stays while each of these comes and goes - alpha_to_coverage blend write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:66:00
    K = 20~:60~:99:00
    L = 40~:00:80~:40~
    M = 60~:60~:80~:00
    N = 40~:60~:00:40~
    XXXX OXOO XXXX OXOO HXHH OXOO IXII OXOO XXXX OXOO *3 XXXX OXOO *5 OXXO OXOO XXXX OXOO XXXX OXOO OXJK OXOO *3 XXXX *4
    XXXX OXOO XXXX OXOO HXHH OXOO IXII OXOO XXXX OXOO *3 XXXX OXOO *5 OXXO OXOO XXXX OXOO *3 OXJK OXOO *3 XXXX *4
    XXXX LLLL *9 OLOO LLLL OLOO LLLL *15 XXXX *4
    XXXX OLOO LLLL OLOO MLMM OLOO NLNN OLOO LLLL OLOO *3 LLLL OLOO *3 LLLL OLOO OLLO OLOO LLLL OLOO *3 OLJK OLOO *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OXOO XXXX OXOO *7 XXXX OXOO XXXX OXOO XXXX OXOO *3 OXXO OXOO XXXX OXOO XXXX OXOO *5 XXXX *4
    XXXX OXOO XXXX OXOO *7 XXXX OXOO XXXX OXOO XXXX OXOO *3 OXXO OXOO XXXX OXOO *7 XXXX *4
    XXXX HHHH *11 OHOO HHHH *15 XXXX *4
    XXXX OIOO IIII OIOO *7 IIII OIOO IIII OIOO IIII OIOO IIII OIOO OIIO OIOO IIII OIOO *7 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 X.XX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    00000009
---
schema: msaaref/1
name: beside.d3d9.4x.sample_mask
purpose: This state stays while each of these comes and goes - alpha_to_coverage blend write_mask no_depth greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.blend
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 60~:60~:80:00
    H = 40:60~:80:40
    I = 60~:60~:b3:00
    J = 60~:60~:e6-1+1:00
    K = 60~:60~:ff:00
    L = 40~:00:80~:40~
    M = 60~:60~:80~:00
    N = 40~:60~:80~:40~
    P = 60~:60~:b3~:00
    Q = 60~:60~:e6-1+1~:00
    R = 60~:60~:ff~:00
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO XXXX OOOO *3 XXXX OOOO *5 OOXO OOOO XXXX OOOO XXXX OOOO OIJK OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO XXXX OOOO *3 XXXX OOOO *5 OOXO OOOO XXXX OOOO *3 OIJK OOOO *3 XXXX *4
    XXXX LLLL *9 MMMM LLLL MMMM LLLL *15 XXXX *4
    XXXX MMMM LLLL MMMM MLMM MMMM NNNN MMMM LLLL MMMM *3 LLLL MMMM *3 LLLL MMMM MMLM MMMM LLLL MMMM *3 MPQR MMMM *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *5 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *7 XXXX *4
    XXXX HHHH *11 OOOO HHHH *15 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *5 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *7 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c
---
schema: msaaref/1
name: beside.d3d9.4x.blend
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask write_mask no_depth greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.write_mask
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend no_color no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 40:60~:00:40
    H = 40:60~:80:40
    I = 40:60~:33:40
    J = 40:60~:66:40
    K = 40:60~:99:40
    L = 40~:00:80~:40~
    M = 40~:60~:00:40~
    N = 40~:60~:80~:40~
    P = 40~:60~:33:40~
    Q = 40~:60~:66:40~
    R = 40~:60~:99:40~
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO *5 XXXX OOOO *5 OOXO OOOO XXXX OOOO XXXX OOOO OIJK OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO *5 XXXX OOOO *5 OOXO OOOO XXXX OOOO *3 OIJK OOOO *3 XXXX *4
    XXXX LLLL *9 MMMM LLLL MMMM LLLL *15 XXXX *4
    XXXX MMMM LLLL MMMM MLMM MMMM NNNN MMMM *5 LLLL MMMM *3 LLLL MMMM MMLM MMMM LLLL MMMM *3 MPQR MMMM *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *5 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *7 XXXX *4
    XXXX HHHH *11 OOOO HHHH *15 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *5 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *7 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c
---
schema: msaaref/1
name: beside.d3d9.4x.write_mask
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend no_depth greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.no_color
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 40~:00:80~:40~
    XXXX *32
    *2
    XXXX OOOO *27 XXXX *4
    *2
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *5 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *5 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *7 XXXX *4
    XXXX HHHH *11 OOOO HHHH *15 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *5 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *7 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c
---
schema: msaaref/1
name: beside.state.4x.no_depth
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_enable: false, depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:66:00
    L = 20~:60~:99:00
    M = 40~:00:80~:40~
    N = 60~:60~:80~:00
    P = 40~:60~:00:40~
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *7 OOXO OOOO *3 XXXX OOOO OJKL OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *7 OOXO OOOO *5 OJKL OOOO *3 XXXX *4
    XXXX OOOO MMMM OOOO OMOO OOOO NNNN OOOO PPPP OOOO MMMM OOOO *7 OOMO OOOO *5 OJKL OOOO *3 XXXX *4
    XXXX OOOO MMMM OOOO OMOO OOOO NNNN OOOO PPPP OOOO MMMM OOOO *5 MMMM OOOO OOMO OOOO *5 OJKL OOOO *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 200000-10+10~
    H = 9fffff-16+17~
    XXXX *32
    *2
    XXXX OOOO *27 XXXX *4
    XXXX HHHH *27 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    00000010
---
schema: msaaref/1
name: beside.d3d9.4x.no_depth
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.greater
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_func: greater, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 40~:00:80~:40~
    I = 60~:60~:80~:00
    J = 40~:60~:00:40~
    K = 20~:60~:33:00
    L = 20~:60~:66:00
    M = 20~:60~:99:00
    XXXX *12 OOOO XXXX *7 OOOO XXXX *11
    *2
    XXXX OOOO HHHH OOOO OHOO OOOO IIII OOOO JJJJ OOOO HHHH OOOO *7 OOHO OOOO *5 OKLM OOOO *3 XXXX *4
    XXXX HHHH *11 OOOO HHHH *7 OOOO HHHH *7 XXXX *4
  depth: |
    X = bfffff+1
    O = dfffff+1
    H = 400000-12+12~
    I = 200000-10+10~
    J = 9fffff-16+17~
    XXXX *20 OOOO XXXX *11
    *2
    XXXX HHHH IIII HHHH HIHH HHHH *7 IIII HHHH IIII HHHH *3 HHIH HHHH OOOO HHHH *7 XXXX *4
    XXXX JJJJ *19 OOOO JJJJ *7 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    00000004
---
schema: msaaref/1
name: beside.d3d9.4x.greater
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_depth stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.no_depth_write
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:66:00
    L = 20~:60~:99:00
    M = 40~:00:80~:40~
    N = 60~:60~:80~:00
    P = 40~:60~:00:40~
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO OJKL OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *3 OOXO OOOO XXXX OOOO *3 OJKL OOOO *3 XXXX *4
    XXXX MMMM *11 OOOO MMMM OOOO MMMM *13 XXXX *4
    XXXX OOOO MMMM OOOO OMOO OOOO NNNN OOOO PPPP OOOO MMMM OOOO *3 MMMM OOOO MMMM OOOO OOMO OOOO MMMM OOOO *3 OJKL OOOO *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 200000-10+10~
    H = 9fffff-16+17~
    XXXX *32
    *2
    XXXX OOOO *27 XXXX *4
    XXXX HHHH *27 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XXXX .... *15
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c
---
schema: msaaref/1
name: beside.state.4x.stencil
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:66:00
    L = 20~:60~:99:00
    M = 40~:00:80~:40~
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO OJKL OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *3 OOXO OOOO XXXX OOOO *3 OJKL OOOO *3 XXXX *4
    XXXX MMMM *11 OOOO MMMM OOOO MMMM *13 XXXX *4
    XXXX MMMM *27 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO OOXO OOOO XXXX OOOO XXXX OOOO *5 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO OOXO OOOO XXXX OOOO *7 XXXX *4
    XXXX HHHH *13 OOOO HHHH *13 XXXX *4
    XXXX IIII *27 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... XXXX .... XXXX X.XX XXXX *13 XX.X XXXX *3 .... XXXX *5 .... *4
    .... XXXX .... XXXX X.XX XXXX *13 XX.X XXXX *9 .... *4
    *2
    .... OOOO *27 .... *4
  queries: |
    00000008
---
schema: msaaref/1
name: beside.d3d9.4x.stencil
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_depth greater.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.state.4x.coverage_out
purpose: This state stays while each of these comes and goes - sample_mask blend write_mask no_color no_depth greater no_depth_write stencil depth_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 25, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [76, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 25, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [76, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875, coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11, discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:99:00
    L = 40~:00:80~:40~
    M = 60~:60~:80~:00
    N = 40~:60~:00:40~
    XXXX OOXO OXXO OOXO HHXH OOXO IIXI OOXO XXXX OOXO *3 XXXX OOXO *5 XXXX OOXO XXXX OOXO OJXK OOXO *3 XXXX *6
    XXXX OOXO OXXO OOXO HHXH OOXO IIXI OOXO XXXX OOXO *3 XXXX OOXO *5 XXXX OOXO *3 OJXK OOXO *3 XXXX *6
    XXXX LLLL *9 OOLO LLLL OOLO LLLL *13 XXXX *6
    XXXX OOLO OLLO OOLO MMLM OOLO NNLN OOLO LLLL OOLO *3 LLLL OOLO *3 LLLL OOLO LLLL OOLO *3 OJLK OOLO *3 XXXX *6
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOXO OXXO OOXO *7 XXXX OOXO XXXX OOXO XXXX OOXO *3 XXXX OOXO XXXX OOXO *5 XXXX *6
    XXXX OOXO OXXO OOXO *7 XXXX OOXO XXXX OOXO XXXX OOXO *3 XXXX OOXO *7 XXXX *6
    XXXX HHHH *11 OOHO HHHH *13 XXXX *6
    XXXX OOIO OIIO OOIO *7 IIII OOIO IIII OOIO IIII OOIO IIII OOIO IIII OOIO *7 XXXX *6
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *16 XX.X .... *15
    *3
    .... OOOO *25 .... *6
  queries: |
    00000009
---
schema: msaaref/1
name: beside.state.4x.depth_out
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write stencil coverage_out discard sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875, coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875, discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 40~:00:80~:40~
    XXXX *12 OOOO XXXX OOOO XXXX *17
    *2
    XXXX HHHH *11 OOOO HHHH OOOO HHHH *13 XXXX *4
    *2
  depth: |
    X = bfffff+1
    O = dfffff+1
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX *14 OOOO XXXX *17
    *2
    XXXX HHHH *13 OOOO HHHH *13 XXXX *4
    XXXX IIII *13 OOOO IIII *13 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *18 XXXX .... *13
    *3
    .... OOOO *27 .... *4
  queries: |
    00000000
---
schema: msaaref/1
name: beside.state.4x.discard
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out sample_rate query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11, discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875, discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:66:00
    L = 20~:60~:99:00
    M = 40~:00:80~:40~
    N = 60~:60~:80~:00
    P = 40~:60~:00:40~
    XXXX *32
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *5 OOXO OOOO XXXX OOOO OJKL OOOO *3 XXXX *4
    XXXX MMMM *11 OOOO MMMM OOOO MMMM *13 XXXX *4
    XXXX OOOO MMMM OOOO OMOO OOOO NNNN OOOO PPPP OOOO MMMM OOOO *3 MMMM OOOO *3 MMMM OOOO OOMO OOOO MMMM OOOO OJKL OOOO *3 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX *32
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *5 XXXX *4
    XXXX HHHH *13 OOOO HHHH *13 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *7 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *5 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *32
    .... *18 XXXX .... *13
    *2
    .... OOOO *27 .... *4
  queries: |
    00000008
---
schema: msaaref/1
name: beside.state.4x.sample_rate
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out discard query.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a], discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 20~:60~:33:00
    I = 20~:60~:66:00
    J = 20~:60~:99:00
    K = 60~:60~:80:00
    L = 60~:60~:b3:00
    M = 60~:60~:e6-1+1:00
    N = 60~:60~:ff:00
    P = 40:60~:00:40
    Q = 40:60~:33:40
    R = 40:60~:66:40
    S = 40:60~:99:40
    T = 40~:00:80~:40~
    U = 60~:60~:80~:00
    V = 60~:60~:b3~:00
    W = 60~:60~:e6-1+1~:00
    Y = 60~:60~:ff~:00
    Z = 40~:60~:00:40~
    G = 40~:60~:33:40~
    x = 40~:60~:66:40~
    o = 40~:60~:99:40~
    XXXX OHIJ XXXX OHIJ OXIJ OHIJ KLMN OHIJ PQRS OHIJ XXXX OHIJ *3 XXXX OHIJ *5 OHXJ OHIJ XXXX OHIJ XXXX OHIJ *3 XXXX *4
    XXXX OHIJ XXXX OHIJ OXIJ OHIJ KLMN OHIJ PQRS OHIJ XXXX OHIJ *3 XXXX OHIJ *5 OHXJ OHIJ XXXX OHIJ *5 XXXX *4
    XXXX TTTT *11 OHIJ TTTT OHIJ TTTT *13 XXXX *4
    XXXX OHIJ TTTT OHIJ OTIJ OHIJ UVWY OHIJ ZGxo OHIJ TTTT OHIJ *3 TTTT OHIJ *3 TTTT OHIJ OHTJ OHIJ TTTT OHIJ *5 XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *5 XXXX *4
    XXXX HHHH *13 OOOO HHHH *13 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *7 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *5 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *18 XXXX .... *13
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c
---
schema: msaaref/1
name: beside.state.4x.load
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate query.
sections: ["4.2"]
source:
  target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        sample_mask: 0x9
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [32, 4, 0.5]}]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 29, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [88, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 29, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [88, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a], coverage: 11}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a], depth: 0.875}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a], discard: {value: position.y, below: 1}}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, sample_index * 0.2, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
  - draw:
      viewport: {x: 28, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [28, 0, 0.25]}, {pixel: [31, 0, 0.25]}, {pixel: [28, 12, 0.25]}]
  - draw:
      viewport: {x: 29, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [load.r, color.g, color.b, color.a]}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [29, 0, 0.25]}, {pixel: [32, 0, 0.25]}, {pixel: [29, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = ff:60~:00:00
    H = 00:60~:00:00
    I = ff:60~:80:00
    J = 40:60~:80:00
    K = 40:60~:00:40
    L = 00:60~:33:00
    M = 00:60~:66:00
    N = ff:60~:99:00
    P = 40~:00:80~:40~
    Q = ff~:60~:80~:00
    R = 40~:60~:80~:00
    S = 40~:60~:00:40~
    XXXX OHHO XXXX OHHO OXHO OHHO IJJI OHHO KKKK OHHO XXXX OHHO *3 XXXX OHHO *5 OHXO OHHO XXXX OHHO XXXX OHHO OLMN OHHO *3 XXXX *2
    XXXX OHHO XXXX OHHO OXHO OHHO IJJI OHHO KKKK OHHO XXXX OHHO *3 XXXX OHHO *5 OHXO OHHO XXXX OHHO *3 OLMN OHHO *3 XXXX *2
    XXXX PPPP *11 OHHO PPPP OHHO PPPP *15 XXXX *2
    XXXX OHHO PPPP OHHO OPHO OHHO QRRQ OHHO SSSS OHHO PPPP OHHO *3 PPPP OHHO *3 PPPP OHHO OHPO OHHO PPPP OHHO *3 OLMN OHHO *3 XXXX *2
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *5 XXXX *2
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *7 XXXX *2
    XXXX HHHH *13 OOOO HHHH *15 XXXX *2
    XXXX OOOO IIII OOOO OIOO OOOO *7 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *7 XXXX *2
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *18 XXXX .... *13
    *3
    .... OOOO *29 .... *2
  queries: |
    0000000c
  source_color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X..X *32
    *4
  source_depth: |
    X = 800000-1
    O = ffffff
    XOOX *32
    *4
  source_stencil: |
    . = 00
    .... *32
    *4
---
schema: msaaref/1
name: beside.state.4x.query
purpose: This state stays while each of these comes and goes - alpha_to_coverage sample_mask blend write_mask no_color no_depth greater no_depth_write stencil coverage_out depth_out discard sample_rate.
sections: ["4.2"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      viewport: {x: 1, y: 2, width: 27, height: 1}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 2, 0.125]}, {pixel: [82, 2, 0.125]}, {pixel: [1, 5, 0.125]}]
  - draw:
      viewport: {x: 1, y: 3, width: 27, height: 1}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [1, 3, 0.625]}, {pixel: [82, 3, 0.625]}, {pixel: [1, 6, 0.625]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.25]}, {pixel: [4, 0, 0.25]}, {pixel: [1, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [5, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [3, 12, 0.25]}]
  - draw:
      viewport: {x: 4, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      sample_mask: 0xd
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4, 0, 0.25]}, {pixel: [7, 0, 0.25]}, {pixel: [4, 12, 0.25]}]
  - draw:
      viewport: {x: 5, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [5, 12, 0.25]}]
  - draw:
      viewport: {x: 6, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {enable: true, dest: one}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6, 0, 0.25]}, {pixel: [9, 0, 0.25]}, {pixel: [6, 12, 0.25]}]
  - draw:
      viewport: {x: 7, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7, 0, 0.25]}, {pixel: [10, 0, 0.25]}, {pixel: [7, 12, 0.25]}]
  - draw:
      viewport: {x: 8, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x6}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [11, 0, 0.25]}, {pixel: [8, 12, 0.25]}]
  - draw:
      viewport: {x: 9, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9, 0, 0.25]}, {pixel: [12, 0, 0.25]}, {pixel: [9, 12, 0.25]}]
  - draw:
      viewport: {x: 10, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {write_mask: 0x0}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10, 0, 0.25]}, {pixel: [13, 0, 0.25]}, {pixel: [10, 12, 0.25]}]
  - draw:
      viewport: {x: 11, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11, 0, 0.25]}, {pixel: [14, 0, 0.25]}, {pixel: [11, 12, 0.25]}]
  - draw:
      viewport: {x: 12, width: 1, height: 4}
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12, 0, 0.25]}, {pixel: [15, 0, 0.25]}, {pixel: [12, 12, 0.25]}]
  - draw:
      viewport: {x: 13, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [13, 0, 0.25]}, {pixel: [16, 0, 0.25]}, {pixel: [13, 12, 0.25]}]
  - draw:
      viewport: {x: 14, width: 1, height: 4}
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [14, 0, 0.25]}, {pixel: [17, 0, 0.25]}, {pixel: [14, 12, 0.25]}]
  - draw:
      viewport: {x: 15, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [15, 0, 0.25]}, {pixel: [18, 0, 0.25]}, {pixel: [15, 12, 0.25]}]
  - draw:
      viewport: {x: 16, width: 1, height: 4}
      depth_stencil: {depth_write: false, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [19, 0, 0.25]}, {pixel: [16, 12, 0.25]}]
  - draw:
      viewport: {x: 17, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [17, 0, 0.25]}, {pixel: [20, 0, 0.25]}, {pixel: [17, 12, 0.25]}]
  - draw:
      viewport: {x: 18, width: 1, height: 4}
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [18, 0, 0.25]}, {pixel: [21, 0, 0.25]}, {pixel: [18, 12, 0.25]}]
  - draw:
      viewport: {x: 19, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [19, 0, 0.25]}, {pixel: [22, 0, 0.25]}, {pixel: [19, 12, 0.25]}]
  - draw:
      viewport: {x: 20, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {coverage: 11}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [20, 0, 0.25]}, {pixel: [23, 0, 0.25]}, {pixel: [20, 12, 0.25]}]
  - draw:
      viewport: {x: 21, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [21, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [21, 12, 0.25]}]
  - draw:
      viewport: {x: 22, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {depth: 0.875}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [22, 0, 0.25]}, {pixel: [25, 0, 0.25]}, {pixel: [22, 12, 0.25]}]
  - draw:
      viewport: {x: 23, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [23, 0, 0.25]}, {pixel: [26, 0, 0.25]}, {pixel: [23, 12, 0.25]}]
  - draw:
      viewport: {x: 24, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {discard: {value: position.y, below: 1}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [27, 0, 0.25]}, {pixel: [24, 12, 0.25]}]
  - draw:
      viewport: {x: 25, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [25, 0, 0.25]}, {pixel: [28, 0, 0.25]}, {pixel: [25, 12, 0.25]}]
  - draw:
      viewport: {x: 26, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      shader: {output: [color.r, color.g, sample_index * 0.2, color.a]}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [26, 0, 0.25]}, {pixel: [29, 0, 0.25]}, {pixel: [26, 12, 0.25]}]
  - draw:
      viewport: {x: 27, width: 1, height: 4}
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [27, 0, 0.25]}, {pixel: [30, 0, 0.25]}, {pixel: [27, 12, 0.25]}]
expect:
  color: |
    X = 40:00:80:40
    O = 20~:60~:00:00
    H = 60~:60~:80:00
    I = 40:60~:00:40
    J = 20~:60~:33:00
    K = 20~:60~:66:00
    L = 20~:60~:99:00
    M = 40~:00:80~:40~
    N = 60~:60~:80~:00
    P = 40~:60~:00:40~
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *5 OOXO OOOO XXXX OOOO XXXX OOOO OJKL OOOO XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO HHHH OOOO IIII OOOO XXXX OOOO *3 XXXX OOOO *5 OOXO OOOO XXXX OOOO *3 OJKL OOOO XXXX *4
    XXXX MMMM *11 OOOO MMMM OOOO MMMM *13 XXXX *4
    XXXX OOOO MMMM OOOO OMOO OOOO NNNN OOOO PPPP OOOO MMMM OOOO *3 MMMM OOOO *3 MMMM OOOO OOMO OOOO MMMM OOOO *3 OJKL OOOO XXXX *4
  depth: |
    X = bfffff+1
    O = 400000-12+12~
    H = 200000-10+10~
    I = 9fffff-16+17~
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO XXXX OOOO *3 XXXX *4
    XXXX OOOO XXXX OOOO OXOO OOOO *7 XXXX OOOO XXXX OOOO XXXX OOOO *3 OOXO OOOO XXXX OOOO *5 XXXX *4
    XXXX HHHH *13 OOOO HHHH *13 XXXX *4
    XXXX OOOO IIII OOOO OIOO OOOO *7 IIII OOOO IIII OOOO IIII OOOO IIII OOOO OOIO OOOO IIII OOOO *5 XXXX *4
  stencil: |
    . = 00
    X = ff
    O = 01
    .... *18 XXXX .... *13
    *3
    .... OOOO *27 .... *4
  queries: |
    0000000c 00000000 0000000c 00000009 0000000c 0000000c 0000000c 0000000c 0000000c 0000000c 0000000c 00000010 0000000c 00000004 0000000c 0000000c 0000000c 00000008 0000000c 00000009 0000000c 00000000 0000000c 00000008 0000000c 0000000c 0000000c
---
schema: msaaref/1
name: beside.alpha.4x.coverage_out_goes
purpose: A shader that writes SV_Coverage turns alpha-to-coverage off, and the next one turns it on again.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {coverage: 15}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 12, 0.5]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1, 12, 0.5]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {coverage: 15}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [5, 0, 0.5]}, {pixel: [2, 12, 0.5]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [3, 12, 0.5]}]
expect:
  color: |
    X = 20~:60~:00:00
    . = 00:00:00:00
    XXXX .... XXXX ....
    XXXX .... XXXX ....
    XXXX .... XXXX ....
    XXXX .... XXXX ....
---
schema: msaaref/1
name: beside.alpha.4x.coverage_out_comes
purpose: A shader that writes SV_Coverage turns alpha-to-coverage off, and the next one turns it on again.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 12, 0.5]}]
  - draw:
      viewport: {x: 1, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {coverage: 15}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1, 12, 0.5]}]
  - draw:
      viewport: {x: 2, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [5, 0, 0.5]}, {pixel: [2, 12, 0.5]}]
  - draw:
      viewport: {x: 3, width: 1, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {coverage: 15}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [3, 12, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 20~:60~:00:00
    .... XXXX .... XXXX
    .... XXXX .... XXXX
    .... XXXX .... XXXX
    .... XXXX .... XXXX
---
schema: msaaref/1
name: beside.alpha.4x.no_target.d24_unorm_s8_uint
purpose: Alpha-to-coverage takes the shader's alpha although no colour target is bound.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {depth: 1, stencil: 0}
  - draw:
      viewport: {width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [0, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {output: 1}
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
expect:
  depth: |
    X = ffffff
    O = 400000-12+12~
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
  stencil: |
    . = 00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: beside.alpha.4x.no_target.d32_float
purpose: Alpha-to-coverage takes the shader's alpha although no colour target is bound.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      viewport: {width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, 0]}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [6, 0, 0.25]}, {pixel: [0, 12, 0.25]}]
  - draw:
      viewport: {x: 2, width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {output: 1}
      vertices: [{pixel: [2, 0, 0.25]}, {pixel: [8, 0, 0.25]}, {pixel: [2, 12, 0.25]}]
expect:
  depth: |
    X = 3f800000
    O = 3e800000-46+23~
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
    XXXX XXXX OOOO OOOO
---
schema: msaaref/1
name: beside.alpha.4x.not_stored.r8_unorm
purpose: Alpha-to-coverage takes the shader's alpha although the format has none.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 12, 0.5]}]
  - draw:
      viewport: {x: 2, width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [2, 12, 0.5]}]
expect:
  color: |
    . = 00
    X = ff
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
---
schema: msaaref/1
name: beside.alpha.4x.not_stored.b8g8r8x8_unorm
purpose: Alpha-to-coverage takes the shader's alpha although the format has none.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 12, 0.5]}]
  - draw:
      viewport: {x: 2, width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [2, 12, 0.5]}]
expect:
  color: |
    . = 00:00:00
    X = ff:ff:ff
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
---
schema: msaaref/1
name: beside.alpha.4x.not_stored.r11g11b10_float
purpose: Alpha-to-coverage takes the shader's alpha although the format has none.
sections: ["17.18"]
target: {width: 4, height: 4, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 12, 0.5]}]
  - draw:
      viewport: {x: 2, width: 2, height: 4}
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [2, 12, 0.5]}]
expect:
  color: |
    . = 000:000:000
    X = 3c0:3c0:1e0
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
    .... .... XXXX XXXX
---
schema: msaaref/1
name: beside.d3d9.4x.atoc
purpose: This state stays while each of these comes and goes - sample_mask blend write_mask no_depth greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x6, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.d3d9.nonmaskable.atoc.resolved
purpose: The vendor's alpha-to-coverage also works on a NONMASKABLE target.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 2, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [0.5, 6.5, 0.25]}, {pixel: [3.5, 6.5, 0.25]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: atoc}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [3.5, 6.5, 0.25]}, {pixel: [6.5, 6.5, 0.25]}]
  - resolve: {}
---
schema: msaaref/1
name: beside.d3d9.4x.a2m1
purpose: This state stays while each of these comes and goes - sample_mask blend write_mask no_depth greater stencil.
sections: ["4.2"]
target: {width: 16, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.75, stencil: 0}
  - draw:
      topology: triangle_strip
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 1.5, 0.125]}, {pixel: [13.5, 1.5, 0.125]}, {pixel: [0.5, 2.5, 0.125]}, {pixel: [13.5, 2.5, 0.125]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0.2509804, 0, 0.5019608, 0.2509804]
      vertices: [{pixel: [0.5, 2.5, 0.625]}, {pixel: [13.5, 2.5, 0.625]}, {pixel: [0.5, 3.5, 0.625]}, {pixel: [13.5, 3.5, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [1.5, 0.5, 0.25]}, {pixel: [0.5, 3.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      sample_mask: 0xd
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [2.5, 0.5, 0.25]}, {pixel: [1.5, 3.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [2.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [2.5, 3.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [3.5, 3.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [4.5, 0.5, 0.25]}, {pixel: [5.5, 0.5, 0.25]}, {pixel: [4.5, 3.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, write_mask: 0x6, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [5.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [5.5, 3.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [6.5, 0.5, 0.25]}, {pixel: [7.5, 0.5, 0.25]}, {pixel: [6.5, 3.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [7.5, 0.5, 0.25]}, {pixel: [8.5, 0.5, 0.25]}, {pixel: [7.5, 3.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [8.5, 0.5, 0.25]}, {pixel: [9.5, 0.5, 0.25]}, {pixel: [8.5, 3.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [9.5, 0.5, 0.25]}, {pixel: [10.5, 0.5, 0.25]}, {pixel: [9.5, 3.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [10.5, 0.5, 0.25]}, {pixel: [11.5, 0.5, 0.25]}, {pixel: [10.5, 3.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.25]}, {pixel: [12.5, 0.5, 0.25]}, {pixel: [11.5, 3.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {front: {func: equal, depth_fail: invert, pass: decr}}
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [12.5, 0.5, 0.25]}, {pixel: [13.5, 0.5, 0.25]}, {pixel: [12.5, 3.5, 0.25]}, {pixel: [13.5, 3.5, 0.25]}]
---
schema: msaaref/1
name: beside.d3d9.nonmaskable.a2m1.resolved
purpose: The vendor's alpha-to-coverage also works on a NONMASKABLE target.
sections: ["17.18"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 2, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.25]}, {pixel: [3.5, 0.5, 0.25]}, {pixel: [0.5, 6.5, 0.25]}, {pixel: [3.5, 6.5, 0.25]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true, alpha_switch: a2m1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [3.5, 0.5, 0.25]}, {pixel: [6.5, 0.5, 0.25]}, {pixel: [3.5, 6.5, 0.25]}, {pixel: [6.5, 6.5, 0.25]}]
  - resolve: {}
---
schema: msaaref/1
name: beside.copy.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:00:00:ff~
    H = ff~:ff~:ff~:ff~
    XXXX *8
    XXXX OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX OOOO OOOO OOOO HHHH XXXX XXXX XXXX
    *2
    XXXX XXXX HHHH HHHH HHHH XXXX XXXX XXXX
    *2
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 40:00:80:40
    O = ff~:00:00:ff~
    XXXX *8
    XXXX OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *4
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {}
  - draw:
      viewport: {x: 1, y: 4, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 4, 0.75]}, {pixel: [10, 4, 0.75]}, {pixel: [1, 13, 0.75]}]
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    H = ff~:00:00:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *2
    XXXX HHHH HHHH HHHH OOOO XXXX XXXX XXXX
    *2
    XXXX HHHH HHHH HHHH XXXX XXXX XXXX XXXX
    XXXX *8
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.copy.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: resolve}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:00:00:ff~
    H = ff~:ff~:ff~:ff~
    X *8
    X O O O X X X X
    X O O O H X X X
    *2
    X X H H H X X X
    *2
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {method: resolve}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *2
    X X O O O X X X
    *4
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: resolve}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *2
    X X O O O X X X
    *4
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 40:00:80:40
    O = ff~:00:00:ff~
    X *8
    X O O O X X X X
    *3
    X *8
    *4
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {method: resolve}
  - draw:
      viewport: {x: 1, y: 4, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 4, 0.75]}, {pixel: [10, 4, 0.75]}, {pixel: [1, 13, 0.75]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    H = ff~:00:00:ff~
    X *8
    *2
    X X O O O X X X
    *2
    X H H H O X X X
    *2
    X H H H X X X X
    X *8
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {method: resolve}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *2
    X X O O O X X X
    *4
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: resolve}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: resolve}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *2
    X X O O O X X X
    *4
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.resolve.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        viewport: {x: 2, y: 2, width: 3, height: 4}
        vertices: [{pixel: [2, 2, 0.125]}, {pixel: [11, 2, 0.125]}, {pixel: [2, 14, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - copy: {method: resolve}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *2
    X X O O O X X X
    *4
    X *8
    *2
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO XXXX XXXX XXXX
    *4
    XXXX *8
    *2
---
schema: msaaref/1
name: beside.rect_clear.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 40:00:80:40
    O = ff~:00:00:ff~
    H = 00:ff:00:ff
    XXXX *8
    XXXX OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX OOOO OOOO OOOO HHHH HHHH HHHH XXXX
    *2
    XXXX XXXX HHHH HHHH HHHH HHHH HHHH XXXX
    XXXX *8
    *3
---
schema: msaaref/1
name: beside.rect_clear.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    X = 40:00:80:40
    O = ff~:00:00:ff~
    H = 00:ff:00:ff
    XXXX *8
    XXXX OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    XXXX OOOO HHHH HHHH HHHH HHHH HHHH XXXX
    *2
    XXXX XXXX HHHH HHHH HHHH HHHH HHHH XXXX
    XXXX *8
    *3
---
schema: msaaref/1
name: beside.rect_clear.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    X = 40:00:80:40
    O = 00:ff:00:ff
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO XXXX
    *3
    XXXX *8
    *3
---
schema: msaaref/1
name: beside.rect_clear.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
expect:
  color: |
    X = 40:00:80:40
    O = ff~:00:00:ff~
    XXXX *8
    XXXX OOOO OOOO OOOO XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *4
---
schema: msaaref/1
name: beside.rect_clear.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      viewport: {x: 1, y: 4, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 4, 0.75]}, {pixel: [10, 4, 0.75]}, {pixel: [1, 13, 0.75]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:00:00:ff~
    O = 00:ff:00:ff
    .... *8
    .... XXXX XXXX XXXX .... .... .... ....
    .... XXXX OOOO OOOO OOOO OOOO OOOO ....
    *2
    .... XXXX XXXX XXXX OOOO OOOO OOOO ....
    .... XXXX XXXX XXXX .... .... .... ....
    *2
    .... *8
---
schema: msaaref/1
name: beside.rect_clear.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:00:00:ff~
    O = 00:ff:00:ff
    .... *8
    .... XXXX XXXX XXXX .... .... .... ....
    .... XXXX OOOO OOOO OOOO OOOO OOOO ....
    *2
    .... .... OOOO OOOO OOOO OOOO OOOO ....
    .... *8
    *3
---
schema: msaaref/1
name: beside.rect_clear.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    X = 40:00:80:40
    O = 00:ff:00:ff
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO XXXX
    *3
    XXXX *8
    *3
---
schema: msaaref/1
name: beside.rect_clear.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, y: 1, width: 3, height: 3}
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.75]}, {pixel: [10, 1, 0.75]}, {pixel: [1, 10, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:00:00:00
    O = 00:ff:00:ff
    .... *8
    .... .X.. .X.. .... .... .... .... ....
    .... .X.. OOOO OOOO OOOO OOOO OOOO ....
    .... .... OOOO OOOO OOOO OOOO OOOO ....
    *2
    .... *8
    *3
---
schema: msaaref/1
name: beside.d3d9.resolve.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: stretch}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolve.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch}
---
schema: msaaref/1
name: beside.d3d9.resolve.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: beside.d3d9.resolve.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolve.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [3.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolve.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch}
---
schema: msaaref/1
name: beside.d3d9.resolve.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: beside.d3d9.resolve.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1]}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch}
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [3.5, 6.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resolve_depth.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resz, planes: depth}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [3.5, 6.5, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: resz, planes: depth}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.0625}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.resz.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 1.5, 0.125]}, {pixel: [4.5, 1.5, 0.125]}, {pixel: [1.5, 5.5, 0.125]}, {pixel: [4.5, 5.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw:
      topology: triangle_strip
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.875]}, {pixel: [6.5, 0.5, 0.875]}, {pixel: [0.5, 6.5, 0.875]}, {pixel: [6.5, 6.5, 0.875]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.ctd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.cdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
---
schema: msaaref/1
name: beside.d3d9.rect_clear.dct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
---
schema: msaaref/1
name: beside.d3d9.rect_clear.tcd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.dtd
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [3.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.tdt
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
---
schema: msaaref/1
name: beside.d3d9.rect_clear.tct
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804]}
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
---
schema: msaaref/1
name: beside.d3d9.rect_clear.st
purpose: Steps happen in order - c clears, t is this transfer, d draws, and s draws with state that no transfer may heed.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      scissor: {left: 1, top: 1, right: 3, bottom: 3}
      depth_stencil: {depth_write: false, depth_func: never}
      blend: {enable: true, dest: one, write_mask: 0x1}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [3.5, 0.5, 0.75]}, {pixel: [0.5, 3.5, 0.75]}, {pixel: [3.5, 3.5, 0.75]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
---
schema: msaaref/1
name: beside.clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 20:ff:00:ff
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = dfffff+1
    XXXX *8
    *8
  stencil: |
    X = a5
    O = a3
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.clear.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX *8
    *8
  depth: |
    X = dfffff+1
    XXXX *8
    *8
  stencil: |
    X = a5
    XXXX *8
    *8
  queries: |
    00000000
---
schema: msaaref/1
name: beside.color_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {color: [0, 1, 0, 1]}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 20:ff:00:ff
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.color_clear.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {color: [0, 1, 0, 1]}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX *8
    *8
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  queries: |
    00000000
---
schema: msaaref/1
name: beside.depth_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {depth: 0.875}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 40:00:80:40
    O = 80:c0:80:40
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = dfffff+1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.depth_clear.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {depth: 0.875}
expect:
  color: |
    X = 40:00:80:40
    XXXX *8
    *8
  depth: |
    X = dfffff+1
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  queries: |
    00000000
---
schema: msaaref/1
name: beside.stencil_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {stencil: 165}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 40:00:80:40
    O = 80:c0:80:40
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    X = a5
    O = a3
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.stencil_clear.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {stencil: 165}
expect:
  color: |
    X = 40:00:80:40
    XXXX *8
    *8
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    X = a5
    XXXX *8
    *8
  queries: |
    00000000
---
schema: msaaref/1
name: beside.d3d9.depth_clear.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {depth: 0.875}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.depth_clear.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {depth: 0.875}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.stencil_clear.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {stencil: 165}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.stencil_clear.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {stencil: 165}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolved.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      sample_mask: 0x6
      vertices: [{pixel: [3.5, 3.5, 0.125]}, {pixel: [6.5, 3.5, 0.125]}, {pixel: [3.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolved.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      sample_mask: 0x6
      vertices: [{pixel: [3.5, 3.5, 0.125]}, {pixel: [6.5, 3.5, 0.125]}, {pixel: [3.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.rect_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 40:00:80:40
    O = 80:c0:80:40
    H = 00:ff:00:ff
    I = 20:ff:00:ff
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *2
    XOOX XOOX HIIH HHHH HHHH HHHH HHHH XXXX
    XXXX XXXX HHHH HHHH HHHH HHHH HHHH XXXX
    *2
    XXXX *8
    *3
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.rect_clear.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
expect:
  color: |
    X = 40:00:80:40
    O = 00:ff:00:ff
    XXXX *8
    *2
    XXXX XXXX OOOO OOOO OOOO OOOO OOOO XXXX
    *3
    XXXX *8
    *3
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  queries: |
    00000000
---
schema: msaaref/1
name: beside.copy.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        viewport: {x: 4, y: 4, width: 3, height: 3}
        vertices: [{pixel: [4, 4, 0.125]}, {pixel: [13, 4, 0.125]}, {pixel: [4, 13, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - copy: {}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = 20~:ff~:00~:ff~
    H = ff~:ff~:ff~:ff~
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    XXXX XXXX XXXX XXXX HHHH HHHH HHHH XXXX
    *3
    XXXX *8
  depth: |
    X = dfffff+1~
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  stencil: |
    X = a5~
    O = a3~
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  queries: |
    00000012 00000012
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_depth: |
    X = dfffff+1
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_stencil: |
    X = a5
    XXXX *8
    *8
---
schema: msaaref/1
name: beside.copy.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        viewport: {x: 4, y: 4, width: 3, height: 3}
        vertices: [{pixel: [4, 4, 0.125]}, {pixel: [13, 4, 0.125]}, {pixel: [4, 13, 0.125]}]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - copy: {}
expect:
  color: |
    X = 00~:ff~:00~:ff~
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  depth: |
    X = dfffff+1~
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  stencil: |
    X = a5~
    XXXX *8
    *8
  queries: |
    00000000
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_depth: |
    X = dfffff+1
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_stencil: |
    X = a5
    XXXX *8
    *8
---
schema: msaaref/1
name: beside.resolve.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        viewport: {x: 4, y: 4, width: 3, height: 3}
        vertices: [{pixel: [4, 4, 0.125]}, {pixel: [13, 4, 0.125]}, {pixel: [4, 13, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - copy: {method: resolve, planes: color}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 20:ff:00:ff
    O = 00:ff:00:ff
    H = ff~:ff~:ff~:ff~
    X X X O O O O O
    *3
    O *8
    O O O O H H H O
    *3
    O *8
  depth: |
    X = 800000-1
    X *8
    *8
  stencil: |
    X = 03
    . = 00
    X X X . . . . .
    *3
    . *8
    *5
  queries: |
    00000009 00000009
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_depth: |
    X = dfffff+1
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_stencil: |
    X = a5
    XXXX *8
    *8
---
schema: msaaref/1
name: beside.resolve.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        viewport: {x: 4, y: 4, width: 3, height: 3}
        vertices: [{pixel: [4, 4, 0.125]}, {pixel: [13, 4, 0.125]}, {pixel: [4, 13, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - copy: {method: resolve, planes: color}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    X *8
    *4
    X X X X O O O X
    *3
    X *8
  depth: |
    X = 800000-1
    X *8
    *8
  stencil: |
    . = 00
    . *8
    *8
  queries: |
    00000000
  source_color: |
    X = 00:ff:00:ff
    O = ff~:ff~:ff~:ff~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_depth: |
    X = dfffff+1
    O = 200000-10+10~
    XXXX *8
    *4
    XXXX XXXX XXXX XXXX OOOO OOOO OOOO XXXX
    *3
    XXXX *8
  source_stencil: |
    X = a5
    XXXX *8
    *8
---
schema: msaaref/1
name: beside.resolved.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 40:00:80:40
    O = 80:c0:80:40
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
  resolved: |
    X = 50~:30~:80:40
    O = 40:00:80:40
    X X X O O O O O
    *3
    O *8
    *5
---
schema: msaaref/1
name: beside.resolved.blocking_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, depth_bias: 1048576}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {alpha_to_coverage: true, enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - resolve: {}
expect:
  color: |
    X = 40:00:80:40
    XXXX *8
    *8
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  queries: |
    00000000
  resolved: |
    X = 40:00:80:40
    X *8
    *8
---
schema: msaaref/1
name: beside.d3d9.clear.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.clear.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      depth: 0.875
      stencil: 165
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.rect_clear.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      depth: 0.875
      stencil: 165
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolve.partial_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3.5, 3.5, 0.125]}, {pixel: [6.5, 3.5, 0.125]}, {pixel: [3.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - copy: {method: stretch}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.d3d9.resolve.blocking_state
purpose: State that a draw once had does not reach this transfer.
sections: ["4.2", "5.6.2"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [3.5, 3.5, 0.125]}, {pixel: [6.5, 3.5, 0.125]}, {pixel: [3.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      rasterizer: {cull: front, multisample_antialias: false, float_depth_bias: 0.25}
      depth_stencil: {depth_write: false, depth_func: never, stencil_enable: true, stencil_write_mask: 0x0, stencil_ref: 51, front: {func: never, pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x0}
      sample_mask: 0x0
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.375]}, {pixel: [3.5, 0.5, 0.375]}, {pixel: [0.5, 7.5, 0.375]}, {pixel: [3.5, 7.5, 0.375]}]
  - copy: {method: stretch}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false, stencil_ref: 165, front: {func: equal}}
      blend: {write_mask: 0x1}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.75]}, {pixel: [6.5, 0.5, 0.75]}, {pixel: [0.5, 6.5, 0.75]}, {pixel: [6.5, 6.5, 0.75]}]
---
schema: msaaref/1
name: beside.resolved_view.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 40:00:80:40
    O = 80:c0:80:40
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
  resolved: |
    X = 52-1~:44+1~:80:40
    O = 40:00:80:40
    X X X O O O O O
    *3
    O *8
    *5
---
schema: msaaref/1
name: beside.resolved_float.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R16G16B16A16_FLOAT, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 3404:0000:3804:3404
    O = 3804-1+1:3a06-1+2:3804:3404
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *3
    XXXX *8
    *5
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
  resolved: |
    X = 3505-1+1~:3206-2+2~:3804:3404
    O = 3404:0000:3804:3404
    X X X O O O O O
    *3
    O *8
    *5
---
schema: msaaref/1
name: beside.float_rect_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, samples: 4, color: R16G16B16A16_FLOAT, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      sample_mask: 0x6
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 3404:0000:3804:3404
    O = 3804-1+1:3a06-1+2:3804:3404
    H = 0000:3c00:0000:3c00
    I = 3004-1+2:3d81+1:0000:3c00
    XOOX XOOX XOOX XXXX XXXX XXXX XXXX XXXX
    *2
    XOOX XOOX HIIH HHHH HHHH HHHH HHHH XXXX
    XXXX XXXX HHHH HHHH HHHH HHHH HHHH XXXX
    *2
    XXXX *8
    *3
  depth: |
    X = 800000-1
    XXXX *8
    *8
  stencil: |
    . = 00
    X = 03
    .XX. .XX. .XX. .... .... .... .... ....
    *3
    .... *8
    *5
  queries: |
    00000012 00000012
---
schema: msaaref/1
name: beside.single_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear: {color: [0, 1, 0, 1], depth: 0.875, stencil: 165}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 20:ff:00:ff
    O = 00:ff:00:ff
    X X X O O O O O
    *3
    O *8
    *5
  depth: |
    X = dfffff+1
    X *8
    *8
  stencil: |
    X = a3
    O = a5
    X X X O O O O O
    *3
    O *8
    *5
  queries: |
    00000009 00000009
---
schema: msaaref/1
name: beside.single_rect_clear.partial_state
purpose: No state of a draw reaches this transfer, and all of it holds for the next.
sections: ["4.2", "5.2.3.3"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2509804, 0, 0.5019608, 0.2509804], depth: 0.5, stencil: 0}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
  - clear:
      color: [0, 1, 0, 1]
      rects:
        - {left: 2, top: 2, right: 7, bottom: 5}
  - draw:
      topology: triangle_strip
      viewport: {width: 4, height: 8, min_depth: 0.25, max_depth: 0.5}
      scissor: {left: 0, top: 0, right: 8, bottom: 3}
      depth_stencil: {depth_write: false, stencil_enable: true, stencil_write_mask: 0xf, stencil_ref: 51, front: {pass: replace}}
      blend: {enable: true, dest: one, write_mask: 0x3}
      query: true
      color: [0.1254902, 0.3764706, 0, 0]
      vertices: [{pixel: [0, 0, 0.375]}, {pixel: [3, 0, 0.375]}, {pixel: [0, 7, 0.375]}, {pixel: [3, 7, 0.375]}]
expect:
  color: |
    X = 80:c0:80:40
    O = 40:00:80:40
    H = 20:ff:00:ff
    I = 00:ff:00:ff
    X X X O O O O O
    *2
    X X H I I I I O
    O O I I I I I O
    *2
    O *8
    *3
  depth: |
    X = 800000-1
    X *8
    *8
  stencil: |
    X = 03
    . = 00
    X X X . . . . .
    *3
    . *8
    *5
  queries: |
    00000009 00000009
