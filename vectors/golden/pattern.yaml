---
schema: msaaref/1
name: pattern.position.1x.s0
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]},
        {pixel: [2.49609375, 1.49609375, 0.5]}, {pixel: [2.50390625, 1.5, 0.5]}, {pixel: [2.5, 1.50390625, 0.5]},
        {pixel: [1.49609375, 2.49609375, 0.5]}, {pixel: [1.50390625, 2.5, 0.5]}, {pixel: [1.5, 2.50390625, 0.5]},
        {pixel: [2.49609375, 2.49609375, 0.5]}, {pixel: [2.50390625, 2.5, 0.5]}, {pixel: [2.5, 2.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . . .
    . X X .
    . X X .
    . . . .
---
schema: msaaref/1
name: pattern.order.1x
purpose: Each sample gets a colour of its own, and is loaded under its own index.
sections: ["19.2.4", "22.4.7"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    . .
    . X
---
schema: msaaref/1
name: pattern.position.2x.s0
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.74609375, 1.74609375, 0.5]}, {pixel: [1.75390625, 1.75, 0.5]}, {pixel: [1.75, 1.75390625, 0.5]},
        {pixel: [2.74609375, 1.74609375, 0.5]}, {pixel: [2.75390625, 1.75, 0.5]}, {pixel: [2.75, 1.75390625, 0.5]},
        {pixel: [1.74609375, 2.74609375, 0.5]}, {pixel: [1.75390625, 2.75, 0.5]}, {pixel: [1.75, 2.75390625, 0.5]},
        {pixel: [2.74609375, 2.74609375, 0.5]}, {pixel: [2.75390625, 2.75, 0.5]}, {pixel: [2.75, 2.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    .. X. X. ..
    .. X. X. ..
    .. .. .. ..
---
schema: msaaref/1
name: pattern.position.2x.s1
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.24609375, 1.24609375, 0.5]}, {pixel: [1.25390625, 1.25, 0.5]}, {pixel: [1.25, 1.25390625, 0.5]},
        {pixel: [2.24609375, 1.24609375, 0.5]}, {pixel: [2.25390625, 1.25, 0.5]}, {pixel: [2.25, 1.25390625, 0.5]},
        {pixel: [1.24609375, 2.24609375, 0.5]}, {pixel: [1.25390625, 2.25, 0.5]}, {pixel: [1.25, 2.25390625, 0.5]},
        {pixel: [2.24609375, 2.24609375, 0.5]}, {pixel: [2.25390625, 2.25, 0.5]}, {pixel: [2.25, 2.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. .. ..
    .. .X .X ..
    .. .X .X ..
    .. .. .. ..
---
schema: msaaref/1
name: pattern.order.2x
purpose: Each sample gets a colour of its own, and is loaded under its own index.
sections: ["19.2.4", "22.4.7"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.74609375, 1.74609375, 0.5]}, {pixel: [1.75390625, 1.75, 0.5]}, {pixel: [1.75, 1.75390625, 0.5]},
        {pixel: [1.24609375, 1.24609375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.25390625, 1.25, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.25, 1.25390625, 0.5], color: [0.2, 0, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    .. ..
    .. XO
---
schema: msaaref/1
name: pattern.position.4x.s0
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.37109375, 1.12109375, 0.5]}, {pixel: [1.37890625, 1.125, 0.5]}, {pixel: [1.375, 1.12890625, 0.5]},
        {pixel: [2.37109375, 1.12109375, 0.5]}, {pixel: [2.37890625, 1.125, 0.5]}, {pixel: [2.375, 1.12890625, 0.5]},
        {pixel: [1.37109375, 2.12109375, 0.5]}, {pixel: [1.37890625, 2.125, 0.5]}, {pixel: [1.375, 2.12890625, 0.5]},
        {pixel: [2.37109375, 2.12109375, 0.5]}, {pixel: [2.37890625, 2.125, 0.5]}, {pixel: [2.375, 2.12890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... X... X... ....
    .... X... X... ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.position.4x.s1
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.87109375, 1.37109375, 0.5]}, {pixel: [1.87890625, 1.375, 0.5]}, {pixel: [1.875, 1.37890625, 0.5]},
        {pixel: [2.87109375, 1.37109375, 0.5]}, {pixel: [2.87890625, 1.375, 0.5]}, {pixel: [2.875, 1.37890625, 0.5]},
        {pixel: [1.87109375, 2.37109375, 0.5]}, {pixel: [1.87890625, 2.375, 0.5]}, {pixel: [1.875, 2.37890625, 0.5]},
        {pixel: [2.87109375, 2.37109375, 0.5]}, {pixel: [2.87890625, 2.375, 0.5]}, {pixel: [2.875, 2.37890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... .X.. .X.. ....
    .... .X.. .X.. ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.position.4x.s2
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.12109375, 1.62109375, 0.5]}, {pixel: [1.12890625, 1.625, 0.5]}, {pixel: [1.125, 1.62890625, 0.5]},
        {pixel: [2.12109375, 1.62109375, 0.5]}, {pixel: [2.12890625, 1.625, 0.5]}, {pixel: [2.125, 1.62890625, 0.5]},
        {pixel: [1.12109375, 2.62109375, 0.5]}, {pixel: [1.12890625, 2.625, 0.5]}, {pixel: [1.125, 2.62890625, 0.5]},
        {pixel: [2.12109375, 2.62109375, 0.5]}, {pixel: [2.12890625, 2.625, 0.5]}, {pixel: [2.125, 2.62890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... ..X. ..X. ....
    .... ..X. ..X. ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.position.4x.s3
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.62109375, 1.87109375, 0.5]}, {pixel: [1.62890625, 1.875, 0.5]}, {pixel: [1.625, 1.87890625, 0.5]},
        {pixel: [2.62109375, 1.87109375, 0.5]}, {pixel: [2.62890625, 1.875, 0.5]}, {pixel: [2.625, 1.87890625, 0.5]},
        {pixel: [1.62109375, 2.87109375, 0.5]}, {pixel: [1.62890625, 2.875, 0.5]}, {pixel: [1.625, 2.87890625, 0.5]},
        {pixel: [2.62109375, 2.87109375, 0.5]}, {pixel: [2.62890625, 2.875, 0.5]}, {pixel: [2.625, 2.87890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .... ....
    .... ...X ...X ....
    .... ...X ...X ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.order.4x
purpose: Each sample gets a colour of its own, and is loaded under its own index.
sections: ["19.2.4", "22.4.7"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.37109375, 1.12109375, 0.5]}, {pixel: [1.37890625, 1.125, 0.5]}, {pixel: [1.375, 1.12890625, 0.5]},
        {pixel: [1.87109375, 1.37109375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.87890625, 1.375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.875, 1.37890625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.12109375, 1.62109375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.12890625, 1.625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.125, 1.62890625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.62109375, 1.87109375, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.62890625, 1.875, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.625, 1.87890625, 0.5], color: [1, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    .... ....
    .... XOHI
---
schema: msaaref/1
name: pattern.position.8x.s0
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.55859375, 1.30859375, 0.5]}, {pixel: [1.56640625, 1.3125, 0.5]}, {pixel: [1.5625, 1.31640625, 0.5]},
        {pixel: [2.55859375, 1.30859375, 0.5]}, {pixel: [2.56640625, 1.3125, 0.5]}, {pixel: [2.5625, 1.31640625, 0.5]},
        {pixel: [1.55859375, 2.30859375, 0.5]}, {pixel: [1.56640625, 2.3125, 0.5]}, {pixel: [1.5625, 2.31640625, 0.5]},
        {pixel: [2.55859375, 2.30859375, 0.5]}, {pixel: [2.56640625, 2.3125, 0.5]}, {pixel: [2.5625, 2.31640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ X....... X....... ........
    ........ X....... X....... ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s1
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.43359375, 1.68359375, 0.5]}, {pixel: [1.44140625, 1.6875, 0.5]}, {pixel: [1.4375, 1.69140625, 0.5]},
        {pixel: [2.43359375, 1.68359375, 0.5]}, {pixel: [2.44140625, 1.6875, 0.5]}, {pixel: [2.4375, 1.69140625, 0.5]},
        {pixel: [1.43359375, 2.68359375, 0.5]}, {pixel: [1.44140625, 2.6875, 0.5]}, {pixel: [1.4375, 2.69140625, 0.5]},
        {pixel: [2.43359375, 2.68359375, 0.5]}, {pixel: [2.44140625, 2.6875, 0.5]}, {pixel: [2.4375, 2.69140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ .X...... .X...... ........
    ........ .X...... .X...... ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s2
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.80859375, 1.55859375, 0.5]}, {pixel: [1.81640625, 1.5625, 0.5]}, {pixel: [1.8125, 1.56640625, 0.5]},
        {pixel: [2.80859375, 1.55859375, 0.5]}, {pixel: [2.81640625, 1.5625, 0.5]}, {pixel: [2.8125, 1.56640625, 0.5]},
        {pixel: [1.80859375, 2.55859375, 0.5]}, {pixel: [1.81640625, 2.5625, 0.5]}, {pixel: [1.8125, 2.56640625, 0.5]},
        {pixel: [2.80859375, 2.55859375, 0.5]}, {pixel: [2.81640625, 2.5625, 0.5]}, {pixel: [2.8125, 2.56640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ ..X..... ..X..... ........
    ........ ..X..... ..X..... ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s3
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.30859375, 1.18359375, 0.5]}, {pixel: [1.31640625, 1.1875, 0.5]}, {pixel: [1.3125, 1.19140625, 0.5]},
        {pixel: [2.30859375, 1.18359375, 0.5]}, {pixel: [2.31640625, 1.1875, 0.5]}, {pixel: [2.3125, 1.19140625, 0.5]},
        {pixel: [1.30859375, 2.18359375, 0.5]}, {pixel: [1.31640625, 2.1875, 0.5]}, {pixel: [1.3125, 2.19140625, 0.5]},
        {pixel: [2.30859375, 2.18359375, 0.5]}, {pixel: [2.31640625, 2.1875, 0.5]}, {pixel: [2.3125, 2.19140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ ...X.... ...X.... ........
    ........ ...X.... ...X.... ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s4
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.18359375, 1.80859375, 0.5]}, {pixel: [1.19140625, 1.8125, 0.5]}, {pixel: [1.1875, 1.81640625, 0.5]},
        {pixel: [2.18359375, 1.80859375, 0.5]}, {pixel: [2.19140625, 1.8125, 0.5]}, {pixel: [2.1875, 1.81640625, 0.5]},
        {pixel: [1.18359375, 2.80859375, 0.5]}, {pixel: [1.19140625, 2.8125, 0.5]}, {pixel: [1.1875, 2.81640625, 0.5]},
        {pixel: [2.18359375, 2.80859375, 0.5]}, {pixel: [2.19140625, 2.8125, 0.5]}, {pixel: [2.1875, 2.81640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ ....X... ....X... ........
    ........ ....X... ....X... ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s5
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.05859375, 1.43359375, 0.5]}, {pixel: [1.06640625, 1.4375, 0.5]}, {pixel: [1.0625, 1.44140625, 0.5]},
        {pixel: [2.05859375, 1.43359375, 0.5]}, {pixel: [2.06640625, 1.4375, 0.5]}, {pixel: [2.0625, 1.44140625, 0.5]},
        {pixel: [1.05859375, 2.43359375, 0.5]}, {pixel: [1.06640625, 2.4375, 0.5]}, {pixel: [1.0625, 2.44140625, 0.5]},
        {pixel: [2.05859375, 2.43359375, 0.5]}, {pixel: [2.06640625, 2.4375, 0.5]}, {pixel: [2.0625, 2.44140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ .....X.. .....X.. ........
    ........ .....X.. .....X.. ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s6
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.68359375, 1.93359375, 0.5]}, {pixel: [1.69140625, 1.9375, 0.5]}, {pixel: [1.6875, 1.94140625, 0.5]},
        {pixel: [2.68359375, 1.93359375, 0.5]}, {pixel: [2.69140625, 1.9375, 0.5]}, {pixel: [2.6875, 1.94140625, 0.5]},
        {pixel: [1.68359375, 2.93359375, 0.5]}, {pixel: [1.69140625, 2.9375, 0.5]}, {pixel: [1.6875, 2.94140625, 0.5]},
        {pixel: [2.68359375, 2.93359375, 0.5]}, {pixel: [2.69140625, 2.9375, 0.5]}, {pixel: [2.6875, 2.94140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ ......X. ......X. ........
    ........ ......X. ......X. ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.position.8x.s7
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.93359375, 1.05859375, 0.5]}, {pixel: [1.94140625, 1.0625, 0.5]}, {pixel: [1.9375, 1.06640625, 0.5]},
        {pixel: [2.93359375, 1.05859375, 0.5]}, {pixel: [2.94140625, 1.0625, 0.5]}, {pixel: [2.9375, 1.06640625, 0.5]},
        {pixel: [1.93359375, 2.05859375, 0.5]}, {pixel: [1.94140625, 2.0625, 0.5]}, {pixel: [1.9375, 2.06640625, 0.5]},
        {pixel: [2.93359375, 2.05859375, 0.5]}, {pixel: [2.94140625, 2.0625, 0.5]}, {pixel: [2.9375, 2.06640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ ........ ........
    ........ .......X .......X ........
    ........ .......X .......X ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.order.8x
purpose: Each sample gets a colour of its own, and is loaded under its own index.
sections: ["19.2.4", "22.4.7"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.55859375, 1.30859375, 0.5]}, {pixel: [1.56640625, 1.3125, 0.5]}, {pixel: [1.5625, 1.31640625, 0.5]},
        {pixel: [1.43359375, 1.68359375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.44140625, 1.6875, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.4375, 1.69140625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.80859375, 1.55859375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.81640625, 1.5625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.8125, 1.56640625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.30859375, 1.18359375, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.31640625, 1.1875, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.3125, 1.19140625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.18359375, 1.80859375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [1.19140625, 1.8125, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [1.1875, 1.81640625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.05859375, 1.43359375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.06640625, 1.4375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.0625, 1.44140625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.68359375, 1.93359375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.69140625, 1.9375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.6875, 1.94140625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.93359375, 1.05859375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [1.94140625, 1.0625, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [1.9375, 1.06640625, 0.5], color: [0.2, 0.2, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = 99:ff:00:ff
    L = ff:33:00:ff
    M = 33:33:00:ff
    ........ ........
    ........ XOHIJKLM
---
schema: msaaref/1
name: pattern.position.16x.s0
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.55859375, 1.55859375, 0.5]}, {pixel: [1.56640625, 1.5625, 0.5]}, {pixel: [1.5625, 1.56640625, 0.5]},
        {pixel: [2.55859375, 1.55859375, 0.5]}, {pixel: [2.56640625, 1.5625, 0.5]}, {pixel: [2.5625, 1.56640625, 0.5]},
        {pixel: [1.55859375, 2.55859375, 0.5]}, {pixel: [1.56640625, 2.5625, 0.5]}, {pixel: [1.5625, 2.56640625, 0.5]},
        {pixel: [2.55859375, 2.55859375, 0.5]}, {pixel: [2.56640625, 2.5625, 0.5]}, {pixel: [2.5625, 2.56640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ X............... X............... ................
    ................ X............... X............... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s1
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.43359375, 1.30859375, 0.5]}, {pixel: [1.44140625, 1.3125, 0.5]}, {pixel: [1.4375, 1.31640625, 0.5]},
        {pixel: [2.43359375, 1.30859375, 0.5]}, {pixel: [2.44140625, 1.3125, 0.5]}, {pixel: [2.4375, 1.31640625, 0.5]},
        {pixel: [1.43359375, 2.30859375, 0.5]}, {pixel: [1.44140625, 2.3125, 0.5]}, {pixel: [1.4375, 2.31640625, 0.5]},
        {pixel: [2.43359375, 2.30859375, 0.5]}, {pixel: [2.44140625, 2.3125, 0.5]}, {pixel: [2.4375, 2.31640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ .X.............. .X.............. ................
    ................ .X.............. .X.............. ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s2
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.30859375, 1.62109375, 0.5]}, {pixel: [1.31640625, 1.625, 0.5]}, {pixel: [1.3125, 1.62890625, 0.5]},
        {pixel: [2.30859375, 1.62109375, 0.5]}, {pixel: [2.31640625, 1.625, 0.5]}, {pixel: [2.3125, 1.62890625, 0.5]},
        {pixel: [1.30859375, 2.62109375, 0.5]}, {pixel: [1.31640625, 2.625, 0.5]}, {pixel: [1.3125, 2.62890625, 0.5]},
        {pixel: [2.30859375, 2.62109375, 0.5]}, {pixel: [2.31640625, 2.625, 0.5]}, {pixel: [2.3125, 2.62890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ..X............. ..X............. ................
    ................ ..X............. ..X............. ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s3
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.74609375, 1.43359375, 0.5]}, {pixel: [1.75390625, 1.4375, 0.5]}, {pixel: [1.75, 1.44140625, 0.5]},
        {pixel: [2.74609375, 1.43359375, 0.5]}, {pixel: [2.75390625, 1.4375, 0.5]}, {pixel: [2.75, 1.44140625, 0.5]},
        {pixel: [1.74609375, 2.43359375, 0.5]}, {pixel: [1.75390625, 2.4375, 0.5]}, {pixel: [1.75, 2.44140625, 0.5]},
        {pixel: [2.74609375, 2.43359375, 0.5]}, {pixel: [2.75390625, 2.4375, 0.5]}, {pixel: [2.75, 2.44140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ...X............ ...X............ ................
    ................ ...X............ ...X............ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s4
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.18359375, 1.37109375, 0.5]}, {pixel: [1.19140625, 1.375, 0.5]}, {pixel: [1.1875, 1.37890625, 0.5]},
        {pixel: [2.18359375, 1.37109375, 0.5]}, {pixel: [2.19140625, 1.375, 0.5]}, {pixel: [2.1875, 1.37890625, 0.5]},
        {pixel: [1.18359375, 2.37109375, 0.5]}, {pixel: [1.19140625, 2.375, 0.5]}, {pixel: [1.1875, 2.37890625, 0.5]},
        {pixel: [2.18359375, 2.37109375, 0.5]}, {pixel: [2.19140625, 2.375, 0.5]}, {pixel: [2.1875, 2.37890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ....X........... ....X........... ................
    ................ ....X........... ....X........... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s5
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.62109375, 1.80859375, 0.5]}, {pixel: [1.62890625, 1.8125, 0.5]}, {pixel: [1.625, 1.81640625, 0.5]},
        {pixel: [2.62109375, 1.80859375, 0.5]}, {pixel: [2.62890625, 1.8125, 0.5]}, {pixel: [2.625, 1.81640625, 0.5]},
        {pixel: [1.62109375, 2.80859375, 0.5]}, {pixel: [1.62890625, 2.8125, 0.5]}, {pixel: [1.625, 2.81640625, 0.5]},
        {pixel: [2.62109375, 2.80859375, 0.5]}, {pixel: [2.62890625, 2.8125, 0.5]}, {pixel: [2.625, 2.81640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ .....X.......... .....X.......... ................
    ................ .....X.......... .....X.......... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s6
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.80859375, 1.68359375, 0.5]}, {pixel: [1.81640625, 1.6875, 0.5]}, {pixel: [1.8125, 1.69140625, 0.5]},
        {pixel: [2.80859375, 1.68359375, 0.5]}, {pixel: [2.81640625, 1.6875, 0.5]}, {pixel: [2.8125, 1.69140625, 0.5]},
        {pixel: [1.80859375, 2.68359375, 0.5]}, {pixel: [1.81640625, 2.6875, 0.5]}, {pixel: [1.8125, 2.69140625, 0.5]},
        {pixel: [2.80859375, 2.68359375, 0.5]}, {pixel: [2.81640625, 2.6875, 0.5]}, {pixel: [2.8125, 2.69140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ......X......... ......X......... ................
    ................ ......X......... ......X......... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s7
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.68359375, 1.18359375, 0.5]}, {pixel: [1.69140625, 1.1875, 0.5]}, {pixel: [1.6875, 1.19140625, 0.5]},
        {pixel: [2.68359375, 1.18359375, 0.5]}, {pixel: [2.69140625, 1.1875, 0.5]}, {pixel: [2.6875, 1.19140625, 0.5]},
        {pixel: [1.68359375, 2.18359375, 0.5]}, {pixel: [1.69140625, 2.1875, 0.5]}, {pixel: [1.6875, 2.19140625, 0.5]},
        {pixel: [2.68359375, 2.18359375, 0.5]}, {pixel: [2.69140625, 2.1875, 0.5]}, {pixel: [2.6875, 2.19140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ .......X........ .......X........ ................
    ................ .......X........ .......X........ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s8
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.37109375, 1.87109375, 0.5]}, {pixel: [1.37890625, 1.875, 0.5]}, {pixel: [1.375, 1.87890625, 0.5]},
        {pixel: [2.37109375, 1.87109375, 0.5]}, {pixel: [2.37890625, 1.875, 0.5]}, {pixel: [2.375, 1.87890625, 0.5]},
        {pixel: [1.37109375, 2.87109375, 0.5]}, {pixel: [1.37890625, 2.875, 0.5]}, {pixel: [1.375, 2.87890625, 0.5]},
        {pixel: [2.37109375, 2.87109375, 0.5]}, {pixel: [2.37890625, 2.875, 0.5]}, {pixel: [2.375, 2.87890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ........X....... ........X....... ................
    ................ ........X....... ........X....... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s9
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.05859375, 0.5]}, {pixel: [1.50390625, 1.0625, 0.5]}, {pixel: [1.5, 1.06640625, 0.5]},
        {pixel: [2.49609375, 1.05859375, 0.5]}, {pixel: [2.50390625, 1.0625, 0.5]}, {pixel: [2.5, 1.06640625, 0.5]},
        {pixel: [1.49609375, 2.05859375, 0.5]}, {pixel: [1.50390625, 2.0625, 0.5]}, {pixel: [1.5, 2.06640625, 0.5]},
        {pixel: [2.49609375, 2.05859375, 0.5]}, {pixel: [2.50390625, 2.0625, 0.5]}, {pixel: [2.5, 2.06640625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ .........X...... .........X...... ................
    ................ .........X...... .........X...... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s10
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.24609375, 1.12109375, 0.5]}, {pixel: [1.25390625, 1.125, 0.5]}, {pixel: [1.25, 1.12890625, 0.5]},
        {pixel: [2.24609375, 1.12109375, 0.5]}, {pixel: [2.25390625, 1.125, 0.5]}, {pixel: [2.25, 1.12890625, 0.5]},
        {pixel: [1.24609375, 2.12109375, 0.5]}, {pixel: [1.25390625, 2.125, 0.5]}, {pixel: [1.25, 2.12890625, 0.5]},
        {pixel: [2.24609375, 2.12109375, 0.5]}, {pixel: [2.25390625, 2.125, 0.5]}, {pixel: [2.25, 2.12890625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ..........X..... ..........X..... ................
    ................ ..........X..... ..........X..... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s11
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.12109375, 1.74609375, 0.5]}, {pixel: [1.12890625, 1.75, 0.5]}, {pixel: [1.125, 1.75390625, 0.5]},
        {pixel: [2.12109375, 1.74609375, 0.5]}, {pixel: [2.12890625, 1.75, 0.5]}, {pixel: [2.125, 1.75390625, 0.5]},
        {pixel: [1.12109375, 2.74609375, 0.5]}, {pixel: [1.12890625, 2.75, 0.5]}, {pixel: [1.125, 2.75390625, 0.5]},
        {pixel: [2.12109375, 2.74609375, 0.5]}, {pixel: [2.12890625, 2.75, 0.5]}, {pixel: [2.125, 2.75390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ...........X.... ...........X.... ................
    ................ ...........X.... ...........X.... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s12
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0.99609375, 1.49609375, 0.5]}, {pixel: [1.00390625, 1.5, 0.5]}, {pixel: [1, 1.50390625, 0.5]},
        {pixel: [1.99609375, 1.49609375, 0.5]}, {pixel: [2.00390625, 1.5, 0.5]}, {pixel: [2, 1.50390625, 0.5]},
        {pixel: [0.99609375, 2.49609375, 0.5]}, {pixel: [1.00390625, 2.5, 0.5]}, {pixel: [1, 2.50390625, 0.5]},
        {pixel: [1.99609375, 2.49609375, 0.5]}, {pixel: [2.00390625, 2.5, 0.5]}, {pixel: [2, 2.50390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ............X... ............X... ................
    ................ ............X... ............X... ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s13
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.93359375, 1.24609375, 0.5]}, {pixel: [1.94140625, 1.25, 0.5]}, {pixel: [1.9375, 1.25390625, 0.5]},
        {pixel: [2.93359375, 1.24609375, 0.5]}, {pixel: [2.94140625, 1.25, 0.5]}, {pixel: [2.9375, 1.25390625, 0.5]},
        {pixel: [1.93359375, 2.24609375, 0.5]}, {pixel: [1.94140625, 2.25, 0.5]}, {pixel: [1.9375, 2.25390625, 0.5]},
        {pixel: [2.93359375, 2.24609375, 0.5]}, {pixel: [2.94140625, 2.25, 0.5]}, {pixel: [2.9375, 2.25390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ .............X.. .............X.. ................
    ................ .............X.. .............X.. ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s14
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.87109375, 1.93359375, 0.5]}, {pixel: [1.87890625, 1.9375, 0.5]}, {pixel: [1.875, 1.94140625, 0.5]},
        {pixel: [2.87109375, 1.93359375, 0.5]}, {pixel: [2.87890625, 1.9375, 0.5]}, {pixel: [2.875, 1.94140625, 0.5]},
        {pixel: [1.87109375, 2.93359375, 0.5]}, {pixel: [1.87890625, 2.9375, 0.5]}, {pixel: [1.875, 2.94140625, 0.5]},
        {pixel: [2.87109375, 2.93359375, 0.5]}, {pixel: [2.87890625, 2.9375, 0.5]}, {pixel: [2.875, 2.94140625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ..............X. ..............X. ................
    ................ ..............X. ..............X. ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.position.16x.s15
purpose: A triangle around one point of the 1/256 grid lights this sample alone, in each pixel of a 2x2 block.
sections: ["19.2.4", "3.3.1", "3.5.4"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.05859375, 0.99609375, 0.5]}, {pixel: [1.06640625, 1, 0.5]}, {pixel: [1.0625, 1.00390625, 0.5]},
        {pixel: [2.05859375, 0.99609375, 0.5]}, {pixel: [2.06640625, 1, 0.5]}, {pixel: [2.0625, 1.00390625, 0.5]},
        {pixel: [1.05859375, 1.99609375, 0.5]}, {pixel: [1.06640625, 2, 0.5]}, {pixel: [1.0625, 2.00390625, 0.5]},
        {pixel: [2.05859375, 1.99609375, 0.5]}, {pixel: [2.06640625, 2, 0.5]}, {pixel: [2.0625, 2.00390625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ ................ ................
    ................ ...............X ...............X ................
    ................ ...............X ...............X ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.order.16x
purpose: Each sample gets a colour of its own, and is loaded under its own index.
sections: ["19.2.4", "22.4.7"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [1.55859375, 1.55859375, 0.5]}, {pixel: [1.56640625, 1.5625, 0.5]}, {pixel: [1.5625, 1.56640625, 0.5]},
        {pixel: [1.43359375, 1.30859375, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.44140625, 1.3125, 0.5], color: [0.2, 0, 0, 1]}, {pixel: [1.4375, 1.31640625, 0.5], color: [0.2, 0, 0, 1]},
        {pixel: [1.30859375, 1.62109375, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.31640625, 1.625, 0.5], color: [0.6, 0, 0, 1]}, {pixel: [1.3125, 1.62890625, 0.5], color: [0.6, 0, 0, 1]},
        {pixel: [1.74609375, 1.43359375, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.75390625, 1.4375, 0.5], color: [1, 1, 0, 1]}, {pixel: [1.75, 1.44140625, 0.5], color: [1, 1, 0, 1]},
        {pixel: [1.18359375, 1.37109375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [1.19140625, 1.375, 0.5], color: [0.2, 1, 0, 1]}, {pixel: [1.1875, 1.37890625, 0.5], color: [0.2, 1, 0, 1]},
        {pixel: [1.62109375, 1.80859375, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.62890625, 1.8125, 0.5], color: [0.6, 1, 0, 1]}, {pixel: [1.625, 1.81640625, 0.5], color: [0.6, 1, 0, 1]},
        {pixel: [1.80859375, 1.68359375, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.81640625, 1.6875, 0.5], color: [1, 0.2, 0, 1]}, {pixel: [1.8125, 1.69140625, 0.5], color: [1, 0.2, 0, 1]},
        {pixel: [1.68359375, 1.18359375, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [1.69140625, 1.1875, 0.5], color: [0.2, 0.2, 0, 1]}, {pixel: [1.6875, 1.19140625, 0.5], color: [0.2, 0.2, 0, 1]},
        {pixel: [1.37109375, 1.87109375, 0.5], color: [0.6, 0.2, 0, 1]}, {pixel: [1.37890625, 1.875, 0.5], color: [0.6, 0.2, 0, 1]}, {pixel: [1.375, 1.87890625, 0.5], color: [0.6, 0.2, 0, 1]},
        {pixel: [1.49609375, 1.05859375, 0.5], color: [1, 0.6, 0, 1]}, {pixel: [1.50390625, 1.0625, 0.5], color: [1, 0.6, 0, 1]}, {pixel: [1.5, 1.06640625, 0.5], color: [1, 0.6, 0, 1]},
        {pixel: [1.24609375, 1.12109375, 0.5], color: [0.2, 0.6, 0, 1]}, {pixel: [1.25390625, 1.125, 0.5], color: [0.2, 0.6, 0, 1]}, {pixel: [1.25, 1.12890625, 0.5], color: [0.2, 0.6, 0, 1]},
        {pixel: [1.12109375, 1.74609375, 0.5], color: [0.6, 0.6, 0, 1]}, {pixel: [1.12890625, 1.75, 0.5], color: [0.6, 0.6, 0, 1]}, {pixel: [1.125, 1.75390625, 0.5], color: [0.6, 0.6, 0, 1]},
        {pixel: [0.99609375, 1.49609375, 0.5], color: [1, 0, 1, 1]}, {pixel: [1.00390625, 1.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [1, 1.50390625, 0.5], color: [1, 0, 1, 1]},
        {pixel: [1.93359375, 1.24609375, 0.5], color: [0.2, 0, 1, 1]}, {pixel: [1.94140625, 1.25, 0.5], color: [0.2, 0, 1, 1]}, {pixel: [1.9375, 1.25390625, 0.5], color: [0.2, 0, 1, 1]},
        {pixel: [1.87109375, 1.93359375, 0.5], color: [0.6, 0, 1, 1]}, {pixel: [1.87890625, 1.9375, 0.5], color: [0.6, 0, 1, 1]}, {pixel: [1.875, 1.94140625, 0.5], color: [0.6, 0, 1, 1]},
        {pixel: [1.05859375, 0.99609375, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.06640625, 1, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.0625, 1.00390625, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = 99:ff:00:ff
    L = ff:33:00:ff
    M = 33:33:00:ff
    N = 99:33:00:ff
    P = ff:99:00:ff
    Q = 33:99:00:ff
    R = 99:99:00:ff
    S = ff:00:ff:ff
    T = 33:00:ff:ff
    U = 99:00:ff:ff
    V = ff:ff:ff:ff
    ................ ................
    ................ XOHIJKLMNPQRSTUV
---
schema: msaaref/1
name: pattern.center.2x.position
purpose: All samples of the centre pattern lie at the centre, and none where the standard pattern has its first.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]},
        {pixel: [2.74609375, 2.74609375, 0.5]}, {pixel: [2.75390625, 2.75, 0.5]}, {pixel: [2.75, 2.75390625, 0.5]}]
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
name: pattern.center.2x.triangle
purpose: Under the centre pattern a pixel is covered wholly or not at all.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX XX XX
    XX XX XX ..
    XX XX .. ..
    .. .. .. ..
---
schema: msaaref/1
name: pattern.center.2x.mask
purpose: Overlapping samples are still separate to the sample mask.
sections: ["19.2.4", "17.17"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X. X. X. X.
    X. X. X. ..
    X. X. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: pattern.center.4x.position
purpose: All samples of the centre pattern lie at the centre, and none where the standard pattern has its first.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]},
        {pixel: [2.37109375, 2.12109375, 0.5]}, {pixel: [2.37890625, 2.125, 0.5]}, {pixel: [2.375, 2.12890625, 0.5]}]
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
name: pattern.center.4x.triangle
purpose: Under the centre pattern a pixel is covered wholly or not at all.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX ....
    XXXX XXXX .... ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.center.4x.mask
purpose: Overlapping samples are still separate to the sample mask.
sections: ["19.2.4", "17.17"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X. X.X. X.X. X.X.
    X.X. X.X. X.X. ....
    X.X. X.X. .... ....
    .... .... .... ....
---
schema: msaaref/1
name: pattern.center.8x.position
purpose: All samples of the centre pattern lie at the centre, and none where the standard pattern has its first.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]},
        {pixel: [2.55859375, 2.30859375, 0.5]}, {pixel: [2.56640625, 2.3125, 0.5]}, {pixel: [2.5625, 2.31640625, 0.5]}]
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
name: pattern.center.8x.triangle
purpose: Under the centre pattern a pixel is covered wholly or not at all.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX ........
    XXXXXXXX XXXXXXXX ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.center.8x.mask
purpose: Overlapping samples are still separate to the sample mask.
sections: ["19.2.4", "17.17"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X.X.X. X.X.X.X. X.X.X.X. X.X.X.X.
    X.X.X.X. X.X.X.X. X.X.X.X. ........
    X.X.X.X. X.X.X.X. ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: pattern.center.16x.position
purpose: All samples of the centre pattern lie at the centre, and none where the standard pattern has its first.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.49609375, 1.49609375, 0.5]}, {pixel: [1.50390625, 1.5, 0.5]}, {pixel: [1.5, 1.50390625, 0.5]},
        {pixel: [2.55859375, 2.55859375, 0.5]}, {pixel: [2.56640625, 2.5625, 0.5]}, {pixel: [2.5625, 2.56640625, 0.5]}]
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
name: pattern.center.16x.triangle
purpose: Under the centre pattern a pixel is covered wholly or not at all.
sections: ["19.2.4"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ................
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: pattern.center.16x.mask
purpose: Overlapping samples are still separate to the sample mask.
sections: ["19.2.4", "17.17"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X.
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. ................
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. ................ ................
    ................ ................ ................ ................
