---
schema: msaaref/1
name: resolve.count.1x.r8g8b8a8_unorm.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    00:00:f0:00
  resolved: |
    00:00:f0:00
---
schema: msaaref/1
name: resolve.count.1x.r8g8b8a8_unorm.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    ff:a0:00:ff
  resolved: |
    ff:a0:00:ff
---
schema: msaaref/1
name: resolve.count.1x.r8g8b8a8_unorm_srgb.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    00:00:ff:00
  resolved: |
    00:00:ff:00
---
schema: msaaref/1
name: resolve.count.1x.r8g8b8a8_unorm_srgb.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    ff:ff:00:ff
  resolved: |
    ff:ff:00:ff
---
schema: msaaref/1
name: resolve.count.1x.r32g32b32a32_float.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    00000000:00000000:3f800000:00000000
  resolved: |
    00000000:00000000:3f800000:00000000
---
schema: msaaref/1
name: resolve.count.1x.r32g32b32a32_float.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    3f800000:3f800000:00000000:3f800000
  resolved: |
    3f800000:3f800000:00000000:3f800000
---
schema: msaaref/1
name: resolve.weight.1x.s0
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    . .
    . X
  resolved: |
    . = 00:00:00:00
    X = f0:10:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.triangle.1x
purpose: A triangle's edges resolve to their share of covered samples.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
  resolved: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.then_draw.1x
purpose: A later draw changes the samples and not the resolved image.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    X X X X
    X X X X
    X X X X
    X X X X
  resolved: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.twice.1x
purpose: A second resolve sees what was drawn after the first.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - resolve: {}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
  resolved1: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:f0:00
    XX
  resolved: |
    00:00:f0:00
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    ff:a0:00:ff 00:00:f0:00
  resolved: |
    80-1~:50~:78~:80-1~
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    XX
  resolved: |
    ff:a0:00:ff
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm_srgb.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:ff:00
    XX
  resolved: |
    00:00:ff:00
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm_srgb.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    ff:ff:00:ff 00:00:ff:00
  resolved: |
    bc-1~:bc-1~:bc-1~:80-1~
---
schema: msaaref/1
name: resolve.count.2x.r8g8b8a8_unorm_srgb.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    XX
  resolved: |
    ff:ff:00:ff
---
schema: msaaref/1
name: resolve.count.2x.r32g32b32a32_float.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:00000000:3f800000:00000000
    XX
  resolved: |
    00000000:00000000:3f800000:00000000
---
schema: msaaref/1
name: resolve.count.2x.r32g32b32a32_float.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    3f800000:3f800000:00000000:3f800000 00000000:00000000:3f800000:00000000
  resolved: |
    3f000000~:3f000000~:3f000000~:3f000000~
---
schema: msaaref/1
name: resolve.count.2x.r32g32b32a32_float.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    XX
  resolved: |
    3f800000:3f800000:00000000:3f800000
---
schema: msaaref/1
name: resolve.weight.2x.s0
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .. ..
    .. X.
  resolved: |
    . = 00:00:00:00
    X = 78~:08~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.2x.s1
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .. ..
    .. .X
  resolved: |
    . = 00:00:00:00
    X = 78~:08~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_unorm_srgb.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_uint.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_uint.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.2x.r8g8b8a8_uint.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 2, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    ff:ff:00:ff 00:00:00:00
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.triangle.2x
purpose: A triangle's edges resolve to their share of covered samples.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XX XX X. X.
    XX XX XX .X
    X. XX .X ..
    X. .X .. ..
  resolved: |
    X = f0:a0:10:00
    O = 78~:50~:08~:00
    . = 00:00:00:00
    X X O O
    X X X O
    O X O .
    O O . .
---
schema: msaaref/1
name: resolve.then_draw.2x
purpose: A later draw changes the samples and not the resolved image.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    O = f0:a0:10:00
    . = 00:00:00:00
    XO XO X. X.
    XO XO XO XO
    X. XO XO X.
    X. XO X. X.
  resolved: |
    X = f0:a0:10:00
    O = 78~:50~:08~:00
    . = 00:00:00:00
    X X O O
    X X X O
    O X O .
    O O . .
