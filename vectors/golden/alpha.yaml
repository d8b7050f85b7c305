---
schema: msaaref/1
name: alpha.zero.1x
purpose: An alpha of 0 covers nothing, with one sample too.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  depth: |
    X = ffff
    X X
    X X
---
schema: msaaref/1
name: alpha.negative.1x
purpose: A negative alpha covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, -3]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  depth: |
    X = ffff
    X X
    X X
---
schema: msaaref/1
name: alpha.nan.1x
purpose: An alpha of NaN covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, nan]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  depth: |
    X = ffff
    X X
    X X
---
schema: msaaref/1
name: alpha.one.1x
purpose: An alpha of 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4000
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: alpha.above_one.1x
purpose: An alpha above 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 7]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4000
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: alpha.masked.1x
purpose: The sample mask still applies.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      sample_mask: 0x6666
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  depth: |
    X = ffff
    X X
    X X
---
schema: msaaref/1
name: alpha.half.1x
purpose: In between, any samples may be kept, but each with its colour, its unchanged alpha and its depth.
sections: ["17.18"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff-255:ff-255:ff-255:99-153
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4000+49151
    O = ffff
    X X
    X O
  outcomes: |
    0,0,0 1,0,0 0,1,0 = 00:00:00:00 ffff | ff:ff:ff:99 4000
---
schema: msaaref/1
name: alpha.coverage_output.1x
purpose: Writing SV_Coverage turns alpha-to-coverage off.
sections: ["16.9.4"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant, coverage: 65535}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    X X
    X .
  depth: |
    X = 4000
    O = ffff
    X X
    X O
---
schema: msaaref/1
name: alpha.query.1x
purpose: Samples that alpha removes do not count in a query.
sections: ["20.4.6"]
target: {width: 2, height: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  depth: |
    X = ffff
    X X
    X X
  queries: |
    00000000
---
schema: msaaref/1
name: alpha.two_targets.zero.1x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [[1, 1, 1, 0], 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    . .
    . .
  color1: |
    . = 00:00:00:00
    . .
    . .
---
schema: msaaref/1
name: alpha.two_targets.one.1x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [1, [1, 1, 1, 0]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X
    X .
  color1: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    X X
    X .
---
schema: msaaref/1
name: alpha.rising.1x
purpose: Over whole areas, more alpha never covers fewer samples.
sections: ["17.18"]
target: {width: 32, height: 8, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.375]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [8, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.625]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [16, 8, 0.5]}, {pixel: [24, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.875]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [32, 8, 0.5]}]
rising_coverage:
  - {left: 0, top: 0, right: 8, bottom: 8}
  - {left: 8, top: 0, right: 16, bottom: 8}
  - {left: 16, top: 0, right: 24, bottom: 8}
  - {left: 24, top: 0, right: 32, bottom: 8}
expect:
  color: |
    X = 00+255
    O = ff-255
    X *16 O *16
    *8
  outcomes: |
    0,0,0 1,0,0 2,0,0 3,0,0 4,0,0 5,0,0 6,0,0 7,0,0 8,0,0 9,0,0 10,0,0 11,0,0 12,0,0 13,0,0 14,0,0 15,0,0 = 00 | ff
    16,0,0 17,0,0 18,0,0 19,0,0 20,0,0 21,0,0 22,0,0 23,0,0 24,0,0 25,0,0 26,0,0 27,0,0 28,0,0 29,0,0 30,0,0 31,0,0 = 00 | ff
    0,1,0 1,1,0 2,1,0 3,1,0 4,1,0 5,1,0 6,1,0 7,1,0 8,1,0 9,1,0 10,1,0 11,1,0 12,1,0 13,1,0 14,1,0 15,1,0 = 00 | ff
    16,1,0 17,1,0 18,1,0 19,1,0 20,1,0 21,1,0 22,1,0 23,1,0 24,1,0 25,1,0 26,1,0 27,1,0 28,1,0 29,1,0 30,1,0 31,1,0 = 00 | ff
    0,2,0 1,2,0 2,2,0 3,2,0 4,2,0 5,2,0 6,2,0 7,2,0 8,2,0 9,2,0 10,2,0 11,2,0 12,2,0 13,2,0 14,2,0 15,2,0 = 00 | ff
    16,2,0 17,2,0 18,2,0 19,2,0 20,2,0 21,2,0 22,2,0 23,2,0 24,2,0 25,2,0 26,2,0 27,2,0 28,2,0 29,2,0 30,2,0 31,2,0 = 00 | ff
    0,3,0 1,3,0 2,3,0 3,3,0 4,3,0 5,3,0 6,3,0 7,3,0 8,3,0 9,3,0 10,3,0 11,3,0 12,3,0 13,3,0 14,3,0 15,3,0 = 00 | ff
    16,3,0 17,3,0 18,3,0 19,3,0 20,3,0 21,3,0 22,3,0 23,3,0 24,3,0 25,3,0 26,3,0 27,3,0 28,3,0 29,3,0 30,3,0 31,3,0 = 00 | ff
    0,4,0 1,4,0 2,4,0 3,4,0 4,4,0 5,4,0 6,4,0 7,4,0 8,4,0 9,4,0 10,4,0 11,4,0 12,4,0 13,4,0 14,4,0 15,4,0 = 00 | ff
    16,4,0 17,4,0 18,4,0 19,4,0 20,4,0 21,4,0 22,4,0 23,4,0 24,4,0 25,4,0 26,4,0 27,4,0 28,4,0 29,4,0 30,4,0 31,4,0 = 00 | ff
    0,5,0 1,5,0 2,5,0 3,5,0 4,5,0 5,5,0 6,5,0 7,5,0 8,5,0 9,5,0 10,5,0 11,5,0 12,5,0 13,5,0 14,5,0 15,5,0 = 00 | ff
    16,5,0 17,5,0 18,5,0 19,5,0 20,5,0 21,5,0 22,5,0 23,5,0 24,5,0 25,5,0 26,5,0 27,5,0 28,5,0 29,5,0 30,5,0 31,5,0 = 00 | ff
    0,6,0 1,6,0 2,6,0 3,6,0 4,6,0 5,6,0 6,6,0 7,6,0 8,6,0 9,6,0 10,6,0 11,6,0 12,6,0 13,6,0 14,6,0 15,6,0 = 00 | ff
    16,6,0 17,6,0 18,6,0 19,6,0 20,6,0 21,6,0 22,6,0 23,6,0 24,6,0 25,6,0 26,6,0 27,6,0 28,6,0 29,6,0 30,6,0 31,6,0 = 00 | ff
    0,7,0 1,7,0 2,7,0 3,7,0 4,7,0 5,7,0 6,7,0 7,7,0 8,7,0 9,7,0 10,7,0 11,7,0 12,7,0 13,7,0 14,7,0 15,7,0 = 00 | ff
    16,7,0 17,7,0 18,7,0 19,7,0 20,7,0 21,7,0 22,7,0 23,7,0 24,7,0 25,7,0 26,7,0 27,7,0 28,7,0 29,7,0 30,7,0 31,7,0 = 00 | ff
---
schema: msaaref/1
name: alpha.zero.2x
purpose: An alpha of 0 covers nothing, with one sample too.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .. ..
    .. ..
  depth: |
    X = ffff
    XX XX
    XX XX
---
schema: msaaref/1
name: alpha.negative.2x
purpose: A negative alpha covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, -3]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .. ..
    .. ..
  depth: |
    X = ffff
    XX XX
    XX XX
---
schema: msaaref/1
name: alpha.nan.2x
purpose: An alpha of NaN covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, nan]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .. ..
    .. ..
  depth: |
    X = ffff
    XX XX
    XX XX
---
schema: msaaref/1
name: alpha.one.2x
purpose: An alpha of 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4000
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: alpha.above_one.2x
purpose: An alpha above 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 7]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4000
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: alpha.masked.2x
purpose: The sample mask still applies.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      sample_mask: 0x6666
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X .X
    .. ..
  depth: |
    X = ffff
    O = 4000
    XO XO
    XX XX
---
schema: msaaref/1
name: alpha.half.2x
purpose: In between, any samples may be kept, but each with its colour, its unchanged alpha and its depth.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff-255:ff-255:ff-255:99-153
    O = 00+255:00+255:00+255:00+153
    . = 00:00:00:00
    XO .O
    .. ..
  depth: |
    X = 4000+49151
    O = ffff-49151
    H = ffff
    XO HO
    HH HH
  outcomes: |
    0,0,0 0,0,1 1,0,1 = 00:00:00:00 ffff | ff:ff:ff:99 4000
---
schema: msaaref/1
name: alpha.coverage_output.2x
purpose: Writing SV_Coverage turns alpha-to-coverage off.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant, coverage: 65535}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XX .X
    .. ..
  depth: |
    X = 4000
    O = ffff
    XX OX
    OO OO
---
schema: msaaref/1
name: alpha.query.2x
purpose: Samples that alpha removes do not count in a query.
sections: ["20.4.6"]
target: {width: 2, height: 2, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .. ..
    .. ..
  depth: |
    X = ffff
    XX XX
    XX XX
  queries: |
    00000000
---
schema: msaaref/1
name: alpha.two_targets.zero.2x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [[1, 1, 1, 0], 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .. ..
    .. ..
  color1: |
    . = 00:00:00:00
    .. ..
    .. ..
---
schema: msaaref/1
name: alpha.two_targets.one.2x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 2, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [1, [1, 1, 1, 0]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX .X
    .. ..
  color1: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XX .X
    .. ..
---
schema: msaaref/1
name: alpha.rising.2x
purpose: Over whole areas, more alpha never covers fewer samples.
sections: ["17.18"]
target: {width: 32, height: 8, samples: 2, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.375]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [8, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.625]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [16, 8, 0.5]}, {pixel: [24, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.875]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [32, 8, 0.5]}]
rising_coverage:
  - {left: 0, top: 0, right: 8, bottom: 8}
  - {left: 8, top: 0, right: 16, bottom: 8}
  - {left: 16, top: 0, right: 24, bottom: 8}
  - {left: 24, top: 0, right: 32, bottom: 8}
expect:
  color: |
    X = 00+255
    O = ff-255
    XX *8 OX *16 OO *8
    *8
  outcomes: |
    0,0,0 0,0,1 1,0,0 1,0,1 2,0,0 2,0,1 3,0,0 3,0,1 4,0,0 4,0,1 5,0,0 5,0,1 6,0,0 6,0,1 7,0,0 7,0,1 = 00 | ff
    8,0,0 8,0,1 9,0,0 9,0,1 10,0,0 10,0,1 11,0,0 11,0,1 12,0,0 12,0,1 13,0,0 13,0,1 14,0,0 14,0,1 15,0,0 15,0,1 = 00 | ff
    16,0,0 16,0,1 17,0,0 17,0,1 18,0,0 18,0,1 19,0,0 19,0,1 20,0,0 20,0,1 21,0,0 21,0,1 22,0,0 22,0,1 23,0,0 23,0,1 = 00 | ff
    24,0,0 24,0,1 25,0,0 25,0,1 26,0,0 26,0,1 27,0,0 27,0,1 28,0,0 28,0,1 29,0,0 29,0,1 30,0,0 30,0,1 31,0,0 31,0,1 = 00 | ff
    0,1,0 0,1,1 1,1,0 1,1,1 2,1,0 2,1,1 3,1,0 3,1,1 4,1,0 4,1,1 5,1,0 5,1,1 6,1,0 6,1,1 7,1,0 7,1,1 = 00 | ff
    8,1,0 8,1,1 9,1,0 9,1,1 10,1,0 10,1,1 11,1,0 11,1,1 12,1,0 12,1,1 13,1,0 13,1,1 14,1,0 14,1,1 15,1,0 15,1,1 = 00 | ff
    16,1,0 16,1,1 17,1,0 17,1,1 18,1,0 18,1,1 19,1,0 19,1,1 20,1,0 20,1,1 21,1,0 21,1,1 22,1,0 22,1,1 23,1,0 23,1,1 = 00 | ff
    24,1,0 24,1,1 25,1,0 25,1,1 26,1,0 26,1,1 27,1,0 27,1,1 28,1,0 28,1,1 29,1,0 29,1,1 30,1,0 30,1,1 31,1,0 31,1,1 = 00 | ff
    0,2,0 0,2,1 1,2,0 1,2,1 2,2,0 2,2,1 3,2,0 3,2,1 4,2,0 4,2,1 5,2,0 5,2,1 6,2,0 6,2,1 7,2,0 7,2,1 = 00 | ff
    8,2,0 8,2,1 9,2,0 9,2,1 10,2,0 10,2,1 11,2,0 11,2,1 12,2,0 12,2,1 13,2,0 13,2,1 14,2,0 14,2,1 15,2,0 15,2,1 = 00 | ff
    16,2,0 16,2,1 17,2,0 17,2,1 18,2,0 18,2,1 19,2,0 19,2,1 20,2,0 20,2,1 21,2,0 21,2,1 22,2,0 22,2,1 23,2,0 23,2,1 = 00 | ff
    24,2,0 24,2,1 25,2,0 25,2,1 26,2,0 26,2,1 27,2,0 27,2,1 28,2,0 28,2,1 29,2,0 29,2,1 30,2,0 30,2,1 31,2,0 31,2,1 = 00 | ff
    0,3,0 0,3,1 1,3,0 1,3,1 2,3,0 2,3,1 3,3,0 3,3,1 4,3,0 4,3,1 5,3,0 5,3,1 6,3,0 6,3,1 7,3,0 7,3,1 = 00 | ff
    8,3,0 8,3,1 9,3,0 9,3,1 10,3,0 10,3,1 11,3,0 11,3,1 12,3,0 12,3,1 13,3,0 13,3,1 14,3,0 14,3,1 15,3,0 15,3,1 = 00 | ff
    16,3,0 16,3,1 17,3,0 17,3,1 18,3,0 18,3,1 19,3,0 19,3,1 20,3,0 20,3,1 21,3,0 21,3,1 22,3,0 22,3,1 23,3,0 23,3,1 = 00 | ff
    24,3,0 24,3,1 25,3,0 25,3,1 26,3,0 26,3,1 27,3,0 27,3,1 28,3,0 28,3,1 29,3,0 29,3,1 30,3,0 30,3,1 31,3,0 31,3,1 = 00 | ff
    0,4,0 0,4,1 1,4,0 1,4,1 2,4,0 2,4,1 3,4,0 3,4,1 4,4,0 4,4,1 5,4,0 5,4,1 6,4,0 6,4,1 7,4,0 7,4,1 = 00 | ff
    8,4,0 8,4,1 9,4,0 9,4,1 10,4,0 10,4,1 11,4,0 11,4,1 12,4,0 12,4,1 13,4,0 13,4,1 14,4,0 14,4,1 15,4,0 15,4,1 = 00 | ff
    16,4,0 16,4,1 17,4,0 17,4,1 18,4,0 18,4,1 19,4,0 19,4,1 20,4,0 20,4,1 21,4,0 21,4,1 22,4,0 22,4,1 23,4,0 23,4,1 = 00 | ff
    24,4,0 24,4,1 25,4,0 25,4,1 26,4,0 26,4,1 27,4,0 27,4,1 28,4,0 28,4,1 29,4,0 29,4,1 30,4,0 30,4,1 31,4,0 31,4,1 = 00 | ff
    0,5,0 0,5,1 1,5,0 1,5,1 2,5,0 2,5,1 3,5,0 3,5,1 4,5,0 4,5,1 5,5,0 5,5,1 6,5,0 6,5,1 7,5,0 7,5,1 = 00 | ff
    8,5,0 8,5,1 9,5,0 9,5,1 10,5,0 10,5,1 11,5,0 11,5,1 12,5,0 12,5,1 13,5,0 13,5,1 14,5,0 14,5,1 15,5,0 15,5,1 = 00 | ff
    16,5,0 16,5,1 17,5,0 17,5,1 18,5,0 18,5,1 19,5,0 19,5,1 20,5,0 20,5,1 21,5,0 21,5,1 22,5,0 22,5,1 23,5,0 23,5,1 = 00 | ff
    24,5,0 24,5,1 25,5,0 25,5,1 26,5,0 26,5,1 27,5,0 27,5,1 28,5,0 28,5,1 29,5,0 29,5,1 30,5,0 30,5,1 31,5,0 31,5,1 = 00 | ff
    0,6,0 0,6,1 1,6,0 1,6,1 2,6,0 2,6,1 3,6,0 3,6,1 4,6,0 4,6,1 5,6,0 5,6,1 6,6,0 6,6,1 7,6,0 7,6,1 = 00 | ff
    8,6,0 8,6,1 9,6,0 9,6,1 10,6,0 10,6,1 11,6,0 11,6,1 12,6,0 12,6,1 13,6,0 13,6,1 14,6,0 14,6,1 15,6,0 15,6,1 = 00 | ff
    16,6,0 16,6,1 17,6,0 17,6,1 18,6,0 18,6,1 19,6,0 19,6,1 20,6,0 20,6,1 21,6,0 21,6,1 22,6,0 22,6,1 23,6,0 23,6,1 = 00 | ff
    24,6,0 24,6,1 25,6,0 25,6,1 26,6,0 26,6,1 27,6,0 27,6,1 28,6,0 28,6,1 29,6,0 29,6,1 30,6,0 30,6,1 31,6,0 31,6,1 = 00 | ff
    0,7,0 0,7,1 1,7,0 1,7,1 2,7,0 2,7,1 3,7,0 3,7,1 4,7,0 4,7,1 5,7,0 5,7,1 6,7,0 6,7,1 7,7,0 7,7,1 = 00 | ff
    8,7,0 8,7,1 9,7,0 9,7,1 10,7,0 10,7,1 11,7,0 11,7,1 12,7,0 12,7,1 13,7,0 13,7,1 14,7,0 14,7,1 15,7,0 15,7,1 = 00 | ff
    16,7,0 16,7,1 17,7,0 17,7,1 18,7,0 18,7,1 19,7,0 19,7,1 20,7,0 20,7,1 21,7,0 21,7,1 22,7,0 22,7,1 23,7,0 23,7,1 = 00 | ff
    24,7,0 24,7,1 25,7,0 25,7,1 26,7,0 26,7,1 27,7,0 27,7,1 28,7,0 28,7,1 29,7,0 29,7,1 30,7,0 30,7,1 31,7,0 31,7,1 = 00 | ff
---
schema: msaaref/1
name: alpha.steps.2x
purpose: Alpha becomes a mask of several steps, and is not tested against a limit.
sections: ["17.18"]
target: {width: 32, height: 4, samples: 2, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 4, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 4, 0.5], color: [1, 1, 1, 1]}
coverage_steps:
  - {area: {left: 0, top: 0, right: 32, bottom: 4}, at_least: 1}
expect:
  color: |
    X = 00+255~
    O = ff-255~
    XX *8 OX *16 OO *8
    *4
  outcomes: |
    0,0,0 0,0,1 1,0,0 1,0,1 2,0,0 2,0,1 3,0,0 3,0,1 4,0,0 4,0,1 5,0,0 5,0,1 6,0,0 6,0,1 7,0,0 7,0,1 = 00 | ff
    8,0,0 8,0,1 9,0,0 9,0,1 10,0,0 10,0,1 11,0,0 11,0,1 12,0,0 12,0,1 13,0,0 13,0,1 14,0,0 14,0,1 15,0,0 15,0,1 = 00 | ff
    16,0,0 16,0,1 17,0,0 17,0,1 18,0,0 18,0,1 19,0,0 19,0,1 20,0,0 20,0,1 21,0,0 21,0,1 22,0,0 22,0,1 23,0,0 23,0,1 = 00 | ff
    24,0,0 24,0,1 25,0,0 25,0,1 26,0,0 26,0,1 27,0,0 27,0,1 28,0,0 28,0,1 29,0,0 29,0,1 30,0,0 30,0,1 31,0,0 31,0,1 = 00 | ff
    0,1,0 0,1,1 1,1,0 1,1,1 2,1,0 2,1,1 3,1,0 3,1,1 4,1,0 4,1,1 5,1,0 5,1,1 6,1,0 6,1,1 7,1,0 7,1,1 = 00 | ff
    8,1,0 8,1,1 9,1,0 9,1,1 10,1,0 10,1,1 11,1,0 11,1,1 12,1,0 12,1,1 13,1,0 13,1,1 14,1,0 14,1,1 15,1,0 15,1,1 = 00 | ff
    16,1,0 16,1,1 17,1,0 17,1,1 18,1,0 18,1,1 19,1,0 19,1,1 20,1,0 20,1,1 21,1,0 21,1,1 22,1,0 22,1,1 23,1,0 23,1,1 = 00 | ff
    24,1,0 24,1,1 25,1,0 25,1,1 26,1,0 26,1,1 27,1,0 27,1,1 28,1,0 28,1,1 29,1,0 29,1,1 30,1,0 30,1,1 31,1,0 31,1,1 = 00 | ff
    0,2,0 0,2,1 1,2,0 1,2,1 2,2,0 2,2,1 3,2,0 3,2,1 4,2,0 4,2,1 5,2,0 5,2,1 6,2,0 6,2,1 7,2,0 7,2,1 = 00 | ff
    8,2,0 8,2,1 9,2,0 9,2,1 10,2,0 10,2,1 11,2,0 11,2,1 12,2,0 12,2,1 13,2,0 13,2,1 14,2,0 14,2,1 15,2,0 15,2,1 = 00 | ff
    16,2,0 16,2,1 17,2,0 17,2,1 18,2,0 18,2,1 19,2,0 19,2,1 20,2,0 20,2,1 21,2,0 21,2,1 22,2,0 22,2,1 23,2,0 23,2,1 = 00 | ff
    24,2,0 24,2,1 25,2,0 25,2,1 26,2,0 26,2,1 27,2,0 27,2,1 28,2,0 28,2,1 29,2,0 29,2,1 30,2,0 30,2,1 31,2,0 31,2,1 = 00 | ff
    0,3,0 0,3,1 1,3,0 1,3,1 2,3,0 2,3,1 3,3,0 3,3,1 4,3,0 4,3,1 5,3,0 5,3,1 6,3,0 6,3,1 7,3,0 7,3,1 = 00 | ff
    8,3,0 8,3,1 9,3,0 9,3,1 10,3,0 10,3,1 11,3,0 11,3,1 12,3,0 12,3,1 13,3,0 13,3,1 14,3,0 14,3,1 15,3,0 15,3,1 = 00 | ff
    16,3,0 16,3,1 17,3,0 17,3,1 18,3,0 18,3,1 19,3,0 19,3,1 20,3,0 20,3,1 21,3,0 21,3,1 22,3,0 22,3,1 23,3,0 23,3,1 = 00 | ff
    24,3,0 24,3,1 25,3,0 25,3,1 26,3,0 26,3,1 27,3,0 27,3,1 28,3,0 28,3,1 29,3,0 29,3,1 30,3,0 30,3,1 31,3,0 31,3,1 = 00 | ff
---
schema: msaaref/1
name: alpha.zero.4x
purpose: An alpha of 0 covers nothing, with one sample too.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = ffff
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: alpha.negative.4x
purpose: A negative alpha covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, -3]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = ffff
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: alpha.nan.4x
purpose: An alpha of NaN covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, nan]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = ffff
    XXXX XXXX
    XXXX XXXX
---
schema: msaaref/1
name: alpha.one.4x
purpose: An alpha of 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4000
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: alpha.above_one.4x
purpose: An alpha above 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 7]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4000
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: alpha.masked.4x
purpose: The sample mask still applies.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      sample_mask: 0x6666
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X.. .XX.
    .X.. ....
  depth: |
    X = ffff
    O = 4000
    XOXX XOOX
    XOXX XXXX
---
schema: msaaref/1
name: alpha.half.4x
purpose: In between, any samples may be kept, but each with its colour, its unchanged alpha and its depth.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff-255:ff-255:ff-255:99-153
    . = 00:00:00:00
    O = 00+255:00+255:00+255:00+153
    XX.O .XO.
    XX.. ....
  depth: |
    X = 4000+49151
    O = ffff
    H = ffff-49151
    XXOH OXHO
    XXOO OOOO
  outcomes: |
    0,0,0 0,0,1 0,0,3 1,0,1 1,0,2 0,1,0 0,1,1 = 00:00:00:00 ffff | ff:ff:ff:99 4000
---
schema: msaaref/1
name: alpha.coverage_output.4x
purpose: Writing SV_Coverage turns alpha-to-coverage off.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant, coverage: 65535}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  depth: |
    X = 4000
    O = ffff
    XXOX OXXO
    XXOO OOOO
