---
schema: msaaref/1
name: d3d9_copy.shrink.1x
purpose: A stretch to half the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, rect: {left: 1, top: 2, right: 5, bottom: 6}}
expect:
  color: |
    X = 00~:00~:ff~:ff~
    O = 00~:00~:00~:00~
    H = ff~:ff~:ff~:ff~
    I = 00~:ff~:00~:ff~
    X *8
    *2
    X O O O O X X X
    X O H H O X X X
    X O I O O X X X
    X O O O O X X X
    X *8
    *2
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    . *8
    *2
    . . X X X X . .
    *2
    . . O O . . . .
    *2
    . *8
    *2
---
schema: msaaref/1
name: d3d9_copy.shrink_linear.1x
purpose: So does one with a linear filter.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, linear: true}
expect:
  color: |
    X = 00~:00~:00~:00~
    O = ff~:ff~:ff~:ff~
    H = 00~:ff~:00~:ff~
    X X X X
    X O O X
    X H X X
    X X X X
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    . *8
    *2
    . . X X X X . .
    *2
    . . O O . . . .
    *2
    . *8
    *2
---
schema: msaaref/1
name: d3d9_copy.grow.1x
purpose: A stretch to twice the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    O = 00~:ff~:00~:ff~
    H = 00~:00~:00~:00~
    X *8
    *4
    O O O O H H H H
    *4
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    . *8
    *2
    . . X X X X . .
    *2
    . . O O . . . .
    *2
    . *8
    *2
---
schema: msaaref/1
name: d3d9_copy.to_x8r8g8b8.1x
purpose: A stretch to another format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B8G8R8X8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
expect:
  color: |
    X = 00~:00~:00~
    O = ff~:ff~:ff~
    H = 00~:ff~:00~
    X *8
    *2
    X X O O O O X X
    *2
    X X H H X X X X
    *2
    X *8
    *2
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    . *8
    *2
    . . X X X X . .
    *2
    . . O O . . . .
    *2
    . *8
    *2
---
schema: msaaref/1
name: d3d9_copy.to_r5g6b5.1x
purpose: A stretch to a narrower format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B5G6R5_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
expect:
  color: |
    X = 00~:00~:00~
    O = 1f~:3f~:1f~
    H = 00~:3f~:00~
    X *8
    *2
    X X O O O O X X
    *2
    X X H H X X X X
    *2
    X *8
    *2
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    . *8
    *2
    . . X X X X . .
    *2
    . . O O . . . .
    *2
    . *8
    *2
---
schema: msaaref/1
name: d3d9_copy.depth.1x
purpose: StretchRect resolves depth, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
expect:
  color: |
    X = 00~:00~:ff~:ff~
    O = 00~:ff~:00~:ff~
    X *8
    X X O O O X X X
    *6
    X *8
  depth: |
    X = 100000~
    O = 400000~
    X *8
    X X O O O X X X
    *6
    X *8
  stencil: |
    X = 00~
    X *8
    *8
  source_color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    . . X X X . . .
    *6
    . *8
  source_depth: |
    X = 100000
    O = 400000
    X *8
    X X O O O X X X
    *6
    X *8
  source_stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_copy.shrink.2x