---
schema: msaaref/1
name: resolve.twice.2x
purpose: A second resolve sees what was drawn after the first.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - resolve: {}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XX XX X. X.
    XX XX XX .X
    X. XX .X ..
    X. .X .. ..
  resolved1: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = f0:a0:10:00
    O = 78~:50~:08~:00
    . = 00:00:00:00
    X X O O
    X X X O
    O X O .
    O O . .
---
schema: msaaref/1
name: resolve.center.2x
purpose: The centre pattern resolves to the mean too.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 2, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X. X. X. X.
    X. X. X. ..
    X. X. .. ..
    .. .. .. ..
  resolved: |
    X = 78~:50~:08~:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.special.2x
purpose: NaN and the infinities pass through the mean, and large values do not overflow it.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 65504]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, inf, "-inf", 65504]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e00:7c00:fc00:7bff
    O = 3c00:3c00:3c00:7bff
    XX XX XO XO
    XX XX XX OX
    XO XX OX OO
    XO OX OO OO
  resolved: |
    X = 7e00~:7c00:fc00:7bff
    O = 7e00~:7c00~:fc00~:7bff
    H = 3c00:3c00:3c00:7bff
    X X O O
    X X X O
    O X O H
    O O H H
---
schema: msaaref/1
name: resolve.overwritten.4x.r16g16b16a16_float
purpose: An infinity or a NaN that has been drawn over does not reach the mean.
sections: ["19.2.4"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [inf, inf, inf, inf]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [inf, nan, inf, nan]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [nan, inf, nan, inf]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 2, 4, 0.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0xc
      shader: {interpolation: constant}
      color: [3, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00:4000:4400:3800
    O = 4200:3c00:4000:3c00
    XXOO
  resolved: |
    4000~:3e00~:4200~:3a00~
---
schema: msaaref/1
name: resolve.overwritten.4x.r32g32b32a32_float
purpose: An infinity or a NaN that has been drawn over does not reach the mean.
sections: ["19.2.4"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [inf, inf, inf, inf]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [inf, nan, inf, nan]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [nan, inf, nan, inf]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 2, 4, 0.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0xc
      shader: {interpolation: constant}
      color: [3, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:40000000:40800000:3f000000
    O = 40400000:3f800000:40000000:3f800000
    XXOO
  resolved: |
    40000000~:3fc00000~:40400000~:3f400000~
---
schema: msaaref/1
name: resolve.overwritten.4x.r11g11b10_float
purpose: An infinity or a NaN that has been drawn over does not reach the mean.
sections: ["19.2.4"]
target: {width: 1, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [inf, inf, inf, inf]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [inf, nan, inf, nan]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [nan, inf, nan, inf]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 2, 4, 0.5]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0xc
      shader: {interpolation: constant}
      color: [3, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c0:400:220
    O = 420:3c0:200
    XXOO
  resolved: |
    400~:3e0~:210~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:f0:00
    XXXX
  resolved: |
    00:00:f0:00
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XOOO
  resolved: |
    40~:28~:b4~:40~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXOO
  resolved: |
    80-1~:50~:78~:80-1~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXO
  resolved: |
    bf~:78~:3c~:bf~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    XXXX
  resolved: |
    ff:a0:00:ff
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm_srgb.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:ff:00
    XXXX
  resolved: |
    00:00:ff:00
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm_srgb.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XOOO
  resolved: |
    89~:89~:e1~:40~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm_srgb.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXOO
  resolved: |
    bc-1~:bc-1~:bc-1~:80-1~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm_srgb.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXO
  resolved: |
    e1~:e1~:89~:bf~
---
schema: msaaref/1
name: resolve.count.4x.r8g8b8a8_unorm_srgb.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    XXXX
  resolved: |
    ff:ff:00:ff
---
schema: msaaref/1
name: resolve.count.4x.r32g32b32a32_float.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:00000000:3f800000:00000000
    XXXX
  resolved: |
    00000000:00000000:3f800000:00000000
---
schema: msaaref/1
name: resolve.count.4x.r32g32b32a32_float.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XOOO
  resolved: |
    3e800000~:3e800000~:3f400000~:3e800000~
---
schema: msaaref/1
name: resolve.count.4x.r32g32b32a32_float.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXOO
  resolved: |
    3f000000~:3f000000~:3f000000~:3f000000~
---
schema: msaaref/1
name: resolve.count.4x.r32g32b32a32_float.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXO
  resolved: |
    3f400000~:3f400000~:3e800000~:3f400000~
---
schema: msaaref/1
name: resolve.count.4x.r32g32b32a32_float.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    XXXX
  resolved: |
    3f800000:3f800000:00000000:3f800000
---
schema: msaaref/1
name: resolve.weight.4x.s0
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .... ....
    .... X...
  resolved: |
    . = 00:00:00:00
    X = 3c~:04~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.4x.s1
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .... ....
    .... .X..
  resolved: |
    . = 00:00:00:00
    X = 3c~:04~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.4x.s2
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .... ....
    .... ..X.
  resolved: |
    . = 00:00:00:00
    X = 3c~:04~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.4x.s3
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    .... ....
    .... ...X
  resolved: |
    . = 00:00:00:00
    X = 3c~:04~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_unorm_srgb.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_uint.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_uint.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.4x.r8g8b8a8_uint.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.triangle.4x
purpose: A triangle's edges resolve to their share of covered samples.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXX .XXX ..XX ..XX
    XX.X XXXX XXXX X...
    XX.X XXXX X... ....
    .X.. X... .... ....
  resolved: |
    X = f0:a0:10:00
    O = b4~:78~:0c~:00
    H = 78~:50~:08~:00
    I = 3c~:28~:04~:00
    . = 00:00:00:00
    X O H H
    O X X I
    O X I .
    I I . .
---
schema: msaaref/1
name: resolve.then_draw.4x
purpose: A later draw changes the samples and not the resolved image.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    O = f0:a0:10:00
    . = 00:00:00:00
    XOOO XOOO X.OO X.OO
    XO.O XOOO XOOO X...
    XO.O XOOO X... X...
    XO.. X... X... X...
  resolved: |
    X = f0:a0:10:00
    O = b4~:78~:0c~:00
    H = 78~:50~:08~:00
    I = 3c~:28~:04~:00
    . = 00:00:00:00
    X O H H
    O X X I
    O X I .
    I I . .
---
schema: msaaref/1
name: resolve.twice.4x
purpose: A second resolve sees what was drawn after the first.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - resolve: {}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXX .XXX ..XX ..XX
    XX.X XXXX XXXX X...
    XX.X XXXX X... ....
    .X.. X... .... ....
  resolved1: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = f0:a0:10:00
    O = b4~:78~:0c~:00
    H = 78~:50~:08~:00
    I = 3c~:28~:04~:00
    . = 00:00:00:00
    X O H H
    O X X I
    O X I .
    I I . .
---
schema: msaaref/1
name: resolve.center.4x
purpose: The centre pattern resolves to the mean too.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X.X. X.X. X.X. X.X.
    X.X. X.X. X.X. ....
    X.X. X.X. .... ....
    .... .... .... ....
  resolved: |
    X = 78~:50~:08~:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.special.4x
purpose: NaN and the infinities pass through the mean, and large values do not overflow it.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 65504]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, inf, "-inf", 65504]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e00:7c00:fc00:7bff
    O = 3c00:3c00:3c00:7bff
    XXXX OXXX OOXX OOXX
    XXOX XXXX XXXX XOOO
    XXOX XXXX XOOO OOOO
    OXOO XOOO OOOO OOOO
  resolved: |
    X = 7e00~:7c00:fc00:7bff
    O = 7e00~:7c00~:fc00~:7bff
    H = 3c00:3c00:3c00:7bff
    X O O O
    O X X O
    O X O H
    O O H H
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:f0:00
    XXXXXXXX
  resolved: |
    00:00:f0:00
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XOOOOOOO
  resolved: |
    20~:14~:d2~:20~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXOOOOOO
  resolved: |
    40~:28~:b4~:40~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXOOOOO
  resolved: |
    60~:3c~:96~:60~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXOOOO
  resolved: |
    80-1~:50~:78~:80-1~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXOOO
  resolved: |
    9f~:64~:5a~:9f~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXOO
  resolved: |
    bf~:78~:3c~:bf~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXO
  resolved: |
    df~:8c~:1e~:df~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    XXXXXXXX
  resolved: |
    ff:a0:00:ff
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:ff:00
    XXXXXXXX
  resolved: |
    00:00:ff:00
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XOOOOOOO
  resolved: |
    63~:63~:f0+1~:20~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXOOOOOO
  resolved: |
    89~:89~:e1~:40~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXOOOOO
  resolved: |
    a5~:a5~:cf~:60~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXOOOO
  resolved: |
    bc-1~:bc-1~:bc-1~:80-1~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXOOO
  resolved: |
    cf~:cf~:a5~:9f~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXOO
  resolved: |
    e1~:e1~:89~:bf~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXO
  resolved: |
    f0+1~:f0+1~:63~:df~
---
schema: msaaref/1
name: resolve.count.8x.r8g8b8a8_unorm_srgb.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    XXXXXXXX
  resolved: |
    ff:ff:00:ff
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:00000000:3f800000:00000000
    XXXXXXXX
  resolved: |
    00000000:00000000:3f800000:00000000
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XOOOOOOO
  resolved: |
    3e000000~:3e000000~:3f600000~:3e000000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXOOOOOO
  resolved: |
    3e800000~:3e800000~:3f400000~:3e800000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXOOOOO
  resolved: |
    3ec00000~:3ec00000~:3f200000~:3ec00000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXOOOO
  resolved: |
    3f000000~:3f000000~:3f000000~:3f000000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXOOO
  resolved: |
    3f200000~:3f200000~:3ec00000~:3f200000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x3f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXOO
  resolved: |
    3f400000~:3f400000~:3e800000~:3f400000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x7f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXO
  resolved: |
    3f600000~:3f600000~:3e000000~:3f600000~
---
schema: msaaref/1
name: resolve.count.8x.r32g32b32a32_float.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0xff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    XXXXXXXX
  resolved: |
    3f800000:3f800000:00000000:3f800000
---
schema: msaaref/1
name: resolve.weight.8x.s0
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ X.......
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s1
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ .X......
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s2
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ ..X.....
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s3
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ ...X....
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s4
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x10
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ ....X...
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s5
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x20
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ .....X..
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s6
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x40
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ ......X.
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.8x.s7
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x80
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [1, 2, 0.5]}, {pixel: [2, 2, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ........ ........
    ........ .......X
  resolved: |
    . = 00:00:00:00
    X = 1e~:02~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_unorm_srgb.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_uint.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_uint.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.8x.r8g8b8a8_uint.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 8, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 1, 0.5]}, {pixel: [1, 1, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.triangle.8x
purpose: A triangle's edges resolve to their share of covered samples.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXXX.X. XXXXXXX. .XX.XXX. .XX.XX..
    XXXX..XX XXXXXXXX XXXXXX.X ...X.X..
    X.X...XX XXXXXXXX ...X.X.. ........
    ..X...XX ...X.X.. ........ ........
  resolved: |
    X = b4~:78~:0c~:00
    O = d2~:8c~:0e~:00
    H = 96~:64~:0a~:00
    I = 78~:50~:08~:00
    J = f0:a0:10:00
    K = 3c~:28~:04~:00
    . = 00:00:00:00
    L = 5a~:3c~:06~:00
    X O H I
    X J O K
    I J K .
    L K . .
---
schema: msaaref/1
name: resolve.then_draw.8x
purpose: A later draw changes the samples and not the resolved image.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 4, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    O = f0:a0:10:00
    . = 00:00:00:00
    XOOOO.O. XOOOOOO. XOO.OOO. XOO.OO..
    XOOO..OO XOOOOOOO XOOOOO.O X..O.O..
    X.O...OO XOOOOOOO X..O.O.. X.......
    X.O...OO X..O.O.. X....... X.......
  resolved: |
    X = b4~:78~:0c~:00
    O = d2~:8c~:0e~:00
    H = 96~:64~:0a~:00
    I = 78~:50~:08~:00
    J = f0:a0:10:00
    K = 3c~:28~:04~:00
    . = 00:00:00:00
    L = 5a~:3c~:06~:00
    X O H I
    X J O K
    I J K .
    L K . .
---
schema: msaaref/1
name: resolve.twice.8x
purpose: A second resolve sees what was drawn after the first.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - resolve: {}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXXX.X. XXXXXXX. .XX.XXX. .XX.XX..
    XXXX..XX XXXXXXXX XXXXXX.X ...X.X..
    X.X...XX XXXXXXXX ...X.X.. ........
    ..X...XX ...X.X.. ........ ........
  resolved1: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = b4~:78~:0c~:00
    O = d2~:8c~:0e~:00
    H = 96~:64~:0a~:00
    I = 78~:50~:08~:00
    J = f0:a0:10:00
    K = 3c~:28~:04~:00
    . = 00:00:00:00
    L = 5a~:3c~:06~:00
    X O H I
    X J O K
    I J K .
    L K . .
---
schema: msaaref/1
name: resolve.center.8x
purpose: The centre pattern resolves to the mean too.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 8, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X.X.X.X. X.X.X.X. X.X.X.X. X.X.X.X.
    X.X.X.X. X.X.X.X. X.X.X.X. ........
    X.X.X.X. X.X.X.X. ........ ........
    ........ ........ ........ ........
  resolved: |
    X = 78~:50~:08~:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.special.8x
purpose: NaN and the infinities pass through the mean, and large values do not overflow it.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 65504]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, inf, "-inf", 65504]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e00:7c00:fc00:7bff
    O = 3c00:3c00:3c00:7bff
    XXXXXOXO XXXXXXXO OXXOXXXO OXXOXXOO
    XXXXOOXX XXXXXXXX XXXXXXOX OOOXOXOO
    XOXOOOXX XXXXXXXX OOOXOXOO OOOOOOOO
    OOXOOOXX OOOXOXOO OOOOOOOO OOOOOOOO
  resolved: |
    X = 7e00~:7c00~:fc00~:7bff
    O = 7e00~:7c00:fc00:7bff
    H = 3c00:3c00:3c00:7bff
    X X X X
    X O X X
    X O X H
    X X H H
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x0
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:f0:00
    XXXXXXXXXXXXXXXX
  resolved: |
    00:00:f0:00
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XOOOOOOOOOOOOOOO
  resolved: |
    10~:0a~:e1~:10~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXOOOOOOOOOOOOOO
  resolved: |
    20~:14~:d2~:20~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXOOOOOOOOOOOOO
  resolved: |
    30~:1e~:c3~:30~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xf
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXOOOOOOOOOOOO
  resolved: |
    40~:28~:b4~:40~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXOOOOOOOOOOO
  resolved: |
    50~:32~:a5~:50~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXOOOOOOOOOO
  resolved: |
    60~:3c~:96~:60~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7f
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXOOOOOOOOO
  resolved: |
    70-1~:46~:87~:70-1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXOOOOOOOO
  resolved: |
    80-1~:50~:78~:80-1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.9
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1ff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXOOOOOOO
  resolved: |
    8f+1~:5a~:69~:8f+1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.10
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3ff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXOOOOOO
  resolved: |
    9f~:64~:5a~:9f~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.11
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7ff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXXOOOOO
  resolved: |
    af~:6e~:4b~:af~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.12
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xfff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXXXOOOO
  resolved: |
    bf~:78~:3c~:bf~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.13
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1fff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXXXXOOO
  resolved: |
    cf~:82~:2d~:cf~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.14
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3fff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXXXXXOO
  resolved: |
    df~:8c~:1e~:df~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.15
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7fff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    O = 00:00:f0:00
    XXXXXXXXXXXXXXXO
  resolved: |
    ef~:96~:0f~:ef~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm.16
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0.9411765, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xffff
      color: [1, 0.627451, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:a0:00:ff
    XXXXXXXXXXXXXXXX
  resolved: |
    ff:a0:00:ff
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:ff:00
    XXXXXXXXXXXXXXXX
  resolved: |
    00:00:ff:00
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XOOOOOOOOOOOOOOO
  resolved: |
    47~:47~:f8~:10~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXOOOOOOOOOOOOOO
  resolved: |
    63~:63~:f0+1~:20~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXOOOOOOOOOOOOO
  resolved: |
    78~:78~:e9~:30~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXOOOOOOOOOOOO
  resolved: |
    89~:89~:e1~:40~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXOOOOOOOOOOO
  resolved: |
    98~:98~:d8~:50~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXOOOOOOOOOO
  resolved: |
    a5~:a5~:cf~:60~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXOOOOOOOOO
  resolved: |
    b1~:b1~:c6~:70-1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXOOOOOOOO
  resolved: |
    bc-1~:bc-1~:bc-1~:80-1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.9
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXOOOOOOO
  resolved: |
    c6~:c6~:b1~:8f+1~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.10
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXOOOOOO
  resolved: |
    cf~:cf~:a5~:9f~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.11
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXXOOOOO
  resolved: |
    d8~:d8~:98~:af~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.12
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xfff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXXXOOOO
  resolved: |
    e1~:e1~:89~:bf~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.13
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXXXXOOO
  resolved: |
    e9~:e9~:78~:cf~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.14
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXXXXXOO
  resolved: |
    f0+1~:f0+1~:63~:df~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.15
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    O = 00:00:ff:00
    XXXXXXXXXXXXXXXO
  resolved: |
    f8~:f8~:47~:ef~
---
schema: msaaref/1
name: resolve.count.16x.r8g8b8a8_unorm_srgb.16
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xffff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:00:ff
    XXXXXXXXXXXXXXXX
  resolved: |
    ff:ff:00:ff
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.0
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x0
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXXXXXX
  resolved: |
    00000000:00000000:3f800000:00000000
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.1
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XOOOOOOOOOOOOOOO
  resolved: |
    3d800000~:3d800000~:3f700000~:3d800000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.2
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXOOOOOOOOOOOOOO
  resolved: |
    3e000000~:3e000000~:3f600000~:3e000000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.3
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXOOOOOOOOOOOOO
  resolved: |
    3e400000~:3e400000~:3f500000~:3e400000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.4
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xf
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXOOOOOOOOOOOO
  resolved: |
    3e800000~:3e800000~:3f400000~:3e800000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.5
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXOOOOOOOOOOO
  resolved: |
    3ea00000~:3ea00000~:3f300000~:3ea00000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.6
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXOOOOOOOOOO
  resolved: |
    3ec00000~:3ec00000~:3f200000~:3ec00000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.7
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7f
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXOOOOOOOOO
  resolved: |
    3ee00000~:3ee00000~:3f100000~:3ee00000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.8
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXOOOOOOOO
  resolved: |
    3f000000~:3f000000~:3f000000~:3f000000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.9
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXOOOOOOO
  resolved: |
    3f100000~:3f100000~:3ee00000~:3f100000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.10
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXOOOOOO
  resolved: |
    3f200000~:3f200000~:3ec00000~:3f200000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.11
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7ff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXOOOOO
  resolved: |
    3f300000~:3f300000~:3ea00000~:3f300000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.12
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xfff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXXOOOO
  resolved: |
    3f400000~:3f400000~:3e800000~:3f400000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.13
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x1fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXXXOOO
  resolved: |
    3f500000~:3f500000~:3e400000~:3f500000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.14
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x3fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXXXXOO
  resolved: |
    3f600000~:3f600000~:3e000000~:3f600000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.15
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x7fff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:00000000:3f800000:00000000
    XXXXXXXXXXXXXXXO
  resolved: |
    3f700000~:3f700000~:3d800000~:3f700000~
---
schema: msaaref/1
name: resolve.count.16x.r32g32b32a32_float.16
purpose: This many samples of a pixel are drawn, and the resolve is the mean of all, in linear light.
sections: ["19.2.4", "5.6.6"]
target: {width: 1, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0xffff
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    XXXXXXXXXXXXXXXX
  resolved: |
    3f800000:3f800000:00000000:3f800000
---
schema: msaaref/1
name: resolve.weight.16x.s0
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x1
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ X...............
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s1
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x2
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ .X..............
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s2
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x4
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ..X.............
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s3
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x8
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ...X............
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s4
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x10
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ....X...........
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s5
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x20
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ .....X..........
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s6
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x40
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ......X.........
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s7
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x80
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ .......X........
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s8
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x100
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ........X.......
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s9
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x200
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ .........X......
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s10
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x400
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ..........X.....
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s11
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x800
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ...........X....
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s12
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x1000
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ............X...
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s13
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x2000
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ .............X..
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s14
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x4000
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ..............X.
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.weight.16x.s15
purpose: Each sample weighs the same, and nothing of it reaches the next pixel.
sections: ["19.2.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -2, y: -2, width: 4, height: 4}
      sample_mask: 0x8000
      color: [0.9411765, 0.0627451, 0, 0]
      vertices: [{pixel: [0.984375, 0.984375, 0.5]}, {pixel: [1.984375, 0.984375, 0.5]}, {pixel: [0.984375, 1.984375, 0.5]}, {pixel: [1.984375, 1.984375, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = f0:10:00:00
    ................ ................
    ................ ...............X
  resolved: |
    . = 00:00:00:00
    X = 0f~:01~:00:00
    . .
    . X
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm_srgb.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_unorm_srgb.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [1, 1, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_uint.r8g8b8a8_unorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    80-1~:80-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_uint.r8g8b8a8_unorm_srgb
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    bc-1~:bc-1~:00:80-1~
---
schema: msaaref/1
name: resolve.typeless.16x.r8g8b8a8_uint.r8g8b8a8_snorm
purpose: Half the samples are drawn through the first format, and resolved as the second, which alone decides.
sections: ["5.6.6", "19.2.2"]
target: {width: 1, height: 1, samples: 16, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -1, y: -1, width: 2, height: 2}
      sample_mask: 0x5555
      color: [255, 255, 0, 255]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [0.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 0.984375, 0.5]}, {pixel: [0.984375, 0.984375, 0.5]}]
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X.X.X.X.X.X.X.X.
  resolved: |
    ff+1~:ff+1~:00:ff+1~
---
schema: msaaref/1
name: resolve.triangle.16x
purpose: A triangle's edges resolve to their share of covered samples.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..XX.X..XX...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X ....X....XX.X..X
    XX.X.XXX.X...XX. XXXXXXXXXXXXXX.X ....X....XX.X..X ................
    ...X..XX.....X.. ....X....XX.X..X ................ ................
  resolved: |
    X = 4b~:32~:05~:00
    . = 00:00:00:00
    b4~:78~:0c~:00 a5~:6e~:0b~:00 96~:64~:0a~:00 69~:46~:07~:00
    b4~:78~:0c~:00 f0:a0:10:00 e1~:96~:0f~:00 X
    87~:5a~:09~:00 e1~:96~:0f~:00 X .
    3c~:28~:04~:00 X . .
---
schema: msaaref/1
name: resolve.then_draw.16x
purpose: A later draw changes the samples and not the resolved image.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {x: -4, y: -4, width: 8, height: 8}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [3.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 3.984375, 0.5]}, {pixel: [3.984375, 3.984375, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    O = f0:a0:10:00
    . = 00:00:00:00
    XOOOOOOOO.O..OO. XOOOOOO.O..OO.O. X.OOOOO.O..OO.O. X.O..OO.O..OO...
    XOOO.OOOOOO..OO. XOOOOOOOOOOOOOOO XOOOOOOOOOOOOO.O X...O....OO.O..O
    XO.O.OOO.O...OO. XOOOOOOOOOOOOO.O X...O....OO.O..O X...............
    X..O..OO.....O.. X...O....OO.O..O X............... X...............
  resolved: |
    X = 4b~:32~:05~:00
    . = 00:00:00:00
    b4~:78~:0c~:00 a5~:6e~:0b~:00 96~:64~:0a~:00 69~:46~:07~:00
    b4~:78~:0c~:00 f0:a0:10:00 e1~:96~:0f~:00 X
    87~:5a~:09~:00 e1~:96~:0f~:00 X .
    3c~:28~:04~:00 X . .
---
schema: msaaref/1
name: resolve.twice.16x
purpose: A second resolve sees what was drawn after the first.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - resolve: {}
  - draw:
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..XX.X..XX...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX XXXXXXXXXXXXXX.X ....X....XX.X..X
    XX.X.XXX.X...XX. XXXXXXXXXXXXXX.X ....X....XX.X..X ................
    ...X..XX.....X.. ....X....XX.X..X ................ ................
  resolved1: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  resolved: |
    X = 4b~:32~:05~:00
    . = 00:00:00:00
    b4~:78~:0c~:00 a5~:6e~:0b~:00 96~:64~:0a~:00 69~:46~:07~:00
    b4~:78~:0c~:00 f0:a0:10:00 e1~:96~:0f~:00 X
    87~:5a~:09~:00 e1~:96~:0f~:00 X .
    3c~:28~:04~:00 X . .
---
schema: msaaref/1
name: resolve.center.16x
purpose: The centre pattern resolves to the mean too.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 16, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      color: [0.9411765, 0.627451, 0.0627451, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f0:a0:10:00
    . = 00:00:00:00
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X.
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. ................
    X.X.X.X.X.X.X.X. X.X.X.X.X.X.X.X. ................ ................
    ................ ................ ................ ................
  resolved: |
    X = 78~:50~:08~:00
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    . . . .
---
schema: msaaref/1
name: resolve.special.16x
purpose: NaN and the infinities pass through the mean, and large values do not overflow it.
sections: ["19.2.4", "5.6.6"]
target: {width: 4, height: 4, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 65504]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, inf, "-inf", 65504]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0.5625, 0.5]}, {pixel: [0.6875, 4, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e00:7c00:fc00:7bff
    O = 3c00:3c00:3c00:7bff
    XXXXXXXXXOXOOXXO XXXXXXXOXOOXXOXO XOXXXXXOXOOXXOXO XOXOOXXOXOOXXOOO
    XXXXOXXXXXXOOXXO XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXOX OOOOXOOOOXXOXOOX
    XXOXOXXXOXOOOXXO XXXXXXXXXXXXXXOX OOOOXOOOOXXOXOOX OOOOOOOOOOOOOOOO
    OOOXOOXXOOOOOXOO OOOOXOOOOXXOXOOX OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO
  resolved: |
    X = 7e00~:7c00~:fc00~:7bff
    O = 7e00~:7c00:fc00:7bff
    H = 3c00:3c00:3c00:7bff
    X X X X
    X O X X
    X X X H
    X X H H
