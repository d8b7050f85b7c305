---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    X = 3f800000:00000000:00000000:3f800000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000:00000000:00000000:00000000
    X = 3f000000~:00000000:00000000:3f000000~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f000000~:3f000000~:3f800000
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:00000000:00000000:3f800000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00000000:00000000:00000000:3f800000
    O = 3f000000~:00000000:00000000:3f800000
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:3f800000:00000000:00000000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00000000:3f800000:00000000:00000000
    O = 3f000000~:3f000000~:00000000:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:00000000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3f800000:3f800000:3f800000:00000000
    O = 3f800000:3f000000~:3f000000~:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bf800000:bf800000:bf800000:bf800000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bf800000:bf800000:bf800000:bf800000
    O = 00000000~:bf000000~:bf000000~:00000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 40000000:40000000:40000000:40000000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 40000000:40000000:40000000:40000000
    O = 3fc00000~:3f800000~:3f800000~:3fc00000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 80000000:80000000:80000000:80000000
    O = 3f800000:00000000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 80000000+1:80000000+1:80000000+1:80000000+1
    O = 3f000000~:00000000~:00000000~:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32a32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [40, 32, 0.5]}]
expect:
  color: |
    X = 3f99999a-3+2:3e4ccccd:3e4ccccd:3e4ccccd
    O = 3e4ccccd:3e4ccccd:3e4ccccd:3e4ccccd
    H = 3e4ccccd:3f99999a-3+2:3e4ccccd:3e4ccccd
    I = 3e4ccccd:3e4ccccd:3f99999a-3+2:3e4ccccd
    J = 3e4ccccd:3e4ccccd:3e4ccccd:3f99999a-3+2
    XOOO OOOO *10 OXOO OOOO *10 OOXO OOOO *2 OOOX OOOO *14
    OOOO *40
    *14
    OOOO HOOO OOOO *10 OHOO OOOO *10 OOHO OOOO *2 OOOH OOOO *13
    OOOO *2 IOOO OOOO *10 OIOO OOOO *2 OOIO OOOO *10 OOOI OOOO *12
    OOOO *40
    *14
    OOOO *3 JOOO OOOO *10 OJOO OOOO *2 OOJO OOOO *10 OOOJ OOOO *11
  resolved: |
    X = 3e800000~:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:3e800000~:00000000:00000000
    H = 00000000:00000000:3e800000~:00000000
    I = 00000000:00000000:00000000:3e800000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    X = 00000001:00000000:00000000:00000001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001:00000001:00000001
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000000:00000000:00000001
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001:00000000:00000000
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002:00000002:00000002
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32a32_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 00000001:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:00000001:00000000:00000000
    H = 00000000:00000000:00000001:00000000
    I = 00000000:00000000:00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    X = 00000001:00000000:00000000:00000001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001:00000001:00000001
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000000:00000000:00000001
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001:00000000:00000000
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffffffff:ffffffff:ffffffff:ffffffff
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32a32_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002:00000002:00000002
    O = 00000001:00000000:00000000:00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32a32_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 00000001:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:00000001:00000000:00000000
    H = 00000000:00000000:00000001:00000000
    I = 00000000:00000000:00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 3f800000:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000:00000000:00000000
    X = 3f000000~:00000000:00000000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000:3f800000
    O = 3f800000:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3f800000:3f800000:3f800000
    O = 3f800000:3f000000~:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 3f800000:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000:00000000:00000000
    X = 3f000000~:00000000:00000000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:3f800000:00000000
    O = 3f800000:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00000000:3f800000:00000000
    O = 3f000000~:3f000000~:00000000
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bf800000:bf800000:bf800000
    O = 3f800000:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bf800000:bf800000:bf800000
    O = 00000000~:bf000000~:bf000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 40000000:40000000:40000000
    O = 3f800000:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 40000000:40000000:40000000
    O = 3fc00000~:3f800000~:3f800000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 80000000:80000000:80000000
    O = 3f800000:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 80000000+1:80000000+1:80000000+1
    O = 3f000000~:00000000~:00000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - resolve: {}
expect:
  color: |
    X = 3f800000:00000000:00000000
    . = 00000000:00000000:00000000
    O = 00000000:3f800000:00000000
    H = 00000000:00000000:3f800000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
  resolved: |
    X = 3e800000~:00000000:00000000
    . = 00000000:00000000:00000000
    O = 00000000:3e800000~:00000000
    H = 00000000:00000000:3e800000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 00000001:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001:00000001
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 00000001:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001:00000000
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002:00000002
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: R32G32B32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
expect:
  color: |
    X = 00000001:00000000:00000000
    . = 00000000:00000000:00000000
    O = 00000000:00000001:00000000
    H = 00000000:00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 00000001:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001:00000001
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000:00000000
    X = 00000001:00000000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001:00000000
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffffffff:ffffffff:ffffffff
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32b32_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002:00000002
    O = 00000001:00000000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32b32_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: R32G32B32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
expect:
  color: |
    X = 00000001:00000000:00000000
    . = 00000000:00000000:00000000
    O = 00000000:00000001:00000000
    H = 00000000:00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 3c00:0000:0000:3c00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000:0000:0000
    X = 3800~:0000:0000:3800~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3c00:3c00:3c00:3c00
    O = 3c00:3800~:3800~:3c00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:0000:0000:3c00
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:0000:0000:3c00
    O = 3800~:0000:0000:3c00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:3c00:0000:0000
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:3c00:0000:0000
    O = 3800~:3800~:0000:3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00:3c00:3c00:0000
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3c00:3c00:3c00:0000
    O = 3c00:3800~:3800~:3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bc00:bc00:bc00:bc00
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bc00:bc00:bc00:bc00
    O = 0000~:b800~:b800~:0000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 4000:4000:4000:4000
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 4000:4000:4000:4000
    O = 3e00~:3c00~:3c00~:3e00~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8000:8000:8000:8000
    O = 3c00:0000:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8000+1:8000+1:8000+1:8000+1
    O = 3800~:0000~:0000~:3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16b16a16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 3c00:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3c00:0000:0000
    H = 0000:0000:3c00:0000
    I = 0000:0000:0000:3c00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 3400~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3400~:0000:0000
    H = 0000:0000:3400~:0000
    I = 0000:0000:0000:3400~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:0000:0000:ffff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000:0000:0000
    X = 8000-1~:0000:0000:8000-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    O = ffff:0000:0000:ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ffff:ffff:ffff:ffff
    O = ffff:8000-1~:8000-1~:ffff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:0000:0000:ffff
    O = ffff:0000:0000:ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:0000:0000:ffff
    O = 8000-1~:0000:0000:ffff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:ffff:0000:0000
    O = ffff:0000:0000:ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:ffff:0000:0000
    O = 8000-1~:8000-1~:0000:8000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ffff:ffff:ffff:0000
    O = ffff:0000:0000:ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ffff:ffff:ffff:0000
    O = ffff:8000-1~:8000-1~:8000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99998474, 1.5259022e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fffe:0001:0000:ffff
    O = ffff:0000:0000:ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fffe:0001:0000:ffff
    O = ffff-1~:0001-1~:0000:ffff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16b16a16_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = ffff:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:ffff:0000:0000
    H = 0000:0000:ffff:0000
    I = 0000:0000:0000:ffff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 4000~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:4000~:0000:0000
    H = 0000:0000:4000~:0000
    I = 0000:0000:0000:4000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0000:0000:0001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0000:0000:0001
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0001:0000:0000
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002:0002:0002:0002
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16b16a16_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 0001:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:0001:0000:0000
    H = 0000:0000:0001:0000
    I = 0000:0000:0000:0001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:0000:0000:7fff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000:0000:0000
    X = 4000-1~:0000:0000:4000-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7fff:7fff:7fff:7fff
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7fff:7fff:7fff:7fff
    O = 7fff:4000-1~:4000-1~:7fff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:0000:0000:7fff
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:0000:0000:7fff
    O = 4000-1~:0000:0000:7fff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:7fff:0000:0000
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:7fff:0000:0000
    O = 4000-1~:4000-1~:0000:4000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7fff:7fff:7fff:0000
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7fff:7fff:7fff:0000
    O = 7fff:4000-1~:4000-1~:4000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.9999695, 3.051851e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7ffe:0001:0000:7fff
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7ffe:0001:0000:7fff
    O = 7fff-1~:0001-1~:0000:7fff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8001:8001:8001:8001
    O = 7fff:0000:0000:7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8001:8001:8001:8001
    O = 0000~:c000+1~:c000+1~:0000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16b16a16_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 7fff:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:7fff:0000:0000
    H = 0000:0000:7fff:0000
    I = 0000:0000:0000:7fff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 2000~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:2000~:0000:0000
    H = 0000:0000:2000~:0000
    I = 0000:0000:0000:2000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0000:0000:0001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001:0001:0001:0001
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0000:0000:0001
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0001:0000:0000
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16b16a16_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002:0002:0002:0002
    O = 0001:0000:0000:0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16b16a16_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 0001:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:0001:0000:0000
    H = 0000:0000:0001:0000
    I = 0000:0000:0000:0001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000:00000000
    X = 3f800000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000:00000000
    X = 3f000000~:00000000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000:3f800000
    O = 3f800000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3f800000:3f800000
    O = 3f800000:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000:00000000
    X = 3f800000:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000:00000000
    X = 3f000000~:00000000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00000000:3f800000
    O = 3f800000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00000000:3f800000
    O = 3f000000~:3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bf800000:bf800000
    O = 3f800000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bf800000:bf800000
    O = 00000000~:bf000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 40000000:40000000
    O = 3f800000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 40000000:40000000
    O = 3fc00000~:3f800000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 80000000:80000000
    O = 3f800000:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 80000000+1:80000000+1
    O = 3f000000~:00000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R32G32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = 3f800000:00000000
    . = 00000000:00000000
    O = 00000000:3f800000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 3e800000~:00000000
    . = 00000000:00000000
    O = 00000000:3e800000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r32g32_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000
    X = 00000001:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000
    X = 00000001:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R32G32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 00000001:00000000
    . = 00000000:00000000
    O = 00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000
    X = 00000001:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001:00000001
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000:00000000
    X = 00000001:00000000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000000:00000001
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffffffff:ffffffff
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32g32_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002:00000002
    O = 00000001:00000000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32g32_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R32G32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 00000001:00000000
    . = 00000000:00000000
    O = 00000000:00000001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.depth.4x.d32_float_s8x24_uint.0
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
    .... *32 XXXX *32
    *16
  depth: |
    . = 00000000
    X = 3e800000
    O = 3f800000
    .... *64
    *8
    .... *32 XXXX *32
    *8
    .... *32 OOOO *32
    *8
  stencil: |
    . = 00
    .... *64
    *24
---
schema: msaaref/1
name: special.depth.4x.d32_float_s8x24_uint.1
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8
    *16
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
  depth: |
    X = 3f800000
    . = 00000000
    O = 3e800000
    XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8
    *8
    XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8
    *8
    XXXX *64
    *8
  stencil: |
    . = 00
    .... *64
    *24
---
schema: msaaref/1
name: special.close_depth.4x.d32_float_s8x24_uint
purpose: Whole tiles, cleared or drawn, are tested against the next depth on each side, and their own.
sections: ["17.11"]
target: {width: 32, height: 48, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.12500508, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.12500507]}, {pixel: [24, 0, 0.12500507]}, {pixel: [0, 24, 0.12500507]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.12500508]}, {pixel: [24, 8, 0.12500508]}, {pixel: [0, 32, 0.12500508]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 0.1250051]}, {pixel: [24, 16, 0.1250051]}, {pixel: [0, 40, 0.1250051]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 24, 0.12500507]}, {pixel: [24, 24, 0.12500507]}, {pixel: [0, 48, 0.12500507]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 32, 0.12500508]}, {pixel: [24, 32, 0.12500508]}, {pixel: [0, 56, 0.12500508]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 40, 0.1250051]}, {pixel: [24, 40, 0.1250051]}, {pixel: [0, 64, 0.1250051]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [8, 0, 0.12499999]}, {pixel: [32, 0, 0.12499999]}, {pixel: [8, 144, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.124999985]}, {pixel: [32, 0, 0.124999985]}, {pixel: [8, 24, 0.124999985]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.12499999]}, {pixel: [32, 8, 0.12499999]}, {pixel: [8, 32, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 0.125]}, {pixel: [32, 16, 0.125]}, {pixel: [8, 40, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 24, 0.124999985]}, {pixel: [32, 24, 0.124999985]}, {pixel: [8, 48, 0.124999985]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 32, 0.12499999]}, {pixel: [32, 32, 0.12499999]}, {pixel: [8, 56, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 40, 0.125]}, {pixel: [32, 40, 0.125]}, {pixel: [8, 64, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [16, 0, 0.125]}, {pixel: [40, 0, 0.125]}, {pixel: [16, 144, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0.12499999]}, {pixel: [40, 0, 0.12499999]}, {pixel: [16, 24, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.125]}, {pixel: [40, 8, 0.125]}, {pixel: [16, 32, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 0.12500001]}, {pixel: [40, 16, 0.12500001]}, {pixel: [16, 40, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 24, 0.12499999]}, {pixel: [40, 24, 0.12499999]}, {pixel: [16, 48, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 32, 0.125]}, {pixel: [40, 32, 0.125]}, {pixel: [16, 56, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 40, 0.12500001]}, {pixel: [40, 40, 0.12500001]}, {pixel: [16, 64, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [24, 0, 0.12500189]}, {pixel: [48, 0, 0.12500189]}, {pixel: [24, 144, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0.12500188]}, {pixel: [48, 0, 0.12500188]}, {pixel: [24, 24, 0.12500188]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.12500189]}, {pixel: [48, 8, 0.12500189]}, {pixel: [24, 32, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 0.1250019]}, {pixel: [48, 16, 0.1250019]}, {pixel: [24, 40, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 24, 0.12500188]}, {pixel: [48, 24, 0.12500188]}, {pixel: [24, 48, 0.12500188]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 32, 0.12500189]}, {pixel: [48, 32, 0.12500189]}, {pixel: [24, 56, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 40, 0.1250019]}, {pixel: [48, 40, 0.1250019]}, {pixel: [24, 64, 0.1250019]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = 00:00:ff:ff
    XXXX *32
    *8
    .... *8 OOOO *24
    *24
    XXXX *32
    *16
  depth: |
    X = 3e000154
    O = 3dfffffe
    H = 3dffffff
    I = 3e00007e
    J = 3e000155
    K = 3e000000
    L = 3e00007f
    M = 3e000156
    N = 3e000001
    P = 3e000080
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 HHHH *8 KKKK *8 LLLL *8
    *32
    MMMM *8 KKKK *8 NNNN *8 PPPP *8
    *8
  stencil: |
    . = 00
    .... *32
    *48
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:000:000:3
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 000:000:000:0
    X = 200-1~:000:000:2-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3ff:3ff:3ff:3
    O = 3ff:000:000:3
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3ff:3ff:3ff:3
    O = 3ff:200-1~:200-1~:3
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 000:000:000:3
    O = 3ff:000:000:3
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 000:000:000:3
    O = 200-1~:000:000:3
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 000:3ff:000:0
    O = 3ff:000:000:3
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 000:3ff:000:0
    O = 200-1~:200-1~:000:2-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3ff:3ff:3ff:0
    O = 3ff:000:000:3
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3ff:3ff:3ff:0
    O = 3ff:200-1~:200-1~:2-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.9990225, 0.0009775171, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3fe:001:000:3
    O = 3ff:000:000:3
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3fe:001:000:3
    O = 3ff-1~:001-1~:000:3
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r10g10b10a2_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 3ff:000:000:0
    . = 000:000:000:0
    O = 000:3ff:000:0
    H = 000:000:3ff:0
    I = 000:000:000:3
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 100~:000:000:0
    . = 000:000:000:0
    O = 000:100~:000:0
    H = 000:000:100~:0
    I = 000:000:000:1~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 000:000:000:0
    X = 001:000:000:1
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 001:001:001:1
    O = 001:000:000:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 000:000:000:1
    O = 001:000:000:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 000:001:000:0
    O = 001:000:000:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r10g10b10a2_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 002:002:002:2
    O = 001:000:000:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r10g10b10a2_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 001:000:000:0
    . = 000:000:000:0
    O = 000:001:000:0
    H = 000:000:001:0
    I = 000:000:000:1
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r11g11b10_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 000:000:000
    X = 3c0:000:000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 000:000:000
    X = 380~:000:000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r11g11b10_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c0:3c0:1e0
    O = 3c0:000:000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3c0:3c0:1e0
    O = 3c0:380~:1c0~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r11g11b10_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 000:000:000
    X = 3c0:000:000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 000:000:000
    X = 380~:000:000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r11g11b10_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 000:3c0:000
    O = 3c0:000:000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 000:3c0:000
    O = 380~:380~:000
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r11g11b10_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 400:400:200
    O = 3c0:000:000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 400:400:200
    O = 3e0~:3c0~:1e0~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r11g11b10_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - resolve: {}
expect:
  color: |
    X = 3c0:000:000
    . = 000:000:000
    O = 000:3c0:000
    H = 000:000:1e0
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
  resolved: |
    X = 340~:000:000
    . = 000:000:000
    O = 000:340~:000
    H = 000:000:1a0~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:00
    X = 80-1~:00:00:80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:ff
    O = ff:80-1~:80-1~:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:ff
    O = 80-1~:00:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00:00
    O = 80-1~:80-1~:00:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:00
    O = ff:80-1~:80-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fe:01:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fe:01:00:ff
    O = ff-1~:01-1~:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8b8a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [40, 32, 0.5]}]
expect:
  color: |
    X = ff:33:33:33
    O = 33:33:33:33
    H = 33:ff:33:33
    I = 33:33:ff:33
    J = 33:33:33:ff
    XOOO OOOO *10 OXOO OOOO *10 OOXO OOOO *2 OOOX OOOO *14
    OOOO *40
    *14
    OOOO HOOO OOOO *10 OHOO OOOO *10 OOHO OOOO *2 OOOH OOOO *13
    OOOO *2 IOOO OOOO *10 OIOO OOOO *2 OOIO OOOO *10 OOOI OOOO *12
    OOOO *40
    *14
    OOOO *3 JOOO OOOO *10 OJOO OOOO *2 OOJO OOOO *10 OOOJ OOOO *11
  resolved: |
    X = 40~:00:00:00
    . = 00:00:00:00
    O = 00:40~:00:00
    H = 00:00:40~:00
    I = 00:00:00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm_srgb.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:00
    X = bc-1~:00:00:80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm_srgb.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:ff
    O = ff:bc-1~:bc-1~:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm_srgb.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:ff
    O = bc-1~:00:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm_srgb.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00:00
    O = bc-1~:bc-1~:00:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_unorm_srgb.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:00
    O = ff:bc-1~:bc-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8b8a8_unorm_srgb.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = ff:00:00:00
    . = 00:00:00:00
    O = 00:ff:00:00
    H = 00:00:ff:00
    I = 00:00:00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 89~:00:00:00
    . = 00:00:00:00
    O = 00:89~:00:00
    H = 00:00:89~:00
    I = 00:00:00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:00:00:01
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01:01:01:01
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:00:00:01
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:01:00:00
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8b8a8_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 01:00:00:00
    . = 00:00:00:00
    O = 00:01:00:00
    H = 00:00:01:00
    I = 00:00:00:01
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = 7f:00:00:7f
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:00
    X = 40-1~:00:00:40-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7f:7f:7f:7f
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7f:7f:7f:7f
    O = 7f:40-1~:40-1~:7f
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:7f
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:7f
    O = 40-1~:00:00:7f
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:7f:00:00
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:7f:00:00
    O = 40-1~:40-1~:00:40-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7f:7f:7f:00
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7f:7f:7f:00
    O = 7f:40-1~:40-1~:40-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.992126, 0.007874016, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e:01:00:7f
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7e:01:00:7f
    O = 7f-1~:01-1~:00:7f
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 81:81:81:81
    O = 7f:00:00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 81:81:81:81
    O = 00~:c0+1~:c0+1~:00~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8b8a8_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 7f:00:00:00
    . = 00:00:00:00
    O = 00:7f:00:00
    H = 00:00:7f:00
    I = 00:00:00:7f
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 20~:00:00:00
    . = 00:00:00:00
    O = 00:20~:00:00
    H = 00:00:20~:00
    I = 00:00:00:20~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:00:00:01
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01:01:01:01
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:00:00:01
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:01:00:00
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8b8a8_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 01:00:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8b8a8_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 01:00:00:00
    . = 00:00:00:00
    O = 00:01:00:00
    H = 00:00:01:00
    I = 00:00:00:01
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = 3c00:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 3800~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00:3c00
    O = 3c00:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 3c00:3c00
    O = 3c00:3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = 3c00:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 3800~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:3c00
    O = 3c00:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:3c00
    O = 3800~:3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bc00:bc00
    O = 3c00:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bc00:bc00
    O = 0000~:b800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 4000:4000
    O = 3c00:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 4000:4000
    O = 3e00~:3c00~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8000:8000
    O = 3c00:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8000+1:8000+1
    O = 3800~:0000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R16G16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = 3c00:0000
    . = 0000:0000
    O = 0000:3c00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 3400~:0000
    . = 0000:0000
    O = 0000:3400~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r16g16_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = ffff:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 8000-1~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ffff:ffff
    O = ffff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ffff:ffff
    O = ffff:8000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = ffff:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 8000-1~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:ffff
    O = ffff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:ffff
    O = 8000-1~:8000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99998474, 1.5259022e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fffe:0001
    O = ffff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fffe:0001
    O = ffff-1~:0001-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = ffff:0000
    . = 0000:0000
    O = 0000:ffff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 4000~:0000
    . = 0000:0000
    O = 0000:4000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r16g16_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001:0001
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0001
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002:0002
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 0001:0000
    . = 0000:0000
    O = 0000:0001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = 7fff:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 4000-1~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7fff:7fff
    O = 7fff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7fff:7fff
    O = 7fff:4000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000:0000
    X = 7fff:0000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000:0000
    X = 4000-1~:0000
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0000:7fff
    O = 7fff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0000:7fff
    O = 4000-1~:4000-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.9999695, 3.051851e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7ffe:0001
    O = 7fff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7ffe:0001
    O = 7fff-1~:0001-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8001:8001
    O = 7fff:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8001:8001
    O = 0000~:c000+1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R16G16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = 7fff:0000
    . = 0000:0000
    O = 0000:7fff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 2000~:0000
    . = 0000:0000
    O = 0000:2000~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001:0001
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000:0000
    X = 0001:0000
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0000:0001
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffff:ffff
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16g16_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002:0002
    O = 0001:0000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16g16_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 0001:0000
    . = 0000:0000
    O = 0000:0001
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.depth.4x.d32_float.0
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
    .... *32 XXXX *32
    *16
  depth: |
    . = 00000000
    X = 3e800000
    O = 3f800000
    .... *64
    *8
    .... *32 XXXX *32
    *8
    .... *32 OOOO *32
    *8
---
schema: msaaref/1
name: special.depth.4x.d32_float.1
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8
    *16
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
  depth: |
    X = 3f800000
    . = 00000000
    O = 3e800000
    XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8
    *8
    XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8
    *8
    XXXX *64
    *8