purpose: A stretch to half the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, rect: {left: 1, top: 2, right: 5, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.shrink_linear.2x
purpose: So does one with a linear filter.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, linear: true}
---
schema: msaaref/1
name: d3d9_copy.grow.2x
purpose: A stretch to twice the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.to_x8r8g8b8.2x
purpose: A stretch to another format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B8G8R8X8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.to_r5g6b5.2x
purpose: A stretch to a narrower format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B5G6R5_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.spread.2x
purpose: A stretch to a multisampled surface writes every sample.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}, rect: {left: 1, top: 3, right: 5, bottom: 7}}
---
schema: msaaref/1
name: d3d9_copy.between.2x
purpose: A stretch between multisampled surfaces copies or resolves each pixel.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.depth.2x
purpose: StretchRect resolves depth, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.depth_between.2x
purpose: StretchRect copies multisampled depth.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.resz.2x
purpose: RESZ resolves depth into an INTZ texture, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.shrink.4x
purpose: A stretch to half the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, rect: {left: 1, top: 2, right: 5, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.shrink_linear.4x
purpose: So does one with a linear filter.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, linear: true}
---
schema: msaaref/1
name: d3d9_copy.grow.4x
purpose: A stretch to twice the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.to_x8r8g8b8.4x
purpose: A stretch to another format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B8G8R8X8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.to_r5g6b5.4x
purpose: A stretch to a narrower format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B5G6R5_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.spread.4x
purpose: A stretch to a multisampled surface writes every sample.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}, rect: {left: 1, top: 3, right: 5, bottom: 7}}
---
schema: msaaref/1
name: d3d9_copy.between.4x
purpose: A stretch between multisampled surfaces copies or resolves each pixel.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.depth.4x
purpose: StretchRect resolves depth, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.depth_between.4x
purpose: StretchRect copies multisampled depth.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.resz.4x
purpose: RESZ resolves depth into an INTZ texture, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.shrink.8x
purpose: A stretch to half the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, rect: {left: 1, top: 2, right: 5, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.shrink_linear.8x
purpose: So does one with a linear filter.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, linear: true}
---
schema: msaaref/1
name: d3d9_copy.grow.8x
purpose: A stretch to twice the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.to_x8r8g8b8.8x
purpose: A stretch to another format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B8G8R8X8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.to_r5g6b5.8x
purpose: A stretch to a narrower format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B5G6R5_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.spread.8x
purpose: A stretch to a multisampled surface writes every sample.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}, rect: {left: 1, top: 3, right: 5, bottom: 7}}
---
schema: msaaref/1
name: d3d9_copy.between.8x
purpose: A stretch between multisampled surfaces copies or resolves each pixel.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x55
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.depth.8x
purpose: StretchRect resolves depth, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.depth_between.8x
purpose: StretchRect copies multisampled depth.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.resz.8x
purpose: RESZ resolves depth into an INTZ texture, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.shrink.16x
purpose: A stretch to half the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, rect: {left: 1, top: 2, right: 5, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.shrink_linear.16x
purpose: So does one with a linear filter.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, linear: true}
---
schema: msaaref/1
name: d3d9_copy.grow.16x
purpose: A stretch to twice the size keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}}
---
schema: msaaref/1
name: d3d9_copy.to_x8r8g8b8.16x
purpose: A stretch to another format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B8G8R8X8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.to_r5g6b5.16x
purpose: A stretch to a narrower format keeps the antialiasing.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, color: B5G6R5_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.spread.16x
purpose: A stretch to a multisampled surface writes every sample.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x1
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch, from_rect: {left: 2, top: 2, right: 6, bottom: 6}, rect: {left: 1, top: 3, right: 5, bottom: 7}}
---
schema: msaaref/1
name: d3d9_copy.between.16x
purpose: A stretch between multisampled surfaces copies or resolves each pixel.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        topology: triangle_strip
        sample_mask: 0x5555
        vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [5.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [5.5, 3.5, 0.5]}]
    - draw:
        topology: triangle_strip
        color: [0, 1, 0, 1]
        vertices: [{pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 5.5, 0.5]}, {pixel: [3.5, 5.5, 0.5]}]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {method: stretch}
---
schema: msaaref/1
name: d3d9_copy.depth.16x
purpose: StretchRect resolves depth, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.depth_between.16x
purpose: StretchRect copies multisampled depth.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.resz.16x
purpose: RESZ resolves depth into an INTZ texture, which then decides a draw.
sections: ["5.6.6"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {color: [0, 0, 0, 0], depth: 0.0625, stencil: 0}
    - draw:
        topology: triangle_strip
        depth_stencil: {depth_func: always}
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 0.03125}
  - copy: {method: resz, planes: depth}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.125]}, {pixel: [6.5, 0.5, 0.125]}, {pixel: [0.5, 6.5, 0.125]}, {pixel: [6.5, 6.5, 0.125]}]
---
schema: msaaref/1
name: d3d9_copy.call.shrink
purpose: "StretchRect: on Windows, a resolve may scale, and writes just the destination rectangle."
api:
  call: {function: StretchRect, arguments: {dest: "0,0,8,8", type: supported}}
  allowed:
    - {dest: "0,0,8,8", result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_copy.call.grow
purpose: "StretchRect: on Windows, a resolve may scale, and writes just the destination rectangle."
api:
  call: {function: StretchRect, arguments: {dest: "4,3,12,15", source: "2,2,6,6", type: supported}}
  allowed:
    - {dest: "4,3,12,15", result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_copy.call.mirrored_source
purpose: "StretchRect: on Windows, a mirrored rectangle is an invalid call."
api:
  call: {function: StretchRect, arguments: {source: "0,16,16,0", type: supported}}
  allowed:
    - {result: D3DERR_INVALIDCALL, succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d9_copy.call.mirrored_dest
purpose: "StretchRect: on Windows, a mirrored rectangle is an invalid call."
api:
  call: {function: StretchRect, arguments: {dest: "0,16,16,0", type: supported}}
  allowed:
    - {result: D3DERR_INVALIDCALL, succeeded: "false"}
  basis: policy
