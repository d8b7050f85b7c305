---
schema: msaaref/1
name: invocation.pixel_rate.1x
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    X . . .
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.sample_rate.1x
purpose: The shader runs once for each covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    X . . .
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.masked.1x
purpose: It does not run for a sample that the mask lacks.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x1
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X X X X
    X X X .
    X X . .
    X . . .
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.discard.1x
purpose: What a shader wrote before its discard stays.
sections: ["16.13", "16.10"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {discard: {value: position.x, below: 2}, uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . . X X
    . . X .
    . . . .
    . . . .
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.hidden.1x
purpose: A shader with a UAV runs although the depth test then fails.
sections: ["16.12.2", "16.10"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: greater}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    . . . .
    . . . .
    . . . .
    . . . .
  depth: |
    X = ffff
    X X X X
    X X X X
    X X X X
    X X X X
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_color.1x
purpose: With no colour target the shader still runs, and its discard holds.
sections: ["16.12.2"]
target: {width: 4, height: 2, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      shader: {discard: {value: position.x, below: 1}}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.2578125, 0.5]}
        - {pixel: [0.515625, 1.9921875, 0.5]}
expect:
  depth: |
    X = 3f800000
    O = 3f000000
    X O O X
    X X X X
---
schema: msaaref/1
name: invocation.pixel_rate.2x
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX XX X. ..
    XX XX .X ..
    X. XX .. ..
    X. .X .. ..
  uav: |
    X = 00000001
    . = 00000000
    X X X .
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.sample_rate.2x
purpose: The shader runs once for each covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:33:00:ff
    . = 00:00:00:00
    XO XO X. ..
    XO XO .O ..
    X. XO .. ..
    X. .O .. ..
  uav: |
    X = 00000002
    O = 00000001
    . = 00000000
    X X O .
    X X O .
    O X . .
    O O . .
---
schema: msaaref/1
name: invocation.masked.2x
purpose: It does not run for a sample that the mask lacks.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x1
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X. X. X. ..
    X. X. .. ..
    X. X. .. ..
    X. .. .. ..
  uav: |
    X = 00000001
    . = 00000000
    X X X .
    X X . .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.discard.2x
purpose: What a shader wrote before its discard stays.
sections: ["16.13", "16.10"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {discard: {value: position.x, below: 2}, uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .. X. ..
    .. .. .X ..
    .. .. .. ..
    .. .. .. ..
  uav: |
    X = 00000001
    . = 00000000
    X X X .
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.hidden.2x
purpose: A shader with a UAV runs although the depth test then fails.
sections: ["16.12.2", "16.10"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: greater}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
    .. .. .. ..
  depth: |
    X = ffff
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
  uav: |
    X = 00000001
    . = 00000000
    X X X .
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.no_color.2x
purpose: With no colour target the shader still runs, and its discard holds.
sections: ["16.12.2"]
target: {width: 4, height: 2, samples: 2, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      shader: {discard: {value: position.x, below: 1}}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.2578125, 0.5]}
        - {pixel: [0.515625, 1.9921875, 0.5]}
expect:
  depth: |
    X = 3f800000
    O = 3f000000
    XX OO OO XO
    XX XO XX XX
---
schema: msaaref/1
name: invocation.pixel_rate.4x
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXX .XXX .XXX ..X.
    XX.X XXXX XXX. ....
    XX.X XXXX .... ....
    .X.X X... .... ....
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.sample_rate.4x
purpose: The shader runs once for each covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:33:00:ff
    H = ff:66:00:ff
    I = ff:99:00:ff
    . = 00:00:00:00
    XOHI .OHI .OHI ..H.
    XO.I XOHI XOH. ....
    XO.I XOHI .... ....
    .O.I X... .... ....
  uav: |
    X = 00000004
    O = 00000003
    H = 00000001
    . = 00000000
    I = 00000002
    X O O H
    O X O .
    O X . .
    I H . .
---
schema: msaaref/1
name: invocation.masked.4x
purpose: It does not run for a sample that the mask lacks.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = ff:66:00:ff
    X.O. ..O. ..O. ..O.
    X... X.O. X.O. ....
    X... X.O. .... ....
    .... X... .... ....
  uav: |
    X = 00000002
    O = 00000001
    . = 00000000
    X O O O
    O X X .
    O X . .
    . O . .
---
schema: msaaref/1
name: invocation.discard.4x
purpose: What a shader wrote before its discard stays.
sections: ["16.13", "16.10"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {discard: {value: position.x, below: 2}, uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... .... .XXX ..X.
    .... .... XXX. ....
    .... .... .... ....
    .... .... .... ....
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.hidden.4x
purpose: A shader with a UAV runs although the depth test then fails.
sections: ["16.12.2", "16.10"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: greater}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
    .... .... .... ....
  depth: |
    X = ffff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.no_color.4x
purpose: With no colour target the shader still runs, and its discard holds.
sections: ["16.12.2"]
target: {width: 4, height: 2, samples: 4, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      shader: {discard: {value: position.x, below: 1}}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.2578125, 0.5]}
        - {pixel: [0.515625, 1.9921875, 0.5]}
expect:
  depth: |
    X = 3f800000
    O = 3f000000
    XXXX OOOO XOOO XXOX
    XXXX OXOX XXXX XXXX
---
schema: msaaref/1
name: invocation.pixel_rate.8x
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXX.X. XXXXXXX. .XX.XXX. .XX.XX..
    XXXX..XX XXXXXXXX XXXXXX.X ........
    XXXX..XX XXXXXX.X .....X.. ........
    X.X....X ...X.X.. ........ ........
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.sample_rate.8x
purpose: The shader runs once for each covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:33:00:ff
    H = ff:66:00:ff
    I = ff:99:00:ff
    J = ff:cc:00:ff
    . = 00:00:00:00
    K = ff:ff:00:ff
    XOHIJ.K. XOHIJKK. .OH.JKK. .OH.JK..
    XOHI..KK XOHIJKKK XOHIJK.K ........
    XOHI..KK XOHIJK.K .....K.. ........
    X.H....K ...I.K.. ........ ........
  uav: |
    . = 00000000
    X = 00000006
    O = 00000007
    X O 00000005 00000004
    X 00000008 O .
    X O 00000001 .
    00000003 00000002 . .
---
schema: msaaref/1
name: invocation.masked.8x
purpose: It does not run for a sample that the mask lacks.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x55
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = ff:66:00:ff
    H = ff:cc:00:ff
    I = ff:ff:00:ff
    X.O.H.I. X.O.H.I. ..O.H.I. ..O.H...
    X.O...I. X.O.H.I. X.O.H... ........
    X.O...I. X.O.H... ........ ........
    X.O..... ........ ........ ........
  uav: |
    X = 00000004
    O = 00000003
    H = 00000002
    . = 00000000
    X X O H
    O X O .
    O O . .
    H . . .
---
schema: msaaref/1
name: invocation.discard.8x
purpose: What a shader wrote before its discard stays.
sections: ["16.13", "16.10"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {discard: {value: position.x, below: 2}, uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ ........ .XX.XXX. .XX.XX..
    ........ ........ XXXXXX.X ........
    ........ ........ .....X.. ........
    ........ ........ ........ ........
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.hidden.8x
purpose: A shader with a UAV runs although the depth test then fails.
sections: ["16.12.2", "16.10"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: greater}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
  depth: |
    X = ffff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_color.8x
purpose: With no colour target the shader still runs, and its discard holds.
sections: ["16.12.2"]
target: {width: 4, height: 2, samples: 8, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      shader: {discard: {value: position.x, below: 1}}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.2578125, 0.5]}
        - {pixel: [0.515625, 1.9921875, 0.5]}
expect:
  depth: |
    X = 3f800000
    O = 3f000000
    XXXXXXXX OOOOOOOX OOOOOOXX OXXXXOXX
    XXXXXXXX OXXOXOXO XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: invocation.pixel_rate.16x
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXXXXXXXX.XX.XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..X..X..XX...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX XXXXXX.XXXXXXX.X ..........X....X
    XX.X.XXX.X...XX. XXXXXXXXXXXXXX.X ..........X.X..X ................
    XX.X.XXX.X...X.. ..........X.X..X ................ ................
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.sample_rate.16x
purpose: The shader runs once for each covered sample.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    O = ff:33:00:ff
    H = ff:66:00:ff
    I = ff:99:00:ff
    J = ff:cc:00:ff
    K = ff:ff:00:ff
    . = 00:00:00:00
    XOHIJKKKK.KK.KK. XOHIJKK.K..KK.K. X.HIJKK.K..KK.K. X.H..K..K..KK...
    XOHI.KKKKKK..KK. XOHIJKKKKKKKKKKK XOHIJK.KKKKKKK.K ..........K....K
    XO.I.KKK.K...KK. XOHIJKKKKKKKKK.K ..........K.K..K ................
    XO.I.KKK.K...K.. ..........K.K..K ................ ................
  uav: |
    . = 00000000
    0000000d 0000000b 0000000a 00000006
    0000000c 00000010 0000000e 00000002
    00000009 0000000f 00000003 .
    00000008 00000003 . .
---
schema: msaaref/1
name: invocation.masked.16x
purpose: It does not run for a sample that the mask lacks.
sections: ["3.5.4", "16.10"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      sample_mask: 0x5555
      shader: {output: [1, sample_index * 0.2, 0, 1], uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = ff:66:00:ff
    H = ff:cc:00:ff
    I = ff:ff:00:ff
    X.O.H.I.I.I...I. X.O.H.I.I...I.I. X.O.H.I.I...I.I. X.O.....I...I...
    X.O...I.I.I...I. X.O.H.I.I.I.I.I. X.O.H...I.I.I... ..........I.....
    X.....I.......I. X.O.H.I.I.I.I... ..........I.I... ................
    X.....I......... ..........I.I... ................ ................
  uav: |
    X = 00000007
    O = 00000004
    H = 00000006
    I = 00000008
    J = 00000001
    K = 00000003
    L = 00000002
    . = 00000000
    X X X O
    H I H J
    K X L .
    L L . .
---
schema: msaaref/1
name: invocation.discard.16x
purpose: What a shader wrote before its discard stays.
sections: ["16.13", "16.10"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {discard: {value: position.x, below: 2}, uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ ................ X.XXXXX.X..XX.X. X.X..X..X..XX...
    ................ ................ XXXXXX.XXXXXXX.X ..........X....X
    ................ ................ ..........X.X..X ................
    ................ ................ ................ ................
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.hidden.16x
purpose: A shader with a UAV runs although the depth test then fails.
sections: ["16.12.2", "16.10"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: greater}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  color: |
    . = 00:00:00:00
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
  depth: |
    X = ffff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_color.16x
purpose: With no colour target the shader still runs, and its discard holds.
sections: ["16.12.2"]
target: {width: 4, height: 2, samples: 16, depth: D32_FLOAT}
steps:
  - clear: {depth: 1}
  - draw:
      shader: {discard: {value: position.x, below: 1}}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.2578125, 0.5]}
        - {pixel: [0.515625, 1.9921875, 0.5]}
expect:
  depth: |
    X = 3f800000
    O = 3f000000
    XXXXXXXXXXXXXXXX OOOOOOOOOXOOOOOX OOOOOOOOOXXOOOXX XOXXOXXXXXXXOXXX
    XXXXXXXXXXXXXXXX XOXXOXXOXOOXOOXO XXXXXXXXXXXXXXXO XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: invocation.no_target.forced_0.once
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_0.count
purpose: The rasterizer's sample count reads as forced.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      shader: {uav_add: sample_count}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_0.coverage
purpose: The shader sees the coverage of the forced pattern.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      shader: {uav_add: coverage}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_0.mask
purpose: With nothing bound, the sample mask has no effect.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      sample_mask: 0x0
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_1.once
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 1}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_1.count
purpose: The rasterizer's sample count reads as forced.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 1}
      shader: {uav_add: sample_count}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_1.coverage
purpose: The shader sees the coverage of the forced pattern.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 1}
      shader: {uav_add: coverage}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_1.mask
purpose: With nothing bound, the sample mask has no effect.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 1}
      sample_mask: 0x0
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X . . .
---
schema: msaaref/1
name: invocation.no_target.forced_4.once
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 4}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_4.count
purpose: The rasterizer's sample count reads as forced.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 4}
      shader: {uav_add: sample_count}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000004
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_4.coverage
purpose: The shader sees the coverage of the forced pattern.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 4}
      shader: {uav_add: coverage}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 0000000f
    O = 0000000e
    H = 00000004
    I = 0000000b
    J = 00000007
    . = 00000000
    K = 0000000a
    L = 00000001
    X O O H
    I X J .
    I X . .
    K L . .
---
schema: msaaref/1
name: invocation.no_target.forced_4.mask
purpose: With nothing bound, the sample mask has no effect.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 4}
      sample_mask: 0x0
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X . .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_8.once
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 8}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_8.count
purpose: The rasterizer's sample count reads as forced.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 8}
      shader: {uav_add: sample_count}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000008
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_8.coverage
purpose: The shader sees the coverage of the forced pattern.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 8}
      shader: {uav_add: coverage}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    . = 00000000
    0000005f 0000007f 00000076 00000036
    000000cf 000000ff 000000bf .
    000000cf 000000bf 00000020 .
    00000085 00000028 . .