---
schema: msaaref/1
name: alpha.query.4x
purpose: Samples that alpha removes do not count in a query.
sections: ["20.4.6"]
target: {width: 2, height: 2, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  depth: |
    X = ffff
    XXXX XXXX
    XXXX XXXX
  queries: |
    00000000
---
schema: msaaref/1
name: alpha.two_targets.zero.4x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [[1, 1, 1, 0], 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    .... ....
    .... ....
  color1: |
    . = 00:00:00:00
    .... ....
    .... ....
---
schema: msaaref/1
name: alpha.two_targets.one.4x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [1, [1, 1, 1, 0]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
  color1: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XX.X .XX.
    XX.. ....
---
schema: msaaref/1
name: alpha.rising.4x
purpose: Over whole areas, more alpha never covers fewer samples.
sections: ["17.18"]
target: {width: 32, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.375]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [8, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.625]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [16, 8, 0.5]}, {pixel: [24, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.875]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [32, 8, 0.5]}]
rising_coverage:
  - {left: 0, top: 0, right: 8, bottom: 8}
  - {left: 8, top: 0, right: 16, bottom: 8}
  - {left: 16, top: 0, right: 24, bottom: 8}
  - {left: 24, top: 0, right: 32, bottom: 8}
expect:
  color: |
    X = ff-255
    O = 00+255
    XOOO *8 XXOO *8 XXXO *8 XXXX *8
    *8
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 1,0,0 1,0,1 1,0,2 1,0,3 2,0,0 2,0,1 2,0,2 2,0,3 3,0,0 3,0,1 3,0,2 3,0,3 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 5,0,0 5,0,1 5,0,2 5,0,3 6,0,0 6,0,1 6,0,2 6,0,3 7,0,0 7,0,1 7,0,2 7,0,3 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 9,0,0 9,0,1 9,0,2 9,0,3 10,0,0 10,0,1 10,0,2 10,0,3 11,0,0 11,0,1 11,0,2 11,0,3 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 13,0,0 13,0,1 13,0,2 13,0,3 14,0,0 14,0,1 14,0,2 14,0,3 15,0,0 15,0,1 15,0,2 15,0,3 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 17,0,0 17,0,1 17,0,2 17,0,3 18,0,0 18,0,1 18,0,2 18,0,3 19,0,0 19,0,1 19,0,2 19,0,3 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 21,0,0 21,0,1 21,0,2 21,0,3 22,0,0 22,0,1 22,0,2 22,0,3 23,0,0 23,0,1 23,0,2 23,0,3 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 25,0,0 25,0,1 25,0,2 25,0,3 26,0,0 26,0,1 26,0,2 26,0,3 27,0,0 27,0,1 27,0,2 27,0,3 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 29,0,0 29,0,1 29,0,2 29,0,3 30,0,0 30,0,1 30,0,2 30,0,3 31,0,0 31,0,1 31,0,2 31,0,3 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 1,1,0 1,1,1 1,1,2 1,1,3 2,1,0 2,1,1 2,1,2 2,1,3 3,1,0 3,1,1 3,1,2 3,1,3 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 5,1,0 5,1,1 5,1,2 5,1,3 6,1,0 6,1,1 6,1,2 6,1,3 7,1,0 7,1,1 7,1,2 7,1,3 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 9,1,0 9,1,1 9,1,2 9,1,3 10,1,0 10,1,1 10,1,2 10,1,3 11,1,0 11,1,1 11,1,2 11,1,3 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 13,1,0 13,1,1 13,1,2 13,1,3 14,1,0 14,1,1 14,1,2 14,1,3 15,1,0 15,1,1 15,1,2 15,1,3 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 17,1,0 17,1,1 17,1,2 17,1,3 18,1,0 18,1,1 18,1,2 18,1,3 19,1,0 19,1,1 19,1,2 19,1,3 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 21,1,0 21,1,1 21,1,2 21,1,3 22,1,0 22,1,1 22,1,2 22,1,3 23,1,0 23,1,1 23,1,2 23,1,3 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 25,1,0 25,1,1 25,1,2 25,1,3 26,1,0 26,1,1 26,1,2 26,1,3 27,1,0 27,1,1 27,1,2 27,1,3 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 29,1,0 29,1,1 29,1,2 29,1,3 30,1,0 30,1,1 30,1,2 30,1,3 31,1,0 31,1,1 31,1,2 31,1,3 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 1,2,0 1,2,1 1,2,2 1,2,3 2,2,0 2,2,1 2,2,2 2,2,3 3,2,0 3,2,1 3,2,2 3,2,3 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 5,2,0 5,2,1 5,2,2 5,2,3 6,2,0 6,2,1 6,2,2 6,2,3 7,2,0 7,2,1 7,2,2 7,2,3 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 9,2,0 9,2,1 9,2,2 9,2,3 10,2,0 10,2,1 10,2,2 10,2,3 11,2,0 11,2,1 11,2,2 11,2,3 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 13,2,0 13,2,1 13,2,2 13,2,3 14,2,0 14,2,1 14,2,2 14,2,3 15,2,0 15,2,1 15,2,2 15,2,3 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 17,2,0 17,2,1 17,2,2 17,2,3 18,2,0 18,2,1 18,2,2 18,2,3 19,2,0 19,2,1 19,2,2 19,2,3 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 21,2,0 21,2,1 21,2,2 21,2,3 22,2,0 22,2,1 22,2,2 22,2,3 23,2,0 23,2,1 23,2,2 23,2,3 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 25,2,0 25,2,1 25,2,2 25,2,3 26,2,0 26,2,1 26,2,2 26,2,3 27,2,0 27,2,1 27,2,2 27,2,3 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 29,2,0 29,2,1 29,2,2 29,2,3 30,2,0 30,2,1 30,2,2 30,2,3 31,2,0 31,2,1 31,2,2 31,2,3 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 1,3,0 1,3,1 1,3,2 1,3,3 2,3,0 2,3,1 2,3,2 2,3,3 3,3,0 3,3,1 3,3,2 3,3,3 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 5,3,0 5,3,1 5,3,2 5,3,3 6,3,0 6,3,1 6,3,2 6,3,3 7,3,0 7,3,1 7,3,2 7,3,3 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 9,3,0 9,3,1 9,3,2 9,3,3 10,3,0 10,3,1 10,3,2 10,3,3 11,3,0 11,3,1 11,3,2 11,3,3 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 13,3,0 13,3,1 13,3,2 13,3,3 14,3,0 14,3,1 14,3,2 14,3,3 15,3,0 15,3,1 15,3,2 15,3,3 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 17,3,0 17,3,1 17,3,2 17,3,3 18,3,0 18,3,1 18,3,2 18,3,3 19,3,0 19,3,1 19,3,2 19,3,3 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 21,3,0 21,3,1 21,3,2 21,3,3 22,3,0 22,3,1 22,3,2 22,3,3 23,3,0 23,3,1 23,3,2 23,3,3 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 25,3,0 25,3,1 25,3,2 25,3,3 26,3,0 26,3,1 26,3,2 26,3,3 27,3,0 27,3,1 27,3,2 27,3,3 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 29,3,0 29,3,1 29,3,2 29,3,3 30,3,0 30,3,1 30,3,2 30,3,3 31,3,0 31,3,1 31,3,2 31,3,3 = 00 | ff
    0,4,0 0,4,1 0,4,2 0,4,3 1,4,0 1,4,1 1,4,2 1,4,3 2,4,0 2,4,1 2,4,2 2,4,3 3,4,0 3,4,1 3,4,2 3,4,3 = 00 | ff
    4,4,0 4,4,1 4,4,2 4,4,3 5,4,0 5,4,1 5,4,2 5,4,3 6,4,0 6,4,1 6,4,2 6,4,3 7,4,0 7,4,1 7,4,2 7,4,3 = 00 | ff
    8,4,0 8,4,1 8,4,2 8,4,3 9,4,0 9,4,1 9,4,2 9,4,3 10,4,0 10,4,1 10,4,2 10,4,3 11,4,0 11,4,1 11,4,2 11,4,3 = 00 | ff
    12,4,0 12,4,1 12,4,2 12,4,3 13,4,0 13,4,1 13,4,2 13,4,3 14,4,0 14,4,1 14,4,2 14,4,3 15,4,0 15,4,1 15,4,2 15,4,3 = 00 | ff
    16,4,0 16,4,1 16,4,2 16,4,3 17,4,0 17,4,1 17,4,2 17,4,3 18,4,0 18,4,1 18,4,2 18,4,3 19,4,0 19,4,1 19,4,2 19,4,3 = 00 | ff
    20,4,0 20,4,1 20,4,2 20,4,3 21,4,0 21,4,1 21,4,2 21,4,3 22,4,0 22,4,1 22,4,2 22,4,3 23,4,0 23,4,1 23,4,2 23,4,3 = 00 | ff
    24,4,0 24,4,1 24,4,2 24,4,3 25,4,0 25,4,1 25,4,2 25,4,3 26,4,0 26,4,1 26,4,2 26,4,3 27,4,0 27,4,1 27,4,2 27,4,3 = 00 | ff
    28,4,0 28,4,1 28,4,2 28,4,3 29,4,0 29,4,1 29,4,2 29,4,3 30,4,0 30,4,1 30,4,2 30,4,3 31,4,0 31,4,1 31,4,2 31,4,3 = 00 | ff
    0,5,0 0,5,1 0,5,2 0,5,3 1,5,0 1,5,1 1,5,2 1,5,3 2,5,0 2,5,1 2,5,2 2,5,3 3,5,0 3,5,1 3,5,2 3,5,3 = 00 | ff
    4,5,0 4,5,1 4,5,2 4,5,3 5,5,0 5,5,1 5,5,2 5,5,3 6,5,0 6,5,1 6,5,2 6,5,3 7,5,0 7,5,1 7,5,2 7,5,3 = 00 | ff
    8,5,0 8,5,1 8,5,2 8,5,3 9,5,0 9,5,1 9,5,2 9,5,3 10,5,0 10,5,1 10,5,2 10,5,3 11,5,0 11,5,1 11,5,2 11,5,3 = 00 | ff
    12,5,0 12,5,1 12,5,2 12,5,3 13,5,0 13,5,1 13,5,2 13,5,3 14,5,0 14,5,1 14,5,2 14,5,3 15,5,0 15,5,1 15,5,2 15,5,3 = 00 | ff
    16,5,0 16,5,1 16,5,2 16,5,3 17,5,0 17,5,1 17,5,2 17,5,3 18,5,0 18,5,1 18,5,2 18,5,3 19,5,0 19,5,1 19,5,2 19,5,3 = 00 | ff
    20,5,0 20,5,1 20,5,2 20,5,3 21,5,0 21,5,1 21,5,2 21,5,3 22,5,0 22,5,1 22,5,2 22,5,3 23,5,0 23,5,1 23,5,2 23,5,3 = 00 | ff
    24,5,0 24,5,1 24,5,2 24,5,3 25,5,0 25,5,1 25,5,2 25,5,3 26,5,0 26,5,1 26,5,2 26,5,3 27,5,0 27,5,1 27,5,2 27,5,3 = 00 | ff
    28,5,0 28,5,1 28,5,2 28,5,3 29,5,0 29,5,1 29,5,2 29,5,3 30,5,0 30,5,1 30,5,2 30,5,3 31,5,0 31,5,1 31,5,2 31,5,3 = 00 | ff
    0,6,0 0,6,1 0,6,2 0,6,3 1,6,0 1,6,1 1,6,2 1,6,3 2,6,0 2,6,1 2,6,2 2,6,3 3,6,0 3,6,1 3,6,2 3,6,3 = 00 | ff
    4,6,0 4,6,1 4,6,2 4,6,3 5,6,0 5,6,1 5,6,2 5,6,3 6,6,0 6,6,1 6,6,2 6,6,3 7,6,0 7,6,1 7,6,2 7,6,3 = 00 | ff
    8,6,0 8,6,1 8,6,2 8,6,3 9,6,0 9,6,1 9,6,2 9,6,3 10,6,0 10,6,1 10,6,2 10,6,3 11,6,0 11,6,1 11,6,2 11,6,3 = 00 | ff
    12,6,0 12,6,1 12,6,2 12,6,3 13,6,0 13,6,1 13,6,2 13,6,3 14,6,0 14,6,1 14,6,2 14,6,3 15,6,0 15,6,1 15,6,2 15,6,3 = 00 | ff
    16,6,0 16,6,1 16,6,2 16,6,3 17,6,0 17,6,1 17,6,2 17,6,3 18,6,0 18,6,1 18,6,2 18,6,3 19,6,0 19,6,1 19,6,2 19,6,3 = 00 | ff
    20,6,0 20,6,1 20,6,2 20,6,3 21,6,0 21,6,1 21,6,2 21,6,3 22,6,0 22,6,1 22,6,2 22,6,3 23,6,0 23,6,1 23,6,2 23,6,3 = 00 | ff
    24,6,0 24,6,1 24,6,2 24,6,3 25,6,0 25,6,1 25,6,2 25,6,3 26,6,0 26,6,1 26,6,2 26,6,3 27,6,0 27,6,1 27,6,2 27,6,3 = 00 | ff
    28,6,0 28,6,1 28,6,2 28,6,3 29,6,0 29,6,1 29,6,2 29,6,3 30,6,0 30,6,1 30,6,2 30,6,3 31,6,0 31,6,1 31,6,2 31,6,3 = 00 | ff
    0,7,0 0,7,1 0,7,2 0,7,3 1,7,0 1,7,1 1,7,2 1,7,3 2,7,0 2,7,1 2,7,2 2,7,3 3,7,0 3,7,1 3,7,2 3,7,3 = 00 | ff
    4,7,0 4,7,1 4,7,2 4,7,3 5,7,0 5,7,1 5,7,2 5,7,3 6,7,0 6,7,1 6,7,2 6,7,3 7,7,0 7,7,1 7,7,2 7,7,3 = 00 | ff
    8,7,0 8,7,1 8,7,2 8,7,3 9,7,0 9,7,1 9,7,2 9,7,3 10,7,0 10,7,1 10,7,2 10,7,3 11,7,0 11,7,1 11,7,2 11,7,3 = 00 | ff
    12,7,0 12,7,1 12,7,2 12,7,3 13,7,0 13,7,1 13,7,2 13,7,3 14,7,0 14,7,1 14,7,2 14,7,3 15,7,0 15,7,1 15,7,2 15,7,3 = 00 | ff
    16,7,0 16,7,1 16,7,2 16,7,3 17,7,0 17,7,1 17,7,2 17,7,3 18,7,0 18,7,1 18,7,2 18,7,3 19,7,0 19,7,1 19,7,2 19,7,3 = 00 | ff
    20,7,0 20,7,1 20,7,2 20,7,3 21,7,0 21,7,1 21,7,2 21,7,3 22,7,0 22,7,1 22,7,2 22,7,3 23,7,0 23,7,1 23,7,2 23,7,3 = 00 | ff
    24,7,0 24,7,1 24,7,2 24,7,3 25,7,0 25,7,1 25,7,2 25,7,3 26,7,0 26,7,1 26,7,2 26,7,3 27,7,0 27,7,1 27,7,2 27,7,3 = 00 | ff
    28,7,0 28,7,1 28,7,2 28,7,3 29,7,0 29,7,1 29,7,2 29,7,3 30,7,0 30,7,1 30,7,2 30,7,3 31,7,0 31,7,1 31,7,2 31,7,3 = 00 | ff
---
schema: msaaref/1
name: alpha.steps.4x
purpose: Alpha becomes a mask of several steps, and is not tested against a limit.
sections: ["17.18"]
target: {width: 32, height: 4, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 4, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 4, 0.5], color: [1, 1, 1, 1]}
coverage_steps:
  - {area: {left: 0, top: 0, right: 32, bottom: 4}, at_least: 2}
  - {area: {left: 14, top: 0, right: 18, bottom: 4}, at_least: 1}
expect:
  color: |
    X = 00+255~
    O = ff-255~
    XXXX *4 OXXX *8 OOXX *8 OOOX *8 OOOO *4
    *4
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 1,0,0 1,0,1 1,0,2 1,0,3 2,0,0 2,0,1 2,0,2 2,0,3 3,0,0 3,0,1 3,0,2 3,0,3 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 5,0,0 5,0,1 5,0,2 5,0,3 6,0,0 6,0,1 6,0,2 6,0,3 7,0,0 7,0,1 7,0,2 7,0,3 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 9,0,0 9,0,1 9,0,2 9,0,3 10,0,0 10,0,1 10,0,2 10,0,3 11,0,0 11,0,1 11,0,2 11,0,3 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 13,0,0 13,0,1 13,0,2 13,0,3 14,0,0 14,0,1 14,0,2 14,0,3 15,0,0 15,0,1 15,0,2 15,0,3 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 17,0,0 17,0,1 17,0,2 17,0,3 18,0,0 18,0,1 18,0,2 18,0,3 19,0,0 19,0,1 19,0,2 19,0,3 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 21,0,0 21,0,1 21,0,2 21,0,3 22,0,0 22,0,1 22,0,2 22,0,3 23,0,0 23,0,1 23,0,2 23,0,3 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 25,0,0 25,0,1 25,0,2 25,0,3 26,0,0 26,0,1 26,0,2 26,0,3 27,0,0 27,0,1 27,0,2 27,0,3 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 29,0,0 29,0,1 29,0,2 29,0,3 30,0,0 30,0,1 30,0,2 30,0,3 31,0,0 31,0,1 31,0,2 31,0,3 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 1,1,0 1,1,1 1,1,2 1,1,3 2,1,0 2,1,1 2,1,2 2,1,3 3,1,0 3,1,1 3,1,2 3,1,3 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 5,1,0 5,1,1 5,1,2 5,1,3 6,1,0 6,1,1 6,1,2 6,1,3 7,1,0 7,1,1 7,1,2 7,1,3 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 9,1,0 9,1,1 9,1,2 9,1,3 10,1,0 10,1,1 10,1,2 10,1,3 11,1,0 11,1,1 11,1,2 11,1,3 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 13,1,0 13,1,1 13,1,2 13,1,3 14,1,0 14,1,1 14,1,2 14,1,3 15,1,0 15,1,1 15,1,2 15,1,3 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 17,1,0 17,1,1 17,1,2 17,1,3 18,1,0 18,1,1 18,1,2 18,1,3 19,1,0 19,1,1 19,1,2 19,1,3 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 21,1,0 21,1,1 21,1,2 21,1,3 22,1,0 22,1,1 22,1,2 22,1,3 23,1,0 23,1,1 23,1,2 23,1,3 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 25,1,0 25,1,1 25,1,2 25,1,3 26,1,0 26,1,1 26,1,2 26,1,3 27,1,0 27,1,1 27,1,2 27,1,3 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 29,1,0 29,1,1 29,1,2 29,1,3 30,1,0 30,1,1 30,1,2 30,1,3 31,1,0 31,1,1 31,1,2 31,1,3 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 1,2,0 1,2,1 1,2,2 1,2,3 2,2,0 2,2,1 2,2,2 2,2,3 3,2,0 3,2,1 3,2,2 3,2,3 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 5,2,0 5,2,1 5,2,2 5,2,3 6,2,0 6,2,1 6,2,2 6,2,3 7,2,0 7,2,1 7,2,2 7,2,3 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 9,2,0 9,2,1 9,2,2 9,2,3 10,2,0 10,2,1 10,2,2 10,2,3 11,2,0 11,2,1 11,2,2 11,2,3 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 13,2,0 13,2,1 13,2,2 13,2,3 14,2,0 14,2,1 14,2,2 14,2,3 15,2,0 15,2,1 15,2,2 15,2,3 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 17,2,0 17,2,1 17,2,2 17,2,3 18,2,0 18,2,1 18,2,2 18,2,3 19,2,0 19,2,1 19,2,2 19,2,3 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 21,2,0 21,2,1 21,2,2 21,2,3 22,2,0 22,2,1 22,2,2 22,2,3 23,2,0 23,2,1 23,2,2 23,2,3 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 25,2,0 25,2,1 25,2,2 25,2,3 26,2,0 26,2,1 26,2,2 26,2,3 27,2,0 27,2,1 27,2,2 27,2,3 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 29,2,0 29,2,1 29,2,2 29,2,3 30,2,0 30,2,1 30,2,2 30,2,3 31,2,0 31,2,1 31,2,2 31,2,3 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 1,3,0 1,3,1 1,3,2 1,3,3 2,3,0 2,3,1 2,3,2 2,3,3 3,3,0 3,3,1 3,3,2 3,3,3 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 5,3,0 5,3,1 5,3,2 5,3,3 6,3,0 6,3,1 6,3,2 6,3,3 7,3,0 7,3,1 7,3,2 7,3,3 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 9,3,0 9,3,1 9,3,2 9,3,3 10,3,0 10,3,1 10,3,2 10,3,3 11,3,0 11,3,1 11,3,2 11,3,3 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 13,3,0 13,3,1 13,3,2 13,3,3 14,3,0 14,3,1 14,3,2 14,3,3 15,3,0 15,3,1 15,3,2 15,3,3 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 17,3,0 17,3,1 17,3,2 17,3,3 18,3,0 18,3,1 18,3,2 18,3,3 19,3,0 19,3,1 19,3,2 19,3,3 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 21,3,0 21,3,1 21,3,2 21,3,3 22,3,0 22,3,1 22,3,2 22,3,3 23,3,0 23,3,1 23,3,2 23,3,3 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 25,3,0 25,3,1 25,3,2 25,3,3 26,3,0 26,3,1 26,3,2 26,3,3 27,3,0 27,3,1 27,3,2 27,3,3 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 29,3,0 29,3,1 29,3,2 29,3,3 30,3,0 30,3,1 30,3,2 30,3,3 31,3,0 31,3,1 31,3,2 31,3,3 = 00 | ff
---
schema: msaaref/1
name: alpha.zero.8x
purpose: An alpha of 0 covers nothing, with one sample too.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........
    ........ ........
  depth: |
    X = ffff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: alpha.negative.8x
purpose: A negative alpha covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, -3]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........
    ........ ........
  depth: |
    X = ffff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: alpha.nan.8x
purpose: An alpha of NaN covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, nan]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........
    ........ ........
  depth: |
    X = ffff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: alpha.one.8x
purpose: An alpha of 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4000
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: alpha.above_one.8x
purpose: An alpha above 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 7]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4000
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: alpha.masked.8x
purpose: The sample mask still applies.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      sample_mask: 0x6666
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .XX...X. .X...X..
    .XX..... ........
  depth: |
    X = ffff
    O = 4000
    XOOXXXOX XOXXXOXX
    XOOXXXXX XXXXXXXX
---
schema: msaaref/1
name: alpha.half.8x
purpose: In between, any samples may be kept, but each with its colour, its unchanged alpha and its depth.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff-255:ff-255:ff-255:99-153
    . = 00:00:00:00
    O = 00+255:00+255:00+255:00+153
    XXXXX.O. XX..XO..
    XXXX...O ........
  depth: |
    X = 4000+49151
    O = ffff
    H = ffff-49151
    XXXXXOHO XXOOXHOO
    XXXXOOOH OOOOOOOO
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,6 1,0,0 1,0,1 1,0,4 1,0,5 0,1,0 0,1,1 0,1,2 0,1,3 0,1,7 = 00:00:00:00 ffff | ff:ff:ff:99 4000
---
schema: msaaref/1
name: alpha.coverage_output.8x
purpose: Writing SV_Coverage turns alpha-to-coverage off.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant, coverage: 65535}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  depth: |
    X = 4000
    O = ffff
    XXXXXOXO XXOOXXOO
    XXXXOOOX OOOOOOOO
---
schema: msaaref/1
name: alpha.query.8x
purpose: Samples that alpha removes do not count in a query.
sections: ["20.4.6"]
target: {width: 2, height: 2, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........
    ........ ........
  depth: |
    X = ffff
    XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX
  queries: |
    00000000
---
schema: msaaref/1
name: alpha.two_targets.zero.8x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [[1, 1, 1, 0], 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ........ ........
    ........ ........
  color1: |
    . = 00:00:00:00
    ........ ........
    ........ ........
---
schema: msaaref/1
name: alpha.two_targets.one.8x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 8, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [1, [1, 1, 1, 0]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
  color1: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XXXXX.X. XX..XX..
    XXXX...X ........
---
schema: msaaref/1
name: alpha.rising.8x
purpose: Over whole areas, more alpha never covers fewer samples.
sections: ["17.18"]
target: {width: 32, height: 8, samples: 8, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.125]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.375]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [8, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.625]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [16, 8, 0.5]}, {pixel: [24, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.875]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [32, 8, 0.5]}]
rising_coverage:
  - {left: 0, top: 0, right: 8, bottom: 8}
  - {left: 8, top: 0, right: 16, bottom: 8}
  - {left: 16, top: 0, right: 24, bottom: 8}
  - {left: 24, top: 0, right: 32, bottom: 8}
