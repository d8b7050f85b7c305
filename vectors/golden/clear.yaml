---
schema: msaaref/1
name: clear.rect.1x
purpose: Every sample inside the rectangle changes, and none outside.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    . = 00:00:00:00
    X X X X
    X O O O
    X O O O
    . . . .
---
schema: msaaref/1
name: clear.rects.1x
purpose: Each of several rectangles is cleared.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 3}
        - {left: 3, top: 3, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 33:66:99:cc
    . = 00:00:00:00
    X X O O
    O X O .
    O X . .
    . . . X
---
schema: msaaref/1
name: clear.beyond.1x
purpose: A rectangle is cut to the target.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -2, top: 2, right: 2, bottom: 9}
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    O = ff:00:00:ff
    X X X X
    X X X .
    O O . .
    O O . .
---
schema: msaaref/1
name: clear.integer.1x
purpose: ClearView drops the fraction for an integer format.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [40.5, 80.5, 120.50001, 160.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - clear:
      color: [1.75, 235, 300, 0]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 28:50:78:a0
    O = 01:eb:ff:00
    . = 00:00:00:00
    X X X X
    X O O O
    X O O O
    . . . .
---
schema: msaaref/1
name: clear.then_resolve.1x
purpose: A resolve sees the cleared rectangle and the samples around it.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    . = 00:00:00:00
    X X X X
    X O O O
    X O O O
    . . . .
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    . = 00:00:00:00
    X X X X
    X O O O
    X O O O
    . . . .
---
schema: msaaref/1
name: clear.slices.1x.before
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3f000000
    O = 3f800000
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: clear.slices.1x.first
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    X X
    X X
  depth: |
    X = 3e800000
    X X
    X X
  stencil: |
    X = 5a
    X X
    X X
---
schema: msaaref/1
name: clear.slices.1x.middle
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    X X
    X X
  depth: |
    X = 3e800000
    X X
    X X
  stencil: |
    X = 5a
    X X
    X X
---
schema: msaaref/1
name: clear.slices.1x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    X X
    X X
  depth: |
    X = 3e800000
    X X
    X X
  stencil: |
    X = 5a
    X X
    X X
---
schema: msaaref/1
name: clear.slices.1x.after
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 4}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 3f000000
    O = 3f800000
    X X
    X O
  stencil: |
    . = 00
    . .
    . .
---
schema: msaaref/1
name: clear.slices_rect.1x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.3"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      slice: 1
      slices: 3
      rects:
        - {left: 1, top: 0, right: 2, bottom: 2}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff:00:00:ff
    X O
    X O
---
schema: msaaref/1
name: clear.after_resolve.1x
purpose: A clear that follows a resolve does not reach the resolved image.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 1, 1]}
expect:
  color: |
    X = 00:00:ff:ff
    X X
    X X
  resolved: |
    X = ff:00:00:ff
    X X
    X X
