---
schema: msaaref/1
name: vendor.2x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.2x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.2x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.3x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.3x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.3x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.steps
purpose: Edges at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [1.5, 4, 0.5]},
        {pixel: [4.5625, 1.5625, 0.5]}, {pixel: [7, 1.5625, 0.5]}, {pixel: [4.5625, 4, 0.5]},
        {pixel: [7.625, 1.625, 0.5]}, {pixel: [10, 1.625, 0.5]}, {pixel: [7.625, 4, 0.5]},
        {pixel: [10.6875, 1.6875, 0.5]}, {pixel: [13, 1.6875, 0.5]}, {pixel: [10.6875, 4, 0.5]},
        {pixel: [1.75, 4.75, 0.5]}, {pixel: [4, 4.75, 0.5]}, {pixel: [1.75, 7, 0.5]},
        {pixel: [4.8125, 4.8125, 0.5]}, {pixel: [7, 4.8125, 0.5]}, {pixel: [4.8125, 7, 0.5]},
        {pixel: [7.875, 4.875, 0.5]}, {pixel: [10, 4.875, 0.5]}, {pixel: [7.875, 7, 0.5]},
        {pixel: [10.9375, 4.9375, 0.5]}, {pixel: [13, 4.9375, 0.5]}, {pixel: [10.9375, 7, 0.5]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [2, 10, 0.5]},
        {pixel: [5.0625, 8.0625, 0.5]}, {pixel: [7, 8.0625, 0.5]}, {pixel: [5.0625, 10, 0.5]},
        {pixel: [8.125, 8.125, 0.5]}, {pixel: [10, 8.125, 0.5]}, {pixel: [8.125, 10, 0.5]},
        {pixel: [11.1875, 8.1875, 0.5]}, {pixel: [13, 8.1875, 0.5]}, {pixel: [11.1875, 10, 0.5]},
        {pixel: [2.25, 11.25, 0.5]}, {pixel: [4, 11.25, 0.5]}, {pixel: [2.25, 13, 0.5]},
        {pixel: [5.3125, 11.3125, 0.5]}, {pixel: [7, 11.3125, 0.5]}, {pixel: [5.3125, 13, 0.5]},
        {pixel: [8.375, 11.375, 0.5]}, {pixel: [10, 11.375, 0.5]}, {pixel: [8.375, 13, 0.5]},
        {pixel: [11.4375, 11.4375, 0.5]}, {pixel: [13, 11.4375, 0.5]}, {pixel: [11.4375, 13, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.slivers
purpose: Slivers at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 11, 0.5]}, {pixel: [1.5625, 11, 0.5]}, {pixel: [1.5, 13, 0.5]},
        {pixel: [11, 1.5, 0.5]}, {pixel: [11, 1.5625, 0.5]}, {pixel: [13, 1.5, 0.5]},
        {pixel: [2.5625, 11, 0.5]}, {pixel: [2.625, 11, 0.5]}, {pixel: [2.5625, 13, 0.5]},
        {pixel: [11, 2.5625, 0.5]}, {pixel: [11, 2.625, 0.5]}, {pixel: [13, 2.5625, 0.5]},
        {pixel: [3.625, 11, 0.5]}, {pixel: [3.6875, 11, 0.5]}, {pixel: [3.625, 13, 0.5]},
        {pixel: [11, 3.625, 0.5]}, {pixel: [11, 3.6875, 0.5]}, {pixel: [13, 3.625, 0.5]},
        {pixel: [4.6875, 11, 0.5]}, {pixel: [4.75, 11, 0.5]}, {pixel: [4.6875, 13, 0.5]},
        {pixel: [11, 4.6875, 0.5]}, {pixel: [11, 4.75, 0.5]}, {pixel: [13, 4.6875, 0.5]},
        {pixel: [5.75, 11, 0.5]}, {pixel: [5.8125, 11, 0.5]}, {pixel: [5.75, 13, 0.5]},
        {pixel: [11, 5.75, 0.5]}, {pixel: [11, 5.8125, 0.5]}, {pixel: [13, 5.75, 0.5]},
        {pixel: [6.8125, 11, 0.5]}, {pixel: [6.875, 11, 0.5]}, {pixel: [6.8125, 13, 0.5]},
        {pixel: [11, 6.8125, 0.5]}, {pixel: [11, 6.875, 0.5]}, {pixel: [13, 6.8125, 0.5]},
        {pixel: [7.875, 11, 0.5]}, {pixel: [7.9375, 11, 0.5]}, {pixel: [7.875, 13, 0.5]},
        {pixel: [11, 7.875, 0.5]}, {pixel: [11, 7.9375, 0.5]}, {pixel: [13, 7.875, 0.5]},
        {pixel: [8.9375, 11, 0.5]}, {pixel: [9, 11, 0.5]}, {pixel: [8.9375, 13, 0.5]},
        {pixel: [11, 8.9375, 0.5]}, {pixel: [11, 9, 0.5]}, {pixel: [13, 8.9375, 0.5]},
        {pixel: [2, 13, 0.5]}, {pixel: [2.0625, 13, 0.5]}, {pixel: [2, 15, 0.5]},
        {pixel: [13, 2, 0.5]}, {pixel: [13, 2.0625, 0.5]}, {pixel: [15, 2, 0.5]},
        {pixel: [3.0625, 13, 0.5]}, {pixel: [3.125, 13, 0.5]}, {pixel: [3.0625, 15, 0.5]},
        {pixel: [13, 3.0625, 0.5]}, {pixel: [13, 3.125, 0.5]}, {pixel: [15, 3.0625, 0.5]},
        {pixel: [4.125, 13, 0.5]}, {pixel: [4.1875, 13, 0.5]}, {pixel: [4.125, 15, 0.5]},
        {pixel: [13, 4.125, 0.5]}, {pixel: [13, 4.1875, 0.5]}, {pixel: [15, 4.125, 0.5]},
        {pixel: [5.1875, 13, 0.5]}, {pixel: [5.25, 13, 0.5]}, {pixel: [5.1875, 15, 0.5]},
        {pixel: [13, 5.1875, 0.5]}, {pixel: [13, 5.25, 0.5]}, {pixel: [15, 5.1875, 0.5]},
        {pixel: [6.25, 13, 0.5]}, {pixel: [6.3125, 13, 0.5]}, {pixel: [6.25, 15, 0.5]},
        {pixel: [13, 6.25, 0.5]}, {pixel: [13, 6.3125, 0.5]}, {pixel: [15, 6.25, 0.5]},
        {pixel: [7.3125, 13, 0.5]}, {pixel: [7.375, 13, 0.5]}, {pixel: [7.3125, 15, 0.5]},
        {pixel: [13, 7.3125, 0.5]}, {pixel: [13, 7.375, 0.5]}, {pixel: [15, 7.3125, 0.5]},
        {pixel: [8.375, 13, 0.5]}, {pixel: [8.4375, 13, 0.5]}, {pixel: [8.375, 15, 0.5]},
        {pixel: [13, 8.375, 0.5]}, {pixel: [13, 8.4375, 0.5]}, {pixel: [15, 8.375, 0.5]},
        {pixel: [9.4375, 13, 0.5]}, {pixel: [9.5, 13, 0.5]}, {pixel: [9.4375, 15, 0.5]},
        {pixel: [13, 9.4375, 0.5]}, {pixel: [13, 9.5, 0.5]}, {pixel: [15, 9.4375, 0.5]}]
