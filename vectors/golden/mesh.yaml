---
schema: msaaref/1
name: mesh.fan.1x.s0
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.5, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5, 3.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5, 2.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 0.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.5, 0.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5, 3.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 3.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5, 0.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.5, 0.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 3.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5, 2.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5, 0.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 0.5, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    H = 33:ff:00:ff
    X O . .
    O O O .
    X H O .
    . . . .
---
schema: msaaref/1
name: mesh.grid.1x.0
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.5, 4, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 1.875, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [2.5, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [2.5, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.1
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 1.875, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 1.875, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [4, 2.375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [0, 1.875, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.3125, 1.6875, 0.5]}
        - {pixel: [4, 2.375, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.375, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.2
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [0, 2.1875, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5625, 1.5, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.3
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [4, 2.4375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.9375, 4, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.6875, 2, 0.5]}
        - {pixel: [4, 2.4375, 0.5]}
        - {pixel: [1.9375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.4375, 0.5]}
        - {pixel: [1.9375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.4
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.875, 2.0625, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.5
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.19140625, 0, 0.5]}
        - {pixel: [0, 1.73828125, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [2.19140625, 0, 0.5]}
        - {pixel: [0, 1.73828125, 0.5]}
        - {pixel: [2.19140625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [4, 1.796875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [0, 1.73828125, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.23046875, 4, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.01171875, 1.9453125, 0.5]}
        - {pixel: [4, 1.796875, 0.5]}
        - {pixel: [2.23046875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.796875, 0.5]}
        - {pixel: [2.23046875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.6
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.52734375, 0, 0.5]}
        - {pixel: [0, 1.70703125, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [1.52734375, 0, 0.5]}
        - {pixel: [0, 1.70703125, 0.5]}
        - {pixel: [1.52734375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [4, 2.28125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [0, 1.70703125, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.48828125, 4, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.328125, 2.37890625, 0.5]}
        - {pixel: [4, 2.28125, 0.5]}
        - {pixel: [2.48828125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.28125, 0.5]}
        - {pixel: [2.48828125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.grid.1x.7
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.07421875, 0, 0.5]}
        - {pixel: [0, 1.8046875, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [2.07421875, 0, 0.5]}
        - {pixel: [0, 1.8046875, 0.5]}
        - {pixel: [2.07421875, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [4, 2.15625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [0, 1.8046875, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.875, 4, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.52734375, 2.45703125, 0.5]}
        - {pixel: [4, 2.15625, 0.5]}
        - {pixel: [1.875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.15625, 0.5]}
        - {pixel: [1.875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.strip.1x.whole
purpose: Every triangle of a strip keeps the first one's winding, and they leave no gap.
sections: ["3.4.2.1", "15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: mesh.strip.1x.culled
purpose: Culling the front removes all of a clockwise strip.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: front}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: mesh.strip.1x.stitched
purpose: Repeated vertices join two strips and draw nothing between them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    X X X X
    . . . .
    . . . .
    X X X X
---
schema: msaaref/1
name: mesh.fan.2x.s0
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.75, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.75, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.75, 3.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.75, 2.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.75, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 0.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.75, 0.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.75, 3.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 3.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.75, 0.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.75, 0.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 3.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.75, 2.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 1.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.75, 0.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 0.75, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = ff:00:00:ff
    H = 33:ff:00:ff
    X. O. .. ..
    O. OX OH ..
    X. HX OO .O
    .. .X .H .O
---
schema: msaaref/1
name: mesh.fan.2x.s1
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.25, 3.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 3.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.25, 0.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.25, 0.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 3.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.25, 2.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.25, 0.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 0.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.25, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.25, 3.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.25, 2.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.25, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 0.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.25, 0.25, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    . = 00:00:00:00
    XX OH .. ..
    XH HH HH ..
    XX OO HH ..
    .. .. .. ..
---
schema: msaaref/1
name: mesh.grid.2x.0
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.1
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.5, 2.25, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.2
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.25, 2.375, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.3
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.6875, 0, 0.5]}
        - {pixel: [0, 1.6875, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [1.6875, 0, 0.5]}
        - {pixel: [0, 1.6875, 0.5]}
        - {pixel: [1.6875, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [0, 1.6875, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.1875, 2.25, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.4
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.4375, 0, 0.5]}
        - {pixel: [0, 2.25, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [2.4375, 0, 0.5]}
        - {pixel: [0, 2.25, 0.5]}
        - {pixel: [2.4375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [0, 2.25, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.375, 2.5, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.125, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.5
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.44140625, 0, 0.5]}
        - {pixel: [0, 2.05859375, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [2.44140625, 0, 0.5]}
        - {pixel: [0, 2.05859375, 0.5]}
        - {pixel: [2.44140625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [4, 1.7265625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [0, 2.05859375, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8984375, 4, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.73828125, 1.76171875, 0.5]}
        - {pixel: [4, 1.7265625, 0.5]}
        - {pixel: [1.8984375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.7265625, 0.5]}
        - {pixel: [1.8984375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.6
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.55078125, 0, 0.5]}
        - {pixel: [0, 1.60546875, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [1.55078125, 0, 0.5]}
        - {pixel: [0, 1.60546875, 0.5]}
        - {pixel: [1.55078125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [4, 1.7578125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [0, 1.60546875, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.34375, 4, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.92578125, 1.9140625, 0.5]}
        - {pixel: [4, 1.7578125, 0.5]}
        - {pixel: [2.34375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.7578125, 0.5]}
        - {pixel: [2.34375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.grid.2x.7
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.17578125, 0, 0.5]}
        - {pixel: [0, 1.78515625, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [2.17578125, 0, 0.5]}
        - {pixel: [0, 1.78515625, 0.5]}
        - {pixel: [2.17578125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [4, 1.890625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [0, 1.78515625, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.17578125, 4, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.68359375, 1.62890625, 0.5]}
        - {pixel: [4, 1.890625, 0.5]}
        - {pixel: [2.17578125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.890625, 0.5]}
        - {pixel: [2.17578125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.strip.2x.whole
purpose: Every triangle of a strip keeps the first one's winding, and they leave no gap.
sections: ["3.4.2.1", "15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: mesh.strip.2x.culled
purpose: Culling the front removes all of a clockwise strip.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: front}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: mesh.strip.2x.stitched
purpose: Repeated vertices join two strips and draw nothing between them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    XX XX XX XX
    .X .X .. ..
    .. .. X. X.
    XX XX XX XX
---
schema: msaaref/1
name: mesh.fan.4x.s0
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.375, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.375, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.375, 3.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.375, 2.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.375, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 0.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.375, 0.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.375, 3.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 3.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.375, 0.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.375, 0.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 3.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.375, 2.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 1.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.375, 0.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 0.125, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:00:00:ff
    XX.O HHXO ..OO ....
    HH.X HHXO HHHH ..H.
    XX.. OOXO HHOO ..H.
    .... .... .... ....
---
schema: msaaref/1
name: mesh.fan.4x.s1
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.875, 3.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 3.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.875, 0.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.875, 0.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 3.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.875, 2.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.875, 0.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 0.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.875, 3.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.875, 2.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 0.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.875, 0.375, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    .X.. .OXX ..OH ....
    .O.. HOOX HOOO H.OO
    .X.. XHXX HOHH O.OO
    .... .... H... H...
---
schema: msaaref/1
name: mesh.fan.4x.s2
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.125, 1.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 3.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.125, 2.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.125, 0.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 0.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.125, 3.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.125, 2.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 0.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.125, 0.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.125, 3.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 3.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.125, 0.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.125, 0.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ..XX ..OO .... ....
    HXOO OHOO H.OO ....
    OXXX HOHH OOOO ....
    .X.. HH.. HO.. ....
---
schema: msaaref/1
name: mesh.fan.4x.s3
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.625, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.625, 2.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.625, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 0.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.625, 0.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.625, 3.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 3.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.625, 0.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.625, 0.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 3.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.625, 2.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.625, 0.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 0.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.625, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.625, 3.875, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ...X ...O .... ....
    .H.O XOHO HHHO ..H.
    .O.X XHXH OOHO O.O.
    .... XH.. HHH. O.H.
---
schema: msaaref/1
name: mesh.grid.4x.0
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.25, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [2.25, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [2.25, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5625, 1.75, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.5625, 0.5]}
        - {pixel: [2, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.1
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 2.1875, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.9375, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.2
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 1.625, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [2.3125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.3
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.125, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [2.125, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 2.5, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [1.75, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.4
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [4, 2.25, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.6875, 4, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.875, 1.9375, 0.5]}
        - {pixel: [4, 2.25, 0.5]}
        - {pixel: [1.6875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.25, 0.5]}
        - {pixel: [1.6875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.5
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.2890625, 0, 0.5]}
        - {pixel: [0, 2.484375, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [2.2890625, 0, 0.5]}
        - {pixel: [0, 2.484375, 0.5]}
        - {pixel: [2.2890625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [4, 1.6875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [0, 2.484375, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.32421875, 4, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.27734375, 1.76953125, 0.5]}
        - {pixel: [4, 1.6875, 0.5]}
        - {pixel: [2.32421875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.6875, 0.5]}
        - {pixel: [2.32421875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.6
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.890625, 0, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [1.890625, 0, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [1.890625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [4, 1.5546875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.91796875, 4, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.10546875, 2.18359375, 0.5]}
        - {pixel: [4, 1.5546875, 0.5]}
        - {pixel: [1.91796875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.5546875, 0.5]}
        - {pixel: [1.91796875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.grid.4x.7
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [0, 1.7734375, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [0, 1.7734375, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [4, 2.25390625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [0, 1.7734375, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5078125, 2.03125, 0.5]}
        - {pixel: [4, 2.25390625, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.25390625, 0.5]}
        - {pixel: [1.8125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.strip.4x.whole
purpose: Every triangle of a strip keeps the first one's winding, and they leave no gap.
sections: ["3.4.2.1", "15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.strip.4x.culled
purpose: Culling the front removes all of a clockwise strip.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: front}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: mesh.strip.4x.stitched
purpose: Repeated vertices join two strips and draw nothing between them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX
    XX.. X... X... ....
    .... ...X ...X ..XX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: mesh.fan.8x.s0
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.5625, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5625, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5625, 3.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5625, 2.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5625, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 0.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.5625, 0.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5625, 3.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 3.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5625, 0.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.5625, 0.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 3.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5625, 2.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 1.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5625, 0.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 0.3125, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:00:00:ff
    X.X...O. HXH.XXH. .O..OHO. ........
    H.H...HO HXHOXHOO HHHOHHHO .H.OHH..
    X.X....X OXOXXXOO HOHOOOOH .H.HHH..
    ........ .......O ...O...O ...O....
---
schema: msaaref/1
name: mesh.fan.8x.s1
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.4375, 3.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 3.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.4375, 0.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.4375, 0.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 3.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.4375, 2.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.4375, 0.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 0.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.4375, 3.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.4375, 2.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 0.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.4375, 0.6875, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    .X....X. .O..X.O. ....O... ........
    HOH...OX OOHXOHOO HOHHOHO. ....OH..
    OXX...XO HHHXXXHO OOOOHHOO ...OOO..
    .......X H.HX...H H.HH.H.O ...O.H..
---
schema: msaaref/1
name: mesh.fan.8x.s2
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.8125, 1.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 3.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.8125, 2.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.8125, 0.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 0.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.8125, 3.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.8125, 2.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 0.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.8125, 0.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.8125, 3.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 3.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.8125, 0.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.8125, 0.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ..X..... .XO.X.X. .O..O.H. ........
    ..O....H XOOHOHXO HOOHOHOH .O.HOHO.
    ..X....O XXHXXXXH OHOHHHHO OO.OOOO.
    ........ X......H H..H.H.H O..H.H..
---
schema: msaaref/1
name: mesh.fan.8x.s3
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.3125, 2.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 0.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.3125, 0.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.3125, 3.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 3.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.3125, 0.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.3125, 0.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 3.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.3125, 2.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.3125, 0.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 0.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.3125, 3.1875, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    O = 33:ff:00:ff
    . = 00:00:00:00
    H = ff:00:00:ff
    XOXX..O. HHHHXXO. .O..OOO. ........
    HHHH..XO HOHHXXOO HHHHHHHO ....HH..
    X.XX...X OOOOXXOO HOHHOOOH ....HH..
    ........ .......O .......O ........
---
schema: msaaref/1
name: mesh.fan.8x.s4
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.1875, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.1875, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.1875, 0.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.1875, 0.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.1875, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 3.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.1875, 2.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.1875, 0.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 0.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.1875, 3.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.1875, 2.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 0.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.1875, 0.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.1875, 3.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 3.8125, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ....X.X. ....O.O. ........ ........
    HHHHO.OX OHHOOXOH HHHHOHO. ........
    OXXOX.XX HHHHHXHO OOOOOOOO .....O..
    .......X HHHH.X.H HHHH.H.O .....O..
---
schema: msaaref/1
name: mesh.fan.8x.s5
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.0625, 0.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 0.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.0625, 3.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.0625, 2.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 0.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.0625, 0.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.0625, 3.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 3.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.0625, 0.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.0625, 0.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 1.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 3.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.0625, 2.4375, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    .XX.OXX. .HH.HHO. ....O... ........
    OHHOHHXX OHHOOHHO OHHOHHH. ........
    XXXX.XXX OOOOOOOH HHHHOHHH ........
    .......X O..O...O O..O...H ........
---
schema: msaaref/1
name: mesh.fan.8x.s6
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 0.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.6875, 0.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.6875, 3.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 3.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.6875, 0.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.6875, 0.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 3.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.6875, 2.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.6875, 0.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 0.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.6875, 3.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.6875, 2.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ......X. ......O. ........ ........
    ..H...OX XXOXHHOO HHHOHOO. ....HH..
    ..O...XO XXHOXOHO OOOOHHOO OO.OOO..
    .......X XXHX...H HHHHHH.O OO.OHH..
---
schema: msaaref/1
name: mesh.fan.8x.s7
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.9375, 0.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 3.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.9375, 2.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.9375, 0.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 0.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.9375, 3.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.9375, 2.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 0.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.9375, 0.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.9375, 3.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 3.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.9375, 0.0625, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    .......X XOXXOOOH HOOHOHO. .O..OOO.
    .......H HXXHXHXH HOHHOOOH HHHHHHH.
    .......X X.XX...O OOOOOOOH HOHHOOO.
    ........ ........ ........ ........
---
schema: msaaref/1
name: mesh.grid.8x.0
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 2.125, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 2.125, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [0, 2.125, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.1875, 1.5625, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.1
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [1.875, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.25, 4, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.1875, 1.875, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [2.25, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [2.25, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.2
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [0, 2.0625, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.0625, 4, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 1.6875, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [2.0625, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [2.0625, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.3
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [2.3125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [0, 2, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.625, 1.5625, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.625, 0.5]}
        - {pixel: [2.1875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.4
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.5, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.375, 1.75, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.5, 0.5]}
        - {pixel: [2.125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.5
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.6640625, 0, 0.5]}
        - {pixel: [0, 1.6796875, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [1.6640625, 0, 0.5]}
        - {pixel: [0, 1.6796875, 0.5]}
        - {pixel: [1.6640625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [4, 1.9296875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [0, 1.6796875, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.53515625, 4, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.84765625, 1.953125, 0.5]}
        - {pixel: [4, 1.9296875, 0.5]}
        - {pixel: [1.53515625, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.9296875, 0.5]}
        - {pixel: [1.53515625, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.6
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.84765625, 0, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [1.84765625, 0, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [1.84765625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [4, 2.40625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.39453125, 4, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.33203125, 2.01953125, 0.5]}
        - {pixel: [4, 2.40625, 0.5]}
        - {pixel: [2.39453125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.40625, 0.5]}
        - {pixel: [2.39453125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.grid.8x.7
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.4453125, 0, 0.5]}
        - {pixel: [0, 2.40625, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [2.4453125, 0, 0.5]}
        - {pixel: [0, 2.40625, 0.5]}
        - {pixel: [2.4453125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [4, 1.84375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [0, 2.40625, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.7734375, 4, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.71875, 1.77734375, 0.5]}
        - {pixel: [4, 1.84375, 0.5]}
        - {pixel: [1.7734375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.84375, 0.5]}
        - {pixel: [1.7734375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.strip.8x.whole
purpose: Every triangle of a strip keeps the first one's winding, and they leave no gap.
sections: ["3.4.2.1", "15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.strip.8x.culled
purpose: Culling the front removes all of a clockwise strip.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: front}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: mesh.strip.8x.stitched
purpose: Repeated vertices join two strips and draw nothing between them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    X..X.X.X ...X...X ...X...X ........
    ......X. ......X. ....X.X. .XX.X.X.
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: mesh.fan.16x.s0
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.5625, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5625, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5625, 3.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5625, 2.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5625, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 0.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.5625, 0.5625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5625, 3.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 3.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5625, 0.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.5625, 0.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 3.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5625, 2.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 1.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5625, 0.5625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5625, 0.5625, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:00:00:ff
    X....OX.......O. H.X..HH.X..X..H. ..H..O..O..H..O. ................
    H..O.HHO.....OH. HXHOOOHHXXXHOOOX HOHOOHHOHOOHOOHH ..H.O...H..HO...
    X..X..XH.....X.. OXXOXOOOXXXXXOOH HHOHOOHHOHHOOHOH .HH.H...HHHHH..H
    ................ .X.O...O.XX..O.X .O.OO..O.OO.OO.O .H..O....HH.O..H
---
schema: msaaref/1
name: mesh.fan.16x.s1
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.4375, 3.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 3.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.4375, 0.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.4375, 0.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 3.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.4375, 2.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.4375, 0.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 0.3125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.4375, 3.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.4375, 2.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.4375, 0.3125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.4375, 0.3125, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:33:00:ff
    . = 00:00:00:00
    H = ff:00:00:ff
    XO.O.XO.......X. HHOHOHH.O..OO.X. X.X.HX..X..XH.X. ................
    HH.H.HHX.X...XO. XHOHHXHXOHOOHXXX HHHHHHHXHXXHHXHX ..H.H...H..HH..X
    .O.O..OO.H...O.. XXOXOXXXOXOOOXXO XHXHXXHHXHHXXHXX ..H.H...H.HHH..H
    ................ .......X.XO..X.. .......X.XX..X.X ..........H....X
---
schema: msaaref/1
name: mesh.fan.16x.s2
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.3125, 1.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 3.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.3125, 2.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.3125, 0.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 0.625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.3125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.3125, 3.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.3125, 2.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.3125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 0.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.3125, 0.625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.3125, 3.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 3.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.3125, 0.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.3125, 0.625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    ..X..XX.O.....X. ..H..HH.H..X..H. ........O..H.... ................
    OOHO.HHOHO...XH. OHHOXHHHOHXHOOHX OOHOOHHOHOOHO.HO ...........HO...
    XHXX.XXH.H...XX. OOOOXOOOOOXXXHOX HHHHHHHHOHHOOHHH ....H.....HHH..H
    .............X.. OO.OX..O.OX..O.X OO.OO..O.OO.OH.O ....H.....H.O..H
---
schema: msaaref/1
name: mesh.fan.16x.s3
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.75, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.75, 2.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.75, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 0.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.75, 0.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.75, 3.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 3.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.75, 0.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.75, 0.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 3.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.75, 2.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.75, 0.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 0.4375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.75, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.75, 1.4375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.75, 3.4375, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    ...X..O.......O. X.XH.XH.X..XX.H. H.H..OO.O..HH.O. ................
    ...H..H......OH. HOHHOXOXXXOHHOOO HOHHOHHOHOOHHOHH HOH.OH..H.OHH..O
    ...X.........X.. XXXOXXOXXXXXXOOH OOOHOOOHOHOOOHOO HHH.HH.HHHHHH..H
    ................ .......X.X...O.. .O..O..O.OO..O.O .O..O..H.HO....O
---
schema: msaaref/1
name: mesh.fan.16x.s4
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.1875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.1875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.1875, 0.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.1875, 0.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.1875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 3.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.1875, 2.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.1875, 0.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 0.375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.1875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.1875, 3.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.1875, 2.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.1875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 0.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.1875, 0.375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.1875, 1.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.1875, 3.375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.1875, 3.375, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:00:00:ff
    X.OXXXX.O.....X. H.HHHHH.H..XX.O. ..O.....O..OH... ................
    HOHHHHHOHOO..OX. HOOHHHHOOOHXHOHX HOHHHHHOHOOHHOHO ...........HH...
    XX.XXXXX.XH..XX. OOOOOOOOOOOXXOOX HHOHHHHHOHHOOHHH ...........HH..H
    ................ .O.....O.OO..O.X .O.....O.OO..O.O ...............H
---
schema: msaaref/1
name: mesh.fan.16x.s5
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.625, 1.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.625, 0.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 0.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.625, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.625, 3.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.625, 2.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.625, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 0.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.625, 0.8125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.625, 3.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 3.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.625, 0.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.625, 0.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.625, 1.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.625, 3.8125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.625, 2.8125, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    .....X........X. .....O..X.....O. ........O....... ................
    ...H.OHH.....HO. XXHOXOHOOXXHHOOX HHHHHOHHOHOHHHOO ..H.....O..HH...
    ...O.XXO.....OX. XXXHXHHHXXOXXHHO OOHOOOOOHOOHHOOO OOO.O...OOOOO..O
    ................ XX.HX.HH.XX..H.X HHHHH.HH.HHHHH.H OOH.O....OOHH..O
---
schema: msaaref/1
name: mesh.fan.16x.s6
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 0.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.8125, 0.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.8125, 3.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 3.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.8125, 0.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.8125, 0.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 3.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.8125, 2.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.8125, 0.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 0.6875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.8125, 3.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.8125, 2.6875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    ......X.......O. .....XH.X..X..H. .....H..H..H..O. ................
    ......H......OH. OXOXOHHXHXXHOHOO OOOOOHHOHOHHOOHH O.O.OH..H..HO..O
    ......X......H.. XXXXXXOXXXHXXOOH OHOHOOHHOHHOOHOO HHHHHH.HHHHHH..H
    ................ .X.X...X.XX..O.. OOOOO..O.OO.OO.O OHOHO..H.HH.O..O
---
schema: msaaref/1
name: mesh.fan.16x.s7
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.6875, 0.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 3.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.6875, 2.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.6875, 0.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 0.1875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.6875, 3.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.6875, 2.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 0.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.6875, 0.1875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.6875, 3.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 3.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.6875, 0.1875, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 33:ff:00:ff
    O = 99:33:00:ff
    H = ff:00:00:ff
    ...X..XO.....OX. OOOHOOHHO..XOHH. XHXXHXX.X..XH.X. ...........X....
    ...H..HH.....HH. OHOXHOXHOXXOHHXX HHHHHHHHHXXXHHHX HHH.HH..HXXHH..X
    .......O.....O.. OOOXOOXXOOO.OXXO XXXXXXXHXXXXXHXX HHH.HH..HHHXH..H
    ................ ................ .........XX....X .........XX....X
---
schema: msaaref/1
name: mesh.fan.16x.s8
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.375, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.375, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.375, 3.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.375, 2.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.375, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 0.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.375, 0.875, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.375, 3.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 3.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.375, 0.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.375, 0.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 3.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.375, 2.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 1.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.375, 0.875, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.375, 0.875, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ........X.....X. ........O.....O. ................ ................
    HH.H.HHXOH...XO. OOXOXHHOOOXHXOOX HHHHHHH.OHHHH.OO ...........H....
    OO.O.XXOXO...OX. HHXHXHHOHHXXXOHO OOOOOOOOOOOHOOOO ..O.O.....OOO..O
    .......X.....X.. HHXHXHHH.HX.XH.X HHHHHHHO.HHHHO.H ..O.O.....OHO..O
---
schema: msaaref/1
name: mesh.fan.16x.s9
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5, 3.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 3.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.5, 0.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.5, 0.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 3.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5, 2.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.5, 0.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 0.0625, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.5, 3.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5, 2.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.5, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 1.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.5, 0.0625, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.5, 0.0625, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 33:ff:00:ff
    . = 00:00:00:00
    O = 99:33:00:ff
    H = ff:00:00:ff
    X..X.XXO.O...OX. HOOHOHHHOHOXOHX. XXXXXXX.X.HXH.X. ...........X....
    H..H.HHH.H...HO. XOOXOXXHOHHOHHXX HHHHHHHHHHHXHHHX .HH.H...H.HHH..X
    .......O.O...O.. XOOXOXXXOXO.OXXO XXXXXXXHXHXXXHXX .HH.H...H.HXH..H
    ................ ................ ...............X ...............X
---
schema: msaaref/1
name: mesh.fan.16x.s10
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.25, 1.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 3.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.25, 2.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.25, 0.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 0.125, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.25, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.25, 3.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.25, 2.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.25, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 0.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.25, 0.125, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.25, 3.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 3.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.25, 0.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.25, 0.125, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:33:00:ff
    . = 00:00:00:00
    H = ff:00:00:ff
    XOXO.XOOX.O..OX. HHHHOXXHH.HOOHX. X.X.XX..X..XX.X. ................
    HHHH.OOHHXH..HO. XHXHOXHHXXHOOHXX HHHHHHHHHXHHHHHX ....H......HH..X
    .O.O..OO.OO..O.. XXXXOXXXXXXOOXXO XHXHXXHHXHHXXHXX ....H......HH..H
    ................ .........X...... .........X.....X ...............X
---
schema: msaaref/1
name: mesh.fan.16x.s11
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.125, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.125, 2.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.125, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 0.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.125, 0.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.125, 3.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 3.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.125, 0.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.125, 0.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 3.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.125, 2.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.125, 0.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 0.75, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.125, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.125, 1.75, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.125, 3.75, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    .....X..X..X..X. .....O..O..O..O. ................ ................
    HHHHHOHXOXHO.XO. HOHHOOHHOOOOXHOX HHHHHOH.O.HOH.OH ................
    XOXXOXXXXOOX.XX. HHHHHHHOHOHHXOHX OOOOOOOOOOOOOOOO ............O..O
    .......X.X...X.. HHHHH.HH.HH.XH.X HHHHH.HO.OH.HO.H ............O..O
---
schema: msaaref/1
name: mesh.fan.16x.s12
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0, 0.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2, 0.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1, 3.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0, 2.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0, 0.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1, 0.5, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3, 3.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 2.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1, 0.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1, 1.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3, 3.5, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1, 3.5, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    X = 99:33:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:00:00:ff
    X.X..XX.X..OX.X. H.H..HO.H..HH.O. ...........O.... ................
    HOHOOHXXHOOHHXXO HOHOOHHOHOHOHOHH HOHOOHH.HOOHH.HO ................
    XXXXXXXXXXH.XXXH OOOOOOOHOOOOOHOO HHHHHHHHHHHOHHHH ................
    .......X.....X.. .O.OO..O.OO..O.O .O.OO..H.OO..H.O ................
---
schema: msaaref/1
name: mesh.fan.16x.s13
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.9375, 1.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.9375, 0.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 0.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.9375, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.9375, 3.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.9375, 2.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.9375, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 0.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.9375, 0.25, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.9375, 3.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 3.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.9375, 0.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.9375, 0.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.9375, 1.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.9375, 3.25, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.9375, 2.25, 0.5], color: [0.6, 0.2, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = 33:ff:00:ff
    H = ff:00:00:ff
    .............X.. XXXXXXX.O..OOHX. HHHOHOO.O..HH.O. ........O..OO...
    .............H.. HHHXHXXOXOOHHHXO HHHHHHHOOOOOOHHH HHHHHHHOHOOHH.HO
    .............X.. XXXXXXXX.XX..OXH OOOOOOOOOOOOOHOO HHHHHHHHOHHOO.HH
    ................ ................ .......O.OO....O .......O.OO....O
---
schema: msaaref/1
name: mesh.fan.16x.s14
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 0.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.875, 0.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.875, 3.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 3.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.875, 0.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.875, 0.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 3.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.875, 2.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.875, 0.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 0.9375, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.875, 3.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.875, 1.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.875, 2.9375, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.875, 1.9375, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 99:33:00:ff
    O = ff:00:00:ff
    H = 33:ff:00:ff
    ..............X. ..............O. ................ ................
    .............HO. XXHXHHXXHXXHHOOX HOHHOHHHHOOHOHOO ..H.HH..H..HH...
    .............OX. XOXXOXXXXOOXOHHO OOHOHHOOHOOHHOOO OOOOOOOOOOOOO..O
    ................ XX.X..XX.XX..H.X HHHHHHHHHHHHHH.H OOHOHHOOHOOHH..O
---
schema: msaaref/1
name: mesh.fan.16x.s15
purpose: Eight triangles meet on a sample, and exactly one of them owns it. Their edges run through the same sample of the pixels around.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices:
        - {pixel: [1.0625, 1, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [2.0625, 0, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.0625, 1, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 3, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.0625, 2, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [0.0625, 0, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 0, 0.5], color: [0.6, 0.2, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.0625, 1, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [3.0625, 3, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.0625, 2, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0.0625, 1, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [2.0625, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [3.0625, 3, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 3, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [1.0625, 1, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.0625, 1, 0.5], color: [0.2, 1, 0, 1]}
        - {pixel: [0.0625, 0, 0.5], color: [0.2, 1, 0, 1]}
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:33:00:ff
    . = 00:00:00:00
    H = ff:00:00:ff
    XOXOXXOOXOOX.OXO XHHXHXXHXHHHOXXH X.X.XX..X..XX.X. ................
    OHHOHOOHOHHH.OOH XHXHXXHHXHHXOHXH HHHHHHHHHHHHHHHH ............H...
    .O.O..OO.OO..O.O XXXXXXXXXXXXOXXX XHXHXXHHXHHXXHXH ............H...
    ................ ................ ................ ................
---
schema: msaaref/1
name: mesh.grid.16x.0
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.9375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [0, 2.375, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5625, 1.8125, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.1
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.375, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5, 4, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.5625, 2.375, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [1.5, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.3125, 0.5]}
        - {pixel: [1.5, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.2
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 1.8125, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [0, 1.8125, 0.5]}
        - {pixel: [1.5625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [0, 1.8125, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.8125, 1.9375, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2, 0.5]}
        - {pixel: [2.375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.3
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [1.5, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [0, 1.9375, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.4375, 4, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.125, 2, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [2.4375, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 2.1875, 0.5]}
        - {pixel: [2.4375, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.4
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [2.0625, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [4, 1.75, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [0, 1.5625, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.625, 2, 0.5]}
        - {pixel: [4, 1.75, 0.5]}
        - {pixel: [2, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.75, 0.5]}
        - {pixel: [2, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.5
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [4, 1.7890625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [0, 1.6640625, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.171875, 4, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.32421875, 2.14453125, 0.5]}
        - {pixel: [4, 1.7890625, 0.5]}
        - {pixel: [2.171875, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.7890625, 0.5]}
        - {pixel: [2.171875, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.6
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [1.92578125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [4, 1.62890625, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [0, 2.11328125, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.19140625, 4, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.59375, 1.6171875, 0.5]}
        - {pixel: [4, 1.62890625, 0.5]}
        - {pixel: [2.19140625, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.62890625, 0.5]}
        - {pixel: [2.19140625, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.grid.16x.7
purpose: A mesh of mixed windings, blended additively, covers each sample once.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [0, 1.53515625, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [0, 1.53515625, 0.5]}
        - {pixel: [1.58203125, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [4, 1.93359375, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [0, 1.53515625, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [1.92578125, 4, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [2.0078125, 2.3125, 0.5]}
        - {pixel: [4, 1.93359375, 0.5]}
        - {pixel: [1.92578125, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
        - {pixel: [4, 1.93359375, 0.5]}
        - {pixel: [1.92578125, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.strip.16x.whole
purpose: Every triangle of a strip keeps the first one's winding, and they leave no gap.
sections: ["3.4.2.1", "15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: mesh.strip.16x.culled
purpose: Culling the front removes all of a clockwise strip.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: front}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.125, 0.5]}
        - {pixel: [4, 1.375, 0.5]}
        - {pixel: [0, 2.5, 0.5]}
        - {pixel: [4, 2.875, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: mesh.strip.16x.stitched
purpose: Repeated vertices join two strips and draw nothing between them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 1.5, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [4, 1, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [0, 3, 0.5]}
        - {pixel: [4, 2.5, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    .X..X..X.XX..X.X .X.....X.XX..X.X .........XX....X ...............X
    ..............X. .....X..X.....X. .....XX.X..X..X. X.X..XX.X..X..X.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