---
schema: msaaref/1
name: clear.rect_pairs.1x
purpose: Each cell of 8 pixels is one clear of two rectangles. Along each axis they lie apart, touch, agree, nest or overlap.
sections: ["5.2.3.3"]
target: {width: 56, height: 56, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 2, top: 2, right: 6, bottom: 6}
        - {left: 0, top: 0, right: 1, bottom: 1}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 8, top: 0, right: 10, bottom: 1}
        - {left: 10, top: 2, right: 14, bottom: 6}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 2, right: 22, bottom: 6}
        - {left: 18, top: 0, right: 22, bottom: 1}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 27, top: 0, right: 29, bottom: 1}
        - {left: 26, top: 2, right: 30, bottom: 6}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 34, top: 2, right: 38, bottom: 6}
        - {left: 33, top: 0, right: 39, bottom: 1}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 43, top: 0, right: 48, bottom: 1}
        - {left: 42, top: 2, right: 46, bottom: 6}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 50, top: 2, right: 54, bottom: 6}
        - {left: 52, top: 0, right: 56, bottom: 1}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 8, right: 1, bottom: 10}
        - {left: 2, top: 10, right: 6, bottom: 14}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 10, top: 10, right: 14, bottom: 14}
        - {left: 8, top: 8, right: 10, bottom: 10}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 8, right: 22, bottom: 10}
        - {left: 18, top: 10, right: 22, bottom: 14}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 26, top: 10, right: 30, bottom: 14}
        - {left: 27, top: 8, right: 29, bottom: 10}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 33, top: 8, right: 39, bottom: 10}
        - {left: 34, top: 10, right: 38, bottom: 14}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 42, top: 10, right: 46, bottom: 14}
        - {left: 43, top: 8, right: 48, bottom: 10}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 52, top: 8, right: 56, bottom: 10}
        - {left: 50, top: 10, right: 54, bottom: 14}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 2, top: 18, right: 6, bottom: 22}
        - {left: 0, top: 18, right: 1, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 8, top: 18, right: 10, bottom: 22}
        - {left: 10, top: 18, right: 14, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 18, right: 22, bottom: 22}
        - {left: 18, top: 18, right: 22, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 27, top: 18, right: 29, bottom: 22}
        - {left: 26, top: 18, right: 30, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 34, top: 18, right: 38, bottom: 22}
        - {left: 33, top: 18, right: 39, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 43, top: 18, right: 48, bottom: 22}
        - {left: 42, top: 18, right: 46, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 50, top: 18, right: 54, bottom: 22}
        - {left: 52, top: 18, right: 56, bottom: 22}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 27, right: 1, bottom: 29}
        - {left: 2, top: 26, right: 6, bottom: 30}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 10, top: 26, right: 14, bottom: 30}
        - {left: 8, top: 27, right: 10, bottom: 29}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 27, right: 22, bottom: 29}
        - {left: 18, top: 26, right: 22, bottom: 30}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 26, top: 26, right: 30, bottom: 30}
        - {left: 27, top: 27, right: 29, bottom: 29}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 33, top: 27, right: 39, bottom: 29}
        - {left: 34, top: 26, right: 38, bottom: 30}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 42, top: 26, right: 46, bottom: 30}
        - {left: 43, top: 27, right: 48, bottom: 29}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 52, top: 27, right: 56, bottom: 29}
        - {left: 50, top: 26, right: 54, bottom: 30}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 2, top: 34, right: 6, bottom: 38}
        - {left: 0, top: 33, right: 1, bottom: 39}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 8, top: 33, right: 10, bottom: 39}
        - {left: 10, top: 34, right: 14, bottom: 38}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 34, right: 22, bottom: 38}
        - {left: 18, top: 33, right: 22, bottom: 39}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 27, top: 33, right: 29, bottom: 39}
        - {left: 26, top: 34, right: 30, bottom: 38}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 34, top: 34, right: 38, bottom: 38}
        - {left: 33, top: 33, right: 39, bottom: 39}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 43, top: 33, right: 48, bottom: 39}
        - {left: 42, top: 34, right: 46, bottom: 38}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 50, top: 34, right: 54, bottom: 38}
        - {left: 52, top: 33, right: 56, bottom: 39}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 43, right: 1, bottom: 48}
        - {left: 2, top: 42, right: 6, bottom: 46}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 10, top: 42, right: 14, bottom: 46}
        - {left: 8, top: 43, right: 10, bottom: 48}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 43, right: 22, bottom: 48}
        - {left: 18, top: 42, right: 22, bottom: 46}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 26, top: 42, right: 30, bottom: 46}
        - {left: 27, top: 43, right: 29, bottom: 48}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 33, top: 43, right: 39, bottom: 48}
        - {left: 34, top: 42, right: 38, bottom: 46}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 42, top: 42, right: 46, bottom: 46}
        - {left: 43, top: 43, right: 48, bottom: 48}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 52, top: 43, right: 56, bottom: 48}
        - {left: 50, top: 42, right: 54, bottom: 46}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 2, top: 50, right: 6, bottom: 54}
        - {left: 0, top: 52, right: 1, bottom: 56}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 8, top: 52, right: 10, bottom: 56}
        - {left: 10, top: 50, right: 14, bottom: 54}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 18, top: 50, right: 22, bottom: 54}
        - {left: 18, top: 52, right: 22, bottom: 56}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 27, top: 52, right: 29, bottom: 56}
        - {left: 26, top: 50, right: 30, bottom: 54}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 34, top: 50, right: 38, bottom: 54}
        - {left: 33, top: 52, right: 39, bottom: 56}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 43, top: 52, right: 48, bottom: 56}
        - {left: 42, top: 50, right: 46, bottom: 54}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 50, top: 50, right: 54, bottom: 54}
        - {left: 52, top: 52, right: 56, bottom: 56}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    . *56
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    *4
    . *56
    *2
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    *2
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    *4
    . *56
    *4
    X . X *4 . *2 X *6 . *4 X *4 . *4 X *4 . *3 X *6 . *3 X *6 . *2 X *6
    *4
    . *56
    *4
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    X . X *4 . *2 X *6 . *4 X *4 . *4 X *4 . *3 X *6 . *3 X *6 . *2 X *6
    *2
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    . *56
    *3
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    X . X *4 . *2 X *6 . *4 X *4 . *4 X *4 . *3 X *6 . *3 X *6 . *2 X *6
    *4
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    . *56
    *3
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    X . X *4 . *2 X *6 . *4 X *4 . *4 X *4 . *3 X *6 . *3 X *6 . *2 X *6
    *3
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    *2
    . *56
    *2
    . *2 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *4 X *4 . *2
    *2
    X . X *4 . *2 X *6 . *4 X *4 . *4 X *4 . *3 X *6 . *3 X *6 . *2 X *6
    *2
    X . *7 X *2 . *8 X *4 . *5 X *2 . *4 X *6 . *4 X *5 . *4 X *4
    *2
---
schema: msaaref/1
name: clear.rect.2x
purpose: Every sample inside the rectangle changes, and none outside.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    H = ff:00:00:00
    I = ff:00:00:ff
    . = 00:00:00:00
    XO XO XH XH
    XO II II II
    XH II II II
    XH .O .H .H
---
schema: msaaref/1
name: clear.rects.2x
purpose: Each of several rectangles is cleared.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 3}
        - {left: 3, top: 3, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 33:66:99:cc
    H = ff:00:00:00
    I = ff:66:99:cc
    . = 00:00:00:00
    XX XX OH OH
    OI XX OI .I
    OH XX .I .H
    OH .I .H XX
---
schema: msaaref/1
name: clear.beyond.2x
purpose: A rectangle is cut to the target.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -2, top: 2, right: 2, bottom: 9}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    H = ff:00:00:00
    . = 00:00:00:00
    I = ff:00:00:ff
    XO XO XH XH
    XO XO XO .O
    II II .O .H
    II II .H .H
---
schema: msaaref/1
name: clear.integer.2x
purpose: ClearView drops the fraction for an integer format.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [40.5, 80.5, 120.50001, 160.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1.75, 235, 300, 0]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 28:50:78:a0
    O = c8:50:78:a0
    H = c8:00:00:00
    I = 01:eb:ff:00
    . = 00:00:00:00
    XO XO XH XH
    XO II II II
    XH II II II
    XH .O .H .H
