---
schema: msaaref/1
name: blend.factor.1x.zero
purpose: "Each sample blends with its own value: this source factor, and src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: src_alpha, src_alpha: zero, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38b0:2900:3380:3810
    O = 3100:3860:35a0:2f80
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.one
purpose: "Each sample blends with its own value: this source factor, and inv_src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c68:3560:3440:3b70
    O = 3ac0:3920:3560:3990
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.src_color
purpose: "Each sample blends with its own value: this source factor, and dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_color, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d4c:30c0:3520:3c34
    O = 38e0:3430:2fc0:36d0
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.inv_src_color
purpose: "Each sample blends with its own value: this source factor, and inv_dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_color, dest: inv_dest_alpha, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 35d0:3340:31c0:3630
    O = 3640:3b68:3888:3630
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.src_alpha
purpose: "Each sample blends with its own value: this source factor, and dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: dest_color, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d64:3260:3300:3c34
    O = 3840:3bb0:3650:36d0
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.inv_src_alpha
purpose: "Each sample blends with its own value: this source factor, and inv_dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_alpha, dest: inv_dest_color, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3570:31a0:3480:3630
    O = 3780:3340:34b0:3630
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.dest_alpha
purpose: "Each sample blends with its own value: this source factor, and src_alpha_sat for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_alpha, dest: src_alpha_sat, src_alpha: dest_alpha, dest_alpha: src_alpha_sat, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a48:3440:3180:3d48
    O = 34c0:38d8:3600:34e0
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.inv_dest_alpha
purpose: "Each sample blends with its own value: this source factor, and blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: blend_factor, src_alpha: inv_dest_alpha, dest_alpha: blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:2cc0:35a0:3790
    O = 39e0:3790:38c0:38b8
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.dest_color
purpose: "Each sample blends with its own value: this source factor, and inv_blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_color, dest: inv_blend_factor, src_alpha: dest_alpha, dest_alpha: inv_blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3cb0:2c40:2e00:3bb8
    O = 3500:3b70:3080:3320
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.inv_dest_color
purpose: "Each sample blends with its own value: this source factor, and zero for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2a00:34b0:2d00:2f80
    O = 3880:2900:2b00:3810
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.src_alpha_sat
purpose: "Each sample blends with its own value: this source factor, and one for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2fc0:3660:3dc0
    O = 39c0:3c48:3920:3a80
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.blend_factor
purpose: "Each sample blends with its own value: this source factor, and src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: blend_factor, dest: src_color, src_alpha: blend_factor, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2e40:3100:3a40
    O = 3880:35a0:31c0:3640
    X X
    X O
---
schema: msaaref/1
name: blend.factor.1x.inv_blend_factor
purpose: "Each sample blends with its own value: this source factor, and inv_src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_blend_factor, dest: inv_src_color, src_alpha: inv_blend_factor, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:3470:3580:3940
    O = 3700:3ab0:3810:36c0
    X X
    X O
---
schema: msaaref/1
name: blend.op.1x.subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2f80:3180:ac00:3990
    O = 3600:b040:b040:3760
    X X
    X O
---
schema: msaaref/1
name: blend.op.1x.rev_subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = af80:b180:2c00:3990
    O = b600:3040:3040:3760
    X X
    X O
---
schema: msaaref/1
name: blend.op.1x.min
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a00:2c00:3000:3990
    O = 3400:3500:3000:3760
    X X
    X O
---
schema: msaaref/1
name: blend.op.1x.max
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3b80:3500:3600:3990
    O = 3a00:3b00:3880:3760
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r8g8b8a8_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = d1+1:38:38:b1+1
    O = 90-1:85+1:4a-1:76-1
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r10g10b10a2_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 347-41+52:0e0-18+14:0e0-16+21:2-1+1
    O = 240-42+32:217-37+49:128-25+31:2-1
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r11g11b10_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a9:330:198
    O = 388:383:1a5
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r8g8b8a8_snorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 68+1:1c:1c:58+1
    O = 48-1:42+1:25-1:3b-1
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r32g32_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, color: R32G32_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3f520000:3e600000
    O = 3f100000:3f060000
    X X
    X O
---
schema: msaaref/1
name: blend.kept.1x.r16g16b16a16_snorm
purpose: A transparent source leaves every code as it is.
sections: ["17.5"]
target: {width: 2, height: 2, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.20068972, 0.20068972, -3.051851e-05, 1]}
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = e650:19b0:ffff:7fff
    X X
    X X
---
schema: msaaref/1
name: blend.precision.1x.r10g10b10a2_unorm
purpose: A 10-bit target blends with at least 10 bits, and not with 8.
sections: ["17.5"]
target: {width: 2, height: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.095796674, 0.19745846, 0.0058651026, 0]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.09970675, 0.029325513, 0.29521015, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 0c8:0e8:134:3
    O = 062:0ca:006:0
    X X
    X O
