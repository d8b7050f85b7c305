---
schema: msaaref/1
name: limit.scissor_viewport.1x
purpose: A pixel must be within both the viewport and the scissor.
sections: ["15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {y: 1, width: 14, height: 12}
      scissor: {left: 0, top: 1, right: 14, bottom: 13}
      vertices: [{pixel: [-7, -5, 0.5]}, {pixel: [49, -5, 0.5]}, {pixel: [-7, 43, 0.5]}]
  - draw:
      viewport: {x: 17, y: 2, width: 12, height: 10}
      scissor: {left: 16, top: 1, right: 30, bottom: 13}
      vertices: [{pixel: [11, -3, 0.5]}, {pixel: [59, -3, 0.5]}, {pixel: [11, 37, 0.5]}]
  - draw:
      viewport: {x: 34, y: 3, width: 10, height: 13}
      scissor: {left: 32, top: 1, right: 46, bottom: 13}
      vertices: [{pixel: [29, -3.5, 0.5]}, {pixel: [69, -3.5, 0.5]}, {pixel: [29, 48.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 4, width: 13, height: 11}
      scissor: {left: 48, top: 1, right: 62, bottom: 13}
      vertices: [{pixel: [44.5, -1.5, 0.5]}, {pixel: [96.5, -1.5, 0.5]}, {pixel: [44.5, 42.5, 0.5]}]
  - draw:
      viewport: {x: 68, width: 11, height: 14}
      scissor: {left: 64, top: 1, right: 78, bottom: 13}
      vertices: [{pixel: [62.5, -7, 0.5]}, {pixel: [106.5, -7, 0.5]}, {pixel: [62.5, 49, 0.5]}]
  - draw:
      viewport: {y: 17, width: 14, height: 12}
      scissor: {left: 1, top: 18, right: 13, bottom: 28}
      vertices: [{pixel: [-7, 11, 0.5]}, {pixel: [49, 11, 0.5]}, {pixel: [-7, 59, 0.5]}]
  - draw:
      viewport: {x: 17, y: 18, width: 12, height: 10}
      scissor: {left: 17, top: 18, right: 29, bottom: 28}
      vertices: [{pixel: [11, 13, 0.5]}, {pixel: [59, 13, 0.5]}, {pixel: [11, 53, 0.5]}]
  - draw:
      viewport: {x: 34, y: 19, width: 10, height: 13}
      scissor: {left: 33, top: 18, right: 45, bottom: 28}
      vertices: [{pixel: [29, 12.5, 0.5]}, {pixel: [69, 12.5, 0.5]}, {pixel: [29, 64.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 20, width: 13, height: 11}
      scissor: {left: 49, top: 18, right: 61, bottom: 28}
      vertices: [{pixel: [44.5, 14.5, 0.5]}, {pixel: [96.5, 14.5, 0.5]}, {pixel: [44.5, 58.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 16, width: 11, height: 14}
      scissor: {left: 65, top: 18, right: 77, bottom: 28}
      vertices: [{pixel: [62.5, 9, 0.5]}, {pixel: [106.5, 9, 0.5]}, {pixel: [62.5, 65, 0.5]}]
  - draw:
      viewport: {y: 33, width: 14, height: 12}
      scissor: {left: 2, top: 35, right: 12, bottom: 48}
      vertices: [{pixel: [-7, 27, 0.5]}, {pixel: [49, 27, 0.5]}, {pixel: [-7, 75, 0.5]}]
  - draw:
      viewport: {x: 17, y: 34, width: 12, height: 10}
      scissor: {left: 18, top: 35, right: 28, bottom: 48}
      vertices: [{pixel: [11, 29, 0.5]}, {pixel: [59, 29, 0.5]}, {pixel: [11, 69, 0.5]}]
  - draw:
      viewport: {x: 34, y: 35, width: 10, height: 13}
      scissor: {left: 34, top: 35, right: 44, bottom: 48}
      vertices: [{pixel: [29, 28.5, 0.5]}, {pixel: [69, 28.5, 0.5]}, {pixel: [29, 80.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 36, width: 13, height: 11}
      scissor: {left: 50, top: 35, right: 60, bottom: 48}
      vertices: [{pixel: [44.5, 30.5, 0.5]}, {pixel: [96.5, 30.5, 0.5]}, {pixel: [44.5, 74.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 32, width: 11, height: 14}
      scissor: {left: 66, top: 35, right: 76, bottom: 48}
      vertices: [{pixel: [62.5, 25, 0.5]}, {pixel: [106.5, 25, 0.5]}, {pixel: [62.5, 81, 0.5]}]
  - draw:
      viewport: {y: 49, width: 14, height: 12}
      scissor: {left: 3, top: 52, right: 16, bottom: 63}
      vertices: [{pixel: [-7, 43, 0.5]}, {pixel: [49, 43, 0.5]}, {pixel: [-7, 91, 0.5]}]
  - draw:
      viewport: {x: 17, y: 50, width: 12, height: 10}
      scissor: {left: 19, top: 52, right: 32, bottom: 63}
      vertices: [{pixel: [11, 45, 0.5]}, {pixel: [59, 45, 0.5]}, {pixel: [11, 85, 0.5]}]
  - draw:
      viewport: {x: 34, y: 51, width: 10, height: 13}
      scissor: {left: 35, top: 52, right: 48, bottom: 63}
      vertices: [{pixel: [29, 44.5, 0.5]}, {pixel: [69, 44.5, 0.5]}, {pixel: [29, 96.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 52, width: 13, height: 11}
      scissor: {left: 51, top: 52, right: 64, bottom: 63}
      vertices: [{pixel: [44.5, 46.5, 0.5]}, {pixel: [96.5, 46.5, 0.5]}, {pixel: [44.5, 90.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 48, width: 11, height: 14}
      scissor: {left: 67, top: 52, right: 80, bottom: 63}
      vertices: [{pixel: [62.5, 41, 0.5]}, {pixel: [106.5, 41, 0.5]}, {pixel: [62.5, 97, 0.5]}]
  - draw:
      viewport: {y: 65, width: 14, height: 12}
      scissor: {left: 4, top: 64, right: 15, bottom: 78}
      vertices: [{pixel: [-7, 59, 0.5]}, {pixel: [49, 59, 0.5]}, {pixel: [-7, 107, 0.5]}]
  - draw:
      viewport: {x: 17, y: 66, width: 12, height: 10}
      scissor: {left: 20, top: 64, right: 31, bottom: 78}
      vertices: [{pixel: [11, 61, 0.5]}, {pixel: [59, 61, 0.5]}, {pixel: [11, 101, 0.5]}]
  - draw:
      viewport: {x: 34, y: 67, width: 10, height: 13}
      scissor: {left: 36, top: 64, right: 47, bottom: 78}
      vertices: [{pixel: [29, 60.5, 0.5]}, {pixel: [69, 60.5, 0.5]}, {pixel: [29, 112.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 68, width: 13, height: 11}
      scissor: {left: 52, top: 64, right: 63, bottom: 78}
      vertices: [{pixel: [44.5, 62.5, 0.5]}, {pixel: [96.5, 62.5, 0.5]}, {pixel: [44.5, 106.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 64, width: 11, height: 14}
      scissor: {left: 68, top: 64, right: 79, bottom: 78}
      vertices: [{pixel: [62.5, 57, 0.5]}, {pixel: [106.5, 57, 0.5]}, {pixel: [62.5, 113, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    . *80
    X *14 . *54 X *10 . *2
    X *14 . *3 X *12 . *39 X *10 . *2
    X *14 . *3 X *12 . *5 X *10 . *24 X *10 . *2
    X *14 . *3 X *12 . *5 X *10 . *7 X *11 . *6 X *10 . *2
    *8
    X *14 . *20 X *10 . *7 X *11 . *6 X *10 . *2
    . *80
    *5
    . X *12 . *4 X *12 . *39 X *9 . *3
    . X *12 . *4 X *12 . *5 X *10 . *24 X *9 . *3
    . X *12 . *4 X *12 . *5 X *10 . *7 X *10 . *7 X *9 . *3
    *8
    . *80
    *7
    . *2 X *10 . *6 X *10 . *6 X *10 . *24 X *8 . *4
    . *2 X *10 . *6 X *10 . *6 X *10 . *7 X *9 . *8 X *8 . *4
    *8
    . *2 X *10 . *22 X *10 . *7 X *9 . *8 X *8 . *4
    . *34 X *10 . *7 X *9 . *8 X *8 . *4
    . *34 X *10 . *7 X *9 . *20
    . *34 X *10 . *36
    . *80
    *4
    . *3 X *11 . *5 X *10 . *6 X *9 . *7 X *13 . *4 X *11 .
    *8
    . *3 X *11 . *21 X *9 . *7 X *13 . *4 X *11 .
    . *35 X *9 . *7 X *13 . *4 X *11 .
    . *35 X *9 . *7 X *13 . *16
    . *80
    . *68 X *11 .
    . *4 X *10 . *54 X *11 .
    . *4 X *10 . *6 X *9 . *39 X *11 .
    . *4 X *10 . *6 X *9 . *7 X *8 . *24 X *11 .
    . *4 X *10 . *6 X *9 . *7 X *8 . *8 X *11 . *5 X *11 .
    *8
    . *4 X *10 . *22 X *8 . *8 X *11 . *5 X *11 .
    . *36 X *8 . *8 X *11 . *5 X *11 .
    . *80
    *2
---
schema: msaaref/1
name: limit.viewport_in_tile.1x
purpose: A limit is one pixel short of one side of a tile, where the clear stays and a farther draw passes.
sections: ["15.6", "15.7"]
target: {width: 64, height: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1, stencil: 0}
  - draw:
      viewport: {x: 1, width: 15, height: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-6.5, -8, 0.25]}, {pixel: [53.5, -8, 0.25]}, {pixel: [-6.5, 56, 0.25]}]
  - draw:
      viewport: {x: 16, y: 1, width: 16, height: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, -6.5, 0.25]}, {pixel: [72, -6.5, 0.25]}, {pixel: [8, 53.5, 0.25]}]
  - draw:
      viewport: {x: 32, width: 15, height: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [24.5, -8, 0.25]}, {pixel: [84.5, -8, 0.25]}, {pixel: [24.5, 56, 0.25]}]
  - draw:
      viewport: {x: 48, width: 16, height: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [40, -7.5, 0.25]}, {pixel: [104, -7.5, 0.25]}, {pixel: [40, 52.5, 0.25]}]
  - draw:
      depth_stencil: {stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [192, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
expect:
  color: |
    X = 00:ff~:ff:ff~
    O = ff~:00:00:ff~
    X O *15 X *16 O *15 X O *16
    X O *46 X O *16
    *14
    X O *46 X *17
  depth: |
    X = bfffff-18+19~
    O = 400000-12+12~
    X O *15 X *16 O *15 X O *16
    X O *46 X O *16
    *14
    X O *46 X *17
  stencil: |
    . = 00
    X = 01
    . X *15 . *16 X *15 . X *16
    . X *46 . X *16
    *14
    . X *46 . *17
---
schema: msaaref/1
name: limit.scissor_in_tile.1x
purpose: A limit is one pixel short of one side of a tile, where the clear stays and a farther draw passes.
sections: ["15.6", "15.7"]
target: {width: 64, height: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1, stencil: 0}
  - draw:
      scissor: {left: 1, top: 0, right: 16, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 16, top: 1, right: 32, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 32, top: 0, right: 47, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 48, top: 0, right: 64, bottom: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      depth_stencil: {stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [192, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
expect:
  color: |
    X = 00:ff~:ff:ff~
    O = ff~:00:00:ff~
    X O *15 X *16 O *15 X O *16
    X O *46 X O *16
    *14
    X O *46 X *17
  depth: |
    X = bfffff-18+19~
    O = 400000-12+12~
    X O *15 X *16 O *15 X O *16
    X O *46 X O *16
    *14
    X O *46 X *17
  stencil: |
    . = 00
    X = 01
    . X *15 . *16 X *15 . X *16
    . X *46 . X *16
    *14
    . X *46 . *17
---
schema: msaaref/1
name: limit.viewport_target.1x.33_by_10
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 33, height: 10, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 31, height: 9}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 31, height: 10}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 31, height: 11}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 32, height: 9}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 32, height: 10}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 32, height: 11}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 33, height: 9}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 33, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 34, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 34, height: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 34, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 42, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 42, height: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 42, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *31 O H
    *9
    I *31 J K
---
schema: msaaref/1
name: limit.scissor_target.1x.33_by_10
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 33, height: 10, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *31 O H
    *9
    I *31 J K
---
schema: msaaref/1
name: limit.viewport_target.1x.34_by_7
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 34, height: 7, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 32, height: 6}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 32, height: 7}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 33, height: 6}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 33, height: 7}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 33, height: 8}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 34, height: 6}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 34, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 35, height: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 35, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 35, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 43, height: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 43, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 43, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *32 O H
    *6
    I *32 J K
---
schema: msaaref/1
name: limit.scissor_target.1x.34_by_7
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 34, height: 7, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *32 O H
    *6
    I *32 J K
---
schema: msaaref/1
name: limit.viewport_target.1x.40_by_8
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 40, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 38, height: 7}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 38, height: 8}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 38, height: 9}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 39, height: 7}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 39, height: 8}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 39, height: 9}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 40, height: 7}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 40, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 41, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 41, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 41, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 49, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 49, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 49, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *38 O H
    *7
    I *38 J K
---
schema: msaaref/1
name: limit.scissor_target.1x.40_by_8
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 40, height: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    X *38 O H
    *7
    I *38 J K
---
schema: msaaref/1
name: limit.scissor_viewport.4x
purpose: A pixel must be within both the viewport and the scissor.
sections: ["15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {y: 1, width: 14, height: 12}
      scissor: {left: 0, top: 1, right: 14, bottom: 13}
      vertices: [{pixel: [-7, -5, 0.5]}, {pixel: [49, -5, 0.5]}, {pixel: [-7, 43, 0.5]}]
  - draw:
      viewport: {x: 17, y: 2, width: 12, height: 10}
      scissor: {left: 16, top: 1, right: 30, bottom: 13}
      vertices: [{pixel: [11, -3, 0.5]}, {pixel: [59, -3, 0.5]}, {pixel: [11, 37, 0.5]}]
  - draw:
      viewport: {x: 34, y: 3, width: 10, height: 13}
      scissor: {left: 32, top: 1, right: 46, bottom: 13}
      vertices: [{pixel: [29, -3.5, 0.5]}, {pixel: [69, -3.5, 0.5]}, {pixel: [29, 48.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 4, width: 13, height: 11}
      scissor: {left: 48, top: 1, right: 62, bottom: 13}
      vertices: [{pixel: [44.5, -1.5, 0.5]}, {pixel: [96.5, -1.5, 0.5]}, {pixel: [44.5, 42.5, 0.5]}]
  - draw:
      viewport: {x: 68, width: 11, height: 14}
      scissor: {left: 64, top: 1, right: 78, bottom: 13}
      vertices: [{pixel: [62.5, -7, 0.5]}, {pixel: [106.5, -7, 0.5]}, {pixel: [62.5, 49, 0.5]}]
  - draw:
      viewport: {y: 17, width: 14, height: 12}
      scissor: {left: 1, top: 18, right: 13, bottom: 28}
      vertices: [{pixel: [-7, 11, 0.5]}, {pixel: [49, 11, 0.5]}, {pixel: [-7, 59, 0.5]}]
  - draw:
      viewport: {x: 17, y: 18, width: 12, height: 10}
      scissor: {left: 17, top: 18, right: 29, bottom: 28}
      vertices: [{pixel: [11, 13, 0.5]}, {pixel: [59, 13, 0.5]}, {pixel: [11, 53, 0.5]}]
  - draw:
      viewport: {x: 34, y: 19, width: 10, height: 13}
      scissor: {left: 33, top: 18, right: 45, bottom: 28}
      vertices: [{pixel: [29, 12.5, 0.5]}, {pixel: [69, 12.5, 0.5]}, {pixel: [29, 64.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 20, width: 13, height: 11}
      scissor: {left: 49, top: 18, right: 61, bottom: 28}
      vertices: [{pixel: [44.5, 14.5, 0.5]}, {pixel: [96.5, 14.5, 0.5]}, {pixel: [44.5, 58.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 16, width: 11, height: 14}
      scissor: {left: 65, top: 18, right: 77, bottom: 28}
      vertices: [{pixel: [62.5, 9, 0.5]}, {pixel: [106.5, 9, 0.5]}, {pixel: [62.5, 65, 0.5]}]
  - draw:
      viewport: {y: 33, width: 14, height: 12}
      scissor: {left: 2, top: 35, right: 12, bottom: 48}
      vertices: [{pixel: [-7, 27, 0.5]}, {pixel: [49, 27, 0.5]}, {pixel: [-7, 75, 0.5]}]
  - draw:
      viewport: {x: 17, y: 34, width: 12, height: 10}
      scissor: {left: 18, top: 35, right: 28, bottom: 48}
      vertices: [{pixel: [11, 29, 0.5]}, {pixel: [59, 29, 0.5]}, {pixel: [11, 69, 0.5]}]
  - draw:
      viewport: {x: 34, y: 35, width: 10, height: 13}
      scissor: {left: 34, top: 35, right: 44, bottom: 48}
      vertices: [{pixel: [29, 28.5, 0.5]}, {pixel: [69, 28.5, 0.5]}, {pixel: [29, 80.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 36, width: 13, height: 11}
      scissor: {left: 50, top: 35, right: 60, bottom: 48}
      vertices: [{pixel: [44.5, 30.5, 0.5]}, {pixel: [96.5, 30.5, 0.5]}, {pixel: [44.5, 74.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 32, width: 11, height: 14}
      scissor: {left: 66, top: 35, right: 76, bottom: 48}
      vertices: [{pixel: [62.5, 25, 0.5]}, {pixel: [106.5, 25, 0.5]}, {pixel: [62.5, 81, 0.5]}]
  - draw:
      viewport: {y: 49, width: 14, height: 12}
      scissor: {left: 3, top: 52, right: 16, bottom: 63}
      vertices: [{pixel: [-7, 43, 0.5]}, {pixel: [49, 43, 0.5]}, {pixel: [-7, 91, 0.5]}]
  - draw:
      viewport: {x: 17, y: 50, width: 12, height: 10}
      scissor: {left: 19, top: 52, right: 32, bottom: 63}
      vertices: [{pixel: [11, 45, 0.5]}, {pixel: [59, 45, 0.5]}, {pixel: [11, 85, 0.5]}]
  - draw:
      viewport: {x: 34, y: 51, width: 10, height: 13}
      scissor: {left: 35, top: 52, right: 48, bottom: 63}
      vertices: [{pixel: [29, 44.5, 0.5]}, {pixel: [69, 44.5, 0.5]}, {pixel: [29, 96.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 52, width: 13, height: 11}
      scissor: {left: 51, top: 52, right: 64, bottom: 63}
      vertices: [{pixel: [44.5, 46.5, 0.5]}, {pixel: [96.5, 46.5, 0.5]}, {pixel: [44.5, 90.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 48, width: 11, height: 14}
      scissor: {left: 67, top: 52, right: 80, bottom: 63}
      vertices: [{pixel: [62.5, 41, 0.5]}, {pixel: [106.5, 41, 0.5]}, {pixel: [62.5, 97, 0.5]}]
  - draw:
      viewport: {y: 65, width: 14, height: 12}
      scissor: {left: 4, top: 64, right: 15, bottom: 78}
      vertices: [{pixel: [-7, 59, 0.5]}, {pixel: [49, 59, 0.5]}, {pixel: [-7, 107, 0.5]}]
  - draw:
      viewport: {x: 17, y: 66, width: 12, height: 10}
      scissor: {left: 20, top: 64, right: 31, bottom: 78}
      vertices: [{pixel: [11, 61, 0.5]}, {pixel: [59, 61, 0.5]}, {pixel: [11, 101, 0.5]}]
  - draw:
      viewport: {x: 34, y: 67, width: 10, height: 13}
      scissor: {left: 36, top: 64, right: 47, bottom: 78}
      vertices: [{pixel: [29, 60.5, 0.5]}, {pixel: [69, 60.5, 0.5]}, {pixel: [29, 112.5, 0.5]}]
  - draw:
      viewport: {x: 51, y: 68, width: 13, height: 11}
      scissor: {left: 52, top: 64, right: 63, bottom: 78}
      vertices: [{pixel: [44.5, 62.5, 0.5]}, {pixel: [96.5, 62.5, 0.5]}, {pixel: [44.5, 106.5, 0.5]}]
  - draw:
      viewport: {x: 68, y: 64, width: 11, height: 14}
      scissor: {left: 68, top: 64, right: 79, bottom: 78}
      vertices: [{pixel: [62.5, 57, 0.5]}, {pixel: [106.5, 57, 0.5]}, {pixel: [62.5, 113, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .... *80
    XXXX *14 .... *54 XXXX *10 .... *2
    XXXX *14 .... *3 XXXX *12 .... *39 XXXX *10 .... *2
    XXXX *14 .... *3 XXXX *12 .... *5 XXXX *10 .... *24 XXXX *10 .... *2
    XXXX *14 .... *3 XXXX *12 .... *5 XXXX *10 .... *7 XXXX *11 .... *6 XXXX *10 .... *2
    *8
    XXXX *14 .... *20 XXXX *10 .... *7 XXXX *11 .... *6 XXXX *10 .... *2
    .... *80
    *5
    .... XXXX *12 .... *4 XXXX *12 .... *39 XXXX *9 .... *3
    .... XXXX *12 .... *4 XXXX *12 .... *5 XXXX *10 .... *24 XXXX *9 .... *3
    .... XXXX *12 .... *4 XXXX *12 .... *5 XXXX *10 .... *7 XXXX *10 .... *7 XXXX *9 .... *3
    *8
    .... *80
    *7
    .... *2 XXXX *10 .... *6 XXXX *10 .... *6 XXXX *10 .... *24 XXXX *8 .... *4
    .... *2 XXXX *10 .... *6 XXXX *10 .... *6 XXXX *10 .... *7 XXXX *9 .... *8 XXXX *8 .... *4
    *8
    .... *2 XXXX *10 .... *22 XXXX *10 .... *7 XXXX *9 .... *8 XXXX *8 .... *4
    .... *34 XXXX *10 .... *7 XXXX *9 .... *8 XXXX *8 .... *4
    .... *34 XXXX *10 .... *7 XXXX *9 .... *20
    .... *34 XXXX *10 .... *36
    .... *80
    *4
    .... *3 XXXX *11 .... *5 XXXX *10 .... *6 XXXX *9 .... *7 XXXX *13 .... *4 XXXX *11 ....
    *8
    .... *3 XXXX *11 .... *21 XXXX *9 .... *7 XXXX *13 .... *4 XXXX *11 ....
    .... *35 XXXX *9 .... *7 XXXX *13 .... *4 XXXX *11 ....
    .... *35 XXXX *9 .... *7 XXXX *13 .... *16
    .... *80
    .... *68 XXXX *11 ....
    .... *4 XXXX *10 .... *54 XXXX *11 ....
    .... *4 XXXX *10 .... *6 XXXX *9 .... *39 XXXX *11 ....
    .... *4 XXXX *10 .... *6 XXXX *9 .... *7 XXXX *8 .... *24 XXXX *11 ....
    .... *4 XXXX *10 .... *6 XXXX *9 .... *7 XXXX *8 .... *8 XXXX *11 .... *5 XXXX *11 ....
    *8
    .... *4 XXXX *10 .... *22 XXXX *8 .... *8 XXXX *11 .... *5 XXXX *11 ....
    .... *36 XXXX *8 .... *8 XXXX *11 .... *5 XXXX *11 ....
    .... *80
    *2
---
schema: msaaref/1
name: limit.viewport_in_tile.4x
purpose: A limit is one pixel short of one side of a tile, where the clear stays and a farther draw passes.
sections: ["15.6", "15.7"]
target: {width: 64, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1, stencil: 0}
  - draw:
      viewport: {x: 1, width: 15, height: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-6.5, -8, 0.25]}, {pixel: [53.5, -8, 0.25]}, {pixel: [-6.5, 56, 0.25]}]
  - draw:
      viewport: {x: 16, y: 1, width: 16, height: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, -6.5, 0.25]}, {pixel: [72, -6.5, 0.25]}, {pixel: [8, 53.5, 0.25]}]
  - draw:
      viewport: {x: 32, width: 15, height: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [24.5, -8, 0.25]}, {pixel: [84.5, -8, 0.25]}, {pixel: [24.5, 56, 0.25]}]
  - draw:
      viewport: {x: 48, width: 16, height: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [40, -7.5, 0.25]}, {pixel: [104, -7.5, 0.25]}, {pixel: [40, 52.5, 0.25]}]
  - draw:
      depth_stencil: {stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [192, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
expect:
  color: |
    X = 00:ff~:ff:ff~
    O = ff~:00:00:ff~
    XXXX OOOO *15 XXXX *16 OOOO *15 XXXX OOOO *16
    XXXX OOOO *46 XXXX OOOO *16
    *14
    XXXX OOOO *46 XXXX *17
  depth: |
    X = bfffff-18+19~
    O = 400000-12+12~
    XXXX OOOO *15 XXXX *16 OOOO *15 XXXX OOOO *16
    XXXX OOOO *46 XXXX OOOO *16
    *14
    XXXX OOOO *46 XXXX *17
  stencil: |
    . = 00
    X = 01
    .... XXXX *15 .... *16 XXXX *15 .... XXXX *16
    .... XXXX *46 .... XXXX *16
    *14
    .... XXXX *46 .... *17
---
schema: msaaref/1
name: limit.scissor_in_tile.4x
purpose: A limit is one pixel short of one side of a tile, where the clear stays and a farther draw passes.
sections: ["15.6", "15.7"]
target: {width: 64, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1, stencil: 0}
  - draw:
      scissor: {left: 1, top: 0, right: 16, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 16, top: 1, right: 32, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 32, top: 0, right: 47, bottom: 16}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      scissor: {left: 48, top: 0, right: 64, bottom: 15}
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {pass: replace}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [-32, -8, 0.25]}, {pixel: [224, -8, 0.25]}, {pixel: [-32, 56, 0.25]}]
  - draw:
      depth_stencil: {stencil_enable: true, front: {func: equal}}
      blend: {enable: true, dest: one}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.75]}, {pixel: [192, 0, 0.75]}, {pixel: [0, 48, 0.75]}]
expect:
  color: |
    X = 00:ff~:ff:ff~
    O = ff~:00:00:ff~
    XXXX OOOO *15 XXXX *16 OOOO *15 XXXX OOOO *16
    XXXX OOOO *46 XXXX OOOO *16
    *14
    XXXX OOOO *46 XXXX *17
  depth: |
    X = bfffff-18+19~
    O = 400000-12+12~
    XXXX OOOO *15 XXXX *16 OOOO *15 XXXX OOOO *16
    XXXX OOOO *46 XXXX OOOO *16
    *14
    XXXX OOOO *46 XXXX *17
  stencil: |
    . = 00
    X = 01
    .... XXXX *15 .... *16 XXXX *15 .... XXXX *16
    .... XXXX *46 .... XXXX *16
    *14
    .... XXXX *46 .... *17
---
schema: msaaref/1
name: limit.viewport_target.4x.33_by_10
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 33, height: 10, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 31, height: 9}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 31, height: 10}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 31, height: 11}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 32, height: 9}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 32, height: 10}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 32, height: 11}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 33, height: 9}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 33, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 34, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 34, height: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 34, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
  - draw:
      viewport: {width: 42, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 42, height: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 30, 0.5]}]
  - draw:
      viewport: {width: 42, height: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 33, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *31 OOOO HHHH
    *9
    IIII *31 JJJJ KKKK
---
schema: msaaref/1
name: limit.scissor_target.4x.33_by_10
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 33, height: 10, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 31, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 10}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 42, bottom: 11}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *31 OOOO HHHH
    *9
    IIII *31 JJJJ KKKK
---
schema: msaaref/1
name: limit.viewport_target.4x.34_by_7
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 34, height: 7, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 32, height: 6}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 32, height: 7}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 33, height: 6}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 33, height: 7}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 33, height: 8}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 34, height: 6}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 34, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 35, height: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 35, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 35, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 43, height: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 18, 0.5]}]
  - draw:
      viewport: {width: 43, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 43, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *32 OOOO HHHH
    *6
    IIII *32 JJJJ KKKK
---
schema: msaaref/1
name: limit.scissor_target.4x.34_by_7
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 34, height: 7, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 32, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 33, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 34, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 35, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 6}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 43, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *32 OOOO HHHH
    *6
    IIII *32 JJJJ KKKK
---
schema: msaaref/1
name: limit.viewport_target.4x.40_by_8
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 40, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 38, height: 7}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 38, height: 8}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 38, height: 9}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 39, height: 7}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 39, height: 8}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 39, height: 9}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 40, height: 7}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 40, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 41, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 41, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 41, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
  - draw:
      viewport: {width: 49, height: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 21, 0.5]}]
  - draw:
      viewport: {width: 49, height: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 49, height: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 27, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *38 OOOO HHHH
    *7
    IIII *38 JJJJ KKKK
---
schema: msaaref/1
name: limit.scissor_target.4x.40_by_8
purpose: A limit ends within the target, at its edge, or beyond, and nothing wraps into another row.
sections: ["15.6", "15.7"]
target: {width: 40, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 38, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 39, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 40, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.003921569, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.007843138, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.015686275, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 41, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.03137255, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 7}
      blend: {enable: true, dest: one}
      color: [0, 0.0627451, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0, 0.1254902, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
  - draw:
      viewport: {width: 64, height: 64}
      scissor: {left: 0, top: 0, right: 49, bottom: 9}
      blend: {enable: true, dest: one}
      color: [0, 0.2509804, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 192, 0.5]}]
expect:
  color: |
    X = ff-1~:7f~:00:00
    O = f8-1+1~:7f~:00:00
    H = c0~:7f~:00:00
    I = b6~:6d~:00:00
    J = b0~:6d~:00:00
    K = 80~:6d~:00:00
    XXXX *38 OOOO HHHH
    *7
    IIII *38 JJJJ KKKK
---
schema: msaaref/1
name: limit.scissor_ends_first.1x
purpose: A scissor that starts before the viewport still ends where it says.
sections: ["15.7"]
target: {width: 4, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, width: 3, height: 1}
      scissor: {left: 0, top: 0, right: 2, bottom: 1}
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [1, 3, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    . X . .
---
schema: msaaref/1
name: limit.masks.4x
purpose: A sample must be in the sample mask, the shader's mask and the triangle. Bits beyond the count are neither full nor empty.
sections: ["17.17", "16.3.2"]
target: {width: 4, height: 16, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x7
      shader: {coverage: 7}
      vertices: [{pixel: [0, 0, 0.25]}, {pixel: [2.5, 0, 0.25]}, {pixel: [0, 1, 0.25]}, {pixel: [2.5, 1, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xe
      shader: {coverage: 7}
      vertices: [{pixel: [0, 1, 0.25]}, {pixel: [2.5, 1, 0.25]}, {pixel: [0, 2, 0.25]}, {pixel: [2.5, 2, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xfffffff0
      shader: {coverage: 7}
      vertices: [{pixel: [0, 2, 0.25]}, {pixel: [2.5, 2, 0.25]}, {pixel: [0, 3, 0.25]}, {pixel: [2.5, 3, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xf
      shader: {coverage: 7}
      vertices: [{pixel: [0, 3, 0.25]}, {pixel: [2.5, 3, 0.25]}, {pixel: [0, 4, 0.25]}, {pixel: [2.5, 4, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x7
      shader: {coverage: 14}
      vertices: [{pixel: [0, 4, 0.25]}, {pixel: [2.5, 4, 0.25]}, {pixel: [0, 5, 0.25]}, {pixel: [2.5, 5, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xe
      shader: {coverage: 14}
      vertices: [{pixel: [0, 5, 0.25]}, {pixel: [2.5, 5, 0.25]}, {pixel: [0, 6, 0.25]}, {pixel: [2.5, 6, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xfffffff0
      shader: {coverage: 14}
      vertices: [{pixel: [0, 6, 0.25]}, {pixel: [2.5, 6, 0.25]}, {pixel: [0, 7, 0.25]}, {pixel: [2.5, 7, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xf
      shader: {coverage: 14}
      vertices: [{pixel: [0, 7, 0.25]}, {pixel: [2.5, 7, 0.25]}, {pixel: [0, 8, 0.25]}, {pixel: [2.5, 8, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x7
      shader: {coverage: 4294967280}
      vertices: [{pixel: [0, 8, 0.25]}, {pixel: [2.5, 8, 0.25]}, {pixel: [0, 9, 0.25]}, {pixel: [2.5, 9, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xe
      shader: {coverage: 4294967280}
      vertices: [{pixel: [0, 9, 0.25]}, {pixel: [2.5, 9, 0.25]}, {pixel: [0, 10, 0.25]}, {pixel: [2.5, 10, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xfffffff0
      shader: {coverage: 4294967280}
      vertices: [{pixel: [0, 10, 0.25]}, {pixel: [2.5, 10, 0.25]}, {pixel: [0, 11, 0.25]}, {pixel: [2.5, 11, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xf
      shader: {coverage: 4294967280}
      vertices: [{pixel: [0, 11, 0.25]}, {pixel: [2.5, 11, 0.25]}, {pixel: [0, 12, 0.25]}, {pixel: [2.5, 12, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x7
      shader: {coverage: 15}
      vertices: [{pixel: [0, 12, 0.25]}, {pixel: [2.5, 12, 0.25]}, {pixel: [0, 13, 0.25]}, {pixel: [2.5, 13, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xe
      shader: {coverage: 15}
      vertices: [{pixel: [0, 13, 0.25]}, {pixel: [2.5, 13, 0.25]}, {pixel: [0, 14, 0.25]}, {pixel: [2.5, 14, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xfffffff0
      shader: {coverage: 15}
      vertices: [{pixel: [0, 14, 0.25]}, {pixel: [2.5, 14, 0.25]}, {pixel: [0, 15, 0.25]}, {pixel: [2.5, 15, 0.25]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, front: {pass: incr}}
      sample_mask: 0xf
      shader: {coverage: 15}
      vertices: [{pixel: [0, 15, 0.25]}, {pixel: [2.5, 15, 0.25]}, {pixel: [0, 16, 0.25]}, {pixel: [2.5, 16, 0.25]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XXX. XXX. X.X. ....
    .XX. .XX. ..X. ....
    .... *4
    XXX. XXX. X.X. ....
    .XX. .XX. ..X. ....
    .XXX .XXX ..X. ....
    .... *4
    .XXX .XXX ..X. ....
    .... *4
    *4
    XXX. XXX. X.X. ....
    .XXX .XXX ..X. ....
    .... *4
    XXXX XXXX X.X. ....
  depth: |
    X = 400000
    O = ffffff
    XXXO XXXO XOXO OOOO
    OXXO OXXO OOXO OOOO
    OOOO *4
    XXXO XXXO XOXO OOOO
    OXXO OXXO OOXO OOOO
    OXXX OXXX OOXO OOOO
    OOOO *4
    OXXX OXXX OOXO OOOO
    OOOO *4
    *4
    XXXO XXXO XOXO OOOO
    OXXX OXXX OOXO OOOO
    OOOO *4
    XXXX XXXX XOXO OOOO
  stencil: |
    X = 01
    . = 00
    XXX. XXX. X.X. ....
    .XX. .XX. ..X. ....
    .... *4
    XXX. XXX. X.X. ....
    .XX. .XX. ..X. ....
    .XXX .XXX ..X. ....
    .... *4
    .XXX .XXX ..X. ....
    .... *4
    *4
    XXX. XXX. X.X. ....
    .XXX .XXX ..X. ....
    .... *4
    XXXX XXXX X.X. ....
---
schema: msaaref/1
name: limit.shader_depth.4x.d24_unorm_s8_uint
purpose: A shader's depth is clamped to the viewport's range before it is tested.
sections: ["15.6", "17.10"]
target: {width: 40, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.625, stencil: 0}
  - draw:
      viewport: {width: 8, height: 8}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [32, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 8, 0.3125]}, {pixel: [24, 8, 0.3125]}, {pixel: [0, 32, 0.3125]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 8, 0.3125]}, {pixel: [32, 8, 0.3125]}, {pixel: [8, 32, 0.3125]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 8, 0.3125]}, {pixel: [40, 8, 0.3125]}, {pixel: [16, 32, 0.3125]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 8, 0.3125]}, {pixel: [48, 8, 0.3125]}, {pixel: [24, 32, 0.3125]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 8, 0.3125]}, {pixel: [56, 8, 0.3125]}, {pixel: [32, 32, 0.3125]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 16, 0.875]}, {pixel: [24, 16, 0.875]}, {pixel: [0, 40, 0.875]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 16, 0.875]}, {pixel: [32, 16, 0.875]}, {pixel: [8, 40, 0.875]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 16, 0.875]}, {pixel: [40, 16, 0.875]}, {pixel: [16, 40, 0.875]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 16, 0.875]}, {pixel: [48, 16, 0.875]}, {pixel: [24, 40, 0.875]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 16, 0.875]}, {pixel: [56, 16, 0.875]}, {pixel: [32, 40, 0.875]}]
  - draw:
      depth_stencil: {depth_write: false}
      blend: {write_mask: 0x1}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
  - draw:
      depth_stencil: {depth_write: false, depth_func: greater}
      blend: {write_mask: 0x2}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
expect:
  color: |
    X = ff~:00:ff~:ff~
    O = 00:ff~:ff~:ff~
    . = 00:00:00:00
    XXXX *16 OOOO *8 .... *16
    *8
    OOOO *40
    *8
    .... *40
    *8
  depth: |
    . = 000000
    X = 200000
    O = 500000-1
    H = 9fffff+1
    I = 400000
    J = 600000-1
    .... *8 XXXX *8 OOOO *8 HHHH *16
    *8
    IIII *16 OOOO *8 JJJJ *16
    *8
    HHHH *40
    *8
  stencil: |
    . = 00
    .... *40
    *24
---
schema: msaaref/1
name: limit.unclipped_depth.4x.d24_unorm_s8_uint
purpose: An unclipped depth is clamped to the viewport's range before it is tested.
sections: ["15.6", "17.10"]
target: {width: 40, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.625, stencil: 0}
  - draw:
      viewport: {width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 0, -0.5]}, {pixel: [24, 0, -0.5]}, {pixel: [0, 24, -0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 0, 0.125]}, {pixel: [32, 0, 0.125]}, {pixel: [8, 24, 0.125]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 0, 0.3125]}, {pixel: [40, 0, 0.3125]}, {pixel: [16, 24, 0.3125]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 0, 0.875]}, {pixel: [48, 0, 0.875]}, {pixel: [24, 24, 0.875]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 0, 1.5]}, {pixel: [56, 0, 1.5]}, {pixel: [32, 24, 1.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 8, 0.1875]}, {pixel: [24, 8, 0.1875]}, {pixel: [0, 32, 0.1875]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 8, 0.265625]}, {pixel: [32, 8, 0.265625]}, {pixel: [8, 32, 0.265625]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 8, 0.2890625]}, {pixel: [40, 8, 0.2890625]}, {pixel: [16, 32, 0.2890625]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 8, 0.359375]}, {pixel: [48, 8, 0.359375]}, {pixel: [24, 32, 0.359375]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 8, 0.4375]}, {pixel: [56, 8, 0.4375]}, {pixel: [32, 32, 0.4375]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 16, 0.625]}, {pixel: [24, 16, 0.625]}, {pixel: [0, 40, 0.625]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 16, 0.78125]}, {pixel: [32, 16, 0.78125]}, {pixel: [8, 40, 0.78125]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 16, 0.828125]}, {pixel: [40, 16, 0.828125]}, {pixel: [16, 40, 0.828125]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 16, 0.96875]}, {pixel: [48, 16, 0.96875]}, {pixel: [24, 40, 0.96875]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 16, 1.125]}, {pixel: [56, 16, 1.125]}, {pixel: [32, 40, 1.125]}]
  - draw:
      depth_stencil: {depth_write: false}
      blend: {write_mask: 0x1}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
  - draw:
      depth_stencil: {depth_write: false, depth_func: greater}
      blend: {write_mask: 0x2}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
expect:
  color: |
    X = ff~:00:ff~:ff~
    O = 00:ff~:ff~:ff~
    . = 00:00:00:00
    XXXX *16 OOOO *8 .... *16
    *8
    OOOO *40
    *8
    .... *40
    *8
  depth: |
    X = 000000~
    O = 200000-10+10~
    H = 500000-13+12~
    I = 9fffff+1
    J = 400000~
    K = 440000-13+13~
    L = 4a0000-15+14~
    M = 5c0000-20+19~
    N = 600000-1~
    XXXX *8 OOOO *8 HHHH *8 IIII *16
    *8
    JJJJ *8 KKKK *8 LLLL *8 MMMM *8 NNNN *8
    *8
    IIII *40
    *8
  stencil: |
    . = 00
    .... *40
    *24
---
schema: msaaref/1
name: limit.shader_depth.4x.d32_float
purpose: A shader's depth is clamped to the viewport's range before it is tested.
sections: ["15.6", "17.10"]
target: {width: 40, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.625}
  - draw:
      viewport: {width: 8, height: 8}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [8, 24, 0.5]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [16, 24, 0.5]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [24, 24, 0.5]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [32, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 8, 0.3125]}, {pixel: [24, 8, 0.3125]}, {pixel: [0, 32, 0.3125]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 8, 0.3125]}, {pixel: [32, 8, 0.3125]}, {pixel: [8, 32, 0.3125]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 8, 0.3125]}, {pixel: [40, 8, 0.3125]}, {pixel: [16, 32, 0.3125]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 8, 0.3125]}, {pixel: [48, 8, 0.3125]}, {pixel: [24, 32, 0.3125]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 8, 0.3125]}, {pixel: [56, 8, 0.3125]}, {pixel: [32, 32, 0.3125]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: -0.5}
      vertices: [{pixel: [0, 16, 0.875]}, {pixel: [24, 16, 0.875]}, {pixel: [0, 40, 0.875]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.125}
      vertices: [{pixel: [8, 16, 0.875]}, {pixel: [32, 16, 0.875]}, {pixel: [8, 40, 0.875]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.3125}
      vertices: [{pixel: [16, 16, 0.875]}, {pixel: [40, 16, 0.875]}, {pixel: [16, 40, 0.875]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 0.875}
      vertices: [{pixel: [24, 16, 0.875]}, {pixel: [48, 16, 0.875]}, {pixel: [24, 40, 0.875]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8, min_depth: 0.75}
      shader: {depth: 1.5}
      vertices: [{pixel: [32, 16, 0.875]}, {pixel: [56, 16, 0.875]}, {pixel: [32, 40, 0.875]}]
  - draw:
      depth_stencil: {depth_write: false}
      blend: {write_mask: 0x1}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
  - draw:
      depth_stencil: {depth_write: false, depth_func: greater}
      blend: {write_mask: 0x2}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
expect:
  color: |
    X = ff~:00:ff~:ff~
    O = 00:ff~:ff~:ff~
    . = 00:00:00:00
    XXXX *16 OOOO *8 .... *16
    *8
    OOOO *40
    *8
    .... *40
    *8
  depth: |
    . = 00000000
    X = 3e000000
    O = 3ea00000
    H = 3f200000
    I = 3e800000
    J = 3ec00000
    .... *8 XXXX *8 OOOO *8 HHHH *16
    *8
    IIII *16 OOOO *8 JJJJ *16
    *8
    HHHH *40
    *8
---
schema: msaaref/1
name: limit.unclipped_depth.4x.d32_float
purpose: An unclipped depth is clamped to the viewport's range before it is tested.
sections: ["15.6", "17.10"]
target: {width: 40, height: 24, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.625}
  - draw:
      viewport: {width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 0, -0.5]}, {pixel: [24, 0, -0.5]}, {pixel: [0, 24, -0.5]}]
  - draw:
      viewport: {x: 8, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 0, 0.125]}, {pixel: [32, 0, 0.125]}, {pixel: [8, 24, 0.125]}]
  - draw:
      viewport: {x: 16, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 0, 0.3125]}, {pixel: [40, 0, 0.3125]}, {pixel: [16, 24, 0.3125]}]
  - draw:
      viewport: {x: 24, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 0, 0.875]}, {pixel: [48, 0, 0.875]}, {pixel: [24, 24, 0.875]}]
  - draw:
      viewport: {x: 32, width: 8, height: 8}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 0, 1.5]}, {pixel: [56, 0, 1.5]}, {pixel: [32, 24, 1.5]}]
  - draw:
      viewport: {y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 8, 0.1875]}, {pixel: [24, 8, 0.1875]}, {pixel: [0, 32, 0.1875]}]
  - draw:
      viewport: {x: 8, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 8, 0.265625]}, {pixel: [32, 8, 0.265625]}, {pixel: [8, 32, 0.265625]}]
  - draw:
      viewport: {x: 16, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 8, 0.2890625]}, {pixel: [40, 8, 0.2890625]}, {pixel: [16, 32, 0.2890625]}]
  - draw:
      viewport: {x: 24, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 8, 0.359375]}, {pixel: [48, 8, 0.359375]}, {pixel: [24, 32, 0.359375]}]
  - draw:
      viewport: {x: 32, y: 8, width: 8, height: 8, min_depth: 0.25, max_depth: 0.375}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 8, 0.4375]}, {pixel: [56, 8, 0.4375]}, {pixel: [32, 32, 0.4375]}]
  - draw:
      viewport: {y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 16, 0.625]}, {pixel: [24, 16, 0.625]}, {pixel: [0, 40, 0.625]}]
  - draw:
      viewport: {x: 8, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [8, 16, 0.78125]}, {pixel: [32, 16, 0.78125]}, {pixel: [8, 40, 0.78125]}]
  - draw:
      viewport: {x: 16, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [16, 16, 0.828125]}, {pixel: [40, 16, 0.828125]}, {pixel: [16, 40, 0.828125]}]
  - draw:
      viewport: {x: 24, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [24, 16, 0.96875]}, {pixel: [48, 16, 0.96875]}, {pixel: [24, 40, 0.96875]}]
  - draw:
      viewport: {x: 32, y: 16, width: 8, height: 8, min_depth: 0.75}
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [32, 16, 1.125]}, {pixel: [56, 16, 1.125]}, {pixel: [32, 40, 1.125]}]
  - draw:
      depth_stencil: {depth_write: false}
      blend: {write_mask: 0x1}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
  - draw:
      depth_stencil: {depth_write: false, depth_func: greater}
      blend: {write_mask: 0x2}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.1875]}, {pixel: [120, 0, 0.1875]}, {pixel: [0, 72, 0.1875]}]
expect:
  color: |
    X = ff~:00:ff~:ff~
    O = 00:ff~:ff~:ff~
    . = 00:00:00:00
    XXXX *16 OOOO *8 .... *16
    *8
    OOOO *40
    *8
    .... *40
    *8
  depth: |
    X = 00000000~
    O = 3e000000-78+39~
    H = 3ea00000-25+25~
    I = 3f200000
    J = 3e800000~
    K = 3e880000-25+25~
    L = 3e940000-28+28~
    M = 3eb80000-38+38~
    N = 3ec00000~
    XXXX *8 OOOO *8 HHHH *8 IIII *16
    *8
    JJJJ *8 KKKK *8 LLLL *8 MMMM *8 NNNN *8
    *8
    IIII *40
    *8
---
schema: msaaref/1
name: limit.strip.4x.winding
purpose: Each of 1030 triangles of a strip faces the front, and is drawn once.
sections: ["8.10", "15.11"]
target: {width: 1024, height: 1, samples: 4, color: R8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {pass: incr}, back: {pass: decr}}
      vertices: [
        {pixel: [0, 1, 0]}, {pixel: [0, 0, 0]}, {pixel: [1, 1, 0]},
        {pixel: [1, 0, 0]}, {pixel: [2, 1, 0]}, {pixel: [2, 0, 0]},
        {pixel: [3, 1, 0]}, {pixel: [3, 0, 0]}, {pixel: [4, 1, 0]},
        {pixel: [4, 0, 0]}, {pixel: [5, 1, 0]}, {pixel: [5, 0, 0]},
        {pixel: [6, 1, 0]}, {pixel: [6, 0, 0]}, {pixel: [7, 1, 0]},
        {pixel: [7, 0, 0]}, {pixel: [8, 1, 0]}, {pixel: [8, 0, 0]},
        {pixel: [9, 1, 0]}, {pixel: [9, 0, 0]}, {pixel: [10, 1, 0]},
        {pixel: [10, 0, 0]}, {pixel: [11, 1, 0]}, {pixel: [11, 0, 0]},
        {pixel: [12, 1, 0]}, {pixel: [12, 0, 0]}, {pixel: [13, 1, 0]},
        {pixel: [13, 0, 0]}, {pixel: [14, 1, 0]}, {pixel: [14, 0, 0]},
        {pixel: [15, 1, 0]}, {pixel: [15, 0, 0]}, {pixel: [16, 1, 0]},
        {pixel: [16, 0, 0]}, {pixel: [17, 1, 0]}, {pixel: [17, 0, 0]},
        {pixel: [18, 1, 0]}, {pixel: [18, 0, 0]}, {pixel: [19, 1, 0]},
        {pixel: [19, 0, 0]}, {pixel: [20, 1, 0]}, {pixel: [20, 0, 0]},
        {pixel: [21, 1, 0]}, {pixel: [21, 0, 0]}, {pixel: [22, 1, 0]},
        {pixel: [22, 0, 0]}, {pixel: [23, 1, 0]}, {pixel: [23, 0, 0]},
        {pixel: [24, 1, 0]}, {pixel: [24, 0, 0]}, {pixel: [25, 1, 0]},
        {pixel: [25, 0, 0]}, {pixel: [26, 1, 0]}, {pixel: [26, 0, 0]},
        {pixel: [27, 1, 0]}, {pixel: [27, 0, 0]}, {pixel: [28, 1, 0]},
        {pixel: [28, 0, 0]}, {pixel: [29, 1, 0]}, {pixel: [29, 0, 0]},
        {pixel: [30, 1, 0]}, {pixel: [30, 0, 0]}, {pixel: [31, 1, 0]},
        {pixel: [31, 0, 0]}, {pixel: [32, 1, 0]}, {pixel: [32, 0, 0]},
        {pixel: [33, 1, 0]}, {pixel: [33, 0, 0]}, {pixel: [34, 1, 0]},
        {pixel: [34, 0, 0]}, {pixel: [35, 1, 0]}, {pixel: [35, 0, 0]},
        {pixel: [36, 1, 0]}, {pixel: [36, 0, 0]}, {pixel: [37, 1, 0]},
        {pixel: [37, 0, 0]}, {pixel: [38, 1, 0]}, {pixel: [38, 0, 0]},
        {pixel: [39, 1, 0]}, {pixel: [39, 0, 0]}, {pixel: [40, 1, 0]},
        {pixel: [40, 0, 0]}, {pixel: [41, 1, 0]}, {pixel: [41, 0, 0]},
        {pixel: [42, 1, 0]}, {pixel: [42, 0, 0]}, {pixel: [43, 1, 0]},
        {pixel: [43, 0, 0]}, {pixel: [44, 1, 0]}, {pixel: [44, 0, 0]},
        {pixel: [45, 1, 0]}, {pixel: [45, 0, 0]}, {pixel: [46, 1, 0]},
        {pixel: [46, 0, 0]}, {pixel: [47, 1, 0]}, {pixel: [47, 0, 0]},
        {pixel: [48, 1, 0]}, {pixel: [48, 0, 0]}, {pixel: [49, 1, 0]},
        {pixel: [49, 0, 0]}, {pixel: [50, 1, 0]}, {pixel: [50, 0, 0]},
        {pixel: [51, 1, 0]}, {pixel: [51, 0, 0]}, {pixel: [52, 1, 0]},
        {pixel: [52, 0, 0]}, {pixel: [53, 1, 0]}, {pixel: [53, 0, 0]},
        {pixel: [54, 1, 0]}, {pixel: [54, 0, 0]}, {pixel: [55, 1, 0]},
        {pixel: [55, 0, 0]}, {pixel: [56, 1, 0]}, {pixel: [56, 0, 0]},
        {pixel: [57, 1, 0]}, {pixel: [57, 0, 0]}, {pixel: [58, 1, 0]},
        {pixel: [58, 0, 0]}, {pixel: [59, 1, 0]}, {pixel: [59, 0, 0]},
        {pixel: [60, 1, 0]}, {pixel: [60, 0, 0]}, {pixel: [61, 1, 0]},
        {pixel: [61, 0, 0]}, {pixel: [62, 1, 0]}, {pixel: [62, 0, 0]},
        {pixel: [63, 1, 0]}, {pixel: [63, 0, 0]}, {pixel: [64, 1, 0]},
        {pixel: [64, 0, 0]}, {pixel: [65, 1, 0]}, {pixel: [65, 0, 0]},
        {pixel: [66, 1, 0]}, {pixel: [66, 0, 0]}, {pixel: [67, 1, 0]},
        {pixel: [67, 0, 0]}, {pixel: [68, 1, 0]}, {pixel: [68, 0, 0]},
        {pixel: [69, 1, 0]}, {pixel: [69, 0, 0]}, {pixel: [70, 1, 0]},
        {pixel: [70, 0, 0]}, {pixel: [71, 1, 0]}, {pixel: [71, 0, 0]},
        {pixel: [72, 1, 0]}, {pixel: [72, 0, 0]}, {pixel: [73, 1, 0]},
        {pixel: [73, 0, 0]}, {pixel: [74, 1, 0]}, {pixel: [74, 0, 0]},
        {pixel: [75, 1, 0]}, {pixel: [75, 0, 0]}, {pixel: [76, 1, 0]},
        {pixel: [76, 0, 0]}, {pixel: [77, 1, 0]}, {pixel: [77, 0, 0]},
        {pixel: [78, 1, 0]}, {pixel: [78, 0, 0]}, {pixel: [79, 1, 0]},
        {pixel: [79, 0, 0]}, {pixel: [80, 1, 0]}, {pixel: [80, 0, 0]},
        {pixel: [81, 1, 0]}, {pixel: [81, 0, 0]}, {pixel: [82, 1, 0]},
        {pixel: [82, 0, 0]}, {pixel: [83, 1, 0]}, {pixel: [83, 0, 0]},
        {pixel: [84, 1, 0]}, {pixel: [84, 0, 0]}, {pixel: [85, 1, 0]},
        {pixel: [85, 0, 0]}, {pixel: [86, 1, 0]}, {pixel: [86, 0, 0]},
        {pixel: [87, 1, 0]}, {pixel: [87, 0, 0]}, {pixel: [88, 1, 0]},
        {pixel: [88, 0, 0]}, {pixel: [89, 1, 0]}, {pixel: [89, 0, 0]},
        {pixel: [90, 1, 0]}, {pixel: [90, 0, 0]}, {pixel: [91, 1, 0]},
        {pixel: [91, 0, 0]}, {pixel: [92, 1, 0]}, {pixel: [92, 0, 0]},
        {pixel: [93, 1, 0]}, {pixel: [93, 0, 0]}, {pixel: [94, 1, 0]},
        {pixel: [94, 0, 0]}, {pixel: [95, 1, 0]}, {pixel: [95, 0, 0]},
        {pixel: [96, 1, 0]}, {pixel: [96, 0, 0]}, {pixel: [97, 1, 0]},
        {pixel: [97, 0, 0]}, {pixel: [98, 1, 0]}, {pixel: [98, 0, 0]},
        {pixel: [99, 1, 0]}, {pixel: [99, 0, 0]}, {pixel: [100, 1, 0]},
        {pixel: [100, 0, 0]}, {pixel: [101, 1, 0]}, {pixel: [101, 0, 0]},
        {pixel: [102, 1, 0]}, {pixel: [102, 0, 0]}, {pixel: [103, 1, 0]},
        {pixel: [103, 0, 0]}, {pixel: [104, 1, 0]}, {pixel: [104, 0, 0]},
        {pixel: [105, 1, 0]}, {pixel: [105, 0, 0]}, {pixel: [106, 1, 0]},
        {pixel: [106, 0, 0]}, {pixel: [107, 1, 0]}, {pixel: [107, 0, 0]},
        {pixel: [108, 1, 0]}, {pixel: [108, 0, 0]}, {pixel: [109, 1, 0]},
        {pixel: [109, 0, 0]}, {pixel: [110, 1, 0]}, {pixel: [110, 0, 0]},
        {pixel: [111, 1, 0]}, {pixel: [111, 0, 0]}, {pixel: [112, 1, 0]},
        {pixel: [112, 0, 0]}, {pixel: [113, 1, 0]}, {pixel: [113, 0, 0]},
        {pixel: [114, 1, 0]}, {pixel: [114, 0, 0]}, {pixel: [115, 1, 0]},
        {pixel: [115, 0, 0]}, {pixel: [116, 1, 0]}, {pixel: [116, 0, 0]},
        {pixel: [117, 1, 0]}, {pixel: [117, 0, 0]}, {pixel: [118, 1, 0]},
        {pixel: [118, 0, 0]}, {pixel: [119, 1, 0]}, {pixel: [119, 0, 0]},
        {pixel: [120, 1, 0]}, {pixel: [120, 0, 0]}, {pixel: [121, 1, 0]},
        {pixel: [121, 0, 0]}, {pixel: [122, 1, 0]}, {pixel: [122, 0, 0]},
        {pixel: [123, 1, 0]}, {pixel: [123, 0, 0]}, {pixel: [124, 1, 0]},
        {pixel: [124, 0, 0]}, {pixel: [125, 1, 0]}, {pixel: [125, 0, 0]},
        {pixel: [126, 1, 0]}, {pixel: [126, 0, 0]}, {pixel: [127, 1, 0]},
        {pixel: [127, 0, 0]}, {pixel: [128, 1, 0]}, {pixel: [128, 0, 0]},
        {pixel: [129, 1, 0]}, {pixel: [129, 0, 0]}, {pixel: [130, 1, 0]},
        {pixel: [130, 0, 0]}, {pixel: [131, 1, 0]}, {pixel: [131, 0, 0]},
        {pixel: [132, 1, 0]}, {pixel: [132, 0, 0]}, {pixel: [133, 1, 0]},
        {pixel: [133, 0, 0]}, {pixel: [134, 1, 0]}, {pixel: [134, 0, 0]},
        {pixel: [135, 1, 0]}, {pixel: [135, 0, 0]}, {pixel: [136, 1, 0]},
        {pixel: [136, 0, 0]}, {pixel: [137, 1, 0]}, {pixel: [137, 0, 0]},
        {pixel: [138, 1, 0]}, {pixel: [138, 0, 0]}, {pixel: [139, 1, 0]},
        {pixel: [139, 0, 0]}, {pixel: [140, 1, 0]}, {pixel: [140, 0, 0]},
        {pixel: [141, 1, 0]}, {pixel: [141, 0, 0]}, {pixel: [142, 1, 0]},
        {pixel: [142, 0, 0]}, {pixel: [143, 1, 0]}, {pixel: [143, 0, 0]},
        {pixel: [144, 1, 0]}, {pixel: [144, 0, 0]}, {pixel: [145, 1, 0]},
        {pixel: [145, 0, 0]}, {pixel: [146, 1, 0]}, {pixel: [146, 0, 0]},
        {pixel: [147, 1, 0]}, {pixel: [147, 0, 0]}, {pixel: [148, 1, 0]},
        {pixel: [148, 0, 0]}, {pixel: [149, 1, 0]}, {pixel: [149, 0, 0]},
        {pixel: [150, 1, 0]}, {pixel: [150, 0, 0]}, {pixel: [151, 1, 0]},
        {pixel: [151, 0, 0]}, {pixel: [152, 1, 0]}, {pixel: [152, 0, 0]},
        {pixel: [153, 1, 0]}, {pixel: [153, 0, 0]}, {pixel: [154, 1, 0]},
        {pixel: [154, 0, 0]}, {pixel: [155, 1, 0]}, {pixel: [155, 0, 0]},
        {pixel: [156, 1, 0]}, {pixel: [156, 0, 0]}, {pixel: [157, 1, 0]},
        {pixel: [157, 0, 0]}, {pixel: [158, 1, 0]}, {pixel: [158, 0, 0]},
        {pixel: [159, 1, 0]}, {pixel: [159, 0, 0]}, {pixel: [160, 1, 0]},
        {pixel: [160, 0, 0]}, {pixel: [161, 1, 0]}, {pixel: [161, 0, 0]},
        {pixel: [162, 1, 0]}, {pixel: [162, 0, 0]}, {pixel: [163, 1, 0]},
        {pixel: [163, 0, 0]}, {pixel: [164, 1, 0]}, {pixel: [164, 0, 0]},
        {pixel: [165, 1, 0]}, {pixel: [165, 0, 0]}, {pixel: [166, 1, 0]},
        {pixel: [166, 0, 0]}, {pixel: [167, 1, 0]}, {pixel: [167, 0, 0]},
        {pixel: [168, 1, 0]}, {pixel: [168, 0, 0]}, {pixel: [169, 1, 0]},
        {pixel: [169, 0, 0]}, {pixel: [170, 1, 0]}, {pixel: [170, 0, 0]},
        {pixel: [171, 1, 0]}, {pixel: [171, 0, 0]}, {pixel: [172, 1, 0]},
        {pixel: [172, 0, 0]}, {pixel: [173, 1, 0]}, {pixel: [173, 0, 0]},
        {pixel: [174, 1, 0]}, {pixel: [174, 0, 0]}, {pixel: [175, 1, 0]},
        {pixel: [175, 0, 0]}, {pixel: [176, 1, 0]}, {pixel: [176, 0, 0]},
        {pixel: [177, 1, 0]}, {pixel: [177, 0, 0]}, {pixel: [178, 1, 0]},
        {pixel: [178, 0, 0]}, {pixel: [179, 1, 0]}, {pixel: [179, 0, 0]},
        {pixel: [180, 1, 0]}, {pixel: [180, 0, 0]}, {pixel: [181, 1, 0]},
        {pixel: [181, 0, 0]}, {pixel: [182, 1, 0]}, {pixel: [182, 0, 0]},
        {pixel: [183, 1, 0]}, {pixel: [183, 0, 0]}, {pixel: [184, 1, 0]},
        {pixel: [184, 0, 0]}, {pixel: [185, 1, 0]}, {pixel: [185, 0, 0]},
        {pixel: [186, 1, 0]}, {pixel: [186, 0, 0]}, {pixel: [187, 1, 0]},
        {pixel: [187, 0, 0]}, {pixel: [188, 1, 0]}, {pixel: [188, 0, 0]},
        {pixel: [189, 1, 0]}, {pixel: [189, 0, 0]}, {pixel: [190, 1, 0]},
        {pixel: [190, 0, 0]}, {pixel: [191, 1, 0]}, {pixel: [191, 0, 0]},
        {pixel: [192, 1, 0]}, {pixel: [192, 0, 0]}, {pixel: [193, 1, 0]},
        {pixel: [193, 0, 0]}, {pixel: [194, 1, 0]}, {pixel: [194, 0, 0]},
        {pixel: [195, 1, 0]}, {pixel: [195, 0, 0]}, {pixel: [196, 1, 0]},
        {pixel: [196, 0, 0]}, {pixel: [197, 1, 0]}, {pixel: [197, 0, 0]},
        {pixel: [198, 1, 0]}, {pixel: [198, 0, 0]}, {pixel: [199, 1, 0]},
        {pixel: [199, 0, 0]}, {pixel: [200, 1, 0]}, {pixel: [200, 0, 0]},
        {pixel: [201, 1, 0]}, {pixel: [201, 0, 0]}, {pixel: [202, 1, 0]},
        {pixel: [202, 0, 0]}, {pixel: [203, 1, 0]}, {pixel: [203, 0, 0]},
        {pixel: [204, 1, 0]}, {pixel: [204, 0, 0]}, {pixel: [205, 1, 0]},
        {pixel: [205, 0, 0]}, {pixel: [206, 1, 0]}, {pixel: [206, 0, 0]},
        {pixel: [207, 1, 0]}, {pixel: [207, 0, 0]}, {pixel: [208, 1, 0]},
        {pixel: [208, 0, 0]}, {pixel: [209, 1, 0]}, {pixel: [209, 0, 0]},
        {pixel: [210, 1, 0]}, {pixel: [210, 0, 0]}, {pixel: [211, 1, 0]},
        {pixel: [211, 0, 0]}, {pixel: [212, 1, 0]}, {pixel: [212, 0, 0]},
        {pixel: [213, 1, 0]}, {pixel: [213, 0, 0]}, {pixel: [214, 1, 0]},
        {pixel: [214, 0, 0]}, {pixel: [215, 1, 0]}, {pixel: [215, 0, 0]},
        {pixel: [216, 1, 0]}, {pixel: [216, 0, 0]}, {pixel: [217, 1, 0]},
        {pixel: [217, 0, 0]}, {pixel: [218, 1, 0]}, {pixel: [218, 0, 0]},
        {pixel: [219, 1, 0]}, {pixel: [219, 0, 0]}, {pixel: [220, 1, 0]},
        {pixel: [220, 0, 0]}, {pixel: [221, 1, 0]}, {pixel: [221, 0, 0]},
        {pixel: [222, 1, 0]}, {pixel: [222, 0, 0]}, {pixel: [223, 1, 0]},
        {pixel: [223, 0, 0]}, {pixel: [224, 1, 0]}, {pixel: [224, 0, 0]},
        {pixel: [225, 1, 0]}, {pixel: [225, 0, 0]}, {pixel: [226, 1, 0]},
        {pixel: [226, 0, 0]}, {pixel: [227, 1, 0]}, {pixel: [227, 0, 0]},
        {pixel: [228, 1, 0]}, {pixel: [228, 0, 0]}, {pixel: [229, 1, 0]},
        {pixel: [229, 0, 0]}, {pixel: [230, 1, 0]}, {pixel: [230, 0, 0]},
        {pixel: [231, 1, 0]}, {pixel: [231, 0, 0]}, {pixel: [232, 1, 0]},
        {pixel: [232, 0, 0]}, {pixel: [233, 1, 0]}, {pixel: [233, 0, 0]},
        {pixel: [234, 1, 0]}, {pixel: [234, 0, 0]}, {pixel: [235, 1, 0]},
        {pixel: [235, 0, 0]}, {pixel: [236, 1, 0]}, {pixel: [236, 0, 0]},
        {pixel: [237, 1, 0]}, {pixel: [237, 0, 0]}, {pixel: [238, 1, 0]},
        {pixel: [238, 0, 0]}, {pixel: [239, 1, 0]}, {pixel: [239, 0, 0]},
        {pixel: [240, 1, 0]}, {pixel: [240, 0, 0]}, {pixel: [241, 1, 0]},
        {pixel: [241, 0, 0]}, {pixel: [242, 1, 0]}, {pixel: [242, 0, 0]},
        {pixel: [243, 1, 0]}, {pixel: [243, 0, 0]}, {pixel: [244, 1, 0]},
        {pixel: [244, 0, 0]}, {pixel: [245, 1, 0]}, {pixel: [245, 0, 0]},
        {pixel: [246, 1, 0]}, {pixel: [246, 0, 0]}, {pixel: [247, 1, 0]},
        {pixel: [247, 0, 0]}, {pixel: [248, 1, 0]}, {pixel: [248, 0, 0]},
        {pixel: [249, 1, 0]}, {pixel: [249, 0, 0]}, {pixel: [250, 1, 0]},
        {pixel: [250, 0, 0]}, {pixel: [251, 1, 0]}, {pixel: [251, 0, 0]},
        {pixel: [252, 1, 0]}, {pixel: [252, 0, 0]}, {pixel: [253, 1, 0]},
        {pixel: [253, 0, 0]}, {pixel: [254, 1, 0]}, {pixel: [254, 0, 0]},
        {pixel: [255, 1, 0]}, {pixel: [255, 0, 0]}, {pixel: [256, 1, 0]},
        {pixel: [256, 0, 0]}, {pixel: [257, 1, 0]}, {pixel: [257, 0, 0]},
        {pixel: [258, 1, 0]}, {pixel: [258, 0, 0]}, {pixel: [259, 1, 0]},
        {pixel: [259, 0, 0]}, {pixel: [260, 1, 0]}, {pixel: [260, 0, 0]},
        {pixel: [261, 1, 0]}, {pixel: [261, 0, 0]}, {pixel: [262, 1, 0]},
        {pixel: [262, 0, 0]}, {pixel: [263, 1, 0]}, {pixel: [263, 0, 0]},
        {pixel: [264, 1, 0]}, {pixel: [264, 0, 0]}, {pixel: [265, 1, 0]},
        {pixel: [265, 0, 0]}, {pixel: [266, 1, 0]}, {pixel: [266, 0, 0]},
        {pixel: [267, 1, 0]}, {pixel: [267, 0, 0]}, {pixel: [268, 1, 0]},
        {pixel: [268, 0, 0]}, {pixel: [269, 1, 0]}, {pixel: [269, 0, 0]},
        {pixel: [270, 1, 0]}, {pixel: [270, 0, 0]}, {pixel: [271, 1, 0]},
        {pixel: [271, 0, 0]}, {pixel: [272, 1, 0]}, {pixel: [272, 0, 0]},
        {pixel: [273, 1, 0]}, {pixel: [273, 0, 0]}, {pixel: [274, 1, 0]},
        {pixel: [274, 0, 0]}, {pixel: [275, 1, 0]}, {pixel: [275, 0, 0]},
        {pixel: [276, 1, 0]}, {pixel: [276, 0, 0]}, {pixel: [277, 1, 0]},
        {pixel: [277, 0, 0]}, {pixel: [278, 1, 0]}, {pixel: [278, 0, 0]},
        {pixel: [279, 1, 0]}, {pixel: [279, 0, 0]}, {pixel: [280, 1, 0]},
        {pixel: [280, 0, 0]}, {pixel: [281, 1, 0]}, {pixel: [281, 0, 0]},
        {pixel: [282, 1, 0]}, {pixel: [282, 0, 0]}, {pixel: [283, 1, 0]},
        {pixel: [283, 0, 0]}, {pixel: [284, 1, 0]}, {pixel: [284, 0, 0]},
        {pixel: [285, 1, 0]}, {pixel: [285, 0, 0]}, {pixel: [286, 1, 0]},
        {pixel: [286, 0, 0]}, {pixel: [287, 1, 0]}, {pixel: [287, 0, 0]},
        {pixel: [288, 1, 0]}, {pixel: [288, 0, 0]}, {pixel: [289, 1, 0]},
        {pixel: [289, 0, 0]}, {pixel: [290, 1, 0]}, {pixel: [290, 0, 0]},
        {pixel: [291, 1, 0]}, {pixel: [291, 0, 0]}, {pixel: [292, 1, 0]},
        {pixel: [292, 0, 0]}, {pixel: [293, 1, 0]}, {pixel: [293, 0, 0]},
        {pixel: [294, 1, 0]}, {pixel: [294, 0, 0]}, {pixel: [295, 1, 0]},
        {pixel: [295, 0, 0]}, {pixel: [296, 1, 0]}, {pixel: [296, 0, 0]},
        {pixel: [297, 1, 0]}, {pixel: [297, 0, 0]}, {pixel: [298, 1, 0]},
        {pixel: [298, 0, 0]}, {pixel: [299, 1, 0]}, {pixel: [299, 0, 0]},
        {pixel: [300, 1, 0]}, {pixel: [300, 0, 0]}, {pixel: [301, 1, 0]},
        {pixel: [301, 0, 0]}, {pixel: [302, 1, 0]}, {pixel: [302, 0, 0]},
        {pixel: [303, 1, 0]}, {pixel: [303, 0, 0]}, {pixel: [304, 1, 0]},
        {pixel: [304, 0, 0]}, {pixel: [305, 1, 0]}, {pixel: [305, 0, 0]},
        {pixel: [306, 1, 0]}, {pixel: [306, 0, 0]}, {pixel: [307, 1, 0]},
        {pixel: [307, 0, 0]}, {pixel: [308, 1, 0]}, {pixel: [308, 0, 0]},
        {pixel: [309, 1, 0]}, {pixel: [309, 0, 0]}, {pixel: [310, 1, 0]},
        {pixel: [310, 0, 0]}, {pixel: [311, 1, 0]}, {pixel: [311, 0, 0]},
        {pixel: [312, 1, 0]}, {pixel: [312, 0, 0]}, {pixel: [313, 1, 0]},
        {pixel: [313, 0, 0]}, {pixel: [314, 1, 0]}, {pixel: [314, 0, 0]},
        {pixel: [315, 1, 0]}, {pixel: [315, 0, 0]}, {pixel: [316, 1, 0]},
        {pixel: [316, 0, 0]}, {pixel: [317, 1, 0]}, {pixel: [317, 0, 0]},
        {pixel: [318, 1, 0]}, {pixel: [318, 0, 0]}, {pixel: [319, 1, 0]},
        {pixel: [319, 0, 0]}, {pixel: [320, 1, 0]}, {pixel: [320, 0, 0]},
        {pixel: [321, 1, 0]}, {pixel: [321, 0, 0]}, {pixel: [322, 1, 0]},
        {pixel: [322, 0, 0]}, {pixel: [323, 1, 0]}, {pixel: [323, 0, 0]},
        {pixel: [324, 1, 0]}, {pixel: [324, 0, 0]}, {pixel: [325, 1, 0]},
        {pixel: [325, 0, 0]}, {pixel: [326, 1, 0]}, {pixel: [326, 0, 0]},
        {pixel: [327, 1, 0]}, {pixel: [327, 0, 0]}, {pixel: [328, 1, 0]},
        {pixel: [328, 0, 0]}, {pixel: [329, 1, 0]}, {pixel: [329, 0, 0]},
        {pixel: [330, 1, 0]}, {pixel: [330, 0, 0]}, {pixel: [331, 1, 0]},
        {pixel: [331, 0, 0]}, {pixel: [332, 1, 0]}, {pixel: [332, 0, 0]},
        {pixel: [333, 1, 0]}, {pixel: [333, 0, 0]}, {pixel: [334, 1, 0]},
        {pixel: [334, 0, 0]}, {pixel: [335, 1, 0]}, {pixel: [335, 0, 0]},
        {pixel: [336, 1, 0]}, {pixel: [336, 0, 0]}, {pixel: [337, 1, 0]},
        {pixel: [337, 0, 0]}, {pixel: [338, 1, 0]}, {pixel: [338, 0, 0]},
        {pixel: [339, 1, 0]}, {pixel: [339, 0, 0]}, {pixel: [340, 1, 0]},
        {pixel: [340, 0, 0]}, {pixel: [341, 1, 0]}, {pixel: [341, 0, 0]},
        {pixel: [342, 1, 0]}, {pixel: [342, 0, 0]}, {pixel: [343, 1, 0]},
        {pixel: [343, 0, 0]}, {pixel: [344, 1, 0]}, {pixel: [344, 0, 0]},
        {pixel: [345, 1, 0]}, {pixel: [345, 0, 0]}, {pixel: [346, 1, 0]},
        {pixel: [346, 0, 0]}, {pixel: [347, 1, 0]}, {pixel: [347, 0, 0]},
        {pixel: [348, 1, 0]}, {pixel: [348, 0, 0]}, {pixel: [349, 1, 0]},
        {pixel: [349, 0, 0]}, {pixel: [350, 1, 0]}, {pixel: [350, 0, 0]},
        {pixel: [351, 1, 0]}, {pixel: [351, 0, 0]}, {pixel: [352, 1, 0]},
        {pixel: [352, 0, 0]}, {pixel: [353, 1, 0]}, {pixel: [353, 0, 0]},
        {pixel: [354, 1, 0]}, {pixel: [354, 0, 0]}, {pixel: [355, 1, 0]},
        {pixel: [355, 0, 0]}, {pixel: [356, 1, 0]}, {pixel: [356, 0, 0]},
        {pixel: [357, 1, 0]}, {pixel: [357, 0, 0]}, {pixel: [358, 1, 0]},
        {pixel: [358, 0, 0]}, {pixel: [359, 1, 0]}, {pixel: [359, 0, 0]},
        {pixel: [360, 1, 0]}, {pixel: [360, 0, 0]}, {pixel: [361, 1, 0]},
        {pixel: [361, 0, 0]}, {pixel: [362, 1, 0]}, {pixel: [362, 0, 0]},
        {pixel: [363, 1, 0]}, {pixel: [363, 0, 0]}, {pixel: [364, 1, 0]},
        {pixel: [364, 0, 0]}, {pixel: [365, 1, 0]}, {pixel: [365, 0, 0]},
        {pixel: [366, 1, 0]}, {pixel: [366, 0, 0]}, {pixel: [367, 1, 0]},
        {pixel: [367, 0, 0]}, {pixel: [368, 1, 0]}, {pixel: [368, 0, 0]},
        {pixel: [369, 1, 0]}, {pixel: [369, 0, 0]}, {pixel: [370, 1, 0]},
        {pixel: [370, 0, 0]}, {pixel: [371, 1, 0]}, {pixel: [371, 0, 0]},
        {pixel: [372, 1, 0]}, {pixel: [372, 0, 0]}, {pixel: [373, 1, 0]},
        {pixel: [373, 0, 0]}, {pixel: [374, 1, 0]}, {pixel: [374, 0, 0]},
        {pixel: [375, 1, 0]}, {pixel: [375, 0, 0]}, {pixel: [376, 1, 0]},
        {pixel: [376, 0, 0]}, {pixel: [377, 1, 0]}, {pixel: [377, 0, 0]},
        {pixel: [378, 1, 0]}, {pixel: [378, 0, 0]}, {pixel: [379, 1, 0]},
        {pixel: [379, 0, 0]}, {pixel: [380, 1, 0]}, {pixel: [380, 0, 0]},
        {pixel: [381, 1, 0]}, {pixel: [381, 0, 0]}, {pixel: [382, 1, 0]},
        {pixel: [382, 0, 0]}, {pixel: [383, 1, 0]}, {pixel: [383, 0, 0]},
        {pixel: [384, 1, 0]}, {pixel: [384, 0, 0]}, {pixel: [385, 1, 0]},
        {pixel: [385, 0, 0]}, {pixel: [386, 1, 0]}, {pixel: [386, 0, 0]},
        {pixel: [387, 1, 0]}, {pixel: [387, 0, 0]}, {pixel: [388, 1, 0]},
        {pixel: [388, 0, 0]}, {pixel: [389, 1, 0]}, {pixel: [389, 0, 0]},
        {pixel: [390, 1, 0]}, {pixel: [390, 0, 0]}, {pixel: [391, 1, 0]},
        {pixel: [391, 0, 0]}, {pixel: [392, 1, 0]}, {pixel: [392, 0, 0]},
        {pixel: [393, 1, 0]}, {pixel: [393, 0, 0]}, {pixel: [394, 1, 0]},
        {pixel: [394, 0, 0]}, {pixel: [395, 1, 0]}, {pixel: [395, 0, 0]},
        {pixel: [396, 1, 0]}, {pixel: [396, 0, 0]}, {pixel: [397, 1, 0]},
        {pixel: [397, 0, 0]}, {pixel: [398, 1, 0]}, {pixel: [398, 0, 0]},
        {pixel: [399, 1, 0]}, {pixel: [399, 0, 0]}, {pixel: [400, 1, 0]},
        {pixel: [400, 0, 0]}, {pixel: [401, 1, 0]}, {pixel: [401, 0, 0]},
        {pixel: [402, 1, 0]}, {pixel: [402, 0, 0]}, {pixel: [403, 1, 0]},
        {pixel: [403, 0, 0]}, {pixel: [404, 1, 0]}, {pixel: [404, 0, 0]},
        {pixel: [405, 1, 0]}, {pixel: [405, 0, 0]}, {pixel: [406, 1, 0]},
        {pixel: [406, 0, 0]}, {pixel: [407, 1, 0]}, {pixel: [407, 0, 0]},
        {pixel: [408, 1, 0]}, {pixel: [408, 0, 0]}, {pixel: [409, 1, 0]},
        {pixel: [409, 0, 0]}, {pixel: [410, 1, 0]}, {pixel: [410, 0, 0]},
        {pixel: [411, 1, 0]}, {pixel: [411, 0, 0]}, {pixel: [412, 1, 0]},
        {pixel: [412, 0, 0]}, {pixel: [413, 1, 0]}, {pixel: [413, 0, 0]},
        {pixel: [414, 1, 0]}, {pixel: [414, 0, 0]}, {pixel: [415, 1, 0]},
        {pixel: [415, 0, 0]}, {pixel: [416, 1, 0]}, {pixel: [416, 0, 0]},
        {pixel: [417, 1, 0]}, {pixel: [417, 0, 0]}, {pixel: [418, 1, 0]},
        {pixel: [418, 0, 0]}, {pixel: [419, 1, 0]}, {pixel: [419, 0, 0]},
        {pixel: [420, 1, 0]}, {pixel: [420, 0, 0]}, {pixel: [421, 1, 0]},
        {pixel: [421, 0, 0]}, {pixel: [422, 1, 0]}, {pixel: [422, 0, 0]},
        {pixel: [423, 1, 0]}, {pixel: [423, 0, 0]}, {pixel: [424, 1, 0]},
        {pixel: [424, 0, 0]}, {pixel: [425, 1, 0]}, {pixel: [425, 0, 0]},
        {pixel: [426, 1, 0]}, {pixel: [426, 0, 0]}, {pixel: [427, 1, 0]},
        {pixel: [427, 0, 0]}, {pixel: [428, 1, 0]}, {pixel: [428, 0, 0]},
        {pixel: [429, 1, 0]}, {pixel: [429, 0, 0]}, {pixel: [430, 1, 0]},
        {pixel: [430, 0, 0]}, {pixel: [431, 1, 0]}, {pixel: [431, 0, 0]},
        {pixel: [432, 1, 0]}, {pixel: [432, 0, 0]}, {pixel: [433, 1, 0]},
        {pixel: [433, 0, 0]}, {pixel: [434, 1, 0]}, {pixel: [434, 0, 0]},
        {pixel: [435, 1, 0]}, {pixel: [435, 0, 0]}, {pixel: [436, 1, 0]},
        {pixel: [436, 0, 0]}, {pixel: [437, 1, 0]}, {pixel: [437, 0, 0]},
        {pixel: [438, 1, 0]}, {pixel: [438, 0, 0]}, {pixel: [439, 1, 0]},
        {pixel: [439, 0, 0]}, {pixel: [440, 1, 0]}, {pixel: [440, 0, 0]},
        {pixel: [441, 1, 0]}, {pixel: [441, 0, 0]}, {pixel: [442, 1, 0]},
        {pixel: [442, 0, 0]}, {pixel: [443, 1, 0]}, {pixel: [443, 0, 0]},
        {pixel: [444, 1, 0]}, {pixel: [444, 0, 0]}, {pixel: [445, 1, 0]},
        {pixel: [445, 0, 0]}, {pixel: [446, 1, 0]}, {pixel: [446, 0, 0]},
        {pixel: [447, 1, 0]}, {pixel: [447, 0, 0]}, {pixel: [448, 1, 0]},
        {pixel: [448, 0, 0]}, {pixel: [449, 1, 0]}, {pixel: [449, 0, 0]},
        {pixel: [450, 1, 0]}, {pixel: [450, 0, 0]}, {pixel: [451, 1, 0]},
        {pixel: [451, 0, 0]}, {pixel: [452, 1, 0]}, {pixel: [452, 0, 0]},
        {pixel: [453, 1, 0]}, {pixel: [453, 0, 0]}, {pixel: [454, 1, 0]},
        {pixel: [454, 0, 0]}, {pixel: [455, 1, 0]}, {pixel: [455, 0, 0]},
        {pixel: [456, 1, 0]}, {pixel: [456, 0, 0]}, {pixel: [457, 1, 0]},
        {pixel: [457, 0, 0]}, {pixel: [458, 1, 0]}, {pixel: [458, 0, 0]},
        {pixel: [459, 1, 0]}, {pixel: [459, 0, 0]}, {pixel: [460, 1, 0]},
        {pixel: [460, 0, 0]}, {pixel: [461, 1, 0]}, {pixel: [461, 0, 0]},
        {pixel: [462, 1, 0]}, {pixel: [462, 0, 0]}, {pixel: [463, 1, 0]},
        {pixel: [463, 0, 0]}, {pixel: [464, 1, 0]}, {pixel: [464, 0, 0]},
        {pixel: [465, 1, 0]}, {pixel: [465, 0, 0]}, {pixel: [466, 1, 0]},
        {pixel: [466, 0, 0]}, {pixel: [467, 1, 0]}, {pixel: [467, 0, 0]},
        {pixel: [468, 1, 0]}, {pixel: [468, 0, 0]}, {pixel: [469, 1, 0]},
        {pixel: [469, 0, 0]}, {pixel: [470, 1, 0]}, {pixel: [470, 0, 0]},
        {pixel: [471, 1, 0]}, {pixel: [471, 0, 0]}, {pixel: [472, 1, 0]},
        {pixel: [472, 0, 0]}, {pixel: [473, 1, 0]}, {pixel: [473, 0, 0]},
        {pixel: [474, 1, 0]}, {pixel: [474, 0, 0]}, {pixel: [475, 1, 0]},
        {pixel: [475, 0, 0]}, {pixel: [476, 1, 0]}, {pixel: [476, 0, 0]},
        {pixel: [477, 1, 0]}, {pixel: [477, 0, 0]}, {pixel: [478, 1, 0]},
        {pixel: [478, 0, 0]}, {pixel: [479, 1, 0]}, {pixel: [479, 0, 0]},
        {pixel: [480, 1, 0]}, {pixel: [480, 0, 0]}, {pixel: [481, 1, 0]},
        {pixel: [481, 0, 0]}, {pixel: [482, 1, 0]}, {pixel: [482, 0, 0]},
        {pixel: [483, 1, 0]}, {pixel: [483, 0, 0]}, {pixel: [484, 1, 0]},
        {pixel: [484, 0, 0]}, {pixel: [485, 1, 0]}, {pixel: [485, 0, 0]},
        {pixel: [486, 1, 0]}, {pixel: [486, 0, 0]}, {pixel: [487, 1, 0]},
        {pixel: [487, 0, 0]}, {pixel: [488, 1, 0]}, {pixel: [488, 0, 0]},
        {pixel: [489, 1, 0]}, {pixel: [489, 0, 0]}, {pixel: [490, 1, 0]},
        {pixel: [490, 0, 0]}, {pixel: [491, 1, 0]}, {pixel: [491, 0, 0]},
        {pixel: [492, 1, 0]}, {pixel: [492, 0, 0]}, {pixel: [493, 1, 0]},
        {pixel: [493, 0, 0]}, {pixel: [494, 1, 0]}, {pixel: [494, 0, 0]},
        {pixel: [495, 1, 0]}, {pixel: [495, 0, 0]}, {pixel: [496, 1, 0]},
        {pixel: [496, 0, 0]}, {pixel: [497, 1, 0]}, {pixel: [497, 0, 0]},
        {pixel: [498, 1, 0]}, {pixel: [498, 0, 0]}, {pixel: [499, 1, 0]},
        {pixel: [499, 0, 0]}, {pixel: [500, 1, 0]}, {pixel: [500, 0, 0]},
        {pixel: [501, 1, 0]}, {pixel: [501, 0, 0]}, {pixel: [502, 1, 0]},
        {pixel: [502, 0, 0]}, {pixel: [503, 1, 0]}, {pixel: [503, 0, 0]},
        {pixel: [504, 1, 0]}, {pixel: [504, 0, 0]}, {pixel: [505, 1, 0]},
        {pixel: [505, 0, 0]}, {pixel: [506, 1, 0]}, {pixel: [506, 0, 0]},
        {pixel: [507, 1, 0]}, {pixel: [507, 0, 0]}, {pixel: [508, 1, 0]},
        {pixel: [508, 0, 0]}, {pixel: [509, 1, 0]}, {pixel: [509, 0, 0]},
        {pixel: [510, 1, 0]}, {pixel: [510, 0, 0]}, {pixel: [511, 1, 0]},
        {pixel: [511, 0, 0]}, {pixel: [512, 1, 0]}, {pixel: [512, 0, 0]},
        {pixel: [513, 1, 0]}, {pixel: [513, 0, 0]}, {pixel: [514, 1, 0]},
        {pixel: [514, 0, 0]}, {pixel: [515, 1, 0]}, {pixel: [515, 0, 0]}]
expect:
  color: |
    X = ff
    . = 00
    XXXX *515 .... *509
  depth: |
    X = ffffff
    XXXX *1024
  stencil: |
    X = 01
    . = 00
    XXXX *515 .... *509
---
schema: msaaref/1
name: limit.strip.4x.leading_vertex
purpose: Each of 270 triangles of a strip has its own leading vertex, and its facing.
sections: ["8.10", "15.11"]
target: {width: 256, height: 1, samples: 4, color: R8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      depth_stencil: {depth_enable: false, stencil_enable: true, front: {pass: incr}, back: {pass: decr}}
      shader: {interpolation: constant}
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [0, 1, 0]}, {pixel: [0, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [1, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [1, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [2, 1, 0], color: [1, 0, 0, 1]}, {pixel: [2, 0, 0]},
        {pixel: [3, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [3, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [4, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [4, 0, 0], color: [1, 0, 0, 1]}, {pixel: [5, 1, 0]}, {pixel: [5, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [6, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [6, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [7, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [7, 0, 0]}, {pixel: [8, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [8, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [9, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [9, 0, 0], color: [1, 0, 0, 1]}, {pixel: [10, 1, 0]},
        {pixel: [10, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [11, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [11, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [12, 1, 0], color: [1, 0, 0, 1]}, {pixel: [12, 0, 0]}, {pixel: [13, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [13, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [14, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [14, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [15, 1, 0]}, {pixel: [15, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [16, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [16, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [17, 1, 0], color: [1, 0, 0, 1]}, {pixel: [17, 0, 0]},
        {pixel: [18, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [18, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [19, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [19, 0, 0], color: [1, 0, 0, 1]}, {pixel: [20, 1, 0]}, {pixel: [20, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [21, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [21, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [22, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [22, 0, 0]}, {pixel: [23, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [23, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [24, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [24, 0, 0], color: [1, 0, 0, 1]}, {pixel: [25, 1, 0]},
        {pixel: [25, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [26, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [26, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [27, 1, 0], color: [1, 0, 0, 1]}, {pixel: [27, 0, 0]}, {pixel: [28, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [28, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [29, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [29, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [30, 1, 0]}, {pixel: [30, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [31, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [31, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [32, 1, 0], color: [1, 0, 0, 1]}, {pixel: [32, 0, 0]},
        {pixel: [33, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [33, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [34, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [34, 0, 0], color: [1, 0, 0, 1]}, {pixel: [35, 1, 0]}, {pixel: [35, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [36, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [36, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [37, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [37, 0, 0]}, {pixel: [38, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [38, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [39, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [39, 0, 0], color: [1, 0, 0, 1]}, {pixel: [40, 1, 0]},
        {pixel: [40, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [41, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [41, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [42, 1, 0], color: [1, 0, 0, 1]}, {pixel: [42, 0, 0]}, {pixel: [43, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [43, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [44, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [44, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [45, 1, 0]}, {pixel: [45, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [46, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [46, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [47, 1, 0], color: [1, 0, 0, 1]}, {pixel: [47, 0, 0]},
        {pixel: [48, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [48, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [49, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [49, 0, 0], color: [1, 0, 0, 1]}, {pixel: [50, 1, 0]}, {pixel: [50, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [51, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [51, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [52, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [52, 0, 0]}, {pixel: [53, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [53, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [54, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [54, 0, 0], color: [1, 0, 0, 1]}, {pixel: [55, 1, 0]},
        {pixel: [55, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [56, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [56, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [57, 1, 0], color: [1, 0, 0, 1]}, {pixel: [57, 0, 0]}, {pixel: [58, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [58, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [59, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [59, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [60, 1, 0]}, {pixel: [60, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [61, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [61, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [62, 1, 0], color: [1, 0, 0, 1]}, {pixel: [62, 0, 0]},
        {pixel: [63, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [63, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [64, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [64, 0, 0], color: [1, 0, 0, 1]}, {pixel: [65, 1, 0]}, {pixel: [65, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [66, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [66, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [67, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [67, 0, 0]}, {pixel: [68, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [68, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [69, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [69, 0, 0], color: [1, 0, 0, 1]}, {pixel: [70, 1, 0]},
        {pixel: [70, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [71, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [71, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [72, 1, 0], color: [1, 0, 0, 1]}, {pixel: [72, 0, 0]}, {pixel: [73, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [73, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [74, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [74, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [75, 1, 0]}, {pixel: [75, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [76, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [76, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [77, 1, 0], color: [1, 0, 0, 1]}, {pixel: [77, 0, 0]},
        {pixel: [78, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [78, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [79, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [79, 0, 0], color: [1, 0, 0, 1]}, {pixel: [80, 1, 0]}, {pixel: [80, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [81, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [81, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [82, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [82, 0, 0]}, {pixel: [83, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [83, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [84, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [84, 0, 0], color: [1, 0, 0, 1]}, {pixel: [85, 1, 0]},
        {pixel: [85, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [86, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [86, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [87, 1, 0], color: [1, 0, 0, 1]}, {pixel: [87, 0, 0]}, {pixel: [88, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [88, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [89, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [89, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [90, 1, 0]}, {pixel: [90, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [91, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [91, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [92, 1, 0], color: [1, 0, 0, 1]}, {pixel: [92, 0, 0]},
        {pixel: [93, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [93, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [94, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [94, 0, 0], color: [1, 0, 0, 1]}, {pixel: [95, 1, 0]}, {pixel: [95, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [96, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [96, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [97, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [97, 0, 0]}, {pixel: [98, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [98, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [99, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [99, 0, 0], color: [1, 0, 0, 1]}, {pixel: [100, 1, 0]},
        {pixel: [100, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [101, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [101, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [102, 1, 0], color: [1, 0, 0, 1]}, {pixel: [102, 0, 0]}, {pixel: [103, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [103, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [104, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [104, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [105, 1, 0]}, {pixel: [105, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [106, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [106, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [107, 1, 0], color: [1, 0, 0, 1]}, {pixel: [107, 0, 0]},
        {pixel: [108, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [108, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [109, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [109, 0, 0], color: [1, 0, 0, 1]}, {pixel: [110, 1, 0]}, {pixel: [110, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [111, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [111, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [112, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [112, 0, 0]}, {pixel: [113, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [113, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [114, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [114, 0, 0], color: [1, 0, 0, 1]}, {pixel: [115, 1, 0]},
        {pixel: [115, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [116, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [116, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [117, 1, 0], color: [1, 0, 0, 1]}, {pixel: [117, 0, 0]}, {pixel: [118, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [118, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [119, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [119, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [120, 1, 0]}, {pixel: [120, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [121, 1, 0], color: [0.6, 0, 0, 1]},
        {pixel: [121, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [122, 1, 0], color: [1, 0, 0, 1]}, {pixel: [122, 0, 0]},
        {pixel: [123, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [123, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [124, 1, 0], color: [0.8, 0, 0, 1]},
        {pixel: [124, 0, 0], color: [1, 0, 0, 1]}, {pixel: [125, 1, 0]}, {pixel: [125, 0, 0], color: [0.4, 0, 0, 1]},
        {pixel: [126, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [126, 0, 0], color: [0.8, 0, 0, 1]}, {pixel: [127, 1, 0], color: [1, 0, 0, 1]},
        {pixel: [127, 0, 0]}, {pixel: [128, 1, 0], color: [0.4, 0, 0, 1]}, {pixel: [128, 0, 0], color: [0.6, 0, 0, 1]},
        {pixel: [129, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [129, 0, 0], color: [1, 0, 0, 1]}, {pixel: [130, 1, 0]},
        {pixel: [130, 0, 0], color: [0.4, 0, 0, 1]}, {pixel: [131, 1, 0], color: [0.6, 0, 0, 1]}, {pixel: [131, 0, 0], color: [0.8, 0, 0, 1]},
        {pixel: [132, 1, 0], color: [1, 0, 0, 1]}, {pixel: [132, 0, 0]}, {pixel: [133, 1, 0], color: [0.4, 0, 0, 1]},
        {pixel: [133, 0, 0], color: [0.6, 0, 0, 1]}, {pixel: [134, 1, 0], color: [0.8, 0, 0, 1]}, {pixel: [134, 0, 0], color: [1, 0, 0, 1]},
        {pixel: [135, 1, 0]}, {pixel: [135, 0, 0], color: [0.4, 0, 0, 1]}]
expect:
  color: |
    X = 66
    O = 33
    H = cc
    I = 99
    J = ff
    . = 00
    XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH XXOO HHII OOJJ IIXX JJHH .... *121
  depth: |
    X = ffffff
    XXXX *256
  stencil: |
    X = 01
    . = 00
    XXXX *135 .... *121
---
schema: msaaref/1
name: limit.strip.4x.lines
purpose: Each of 530 lines of a strip is drawn once.
sections: ["8.10"]
target: {width: 1024, height: 2, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [0, 0.5, 0]}, {pixel: [1, 0.5, 0]}, {pixel: [2, 0.5, 0]},
        {pixel: [3, 0.5, 0]}, {pixel: [4, 0.5, 0]}, {pixel: [5, 0.5, 0]},
        {pixel: [6, 0.5, 0]}, {pixel: [7, 0.5, 0]}, {pixel: [8, 0.5, 0]},
        {pixel: [9, 0.5, 0]}, {pixel: [10, 0.5, 0]}, {pixel: [11, 0.5, 0]},
        {pixel: [12, 0.5, 0]}, {pixel: [13, 0.5, 0]}, {pixel: [14, 0.5, 0]},
        {pixel: [15, 0.5, 0]}, {pixel: [16, 0.5, 0]}, {pixel: [17, 0.5, 0]},
        {pixel: [18, 0.5, 0]}, {pixel: [19, 0.5, 0]}, {pixel: [20, 0.5, 0]},
        {pixel: [21, 0.5, 0]}, {pixel: [22, 0.5, 0]}, {pixel: [23, 0.5, 0]},
        {pixel: [24, 0.5, 0]}, {pixel: [25, 0.5, 0]}, {pixel: [26, 0.5, 0]},
        {pixel: [27, 0.5, 0]}, {pixel: [28, 0.5, 0]}, {pixel: [29, 0.5, 0]},
        {pixel: [30, 0.5, 0]}, {pixel: [31, 0.5, 0]}, {pixel: [32, 0.5, 0]},
        {pixel: [33, 0.5, 0]}, {pixel: [34, 0.5, 0]}, {pixel: [35, 0.5, 0]},
        {pixel: [36, 0.5, 0]}, {pixel: [37, 0.5, 0]}, {pixel: [38, 0.5, 0]},
        {pixel: [39, 0.5, 0]}, {pixel: [40, 0.5, 0]}, {pixel: [41, 0.5, 0]},
        {pixel: [42, 0.5, 0]}, {pixel: [43, 0.5, 0]}, {pixel: [44, 0.5, 0]},
        {pixel: [45, 0.5, 0]}, {pixel: [46, 0.5, 0]}, {pixel: [47, 0.5, 0]},
        {pixel: [48, 0.5, 0]}, {pixel: [49, 0.5, 0]}, {pixel: [50, 0.5, 0]},
        {pixel: [51, 0.5, 0]}, {pixel: [52, 0.5, 0]}, {pixel: [53, 0.5, 0]},
        {pixel: [54, 0.5, 0]}, {pixel: [55, 0.5, 0]}, {pixel: [56, 0.5, 0]},
        {pixel: [57, 0.5, 0]}, {pixel: [58, 0.5, 0]}, {pixel: [59, 0.5, 0]},
        {pixel: [60, 0.5, 0]}, {pixel: [61, 0.5, 0]}, {pixel: [62, 0.5, 0]},
        {pixel: [63, 0.5, 0]}, {pixel: [64, 0.5, 0]}, {pixel: [65, 0.5, 0]},
        {pixel: [66, 0.5, 0]}, {pixel: [67, 0.5, 0]}, {pixel: [68, 0.5, 0]},
        {pixel: [69, 0.5, 0]}, {pixel: [70, 0.5, 0]}, {pixel: [71, 0.5, 0]},
        {pixel: [72, 0.5, 0]}, {pixel: [73, 0.5, 0]}, {pixel: [74, 0.5, 0]},
        {pixel: [75, 0.5, 0]}, {pixel: [76, 0.5, 0]}, {pixel: [77, 0.5, 0]},
        {pixel: [78, 0.5, 0]}, {pixel: [79, 0.5, 0]}, {pixel: [80, 0.5, 0]},
        {pixel: [81, 0.5, 0]}, {pixel: [82, 0.5, 0]}, {pixel: [83, 0.5, 0]},
        {pixel: [84, 0.5, 0]}, {pixel: [85, 0.5, 0]}, {pixel: [86, 0.5, 0]},
        {pixel: [87, 0.5, 0]}, {pixel: [88, 0.5, 0]}, {pixel: [89, 0.5, 0]},
        {pixel: [90, 0.5, 0]}, {pixel: [91, 0.5, 0]}, {pixel: [92, 0.5, 0]},
        {pixel: [93, 0.5, 0]}, {pixel: [94, 0.5, 0]}, {pixel: [95, 0.5, 0]},
        {pixel: [96, 0.5, 0]}, {pixel: [97, 0.5, 0]}, {pixel: [98, 0.5, 0]},
        {pixel: [99, 0.5, 0]}, {pixel: [100, 0.5, 0]}, {pixel: [101, 0.5, 0]},
        {pixel: [102, 0.5, 0]}, {pixel: [103, 0.5, 0]}, {pixel: [104, 0.5, 0]},
        {pixel: [105, 0.5, 0]}, {pixel: [106, 0.5, 0]}, {pixel: [107, 0.5, 0]},
        {pixel: [108, 0.5, 0]}, {pixel: [109, 0.5, 0]}, {pixel: [110, 0.5, 0]},
        {pixel: [111, 0.5, 0]}, {pixel: [112, 0.5, 0]}, {pixel: [113, 0.5, 0]},
        {pixel: [114, 0.5, 0]}, {pixel: [115, 0.5, 0]}, {pixel: [116, 0.5, 0]},
        {pixel: [117, 0.5, 0]}, {pixel: [118, 0.5, 0]}, {pixel: [119, 0.5, 0]},
        {pixel: [120, 0.5, 0]}, {pixel: [121, 0.5, 0]}, {pixel: [122, 0.5, 0]},
        {pixel: [123, 0.5, 0]}, {pixel: [124, 0.5, 0]}, {pixel: [125, 0.5, 0]},
        {pixel: [126, 0.5, 0]}, {pixel: [127, 0.5, 0]}, {pixel: [128, 0.5, 0]},
        {pixel: [129, 0.5, 0]}, {pixel: [130, 0.5, 0]}, {pixel: [131, 0.5, 0]},
        {pixel: [132, 0.5, 0]}, {pixel: [133, 0.5, 0]}, {pixel: [134, 0.5, 0]},
        {pixel: [135, 0.5, 0]}, {pixel: [136, 0.5, 0]}, {pixel: [137, 0.5, 0]},
        {pixel: [138, 0.5, 0]}, {pixel: [139, 0.5, 0]}, {pixel: [140, 0.5, 0]},
        {pixel: [141, 0.5, 0]}, {pixel: [142, 0.5, 0]}, {pixel: [143, 0.5, 0]},
        {pixel: [144, 0.5, 0]}, {pixel: [145, 0.5, 0]}, {pixel: [146, 0.5, 0]},
        {pixel: [147, 0.5, 0]}, {pixel: [148, 0.5, 0]}, {pixel: [149, 0.5, 0]},
        {pixel: [150, 0.5, 0]}, {pixel: [151, 0.5, 0]}, {pixel: [152, 0.5, 0]},
        {pixel: [153, 0.5, 0]}, {pixel: [154, 0.5, 0]}, {pixel: [155, 0.5, 0]},
        {pixel: [156, 0.5, 0]}, {pixel: [157, 0.5, 0]}, {pixel: [158, 0.5, 0]},
        {pixel: [159, 0.5, 0]}, {pixel: [160, 0.5, 0]}, {pixel: [161, 0.5, 0]},
        {pixel: [162, 0.5, 0]}, {pixel: [163, 0.5, 0]}, {pixel: [164, 0.5, 0]},
        {pixel: [165, 0.5, 0]}, {pixel: [166, 0.5, 0]}, {pixel: [167, 0.5, 0]},
        {pixel: [168, 0.5, 0]}, {pixel: [169, 0.5, 0]}, {pixel: [170, 0.5, 0]},
        {pixel: [171, 0.5, 0]}, {pixel: [172, 0.5, 0]}, {pixel: [173, 0.5, 0]},
        {pixel: [174, 0.5, 0]}, {pixel: [175, 0.5, 0]}, {pixel: [176, 0.5, 0]},
        {pixel: [177, 0.5, 0]}, {pixel: [178, 0.5, 0]}, {pixel: [179, 0.5, 0]},
        {pixel: [180, 0.5, 0]}, {pixel: [181, 0.5, 0]}, {pixel: [182, 0.5, 0]},
        {pixel: [183, 0.5, 0]}, {pixel: [184, 0.5, 0]}, {pixel: [185, 0.5, 0]},
        {pixel: [186, 0.5, 0]}, {pixel: [187, 0.5, 0]}, {pixel: [188, 0.5, 0]},
        {pixel: [189, 0.5, 0]}, {pixel: [190, 0.5, 0]}, {pixel: [191, 0.5, 0]},
        {pixel: [192, 0.5, 0]}, {pixel: [193, 0.5, 0]}, {pixel: [194, 0.5, 0]},
        {pixel: [195, 0.5, 0]}, {pixel: [196, 0.5, 0]}, {pixel: [197, 0.5, 0]},
        {pixel: [198, 0.5, 0]}, {pixel: [199, 0.5, 0]}, {pixel: [200, 0.5, 0]},
        {pixel: [201, 0.5, 0]}, {pixel: [202, 0.5, 0]}, {pixel: [203, 0.5, 0]},
        {pixel: [204, 0.5, 0]}, {pixel: [205, 0.5, 0]}, {pixel: [206, 0.5, 0]},
        {pixel: [207, 0.5, 0]}, {pixel: [208, 0.5, 0]}, {pixel: [209, 0.5, 0]},
        {pixel: [210, 0.5, 0]}, {pixel: [211, 0.5, 0]}, {pixel: [212, 0.5, 0]},
        {pixel: [213, 0.5, 0]}, {pixel: [214, 0.5, 0]}, {pixel: [215, 0.5, 0]},
        {pixel: [216, 0.5, 0]}, {pixel: [217, 0.5, 0]}, {pixel: [218, 0.5, 0]},
        {pixel: [219, 0.5, 0]}, {pixel: [220, 0.5, 0]}, {pixel: [221, 0.5, 0]},
        {pixel: [222, 0.5, 0]}, {pixel: [223, 0.5, 0]}, {pixel: [224, 0.5, 0]},
        {pixel: [225, 0.5, 0]}, {pixel: [226, 0.5, 0]}, {pixel: [227, 0.5, 0]},
        {pixel: [228, 0.5, 0]}, {pixel: [229, 0.5, 0]}, {pixel: [230, 0.5, 0]},
        {pixel: [231, 0.5, 0]}, {pixel: [232, 0.5, 0]}, {pixel: [233, 0.5, 0]},
        {pixel: [234, 0.5, 0]}, {pixel: [235, 0.5, 0]}, {pixel: [236, 0.5, 0]},
        {pixel: [237, 0.5, 0]}, {pixel: [238, 0.5, 0]}, {pixel: [239, 0.5, 0]},
        {pixel: [240, 0.5, 0]}, {pixel: [241, 0.5, 0]}, {pixel: [242, 0.5, 0]},
        {pixel: [243, 0.5, 0]}, {pixel: [244, 0.5, 0]}, {pixel: [245, 0.5, 0]},
        {pixel: [246, 0.5, 0]}, {pixel: [247, 0.5, 0]}, {pixel: [248, 0.5, 0]},
        {pixel: [249, 0.5, 0]}, {pixel: [250, 0.5, 0]}, {pixel: [251, 0.5, 0]},
        {pixel: [252, 0.5, 0]}, {pixel: [253, 0.5, 0]}, {pixel: [254, 0.5, 0]},
        {pixel: [255, 0.5, 0]}, {pixel: [256, 0.5, 0]}, {pixel: [257, 0.5, 0]},
        {pixel: [258, 0.5, 0]}, {pixel: [259, 0.5, 0]}, {pixel: [260, 0.5, 0]},
        {pixel: [261, 0.5, 0]}, {pixel: [262, 0.5, 0]}, {pixel: [263, 0.5, 0]},
        {pixel: [264, 0.5, 0]}, {pixel: [265, 0.5, 0]}, {pixel: [266, 0.5, 0]},
        {pixel: [267, 0.5, 0]}, {pixel: [268, 0.5, 0]}, {pixel: [269, 0.5, 0]},
        {pixel: [270, 0.5, 0]}, {pixel: [271, 0.5, 0]}, {pixel: [272, 0.5, 0]},
        {pixel: [273, 0.5, 0]}, {pixel: [274, 0.5, 0]}, {pixel: [275, 0.5, 0]},
        {pixel: [276, 0.5, 0]}, {pixel: [277, 0.5, 0]}, {pixel: [278, 0.5, 0]},
        {pixel: [279, 0.5, 0]}, {pixel: [280, 0.5, 0]}, {pixel: [281, 0.5, 0]},
        {pixel: [282, 0.5, 0]}, {pixel: [283, 0.5, 0]}, {pixel: [284, 0.5, 0]},
        {pixel: [285, 0.5, 0]}, {pixel: [286, 0.5, 0]}, {pixel: [287, 0.5, 0]},
        {pixel: [288, 0.5, 0]}, {pixel: [289, 0.5, 0]}, {pixel: [290, 0.5, 0]},
        {pixel: [291, 0.5, 0]}, {pixel: [292, 0.5, 0]}, {pixel: [293, 0.5, 0]},
        {pixel: [294, 0.5, 0]}, {pixel: [295, 0.5, 0]}, {pixel: [296, 0.5, 0]},
        {pixel: [297, 0.5, 0]}, {pixel: [298, 0.5, 0]}, {pixel: [299, 0.5, 0]},
        {pixel: [300, 0.5, 0]}, {pixel: [301, 0.5, 0]}, {pixel: [302, 0.5, 0]},
        {pixel: [303, 0.5, 0]}, {pixel: [304, 0.5, 0]}, {pixel: [305, 0.5, 0]},
        {pixel: [306, 0.5, 0]}, {pixel: [307, 0.5, 0]}, {pixel: [308, 0.5, 0]},
        {pixel: [309, 0.5, 0]}, {pixel: [310, 0.5, 0]}, {pixel: [311, 0.5, 0]},
        {pixel: [312, 0.5, 0]}, {pixel: [313, 0.5, 0]}, {pixel: [314, 0.5, 0]},
        {pixel: [315, 0.5, 0]}, {pixel: [316, 0.5, 0]}, {pixel: [317, 0.5, 0]},
        {pixel: [318, 0.5, 0]}, {pixel: [319, 0.5, 0]}, {pixel: [320, 0.5, 0]},
        {pixel: [321, 0.5, 0]}, {pixel: [322, 0.5, 0]}, {pixel: [323, 0.5, 0]},
        {pixel: [324, 0.5, 0]}, {pixel: [325, 0.5, 0]}, {pixel: [326, 0.5, 0]},
        {pixel: [327, 0.5, 0]}, {pixel: [328, 0.5, 0]}, {pixel: [329, 0.5, 0]},
        {pixel: [330, 0.5, 0]}, {pixel: [331, 0.5, 0]}, {pixel: [332, 0.5, 0]},
        {pixel: [333, 0.5, 0]}, {pixel: [334, 0.5, 0]}, {pixel: [335, 0.5, 0]},
        {pixel: [336, 0.5, 0]}, {pixel: [337, 0.5, 0]}, {pixel: [338, 0.5, 0]},
        {pixel: [339, 0.5, 0]}, {pixel: [340, 0.5, 0]}, {pixel: [341, 0.5, 0]},
        {pixel: [342, 0.5, 0]}, {pixel: [343, 0.5, 0]}, {pixel: [344, 0.5, 0]},
        {pixel: [345, 0.5, 0]}, {pixel: [346, 0.5, 0]}, {pixel: [347, 0.5, 0]},
        {pixel: [348, 0.5, 0]}, {pixel: [349, 0.5, 0]}, {pixel: [350, 0.5, 0]},
        {pixel: [351, 0.5, 0]}, {pixel: [352, 0.5, 0]}, {pixel: [353, 0.5, 0]},
        {pixel: [354, 0.5, 0]}, {pixel: [355, 0.5, 0]}, {pixel: [356, 0.5, 0]},
        {pixel: [357, 0.5, 0]}, {pixel: [358, 0.5, 0]}, {pixel: [359, 0.5, 0]},
        {pixel: [360, 0.5, 0]}, {pixel: [361, 0.5, 0]}, {pixel: [362, 0.5, 0]},
        {pixel: [363, 0.5, 0]}, {pixel: [364, 0.5, 0]}, {pixel: [365, 0.5, 0]},
        {pixel: [366, 0.5, 0]}, {pixel: [367, 0.5, 0]}, {pixel: [368, 0.5, 0]},
        {pixel: [369, 0.5, 0]}, {pixel: [370, 0.5, 0]}, {pixel: [371, 0.5, 0]},
        {pixel: [372, 0.5, 0]}, {pixel: [373, 0.5, 0]}, {pixel: [374, 0.5, 0]},
        {pixel: [375, 0.5, 0]}, {pixel: [376, 0.5, 0]}, {pixel: [377, 0.5, 0]},
        {pixel: [378, 0.5, 0]}, {pixel: [379, 0.5, 0]}, {pixel: [380, 0.5, 0]},
        {pixel: [381, 0.5, 0]}, {pixel: [382, 0.5, 0]}, {pixel: [383, 0.5, 0]},
        {pixel: [384, 0.5, 0]}, {pixel: [385, 0.5, 0]}, {pixel: [386, 0.5, 0]},
        {pixel: [387, 0.5, 0]}, {pixel: [388, 0.5, 0]}, {pixel: [389, 0.5, 0]},
        {pixel: [390, 0.5, 0]}, {pixel: [391, 0.5, 0]}, {pixel: [392, 0.5, 0]},
        {pixel: [393, 0.5, 0]}, {pixel: [394, 0.5, 0]}, {pixel: [395, 0.5, 0]},
        {pixel: [396, 0.5, 0]}, {pixel: [397, 0.5, 0]}, {pixel: [398, 0.5, 0]},
        {pixel: [399, 0.5, 0]}, {pixel: [400, 0.5, 0]}, {pixel: [401, 0.5, 0]},
        {pixel: [402, 0.5, 0]}, {pixel: [403, 0.5, 0]}, {pixel: [404, 0.5, 0]},
        {pixel: [405, 0.5, 0]}, {pixel: [406, 0.5, 0]}, {pixel: [407, 0.5, 0]},
        {pixel: [408, 0.5, 0]}, {pixel: [409, 0.5, 0]}, {pixel: [410, 0.5, 0]},
        {pixel: [411, 0.5, 0]}, {pixel: [412, 0.5, 0]}, {pixel: [413, 0.5, 0]},
        {pixel: [414, 0.5, 0]}, {pixel: [415, 0.5, 0]}, {pixel: [416, 0.5, 0]},
        {pixel: [417, 0.5, 0]}, {pixel: [418, 0.5, 0]}, {pixel: [419, 0.5, 0]},
        {pixel: [420, 0.5, 0]}, {pixel: [421, 0.5, 0]}, {pixel: [422, 0.5, 0]},
        {pixel: [423, 0.5, 0]}, {pixel: [424, 0.5, 0]}, {pixel: [425, 0.5, 0]},
        {pixel: [426, 0.5, 0]}, {pixel: [427, 0.5, 0]}, {pixel: [428, 0.5, 0]},
        {pixel: [429, 0.5, 0]}, {pixel: [430, 0.5, 0]}, {pixel: [431, 0.5, 0]},
        {pixel: [432, 0.5, 0]}, {pixel: [433, 0.5, 0]}, {pixel: [434, 0.5, 0]},
        {pixel: [435, 0.5, 0]}, {pixel: [436, 0.5, 0]}, {pixel: [437, 0.5, 0]},
        {pixel: [438, 0.5, 0]}, {pixel: [439, 0.5, 0]}, {pixel: [440, 0.5, 0]},
        {pixel: [441, 0.5, 0]}, {pixel: [442, 0.5, 0]}, {pixel: [443, 0.5, 0]},
        {pixel: [444, 0.5, 0]}, {pixel: [445, 0.5, 0]}, {pixel: [446, 0.5, 0]},
        {pixel: [447, 0.5, 0]}, {pixel: [448, 0.5, 0]}, {pixel: [449, 0.5, 0]},
        {pixel: [450, 0.5, 0]}, {pixel: [451, 0.5, 0]}, {pixel: [452, 0.5, 0]},
        {pixel: [453, 0.5, 0]}, {pixel: [454, 0.5, 0]}, {pixel: [455, 0.5, 0]},
        {pixel: [456, 0.5, 0]}, {pixel: [457, 0.5, 0]}, {pixel: [458, 0.5, 0]},
        {pixel: [459, 0.5, 0]}, {pixel: [460, 0.5, 0]}, {pixel: [461, 0.5, 0]},
        {pixel: [462, 0.5, 0]}, {pixel: [463, 0.5, 0]}, {pixel: [464, 0.5, 0]},
        {pixel: [465, 0.5, 0]}, {pixel: [466, 0.5, 0]}, {pixel: [467, 0.5, 0]},
        {pixel: [468, 0.5, 0]}, {pixel: [469, 0.5, 0]}, {pixel: [470, 0.5, 0]},
        {pixel: [471, 0.5, 0]}, {pixel: [472, 0.5, 0]}, {pixel: [473, 0.5, 0]},
        {pixel: [474, 0.5, 0]}, {pixel: [475, 0.5, 0]}, {pixel: [476, 0.5, 0]},
        {pixel: [477, 0.5, 0]}, {pixel: [478, 0.5, 0]}, {pixel: [479, 0.5, 0]},
        {pixel: [480, 0.5, 0]}, {pixel: [481, 0.5, 0]}, {pixel: [482, 0.5, 0]},
        {pixel: [483, 0.5, 0]}, {pixel: [484, 0.5, 0]}, {pixel: [485, 0.5, 0]},
        {pixel: [486, 0.5, 0]}, {pixel: [487, 0.5, 0]}, {pixel: [488, 0.5, 0]},
        {pixel: [489, 0.5, 0]}, {pixel: [490, 0.5, 0]}, {pixel: [491, 0.5, 0]},
        {pixel: [492, 0.5, 0]}, {pixel: [493, 0.5, 0]}, {pixel: [494, 0.5, 0]},
        {pixel: [495, 0.5, 0]}, {pixel: [496, 0.5, 0]}, {pixel: [497, 0.5, 0]},
        {pixel: [498, 0.5, 0]}, {pixel: [499, 0.5, 0]}, {pixel: [500, 0.5, 0]},
        {pixel: [501, 0.5, 0]}, {pixel: [502, 0.5, 0]}, {pixel: [503, 0.5, 0]},
        {pixel: [504, 0.5, 0]}, {pixel: [505, 0.5, 0]}, {pixel: [506, 0.5, 0]},
        {pixel: [507, 0.5, 0]}, {pixel: [508, 0.5, 0]}, {pixel: [509, 0.5, 0]},
        {pixel: [510, 0.5, 0]}, {pixel: [511, 0.5, 0]}, {pixel: [512, 0.5, 0]},
        {pixel: [513, 0.5, 0]}, {pixel: [514, 0.5, 0]}, {pixel: [515, 0.5, 0]},
        {pixel: [516, 0.5, 0]}, {pixel: [517, 0.5, 0]}, {pixel: [518, 0.5, 0]},
        {pixel: [519, 0.5, 0]}, {pixel: [520, 0.5, 0]}, {pixel: [521, 0.5, 0]},
        {pixel: [522, 0.5, 0]}, {pixel: [523, 0.5, 0]}, {pixel: [524, 0.5, 0]},
        {pixel: [525, 0.5, 0]}, {pixel: [526, 0.5, 0]}, {pixel: [527, 0.5, 0]},
        {pixel: [528, 0.5, 0]}, {pixel: [529, 0.5, 0]}, {pixel: [530, 0.5, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *530 .... *494
    .... *1024
---
schema: msaaref/1
name: limit.tail.4x.points
purpose: Each row is a draw that ends at a round number of vertices or just after, and has each primitive once.
sections: ["8.10"]
target: {width: 256, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0.5, 0.5, 0]}, {pixel: [1.5, 0.5, 0]}, {pixel: [2.5, 0.5, 0]},
        {pixel: [3.5, 0.5, 0]}, {pixel: [4.5, 0.5, 0]}, {pixel: [5.5, 0.5, 0]},
        {pixel: [6.5, 0.5, 0]}, {pixel: [7.5, 0.5, 0]}, {pixel: [8.5, 0.5, 0]},
        {pixel: [9.5, 0.5, 0]}, {pixel: [10.5, 0.5, 0]}, {pixel: [11.5, 0.5, 0]},
        {pixel: [12.5, 0.5, 0]}, {pixel: [13.5, 0.5, 0]}, {pixel: [14.5, 0.5, 0]},
        {pixel: [15.5, 0.5, 0]}, {pixel: [16.5, 0.5, 0]}, {pixel: [17.5, 0.5, 0]},
        {pixel: [18.5, 0.5, 0]}, {pixel: [19.5, 0.5, 0]}, {pixel: [20.5, 0.5, 0]},
        {pixel: [21.5, 0.5, 0]}, {pixel: [22.5, 0.5, 0]}, {pixel: [23.5, 0.5, 0]},
        {pixel: [24.5, 0.5, 0]}, {pixel: [25.5, 0.5, 0]}, {pixel: [26.5, 0.5, 0]},
        {pixel: [27.5, 0.5, 0]}, {pixel: [28.5, 0.5, 0]}, {pixel: [29.5, 0.5, 0]},
        {pixel: [30.5, 0.5, 0]}, {pixel: [31.5, 0.5, 0]}, {pixel: [32.5, 0.5, 0]},
        {pixel: [33.5, 0.5, 0]}, {pixel: [34.5, 0.5, 0]}, {pixel: [35.5, 0.5, 0]},
        {pixel: [36.5, 0.5, 0]}, {pixel: [37.5, 0.5, 0]}, {pixel: [38.5, 0.5, 0]},
        {pixel: [39.5, 0.5, 0]}, {pixel: [40.5, 0.5, 0]}, {pixel: [41.5, 0.5, 0]},
        {pixel: [42.5, 0.5, 0]}, {pixel: [43.5, 0.5, 0]}, {pixel: [44.5, 0.5, 0]},
        {pixel: [45.5, 0.5, 0]}, {pixel: [46.5, 0.5, 0]}, {pixel: [47.5, 0.5, 0]},
        {pixel: [48.5, 0.5, 0]}, {pixel: [49.5, 0.5, 0]}, {pixel: [50.5, 0.5, 0]},
        {pixel: [51.5, 0.5, 0]}, {pixel: [52.5, 0.5, 0]}, {pixel: [53.5, 0.5, 0]},
        {pixel: [54.5, 0.5, 0]}, {pixel: [55.5, 0.5, 0]}, {pixel: [56.5, 0.5, 0]},
        {pixel: [57.5, 0.5, 0]}, {pixel: [58.5, 0.5, 0]}, {pixel: [59.5, 0.5, 0]},
        {pixel: [60.5, 0.5, 0]}, {pixel: [61.5, 0.5, 0]}, {pixel: [62.5, 0.5, 0]},
        {pixel: [63.5, 0.5, 0]}, {pixel: [64.5, 0.5, 0]}, {pixel: [65.5, 0.5, 0]},
        {pixel: [66.5, 0.5, 0]}, {pixel: [67.5, 0.5, 0]}, {pixel: [68.5, 0.5, 0]},
        {pixel: [69.5, 0.5, 0]}, {pixel: [70.5, 0.5, 0]}, {pixel: [71.5, 0.5, 0]},
        {pixel: [72.5, 0.5, 0]}, {pixel: [73.5, 0.5, 0]}, {pixel: [74.5, 0.5, 0]},
        {pixel: [75.5, 0.5, 0]}, {pixel: [76.5, 0.5, 0]}, {pixel: [77.5, 0.5, 0]},
        {pixel: [78.5, 0.5, 0]}, {pixel: [79.5, 0.5, 0]}, {pixel: [80.5, 0.5, 0]},
        {pixel: [81.5, 0.5, 0]}, {pixel: [82.5, 0.5, 0]}, {pixel: [83.5, 0.5, 0]},
        {pixel: [84.5, 0.5, 0]}, {pixel: [85.5, 0.5, 0]}, {pixel: [86.5, 0.5, 0]},
        {pixel: [87.5, 0.5, 0]}, {pixel: [88.5, 0.5, 0]}, {pixel: [89.5, 0.5, 0]},
        {pixel: [90.5, 0.5, 0]}, {pixel: [91.5, 0.5, 0]}, {pixel: [92.5, 0.5, 0]},
        {pixel: [93.5, 0.5, 0]}, {pixel: [94.5, 0.5, 0]}, {pixel: [95.5, 0.5, 0]},
        {pixel: [96.5, 0.5, 0]}, {pixel: [97.5, 0.5, 0]}, {pixel: [98.5, 0.5, 0]},
        {pixel: [99.5, 0.5, 0]}, {pixel: [100.5, 0.5, 0]}, {pixel: [101.5, 0.5, 0]},
        {pixel: [102.5, 0.5, 0]}, {pixel: [103.5, 0.5, 0]}, {pixel: [104.5, 0.5, 0]},
        {pixel: [105.5, 0.5, 0]}, {pixel: [106.5, 0.5, 0]}, {pixel: [107.5, 0.5, 0]},
        {pixel: [108.5, 0.5, 0]}, {pixel: [109.5, 0.5, 0]}, {pixel: [110.5, 0.5, 0]},
        {pixel: [111.5, 0.5, 0]}, {pixel: [112.5, 0.5, 0]}, {pixel: [113.5, 0.5, 0]},
        {pixel: [114.5, 0.5, 0]}, {pixel: [115.5, 0.5, 0]}, {pixel: [116.5, 0.5, 0]},
        {pixel: [117.5, 0.5, 0]}, {pixel: [118.5, 0.5, 0]}, {pixel: [119.5, 0.5, 0]},
        {pixel: [120.5, 0.5, 0]}, {pixel: [121.5, 0.5, 0]}, {pixel: [122.5, 0.5, 0]},
        {pixel: [123.5, 0.5, 0]}, {pixel: [124.5, 0.5, 0]}, {pixel: [125.5, 0.5, 0]},
        {pixel: [126.5, 0.5, 0]}, {pixel: [127.5, 0.5, 0]}, {pixel: [128.5, 0.5, 0]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0.5, 1.5, 0]}, {pixel: [1.5, 1.5, 0]}, {pixel: [2.5, 1.5, 0]},
        {pixel: [3.5, 1.5, 0]}, {pixel: [4.5, 1.5, 0]}, {pixel: [5.5, 1.5, 0]},
        {pixel: [6.5, 1.5, 0]}, {pixel: [7.5, 1.5, 0]}, {pixel: [8.5, 1.5, 0]},
        {pixel: [9.5, 1.5, 0]}, {pixel: [10.5, 1.5, 0]}, {pixel: [11.5, 1.5, 0]},
        {pixel: [12.5, 1.5, 0]}, {pixel: [13.5, 1.5, 0]}, {pixel: [14.5, 1.5, 0]},
        {pixel: [15.5, 1.5, 0]}, {pixel: [16.5, 1.5, 0]}, {pixel: [17.5, 1.5, 0]},
        {pixel: [18.5, 1.5, 0]}, {pixel: [19.5, 1.5, 0]}, {pixel: [20.5, 1.5, 0]},
        {pixel: [21.5, 1.5, 0]}, {pixel: [22.5, 1.5, 0]}, {pixel: [23.5, 1.5, 0]},
        {pixel: [24.5, 1.5, 0]}, {pixel: [25.5, 1.5, 0]}, {pixel: [26.5, 1.5, 0]},
        {pixel: [27.5, 1.5, 0]}, {pixel: [28.5, 1.5, 0]}, {pixel: [29.5, 1.5, 0]},
        {pixel: [30.5, 1.5, 0]}, {pixel: [31.5, 1.5, 0]}, {pixel: [32.5, 1.5, 0]},
        {pixel: [33.5, 1.5, 0]}, {pixel: [34.5, 1.5, 0]}, {pixel: [35.5, 1.5, 0]},
        {pixel: [36.5, 1.5, 0]}, {pixel: [37.5, 1.5, 0]}, {pixel: [38.5, 1.5, 0]},
        {pixel: [39.5, 1.5, 0]}, {pixel: [40.5, 1.5, 0]}, {pixel: [41.5, 1.5, 0]},
        {pixel: [42.5, 1.5, 0]}, {pixel: [43.5, 1.5, 0]}, {pixel: [44.5, 1.5, 0]},
        {pixel: [45.5, 1.5, 0]}, {pixel: [46.5, 1.5, 0]}, {pixel: [47.5, 1.5, 0]},
        {pixel: [48.5, 1.5, 0]}, {pixel: [49.5, 1.5, 0]}, {pixel: [50.5, 1.5, 0]},
        {pixel: [51.5, 1.5, 0]}, {pixel: [52.5, 1.5, 0]}, {pixel: [53.5, 1.5, 0]},
        {pixel: [54.5, 1.5, 0]}, {pixel: [55.5, 1.5, 0]}, {pixel: [56.5, 1.5, 0]},
        {pixel: [57.5, 1.5, 0]}, {pixel: [58.5, 1.5, 0]}, {pixel: [59.5, 1.5, 0]},
        {pixel: [60.5, 1.5, 0]}, {pixel: [61.5, 1.5, 0]}, {pixel: [62.5, 1.5, 0]},
        {pixel: [63.5, 1.5, 0]}, {pixel: [64.5, 1.5, 0]}, {pixel: [65.5, 1.5, 0]},
        {pixel: [66.5, 1.5, 0]}, {pixel: [67.5, 1.5, 0]}, {pixel: [68.5, 1.5, 0]},
        {pixel: [69.5, 1.5, 0]}, {pixel: [70.5, 1.5, 0]}, {pixel: [71.5, 1.5, 0]},
        {pixel: [72.5, 1.5, 0]}, {pixel: [73.5, 1.5, 0]}, {pixel: [74.5, 1.5, 0]},
        {pixel: [75.5, 1.5, 0]}, {pixel: [76.5, 1.5, 0]}, {pixel: [77.5, 1.5, 0]},
        {pixel: [78.5, 1.5, 0]}, {pixel: [79.5, 1.5, 0]}, {pixel: [80.5, 1.5, 0]},
        {pixel: [81.5, 1.5, 0]}, {pixel: [82.5, 1.5, 0]}, {pixel: [83.5, 1.5, 0]},
        {pixel: [84.5, 1.5, 0]}, {pixel: [85.5, 1.5, 0]}, {pixel: [86.5, 1.5, 0]},
        {pixel: [87.5, 1.5, 0]}, {pixel: [88.5, 1.5, 0]}, {pixel: [89.5, 1.5, 0]},
        {pixel: [90.5, 1.5, 0]}, {pixel: [91.5, 1.5, 0]}, {pixel: [92.5, 1.5, 0]},
        {pixel: [93.5, 1.5, 0]}, {pixel: [94.5, 1.5, 0]}, {pixel: [95.5, 1.5, 0]},
        {pixel: [96.5, 1.5, 0]}, {pixel: [97.5, 1.5, 0]}, {pixel: [98.5, 1.5, 0]},
        {pixel: [99.5, 1.5, 0]}, {pixel: [100.5, 1.5, 0]}, {pixel: [101.5, 1.5, 0]},
        {pixel: [102.5, 1.5, 0]}, {pixel: [103.5, 1.5, 0]}, {pixel: [104.5, 1.5, 0]},
        {pixel: [105.5, 1.5, 0]}, {pixel: [106.5, 1.5, 0]}, {pixel: [107.5, 1.5, 0]},
        {pixel: [108.5, 1.5, 0]}, {pixel: [109.5, 1.5, 0]}, {pixel: [110.5, 1.5, 0]},
        {pixel: [111.5, 1.5, 0]}, {pixel: [112.5, 1.5, 0]}, {pixel: [113.5, 1.5, 0]},
        {pixel: [114.5, 1.5, 0]}, {pixel: [115.5, 1.5, 0]}, {pixel: [116.5, 1.5, 0]},
        {pixel: [117.5, 1.5, 0]}, {pixel: [118.5, 1.5, 0]}, {pixel: [119.5, 1.5, 0]},
        {pixel: [120.5, 1.5, 0]}, {pixel: [121.5, 1.5, 0]}, {pixel: [122.5, 1.5, 0]},
        {pixel: [123.5, 1.5, 0]}, {pixel: [124.5, 1.5, 0]}, {pixel: [125.5, 1.5, 0]},
        {pixel: [126.5, 1.5, 0]}, {pixel: [127.5, 1.5, 0]}, {pixel: [128.5, 1.5, 0]},
        {pixel: [129.5, 1.5, 0]}, {pixel: [130.5, 1.5, 0]}, {pixel: [131.5, 1.5, 0]},
        {pixel: [132.5, 1.5, 0]}, {pixel: [133.5, 1.5, 0]}, {pixel: [134.5, 1.5, 0]},
        {pixel: [135.5, 1.5, 0]}, {pixel: [136.5, 1.5, 0]}, {pixel: [137.5, 1.5, 0]},
        {pixel: [138.5, 1.5, 0]}, {pixel: [139.5, 1.5, 0]}, {pixel: [140.5, 1.5, 0]},
        {pixel: [141.5, 1.5, 0]}, {pixel: [142.5, 1.5, 0]}, {pixel: [143.5, 1.5, 0]},
        {pixel: [144.5, 1.5, 0]}, {pixel: [145.5, 1.5, 0]}, {pixel: [146.5, 1.5, 0]},
        {pixel: [147.5, 1.5, 0]}, {pixel: [148.5, 1.5, 0]}, {pixel: [149.5, 1.5, 0]},
        {pixel: [150.5, 1.5, 0]}, {pixel: [151.5, 1.5, 0]}, {pixel: [152.5, 1.5, 0]},
        {pixel: [153.5, 1.5, 0]}, {pixel: [154.5, 1.5, 0]}, {pixel: [155.5, 1.5, 0]},
        {pixel: [156.5, 1.5, 0]}, {pixel: [157.5, 1.5, 0]}, {pixel: [158.5, 1.5, 0]},
        {pixel: [159.5, 1.5, 0]}, {pixel: [160.5, 1.5, 0]}, {pixel: [161.5, 1.5, 0]},
        {pixel: [162.5, 1.5, 0]}, {pixel: [163.5, 1.5, 0]}, {pixel: [164.5, 1.5, 0]},
        {pixel: [165.5, 1.5, 0]}, {pixel: [166.5, 1.5, 0]}, {pixel: [167.5, 1.5, 0]},
        {pixel: [168.5, 1.5, 0]}, {pixel: [169.5, 1.5, 0]}, {pixel: [170.5, 1.5, 0]},
        {pixel: [171.5, 1.5, 0]}, {pixel: [172.5, 1.5, 0]}, {pixel: [173.5, 1.5, 0]},
        {pixel: [174.5, 1.5, 0]}, {pixel: [175.5, 1.5, 0]}, {pixel: [176.5, 1.5, 0]},
        {pixel: [177.5, 1.5, 0]}, {pixel: [178.5, 1.5, 0]}, {pixel: [179.5, 1.5, 0]},
        {pixel: [180.5, 1.5, 0]}, {pixel: [181.5, 1.5, 0]}, {pixel: [182.5, 1.5, 0]},
        {pixel: [183.5, 1.5, 0]}, {pixel: [184.5, 1.5, 0]}, {pixel: [185.5, 1.5, 0]},
        {pixel: [186.5, 1.5, 0]}, {pixel: [187.5, 1.5, 0]}, {pixel: [188.5, 1.5, 0]},
        {pixel: [189.5, 1.5, 0]}, {pixel: [190.5, 1.5, 0]}, {pixel: [191.5, 1.5, 0]}]
  - draw:
      topology: point_list
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0.5, 2.5, 0]}, {pixel: [1.5, 2.5, 0]}, {pixel: [2.5, 2.5, 0]},
        {pixel: [3.5, 2.5, 0]}, {pixel: [4.5, 2.5, 0]}, {pixel: [5.5, 2.5, 0]},
        {pixel: [6.5, 2.5, 0]}, {pixel: [7.5, 2.5, 0]}, {pixel: [8.5, 2.5, 0]},
        {pixel: [9.5, 2.5, 0]}, {pixel: [10.5, 2.5, 0]}, {pixel: [11.5, 2.5, 0]},
        {pixel: [12.5, 2.5, 0]}, {pixel: [13.5, 2.5, 0]}, {pixel: [14.5, 2.5, 0]},
        {pixel: [15.5, 2.5, 0]}, {pixel: [16.5, 2.5, 0]}, {pixel: [17.5, 2.5, 0]},
        {pixel: [18.5, 2.5, 0]}, {pixel: [19.5, 2.5, 0]}, {pixel: [20.5, 2.5, 0]},
        {pixel: [21.5, 2.5, 0]}, {pixel: [22.5, 2.5, 0]}, {pixel: [23.5, 2.5, 0]},
        {pixel: [24.5, 2.5, 0]}, {pixel: [25.5, 2.5, 0]}, {pixel: [26.5, 2.5, 0]},
        {pixel: [27.5, 2.5, 0]}, {pixel: [28.5, 2.5, 0]}, {pixel: [29.5, 2.5, 0]},
        {pixel: [30.5, 2.5, 0]}, {pixel: [31.5, 2.5, 0]}, {pixel: [32.5, 2.5, 0]},
        {pixel: [33.5, 2.5, 0]}, {pixel: [34.5, 2.5, 0]}, {pixel: [35.5, 2.5, 0]},
        {pixel: [36.5, 2.5, 0]}, {pixel: [37.5, 2.5, 0]}, {pixel: [38.5, 2.5, 0]},
        {pixel: [39.5, 2.5, 0]}, {pixel: [40.5, 2.5, 0]}, {pixel: [41.5, 2.5, 0]},
        {pixel: [42.5, 2.5, 0]}, {pixel: [43.5, 2.5, 0]}, {pixel: [44.5, 2.5, 0]},
        {pixel: [45.5, 2.5, 0]}, {pixel: [46.5, 2.5, 0]}, {pixel: [47.5, 2.5, 0]},
        {pixel: [48.5, 2.5, 0]}, {pixel: [49.5, 2.5, 0]}, {pixel: [50.5, 2.5, 0]},
        {pixel: [51.5, 2.5, 0]}, {pixel: [52.5, 2.5, 0]}, {pixel: [53.5, 2.5, 0]},
        {pixel: [54.5, 2.5, 0]}, {pixel: [55.5, 2.5, 0]}, {pixel: [56.5, 2.5, 0]},
        {pixel: [57.5, 2.5, 0]}, {pixel: [58.5, 2.5, 0]}, {pixel: [59.5, 2.5, 0]},
        {pixel: [60.5, 2.5, 0]}, {pixel: [61.5, 2.5, 0]}, {pixel: [62.5, 2.5, 0]},
        {pixel: [63.5, 2.5, 0]}, {pixel: [64.5, 2.5, 0]}, {pixel: [65.5, 2.5, 0]},
        {pixel: [66.5, 2.5, 0]}, {pixel: [67.5, 2.5, 0]}, {pixel: [68.5, 2.5, 0]},
        {pixel: [69.5, 2.5, 0]}, {pixel: [70.5, 2.5, 0]}, {pixel: [71.5, 2.5, 0]},
        {pixel: [72.5, 2.5, 0]}, {pixel: [73.5, 2.5, 0]}, {pixel: [74.5, 2.5, 0]},
        {pixel: [75.5, 2.5, 0]}, {pixel: [76.5, 2.5, 0]}, {pixel: [77.5, 2.5, 0]},
        {pixel: [78.5, 2.5, 0]}, {pixel: [79.5, 2.5, 0]}, {pixel: [80.5, 2.5, 0]},
        {pixel: [81.5, 2.5, 0]}, {pixel: [82.5, 2.5, 0]}, {pixel: [83.5, 2.5, 0]},
        {pixel: [84.5, 2.5, 0]}, {pixel: [85.5, 2.5, 0]}, {pixel: [86.5, 2.5, 0]},
        {pixel: [87.5, 2.5, 0]}, {pixel: [88.5, 2.5, 0]}, {pixel: [89.5, 2.5, 0]},
        {pixel: [90.5, 2.5, 0]}, {pixel: [91.5, 2.5, 0]}, {pixel: [92.5, 2.5, 0]},
        {pixel: [93.5, 2.5, 0]}, {pixel: [94.5, 2.5, 0]}, {pixel: [95.5, 2.5, 0]},
        {pixel: [96.5, 2.5, 0]}, {pixel: [97.5, 2.5, 0]}, {pixel: [98.5, 2.5, 0]},
        {pixel: [99.5, 2.5, 0]}, {pixel: [100.5, 2.5, 0]}, {pixel: [101.5, 2.5, 0]},
        {pixel: [102.5, 2.5, 0]}, {pixel: [103.5, 2.5, 0]}, {pixel: [104.5, 2.5, 0]},
        {pixel: [105.5, 2.5, 0]}, {pixel: [106.5, 2.5, 0]}, {pixel: [107.5, 2.5, 0]},
        {pixel: [108.5, 2.5, 0]}, {pixel: [109.5, 2.5, 0]}, {pixel: [110.5, 2.5, 0]},
        {pixel: [111.5, 2.5, 0]}, {pixel: [112.5, 2.5, 0]}, {pixel: [113.5, 2.5, 0]},
        {pixel: [114.5, 2.5, 0]}, {pixel: [115.5, 2.5, 0]}, {pixel: [116.5, 2.5, 0]},
        {pixel: [117.5, 2.5, 0]}, {pixel: [118.5, 2.5, 0]}, {pixel: [119.5, 2.5, 0]},
        {pixel: [120.5, 2.5, 0]}, {pixel: [121.5, 2.5, 0]}, {pixel: [122.5, 2.5, 0]},
        {pixel: [123.5, 2.5, 0]}, {pixel: [124.5, 2.5, 0]}, {pixel: [125.5, 2.5, 0]},
        {pixel: [126.5, 2.5, 0]}, {pixel: [127.5, 2.5, 0]}, {pixel: [128.5, 2.5, 0]},
        {pixel: [129.5, 2.5, 0]}, {pixel: [130.5, 2.5, 0]}, {pixel: [131.5, 2.5, 0]},
        {pixel: [132.5, 2.5, 0]}, {pixel: [133.5, 2.5, 0]}, {pixel: [134.5, 2.5, 0]},
        {pixel: [135.5, 2.5, 0]}, {pixel: [136.5, 2.5, 0]}, {pixel: [137.5, 2.5, 0]},
        {pixel: [138.5, 2.5, 0]}, {pixel: [139.5, 2.5, 0]}, {pixel: [140.5, 2.5, 0]},
        {pixel: [141.5, 2.5, 0]}, {pixel: [142.5, 2.5, 0]}, {pixel: [143.5, 2.5, 0]},
        {pixel: [144.5, 2.5, 0]}, {pixel: [145.5, 2.5, 0]}, {pixel: [146.5, 2.5, 0]},
        {pixel: [147.5, 2.5, 0]}, {pixel: [148.5, 2.5, 0]}, {pixel: [149.5, 2.5, 0]},
        {pixel: [150.5, 2.5, 0]}, {pixel: [151.5, 2.5, 0]}, {pixel: [152.5, 2.5, 0]},
        {pixel: [153.5, 2.5, 0]}, {pixel: [154.5, 2.5, 0]}, {pixel: [155.5, 2.5, 0]},
        {pixel: [156.5, 2.5, 0]}, {pixel: [157.5, 2.5, 0]}, {pixel: [158.5, 2.5, 0]},
        {pixel: [159.5, 2.5, 0]}, {pixel: [160.5, 2.5, 0]}, {pixel: [161.5, 2.5, 0]},
        {pixel: [162.5, 2.5, 0]}, {pixel: [163.5, 2.5, 0]}, {pixel: [164.5, 2.5, 0]},
        {pixel: [165.5, 2.5, 0]}, {pixel: [166.5, 2.5, 0]}, {pixel: [167.5, 2.5, 0]},
        {pixel: [168.5, 2.5, 0]}, {pixel: [169.5, 2.5, 0]}, {pixel: [170.5, 2.5, 0]},
        {pixel: [171.5, 2.5, 0]}, {pixel: [172.5, 2.5, 0]}, {pixel: [173.5, 2.5, 0]},
        {pixel: [174.5, 2.5, 0]}, {pixel: [175.5, 2.5, 0]}, {pixel: [176.5, 2.5, 0]},
        {pixel: [177.5, 2.5, 0]}, {pixel: [178.5, 2.5, 0]}, {pixel: [179.5, 2.5, 0]},
        {pixel: [180.5, 2.5, 0]}, {pixel: [181.5, 2.5, 0]}, {pixel: [182.5, 2.5, 0]},
        {pixel: [183.5, 2.5, 0]}, {pixel: [184.5, 2.5, 0]}, {pixel: [185.5, 2.5, 0]},
        {pixel: [186.5, 2.5, 0]}, {pixel: [187.5, 2.5, 0]}, {pixel: [188.5, 2.5, 0]},
        {pixel: [189.5, 2.5, 0]}, {pixel: [190.5, 2.5, 0]}, {pixel: [191.5, 2.5, 0]},
        {pixel: [192.5, 2.5, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *129 .... *127
    XXXX *192 .... *64
    XXXX *193 .... *63
    .... *256
    *5
---
schema: msaaref/1
name: limit.tail.4x.lines
purpose: Each row is a draw that ends at a round number of vertices or just after, and has each primitive once.
sections: ["8.10"]
target: {width: 256, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 0.5, 0]}, {pixel: [1, 0.5, 0]}, {pixel: [1, 0.5, 0]},
        {pixel: [2, 0.5, 0]}, {pixel: [2, 0.5, 0]}, {pixel: [3, 0.5, 0]},
        {pixel: [3, 0.5, 0]}, {pixel: [4, 0.5, 0]}, {pixel: [4, 0.5, 0]},
        {pixel: [5, 0.5, 0]}, {pixel: [5, 0.5, 0]}, {pixel: [6, 0.5, 0]},
        {pixel: [6, 0.5, 0]}, {pixel: [7, 0.5, 0]}, {pixel: [7, 0.5, 0]},
        {pixel: [8, 0.5, 0]}, {pixel: [8, 0.5, 0]}, {pixel: [9, 0.5, 0]},
        {pixel: [9, 0.5, 0]}, {pixel: [10, 0.5, 0]}, {pixel: [10, 0.5, 0]},
        {pixel: [11, 0.5, 0]}, {pixel: [11, 0.5, 0]}, {pixel: [12, 0.5, 0]},
        {pixel: [12, 0.5, 0]}, {pixel: [13, 0.5, 0]}, {pixel: [13, 0.5, 0]},
        {pixel: [14, 0.5, 0]}, {pixel: [14, 0.5, 0]}, {pixel: [15, 0.5, 0]},
        {pixel: [15, 0.5, 0]}, {pixel: [16, 0.5, 0]}, {pixel: [16, 0.5, 0]},
        {pixel: [17, 0.5, 0]}, {pixel: [17, 0.5, 0]}, {pixel: [18, 0.5, 0]},
        {pixel: [18, 0.5, 0]}, {pixel: [19, 0.5, 0]}, {pixel: [19, 0.5, 0]},
        {pixel: [20, 0.5, 0]}, {pixel: [20, 0.5, 0]}, {pixel: [21, 0.5, 0]},
        {pixel: [21, 0.5, 0]}, {pixel: [22, 0.5, 0]}, {pixel: [22, 0.5, 0]},
        {pixel: [23, 0.5, 0]}, {pixel: [23, 0.5, 0]}, {pixel: [24, 0.5, 0]},
        {pixel: [24, 0.5, 0]}, {pixel: [25, 0.5, 0]}, {pixel: [25, 0.5, 0]},
        {pixel: [26, 0.5, 0]}, {pixel: [26, 0.5, 0]}, {pixel: [27, 0.5, 0]},
        {pixel: [27, 0.5, 0]}, {pixel: [28, 0.5, 0]}, {pixel: [28, 0.5, 0]},
        {pixel: [29, 0.5, 0]}, {pixel: [29, 0.5, 0]}, {pixel: [30, 0.5, 0]},
        {pixel: [30, 0.5, 0]}, {pixel: [31, 0.5, 0]}, {pixel: [31, 0.5, 0]},
        {pixel: [32, 0.5, 0]}, {pixel: [32, 0.5, 0]}, {pixel: [33, 0.5, 0]},
        {pixel: [33, 0.5, 0]}, {pixel: [34, 0.5, 0]}, {pixel: [34, 0.5, 0]},
        {pixel: [35, 0.5, 0]}, {pixel: [35, 0.5, 0]}, {pixel: [36, 0.5, 0]},
        {pixel: [36, 0.5, 0]}, {pixel: [37, 0.5, 0]}, {pixel: [37, 0.5, 0]},
        {pixel: [38, 0.5, 0]}, {pixel: [38, 0.5, 0]}, {pixel: [39, 0.5, 0]},
        {pixel: [39, 0.5, 0]}, {pixel: [40, 0.5, 0]}, {pixel: [40, 0.5, 0]},
        {pixel: [41, 0.5, 0]}, {pixel: [41, 0.5, 0]}, {pixel: [42, 0.5, 0]},
        {pixel: [42, 0.5, 0]}, {pixel: [43, 0.5, 0]}, {pixel: [43, 0.5, 0]},
        {pixel: [44, 0.5, 0]}, {pixel: [44, 0.5, 0]}, {pixel: [45, 0.5, 0]},
        {pixel: [45, 0.5, 0]}, {pixel: [46, 0.5, 0]}, {pixel: [46, 0.5, 0]},
        {pixel: [47, 0.5, 0]}, {pixel: [47, 0.5, 0]}, {pixel: [48, 0.5, 0]},
        {pixel: [48, 0.5, 0]}, {pixel: [49, 0.5, 0]}, {pixel: [49, 0.5, 0]},
        {pixel: [50, 0.5, 0]}, {pixel: [50, 0.5, 0]}, {pixel: [51, 0.5, 0]},
        {pixel: [51, 0.5, 0]}, {pixel: [52, 0.5, 0]}, {pixel: [52, 0.5, 0]},
        {pixel: [53, 0.5, 0]}, {pixel: [53, 0.5, 0]}, {pixel: [54, 0.5, 0]},
        {pixel: [54, 0.5, 0]}, {pixel: [55, 0.5, 0]}, {pixel: [55, 0.5, 0]},
        {pixel: [56, 0.5, 0]}, {pixel: [56, 0.5, 0]}, {pixel: [57, 0.5, 0]},
        {pixel: [57, 0.5, 0]}, {pixel: [58, 0.5, 0]}, {pixel: [58, 0.5, 0]},
        {pixel: [59, 0.5, 0]}, {pixel: [59, 0.5, 0]}, {pixel: [60, 0.5, 0]},
        {pixel: [60, 0.5, 0]}, {pixel: [61, 0.5, 0]}, {pixel: [61, 0.5, 0]},
        {pixel: [62, 0.5, 0]}, {pixel: [62, 0.5, 0]}, {pixel: [63, 0.5, 0]},
        {pixel: [63, 0.5, 0]}, {pixel: [64, 0.5, 0]}, {pixel: [64, 0.5, 0]},
        {pixel: [65, 0.5, 0]}, {pixel: [65, 0.5, 0]}, {pixel: [66, 0.5, 0]},
        {pixel: [66, 0.5, 0]}, {pixel: [67, 0.5, 0]}, {pixel: [67, 0.5, 0]},
        {pixel: [68, 0.5, 0]}, {pixel: [68, 0.5, 0]}, {pixel: [69, 0.5, 0]},
        {pixel: [69, 0.5, 0]}, {pixel: [70, 0.5, 0]}, {pixel: [70, 0.5, 0]},
        {pixel: [71, 0.5, 0]}, {pixel: [71, 0.5, 0]}, {pixel: [72, 0.5, 0]},
        {pixel: [72, 0.5, 0]}, {pixel: [73, 0.5, 0]}, {pixel: [73, 0.5, 0]},
        {pixel: [74, 0.5, 0]}, {pixel: [74, 0.5, 0]}, {pixel: [75, 0.5, 0]},
        {pixel: [75, 0.5, 0]}, {pixel: [76, 0.5, 0]}, {pixel: [76, 0.5, 0]},
        {pixel: [77, 0.5, 0]}, {pixel: [77, 0.5, 0]}, {pixel: [78, 0.5, 0]},
        {pixel: [78, 0.5, 0]}, {pixel: [79, 0.5, 0]}, {pixel: [79, 0.5, 0]},
        {pixel: [80, 0.5, 0]}, {pixel: [80, 0.5, 0]}, {pixel: [81, 0.5, 0]},
        {pixel: [81, 0.5, 0]}, {pixel: [82, 0.5, 0]}, {pixel: [82, 0.5, 0]},
        {pixel: [83, 0.5, 0]}, {pixel: [83, 0.5, 0]}, {pixel: [84, 0.5, 0]},
        {pixel: [84, 0.5, 0]}, {pixel: [85, 0.5, 0]}, {pixel: [85, 0.5, 0]},
        {pixel: [86, 0.5, 0]}, {pixel: [86, 0.5, 0]}, {pixel: [87, 0.5, 0]},
        {pixel: [87, 0.5, 0]}, {pixel: [88, 0.5, 0]}, {pixel: [88, 0.5, 0]},
        {pixel: [89, 0.5, 0]}, {pixel: [89, 0.5, 0]}, {pixel: [90, 0.5, 0]},
        {pixel: [90, 0.5, 0]}, {pixel: [91, 0.5, 0]}, {pixel: [91, 0.5, 0]},
        {pixel: [92, 0.5, 0]}, {pixel: [92, 0.5, 0]}, {pixel: [93, 0.5, 0]},
        {pixel: [93, 0.5, 0]}, {pixel: [94, 0.5, 0]}, {pixel: [94, 0.5, 0]},
        {pixel: [95, 0.5, 0]}, {pixel: [95, 0.5, 0]}, {pixel: [96, 0.5, 0]},
        {pixel: [96, 0.5, 0]}, {pixel: [97, 0.5, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *97 .... *159
    .... *256
    *7
---
schema: msaaref/1
name: limit.tail.4x.triangles
purpose: Each row is a draw that ends at a round number of vertices or just after, and has each primitive once.
sections: ["8.10"]
target: {width: 256, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 1, 0]}, {pixel: [0, 0, 0]}, {pixel: [1, 1, 0]},
        {pixel: [0, 0, 0]}, {pixel: [1, 1, 0]}, {pixel: [1, 0, 0]},
        {pixel: [1, 1, 0]}, {pixel: [1, 0, 0]}, {pixel: [2, 1, 0]},
        {pixel: [1, 0, 0]}, {pixel: [2, 1, 0]}, {pixel: [2, 0, 0]},
        {pixel: [2, 1, 0]}, {pixel: [2, 0, 0]}, {pixel: [3, 1, 0]},
        {pixel: [2, 0, 0]}, {pixel: [3, 1, 0]}, {pixel: [3, 0, 0]},
        {pixel: [3, 1, 0]}, {pixel: [3, 0, 0]}, {pixel: [4, 1, 0]},
        {pixel: [3, 0, 0]}, {pixel: [4, 1, 0]}, {pixel: [4, 0, 0]},
        {pixel: [4, 1, 0]}, {pixel: [4, 0, 0]}, {pixel: [5, 1, 0]},
        {pixel: [4, 0, 0]}, {pixel: [5, 1, 0]}, {pixel: [5, 0, 0]},
        {pixel: [5, 1, 0]}, {pixel: [5, 0, 0]}, {pixel: [6, 1, 0]},
        {pixel: [5, 0, 0]}, {pixel: [6, 1, 0]}, {pixel: [6, 0, 0]},
        {pixel: [6, 1, 0]}, {pixel: [6, 0, 0]}, {pixel: [7, 1, 0]},
        {pixel: [6, 0, 0]}, {pixel: [7, 1, 0]}, {pixel: [7, 0, 0]},
        {pixel: [7, 1, 0]}, {pixel: [7, 0, 0]}, {pixel: [8, 1, 0]},
        {pixel: [7, 0, 0]}, {pixel: [8, 1, 0]}, {pixel: [8, 0, 0]},
        {pixel: [8, 1, 0]}, {pixel: [8, 0, 0]}, {pixel: [9, 1, 0]},
        {pixel: [8, 0, 0]}, {pixel: [9, 1, 0]}, {pixel: [9, 0, 0]},
        {pixel: [9, 1, 0]}, {pixel: [9, 0, 0]}, {pixel: [10, 1, 0]},
        {pixel: [9, 0, 0]}, {pixel: [10, 1, 0]}, {pixel: [10, 0, 0]},
        {pixel: [10, 1, 0]}, {pixel: [10, 0, 0]}, {pixel: [11, 1, 0]},
        {pixel: [10, 0, 0]}, {pixel: [11, 1, 0]}, {pixel: [11, 0, 0]},
        {pixel: [11, 1, 0]}, {pixel: [11, 0, 0]}, {pixel: [12, 1, 0]},
        {pixel: [11, 0, 0]}, {pixel: [12, 1, 0]}, {pixel: [12, 0, 0]},
        {pixel: [12, 1, 0]}, {pixel: [12, 0, 0]}, {pixel: [13, 1, 0]},
        {pixel: [12, 0, 0]}, {pixel: [13, 1, 0]}, {pixel: [13, 0, 0]},
        {pixel: [13, 1, 0]}, {pixel: [13, 0, 0]}, {pixel: [14, 1, 0]},
        {pixel: [13, 0, 0]}, {pixel: [14, 1, 0]}, {pixel: [14, 0, 0]},
        {pixel: [14, 1, 0]}, {pixel: [14, 0, 0]}, {pixel: [15, 1, 0]},
        {pixel: [14, 0, 0]}, {pixel: [15, 1, 0]}, {pixel: [15, 0, 0]},
        {pixel: [15, 1, 0]}, {pixel: [15, 0, 0]}, {pixel: [16, 1, 0]},
        {pixel: [15, 0, 0]}, {pixel: [16, 1, 0]}, {pixel: [16, 0, 0]}]
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 2, 0]}, {pixel: [0, 1, 0]}, {pixel: [1, 2, 0]},
        {pixel: [0, 1, 0]}, {pixel: [1, 2, 0]}, {pixel: [1, 1, 0]},
        {pixel: [1, 2, 0]}, {pixel: [1, 1, 0]}, {pixel: [2, 2, 0]},
        {pixel: [1, 1, 0]}, {pixel: [2, 2, 0]}, {pixel: [2, 1, 0]},
        {pixel: [2, 2, 0]}, {pixel: [2, 1, 0]}, {pixel: [3, 2, 0]},
        {pixel: [2, 1, 0]}, {pixel: [3, 2, 0]}, {pixel: [3, 1, 0]},
        {pixel: [3, 2, 0]}, {pixel: [3, 1, 0]}, {pixel: [4, 2, 0]},
        {pixel: [3, 1, 0]}, {pixel: [4, 2, 0]}, {pixel: [4, 1, 0]},
        {pixel: [4, 2, 0]}, {pixel: [4, 1, 0]}, {pixel: [5, 2, 0]},
        {pixel: [4, 1, 0]}, {pixel: [5, 2, 0]}, {pixel: [5, 1, 0]},
        {pixel: [5, 2, 0]}, {pixel: [5, 1, 0]}, {pixel: [6, 2, 0]},
        {pixel: [5, 1, 0]}, {pixel: [6, 2, 0]}, {pixel: [6, 1, 0]},
        {pixel: [6, 2, 0]}, {pixel: [6, 1, 0]}, {pixel: [7, 2, 0]},
        {pixel: [6, 1, 0]}, {pixel: [7, 2, 0]}, {pixel: [7, 1, 0]},
        {pixel: [7, 2, 0]}, {pixel: [7, 1, 0]}, {pixel: [8, 2, 0]},
        {pixel: [7, 1, 0]}, {pixel: [8, 2, 0]}, {pixel: [8, 1, 0]},
        {pixel: [8, 2, 0]}, {pixel: [8, 1, 0]}, {pixel: [9, 2, 0]},
        {pixel: [8, 1, 0]}, {pixel: [9, 2, 0]}, {pixel: [9, 1, 0]},
        {pixel: [9, 2, 0]}, {pixel: [9, 1, 0]}, {pixel: [10, 2, 0]},
        {pixel: [9, 1, 0]}, {pixel: [10, 2, 0]}, {pixel: [10, 1, 0]},
        {pixel: [10, 2, 0]}, {pixel: [10, 1, 0]}, {pixel: [11, 2, 0]},
        {pixel: [10, 1, 0]}, {pixel: [11, 2, 0]}, {pixel: [11, 1, 0]},
        {pixel: [11, 2, 0]}, {pixel: [11, 1, 0]}, {pixel: [12, 2, 0]},
        {pixel: [11, 1, 0]}, {pixel: [12, 2, 0]}, {pixel: [12, 1, 0]},
        {pixel: [12, 2, 0]}, {pixel: [12, 1, 0]}, {pixel: [13, 2, 0]},
        {pixel: [12, 1, 0]}, {pixel: [13, 2, 0]}, {pixel: [13, 1, 0]},
        {pixel: [13, 2, 0]}, {pixel: [13, 1, 0]}, {pixel: [14, 2, 0]},
        {pixel: [13, 1, 0]}, {pixel: [14, 2, 0]}, {pixel: [14, 1, 0]},
        {pixel: [14, 2, 0]}, {pixel: [14, 1, 0]}, {pixel: [15, 2, 0]},
        {pixel: [14, 1, 0]}, {pixel: [15, 2, 0]}, {pixel: [15, 1, 0]},
        {pixel: [15, 2, 0]}, {pixel: [15, 1, 0]}, {pixel: [16, 2, 0]},
        {pixel: [15, 1, 0]}, {pixel: [16, 2, 0]}, {pixel: [16, 1, 0]},
        {pixel: [16, 2, 0]}, {pixel: [16, 1, 0]}, {pixel: [17, 2, 0]},
        {pixel: [16, 1, 0]}, {pixel: [17, 2, 0]}, {pixel: [17, 1, 0]},
        {pixel: [17, 2, 0]}, {pixel: [17, 1, 0]}, {pixel: [18, 2, 0]},
        {pixel: [17, 1, 0]}, {pixel: [18, 2, 0]}, {pixel: [18, 1, 0]},
        {pixel: [18, 2, 0]}, {pixel: [18, 1, 0]}, {pixel: [19, 2, 0]},
        {pixel: [18, 1, 0]}, {pixel: [19, 2, 0]}, {pixel: [19, 1, 0]},
        {pixel: [19, 2, 0]}, {pixel: [19, 1, 0]}, {pixel: [20, 2, 0]},
        {pixel: [19, 1, 0]}, {pixel: [20, 2, 0]}, {pixel: [20, 1, 0]},
        {pixel: [20, 2, 0]}, {pixel: [20, 1, 0]}, {pixel: [21, 2, 0]},
        {pixel: [20, 1, 0]}, {pixel: [21, 2, 0]}, {pixel: [21, 1, 0]},
        {pixel: [21, 2, 0]}, {pixel: [21, 1, 0]}, {pixel: [22, 2, 0]},
        {pixel: [21, 1, 0]}, {pixel: [22, 2, 0]}, {pixel: [22, 1, 0]},
        {pixel: [22, 2, 0]}, {pixel: [22, 1, 0]}, {pixel: [23, 2, 0]},
        {pixel: [22, 1, 0]}, {pixel: [23, 2, 0]}, {pixel: [23, 1, 0]},
        {pixel: [23, 2, 0]}, {pixel: [23, 1, 0]}, {pixel: [24, 2, 0]},
        {pixel: [23, 1, 0]}, {pixel: [24, 2, 0]}, {pixel: [24, 1, 0]},
        {pixel: [24, 2, 0]}, {pixel: [24, 1, 0]}, {pixel: [25, 2, 0]},
        {pixel: [24, 1, 0]}, {pixel: [25, 2, 0]}, {pixel: [25, 1, 0]},
        {pixel: [25, 2, 0]}, {pixel: [25, 1, 0]}, {pixel: [26, 2, 0]},
        {pixel: [25, 1, 0]}, {pixel: [26, 2, 0]}, {pixel: [26, 1, 0]},
        {pixel: [26, 2, 0]}, {pixel: [26, 1, 0]}, {pixel: [27, 2, 0]},
        {pixel: [26, 1, 0]}, {pixel: [27, 2, 0]}, {pixel: [27, 1, 0]},
        {pixel: [27, 2, 0]}, {pixel: [27, 1, 0]}, {pixel: [28, 2, 0]},
        {pixel: [27, 1, 0]}, {pixel: [28, 2, 0]}, {pixel: [28, 1, 0]},
        {pixel: [28, 2, 0]}, {pixel: [28, 1, 0]}, {pixel: [29, 2, 0]},
        {pixel: [28, 1, 0]}, {pixel: [29, 2, 0]}, {pixel: [29, 1, 0]},
        {pixel: [29, 2, 0]}, {pixel: [29, 1, 0]}, {pixel: [30, 2, 0]},
        {pixel: [29, 1, 0]}, {pixel: [30, 2, 0]}, {pixel: [30, 1, 0]},
        {pixel: [30, 2, 0]}, {pixel: [30, 1, 0]}, {pixel: [31, 2, 0]},
        {pixel: [30, 1, 0]}, {pixel: [31, 2, 0]}, {pixel: [31, 1, 0]},
        {pixel: [31, 2, 0]}, {pixel: [31, 1, 0]}, {pixel: [32, 2, 0]},
        {pixel: [31, 1, 0]}, {pixel: [32, 2, 0]}, {pixel: [32, 1, 0]},
        {pixel: [32, 2, 0]}, {pixel: [32, 1, 0]}, {pixel: [33, 2, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *16 .... *240
    XXXX *32 ..XX .... *223
    .... *256
    *6
---
schema: msaaref/1
name: limit.tail.4x.line_strip
purpose: Each row is a draw that ends at a round number of vertices or just after, and has each primitive once.
sections: ["8.10"]
target: {width: 256, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 0.5, 0]}, {pixel: [1, 0.5, 0]}, {pixel: [2, 0.5, 0]},
        {pixel: [3, 0.5, 0]}, {pixel: [4, 0.5, 0]}, {pixel: [5, 0.5, 0]},
        {pixel: [6, 0.5, 0]}, {pixel: [7, 0.5, 0]}, {pixel: [8, 0.5, 0]},
        {pixel: [9, 0.5, 0]}, {pixel: [10, 0.5, 0]}, {pixel: [11, 0.5, 0]},
        {pixel: [12, 0.5, 0]}, {pixel: [13, 0.5, 0]}, {pixel: [14, 0.5, 0]},
        {pixel: [15, 0.5, 0]}, {pixel: [16, 0.5, 0]}, {pixel: [17, 0.5, 0]},
        {pixel: [18, 0.5, 0]}, {pixel: [19, 0.5, 0]}, {pixel: [20, 0.5, 0]},
        {pixel: [21, 0.5, 0]}, {pixel: [22, 0.5, 0]}, {pixel: [23, 0.5, 0]},
        {pixel: [24, 0.5, 0]}, {pixel: [25, 0.5, 0]}, {pixel: [26, 0.5, 0]},
        {pixel: [27, 0.5, 0]}, {pixel: [28, 0.5, 0]}, {pixel: [29, 0.5, 0]},
        {pixel: [30, 0.5, 0]}, {pixel: [31, 0.5, 0]}, {pixel: [32, 0.5, 0]}]
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 1.5, 0]}, {pixel: [1, 1.5, 0]}, {pixel: [2, 1.5, 0]},
        {pixel: [3, 1.5, 0]}, {pixel: [4, 1.5, 0]}, {pixel: [5, 1.5, 0]},
        {pixel: [6, 1.5, 0]}, {pixel: [7, 1.5, 0]}, {pixel: [8, 1.5, 0]},
        {pixel: [9, 1.5, 0]}, {pixel: [10, 1.5, 0]}, {pixel: [11, 1.5, 0]},
        {pixel: [12, 1.5, 0]}, {pixel: [13, 1.5, 0]}, {pixel: [14, 1.5, 0]},
        {pixel: [15, 1.5, 0]}, {pixel: [16, 1.5, 0]}, {pixel: [17, 1.5, 0]},
        {pixel: [18, 1.5, 0]}, {pixel: [19, 1.5, 0]}, {pixel: [20, 1.5, 0]},
        {pixel: [21, 1.5, 0]}, {pixel: [22, 1.5, 0]}, {pixel: [23, 1.5, 0]},
        {pixel: [24, 1.5, 0]}, {pixel: [25, 1.5, 0]}, {pixel: [26, 1.5, 0]},
        {pixel: [27, 1.5, 0]}, {pixel: [28, 1.5, 0]}, {pixel: [29, 1.5, 0]},
        {pixel: [30, 1.5, 0]}, {pixel: [31, 1.5, 0]}, {pixel: [32, 1.5, 0]},
        {pixel: [33, 1.5, 0]}, {pixel: [34, 1.5, 0]}, {pixel: [35, 1.5, 0]},
        {pixel: [36, 1.5, 0]}, {pixel: [37, 1.5, 0]}, {pixel: [38, 1.5, 0]},
        {pixel: [39, 1.5, 0]}, {pixel: [40, 1.5, 0]}, {pixel: [41, 1.5, 0]},
        {pixel: [42, 1.5, 0]}, {pixel: [43, 1.5, 0]}, {pixel: [44, 1.5, 0]},
        {pixel: [45, 1.5, 0]}, {pixel: [46, 1.5, 0]}, {pixel: [47, 1.5, 0]},
        {pixel: [48, 1.5, 0]}, {pixel: [49, 1.5, 0]}, {pixel: [50, 1.5, 0]},
        {pixel: [51, 1.5, 0]}, {pixel: [52, 1.5, 0]}, {pixel: [53, 1.5, 0]},
        {pixel: [54, 1.5, 0]}, {pixel: [55, 1.5, 0]}, {pixel: [56, 1.5, 0]},
        {pixel: [57, 1.5, 0]}, {pixel: [58, 1.5, 0]}, {pixel: [59, 1.5, 0]},
        {pixel: [60, 1.5, 0]}, {pixel: [61, 1.5, 0]}, {pixel: [62, 1.5, 0]},
        {pixel: [63, 1.5, 0]}, {pixel: [64, 1.5, 0]}]
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 2.5, 0]}, {pixel: [1, 2.5, 0]}, {pixel: [2, 2.5, 0]},
        {pixel: [3, 2.5, 0]}, {pixel: [4, 2.5, 0]}, {pixel: [5, 2.5, 0]},
        {pixel: [6, 2.5, 0]}, {pixel: [7, 2.5, 0]}, {pixel: [8, 2.5, 0]},
        {pixel: [9, 2.5, 0]}, {pixel: [10, 2.5, 0]}, {pixel: [11, 2.5, 0]},
        {pixel: [12, 2.5, 0]}, {pixel: [13, 2.5, 0]}, {pixel: [14, 2.5, 0]},
        {pixel: [15, 2.5, 0]}, {pixel: [16, 2.5, 0]}, {pixel: [17, 2.5, 0]},
        {pixel: [18, 2.5, 0]}, {pixel: [19, 2.5, 0]}, {pixel: [20, 2.5, 0]},
        {pixel: [21, 2.5, 0]}, {pixel: [22, 2.5, 0]}, {pixel: [23, 2.5, 0]},
        {pixel: [24, 2.5, 0]}, {pixel: [25, 2.5, 0]}, {pixel: [26, 2.5, 0]},
        {pixel: [27, 2.5, 0]}, {pixel: [28, 2.5, 0]}, {pixel: [29, 2.5, 0]},
        {pixel: [30, 2.5, 0]}, {pixel: [31, 2.5, 0]}, {pixel: [32, 2.5, 0]},
        {pixel: [33, 2.5, 0]}, {pixel: [34, 2.5, 0]}, {pixel: [35, 2.5, 0]},
        {pixel: [36, 2.5, 0]}, {pixel: [37, 2.5, 0]}, {pixel: [38, 2.5, 0]},
        {pixel: [39, 2.5, 0]}, {pixel: [40, 2.5, 0]}, {pixel: [41, 2.5, 0]},
        {pixel: [42, 2.5, 0]}, {pixel: [43, 2.5, 0]}, {pixel: [44, 2.5, 0]},
        {pixel: [45, 2.5, 0]}, {pixel: [46, 2.5, 0]}, {pixel: [47, 2.5, 0]},
        {pixel: [48, 2.5, 0]}, {pixel: [49, 2.5, 0]}, {pixel: [50, 2.5, 0]},
        {pixel: [51, 2.5, 0]}, {pixel: [52, 2.5, 0]}, {pixel: [53, 2.5, 0]},
        {pixel: [54, 2.5, 0]}, {pixel: [55, 2.5, 0]}, {pixel: [56, 2.5, 0]},
        {pixel: [57, 2.5, 0]}, {pixel: [58, 2.5, 0]}, {pixel: [59, 2.5, 0]},
        {pixel: [60, 2.5, 0]}, {pixel: [61, 2.5, 0]}, {pixel: [62, 2.5, 0]},
        {pixel: [63, 2.5, 0]}, {pixel: [64, 2.5, 0]}, {pixel: [65, 2.5, 0]},
        {pixel: [66, 2.5, 0]}, {pixel: [67, 2.5, 0]}, {pixel: [68, 2.5, 0]},
        {pixel: [69, 2.5, 0]}, {pixel: [70, 2.5, 0]}, {pixel: [71, 2.5, 0]},
        {pixel: [72, 2.5, 0]}, {pixel: [73, 2.5, 0]}, {pixel: [74, 2.5, 0]},
        {pixel: [75, 2.5, 0]}, {pixel: [76, 2.5, 0]}, {pixel: [77, 2.5, 0]},
        {pixel: [78, 2.5, 0]}, {pixel: [79, 2.5, 0]}, {pixel: [80, 2.5, 0]},
        {pixel: [81, 2.5, 0]}, {pixel: [82, 2.5, 0]}, {pixel: [83, 2.5, 0]},
        {pixel: [84, 2.5, 0]}, {pixel: [85, 2.5, 0]}, {pixel: [86, 2.5, 0]},
        {pixel: [87, 2.5, 0]}, {pixel: [88, 2.5, 0]}, {pixel: [89, 2.5, 0]},
        {pixel: [90, 2.5, 0]}, {pixel: [91, 2.5, 0]}, {pixel: [92, 2.5, 0]},
        {pixel: [93, 2.5, 0]}, {pixel: [94, 2.5, 0]}, {pixel: [95, 2.5, 0]}]
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 3.5, 0]}, {pixel: [1, 3.5, 0]}, {pixel: [2, 3.5, 0]},
        {pixel: [3, 3.5, 0]}, {pixel: [4, 3.5, 0]}, {pixel: [5, 3.5, 0]},
        {pixel: [6, 3.5, 0]}, {pixel: [7, 3.5, 0]}, {pixel: [8, 3.5, 0]},
        {pixel: [9, 3.5, 0]}, {pixel: [10, 3.5, 0]}, {pixel: [11, 3.5, 0]},
        {pixel: [12, 3.5, 0]}, {pixel: [13, 3.5, 0]}, {pixel: [14, 3.5, 0]},
        {pixel: [15, 3.5, 0]}, {pixel: [16, 3.5, 0]}, {pixel: [17, 3.5, 0]},
        {pixel: [18, 3.5, 0]}, {pixel: [19, 3.5, 0]}, {pixel: [20, 3.5, 0]},
        {pixel: [21, 3.5, 0]}, {pixel: [22, 3.5, 0]}, {pixel: [23, 3.5, 0]},
        {pixel: [24, 3.5, 0]}, {pixel: [25, 3.5, 0]}, {pixel: [26, 3.5, 0]},
        {pixel: [27, 3.5, 0]}, {pixel: [28, 3.5, 0]}, {pixel: [29, 3.5, 0]},
        {pixel: [30, 3.5, 0]}, {pixel: [31, 3.5, 0]}, {pixel: [32, 3.5, 0]},
        {pixel: [33, 3.5, 0]}, {pixel: [34, 3.5, 0]}, {pixel: [35, 3.5, 0]},
        {pixel: [36, 3.5, 0]}, {pixel: [37, 3.5, 0]}, {pixel: [38, 3.5, 0]},
        {pixel: [39, 3.5, 0]}, {pixel: [40, 3.5, 0]}, {pixel: [41, 3.5, 0]},
        {pixel: [42, 3.5, 0]}, {pixel: [43, 3.5, 0]}, {pixel: [44, 3.5, 0]},
        {pixel: [45, 3.5, 0]}, {pixel: [46, 3.5, 0]}, {pixel: [47, 3.5, 0]},
        {pixel: [48, 3.5, 0]}, {pixel: [49, 3.5, 0]}, {pixel: [50, 3.5, 0]},
        {pixel: [51, 3.5, 0]}, {pixel: [52, 3.5, 0]}, {pixel: [53, 3.5, 0]},
        {pixel: [54, 3.5, 0]}, {pixel: [55, 3.5, 0]}, {pixel: [56, 3.5, 0]},
        {pixel: [57, 3.5, 0]}, {pixel: [58, 3.5, 0]}, {pixel: [59, 3.5, 0]},
        {pixel: [60, 3.5, 0]}, {pixel: [61, 3.5, 0]}, {pixel: [62, 3.5, 0]},
        {pixel: [63, 3.5, 0]}, {pixel: [64, 3.5, 0]}, {pixel: [65, 3.5, 0]},
        {pixel: [66, 3.5, 0]}, {pixel: [67, 3.5, 0]}, {pixel: [68, 3.5, 0]},
        {pixel: [69, 3.5, 0]}, {pixel: [70, 3.5, 0]}, {pixel: [71, 3.5, 0]},
        {pixel: [72, 3.5, 0]}, {pixel: [73, 3.5, 0]}, {pixel: [74, 3.5, 0]},
        {pixel: [75, 3.5, 0]}, {pixel: [76, 3.5, 0]}, {pixel: [77, 3.5, 0]},
        {pixel: [78, 3.5, 0]}, {pixel: [79, 3.5, 0]}, {pixel: [80, 3.5, 0]},
        {pixel: [81, 3.5, 0]}, {pixel: [82, 3.5, 0]}, {pixel: [83, 3.5, 0]},
        {pixel: [84, 3.5, 0]}, {pixel: [85, 3.5, 0]}, {pixel: [86, 3.5, 0]},
        {pixel: [87, 3.5, 0]}, {pixel: [88, 3.5, 0]}, {pixel: [89, 3.5, 0]},
        {pixel: [90, 3.5, 0]}, {pixel: [91, 3.5, 0]}, {pixel: [92, 3.5, 0]},
        {pixel: [93, 3.5, 0]}, {pixel: [94, 3.5, 0]}, {pixel: [95, 3.5, 0]},
        {pixel: [96, 3.5, 0]}]
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 4.5, 0]}, {pixel: [1, 4.5, 0]}, {pixel: [2, 4.5, 0]},
        {pixel: [3, 4.5, 0]}, {pixel: [4, 4.5, 0]}, {pixel: [5, 4.5, 0]},
        {pixel: [6, 4.5, 0]}, {pixel: [7, 4.5, 0]}, {pixel: [8, 4.5, 0]},
        {pixel: [9, 4.5, 0]}, {pixel: [10, 4.5, 0]}, {pixel: [11, 4.5, 0]},
        {pixel: [12, 4.5, 0]}, {pixel: [13, 4.5, 0]}, {pixel: [14, 4.5, 0]},
        {pixel: [15, 4.5, 0]}, {pixel: [16, 4.5, 0]}, {pixel: [17, 4.5, 0]},
        {pixel: [18, 4.5, 0]}, {pixel: [19, 4.5, 0]}, {pixel: [20, 4.5, 0]},
        {pixel: [21, 4.5, 0]}, {pixel: [22, 4.5, 0]}, {pixel: [23, 4.5, 0]},
        {pixel: [24, 4.5, 0]}, {pixel: [25, 4.5, 0]}, {pixel: [26, 4.5, 0]},
        {pixel: [27, 4.5, 0]}, {pixel: [28, 4.5, 0]}, {pixel: [29, 4.5, 0]},
        {pixel: [30, 4.5, 0]}, {pixel: [31, 4.5, 0]}, {pixel: [32, 4.5, 0]},
        {pixel: [33, 4.5, 0]}, {pixel: [34, 4.5, 0]}, {pixel: [35, 4.5, 0]},
        {pixel: [36, 4.5, 0]}, {pixel: [37, 4.5, 0]}, {pixel: [38, 4.5, 0]},
        {pixel: [39, 4.5, 0]}, {pixel: [40, 4.5, 0]}, {pixel: [41, 4.5, 0]},
        {pixel: [42, 4.5, 0]}, {pixel: [43, 4.5, 0]}, {pixel: [44, 4.5, 0]},
        {pixel: [45, 4.5, 0]}, {pixel: [46, 4.5, 0]}, {pixel: [47, 4.5, 0]},
        {pixel: [48, 4.5, 0]}, {pixel: [49, 4.5, 0]}, {pixel: [50, 4.5, 0]},
        {pixel: [51, 4.5, 0]}, {pixel: [52, 4.5, 0]}, {pixel: [53, 4.5, 0]},
        {pixel: [54, 4.5, 0]}, {pixel: [55, 4.5, 0]}, {pixel: [56, 4.5, 0]},
        {pixel: [57, 4.5, 0]}, {pixel: [58, 4.5, 0]}, {pixel: [59, 4.5, 0]},
        {pixel: [60, 4.5, 0]}, {pixel: [61, 4.5, 0]}, {pixel: [62, 4.5, 0]},
        {pixel: [63, 4.5, 0]}, {pixel: [64, 4.5, 0]}, {pixel: [65, 4.5, 0]},
        {pixel: [66, 4.5, 0]}, {pixel: [67, 4.5, 0]}, {pixel: [68, 4.5, 0]},
        {pixel: [69, 4.5, 0]}, {pixel: [70, 4.5, 0]}, {pixel: [71, 4.5, 0]},
        {pixel: [72, 4.5, 0]}, {pixel: [73, 4.5, 0]}, {pixel: [74, 4.5, 0]},
        {pixel: [75, 4.5, 0]}, {pixel: [76, 4.5, 0]}, {pixel: [77, 4.5, 0]},
        {pixel: [78, 4.5, 0]}, {pixel: [79, 4.5, 0]}, {pixel: [80, 4.5, 0]},
        {pixel: [81, 4.5, 0]}, {pixel: [82, 4.5, 0]}, {pixel: [83, 4.5, 0]},
        {pixel: [84, 4.5, 0]}, {pixel: [85, 4.5, 0]}, {pixel: [86, 4.5, 0]},
        {pixel: [87, 4.5, 0]}, {pixel: [88, 4.5, 0]}, {pixel: [89, 4.5, 0]},
        {pixel: [90, 4.5, 0]}, {pixel: [91, 4.5, 0]}, {pixel: [92, 4.5, 0]},
        {pixel: [93, 4.5, 0]}, {pixel: [94, 4.5, 0]}, {pixel: [95, 4.5, 0]},
        {pixel: [96, 4.5, 0]}, {pixel: [97, 4.5, 0]}]
  - draw:
      topology: line_strip
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 5.5, 0]}, {pixel: [1, 5.5, 0]}, {pixel: [2, 5.5, 0]},
        {pixel: [3, 5.5, 0]}, {pixel: [4, 5.5, 0]}, {pixel: [5, 5.5, 0]},
        {pixel: [6, 5.5, 0]}, {pixel: [7, 5.5, 0]}, {pixel: [8, 5.5, 0]},
        {pixel: [9, 5.5, 0]}, {pixel: [10, 5.5, 0]}, {pixel: [11, 5.5, 0]},
        {pixel: [12, 5.5, 0]}, {pixel: [13, 5.5, 0]}, {pixel: [14, 5.5, 0]},
        {pixel: [15, 5.5, 0]}, {pixel: [16, 5.5, 0]}, {pixel: [17, 5.5, 0]},
        {pixel: [18, 5.5, 0]}, {pixel: [19, 5.5, 0]}, {pixel: [20, 5.5, 0]},
        {pixel: [21, 5.5, 0]}, {pixel: [22, 5.5, 0]}, {pixel: [23, 5.5, 0]},
        {pixel: [24, 5.5, 0]}, {pixel: [25, 5.5, 0]}, {pixel: [26, 5.5, 0]},
        {pixel: [27, 5.5, 0]}, {pixel: [28, 5.5, 0]}, {pixel: [29, 5.5, 0]},
        {pixel: [30, 5.5, 0]}, {pixel: [31, 5.5, 0]}, {pixel: [32, 5.5, 0]},
        {pixel: [33, 5.5, 0]}, {pixel: [34, 5.5, 0]}, {pixel: [35, 5.5, 0]},
        {pixel: [36, 5.5, 0]}, {pixel: [37, 5.5, 0]}, {pixel: [38, 5.5, 0]},
        {pixel: [39, 5.5, 0]}, {pixel: [40, 5.5, 0]}, {pixel: [41, 5.5, 0]},
        {pixel: [42, 5.5, 0]}, {pixel: [43, 5.5, 0]}, {pixel: [44, 5.5, 0]},
        {pixel: [45, 5.5, 0]}, {pixel: [46, 5.5, 0]}, {pixel: [47, 5.5, 0]},
        {pixel: [48, 5.5, 0]}, {pixel: [49, 5.5, 0]}, {pixel: [50, 5.5, 0]},
        {pixel: [51, 5.5, 0]}, {pixel: [52, 5.5, 0]}, {pixel: [53, 5.5, 0]},
        {pixel: [54, 5.5, 0]}, {pixel: [55, 5.5, 0]}, {pixel: [56, 5.5, 0]},
        {pixel: [57, 5.5, 0]}, {pixel: [58, 5.5, 0]}, {pixel: [59, 5.5, 0]},
        {pixel: [60, 5.5, 0]}, {pixel: [61, 5.5, 0]}, {pixel: [62, 5.5, 0]},
        {pixel: [63, 5.5, 0]}, {pixel: [64, 5.5, 0]}, {pixel: [65, 5.5, 0]},
        {pixel: [66, 5.5, 0]}, {pixel: [67, 5.5, 0]}, {pixel: [68, 5.5, 0]},
        {pixel: [69, 5.5, 0]}, {pixel: [70, 5.5, 0]}, {pixel: [71, 5.5, 0]},
        {pixel: [72, 5.5, 0]}, {pixel: [73, 5.5, 0]}, {pixel: [74, 5.5, 0]},
        {pixel: [75, 5.5, 0]}, {pixel: [76, 5.5, 0]}, {pixel: [77, 5.5, 0]},
        {pixel: [78, 5.5, 0]}, {pixel: [79, 5.5, 0]}, {pixel: [80, 5.5, 0]},
        {pixel: [81, 5.5, 0]}, {pixel: [82, 5.5, 0]}, {pixel: [83, 5.5, 0]},
        {pixel: [84, 5.5, 0]}, {pixel: [85, 5.5, 0]}, {pixel: [86, 5.5, 0]},
        {pixel: [87, 5.5, 0]}, {pixel: [88, 5.5, 0]}, {pixel: [89, 5.5, 0]},
        {pixel: [90, 5.5, 0]}, {pixel: [91, 5.5, 0]}, {pixel: [92, 5.5, 0]},
        {pixel: [93, 5.5, 0]}, {pixel: [94, 5.5, 0]}, {pixel: [95, 5.5, 0]},
        {pixel: [96, 5.5, 0]}, {pixel: [97, 5.5, 0]}, {pixel: [98, 5.5, 0]},
        {pixel: [99, 5.5, 0]}, {pixel: [100, 5.5, 0]}, {pixel: [101, 5.5, 0]},
        {pixel: [102, 5.5, 0]}, {pixel: [103, 5.5, 0]}, {pixel: [104, 5.5, 0]},
        {pixel: [105, 5.5, 0]}, {pixel: [106, 5.5, 0]}, {pixel: [107, 5.5, 0]},
        {pixel: [108, 5.5, 0]}, {pixel: [109, 5.5, 0]}, {pixel: [110, 5.5, 0]},
        {pixel: [111, 5.5, 0]}, {pixel: [112, 5.5, 0]}, {pixel: [113, 5.5, 0]},
        {pixel: [114, 5.5, 0]}, {pixel: [115, 5.5, 0]}, {pixel: [116, 5.5, 0]},
        {pixel: [117, 5.5, 0]}, {pixel: [118, 5.5, 0]}, {pixel: [119, 5.5, 0]},
        {pixel: [120, 5.5, 0]}, {pixel: [121, 5.5, 0]}, {pixel: [122, 5.5, 0]},
        {pixel: [123, 5.5, 0]}, {pixel: [124, 5.5, 0]}, {pixel: [125, 5.5, 0]},
        {pixel: [126, 5.5, 0]}, {pixel: [127, 5.5, 0]}, {pixel: [128, 5.5, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *32 .... *224
    XXXX *64 .... *192
    XXXX *95 .... *161
    XXXX *96 .... *160
    XXXX *97 .... *159
    XXXX *128 .... *128
    .... *256
    *2
---
schema: msaaref/1
name: limit.tail.4x.triangle_strip
purpose: Each row is a draw that ends at a round number of vertices or just after, and has each primitive once.
sections: ["8.10"]
target: {width: 256, height: 8, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 1, 0]}, {pixel: [0, 0, 0]}, {pixel: [1, 1, 0]},
        {pixel: [1, 0, 0]}, {pixel: [2, 1, 0]}, {pixel: [2, 0, 0]},
        {pixel: [3, 1, 0]}, {pixel: [3, 0, 0]}, {pixel: [4, 1, 0]},
        {pixel: [4, 0, 0]}, {pixel: [5, 1, 0]}, {pixel: [5, 0, 0]},
        {pixel: [6, 1, 0]}, {pixel: [6, 0, 0]}, {pixel: [7, 1, 0]},
        {pixel: [7, 0, 0]}, {pixel: [8, 1, 0]}, {pixel: [8, 0, 0]},
        {pixel: [9, 1, 0]}, {pixel: [9, 0, 0]}, {pixel: [10, 1, 0]},
        {pixel: [10, 0, 0]}, {pixel: [11, 1, 0]}, {pixel: [11, 0, 0]},
        {pixel: [12, 1, 0]}, {pixel: [12, 0, 0]}, {pixel: [13, 1, 0]},
        {pixel: [13, 0, 0]}, {pixel: [14, 1, 0]}, {pixel: [14, 0, 0]},
        {pixel: [15, 1, 0]}, {pixel: [15, 0, 0]}, {pixel: [16, 1, 0]}]
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 2, 0]}, {pixel: [0, 1, 0]}, {pixel: [1, 2, 0]},
        {pixel: [1, 1, 0]}, {pixel: [2, 2, 0]}, {pixel: [2, 1, 0]},
        {pixel: [3, 2, 0]}, {pixel: [3, 1, 0]}, {pixel: [4, 2, 0]},
        {pixel: [4, 1, 0]}, {pixel: [5, 2, 0]}, {pixel: [5, 1, 0]},
        {pixel: [6, 2, 0]}, {pixel: [6, 1, 0]}, {pixel: [7, 2, 0]},
        {pixel: [7, 1, 0]}, {pixel: [8, 2, 0]}, {pixel: [8, 1, 0]},
        {pixel: [9, 2, 0]}, {pixel: [9, 1, 0]}, {pixel: [10, 2, 0]},
        {pixel: [10, 1, 0]}, {pixel: [11, 2, 0]}, {pixel: [11, 1, 0]},
        {pixel: [12, 2, 0]}, {pixel: [12, 1, 0]}, {pixel: [13, 2, 0]},
        {pixel: [13, 1, 0]}, {pixel: [14, 2, 0]}, {pixel: [14, 1, 0]},
        {pixel: [15, 2, 0]}, {pixel: [15, 1, 0]}, {pixel: [16, 2, 0]},
        {pixel: [16, 1, 0]}, {pixel: [17, 2, 0]}, {pixel: [17, 1, 0]},
        {pixel: [18, 2, 0]}, {pixel: [18, 1, 0]}, {pixel: [19, 2, 0]},
        {pixel: [19, 1, 0]}, {pixel: [20, 2, 0]}, {pixel: [20, 1, 0]},
        {pixel: [21, 2, 0]}, {pixel: [21, 1, 0]}, {pixel: [22, 2, 0]},
        {pixel: [22, 1, 0]}, {pixel: [23, 2, 0]}, {pixel: [23, 1, 0]},
        {pixel: [24, 2, 0]}, {pixel: [24, 1, 0]}, {pixel: [25, 2, 0]},
        {pixel: [25, 1, 0]}, {pixel: [26, 2, 0]}, {pixel: [26, 1, 0]},
        {pixel: [27, 2, 0]}, {pixel: [27, 1, 0]}, {pixel: [28, 2, 0]},
        {pixel: [28, 1, 0]}, {pixel: [29, 2, 0]}, {pixel: [29, 1, 0]},
        {pixel: [30, 2, 0]}, {pixel: [30, 1, 0]}, {pixel: [31, 2, 0]},
        {pixel: [31, 1, 0]}, {pixel: [32, 2, 0]}]
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 3, 0]}, {pixel: [0, 2, 0]}, {pixel: [1, 3, 0]},
        {pixel: [1, 2, 0]}, {pixel: [2, 3, 0]}, {pixel: [2, 2, 0]},
        {pixel: [3, 3, 0]}, {pixel: [3, 2, 0]}, {pixel: [4, 3, 0]},
        {pixel: [4, 2, 0]}, {pixel: [5, 3, 0]}, {pixel: [5, 2, 0]},
        {pixel: [6, 3, 0]}, {pixel: [6, 2, 0]}, {pixel: [7, 3, 0]},
        {pixel: [7, 2, 0]}, {pixel: [8, 3, 0]}, {pixel: [8, 2, 0]},
        {pixel: [9, 3, 0]}, {pixel: [9, 2, 0]}, {pixel: [10, 3, 0]},
        {pixel: [10, 2, 0]}, {pixel: [11, 3, 0]}, {pixel: [11, 2, 0]},
        {pixel: [12, 3, 0]}, {pixel: [12, 2, 0]}, {pixel: [13, 3, 0]},
        {pixel: [13, 2, 0]}, {pixel: [14, 3, 0]}, {pixel: [14, 2, 0]},
        {pixel: [15, 3, 0]}, {pixel: [15, 2, 0]}, {pixel: [16, 3, 0]},
        {pixel: [16, 2, 0]}, {pixel: [17, 3, 0]}, {pixel: [17, 2, 0]},
        {pixel: [18, 3, 0]}, {pixel: [18, 2, 0]}, {pixel: [19, 3, 0]},
        {pixel: [19, 2, 0]}, {pixel: [20, 3, 0]}, {pixel: [20, 2, 0]},
        {pixel: [21, 3, 0]}, {pixel: [21, 2, 0]}, {pixel: [22, 3, 0]},
        {pixel: [22, 2, 0]}, {pixel: [23, 3, 0]}, {pixel: [23, 2, 0]},
        {pixel: [24, 3, 0]}, {pixel: [24, 2, 0]}, {pixel: [25, 3, 0]},
        {pixel: [25, 2, 0]}, {pixel: [26, 3, 0]}, {pixel: [26, 2, 0]},
        {pixel: [27, 3, 0]}, {pixel: [27, 2, 0]}, {pixel: [28, 3, 0]},
        {pixel: [28, 2, 0]}, {pixel: [29, 3, 0]}, {pixel: [29, 2, 0]},
        {pixel: [30, 3, 0]}, {pixel: [30, 2, 0]}, {pixel: [31, 3, 0]},
        {pixel: [31, 2, 0]}, {pixel: [32, 3, 0]}, {pixel: [32, 2, 0]},
        {pixel: [33, 3, 0]}, {pixel: [33, 2, 0]}, {pixel: [34, 3, 0]},
        {pixel: [34, 2, 0]}, {pixel: [35, 3, 0]}, {pixel: [35, 2, 0]},
        {pixel: [36, 3, 0]}, {pixel: [36, 2, 0]}, {pixel: [37, 3, 0]},
        {pixel: [37, 2, 0]}, {pixel: [38, 3, 0]}, {pixel: [38, 2, 0]},
        {pixel: [39, 3, 0]}, {pixel: [39, 2, 0]}, {pixel: [40, 3, 0]},
        {pixel: [40, 2, 0]}, {pixel: [41, 3, 0]}, {pixel: [41, 2, 0]},
        {pixel: [42, 3, 0]}, {pixel: [42, 2, 0]}, {pixel: [43, 3, 0]},
        {pixel: [43, 2, 0]}, {pixel: [44, 3, 0]}, {pixel: [44, 2, 0]},
        {pixel: [45, 3, 0]}, {pixel: [45, 2, 0]}, {pixel: [46, 3, 0]},
        {pixel: [46, 2, 0]}, {pixel: [47, 3, 0]}, {pixel: [47, 2, 0]}]
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 4, 0]}, {pixel: [0, 3, 0]}, {pixel: [1, 4, 0]},
        {pixel: [1, 3, 0]}, {pixel: [2, 4, 0]}, {pixel: [2, 3, 0]},
        {pixel: [3, 4, 0]}, {pixel: [3, 3, 0]}, {pixel: [4, 4, 0]},
        {pixel: [4, 3, 0]}, {pixel: [5, 4, 0]}, {pixel: [5, 3, 0]},
        {pixel: [6, 4, 0]}, {pixel: [6, 3, 0]}, {pixel: [7, 4, 0]},
        {pixel: [7, 3, 0]}, {pixel: [8, 4, 0]}, {pixel: [8, 3, 0]},
        {pixel: [9, 4, 0]}, {pixel: [9, 3, 0]}, {pixel: [10, 4, 0]},
        {pixel: [10, 3, 0]}, {pixel: [11, 4, 0]}, {pixel: [11, 3, 0]},
        {pixel: [12, 4, 0]}, {pixel: [12, 3, 0]}, {pixel: [13, 4, 0]},
        {pixel: [13, 3, 0]}, {pixel: [14, 4, 0]}, {pixel: [14, 3, 0]},
        {pixel: [15, 4, 0]}, {pixel: [15, 3, 0]}, {pixel: [16, 4, 0]},
        {pixel: [16, 3, 0]}, {pixel: [17, 4, 0]}, {pixel: [17, 3, 0]},
        {pixel: [18, 4, 0]}, {pixel: [18, 3, 0]}, {pixel: [19, 4, 0]},
        {pixel: [19, 3, 0]}, {pixel: [20, 4, 0]}, {pixel: [20, 3, 0]},
        {pixel: [21, 4, 0]}, {pixel: [21, 3, 0]}, {pixel: [22, 4, 0]},
        {pixel: [22, 3, 0]}, {pixel: [23, 4, 0]}, {pixel: [23, 3, 0]},
        {pixel: [24, 4, 0]}, {pixel: [24, 3, 0]}, {pixel: [25, 4, 0]},
        {pixel: [25, 3, 0]}, {pixel: [26, 4, 0]}, {pixel: [26, 3, 0]},
        {pixel: [27, 4, 0]}, {pixel: [27, 3, 0]}, {pixel: [28, 4, 0]},
        {pixel: [28, 3, 0]}, {pixel: [29, 4, 0]}, {pixel: [29, 3, 0]},
        {pixel: [30, 4, 0]}, {pixel: [30, 3, 0]}, {pixel: [31, 4, 0]},
        {pixel: [31, 3, 0]}, {pixel: [32, 4, 0]}, {pixel: [32, 3, 0]},
        {pixel: [33, 4, 0]}, {pixel: [33, 3, 0]}, {pixel: [34, 4, 0]},
        {pixel: [34, 3, 0]}, {pixel: [35, 4, 0]}, {pixel: [35, 3, 0]},
        {pixel: [36, 4, 0]}, {pixel: [36, 3, 0]}, {pixel: [37, 4, 0]},
        {pixel: [37, 3, 0]}, {pixel: [38, 4, 0]}, {pixel: [38, 3, 0]},
        {pixel: [39, 4, 0]}, {pixel: [39, 3, 0]}, {pixel: [40, 4, 0]},
        {pixel: [40, 3, 0]}, {pixel: [41, 4, 0]}, {pixel: [41, 3, 0]},
        {pixel: [42, 4, 0]}, {pixel: [42, 3, 0]}, {pixel: [43, 4, 0]},
        {pixel: [43, 3, 0]}, {pixel: [44, 4, 0]}, {pixel: [44, 3, 0]},
        {pixel: [45, 4, 0]}, {pixel: [45, 3, 0]}, {pixel: [46, 4, 0]},
        {pixel: [46, 3, 0]}, {pixel: [47, 4, 0]}, {pixel: [47, 3, 0]},
        {pixel: [48, 4, 0]}]
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 5, 0]}, {pixel: [0, 4, 0]}, {pixel: [1, 5, 0]},
        {pixel: [1, 4, 0]}, {pixel: [2, 5, 0]}, {pixel: [2, 4, 0]},
        {pixel: [3, 5, 0]}, {pixel: [3, 4, 0]}, {pixel: [4, 5, 0]},
        {pixel: [4, 4, 0]}, {pixel: [5, 5, 0]}, {pixel: [5, 4, 0]},
        {pixel: [6, 5, 0]}, {pixel: [6, 4, 0]}, {pixel: [7, 5, 0]},
        {pixel: [7, 4, 0]}, {pixel: [8, 5, 0]}, {pixel: [8, 4, 0]},
        {pixel: [9, 5, 0]}, {pixel: [9, 4, 0]}, {pixel: [10, 5, 0]},
        {pixel: [10, 4, 0]}, {pixel: [11, 5, 0]}, {pixel: [11, 4, 0]},
        {pixel: [12, 5, 0]}, {pixel: [12, 4, 0]}, {pixel: [13, 5, 0]},
        {pixel: [13, 4, 0]}, {pixel: [14, 5, 0]}, {pixel: [14, 4, 0]},
        {pixel: [15, 5, 0]}, {pixel: [15, 4, 0]}, {pixel: [16, 5, 0]},
        {pixel: [16, 4, 0]}, {pixel: [17, 5, 0]}, {pixel: [17, 4, 0]},
        {pixel: [18, 5, 0]}, {pixel: [18, 4, 0]}, {pixel: [19, 5, 0]},
        {pixel: [19, 4, 0]}, {pixel: [20, 5, 0]}, {pixel: [20, 4, 0]},
        {pixel: [21, 5, 0]}, {pixel: [21, 4, 0]}, {pixel: [22, 5, 0]},
        {pixel: [22, 4, 0]}, {pixel: [23, 5, 0]}, {pixel: [23, 4, 0]},
        {pixel: [24, 5, 0]}, {pixel: [24, 4, 0]}, {pixel: [25, 5, 0]},
        {pixel: [25, 4, 0]}, {pixel: [26, 5, 0]}, {pixel: [26, 4, 0]},
        {pixel: [27, 5, 0]}, {pixel: [27, 4, 0]}, {pixel: [28, 5, 0]},
        {pixel: [28, 4, 0]}, {pixel: [29, 5, 0]}, {pixel: [29, 4, 0]},
        {pixel: [30, 5, 0]}, {pixel: [30, 4, 0]}, {pixel: [31, 5, 0]},
        {pixel: [31, 4, 0]}, {pixel: [32, 5, 0]}, {pixel: [32, 4, 0]},
        {pixel: [33, 5, 0]}, {pixel: [33, 4, 0]}, {pixel: [34, 5, 0]},
        {pixel: [34, 4, 0]}, {pixel: [35, 5, 0]}, {pixel: [35, 4, 0]},
        {pixel: [36, 5, 0]}, {pixel: [36, 4, 0]}, {pixel: [37, 5, 0]},
        {pixel: [37, 4, 0]}, {pixel: [38, 5, 0]}, {pixel: [38, 4, 0]},
        {pixel: [39, 5, 0]}, {pixel: [39, 4, 0]}, {pixel: [40, 5, 0]},
        {pixel: [40, 4, 0]}, {pixel: [41, 5, 0]}, {pixel: [41, 4, 0]},
        {pixel: [42, 5, 0]}, {pixel: [42, 4, 0]}, {pixel: [43, 5, 0]},
        {pixel: [43, 4, 0]}, {pixel: [44, 5, 0]}, {pixel: [44, 4, 0]},
        {pixel: [45, 5, 0]}, {pixel: [45, 4, 0]}, {pixel: [46, 5, 0]},
        {pixel: [46, 4, 0]}, {pixel: [47, 5, 0]}, {pixel: [47, 4, 0]},
        {pixel: [48, 5, 0]}, {pixel: [48, 4, 0]}]
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      shader: {output: [0.2, 0, 0, 1]}
      vertices: [
        {pixel: [0, 6, 0]}, {pixel: [0, 5, 0]}, {pixel: [1, 6, 0]},
        {pixel: [1, 5, 0]}, {pixel: [2, 6, 0]}, {pixel: [2, 5, 0]},
        {pixel: [3, 6, 0]}, {pixel: [3, 5, 0]}, {pixel: [4, 6, 0]},
        {pixel: [4, 5, 0]}, {pixel: [5, 6, 0]}, {pixel: [5, 5, 0]},
        {pixel: [6, 6, 0]}, {pixel: [6, 5, 0]}, {pixel: [7, 6, 0]},
        {pixel: [7, 5, 0]}, {pixel: [8, 6, 0]}, {pixel: [8, 5, 0]},
        {pixel: [9, 6, 0]}, {pixel: [9, 5, 0]}, {pixel: [10, 6, 0]},
        {pixel: [10, 5, 0]}, {pixel: [11, 6, 0]}, {pixel: [11, 5, 0]},
        {pixel: [12, 6, 0]}, {pixel: [12, 5, 0]}, {pixel: [13, 6, 0]},
        {pixel: [13, 5, 0]}, {pixel: [14, 6, 0]}, {pixel: [14, 5, 0]},
        {pixel: [15, 6, 0]}, {pixel: [15, 5, 0]}, {pixel: [16, 6, 0]},
        {pixel: [16, 5, 0]}, {pixel: [17, 6, 0]}, {pixel: [17, 5, 0]},
        {pixel: [18, 6, 0]}, {pixel: [18, 5, 0]}, {pixel: [19, 6, 0]},
        {pixel: [19, 5, 0]}, {pixel: [20, 6, 0]}, {pixel: [20, 5, 0]},
        {pixel: [21, 6, 0]}, {pixel: [21, 5, 0]}, {pixel: [22, 6, 0]},
        {pixel: [22, 5, 0]}, {pixel: [23, 6, 0]}, {pixel: [23, 5, 0]},
        {pixel: [24, 6, 0]}, {pixel: [24, 5, 0]}, {pixel: [25, 6, 0]},
        {pixel: [25, 5, 0]}, {pixel: [26, 6, 0]}, {pixel: [26, 5, 0]},
        {pixel: [27, 6, 0]}, {pixel: [27, 5, 0]}, {pixel: [28, 6, 0]},
        {pixel: [28, 5, 0]}, {pixel: [29, 6, 0]}, {pixel: [29, 5, 0]},
        {pixel: [30, 6, 0]}, {pixel: [30, 5, 0]}, {pixel: [31, 6, 0]},
        {pixel: [31, 5, 0]}, {pixel: [32, 6, 0]}, {pixel: [32, 5, 0]},
        {pixel: [33, 6, 0]}, {pixel: [33, 5, 0]}, {pixel: [34, 6, 0]},
        {pixel: [34, 5, 0]}, {pixel: [35, 6, 0]}, {pixel: [35, 5, 0]},
        {pixel: [36, 6, 0]}, {pixel: [36, 5, 0]}, {pixel: [37, 6, 0]},
        {pixel: [37, 5, 0]}, {pixel: [38, 6, 0]}, {pixel: [38, 5, 0]},
        {pixel: [39, 6, 0]}, {pixel: [39, 5, 0]}, {pixel: [40, 6, 0]},
        {pixel: [40, 5, 0]}, {pixel: [41, 6, 0]}, {pixel: [41, 5, 0]},
        {pixel: [42, 6, 0]}, {pixel: [42, 5, 0]}, {pixel: [43, 6, 0]},
        {pixel: [43, 5, 0]}, {pixel: [44, 6, 0]}, {pixel: [44, 5, 0]},
        {pixel: [45, 6, 0]}, {pixel: [45, 5, 0]}, {pixel: [46, 6, 0]},
        {pixel: [46, 5, 0]}, {pixel: [47, 6, 0]}, {pixel: [47, 5, 0]},
        {pixel: [48, 6, 0]}, {pixel: [48, 5, 0]}, {pixel: [49, 6, 0]},
        {pixel: [49, 5, 0]}, {pixel: [50, 6, 0]}, {pixel: [50, 5, 0]},
        {pixel: [51, 6, 0]}, {pixel: [51, 5, 0]}, {pixel: [52, 6, 0]},
        {pixel: [52, 5, 0]}, {pixel: [53, 6, 0]}, {pixel: [53, 5, 0]},
        {pixel: [54, 6, 0]}, {pixel: [54, 5, 0]}, {pixel: [55, 6, 0]},
        {pixel: [55, 5, 0]}, {pixel: [56, 6, 0]}, {pixel: [56, 5, 0]},
        {pixel: [57, 6, 0]}, {pixel: [57, 5, 0]}, {pixel: [58, 6, 0]},
        {pixel: [58, 5, 0]}, {pixel: [59, 6, 0]}, {pixel: [59, 5, 0]},
        {pixel: [60, 6, 0]}, {pixel: [60, 5, 0]}, {pixel: [61, 6, 0]},
        {pixel: [61, 5, 0]}, {pixel: [62, 6, 0]}, {pixel: [62, 5, 0]},
        {pixel: [63, 6, 0]}, {pixel: [63, 5, 0]}, {pixel: [64, 6, 0]}]
expect:
  color: |
    X = 33
    . = 00
    XXXX *15 ..XX .... *240
    XXXX *31 ..XX .... *224
    XXXX *47 .... *209
    XXXX *47 ..XX .... *208
    XXXX *48 .... *208
    XXXX *63 ..XX .... *192
    .... *256
    *2
---
schema: msaaref/1
name: limit.far_rects.1x.beyond
purpose: A clear's rectangle is cut to the target. Each has a resolve.
sections: ["5.2.3.3"]
target: {width: 24, height: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 260, bottom: 8}
  - resolve: {}
  - clear:
      color: [0.2, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 8, bottom: 260}
  - resolve: {}
  - clear:
      color: [0.6, 0, 0, 1]
      rects:
        - {left: 8, top: 8, right: 16388, bottom: 16388}
  - resolve: {}
  - clear:
      color: [1, 1, 0, 1]
      rects:
        - {left: 3, top: 5, right: 32772, bottom: 32772}
  - resolve: {}
  - clear:
      color: [0.2, 1, 0, 1]
      rects:
        - {left: 24, top: 0, right: 32, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 1, 0, 1]
      rects:
        - {left: 0, top: 16, right: 24, bottom: 24}
  - resolve: {}
  - clear:
      color: [1, 0.2, 0, 1]
      rects:
        - {left: 256, top: 0, right: 264, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.2, 0.2, 0, 1]
      rects:
        - {left: 0, top: 0, right: 65540, bottom: 65540}
  - resolve: {}
expect:
  color: |
    X = 33:33:00:ff
    X *24
    *16
  resolved1: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X *24
    *8
    . *24
    *8
  resolved2: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    X *8 O *16
    *8
    X *8 . *16
    *8
  resolved3: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = 99:00:00:ff
    X *8 O *16
    *8
    X *8 H *16
    *8
  resolved4: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved5: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved6: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved7: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved: |
    X = 33:33:00:ff
    X *24
    *16
---
schema: msaaref/1
name: limit.far_rects.1x.negative
purpose: A clear's rectangle is cut to the target. Each has a resolve.
sections: ["5.2.3.3"]
target: {width: 24, height: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -1, top: 0, right: 24, bottom: 8}
  - resolve: {}
  - clear:
      color: [0.2, 0, 0, 1]
      rects:
        - {left: 0, top: -1, right: 8, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 0, 0, 1]
      rects:
        - {left: -8, top: -8, right: 24, bottom: 16}
  - resolve: {}
  - clear:
      color: [1, 1, 0, 1]
      rects:
        - {left: -250, top: 3, right: 24, bottom: 9}
  - resolve: {}
  - clear:
      color: [0.2, 1, 0, 1]
      rects:
        - {left: 3, top: -16380, right: 9, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 1, 0, 1]
      rects:
        - {left: -32768, top: -32768, right: 32767, bottom: 32767}
  - resolve: {}
  - clear:
      color: [1, 0.2, 0, 1]
      rects:
        - {left: -9, top: 0, right: 0, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.2, 0.2, 0, 1]
      rects:
        - {left: -20, top: -20, right: -4, bottom: -4}
  - resolve: {}
expect:
  color: |
    X = 99:ff:00:ff
    X *24
    *16
  resolved1: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X *24
    *8
    . *24
    *8
  resolved2: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    X *8 O *16
    *8
    X *8 . *16
    *8
  resolved3: |
    X = 99:00:00:ff
    X *24
    *16
  resolved4: |
    X = 99:00:00:ff
    O = ff:ff:00:ff
    X *24
    *3
    O *24
    *6
    X *24
    *7
  resolved5: |
    X = 99:00:00:ff
    O = 33:ff:00:ff
    H = ff:ff:00:ff
    X *3 O *6 X *15
    *3
    H *3 O *6 H *15
    *6
    X *3 O *6 X *15
    *7
  resolved6: |
    X = 99:ff:00:ff
    X *24
    *16
  resolved7: |
    X = 99:ff:00:ff
    X *24
    *16
  resolved: |
    X = 99:ff:00:ff
    X *24
    *16
---
schema: msaaref/1
name: limit.far_scissor.1x
purpose: A scissor is cut to the target. Each draw sets a bit.
sections: ["15.7"]
target: {width: 24, height: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 260, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 0, right: 8, bottom: 260}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 8, top: 8, right: 16388, bottom: 16388}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 3, top: 5, right: 32772, bottom: 32772}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 24, top: 0, right: 32, bottom: 16}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 16, right: 24, bottom: 24}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 256, top: 0, right: 264, bottom: 16}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 0, right: 65540, bottom: 65540}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
expect:
  color: |
    X = 83~:00:00:00
    O = 81~:00:00:00
    H = 8b~:00:00:00
    I = 89~:00:00:00
    J = 82~:00:00:00
    K = 8a~:00:00:00
    L = 8c~:00:00:00
    X *8 O *16
    *5
    X *3 H *5 I *16
    *3
    J *3 K *5 L *16
    *8
---
schema: msaaref/1
name: limit.far_viewport.1x
purpose: A viewport starts before the target, or lies outside it. Each draw sets a bit.
sections: ["15.6"]
target: {width: 24, height: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [-8, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [-8, 48, 0.5]}]
  - draw:
      viewport: {y: -8, width: 24, height: 16}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, -8, 0.5]}, {pixel: [72, -8, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: -3, y: -5, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [-3, -5, 0.5]}, {pixel: [45, -5, 0.5]}, {pixel: [-3, 43, 0.5]}]
  - draw:
      viewport: {x: -247, y: -245, width: 256, height: 256}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [-247, -245, 0.5]}, {pixel: [521, -245, 0.5]}, {pixel: [-247, 523, 0.5]}]
  - draw:
      viewport: {x: -16, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [-16, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [-16, 48, 0.5]}]
  - draw:
      viewport: {x: 24, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [24, 48, 0.5]}]
  - draw:
      viewport: {x: 256, y: 256, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [256, 256, 0.5]}, {pixel: [304, 256, 0.5]}, {pixel: [256, 304, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 256, height: 256}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [776, 8, 0.5]}, {pixel: [8, 776, 0.5]}]
expect:
  color: |
    X = 0f~:00:00:00
    O = 0e~:00:00:00
    H = 06~:00:00:00
    I = 02~:00:00:00
    J = 0d~:00:00:00
    K = 8c~:00:00:00
    L = 84~:00:00:00
    M = 80~:00:00:00
    N = 01~:00:00:00
    X *8 O H *4 I *11
    *8
    J *8 K L *4 M *11
    *3
    N *8 M *16
    *5
---
schema: msaaref/1
name: limit.far_rects.4x.beyond
purpose: A clear's rectangle is cut to the target. Each has a resolve.
sections: ["5.2.3.3"]
target: {width: 24, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 260, bottom: 8}
  - resolve: {}
  - clear:
      color: [0.2, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 8, bottom: 260}
  - resolve: {}
  - clear:
      color: [0.6, 0, 0, 1]
      rects:
        - {left: 8, top: 8, right: 16388, bottom: 16388}
  - resolve: {}
  - clear:
      color: [1, 1, 0, 1]
      rects:
        - {left: 3, top: 5, right: 32772, bottom: 32772}
  - resolve: {}
  - clear:
      color: [0.2, 1, 0, 1]
      rects:
        - {left: 24, top: 0, right: 32, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 1, 0, 1]
      rects:
        - {left: 0, top: 16, right: 24, bottom: 24}
  - resolve: {}
  - clear:
      color: [1, 0.2, 0, 1]
      rects:
        - {left: 256, top: 0, right: 264, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.2, 0.2, 0, 1]
      rects:
        - {left: 0, top: 0, right: 65540, bottom: 65540}
  - resolve: {}
expect:
  color: |
    X = 33:33:00:ff
    XXXX *24
    *16
  resolved1: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X *24
    *8
    . *24
    *8
  resolved2: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    X *8 O *16
    *8
    X *8 . *16
    *8
  resolved3: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = 99:00:00:ff
    X *8 O *16
    *8
    X *8 H *16
    *8
  resolved4: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved5: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved6: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved7: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    H = ff:ff:00:ff
    X *8 O *16
    *5
    X *3 H *21
    *11
  resolved: |
    X = 33:33:00:ff
    X *24
    *16
---
schema: msaaref/1
name: limit.far_rects.4x.negative
purpose: A clear's rectangle is cut to the target. Each has a resolve.
sections: ["5.2.3.3"]
target: {width: 24, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: -1, top: 0, right: 24, bottom: 8}
  - resolve: {}
  - clear:
      color: [0.2, 0, 0, 1]
      rects:
        - {left: 0, top: -1, right: 8, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 0, 0, 1]
      rects:
        - {left: -8, top: -8, right: 24, bottom: 16}
  - resolve: {}
  - clear:
      color: [1, 1, 0, 1]
      rects:
        - {left: -250, top: 3, right: 24, bottom: 9}
  - resolve: {}
  - clear:
      color: [0.2, 1, 0, 1]
      rects:
        - {left: 3, top: -16380, right: 9, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.6, 1, 0, 1]
      rects:
        - {left: -32768, top: -32768, right: 32767, bottom: 32767}
  - resolve: {}
  - clear:
      color: [1, 0.2, 0, 1]
      rects:
        - {left: -9, top: 0, right: 0, bottom: 16}
  - resolve: {}
  - clear:
      color: [0.2, 0.2, 0, 1]
      rects:
        - {left: -20, top: -20, right: -4, bottom: -4}
  - resolve: {}
expect:
  color: |
    X = 99:ff:00:ff
    XXXX *24
    *16
  resolved1: |
    X = ff:00:00:ff
    . = 00:00:00:00
    X *24
    *8
    . *24
    *8
  resolved2: |
    X = 33:00:00:ff
    O = ff:00:00:ff
    . = 00:00:00:00
    X *8 O *16
    *8
    X *8 . *16
    *8
  resolved3: |
    X = 99:00:00:ff
    X *24
    *16
  resolved4: |
    X = 99:00:00:ff
    O = ff:ff:00:ff
    X *24
    *3
    O *24
    *6
    X *24
    *7
  resolved5: |
    X = 99:00:00:ff
    O = 33:ff:00:ff
    H = ff:ff:00:ff
    X *3 O *6 X *15
    *3
    H *3 O *6 H *15
    *6
    X *3 O *6 X *15
    *7
  resolved6: |
    X = 99:ff:00:ff
    X *24
    *16
  resolved7: |
    X = 99:ff:00:ff
    X *24
    *16
  resolved: |
    X = 99:ff:00:ff
    X *24
    *16
---
schema: msaaref/1
name: limit.far_scissor.4x
purpose: A scissor is cut to the target. Each draw sets a bit.
sections: ["15.7"]
target: {width: 24, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 260, bottom: 8}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 0, right: 8, bottom: 260}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 8, top: 8, right: 16388, bottom: 16388}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 3, top: 5, right: 32772, bottom: 32772}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 24, top: 0, right: 32, bottom: 16}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 16, right: 24, bottom: 24}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 256, top: 0, right: 264, bottom: 16}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      scissor: {left: 0, top: 0, right: 65540, bottom: 65540}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
expect:
  color: |
    X = 83~:00:00:00
    O = 81~:00:00:00
    H = 8b~:00:00:00
    I = 89~:00:00:00
    J = 82~:00:00:00
    K = 8a~:00:00:00
    L = 8c~:00:00:00
    XXXX *8 OOOO *16
    *5
    XXXX *3 HHHH *5 IIII *16
    *3
    JJJJ *3 KKKK *5 LLLL *16
    *8
---
schema: msaaref/1
name: limit.far_viewport.4x
purpose: A viewport starts before the target, or lies outside it. Each draw sets a bit.
sections: ["15.6"]
target: {width: 24, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -8, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.003921569, 0, 0, 0]
      vertices: [{pixel: [-8, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [-8, 48, 0.5]}]
  - draw:
      viewport: {y: -8, width: 24, height: 16}
      blend: {enable: true, dest: one}
      color: [0.007843138, 0, 0, 0]
      vertices: [{pixel: [0, -8, 0.5]}, {pixel: [72, -8, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {x: -3, y: -5, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.015686275, 0, 0, 0]
      vertices: [{pixel: [-3, -5, 0.5]}, {pixel: [45, -5, 0.5]}, {pixel: [-3, 43, 0.5]}]
  - draw:
      viewport: {x: -247, y: -245, width: 256, height: 256}
      blend: {enable: true, dest: one}
      color: [0.03137255, 0, 0, 0]
      vertices: [{pixel: [-247, -245, 0.5]}, {pixel: [521, -245, 0.5]}, {pixel: [-247, 523, 0.5]}]
  - draw:
      viewport: {x: -16, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.0627451, 0, 0, 0]
      vertices: [{pixel: [-16, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [-16, 48, 0.5]}]
  - draw:
      viewport: {x: 24, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.1254902, 0, 0, 0]
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [24, 48, 0.5]}]
  - draw:
      viewport: {x: 256, y: 256, width: 16, height: 16}
      blend: {enable: true, dest: one}
      color: [0.2509804, 0, 0, 0]
      vertices: [{pixel: [256, 256, 0.5]}, {pixel: [304, 256, 0.5]}, {pixel: [256, 304, 0.5]}]
  - draw:
      viewport: {x: 8, y: 8, width: 256, height: 256}
      blend: {enable: true, dest: one}
      color: [0.5019608, 0, 0, 0]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [776, 8, 0.5]}, {pixel: [8, 776, 0.5]}]
expect:
  color: |
    X = 0f~:00:00:00
    O = 0e~:00:00:00
    H = 06~:00:00:00
    I = 02~:00:00:00
    J = 0d~:00:00:00
    K = 8c~:00:00:00
    L = 84~:00:00:00
    M = 80~:00:00:00
    N = 01~:00:00:00
    XXXX *8 OOOO HHHH *4 IIII *11
    *8
    JJJJ *8 KKKK LLLL *4 MMMM *11
    *3
    NNNN *8 MMMM *16
    *5
---
schema: msaaref/1
name: limit.almost_whole.4x.rect_clear.resolved
purpose: This lacks a pixel or a tile on one side, or has the target's size and lies elsewhere. Each step has a resolve.
sections: ["5.2.3.3", "15.6", "15.7"]
target: {width: 24, height: 24, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 1, top: 0, right: 24, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.2, 0, 0, 1]
      rects:
        - {left: 0, top: 1, right: 24, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.6, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 23, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 1, 0, 1]
      rects:
        - {left: 0, top: 0, right: 24, bottom: 23}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.2, 1, 0, 1]
      rects:
        - {left: 1, top: 1, right: 25, bottom: 25}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.6, 1, 0, 1]
      rects:
        - {left: 8, top: 0, right: 24, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0.2, 0, 1]
      rects:
        - {left: 0, top: 8, right: 24, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.2, 0.2, 0, 1]
      rects:
        - {left: 0, top: 0, right: 16, bottom: 24}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.6, 0.2, 0, 1]
      rects:
        - {left: 0, top: 0, right: 24, bottom: 16}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0.6, 0, 1]
      rects:
        - {left: 8, top: 8, right: 32, bottom: 32}
  - resolve: {}
  - clear:
      color: [0.2, 0.6, 0, 1]
      rects:
        - {left: 0, top: 0, right: 24, bottom: 8}
        - {left: 0, top: 16, right: 24, bottom: 24}
  - resolve: {}
  - clear:
      color: [0.6, 0.6, 0, 1]
      rects:
        - {left: 0, top: 0, right: 24, bottom: 16}
        - {left: 0, top: 8, right: 24, bottom: 16}
  - resolve: {}
expect:
  color: |
    X = 99:99:00:ff
    O = 33:99:00:ff
    XXXX *24
    *16
    OOOO *24
    *8
  resolved1: |
    . = 00:00:00:00
    X = ff:00:00:ff
    . X *23
    *24
  resolved2: |
    . = 00:00:00:00
    X = 33:00:00:ff
    . *24
    X *24
    *23
  resolved3: |
    X = 99:00:00:ff
    . = 00:00:00:00
    X *23 .
    *24
  resolved4: |
    X = ff:ff:00:ff
    . = 00:00:00:00
    X *24
    *23
    . *24
  resolved5: |
    . = 00:00:00:00
    X = 33:ff:00:ff
    . *24
    . X *23
    *23
  resolved6: |
    . = 00:00:00:00
    X = 99:ff:00:ff
    . *8 X *16
    *24
  resolved7: |
    . = 00:00:00:00
    X = ff:33:00:ff
    . *24
    *8
    X *24
    *16
  resolved8: |
    X = 33:33:00:ff
    . = 00:00:00:00
    X *16 . *8
    *24
  resolved9: |
    X = 99:33:00:ff
    . = 00:00:00:00
    X *24
    *16
    . *24
    *8
  resolved10: |
    . = 00:00:00:00
    X = ff:99:00:ff
    . *24
    *8
    . *8 X *16
    *16
  resolved11: |
    X = 33:99:00:ff
    . = 00:00:00:00
    O = ff:99:00:ff
    X *24
    *8
    . *8 O *16
    *8
    X *24
    *8
  resolved: |
    X = 99:99:00:ff
    O = 33:99:00:ff
    X *24
    *16
    O *24
    *8
---
schema: msaaref/1
name: limit.almost_whole.4x.viewport.resolved
purpose: This lacks a pixel or a tile on one side, or has the target's size and lies elsewhere. Each step has a resolve.
sections: ["5.2.3.3", "15.6", "15.7"]
target: {width: 24, height: 24, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, width: 23, height: 24}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 0, 0.5]}, {pixel: [70, 0, 0.5]}, {pixel: [1, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {y: 1, width: 24, height: 23}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [72, 1, 0.5]}, {pixel: [0, 70, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 23, height: 24}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [69, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 24, height: 23}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 69, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 1, y: 1, width: 24, height: 24}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [73, 1, 0.5]}, {pixel: [1, 73, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, width: 16, height: 24}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [8, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [8, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {y: 8, width: 24, height: 16}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [72, 8, 0.5]}, {pixel: [0, 56, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 16, height: 24}
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 24, height: 16}
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 48, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 8, y: 8, width: 24, height: 24}
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [8, 8, 0.5]}, {pixel: [80, 8, 0.5]}, {pixel: [8, 80, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:99~:00:ff~
    .... *24
    *8
    .... *8 XXXX *16
    *16
  resolved1: |
    . = 00:00:00:00
    X = ff~:00:00:ff~
    . X *23
    *24
  resolved2: |
    . = 00:00:00:00
    X = 33~:00:00:ff~
    . *24
    X *24
    *23
  resolved3: |
    X = 99~:00:00:ff~
    . = 00:00:00:00
    X *23 .
    *24
  resolved4: |
    X = ff~:ff~:00:ff~
    . = 00:00:00:00
    X *24
    *23
    . *24
  resolved5: |
    . = 00:00:00:00
    X = 33~:ff~:00:ff~
    . *24
    . X *23
    *23
  resolved6: |
    . = 00:00:00:00
    X = 99~:ff~:00:ff~
    . *8 X *16
    *24
  resolved7: |
    . = 00:00:00:00
    X = ff~:33~:00:ff~
    . *24
    *8
    X *24
    *16
  resolved8: |
    X = 33~:33~:00:ff~
    . = 00:00:00:00
    X *16 . *8
    *24
  resolved9: |
    X = 99~:33~:00:ff~
    . = 00:00:00:00
    X *24
    *16
    . *24
    *8
  resolved: |
    . = 00:00:00:00
    X = ff~:99~:00:ff~
    . *24
    *8
    . *8 X *16
    *16
---
schema: msaaref/1
name: limit.almost_whole.4x.scissor.resolved
purpose: This lacks a pixel or a tile on one side, or has the target's size and lies elsewhere. Each step has a resolve.
sections: ["5.2.3.3", "15.6", "15.7"]
target: {width: 24, height: 24, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 1, top: 0, right: 24, bottom: 24}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 1, right: 24, bottom: 24}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 23, bottom: 24}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 24, bottom: 23}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 1, top: 1, right: 25, bottom: 25}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 8, top: 0, right: 24, bottom: 24}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 8, right: 24, bottom: 24}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 16, bottom: 24}
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 0, top: 0, right: 24, bottom: 16}
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 8, top: 8, right: 32, bottom: 32}
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 72, 0.5]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:99~:00:ff~
    .... *24
    *8
    .... *8 XXXX *16
    *16
  resolved1: |
    . = 00:00:00:00
    X = ff~:00:00:ff~
    . X *23
    *24
  resolved2: |
    . = 00:00:00:00
    X = 33~:00:00:ff~
    . *24
    X *24
    *23
  resolved3: |
    X = 99~:00:00:ff~
    . = 00:00:00:00
    X *23 .
    *24
  resolved4: |
    X = ff~:ff~:00:ff~
    . = 00:00:00:00
    X *24
    *23
    . *24
  resolved5: |
    . = 00:00:00:00
    X = 33~:ff~:00:ff~
    . *24
    . X *23
    *23
  resolved6: |
    . = 00:00:00:00
    X = 99~:ff~:00:ff~
    . *8 X *16
    *24
  resolved7: |
    . = 00:00:00:00
    X = ff~:33~:00:ff~
    . *24
    *8
    X *24
    *16
  resolved8: |
    X = 33~:33~:00:ff~
    . = 00:00:00:00
    X *16 . *8
    *24
  resolved9: |
    X = 99~:33~:00:ff~
    . = 00:00:00:00
    X *24
    *16
    . *24
    *8
  resolved: |
    . = 00:00:00:00
    X = ff~:99~:00:ff~
    . *24
    *8
    . *8 X *16
    *16
---
schema: msaaref/1
name: limit.many_rects.4x.tiles
purpose: A clear takes each of its many rectangles.
sections: ["5.2.3.3"]
target: {width: 288, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 8, bottom: 8}
        - {left: 8, top: 0, right: 16, bottom: 8}
        - {left: 16, top: 0, right: 24, bottom: 8}
        - {left: 24, top: 0, right: 32, bottom: 8}
        - {left: 32, top: 0, right: 40, bottom: 8}
        - {left: 40, top: 0, right: 48, bottom: 8}
        - {left: 48, top: 0, right: 56, bottom: 8}
        - {left: 56, top: 0, right: 64, bottom: 8}
        - {left: 64, top: 0, right: 72, bottom: 8}
        - {left: 72, top: 0, right: 80, bottom: 8}
        - {left: 80, top: 0, right: 88, bottom: 8}
        - {left: 88, top: 0, right: 96, bottom: 8}
        - {left: 96, top: 0, right: 104, bottom: 8}
        - {left: 104, top: 0, right: 112, bottom: 8}
        - {left: 112, top: 0, right: 120, bottom: 8}
        - {left: 120, top: 0, right: 128, bottom: 8}
        - {left: 128, top: 0, right: 136, bottom: 8}
        - {left: 136, top: 0, right: 144, bottom: 8}
        - {left: 144, top: 0, right: 152, bottom: 8}
        - {left: 152, top: 0, right: 160, bottom: 8}
        - {left: 160, top: 0, right: 168, bottom: 8}
        - {left: 168, top: 0, right: 176, bottom: 8}
        - {left: 176, top: 0, right: 184, bottom: 8}
        - {left: 184, top: 0, right: 192, bottom: 8}
        - {left: 192, top: 0, right: 200, bottom: 8}
        - {left: 200, top: 0, right: 208, bottom: 8}
        - {left: 208, top: 0, right: 216, bottom: 8}
        - {left: 216, top: 0, right: 224, bottom: 8}
        - {left: 224, top: 0, right: 232, bottom: 8}
        - {left: 232, top: 0, right: 240, bottom: 8}
        - {left: 240, top: 0, right: 248, bottom: 8}
        - {left: 248, top: 0, right: 256, bottom: 8}
        - {left: 256, top: 0, right: 264, bottom: 8}
        - {left: 264, top: 0, right: 272, bottom: 8}
        - {left: 272, top: 0, right: 280, bottom: 8}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXX *280 .... *8
    *8
---
schema: msaaref/1
name: limit.many_rects.4x.pixels
purpose: A clear takes each of its many rectangles.
sections: ["5.2.3.3"]
target: {width: 260, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1, 0, 0, 1]
      rects:
        - {left: 0, top: 0, right: 1, bottom: 1}
        - {left: 1, top: 0, right: 2, bottom: 1}
        - {left: 2, top: 0, right: 3, bottom: 1}
        - {left: 3, top: 0, right: 4, bottom: 1}
        - {left: 4, top: 0, right: 5, bottom: 1}
        - {left: 5, top: 0, right: 6, bottom: 1}
        - {left: 6, top: 0, right: 7, bottom: 1}
        - {left: 7, top: 0, right: 8, bottom: 1}
        - {left: 8, top: 0, right: 9, bottom: 1}
        - {left: 9, top: 0, right: 10, bottom: 1}
        - {left: 10, top: 0, right: 11, bottom: 1}
        - {left: 11, top: 0, right: 12, bottom: 1}
        - {left: 12, top: 0, right: 13, bottom: 1}
        - {left: 13, top: 0, right: 14, bottom: 1}
        - {left: 14, top: 0, right: 15, bottom: 1}
        - {left: 15, top: 0, right: 16, bottom: 1}
        - {left: 16, top: 0, right: 17, bottom: 1}
        - {left: 17, top: 0, right: 18, bottom: 1}
        - {left: 18, top: 0, right: 19, bottom: 1}
        - {left: 19, top: 0, right: 20, bottom: 1}
        - {left: 20, top: 0, right: 21, bottom: 1}
        - {left: 21, top: 0, right: 22, bottom: 1}
        - {left: 22, top: 0, right: 23, bottom: 1}
        - {left: 23, top: 0, right: 24, bottom: 1}
        - {left: 24, top: 0, right: 25, bottom: 1}
        - {left: 25, top: 0, right: 26, bottom: 1}
        - {left: 26, top: 0, right: 27, bottom: 1}
        - {left: 27, top: 0, right: 28, bottom: 1}
        - {left: 28, top: 0, right: 29, bottom: 1}
        - {left: 29, top: 0, right: 30, bottom: 1}
        - {left: 30, top: 0, right: 31, bottom: 1}
        - {left: 31, top: 0, right: 32, bottom: 1}
        - {left: 32, top: 0, right: 33, bottom: 1}
        - {left: 33, top: 0, right: 34, bottom: 1}
        - {left: 34, top: 0, right: 35, bottom: 1}
        - {left: 35, top: 0, right: 36, bottom: 1}
        - {left: 36, top: 0, right: 37, bottom: 1}
        - {left: 37, top: 0, right: 38, bottom: 1}
        - {left: 38, top: 0, right: 39, bottom: 1}
        - {left: 39, top: 0, right: 40, bottom: 1}
        - {left: 40, top: 0, right: 41, bottom: 1}
        - {left: 41, top: 0, right: 42, bottom: 1}
        - {left: 42, top: 0, right: 43, bottom: 1}
        - {left: 43, top: 0, right: 44, bottom: 1}
        - {left: 44, top: 0, right: 45, bottom: 1}
        - {left: 45, top: 0, right: 46, bottom: 1}
        - {left: 46, top: 0, right: 47, bottom: 1}
        - {left: 47, top: 0, right: 48, bottom: 1}
        - {left: 48, top: 0, right: 49, bottom: 1}
        - {left: 49, top: 0, right: 50, bottom: 1}
        - {left: 50, top: 0, right: 51, bottom: 1}
        - {left: 51, top: 0, right: 52, bottom: 1}
        - {left: 52, top: 0, right: 53, bottom: 1}
        - {left: 53, top: 0, right: 54, bottom: 1}
        - {left: 54, top: 0, right: 55, bottom: 1}
        - {left: 55, top: 0, right: 56, bottom: 1}
        - {left: 56, top: 0, right: 57, bottom: 1}
        - {left: 57, top: 0, right: 58, bottom: 1}
        - {left: 58, top: 0, right: 59, bottom: 1}
        - {left: 59, top: 0, right: 60, bottom: 1}
        - {left: 60, top: 0, right: 61, bottom: 1}
        - {left: 61, top: 0, right: 62, bottom: 1}
        - {left: 62, top: 0, right: 63, bottom: 1}
        - {left: 63, top: 0, right: 64, bottom: 1}
        - {left: 64, top: 0, right: 65, bottom: 1}
        - {left: 65, top: 0, right: 66, bottom: 1}
        - {left: 66, top: 0, right: 67, bottom: 1}
        - {left: 67, top: 0, right: 68, bottom: 1}
        - {left: 68, top: 0, right: 69, bottom: 1}
        - {left: 69, top: 0, right: 70, bottom: 1}
        - {left: 70, top: 0, right: 71, bottom: 1}
        - {left: 71, top: 0, right: 72, bottom: 1}
        - {left: 72, top: 0, right: 73, bottom: 1}
        - {left: 73, top: 0, right: 74, bottom: 1}
        - {left: 74, top: 0, right: 75, bottom: 1}
        - {left: 75, top: 0, right: 76, bottom: 1}
        - {left: 76, top: 0, right: 77, bottom: 1}
        - {left: 77, top: 0, right: 78, bottom: 1}
        - {left: 78, top: 0, right: 79, bottom: 1}
        - {left: 79, top: 0, right: 80, bottom: 1}
        - {left: 80, top: 0, right: 81, bottom: 1}
        - {left: 81, top: 0, right: 82, bottom: 1}
        - {left: 82, top: 0, right: 83, bottom: 1}
        - {left: 83, top: 0, right: 84, bottom: 1}
        - {left: 84, top: 0, right: 85, bottom: 1}
        - {left: 85, top: 0, right: 86, bottom: 1}
        - {left: 86, top: 0, right: 87, bottom: 1}
        - {left: 87, top: 0, right: 88, bottom: 1}
        - {left: 88, top: 0, right: 89, bottom: 1}
        - {left: 89, top: 0, right: 90, bottom: 1}
        - {left: 90, top: 0, right: 91, bottom: 1}
        - {left: 91, top: 0, right: 92, bottom: 1}
        - {left: 92, top: 0, right: 93, bottom: 1}
        - {left: 93, top: 0, right: 94, bottom: 1}
        - {left: 94, top: 0, right: 95, bottom: 1}
        - {left: 95, top: 0, right: 96, bottom: 1}
        - {left: 96, top: 0, right: 97, bottom: 1}
        - {left: 97, top: 0, right: 98, bottom: 1}
        - {left: 98, top: 0, right: 99, bottom: 1}
        - {left: 99, top: 0, right: 100, bottom: 1}
        - {left: 100, top: 0, right: 101, bottom: 1}
        - {left: 101, top: 0, right: 102, bottom: 1}
        - {left: 102, top: 0, right: 103, bottom: 1}
        - {left: 103, top: 0, right: 104, bottom: 1}
        - {left: 104, top: 0, right: 105, bottom: 1}
        - {left: 105, top: 0, right: 106, bottom: 1}
        - {left: 106, top: 0, right: 107, bottom: 1}
        - {left: 107, top: 0, right: 108, bottom: 1}
        - {left: 108, top: 0, right: 109, bottom: 1}
        - {left: 109, top: 0, right: 110, bottom: 1}
        - {left: 110, top: 0, right: 111, bottom: 1}
        - {left: 111, top: 0, right: 112, bottom: 1}
        - {left: 112, top: 0, right: 113, bottom: 1}
        - {left: 113, top: 0, right: 114, bottom: 1}
        - {left: 114, top: 0, right: 115, bottom: 1}
        - {left: 115, top: 0, right: 116, bottom: 1}
        - {left: 116, top: 0, right: 117, bottom: 1}
        - {left: 117, top: 0, right: 118, bottom: 1}
        - {left: 118, top: 0, right: 119, bottom: 1}
        - {left: 119, top: 0, right: 120, bottom: 1}
        - {left: 120, top: 0, right: 121, bottom: 1}
        - {left: 121, top: 0, right: 122, bottom: 1}
        - {left: 122, top: 0, right: 123, bottom: 1}
        - {left: 123, top: 0, right: 124, bottom: 1}
        - {left: 124, top: 0, right: 125, bottom: 1}
        - {left: 125, top: 0, right: 126, bottom: 1}
        - {left: 126, top: 0, right: 127, bottom: 1}
        - {left: 127, top: 0, right: 128, bottom: 1}
        - {left: 128, top: 0, right: 129, bottom: 1}
        - {left: 129, top: 0, right: 130, bottom: 1}
        - {left: 130, top: 0, right: 131, bottom: 1}
        - {left: 131, top: 0, right: 132, bottom: 1}
        - {left: 132, top: 0, right: 133, bottom: 1}
        - {left: 133, top: 0, right: 134, bottom: 1}
        - {left: 134, top: 0, right: 135, bottom: 1}
        - {left: 135, top: 0, right: 136, bottom: 1}
        - {left: 136, top: 0, right: 137, bottom: 1}
        - {left: 137, top: 0, right: 138, bottom: 1}
        - {left: 138, top: 0, right: 139, bottom: 1}
        - {left: 139, top: 0, right: 140, bottom: 1}
        - {left: 140, top: 0, right: 141, bottom: 1}
        - {left: 141, top: 0, right: 142, bottom: 1}
        - {left: 142, top: 0, right: 143, bottom: 1}
        - {left: 143, top: 0, right: 144, bottom: 1}
        - {left: 144, top: 0, right: 145, bottom: 1}
        - {left: 145, top: 0, right: 146, bottom: 1}
        - {left: 146, top: 0, right: 147, bottom: 1}
        - {left: 147, top: 0, right: 148, bottom: 1}
        - {left: 148, top: 0, right: 149, bottom: 1}
        - {left: 149, top: 0, right: 150, bottom: 1}
        - {left: 150, top: 0, right: 151, bottom: 1}
        - {left: 151, top: 0, right: 152, bottom: 1}
        - {left: 152, top: 0, right: 153, bottom: 1}
        - {left: 153, top: 0, right: 154, bottom: 1}
        - {left: 154, top: 0, right: 155, bottom: 1}
        - {left: 155, top: 0, right: 156, bottom: 1}
        - {left: 156, top: 0, right: 157, bottom: 1}
        - {left: 157, top: 0, right: 158, bottom: 1}
        - {left: 158, top: 0, right: 159, bottom: 1}
        - {left: 159, top: 0, right: 160, bottom: 1}
        - {left: 160, top: 0, right: 161, bottom: 1}
        - {left: 161, top: 0, right: 162, bottom: 1}
        - {left: 162, top: 0, right: 163, bottom: 1}
        - {left: 163, top: 0, right: 164, bottom: 1}
        - {left: 164, top: 0, right: 165, bottom: 1}
        - {left: 165, top: 0, right: 166, bottom: 1}
        - {left: 166, top: 0, right: 167, bottom: 1}
        - {left: 167, top: 0, right: 168, bottom: 1}
        - {left: 168, top: 0, right: 169, bottom: 1}
        - {left: 169, top: 0, right: 170, bottom: 1}
        - {left: 170, top: 0, right: 171, bottom: 1}
        - {left: 171, top: 0, right: 172, bottom: 1}
        - {left: 172, top: 0, right: 173, bottom: 1}
        - {left: 173, top: 0, right: 174, bottom: 1}
        - {left: 174, top: 0, right: 175, bottom: 1}
        - {left: 175, top: 0, right: 176, bottom: 1}
        - {left: 176, top: 0, right: 177, bottom: 1}
        - {left: 177, top: 0, right: 178, bottom: 1}
        - {left: 178, top: 0, right: 179, bottom: 1}
        - {left: 179, top: 0, right: 180, bottom: 1}
        - {left: 180, top: 0, right: 181, bottom: 1}
        - {left: 181, top: 0, right: 182, bottom: 1}
        - {left: 182, top: 0, right: 183, bottom: 1}
        - {left: 183, top: 0, right: 184, bottom: 1}
        - {left: 184, top: 0, right: 185, bottom: 1}
        - {left: 185, top: 0, right: 186, bottom: 1}
        - {left: 186, top: 0, right: 187, bottom: 1}
        - {left: 187, top: 0, right: 188, bottom: 1}
        - {left: 188, top: 0, right: 189, bottom: 1}
        - {left: 189, top: 0, right: 190, bottom: 1}
        - {left: 190, top: 0, right: 191, bottom: 1}
        - {left: 191, top: 0, right: 192, bottom: 1}
        - {left: 192, top: 0, right: 193, bottom: 1}
        - {left: 193, top: 0, right: 194, bottom: 1}
        - {left: 194, top: 0, right: 195, bottom: 1}
        - {left: 195, top: 0, right: 196, bottom: 1}
        - {left: 196, top: 0, right: 197, bottom: 1}
        - {left: 197, top: 0, right: 198, bottom: 1}
        - {left: 198, top: 0, right: 199, bottom: 1}
        - {left: 199, top: 0, right: 200, bottom: 1}
        - {left: 200, top: 0, right: 201, bottom: 1}
        - {left: 201, top: 0, right: 202, bottom: 1}
        - {left: 202, top: 0, right: 203, bottom: 1}
        - {left: 203, top: 0, right: 204, bottom: 1}
        - {left: 204, top: 0, right: 205, bottom: 1}
        - {left: 205, top: 0, right: 206, bottom: 1}
        - {left: 206, top: 0, right: 207, bottom: 1}
        - {left: 207, top: 0, right: 208, bottom: 1}
        - {left: 208, top: 0, right: 209, bottom: 1}
        - {left: 209, top: 0, right: 210, bottom: 1}
        - {left: 210, top: 0, right: 211, bottom: 1}
        - {left: 211, top: 0, right: 212, bottom: 1}
        - {left: 212, top: 0, right: 213, bottom: 1}
        - {left: 213, top: 0, right: 214, bottom: 1}
        - {left: 214, top: 0, right: 215, bottom: 1}
        - {left: 215, top: 0, right: 216, bottom: 1}
        - {left: 216, top: 0, right: 217, bottom: 1}
        - {left: 217, top: 0, right: 218, bottom: 1}
        - {left: 218, top: 0, right: 219, bottom: 1}
        - {left: 219, top: 0, right: 220, bottom: 1}
        - {left: 220, top: 0, right: 221, bottom: 1}
        - {left: 221, top: 0, right: 222, bottom: 1}
        - {left: 222, top: 0, right: 223, bottom: 1}
        - {left: 223, top: 0, right: 224, bottom: 1}
        - {left: 224, top: 0, right: 225, bottom: 1}
        - {left: 225, top: 0, right: 226, bottom: 1}
        - {left: 226, top: 0, right: 227, bottom: 1}
        - {left: 227, top: 0, right: 228, bottom: 1}
        - {left: 228, top: 0, right: 229, bottom: 1}
        - {left: 229, top: 0, right: 230, bottom: 1}
        - {left: 230, top: 0, right: 231, bottom: 1}
        - {left: 231, top: 0, right: 232, bottom: 1}
        - {left: 232, top: 0, right: 233, bottom: 1}
        - {left: 233, top: 0, right: 234, bottom: 1}
        - {left: 234, top: 0, right: 235, bottom: 1}
        - {left: 235, top: 0, right: 236, bottom: 1}
        - {left: 236, top: 0, right: 237, bottom: 1}
        - {left: 237, top: 0, right: 238, bottom: 1}
        - {left: 238, top: 0, right: 239, bottom: 1}
        - {left: 239, top: 0, right: 240, bottom: 1}
        - {left: 240, top: 0, right: 241, bottom: 1}
        - {left: 241, top: 0, right: 242, bottom: 1}
        - {left: 242, top: 0, right: 243, bottom: 1}
        - {left: 243, top: 0, right: 244, bottom: 1}
        - {left: 244, top: 0, right: 245, bottom: 1}
        - {left: 245, top: 0, right: 246, bottom: 1}
        - {left: 246, top: 0, right: 247, bottom: 1}
        - {left: 247, top: 0, right: 248, bottom: 1}
        - {left: 248, top: 0, right: 249, bottom: 1}
        - {left: 249, top: 0, right: 250, bottom: 1}
        - {left: 250, top: 0, right: 251, bottom: 1}
        - {left: 251, top: 0, right: 252, bottom: 1}
        - {left: 252, top: 0, right: 253, bottom: 1}
        - {left: 253, top: 0, right: 254, bottom: 1}
        - {left: 254, top: 0, right: 255, bottom: 1}
        - {left: 255, top: 0, right: 256, bottom: 1}
        - {left: 256, top: 0, right: 257, bottom: 1}
        - {left: 257, top: 0, right: 258, bottom: 1}
        - {left: 258, top: 0, right: 259, bottom: 1}
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    XXXX *259 ....
---
schema: msaaref/1
name: limit.many_queries.4x
purpose: Each of 66 queries has its own count.
sections: ["20.4.6"]
target: {width: 72, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {width: 1, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [3, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 2, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 3, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [9, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 4, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [12, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 5, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [15, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 6, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [18, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 7, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [21, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 8, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 9, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [27, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 10, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [30, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 11, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [33, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 12, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 13, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [39, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 14, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [42, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 15, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [45, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 16, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 17, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [51, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 18, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [54, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 19, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [57, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 20, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [60, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 21, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [63, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 22, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [66, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 23, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [69, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 24, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 25, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [75, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 26, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [78, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 27, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [81, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 28, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [84, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 29, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [87, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 30, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [90, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 31, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [93, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 32, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [96, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 33, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [99, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 34, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [102, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 35, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [105, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 36, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [108, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 37, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [111, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 38, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [114, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 39, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [117, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 40, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [120, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 41, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [123, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 42, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [126, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 43, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [129, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 44, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [132, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 45, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [135, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 46, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [138, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 47, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [141, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 48, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [144, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 49, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [147, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 50, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [150, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 51, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [153, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 52, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [156, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 53, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [159, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 54, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [162, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 55, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [165, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 56, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [168, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 57, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [171, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 58, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [174, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 59, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [177, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 60, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [180, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 61, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [183, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 62, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [186, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 63, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [189, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 64, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [192, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 65, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [195, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {width: 66, height: 8}
      query: true
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [198, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    XXXX *66 .... *6
    *8
  queries: |
    00000020 00000040 00000060 00000080 000000a0 000000c0 000000e0 00000100 00000120 00000140 00000160 00000180 000001a0 000001c0 000001e0 00000200 00000220 00000240 00000260 00000280 000002a0 000002c0 000002e0 00000300 00000320 00000340 00000360 00000380 000003a0 000003c0 000003e0 00000400 00000420 00000440 00000460 00000480 000004a0 000004c0 000004e0 00000500 00000520 00000540 00000560 00000580 000005a0 000005c0 000005e0 00000600 00000620 00000640 00000660 00000680 000006a0 000006c0 000006e0 00000700 00000720 00000740 00000760 00000780 000007a0 000007c0 000007e0 00000800 00000820 00000840
---
schema: msaaref/1
name: limit.many_resolves.4x
purpose: Each of 18 resolves is carried out.
sections: ["5.6.6"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [1, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.2, 1, 1, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
  - draw:
      color: [0.6, 1, 1, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - resolve: {}
expect:
  color: |
    X = 99~:ff~:ff~:ff~
    XXXX *8
    *8
  resolved1: |
    X = ff~:00:00:ff~
    X *8
    *8
  resolved2: |
    X = 33~:00:00:ff~
    X *8
    *8
  resolved3: |
    X = 99~:00:00:ff~
    X *8
    *8
  resolved4: |
    X = ff~:ff~:00:ff~
    X *8
    *8
  resolved5: |
    X = 33~:ff~:00:ff~
    X *8
    *8
  resolved6: |
    X = 99~:ff~:00:ff~
    X *8
    *8
  resolved7: |
    X = ff~:33~:00:ff~
    X *8
    *8
  resolved8: |
    X = 33~:33~:00:ff~
    X *8
    *8
  resolved9: |
    X = 99~:33~:00:ff~
    X *8
    *8
  resolved10: |
    X = ff~:99~:00:ff~
    X *8
    *8
  resolved11: |
    X = 33~:99~:00:ff~
    X *8
    *8
  resolved12: |
    X = 99~:99~:00:ff~
    X *8
    *8
  resolved13: |
    X = ff~:00:ff~:ff~
    X *8
    *8
  resolved14: |
    X = 33~:00:ff~:ff~
    X *8
    *8
  resolved15: |
    X = 99~:00:ff~:ff~
    X *8
    *8
  resolved16: |
    X = ff~:ff~:ff~:ff~
    X *8
    *8
  resolved17: |
    X = 33~:ff~:ff~:ff~
    X *8
    *8
  resolved: |
    X = 99~:ff~:ff~:ff~
    X *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.clear_9
purpose: A clear reaches the last of its slices.
sections: ["5.2.3.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 9, slice: 8}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 7, slice: 0, slices: 9}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    XXXX *8
    *8
  depth: |
    X = 400000
    XXXX *8
    *8
  stencil: |
    X = 07
    XXXX *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.copy_9
purpose: A draw, a copy and a resolve tell the last slice from the first.
sections: ["5.6.2", "5.6.6"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 9, slice: 8}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - copy: {from_slice: 8, slice: 4}
  - clear: {color: [0, 1, 0, 1]}
  - clear: {color: [0, 0, 1, 1], slice: 0}
  - resolve: {slice: 4}
  - resolve: {dest_slice: 8}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX *8
    *8
  depth: |
    X = 800000-16+16~
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  resolved1: |
    X = ff~:00~:00~:ff~
    X *8
    *8
  resolved: |
    X = 00:ff:00:ff
    X *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.clear_33
purpose: A clear reaches the last of its slices.
sections: ["5.2.3.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 33, slice: 32}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 7, slice: 0, slices: 33}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    XXXX *8
    *8
  depth: |
    X = 400000
    XXXX *8
    *8
  stencil: |
    X = 07
    XXXX *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.copy_33
purpose: A draw, a copy and a resolve tell the last slice from the first.
sections: ["5.6.2", "5.6.6"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 33, slice: 32}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - copy: {from_slice: 32, slice: 16}
  - clear: {color: [0, 1, 0, 1]}
  - clear: {color: [0, 0, 1, 1], slice: 0}
  - resolve: {slice: 16}
  - resolve: {dest_slice: 32}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX *8
    *8
  depth: |
    X = 800000-16+16~
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  resolved1: |
    X = ff~:00~:00~:ff~
    X *8
    *8
  resolved: |
    X = 00:ff:00:ff
    X *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.clear_257
purpose: A clear reaches the last of its slices.
sections: ["5.2.3.1"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 257, slice: 256}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {color: [1, 0, 0, 1], depth: 0.25, stencil: 7, slice: 0, slices: 257}
  - draw:
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
expect:
  color: |
    X = ff:00:00:ff
    XXXX *8
    *8
  depth: |
    X = 400000
    XXXX *8
    *8
  stencil: |
    X = 07
    XXXX *8
    *8
---
schema: msaaref/1
name: limit.many_slices.4x.copy_257
purpose: A draw, a copy and a resolve tell the last slice from the first.
sections: ["5.6.2", "5.6.6"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, array_size: 257, slice: 256}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - copy: {from_slice: 256, slice: 128}
  - clear: {color: [0, 1, 0, 1]}
  - clear: {color: [0, 0, 1, 1], slice: 0}
  - resolve: {slice: 128}
  - resolve: {dest_slice: 256}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX *8
    *8
  depth: |
    X = 800000-16+16~
    XXXX *8
    *8
  stencil: |
    . = 00
    .... *8
    *8
  resolved1: |
    X = ff~:00~:00~:ff~
    X *8
    *8
  resolved: |
    X = 00:ff:00:ff
    X *8
    *8
---
schema: msaaref/1
name: limit.point_reach.4x
purpose: A point beside a tile's corner reaches samples of the tiles around it.
sections: ["3.4.6"]
target: {width: 128, height: 128, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [7.75, 63.75, 0.5]}, {pixel: [8.25, 96.25, 0.5]}, {pixel: [95.75, 8.25, 0.5]},
        {pixel: [15.75, 63.75, 0.5]}, {pixel: [16.25, 96.25, 0.5]}, {pixel: [95.75, 16.25, 0.5]},
        {pixel: [31.75, 63.75, 0.5]}, {pixel: [32.25, 96.25, 0.5]}, {pixel: [95.75, 32.25, 0.5]},
        {pixel: [63.75, 63.75, 0.5]}, {pixel: [64.25, 96.25, 0.5]}, {pixel: [95.75, 64.25, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *128
    *7
    .... *95 ...X .... *32
    .... *95 XX.. ..X. .... *31
    .... *128
    *6
    .... *95 ...X .... *32
    .... *95 XX.. ..X. .... *31
    .... *128
    *14
    .... *95 ...X .... *32
    .... *95 XX.. ..X. .... *31
    .... *128
    *30
    .... *7 .X.X ..X. .... *6 .X.X ..X. .... *14 .X.X ..X. .... *30 .X.X ..X. .... *30 ...X .... *32
    .... *7 X... .... *7 X... .... *15 X... .... *31 X... .... *31 XX.. ..X. .... *31
    .... *128
    *30
    .... *8 ...X .... *7 ...X .... *15 ...X .... *31 ...X .... *63
    .... *7 .X.. X.X. .... *6 .X.. X.X. .... *14 .X.. X.X. .... *30 .X.. X.X. .... *63
    .... *128
    *31
---
schema: msaaref/1
name: limit.many_tiles.4x.copy
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
source:
  target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
  steps:
    - clear: {color: [0.2, 0, 0, 1]}
    - draw:
        viewport: {x: 507, y: 509, width: 13, height: 11}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [507, 509, 0.25]}, {pixel: [546, 509, 0.25]}, {pixel: [507, 542, 0.25]}]
target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33~
    O = ff~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
  source_color: |
    X = 33
    O = ff~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
---
schema: msaaref/1
name: limit.many_tiles.4x.resolve
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0.2, 0, 0, 1]}
  - draw:
      viewport: {x: 507, y: 509, width: 13, height: 11}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [507, 509, 0.25]}, {pixel: [546, 509, 0.25]}, {pixel: [507, 542, 0.25]}]
  - resolve: {}
expect:
  color: |
    X = 33
    O = ff~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
  resolved: |
    X = 33
    O = ff~
    X *520
    *509
    X *507 O *13
    *11
---
schema: msaaref/1
name: limit.many_tiles.4x.load
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
source:
  target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
  steps:
    - clear: {color: [0.2, 0, 0, 1]}
    - draw:
        viewport: {x: 507, y: 509, width: 13, height: 11}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [507, 509, 0.25]}, {pixel: [546, 509, 0.25]}, {pixel: [507, 542, 0.25]}]
target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      shader: {output: load}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [1560, 0, 0.5]}, {pixel: [0, 1560, 0.5]}]
expect:
  color: |
    X = 33
    O = ff~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
  source_color: |
    X = 33
    O = ff~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
---
schema: msaaref/1
name: limit.many_tiles.4x.rect_clear
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
target: {width: 520, height: 520, samples: 4, color: R8_UNORM}
steps:
  - clear: {color: [0.2, 0, 0, 1]}
  - draw:
      viewport: {x: 507, y: 509, width: 13, height: 11}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [507, 509, 0.25]}, {pixel: [546, 509, 0.25]}, {pixel: [507, 542, 0.25]}]
  - clear:
      color: [0, 0, 0, 0]
      rects:
        - {left: 0, top: 3, right: 517, bottom: 519}
expect:
  color: |
    X = 33
    . = 00
    O = ff~
    XXXX *520
    *3
    .... *517 XXXX *3
    *506
    .... *517 OOOO *3
    *10
    XXXX *507 OOOO *13
---
schema: msaaref/1
name: limit.many_tiles.4x.depth_copy
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
source:
  target: {width: 520, height: 520, samples: 4, depth: D16_UNORM}
  steps:
    - clear: {depth: 0.75}
    - draw:
        viewport: {x: 507, y: 509, width: 13, height: 11}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [507, 509, 0.25]}, {pixel: [546, 509, 0.25]}, {pixel: [507, 542, 0.25]}]
target: {width: 520, height: 520, samples: 4, depth: D16_UNORM}
steps:
  - clear: {depth: 1}
  - copy: {}
expect:
  depth: |
    X = bfff~
    O = 4000~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
  source_depth: |
    X = bfff
    O = 4000~
    XXXX *520
    *509
    XXXX *507 OOOO *13
    *11
---
schema: msaaref/1
name: limit.many_tiles.1x.copy
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
source:
  target: {width: 1032, height: 1032, color: R8_UNORM}
  steps:
    - clear: {color: [0.2, 0, 0, 1]}
    - draw:
        viewport: {x: 1019, y: 1021, width: 13, height: 11}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [1019, 1021, 0.25]}, {pixel: [1058, 1021, 0.25]}, {pixel: [1019, 1054, 0.25]}]
target: {width: 1032, height: 1032, color: R8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - copy: {}
expect:
  color: |
    X = 33
    O = ff~
    X *1032
    *1021
    X *1019 O *13
    *11
  source_color: |
    X = 33
    O = ff~
    X *1032
    *1021
    X *1019 O *13
    *11
---
schema: msaaref/1
name: limit.many_tiles.1x.rect_clear
purpose: This step reaches the last tile, cleared or drawn.
sections: ["5.2.3.3", "5.6.2", "5.6.6"]
target: {width: 1032, height: 1032, color: R8_UNORM}
steps:
  - clear: {color: [0.2, 0, 0, 1]}
  - draw:
      viewport: {x: 1019, y: 1021, width: 13, height: 11}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1019, 1021, 0.25]}, {pixel: [1058, 1021, 0.25]}, {pixel: [1019, 1054, 0.25]}]
  - clear:
      color: [0, 0, 0, 0]
      rects:
        - {left: 0, top: 3, right: 1029, bottom: 1031}
expect:
  color: |
    X = 33
    . = 00
    O = ff~
    X *1032
    *3
    . *1029 X *3
    *1018
    . *1029 O *3
    *10
    X *1019 O *13
---
schema: msaaref/1
name: limit.far_load.4x.color.cleared
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, 1, 0, 1]}
target: {width: 24, height: 64, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = 33:ff:00:ff
    O = 00:00:ff:ff
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *2 OOOO *8
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_color: |
    X = 33:ff:00:ff
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.color.drawn
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, 1, 0, 1]}
    - draw:
        viewport: {width: 256, height: 256}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [48, 0, 0.25]}, {pixel: [0, 192, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 00:00:ff:ff
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *2 OOOO *8
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_color: |
    X = ff:00:00:ff
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.color.part
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, color: R8G8B8A8_UNORM}
  steps:
    - clear: {color: [0.2, 1, 0, 1]}
    - draw:
        viewport: {width: 256, height: 256}
        scissor: {left: 0, top: 0, right: 8, bottom: 24}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [0, 72, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:ff:00:ff
    H = 00:00:ff:ff
    .... *24
    *3
    XXXX *8 OOOO *8 .... *8
    *5
    XXXX *6 OOOO *8 .... *2 HHHH *8
    *8
    .... *8 XXXX *8 OOOO *8
    *8
    XXXX *8 OOOO *8 .... *8
    *8
    OOOO *7 .... *17
    *8
    OOOO *16 .... *8
    *8
    .... *24
    *8
    .... OOOO *16 .... *7
    .... *24
    *7
  source_color: |
    X = ff:00:00:ff
    O = 33:ff:00:ff
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *24
    OOOO *16
    *40
---
schema: msaaref/1
name: limit.far_load.4x.depth.cleared
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
target: {width: 24, height: 64, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 3f400000
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *10
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3f400000
    XXXX *16
    *64
  source_stencil: |
    X = 09
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.depth.drawn
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
    - draw:
        viewport: {width: 256, height: 256}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [48, 0, 0.25]}, {pixel: [0, 192, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 3e800000
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *10
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3e800000
    XXXX *16
    *64
  source_stencil: |
    X = 0a
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.depth.part
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
    - draw:
        viewport: {width: 256, height: 256}
        scissor: {left: 0, top: 0, right: 8, bottom: 24}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [0, 72, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_depth, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_depth, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00000000
    X = 3e800000
    O = 3f400000
    .... *24
    *3
    XXXX *8 OOOO *8 .... *8
    *5
    XXXX *6 OOOO *8 .... *10
    *8
    .... *8 XXXX *8 OOOO *8
    *8
    XXXX *8 OOOO *8 .... *8
    *8
    OOOO *7 .... *17
    *8
    OOOO *16 .... *8
    *8
    .... *24
    *8
    .... OOOO *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3e800000
    O = 3f400000
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *24
    OOOO *16
    *40
  source_stencil: |
    X = 0a
    O = 09
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *24
    OOOO *16
    *40
---
schema: msaaref/1
name: limit.far_load.4x.stencil.cleared
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
target: {width: 24, height: 64, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00
    X = 09
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *10
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3f400000
    XXXX *16
    *64
  source_stencil: |
    X = 09
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.stencil.drawn
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
    - draw:
        viewport: {width: 256, height: 256}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [48, 0, 0.25]}, {pixel: [0, 192, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00
    X = 0a
    .... *24
    *3
    XXXX *16 .... *8
    *5
    XXXX *14 .... *10
    *8
    .... *8 XXXX *16
    *8
    XXXX *16 .... *8
    *8
    XXXX *7 .... *17
    *8
    XXXX *16 .... *8
    *8
    .... *24
    *8
    .... XXXX *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3e800000
    XXXX *16
    *64
  source_stencil: |
    X = 0a
    XXXX *16
    *64
---
schema: msaaref/1
name: limit.far_load.4x.stencil.part
purpose: Each row of tiles loads at another offset, and gets 0 outside the source.
sections: ["22.4.7"]
source:
  target: {width: 16, height: 64, samples: 4, depth: D32_FLOAT_S8X24_UINT}
  steps:
    - clear: {depth: 0.75, stencil: 9}
    - draw:
        viewport: {width: 256, height: 256}
        scissor: {left: 0, top: 0, right: 8, bottom: 24}
        depth_stencil: {stencil_enable: true, front: {pass: incr}}
        color: [1, 0, 0, 1]
        vertices: [{pixel: [0, 0, 0.25]}, {pixel: [24, 0, 0.25]}, {pixel: [0, 72, 0.25]}]
target: {width: 24, height: 64, samples: 4, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -3]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [0, 24, 0.5]}]
  - draw:
      viewport: {y: 8, width: 16, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [2, 0]}
      vertices: [{pixel: [0, 8, 0.5]}, {pixel: [48, 8, 0.5]}, {pixel: [0, 32, 0.5]}]
  - draw:
      viewport: {y: 16, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-8, 0]}
      vertices: [{pixel: [0, 16, 0.5]}, {pixel: [72, 16, 0.5]}, {pixel: [0, 40, 0.5]}]
  - draw:
      viewport: {y: 24, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [0, -8]}
      vertices: [{pixel: [0, 24, 0.5]}, {pixel: [72, 24, 0.5]}, {pixel: [0, 48, 0.5]}]
  - draw:
      viewport: {y: 32, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [9, 0]}
      vertices: [{pixel: [0, 32, 0.5]}, {pixel: [72, 32, 0.5]}, {pixel: [0, 56, 0.5]}]
  - draw:
      viewport: {y: 40, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0}
      vertices: [{pixel: [0, 40, 0.5]}, {pixel: [72, 40, 0.5]}, {pixel: [0, 64, 0.5]}]
  - draw:
      viewport: {y: 48, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [256, 0]}
      vertices: [{pixel: [0, 48, 0.5]}, {pixel: [72, 48, 0.5]}, {pixel: [0, 72, 0.5]}]
  - draw:
      viewport: {y: 56, width: 24, height: 8}
      shader: {output: load_stencil, sample: 0, load_offset: [-1, 7]}
      vertices: [{pixel: [0, 56, 0.5]}, {pixel: [72, 56, 0.5]}, {pixel: [0, 80, 0.5]}]
expect:
  color: |
    . = 00
    X = 0a
    O = 09
    .... *24
    *3
    XXXX *8 OOOO *8 .... *8
    *5
    XXXX *6 OOOO *8 .... *10
    *8
    .... *8 XXXX *8 OOOO *8
    *8
    XXXX *8 OOOO *8 .... *8
    *8
    OOOO *7 .... *17
    *8
    OOOO *16 .... *8
    *8
    .... *24
    *8
    .... OOOO *16 .... *7
    .... *24
    *7
  source_depth: |
    X = 3e800000
    O = 3f400000
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *24
    OOOO *16
    *40
  source_stencil: |
    X = 0a
    O = 09
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX OOOO OOOO OOOO OOOO OOOO OOOO OOOO OOOO
    *24
    OOOO *16
    *40
---
schema: msaaref/1
name: limit.forced_reach.1x.4x
purpose: A forced count's samples, and not the centres, decide which tiles are touched and which are full.
sections: ["3.5.6"]
target: {width: 128, height: 64, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 4}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.75, 15.75, 0.5]}, {pixel: [48.25, 15.75, 0.5]}, {pixel: [15.75, 48.25, 0.5]}, {pixel: [48.25, 48.25, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 4}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.75, 15.75, 0.5]}, {pixel: [48.25, 15.75, 0.5]}, {pixel: [15.75, 48.25, 0.5]}, {pixel: [48.25, 48.25, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 4}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.25, 16.25, 0.5]}, {pixel: [111.75, 16.25, 0.5]}, {pixel: [80.25, 47.75, 0.5]}, {pixel: [111.75, 47.75, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 4}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.25, 16.25, 0.5]}, {pixel: [111.75, 16.25, 0.5]}, {pixel: [80.25, 47.75, 0.5]}, {pixel: [111.75, 47.75, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0008
    O = 0002
    H = 000f
    I = 000a
    J = 0004
    K = 000e
    L = 000b
    M = 000d
    N = 0007
    P = 0005
    Q = 0001
    . *128
    *15
    . *16 X *32 . *80
    . *15 O H *31 I J . *31 I K *30 X . *16
    . *15 O H *30 I H J . *31 L H *29 I M . *16
    . *15 O H *29 I H *2 J . *31 L H *28 I H M . *16
    . *15 O H *28 I H *3 J . *31 L H *27 I H *2 M . *16
    . *15 O H *27 I H *4 J . *31 L H *26 I H *3 M . *16
    . *15 O H *26 I H *5 J . *31 L H *25 I H *4 M . *16
    . *15 O H *25 I H *6 J . *31 L H *24 I H *5 M . *16
    . *15 O H *24 I H *7 J . *31 L H *23 I H *6 M . *16
    . *15 O H *23 I H *8 J . *31 L H *22 I H *7 M . *16
    . *15 O H *22 I H *9 J . *31 L H *21 I H *8 M . *16
    . *15 O H *21 I H *10 J . *31 L H *20 I H *9 M . *16
    . *15 O H *20 I H *11 J . *31 L H *19 I H *10 M . *16
    . *15 O H *19 I H *12 J . *31 L H *18 I H *11 M . *16
    . *15 O H *18 I H *13 J . *31 L H *17 I H *12 M . *16
    . *15 O H *17 I H *14 J . *31 L H *16 I H *13 M . *16
    . *15 O H *16 I H *15 J . *31 L H *15 I H *14 M . *16
    . *15 O H *15 I H *16 J . *31 L H *14 I H *15 M . *16
    . *15 O H *14 I H *17 J . *31 L H *13 I H *16 M . *16
    . *15 O H *13 I H *18 J . *31 L H *12 I H *17 M . *16
    . *15 O H *12 I H *19 J . *31 L H *11 I H *18 M . *16
    . *15 O H *11 I H *20 J . *31 L H *10 I H *19 M . *16
    . *15 O H *10 I H *21 J . *31 L H *9 I H *20 M . *16
    . *15 O H *9 I H *22 J . *31 L H *8 I H *21 M . *16
    . *15 O H *8 I H *23 J . *31 L H *7 I H *22 M . *16
    . *15 O H *7 I H *24 J . *31 L H *6 I H *23 M . *16
    . *15 O H *6 I H *25 J . *31 L H *5 I H *24 M . *16
    . *15 O H *5 I H *26 J . *31 L H *4 I H *25 M . *16
    . *15 O H *4 I H *27 J . *31 L H *3 I H *26 M . *16
    . *15 O H *3 I H *28 J . *31 L H *2 I H *27 M . *16
    . *15 O H *2 I H *29 J . *31 L H I H *28 M . *16
    . *15 O H I H *30 J . *31 L I H *29 M . *16
    . *15 O I H *31 J . *31 O N *30 P . *16
    . *16 Q *32 . *80
    . *128
    *15
  queries: |
    00001080 00001080 00000f80 00000f80
---
schema: msaaref/1
name: limit.forced_reach.1x.8x
purpose: A forced count's samples, and not the centres, decide which tiles are touched and which are full.
sections: ["3.5.6"]
target: {width: 128, height: 64, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 8}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.75, 15.75, 0.5]}, {pixel: [48.25, 15.75, 0.5]}, {pixel: [15.75, 48.25, 0.5]}, {pixel: [48.25, 48.25, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 8}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.75, 15.75, 0.5]}, {pixel: [48.25, 15.75, 0.5]}, {pixel: [15.75, 48.25, 0.5]}, {pixel: [48.25, 48.25, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 8}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.25, 16.25, 0.5]}, {pixel: [111.75, 16.25, 0.5]}, {pixel: [80.25, 47.75, 0.5]}, {pixel: [111.75, 47.75, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 8}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.25, 16.25, 0.5]}, {pixel: [111.75, 16.25, 0.5]}, {pixel: [80.25, 47.75, 0.5]}, {pixel: [111.75, 47.75, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0050
    O = 0010
    H = 0084
    I = 00ff
    J = 00d6
    K = 0030
    L = 0047
    M = 0077
    N = 0052
    P = 00cf
    Q = 007b
    R = 0086
    S = 00af
    T = 002b
    U = 0080
    V = 0088
    . *128
    *15
    . *16 X *32 O . *79
    . *15 H I *31 J K . *31 L M *30 N . *16
    . *15 H I *30 J I K . *31 P I *29 J Q . *16
    . *15 H I *29 J I *2 K . *31 P I *28 J I Q . *16
    . *15 H I *28 J I *3 K . *31 P I *27 J I *2 Q . *16
    . *15 H I *27 J I *4 K . *31 P I *26 J I *3 Q . *16
    . *15 H I *26 J I *5 K . *31 P I *25 J I *4 Q . *16
    . *15 H I *25 J I *6 K . *31 P I *24 J I *5 Q . *16
    . *15 H I *24 J I *7 K . *31 P I *23 J I *6 Q . *16
    . *15 H I *23 J I *8 K . *31 P I *22 J I *7 Q . *16
    . *15 H I *22 J I *9 K . *31 P I *21 J I *8 Q . *16
    . *15 H I *21 J I *10 K . *31 P I *20 J I *9 Q . *16
    . *15 H I *20 J I *11 K . *31 P I *19 J I *10 Q . *16
    . *15 H I *19 J I *12 K . *31 P I *18 J I *11 Q . *16
    . *15 H I *18 J I *13 K . *31 P I *17 J I *12 Q . *16
    . *15 H I *17 J I *14 K . *31 P I *16 J I *13 Q . *16
    . *15 H I *16 J I *15 K . *31 P I *15 J I *14 Q . *16
    . *15 H I *15 J I *16 K . *31 P I *14 J I *15 Q . *16
    . *15 H I *14 J I *17 K . *31 P I *13 J I *16 Q . *16
    . *15 H I *13 J I *18 K . *31 P I *12 J I *17 Q . *16
    . *15 H I *12 J I *19 K . *31 P I *11 J I *18 Q . *16
    . *15 H I *11 J I *20 K . *31 P I *10 J I *19 Q . *16
    . *15 H I *10 J I *21 K . *31 P I *9 J I *20 Q . *16
    . *15 H I *9 J I *22 K . *31 P I *8 J I *21 Q . *16
    . *15 H I *8 J I *23 K . *31 P I *7 J I *22 Q . *16
    . *15 H I *7 J I *24 K . *31 P I *6 J I *23 Q . *16
    . *15 H I *6 J I *25 K . *31 P I *5 J I *24 Q . *16
    . *15 H I *5 J I *26 K . *31 P I *4 J I *25 Q . *16
    . *15 H I *4 J I *27 K . *31 P I *3 J I *26 Q . *16
    . *15 H I *3 J I *28 K . *31 P I *2 J I *27 Q . *16
    . *15 H I *2 J I *29 K . *31 P I J I *28 Q . *16
    . *15 H I J I *30 K . *31 P J I *29 Q . *16
    . *15 H J I *31 K . *31 R S *30 T . *16
    . *15 U V *32 . *80
    . *128
    *15
  queries: |
    00002102 00002102 00001f02 00001f02
---
schema: msaaref/1
name: limit.forced_reach.1x.16x
purpose: A forced count's samples, and not the centres, decide which tiles are touched and which are full.
sections: ["3.5.6"]
target: {width: 128, height: 64, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 16}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.734375, 15.734375, 0.5]}, {pixel: [48.234375, 15.734375, 0.5]}, {pixel: [15.734375, 48.234375, 0.5]}, {pixel: [48.234375, 48.234375, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 16}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [15.734375, 15.734375, 0.5]}, {pixel: [48.234375, 15.734375, 0.5]}, {pixel: [15.734375, 48.234375, 0.5]}, {pixel: [48.234375, 48.234375, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 16}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.234375, 16.234375, 0.5]}, {pixel: [111.734375, 16.234375, 0.5]}, {pixel: [80.234375, 47.734375, 0.5]}, {pixel: [111.734375, 47.734375, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {forced_sample_count: 16}
      depth_stencil: {depth_enable: false}
      blend: {write_mask: 0x0}
      shader: {output: coverage}
      query: true
      vertices: [{pixel: [80.234375, 16.234375, 0.5]}, {pixel: [111.734375, 16.234375, 0.5]}, {pixel: [80.234375, 47.734375, 0.5]}, {pixel: [111.734375, 47.734375, 0.5]}]
expect:
  color: |
    . = 0000
    X = 4000
    O = 4920
    H = 0800
    I = 6048
    J = ffff
    K = 6169
    L = 9810
    M = 616f
    N = 797f
    P = 0121
    Q = 67ef
    R = 9fb7
    S = 2049
    T = b6df
    U = 9697
    V = 8680
    W = 8000
    . *128
    *15
    . *15 X O *32 H . *79
    . *15 I J *31 K L . *31 M N *30 P . *16
    . *15 I J *30 K J L . *31 Q J *29 K R . *16
    . *15 I J *29 K J *2 L . *31 Q J *28 K J R . *16
    . *15 I J *28 K J *3 L . *31 Q J *27 K J *2 R . *16
    . *15 I J *27 K J *4 L . *31 Q J *26 K J *3 R . *16
    . *15 I J *26 K J *5 L . *31 Q J *25 K J *4 R . *16
    . *15 I J *25 K J *6 L . *31 Q J *24 K J *5 R . *16
    . *15 I J *24 K J *7 L . *31 Q J *23 K J *6 R . *16
    . *15 I J *23 K J *8 L . *31 Q J *22 K J *7 R . *16
    . *15 I J *22 K J *9 L . *31 Q J *21 K J *8 R . *16
    . *15 I J *21 K J *10 L . *31 Q J *20 K J *9 R . *16
    . *15 I J *20 K J *11 L . *31 Q J *19 K J *10 R . *16
    . *15 I J *19 K J *12 L . *31 Q J *18 K J *11 R . *16
    . *15 I J *18 K J *13 L . *31 Q J *17 K J *12 R . *16
    . *15 I J *17 K J *14 L . *31 Q J *16 K J *13 R . *16
    . *15 I J *16 K J *15 L . *31 Q J *15 K J *14 R . *16
    . *15 I J *15 K J *16 L . *31 Q J *14 K J *15 R . *16
    . *15 I J *14 K J *17 L . *31 Q J *13 K J *16 R . *16
    . *15 I J *13 K J *18 L . *31 Q J *12 K J *17 R . *16
    . *15 I J *12 K J *19 L . *31 Q J *11 K J *18 R . *16
    . *15 I J *11 K J *20 L . *31 Q J *10 K J *19 R . *16
    . *15 I J *10 K J *21 L . *31 Q J *9 K J *20 R . *16
    . *15 I J *9 K J *22 L . *31 Q J *8 K J *21 R . *16
    . *15 I J *8 K J *23 L . *31 Q J *7 K J *22 R . *16
    . *15 I J *7 K J *24 L . *31 Q J *6 K J *23 R . *16
    . *15 I J *6 K J *25 L . *31 Q J *5 K J *24 R . *16
    . *15 I J *5 K J *26 L . *31 Q J *4 K J *25 R . *16
    . *15 I J *4 K J *27 L . *31 Q J *3 K J *26 R . *16
    . *15 I J *3 K J *28 L . *31 Q J *2 K J *27 R . *16
    . *15 I J *2 K J *29 L . *31 Q J K J *28 R . *16
    . *15 I J K J *30 L . *31 Q K J *29 R . *16
    . *15 I K J *31 L . *31 S T *30 U . *16
    . *16 V *32 W . *79
    . *128
    *15
  queries: |
    00004203 00004203 00003e03 00003e03
---
schema: msaaref/1
name: limit.topologies.4x.quad_lines
purpose: Each topology follows each other under one rasterizer state, in four columns each.
sections: ["15.14.1"]
target: {width: 128, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [1.5, 1.5, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [4, 1.5, 0.5]}, {pixel: [7, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [9.5, 1.5, 0.5]}]
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [12, 1.5, 0.5]}, {pixel: [15, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [17.5, 1.5, 0.5]}]
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [20, 0, 0.5]}, {pixel: [24, 0, 0.5]}, {pixel: [20, 2, 0.5]}, {pixel: [20, 2, 0.5]}, {pixel: [20, 4, 0.5]}, {pixel: [24, 2, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [25.5, 1.5, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [28, 0, 0.5]}, {pixel: [32, 0, 0.5]}, {pixel: [28, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [32, 1.5, 0.5]}, {pixel: [35, 1.5, 0.5]}]
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [36, 1.5, 0.5]}, {pixel: [39, 1.5, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [40, 1.5, 0.5]}, {pixel: [43, 1.5, 0.5]}]
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [44, 0, 0.5]}, {pixel: [48, 0, 0.5]}, {pixel: [44, 2, 0.5]}, {pixel: [44, 2, 0.5]}, {pixel: [44, 4, 0.5]}, {pixel: [48, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [48, 1.5, 0.5]}, {pixel: [51, 1.5, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [52, 0, 0.5]}, {pixel: [56, 0, 0.5]}, {pixel: [52, 2, 0.5]}]
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [56, 1.5, 0.5]}, {pixel: [59, 1.5, 0.5]}]
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [60, 0, 0.5]}, {pixel: [64, 0, 0.5]}, {pixel: [60, 2, 0.5]}, {pixel: [60, 2, 0.5]}, {pixel: [60, 4, 0.5]}, {pixel: [64, 2, 0.5]}]
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [64, 1.5, 0.5]}, {pixel: [67, 1.5, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [68, 0, 0.5]}, {pixel: [72, 0, 0.5]}, {pixel: [68, 2, 0.5]}]
  - draw:
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [72, 0, 0.5]}, {pixel: [76, 0, 0.5]}, {pixel: [72, 2, 0.5]}, {pixel: [72, 2, 0.5]}, {pixel: [72, 4, 0.5]}, {pixel: [76, 2, 0.5]}]
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [76, 0, 0.5]}, {pixel: [80, 0, 0.5]}, {pixel: [76, 2, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [81.5, 1.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *4 ...X *3 .... *5 ...X *3 .... *5 XXXX *2 XXX. X... .... *4 XXXX *2 XXX. X... ...X *3 .... ...X *3 .... ...X *3 .... XXXX *2 XXX. X... ...X *3 .... XXXX *2 XXX. X... ...X *3 .... XXXX *2 XXX. X... ...X *3 .... XXXX *2 XXX. X... XXXX *2 XXX. X... XXXX *2 XXX. X... .... *48
    .... XXXX .... *2 XXXX *3 .... *2 XXXX .... *2 XXXX *3 .... *2 XXXX .... *2 XXX. X... .... *3 XXXX .... *2 XXX. X... .... *2 XXXX *3 .... XXXX *3 .... XXXX *3 .... XXX. X... .... *2 XXXX *3 .... XXX. X... .... *2 XXXX *3 .... XXX. X... .... *2 XXXX *3 .... XXX. X... .... *2 XXX. X... .... *2 XXX. X... .... *3 XXXX .... *46
    .... *4 X... *3 .... *5 X... *3 .... *17 X... *3 .... X... *3 .... X... *3 .... *5 X... *3 .... *5 X... *3 .... *5 X... *3 .... *61
    .... *128
---
schema: msaaref/1
name: limit.topologies.1x.line_faces
purpose: Points and lines face the front and are never culled, under each cull mode and winding.
sections: ["15.11"]
target: {width: 128, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [0, 2, 0.5]}, {pixel: [0, 4, 0.5]}, {pixel: [4, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [4, 1.5, 0.5]}, {pixel: [7, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {cull: none}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [9.5, 1.5, 0.5]}]
  - draw:
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [12, 2, 0.5]}, {pixel: [12, 2, 0.5]}, {pixel: [12, 4, 0.5]}, {pixel: [16, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [16, 1.5, 0.5]}, {pixel: [19, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [21.5, 1.5, 0.5]}]
  - draw:
      rasterizer: {cull: front}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [28, 0, 0.5]}, {pixel: [24, 2, 0.5]}, {pixel: [24, 2, 0.5]}, {pixel: [24, 4, 0.5]}, {pixel: [28, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {cull: front}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [28, 1.5, 0.5]}, {pixel: [31, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {cull: front}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [33.5, 1.5, 0.5]}]
  - draw:
      rasterizer: {cull: front, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [36, 0, 0.5]}, {pixel: [40, 0, 0.5]}, {pixel: [36, 2, 0.5]}, {pixel: [36, 2, 0.5]}, {pixel: [36, 4, 0.5]}, {pixel: [40, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {cull: front, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [40, 1.5, 0.5]}, {pixel: [43, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {cull: front, front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [45.5, 1.5, 0.5]}]
  - draw:
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [48, 0, 0.5]}, {pixel: [52, 0, 0.5]}, {pixel: [48, 2, 0.5]}, {pixel: [48, 2, 0.5]}, {pixel: [48, 4, 0.5]}, {pixel: [52, 2, 0.5]}]
  - draw:
      topology: line_list
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [52, 1.5, 0.5]}, {pixel: [55, 1.5, 0.5]}]
  - draw:
      topology: point_list
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [57.5, 1.5, 0.5]}]
  - draw:
      rasterizer: {front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [60, 0, 0.5]}, {pixel: [64, 0, 0.5]}, {pixel: [60, 2, 0.5]}, {pixel: [60, 2, 0.5]}, {pixel: [60, 4, 0.5]}, {pixel: [64, 2, 0.5]}]
  - draw:
      topology: line_list
      rasterizer: {front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [64, 1.5, 0.5]}, {pixel: [67, 1.5, 0.5]}]
  - draw:
      topology: point_list
      rasterizer: {front_counter_clockwise: true}
      shader: {output: [front_face, 1, 0, 0]}
      vertices: [{pixel: [69.5, 1.5, 0.5]}]
expect:
  color: |
    X = ff:ff:00:00
    . = 00:00:00:00
    O = 00:ff:00:00
    X *3 . *9 O *3 . *21 O *3 . *9 X *3 . *77
    X . *3 X *3 . *2 X . *2 O . *3 X *3 . *2 X . *6 X *3 . *2 X . *2 O . *3 X *3 . *2 X . *2 X . *3 X *3 . *2 X . *6 X *3 . *2 X . *58
    O *3 . *9 X *3 . *9 O *3 . *33 X *3 . *65
    O . *11 X . *11 O . *35 X . *67
---
schema: msaaref/1
name: limit.level.4x.linear
purpose: Red varies only in x or only in y, but for w or the location.
sections: ["16.4", "3.5.5"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 4, 0.5], color: [0, 0, 0, 1]}
  - draw:
      vertices:
        - {pixel: [4, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 4, 0.5], color: [1, 0, 0, 1]}
  - draw:
      vertices:
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [12, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [8, 4, 0.5], w: 4, color: [0, 0, 0, 1]}
  - draw:
      vertices:
        - {pixel: [12, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [16, 0, 0.5], w: 4, color: [0, 0, 0, 1]}
        - {pixel: [12, 4, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 20~:00:00:ff
    O = 60~:00:00:ff
    H = 9f~:00:00:ff
    I = df~:00:00:ff
    . = 00:00:00:00
    J = 23~:00~:00~:ff~
    K = 6a-1~:00~:00~:ff~
    L = b0~:00~:00~:ff~
    M = f6~:00~:00~:ff~
    N = 2c~:00~:00~:ff~
    P = 3c~:00~:00~:ff~
    Q = 5d~:00~:00~:ff~
    R = 85~:00~:00~:ff~
    S = de~:00~:00~:ff~
    T = b4~:00~:00~:ff~
    XXXX OOOO HHHH I.I. XXXX XXXX XXXX X.X. JJJJ KKKK LLLL M.M. JJJJ NNNN PPPP Q.Q.
    XXXX OOOO H.H. .... OOOO OOOO O.O. .... NNNN RRRR S.S. .... KKKK RRRR T.T. ....
    XXXX O.O. .... .... HHHH H.H. .... .... PPPP T.T. .... .... LLLL S.S. .... ....
    X.X. .... .... .... I.I. .... .... .... Q.Q. .... .... .... M.M. .... .... ....
---
schema: msaaref/1
name: limit.level.4x.centroid
purpose: Red varies only in x or only in y, but for w or the location.
sections: ["16.4", "3.5.5"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [0, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 4, 0.5], color: [0, 0, 0, 1]}
  - draw:
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [4, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 4, 0.5], color: [1, 0, 0, 1]}
  - draw:
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [12, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [8, 4, 0.5], w: 4, color: [0, 0, 0, 1]}
  - draw:
      shader: {interpolation: centroid}
      vertices:
        - {pixel: [12, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [16, 0, 0.5], w: 4, color: [0, 0, 0, 1]}
        - {pixel: [12, 4, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    X = 20~:00:00:ff
    O = 60~:00:00:ff
    H = 9f~:00:00:ff
    I = d7~:00:00:ff
    . = 00:00:00:00
    J = 08~:00:00:ff
    K = 23~:00~:00~:ff~
    L = 6a-1~:00~:00~:ff~
    M = b0~:00~:00~:ff~
    N = dc~:00~:00~:ff~
    P = 2c~:00~:00~:ff~
    Q = 3c~:00~:00~:ff~
    R = 16~:00~:00~:ff~
    S = 97+1~:00:00:ff
    T = 48~:00:00:ff
    U = 85~:00~:00~:ff~
    V = c0~:00~:00~:ff~
    W = 81~:00~:00~:ff~
    Y = 58~:00:00:ff
    Z = 87+1~:00:00:ff
    G = 92~:00~:00~:ff~
    x = b7-1~:00~:00~:ff~
    o = 18~:00:00:ff
    h = c7~:00:00:ff
    i = 3a~:00~:00~:ff~
    j = d6~:00~:00~:ff~
    XXXX OOOO HHHH I.I. XXXX XXXX XXXX J.J. KKKK LLLL MMMM N.N. KKKK PPPP QQQQ R.R.
    XXXX OOOO S.S. .... OOOO OOOO T.T. .... PPPP UUUU V.V. .... LLLL UUUU W.W. ....
    XXXX Y.Y. .... .... HHHH Z.Z. .... .... QQQQ G.G. .... .... MMMM x.x. .... ....
    o.o. .... .... .... h.h. .... .... .... i.i. .... .... .... j.j. .... .... ....
---
schema: msaaref/1
name: limit.level.4x.sample
purpose: Red varies only in x or only in y, but for w or the location.
sections: ["16.4", "3.5.5"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: sample}
      vertices:
        - {pixel: [0, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 4, 0.5], color: [0, 0, 0, 1]}
  - draw:
      shader: {interpolation: sample}
      vertices:
        - {pixel: [4, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 4, 0.5], color: [1, 0, 0, 1]}
  - draw:
      shader: {interpolation: sample}
      vertices:
        - {pixel: [8, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [12, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [8, 4, 0.5], w: 4, color: [0, 0, 0, 1]}
  - draw:
      shader: {interpolation: sample}
      vertices:
        - {pixel: [12, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [16, 0, 0.5], w: 4, color: [0, 0, 0, 1]}
        - {pixel: [12, 4, 0.5], color: [1, 0, 0, 1]}
expect:
  color: |
    . = 00:00:00:00
    X = 08~:00:00:ff
    O = 18~:00:00:ff
    H = 28~:00:00:ff
    I = 38~:00:00:ff
    J = 48~:00:00:ff
    K = 58~:00:00:ff
    L = 68-1~:00:00:ff
    M = 78-1~:00:00:ff
    N = 87+1~:00:00:ff
    P = 97+1~:00:00:ff
    Q = a7~:00:00:ff
    OIXH KMJL P b7~:00:00:ff NQ | d7~:00:00:ff . c7~:00:00:ff . XOHI XOHI XOHI X.H. | 18+1~:00~:00~:ff~ 3c~:00~:00~:ff~ 09~:00~:00~:ff~ 30~:00~:00~:ff~ | 5a~:00~:00~:ff~ 81-1~:00~:00~:ff~ 51~:00~:00~:ff~ 7c~:00~:00~:ff~ | 9b~:00~:00~:ff~ c5~:00~:00~:ff~ 99+1~:00~:00~:ff~ c8~:00~:00~:ff~ | dc~:00~:00~:ff~ . e2~:00~:00~:ff~ . | 09-1~:00~:00~:ff~ 1d-1~:00~:00~:ff~ 29~:00~:00~:ff~ 3f~:00~:00~:ff~ | 0b~:00~:00~:ff~ 25~:00~:00~:ff~ 32+1~:00~:00~:ff~ 50~:00~:00~:ff~ | 0e~:00~:00~:ff~ 34~:00~:00~:ff~ 42~:00~:00~:ff~ 6e~:00~:00~:ff~ | 16~:00~:00~:ff~ . 60~:00~:00~:ff~ .
    OIXH KMJL P.N. .... JKLM JKLM J.L. .... | 1e~:00~:00~:ff~ 4b~:00~:00~:ff~ 0b+1~:00~:00~:ff~ 3d+1~:00~:00~:ff~ | 6f~:00~:00~:ff~ a1~:00~:00~:ff~ 67~:00~:00~:ff~ a0~:00~:00~:ff~ | c0~:00~:00~:ff~ . c3~:00~:00~:ff~ . .... | 4d~:00~:00~:ff~ 69~:00~:00~:ff~ 6a~:00~:00~:ff~ 87+1~:00~:00~:ff~ | 61~:00~:00~:ff~ 87~:00~:00~:ff~ 83~:00~:00~:ff~ ac~:00~:00~:ff~ | 81~:00~:00~:ff~ . ac~:00~:00~:ff~ . ....
    OIXH K.J. .... .... NPQ b7~:00:00:ff | N.Q. .... .... | 28~:00~:00~:ff~ 65-1~:00~:00~:ff~ 10~:00~:00~:ff~ 56+1~:00~:00~:ff~ | 92~:00~:00~:ff~ . 8d~:00~:00~:ff~ . .... .... | 92~:00~:00~:ff~ b5~:00~:00~:ff~ ab~:00~:00~:ff~ d0~:00~:00~:ff~ | b7-1~:00~:00~:ff~ . d4~:00~:00~:ff~ . .... ....
    O.X. .... .... .... | c7~:00:00:ff . e7~:00:00:ff . .... .... .... | 3a~:00~:00~:ff~ . 19~:00~:00~:ff~ . .... .... .... | d6~:00~:00~:ff~ . ed~:00~:00~:ff~ . .... .... ....
---
schema: msaaref/1
name: limit.level.4x.centroid.evaluated
purpose: Red is evaluated at the offset 0 and green at sample 0, whatever the input's mode.
sections: ["16.4", "16.5"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: centroid, output: [eval_snapped.r, eval_sample.r, 0, 1], sample: 0}
      vertices:
        - {pixel: [0, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 4, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 20~:18~:00:ff
    O = 60~:58~:00:ff
    H = 9f~:97+1~:00:ff
    I = df~:d7~:00:ff
    . = 00:00:00:00
    XXXX OOOO HHHH I.I.
    XXXX OOOO H.H. ....
    XXXX O.O. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: limit.level.4x.sample.evaluated
purpose: Red is evaluated at the offset 0 and green at sample 0, whatever the input's mode.
sections: ["16.4", "16.5"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: sample, output: [eval_snapped.r, eval_sample.r, 0, 1], sample: 0}
      vertices:
        - {pixel: [0, 0, 0.5], color: [0, 0, 0, 1]}
        - {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}
        - {pixel: [0, 4, 0.5], color: [0, 0, 0, 1]}
expect:
  color: |
    X = 20~:18~:00:ff
    O = 60~:58~:00:ff
    H = 9f~:97+1~:00:ff
    I = df~:d7~:00:ff
    . = 00:00:00:00
    XXXX OOOO HHHH I.I.
    XXXX OOOO H.H. ....
    XXXX O.O. .... ....
    X.X. .... .... ....
---
schema: msaaref/1
name: limit.shared_vertices.1x.clip
purpose: Two triangles share an edge, where the second's or the first's vertices differ in one clip distance, in one channel or in z.
sections: ["8.14", "15.4.1"]
target: {width: 64, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.75}
  - draw:
      vertices: [
        {pixel: [0, 0, 0.5], clip_distance: 0}, {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [0, 2, 0.5], clip_distance: 0},
        {pixel: [4, 2, 0.5], clip_distance: 1}, {pixel: [0, 2, 0.5], clip_distance: -1}, {pixel: [4, 0, 0.5], clip_distance: -1}]
  - draw:
      vertices: [
        {pixel: [4, 0, 0.5], clip_distance: [0, 1]}, {pixel: [8, 0, 0.5], clip_distance: [0, -1]}, {pixel: [4, 2, 0.5], clip_distance: [0, -1]},
        {pixel: [8, 2, 0.5], clip_distance: [0, 0]}, {pixel: [4, 2, 0.5], clip_distance: [0, 0]}, {pixel: [8, 0, 0.5], clip_distance: [0, 0]}]
  - draw:
      vertices: [
        {pixel: [8, 0, 0.5], clip_distance: [0, 0, 0]}, {pixel: [12, 0, 0.5], clip_distance: [0, 0, 0]}, {pixel: [8, 2, 0.5], clip_distance: [0, 0, 0]},
        {pixel: [12, 2, 0.5], clip_distance: [0, 0, 1]}, {pixel: [8, 2, 0.5], clip_distance: [0, 0, -1]}, {pixel: [12, 0, 0.5], clip_distance: [0, 0, -1]}]
  - draw:
      vertices: [
        {pixel: [12, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 0, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [12, 2, 0.5], clip_distance: [0, 0, 0, -1]},
        {pixel: [16, 2, 0.5], clip_distance: [0, 0, 0, 0]}, {pixel: [12, 2, 0.5], clip_distance: [0, 0, 0, 0]}, {pixel: [16, 0, 0.5], clip_distance: [0, 0, 0, 0]}]
  - draw:
      vertices: [{pixel: [16, 0, 0.5]}, {pixel: [20, 0, 0.5]}, {pixel: [16, 2, 0.5]}, {pixel: [20, 2, 0.5]}, {pixel: [16, 2, 0.5], color: [0, 1, 1, 1]}, {pixel: [20, 0, 0.5], color: [0, 1, 1, 1]}]
  - draw:
      vertices: [{pixel: [20, 0, 0.5]}, {pixel: [24, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [20, 2, 0.5], color: [1, 0, 1, 1]}, {pixel: [24, 2, 0.5]}, {pixel: [20, 2, 0.5]}, {pixel: [24, 0, 0.5]}]
  - draw:
      vertices: [{pixel: [24, 0, 0.5]}, {pixel: [28, 0, 0.5]}, {pixel: [24, 2, 0.5]}, {pixel: [28, 2, 0.5]}, {pixel: [24, 2, 0.5], color: [1, 1, 0, 1]}, {pixel: [28, 0, 0.5], color: [1, 1, 0, 1]}]
  - draw:
      vertices: [{pixel: [28, 0, 0.5]}, {pixel: [32, 0, 0.5], color: [1, 1, 1, 0]}, {pixel: [28, 2, 0.5], color: [1, 1, 1, 0]}, {pixel: [32, 2, 0.5]}, {pixel: [28, 2, 0.5]}, {pixel: [32, 0, 0.5]}]
  - draw:
      vertices: [{pixel: [32, 0, 0.5]}, {pixel: [36, 0, 0.5]}, {pixel: [32, 2, 0.5]}, {pixel: [36, 2, 0.5]}, {pixel: [32, 2, 1]}, {pixel: [36, 0, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = ff~:ff~:ff~:ff~
    H = 20~:ff:ff:ff
    I = ff:9f~:ff:ff
    J = ff:60~:ff:ff
    K = ff:20~:ff:ff
    L = ff:ff:20~:ff
    M = ff:ff:ff:9f~
    N = ff:ff:ff:60~
    P = ff:ff:ff:20~
    Q = 60~:ff:ff:ff
    R = 9f~:ff:ff:ff
    S = ff:ff:60~:ff
    T = ff:ff:9f~:ff
    X *3 . O . *2 X *4 . O . *2 X *4 H I J K X *4 L M N P X *4 . *29
    X . *2 O . X *4 . *2 O . X *4 H Q R K X *4 L S T P X *4 . *2 X . *28
  depth: |
    X = 3f000000
    O = 3f400000
    H = 3f000000-30+15~
    I = 3f300000-157+157~
    X *3 O H O *2 X *4 O H O *2 X *20 O *29
    X O *2 H O X *4 O *2 H O X *20 O *2 I O *28
---
schema: msaaref/1
name: limit.far_tie.1x.less.clip
purpose: The last of 44 triangles has the first one's depth, and comes after it. Then a clip distance cuts one more, and the far plane another.
sections: ["4.2"]
target: {width: 8, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      vertices: [
        {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: 0}, {pixel: [4, 0, 0.5], color: [1, 0, 0, 1], clip_distance: 0}, {pixel: [0, 2, 0.5], color: [1, 0, 0, 1], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [8, 0, 0.5], clip_distance: 0}, {pixel: [4, 2, 0.5], clip_distance: 0},
        {pixel: [0, 0, 0.5], clip_distance: 0}, {pixel: [4, 0, 0.5], clip_distance: 0}, {pixel: [0, 2, 0.5], clip_distance: 0},
        {pixel: [4, 2, 0.5], color: [0, 1, 0, 1], clip_distance: 1}, {pixel: [0, 2, 0.5], color: [0, 1, 0, 1], clip_distance: -1}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: -1},
        {pixel: [8, 2, 0.25], color: [0, 1, 0, 1], clip_distance: 0}, {pixel: [4, 2, 1.75], color: [0, 1, 0, 1], clip_distance: 0}, {pixel: [8, 0, 1.75], color: [0, 1, 0, 1], clip_distance: 0}]
expect:
  color: |
    X = ff:00:00:ff
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = 00:ff~:00:ff~
    X X X . O O O .
    X . . H O . . H
  depth: |
    X = 3f000000
    O = 3f800000
    H = 3f000000-30+15~
    I = 3f500000-44518+44518~
    X X X O X X X O
    X O O H X O O I
---
schema: msaaref/1
name: limit.far_tie.1x.less_equal
purpose: The last of 44 triangles has the first one's depth, and comes after it.
sections: ["4.2"]
target: {width: 8, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      depth_stencil: {depth_func: less_equal}
      vertices: [
        {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [0, 2, 0.5], color: [1, 0, 0, 1]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X . X X X .
    X . . . X . . .
  depth: |
    X = 3f000000
    O = 3f800000
    X X X O X X X O
    X O O O X O O O
---
schema: msaaref/1
name: limit.far_tie.1x.greater_equal
purpose: The last of 44 triangles has the first one's depth, and comes after it.
sections: ["4.2"]
target: {width: 8, height: 2, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0}
  - draw:
      depth_stencil: {depth_func: greater_equal}
      vertices: [
        {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [0, 2, 0.5], color: [1, 0, 0, 1]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [4, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [4, 2, 0.5]},
        {pixel: [0, 0, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [0, 2, 0.5]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X . X X X .
    X . . . X . . .
  depth: |
    X = 3f000000
    . = 00000000
    X X X . X X X .
    X . . . X . . .
---
schema: msaaref/1
name: limit.small.1x.shape.forced_4x
purpose: Each triangle holds one sample of a forced count, and no centre.
sections: ["3.5.6"]
target: {width: 16, height: 2, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {forced_sample_count: 4}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      vertices: [
        {pixel: [1.59375, 1.84375, 0.5]}, {pixel: [1.6875, 1.84375, 0.5]}, {pixel: [1.59375, 1.9375, 0.5]},
        {pixel: [3.09375, 1.59375, 0.5]}, {pixel: [3.1875, 1.59375, 0.5]}, {pixel: [3.09375, 1.6875, 0.5]},
        {pixel: [5.84375, 1.34375, 0.5]}, {pixel: [5.9375, 1.34375, 0.5]}, {pixel: [5.84375, 1.4375, 0.5]},
        {pixel: [7.34375, 1.09375, 0.5]}, {pixel: [7.4375, 1.09375, 0.5]}, {pixel: [7.34375, 1.1875, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0008
    O = 0004
    H = 0002
    I = 0001
    . *16
    . X . O . H . I . . . . . . . .
---
schema: msaaref/1
name: limit.small.1x.shape.forced_8x
purpose: Each triangle holds one sample of a forced count, and no centre.
sections: ["3.5.6"]
target: {width: 16, height: 2, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {forced_sample_count: 8}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      vertices: [
        {pixel: [1.90625, 1.03125, 0.5]}, {pixel: [2, 1.03125, 0.5]}, {pixel: [1.90625, 1.125, 0.5]},
        {pixel: [3.65625, 1.90625, 0.5]}, {pixel: [3.75, 1.90625, 0.5]}, {pixel: [3.65625, 2, 0.5]},
        {pixel: [5.03125, 1.40625, 0.5]}, {pixel: [5.125, 1.40625, 0.5]}, {pixel: [5.03125, 1.5, 0.5]},
        {pixel: [7.15625, 1.78125, 0.5]}, {pixel: [7.25, 1.78125, 0.5]}, {pixel: [7.15625, 1.875, 0.5]}]
expect:
  color: |
    . = 0000
    X = 0080
    O = 0040
    H = 0020
    I = 0010
    . *16
    . X . O . H . I . . . . . . . .
---
schema: msaaref/1
name: limit.small.1x.shape.forced_16x
purpose: Each triangle holds one sample of a forced count, and no centre.
sections: ["3.5.6"]
target: {width: 16, height: 2, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {forced_sample_count: 16}
      depth_stencil: {depth_enable: false}
      shader: {output: coverage}
      vertices: [
        {pixel: [1.03125, 0.96875, 0.5]}, {pixel: [1.125, 0.96875, 0.5]}, {pixel: [1.03125, 1.0625, 0.5]},
        {pixel: [3.84375, 1.90625, 0.5]}, {pixel: [3.9375, 1.90625, 0.5]}, {pixel: [3.84375, 2, 0.5]},
        {pixel: [5.90625, 1.21875, 0.5]}, {pixel: [6, 1.21875, 0.5]}, {pixel: [5.90625, 1.3125, 0.5]},
        {pixel: [6.96875, 1.46875, 0.5]}, {pixel: [7.0625, 1.46875, 0.5]}, {pixel: [6.96875, 1.5625, 0.5]}]
expect:
  color: |
    . = 0000
    X = 8000
    O = 4000
    H = 2000
    I = 1000
    . *16
    . X . O . H . I . . . . . . . .
---
schema: msaaref/1
name: limit.small.1x.lines
purpose: Each line leaves a diamond, and crosses no centre's row or column.
sections: ["3.4.3"]
target: {width: 32, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [1.625, 1.625, 0.5]}, {pixel: [2.25, 1.875, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [4.75, 1.875, 0.5]}, {pixel: [9.625, 1.375, 0.5]}, {pixel: [10.25, 1.125, 0.5]},
        {pixel: [13.375, 1.375, 0.5]}, {pixel: [12.75, 1.125, 0.5]}, {pixel: [17.625, 1.625, 0.5]},
        {pixel: [17.875, 2.25, 0.5]}, {pixel: [21.375, 1.625, 0.5]}, {pixel: [21.125, 2.25, 0.5]},
        {pixel: [25.625, 1.375, 0.5]}, {pixel: [25.875, 0.75, 0.5]}, {pixel: [29.375, 1.375, 0.5]},
        {pixel: [29.125, 0.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *32
    . X . *3 X . *3 X . *3 X . *3 X . *3 X . *3 X . *3 X . *2
    . *32
    *2
---
schema: msaaref/1
name: limit.small.4x.lines
purpose: Each line leaves a diamond, and crosses no centre's row or column.
sections: ["3.4.3"]
target: {width: 32, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [1.625, 1.625, 0.5]}, {pixel: [2.25, 1.875, 0.5]}, {pixel: [5.375, 1.625, 0.5]},
        {pixel: [4.75, 1.875, 0.5]}, {pixel: [9.625, 1.375, 0.5]}, {pixel: [10.25, 1.125, 0.5]},
        {pixel: [13.375, 1.375, 0.5]}, {pixel: [12.75, 1.125, 0.5]}, {pixel: [17.625, 1.625, 0.5]},
        {pixel: [17.875, 2.25, 0.5]}, {pixel: [21.375, 1.625, 0.5]}, {pixel: [21.125, 2.25, 0.5]},
        {pixel: [25.625, 1.375, 0.5]}, {pixel: [25.875, 0.75, 0.5]}, {pixel: [29.375, 1.375, 0.5]},
        {pixel: [29.125, 0.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *32
    .... XXXX .... *3 XXXX .... *3 XXXX .... *3 XXXX .... *3 XXXX .... *3 XXXX .... *3 XXXX .... *3 XXXX .... *2
    .... *32
    *2
---
schema: msaaref/1
name: limit.small.4x.viewport.thin
purpose: A viewport under a pixel wide or high may still reach a pixel.
sections: ["15.6"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 0.5, width: 0.75, height: 4}
      vertices: [{pixel: [0.5, 0, 0.5]}, {pixel: [2.75, 0, 0.5]}, {pixel: [0.5, 12, 0.5]}]
  - draw:
      viewport: {x: 2, y: 4.5, width: 4, height: 0.75}
      vertices: [{pixel: [2, 4.5, 0.5]}, {pixel: [14, 4.5, 0.5]}, {pixel: [2, 6.75, 0.5]}]
  - draw:
      viewport: {x: 4.5, y: 1.5, width: 0.75, height: 0.75}
      vertices: [{pixel: [4.5, 1.5, 0.5]}, {pixel: [6.75, 1.5, 0.5]}, {pixel: [4.5, 3.75, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .X.X .... .... .... .... .... .... ....
    .X.X .... .... .... ...X .... .... ....
    .X.X .... .... .... .... .... .... ....
    *2
    .... .... ..XX ..XX ..XX ..XX .... ....
    .... *8
    *3
---
schema: msaaref/1
name: limit.many_slices.1x.last.resolved
purpose: Each kind of step tells the last of 2048 slices from slice 1023.
sections: ["5.6.2", "5.6.6", "17.16"]
target: {width: 4, height: 2, color: R8G8B8A8_UNORM, array_size: 2048, slice: 2047}
steps:
  - clear: {color: [0, 0, 1, 1]}
  - draw:
      viewport: {width: 2, height: 2}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [0, 6, 0.5]}]
  - clear: {color: [0, 1, 0, 1], slice: 1023}
  - copy: {from_slice: 2047, slice: 2046}
  - clear: {color: [1, 1, 1, 1], slice: 1022}
  - resolve: {slice: 2046}
expect:
  color: |
    X = ff~:00:00:ff~
    O = 00:00:ff:ff
    X X O O
    X X O O
  resolved: |
    X = ff~:00:00:ff~
    O = 00:00:ff:ff
    X X O O
    X X O O
---
schema: msaaref/1
name: limit.reach.4x.point.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [35.5, 31.25, 0]}, {pixel: [40.5, 31.75, 0]}, {pixel: [45.5, 32, 0]},
        {pixel: [50.5, 32.25, 0]}, {pixel: [55.5, 32.75, 0]}, {pixel: [31.25, 35.5, 0]},
        {pixel: [31.75, 40.5, 0]}, {pixel: [32, 45.5, 0]}, {pixel: [32.25, 50.5, 0]},
        {pixel: [32.75, 55.5, 0]}, {pixel: [35.5, 64.75, 0]}, {pixel: [40.5, 64.25, 0]},
        {pixel: [45.5, 64, 0]}, {pixel: [50.5, 63.75, 0]}, {pixel: [55.5, 63.25, 0]},
        {pixel: [64.75, 35.5, 0]}, {pixel: [64.25, 40.5, 0]}, {pixel: [64, 45.5, 0]},
        {pixel: [63.75, 50.5, 0]}, {pixel: [63.25, 55.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *30
    .... *35 ...X .... *44
    .... *35 XXX. .... *4 .XXX .... *4 ..XX .... *4 ...X .... *29
    .... *40 X... .... *4 XX.. .... *4 XXX. .... *4 .XXX .... *24
    .... *55 X... .... *24
    .... *80
    .... *30 .X.. X.XX .... *32 XX.X ..X. .... *14
    .... *80
    *4
    .... *31 XX.X ..X. .... *30 .X.. X.XX .... *15
    .... *80
    *4
    .... *31 .X.X X.X. .... *30 .X.X X.X. .... *15
    .... *80
    *4
    .... *31 .X.. X.XX .... *30 XX.X ..X. .... *15
    .... *80
    *4
    .... *32 XX.X ..X. .... *28 .X.. X.XX .... *16
    .... *80
    *6
    .... *55 ...X .... *24
    .... *40 ...X .... *4 ..XX .... *4 .XXX .... *4 XXX. .... *24
    .... *35 .XXX .... *4 XXX. .... *4 XX.. .... *4 X... .... *29
    .... *35 X... .... *44
    .... *80
    *14
---
schema: msaaref/1
name: limit.reach.4x.quad_line.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]},
        {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]},
        {pixel: [58, 32.75, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [32, 48, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]},
        {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}, {pixel: [35, 64.75, 0]},
        {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]},
        {pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]},
        {pixel: [64.25, 43, 0]}, {pixel: [64, 48, 0]}, {pixel: [64, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]},
        {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *30
    .... *35 ..XX *3 .... *42
    .... *35 XXXX *3 .... *2 XXXX *3 .... *2 .XXX *3 .... *2 ..XX *3 .... *27
    .... *40 XX.. *3 .... *2 XXX. *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *55 XX.. *3 .... *22
    .... *80
    .... *30 .X.X XXXX .... *32 XXXX X.X. .... *14
    *3
    .... *80
    *2
    .... *31 XXXX X.X. .... *30 .X.X XXXX .... *15
    *3
    .... *80
    *2
    .... *31 XX.X X.XX .... *30 XX.X X.XX .... *15
    *3
    .... *80
    *2
    .... *31 .X.X XXXX .... *30 XXXX X.X. .... *15
    *3
    .... *80
    *2
    .... *32 XXXX X.X. .... *28 .X.X XXXX .... *16
    *3
    .... *80
    *4
    .... *55 ..XX *3 .... *22
    .... *40 ..XX *3 .... *2 .XXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *35 XXXX *3 .... *2 XXXX *3 .... *2 XXX. *3 .... *2 XX.. *3 .... *27
    .... *35 XX.. *3 .... *42
    .... *80
    *14
---
schema: msaaref/1
name: limit.reach.4x.triangle.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]},
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]},
        {pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]},
        {pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]},
        {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]},
        {pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]},
        {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]},
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *30
    .... *50 ..XX .... *29
    .... *35 .XXX *2 ..X. .... *2 ...X *3 .... *7 XXXX ..XX .... *3 XXXX ..XX .... *23
    .... *35 XXX. X... .... *3 XXXX XXX. X... .... *2 XXXX *2 X... .... *2 X... *3 .... *2 XXX. *2 ..X. .... *22
    .... *40 X.X. .... *4 XXX. .... *34
    .... *80
    .... *31 XX.X XXXX .... *30 XX.X X.XX .... *15
    .... *31 XX.X X.X. .... *30 .X.. X.XX .... *15
    .... *31 X... .... *32 X... .... *15
    .... *80
    *2
    .... *31 .X.. XXXX X.X. .... *28 XX.. XXXX ..X. .... *15
    .... *31 .X.. X.X. .... *30 XX.X ..X. .... *15
    .... *31 .X.. .... *31 .X.. ..X. .... *15
    .... *80
    *2
    .... *32 XXXX X.X. .... *28 XX.X XXXX .... *16
    .... *32 XXXX .... *30 XXXX .... *16
    .... *32 X.X. .... *30 .X.. .... *16
    .... *80
    *2
    .... *30 XX.. XXXX ..X. .... *30 .X.. XXXX X.X. .... *14
    .... *31 XX.X ..X. .... *30 .X.. X.X. .... *15
    .... *31 .X.. ..X. .... *30 .X.. .... *16
    .... *80
    *2
    .... *31 XX.X X.XX .... *30 XX.X XXXX .... *15
    .... *31 .X.. X.XX .... *30 XX.X X.X. .... *15
    .... *32 X... .... *30 X... .... *16
    .... *80
    *4
    .... *40 ..XX .... *4 ..XX .... *34
    .... *35 XXXX ..XX .... *3 XXXX ..XX .... *3 XXXX *2 ..XX .... *2 ...X *3 .... *2 .XXX *2 ..X. .... *22
    .... *35 XXX. *2 ..X. .... *2 X... *3 .... *7 XXXX XXX. X... .... *2 XXX. X... .... *23
    .... *50 X.X. .... *29
    .... *80
    *14
---
schema: msaaref/1
name: limit.reach.1x.line.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]},
        {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]},
        {pixel: [58, 32.75, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [32, 48, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]},
        {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}, {pixel: [35, 64.75, 0]},
        {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]},
        {pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]},
        {pixel: [64.25, 43, 0]}, {pixel: [64, 48, 0]}, {pixel: [64, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]},
        {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *31
    . *35 X *3 . *2 X *3 . *2 X *3 . *32
    . *50 X *3 . *2 X *3 . *22
    . *80
    *2
    . *31 X . *32 X . *15
    *3
    . *80
    *2
    . *31 X . *32 X . *15
    *3
    . *80
    *2
    . *31 X . *31 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *5
    . *45 X *3 . *2 X *3 . *2 X *3 . *22
    . *35 X *3 . *2 X *3 . *37
    . *80
    *15
---
schema: msaaref/1
name: limit.reach.4x.line.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]},
        {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]},
        {pixel: [58, 32.75, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [32, 48, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]},
        {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}, {pixel: [35, 64.75, 0]},
        {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]},
        {pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]},
        {pixel: [64.25, 43, 0]}, {pixel: [64, 48, 0]}, {pixel: [64, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]},
        {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *31
    .... *35 XXXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *32
    .... *50 XXXX *3 .... *2 XXXX *3 .... *22
    .... *80
    *2
    .... *31 XXXX .... *32 XXXX .... *15
    *3
    .... *80
    *2
    .... *31 XXXX .... *32 XXXX .... *15
    *3
    .... *80
    *2
    .... *31 XXXX .... *31 XXXX .... *16
    *3
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *3
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *3
    .... *80
    *5
    .... *45 XXXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *35 XXXX *3 .... *2 XXXX *3 .... *37
    .... *80
    *15
---
schema: msaaref/1
name: limit.reach.1x.point.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [35.5, 31.25, 0]}, {pixel: [40.5, 31.75, 0]}, {pixel: [45.5, 32, 0]},
        {pixel: [50.5, 32.25, 0]}, {pixel: [55.5, 32.75, 0]}, {pixel: [31.25, 35.5, 0]},
        {pixel: [31.75, 40.5, 0]}, {pixel: [32, 45.5, 0]}, {pixel: [32.25, 50.5, 0]},
        {pixel: [32.75, 55.5, 0]}, {pixel: [35.5, 64.75, 0]}, {pixel: [40.5, 64.25, 0]},
        {pixel: [45.5, 64, 0]}, {pixel: [50.5, 63.75, 0]}, {pixel: [55.5, 63.25, 0]},
        {pixel: [64.75, 35.5, 0]}, {pixel: [64.25, 40.5, 0]}, {pixel: [64, 45.5, 0]},
        {pixel: [63.75, 50.5, 0]}, {pixel: [63.25, 55.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *31
    . *35 X . *4 X . *4 X . *34
    . *50 X . *4 X . *24
    . *80
    *2
    . *31 X . *32 X . *15
    . *80
    *4
    . *31 X . *32 X . *15
    . *80
    *4
    . *31 X . *31 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    . *80
    *7
    . *45 X . *4 X . *4 X . *24
    . *35 X . *4 X . *39
    . *80
    *15
---
schema: msaaref/1
name: limit.reach.1x.triangle.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]},
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]},
        {pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]},
        {pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]},
        {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]},
        {pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]},
        {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]},
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *31
    . *35 X *3 . *12 X *2 . *3 X . *24
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *45 X . *34
    . *80
    . *31 X *2 . *30 X *2 . *15
    . *31 X . *32 X . *15
    *2
    . *80
    *2
    . *32 X . *30 X . *16
    *2
    . *80
    *3
    . *32 X *2 . *28 X *2 . *16
    . *32 X . *30 X . *16
    . *80
    *3
    . *31 X . *32 X . *15
    *2
    . *80
    *3
    . *31 X *2 . *30 X *2 . *15
    . *32 X . *30 X . *16
    *2
    . *80
    *4
    . *45 X . *34
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *35 X *3 . *12 X *2 . *3 X . *24
    . *80
    *15
---
schema: msaaref/1
name: limit.reach.1x.d3d9.triangle.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [34.5, 30.75, 0]}, {pixel: [37.5, 30.75, 0]}, {pixel: [34.5, 32.75, 0]},
        {pixel: [39.5, 31.25, 0]}, {pixel: [42.5, 31.25, 0]}, {pixel: [39.5, 33.25, 0]},
        {pixel: [44.5, 31.5, 0]}, {pixel: [47.5, 31.5, 0]}, {pixel: [44.5, 33.5, 0]},
        {pixel: [49.5, 31.75, 0]}, {pixel: [52.5, 31.75, 0]}, {pixel: [49.5, 29.75, 0]},
        {pixel: [54.5, 32.25, 0]}, {pixel: [57.5, 32.25, 0]}, {pixel: [54.5, 30.25, 0]},
        {pixel: [30.75, 34.5, 0]}, {pixel: [30.75, 37.5, 0]}, {pixel: [32.75, 34.5, 0]},
        {pixel: [31.25, 39.5, 0]}, {pixel: [31.25, 42.5, 0]}, {pixel: [33.25, 39.5, 0]},
        {pixel: [31.5, 44.5, 0]}, {pixel: [31.5, 47.5, 0]}, {pixel: [33.5, 44.5, 0]},
        {pixel: [31.75, 49.5, 0]}, {pixel: [31.75, 52.5, 0]}, {pixel: [29.75, 49.5, 0]},
        {pixel: [32.25, 54.5, 0]}, {pixel: [32.25, 57.5, 0]}, {pixel: [30.25, 54.5, 0]},
        {pixel: [34.5, 64.25, 0]}, {pixel: [37.5, 64.25, 0]}, {pixel: [34.5, 62.25, 0]},
        {pixel: [39.5, 63.75, 0]}, {pixel: [42.5, 63.75, 0]}, {pixel: [39.5, 61.75, 0]},
        {pixel: [44.5, 63.5, 0]}, {pixel: [47.5, 63.5, 0]}, {pixel: [44.5, 61.5, 0]},
        {pixel: [49.5, 63.25, 0]}, {pixel: [52.5, 63.25, 0]}, {pixel: [49.5, 65.25, 0]},
        {pixel: [54.5, 62.75, 0]}, {pixel: [57.5, 62.75, 0]}, {pixel: [54.5, 64.75, 0]},
        {pixel: [64.25, 34.5, 0]}, {pixel: [64.25, 37.5, 0]}, {pixel: [62.25, 34.5, 0]},
        {pixel: [63.75, 39.5, 0]}, {pixel: [63.75, 42.5, 0]}, {pixel: [61.75, 39.5, 0]},
        {pixel: [63.5, 44.5, 0]}, {pixel: [63.5, 47.5, 0]}, {pixel: [61.5, 44.5, 0]},
        {pixel: [63.25, 49.5, 0]}, {pixel: [63.25, 52.5, 0]}, {pixel: [65.25, 49.5, 0]},
        {pixel: [62.75, 54.5, 0]}, {pixel: [62.75, 57.5, 0]}, {pixel: [64.75, 54.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *31
    . *35 X *3 . *12 X *2 . *3 X . *24
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *45 X . *34
    . *80
    . *31 X *2 . *30 X *2 . *15
    . *31 X . *32 X . *15
    *2
    . *80
    *2
    . *32 X . *30 X . *16
    *2
    . *80
    *3
    . *32 X *2 . *28 X *2 . *16
    . *32 X . *30 X . *16
    . *80
    *3
    . *31 X . *32 X . *15
    *2
    . *80
    *3
    . *31 X *2 . *30 X *2 . *15
    . *32 X . *30 X . *16
    *2
    . *80
    *4
    . *45 X . *34
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *35 X *3 . *12 X *2 . *3 X . *24
    . *80
    *15
---
schema: msaaref/1
name: limit.reach.8x.triangle.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [35, 31.625, 0]}, {pixel: [38, 31.625, 0]}, {pixel: [35, 33.625, 0]},
        {pixel: [40, 31.875, 0]}, {pixel: [43, 31.875, 0]}, {pixel: [40, 33.875, 0]},
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.125, 0]}, {pixel: [53, 32.125, 0]}, {pixel: [50, 30.125, 0]},
        {pixel: [55, 32.375, 0]}, {pixel: [58, 32.375, 0]}, {pixel: [55, 30.375, 0]},
        {pixel: [31.625, 35, 0]}, {pixel: [31.625, 38, 0]}, {pixel: [33.625, 35, 0]},
        {pixel: [31.875, 40, 0]}, {pixel: [31.875, 43, 0]}, {pixel: [33.875, 40, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.125, 50, 0]}, {pixel: [32.125, 53, 0]}, {pixel: [30.125, 50, 0]},
        {pixel: [32.375, 55, 0]}, {pixel: [32.375, 58, 0]}, {pixel: [30.375, 55, 0]},
        {pixel: [35, 64.375, 0]}, {pixel: [38, 64.375, 0]}, {pixel: [35, 62.375, 0]},
        {pixel: [40, 64.125, 0]}, {pixel: [43, 64.125, 0]}, {pixel: [40, 62.125, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.875, 0]}, {pixel: [53, 63.875, 0]}, {pixel: [50, 65.875, 0]},
        {pixel: [55, 63.625, 0]}, {pixel: [58, 63.625, 0]}, {pixel: [55, 65.625, 0]},
        {pixel: [64.375, 35, 0]}, {pixel: [64.375, 38, 0]}, {pixel: [62.375, 35, 0]},
        {pixel: [64.125, 40, 0]}, {pixel: [64.125, 43, 0]}, {pixel: [62.125, 40, 0]},
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.875, 50, 0]}, {pixel: [63.875, 53, 0]}, {pixel: [65.875, 50, 0]},
        {pixel: [63.625, 55, 0]}, {pixel: [63.625, 58, 0]}, {pixel: [65.625, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ *80
    *30
    ........ *50 .X..XXX. ........ *4 .X..XXX. ........ *24
    ........ *35 .X..X.X. *2 .X..X... ........ *2 ......X. *3 ........ *7 XXXXXXXX XXXXXXX. ....X.X. ........ *2 XXXXXXXX .X..XXX. ........ *23
    ........ *35 XXXXXXXX X..XXX.X ........ *3 XXXXXXXX XXXXXX.X ...X.X.. ........ *2 XXXXXXXX XXXXXX.X ...X.X.. ........ *2 .......X *2 ........ *3 X..X...X *2 X..X.... ........ *22
    ........ *35 ...X.X.. ........ *4 X..X.X.X ........ *4 XX.XXX.X ........ *34
    ........ *80
    ........ *31 ..X...XX XXXXXXXX ...X.X.. ........ *28 ..X....X XXXXXXXX ...XXX.. ........ *15
    ........ *31 ..X...XX XX.XXX.. ........ *30 X.XX..XX ...XXX.. ........ *15
    ........ *31 ..X....X ........ *31 .......X ...X.X.. ........ *15
    ........ *80
    *2
    ........ *31 .......X XXXXXXXX X..XXX.. ........ *28 X.XX...X XXXXXXXX .....X.. ........ *15
    ........ *31 .......X XXXXXX.X ........ *29 .......X XXXX..XX .....X.. ........ *15
    ........ *31 .......X ...X.X.. ........ *30 .......X .....X.. ........ *15
    ........ *80
    *2
    ........ *32 XXXXXXXX XX.XXX.X ........ *28 X.XX..XX XXXXXXXX ........ *16
    ........ *32 XXXXXXXX ........ *29 .......X XXXX.XXX ........ *16
    ........ *32 ...X.X.. ........ *30 X.X....X ........ *16
    ........ *80
    *2
    ........ *30 X.XX...X XXXXXXXX .....X.. ........ *30 .......X XXXXXXXX X..XXX.. ........ *14
    ........ *30 .......X XXXX..XX .....X.. ........ *30 .......X XXXXXX.X ........ *15
    ........ *31 .......X .....X.. ........ *30 .......X ...X.X.. ........ *15
    ........ *80
    *2
    ........ *30 ..X....X XXXXXXXX ...XXX.. ........ *30 ..X...XX XXXXXXXX ...X.X.. ........ *14
    ........ *31 X.XX..XX ...XXX.. ........ *30 ..X...XX XX.XXX.. ........ *15
    ........ *31 .......X ...X.X.. ........ *30 ..X....X ........ *16
    ........ *80
    *4
    ........ *35 .X..XXX. ........ *4 .X..XXX. ........ *4 .XX.XXX. ....X... ........ *33
    ........ *35 XXXXXXXX .X..XXX. ........ *3 XXXXXXXX XXXXXXX. ....X.X. ........ *2 XXXXXXXX XXXXXXX. .X..XXX. ........ *2 ......X. *3 ........ *2 .X..X.X. *2 .X..X... ........ *22
    ........ *35 X..X...X *2 X..X.... ........ *2 .......X *2 ........ *8 XXXXXXXX XXXXXX.X ...X.X.. ........ *2 XXXXXXXX X..XXX.X ........ *23
    ........ *50 X..X.X.X ........ *4 ...X.X.. ........ *24
    ........ *80
    *14
---
schema: msaaref/1
name: limit.reach.4x.center.triangle.tile
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, pattern: center, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]},
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]},
        {pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]},
        {pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]},
        {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]},
        {pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]},
        {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]},
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *31
    .... *35 XXXX *3 .... *12 XXXX *2 .... *3 XXXX .... *24
    .... *35 XXXX .... *4 XXXX *2 .... *3 XXXX *2 .... *8 XXXX *3 .... *22
    .... *45 XXXX .... *34
    .... *80
    .... *31 XXXX *2 .... *30 XXXX *2 .... *15
    .... *31 XXXX .... *32 XXXX .... *15
    *2
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *2
    .... *80
    *3
    .... *32 XXXX *2 .... *28 XXXX *2 .... *16
    .... *32 XXXX .... *30 XXXX .... *16
    .... *80
    *3
    .... *31 XXXX .... *32 XXXX .... *15
    *2
    .... *80
    *3
    .... *31 XXXX *2 .... *30 XXXX *2 .... *15
    .... *32 XXXX .... *30 XXXX .... *16
    *2
    .... *80
    *4
    .... *45 XXXX .... *34
    .... *35 XXXX .... *4 XXXX *2 .... *3 XXXX *2 .... *8 XXXX *3 .... *22
    .... *35 XXXX *3 .... *12 XXXX *2 .... *3 XXXX .... *24
    .... *80
    *15
---
schema: msaaref/1
name: limit.reach.4x.point.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35.5, 31.25, 0]}, {pixel: [40.5, 31.75, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45.5, 32, 0]}, {pixel: [50.5, 32.25, 0]}, {pixel: [55.5, 32.75, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [31.25, 35.5, 0]}, {pixel: [31.75, 40.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [32, 45.5, 0]}, {pixel: [32.25, 50.5, 0]}, {pixel: [32.75, 55.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35.5, 64.75, 0]}, {pixel: [40.5, 64.25, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45.5, 64, 0]}, {pixel: [50.5, 63.75, 0]}, {pixel: [55.5, 63.25, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64.75, 35.5, 0]}, {pixel: [64.25, 40.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64, 45.5, 0]}, {pixel: [63.75, 50.5, 0]}, {pixel: [63.25, 55.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *32
    .... *40 X... .... *4 XX.. .... *4 XXX. .... *4 .XXX .... *24
    .... *55 X... .... *24
    .... *80
    *6
    .... *32 ..X. .... *30 .X.. .... *16
    .... *80
    *4
    .... *32 X.X. .... *30 .X.X .... *16
    .... *80
    *4
    .... *32 X.XX .... *30 XX.X .... *16
    .... *80
    *4
    .... *32 XX.X ..X. .... *28 .X.. X.XX .... *16
    .... *80
    *6
    .... *55 ...X .... *24
    .... *40 ...X .... *4 ..XX .... *4 .XXX .... *4 XXX. .... *24
    .... *80
    *16
---
schema: msaaref/1
name: limit.reach.4x.quad_line.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 31.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]}, {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [32, 48, 0]}, {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [64, 48, 0]}, {pixel: [64, 45, 0]}, {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *32
    .... *40 XX.. *3 .... *2 XXX. *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *55 XX.. *3 .... *22
    .... *80
    *6
    .... *32 X.X. .... *30 .X.X .... *16
    *3
    .... *80
    *2
    .... *32 X.XX .... *30 XX.X .... *16
    *3
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *3
    .... *80
    *2
    .... *32 XXXX X.X. .... *28 .X.X XXXX .... *16
    *3
    .... *80
    *4
    .... *55 ..XX *3 .... *22
    .... *40 ..XX *3 .... *2 .XXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *80
    *16
---
schema: msaaref/1
name: limit.reach.4x.triangle.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]}, {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]}, {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]}, {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]}, {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *32
    .... *35 XXX. X... .... *3 XXXX XXX. X... .... *2 XXXX *2 X... .... *2 X... *3 .... *2 XXX. *2 ..X. .... *22
    .... *40 X.X. .... *4 XXX. .... *34
    .... *80
    .... *32 XXXX .... *30 XX.X .... *16
    .... *32 X.X. .... *30 .X.. .... *16
    .... *80
    *3
    .... *32 XXXX X.X. .... *28 XX.. XXXX .... *16
    .... *32 X.X. .... *30 XX.X .... *16
    .... *63 .X.. .... *16
    .... *80
    *2
    .... *32 XXXX X.X. .... *28 XX.X XXXX .... *16
    .... *32 XXXX .... *30 XXXX .... *16
    .... *32 X.X. .... *30 .X.. .... *16
    .... *80
    *2
    .... *32 ..X. .... *30 .X.. .... *16
    *3
    .... *80
    *2
    .... *32 X.XX .... *30 XX.X .... *16
    *2
    .... *32 X... .... *30 X... .... *16
    .... *80
    *4
    .... *40 ..XX .... *4 ..XX .... *34
    .... *35 XXXX ..XX .... *3 XXXX ..XX .... *3 XXXX *2 ..XX .... *2 ...X *3 .... *2 .XXX *2 ..X. .... *22
    .... *80
    *16
---
schema: msaaref/1
name: limit.reach.1x.line.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 31.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]}, {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [32, 48, 0]}, {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64, 48, 0]}, {pixel: [64, 45, 0]}, {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *32
    . *50 X *3 . *2 X *3 . *22
    . *80
    *12
    . *63 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *5
    . *45 X *3 . *2 X *3 . *2 X *3 . *22
    . *80
    *16
---
schema: msaaref/1
name: limit.reach.4x.line.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 31.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]}, {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [32, 48, 0]}, {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}]
  - draw:
      topology: line_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64, 48, 0]}, {pixel: [64, 45, 0]}, {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *80
    *32
    .... *50 XXXX *3 .... *2 XXXX *3 .... *22
    .... *80
    *12
    .... *63 XXXX .... *16
    *3
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *3
    .... *80
    *2
    .... *32 XXXX .... *30 XXXX .... *16
    *3
    .... *80
    *5
    .... *45 XXXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *22
    .... *80
    *16
---
schema: msaaref/1
name: limit.reach.1x.point.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35.5, 31.25, 0]}, {pixel: [40.5, 31.75, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45.5, 32, 0]}, {pixel: [50.5, 32.25, 0]}, {pixel: [55.5, 32.75, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [31.25, 35.5, 0]}, {pixel: [31.75, 40.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [32, 45.5, 0]}, {pixel: [32.25, 50.5, 0]}, {pixel: [32.75, 55.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [35.5, 64.75, 0]}, {pixel: [40.5, 64.25, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [45.5, 64, 0]}, {pixel: [50.5, 63.75, 0]}, {pixel: [55.5, 63.25, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64.75, 35.5, 0]}, {pixel: [64.25, 40.5, 0]}]
  - draw:
      topology: point_list
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      vertices: [{pixel: [64, 45.5, 0]}, {pixel: [63.75, 50.5, 0]}, {pixel: [63.25, 55.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *32
    . *50 X . *4 X . *24
    . *80
    *12
    . *63 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    . *80
    *7
    . *45 X . *4 X . *4 X . *24
    . *80
    *16
---
schema: msaaref/1
name: limit.reach.1x.triangle.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]}, {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]}, {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]}, {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]}, {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *32
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *45 X . *34
    . *80
    . *32 X . *30 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    *2
    . *80
    *3
    . *32 X *2 . *28 X *2 . *16
    . *32 X . *30 X . *16
    . *80
    *8
    . *32 X . *30 X . *16
    *3
    . *80
    *4
    . *45 X . *34
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *80
    *16
---
schema: msaaref/1
name: limit.reach.1x.d3d9.triangle.scissor
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [34.5, 30.75, 0]}, {pixel: [37.5, 30.75, 0]}, {pixel: [34.5, 32.75, 0]}, {pixel: [39.5, 31.25, 0]}, {pixel: [42.5, 31.25, 0]}, {pixel: [39.5, 33.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [44.5, 31.5, 0]}, {pixel: [47.5, 31.5, 0]}, {pixel: [44.5, 33.5, 0]},
        {pixel: [49.5, 31.75, 0]}, {pixel: [52.5, 31.75, 0]}, {pixel: [49.5, 29.75, 0]},
        {pixel: [54.5, 32.25, 0]}, {pixel: [57.5, 32.25, 0]}, {pixel: [54.5, 30.25, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [30.75, 34.5, 0]}, {pixel: [30.75, 37.5, 0]}, {pixel: [32.75, 34.5, 0]}, {pixel: [31.25, 39.5, 0]}, {pixel: [31.25, 42.5, 0]}, {pixel: [33.25, 39.5, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [31.5, 44.5, 0]}, {pixel: [31.5, 47.5, 0]}, {pixel: [33.5, 44.5, 0]},
        {pixel: [31.75, 49.5, 0]}, {pixel: [31.75, 52.5, 0]}, {pixel: [29.75, 49.5, 0]},
        {pixel: [32.25, 54.5, 0]}, {pixel: [32.25, 57.5, 0]}, {pixel: [30.25, 54.5, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [34.5, 64.25, 0]}, {pixel: [37.5, 64.25, 0]}, {pixel: [34.5, 62.25, 0]}, {pixel: [39.5, 63.75, 0]}, {pixel: [42.5, 63.75, 0]}, {pixel: [39.5, 61.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [44.5, 63.5, 0]}, {pixel: [47.5, 63.5, 0]}, {pixel: [44.5, 61.5, 0]},
        {pixel: [49.5, 63.25, 0]}, {pixel: [52.5, 63.25, 0]}, {pixel: [49.5, 65.25, 0]},
        {pixel: [54.5, 62.75, 0]}, {pixel: [57.5, 62.75, 0]}, {pixel: [54.5, 64.75, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [{pixel: [64.25, 34.5, 0]}, {pixel: [64.25, 37.5, 0]}, {pixel: [62.25, 34.5, 0]}, {pixel: [63.75, 39.5, 0]}, {pixel: [63.75, 42.5, 0]}, {pixel: [61.75, 39.5, 0]}]
  - draw:
      scissor: {left: 32, top: 32, right: 64, bottom: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [63.5, 44.5, 0]}, {pixel: [63.5, 47.5, 0]}, {pixel: [61.5, 44.5, 0]},
        {pixel: [63.25, 49.5, 0]}, {pixel: [63.25, 52.5, 0]}, {pixel: [65.25, 49.5, 0]},
        {pixel: [62.75, 54.5, 0]}, {pixel: [62.75, 57.5, 0]}, {pixel: [64.75, 54.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *32
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *45 X . *34
    . *80
    . *32 X . *30 X . *16
    . *80
    *4
    . *32 X . *30 X . *16
    *2
    . *80
    *3
    . *32 X *2 . *28 X *2 . *16
    . *32 X . *30 X . *16
    . *80
    *8
    . *32 X . *30 X . *16
    *3
    . *80
    *4
    . *45 X . *34
    . *35 X . *4 X *2 . *3 X *2 . *8 X *3 . *22
    . *80
    *16
---
schema: msaaref/1
name: limit.reach.4x.point.viewport
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      viewport: {x: 32, y: 32, width: 32, height: 32}
      vertices: [
        {pixel: [35.5, 31.25, 0]}, {pixel: [40.5, 31.75, 0]}, {pixel: [45.5, 32, 0]},
        {pixel: [50.5, 32.25, 0]}, {pixel: [55.5, 32.75, 0]}, {pixel: [31.25, 35.5, 0]},
        {pixel: [31.75, 40.5, 0]}, {pixel: [32, 45.5, 0]}, {pixel: [32.25, 50.5, 0]},
        {pixel: [32.75, 55.5, 0]}, {pixel: [35.5, 64.75, 0]}, {pixel: [40.5, 64.25, 0]},
        {pixel: [45.5, 64, 0]}, {pixel: [50.5, 63.75, 0]}, {pixel: [55.5, 63.25, 0]},
        {pixel: [64.75, 35.5, 0]}, {pixel: [64.25, 40.5, 0]}, {pixel: [64, 45.5, 0]},
        {pixel: [63.75, 50.5, 0]}, {pixel: [63.25, 55.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff-255~:ff-255~:ff-255~:ff-255~
    O = ff:ff:ff:ff
    .... *80
    *32
    .... *40 X... .... *4 OO.. .... *4 OOO. .... *4 .OOO .... *24
    .... *55 O... .... *24
    .... *80
    *6
    .... *32 ..X. .... *30 .X.. .... *16
    .... *80
    *4
    .... *32 O.O. .... *30 .O.O .... *16
    .... *80
    *4
    .... *32 O.OO .... *30 OO.O .... *16
    .... *80
    *4
    .... *32 OO.O ..O. .... *28 .O.. O.OO .... *16
    .... *80
    *6
    .... *55 ...O .... *24
    .... *40 ...X .... *4 ..OO .... *4 .OOO .... *4 OOO. .... *24
    .... *80
    *16
  outcomes: |
    40,32,0 32,40,2 63,40,1 40,63,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: limit.reach.4x.quad_line.viewport
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      viewport: {x: 32, y: 32, width: 32, height: 32}
      rasterizer: {multisample_enable: true}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]},
        {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]},
        {pixel: [58, 32.75, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [32, 48, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]},
        {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}, {pixel: [35, 64.75, 0]},
        {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]},
        {pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]},
        {pixel: [64.25, 43, 0]}, {pixel: [64, 48, 0]}, {pixel: [64, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]},
        {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff-255~:ff-255~:ff-255~:ff-255~
    O = ff:ff:ff:ff
    .... *80
    *32
    .... *40 XX.. *3 .... *2 OOO. *3 .... *2 OOOO *3 .... *2 OOOO *3 .... *22
    .... *55 OO.. *3 .... *22
    .... *80
    *6
    .... *32 X.X. .... *30 .X.X .... *16
    *3
    .... *80
    *2
    .... *32 O.OO .... *30 OO.O .... *16
    *3
    .... *80
    *2
    .... *32 OOOO .... *30 OOOO .... *16
    *3
    .... *80
    *2
    .... *32 OOOO O.O. .... *28 .O.O OOOO .... *16
    *3
    .... *80
    *4
    .... *55 ..OO *3 .... *22
    .... *40 ..XX *3 .... *2 .OOO *3 .... *2 OOOO *3 .... *2 OOOO *3 .... *22
    .... *80
    *16
  outcomes: |
    40,32,0 40,32,1 41,32,0 41,32,1 42,32,0 42,32,1 32,40,0 32,40,2 63,40,1 63,40,3 32,41,0 32,41,2 63,41,1 63,41,3 32,42,0 32,42,2 = 00:00:00:00 | ff:ff:ff:ff
    63,42,1 63,42,3 40,63,2 40,63,3 41,63,2 41,63,3 42,63,2 42,63,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: limit.reach.4x.triangle.viewport
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: 32, y: 32, width: 32, height: 32}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [35, 33.25, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [43, 31.75, 0]}, {pixel: [40, 33.75, 0]},
        {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]}, {pixel: [45, 34, 0]},
        {pixel: [50, 32.25, 0]}, {pixel: [53, 32.25, 0]}, {pixel: [50, 30.25, 0]},
        {pixel: [55, 32.75, 0]}, {pixel: [58, 32.75, 0]}, {pixel: [55, 30.75, 0]},
        {pixel: [31.25, 35, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [33.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [33.75, 40, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32, 48, 0]}, {pixel: [34, 45, 0]},
        {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]}, {pixel: [30.25, 50, 0]},
        {pixel: [32.75, 55, 0]}, {pixel: [32.75, 58, 0]}, {pixel: [30.75, 55, 0]},
        {pixel: [35, 64.75, 0]}, {pixel: [38, 64.75, 0]}, {pixel: [35, 62.75, 0]},
        {pixel: [40, 64.25, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 62.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [45, 62, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [53, 63.75, 0]}, {pixel: [50, 65.75, 0]},
        {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]}, {pixel: [55, 65.25, 0]},
        {pixel: [64.75, 35, 0]}, {pixel: [64.75, 38, 0]}, {pixel: [62.75, 35, 0]},
        {pixel: [64.25, 40, 0]}, {pixel: [64.25, 43, 0]}, {pixel: [62.25, 40, 0]},
        {pixel: [64, 45, 0]}, {pixel: [64, 48, 0]}, {pixel: [62, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [65.75, 50, 0]},
        {pixel: [63.25, 55, 0]}, {pixel: [63.25, 58, 0]}, {pixel: [65.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    .... *80
    *32
    .... *35 XXX. X... .... *3 XXXX XXX. X... .... *2 OOOO *2 O... .... *2 X... *3 .... *2 XXX. *2 ..X. .... *22
    .... *40 X.X. .... *4 OOO. .... *34
    .... *80
    .... *32 XXXX .... *30 XX.X .... *16
    .... *32 X.X. .... *30 .X.. .... *16
    .... *80
    *3
    .... *32 XXXX X.X. .... *28 XX.. XXXX .... *16
    .... *32 X.X. .... *30 XX.X .... *16
    .... *63 .X.. .... *16
    .... *80
    *2
    .... *32 OOOO O.O. .... *28 OO.O OOOO .... *16
    .... *32 OOOO .... *30 OOOO .... *16
    .... *32 O.O. .... *30 .O.. .... *16
    .... *80
    *2
    .... *32 ..X. .... *30 .X.. .... *16
    *3
    .... *80
    *2
    .... *32 X.XX .... *30 XX.X .... *16
    *2
    .... *32 X... .... *30 X... .... *16
    .... *80
    *4
    .... *40 ..XX .... *4 ..OO .... *34
    .... *35 XXXX ..XX .... *3 XXXX ..XX .... *3 OOOO *2 ..OO .... *2 ...X *3 .... *2 .XXX *2 ..X. .... *22
    .... *80
    *16
---
schema: msaaref/1
name: limit.reach.1x.line.viewport
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 80, height: 80, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      viewport: {x: 32, y: 32, width: 32, height: 32}
      vertices: [
        {pixel: [35, 31.25, 0]}, {pixel: [38, 31.25, 0]}, {pixel: [43, 31.75, 0]},
        {pixel: [40, 31.75, 0]}, {pixel: [45, 32, 0]}, {pixel: [48, 32, 0]},
        {pixel: [53, 32.25, 0]}, {pixel: [50, 32.25, 0]}, {pixel: [55, 32.75, 0]},
        {pixel: [58, 32.75, 0]}, {pixel: [31.25, 38, 0]}, {pixel: [31.25, 35, 0]},
        {pixel: [31.75, 40, 0]}, {pixel: [31.75, 43, 0]}, {pixel: [32, 48, 0]},
        {pixel: [32, 45, 0]}, {pixel: [32.25, 50, 0]}, {pixel: [32.25, 53, 0]},
        {pixel: [32.75, 58, 0]}, {pixel: [32.75, 55, 0]}, {pixel: [35, 64.75, 0]},
        {pixel: [38, 64.75, 0]}, {pixel: [43, 64.25, 0]}, {pixel: [40, 64.25, 0]},
        {pixel: [45, 64, 0]}, {pixel: [48, 64, 0]}, {pixel: [53, 63.75, 0]},
        {pixel: [50, 63.75, 0]}, {pixel: [55, 63.25, 0]}, {pixel: [58, 63.25, 0]},
        {pixel: [64.75, 38, 0]}, {pixel: [64.75, 35, 0]}, {pixel: [64.25, 40, 0]},
        {pixel: [64.25, 43, 0]}, {pixel: [64, 48, 0]}, {pixel: [64, 45, 0]},
        {pixel: [63.75, 50, 0]}, {pixel: [63.75, 53, 0]}, {pixel: [63.25, 58, 0]},
        {pixel: [63.25, 55, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *80
    *32
    . *50 X *3 . *2 X *3 . *22
    . *80
    *12
    . *63 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *2
    . *32 X . *30 X . *16
    *3
    . *80
    *5
    . *45 X *3 . *2 X *3 . *2 X *3 . *22
    . *80
    *16
---
schema: msaaref/1
name: limit.reach.4x.point.target
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      viewport: {x: -16, y: -16, width: 64, height: 64}
      vertices: [
        {pixel: [3.5, -0.75, 0]}, {pixel: [8.5, -0.25, 0]}, {pixel: [13.5, 0, 0]},
        {pixel: [18.5, 0.25, 0]}, {pixel: [23.5, 0.75, 0]}, {pixel: [-0.75, 3.5, 0]},
        {pixel: [-0.25, 8.5, 0]}, {pixel: [0, 13.5, 0]}, {pixel: [0.25, 18.5, 0]},
        {pixel: [0.75, 23.5, 0]}, {pixel: [3.5, 32.75, 0]}, {pixel: [8.5, 32.25, 0]},
        {pixel: [13.5, 32, 0]}, {pixel: [18.5, 31.75, 0]}, {pixel: [23.5, 31.25, 0]},
        {pixel: [32.75, 3.5, 0]}, {pixel: [32.25, 8.5, 0]}, {pixel: [32, 13.5, 0]},
        {pixel: [31.75, 18.5, 0]}, {pixel: [31.25, 23.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8 X... .... *4 XX.. .... *4 XXX. .... *4 .XXX .... *8
    .... *23 X... .... *8
    .... *32
    *6
    ..X. .... *30 .X..
    .... *32
    *4
    X.X. .... *30 .X.X
    .... *32
    *4
    X.XX .... *30 XX.X
    .... *32
    *4
    XX.X ..X. .... *28 .X.. X.XX
    .... *32
    *6
    .... *23 ...X .... *8
    .... *8 ...X .... *4 ..XX .... *4 .XXX .... *4 XXX. .... *8
---
schema: msaaref/1
name: limit.reach.4x.quad_line.target
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      viewport: {x: -16, y: -16, width: 64, height: 64}
      rasterizer: {multisample_enable: true}
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [11, -0.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]},
        {pixel: [21, 0.25, 0]}, {pixel: [18, 0.25, 0]}, {pixel: [23, 0.75, 0]},
        {pixel: [26, 0.75, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [-0.75, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [0, 16, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]},
        {pixel: [0.75, 26, 0]}, {pixel: [0.75, 23, 0]}, {pixel: [3, 32.75, 0]},
        {pixel: [6, 32.75, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 32.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [21, 31.75, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]},
        {pixel: [32.75, 6, 0]}, {pixel: [32.75, 3, 0]}, {pixel: [32.25, 8, 0]},
        {pixel: [32.25, 11, 0]}, {pixel: [32, 16, 0]}, {pixel: [32, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [31.25, 26, 0]},
        {pixel: [31.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *8 XX.. *3 .... *2 XXX. *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *6
    .... *23 XX.. *3 .... *6
    .... *32
    *6
    X.X. .... *30 .X.X
    *3
    .... *32
    *2
    X.XX .... *30 XX.X
    *3
    .... *32
    *2
    XXXX .... *30 XXXX
    *3
    .... *32
    *2
    XXXX X.X. .... *28 .X.X XXXX
    *3
    .... *32
    *4
    .... *23 ..XX *3 .... *6
    .... *8 ..XX *3 .... *2 .XXX *3 .... *2 XXXX *3 .... *2 XXXX *3 .... *6
---
schema: msaaref/1
name: limit.reach.4x.triangle.target
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      viewport: {x: -16, y: -16, width: 64, height: 64}
      rasterizer: {cull: none}
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [3, 1.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [11, -0.25, 0]}, {pixel: [8, 1.75, 0]},
        {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]}, {pixel: [13, 2, 0]},
        {pixel: [18, 0.25, 0]}, {pixel: [21, 0.25, 0]}, {pixel: [18, -1.75, 0]},
        {pixel: [23, 0.75, 0]}, {pixel: [26, 0.75, 0]}, {pixel: [23, -1.25, 0]},
        {pixel: [-0.75, 3, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [1.25, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [1.75, 8, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0, 16, 0]}, {pixel: [2, 13, 0]},
        {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]}, {pixel: [-1.75, 18, 0]},
        {pixel: [0.75, 23, 0]}, {pixel: [0.75, 26, 0]}, {pixel: [-1.25, 23, 0]},
        {pixel: [3, 32.75, 0]}, {pixel: [6, 32.75, 0]}, {pixel: [3, 30.75, 0]},
        {pixel: [8, 32.25, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 30.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [13, 30, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [21, 31.75, 0]}, {pixel: [18, 33.75, 0]},
        {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]}, {pixel: [23, 33.25, 0]},
        {pixel: [32.75, 3, 0]}, {pixel: [32.75, 6, 0]}, {pixel: [30.75, 3, 0]},
        {pixel: [32.25, 8, 0]}, {pixel: [32.25, 11, 0]}, {pixel: [30.25, 8, 0]},
        {pixel: [32, 13, 0]}, {pixel: [32, 16, 0]}, {pixel: [30, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [33.75, 18, 0]},
        {pixel: [31.25, 23, 0]}, {pixel: [31.25, 26, 0]}, {pixel: [33.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... *3 XXX. X... .... *3 XXXX XXX. X... .... *2 XXXX *2 X... .... *2 X... *3 .... *2 XXX. *2 ..X. .... *6
    .... *8 X.X. .... *4 XXX. .... *18
    .... *32
    XXXX .... *30 XX.X
    X.X. .... *30 .X..
    .... *32
    *3
    XXXX X.X. .... *28 XX.. XXXX
    X.X. .... *30 XX.X
    .... *31 .X..
    .... *32
    *2
    XXXX X.X. .... *28 XX.X XXXX
    XXXX .... *30 XXXX
    X.X. .... *30 .X..
    .... *32
    *2
    ..X. .... *30 .X..
    *3
    .... *32
    *2
    X.XX .... *30 XX.X
    *2
    X... .... *30 X...
    .... *32
    *4
    .... *8 ..XX .... *4 ..XX .... *18
    .... *3 XXXX ..XX .... *3 XXXX ..XX .... *3 XXXX *2 ..XX .... *2 ...X *3 .... *2 .XXX *2 ..X. .... *6
---
schema: msaaref/1
name: limit.reach.1x.line.target
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      viewport: {x: -16, y: -16, width: 64, height: 64}
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [11, -0.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]},
        {pixel: [21, 0.25, 0]}, {pixel: [18, 0.25, 0]}, {pixel: [23, 0.75, 0]},
        {pixel: [26, 0.75, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [-0.75, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [0, 16, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]},
        {pixel: [0.75, 26, 0]}, {pixel: [0.75, 23, 0]}, {pixel: [3, 32.75, 0]},
        {pixel: [6, 32.75, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 32.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [21, 31.75, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]},
        {pixel: [32.75, 6, 0]}, {pixel: [32.75, 3, 0]}, {pixel: [32.25, 8, 0]},
        {pixel: [32.25, 11, 0]}, {pixel: [32, 16, 0]}, {pixel: [32, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [31.25, 26, 0]},
        {pixel: [31.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *18 X *3 . *2 X *3 . *6
    . *32
    *12
    . *31 X
    *3
    . *32
    *2
    X . *30 X
    *3
    . *32
    *2
    X . *30 X
    *3
    . *32
    *5
    . *13 X *3 . *2 X *3 . *2 X *3 . *6
---
schema: msaaref/1
name: limit.reach.4x.point.edge
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [3.5, -0.75, 0]}, {pixel: [8.5, -0.25, 0]}, {pixel: [13.5, 0, 0]},
        {pixel: [18.5, 0.25, 0]}, {pixel: [23.5, 0.75, 0]}, {pixel: [-0.75, 3.5, 0]},
        {pixel: [-0.25, 8.5, 0]}, {pixel: [0, 13.5, 0]}, {pixel: [0.25, 18.5, 0]},
        {pixel: [0.75, 23.5, 0]}, {pixel: [3.5, 32.75, 0]}, {pixel: [8.5, 32.25, 0]},
        {pixel: [13.5, 32, 0]}, {pixel: [18.5, 31.75, 0]}, {pixel: [23.5, 31.25, 0]},
        {pixel: [32.75, 3.5, 0]}, {pixel: [32.25, 8.5, 0]}, {pixel: [32, 13.5, 0]},
        {pixel: [31.75, 18.5, 0]}, {pixel: [31.25, 23.5, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff-255~:ff-255~:ff-255~:ff-255~
    O = ff:ff:ff:ff
    .... *8 X... .... *4 OO.. .... *4 OOO. .... *4 .OOO .... *8
    .... *23 O... .... *8
    .... *32
    *6
    ..X. .... *30 .X..
    .... *32
    *4
    O.O. .... *30 .O.O
    .... *32
    *4
    O.OO .... *30 OO.O
    .... *32
    *4
    OO.O ..O. .... *28 .O.. O.OO
    .... *32
    *6
    .... *23 ...O .... *8
    .... *8 ...X .... *4 ..OO .... *4 .OOO .... *4 OOO. .... *8
  outcomes: |
    8,0,0 0,8,2 31,8,1 8,31,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: limit.reach.4x.quad_line.edge
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {multisample_enable: true}
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [11, -0.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]},
        {pixel: [21, 0.25, 0]}, {pixel: [18, 0.25, 0]}, {pixel: [23, 0.75, 0]},
        {pixel: [26, 0.75, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [-0.75, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [0, 16, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]},
        {pixel: [0.75, 26, 0]}, {pixel: [0.75, 23, 0]}, {pixel: [3, 32.75, 0]},
        {pixel: [6, 32.75, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 32.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [21, 31.75, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]},
        {pixel: [32.75, 6, 0]}, {pixel: [32.75, 3, 0]}, {pixel: [32.25, 8, 0]},
        {pixel: [32.25, 11, 0]}, {pixel: [32, 16, 0]}, {pixel: [32, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [31.25, 26, 0]},
        {pixel: [31.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff-255~:ff-255~:ff-255~:ff-255~
    O = ff:ff:ff:ff
    .... *8 XX.. *3 .... *2 OOO. *3 .... *2 OOOO *3 .... *2 OOOO *3 .... *6
    .... *23 OO.. *3 .... *6
    .... *32
    *6
    X.X. .... *30 .X.X
    *3
    .... *32
    *2
    O.OO .... *30 OO.O
    *3
    .... *32
    *2
    OOOO .... *30 OOOO
    *3
    .... *32
    *2
    OOOO O.O. .... *28 .O.O OOOO
    *3
    .... *32
    *4
    .... *23 ..OO *3 .... *6
    .... *8 ..XX *3 .... *2 .OOO *3 .... *2 OOOO *3 .... *2 OOOO *3 .... *6
  outcomes: |
    8,0,0 8,0,1 9,0,0 9,0,1 10,0,0 10,0,1 0,8,0 0,8,2 31,8,1 31,8,3 0,9,0 0,9,2 31,9,1 31,9,3 0,10,0 0,10,2 = 00:00:00:00 | ff:ff:ff:ff
    31,10,1 31,10,3 8,31,2 8,31,3 9,31,2 9,31,3 10,31,2 10,31,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: limit.reach.4x.triangle.edge
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [3, 1.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [11, -0.25, 0]}, {pixel: [8, 1.75, 0]},
        {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]}, {pixel: [13, 2, 0]},
        {pixel: [18, 0.25, 0]}, {pixel: [21, 0.25, 0]}, {pixel: [18, -1.75, 0]},
        {pixel: [23, 0.75, 0]}, {pixel: [26, 0.75, 0]}, {pixel: [23, -1.25, 0]},
        {pixel: [-0.75, 3, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [1.25, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [1.75, 8, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0, 16, 0]}, {pixel: [2, 13, 0]},
        {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]}, {pixel: [-1.75, 18, 0]},
        {pixel: [0.75, 23, 0]}, {pixel: [0.75, 26, 0]}, {pixel: [-1.25, 23, 0]},
        {pixel: [3, 32.75, 0]}, {pixel: [6, 32.75, 0]}, {pixel: [3, 30.75, 0]},
        {pixel: [8, 32.25, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 30.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [13, 30, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [21, 31.75, 0]}, {pixel: [18, 33.75, 0]},
        {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]}, {pixel: [23, 33.25, 0]},
        {pixel: [32.75, 3, 0]}, {pixel: [32.75, 6, 0]}, {pixel: [30.75, 3, 0]},
        {pixel: [32.25, 8, 0]}, {pixel: [32.25, 11, 0]}, {pixel: [30.25, 8, 0]},
        {pixel: [32, 13, 0]}, {pixel: [32, 16, 0]}, {pixel: [30, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [33.75, 18, 0]},
        {pixel: [31.25, 23, 0]}, {pixel: [31.25, 26, 0]}, {pixel: [33.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    .... *3 XXX. X... .... *3 XXXX XXX. X... .... *2 OOOO *2 O... .... *2 X... *3 .... *2 XXX. *2 ..X. .... *6
    .... *8 X.X. .... *4 OOO. .... *18
    .... *32
    XXXX .... *30 XX.X
    X.X. .... *30 .X..
    .... *32
    *3
    XXXX X.X. .... *28 XX.. XXXX
    X.X. .... *30 XX.X
    .... *31 .X..
    .... *32
    *2
    OOOO O.O. .... *28 OO.O OOOO
    OOOO .... *30 OOOO
    O.O. .... *30 .O..
    .... *32
    *2
    ..X. .... *30 .X..
    *3
    .... *32
    *2
    X.XX .... *30 XX.X
    *2
    X... .... *30 X...
    .... *32
    *4
    .... *8 ..XX .... *4 ..OO .... *18
    .... *3 XXXX ..XX .... *3 XXXX ..XX .... *3 OOOO *2 ..OO .... *2 ...X *3 .... *2 .XXX *2 ..X. .... *6
---
schema: msaaref/1
name: limit.reach.1x.line.edge
purpose: Primitives lie on each side of this limit, and just within and beyond it.
sections: ["3.4", "15.6", "15.7"]
target: {width: 32, height: 32, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [3, -0.75, 0]}, {pixel: [6, -0.75, 0]}, {pixel: [11, -0.25, 0]},
        {pixel: [8, -0.25, 0]}, {pixel: [13, 0, 0]}, {pixel: [16, 0, 0]},
        {pixel: [21, 0.25, 0]}, {pixel: [18, 0.25, 0]}, {pixel: [23, 0.75, 0]},
        {pixel: [26, 0.75, 0]}, {pixel: [-0.75, 6, 0]}, {pixel: [-0.75, 3, 0]},
        {pixel: [-0.25, 8, 0]}, {pixel: [-0.25, 11, 0]}, {pixel: [0, 16, 0]},
        {pixel: [0, 13, 0]}, {pixel: [0.25, 18, 0]}, {pixel: [0.25, 21, 0]},
        {pixel: [0.75, 26, 0]}, {pixel: [0.75, 23, 0]}, {pixel: [3, 32.75, 0]},
        {pixel: [6, 32.75, 0]}, {pixel: [11, 32.25, 0]}, {pixel: [8, 32.25, 0]},
        {pixel: [13, 32, 0]}, {pixel: [16, 32, 0]}, {pixel: [21, 31.75, 0]},
        {pixel: [18, 31.75, 0]}, {pixel: [23, 31.25, 0]}, {pixel: [26, 31.25, 0]},
        {pixel: [32.75, 6, 0]}, {pixel: [32.75, 3, 0]}, {pixel: [32.25, 8, 0]},
        {pixel: [32.25, 11, 0]}, {pixel: [32, 16, 0]}, {pixel: [32, 13, 0]},
        {pixel: [31.75, 18, 0]}, {pixel: [31.75, 21, 0]}, {pixel: [31.25, 26, 0]},
        {pixel: [31.25, 23, 0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *18 X *3 . *2 X *3 . *6
    . *32
    *12
    . *31 X
    *3
    . *32
    *2
    X . *30 X
    *3
    . *32
    *2
    X . *30 X
    *3
    . *32
    *5
    . *13 X *3 . *2 X *3 . *2 X *3 . *6
---
schema: msaaref/1
name: limit.clip_member.4x.strip.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 3 each: left right above below far_right near far near_and_far behind_eye nan repeated same_but_w folded distance_0 distance_3 distances"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [-30, 0, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [-30, 0, 0.5]}, {pixel: [-28, 3, 0.5]}, {pixel: [-28, 0, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [-28, 3, 0.5]}, {pixel: [-28, 0, 0.5]},
        {pixel: [-26, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [34, 0, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [34, 0, 0.5]}, {pixel: [36, 3, 0.5]}, {pixel: [36, 0, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [36, 3, 0.5]}, {pixel: [36, 0, 0.5]},
        {pixel: [38, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, -8, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, -8, 0.5]}, {pixel: [4, -5, 0.5]}, {pixel: [4, -8, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, -5, 0.5]}, {pixel: [4, -8, 0.5]},
        {pixel: [6, -5, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 8, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 11, 0.5]}, {pixel: [4, 8, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 11, 0.5]}, {pixel: [4, 8, 0.5]},
        {pixel: [6, 11, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [65538, 0, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [65538, 0, 0.5]}, {pixel: [65540, 3, 0.5]}, {pixel: [65540, 0, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [65540, 3, 0.5]}, {pixel: [65540, 0, 0.5]},
        {pixel: [65542, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 0, -0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, -0.5]}, {pixel: [4, 3, -0.5]}, {pixel: [4, 0, -0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, -0.5]}, {pixel: [4, 0, -0.5]},
        {pixel: [6, 3, -0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 0, 1.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 1.5]}, {pixel: [4, 3, 1.5]}, {pixel: [4, 0, 1.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 1.5]}, {pixel: [4, 0, 1.5]},
        {pixel: [6, 3, 1.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 0, 1.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 1.5]}, {pixel: [4, 3, -0.5]}, {pixel: [4, 0, 1.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 1.5]}, {pixel: [4, 0, -0.5]},
        {pixel: [6, 3, 1.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 0, 2], w: -1}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 2], w: -1}, {pixel: [4, 3, 2], w: -1}, {pixel: [4, 0, 2], w: -1},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 2], w: -1}, {pixel: [4, 0, 2], w: -1},
        {pixel: [6, 3, 2], w: -1}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {clip: [nan, 1, 0.5, 1]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {clip: [nan, 1, 0.5, 1]}, {clip: [-0.5, nan, 0.5, 1]}, {clip: [nan, 1, 0.5, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {clip: [nan, -0.5, 0.5, 1]}, {clip: [-0.5, nan, 0.5, 1]},
        {clip: [nan, -0.5, 0.5, 1]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 3, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [2, 0, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [5, 2.5, 0.25], w: 2}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [5, 2.5, 0.25], w: 2}, {pixel: [6.5, 2.25, 0.125], w: 4}, {pixel: [7.25, 2.125, 0.0625], w: 8},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [5, 1, 0.25], w: 2}, {pixel: [6.5, 1.5, 0.125], w: 4},
        {pixel: [7.25, 1.75, 0.0625], w: 8}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]}, {pixel: [14, 0, 0.5]}, {pixel: [4, 3, 0.5]}, {pixel: [4, 0, 0.5]}, {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [14, 0, 0.5]}, {pixel: [12, 3, 0.5]}, {pixel: [12, 0, 0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 0.5]}, {pixel: [12, 3, 0.5]}, {pixel: [12, 0, 0.5]},
        {pixel: [10, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}, {pixel: [10, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [0, 0, 0.5], clip_distance: 1}, {pixel: [2, 3, 0.5], clip_distance: 1},
        {pixel: [2, 0, 0.5], clip_distance: -1}, {pixel: [4, 3, 0.5], clip_distance: 1}, {pixel: [4, 0, 0.5], clip_distance: 1},
        {pixel: [6, 3, 0.5], clip_distance: 1}, {pixel: [6, 0, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [0, 0, 0.5], clip_distance: 1}, {pixel: [2, 3, 0.5], clip_distance: 1},
        {pixel: [2, 0, 0.5], clip_distance: -1}, {pixel: [4, 3, 0.5], clip_distance: -1}, {pixel: [4, 0, 0.5], clip_distance: -1},
        {pixel: [6, 3, 0.5], clip_distance: 1}, {pixel: [6, 0, 0.5], clip_distance: 1}, {pixel: [8, 3, 0.5], clip_distance: 1},
        {pixel: [8, 0, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [0, 0, 0.5], clip_distance: 1}, {pixel: [2, 3, 0.5], clip_distance: 1},
        {pixel: [2, 0, 0.5], clip_distance: 1}, {pixel: [4, 3, 0.5], clip_distance: -1}, {pixel: [4, 0, 0.5], clip_distance: -1},
        {pixel: [6, 3, 0.5], clip_distance: -1}, {pixel: [6, 0, 0.5], clip_distance: 1}, {pixel: [8, 3, 0.5], clip_distance: 1},
        {pixel: [8, 0, 0.5], clip_distance: 1}, {pixel: [10, 3, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 0, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 3, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 0, 0.5], clip_distance: [0, 0, 0, -1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [8, 0, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 3, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 0, 0.5], clip_distance: [0, 0, 0, -1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [8, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [10, 3, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, -1]}, {pixel: [4, 3, 0.5], clip_distance: [0, 1]}, {pixel: [4, 0, 0.5], clip_distance: [0, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, -1, 1]}, {pixel: [4, 3, 0.5], clip_distance: [0, 1, -1]}, {pixel: [4, 0, 0.5], clip_distance: [0, -1, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [8, 0, 0.5], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [0, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [2, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [4, 3, 0.5], clip_distance: [0, -1, 1]}, {pixel: [4, 0, 0.5], clip_distance: [0, 1, -1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, -1, 1]}, {pixel: [6, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [8, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [10, 3, 0.5], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *4
  resolved1: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X O O . . . . . . . . . .
    *3
    . *16
  resolved2: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X O O . . . . . . . .
    *3
    . *16
  resolved3: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    I = bf~:bf~:bf~:bf~
    X X X X X X X O H . . . . . . .
    X X X X X X X O O . . . . . . .
    X X X X X X X X O I . . . . . .
    . *16
  resolved4: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = 80-1~:80-1~:80-1~:80-1~
    J = 40~:40~:40~:40~
    . = 00:00:00:00
    X X X X O O X X X X X X X X X X
    O X X X O O X X X X X X X X X H
    O X X X O O H H I I J J J . . .
    . *16
  resolved5: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X O O X X X X X X X X
    O X X X X X O O X X X X X X X X
    *2
    . *16
  resolved6: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X O O O O O X O O O O O O O O
    X X O O O O O X X O O O O O O O
    X X O O O O O O X O O O O O O O
    . *16
  resolved7: |
    X = ff~:ff~:ff~:ff~
    O = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X O O . . . . . . . . . .
    O X X X O O . . . . . . . . . .
    *2
    . *16
  resolved8: |
    X = ff~:ff~:ff~:ff~
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = ff:ff:ff:ff
    J = 40~:40~:40~:40~
    X X O . . H I I . . . . . . . .
    I X O . . J I I . . . . . . . .
    I X . . . J I I . . . . . . . .
    . *16
  resolved9: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X O . . . H X I . . . . . . .
    X X O . . . . X X . . . . . . .
    X X . . . . . I X H . . . . . .
    . *16
  resolved10: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = 80-1~:80-1~:80-1~:80-1~
    I = bf~:bf~:bf~:bf~
    X . . . O O . . . . . . . . . .
    O . . H O O . . . . . . . . . .
    O I . H O O . . . . . . . . . .
    . . . I . . . . . . . . . . . .
  resolved11: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = 80-1~:80-1~:80-1~:80-1~
    I = bf~:bf~:bf~:bf~
    J = ff~:ff~:ff~:ff~
    X . . . . . O O . . . . . . . .
    O . . . . H O O . . . . . . . .
    O I . . . H O O . . . . . . . .
    . . . . . J . . . . . . . . . .
  resolved12: |
    X = ff:ff:ff:ff
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff~:ff~:ff~:ff~
    I = 80-1~:80-1~:80-1~:80-1~
    J = bf~:bf~:bf~:bf~
    X X O . . . H X O . . . . . . .
    X X O . . I H X X . . . . . . .
    X X J . . I H H X J . . . . . .
    . . I . . H H H . . . . . . . .
  resolved13: |
    X = ff-64~:ff-64~:ff-64~:ff-64~
    O = ff~:ff~:ff~:ff~
    H = ff:ff:ff:ff
    . = 00:00:00:00
    X O O O H H O O O O O O O O O O
    O X O O H H O O O O O O O O O O
    H O O O H H O O O O O O O O O O
    . *16
  resolved14: |
    X = ff-64~:ff-64~:ff-64~:ff-64~
    O = ff~:ff~:ff~:ff~
    H = ff:ff:ff:ff
    . = 00:00:00:00
    X O O O O O H H O O O O O O O O
    O X O O O O H H O O O O O O O O
    H O O O O O H H O O O O O O O O
    . *16
  resolved15: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X O O O O O X O O O O O O O O
    X X O O O O O X X O O O O O O O
    X X O O O O O O X O O O O O O O
    . *16
  resolved16: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved17: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X O . . . X H H . . . . . . . .
    H X . . . X H H . . . . . . . .
    H X I . . X H H . . . . . . . .
    . *16
  resolved18: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X O . . H O X I . . . . . . .
    X X O . . . O X X . . . . . . .
    X X O . . . I O X H . . . . . .
    . *16
  resolved19: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved20: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X O . . . X H H . . . . . . . .
    H X . . . X H H . . . . . . . .
    H X I . . X H H . . . . . . . .
    . *16
  resolved21: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X O . . H O X I . . . . . . .
    X X O . . . O X X . . . . . . .
    X X O . . . I O X H . . . . . .
    . *16
  resolved22: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved23: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    J = 80-1~:80-1~:80-1~:80-1~
    X O O O . X H H . . . . . . . .
    H X X X I X H H . . . . . . . .
    H X X J J X H H . . . . . . . .
    . *16
  resolved24: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 80-1~:80-1~:80-1~:80-1~
    I = 40~:40~:40~:40~
    . = 00:00:00:00
    J = bf~:bf~:bf~:bf~
    X X O H H O O X I . . . . . . .
    X X O J O O O X X . . . . . . .
    X X O . I I I O X J . . . . . .
    . *16
  resolved25: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    X . . . O O . . . . . . . . . .
    O . . . O O . . . . . . . . . .
    O H . . O O . . . . . . . . . .
    . *16
  resolved26: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = 80-1~:80-1~:80-1~:80-1~
    X . . . . . O O . . . . . . . .
    O . . . . . O O . . . . . . . .
    O H . . . . O O . . . . . . . .
    . X . . . . I . . . . . . . . .
  resolved27: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = bf~:bf~:bf~:bf~
    H = 40~:40~:40~:40~
    X X . . . . O X H . . . . . . .
    X X . . . . . X X . . . . . . .
    X X . . . . . H X O . . . . . .
    . *16
  resolved28: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    X . . . O O . . . . . . . . . .
    O . . . O O . . . . . . . . . .
    O H . . O O . . . . . . . . . .
    . *16
  resolved29: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    X . . . . . O O . . . . . . . .
    O . . . . . O O . . . . . . . .
    O H . . . . O O . . . . . . . .
    . *16
  resolved30: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = bf~:bf~:bf~:bf~
    H = 40~:40~:40~:40~
    X X . . . . O X H . . . . . . .
    X X . . . . . X X . . . . . . .
    X X . . . . . H X O . . . . . .
    . *16
  resolved31: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = 80-1~:80-1~:80-1~:80-1~
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X . . O H H . . . . . . . . . .
    H . . H H H . . . . . . . . . .
    H I O H H H . . . . . . . . . .
    . *16
  resolved32: |
    X = 40~:40~:40~:40~
    . = 00:00:00:00
    O = 80-1~:80-1~:80-1~:80-1~
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X . . . . O H H . . . . . . . .
    H . . X I H H H . . . . . . . .
    H I O H H H H H . . . . . . . .
    . *16
  resolved33: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    I = bf~:bf~:bf~:bf~
    X X O O X X X X H . . . . . . .
    X X . . O O X X X . . . . . . .
    X X . . . . O O X I . . . . . .
    . *16
  resolved34: |
    X = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = ff~:ff~:ff~:ff~
    X X . . O O . . . . . . . . . .
    O H X X O O . . . . . . . . . .
    O H H H O O . . . . . . . . . .
    . *16
  resolved35: |
    X = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    O = ff:ff:ff:ff
    H = ff~:ff~:ff~:ff~
    I = bf~:bf~:bf~:bf~
    J = 40~:40~:40~:40~
    X X . . . . O O . . . . . . . .
    O H X X . . O O . . . . . . . .
    O H H I J . O O . . . . . . . .
    . *16
  resolved36: |
    X = ff:ff:ff:ff
    O = bf~:bf~:bf~:bf~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    I = 40~:40~:40~:40~
    J = ff~:ff~:ff~:ff~
    X X O H . . O X I . . . . . . .
    X X J J I . H X X . . . . . . .
    X X O . . . . I X O . . . . . .
    . *16
  resolved37: |
    X = ff:ff:ff:ff
    O = bf~:bf~:bf~:bf~
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    X X X X X X X X X X X O H H . .
    X X X X X X X X O H . . . . . .
    X X X X X X H . . . . . . . . .
    . *16
  resolved38: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X X X X X X X O . .
    X X X X X X X X X X X X X . . .
    X X X X X X X X X X X X O . . .
    . *16
  resolved39: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
    *3
    . *16
  resolved40: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved41: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X O . . . X H H . . . . . . . .
    H X . . . X H H . . . . . . . .
    H X I . . X H H . . . . . . . .
    . *16
  resolved42: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X O . . H O X I . . . . . . .
    X X O . . . O X X . . . . . . .
    X X O . . . I O X H . . . . . .
    . *16
  resolved43: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved44: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = bf~:bf~:bf~:bf~
    X O . . . X H H . . . . . . . .
    H X . . . X H H . . . . . . . .
    H X I . . X H H . . . . . . . .
    . *16
  resolved45: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X O . . H O X I . . . . . . .
    X X O . . . O X X . . . . . . .
    X X O . . . I O X H . . . . . .
    . *16
  resolved46: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . X H H . . . . . . . . . .
    H X I X H H . . . . . . . . . .
    H X X X H H . . . . . . . . . .
    . *16
  resolved47: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    I = 80-1~:80-1~:80-1~:80-1~
    X O . . . X H H . . . . . . . .
    H X I . I X H H . . . . . . . .
    H X X . O X H H . . . . . . . .
    . *16
  resolved: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    I = 80-1~:80-1~:80-1~:80-1~
    J = bf~:bf~:bf~:bf~
    X X O H . O O X H . . . . . . .
    X X O I . I O X X . . . . . . .
    X X O . . . H O X J . . . . . .
    . *16
---
schema: msaaref/1
name: limit.clip_member.4x.faces.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 2 each: left right above below far_right near far near_and_far behind_eye nan repeated same_but_w folded distance_0 distance_3 distances"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [-32, 3, 0.5]}, {pixel: [-32, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [-30, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [-30, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [-30, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [32, 3, 0.5]}, {pixel: [32, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [34, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [34, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [34, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, -5, 0.5]}, {pixel: [0, -8, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, -5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, -5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, -8, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 11, 0.5]}, {pixel: [0, 8, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 11, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 11, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [65536, 3, 0.5]}, {pixel: [65536, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [65538, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [65538, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [65538, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, -0.5]}, {pixel: [0, 0, -0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, -0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, -0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, -0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 1.5]}, {pixel: [0, 0, 1.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 1.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 1.5]}, {pixel: [0, 0, -0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, -0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 2], w: -1}, {pixel: [0, 0, 2], w: -1, color: [1, 0, 0, 1]}, {pixel: [2, 3, 2], w: -1, color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 3, 2], w: -1, color: [0, 1, 0, 1]},
        {pixel: [2, 0, 2], w: -1}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {clip: [nan, -0.5, 0.5, 1]}, {clip: [-1, nan, 0.5, 1], color: [1, 0, 0, 1]}, {clip: [nan, -0.5, 0.5, 1], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {clip: [nan, -0.5, 0.5, 1], color: [0, 1, 0, 1]},
        {clip: [-0.75, nan, 0.5, 1]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [0, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [0, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [0, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [4, 1, 0.25], w: 2}, {pixel: [6, 1.5, 0.125], w: 4, color: [1, 0, 0, 1]}, {pixel: [7, 1.75, 0.0625], w: 8, color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 1, 0.25], w: 2, color: [0, 1, 0, 1]},
        {pixel: [6, 1.5, 0.125], w: 4}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [16, 3, 0.5]}, {pixel: [16, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [14, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1]}, {pixel: [14, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [14, 0, 0.5]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: -1}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: -1}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: -1},
        {pixel: [2, 0, 0.5], clip_distance: 1}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: 1}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: 1},
        {pixel: [6, 3, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: 1}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: -1},
        {pixel: [2, 0, 0.5], clip_distance: -1}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: 1}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: 1},
        {pixel: [6, 3, 0.5], clip_distance: 1}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 0, 0, -1]}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, -1, 1]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 1, -1]}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, -1, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 1, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 1, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [0, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 1, 1]}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, -1, 1]},
        {pixel: [2, 0, 0.5], clip_distance: [0, 1, -1]}, {pixel: [4, 3, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 1, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 1, 1]},
        {pixel: [6, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [6, 0, 0.5], color: [1, 0, 0, 1], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *4
  queries: |
    0000003c 00000048 000000b4 00000168 0000001f 00000021 00000034 00000027 000000b4-2+2~ 00000168 00000024 00000030 00000024 00000030 00000031 0000003a 00000020 00000025 00000018 00000018 00000024 00000030 0000002f 00000041 000000b4 00000138 00000024 00000030 00000024 00000030 00000027 00000036
  resolved1: |
    X = 40~:bf~:00:ff
    O = 00:ff:00:ff
    H = bf~:ff:00:ff
    I = ff:ff:00:ff
    J = 40~:00:00:40~
    . = 00:00:00:00
    K = ff:00:00:ff
    L = 40~:ff:00:ff
    M = bf~:00:00:bf~
    X O H I J . . . . . . . . . . .
    O O O I K . . . . . . . . . . .
    O O O L K M . . . . . . . . . .
    . *16
  resolved2: |
    X = ff:ff:00:ff
    O = 40~:bf~:00:ff
    H = 00:ff:00:ff
    . = 00:00:00:00
    I = ff:00:00:ff
    J = bf~:ff:00:ff
    K = bf~:40~:00:ff
    X X X X O H . . . . . . . . . .
    X X X X I H . . . . . . . . . .
    J J X X I K . . . . . . . . . .
    . *16
  resolved3: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 80-1~:80-1~:bf~:ff
    I = 40~:bf~:ff:ff
    J = 80-1~:80-1~:ff:ff
    K = bf~:40~:ff:ff
    L = ff:00:ff:ff
    M = ff:00:00:ff
    N = 00:ff:ff:ff
    P = 40~:40~:00:40~
    Q = bf~:40~:40~:ff
    . . X O H I J J J K K L L L L L
    . . . O M N N N N N N N N N I I
    . . . P M Q N N N N N N N N N N
    . *16
  resolved4: |
    X = ff:ff:00:ff
    O = ff:bf~:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = ff:ff:ff:ff
    K = ff:00:00:ff
    L = bf~:ff:ff:ff
    M = bf~:40~:00:ff
    N = 80-1~:ff:ff:ff
    P = 40~:ff:ff:ff
    Q = 00:ff:ff:ff
    . = 00:00:00:00
    X X O O H I J J J J J J J J J J
    X X X X K I J J J J J J J J J L
    X X X X K M L L N N P P P Q Q Q
    . *16
  resolved5: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 40~:00:00:40~
    I = ff:00:00:ff
    J = 40~:40~:00:40~
    K = bf~:00:00:bf~
    . . X O H . . . . . . . . . . .
    . . . O I . . . . . . . . . . .
    . . . J I K . . . . . . . . . .
    . *16
  resolved6: |
    X = 80-1~:80-1~:00:80-1~
    . = 00:00:00:00
    O = 80-1~:bf~:00:bf~
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = 40~:40~:00:40~
    K = ff:00:00:ff
    L = 00:40~:00:40~
    M = bf~:40~:00:ff
    X . . O H I . . . . . . . . . .
    X . . J K I . . . . . . . . . .
    . . . L K M . . . . . . . . . .
    . *16
  resolved7: |
    . = 00:00:00:00
    X = bf~:ff:00:ff
    O = ff:ff:00:ff
    H = 40~:00:00:40~
    I = 80-1~:00:00:80-1~
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 40~:ff:00:ff
    M = bf~:00:00:bf~
    . . X O H . . . . . . . . . . .
    . I J O K . . . . . . . . . . .
    . I J L K M . . . . . . . . . .
    . K J J . . . . . . . . . . . .
  resolved8: |
    X = 40~:00:00:40~
    . = 00:00:00:00
    O = 40~:bf~:00:ff
    H = 00:ff:00:ff
    I = 40~:40~:00:40~
    J = 80-1~:80-1~:00:80-1~
    K = ff:00:00:ff
    L = bf~:80-1~:00:bf~
    M = bf~:40~:00:ff
    N = bf~:ff:00:ff
    X . . . O H . . . . . . . . . .
    I . . J K H . . . . . . . . . .
    L . . J K M . . . . . . . . . .
    J . . N . . . . . . . . . . . .
  resolved9: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 40~:bf~:bf~:ff
    I = 00:ff:ff:ff
    J = 00:00+64~:00+64~:00+64~
    K = ff:00:00:ff
    L = 40~:40+64~:00+64~:40+64~
    M = bf~:40~:40~:ff
    . . X O H I I I I I I I I I I I
    . . J O K I I I I I I I I I I I
    . . . L K M I I I I I I I I I I
    . *16
  resolved10: |
    X = ff:ff:00:ff
    O = 40~:bf~:00:ff
    H = 00:ff:00:ff
    I = ff:ff:ff:ff
    J = ff:00:00:ff
    K = bf~:40~:00:ff
    . = 00:00:00:00
    X X X X O H I I I I I I I I I I
    X X X X J H I I I I I I I I I I
    X X X X J K I I I I I I I I I I
    . *16
  resolved11: |
    . = 00:00:00:00
    X = bf~:00:00:bf~
    O = bf~:ff:00:ff
    H = ff:ff:00:ff
    I = 40~:00:00:40~
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 00:40~:00:40~
    M = 40~:ff:00:ff
    . X O H I . . . . . . . . . . .
    . . J H K . . . . . . . . . . .
    . . L M K X . . . . . . . . . .
    . *16
  resolved12: |
    X = ff:40~:00:ff
    . = 00:00:00:00
    O = ff:ff:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = ff:00:00:ff
    K = 40~:ff:00:ff
    L = bf~:40~:00:ff
    X . . O H I . . . . . . . . . .
    O . . O J I . . . . . . . . . .
    O . . K J L . . . . . . . . . .
    . *16
  resolved13: |
    . = 00:00:00:00
    X = bf~:00:00:bf~
    O = bf~:ff:00:ff
    H = ff:ff:00:ff
    I = 40~:00:00:40~
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 00:40~:00:40~
    M = 40~:ff:00:ff
    . X O H I . . . . . . . . . . .
    . . J H K . . . . . . . . . . .
    . . L M K X . . . . . . . . . .
    . *16
  resolved14: |
    X = ff:40~:00:ff
    . = 00:00:00:00
    O = ff:ff:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = ff:00:00:ff
    K = 40~:ff:00:ff
    L = bf~:40~:00:ff
    X . . O H I . . . . . . . . . .
    O . . O J I . . . . . . . . . .
    O . . K J L . . . . . . . . . .
    . *16
  resolved15: |
    X = 80-1~:00:00:80-1~
    O = ff:00:00:ff
    H = bf~:ff:00:ff
    I = ff:ff:00:ff
    J = 40~:00:00:40~
    . = 00:00:00:00
    K = 00:ff:00:ff
    L = 40~:40~:00:40~
    M = 00:40~:00:40~
    N = 40~:ff:00:ff
    P = bf~:00:00:bf~
    X O H I J . . . . . . . . . . .
    I O K I O . . . . . . . . . . .
    L L M N O P . . . . . . . . . .
    . *16
  resolved16: |
    X = ff:40~:00:ff
    O = 80-1~:00:00:80-1~
    . = 00:00:00:00
    H = ff:ff:00:ff
    I = 40~:bf~:00:ff
    J = 00:ff:00:ff
    K = bf~:00:00:bf~
    L = 00:bf~:00:bf~
    M = ff:00:00:ff
    N = 00:80-1~:00:80-1~
    P = 40~:ff:00:ff
    Q = bf~:40~:00:ff
    X O . H I J . . . . . . . . . .
    H K L H M J . . . . . . . . . .
    H . N P M Q . . . . . . . . . .
    . *16
  resolved17: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 40~:00:00:40~
    I = ff:00:00:ff
    J = 40~:40~:00:40~
    K = bf~:00:00:bf~
    . . X O H . . . . . . . . . . .
    . . . O I . . . . . . . . . . .
    . . . J I K . . . . . . . . . .
    . *16
  resolved18: |
    . = 00:00:00:00
    X = 40~:bf~:00:ff
    O = 00:ff:00:ff
    H = ff:00:00:ff
    I = bf~:40~:00:ff
    J = 80-1~:80-1~:80-1~:80-1~
    . . . . X O . . . . . . . . . .
    . . . . H O . . . . . . . . . .
    . . . . H I . . . . . . . . . .
    . . . . J . . . . . . . . . . .
  resolved19: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 40~:00:00:40~
    I = ff:00:00:ff
    J = 40~:40~:00:40~
    K = bf~:00:00:bf~
    . . X O H . . . . . . . . . . .
    . . . O I . . . . . . . . . . .
    . . . J I K . . . . . . . . . .
    . *16
  resolved20: |
    . = 00:00:00:00
    X = 40~:bf~:00:ff
    O = 00:ff:00:ff
    H = ff:00:00:ff
    I = bf~:40~:00:ff
    . . . . X O . . . . . . . . . .
    . . . . H O . . . . . . . . . .
    . . . . H I . . . . . . . . . .
    . *16
  resolved21: |
    X = 00:80-1~:00:80-1~
    O = 00:ff:00:ff
    H = bf~:ff:00:ff
    I = ff:ff:00:ff
    J = 40~:00:00:40~
    . = 00:00:00:00
    K = 00:40~:00:40~
    L = 00:bf~:00:bf~
    M = ff:00:00:ff
    N = 40~:80-1~:00:80-1~
    P = bf~:00:00:bf~
    X O H I J . . . . . . . . . . .
    . K L I M . . . . . . . . . . .
    . . . N M P . . . . . . . . . .
    . *16
  resolved22: |
    X = 80-1~:80-1~:00:80-1~
    O = ff:ff:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    . = 00:00:00:00
    J = 40~:40~:00:40~
    K = bf~:bf~:00:bf~
    L = ff:00:00:ff
    M = bf~:40~:00:ff
    X O O O H I . . . . . . . . . .
    . J K O L I . . . . . . . . . .
    . . . X L M . . . . . . . . . .
    . *16
  resolved23: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = 40~:00:00:40~
    I = ff:00:00:ff
    J = 00:bf~:bf~:bf~
    K = 00:80-1~:80-1~:80-1~
    L = 40~:40~:00:40~
    M = bf~:00:00:bf~
    . . X O H . . . . . . . . . . .
    . . . O I J K . . . . . . . . .
    . . . L I M . . . . . . . . . .
    . *16
  resolved24: |
    X = ff:ff:00:ff
    O = 80-1~:80-1~:00:80-1~
    . = 00:00:00:00
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = bf~:bf~:00:bf~
    K = 40~:40~:00:40~
    L = ff:00:00:ff
    M = bf~:40~:00:ff
    X O O . H I . . . . . . . . . .
    X X J K L I . . . . . . . . . .
    J K . . L M . . . . . . . . . .
    . *16
  resolved25: |
    . = 00:00:00:00
    X = bf~:bf~:00:bf~
    O = ff:ff:00:ff
    H = bf~:40~:bf~:ff
    I = ff:00:ff:ff
    J = ff:80-1~:ff:ff
    K = ff:00:00:ff
    L = 00:ff:ff:ff
    M = 80-1~:80-1~:ff:ff
    N = ff:ff:ff:ff
    P = 40~:40~:00:40~
    Q = bf~:40~:40~:ff
    . . X O H I I I I I I I I I I J
    . . . O K L L M M I I I I I I N
    . . . P K Q L L L L L M M I J N
    . *16
  resolved26: |
    X = ff:ff:00:ff
    O = ff:80-1~:00:ff
    H = ff:40~:00:ff
    I = 40~:bf~:00:ff
    J = 00:ff:00:ff
    K = ff:ff:ff:ff
    L = bf~:ff:ff:ff
    M = 40~:ff:ff:ff
    . = 00:00:00:00
    N = ff:00:00:ff
    P = 00:ff:ff:ff
    Q = bf~:40~:00:ff
    X O O H I J K K K K K L M M . .
    X X X X N J K K L M P P P P . .
    X X X X N Q M P P P P P P P . .
    . *16
  resolved27: |
    . = 00:00:00:00
    X = bf~:00:00:bf~
    O = bf~:ff:00:ff
    H = ff:ff:00:ff
    I = 40~:00:00:40~
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 00:40~:00:40~
    M = 40~:ff:00:ff
    . X O H I . . . . . . . . . . .
    . . J H K . . . . . . . . . . .
    . . L M K X . . . . . . . . . .
    . *16
  resolved28: |
    X = ff:40~:00:ff
    . = 00:00:00:00
    O = ff:ff:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = ff:00:00:ff
    K = 40~:ff:00:ff
    L = bf~:40~:00:ff
    X . . O H I . . . . . . . . . .
    O . . O J I . . . . . . . . . .
    O . . K J L . . . . . . . . . .
    . *16
  resolved29: |
    . = 00:00:00:00
    X = bf~:00:00:bf~
    O = bf~:ff:00:ff
    H = ff:ff:00:ff
    I = 40~:00:00:40~
    J = 00:ff:00:ff
    K = ff:00:00:ff
    L = 00:40~:00:40~
    M = 40~:ff:00:ff
    . X O H I . . . . . . . . . . .
    . . J H K . . . . . . . . . . .
    . . L M K X . . . . . . . . . .
    . *16
  resolved30: |
    X = ff:40~:00:ff
    . = 00:00:00:00
    O = ff:ff:00:ff
    H = 40~:bf~:00:ff
    I = 00:ff:00:ff
    J = ff:00:00:ff
    K = 40~:ff:00:ff
    L = bf~:40~:00:ff
    X . . O H I . . . . . . . . . .
    O . . O J I . . . . . . . . . .
    O . . K J L . . . . . . . . . .
    . *16
  resolved31: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = bf~:ff:00:ff
    H = ff:ff:00:ff
    I = 40~:00:00:40~
    J = 80-1~:00:00:80-1~
    K = 00:ff:00:ff
    L = 00:40~:00:40~
    M = 40~:ff:00:ff
    N = bf~:00:00:bf~
    . X O H I . . . . . . . . . . .
    . J K H X . . . . . . . . . . .
    . . L M X N . . . . . . . . . .
    . *16
  resolved: |
    X = ff:40~:00:ff
    O = 40~:00:00:40~
    . = 00:00:00:00
    H = ff:ff:00:ff
    I = 40~:bf~:00:ff
    J = 00:ff:00:ff
    K = 80-1~:00:00:80-1~
    L = 00:80-1~:00:80-1~
    M = ff:00:00:ff
    N = 00:40~:00:40~
    P = 40~:ff:00:ff
    Q = bf~:40~:00:ff
    X O . H I J . . . . . . . . . .
    H K L H M J . . . . . . . . . .
    H . N P M Q . . . . . . . . . .
    . *16
---
schema: msaaref/1
name: limit.clip_member.4x.list.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 2 each: left right above below far_right near far near_and_far behind_eye nan repeated same_but_w folded distance_0 distance_3 distances"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [-28, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [-30, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [-28, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [-20, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [36, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [34, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [36, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [44, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, -8, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, -5, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, -8, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, -5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 8, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 11, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 8, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 11, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [65540, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [65538, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [65540, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [65548, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, -0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, -0.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, -0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, -0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, 1.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, 1.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, 1.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 1.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, -0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 1.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 0, 2], w: -1, color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 2], w: -1, color: [0, 1, 0, 1]}, {pixel: [4, 0, 2], w: -1, color: [0, 1, 0, 1]}, {pixel: [12, 3, 2], w: -1, color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {clip: [nan, 1, 0.5, 1], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {clip: [nan, -0.5, 0.5, 1], color: [0, 1, 0, 1]}, {clip: [-0.5, nan, 0.5, 1], color: [0, 1, 0, 1]}, {clip: [nan, -0.5, 0.5, 1], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [8, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [8, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [5, 2.5, 0.25], w: 2, color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 2.5, 0.25], w: 2, color: [0, 1, 0, 1]}, {pixel: [8, 2.25, 0.125], w: 4, color: [0, 1, 0, 1]}, {pixel: [8, 2.125, 0.0625], w: 8, color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [2, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [14, 3, 0.5], color: [0, 1, 0, 1]}, {pixel: [12, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [4, 3, 0.5], color: [0, 1, 0, 1]},
        {pixel: [8, 3, 0.5]}, {pixel: [10, 0, 0.5]}, {pixel: [16, 3, 0.5]},
        {pixel: [12, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [16, 3, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [2, 0, 0.5], clip_distance: 1}, {pixel: [8, 3, 0.5], clip_distance: 1},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: 1}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: -1}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: 1},
        {pixel: [8, 3, 0.5], clip_distance: 1}, {pixel: [10, 0, 0.5], clip_distance: 1}, {pixel: [16, 3, 0.5], clip_distance: 1},
        {pixel: [12, 0, 0.5], clip_distance: 1}, {pixel: [16, 0, 0.5], clip_distance: 1}, {pixel: [16, 3, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: 1}, {pixel: [2, 0, 0.5], clip_distance: 1}, {pixel: [8, 3, 0.5], clip_distance: 1},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: -1}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: -1}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: -1},
        {pixel: [8, 3, 0.5], clip_distance: 1}, {pixel: [10, 0, 0.5], clip_distance: 1}, {pixel: [16, 3, 0.5], clip_distance: 1},
        {pixel: [12, 0, 0.5], clip_distance: 1}, {pixel: [16, 0, 0.5], clip_distance: 1}, {pixel: [16, 3, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, 1]},
        {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [10, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [12, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 0, 0, -1]},
        {pixel: [8, 3, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [10, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 0, 0, 1]},
        {pixel: [12, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 0, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1]}, {pixel: [2, 0, 0.5], clip_distance: [0, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 1]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, -1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 1]},
        {pixel: [8, 3, 0.5], clip_distance: [0, 1]}, {pixel: [10, 0, 0.5], clip_distance: [0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 1]},
        {pixel: [12, 0, 0.5], clip_distance: [0, 1]}, {pixel: [16, 0, 0.5], clip_distance: [0, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [0, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [2, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [8, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [2, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, -1, 1]}, {pixel: [4, 0, 0.5], color: [0, 1, 0, 1], clip_distance: [0, 1, -1]}, {pixel: [12, 3, 0.5], color: [0, 1, 0, 1], clip_distance: [0, -1, 1]},
        {pixel: [8, 3, 0.5], clip_distance: [0, 1, 1]}, {pixel: [10, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 1, 1]},
        {pixel: [12, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [16, 0, 0.5], clip_distance: [0, 1, 1]}, {pixel: [16, 3, 0.5], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *4
  resolved1: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = 40~:bf~:40~:bf~
    J = 40~:ff~:40~:ff~
    K = 80-1~:ff~:80-1~:ff~
    L = 00:80-1~:00:80-1~
    M = 40~:80-1~:40~:80-1~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    I J J K K K L M X O O O O O X O
    . *16
  resolved2: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved3: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = bf~:ff~:bf~:ff~
    J = 40~:80-1~:40~:80-1~
    K = 00:80-1~:00:80-1~
    L = 80-1~:bf~:80-1~:bf~
    M = 80-1~:ff~:80-1~:ff~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O I I I J K L O O O O O M O
    . *16
  resolved4: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved5: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = 40~:bf~:40~:bf~
    H = 00:ff~:00:ff~
    I = 80-1~:ff~:80-1~:ff~
    J = ff:ff:ff:ff
    K = 40~:ff~:40~:ff~
    L = bf~:bf~:bf~:bf~
    . X O H H H H H H I X X X J J J
    . J K H H H H H H J J J X L L J
    X J H H H H H H I J J J J J X J
    . *16
  resolved6: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved7: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = 00:bf~:00:bf~
    J = 00:ff~:00:ff~
    K = 00:40~:00:40~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . . I J J J J J J J I K . . . .
  resolved8: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved9: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved10: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved11: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved12: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved13: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved14: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved15: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved16: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = 40~:80-1~:40~:80-1~
    H = 00:40~:00:40~
    I = ff:ff:ff:ff
    J = 00:ff~:00:ff~
    K = 00:80-1~:00:80-1~
    L = bf~:bf~:bf~:bf~
    M = bf~:ff~:bf~:ff~
    N = 80-1~:bf~:80-1~:bf~
    . X X O H H . . . X X X X I I I
    . I I J J J J K K I I I X L L I
    X I I M M M N N N I I I I I X I
    . *16
  resolved17: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = 00~:80-1~:00~:80-1~
    J = 00~:ff~:00~:ff~
    K = 00~:bf~:00~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . I J J J J J J J J J J K I . .
  resolved18: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved19: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved20: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved21: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved22: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved23: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    I = bf~:ff~:bf~:ff~
    J = 80-1~:ff~:80-1~:ff~
    K = 00~:80-1~:00~:80-1~
    L = 40~:80-1~:40~:80-1~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O I I J K L X O O O O O X O
    . *16
  resolved24: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved25: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = 80-1~:bf~:80-1~:bf~
    H = ff:ff:ff:ff
    I = 00:40~:00:40~
    J = 00:bf~:00:bf~
    K = 00:ff:00:ff
    L = bf~:bf~:bf~:bf~
    M = bf~:ff:bf~:ff
    N = 40~:ff:40~:ff
    P = 80-1~:ff:80-1~:ff
    . X X X . . . . . X O O X H H H
    . H H H X X I J K H H H X L L H
    X H M M N K K K P H H H H H X H
    . *16
  resolved26: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = 80-1~:bf~:80-1~:bf~
    H = ff:ff:ff:ff
    I = 00:40~:00:40~
    J = 00:bf~:00:bf~
    K = 80-1~:ff:80-1~:ff
    L = bf~:bf~:bf~:bf~
    M = bf~:ff:bf~:ff
    N = 40~:ff:40~:ff
    P = 00:ff:00:ff
    . X X X . . . . . X X O O H H H
    . H H H X X . I J H H H K L L H
    X H H H M N P P K H H H H H X H
    . *16
  resolved27: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved28: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved29: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved30: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
  resolved31: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = 80-1~:ff~:80-1~:ff~
    I = 00:80-1~:00:80-1~
    J = bf~:bf~:bf~:bf~
    K = 00:ff~:00:ff~
    . X X X . . . . . X X X X O O O
    . O O H I I I I I O O O X J J O
    X O H K K K K K H O O O O O X O
    . *16
  resolved: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    H = bf~:bf~:bf~:bf~
    . X X X . . . . . X X X X O O O
    . O O O X X . . . O O O X H H O
    X O O O O O X X X O O O O O X O
    . *16
---
schema: msaaref/1
name: limit.clip_member.4x.quad_lines.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: left right near far near_and_far behind_eye nan repeated same_but_w folded"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 2, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [-28, 1, 0.5]}, {pixel: [-26, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [36, 1, 0.5]}, {pixel: [38, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [4, 1, -0.5]}, {pixel: [6, 1, -0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [4, 1, 1.5]}, {pixel: [6, 1, 1.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [4, 1, 1.5]}, {pixel: [6, 1, -0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [4, 1, 2], w: -1}, {pixel: [6, 1, 2], w: -1}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {clip: [nan, 0, 0.5, 1]}, {clip: [-0.25, nan, 0.5, 1]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [5, 1, 0.25], w: 2}, {pixel: [6.5, 1, 0.125], w: 4}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {multisample_enable: true}
      vertices: [{pixel: [0, 1, 0.5]}, {pixel: [2, 1, 0.5]}, {pixel: [12, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [8, 1, 0.5]}, {pixel: [10, 1, 0.5]}, {pixel: [12, 1, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *2
  resolved1: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
    *2
  resolved2: |
    X = bf~:bf~:bf~:bf~
    X *16
    *2
  resolved3: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X . . . . X X X X X . . . .
    *2
  resolved4: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X . . . . X X X X X . . . .
    *2
  resolved5: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    O = 80-1~:80-1~:80-1~:80-1~
    H = 40~:40~:40~:40~
    X X X . O H . X X X X X . . . .
    X X X . H O . X X X X X . . . .
  resolved6: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X . . . . . . X X X X . . . .
    *2
  resolved7: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X . . . . . . X X X X . . . .
    *2
  resolved8: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
    *2
  resolved9: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
    *2
  resolved: |
    X = bf~:bf~:bf~:bf~
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
    *2
---
schema: msaaref/1
name: limit.clip_member.1x.lines.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: left right near far near_and_far nan repeated folded"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [-28, 0.5, 0.5]}, {pixel: [-26, 0.5, 0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [36, 0.5, 0.5]}, {pixel: [38, 0.5, 0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, -0.5]}, {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, 1.5]}, {pixel: [6, 0.5, 1.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, 1.5]}, {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {clip: [nan, 0, 0.5, 1]}, {clip: [-0.25, nan, 0.5, 1]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    . . . . . . . . . . . . . . . .
  resolved1: |
    X = ff~:ff~:ff~:ff~
    O = ff-255~:ff-255~:ff-255~:ff-255~
    H = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X O H H H H . . . .
  resolved2: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    X O O O O O O O X X X X O O O O
  resolved3: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = ff-255~:ff-255~:ff-255~:ff-255~
    . = 00:00:00:00
    I = 00+255~:00+255~:00+255~:00+255~
    X O H . . . I H X X X X . . . .
  resolved4: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = ff-255~:ff-255~:ff-255~:ff-255~
    . = 00:00:00:00
    I = 00+255~:00+255~:00+255~:00+255~
    X O H . . . I H X X X X . . . .
  resolved5: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = ff-255~:ff-255~:ff-255~:ff-255~
    . = 00:00:00:00
    I = 00+255~:00+255~:00+255~:00+255~
    X O H . O . I H X X X X . . . .
  resolved6: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X . . . . . . X X X X . . . .
  resolved7: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
---
schema: msaaref/1
name: limit.clip_member.4x.points.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: left right above below far_right near far near_and_far behind_eye nan repeated same_but_w folded distance_0 distance_3 distances"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [-29.5, 0.5, 0.5]}, {pixel: [-27.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [34.5, 0.5, 0.5]}, {pixel: [36.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, -1.5, 0.5]}, {pixel: [4.5, -1.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 2.5, 0.5]}, {pixel: [4.5, 2.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [65538.5, 0.5, 0.5]}, {pixel: [65540.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, -0.5]}, {pixel: [4.5, 0.5, -0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 1.5]}, {pixel: [4.5, 0.5, 1.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 1.5]}, {pixel: [4.5, 0.5, -0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 2], w: -1}, {pixel: [4.5, 0.5, 2], w: -1}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {clip: [nan, 0, 0.5, 1]}, {clip: [-0.4375, nan, 0.5, 1]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [0.5, 0.5, 0.5]}, {pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [4.25, 0.5, 0.25], w: 2}, {pixel: [6.125, 0.5, 0.125], w: 4}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [13.5, 0.5, 0.5]}, {pixel: [11.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [0.5, 0.5, 0.5], clip_distance: 1}, {pixel: [2.5, 0.5, 0.5], clip_distance: -1}, {pixel: [4.5, 0.5, 0.5], clip_distance: -1},
        {pixel: [6.5, 0.5, 0.5], clip_distance: 1}, {pixel: [8.5, 0.5, 0.5], clip_distance: 1}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [0.5, 0.5, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [2.5, 0.5, 0.5], clip_distance: [0, 0, 0, -1]}, {pixel: [4.5, 0.5, 0.5], clip_distance: [0, 0, 0, -1]},
        {pixel: [6.5, 0.5, 0.5], clip_distance: [0, 0, 0, 1]}, {pixel: [8.5, 0.5, 0.5], clip_distance: [0, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [0.5, 0.5, 0.5], clip_distance: [0, 1, 1]}, {pixel: [2.5, 0.5, 0.5], clip_distance: [0, -1, 1]}, {pixel: [4.5, 0.5, 0.5], clip_distance: [0, 1, -1]},
        {pixel: [6.5, 0.5, 0.5], clip_distance: [0, 1, 1]}, {pixel: [8.5, 0.5, 0.5], clip_distance: [0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... .... .... .... .... .... .... .... .... .... .... .... .... .... .... ....
  resolved1: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved3: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved4: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved5: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved6: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved7: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved8: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved9: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved10: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved11: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved12: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 40~:40~:40~:40~
    H = bf~:bf~:bf~:bf~
    I = 80-1~:80-1~:80-1~:80-1~
    X . . O H I X . X . . . . . . .
  resolved13: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . X . X . .
  resolved14: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved15: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . X . X . . . . . . .
---
schema: msaaref/1
name: limit.clip_member.1x.line_faces.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: left right near far near_and_far behind_eye nan repeated same_but_w folded"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [-28, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [-26, 0.5, 0.5]}, {pixel: [-24, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [36, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [38, 0.5, 0.5]}, {pixel: [40, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0.5, -0.5], color: [0, 1, 0, 1]},
        {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, -0.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0.5, 1.5], color: [0, 1, 0, 1]},
        {pixel: [6, 0.5, 1.5]}, {pixel: [8, 0.5, 1.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0.5, 1.5], color: [0, 1, 0, 1]},
        {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, 1.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [4, 0.5, 2], w: -1, color: [0, 1, 0, 1]},
        {pixel: [6, 0.5, 2], w: -1}, {pixel: [8, 0.5, 2], w: -1, color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {clip: [nan, 0, 0.5, 1], color: [0, 1, 0, 1]},
        {clip: [-0.25, nan, 0.5, 1]}, {clip: [nan, 0, 0.5, 1], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [2, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [2, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [5, 0.5, 0.25], w: 2, color: [0, 1, 0, 1]},
        {pixel: [6.5, 0.5, 0.125], w: 4}, {pixel: [7.25, 0.5, 0.0625], w: 8, color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_list
      rasterizer: {cull: none, front_counter_clockwise: true}
      shader: {interpolation: constant, output: [color.r, color.g, front_face, color.a]}
      query: true
      vertices: [
        {pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5], color: [1, 0, 0, 1]}, {pixel: [12, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [10, 0.5, 0.5]}, {clip: [-0.0, 0, 0.5, 1], color: [1, 0, 0, 1]}, {pixel: [10, 0.5, 0.5], color: [0, 1, 0, 1]},
        {pixel: [12, 0.5, 0.5]}, {pixel: [14, 0.5, 0.5], color: [1, 0, 0, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    . . . . . . . . . . . . . . . .
  queries: |
    0000000e-1~ 0000000a-1~ 00000005-1+1~ 00000005-1+1~ 00000006-1+1~ 00000005-1~ 00000004 0000000c 00000008 00000008
  resolved1: |
    X = ff:00:ff:ff
    O = ff-255~:00:ff-255~:ff-255~
    . = 00:00:00:00
    H = ff:ff:ff:ff
    X X X X X X X X X O . . H H . .
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = ff-255~:00:ff-255~:ff-255~
    H = ff:00:ff:ff
    X X . . . . . . . . O H X X H H
  resolved3: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 00+255~:00:00+255~:00+255~
    H = ff-255~:00:ff-255~:ff-255~
    X X . . . . . . O H . . X X . .
  resolved4: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 00+255~:00:00+255~:00+255~
    H = ff-255~:00:ff-255~:ff-255~
    X X . . . . . . O H . . X X . .
  resolved5: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 00:ff:ff:ff
    H = 00+255~:00:00+255~:00+255~
    I = ff-255~:00:ff-255~:ff-255~
    X X . . O . . . H I . . X X . .
  resolved6: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = ff-255~:00:ff-255~:ff-255~
    X X . . . . . . . . O . X X . .
  resolved7: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X . . . . . . . . . . X X . .
  resolved8: |
    X = ff:ff:ff:ff
    O = ff:00:ff:ff
    . = 00:00:00:00
    X X O O O O O O O O . . X X . .
  resolved9: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 00:ff:ff:ff
    H = ff:00:ff:ff
    X X . . . O . H H H . . X X . .
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = ff:00:ff:ff
    H = 00:ff:ff:ff
    X X . . . . . . O O H H X X . .
---
schema: msaaref/1
name: limit.clip_member.4x.unclipped_strip.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: near far near_and_far"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_clip: false}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, -0.5]}, {pixel: [4, 3, -0.5]}, {pixel: [4, 0, -0.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_clip: false}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 1.5]}, {pixel: [4, 3, 1.5]}, {pixel: [4, 0, 1.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {depth_clip: false}
      vertices: [
        {pixel: [0, 3, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [2, 3, 0.5]},
        {pixel: [2, 0, 1.5]}, {pixel: [4, 3, -0.5]}, {pixel: [4, 0, 1.5]},
        {pixel: [6, 3, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 3, 0.5]},
        {pixel: [8, 0, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *4
  resolved1: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X . . . . . . . .
    *3
    . *16
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X . . . . . . . .
    *3
    . *16
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X . . . . . . . .
    *3
    . *16
---
schema: msaaref/1
name: limit.clip_member.1x.unclipped_lines.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: near far near_and_far"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, -0.5]}, {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, 1.5]}, {pixel: [6, 0.5, 1.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: line_strip
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0, 0.5, 0.5]}, {pixel: [2, 0.5, 0.5]}, {pixel: [4, 0.5, 1.5]}, {pixel: [6, 0.5, -0.5]}, {pixel: [8, 0.5, 0.5]}, {pixel: [10, 0.5, 0.5]}, {pixel: [12, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    . . . . . . . . . . . . . . . .
  resolved1: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X X X X X X X X X X X X . . . .
---
schema: msaaref/1
name: limit.clip_member.4x.unclipped_points.resolved
purpose: "Odd vertices leave the other primitives alone. Resolves, 1 each: near far near_and_far"
sections: ["4.2", "8.10", "15.4", "15.11"]
target: {width: 16, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, -0.5]}, {pixel: [4.5, 0.5, -0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 1.5]}, {pixel: [4.5, 0.5, 1.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      rasterizer: {depth_clip: false}
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [2.5, 0.5, 1.5]}, {pixel: [4.5, 0.5, -0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [8.5, 0.5, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... .... .... .... .... .... .... .... .... .... .... .... .... .... .... ....
  resolved1: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . X . X . X . X . . . . . . .
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . X . X . X . X . . . . . . .
  resolved: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . X . X . X . X . . . . . . .
---
schema: msaaref/1
name: limit.clip_polygon.4x.resolved
purpose: Both depth planes and 1 to 4 distances cut a triangle, and then one that leaves the target. Each has a resolve.
sections: ["15.4", "15.4.3"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [8, 0, 0.5], clip_distance: -4}
        - {pixel: [16, 15, 1.3], clip_distance: 11}
        - {pixel: [0, 15, -0.3], clip_distance: 11}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [16, 15, 1.3], clip_distance: [11, 11]}
        - {pixel: [0, 15, -0.3], clip_distance: [11, -5]}
        - {pixel: [8, 0, 0.5], clip_distance: [-4, 18]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 15, -0.3], clip_distance: [11, -5, 11]}
        - {pixel: [8, 0, 0.5], clip_distance: [-4, 18, 18]}
        - {pixel: [16, 15, 1.3], clip_distance: [11, 11, -5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [8, 0, 0.5], clip_distance: [-4, 18, 18, -3]}
        - {pixel: [16, 15, 1.3], clip_distance: [11, 11, -5, 20]}
        - {pixel: [0, 15, -0.3], clip_distance: [11, -5, 11, 4]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [16, 15, 1.3], clip_distance: [11, 11, -5, 20]}
        - {pixel: [0, 15, -0.3], clip_distance: [11, -5, 11, 4]}
        - {pixel: [8, 0, 0.5], clip_distance: [-4, 18, 18, -3]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 15, -0.3], clip_distance: [11, -5, 11, 4]}
        - {pixel: [8, 0, 0.5], clip_distance: [-4, 18, 18, -3]}
        - {pixel: [16, 15, 1.3], clip_distance: [11, 11, -5, 20]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [8, -10, 0.5], clip_distance: -14}
        - {pixel: [28, 19, 2.5], clip_distance: 15}
        - {pixel: [-12, 19, -1.5], clip_distance: 15}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [28, 19, 2.5], clip_distance: [15, 19]}
        - {pixel: [-12, 19, -1.5], clip_distance: [15, -21]}
        - {pixel: [8, -10, 0.5], clip_distance: [-14, 28]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [-12, 19, -1.5], clip_distance: [15, -21, 19]}
        - {pixel: [8, -10, 0.5], clip_distance: [-14, 28, 28]}
        - {pixel: [28, 19, 2.5], clip_distance: [15, 19, -21]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [8, -10, 0.5], clip_distance: [-14, 28, 28, -13]}
        - {pixel: [28, 19, 2.5], clip_distance: [15, 19, -21, 36]}
        - {pixel: [-12, 19, -1.5], clip_distance: [15, -21, 19, -4]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [28, 19, 2.5], clip_distance: [15, 19, -21, 36]}
        - {pixel: [-12, 19, -1.5], clip_distance: [15, -21, 19, -4]}
        - {pixel: [8, -10, 0.5], clip_distance: [-14, 28, 28, -13]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [-12, 19, -1.5], clip_distance: [15, -21, 19, -4]}
        - {pixel: [8, -10, 0.5], clip_distance: [-14, 28, 28, -13]}
        - {pixel: [28, 19, 2.5], clip_distance: [15, 19, -21, 36]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *16
    *16
  resolved1: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . X O O O O H . . . . .
    . . . . . O O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *6
    . *16
  resolved2: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . X O O O O H . . . . .
    . . . . . O O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *4
    . . . X O O O O O O O O O . . .
    . . . . X O O O O O O O O . . .
    . *16
  resolved3: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . X O O O O H . . . . .
    . . . . . O O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *4
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . *16
  resolved4: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . . X O O O H . . . . .
    . . . . . X O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *4
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . *16
  resolved5: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . . X O O O H . . . . .
    . . . . . X O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *4
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . *16
  resolved6: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    H = 40~:40~:40~:40~
    I = bf~:bf~:bf~:bf~
    . *16
    *4
    . . . . . . X O O O H . . . . .
    . . . . . X O O O O I . . . . .
    . . . . X O O O O O O X . . . .
    . . . . O O O O O O O O . . . .
    . . . X O O O O O O O O X . . .
    . . . O O O O O O O O O O . . .
    *4
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . *16
  resolved7: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    . *16
    *4
    . . . X X X X X X X X X X . . .
    *12
  resolved8: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = 80-1~:80-1~:80-1~:80-1~
    . *16
    *4
    . . . X X X X X X X X X X . . .
    *9
    . . . O X X X X X X X X X . . .
    . . . . O X X X X X X X X . . .
    . . . . . O X X X X X X X . . .
  resolved9: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = 80-1~:80-1~:80-1~:80-1~
    . *16
    *4
    . . . X X X X X X X X X X . . .
    *9
    . . . O X X X X X X X X O . . .
    . . . . O X X X X X X O . . . .
    . . . . . O X X X X O . . . . .
  resolved10: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    . *16
    *4
    . . . . . . X O O O O O O . . .
    . . . . . X O O O O O O O . . .
    . . . . X O O O O O O O O . . .
    . . . X O O O O O O O O O . . .
    . . . O O O O O O O O O O . . .
    *5
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . . . . . X O O O O X . . . . .
  resolved11: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    . *16
    *4
    . . . . . . X O O O O O O . . .
    . . . . . X O O O O O O O . . .
    . . . . X O O O O O O O O . . .
    . . . X O O O O O O O O O . . .
    . . . O O O O O O O O O O . . .
    *5
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . . . . . X O O O O X . . . . .
  resolved: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    . *16
    *4
    . . . . . . X O O O O O O . . .
    . . . . . X O O O O O O O . . .
    . . . . X O O O O O O O O . . .
    . . . X O O O O O O O O O . . .
    . . . O O O O O O O O O O . . .
    *5
    . . . X O O O O O O O O X . . .
    . . . . X O O O O O O X . . . .
    . . . . . X O O O O X . . . . .
---
schema: msaaref/1
name: limit.clip_huge.4x.around
purpose: A triangle of any size keeps its face and its samples. Each that faces the front has a query, and the last draw is culled.
sections: ["15.4", "15.11", "15.16.1"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices: [{pixel: [-100, -100, 0.5]}, {pixel: [100, -100, 0.5]}, {pixel: [0, 100, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-150, -150, 0.5]}, {pixel: [150, -150, 0.5]}, {pixel: [0, 150, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-400, -400, 0.5]}, {pixel: [400, -400, 0.5]}, {pixel: [0, 400, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-1500, -1500, 0.5]}, {pixel: [1500, -1500, 0.5]}, {pixel: [0, 1500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-2500, -2500, 0.5]}, {pixel: [2500, -2500, 0.5]}, {pixel: [0, 2500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-5000, -5000, 0.5]}, {pixel: [5000, -5000, 0.5]}, {pixel: [0, 5000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-12000, -12000, 0.5]}, {pixel: [12000, -12000, 0.5]}, {pixel: [0, 12000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-20000, -20000, 0.5]}, {pixel: [20000, -20000, 0.5]}, {pixel: [0, 20000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-31744, -31744, 0.5]}, {pixel: [31744, -31744, 0.5]}, {pixel: [0, 31744, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-50000, -50000, 0.5]}, {pixel: [50000, -50000, 0.5]}, {pixel: [0, 50000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-1.0e+05, -1.0e+05, 0.5]}, {pixel: [1.0e+05, -1.0e+05, 0.5]}, {pixel: [0, 1.0e+05, 0.5]}]
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 100, 0.5]}, {pixel: [100, -100, 0.5]}, {pixel: [-100, -100, 0.5]},
        {pixel: [0, 150, 0.5]}, {pixel: [150, -150, 0.5]}, {pixel: [-150, -150, 0.5]},
        {pixel: [0, 400, 0.5]}, {pixel: [400, -400, 0.5]}, {pixel: [-400, -400, 0.5]},
        {pixel: [0, 1500, 0.5]}, {pixel: [1500, -1500, 0.5]}, {pixel: [-1500, -1500, 0.5]},
        {pixel: [0, 2500, 0.5]}, {pixel: [2500, -2500, 0.5]}, {pixel: [-2500, -2500, 0.5]},
        {pixel: [0, 5000, 0.5]}, {pixel: [5000, -5000, 0.5]}, {pixel: [-5000, -5000, 0.5]},
        {pixel: [0, 12000, 0.5]}, {pixel: [12000, -12000, 0.5]}, {pixel: [-12000, -12000, 0.5]},
        {pixel: [0, 20000, 0.5]}, {pixel: [20000, -20000, 0.5]}, {pixel: [-20000, -20000, 0.5]},
        {pixel: [0, 31744, 0.5]}, {pixel: [31744, -31744, 0.5]}, {pixel: [-31744, -31744, 0.5]},
        {pixel: [0, 50000, 0.5]}, {pixel: [50000, -50000, 0.5]}, {pixel: [-50000, -50000, 0.5]},
        {pixel: [0, 1.0e+05, 0.5]}, {pixel: [1.0e+05, -1.0e+05, 0.5]}, {pixel: [-1.0e+05, -1.0e+05, 0.5]}]
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    XXXX *16
    *16
  queries: |
    00000400 00000400 00000400 00000400 00000400 00000400 00000400 00000400 00000400 00000400 00000400
---
schema: msaaref/1
name: limit.clip_huge.4x.edge
purpose: A triangle of any size keeps its face and its samples. Each that faces the front has a query, and the last draw is culled.
sections: ["15.4", "15.11", "15.16.1"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices: [{pixel: [-100, -92, 0.5]}, {pixel: [100, 108, 0.5]}, {pixel: [-100, 100, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-150, -142, 0.5]}, {pixel: [150, 158, 0.5]}, {pixel: [-150, 150, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-400, -392, 0.5]}, {pixel: [400, 408, 0.5]}, {pixel: [-400, 400, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-1500, -1492, 0.5]}, {pixel: [1500, 1508, 0.5]}, {pixel: [-1500, 1500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-2500, -2492, 0.5]}, {pixel: [2500, 2508, 0.5]}, {pixel: [-2500, 2500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-5000, -4992, 0.5]}, {pixel: [5000, 5008, 0.5]}, {pixel: [-5000, 5000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-12000, -11992, 0.5]}, {pixel: [12000, 12008, 0.5]}, {pixel: [-12000, 12000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-20000, -19992, 0.5]}, {pixel: [20000, 20008, 0.5]}, {pixel: [-20000, 20000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-31744, -31736, 0.5]}, {pixel: [31744, 31752, 0.5]}, {pixel: [-31744, 31744, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-50000, -49992, 0.5]}, {pixel: [50000, 50008, 0.5]}, {pixel: [-50000, 50000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [-1.0e+05, -99992, 0.5]}, {pixel: [1.0e+05, 100008, 0.5]}, {pixel: [-1.0e+05, 1.0e+05, 0.5]}]
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [-100, 100, 0.5]}, {pixel: [100, 108, 0.5]}, {pixel: [-100, -92, 0.5]},
        {pixel: [-150, 150, 0.5]}, {pixel: [150, 158, 0.5]}, {pixel: [-150, -142, 0.5]},
        {pixel: [-400, 400, 0.5]}, {pixel: [400, 408, 0.5]}, {pixel: [-400, -392, 0.5]},
        {pixel: [-1500, 1500, 0.5]}, {pixel: [1500, 1508, 0.5]}, {pixel: [-1500, -1492, 0.5]},
        {pixel: [-2500, 2500, 0.5]}, {pixel: [2500, 2508, 0.5]}, {pixel: [-2500, -2492, 0.5]},
        {pixel: [-5000, 5000, 0.5]}, {pixel: [5000, 5008, 0.5]}, {pixel: [-5000, -4992, 0.5]},
        {pixel: [-12000, 12000, 0.5]}, {pixel: [12000, 12008, 0.5]}, {pixel: [-12000, -11992, 0.5]},
        {pixel: [-20000, 20000, 0.5]}, {pixel: [20000, 20008, 0.5]}, {pixel: [-20000, -19992, 0.5]},
        {pixel: [-31744, 31744, 0.5]}, {pixel: [31744, 31752, 0.5]}, {pixel: [-31744, -31736, 0.5]},
        {pixel: [-50000, 50000, 0.5]}, {pixel: [50000, 50008, 0.5]}, {pixel: [-50000, -49992, 0.5]},
        {pixel: [-1.0e+05, 1.0e+05, 0.5]}, {pixel: [1.0e+05, 100008, 0.5]}, {pixel: [-1.0e+05, -99992, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .... *16
    *8
    ..XX .... .... .... .... .... .... .... .... .... .... .... .... .... .... ....
    XXXX ..XX .... .... .... .... .... .... .... .... .... .... .... .... .... ....
    XXXX XXXX ..XX .... .... .... .... .... .... .... .... .... .... .... .... ....
    XXXX XXXX XXXX ..XX .... .... .... .... .... .... .... .... .... .... .... ....
    XXXX XXXX XXXX XXXX ..XX .... .... .... .... .... .... .... .... .... .... ....
    XXXX XXXX XXXX XXXX XXXX ..XX .... .... .... .... .... .... .... .... .... ....
    XXXX XXXX XXXX XXXX XXXX XXXX ..XX .... .... .... .... .... .... .... .... ....
    XXXX XXXX XXXX XXXX XXXX XXXX XXXX ..XX .... .... .... .... .... .... .... ....
  queries: |
    00000080 00000080 00000080 00000080 00000080 00000080 00000080 00000080 00000080 00000080 00000080
---
schema: msaaref/1
name: limit.clip_huge.4x.corner
purpose: A triangle of any size keeps its face and its samples. Each that faces the front has a query, and the last draw is culled.
sections: ["15.4", "15.11", "15.16.1"]
target: {width: 16, height: 16, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [100, 5, 0.5]}, {pixel: [3, 100, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [150, 5, 0.5]}, {pixel: [3, 150, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [400, 5, 0.5]}, {pixel: [3, 400, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [1500, 5, 0.5]}, {pixel: [3, 1500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [2500, 5, 0.5]}, {pixel: [3, 2500, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [5000, 5, 0.5]}, {pixel: [3, 5000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [12000, 5, 0.5]}, {pixel: [3, 12000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [20000, 5, 0.5]}, {pixel: [3, 20000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [31744, 5, 0.5]}, {pixel: [3, 31744, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [50000, 5, 0.5]}, {pixel: [3, 50000, 0.5]}]
  - draw:
      query: true
      vertices: [{pixel: [3, 5, 0.5]}, {pixel: [1.0e+05, 5, 0.5]}, {pixel: [3, 1.0e+05, 0.5]}]
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [3, 100, 0.5]}, {pixel: [100, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 150, 0.5]}, {pixel: [150, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 400, 0.5]}, {pixel: [400, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 1500, 0.5]}, {pixel: [1500, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 2500, 0.5]}, {pixel: [2500, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 5000, 0.5]}, {pixel: [5000, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 12000, 0.5]}, {pixel: [12000, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 20000, 0.5]}, {pixel: [20000, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 31744, 0.5]}, {pixel: [31744, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 50000, 0.5]}, {pixel: [50000, 5, 0.5]}, {pixel: [3, 5, 0.5]},
        {pixel: [3, 1.0e+05, 0.5]}, {pixel: [1.0e+05, 5, 0.5]}, {pixel: [3, 5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .... *16
    *5
    .... .... .... XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *11
  queries: |
    0000023c 0000023c 0000023c 0000023c 0000023c 0000023c 0000023c 0000023c 0000023c 0000023c 0000023c
---
schema: msaaref/1
name: limit.almost_rectangle.4x.color.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5], color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5], color: [1, 0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 1, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 1, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:20~:ff:ff
    O = ff:40~:ff:ff
    H = ff:60~:ff:ff
    I = ff:80-1~:ff:ff
    J = ff:9f~:ff:ff
    K = ff:bf~:ff:ff
    L = ff:df~:ff:ff
    M = ff:ff~:ff:ff
    N = ff:ff:ff:ff
    X O H I J K L M
    O H I J K L M N
    H I J K L M N N
    I J K L M N N N
    J K L M N N N N
    K L M N N N N N
    L M N N N N N N
    M N N N N N N N
  resolved2: |
    X = ff:ef~:ff:ff
    O = ff:cf~:ff:ff
    H = ff:af~:ff:ff
    I = ff:8f+1~:ff:ff
    J = ff:70-1~:ff:ff
    K = ff:50~:ff:ff
    L = ff:30~:ff:ff
    M = ff:10~:ff:ff
    X O H I J K L M
    X O H I J K L L
    X O H I J K K K
    X O H I J J J J
    X O H I I I I I
    X O H H H H H H
    X O O O O O O O
    X *8
  resolved3: |
    X = ff:ef~:ff:ff
    O = ff:cf~:ff:ff
    H = ff:af~:ff:ff
    I = ff:8f+1~:ff:ff
    J = ff:70-1~:ff:ff
    K = ff:50~:ff:ff
    L = ff:30~:ff:ff
    M = ff:10~:ff:ff
    X *8
    O O O O O O O X
    H H H H H H O X
    I I I I I H O X
    J J J J I H O X
    K K K J I H O X
    L L K J I H O X
    M L K J I H O X
  resolved4: |
    X = ff:ff:ff:ff
    O = ff:ff~:ff:ff
    H = ff:df~:ff:ff
    I = ff:bf~:ff:ff
    J = ff:9f~:ff:ff
    K = ff:80-1~:ff:ff
    L = ff:60~:ff:ff
    M = ff:40~:ff:ff
    N = ff:20~:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved5: |
    X = ff:20~:ff:ff
    O = ff:40~:ff:ff
    H = ff:60~:ff:ff
    I = ff:80-1~:ff:ff
    J = ff:9f~:ff:ff
    K = ff:bf~:ff:ff
    L = ff:df~:ff:ff
    M = ff:ff~:ff:ff
    N = ff:ff:ff:ff
    X O H I J K L M
    O H I J K L M N
    H I J K L M N N
    I J K L M N N N
    J K L M N N N N
    K L M N N N N N
    L M N N N N N N
    M N N N N N N N
  resolved6: |
    X = ff:ef~:ff:ff
    O = ff:cf~:ff:ff
    H = ff:af~:ff:ff
    I = ff:8f+1~:ff:ff
    J = ff:70-1~:ff:ff
    K = ff:50~:ff:ff
    L = ff:30~:ff:ff
    M = ff:88-1~:ff:ff
    N = ff:98-1~:ff:ff
    P = ff:ff:ff:ff
    Q = ff:a8-1~:ff:ff
    R = ff:b8-1~:ff:ff
    S = ff:c7+1~:ff:ff
    T = ff:d7~:ff:ff
    U = ff:e7~:ff:ff
    V = ff:f7~:ff:ff
    X O H I J K L M
    X O H I J K N P
    X O H I J Q P P
    X O H I R P P P
    X O H S P P P P
    X O T P P P P P
    X U P P P P P P
    V P P P P P P P
  resolved7: |
    X = ff:ef~:ff:ff
    O = ff:f7~:ff:ff
    H = ff:cf~:ff:ff
    I = ff:e7~:ff:ff
    J = ff:ff:ff:ff
    K = ff:af~:ff:ff
    L = ff:d7~:ff:ff
    M = ff:8f+1~:ff:ff
    N = ff:c7+1~:ff:ff
    P = ff:70-1~:ff:ff
    Q = ff:b8-1~:ff:ff
    R = ff:50~:ff:ff
    S = ff:a8-1~:ff:ff
    T = ff:30~:ff:ff
    U = ff:98-1~:ff:ff
    V = ff:88-1~:ff:ff
    X X X X X X X O
    H H H H H H I J
    K K K K K L J J
    M M M M N J J J
    P P P Q J J J J
    R R S J J J J J
    T U J J J J J J
    V J J J J J J J
  resolved8: |
    X = ff:ff:ff:ff
    O = ff:f7~:ff:ff
    H = ff:e7~:ff:ff
    I = ff:ef~:ff:ff
    J = ff:d7~:ff:ff
    K = ff:cf~:ff:ff
    L = ff:c7+1~:ff:ff
    M = ff:af~:ff:ff
    N = ff:b8-1~:ff:ff
    P = ff:8f+1~:ff:ff
    Q = ff:a8-1~:ff:ff
    R = ff:70-1~:ff:ff
    S = ff:98-1~:ff:ff
    T = ff:50~:ff:ff
    U = ff:88-1~:ff:ff
    V = ff:30~:ff:ff
    X X X X X X X O
    X X X X X X H I
    X X X X X J K I
    X X X X L M K I
    X X X N P M K I
    X X Q R P M K I
    X S T R P M K I
    U V T R P M K I
  resolved9: |
    X = ff:ff:ff:ff
    O = ff:88-1~:ff:ff
    H = ff:98-1~:ff:ff
    I = ff:30~:ff:ff
    J = ff:a8-1~:ff:ff
    K = ff:50~:ff:ff
    L = ff:b8-1~:ff:ff
    M = ff:70-1~:ff:ff
    N = ff:c7+1~:ff:ff
    P = ff:8f+1~:ff:ff
    Q = ff:d7~:ff:ff
    R = ff:af~:ff:ff
    S = ff:e7~:ff:ff
    T = ff:cf~:ff:ff
    U = ff:f7~:ff:ff
    V = ff:ef~:ff:ff
    X X X X X X X O
    X X X X X X H I
    X X X X X J K K
    X X X X L M M M
    X X X N P P P P
    X X Q R R R R R
    X S T T T T T T
    U V V V V V V V
  resolved10: |
    X = ff:ff:ff:ff
    O = ff:ff~:ff:ff
    H = ff:df~:ff:ff
    I = ff:bf~:ff:ff
    J = ff:9f~:ff:ff
    K = ff:80-1~:ff:ff
    L = ff:60~:ff:ff
    M = ff:40~:ff:ff
    N = ff:20~:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved11: |
    X = ff~:10~:ff~:ff~
    O = ff~:20~:ff~:ff~
    H = ff~:30~:ff~:ff~
    I = ff~:40~:ff~:ff~
    J = ff~:50-1~:ff~:ff~
    K = ff~:60-1~:ff~:ff~
    L = ff~:70-1~:ff~:ff~
    M = ff~:80-1~:ff~:ff~
    N = ff~:8f+1~:ff~:ff~
    P = ff~:9f+1~:ff~:ff~
    Q = ff~:af+1~:ff~:ff~
    R = ff~:bf~:ff~:ff~
    S = ff~:cf~:ff~:ff~
    T = ff~:df~:ff~:ff~
    U = ff~:ef~:ff~:ff~
    X O H I J K L M
    O H I J K L M N
    H I J K L M N P
    I J K L M N P Q
    J K L M N P Q R
    K L M N P Q R S
    L M N P Q R S T
    M N P Q R S T U
  resolved12: |
    X = ff~:f7~:ff~:ff~
    O = ff~:e7~:ff~:ff~
    H = ff~:d7~:ff~:ff~
    I = ff~:c7~:ff~:ff~
    J = ff~:b7~:ff~:ff~
    K = ff~:a7+1~:ff~:ff~
    L = ff~:97+1~:ff~:ff~
    M = ff~:87+1~:ff~:ff~
    X O H I J K L M
    *8
  resolved: |
    X = ff~:f7~:ff~:ff~
    O = ff~:e7~:ff~:ff~
    H = ff~:d7~:ff~:ff~
    I = ff~:c7~:ff~:ff~
    J = ff~:b7~:ff~:ff~
    K = ff~:a7+1~:ff~:ff~
    L = ff~:97+1~:ff~:ff~
    M = ff~:87+1~:ff~:ff~
    X *8
    O *8
    H *8
    I *8
    J *8
    K *8
    L *8
    M *8
---
schema: msaaref/1
name: limit.almost_rectangle.4x.alpha.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5], color: [1, 1, 1, 0]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5], color: [1, 1, 1, 0]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 1, 1, 0]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:ff:ff:ff
    O = ff:ff:ff:ff~
    H = ff:ff:ff:df~
    I = ff:ff:ff:bf~
    J = ff:ff:ff:9f~
    K = ff:ff:ff:80-1~
    L = ff:ff:ff:60~
    M = ff:ff:ff:40~
    N = ff:ff:ff:20~
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved2: |
    X = ff:ff:ff:ff
    O = ff:ff:ff:ff~
    H = ff:ff:ff:df~
    I = ff:ff:ff:bf~
    J = ff:ff:ff:9f~
    K = ff:ff:ff:80-1~
    L = ff:ff:ff:60~
    M = ff:ff:ff:40~
    N = ff:ff:ff:20~
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved: |
    X = ff~:ff~:ff~:f7~
    O = ff~:ff~:ff~:e7~
    H = ff~:ff~:ff~:d7~
    I = ff~:ff~:ff~:c7~
    J = ff~:ff~:ff~:b7~
    K = ff~:ff~:ff~:a7+1~
    L = ff~:ff~:ff~:97+1~
    M = ff~:ff~:ff~:87+1~
    X *8
    O *8
    H *8
    I *8
    J *8
    K *8
    L *8
    M *8
---
schema: msaaref/1
name: limit.almost_rectangle.4x.leading.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [8, 8, 0.5]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5], color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5], color: [1, 0, 1, 1]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5], color: [1, 0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 1, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 0, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 1, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:00:ff:ff
    O = ff:80-1~:ff:ff
    H = ff:ff:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H H
    X X X X O H H H
    X X X O H H H H
    X X O H H H H H
    X O H H H H H H
    O H H H H H H H
  resolved2: |
    X = ff:ff:ff:ff
    O = ff:80-1~:ff:ff
    H = ff:00:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H H
    X X X X O H H H
    X X X O H H H H
    X X O H H H H H
    X O H H H H H H
    O H H H H H H H
  resolved3: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved4: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved5: |
    X = ff:00:ff:ff
    O = ff:80-1~:ff:ff
    H = ff:ff:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H H
    X X X X O H H H
    X X X O H H H H
    X X O H H H H H
    X O H H H H H H
    O H H H H H H H
  resolved6: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved7: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved8: |
    X = ff:ff:ff:ff
    O = ff:80-1~:ff:ff
    H = ff:00:ff:ff
    X X X X X X X O
    X X X X X X O H
    X X X X X O H H
    X X X X O H H H
    X X X O H H H H
    X X O H H H H H
    X O H H H H H H
    O H H H H H H H
  resolved9: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved10: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved11: |
    X = ff:00:ff:ff
    X *8
    *8
  resolved12: |
    X = ff:ff:ff:ff
    X *8
    *8
  resolved: |
    X = ff:ff:ff:ff
    X *8
    *8
---
schema: msaaref/1
name: limit.almost_rectangle.4x.w.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [8, 0, 0.5]}
        - {pixel: [0, 8, 0.5]}
        - {pixel: [8, 8, 0.5], w: 2, color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5], w: 2, color: [1, 0, 1, 1]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [16, 0, 0.5], color: [1, 1, 1, 1]}
        - {pixel: [0, 16, 0.5], w: 2, color: [1, 0, 1, 1]}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = ff~:ee~:ff~:ff~
    I = ff~:db-1~:ff~:ff~
    J = ff~:c4~:ff~:ff~
    K = ff~:aa~:ff~:ff~
    L = ff~:8b~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = ff~:39~:ff~:ff~
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved2: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = ff~:ee~:ff~:ff~
    I = ff~:db-1~:ff~:ff~
    J = ff~:c4~:ff~:ff~
    K = ff~:aa~:ff~:ff~
    L = ff~:8b~:ff~:ff~
    M = ff~:66~:ff~:ff~
    N = ff~:39~:ff~:ff~
    X X X X X X X O
    X X X X X X O H
    X X X X X O H I
    X X X X O H I J
    X X X O H I J K
    X X O H I J K L
    X O H I J K L M
    O H I J K L M N
  resolved: |
    X = ff~:fb~:ff~:ff~
    O = ff~:f2+1~:ff~:ff~
    H = ff~:e9+1~:ff~:ff~
    I = ff~:e0~:ff~:ff~
    J = ff~:d5~:ff~:ff~
    K = ff~:ca~:ff~:ff~
    L = ff~:be~:ff~:ff~
    M = ff~:b1~:ff~:ff~
    X *8
    O *8
    H *8
    I *8
    J *8
    K *8
    L *8
    M *8
---
schema: msaaref/1
name: limit.almost_rectangle.4x.depth.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.875]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.875]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.875]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.875]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.875]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.875]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.875]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.875]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.875]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.875]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.875]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.875]}, {pixel: [0, 16, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.875]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0], depth: 0.55}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  depth: |
    X = 3f0ccccd
    XXXX *8
    *8
  resolved1: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    . . . . . . X O
    . . . . . X O O
    . . . . X O O O
    . . . X O O O O
    . . X O O O O O
    . X O O O O O O
    X O O O O O O O
    O *8
  resolved2: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . . . . . . .
    *7
    X *8
  resolved3: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X *8
    . . . . . . . X
    *7
  resolved4: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X *8
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    X X X O . . . .
    X X O . . . . .
    X O . . . . . .
  resolved5: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff:ff:ff:ff
    . . . . . . X O
    . . . . . X O O
    . . . . X O O O
    . . . X O O O O
    . . X O O O O O
    . X O O O O O O
    X O O O O O O O
    O *8
  resolved6: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 80-1~:80-1~:80-1~:80-1~
    X . . . . . . O
    X . . . . . O X
    X . . . . O X X
    X . . . O X X X
    X . . O X X X X
    X . O X X X X X
    X O X X X X X X
    X *8
  resolved7: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    O = 80-1~:80-1~:80-1~:80-1~
    X *8
    . . . . . . O X
    . . . . . O X X
    . . . . O X X X
    . . . O X X X X
    . . O X X X X X
    . O X X X X X X
    O X X X X X X X
  resolved8: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X *8
    X X X X X X O X
    X X X X X O . X
    X X X X O . . X
    X X X O . . . X
    X X O . . . . X
    X O . . . . . X
    O . . . . . . X
  resolved9: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    X X X O . . . .
    X X O . . . . .
    X O . . . . . .
    X *8
  resolved10: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X *8
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    X X X O . . . .
    X X O . . . . .
    X O . . . . . .
  resolved11: |
    . = 00:00:00:00
    X = 80-1~:80-1~:80-1~:80-1~
    O = ff~:ff~:ff~:ff~
    . *8
    *6
    . . . . . . . X
    . . . . . . X O
  resolved12: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    X X O . . . . .
    *8
  resolved: |
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    . = 00:00:00:00
    X *8
    *2
    O *8
    . *8
    *5
---
schema: msaaref/1
name: limit.almost_rectangle.4x.corner.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 2, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [2, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 6, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 2, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [2, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 6, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [6, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 6, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [2, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 2, 0.5]}, {pixel: [0, 16, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [2, 16, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 0, 0.5]}, {pixel: [8, 8, 0.5]}, {pixel: [0, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, 0.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . . X X X X X X
    . O X X X X X X
    *2
    . X X X X X X X
    *2
    O X X X X X X X
    *2
    X *8
  resolved2: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X O O . . . . .
    X X X X X O O .
    X *8
    *6
  resolved3: |
    X = bf~:bf~:bf~:bf~
    O = ff:ff:ff:ff
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    X O O O O O O O
    *2
    H O O O O O O O
    *2
    . X O O O O O O
    *2
    . H O O O O O O
    *2
  resolved4: |
    X = ff:ff:ff:ff
    O = bf~:bf~:bf~:bf~
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    X *8
    *6
    X X X X O O H H
    O O H H . . . .
  resolved5: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . . X X X X X X
    . O X X X X X X
    *2
    . X X X X X X X
    *2
    O X X X X X X X
    *2
    X *8
  resolved6: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    X O O . . . . O
    X X X X X O H X
    X *8
    *6
  resolved7: |
    X = bf~:bf~:bf~:bf~
    O = ff:ff:ff:ff
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    I = 80-1~:80-1~:80-1~:80-1~
    X O O O O O O O
    *2
    H O O O O O O O
    *2
    . X O O O O O O
    *2
    . I O O O O O O
    I O O O O O O O
  resolved8: |
    X = ff:ff:ff:ff
    O = bf~:bf~:bf~:bf~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X *8
    *6
    X O H X X X X X
    H . . . . H H X
  resolved9: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    H = bf~:bf~:bf~:bf~
    I = 40~:40~:40~:40~
    X X X X X X X O
    X X X X X X O .
    X X X X X X H .
    *2
    X X X X X X X I
    *2
    X X X X X X X H
    *2
  resolved10: |
    X = ff:ff:ff:ff
    O = bf~:bf~:bf~:bf~
    H = 40~:40~:40~:40~
    . = 00:00:00:00
    X *8
    *6
    X X X X O O H H
    O O H H . . . .
  resolved11: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = 40~:40~:40~:40~
    H = 80-1~:80-1~:80-1~:80-1~
    I = bf~:bf~:bf~:bf~
    . . X X X X X X
    . O X X X X X X
    *2
    . H X X X X X X
    *2
    . I X X X X X X
    *2
    . X X X X X X X
  resolved12: |
    X = ff~:ff~:ff~:ff~
    O = bf~:bf~:bf~:bf~
    H = 80-1~:80-1~:80-1~:80-1~
    I = 40~:40~:40~:40~
    . = 00:00:00:00
    X O O H H I I .
    X *8
    *7
  resolved13: |
    X = ff~:ff~:ff~:ff~
    O = bf~:bf~:bf~:bf~
    H = 80-1~:80-1~:80-1~:80-1~
    I = 40~:40~:40~:40~
    . = 00:00:00:00
    X *8
    O X X X X X X X
    *2
    H X X X X X X X
    *2
    I X X X X X X X
    *2
    . X X X X X X X
  resolved14: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    X X X O . . . .
    X X O . . . . .
    X O . . . . . .
    O . . . . . . .
  resolved15: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X *8
    *4
    X X X O O X X X
    X X O . . O X X
    X O . . . . O X
    O . . . . . . O
  resolved16: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    *2
    X X X X X O . .
    X X X X X X O .
    X X X X X X X O
  resolved: |
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O .
    X X X X X O . .
    X X X X O . . .
    X X X O . . . .
    X X O . . . . .
    X O . . . . . .
    O . . . . . . .
---
schema: msaaref/1
name: limit.almost_rectangle.4x.clip_near.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 8, -1.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [0, 8, 0.5]}, {pixel: [8, 0, 0.5]}, {pixel: [8, 8, -1.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [16, 0, 0.5]}, {pixel: [0, 16, -1.5]}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O O
    X X X X X O O H
    X X X X O O H .
    X X X O O H . .
    X X O O H . . .
    X O O H . . . .
    O O H . . . . .
  resolved2: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O O
    X X X X X O O H
    X X X X O O H .
    X X X O O H . .
    X X O O H . . .
    X O O H . . . .
    O O H . . . . .
  resolved: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X *8
    *4
    . *8
    *4
---
schema: msaaref/1
name: limit.almost_rectangle.4x.clip_distance.resolved
purpose: A strip, a list and one triangle would fill the target evenly, but for this in one vertex after another. Each has a resolve.
sections: ["3.4.2", "15.4", "16.4"]
target: {width: 8, height: 8, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.5], clip_distance: 1}
        - {pixel: [8, 0, 0.5], clip_distance: 1}
        - {pixel: [0, 8, 0.5], clip_distance: 1}
        - {pixel: [8, 8, 0.5], clip_distance: -3}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices: [
        {pixel: [0, 0, 0.5], clip_distance: 1}, {pixel: [8, 0, 0.5], clip_distance: 1}, {pixel: [0, 8, 0.5], clip_distance: 1},
        {pixel: [0, 8, 0.5], clip_distance: 1}, {pixel: [8, 0, 0.5], clip_distance: 1}, {pixel: [8, 8, 0.5], clip_distance: -3}]
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0, 0, 0.5], clip_distance: 1}
        - {pixel: [16, 0, 0.5], clip_distance: 1}
        - {pixel: [0, 16, 0.5], clip_distance: -3}
  - resolve: {}
  - clear: {color: [0, 0, 0, 0]}
expect:
  color: |
    . = 00:00:00:00
    .... *8
    *8
  resolved1: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O O
    X X X X X O O H
    X X X X O O H .
    X X X O O H . .
    X X O O H . . .
    X O O H . . . .
    O O H . . . . .
  resolved2: |
    X = ff:ff:ff:ff
    O = ff~:ff~:ff~:ff~
    H = 80-1~:80-1~:80-1~:80-1~
    . = 00:00:00:00
    X X X X X X X O
    X X X X X X O O
    X X X X X O O H
    X X X X O O H .
    X X X O O H . .
    X X O O H . . .
    X O O H . . . .
    O O H . . . . .
  resolved: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X *8
    *4
    . *8
    *4