expect:
  color: |
    X = ff-255
    O = 00+255
    XOOOOOOO *8 XXXOOOOO *8 XXXXXOOO *8 XXXXXXXO *8
    *8
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,5 0,0,6 0,0,7 1,0,0 1,0,1 1,0,2 1,0,3 1,0,4 1,0,5 1,0,6 1,0,7 = 00 | ff
    2,0,0 2,0,1 2,0,2 2,0,3 2,0,4 2,0,5 2,0,6 2,0,7 3,0,0 3,0,1 3,0,2 3,0,3 3,0,4 3,0,5 3,0,6 3,0,7 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 4,0,4 4,0,5 4,0,6 4,0,7 5,0,0 5,0,1 5,0,2 5,0,3 5,0,4 5,0,5 5,0,6 5,0,7 = 00 | ff
    6,0,0 6,0,1 6,0,2 6,0,3 6,0,4 6,0,5 6,0,6 6,0,7 7,0,0 7,0,1 7,0,2 7,0,3 7,0,4 7,0,5 7,0,6 7,0,7 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 8,0,4 8,0,5 8,0,6 8,0,7 9,0,0 9,0,1 9,0,2 9,0,3 9,0,4 9,0,5 9,0,6 9,0,7 = 00 | ff
    10,0,0 10,0,1 10,0,2 10,0,3 10,0,4 10,0,5 10,0,6 10,0,7 11,0,0 11,0,1 11,0,2 11,0,3 11,0,4 11,0,5 11,0,6 11,0,7 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 12,0,4 12,0,5 12,0,6 12,0,7 13,0,0 13,0,1 13,0,2 13,0,3 13,0,4 13,0,5 13,0,6 13,0,7 = 00 | ff
    14,0,0 14,0,1 14,0,2 14,0,3 14,0,4 14,0,5 14,0,6 14,0,7 15,0,0 15,0,1 15,0,2 15,0,3 15,0,4 15,0,5 15,0,6 15,0,7 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 16,0,4 16,0,5 16,0,6 16,0,7 17,0,0 17,0,1 17,0,2 17,0,3 17,0,4 17,0,5 17,0,6 17,0,7 = 00 | ff
    18,0,0 18,0,1 18,0,2 18,0,3 18,0,4 18,0,5 18,0,6 18,0,7 19,0,0 19,0,1 19,0,2 19,0,3 19,0,4 19,0,5 19,0,6 19,0,7 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 20,0,4 20,0,5 20,0,6 20,0,7 21,0,0 21,0,1 21,0,2 21,0,3 21,0,4 21,0,5 21,0,6 21,0,7 = 00 | ff
    22,0,0 22,0,1 22,0,2 22,0,3 22,0,4 22,0,5 22,0,6 22,0,7 23,0,0 23,0,1 23,0,2 23,0,3 23,0,4 23,0,5 23,0,6 23,0,7 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 24,0,4 24,0,5 24,0,6 24,0,7 25,0,0 25,0,1 25,0,2 25,0,3 25,0,4 25,0,5 25,0,6 25,0,7 = 00 | ff
    26,0,0 26,0,1 26,0,2 26,0,3 26,0,4 26,0,5 26,0,6 26,0,7 27,0,0 27,0,1 27,0,2 27,0,3 27,0,4 27,0,5 27,0,6 27,0,7 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 28,0,4 28,0,5 28,0,6 28,0,7 29,0,0 29,0,1 29,0,2 29,0,3 29,0,4 29,0,5 29,0,6 29,0,7 = 00 | ff
    30,0,0 30,0,1 30,0,2 30,0,3 30,0,4 30,0,5 30,0,6 30,0,7 31,0,0 31,0,1 31,0,2 31,0,3 31,0,4 31,0,5 31,0,6 31,0,7 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 0,1,4 0,1,5 0,1,6 0,1,7 1,1,0 1,1,1 1,1,2 1,1,3 1,1,4 1,1,5 1,1,6 1,1,7 = 00 | ff
    2,1,0 2,1,1 2,1,2 2,1,3 2,1,4 2,1,5 2,1,6 2,1,7 3,1,0 3,1,1 3,1,2 3,1,3 3,1,4 3,1,5 3,1,6 3,1,7 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 4,1,4 4,1,5 4,1,6 4,1,7 5,1,0 5,1,1 5,1,2 5,1,3 5,1,4 5,1,5 5,1,6 5,1,7 = 00 | ff
    6,1,0 6,1,1 6,1,2 6,1,3 6,1,4 6,1,5 6,1,6 6,1,7 7,1,0 7,1,1 7,1,2 7,1,3 7,1,4 7,1,5 7,1,6 7,1,7 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 8,1,4 8,1,5 8,1,6 8,1,7 9,1,0 9,1,1 9,1,2 9,1,3 9,1,4 9,1,5 9,1,6 9,1,7 = 00 | ff
    10,1,0 10,1,1 10,1,2 10,1,3 10,1,4 10,1,5 10,1,6 10,1,7 11,1,0 11,1,1 11,1,2 11,1,3 11,1,4 11,1,5 11,1,6 11,1,7 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 12,1,4 12,1,5 12,1,6 12,1,7 13,1,0 13,1,1 13,1,2 13,1,3 13,1,4 13,1,5 13,1,6 13,1,7 = 00 | ff
    14,1,0 14,1,1 14,1,2 14,1,3 14,1,4 14,1,5 14,1,6 14,1,7 15,1,0 15,1,1 15,1,2 15,1,3 15,1,4 15,1,5 15,1,6 15,1,7 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 16,1,4 16,1,5 16,1,6 16,1,7 17,1,0 17,1,1 17,1,2 17,1,3 17,1,4 17,1,5 17,1,6 17,1,7 = 00 | ff
    18,1,0 18,1,1 18,1,2 18,1,3 18,1,4 18,1,5 18,1,6 18,1,7 19,1,0 19,1,1 19,1,2 19,1,3 19,1,4 19,1,5 19,1,6 19,1,7 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 20,1,4 20,1,5 20,1,6 20,1,7 21,1,0 21,1,1 21,1,2 21,1,3 21,1,4 21,1,5 21,1,6 21,1,7 = 00 | ff
    22,1,0 22,1,1 22,1,2 22,1,3 22,1,4 22,1,5 22,1,6 22,1,7 23,1,0 23,1,1 23,1,2 23,1,3 23,1,4 23,1,5 23,1,6 23,1,7 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 24,1,4 24,1,5 24,1,6 24,1,7 25,1,0 25,1,1 25,1,2 25,1,3 25,1,4 25,1,5 25,1,6 25,1,7 = 00 | ff
    26,1,0 26,1,1 26,1,2 26,1,3 26,1,4 26,1,5 26,1,6 26,1,7 27,1,0 27,1,1 27,1,2 27,1,3 27,1,4 27,1,5 27,1,6 27,1,7 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 28,1,4 28,1,5 28,1,6 28,1,7 29,1,0 29,1,1 29,1,2 29,1,3 29,1,4 29,1,5 29,1,6 29,1,7 = 00 | ff
    30,1,0 30,1,1 30,1,2 30,1,3 30,1,4 30,1,5 30,1,6 30,1,7 31,1,0 31,1,1 31,1,2 31,1,3 31,1,4 31,1,5 31,1,6 31,1,7 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 0,2,4 0,2,5 0,2,6 0,2,7 1,2,0 1,2,1 1,2,2 1,2,3 1,2,4 1,2,5 1,2,6 1,2,7 = 00 | ff
    2,2,0 2,2,1 2,2,2 2,2,3 2,2,4 2,2,5 2,2,6 2,2,7 3,2,0 3,2,1 3,2,2 3,2,3 3,2,4 3,2,5 3,2,6 3,2,7 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 4,2,4 4,2,5 4,2,6 4,2,7 5,2,0 5,2,1 5,2,2 5,2,3 5,2,4 5,2,5 5,2,6 5,2,7 = 00 | ff
    6,2,0 6,2,1 6,2,2 6,2,3 6,2,4 6,2,5 6,2,6 6,2,7 7,2,0 7,2,1 7,2,2 7,2,3 7,2,4 7,2,5 7,2,6 7,2,7 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 8,2,4 8,2,5 8,2,6 8,2,7 9,2,0 9,2,1 9,2,2 9,2,3 9,2,4 9,2,5 9,2,6 9,2,7 = 00 | ff
    10,2,0 10,2,1 10,2,2 10,2,3 10,2,4 10,2,5 10,2,6 10,2,7 11,2,0 11,2,1 11,2,2 11,2,3 11,2,4 11,2,5 11,2,6 11,2,7 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 12,2,4 12,2,5 12,2,6 12,2,7 13,2,0 13,2,1 13,2,2 13,2,3 13,2,4 13,2,5 13,2,6 13,2,7 = 00 | ff
    14,2,0 14,2,1 14,2,2 14,2,3 14,2,4 14,2,5 14,2,6 14,2,7 15,2,0 15,2,1 15,2,2 15,2,3 15,2,4 15,2,5 15,2,6 15,2,7 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 16,2,4 16,2,5 16,2,6 16,2,7 17,2,0 17,2,1 17,2,2 17,2,3 17,2,4 17,2,5 17,2,6 17,2,7 = 00 | ff
    18,2,0 18,2,1 18,2,2 18,2,3 18,2,4 18,2,5 18,2,6 18,2,7 19,2,0 19,2,1 19,2,2 19,2,3 19,2,4 19,2,5 19,2,6 19,2,7 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 20,2,4 20,2,5 20,2,6 20,2,7 21,2,0 21,2,1 21,2,2 21,2,3 21,2,4 21,2,5 21,2,6 21,2,7 = 00 | ff
    22,2,0 22,2,1 22,2,2 22,2,3 22,2,4 22,2,5 22,2,6 22,2,7 23,2,0 23,2,1 23,2,2 23,2,3 23,2,4 23,2,5 23,2,6 23,2,7 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 24,2,4 24,2,5 24,2,6 24,2,7 25,2,0 25,2,1 25,2,2 25,2,3 25,2,4 25,2,5 25,2,6 25,2,7 = 00 | ff
    26,2,0 26,2,1 26,2,2 26,2,3 26,2,4 26,2,5 26,2,6 26,2,7 27,2,0 27,2,1 27,2,2 27,2,3 27,2,4 27,2,5 27,2,6 27,2,7 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 28,2,4 28,2,5 28,2,6 28,2,7 29,2,0 29,2,1 29,2,2 29,2,3 29,2,4 29,2,5 29,2,6 29,2,7 = 00 | ff
    30,2,0 30,2,1 30,2,2 30,2,3 30,2,4 30,2,5 30,2,6 30,2,7 31,2,0 31,2,1 31,2,2 31,2,3 31,2,4 31,2,5 31,2,6 31,2,7 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 0,3,4 0,3,5 0,3,6 0,3,7 1,3,0 1,3,1 1,3,2 1,3,3 1,3,4 1,3,5 1,3,6 1,3,7 = 00 | ff
    2,3,0 2,3,1 2,3,2 2,3,3 2,3,4 2,3,5 2,3,6 2,3,7 3,3,0 3,3,1 3,3,2 3,3,3 3,3,4 3,3,5 3,3,6 3,3,7 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 4,3,4 4,3,5 4,3,6 4,3,7 5,3,0 5,3,1 5,3,2 5,3,3 5,3,4 5,3,5 5,3,6 5,3,7 = 00 | ff
    6,3,0 6,3,1 6,3,2 6,3,3 6,3,4 6,3,5 6,3,6 6,3,7 7,3,0 7,3,1 7,3,2 7,3,3 7,3,4 7,3,5 7,3,6 7,3,7 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 8,3,4 8,3,5 8,3,6 8,3,7 9,3,0 9,3,1 9,3,2 9,3,3 9,3,4 9,3,5 9,3,6 9,3,7 = 00 | ff
    10,3,0 10,3,1 10,3,2 10,3,3 10,3,4 10,3,5 10,3,6 10,3,7 11,3,0 11,3,1 11,3,2 11,3,3 11,3,4 11,3,5 11,3,6 11,3,7 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 12,3,4 12,3,5 12,3,6 12,3,7 13,3,0 13,3,1 13,3,2 13,3,3 13,3,4 13,3,5 13,3,6 13,3,7 = 00 | ff
    14,3,0 14,3,1 14,3,2 14,3,3 14,3,4 14,3,5 14,3,6 14,3,7 15,3,0 15,3,1 15,3,2 15,3,3 15,3,4 15,3,5 15,3,6 15,3,7 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 16,3,4 16,3,5 16,3,6 16,3,7 17,3,0 17,3,1 17,3,2 17,3,3 17,3,4 17,3,5 17,3,6 17,3,7 = 00 | ff
    18,3,0 18,3,1 18,3,2 18,3,3 18,3,4 18,3,5 18,3,6 18,3,7 19,3,0 19,3,1 19,3,2 19,3,3 19,3,4 19,3,5 19,3,6 19,3,7 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 20,3,4 20,3,5 20,3,6 20,3,7 21,3,0 21,3,1 21,3,2 21,3,3 21,3,4 21,3,5 21,3,6 21,3,7 = 00 | ff
    22,3,0 22,3,1 22,3,2 22,3,3 22,3,4 22,3,5 22,3,6 22,3,7 23,3,0 23,3,1 23,3,2 23,3,3 23,3,4 23,3,5 23,3,6 23,3,7 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 24,3,4 24,3,5 24,3,6 24,3,7 25,3,0 25,3,1 25,3,2 25,3,3 25,3,4 25,3,5 25,3,6 25,3,7 = 00 | ff
    26,3,0 26,3,1 26,3,2 26,3,3 26,3,4 26,3,5 26,3,6 26,3,7 27,3,0 27,3,1 27,3,2 27,3,3 27,3,4 27,3,5 27,3,6 27,3,7 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 28,3,4 28,3,5 28,3,6 28,3,7 29,3,0 29,3,1 29,3,2 29,3,3 29,3,4 29,3,5 29,3,6 29,3,7 = 00 | ff
    30,3,0 30,3,1 30,3,2 30,3,3 30,3,4 30,3,5 30,3,6 30,3,7 31,3,0 31,3,1 31,3,2 31,3,3 31,3,4 31,3,5 31,3,6 31,3,7 = 00 | ff
    0,4,0 0,4,1 0,4,2 0,4,3 0,4,4 0,4,5 0,4,6 0,4,7 1,4,0 1,4,1 1,4,2 1,4,3 1,4,4 1,4,5 1,4,6 1,4,7 = 00 | ff
    2,4,0 2,4,1 2,4,2 2,4,3 2,4,4 2,4,5 2,4,6 2,4,7 3,4,0 3,4,1 3,4,2 3,4,3 3,4,4 3,4,5 3,4,6 3,4,7 = 00 | ff
    4,4,0 4,4,1 4,4,2 4,4,3 4,4,4 4,4,5 4,4,6 4,4,7 5,4,0 5,4,1 5,4,2 5,4,3 5,4,4 5,4,5 5,4,6 5,4,7 = 00 | ff
    6,4,0 6,4,1 6,4,2 6,4,3 6,4,4 6,4,5 6,4,6 6,4,7 7,4,0 7,4,1 7,4,2 7,4,3 7,4,4 7,4,5 7,4,6 7,4,7 = 00 | ff
    8,4,0 8,4,1 8,4,2 8,4,3 8,4,4 8,4,5 8,4,6 8,4,7 9,4,0 9,4,1 9,4,2 9,4,3 9,4,4 9,4,5 9,4,6 9,4,7 = 00 | ff
    10,4,0 10,4,1 10,4,2 10,4,3 10,4,4 10,4,5 10,4,6 10,4,7 11,4,0 11,4,1 11,4,2 11,4,3 11,4,4 11,4,5 11,4,6 11,4,7 = 00 | ff
    12,4,0 12,4,1 12,4,2 12,4,3 12,4,4 12,4,5 12,4,6 12,4,7 13,4,0 13,4,1 13,4,2 13,4,3 13,4,4 13,4,5 13,4,6 13,4,7 = 00 | ff
    14,4,0 14,4,1 14,4,2 14,4,3 14,4,4 14,4,5 14,4,6 14,4,7 15,4,0 15,4,1 15,4,2 15,4,3 15,4,4 15,4,5 15,4,6 15,4,7 = 00 | ff
    16,4,0 16,4,1 16,4,2 16,4,3 16,4,4 16,4,5 16,4,6 16,4,7 17,4,0 17,4,1 17,4,2 17,4,3 17,4,4 17,4,5 17,4,6 17,4,7 = 00 | ff
    18,4,0 18,4,1 18,4,2 18,4,3 18,4,4 18,4,5 18,4,6 18,4,7 19,4,0 19,4,1 19,4,2 19,4,3 19,4,4 19,4,5 19,4,6 19,4,7 = 00 | ff
    20,4,0 20,4,1 20,4,2 20,4,3 20,4,4 20,4,5 20,4,6 20,4,7 21,4,0 21,4,1 21,4,2 21,4,3 21,4,4 21,4,5 21,4,6 21,4,7 = 00 | ff
    22,4,0 22,4,1 22,4,2 22,4,3 22,4,4 22,4,5 22,4,6 22,4,7 23,4,0 23,4,1 23,4,2 23,4,3 23,4,4 23,4,5 23,4,6 23,4,7 = 00 | ff
    24,4,0 24,4,1 24,4,2 24,4,3 24,4,4 24,4,5 24,4,6 24,4,7 25,4,0 25,4,1 25,4,2 25,4,3 25,4,4 25,4,5 25,4,6 25,4,7 = 00 | ff
    26,4,0 26,4,1 26,4,2 26,4,3 26,4,4 26,4,5 26,4,6 26,4,7 27,4,0 27,4,1 27,4,2 27,4,3 27,4,4 27,4,5 27,4,6 27,4,7 = 00 | ff
    28,4,0 28,4,1 28,4,2 28,4,3 28,4,4 28,4,5 28,4,6 28,4,7 29,4,0 29,4,1 29,4,2 29,4,3 29,4,4 29,4,5 29,4,6 29,4,7 = 00 | ff
    30,4,0 30,4,1 30,4,2 30,4,3 30,4,4 30,4,5 30,4,6 30,4,7 31,4,0 31,4,1 31,4,2 31,4,3 31,4,4 31,4,5 31,4,6 31,4,7 = 00 | ff
    0,5,0 0,5,1 0,5,2 0,5,3 0,5,4 0,5,5 0,5,6 0,5,7 1,5,0 1,5,1 1,5,2 1,5,3 1,5,4 1,5,5 1,5,6 1,5,7 = 00 | ff
    2,5,0 2,5,1 2,5,2 2,5,3 2,5,4 2,5,5 2,5,6 2,5,7 3,5,0 3,5,1 3,5,2 3,5,3 3,5,4 3,5,5 3,5,6 3,5,7 = 00 | ff
    4,5,0 4,5,1 4,5,2 4,5,3 4,5,4 4,5,5 4,5,6 4,5,7 5,5,0 5,5,1 5,5,2 5,5,3 5,5,4 5,5,5 5,5,6 5,5,7 = 00 | ff
    6,5,0 6,5,1 6,5,2 6,5,3 6,5,4 6,5,5 6,5,6 6,5,7 7,5,0 7,5,1 7,5,2 7,5,3 7,5,4 7,5,5 7,5,6 7,5,7 = 00 | ff
    8,5,0 8,5,1 8,5,2 8,5,3 8,5,4 8,5,5 8,5,6 8,5,7 9,5,0 9,5,1 9,5,2 9,5,3 9,5,4 9,5,5 9,5,6 9,5,7 = 00 | ff
    10,5,0 10,5,1 10,5,2 10,5,3 10,5,4 10,5,5 10,5,6 10,5,7 11,5,0 11,5,1 11,5,2 11,5,3 11,5,4 11,5,5 11,5,6 11,5,7 = 00 | ff
    12,5,0 12,5,1 12,5,2 12,5,3 12,5,4 12,5,5 12,5,6 12,5,7 13,5,0 13,5,1 13,5,2 13,5,3 13,5,4 13,5,5 13,5,6 13,5,7 = 00 | ff
    14,5,0 14,5,1 14,5,2 14,5,3 14,5,4 14,5,5 14,5,6 14,5,7 15,5,0 15,5,1 15,5,2 15,5,3 15,5,4 15,5,5 15,5,6 15,5,7 = 00 | ff
    16,5,0 16,5,1 16,5,2 16,5,3 16,5,4 16,5,5 16,5,6 16,5,7 17,5,0 17,5,1 17,5,2 17,5,3 17,5,4 17,5,5 17,5,6 17,5,7 = 00 | ff
    18,5,0 18,5,1 18,5,2 18,5,3 18,5,4 18,5,5 18,5,6 18,5,7 19,5,0 19,5,1 19,5,2 19,5,3 19,5,4 19,5,5 19,5,6 19,5,7 = 00 | ff
    20,5,0 20,5,1 20,5,2 20,5,3 20,5,4 20,5,5 20,5,6 20,5,7 21,5,0 21,5,1 21,5,2 21,5,3 21,5,4 21,5,5 21,5,6 21,5,7 = 00 | ff
    22,5,0 22,5,1 22,5,2 22,5,3 22,5,4 22,5,5 22,5,6 22,5,7 23,5,0 23,5,1 23,5,2 23,5,3 23,5,4 23,5,5 23,5,6 23,5,7 = 00 | ff
    24,5,0 24,5,1 24,5,2 24,5,3 24,5,4 24,5,5 24,5,6 24,5,7 25,5,0 25,5,1 25,5,2 25,5,3 25,5,4 25,5,5 25,5,6 25,5,7 = 00 | ff
    26,5,0 26,5,1 26,5,2 26,5,3 26,5,4 26,5,5 26,5,6 26,5,7 27,5,0 27,5,1 27,5,2 27,5,3 27,5,4 27,5,5 27,5,6 27,5,7 = 00 | ff
    28,5,0 28,5,1 28,5,2 28,5,3 28,5,4 28,5,5 28,5,6 28,5,7 29,5,0 29,5,1 29,5,2 29,5,3 29,5,4 29,5,5 29,5,6 29,5,7 = 00 | ff
    30,5,0 30,5,1 30,5,2 30,5,3 30,5,4 30,5,5 30,5,6 30,5,7 31,5,0 31,5,1 31,5,2 31,5,3 31,5,4 31,5,5 31,5,6 31,5,7 = 00 | ff
    0,6,0 0,6,1 0,6,2 0,6,3 0,6,4 0,6,5 0,6,6 0,6,7 1,6,0 1,6,1 1,6,2 1,6,3 1,6,4 1,6,5 1,6,6 1,6,7 = 00 | ff
    2,6,0 2,6,1 2,6,2 2,6,3 2,6,4 2,6,5 2,6,6 2,6,7 3,6,0 3,6,1 3,6,2 3,6,3 3,6,4 3,6,5 3,6,6 3,6,7 = 00 | ff
    4,6,0 4,6,1 4,6,2 4,6,3 4,6,4 4,6,5 4,6,6 4,6,7 5,6,0 5,6,1 5,6,2 5,6,3 5,6,4 5,6,5 5,6,6 5,6,7 = 00 | ff
    6,6,0 6,6,1 6,6,2 6,6,3 6,6,4 6,6,5 6,6,6 6,6,7 7,6,0 7,6,1 7,6,2 7,6,3 7,6,4 7,6,5 7,6,6 7,6,7 = 00 | ff
    8,6,0 8,6,1 8,6,2 8,6,3 8,6,4 8,6,5 8,6,6 8,6,7 9,6,0 9,6,1 9,6,2 9,6,3 9,6,4 9,6,5 9,6,6 9,6,7 = 00 | ff
    10,6,0 10,6,1 10,6,2 10,6,3 10,6,4 10,6,5 10,6,6 10,6,7 11,6,0 11,6,1 11,6,2 11,6,3 11,6,4 11,6,5 11,6,6 11,6,7 = 00 | ff
    12,6,0 12,6,1 12,6,2 12,6,3 12,6,4 12,6,5 12,6,6 12,6,7 13,6,0 13,6,1 13,6,2 13,6,3 13,6,4 13,6,5 13,6,6 13,6,7 = 00 | ff
    14,6,0 14,6,1 14,6,2 14,6,3 14,6,4 14,6,5 14,6,6 14,6,7 15,6,0 15,6,1 15,6,2 15,6,3 15,6,4 15,6,5 15,6,6 15,6,7 = 00 | ff
    16,6,0 16,6,1 16,6,2 16,6,3 16,6,4 16,6,5 16,6,6 16,6,7 17,6,0 17,6,1 17,6,2 17,6,3 17,6,4 17,6,5 17,6,6 17,6,7 = 00 | ff
    18,6,0 18,6,1 18,6,2 18,6,3 18,6,4 18,6,5 18,6,6 18,6,7 19,6,0 19,6,1 19,6,2 19,6,3 19,6,4 19,6,5 19,6,6 19,6,7 = 00 | ff
    20,6,0 20,6,1 20,6,2 20,6,3 20,6,4 20,6,5 20,6,6 20,6,7 21,6,0 21,6,1 21,6,2 21,6,3 21,6,4 21,6,5 21,6,6 21,6,7 = 00 | ff
    22,6,0 22,6,1 22,6,2 22,6,3 22,6,4 22,6,5 22,6,6 22,6,7 23,6,0 23,6,1 23,6,2 23,6,3 23,6,4 23,6,5 23,6,6 23,6,7 = 00 | ff
    24,6,0 24,6,1 24,6,2 24,6,3 24,6,4 24,6,5 24,6,6 24,6,7 25,6,0 25,6,1 25,6,2 25,6,3 25,6,4 25,6,5 25,6,6 25,6,7 = 00 | ff
    26,6,0 26,6,1 26,6,2 26,6,3 26,6,4 26,6,5 26,6,6 26,6,7 27,6,0 27,6,1 27,6,2 27,6,3 27,6,4 27,6,5 27,6,6 27,6,7 = 00 | ff
    28,6,0 28,6,1 28,6,2 28,6,3 28,6,4 28,6,5 28,6,6 28,6,7 29,6,0 29,6,1 29,6,2 29,6,3 29,6,4 29,6,5 29,6,6 29,6,7 = 00 | ff
    30,6,0 30,6,1 30,6,2 30,6,3 30,6,4 30,6,5 30,6,6 30,6,7 31,6,0 31,6,1 31,6,2 31,6,3 31,6,4 31,6,5 31,6,6 31,6,7 = 00 | ff
    0,7,0 0,7,1 0,7,2 0,7,3 0,7,4 0,7,5 0,7,6 0,7,7 1,7,0 1,7,1 1,7,2 1,7,3 1,7,4 1,7,5 1,7,6 1,7,7 = 00 | ff
    2,7,0 2,7,1 2,7,2 2,7,3 2,7,4 2,7,5 2,7,6 2,7,7 3,7,0 3,7,1 3,7,2 3,7,3 3,7,4 3,7,5 3,7,6 3,7,7 = 00 | ff
    4,7,0 4,7,1 4,7,2 4,7,3 4,7,4 4,7,5 4,7,6 4,7,7 5,7,0 5,7,1 5,7,2 5,7,3 5,7,4 5,7,5 5,7,6 5,7,7 = 00 | ff
    6,7,0 6,7,1 6,7,2 6,7,3 6,7,4 6,7,5 6,7,6 6,7,7 7,7,0 7,7,1 7,7,2 7,7,3 7,7,4 7,7,5 7,7,6 7,7,7 = 00 | ff
    8,7,0 8,7,1 8,7,2 8,7,3 8,7,4 8,7,5 8,7,6 8,7,7 9,7,0 9,7,1 9,7,2 9,7,3 9,7,4 9,7,5 9,7,6 9,7,7 = 00 | ff
    10,7,0 10,7,1 10,7,2 10,7,3 10,7,4 10,7,5 10,7,6 10,7,7 11,7,0 11,7,1 11,7,2 11,7,3 11,7,4 11,7,5 11,7,6 11,7,7 = 00 | ff
    12,7,0 12,7,1 12,7,2 12,7,3 12,7,4 12,7,5 12,7,6 12,7,7 13,7,0 13,7,1 13,7,2 13,7,3 13,7,4 13,7,5 13,7,6 13,7,7 = 00 | ff
    14,7,0 14,7,1 14,7,2 14,7,3 14,7,4 14,7,5 14,7,6 14,7,7 15,7,0 15,7,1 15,7,2 15,7,3 15,7,4 15,7,5 15,7,6 15,7,7 = 00 | ff
    16,7,0 16,7,1 16,7,2 16,7,3 16,7,4 16,7,5 16,7,6 16,7,7 17,7,0 17,7,1 17,7,2 17,7,3 17,7,4 17,7,5 17,7,6 17,7,7 = 00 | ff
    18,7,0 18,7,1 18,7,2 18,7,3 18,7,4 18,7,5 18,7,6 18,7,7 19,7,0 19,7,1 19,7,2 19,7,3 19,7,4 19,7,5 19,7,6 19,7,7 = 00 | ff
    20,7,0 20,7,1 20,7,2 20,7,3 20,7,4 20,7,5 20,7,6 20,7,7 21,7,0 21,7,1 21,7,2 21,7,3 21,7,4 21,7,5 21,7,6 21,7,7 = 00 | ff
    22,7,0 22,7,1 22,7,2 22,7,3 22,7,4 22,7,5 22,7,6 22,7,7 23,7,0 23,7,1 23,7,2 23,7,3 23,7,4 23,7,5 23,7,6 23,7,7 = 00 | ff
    24,7,0 24,7,1 24,7,2 24,7,3 24,7,4 24,7,5 24,7,6 24,7,7 25,7,0 25,7,1 25,7,2 25,7,3 25,7,4 25,7,5 25,7,6 25,7,7 = 00 | ff
    26,7,0 26,7,1 26,7,2 26,7,3 26,7,4 26,7,5 26,7,6 26,7,7 27,7,0 27,7,1 27,7,2 27,7,3 27,7,4 27,7,5 27,7,6 27,7,7 = 00 | ff
    28,7,0 28,7,1 28,7,2 28,7,3 28,7,4 28,7,5 28,7,6 28,7,7 29,7,0 29,7,1 29,7,2 29,7,3 29,7,4 29,7,5 29,7,6 29,7,7 = 00 | ff
    30,7,0 30,7,1 30,7,2 30,7,3 30,7,4 30,7,5 30,7,6 30,7,7 31,7,0 31,7,1 31,7,2 31,7,3 31,7,4 31,7,5 31,7,6 31,7,7 = 00 | ff