---
schema: msaaref/1
name: clear.then_resolve.2x
purpose: A resolve sees the cleared rectangle and the samples around it.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0x2
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:66:99:cc
    H = ff:00:00:00
    I = ff:00:00:ff
    . = 00:00:00:00
    XO XO XH XH
    XO II II II
    XH II II II
    XH .O .H .H
  resolved: |
    X = 99~:66:99:cc
    O = 99~:33~:4d-1~:66~
    H = ff:00:00:ff
    I = 80-1~:33~:4d-1~:66~
    J = 80-1~:00:00:00
    X X O O
    X H H H
    O H H H
    O I J J
---
schema: msaaref/1
name: clear.slices.2x.before
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3f000000
    O = 3f800000
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: clear.slices.2x.first
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XX XX
    XX XX
  depth: |
    X = 3e800000
    XX XX
    XX XX
  stencil: |
    X = 5a
    XX XX
    XX XX
---
schema: msaaref/1
name: clear.slices.2x.middle
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XX XX
    XX XX
  depth: |
    X = 3e800000
    XX XX
    XX XX
  stencil: |
    X = 5a
    XX XX
    XX XX
---
schema: msaaref/1
name: clear.slices.2x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XX XX
    XX XX
  depth: |
    X = 3e800000
    XX XX
    XX XX
  stencil: |
    X = 5a
    XX XX
    XX XX
---
schema: msaaref/1
name: clear.slices.2x.after
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 4}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 3f000000
    O = 3f800000
    XX OX
    OO OO
  stencil: |
    . = 00
    .. ..
    .. ..
---
schema: msaaref/1
name: clear.slices_rect.2x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.3"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      slice: 1
      slices: 3
      rects:
        - {left: 1, top: 0, right: 2, bottom: 2}
expect:
  color: |
    X = 00:ff:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    XX OO
    .. OO
---
schema: msaaref/1
name: clear.after_resolve.2x
purpose: A clear that follows a resolve does not reach the resolved image.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 1, 1]}
expect:
  color: |
    X = 00:00:ff:ff
    XX XX
    XX XX
  resolved: |
    X = ff:00:00:ff
    X X
    X X
---
schema: msaaref/1
name: clear.rect.4x
purpose: Every sample inside the rectangle changes, and none outside.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    . = 00:00:00:00
    L = ff:00:00:ff
    M = ff:00:00:00
    XOHI JOHI JKHI JKHI
    XO.I LLLL LLLL LLLL
    XO.I LLLL LLLL LLLL
    JO.M XK.M JK.M JK.M
---
schema: msaaref/1
name: clear.rects.4x
purpose: Each of several rectangles is cleared.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 3}
        - {left: 3, top: 3, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:ff:00:00
    H = ff:ff:00:00
    I = 33:66:99:cc
    J = ff:66:99:cc
    K = 33:ff:99:cc
    L = ff:ff:99:cc
    . = 00:00:00:00
    M = ff:00:00:00
    XXXX XXXX OHIJ OHIJ
    KL.J XXXX KLIJ KH.M
    KL.J XXXX KH.M OH.M
    OL.M KH.M OH.M XXXX
---
schema: msaaref/1
name: clear.beyond.4x
purpose: A rectangle is cut to the target.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -2, top: 2, right: 2, bottom: 9}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    . = 00:00:00:00
    L = ff:00:00:00
    M = ff:00:00:ff
    XOHI JOHI JKHI JKHI
    XO.I XOHI XOHI XK.L
    MMMM MMMM XK.L JK.L
    MMMM MMMM JK.L JK.L
---
schema: msaaref/1
name: clear.missed.4x
purpose: A rectangle outside the target does not end the list.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 5, top: 0, right: 8, bottom: 4}
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 0, top: 4, right: 4, bottom: 9}
        - {left: 4, top: 4, right: 5, bottom: 5}
        - {left: 1, top: 2, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:ff:00:00
    H = ff:ff:00:00
    I = 33:66:99:cc
    J = ff:66:99:cc
    K = 33:ff:99:cc
    L = ff:ff:99:cc
    . = 00:00:00:00
    M = ff:00:00:00
    XXXX XXXX OHIJ OHIJ
    KL.J KLIJ KLIJ KH.M
    KL.J XXXX XXXX XXXX
    OL.M XXXX XXXX XXXX
---
schema: msaaref/1
name: clear.integer.4x
purpose: ClearView drops the fraction for an integer format.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [40.5, 80.5, 120.50001, 160.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1.75, 235, 300, 0]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 28:c8:78:a0
    O = c8:c8:78:a0
    H = 28:50:78:a0
    I = c8:50:78:a0
    J = 00:c8:00:00
    K = c8:c8:00:00
    . = 00:00:00:00
    L = 01:eb:ff:00
    M = c8:00:00:00
    XOHI JOHI JKHI JKHI
    XO.I LLLL LLLL LLLL
    XO.I LLLL LLLL LLLL
    JO.M XK.M JK.M JK.M
---
schema: msaaref/1
name: clear.then_resolve.4x
purpose: A resolve sees the cleared rectangle and the samples around it.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
  - resolve: {}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 00:ff:00:00
    K = ff:ff:00:00
    . = 00:00:00:00
    L = ff:00:00:ff
    M = ff:00:00:00
    XOHI JOHI JKHI JKHI
    XO.I LLLL LLLL LLLL
    XO.I LLLL LLLL LLLL
    JO.M XK.M JK.M JK.M
  resolved: |
    X = 99~:b3-1~:99:cc
    O = 8c~:b3-1~:73~:99~
    H = 8c~:b3-1~:4d-1~:66~
    I = 8c~:99~:73~:99~
    J = ff:00:00:ff
    K = 80-1~:80-1~:26~:33~
    L = 8c~:80-1~:26~:33~
    M = 80-1~:80-1~:00:00
    X O H H
    I J J J
    I J J J
    K L M M
---
schema: msaaref/1
name: clear.slices.4x.before
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f000000
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: clear.slices.4x.first
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 3e800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.slices.4x.middle
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 3e800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.slices.4x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXX XXXX
    XXXX XXXX
  depth: |
    X = 3e800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.slices.4x.after
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 4}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f000000
    O = 3f800000
    XXOX OXXO
    XXOO OOOO
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: clear.slices_rect.4x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.3"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      slice: 1
      slices: 3
      rects:
        - {left: 1, top: 0, right: 2, bottom: 2}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = ff:00:00:ff
    XX.X OOOO
    XX.. OOOO