---
schema: msaaref/1
name: blend.over.1x.r8g8b8a8_unorm_srgb
purpose: An sRGB target blends in linear light.
sections: ["17.4"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ea-1+1:81-1+1:81-1+1:b1+1
    O = c6-1+1:bf-1+2:93-1+1:76-1
    X X
    X O
---
schema: msaaref/1
name: blend.no_alpha.1x.b8g8r8x8_unorm
purpose: A missing destination alpha is 1.
sections: ["19.1.3.3"]
target: {width: 2, height: 2, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: dest_alpha, src_alpha: inv_dest_alpha, dest_alpha: dest_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ef:10:60
    O = 40:df:8f+1
    X X
    X O
---
schema: msaaref/1
name: blend.alpha_only.1x.a8_unorm
purpose: Alpha has its own equation, also where it is the only channel.
sections: ["17.1"]
target: {width: 2, height: 2, color: A8_UNORM}
steps:
  - clear: {color: [0.8, 0.8, 0.8, 0.8]}
  - draw:
      blend: {enable: true, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 99
    O = cc
    X X
    X O
---
schema: msaaref/1
name: blend.clamped.1x.r8g8b8a8_unorm
purpose: The source is clamped to a UNORM target's range before it is blended.
sections: ["17.5"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [-1, 3, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:ff:99:ff
    O = 66:66:66:66
    X X
    X O
---
schema: msaaref/1
name: blend.nan.1x.r8g8b8a8_unorm
purpose: The clamp to a UNORM target's range takes NaN to 0.
sections: ["17.5"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:99:99:99
    O = 66:66:66:66
    X X
    X O
---
schema: msaaref/1
name: blend.unclamped.1x.r16g16b16a16_float
purpose: The source is not clamped to 0 and 1 in a float target.
sections: ["17.5"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [-1, 3, 0.25, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = bc40:4610:3b00:44d0
    O = bf00:46e0:3c40:4430
    X X
    X O
---
schema: msaaref/1
name: blend.nan.1x.r16g16b16a16_float
purpose: A NaN reaches the result through a weight of zero.
sections: ["17.5"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    X X
    X O
---
schema: msaaref/1
name: blend.zero_factor.1x.r16g16b16a16_float
purpose: "A factor of ZERO is a weight like any other: NaN passes through it."
sections: ["17.5"]
target: {width: 2, height: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    X X
    X O
---
schema: msaaref/1
name: blend.write_mask.1x.0
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    X X
    X X
---
schema: msaaref/1
name: blend.write_mask.1x.5
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:ff:cc
    O = 33:66:99:cc
    X X
    X O
---
schema: msaaref/1
name: blend.write_mask.1x.9
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x9}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:ff
    O = 33:66:99:cc
    X X
    X O
---
schema: msaaref/1
name: blend.targets.1x.formats
purpose: Targets of different formats share one coverage.
sections: ["17.14"]
target: {width: 2, height: 2, color: [R8G8B8A8_UNORM, R16G16_FLOAT, R8G8_UINT]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[1, 0, 1, 1], [2.5, -1, 0, 1], [7, 200, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:ff
    . = 00:00:00:00
    X X
    X .
  color1: |
    X = 4100:bc00
    . = 0000:0000
    X X
    X .
  color2: |
    X = 07:c8
    . = 00:00
    X X
    X .
---
schema: msaaref/1
name: blend.targets.1x.independent
purpose: Each target has its own blend and write mask.
sections: ["17.3", "17.15"]
target: {width: 2, height: 2, color: [R16G16B16A16_FLOAT, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {write_mask: 0x3}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3ec0:3600:3800:3dc0
    O = 3c00:3cc0:3980:3a80
    X X
    X O
  color1: |
    X = 3a00:3500:3600:3a80
    O = 3a00:3500:3880:3200
    X X
    X O
---
schema: msaaref/1
name: blend.targets.1x.eight
purpose: Eight targets each get their own output, and the last is resolved.
sections: ["17.14"]
target: {width: 2, height: 2, color: [R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[0.0627451, 0, 0, 1], [0.1254902, 0, 0, 1], [0.1882353, 0, 0, 1], [0.2509804, 0, 0, 1], [0.3137255, 0, 0, 1], [0.3764706, 0, 0, 1], [0.4392157, 0, 0, 1], [0.5019608, 0, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - resolve: {target: 7}
expect:
  color: |
    X = 10
    . = 00
    X X
    X .
  color1: |
    X = 20
    . = 00
    X X
    X .
  color2: |
    X = 30
    . = 00
    X X
    X .
  color3: |
    X = 40
    . = 00
    X X
    X .
  color4: |
    X = 50
    . = 00
    X X
    X .
  color5: |
    X = 60
    . = 00
    X X
    X .
  color6: |
    X = 70
    . = 00
    X X
    X .
  color7: |
    X = 80
    . = 00
    X X
    X .
  resolved: |
    X = 80
    . = 00
    X X
    X .
---
schema: msaaref/1
name: blend.factor.2x.zero
purpose: "Each sample blends with its own value: this source factor, and src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: src_alpha, src_alpha: zero, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38b0:2900:3380:3810
    O = 3100:3860:35a0:2f80
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.one
purpose: "Each sample blends with its own value: this source factor, and inv_src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c68:3560:3440:3b70
    O = 3ac0:3920:3560:3990
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.src_color
purpose: "Each sample blends with its own value: this source factor, and dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_color, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d4c:30c0:3520:3c34
    O = 38e0:3430:2fc0:36d0
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.inv_src_color
purpose: "Each sample blends with its own value: this source factor, and inv_dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_color, dest: inv_dest_alpha, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 35d0:3340:31c0:3630
    O = 3640:3b68:3888:3630
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.src_alpha
purpose: "Each sample blends with its own value: this source factor, and dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: dest_color, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d64:3260:3300:3c34
    O = 3840:3bb0:3650:36d0
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.inv_src_alpha
purpose: "Each sample blends with its own value: this source factor, and inv_dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_alpha, dest: inv_dest_color, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3570:31a0:3480:3630
    O = 3780:3340:34b0:3630
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.dest_alpha
purpose: "Each sample blends with its own value: this source factor, and src_alpha_sat for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_alpha, dest: src_alpha_sat, src_alpha: dest_alpha, dest_alpha: src_alpha_sat, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a48:3440:3180:3d48
    O = 34c0:38d8:3600:34e0
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.inv_dest_alpha
purpose: "Each sample blends with its own value: this source factor, and blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: blend_factor, src_alpha: inv_dest_alpha, dest_alpha: blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:2cc0:35a0:3790
    O = 39e0:3790:38c0:38b8
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.dest_color
purpose: "Each sample blends with its own value: this source factor, and inv_blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_color, dest: inv_blend_factor, src_alpha: dest_alpha, dest_alpha: inv_blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3cb0:2c40:2e00:3bb8
    O = 3500:3b70:3080:3320
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.inv_dest_color
purpose: "Each sample blends with its own value: this source factor, and zero for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2a00:34b0:2d00:2f80
    O = 3880:2900:2b00:3810
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.src_alpha_sat
purpose: "Each sample blends with its own value: this source factor, and one for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2fc0:3660:3dc0
    O = 39c0:3c48:3920:3a80
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.blend_factor
purpose: "Each sample blends with its own value: this source factor, and src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: blend_factor, dest: src_color, src_alpha: blend_factor, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2e40:3100:3a40
    O = 3880:35a0:31c0:3640
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.factor.2x.inv_blend_factor
purpose: "Each sample blends with its own value: this source factor, and inv_src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_blend_factor, dest: inv_src_color, src_alpha: inv_blend_factor, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:3470:3580:3940
    O = 3700:3ab0:3810:36c0
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.op.2x.subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2f80:3180:ac00:3990
    O = 3600:b040:b040:3760
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.op.2x.rev_subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = af80:b180:2c00:3990
    O = b600:3040:3040:3760
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.op.2x.min
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a00:2c00:3000:3990
    O = 3400:3500:3000:3760
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.op.2x.max
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3b80:3500:3600:3990
    O = 3a00:3b00:3880:3760
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r8g8b8a8_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = d1+1:38:38:b1+1
    O = 90-1:85+1:4a-1:76-1
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r10g10b10a2_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 347-41+52:0e0-18+14:0e0-16+21:2-1+1
    O = 240-42+32:217-37+49:128-25+31:2-1
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r11g11b10_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a9:330:198
    O = 388:383:1a5
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r8g8b8a8_snorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 68+1:1c:1c:58+1
    O = 48-1:42+1:25-1:3b-1
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r32g32_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R32G32_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3f520000:3e600000
    O = 3f100000:3f060000
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.kept.2x.r16g16b16a16_snorm
purpose: A transparent source leaves every code as it is.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.20068972, 0.20068972, -3.051851e-05, 1]}
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = e650:19b0:ffff:7fff
    XX XX
    XX XX
---
schema: msaaref/1
name: blend.precision.2x.r10g10b10a2_unorm
purpose: A 10-bit target blends with at least 10 bits, and not with 8.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.095796674, 0.19745846, 0.0058651026, 0]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.09970675, 0.029325513, 0.29521015, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 0c8:0e8:134:3
    O = 062:0ca:006:0
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.over.2x.r8g8b8a8_unorm_srgb
purpose: An sRGB target blends in linear light.
sections: ["17.4"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ea-1+1:81-1+1:81-1+1:b1+1
    O = c6-1+1:bf-1+2:93-1+1:76-1
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.no_alpha.2x.b8g8r8x8_unorm
purpose: A missing destination alpha is 1.
sections: ["19.1.3.3"]
target: {width: 2, height: 2, samples: 2, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: dest_alpha, src_alpha: inv_dest_alpha, dest_alpha: dest_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ef:10:60
    O = 40:df:8f+1
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.alpha_only.2x.a8_unorm
purpose: Alpha has its own equation, also where it is the only channel.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 2, color: A8_UNORM}
steps:
  - clear: {color: [0.8, 0.8, 0.8, 0.8]}
  - draw:
      blend: {enable: true, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 99
    O = cc
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.clamped.2x.r8g8b8a8_unorm
purpose: The source is clamped to a UNORM target's range before it is blended.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [-1, 3, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:ff:99:ff
    O = 66:66:66:66
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.nan.2x.r8g8b8a8_unorm
purpose: The clamp to a UNORM target's range takes NaN to 0.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:99:99:99
    O = 66:66:66:66
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.unclamped.2x.r16g16b16a16_float
purpose: The source is not clamped to 0 and 1 in a float target.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [-1, 3, 0.25, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = bc40:4610:3b00:44d0
    O = bf00:46e0:3c40:4430
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.nan.2x.r16g16b16a16_float
purpose: A NaN reaches the result through a weight of zero.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.zero_factor.2x.r16g16b16a16_float
purpose: "A factor of ZERO is a weight like any other: NaN passes through it."
sections: ["17.5"]
target: {width: 2, height: 2, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.write_mask.2x.0
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 2, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    XX XX
    XX XX
---
schema: msaaref/1
name: blend.write_mask.2x.5
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:ff:cc
    O = 33:66:99:cc
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.write_mask.2x.9
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 2, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x9}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:ff
    O = 33:66:99:cc
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.targets.2x.formats
purpose: Targets of different formats share one coverage.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 2, color: [R8G8B8A8_UNORM, R16G16_FLOAT, R8G8_UINT]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[1, 0, 1, 1], [2.5, -1, 0, 1], [7, 200, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  color1: |
    X = 4100:bc00
    . = 0000:0000
    XX .X
    .. ..
  color2: |
    X = 07:c8
    . = 00:00
    XX .X
    .. ..
---
schema: msaaref/1
name: blend.targets.2x.independent
purpose: Each target has its own blend and write mask.
sections: ["17.3", "17.15"]
target: {width: 2, height: 2, samples: 2, color: [R16G16B16A16_FLOAT, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {write_mask: 0x3}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3ec0:3600:3800:3dc0
    O = 3c00:3cc0:3980:3a80
    XX OX
    OO OO
  color1: |
    X = 3a00:3500:3600:3a80
    O = 3a00:3500:3880:3200
    XX OX
    OO OO
---
schema: msaaref/1
name: blend.targets.2x.eight
purpose: Eight targets each get their own output, and the last is resolved.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 2, color: [R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[0.0627451, 0, 0, 1], [0.1254902, 0, 0, 1], [0.1882353, 0, 0, 1], [0.2509804, 0, 0, 1], [0.3137255, 0, 0, 1], [0.3764706, 0, 0, 1], [0.4392157, 0, 0, 1], [0.5019608, 0, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - resolve: {target: 7}
expect:
  color: |
    X = 10
    . = 00
    XX .X
    .. ..
  color1: |
    X = 20
    . = 00
    XX .X
    .. ..
  color2: |
    X = 30
    . = 00
    XX .X
    .. ..
  color3: |
    X = 40
    . = 00
    XX .X
    .. ..
  color4: |
    X = 50
    . = 00
    XX .X
    .. ..
  color5: |
    X = 60
    . = 00
    XX .X
    .. ..
  color6: |
    X = 70
    . = 00
    XX .X
    .. ..
  color7: |
    X = 80
    . = 00
    XX .X
    .. ..
  resolved: |
    80 40~
    00 00
---
schema: msaaref/1
name: blend.factor.4x.zero
purpose: "Each sample blends with its own value: this source factor, and src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: src_alpha, src_alpha: zero, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38b0:2900:3380:3810
    O = 3100:3860:35a0:2f80
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.one
purpose: "Each sample blends with its own value: this source factor, and inv_src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c68:3560:3440:3b70
    O = 3ac0:3920:3560:3990
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.src_color
purpose: "Each sample blends with its own value: this source factor, and dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_color, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d4c:30c0:3520:3c34
    O = 38e0:3430:2fc0:36d0
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.inv_src_color
purpose: "Each sample blends with its own value: this source factor, and inv_dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_color, dest: inv_dest_alpha, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 35d0:3340:31c0:3630
    O = 3640:3b68:3888:3630
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.src_alpha
purpose: "Each sample blends with its own value: this source factor, and dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: dest_color, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d64:3260:3300:3c34
    O = 3840:3bb0:3650:36d0
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.inv_src_alpha
purpose: "Each sample blends with its own value: this source factor, and inv_dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_alpha, dest: inv_dest_color, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3570:31a0:3480:3630
    O = 3780:3340:34b0:3630
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.dest_alpha
purpose: "Each sample blends with its own value: this source factor, and src_alpha_sat for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_alpha, dest: src_alpha_sat, src_alpha: dest_alpha, dest_alpha: src_alpha_sat, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a48:3440:3180:3d48
    O = 34c0:38d8:3600:34e0
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.inv_dest_alpha
purpose: "Each sample blends with its own value: this source factor, and blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: blend_factor, src_alpha: inv_dest_alpha, dest_alpha: blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:2cc0:35a0:3790
    O = 39e0:3790:38c0:38b8
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.dest_color
purpose: "Each sample blends with its own value: this source factor, and inv_blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_color, dest: inv_blend_factor, src_alpha: dest_alpha, dest_alpha: inv_blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3cb0:2c40:2e00:3bb8
    O = 3500:3b70:3080:3320
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.inv_dest_color
purpose: "Each sample blends with its own value: this source factor, and zero for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2a00:34b0:2d00:2f80
    O = 3880:2900:2b00:3810
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.src_alpha_sat
purpose: "Each sample blends with its own value: this source factor, and one for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2fc0:3660:3dc0
    O = 39c0:3c48:3920:3a80
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.blend_factor
purpose: "Each sample blends with its own value: this source factor, and src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: blend_factor, dest: src_color, src_alpha: blend_factor, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2e40:3100:3a40
    O = 3880:35a0:31c0:3640
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.factor.4x.inv_blend_factor
purpose: "Each sample blends with its own value: this source factor, and inv_src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_blend_factor, dest: inv_src_color, src_alpha: inv_blend_factor, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:3470:3580:3940
    O = 3700:3ab0:3810:36c0
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.op.4x.subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2f80:3180:ac00:3990
    O = 3600:b040:b040:3760
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.op.4x.rev_subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = af80:b180:2c00:3990
    O = b600:3040:3040:3760
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.op.4x.min
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a00:2c00:3000:3990
    O = 3400:3500:3000:3760
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.op.4x.max
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3b80:3500:3600:3990
    O = 3a00:3b00:3880:3760
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r8g8b8a8_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = d1+1:38:38:b1+1
    O = 90-1:85+1:4a-1:76-1
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r10g10b10a2_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 347-41+52:0e0-18+14:0e0-16+21:2-1+1
    O = 240-42+32:217-37+49:128-25+31:2-1
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r11g11b10_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a9:330:198
    O = 388:383:1a5
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r8g8b8a8_snorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 68+1:1c:1c:58+1
    O = 48-1:42+1:25-1:3b-1
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r32g32_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3f520000:3e600000
    O = 3f100000:3f060000
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.kept.4x.r16g16b16a16_snorm
purpose: A transparent source leaves every code as it is.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.20068972, 0.20068972, -3.051851e-05, 1]}
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = e650:19b0:ffff:7fff
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: blend.precision.4x.r10g10b10a2_unorm
purpose: A 10-bit target blends with at least 10 bits, and not with 8.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.095796674, 0.19745846, 0.0058651026, 0]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.09970675, 0.029325513, 0.29521015, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 0c8:0e8:134:3
    O = 062:0ca:006:0
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.over.4x.r8g8b8a8_unorm_srgb
purpose: An sRGB target blends in linear light.
sections: ["17.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ea-1+1:81-1+1:81-1+1:b1+1
    O = c6-1+1:bf-1+2:93-1+1:76-1
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.no_alpha.4x.b8g8r8x8_unorm
purpose: A missing destination alpha is 1.
sections: ["19.1.3.3"]
target: {width: 2, height: 2, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: dest_alpha, src_alpha: inv_dest_alpha, dest_alpha: dest_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ef:10:60
    O = 40:df:8f+1
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.alpha_only.4x.a8_unorm
purpose: Alpha has its own equation, also where it is the only channel.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0.8, 0.8, 0.8, 0.8]}
  - draw:
      blend: {enable: true, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 99
    O = cc
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.clamped.4x.r8g8b8a8_unorm
purpose: The source is clamped to a UNORM target's range before it is blended.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [-1, 3, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:ff:99:ff
    O = 66:66:66:66
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.nan.4x.r8g8b8a8_unorm
purpose: The clamp to a UNORM target's range takes NaN to 0.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:99:99:99
    O = 66:66:66:66
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.unclamped.4x.r16g16b16a16_float
purpose: The source is not clamped to 0 and 1 in a float target.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [-1, 3, 0.25, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = bc40:4610:3b00:44d0
    O = bf00:46e0:3c40:4430
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.nan.4x.r16g16b16a16_float
purpose: A NaN reaches the result through a weight of zero.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.zero_factor.4x.r16g16b16a16_float
purpose: "A factor of ZERO is a weight like any other: NaN passes through it."
sections: ["17.5"]
target: {width: 2, height: 2, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.write_mask.4x.0
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: blend.write_mask.4x.5
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:ff:cc
    O = 33:66:99:cc
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.write_mask.4x.9
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x9}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:ff
    O = 33:66:99:cc
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.targets.4x.formats
purpose: Targets of different formats share one coverage.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 4, color: [R8G8B8A8_UNORM, R16G16_FLOAT, R8G8_UINT]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[1, 0, 1, 1], [2.5, -1, 0, 1], [7, 200, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  color1: |
    X = 4100:bc00
    . = 0000:0000
    XX.X .XX.
    XX.. ....
  color2: |
    X = 07:c8
    . = 00:00
    XX.X .XX.
    XX.. ....
---
schema: msaaref/1
name: blend.targets.4x.independent
purpose: Each target has its own blend and write mask.
sections: ["17.3", "17.15"]
target: {width: 2, height: 2, samples: 4, color: [R16G16B16A16_FLOAT, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {write_mask: 0x3}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3ec0:3600:3800:3dc0
    O = 3c00:3cc0:3980:3a80
    XXOX OXXO
    XXOO OOOO
  color1: |
    X = 3a00:3500:3600:3a80
    O = 3a00:3500:3880:3200
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: blend.targets.4x.eight
purpose: Eight targets each get their own output, and the last is resolved.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 4, color: [R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[0.0627451, 0, 0, 1], [0.1254902, 0, 0, 1], [0.1882353, 0, 0, 1], [0.2509804, 0, 0, 1], [0.3137255, 0, 0, 1], [0.3764706, 0, 0, 1], [0.4392157, 0, 0, 1], [0.5019608, 0, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - resolve: {target: 7}
expect:
  color: |
    X = 10
    . = 00
    XX.X .XX.
    XX.. ....
  color1: |
    X = 20
    . = 00
    XX.X .XX.
    XX.. ....
  color2: |
    X = 30
    . = 00
    XX.X .XX.
    XX.. ....
  color3: |
    X = 40
    . = 00
    XX.X .XX.
    XX.. ....
  color4: |
    X = 50
    . = 00
    XX.X .XX.
    XX.. ....
  color5: |
    X = 60
    . = 00
    XX.X .XX.
    XX.. ....
  color6: |
    X = 70
    . = 00
    XX.X .XX.
    XX.. ....
  color7: |
    X = 80
    . = 00
    XX.X .XX.
    XX.. ....
  resolved: |
    60~ 40~
    40~ 00
---
schema: msaaref/1
name: blend.factor.8x.zero
purpose: "Each sample blends with its own value: this source factor, and src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: src_alpha, src_alpha: zero, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38b0:2900:3380:3810
    O = 3100:3860:35a0:2f80
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.one
purpose: "Each sample blends with its own value: this source factor, and inv_src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c68:3560:3440:3b70
    O = 3ac0:3920:3560:3990
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.src_color
purpose: "Each sample blends with its own value: this source factor, and dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_color, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d4c:30c0:3520:3c34
    O = 38e0:3430:2fc0:36d0
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.inv_src_color
purpose: "Each sample blends with its own value: this source factor, and inv_dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_color, dest: inv_dest_alpha, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 35d0:3340:31c0:3630
    O = 3640:3b68:3888:3630
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.src_alpha
purpose: "Each sample blends with its own value: this source factor, and dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: dest_color, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3d64:3260:3300:3c34
    O = 3840:3bb0:3650:36d0
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.inv_src_alpha
purpose: "Each sample blends with its own value: this source factor, and inv_dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_src_alpha, dest: inv_dest_color, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3570:31a0:3480:3630
    O = 3780:3340:34b0:3630
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.dest_alpha
purpose: "Each sample blends with its own value: this source factor, and src_alpha_sat for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_alpha, dest: src_alpha_sat, src_alpha: dest_alpha, dest_alpha: src_alpha_sat, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a48:3440:3180:3d48
    O = 34c0:38d8:3600:34e0
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.inv_dest_alpha
purpose: "Each sample blends with its own value: this source factor, and blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: blend_factor, src_alpha: inv_dest_alpha, dest_alpha: blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:2cc0:35a0:3790
    O = 39e0:3790:38c0:38b8
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.dest_color
purpose: "Each sample blends with its own value: this source factor, and inv_blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: dest_color, dest: inv_blend_factor, src_alpha: dest_alpha, dest_alpha: inv_blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3cb0:2c40:2e00:3bb8
    O = 3500:3b70:3080:3320
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.inv_dest_color
purpose: "Each sample blends with its own value: this source factor, and zero for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2a00:34b0:2d00:2f80
    O = 3880:2900:2b00:3810
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.src_alpha_sat
purpose: "Each sample blends with its own value: this source factor, and one for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2fc0:3660:3dc0
    O = 39c0:3c48:3920:3a80
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.blend_factor
purpose: "Each sample blends with its own value: this source factor, and src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: blend_factor, dest: src_color, src_alpha: blend_factor, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3c50:2e40:3100:3a40
    O = 3880:35a0:31c0:3640
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.factor.8x.inv_blend_factor
purpose: "Each sample blends with its own value: this source factor, and inv_src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_blend_factor, dest: inv_src_color, src_alpha: inv_blend_factor, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 38e0:3470:3580:3940
    O = 3700:3ab0:3810:36c0
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.op.8x.subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 2f80:3180:ac00:3990
    O = 3600:b040:b040:3760
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.op.8x.rev_subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = af80:b180:2c00:3990
    O = b600:3040:3040:3760
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.op.8x.min
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a00:2c00:3000:3990
    O = 3400:3500:3000:3760
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.op.8x.max
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3b80:3500:3600:3990
    O = 3a00:3b00:3880:3760
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r8g8b8a8_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = d1+1:38:38:b1+1
    O = 90-1:85+1:4a-1:76-1
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r10g10b10a2_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 347-41+52:0e0-18+14:0e0-16+21:2-1+1
    O = 240-42+32:217-37+49:128-25+31:2-1
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r11g11b10_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3a9:330:198
    O = 388:383:1a5
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r8g8b8a8_snorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 68+1:1c:1c:58+1
    O = 48-1:42+1:25-1:3b-1
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r32g32_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R32G32_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3f520000:3e600000
    O = 3f100000:3f060000
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.kept.8x.r16g16b16a16_snorm
purpose: A transparent source leaves every code as it is.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.20068972, 0.20068972, -3.051851e-05, 1]}
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = e650:19b0:ffff:7fff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: blend.precision.8x.r10g10b10a2_unorm
purpose: A 10-bit target blends with at least 10 bits, and not with 8.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.095796674, 0.19745846, 0.0058651026, 0]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.09970675, 0.029325513, 0.29521015, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 0c8:0e8:134:3
    O = 062:0ca:006:0
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.over.8x.r8g8b8a8_unorm_srgb
purpose: An sRGB target blends in linear light.
sections: ["17.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ea-1+1:81-1+1:81-1+1:b1+1
    O = c6-1+1:bf-1+2:93-1+1:76-1
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.no_alpha.8x.b8g8r8x8_unorm
purpose: A missing destination alpha is 1.
sections: ["19.1.3.3"]
target: {width: 2, height: 2, samples: 8, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: inv_dest_alpha, dest: dest_alpha, src_alpha: inv_dest_alpha, dest_alpha: dest_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = ef:10:60
    O = 40:df:8f+1
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.alpha_only.8x.a8_unorm
purpose: Alpha has its own equation, also where it is the only channel.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 8, color: A8_UNORM}
steps:
  - clear: {color: [0.8, 0.8, 0.8, 0.8]}
  - draw:
      blend: {enable: true, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 99
    O = cc
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.clamped.8x.r8g8b8a8_unorm
purpose: The source is clamped to a UNORM target's range before it is blended.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [-1, 3, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:ff:99:ff
    O = 66:66:66:66
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.nan.8x.r8g8b8a8_unorm
purpose: The clamp to a UNORM target's range takes NaN to 0.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:99:99:99
    O = 66:66:66:66
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.unclamped.8x.r16g16b16a16_float
purpose: The source is not clamped to 0 and 1 in a float target.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [-1, 3, 0.25, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = bc40:4610:3b00:44d0
    O = bf00:46e0:3c40:4430
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.nan.8x.r16g16b16a16_float
purpose: A NaN reaches the result through a weight of zero.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.zero_factor.8x.r16g16b16a16_float
purpose: "A factor of ZERO is a weight like any other: NaN passes through it."
sections: ["17.5"]
target: {width: 2, height: 2, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.write_mask.8x.0
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 8, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: blend.write_mask.8x.5
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:ff:cc
    O = 33:66:99:cc
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.write_mask.8x.9
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 8, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x9}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:ff
    O = 33:66:99:cc
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.targets.8x.formats
purpose: Targets of different formats share one coverage.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 8, color: [R8G8B8A8_UNORM, R16G16_FLOAT, R8G8_UINT]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[1, 0, 1, 1], [2.5, -1, 0, 1], [7, 200, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color1: |
    X = 4100:bc00
    . = 0000:0000
    XXXXX.X. XX..XX..
    XXXX...X ........
  color2: |
    X = 07:c8
    . = 00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
---
schema: msaaref/1
name: blend.targets.8x.independent
purpose: Each target has its own blend and write mask.
sections: ["17.3", "17.15"]
target: {width: 2, height: 2, samples: 8, color: [R16G16B16A16_FLOAT, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {write_mask: 0x3}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
expect:
  color: |
    X = 3ec0:3600:3800:3dc0
    O = 3c00:3cc0:3980:3a80
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
  color1: |
    X = 3a00:3500:3600:3a80
    O = 3a00:3500:3880:3200
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: blend.targets.8x.eight
purpose: Eight targets each get their own output, and the last is resolved.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 8, color: [R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[0.0627451, 0, 0, 1], [0.1254902, 0, 0, 1], [0.1882353, 0, 0, 1], [0.2509804, 0, 0, 1], [0.3137255, 0, 0, 1], [0.3764706, 0, 0, 1], [0.4392157, 0, 0, 1], [0.5019608, 0, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - resolve: {target: 7}
expect:
  color: |
    X = 10
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color1: |
    X = 20
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color2: |
    X = 30
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color3: |
    X = 40
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color4: |
    X = 50
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color5: |
    X = 60
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color6: |
    X = 70
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color7: |
    X = 80
    . = 00
    XXXXX.X. XX..XX..
    XXXX...X ........
  resolved: |
    60~ 40~
    50~ 00
---
schema: msaaref/1
name: blend.factor.16x.zero
purpose: "Each sample blends with its own value: this source factor, and src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: zero, dest: src_alpha, src_alpha: zero, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 38b0:2900:3380:3810
    O = 3100:3860:35a0:2f80
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.one
purpose: "Each sample blends with its own value: this source factor, and inv_src_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3c68:3560:3440:3b70
    O = 3ac0:3920:3560:3990
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.src_color
purpose: "Each sample blends with its own value: this source factor, and dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_color, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3d4c:30c0:3520:3c34
    O = 38e0:3430:2fc0:36d0
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.inv_src_color
purpose: "Each sample blends with its own value: this source factor, and inv_dest_alpha for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_src_color, dest: inv_dest_alpha, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 35d0:3340:31c0:3630
    O = 3640:3b68:3888:3630
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.src_alpha
purpose: "Each sample blends with its own value: this source factor, and dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: dest_color, src_alpha: src_alpha, dest_alpha: dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3d64:3260:3300:3c34
    O = 3840:3bb0:3650:36d0
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.inv_src_alpha
purpose: "Each sample blends with its own value: this source factor, and inv_dest_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_src_alpha, dest: inv_dest_color, src_alpha: inv_src_alpha, dest_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3570:31a0:3480:3630
    O = 3780:3340:34b0:3630
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.dest_alpha
purpose: "Each sample blends with its own value: this source factor, and src_alpha_sat for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: dest_alpha, dest: src_alpha_sat, src_alpha: dest_alpha, dest_alpha: src_alpha_sat, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3a48:3440:3180:3d48
    O = 34c0:38d8:3600:34e0
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.inv_dest_alpha
purpose: "Each sample blends with its own value: this source factor, and blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_dest_alpha, dest: blend_factor, src_alpha: inv_dest_alpha, dest_alpha: blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 38e0:2cc0:35a0:3790
    O = 39e0:3790:38c0:38b8
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.dest_color
purpose: "Each sample blends with its own value: this source factor, and inv_blend_factor for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: dest_color, dest: inv_blend_factor, src_alpha: dest_alpha, dest_alpha: inv_blend_factor, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3cb0:2c40:2e00:3bb8
    O = 3500:3b70:3080:3320
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.inv_dest_color
purpose: "Each sample blends with its own value: this source factor, and zero for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 2a00:34b0:2d00:2f80
    O = 3880:2900:2b00:3810
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.src_alpha_sat
purpose: "Each sample blends with its own value: this source factor, and one for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3c50:2fc0:3660:3dc0
    O = 39c0:3c48:3920:3a80
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.blend_factor
purpose: "Each sample blends with its own value: this source factor, and src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: blend_factor, dest: src_color, src_alpha: blend_factor, dest_alpha: src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3c50:2e40:3100:3a40
    O = 3880:35a0:31c0:3640
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.factor.16x.inv_blend_factor
purpose: "Each sample blends with its own value: this source factor, and inv_src_color for the destination."
sections: ["17.1", "17.2", "3.5.4"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_blend_factor, dest: inv_src_color, src_alpha: inv_blend_factor, dest_alpha: inv_src_alpha, factor: [0.5, 0.25, 0.875, 0.4375]}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 38e0:3470:3580:3940
    O = 3700:3ab0:3810:36c0
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.op.16x.subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 2f80:3180:ac00:3990
    O = 3600:b040:b040:3760
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.op.16x.rev_subtract
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = af80:b180:2c00:3990
    O = b600:3040:3040:3760
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.op.16x.min
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3a00:2c00:3000:3990
    O = 3400:3500:3000:3760
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.op.16x.max
purpose: Colour uses this operation while alpha adds. Min and max ignore the factors.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3b80:3500:3600:3990
    O = 3a00:3b00:3880:3760
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r8g8b8a8_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = d1+1:38:38:b1+1
    O = 90-1:85+1:4a-1:76-1
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r10g10b10a2_unorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 347-41+52:0e0-18+14:0e0-16+21:2-1+1
    O = 240-42+32:217-37+49:128-25+31:2-1
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r11g11b10_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3a9:330:198
    O = 388:383:1a5
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r8g8b8a8_snorm
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 68+1:1c:1c:58+1
    O = 48-1:42+1:25-1:3b-1
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r32g32_float
purpose: Source-over, at the format's precision or better.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R32G32_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3f520000:3e600000
    O = 3f100000:3f060000
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.kept.16x.r16g16b16a16_snorm
purpose: A transparent source leaves every code as it is.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.20068972, 0.20068972, -3.051851e-05, 1]}
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = e650:19b0:ffff:7fff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: blend.precision.16x.r10g10b10a2_unorm
purpose: A 10-bit target blends with at least 10 bits, and not with 8.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.095796674, 0.19745846, 0.0058651026, 0]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.09970675, 0.029325513, 0.29521015, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 0c8:0e8:134:3
    O = 062:0ca:006:0
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.over.16x.r8g8b8a8_unorm_srgb
purpose: An sRGB target blends in linear light.
sections: ["17.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = ea-1+1:81-1+1:81-1+1:b1+1
    O = c6-1+1:bf-1+2:93-1+1:76-1
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.no_alpha.16x.b8g8r8x8_unorm
purpose: A missing destination alpha is 1.
sections: ["19.1.3.3"]
target: {width: 2, height: 2, samples: 16, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: inv_dest_alpha, dest: dest_alpha, src_alpha: inv_dest_alpha, dest_alpha: dest_alpha}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = ef:10:60
    O = 40:df:8f+1
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.alpha_only.16x.a8_unorm
purpose: Alpha has its own equation, also where it is the only channel.
sections: ["17.1"]
target: {width: 2, height: 2, samples: 16, color: A8_UNORM}
steps:
  - clear: {color: [0.8, 0.8, 0.8, 0.8]}
  - draw:
      blend: {enable: true, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 99
    O = cc
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.clamped.16x.r8g8b8a8_unorm
purpose: The source is clamped to a UNORM target's range before it is blended.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [-1, 3, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:ff:99:ff
    O = 66:66:66:66
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.nan.16x.r8g8b8a8_unorm
purpose: The clamp to a UNORM target's range takes NaN to 0.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.4, 0.4, 0.4, 0.4]}
  - draw:
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 66:99:99:99
    O = 66:66:66:66
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.unclamped.16x.r16g16b16a16_float
purpose: The source is not clamped to 0 and 1 in a float target.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [-1, 3, 0.25, 2]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = bc40:4610:3b00:44d0
    O = bf00:46e0:3c40:4430
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.nan.16x.r16g16b16a16_float
purpose: A NaN reaches the result through a weight of zero.
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.zero_factor.16x.r16g16b16a16_float
purpose: "A factor of ZERO is a weight like any other: NaN passes through it."
sections: ["17.5"]
target: {width: 2, height: 2, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [nan, inf, 1, 0]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 7e00:7e00:3600:3a80
    O = 7e00:7e00:3880:3200
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.write_mask.16x.0
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 16, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x0}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: blend.write_mask.16x.5
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:ff:cc
    O = 33:66:99:cc
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.write_mask.16x.9
purpose: The write mask picks channels by name, whatever their order in memory.
sections: ["17.15"]
target: {width: 2, height: 2, samples: 16, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      blend: {write_mask: 0x9}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:66:99:ff
    O = 33:66:99:cc
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.targets.16x.formats
purpose: Targets of different formats share one coverage.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 16, color: [R8G8B8A8_UNORM, R16G16_FLOAT, R8G8_UINT]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[1, 0, 1, 1], [2.5, -1, 0, 1], [7, 200, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:00:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color1: |
    X = 4100:bc00
    . = 0000:0000
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color2: |
    X = 07:c8
    . = 00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
---
schema: msaaref/1
name: blend.targets.16x.independent
purpose: Each target has its own blend and write mask.
sections: ["17.3", "17.15"]
target: {width: 2, height: 2, samples: 16, color: [R16G16B16A16_FLOAT, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.875, 0.5625, 0.1875]}
  - draw:
      color: [0.9375, 0.0625, 0.375, 0.8125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {write_mask: 0x3}
      color: [0.75, 0.3125, 0.125, 0.625]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [1.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
expect:
  color: |
    X = 3ec0:3600:3800:3dc0
    O = 3c00:3cc0:3980:3a80
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
  color1: |
    X = 3a00:3500:3600:3a80
    O = 3a00:3500:3880:3200
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: blend.targets.16x.eight
purpose: Eight targets each get their own output, and the last is resolved.
sections: ["17.14"]
target: {width: 2, height: 2, samples: 16, color: [R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {outputs: [[0.0627451, 0, 0, 1], [0.1254902, 0, 0, 1], [0.1882353, 0, 0, 1], [0.2509804, 0, 0, 1], [0.3137255, 0, 0, 1], [0.3764706, 0, 0, 1], [0.4392157, 0, 0, 1], [0.5019608, 0, 0, 1]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
  - resolve: {target: 7}
expect:
  color: |
    X = 10
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color1: |
    X = 20
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color2: |
    X = 30
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color3: |
    X = 40
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color4: |
    X = 50
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color5: |
    X = 60
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color6: |
    X = 70
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color7: |
    X = 80
    . = 00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  resolved: |
    60~ 40~
    38~ 08~