---
schema: msaaref/1
name: alpha.steps.8x
purpose: Alpha becomes a mask of several steps, and is not tested against a limit.
sections: ["17.18"]
target: {width: 32, height: 4, samples: 8, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 4, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 4, 0.5], color: [1, 1, 1, 1]}
coverage_steps:
  - {area: {left: 0, top: 0, right: 32, bottom: 4}, at_least: 4}
  - {area: {left: 14, top: 0, right: 18, bottom: 4}, at_least: 1}
expect:
  color: |
    X = 00+255~
    O = ff-255~
    XXXXXXXX *2 OXXXXXXX *4 OOXXXXXX *4 OOOXXXXX *4 OOOOXXXX *4 OOOOOXXX *4 OOOOOOXX *4 OOOOOOOX *4 OOOOOOOO *2
    *4
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,5 0,0,6 0,0,7 1,0,0 1,0,1 1,0,2 1,0,3 1,0,4 1,0,5 1,0,6 1,0,7 = 00 | ff
    2,0,0 2,0,1 2,0,2 2,0,3 2,0,4 2,0,5 2,0,6 2,0,7 3,0,0 3,0,1 3,0,2 3,0,3 3,0,4 3,0,5 3,0,6 3,0,7 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 4,0,4 4,0,5 4,0,6 4,0,7 5,0,0 5,0,1 5,0,2 5,0,3 5,0,4 5,0,5 5,0,6 5,0,7 = 00 | ff
    6,0,0 6,0,1 6,0,2 6,0,3 6,0,4 6,0,5 6,0,6 6,0,7 7,0,0 7,0,1 7,0,2 7,0,3 7,0,4 7,0,5 7,0,6 7,0,7 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 8,0,4 8,0,5 8,0,6 8,0,7 9,0,0 9,0,1 9,0,2 9,0,3 9,0,4 9,0,5 9,0,6 9,0,7 = 00 | ff
    10,0,0 10,0,1 10,0,2 10,0,3 10,0,4 10,0,5 10,0,6 10,0,7 11,0,0 11,0,1 11,0,2 11,0,3 11,0,4 11,0,5 11,0,6 11,0,7 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 12,0,4 12,0,5 12,0,6 12,0,7 13,0,0 13,0,1 13,0,2 13,0,3 13,0,4 13,0,5 13,0,6 13,0,7 = 00 | ff
    14,0,0 14,0,1 14,0,2 14,0,3 14,0,4 14,0,5 14,0,6 14,0,7 15,0,0 15,0,1 15,0,2 15,0,3 15,0,4 15,0,5 15,0,6 15,0,7 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 16,0,4 16,0,5 16,0,6 16,0,7 17,0,0 17,0,1 17,0,2 17,0,3 17,0,4 17,0,5 17,0,6 17,0,7 = 00 | ff
    18,0,0 18,0,1 18,0,2 18,0,3 18,0,4 18,0,5 18,0,6 18,0,7 19,0,0 19,0,1 19,0,2 19,0,3 19,0,4 19,0,5 19,0,6 19,0,7 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 20,0,4 20,0,5 20,0,6 20,0,7 21,0,0 21,0,1 21,0,2 21,0,3 21,0,4 21,0,5 21,0,6 21,0,7 = 00 | ff
    22,0,0 22,0,1 22,0,2 22,0,3 22,0,4 22,0,5 22,0,6 22,0,7 23,0,0 23,0,1 23,0,2 23,0,3 23,0,4 23,0,5 23,0,6 23,0,7 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 24,0,4 24,0,5 24,0,6 24,0,7 25,0,0 25,0,1 25,0,2 25,0,3 25,0,4 25,0,5 25,0,6 25,0,7 = 00 | ff
    26,0,0 26,0,1 26,0,2 26,0,3 26,0,4 26,0,5 26,0,6 26,0,7 27,0,0 27,0,1 27,0,2 27,0,3 27,0,4 27,0,5 27,0,6 27,0,7 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 28,0,4 28,0,5 28,0,6 28,0,7 29,0,0 29,0,1 29,0,2 29,0,3 29,0,4 29,0,5 29,0,6 29,0,7 = 00 | ff
    30,0,0 30,0,1 30,0,2 30,0,3 30,0,4 30,0,5 30,0,6 30,0,7 31,0,0 31,0,1 31,0,2 31,0,3 31,0,4 31,0,5 31,0,6 31,0,7 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 0,1,4 0,1,5 0,1,6 0,1,7 1,1,0 1,1,1 1,1,2 1,1,3 1,1,4 1,1,5 1,1,6 1,1,7 = 00 | ff
    2,1,0 2,1,1 2,1,2 2,1,3 2,1,4 2,1,5 2,1,6 2,1,7 3,1,0 3,1,1 3,1,2 3,1,3 3,1,4 3,1,5 3,1,6 3,1,7 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 4,1,4 4,1,5 4,1,6 4,1,7 5,1,0 5,1,1 5,1,2 5,1,3 5,1,4 5,1,5 5,1,6 5,1,7 = 00 | ff
    6,1,0 6,1,1 6,1,2 6,1,3 6,1,4 6,1,5 6,1,6 6,1,7 7,1,0 7,1,1 7,1,2 7,1,3 7,1,4 7,1,5 7,1,6 7,1,7 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 8,1,4 8,1,5 8,1,6 8,1,7 9,1,0 9,1,1 9,1,2 9,1,3 9,1,4 9,1,5 9,1,6 9,1,7 = 00 | ff
    10,1,0 10,1,1 10,1,2 10,1,3 10,1,4 10,1,5 10,1,6 10,1,7 11,1,0 11,1,1 11,1,2 11,1,3 11,1,4 11,1,5 11,1,6 11,1,7 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 12,1,4 12,1,5 12,1,6 12,1,7 13,1,0 13,1,1 13,1,2 13,1,3 13,1,4 13,1,5 13,1,6 13,1,7 = 00 | ff
    14,1,0 14,1,1 14,1,2 14,1,3 14,1,4 14,1,5 14,1,6 14,1,7 15,1,0 15,1,1 15,1,2 15,1,3 15,1,4 15,1,5 15,1,6 15,1,7 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 16,1,4 16,1,5 16,1,6 16,1,7 17,1,0 17,1,1 17,1,2 17,1,3 17,1,4 17,1,5 17,1,6 17,1,7 = 00 | ff
    18,1,0 18,1,1 18,1,2 18,1,3 18,1,4 18,1,5 18,1,6 18,1,7 19,1,0 19,1,1 19,1,2 19,1,3 19,1,4 19,1,5 19,1,6 19,1,7 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 20,1,4 20,1,5 20,1,6 20,1,7 21,1,0 21,1,1 21,1,2 21,1,3 21,1,4 21,1,5 21,1,6 21,1,7 = 00 | ff
    22,1,0 22,1,1 22,1,2 22,1,3 22,1,4 22,1,5 22,1,6 22,1,7 23,1,0 23,1,1 23,1,2 23,1,3 23,1,4 23,1,5 23,1,6 23,1,7 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 24,1,4 24,1,5 24,1,6 24,1,7 25,1,0 25,1,1 25,1,2 25,1,3 25,1,4 25,1,5 25,1,6 25,1,7 = 00 | ff
    26,1,0 26,1,1 26,1,2 26,1,3 26,1,4 26,1,5 26,1,6 26,1,7 27,1,0 27,1,1 27,1,2 27,1,3 27,1,4 27,1,5 27,1,6 27,1,7 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 28,1,4 28,1,5 28,1,6 28,1,7 29,1,0 29,1,1 29,1,2 29,1,3 29,1,4 29,1,5 29,1,6 29,1,7 = 00 | ff
    30,1,0 30,1,1 30,1,2 30,1,3 30,1,4 30,1,5 30,1,6 30,1,7 31,1,0 31,1,1 31,1,2 31,1,3 31,1,4 31,1,5 31,1,6 31,1,7 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 0,2,4 0,2,5 0,2,6 0,2,7 1,2,0 1,2,1 1,2,2 1,2,3 1,2,4 1,2,5 1,2,6 1,2,7 = 00 | ff
    2,2,0 2,2,1 2,2,2 2,2,3 2,2,4 2,2,5 2,2,6 2,2,7 3,2,0 3,2,1 3,2,2 3,2,3 3,2,4 3,2,5 3,2,6 3,2,7 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 4,2,4 4,2,5 4,2,6 4,2,7 5,2,0 5,2,1 5,2,2 5,2,3 5,2,4 5,2,5 5,2,6 5,2,7 = 00 | ff
    6,2,0 6,2,1 6,2,2 6,2,3 6,2,4 6,2,5 6,2,6 6,2,7 7,2,0 7,2,1 7,2,2 7,2,3 7,2,4 7,2,5 7,2,6 7,2,7 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 8,2,4 8,2,5 8,2,6 8,2,7 9,2,0 9,2,1 9,2,2 9,2,3 9,2,4 9,2,5 9,2,6 9,2,7 = 00 | ff
    10,2,0 10,2,1 10,2,2 10,2,3 10,2,4 10,2,5 10,2,6 10,2,7 11,2,0 11,2,1 11,2,2 11,2,3 11,2,4 11,2,5 11,2,6 11,2,7 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 12,2,4 12,2,5 12,2,6 12,2,7 13,2,0 13,2,1 13,2,2 13,2,3 13,2,4 13,2,5 13,2,6 13,2,7 = 00 | ff
    14,2,0 14,2,1 14,2,2 14,2,3 14,2,4 14,2,5 14,2,6 14,2,7 15,2,0 15,2,1 15,2,2 15,2,3 15,2,4 15,2,5 15,2,6 15,2,7 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 16,2,4 16,2,5 16,2,6 16,2,7 17,2,0 17,2,1 17,2,2 17,2,3 17,2,4 17,2,5 17,2,6 17,2,7 = 00 | ff
    18,2,0 18,2,1 18,2,2 18,2,3 18,2,4 18,2,5 18,2,6 18,2,7 19,2,0 19,2,1 19,2,2 19,2,3 19,2,4 19,2,5 19,2,6 19,2,7 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 20,2,4 20,2,5 20,2,6 20,2,7 21,2,0 21,2,1 21,2,2 21,2,3 21,2,4 21,2,5 21,2,6 21,2,7 = 00 | ff
    22,2,0 22,2,1 22,2,2 22,2,3 22,2,4 22,2,5 22,2,6 22,2,7 23,2,0 23,2,1 23,2,2 23,2,3 23,2,4 23,2,5 23,2,6 23,2,7 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 24,2,4 24,2,5 24,2,6 24,2,7 25,2,0 25,2,1 25,2,2 25,2,3 25,2,4 25,2,5 25,2,6 25,2,7 = 00 | ff
    26,2,0 26,2,1 26,2,2 26,2,3 26,2,4 26,2,5 26,2,6 26,2,7 27,2,0 27,2,1 27,2,2 27,2,3 27,2,4 27,2,5 27,2,6 27,2,7 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 28,2,4 28,2,5 28,2,6 28,2,7 29,2,0 29,2,1 29,2,2 29,2,3 29,2,4 29,2,5 29,2,6 29,2,7 = 00 | ff
    30,2,0 30,2,1 30,2,2 30,2,3 30,2,4 30,2,5 30,2,6 30,2,7 31,2,0 31,2,1 31,2,2 31,2,3 31,2,4 31,2,5 31,2,6 31,2,7 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 0,3,4 0,3,5 0,3,6 0,3,7 1,3,0 1,3,1 1,3,2 1,3,3 1,3,4 1,3,5 1,3,6 1,3,7 = 00 | ff
    2,3,0 2,3,1 2,3,2 2,3,3 2,3,4 2,3,5 2,3,6 2,3,7 3,3,0 3,3,1 3,3,2 3,3,3 3,3,4 3,3,5 3,3,6 3,3,7 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 4,3,4 4,3,5 4,3,6 4,3,7 5,3,0 5,3,1 5,3,2 5,3,3 5,3,4 5,3,5 5,3,6 5,3,7 = 00 | ff
    6,3,0 6,3,1 6,3,2 6,3,3 6,3,4 6,3,5 6,3,6 6,3,7 7,3,0 7,3,1 7,3,2 7,3,3 7,3,4 7,3,5 7,3,6 7,3,7 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 8,3,4 8,3,5 8,3,6 8,3,7 9,3,0 9,3,1 9,3,2 9,3,3 9,3,4 9,3,5 9,3,6 9,3,7 = 00 | ff
    10,3,0 10,3,1 10,3,2 10,3,3 10,3,4 10,3,5 10,3,6 10,3,7 11,3,0 11,3,1 11,3,2 11,3,3 11,3,4 11,3,5 11,3,6 11,3,7 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 12,3,4 12,3,5 12,3,6 12,3,7 13,3,0 13,3,1 13,3,2 13,3,3 13,3,4 13,3,5 13,3,6 13,3,7 = 00 | ff
    14,3,0 14,3,1 14,3,2 14,3,3 14,3,4 14,3,5 14,3,6 14,3,7 15,3,0 15,3,1 15,3,2 15,3,3 15,3,4 15,3,5 15,3,6 15,3,7 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 16,3,4 16,3,5 16,3,6 16,3,7 17,3,0 17,3,1 17,3,2 17,3,3 17,3,4 17,3,5 17,3,6 17,3,7 = 00 | ff
    18,3,0 18,3,1 18,3,2 18,3,3 18,3,4 18,3,5 18,3,6 18,3,7 19,3,0 19,3,1 19,3,2 19,3,3 19,3,4 19,3,5 19,3,6 19,3,7 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 20,3,4 20,3,5 20,3,6 20,3,7 21,3,0 21,3,1 21,3,2 21,3,3 21,3,4 21,3,5 21,3,6 21,3,7 = 00 | ff
    22,3,0 22,3,1 22,3,2 22,3,3 22,3,4 22,3,5 22,3,6 22,3,7 23,3,0 23,3,1 23,3,2 23,3,3 23,3,4 23,3,5 23,3,6 23,3,7 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 24,3,4 24,3,5 24,3,6 24,3,7 25,3,0 25,3,1 25,3,2 25,3,3 25,3,4 25,3,5 25,3,6 25,3,7 = 00 | ff
    26,3,0 26,3,1 26,3,2 26,3,3 26,3,4 26,3,5 26,3,6 26,3,7 27,3,0 27,3,1 27,3,2 27,3,3 27,3,4 27,3,5 27,3,6 27,3,7 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 28,3,4 28,3,5 28,3,6 28,3,7 29,3,0 29,3,1 29,3,2 29,3,3 29,3,4 29,3,5 29,3,6 29,3,7 = 00 | ff
    30,3,0 30,3,1 30,3,2 30,3,3 30,3,4 30,3,5 30,3,6 30,3,7 31,3,0 31,3,1 31,3,2 31,3,3 31,3,4 31,3,5 31,3,6 31,3,7 = 00 | ff
---
schema: msaaref/1
name: alpha.zero.16x
purpose: An alpha of 0 covers nothing, with one sample too.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................
    ................ ................
  depth: |
    X = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: alpha.negative.16x
purpose: A negative alpha covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, -3]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................
    ................ ................
  depth: |
    X = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: alpha.nan.16x
purpose: An alpha of NaN covers nothing.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, nan]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................
    ................ ................
  depth: |
    X = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: alpha.one.16x
purpose: An alpha of 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4000
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: alpha.above_one.16x
purpose: An alpha above 1 keeps the triangle's coverage.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 7]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4000
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: alpha.masked.16x
purpose: The sample mask still applies.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      sample_mask: 0x6666
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .XX..XX...X..XX. .XX.............
    .X.......XX..X.. ................
  depth: |
    X = ffff
    O = 4000
    XOOXXOOXXXOXXOOX XOOXXXXXXXXXXXXX
    XOXXXXXXXOOXXOXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: alpha.half.16x
purpose: In between, any samples may be kept, but each with its colour, its unchanged alpha and its depth.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff-255:ff-255:ff-255:99-153
    . = 00:00:00:00
    O = 00+255:00+255:00+255:00+153
    XXXXXXXXX.O..OO. XXXXX...X..OO...
    XX.X...X.XO..O.. ...............O
  depth: |
    X = 4000+49151
    O = ffff
    H = ffff-49151
    XXXXXXXXXOHOOHHO XXXXXOOOXOOHHOOO
    XXOXOOOXOXHOOHOO OOOOOOOOOOOOOOOH
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,5 0,0,6 0,0,7 0,0,8 0,0,10 0,0,13 0,0,14 1,0,0 1,0,1 1,0,2 1,0,3 = 00:00:00:00 ffff | ff:ff:ff:99 4000
    1,0,4 1,0,8 1,0,11 1,0,12 0,1,0 0,1,1 0,1,3 0,1,7 0,1,9 0,1,10 0,1,13 1,1,15 = 00:00:00:00 ffff | ff:ff:ff:99 4000
---
schema: msaaref/1
name: alpha.coverage_output.16x
purpose: Writing SV_Coverage turns alpha-to-coverage off.
sections: ["16.9.4"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant, coverage: 65535}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  depth: |
    X = 4000
    O = ffff
    XXXXXXXXXOXOOXXO XXXXXOOOXOOXXOOO
    XXOXOOOXOXXOOXOO OOOOOOOOOOOOOOOX