---
schema: msaaref/1
name: clear.after_resolve.4x
purpose: A clear that follows a resolve does not reach the resolved image.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 1, 1]}
expect:
  color: |
    X = 00:00:ff:ff
    XXXX XXXX
    XXXX XXXX
  resolved: |
    X = ff:00:00:ff
    X X
    X X
---
schema: msaaref/1
name: clear.touching.4x.in_x
purpose: Two neighbouring rectangles clear their own pixels, and no box around both.
sections: ["5.2.3.3"]
target: {width: 6, height: 60, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 1, right: 2, bottom: 3}
        - {left: 2, top: 1, right: 4, bottom: 3}
        - {left: 2, top: 6, right: 4, bottom: 8}
        - {left: 0, top: 6, right: 2, bottom: 8}
        - {left: 0, top: 11, right: 2, bottom: 13}
        - {left: 2, top: 11, right: 4, bottom: 12}
        - {left: 2, top: 16, right: 4, bottom: 17}
        - {left: 0, top: 16, right: 2, bottom: 18}
        - {left: 0, top: 21, right: 2, bottom: 23}
        - {left: 2, top: 21, right: 4, bottom: 24}
        - {left: 2, top: 26, right: 4, bottom: 29}
        - {left: 0, top: 26, right: 2, bottom: 28}
        - {left: 0, top: 31, right: 2, bottom: 33}
        - {left: 2, top: 30, right: 4, bottom: 33}
        - {left: 2, top: 35, right: 4, bottom: 38}
        - {left: 0, top: 36, right: 2, bottom: 38}
        - {left: 0, top: 41, right: 2, bottom: 43}
        - {left: 2, top: 42, right: 4, bottom: 43}
        - {left: 2, top: 47, right: 4, bottom: 48}
        - {left: 0, top: 46, right: 2, bottom: 48}
        - {left: 0, top: 51, right: 2, bottom: 53}
        - {left: 2, top: 52, right: 4, bottom: 54}
        - {left: 2, top: 57, right: 4, bottom: 59}
        - {left: 0, top: 56, right: 2, bottom: 58}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *6
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... *6
    *3
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... *6
    *3
    XXXX XXXX XXXX XXXX .... ....
    XXXX XXXX .... .... .... ....
    .... *6
    *3
    XXXX XXXX XXXX XXXX .... ....
    XXXX XXXX .... .... .... ....
    .... *6
    *3
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... .... XXXX XXXX .... ....
    .... *6
    *2
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... .... XXXX XXXX .... ....
    .... *6
    .... .... XXXX XXXX .... ....
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... *6
    *2
    .... .... XXXX XXXX .... ....
    XXXX XXXX XXXX XXXX .... ....
    *2
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX XXXX .... ....
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX XXXX .... ....
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX XXXX .... ....
    .... .... XXXX XXXX .... ....
    .... *6
    *2
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX XXXX .... ....
    .... .... XXXX XXXX .... ....
    .... *6
---
schema: msaaref/1
name: clear.overlapping.4x.in_x
purpose: Two neighbouring rectangles clear their own pixels, and no box around both.
sections: ["5.2.3.3"]
target: {width: 6, height: 60, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 1, right: 2, bottom: 3}
        - {left: 1, top: 1, right: 3, bottom: 3}
        - {left: 1, top: 6, right: 3, bottom: 8}
        - {left: 0, top: 6, right: 2, bottom: 8}
        - {left: 0, top: 11, right: 2, bottom: 13}
        - {left: 1, top: 11, right: 3, bottom: 12}
        - {left: 1, top: 16, right: 3, bottom: 17}
        - {left: 0, top: 16, right: 2, bottom: 18}
        - {left: 0, top: 21, right: 2, bottom: 23}
        - {left: 1, top: 21, right: 3, bottom: 24}
        - {left: 1, top: 26, right: 3, bottom: 29}
        - {left: 0, top: 26, right: 2, bottom: 28}
        - {left: 0, top: 31, right: 2, bottom: 33}
        - {left: 1, top: 30, right: 3, bottom: 33}
        - {left: 1, top: 35, right: 3, bottom: 38}
        - {left: 0, top: 36, right: 2, bottom: 38}
        - {left: 0, top: 41, right: 2, bottom: 43}
        - {left: 1, top: 42, right: 3, bottom: 43}
        - {left: 1, top: 47, right: 3, bottom: 48}
        - {left: 0, top: 46, right: 2, bottom: 48}
        - {left: 0, top: 51, right: 2, bottom: 53}
        - {left: 1, top: 52, right: 3, bottom: 54}
        - {left: 1, top: 57, right: 3, bottom: 59}
        - {left: 0, top: 56, right: 2, bottom: 58}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *6
    XXXX XXXX XXXX .... .... ....
    *2
    .... *6
    *3
    XXXX XXXX XXXX .... .... ....
    *2
    .... *6
    *3
    XXXX XXXX XXXX .... .... ....
    XXXX XXXX .... .... .... ....
    .... *6
    *3
    XXXX XXXX XXXX .... .... ....
    XXXX XXXX .... .... .... ....
    .... *6
    *3
    XXXX XXXX XXXX .... .... ....
    *2
    .... XXXX XXXX .... .... ....
    .... *6
    *2
    XXXX XXXX XXXX .... .... ....
    *2
    .... XXXX XXXX .... .... ....
    .... *6
    .... XXXX XXXX .... .... ....
    XXXX XXXX XXXX .... .... ....
    *2
    .... *6
    *2
    .... XXXX XXXX .... .... ....
    XXXX XXXX XXXX .... .... ....
    *2
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX .... .... ....
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX .... .... ....
    .... *6
    *3
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX .... .... ....
    .... XXXX XXXX .... .... ....
    .... *6
    *2
    XXXX XXXX .... .... .... ....
    XXXX XXXX XXXX .... .... ....
    .... XXXX XXXX .... .... ....
    .... *6