---
schema: msaaref/1
name: special.close_depth.4x.d32_float
purpose: Whole tiles, cleared or drawn, are tested against the next depth on each side, and their own.
sections: ["17.11"]
target: {width: 32, height: 48, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.12500508}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.12500507]}, {pixel: [24, 0, 0.12500507]}, {pixel: [0, 24, 0.12500507]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.12500508]}, {pixel: [24, 8, 0.12500508]}, {pixel: [0, 32, 0.12500508]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 0.1250051]}, {pixel: [24, 16, 0.1250051]}, {pixel: [0, 40, 0.1250051]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 24, 0.12500507]}, {pixel: [24, 24, 0.12500507]}, {pixel: [0, 48, 0.12500507]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 32, 0.12500508]}, {pixel: [24, 32, 0.12500508]}, {pixel: [0, 56, 0.12500508]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 40, 0.1250051]}, {pixel: [24, 40, 0.1250051]}, {pixel: [0, 64, 0.1250051]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [8, 0, 0.12499999]}, {pixel: [32, 0, 0.12499999]}, {pixel: [8, 144, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.124999985]}, {pixel: [32, 0, 0.124999985]}, {pixel: [8, 24, 0.124999985]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.12499999]}, {pixel: [32, 8, 0.12499999]}, {pixel: [8, 32, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 0.125]}, {pixel: [32, 16, 0.125]}, {pixel: [8, 40, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 24, 0.124999985]}, {pixel: [32, 24, 0.124999985]}, {pixel: [8, 48, 0.124999985]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 32, 0.12499999]}, {pixel: [32, 32, 0.12499999]}, {pixel: [8, 56, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 40, 0.125]}, {pixel: [32, 40, 0.125]}, {pixel: [8, 64, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [16, 0, 0.125]}, {pixel: [40, 0, 0.125]}, {pixel: [16, 144, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0.12499999]}, {pixel: [40, 0, 0.12499999]}, {pixel: [16, 24, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.125]}, {pixel: [40, 8, 0.125]}, {pixel: [16, 32, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 0.12500001]}, {pixel: [40, 16, 0.12500001]}, {pixel: [16, 40, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 24, 0.12499999]}, {pixel: [40, 24, 0.12499999]}, {pixel: [16, 48, 0.12499999]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 32, 0.125]}, {pixel: [40, 32, 0.125]}, {pixel: [16, 56, 0.125]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 40, 0.12500001]}, {pixel: [40, 40, 0.12500001]}, {pixel: [16, 64, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [24, 0, 0.12500189]}, {pixel: [48, 0, 0.12500189]}, {pixel: [24, 144, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0.12500188]}, {pixel: [48, 0, 0.12500188]}, {pixel: [24, 24, 0.12500188]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.12500189]}, {pixel: [48, 8, 0.12500189]}, {pixel: [24, 32, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 0.1250019]}, {pixel: [48, 16, 0.1250019]}, {pixel: [24, 40, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 24, 0.12500188]}, {pixel: [48, 24, 0.12500188]}, {pixel: [24, 48, 0.12500188]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 32, 0.12500189]}, {pixel: [48, 32, 0.12500189]}, {pixel: [24, 56, 0.12500189]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 40, 0.1250019]}, {pixel: [48, 40, 0.1250019]}, {pixel: [24, 64, 0.1250019]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = 00:00:ff:ff
    XXXX *32
    *8
    .... *8 OOOO *24
    *24
    XXXX *32
    *16
  depth: |
    X = 3e000154
    O = 3dfffffe
    H = 3dffffff
    I = 3e00007e
    J = 3e000155
    K = 3e000000
    L = 3e00007f
    M = 3e000156
    N = 3e000001
    P = 3e000080
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 HHHH *8 KKKK *8 LLLL *8
    *32
    MMMM *8 KKKK *8 NNNN *8 PPPP *8
    *8
---
schema: msaaref/1
name: special.clear.4x.r32_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00000000
    X = 3f800000
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00000000
    X = 3f000000~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000
    XXXX *36
    *12
  resolved: |
    X = 3f800000
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r32_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bf800000
    O = 3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bf800000
    O = 00000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 40000000
    O = 3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 40000000
    O = 3fc00000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 80000000
    O = 3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 80000000+1
    O = 3f000000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3f800000
    . = 00000000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 3e800000~
    . = 00000000
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r32_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 00000001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r32_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002
    O = 00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 00000001
    . = 00000000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r32_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 00000001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000001
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r32_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffffffff
    O = 00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r32_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00000002
    O = 00000001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r32_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 00000001
    . = 00000000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.depth.4x.d24_unorm_s8_uint.0
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
    .... *32 XXXX *32
    *16
  depth: |
    . = 000000
    X = 400000
    O = ffffff
    .... *64
    *8
    .... *32 XXXX *32
    *8
    .... *32 OOOO *32
    *8
  stencil: |
    . = 00
    .... *64
    *24
---
schema: msaaref/1
name: special.depth.4x.d24_unorm_s8_uint.1
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8
    *16
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
  depth: |
    X = ffffff
    . = 000000
    O = 400000
    XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8
    *8
    XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8
    *8
    XXXX *64
    *8
  stencil: |
    . = 00
    .... *64
    *24
---
schema: msaaref/1
name: special.close_depth.4x.d24_unorm_s8_uint
purpose: Whole tiles, cleared or drawn, are tested against the next depth on each side, and their own.
sections: ["17.11"]
target: {width: 32, height: 48, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.12502034, stencil: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.12502028]}, {pixel: [24, 0, 0.12502028]}, {pixel: [0, 24, 0.12502028]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.12502034]}, {pixel: [24, 8, 0.12502034]}, {pixel: [0, 32, 0.12502034]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 0.1250204]}, {pixel: [24, 16, 0.1250204]}, {pixel: [0, 40, 0.1250204]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 24, 0.12502028]}, {pixel: [24, 24, 0.12502028]}, {pixel: [0, 48, 0.12502028]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 32, 0.12502034]}, {pixel: [24, 32, 0.12502034]}, {pixel: [0, 56, 0.12502034]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 40, 0.1250204]}, {pixel: [24, 40, 0.1250204]}, {pixel: [0, 64, 0.1250204]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [8, 0, 0.12499995]}, {pixel: [32, 0, 0.12499995]}, {pixel: [8, 144, 0.12499995]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.12499989]}, {pixel: [32, 0, 0.12499989]}, {pixel: [8, 24, 0.12499989]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.12499995]}, {pixel: [32, 8, 0.12499995]}, {pixel: [8, 32, 0.12499995]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 0.12500001]}, {pixel: [32, 16, 0.12500001]}, {pixel: [8, 40, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 24, 0.12499989]}, {pixel: [32, 24, 0.12499989]}, {pixel: [8, 48, 0.12499989]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 32, 0.12499995]}, {pixel: [32, 32, 0.12499995]}, {pixel: [8, 56, 0.12499995]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 40, 0.12500001]}, {pixel: [32, 40, 0.12500001]}, {pixel: [8, 64, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [16, 0, 0.12500001]}, {pixel: [40, 0, 0.12500001]}, {pixel: [16, 144, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0.12499995]}, {pixel: [40, 0, 0.12499995]}, {pixel: [16, 24, 0.12499995]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.12500001]}, {pixel: [40, 8, 0.12500001]}, {pixel: [16, 32, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 0.12500007]}, {pixel: [40, 16, 0.12500007]}, {pixel: [16, 40, 0.12500007]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 24, 0.12499995]}, {pixel: [40, 24, 0.12499995]}, {pixel: [16, 48, 0.12499995]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 32, 0.12500001]}, {pixel: [40, 32, 0.12500001]}, {pixel: [16, 56, 0.12500001]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 40, 0.12500007]}, {pixel: [40, 40, 0.12500007]}, {pixel: [16, 64, 0.12500007]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [24, 0, 0.12500758]}, {pixel: [48, 0, 0.12500758]}, {pixel: [24, 144, 0.12500758]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0.12500753]}, {pixel: [48, 0, 0.12500753]}, {pixel: [24, 24, 0.12500753]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.12500758]}, {pixel: [48, 8, 0.12500758]}, {pixel: [24, 32, 0.12500758]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 0.12500764]}, {pixel: [48, 16, 0.12500764]}, {pixel: [24, 40, 0.12500764]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 24, 0.12500753]}, {pixel: [48, 24, 0.12500753]}, {pixel: [24, 48, 0.12500753]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 32, 0.12500758]}, {pixel: [48, 32, 0.12500758]}, {pixel: [24, 56, 0.12500758]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 40, 0.12500764]}, {pixel: [48, 40, 0.12500764]}, {pixel: [24, 64, 0.12500764]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = 00:00:ff:ff
    XXXX *32
    *8
    .... *8 OOOO *24
    *24
    XXXX *32
    *16
  depth: |
    X = 200154
    O = 1ffffe
    H = 1fffff
    I = 20007e
    J = 200155
    K = 200000
    L = 20007f
    M = 200156
    N = 200001
    P = 200080
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 HHHH *8 KKKK *8 LLLL *8
    *32
    MMMM *8 KKKK *8 NNNN *8 PPPP *8
    *8
  stencil: |
    . = 00
    .... *32
    *48
---
schema: msaaref/1
name: special.clear.4x.r8g8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00
    X = ff:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00
    X = 80-1~:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff
    O = ff:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff
    O = ff:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00
    X = ff:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00
    X = 80-1~:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff
    O = ff:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff
    O = 80-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fe:01
    O = ff:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fe:01
    O = ff-1~:01-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = ff:00
    . = 00:00
    O = 00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 40~:00
    . = 00:00
    O = 00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r8g8_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00
    X = 01:00
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01:01
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_uint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00
    X = 01:00
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_uint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:01
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02:02
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 01:00
    . = 00:00
    O = 00:01
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00
    X = 7f:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00
    X = 40-1~:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7f:7f
    O = 7f:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7f:7f
    O = 7f:40-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00
    X = 7f:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00
    X = 40-1~:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:7f
    O = 7f:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:7f
    O = 40-1~:40-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.992126, 0.007874016, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e:01
    O = 7f:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7e:01
    O = 7f-1~:01-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 81:81
    O = 7f:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 81:81
    O = 00~:c0+1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R8G8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - resolve: {}
expect:
  color: |
    X = 7f:00
    . = 00:00
    O = 00:7f
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
  resolved: |
    X = 20~:00
    . = 00:00
    O = 00:20~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00
    X = 01:00
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01:01
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.black
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00:00
    X = 01:00
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.green
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 00:01
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff:ff
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8g8_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02:02
    O = 01:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8g8_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 16, samples: 4, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
expect:
  color: |
    X = 01:00
    . = 00:00
    O = 00:01
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
---
schema: msaaref/1
name: special.clear.4x.r16_float.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000
    X = 3c00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000
    X = 3800~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_float.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00
    XXXX *36
    *12
  resolved: |
    X = 3c00
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r16_float.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = bc00
    O = 3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = bc00
    O = 0000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_float.two.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 4000
    O = 3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 4000
    O = 3e00~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_float.minus_zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-0.0, -0.0, -0.0, -0.0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8000
    O = 3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8000+1
    O = 3800~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 3c00
    . = 0000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 3400~
    . = 0000
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.depth.4x.d16_unorm.0
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
    .... *32 XXXX *32
    *16
  depth: |
    . = 0000
    X = 4000
    O = ffff
    .... *64
    *8
    .... *32 XXXX *32
    *8
    .... *32 OOOO *32
    *8
---
schema: msaaref/1
name: special.depth.4x.d16_unorm.1
purpose: A column for each function and rows at 0, 0.25 and 1 meet a clear to an end of the range.
sections: ["17.11"]
target: {width: 64, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      depth_stencil: {depth_func: never}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 1]}, {pixel: [24, 16, 1]}, {pixel: [0, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0]}, {pixel: [32, 0, 0]}, {pixel: [8, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 1]}, {pixel: [32, 16, 1]}, {pixel: [8, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0]}, {pixel: [40, 0, 0]}, {pixel: [16, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      depth_stencil: {depth_func: equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 1]}, {pixel: [40, 16, 1]}, {pixel: [16, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0]}, {pixel: [48, 0, 0]}, {pixel: [24, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      depth_stencil: {depth_func: less_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 1]}, {pixel: [48, 16, 1]}, {pixel: [24, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 0, 0]}, {pixel: [56, 0, 0]}, {pixel: [32, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 16}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 40, bottom: 24}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [32, 16, 1]}, {pixel: [56, 16, 1]}, {pixel: [32, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 8}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 0, 0]}, {pixel: [64, 0, 0]}, {pixel: [40, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 16}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 48, bottom: 24}
      depth_stencil: {depth_func: not_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [40, 16, 1]}, {pixel: [64, 16, 1]}, {pixel: [40, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 8}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 0, 0]}, {pixel: [72, 0, 0]}, {pixel: [48, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 16}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 8, 0.25]}, {pixel: [72, 8, 0.25]}, {pixel: [48, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 56, bottom: 24}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [48, 16, 1]}, {pixel: [72, 16, 1]}, {pixel: [48, 40, 1]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 8}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 0, 0]}, {pixel: [80, 0, 0]}, {pixel: [56, 24, 0]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 64, bottom: 16}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 8, 0.25]}, {pixel: [80, 8, 0.25]}, {pixel: [56, 32, 0.25]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [56, 16, 1]}, {pixel: [80, 16, 1]}, {pixel: [56, 40, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:ff:00:ff
    .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8
    *16
    .... *16 XXXX *16 .... *16 XXXX *16
    *8
  depth: |
    X = ffff
    . = 0000
    O = 4000
    XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8 XXXX *8 .... *8
    *8
    XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8 XXXX *8 OOOO *8
    *8
    XXXX *64
    *8
---
schema: msaaref/1
name: special.close_depth.4x.d16_unorm
purpose: Whole tiles, cleared or drawn, are tested against the next depth on each side, and their own.
sections: ["17.11"]
target: {width: 32, height: 48, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.13020523}
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.13018997]}, {pixel: [24, 0, 0.13018997]}, {pixel: [0, 24, 0.13018997]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 8, 0.13020523]}, {pixel: [24, 8, 0.13020523]}, {pixel: [0, 32, 0.13020523]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 16, 0.13022049]}, {pixel: [24, 16, 0.13022049]}, {pixel: [0, 40, 0.13022049]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 24, 0.13018997]}, {pixel: [24, 24, 0.13018997]}, {pixel: [0, 48, 0.13018997]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 32, 0.13020523]}, {pixel: [24, 32, 0.13020523]}, {pixel: [0, 56, 0.13020523]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 8, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 40, 0.13022049]}, {pixel: [24, 40, 0.13022049]}, {pixel: [0, 64, 0.13022049]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [8, 0, 0.12498665]}, {pixel: [32, 0, 0.12498665]}, {pixel: [8, 144, 0.12498665]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.12497139]}, {pixel: [32, 0, 0.12497139]}, {pixel: [8, 24, 0.12497139]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 8, 0.12498665]}, {pixel: [32, 8, 0.12498665]}, {pixel: [8, 32, 0.12498665]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 16, 0.1250019]}, {pixel: [32, 16, 0.1250019]}, {pixel: [8, 40, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 24, 0.12497139]}, {pixel: [32, 24, 0.12497139]}, {pixel: [8, 48, 0.12497139]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 32, 0.12498665]}, {pixel: [32, 32, 0.12498665]}, {pixel: [8, 56, 0.12498665]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 16, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 40, 0.1250019]}, {pixel: [32, 40, 0.1250019]}, {pixel: [8, 64, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [16, 0, 0.1250019]}, {pixel: [40, 0, 0.1250019]}, {pixel: [16, 144, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 0, 0.12498665]}, {pixel: [40, 0, 0.12498665]}, {pixel: [16, 24, 0.12498665]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 8, 0.1250019]}, {pixel: [40, 8, 0.1250019]}, {pixel: [16, 32, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 16, 0.12501717]}, {pixel: [40, 16, 0.12501717]}, {pixel: [16, 40, 0.12501717]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 24, 0.12498665]}, {pixel: [40, 24, 0.12498665]}, {pixel: [16, 48, 0.12498665]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 32, 0.1250019]}, {pixel: [40, 32, 0.1250019]}, {pixel: [16, 56, 0.1250019]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 24, bottom: 48}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [16, 40, 0.12501717]}, {pixel: [40, 40, 0.12501717]}, {pixel: [16, 64, 0.12501717]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: always}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [24, 0, 0.1269398]}, {pixel: [48, 0, 0.1269398]}, {pixel: [24, 144, 0.1269398]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0.12692454]}, {pixel: [48, 0, 0.12692454]}, {pixel: [24, 24, 0.12692454]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 16}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 8, 0.1269398]}, {pixel: [48, 8, 0.1269398]}, {pixel: [24, 32, 0.1269398]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 24}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 16, 0.12695506]}, {pixel: [48, 16, 0.12695506]}, {pixel: [24, 40, 0.12695506]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 24, 0.12692454]}, {pixel: [48, 24, 0.12692454]}, {pixel: [24, 48, 0.12692454]}]
  - draw:
      viewport: {width: 256, height: 256}
      scissor: {left: 0, top: 0, right: 32, bottom: 40}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 32, 0.1269398]}, {pixel: [48, 32, 0.1269398]}, {pixel: [24, 56, 0.1269398]}]
  - draw:
      viewport: {width: 256, height: 256}
      depth_stencil: {depth_func: greater_equal}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [24, 40, 0.12695506]}, {pixel: [48, 40, 0.12695506]}, {pixel: [24, 64, 0.12695506]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    O = 00:00:ff:ff
    XXXX *32
    *8
    .... *8 OOOO *24
    *24
    XXXX *32
    *16
  depth: |
    X = 2154
    O = 1ffe
    H = 1fff
    I = 207e
    J = 2155
    K = 2000
    L = 207f
    M = 2156
    N = 2001
    P = 2080
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 HHHH *8 KKKK *8 LLLL *8
    *32
    MMMM *8 KKKK *8 NNNN *8 PPPP *8
    *8
---
schema: msaaref/1
name: special.clear.4x.r16_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000
    X = ffff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000
    X = 8000-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ffff
    XXXX *36
    *12
  resolved: |
    X = ffff
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r16_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99998474, 1.5259022e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fffe
    O = ffff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fffe
    O = ffff-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ffff
    . = 0000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 4000~
    . = 0000
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r16_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r16_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002
    O = 0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 0001
    . = 0000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r16_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0000
    X = 7fff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0000
    X = 4000-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7fff
    XXXX *36
    *12
  resolved: |
    X = 7fff
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r16_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.9999695, 3.051851e-05, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7ffe
    O = 7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7ffe
    O = 7fff-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 8001
    O = 7fff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 8001
    O = 0000~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7fff
    . = 0000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 2000~
    . = 0000
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r16_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0001
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0001
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r16_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ffff
    O = 0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r16_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 0002
    O = 0001
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r16_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 0001
    . = 0000
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00
    X = ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00
    X = 80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff
    XXXX *36
    *12
  resolved: |
    X = ff
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fe
    O = ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fe
    O = ff-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff
    . = 00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 40~
    . = 00
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r8_uint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00
    X = 01
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_uint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r8_uint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02
    O = 01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8_uint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 01
    . = 00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r8_snorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00
    X = 7f
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00
    X = 40-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_snorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7f
    XXXX *36
    *12
  resolved: |
    X = 7f
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r8_snorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.992126, 0.007874016, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7e
    O = 7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 7e
    O = 7f-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_snorm.minus_one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 81
    O = 7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 81
    O = 00~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8_snorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 7f
    . = 00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 20~
    . = 00
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.r8_sint.zero
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    . = 00
    X = 01
    .... *8 .XX. .... *27
    .... *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_sint.one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 01
    XXXX *36
    *12
---
schema: msaaref/1
name: special.clear.4x.r8_sint.minus_one
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [-1, -1, -1, -1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = ff
    O = 01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.clear.4x.r8_sint.two
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [2, 2, 2, 2]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
expect:
  color: |
    X = 02
    O = 01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.r8_sint
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
expect:
  color: |
    X = 01
    . = 00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
---
schema: msaaref/1
name: special.clear.4x.a8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00
    X = ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00
    X = 80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.a8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff
    XXXX *36
    *12
  resolved: |
    X = ff
    X *36
    *12
---
schema: msaaref/1
name: special.clear.4x.a8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff
    XXXX *36
    *12
  resolved: |
    X = ff
    X *36
    *12
---
schema: msaaref/1
name: special.lone_sample.4x.a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 8, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [11.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [22.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [25.5, 0.5, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff
    . = 00
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *7
  resolved: |
    X = 40~
    . = 00
    X . *10 X . *10 X . *2 X . *14
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.b5g6r5_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = 1f:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = 10-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g6r5_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 1f:3f:1f
    O = 1f:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 1f:3f:1f
    O = 1f:20-1~:10-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g6r5_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = 1f:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = 10-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g6r5_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:3f:00
    O = 1f:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:3f:00
    O = 10-1~:20-1~:00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b5g6r5_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - resolve: {}
expect:
  color: |
    X = 1f:00:00
    . = 00:00:00
    O = 00:3f:00
    H = 00:00:1f
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
  resolved: |
    X = 08~:00:00
    . = 00:00:00
    O = 00:10~:00
    H = 00:00:08~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.b5g5r5a1_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:0
    X = 1f:00:00:1
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:0
    X = 10-1~:00:00:1-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g5r5a1_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 1f:1f:1f:1
    O = 1f:00:00:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 1f:1f:1f:1
    O = 1f:10-1~:10-1~:1
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g5r5a1_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:1
    O = 1f:00:00:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:1
    O = 10-1~:00:00:1
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g5r5a1_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:1f:00:0
    O = 1f:00:00:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:1f:00:0
    O = 10-1~:10-1~:00:1-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b5g5r5a1_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 1f:1f:1f:0
    O = 1f:00:00:1
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 1f:1f:1f:0
    O = 1f:10-1~:10-1~:1-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b5g5r5a1_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 1f:00:00:0
    . = 00:00:00:0
    O = 00:1f:00:0
    H = 00:00:1f:0
    I = 00:00:00:1
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 08~:00:00:0
    . = 00:00:00:0
    O = 00:08~:00:0
    H = 00:00:08~:0
    I = 00:00:00:0~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:00
    X = 80-1~:00:00:80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:ff
    O = ff:80-1~:80-1~:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:ff
    O = 80-1~:00:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00:00
    O = 80-1~:80-1~:00:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:00
    O = ff:80-1~:80-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fe:01:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fe:01:00:ff
    O = ff-1~:01-1~:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b8g8r8a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = ff:00:00:00
    . = 00:00:00:00
    O = 00:ff:00:00
    H = 00:00:ff:00
    I = 00:00:00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 40~:00:00:00
    . = 00:00:00:00
    O = 00:40~:00:00
    H = 00:00:40~:00
    I = 00:00:00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = ff:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = 80-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff
    O = ff:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff
    O = ff:80-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = ff:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = 80-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00
    O = ff:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00
    O = 80-1~:80-1~:00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm.almost.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0.99607843, 0.003921569, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = fe:01:00
    O = ff:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = fe:01:00
    O = ff-1~:01-1~:00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b8g8r8x8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - resolve: {}
expect:
  color: |
    X = ff:00:00
    . = 00:00:00
    O = 00:ff:00
    H = 00:00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
  resolved: |
    X = 40~:00:00
    . = 00:00:00
    O = 00:40~:00
    H = 00:00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm_srgb.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00:00
    X = bc-1~:00:00:80-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm_srgb.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:ff
    O = ff:bc-1~:bc-1~:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm_srgb.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:00:00:ff
    O = bc-1~:00:00:ff
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm_srgb.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00:00
    O = bc-1~:bc-1~:00:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8a8_unorm_srgb.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff:00
    O = ff:bc-1~:bc-1~:80-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b8g8r8a8_unorm_srgb.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = ff:00:00:00
    . = 00:00:00:00
    O = 00:ff:00:00
    H = 00:00:ff:00
    I = 00:00:00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 89~:00:00:00
    . = 00:00:00:00
    O = 00:89~:00:00
    H = 00:00:89~:00
    I = 00:00:00:40~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm_srgb.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = ff:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = bc-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm_srgb.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff
    O = ff:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = ff:ff:ff
    O = ff:bc-1~:bc-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm_srgb.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00
    X = ff:00:00
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 00:00:00
    X = bc-1~:00:00
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b8g8r8x8_unorm_srgb.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 00:ff:00
    O = ff:00:00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 00:ff:00
    O = bc-1~:bc-1~:00
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b8g8r8x8_unorm_srgb.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 24, samples: 4, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
  - resolve: {}
expect:
  color: |
    X = ff:00:00
    . = 00:00:00
    O = 00:ff:00
    H = 00:00:ff
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *7
  resolved: |
    X = 89~:00:00
    . = 00:00:00
    O = 00:89~:00
    H = 00:00:89~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *7
---
schema: msaaref/1
name: special.clear.4x.b4g4r4a4_unorm.zero.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 0:0:0:0
    X = f:0:0:f
    .... *8 .XX. .... *27
    .... *36
    *11
  resolved: |
    . = 0:0:0:0
    X = 8-1~:0:0:8-1~
    . *8 X . *27
    . *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b4g4r4a4_unorm.one.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f:f:f:f
    O = f:0:0:f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = f:f:f:f
    O = f:8-1~:8-1~:f
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b4g4r4a4_unorm.black.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0:0:0:f
    O = f:0:0:f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0:0:0:f
    O = 8-1~:0:0:f
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b4g4r4a4_unorm.green.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [0, 1, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 0:f:0:0
    O = f:0:0:f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = 0:f:0:0
    O = 8-1~:8-1~:0:8-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.clear.4x.b4g4r4a4_unorm.clear_white.resolved
purpose: A clear to this value replaces a draw, and stays around the next one.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 8}
      shader: {interpolation: constant}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = f:f:f:0
    O = f:0:0:f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  resolved: |
    X = f:f:f:0
    O = f:8-1~:8-1~:8-1~
    X *8 O X *27
    X *36
    *11
---
schema: msaaref/1
name: special.lone_sample.4x.b4g4r4a4_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 40, height: 32, samples: 4, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = f:0:0:0
    . = 0:0:0:0
    O = 0:f:0:0
    H = 0:0:f:0
    I = 0:0:0:f
    X... .... *10 .X.. .... *10 ..X. .... *2 ...X .... *14
    .... *40
    *14
    .... O... .... *10 .O.. .... *10 ..O. .... *2 ...O .... *13
    .... *2 H... .... *10 .H.. .... *2 ..H. .... *10 ...H .... *12
    .... *40
    *14
    .... *3 I... .... *10 .I.. .... *2 ..I. .... *10 ...I .... *11
  resolved: |
    X = 4~:0:0:0
    . = 0:0:0:0
    O = 0:4~:0:0
    H = 0:0:4~:0
    I = 0:0:0:4~
    X . *10 X . *10 X . *2 X . *14
    . *40
    *14
    . O . *10 O . *10 O . *2 O . *13
    . *2 H . *10 H . *2 H . *10 H . *12
    . *40
    *14
    . *3 I . *10 I . *2 I . *10 I . *11
---
schema: msaaref/1
name: special.lone_sample.2x.r8g8b8a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 24, height: 32, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [24, 32, 0.5]}]
expect:
  color: |
    X = ff:33:33:33
    O = 33:33:33:33
    H = 33:ff:33:33
    I = 33:33:ff:33
    J = 33:33:33:ff
    XO OO *10 OX OO *12
    OO *24
    *14
    OO HO OO *10 OH OO *11
    OO *2 IO OO *10 OI OO *10
    OO *24
    *14
    OO *3 JO OO *10 OJ OO *9
  resolved: |
    X = 80-1~:00:00:00
    . = 00:00:00:00
    O = 00:80-1~:00:00
    H = 00:00:80-1~:00
    I = 00:00:00:80-1~
    X . *10 X . *12
    . *24
    *14
    . O . *10 O . *11
    . *2 H . *10 H . *10
    . *24
    *14
    . *3 I . *10 I . *9
---
schema: msaaref/1
name: special.lone_sample.2x.r16g16b16a16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 24, height: 32, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 3c00:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3c00:0000:0000
    H = 0000:0000:3c00:0000
    I = 0000:0000:0000:3c00
    X. .. *10 .X .. *12
    .. *24
    *14
    .. O. .. *10 .O .. *11
    .. *2 H. .. *10 .H .. *10
    .. *24
    *14
    .. *3 I. .. *10 .I .. *9
  resolved: |
    X = 3800~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3800~:0000:0000
    H = 0000:0000:3800~:0000
    I = 0000:0000:0000:3800~
    X . *10 X . *12
    . *24
    *14
    . O . *10 O . *11
    . *2 H . *10 H . *10
    . *24
    *14
    . *3 I . *10 I . *9
---
schema: msaaref/1
name: special.lone_sample.2x.r32g32b32a32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 24, height: 32, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [24, 32, 0.5]}]
expect:
  color: |
    X = 3f99999a-3+2:3e4ccccd:3e4ccccd:3e4ccccd
    O = 3e4ccccd:3e4ccccd:3e4ccccd:3e4ccccd
    H = 3e4ccccd:3f99999a-3+2:3e4ccccd:3e4ccccd
    I = 3e4ccccd:3e4ccccd:3f99999a-3+2:3e4ccccd
    J = 3e4ccccd:3e4ccccd:3e4ccccd:3f99999a-3+2
    XO OO *10 OX OO *12
    OO *24
    *14
    OO HO OO *10 OH OO *11
    OO *2 IO OO *10 OI OO *10
    OO *24
    *14
    OO *3 JO OO *10 OJ OO *9
  resolved: |
    X = 3f000000~:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:3f000000~:00000000:00000000
    H = 00000000:00000000:3f000000~:00000000
    I = 00000000:00000000:00000000:3f000000~
    X . *10 X . *12
    . *24
    *14
    . O . *10 O . *11
    . *2 H . *10 H . *10
    . *24
    *14
    . *3 I . *10 I . *9
---
schema: msaaref/1
name: special.lone_sample.8x.r8g8b8a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 72, height: 32, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [216, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}]
expect:
  color: |
    X = ff:33:33:33
    O = 33:33:33:33
    H = 33:ff:33:33
    I = 33:33:ff:33
    J = 33:33:33:ff
    XOOOOOOO OOOOOOOO *10 OXOOOOOO OOOOOOOO *10 OOXOOOOO OOOOOOOO *2 OOOXOOOO OOOOOOOO *10 OOOOXOOO OOOOOOOO *10 OOOOOXOO OOOOOOOO *2 OOOOOOXO OOOOOOOO *10 OOOOOOOX OOOOOOOO *10
    OOOOOOOO *72
    *14
    OOOOOOOO HOOOOOOO OOOOOOOO *10 OHOOOOOO OOOOOOOO *10 OOHOOOOO OOOOOOOO *2 OOOHOOOO OOOOOOOO *10 OOOOHOOO OOOOOOOO *2 OOOOOHOO OOOOOOOO *10 OOOOOOHO OOOOOOOO *10 OOOOOOOH OOOOOOOO *9
    OOOOOOOO *2 IOOOOOOO OOOOOOOO *10 OIOOOOOO OOOOOOOO *2 OOIOOOOO OOOOOOOO *10 OOOIOOOO OOOOOOOO *10 OOOOIOOO OOOOOOOO *2 OOOOOIOO OOOOOOOO *10 OOOOOOIO OOOOOOOO *10 OOOOOOOI OOOOOOOO *8
    OOOOOOOO *72
    *14
    OOOOOOOO *3 JOOOOOOO OOOOOOOO *10 OJOOOOOO OOOOOOOO *2 OOJOOOOO OOOOOOOO *10 OOOJOOOO OOOOOOOO *10 OOOOJOOO OOOOOOOO *2 OOOOOJOO OOOOOOOO *10 OOOOOOJO OOOOOOOO *2 OOOOOOOJ OOOOOOOO *15
  resolved: |
    X = 20~:00:00:00
    . = 00:00:00:00
    O = 00:20~:00:00
    H = 00:00:20~:00
    I = 00:00:00:20~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *72
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *72
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_sample.8x.r16g16b16a16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 72, height: 32, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [216, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 3c00:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3c00:0000:0000
    H = 0000:0000:3c00:0000
    I = 0000:0000:0000:3c00
    X....... ........ *10 .X...... ........ *10 ..X..... ........ *2 ...X.... ........ *10 ....X... ........ *10 .....X.. ........ *2 ......X. ........ *10 .......X ........ *10
    ........ *72
    *14
    ........ O....... ........ *10 .O...... ........ *10 ..O..... ........ *2 ...O.... ........ *10 ....O... ........ *2 .....O.. ........ *10 ......O. ........ *10 .......O ........ *9
    ........ *2 H....... ........ *10 .H...... ........ *2 ..H..... ........ *10 ...H.... ........ *10 ....H... ........ *2 .....H.. ........ *10 ......H. ........ *10 .......H ........ *8
    ........ *72
    *14
    ........ *3 I....... ........ *10 .I...... ........ *2 ..I..... ........ *10 ...I.... ........ *10 ....I... ........ *2 .....I.. ........ *10 ......I. ........ *2 .......I ........ *15
  resolved: |
    X = 3000~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3000~:0000:0000
    H = 0000:0000:3000~:0000
    I = 0000:0000:0000:3000~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *72
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *72
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_sample.8x.r32g32b32a32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 72, height: 32, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [216, 0, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}]
expect:
  color: |
    X = 3f99999a-3+2:3e4ccccd:3e4ccccd:3e4ccccd
    O = 3e4ccccd:3e4ccccd:3e4ccccd:3e4ccccd
    H = 3e4ccccd:3f99999a-3+2:3e4ccccd:3e4ccccd
    I = 3e4ccccd:3e4ccccd:3f99999a-3+2:3e4ccccd
    J = 3e4ccccd:3e4ccccd:3e4ccccd:3f99999a-3+2
    XOOOOOOO OOOOOOOO *10 OXOOOOOO OOOOOOOO *10 OOXOOOOO OOOOOOOO *2 OOOXOOOO OOOOOOOO *10 OOOOXOOO OOOOOOOO *10 OOOOOXOO OOOOOOOO *2 OOOOOOXO OOOOOOOO *10 OOOOOOOX OOOOOOOO *10
    OOOOOOOO *72
    *14
    OOOOOOOO HOOOOOOO OOOOOOOO *10 OHOOOOOO OOOOOOOO *10 OOHOOOOO OOOOOOOO *2 OOOHOOOO OOOOOOOO *10 OOOOHOOO OOOOOOOO *2 OOOOOHOO OOOOOOOO *10 OOOOOOHO OOOOOOOO *10 OOOOOOOH OOOOOOOO *9
    OOOOOOOO *2 IOOOOOOO OOOOOOOO *10 OIOOOOOO OOOOOOOO *2 OOIOOOOO OOOOOOOO *10 OOOIOOOO OOOOOOOO *10 OOOOIOOO OOOOOOOO *2 OOOOOIOO OOOOOOOO *10 OOOOOOIO OOOOOOOO *10 OOOOOOOI OOOOOOOO *8
    OOOOOOOO *72
    *14
    OOOOOOOO *3 JOOOOOOO OOOOOOOO *10 OJOOOOOO OOOOOOOO *2 OOJOOOOO OOOOOOOO *10 OOOJOOOO OOOOOOOO *10 OOOOJOOO OOOOOOOO *2 OOOOOJOO OOOOOOOO *10 OOOOOOJO OOOOOOOO *2 OOOOOOOJ OOOOOOOO *15
  resolved: |
    X = 3e000000~:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:3e000000~:00000000:00000000
    H = 00000000:00000000:3e000000~:00000000
    I = 00000000:00000000:00000000:3e000000~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *72
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *72
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_sample.16x.r8g8b8a8_unorm.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 136, height: 32, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [-17, -4, 0.5]}, {pixel: [408, -4, 0.5]}, {pixel: [-17, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x100
      shader: {interpolation: constant}
      vertices:
        - {pixel: [64.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [65.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [66.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [67.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x200
      shader: {interpolation: constant}
      vertices:
        - {pixel: [75.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [76.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [77.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [78.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x400
      shader: {interpolation: constant}
      vertices:
        - {pixel: [86.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [87.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [80.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [81.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x800
      shader: {interpolation: constant}
      vertices:
        - {pixel: [89.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [90.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [91.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [92.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x1000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [100.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [101.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [102.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [103.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [111.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [104.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [105.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [106.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [114.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [115.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [116.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [117.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [125.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [126.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [127.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [120.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {x: -136, y: -32, width: 272, height: 64}
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [135.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 31.984375, 0.5]}, {pixel: [135.984375, 31.984375, 0.5]}]
expect:
  color: |
    X = ff:33:33:33
    O = 33:33:33:33
    H = 33:ff:33:33
    I = 33:33:ff:33
    J = 33:33:33:ff
    XOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OXOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOXOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOXOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOXOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOXOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOXOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOXOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOXOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOXOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOXOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOXOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOXOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOXOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOOXO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOX OOOOOOOOOOOOOOOO *10
    OOOOOOOOOOOOOOOO *136
    *14
    OOOOOOOOOOOOOOOO HOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OHOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOHOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOHOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOHOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOHOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOHOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOHOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOHOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOHOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOHOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOHOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOHOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOHOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOHO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOH OOOOOOOOOOOOOOOO *9
    OOOOOOOOOOOOOOOO *2 IOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OIOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOIOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOIOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOIOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOIOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOIOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOIOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOIOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOIOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOIOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOIOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOIOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOIOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOIO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOI OOOOOOOOOOOOOOOO *8
    OOOOOOOOOOOOOOOO *136
    *14
    OOOOOOOOOOOOOOOO *3 JOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OJOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOJOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOJOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOJOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOJOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOJOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOJOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOJOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOJOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOJOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOJOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOJOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOJOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOJO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOOOJ OOOOOOOOOOOOOOOO *15
  resolved: |
    X = 10~:00:00:00
    . = 00:00:00:00
    O = 00:10~:00:00
    H = 00:00:10~:00
    I = 00:00:00:10~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *136
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *136
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_sample.16x.r16g16b16a16_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 136, height: 32, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [-17, -4, 0.5]}, {pixel: [408, -4, 0.5]}, {pixel: [-17, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x100
      shader: {interpolation: constant}
      vertices:
        - {pixel: [64.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [65.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [66.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [67.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x200
      shader: {interpolation: constant}
      vertices:
        - {pixel: [75.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [76.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [77.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [78.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x400
      shader: {interpolation: constant}
      vertices:
        - {pixel: [86.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [87.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [80.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [81.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x800
      shader: {interpolation: constant}
      vertices:
        - {pixel: [89.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [90.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [91.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [92.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x1000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [100.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [101.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [102.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [103.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [111.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [104.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [105.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [106.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [114.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [115.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [116.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [117.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [125.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [126.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [127.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [120.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
expect:
  color: |
    X = 3c00:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:3c00:0000:0000
    H = 0000:0000:3c00:0000
    I = 0000:0000:0000:3c00
    X............... ................ *10 .X.............. ................ *10 ..X............. ................ *2 ...X............ ................ *10 ....X........... ................ *10 .....X.......... ................ *2 ......X......... ................ *10 .......X........ ................ *2 ........X....... ................ *10 .........X...... ................ *10 ..........X..... ................ *2 ...........X.... ................ *10 ............X... ................ *10 .............X.. ................ *2 ..............X. ................ *10 ...............X ................ *10
    ................ *136
    *14
    ................ O............... ................ *10 .O.............. ................ *10 ..O............. ................ *2 ...O............ ................ *10 ....O........... ................ *2 .....O.......... ................ *10 ......O......... ................ *10 .......O........ ................ *2 ........O....... ................ *10 .........O...... ................ *10 ..........O..... ................ *2 ...........O.... ................ *10 ............O... ................ *2 .............O.. ................ *10 ..............O. ................ *10 ...............O ................ *9
    ................ *2 H............... ................ *10 .H.............. ................ *2 ..H............. ................ *10 ...H............ ................ *10 ....H........... ................ *2 .....H.......... ................ *10 ......H......... ................ *10 .......H........ ................ *2 ........H....... ................ *10 .........H...... ................ *2 ..........H..... ................ *10 ...........H.... ................ *10 ............H... ................ *2 .............H.. ................ *10 ..............H. ................ *10 ...............H ................ *8
    ................ *136
    *14
    ................ *3 I............... ................ *10 .I.............. ................ *2 ..I............. ................ *10 ...I............ ................ *10 ....I........... ................ *2 .....I.......... ................ *10 ......I......... ................ *2 .......I........ ................ *10 ........I....... ................ *10 .........I...... ................ *2 ..........I..... ................ *10 ...........I.... ................ *10 ............I... ................ *2 .............I.. ................ *10 ..............I. ................ *2 ...............I ................ *15
  resolved: |
    X = 2c00~:0000:0000:0000
    . = 0000:0000:0000:0000
    O = 0000:2c00~:0000:0000
    H = 0000:0000:2c00~:0000
    I = 0000:0000:0000:2c00~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *136
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *136
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_sample.16x.r32g32b32a32_float.resolved
purpose: In each tile one channel of one sample differs from all the rest.
sections: ["19.1.4", "19.2.2"]
target: {width: 136, height: 32, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [-17, -4, 0.5]}, {pixel: [408, -4, 0.5]}, {pixel: [-17, 96, 0.5]}]
  - draw:
      topology: point_list
      sample_mask: 0x1
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [3.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices:
        - {pixel: [11.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [12.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [13.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [14.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [22.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [23.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [16.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [17.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8
      shader: {interpolation: constant}
      vertices:
        - {pixel: [25.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [26.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [27.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [28.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x10
      shader: {interpolation: constant}
      vertices:
        - {pixel: [36.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [37.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [38.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [39.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x20
      shader: {interpolation: constant}
      vertices:
        - {pixel: [47.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [40.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [41.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [42.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x40
      shader: {interpolation: constant}
      vertices:
        - {pixel: [50.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [51.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [52.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [53.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x80
      shader: {interpolation: constant}
      vertices:
        - {pixel: [61.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [62.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [63.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [56.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x100
      shader: {interpolation: constant}
      vertices:
        - {pixel: [64.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [65.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [66.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [67.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x200
      shader: {interpolation: constant}
      vertices:
        - {pixel: [75.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [76.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [77.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [78.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x400
      shader: {interpolation: constant}
      vertices:
        - {pixel: [86.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [87.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [80.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [81.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x800
      shader: {interpolation: constant}
      vertices:
        - {pixel: [89.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [90.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [91.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [92.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x1000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [100.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [101.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [102.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [103.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x2000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [111.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [104.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [105.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [106.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [114.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [115.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [116.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [117.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x8000
      shader: {interpolation: constant}
      vertices:
        - {pixel: [125.5, 0.5, 0.5], color: [1, 0, 0, 0]}
        - {pixel: [126.5, 15.5, 0.5], color: [0, 1, 0, 0]}
        - {pixel: [127.5, 16.5, 0.5], color: [0, 0, 1, 0]}
        - {pixel: [120.5, 31.5, 0.5], color: [0, 0, 0, 1]}
  - resolve: {}
  - draw:
      topology: triangle_strip
      viewport: {x: -136, y: -32, width: 272, height: 64}
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [-0.015625, -0.015625, 0.5]}, {pixel: [135.984375, -0.015625, 0.5]}, {pixel: [-0.015625, 31.984375, 0.5]}, {pixel: [135.984375, 31.984375, 0.5]}]
expect:
  color: |
    X = 3f99999a-3+2:3e4ccccd:3e4ccccd:3e4ccccd
    O = 3e4ccccd:3e4ccccd:3e4ccccd:3e4ccccd
    H = 3e4ccccd:3f99999a-3+2:3e4ccccd:3e4ccccd
    I = 3e4ccccd:3e4ccccd:3f99999a-3+2:3e4ccccd
    J = 3e4ccccd:3e4ccccd:3e4ccccd:3f99999a-3+2
    XOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OXOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOXOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOXOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOXOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOXOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOXOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOXOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOXOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOXOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOXOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOXOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOXOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOXOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOOXO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOX OOOOOOOOOOOOOOOO *10
    OOOOOOOOOOOOOOOO *136
    *14
    OOOOOOOOOOOOOOOO HOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OHOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOHOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOHOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOHOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOHOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOHOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOHOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOHOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOHOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOHOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOHOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOHOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOHOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOHO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOH OOOOOOOOOOOOOOOO *9
    OOOOOOOOOOOOOOOO *2 IOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OIOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOIOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOIOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOIOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOIOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOIOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOIOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOIOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOIOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOIOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOIOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOIOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOIOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOIO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOOI OOOOOOOOOOOOOOOO *8
    OOOOOOOOOOOOOOOO *136
    *14
    OOOOOOOOOOOOOOOO *3 JOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OJOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOJOOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOJOOOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOJOOOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOJOOOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOJOOOOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOJOOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOJOOOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOJOOOOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOJOOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOJOOOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOJOOO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOJOO OOOOOOOOOOOOOOOO *10 OOOOOOOOOOOOOOJO OOOOOOOOOOOOOOOO *2 OOOOOOOOOOOOOOOJ OOOOOOOOOOOOOOOO *15
  resolved: |
    X = 3d800000~:00000000:00000000:00000000
    . = 00000000:00000000:00000000:00000000
    O = 00000000:3d800000~:00000000:00000000
    H = 00000000:00000000:3d800000~:00000000
    I = 00000000:00000000:00000000:3d800000~
    X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10 X . *2 X . *10 X . *10
    . *136
    *14
    . O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *10 O . *2 O . *10 O . *2 O . *10 O . *10 O . *9
    . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *2 H . *10 H . *10 H . *2 H . *10 H . *10 H . *8
    . *136
    *14
    . *3 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *10 I . *2 I . *10 I . *2 I . *15
---
schema: msaaref/1
name: special.lone_bit.4x.r8g8b8a8_unorm
purpose: In each of four pixels, one sample differs from the rest in the last bit of one channel.
sections: ["19.1.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [0.011764706, 0.007843138, 0.007843138, 0.007843138]}
        - {pixel: [1.5, 0.5, 0.5], color: [0.007843138, 0.011764706, 0.007843138, 0.007843138]}
        - {pixel: [2.5, 0.5, 0.5], color: [0.007843138, 0.007843138, 0.011764706, 0.007843138]}
        - {pixel: [3.5, 0.5, 0.5], color: [0.007843138, 0.007843138, 0.007843138, 0.011764706]}
expect:
  color: |
    X = 02:02:02:02
    O = 03:02:02:02
    H = 02:03:02:02
    I = 02:02:03:02
    J = 02:02:02:03
    XXOX XXHX XXIX XXJX XXXX XXXX XXXX XXXX
    XXXX *8
    *7
---
schema: msaaref/1
name: special.lone_bit.4x.r16g16b16a16_float
purpose: In each of four pixels, one sample differs from the rest in the last bit of one channel.
sections: ["19.1.4"]
target: {width: 8, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1.0009765625, 1, 1, 1]}
        - {pixel: [1.5, 0.5, 0.5], color: [1, 1.0009765625, 1, 1]}
        - {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1.0009765625, 1]}
        - {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1.0009765625]}
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    O = 3c01:3c00:3c00:3c00
    H = 3c00:3c01:3c00:3c00
    I = 3c00:3c00:3c01:3c00
    J = 3c00:3c00:3c00:3c01
    XXOX XXHX XXIX XXJX XXXX XXXX XXXX XXXX
    XXXX *8
    *7
---
schema: msaaref/1
name: special.lone_bit.4x.r32g32b32a32_float
purpose: In each of four pixels, one sample differs from the rest in the last bit of one channel.
sections: ["19.1.4"]
target: {width: 8, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      sample_mask: 0x4
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [1.0000001, 1, 1, 1]}
        - {pixel: [1.5, 0.5, 0.5], color: [1, 1.0000001, 1, 1]}
        - {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1.0000001, 1]}
        - {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1.0000001]}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800001:3f800000:3f800000:3f800000
    H = 3f800000:3f800001:3f800000:3f800000
    I = 3f800000:3f800000:3f800001:3f800000
    J = 3f800000:3f800000:3f800000:3f800001
    XXOX XXHX XXIX XXJX XXXX XXXX XXXX XXXX
    XXXX *8
    *7
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.r
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.7, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = b2+1:80-1:00:80-1
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.g
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.7, 0, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 80-1:b2+1:00:80-1
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.b
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 0.2, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 80-1:80-1:33:80-1
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.a
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 0, 0.7], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 80-1:80-1:00:b2+1
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r32g32b32a32_float.r
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.50000006, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 3f000001:3f000000:00000000:3f000000
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r32g32b32a32_float.g
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.50000006, 0, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 3f000000:3f000001:00000000:3f000000
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r32g32b32a32_float.b
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 5.9604645e-08, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 3f000000:3f000000:33800000:3f000000
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r32g32b32a32_float.a
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 0, 0.50000006], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 3f000000:3f000000:00000000:3f000001
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r16g16b16a16_float.minus_zero
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, -0.0, 0.5], depth: 0.25, stencil: 53}
expect:
  color: |
    X = 3800:3800:8000:3800
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.depth
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25000003, stencil: 53}
expect:
  color: |
    X = 80-1:80-1:00:80-1
    XXXX *36
    *12
  depth: |
    X = 3e800001
    XXXX *36
    *12
  stencil: |
    X = 35
    XXXX *36
    *12
---
schema: msaaref/1
name: special.second_clear.4x.r8g8b8a8_unorm.stencil
purpose: A clear that differs from the last in one bit or one channel is not redundant.
sections: ["5.2.3.1"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 53}
  - clear: {color: [0.5, 0.5, 0, 0.5], depth: 0.25, stencil: 181}
expect:
  color: |
    X = 80-1:80-1:00:80-1
    XXXX *36
    *12
  depth: |
    X = 3e800000
    XXXX *36
    *12
  stencil: |
    X = b5
    XXXX *36
    *12
---
schema: msaaref/1
name: special.load.4x.r8g8b8a8_unorm_srgb.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r8g8b8a8_unorm_srgb.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [0.2159, 0, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e5d0a89-122095+122698:00000000:3f800000:00000000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 80:00:ff:00
    O = 00:ff:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.b8g8r8a8_unorm.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.b8g8r8a8_unorm.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: B8G8R8A8_UNORM}
  steps:
    - clear: {color: [0.25, 0, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e808081-3+2:00000000:3f800000:00000000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 40:00:ff:00
    O = 00:ff:00:ff
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r8g8_snorm.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:00000000:3f800000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 7f:7f
    O = 00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r8g8_snorm.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8_SNORM}
  steps:
    - clear: {color: [0.25, 0, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e810204-2+2:00000000:00000000:3f800000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 20:00
    O = 00:7f
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r16g16b16a16_float.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 3c00:3c00:3c00:3c00
    O = 0000:3c00:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r16g16b16a16_float.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0.25, 0, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e800000:00000000:3f800000:00000000
    O = 00000000:3f800000:00000000:3f800000
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 3400:0000:3c00:0000
    O = 0000:3c00:0000:3c00
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r8g8b8a8_uint.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 01:01:01:01
    O = 00:01:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 01:01:01:01
    O = 00:01:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.r8g8b8a8_uint.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [7, 0, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 07:00:01:00
    O = 00:01:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_color: |
    X = 07:00:01:00
    O = 00:01:00:01
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.d16_unorm.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, depth: D16_UNORM}
  steps:
    - clear: {depth: 1}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3e000080-2+2~:3e000080-2+2~:3e000080-2+2~:3e000080-2+2~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_depth: |
    X = ffff
    O = 2000~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.d16_unorm.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, depth: D16_UNORM}
  steps:
    - clear: {depth: 0.25}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e800080-2+2:3e800080-2+2:3e800080-2+2:3e800080-2+2
    O = 3e000080-2+2~:3e000080-2+2~:3e000080-2+2~:3e000080-2+2~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_depth: |
    X = 4000
    O = 2000~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
---
schema: msaaref/1
name: special.load.4x.d24_unorm_s8_uint.one
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3e000001-84+42~:3e000001-84+42~:3e000001-84+42~:3e000001-84+42~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_depth: |
    X = ffffff
    O = 200000-10+10~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_stencil: |
    . = 00
    .... *36
    *12
---
schema: msaaref/1
name: special.load.4x.d24_unorm_s8_uint.other
purpose: A load gives the value of a clear, in tiles that were drawn to and in others.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 36, height: 12, samples: 4, depth: D24_UNORM_S8_UINT}
  steps:
    - clear: {depth: 0.25, stencil: 0}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [0, 1, 0, 1]
        vertices: [{pixel: [8, 0, 0.125]}, {pixel: [11, 0, 0.125]}, {pixel: [8, 3, 0.125]}]
target: {width: 36, height: 12, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [36, 12, 0.5]}]
expect:
  color: |
    X = 3e800001-4+2:3e800001-4+2:3e800001-4+2:3e800001-4+2
    O = 3e000001-84+42~:3e000001-84+42~:3e000001-84+42~:3e000001-84+42~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_depth: |
    X = 400000
    O = 200000-10+10~
    XXXX *8 XOOX XXXX *27
    XXXX *36
    *11
  source_stencil: |
    . = 00
    .... *36
    *12
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0000.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... .... .... .... .... .... .... .... .XX. .... .... .... .... .... .... ....
    .... *16
    *7
  source_color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... .... .... .... .... .... .... .... .XX. .... .... .... .... .... .... ....
    .... *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0000.copy
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 00~:00~:00~:00~
    O = ff~:00~:00~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    .... .... .... .... .... .... .... .... .XX. .... .... .... .... .... .... ....
    .... *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0000.blend
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = 33~:33~:33~:33~
    O = ff~:33~:33~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0001.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0001.copy
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 0, 0, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 00~:00~:00~:ff~
    O = ff~:00~:00~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 00:00:00:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0001.blend
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = 33~:33~:33~:ff~
    O = ff~:33~:33~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1110.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1110.copy
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:00~
    O = ff~:00~:00~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = ff:ff:ff:00
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1110.blend
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 0]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff~:ff~:ff~:33~
    O = ff~:33~:33~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1111.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1111.copy
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    O = ff~:00~:00~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = ff:ff:ff:ff
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.1111.blend
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 8, width: 1, height: 1}
      sample_mask: 0x6
      shader: {interpolation: constant}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
  - draw:
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    O = ff~:33~:33~:ff~
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_unorm.0100.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0, 1, 0, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 00:ff:00:00
    O = ff:00:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r16g16b16a16_float.0001.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [0, 0, 0, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 0000:0000:0000:3c00
    O = 3c00:0000:0000:3c00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 0000:0000:0000:3c00
    O = 3c00:0000:0000:3c00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r16g16b16a16_float.1110.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
  steps:
    - clear: {color: [1, 1, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 3c00:3c00:3c00:0000
    O = 3c00:0000:0000:3c00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 3c00:3c00:3c00:0000
    O = 3c00:0000:0000:3c00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_uint.0001.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [0, 0, 0, 1]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 00:00:00:01
    O = 01:00:00:01
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 00:00:00:01
    O = 01:00:00:01
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.r8g8b8a8_uint.1110.load
purpose: A clear to zeros and ones is seen in a tile that was drawn to, and in another.
sections: ["5.2.3.1"]
source:
  target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [1, 1, 1, 0]}
    - draw:
        viewport: {x: 8, width: 1, height: 1}
        sample_mask: 0x6
        shader: {interpolation: constant}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [8, 0, 0.5]}, {pixel: [11, 0, 0.5]}, {pixel: [8, 3, 0.5]}]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      topology: triangle_strip
      shader: {output: load_uint}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 01:01:01:00
    O = 01:00:00:01
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
  source_color: |
    X = 01:01:01:00
    O = 01:00:00:01
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XOOX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *16
    *7
---
schema: msaaref/1
name: special.code.4x.depth.0.load
purpose: A load sees a clear to one end of the depth's range and the other of the stencil's.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 16, height: 8, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0, stencil: 255}
target: {width: 16, height: 8, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [7, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    . = 00000000
    .... *16
    *8
  source_depth: |
    . = 00000000
    .... *16
    *8
  source_stencil: |
    X = ff
    XXXX *16
    *8
---
schema: msaaref/1
name: special.code.4x.depth.1.load
purpose: A load sees a clear to one end of the depth's range and the other of the stencil's.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 16, height: 8, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
target: {width: 16, height: 8, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [7, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {output: load_depth}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = 3f800000
    XXXX *16
    *8
  source_depth: |
    X = 3f800000
    XXXX *16
    *8
  source_stencil: |
    . = 00
    .... *16
    *8
---
schema: msaaref/1
name: special.code.4x.stencil.0.load
purpose: A load sees a clear to one end of the depth's range and the other of the stencil's.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 16, height: 8, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0, stencil: 255}
target: {width: 16, height: 8, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [7, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    X = ff
    XXXX *16
    *8
  source_depth: |
    . = 00000000
    .... *16
    *8
  source_stencil: |
    X = ff
    XXXX *16
    *8
---
schema: msaaref/1
name: special.code.4x.stencil.1.load
purpose: A load sees a clear to one end of the depth's range and the other of the stencil's.
sections: ["5.2.3.1", "22.4.7"]
source:
  target: {width: 16, height: 8, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 1, stencil: 0}
target: {width: 16, height: 8, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [7, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {output: load_stencil}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [16, 8, 0.5]}]
expect:
  color: |
    . = 00
    .... *16
    *8
  source_depth: |
    X = 3f800000
    XXXX *16
    *8
  source_stencil: |
    . = 00
    .... *16
    *8
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm.resolved_as.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
  resolved: |
    X = ff:ff:ff:ff
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm.copied_to.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    XXXX *36
    *12
  source_color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm.resolved_as.r8g8b8a8_snorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
  resolved: |
    X = ff:ff:ff:ff
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm.copied_to.r8g8b8a8_snorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    XXXX *36
    *12
  source_color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm_srgb.resolved_as.r8g8b8a8_unorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
  resolved: |
    X = ff:ff:ff:ff
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm_srgb.copied_to.r8g8b8a8_unorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    XXXX *36
    *12
  source_color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm_srgb.resolved_as.r8g8b8a8_snorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
  resolved: |
    X = ff:ff:ff:ff
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_unorm_srgb.copied_to.r8g8b8a8_snorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    XXXX *36
    *12
  source_color: |
    X = ff:ff:ff:ff
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_snorm.resolved_as.r8g8b8a8_unorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = 7f:7f:7f:7f
    XXXX *36
    *12
  resolved: |
    X = 7f:7f:7f:7f
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_snorm.copied_to.r8g8b8a8_unorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7f~:7f~:7f~:7f~
    XXXX *36
    *12
  source_color: |
    X = 7f:7f:7f:7f
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_snorm.resolved_as.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = 7f:7f:7f:7f
    XXXX *36
    *12
  resolved: |
    X = 7f:7f:7f:7f
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_snorm.copied_to.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 7f~:7f~:7f~:7f~
    XXXX *36
    *12
  source_color: |
    X = 7f:7f:7f:7f
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.resolved_as.r8g8b8a8_unorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM}
expect:
  color: |
    X = 01:01:01:01
    XXXX *36
    *12
  resolved: |
    X = 01:01:01:01
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.copied_to.r8g8b8a8_unorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 01~:01~:01~:01~
    XXXX *36
    *12
  source_color: |
    X = 01:01:01:01
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.resolved_as.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_UNORM_SRGB}
expect:
  color: |
    X = 01:01:01:01
    XXXX *36
    *12
  resolved: |
    X = 01:01:01:01
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.copied_to.r8g8b8a8_unorm_srgb
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 01~:01~:01~:01~
    XXXX *36
    *12
  source_color: |
    X = 01:01:01:01
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.resolved_as.r8g8b8a8_snorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_TYPELESS, color_view: R8G8B8A8_UINT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R8G8B8A8_SNORM}
expect:
  color: |
    X = 01:01:01:01
    XXXX *36
    *12
  resolved: |
    X = 01:01:01:01
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r8g8b8a8_uint.copied_to.r8g8b8a8_snorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UINT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 01~:01~:01~:01~
    XXXX *36
    *12
  source_color: |
    X = 01:01:01:01
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r16g16_float.resolved_as.r16g16_unorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R16G16_TYPELESS, color_view: R16G16_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R16G16_UNORM}
expect:
  color: |
    X = 3c00:3c00
    XXXX *36
    *12
  resolved: |
    X = 3c00:3c00
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r16g16_float.copied_to.r16g16_unorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R16G16_FLOAT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3c00~:3c00~
    XXXX *36
    *12
  source_color: |
    X = 3c00:3c00
    XXXX *36
    *12
---
schema: msaaref/1
name: special.view.4x.r16g16_uint.resolved_as.r16g16_unorm
purpose: A clear to 1 stores the view's bits, which a resolve reads in its own format.
sections: ["5.2.3.1", "5.6.6"]
target: {width: 36, height: 12, samples: 4, color: R16G16_TYPELESS, color_view: R16G16_UINT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - resolve: {format: R16G16_UNORM}
expect:
  color: |
    X = 0001:0001
    XXXX *36
    *12
  resolved: |
    X = 0001:0001
    X *36
    *12
---
schema: msaaref/1
name: special.view.4x.r16g16_uint.copied_to.r16g16_unorm
purpose: A clear to 1 stores its format's bits, which a copy does not convert.
sections: ["5.2.3.1", "5.6.2"]
source:
  target: {width: 36, height: 12, samples: 4, color: R16G16_UINT}
  steps:
    - clear: {color: [1, 1, 1, 1]}
target: {width: 36, height: 12, samples: 4, color: R16G16_UNORM}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 0001~:0001~
    XXXX *36
    *12
  source_color: |
    X = 0001:0001
    XXXX *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.zero.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.zero.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.zero.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.zero.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.zero.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.zero.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    .... *36
    *12
  depth: |
    . = 000000
    .... *36
    *12
  stencil: |
    . = 00
    .... *36
    *12
  resolved: |
    . = 00:00:00:00
    . *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.one.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.1.one.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.0.one.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.1.one.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.0.one.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.1.one.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  depth: |
    X = ffffff
    O = bfffff-18+19~
    XXXX *8 OOOO *11 XXXX *17
    *8
    XXXX *36
    *4
  stencil: |
    X = ff
    . = 00
    XXXX *8 .... *11 XXXX *17
    *8
    XXXX *36
    *4
  resolved: |
    X = ff:ff:ff:ff
    O = 00:ff~:00:ff~
    X *8 O *11 X *17
    *8
    X *36
    *4
---
schema: msaaref/1
name: special.slices.4x.0.other.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.other.zero
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.other.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.other.one
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 255, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.slices.4x.0.other.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 1}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.slices.4x.1.other.other
purpose: Each slice has its own clear, whether the other's is the same or not.
sections: ["5.2.3.1", "17.16"]
target: {width: 36, height: 12, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 2, slice: 1}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7}
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.25, stencil: 7, slice: 0}
  - draw:
      viewport: {x: 8, width: 11, height: 8}
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.75]}, {pixel: [41, 0, 0.75]}, {pixel: [8, 24, 0.75]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    XXXX *36
    *12
  depth: |
    X = 400000
    XXXX *36
    *12
  stencil: |
    X = 07
    XXXX *36
    *12
  resolved: |
    X = 33:66:99:cc
    X *36
    *12
---
schema: msaaref/1
name: special.almost_flat.1x
purpose: In each triangle one value differs at one vertex - red, green, blue, alpha, depth, and w under a gradient.
sections: ["15.16.2"]
target: {width: 16, height: 32, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.25], color: [1, 0.2, 0.2, 0.2]}
        - {pixel: [4, 0.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [0, 4, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [4, 0, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 0.0625, 0.25], color: [1, 0.2, 0.2, 0.2]}
        - {pixel: [4, 4, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [8, 0, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [12, 0.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 4, 0.25], color: [1, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [0, 4, 0.25], color: [0.2, 1, 0.2, 0.2]}
        - {pixel: [4, 4.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [0, 8, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [4, 4, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 4.0625, 0.25], color: [0.2, 1, 0.2, 0.2]}
        - {pixel: [4, 8, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [8, 4, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [12, 4.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 8, 0.25], color: [0.2, 1, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [0, 8, 0.25], color: [0.2, 0.2, 1, 0.2]}
        - {pixel: [4, 8.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [0, 12, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [4, 8, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 8.0625, 0.25], color: [0.2, 0.2, 1, 0.2]}
        - {pixel: [4, 12, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [8, 8, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [12, 8.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 12, 0.25], color: [0.2, 0.2, 1, 0.2]}
  - draw:
      vertices:
        - {pixel: [0, 12, 0.25], color: [0.2, 0.2, 0.2, 1]}
        - {pixel: [4, 12.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [0, 16, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [4, 12, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 12.0625, 0.25], color: [0.2, 0.2, 0.2, 1]}
        - {pixel: [4, 16, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [8, 12, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [12, 12.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 16, 0.25], color: [0.2, 0.2, 0.2, 1]}
  - draw:
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [0, 16, 0.75]}, {pixel: [4, 16.0625, 0.25]}, {pixel: [0, 20, 0.25]}]
  - draw:
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [4, 16, 0.25]}, {pixel: [8, 16.0625, 0.75]}, {pixel: [4, 20, 0.25]}]
  - draw:
      color: [0.2, 0.2, 0.2, 0.2]
      vertices: [{pixel: [8, 16, 0.25]}, {pixel: [12, 16.0625, 0.25]}, {pixel: [8, 20, 0.75]}]
  - draw:
      vertices:
        - {pixel: [0, 20, 0.25], w: 2, color: [1, 0.2, 0.2, 0.2]}
        - {pixel: [4, 20.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [0, 24, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [4, 20, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 20.0625, 0.25], w: 2, color: [1, 0.2, 0.2, 0.2]}
        - {pixel: [4, 24, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
  - draw:
      vertices:
        - {pixel: [8, 20, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [12, 20.0625, 0.25], color: [0.2, 0.2, 0.2, 0.2]}
        - {pixel: [8, 24, 0.25], w: 2, color: [1, 0.2, 0.2, 0.2]}
expect:
  color: |
    . = 00:00:00:00
    X = 33:33:33:33
    O = 4d-1~:33:33:33
    H = 33:4d-1~:33:33
    I = 33:33:4d-1~:33
    J = 33:33:33:4d-1~
    K = 41-1~:33~:33~:33~
    L = 62~:33~:33~:33~
    M = 80-1~:33:33:33
    N = 33:80-1~:33:33
    P = 33:33:80-1~:33
    Q = 33:33:33:80-1~
    cc~:33:33:33 9a~:33:33:33 68~:33:33:33 36~:33:33:33 O M b3-1~:33:33:33 e6-1~:33:33:33 4c~:33:33:33 4b~:33:33:33 4b-1~:33:33:33 4a~:33:33:33 . . . .
    99~:33:33:33 67~:33:33:33 35~:33:33:33 . O M b3-1~:33:33:33 . 7f~:33:33:33 7e~:33:33:33 7e-1~:33:33:33 . . . . .
    66~:33:33:33 34~:33:33:33 . . O M . . b2~:33:33:33 b1~:33:33:33 . . . . . .
    33~:33:33:33 . . . O . . . e5~:33:33:33 . . . . . . .
    33:cc~:33:33 33:9a~:33:33 33:68~:33:33 33:36~:33:33 H N 33:b3-1~:33:33 33:e6-1~:33:33 33:4c~:33:33 33:4b~:33:33 33:4b-1~:33:33 33:4a~:33:33 . . . .
    33:99~:33:33 33:67~:33:33 33:35~:33:33 . H N 33:b3-1~:33:33 . 33:7f~:33:33 33:7e~:33:33 33:7e-1~:33:33 . . . . .
    33:66~:33:33 33:34~:33:33 . . H N . . 33:b2~:33:33 33:b1~:33:33 . . . . . .
    33:33~:33:33 . . . H . . . 33:e5~:33:33 . . . . . . .
    33:33:cc+1~:33 33:33:9a~:33 33:33:68~:33 33:33:36~:33 I P 33:33:b3-1~:33 33:33:e6-1~:33 33:33:4c~:33 33:33:4b~:33 33:33:4b-1~:33 33:33:4a~:33 . . . .
    33:33:99+1~:33 33:33:67~:33 33:33:35~:33 . I P 33:33:b3-1~:33 . 33:33:7f~:33 33:33:7e~:33 33:33:7e-1~:33 . . . . .
    33:33:66+1~:33 33:33:34~:33 . . I P . . 33:33:b2~:33 33:33:b1~:33 . . . . . .
    33:33:33+1~:33 . . . I . . . 33:33:e5~:33 . . . . . . .
    33:33:33:cc+1~ 33:33:33:9a~ 33:33:33:68~ 33:33:33:36~ J Q 33:33:33:b3-1~ 33:33:33:e6-1~ 33:33:33:4c~ 33:33:33:4b~ 33:33:33:4b-1~ 33:33:33:4a~ . . . .
    33:33:33:99+1~ 33:33:33:67~ 33:33:33:35~ . J Q 33:33:33:b3-1~ . 33:33:33:7f~ 33:33:33:7e~ 33:33:33:7e-1~ . . . . .
    33:33:33:66+1~ 33:33:33:34~ . . J Q . . 33:33:33:b2~ 33:33:33:b1~ . . . . . .
    33:33:33:33+1~ . . . J . . . 33:33:33:e5~ . . . . . . .
    X X X X X X X X X X X X . . . .
    X X X . X X X . X X X . . . . .
    X X . . X X . . X X . . . . . .
    X . . . X . . . X . . . . . . .
    ae~:33~:33~:33~ 78~:33~:33~:33~ 51+1~:33~:33~:33~ 34+1~:33~:33~:33~ K L 90~:33~:33~:33~ d2~:33~:33~:33~ 40~:33~:33~:33~ 40~:33~:33~:33~ 3f+1~:33~:33~:33~ 3f~:33~:33~:33~ . . . .
    77~:33~:33~:33~ 51~:33~:33~:33~ 34~:33~:33~:33~ . K L 90~:33~:33~:33~ . L 61~:33~:33~:33~ 61-1~:33~:33~:33~ . . . . .
    50+1~:33~:33~:33~ 34-1~:33~:33~:33~ . . K L . . 8f~:33~:33~:33~ 8e+1~:33~:33~:33~ . . . . . .
    33~:33~:33~:33~ . . . K . . . d1~:33~:33~:33~ . . . . . . .
    . *16
    *8
  depth: |
    X = 4000
    O = ffff
    H = a03f+1~
    I = 80bf+1~
    J = 6140-1~
    K = 41c0-1~
    L = 5000-1~
    M = 7000-1~
    N = 8fff+1~
    P = afff+1~
    Q = 4fc0-1~
    R = 4f40-1~
    S = 4ec0-1~
    T = 4e40-1~
    U = 803f+1~
    V = 60c0-1~
    W = 4140-1~
    Y = 6fc0-1~
    Z = 6f40-1~
    G = 6ec0-1~
    x = 6040-1~
    o = 40c0-1~
    h = 8fbf+1~
    i = 8f3f+1~
    j = 4040-1~
    k = afbf+1~
    X X X X X X X X X X X X O O O O
    X X X O X X X O X X X O O O O O
    X X O O X X O O X X O O O O O O
    X O O O X O O O X O O O O O O O
    X X X X X X X X X X X X O O O O
    X X X O X X X O X X X O O O O O
    X X O O X X O O X X O O O O O O
    X O O O X O O O X O O O O O O O
    X X X X X X X X X X X X O O O O
    X X X O X X X O X X X O O O O O
    X X O O X X O O X X O O O O O O
    X O O O X O O O X O O O O O O O
    X X X X X X X X X X X X O O O O
    X X X O X X X O X X X O O O O O
    X X O O X X O O X X O O O O O O
    X O O O X O O O X O O O O O O O
    H I J K L M N P Q R S T O O O O
    U V W O L M N O Y Z G O O O O O
    x o O O L M O O h i O O O O O O
    j O O O L O O O k O O O O O O O
    X X X X X X X X X X X X O O O O
    X X X O X X X O X X X O O O O O
    X X O O X X O O X X O O O O O O
    X O O O X O O O X O O O O O O O
    O *16
    *8
---
schema: msaaref/1
name: special.blend.4x.r8g8b8a8_unorm
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 8, height: 31, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [8, 31, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.33333334, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [8, 31, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [8, 31, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 0.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: subtract, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 1.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 2.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: min, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 3.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 4.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 5.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 6.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 7.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 8.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 9.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 10.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 11.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 12.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 12.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 13.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 13.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 14.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 14.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 15.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 15.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 16.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 16.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 17.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 17.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 17.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 17.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 17.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 17.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 17.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 17.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 18.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 18.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 18.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 18.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 18.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 18.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 18.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 18.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 19.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 19.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 19.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 19.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 19.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 19.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 19.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 19.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 20.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 20.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 20.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 20.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 20.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 20.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 20.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 20.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 21.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 21.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 21.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 21.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 21.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 21.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 21.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 21.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 22.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 22.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 22.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 22.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 22.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 22.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 22.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 22.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 23.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 23.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 23.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 23.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 23.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 23.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 23.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 23.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 24.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 24.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 24.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 24.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 24.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 24.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 24.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 24.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 25.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 25.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 25.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 25.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 25.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 25.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 25.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 25.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 26.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 26.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 26.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 26.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 26.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 26.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 26.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 26.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 27.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 27.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 27.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 27.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 27.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 27.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 27.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 27.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 28.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 28.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 28.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 28.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 28.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 28.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 28.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 28.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 29.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 29.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 29.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 29.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 29.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 29.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 29.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 29.5, 0.5], color: [1, 0, 1, 0.99215686]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 30.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 30.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 30.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 30.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 30.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 30.5, 0.5], color: [0, 0.33333334, 1, 1]},
        {pixel: [6.5, 30.5, 0.5], color: [1, 0, 1, 0.007843138]}, {pixel: [7.5, 30.5, 0.5], color: [1, 0, 1, 0.99215686]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:00:00:ff
    H = 00:ff:55:ff
    I = ff:00:00:00
    J = ff:ff:ff:00
    K = 00:55:ff:ff
    L = ff:00:ff:02
    M = ff:00:ff:fd
    N = 55:00:ff:00
    P = ff:00:00:ff
    Q = ff:00:ff:ff
    R = 00:ff:55:00
    S = ff:00:ff:00
    T = ff:55:ff:ff
    U = 55:00:ff:ff
    V = 00:ff:ff:ff
    W = 55:ff:ff:ff
    Y = ff:ff:ff:02
    Z = ff:ff:ff:fd
    G = ff:00:aa:00
    x = 00:55:ff:00
    o = ff:fd:ff:ff
    h = 00:00:00:02
    i = ff:00:00:02
    j = 00:00:00:fd
    k = ff:00:00:fd
    m = 02:00:02:00
    n = ff:00:02:00
    p = 02:00:02:02
    q = ff:00:02:02
    r = ff:02:ff:ff
    s = 00:00:55:ff
    .... OOOO JJJJ XXXX NNNN KKKK LLLL MMMM
    *2
    .... *8
    .... .OO. .JRI .XHI .N 00:00:55:00 55:00:00:00 | .K 00:55:55:ff . .L 00:00:55:02 I .M 00:00:55:fd I
    .OO. OOOO JXXJ XXXX NUUN KKKK LQQL MQQM
    .JRI OXHP JJJJ XXXX NJ 55:ff:ff:00 S KXVT LYYL MZZM
    .OO. OOOO JXXJ XXXX NUUN KKKK LQQL MQQM
    .XHI *8
    .... *8
    .XHI OXHP JXXJ XXXX NXWS KXVT LXXL MXXM
    .JRI OXHP .JRI OXHP .JRI OXHP hY 00:ff:55:02 i jZ 00:ff:55:fd k
    .... OOOO JJJJ XXXX NNNN KKKK LLLL MMMM
    .XHI OXHP JXXJ XXXX NXWS KXVT LXXL MXXM
    .... O..O J.G 00:ff:ff:00 | X.GV N. 55:00:aa:00 00:00:ff:00 | K. 00:00:aa:00 K L.G 00:00:ff:02 | M.G 00:00:ff:fd
    .XHI OOOO .XHI XXXX .XHI KKKK m ff:fd:ff:fd 02:fd:56:fd n | fd:00:fd:fb ff:02:ff:fd fd:02:fe-1:fd ff:00:fd:fb
    .XHI .... .XHI .... .XHI .... . fb:fd:fb:fd 00:fd:52:fd fb:00:00:00 | . 00:02:00:00 00:02:00:00 .
    .XHI OXHP JXXJ XXXX NXWS KXVT LXXL MXXM
    .JRI OOOO .JRI XXXX .JRI KKKK p ff:fd:ff:02 02:fd:56:02 q | fd:00:fd:fd ff:02:ff:fd fd:02:fe-1:fd ff:00:fd:fd
    .XHI .OO. .XHI JXXJ .XHI xKKx mo 02:fd:56:ff n | fd:00:fd:00 r fd:02:fe-1:ff ff:00:fd:00
    .XHI OOOO JXXJ XXXX NXWS KKKK LooL MrrM
    .XHI OXHP .XHI XXXX .XHI KXVT mX 02:ff:57:ff n | fd:00:fd:fb X fd:ff:ff:ff ff:00:fd:fb
    .... .XHI JJJJ .XHI NNNN .XHI | fd:00:fd:02 ff:02:ff:04 fd:02:fe-1:04 ff:00:fd:02 | po 02:fd:56:ff q
    .OO. OOOO .XHI OXHP .Us 55:00:00:00 | OK 00:55:55:ff O hQsi jQsk
    .XHI OXHP JXXJ XXXX NXWS KXVT LXXL MXXM
    .XHI OXHP JXHJ XXHX NXHS KXHT LXHL MXHM
    ...I .OOI .JJI .XXI .NNI .KKI .LLI .MMI
    .XHI OXHP .XHI XXHX .XHI KXHT pXHq | fd:00:fd:fd XH ff:00:fd:fd
    .... OOOO JJJJ XXXX NNNN KKKK LLLL MMMM
    .XHI *8
    .OO. .OO. JXXJ JXXJ NUUN xKKx SQQS SQQS
    .JRI OXHP .JRI OXHP .JRI OXHP hY 00:ff:55:02 i jZ 00:ff:55:fd k
---
schema: msaaref/1
name: special.blend.4x.r8g8b8a8_unorm_srgb
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 6, height: 17, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.2159, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 0.2159, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.2159, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 0.2159, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:00:00:ff
    O = ff:ff:ff:00
    H = ff:ff:ff:ff
    I = 80:00:ff:00
    J = 00:80:ff:ff
    K = 00:ff:80-1+1:ff
    L = ff:00:00:00
    M = ff:00:00:ff
    N = 80:ff:ff:ff
    P = ff:00:ff:00
    Q = 00:ff:ff:ff
    R = ff:80:ff:ff
    S = ff:00:e5+1:00
    T = 00:ff:ff:00
    U = 80:00:e5+1:00
    V = 00:00:ff:00
    W = 00:00:e5+1:00
    Y = 80:00:ff:ff
    Z = 00:00:80-1+1:ff
    G = 80:00:00:00
    x = 00:80:80-1+1:ff
    o = 00:80:ff:00
    h = 00:ff:80-1+1:00
    .... XXXX OOOO HHHH IIII JJJJ
    .HKL *6
    .HKL XHKM OHHO HHHH IHNP JHQR
    .... X..X O.ST H.SQ I.UV J.WJ
    .HKL XXXX .HKL HHHH .HKL JJJJ
    .HKL XXXX OHHO HHHH IHNP JJJJ
    .HKL XHKM .HKL HHHH .HKL JHQR
    .... .HKL OOOO .HKL IIII .HKL
    .XX. XXXX .HKL XHKM .YZG XJxX
    .HKL XHKM OHHO HHHH IHNP JHQR
    .HKL XHKM OHKO HHKH IHKP JHKR
    ...L .XXL .OOL .HHL .IIL .JJL
    .HKL XHKM .HKL HHKH .HKL JHKR
    .... XXXX OOOO HHHH IIII JJJJ
    .HKL *6
    .XX. .XX. OHHO OHHO IYYI oJJo
    .OhL XHKM .OhL XHKM .OhL XHKM
---
schema: msaaref/1
name: special.blend.4x.r8g8b8a8_snorm
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 7, height: 30, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [7, 0, 0.5]}, {pixel: [0, 30, 0.5]}, {pixel: [7, 30, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, -0.33070865, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [7, 0, 0.5]}, {pixel: [0, 30, 0.5]}, {pixel: [7, 30, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [7, 0, 0.5]}, {pixel: [0, 30, 0.5]}, {pixel: [7, 30, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: subtract, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: min, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 12.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 13.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 14.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 15.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 16.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 17.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 17.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 17.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 17.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 17.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 17.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 17.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 18.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 18.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 18.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 18.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 18.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 18.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 18.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 19.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 19.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 19.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 19.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 19.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 19.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 19.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 20.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 20.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 20.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 20.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 20.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 20.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 20.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 21.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 21.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 21.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 21.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 21.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 21.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 21.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 22.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 22.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 22.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 22.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 22.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 22.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 22.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 23.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 23.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 23.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 23.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 23.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 23.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 23.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 24.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 24.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 24.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 24.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 24.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 24.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 24.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 25.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 25.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 25.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 25.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 25.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 25.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 25.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 26.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 26.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 26.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 26.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 26.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 26.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 26.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 27.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 27.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 27.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 27.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 27.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 27.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 27.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 28.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 28.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 28.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 28.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 28.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 28.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 28.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 29.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 29.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 29.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 29.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 29.5, 0.5], color: [0.33070865, 0, 1, 0]}, {pixel: [5.5, 29.5, 0.5], color: [0, -0.33070865, 1, 1]},
        {pixel: [6.5, 29.5, 0.5], color: [0, 0, 0.33070865, -0.33070865]}]
expect:
  color: |
    X = 7f:7f:7f:7f
    . = 00:00:00:00
    O = 00:00:00:7f
    H = 7f:7f:7f:00
    I = 00:7f:d6:7f
    J = 7f:00:00:00
    K = 00:d6:7f:7f
    L = 2a:00:7f:00
    M = 00:00:2a:d6
    N = 81:81:81:81
    P = 7f:00:00:7f
    Q = 00:7f:d6:00
    R = 00:00:00:81
    S = 00:2a:81:81
    T = 2a:00:7f:7f
    U = 7f:00:7f:00
    V = 00:81:2a:81
    W = 81:00:00:00
    Y = 00:00:00:d6
    Z = 7f:d6:7f:7f
    G = 00:00:2a:00
    x = 7f:7f:55:7f
    o = 7f:00:2a:d6
    h = 81:81:81:00
    i = d6:00:81:00
    j = 00:00:d6:2a
    k = 7f:7f:7f:d6
    m = 00:00:2a:7f
    n = 00:7f:00:7f
    p = 00:d6:7f:00
    q = 00:00:2a:55
    r = 7f:55:7f:7f
    s = 00:55:55:7f
    t = 2a:7f:7f:7f
    u = 00:7f:7f:7f
    .... OOOO HHHH XXXX LLLL KKKK MMMM
    *2
    .... RRRR hhhh NNNN iiii SSSS jjjj
    .. 00:00:d6:00 . .O 00:00:d6:7f . .HQJ .XIJ .L 00:00:d6:00 2a:00:00:00 | 00:d6:00:00 K 00:d6:d6:7f 00:d6:00:00 | YM 00:00:d6:d6 Y
    .OO. OOOO HXXH XXXX LTTL KKKK MqqM
    .HQJ OXIP HH 7f:7f:55:00 H XXxX LH 2a:7f:55:00 U KrsZ Mk 00:7f:00:d6 o
    .OO. OOOO HXXH XXXX LTTL KKKK GmmG
    .XIJ *7
    .NVW *7
    .XnJ OXnP HXXH XXXX LXtU | 00:00:7f:7f Xu 7f:00:7f:7f | GX 00:7f:2a:7f 7f:00:2a:00
    .HQJ OXIP .HQJ OXIP .HQJ OXIP Yk 00:7f:d6:d6 7f:00:00:d6
    .... OOOO HHHH XXXX LLLL KKKK MMMM
    .XIJ OXIP HXxH XXxX LX 2a:7f:55:7f U KrsZ M 7f:7f:7f:55 00:7f:00:55 o
    .XIJ OOOO .XIJ XXXX .XIJ KKKK | 00:00:f2:0e X 00:7f:ba+1:7f 7f:00:f2:0e
    .XIJ RRRR .XIJ NNNN .XIJ SSSS | 00:00:0e:f2 XI 7f:00:0e:f2
    .XnJ OXnP HXXH XXXX LXtU | 00:00:7f:7f Xu 7f:00:7f:7f | GX 00:7f:2a:7f 7f:00:2a:00
    .HQJ OOOO .HQJ XXXX .HQJ KKKK | 00:00:f2:d6 k 00:7f:ba+1:d6 7f:00:f2:d6
    .XIJ .OO. .XIJ HXXH .XIJ pKKp | 00:00:f2:00 X 00:7f:ba+1:7f 7f:00:f2:00
    .XIJ OOOO HXxH XXXX LX 2a:7f:55:7f U KKKK MX 00:7f:f2:7f o
    .XIJ OXIP .XIJ XXxX .XIJ KrsZ | 00:00:f2:0e 7f:7f:71:7f 00:7f:c8:7f 7f:00:f2:0e
    .... .XIJ HHHH .XIJ LLLL .XIJ | 00:00:38:c8 d6:d6:0e:9e+1 00:d6:46-1:9e+1 d6:00:38:c8
    .OO. OOOO .XIJ OXIP .T 00:00:d6:7f 2a:00:00:00 | OK 00:d6:d6:7f O Yq 00:00:f2:55 Y
    .XIJ OXIP HXXH XXXX LXtU KXuZ MX 00:7f:0e-1:7f o
    .XIJ OXIP HXIH XXIX LXIU KXIZ MXIo
    ...J .OOJ .HHJ .XXJ .LLJ .KKJ .MMJ
    .XIJ OXIP .XIJ XXIX .XIJ KXIZ | 00:00:f2:d6 7f:7f:71:55 00:7f:c8:55 7f:00:f2:d6
    .... OOOO HHHH XXXX LLLL KKKK MMMM
    .XIJ *7
    .OO. .OO. HXXH HXXH LTTL pKKp GmmG
    .HQJ OXIP .HQJ OXIP .HQJ OXIP Yk 00:7f:d6:d6 7f:00:00:d6
---
schema: msaaref/1
name: special.blend.4x.r16g16b16a16_float
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 10, height: 31, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [10, 31, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [10, 31, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, -0.5, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 31, 0.5]}, {pixel: [10, 31, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 0.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 0.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 0.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: subtract, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 1.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 1.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 1.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 2.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 2.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 2.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: min, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 3.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 3.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 3.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 4.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 4.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 4.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 5.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 5.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 5.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 6.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 6.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 6.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 7.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 7.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 7.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 8.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 8.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 8.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 9.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 9.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 9.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 10.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 10.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 10.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 11.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 11.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 11.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 12.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 12.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 12.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 12.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 13.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 13.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 13.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 13.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 14.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 14.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 14.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 14.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 15.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 15.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 15.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 15.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 16.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 16.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 16.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 16.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 17.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 17.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 17.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 17.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 17.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 17.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 17.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 17.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 17.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 17.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 18.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 18.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 18.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 18.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 18.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 18.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 18.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 18.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 18.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 18.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 19.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 19.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 19.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 19.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 19.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 19.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 19.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 19.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 19.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 19.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 20.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 20.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 20.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 20.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 20.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 20.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 20.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 20.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 20.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 20.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 21.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 21.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 21.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 21.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 21.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 21.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 21.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 21.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 21.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 21.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 22.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 22.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 22.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 22.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 22.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 22.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 22.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 22.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 22.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 22.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 23.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 23.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 23.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 23.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 23.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 23.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 23.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 23.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 23.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 23.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 24.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 24.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 24.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 24.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 24.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 24.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 24.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 24.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 24.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 24.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 25.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 25.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 25.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 25.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 25.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 25.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 25.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 25.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 25.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 25.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 26.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 26.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 26.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 26.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 26.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 26.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 26.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 26.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 26.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 26.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 27.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 27.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 27.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 27.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 27.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 27.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 27.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 27.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 27.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 27.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 28.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 28.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 28.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 28.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 28.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 28.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 28.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 28.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 28.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 28.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 29.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 29.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 29.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 29.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 29.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 29.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 29.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 29.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 29.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 29.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 30.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 30.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 30.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 30.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 30.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 30.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 30.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 30.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 30.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 30.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    O = 0000-1:0000-1:0000-1:0000-1
    . = 0000:0000:0000:0000
    H = 0000-1:3c00:4000:3c00
    I = 3c00:b800:0000-1:0000-1
    J = 0000:0000:0000:3c00
    K = 0000-1:0000-1:0000-1:3c00
    L = 0000-1:4000:3c00:3c00
    M = 3c00:3c00:3c00:0000
    N = 0000:3c00:4000:3c00
    P = 3c00:b800:0000:0000
    Q = 3c00:3c00:3c00:0000-1
    R = 3c00:0000:3c00:4000
    S = 0000:4000:3c00:3c00
    T = 3400:0000-1:3c00:0000-1
    U = 3c00:0000:3c00:1400
    V = 3c00:0000:3c00:3bfe
    W = bc00:bc00:bc00:bc00
    Y = 3400:0000:3c00:0000
    Z = 0000-1:0000-1:3400:bc00
    G = 0000:0000:3400:bc00
    x = 3c00:0000-1:3c00:4000
    o = 3c00:0000-1:3c00:1400
    h = 3c00:0000-1:3c00:3bfe
    i = 3c00:3c00:3c00:4000
    j = 0000-1:bc00:c000:bc00
    k = bc00:3800:0000-1:0000-1
    m = 0000-1:0000-1:0000-1:bc00
    n = 0000-1:c000:bc00:bc00
    p = 3c00:b800:0000:3c00
    q = 3c00:3c00:4000:3c00
    r = 0000-1:0000-1:0000-1:0000
    s = 0000:0000:3400:0000
    t = 0000:3c00:4000:4000
    u = 0000:0000:0000:4000
    v = 3c00:b800:0000-1:0000
    w = 3c00:0000-1:3c00:0000-1
    y = 3c00:0000-1:3c00:3c00
    z = bc00:bc00:bc00:0000-1
    .... JJJJ MMMM XXXX YYYY SSSS RRRR GGGG UUUU VVVV
    OOOO KKKK QQQQ XXXX TTTT LLLL xxxx ZZZZ oooo hhhh
    OOO 0000-1:8000+1:0000-1:0000-1 | mmm 0000-1:8000+1:0000-1:bc00 | zzzz WWWW | b400:0000-1:bc00:0000-1 b400:0000-1:bc00:0000-1 b400:0000-1:bc00:0000-1 b400:8000+1:bc00:0000-1 | nnnn | bc00:0000-1:bc00:c000 bc00:0000-1:bc00:c000 bc00:0000-1:bc00:c000 bc00:8000+1:bc00:c000 | 0000-1:0000-1:b400:3c00 0000-1:0000-1:b400:3c00 0000-1:0000-1:b400:3c00 0000-1:8000+1:b400:3c00 | bc00:0000-1:bc00:9400 bc00:0000-1:bc00:9400 bc00:0000-1:bc00:9400 bc00:8000+1:bc00:9400 | bc00:0000-1:bc00:bbfe bc00:0000-1:bc00:bbfe bc00:0000-1:bc00:bbfe bc00:8000+1:bc00:bbfe
    ... 0000:b800:0000:0000 | .JJ 0000:b800:0000:0000 | .M 0000:3c00:3c00:0000 P .X 0000:3c00:3c00:3c00 P .Y 0000:0000:3c00:0000 3400:b800:0000:0000 | . 0000:3c00:3c00:3c00 0000:3c00:3c00:3c00 0000:b800:0000:0000 | . 3c00:0000:3c00:3c00 0000:0000:3c00:3c00 P | 0000:0000:0000:bc00 GG 0000:b800:0000:bc00 | .U 0000:0000:3c00:1400 P .V 0000:0000:3c00:3bfe P
    .JJ. JuuJ MXXM XiiX Y 3400:0000:3c00:3c00 3400:0000:3c00:3c00 Y S 0000:4000:3c00:4000 0000:4000:3c00:4000 S R 3c00:0000:3c00:4200 3c00:0000:3c00:4200 R GssG U 3c00:0000:3c00:3c01 3c00:0000:3c00:3c01 U V 3c00:0000:3c00:3fff 3c00:0000:3c00:3fff V
    .M 0000:3c00:4000:0000 P JXNp M 4000:4000:4000:0000 3c00:4000:4200:0000 4000:3800-1+1:3c00:0000 | X 4000:4000:4000:3c00 3c00:4000:4200:3c00 4000:3800-1+1:3c00:3c00 | Y 3d00:3c00:4000:0000 3400:3c00:4200:0000 3d00:b800:3c00:0000 | S 3c00:4200:4000:3c00 0000:4200:4200:3c00 3c00:3e00:3c00:3c00 | R 4000:3c00:4000:4000 3c00:3c00:4200:4000 4000:b800:3c00:4000 | G 3c00:3c00:3d00:bc00 0000:3c00:4080:bc00 3c00:b800:3400:bc00 | U 4000:3c00:4000:1400 3c00:3c00:4200:1400 4000:b800:3c00:1400 | V 4000:3c00:4000:3bfe 3c00:3c00:4200:3bfe 4000:b800:3c00:3bfe
    .JJ. JJJJ MXXM XXXX Y 3400:0000:3c00:3c00 3400:0000:3c00:3c00 Y SSSS RRRR s 0000:0000:3400:3c00 0000:0000:3400:3c00 s U 3c00:0000:3c00:3c00 3c00:0000:3c00:3c00 U V 3c00:0000:3c00:3c00 3c00:0000:3c00:3c00 V
    .XNP *10
    OWjk OWjk OWjk OWjk OWjk OWjk OWjk | 0000-1:0000-1:0000-1:8000+1 Wj bc00:3800:0000-1:8000+1 | OWjk OWjk
    .XN 3c00:0000:0000:0000 | JXN 3c00:0000:0000:3c00 | MXqM XXqX YX 3400:3c00:4000:3c00 3c00:0000:3c00:0000 | S 3c00:4000:3c00:3c00 0000:4000:4000:3c00 3c00:4000:3c00:3c00 | Ri 3c00:3c00:4000:4000 R sXN 3c00:0000:3400:0000 | UXqU VXqV
    .M 0000:3c00:4000:0000 P JXNp .M 0000:3c00:4000:0000 P JXNp .M 0000:3c00:4000:0000 P JXNp uit 3c00:b800:0000:4000 | 0000:0000:0000:bc00 3c00:3c00:3c00:bc00 0000:3c00:4000:bc00 3c00:b800:0000:bc00 | 0000:0000:0000:1400 3c00:3c00:3c00:1400 0000:3c00:4000:1400 3c00:b800:0000:1400 | 0000:0000:0000:3bfe 3c00:3c00:3c00:3bfe 0000:3c00:4000:3bfe 3c00:b800:0000:3bfe
    .... JJJJ MMMM XXXX YYYY SSSS RRRR GGGG UUUU VVVV
    .XNP Jitp M 4000:4000:4000:3c00 3c00:4000:4200:3c00 4000:3800-1+1:3c00:0000 | X 4000:4000:4000:4000 3c00:4000:4200:4000 4000:3800-1+1:3c00:3c00 | Y 3d00:3c00:4000:3c00 3400:3c00:4200:3c00 3d00:b800:3c00:0000 | S 3c00:4200:4000:4000 0000:4200:4200:4000 3c00:3e00:3c00:3c00 | R 4000:3c00:4000:4200 3c00:3c00:4200:4200 4000:b800:3c00:4000 | G 3c00:3c00:3d00:0000 0000:3c00:4080:0000 3c00:b800:3400:bc00 | U 4000:3c00:4000:3c01 3c00:3c00:4200:3c01 4000:b800:3c00:1400 | V 4000:3c00:4000:3fff 3c00:3c00:4200:3fff 4000:b800:3c00:3bfe
    OWjk Kz 0000-1:bc00:c000:0000-1 bc00:3800:0000-1:3c00 | Qm 3c00:0000-1:bc00-1+1:bc00 0000-1:3e00:3c00:0000-1 | XO 3c00:0000-1:bc00-1+1:0000-1 0000-1:3e00:3c00:3c00 | T ba00:bc00:0000-1:bc00 3400:bc00:bc00-1+1:bc00 ba00:3800:3c00:0000-1 | L bc00:3c00-1+1:0000-1:0000-1 0000-1:3c00-1+1:bc00-1+1:0000-1 bc00:4100:3c00:3c00 | x 0000-1:bc00:0000-1:3c00-1+1 3c00:bc00:bc00-1+1:3c00-1+1 0000-1:3800:3c00:4000 | Z bc00:bc00:ba00:c000 0000-1:bc00:bf00:c000 bc00:3800:3400:bc00 | o 0000-1:bc00:0000-1:bbfe 3c00:bc00:bc00-1+1:bbfe 0000-1:3800:3c00:1400 | h 0000-1:bc00:0000-1:9400 3c00:bc00:bc00-1+1:9400 0000-1:3800:3c00:3bfe
    OXHI KKKK OXHI XXXX OXHI LLLL | 4000:0000-1:4000:4400 3c00-1+1:bc00:3c00-1+1:4200 4000:bc00:0000-1:4200 3c00-1+1:3800:4000:4400 | 0000-1:0000-1:b400:3c00 4000:4000:3f00:4200 0000-1:4000:4380:4200 4000:bc00:b400:3c00 | 1400:0000-1:1400:0010 3c00:3bfe:3c00:3bfe+1 1400:3bfe:3fff:3bfe+1 3c00:b7fe:1400:0010 | 3bfe:0000-1:3bfe:3bfc-1+2 3c00:1400:3c00:3bfe-1+2 3bfe:1400:3c01:3bfe-1+2 3c00:9000:3bfe:3bfc-1+2
    OXHI mmm 0000-1:8000+1:0000-1:bc00 | OXHI WWWW OXHI nnnn | c000:8000+1:c000:c400 c200:bc00:c200:c500 c000:bc00:c400:c500 c200:3800:c000:c400 | Z 4000:4000:4080:3c00-1+1 0000-1:4000:4440:3c00-1+1 4000:bc00:3400:bc00 | 9400:0000-1:9400:8010 3bfc:3bfe:3bfc:3bfd+1 9400:3bfe:3ffd:3bfd+1 3bfc:b7fe:9400:8010 | bbfe:0000-1:bbfe:bbfc-2+1 bbfc:1400:bbfc:bbfa-2+1 bbfe:1400:bbfa:bbfa-2+1 bbfc:9000:bbfe:bbfc-2+1
    .XN 3c00:0000:0000:0000 | JXN 3c00:0000:0000:3c00 | MXqM XXqX YX 3400:3c00:4000:3c00 3c00:0000:3c00:0000 | S 3c00:4000:3c00:3c00 0000:4000:4000:3c00 3c00:4000:3c00:3c00 | Ri 3c00:3c00:4000:4000 R sXN 3c00:0000:3400:0000 | UXqU VXqV
    rM 0000-1:3c00:4000:0000 v KKKK rM 0000-1:3c00:4000:0000 v XXXX rM 0000-1:3c00:4000:0000 v LLLL | 4000:0000-1:4000:4000 3c00-1+1:bc00:3c00-1+1:4000 4000:bc00:0000-1:4000 3c00-1+1:3800:4000:4000 | 0000-1:0000-1:b400:bc00 4000:4000:3f00:bc00 0000-1:4000:4380:bc00 4000:bc00:b400:bc00 | 1400:0000-1:1400:1400 3c00:3bfe:3c00:1400 1400:3bfe:3fff:1400 3c00:b7fe:1400:1400 | 3bfe:0000-1:3bfe:3bfe 3c00:1400:3c00:3bfe 3bfe:1400:3c01:3bfe 3c00:9000:3bfe:3bfe
    rXHv rKKr rXHv MXXM rXHv | 0000-1:4000:3c00:0000 LL 0000-1:4000:3c00:0000 | 4000:0000-1:4000:0000 3c00-1+1:bc00:3c00-1+1:3c00 4000:bc00:0000-1:3c00 3c00-1+1:3800:4000:0000 | 0000-1:0000-1:b400:0000 4000:4000:3f00:3c00 0000-1:4000:4380:3c00 4000:bc00:b400:0000 | 1400:0000-1:1400:0000 3c00:3bfe:3c00:3c00 1400:3bfe:3fff:3c00 3c00:b7fe:1400:0000 | 3bfe:0000-1:3bfe:0000 3c00:1400:3c00:3c00 3bfe:1400:3c01:3c00 3c00:9000:3bfe:0000
    OXHI KKKK Q 4000:4000:4000:3c00 3c00:4000:4200:3c00 4000:3800-1+1:3c00:0000-1 | XXXX T 3d00:3c00:4000:3c00 3400:3c00:4200:3c00 3d00:b800:3c00:0000-1 | LLLL x 0000-1:bc00:0000-1:3c00-1+1 3c00:bc00:bc00-1+1:3c00-1+1 0000-1:3800:3c00:4000 | Z 4000:4000:4080:3c00-1+1 0000-1:4000:4440:3c00-1+1 4000:bc00:3400:bc00 | o 3fff:3bfe:3fff:3c00 3c00:3bfe:41ff:3c00 3fff:b7fe:3c00:1400 | h 3c01:1400:3c01:3c00 3c00:1400:3c02:3c00 3c01:9000:3c00:3bfe
    .XNP Jitp .XNP X 4000:4000:4000:4000 3c00:4000:4200:4000 4000:3800-1+1:3c00:3c00 | .XNP S 3c00:4200:4000:4000 0000:4200:4200:4000 3c00:3e00:3c00:3c00 | 4000:0000:4000:4400 4200:3c00:4200:4500 4000:3c00:4400:4500 4200:b800:4000:4400 | 0000:0000:b400:3c00 3c00:3c00:3a00:4000 0000:3c00:3f00:4000 3c00:b800:b400:3c00 | 1400:0000:1400:0010 3c01:3c00:3c01:3c00+1 1400:3c00:4000+1:3c00+1 3c01:b800:1400:0010 | 3bfe:0000:3bfe:3bfc-1+2 3fff:3c00:3fff:3ffe-1+1 3bfe:3c00:41ff+1:3ffe-1+1 3fff:b800:3bfe:3bfc-1+2
    OOOO OXHI QQQQ OXHI TTTT OXHI | bc00:0000-1:bc00:c000 3c00-1+1:4000:3c00-1+1:0000-1 bc00:4000:4200:0000-1 3c00-1+1:bc00:bc00:c000 | 0000-1:0000-1:3800:c000 bc00:bc00:b800-1+1:c200 0000-1:bc00:be00:c200 bc00:3800:3800:c000 | 3bfe:0000-1:3bfe:13fe 3c00:1400:3c00:17ff 3bfe:1400:3c01:17ff 3c00:9000:3bfe:13fe | 1400:0000-1:1400:13fe 3c00:3bfe:3c00:3bff+1 1400:3bfe:3fff:3bff+1 3c00:b7fe:1400:13fe
    .JJ 0000:8000:0000:0000 | Juu 0000:8000:0000:3c00 | .XNP Jitp . 3400:0000:3c00:3c00 0000:0000:4000:3c00 3400:8000:0000:0000 | J 0000:4000:3c00:4000 0000:4000:4000:4000 0000:bc00:0000:3c00 | u 3c00:0000:3c00:4200 0000:0000:4000:4200 3c00:8000:0000:4000 | 0000:0000:0000:bc00 s 0000:0000:3800:0000 0000:8000:0000:bc00 | 0000:0000:0000:1400 3c00:0000:3c00:3c01 0000:0000:4000:3c01 3c00:8000:0000:1400 | 0000:0000:0000:3bfe 3c00:0000:3c00:3fff 0000:0000:4000:3fff 3c00:8000:0000:3bfe
    OXHI KXH 3c00:b800:0000-1:3c00 | QXXQ XXXX TX 3400:3c00:3c00:3c00 3c00:b800:3c00:0000-1 | L 3c00:3c00-1+1:3c00:3c00 0000-1:3c00-1+1:3c00:3c00 3c00:4100:3c00:3c00 | x 3c00:3c00:3c00:3c00-1+1 3c00:3c00:3c00:3c00-1+1 3c00:b800:3c00:4000 | Z 3c00:3c00:3c00:3c00-1+1 0000-1:3c00:3f00:3c00-1+1 3c00:b800:3400:bc00 | oXX 3c00:b800:3c00:1400 | hXX 3c00:b800:3c00:3bfe
    OXHI KXH 3c00:b800:0000-1:3c00 | QXH 4000:3800-1+1:3c00:0000-1 | XXH 4000:3800-1+1:3c00:3c00 | TXH 3d00:b800:3c00:0000-1 | LXH 3c00:3e00:3c00:3c00 | xXH 4000:b800:3c00:4000 | ZXH 3c00:b800:3400:bc00 | oXH 4000:b800:3c00:1400 | hXH 4000:b800:3c00:3bfe
    OOOI OKKI OQQI OXXI OTTI OLLI OxxI OZZI OooI OhhI
    .XNP Jitp .XNP Xit 4000:3800-1+1:3c00:3c00 | .XNP Sit 3c00:3e00:3c00:3c00 | R 3c00:3c00:3c00:4200 0000:3c00:4000:4200 4000:b800:3c00:4000 | 0000:0000:b400:bc00 3c00:3c00:3a00:0000 0000:3c00:3f00:0000 3c00:b800:b400:bc00 | 1400:0000:1400:1400 3c00:3c00:3c00:3c01 0000:3c00:4000:3c01 3c01:b800:1400:1400 | 3bfe:0000:3bfe:3bfe 3c00:3c00:3c00:3fff 0000:3c00:4000:3fff 3fff:b800:3bfe:3bfe
    OOOO KKKK QQQQ XXXX TTTT LLLL xxxx ZZZZ oooo hhhh
    OXHI *10
    OKKO OKKO QXXQ QXXQ T 3400:0000-1:3c00:3c00 3400:0000-1:3c00:3c00 T | 0000-1:4000:3c00:0000-1 LL 0000-1:4000:3c00:0000-1 | wyyw | 0000-1:0000-1:3400:0000-1 0000-1:0000-1:3400:3c00 0000-1:0000-1:3400:3c00 0000-1:0000-1:3400:0000-1 | wyyw wyyw
    OQ 0000-1:3c00:4000:0000-1 I KXH 3c00:b800:0000-1:3c00 | OQ 0000-1:3c00:4000:0000-1 I KXH 3c00:b800:0000-1:3c00 | OQ 0000-1:3c00:4000:0000-1 I KXH 3c00:b800:0000-1:3c00 | 0000-1:0000-1:0000-1:4000 i 0000-1:3c00:4000:4000 3c00:b800:0000-1:4000 | m 3c00:3c00:3c00:bc00 0000-1:3c00:4000:bc00 3c00:b800:0000-1:bc00 | 0000-1:0000-1:0000-1:1400 3c00:3c00:3c00:1400 0000-1:3c00:4000:1400 3c00:b800:0000-1:1400 | 0000-1:0000-1:0000-1:3bfe 3c00:3c00:3c00:3bfe 0000-1:3c00:4000:3bfe 3c00:b800:0000-1:3bfe
---
schema: msaaref/1
name: special.blend.4x.r11g11b10_float
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 10, height: 17, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, -0.5, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 0.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 0.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 0.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 1.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 1.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 1.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 2.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 2.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 2.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 3.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 3.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 3.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 4.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 4.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 4.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 5.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 5.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 5.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 6.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 6.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 6.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 7.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 7.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 7.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 8.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 8.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 8.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 9.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 9.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 9.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 10.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 10.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 10.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 11.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 11.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 11.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 12.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 12.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 12.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 12.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 13.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 13.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 13.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 13.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 14.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 14.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 14.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 14.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 15.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 15.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 15.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 15.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 16.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 16.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 16.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 16.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
expect:
  color: |
    . = 000:000:000
    X = 3c0:3c0:1e0
    O = 3c0:000:000
    H = 000:3c0:200
    I = 3c0:000:1e0
    J = 000:400:1e0
    K = 340:000:1e0
    L = 000:000:1a0
    M = 000:000:1e0
    N = 400:400:200
    P = 3c0:400:210
    Q = 400:3c0:1e0
    R = 3c0-1+1:000:1e0-1+1
    S = 000:000:200
    T = 3c0:400:1e0
    U = 400:3c0:200
    V = 3c0:3c0:210
    W = 400:000:1e0
    Y = 000:000:000+1
    Z = 3bf-1+2:000:1df-1+2
    .... .... XXXX XXXX KKKK JJJJ IIII LLLL IIII IIII
    .XHO *10
    .XHO .XHO XNPQ XNPQ K 3d0:3c0:200 340:3c0:210 3d0:000:1e0 | J 3c0:420:200 000:420:210 T IUVW L 3c0:3c0:1e8 000:3c0:204 3c0:000:1a0 | IUVW IUVW
    .... .... X.O 000:3c0:1e0 | X.O 000:3c0:1e0 | K. 340:000:000 M J 000:3c0-1+1:000 000:3c0-1+1:000 J I.OM L..L I.OM I.OM
    .XHO .... .XHO XXXX .XHO JJJJ | 400:000:200 R 400:000:000 3c0-1+1:000:200 | Y 3c0-1+65:3c0-1+65:1e0-17+33 000:3c0-1+65:200-9+33 3c0-1+65:000:000+1 | 140-1+1:000:0a0-1+1 3c0-1+1:3bf-1+2:1e0-1+1 140-1+1:3bf-1+2:1ff+2 3c0-1+1:000:0a0-1+1 | Z 3c0-2+1:140-320+193:1e0-2+1 3bf-1+2:140-320+193:1e0-2+1 3c0-2+1:000:1df-1+2
    .XHO .... XNPQ XXXX K 3d0:3c0:200 340:3c0:210 3d0:000:1e0 | JJJJ I.OM | 000:000:1a0-1+1 3c0-1+65:3c0-1+65:1e8-1+29 000:3c0-1+65:204-1+31 3c0-1+65:000:1a0-1+1 | R 3ff+2:3bf-1+2:1ff+2 3c0-1+1:3bf-1+2:20f+2 3ff+2:000:1e0-1+1 | R 3c0-1+1:140-320+193:1e0-1+1 3c0-1+1:140-320+193:1e0-1+1 R
    .XHO .XHO .XHO XNPQ .XHO J 3c0:420:200 000:420:210 T | 400:000:200 420:3c0:210 400:3c0:220 420:000:200 | Y 3c0-1+1:3c0-1+1:1e0-17+1 000:3c0-1+1:200-9+1 3c0-1+1:000:000+1 | 140:000:0a0 3c0+1:3c0:1e0+1 140:3c0:200+1 3c0+1:000:0a0 | Z 3ff+2:3c0-1+1:1ff+2 3bf-1+2:3c0-1+1:20f+2 3ff+2:000:1df-1+2
    .... .XHO XXXX .XHO KKKK .XHO . 3c0-1+1:400:1e0-1+1 000:400:210 3c0-1+1:000:000 | 000:000:1a0-1+33 000+1:000+1:1a0-416+33 000:000+1:1a0-416+33 000+1:000:1a0-1+33 | Z 3c0-1+1:140-1+1:1e0-1+1 3bf-1+2:140-1+1:1e0-1+1 3c0-1+1:000:1df-1+2 | 140-320+193:000:0a0-160+97 3c0-2+1:3bf-1+2:1e0-2+1 140-320+193:3bf-1+2:1ff-1+2 3c0-2+1:000:0a0-160+97
    .... .... .XHO .XHO .KS 340:000:000 | .J 000:400:200 . .ISO .L 000:000:1c0 . .ISO .ISO
    .XHO .XHO XXXX XXXX KX 340:3c0:1e0 I J 3c0:3c0-1+1:1e0 000:3c0-1+1:1e0 T IXXI LX 000:3c0:1f8 3c0:000:1a0 | IXXI IXXI
    .XHO *10
    .... .... XXXX XXXX KKKK JJJJ IIII LLLL IIII IIII
    .XHO .XHO .XHO .XHO .XHO .XHO .XHO Y 3c0-1+1:3c0-1+1:1e0-17+1 000:3c0-1+1:200-9+1 3c0-1+1:000:000+1 | .XHO .XHO
    .... .... XXXX XXXX KKKK JJJJ IIII LLLL IIII IIII
    .XHO *10
    .... .... XXXX XXXX KKKK JJJJ IIII LLLL IIII IIII
    .XHO *10
---
schema: msaaref/1
name: special.blend.4x.r10g10b10a2_unorm
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 6, height: 17, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.33333334, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 0.33333334, 1, 1]}]
expect:
  color: |
    . = 000:000:000:0
    X = 000:000:000:3
    O = 3ff:3ff:3ff:0
    H = 3ff:3ff:3ff:3
    I = 155:000:3ff:0
    J = 000:155:3ff:3
    K = 000:3ff:155:3
    L = 3ff:000:000:0
    M = 3ff:000:000:3
    N = 155:3ff:3ff:3
    P = 3ff:000:3ff:0
    Q = 000:3ff:3ff:3
    R = 3ff:155:3ff:3
    S = 3ff:000:2aa:0
    T = 000:3ff:3ff:0
    U = 155:000:2aa:0
    V = 000:000:3ff:0
    W = 000:000:2aa:0
    Y = 155:000:3ff:3
    Z = 000:000:155:3
    G = 155:000:000:0
    x = 000:155:155:3
    o = 000:155:3ff:0
    h = 000:3ff:155:0
    .... XXXX OOOO HHHH IIII JJJJ
    .HKL *6
    .HKL XHKM OHHO HHHH IHNP JHQR
    .... X..X O.ST H.SQ I.UV J.WJ
    .HKL XXXX .HKL HHHH .HKL JJJJ
    .HKL XXXX OHHO HHHH IHNP JJJJ
    .HKL XHKM .HKL HHHH .HKL JHQR
    .... .HKL OOOO .HKL IIII .HKL
    .XX. XXXX .HKL XHKM .YZG XJxX
    .HKL XHKM OHHO HHHH IHNP JHQR
    .HKL XHKM OHKO HHKH IHKP JHKR
    ...L .XXL .OOL .HHL .IIL .JJL
    .HKL XHKM .HKL HHKH .HKL JHKR
    .... XXXX OOOO HHHH IIII JJJJ
    .HKL *6
    .XX. .XX. OHHO OHHO IYYI oJJo
    .OhL XHKM .OhL XHKM .OhL XHKM
---
schema: msaaref/1
name: special.blend.4x.b8g8r8x8_unorm
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 6, height: 14, samples: 4, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 14, 0.5]}, {pixel: [6, 14, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.33333334, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 14, 0.5]}, {pixel: [6, 14, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 14, 0.5]}, {pixel: [6, 14, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 0.33333334, 1, 1]}]
expect:
  color: |
    . = 00:00:00
    X = ff:ff:ff
    O = 55:00:ff
    H = 00:55:ff
    I = 00:ff:55
    J = ff:00:00
    K = 55:ff:ff
    L = ff:00:ff
    M = 00:ff:ff
    N = ff:55:ff
    P = ff:00:aa
    Q = 55:00:aa
    R = 00:00:ff
    S = 00:00:aa
    T = 00:00:55
    U = 55:00:00
    V = 00:55:55
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
    .XIJ .XIJ XXXX XXXX OXKL HXMN
    .... .... X.PM X.PM O.QR H.SH
    .XIJ .... .XIJ XXXX .XIJ HHHH
    .XIJ .... XXXX XXXX OXKL HHHH
    .XIJ .XIJ .XIJ XXXX .XIJ HXMN
    .... .XIJ XXXX .XIJ OOOO .XIJ
    .... .... .XIJ .XIJ .OTU .HV.
    .XIJ .XIJ XXXX XXXX OXKL HXMN
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
---
schema: msaaref/1
name: special.blend.4x.r8g8_unorm
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 6, height: 17, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.33333334, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [6, 17, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 0.33333334, 1, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.33333334, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 0.33333334, 1, 1]}]
expect:
  color: |
    . = 00:00
    X = ff:ff
    O = 55:00
    H = 00:55
    I = 00:ff
    J = ff:00
    K = 55:ff
    L = ff:55
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
    .XIJ .XIJ XXXX XXXX OXKJ HXIL
    .... .... X.JI X.JI O.O. H..H
    .XIJ .... .XIJ XXXX .XIJ HHHH
    .XIJ .... XXXX XXXX OXKJ HHHH
    .XIJ .XIJ .XIJ XXXX .XIJ HXIL
    .... .XIJ XXXX .XIJ OOOO .XIJ
    .... .... .XIJ .XIJ .O.O .HH.
    .XIJ .XIJ XXXX XXXX OXKJ HXIL
    .XIJ *6
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
    .... .... XXXX XXXX OOOO HHHH
    .XIJ *6
---
schema: msaaref/1
name: special.blend.4x.r32_float
purpose: Sources and destinations of 0 and 1 go through the whole equation. The rows are default keep add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 10, height: 17, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, -0.5, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [0, 17, 0.5]}, {pixel: [10, 17, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 0.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 0.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 0.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 1.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 1.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 1.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 1.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 2.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 2.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 2.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 2.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 3.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 3.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 3.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 3.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 4.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 4.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 4.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 4.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 5.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 5.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 5.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 5.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 6.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 6.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 6.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 6.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 7.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 7.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 7.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 7.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 8.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 8.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 8.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 8.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 9.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 9.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 9.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 9.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 10.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 10.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 10.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 10.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 11.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 11.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 11.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 11.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 11.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 12.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 12.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 12.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 12.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 12.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 12.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 13.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 13.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 13.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 13.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 13.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 13.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 14.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 14.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 14.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 14.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 14.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 14.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 15.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 15.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 15.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 15.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 15.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 15.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [0, 0, 0, 1]}, {pixel: [2.5, 16.5, 0.5], color: [1, 1, 1, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.25, 0, 1, 0]}, {pixel: [5.5, 16.5, 0.5], color: [0, 2, 1, 1]},
        {pixel: [6.5, 16.5, 0.5], color: [1, 0, 1, 2]}, {pixel: [7.5, 16.5, 0.5], color: [0, 0, 0.25, -1]}, {pixel: [8.5, 16.5, 0.5], color: [1, 0, 1, 0.0009765625]},
        {pixel: [9.5, 16.5, 0.5], color: [1, 0, 1, 0.9990234375]}]
expect:
  color: |
    . = 00000000
    X = 3f800000
    O = 3e800000
    H = 40000000
    I = 3fa00000
    J = 00000000-1
    K = bf800000
    L = bf400000
    M = 3f800000-16+8
    N = 3a800000
    P = 3f7fc000
    Q = 3fffe000
    R = 3f802000
    S = 40400000
    .... .... XXXX XXXX OOOO .... XXXX .... XXXX XXXX
    .X.X *10
    .X.X .X.X XHXH XHXH OIOI .X.X XHXH .X.X XHXH XHXH
    JKJK JKJK XJXJ XJXJ OLOL JKJK XJXJ JKJK XJXJ XJXJ
    JXJX JJJJ JXJX XXXX JXJX JJJJ HMHM JHJH NXNX PXPX
    JXJX JJJJ XHXH XXXX OIOI JJJJ XJXJ JHJH XQXQ XRXR
    .X.X .X.X .X.X XHXH .X.X .X.X HSHS .X.X NRNR PQPQ
    JJJJ JXJX XXXX JXJX OOOO JXJX KMKM JKJK PXPX NXNX
    .... .... .X.X .X.X .O.O .... .X.X .... .X.X .X.X
    JXJX JXJX XXXX XXXX OXOX JXJX XXXX JXJX XXXX XXXX
    JXJX *10
    JJJJ JJJJ XXXX XXXX OOOO JJJJ XXXX JJJJ XXXX XXXX
    .X.X *10
    JJJJ JJJJ XXXX XXXX OOOO JJJJ XXXX JJJJ XXXX XXXX
    JXJX *10
    JJJJ JJJJ XXXX XXXX OOOO JJJJ XXXX JJJJ XXXX XXXX
    JXJX *10
---
schema: msaaref/1
name: special.blend_range.4x.r8g8b8a8_unorm
purpose: Sources that are not above 0, or not below 1, go through the whole equation. The rows are add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate.
sections: ["17.1", "17.5"]
target: {width: 9, height: 11, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [9, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [9, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 0.33333334, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [9, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [9, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [9, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [9, 11, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 0.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 0.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 0.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 0.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 0.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 0.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 0.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 1.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 1.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 1.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 1.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 1.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 1.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 1.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 1.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 2.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 2.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 2.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 2.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 2.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 2.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 2.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 2.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 3.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 3.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 3.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 3.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 3.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 3.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 3.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 3.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 4.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 4.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 4.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 4.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 4.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 4.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 4.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 4.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 5.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 5.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 5.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 5.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 5.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 5.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 5.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 5.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 6.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 6.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 6.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 6.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 6.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 6.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 6.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 6.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 7.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 7.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 7.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 7.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 7.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 7.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 7.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 7.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 8.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 8.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 8.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 8.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 8.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 8.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 8.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 8.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 9.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 9.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 9.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 9.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 9.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 9.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 9.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 9.5, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, -0.33333334]}, {pixel: [1.5, 10.5, 0.5], color: [-0.33333334, -0.33333334, -0.33333334, 0]}, {pixel: [2.5, 10.5, 0.5], color: [2, 2, 2, 2]},
        {pixel: [3.5, 10.5, 0.5], color: [1, 0, 0, 0]}, {pixel: [4.5, 10.5, 0.5], color: [0, 1, 0, 0]}, {pixel: [5.5, 10.5, 0.5], color: [0, 0, 1, 0]},
        {pixel: [6.5, 10.5, 0.5], color: [0, 1, 1, 1]}, {pixel: [7.5, 10.5, 0.5], color: [1, 0, 1, 1]}, {pixel: [8.5, 10.5, 0.5], color: [1, 1, 0, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:55:ff
    H = ff:00:00:00
    I = ff:ff:55:ff
    J = 00:ff:00:00
    K = ff:ff:00:00
    L = 00:00:ff:00
    M = 00:ff:ff:ff
    N = ff:00:ff:00
    P = ff:00:ff:ff
    Q = ff:ff:00:ff
    R = ff:00:aa:00
    S = 00:00:aa:00
    T = 00:00:ff:ff
    U = 00:ff:00:ff
    V = 00:00:00:ff
    W = ff:00:00:ff
    Y = 00:00:55:ff
    .XOH .XOH XXXX HXIH JXOK LXMN MXMX PXXP QXIQ
    .... .... X.RM H.H. J..J L.SL M.SM P.RT Q.HU
    .XOH .XOH XXXX .XOH .XOH .XOH MMMM PPPP QQQQ
    .XOH .XOH XXXX HXIH JXOK LXMN MMMM PPPP QQQQ
    .XOH .XOH XXXX .XOH .XOH .XOH MXMX PXXP QXIQ
    .... .... .XOH HHHH JJJJ LLLL .XOH .XOH .XOH
    .VV. .VV. VXOW .WVH .UU. .TY. VMOV VPYW VQUW
    .XOH .XOH XXXX HXIH JXOK LXMN MXMX PXXP QXIQ
    .XOH .XOH XXOX HXOH JXOK LXON MXOX PXOP QXOQ
    ...H ...H .XXH .HHH .JJH .LLH .MMH .PPH .QQH
    .XOH .XOH XXOX .XOH .XOH .XOH MXOX PXOP QXOQ
---
schema: msaaref/1
name: special.blend_range.4x.r8g8b8a8_snorm
purpose: Sources that are not above 0, or not below 1, go through the whole equation. The rows are add over premultiplied glow fade multiply screen under by_dest_alpha saturate.
sections: ["17.1", "17.5"]
target: {width: 3, height: 10, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 10, 0.5]}, {pixel: [3, 10, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, -0.33070865, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 10, 0.5]}, {pixel: [3, 10, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 10, 0.5]}, {pixel: [3, 10, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 0.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 0.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 1.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 1.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 1.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 2.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 2.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 2.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 3.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 3.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 3.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 4.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 4.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 4.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 5.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 5.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 5.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 6.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 6.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 6.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 7.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 7.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 7.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 8.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 8.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 8.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 9.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, -0.33070865]}
        - {pixel: [1.5, 9.5, 0.5], color: [-0.33070865, -0.33070865, -0.33070865, 0]}
        - {pixel: [2.5, 9.5, 0.5], color: [2, 2, 2, 2]}
expect:
  color: |
    X = d6:d6:d6:d6
    O = 55:55:55:55
    H = d6:55:ac:55
    I = 55:d6:d6:d6
    J = d6:d6:d6:00
    K = 55:55:55:7f
    L = d6:55:ac:7f
    M = 55:d6:d6:00
    N = 7f:7f:7f:7f
    P = 7f:7f:55:7f
    Q = 0e:0e:0e:0e
    R = 0e:7f:d6:7f
    S = 7f:0e:0e:0e
    . = 00:00:00:00
    T = 00:7f:d6:7f
    U = 7f:00:00:00
    V = d6:7f:9e+1:7f
    W = 7f:d6:d6:d6
    Y = 0e:7f:e4:7f
    Z = c8:c8:c8:c8
    G = 9e+1:9e+1:9e+1:9e+1
    x = c8:9e+1:d6:9e+1
    o = 9e+1:c8:c8:c8
    h = 00:00:00:d6
    i = d6:d6:d6:55
    j = 00:d6:0e:55
    k = d6:00:00:d6
    m = d6:d6:d6:7f
    n = 00:d6:0e:7f
    p = d6:00:00:00
    q = 00:00:00:7f
    r = 7f:00:00:7f
    s = 7f:d6:d6:00
    t = 0e:0e:0e:d6
    u = 7f:7f:7f:55
    v = 0e:7f:e4:55
    w = 7f:0e:0e:d6
    XOHI JKLM NNPN
    QNRS .NTU NNNN
    XNVW JKLM NNNN
    QNYS .NTU NNPN
    ZGxo JJJJ .NTU
    hijk .mnp qNTr
    XNVW JNVs NNNN
    XNTI JNTM NNTN
    .XXU .JJU .NNU
    tuvw .NTU NNTN
---
schema: msaaref/1
name: special.blend_range.4x.r16g16b16a16_float
purpose: Sources that are not above 0, or not below 1, go through the whole equation. The rows are add subtract over premultiplied glow fade multiply screen under by_dest_alpha saturate.
sections: ["17.1", "17.5"]
target: {width: 3, height: 11, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [3, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0, 1, 2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [3, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [1, -0.5, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [3, 11, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 0.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 0.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 1.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 1.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 1.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 2.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 2.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 2.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 3.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 3.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 3.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 4.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 4.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 4.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 5.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 5.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 5.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 6.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 6.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 6.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 7.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 7.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 7.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 8.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 8.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 8.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 9.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 9.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 9.5, 0.5], color: [2, 2, 2, 2]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 10.5, 0.5], color: [-0.25, -0.25, -0.25, -0.25]}
        - {pixel: [1.5, 10.5, 0.5], color: [-0.25, -0.25, -0.25, 0]}
        - {pixel: [2.5, 10.5, 0.5], color: [2, 2, 2, 2]}
expect:
  color: |
    X = b400:b400:b400:0000-1
    O = 3c00:3c00:3c00:3c00
    H = 4000:4000:4000:4000
    I = b400:b400:b400:b400
    J = 0000-1:0000-1:0000-1:0000-1
    K = 0000-1:3c00:4000:3c00
    L = 3c00:b800:0000-1:0000-1
    M = 4200:3e00:4000:4000
    N = 3c00-1+1:3c00-1+1:3c00-1+1:3c00-1+1
    P = 4000:3c00-1+1:0000-1:3c00-1+1
    Q = 3c00-1+1:4100:4000:4000
    R = b400:3c00:4080:3c00
    . = 0000:0000:0000:0000
    I 3a00:3a00:3a00:3a00 b400:3a00:3f00:3a00 3a00:ba00:b400:b400 | b400:b400:b400:0000 3a00:3a00:3a00:3c00 b400:3a00:3f00:3c00 3a00:ba00:b400:0000 | H 4200:4200:4200:4200 4000:4200:4400:4200 M
    I bd00:bd00:bd00:bd00 b400:bd00:c080:bd00 bd00:3400-1+1:b400:b400 | X bd00:bd00:bd00:bc00 b400:bd00:c080:bc00 bd00:3400-1+1:b400:0000-1 | HNPQ
    2c00:2c00:2c00:2c00 3d40:3d40:3d40:3d40 2c00:3d40:4120:3d40 3d40:b880:2c00:2c00 | JOKL | 4400:4400:4400:4400 4200:4200:4200:4200 4400:4200:4000-1+1:4200 4200:4480:4400:4400
    IOR 3c00:bb00:b400:b400 | X 3a00:3a00:3a00:3c00 b400:3a00:3f00:3c00 3a00:ba00:b400:0000-1 | HNPQ
    2c00:2c00:2c00:2c00 3c40:3c40:3c40:3c40 2c00:3c40:4020:3c40 3c40:b700:2c00:2c00 | .O 0000:3c00:4000:3c00 3c00:b800:0000:0000 | 4400:4400:4400:4400 4500:4500:4500:4500 4400:4500:4600:4500 4500:4300:4400:4400
    b500:b500:b500:b500 b880:b880:b880:b880 b500:b880:ba80:b880 b880:b200:b500:b500 | XXXX | c000:c000:c000:c000 J c000:0000-1:4000-1+1:0000-1 0000-1:c200:c000:c000
    0000:0000:0000:b400 b400:b400:b400:3a00 0000:b400:b800:3a00 b400:3000:0000:b400 | . b400:b400:b400:3c00 0000:b400:b800:3c00 b400:3000:0000:0000 | 0000:0000:0000:4000 4000:4000:4000:4200 0000:4000:4400:4200 4000:bc00:0000:4000
    IOR 3c00:bb00:b400:b400 | XOR 3c00:bb00:b400:0000-1 | HNPQ
    IOK 3a00:ba00:b400:b400 | XOK 3a00:ba00:b400:0000-1 | HOKM
    JIIL JXXL JHHL
    2c00:2c00:2c00:b400 3c40:3c40:3c40:3a00 2c00:3c40:4020:3a00 3c40:b700:2c00:b400 | .O 0000:3c00:4000:3c00 3c00:b800:0000:0000 | H 3c00:3c00:3c00:4200 0000:3c00:4000:4200 M
---
schema: msaaref/1
name: special.near_miss.4x
purpose: In each eight rows, one member at a time is changed in a plain write, in none, in adding, in 'over', in premultiplied 'over' and in multiplying.
sections: ["17.1", "17.5"]
target: {width: 4, height: 64, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.4]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 0.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 0.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 0.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 1.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 1.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 2.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 2.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 2.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 3.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 3.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 3.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, op: rev_subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 4.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 4.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 4.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, op: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 5.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 5.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 5.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 6.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 6.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 6.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 7.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 7.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 7.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 8.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 8.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 8.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: dest_alpha, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 9.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 9.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 9.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 10.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 10.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 10.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 11.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 11.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 11.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 12.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 12.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 12.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 13.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 13.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 13.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 14.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 14.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 14.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 15.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 15.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 15.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 16.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 16.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 16.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 17.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 17.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 17.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 17.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, src_alpha: dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 18.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 18.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 18.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 18.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 19.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 19.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 19.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 19.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 20.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 20.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 20.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 20.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: min, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 21.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 21.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 21.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 21.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 22.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 22.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 22.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 22.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 23.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 23.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 23.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 23.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 24.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 24.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 24.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 24.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: dest_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 25.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 25.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 25.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 25.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: dest_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 26.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 26.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 26.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 26.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 27.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 27.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 27.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 27.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 28.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 28.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 28.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 28.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: min, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 29.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 29.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 29.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 29.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 30.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 30.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 30.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 30.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 31.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 31.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 31.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 31.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 32.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 32.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 32.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 32.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: dest_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 33.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 33.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 33.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 33.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, src_alpha: dest_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 34.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 34.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 34.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 34.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 35.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 35.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 35.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 35.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, op: subtract, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 36.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 36.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 36.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 36.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, op: min, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 37.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 37.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 37.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 37.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 38.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 38.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 38.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 38.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 39.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 39.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 39.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 39.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 40.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 40.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 40.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 40.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest: inv_dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 41.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 41.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 41.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 41.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 42.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 42.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 42.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 42.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 43.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 43.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 43.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 43.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, op: rev_subtract, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 44.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 44.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 44.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 44.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, op: min, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 45.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 45.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 45.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 45.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 46.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 46.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 46.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 46.5, 0.5], color: [1, 1, 1, 1]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 47.5, 0.5], color: [0, 0, 0, 0]}
        - {pixel: [1.5, 47.5, 0.5], color: [0.4, 0.2, 0, 0]}
        - {pixel: [2.5, 47.5, 0.5], color: [0.4, 0.2, 0, 1]}
        - {pixel: [3.5, 47.5, 0.5], color: [1, 1, 1, 1]}
expect:
  color: |
    X = 33:66:99:66
    O = 33:66:99:00
    . = 00:00:00:00
    H = 00:00:00:66
    I = ff:ff:ff:ff
    J = 14+1:29-1:3d+1:66
    K = 33:66:99:29-1
    L = ff:ff:ff:66
    M = 66:33:00:ff
    N = 66:33:00:66
    P = 33:33:00:66
    Q = 5c-1:7a+1:99:66
    R = 7a+1:5c-1:3d+1:ff
    S = 66:33:00:00
    T = 33:33:00:ff
    U = 33:66:99:ff
    V = 99:99:99:66
    W = 99:99:99:00
    Y = 14+1:14+1:00:00
    Z = 29-1:14+1:00:ff
    G = 66:66:66:ff
    x = 00:00:00:ff
    o = 33:33:00:00
    h = 33:66:99:cc+1
    i = 7a+1:5c-1:3d+1:66
    j = 99:99:99:29-1
    k = 33:00:00:66
    m = 29-1:14+1:00:00
    n = 14+1:29-1:3d+1:00
    p = 7a+1:5c-1:3d+1:00
    q = 00:00:00:29-1
    r = 66:33:00:29-1
    s = ff:ff:ff:00
    t = 99:cc+1:ff-1:66
    u = 5c-1:7a+1:99:ff
    v = 99:cc+1:ff-1:ff
    w = 99:99:99:cc+1
    y = ff:ff:ff:cc+1
    z = 99:99:99:ff
    .... mmmm ZZZZ GGGG
    nnnn pppp RRRR IIII
    .... SSSS NNNN LLLL
    qqqq rrrr MMMM IIII
    .... .... xxxx xxxx
    .... oooo TTTT UUUU
    .... SSSS SSSS ssss
    .... SSSS NNNN LLLL
    XXXX QQQQ QQQQ tttt
    JJJJ *4
    XXXX XXXX hhhh hhhh
    KKKK *4
    HHHH *4
    HHHH PPPP PPPP XXXX
    OOOO *4
    OOOO OOOO XXXX XXXX
    XXXX QQQQ uuuu vvvv
    JJJJ iiii RRRR IIII
    XXXX VVVV wwww yyyy
    KKKK jjjj zzzz IIII
    HHHH kkkk | 33:00:00:ff 33:00:00:ff 33:00:00:ff 33:00:00:ff | cc:99:66:ff cc:99:66:ff cc:99:66:ff cc:99:66:ff
    HHHH PPPP TTTT UUUU
    OOOO WWWW | 99:99:99:99 99:99:99:99 99:99:99:99 99:99:99:99 | ff:ff:ff:99 ff:ff:ff:99 ff:ff:ff:99 ff:ff:ff:99
    OOOO WWWW VVVV LLLL
    XXXX QQQQ ZZZZ GGGG
    JJJJ JJJJ RRRR IIII
    XXXX XXXX NNNN LLLL
    KKKK KKKK MMMM IIII
    HHHH HHHH MMMM IIII
    HHHH PPPP TTTT UUUU
    OOOO OOOO MMMM IIII
    OOOO OOOO NNNN LLLL
    XXXX QQQQ ZZZZ GGGG
    JJJJ iiii RRRR IIII
    XXXX VVVV NNNN LLLL
    KKKK jjjj MMMM IIII
    HHHH kkkk MMMM IIII
    HHHH PPPP TTTT UUUU
    OOOO WWWW MMMM IIII
    OOOO WWWW NNNN LLLL
    .... | 3d+1:1f-1:00:00 3d+1:1f-1:00:00 3d+1:1f-1:00:00 3d+1:1f-1:00:00 | 3d+1:1f-1:00:66 3d+1:1f-1:00:66 3d+1:1f-1:00:66 3d+1:1f-1:00:66 | VVVV
    1f-1:3d+1:5c-1:00 1f-1:3d+1:5c-1:00 1f-1:3d+1:5c-1:00 1f-1:3d+1:5c-1:00 | 33-1+1:52-1:5c-1:00 33-1+1:52-1:5c-1:00 33-1+1:52-1:5c-1:00 33-1+1:52-1:5c-1:00 | 33-1+1:52-1:5c-1:66 33-1+1:52-1:5c-1:66 33-1+1:52-1:5c-1:66 33-1+1:52-1:5c-1:66 | 52-1:a3+1:f5-1+1:66 52-1:a3+1:f5-1+1:66 52-1:a3+1:f5-1+1:66 52-1:a3+1:f5-1+1:66
    .... YYYY | 14+1:14+1:00:99 14+1:14+1:00:99 14+1:14+1:00:99 14+1:14+1:00:99 | 33:66:99:99 33:66:99:99 33:66:99:99 33:66:99:99
    00:00:00:3d+1 00:00:00:3d+1 00:00:00:3d+1 00:00:00:3d+1 | 14+1:14+1:00:3d+1 14+1:14+1:00:3d+1 14+1:14+1:00:3d+1 14+1:14+1:00:3d+1 | 14+1:14+1:00:a3+1 14+1:14+1:00:a3+1 14+1:14+1:00:a3+1 14+1:14+1:00:a3+1 | 33:66:99:a3+1 33:66:99:a3+1 33:66:99:a3+1 33:66:99:a3+1
    .... .... HHHH HHHH
    .... oooo PPPP XXXX
    .... YYYY YYYY OOOO
    .... YYYY | 14+1:14+1:00:66 14+1:14+1:00:66 14+1:14+1:00:66 14+1:14+1:00:66 | XXXX
    XXXX *4
    *16
---
schema: msaaref/1
name: special.flat_blend.4x.zero
purpose: A draw of this one colour goes through the whole equation, on whole tiles. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 32, height: 248, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 8, height: 248}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 744, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 248}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 744, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 248}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 744, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 32, height: 8}
      blend: {enable: true, op: subtract, op_alpha: subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [96, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 32, height: 8}
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [96, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 32, height: 8}
      blend: {enable: true, op: min, op_alpha: min}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [96, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 32, height: 8}
      blend: {enable: true, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [96, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [96, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 32, height: 8}
      blend: {enable: true, op_alpha: max}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [96, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [96, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [96, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [96, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [96, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 32, height: 8}
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [96, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {y: 96, width: 32, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 96, 0.5]}, {pixel: [96, 96, 0.5]}, {pixel: [0, 120, 0.5]}]
  - draw:
      viewport: {y: 104, width: 32, height: 8}
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 104, 0.5]}, {pixel: [96, 104, 0.5]}, {pixel: [0, 128, 0.5]}]
  - draw:
      viewport: {y: 112, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 112, 0.5]}, {pixel: [96, 112, 0.5]}, {pixel: [0, 136, 0.5]}]
  - draw:
      viewport: {y: 120, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 120, 0.5]}, {pixel: [96, 120, 0.5]}, {pixel: [0, 144, 0.5]}]
  - draw:
      viewport: {y: 128, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 128, 0.5]}, {pixel: [96, 128, 0.5]}, {pixel: [0, 152, 0.5]}]
  - draw:
      viewport: {y: 136, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 136, 0.5]}, {pixel: [96, 136, 0.5]}, {pixel: [0, 160, 0.5]}]
  - draw:
      viewport: {y: 144, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 144, 0.5]}, {pixel: [96, 144, 0.5]}, {pixel: [0, 168, 0.5]}]
  - draw:
      viewport: {y: 152, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 152, 0.5]}, {pixel: [96, 152, 0.5]}, {pixel: [0, 176, 0.5]}]
  - draw:
      viewport: {y: 160, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 160, 0.5]}, {pixel: [96, 160, 0.5]}, {pixel: [0, 184, 0.5]}]
  - draw:
      viewport: {y: 168, width: 32, height: 8}
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 168, 0.5]}, {pixel: [96, 168, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {y: 176, width: 32, height: 8}
      blend: {enable: true, src: dest_color, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 176, 0.5]}, {pixel: [96, 176, 0.5]}, {pixel: [0, 200, 0.5]}]
  - draw:
      viewport: {y: 184, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 184, 0.5]}, {pixel: [96, 184, 0.5]}, {pixel: [0, 208, 0.5]}]
  - draw:
      viewport: {y: 192, width: 32, height: 8}
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 192, 0.5]}, {pixel: [96, 192, 0.5]}, {pixel: [0, 216, 0.5]}]
  - draw:
      viewport: {y: 200, width: 32, height: 8}
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 200, 0.5]}, {pixel: [96, 200, 0.5]}, {pixel: [0, 224, 0.5]}]
  - draw:
      viewport: {y: 208, width: 32, height: 8}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 208, 0.5]}, {pixel: [96, 208, 0.5]}, {pixel: [0, 232, 0.5]}]
  - draw:
      viewport: {y: 216, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 216, 0.5]}, {pixel: [96, 216, 0.5]}, {pixel: [0, 240, 0.5]}]
  - draw:
      viewport: {y: 224, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 224, 0.5]}, {pixel: [96, 224, 0.5]}, {pixel: [0, 248, 0.5]}]
  - draw:
      viewport: {y: 232, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 232, 0.5]}, {pixel: [96, 232, 0.5]}, {pixel: [0, 256, 0.5]}]
  - draw:
      viewport: {y: 240, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 240, 0.5]}, {pixel: [96, 240, 0.5]}, {pixel: [0, 264, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00~:00~:00~:00~
    O = 00~:00~:00:00~
    H = 00:00:00:ff~
    I = ff~:ff~:ff~:00
    J = 33~:99~:00:00
    K = ff~:ff~:ff~:ff~
    L = 33~:99~:00:ff~
    M = 00~:00~:00~:ff~
    N = 00~:00~:00:ff~
    P = 33~:99~:00~:ff~
    Q = ff~:ff~:ff~:00~
    R = 33~:99~:00:00~
    .... *32
    *24
    .... *8 XXXX *8 OOOO *8 .... *8
    *8
    .... *8 HHHH *16 .... *8
    *8
    .... *8 IIII *8 JJJJ *8 .... *8
    *8
    .... *8 HHHH *16 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *8
    .... *8 XXXX *8 OOOO *8 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *8
    .... *8 IIII *8 JJJJ *8 .... *8
    *8
    .... *32
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *8
    .... *8 XXXX *8 OOOO *8 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *24
    .... *8 IIII *8 JJJJ *8 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *24
    .... *8 XXXX *8 OOOO *8 .... *8
    *8
    .... *8 MMMM *8 NNNN *8 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *8
    .... *8 KKKK *8 PPPP *8 .... *8
    *8
    .... *8 XXXX *16 .... *8
    *8
    .... *8 KKKK *8 PPPP *8 .... *8
    *8
    .... *8 XXXX *8 OOOO *8 .... *8
    *8
    .... *8 KKKK *8 LLLL *8 .... *8
    *8
    .... *8 MMMM *8 NNNN *8 .... *8
    *8
    .... *8 QQQQ *8 RRRR *8 .... *8
    *8
---
schema: msaaref/1
name: special.flat_blend.4x.one
purpose: A draw of this one colour goes through the whole equation, on whole tiles. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 32, height: 248, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 8, height: 248}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 744, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 248}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 744, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 248}
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 744, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 32, height: 8}
      blend: {enable: true, op: subtract, op_alpha: subtract}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [96, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 32, height: 8}
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [96, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 32, height: 8}
      blend: {enable: true, op: min, op_alpha: min}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [96, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 32, height: 8}
      blend: {enable: true, dest_alpha: one}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [96, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 32, height: 8}
      blend: {enable: true, dest: one}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [96, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 32, height: 8}
      blend: {enable: true, op_alpha: max}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [96, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [96, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [96, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [96, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one}
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [96, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 32, height: 8}
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [96, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {y: 96, width: 32, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      vertices: [{pixel: [0, 96, 0.5]}, {pixel: [96, 96, 0.5]}, {pixel: [0, 120, 0.5]}]
  - draw:
      viewport: {y: 104, width: 32, height: 8}
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      vertices: [{pixel: [0, 104, 0.5]}, {pixel: [96, 104, 0.5]}, {pixel: [0, 128, 0.5]}]
  - draw:
      viewport: {y: 112, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      vertices: [{pixel: [0, 112, 0.5]}, {pixel: [96, 112, 0.5]}, {pixel: [0, 136, 0.5]}]
  - draw:
      viewport: {y: 120, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      vertices: [{pixel: [0, 120, 0.5]}, {pixel: [96, 120, 0.5]}, {pixel: [0, 144, 0.5]}]
  - draw:
      viewport: {y: 128, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      vertices: [{pixel: [0, 128, 0.5]}, {pixel: [96, 128, 0.5]}, {pixel: [0, 152, 0.5]}]
  - draw:
      viewport: {y: 136, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      vertices: [{pixel: [0, 136, 0.5]}, {pixel: [96, 136, 0.5]}, {pixel: [0, 160, 0.5]}]
  - draw:
      viewport: {y: 144, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      vertices: [{pixel: [0, 144, 0.5]}, {pixel: [96, 144, 0.5]}, {pixel: [0, 168, 0.5]}]
  - draw:
      viewport: {y: 152, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      vertices: [{pixel: [0, 152, 0.5]}, {pixel: [96, 152, 0.5]}, {pixel: [0, 176, 0.5]}]
  - draw:
      viewport: {y: 160, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      vertices: [{pixel: [0, 160, 0.5]}, {pixel: [96, 160, 0.5]}, {pixel: [0, 184, 0.5]}]
  - draw:
      viewport: {y: 168, width: 32, height: 8}
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      vertices: [{pixel: [0, 168, 0.5]}, {pixel: [96, 168, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {y: 176, width: 32, height: 8}
      blend: {enable: true, src: dest_color, dest_alpha: one}
      vertices: [{pixel: [0, 176, 0.5]}, {pixel: [96, 176, 0.5]}, {pixel: [0, 200, 0.5]}]
  - draw:
      viewport: {y: 184, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      vertices: [{pixel: [0, 184, 0.5]}, {pixel: [96, 184, 0.5]}, {pixel: [0, 208, 0.5]}]
  - draw:
      viewport: {y: 192, width: 32, height: 8}
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      vertices: [{pixel: [0, 192, 0.5]}, {pixel: [96, 192, 0.5]}, {pixel: [0, 216, 0.5]}]
  - draw:
      viewport: {y: 200, width: 32, height: 8}
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      vertices: [{pixel: [0, 200, 0.5]}, {pixel: [96, 200, 0.5]}, {pixel: [0, 224, 0.5]}]
  - draw:
      viewport: {y: 208, width: 32, height: 8}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      vertices: [{pixel: [0, 208, 0.5]}, {pixel: [96, 208, 0.5]}, {pixel: [0, 232, 0.5]}]
  - draw:
      viewport: {y: 216, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      vertices: [{pixel: [0, 216, 0.5]}, {pixel: [96, 216, 0.5]}, {pixel: [0, 240, 0.5]}]
  - draw:
      viewport: {y: 224, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      vertices: [{pixel: [0, 224, 0.5]}, {pixel: [96, 224, 0.5]}, {pixel: [0, 248, 0.5]}]
  - draw:
      viewport: {y: 232, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      vertices: [{pixel: [0, 232, 0.5]}, {pixel: [96, 232, 0.5]}, {pixel: [0, 256, 0.5]}]
  - draw:
      viewport: {y: 240, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      vertices: [{pixel: [0, 240, 0.5]}, {pixel: [96, 240, 0.5]}, {pixel: [0, 264, 0.5]}]
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    O = 00~:00~:00~:00~
    H = 33~:99~:00~:ff~
    . = 00:00:00:00
    I = 33~:99~:00:ff~
    J = 00~:00~:00:00~
    K = 00:00:00:ff~
    L = cc~:66~:ff~:00~
    M = ff~:ff~:ff~:00
    N = 00~:00~:00~:ff~
    P = ff~:ff~:ff~:00~
    XXXX *32
    *16
    OOOO *32
    *8
    OOOO *8 XXXX *8 HHHH *8 XXXX *8
    *8
    XXXX *32
    *24
    .... *8 XXXX *8 IIII *8 XXXX *8
    *8
    .... *8 OOOO *8 JJJJ *8 OOOO *8
    *8
    XXXX *32
    *8
    KKKK *8 XXXX *8 IIII *8 XXXX *8
    *8
    XXXX *32
    *16
    XXXX *8 OOOO *8 LLLL *8 OOOO *8
    *8
    XXXX *32
    *8
    OOOO *32
    *8
    XXXX *32
    *16
    MMMM *8 XXXX *24
    *8
    XXXX *32
    *16
    OOOO *8 XXXX *8 HHHH *8 XXXX *8
    *8
    NNNN *8 XXXX *8 HHHH *8 XXXX *8
    *8
    XXXX *32
    *8
    XXXX *16 HHHH *8 XXXX *8
    *8
    OOOO *8 XXXX *24
    *8
    XXXX *16 HHHH *8 XXXX *8
    *8
    XXXX *32
    *8
    OOOO *8 XXXX *8 HHHH *8 XXXX *8
    *8
    PPPP *8 XXXX *24
    *8
    NNNN *8 XXXX *8 HHHH *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.flat_blend.4x.alpha_0
purpose: A draw of this one colour goes through the whole equation, on whole tiles. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 32, height: 248, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 8, height: 248}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 744, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 248}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 744, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 248}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 744, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 32, height: 8}
      blend: {enable: true, op: subtract, op_alpha: subtract}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [96, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 32, height: 8}
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [96, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 32, height: 8}
      blend: {enable: true, op: min, op_alpha: min}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [96, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 32, height: 8}
      blend: {enable: true, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [96, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [96, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 32, height: 8}
      blend: {enable: true, op_alpha: max}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [96, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [96, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [96, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [96, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [96, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 32, height: 8}
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [96, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {y: 96, width: 32, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 96, 0.5]}, {pixel: [96, 96, 0.5]}, {pixel: [0, 120, 0.5]}]
  - draw:
      viewport: {y: 104, width: 32, height: 8}
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 104, 0.5]}, {pixel: [96, 104, 0.5]}, {pixel: [0, 128, 0.5]}]
  - draw:
      viewport: {y: 112, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 112, 0.5]}, {pixel: [96, 112, 0.5]}, {pixel: [0, 136, 0.5]}]
  - draw:
      viewport: {y: 120, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 120, 0.5]}, {pixel: [96, 120, 0.5]}, {pixel: [0, 144, 0.5]}]
  - draw:
      viewport: {y: 128, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 128, 0.5]}, {pixel: [96, 128, 0.5]}, {pixel: [0, 152, 0.5]}]
  - draw:
      viewport: {y: 136, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 136, 0.5]}, {pixel: [96, 136, 0.5]}, {pixel: [0, 160, 0.5]}]
  - draw:
      viewport: {y: 144, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 144, 0.5]}, {pixel: [96, 144, 0.5]}, {pixel: [0, 168, 0.5]}]
  - draw:
      viewport: {y: 152, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 152, 0.5]}, {pixel: [96, 152, 0.5]}, {pixel: [0, 176, 0.5]}]
  - draw:
      viewport: {y: 160, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 160, 0.5]}, {pixel: [96, 160, 0.5]}, {pixel: [0, 184, 0.5]}]
  - draw:
      viewport: {y: 168, width: 32, height: 8}
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 168, 0.5]}, {pixel: [96, 168, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {y: 176, width: 32, height: 8}
      blend: {enable: true, src: dest_color, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 176, 0.5]}, {pixel: [96, 176, 0.5]}, {pixel: [0, 200, 0.5]}]
  - draw:
      viewport: {y: 184, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 184, 0.5]}, {pixel: [96, 184, 0.5]}, {pixel: [0, 208, 0.5]}]
  - draw:
      viewport: {y: 192, width: 32, height: 8}
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 192, 0.5]}, {pixel: [96, 192, 0.5]}, {pixel: [0, 216, 0.5]}]
  - draw:
      viewport: {y: 200, width: 32, height: 8}
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 200, 0.5]}, {pixel: [96, 200, 0.5]}, {pixel: [0, 224, 0.5]}]
  - draw:
      viewport: {y: 208, width: 32, height: 8}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 208, 0.5]}, {pixel: [96, 208, 0.5]}, {pixel: [0, 232, 0.5]}]
  - draw:
      viewport: {y: 216, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 216, 0.5]}, {pixel: [96, 216, 0.5]}, {pixel: [0, 240, 0.5]}]
  - draw:
      viewport: {y: 224, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 224, 0.5]}, {pixel: [96, 224, 0.5]}, {pixel: [0, 248, 0.5]}]
  - draw:
      viewport: {y: 232, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 232, 0.5]}, {pixel: [96, 232, 0.5]}, {pixel: [0, 256, 0.5]}]
  - draw:
      viewport: {y: 240, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      color: [0.4, 0.2, 1, 0]
      vertices: [{pixel: [0, 240, 0.5]}, {pixel: [96, 240, 0.5]}, {pixel: [0, 264, 0.5]}]
expect:
  color: |
    X = 66~:33~:ff~:00
    O = 00~:00~:00~:00
    H = 66~:33~:ff~:00~
    I = 33~:33~:00~:00~
    J = 66~:33~:ff~:ff~
    K = ff~:ff~:ff~:00
    L = 99~:cc~:ff~:00
    M = cc+1~:66~:ff~:00
    . = 00:00:00:00
    N = ff~:ff~:ff~:ff~
    P = 33~:99~:00:ff~
    Q = 00~:00~:00~:00~
    R = 00~:00~:00:00~
    S = 66~:99~:ff~:ff~
    T = 33~:99~:00:00
    U = 99~:cc~:ff~:ff~
    V = 33~:00~:ff~:00~
    W = 00+1~:00~:00~:00
    Y = 33~:99~:00~:ff~
    Z = 33~:99~:00~:00
    G = 14+1~:1f-1~:00~:ff~
    x = 29-1~:0a+1~:ff~:00
    o = ff-1~:ff~:ff~:ff~
    h = 85-1~:ad+1~:ff~:ff~
    i = a3+1~:5c-1~:ff~:00
    j = ff~:ff~:ff~:00~
    k = 33~:99~:00~:00~
    XXXX *32
    *16
    OOOO *32
    *8
    OOOO *8 HHHH *8 IIII *8 XXXX *8
    *8
    XXXX *8 JJJJ *16 XXXX *8
    *8
    XXXX *8 KKKK *8 LLLL *8 MMMM *8
    *8
    XXXX *8 JJJJ *16 XXXX *8
    *8
    .... *8 NNNN *8 PPPP *8 XXXX *8
    *8
    .... *8 QQQQ *8 RRRR *8 OOOO *8
    *8
    XXXX *8 NNNN *8 SSSS *8 XXXX *8
    *8
    .... *8 KKKK *8 TTTT *8 XXXX *8
    *8
    XXXX *32
    *8
    XXXX *8 NNNN *8 UUUU *8 MMMM *8
    *8
    XXXX *8 QQQQ *8 VVVV *8 WWWW *8
    *8
    OOOO *8 NNNN *8 YYYY *8 XXXX *8
    *16
    XXXX *8 NNNN *8 SSSS *8 XXXX *8
    *8
    OOOO *8 KKKK *8 ZZZZ *8 XXXX *8
    *8
    OOOO *8 NNNN *8 YYYY *8 XXXX *8
    *8
    XXXX *8 NNNN *8 UUUU *8 MMMM *8
    *8
    OOOO *8 NNNN *8 YYYY *8 XXXX *8
    *8
    XXXX *8 HHHH *16 XXXX *8
    *8
    OOOO *8 JJJJ *8 GGGG *8 xxxx *8
    *8
    XXXX *8 oooo *8 hhhh *8 iiii *8
    *8
    XXXX *8 NNNN *8 YYYY *8 MMMM *8
    *8
    OOOO *8 HHHH *16 XXXX *8
    *8
    OOOO *8 NNNN *8 YYYY *8 XXXX *8
    *8
    XXXX *8 HHHH *16 XXXX *8
    *8
    OOOO *8 NNNN *8 YYYY *8 XXXX *8
    *8
    XXXX *8 JJJJ *16 XXXX *8
    *8
    OOOO *8 jjjj *8 kkkk *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.flat_blend.4x.alpha_1
purpose: A draw of this one colour goes through the whole equation, on whole tiles. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 32, height: 248, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 8, height: 248}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 744, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 248}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 744, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 248}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 744, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 32, height: 8}
      blend: {enable: true, op: subtract, op_alpha: subtract}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [96, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 32, height: 8}
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [96, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 32, height: 8}
      blend: {enable: true, op: min, op_alpha: min}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [96, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 32, height: 8}
      blend: {enable: true, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [96, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [96, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 32, height: 8}
      blend: {enable: true, op_alpha: max}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [96, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [96, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [96, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [96, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [96, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 32, height: 8}
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [96, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {y: 96, width: 32, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 96, 0.5]}, {pixel: [96, 96, 0.5]}, {pixel: [0, 120, 0.5]}]
  - draw:
      viewport: {y: 104, width: 32, height: 8}
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 104, 0.5]}, {pixel: [96, 104, 0.5]}, {pixel: [0, 128, 0.5]}]
  - draw:
      viewport: {y: 112, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 112, 0.5]}, {pixel: [96, 112, 0.5]}, {pixel: [0, 136, 0.5]}]
  - draw:
      viewport: {y: 120, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 120, 0.5]}, {pixel: [96, 120, 0.5]}, {pixel: [0, 144, 0.5]}]
  - draw:
      viewport: {y: 128, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 128, 0.5]}, {pixel: [96, 128, 0.5]}, {pixel: [0, 152, 0.5]}]
  - draw:
      viewport: {y: 136, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 136, 0.5]}, {pixel: [96, 136, 0.5]}, {pixel: [0, 160, 0.5]}]
  - draw:
      viewport: {y: 144, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 144, 0.5]}, {pixel: [96, 144, 0.5]}, {pixel: [0, 168, 0.5]}]
  - draw:
      viewport: {y: 152, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 152, 0.5]}, {pixel: [96, 152, 0.5]}, {pixel: [0, 176, 0.5]}]
  - draw:
      viewport: {y: 160, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 160, 0.5]}, {pixel: [96, 160, 0.5]}, {pixel: [0, 184, 0.5]}]
  - draw:
      viewport: {y: 168, width: 32, height: 8}
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 168, 0.5]}, {pixel: [96, 168, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {y: 176, width: 32, height: 8}
      blend: {enable: true, src: dest_color, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 176, 0.5]}, {pixel: [96, 176, 0.5]}, {pixel: [0, 200, 0.5]}]
  - draw:
      viewport: {y: 184, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 184, 0.5]}, {pixel: [96, 184, 0.5]}, {pixel: [0, 208, 0.5]}]
  - draw:
      viewport: {y: 192, width: 32, height: 8}
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 192, 0.5]}, {pixel: [96, 192, 0.5]}, {pixel: [0, 216, 0.5]}]
  - draw:
      viewport: {y: 200, width: 32, height: 8}
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 200, 0.5]}, {pixel: [96, 200, 0.5]}, {pixel: [0, 224, 0.5]}]
  - draw:
      viewport: {y: 208, width: 32, height: 8}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 208, 0.5]}, {pixel: [96, 208, 0.5]}, {pixel: [0, 232, 0.5]}]
  - draw:
      viewport: {y: 216, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 216, 0.5]}, {pixel: [96, 216, 0.5]}, {pixel: [0, 240, 0.5]}]
  - draw:
      viewport: {y: 224, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 224, 0.5]}, {pixel: [96, 224, 0.5]}, {pixel: [0, 248, 0.5]}]
  - draw:
      viewport: {y: 232, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 232, 0.5]}, {pixel: [96, 232, 0.5]}, {pixel: [0, 256, 0.5]}]
  - draw:
      viewport: {y: 240, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      color: [0.4, 0, 0.2, 1]
      vertices: [{pixel: [0, 240, 0.5]}, {pixel: [96, 240, 0.5]}, {pixel: [0, 264, 0.5]}]
expect:
  color: |
    X = 66~:00:33~:ff~
    O = 00~:00:00~:00~
    H = 66~:00~:33~:ff~
    I = 33~:00~:00~:ff~
    J = ff~:ff~:ff~:ff~
    K = 99~:99~:33~:ff~
    L = cc+1~:00:66~:ff~
    . = 00:00:00:00
    M = 33~:99~:00:ff~
    N = 00~:00~:00~:00~
    P = 00~:00~:00:00~
    Q = 66~:99~:33~:ff~
    R = 00:00:00:ff~
    S = 33~:00~:33~:00~
    T = 00+1~:00:00~:00~
    U = 66~:00~:33~:00
    V = cc+1~:00~:66~:ff~
    W = 33~:99~:00~:ff~
    Y = 00~:00:00~:ff~
    Z = 14+1~:00~:00~:ff~
    G = 29-1~:00:0a+1~:ff~
    x = ff-1~:ff~:ff~:ff~
    o = 85-1~:99~:33~:ff~
    h = a3+1~:00:5c-1~:ff~
    i = 66~:00:33~:00~
    XXXX *32
    *16
    OOOO *32
    *8
    OOOO *8 HHHH *8 IIII *8 XXXX *8
    *8
    XXXX *32
    *8
    XXXX *8 JJJJ *8 KKKK *8 LLLL *8
    *8
    XXXX *32
    *8
    .... *8 JJJJ *8 MMMM *8 XXXX *8
    *8
    .... *8 NNNN *8 PPPP *8 OOOO *8
    *8
    XXXX *8 JJJJ *8 QQQQ *8 XXXX *8
    *8
    RRRR *8 JJJJ *8 MMMM *8 XXXX *8
    *8
    XXXX *32
    *8
    XXXX *8 JJJJ *8 KKKK *8 LLLL *8
    *8
    XXXX *8 NNNN *8 SSSS *8 TTTT *8
    *8
    HHHH *32
    *8
    NNNN *32
    *8
    XXXX *8 JJJJ *8 QQQQ *8 XXXX *8
    *8
    HHHH *32
    *8
    UUUU *8 HHHH *24
    *8
    HHHH *32
    *8
    HHHH *8 JJJJ *8 KKKK *8 VVVV *8
    *8
    NNNN *8 JJJJ *8 WWWW *8 HHHH *8
    *8
    YYYY *8 HHHH *8 ZZZZ *8 GGGG *8
    *8
    XXXX *8 xxxx *8 oooo *8 hhhh *8
    *8
    XXXX *8 JJJJ *8 WWWW *8 HHHH *8
    *8
    OOOO *8 HHHH *24
    *8
    HHHH *8 JJJJ *8 WWWW *8 HHHH *8
    *8
    XXXX *8 HHHH *16 XXXX *8
    *8
    OOOO *8 JJJJ *8 WWWW *8 XXXX *8
    *8
    iiii *8 HHHH *16 XXXX *8
    *8
    YYYY *8 JJJJ *8 WWWW *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.flat_blend.4x.black
purpose: A draw of this one colour goes through the whole equation, on whole tiles. The rows are default default_subtract default_reversed default_min default_color default_alpha default_max_alpha keep keep_subtract keep_max keep_color disabled add subtract over over_reversed over_max over_color over_keep_alpha premultiplied glow fade multiply screen under by_dest_alpha saturate factor_1 factor_0 factor_1110 factor_0001.
sections: ["17.1", "17.5"]
target: {width: 32, height: 248, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 8, height: 248}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 744, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 248}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 744, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 248}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 744, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 32, height: 8}
      blend: {enable: true, op: subtract, op_alpha: subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [96, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 32, height: 8}
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [96, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 32, height: 8}
      blend: {enable: true, op: min, op_alpha: min}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [96, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 32, height: 8}
      blend: {enable: true, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [96, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [96, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 32, height: 8}
      blend: {enable: true, op_alpha: max}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [96, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [96, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [96, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [96, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 32, height: 8}
      blend: {enable: true, src: zero, dest: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [96, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 32, height: 8}
      blend: {src: zero, dest: one, op: min, src_alpha: zero, dest_alpha: one, op_alpha: min}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [96, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {y: 96, width: 32, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 96, 0.5]}, {pixel: [96, 96, 0.5]}, {pixel: [0, 120, 0.5]}]
  - draw:
      viewport: {y: 104, width: 32, height: 8}
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 104, 0.5]}, {pixel: [96, 104, 0.5]}, {pixel: [0, 128, 0.5]}]
  - draw:
      viewport: {y: 112, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 112, 0.5]}, {pixel: [96, 112, 0.5]}, {pixel: [0, 136, 0.5]}]
  - draw:
      viewport: {y: 120, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 120, 0.5]}, {pixel: [96, 120, 0.5]}, {pixel: [0, 144, 0.5]}]
  - draw:
      viewport: {y: 128, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 128, 0.5]}, {pixel: [96, 128, 0.5]}, {pixel: [0, 152, 0.5]}]
  - draw:
      viewport: {y: 136, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 136, 0.5]}, {pixel: [96, 136, 0.5]}, {pixel: [0, 160, 0.5]}]
  - draw:
      viewport: {y: 144, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: zero, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 144, 0.5]}, {pixel: [96, 144, 0.5]}, {pixel: [0, 168, 0.5]}]
  - draw:
      viewport: {y: 152, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 152, 0.5]}, {pixel: [96, 152, 0.5]}, {pixel: [0, 176, 0.5]}]
  - draw:
      viewport: {y: 160, width: 32, height: 8}
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 160, 0.5]}, {pixel: [96, 160, 0.5]}, {pixel: [0, 184, 0.5]}]
  - draw:
      viewport: {y: 168, width: 32, height: 8}
      blend: {enable: true, src: inv_src_alpha, dest: src_alpha, src_alpha: inv_src_alpha, dest_alpha: src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 168, 0.5]}, {pixel: [96, 168, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {y: 176, width: 32, height: 8}
      blend: {enable: true, src: dest_color, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 176, 0.5]}, {pixel: [96, 176, 0.5]}, {pixel: [0, 200, 0.5]}]
  - draw:
      viewport: {y: 184, width: 32, height: 8}
      blend: {enable: true, dest: inv_src_color, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 184, 0.5]}, {pixel: [96, 184, 0.5]}, {pixel: [0, 208, 0.5]}]
  - draw:
      viewport: {y: 192, width: 32, height: 8}
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 192, 0.5]}, {pixel: [96, 192, 0.5]}, {pixel: [0, 216, 0.5]}]
  - draw:
      viewport: {y: 200, width: 32, height: 8}
      blend: {enable: true, src: dest_alpha, dest: inv_dest_alpha, src_alpha: dest_alpha, dest_alpha: inv_dest_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 200, 0.5]}, {pixel: [96, 200, 0.5]}, {pixel: [0, 224, 0.5]}]
  - draw:
      viewport: {y: 208, width: 32, height: 8}
      blend: {enable: true, src: src_alpha_sat, dest: one, src_alpha: src_alpha_sat, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 208, 0.5]}, {pixel: [96, 208, 0.5]}, {pixel: [0, 232, 0.5]}]
  - draw:
      viewport: {y: 216, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 216, 0.5]}, {pixel: [96, 216, 0.5]}, {pixel: [0, 240, 0.5]}]
  - draw:
      viewport: {y: 224, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 0]}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 224, 0.5]}, {pixel: [96, 224, 0.5]}, {pixel: [0, 248, 0.5]}]
  - draw:
      viewport: {y: 232, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0]}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 232, 0.5]}, {pixel: [96, 232, 0.5]}, {pixel: [0, 256, 0.5]}]
  - draw:
      viewport: {y: 240, width: 32, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, 0, 0, 1]}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 240, 0.5]}, {pixel: [96, 240, 0.5]}, {pixel: [0, 264, 0.5]}]
expect:
  color: |
    X = 00:00:00:ff~
    O = 00:00:00:00~
    H = 00~:00~:00~:ff~
    I = 00~:00~:00:ff~
    J = ff~:ff~:ff~:ff~
    K = 33~:99~:00:ff~
    . = 00:00:00:00
    L = 00~:00~:00~:00~
    M = 00~:00~:00:00~
    N = 00~:00~:00~:00
    P = 33~:99~:00~:ff~
    XXXX *32
    *16
    OOOO *32
    *8
    OOOO *8 HHHH *8 IIII *8 XXXX *8
    *8
    XXXX *32
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    XXXX *32
    *8
    .... *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    .... *8 LLLL *8 MMMM *8 OOOO *8
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *16
    XXXX *32
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    XXXX *8 LLLL *8 MMMM *8 OOOO *8
    *8
    HHHH *32
    *8
    LLLL *32
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    HHHH *32
    *8
    NNNN *8 HHHH *24
    *8
    HHHH *32
    *8
    HHHH *8 JJJJ *8 PPPP *8 HHHH *8
    *8
    LLLL *8 JJJJ *8 PPPP *8 HHHH *8
    *8
    XXXX *8 HHHH *8 IIII *8 XXXX *8
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    XXXX *8 JJJJ *8 PPPP *8 HHHH *8
    *8
    OOOO *8 HHHH *24
    *8
    HHHH *8 JJJJ *8 PPPP *8 HHHH *8
    *8
    XXXX *8 HHHH *8 IIII *8 XXXX *8
    *8
    OOOO *8 JJJJ *8 KKKK *8 XXXX *8
    *8
    OOOO *8 HHHH *8 IIII *8 XXXX *8
    *8
    XXXX *8 JJJJ *8 KKKK *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.idle_color.4x
purpose: A draw that leaves a colour target as it is still writes the other, depth and stencil, and is counted.
sections: ["17.1", "17.11", "20.4.6"]
target: {width: 48, height: 32, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM], depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0], depth: 1, stencil: 0}
  - draw:
      viewport: {width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {write_mask: 0x0}
          - {}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [0, 24, 0.25]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {write_mask: 0x0}
          - {write_mask: 0x0}
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [24, 8, 0.25]}, {pixel: [0, 32, 0.25]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {write_mask: 0x0}
          - {write_mask: 0x0}
      vertices: [{pixel: [0, 16, 0.25]}, {pixel: [24, 16, 0.25]}, {pixel: [0, 40, 0.25]}]
  - draw:
      viewport: {y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {write_mask: 0x0}
          - {write_mask: 0x0}
      query: true
      vertices: [{pixel: [0, 24, 0.25]}, {pixel: [24, 24, 0.25]}, {pixel: [0, 48, 0.25]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
          - {}
      vertices: [{pixel: [8, 0, 0.25]}, {pixel: [32, 0, 0.25]}, {pixel: [8, 24, 0.25]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      vertices: [{pixel: [8, 8, 0.25]}, {pixel: [32, 8, 0.25]}, {pixel: [8, 32, 0.25]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      vertices: [{pixel: [8, 16, 0.25]}, {pixel: [32, 16, 0.25]}, {pixel: [8, 40, 0.25]}]
  - draw:
      viewport: {x: 8, y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
          - {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one}
      query: true
      vertices: [{pixel: [8, 24, 0.25]}, {pixel: [32, 24, 0.25]}, {pixel: [8, 48, 0.25]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
          - {}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [16, 0, 0.25]}, {pixel: [40, 0, 0.25]}, {pixel: [16, 24, 0.25]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [16, 8, 0.25]}, {pixel: [40, 8, 0.25]}, {pixel: [16, 32, 0.25]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [16, 16, 0.25]}, {pixel: [40, 16, 0.25]}, {pixel: [16, 40, 0.25]}]
  - draw:
      viewport: {x: 16, y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
          - {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      query: true
      color: [1, 1, 1, 0]
      vertices: [{pixel: [16, 24, 0.25]}, {pixel: [40, 24, 0.25]}, {pixel: [16, 48, 0.25]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [24, 0, 0.25]}, {pixel: [48, 0, 0.25]}, {pixel: [24, 24, 0.25]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [24, 8, 0.25]}, {pixel: [48, 8, 0.25]}, {pixel: [24, 32, 0.25]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [24, 16, 0.25]}, {pixel: [48, 16, 0.25]}, {pixel: [24, 40, 0.25]}]
  - draw:
      viewport: {x: 24, y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, dest: one, dest_alpha: one}
          - {enable: true, dest: one, dest_alpha: one}
      query: true
      color: [0, 0, 0, 0]
      vertices: [{pixel: [24, 24, 0.25]}, {pixel: [48, 24, 0.25]}, {pixel: [24, 48, 0.25]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
          - {}
      vertices: [{pixel: [32, 0, 0.25]}, {pixel: [56, 0, 0.25]}, {pixel: [32, 24, 0.25]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
      vertices: [{pixel: [32, 8, 0.25]}, {pixel: [56, 8, 0.25]}, {pixel: [32, 32, 0.25]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
      vertices: [{pixel: [32, 16, 0.25]}, {pixel: [56, 16, 0.25]}, {pixel: [32, 40, 0.25]}]
  - draw:
      viewport: {x: 32, y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
          - {enable: true, src: dest_color, src_alpha: dest_alpha}
      query: true
      vertices: [{pixel: [32, 24, 0.25]}, {pixel: [56, 24, 0.25]}, {pixel: [32, 48, 0.25]}]
  - draw:
      viewport: {x: 40, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {}
          - {}
      color: [0.2, 0.4, 0.6, 0]
      vertices: [{pixel: [40, 0, 0.25]}, {pixel: [64, 0, 0.25]}, {pixel: [40, 24, 0.25]}]
  - draw:
      viewport: {x: 40, y: 8, width: 8, height: 8}
      depth_stencil: {front: {pass: incr}}
      blend:
        targets:
          - {}
          - {}
      color: [0.2, 0.4, 0.6, 0]
      vertices: [{pixel: [40, 8, 0.25]}, {pixel: [64, 8, 0.25]}, {pixel: [40, 32, 0.25]}]
  - draw:
      viewport: {x: 40, y: 16, width: 8, height: 8}
      depth_stencil: {depth_write: false, stencil_enable: true, front: {pass: incr}}
      blend:
        targets:
          - {}
          - {}
      color: [0.2, 0.4, 0.6, 0]
      vertices: [{pixel: [40, 16, 0.25]}, {pixel: [64, 16, 0.25]}, {pixel: [40, 40, 0.25]}]
  - draw:
      viewport: {x: 40, y: 24, width: 8, height: 8}
      depth_stencil: {depth_write: false, front: {pass: incr}}
      blend:
        targets:
          - {}
          - {}
      query: true
      color: [0.2, 0.4, 0.6, 0]
      vertices: [{pixel: [40, 24, 0.25]}, {pixel: [64, 24, 0.25]}, {pixel: [40, 48, 0.25]}]
expect:
  color: |
    X = 33:66:99:00
    O = 33~:66~:99~:00
    H = 33~:66~:99~:00~
    XXXX *16 OOOO *8 XXXX *8 HHHH *8 OOOO *8
    *32
  color1: |
    X = ff~:ff~:ff~:ff~
    O = ff~:ff~:ff~:00
    . = 00:00:00:00
    H = 33~:66~:99~:00
    I = 33:66:99:00
    J = 33~:66~:99~:00~
    XXXX *16 OOOO *8 .... *8 XXXX *8 HHHH *8
    *8
    IIII *16 HHHH *8 IIII *8 JJJJ *8 HHHH *8
    *24
  depth: |
    X = ffffff
    O = 400000-12+12~
    XXXX *48
    *8
    OOOO *48
    *8
    XXXX *48
    *16
  stencil: |
    . = 00
    X = 01
    .... *48
    *16
    XXXX *48
    *8
    .... *48
    *8
  queries: |
    00000100 00000100 00000100 00000100 00000100 00000100
---
schema: msaaref/1
name: special.second_source.4x
purpose: A blend by the second output does not go by the first one's alpha of 0 or 1.
sections: ["17.6"]
target: {width: 32, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: src1_alpha, dest: inv_src1_alpha}
      shader: {outputs: [color, color.r]}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: src1_alpha, dest: inv_src1_alpha}
      shader: {outputs: [color, color.r]}
      color: [0, 0.2, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src1_alpha, dest: inv_src1_alpha}
      shader: {outputs: [color, color.r]}
      color: [1, 0.2, 0, 0]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: src1_alpha, dest: inv_src1_alpha}
      shader: {outputs: [color, color.r]}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, dest: src1_color}
      shader: {outputs: [color, color.r]}
      color: [0, 0.2, 0, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: src1_color}
      shader: {outputs: [color, color.r]}
      color: [0, 0.2, 0, 1]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: src1_color}
      shader: {outputs: [color, color.r]}
      color: [1, 0.2, 0, 0]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: src1_color}
      shader: {outputs: [color, color.r]}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [24, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [24, 32, 0.5]}]
expect:
  color: |
    X = 33:66~:99:00
    O = 33:66~:99:ff~
    H = ff~:33~:00~:00
    I = ff~:33~:00~:ff~
    J = 00:33~:00:00
    K = 00:33~:00:ff~
    L = ff~:99~:99~:00
    M = ff~:99~:99~:ff~
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 KKKK *8 LLLL *8 MMMM *8
    *8
---
schema: msaaref/1
name: special.two_alphas.4x
purpose: Each target blends by its own output's alpha of 0 or 1.
sections: ["17.1", "17.14"]
target: {width: 40, height: 8, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {outputs: [color, [color.r, color.g, color.b, color.r]]}
      color: [0, 1, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {outputs: [color, [color.r, color.g, color.b, color.r]]}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {outputs: [color, [color.r, color.g, color.b, color.r]]}
      color: [1, 1, 0, 0]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {outputs: [color, [color.r, color.g, color.b, color.r]]}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
expect:
  color: |
    X = 33:66~:99:cc
    O = 00~:ff~:00~:ff~
    H = 33~:66~:99:cc
    I = ff~:ff~:00~:ff~
    J = 33:66:99:cc
    XXXX *8 OOOO *8 HHHH *8 IIII *8 JJJJ *8
    *8
  color1: |
    X = 33:66~:99:cc
    O = ff~:ff~:00~:ff~
    H = 33:66:99:cc
    XXXX *16 OOOO *16 HHHH *8
    *8
---
schema: msaaref/1
name: special.identity.4x.black
purpose: This colour goes through the whole equation, with an alpha of 0, 0.6 and 1. The rows are modulate modulate_dest modulate_color modulate_twice darken erase invert screen add take min max.
sections: ["17.1", "17.5"]
target: {width: 24, height: 96, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 1, 0.6, 0.8]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [24, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 16, 0.5]}, {pixel: [32, 16, 0.5]}, {pixel: [8, 40, 0.5]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 16, 0.5]}, {pixel: [40, 16, 0.5]}, {pixel: [16, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [24, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {x: 8, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 24, 0.5]}, {pixel: [32, 24, 0.5]}, {pixel: [8, 48, 0.5]}]
  - draw:
      viewport: {x: 16, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 24, 0.5]}, {pixel: [40, 24, 0.5]}, {pixel: [16, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [24, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {x: 8, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 32, 0.5]}, {pixel: [32, 32, 0.5]}, {pixel: [8, 56, 0.5]}]
  - draw:
      viewport: {x: 16, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 32, 0.5]}, {pixel: [40, 32, 0.5]}, {pixel: [16, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [24, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {x: 8, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 40, 0.5]}, {pixel: [32, 40, 0.5]}, {pixel: [8, 64, 0.5]}]
  - draw:
      viewport: {x: 16, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 40, 0.5]}, {pixel: [40, 40, 0.5]}, {pixel: [16, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [24, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {x: 8, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 48, 0.5]}, {pixel: [32, 48, 0.5]}, {pixel: [8, 72, 0.5]}]
  - draw:
      viewport: {x: 16, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 48, 0.5]}, {pixel: [40, 48, 0.5]}, {pixel: [16, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [24, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {x: 8, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 56, 0.5]}, {pixel: [32, 56, 0.5]}, {pixel: [8, 80, 0.5]}]
  - draw:
      viewport: {x: 16, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 56, 0.5]}, {pixel: [40, 56, 0.5]}, {pixel: [16, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [24, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {x: 8, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 64, 0.5]}, {pixel: [32, 64, 0.5]}, {pixel: [8, 88, 0.5]}]
  - draw:
      viewport: {x: 16, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 64, 0.5]}, {pixel: [40, 64, 0.5]}, {pixel: [16, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [24, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {x: 8, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 72, 0.5]}, {pixel: [32, 72, 0.5]}, {pixel: [8, 96, 0.5]}]
  - draw:
      viewport: {x: 16, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 72, 0.5]}, {pixel: [40, 72, 0.5]}, {pixel: [16, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [24, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {x: 8, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 80, 0.5]}, {pixel: [32, 80, 0.5]}, {pixel: [8, 104, 0.5]}]
  - draw:
      viewport: {x: 16, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 80, 0.5]}, {pixel: [40, 80, 0.5]}, {pixel: [16, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [24, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {x: 8, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0, 0, 0, 0.6]
      vertices: [{pixel: [8, 88, 0.5]}, {pixel: [32, 88, 0.5]}, {pixel: [8, 112, 0.5]}]
  - draw:
      viewport: {x: 16, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [16, 88, 0.5]}, {pixel: [40, 88, 0.5]}, {pixel: [16, 112, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 00:00:00:7a+1~
    O = 00:00:00:cc~
    H = 00:00:00:99~
    I = 00:00:00:ff~
    J = 00:00:00:f5-1+1~
    K = 33:ff:99:cc
    L = 33:ff:99:52-1~
    M = 33:ff:99:00~
    N = 14+1~:66~:3d+1~:52-1~
    P = 00~:00~:00~:00~
    Q = 00:00:00:1f-1~
    R = 00:00:00:33~
    S = 33:ff:99:eb-1~
    T = 33:ff:99:ff~
    U = 33:ff:99:33~
    V = 33:ff:99:cc~
    .... *8 XXXX *8 OOOO *8
    *16
    .... *8 HHHH *8 IIII *8
    *8
    .... *8 JJJJ *8 IIII *8
    *8
    KKKK *8 LLLL *8 MMMM *8
    *8
    KKKK *8 NNNN *8 PPPP *8
    *8
    .... *8 QQQQ *8 RRRR *8
    *8
    KKKK *8 SSSS *8 TTTT *8
    *8
    KKKK *8 TTTT *16
    *8
    KKKK *8 UUUU *8 MMMM *8
    *8
    .... *8 HHHH *8 OOOO *8
    *8
    KKKK *8 VVVV *8 TTTT *8
    *8
---
schema: msaaref/1
name: special.identity.4x.grey
purpose: This colour goes through the whole equation, with an alpha of 0, 0.6 and 1. The rows are modulate modulate_dest modulate_color modulate_twice darken erase invert screen add take min max.
sections: ["17.1", "17.5"]
target: {width: 24, height: 96, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 1, 0.6, 0.8]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [24, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 16, 0.5]}, {pixel: [32, 16, 0.5]}, {pixel: [8, 40, 0.5]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 16, 0.5]}, {pixel: [40, 16, 0.5]}, {pixel: [16, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [24, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {x: 8, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 24, 0.5]}, {pixel: [32, 24, 0.5]}, {pixel: [8, 48, 0.5]}]
  - draw:
      viewport: {x: 16, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 24, 0.5]}, {pixel: [40, 24, 0.5]}, {pixel: [16, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [24, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {x: 8, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 32, 0.5]}, {pixel: [32, 32, 0.5]}, {pixel: [8, 56, 0.5]}]
  - draw:
      viewport: {x: 16, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 32, 0.5]}, {pixel: [40, 32, 0.5]}, {pixel: [16, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [24, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {x: 8, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 40, 0.5]}, {pixel: [32, 40, 0.5]}, {pixel: [8, 64, 0.5]}]
  - draw:
      viewport: {x: 16, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 40, 0.5]}, {pixel: [40, 40, 0.5]}, {pixel: [16, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [24, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {x: 8, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 48, 0.5]}, {pixel: [32, 48, 0.5]}, {pixel: [8, 72, 0.5]}]
  - draw:
      viewport: {x: 16, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 48, 0.5]}, {pixel: [40, 48, 0.5]}, {pixel: [16, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [24, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {x: 8, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 56, 0.5]}, {pixel: [32, 56, 0.5]}, {pixel: [8, 80, 0.5]}]
  - draw:
      viewport: {x: 16, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 56, 0.5]}, {pixel: [40, 56, 0.5]}, {pixel: [16, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [24, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {x: 8, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 64, 0.5]}, {pixel: [32, 64, 0.5]}, {pixel: [8, 88, 0.5]}]
  - draw:
      viewport: {x: 16, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 64, 0.5]}, {pixel: [40, 64, 0.5]}, {pixel: [16, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [24, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {x: 8, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 72, 0.5]}, {pixel: [32, 72, 0.5]}, {pixel: [8, 96, 0.5]}]
  - draw:
      viewport: {x: 16, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 72, 0.5]}, {pixel: [40, 72, 0.5]}, {pixel: [16, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [24, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {x: 8, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 80, 0.5]}, {pixel: [32, 80, 0.5]}, {pixel: [8, 104, 0.5]}]
  - draw:
      viewport: {x: 16, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 80, 0.5]}, {pixel: [40, 80, 0.5]}, {pixel: [16, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0.4, 0.4, 0.4, 0]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [24, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {x: 8, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0.4, 0.4, 0.4, 0.6]
      vertices: [{pixel: [8, 88, 0.5]}, {pixel: [32, 88, 0.5]}, {pixel: [8, 112, 0.5]}]
  - draw:
      viewport: {x: 16, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [0.4, 0.4, 0.4, 1]
      vertices: [{pixel: [16, 88, 0.5]}, {pixel: [40, 88, 0.5]}, {pixel: [16, 112, 0.5]}]
expect:
  color: |
    X = 14+1~:66~:3d+1~:00
    O = 14+1~:66~:3d+1~:7a+1~
    H = 14+1~:66~:3d+1~:cc~
    I = 14+1~:66~:3d+1~:99~
    J = 14+1~:66~:3d+1~:ff~
    K = 29-1+1~:cc+1~:7a+1~:00
    L = 29-1+1~:cc+1~:7a+1~:f5-1+1~
    M = 29-1+1~:cc+1~:7a+1~:ff~
    N = 1f-1~:99~:5c-1~:cc
    P = 1f-1~:99~:5c-1~:52-1~
    Q = 1f-1~:99~:5c-1~:00~
    R = 33:ff:99:cc
    S = 14+1~:66~:3d+1~:52-1~
    T = 00~:00~:00~:00~
    U = 52-1~:00~:29-1~:00
    V = 52-1~:00~:29-1~:1f-1~
    W = 52-1~:00~:29-1~:33~
    Y = 85-1~:ff~:c2-1~:cc
    Z = 85-1~:ff~:c2-1~:eb-1~
    G = 85-1~:ff~:c2-1~:ff~
    x = 99~:ff~:ff-1~:cc
    o = 99~:ff~:ff-1~:ff~
    h = 00~:99~:33-1~:cc
    i = 00~:99~:33-1~:33~
    j = 00~:99~:33-1~:00~
    k = 33~:66~:66~:00
    m = 33~:66~:66~:99~
    n = 33~:66~:66~:cc~
    p = 66~:ff~:99~:cc
    q = 66~:ff~:99~:cc~
    r = 66~:ff~:99~:ff~
    XXXX *8 OOOO *8 HHHH *8
    *16
    XXXX *8 IIII *8 JJJJ *8
    *8
    KKKK *8 LLLL *8 MMMM *8
    *8
    NNNN *8 PPPP *8 QQQQ *8
    *8
    RRRR *8 SSSS *8 TTTT *8
    *8
    UUUU *8 VVVV *8 WWWW *8
    *8
    YYYY *8 ZZZZ *8 GGGG *8
    *8
    xxxx *8 oooo *16
    *8
    hhhh *8 iiii *8 jjjj *8
    *8
    kkkk *8 mmmm *8 nnnn *8
    *8
    pppp *8 qqqq *8 rrrr *8
    *8
---
schema: msaaref/1
name: special.identity.4x.white
purpose: This colour goes through the whole equation, with an alpha of 0, 0.6 and 1. The rows are modulate modulate_dest modulate_color modulate_twice darken erase invert screen add take min max.
sections: ["17.1", "17.5"]
target: {width: 24, height: 96, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 1, 0.6, 0.8]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [24, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 16, 0.5]}, {pixel: [32, 16, 0.5]}, {pixel: [8, 40, 0.5]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      blend: {enable: true, src: dest_color}
      vertices: [{pixel: [16, 16, 0.5]}, {pixel: [40, 16, 0.5]}, {pixel: [16, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [24, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {x: 8, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 24, 0.5]}, {pixel: [32, 24, 0.5]}, {pixel: [8, 48, 0.5]}]
  - draw:
      viewport: {x: 16, y: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      vertices: [{pixel: [16, 24, 0.5]}, {pixel: [40, 24, 0.5]}, {pixel: [16, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [24, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {x: 8, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 32, 0.5]}, {pixel: [32, 32, 0.5]}, {pixel: [8, 56, 0.5]}]
  - draw:
      viewport: {x: 16, y: 32, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      vertices: [{pixel: [16, 32, 0.5]}, {pixel: [40, 32, 0.5]}, {pixel: [16, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [24, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {x: 8, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 40, 0.5]}, {pixel: [32, 40, 0.5]}, {pixel: [8, 64, 0.5]}]
  - draw:
      viewport: {x: 16, y: 40, width: 8, height: 8}
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      vertices: [{pixel: [16, 40, 0.5]}, {pixel: [40, 40, 0.5]}, {pixel: [16, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [24, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {x: 8, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 48, 0.5]}, {pixel: [32, 48, 0.5]}, {pixel: [8, 72, 0.5]}]
  - draw:
      viewport: {x: 16, y: 48, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      vertices: [{pixel: [16, 48, 0.5]}, {pixel: [40, 48, 0.5]}, {pixel: [16, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [24, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
  - draw:
      viewport: {x: 8, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 56, 0.5]}, {pixel: [32, 56, 0.5]}, {pixel: [8, 80, 0.5]}]
  - draw:
      viewport: {x: 16, y: 56, width: 8, height: 8}
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      vertices: [{pixel: [16, 56, 0.5]}, {pixel: [40, 56, 0.5]}, {pixel: [16, 80, 0.5]}]
  - draw:
      viewport: {y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 64, 0.5]}, {pixel: [24, 64, 0.5]}, {pixel: [0, 88, 0.5]}]
  - draw:
      viewport: {x: 8, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 64, 0.5]}, {pixel: [32, 64, 0.5]}, {pixel: [8, 88, 0.5]}]
  - draw:
      viewport: {x: 16, y: 64, width: 8, height: 8}
      blend: {enable: true, dest: one, dest_alpha: one}
      vertices: [{pixel: [16, 64, 0.5]}, {pixel: [40, 64, 0.5]}, {pixel: [16, 88, 0.5]}]
  - draw:
      viewport: {y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 72, 0.5]}, {pixel: [24, 72, 0.5]}, {pixel: [0, 96, 0.5]}]
  - draw:
      viewport: {x: 8, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 72, 0.5]}, {pixel: [32, 72, 0.5]}, {pixel: [8, 96, 0.5]}]
  - draw:
      viewport: {x: 16, y: 72, width: 8, height: 8}
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      vertices: [{pixel: [16, 72, 0.5]}, {pixel: [40, 72, 0.5]}, {pixel: [16, 96, 0.5]}]
  - draw:
      viewport: {y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 80, 0.5]}, {pixel: [24, 80, 0.5]}, {pixel: [0, 104, 0.5]}]
  - draw:
      viewport: {x: 8, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 80, 0.5]}, {pixel: [32, 80, 0.5]}, {pixel: [8, 104, 0.5]}]
  - draw:
      viewport: {x: 16, y: 80, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      vertices: [{pixel: [16, 80, 0.5]}, {pixel: [40, 80, 0.5]}, {pixel: [16, 104, 0.5]}]
  - draw:
      viewport: {y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 88, 0.5]}, {pixel: [24, 88, 0.5]}, {pixel: [0, 112, 0.5]}]
  - draw:
      viewport: {x: 8, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      color: [1, 1, 1, 0.6]
      vertices: [{pixel: [8, 88, 0.5]}, {pixel: [32, 88, 0.5]}, {pixel: [8, 112, 0.5]}]
  - draw:
      viewport: {x: 16, y: 88, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      vertices: [{pixel: [16, 88, 0.5]}, {pixel: [40, 88, 0.5]}, {pixel: [16, 112, 0.5]}]
expect:
  color: |
    X = 33~:ff~:99~:00
    O = 33~:ff~:99~:7a+1~
    H = 33~:ff~:99~:cc~
    I = 33~:ff~:99~:99~
    J = 33~:ff~:99~:ff~
    K = 66~:ff~:ff~:00
    L = 66~:ff~:ff~:f5-1+1~
    M = 66~:ff~:ff~:ff~
    N = 00~:00~:00~:cc
    P = 00~:00~:00~:52-1~
    Q = 00~:00~:00~:00~
    R = 33:ff:99:cc
    S = 14+1~:66~:3d+1~:52-1~
    T = cc~:00~:66~:00
    U = cc~:00~:66~:1f-1~
    V = cc~:00~:66~:33~
    W = ff~:ff~:ff-1~:cc
    Y = ff~:ff~:ff-1~:eb-1~
    Z = ff~:ff~:ff-1~:ff~
    G = ff~:ff~:ff~:cc
    x = ff~:ff~:ff~:ff~
    o = 00~:00~:00~:33~
    h = ff~:ff~:ff~:cc~
    XXXX *8 OOOO *8 HHHH *8
    *16
    XXXX *8 IIII *8 JJJJ *8
    *8
    KKKK *8 LLLL *8 MMMM *8
    *8
    NNNN *8 PPPP *8 QQQQ *8
    *8
    RRRR *8 SSSS *8 QQQQ *8
    *8
    TTTT *8 UUUU *8 VVVV *8
    *8
    WWWW *8 YYYY *8 ZZZZ *8
    *8
    GGGG *8 xxxx *16
    *8
    NNNN *8 oooo *8 QQQQ *8
    *8
    XXXX *8 IIII *8 HHHH *8
    *8
    GGGG *8 hhhh *8 xxxx *8
    *8
---
schema: msaaref/1
name: special.identity.4x.but_one
purpose: Black and white with one other channel go through the whole equation. The rows are modulate modulate_dest modulate_color modulate_twice darken erase invert screen add take min max.
sections: ["17.1", "17.5"]
target: {width: 8, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 0.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 0.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: src_color, src_alpha: zero, dest_alpha: src_alpha}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 1.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 1.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 1.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 1.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 1.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 2.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 2.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 2.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 2.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 2.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, dest: src_color, src_alpha: dest_alpha, dest_alpha: src_alpha}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 3.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 3.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 3.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 3.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 3.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src_color, src_alpha: zero, dest_alpha: inv_src_alpha}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 4.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 4.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 4.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 4.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 4.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src_alpha, src_alpha: zero, dest_alpha: inv_src_alpha}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 5.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 5.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 5.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 5.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 5.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_color, src_alpha: inv_dest_alpha}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 6.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 6.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 6.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 6.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 6.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_color, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 7.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 7.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 7.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 7.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 7.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 8.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 8.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 8.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 8.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 8.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 9.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 9.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 9.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 9.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 9.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 10.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 10.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 10.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 10.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 10.5, 0.5], color: [1, 1, 1, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0.4, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [0, 0.4, 0, 0]}, {pixel: [2.5, 11.5, 0.5], color: [0, 0, 0.4, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [0, 0, 0, 0.4]}, {pixel: [4.5, 11.5, 0.5], color: [0.4, 1, 1, 1]}, {pixel: [5.5, 11.5, 0.5], color: [1, 0.4, 1, 1]},
        {pixel: [6.5, 11.5, 0.5], color: [1, 1, 0.4, 1]}, {pixel: [7.5, 11.5, 0.5], color: [1, 1, 1, 0.4]}]
expect:
  color: |
    X = 33:66:99:cc
    . = 00:00:00:00
    O = 14+1:00:00:00
    H = 00:29-1:00:00
    I = 00:00:3d+1:00
    J = 00:00:00:66
    K = 33:66:99:66
    L = 00:00:00:52-1
    M = 14+1:66:99:cc
    N = 33:29-1:99:cc
    P = 33:66:3d+1:cc
    Q = 33:66:99:52-1
    R = 00:3d+1:00:00
    S = 1f-1:3d+1:5c-1:7a+1
    T = 14+1:66:99:ff
    U = 33:29-1:99:ff
    V = 33:66:3d+1:ff
    W = 29-1+1:00:00:00
    Y = 00:52-1:00:00
    Z = 00:00:7a+1:00
    G = 00:00:00:a3-1+1
    x = 29-1+1:cc+1:ff:ff
    o = 66:52-1:ff:ff
    h = 66:cc+1:7a+1:ff
    i = 66:cc+1:ff:a3-1+1
    j = 1f-1:66:99:cc
    k = 33:3d+1:99:cc
    m = 33:66:5c-1:cc
    n = 33:66:99:7a+1
    p = 1f-1:00:00:00
    q = 00:00:5c-1:00
    r = 00:00:00:7a+1
    s = 52-1:00:00:00
    t = 00:00:29-1:00
    u = 00:00:00:14+1
    v = 52-1:99:66:33
    w = cc:3d+1:66:33
    y = cc:99:29-1:33
    z = cc:99:66:14+1
    OOOO HHHH IIII LLLL MMMM NNNN PPPP QQQQ
    *2
    OOOO HHHH IIII JJJJ TTTT UUUU VVVV KKKK
    WWWW YYYY ZZZZ GGGG xxxx oooo hhhh iiii
    jjjj kkkk mmmm nnnn pppp RRRR qqqq rrrr
    XXXX XXXX XXXX SSSS .... .... .... SSSS
    ssss RRRR tttt uuuu vvvv wwww yyyy zzzz
    85-1:66:99:cc 85-1:66:99:cc 85-1:66:99:cc 85-1:66:99:cc | 33:a3+1:99:cc 33:a3+1:99:cc 33:a3+1:99:cc 33:a3+1:99:cc | 33:66:c2-1:cc 33:66:c2-1:cc 33:66:c2-1:cc 33:66:c2-1:cc | 33:66:99:e0+1 33:66:99:e0+1 33:66:99:e0+1 33:66:99:e0+1 | 85-1:ff-1:ff-1:ff 85-1:ff-1:ff-1:ff 85-1:ff-1:ff-1:ff 85-1:ff-1:ff-1:ff | ff:a3+1:ff-1:ff ff:a3+1:ff-1:ff ff:a3+1:ff-1:ff ff:a3+1:ff-1:ff | ff:ff-1:c2-1:ff ff:ff-1:c2-1:ff ff:ff-1:c2-1:ff ff:ff-1:c2-1:ff | ff:ff-1:ff-1:e0+1 ff:ff-1:ff-1:e0+1 ff:ff-1:ff-1:e0+1 ff:ff-1:ff-1:e0+1
    99:66:99:cc 99:66:99:cc 99:66:99:cc 99:66:99:cc | 33:cc+1:99:cc 33:cc+1:99:cc 33:cc+1:99:cc 33:cc+1:99:cc | 33:66:ff-1:cc 33:66:ff-1:cc 33:66:ff-1:cc 33:66:ff-1:cc | 33:66:99:ff 33:66:99:ff 33:66:99:ff 33:66:99:ff | 99:ff:ff:ff 99:ff:ff:ff 99:ff:ff:ff 99:ff:ff:ff | ff:cc+1:ff:ff ff:cc+1:ff:ff ff:cc+1:ff:ff ff:cc+1:ff:ff | ff:ff:ff-1:ff ff:ff:ff-1:ff ff:ff:ff-1:ff ff:ff:ff-1:ff | ff:ff:ff:ff ff:ff:ff:ff ff:ff:ff:ff ff:ff:ff:ff
    00:66:99:cc 00:66:99:cc 00:66:99:cc 00:66:99:cc | 33:00+1:99:cc 33:00+1:99:cc 33:00+1:99:cc 33:00+1:99:cc | 33:66:33-1:cc 33:66:33-1:cc 33:66:33-1:cc 33:66:33-1:cc | KKKK .... | 00:00+1:00:00 00:00+1:00:00 00:00+1:00:00 00:00+1:00:00 | 00:00:33-1:00 00:00:33-1:00 00:00:33-1:00 00:00:33-1:00 | JJJJ
    33:00:00:00 33:00:00:00 33:00:00:00 33:00:00:00 | 00:66:00:00 00:66:00:00 00:66:00:00 00:66:00:00 | 00:00:66:00 00:00:66:00 00:00:66:00 00:00:66:00 | JJJJ XXXX XXXX | 33:66:66:cc 33:66:66:cc 33:66:66:cc 33:66:66:cc | KKKK
    66:66:99:cc 66:66:99:cc 66:66:99:cc 66:66:99:cc | XXXX XXXX XXXX | 66:ff:ff:ff 66:ff:ff:ff 66:ff:ff:ff 66:ff:ff:ff | ff:66:ff:ff ff:66:ff:ff ff:66:ff:ff ff:66:ff:ff | ff:ff:99:ff ff:ff:99:ff ff:ff:99:ff ff:ff:99:ff | ff:ff:ff:cc ff:ff:ff:cc ff:ff:ff:cc ff:ff:ff:cc
---
schema: msaaref/1
name: special.factor_range.4x.r16g16b16a16_float
purpose: A float target takes a blend factor below 0 or above 1 as it is.
sections: ["17.1", "17.5"]
target: {width: 40, height: 24, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0.5, 2, 0.25, 0.5]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [32, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [24, 32, 0.5]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 8, 0.5]}, {pixel: [56, 8, 0.5]}, {pixel: [32, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [24, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 16, 0.5]}, {pixel: [32, 16, 0.5]}, {pixel: [8, 40, 0.5]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 16, 0.5]}, {pixel: [40, 16, 0.5]}, {pixel: [16, 40, 0.5]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 16, 0.5]}, {pixel: [48, 16, 0.5]}, {pixel: [24, 40, 0.5]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 16, 0.5]}, {pixel: [56, 16, 0.5]}, {pixel: [32, 40, 0.5]}]
expect:
  color: |
    X = 4400:3800:4000:3800
    O = c000:b400:bc00:b400
    H = 4000:3400:3c00:3c00
    I = 0000:b800:0000:0000
    J = 4000:3c00:3c00:3400
    K = 4200:4440:3e00:3d00
    L = 3e00:bf00:3a00:b400-1+1
    M = 4100:4080:3d00:4080
    N = 4000:c380:3c00:3400
    P = 4100:4820:3d00:3a00
    Q = 4300:be00:3f00:0000-1
    R = bc00-1+1:4380:b800-1+1:3a00
    S = 4000:3400:3c00:b800
    T = 3800:4580:3400:3800
    U = 4000:c500:3c00:3400
    XXXX *8 OOOO *8 HHHH *8 IIII *8 JJJJ *8
    *8
    KKKK *8 LLLL *8 MMMM *8 NNNN *8 PPPP *8
    *8
    QQQQ *8 RRRR *8 SSSS *8 TTTT *8 UUUU *8
    *8
---
schema: msaaref/1
name: special.min_max_range.4x.r16g16b16a16_float
purpose: On a float target, 0 and 1 are not the least and the greatest value.
sections: ["17.1", "17.5"]
target: {width: 32, height: 16, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [-2, 4, 0.5, 2]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [-1, -1, -1, -1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [8, 8, 8, 8]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [-1, -1, -1, -1]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [8, 8, 8, 8]
      vertices: [{pixel: [24, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [24, 32, 0.5]}]
expect:
  color: |
    X = c000:0000:0000:0000
    O = c000:3c00:3800:3c00
    H = c000:bc00:bc00:bc00
    I = c000:4400:3800:4000
    J = 0000:4400:3800:4000
    K = 3c00:4400:3c00:4000
    L = bc00:4400:3800:4000
    M = 4800:4800:4800:4800
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 KKKK *8 LLLL *8 MMMM *8
    *8
---
schema: msaaref/1
name: special.factor_range.4x.r32g32b32a32_float
purpose: A float target takes a blend factor below 0 or above 1 as it is.
sections: ["17.1", "17.5"]
target: {width: 40, height: 24, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0.5, 2, 0.25, 0.5]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, src_alpha: blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [32, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [24, 32, 0.5]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: blend_factor, dest_alpha: blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 8, 0.5]}, {pixel: [56, 8, 0.5]}, {pixel: [32, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [2, 2, 2, 2]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [24, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [-1, -1, -1, -1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [8, 16, 0.5]}, {pixel: [32, 16, 0.5]}, {pixel: [8, 40, 0.5]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 4]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [16, 16, 0.5]}, {pixel: [40, 16, 0.5]}, {pixel: [16, 40, 0.5]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0, -2, 0, 0]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [24, 16, 0.5]}, {pixel: [48, 16, 0.5]}, {pixel: [24, 40, 0.5]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8}
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [1, 4, 1, 1]}
      shader: {interpolation: constant}
      color: [2, 0.25, 1, 0.25]
      vertices: [{pixel: [32, 16, 0.5]}, {pixel: [56, 16, 0.5]}, {pixel: [32, 40, 0.5]}]
expect:
  color: |
    X = 40800000:3f000000:40000000:3f000000
    O = c0000000:be800000:bf800000:be800000
    H = 40000000:3e800000:3f800000:3f800000
    I = 00000000:bf000000:00000000:00000000
    J = 40000000:3f800000:3f800000:3e800000
    K = 40400000:40880000:3fc00000:3fa00000
    L = 3fc00000:bfe00000:3f400000:be800000-6+12
    M = 40200000:40100000:3fa00000:40100000
    N = 40000000:c0700000:3f800000:3e800000
    P = 40200000:41040000:3fa00000:3f400000
    Q = 40600000:bfc00000:3fe00000:00000000-1
    R = bf800000-7+14:40700000:bf000000-7+14:3f400000
    S = 40000000:3e800000:3f800000:bf000000
    T = 3f000000:40b00000:3e800000:3f000000
    U = 40000000:c0a00000:3f800000:3e800000
    XXXX *8 OOOO *8 HHHH *8 IIII *8 JJJJ *8
    *8
    KKKK *8 LLLL *8 MMMM *8 NNNN *8 PPPP *8
    *8
    QQQQ *8 RRRR *8 SSSS *8 TTTT *8 UUUU *8
    *8
---
schema: msaaref/1
name: special.min_max_range.4x.r32g32b32a32_float
purpose: On a float target, 0 and 1 are not the least and the greatest value.
sections: ["17.1", "17.5"]
target: {width: 32, height: 16, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [-2, 4, 0.5, 2]}
  - draw:
      viewport: {width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [-1, -1, -1, -1]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      color: [8, 8, 8, 8]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [24, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [32, 8, 0.5]}, {pixel: [8, 32, 0.5]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [-1, -1, -1, -1]
      vertices: [{pixel: [16, 8, 0.5]}, {pixel: [40, 8, 0.5]}, {pixel: [16, 32, 0.5]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8}
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      color: [8, 8, 8, 8]
      vertices: [{pixel: [24, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [24, 32, 0.5]}]
expect:
  color: |
    X = c0000000:00000000:00000000:00000000
    O = c0000000:3f800000:3f000000:3f800000
    H = c0000000:bf800000:bf800000:bf800000
    I = c0000000:40800000:3f000000:40000000
    J = 00000000:40800000:3f000000:40000000
    K = 3f800000:40800000:3f800000:40000000
    L = bf800000:40800000:3f000000:40000000
    M = 41000000:41000000:41000000:41000000
    XXXX *8 OOOO *8 HHHH *8 IIII *8
    *8
    JJJJ *8 KKKK *8 LLLL *8 MMMM *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.r.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [0.011764706, 0.007843138, 0.007843138, 0.007843138]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 03:02:02:02
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.r.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - clear:
      color: [0.011764706, 0.007843138, 0.007843138, 0.007843138]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 02:02:02:02
    O = 03:02:02:02
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.r.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.011764706, 0.007843138, 0.007843138, 0.007843138]}
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - copy: {}
expect:
  color: |
    X = 03~:02~:02~:02~
    XXXX *32
    *8
  source_color: |
    X = 03:02:02:02
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.g.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [0.007843138, 0.011764706, 0.007843138, 0.007843138]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 02:03:02:02
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.g.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - clear:
      color: [0.007843138, 0.011764706, 0.007843138, 0.007843138]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 02:02:02:02
    O = 02:03:02:02
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.g.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.007843138, 0.011764706, 0.007843138, 0.007843138]}
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - copy: {}
expect:
  color: |
    X = 02~:03~:02~:02~
    XXXX *32
    *8
  source_color: |
    X = 02:03:02:02
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.b.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [0.007843138, 0.007843138, 0.011764706, 0.007843138]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 02:02:03:02
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.b.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - clear:
      color: [0.007843138, 0.007843138, 0.011764706, 0.007843138]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 02:02:02:02
    O = 02:02:03:02
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.b.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.007843138, 0.007843138, 0.011764706, 0.007843138]}
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - copy: {}
expect:
  color: |
    X = 02~:02~:03~:02~
    XXXX *32
    *8
  source_color: |
    X = 02:02:03:02
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.a.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [0.007843138, 0.007843138, 0.007843138, 0.011764706]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 02:02:02:02
    O = 02:02:02:03
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.a.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - clear:
      color: [0.007843138, 0.007843138, 0.007843138, 0.011764706]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 02:02:02:02
    O = 02:02:02:03
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r8g8b8a8_unorm.a.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.011764706]}
target: {width: 32, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.007843138, 0.007843138, 0.007843138, 0.007843138]}
  - copy: {}
expect:
  color: |
    X = 02~:02~:02~:03~
    XXXX *32
    *8
  source_color: |
    X = 02:02:02:03
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.r.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [1.0000001, 1, 1, 1]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800001:3f800000:3f800000:3f800000
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.r.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - clear:
      color: [1.0000001, 1, 1, 1]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800001:3f800000:3f800000:3f800000
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.r.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
  steps:
    - clear: {color: [1.0000001, 1, 1, 1]}
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3f800001~:3f800000~:3f800000~:3f800000~
    XXXX *32
    *8
  source_color: |
    X = 3f800001:3f800000:3f800000:3f800000
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.g.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [1, 1.0000001, 1, 1]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800001:3f800000:3f800000
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.g.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - clear:
      color: [1, 1.0000001, 1, 1]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800001:3f800000:3f800000
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.g.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
  steps:
    - clear: {color: [1, 1.0000001, 1, 1]}
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3f800000~:3f800001~:3f800000~:3f800000~
    XXXX *32
    *8
  source_color: |
    X = 3f800000:3f800001:3f800000:3f800000
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.b.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [1, 1, 1.0000001, 1]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800000:3f800001:3f800000
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.b.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - clear:
      color: [1, 1, 1.0000001, 1]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800000:3f800001:3f800000
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.b.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
  steps:
    - clear: {color: [1, 1, 1.0000001, 1]}
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3f800000~:3f800000~:3f800001~:3f800000~
    XXXX *32
    *8
  source_color: |
    X = 3f800000:3f800000:3f800001:3f800000
    XXXX *32
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.a.draw
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - draw:
      viewport: {x: 4, width: 12, height: 8}
      shader: {interpolation: constant}
      color: [1, 1, 1, 1.0000001]
      vertices: [{pixel: [4, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [4, 24, 0.5]}]
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800000:3f800000:3f800001
    XXXX *4 OOOO *12 XXXX *16
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.a.rect_clear
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - clear:
      color: [1, 1, 1, 1.0000001]
      rects:
        - {left: 4, top: 0, right: 8, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
expect:
  color: |
    X = 3f800000:3f800000:3f800000:3f800000
    O = 3f800000:3f800000:3f800000:3f800001
    XXXX *4 OOOO *4 XXXX *8 OOOO *8 XXXX *8
    *8
---
schema: msaaref/1
name: special.one_channel.4x.r32g32b32a32_float.a.copy
purpose: This step brings what a cleared tile holds, but for one channel's last bit.
sections: ["5.2.3.1"]
source:
  target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
  steps:
    - clear: {color: [1, 1, 1, 1.0000001]}
target: {width: 32, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1, 1, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 3f800000~:3f800000~:3f800000~:3f800001~
    XXXX *32
    *8
  source_color: |
    X = 3f800000:3f800000:3f800000:3f800001
    XXXX *32
    *8
---
schema: msaaref/1
name: special.near_ends.4x
purpose: A source, a destination or a factor near 0 or 1 is neither.
sections: ["17.1", "17.5"]
target: {width: 4, height: 11, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [4, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [4, 11, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 11, 0.5]}, {pixel: [4, 11, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 0.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 0.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 0.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 0.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 1.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 1.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 1.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 1.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 2.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 2.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 2.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 2.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 3.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 3.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 3.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 3.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 4.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 4.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 4.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 4.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: min, dest_alpha: one, op_alpha: min}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 5.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 5.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 5.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 5.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 6.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 6.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 6.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 6.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, src_alpha: inv_dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 7.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 7.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 7.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 7.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 8.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 8.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 8.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 8.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 9.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 9.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 9.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 9.5, 0.5], color: [1, 0, 1, 0.9998779]}
  - draw:
      topology: point_list
      blend: {enable: true, src: blend_factor, dest: inv_blend_factor, src_alpha: blend_factor, dest_alpha: inv_blend_factor, factor: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0.5, 10.5, 0.5], color: [0.00012207031, 0.00012207031, 0.00012207031, 0.00012207031]}
        - {pixel: [1.5, 10.5, 0.5], color: [0.9998779, 0.9998779, 0.9998779, 0.9998779]}
        - {pixel: [2.5, 10.5, 0.5], color: [1, 0, 1, 0.00012207031]}
        - {pixel: [3.5, 10.5, 0.5], color: [1, 0, 1, 0.9998779]}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = fff7:fff7:fff7:fff7
    O = 0008:0008:0008:0008
    H = ffef:ffef:ffef:ffef
    I = 0008:0000:0008:0000
    J = ffff:fff7:ffff:fff7
    K = 0010:0008:0010:0008
    L = fff7:ffef:fff7:ffef
    M = fff7:0000:fff7:ffef
    N = ffff:0008:ffff:fff7
    P = ffff:ffff:ffff:ffff
    Q = 0010:0010:0010:0010
    R = ffff:0000:ffff:0008
    S = ffff:fff7:ffff:ffff
    T = ffff:0008:ffff:0010
    U = ffff:ffef:ffff:fff7
    V = ffff:0000:ffff:fff7
    W = ffff:0008:ffff:ffff
    Y = 0000:ffff:0000:fff7
    Z = 0000:0008:0000:0000
    G = 0000:fff7:0000:ffef
    x = 0000:ffff:0000:0008
    o = 0000:fff7:0000:0000
    h = 0008:0000:0008:0008
    i = fff7:0000:fff7:0008
    j = fff7:0000:fff7:fff7
    k = ffff:0008:ffff:0008
    m = 0010:0008:0010:0010
    n = fff7:ffef:fff7:fff7
    .XOH HXHX IJKL MNMN
    OPQX XPXP RSTU VWVW
    OPQP XPPP RPTS VPWS
    .POX HPXP IPKJ MPNS
    .X.H .O.. .YZG .xZo
    .OOO .XOX .Rhi .Vhj
    OPOX XPXX RPkJ VPNJ
    OPQX XPXP RPTJ VPNS
    .O.O .XOH .RIi .VhM
    .XOH OPQX IJKL hSmn
    OQOQ HXHX iTiT MNMN
---
schema: msaaref/1
name: special.near_ends.4x.d16_unorm.0
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.00012207031}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    . = 0000
    X = 0008
    .... .... .... .... .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *8
---
schema: msaaref/1
name: special.near_ends.4x.d16_unorm.1
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.9998779}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 1]}, {pixel: [24, 0, 1]}, {pixel: [0, 24, 1]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    X = ffff
    O = fff7
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
---
schema: msaaref/1
name: special.near_ends.4x.d24_unorm_s8_uint.0
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.00012207031, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    . = 000000
    X = 000800
    .... .... .... .... .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *8
  stencil: |
    . = 00
    .... *16
    *8
---
schema: msaaref/1
name: special.near_ends.4x.d24_unorm_s8_uint.1
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.9998779, stencil: 0}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 1]}, {pixel: [24, 0, 1]}, {pixel: [0, 24, 1]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    X = ffffff
    O = fff7ff+1
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
  stencil: |
    . = 00
    .... *16
    *8
---
schema: msaaref/1
name: special.near_ends.4x.d32_float.0
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.00012207031}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [24, 0, 0]}, {pixel: [0, 24, 0]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    . = 00000000
    X = 39000000
    .... .... .... .... .... .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *8
---
schema: msaaref/1
name: special.near_ends.4x.d32_float.1
purpose: A clear to a depth near an end of the range is not one to that end.
sections: ["5.2.3.1", "17.11"]
target: {width: 16, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.9998779}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: greater}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 1]}, {pixel: [24, 0, 1]}, {pixel: [0, 24, 1]}]
expect:
  color: |
    X = 00:ff:00:ff
    . = 00:00:00:00
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX .... .... .... .... .... .... .... ....
    *8
  depth: |
    X = 3f800000
    O = 3f7ff800
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *8
---
schema: msaaref/1
name: special.other_operations.4x
purpose: The factors of a well-known equation come with another operation, another equation for alpha, or a write mask.
sections: ["17.1", "17.15"]
target: {width: 5, height: 43, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      color: [0, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [5, 0, 0.5]}, {pixel: [0, 43, 0.5]}, {pixel: [5, 43, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [1, 1, 1, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [5, 0, 0.5]}, {pixel: [0, 43, 0.5]}, {pixel: [5, 43, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [5, 0, 0.5]}, {pixel: [0, 43, 0.5]}, {pixel: [5, 43, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, op: subtract, src_alpha: zero, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 0.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 0.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 0.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, op: rev_subtract, src_alpha: zero, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 1.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 1.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 1.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 1.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 1.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, op: max, src_alpha: zero, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 2.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 2.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 2.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 2.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 2.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, src_alpha: zero, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 3.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 3.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 3.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 3.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 3.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: subtract, src_alpha: zero, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 4.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 4.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 4.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 4.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 4.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: rev_subtract, src_alpha: zero, dest_alpha: one, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 5.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 5.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 5.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 5.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 5.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, op: max, src_alpha: zero, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 6.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 6.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 6.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 6.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 6.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, src_alpha: zero, dest_alpha: one, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 7.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 7.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 7.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 7.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 7.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src_alpha, op: subtract, src_alpha: zero, dest_alpha: inv_src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 8.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 8.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 8.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 8.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 8.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src_alpha, op: rev_subtract, src_alpha: zero, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 9.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 9.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 9.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 9.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 9.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src_alpha, op: max, src_alpha: zero, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 10.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 10.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 10.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 10.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 10.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: subtract, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 11.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 11.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 11.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 11.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 11.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: rev_subtract, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 12.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 12.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 12.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 12.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 12.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, op: max, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 13.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 13.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 13.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 13.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 13.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 14.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 14.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 14.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 14.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 14.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: subtract, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 15.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 15.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 15.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 15.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 15.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: rev_subtract, dest_alpha: one, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 16.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 16.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 16.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 16.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 16.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: max, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 17.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 17.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 17.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 17.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 17.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, dest_alpha: one, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 18.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 18.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 18.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 18.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 18.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, op: subtract, dest_alpha: inv_src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 19.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 19.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 19.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 19.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 19.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, op: rev_subtract, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 20.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 20.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 20.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 20.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 20.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, op: max, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 21.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 21.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 21.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 21.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 21.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: inv_src_alpha, dest_alpha: inv_src_alpha, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 22.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 22.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 22.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 22.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 22.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, op: subtract, src_alpha: src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 23.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 23.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 23.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 23.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 23.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, op: rev_subtract, src_alpha: src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 24.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 24.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 24.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 24.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 24.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, op: max, src_alpha: src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 25.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 25.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 25.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 25.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 25.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, src_alpha: src_alpha, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 26.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 26.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 26.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 26.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 26.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, op: subtract, src_alpha: src_alpha, dest_alpha: one, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 27.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 27.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 27.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 27.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 27.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, op: rev_subtract, src_alpha: src_alpha, dest_alpha: one, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 28.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 28.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 28.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 28.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 28.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, op: max, src_alpha: src_alpha, dest_alpha: one, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 29.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 29.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 29.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 29.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 29.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, src_alpha: src_alpha, dest_alpha: one, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 30.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 30.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 30.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 30.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 30.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 31.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 31.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 31.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 31.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 31.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: rev_subtract, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 32.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 32.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 32.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 32.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 32.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, op: max, src_alpha: src_alpha, dest_alpha: inv_src_alpha, op_alpha: max}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 33.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 33.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 33.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 33.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 33.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha, write_mask: 0xd}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 34.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 34.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 34.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 34.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 34.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, op: subtract, src_alpha: dest_alpha, op_alpha: subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 35.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 35.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 35.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 35.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 35.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, op: rev_subtract, src_alpha: dest_alpha, op_alpha: rev_subtract}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 36.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 36.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 36.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 36.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 36.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_color, op: min, src_alpha: dest_alpha, op_alpha: min}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 37.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 37.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 37.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 37.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 37.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_dest_alpha, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 38.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 38.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 38.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 38.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 38.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: dest_alpha, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 39.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 39.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 39.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 39.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 39.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src_alpha, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 40.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 40.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 40.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 40.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 40.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: min, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 41.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 41.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 41.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 41.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 41.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, op: max, dest_alpha: one}
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 42.5, 0.5], color: [0, 0, 0, 0]}, {pixel: [1.5, 42.5, 0.5], color: [1, 1, 1, 1]}, {pixel: [2.5, 42.5, 0.5], color: [0.4, 0.2, 0.6, 0]},
        {pixel: [3.5, 42.5, 0.5], color: [0.4, 0.2, 0.6, 1]}, {pixel: [4.5, 42.5, 0.5], color: [0.4, 0.2, 0.6, 0.4]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 66:33:99:ff
    H = 66:33:99:66
    I = 00:00:00:ff
    J = ff:ff:ff:00
    K = 66:33:99:00
    L = 66:00:99:ff
    M = ff:ff:ff:66
    N = ff:00:ff:ff
    P = 00:ff:00:00
    Q = 00:33:00:00
    R = 00:00:00:66
    S = ff:33:ff:ff
    T = 29-1:14+1:3d+1:29-1
    U = 99:cc:66:00
    V = 66:00:99:00
    W = 66:ff:99:ff
    Y = 66:00:99:66
    Z = 29-1:00:3d+1:29-1
    .... *5
    *2
    .IJH XXXX KOJH OOXO HOMH
    ..PQ *5
    .... *5
    .IJH *5
    .IJH XXXX KOJH OOXO HOMH
    .IJH *5
    .... *5
    .IJH .... .IJH .... . 00:00:00:99 99:99:99:00 3d+1:1f-1:5c-1:3d+1
    .IJH XXXX KOJH OOXO HOMH
    .... XXXX KKKK OOOO HHHH
    .... *5
    .IJH XXXX KOJH OOXO HOMH
    ..PQ NNXS VV 66:ff:99:00 K LLWO YY 66:ff:99:66 H
    .... XJI 99:cc:66:99 | KK. 00+1:00:00+1:00 | OKI 00+1:00:00+1:99 | HKR 00+1:00:00+1:00+1
    .IJH .... .IU 00+1:00:00:66 | ..U 00+1:00:00:00 | . 00:00:00:99 U 00+1:00:00:00+1
    .IJH XXXX KOJH OOXO HOMH
    .IJH NNXS VLJ cc+1:33:ff:66 | LLX cc+1:33:ff:ff | YLM cc+1:33:ff:cc+1
    .... XXXX KK. 00+1:00:00+1:00 | OOOO HK 00:00:00+1:66 29-1+1:14+1:3d+1:29-1+1
    .IJH .... .IU 00+1:00:00:66 | .... . 00:00:00:33-1 33-1:66:00:00 .
    .IJH XXXX KOJH OOXO HOMH
    .IJH NNXS VLJ cc+1:33:ff:66 | LLWO Y 66:00:99:ff-1 ff-1:ff:ff:66 a3+1:33:f5-1+1:a3+1
    .... XXXX .... OOOO TTTT
    .... *5
    .IJH XXXX KOJH OOXO HOMH
    ..PQ NNXS ..PQ LLWO ZZ 29-1:ff:3d+1:29-1 29-1:33:3d+1:29-1
    .... XJI 99:cc:66:99 | .... OKI 00+1:00:00+1:99 | T 29-1:14+1:3d+1:00 00:00:00:29-1 .
    .IJH .... .IJH ..U 00+1:00:00:00 | . 00:00:00:d6+1 d6+1:eb-1:c2-1:00 3d+1:1f-1:5c-1:3d+1
    .IJH XXXX KOJH OOXO HOMH
    .IJH NNXS .IJH LLX cc+1:33:ff:ff | Z 29-1:00:3d+1:ff ff:ff:ff:29-1 8f-1:33:d6-1+1:8f-1
    .... XXXX .... OOOO T 29-1:14+1:3d+1:00 00:00:00:29-1 .
    .IJH .... .IJH .... . 00:00:00:70+1 70+1:85-1:5c-1:00 14+1:0a-1+1:1f-1+1:14+1
    .IJH XXXX KOJH OOXO HOMH
    .IJH NNXS .IJH LLWO Z 29-1:00:3d+1:c2-1 c2-1:ff:d6-1+1:29-1 66-1+1:33:99-1+1:66-1+1
    .... .IJH ..K 29-1:0a+1:5c:00 | .IK 29-1:0a+1:5c:66 | .RK 29-1:0a+1:5c:29-1
    .... *5
    .... .IJH ..KK .IKH .RKH
    .IJH XIX ff-1:cc:ff:ff | KIJ a3+1:52-1:f5-1+1:66 | OIX a3+1:52-1:f5-1+1:ff | HIM a3+1:52-1:f5-1+1:cc+1
    .I.R IXI 66:66:66:ff | .O. 29-1:14+1:3d+1:66 | IOI 29-1:14+1:3d+1:ff | ROR 29-1:14+1:3d+1:cc+1
    .IJH XXXX .IJH OOX cc+1:66:ff:ff | 29-1:14+1:3d+1:66 29-1:14+1:3d+1:ff M 8f-1:47+1:d6-1+1:cc+1
    .I.R IIXO .IKH IIOO RIH 66:33:99:cc+1
    .IJH XXXX KOJH OOXO HOM 66:33:99:cc+1
---
schema: msaaref/1
name: special.unused_equation.4x.r8_unorm
purpose: Only the equation for the stored channel counts.
sections: ["17.1"]
target: {width: 1, height: 2, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one, src_alpha: zero, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0.5, 1.5, 0.5]}]
expect:
  color: |
    X = 66
    O = ff
    H = cc+1
    XOHH
    XOHH
---
schema: msaaref/1
name: special.unused_equation.4x.a8_unorm
purpose: Only the equation for the stored channel counts.
sections: ["17.1"]
target: {width: 1, height: 2, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [1, 2, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: one, dest_alpha: one}
      shader: {interpolation: constant}
      color: [0.4, 0.2, 0.6, 0.4]
      vertices: [{pixel: [0.5, 1.5, 0.5]}]
expect:
  color: |
    X = 66
    O = ff
    H = cc+1
    XOHH
    XOHH
---
schema: msaaref/1
name: special.lone_factor.4x.alpha
purpose: In each row, one factor is neither ZERO nor ONE, and alone reads its input.
sections: ["17.1", "17.2"]
target: {width: 1, height: 12, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 0.6, 0.8, 0.2]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [1, 12, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.8, 1, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [1, 12, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.6, 0.8, 1, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 12, 0.5]}, {pixel: [1, 12, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: src_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: src_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 1.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: inv_src_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 2.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: inv_src_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 3.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: dest_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 4.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: dest_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 5.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: inv_dest_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 6.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: inv_dest_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 7.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: blend_factor, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 8.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: blend_factor, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 9.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: inv_blend_factor, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 10.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: inv_blend_factor, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 11.5, 0.5]}]
expect:
  color: |
    X = cc:99:ff:c5
    O = cc:99:ff:1b+1
    H = cc:99:ff:54+1
    I = cc:99:ff:8c-1
    J = cc:99:ff:2d-1
    K = cc:99:ff:29-1
    XXXX
    J cc:99:ff:e0 cc:99:ff:b3+1 cc:99:ff:5a-1
    OOOO
    cc:99:ff:06+1 cc:99:ff:1f cc:99:ff:19-1 cc:99:ff:0c+1
    J cc:99:ff:e0 cc:99:ff:b3+1 cc:99:ff:5a-1
    cc:99:ff:0a+1 cc:99:ff:ff cc:99:ff:a3+1 K
    cc:99:ff:b3 cc:99:ff:00 J cc:99:ff:86+1
    K cc:99:ff:00 K cc:99:ff:3d+1
    HHHH
    cc:99:ff:13+1 cc:99:ff:60 cc:99:ff:4d-1 cc:99:ff:26+1
    IIII
    cc:99:ff:20-1 cc:99:ff:9f cc:99:ff:7f+1 cc:99:ff:40-1
---
schema: msaaref/1
name: special.lone_factor.4x.dual_source_alpha
purpose: In each row, one factor is neither ZERO nor ONE, and alone reads its input.
sections: ["17.1", "17.6"]
target: {width: 1, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 0.6, 0.8, 0.2]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [1, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.8, 1, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [1, 4, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.6, 0.8, 1, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [1, 4, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 1.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: inv_src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 2.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src_alpha: zero, dest_alpha: inv_src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 3.5, 0.5]}]
expect:
  color: |
    X = cc:99:ff:38
    O = cc:99:ff:a8
    XXXX
    cc:99:ff:0d-1 cc:99:ff:40 cc:99:ff:33 cc:99:ff:1a-1
    OOOO
    cc:99:ff:26+1 cc:99:ff:bf cc:99:ff:99 cc:99:ff:4d-1
---
schema: msaaref/1
name: special.lone_factor.4x.dual_source_color
purpose: In each row, one factor is neither ZERO nor ONE, and alone reads its input.
sections: ["17.1", "17.6"]
target: {width: 1, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1, 0.6, 0.8, 0.2]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [1, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      shader: {interpolation: constant}
      color: [0.8, 1, 0.6, 0.8]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [1, 8, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      shader: {interpolation: constant}
      color: [0.6, 0.8, 1, 0.4]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [1, 8, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src1_color, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 0.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: src1_color, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 1.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src1_color, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 2.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src1_color, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 3.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 4.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 5.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: inv_src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 6.5, 0.5]}]
  - draw:
      topology: point_list
      blend: {enable: true, src: zero, dest: inv_src1_alpha, factor: [1, 1, 1, 0.3764706]}
      shader: {interpolation: constant, outputs: [color, [0.125, 0.6875, 0.875, 0.25]]}
      color: [0.8, 0.6, 1, 0.8784314]
      vertices: [{pixel: [0.5, 7.5, 0.5]}]
expect:
  color: |
    X = 1a-1:69:df:e0
    O = b3-1:30:20:e0
    H = 33:26+1:40:e0
    I = 99:73-1:bf:e0
    XXXX
    20:69:b3-1:e0 20:af:df:e0 1a-1:af:86-1:e0 13+1:8c:df:e0
    OOOO
    df:30:1a-1:e0 df:50:20:e0 b3-1:50:13+1:e0 86-1:40:20:e0
    HHHH
    40:26+1:33:e0 40:40:40:e0 33:40:26+1:e0 26+1:33:40:e0
    IIII
    bf:73-1:99:e0 bf:bf:bf:e0 99:bf:73-1:e0 73-1:99:bf:e0
---
schema: msaaref/1
name: special.neighbours.4x.8_bits.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, B8G8R8A8_UNORM, R8G8B8A8_SNORM]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
expect:
  color: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = ff:89:e1:bf
    O = 89:e1:63:60
    H = ff:89:63:60
    I = ff:89:e1:ff
    J = a5:56+1:91:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color2: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color3: |
    X = 7f:20:5f:5f
    O = 20:5f:10:30
    H = 7f:20:10:30
    I = 7f:20:5f:7f
    J = 30:0c:24:24
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved2: |
    X = cf~:bc-1~:b1-1~:90-1~
    O = ff:89:63:60
    H = ff:89:e1:ff
    I = a5:56-1+2~:91:48
    J = 89:e1:63:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved3: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = 50-1~:40-1~:38-1~:48-1~
    O = 7f:20:10:30
    H = 7f:20:5f:7f
    I = 30:0c:24:24
    J = 20:5f:10:30
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.8_bits_reversed.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R8G8B8A8_SNORM, B8G8R8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
expect:
  color: |
    X = 7f:20:5f:5f
    O = 20:5f:10:30
    H = 7f:20:10:30
    I = 7f:20:5f:7f
    J = 30:0c:24:24
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color2: |
    X = ff:89:e1:bf
    O = 89:e1:63:60
    H = ff:89:63:60
    I = ff:89:e1:ff
    J = a5:56+1:91:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color3: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = 50-1~:40-1~:38-1~:48-1~
    O = 7f:20:10:30
    H = 7f:20:5f:7f
    I = 30:0c:24:24
    J = 20:5f:10:30
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved2: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved3: |
    X = cf~:bc-1~:b1-1~:90-1~
    O = ff:89:63:60
    H = ff:89:e1:ff
    I = a5:56-1+2~:91:48
    J = 89:e1:63:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.16_bits.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R16G16B16A16_UNORM, R16G16B16A16_FLOAT]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
expect:
  color: |
    X = ffff:4000:bfff:bfff
    O = 4000:bfff:2000:6000
    H = ffff:4000:2000:6000
    I = ffff:4000:bfff:ffff
    J = 6000:1800:4800:4800
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = 3c00:3400:3a00:3a00
    O = 3400:3a00:3000:3600
    H = 3c00:3400:3000:3600
    I = 3f00:b400:3d80:4340
    J = 3600:2e00:3480:3480
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = a000-1~:8000-1~:7000-1~:9000-1~
    O = ffff:4000:2000:6000
    H = ffff:4000:bfff:ffff
    I = 6000:1800:4800:4800
    J = 4000:bfff:2000:6000
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = 3900~:3800~:3700~:3880~
    O = 3c00:3400:3000:3600
    H = 3f00:b400:3d80:4340
    I = 3600:2e00:3480:3480
    J = 3400:3a00:3000:3600
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.16_bits_reversed.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R16G16B16A16_FLOAT, R16G16B16A16_UNORM]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
expect:
  color: |
    X = 3c00:3400:3a00:3a00
    O = 3400:3a00:3000:3600
    H = 3c00:3400:3000:3600
    I = 3f00:b400:3d80:4340
    J = 3600:2e00:3480:3480
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = ffff:4000:bfff:bfff
    O = 4000:bfff:2000:6000
    H = ffff:4000:2000:6000
    I = ffff:4000:bfff:ffff
    J = 6000:1800:4800:4800
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = 3900~:3800~:3700~:3880~
    O = 3c00:3400:3000:3600
    H = 3f00:b400:3d80:4340
    I = 3600:2e00:3480:3480
    J = 3400:3a00:3000:3600
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = a000-1~:8000-1~:7000-1~:9000-1~
    O = ffff:4000:2000:6000
    H = ffff:4000:bfff:ffff
    I = 6000:1800:4800:4800
    J = 4000:bfff:2000:6000
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.4_bytes.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R8G8B8A8_UNORM, R16G16_UNORM, R16G16_FLOAT, R11G11B10_FLOAT, R32_FLOAT]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
  - resolve: {target: 4}
expect:
  color: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = ffff:4000
    O = 4000:bfff
    XXOO *8 XXXX *24 OOOO *8
    *8
  color2: |
    X = 3c00:3400
    O = 3400:3a00
    H = 3f00:b400
    XXOO *8 XXXX *8 HHHH *8 XXXX *8 OOOO *8
    *8
  color3: |
    X = 3c0:340:1d0
    O = 340:3a0:180
    H = 3c0:340:180
    I = 3f0:000:1ec
    XXOO *8 HHHH *8 IIII *8 XXXX *8 OOOO *8
    *8
  color4: |
    X = 3f800000
    O = 3e800000
    H = 3fe00000
    XXOO *8 XXXX *8 HHHH *8 XXXX *8 OOOO *8
    *8
  resolved1: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved2: |
    X = a000-1~:8000-1~
    O = ffff:4000
    H = 4000:bfff
    X *8 O *24 H *8
    *8
  resolved3: |
    X = 3900~:3800~
    O = 3c00:3400
    H = 3f00:b400
    I = 3400:3a00
    X *8 O *8 H *8 O *8 I *8
    *8
  resolved4: |
    X = 390~:380~:1b8~
    O = 3c0:340:180
    H = 3f0:000:1ec
    I = 3c0:340:1d0
    J = 340:3a0:180
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = 3f200000~
    O = 3f800000
    H = 3fe00000
    I = 3e800000
    X *8 O *8 H *8 O *8 I *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.4_bytes_reversed.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R32_FLOAT, R11G11B10_FLOAT, R16G16_FLOAT, R16G16_UNORM, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
  - resolve: {target: 4}
expect:
  color: |
    X = 3f800000
    O = 3e800000
    H = 3fe00000
    XXOO *8 XXXX *8 HHHH *8 XXXX *8 OOOO *8
    *8
  color1: |
    X = 3c0:340:1d0
    O = 340:3a0:180
    H = 3c0:340:180
    I = 3f0:000:1ec
    XXOO *8 HHHH *8 IIII *8 XXXX *8 OOOO *8
    *8
  color2: |
    X = 3c00:3400
    O = 3400:3a00
    H = 3f00:b400
    XXOO *8 XXXX *8 HHHH *8 XXXX *8 OOOO *8
    *8
  color3: |
    X = ffff:4000
    O = 4000:bfff
    XXOO *8 XXXX *24 OOOO *8
    *8
  color4: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = 3f200000~
    O = 3f800000
    H = 3fe00000
    I = 3e800000
    X *8 O *8 H *8 O *8 I *8
    *8
  resolved2: |
    X = 390~:380~:1b8~
    O = 3c0:340:180
    H = 3f0:000:1ec
    I = 3c0:340:1d0
    J = 340:3a0:180
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved3: |
    X = 3900~:3800~
    O = 3c00:3400
    H = 3f00:b400
    I = 3400:3a00
    X *8 O *8 H *8 O *8 I *8
    *8
  resolved4: |
    X = a000-1~:8000-1~
    O = ffff:4000
    H = 4000:bfff
    X *8 O *24 H *8
    *8
  resolved: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.channels.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R8_UNORM, R8G8_UNORM, R8G8B8A8_UNORM, R32G32B32A32_FLOAT]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
expect:
  color: |
    X = ff
    O = 40
    XXOO *8 XXXX *24 OOOO *8
    *8
  color1: |
    X = ff:40
    O = 40:bf
    XXOO *8 XXXX *24 OOOO *8
    *8
  color2: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color3: |
    X = 3f800000:3e800000:3f400000:3f400000
    O = 3e800000:3f400000:3e000000:3ec00000
    H = 3f800000:3e800000:3e000000:3ec00000
    I = 3fe00000:be800000:3fb00000:40680000
    J = 3ec00000:3dc00000:3e900000:3e900000
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  resolved1: |
    X = a0-1~
    O = ff
    H = 40
    X *8 O *24 H *8
    *8
  resolved2: |
    X = a0-1~:80-1~
    O = ff:40
    H = 40:bf
    X *8 O *24 H *8
    *8
  resolved3: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved: |
    X = 3f200000~:3f000000~:3ee00000~:3f100000~
    O = 3f800000:3e800000:3e000000:3ec00000
    H = 3fe00000:be800000:3fb00000:40680000
    I = 3ec00000:3dc00000:3e900000:3e900000
    J = 3e800000:3f400000:3e000000:3ec00000
    X *8 O *8 H *8 I *8 J *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.channels_reversed.resolved
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R32G32B32A32_FLOAT, R8G8B8A8_UNORM, R8G8_UNORM, R8_UNORM]}
steps:
  - clear: {color: [0.25, 0.75, 0.125, 0.375]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      blend: {enable: true, src: src_alpha, dest: inv_src_alpha, src_alpha: src_alpha, dest_alpha: inv_src_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 2]
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      blend: {enable: true, src: dest_alpha, src_alpha: dest_alpha}
      shader: {interpolation: constant}
      color: [1, 0.25, 0.75, 0.75]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - resolve: {}
  - resolve: {target: 1}
  - resolve: {target: 2}
  - resolve: {target: 3}
expect:
  color: |
    X = 3f800000:3e800000:3f400000:3f400000
    O = 3e800000:3f400000:3e000000:3ec00000
    H = 3f800000:3e800000:3e000000:3ec00000
    I = 3fe00000:be800000:3fb00000:40680000
    J = 3ec00000:3dc00000:3e900000:3e900000
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color1: |
    X = ff:40:bf:bf
    O = 40:bf:20:60
    H = ff:40:20:60
    I = ff:40:bf:ff
    J = 60:18:48:48
    XXOO *8 HHHH *8 IIII *8 JJJJ *8 OOOO *8
    *8
  color2: |
    X = ff:40
    O = 40:bf
    XXOO *8 XXXX *24 OOOO *8
    *8
  color3: |
    X = ff
    O = 40
    XXOO *8 XXXX *24 OOOO *8
    *8
  resolved1: |
    X = 3f200000~:3f000000~:3ee00000~:3f100000~
    O = 3f800000:3e800000:3e000000:3ec00000
    H = 3fe00000:be800000:3fb00000:40680000
    I = 3ec00000:3dc00000:3e900000:3e900000
    J = 3e800000:3f400000:3e000000:3ec00000
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved2: |
    X = a0-1~:80-1~:70-1~:90-1~
    O = ff:40:20:60
    H = ff:40:bf:ff
    I = 60:18:48:48
    J = 40:bf:20:60
    X *8 O *8 H *8 I *8 J *8
    *8
  resolved3: |
    X = a0-1~:80-1~
    O = ff:40
    H = 40:bf
    X *8 O *24 H *8
    *8
  resolved: |
    X = a0-1~
    O = ff
    H = 40
    X *8 O *24 H *8
    *8
---
schema: msaaref/1
name: special.neighbours.4x.integers
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R8G8B8A8_UNORM, R8G8B8A8_UINT, R8G8B8A8_SINT, R32_UINT, R32_FLOAT]}
steps:
  - clear: {color: [1, 0, 2, 1]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [0, 3, 1, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [0, 3, 1, 2]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
expect:
  color: |
    X = 00:ff:ff:ff
    O = ff:00:ff:ff
    XXOO *8 XXXX *8 OOOO *24
    *8
  color1: |
    X = 00:03:01:02
    O = 01:00:02:01
    H = 00:03:02:01
    XXOO *8 HHHH *8 OOOO *24
    *8
  color2: |
    X = 00:03:01:02
    O = 01:00:02:01
    H = 00:03:02:01
    XXOO *8 HHHH *8 OOOO *24
    *8
  color3: |
    . = 00000000
    X = 00000001
    ..XX *8 .... *8 XXXX *24
    *8
  color4: |
    . = 00000000
    X = 3f800000
    ..XX *8 .... *8 XXXX *24
    *8
---
schema: msaaref/1
name: special.neighbours.4x.integers_reversed
purpose: Each target takes a clear, a write mask and a blend in its own format.
sections: ["17.14", "5.2.3.1"]
target: {width: 40, height: 8, samples: 4, color: [R32_FLOAT, R32_UINT, R8G8B8A8_SINT, R8G8B8A8_UINT, R8G8B8A8_UNORM]}
steps:
  - clear: {color: [1, 0, 2, 1]}
  - draw:
      viewport: {width: 8, height: 8}
      sample_mask: 0x3
      shader: {interpolation: constant}
      color: [0, 3, 1, 2]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      blend: {write_mask: 0x3}
      shader: {interpolation: constant}
      color: [0, 3, 1, 2]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 3f800000
    ..XX *8 .... *8 XXXX *24
    *8
  color1: |
    . = 00000000
    X = 00000001
    ..XX *8 .... *8 XXXX *24
    *8
  color2: |
    X = 00:03:01:02
    O = 01:00:02:01
    H = 00:03:02:01
    XXOO *8 HHHH *8 OOOO *24
    *8
  color3: |
    X = 00:03:01:02
    O = 01:00:02:01
    H = 00:03:02:01
    XXOO *8 HHHH *8 OOOO *24
    *8
  color4: |
    X = 00:ff:ff:ff
    O = ff:00:ff:ff
    XXOO *8 XXXX *8 OOOO *24
    *8