---
schema: msaaref/1
name: vendor.4x.fan
purpose: A fan covers each sample once, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0.2, 1]
      vertices: [
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [7.625, 1, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [7.625, 1, 0.5]}, {pixel: [15, 1.5, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 1.5, 0.5]}, {pixel: [15, 8.125, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]}, {pixel: [5.0625, 15, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [5.0625, 15, 0.5]}, {pixel: [1, 11.25, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 11.25, 0.5]}, {pixel: [1, 1, 0.5]}]
---
schema: msaaref/1
name: vendor.4x.depth_d16
purpose: "16-bit depth is tested for each sample, at the measured positions."
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.4x.stencil
purpose: Stencil is kept for each sample, at the measured positions.
sections: ["17.8", "19.2.3"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 1, front: {pass: replace}, back: {pass: replace}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [1.3125, 2.0625, 0.5]}, {pixel: [14.6875, 5.25, 0.5]}, {pixel: [4.125, 14.4375, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}, back: {func: equal}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [15, 1, 0.5]}, {pixel: [1, 15, 0.5]}, {pixel: [15, 15, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.6x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.6x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.6x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.steps
purpose: Edges at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [1.5, 4, 0.5]},
        {pixel: [4.5625, 1.5625, 0.5]}, {pixel: [7, 1.5625, 0.5]}, {pixel: [4.5625, 4, 0.5]},
        {pixel: [7.625, 1.625, 0.5]}, {pixel: [10, 1.625, 0.5]}, {pixel: [7.625, 4, 0.5]},
        {pixel: [10.6875, 1.6875, 0.5]}, {pixel: [13, 1.6875, 0.5]}, {pixel: [10.6875, 4, 0.5]},
        {pixel: [1.75, 4.75, 0.5]}, {pixel: [4, 4.75, 0.5]}, {pixel: [1.75, 7, 0.5]},
        {pixel: [4.8125, 4.8125, 0.5]}, {pixel: [7, 4.8125, 0.5]}, {pixel: [4.8125, 7, 0.5]},
        {pixel: [7.875, 4.875, 0.5]}, {pixel: [10, 4.875, 0.5]}, {pixel: [7.875, 7, 0.5]},
        {pixel: [10.9375, 4.9375, 0.5]}, {pixel: [13, 4.9375, 0.5]}, {pixel: [10.9375, 7, 0.5]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [2, 10, 0.5]},
        {pixel: [5.0625, 8.0625, 0.5]}, {pixel: [7, 8.0625, 0.5]}, {pixel: [5.0625, 10, 0.5]},
        {pixel: [8.125, 8.125, 0.5]}, {pixel: [10, 8.125, 0.5]}, {pixel: [8.125, 10, 0.5]},
        {pixel: [11.1875, 8.1875, 0.5]}, {pixel: [13, 8.1875, 0.5]}, {pixel: [11.1875, 10, 0.5]},
        {pixel: [2.25, 11.25, 0.5]}, {pixel: [4, 11.25, 0.5]}, {pixel: [2.25, 13, 0.5]},
        {pixel: [5.3125, 11.3125, 0.5]}, {pixel: [7, 11.3125, 0.5]}, {pixel: [5.3125, 13, 0.5]},
        {pixel: [8.375, 11.375, 0.5]}, {pixel: [10, 11.375, 0.5]}, {pixel: [8.375, 13, 0.5]},
        {pixel: [11.4375, 11.4375, 0.5]}, {pixel: [13, 11.4375, 0.5]}, {pixel: [11.4375, 13, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.slivers
purpose: Slivers at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 11, 0.5]}, {pixel: [1.5625, 11, 0.5]}, {pixel: [1.5, 13, 0.5]},
        {pixel: [11, 1.5, 0.5]}, {pixel: [11, 1.5625, 0.5]}, {pixel: [13, 1.5, 0.5]},
        {pixel: [2.5625, 11, 0.5]}, {pixel: [2.625, 11, 0.5]}, {pixel: [2.5625, 13, 0.5]},
        {pixel: [11, 2.5625, 0.5]}, {pixel: [11, 2.625, 0.5]}, {pixel: [13, 2.5625, 0.5]},
        {pixel: [3.625, 11, 0.5]}, {pixel: [3.6875, 11, 0.5]}, {pixel: [3.625, 13, 0.5]},
        {pixel: [11, 3.625, 0.5]}, {pixel: [11, 3.6875, 0.5]}, {pixel: [13, 3.625, 0.5]},
        {pixel: [4.6875, 11, 0.5]}, {pixel: [4.75, 11, 0.5]}, {pixel: [4.6875, 13, 0.5]},
        {pixel: [11, 4.6875, 0.5]}, {pixel: [11, 4.75, 0.5]}, {pixel: [13, 4.6875, 0.5]},
        {pixel: [5.75, 11, 0.5]}, {pixel: [5.8125, 11, 0.5]}, {pixel: [5.75, 13, 0.5]},
        {pixel: [11, 5.75, 0.5]}, {pixel: [11, 5.8125, 0.5]}, {pixel: [13, 5.75, 0.5]},
        {pixel: [6.8125, 11, 0.5]}, {pixel: [6.875, 11, 0.5]}, {pixel: [6.8125, 13, 0.5]},
        {pixel: [11, 6.8125, 0.5]}, {pixel: [11, 6.875, 0.5]}, {pixel: [13, 6.8125, 0.5]},
        {pixel: [7.875, 11, 0.5]}, {pixel: [7.9375, 11, 0.5]}, {pixel: [7.875, 13, 0.5]},
        {pixel: [11, 7.875, 0.5]}, {pixel: [11, 7.9375, 0.5]}, {pixel: [13, 7.875, 0.5]},
        {pixel: [8.9375, 11, 0.5]}, {pixel: [9, 11, 0.5]}, {pixel: [8.9375, 13, 0.5]},
        {pixel: [11, 8.9375, 0.5]}, {pixel: [11, 9, 0.5]}, {pixel: [13, 8.9375, 0.5]},
        {pixel: [2, 13, 0.5]}, {pixel: [2.0625, 13, 0.5]}, {pixel: [2, 15, 0.5]},
        {pixel: [13, 2, 0.5]}, {pixel: [13, 2.0625, 0.5]}, {pixel: [15, 2, 0.5]},
        {pixel: [3.0625, 13, 0.5]}, {pixel: [3.125, 13, 0.5]}, {pixel: [3.0625, 15, 0.5]},
        {pixel: [13, 3.0625, 0.5]}, {pixel: [13, 3.125, 0.5]}, {pixel: [15, 3.0625, 0.5]},
        {pixel: [4.125, 13, 0.5]}, {pixel: [4.1875, 13, 0.5]}, {pixel: [4.125, 15, 0.5]},
        {pixel: [13, 4.125, 0.5]}, {pixel: [13, 4.1875, 0.5]}, {pixel: [15, 4.125, 0.5]},
        {pixel: [5.1875, 13, 0.5]}, {pixel: [5.25, 13, 0.5]}, {pixel: [5.1875, 15, 0.5]},
        {pixel: [13, 5.1875, 0.5]}, {pixel: [13, 5.25, 0.5]}, {pixel: [15, 5.1875, 0.5]},
        {pixel: [6.25, 13, 0.5]}, {pixel: [6.3125, 13, 0.5]}, {pixel: [6.25, 15, 0.5]},
        {pixel: [13, 6.25, 0.5]}, {pixel: [13, 6.3125, 0.5]}, {pixel: [15, 6.25, 0.5]},
        {pixel: [7.3125, 13, 0.5]}, {pixel: [7.375, 13, 0.5]}, {pixel: [7.3125, 15, 0.5]},
        {pixel: [13, 7.3125, 0.5]}, {pixel: [13, 7.375, 0.5]}, {pixel: [15, 7.3125, 0.5]},
        {pixel: [8.375, 13, 0.5]}, {pixel: [8.4375, 13, 0.5]}, {pixel: [8.375, 15, 0.5]},
        {pixel: [13, 8.375, 0.5]}, {pixel: [13, 8.4375, 0.5]}, {pixel: [15, 8.375, 0.5]},
        {pixel: [9.4375, 13, 0.5]}, {pixel: [9.5, 13, 0.5]}, {pixel: [9.4375, 15, 0.5]},
        {pixel: [13, 9.4375, 0.5]}, {pixel: [13, 9.5, 0.5]}, {pixel: [15, 9.4375, 0.5]}]
---
schema: msaaref/1
name: vendor.8x.fan
purpose: A fan covers each sample once, at the measured positions.
sections: ["3.4.2.1", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0.2, 1]
      vertices: [
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [7.625, 1, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [7.625, 1, 0.5]}, {pixel: [15, 1.5, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 1.5, 0.5]}, {pixel: [15, 8.125, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]}, {pixel: [5.0625, 15, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [5.0625, 15, 0.5]}, {pixel: [1, 11.25, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 11.25, 0.5]}, {pixel: [1, 1, 0.5]}]
---
schema: msaaref/1
name: vendor.8x.depth_d16
purpose: "16-bit depth is tested for each sample, at the measured positions."
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.8x.stencil
purpose: Stencil is kept for each sample, at the measured positions.
sections: ["17.8", "19.2.3"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 1, front: {pass: replace}, back: {pass: replace}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [1.3125, 2.0625, 0.5]}, {pixel: [14.6875, 5.25, 0.5]}, {pixel: [4.125, 14.4375, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}, back: {func: equal}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [15, 1, 0.5]}, {pixel: [1, 15, 0.5]}, {pixel: [15, 15, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.16x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.16x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.16x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.32x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "19.2.3"]
target: {width: 16, height: 16, samples: 32, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.32x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "19.2.3"]
target: {width: 16, height: 16, samples: 32, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: vendor.32x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "19.2.3"]
target: {width: 16, height: 16, samples: 32, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