---
schema: msaaref/1
name: clear.touching.4x.in_y
purpose: Two neighbouring rectangles clear their own pixels, and no box around both.
sections: ["5.2.3.3"]
target: {width: 60, height: 6, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 0, right: 3, bottom: 2}
        - {left: 1, top: 2, right: 3, bottom: 4}
        - {left: 6, top: 2, right: 8, bottom: 4}
        - {left: 6, top: 0, right: 8, bottom: 2}
        - {left: 11, top: 0, right: 13, bottom: 2}
        - {left: 11, top: 2, right: 12, bottom: 4}
        - {left: 16, top: 2, right: 17, bottom: 4}
        - {left: 16, top: 0, right: 18, bottom: 2}
        - {left: 21, top: 0, right: 23, bottom: 2}
        - {left: 21, top: 2, right: 24, bottom: 4}
        - {left: 26, top: 2, right: 29, bottom: 4}
        - {left: 26, top: 0, right: 28, bottom: 2}
        - {left: 31, top: 0, right: 33, bottom: 2}
        - {left: 30, top: 2, right: 33, bottom: 4}
        - {left: 35, top: 2, right: 38, bottom: 4}
        - {left: 36, top: 0, right: 38, bottom: 2}
        - {left: 41, top: 0, right: 43, bottom: 2}
        - {left: 42, top: 2, right: 43, bottom: 4}
        - {left: 47, top: 2, right: 48, bottom: 4}
        - {left: 46, top: 0, right: 48, bottom: 2}
        - {left: 51, top: 0, right: 53, bottom: 2}
        - {left: 52, top: 2, right: 54, bottom: 4}
        - {left: 57, top: 2, right: 59, bottom: 4}
        - {left: 56, top: 0, right: 58, bottom: 2}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *2
    *2
    .... XXXX *2 .... *3 XXXX *2 .... *3 XXXX .... *4 XXXX .... *4 XXXX *3 .... *2 XXXX *3 .... XXXX *3 .... *2 XXXX *3 .... *4 XXXX .... *4 XXXX .... *4 XXXX *2 .... *3 XXXX *2 ....
    *2
    .... *60
    *2
