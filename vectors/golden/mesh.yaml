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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]},
        {pixel: [1.5, 1.5, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5, 2.5, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5, 1.5, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.5, 0.5, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.5, 3.5, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.5, 3.5, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5, 1.5, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5, 0.5, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.5, 1.5, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.5, 3.5, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.5, 2.5, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.5, 1.5, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.5, 0.5, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.5, 0.5, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    O = ff:33:00:ff
    . = 00:00:00:00
    H = ff:ff:00:ff
    I = ff:00:00:ff
    J = 99:00:00:ff
    K = 33:00:00:ff
    X O . .
    H I I .
    J K I .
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.875, 0, 0.5]}, {pixel: [0, 2.1875, 0.5]},
        {pixel: [2.125, 1.875, 0.5]}, {pixel: [1.875, 0, 0.5]}, {pixel: [0, 2.1875, 0.5]},
        {pixel: [1.875, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 1.875, 0.5]},
        {pixel: [4, 1.5625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 1.875, 0.5]},
        {pixel: [0, 2.1875, 0.5]}, {pixel: [2.125, 1.875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.5, 4, 0.5]}, {pixel: [2.125, 1.875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 1.875, 0.5]}, {pixel: [4, 1.5625, 0.5]}, {pixel: [2.5, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.5625, 0.5]}, {pixel: [2.5, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 1.875, 0.5]},
        {pixel: [2.3125, 1.6875, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 1.875, 0.5]},
        {pixel: [2.0625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.3125, 1.6875, 0.5]},
        {pixel: [4, 2.375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.3125, 1.6875, 0.5]},
        {pixel: [0, 1.875, 0.5]}, {pixel: [2.3125, 1.6875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 4, 0.5]}, {pixel: [2.3125, 1.6875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.3125, 1.6875, 0.5]}, {pixel: [4, 2.375, 0.5]}, {pixel: [2.125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.375, 0.5]}, {pixel: [2.125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.5, 0, 0.5]}, {pixel: [0, 2.1875, 0.5]},
        {pixel: [1.5625, 1.5, 0.5]}, {pixel: [2.5, 0, 0.5]}, {pixel: [0, 2.1875, 0.5]},
        {pixel: [2.5, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.5, 0.5]},
        {pixel: [4, 2.3125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.5, 0.5]},
        {pixel: [0, 2.1875, 0.5]}, {pixel: [1.5625, 1.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 4, 0.5]}, {pixel: [1.5625, 1.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5625, 1.5, 0.5]}, {pixel: [4, 2.3125, 0.5]}, {pixel: [1.8125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.3125, 0.5]}, {pixel: [1.8125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [1.6875, 2, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [1.5625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.6875, 2, 0.5]},
        {pixel: [4, 2.4375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.6875, 2, 0.5]},
        {pixel: [0, 2.375, 0.5]}, {pixel: [1.6875, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.9375, 4, 0.5]}, {pixel: [1.6875, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.6875, 2, 0.5]}, {pixel: [4, 2.4375, 0.5]}, {pixel: [1.9375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.4375, 0.5]}, {pixel: [1.9375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [1.875, 2.0625, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [2.375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.875, 2.0625, 0.5]},
        {pixel: [4, 2, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.875, 2.0625, 0.5]},
        {pixel: [0, 2, 0.5]}, {pixel: [1.875, 2.0625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.3125, 4, 0.5]}, {pixel: [1.875, 2.0625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.875, 2.0625, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.3125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.3125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.19140625, 0, 0.5]}, {pixel: [0, 1.73828125, 0.5]},
        {pixel: [2.01171875, 1.9453125, 0.5]}, {pixel: [2.19140625, 0, 0.5]}, {pixel: [0, 1.73828125, 0.5]},
        {pixel: [2.19140625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.01171875, 1.9453125, 0.5]},
        {pixel: [4, 1.796875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.01171875, 1.9453125, 0.5]},
        {pixel: [0, 1.73828125, 0.5]}, {pixel: [2.01171875, 1.9453125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.23046875, 4, 0.5]}, {pixel: [2.01171875, 1.9453125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.01171875, 1.9453125, 0.5]}, {pixel: [4, 1.796875, 0.5]}, {pixel: [2.23046875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.796875, 0.5]}, {pixel: [2.23046875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.52734375, 0, 0.5]}, {pixel: [0, 1.70703125, 0.5]},
        {pixel: [2.328125, 2.37890625, 0.5]}, {pixel: [1.52734375, 0, 0.5]}, {pixel: [0, 1.70703125, 0.5]},
        {pixel: [1.52734375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.328125, 2.37890625, 0.5]},
        {pixel: [4, 2.28125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.328125, 2.37890625, 0.5]},
        {pixel: [0, 1.70703125, 0.5]}, {pixel: [2.328125, 2.37890625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.48828125, 4, 0.5]}, {pixel: [2.328125, 2.37890625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.328125, 2.37890625, 0.5]}, {pixel: [4, 2.28125, 0.5]}, {pixel: [2.48828125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.28125, 0.5]}, {pixel: [2.48828125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.07421875, 0, 0.5]}, {pixel: [0, 1.8046875, 0.5]},
        {pixel: [1.52734375, 2.45703125, 0.5]}, {pixel: [2.07421875, 0, 0.5]}, {pixel: [0, 1.8046875, 0.5]},
        {pixel: [2.07421875, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.52734375, 2.45703125, 0.5]},
        {pixel: [4, 2.15625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.52734375, 2.45703125, 0.5]},
        {pixel: [0, 1.8046875, 0.5]}, {pixel: [1.52734375, 2.45703125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.875, 4, 0.5]}, {pixel: [1.52734375, 2.45703125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.52734375, 2.45703125, 0.5]}, {pixel: [4, 2.15625, 0.5]}, {pixel: [1.875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.15625, 0.5]}, {pixel: [1.875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [4, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [0, 3, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [4, 4, 0.5]}]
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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.75, 1.75, 0.5]}, {pixel: [3.75, 1.75, 0.5]}, {pixel: [3.75, 3.75, 0.5]},
        {pixel: [1.75, 1.75, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.75, 2.75, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.75, 1.75, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.75, 0.75, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.75, 0.75, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.75, 3.75, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.75, 3.75, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.75, 1.75, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.75, 0.75, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.75, 0.75, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.75, 1.75, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.75, 3.75, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.75, 2.75, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.75, 1.75, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.75, 0.75, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.75, 0.75, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = ff:33:00:ff
    H = ff:ff:00:ff
    I = ff:00:00:ff
    J = 33:33:00:ff
    K = 99:00:00:ff
    L = 33:00:00:ff
    X. O. .. ..
    H. IX IJ ..
    K. LK II .I
    .. .K .L .I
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
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1.25, 1.25, 0.5]}, {pixel: [3.25, 3.25, 0.5]}, {pixel: [1.25, 3.25, 0.5]},
        {pixel: [1.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.25, 1.25, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.25, 0.25, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.25, 0.25, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.25, 1.25, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.25, 3.25, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.25, 2.25, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.25, 0.25, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.25, 0.25, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.25, 1.25, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.25, 3.25, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.25, 2.25, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.25, 1.25, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.25, 1.25, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.25, 0.25, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.25, 0.25, 0.5], color: [1, 0.2, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    O = 33:33:00:ff
    H = ff:33:00:ff
    . = 00:00:00:00
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 33:00:00:ff
    XX OH .. ..
    IJ KK KK ..
    II LL KK ..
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [2.125, 2.5, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [1.5, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2.5, 0.5]},
        {pixel: [4, 2.5, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2.5, 0.5]},
        {pixel: [0, 1.9375, 0.5]}, {pixel: [2.125, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.75, 4, 0.5]}, {pixel: [2.125, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 2.5, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [1.75, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [1.75, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [2.5, 2.25, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [2.375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.5, 2.25, 0.5]},
        {pixel: [4, 1.9375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.5, 2.25, 0.5]},
        {pixel: [0, 2.375, 0.5]}, {pixel: [2.5, 2.25, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 4, 0.5]}, {pixel: [2.5, 2.25, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.5, 2.25, 0.5]}, {pixel: [4, 1.9375, 0.5]}, {pixel: [1.8125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.9375, 0.5]}, {pixel: [1.8125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.9375, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [2.25, 2.375, 0.5]}, {pixel: [1.9375, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [1.9375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.25, 2.375, 0.5]},
        {pixel: [4, 2.125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.25, 2.375, 0.5]},
        {pixel: [0, 1.9375, 0.5]}, {pixel: [2.25, 2.375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.375, 4, 0.5]}, {pixel: [2.25, 2.375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.25, 2.375, 0.5]}, {pixel: [4, 2.125, 0.5]}, {pixel: [2.375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.125, 0.5]}, {pixel: [2.375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.6875, 0, 0.5]}, {pixel: [0, 1.6875, 0.5]},
        {pixel: [2.1875, 2.25, 0.5]}, {pixel: [1.6875, 0, 0.5]}, {pixel: [0, 1.6875, 0.5]},
        {pixel: [1.6875, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 2.25, 0.5]},
        {pixel: [4, 2, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 2.25, 0.5]},
        {pixel: [0, 1.6875, 0.5]}, {pixel: [2.1875, 2.25, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.75, 4, 0.5]}, {pixel: [2.1875, 2.25, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.1875, 2.25, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [1.75, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [1.75, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.4375, 0, 0.5]}, {pixel: [0, 2.25, 0.5]},
        {pixel: [2.375, 2.5, 0.5]}, {pixel: [2.4375, 0, 0.5]}, {pixel: [0, 2.25, 0.5]},
        {pixel: [2.4375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.375, 2.5, 0.5]},
        {pixel: [4, 2.125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.375, 2.5, 0.5]},
        {pixel: [0, 2.25, 0.5]}, {pixel: [2.375, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.3125, 4, 0.5]}, {pixel: [2.375, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.375, 2.5, 0.5]}, {pixel: [4, 2.125, 0.5]}, {pixel: [2.3125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.125, 0.5]}, {pixel: [2.3125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.44140625, 0, 0.5]}, {pixel: [0, 2.05859375, 0.5]},
        {pixel: [1.73828125, 1.76171875, 0.5]}, {pixel: [2.44140625, 0, 0.5]}, {pixel: [0, 2.05859375, 0.5]},
        {pixel: [2.44140625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.73828125, 1.76171875, 0.5]},
        {pixel: [4, 1.7265625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.73828125, 1.76171875, 0.5]},
        {pixel: [0, 2.05859375, 0.5]}, {pixel: [1.73828125, 1.76171875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8984375, 4, 0.5]}, {pixel: [1.73828125, 1.76171875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.73828125, 1.76171875, 0.5]}, {pixel: [4, 1.7265625, 0.5]}, {pixel: [1.8984375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.7265625, 0.5]}, {pixel: [1.8984375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.55078125, 0, 0.5]}, {pixel: [0, 1.60546875, 0.5]},
        {pixel: [1.92578125, 1.9140625, 0.5]}, {pixel: [1.55078125, 0, 0.5]}, {pixel: [0, 1.60546875, 0.5]},
        {pixel: [1.55078125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.92578125, 1.9140625, 0.5]},
        {pixel: [4, 1.7578125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.92578125, 1.9140625, 0.5]},
        {pixel: [0, 1.60546875, 0.5]}, {pixel: [1.92578125, 1.9140625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.34375, 4, 0.5]}, {pixel: [1.92578125, 1.9140625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.92578125, 1.9140625, 0.5]}, {pixel: [4, 1.7578125, 0.5]}, {pixel: [2.34375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.7578125, 0.5]}, {pixel: [2.34375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.17578125, 0, 0.5]}, {pixel: [0, 1.78515625, 0.5]},
        {pixel: [1.68359375, 1.62890625, 0.5]}, {pixel: [2.17578125, 0, 0.5]}, {pixel: [0, 1.78515625, 0.5]},
        {pixel: [2.17578125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.68359375, 1.62890625, 0.5]},
        {pixel: [4, 1.890625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.68359375, 1.62890625, 0.5]},
        {pixel: [0, 1.78515625, 0.5]}, {pixel: [1.68359375, 1.62890625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.17578125, 4, 0.5]}, {pixel: [1.68359375, 1.62890625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.68359375, 1.62890625, 0.5]}, {pixel: [4, 1.890625, 0.5]}, {pixel: [2.17578125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.890625, 0.5]}, {pixel: [2.17578125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [4, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [0, 3, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [4, 4, 0.5]}]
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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [3.375, 1.125, 0.5]}, {pixel: [3.375, 3.125, 0.5]},
        {pixel: [1.375, 1.125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.375, 2.125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.375, 1.125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.375, 0.125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.375, 0.125, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.375, 3.125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.375, 3.125, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.375, 1.125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.375, 0.125, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.375, 0.125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.375, 1.125, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.375, 3.125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.375, 2.125, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.375, 1.125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.375, 0.125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.375, 0.125, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    XX.O HHXI ..II ....
    JJ.K LLKM LLLL ..L.
    KK.. MMKM LLMM ..L.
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
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1.875, 1.375, 0.5]}, {pixel: [3.875, 3.375, 0.5]}, {pixel: [1.875, 3.375, 0.5]},
        {pixel: [1.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.875, 1.375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.875, 0.375, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.875, 0.375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.875, 1.375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.875, 3.375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.875, 2.375, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.875, 0.375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.875, 0.375, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.875, 1.375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.875, 3.375, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.875, 2.375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.875, 1.375, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.875, 1.375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.875, 0.375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.875, 0.375, 0.5], color: [1, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:33:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    .X.. .OXX ..OH ....
    .I.. JKIL HKKK H.KK
    .L.. LMLL MKMM K.KK
    .... .... M... M...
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
      color: [0.6, 0, 0, 1]
      vertices: [
        {pixel: [1.125, 1.625, 0.5]}, {pixel: [1.125, 3.625, 0.5]}, {pixel: [0.125, 2.625, 0.5]},
        {pixel: [1.125, 1.625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.125, 0.625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.125, 0.625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.125, 1.625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.125, 3.625, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.125, 2.625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.125, 1.625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.125, 0.625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.125, 0.625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.125, 3.625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.125, 3.625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.125, 1.625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.125, 0.625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.125, 1.625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.125, 0.625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.125, 1.625, 0.5], color: [0.2, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = 33:33:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ..XX ..OO .... ....
    HXII OJKK J.KK ....
    ILLL MKMM KKKK ....
    .L.. MM.. MK.. ....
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
      color: [1, 1, 0, 1]
      vertices: [
        {pixel: [1.625, 1.875, 0.5]}, {pixel: [0.625, 2.875, 0.5]}, {pixel: [0.625, 1.875, 0.5]},
        {pixel: [1.625, 1.875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.625, 0.875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.625, 0.875, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.625, 3.875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.625, 3.875, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.625, 1.875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.625, 0.875, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.625, 0.875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.625, 1.875, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.625, 3.875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.625, 2.875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.625, 0.875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.625, 0.875, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.625, 1.875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.625, 1.875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.625, 3.875, 0.5], color: [1, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = ff:00:00:ff
    K = 33:33:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ...X ...O .... ....
    .H.I XOHJ KKKJ ..K.
    .I.L LMLM JJMJ J.J.
    .... LM.. MMM. J.M.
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.25, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [1.5625, 1.75, 0.5]}, {pixel: [2.25, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [2.25, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.75, 0.5]},
        {pixel: [4, 1.5625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.75, 0.5]},
        {pixel: [0, 2, 0.5]}, {pixel: [1.5625, 1.75, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2, 4, 0.5]}, {pixel: [1.5625, 1.75, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5625, 1.75, 0.5]}, {pixel: [4, 1.5625, 0.5]}, {pixel: [2, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.5625, 0.5]}, {pixel: [2, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 2.0625, 0.5]},
        {pixel: [1.8125, 2.1875, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 2.0625, 0.5]},
        {pixel: [2.0625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 2.1875, 0.5]},
        {pixel: [4, 1.9375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 2.1875, 0.5]},
        {pixel: [0, 2.0625, 0.5]}, {pixel: [1.8125, 2.1875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.1875, 4, 0.5]}, {pixel: [1.8125, 2.1875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 2.1875, 0.5]}, {pixel: [4, 1.9375, 0.5]}, {pixel: [2.1875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.9375, 0.5]}, {pixel: [2.1875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [1.8125, 1.625, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [1.5625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 1.625, 0.5]},
        {pixel: [4, 1.5, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 1.625, 0.5]},
        {pixel: [0, 1.5, 0.5]}, {pixel: [1.8125, 1.625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.3125, 4, 0.5]}, {pixel: [1.8125, 1.625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 1.625, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2.3125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2.3125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.125, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [2.125, 2.5, 0.5]}, {pixel: [2.125, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [2.125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2.5, 0.5]},
        {pixel: [4, 2.1875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2.5, 0.5]},
        {pixel: [0, 2.375, 0.5]}, {pixel: [2.125, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.75, 4, 0.5]}, {pixel: [2.125, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 2.5, 0.5]}, {pixel: [4, 2.1875, 0.5]}, {pixel: [1.75, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.1875, 0.5]}, {pixel: [1.75, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.3125, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [1.875, 1.9375, 0.5]}, {pixel: [2.3125, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [2.3125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.875, 1.9375, 0.5]},
        {pixel: [4, 2.25, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.875, 1.9375, 0.5]},
        {pixel: [0, 1.5, 0.5]}, {pixel: [1.875, 1.9375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.6875, 4, 0.5]}, {pixel: [1.875, 1.9375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.875, 1.9375, 0.5]}, {pixel: [4, 2.25, 0.5]}, {pixel: [1.6875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.25, 0.5]}, {pixel: [1.6875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.2890625, 0, 0.5]}, {pixel: [0, 2.484375, 0.5]},
        {pixel: [2.27734375, 1.76953125, 0.5]}, {pixel: [2.2890625, 0, 0.5]}, {pixel: [0, 2.484375, 0.5]},
        {pixel: [2.2890625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.27734375, 1.76953125, 0.5]},
        {pixel: [4, 1.6875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.27734375, 1.76953125, 0.5]},
        {pixel: [0, 2.484375, 0.5]}, {pixel: [2.27734375, 1.76953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.32421875, 4, 0.5]}, {pixel: [2.27734375, 1.76953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.27734375, 1.76953125, 0.5]}, {pixel: [4, 1.6875, 0.5]}, {pixel: [2.32421875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.6875, 0.5]}, {pixel: [2.32421875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.890625, 0, 0.5]}, {pixel: [0, 1.6640625, 0.5]},
        {pixel: [2.10546875, 2.18359375, 0.5]}, {pixel: [1.890625, 0, 0.5]}, {pixel: [0, 1.6640625, 0.5]},
        {pixel: [1.890625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.10546875, 2.18359375, 0.5]},
        {pixel: [4, 1.5546875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.10546875, 2.18359375, 0.5]},
        {pixel: [0, 1.6640625, 0.5]}, {pixel: [2.10546875, 2.18359375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.91796875, 4, 0.5]}, {pixel: [2.10546875, 2.18359375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.10546875, 2.18359375, 0.5]}, {pixel: [4, 1.5546875, 0.5]}, {pixel: [1.91796875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.5546875, 0.5]}, {pixel: [1.91796875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.58203125, 0, 0.5]}, {pixel: [0, 1.7734375, 0.5]},
        {pixel: [1.5078125, 2.03125, 0.5]}, {pixel: [1.58203125, 0, 0.5]}, {pixel: [0, 1.7734375, 0.5]},
        {pixel: [1.58203125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5078125, 2.03125, 0.5]},
        {pixel: [4, 2.25390625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5078125, 2.03125, 0.5]},
        {pixel: [0, 1.7734375, 0.5]}, {pixel: [1.5078125, 2.03125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 4, 0.5]}, {pixel: [1.5078125, 2.03125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5078125, 2.03125, 0.5]}, {pixel: [4, 2.25390625, 0.5]}, {pixel: [1.8125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.25390625, 0.5]}, {pixel: [1.8125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [4, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [0, 3, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [4, 4, 0.5]}]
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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [3.5625, 1.3125, 0.5]}, {pixel: [3.5625, 3.3125, 0.5]},
        {pixel: [1.5625, 1.3125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5625, 2.3125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5625, 1.3125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.5625, 0.3125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.5625, 0.3125, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.5625, 3.3125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.5625, 3.3125, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5625, 1.3125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5625, 0.3125, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.5625, 0.3125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.5625, 1.3125, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.5625, 3.3125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.5625, 2.3125, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.5625, 1.3125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.5625, 0.3125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.5625, 0.3125, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    X.X...O. HXH.XXH. .I..IHI. ........
    J.J...JO KLKOLJMI KKKIKKKI .K.IKK..
    L.L....L MLMLLLMM KMKMMMMK .K.KKK..
    ........ .......M ...M...M ...M....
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
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1.4375, 1.6875, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [1.4375, 3.6875, 0.5]},
        {pixel: [1.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.4375, 1.6875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.4375, 0.6875, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.4375, 0.6875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.4375, 1.6875, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.4375, 3.6875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.4375, 2.6875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.4375, 0.6875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.4375, 0.6875, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.4375, 1.6875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.4375, 3.6875, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.4375, 2.6875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.4375, 1.6875, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.4375, 1.6875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.4375, 0.6875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.4375, 0.6875, 0.5], color: [1, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = ff:00:00:ff
    K = 33:33:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    .X....X. .O..X.O. ....O... ........
    HIH...IX OJKXIHJO KJKKJKJ. ....JK..
    ILL...LI MMMLLLMJ JJJJMMJJ ...JJJ..
    .......L M.ML...M M.MM.M.J ...J.M..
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
      color: [0.6, 0, 0, 1]
      vertices: [
        {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.8125, 3.5625, 0.5]}, {pixel: [0.8125, 2.5625, 0.5]},
        {pixel: [1.8125, 1.5625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.8125, 0.5625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.8125, 0.5625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.8125, 1.5625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.8125, 3.5625, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.8125, 2.5625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.8125, 1.5625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.8125, 0.5625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.8125, 0.5625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.8125, 3.5625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.8125, 3.5625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.8125, 1.5625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.8125, 0.5625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.8125, 1.5625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.8125, 0.5625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.8125, 1.5625, 0.5], color: [0.2, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:33:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ..X..... .XO.X.X. .O..O.H. ........
    ..I....J XIKJIJLO HKKHKHKH .K.HKHK.
    ..L....I LLMLLLLM KMKMMMMK KK.KKKK.
    ........ L......M M..M.M.M K..M.M..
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
      color: [1, 1, 0, 1]
      vertices: [
        {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [0.3125, 2.1875, 0.5]}, {pixel: [0.3125, 1.1875, 0.5]},
        {pixel: [1.3125, 1.1875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.3125, 0.1875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.3125, 0.1875, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.3125, 3.1875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.3125, 3.1875, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.3125, 1.1875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.3125, 0.1875, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.3125, 0.1875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.3125, 1.1875, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.3125, 3.1875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.3125, 2.1875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.3125, 0.1875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.3125, 0.1875, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.3125, 1.1875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.3125, 3.1875, 0.5], color: [1, 0, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    . = 00:00:00:00
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    XOXX..O. HHHHXXI. .I..III. ........
    JJJJ..KO LMLLKKMI LLLLLLLI ....LL..
    K.KK...K MMMMKKMM LMLLMMML ....LL..
    ........ .......M .......M ........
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
      color: [0.2, 1, 0, 1]
      vertices: [
        {pixel: [1.1875, 1.8125, 0.5]}, {pixel: [0.1875, 1.8125, 0.5]}, {pixel: [0.1875, 0.8125, 0.5]},
        {pixel: [1.1875, 1.8125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.1875, 0.8125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.1875, 1.8125, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.1875, 3.8125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.1875, 2.8125, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.1875, 0.8125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.1875, 0.8125, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.1875, 1.8125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.1875, 3.8125, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.1875, 2.8125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.1875, 1.8125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.1875, 0.8125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.1875, 0.8125, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.1875, 1.8125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.1875, 3.8125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.1875, 3.8125, 0.5], color: [0.2, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = 33:33:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ....X.X. ....O.O. ........ ........
    HHHHI.IX OJJOKXKJ JJJJKJK. ........
    ILLIL.LL MMMMMLMK KKKKKKKK .....K..
    .......L MMMM.L.M MMMM.M.K .....K..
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
      color: [0.6, 1, 0, 1]
      vertices: [
        {pixel: [1.0625, 1.4375, 0.5]}, {pixel: [0.0625, 0.4375, 0.5]}, {pixel: [1.0625, 0.4375, 0.5]},
        {pixel: [1.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.0625, 1.4375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.0625, 3.4375, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.0625, 2.4375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.0625, 1.4375, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.0625, 0.4375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.0625, 0.4375, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.0625, 3.4375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.0625, 3.4375, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.0625, 1.4375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.0625, 0.4375, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.0625, 0.4375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.0625, 1.4375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.0625, 1.4375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.0625, 3.4375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.0625, 2.4375, 0.5], color: [0.6, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    .XX.OXX. .HH.HHI. ....I... ........
    OJJOJJKX ILLIMLLI ILLILLL. ........
    KKKK.KKK MMMMMMML LLLLMLLL ........
    .......K M..M...M M..M...L ........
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
      color: [1, 0.2, 0, 1]
      vertices: [
        {pixel: [1.6875, 1.9375, 0.5]}, {pixel: [1.6875, 0.9375, 0.5]}, {pixel: [2.6875, 0.9375, 0.5]},
        {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.6875, 3.9375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.6875, 3.9375, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.6875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.6875, 0.9375, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.6875, 0.9375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.6875, 1.9375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.6875, 3.9375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.6875, 2.9375, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.6875, 0.9375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.6875, 0.9375, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.6875, 1.9375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.6875, 3.9375, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.6875, 1.9375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.6875, 2.9375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.6875, 1.9375, 0.5], color: [1, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = ff:00:00:ff
    K = 33:33:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ......X. ......O. ........ ........
    ..H...IX XXOXHHJO KKKOKOJ. ....KK..
    ..I...LI LLMILIMJ JJJJMMJJ JJ.JJJ..
    .......L LLML...M MMMMMM.J JJ.JMM..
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
      color: [0.2, 0.2, 0, 1]
      vertices: [
        {pixel: [1.9375, 1.0625, 0.5]}, {pixel: [2.9375, 0.0625, 0.5]}, {pixel: [3.9375, 1.0625, 0.5]},
        {pixel: [1.9375, 1.0625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.9375, 3.0625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.9375, 2.0625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.9375, 0.0625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.9375, 0.0625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.9375, 1.0625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.9375, 3.0625, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.9375, 2.0625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.9375, 1.0625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.9375, 0.0625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.9375, 0.0625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.9375, 3.0625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.9375, 3.0625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.9375, 1.0625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.9375, 0.0625, 0.5], color: [0.2, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    .......X XOXXOOOH HIIHIHI. .I..III.
    .......J JKKJKJKL LMLLMMML LLLLLLL.
    .......K K.KK...M MMMMMMML LMLLMMM.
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 2.125, 0.5]},
        {pixel: [2.1875, 1.5625, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 2.125, 0.5]},
        {pixel: [1.5, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 1.5625, 0.5]},
        {pixel: [4, 2, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 1.5625, 0.5]},
        {pixel: [0, 2.125, 0.5]}, {pixel: [2.1875, 1.5625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 4, 0.5]}, {pixel: [2.1875, 1.5625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.1875, 1.5625, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.875, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [2.1875, 1.875, 0.5]}, {pixel: [1.875, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [1.875, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 1.875, 0.5]},
        {pixel: [4, 2.5, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.1875, 1.875, 0.5]},
        {pixel: [0, 1.5625, 0.5]}, {pixel: [2.1875, 1.875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.25, 4, 0.5]}, {pixel: [2.1875, 1.875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.1875, 1.875, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [2.25, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [2.25, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2.0625, 0.5]},
        {pixel: [2, 1.6875, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 2.0625, 0.5]},
        {pixel: [2.375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 1.6875, 0.5]},
        {pixel: [4, 1.625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 1.6875, 0.5]},
        {pixel: [0, 2.0625, 0.5]}, {pixel: [2, 1.6875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.0625, 4, 0.5]}, {pixel: [2, 1.6875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2, 1.6875, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [2.0625, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [2.0625, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.3125, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [1.625, 1.5625, 0.5]}, {pixel: [2.3125, 0, 0.5]}, {pixel: [0, 2, 0.5]},
        {pixel: [2.3125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.625, 1.5625, 0.5]},
        {pixel: [4, 1.625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.625, 1.5625, 0.5]},
        {pixel: [0, 2, 0.5]}, {pixel: [1.625, 1.5625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.1875, 4, 0.5]}, {pixel: [1.625, 1.5625, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.625, 1.5625, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [2.1875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [2.1875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.5, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [2.375, 1.75, 0.5]}, {pixel: [2.5, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [2.5, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.375, 1.75, 0.5]},
        {pixel: [4, 1.5, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.375, 1.75, 0.5]},
        {pixel: [0, 1.5625, 0.5]}, {pixel: [2.375, 1.75, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 4, 0.5]}, {pixel: [2.375, 1.75, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.375, 1.75, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2.125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2.125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.6640625, 0, 0.5]}, {pixel: [0, 1.6796875, 0.5]},
        {pixel: [1.84765625, 1.953125, 0.5]}, {pixel: [1.6640625, 0, 0.5]}, {pixel: [0, 1.6796875, 0.5]},
        {pixel: [1.6640625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.84765625, 1.953125, 0.5]},
        {pixel: [4, 1.9296875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.84765625, 1.953125, 0.5]},
        {pixel: [0, 1.6796875, 0.5]}, {pixel: [1.84765625, 1.953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.53515625, 4, 0.5]}, {pixel: [1.84765625, 1.953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.84765625, 1.953125, 0.5]}, {pixel: [4, 1.9296875, 0.5]}, {pixel: [1.53515625, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.9296875, 0.5]}, {pixel: [1.53515625, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.84765625, 0, 0.5]}, {pixel: [0, 2.11328125, 0.5]},
        {pixel: [2.33203125, 2.01953125, 0.5]}, {pixel: [1.84765625, 0, 0.5]}, {pixel: [0, 2.11328125, 0.5]},
        {pixel: [1.84765625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.33203125, 2.01953125, 0.5]},
        {pixel: [4, 2.40625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.33203125, 2.01953125, 0.5]},
        {pixel: [0, 2.11328125, 0.5]}, {pixel: [2.33203125, 2.01953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.39453125, 4, 0.5]}, {pixel: [2.33203125, 2.01953125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.33203125, 2.01953125, 0.5]}, {pixel: [4, 2.40625, 0.5]}, {pixel: [2.39453125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.40625, 0.5]}, {pixel: [2.39453125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.4453125, 0, 0.5]}, {pixel: [0, 2.40625, 0.5]},
        {pixel: [1.71875, 1.77734375, 0.5]}, {pixel: [2.4453125, 0, 0.5]}, {pixel: [0, 2.40625, 0.5]},
        {pixel: [2.4453125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.71875, 1.77734375, 0.5]},
        {pixel: [4, 1.84375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.71875, 1.77734375, 0.5]},
        {pixel: [0, 2.40625, 0.5]}, {pixel: [1.71875, 1.77734375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.7734375, 4, 0.5]}, {pixel: [1.71875, 1.77734375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.71875, 1.77734375, 0.5]}, {pixel: [4, 1.84375, 0.5]}, {pixel: [1.7734375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.84375, 0.5]}, {pixel: [1.7734375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [4, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [0, 3, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [4, 4, 0.5]}]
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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.5625, 3.5625, 0.5]},
        {pixel: [1.5625, 1.5625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5625, 2.5625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5625, 1.5625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.5625, 0.5625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.5625, 0.5625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.5625, 3.5625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.5625, 3.5625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5625, 1.5625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5625, 0.5625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.5625, 0.5625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.5625, 1.5625, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.5625, 3.5625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.5625, 2.5625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.5625, 1.5625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.5625, 0.5625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.5625, 0.5625, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 33:00:00:ff
    M = 99:00:00:ff
    X....OX.......O. H.X..HH.X..X..H. ..H..I..I..H..I. ................
    J..O.JJO.....OJ. KXJIOLKHMXXJOILX KIKIIKKIKIIKIIKH ..K.I...K..KI...
    M..M..MJ.....M.. LMMLMLLLMMMMMLLJ KKLKLLKKLKKLLKLK .KK.K...KKKKK..K
    ................ .M.L...L.MM..L.M .L.LL..L.LL.LL.L .K..L....KK.L..K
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
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [3.4375, 3.3125, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]},
        {pixel: [1.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.4375, 1.3125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.4375, 0.3125, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.4375, 0.3125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.4375, 1.3125, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.4375, 3.3125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.4375, 2.3125, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.4375, 0.3125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.4375, 0.3125, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.4375, 1.3125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.4375, 3.3125, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.4375, 2.3125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.4375, 1.3125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.4375, 1.3125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.4375, 0.3125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.4375, 0.3125, 0.5], color: [1, 0.2, 0, 1]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:ff:00:ff
    . = 00:00:00:00
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = 33:00:00:ff
    M = ff:00:00:ff
    XO.O.XO.......X. HHOHOHH.O..OO.I. I.I.HI..I..IH.I. ................
    JJ.J.JJX.X...XK. LMKMJLMIKHOKJILX MMMMMMMIMIIMMIMI ..M.M...M..MM..I
    .K.K..KK.J...K.. LLKLKLLLKLKKKLLK LMLMLLMMLMMLLMLL ..M.M...M.MMM..M
    ................ .......L.LK..L.. .......L.LL..L.L ..........M....L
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
      color: [0.6, 0, 0, 1]
      vertices: [
        {pixel: [1.3125, 1.625, 0.5]}, {pixel: [1.3125, 3.625, 0.5]}, {pixel: [0.3125, 2.625, 0.5]},
        {pixel: [1.3125, 1.625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.3125, 0.625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.3125, 0.625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.3125, 1.625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.3125, 3.625, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.3125, 2.625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.3125, 1.625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.3125, 0.625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.3125, 0.625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.3125, 3.625, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.3125, 3.625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.3125, 1.625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.3125, 0.625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.3125, 1.625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.3125, 0.625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.3125, 1.625, 0.5], color: [0.2, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 33:00:00:ff
    M = 99:00:00:ff
    ..X..XX.O.....X. ..H..HH.H..X..H. ........I..H.... ................
    OOJO.JJOJO...XJ. IHKIXKKHLHXJOIKX IIKIIKKIKIIKI.KI ...........KI...
    MJMM.MMJ.J...MM. LLLLMLLLLLMMMKLM KKKKKKKKLKKLLKKK ....K.....KKK..K
    .............M.. LL.LM..L.LM..L.M LL.LL..L.LL.LK.L ....K.....K.L..K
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
      color: [1, 1, 0, 1]
      vertices: [
        {pixel: [1.75, 1.4375, 0.5]}, {pixel: [0.75, 2.4375, 0.5]}, {pixel: [0.75, 1.4375, 0.5]},
        {pixel: [1.75, 1.4375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.75, 0.4375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.75, 0.4375, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.75, 3.4375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.75, 3.4375, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.75, 1.4375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.75, 0.4375, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.75, 0.4375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.75, 1.4375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.75, 3.4375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.75, 2.4375, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.75, 0.4375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.75, 0.4375, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.75, 1.4375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.75, 1.4375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.75, 3.4375, 0.5], color: [1, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ...X..O.......O. X.XH.XH.X..XX.H. H.H..II.I..HH.I. ................
    ...J..J......OJ. JOJKOLMXLXOJJIMO KIKKIKKIKIIKKIKH KIK.IK..K.IKK..I
    ...L.........L.. LLLMLLMLLLLLLMMJ MMMKMMMKMKMMMKMM KKK.KK.KKKKKK..K
    ................ .......L.L...M.. .M..M..M.MM..M.M .M..M..K.KM....M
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
      color: [0.2, 1, 0, 1]
      vertices: [
        {pixel: [1.1875, 1.375, 0.5]}, {pixel: [0.1875, 1.375, 0.5]}, {pixel: [0.1875, 0.375, 0.5]},
        {pixel: [1.1875, 1.375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.1875, 0.375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.1875, 1.375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.1875, 3.375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.1875, 2.375, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.1875, 0.375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.1875, 0.375, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.1875, 1.375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.1875, 3.375, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.1875, 2.375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.1875, 1.375, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.1875, 0.375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.1875, 0.375, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.1875, 1.375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.1875, 3.375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.1875, 3.375, 0.5], color: [0.2, 0, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    X.OXXXX.O.....X. H.HHHHH.H..XX.I. ..I.....I..IH... ................
    JOJJJJJOJOO..OK. LIMLLLLIMIHKJILX LILLLLLILIILLILI ...........LL...
    KK.KKKKK.KJ..KK. MMMMMMMMMMMKKMMK LLMLLLLLMLLMMLLL ...........LL..L
    ................ .M.....M.MM..M.K .M.....M.MM..M.M ...............L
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
      color: [0.6, 1, 0, 1]
      vertices: [
        {pixel: [1.625, 1.8125, 0.5]}, {pixel: [0.625, 0.8125, 0.5]}, {pixel: [1.625, 0.8125, 0.5]},
        {pixel: [1.625, 1.8125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.625, 1.8125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.625, 3.8125, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.625, 2.8125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.625, 1.8125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.625, 0.8125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.625, 0.8125, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.625, 3.8125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.625, 3.8125, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.625, 0.8125, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.625, 0.8125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.625, 1.8125, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.625, 1.8125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.625, 3.8125, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.625, 2.8125, 0.5], color: [0.6, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = ff:00:00:ff
    K = 33:33:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    .....X........X. .....O..X.....O. ........O....... ................
    ...H.IHH.....HI. XXHOXJKOIXXHHOJX KKKKKJKKJKOKKKJO ..K.....J..KK...
    ...I.LLI.....IL. LLLMLMMMLLILLMMI JJMJJJJJMJJMMJJJ JJJ.J...JJJJJ..J
    ................ LL.ML.MM.LL..M.L MMMMM.MM.MMMMM.M JJM.J....JJMM..J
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
      color: [1, 0.2, 0, 1]
      vertices: [
        {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.8125, 0.6875, 0.5]}, {pixel: [2.8125, 0.6875, 0.5]},
        {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.8125, 3.6875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.8125, 3.6875, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.8125, 1.6875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.8125, 0.6875, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.8125, 0.6875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.8125, 1.6875, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.8125, 3.6875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.8125, 2.6875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.8125, 0.6875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.8125, 0.6875, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.8125, 1.6875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.8125, 3.6875, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.8125, 1.6875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.8125, 2.6875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.8125, 1.6875, 0.5], color: [1, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = ff:00:00:ff
    L = 33:00:00:ff
    M = 99:00:00:ff
    ......X.......O. .....XH.X..X..H. .....H..H..H..I. ................
    ......J......OJ. OXOXOJKXJXXJOHLO IIIIIKKIKIHKIIKH I.I.IK..K..KI..I
    ......M......J.. MMMMMMLMMMJMMLLJ LKLKLLKKLKKLLKLL KKKKKK.KKKKKK..K
    ................ .M.M...M.MM..L.. LLLLL..L.LL.LL.L LKLKL..K.KK.L..L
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
      color: [0.2, 0.2, 0, 1]
      vertices: [
        {pixel: [1.6875, 1.1875, 0.5]}, {pixel: [2.6875, 0.1875, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]},
        {pixel: [1.6875, 1.1875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.6875, 3.1875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.6875, 2.1875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.6875, 0.1875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.6875, 0.1875, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.6875, 1.1875, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.6875, 3.1875, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.6875, 2.1875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.6875, 1.1875, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.6875, 0.1875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.6875, 0.1875, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.6875, 3.1875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.6875, 3.1875, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.6875, 1.1875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.6875, 0.1875, 0.5], color: [0.2, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 33:ff:00:ff
    O = 99:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = 33:00:00:ff
    M = ff:00:00:ff
    ...X..XO.....OX. OOOHOOHHO..XOHH. IHIIHII.I..IH.I. ...........I....
    ...J..JJ.....JJ. KJKLJKLMKXXKJMLX MMMMMMMMMIILMMMI MMM.MM..MIIMM..I
    .......K.....K.. KKKLKKLLKKK.KLLK LLLLLLLMLLLLLMLL MMM.MM..MMMLM..M
    ................ ................ .........LL....L .........LL....L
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
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.375, 1.875, 0.5]}, {pixel: [3.375, 1.875, 0.5]}, {pixel: [3.375, 3.875, 0.5]},
        {pixel: [1.375, 1.875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.375, 2.875, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.375, 1.875, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.375, 0.875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.375, 0.875, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.375, 3.875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.375, 3.875, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.375, 1.875, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.375, 0.875, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.375, 0.875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.375, 1.875, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.375, 3.875, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.375, 2.875, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.375, 1.875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.375, 0.875, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.375, 0.875, 0.5], color: [0.6, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = 33:33:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ........X.....X. ........O.....O. ................ ................
    HH.H.HHXIH...XI. OOXOXJJOKOXHXOKX JJJJJJJ.KJJJJ.KO ...........J....
    II.I.LLILI...IL. MMLMLMMKMMLLLKMI KKKKKKKKKKKMKKKK ..K.K.....KKK..K
    .......L.....L.. MMLMLMMM.ML.LM.L MMMMMMMK.MMMMK.M ..K.K.....KMK..K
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
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1.5, 1.0625, 0.5]}, {pixel: [3.5, 3.0625, 0.5]}, {pixel: [1.5, 3.0625, 0.5]},
        {pixel: [1.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5, 1.0625, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.5, 0.0625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.5, 0.0625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.5, 1.0625, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.5, 3.0625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.5, 2.0625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.5, 0.0625, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.5, 0.0625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.5, 1.0625, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.5, 3.0625, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5, 2.0625, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.5, 1.0625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.5, 1.0625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.5, 0.0625, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.5, 0.0625, 0.5], color: [1, 0.2, 0, 1]}]
expect:
  color: |
    X = 33:ff:00:ff
    . = 00:00:00:00
    O = 99:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = 33:00:00:ff
    M = ff:00:00:ff
    X..X.XXO.O...OX. HOOHOHHHOHOXOHI. IIIIIII.I.HIH.I. ...........I....
    J..J.JJJ.J...JK. LKKLKLLMKMJKJMLX MMMMMMMMMMMLMMMI .MM.M...M.MMM..I
    .......K.K...K.. LKKLKLLLKLK.KLLK LLLLLLLMLMLLLMLL .MM.M...M.MLM..M
    ................ ................ ...............L ...............L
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
      color: [0.6, 0, 0, 1]
      vertices: [
        {pixel: [1.25, 1.125, 0.5]}, {pixel: [1.25, 3.125, 0.5]}, {pixel: [0.25, 2.125, 0.5]},
        {pixel: [1.25, 1.125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.25, 0.125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.25, 0.125, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.25, 1.125, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.25, 3.125, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.25, 2.125, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.25, 1.125, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.25, 0.125, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.25, 0.125, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.25, 3.125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.25, 3.125, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.25, 1.125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.25, 0.125, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.25, 1.125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.25, 0.125, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.25, 1.125, 0.5], color: [0.2, 0.2, 0, 1]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:ff:00:ff
    . = 00:00:00:00
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = 33:00:00:ff
    M = ff:00:00:ff
    XOXO.XOOX.O..OX. HHHHOIIHH.HOOHI. I.I.II..I..II.I. ................
    JJJJ.KKJJXJ..JK. LMLMKLMMLIMKKMLX MMMMMMMMMIMMMMMI ....M......MM..I
    .K.K..KK.KK..K.. LLLLKLLLLLLKKLLK LMLMLLMMLMMLLMLL ....M......MM..M
    ................ .........L...... .........L.....L ...............L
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
      color: [1, 1, 0, 1]
      vertices: [
        {pixel: [1.125, 1.75, 0.5]}, {pixel: [0.125, 2.75, 0.5]}, {pixel: [0.125, 1.75, 0.5]},
        {pixel: [1.125, 1.75, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.125, 0.75, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.125, 0.75, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.125, 3.75, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.125, 3.75, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.125, 1.75, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.125, 0.75, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.125, 0.75, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.125, 1.75, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.125, 3.75, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.125, 2.75, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.125, 0.75, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.125, 0.75, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.125, 1.75, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.125, 1.75, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.125, 3.75, 0.5], color: [1, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = 33:33:00:ff
    K = ff:00:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    .....X..X..X..X. .....O..O..O..O. ................ ................
    HHHHHIHXIXHI.XI. JOJJOKJJKOOKXJKX JJJJJKJ.K.JKJ.KJ ................
    LILLILLLLIIL.LL. MMMMMMMKMKMMLKML KKKKKKKKKKKKKKKK ............K..K
    .......L.L...L.. MMMMM.MM.MM.LM.L MMMMM.MK.KM.MK.M ............K..K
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
      color: [0.2, 1, 0, 1]
      vertices: [
        {pixel: [1, 1.5, 0.5]}, {pixel: [0, 1.5, 0.5]}, {pixel: [0, 0.5, 0.5]},
        {pixel: [1, 1.5, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2, 0.5, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3, 1.5, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1, 3.5, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0, 2.5, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0, 0.5, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1, 0.5, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [3, 1.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [3, 3.5, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [1, 1, 0, 1]}, {pixel: [0, 2.5, 0.5], color: [1, 1, 0, 1]}, {pixel: [0, 1.5, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1, 0.5, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2, 0.5, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1, 1.5, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3, 3.5, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1, 3.5, 0.5], color: [0.2, 0, 0, 1]}]
expect:
  color: |
    X = 99:ff:00:ff
    . = 00:00:00:00
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    X.X..XX.X..OX.X. H.H..HI.H..HH.I. ...........I.... ................
    JOJOOJKXJOOJJXKO LILIILLILIHMLILH LILIILL.LIILL.LI ................
    KKKKKKKKKKJ.KKKJ MMMMMMMLMMMMMLMM LLLLLLLLLLLMLLLL ................
    .......K.....K.. .M.MM..M.MM..M.M .M.MM..L.MM..L.M ................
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
      color: [0.6, 1, 0, 1]
      vertices: [
        {pixel: [1.9375, 1.25, 0.5]}, {pixel: [0.9375, 0.25, 0.5]}, {pixel: [1.9375, 0.25, 0.5]},
        {pixel: [1.9375, 1.25, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.9375, 1.25, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.9375, 3.25, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.9375, 2.25, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.9375, 1.25, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.9375, 0.25, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.9375, 0.25, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.9375, 3.25, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.9375, 3.25, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.9375, 1.25, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.9375, 0.25, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.9375, 0.25, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.9375, 1.25, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.9375, 1.25, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.9375, 3.25, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.9375, 2.25, 0.5], color: [0.6, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = 33:ff:00:ff
    H = ff:33:00:ff
    I = 33:33:00:ff
    J = ff:ff:00:ff
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 33:00:00:ff
    .............X.. XXXXXXX.O..OOHX. HHHIHII.I..HH.I. ........I..II...
    .............J.. JJJKJKKOKOOJJLKO LLLLLLLIMIIMMLLH LLLLLLLILIILL.LI
    .............K.. KKKKKKKK.KK..MKJ MMMMMMMMMMMMMLMM LLLLLLLLMLLMM.LL
    ................ ................ .......M.MM....M .......M.MM....M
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
      color: [1, 0.2, 0, 1]
      vertices: [
        {pixel: [1.875, 1.9375, 0.5]}, {pixel: [1.875, 0.9375, 0.5]}, {pixel: [2.875, 0.9375, 0.5]},
        {pixel: [1.875, 1.9375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.875, 3.9375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.875, 3.9375, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.875, 1.9375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.875, 0.9375, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [2.875, 0.9375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [3.875, 1.9375, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.875, 3.9375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.875, 2.9375, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.875, 0.9375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.875, 0.9375, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.875, 1.9375, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.875, 3.9375, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.875, 1.9375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.875, 2.9375, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.875, 1.9375, 0.5], color: [1, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    O = ff:33:00:ff
    H = 33:ff:00:ff
    I = ff:ff:00:ff
    J = ff:00:00:ff
    K = 33:33:00:ff
    L = 99:00:00:ff
    M = 33:00:00:ff
    ..............X. ..............O. ................ ................
    .............HI. XXHXHHXXHXXHHOJX KOKKOKKKKOOKOKJO ..K.KK..K..KK...
    .............IL. LILLILLLLIILIMMI JJMJMMJJMJJMMJJJ JJJJJJJJJJJJJ..J
    ................ LL.L..LL.LL..M.L MMMMMMMMMMMMMM.M JJMJMMJJMJJMM..J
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
      color: [0.2, 0.2, 0, 1]
      vertices: [
        {pixel: [1.0625, 1, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [3.0625, 1, 0.5]},
        {pixel: [1.0625, 1, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.0625, 3, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [0.0625, 2, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [0.0625, 0, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.0625, 0, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.0625, 1, 0.5], color: [1, 0, 0, 1]}, {pixel: [3.0625, 3, 0.5], color: [1, 0, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.0625, 2, 0.5], color: [1, 1, 0, 1]}, {pixel: [0.0625, 1, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.0625, 0, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [2.0625, 0, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [3.0625, 3, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.0625, 3, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.0625, 1, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.0625, 1, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [0.0625, 0, 0.5], color: [0.2, 1, 0, 1]}]
expect:
  color: |
    X = 33:ff:00:ff
    O = 99:ff:00:ff
    . = 00:00:00:00
    H = 33:33:00:ff
    I = ff:33:00:ff
    J = 99:00:00:ff
    K = ff:ff:00:ff
    L = 33:00:00:ff
    M = ff:00:00:ff
    XOXOXXOOXOOX.OXO HIIHIHHIHIIIOHHI H.H.HH..H..HH.H. ................
    JKKJKJJKJKKK.JJK LMLMLLMMLMMLJMLM MMMMMMMMMMMMMMMM ............M...
    .J.J..JJ.JJ..J.J LLLLLLLLLLLLJLLL LMLMLLMMLMMLLMLM ............M...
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.9375, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.9375, 0, 0.5]}, {pixel: [0, 2.375, 0.5]},
        {pixel: [1.9375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [4, 2, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [0, 2.375, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2, 4, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [1.5625, 2.375, 0.5]}, {pixel: [2.375, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [2.375, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 2.375, 0.5]},
        {pixel: [4, 2.3125, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.5625, 2.375, 0.5]},
        {pixel: [0, 1.5625, 0.5]}, {pixel: [1.5625, 2.375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5, 4, 0.5]}, {pixel: [1.5625, 2.375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.5625, 2.375, 0.5]}, {pixel: [4, 2.3125, 0.5]}, {pixel: [1.5, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.3125, 0.5]}, {pixel: [1.5, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 1.8125, 0.5]},
        {pixel: [1.8125, 1.9375, 0.5]}, {pixel: [1.5625, 0, 0.5]}, {pixel: [0, 1.8125, 0.5]},
        {pixel: [1.5625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 1.9375, 0.5]},
        {pixel: [4, 2, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.8125, 1.9375, 0.5]},
        {pixel: [0, 1.8125, 0.5]}, {pixel: [1.8125, 1.9375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.375, 4, 0.5]}, {pixel: [1.8125, 1.9375, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.8125, 1.9375, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2, 0.5]}, {pixel: [2.375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [2.125, 2, 0.5]}, {pixel: [1.5, 0, 0.5]}, {pixel: [0, 1.9375, 0.5]},
        {pixel: [1.5, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2, 0.5]},
        {pixel: [4, 2.1875, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.125, 2, 0.5]},
        {pixel: [0, 1.9375, 0.5]}, {pixel: [2.125, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.4375, 4, 0.5]}, {pixel: [2.125, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.125, 2, 0.5]}, {pixel: [4, 2.1875, 0.5]}, {pixel: [2.4375, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 2.1875, 0.5]}, {pixel: [2.4375, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [1.625, 2, 0.5]}, {pixel: [2.0625, 0, 0.5]}, {pixel: [0, 1.5625, 0.5]},
        {pixel: [2.0625, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.625, 2, 0.5]},
        {pixel: [4, 1.75, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.625, 2, 0.5]},
        {pixel: [0, 1.5625, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2, 4, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.625, 2, 0.5]}, {pixel: [4, 1.75, 0.5]}, {pixel: [2, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.75, 0.5]}, {pixel: [2, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.92578125, 0, 0.5]}, {pixel: [0, 1.6640625, 0.5]},
        {pixel: [2.32421875, 2.14453125, 0.5]}, {pixel: [1.92578125, 0, 0.5]}, {pixel: [0, 1.6640625, 0.5]},
        {pixel: [1.92578125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.32421875, 2.14453125, 0.5]},
        {pixel: [4, 1.7890625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.32421875, 2.14453125, 0.5]},
        {pixel: [0, 1.6640625, 0.5]}, {pixel: [2.32421875, 2.14453125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.171875, 4, 0.5]}, {pixel: [2.32421875, 2.14453125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.32421875, 2.14453125, 0.5]}, {pixel: [4, 1.7890625, 0.5]}, {pixel: [2.171875, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.7890625, 0.5]}, {pixel: [2.171875, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.92578125, 0, 0.5]}, {pixel: [0, 2.11328125, 0.5]},
        {pixel: [1.59375, 1.6171875, 0.5]}, {pixel: [1.92578125, 0, 0.5]}, {pixel: [0, 2.11328125, 0.5]},
        {pixel: [1.92578125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.59375, 1.6171875, 0.5]},
        {pixel: [4, 1.62890625, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [1.59375, 1.6171875, 0.5]},
        {pixel: [0, 2.11328125, 0.5]}, {pixel: [1.59375, 1.6171875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.19140625, 4, 0.5]}, {pixel: [1.59375, 1.6171875, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.59375, 1.6171875, 0.5]}, {pixel: [4, 1.62890625, 0.5]}, {pixel: [2.19140625, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.62890625, 0.5]}, {pixel: [2.19140625, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1.58203125, 0, 0.5]}, {pixel: [0, 1.53515625, 0.5]},
        {pixel: [2.0078125, 2.3125, 0.5]}, {pixel: [1.58203125, 0, 0.5]}, {pixel: [0, 1.53515625, 0.5]},
        {pixel: [1.58203125, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.0078125, 2.3125, 0.5]},
        {pixel: [4, 1.93359375, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2.0078125, 2.3125, 0.5]},
        {pixel: [0, 1.53515625, 0.5]}, {pixel: [2.0078125, 2.3125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [1.92578125, 4, 0.5]}, {pixel: [2.0078125, 2.3125, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [2.0078125, 2.3125, 0.5]}, {pixel: [4, 1.93359375, 0.5]}, {pixel: [1.92578125, 4, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [4, 1.93359375, 0.5]}, {pixel: [1.92578125, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.125, 0.5]},
        {pixel: [4, 1.375, 0.5]}, {pixel: [0, 2.5, 0.5]}, {pixel: [4, 2.875, 0.5]},
        {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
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
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 1.5, 0.5]},
        {pixel: [4, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [0, 3, 0.5]}, {pixel: [4, 2.5, 0.5]}, {pixel: [0, 4, 0.5]},
        {pixel: [4, 4, 0.5]}]
expect:
  color: |
    X = 33:33:33:33
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    .X..X..X.XX..X.X .X.....X.XX..X.X .........XX....X ...............X
    ..............X. .....X..X.....X. .....XX.X..X..X. X.X..XX.X..X..X.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