---
schema: msaaref/1
name: invocation.no_target.forced_8.mask
purpose: With nothing bound, the sample mask has no effect.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 8}
      sample_mask: 0x0
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X .
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_16.once
purpose: The shader runs once in each pixel that has a covered sample.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 16}
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_16.count
purpose: The rasterizer's sample count reads as forced.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 16}
      shader: {uav_add: sample_count}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000010
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
---
schema: msaaref/1
name: invocation.no_target.forced_16.coverage
purpose: The shader sees the coverage of the forced pattern.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 16}
      shader: {uav_add: coverage}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    . = 00000000
    00006dff 0000597f 0000597d 00001925
    000067ef 0000ffff 0000bfbf 00008400
    000062eb 0000bfff 00009400 .
    000022eb 00009400 . .
---
schema: msaaref/1
name: invocation.no_target.forced_16.mask
purpose: With nothing bound, the sample mask has no effect.
sections: ["3.5.6.4", "16.11"]
target: {width: 4, height: 4}
steps:
  - clear: {}
  - draw:
      rasterizer: {forced_sample_count: 16}
      sample_mask: 0x0
      shader: {uav_add: 1}
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5]}
        - {pixel: [3.984375, 0.5078125, 0.5]}
        - {pixel: [0.515625, 3.9921875, 0.5]}
expect:
  uav: |
    X = 00000001
    . = 00000000
    X X X X
    X X X X
    X X X .
    X X . .