---
schema: msaaref/1
name: clear.overlapping.4x.in_y
purpose: Two neighbouring rectangles clear their own pixels, and no box around both.
sections: ["5.2.3.3"]
target: {width: 60, height: 6, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 0, right: 3, bottom: 2}
        - {left: 1, top: 1, right: 3, bottom: 3}
        - {left: 6, top: 1, right: 8, bottom: 3}
        - {left: 6, top: 0, right: 8, bottom: 2}
        - {left: 11, top: 0, right: 13, bottom: 2}
        - {left: 11, top: 1, right: 12, bottom: 3}
        - {left: 16, top: 1, right: 17, bottom: 3}
        - {left: 16, top: 0, right: 18, bottom: 2}
        - {left: 21, top: 0, right: 23, bottom: 2}
        - {left: 21, top: 1, right: 24, bottom: 3}
        - {left: 26, top: 1, right: 29, bottom: 3}
        - {left: 26, top: 0, right: 28, bottom: 2}
        - {left: 31, top: 0, right: 33, bottom: 2}
        - {left: 30, top: 1, right: 33, bottom: 3}
        - {left: 35, top: 1, right: 38, bottom: 3}
        - {left: 36, top: 0, right: 38, bottom: 2}
        - {left: 41, top: 0, right: 43, bottom: 2}
        - {left: 42, top: 1, right: 43, bottom: 3}
        - {left: 47, top: 1, right: 48, bottom: 3}
        - {left: 46, top: 0, right: 48, bottom: 2}
        - {left: 51, top: 0, right: 53, bottom: 2}
        - {left: 52, top: 1, right: 54, bottom: 3}
        - {left: 57, top: 1, right: 59, bottom: 3}
        - {left: 56, top: 0, right: 58, bottom: 2}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *2
    .... XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *3 .... *2 XXXX *3 .... XXXX *3 .... *2 XXXX *3 .... *3 XXXX *2 .... *3 XXXX *2 .... *3 XXXX *3 .... *2 XXXX *3 ....
    .... XXXX *2 .... *3 XXXX *2 .... *3 XXXX .... *4 XXXX .... *4 XXXX *3 .... *2 XXXX *3 .... XXXX *3 .... *2 XXXX *3 .... *4 XXXX .... *4 XXXX .... *4 XXXX *2 .... *3 XXXX *2 ....
    .... *60
    *3
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.depth_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.depth_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = 400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.depth_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.stencil_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.stencil_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = ffffff
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.stencil_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.both_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.both_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = 400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d24_unorm_s8_uint.both_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = bfffff+1
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.depth_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    . = 00
    .... ....
    .... ....
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.depth_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = 3e800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.depth_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.stencil_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.stencil_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.stencil_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {stencil: 90}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.both_then_depth
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {depth: 0.75}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = 5a
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.both_then_stencil
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = 3e800000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.planes.4x.d32_float_s8x24_uint.both_then_both
purpose: Of two clears in a row, the second replaces only the planes that it names.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.25, stencil: 90}
  - clear: {depth: 0.75, stencil: 195}
  - draw:
      depth_stencil: {depth_write: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 3f400000
    XXXX XXXX
    XXXX XXXX
  stencil: |
    X = c3
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: clear.rect.8x
purpose: Every sample inside the rectangle changes, and none outside.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 33:ff:ff:cc
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = ff:ff:ff:cc
    P = 00:ff:00:00
    Q = ff:00:00:00
    R = 00:00:ff:00
    S = 00:ff:ff:00
    T = ff:66:ff:cc
    U = ff:00:00:ff
    V = ff:ff:00:00
    . = 00:00:00:00
    XOHIJKLM XOHIJNLM POHQJNLM POHQJNRM
    XOHISKLT UUUUUUUU UUUUUUUU UUUUUUUU
    XVHQSKLT UUUUUUUU UUUUUUUU UUUUUUUU
    PVHQSKLT PV.ISNRM PV.QSKRM PV.QSKRM
---
schema: msaaref/1
name: clear.rects.8x
purpose: Each of several rectangles is cleared.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 3}
        - {left: 3, top: 3, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 00:ff:00:00
    H = ff:ff:99:cc
    I = 33:66:99:cc
    J = ff:00:00:00
    K = 33:ff:ff:cc
    L = ff:ff:ff:cc
    M = 33:66:ff:cc
    N = ff:00:ff:00
    P = 00:00:ff:00
    Q = 33:ff:99:cc
    R = ff:66:99:cc
    S = 00:ff:ff:00
    T = ff:ff:ff:00
    U = ff:66:ff:cc
    V = ff:ff:00:00
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX OHIJKLMN OHIJKLPN
    QHIRSTMU XXXXXXXX QHIRKLPU OV.RSLPN
    QVIJSTMU XXXXXXXX OV.RSLPN OV.JSTPN
    OVIJSTMU OV.RSLPN OV.JSTPN XXXXXXXX
---
schema: msaaref/1
name: clear.beyond.8x
purpose: A rectangle is cut to the target.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -2, top: 2, right: 2, bottom: 9}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 33:ff:ff:cc
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = ff:ff:ff:cc
    P = 00:ff:00:00
    Q = ff:00:00:00
    R = 00:00:ff:00
    S = 00:ff:ff:00
    T = ff:66:ff:cc
    U = ff:ff:00:00
    . = 00:00:00:00
    V = ff:00:00:ff
    XOHIJKLM XOHIJNLM POHQJNLM POHQJNRM
    XOHISKLT XOHIJNLT XOHIJNRT PU.ISNRM
    VVVVVVVV VVVVVVVV PU.ISNRM PU.QSKRM
    VVVVVVVV VVVVVVVV PU.QSKRM PU.QSKRM
---
schema: msaaref/1
name: clear.integer.8x
purpose: ClearView drops the fraction for an integer format.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [40.5, 80.5, 120.50001, 160.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1.75, 235, 300, 0]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
expect:
  color: |
    X = 28:c8:78:a0
    O = c8:c8:78:a0
    H = 28:50:78:a0
    I = c8:50:78:a0
    J = 28:c8:c8:a0
    K = c8:c8:c8:00
    L = 28:50:c8:a0
    M = c8:00:c8:00
    N = c8:c8:c8:a0
    P = 00:c8:00:00
    Q = c8:00:00:00
    R = 00:00:c8:00
    S = 00:c8:c8:00
    T = c8:50:c8:a0
    U = 01:eb:ff:00
    V = c8:c8:00:00
    . = 00:00:00:00
    XOHIJKLM XOHIJNLM POHQJNLM POHQJNRM
    XOHISKLT UUUUUUUU UUUUUUUU UUUUUUUU
    XVHQSKLT UUUUUUUU UUUUUUUU UUUUUUUU
    PVHQSKLT PV.ISNRM PV.QSKRM PV.QSKRM
---
schema: msaaref/1
name: clear.then_resolve.8x
purpose: A resolve sees the cleared rectangle and the samples around it.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaa
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x33
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
  - resolve: {}