---
schema: msaaref/1
name: alpha.query.16x
purpose: Samples that alpha removes do not count in a query.
sections: ["20.4.6"]
target: {width: 2, height: 2, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {interpolation: constant}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2, 0.3125, 0.25]}, {pixel: [0.4375, 2, 0.25]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................
    ................ ................
  depth: |
    X = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  queries: |
    00000000
---
schema: msaaref/1
name: alpha.two_targets.zero.16x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [[1, 1, 1, 0], 1]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    ................ ................
    ................ ................
  color1: |
    . = 00:00:00:00
    ................ ................
    ................ ................
---
schema: msaaref/1
name: alpha.two_targets.one.16x
purpose: Output 0's alpha decides for every target.
sections: ["17.18"]
target: {width: 2, height: 2, samples: 16, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      blend: {alpha_to_coverage: true}
      shader: {outputs: [1, [1, 1, 1, 0]]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
  color1: |
    X = ff:ff:ff:00
    . = 00:00:00:00
    XXXXXXXXX.X..XX. XXXXX...X..XX...
    XX.X...X.XX..X.. ...............X
---
schema: msaaref/1
name: alpha.rising.16x
purpose: Over whole areas, more alpha never covers fewer samples.
sections: ["17.18"]
target: {width: 32, height: 8, samples: 16, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      viewport: {x: -32, y: -8, width: 64, height: 16}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.125]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [7.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 7.984375, 0.5]}, {pixel: [7.984375, 7.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -32, y: -8, width: 64, height: 16}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.375]
      vertices: [{pixel: [7.984375, -0.015625, 0.5]}, {pixel: [15.984375, -0.015625, 0.5]}, {pixel: [7.984375, 7.984375, 0.5]}, {pixel: [15.984375, 7.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -32, y: -8, width: 64, height: 16}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.625]
      vertices: [{pixel: [15.984375, -0.015625, 0.5]}, {pixel: [23.984375, -0.015625, 0.5]}, {pixel: [15.984375, 7.984375, 0.5]}, {pixel: [23.984375, 7.984375, 0.5]}]
  - draw:
      topology: triangle_strip
      viewport: {x: -32, y: -8, width: 64, height: 16}
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      color: [1, 1, 1, 0.875]
      vertices: [{pixel: [23.984375, -0.015625, 0.5]}, {pixel: [31.984375, -0.015625, 0.5]}, {pixel: [23.984375, 7.984375, 0.5]}, {pixel: [31.984375, 7.984375, 0.5]}]
rising_coverage:
  - {left: 0, top: 0, right: 8, bottom: 8}
  - {left: 8, top: 0, right: 16, bottom: 8}
  - {left: 16, top: 0, right: 24, bottom: 8}
  - {left: 24, top: 0, right: 32, bottom: 8}
expect:
  color: |
    X = ff-255
    O = 00+255
    XXOOOOOOOOOOOOOO *8 XXXXXXOOOOOOOOOO *8 XXXXXXXXXXOOOOOO *8 XXXXXXXXXXXXXXOO *8
    *8
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,5 0,0,6 0,0,7 0,0,8 0,0,9 0,0,10 0,0,11 0,0,12 0,0,13 0,0,14 0,0,15 = 00 | ff
    1,0,0 1,0,1 1,0,2 1,0,3 1,0,4 1,0,5 1,0,6 1,0,7 1,0,8 1,0,9 1,0,10 1,0,11 1,0,12 1,0,13 1,0,14 1,0,15 = 00 | ff
    2,0,0 2,0,1 2,0,2 2,0,3 2,0,4 2,0,5 2,0,6 2,0,7 2,0,8 2,0,9 2,0,10 2,0,11 2,0,12 2,0,13 2,0,14 2,0,15 = 00 | ff
    3,0,0 3,0,1 3,0,2 3,0,3 3,0,4 3,0,5 3,0,6 3,0,7 3,0,8 3,0,9 3,0,10 3,0,11 3,0,12 3,0,13 3,0,14 3,0,15 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 4,0,4 4,0,5 4,0,6 4,0,7 4,0,8 4,0,9 4,0,10 4,0,11 4,0,12 4,0,13 4,0,14 4,0,15 = 00 | ff
    5,0,0 5,0,1 5,0,2 5,0,3 5,0,4 5,0,5 5,0,6 5,0,7 5,0,8 5,0,9 5,0,10 5,0,11 5,0,12 5,0,13 5,0,14 5,0,15 = 00 | ff
    6,0,0 6,0,1 6,0,2 6,0,3 6,0,4 6,0,5 6,0,6 6,0,7 6,0,8 6,0,9 6,0,10 6,0,11 6,0,12 6,0,13 6,0,14 6,0,15 = 00 | ff
    7,0,0 7,0,1 7,0,2 7,0,3 7,0,4 7,0,5 7,0,6 7,0,7 7,0,8 7,0,9 7,0,10 7,0,11 7,0,12 7,0,13 7,0,14 7,0,15 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 8,0,4 8,0,5 8,0,6 8,0,7 8,0,8 8,0,9 8,0,10 8,0,11 8,0,12 8,0,13 8,0,14 8,0,15 = 00 | ff
    9,0,0 9,0,1 9,0,2 9,0,3 9,0,4 9,0,5 9,0,6 9,0,7 9,0,8 9,0,9 9,0,10 9,0,11 9,0,12 9,0,13 9,0,14 9,0,15 = 00 | ff
    10,0,0 10,0,1 10,0,2 10,0,3 10,0,4 10,0,5 10,0,6 10,0,7 10,0,8 10,0,9 10,0,10 10,0,11 10,0,12 10,0,13 10,0,14 10,0,15 = 00 | ff
    11,0,0 11,0,1 11,0,2 11,0,3 11,0,4 11,0,5 11,0,6 11,0,7 11,0,8 11,0,9 11,0,10 11,0,11 11,0,12 11,0,13 11,0,14 11,0,15 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 12,0,4 12,0,5 12,0,6 12,0,7 12,0,8 12,0,9 12,0,10 12,0,11 12,0,12 12,0,13 12,0,14 12,0,15 = 00 | ff
    13,0,0 13,0,1 13,0,2 13,0,3 13,0,4 13,0,5 13,0,6 13,0,7 13,0,8 13,0,9 13,0,10 13,0,11 13,0,12 13,0,13 13,0,14 13,0,15 = 00 | ff
    14,0,0 14,0,1 14,0,2 14,0,3 14,0,4 14,0,5 14,0,6 14,0,7 14,0,8 14,0,9 14,0,10 14,0,11 14,0,12 14,0,13 14,0,14 14,0,15 = 00 | ff
    15,0,0 15,0,1 15,0,2 15,0,3 15,0,4 15,0,5 15,0,6 15,0,7 15,0,8 15,0,9 15,0,10 15,0,11 15,0,12 15,0,13 15,0,14 15,0,15 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 16,0,4 16,0,5 16,0,6 16,0,7 16,0,8 16,0,9 16,0,10 16,0,11 16,0,12 16,0,13 16,0,14 16,0,15 = 00 | ff
    17,0,0 17,0,1 17,0,2 17,0,3 17,0,4 17,0,5 17,0,6 17,0,7 17,0,8 17,0,9 17,0,10 17,0,11 17,0,12 17,0,13 17,0,14 17,0,15 = 00 | ff
    18,0,0 18,0,1 18,0,2 18,0,3 18,0,4 18,0,5 18,0,6 18,0,7 18,0,8 18,0,9 18,0,10 18,0,11 18,0,12 18,0,13 18,0,14 18,0,15 = 00 | ff
    19,0,0 19,0,1 19,0,2 19,0,3 19,0,4 19,0,5 19,0,6 19,0,7 19,0,8 19,0,9 19,0,10 19,0,11 19,0,12 19,0,13 19,0,14 19,0,15 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 20,0,4 20,0,5 20,0,6 20,0,7 20,0,8 20,0,9 20,0,10 20,0,11 20,0,12 20,0,13 20,0,14 20,0,15 = 00 | ff
    21,0,0 21,0,1 21,0,2 21,0,3 21,0,4 21,0,5 21,0,6 21,0,7 21,0,8 21,0,9 21,0,10 21,0,11 21,0,12 21,0,13 21,0,14 21,0,15 = 00 | ff
    22,0,0 22,0,1 22,0,2 22,0,3 22,0,4 22,0,5 22,0,6 22,0,7 22,0,8 22,0,9 22,0,10 22,0,11 22,0,12 22,0,13 22,0,14 22,0,15 = 00 | ff
    23,0,0 23,0,1 23,0,2 23,0,3 23,0,4 23,0,5 23,0,6 23,0,7 23,0,8 23,0,9 23,0,10 23,0,11 23,0,12 23,0,13 23,0,14 23,0,15 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 24,0,4 24,0,5 24,0,6 24,0,7 24,0,8 24,0,9 24,0,10 24,0,11 24,0,12 24,0,13 24,0,14 24,0,15 = 00 | ff
    25,0,0 25,0,1 25,0,2 25,0,3 25,0,4 25,0,5 25,0,6 25,0,7 25,0,8 25,0,9 25,0,10 25,0,11 25,0,12 25,0,13 25,0,14 25,0,15 = 00 | ff
    26,0,0 26,0,1 26,0,2 26,0,3 26,0,4 26,0,5 26,0,6 26,0,7 26,0,8 26,0,9 26,0,10 26,0,11 26,0,12 26,0,13 26,0,14 26,0,15 = 00 | ff
    27,0,0 27,0,1 27,0,2 27,0,3 27,0,4 27,0,5 27,0,6 27,0,7 27,0,8 27,0,9 27,0,10 27,0,11 27,0,12 27,0,13 27,0,14 27,0,15 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 28,0,4 28,0,5 28,0,6 28,0,7 28,0,8 28,0,9 28,0,10 28,0,11 28,0,12 28,0,13 28,0,14 28,0,15 = 00 | ff
    29,0,0 29,0,1 29,0,2 29,0,3 29,0,4 29,0,5 29,0,6 29,0,7 29,0,8 29,0,9 29,0,10 29,0,11 29,0,12 29,0,13 29,0,14 29,0,15 = 00 | ff
    30,0,0 30,0,1 30,0,2 30,0,3 30,0,4 30,0,5 30,0,6 30,0,7 30,0,8 30,0,9 30,0,10 30,0,11 30,0,12 30,0,13 30,0,14 30,0,15 = 00 | ff
    31,0,0 31,0,1 31,0,2 31,0,3 31,0,4 31,0,5 31,0,6 31,0,7 31,0,8 31,0,9 31,0,10 31,0,11 31,0,12 31,0,13 31,0,14 31,0,15 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 0,1,4 0,1,5 0,1,6 0,1,7 0,1,8 0,1,9 0,1,10 0,1,11 0,1,12 0,1,13 0,1,14 0,1,15 = 00 | ff
    1,1,0 1,1,1 1,1,2 1,1,3 1,1,4 1,1,5 1,1,6 1,1,7 1,1,8 1,1,9 1,1,10 1,1,11 1,1,12 1,1,13 1,1,14 1,1,15 = 00 | ff
    2,1,0 2,1,1 2,1,2 2,1,3 2,1,4 2,1,5 2,1,6 2,1,7 2,1,8 2,1,9 2,1,10 2,1,11 2,1,12 2,1,13 2,1,14 2,1,15 = 00 | ff
    3,1,0 3,1,1 3,1,2 3,1,3 3,1,4 3,1,5 3,1,6 3,1,7 3,1,8 3,1,9 3,1,10 3,1,11 3,1,12 3,1,13 3,1,14 3,1,15 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 4,1,4 4,1,5 4,1,6 4,1,7 4,1,8 4,1,9 4,1,10 4,1,11 4,1,12 4,1,13 4,1,14 4,1,15 = 00 | ff
    5,1,0 5,1,1 5,1,2 5,1,3 5,1,4 5,1,5 5,1,6 5,1,7 5,1,8 5,1,9 5,1,10 5,1,11 5,1,12 5,1,13 5,1,14 5,1,15 = 00 | ff
    6,1,0 6,1,1 6,1,2 6,1,3 6,1,4 6,1,5 6,1,6 6,1,7 6,1,8 6,1,9 6,1,10 6,1,11 6,1,12 6,1,13 6,1,14 6,1,15 = 00 | ff
    7,1,0 7,1,1 7,1,2 7,1,3 7,1,4 7,1,5 7,1,6 7,1,7 7,1,8 7,1,9 7,1,10 7,1,11 7,1,12 7,1,13 7,1,14 7,1,15 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 8,1,4 8,1,5 8,1,6 8,1,7 8,1,8 8,1,9 8,1,10 8,1,11 8,1,12 8,1,13 8,1,14 8,1,15 = 00 | ff
    9,1,0 9,1,1 9,1,2 9,1,3 9,1,4 9,1,5 9,1,6 9,1,7 9,1,8 9,1,9 9,1,10 9,1,11 9,1,12 9,1,13 9,1,14 9,1,15 = 00 | ff
    10,1,0 10,1,1 10,1,2 10,1,3 10,1,4 10,1,5 10,1,6 10,1,7 10,1,8 10,1,9 10,1,10 10,1,11 10,1,12 10,1,13 10,1,14 10,1,15 = 00 | ff
    11,1,0 11,1,1 11,1,2 11,1,3 11,1,4 11,1,5 11,1,6 11,1,7 11,1,8 11,1,9 11,1,10 11,1,11 11,1,12 11,1,13 11,1,14 11,1,15 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 12,1,4 12,1,5 12,1,6 12,1,7 12,1,8 12,1,9 12,1,10 12,1,11 12,1,12 12,1,13 12,1,14 12,1,15 = 00 | ff
    13,1,0 13,1,1 13,1,2 13,1,3 13,1,4 13,1,5 13,1,6 13,1,7 13,1,8 13,1,9 13,1,10 13,1,11 13,1,12 13,1,13 13,1,14 13,1,15 = 00 | ff
    14,1,0 14,1,1 14,1,2 14,1,3 14,1,4 14,1,5 14,1,6 14,1,7 14,1,8 14,1,9 14,1,10 14,1,11 14,1,12 14,1,13 14,1,14 14,1,15 = 00 | ff
    15,1,0 15,1,1 15,1,2 15,1,3 15,1,4 15,1,5 15,1,6 15,1,7 15,1,8 15,1,9 15,1,10 15,1,11 15,1,12 15,1,13 15,1,14 15,1,15 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 16,1,4 16,1,5 16,1,6 16,1,7 16,1,8 16,1,9 16,1,10 16,1,11 16,1,12 16,1,13 16,1,14 16,1,15 = 00 | ff
    17,1,0 17,1,1 17,1,2 17,1,3 17,1,4 17,1,5 17,1,6 17,1,7 17,1,8 17,1,9 17,1,10 17,1,11 17,1,12 17,1,13 17,1,14 17,1,15 = 00 | ff
    18,1,0 18,1,1 18,1,2 18,1,3 18,1,4 18,1,5 18,1,6 18,1,7 18,1,8 18,1,9 18,1,10 18,1,11 18,1,12 18,1,13 18,1,14 18,1,15 = 00 | ff
    19,1,0 19,1,1 19,1,2 19,1,3 19,1,4 19,1,5 19,1,6 19,1,7 19,1,8 19,1,9 19,1,10 19,1,11 19,1,12 19,1,13 19,1,14 19,1,15 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 20,1,4 20,1,5 20,1,6 20,1,7 20,1,8 20,1,9 20,1,10 20,1,11 20,1,12 20,1,13 20,1,14 20,1,15 = 00 | ff
    21,1,0 21,1,1 21,1,2 21,1,3 21,1,4 21,1,5 21,1,6 21,1,7 21,1,8 21,1,9 21,1,10 21,1,11 21,1,12 21,1,13 21,1,14 21,1,15 = 00 | ff
    22,1,0 22,1,1 22,1,2 22,1,3 22,1,4 22,1,5 22,1,6 22,1,7 22,1,8 22,1,9 22,1,10 22,1,11 22,1,12 22,1,13 22,1,14 22,1,15 = 00 | ff
    23,1,0 23,1,1 23,1,2 23,1,3 23,1,4 23,1,5 23,1,6 23,1,7 23,1,8 23,1,9 23,1,10 23,1,11 23,1,12 23,1,13 23,1,14 23,1,15 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 24,1,4 24,1,5 24,1,6 24,1,7 24,1,8 24,1,9 24,1,10 24,1,11 24,1,12 24,1,13 24,1,14 24,1,15 = 00 | ff
    25,1,0 25,1,1 25,1,2 25,1,3 25,1,4 25,1,5 25,1,6 25,1,7 25,1,8 25,1,9 25,1,10 25,1,11 25,1,12 25,1,13 25,1,14 25,1,15 = 00 | ff
    26,1,0 26,1,1 26,1,2 26,1,3 26,1,4 26,1,5 26,1,6 26,1,7 26,1,8 26,1,9 26,1,10 26,1,11 26,1,12 26,1,13 26,1,14 26,1,15 = 00 | ff
    27,1,0 27,1,1 27,1,2 27,1,3 27,1,4 27,1,5 27,1,6 27,1,7 27,1,8 27,1,9 27,1,10 27,1,11 27,1,12 27,1,13 27,1,14 27,1,15 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 28,1,4 28,1,5 28,1,6 28,1,7 28,1,8 28,1,9 28,1,10 28,1,11 28,1,12 28,1,13 28,1,14 28,1,15 = 00 | ff
    29,1,0 29,1,1 29,1,2 29,1,3 29,1,4 29,1,5 29,1,6 29,1,7 29,1,8 29,1,9 29,1,10 29,1,11 29,1,12 29,1,13 29,1,14 29,1,15 = 00 | ff
    30,1,0 30,1,1 30,1,2 30,1,3 30,1,4 30,1,5 30,1,6 30,1,7 30,1,8 30,1,9 30,1,10 30,1,11 30,1,12 30,1,13 30,1,14 30,1,15 = 00 | ff
    31,1,0 31,1,1 31,1,2 31,1,3 31,1,4 31,1,5 31,1,6 31,1,7 31,1,8 31,1,9 31,1,10 31,1,11 31,1,12 31,1,13 31,1,14 31,1,15 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 0,2,4 0,2,5 0,2,6 0,2,7 0,2,8 0,2,9 0,2,10 0,2,11 0,2,12 0,2,13 0,2,14 0,2,15 = 00 | ff
    1,2,0 1,2,1 1,2,2 1,2,3 1,2,4 1,2,5 1,2,6 1,2,7 1,2,8 1,2,9 1,2,10 1,2,11 1,2,12 1,2,13 1,2,14 1,2,15 = 00 | ff
    2,2,0 2,2,1 2,2,2 2,2,3 2,2,4 2,2,5 2,2,6 2,2,7 2,2,8 2,2,9 2,2,10 2,2,11 2,2,12 2,2,13 2,2,14 2,2,15 = 00 | ff
    3,2,0 3,2,1 3,2,2 3,2,3 3,2,4 3,2,5 3,2,6 3,2,7 3,2,8 3,2,9 3,2,10 3,2,11 3,2,12 3,2,13 3,2,14 3,2,15 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 4,2,4 4,2,5 4,2,6 4,2,7 4,2,8 4,2,9 4,2,10 4,2,11 4,2,12 4,2,13 4,2,14 4,2,15 = 00 | ff
    5,2,0 5,2,1 5,2,2 5,2,3 5,2,4 5,2,5 5,2,6 5,2,7 5,2,8 5,2,9 5,2,10 5,2,11 5,2,12 5,2,13 5,2,14 5,2,15 = 00 | ff
    6,2,0 6,2,1 6,2,2 6,2,3 6,2,4 6,2,5 6,2,6 6,2,7 6,2,8 6,2,9 6,2,10 6,2,11 6,2,12 6,2,13 6,2,14 6,2,15 = 00 | ff
    7,2,0 7,2,1 7,2,2 7,2,3 7,2,4 7,2,5 7,2,6 7,2,7 7,2,8 7,2,9 7,2,10 7,2,11 7,2,12 7,2,13 7,2,14 7,2,15 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 8,2,4 8,2,5 8,2,6 8,2,7 8,2,8 8,2,9 8,2,10 8,2,11 8,2,12 8,2,13 8,2,14 8,2,15 = 00 | ff
    9,2,0 9,2,1 9,2,2 9,2,3 9,2,4 9,2,5 9,2,6 9,2,7 9,2,8 9,2,9 9,2,10 9,2,11 9,2,12 9,2,13 9,2,14 9,2,15 = 00 | ff
    10,2,0 10,2,1 10,2,2 10,2,3 10,2,4 10,2,5 10,2,6 10,2,7 10,2,8 10,2,9 10,2,10 10,2,11 10,2,12 10,2,13 10,2,14 10,2,15 = 00 | ff
    11,2,0 11,2,1 11,2,2 11,2,3 11,2,4 11,2,5 11,2,6 11,2,7 11,2,8 11,2,9 11,2,10 11,2,11 11,2,12 11,2,13 11,2,14 11,2,15 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 12,2,4 12,2,5 12,2,6 12,2,7 12,2,8 12,2,9 12,2,10 12,2,11 12,2,12 12,2,13 12,2,14 12,2,15 = 00 | ff
    13,2,0 13,2,1 13,2,2 13,2,3 13,2,4 13,2,5 13,2,6 13,2,7 13,2,8 13,2,9 13,2,10 13,2,11 13,2,12 13,2,13 13,2,14 13,2,15 = 00 | ff
    14,2,0 14,2,1 14,2,2 14,2,3 14,2,4 14,2,5 14,2,6 14,2,7 14,2,8 14,2,9 14,2,10 14,2,11 14,2,12 14,2,13 14,2,14 14,2,15 = 00 | ff
    15,2,0 15,2,1 15,2,2 15,2,3 15,2,4 15,2,5 15,2,6 15,2,7 15,2,8 15,2,9 15,2,10 15,2,11 15,2,12 15,2,13 15,2,14 15,2,15 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 16,2,4 16,2,5 16,2,6 16,2,7 16,2,8 16,2,9 16,2,10 16,2,11 16,2,12 16,2,13 16,2,14 16,2,15 = 00 | ff
    17,2,0 17,2,1 17,2,2 17,2,3 17,2,4 17,2,5 17,2,6 17,2,7 17,2,8 17,2,9 17,2,10 17,2,11 17,2,12 17,2,13 17,2,14 17,2,15 = 00 | ff
    18,2,0 18,2,1 18,2,2 18,2,3 18,2,4 18,2,5 18,2,6 18,2,7 18,2,8 18,2,9 18,2,10 18,2,11 18,2,12 18,2,13 18,2,14 18,2,15 = 00 | ff
    19,2,0 19,2,1 19,2,2 19,2,3 19,2,4 19,2,5 19,2,6 19,2,7 19,2,8 19,2,9 19,2,10 19,2,11 19,2,12 19,2,13 19,2,14 19,2,15 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 20,2,4 20,2,5 20,2,6 20,2,7 20,2,8 20,2,9 20,2,10 20,2,11 20,2,12 20,2,13 20,2,14 20,2,15 = 00 | ff
    21,2,0 21,2,1 21,2,2 21,2,3 21,2,4 21,2,5 21,2,6 21,2,7 21,2,8 21,2,9 21,2,10 21,2,11 21,2,12 21,2,13 21,2,14 21,2,15 = 00 | ff
    22,2,0 22,2,1 22,2,2 22,2,3 22,2,4 22,2,5 22,2,6 22,2,7 22,2,8 22,2,9 22,2,10 22,2,11 22,2,12 22,2,13 22,2,14 22,2,15 = 00 | ff
    23,2,0 23,2,1 23,2,2 23,2,3 23,2,4 23,2,5 23,2,6 23,2,7 23,2,8 23,2,9 23,2,10 23,2,11 23,2,12 23,2,13 23,2,14 23,2,15 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 24,2,4 24,2,5 24,2,6 24,2,7 24,2,8 24,2,9 24,2,10 24,2,11 24,2,12 24,2,13 24,2,14 24,2,15 = 00 | ff
    25,2,0 25,2,1 25,2,2 25,2,3 25,2,4 25,2,5 25,2,6 25,2,7 25,2,8 25,2,9 25,2,10 25,2,11 25,2,12 25,2,13 25,2,14 25,2,15 = 00 | ff
    26,2,0 26,2,1 26,2,2 26,2,3 26,2,4 26,2,5 26,2,6 26,2,7 26,2,8 26,2,9 26,2,10 26,2,11 26,2,12 26,2,13 26,2,14 26,2,15 = 00 | ff
    27,2,0 27,2,1 27,2,2 27,2,3 27,2,4 27,2,5 27,2,6 27,2,7 27,2,8 27,2,9 27,2,10 27,2,11 27,2,12 27,2,13 27,2,14 27,2,15 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 28,2,4 28,2,5 28,2,6 28,2,7 28,2,8 28,2,9 28,2,10 28,2,11 28,2,12 28,2,13 28,2,14 28,2,15 = 00 | ff
    29,2,0 29,2,1 29,2,2 29,2,3 29,2,4 29,2,5 29,2,6 29,2,7 29,2,8 29,2,9 29,2,10 29,2,11 29,2,12 29,2,13 29,2,14 29,2,15 = 00 | ff
    30,2,0 30,2,1 30,2,2 30,2,3 30,2,4 30,2,5 30,2,6 30,2,7 30,2,8 30,2,9 30,2,10 30,2,11 30,2,12 30,2,13 30,2,14 30,2,15 = 00 | ff
    31,2,0 31,2,1 31,2,2 31,2,3 31,2,4 31,2,5 31,2,6 31,2,7 31,2,8 31,2,9 31,2,10 31,2,11 31,2,12 31,2,13 31,2,14 31,2,15 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 0,3,4 0,3,5 0,3,6 0,3,7 0,3,8 0,3,9 0,3,10 0,3,11 0,3,12 0,3,13 0,3,14 0,3,15 = 00 | ff
    1,3,0 1,3,1 1,3,2 1,3,3 1,3,4 1,3,5 1,3,6 1,3,7 1,3,8 1,3,9 1,3,10 1,3,11 1,3,12 1,3,13 1,3,14 1,3,15 = 00 | ff
    2,3,0 2,3,1 2,3,2 2,3,3 2,3,4 2,3,5 2,3,6 2,3,7 2,3,8 2,3,9 2,3,10 2,3,11 2,3,12 2,3,13 2,3,14 2,3,15 = 00 | ff
    3,3,0 3,3,1 3,3,2 3,3,3 3,3,4 3,3,5 3,3,6 3,3,7 3,3,8 3,3,9 3,3,10 3,3,11 3,3,12 3,3,13 3,3,14 3,3,15 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 4,3,4 4,3,5 4,3,6 4,3,7 4,3,8 4,3,9 4,3,10 4,3,11 4,3,12 4,3,13 4,3,14 4,3,15 = 00 | ff
    5,3,0 5,3,1 5,3,2 5,3,3 5,3,4 5,3,5 5,3,6 5,3,7 5,3,8 5,3,9 5,3,10 5,3,11 5,3,12 5,3,13 5,3,14 5,3,15 = 00 | ff
    6,3,0 6,3,1 6,3,2 6,3,3 6,3,4 6,3,5 6,3,6 6,3,7 6,3,8 6,3,9 6,3,10 6,3,11 6,3,12 6,3,13 6,3,14 6,3,15 = 00 | ff
    7,3,0 7,3,1 7,3,2 7,3,3 7,3,4 7,3,5 7,3,6 7,3,7 7,3,8 7,3,9 7,3,10 7,3,11 7,3,12 7,3,13 7,3,14 7,3,15 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 8,3,4 8,3,5 8,3,6 8,3,7 8,3,8 8,3,9 8,3,10 8,3,11 8,3,12 8,3,13 8,3,14 8,3,15 = 00 | ff
    9,3,0 9,3,1 9,3,2 9,3,3 9,3,4 9,3,5 9,3,6 9,3,7 9,3,8 9,3,9 9,3,10 9,3,11 9,3,12 9,3,13 9,3,14 9,3,15 = 00 | ff
    10,3,0 10,3,1 10,3,2 10,3,3 10,3,4 10,3,5 10,3,6 10,3,7 10,3,8 10,3,9 10,3,10 10,3,11 10,3,12 10,3,13 10,3,14 10,3,15 = 00 | ff
    11,3,0 11,3,1 11,3,2 11,3,3 11,3,4 11,3,5 11,3,6 11,3,7 11,3,8 11,3,9 11,3,10 11,3,11 11,3,12 11,3,13 11,3,14 11,3,15 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 12,3,4 12,3,5 12,3,6 12,3,7 12,3,8 12,3,9 12,3,10 12,3,11 12,3,12 12,3,13 12,3,14 12,3,15 = 00 | ff
    13,3,0 13,3,1 13,3,2 13,3,3 13,3,4 13,3,5 13,3,6 13,3,7 13,3,8 13,3,9 13,3,10 13,3,11 13,3,12 13,3,13 13,3,14 13,3,15 = 00 | ff
    14,3,0 14,3,1 14,3,2 14,3,3 14,3,4 14,3,5 14,3,6 14,3,7 14,3,8 14,3,9 14,3,10 14,3,11 14,3,12 14,3,13 14,3,14 14,3,15 = 00 | ff
    15,3,0 15,3,1 15,3,2 15,3,3 15,3,4 15,3,5 15,3,6 15,3,7 15,3,8 15,3,9 15,3,10 15,3,11 15,3,12 15,3,13 15,3,14 15,3,15 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 16,3,4 16,3,5 16,3,6 16,3,7 16,3,8 16,3,9 16,3,10 16,3,11 16,3,12 16,3,13 16,3,14 16,3,15 = 00 | ff
    17,3,0 17,3,1 17,3,2 17,3,3 17,3,4 17,3,5 17,3,6 17,3,7 17,3,8 17,3,9 17,3,10 17,3,11 17,3,12 17,3,13 17,3,14 17,3,15 = 00 | ff
    18,3,0 18,3,1 18,3,2 18,3,3 18,3,4 18,3,5 18,3,6 18,3,7 18,3,8 18,3,9 18,3,10 18,3,11 18,3,12 18,3,13 18,3,14 18,3,15 = 00 | ff
    19,3,0 19,3,1 19,3,2 19,3,3 19,3,4 19,3,5 19,3,6 19,3,7 19,3,8 19,3,9 19,3,10 19,3,11 19,3,12 19,3,13 19,3,14 19,3,15 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 20,3,4 20,3,5 20,3,6 20,3,7 20,3,8 20,3,9 20,3,10 20,3,11 20,3,12 20,3,13 20,3,14 20,3,15 = 00 | ff
    21,3,0 21,3,1 21,3,2 21,3,3 21,3,4 21,3,5 21,3,6 21,3,7 21,3,8 21,3,9 21,3,10 21,3,11 21,3,12 21,3,13 21,3,14 21,3,15 = 00 | ff
    22,3,0 22,3,1 22,3,2 22,3,3 22,3,4 22,3,5 22,3,6 22,3,7 22,3,8 22,3,9 22,3,10 22,3,11 22,3,12 22,3,13 22,3,14 22,3,15 = 00 | ff
    23,3,0 23,3,1 23,3,2 23,3,3 23,3,4 23,3,5 23,3,6 23,3,7 23,3,8 23,3,9 23,3,10 23,3,11 23,3,12 23,3,13 23,3,14 23,3,15 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 24,3,4 24,3,5 24,3,6 24,3,7 24,3,8 24,3,9 24,3,10 24,3,11 24,3,12 24,3,13 24,3,14 24,3,15 = 00 | ff
    25,3,0 25,3,1 25,3,2 25,3,3 25,3,4 25,3,5 25,3,6 25,3,7 25,3,8 25,3,9 25,3,10 25,3,11 25,3,12 25,3,13 25,3,14 25,3,15 = 00 | ff
    26,3,0 26,3,1 26,3,2 26,3,3 26,3,4 26,3,5 26,3,6 26,3,7 26,3,8 26,3,9 26,3,10 26,3,11 26,3,12 26,3,13 26,3,14 26,3,15 = 00 | ff
    27,3,0 27,3,1 27,3,2 27,3,3 27,3,4 27,3,5 27,3,6 27,3,7 27,3,8 27,3,9 27,3,10 27,3,11 27,3,12 27,3,13 27,3,14 27,3,15 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 28,3,4 28,3,5 28,3,6 28,3,7 28,3,8 28,3,9 28,3,10 28,3,11 28,3,12 28,3,13 28,3,14 28,3,15 = 00 | ff
    29,3,0 29,3,1 29,3,2 29,3,3 29,3,4 29,3,5 29,3,6 29,3,7 29,3,8 29,3,9 29,3,10 29,3,11 29,3,12 29,3,13 29,3,14 29,3,15 = 00 | ff
    30,3,0 30,3,1 30,3,2 30,3,3 30,3,4 30,3,5 30,3,6 30,3,7 30,3,8 30,3,9 30,3,10 30,3,11 30,3,12 30,3,13 30,3,14 30,3,15 = 00 | ff
    31,3,0 31,3,1 31,3,2 31,3,3 31,3,4 31,3,5 31,3,6 31,3,7 31,3,8 31,3,9 31,3,10 31,3,11 31,3,12 31,3,13 31,3,14 31,3,15 = 00 | ff
    0,4,0 0,4,1 0,4,2 0,4,3 0,4,4 0,4,5 0,4,6 0,4,7 0,4,8 0,4,9 0,4,10 0,4,11 0,4,12 0,4,13 0,4,14 0,4,15 = 00 | ff
    1,4,0 1,4,1 1,4,2 1,4,3 1,4,4 1,4,5 1,4,6 1,4,7 1,4,8 1,4,9 1,4,10 1,4,11 1,4,12 1,4,13 1,4,14 1,4,15 = 00 | ff
    2,4,0 2,4,1 2,4,2 2,4,3 2,4,4 2,4,5 2,4,6 2,4,7 2,4,8 2,4,9 2,4,10 2,4,11 2,4,12 2,4,13 2,4,14 2,4,15 = 00 | ff
    3,4,0 3,4,1 3,4,2 3,4,3 3,4,4 3,4,5 3,4,6 3,4,7 3,4,8 3,4,9 3,4,10 3,4,11 3,4,12 3,4,13 3,4,14 3,4,15 = 00 | ff
    4,4,0 4,4,1 4,4,2 4,4,3 4,4,4 4,4,5 4,4,6 4,4,7 4,4,8 4,4,9 4,4,10 4,4,11 4,4,12 4,4,13 4,4,14 4,4,15 = 00 | ff
    5,4,0 5,4,1 5,4,2 5,4,3 5,4,4 5,4,5 5,4,6 5,4,7 5,4,8 5,4,9 5,4,10 5,4,11 5,4,12 5,4,13 5,4,14 5,4,15 = 00 | ff
    6,4,0 6,4,1 6,4,2 6,4,3 6,4,4 6,4,5 6,4,6 6,4,7 6,4,8 6,4,9 6,4,10 6,4,11 6,4,12 6,4,13 6,4,14 6,4,15 = 00 | ff
    7,4,0 7,4,1 7,4,2 7,4,3 7,4,4 7,4,5 7,4,6 7,4,7 7,4,8 7,4,9 7,4,10 7,4,11 7,4,12 7,4,13 7,4,14 7,4,15 = 00 | ff
    8,4,0 8,4,1 8,4,2 8,4,3 8,4,4 8,4,5 8,4,6 8,4,7 8,4,8 8,4,9 8,4,10 8,4,11 8,4,12 8,4,13 8,4,14 8,4,15 = 00 | ff
    9,4,0 9,4,1 9,4,2 9,4,3 9,4,4 9,4,5 9,4,6 9,4,7 9,4,8 9,4,9 9,4,10 9,4,11 9,4,12 9,4,13 9,4,14 9,4,15 = 00 | ff
    10,4,0 10,4,1 10,4,2 10,4,3 10,4,4 10,4,5 10,4,6 10,4,7 10,4,8 10,4,9 10,4,10 10,4,11 10,4,12 10,4,13 10,4,14 10,4,15 = 00 | ff
    11,4,0 11,4,1 11,4,2 11,4,3 11,4,4 11,4,5 11,4,6 11,4,7 11,4,8 11,4,9 11,4,10 11,4,11 11,4,12 11,4,13 11,4,14 11,4,15 = 00 | ff
    12,4,0 12,4,1 12,4,2 12,4,3 12,4,4 12,4,5 12,4,6 12,4,7 12,4,8 12,4,9 12,4,10 12,4,11 12,4,12 12,4,13 12,4,14 12,4,15 = 00 | ff
    13,4,0 13,4,1 13,4,2 13,4,3 13,4,4 13,4,5 13,4,6 13,4,7 13,4,8 13,4,9 13,4,10 13,4,11 13,4,12 13,4,13 13,4,14 13,4,15 = 00 | ff
    14,4,0 14,4,1 14,4,2 14,4,3 14,4,4 14,4,5 14,4,6 14,4,7 14,4,8 14,4,9 14,4,10 14,4,11 14,4,12 14,4,13 14,4,14 14,4,15 = 00 | ff
    15,4,0 15,4,1 15,4,2 15,4,3 15,4,4 15,4,5 15,4,6 15,4,7 15,4,8 15,4,9 15,4,10 15,4,11 15,4,12 15,4,13 15,4,14 15,4,15 = 00 | ff
    16,4,0 16,4,1 16,4,2 16,4,3 16,4,4 16,4,5 16,4,6 16,4,7 16,4,8 16,4,9 16,4,10 16,4,11 16,4,12 16,4,13 16,4,14 16,4,15 = 00 | ff
    17,4,0 17,4,1 17,4,2 17,4,3 17,4,4 17,4,5 17,4,6 17,4,7 17,4,8 17,4,9 17,4,10 17,4,11 17,4,12 17,4,13 17,4,14 17,4,15 = 00 | ff
    18,4,0 18,4,1 18,4,2 18,4,3 18,4,4 18,4,5 18,4,6 18,4,7 18,4,8 18,4,9 18,4,10 18,4,11 18,4,12 18,4,13 18,4,14 18,4,15 = 00 | ff
    19,4,0 19,4,1 19,4,2 19,4,3 19,4,4 19,4,5 19,4,6 19,4,7 19,4,8 19,4,9 19,4,10 19,4,11 19,4,12 19,4,13 19,4,14 19,4,15 = 00 | ff
    20,4,0 20,4,1 20,4,2 20,4,3 20,4,4 20,4,5 20,4,6 20,4,7 20,4,8 20,4,9 20,4,10 20,4,11 20,4,12 20,4,13 20,4,14 20,4,15 = 00 | ff
    21,4,0 21,4,1 21,4,2 21,4,3 21,4,4 21,4,5 21,4,6 21,4,7 21,4,8 21,4,9 21,4,10 21,4,11 21,4,12 21,4,13 21,4,14 21,4,15 = 00 | ff
    22,4,0 22,4,1 22,4,2 22,4,3 22,4,4 22,4,5 22,4,6 22,4,7 22,4,8 22,4,9 22,4,10 22,4,11 22,4,12 22,4,13 22,4,14 22,4,15 = 00 | ff
    23,4,0 23,4,1 23,4,2 23,4,3 23,4,4 23,4,5 23,4,6 23,4,7 23,4,8 23,4,9 23,4,10 23,4,11 23,4,12 23,4,13 23,4,14 23,4,15 = 00 | ff
    24,4,0 24,4,1 24,4,2 24,4,3 24,4,4 24,4,5 24,4,6 24,4,7 24,4,8 24,4,9 24,4,10 24,4,11 24,4,12 24,4,13 24,4,14 24,4,15 = 00 | ff
    25,4,0 25,4,1 25,4,2 25,4,3 25,4,4 25,4,5 25,4,6 25,4,7 25,4,8 25,4,9 25,4,10 25,4,11 25,4,12 25,4,13 25,4,14 25,4,15 = 00 | ff
    26,4,0 26,4,1 26,4,2 26,4,3 26,4,4 26,4,5 26,4,6 26,4,7 26,4,8 26,4,9 26,4,10 26,4,11 26,4,12 26,4,13 26,4,14 26,4,15 = 00 | ff
    27,4,0 27,4,1 27,4,2 27,4,3 27,4,4 27,4,5 27,4,6 27,4,7 27,4,8 27,4,9 27,4,10 27,4,11 27,4,12 27,4,13 27,4,14 27,4,15 = 00 | ff
    28,4,0 28,4,1 28,4,2 28,4,3 28,4,4 28,4,5 28,4,6 28,4,7 28,4,8 28,4,9 28,4,10 28,4,11 28,4,12 28,4,13 28,4,14 28,4,15 = 00 | ff
    29,4,0 29,4,1 29,4,2 29,4,3 29,4,4 29,4,5 29,4,6 29,4,7 29,4,8 29,4,9 29,4,10 29,4,11 29,4,12 29,4,13 29,4,14 29,4,15 = 00 | ff
    30,4,0 30,4,1 30,4,2 30,4,3 30,4,4 30,4,5 30,4,6 30,4,7 30,4,8 30,4,9 30,4,10 30,4,11 30,4,12 30,4,13 30,4,14 30,4,15 = 00 | ff
    31,4,0 31,4,1 31,4,2 31,4,3 31,4,4 31,4,5 31,4,6 31,4,7 31,4,8 31,4,9 31,4,10 31,4,11 31,4,12 31,4,13 31,4,14 31,4,15 = 00 | ff
    0,5,0 0,5,1 0,5,2 0,5,3 0,5,4 0,5,5 0,5,6 0,5,7 0,5,8 0,5,9 0,5,10 0,5,11 0,5,12 0,5,13 0,5,14 0,5,15 = 00 | ff
    1,5,0 1,5,1 1,5,2 1,5,3 1,5,4 1,5,5 1,5,6 1,5,7 1,5,8 1,5,9 1,5,10 1,5,11 1,5,12 1,5,13 1,5,14 1,5,15 = 00 | ff
    2,5,0 2,5,1 2,5,2 2,5,3 2,5,4 2,5,5 2,5,6 2,5,7 2,5,8 2,5,9 2,5,10 2,5,11 2,5,12 2,5,13 2,5,14 2,5,15 = 00 | ff
    3,5,0 3,5,1 3,5,2 3,5,3 3,5,4 3,5,5 3,5,6 3,5,7 3,5,8 3,5,9 3,5,10 3,5,11 3,5,12 3,5,13 3,5,14 3,5,15 = 00 | ff
    4,5,0 4,5,1 4,5,2 4,5,3 4,5,4 4,5,5 4,5,6 4,5,7 4,5,8 4,5,9 4,5,10 4,5,11 4,5,12 4,5,13 4,5,14 4,5,15 = 00 | ff
    5,5,0 5,5,1 5,5,2 5,5,3 5,5,4 5,5,5 5,5,6 5,5,7 5,5,8 5,5,9 5,5,10 5,5,11 5,5,12 5,5,13 5,5,14 5,5,15 = 00 | ff
    6,5,0 6,5,1 6,5,2 6,5,3 6,5,4 6,5,5 6,5,6 6,5,7 6,5,8 6,5,9 6,5,10 6,5,11 6,5,12 6,5,13 6,5,14 6,5,15 = 00 | ff
    7,5,0 7,5,1 7,5,2 7,5,3 7,5,4 7,5,5 7,5,6 7,5,7 7,5,8 7,5,9 7,5,10 7,5,11 7,5,12 7,5,13 7,5,14 7,5,15 = 00 | ff
    8,5,0 8,5,1 8,5,2 8,5,3 8,5,4 8,5,5 8,5,6 8,5,7 8,5,8 8,5,9 8,5,10 8,5,11 8,5,12 8,5,13 8,5,14 8,5,15 = 00 | ff
    9,5,0 9,5,1 9,5,2 9,5,3 9,5,4 9,5,5 9,5,6 9,5,7 9,5,8 9,5,9 9,5,10 9,5,11 9,5,12 9,5,13 9,5,14 9,5,15 = 00 | ff
    10,5,0 10,5,1 10,5,2 10,5,3 10,5,4 10,5,5 10,5,6 10,5,7 10,5,8 10,5,9 10,5,10 10,5,11 10,5,12 10,5,13 10,5,14 10,5,15 = 00 | ff
    11,5,0 11,5,1 11,5,2 11,5,3 11,5,4 11,5,5 11,5,6 11,5,7 11,5,8 11,5,9 11,5,10 11,5,11 11,5,12 11,5,13 11,5,14 11,5,15 = 00 | ff
    12,5,0 12,5,1 12,5,2 12,5,3 12,5,4 12,5,5 12,5,6 12,5,7 12,5,8 12,5,9 12,5,10 12,5,11 12,5,12 12,5,13 12,5,14 12,5,15 = 00 | ff
    13,5,0 13,5,1 13,5,2 13,5,3 13,5,4 13,5,5 13,5,6 13,5,7 13,5,8 13,5,9 13,5,10 13,5,11 13,5,12 13,5,13 13,5,14 13,5,15 = 00 | ff
    14,5,0 14,5,1 14,5,2 14,5,3 14,5,4 14,5,5 14,5,6 14,5,7 14,5,8 14,5,9 14,5,10 14,5,11 14,5,12 14,5,13 14,5,14 14,5,15 = 00 | ff
    15,5,0 15,5,1 15,5,2 15,5,3 15,5,4 15,5,5 15,5,6 15,5,7 15,5,8 15,5,9 15,5,10 15,5,11 15,5,12 15,5,13 15,5,14 15,5,15 = 00 | ff
    16,5,0 16,5,1 16,5,2 16,5,3 16,5,4 16,5,5 16,5,6 16,5,7 16,5,8 16,5,9 16,5,10 16,5,11 16,5,12 16,5,13 16,5,14 16,5,15 = 00 | ff
    17,5,0 17,5,1 17,5,2 17,5,3 17,5,4 17,5,5 17,5,6 17,5,7 17,5,8 17,5,9 17,5,10 17,5,11 17,5,12 17,5,13 17,5,14 17,5,15 = 00 | ff
    18,5,0 18,5,1 18,5,2 18,5,3 18,5,4 18,5,5 18,5,6 18,5,7 18,5,8 18,5,9 18,5,10 18,5,11 18,5,12 18,5,13 18,5,14 18,5,15 = 00 | ff
    19,5,0 19,5,1 19,5,2 19,5,3 19,5,4 19,5,5 19,5,6 19,5,7 19,5,8 19,5,9 19,5,10 19,5,11 19,5,12 19,5,13 19,5,14 19,5,15 = 00 | ff
    20,5,0 20,5,1 20,5,2 20,5,3 20,5,4 20,5,5 20,5,6 20,5,7 20,5,8 20,5,9 20,5,10 20,5,11 20,5,12 20,5,13 20,5,14 20,5,15 = 00 | ff
    21,5,0 21,5,1 21,5,2 21,5,3 21,5,4 21,5,5 21,5,6 21,5,7 21,5,8 21,5,9 21,5,10 21,5,11 21,5,12 21,5,13 21,5,14 21,5,15 = 00 | ff
    22,5,0 22,5,1 22,5,2 22,5,3 22,5,4 22,5,5 22,5,6 22,5,7 22,5,8 22,5,9 22,5,10 22,5,11 22,5,12 22,5,13 22,5,14 22,5,15 = 00 | ff
    23,5,0 23,5,1 23,5,2 23,5,3 23,5,4 23,5,5 23,5,6 23,5,7 23,5,8 23,5,9 23,5,10 23,5,11 23,5,12 23,5,13 23,5,14 23,5,15 = 00 | ff
    24,5,0 24,5,1 24,5,2 24,5,3 24,5,4 24,5,5 24,5,6 24,5,7 24,5,8 24,5,9 24,5,10 24,5,11 24,5,12 24,5,13 24,5,14 24,5,15 = 00 | ff
    25,5,0 25,5,1 25,5,2 25,5,3 25,5,4 25,5,5 25,5,6 25,5,7 25,5,8 25,5,9 25,5,10 25,5,11 25,5,12 25,5,13 25,5,14 25,5,15 = 00 | ff
    26,5,0 26,5,1 26,5,2 26,5,3 26,5,4 26,5,5 26,5,6 26,5,7 26,5,8 26,5,9 26,5,10 26,5,11 26,5,12 26,5,13 26,5,14 26,5,15 = 00 | ff
    27,5,0 27,5,1 27,5,2 27,5,3 27,5,4 27,5,5 27,5,6 27,5,7 27,5,8 27,5,9 27,5,10 27,5,11 27,5,12 27,5,13 27,5,14 27,5,15 = 00 | ff
    28,5,0 28,5,1 28,5,2 28,5,3 28,5,4 28,5,5 28,5,6 28,5,7 28,5,8 28,5,9 28,5,10 28,5,11 28,5,12 28,5,13 28,5,14 28,5,15 = 00 | ff
    29,5,0 29,5,1 29,5,2 29,5,3 29,5,4 29,5,5 29,5,6 29,5,7 29,5,8 29,5,9 29,5,10 29,5,11 29,5,12 29,5,13 29,5,14 29,5,15 = 00 | ff
    30,5,0 30,5,1 30,5,2 30,5,3 30,5,4 30,5,5 30,5,6 30,5,7 30,5,8 30,5,9 30,5,10 30,5,11 30,5,12 30,5,13 30,5,14 30,5,15 = 00 | ff
    31,5,0 31,5,1 31,5,2 31,5,3 31,5,4 31,5,5 31,5,6 31,5,7 31,5,8 31,5,9 31,5,10 31,5,11 31,5,12 31,5,13 31,5,14 31,5,15 = 00 | ff
    0,6,0 0,6,1 0,6,2 0,6,3 0,6,4 0,6,5 0,6,6 0,6,7 0,6,8 0,6,9 0,6,10 0,6,11 0,6,12 0,6,13 0,6,14 0,6,15 = 00 | ff
    1,6,0 1,6,1 1,6,2 1,6,3 1,6,4 1,6,5 1,6,6 1,6,7 1,6,8 1,6,9 1,6,10 1,6,11 1,6,12 1,6,13 1,6,14 1,6,15 = 00 | ff
    2,6,0 2,6,1 2,6,2 2,6,3 2,6,4 2,6,5 2,6,6 2,6,7 2,6,8 2,6,9 2,6,10 2,6,11 2,6,12 2,6,13 2,6,14 2,6,15 = 00 | ff
    3,6,0 3,6,1 3,6,2 3,6,3 3,6,4 3,6,5 3,6,6 3,6,7 3,6,8 3,6,9 3,6,10 3,6,11 3,6,12 3,6,13 3,6,14 3,6,15 = 00 | ff
    4,6,0 4,6,1 4,6,2 4,6,3 4,6,4 4,6,5 4,6,6 4,6,7 4,6,8 4,6,9 4,6,10 4,6,11 4,6,12 4,6,13 4,6,14 4,6,15 = 00 | ff
    5,6,0 5,6,1 5,6,2 5,6,3 5,6,4 5,6,5 5,6,6 5,6,7 5,6,8 5,6,9 5,6,10 5,6,11 5,6,12 5,6,13 5,6,14 5,6,15 = 00 | ff
    6,6,0 6,6,1 6,6,2 6,6,3 6,6,4 6,6,5 6,6,6 6,6,7 6,6,8 6,6,9 6,6,10 6,6,11 6,6,12 6,6,13 6,6,14 6,6,15 = 00 | ff
    7,6,0 7,6,1 7,6,2 7,6,3 7,6,4 7,6,5 7,6,6 7,6,7 7,6,8 7,6,9 7,6,10 7,6,11 7,6,12 7,6,13 7,6,14 7,6,15 = 00 | ff
    8,6,0 8,6,1 8,6,2 8,6,3 8,6,4 8,6,5 8,6,6 8,6,7 8,6,8 8,6,9 8,6,10 8,6,11 8,6,12 8,6,13 8,6,14 8,6,15 = 00 | ff
    9,6,0 9,6,1 9,6,2 9,6,3 9,6,4 9,6,5 9,6,6 9,6,7 9,6,8 9,6,9 9,6,10 9,6,11 9,6,12 9,6,13 9,6,14 9,6,15 = 00 | ff
    10,6,0 10,6,1 10,6,2 10,6,3 10,6,4 10,6,5 10,6,6 10,6,7 10,6,8 10,6,9 10,6,10 10,6,11 10,6,12 10,6,13 10,6,14 10,6,15 = 00 | ff
    11,6,0 11,6,1 11,6,2 11,6,3 11,6,4 11,6,5 11,6,6 11,6,7 11,6,8 11,6,9 11,6,10 11,6,11 11,6,12 11,6,13 11,6,14 11,6,15 = 00 | ff
    12,6,0 12,6,1 12,6,2 12,6,3 12,6,4 12,6,5 12,6,6 12,6,7 12,6,8 12,6,9 12,6,10 12,6,11 12,6,12 12,6,13 12,6,14 12,6,15 = 00 | ff
    13,6,0 13,6,1 13,6,2 13,6,3 13,6,4 13,6,5 13,6,6 13,6,7 13,6,8 13,6,9 13,6,10 13,6,11 13,6,12 13,6,13 13,6,14 13,6,15 = 00 | ff
    14,6,0 14,6,1 14,6,2 14,6,3 14,6,4 14,6,5 14,6,6 14,6,7 14,6,8 14,6,9 14,6,10 14,6,11 14,6,12 14,6,13 14,6,14 14,6,15 = 00 | ff
    15,6,0 15,6,1 15,6,2 15,6,3 15,6,4 15,6,5 15,6,6 15,6,7 15,6,8 15,6,9 15,6,10 15,6,11 15,6,12 15,6,13 15,6,14 15,6,15 = 00 | ff
    16,6,0 16,6,1 16,6,2 16,6,3 16,6,4 16,6,5 16,6,6 16,6,7 16,6,8 16,6,9 16,6,10 16,6,11 16,6,12 16,6,13 16,6,14 16,6,15 = 00 | ff
    17,6,0 17,6,1 17,6,2 17,6,3 17,6,4 17,6,5 17,6,6 17,6,7 17,6,8 17,6,9 17,6,10 17,6,11 17,6,12 17,6,13 17,6,14 17,6,15 = 00 | ff
    18,6,0 18,6,1 18,6,2 18,6,3 18,6,4 18,6,5 18,6,6 18,6,7 18,6,8 18,6,9 18,6,10 18,6,11 18,6,12 18,6,13 18,6,14 18,6,15 = 00 | ff
    19,6,0 19,6,1 19,6,2 19,6,3 19,6,4 19,6,5 19,6,6 19,6,7 19,6,8 19,6,9 19,6,10 19,6,11 19,6,12 19,6,13 19,6,14 19,6,15 = 00 | ff
    20,6,0 20,6,1 20,6,2 20,6,3 20,6,4 20,6,5 20,6,6 20,6,7 20,6,8 20,6,9 20,6,10 20,6,11 20,6,12 20,6,13 20,6,14 20,6,15 = 00 | ff
    21,6,0 21,6,1 21,6,2 21,6,3 21,6,4 21,6,5 21,6,6 21,6,7 21,6,8 21,6,9 21,6,10 21,6,11 21,6,12 21,6,13 21,6,14 21,6,15 = 00 | ff
    22,6,0 22,6,1 22,6,2 22,6,3 22,6,4 22,6,5 22,6,6 22,6,7 22,6,8 22,6,9 22,6,10 22,6,11 22,6,12 22,6,13 22,6,14 22,6,15 = 00 | ff
    23,6,0 23,6,1 23,6,2 23,6,3 23,6,4 23,6,5 23,6,6 23,6,7 23,6,8 23,6,9 23,6,10 23,6,11 23,6,12 23,6,13 23,6,14 23,6,15 = 00 | ff
    24,6,0 24,6,1 24,6,2 24,6,3 24,6,4 24,6,5 24,6,6 24,6,7 24,6,8 24,6,9 24,6,10 24,6,11 24,6,12 24,6,13 24,6,14 24,6,15 = 00 | ff
    25,6,0 25,6,1 25,6,2 25,6,3 25,6,4 25,6,5 25,6,6 25,6,7 25,6,8 25,6,9 25,6,10 25,6,11 25,6,12 25,6,13 25,6,14 25,6,15 = 00 | ff
    26,6,0 26,6,1 26,6,2 26,6,3 26,6,4 26,6,5 26,6,6 26,6,7 26,6,8 26,6,9 26,6,10 26,6,11 26,6,12 26,6,13 26,6,14 26,6,15 = 00 | ff
    27,6,0 27,6,1 27,6,2 27,6,3 27,6,4 27,6,5 27,6,6 27,6,7 27,6,8 27,6,9 27,6,10 27,6,11 27,6,12 27,6,13 27,6,14 27,6,15 = 00 | ff
    28,6,0 28,6,1 28,6,2 28,6,3 28,6,4 28,6,5 28,6,6 28,6,7 28,6,8 28,6,9 28,6,10 28,6,11 28,6,12 28,6,13 28,6,14 28,6,15 = 00 | ff
    29,6,0 29,6,1 29,6,2 29,6,3 29,6,4 29,6,5 29,6,6 29,6,7 29,6,8 29,6,9 29,6,10 29,6,11 29,6,12 29,6,13 29,6,14 29,6,15 = 00 | ff
    30,6,0 30,6,1 30,6,2 30,6,3 30,6,4 30,6,5 30,6,6 30,6,7 30,6,8 30,6,9 30,6,10 30,6,11 30,6,12 30,6,13 30,6,14 30,6,15 = 00 | ff
    31,6,0 31,6,1 31,6,2 31,6,3 31,6,4 31,6,5 31,6,6 31,6,7 31,6,8 31,6,9 31,6,10 31,6,11 31,6,12 31,6,13 31,6,14 31,6,15 = 00 | ff
    0,7,0 0,7,1 0,7,2 0,7,3 0,7,4 0,7,5 0,7,6 0,7,7 0,7,8 0,7,9 0,7,10 0,7,11 0,7,12 0,7,13 0,7,14 0,7,15 = 00 | ff
    1,7,0 1,7,1 1,7,2 1,7,3 1,7,4 1,7,5 1,7,6 1,7,7 1,7,8 1,7,9 1,7,10 1,7,11 1,7,12 1,7,13 1,7,14 1,7,15 = 00 | ff
    2,7,0 2,7,1 2,7,2 2,7,3 2,7,4 2,7,5 2,7,6 2,7,7 2,7,8 2,7,9 2,7,10 2,7,11 2,7,12 2,7,13 2,7,14 2,7,15 = 00 | ff
    3,7,0 3,7,1 3,7,2 3,7,3 3,7,4 3,7,5 3,7,6 3,7,7 3,7,8 3,7,9 3,7,10 3,7,11 3,7,12 3,7,13 3,7,14 3,7,15 = 00 | ff
    4,7,0 4,7,1 4,7,2 4,7,3 4,7,4 4,7,5 4,7,6 4,7,7 4,7,8 4,7,9 4,7,10 4,7,11 4,7,12 4,7,13 4,7,14 4,7,15 = 00 | ff
    5,7,0 5,7,1 5,7,2 5,7,3 5,7,4 5,7,5 5,7,6 5,7,7 5,7,8 5,7,9 5,7,10 5,7,11 5,7,12 5,7,13 5,7,14 5,7,15 = 00 | ff
    6,7,0 6,7,1 6,7,2 6,7,3 6,7,4 6,7,5 6,7,6 6,7,7 6,7,8 6,7,9 6,7,10 6,7,11 6,7,12 6,7,13 6,7,14 6,7,15 = 00 | ff
    7,7,0 7,7,1 7,7,2 7,7,3 7,7,4 7,7,5 7,7,6 7,7,7 7,7,8 7,7,9 7,7,10 7,7,11 7,7,12 7,7,13 7,7,14 7,7,15 = 00 | ff
    8,7,0 8,7,1 8,7,2 8,7,3 8,7,4 8,7,5 8,7,6 8,7,7 8,7,8 8,7,9 8,7,10 8,7,11 8,7,12 8,7,13 8,7,14 8,7,15 = 00 | ff
    9,7,0 9,7,1 9,7,2 9,7,3 9,7,4 9,7,5 9,7,6 9,7,7 9,7,8 9,7,9 9,7,10 9,7,11 9,7,12 9,7,13 9,7,14 9,7,15 = 00 | ff
    10,7,0 10,7,1 10,7,2 10,7,3 10,7,4 10,7,5 10,7,6 10,7,7 10,7,8 10,7,9 10,7,10 10,7,11 10,7,12 10,7,13 10,7,14 10,7,15 = 00 | ff
    11,7,0 11,7,1 11,7,2 11,7,3 11,7,4 11,7,5 11,7,6 11,7,7 11,7,8 11,7,9 11,7,10 11,7,11 11,7,12 11,7,13 11,7,14 11,7,15 = 00 | ff
    12,7,0 12,7,1 12,7,2 12,7,3 12,7,4 12,7,5 12,7,6 12,7,7 12,7,8 12,7,9 12,7,10 12,7,11 12,7,12 12,7,13 12,7,14 12,7,15 = 00 | ff
    13,7,0 13,7,1 13,7,2 13,7,3 13,7,4 13,7,5 13,7,6 13,7,7 13,7,8 13,7,9 13,7,10 13,7,11 13,7,12 13,7,13 13,7,14 13,7,15 = 00 | ff
    14,7,0 14,7,1 14,7,2 14,7,3 14,7,4 14,7,5 14,7,6 14,7,7 14,7,8 14,7,9 14,7,10 14,7,11 14,7,12 14,7,13 14,7,14 14,7,15 = 00 | ff
    15,7,0 15,7,1 15,7,2 15,7,3 15,7,4 15,7,5 15,7,6 15,7,7 15,7,8 15,7,9 15,7,10 15,7,11 15,7,12 15,7,13 15,7,14 15,7,15 = 00 | ff
    16,7,0 16,7,1 16,7,2 16,7,3 16,7,4 16,7,5 16,7,6 16,7,7 16,7,8 16,7,9 16,7,10 16,7,11 16,7,12 16,7,13 16,7,14 16,7,15 = 00 | ff
    17,7,0 17,7,1 17,7,2 17,7,3 17,7,4 17,7,5 17,7,6 17,7,7 17,7,8 17,7,9 17,7,10 17,7,11 17,7,12 17,7,13 17,7,14 17,7,15 = 00 | ff
    18,7,0 18,7,1 18,7,2 18,7,3 18,7,4 18,7,5 18,7,6 18,7,7 18,7,8 18,7,9 18,7,10 18,7,11 18,7,12 18,7,13 18,7,14 18,7,15 = 00 | ff
    19,7,0 19,7,1 19,7,2 19,7,3 19,7,4 19,7,5 19,7,6 19,7,7 19,7,8 19,7,9 19,7,10 19,7,11 19,7,12 19,7,13 19,7,14 19,7,15 = 00 | ff
    20,7,0 20,7,1 20,7,2 20,7,3 20,7,4 20,7,5 20,7,6 20,7,7 20,7,8 20,7,9 20,7,10 20,7,11 20,7,12 20,7,13 20,7,14 20,7,15 = 00 | ff
    21,7,0 21,7,1 21,7,2 21,7,3 21,7,4 21,7,5 21,7,6 21,7,7 21,7,8 21,7,9 21,7,10 21,7,11 21,7,12 21,7,13 21,7,14 21,7,15 = 00 | ff
    22,7,0 22,7,1 22,7,2 22,7,3 22,7,4 22,7,5 22,7,6 22,7,7 22,7,8 22,7,9 22,7,10 22,7,11 22,7,12 22,7,13 22,7,14 22,7,15 = 00 | ff
    23,7,0 23,7,1 23,7,2 23,7,3 23,7,4 23,7,5 23,7,6 23,7,7 23,7,8 23,7,9 23,7,10 23,7,11 23,7,12 23,7,13 23,7,14 23,7,15 = 00 | ff
    24,7,0 24,7,1 24,7,2 24,7,3 24,7,4 24,7,5 24,7,6 24,7,7 24,7,8 24,7,9 24,7,10 24,7,11 24,7,12 24,7,13 24,7,14 24,7,15 = 00 | ff
    25,7,0 25,7,1 25,7,2 25,7,3 25,7,4 25,7,5 25,7,6 25,7,7 25,7,8 25,7,9 25,7,10 25,7,11 25,7,12 25,7,13 25,7,14 25,7,15 = 00 | ff
    26,7,0 26,7,1 26,7,2 26,7,3 26,7,4 26,7,5 26,7,6 26,7,7 26,7,8 26,7,9 26,7,10 26,7,11 26,7,12 26,7,13 26,7,14 26,7,15 = 00 | ff
    27,7,0 27,7,1 27,7,2 27,7,3 27,7,4 27,7,5 27,7,6 27,7,7 27,7,8 27,7,9 27,7,10 27,7,11 27,7,12 27,7,13 27,7,14 27,7,15 = 00 | ff
    28,7,0 28,7,1 28,7,2 28,7,3 28,7,4 28,7,5 28,7,6 28,7,7 28,7,8 28,7,9 28,7,10 28,7,11 28,7,12 28,7,13 28,7,14 28,7,15 = 00 | ff
    29,7,0 29,7,1 29,7,2 29,7,3 29,7,4 29,7,5 29,7,6 29,7,7 29,7,8 29,7,9 29,7,10 29,7,11 29,7,12 29,7,13 29,7,14 29,7,15 = 00 | ff
    30,7,0 30,7,1 30,7,2 30,7,3 30,7,4 30,7,5 30,7,6 30,7,7 30,7,8 30,7,9 30,7,10 30,7,11 30,7,12 30,7,13 30,7,14 30,7,15 = 00 | ff
    31,7,0 31,7,1 31,7,2 31,7,3 31,7,4 31,7,5 31,7,6 31,7,7 31,7,8 31,7,9 31,7,10 31,7,11 31,7,12 31,7,13 31,7,14 31,7,15 = 00 | ff
---
schema: msaaref/1
name: alpha.steps.16x
purpose: Alpha becomes a mask of several steps, and is not tested against a limit.
sections: ["17.18"]
target: {width: 32, height: 4, samples: 16, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      blend: {alpha_to_coverage: true}
      shader: {output: [1, 1, 1, color.a]}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 4, 0.5], color: [1, 1, 1, 0]}
        - {pixel: [32, 4, 0.5], color: [1, 1, 1, 1]}
coverage_steps:
  - {area: {left: 0, top: 0, right: 32, bottom: 4}, at_least: 8}
  - {area: {left: 14, top: 0, right: 18, bottom: 4}, at_least: 1}
expect:
  color: |
    X = 00+255~
    O = ff-255~
    XXXXXXXXXXXXXXXX OXXXXXXXXXXXXXXX *2 OOXXXXXXXXXXXXXX *2 OOOXXXXXXXXXXXXX *2 OOOOXXXXXXXXXXXX *2 OOOOOXXXXXXXXXXX *2 OOOOOOXXXXXXXXXX *2 OOOOOOOXXXXXXXXX *2 OOOOOOOOXXXXXXXX *2 OOOOOOOOOXXXXXXX *2 OOOOOOOOOOXXXXXX *2 OOOOOOOOOOOXXXXX *2 OOOOOOOOOOOOXXXX *2 OOOOOOOOOOOOOXXX *2 OOOOOOOOOOOOOOXX *2 OOOOOOOOOOOOOOOX *2 OOOOOOOOOOOOOOOO
    *4
  outcomes: |
    0,0,0 0,0,1 0,0,2 0,0,3 0,0,4 0,0,5 0,0,6 0,0,7 0,0,8 0,0,9 0,0,10 0,0,11 0,0,12 0,0,13 0,0,14 0,0,15 = 00 | ff
    1,0,0 1,0,1 1,0,2 1,0,3 1,0,4 1,0,5 1,0,6 1,0,7 1,0,8 1,0,9 1,0,10 1,0,11 1,0,12 1,0,13 1,0,14 1,0,15 = 00 | ff
    2,0,0 2,0,1 2,0,2 2,0,3 2,0,4 2,0,5 2,0,6 2,0,7 2,0,8 2,0,9 2,0,10 2,0,11 2,0,12 2,0,13 2,0,14 2,0,15 = 00 | ff
    3,0,0 3,0,1 3,0,2 3,0,3 3,0,4 3,0,5 3,0,6 3,0,7 3,0,8 3,0,9 3,0,10 3,0,11 3,0,12 3,0,13 3,0,14 3,0,15 = 00 | ff
    4,0,0 4,0,1 4,0,2 4,0,3 4,0,4 4,0,5 4,0,6 4,0,7 4,0,8 4,0,9 4,0,10 4,0,11 4,0,12 4,0,13 4,0,14 4,0,15 = 00 | ff
    5,0,0 5,0,1 5,0,2 5,0,3 5,0,4 5,0,5 5,0,6 5,0,7 5,0,8 5,0,9 5,0,10 5,0,11 5,0,12 5,0,13 5,0,14 5,0,15 = 00 | ff
    6,0,0 6,0,1 6,0,2 6,0,3 6,0,4 6,0,5 6,0,6 6,0,7 6,0,8 6,0,9 6,0,10 6,0,11 6,0,12 6,0,13 6,0,14 6,0,15 = 00 | ff
    7,0,0 7,0,1 7,0,2 7,0,3 7,0,4 7,0,5 7,0,6 7,0,7 7,0,8 7,0,9 7,0,10 7,0,11 7,0,12 7,0,13 7,0,14 7,0,15 = 00 | ff
    8,0,0 8,0,1 8,0,2 8,0,3 8,0,4 8,0,5 8,0,6 8,0,7 8,0,8 8,0,9 8,0,10 8,0,11 8,0,12 8,0,13 8,0,14 8,0,15 = 00 | ff
    9,0,0 9,0,1 9,0,2 9,0,3 9,0,4 9,0,5 9,0,6 9,0,7 9,0,8 9,0,9 9,0,10 9,0,11 9,0,12 9,0,13 9,0,14 9,0,15 = 00 | ff
    10,0,0 10,0,1 10,0,2 10,0,3 10,0,4 10,0,5 10,0,6 10,0,7 10,0,8 10,0,9 10,0,10 10,0,11 10,0,12 10,0,13 10,0,14 10,0,15 = 00 | ff
    11,0,0 11,0,1 11,0,2 11,0,3 11,0,4 11,0,5 11,0,6 11,0,7 11,0,8 11,0,9 11,0,10 11,0,11 11,0,12 11,0,13 11,0,14 11,0,15 = 00 | ff
    12,0,0 12,0,1 12,0,2 12,0,3 12,0,4 12,0,5 12,0,6 12,0,7 12,0,8 12,0,9 12,0,10 12,0,11 12,0,12 12,0,13 12,0,14 12,0,15 = 00 | ff
    13,0,0 13,0,1 13,0,2 13,0,3 13,0,4 13,0,5 13,0,6 13,0,7 13,0,8 13,0,9 13,0,10 13,0,11 13,0,12 13,0,13 13,0,14 13,0,15 = 00 | ff
    14,0,0 14,0,1 14,0,2 14,0,3 14,0,4 14,0,5 14,0,6 14,0,7 14,0,8 14,0,9 14,0,10 14,0,11 14,0,12 14,0,13 14,0,14 14,0,15 = 00 | ff
    15,0,0 15,0,1 15,0,2 15,0,3 15,0,4 15,0,5 15,0,6 15,0,7 15,0,8 15,0,9 15,0,10 15,0,11 15,0,12 15,0,13 15,0,14 15,0,15 = 00 | ff
    16,0,0 16,0,1 16,0,2 16,0,3 16,0,4 16,0,5 16,0,6 16,0,7 16,0,8 16,0,9 16,0,10 16,0,11 16,0,12 16,0,13 16,0,14 16,0,15 = 00 | ff
    17,0,0 17,0,1 17,0,2 17,0,3 17,0,4 17,0,5 17,0,6 17,0,7 17,0,8 17,0,9 17,0,10 17,0,11 17,0,12 17,0,13 17,0,14 17,0,15 = 00 | ff
    18,0,0 18,0,1 18,0,2 18,0,3 18,0,4 18,0,5 18,0,6 18,0,7 18,0,8 18,0,9 18,0,10 18,0,11 18,0,12 18,0,13 18,0,14 18,0,15 = 00 | ff
    19,0,0 19,0,1 19,0,2 19,0,3 19,0,4 19,0,5 19,0,6 19,0,7 19,0,8 19,0,9 19,0,10 19,0,11 19,0,12 19,0,13 19,0,14 19,0,15 = 00 | ff
    20,0,0 20,0,1 20,0,2 20,0,3 20,0,4 20,0,5 20,0,6 20,0,7 20,0,8 20,0,9 20,0,10 20,0,11 20,0,12 20,0,13 20,0,14 20,0,15 = 00 | ff
    21,0,0 21,0,1 21,0,2 21,0,3 21,0,4 21,0,5 21,0,6 21,0,7 21,0,8 21,0,9 21,0,10 21,0,11 21,0,12 21,0,13 21,0,14 21,0,15 = 00 | ff
    22,0,0 22,0,1 22,0,2 22,0,3 22,0,4 22,0,5 22,0,6 22,0,7 22,0,8 22,0,9 22,0,10 22,0,11 22,0,12 22,0,13 22,0,14 22,0,15 = 00 | ff
    23,0,0 23,0,1 23,0,2 23,0,3 23,0,4 23,0,5 23,0,6 23,0,7 23,0,8 23,0,9 23,0,10 23,0,11 23,0,12 23,0,13 23,0,14 23,0,15 = 00 | ff
    24,0,0 24,0,1 24,0,2 24,0,3 24,0,4 24,0,5 24,0,6 24,0,7 24,0,8 24,0,9 24,0,10 24,0,11 24,0,12 24,0,13 24,0,14 24,0,15 = 00 | ff
    25,0,0 25,0,1 25,0,2 25,0,3 25,0,4 25,0,5 25,0,6 25,0,7 25,0,8 25,0,9 25,0,10 25,0,11 25,0,12 25,0,13 25,0,14 25,0,15 = 00 | ff
    26,0,0 26,0,1 26,0,2 26,0,3 26,0,4 26,0,5 26,0,6 26,0,7 26,0,8 26,0,9 26,0,10 26,0,11 26,0,12 26,0,13 26,0,14 26,0,15 = 00 | ff
    27,0,0 27,0,1 27,0,2 27,0,3 27,0,4 27,0,5 27,0,6 27,0,7 27,0,8 27,0,9 27,0,10 27,0,11 27,0,12 27,0,13 27,0,14 27,0,15 = 00 | ff
    28,0,0 28,0,1 28,0,2 28,0,3 28,0,4 28,0,5 28,0,6 28,0,7 28,0,8 28,0,9 28,0,10 28,0,11 28,0,12 28,0,13 28,0,14 28,0,15 = 00 | ff
    29,0,0 29,0,1 29,0,2 29,0,3 29,0,4 29,0,5 29,0,6 29,0,7 29,0,8 29,0,9 29,0,10 29,0,11 29,0,12 29,0,13 29,0,14 29,0,15 = 00 | ff
    30,0,0 30,0,1 30,0,2 30,0,3 30,0,4 30,0,5 30,0,6 30,0,7 30,0,8 30,0,9 30,0,10 30,0,11 30,0,12 30,0,13 30,0,14 30,0,15 = 00 | ff
    31,0,0 31,0,1 31,0,2 31,0,3 31,0,4 31,0,5 31,0,6 31,0,7 31,0,8 31,0,9 31,0,10 31,0,11 31,0,12 31,0,13 31,0,14 31,0,15 = 00 | ff
    0,1,0 0,1,1 0,1,2 0,1,3 0,1,4 0,1,5 0,1,6 0,1,7 0,1,8 0,1,9 0,1,10 0,1,11 0,1,12 0,1,13 0,1,14 0,1,15 = 00 | ff
    1,1,0 1,1,1 1,1,2 1,1,3 1,1,4 1,1,5 1,1,6 1,1,7 1,1,8 1,1,9 1,1,10 1,1,11 1,1,12 1,1,13 1,1,14 1,1,15 = 00 | ff
    2,1,0 2,1,1 2,1,2 2,1,3 2,1,4 2,1,5 2,1,6 2,1,7 2,1,8 2,1,9 2,1,10 2,1,11 2,1,12 2,1,13 2,1,14 2,1,15 = 00 | ff
    3,1,0 3,1,1 3,1,2 3,1,3 3,1,4 3,1,5 3,1,6 3,1,7 3,1,8 3,1,9 3,1,10 3,1,11 3,1,12 3,1,13 3,1,14 3,1,15 = 00 | ff
    4,1,0 4,1,1 4,1,2 4,1,3 4,1,4 4,1,5 4,1,6 4,1,7 4,1,8 4,1,9 4,1,10 4,1,11 4,1,12 4,1,13 4,1,14 4,1,15 = 00 | ff
    5,1,0 5,1,1 5,1,2 5,1,3 5,1,4 5,1,5 5,1,6 5,1,7 5,1,8 5,1,9 5,1,10 5,1,11 5,1,12 5,1,13 5,1,14 5,1,15 = 00 | ff
    6,1,0 6,1,1 6,1,2 6,1,3 6,1,4 6,1,5 6,1,6 6,1,7 6,1,8 6,1,9 6,1,10 6,1,11 6,1,12 6,1,13 6,1,14 6,1,15 = 00 | ff
    7,1,0 7,1,1 7,1,2 7,1,3 7,1,4 7,1,5 7,1,6 7,1,7 7,1,8 7,1,9 7,1,10 7,1,11 7,1,12 7,1,13 7,1,14 7,1,15 = 00 | ff
    8,1,0 8,1,1 8,1,2 8,1,3 8,1,4 8,1,5 8,1,6 8,1,7 8,1,8 8,1,9 8,1,10 8,1,11 8,1,12 8,1,13 8,1,14 8,1,15 = 00 | ff
    9,1,0 9,1,1 9,1,2 9,1,3 9,1,4 9,1,5 9,1,6 9,1,7 9,1,8 9,1,9 9,1,10 9,1,11 9,1,12 9,1,13 9,1,14 9,1,15 = 00 | ff
    10,1,0 10,1,1 10,1,2 10,1,3 10,1,4 10,1,5 10,1,6 10,1,7 10,1,8 10,1,9 10,1,10 10,1,11 10,1,12 10,1,13 10,1,14 10,1,15 = 00 | ff
    11,1,0 11,1,1 11,1,2 11,1,3 11,1,4 11,1,5 11,1,6 11,1,7 11,1,8 11,1,9 11,1,10 11,1,11 11,1,12 11,1,13 11,1,14 11,1,15 = 00 | ff
    12,1,0 12,1,1 12,1,2 12,1,3 12,1,4 12,1,5 12,1,6 12,1,7 12,1,8 12,1,9 12,1,10 12,1,11 12,1,12 12,1,13 12,1,14 12,1,15 = 00 | ff
    13,1,0 13,1,1 13,1,2 13,1,3 13,1,4 13,1,5 13,1,6 13,1,7 13,1,8 13,1,9 13,1,10 13,1,11 13,1,12 13,1,13 13,1,14 13,1,15 = 00 | ff
    14,1,0 14,1,1 14,1,2 14,1,3 14,1,4 14,1,5 14,1,6 14,1,7 14,1,8 14,1,9 14,1,10 14,1,11 14,1,12 14,1,13 14,1,14 14,1,15 = 00 | ff
    15,1,0 15,1,1 15,1,2 15,1,3 15,1,4 15,1,5 15,1,6 15,1,7 15,1,8 15,1,9 15,1,10 15,1,11 15,1,12 15,1,13 15,1,14 15,1,15 = 00 | ff
    16,1,0 16,1,1 16,1,2 16,1,3 16,1,4 16,1,5 16,1,6 16,1,7 16,1,8 16,1,9 16,1,10 16,1,11 16,1,12 16,1,13 16,1,14 16,1,15 = 00 | ff
    17,1,0 17,1,1 17,1,2 17,1,3 17,1,4 17,1,5 17,1,6 17,1,7 17,1,8 17,1,9 17,1,10 17,1,11 17,1,12 17,1,13 17,1,14 17,1,15 = 00 | ff
    18,1,0 18,1,1 18,1,2 18,1,3 18,1,4 18,1,5 18,1,6 18,1,7 18,1,8 18,1,9 18,1,10 18,1,11 18,1,12 18,1,13 18,1,14 18,1,15 = 00 | ff
    19,1,0 19,1,1 19,1,2 19,1,3 19,1,4 19,1,5 19,1,6 19,1,7 19,1,8 19,1,9 19,1,10 19,1,11 19,1,12 19,1,13 19,1,14 19,1,15 = 00 | ff
    20,1,0 20,1,1 20,1,2 20,1,3 20,1,4 20,1,5 20,1,6 20,1,7 20,1,8 20,1,9 20,1,10 20,1,11 20,1,12 20,1,13 20,1,14 20,1,15 = 00 | ff
    21,1,0 21,1,1 21,1,2 21,1,3 21,1,4 21,1,5 21,1,6 21,1,7 21,1,8 21,1,9 21,1,10 21,1,11 21,1,12 21,1,13 21,1,14 21,1,15 = 00 | ff
    22,1,0 22,1,1 22,1,2 22,1,3 22,1,4 22,1,5 22,1,6 22,1,7 22,1,8 22,1,9 22,1,10 22,1,11 22,1,12 22,1,13 22,1,14 22,1,15 = 00 | ff
    23,1,0 23,1,1 23,1,2 23,1,3 23,1,4 23,1,5 23,1,6 23,1,7 23,1,8 23,1,9 23,1,10 23,1,11 23,1,12 23,1,13 23,1,14 23,1,15 = 00 | ff
    24,1,0 24,1,1 24,1,2 24,1,3 24,1,4 24,1,5 24,1,6 24,1,7 24,1,8 24,1,9 24,1,10 24,1,11 24,1,12 24,1,13 24,1,14 24,1,15 = 00 | ff
    25,1,0 25,1,1 25,1,2 25,1,3 25,1,4 25,1,5 25,1,6 25,1,7 25,1,8 25,1,9 25,1,10 25,1,11 25,1,12 25,1,13 25,1,14 25,1,15 = 00 | ff
    26,1,0 26,1,1 26,1,2 26,1,3 26,1,4 26,1,5 26,1,6 26,1,7 26,1,8 26,1,9 26,1,10 26,1,11 26,1,12 26,1,13 26,1,14 26,1,15 = 00 | ff
    27,1,0 27,1,1 27,1,2 27,1,3 27,1,4 27,1,5 27,1,6 27,1,7 27,1,8 27,1,9 27,1,10 27,1,11 27,1,12 27,1,13 27,1,14 27,1,15 = 00 | ff
    28,1,0 28,1,1 28,1,2 28,1,3 28,1,4 28,1,5 28,1,6 28,1,7 28,1,8 28,1,9 28,1,10 28,1,11 28,1,12 28,1,13 28,1,14 28,1,15 = 00 | ff
    29,1,0 29,1,1 29,1,2 29,1,3 29,1,4 29,1,5 29,1,6 29,1,7 29,1,8 29,1,9 29,1,10 29,1,11 29,1,12 29,1,13 29,1,14 29,1,15 = 00 | ff
    30,1,0 30,1,1 30,1,2 30,1,3 30,1,4 30,1,5 30,1,6 30,1,7 30,1,8 30,1,9 30,1,10 30,1,11 30,1,12 30,1,13 30,1,14 30,1,15 = 00 | ff
    31,1,0 31,1,1 31,1,2 31,1,3 31,1,4 31,1,5 31,1,6 31,1,7 31,1,8 31,1,9 31,1,10 31,1,11 31,1,12 31,1,13 31,1,14 31,1,15 = 00 | ff
    0,2,0 0,2,1 0,2,2 0,2,3 0,2,4 0,2,5 0,2,6 0,2,7 0,2,8 0,2,9 0,2,10 0,2,11 0,2,12 0,2,13 0,2,14 0,2,15 = 00 | ff
    1,2,0 1,2,1 1,2,2 1,2,3 1,2,4 1,2,5 1,2,6 1,2,7 1,2,8 1,2,9 1,2,10 1,2,11 1,2,12 1,2,13 1,2,14 1,2,15 = 00 | ff
    2,2,0 2,2,1 2,2,2 2,2,3 2,2,4 2,2,5 2,2,6 2,2,7 2,2,8 2,2,9 2,2,10 2,2,11 2,2,12 2,2,13 2,2,14 2,2,15 = 00 | ff
    3,2,0 3,2,1 3,2,2 3,2,3 3,2,4 3,2,5 3,2,6 3,2,7 3,2,8 3,2,9 3,2,10 3,2,11 3,2,12 3,2,13 3,2,14 3,2,15 = 00 | ff
    4,2,0 4,2,1 4,2,2 4,2,3 4,2,4 4,2,5 4,2,6 4,2,7 4,2,8 4,2,9 4,2,10 4,2,11 4,2,12 4,2,13 4,2,14 4,2,15 = 00 | ff
    5,2,0 5,2,1 5,2,2 5,2,3 5,2,4 5,2,5 5,2,6 5,2,7 5,2,8 5,2,9 5,2,10 5,2,11 5,2,12 5,2,13 5,2,14 5,2,15 = 00 | ff
    6,2,0 6,2,1 6,2,2 6,2,3 6,2,4 6,2,5 6,2,6 6,2,7 6,2,8 6,2,9 6,2,10 6,2,11 6,2,12 6,2,13 6,2,14 6,2,15 = 00 | ff
    7,2,0 7,2,1 7,2,2 7,2,3 7,2,4 7,2,5 7,2,6 7,2,7 7,2,8 7,2,9 7,2,10 7,2,11 7,2,12 7,2,13 7,2,14 7,2,15 = 00 | ff
    8,2,0 8,2,1 8,2,2 8,2,3 8,2,4 8,2,5 8,2,6 8,2,7 8,2,8 8,2,9 8,2,10 8,2,11 8,2,12 8,2,13 8,2,14 8,2,15 = 00 | ff
    9,2,0 9,2,1 9,2,2 9,2,3 9,2,4 9,2,5 9,2,6 9,2,7 9,2,8 9,2,9 9,2,10 9,2,11 9,2,12 9,2,13 9,2,14 9,2,15 = 00 | ff
    10,2,0 10,2,1 10,2,2 10,2,3 10,2,4 10,2,5 10,2,6 10,2,7 10,2,8 10,2,9 10,2,10 10,2,11 10,2,12 10,2,13 10,2,14 10,2,15 = 00 | ff
    11,2,0 11,2,1 11,2,2 11,2,3 11,2,4 11,2,5 11,2,6 11,2,7 11,2,8 11,2,9 11,2,10 11,2,11 11,2,12 11,2,13 11,2,14 11,2,15 = 00 | ff
    12,2,0 12,2,1 12,2,2 12,2,3 12,2,4 12,2,5 12,2,6 12,2,7 12,2,8 12,2,9 12,2,10 12,2,11 12,2,12 12,2,13 12,2,14 12,2,15 = 00 | ff
    13,2,0 13,2,1 13,2,2 13,2,3 13,2,4 13,2,5 13,2,6 13,2,7 13,2,8 13,2,9 13,2,10 13,2,11 13,2,12 13,2,13 13,2,14 13,2,15 = 00 | ff
    14,2,0 14,2,1 14,2,2 14,2,3 14,2,4 14,2,5 14,2,6 14,2,7 14,2,8 14,2,9 14,2,10 14,2,11 14,2,12 14,2,13 14,2,14 14,2,15 = 00 | ff
    15,2,0 15,2,1 15,2,2 15,2,3 15,2,4 15,2,5 15,2,6 15,2,7 15,2,8 15,2,9 15,2,10 15,2,11 15,2,12 15,2,13 15,2,14 15,2,15 = 00 | ff
    16,2,0 16,2,1 16,2,2 16,2,3 16,2,4 16,2,5 16,2,6 16,2,7 16,2,8 16,2,9 16,2,10 16,2,11 16,2,12 16,2,13 16,2,14 16,2,15 = 00 | ff
    17,2,0 17,2,1 17,2,2 17,2,3 17,2,4 17,2,5 17,2,6 17,2,7 17,2,8 17,2,9 17,2,10 17,2,11 17,2,12 17,2,13 17,2,14 17,2,15 = 00 | ff
    18,2,0 18,2,1 18,2,2 18,2,3 18,2,4 18,2,5 18,2,6 18,2,7 18,2,8 18,2,9 18,2,10 18,2,11 18,2,12 18,2,13 18,2,14 18,2,15 = 00 | ff
    19,2,0 19,2,1 19,2,2 19,2,3 19,2,4 19,2,5 19,2,6 19,2,7 19,2,8 19,2,9 19,2,10 19,2,11 19,2,12 19,2,13 19,2,14 19,2,15 = 00 | ff
    20,2,0 20,2,1 20,2,2 20,2,3 20,2,4 20,2,5 20,2,6 20,2,7 20,2,8 20,2,9 20,2,10 20,2,11 20,2,12 20,2,13 20,2,14 20,2,15 = 00 | ff
    21,2,0 21,2,1 21,2,2 21,2,3 21,2,4 21,2,5 21,2,6 21,2,7 21,2,8 21,2,9 21,2,10 21,2,11 21,2,12 21,2,13 21,2,14 21,2,15 = 00 | ff
    22,2,0 22,2,1 22,2,2 22,2,3 22,2,4 22,2,5 22,2,6 22,2,7 22,2,8 22,2,9 22,2,10 22,2,11 22,2,12 22,2,13 22,2,14 22,2,15 = 00 | ff
    23,2,0 23,2,1 23,2,2 23,2,3 23,2,4 23,2,5 23,2,6 23,2,7 23,2,8 23,2,9 23,2,10 23,2,11 23,2,12 23,2,13 23,2,14 23,2,15 = 00 | ff
    24,2,0 24,2,1 24,2,2 24,2,3 24,2,4 24,2,5 24,2,6 24,2,7 24,2,8 24,2,9 24,2,10 24,2,11 24,2,12 24,2,13 24,2,14 24,2,15 = 00 | ff
    25,2,0 25,2,1 25,2,2 25,2,3 25,2,4 25,2,5 25,2,6 25,2,7 25,2,8 25,2,9 25,2,10 25,2,11 25,2,12 25,2,13 25,2,14 25,2,15 = 00 | ff
    26,2,0 26,2,1 26,2,2 26,2,3 26,2,4 26,2,5 26,2,6 26,2,7 26,2,8 26,2,9 26,2,10 26,2,11 26,2,12 26,2,13 26,2,14 26,2,15 = 00 | ff
    27,2,0 27,2,1 27,2,2 27,2,3 27,2,4 27,2,5 27,2,6 27,2,7 27,2,8 27,2,9 27,2,10 27,2,11 27,2,12 27,2,13 27,2,14 27,2,15 = 00 | ff
    28,2,0 28,2,1 28,2,2 28,2,3 28,2,4 28,2,5 28,2,6 28,2,7 28,2,8 28,2,9 28,2,10 28,2,11 28,2,12 28,2,13 28,2,14 28,2,15 = 00 | ff
    29,2,0 29,2,1 29,2,2 29,2,3 29,2,4 29,2,5 29,2,6 29,2,7 29,2,8 29,2,9 29,2,10 29,2,11 29,2,12 29,2,13 29,2,14 29,2,15 = 00 | ff
    30,2,0 30,2,1 30,2,2 30,2,3 30,2,4 30,2,5 30,2,6 30,2,7 30,2,8 30,2,9 30,2,10 30,2,11 30,2,12 30,2,13 30,2,14 30,2,15 = 00 | ff
    31,2,0 31,2,1 31,2,2 31,2,3 31,2,4 31,2,5 31,2,6 31,2,7 31,2,8 31,2,9 31,2,10 31,2,11 31,2,12 31,2,13 31,2,14 31,2,15 = 00 | ff
    0,3,0 0,3,1 0,3,2 0,3,3 0,3,4 0,3,5 0,3,6 0,3,7 0,3,8 0,3,9 0,3,10 0,3,11 0,3,12 0,3,13 0,3,14 0,3,15 = 00 | ff
    1,3,0 1,3,1 1,3,2 1,3,3 1,3,4 1,3,5 1,3,6 1,3,7 1,3,8 1,3,9 1,3,10 1,3,11 1,3,12 1,3,13 1,3,14 1,3,15 = 00 | ff
    2,3,0 2,3,1 2,3,2 2,3,3 2,3,4 2,3,5 2,3,6 2,3,7 2,3,8 2,3,9 2,3,10 2,3,11 2,3,12 2,3,13 2,3,14 2,3,15 = 00 | ff
    3,3,0 3,3,1 3,3,2 3,3,3 3,3,4 3,3,5 3,3,6 3,3,7 3,3,8 3,3,9 3,3,10 3,3,11 3,3,12 3,3,13 3,3,14 3,3,15 = 00 | ff
    4,3,0 4,3,1 4,3,2 4,3,3 4,3,4 4,3,5 4,3,6 4,3,7 4,3,8 4,3,9 4,3,10 4,3,11 4,3,12 4,3,13 4,3,14 4,3,15 = 00 | ff
    5,3,0 5,3,1 5,3,2 5,3,3 5,3,4 5,3,5 5,3,6 5,3,7 5,3,8 5,3,9 5,3,10 5,3,11 5,3,12 5,3,13 5,3,14 5,3,15 = 00 | ff
    6,3,0 6,3,1 6,3,2 6,3,3 6,3,4 6,3,5 6,3,6 6,3,7 6,3,8 6,3,9 6,3,10 6,3,11 6,3,12 6,3,13 6,3,14 6,3,15 = 00 | ff
    7,3,0 7,3,1 7,3,2 7,3,3 7,3,4 7,3,5 7,3,6 7,3,7 7,3,8 7,3,9 7,3,10 7,3,11 7,3,12 7,3,13 7,3,14 7,3,15 = 00 | ff
    8,3,0 8,3,1 8,3,2 8,3,3 8,3,4 8,3,5 8,3,6 8,3,7 8,3,8 8,3,9 8,3,10 8,3,11 8,3,12 8,3,13 8,3,14 8,3,15 = 00 | ff
    9,3,0 9,3,1 9,3,2 9,3,3 9,3,4 9,3,5 9,3,6 9,3,7 9,3,8 9,3,9 9,3,10 9,3,11 9,3,12 9,3,13 9,3,14 9,3,15 = 00 | ff
    10,3,0 10,3,1 10,3,2 10,3,3 10,3,4 10,3,5 10,3,6 10,3,7 10,3,8 10,3,9 10,3,10 10,3,11 10,3,12 10,3,13 10,3,14 10,3,15 = 00 | ff
    11,3,0 11,3,1 11,3,2 11,3,3 11,3,4 11,3,5 11,3,6 11,3,7 11,3,8 11,3,9 11,3,10 11,3,11 11,3,12 11,3,13 11,3,14 11,3,15 = 00 | ff
    12,3,0 12,3,1 12,3,2 12,3,3 12,3,4 12,3,5 12,3,6 12,3,7 12,3,8 12,3,9 12,3,10 12,3,11 12,3,12 12,3,13 12,3,14 12,3,15 = 00 | ff
    13,3,0 13,3,1 13,3,2 13,3,3 13,3,4 13,3,5 13,3,6 13,3,7 13,3,8 13,3,9 13,3,10 13,3,11 13,3,12 13,3,13 13,3,14 13,3,15 = 00 | ff
    14,3,0 14,3,1 14,3,2 14,3,3 14,3,4 14,3,5 14,3,6 14,3,7 14,3,8 14,3,9 14,3,10 14,3,11 14,3,12 14,3,13 14,3,14 14,3,15 = 00 | ff
    15,3,0 15,3,1 15,3,2 15,3,3 15,3,4 15,3,5 15,3,6 15,3,7 15,3,8 15,3,9 15,3,10 15,3,11 15,3,12 15,3,13 15,3,14 15,3,15 = 00 | ff
    16,3,0 16,3,1 16,3,2 16,3,3 16,3,4 16,3,5 16,3,6 16,3,7 16,3,8 16,3,9 16,3,10 16,3,11 16,3,12 16,3,13 16,3,14 16,3,15 = 00 | ff
    17,3,0 17,3,1 17,3,2 17,3,3 17,3,4 17,3,5 17,3,6 17,3,7 17,3,8 17,3,9 17,3,10 17,3,11 17,3,12 17,3,13 17,3,14 17,3,15 = 00 | ff
    18,3,0 18,3,1 18,3,2 18,3,3 18,3,4 18,3,5 18,3,6 18,3,7 18,3,8 18,3,9 18,3,10 18,3,11 18,3,12 18,3,13 18,3,14 18,3,15 = 00 | ff
    19,3,0 19,3,1 19,3,2 19,3,3 19,3,4 19,3,5 19,3,6 19,3,7 19,3,8 19,3,9 19,3,10 19,3,11 19,3,12 19,3,13 19,3,14 19,3,15 = 00 | ff
    20,3,0 20,3,1 20,3,2 20,3,3 20,3,4 20,3,5 20,3,6 20,3,7 20,3,8 20,3,9 20,3,10 20,3,11 20,3,12 20,3,13 20,3,14 20,3,15 = 00 | ff
    21,3,0 21,3,1 21,3,2 21,3,3 21,3,4 21,3,5 21,3,6 21,3,7 21,3,8 21,3,9 21,3,10 21,3,11 21,3,12 21,3,13 21,3,14 21,3,15 = 00 | ff
    22,3,0 22,3,1 22,3,2 22,3,3 22,3,4 22,3,5 22,3,6 22,3,7 22,3,8 22,3,9 22,3,10 22,3,11 22,3,12 22,3,13 22,3,14 22,3,15 = 00 | ff
    23,3,0 23,3,1 23,3,2 23,3,3 23,3,4 23,3,5 23,3,6 23,3,7 23,3,8 23,3,9 23,3,10 23,3,11 23,3,12 23,3,13 23,3,14 23,3,15 = 00 | ff
    24,3,0 24,3,1 24,3,2 24,3,3 24,3,4 24,3,5 24,3,6 24,3,7 24,3,8 24,3,9 24,3,10 24,3,11 24,3,12 24,3,13 24,3,14 24,3,15 = 00 | ff
    25,3,0 25,3,1 25,3,2 25,3,3 25,3,4 25,3,5 25,3,6 25,3,7 25,3,8 25,3,9 25,3,10 25,3,11 25,3,12 25,3,13 25,3,14 25,3,15 = 00 | ff
    26,3,0 26,3,1 26,3,2 26,3,3 26,3,4 26,3,5 26,3,6 26,3,7 26,3,8 26,3,9 26,3,10 26,3,11 26,3,12 26,3,13 26,3,14 26,3,15 = 00 | ff
    27,3,0 27,3,1 27,3,2 27,3,3 27,3,4 27,3,5 27,3,6 27,3,7 27,3,8 27,3,9 27,3,10 27,3,11 27,3,12 27,3,13 27,3,14 27,3,15 = 00 | ff
    28,3,0 28,3,1 28,3,2 28,3,3 28,3,4 28,3,5 28,3,6 28,3,7 28,3,8 28,3,9 28,3,10 28,3,11 28,3,12 28,3,13 28,3,14 28,3,15 = 00 | ff
    29,3,0 29,3,1 29,3,2 29,3,3 29,3,4 29,3,5 29,3,6 29,3,7 29,3,8 29,3,9 29,3,10 29,3,11 29,3,12 29,3,13 29,3,14 29,3,15 = 00 | ff
    30,3,0 30,3,1 30,3,2 30,3,3 30,3,4 30,3,5 30,3,6 30,3,7 30,3,8 30,3,9 30,3,10 30,3,11 30,3,12 30,3,13 30,3,14 30,3,15 = 00 | ff
    31,3,0 31,3,1 31,3,2 31,3,3 31,3,4 31,3,5 31,3,6 31,3,7 31,3,8 31,3,9 31,3,10 31,3,11 31,3,12 31,3,13 31,3,14 31,3,15 = 00 | ff
