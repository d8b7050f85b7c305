---
schema: msaaref/1
name: fill.edge.1x.e.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.e.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.25, 0.5]}, {pixel: [1.75, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.e.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.e.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.e
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.50390625, 1.75, 0.5]}, {pixel: [1.50390625, 1.25, 0.5]}, {pixel: [1.75390625, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ese.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.375, 1.75, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.75, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ese.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.375, 0.5]}, {pixel: [1.625, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ese.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.375, 1.75, 0.5]}, {pixel: [1.75, 1.625, 0.5]}, {pixel: [1.625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ese.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.625, 1.75, 0.5]}, {pixel: [1.75, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.se.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.75, 0.5]}, {pixel: [1.75, 1.25, 0.5]}, {pixel: [1.75, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.se.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.se.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.75, 0.5]}, {pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.se.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.se
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25390625, 1.75390625, 0.5]}, {pixel: [1.75390625, 1.25390625, 0.5]}, {pixel: [1.75390625, 1.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.sse.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.625, 0.5]}, {pixel: [1.75, 1.375, 0.5]}, {pixel: [1.625, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.sse.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.625, 0.5]}, {pixel: [1.375, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.sse.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.625, 0.5]}, {pixel: [1.625, 1.75, 0.5]}, {pixel: [1.75, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.sse.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.375, 1.75, 0.5]}, {pixel: [1.75, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.s.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.s.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.75, 0.5]}, {pixel: [1.25, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.s.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.s.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.75, 0.5]}, {pixel: [1.75, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.s
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.50390625, 0.5]}, {pixel: [1.75, 1.50390625, 0.5]}, {pixel: [1.5, 1.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ssw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.375, 0.5]}, {pixel: [1.75, 1.625, 0.5]}, {pixel: [1.375, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ssw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.625, 1.75, 0.5]}, {pixel: [1.25, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ssw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.375, 0.5]}, {pixel: [1.375, 1.75, 0.5]}, {pixel: [1.75, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ssw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.625, 0.5]}, {pixel: [1.625, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.sw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.25, 0.5]}, {pixel: [1.75, 1.75, 0.5]}, {pixel: [1.25, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.sw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.sw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.25, 0.5]}, {pixel: [1.25, 1.75, 0.5]}, {pixel: [1.75, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.sw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.sw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25390625, 1.24609375, 0.5]}, {pixel: [1.75390625, 1.74609375, 0.5]}, {pixel: [1.25390625, 1.74609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.wsw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.375, 1.25, 0.5]}, {pixel: [1.625, 1.75, 0.5]}, {pixel: [1.25, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.wsw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.375, 1.75, 0.5]}, {pixel: [1.25, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.wsw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.375, 1.25, 0.5]}, {pixel: [1.25, 1.625, 0.5]}, {pixel: [1.625, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.wsw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.375, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.w.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.w.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.75, 0.5]}, {pixel: [1.25, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.w.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.w.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.25, 0.5]}, {pixel: [1.25, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.w
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.50390625, 1.25, 0.5]}, {pixel: [1.50390625, 1.75, 0.5]}, {pixel: [1.25390625, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.wnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.25, 0.5]}, {pixel: [1.375, 1.75, 0.5]}, {pixel: [1.25, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.wnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.625, 0.5]}, {pixel: [1.375, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.wnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.25, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.375, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.wnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.375, 1.25, 0.5]}, {pixel: [1.25, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.25, 0.5]}, {pixel: [1.25, 1.75, 0.5]}, {pixel: [1.25, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.25, 0.5]}, {pixel: [1.25, 1.25, 0.5]}, {pixel: [1.25, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.nw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75390625, 1.25390625, 0.5]}, {pixel: [1.25390625, 1.75390625, 0.5]}, {pixel: [1.25390625, 1.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.375, 0.5]}, {pixel: [1.25, 1.625, 0.5]}, {pixel: [1.375, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.375, 0.5]}, {pixel: [1.375, 1.25, 0.5]}, {pixel: [1.25, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.25, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.n.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.n.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.25, 1.25, 0.5]}, {pixel: [1.75, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.n.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.n.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.25, 0.5]}, {pixel: [1.25, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.n
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.50390625, 0.5]}, {pixel: [1.25, 1.50390625, 0.5]}, {pixel: [1.5, 1.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.625, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.375, 1.25, 0.5]}, {pixel: [1.75, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.nne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.625, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.25, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.nne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.375, 0.5]}, {pixel: [1.375, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.25, 1.25, 0.5]}, {pixel: [1.75, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 1.25, 0.5]}, {pixel: [1.25, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.near.1x.ne
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75390625, 1.74609375, 0.5]}, {pixel: [1.25390625, 1.24609375, 0.5]}, {pixel: [1.75390625, 1.24609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ene.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.75, 0.5]}, {pixel: [1.375, 1.25, 0.5]}, {pixel: [1.75, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ene.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.75, 1.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.1x.ene.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.75, 0.5]}, {pixel: [1.75, 1.375, 0.5]}, {pixel: [1.375, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.vertex.1x.ene.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.75, 1.625, 0.5]}, {pixel: [1.625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: fill.edge.2x.e.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 2, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.e.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.e.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 2, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.e.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3.5, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.near.2x.e
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.75390625, 2, 0.5]}, {pixel: [1.75390625, 1.5, 0.5]}, {pixel: [2.00390625, 1.75, 0.5]},
        {pixel: [3.25390625, 1.5, 0.5]}, {pixel: [3.25390625, 1, 0.5]}, {pixel: [3.50390625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.center.2x.e
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    .. XX .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: fill.edge.2x.ese.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 2, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3.5, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ese.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3.375, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.ese.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 2, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3.375, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ese.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3.5, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.se.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 2, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.se.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.se.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3.5, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.se.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.near.2x.se
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.50390625, 2.00390625, 0.5]}, {pixel: [2.00390625, 1.50390625, 0.5]}, {pixel: [2.00390625, 2.00390625, 0.5]},
        {pixel: [3.00390625, 1.50390625, 0.5]}, {pixel: [3.50390625, 1.00390625, 0.5]}, {pixel: [3.50390625, 1.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.sse.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.875, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3.375, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.sse.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3.125, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.sse.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.875, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3.5, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.sse.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3.5, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.s.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.s.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.s.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.s.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.s
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.75390625, 0.5]}, {pixel: [2, 1.75390625, 0.5]}, {pixel: [1.75, 2.00390625, 0.5]},
        {pixel: [3, 1.25390625, 0.5]}, {pixel: [3.5, 1.25390625, 0.5]}, {pixel: [3.25, 1.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.center.2x.s
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    .. XX .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: fill.edge.2x.ssw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.625, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3.125, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.ssw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.ssw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.625, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3.5, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.ssw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.375, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.sw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.sw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.sw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [2, 2, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.sw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.sw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.50390625, 1.49609375, 0.5]}, {pixel: [2.00390625, 1.99609375, 0.5]}, {pixel: [1.50390625, 1.99609375, 0.5]},
        {pixel: [3.00390625, 0.99609375, 0.5]}, {pixel: [3.50390625, 1.49609375, 0.5]}, {pixel: [3.00390625, 1.49609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.wsw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.5, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.wsw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.wsw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.625, 1.5, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [1.875, 2, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.375, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.wsw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.125, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.w.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3.25, 1.5, 0.5]}, {pixel: [3, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.w.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.w.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 2, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.w.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.w
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.75390625, 1.5, 0.5]}, {pixel: [1.75390625, 2, 0.5]}, {pixel: [1.50390625, 1.75, 0.5]},
        {pixel: [3.25390625, 1, 0.5]}, {pixel: [3.25390625, 1.5, 0.5]}, {pixel: [3.00390625, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.center.2x.w
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: fill.edge.2x.wnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.875, 1.5, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3.125, 1.5, 0.5]}, {pixel: [3, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.wnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.125, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.wnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.875, 1.5, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [1.625, 2, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.125, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.wnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.nw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.5, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3, 1.5, 0.5]}, {pixel: [3, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.nw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.nw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.5, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [1.5, 2, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.nw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.nw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [2.00390625, 1.50390625, 0.5]}, {pixel: [1.50390625, 2.00390625, 0.5]}, {pixel: [1.50390625, 1.50390625, 0.5]},
        {pixel: [3.50390625, 1.00390625, 0.5]}, {pixel: [3.00390625, 1.50390625, 0.5]}, {pixel: [3.00390625, 1.00390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.nnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.625, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3, 1.375, 0.5]}, {pixel: [3.125, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.nnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.375, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.nnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.625, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [1.5, 1.875, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.nnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.n.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.75, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.n.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3.5, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.n.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.vertex.2x.n.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.n
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [2, 1.75390625, 0.5]}, {pixel: [1.5, 1.75390625, 0.5]}, {pixel: [1.75, 1.50390625, 0.5]},
        {pixel: [3.5, 1.25390625, 0.5]}, {pixel: [3, 1.25390625, 0.5]}, {pixel: [3.25, 1.00390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.center.2x.n
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: fill.edge.2x.nne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.875, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3, 1.125, 0.5]}, {pixel: [3.375, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.nne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3.5, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.nne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 1.875, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [1.5, 1.625, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.nne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3.125, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.ne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3, 1, 0.5]}, {pixel: [3.5, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}, {pixel: [3.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.ne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [2, 2, 0.5]}, {pixel: [2, 1.5, 0.5]}, {pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [3.5, 1, 0.5]}, {pixel: [3, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.75, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.25, 0.5]}, {pixel: [3.25, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.near.2x.ne
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [2.00390625, 1.99609375, 0.5]}, {pixel: [1.50390625, 1.49609375, 0.5]}, {pixel: [2.00390625, 1.49609375, 0.5]},
        {pixel: [3.50390625, 1.49609375, 0.5]}, {pixel: [3.00390625, 0.99609375, 0.5]}, {pixel: [3.50390625, 0.99609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. *8
    *4
---
schema: msaaref/1
name: fill.edge.2x.ene.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.875, 2, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3.125, 1, 0.5]}, {pixel: [3.5, 1.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ene.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.375, 1, 0.5]}, {pixel: [3.5, 1.375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.2x.ene.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.875, 2, 0.5]}, {pixel: [2, 1.625, 0.5]}, {pixel: [1.625, 1.5, 0.5]}, {pixel: [3.375, 1.5, 0.5]}, {pixel: [3.5, 1.125, 0.5]}, {pixel: [3.125, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.vertex.2x.ene.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.75, 0.5]}, {pixel: [2, 1.875, 0.5]}, {pixel: [1.875, 1.5, 0.5]}, {pixel: [3.25, 1.25, 0.5]}, {pixel: [3.5, 1.375, 0.5]}, {pixel: [3.375, 1, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. *8
    .. X. .. .X .. .. .. ..
    .. *8
    *2
---
schema: msaaref/1
name: fill.edge.4x.e.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.625, 1.125, 0.5]},
        {pixel: [3.875, 1.625, 0.5]}, {pixel: [3.875, 1.125, 0.5]}, {pixel: [4.125, 1.375, 0.5]},
        {pixel: [5.125, 1.875, 0.5]}, {pixel: [5.125, 1.375, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.875, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.e.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.625, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.125, 0.5]}, {pixel: [4.125, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.375, 0.5]}, {pixel: [5.375, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.875, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.e.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]},
        {pixel: [3.875, 1.625, 0.5]}, {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]},
        {pixel: [5.125, 1.875, 0.5]}, {pixel: [5.375, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]},
        {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.e.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.625, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.625, 0.5]}, {pixel: [4.125, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.875, 0.5]}, {pixel: [5.375, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.875, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.near.4x.e
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.37890625, 1.375, 0.5]}, {pixel: [1.37890625, 0.875, 0.5]}, {pixel: [1.62890625, 1.125, 0.5]},
        {pixel: [3.87890625, 1.625, 0.5]}, {pixel: [3.87890625, 1.125, 0.5]}, {pixel: [4.12890625, 1.375, 0.5]},
        {pixel: [5.12890625, 1.875, 0.5]}, {pixel: [5.12890625, 1.375, 0.5]}, {pixel: [5.37890625, 1.625, 0.5]},
        {pixel: [1.62890625, 4.125, 0.5]}, {pixel: [1.62890625, 3.625, 0.5]}, {pixel: [1.87890625, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.center.4x.e
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... XXXX .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: fill.edge.4x.ese.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.625, 1.25, 0.5]},
        {pixel: [3.75, 1.625, 0.5]}, {pixel: [4, 1.125, 0.5]}, {pixel: [4.125, 1.5, 0.5]},
        {pixel: [5, 1.875, 0.5]}, {pixel: [5.25, 1.375, 0.5]}, {pixel: [5.375, 1.75, 0.5]},
        {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.875, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ese.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1, 0.5]}, {pixel: [1.5, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.25, 0.5]}, {pixel: [4, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.5, 0.5]}, {pixel: [5.25, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.75, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.ese.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.5, 0.875, 0.5]},
        {pixel: [3.75, 1.625, 0.5]}, {pixel: [4.125, 1.5, 0.5]}, {pixel: [4, 1.125, 0.5]},
        {pixel: [5, 1.875, 0.5]}, {pixel: [5.375, 1.75, 0.5]}, {pixel: [5.25, 1.375, 0.5]},
        {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.875, 4, 0.5]}, {pixel: [1.75, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ese.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.625, 1, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [4.125, 1.25, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.25, 1.875, 0.5]}, {pixel: [5.375, 1.5, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.875, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.se.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.625, 1.375, 0.5]},
        {pixel: [3.625, 1.625, 0.5]}, {pixel: [4.125, 1.125, 0.5]}, {pixel: [4.125, 1.625, 0.5]},
        {pixel: [4.875, 1.875, 0.5]}, {pixel: [5.375, 1.375, 0.5]}, {pixel: [5.375, 1.875, 0.5]},
        {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.875, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.se.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.se.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.625, 0.875, 0.5]},
        {pixel: [3.625, 1.625, 0.5]}, {pixel: [4.125, 1.625, 0.5]}, {pixel: [4.125, 1.125, 0.5]},
        {pixel: [4.875, 1.875, 0.5]}, {pixel: [5.375, 1.875, 0.5]}, {pixel: [5.375, 1.375, 0.5]},
        {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.875, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.se.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.625, 1.125, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]}, {pixel: [4.125, 1.375, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.875, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.near.4x.se
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.12890625, 1.37890625, 0.5]}, {pixel: [1.62890625, 0.87890625, 0.5]}, {pixel: [1.62890625, 1.37890625, 0.5]},
        {pixel: [3.62890625, 1.62890625, 0.5]}, {pixel: [4.12890625, 1.12890625, 0.5]}, {pixel: [4.12890625, 1.62890625, 0.5]},
        {pixel: [4.87890625, 1.87890625, 0.5]}, {pixel: [5.37890625, 1.37890625, 0.5]}, {pixel: [5.37890625, 1.87890625, 0.5]},
        {pixel: [1.37890625, 4.12890625, 0.5]}, {pixel: [1.87890625, 3.62890625, 0.5]}, {pixel: [1.87890625, 4.12890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... .... .... .... ..X. .... .... ....
    .... *8
    *6
---
schema: msaaref/1
name: fill.edge.4x.sse.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.625, 1, 0.5]}, {pixel: [1.5, 1.375, 0.5]},
        {pixel: [3.625, 1.5, 0.5]}, {pixel: [4.125, 1.25, 0.5]}, {pixel: [4, 1.625, 0.5]},
        {pixel: [4.875, 1.75, 0.5]}, {pixel: [5.375, 1.5, 0.5]}, {pixel: [5.25, 1.875, 0.5]},
        {pixel: [1.375, 4, 0.5]}, {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.75, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.sse.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.25, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.5, 0.5]}, {pixel: [3.75, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.75, 0.5]}, {pixel: [5, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 4, 0.5]}, {pixel: [1.5, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.sse.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.625, 1, 0.5]},
        {pixel: [3.625, 1.5, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [4.125, 1.25, 0.5]},
        {pixel: [4.875, 1.75, 0.5]}, {pixel: [5.25, 1.875, 0.5]}, {pixel: [5.375, 1.5, 0.5]},
        {pixel: [1.375, 4, 0.5]}, {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.875, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.sse.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.625, 1.25, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.75, 1.625, 0.5]}, {pixel: [4.125, 1.5, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5, 1.875, 0.5]}, {pixel: [5.375, 1.75, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.875, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.s.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]},
        {pixel: [3.625, 1.375, 0.5]}, {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]},
        {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.375, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]},
        {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.s.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.125, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.625, 0.5]}, {pixel: [3.625, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.875, 0.5]}, {pixel: [4.875, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.375, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.s.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.625, 1.125, 0.5]},
        {pixel: [3.625, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]}, {pixel: [4.125, 1.375, 0.5]},
        {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.875, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.s.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.625, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.625, 0.5]}, {pixel: [4.125, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.875, 0.5]}, {pixel: [5.375, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.875, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.near.4x.s
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1.12890625, 0.5]}, {pixel: [1.625, 1.12890625, 0.5]}, {pixel: [1.375, 1.37890625, 0.5]},
        {pixel: [3.625, 1.37890625, 0.5]}, {pixel: [4.125, 1.37890625, 0.5]}, {pixel: [3.875, 1.62890625, 0.5]},
        {pixel: [4.875, 1.62890625, 0.5]}, {pixel: [5.375, 1.62890625, 0.5]}, {pixel: [5.125, 1.87890625, 0.5]},
        {pixel: [1.375, 3.87890625, 0.5]}, {pixel: [1.875, 3.87890625, 0.5]}, {pixel: [1.625, 4.12890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.center.4x.s
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... XXXX .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: fill.edge.4x.ssw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.25, 1.375, 0.5]},
        {pixel: [3.625, 1.25, 0.5]}, {pixel: [4.125, 1.5, 0.5]}, {pixel: [3.75, 1.625, 0.5]},
        {pixel: [4.875, 1.5, 0.5]}, {pixel: [5.375, 1.75, 0.5]}, {pixel: [5, 1.875, 0.5]},
        {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.875, 4, 0.5]}, {pixel: [1.5, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.ssw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.125, 1.25, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [3.625, 1.5, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.25, 1.875, 0.5]}, {pixel: [4.875, 1.75, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.375, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.ssw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 1, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.625, 1.25, 0.5]},
        {pixel: [3.625, 1.25, 0.5]}, {pixel: [3.75, 1.625, 0.5]}, {pixel: [4.125, 1.5, 0.5]},
        {pixel: [4.875, 1.5, 0.5]}, {pixel: [5, 1.875, 0.5]}, {pixel: [5.375, 1.75, 0.5]},
        {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.875, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.ssw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.5, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.5, 0.5]}, {pixel: [4, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.75, 0.5]}, {pixel: [5.25, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 4, 0.5]}, {pixel: [1.75, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.sw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.125, 1.375, 0.5]},
        {pixel: [3.625, 1.125, 0.5]}, {pixel: [4.125, 1.625, 0.5]}, {pixel: [3.625, 1.625, 0.5]},
        {pixel: [4.875, 1.375, 0.5]}, {pixel: [5.375, 1.875, 0.5]}, {pixel: [4.875, 1.875, 0.5]},
        {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.375, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.sw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.125, 1.125, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]}, {pixel: [3.625, 1.375, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]}, {pixel: [4.875, 1.625, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.375, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.sw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.625, 1.375, 0.5]},
        {pixel: [3.625, 1.125, 0.5]}, {pixel: [3.625, 1.625, 0.5]}, {pixel: [4.125, 1.625, 0.5]},
        {pixel: [4.875, 1.375, 0.5]}, {pixel: [4.875, 1.875, 0.5]}, {pixel: [5.375, 1.875, 0.5]},
        {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.875, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.sw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.near.4x.sw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.12890625, 0.87109375, 0.5]}, {pixel: [1.62890625, 1.37109375, 0.5]}, {pixel: [1.12890625, 1.37109375, 0.5]},
        {pixel: [3.62890625, 1.12109375, 0.5]}, {pixel: [4.12890625, 1.62109375, 0.5]}, {pixel: [3.62890625, 1.62109375, 0.5]},
        {pixel: [4.87890625, 1.37109375, 0.5]}, {pixel: [5.37890625, 1.87109375, 0.5]}, {pixel: [4.87890625, 1.87109375, 0.5]},
        {pixel: [1.37890625, 3.62109375, 0.5]}, {pixel: [1.87890625, 4.12109375, 0.5]}, {pixel: [1.37890625, 4.12109375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.wsw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.125, 1.25, 0.5]},
        {pixel: [3.75, 1.125, 0.5]}, {pixel: [4, 1.625, 0.5]}, {pixel: [3.625, 1.5, 0.5]},
        {pixel: [5, 1.375, 0.5]}, {pixel: [5.25, 1.875, 0.5]}, {pixel: [4.875, 1.75, 0.5]},
        {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.375, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.wsw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.125, 1, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.75, 1.625, 0.5]}, {pixel: [3.625, 1.25, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5, 1.875, 0.5]}, {pixel: [4.875, 1.5, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.375, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.wsw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.5, 1.375, 0.5]},
        {pixel: [3.75, 1.125, 0.5]}, {pixel: [3.625, 1.5, 0.5]}, {pixel: [4, 1.625, 0.5]},
        {pixel: [5, 1.375, 0.5]}, {pixel: [4.875, 1.75, 0.5]}, {pixel: [5.25, 1.875, 0.5]},
        {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.375, 4, 0.5]}, {pixel: [1.75, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.wsw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1, 0.5]}, {pixel: [1.25, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.25, 0.5]}, {pixel: [3.75, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.5, 0.5]}, {pixel: [5, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.5, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.w.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.375, 1.375, 0.5]}, {pixel: [1.125, 1.125, 0.5]},
        {pixel: [3.875, 1.125, 0.5]}, {pixel: [3.875, 1.625, 0.5]}, {pixel: [3.625, 1.375, 0.5]},
        {pixel: [5.125, 1.375, 0.5]}, {pixel: [5.125, 1.875, 0.5]}, {pixel: [4.875, 1.625, 0.5]},
        {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.625, 4.125, 0.5]}, {pixel: [1.375, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.w.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.125, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.625, 0.5]}, {pixel: [3.625, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.875, 0.5]}, {pixel: [4.875, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.375, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.w.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.375, 1.375, 0.5]},
        {pixel: [3.875, 1.125, 0.5]}, {pixel: [3.625, 1.375, 0.5]}, {pixel: [3.875, 1.625, 0.5]},
        {pixel: [5.125, 1.375, 0.5]}, {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.125, 1.875, 0.5]},
        {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.625, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.w.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.125, 1.375, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.125, 0.5]}, {pixel: [3.625, 1.625, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.375, 0.5]}, {pixel: [4.875, 1.875, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.375, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.near.4x.w
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.37890625, 0.875, 0.5]}, {pixel: [1.37890625, 1.375, 0.5]}, {pixel: [1.12890625, 1.125, 0.5]},
        {pixel: [3.87890625, 1.125, 0.5]}, {pixel: [3.87890625, 1.625, 0.5]}, {pixel: [3.62890625, 1.375, 0.5]},
        {pixel: [5.12890625, 1.375, 0.5]}, {pixel: [5.12890625, 1.875, 0.5]}, {pixel: [4.87890625, 1.625, 0.5]},
        {pixel: [1.62890625, 3.625, 0.5]}, {pixel: [1.62890625, 4.125, 0.5]}, {pixel: [1.37890625, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.center.4x.w
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: fill.edge.4x.wnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.25, 1.375, 0.5]}, {pixel: [1.125, 1, 0.5]},
        {pixel: [4, 1.125, 0.5]}, {pixel: [3.75, 1.625, 0.5]}, {pixel: [3.625, 1.25, 0.5]},
        {pixel: [5.25, 1.375, 0.5]}, {pixel: [5, 1.875, 0.5]}, {pixel: [4.875, 1.5, 0.5]},
        {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.5, 4.125, 0.5]}, {pixel: [1.375, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.wnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.25, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.5, 0.5]}, {pixel: [3.75, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.75, 0.5]}, {pixel: [5, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 4, 0.5]}, {pixel: [1.5, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.wnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.125, 1, 0.5]}, {pixel: [1.25, 1.375, 0.5]},
        {pixel: [4, 1.125, 0.5]}, {pixel: [3.625, 1.25, 0.5]}, {pixel: [3.75, 1.625, 0.5]},
        {pixel: [5.25, 1.375, 0.5]}, {pixel: [4.875, 1.5, 0.5]}, {pixel: [5, 1.875, 0.5]},
        {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.5, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.wnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.125, 1.25, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.75, 1.125, 0.5]}, {pixel: [3.625, 1.5, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5, 1.375, 0.5]}, {pixel: [4.875, 1.75, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.375, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.nw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.125, 1.375, 0.5]}, {pixel: [1.125, 0.875, 0.5]},
        {pixel: [4.125, 1.125, 0.5]}, {pixel: [3.625, 1.625, 0.5]}, {pixel: [3.625, 1.125, 0.5]},
        {pixel: [5.375, 1.375, 0.5]}, {pixel: [4.875, 1.875, 0.5]}, {pixel: [4.875, 1.375, 0.5]},
        {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.375, 4.125, 0.5]}, {pixel: [1.375, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... .... .... .... .X.. .... .... ....
    .... *8
    *6
---
schema: msaaref/1
name: fill.vertex.4x.nw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.nw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.125, 1.375, 0.5]},
        {pixel: [4.125, 1.125, 0.5]}, {pixel: [3.625, 1.125, 0.5]}, {pixel: [3.625, 1.625, 0.5]},
        {pixel: [5.375, 1.375, 0.5]}, {pixel: [4.875, 1.375, 0.5]}, {pixel: [4.875, 1.875, 0.5]},
        {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.375, 4.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... .... .... .... .X.. .... .... ....
    .... *8
    *6
---
schema: msaaref/1
name: fill.vertex.4x.nw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.125, 1.125, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]}, {pixel: [3.625, 1.375, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]}, {pixel: [4.875, 1.625, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.375, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.near.4x.nw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.62890625, 0.87890625, 0.5]}, {pixel: [1.12890625, 1.37890625, 0.5]}, {pixel: [1.12890625, 0.87890625, 0.5]},
        {pixel: [4.12890625, 1.12890625, 0.5]}, {pixel: [3.62890625, 1.62890625, 0.5]}, {pixel: [3.62890625, 1.12890625, 0.5]},
        {pixel: [5.37890625, 1.37890625, 0.5]}, {pixel: [4.87890625, 1.87890625, 0.5]}, {pixel: [4.87890625, 1.37890625, 0.5]},
        {pixel: [1.87890625, 3.62890625, 0.5]}, {pixel: [1.37890625, 4.12890625, 0.5]}, {pixel: [1.37890625, 3.62890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.nnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1, 0.5]}, {pixel: [1.125, 1.25, 0.5]}, {pixel: [1.25, 0.875, 0.5]},
        {pixel: [4.125, 1.25, 0.5]}, {pixel: [3.625, 1.5, 0.5]}, {pixel: [3.75, 1.125, 0.5]},
        {pixel: [5.375, 1.5, 0.5]}, {pixel: [4.875, 1.75, 0.5]}, {pixel: [5, 1.375, 0.5]},
        {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.375, 4, 0.5]}, {pixel: [1.5, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.nnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 1, 0.5]}, {pixel: [1.5, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.25, 0.5]}, {pixel: [4, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.5, 0.5]}, {pixel: [5.25, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.75, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.nnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1, 0.5]}, {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.125, 1.25, 0.5]},
        {pixel: [4.125, 1.25, 0.5]}, {pixel: [3.75, 1.125, 0.5]}, {pixel: [3.625, 1.5, 0.5]},
        {pixel: [5.375, 1.5, 0.5]}, {pixel: [5, 1.375, 0.5]}, {pixel: [4.875, 1.75, 0.5]},
        {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.375, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.nnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.125, 1, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4, 1.125, 0.5]}, {pixel: [3.625, 1.25, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.25, 1.375, 0.5]}, {pixel: [4.875, 1.5, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.375, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.n.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.125, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]},
        {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.625, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]},
        {pixel: [5.375, 1.625, 0.5]}, {pixel: [4.875, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]},
        {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.375, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.n.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.625, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.625, 1.125, 0.5]}, {pixel: [4.125, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [4.875, 1.375, 0.5]}, {pixel: [5.375, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.875, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... .... .... .... .X.. .... .... ....
    .... *8
    *6
---
schema: msaaref/1
name: fill.edge.4x.n.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.125, 1.125, 0.5]},
        {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]}, {pixel: [3.625, 1.375, 0.5]},
        {pixel: [5.375, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]}, {pixel: [4.875, 1.625, 0.5]},
        {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.375, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.vertex.4x.n.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.125, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.125, 0.5]}, {pixel: [3.625, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.375, 0.5]}, {pixel: [4.875, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.375, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... .... .... .... .X.. .... .... ....
    .... *8
    *6
---
schema: msaaref/1
name: fill.near.4x.n
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.12890625, 0.5]}, {pixel: [1.125, 1.12890625, 0.5]}, {pixel: [1.375, 0.87890625, 0.5]},
        {pixel: [4.125, 1.37890625, 0.5]}, {pixel: [3.625, 1.37890625, 0.5]}, {pixel: [3.875, 1.12890625, 0.5]},
        {pixel: [5.375, 1.62890625, 0.5]}, {pixel: [4.875, 1.62890625, 0.5]}, {pixel: [5.125, 1.37890625, 0.5]},
        {pixel: [1.875, 3.87890625, 0.5]}, {pixel: [1.375, 3.87890625, 0.5]}, {pixel: [1.625, 3.62890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.center.4x.n
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: fill.edge.4x.nne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.125, 1, 0.5]}, {pixel: [1.5, 0.875, 0.5]},
        {pixel: [4.125, 1.5, 0.5]}, {pixel: [3.625, 1.25, 0.5]}, {pixel: [4, 1.125, 0.5]},
        {pixel: [5.375, 1.75, 0.5]}, {pixel: [4.875, 1.5, 0.5]}, {pixel: [5.25, 1.375, 0.5]},
        {pixel: [1.875, 4, 0.5]}, {pixel: [1.375, 3.75, 0.5]}, {pixel: [1.75, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.nne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.625, 1, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.75, 1.125, 0.5]}, {pixel: [4.125, 1.25, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5, 1.375, 0.5]}, {pixel: [5.375, 1.5, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.875, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.nne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.125, 1, 0.5]},
        {pixel: [4.125, 1.5, 0.5]}, {pixel: [4, 1.125, 0.5]}, {pixel: [3.625, 1.25, 0.5]},
        {pixel: [5.375, 1.75, 0.5]}, {pixel: [5.25, 1.375, 0.5]}, {pixel: [4.875, 1.5, 0.5]},
        {pixel: [1.875, 4, 0.5]}, {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.375, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.nne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1, 0.5]}, {pixel: [1.25, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.25, 0.5]}, {pixel: [3.75, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.5, 0.5]}, {pixel: [5, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.5, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.ne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.125, 0.875, 0.5]}, {pixel: [1.625, 0.875, 0.5]},
        {pixel: [4.125, 1.625, 0.5]}, {pixel: [3.625, 1.125, 0.5]}, {pixel: [4.125, 1.125, 0.5]},
        {pixel: [5.375, 1.875, 0.5]}, {pixel: [4.875, 1.375, 0.5]}, {pixel: [5.375, 1.375, 0.5]},
        {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.375, 3.625, 0.5]}, {pixel: [1.875, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .X.. ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]}, {pixel: [1.625, 1.125, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]}, {pixel: [4.125, 1.375, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}, {pixel: [1.875, 3.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.edge.4x.ne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.625, 1.375, 0.5]}, {pixel: [1.625, 0.875, 0.5]}, {pixel: [1.125, 0.875, 0.5]},
        {pixel: [4.125, 1.625, 0.5]}, {pixel: [4.125, 1.125, 0.5]}, {pixel: [3.625, 1.125, 0.5]},
        {pixel: [5.375, 1.875, 0.5]}, {pixel: [5.375, 1.375, 0.5]}, {pixel: [4.875, 1.375, 0.5]},
        {pixel: [1.875, 4.125, 0.5]}, {pixel: [1.875, 3.625, 0.5]}, {pixel: [1.375, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .X.. ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.125, 0.5]}, {pixel: [1.375, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.375, 0.5]}, {pixel: [3.875, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.625, 0.5]}, {pixel: [5.125, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 3.875, 0.5]}, {pixel: [1.625, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
---
schema: msaaref/1
name: fill.near.4x.ne
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.62890625, 1.37109375, 0.5]}, {pixel: [1.12890625, 0.87109375, 0.5]}, {pixel: [1.62890625, 0.87109375, 0.5]},
        {pixel: [4.12890625, 1.62109375, 0.5]}, {pixel: [3.62890625, 1.12109375, 0.5]}, {pixel: [4.12890625, 1.12109375, 0.5]},
        {pixel: [5.37890625, 1.87109375, 0.5]}, {pixel: [4.87890625, 1.37109375, 0.5]}, {pixel: [5.37890625, 1.37109375, 0.5]},
        {pixel: [1.87890625, 4.12109375, 0.5]}, {pixel: [1.37890625, 3.62109375, 0.5]}, {pixel: [1.87890625, 3.62109375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... ...X .... .... .... .... .... ....
    .... *8
    *7
---
schema: msaaref/1
name: fill.edge.4x.ene.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.25, 0.875, 0.5]}, {pixel: [1.625, 1, 0.5]},
        {pixel: [4, 1.625, 0.5]}, {pixel: [3.75, 1.125, 0.5]}, {pixel: [4.125, 1.25, 0.5]},
        {pixel: [5.25, 1.875, 0.5]}, {pixel: [5, 1.375, 0.5]}, {pixel: [5.375, 1.5, 0.5]},
        {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.5, 3.625, 0.5]}, {pixel: [1.875, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ene.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.5, 0.875, 0.5]}, {pixel: [1.625, 1.25, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4, 1.125, 0.5]}, {pixel: [4.125, 1.5, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.25, 1.375, 0.5]}, {pixel: [5.375, 1.75, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.75, 3.625, 0.5]}, {pixel: [1.875, 4, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.4x.ene.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.375, 0.5]}, {pixel: [1.625, 1, 0.5]}, {pixel: [1.25, 0.875, 0.5]},
        {pixel: [4, 1.625, 0.5]}, {pixel: [4.125, 1.25, 0.5]}, {pixel: [3.75, 1.125, 0.5]},
        {pixel: [5.25, 1.875, 0.5]}, {pixel: [5.375, 1.5, 0.5]}, {pixel: [5, 1.375, 0.5]},
        {pixel: [1.75, 4.125, 0.5]}, {pixel: [1.875, 3.75, 0.5]}, {pixel: [1.5, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.vertex.4x.ene.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.375, 1.125, 0.5]}, {pixel: [1.625, 1.25, 0.5]}, {pixel: [1.5, 0.875, 0.5]},
        {pixel: [3.875, 1.375, 0.5]}, {pixel: [4.125, 1.5, 0.5]}, {pixel: [4, 1.125, 0.5]},
        {pixel: [5.125, 1.625, 0.5]}, {pixel: [5.375, 1.75, 0.5]}, {pixel: [5.25, 1.375, 0.5]},
        {pixel: [1.625, 3.875, 0.5]}, {pixel: [1.875, 4, 0.5]}, {pixel: [1.75, 3.625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8
    .... X... .... .X.. .... ..X. .... ....
    .... *8
    .... ...X .... .... .... .... .... ....
    .... *8
    *4
---
schema: msaaref/1
name: fill.edge.8x.e.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]},
        {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]},
        {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]},
        {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]},
        {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.e.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.e.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]},
        {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]},
        {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]},
        {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]},
        {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]},
        {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]},
        {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]},
        {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.e.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.near.8x.e
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.56640625, 1.5625, 0.5]}, {pixel: [1.56640625, 1.0625, 0.5]}, {pixel: [1.81640625, 1.3125, 0.5]},
        {pixel: [3.44140625, 1.9375, 0.5]}, {pixel: [3.44140625, 1.4375, 0.5]}, {pixel: [3.69140625, 1.6875, 0.5]},
        {pixel: [5.81640625, 1.8125, 0.5]}, {pixel: [5.81640625, 1.3125, 0.5]}, {pixel: [6.06640625, 1.5625, 0.5]},
        {pixel: [1.31640625, 3.4375, 0.5]}, {pixel: [1.31640625, 2.9375, 0.5]}, {pixel: [1.56640625, 3.1875, 0.5]},
        {pixel: [3.19140625, 4.0625, 0.5]}, {pixel: [3.19140625, 3.5625, 0.5]}, {pixel: [3.44140625, 3.8125, 0.5]},
        {pixel: [5.06640625, 3.6875, 0.5]}, {pixel: [5.06640625, 3.1875, 0.5]}, {pixel: [5.31640625, 3.4375, 0.5]},
        {pixel: [1.69140625, 6.1875, 0.5]}, {pixel: [1.69140625, 5.6875, 0.5]}, {pixel: [1.94140625, 5.9375, 0.5]},
        {pixel: [3.94140625, 5.3125, 0.5]}, {pixel: [3.94140625, 4.8125, 0.5]}, {pixel: [4.19140625, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.center.8x.e
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ XXXXXXXX ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: fill.edge.8x.ese.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]},
        {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]},
        {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]},
        {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]},
        {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]},
        {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]},
        {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ese.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.ese.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]},
        {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]},
        {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]},
        {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]},
        {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]},
        {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]},
        {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ese.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.se.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]},
        {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]},
        {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]},
        {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]},
        {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]},
        {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.se.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.se.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]},
        {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]},
        {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]},
        {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]},
        {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]},
        {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.se.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.near.8x.se
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.31640625, 1.56640625, 0.5]}, {pixel: [1.81640625, 1.06640625, 0.5]}, {pixel: [1.81640625, 1.56640625, 0.5]},
        {pixel: [3.19140625, 1.94140625, 0.5]}, {pixel: [3.69140625, 1.44140625, 0.5]}, {pixel: [3.69140625, 1.94140625, 0.5]},
        {pixel: [5.56640625, 1.81640625, 0.5]}, {pixel: [6.06640625, 1.31640625, 0.5]}, {pixel: [6.06640625, 1.81640625, 0.5]},
        {pixel: [1.06640625, 3.44140625, 0.5]}, {pixel: [1.56640625, 2.94140625, 0.5]}, {pixel: [1.56640625, 3.44140625, 0.5]},
        {pixel: [2.94140625, 4.06640625, 0.5]}, {pixel: [3.44140625, 3.56640625, 0.5]}, {pixel: [3.44140625, 4.06640625, 0.5]},
        {pixel: [4.81640625, 3.69140625, 0.5]}, {pixel: [5.31640625, 3.19140625, 0.5]}, {pixel: [5.31640625, 3.69140625, 0.5]},
        {pixel: [1.44140625, 6.19140625, 0.5]}, {pixel: [1.94140625, 5.69140625, 0.5]}, {pixel: [1.94140625, 6.19140625, 0.5]},
        {pixel: [3.69140625, 5.31640625, 0.5]}, {pixel: [4.19140625, 4.81640625, 0.5]}, {pixel: [4.19140625, 5.31640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ..X..... ........ ......X. ........ ........ .....X.. ........
    ........ *8
    ........ X....... ........ .X...... ........ ........ ........ ........
    ........ *8
    *2
    ........ .......X ........ ........ ........ ........ ........ ........
    ........ *8
---
schema: msaaref/1
name: fill.edge.8x.sse.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]},
        {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]},
        {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]},
        {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]},
        {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]},
        {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]},
        {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X..X... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ..X..... .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.sse.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.sse.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]},
        {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]},
        {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]},
        {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]},
        {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]},
        {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]},
        {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X..X... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ..X..... .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.sse.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.s.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]},
        {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]},
        {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]},
        {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]},
        {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]},
        {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]},
        {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]},
        {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.s.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.s.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]},
        {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]},
        {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]},
        {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]},
        {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]},
        {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]},
        {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.s.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.near.8x.s
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.31640625, 0.5]}, {pixel: [1.8125, 1.31640625, 0.5]}, {pixel: [1.5625, 1.56640625, 0.5]},
        {pixel: [3.1875, 1.69140625, 0.5]}, {pixel: [3.6875, 1.69140625, 0.5]}, {pixel: [3.4375, 1.94140625, 0.5]},
        {pixel: [5.5625, 1.56640625, 0.5]}, {pixel: [6.0625, 1.56640625, 0.5]}, {pixel: [5.8125, 1.81640625, 0.5]},
        {pixel: [1.0625, 3.19140625, 0.5]}, {pixel: [1.5625, 3.19140625, 0.5]}, {pixel: [1.3125, 3.44140625, 0.5]},
        {pixel: [2.9375, 3.81640625, 0.5]}, {pixel: [3.4375, 3.81640625, 0.5]}, {pixel: [3.1875, 4.06640625, 0.5]},
        {pixel: [4.8125, 3.44140625, 0.5]}, {pixel: [5.3125, 3.44140625, 0.5]}, {pixel: [5.0625, 3.69140625, 0.5]},
        {pixel: [1.4375, 5.94140625, 0.5]}, {pixel: [1.9375, 5.94140625, 0.5]}, {pixel: [1.6875, 6.19140625, 0.5]},
        {pixel: [3.6875, 5.06640625, 0.5]}, {pixel: [4.1875, 5.06640625, 0.5]}, {pixel: [3.9375, 5.31640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.center.8x.s
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ XXXXXXXX ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: fill.edge.8x.ssw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]},
        {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]},
        {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]},
        {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]},
        {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]},
        {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]},
        {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]},
        {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.ssw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ *8
    *4
---
schema: msaaref/1
name: fill.edge.8x.ssw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]},
        {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]},
        {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]},
        {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]},
        {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]},
        {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]},
        {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.ssw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ *8
    *4
---
schema: msaaref/1
name: fill.edge.8x.sw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]},
        {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]},
        {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]},
        {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]},
        {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]},
        {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]},
        {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.vertex.8x.sw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.sw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.6875, 1.9375, 0.5]},
        {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [6.0625, 1.8125, 0.5]},
        {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [3.4375, 4.0625, 0.5]},
        {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [5.3125, 3.6875, 0.5]},
        {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.9375, 6.1875, 0.5]},
        {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [4.1875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.vertex.8x.sw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.near.8x.sw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.31640625, 1.05859375, 0.5]}, {pixel: [1.81640625, 1.55859375, 0.5]}, {pixel: [1.31640625, 1.55859375, 0.5]},
        {pixel: [3.19140625, 1.43359375, 0.5]}, {pixel: [3.69140625, 1.93359375, 0.5]}, {pixel: [3.19140625, 1.93359375, 0.5]},
        {pixel: [5.56640625, 1.30859375, 0.5]}, {pixel: [6.06640625, 1.80859375, 0.5]}, {pixel: [5.56640625, 1.80859375, 0.5]},
        {pixel: [1.06640625, 2.93359375, 0.5]}, {pixel: [1.56640625, 3.43359375, 0.5]}, {pixel: [1.06640625, 3.43359375, 0.5]},
        {pixel: [2.94140625, 3.55859375, 0.5]}, {pixel: [3.44140625, 4.05859375, 0.5]}, {pixel: [2.94140625, 4.05859375, 0.5]},
        {pixel: [4.81640625, 3.18359375, 0.5]}, {pixel: [5.31640625, 3.68359375, 0.5]}, {pixel: [4.81640625, 3.68359375, 0.5]},
        {pixel: [1.44140625, 5.68359375, 0.5]}, {pixel: [1.94140625, 6.18359375, 0.5]}, {pixel: [1.44140625, 6.18359375, 0.5]},
        {pixel: [3.69140625, 4.80859375, 0.5]}, {pixel: [4.19140625, 5.30859375, 0.5]}, {pixel: [3.69140625, 5.30859375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.wsw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]},
        {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]},
        {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]},
        {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]},
        {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]},
        {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]},
        {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ *8
    *4
---
schema: msaaref/1
name: fill.vertex.8x.wsw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.wsw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.6875, 1.5625, 0.5]},
        {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.5625, 1.9375, 0.5]},
        {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [5.9375, 1.8125, 0.5]},
        {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.3125, 4.0625, 0.5]},
        {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [5.1875, 3.6875, 0.5]},
        {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.8125, 6.1875, 0.5]},
        {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [4.0625, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ *8
    *4
---
schema: msaaref/1
name: fill.vertex.8x.wsw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.w.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]},
        {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]},
        {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]},
        {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]},
        {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.w.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.edge.8x.w.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.5625, 1.5625, 0.5]},
        {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.4375, 1.9375, 0.5]},
        {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [5.8125, 1.8125, 0.5]},
        {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.3125, 3.4375, 0.5]},
        {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.1875, 4.0625, 0.5]},
        {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.0625, 3.6875, 0.5]},
        {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.6875, 6.1875, 0.5]},
        {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [3.9375, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.w.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ ........ ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.near.8x.w
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.56640625, 1.0625, 0.5]}, {pixel: [1.56640625, 1.5625, 0.5]}, {pixel: [1.31640625, 1.3125, 0.5]},
        {pixel: [3.44140625, 1.4375, 0.5]}, {pixel: [3.44140625, 1.9375, 0.5]}, {pixel: [3.19140625, 1.6875, 0.5]},
        {pixel: [5.81640625, 1.3125, 0.5]}, {pixel: [5.81640625, 1.8125, 0.5]}, {pixel: [5.56640625, 1.5625, 0.5]},
        {pixel: [1.31640625, 2.9375, 0.5]}, {pixel: [1.31640625, 3.4375, 0.5]}, {pixel: [1.06640625, 3.1875, 0.5]},
        {pixel: [3.19140625, 3.5625, 0.5]}, {pixel: [3.19140625, 4.0625, 0.5]}, {pixel: [2.94140625, 3.8125, 0.5]},
        {pixel: [5.06640625, 3.1875, 0.5]}, {pixel: [5.06640625, 3.6875, 0.5]}, {pixel: [4.81640625, 3.4375, 0.5]},
        {pixel: [1.69140625, 5.6875, 0.5]}, {pixel: [1.69140625, 6.1875, 0.5]}, {pixel: [1.44140625, 5.9375, 0.5]},
        {pixel: [3.94140625, 4.8125, 0.5]}, {pixel: [3.94140625, 5.3125, 0.5]}, {pixel: [3.69140625, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.center.8x.w
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: fill.edge.8x.wnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]},
        {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]},
        {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]},
        {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]},
        {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]},
        {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]},
        {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.vertex.8x.wnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.wnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.4375, 1.5625, 0.5]},
        {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.3125, 1.9375, 0.5]},
        {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [5.6875, 1.8125, 0.5]},
        {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.1875, 3.4375, 0.5]},
        {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.0625, 4.0625, 0.5]},
        {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [4.9375, 3.6875, 0.5]},
        {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.5625, 6.1875, 0.5]},
        {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [3.8125, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.vertex.8x.wnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.nw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]},
        {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]},
        {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]},
        {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]},
        {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]},
        {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]},
        {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ X....... ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ .X...... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.nw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.nw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.1875, 1.9375, 0.5]},
        {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [5.5625, 1.8125, 0.5]},
        {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.0625, 3.4375, 0.5]},
        {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [2.9375, 4.0625, 0.5]},
        {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [4.8125, 3.6875, 0.5]},
        {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.4375, 6.1875, 0.5]},
        {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [3.6875, 5.3125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ....X... ........ X....... ........ ........
    ........ *8
    ........ ........ ........ ........ ..X..... ........ ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ .X...... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.nw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.near.8x.nw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.81640625, 1.06640625, 0.5]}, {pixel: [1.31640625, 1.56640625, 0.5]}, {pixel: [1.31640625, 1.06640625, 0.5]},
        {pixel: [3.69140625, 1.44140625, 0.5]}, {pixel: [3.19140625, 1.94140625, 0.5]}, {pixel: [3.19140625, 1.44140625, 0.5]},
        {pixel: [6.06640625, 1.31640625, 0.5]}, {pixel: [5.56640625, 1.81640625, 0.5]}, {pixel: [5.56640625, 1.31640625, 0.5]},
        {pixel: [1.56640625, 2.94140625, 0.5]}, {pixel: [1.06640625, 3.44140625, 0.5]}, {pixel: [1.06640625, 2.94140625, 0.5]},
        {pixel: [3.44140625, 3.56640625, 0.5]}, {pixel: [2.94140625, 4.06640625, 0.5]}, {pixel: [2.94140625, 3.56640625, 0.5]},
        {pixel: [5.31640625, 3.19140625, 0.5]}, {pixel: [4.81640625, 3.69140625, 0.5]}, {pixel: [4.81640625, 3.19140625, 0.5]},
        {pixel: [1.94140625, 5.69140625, 0.5]}, {pixel: [1.44140625, 6.19140625, 0.5]}, {pixel: [1.44140625, 5.69140625, 0.5]},
        {pixel: [4.19140625, 4.81640625, 0.5]}, {pixel: [3.69140625, 5.31640625, 0.5]}, {pixel: [3.69140625, 4.81640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.nnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]},
        {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]},
        {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]},
        {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]},
        {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]},
        {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]},
        {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]},
        {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.nnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.edge.8x.nnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.1875, 1.8125, 0.5]},
        {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [5.5625, 1.6875, 0.5]},
        {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.0625, 3.3125, 0.5]},
        {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [2.9375, 3.9375, 0.5]},
        {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [4.8125, 3.5625, 0.5]},
        {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.4375, 6.0625, 0.5]},
        {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [3.6875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.nnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ...X.... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ *8
    *3
---
schema: msaaref/1
name: fill.edge.8x.n.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]},
        {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]},
        {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]},
        {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]},
        {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]},
        {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]},
        {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]},
        {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.n.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ........ ........ X....... ........ ........
    ........ *8
    *3
    ........ .X...... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.n.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.1875, 1.6875, 0.5]},
        {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [5.5625, 1.5625, 0.5]},
        {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.0625, 3.1875, 0.5]},
        {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [2.9375, 3.8125, 0.5]},
        {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [4.8125, 3.4375, 0.5]},
        {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.4375, 5.9375, 0.5]},
        {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [3.6875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.vertex.8x.n.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ........ ........ X....... ........ ........
    ........ *8
    *3
    ........ .X...... ........ ........ ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.near.8x.n
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.31640625, 0.5]}, {pixel: [1.3125, 1.31640625, 0.5]}, {pixel: [1.5625, 1.06640625, 0.5]},
        {pixel: [3.6875, 1.69140625, 0.5]}, {pixel: [3.1875, 1.69140625, 0.5]}, {pixel: [3.4375, 1.44140625, 0.5]},
        {pixel: [6.0625, 1.56640625, 0.5]}, {pixel: [5.5625, 1.56640625, 0.5]}, {pixel: [5.8125, 1.31640625, 0.5]},
        {pixel: [1.5625, 3.19140625, 0.5]}, {pixel: [1.0625, 3.19140625, 0.5]}, {pixel: [1.3125, 2.94140625, 0.5]},
        {pixel: [3.4375, 3.81640625, 0.5]}, {pixel: [2.9375, 3.81640625, 0.5]}, {pixel: [3.1875, 3.56640625, 0.5]},
        {pixel: [5.3125, 3.44140625, 0.5]}, {pixel: [4.8125, 3.44140625, 0.5]}, {pixel: [5.0625, 3.19140625, 0.5]},
        {pixel: [1.9375, 5.94140625, 0.5]}, {pixel: [1.4375, 5.94140625, 0.5]}, {pixel: [1.6875, 5.69140625, 0.5]},
        {pixel: [4.1875, 5.06640625, 0.5]}, {pixel: [3.6875, 5.06640625, 0.5]}, {pixel: [3.9375, 4.81640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.center.8x.n
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: fill.edge.8x.nne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]},
        {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]},
        {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]},
        {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]},
        {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]},
        {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]},
        {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X..X.... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.nne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.nne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.3125, 1.1875, 0.5]},
        {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [5.5625, 1.4375, 0.5]},
        {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.0625, 3.0625, 0.5]},
        {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [2.9375, 3.6875, 0.5]},
        {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [4.8125, 3.3125, 0.5]},
        {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.4375, 5.8125, 0.5]},
        {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [3.6875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X..X.... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ ........ ........ ......X. ........ ........ ........ ........
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.nne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.ne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]},
        {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]},
        {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]},
        {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]},
        {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]},
        {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ X.X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ .X....X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.edge.8x.ne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.8125, 1.0625, 0.5]}, {pixel: [1.3125, 1.0625, 0.5]},
        {pixel: [3.6875, 1.9375, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [6.0625, 1.8125, 0.5]}, {pixel: [6.0625, 1.3125, 0.5]}, {pixel: [5.5625, 1.3125, 0.5]},
        {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]},
        {pixel: [3.4375, 4.0625, 0.5]}, {pixel: [3.4375, 3.5625, 0.5]}, {pixel: [2.9375, 3.5625, 0.5]},
        {pixel: [5.3125, 3.6875, 0.5]}, {pixel: [5.3125, 3.1875, 0.5]}, {pixel: [4.8125, 3.1875, 0.5]},
        {pixel: [1.9375, 6.1875, 0.5]}, {pixel: [1.9375, 5.6875, 0.5]}, {pixel: [1.4375, 5.6875, 0.5]},
        {pixel: [4.1875, 5.3125, 0.5]}, {pixel: [4.1875, 4.8125, 0.5]}, {pixel: [3.6875, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ X.X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ .X....X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.5625, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.6875, 0.5]}, {pixel: [3.4375, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.5625, 0.5]}, {pixel: [5.8125, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.1875, 0.5]}, {pixel: [1.3125, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.8125, 0.5]}, {pixel: [3.1875, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.4375, 0.5]}, {pixel: [5.0625, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 5.9375, 0.5]}, {pixel: [1.6875, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.0625, 0.5]}, {pixel: [3.9375, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ *8
    *8
---
schema: msaaref/1
name: fill.near.8x.ne
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.81640625, 1.55859375, 0.5]}, {pixel: [1.31640625, 1.05859375, 0.5]}, {pixel: [1.81640625, 1.05859375, 0.5]},
        {pixel: [3.69140625, 1.93359375, 0.5]}, {pixel: [3.19140625, 1.43359375, 0.5]}, {pixel: [3.69140625, 1.43359375, 0.5]},
        {pixel: [6.06640625, 1.80859375, 0.5]}, {pixel: [5.56640625, 1.30859375, 0.5]}, {pixel: [6.06640625, 1.30859375, 0.5]},
        {pixel: [1.56640625, 3.43359375, 0.5]}, {pixel: [1.06640625, 2.93359375, 0.5]}, {pixel: [1.56640625, 2.93359375, 0.5]},
        {pixel: [3.44140625, 4.05859375, 0.5]}, {pixel: [2.94140625, 3.55859375, 0.5]}, {pixel: [3.44140625, 3.55859375, 0.5]},
        {pixel: [5.31640625, 3.68359375, 0.5]}, {pixel: [4.81640625, 3.18359375, 0.5]}, {pixel: [5.31640625, 3.18359375, 0.5]},
        {pixel: [1.94140625, 6.18359375, 0.5]}, {pixel: [1.44140625, 5.68359375, 0.5]}, {pixel: [1.94140625, 5.68359375, 0.5]},
        {pixel: [4.19140625, 5.30859375, 0.5]}, {pixel: [3.69140625, 4.80859375, 0.5]}, {pixel: [4.19140625, 4.80859375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ ........ ........ ........ ........ ........ .....X.. ........
    ........ *8
    ........ X....... ........ .X...... ........ ...X.... ........ ........
    ........ ........ ........ ........ ....X... ........ ........ ........
    ........ *8
    ........ .......X ........ ........ ........ ........ ........ ........
    ........ *8
---
schema: msaaref/1
name: fill.edge.8x.ene.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]},
        {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]},
        {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]},
        {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]},
        {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]},
        {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]},
        {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ene.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.8x.ene.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.5625, 0.5]}, {pixel: [1.8125, 1.1875, 0.5]}, {pixel: [1.4375, 1.0625, 0.5]},
        {pixel: [3.5625, 1.9375, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.3125, 1.4375, 0.5]},
        {pixel: [5.9375, 1.8125, 0.5]}, {pixel: [6.0625, 1.4375, 0.5]}, {pixel: [5.6875, 1.3125, 0.5]},
        {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.5625, 3.0625, 0.5]}, {pixel: [1.1875, 2.9375, 0.5]},
        {pixel: [3.3125, 4.0625, 0.5]}, {pixel: [3.4375, 3.6875, 0.5]}, {pixel: [3.0625, 3.5625, 0.5]},
        {pixel: [5.1875, 3.6875, 0.5]}, {pixel: [5.3125, 3.3125, 0.5]}, {pixel: [4.9375, 3.1875, 0.5]},
        {pixel: [1.8125, 6.1875, 0.5]}, {pixel: [1.9375, 5.8125, 0.5]}, {pixel: [1.5625, 5.6875, 0.5]},
        {pixel: [4.0625, 5.3125, 0.5]}, {pixel: [4.1875, 4.9375, 0.5]}, {pixel: [3.8125, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.vertex.8x.ene.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 8, height: 8, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.6875, 1.0625, 0.5]},
        {pixel: [3.4375, 1.6875, 0.5]}, {pixel: [3.6875, 1.8125, 0.5]}, {pixel: [3.5625, 1.4375, 0.5]},
        {pixel: [5.8125, 1.5625, 0.5]}, {pixel: [6.0625, 1.6875, 0.5]}, {pixel: [5.9375, 1.3125, 0.5]},
        {pixel: [1.3125, 3.1875, 0.5]}, {pixel: [1.5625, 3.3125, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.1875, 3.8125, 0.5]}, {pixel: [3.4375, 3.9375, 0.5]}, {pixel: [3.3125, 3.5625, 0.5]},
        {pixel: [5.0625, 3.4375, 0.5]}, {pixel: [5.3125, 3.5625, 0.5]}, {pixel: [5.1875, 3.1875, 0.5]},
        {pixel: [1.6875, 5.9375, 0.5]}, {pixel: [1.9375, 6.0625, 0.5]}, {pixel: [1.8125, 5.6875, 0.5]},
        {pixel: [3.9375, 5.0625, 0.5]}, {pixel: [4.1875, 5.1875, 0.5]}, {pixel: [4.0625, 4.8125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *8
    ........ X....... ........ .X...... ........ ..X..... ........ ........
    ........ *8
    ........ ...X.... ........ ....X... ........ .....X.. ........ ........
    ........ *8
    ........ ......X. ........ .......X ........ ........ ........ ........
    ........ *8
    *2
---
schema: msaaref/1
name: fill.edge.16x.e.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.5625, 1.625, 0.5]},
        {pixel: [7.75, 1.6875, 0.5]}, {pixel: [7.75, 1.1875, 0.5]}, {pixel: [8, 1.4375, 0.5]},
        {pixel: [9.1875, 1.625, 0.5]}, {pixel: [9.1875, 1.125, 0.5]}, {pixel: [9.4375, 1.375, 0.5]},
        {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.875, 1.8125, 0.5]},
        {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]},
        {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]},
        {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.625, 3.875, 0.5]},
        {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.75, 3.0625, 0.5]},
        {pixel: [7.25, 3.375, 0.5]}, {pixel: [7.25, 2.875, 0.5]}, {pixel: [7.5, 3.125, 0.5]},
        {pixel: [9.125, 4, 0.5]}, {pixel: [9.125, 3.5, 0.5]}, {pixel: [9.375, 3.75, 0.5]},
        {pixel: [11, 3.75, 0.5]}, {pixel: [11, 3.25, 0.5]}, {pixel: [11.25, 3.5, 0.5]},
        {pixel: [13.9375, 3.5, 0.5]}, {pixel: [13.9375, 3, 0.5]}, {pixel: [14.1875, 3.25, 0.5]},
        {pixel: [1.875, 6.1875, 0.5]}, {pixel: [1.875, 5.6875, 0.5]}, {pixel: [2.125, 5.9375, 0.5]},
        {pixel: [3.0625, 5.25, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}, {pixel: [3.3125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.e.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.5625, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.1875, 0.5]}, {pixel: [8, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.125, 0.5]}, {pixel: [9.4375, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.625, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 2.875, 0.5]}, {pixel: [7.5, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.5, 0.5]}, {pixel: [9.375, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.25, 0.5]}, {pixel: [11.25, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3, 0.5]}, {pixel: [14.1875, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.6875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X.........X.. ................ ....X........... ................ .....XX......... ................ ......X......... ............X... ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ .X........X..... ................ ..X........X.... ................ ....X.......X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.edge.16x.e.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]},
        {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]},
        {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]},
        {pixel: [7.75, 1.6875, 0.5]}, {pixel: [8, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]},
        {pixel: [9.1875, 1.625, 0.5]}, {pixel: [9.4375, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]},
        {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]},
        {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]},
        {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]},
        {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]},
        {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]},
        {pixel: [7.25, 3.375, 0.5]}, {pixel: [7.5, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]},
        {pixel: [9.125, 4, 0.5]}, {pixel: [9.375, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]},
        {pixel: [11, 3.75, 0.5]}, {pixel: [11.25, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]},
        {pixel: [13.9375, 3.5, 0.5]}, {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]},
        {pixel: [1.875, 6.1875, 0.5]}, {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]},
        {pixel: [3.0625, 5.25, 0.5]}, {pixel: [3.3125, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.e.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.5625, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.6875, 0.5]}, {pixel: [8, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.625, 0.5]}, {pixel: [9.4375, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.625, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.375, 0.5]}, {pixel: [7.5, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 4, 0.5]}, {pixel: [9.375, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.75, 0.5]}, {pixel: [11.25, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.5, 0.5]}, {pixel: [14.1875, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 6.1875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X.........X.. ................ ....X........... ................ .....XX......... ................ ......X......... ............X... ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ .X........X..... ................ ..X........X.... ................ ....X.......X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.near.16x.e
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.56640625, 1.8125, 0.5]}, {pixel: [1.56640625, 1.3125, 0.5]}, {pixel: [1.81640625, 1.5625, 0.5]},
        {pixel: [3.44140625, 1.5625, 0.5]}, {pixel: [3.44140625, 1.0625, 0.5]}, {pixel: [3.69140625, 1.3125, 0.5]},
        {pixel: [5.31640625, 1.875, 0.5]}, {pixel: [5.31640625, 1.375, 0.5]}, {pixel: [5.56640625, 1.625, 0.5]},
        {pixel: [7.75390625, 1.6875, 0.5]}, {pixel: [7.75390625, 1.1875, 0.5]}, {pixel: [8.00390625, 1.4375, 0.5]},
        {pixel: [9.19140625, 1.625, 0.5]}, {pixel: [9.19140625, 1.125, 0.5]}, {pixel: [9.44140625, 1.375, 0.5]},
        {pixel: [11.62890625, 2.0625, 0.5]}, {pixel: [11.62890625, 1.5625, 0.5]}, {pixel: [11.87890625, 1.8125, 0.5]},
        {pixel: [13.81640625, 1.9375, 0.5]}, {pixel: [13.81640625, 1.4375, 0.5]}, {pixel: [14.06640625, 1.6875, 0.5]},
        {pixel: [1.69140625, 3.4375, 0.5]}, {pixel: [1.69140625, 2.9375, 0.5]}, {pixel: [1.94140625, 3.1875, 0.5]},
        {pixel: [3.37890625, 4.125, 0.5]}, {pixel: [3.37890625, 3.625, 0.5]}, {pixel: [3.62890625, 3.875, 0.5]},
        {pixel: [5.50390625, 3.3125, 0.5]}, {pixel: [5.50390625, 2.8125, 0.5]}, {pixel: [5.75390625, 3.0625, 0.5]},
        {pixel: [7.25390625, 3.375, 0.5]}, {pixel: [7.25390625, 2.875, 0.5]}, {pixel: [7.50390625, 3.125, 0.5]},
        {pixel: [9.12890625, 4, 0.5]}, {pixel: [9.12890625, 3.5, 0.5]}, {pixel: [9.37890625, 3.75, 0.5]},
        {pixel: [11.00390625, 3.75, 0.5]}, {pixel: [11.00390625, 3.25, 0.5]}, {pixel: [11.25390625, 3.5, 0.5]},
        {pixel: [13.94140625, 3.5, 0.5]}, {pixel: [13.94140625, 3, 0.5]}, {pixel: [14.19140625, 3.25, 0.5]},
        {pixel: [1.87890625, 6.1875, 0.5]}, {pixel: [1.87890625, 5.6875, 0.5]}, {pixel: [2.12890625, 5.9375, 0.5]},
        {pixel: [3.06640625, 5.25, 0.5]}, {pixel: [3.06640625, 4.75, 0.5]}, {pixel: [3.31640625, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *6
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.center.16x.e
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.75, 0.5]}, {pixel: [1.5, 1.25, 0.5]}, {pixel: [1.75, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ XXXXXXXXXXXXXXXX ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: fill.edge.16x.ese.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]},
        {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.5625, 1.75, 0.5]},
        {pixel: [7.625, 1.6875, 0.5]}, {pixel: [7.875, 1.1875, 0.5]}, {pixel: [8, 1.5625, 0.5]},
        {pixel: [9.0625, 1.625, 0.5]}, {pixel: [9.3125, 1.125, 0.5]}, {pixel: [9.4375, 1.5, 0.5]},
        {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.875, 1.9375, 0.5]},
        {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]},
        {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]},
        {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.625, 4, 0.5]},
        {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.75, 3.1875, 0.5]},
        {pixel: [7.125, 3.375, 0.5]}, {pixel: [7.375, 2.875, 0.5]}, {pixel: [7.5, 3.25, 0.5]},
        {pixel: [9, 4, 0.5]}, {pixel: [9.25, 3.5, 0.5]}, {pixel: [9.375, 3.875, 0.5]},
        {pixel: [10.875, 3.75, 0.5]}, {pixel: [11.125, 3.25, 0.5]}, {pixel: [11.25, 3.625, 0.5]},
        {pixel: [13.8125, 3.5, 0.5]}, {pixel: [14.0625, 3, 0.5]}, {pixel: [14.1875, 3.375, 0.5]},
        {pixel: [1.75, 6.1875, 0.5]}, {pixel: [2, 5.6875, 0.5]}, {pixel: [2.125, 6.0625, 0.5]},
        {pixel: [2.9375, 5.25, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.ese.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.4375, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.3125, 0.5]}, {pixel: [7.875, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.25, 0.5]}, {pixel: [9.3125, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.75, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.5, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.625, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3, 0.5]}, {pixel: [7.375, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.625, 0.5]}, {pixel: [9.25, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.375, 0.5]}, {pixel: [11.125, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.125, 0.5]}, {pixel: [14.0625, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.8125, 0.5]}, {pixel: [2, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.ese.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]},
        {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]},
        {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.4375, 1.375, 0.5]},
        {pixel: [7.625, 1.6875, 0.5]}, {pixel: [8, 1.5625, 0.5]}, {pixel: [7.875, 1.1875, 0.5]},
        {pixel: [9.0625, 1.625, 0.5]}, {pixel: [9.4375, 1.5, 0.5]}, {pixel: [9.3125, 1.125, 0.5]},
        {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.75, 1.5625, 0.5]},
        {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]},
        {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]},
        {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.625, 4, 0.5]}, {pixel: [3.5, 3.625, 0.5]},
        {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.625, 2.8125, 0.5]},
        {pixel: [7.125, 3.375, 0.5]}, {pixel: [7.5, 3.25, 0.5]}, {pixel: [7.375, 2.875, 0.5]},
        {pixel: [9, 4, 0.5]}, {pixel: [9.375, 3.875, 0.5]}, {pixel: [9.25, 3.5, 0.5]},
        {pixel: [10.875, 3.75, 0.5]}, {pixel: [11.25, 3.625, 0.5]}, {pixel: [11.125, 3.25, 0.5]},
        {pixel: [13.8125, 3.5, 0.5]}, {pixel: [14.1875, 3.375, 0.5]}, {pixel: [14.0625, 3, 0.5]},
        {pixel: [1.75, 6.1875, 0.5]}, {pixel: [2.125, 6.0625, 0.5]}, {pixel: [2, 5.6875, 0.5]},
        {pixel: [2.9375, 5.25, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.ese.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.5625, 1.5, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.875, 1.6875, 0.5]}, {pixel: [8, 1.3125, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.3125, 1.625, 0.5]}, {pixel: [9.4375, 1.25, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.875, 1.6875, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.625, 3.75, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.75, 2.9375, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.375, 3.375, 0.5]}, {pixel: [7.5, 3, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.25, 4, 0.5]}, {pixel: [9.375, 3.625, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.125, 3.75, 0.5]}, {pixel: [11.25, 3.375, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.0625, 3.5, 0.5]}, {pixel: [14.1875, 3.125, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2, 6.1875, 0.5]}, {pixel: [2.125, 5.8125, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.se.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]},
        {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.5625, 1.875, 0.5]},
        {pixel: [7.5, 1.6875, 0.5]}, {pixel: [8, 1.1875, 0.5]}, {pixel: [8, 1.6875, 0.5]},
        {pixel: [8.9375, 1.625, 0.5]}, {pixel: [9.4375, 1.125, 0.5]}, {pixel: [9.4375, 1.625, 0.5]},
        {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]},
        {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]},
        {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]},
        {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.625, 4.125, 0.5]},
        {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]},
        {pixel: [7, 3.375, 0.5]}, {pixel: [7.5, 2.875, 0.5]}, {pixel: [7.5, 3.375, 0.5]},
        {pixel: [8.875, 4, 0.5]}, {pixel: [9.375, 3.5, 0.5]}, {pixel: [9.375, 4, 0.5]},
        {pixel: [10.75, 3.75, 0.5]}, {pixel: [11.25, 3.25, 0.5]}, {pixel: [11.25, 3.75, 0.5]},
        {pixel: [13.6875, 3.5, 0.5]}, {pixel: [14.1875, 3, 0.5]}, {pixel: [14.1875, 3.5, 0.5]},
        {pixel: [1.625, 6.1875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]},
        {pixel: [2.8125, 5.25, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X.........X.. ................ ....X........... ................ .....XX......... ................ ......X......... ............X... ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ .X........X..... ................ ..X........X.... ......X......... ....X.......X... ................ ...X.........X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.se.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.se.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]},
        {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.5625, 1.375, 0.5]},
        {pixel: [7.5, 1.6875, 0.5]}, {pixel: [8, 1.6875, 0.5]}, {pixel: [8, 1.1875, 0.5]},
        {pixel: [8.9375, 1.625, 0.5]}, {pixel: [9.4375, 1.625, 0.5]}, {pixel: [9.4375, 1.125, 0.5]},
        {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]},
        {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]},
        {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]},
        {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.625, 3.625, 0.5]},
        {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]},
        {pixel: [7, 3.375, 0.5]}, {pixel: [7.5, 3.375, 0.5]}, {pixel: [7.5, 2.875, 0.5]},
        {pixel: [8.875, 4, 0.5]}, {pixel: [9.375, 4, 0.5]}, {pixel: [9.375, 3.5, 0.5]},
        {pixel: [10.75, 3.75, 0.5]}, {pixel: [11.25, 3.75, 0.5]}, {pixel: [11.25, 3.25, 0.5]},
        {pixel: [13.6875, 3.5, 0.5]}, {pixel: [14.1875, 3.5, 0.5]}, {pixel: [14.1875, 3, 0.5]},
        {pixel: [1.625, 6.1875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]},
        {pixel: [2.8125, 5.25, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X.........X.. ................ ....X........... ................ .....XX......... ................ ......X......... ............X... ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .......X.X...... ................ .X........X..... ................ ..X........X.... ......X......... ....X.......X... ................ ...X.........X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.se.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.5625, 1.625, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]}, {pixel: [8, 1.4375, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]}, {pixel: [9.4375, 1.375, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.875, 1.8125, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.625, 3.875, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.75, 3.0625, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]}, {pixel: [7.5, 3.125, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]}, {pixel: [9.375, 3.75, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]}, {pixel: [11.25, 3.5, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]}, {pixel: [14.1875, 3.25, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]}, {pixel: [2.125, 5.9375, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}, {pixel: [3.3125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.near.16x.se
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.31640625, 1.81640625, 0.5]}, {pixel: [1.81640625, 1.31640625, 0.5]}, {pixel: [1.81640625, 1.81640625, 0.5]},
        {pixel: [3.19140625, 1.56640625, 0.5]}, {pixel: [3.69140625, 1.06640625, 0.5]}, {pixel: [3.69140625, 1.56640625, 0.5]},
        {pixel: [5.06640625, 1.87890625, 0.5]}, {pixel: [5.56640625, 1.37890625, 0.5]}, {pixel: [5.56640625, 1.87890625, 0.5]},
        {pixel: [7.50390625, 1.69140625, 0.5]}, {pixel: [8.00390625, 1.19140625, 0.5]}, {pixel: [8.00390625, 1.69140625, 0.5]},
        {pixel: [8.94140625, 1.62890625, 0.5]}, {pixel: [9.44140625, 1.12890625, 0.5]}, {pixel: [9.44140625, 1.62890625, 0.5]},
        {pixel: [11.37890625, 2.06640625, 0.5]}, {pixel: [11.87890625, 1.56640625, 0.5]}, {pixel: [11.87890625, 2.06640625, 0.5]},
        {pixel: [13.56640625, 1.94140625, 0.5]}, {pixel: [14.06640625, 1.44140625, 0.5]}, {pixel: [14.06640625, 1.94140625, 0.5]},
        {pixel: [1.44140625, 3.44140625, 0.5]}, {pixel: [1.94140625, 2.94140625, 0.5]}, {pixel: [1.94140625, 3.44140625, 0.5]},
        {pixel: [3.12890625, 4.12890625, 0.5]}, {pixel: [3.62890625, 3.62890625, 0.5]}, {pixel: [3.62890625, 4.12890625, 0.5]},
        {pixel: [5.25390625, 3.31640625, 0.5]}, {pixel: [5.75390625, 2.81640625, 0.5]}, {pixel: [5.75390625, 3.31640625, 0.5]},
        {pixel: [7.00390625, 3.37890625, 0.5]}, {pixel: [7.50390625, 2.87890625, 0.5]}, {pixel: [7.50390625, 3.37890625, 0.5]},
        {pixel: [8.87890625, 4.00390625, 0.5]}, {pixel: [9.37890625, 3.50390625, 0.5]}, {pixel: [9.37890625, 4.00390625, 0.5]},
        {pixel: [10.75390625, 3.75390625, 0.5]}, {pixel: [11.25390625, 3.25390625, 0.5]}, {pixel: [11.25390625, 3.75390625, 0.5]},
        {pixel: [13.69140625, 3.50390625, 0.5]}, {pixel: [14.19140625, 3.00390625, 0.5]}, {pixel: [14.19140625, 3.50390625, 0.5]},
        {pixel: [1.62890625, 6.19140625, 0.5]}, {pixel: [2.12890625, 5.69140625, 0.5]}, {pixel: [2.12890625, 6.19140625, 0.5]},
        {pixel: [2.81640625, 5.25390625, 0.5]}, {pixel: [3.31640625, 4.75390625, 0.5]}, {pixel: [3.31640625, 5.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ...X.XX......... ................ X......X........ ................ X.......X....... ................ ......X......... ............X... .XX............. ................ ......X.......X. ................ ..............X. ................ ................
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ .........X...... ................ ................ ................ ................
    ................ ...X.........X.. ................ .....X.......... ................ .X.....X........ ................ .X..X....X...... ................ ..X.....X....... ................ ....X......X.... ................ ................ ....X.......X... ................
    ................ ................ ................ .........XX..... ................ ................ ................ ................ ................ ...............X ................ ................ ................ ................ ................ ................
    ................ ................ ...........X.X.. ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .......X........ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.edge.16x.sse.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]},
        {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]},
        {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.4375, 1.875, 0.5]},
        {pixel: [7.5, 1.5625, 0.5]}, {pixel: [8, 1.3125, 0.5]}, {pixel: [7.875, 1.6875, 0.5]},
        {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.4375, 1.25, 0.5]}, {pixel: [9.3125, 1.625, 0.5]},
        {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.75, 2.0625, 0.5]},
        {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]},
        {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]},
        {pixel: [3.125, 4, 0.5]}, {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.5, 4.125, 0.5]},
        {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.625, 3.3125, 0.5]},
        {pixel: [7, 3.25, 0.5]}, {pixel: [7.5, 3, 0.5]}, {pixel: [7.375, 3.375, 0.5]},
        {pixel: [8.875, 3.875, 0.5]}, {pixel: [9.375, 3.625, 0.5]}, {pixel: [9.25, 4, 0.5]},
        {pixel: [10.75, 3.625, 0.5]}, {pixel: [11.25, 3.375, 0.5]}, {pixel: [11.125, 3.75, 0.5]},
        {pixel: [13.6875, 3.375, 0.5]}, {pixel: [14.1875, 3.125, 0.5]}, {pixel: [14.0625, 3.5, 0.5]},
        {pixel: [1.625, 6.0625, 0.5]}, {pixel: [2.125, 5.8125, 0.5]}, {pixel: [2, 6.1875, 0.5]},
        {pixel: [2.8125, 5.125, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X........X.... ................ X..X............ ................ ....X.......X... ................ .....X.......... ................ .....XX......... ................ ................
    ................ *16
    ................ .X.....X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.sse.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.1875, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.5625, 0.5]}, {pixel: [7.625, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.5, 0.5]}, {pixel: [9.0625, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.5, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 4, 0.5]}, {pixel: [3.25, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.375, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.25, 0.5]}, {pixel: [7.125, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.875, 0.5]}, {pixel: [9, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.625, 0.5]}, {pixel: [10.875, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.375, 0.5]}, {pixel: [13.8125, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 6.0625, 0.5]}, {pixel: [1.75, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ .......X........ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ ................ ................ ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.sse.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]},
        {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.5625, 1.5, 0.5]},
        {pixel: [7.5, 1.5625, 0.5]}, {pixel: [7.875, 1.6875, 0.5]}, {pixel: [8, 1.3125, 0.5]},
        {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.3125, 1.625, 0.5]}, {pixel: [9.4375, 1.25, 0.5]},
        {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.875, 1.6875, 0.5]},
        {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]},
        {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]},
        {pixel: [3.125, 4, 0.5]}, {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.625, 3.75, 0.5]},
        {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.75, 2.9375, 0.5]},
        {pixel: [7, 3.25, 0.5]}, {pixel: [7.375, 3.375, 0.5]}, {pixel: [7.5, 3, 0.5]},
        {pixel: [8.875, 3.875, 0.5]}, {pixel: [9.25, 4, 0.5]}, {pixel: [9.375, 3.625, 0.5]},
        {pixel: [10.75, 3.625, 0.5]}, {pixel: [11.125, 3.75, 0.5]}, {pixel: [11.25, 3.375, 0.5]},
        {pixel: [13.6875, 3.375, 0.5]}, {pixel: [14.0625, 3.5, 0.5]}, {pixel: [14.1875, 3.125, 0.5]},
        {pixel: [1.625, 6.0625, 0.5]}, {pixel: [2, 6.1875, 0.5]}, {pixel: [2.125, 5.8125, 0.5]},
        {pixel: [2.8125, 5.125, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X........X.... ................ X..X............ ................ ....X.......X... ................ .....X.......... ................ .....XX......... ................ ................
    ................ *16
    ................ .X.....X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.sse.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.5625, 1.75, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.625, 1.6875, 0.5]}, {pixel: [8, 1.5625, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.0625, 1.625, 0.5]}, {pixel: [9.4375, 1.5, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.875, 1.9375, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.625, 4, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.75, 3.1875, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.125, 3.375, 0.5]}, {pixel: [7.5, 3.25, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9, 4, 0.5]}, {pixel: [9.375, 3.875, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.875, 3.75, 0.5]}, {pixel: [11.25, 3.625, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.8125, 3.5, 0.5]}, {pixel: [14.1875, 3.375, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.75, 6.1875, 0.5]}, {pixel: [2.125, 6.0625, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ .......X........ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ ................ ................ ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.s.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]},
        {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]},
        {pixel: [7.5, 1.4375, 0.5]}, {pixel: [8, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]},
        {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.4375, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]},
        {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]},
        {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]},
        {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]},
        {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]},
        {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]},
        {pixel: [7, 3.125, 0.5]}, {pixel: [7.5, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]},
        {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.375, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]},
        {pixel: [10.75, 3.5, 0.5]}, {pixel: [11.25, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]},
        {pixel: [13.6875, 3.25, 0.5]}, {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]},
        {pixel: [1.625, 5.9375, 0.5]}, {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]},
        {pixel: [2.8125, 5, 0.5]}, {pixel: [3.3125, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.s.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.0625, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.6875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.625, 0.5]}, {pixel: [8.9375, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.125, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.375, 0.5]}, {pixel: [7, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 4, 0.5]}, {pixel: [8.875, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.75, 0.5]}, {pixel: [10.75, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.5, 0.5]}, {pixel: [13.6875, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 6.1875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ...X............ ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.s.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]},
        {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.5625, 1.625, 0.5]},
        {pixel: [7.5, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]}, {pixel: [8, 1.4375, 0.5]},
        {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]}, {pixel: [9.4375, 1.375, 0.5]},
        {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.875, 1.8125, 0.5]},
        {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]},
        {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]},
        {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.625, 3.875, 0.5]},
        {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.75, 3.0625, 0.5]},
        {pixel: [7, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]}, {pixel: [7.5, 3.125, 0.5]},
        {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]}, {pixel: [9.375, 3.75, 0.5]},
        {pixel: [10.75, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]}, {pixel: [11.25, 3.5, 0.5]},
        {pixel: [13.6875, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]}, {pixel: [14.1875, 3.25, 0.5]},
        {pixel: [1.625, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]}, {pixel: [2.125, 5.9375, 0.5]},
        {pixel: [2.8125, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}, {pixel: [3.3125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.s.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.5625, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.6875, 0.5]}, {pixel: [8, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.625, 0.5]}, {pixel: [9.4375, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.625, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.375, 0.5]}, {pixel: [7.5, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 4, 0.5]}, {pixel: [9.375, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.75, 0.5]}, {pixel: [11.25, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.5, 0.5]}, {pixel: [14.1875, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 6.1875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ...X............ ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.near.16x.s
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.56640625, 0.5]}, {pixel: [1.8125, 1.56640625, 0.5]}, {pixel: [1.5625, 1.81640625, 0.5]},
        {pixel: [3.1875, 1.31640625, 0.5]}, {pixel: [3.6875, 1.31640625, 0.5]}, {pixel: [3.4375, 1.56640625, 0.5]},
        {pixel: [5.0625, 1.62890625, 0.5]}, {pixel: [5.5625, 1.62890625, 0.5]}, {pixel: [5.3125, 1.87890625, 0.5]},
        {pixel: [7.5, 1.44140625, 0.5]}, {pixel: [8, 1.44140625, 0.5]}, {pixel: [7.75, 1.69140625, 0.5]},
        {pixel: [8.9375, 1.37890625, 0.5]}, {pixel: [9.4375, 1.37890625, 0.5]}, {pixel: [9.1875, 1.62890625, 0.5]},
        {pixel: [11.375, 1.81640625, 0.5]}, {pixel: [11.875, 1.81640625, 0.5]}, {pixel: [11.625, 2.06640625, 0.5]},
        {pixel: [13.5625, 1.69140625, 0.5]}, {pixel: [14.0625, 1.69140625, 0.5]}, {pixel: [13.8125, 1.94140625, 0.5]},
        {pixel: [1.4375, 3.19140625, 0.5]}, {pixel: [1.9375, 3.19140625, 0.5]}, {pixel: [1.6875, 3.44140625, 0.5]},
        {pixel: [3.125, 3.87890625, 0.5]}, {pixel: [3.625, 3.87890625, 0.5]}, {pixel: [3.375, 4.12890625, 0.5]},
        {pixel: [5.25, 3.06640625, 0.5]}, {pixel: [5.75, 3.06640625, 0.5]}, {pixel: [5.5, 3.31640625, 0.5]},
        {pixel: [7, 3.12890625, 0.5]}, {pixel: [7.5, 3.12890625, 0.5]}, {pixel: [7.25, 3.37890625, 0.5]},
        {pixel: [8.875, 3.75390625, 0.5]}, {pixel: [9.375, 3.75390625, 0.5]}, {pixel: [9.125, 4.00390625, 0.5]},
        {pixel: [10.75, 3.50390625, 0.5]}, {pixel: [11.25, 3.50390625, 0.5]}, {pixel: [11, 3.75390625, 0.5]},
        {pixel: [13.6875, 3.25390625, 0.5]}, {pixel: [14.1875, 3.25390625, 0.5]}, {pixel: [13.9375, 3.50390625, 0.5]},
        {pixel: [1.625, 5.94140625, 0.5]}, {pixel: [2.125, 5.94140625, 0.5]}, {pixel: [1.875, 6.19140625, 0.5]},
        {pixel: [2.8125, 5.00390625, 0.5]}, {pixel: [3.3125, 5.00390625, 0.5]}, {pixel: [3.0625, 5.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *6
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.center.16x.s
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.25, 1.5, 0.5]}, {pixel: [1.75, 1.5, 0.5]}, {pixel: [1.5, 1.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ XXXXXXXXXXXXXXXX ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: fill.edge.16x.ssw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]},
        {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]},
        {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.1875, 1.875, 0.5]},
        {pixel: [7.5, 1.3125, 0.5]}, {pixel: [8, 1.5625, 0.5]}, {pixel: [7.625, 1.6875, 0.5]},
        {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.4375, 1.5, 0.5]}, {pixel: [9.0625, 1.625, 0.5]},
        {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.5, 2.0625, 0.5]},
        {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]},
        {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.625, 4, 0.5]}, {pixel: [3.25, 4.125, 0.5]},
        {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.375, 3.3125, 0.5]},
        {pixel: [7, 3, 0.5]}, {pixel: [7.5, 3.25, 0.5]}, {pixel: [7.125, 3.375, 0.5]},
        {pixel: [8.875, 3.625, 0.5]}, {pixel: [9.375, 3.875, 0.5]}, {pixel: [9, 4, 0.5]},
        {pixel: [10.75, 3.375, 0.5]}, {pixel: [11.25, 3.625, 0.5]}, {pixel: [10.875, 3.75, 0.5]},
        {pixel: [13.6875, 3.125, 0.5]}, {pixel: [14.1875, 3.375, 0.5]}, {pixel: [13.8125, 3.5, 0.5]},
        {pixel: [1.625, 5.8125, 0.5]}, {pixel: [2.125, 6.0625, 0.5]}, {pixel: [1.75, 6.1875, 0.5]},
        {pixel: [2.8125, 4.875, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ .......X........ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.ssw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.0625, 1.75, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.875, 1.6875, 0.5]}, {pixel: [7.5, 1.5625, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.3125, 1.625, 0.5]}, {pixel: [8.9375, 1.5, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.375, 1.9375, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.125, 4, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.25, 3.1875, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.375, 3.375, 0.5]}, {pixel: [7, 3.25, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.25, 4, 0.5]}, {pixel: [8.875, 3.875, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.125, 3.75, 0.5]}, {pixel: [10.75, 3.625, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.0625, 3.5, 0.5]}, {pixel: [13.6875, 3.375, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2, 6.1875, 0.5]}, {pixel: [1.625, 6.0625, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ...........X.... ................ X............... ................ ............X... ................ ................ ................ .....X.......... ................ ................
    ................ *16
    ................ .X.............. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *4
---
schema: msaaref/1
name: fill.edge.16x.ssw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]},
        {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.5625, 1.75, 0.5]},
        {pixel: [7.5, 1.3125, 0.5]}, {pixel: [7.625, 1.6875, 0.5]}, {pixel: [8, 1.5625, 0.5]},
        {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.0625, 1.625, 0.5]}, {pixel: [9.4375, 1.5, 0.5]},
        {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.875, 1.9375, 0.5]},
        {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]},
        {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]},
        {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.625, 4, 0.5]},
        {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.75, 3.1875, 0.5]},
        {pixel: [7, 3, 0.5]}, {pixel: [7.125, 3.375, 0.5]}, {pixel: [7.5, 3.25, 0.5]},
        {pixel: [8.875, 3.625, 0.5]}, {pixel: [9, 4, 0.5]}, {pixel: [9.375, 3.875, 0.5]},
        {pixel: [10.75, 3.375, 0.5]}, {pixel: [10.875, 3.75, 0.5]}, {pixel: [11.25, 3.625, 0.5]},
        {pixel: [13.6875, 3.125, 0.5]}, {pixel: [13.8125, 3.5, 0.5]}, {pixel: [14.1875, 3.375, 0.5]},
        {pixel: [1.625, 5.8125, 0.5]}, {pixel: [1.75, 6.1875, 0.5]}, {pixel: [2.125, 6.0625, 0.5]},
        {pixel: [2.8125, 4.875, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *3
    ................ ................ ................ ................ ................ .......X........ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.ssw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.4375, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.5625, 0.5]}, {pixel: [7.875, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.3125, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.75, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 4, 0.5]}, {pixel: [3.5, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.625, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.25, 0.5]}, {pixel: [7.375, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.875, 0.5]}, {pixel: [9.25, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.625, 0.5]}, {pixel: [11.125, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.375, 0.5]}, {pixel: [14.0625, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 6.0625, 0.5]}, {pixel: [2, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ...........X.... ................ X............... ................ ............X... ................ ................ ................ .....X.......... ................ ................
    ................ *16
    ................ .X.............. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *4
---
schema: msaaref/1
name: fill.edge.16x.sw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]},
        {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.0625, 1.875, 0.5]},
        {pixel: [7.5, 1.1875, 0.5]}, {pixel: [8, 1.6875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]},
        {pixel: [8.9375, 1.125, 0.5]}, {pixel: [9.4375, 1.625, 0.5]}, {pixel: [8.9375, 1.625, 0.5]},
        {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]},
        {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]},
        {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.125, 4.125, 0.5]},
        {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]},
        {pixel: [7, 2.875, 0.5]}, {pixel: [7.5, 3.375, 0.5]}, {pixel: [7, 3.375, 0.5]},
        {pixel: [8.875, 3.5, 0.5]}, {pixel: [9.375, 4, 0.5]}, {pixel: [8.875, 4, 0.5]},
        {pixel: [10.75, 3.25, 0.5]}, {pixel: [11.25, 3.75, 0.5]}, {pixel: [10.75, 3.75, 0.5]},
        {pixel: [13.6875, 3, 0.5]}, {pixel: [14.1875, 3.5, 0.5]}, {pixel: [13.6875, 3.5, 0.5]},
        {pixel: [1.625, 5.6875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]},
        {pixel: [2.8125, 4.75, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ..X............. ................ ....X........... ................ ...........X.... ................ X............... .............X.. ............X... ................ ........X....... ................ X....X.......... ................ ................
    ................ *16
    ................ .X.......X...... ................ ...........X.... ................ ..........X..... ................ ...............X ..............X. ................ ...X..X......... ................ ................ ...X...X........ ................ ................
    ................ ................ ..............X. .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.sw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.0625, 1.625, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]}, {pixel: [7.5, 1.4375, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]}, {pixel: [8.9375, 1.375, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.375, 1.8125, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.125, 3.875, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.25, 3.0625, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]}, {pixel: [7, 3.125, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]}, {pixel: [8.875, 3.75, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]}, {pixel: [10.75, 3.5, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]}, {pixel: [13.6875, 3.25, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]}, {pixel: [1.625, 5.9375, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}, {pixel: [2.8125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ *16
    *8
---
schema: msaaref/1
name: fill.edge.16x.sw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.8125, 1.8125, 0.5]},
        {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.6875, 1.5625, 0.5]},
        {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.5625, 1.875, 0.5]},
        {pixel: [7.5, 1.1875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]}, {pixel: [8, 1.6875, 0.5]},
        {pixel: [8.9375, 1.125, 0.5]}, {pixel: [8.9375, 1.625, 0.5]}, {pixel: [9.4375, 1.625, 0.5]},
        {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.875, 2.0625, 0.5]},
        {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [14.0625, 1.9375, 0.5]},
        {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.9375, 3.4375, 0.5]},
        {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.625, 4.125, 0.5]},
        {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.75, 3.3125, 0.5]},
        {pixel: [7, 2.875, 0.5]}, {pixel: [7, 3.375, 0.5]}, {pixel: [7.5, 3.375, 0.5]},
        {pixel: [8.875, 3.5, 0.5]}, {pixel: [8.875, 4, 0.5]}, {pixel: [9.375, 4, 0.5]},
        {pixel: [10.75, 3.25, 0.5]}, {pixel: [10.75, 3.75, 0.5]}, {pixel: [11.25, 3.75, 0.5]},
        {pixel: [13.6875, 3, 0.5]}, {pixel: [13.6875, 3.5, 0.5]}, {pixel: [14.1875, 3.5, 0.5]},
        {pixel: [1.625, 5.6875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]}, {pixel: [2.125, 6.1875, 0.5]},
        {pixel: [2.8125, 4.75, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}, {pixel: [3.3125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ..X............. ................ ....X........... ................ ...........X.... ................ X............... .............X.. ............X... ................ ........X....... ................ X....X.......... ................ ................
    ................ *16
    ................ .X.......X...... ................ ...........X.... ................ ..........X..... ................ ...............X ..............X. ................ ...X..X......... ................ ................ ...X...X........ ................ ................
    ................ ................ ..............X. .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.sw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ *16
    *8
---
schema: msaaref/1
name: fill.near.16x.sw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.31640625, 1.30859375, 0.5]}, {pixel: [1.81640625, 1.80859375, 0.5]}, {pixel: [1.31640625, 1.80859375, 0.5]},
        {pixel: [3.19140625, 1.05859375, 0.5]}, {pixel: [3.69140625, 1.55859375, 0.5]}, {pixel: [3.19140625, 1.55859375, 0.5]},
        {pixel: [5.06640625, 1.37109375, 0.5]}, {pixel: [5.56640625, 1.87109375, 0.5]}, {pixel: [5.06640625, 1.87109375, 0.5]},
        {pixel: [7.50390625, 1.18359375, 0.5]}, {pixel: [8.00390625, 1.68359375, 0.5]}, {pixel: [7.50390625, 1.68359375, 0.5]},
        {pixel: [8.94140625, 1.12109375, 0.5]}, {pixel: [9.44140625, 1.62109375, 0.5]}, {pixel: [8.94140625, 1.62109375, 0.5]},
        {pixel: [11.37890625, 1.55859375, 0.5]}, {pixel: [11.87890625, 2.05859375, 0.5]}, {pixel: [11.37890625, 2.05859375, 0.5]},
        {pixel: [13.56640625, 1.43359375, 0.5]}, {pixel: [14.06640625, 1.93359375, 0.5]}, {pixel: [13.56640625, 1.93359375, 0.5]},
        {pixel: [1.44140625, 2.93359375, 0.5]}, {pixel: [1.94140625, 3.43359375, 0.5]}, {pixel: [1.44140625, 3.43359375, 0.5]},
        {pixel: [3.12890625, 3.62109375, 0.5]}, {pixel: [3.62890625, 4.12109375, 0.5]}, {pixel: [3.12890625, 4.12109375, 0.5]},
        {pixel: [5.25390625, 2.80859375, 0.5]}, {pixel: [5.75390625, 3.30859375, 0.5]}, {pixel: [5.25390625, 3.30859375, 0.5]},
        {pixel: [7.00390625, 2.87109375, 0.5]}, {pixel: [7.50390625, 3.37109375, 0.5]}, {pixel: [7.00390625, 3.37109375, 0.5]},
        {pixel: [8.87890625, 3.49609375, 0.5]}, {pixel: [9.37890625, 3.99609375, 0.5]}, {pixel: [8.87890625, 3.99609375, 0.5]},
        {pixel: [10.75390625, 3.24609375, 0.5]}, {pixel: [11.25390625, 3.74609375, 0.5]}, {pixel: [10.75390625, 3.74609375, 0.5]},
        {pixel: [13.69140625, 2.99609375, 0.5]}, {pixel: [14.19140625, 3.49609375, 0.5]}, {pixel: [13.69140625, 3.49609375, 0.5]},
        {pixel: [1.62890625, 5.68359375, 0.5]}, {pixel: [2.12890625, 6.18359375, 0.5]}, {pixel: [1.62890625, 6.18359375, 0.5]},
        {pixel: [2.81640625, 4.74609375, 0.5]}, {pixel: [3.31640625, 5.24609375, 0.5]}, {pixel: [2.81640625, 5.24609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X........X..... ................ ..X........X.... ................ X..X............ ................ ....X.......X... ................ .....X.......... ................ .....XX......... ................ ................
    ................ *16
    ................ .......X.X...... ................ ........X....... ................ .........X...... ................ .X........X....X ................ ...........X.... ......X......... ............X... ................ ...X.........X.. ................ ................
    ................ ................ ..............X. .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.wsw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]},
        {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.0625, 1.75, 0.5]},
        {pixel: [7.625, 1.1875, 0.5]}, {pixel: [7.875, 1.6875, 0.5]}, {pixel: [7.5, 1.5625, 0.5]},
        {pixel: [9.0625, 1.125, 0.5]}, {pixel: [9.3125, 1.625, 0.5]}, {pixel: [8.9375, 1.5, 0.5]},
        {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.375, 1.9375, 0.5]},
        {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]},
        {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]},
        {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.125, 4, 0.5]},
        {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.25, 3.1875, 0.5]},
        {pixel: [7.125, 2.875, 0.5]}, {pixel: [7.375, 3.375, 0.5]}, {pixel: [7, 3.25, 0.5]},
        {pixel: [9, 3.5, 0.5]}, {pixel: [9.25, 4, 0.5]}, {pixel: [8.875, 3.875, 0.5]},
        {pixel: [10.875, 3.25, 0.5]}, {pixel: [11.125, 3.75, 0.5]}, {pixel: [10.75, 3.625, 0.5]},
        {pixel: [13.8125, 3, 0.5]}, {pixel: [14.0625, 3.5, 0.5]}, {pixel: [13.6875, 3.375, 0.5]},
        {pixel: [1.75, 5.6875, 0.5]}, {pixel: [2, 6.1875, 0.5]}, {pixel: [1.625, 6.0625, 0.5]},
        {pixel: [2.9375, 4.75, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ...........X.... ................ X............... ................ ............X... ................ ................ ................ .....X.......... ................ ................
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .X.............. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.wsw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.0625, 1.5, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.625, 1.6875, 0.5]}, {pixel: [7.5, 1.3125, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.0625, 1.625, 0.5]}, {pixel: [8.9375, 1.25, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.375, 1.6875, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.125, 3.75, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.25, 2.9375, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.125, 3.375, 0.5]}, {pixel: [7, 3, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9, 4, 0.5]}, {pixel: [8.875, 3.625, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.875, 3.75, 0.5]}, {pixel: [10.75, 3.375, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.8125, 3.5, 0.5]}, {pixel: [13.6875, 3.125, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.75, 6.1875, 0.5]}, {pixel: [1.625, 5.8125, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.wsw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-south-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.6875, 1.8125, 0.5]},
        {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.5625, 1.5625, 0.5]},
        {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.4375, 1.875, 0.5]},
        {pixel: [7.625, 1.1875, 0.5]}, {pixel: [7.5, 1.5625, 0.5]}, {pixel: [7.875, 1.6875, 0.5]},
        {pixel: [9.0625, 1.125, 0.5]}, {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.3125, 1.625, 0.5]},
        {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.75, 2.0625, 0.5]},
        {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [13.9375, 1.9375, 0.5]},
        {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.8125, 3.4375, 0.5]},
        {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.125, 4, 0.5]}, {pixel: [3.5, 4.125, 0.5]},
        {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.625, 3.3125, 0.5]},
        {pixel: [7.125, 2.875, 0.5]}, {pixel: [7, 3.25, 0.5]}, {pixel: [7.375, 3.375, 0.5]},
        {pixel: [9, 3.5, 0.5]}, {pixel: [8.875, 3.875, 0.5]}, {pixel: [9.25, 4, 0.5]},
        {pixel: [10.875, 3.25, 0.5]}, {pixel: [10.75, 3.625, 0.5]}, {pixel: [11.125, 3.75, 0.5]},
        {pixel: [13.8125, 3, 0.5]}, {pixel: [13.6875, 3.375, 0.5]}, {pixel: [14.0625, 3.5, 0.5]},
        {pixel: [1.75, 5.6875, 0.5]}, {pixel: [1.625, 6.0625, 0.5]}, {pixel: [2, 6.1875, 0.5]},
        {pixel: [2.9375, 4.75, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}, {pixel: [3.1875, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ...........X.... ................ X............... ................ ............X... ................ ................ ................ .....X.......... ................ ................
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .X.............. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.wsw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.1875, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.3125, 0.5]}, {pixel: [7.625, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.0625, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.5, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.25, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.375, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3, 0.5]}, {pixel: [7.125, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.625, 0.5]}, {pixel: [9, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.375, 0.5]}, {pixel: [10.875, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.125, 0.5]}, {pixel: [13.8125, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.8125, 0.5]}, {pixel: [1.75, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.w.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.3125, 1.875, 0.5]}, {pixel: [5.0625, 1.625, 0.5]},
        {pixel: [7.75, 1.1875, 0.5]}, {pixel: [7.75, 1.6875, 0.5]}, {pixel: [7.5, 1.4375, 0.5]},
        {pixel: [9.1875, 1.125, 0.5]}, {pixel: [9.1875, 1.625, 0.5]}, {pixel: [8.9375, 1.375, 0.5]},
        {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.625, 2.0625, 0.5]}, {pixel: [11.375, 1.8125, 0.5]},
        {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]},
        {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]},
        {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.375, 4.125, 0.5]}, {pixel: [3.125, 3.875, 0.5]},
        {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.5, 3.3125, 0.5]}, {pixel: [5.25, 3.0625, 0.5]},
        {pixel: [7.25, 2.875, 0.5]}, {pixel: [7.25, 3.375, 0.5]}, {pixel: [7, 3.125, 0.5]},
        {pixel: [9.125, 3.5, 0.5]}, {pixel: [9.125, 4, 0.5]}, {pixel: [8.875, 3.75, 0.5]},
        {pixel: [11, 3.25, 0.5]}, {pixel: [11, 3.75, 0.5]}, {pixel: [10.75, 3.5, 0.5]},
        {pixel: [13.9375, 3, 0.5]}, {pixel: [13.9375, 3.5, 0.5]}, {pixel: [13.6875, 3.25, 0.5]},
        {pixel: [1.875, 5.6875, 0.5]}, {pixel: [1.875, 6.1875, 0.5]}, {pixel: [1.625, 5.9375, 0.5]},
        {pixel: [3.0625, 4.75, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}, {pixel: [2.8125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.w.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.0625, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.6875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.625, 0.5]}, {pixel: [8.9375, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.125, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.375, 0.5]}, {pixel: [7, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 4, 0.5]}, {pixel: [8.875, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.75, 0.5]}, {pixel: [10.75, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.5, 0.5]}, {pixel: [13.6875, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 6.1875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ..X............. ................ ....X........... ................ ...........X.... ................ X............... .............X.. ............X... ................ ........X....... ................ X....X.......... ................ ................
    ................ *16
    ................ .X.......X...... ................ ...........X.... ................ ..........X..... ................ ...............X ..............X. ................ ...X............ ................ ................ .......X........ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.w.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.5625, 1.8125, 0.5]},
        {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.4375, 1.5625, 0.5]},
        {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.3125, 1.875, 0.5]},
        {pixel: [7.75, 1.1875, 0.5]}, {pixel: [7.5, 1.4375, 0.5]}, {pixel: [7.75, 1.6875, 0.5]},
        {pixel: [9.1875, 1.125, 0.5]}, {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.1875, 1.625, 0.5]},
        {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.625, 2.0625, 0.5]},
        {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [13.8125, 1.9375, 0.5]},
        {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.6875, 3.4375, 0.5]},
        {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.375, 4.125, 0.5]},
        {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.5, 3.3125, 0.5]},
        {pixel: [7.25, 2.875, 0.5]}, {pixel: [7, 3.125, 0.5]}, {pixel: [7.25, 3.375, 0.5]},
        {pixel: [9.125, 3.5, 0.5]}, {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.125, 4, 0.5]},
        {pixel: [11, 3.25, 0.5]}, {pixel: [10.75, 3.5, 0.5]}, {pixel: [11, 3.75, 0.5]},
        {pixel: [13.9375, 3, 0.5]}, {pixel: [13.6875, 3.25, 0.5]}, {pixel: [13.9375, 3.5, 0.5]},
        {pixel: [1.875, 5.6875, 0.5]}, {pixel: [1.625, 5.9375, 0.5]}, {pixel: [1.875, 6.1875, 0.5]},
        {pixel: [3.0625, 4.75, 0.5]}, {pixel: [2.8125, 5, 0.5]}, {pixel: [3.0625, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.w.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.0625, 1.875, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.1875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.125, 0.5]}, {pixel: [8.9375, 1.625, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.125, 4.125, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 2.875, 0.5]}, {pixel: [7, 3.375, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.5, 0.5]}, {pixel: [8.875, 4, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.25, 0.5]}, {pixel: [10.75, 3.75, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3, 0.5]}, {pixel: [13.6875, 3.5, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.6875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ..X............. ................ ....X........... ................ ...........X.... ................ X............... .............X.. ............X... ................ ........X....... ................ X....X.......... ................ ................
    ................ *16
    ................ .X.......X...... ................ ...........X.... ................ ..........X..... ................ ...............X ..............X. ................ ...X............ ................ ................ .......X........ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.near.16x.w
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.56640625, 1.3125, 0.5]}, {pixel: [1.56640625, 1.8125, 0.5]}, {pixel: [1.31640625, 1.5625, 0.5]},
        {pixel: [3.44140625, 1.0625, 0.5]}, {pixel: [3.44140625, 1.5625, 0.5]}, {pixel: [3.19140625, 1.3125, 0.5]},
        {pixel: [5.31640625, 1.375, 0.5]}, {pixel: [5.31640625, 1.875, 0.5]}, {pixel: [5.06640625, 1.625, 0.5]},
        {pixel: [7.75390625, 1.1875, 0.5]}, {pixel: [7.75390625, 1.6875, 0.5]}, {pixel: [7.50390625, 1.4375, 0.5]},
        {pixel: [9.19140625, 1.125, 0.5]}, {pixel: [9.19140625, 1.625, 0.5]}, {pixel: [8.94140625, 1.375, 0.5]},
        {pixel: [11.62890625, 1.5625, 0.5]}, {pixel: [11.62890625, 2.0625, 0.5]}, {pixel: [11.37890625, 1.8125, 0.5]},
        {pixel: [13.81640625, 1.4375, 0.5]}, {pixel: [13.81640625, 1.9375, 0.5]}, {pixel: [13.56640625, 1.6875, 0.5]},
        {pixel: [1.69140625, 2.9375, 0.5]}, {pixel: [1.69140625, 3.4375, 0.5]}, {pixel: [1.44140625, 3.1875, 0.5]},
        {pixel: [3.37890625, 3.625, 0.5]}, {pixel: [3.37890625, 4.125, 0.5]}, {pixel: [3.12890625, 3.875, 0.5]},
        {pixel: [5.50390625, 2.8125, 0.5]}, {pixel: [5.50390625, 3.3125, 0.5]}, {pixel: [5.25390625, 3.0625, 0.5]},
        {pixel: [7.25390625, 2.875, 0.5]}, {pixel: [7.25390625, 3.375, 0.5]}, {pixel: [7.00390625, 3.125, 0.5]},
        {pixel: [9.12890625, 3.5, 0.5]}, {pixel: [9.12890625, 4, 0.5]}, {pixel: [8.87890625, 3.75, 0.5]},
        {pixel: [11.00390625, 3.25, 0.5]}, {pixel: [11.00390625, 3.75, 0.5]}, {pixel: [10.75390625, 3.5, 0.5]},
        {pixel: [13.94140625, 3, 0.5]}, {pixel: [13.94140625, 3.5, 0.5]}, {pixel: [13.69140625, 3.25, 0.5]},
        {pixel: [1.87890625, 5.6875, 0.5]}, {pixel: [1.87890625, 6.1875, 0.5]}, {pixel: [1.62890625, 5.9375, 0.5]},
        {pixel: [3.06640625, 4.75, 0.5]}, {pixel: [3.06640625, 5.25, 0.5]}, {pixel: [2.81640625, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.center.16x.w
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.5, 1.25, 0.5]}, {pixel: [1.5, 1.75, 0.5]}, {pixel: [1.25, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: fill.edge.16x.wnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]},
        {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.1875, 1.875, 0.5]}, {pixel: [5.0625, 1.5, 0.5]},
        {pixel: [7.875, 1.1875, 0.5]}, {pixel: [7.625, 1.6875, 0.5]}, {pixel: [7.5, 1.3125, 0.5]},
        {pixel: [9.3125, 1.125, 0.5]}, {pixel: [9.0625, 1.625, 0.5]}, {pixel: [8.9375, 1.25, 0.5]},
        {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.5, 2.0625, 0.5]}, {pixel: [11.375, 1.6875, 0.5]},
        {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]},
        {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]},
        {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.25, 4.125, 0.5]}, {pixel: [3.125, 3.75, 0.5]},
        {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.375, 3.3125, 0.5]}, {pixel: [5.25, 2.9375, 0.5]},
        {pixel: [7.375, 2.875, 0.5]}, {pixel: [7.125, 3.375, 0.5]}, {pixel: [7, 3, 0.5]},
        {pixel: [9.25, 3.5, 0.5]}, {pixel: [9, 4, 0.5]}, {pixel: [8.875, 3.625, 0.5]},
        {pixel: [11.125, 3.25, 0.5]}, {pixel: [10.875, 3.75, 0.5]}, {pixel: [10.75, 3.375, 0.5]},
        {pixel: [14.0625, 3, 0.5]}, {pixel: [13.8125, 3.5, 0.5]}, {pixel: [13.6875, 3.125, 0.5]},
        {pixel: [2, 5.6875, 0.5]}, {pixel: [1.75, 6.1875, 0.5]}, {pixel: [1.625, 5.8125, 0.5]},
        {pixel: [3.1875, 4.75, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ .............X.. ................ ................ ................ ................ X............... ................ ................
    ................ *16
    ................ .........X...... ................ ...........X.... ................ ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.wnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.1875, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.5625, 0.5]}, {pixel: [7.625, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.0625, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.5, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 4, 0.5]}, {pixel: [3.25, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.375, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.25, 0.5]}, {pixel: [7.125, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.875, 0.5]}, {pixel: [9, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.625, 0.5]}, {pixel: [10.875, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.375, 0.5]}, {pixel: [13.8125, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 6.0625, 0.5]}, {pixel: [1.75, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *2
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.wnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the west-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.4375, 1.8125, 0.5]},
        {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.3125, 1.5625, 0.5]},
        {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.1875, 1.875, 0.5]},
        {pixel: [7.875, 1.1875, 0.5]}, {pixel: [7.5, 1.3125, 0.5]}, {pixel: [7.625, 1.6875, 0.5]},
        {pixel: [9.3125, 1.125, 0.5]}, {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.0625, 1.625, 0.5]},
        {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.5, 2.0625, 0.5]},
        {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [13.6875, 1.9375, 0.5]},
        {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.5625, 3.4375, 0.5]},
        {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.25, 4.125, 0.5]},
        {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.375, 3.3125, 0.5]},
        {pixel: [7.375, 2.875, 0.5]}, {pixel: [7, 3, 0.5]}, {pixel: [7.125, 3.375, 0.5]},
        {pixel: [9.25, 3.5, 0.5]}, {pixel: [8.875, 3.625, 0.5]}, {pixel: [9, 4, 0.5]},
        {pixel: [11.125, 3.25, 0.5]}, {pixel: [10.75, 3.375, 0.5]}, {pixel: [10.875, 3.75, 0.5]},
        {pixel: [14.0625, 3, 0.5]}, {pixel: [13.6875, 3.125, 0.5]}, {pixel: [13.8125, 3.5, 0.5]},
        {pixel: [2, 5.6875, 0.5]}, {pixel: [1.625, 5.8125, 0.5]}, {pixel: [1.75, 6.1875, 0.5]},
        {pixel: [3.1875, 4.75, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}, {pixel: [2.9375, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ .............X.. ................ ................ ................ ................ X............... ................ ................
    ................ *16
    ................ .........X...... ................ ...........X.... ................ ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.wnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.0625, 1.75, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.625, 1.1875, 0.5]}, {pixel: [7.5, 1.5625, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.0625, 1.125, 0.5]}, {pixel: [8.9375, 1.5, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.375, 1.9375, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.125, 4, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.25, 3.1875, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.125, 2.875, 0.5]}, {pixel: [7, 3.25, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9, 3.5, 0.5]}, {pixel: [8.875, 3.875, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.875, 3.25, 0.5]}, {pixel: [10.75, 3.625, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.8125, 3, 0.5]}, {pixel: [13.6875, 3.375, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.75, 5.6875, 0.5]}, {pixel: [1.625, 6.0625, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *2
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.nw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]},
        {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.0625, 1.875, 0.5]}, {pixel: [5.0625, 1.375, 0.5]},
        {pixel: [8, 1.1875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]},
        {pixel: [9.4375, 1.125, 0.5]}, {pixel: [8.9375, 1.625, 0.5]}, {pixel: [8.9375, 1.125, 0.5]},
        {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]},
        {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]},
        {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.125, 4.125, 0.5]}, {pixel: [3.125, 3.625, 0.5]},
        {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]},
        {pixel: [7.5, 2.875, 0.5]}, {pixel: [7, 3.375, 0.5]}, {pixel: [7, 2.875, 0.5]},
        {pixel: [9.375, 3.5, 0.5]}, {pixel: [8.875, 4, 0.5]}, {pixel: [8.875, 3.5, 0.5]},
        {pixel: [11.25, 3.25, 0.5]}, {pixel: [10.75, 3.75, 0.5]}, {pixel: [10.75, 3.25, 0.5]},
        {pixel: [14.1875, 3, 0.5]}, {pixel: [13.6875, 3.5, 0.5]}, {pixel: [13.6875, 3, 0.5]},
        {pixel: [2.125, 5.6875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]},
        {pixel: [3.3125, 4.75, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ .XX............. ................ ....X....XX..... ................ ....X......X.... ................ X......X........ .............X.. ..........X.X... ................ X.......X....... ................ X..X.X.......... ................ ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ .X.......X...... ................ ..X........X.... ................ ..........X..... ................ ...............X ..............X. ............X... ...X.........X.. ................ ................ .......X........ ...............X ................
    ................ ................ ..............X. ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....XX......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.nw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.edge.16x.nw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.3125, 1.8125, 0.5]},
        {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.1875, 1.5625, 0.5]},
        {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.0625, 1.875, 0.5]},
        {pixel: [8, 1.1875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]}, {pixel: [7.5, 1.6875, 0.5]},
        {pixel: [9.4375, 1.125, 0.5]}, {pixel: [8.9375, 1.125, 0.5]}, {pixel: [8.9375, 1.625, 0.5]},
        {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.375, 2.0625, 0.5]},
        {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [13.5625, 1.9375, 0.5]},
        {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.4375, 3.4375, 0.5]},
        {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.125, 4.125, 0.5]},
        {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.25, 3.3125, 0.5]},
        {pixel: [7.5, 2.875, 0.5]}, {pixel: [7, 2.875, 0.5]}, {pixel: [7, 3.375, 0.5]},
        {pixel: [9.375, 3.5, 0.5]}, {pixel: [8.875, 3.5, 0.5]}, {pixel: [8.875, 4, 0.5]},
        {pixel: [11.25, 3.25, 0.5]}, {pixel: [10.75, 3.25, 0.5]}, {pixel: [10.75, 3.75, 0.5]},
        {pixel: [14.1875, 3, 0.5]}, {pixel: [13.6875, 3, 0.5]}, {pixel: [13.6875, 3.5, 0.5]},
        {pixel: [2.125, 5.6875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]}, {pixel: [1.625, 6.1875, 0.5]},
        {pixel: [3.3125, 4.75, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}, {pixel: [2.8125, 5.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ .XX............. ................ ....X....XX..... ................ ....X......X.... ................ X......X........ .............X.. ..........X.X... ................ X.......X....... ................ X..X.X.......... ................ ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ .X.......X...... ................ ..X........X.... ................ ..........X..... ................ ...............X ..............X. ............X... ...X.........X.. ................ ................ .......X........ ...............X ................
    ................ ................ ..............X. ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .....XX......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.nw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.0625, 1.625, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]}, {pixel: [7.5, 1.4375, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]}, {pixel: [8.9375, 1.375, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.375, 1.8125, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.125, 3.875, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.25, 3.0625, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]}, {pixel: [7, 3.125, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]}, {pixel: [8.875, 3.75, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]}, {pixel: [10.75, 3.5, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]}, {pixel: [13.6875, 3.25, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]}, {pixel: [1.625, 5.9375, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}, {pixel: [2.8125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.near.16x.nw
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.81640625, 1.31640625, 0.5]}, {pixel: [1.31640625, 1.81640625, 0.5]}, {pixel: [1.31640625, 1.31640625, 0.5]},
        {pixel: [3.69140625, 1.06640625, 0.5]}, {pixel: [3.19140625, 1.56640625, 0.5]}, {pixel: [3.19140625, 1.06640625, 0.5]},
        {pixel: [5.56640625, 1.37890625, 0.5]}, {pixel: [5.06640625, 1.87890625, 0.5]}, {pixel: [5.06640625, 1.37890625, 0.5]},
        {pixel: [8.00390625, 1.19140625, 0.5]}, {pixel: [7.50390625, 1.69140625, 0.5]}, {pixel: [7.50390625, 1.19140625, 0.5]},
        {pixel: [9.44140625, 1.12890625, 0.5]}, {pixel: [8.94140625, 1.62890625, 0.5]}, {pixel: [8.94140625, 1.12890625, 0.5]},
        {pixel: [11.87890625, 1.56640625, 0.5]}, {pixel: [11.37890625, 2.06640625, 0.5]}, {pixel: [11.37890625, 1.56640625, 0.5]},
        {pixel: [14.06640625, 1.44140625, 0.5]}, {pixel: [13.56640625, 1.94140625, 0.5]}, {pixel: [13.56640625, 1.44140625, 0.5]},
        {pixel: [1.94140625, 2.94140625, 0.5]}, {pixel: [1.44140625, 3.44140625, 0.5]}, {pixel: [1.44140625, 2.94140625, 0.5]},
        {pixel: [3.62890625, 3.62890625, 0.5]}, {pixel: [3.12890625, 4.12890625, 0.5]}, {pixel: [3.12890625, 3.62890625, 0.5]},
        {pixel: [5.75390625, 2.81640625, 0.5]}, {pixel: [5.25390625, 3.31640625, 0.5]}, {pixel: [5.25390625, 2.81640625, 0.5]},
        {pixel: [7.50390625, 2.87890625, 0.5]}, {pixel: [7.00390625, 3.37890625, 0.5]}, {pixel: [7.00390625, 2.87890625, 0.5]},
        {pixel: [9.37890625, 3.50390625, 0.5]}, {pixel: [8.87890625, 4.00390625, 0.5]}, {pixel: [8.87890625, 3.50390625, 0.5]},
        {pixel: [11.25390625, 3.25390625, 0.5]}, {pixel: [10.75390625, 3.75390625, 0.5]}, {pixel: [10.75390625, 3.25390625, 0.5]},
        {pixel: [14.19140625, 3.00390625, 0.5]}, {pixel: [13.69140625, 3.50390625, 0.5]}, {pixel: [13.69140625, 3.00390625, 0.5]},
        {pixel: [2.12890625, 5.69140625, 0.5]}, {pixel: [1.62890625, 6.19140625, 0.5]}, {pixel: [1.62890625, 5.69140625, 0.5]},
        {pixel: [3.31640625, 4.75390625, 0.5]}, {pixel: [2.81640625, 5.25390625, 0.5]}, {pixel: [2.81640625, 4.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X........X..... ................ ..X........X.... ................ X..X.........X.. ................ ....X.......X... ................ .....X.......... ................ .....XX......... ............X... ................
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ .......X.X...... ................ ........X....... ................ .........X...... ................ ..........X....X ................ ...........X.... ......X......... ............X... ................ ...X.........X.. ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.nnw.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]},
        {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]},
        {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.0625, 1.75, 0.5]}, {pixel: [5.1875, 1.375, 0.5]},
        {pixel: [8, 1.3125, 0.5]}, {pixel: [7.5, 1.5625, 0.5]}, {pixel: [7.625, 1.1875, 0.5]},
        {pixel: [9.4375, 1.25, 0.5]}, {pixel: [8.9375, 1.5, 0.5]}, {pixel: [9.0625, 1.125, 0.5]},
        {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.375, 1.9375, 0.5]}, {pixel: [11.5, 1.5625, 0.5]},
        {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]},
        {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.125, 4, 0.5]}, {pixel: [3.25, 3.625, 0.5]},
        {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.25, 3.1875, 0.5]}, {pixel: [5.375, 2.8125, 0.5]},
        {pixel: [7.5, 3, 0.5]}, {pixel: [7, 3.25, 0.5]}, {pixel: [7.125, 2.875, 0.5]},
        {pixel: [9.375, 3.625, 0.5]}, {pixel: [8.875, 3.875, 0.5]}, {pixel: [9, 3.5, 0.5]},
        {pixel: [11.25, 3.375, 0.5]}, {pixel: [10.75, 3.625, 0.5]}, {pixel: [10.875, 3.25, 0.5]},
        {pixel: [14.1875, 3.125, 0.5]}, {pixel: [13.6875, 3.375, 0.5]}, {pixel: [13.8125, 3, 0.5]},
        {pixel: [2.125, 5.8125, 0.5]}, {pixel: [1.625, 6.0625, 0.5]}, {pixel: [1.75, 5.6875, 0.5]},
        {pixel: [3.3125, 4.875, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ...X............ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ................ ................
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ..X............. ................ ....X........... ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.nnw.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.4375, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.3125, 0.5]}, {pixel: [7.875, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.3125, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.75, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.5, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.625, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 3, 0.5]}, {pixel: [7.375, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.625, 0.5]}, {pixel: [9.25, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.375, 0.5]}, {pixel: [11.125, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3.125, 0.5]}, {pixel: [14.0625, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.8125, 0.5]}, {pixel: [2, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ .............X.. ................ ................ ................ ................ X............... ................ ................
    ................ *16
    ................ .........X...... ................ ...........X.... ................ ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.nnw.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-west: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.3125, 1.6875, 0.5]},
        {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.1875, 1.4375, 0.5]},
        {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.0625, 1.75, 0.5]},
        {pixel: [8, 1.3125, 0.5]}, {pixel: [7.625, 1.1875, 0.5]}, {pixel: [7.5, 1.5625, 0.5]},
        {pixel: [9.4375, 1.25, 0.5]}, {pixel: [9.0625, 1.125, 0.5]}, {pixel: [8.9375, 1.5, 0.5]},
        {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.375, 1.9375, 0.5]},
        {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [13.5625, 1.8125, 0.5]},
        {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.4375, 3.3125, 0.5]},
        {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.125, 4, 0.5]},
        {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.25, 3.1875, 0.5]},
        {pixel: [7.5, 3, 0.5]}, {pixel: [7.125, 2.875, 0.5]}, {pixel: [7, 3.25, 0.5]},
        {pixel: [9.375, 3.625, 0.5]}, {pixel: [9, 3.5, 0.5]}, {pixel: [8.875, 3.875, 0.5]},
        {pixel: [11.25, 3.375, 0.5]}, {pixel: [10.875, 3.25, 0.5]}, {pixel: [10.75, 3.625, 0.5]},
        {pixel: [14.1875, 3.125, 0.5]}, {pixel: [13.8125, 3, 0.5]}, {pixel: [13.6875, 3.375, 0.5]},
        {pixel: [2.125, 5.8125, 0.5]}, {pixel: [1.75, 5.6875, 0.5]}, {pixel: [1.625, 6.0625, 0.5]},
        {pixel: [3.3125, 4.875, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}, {pixel: [2.8125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ...X............ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ................ ................
    ................ ................ ................ ................ ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ..X............. ................ ....X........... ................ ................ ................ ................
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.nnw.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.0625, 1.5, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.875, 1.1875, 0.5]}, {pixel: [7.5, 1.3125, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.3125, 1.125, 0.5]}, {pixel: [8.9375, 1.25, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.375, 1.6875, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.125, 3.75, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.25, 2.9375, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.375, 2.875, 0.5]}, {pixel: [7, 3, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.25, 3.5, 0.5]}, {pixel: [8.875, 3.625, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.125, 3.25, 0.5]}, {pixel: [10.75, 3.375, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.0625, 3, 0.5]}, {pixel: [13.6875, 3.125, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2, 5.6875, 0.5]}, {pixel: [1.625, 5.8125, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ .............X.. ................ ................ ................ ................ X............... ................ ................
    ................ *16
    ................ .........X...... ................ ...........X.... ................ ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    ................ .....X.......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.n.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]},
        {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]},
        {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.0625, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]},
        {pixel: [8, 1.4375, 0.5]}, {pixel: [7.5, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]},
        {pixel: [9.4375, 1.375, 0.5]}, {pixel: [8.9375, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]},
        {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.375, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]},
        {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]},
        {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]},
        {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.125, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]},
        {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.25, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]},
        {pixel: [7.5, 3.125, 0.5]}, {pixel: [7, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]},
        {pixel: [9.375, 3.75, 0.5]}, {pixel: [8.875, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]},
        {pixel: [11.25, 3.5, 0.5]}, {pixel: [10.75, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]},
        {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.6875, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]},
        {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.625, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]},
        {pixel: [3.3125, 5, 0.5]}, {pixel: [2.8125, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.n.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.5625, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.5, 1.1875, 0.5]}, {pixel: [8, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [8.9375, 1.125, 0.5]}, {pixel: [9.4375, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.625, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7, 2.875, 0.5]}, {pixel: [7.5, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [8.875, 3.5, 0.5]}, {pixel: [9.375, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.75, 3.25, 0.5]}, {pixel: [11.25, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.6875, 3, 0.5]}, {pixel: [14.1875, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.625, 5.6875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ .X.............. ................ .........XX..... ................ ....X........... ................ .......X........ ................ ..........X..... ................ X............... ................ ...X............ ................ ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ..X............. ................ ................ ................ ................ ................ ............X... .............X.. ................ ................ ................ ...............X ................
    ................ ................ ................ ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ......X......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.edge.16x.n.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north: a bottom or right edge, which does not."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.3125, 1.5625, 0.5]},
        {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.1875, 1.3125, 0.5]},
        {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.0625, 1.625, 0.5]},
        {pixel: [8, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]}, {pixel: [7.5, 1.4375, 0.5]},
        {pixel: [9.4375, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]}, {pixel: [8.9375, 1.375, 0.5]},
        {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.375, 1.8125, 0.5]},
        {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [13.5625, 1.6875, 0.5]},
        {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.4375, 3.1875, 0.5]},
        {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.125, 3.875, 0.5]},
        {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.25, 3.0625, 0.5]},
        {pixel: [7.5, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]}, {pixel: [7, 3.125, 0.5]},
        {pixel: [9.375, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]}, {pixel: [8.875, 3.75, 0.5]},
        {pixel: [11.25, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]}, {pixel: [10.75, 3.5, 0.5]},
        {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]}, {pixel: [13.6875, 3.25, 0.5]},
        {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]}, {pixel: [1.625, 5.9375, 0.5]},
        {pixel: [3.3125, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}, {pixel: [2.8125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    *4
    ................ ................ ..............X. ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *3
---
schema: msaaref/1
name: fill.vertex.16x.n.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.0625, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.1875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.125, 0.5]}, {pixel: [8.9375, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.125, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 2.875, 0.5]}, {pixel: [7, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.5, 0.5]}, {pixel: [8.875, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.25, 0.5]}, {pixel: [10.75, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3, 0.5]}, {pixel: [13.6875, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.6875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ .X.............. ................ .........XX..... ................ ....X........... ................ .......X........ ................ ..........X..... ................ X............... ................ ...X............ ................ ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ................ ..X............. ................ ................ ................ ................ ................ ............X... .............X.. ................ ................ ................ ...............X ................
    ................ ................ ................ ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ......X......... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.near.16x.n
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.56640625, 0.5]}, {pixel: [1.3125, 1.56640625, 0.5]}, {pixel: [1.5625, 1.31640625, 0.5]},
        {pixel: [3.6875, 1.31640625, 0.5]}, {pixel: [3.1875, 1.31640625, 0.5]}, {pixel: [3.4375, 1.06640625, 0.5]},
        {pixel: [5.5625, 1.62890625, 0.5]}, {pixel: [5.0625, 1.62890625, 0.5]}, {pixel: [5.3125, 1.37890625, 0.5]},
        {pixel: [8, 1.44140625, 0.5]}, {pixel: [7.5, 1.44140625, 0.5]}, {pixel: [7.75, 1.19140625, 0.5]},
        {pixel: [9.4375, 1.37890625, 0.5]}, {pixel: [8.9375, 1.37890625, 0.5]}, {pixel: [9.1875, 1.12890625, 0.5]},
        {pixel: [11.875, 1.81640625, 0.5]}, {pixel: [11.375, 1.81640625, 0.5]}, {pixel: [11.625, 1.56640625, 0.5]},
        {pixel: [14.0625, 1.69140625, 0.5]}, {pixel: [13.5625, 1.69140625, 0.5]}, {pixel: [13.8125, 1.44140625, 0.5]},
        {pixel: [1.9375, 3.19140625, 0.5]}, {pixel: [1.4375, 3.19140625, 0.5]}, {pixel: [1.6875, 2.94140625, 0.5]},
        {pixel: [3.625, 3.87890625, 0.5]}, {pixel: [3.125, 3.87890625, 0.5]}, {pixel: [3.375, 3.62890625, 0.5]},
        {pixel: [5.75, 3.06640625, 0.5]}, {pixel: [5.25, 3.06640625, 0.5]}, {pixel: [5.5, 2.81640625, 0.5]},
        {pixel: [7.5, 3.12890625, 0.5]}, {pixel: [7, 3.12890625, 0.5]}, {pixel: [7.25, 2.87890625, 0.5]},
        {pixel: [9.375, 3.75390625, 0.5]}, {pixel: [8.875, 3.75390625, 0.5]}, {pixel: [9.125, 3.50390625, 0.5]},
        {pixel: [11.25, 3.50390625, 0.5]}, {pixel: [10.75, 3.50390625, 0.5]}, {pixel: [11, 3.25390625, 0.5]},
        {pixel: [14.1875, 3.25390625, 0.5]}, {pixel: [13.6875, 3.25390625, 0.5]}, {pixel: [13.9375, 3.00390625, 0.5]},
        {pixel: [2.125, 5.94140625, 0.5]}, {pixel: [1.625, 5.94140625, 0.5]}, {pixel: [1.875, 5.69140625, 0.5]},
        {pixel: [3.3125, 5.00390625, 0.5]}, {pixel: [2.8125, 5.00390625, 0.5]}, {pixel: [3.0625, 4.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.center.16x.n
purpose: A tie at the pixel's centre is the same for all samples of the centre pattern.
sections: ["3.4.2.1", "19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.75, 1.5, 0.5]}, {pixel: [1.25, 1.5, 0.5]}, {pixel: [1.5, 1.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: fill.edge.16x.nne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]},
        {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]},
        {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.0625, 1.5, 0.5]}, {pixel: [5.4375, 1.375, 0.5]},
        {pixel: [8, 1.5625, 0.5]}, {pixel: [7.5, 1.3125, 0.5]}, {pixel: [7.875, 1.1875, 0.5]},
        {pixel: [9.4375, 1.5, 0.5]}, {pixel: [8.9375, 1.25, 0.5]}, {pixel: [9.3125, 1.125, 0.5]},
        {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.375, 1.6875, 0.5]}, {pixel: [11.75, 1.5625, 0.5]},
        {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]},
        {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]},
        {pixel: [3.625, 4, 0.5]}, {pixel: [3.125, 3.75, 0.5]}, {pixel: [3.5, 3.625, 0.5]},
        {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.25, 2.9375, 0.5]}, {pixel: [5.625, 2.8125, 0.5]},
        {pixel: [7.5, 3.25, 0.5]}, {pixel: [7, 3, 0.5]}, {pixel: [7.375, 2.875, 0.5]},
        {pixel: [9.375, 3.875, 0.5]}, {pixel: [8.875, 3.625, 0.5]}, {pixel: [9.25, 3.5, 0.5]},
        {pixel: [11.25, 3.625, 0.5]}, {pixel: [10.75, 3.375, 0.5]}, {pixel: [11.125, 3.25, 0.5]},
        {pixel: [14.1875, 3.375, 0.5]}, {pixel: [13.6875, 3.125, 0.5]}, {pixel: [14.0625, 3, 0.5]},
        {pixel: [2.125, 6.0625, 0.5]}, {pixel: [1.625, 5.8125, 0.5]}, {pixel: [2, 5.6875, 0.5]},
        {pixel: [3.3125, 5.125, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ .............X.. ....X........... ................ .....X.......... ................ X.....X......... ................ ................
    ................ *16
    ................ .......X.X...... ................ ........X..X.... ................ .........X...... ................ ..........X....X ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ .....X........X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.nne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.5625, 1.5, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.625, 1.1875, 0.5]}, {pixel: [8, 1.3125, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.0625, 1.125, 0.5]}, {pixel: [9.4375, 1.25, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.875, 1.6875, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.625, 3.75, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.75, 2.9375, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.125, 2.875, 0.5]}, {pixel: [7.5, 3, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9, 3.5, 0.5]}, {pixel: [9.375, 3.625, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [10.875, 3.25, 0.5]}, {pixel: [11.25, 3.375, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.8125, 3, 0.5]}, {pixel: [14.1875, 3.125, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.75, 5.6875, 0.5]}, {pixel: [2.125, 5.8125, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ...X............ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ................ ................
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ..X............. ................ ....X........... ................ ................ ................ ................
    ................ *16
    *4
---
schema: msaaref/1
name: fill.edge.16x.nne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.3125, 1.4375, 0.5]},
        {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.1875, 1.1875, 0.5]},
        {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.0625, 1.5, 0.5]},
        {pixel: [8, 1.5625, 0.5]}, {pixel: [7.875, 1.1875, 0.5]}, {pixel: [7.5, 1.3125, 0.5]},
        {pixel: [9.4375, 1.5, 0.5]}, {pixel: [9.3125, 1.125, 0.5]}, {pixel: [8.9375, 1.25, 0.5]},
        {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.375, 1.6875, 0.5]},
        {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [13.5625, 1.5625, 0.5]},
        {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.4375, 3.0625, 0.5]},
        {pixel: [3.625, 4, 0.5]}, {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.125, 3.75, 0.5]},
        {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.25, 2.9375, 0.5]},
        {pixel: [7.5, 3.25, 0.5]}, {pixel: [7.375, 2.875, 0.5]}, {pixel: [7, 3, 0.5]},
        {pixel: [9.375, 3.875, 0.5]}, {pixel: [9.25, 3.5, 0.5]}, {pixel: [8.875, 3.625, 0.5]},
        {pixel: [11.25, 3.625, 0.5]}, {pixel: [11.125, 3.25, 0.5]}, {pixel: [10.75, 3.375, 0.5]},
        {pixel: [14.1875, 3.375, 0.5]}, {pixel: [14.0625, 3, 0.5]}, {pixel: [13.6875, 3.125, 0.5]},
        {pixel: [2.125, 6.0625, 0.5]}, {pixel: [2, 5.6875, 0.5]}, {pixel: [1.625, 5.8125, 0.5]},
        {pixel: [3.3125, 5.125, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}, {pixel: [2.8125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ .............X.. ....X........... ................ .....X.......... ................ X.....X......... ................ ................
    ................ *16
    ................ .......X.X...... ................ ........X..X.... ................ .........X...... ................ ..........X....X ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ .....X........X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.nne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.1875, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.3125, 0.5]}, {pixel: [7.625, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.25, 0.5]}, {pixel: [9.0625, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.5, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.25, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.375, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3, 0.5]}, {pixel: [7.125, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.625, 0.5]}, {pixel: [9, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.375, 0.5]}, {pixel: [10.875, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.125, 0.5]}, {pixel: [13.8125, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.8125, 0.5]}, {pixel: [1.75, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ ...X............ ................ ................ ................ ................ ................ ................ ................ ................ ................ ......X......... ................ ................ ................ ................
    ................ *16
    ................ ................ ................ ................ ................ ................ ................ ................ ................ ..X............. ................ ....X........... ................ ................ ................ ................
    ................ *16
    *4
---
schema: msaaref/1
name: fill.edge.16x.ne.cw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]},
        {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]},
        {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.0625, 1.375, 0.5]}, {pixel: [5.5625, 1.375, 0.5]},
        {pixel: [8, 1.6875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]}, {pixel: [8, 1.1875, 0.5]},
        {pixel: [9.4375, 1.625, 0.5]}, {pixel: [8.9375, 1.125, 0.5]}, {pixel: [9.4375, 1.125, 0.5]},
        {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]},
        {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]},
        {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]},
        {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.125, 3.625, 0.5]}, {pixel: [3.625, 3.625, 0.5]},
        {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]},
        {pixel: [7.5, 3.375, 0.5]}, {pixel: [7, 2.875, 0.5]}, {pixel: [7.5, 2.875, 0.5]},
        {pixel: [9.375, 4, 0.5]}, {pixel: [8.875, 3.5, 0.5]}, {pixel: [9.375, 3.5, 0.5]},
        {pixel: [11.25, 3.75, 0.5]}, {pixel: [10.75, 3.25, 0.5]}, {pixel: [11.25, 3.25, 0.5]},
        {pixel: [14.1875, 3.5, 0.5]}, {pixel: [13.6875, 3, 0.5]}, {pixel: [14.1875, 3, 0.5]},
        {pixel: [2.125, 6.1875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]},
        {pixel: [3.3125, 5.25, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ XX.X............ ................ .X.......XX..... ................ ..X.X........... ................ ...X...X.....X.. ................ ....X.....X..... ................ X....XX......... ................ ...X..X......... ............X... ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ .......X........ ................ ..X.....X....... ................ .......X.X...... ................ .X........X..... ................ ..X........XX... .............X.. ....X.......X... ................ .............X.. ...............X ................
    ................ ................ ................ ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ......X.......X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.ne.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]}, {pixel: [5.5625, 1.625, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]}, {pixel: [8, 1.4375, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]}, {pixel: [9.4375, 1.375, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]}, {pixel: [11.875, 1.8125, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]}, {pixel: [3.625, 3.875, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]}, {pixel: [5.75, 3.0625, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]}, {pixel: [7.5, 3.125, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]}, {pixel: [9.375, 3.75, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]}, {pixel: [11.25, 3.5, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]}, {pixel: [14.1875, 3.25, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]}, {pixel: [2.125, 5.9375, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}, {pixel: [3.3125, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ *16
    *8
---
schema: msaaref/1
name: fill.edge.16x.ne.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.8125, 1.8125, 0.5]}, {pixel: [1.8125, 1.3125, 0.5]}, {pixel: [1.3125, 1.3125, 0.5]},
        {pixel: [3.6875, 1.5625, 0.5]}, {pixel: [3.6875, 1.0625, 0.5]}, {pixel: [3.1875, 1.0625, 0.5]},
        {pixel: [5.5625, 1.875, 0.5]}, {pixel: [5.5625, 1.375, 0.5]}, {pixel: [5.0625, 1.375, 0.5]},
        {pixel: [8, 1.6875, 0.5]}, {pixel: [8, 1.1875, 0.5]}, {pixel: [7.5, 1.1875, 0.5]},
        {pixel: [9.4375, 1.625, 0.5]}, {pixel: [9.4375, 1.125, 0.5]}, {pixel: [8.9375, 1.125, 0.5]},
        {pixel: [11.875, 2.0625, 0.5]}, {pixel: [11.875, 1.5625, 0.5]}, {pixel: [11.375, 1.5625, 0.5]},
        {pixel: [14.0625, 1.9375, 0.5]}, {pixel: [14.0625, 1.4375, 0.5]}, {pixel: [13.5625, 1.4375, 0.5]},
        {pixel: [1.9375, 3.4375, 0.5]}, {pixel: [1.9375, 2.9375, 0.5]}, {pixel: [1.4375, 2.9375, 0.5]},
        {pixel: [3.625, 4.125, 0.5]}, {pixel: [3.625, 3.625, 0.5]}, {pixel: [3.125, 3.625, 0.5]},
        {pixel: [5.75, 3.3125, 0.5]}, {pixel: [5.75, 2.8125, 0.5]}, {pixel: [5.25, 2.8125, 0.5]},
        {pixel: [7.5, 3.375, 0.5]}, {pixel: [7.5, 2.875, 0.5]}, {pixel: [7, 2.875, 0.5]},
        {pixel: [9.375, 4, 0.5]}, {pixel: [9.375, 3.5, 0.5]}, {pixel: [8.875, 3.5, 0.5]},
        {pixel: [11.25, 3.75, 0.5]}, {pixel: [11.25, 3.25, 0.5]}, {pixel: [10.75, 3.25, 0.5]},
        {pixel: [14.1875, 3.5, 0.5]}, {pixel: [14.1875, 3, 0.5]}, {pixel: [13.6875, 3, 0.5]},
        {pixel: [2.125, 6.1875, 0.5]}, {pixel: [2.125, 5.6875, 0.5]}, {pixel: [1.625, 5.6875, 0.5]},
        {pixel: [3.3125, 5.25, 0.5]}, {pixel: [3.3125, 4.75, 0.5]}, {pixel: [2.8125, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ XX.X............ ................ .X.......XX..... ................ ..X.X........... ................ ...X...X.....X.. ................ ....X.....X..... ................ X....XX......... ................ ...X..X......... ............X... ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ .......X........ ................ ..X.....X....... ................ .......X.X...... ................ .X........X..... ................ ..X........XX... .............X.. ....X.......X... ................ .............X.. ...............X ................
    ................ ................ ................ ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ......X.......X. ................ ..........X....X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.vertex.16x.ne.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.5625, 0.5]}, {pixel: [1.5625, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.3125, 0.5]}, {pixel: [3.4375, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.625, 0.5]}, {pixel: [5.3125, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.4375, 0.5]}, {pixel: [7.75, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.375, 0.5]}, {pixel: [9.1875, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.8125, 0.5]}, {pixel: [11.625, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.6875, 0.5]}, {pixel: [13.8125, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.1875, 0.5]}, {pixel: [1.6875, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 3.875, 0.5]}, {pixel: [3.375, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.0625, 0.5]}, {pixel: [5.5, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.125, 0.5]}, {pixel: [7.25, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.75, 0.5]}, {pixel: [9.125, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.5, 0.5]}, {pixel: [11, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.25, 0.5]}, {pixel: [13.9375, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 5.9375, 0.5]}, {pixel: [1.875, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5, 0.5]}, {pixel: [3.0625, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ *16
    *8
---
schema: msaaref/1
name: fill.near.16x.ne
purpose: An edge passes 1/256 pixel from each sample, which is no tie.
sections: ["3.4.2", "15.16"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.81640625, 1.80859375, 0.5]}, {pixel: [1.31640625, 1.30859375, 0.5]}, {pixel: [1.81640625, 1.30859375, 0.5]},
        {pixel: [3.69140625, 1.55859375, 0.5]}, {pixel: [3.19140625, 1.05859375, 0.5]}, {pixel: [3.69140625, 1.05859375, 0.5]},
        {pixel: [5.56640625, 1.87109375, 0.5]}, {pixel: [5.06640625, 1.37109375, 0.5]}, {pixel: [5.56640625, 1.37109375, 0.5]},
        {pixel: [8.00390625, 1.68359375, 0.5]}, {pixel: [7.50390625, 1.18359375, 0.5]}, {pixel: [8.00390625, 1.18359375, 0.5]},
        {pixel: [9.44140625, 1.62109375, 0.5]}, {pixel: [8.94140625, 1.12109375, 0.5]}, {pixel: [9.44140625, 1.12109375, 0.5]},
        {pixel: [11.87890625, 2.05859375, 0.5]}, {pixel: [11.37890625, 1.55859375, 0.5]}, {pixel: [11.87890625, 1.55859375, 0.5]},
        {pixel: [14.06640625, 1.93359375, 0.5]}, {pixel: [13.56640625, 1.43359375, 0.5]}, {pixel: [14.06640625, 1.43359375, 0.5]},
        {pixel: [1.94140625, 3.43359375, 0.5]}, {pixel: [1.44140625, 2.93359375, 0.5]}, {pixel: [1.94140625, 2.93359375, 0.5]},
        {pixel: [3.62890625, 4.12109375, 0.5]}, {pixel: [3.12890625, 3.62109375, 0.5]}, {pixel: [3.62890625, 3.62109375, 0.5]},
        {pixel: [5.75390625, 3.30859375, 0.5]}, {pixel: [5.25390625, 2.80859375, 0.5]}, {pixel: [5.75390625, 2.80859375, 0.5]},
        {pixel: [7.50390625, 3.37109375, 0.5]}, {pixel: [7.00390625, 2.87109375, 0.5]}, {pixel: [7.50390625, 2.87109375, 0.5]},
        {pixel: [9.37890625, 3.99609375, 0.5]}, {pixel: [8.87890625, 3.49609375, 0.5]}, {pixel: [9.37890625, 3.49609375, 0.5]},
        {pixel: [11.25390625, 3.74609375, 0.5]}, {pixel: [10.75390625, 3.24609375, 0.5]}, {pixel: [11.25390625, 3.24609375, 0.5]},
        {pixel: [14.19140625, 3.49609375, 0.5]}, {pixel: [13.69140625, 2.99609375, 0.5]}, {pixel: [14.19140625, 2.99609375, 0.5]},
        {pixel: [2.12890625, 6.18359375, 0.5]}, {pixel: [1.62890625, 5.68359375, 0.5]}, {pixel: [2.12890625, 5.68359375, 0.5]},
        {pixel: [3.31640625, 5.24609375, 0.5]}, {pixel: [2.81640625, 4.74609375, 0.5]}, {pixel: [3.31640625, 4.74609375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ .X.X..X......... ................ .......X.X...... ................ X...X........... ................ .......X.....X.. ............X... .X........X..... ................ X.....X.......X. ................ ...X............ ............X... ................
    ................ ..............X. ................ ................ ................ .....X..X....... ................ ........X....... ................ ................ ................ ................ ................ ................ ................ ................
    ................ .............X.. ................ ..X..X.......... ................ .......X........ ................ .........X...... ................ ..X.....X...X... .............X.. ....X........... ................ ................ ....X..........X ................
    ................ ................ ................ ...........X.... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ......X......... ...........X.... ..........X..... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.edge.16x.ene.cw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]},
        {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]},
        {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.1875, 1.375, 0.5]}, {pixel: [5.5625, 1.5, 0.5]},
        {pixel: [7.875, 1.6875, 0.5]}, {pixel: [7.625, 1.1875, 0.5]}, {pixel: [8, 1.3125, 0.5]},
        {pixel: [9.3125, 1.625, 0.5]}, {pixel: [9.0625, 1.125, 0.5]}, {pixel: [9.4375, 1.25, 0.5]},
        {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.5, 1.5625, 0.5]}, {pixel: [11.875, 1.6875, 0.5]},
        {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]},
        {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]},
        {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.25, 3.625, 0.5]}, {pixel: [3.625, 3.75, 0.5]},
        {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.375, 2.8125, 0.5]}, {pixel: [5.75, 2.9375, 0.5]},
        {pixel: [7.375, 3.375, 0.5]}, {pixel: [7.125, 2.875, 0.5]}, {pixel: [7.5, 3, 0.5]},
        {pixel: [9.25, 4, 0.5]}, {pixel: [9, 3.5, 0.5]}, {pixel: [9.375, 3.625, 0.5]},
        {pixel: [11.125, 3.75, 0.5]}, {pixel: [10.875, 3.25, 0.5]}, {pixel: [11.25, 3.375, 0.5]},
        {pixel: [14.0625, 3.5, 0.5]}, {pixel: [13.8125, 3, 0.5]}, {pixel: [14.1875, 3.125, 0.5]},
        {pixel: [2, 6.1875, 0.5]}, {pixel: [1.75, 5.6875, 0.5]}, {pixel: [2.125, 5.8125, 0.5]},
        {pixel: [3.1875, 5.25, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....XX......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ..X........X.... ................ ....X.......X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.ene.cw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.4375, 1.375, 0.5]}, {pixel: [5.5625, 1.75, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [7.875, 1.1875, 0.5]}, {pixel: [8, 1.5625, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.3125, 1.125, 0.5]}, {pixel: [9.4375, 1.5, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.75, 1.5625, 0.5]}, {pixel: [11.875, 1.9375, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.5, 3.625, 0.5]}, {pixel: [3.625, 4, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.625, 2.8125, 0.5]}, {pixel: [5.75, 3.1875, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.375, 2.875, 0.5]}, {pixel: [7.5, 3.25, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.25, 3.5, 0.5]}, {pixel: [9.375, 3.875, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.125, 3.25, 0.5]}, {pixel: [11.25, 3.625, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.0625, 3, 0.5]}, {pixel: [14.1875, 3.375, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2, 5.6875, 0.5]}, {pixel: [2.125, 6.0625, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
---
schema: msaaref/1
name: fill.edge.16x.ene.ccw
purpose: "An edge runs exactly through each sample, with the triangle to the east-north-east: a top or left edge, which covers it."
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.6875, 1.8125, 0.5]}, {pixel: [1.8125, 1.4375, 0.5]}, {pixel: [1.4375, 1.3125, 0.5]},
        {pixel: [3.5625, 1.5625, 0.5]}, {pixel: [3.6875, 1.1875, 0.5]}, {pixel: [3.3125, 1.0625, 0.5]},
        {pixel: [5.4375, 1.875, 0.5]}, {pixel: [5.5625, 1.5, 0.5]}, {pixel: [5.1875, 1.375, 0.5]},
        {pixel: [7.875, 1.6875, 0.5]}, {pixel: [8, 1.3125, 0.5]}, {pixel: [7.625, 1.1875, 0.5]},
        {pixel: [9.3125, 1.625, 0.5]}, {pixel: [9.4375, 1.25, 0.5]}, {pixel: [9.0625, 1.125, 0.5]},
        {pixel: [11.75, 2.0625, 0.5]}, {pixel: [11.875, 1.6875, 0.5]}, {pixel: [11.5, 1.5625, 0.5]},
        {pixel: [13.9375, 1.9375, 0.5]}, {pixel: [14.0625, 1.5625, 0.5]}, {pixel: [13.6875, 1.4375, 0.5]},
        {pixel: [1.8125, 3.4375, 0.5]}, {pixel: [1.9375, 3.0625, 0.5]}, {pixel: [1.5625, 2.9375, 0.5]},
        {pixel: [3.5, 4.125, 0.5]}, {pixel: [3.625, 3.75, 0.5]}, {pixel: [3.25, 3.625, 0.5]},
        {pixel: [5.625, 3.3125, 0.5]}, {pixel: [5.75, 2.9375, 0.5]}, {pixel: [5.375, 2.8125, 0.5]},
        {pixel: [7.375, 3.375, 0.5]}, {pixel: [7.5, 3, 0.5]}, {pixel: [7.125, 2.875, 0.5]},
        {pixel: [9.25, 4, 0.5]}, {pixel: [9.375, 3.625, 0.5]}, {pixel: [9, 3.5, 0.5]},
        {pixel: [11.125, 3.75, 0.5]}, {pixel: [11.25, 3.375, 0.5]}, {pixel: [10.875, 3.25, 0.5]},
        {pixel: [14.0625, 3.5, 0.5]}, {pixel: [14.1875, 3.125, 0.5]}, {pixel: [13.8125, 3, 0.5]},
        {pixel: [2, 6.1875, 0.5]}, {pixel: [2.125, 5.8125, 0.5]}, {pixel: [1.75, 5.6875, 0.5]},
        {pixel: [3.1875, 5.25, 0.5]}, {pixel: [3.3125, 4.875, 0.5]}, {pixel: [2.9375, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X..X............ ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....XX......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ..X........X.... ................ ....X.......X... ................ .............X.. ................ ................
    ................ ................ ................ .........X...... ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
    *2
---
schema: msaaref/1
name: fill.vertex.16x.ene.ccw
purpose: A right-angled corner lies exactly on each sample, and covers it only if both its edges are top or left.
sections: ["3.4.2.1"]
target: {width: 16, height: 8, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5625, 1.5625, 0.5]}, {pixel: [1.8125, 1.6875, 0.5]}, {pixel: [1.6875, 1.3125, 0.5]},
        {pixel: [3.4375, 1.3125, 0.5]}, {pixel: [3.6875, 1.4375, 0.5]}, {pixel: [3.5625, 1.0625, 0.5]},
        {pixel: [5.3125, 1.625, 0.5]}, {pixel: [5.5625, 1.75, 0.5]}, {pixel: [5.4375, 1.375, 0.5]},
        {pixel: [7.75, 1.4375, 0.5]}, {pixel: [8, 1.5625, 0.5]}, {pixel: [7.875, 1.1875, 0.5]},
        {pixel: [9.1875, 1.375, 0.5]}, {pixel: [9.4375, 1.5, 0.5]}, {pixel: [9.3125, 1.125, 0.5]},
        {pixel: [11.625, 1.8125, 0.5]}, {pixel: [11.875, 1.9375, 0.5]}, {pixel: [11.75, 1.5625, 0.5]},
        {pixel: [13.8125, 1.6875, 0.5]}, {pixel: [14.0625, 1.8125, 0.5]}, {pixel: [13.9375, 1.4375, 0.5]},
        {pixel: [1.6875, 3.1875, 0.5]}, {pixel: [1.9375, 3.3125, 0.5]}, {pixel: [1.8125, 2.9375, 0.5]},
        {pixel: [3.375, 3.875, 0.5]}, {pixel: [3.625, 4, 0.5]}, {pixel: [3.5, 3.625, 0.5]},
        {pixel: [5.5, 3.0625, 0.5]}, {pixel: [5.75, 3.1875, 0.5]}, {pixel: [5.625, 2.8125, 0.5]},
        {pixel: [7.25, 3.125, 0.5]}, {pixel: [7.5, 3.25, 0.5]}, {pixel: [7.375, 2.875, 0.5]},
        {pixel: [9.125, 3.75, 0.5]}, {pixel: [9.375, 3.875, 0.5]}, {pixel: [9.25, 3.5, 0.5]},
        {pixel: [11, 3.5, 0.5]}, {pixel: [11.25, 3.625, 0.5]}, {pixel: [11.125, 3.25, 0.5]},
        {pixel: [13.9375, 3.25, 0.5]}, {pixel: [14.1875, 3.375, 0.5]}, {pixel: [14.0625, 3, 0.5]},
        {pixel: [1.875, 5.9375, 0.5]}, {pixel: [2.125, 6.0625, 0.5]}, {pixel: [2, 5.6875, 0.5]},
        {pixel: [3.0625, 5, 0.5]}, {pixel: [3.3125, 5.125, 0.5]}, {pixel: [3.1875, 4.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ *16
    ................ X............... ................ .X.............. ................ ..X............. ................ ...X............ ................ ....X........... ................ .....X.......... ................ ......X......... ................ ................
    ................ *16
    ................ .......X........ ................ ........X....... ................ .........X...... ................ ..........X..... ................ ...........X.... ................ ............X... ................ .............X.. ................ ................
    ................ *16
    ................ ..............X. ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ ................ ...............X ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................ ................
    ................ *16