expect:
  color: |
    X = 33:ff:99:cc
    O = ff:ff:99:cc
    H = 33:66:99:cc
    I = ff:66:99:cc
    J = 33:ff:ff:cc
    K = ff:ff:ff:00
    L = 33:66:ff:cc
    M = ff:00:ff:00
    N = ff:ff:ff:cc
    P = 00:ff:00:00
    Q = ff:00:00:00
    R = 00:00:ff:00
    S = 00:ff:ff:00
    T = ff:66:ff:cc
    U = ff:00:00:ff
    V = ff:ff:00:00
    . = 00:00:00:00
    XOHIJKLM XOHIJNLM POHQJNLM POHQJNRM
    XOHISKLT UUUUUUUU UUUUUUUU UUUUUUUU
    XVHQSKLT UUUUUUUU UUUUUUUU UUUUUUUU
    PVHQSKLT PV.ISNRM PV.QSKRM PV.QSKRM
  resolved: |
    X = ff:00:00:ff
    99~:a6~:cc~:99~ 99~:a6~:cc~:b3-1~ 93~:99~:a6~:80-1~ 8c~:8c~:a6~:66~
    93~:b3-1~:cc~:99~ X X X
    93~:a6~:a6~:66~ X X X
    8c~:a6~:93~:4d-1~ 80-1~:8c~:93~:33~ 80-1~:80-1~:80-1~:00 80-1~:80-1~:80-1~:00
---
schema: msaaref/1
name: clear.slices.8x.before
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3f000000
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: clear.slices.8x.first
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: clear.slices.8x.middle
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: clear.slices.8x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: clear.slices.8x.after
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 4}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 3f000000
    O = 3f800000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  stencil: |
    . = 00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: clear.slices_rect.8x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.3"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      slice: 1
      slices: 3
      rects:
        - {left: 1, top: 0, right: 2, bottom: 2}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = ff:00:00:ff
    XXXXX.X. OOOOOOOO
    XXXX...X OOOOOOOO
---
schema: msaaref/1
name: clear.after_resolve.8x
purpose: A clear that follows a resolve does not reach the resolved image.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 1, 1]}
expect:
  color: |
    X = 00:00:ff:ff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  resolved: |
    X = ff:00:00:ff
    X X
    X X
---
schema: msaaref/1
name: clear.rect.16x
purpose: Every sample inside the rectangle changes, and none outside.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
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
    P = ff:ff:00:00
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:00:ff:ff
    . = 00:00:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:ff:ff:00
    x = ff:ff:00:ff
    o = ff:00:00:ff
    h = 00:ff:ff:ff
    i = 00:00:ff:00
    j = ff:ff:99:cc
    k = 00:00:00:ff
    m = 00:ff:00:00
    n = 00:ff:00:ff
    p = 00:00:ff:ff
    q = ff:66:ff:cc
    XOHIJKLMNPQRSTUV XOHIJKLWNP.YZGUV XxHIJKLWNP.YZGUV XxHohKLWNP.YZGiV
    XOHIhKLMNjQRSTUV oooooooooooooooo oooooooooooooooo oooooooooooooooo
    XOkIhKLMmj.RSTUV oooooooooooooooo oooooooooooooooo oooooooooooooooo
    nxkIhKLMmP.RSTiV nxkoJKpWmjQRZGiq nxkohKpWmP.RSGiV nxkohKpWmP.RSGiV
---
schema: msaaref/1
name: clear.rects.16x
purpose: Each of several rectangles is cleared.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 2, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 3}
        - {left: 3, top: 3, right: 4, bottom: 4}
expect:
  color: |
    X = ff:00:00:ff
    O = 33:ff:99:ff
    H = ff:ff:00:ff
    I = 33:66:99:ff
    J = ff:66:99:ff
    K = 33:ff:ff:ff
    L = ff:ff:ff:ff
    M = 33:66:ff:ff
    N = ff:00:ff:ff
    P = 33:ff:99:cc
    Q = ff:ff:00:00
    . = 00:00:00:00
    R = ff:66:99:cc
    S = 33:ff:ff:cc
    T = ff:ff:ff:00
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = 00:ff:ff:ff
    Y = 00:00:ff:00
    Z = ff:ff:99:ff
    G = ff:66:ff:ff
    x = ff:ff:99:cc
    o = 33:66:99:cc
    h = ff:00:00:00
    i = 00:ff:ff:00
    j = ff:ff:ff:cc
    k = ff:66:ff:cc
    m = 00:ff:00:ff
    n = 00:00:00:ff
    p = 00:00:ff:ff
    q = 00:ff:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX OHIJKLMNPQ.RSTUV OHIXWLMNPQ.RSTYV
    OZIJWLMGPxohijUV XXXXXXXXXXXXXXXX OZIJKLMGPxoRSjYk mHnXKLpNqxohSTYk
    OZnJWLMGqx.hijUV XXXXXXXXXXXXXXXX mHnXKLpNqxohSTYk mHnXWLpNqQ.hiTYV
    mHnJWLMGqQ.hijYV mHnXKLpNqxohSTYk mHnXWLpNqQ.hiTYV XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: clear.beyond.16x
purpose: A rectangle is cut to the target.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -2, top: 2, right: 2, bottom: 9}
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
    P = ff:ff:00:00
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:00:ff:ff
    . = 00:00:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:ff:ff:00
    x = ff:ff:00:ff
    o = ff:00:00:ff
    h = 00:ff:ff:ff
    i = 00:00:ff:00
    j = ff:ff:99:cc
    k = ff:66:ff:cc
    m = 00:ff:00:ff
    n = 00:00:00:ff
    p = 00:00:ff:ff
    q = 00:ff:00:00
    XOHIJKLMNPQRSTUV XOHIJKLWNP.YZGUV XxHIJKLWNP.YZGUV XxHohKLWNP.YZGiV
    XOHIhKLMNjQRSTUV XOHIJKLMNjQYZTUk XOHIJKLMNjQYZTik mxnoJKpWqjQRZGik
    oooooooooooooooo oooooooooooooooo mxnoJKpWqjQRZGik mxnohKpWqP.RSGiV
    oooooooooooooooo oooooooooooooooo mxnohKpWqP.RSGiV mxnohKpWqP.RSGiV
