---
schema: msaaref/1
name: shape.sliver.top.1x
purpose: A sliver 1/256 high has its top edge on a row of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2, 1.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X X X X
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.sliver.bottom.1x
purpose: A sliver 1/256 high has its bottom edge on a row of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2, 1.49609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.sliver.left.1x
purpose: A sliver 1/256 wide has its left edge on a column of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 0, 0.5]}, {pixel: [1.5, 4, 0.5]}, {pixel: [1.50390625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . X . .
    . X . .
    . X . .
    . X . .
---
schema: msaaref/1
name: shape.sliver.right.1x
purpose: A sliver 1/256 wide has its right edge on a column of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 0, 0.5]}, {pixel: [1.5, 4, 0.5]}, {pixel: [1.49609375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.sliver.diagonal.1x
purpose: A diagonal sliver has its left edge on a line of samples.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [3.50390625, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . X .
    . . . .
---
schema: msaaref/1
name: shape.sliver.between.1x
purpose: A sliver between rows of samples covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.50390625, 0.5]}, {pixel: [4, 1.50390625, 0.5]}, {pixel: [2, 1.53125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.degenerate.point.1x
purpose: Three equal vertices on a sample cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [0.5, 0.5, 0.5]}, {pixel: [0.5, 0.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.degenerate.row.1x
purpose: Three vertices along a row of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [4, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.degenerate.column.1x
purpose: Three vertices along a column of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.5, 0, 0.5]}, {pixel: [0.5, 4, 0.5]}, {pixel: [0.5, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.degenerate.diagonal.1x
purpose: Three vertices on diagonal samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}, {pixel: [1.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.degenerate.last_of_three.1x
purpose: A triangle of no area leaves the others of its draw alone.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 1, 0.5]},
        {pixel: [0, 0.5, 0.5]}, {pixel: [4, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X .
    X X . X
    X . X X
    . X X X
---
schema: msaaref/1
name: shape.degenerate.snapped.1x
purpose: A triangle that has an area only before snapping covers nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [2, 1.5009765625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.large.1x.1024.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.5, -502.5, 0.5]}, {pixel: [504, -504, 0.5]}, {pixel: [505.5, 505.5, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    . X X X
    . . X X
    . . . X
---
schema: msaaref/1
name: shape.large.1x.1024.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.5, -502.5, 0.5]}, {pixel: [505.5, 505.5, 0.5]}, {pixel: [-504, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X . .
    X X X .
---
schema: msaaref/1
name: shape.large.1x.1024.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.5, 1.49609375, 0.5]}, {pixel: [505.5, 1.50390625, 0.5]}, {pixel: [0, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.large.1x.1024.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, 0, 0.5]}, {pixel: [-252, -504, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X X
    X X X X
    . . . .
---
schema: msaaref/1
name: shape.large.1x.1024.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, -504, 0.5]}, {pixel: [504, -501, 0.5]}, {pixel: [5, 504, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.large.1x.16384.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.5, -8182.5, 0.5]}, {pixel: [8184, -8184, 0.5]}, {pixel: [8185.5, 8185.5, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    . X X X
    . . X X
    . . . X
---
schema: msaaref/1
name: shape.large.1x.16384.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.5, -8182.5, 0.5]}, {pixel: [8185.5, 8185.5, 0.5]}, {pixel: [-8184, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X . .
    X X X .
---
schema: msaaref/1
name: shape.large.1x.16384.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.5, 1.49609375, 0.5]}, {pixel: [8185.5, 1.50390625, 0.5]}, {pixel: [0, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.large.1x.16384.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, 0, 0.5]}, {pixel: [-4092, -8184, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X X
    X X X X
    . . . .
---
schema: msaaref/1
name: shape.large.1x.16384.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, -8184, 0.5]}, {pixel: [8184, -8181, 0.5]}, {pixel: [5, 8184, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.large.1x.32768.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.5, -16374.5, 0.5]}, {pixel: [16376, -16376, 0.5]}, {pixel: [16377.5, 16377.5, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    . X X X
    . . X X
    . . . X
---
schema: msaaref/1
name: shape.large.1x.32768.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.5, -16374.5, 0.5]}, {pixel: [16377.5, 16377.5, 0.5]}, {pixel: [-16376, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X . .
    X X X .
---
schema: msaaref/1
name: shape.large.1x.32768.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.5, 1.49609375, 0.5]}, {pixel: [16377.5, 1.50390625, 0.5]}, {pixel: [0, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X . . .
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.large.1x.32768.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, 0, 0.5]}, {pixel: [-8188, -16376, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X X
    X X X X
    . . . .
---
schema: msaaref/1
name: shape.large.1x.32768.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, -16376, 0.5]}, {pixel: [16376, -16373, 0.5]}, {pixel: [5, 16376, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: shape.cull.1x.none.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    X X X .
    X X . O
    X . O O
    . O O O
---
schema: msaaref/1
name: shape.cull.1x.none.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    X X X .
    X X . O
    X . O O
    . O O O
---
schema: msaaref/1
name: shape.cull.1x.front.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    . . . .
    . . . X
    . . X X
    . X X X
---
schema: msaaref/1
name: shape.cull.1x.front.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: shape.cull.1x.back.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: shape.cull.1x.back.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    . . . .
    . . . X
    . . X X
    . X X X
---
schema: msaaref/1
name: shape.cull.1x.after_snapping
purpose: A sliver is counter-clockwise until it is snapped, and then clockwise, so it is drawn.
sections: ["15.11", "3.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 1.5, 0.5]}, {pixel: [2, 1.50146484375, 0.5]}, {pixel: [4, 1.50244140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    X X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: shape.multisample_enable.1x.off
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: shape.multisample_enable.1x.on
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: shape.sliver.top.2x
purpose: A sliver 1/256 high has its top edge on a row of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.25, 0.5]}, {pixel: [4, 1.25, 0.5]}, {pixel: [2, 1.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    .X .X .X .X
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.sliver.bottom.2x
purpose: A sliver 1/256 high has its bottom edge on a row of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.25, 0.5]}, {pixel: [4, 1.25, 0.5]}, {pixel: [2, 1.24609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.sliver.left.2x
purpose: A sliver 1/256 wide has its left edge on a column of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 0, 0.5]}, {pixel: [1.25, 4, 0.5]}, {pixel: [1.25390625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .X .. ..
    .. .X .. ..
    .. .X .. ..
    .. .X .. ..
---
schema: msaaref/1
name: shape.sliver.right.2x
purpose: A sliver 1/256 wide has its right edge on a column of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 0, 0.5]}, {pixel: [1.25, 4, 0.5]}, {pixel: [1.24609375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.sliver.diagonal.2x
purpose: A diagonal sliver has its left edge on a line of samples.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.25, 0.25, 0.5]}, {pixel: [3.25, 3.25, 0.5]}, {pixel: [3.25390625, 3.25, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X. .. .. ..
    .. XX .. ..
    .. .. XX ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.sliver.between.2x
purpose: A sliver between rows of samples covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.25390625, 0.5]}, {pixel: [4, 1.25390625, 0.5]}, {pixel: [2, 1.28125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.degenerate.point.2x
purpose: Three equal vertices on a sample cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.25, 0.25, 0.5]}, {pixel: [0.25, 0.25, 0.5]}, {pixel: [0.25, 0.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.degenerate.row.2x
purpose: Three vertices along a row of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 0.25, 0.5]}, {pixel: [4, 0.25, 0.5]}, {pixel: [2, 0.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.degenerate.column.2x
purpose: Three vertices along a column of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.25, 0, 0.5]}, {pixel: [0.25, 4, 0.5]}, {pixel: [0.25, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.degenerate.diagonal.2x
purpose: Three vertices on diagonal samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.25, 0.25, 0.5]}, {pixel: [3.25, 3.25, 0.5]}, {pixel: [1.25, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.degenerate.last_of_three.2x
purpose: A triangle of no area leaves the others of its draw alone.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 1, 0.5]},
        {pixel: [0, 0.25, 0.5]}, {pixel: [4, 0.25, 0.5]}, {pixel: [2, 0.25, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX .X
    XX .X .X X.
    .X X. X. XX
    X. XX XX XX
---
schema: msaaref/1
name: shape.degenerate.snapped.2x
purpose: A triangle that has an area only before snapping covers nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.25, 0.5]}, {pixel: [4, 1.25, 0.5]}, {pixel: [2, 1.2509765625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.large.2x.1024.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.25, -502.25, 0.5]}, {pixel: [504, -504, 0.5]}, {pixel: [505.75, 505.75, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    .. XX XX XX
    .. .. XX XX
    .. .. .. XX
---
schema: msaaref/1
name: shape.large.2x.1024.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.25, -502.25, 0.5]}, {pixel: [505.75, 505.75, 0.5]}, {pixel: [-504, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    XX .. .. ..
    XX XX .. ..
    XX XX XX ..
---
schema: msaaref/1
name: shape.large.2x.1024.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.25, 1.74609375, 0.5]}, {pixel: [505.75, 1.75390625, 0.5]}, {pixel: [0, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    X. .. .. ..
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.large.2x.1024.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, 0, 0.5]}, {pixel: [-252, -504, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    .. .. .. ..
---
schema: msaaref/1
name: shape.large.2x.1024.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, -504, 0.5]}, {pixel: [504, -501, 0.5]}, {pixel: [5, 504, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.large.2x.16384.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.25, -8182.25, 0.5]}, {pixel: [8184, -8184, 0.5]}, {pixel: [8185.75, 8185.75, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    .. XX XX XX
    .. .. XX XX
    .. .. .. XX
---
schema: msaaref/1
name: shape.large.2x.16384.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.25, -8182.25, 0.5]}, {pixel: [8185.75, 8185.75, 0.5]}, {pixel: [-8184, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    XX .. .. ..
    XX XX .. ..
    XX XX XX ..
---
schema: msaaref/1
name: shape.large.2x.16384.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.25, 1.74609375, 0.5]}, {pixel: [8185.75, 1.75390625, 0.5]}, {pixel: [0, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    X. .. .. ..
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.large.2x.16384.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, 0, 0.5]}, {pixel: [-4092, -8184, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    .. .. .. ..
---
schema: msaaref/1
name: shape.large.2x.16384.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, -8184, 0.5]}, {pixel: [8184, -8181, 0.5]}, {pixel: [5, 8184, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.large.2x.32768.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.25, -16374.25, 0.5]}, {pixel: [16376, -16376, 0.5]}, {pixel: [16377.75, 16377.75, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    .. XX XX XX
    .. .. XX XX
    .. .. .. XX
---
schema: msaaref/1
name: shape.large.2x.32768.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.25, -16374.25, 0.5]}, {pixel: [16377.75, 16377.75, 0.5]}, {pixel: [-16376, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    XX .. .. ..
    XX XX .. ..
    XX XX XX ..
---
schema: msaaref/1
name: shape.large.2x.32768.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.25, 1.74609375, 0.5]}, {pixel: [16377.75, 1.75390625, 0.5]}, {pixel: [0, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    X. .. .. ..
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.large.2x.32768.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, 0, 0.5]}, {pixel: [-8188, -16376, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    .. .. .. ..
---
schema: msaaref/1
name: shape.large.2x.32768.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, -16376, 0.5]}, {pixel: [16376, -16373, 0.5]}, {pixel: [5, 16376, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: shape.cull.2x.none.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XX XX XX .X
    XX .X .X O.
    .X O. O. OO
    O. OO OO OO
---
schema: msaaref/1
name: shape.cull.2x.none.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XX XX XX .X
    XX .X .X O.
    .X O. O. OO
    O. OO OO OO
---
schema: msaaref/1
name: shape.cull.2x.front.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .. .. .. ..
    .. .. .. X.
    .. X. X. XX
    X. XX XX XX
---
schema: msaaref/1
name: shape.cull.2x.front.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XX XX XX .X
    XX .X .X ..
    .X .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.cull.2x.back.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XX XX XX .X
    XX .X .X ..
    .X .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.cull.2x.back.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .. .. .. ..
    .. .. .. X.
    .. X. X. XX
    X. XX XX XX
---
schema: msaaref/1
name: shape.cull.2x.after_snapping
purpose: A sliver is counter-clockwise until it is snapped, and then clockwise, so it is drawn.
sections: ["15.11", "3.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 1.75, 0.5]}, {pixel: [2, 1.75146484375, 0.5]}, {pixel: [4, 1.75244140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    X. X. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: shape.multisample_enable.2x.off
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX X. X.
    XX XX XX .X
    X. XX .X ..
    X. .X .. ..
---
schema: msaaref/1
name: shape.multisample_enable.2x.on
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX X. X.
    XX XX XX .X
    X. XX .X ..
    X. .X .. ..
---
schema: msaaref/1
name: shape.sliver.top.4x
purpose: A sliver 1/256 high has its top edge on a row of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.875, 0.5]}, {pixel: [4, 1.875, 0.5]}, {pixel: [2, 1.87890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    ...X ...X ...X ...X
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.sliver.bottom.4x
purpose: A sliver 1/256 high has its bottom edge on a row of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.875, 0.5]}, {pixel: [4, 1.875, 0.5]}, {pixel: [2, 1.87109375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.sliver.left.4x
purpose: A sliver 1/256 wide has its left edge on a column of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 0, 0.5]}, {pixel: [1.625, 4, 0.5]}, {pixel: [1.62890625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... ...X .... ....
    .... ...X .... ....
    .... ...X .... ....
    .... ...X .... ....
---
schema: msaaref/1
name: shape.sliver.right.4x
purpose: A sliver 1/256 wide has its right edge on a column of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 0, 0.5]}, {pixel: [1.625, 4, 0.5]}, {pixel: [1.62109375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.sliver.diagonal.4x
purpose: A diagonal sliver has its left edge on a line of samples.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.625, 0.875, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.62890625, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... ...X .... ....
    .... .... ...X ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.sliver.between.4x
purpose: A sliver between rows of samples covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.87890625, 0.5]}, {pixel: [4, 1.87890625, 0.5]}, {pixel: [2, 1.90625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.degenerate.point.4x
purpose: Three equal vertices on a sample cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.625, 0.875, 0.5]}, {pixel: [0.625, 0.875, 0.5]}, {pixel: [0.625, 0.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.degenerate.row.4x
purpose: Three vertices along a row of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 0.875, 0.5]}, {pixel: [4, 0.875, 0.5]}, {pixel: [2, 0.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.degenerate.column.4x
purpose: Three vertices along a column of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.625, 0, 0.5]}, {pixel: [0.625, 4, 0.5]}, {pixel: [0.625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.degenerate.diagonal.4x
purpose: Three vertices on diagonal samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.625, 0.875, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [1.625, 1.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.degenerate.last_of_three.4x
purpose: A triangle of no area leaves the others of its draw alone.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 1, 0.5]},
        {pixel: [0, 0.875, 0.5]}, {pixel: [4, 0.875, 0.5]}, {pixel: [2, 0.875, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXX. X... .X.X
    X.X. ...X .XXX XXXX
    .X.X XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.degenerate.snapped.4x
purpose: A triangle that has an area only before snapping covers nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.875, 0.5]}, {pixel: [4, 1.875, 0.5]}, {pixel: [2, 1.8759765625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.large.4x.1024.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.625, -502.875, 0.5]}, {pixel: [504, -504, 0.5]}, {pixel: [505.375, 505.125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.. XXXX XXXX XXXX
    .... XX.. XXXX XXXX
    .... .... XX.. XXXX
    .... .... .... XX..
---
schema: msaaref/1
name: shape.large.4x.1024.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.625, -502.875, 0.5]}, {pixel: [505.375, 505.125, 0.5]}, {pixel: [-504, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..XX .... .... ....
    XXXX ..XX .... ....
    XXXX XXXX ..XX ....
    XXXX XXXX XXXX ..XX
---
schema: msaaref/1
name: shape.large.4x.1024.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.625, 1.12109375, 0.5]}, {pixel: [505.375, 1.12890625, 0.5]}, {pixel: [0, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    XXXX .XXX .XXX .XXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.large.4x.1024.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, 0, 0.5]}, {pixel: [-252, -504, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    .... .... .... ....
---
schema: msaaref/1
name: shape.large.4x.1024.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, -504, 0.5]}, {pixel: [504, -501, 0.5]}, {pixel: [5, 504, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.large.4x.16384.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.625, -8182.875, 0.5]}, {pixel: [8184, -8184, 0.5]}, {pixel: [8185.375, 8185.125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.. XXXX XXXX XXXX
    .... XX.. XXXX XXXX
    .... .... XX.. XXXX
    .... .... .... XX..
---
schema: msaaref/1
name: shape.large.4x.16384.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.625, -8182.875, 0.5]}, {pixel: [8185.375, 8185.125, 0.5]}, {pixel: [-8184, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..XX .... .... ....
    XXXX ..XX .... ....
    XXXX XXXX ..XX ....
    XXXX XXXX XXXX ..XX
---
schema: msaaref/1
name: shape.large.4x.16384.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.625, 1.12109375, 0.5]}, {pixel: [8185.375, 1.12890625, 0.5]}, {pixel: [0, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    XXXX .XXX .XXX .XXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.large.4x.16384.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, 0, 0.5]}, {pixel: [-4092, -8184, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    .... .... .... ....
---
schema: msaaref/1
name: shape.large.4x.16384.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, -8184, 0.5]}, {pixel: [8184, -8181, 0.5]}, {pixel: [5, 8184, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.large.4x.32768.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.625, -16374.875, 0.5]}, {pixel: [16376, -16376, 0.5]}, {pixel: [16377.375, 16377.125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.. XXXX XXXX XXXX
    .... XX.. XXXX XXXX
    .... .... XX.. XXXX
    .... .... .... XX..
---
schema: msaaref/1
name: shape.large.4x.32768.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.625, -16374.875, 0.5]}, {pixel: [16377.375, 16377.125, 0.5]}, {pixel: [-16376, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..XX .... .... ....
    XXXX ..XX .... ....
    XXXX XXXX ..XX ....
    XXXX XXXX XXXX ..XX
---
schema: msaaref/1
name: shape.large.4x.32768.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.625, 1.12109375, 0.5]}, {pixel: [16377.375, 1.12890625, 0.5]}, {pixel: [0, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    XXXX .XXX .XXX .XXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.large.4x.32768.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, 0, 0.5]}, {pixel: [-8188, -16376, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    .... .... .... ....
---
schema: msaaref/1
name: shape.large.4x.32768.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, -16376, 0.5]}, {pixel: [16376, -16373, 0.5]}, {pixel: [5, 16376, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.cull.4x.none.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXX XXXX XXXX X.X.
    XXXX XXX. X... .O.O
    X.X. ...O .OOO OOOO
    .O.O OOOO OOOO OOOO
---
schema: msaaref/1
name: shape.cull.4x.none.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXX XXXX XXXX X.X.
    XXXX XXX. X... .O.O
    X.X. ...O .OOO OOOO
    .O.O OOOO OOOO OOOO
---
schema: msaaref/1
name: shape.cull.4x.front.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... .... .... ....
    .... .... .... .X.X
    .... ...X .XXX XXXX
    .X.X XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.cull.4x.front.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXX. X... ....
    X.X. .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.cull.4x.back.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX X.X.
    XXXX XXX. X... ....
    X.X. .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.cull.4x.back.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... .... .... ....
    .... .... .... .X.X
    .... ...X .XXX XXXX
    .X.X XXXX XXXX XXXX
---
schema: msaaref/1
name: shape.cull.4x.after_snapping
purpose: A sliver is counter-clockwise until it is snapped, and then clockwise, so it is drawn.
sections: ["15.11", "3.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 1.125, 0.5]}, {pixel: [2, 1.12646484375, 0.5]}, {pixel: [4, 1.12744140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    X... X... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: shape.multisample_enable.4x.off
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX .XXX ..XX ..XX
    XX.X XXXX XXXX X...
    XX.X XXXX X... ....
    .X.. X... .... ....
---
schema: msaaref/1
name: shape.multisample_enable.4x.on
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX .XXX ..XX ..XX
    XX.X XXXX XXXX X...
    XX.X XXXX X... ....
    .X.. X... .... ....
---
schema: msaaref/1
name: shape.sliver.top.8x
purpose: A sliver 1/256 high has its top edge on a row of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.0625, 0.5]}, {pixel: [4, 1.0625, 0.5]}, {pixel: [2, 1.06640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    .......X .......X .......X .......X
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.sliver.bottom.8x
purpose: A sliver 1/256 high has its bottom edge on a row of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.0625, 0.5]}, {pixel: [4, 1.0625, 0.5]}, {pixel: [2, 1.05859375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.sliver.left.8x
purpose: A sliver 1/256 wide has its left edge on a column of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.9375, 0, 0.5]}, {pixel: [1.9375, 4, 0.5]}, {pixel: [1.94140625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ .......X ........ ........
    ........ .......X ........ ........
    ........ .......X ........ ........
    ........ .......X ........ ........
---
schema: msaaref/1
name: shape.sliver.right.8x
purpose: A sliver 1/256 wide has its right edge on a column of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.9375, 0, 0.5]}, {pixel: [1.9375, 4, 0.5]}, {pixel: [1.93359375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.sliver.diagonal.8x
purpose: A diagonal sliver has its left edge on a line of samples.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.9375, 0.0625, 0.5]}, {pixel: [3.9375, 3.0625, 0.5]}, {pixel: [3.94140625, 3.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ .......X ........ ........
    ........ ........ .......X ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.sliver.between.8x
purpose: A sliver between rows of samples covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.06640625, 0.5]}, {pixel: [4, 1.06640625, 0.5]}, {pixel: [2, 1.09375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.degenerate.point.8x
purpose: Three equal vertices on a sample cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.9375, 0.0625, 0.5]}, {pixel: [0.9375, 0.0625, 0.5]}, {pixel: [0.9375, 0.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.degenerate.row.8x
purpose: Three vertices along a row of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 0.0625, 0.5]}, {pixel: [4, 0.0625, 0.5]}, {pixel: [2, 0.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.degenerate.column.8x
purpose: Three vertices along a column of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.9375, 0, 0.5]}, {pixel: [0.9375, 4, 0.5]}, {pixel: [0.9375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.degenerate.diagonal.8x
purpose: Three vertices on diagonal samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.9375, 0.0625, 0.5]}, {pixel: [3.9375, 3.0625, 0.5]}, {pixel: [1.9375, 1.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.degenerate.last_of_three.8x
purpose: A triangle of no area leaves the others of its draw alone.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 1, 0.5]},
        {pixel: [0, 0.0625, 0.5]}, {pixel: [4, 0.0625, 0.5]}, {pixel: [2, 0.0625, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXX.X ...X.X.. .XX.X.XX
    X..XXX.X ......X. XXX.X.XX XXXXXXXX
    .XX...X. XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.degenerate.snapped.8x
purpose: A triangle that has an area only before snapping covers nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.0625, 0.5]}, {pixel: [4, 1.0625, 0.5]}, {pixel: [2, 1.0634765625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.large.8x.1024.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, -502.6875, 0.5]}, {pixel: [504, -504, 0.5]}, {pixel: [505.5625, 505.3125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X....X XXXXXXXX XXXXXXXX XXXXXXXX
    ........ X.X....X XXXXXXXX XXXXXXXX
    ........ ........ X.X....X XXXXXXXX
    ........ ........ ........ X.X....X
---
schema: msaaref/1
name: shape.large.8x.1024.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, -502.6875, 0.5]}, {pixel: [505.5625, 505.3125, 0.5]}, {pixel: [-504, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X.XXXX. ........ ........ ........
    XXXXXXXX .X.XXXX. ........ ........
    XXXXXXXX XXXXXXXX .X.XXXX. ........
    XXXXXXXX XXXXXXXX XXXXXXXX .X.XXXX.
---
schema: msaaref/1
name: shape.large.8x.1024.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, 1.30859375, 0.5]}, {pixel: [505.5625, 1.31640625, 0.5]}, {pixel: [0, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    XXX.XXX. .XX.XXX. .XX.XXX. .XX.XXX.
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.large.8x.1024.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, 0, 0.5]}, {pixel: [-252, -504, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.large.8x.1024.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, -504, 0.5]}, {pixel: [504, -501, 0.5]}, {pixel: [5, 504, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.large.8x.16384.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, -8182.6875, 0.5]}, {pixel: [8184, -8184, 0.5]}, {pixel: [8185.5625, 8185.3125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X....X XXXXXXXX XXXXXXXX XXXXXXXX
    ........ X.X....X XXXXXXXX XXXXXXXX
    ........ ........ X.X....X XXXXXXXX
    ........ ........ ........ X.X....X
---
schema: msaaref/1
name: shape.large.8x.16384.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, -8182.6875, 0.5]}, {pixel: [8185.5625, 8185.3125, 0.5]}, {pixel: [-8184, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X.XXXX. ........ ........ ........
    XXXXXXXX .X.XXXX. ........ ........
    XXXXXXXX XXXXXXXX .X.XXXX. ........
    XXXXXXXX XXXXXXXX XXXXXXXX .X.XXXX.
---
schema: msaaref/1
name: shape.large.8x.16384.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, 1.30859375, 0.5]}, {pixel: [8185.5625, 1.31640625, 0.5]}, {pixel: [0, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    XXX.XXX. .XX.XXX. .XX.XXX. .XX.XXX.
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.large.8x.16384.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, 0, 0.5]}, {pixel: [-4092, -8184, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.large.8x.16384.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, -8184, 0.5]}, {pixel: [8184, -8181, 0.5]}, {pixel: [5, 8184, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.large.8x.32768.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, -16374.6875, 0.5]}, {pixel: [16376, -16376, 0.5]}, {pixel: [16377.5625, 16377.3125, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X....X XXXXXXXX XXXXXXXX XXXXXXXX
    ........ X.X....X XXXXXXXX XXXXXXXX
    ........ ........ X.X....X XXXXXXXX
    ........ ........ ........ X.X....X
---
schema: msaaref/1
name: shape.large.8x.32768.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, -16374.6875, 0.5]}, {pixel: [16377.5625, 16377.3125, 0.5]}, {pixel: [-16376, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X.XXXX. ........ ........ ........
    XXXXXXXX .X.XXXX. ........ ........
    XXXXXXXX XXXXXXXX .X.XXXX. ........
    XXXXXXXX XXXXXXXX XXXXXXXX .X.XXXX.
---
schema: msaaref/1
name: shape.large.8x.32768.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, 1.30859375, 0.5]}, {pixel: [16377.5625, 1.31640625, 0.5]}, {pixel: [0, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    XXX.XXX. .XX.XXX. .XX.XXX. .XX.XXX.
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.large.8x.32768.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, 0, 0.5]}, {pixel: [-8188, -16376, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.large.8x.32768.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, -16376, 0.5]}, {pixel: [16376, -16373, 0.5]}, {pixel: [5, 16376, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.cull.8x.none.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXX.X ...X.X.. .OO.O.OO
    X..XXX.X ......O. OOO.O.OO OOOOOOOO
    .OO...O. OOOOOOOO OOOOOOOO OOOOOOOO
---
schema: msaaref/1
name: shape.cull.8x.none.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXX.X ...X.X.. .OO.O.OO
    X..XXX.X ......O. OOO.O.OO OOOOOOOO
    .OO...O. OOOOOOOO OOOOOOOO OOOOOOOO
---
schema: msaaref/1
name: shape.cull.8x.front.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    ........ ........ ........ ........
    ........ ........ ........ .XX.X.XX
    ........ ......X. XXX.X.XX XXXXXXXX
    .XX...X. XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.cull.8x.front.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXX.X ...X.X.. ........
    X..XXX.X ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.cull.8x.back.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX X..X.X..
    XXXXXXXX XXXXXX.X ...X.X.. ........
    X..XXX.X ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.cull.8x.back.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    ........ ........ ........ ........
    ........ ........ ........ .XX.X.XX
    ........ ......X. XXX.X.XX XXXXXXXX
    .XX...X. XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: shape.cull.8x.after_snapping
purpose: A sliver is counter-clockwise until it is snapped, and then clockwise, so it is drawn.
sections: ["15.11", "3.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 1.3125, 0.5]}, {pixel: [2, 1.31396484375, 0.5]}, {pixel: [4, 1.31494140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    X....... X....... ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: shape.multisample_enable.8x.off
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XXXXXXX. .XX.XXX. .XX.XX..
    XXXX..XX XXXXXXXX XXXXXX.X ...X.X..
    X.X...XX XXXXXXXX ...X.X.. ........
    ..X...XX ...X.X.. ........ ........
---
schema: msaaref/1
name: shape.multisample_enable.8x.on
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XXXXXXX. .XX.XXX. .XX.XX..
    XXXX..XX XXXXXXXX XXXXXX.X ...X.X..
    X.X...XX XXXXXXXX ...X.X.. ........
    ..X...XX ...X.X.. ........ ........
---
schema: msaaref/1
name: shape.sliver.top.16x
purpose: A sliver 1/256 high has its top edge on a row of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [2, 1.00390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ...............X ...............X ...............X ...............X
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.sliver.bottom.16x
purpose: A sliver 1/256 high has its bottom edge on a row of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [2, 0.99609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.sliver.left.16x
purpose: A sliver 1/256 wide has its left edge on a column of samples, and covers them.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 0, 0.5]}, {pixel: [1.0625, 4, 0.5]}, {pixel: [1.06640625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ...............X ................ ................
    ................ ...............X ................ ................
    ................ ...............X ................ ................
---
schema: msaaref/1
name: shape.sliver.right.16x
purpose: A sliver 1/256 wide has its right edge on a column of samples, and covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 0, 0.5]}, {pixel: [1.0625, 4, 0.5]}, {pixel: [1.05859375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.sliver.diagonal.16x
purpose: A diagonal sliver has its left edge on a line of samples.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.0625, 0, 0.5]}, {pixel: [3.0625, 3, 0.5]}, {pixel: [3.06640625, 3, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ...............X ................ ................
    ................ ................ ...............X ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.sliver.between.16x
purpose: A sliver between rows of samples covers none.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1.00390625, 0.5]}, {pixel: [4, 1.00390625, 0.5]}, {pixel: [2, 1.03125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.degenerate.point.16x
purpose: Three equal vertices on a sample cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.0625, 0, 0.5]}, {pixel: [0.0625, 0, 0.5]}, {pixel: [0.0625, 0, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.degenerate.row.16x
purpose: Three vertices along a row of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 0, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.degenerate.column.16x
purpose: Three vertices along a column of samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.0625, 0, 0.5]}, {pixel: [0.0625, 4, 0.5]}, {pixel: [0.0625, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.degenerate.diagonal.16x
purpose: Three vertices on diagonal samples cover nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0.0625, 0, 0.5]}, {pixel: [3.0625, 3, 0.5]}, {pixel: [1.0625, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.degenerate.last_of_three.16x
purpose: A triangle of no area leaves the others of its draw alone.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 1, 0.5]},
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [2, 0, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X .X..X..X.XX.X..X
    XXXXXXXXXXXXXXXX XXXXX..XXXXXXX.X .........XX...XX X.XX.XX.X..X.XX.
    XXX.X..X.XXXXX.X .....XX.......XX XXXXXXXXX..XXXX. XXXXXXXXXXXXXXXX
    ...X.XX.X.....X. XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.degenerate.snapped.16x
purpose: A triangle that has an area only before snapping covers nothing.
sections: ["3.4.2", "15.11.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [4, 1, 0.5]}, {pixel: [2, 1.0009765625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.large.16x.1024.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, -502.4375, 0.5]}, {pixel: [504, -504, 0.5]}, {pixel: [505.5625, 505.5625, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX
    ................ ................ ................ XX.X..XX.XX..X.X
---
schema: msaaref/1
name: shape.large.16x.1024.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, -502.4375, 0.5]}, {pixel: [505.5625, 505.5625, 0.5]}, {pixel: [-504, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..X.XX..X..XX.X. ................ ................ ................
    XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................ ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X.
---
schema: msaaref/1
name: shape.large.16x.1024.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-502.4375, 1.55859375, 0.5]}, {pixel: [505.5625, 1.56640625, 0.5]}, {pixel: [0, 504, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    X.X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.large.16x.1024.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, 0, 0.5]}, {pixel: [-252, -504, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.large.16x.1024.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -512, y: -512, width: 1024, height: 1024}
      rasterizer: {cull: none}
      vertices: [{pixel: [-504, -504, 0.5]}, {pixel: [504, -501, 0.5]}, {pixel: [5, 504, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.large.16x.16384.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, -8182.4375, 0.5]}, {pixel: [8184, -8184, 0.5]}, {pixel: [8185.5625, 8185.5625, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX
    ................ ................ ................ XX.X..XX.XX..X.X
---
schema: msaaref/1
name: shape.large.16x.16384.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, -8182.4375, 0.5]}, {pixel: [8185.5625, 8185.5625, 0.5]}, {pixel: [-8184, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..X.XX..X..XX.X. ................ ................ ................
    XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................ ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X.
---
schema: msaaref/1
name: shape.large.16x.16384.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8182.4375, 1.55859375, 0.5]}, {pixel: [8185.5625, 1.56640625, 0.5]}, {pixel: [0, 8184, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    X.X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.large.16x.16384.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, 0, 0.5]}, {pixel: [-4092, -8184, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.large.16x.16384.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8192, y: -8192, width: 16384, height: 16384}
      rasterizer: {cull: none}
      vertices: [{pixel: [-8184, -8184, 0.5]}, {pixel: [8184, -8181, 0.5]}, {pixel: [5, 8184, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.large.16x.32768.left
purpose: The left edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, -16374.4375, 0.5]}, {pixel: [16376, -16376, 0.5]}, {pixel: [16377.5625, 16377.5625, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ XX.X..XX.XX..X.X XXXXXXXXXXXXXXXX
    ................ ................ ................ XX.X..XX.XX..X.X
---
schema: msaaref/1
name: shape.large.16x.32768.right
purpose: The right edge of a huge triangle runs exactly through samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, -16374.4375, 0.5]}, {pixel: [16377.5625, 16377.5625, 0.5]}, {pixel: [-16376, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..X.XX..X..XX.X. ................ ................ ................
    XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................ ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X. ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ..X.XX..X..XX.X.
---
schema: msaaref/1
name: shape.large.16x.32768.shallow
purpose: A huge edge that falls 1/128 pixel over its length crosses a row of samples.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16374.4375, 1.55859375, 0.5]}, {pixel: [16377.5625, 1.56640625, 0.5]}, {pixel: [0, 16376, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    X.X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X. ..X..XX.X..X..X.
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.large.16x.32768.tip
purpose: Only the tip of a huge triangle reaches the target.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, 0, 0.5]}, {pixel: [-8188, -16376, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.large.16x.32768.whole
purpose: A huge triangle, whose edge functions need more than 32 bits, covers everything.
sections: ["3.4.2.1", "15.16", "15.6.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16384, y: -16384, width: 32768, height: 32768}
      rasterizer: {cull: none}
      vertices: [{pixel: [-16376, -16376, 0.5]}, {pixel: [16376, -16373, 0.5]}, {pixel: [5, 16376, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.cull.16x.none.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X .X..X..X.XX.X..X
    XXXXXXXXXXXXXXXX XXXXX..XXXXXXX.X .........XX...OX O.OO.OO.O..O.OO.
    XXX.X..X.XXXXX.X .....OO.......OX OOOOOOOOO..OOOO. OOOOOOOOOOOOOOOO
    ...O.OO.O.....O. OOOOOOOOOOOOOOO. OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
---
schema: msaaref/1
name: shape.cull.16x.none.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = 00:ff:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X .X..X..X.XX.X..X
    XXXXXXXXXXXXXXXX XXXXX..XXXXXXX.X .........XX...OX O.OO.OO.O..O.OO.
    XXX.X..X.XXXXX.X .....OO.......OX OOOOOOOOO..OOOO. OOOOOOOOOOOOOOOO
    ...O.OO.O.....O. OOOOOOOOOOOOOOO. OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
---
schema: msaaref/1
name: shape.cull.16x.front.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    ................ ................ ................ ................
    ................ ................ ..............X. X.XX.XX.X..X.XX.
    ................ .....XX.......X. XXXXXXXXX..XXXX. XXXXXXXXXXXXXXXX
    ...X.XX.X.....X. XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.cull.16x.front.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X .X..X..X.XX.X..X
    XXXXXXXXXXXXXXXX XXXXX..XXXXXXX.X .........XX....X ................
    XXX.X..X.XXXXX.X ...............X ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.cull.16x.back.cw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X .X..X..X.XX.X..X
    XXXXXXXXXXXXXXXX XXXXX..XXXXXXX.X .........XX....X ................
    XXX.X..X.XXXXX.X ...............X ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.cull.16x.back.ccw
purpose: A red clockwise triangle and a green counter-clockwise one.
sections: ["15.11"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {front_counter_clockwise: true}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 3, 0.5]},
        {pixel: [4, 4, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 1, 0.5], color: [0, 1, 0, 1]}, {pixel: [0, 4, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    ................ ................ ................ ................
    ................ ................ ..............X. X.XX.XX.X..X.XX.
    ................ .....XX.......X. XXXXXXXXX..XXXX. XXXXXXXXXXXXXXXX
    ...X.XX.X.....X. XXXXXXXXXXXXXXX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: shape.cull.16x.after_snapping
purpose: A sliver is counter-clockwise until it is snapped, and then clockwise, so it is drawn.
sections: ["15.11", "3.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 1.5625, 0.5]}, {pixel: [2, 1.56396484375, 0.5]}, {pixel: [4, 1.56494140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    X............... X............... ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: shape.multisample_enable.16x.off
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..XX.X..XX...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X ....X....XX.X..X
    XX.X.XXX.X...XX. XXXXXXXXXXXXXX.X ....X....XX.X..X ................
    ...X..XX.....X.. ....X....XX.X..X ................ ................
---
schema: msaaref/1
name: shape.multisample_enable.16x.on
purpose: MultisampleEnable has no effect on triangles.
sections: ["15.14.3", "3.5.2"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..XX.X..XX...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X ....X....XX.X..X
    XX.X.XXX.X...XX. XXXXXXXXXXXXXX.X ....X....XX.X..X ................
    ...X..XX.....X.. ....X....XX.X..X ................ ................