---
schema: msaaref/1
name: clear.integer.16x
purpose: ClearView drops the fraction for an integer format.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [40.5, 80.5, 120.50001, 160.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      color: [200.5, 200.5, 200.5, 200.5]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - clear:
      color: [1.75, 235, 300, 0]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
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
    P = c8:c8:00:00
    Q = 28:50:78:a0
    R = c8:00:00:00
    S = 00:c8:c8:00
    T = c8:c8:c8:a0
    U = 28:50:c8:a0
    V = c8:00:c8:00
    W = c8:00:c8:c8
    . = 00:00:00:00
    Y = c8:50:78:a0
    Z = 28:c8:c8:a0
    G = c8:c8:c8:00
    x = c8:c8:00:c8
    o = c8:00:00:c8
    h = 00:c8:c8:c8
    i = 00:00:c8:00
    j = c8:c8:78:a0
    k = 01:eb:ff:00
    m = 00:00:00:c8
    n = 00:c8:00:00
    p = 00:c8:00:c8
    q = 00:00:c8:c8
    r = c8:50:c8:a0
    XOHIJKLMNPQRSTUV XOHIJKLWNP.YZGUV XxHIJKLWNP.YZGUV XxHohKLWNP.YZGiV
    XOHIhKLMNjQRSTUV kkkkkkkkkkkkkkkk kkkkkkkkkkkkkkkk kkkkkkkkkkkkkkkk
    XOmIhKLMnj.RSTUV kkkkkkkkkkkkkkkk kkkkkkkkkkkkkkkk kkkkkkkkkkkkkkkk
    pxmIhKLMnP.RSTiV pxmoJKqWnjQRZGir pxmohKqWnP.RSGiV pxmohKqWnP.RSGiV
---
schema: msaaref/1
name: clear.then_resolve.16x
purpose: A resolve sees the cleared rectangle and the samples around it.
sections: ["5.2.3.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x80, front: {pass: invert}}
      color: [0.2, 0.4, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x1, front: {pass: invert}}
      blend: {write_mask: 0x1}
      sample_mask: 0xaaaa
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x2, front: {pass: invert}}
      blend: {write_mask: 0x2}
      sample_mask: 0x3333
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x4, front: {pass: invert}}
      blend: {write_mask: 0x4}
      sample_mask: 0xf0f0
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_write_mask: 0x8, front: {pass: invert}}
      blend: {write_mask: 0x8}
      sample_mask: 0xff
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 1, right: 4, bottom: 3}
  - resolve: {}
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
    P = ff:ff:00:00
    Q = 33:66:99:cc
    R = ff:00:00:00
    S = 00:ff:ff:00
    T = ff:ff:ff:cc
    U = 33:66:ff:cc
    V = ff:00:ff:00
    W = ff:00:ff:ff
    . = 00:00:00:00
    Y = ff:66:99:cc
    Z = 33:ff:ff:cc
    G = ff:ff:ff:00
    x = ff:ff:00:ff
    o = ff:00:00:ff
    h = 00:ff:ff:ff
    i = 00:00:ff:00
    j = ff:ff:99:cc
    k = 00:00:00:ff
    m = 00:ff:00:00
    n = 00:ff:00:ff
    p = 00:00:ff:ff
    q = ff:66:ff:cc
    XOHIJKLMNPQRSTUV XOHIJKLWNP.YZGUV XxHIJKLWNP.YZGUV XxHohKLWNP.YZGiV
    XOHIhKLMNjQRSTUV oooooooooooooooo oooooooooooooooo oooooooooooooooo
    XOkIhKLMmj.RSTUV oooooooooooooooo oooooooooooooooo oooooooooooooooo
    nxkIhKLMmP.RSTiV nxkoJKpWmjQRZGiq nxkohKpWmP.RSGiV nxkohKpWmP.RSGiV
  resolved: |
    X = ff:00:00:ff
    96~:a6~:b9~:b3-1~ 96~:9f~:b9~:b3-1~ 96~:9f~:af~:b3-1~ 8f+1~:93~:a6~:a6~
    93~:a6~:c2+1~:bf~ X X X
    89~:99~:a6~:a6~ X X X
    83~:93~:89~:8c~ 89~:8c~:93~:b3-1~ 80-1~:80-1~:80-1~:80-1~ 80-1~:80-1~:80-1~:80-1~
---
schema: msaaref/1
name: clear.slices.16x.before
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3f000000
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: clear.slices.16x.first
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: clear.slices.16x.middle
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: clear.slices.16x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = ff:00:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  depth: |
    X = 3e800000
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  stencil: |
    X = 5a
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: clear.slices.16x.after
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.1"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT, array_size: 5, slice: 4}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 90, slice: 1, slices: 3}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 3f000000
    O = 3f800000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  stencil: |
    . = 00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: clear.slices_rect.16x.last
purpose: A clear reaches every sample in each slice of its view, and no other slice.
sections: ["5.2.3.3"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, array_size: 5, slice: 3}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - clear:
      color: [1, 0, 0, 1]
      slice: 1
      slices: 3
      rects:
        - {left: 1, top: 0, right: 2, bottom: 2}
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = ff:00:00:ff
    XXXXXXXXX.X..XX. OOOOOOOOOOOOOOOO
    XX.X...X.XX..X.. OOOOOOOOOOOOOOOO
---
schema: msaaref/1
name: clear.after_resolve.16x
purpose: A clear that follows a resolve does not reach the resolved image.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 1, 1]}
expect:
  color: |
    X = 00:00:ff:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  resolved: |
    X = ff:00:00:ff
    X X
    X X
