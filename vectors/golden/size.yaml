---
schema: msaaref/1
name: size.edges.4x.one_before
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [7, 7, 0.9155413]}, {pixel: [247, 7, 0.9155413]}, {pixel: [7, 247, 0.9155413]}, {pixel: [247, 247, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [15, 15, 0.8926528]}, {pixel: [239, 15, 0.8926528]}, {pixel: [15, 239, 0.8926528]}, {pixel: [239, 239, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [31, 31, 0.86976427]}, {pixel: [223, 31, 0.86976427]}, {pixel: [31, 223, 0.86976427]}, {pixel: [223, 223, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [63, 63, 0.8468757]}, {pixel: [191, 63, 0.8468757]}, {pixel: [63, 191, 0.8468757]}, {pixel: [191, 191, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 103, 0.8239872]}, {pixel: [127, 103, 0.8239872]}, {pixel: [104, 127, 0.8239872]}, {pixel: [127, 127, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [127, 127, 0.80109864]}, {pixel: [152, 127, 0.80109864]}, {pixel: [127, 151, 0.80109864]}, {pixel: [152, 151, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXX *256
    *7
    XXXX *7 OOOO *240 XXXX *9
    *8
    XXXX *7 OOOO *8 HHHH *224 OOOO *8 XXXX *9
    *16
    XXXX *7 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *9
    *32
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *40
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *41 KKKK *23 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *24
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *25 JJJJ *39 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *24
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *40
    XXXX *7 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *9
    *32
    XXXX *7 OOOO *8 HHHH *224 OOOO *8 XXXX *9
    *16
    XXXX *7 OOOO *240 XXXX *9
    *8
    XXXX *256
    *9
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXX *256
    *7
    XXXX *7 OOOO *240 XXXX *9
    *8
    XXXX *7 OOOO *8 HHHH *224 OOOO *8 XXXX *9
    *16
    XXXX *7 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *9
    *32
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *40
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *41 KKKK *23 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *24
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *25 JJJJ *39 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *24
    XXXX *7 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *9
    *40
    XXXX *7 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *9
    *32
    XXXX *7 OOOO *8 HHHH *224 OOOO *8 XXXX *9
    *16
    XXXX *7 OOOO *240 XXXX *9
    *8
    XXXX *256
    *9
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .... *256
    *7
    .... *7 XXXX *240 .... *9
    *8
    .... *7 XXXX *8 OOOO *224 XXXX *8 .... *9
    *16
    .... *7 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *9
    *32
    .... *7 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *9
    *40
    .... *7 XXXX *8 OOOO *16 HHHH *32 IIII *41 JJJJ *23 IIII *64 HHHH *32 OOOO *16 XXXX *8 .... *9
    *24
    .... *7 XXXX *8 OOOO *16 HHHH *32 IIII *64 JJJJ *25 IIII *39 HHHH *32 OOOO *16 XXXX *8 .... *9
    *24
    .... *7 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *9
    *40
    .... *7 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *9
    *32
    .... *7 XXXX *8 OOOO *224 XXXX *8 .... *9
    *16
    .... *7 XXXX *240 .... *9
    *8
    .... *256
    *9
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *7
    X *7 O *240 X *9
    *8
    X *7 O *8 H *224 O *8 X *9
    *16
    X *7 O *8 H *16 I *192 H *16 O *8 X *9
    *32
    X *7 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *9
    *40
    X *7 O *8 H *16 I *32 J *41 K *23 J *64 I *32 H *16 O *8 X *9
    *24
    X *7 O *8 H *16 I *32 J *64 L *25 J *39 I *32 H *16 O *8 X *9
    *24
    X *7 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *9
    *40
    X *7 O *8 H *16 I *192 H *16 O *8 X *9
    *32
    X *7 O *8 H *224 O *8 X *9
    *16
    X *7 O *240 X *9
    *8
    X *256
    *9
---
schema: msaaref/1
name: size.edges.4x.half_before
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [7.5, 7.5, 0.9155413]}, {pixel: [247.5, 7.5, 0.9155413]}, {pixel: [7.5, 247.5, 0.9155413]}, {pixel: [247.5, 247.5, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [15.5, 15.5, 0.8926528]}, {pixel: [239.5, 15.5, 0.8926528]}, {pixel: [15.5, 239.5, 0.8926528]}, {pixel: [239.5, 239.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [31.5, 31.5, 0.86976427]}, {pixel: [223.5, 31.5, 0.86976427]}, {pixel: [31.5, 223.5, 0.86976427]}, {pixel: [223.5, 223.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [63.5, 63.5, 0.8468757]}, {pixel: [191.5, 63.5, 0.8468757]}, {pixel: [63.5, 191.5, 0.8468757]}, {pixel: [191.5, 191.5, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 103.5, 0.8239872]}, {pixel: [127.5, 103.5, 0.8239872]}, {pixel: [104, 127.5, 0.8239872]}, {pixel: [127.5, 127.5, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [127.5, 127.5, 0.80109864]}, {pixel: [152, 127.5, 0.80109864]}, {pixel: [127.5, 151.5, 0.80109864]}, {pixel: [152, 151.5, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXX *256
    *7
    XXXX *7 XXXO XXOO *239 XXOX XXXX *8
    XXXX *7 XOXO OOOO *239 OXOX XXXX *8
    *7
    XXXX *7 XOXO OOOO *7 OOOH OOHH *223 OOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *8
    *15
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HHHI HHII *191 HHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *31
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IIIJ IIJJ *127 IIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *39
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 JJKK *23 JJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 KKKK *23 KJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *23
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 KKJJ *23 KJJL JJLL *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJL LLLL *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *23
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJJ LLJJ *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *39
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJII JJII *127 JIII IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *31
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHH IIHH *191 IHHH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *8
    *15
    XXXX *7 XOXO OOOO *7 OHOO HHOO *223 HOOO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *239 OXOX XXXX *8
    *7
    XXXX *7 XOXX OOXX *239 OXXX XXXX *8
    XXXX *256
    *8
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXX *256
    *7
    XXXX *7 XXXO XXOO *239 XXOX XXXX *8
    XXXX *7 XOXO OOOO *239 OXOX XXXX *8
    *7
    XXXX *7 XOXO OOOO *7 OOOH OOHH *223 OOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *8
    *15
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HHHI HHII *191 HHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *31
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IIIJ IIJJ *127 IIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *39
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 JJKK *23 JJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 KKKK *23 KJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *23
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *40 KKJJ *23 KJJL JJLL *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJL LLLL *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *23
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJJ LLJJ *24 JJJJ *39 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *39
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJII JJII *127 JIII IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    *31
    XXXX *7 XOXO OOOO *7 OHOH HHHH *15 HIHH IIHH *191 IHHH HHHH *15 HOHO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *8
    *15
    XXXX *7 XOXO OOOO *7 OHOO HHOO *223 HOOO OOOO *7 OXOX XXXX *8
    XXXX *7 XOXO OOOO *239 OXOX XXXX *8
    *7
    XXXX *7 XOXX OOXX *239 OXXX XXXX *8
    XXXX *256
    *8
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .... *256
    *7
    .... *7 ...X ..XX *239 ..X. .... *8
    .... *7 .X.X XXXX *239 X.X. .... *8
    *7
    .... *7 .X.X XXXX *7 XXXO XXOO *223 XXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *223 OXOX XXXX *7 X.X. .... *8
    *15
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OOOH OOHH *191 OOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *191 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *31
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HHHI HHII *127 HHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *127 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *39
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *40 IIJJ *23 IIJI IIII *63 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *40 JJJJ *23 JIJI IIII *63 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *23
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *40 JJII *23 JIIJ IIJJ *24 IIII *39 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *63 IJIJ JJJJ *24 IIII *39 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *23
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *63 IJII JJII *24 IIII *39 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *127 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *39
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHH IIHH *127 IHHH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *191 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *8
    *31
    .... *7 .X.X XXXX *7 XOXO OOOO *15 OHOO HHOO *191 HOOO OOOO *15 OXOX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *7 XOXO OOOO *223 OXOX XXXX *7 X.X. .... *8
    *15
    .... *7 .X.X XXXX *7 XOXX OOXX *223 OXXX XXXX *7 X.X. .... *8
    .... *7 .X.X XXXX *239 X.X. .... *8
    *7
    .... *7 .X.. XX.. *239 X... .... *8
    .... *256
    *8
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    M = 4d-1~:00:00:ff
    N = 66~:00:00:ff
    P = 99:00:00:ff
    Q = b3-1~:40~:00:ff
    R = cc~:80-1~:00:ff
    S = ff:ff:00:ff
    T = 99~:ff:00:ff
    U = cc~:ff:00:ff
    V = 33:ff:00:ff
    W = b3-1~:ff:00:ff
    Y = 99:ff:00:ff
    Z = e6-1~:ff:00:ff
    X *256
    *7
    X *7 O H *239 O X *8
    X *7 H I *239 H X *8
    *7
    X *7 H I *7 J K *223 J I *7 H X *8
    X *7 H I *7 K L *223 K I *7 H X *8
    *15
    X *7 H I *7 K L *15 M N *191 M L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *191 N L *15 K I *7 H X *8
    *31
    X *7 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *8
    *39
    X *7 H I *7 K L *15 N P *31 R S *40 T *23 U S *63 R P *31 N L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *31 R S *40 V *23 T S *63 R P *31 N L *15 K I *7 H X *8
    *23
    X *7 H I *7 K L *15 N P *31 R S *40 T *23 W U *24 S *39 R P *31 N L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *31 R S *63 U Y *24 S *39 R P *31 N L *15 K I *7 H X *8
    *23
    X *7 H I *7 K L *15 N P *31 R S *63 Z U *24 S *39 R P *31 N L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *8
    *39
    X *7 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *8
    X *7 H I *7 K L *15 N P *191 N L *15 K I *7 H X *8
    *31
    X *7 H I *7 K L *15 M N *191 M L *15 K I *7 H X *8
    X *7 H I *7 K L *223 K I *7 H X *8
    *15
    X *7 H I *7 J K *223 J I *7 H X *8
    X *7 H I *239 H X *8
    *7
    X *7 O H *239 O X *8
    X *256
    *8
---
schema: msaaref/1
name: size.edges.4x.one_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [9, 9, 0.9155413]}, {pixel: [249, 9, 0.9155413]}, {pixel: [9, 249, 0.9155413]}, {pixel: [249, 249, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [17, 17, 0.8926528]}, {pixel: [241, 17, 0.8926528]}, {pixel: [17, 241, 0.8926528]}, {pixel: [241, 241, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [33, 33, 0.86976427]}, {pixel: [225, 33, 0.86976427]}, {pixel: [33, 225, 0.86976427]}, {pixel: [225, 225, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [65, 65, 0.8468757]}, {pixel: [193, 65, 0.8468757]}, {pixel: [65, 193, 0.8468757]}, {pixel: [193, 193, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 105, 0.8239872]}, {pixel: [129, 105, 0.8239872]}, {pixel: [104, 129, 0.8239872]}, {pixel: [129, 129, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [129, 129, 0.80109864]}, {pixel: [152, 129, 0.80109864]}, {pixel: [129, 153, 0.80109864]}, {pixel: [152, 153, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXX *256
    *9
    XXXX *9 OOOO *240 XXXX *7
    *8
    XXXX *9 OOOO *8 HHHH *224 OOOO *8 XXXX *7
    *16
    XXXX *9 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *7
    *32
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *40
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *39 KKKK *25 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *24
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *23 JJJJ *41 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *24
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *40
    XXXX *9 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *7
    *32
    XXXX *9 OOOO *8 HHHH *224 OOOO *8 XXXX *7
    *16
    XXXX *9 OOOO *240 XXXX *7
    *8
    XXXX *256
    *7
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXX *256
    *9
    XXXX *9 OOOO *240 XXXX *7
    *8
    XXXX *9 OOOO *8 HHHH *224 OOOO *8 XXXX *7
    *16
    XXXX *9 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *7
    *32
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *40
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *39 KKKK *25 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *24
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *23 JJJJ *41 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *24
    XXXX *9 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *7
    *40
    XXXX *9 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *7
    *32
    XXXX *9 OOOO *8 HHHH *224 OOOO *8 XXXX *7
    *16
    XXXX *9 OOOO *240 XXXX *7
    *8
    XXXX *256
    *7
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .... *256
    *9
    .... *9 XXXX *240 .... *7
    *8
    .... *9 XXXX *8 OOOO *224 XXXX *8 .... *7
    *16
    .... *9 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *7
    *32
    .... *9 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *7
    *40
    .... *9 XXXX *8 OOOO *16 HHHH *32 IIII *39 JJJJ *25 IIII *64 HHHH *32 OOOO *16 XXXX *8 .... *7
    *24
    .... *9 XXXX *8 OOOO *16 HHHH *32 IIII *64 JJJJ *23 IIII *41 HHHH *32 OOOO *16 XXXX *8 .... *7
    *24
    .... *9 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *7
    *40
    .... *9 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *7
    *32
    .... *9 XXXX *8 OOOO *224 XXXX *8 .... *7
    *16
    .... *9 XXXX *240 .... *7
    *8
    .... *256
    *7
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *9
    X *9 O *240 X *7
    *8
    X *9 O *8 H *224 O *8 X *7
    *16
    X *9 O *8 H *16 I *192 H *16 O *8 X *7
    *32
    X *9 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *7
    *40
    X *9 O *8 H *16 I *32 J *39 K *25 J *64 I *32 H *16 O *8 X *7
    *24
    X *9 O *8 H *16 I *32 J *64 L *23 J *41 I *32 H *16 O *8 X *7
    *24
    X *9 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *7
    *40
    X *9 O *8 H *16 I *192 H *16 O *8 X *7
    *32
    X *9 O *8 H *224 O *8 X *7
    *16
    X *9 O *240 X *7
    *8
    X *256
    *7
---
schema: msaaref/1
name: size.edges.1x.on
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 8, 0.9155413]}, {pixel: [248, 8, 0.9155413]}, {pixel: [8, 248, 0.9155413]}, {pixel: [248, 248, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16, 16, 0.8926528]}, {pixel: [240, 16, 0.8926528]}, {pixel: [16, 240, 0.8926528]}, {pixel: [240, 240, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32, 32, 0.86976427]}, {pixel: [224, 32, 0.86976427]}, {pixel: [32, 224, 0.86976427]}, {pixel: [224, 224, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64, 64, 0.8468757]}, {pixel: [192, 64, 0.8468757]}, {pixel: [64, 192, 0.8468757]}, {pixel: [192, 192, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104, 0.8239872]}, {pixel: [128, 104, 0.8239872]}, {pixel: [104, 128, 0.8239872]}, {pixel: [128, 128, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128, 128, 0.80109864]}, {pixel: [152, 128, 0.80109864]}, {pixel: [128, 152, 0.80109864]}, {pixel: [152, 152, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    . *256
    *8
    . *8 X *240 . *8
    *8
    . *8 X *8 O *224 X *8 . *8
    *16
    . *8 X *8 O *16 H *192 O *16 X *8 . *8
    *32
    . *8 X *8 O *16 H *32 I *128 H *32 O *16 X *8 . *8
    *40
    . *8 X *8 O *16 H *32 I *40 J *24 I *64 H *32 O *16 X *8 . *8
    *24
    . *8 X *8 O *16 H *32 I *64 J *24 I *40 H *32 O *16 X *8 . *8
    *24
    . *8 X *8 O *16 H *32 I *128 H *32 O *16 X *8 . *8
    *40
    . *8 X *8 O *16 H *192 O *16 X *8 . *8
    *32
    . *8 X *8 O *224 X *8 . *8
    *16
    . *8 X *240 . *8
    *8
    . *256
    *8
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
---
schema: msaaref/1
name: size.edges.4x.on
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8, 8, 0.9155413]}, {pixel: [248, 8, 0.9155413]}, {pixel: [8, 248, 0.9155413]}, {pixel: [248, 248, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16, 16, 0.8926528]}, {pixel: [240, 16, 0.8926528]}, {pixel: [16, 240, 0.8926528]}, {pixel: [240, 240, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32, 32, 0.86976427]}, {pixel: [224, 32, 0.86976427]}, {pixel: [32, 224, 0.86976427]}, {pixel: [224, 224, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64, 64, 0.8468757]}, {pixel: [192, 64, 0.8468757]}, {pixel: [64, 192, 0.8468757]}, {pixel: [192, 192, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104, 0.8239872]}, {pixel: [128, 104, 0.8239872]}, {pixel: [104, 128, 0.8239872]}, {pixel: [128, 128, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128, 128, 0.80109864]}, {pixel: [152, 128, 0.80109864]}, {pixel: [128, 152, 0.80109864]}, {pixel: [152, 152, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXX *256
    *8
    XXXX *8 OOOO *240 XXXX *8
    *8
    XXXX *8 OOOO *8 HHHH *224 OOOO *8 XXXX *8
    *16
    XXXX *8 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *8
    *32
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *40
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *40 KKKK *24 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *24
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *24 JJJJ *40 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *24
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *40
    XXXX *8 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *8
    *32
    XXXX *8 OOOO *8 HHHH *224 OOOO *8 XXXX *8
    *16
    XXXX *8 OOOO *240 XXXX *8
    *8
    XXXX *256
    *8
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXX *256
    *8
    XXXX *8 OOOO *240 XXXX *8
    *8
    XXXX *8 OOOO *8 HHHH *224 OOOO *8 XXXX *8
    *16
    XXXX *8 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *8
    *32
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *40
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *40 KKKK *24 JJJJ *64 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *24
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *64 LLLL *24 JJJJ *40 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *24
    XXXX *8 OOOO *8 HHHH *16 IIII *32 JJJJ *128 IIII *32 HHHH *16 OOOO *8 XXXX *8
    *40
    XXXX *8 OOOO *8 HHHH *16 IIII *192 HHHH *16 OOOO *8 XXXX *8
    *32
    XXXX *8 OOOO *8 HHHH *224 OOOO *8 XXXX *8
    *16
    XXXX *8 OOOO *240 XXXX *8
    *8
    XXXX *256
    *8
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .... *256
    *8
    .... *8 XXXX *240 .... *8
    *8
    .... *8 XXXX *8 OOOO *224 XXXX *8 .... *8
    *16
    .... *8 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *8
    *32
    .... *8 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *8
    *40
    .... *8 XXXX *8 OOOO *16 HHHH *32 IIII *40 JJJJ *24 IIII *64 HHHH *32 OOOO *16 XXXX *8 .... *8
    *24
    .... *8 XXXX *8 OOOO *16 HHHH *32 IIII *64 JJJJ *24 IIII *40 HHHH *32 OOOO *16 XXXX *8 .... *8
    *24
    .... *8 XXXX *8 OOOO *16 HHHH *32 IIII *128 HHHH *32 OOOO *16 XXXX *8 .... *8
    *40
    .... *8 XXXX *8 OOOO *16 HHHH *192 OOOO *16 XXXX *8 .... *8
    *32
    .... *8 XXXX *8 OOOO *224 XXXX *8 .... *8
    *16
    .... *8 XXXX *240 .... *8
    *8
    .... *256
    *8
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
---
schema: msaaref/1
name: size.edges.1x.half_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.484375, 8.484375, 0.9155413]}, {pixel: [248.484375, 8.484375, 0.9155413]}, {pixel: [8.484375, 248.484375, 0.9155413]}, {pixel: [248.484375, 248.484375, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16.484375, 16.484375, 0.8926528]}, {pixel: [240.484375, 16.484375, 0.8926528]}, {pixel: [16.484375, 240.484375, 0.8926528]}, {pixel: [240.484375, 240.484375, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32.484375, 32.484375, 0.86976427]}, {pixel: [224.484375, 32.484375, 0.86976427]}, {pixel: [32.484375, 224.484375, 0.86976427]}, {pixel: [224.484375, 224.484375, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64.484375, 64.484375, 0.8468757]}, {pixel: [192.484375, 64.484375, 0.8468757]}, {pixel: [64.484375, 192.484375, 0.8468757]}, {pixel: [192.484375, 192.484375, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104.484375, 0.8239872]}, {pixel: [128.484375, 104.484375, 0.8239872]}, {pixel: [104, 128.484375, 0.8239872]}, {pixel: [128.484375, 128.484375, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128.484375, 128.484375, 0.80109864]}, {pixel: [152, 128.484375, 0.80109864]}, {pixel: [128.484375, 152.484375, 0.80109864]}, {pixel: [152, 152.484375, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    . *256
    *8
    . *8 X *240 . *8
    *8
    . *8 X *8 O *224 X *8 . *8
    *16
    . *8 X *8 O *16 H *192 O *16 X *8 . *8
    *32
    . *8 X *8 O *16 H *32 I *128 H *32 O *16 X *8 . *8
    *40
    . *8 X *8 O *16 H *32 I *40 J *24 I *64 H *32 O *16 X *8 . *8
    *24
    . *8 X *8 O *16 H *32 I *64 J *24 I *40 H *32 O *16 X *8 . *8
    *24
    . *8 X *8 O *16 H *32 I *128 H *32 O *16 X *8 . *8
    *40
    . *8 X *8 O *16 H *192 O *16 X *8 . *8
    *32
    . *8 X *8 O *224 X *8 . *8
    *16
    . *8 X *240 . *8
    *8
    . *256
    *8
  resolved: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    *8
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *32 J *40 K *24 J *64 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *64 L *24 J *40 I *32 H *16 O *8 X *8
    *24
    X *8 O *8 H *16 I *32 J *128 I *32 H *16 O *8 X *8
    *40
    X *8 O *8 H *16 I *192 H *16 O *8 X *8
    *32
    X *8 O *8 H *224 O *8 X *8
    *16
    X *8 O *240 X *8
    *8
    X *256
    *8
---
schema: msaaref/1
name: size.edges.2x.half_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.5, 8.5, 0.9155413]}, {pixel: [248.5, 8.5, 0.9155413]}, {pixel: [8.5, 248.5, 0.9155413]}, {pixel: [248.5, 248.5, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16.5, 16.5, 0.8926528]}, {pixel: [240.5, 16.5, 0.8926528]}, {pixel: [16.5, 240.5, 0.8926528]}, {pixel: [240.5, 240.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32.5, 32.5, 0.86976427]}, {pixel: [224.5, 32.5, 0.86976427]}, {pixel: [32.5, 224.5, 0.86976427]}, {pixel: [224.5, 224.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64.5, 64.5, 0.8468757]}, {pixel: [192.5, 64.5, 0.8468757]}, {pixel: [64.5, 192.5, 0.8468757]}, {pixel: [192.5, 192.5, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104.5, 0.8239872]}, {pixel: [128.5, 104.5, 0.8239872]}, {pixel: [104, 128.5, 0.8239872]}, {pixel: [128.5, 128.5, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128.5, 128.5, 0.80109864]}, {pixel: [152, 128.5, 0.80109864]}, {pixel: [128.5, 152.5, 0.80109864]}, {pixel: [152, 152.5, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XX *256
    *8
    XX *8 OX *240 XX *8
    XX *8 OX OO *239 XO XX *7
    *7
    XX *8 OX OO *7 HO *224 OO *8 XO XX *7
    XX *8 OX OO *7 HO HH *223 OH OO *7 XO XX *7
    *15
    XX *8 OX OO *7 HO HH *15 IH *192 HH *16 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *191 HI HH *15 OH OO *7 XO XX *7
    *31
    XX *8 OX OO *7 HO HH *15 IH II *31 JI *128 II *32 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *127 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *39
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 KJ *24 JJ *64 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 KK *24 JK JJ *63 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *23
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 JK *24 LK LJ *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *63 LJ LL *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *23
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *64 JL *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *127 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *39
    XX *8 OX OO *7 HO HH *15 IH II *32 IJ *128 II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *191 HI HH *15 OH OO *7 XO XX *7
    *31
    XX *8 OX OO *7 HO HH *16 HI *192 HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *223 OH OO *7 XO XX *7
    *15
    XX *8 OX OO *8 OH *224 OO *7 XO XX *7
    XX *8 OX OO *239 XO XX *7
    *7
    XX *9 XO *240 XX *7
    XX *256
    *7
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XX *256
    *8
    XX *8 OX *240 XX *8
    XX *8 OX OO *239 XO XX *7
    *7
    XX *8 OX OO *7 HO *224 OO *8 XO XX *7
    XX *8 OX OO *7 HO HH *223 OH OO *7 XO XX *7
    *15
    XX *8 OX OO *7 HO HH *15 IH *192 HH *16 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *191 HI HH *15 OH OO *7 XO XX *7
    *31
    XX *8 OX OO *7 HO HH *15 IH II *31 JI *128 II *32 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *127 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *39
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 KJ *24 JJ *64 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 KK *24 JK JJ *63 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *23
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *39 JK *24 LK LJ *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *63 LJ LL *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *23
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *64 JL *23 JJ *40 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *31 JI JJ *127 IJ II *31 HI HH *15 OH OO *7 XO XX *7
    *39
    XX *8 OX OO *7 HO HH *15 IH II *32 IJ *128 II *31 HI HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *15 IH II *191 HI HH *15 OH OO *7 XO XX *7
    *31
    XX *8 OX OO *7 HO HH *16 HI *192 HH *15 OH OO *7 XO XX *7
    XX *8 OX OO *7 HO HH *223 OH OO *7 XO XX *7
    *15
    XX *8 OX OO *8 OH *224 OO *7 XO XX *7
    XX *8 OX OO *239 XO XX *7
    *7
    XX *9 XO *240 XX *7
    XX *256
    *7
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .. *256
    *8
    .. *8 X. *240 .. *8
    .. *8 X. XX *239 .X .. *7
    *7
    .. *8 X. XX *7 OX *224 XX *8 .X .. *7
    .. *8 X. XX *7 OX OO *223 XO XX *7 .X .. *7
    *15
    .. *8 X. XX *7 OX OO *15 HO *192 OO *16 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *191 OH OO *15 XO XX *7 .X .. *7
    *31
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH *128 HH *32 OH OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *127 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    *39
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *39 JI *24 II *64 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *39 JJ *24 IJ II *63 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    *23
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *39 IJ *24 JJ JI *23 II *40 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *63 JI JJ *23 II *40 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    *23
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *64 IJ *23 II *40 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *31 IH II *127 HI HH *31 OH OO *15 XO XX *7 .X .. *7
    *39
    .. *8 X. XX *7 OX OO *15 HO HH *32 HI *128 HH *31 OH OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *15 HO HH *191 OH OO *15 XO XX *7 .X .. *7
    *31
    .. *8 X. XX *7 OX OO *16 OH *192 OO *15 XO XX *7 .X .. *7
    .. *8 X. XX *7 OX OO *223 XO XX *7 .X .. *7
    *15
    .. *8 X. XX *8 XO *224 XX *7 .X .. *7
    .. *8 X. XX *239 .X .. *7
    *7
    .. *9 .X *240 .. *7
    .. *256
    *7
  resolved: |
    X = 33:66:99:cc
    O = 99~:33~:4d-1~:e6-1~
    H = ff:00:00:ff
    I = 99~:00:00:ff
    J = 33:00:00:ff
    K = 66~:00:00:ff
    L = 99:00:00:ff
    M = cc~:80-1~:00:ff
    N = ff:ff:00:ff
    P = 99~:ff:00:ff
    Q = 33:ff:00:ff
    R = 66~:ff:00:ff
    S = cc~:ff:00:ff
    T = 99:ff:00:ff
    X *256
    *8
    X *8 O *240 X *8
    X *8 O H *239 O X *7
    *7
    X *8 O H *7 I *224 H *8 O X *7
    X *8 O H *7 I J *223 I H *7 O X *7
    *15
    X *8 O H *7 I J *15 K *192 J *16 I H *7 O X *7
    X *8 O H *7 I J *15 K L *191 K J *15 I H *7 O X *7
    *31
    X *8 O H *7 I J *15 K L *31 M *128 L *32 K J *15 I H *7 O X *7
    X *8 O H *7 I J *15 K L *31 M N *127 M L *31 K J *15 I H *7 O X *7
    *39
    X *8 O H *7 I J *15 K L *31 M N *39 P *24 N *64 M L *31 K J *15 I H *7 O X *7
    X *8 O H *7 I J *15 K L *31 M N *39 Q *24 P N *63 M L *31 K J *15 I H *7 O X *7
    *23
    X *8 O H *7 I J *15 K L *31 M N *39 P *24 R S *23 N *40 M L *31 K J *15 I H *7 O X *7
    X *8 O H *7 I J *15 K L *31 M N *63 S T *23 N *40 M L *31 K J *15 I H *7 O X *7
    *23
    X *8 O H *7 I J *15 K L *31 M N *64 S *23 N *40 M L *31 K J *15 I H *7 O X *7
    X *8 O H *7 I J *15 K L *31 M N *127 M L *31 K J *15 I H *7 O X *7
    *39
    X *8 O H *7 I J *15 K L *32 M *128 L *31 K J *15 I H *7 O X *7
    X *8 O H *7 I J *15 K L *191 K J *15 I H *7 O X *7
    *31
    X *8 O H *7 I J *16 K *192 J *15 I H *7 O X *7
    X *8 O H *7 I J *223 I H *7 O X *7
    *15
    X *8 O H *8 I *224 H *7 O X *7
    X *8 O H *239 O X *7
    *7
    X *9 O *240 X *7
    X *256
    *7
---
schema: msaaref/1
name: size.edges.4x.half_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.5, 8.5, 0.9155413]}, {pixel: [248.5, 8.5, 0.9155413]}, {pixel: [8.5, 248.5, 0.9155413]}, {pixel: [248.5, 248.5, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16.5, 16.5, 0.8926528]}, {pixel: [240.5, 16.5, 0.8926528]}, {pixel: [16.5, 240.5, 0.8926528]}, {pixel: [240.5, 240.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32.5, 32.5, 0.86976427]}, {pixel: [224.5, 32.5, 0.86976427]}, {pixel: [32.5, 224.5, 0.86976427]}, {pixel: [224.5, 224.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64.5, 64.5, 0.8468757]}, {pixel: [192.5, 64.5, 0.8468757]}, {pixel: [64.5, 192.5, 0.8468757]}, {pixel: [192.5, 192.5, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104.5, 0.8239872]}, {pixel: [128.5, 104.5, 0.8239872]}, {pixel: [104, 128.5, 0.8239872]}, {pixel: [128.5, 128.5, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128.5, 128.5, 0.80109864]}, {pixel: [152, 128.5, 0.80109864]}, {pixel: [128.5, 152.5, 0.80109864]}, {pixel: [152, 152.5, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXX *256
    *8
    XXXX *8 XXXO XXOO *239 XXOX XXXX *7
    XXXX *8 XOXO OOOO *239 OXOX XXXX *7
    *7
    XXXX *8 XOXO OOOO *7 OOOH OOHH *223 OOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *7
    *15
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HHHI HHII *191 HHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *31
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IIIJ IIJJ *127 IIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *39
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 JJKK *24 JJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 KKKK *24 KJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *23
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 KKJJ *24 KJJL JJLL *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJL LLLL *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *23
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJJ LLJJ *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *39
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJII JJII *127 JIII IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *31
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHH IIHH *191 IHHH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *7
    *15
    XXXX *8 XOXO OOOO *7 OHOO HHOO *223 HOOO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *239 OXOX XXXX *7
    *7
    XXXX *8 XOXX OOXX *239 OXXX XXXX *7
    XXXX *256
    *7
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXX *256
    *8
    XXXX *8 XXXO XXOO *239 XXOX XXXX *7
    XXXX *8 XOXO OOOO *239 OXOX XXXX *7
    *7
    XXXX *8 XOXO OOOO *7 OOOH OOHH *223 OOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *7
    *15
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HHHI HHII *191 HHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *31
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IIIJ IIJJ *127 IIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *39
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 JJKK *24 JJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 KKKK *24 KJKJ JJJJ *63 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *23
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *39 KKJJ *24 KJJL JJLL *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJL LLLL *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *23
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *63 JLJJ LLJJ *23 JJJJ *40 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJIJ JJJJ *127 JIJI IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *39
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *31 IJII JJII *127 JIII IIII *31 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHI IIII *191 IHIH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    *31
    XXXX *8 XOXO OOOO *7 OHOH HHHH *15 HIHH IIHH *191 IHHH HHHH *15 HOHO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *7 OHOH HHHH *223 HOHO OOOO *7 OXOX XXXX *7
    *15
    XXXX *8 XOXO OOOO *7 OHOO HHOO *223 HOOO OOOO *7 OXOX XXXX *7
    XXXX *8 XOXO OOOO *239 OXOX XXXX *7
    *7
    XXXX *8 XOXX OOXX *239 OXXX XXXX *7
    XXXX *256
    *7
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    .... *256
    *8
    .... *8 ...X ..XX *239 ..X. .... *7
    .... *8 .X.X XXXX *239 X.X. .... *7
    *7
    .... *8 .X.X XXXX *7 XXXO XXOO *223 XXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *223 OXOX XXXX *7 X.X. .... *7
    *15
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OOOH OOHH *191 OOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *191 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *31
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HHHI HHII *127 HHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *127 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *39
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *39 IIJJ *24 IIJI IIII *63 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *39 JJJJ *24 JIJI IIII *63 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *23
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *39 JJII *24 JIIJ IIJJ *23 IIII *40 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *63 IJIJ JJJJ *23 IIII *40 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *23
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *63 IJII JJII *23 IIII *40 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHI IIII *127 IHIH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *39
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *31 HIHH IIHH *127 IHHH HHHH *31 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOH HHHH *191 HOHO OOOO *15 OXOX XXXX *7 X.X. .... *7
    *31
    .... *8 .X.X XXXX *7 XOXO OOOO *15 OHOO HHOO *191 HOOO OOOO *15 OXOX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *7 XOXO OOOO *223 OXOX XXXX *7 X.X. .... *7
    *15
    .... *8 .X.X XXXX *7 XOXX OOXX *223 OXXX XXXX *7 X.X. .... *7
    .... *8 .X.X XXXX *239 X.X. .... *7
    *7
    .... *8 .X.. XX.. *239 X... .... *7
    .... *256
    *7
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    M = 4d-1~:00:00:ff
    N = 66~:00:00:ff
    P = 99:00:00:ff
    Q = b3-1~:40~:00:ff
    R = cc~:80-1~:00:ff
    S = ff:ff:00:ff
    T = 99~:ff:00:ff
    U = cc~:ff:00:ff
    V = 33:ff:00:ff
    W = b3-1~:ff:00:ff
    Y = 99:ff:00:ff
    Z = e6-1~:ff:00:ff
    X *256
    *8
    X *8 O H *239 O X *7
    X *8 H I *239 H X *7
    *7
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *31
    X *8 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *7
    *39
    X *8 H I *7 K L *15 N P *31 R S *39 T *24 U S *63 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *39 V *24 T S *63 R P *31 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *31 R S *39 T *24 W U *23 S *40 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *63 U Y *23 S *40 R P *31 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *31 R S *63 Z U *23 S *40 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *7
    *39
    X *8 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *31
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *239 H X *7
    *7
    X *8 O H *239 O X *7
    X *256
    *7
---
schema: msaaref/1
name: size.edges.8x.half_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.5, 8.5, 0.9155413]}, {pixel: [248.5, 8.5, 0.9155413]}, {pixel: [8.5, 248.5, 0.9155413]}, {pixel: [248.5, 248.5, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16.5, 16.5, 0.8926528]}, {pixel: [240.5, 16.5, 0.8926528]}, {pixel: [16.5, 240.5, 0.8926528]}, {pixel: [240.5, 240.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32.5, 32.5, 0.86976427]}, {pixel: [224.5, 32.5, 0.86976427]}, {pixel: [32.5, 224.5, 0.86976427]}, {pixel: [224.5, 224.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [64.5, 64.5, 0.8468757]}, {pixel: [192.5, 64.5, 0.8468757]}, {pixel: [64.5, 192.5, 0.8468757]}, {pixel: [192.5, 192.5, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [104, 104.5, 0.8239872]}, {pixel: [128.5, 104.5, 0.8239872]}, {pixel: [104, 128.5, 0.8239872]}, {pixel: [128.5, 128.5, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [128.5, 128.5, 0.80109864]}, {pixel: [152, 128.5, 0.80109864]}, {pixel: [128.5, 152.5, 0.80109864]}, {pixel: [152, 152.5, 0.80109864]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    XXXXXXXX *256
    *8
    XXXXXXXX *8 XXOXXXOX XOOXOXOX *239 XOXXOXXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *239 XOXOOOXX XXXXXXXX *7
    *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 OOHOOOHO OHHOHOHO *223 OHOOHOOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *223 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *15
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 HHIHHHIH HIIHIHIH *191 HIHHIHHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *191 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *31
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 IIJIIIJI IJJIJIJI *127 IJIIJIII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *127 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *39
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 JKKJKJKJ *24 JKJJKJJJ JJJJJJJJ *63 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 KKKKKKKK *24 JKJKKKJJ JJJJJJJJ *63 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *23
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 KJJKJKJK *24 JJLKJKLJ JLLJLJLJ *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *63 LJLJJJLL LLLLLLLL *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *23
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *63 LJJJJJJL LJJLJLJL *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *127 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *39
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIIIIIIJ JIIJIJIJ *127 IIIJIJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *191 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *31
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHHHHHHI IHHIHIHI *191 HHHIHIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *223 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *15
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOOOOOOH HOOHOHOH *223 OOOHOHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *239 XOXOOOXX XXXXXXXX *7
    *7
    XXXXXXXX *8 OXXXXXXO OXXOXOXO *239 XXXOXOXX XXXXXXXX *7
    XXXXXXXX *256
    *7
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    XXXXXXXX *256
    *8
    XXXXXXXX *8 XXOXXXOX XOOXOXOX *239 XOXXOXXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *239 XOXOOOXX XXXXXXXX *7
    *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 OOHOOOHO OHHOHOHO *223 OHOOHOOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *223 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *15
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 HHIHHHIH HIIHIHIH *191 HIHHIHHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *191 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *31
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 IIJIIIJI IJJIJIJI *127 IJIIJIII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *127 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *39
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 JKKJKJKJ *24 JKJJKJJJ JJJJJJJJ *63 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 KKKKKKKK *24 JKJKKKJJ JJJJJJJJ *63 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *23
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *39 KJJKJKJK *24 JJLKJKLJ JLLJLJLJ *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *63 LJLJJJLL LLLLLLLL *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *23
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *63 LJJJJJJL LJJLJLJL *23 JJJJJJJJ *40 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIJIIIJJ JJJJJJJJ *127 IJIJJJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *39
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *31 JIIIIIIJ JIIJIJIJ *127 IIIJIJII IIIIIIII *31 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHIHHHII IIIIIIII *191 HIHIIIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *31
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *15 IHHHHHHI IHHIHIHI *191 HHHIHIHH HHHHHHHH *15 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOHOOOHH HHHHHHHH *223 OHOHHHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    *15
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *7 HOOOOOOH HOOHOHOH *223 OOOHOHOO OOOOOOOO *7 XOXOOOXX XXXXXXXX *7
    XXXXXXXX *8 OXOXXXOO OOOOOOOO *239 XOXOOOXX XXXXXXXX *7
    *7
    XXXXXXXX *8 OXXXXXXO OXXOXOXO *239 XXXOXOXX XXXXXXXX *7
    XXXXXXXX *256
    *7
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    J = 05
    ........ *256
    *8
    ........ *8 ..X...X. .XX.X.X. *239 .X..X... ........ *7
    ........ *8 X.X...XX XXXXXXXX *239 .X.XXX.. ........ *7
    *7
    ........ *8 X.X...XX XXXXXXXX *7 XXOXXXOX XOOXOXOX *223 XOXXOXXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *223 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *15
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 OOHOOOHO OHHOHOHO *191 OHOOHOOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *191 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *31
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 HHIHHHIH HIIHIHIH *127 HIHHIHHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *127 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *39
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *39 IJJIJIJI *24 IJIIJIII IIIIIIII *63 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *39 JJJJJJJJ *24 IJIJJJII IIIIIIII *63 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *23
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *39 JIIJIJIJ *24 IIJJIJJI IJJIJIJI *23 IIIIIIII *40 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *63 JIJIIIJJ JJJJJJJJ *23 IIIIIIII *40 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *23
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *63 JIIIIIIJ JIIJIJIJ *23 IIIIIIII *40 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHIHHHII IIIIIIII *127 HIHIIIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *39
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *31 IHHHHHHI IHHIHIHI *127 HHHIHIHH HHHHHHHH *31 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOHOOOHH HHHHHHHH *191 OHOHHHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *31
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *15 HOOOOOOH HOOHOHOH *191 OOOHOHOO OOOOOOOO *15 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *7 OXOXXXOO OOOOOOOO *223 XOXOOOXX XXXXXXXX *7 .X.XXX.. ........ *7
    *15
    ........ *8 X.X...XX XXXXXXXX *7 OXXXXXXO OXXOXOXO *223 XXXOXOXX XXXXXXXX *7 .X.XXX.. ........ *7
    ........ *8 X.X...XX XXXXXXXX *239 .X.XXX.. ........ *7
    *7
    ........ *8 X......X X..X.X.X *239 ...X.X.. ........ *7
    ........ *256
    *7
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    M = 4d-1~:00:00:ff
    N = 66~:00:00:ff
    P = 99:00:00:ff
    Q = b3-1~:40~:00:ff
    R = cc~:80-1~:00:ff
    S = ff:ff:00:ff
    T = 99~:ff:00:ff
    U = cc~:ff:00:ff
    V = 33:ff:00:ff
    W = b3-1~:ff:00:ff
    Y = 99:ff:00:ff
    Z = e6-1~:ff:00:ff
    X *256
    *8
    X *8 O H *239 O X *7
    X *8 H I *239 H X *7
    *7
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *31
    X *8 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *7
    *39
    X *8 H I *7 K L *15 N P *31 R S *39 T *24 U S *63 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *39 V *24 T S *63 R P *31 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *31 R S *39 T *24 W U *23 S *40 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *63 U Y *23 S *40 R P *31 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *31 R S *63 Z U *23 S *40 R P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *31 R S *127 R P *31 N L *15 K I *7 H X *7
    *39
    X *8 H I *7 K L *15 N P *31 Q R *127 Q P *31 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *31
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *239 H X *7
    *7
    X *8 O H *239 O X *7
    X *256
    *7
---
schema: msaaref/1
name: size.edges.16x.half_after
purpose: Edges lie this far from boundaries of 8, 16, 32, 64 and 128 pixels.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 128, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.484375, 8.484375, 0.9155413]}, {pixel: [248.484375, 8.484375, 0.9155413]}, {pixel: [8.484375, 120.484375, 0.9155413]}, {pixel: [248.484375, 120.484375, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16.484375, 16.484375, 0.8926528]}, {pixel: [240.484375, 16.484375, 0.8926528]}, {pixel: [16.484375, 112.484375, 0.8926528]}, {pixel: [240.484375, 112.484375, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [32.484375, 32.484375, 0.86976427]}, {pixel: [224.484375, 32.484375, 0.86976427]}, {pixel: [32.484375, 96.484375, 0.86976427]}, {pixel: [224.484375, 96.484375, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [103.984375, 40.484375, 0.8468757]}, {pixel: [128.484375, 40.484375, 0.8468757]}, {pixel: [103.984375, 64.484375, 0.8468757]}, {pixel: [128.484375, 64.484375, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [128.484375, 64.484375, 0.8239872]}, {pixel: [151.984375, 64.484375, 0.8239872]}, {pixel: [128.484375, 88.484375, 0.8239872]}, {pixel: [151.984375, 88.484375, 0.8239872]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    XXXXXXXXXXXXXXXX *256
    *8
    XXXXXXXXXXXXXXXX *8 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX *239 XXOXXXXXOXXOOXXX XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *239 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOOOHHOOOOOOOHO HOHOOHHOHOOHHOHO *223 OOHOOOOOHOOHHOOO OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *223 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *15
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHHHIIHHHHHHHIH IHIHHIIHIHHIIHIH *191 HHIHHHHHIHHIIHHH HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *191 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 JIJIIJJIJIIJJIJI *24 IIJIIIIIJIIJJIII IIIIIIIIIIIIIIII *95 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 JJJJJJJJJJJJJJJJ *24 IJJIJIIIJIJJJIIJ IIIIIIIIIIIIIIII *95 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *23
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 IJIJJIIJIJJIIJIJ *24 KJIIJKKIIIJIIIKJ KIKIIKKIKIIKKIKI *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *95 KIIKIKKKIKIIIKKI KKKKKKKKKKKKKKKK *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *23
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *95 IIIKIIIKIKIIIKII IKIKKIIKIKKIIKIK *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *191 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 HHHIHHHIHIHHHIHH HIHIIHHIHIIHHIHI *191 HIHHIHHHHHIHHHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *223 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *15
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 OOOHOOOHOHOOOHOO OHOHHOOHOHHOOHOH *223 OHOOHOOOOOHOOOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *239 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 XXXOXXXOXOXXXOXX XOXOOXXOXOOXXOXO *239 XOXXOXXXXXOXXXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *256
    *7
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    XXXXXXXXXXXXXXXX *256
    *8
    XXXXXXXXXXXXXXXX *8 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX *239 XXOXXXXXOXXOOXXX XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *239 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOOOHHOOOOOOOHO HOHOOHHOHOOHHOHO *223 OOHOOOOOHOOHHOOO OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *223 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *15
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHHHIIHHHHHHHIH IHIHHIIHIHHIIHIH *191 HHIHHHHHIHHIIHHH HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *191 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 JIJIIJJIJIIJJIJI *24 IIJIIIIIJIIJJIII IIIIIIIIIIIIIIII *95 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 JJJJJJJJJJJJJJJJ *24 IJJIJIIIJIJJJIIJ IIIIIIIIIIIIIIII *95 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *23
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *71 IJIJJIIJIJJIIJIJ *24 KJIIJKKIIIJIIIKJ KIKIIKKIKIIKKIKI *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *95 KIIKIKKKIKIIIKKI KKKKKKKKKKKKKKKK *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *23
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *95 IIIKIIIKIKIIIKII IKIKKIIKIKKIIKIK *23 IIIIIIIIIIIIIIII *72 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *191 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *15 HHHIHHHIHIHHHIHH HIHIIHHIHIIHHIHI *191 HIHHIHHHHHIHHHHI HHHHHHHHHHHHHHHH *15 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *223 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *15
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *7 OOOHOOOHOHOOOHOO OHOHHOOHOHHOOHOH *223 OHOOHOOOOOHOOOOH OOOOOOOOOOOOOOOO *7 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *8 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *239 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7
    *7
    XXXXXXXXXXXXXXXX *8 XXXOXXXOXOXXXOXX XOXOOXXOXOOXXOXO *239 XOXXOXXXXXOXXXXO XXXXXXXXXXXXXXXX *7
    XXXXXXXXXXXXXXXX *256
    *7
  stencil: |
    . = 00
    X = 01
    O = 02
    H = 03
    I = 04
    ................ *256
    *8
    ................ *8 X....XX.......X. X.X..XX.X..XX.X. *239 ..X.....X..XX... ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *239 .XX.X...X.XXX..X ................ *7
    *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX *223 XXOXXXXXOXXOOXXX XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *223 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *15
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOOOHHOOOOOOOHO HOHOOHHOHOOHHOHO *191 OOHOOOOOHOOHHOOO OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *191 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *71 IHIHHIIHIHHIIHIH *24 HHIHHHHHIHHIIHHH HHHHHHHHHHHHHHHH *95 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *71 IIIIIIIIIIIIIIII *24 HIIHIHHHIHIIIHHI HHHHHHHHHHHHHHHH *95 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *23
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *71 HIHIIHHIHIIHHIHI *24 IIHHIIIHHHIHHHII IHIHHIIHIHHIIHIH *23 HHHHHHHHHHHHHHHH *72 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *95 IHHIHIIIHIHHHIIH IIIIIIIIIIIIIIII *23 HHHHHHHHHHHHHHHH *72 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *23
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *95 HHHIHHHIHIHHHIHH HIHIIHHIHIIHHIHI *23 HHHHHHHHHHHHHHHH *72 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH *191 OHHOHOOOHOHHHOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *15 OOOHOOOHOHOOOHOO OHOHHOOHOHHOOHOH *191 OHOOHOOOOOHOOOOH OOOOOOOOOOOOOOOO *15 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *223 XOOXOXXXOXOOOXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    *15
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *7 XXXOXXXOXOXXXOXX XOXOOXXOXOOXXOXO *223 XOXXOXXXXXOXXXXO XXXXXXXXXXXXXXXX *7 .XX.X...X.XXX..X ................ *7
    ................ *8 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *239 .XX.X...X.XXX..X ................ *7
    *7
    ................ *8 ...X...X.X...X.. .X.XX..X.XX..X.X *239 .X..X.....X....X ................ *7
    ................ *256
    *7
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    M = 4d-1~:00:00:ff
    N = 66~:00:00:ff
    P = 99:00:00:ff
    Q = cc~:80-1~:00:ff
    R = b3-1~:40~:00:ff
    S = ff:ff:00:ff
    T = 99~:80-1~:00:ff
    U = 66~:80-1~:00:ff
    V = 33:ff:00:ff
    W = 80-1~:40~:00:ff
    X *256
    *8
    X *8 O H *239 O X *7
    X *8 H I *239 H X *7
    *7
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *7
    X *8 H I *7 K L *15 N P *71 Q *24 R P *95 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *71 S *24 Q P *95 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *71 Q *24 T U *23 P *72 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *95 U V *23 P *72 N L *15 K I *7 H X *7
    *23
    X *8 H I *7 K L *15 N P *95 W U *23 P *72 N L *15 K I *7 H X *7
    X *8 H I *7 K L *15 N P *191 N L *15 K I *7 H X *7
    *7
    X *8 H I *7 K L *15 M N *191 M L *15 K I *7 H X *7
    X *8 H I *7 K L *223 K I *7 H X *7
    *15
    X *8 H I *7 J K *223 J I *7 H X *7
    X *8 H I *239 H X *7
    *7
    X *8 O H *239 O X *7
    X *256
    *7
---
schema: msaaref/1
name: size.scissor.1x.beside
purpose: Scissors end on and beside the boundaries of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 129, bottom: 129}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.9155413]}, {pixel: [133, 0, 0.9155413]}, {pixel: [0, 133, 0.9155413]}, {pixel: [133, 133, 0.9155413]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 128, bottom: 128}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.8926528]}, {pixel: [132, 0, 0.8926528]}, {pixel: [0, 132, 0.8926528]}, {pixel: [132, 132, 0.8926528]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 127, bottom: 127}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.86976427]}, {pixel: [131, 0, 0.86976427]}, {pixel: [0, 131, 0.86976427]}, {pixel: [131, 131, 0.86976427]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 65, bottom: 65}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.8468757]}, {pixel: [69, 0, 0.8468757]}, {pixel: [0, 69, 0.8468757]}, {pixel: [69, 69, 0.8468757]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 64, bottom: 64}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.8239872]}, {pixel: [68, 0, 0.8239872]}, {pixel: [0, 68, 0.8239872]}, {pixel: [68, 68, 0.8239872]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 63, bottom: 63}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.80109864]}, {pixel: [67, 0, 0.80109864]}, {pixel: [0, 67, 0.80109864]}, {pixel: [67, 67, 0.80109864]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 33, bottom: 33}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.7782101]}, {pixel: [37, 0, 0.7782101]}, {pixel: [0, 37, 0.7782101]}, {pixel: [37, 37, 0.7782101]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.75532156]}, {pixel: [36, 0, 0.75532156]}, {pixel: [0, 36, 0.75532156]}, {pixel: [36, 36, 0.75532156]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 31, bottom: 31}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.7324331]}, {pixel: [35, 0, 0.7324331]}, {pixel: [0, 35, 0.7324331]}, {pixel: [35, 35, 0.7324331]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 17, bottom: 17}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.70954454]}, {pixel: [21, 0, 0.70954454]}, {pixel: [0, 21, 0.70954454]}, {pixel: [21, 21, 0.70954454]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.686656]}, {pixel: [20, 0, 0.686656]}, {pixel: [0, 20, 0.686656]}, {pixel: [20, 20, 0.686656]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 15, bottom: 15}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.66376746]}, {pixel: [19, 0, 0.66376746]}, {pixel: [0, 19, 0.66376746]}, {pixel: [19, 19, 0.66376746]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 9, bottom: 9}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.6408789]}, {pixel: [13, 0, 0.6408789]}, {pixel: [0, 13, 0.6408789]}, {pixel: [13, 13, 0.6408789]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.6179904]}, {pixel: [12, 0, 0.6179904]}, {pixel: [0, 12, 0.6179904]}, {pixel: [12, 12, 0.6179904]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 7, bottom: 7}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.59510183]}, {pixel: [11, 0, 0.59510183]}, {pixel: [0, 11, 0.59510183]}, {pixel: [11, 11, 0.59510183]}]
expect:
  color: |
    X = 99:00:ff:ff
    O = 33:00:ff:ff
    H = ff:00:ff:ff
    I = 99:99:00:ff
    J = 33:99:00:ff
    K = ff:99:00:ff
    L = 99:33:00:ff
    M = 33:33:00:ff
    N = ff:33:00:ff
    P = 99:ff:00:ff
    Q = 33:ff:00:ff
    R = ff:ff:00:ff
    S = 99:00:00:ff
    T = 33:00:00:ff
    U = ff:00:00:ff
    V = 33:66:99:cc
    X *7 O H I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    *7
    O *8 H I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    H *9 I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    I *15 J K L *14 M N P *30 Q R S *62 T U V *127
    *6
    J *16 K L *14 M N P *30 Q R S *62 T U V *127
    K *17 L *14 M N P *30 Q R S *62 T U V *127
    L *31 M N P *30 Q R S *62 T U V *127
    *14
    M *32 N P *30 Q R S *62 T U V *127
    N *33 P *30 Q R S *62 T U V *127
    P *63 Q R S *62 T U V *127
    *30
    Q *64 R S *62 T U V *127
    R *65 S *62 T U V *127
    S *127 T U V *127
    *62
    T *128 U V *127
    U *129 V *127
    V *256
    *127
  depth: |
    X = 985897+1
    O = 9e349d+1
    H = a410a3+1
    I = a9eca9+1
    J = afc8af+1
    K = b5a4b5+1
    L = bb80bb+1
    M = c15cc0
    N = c738c6
    P = cd14cc
    Q = d2f0d2
    R = d8ccd8
    S = dea8de
    T = e484e4
    U = ea60e9+1
    V = ffffff
    X *7 O H I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    *7
    O *8 H I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    H *9 I *6 J K L *14 M N P *30 Q R S *62 T U V *127
    I *15 J K L *14 M N P *30 Q R S *62 T U V *127
    *6
    J *16 K L *14 M N P *30 Q R S *62 T U V *127
    K *17 L *14 M N P *30 Q R S *62 T U V *127
    L *31 M N P *30 Q R S *62 T U V *127
    *14
    M *32 N P *30 Q R S *62 T U V *127
    N *33 P *30 Q R S *62 T U V *127
    P *63 Q R S *62 T U V *127
    *30
    Q *64 R S *62 T U V *127
    R *65 S *62 T U V *127
    S *127 T U V *127
    *62
    T *128 U V *127
    U *129 V *127
    V *256
    *127
  stencil: |
    X = 0f
    O = 0e
    H = 0d
    I = 0c
    J = 0b
    K = 0a
    L = 09
    M = 08
    N = 07
    P = 06
    Q = 05
    R = 04
    S = 03
    T = 02
    U = 01
    . = 00
    X *7 O H I *6 J K L *14 M N P *30 Q R S *62 T U . *127
    *7
    O *8 H I *6 J K L *14 M N P *30 Q R S *62 T U . *127
    H *9 I *6 J K L *14 M N P *30 Q R S *62 T U . *127
    I *15 J K L *14 M N P *30 Q R S *62 T U . *127
    *6
    J *16 K L *14 M N P *30 Q R S *62 T U . *127
    K *17 L *14 M N P *30 Q R S *62 T U . *127
    L *31 M N P *30 Q R S *62 T U . *127
    *14
    M *32 N P *30 Q R S *62 T U . *127
    N *33 P *30 Q R S *62 T U . *127
    P *63 Q R S *62 T U . *127
    *30
    Q *64 R S *62 T U . *127
    R *65 S *62 T U . *127
    S *127 T U . *127
    *62
    T *128 U . *127
    U *129 . *127
    . *256
    *127
---
schema: msaaref/1
name: size.scissor.4x.beside
purpose: Scissors end on and beside the boundaries of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 129, bottom: 129}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.9155413]}, {pixel: [133, 0, 0.9155413]}, {pixel: [0, 133, 0.9155413]}, {pixel: [133, 133, 0.9155413]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 128, bottom: 128}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.8926528]}, {pixel: [132, 0, 0.8926528]}, {pixel: [0, 132, 0.8926528]}, {pixel: [132, 132, 0.8926528]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 127, bottom: 127}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.86976427]}, {pixel: [131, 0, 0.86976427]}, {pixel: [0, 131, 0.86976427]}, {pixel: [131, 131, 0.86976427]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 65, bottom: 65}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.8468757]}, {pixel: [69, 0, 0.8468757]}, {pixel: [0, 69, 0.8468757]}, {pixel: [69, 69, 0.8468757]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 64, bottom: 64}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.8239872]}, {pixel: [68, 0, 0.8239872]}, {pixel: [0, 68, 0.8239872]}, {pixel: [68, 68, 0.8239872]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 63, bottom: 63}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.80109864]}, {pixel: [67, 0, 0.80109864]}, {pixel: [0, 67, 0.80109864]}, {pixel: [67, 67, 0.80109864]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 33, bottom: 33}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.7782101]}, {pixel: [37, 0, 0.7782101]}, {pixel: [0, 37, 0.7782101]}, {pixel: [37, 37, 0.7782101]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 32, bottom: 32}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.75532156]}, {pixel: [36, 0, 0.75532156]}, {pixel: [0, 36, 0.75532156]}, {pixel: [36, 36, 0.75532156]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 31, bottom: 31}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [0, 0, 0.7324331]}, {pixel: [35, 0, 0.7324331]}, {pixel: [0, 35, 0.7324331]}, {pixel: [35, 35, 0.7324331]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 17, bottom: 17}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.70954454]}, {pixel: [21, 0, 0.70954454]}, {pixel: [0, 21, 0.70954454]}, {pixel: [21, 21, 0.70954454]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 16, bottom: 16}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.686656]}, {pixel: [20, 0, 0.686656]}, {pixel: [0, 20, 0.686656]}, {pixel: [20, 20, 0.686656]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 15, bottom: 15}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.6, 0, 1]
      vertices: [{pixel: [0, 0, 0.66376746]}, {pixel: [19, 0, 0.66376746]}, {pixel: [0, 19, 0.66376746]}, {pixel: [19, 19, 0.66376746]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 9, bottom: 9}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.6408789]}, {pixel: [13, 0, 0.6408789]}, {pixel: [0, 13, 0.6408789]}, {pixel: [13, 13, 0.6408789]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 8, bottom: 8}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.6179904]}, {pixel: [12, 0, 0.6179904]}, {pixel: [0, 12, 0.6179904]}, {pixel: [12, 12, 0.6179904]}]
  - draw:
      topology: triangle_strip
      scissor: {left: 0, top: 0, right: 7, bottom: 7}
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 1, 1]
      vertices: [{pixel: [0, 0, 0.59510183]}, {pixel: [11, 0, 0.59510183]}, {pixel: [0, 11, 0.59510183]}, {pixel: [11, 11, 0.59510183]}]
expect:
  color: |
    X = 99:00:ff:ff
    O = 33:00:ff:ff
    H = ff:00:ff:ff
    I = 99:99:00:ff
    J = 33:99:00:ff
    K = ff:99:00:ff
    L = 99:33:00:ff
    M = 33:33:00:ff
    N = ff:33:00:ff
    P = 99:ff:00:ff
    Q = 33:ff:00:ff
    R = ff:ff:00:ff
    S = 99:00:00:ff
    T = 33:00:00:ff
    U = ff:00:00:ff
    V = 33:66:99:cc
    XXXX *7 OOOO HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *7
    OOOO *8 HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    HHHH *9 IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    IIII *15 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *6
    JJJJ *16 KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    KKKK *17 LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    LLLL *31 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *14
    MMMM *32 NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    NNNN *33 PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    PPPP *63 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *30
    QQQQ *64 RRRR SSSS *62 TTTT UUUU VVVV *127
    RRRR *65 SSSS *62 TTTT UUUU VVVV *127
    SSSS *127 TTTT UUUU VVVV *127
    *62
    TTTT *128 UUUU VVVV *127
    UUUU *129 VVVV *127
    VVVV *256
    *127
  depth: |
    X = 985897+1
    O = 9e349d+1
    H = a410a3+1
    I = a9eca9+1
    J = afc8af+1
    K = b5a4b5+1
    L = bb80bb+1
    M = c15cc0
    N = c738c6
    P = cd14cc
    Q = d2f0d2
    R = d8ccd8
    S = dea8de
    T = e484e4
    U = ea60e9+1
    V = ffffff
    XXXX *7 OOOO HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *7
    OOOO *8 HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    HHHH *9 IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    IIII *15 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *6
    JJJJ *16 KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    KKKK *17 LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    LLLL *31 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *14
    MMMM *32 NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    NNNN *33 PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    PPPP *63 QQQQ RRRR SSSS *62 TTTT UUUU VVVV *127
    *30
    QQQQ *64 RRRR SSSS *62 TTTT UUUU VVVV *127
    RRRR *65 SSSS *62 TTTT UUUU VVVV *127
    SSSS *127 TTTT UUUU VVVV *127
    *62
    TTTT *128 UUUU VVVV *127
    UUUU *129 VVVV *127
    VVVV *256
    *127
  stencil: |
    X = 0f
    O = 0e
    H = 0d
    I = 0c
    J = 0b
    K = 0a
    L = 09
    M = 08
    N = 07
    P = 06
    Q = 05
    R = 04
    S = 03
    T = 02
    U = 01
    . = 00
    XXXX *7 OOOO HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    *7
    OOOO *8 HHHH IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    HHHH *9 IIII *6 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    IIII *15 JJJJ KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    *6
    JJJJ *16 KKKK LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    KKKK *17 LLLL *14 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    LLLL *31 MMMM NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    *14
    MMMM *32 NNNN PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    NNNN *33 PPPP *30 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    PPPP *63 QQQQ RRRR SSSS *62 TTTT UUUU .... *127
    *30
    QQQQ *64 RRRR SSSS *62 TTTT UUUU .... *127
    RRRR *65 SSSS *62 TTTT UUUU .... *127
    SSSS *127 TTTT UUUU .... *127
    *62
    TTTT *128 UUUU .... *127
    UUUU *129 .... *127
    .... *256
    *127
---
schema: msaaref/1
name: size.slanted.1x.wedge
purpose: Slanted edges cross many tiles, and enclose many.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 32.0625, 0.4]}, {pixel: [32.1875, 256, 0.4]}]
expect:
  color: |
    X = ff:00:00:ff
    O = 33:66:99:cc
    X *4 O *252
    X *12 O *244
    X *20 O *236
    X *28 O *228
    O X *35 O *220
    O X *43 O *212
    O X *51 O *204
    O X *59 O *196
    O X *67 O *188
    O X *75 O *180
    O X *83 O *172
    O X *91 O *164
    O *2 X *98 O *156
    O *2 X *106 O *148
    O *2 X *114 O *140
    O *2 X *122 O *132
    O *2 X *130 O *124
    O *2 X *138 O *116
    O *2 X *146 O *108
    O *2 X *154 O *100
    O *3 X *161 O *92
    O *3 X *169 O *84
    O *3 X *177 O *76
    O *3 X *185 O *68
    O *3 X *193 O *60
    O *3 X *201 O *52
    O *3 X *209 O *44
    O *3 X *217 O *36
    O *4 X *224 O *28
    O *4 X *232 O *20
    O *4 X *240 O *12
    O *4 X *248 O *4
    O *4 X *252
    O *4 X *251 O
    O *4 X *250 O *2
    O *4 X *249 O *3
    O *5 X *247 O *4
    O *5 X *246 O *5
    O *5 X *245 O *6
    O *5 X *244 O *7
    O *5 X *243 O *8
    O *5 X *242 O *9
    O *5 X *241 O *10
    O *5 X *240 O *11
    O *6 X *238 O *12
    O *6 X *237 O *13
    O *6 X *236 O *14
    O *6 X *235 O *15
    O *6 X *234 O *16
    O *6 X *233 O *17
    O *6 X *232 O *18
    O *6 X *231 O *19
    O *7 X *229 O *20
    O *7 X *228 O *21
    O *7 X *227 O *22
    O *7 X *226 O *23
    O *7 X *225 O *24
    O *7 X *224 O *25
    O *7 X *223 O *26
    O *7 X *222 O *27
    O *8 X *220 O *28
    O *8 X *219 O *29
    O *8 X *218 O *30
    O *8 X *217 O *31
    O *8 X *216 O *32
    O *8 X *215 O *33
    O *8 X *214 O *34
    O *8 X *213 O *35
    O *9 X *211 O *36
    O *9 X *210 O *37
    O *9 X *209 O *38
    O *9 X *208 O *39
    O *9 X *207 O *40
    O *9 X *206 O *41
    O *9 X *205 O *42
    O *9 X *204 O *43
    O *10 X *202 O *44
    O *10 X *201 O *45
    O *10 X *200 O *46
    O *10 X *199 O *47
    O *10 X *198 O *48
    O *10 X *197 O *49
    O *10 X *196 O *50
    O *10 X *195 O *51
    O *11 X *193 O *52
    O *11 X *192 O *53
    O *11 X *191 O *54
    O *11 X *190 O *55
    O *11 X *189 O *56
    O *11 X *188 O *57
    O *11 X *187 O *58
    O *12 X *185 O *59
    O *12 X *184 O *60
    O *12 X *183 O *61
    O *12 X *182 O *62
    O *12 X *181 O *63
    O *12 X *180 O *64
    O *12 X *179 O *65
    O *12 X *178 O *66
    O *13 X *176 O *67
    O *13 X *175 O *68
    O *13 X *174 O *69
    O *13 X *173 O *70
    O *13 X *172 O *71
    O *13 X *171 O *72
    O *13 X *170 O *73
    O *13 X *169 O *74
    O *14 X *167 O *75
    O *14 X *166 O *76
    O *14 X *165 O *77
    O *14 X *164 O *78
    O *14 X *163 O *79
    O *14 X *162 O *80
    O *14 X *161 O *81
    O *14 X *160 O *82
    O *15 X *158 O *83
    O *15 X *157 O *84
    O *15 X *156 O *85
    O *15 X *155 O *86
    O *15 X *154 O *87
    O *15 X *153 O *88
    O *15 X *152 O *89
    O *15 X *151 O *90
    O *16 X *149 O *91
    O *16 X *148 O *92
    O *16 X *147 O *93
    O *16 X *146 O *94
    O *16 X *145 O *95
    O *16 X *144 O *96
    O *16 X *143 O *97
    O *16 X *142 O *98
    O *17 X *140 O *99
    O *17 X *139 O *100
    O *17 X *138 O *101
    O *17 X *137 O *102
    O *17 X *136 O *103
    O *17 X *135 O *104
    O *17 X *134 O *105
    O *17 X *133 O *106
    O *18 X *131 O *107
    O *18 X *130 O *108
    O *18 X *129 O *109
    O *18 X *128 O *110
    O *18 X *127 O *111
    O *18 X *126 O *112
    O *18 X *125 O *113
    O *18 X *124 O *114
    O *19 X *122 O *115
    O *19 X *121 O *116
    O *19 X *120 O *117
    O *19 X *119 O *118
    O *19 X *118 O *119
    O *19 X *117 O *120
    O *19 X *116 O *121
    O *19 X *115 O *122
    O *20 X *113 O *123
    O *20 X *112 O *124
    O *20 X *111 O *125
    O *20 X *110 O *126
    O *20 X *109 O *127
    O *20 X *108 O *128
    O *20 X *107 O *129
    O *20 X *106 O *130
    O *21 X *104 O *131
    O *21 X *103 O *132
    O *21 X *102 O *133
    O *21 X *101 O *134
    O *21 X *100 O *135
    O *21 X *99 O *136
    O *21 X *98 O *137
    O *21 X *97 O *138
    O *22 X *95 O *139
    O *22 X *94 O *140
    O *22 X *93 O *141
    O *22 X *92 O *142
    O *22 X *91 O *143
    O *22 X *90 O *144
    O *22 X *89 O *145
    O *22 X *88 O *146
    O *23 X *86 O *147
    O *23 X *85 O *148
    O *23 X *84 O *149
    O *23 X *83 O *150
    O *23 X *82 O *151
    O *23 X *81 O *152
    O *23 X *80 O *153
    O *23 X *79 O *154
    O *24 X *77 O *155
    O *24 X *76 O *156
    O *24 X *75 O *157
    O *24 X *74 O *158
    O *24 X *73 O *159
    O *24 X *72 O *160
    O *24 X *71 O *161
    O *24 X *70 O *162
    O *25 X *68 O *163
    O *25 X *67 O *164
    O *25 X *66 O *165
    O *25 X *65 O *166
    O *25 X *64 O *167
    O *25 X *63 O *168
    O *25 X *62 O *169
    O *25 X *61 O *170
    O *26 X *59 O *171
    O *26 X *58 O *172
    O *26 X *57 O *173
    O *26 X *56 O *174
    O *26 X *55 O *175
    O *26 X *54 O *176
    O *26 X *53 O *177
    O *26 X *52 O *178
    O *27 X *50 O *179
    O *27 X *49 O *180
    O *27 X *48 O *181
    O *27 X *47 O *182
    O *27 X *46 O *183
    O *27 X *45 O *184
    O *27 X *44 O *185
    O *27 X *43 O *186
    O *28 X *41 O *187
    O *28 X *40 O *188
    O *28 X *39 O *189
    O *28 X *38 O *190
    O *28 X *37 O *191
    O *28 X *36 O *192
    O *28 X *35 O *193
    O *28 X *34 O *194
    O *29 X *32 O *195
    O *29 X *31 O *196
    O *29 X *30 O *197
    O *29 X *29 O *198
    O *29 X *28 O *199
    O *29 X *27 O *200
    O *29 X *26 O *201
    O *29 X *25 O *202
    O *30 X *23 O *203
    O *30 X *22 O *204
    O *30 X *21 O *205
    O *30 X *20 O *206
    O *30 X *19 O *207
    O *30 X *18 O *208
    O *30 X *17 O *209
    O *30 X *16 O *210
    O *31 X *14 O *211
    O *31 X *13 O *212
    O *31 X *12 O *213
    O *31 X *11 O *214
    O *31 X *10 O *215
    O *31 X *9 O *216
    O *31 X *8 O *217
    O *31 X *7 O *218
    O *32 X *5 O *219
    O *32 X *4 O *220
    O *32 X *3 O *221
    O *32 X *2 O *222
    O *32 X O *223
---
schema: msaaref/1
name: size.slanted.4x.wedge
purpose: Slanted edges cross many tiles, and enclose many.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 32.0625, 0.4]}, {pixel: [32.1875, 256, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = ff:00:00:ff
    O = 33:66:99:cc
    XXXX OXXX *2 OOXX *2 OOOX *2 OOOO *249
    XXOX XXXX *8 OXXX *2 OOXX *2 OOOX *2 OOOO *241
    XXOX XXXX *16 OXXX *2 OOXX *2 OOOX *2 OOOO *233
    OXOX XXXX *24 OXXX *2 OOXX *2 OOOX *2 OOOO *225
    OXOX XXXX *32 OXXX *2 OOXX *2 OOOX *2 OOOO *217
    OXOO XXXX *40 OXXX *2 OOXX *2 OOOX *2 OOOO *209
    OXOO XXXX *48 OXXX *2 OOXX *2 OOOX *2 OOOO *201
    OOOO XXXX *56 OXXX *2 OOXX *2 OOOX *2 OOOO *193
    OOOO XXXX *64 OXXX OOXX *3 OOOX *2 OOOO *185
    OOOO XXOX XXXX *71 OXXX OOXX *3 OOOX *2 OOOO *177
    OOOO XXOX XXXX *79 OXXX OOXX *3 OOOX *2 OOOO *169
    OOOO OXOX XXXX *87 OXXX OOXX *3 OOOX *2 OOOO *161
    OOOO OXOX XXXX *95 OXXX OOXX *3 OOOX *2 OOOO *153
    OOOO OXOO XXXX *103 OXXX OOXX *3 OOOX *2 OOOO *145
    OOOO OXOO XXXX *111 OXXX OOXX *3 OOOX *2 OOOO *137
    OOOO *2 XXXX *119 OXXX OOXX *3 OOOX *2 OOOO *129
    OOOO *2 XXXX *127 OXXX OOXX *3 OOOX *2 OOOO *121
    OOOO *2 XXOX XXXX *134 OXXX OOXX *3 OOOX *2 OOOO *113
    OOOO *2 XXOX XXXX *142 OXXX OOXX *3 OOOX *2 OOOO *105
    OOOO *2 OXOX XXXX *150 OXXX OOXX *3 OOOX *2 OOOO *97
    OOOO *2 OXOX XXXX *158 OXXX OOXX *3 OOOX *2 OOOO *89
    OOOO *2 OXOO XXXX *166 OXXX OOXX *3 OOOX *2 OOOO *81
    OOOO *2 OXOO XXXX *174 OXXX OOXX *3 OOOX *2 OOOO *73
    OOOO *3 XXXX *182 OXXX OOXX *3 OOOX *2 OOOO *65
    OOOO *3 XXXX *190 OXXX OOXX *3 OOOX OOOO *58
    OOOO *3 XXOX XXXX *197 OXXX OOXX *3 OOOX OOOO *50
    OOOO *3 XXOX XXXX *205 OXXX OOXX *3 OOOX OOOO *42
    OOOO *3 OXOX XXXX *213 OXXX OOXX *3 OOOX OOOO *34
    OOOO *3 OXOO XXXX *221 OXXX OOXX *3 OOOX OOOO *26
    OOOO *3 OXOO XXXX *229 OXXX OOXX *3 OOOX OOOO *18
    OOOO *3 OXOO XXXX *237 OXXX OOXX *3 OOOX OOOO *10
    OOOO *4 XXXX *245 OXXX OOXX *3 OOOX OOOO *2
    OOOO *4 XXXX *251 XOXO
    OOOO *4 XXOX XXXX *249 XOXO OOOO
    OOOO *4 XXOX XXXX *248 XOXO OOOO *2
    OOOO *4 OXOX XXXX *247 XOXO OOOO *3
    OOOO *4 OXOO XXXX *246 XOXO OOOO *4
    OOOO *4 OXOO XXXX *245 XOXO OOOO *5
    OOOO *4 OXOO XXXX *244 XOXO OOOO *6
    OOOO *5 XXXX *243 XOXO OOOO *7
    OOOO *5 XXXX *242 XOXO OOOO *8
    OOOO *5 XXOX XXXX *240 XOXO OOOO *9
    OOOO *5 XXOX XXXX *239 XOXO OOOO *10
    OOOO *5 OXOX XXXX *238 XOXO OOOO *11
    OOOO *5 OXOO XXXX *237 XOXO OOOO *12
    OOOO *5 OXOO XXXX *236 XOXO OOOO *13
    OOOO *5 OXOO XXXX *235 XOXO OOOO *14
    OOOO *6 XXXX *234 XOXO OOOO *15
    OOOO *6 XXXX *233 XOXO OOOO *16
    OOOO *6 XXOX XXXX *231 XOXO OOOO *17
    OOOO *6 XXOX XXXX *230 XOXO OOOO *18
    OOOO *6 OXOX XXXX *229 XOXO OOOO *19
    OOOO *6 OXOO XXXX *228 XOXO OOOO *20
    OOOO *6 OXOO XXXX *227 XOXO OOOO *21
    OOOO *6 OXOO XXXX *226 XOXO OOOO *22
    OOOO *7 XXXX *225 XOXO OOOO *23
    OOOO *7 XXXX *224 XOXO OOOO *24
    OOOO *7 XXOX XXXX *222 XOXO OOOO *25
    OOOO *7 XXOX XXXX *221 XOXO OOOO *26
    OOOO *7 OXOX XXXX *220 XOXO OOOO *27
    OOOO *7 OXOO XXXX *219 XOXO OOOO *28
    OOOO *7 OXOO XXXX *218 XOXO OOOO *29
    OOOO *7 OXOO XXXX *217 XOXO OOOO *30
    OOOO *8 XXXX *216 XOXO OOOO *31
    OOOO *8 XXOX XXXX *214 XOXO OOOO *32
    OOOO *8 XXOX XXXX *213 XOXO OOOO *33
    OOOO *8 XXOX XXXX *212 XOXO OOOO *34
    OOOO *8 OXOX XXXX *211 XOXO OOOO *35
    OOOO *8 OXOO XXXX *210 XOXO OOOO *36
    OOOO *8 OXOO XXXX *209 XOXO OOOO *37
    OOOO *8 OXOO XXXX *208 XOXO OOOO *38
    OOOO *9 XXXX *207 XOXO OOOO *39
    OOOO *9 XXOX XXXX *205 XOXO OOOO *40
    OOOO *9 XXOX XXXX *204 XOXO OOOO *41
    OOOO *9 XXOX XXXX *203 XOXO OOOO *42
    OOOO *9 OXOX XXXX *202 XOXO OOOO *43
    OOOO *9 OXOO XXXX *201 XOXO OOOO *44
    OOOO *9 OXOO XXXX *200 XOXO OOOO *45
    OOOO *9 OXOO XXXX *199 XOXO OOOO *46
    OOOO *10 XXXX *198 XOXO OOOO *47
    OOOO *10 XXOX XXXX *196 XOXO OOOO *48
    OOOO *10 XXOX XXXX *195 XOXO OOOO *49
    OOOO *10 XXOX XXXX *194 XOXO OOOO *50
    OOOO *10 OXOX XXXX *193 XOXO OOOO *51
    OOOO *10 OXOO XXXX *192 XOXO OOOO *52
    OOOO *10 OXOO XXXX *191 XOXO OOOO *53
    OOOO *10 OXOO XXXX *190 XOXO OOOO *54
    OOOO *11 XXXX *189 XOXO OOOO *55
    OOOO *11 XXOX XXXX *187 XOXO OOOO *56
    OOOO *11 XXOX XXXX *186 XOXO OOOO *57
    OOOO *11 XXOX XXXX *185 XOXO OOOO *58
    OOOO *11 OXOX XXXX *184 XOXO OOOO *59
    OOOO *11 OXOO XXXX *183 XOXO OOOO *60
    OOOO *11 OXOO XXXX *182 XOXO OOOO *61
    OOOO *11 OXOO XXXX *181 XOXO OOOO *62
    OOOO *12 XXXX *180 XOXO OOOO *63
    OOOO *12 XXOX XXXX *178 XOXO OOOO *64
    OOOO *12 XXOX XXXX *177 XOXO OOOO *65
    OOOO *12 XXOX XXXX *176 XOXO OOOO *66
    OOOO *12 OXOX XXXX *175 XOXO OOOO *67
    OOOO *12 OXOO XXXX *174 XOXO OOOO *68
    OOOO *12 OXOO XXXX *173 XOXO OOOO *69
    OOOO *12 OXOO XXXX *172 XOXO OOOO *70
    OOOO *13 XXXX *171 XOXO OOOO *71
    OOOO *13 XXOX XXXX *169 XOXO OOOO *72
    OOOO *13 XXOX XXXX *168 XOXO OOOO *73
    OOOO *13 XXOX XXXX *167 XOXO OOOO *74
    OOOO *13 OXOX XXXX *166 XOXO OOOO *75
    OOOO *13 OXOO XXXX *165 XOXO OOOO *76
    OOOO *13 OXOO XXXX *164 XOXO OOOO *77
    OOOO *14 XXXX *163 XOXO OOOO *78
    OOOO *14 XXXX *162 XOXO OOOO *79
    OOOO *14 XXOX XXXX *160 XOXO OOOO *80
    OOOO *14 XXOX XXXX *159 XOXO OOOO *81
    OOOO *14 XXOX XXXX *158 XOXO OOOO *82
    OOOO *14 OXOX XXXX *157 XOXO OOOO *83
    OOOO *14 OXOO XXXX *156 XOXO OOOO *84
    OOOO *14 OXOO XXXX *155 XOXO OOOO *85
    OOOO *15 XXXX *154 XOXO OOOO *86
    OOOO *15 XXXX *153 XOXO OOOO *87
    OOOO *15 XXOX XXXX *151 XOXO OOOO *88
    OOOO *15 XXOX XXXX *150 XOXO OOOO *89
    OOOO *15 XXOX XXXX *149 XOXO OOOO *90
    OOOO *15 OXOX XXXX *148 XOXO OOOO *91
    OOOO *15 OXOO XXXX *147 XOXO OOOO *92
    OOOO *15 OXOO XXXX *146 XOXO OOOO *93
    OOOO *16 XXXX *145 XOXO OOOO *94
    OOOO *16 XXXX *144 XOXO OOOO *95
    OOOO *16 XXOX XXXX *142 XOXO OOOO *96
    OOOO *16 XXOX XXXX *141 XOXO OOOO *97
    OOOO *16 XXOX XXXX *140 XOXO OOOO *98
    OOOO *16 OXOX XXXX *139 XOXO OOOO *99
    OOOO *16 OXOO XXXX *138 XOXO OOOO *100
    OOOO *16 OXOO XXXX *137 XOXO OOOO *101
    OOOO *17 XXXX *136 XOXO OOOO *102
    OOOO *17 XXXX *135 XOXO OOOO *103
    OOOO *17 XXOX XXXX *133 XOXO OOOO *104
    OOOO *17 XXOX XXXX *132 XOXO OOOO *105
    OOOO *17 XXOX XXXX *131 XOXO OOOO *106
    OOOO *17 OXOX XXXX *130 XOXO OOOO *107
    OOOO *17 OXOO XXXX *129 XOXO OOOO *108
    OOOO *17 OXOO XXXX *128 XOXO OOOO *109
    OOOO *18 XXXX *127 XOXO OOOO *110
    OOOO *18 XXXX *126 XOXO OOOO *111
    OOOO *18 XXOX XXXX *124 XOXO OOOO *112
    OOOO *18 XXOX XXXX *123 XOXO OOOO *113
    OOOO *18 XXOX XXXX *122 XOXO OOOO *114
    OOOO *18 OXOX XXXX *121 XOXO OOOO *115
    OOOO *18 OXOO XXXX *120 XOXO OOOO *116
    OOOO *18 OXOO XXXX *119 XOXO OOOO *117
    OOOO *19 XXXX *118 XOXO OOOO *118
    OOOO *19 XXXX *117 XOXO OOOO *119
    OOOO *19 XXOX XXXX *115 XOXO OOOO *120
    OOOO *19 XXOX XXXX *114 XOXO OOOO *121
    OOOO *19 OXOX XXXX *113 XOXO OOOO *122
    OOOO *19 OXOX XXXX *112 XOXO OOOO *123
    OOOO *19 OXOO XXXX *111 XOXO OOOO *124
    OOOO *19 OXOO XXXX *110 XOXO OOOO *125
    OOOO *20 XXXX *109 XOXO OOOO *126
    OOOO *20 XXXX *108 XOXO OOOO *127
    OOOO *20 XXOX XXXX *106 XOXO OOOO *128
    OOOO *20 XXOX XXXX *105 XOXO OOOO *129
    OOOO *20 OXOX XXXX *104 XOXO OOOO *130
    OOOO *20 OXOX XXXX *103 XOXO OOOO *131
    OOOO *20 OXOO XXXX *102 XOXO OOOO *132
    OOOO *20 OXOO XXXX *101 XOXO OOOO *133
    OOOO *21 XXXX *100 XOXO OOOO *134
    OOOO *21 XXXX *99 XOXO OOOO *135
    OOOO *21 XXOX XXXX *97 XOXO OOOO *136
    OOOO *21 XXOX XXXX *96 XOXO OOOO *137
    OOOO *21 OXOX XXXX *95 XOXO OOOO *138
    OOOO *21 OXOX XXXX *94 XOXO OOOO *139
    OOOO *21 OXOO XXXX *93 XOXO OOOO *140
    OOOO *21 OXOO XXXX *92 XOXO OOOO *141
    OOOO *22 XXXX *91 XOXO OOOO *142
    OOOO *22 XXXX *90 XOXO OOOO *143
    OOOO *22 XXOX XXXX *88 XOXO OOOO *144
    OOOO *22 XXOX XXXX *87 XOXO OOOO *145
    OOOO *22 OXOX XXXX *86 XOXO OOOO *146
    OOOO *22 OXOX XXXX *85 XOXO OOOO *147
    OOOO *22 OXOO XXXX *84 XOXO OOOO *148
    OOOO *22 OXOO XXXX *83 XOXO OOOO *149
    OOOO *23 XXXX *82 XOXO OOOO *150
    OOOO *23 XXXX *81 XOXO OOOO *151
    OOOO *23 XXOX XXXX *79 XOXO OOOO *152
    OOOO *23 XXOX XXXX *78 XOXO OOOO *153
    OOOO *23 OXOX XXXX *77 XOXO OOOO *154
    OOOO *23 OXOX XXXX *76 XOXO OOOO *155
    OOOO *23 OXOO XXXX *75 XOXO OOOO *156
    OOOO *23 OXOO XXXX *74 XOXO OOOO *157
    OOOO *24 XXXX *73 XOXO OOOO *158
    OOOO *24 XXXX *72 XOXO OOOO *159
    OOOO *24 XXOX XXXX *70 XOXO OOOO *160
    OOOO *24 XXOX XXXX *69 XOXO OOOO *161
    OOOO *24 OXOX XXXX *68 XOXO OOOO *162
    OOOO *24 OXOO XXXX *67 XOXO OOOO *163
    OOOO *24 OXOO XXXX *66 XOXO OOOO *164
    OOOO *24 OXOO XXXX *65 XOXO OOOO *165
    OOOO *25 XXXX *64 XOXO OOOO *166
    OOOO *25 XXXX *63 XOXO OOOO *167
    OOOO *25 XXOX XXXX *61 XOXO OOOO *168
    OOOO *25 XXOX XXXX *60 XOXO OOOO *169
    OOOO *25 OXOX XXXX *59 XOXO OOOO *170
    OOOO *25 OXOO XXXX *58 XOXO OOOO *171
    OOOO *25 OXOO XXXX *57 XOXO OOOO *172
    OOOO *25 OXOO XXXX *56 XOXO OOOO *173
    OOOO *26 XXXX *55 XOXO OOOO *174
    OOOO *26 XXXX *54 XOXO OOOO *175
    OOOO *26 XXOX XXXX *52 XOXO OOOO *176
    OOOO *26 XXOX XXXX *51 XOXO OOOO *177
    OOOO *26 OXOX XXXX *50 XOXO OOOO *178
    OOOO *26 OXOO XXXX *49 XOXO OOOO *179
    OOOO *26 OXOO XXXX *48 XOXO OOOO *180
    OOOO *26 OXOO XXXX *47 XOXO OOOO *181
    OOOO *27 XXXX *46 XOXO OOOO *182
    OOOO *27 XXXX *45 XOXO OOOO *183
    OOOO *27 XXOX XXXX *43 XOXO OOOO *184
    OOOO *27 XXOX XXXX *42 XOXO OOOO *185
    OOOO *27 OXOX XXXX *41 XOXO OOOO *186
    OOOO *27 OXOO XXXX *40 XOXO OOOO *187
    OOOO *27 OXOO XXXX *39 XOXO OOOO *188
    OOOO *27 OXOO XXXX *38 XOXO OOOO *189
    OOOO *28 XXXX *37 XOXO OOOO *190
    OOOO *28 XXXX *36 XOXO OOOO *191
    OOOO *28 XXOX XXXX *34 XOXO OOOO *192
    OOOO *28 XXOX XXXX *33 XOXO OOOO *193
    OOOO *28 OXOX XXXX *32 XOXO OOOO *194
    OOOO *28 OXOO XXXX *31 XOXO OOOO *195
    OOOO *28 OXOO XXXX *30 XOXO OOOO *196
    OOOO *28 OXOO XXXX *29 XOXO OOOO *197
    OOOO *29 XXXX *28 XOXO OOOO *198
    OOOO *29 XXXX *27 XOXO OOOO *199
    OOOO *29 XXOX XXXX *25 XOXO OOOO *200
    OOOO *29 XXOX XXXX *24 XOXO OOOO *201
    OOOO *29 OXOX XXXX *23 XOXO OOOO *202
    OOOO *29 OXOO XXXX *22 XOXO OOOO *203
    OOOO *29 OXOO XXXX *21 XOXO OOOO *204
    OOOO *29 OXOO XXXX *20 XOXO OOOO *205
    OOOO *30 XXXX *19 XOXO OOOO *206
    OOOO *30 XXOX XXXX *17 XOXO OOOO *207
    OOOO *30 XXOX XXXX *16 XOXO OOOO *208
    OOOO *30 XXOX XXXX *15 XOXO OOOO *209
    OOOO *30 OXOX XXXX *14 XOXO OOOO *210
    OOOO *30 OXOO XXXX *13 XOXO OOOO *211
    OOOO *30 OXOO XXXX *12 XOXO OOOO *212
    OOOO *30 OXOO XXXX *11 XOXO OOOO *213
    OOOO *31 XXXX *10 XOXO OOOO *214
    OOOO *31 XXOX XXXX *8 XOXO OOOO *215
    OOOO *31 XXOX XXXX *7 XOXO OOOO *216
    OOOO *31 XXOX XXXX *6 XOXO OOOO *217
    OOOO *31 OXOX XXXX *5 XOXO OOOO *218
    OOOO *31 OXOO XXXX *4 XOXO OOOO *219
    OOOO *31 OXOO XXXX *3 XOXO OOOO *220
    OOOO *31 OXOO XXXX *2 XOXO OOOO *221
    OOOO *32 XXXX XOXO OOOO *222
    OOOO *32 XOOO OOOO *223
  depth: |
    X = 6666
    O = ffff
    XXXX OXXX *2 OOXX *2 OOOX *2 OOOO *249
    XXOX XXXX *8 OXXX *2 OOXX *2 OOOX *2 OOOO *241
    XXOX XXXX *16 OXXX *2 OOXX *2 OOOX *2 OOOO *233
    OXOX XXXX *24 OXXX *2 OOXX *2 OOOX *2 OOOO *225
    OXOX XXXX *32 OXXX *2 OOXX *2 OOOX *2 OOOO *217
    OXOO XXXX *40 OXXX *2 OOXX *2 OOOX *2 OOOO *209
    OXOO XXXX *48 OXXX *2 OOXX *2 OOOX *2 OOOO *201
    OOOO XXXX *56 OXXX *2 OOXX *2 OOOX *2 OOOO *193
    OOOO XXXX *64 OXXX OOXX *3 OOOX *2 OOOO *185
    OOOO XXOX XXXX *71 OXXX OOXX *3 OOOX *2 OOOO *177
    OOOO XXOX XXXX *79 OXXX OOXX *3 OOOX *2 OOOO *169
    OOOO OXOX XXXX *87 OXXX OOXX *3 OOOX *2 OOOO *161
    OOOO OXOX XXXX *95 OXXX OOXX *3 OOOX *2 OOOO *153
    OOOO OXOO XXXX *103 OXXX OOXX *3 OOOX *2 OOOO *145
    OOOO OXOO XXXX *111 OXXX OOXX *3 OOOX *2 OOOO *137
    OOOO *2 XXXX *119 OXXX OOXX *3 OOOX *2 OOOO *129
    OOOO *2 XXXX *127 OXXX OOXX *3 OOOX *2 OOOO *121
    OOOO *2 XXOX XXXX *134 OXXX OOXX *3 OOOX *2 OOOO *113
    OOOO *2 XXOX XXXX *142 OXXX OOXX *3 OOOX *2 OOOO *105
    OOOO *2 OXOX XXXX *150 OXXX OOXX *3 OOOX *2 OOOO *97
    OOOO *2 OXOX XXXX *158 OXXX OOXX *3 OOOX *2 OOOO *89
    OOOO *2 OXOO XXXX *166 OXXX OOXX *3 OOOX *2 OOOO *81
    OOOO *2 OXOO XXXX *174 OXXX OOXX *3 OOOX *2 OOOO *73
    OOOO *3 XXXX *182 OXXX OOXX *3 OOOX *2 OOOO *65
    OOOO *3 XXXX *190 OXXX OOXX *3 OOOX OOOO *58
    OOOO *3 XXOX XXXX *197 OXXX OOXX *3 OOOX OOOO *50
    OOOO *3 XXOX XXXX *205 OXXX OOXX *3 OOOX OOOO *42
    OOOO *3 OXOX XXXX *213 OXXX OOXX *3 OOOX OOOO *34
    OOOO *3 OXOO XXXX *221 OXXX OOXX *3 OOOX OOOO *26
    OOOO *3 OXOO XXXX *229 OXXX OOXX *3 OOOX OOOO *18
    OOOO *3 OXOO XXXX *237 OXXX OOXX *3 OOOX OOOO *10
    OOOO *4 XXXX *245 OXXX OOXX *3 OOOX OOOO *2
    OOOO *4 XXXX *251 XOXO
    OOOO *4 XXOX XXXX *249 XOXO OOOO
    OOOO *4 XXOX XXXX *248 XOXO OOOO *2
    OOOO *4 OXOX XXXX *247 XOXO OOOO *3
    OOOO *4 OXOO XXXX *246 XOXO OOOO *4
    OOOO *4 OXOO XXXX *245 XOXO OOOO *5
    OOOO *4 OXOO XXXX *244 XOXO OOOO *6
    OOOO *5 XXXX *243 XOXO OOOO *7
    OOOO *5 XXXX *242 XOXO OOOO *8
    OOOO *5 XXOX XXXX *240 XOXO OOOO *9
    OOOO *5 XXOX XXXX *239 XOXO OOOO *10
    OOOO *5 OXOX XXXX *238 XOXO OOOO *11
    OOOO *5 OXOO XXXX *237 XOXO OOOO *12
    OOOO *5 OXOO XXXX *236 XOXO OOOO *13
    OOOO *5 OXOO XXXX *235 XOXO OOOO *14
    OOOO *6 XXXX *234 XOXO OOOO *15
    OOOO *6 XXXX *233 XOXO OOOO *16
    OOOO *6 XXOX XXXX *231 XOXO OOOO *17
    OOOO *6 XXOX XXXX *230 XOXO OOOO *18
    OOOO *6 OXOX XXXX *229 XOXO OOOO *19
    OOOO *6 OXOO XXXX *228 XOXO OOOO *20
    OOOO *6 OXOO XXXX *227 XOXO OOOO *21
    OOOO *6 OXOO XXXX *226 XOXO OOOO *22
    OOOO *7 XXXX *225 XOXO OOOO *23
    OOOO *7 XXXX *224 XOXO OOOO *24
    OOOO *7 XXOX XXXX *222 XOXO OOOO *25
    OOOO *7 XXOX XXXX *221 XOXO OOOO *26
    OOOO *7 OXOX XXXX *220 XOXO OOOO *27
    OOOO *7 OXOO XXXX *219 XOXO OOOO *28
    OOOO *7 OXOO XXXX *218 XOXO OOOO *29
    OOOO *7 OXOO XXXX *217 XOXO OOOO *30
    OOOO *8 XXXX *216 XOXO OOOO *31
    OOOO *8 XXOX XXXX *214 XOXO OOOO *32
    OOOO *8 XXOX XXXX *213 XOXO OOOO *33
    OOOO *8 XXOX XXXX *212 XOXO OOOO *34
    OOOO *8 OXOX XXXX *211 XOXO OOOO *35
    OOOO *8 OXOO XXXX *210 XOXO OOOO *36
    OOOO *8 OXOO XXXX *209 XOXO OOOO *37
    OOOO *8 OXOO XXXX *208 XOXO OOOO *38
    OOOO *9 XXXX *207 XOXO OOOO *39
    OOOO *9 XXOX XXXX *205 XOXO OOOO *40
    OOOO *9 XXOX XXXX *204 XOXO OOOO *41
    OOOO *9 XXOX XXXX *203 XOXO OOOO *42
    OOOO *9 OXOX XXXX *202 XOXO OOOO *43
    OOOO *9 OXOO XXXX *201 XOXO OOOO *44
    OOOO *9 OXOO XXXX *200 XOXO OOOO *45
    OOOO *9 OXOO XXXX *199 XOXO OOOO *46
    OOOO *10 XXXX *198 XOXO OOOO *47
    OOOO *10 XXOX XXXX *196 XOXO OOOO *48
    OOOO *10 XXOX XXXX *195 XOXO OOOO *49
    OOOO *10 XXOX XXXX *194 XOXO OOOO *50
    OOOO *10 OXOX XXXX *193 XOXO OOOO *51
    OOOO *10 OXOO XXXX *192 XOXO OOOO *52
    OOOO *10 OXOO XXXX *191 XOXO OOOO *53
    OOOO *10 OXOO XXXX *190 XOXO OOOO *54
    OOOO *11 XXXX *189 XOXO OOOO *55
    OOOO *11 XXOX XXXX *187 XOXO OOOO *56
    OOOO *11 XXOX XXXX *186 XOXO OOOO *57
    OOOO *11 XXOX XXXX *185 XOXO OOOO *58
    OOOO *11 OXOX XXXX *184 XOXO OOOO *59
    OOOO *11 OXOO XXXX *183 XOXO OOOO *60
    OOOO *11 OXOO XXXX *182 XOXO OOOO *61
    OOOO *11 OXOO XXXX *181 XOXO OOOO *62
    OOOO *12 XXXX *180 XOXO OOOO *63
    OOOO *12 XXOX XXXX *178 XOXO OOOO *64
    OOOO *12 XXOX XXXX *177 XOXO OOOO *65
    OOOO *12 XXOX XXXX *176 XOXO OOOO *66
    OOOO *12 OXOX XXXX *175 XOXO OOOO *67
    OOOO *12 OXOO XXXX *174 XOXO OOOO *68
    OOOO *12 OXOO XXXX *173 XOXO OOOO *69
    OOOO *12 OXOO XXXX *172 XOXO OOOO *70
    OOOO *13 XXXX *171 XOXO OOOO *71
    OOOO *13 XXOX XXXX *169 XOXO OOOO *72
    OOOO *13 XXOX XXXX *168 XOXO OOOO *73
    OOOO *13 XXOX XXXX *167 XOXO OOOO *74
    OOOO *13 OXOX XXXX *166 XOXO OOOO *75
    OOOO *13 OXOO XXXX *165 XOXO OOOO *76
    OOOO *13 OXOO XXXX *164 XOXO OOOO *77
    OOOO *14 XXXX *163 XOXO OOOO *78
    OOOO *14 XXXX *162 XOXO OOOO *79
    OOOO *14 XXOX XXXX *160 XOXO OOOO *80
    OOOO *14 XXOX XXXX *159 XOXO OOOO *81
    OOOO *14 XXOX XXXX *158 XOXO OOOO *82
    OOOO *14 OXOX XXXX *157 XOXO OOOO *83
    OOOO *14 OXOO XXXX *156 XOXO OOOO *84
    OOOO *14 OXOO XXXX *155 XOXO OOOO *85
    OOOO *15 XXXX *154 XOXO OOOO *86
    OOOO *15 XXXX *153 XOXO OOOO *87
    OOOO *15 XXOX XXXX *151 XOXO OOOO *88
    OOOO *15 XXOX XXXX *150 XOXO OOOO *89
    OOOO *15 XXOX XXXX *149 XOXO OOOO *90
    OOOO *15 OXOX XXXX *148 XOXO OOOO *91
    OOOO *15 OXOO XXXX *147 XOXO OOOO *92
    OOOO *15 OXOO XXXX *146 XOXO OOOO *93
    OOOO *16 XXXX *145 XOXO OOOO *94
    OOOO *16 XXXX *144 XOXO OOOO *95
    OOOO *16 XXOX XXXX *142 XOXO OOOO *96
    OOOO *16 XXOX XXXX *141 XOXO OOOO *97
    OOOO *16 XXOX XXXX *140 XOXO OOOO *98
    OOOO *16 OXOX XXXX *139 XOXO OOOO *99
    OOOO *16 OXOO XXXX *138 XOXO OOOO *100
    OOOO *16 OXOO XXXX *137 XOXO OOOO *101
    OOOO *17 XXXX *136 XOXO OOOO *102
    OOOO *17 XXXX *135 XOXO OOOO *103
    OOOO *17 XXOX XXXX *133 XOXO OOOO *104
    OOOO *17 XXOX XXXX *132 XOXO OOOO *105
    OOOO *17 XXOX XXXX *131 XOXO OOOO *106
    OOOO *17 OXOX XXXX *130 XOXO OOOO *107
    OOOO *17 OXOO XXXX *129 XOXO OOOO *108
    OOOO *17 OXOO XXXX *128 XOXO OOOO *109
    OOOO *18 XXXX *127 XOXO OOOO *110
    OOOO *18 XXXX *126 XOXO OOOO *111
    OOOO *18 XXOX XXXX *124 XOXO OOOO *112
    OOOO *18 XXOX XXXX *123 XOXO OOOO *113
    OOOO *18 XXOX XXXX *122 XOXO OOOO *114
    OOOO *18 OXOX XXXX *121 XOXO OOOO *115
    OOOO *18 OXOO XXXX *120 XOXO OOOO *116
    OOOO *18 OXOO XXXX *119 XOXO OOOO *117
    OOOO *19 XXXX *118 XOXO OOOO *118
    OOOO *19 XXXX *117 XOXO OOOO *119
    OOOO *19 XXOX XXXX *115 XOXO OOOO *120
    OOOO *19 XXOX XXXX *114 XOXO OOOO *121
    OOOO *19 OXOX XXXX *113 XOXO OOOO *122
    OOOO *19 OXOX XXXX *112 XOXO OOOO *123
    OOOO *19 OXOO XXXX *111 XOXO OOOO *124
    OOOO *19 OXOO XXXX *110 XOXO OOOO *125
    OOOO *20 XXXX *109 XOXO OOOO *126
    OOOO *20 XXXX *108 XOXO OOOO *127
    OOOO *20 XXOX XXXX *106 XOXO OOOO *128
    OOOO *20 XXOX XXXX *105 XOXO OOOO *129
    OOOO *20 OXOX XXXX *104 XOXO OOOO *130
    OOOO *20 OXOX XXXX *103 XOXO OOOO *131
    OOOO *20 OXOO XXXX *102 XOXO OOOO *132
    OOOO *20 OXOO XXXX *101 XOXO OOOO *133
    OOOO *21 XXXX *100 XOXO OOOO *134
    OOOO *21 XXXX *99 XOXO OOOO *135
    OOOO *21 XXOX XXXX *97 XOXO OOOO *136
    OOOO *21 XXOX XXXX *96 XOXO OOOO *137
    OOOO *21 OXOX XXXX *95 XOXO OOOO *138
    OOOO *21 OXOX XXXX *94 XOXO OOOO *139
    OOOO *21 OXOO XXXX *93 XOXO OOOO *140
    OOOO *21 OXOO XXXX *92 XOXO OOOO *141
    OOOO *22 XXXX *91 XOXO OOOO *142
    OOOO *22 XXXX *90 XOXO OOOO *143
    OOOO *22 XXOX XXXX *88 XOXO OOOO *144
    OOOO *22 XXOX XXXX *87 XOXO OOOO *145
    OOOO *22 OXOX XXXX *86 XOXO OOOO *146
    OOOO *22 OXOX XXXX *85 XOXO OOOO *147
    OOOO *22 OXOO XXXX *84 XOXO OOOO *148
    OOOO *22 OXOO XXXX *83 XOXO OOOO *149
    OOOO *23 XXXX *82 XOXO OOOO *150
    OOOO *23 XXXX *81 XOXO OOOO *151
    OOOO *23 XXOX XXXX *79 XOXO OOOO *152
    OOOO *23 XXOX XXXX *78 XOXO OOOO *153
    OOOO *23 OXOX XXXX *77 XOXO OOOO *154
    OOOO *23 OXOX XXXX *76 XOXO OOOO *155
    OOOO *23 OXOO XXXX *75 XOXO OOOO *156
    OOOO *23 OXOO XXXX *74 XOXO OOOO *157
    OOOO *24 XXXX *73 XOXO OOOO *158
    OOOO *24 XXXX *72 XOXO OOOO *159
    OOOO *24 XXOX XXXX *70 XOXO OOOO *160
    OOOO *24 XXOX XXXX *69 XOXO OOOO *161
    OOOO *24 OXOX XXXX *68 XOXO OOOO *162
    OOOO *24 OXOO XXXX *67 XOXO OOOO *163
    OOOO *24 OXOO XXXX *66 XOXO OOOO *164
    OOOO *24 OXOO XXXX *65 XOXO OOOO *165
    OOOO *25 XXXX *64 XOXO OOOO *166
    OOOO *25 XXXX *63 XOXO OOOO *167
    OOOO *25 XXOX XXXX *61 XOXO OOOO *168
    OOOO *25 XXOX XXXX *60 XOXO OOOO *169
    OOOO *25 OXOX XXXX *59 XOXO OOOO *170
    OOOO *25 OXOO XXXX *58 XOXO OOOO *171
    OOOO *25 OXOO XXXX *57 XOXO OOOO *172
    OOOO *25 OXOO XXXX *56 XOXO OOOO *173
    OOOO *26 XXXX *55 XOXO OOOO *174
    OOOO *26 XXXX *54 XOXO OOOO *175
    OOOO *26 XXOX XXXX *52 XOXO OOOO *176
    OOOO *26 XXOX XXXX *51 XOXO OOOO *177
    OOOO *26 OXOX XXXX *50 XOXO OOOO *178
    OOOO *26 OXOO XXXX *49 XOXO OOOO *179
    OOOO *26 OXOO XXXX *48 XOXO OOOO *180
    OOOO *26 OXOO XXXX *47 XOXO OOOO *181
    OOOO *27 XXXX *46 XOXO OOOO *182
    OOOO *27 XXXX *45 XOXO OOOO *183
    OOOO *27 XXOX XXXX *43 XOXO OOOO *184
    OOOO *27 XXOX XXXX *42 XOXO OOOO *185
    OOOO *27 OXOX XXXX *41 XOXO OOOO *186
    OOOO *27 OXOO XXXX *40 XOXO OOOO *187
    OOOO *27 OXOO XXXX *39 XOXO OOOO *188
    OOOO *27 OXOO XXXX *38 XOXO OOOO *189
    OOOO *28 XXXX *37 XOXO OOOO *190
    OOOO *28 XXXX *36 XOXO OOOO *191
    OOOO *28 XXOX XXXX *34 XOXO OOOO *192
    OOOO *28 XXOX XXXX *33 XOXO OOOO *193
    OOOO *28 OXOX XXXX *32 XOXO OOOO *194
    OOOO *28 OXOO XXXX *31 XOXO OOOO *195
    OOOO *28 OXOO XXXX *30 XOXO OOOO *196
    OOOO *28 OXOO XXXX *29 XOXO OOOO *197
    OOOO *29 XXXX *28 XOXO OOOO *198
    OOOO *29 XXXX *27 XOXO OOOO *199
    OOOO *29 XXOX XXXX *25 XOXO OOOO *200
    OOOO *29 XXOX XXXX *24 XOXO OOOO *201
    OOOO *29 OXOX XXXX *23 XOXO OOOO *202
    OOOO *29 OXOO XXXX *22 XOXO OOOO *203
    OOOO *29 OXOO XXXX *21 XOXO OOOO *204
    OOOO *29 OXOO XXXX *20 XOXO OOOO *205
    OOOO *30 XXXX *19 XOXO OOOO *206
    OOOO *30 XXOX XXXX *17 XOXO OOOO *207
    OOOO *30 XXOX XXXX *16 XOXO OOOO *208
    OOOO *30 XXOX XXXX *15 XOXO OOOO *209
    OOOO *30 OXOX XXXX *14 XOXO OOOO *210
    OOOO *30 OXOO XXXX *13 XOXO OOOO *211
    OOOO *30 OXOO XXXX *12 XOXO OOOO *212
    OOOO *30 OXOO XXXX *11 XOXO OOOO *213
    OOOO *31 XXXX *10 XOXO OOOO *214
    OOOO *31 XXOX XXXX *8 XOXO OOOO *215
    OOOO *31 XXOX XXXX *7 XOXO OOOO *216
    OOOO *31 XXOX XXXX *6 XOXO OOOO *217
    OOOO *31 OXOX XXXX *5 XOXO OOOO *218
    OOOO *31 OXOO XXXX *4 XOXO OOOO *219
    OOOO *31 OXOO XXXX *3 XOXO OOOO *220
    OOOO *31 OXOO XXXX *2 XOXO OOOO *221
    OOOO *32 XXXX XOXO OOOO *222
    OOOO *32 XOOO OOOO *223
  resolved: |
    X = ff:00:00:ff
    O = cc~:1a-1~:26~:f2~
    H = 99~:33~:4d-1~:e6-1~
    I = 66~:4d-1~:73~:d9~
    J = 33:66:99:cc
    X O *2 H *2 I *2 J *249
    O X *8 O *2 H *2 I *2 J *241
    O X *16 O *2 H *2 I *2 J *233
    H X *24 O *2 H *2 I *2 J *225
    H X *32 O *2 H *2 I *2 J *217
    I X *40 O *2 H *2 I *2 J *209
    I X *48 O *2 H *2 I *2 J *201
    J X *56 O *2 H *2 I *2 J *193
    J X *64 O H *3 I *2 J *185
    J O X *71 O H *3 I *2 J *177
    J O X *79 O H *3 I *2 J *169
    J H X *87 O H *3 I *2 J *161
    J H X *95 O H *3 I *2 J *153
    J I X *103 O H *3 I *2 J *145
    J I X *111 O H *3 I *2 J *137
    J *2 X *119 O H *3 I *2 J *129
    J *2 X *127 O H *3 I *2 J *121
    J *2 O X *134 O H *3 I *2 J *113
    J *2 O X *142 O H *3 I *2 J *105
    J *2 H X *150 O H *3 I *2 J *97
    J *2 H X *158 O H *3 I *2 J *89
    J *2 I X *166 O H *3 I *2 J *81
    J *2 I X *174 O H *3 I *2 J *73
    J *3 X *182 O H *3 I *2 J *65
    J *3 X *190 O H *3 I J *58
    J *3 O X *197 O H *3 I J *50
    J *3 O X *205 O H *3 I J *42
    J *3 H X *213 O H *3 I J *34
    J *3 I X *221 O H *3 I J *26
    J *3 I X *229 O H *3 I J *18
    J *3 I X *237 O H *3 I J *10
    J *4 X *245 O H *3 I J *2
    J *4 X *251 H
    J *4 O X *249 H J
    J *4 O X *248 H J *2
    J *4 H X *247 H J *3
    J *4 I X *246 H J *4
    J *4 I X *245 H J *5
    J *4 I X *244 H J *6
    J *5 X *243 H J *7
    J *5 X *242 H J *8
    J *5 O X *240 H J *9
    J *5 O X *239 H J *10
    J *5 H X *238 H J *11
    J *5 I X *237 H J *12
    J *5 I X *236 H J *13
    J *5 I X *235 H J *14
    J *6 X *234 H J *15
    J *6 X *233 H J *16
    J *6 O X *231 H J *17
    J *6 O X *230 H J *18
    J *6 H X *229 H J *19
    J *6 I X *228 H J *20
    J *6 I X *227 H J *21
    J *6 I X *226 H J *22
    J *7 X *225 H J *23
    J *7 X *224 H J *24
    J *7 O X *222 H J *25
    J *7 O X *221 H J *26
    J *7 H X *220 H J *27
    J *7 I X *219 H J *28
    J *7 I X *218 H J *29
    J *7 I X *217 H J *30
    J *8 X *216 H J *31
    J *8 O X *214 H J *32
    J *8 O X *213 H J *33
    J *8 O X *212 H J *34
    J *8 H X *211 H J *35
    J *8 I X *210 H J *36
    J *8 I X *209 H J *37
    J *8 I X *208 H J *38
    J *9 X *207 H J *39
    J *9 O X *205 H J *40
    J *9 O X *204 H J *41
    J *9 O X *203 H J *42
    J *9 H X *202 H J *43
    J *9 I X *201 H J *44
    J *9 I X *200 H J *45
    J *9 I X *199 H J *46
    J *10 X *198 H J *47
    J *10 O X *196 H J *48
    J *10 O X *195 H J *49
    J *10 O X *194 H J *50
    J *10 H X *193 H J *51
    J *10 I X *192 H J *52
    J *10 I X *191 H J *53
    J *10 I X *190 H J *54
    J *11 X *189 H J *55
    J *11 O X *187 H J *56
    J *11 O X *186 H J *57
    J *11 O X *185 H J *58
    J *11 H X *184 H J *59
    J *11 I X *183 H J *60
    J *11 I X *182 H J *61
    J *11 I X *181 H J *62
    J *12 X *180 H J *63
    J *12 O X *178 H J *64
    J *12 O X *177 H J *65
    J *12 O X *176 H J *66
    J *12 H X *175 H J *67
    J *12 I X *174 H J *68
    J *12 I X *173 H J *69
    J *12 I X *172 H J *70
    J *13 X *171 H J *71
    J *13 O X *169 H J *72
    J *13 O X *168 H J *73
    J *13 O X *167 H J *74
    J *13 H X *166 H J *75
    J *13 I X *165 H J *76
    J *13 I X *164 H J *77
    J *14 X *163 H J *78
    J *14 X *162 H J *79
    J *14 O X *160 H J *80
    J *14 O X *159 H J *81
    J *14 O X *158 H J *82
    J *14 H X *157 H J *83
    J *14 I X *156 H J *84
    J *14 I X *155 H J *85
    J *15 X *154 H J *86
    J *15 X *153 H J *87
    J *15 O X *151 H J *88
    J *15 O X *150 H J *89
    J *15 O X *149 H J *90
    J *15 H X *148 H J *91
    J *15 I X *147 H J *92
    J *15 I X *146 H J *93
    J *16 X *145 H J *94
    J *16 X *144 H J *95
    J *16 O X *142 H J *96
    J *16 O X *141 H J *97
    J *16 O X *140 H J *98
    J *16 H X *139 H J *99
    J *16 I X *138 H J *100
    J *16 I X *137 H J *101
    J *17 X *136 H J *102
    J *17 X *135 H J *103
    J *17 O X *133 H J *104
    J *17 O X *132 H J *105
    J *17 O X *131 H J *106
    J *17 H X *130 H J *107
    J *17 I X *129 H J *108
    J *17 I X *128 H J *109
    J *18 X *127 H J *110
    J *18 X *126 H J *111
    J *18 O X *124 H J *112
    J *18 O X *123 H J *113
    J *18 O X *122 H J *114
    J *18 H X *121 H J *115
    J *18 I X *120 H J *116
    J *18 I X *119 H J *117
    J *19 X *118 H J *118
    J *19 X *117 H J *119
    J *19 O X *115 H J *120
    J *19 O X *114 H J *121
    J *19 H X *113 H J *122
    J *19 H X *112 H J *123
    J *19 I X *111 H J *124
    J *19 I X *110 H J *125
    J *20 X *109 H J *126
    J *20 X *108 H J *127
    J *20 O X *106 H J *128
    J *20 O X *105 H J *129
    J *20 H X *104 H J *130
    J *20 H X *103 H J *131
    J *20 I X *102 H J *132
    J *20 I X *101 H J *133
    J *21 X *100 H J *134
    J *21 X *99 H J *135
    J *21 O X *97 H J *136
    J *21 O X *96 H J *137
    J *21 H X *95 H J *138
    J *21 H X *94 H J *139
    J *21 I X *93 H J *140
    J *21 I X *92 H J *141
    J *22 X *91 H J *142
    J *22 X *90 H J *143
    J *22 O X *88 H J *144
    J *22 O X *87 H J *145
    J *22 H X *86 H J *146
    J *22 H X *85 H J *147
    J *22 I X *84 H J *148
    J *22 I X *83 H J *149
    J *23 X *82 H J *150
    J *23 X *81 H J *151
    J *23 O X *79 H J *152
    J *23 O X *78 H J *153
    J *23 H X *77 H J *154
    J *23 H X *76 H J *155
    J *23 I X *75 H J *156
    J *23 I X *74 H J *157
    J *24 X *73 H J *158
    J *24 X *72 H J *159
    J *24 O X *70 H J *160
    J *24 O X *69 H J *161
    J *24 H X *68 H J *162
    J *24 I X *67 H J *163
    J *24 I X *66 H J *164
    J *24 I X *65 H J *165
    J *25 X *64 H J *166
    J *25 X *63 H J *167
    J *25 O X *61 H J *168
    J *25 O X *60 H J *169
    J *25 H X *59 H J *170
    J *25 I X *58 H J *171
    J *25 I X *57 H J *172
    J *25 I X *56 H J *173
    J *26 X *55 H J *174
    J *26 X *54 H J *175
    J *26 O X *52 H J *176
    J *26 O X *51 H J *177
    J *26 H X *50 H J *178
    J *26 I X *49 H J *179
    J *26 I X *48 H J *180
    J *26 I X *47 H J *181
    J *27 X *46 H J *182
    J *27 X *45 H J *183
    J *27 O X *43 H J *184
    J *27 O X *42 H J *185
    J *27 H X *41 H J *186
    J *27 I X *40 H J *187
    J *27 I X *39 H J *188
    J *27 I X *38 H J *189
    J *28 X *37 H J *190
    J *28 X *36 H J *191
    J *28 O X *34 H J *192
    J *28 O X *33 H J *193
    J *28 H X *32 H J *194
    J *28 I X *31 H J *195
    J *28 I X *30 H J *196
    J *28 I X *29 H J *197
    J *29 X *28 H J *198
    J *29 X *27 H J *199
    J *29 O X *25 H J *200
    J *29 O X *24 H J *201
    J *29 H X *23 H J *202
    J *29 I X *22 H J *203
    J *29 I X *21 H J *204
    J *29 I X *20 H J *205
    J *30 X *19 H J *206
    J *30 O X *17 H J *207
    J *30 O X *16 H J *208
    J *30 O X *15 H J *209
    J *30 H X *14 H J *210
    J *30 I X *13 H J *211
    J *30 I X *12 H J *212
    J *30 I X *11 H J *213
    J *31 X *10 H J *214
    J *31 O X *8 H J *215
    J *31 O X *7 H J *216
    J *31 O X *6 H J *217
    J *31 H X *5 H J *218
    J *31 I X *4 H J *219
    J *31 I X *3 H J *220
    J *31 I X *2 H J *221
    J *32 X H J *222
    J *32 I J *223
---
schema: msaaref/1
name: size.slanted.8x.wedge
purpose: Slanted edges cross many tiles, and enclose many.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 32.0625, 0.4]}, {pixel: [32.1875, 256, 0.4]}]
expect:
  color: |
    X = ff:00:00:ff
    O = 33:66:99:cc
    XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO *2 OOOOXOXO OOOOOOOO *249
    XXXXOOXX XXXXXXXX *7 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO *2 OOOOXOXO OOOOOOOO *241
    XXXXOOXX XXXXXXXX *15 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO *2 OOOOXOXO OOOOOOOO *233
    XOXOOOXX XXXXXXXX *23 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO *2 OOOOXOXO OOOOOOOO *225
    XOXOOOXX XXXXXXXX *31 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *217
    OOXOOOOX XXXXXXXX *39 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *209
    OOOOOOOX XXXXXXXX *47 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *201
    OOOOOOOX XXXXXXXX *55 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *193
    OOOOOOOO XXXXXXXX *63 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *185
    OOOOOOOO XXXXOOXX XXXXXXXX *70 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *177
    OOOOOOOO XXXXOOXX XXXXXXXX *78 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *169
    OOOOOOOO XOXOOOXX XXXXXXXX *86 XXXXXXXO *2 OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *161
    OOOOOOOO XOXOOOXX XXXXXXXX *94 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *153
    OOOOOOOO OOXOOOOX XXXXXXXX *102 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *145
    OOOOOOOO OOOOOOOX XXXXXXXX *110 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *137
    OOOOOOOO OOOOOOOX XXXXXXXX *118 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *129
    OOOOOOOO *2 XXXXXOXX XXXXXXXX *125 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *121
    OOOOOOOO *2 XXXXOOXX XXXXXXXX *133 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *113
    OOOOOOOO *2 XXXXOOXX XXXXXXXX *141 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *105
    OOOOOOOO *2 XOXOOOXX XXXXXXXX *149 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO *2 OOOOOOOO *97
    OOOOOOOO *2 XOXOOOXX XXXXXXXX *157 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *89
    OOOOOOOO *2 OOXOOOOX XXXXXXXX *165 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *81
    OOOOOOOO *2 OOOOOOOX XXXXXXXX *173 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *73
    OOOOOOOO *2 OOOOOOOX XXXXXXXX *181 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *65
    OOOOOOOO *3 XXXXXOXX XXXXXXXX *188 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *57
    OOOOOOOO *3 XXXXOOXX XXXXXXXX *196 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *49
    OOOOOOOO *3 XXXXOOXX XXXXXXXX *204 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *41
    OOOOOOOO *3 XOXOOOXX XXXXXXXX *212 XXXXXXXO XXXOXXXO OXXOXXXO *2 OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *33
    OOOOOOOO *3 XOXOOOXX XXXXXXXX *220 XXXXXXXO XXXOXXXO OXXOXXXO OXXOXOXO OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *25
    OOOOOOOO *3 OOXOOOOX XXXXXXXX *228 XXXXXXXO XXXOXXXO OXXOXXXO OXXOXOXO OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *17
    OOOOOOOO *3 OOOOOOOX XXXXXXXX *236 XXXXXXXO XXXOXXXO OXXOXXXO OXXOXOXO OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO *9
    OOOOOOOO *3 OOOOOOOX XXXXXXXX *244 XXXXXXXO XXXOXXXO OXXOXXXO OXXOXOXO OXOOXOXO OOOOXOXO OOOOOOXO OOOOOOOO
    OOOOOOOO *4 XXXXXOXX XXXXXXXX *250 XOOXXXOX
    OOOOOOOO *4 XXXXOOXX XXXXXXXX *249 XOOXXXOX OOOOOOOO
    OOOOOOOO *4 XXXXOOXX XXXXXXXX *248 XOOXXXOX OOOOOOOO *2
    OOOOOOOO *4 XOXOOOXX XXXXXXXX *247 XOOXXXOX OOOOOOOO *3
    OOOOOOOO *4 OOXOOOXX XXXXXXXX *246 XOOXXXOX OOOOOOOO *4
    OOOOOOOO *4 OOXOOOOX XXXXXXXX *245 XOOXXXOX OOOOOOOO *5
    OOOOOOOO *4 OOOOOOOX XXXXXXXX *244 XOOXXXOX OOOOOOOO *6
    OOOOOOOO *4 OOOOOOOX XXXXXXXX *243 XOOXXXOX OOOOOOOO *7
    OOOOOOOO *5 XXXXXOXX XXXXXXXX *241 XOOXXXOX OOOOOOOO *8
    OOOOOOOO *5 XXXXOOXX XXXXXXXX *240 XOOXXXOX OOOOOOOO *9
    OOOOOOOO *5 XXXXOOXX XXXXXXXX *239 XOOXXXOX OOOOOOOO *10
    OOOOOOOO *5 XOXOOOXX XXXXXXXX *238 XOOXXXOX OOOOOOOO *11
    OOOOOOOO *5 OOXOOOXX XXXXXXXX *237 XOOXXXOX OOOOOOOO *12
    OOOOOOOO *5 OOXOOOOX XXXXXXXX *236 XOOXXXOX OOOOOOOO *13
    OOOOOOOO *5 OOOOOOOX XXXXXXXX *235 XOOXXXOX OOOOOOOO *14
    OOOOOOOO *5 OOOOOOOX XXXXXXXX *234 XOOXXXOX OOOOOOOO *15
    OOOOOOOO *6 XXXXXOXX XXXXXXXX *232 XOOXXXOX OOOOOOOO *16
    OOOOOOOO *6 XXXXOOXX XXXXXXXX *231 XOOXXXOX OOOOOOOO *17
    OOOOOOOO *6 XXXXOOXX XXXXXXXX *230 XOOXXXOX OOOOOOOO *18
    OOOOOOOO *6 XOXOOOXX XXXXXXXX *229 XOOXXXOX OOOOOOOO *19
    OOOOOOOO *6 OOXOOOXX XXXXXXXX *228 XOOXXXOX OOOOOOOO *20
    OOOOOOOO *6 OOXOOOOX XXXXXXXX *227 XOOXXXOX OOOOOOOO *21
    OOOOOOOO *6 OOOOOOOX XXXXXXXX *226 XOOXXXOX OOOOOOOO *22
    OOOOOOOO *6 OOOOOOOX XXXXXXXX *225 XOOXXXOX OOOOOOOO *23
    OOOOOOOO *7 XXXXXOXX XXXXXXXX *223 XOOXXXOX OOOOOOOO *24
    OOOOOOOO *7 XXXXOOXX XXXXXXXX *222 XOOXXXOX OOOOOOOO *25
    OOOOOOOO *7 XXXOOOXX XXXXXXXX *221 XOOXXXOX OOOOOOOO *26
    OOOOOOOO *7 XOXOOOXX XXXXXXXX *220 XOOXXXOX OOOOOOOO *27
    OOOOOOOO *7 OOXOOOXX XXXXXXXX *219 XOOXXXOX OOOOOOOO *28
    OOOOOOOO *7 OOXOOOOX XXXXXXXX *218 XOOXXXOX OOOOOOOO *29
    OOOOOOOO *7 OOOOOOOX XXXXXXXX *217 XOOXXXOX OOOOOOOO *30
    OOOOOOOO *7 OOOOOOOX XXXXXXXX *216 XOOXXXOX OOOOOOOO *31
    OOOOOOOO *8 XXXXXOXX XXXXXXXX *214 XOOXXXOX OOOOOOOO *32
    OOOOOOOO *8 XXXXOOXX XXXXXXXX *213 XOOXXXOX OOOOOOOO *33
    OOOOOOOO *8 XXXOOOXX XXXXXXXX *212 XOOXXXOX OOOOOOOO *34
    OOOOOOOO *8 XOXOOOXX XXXXXXXX *211 XOOXXXOX OOOOOOOO *35
    OOOOOOOO *8 OOXOOOXX XXXXXXXX *210 XOOXXXOX OOOOOOOO *36
    OOOOOOOO *8 OOXOOOOX XXXXXXXX *209 XOOXXXOX OOOOOOOO *37
    OOOOOOOO *8 OOOOOOOX XXXXXXXX *208 XOOXXXOX OOOOOOOO *38
    OOOOOOOO *8 OOOOOOOX XXXXXXXX *207 XOOXXXOX OOOOOOOO *39
    OOOOOOOO *9 XXXXXOXX XXXXXXXX *205 XOOXXXOX OOOOOOOO *40
    OOOOOOOO *9 XXXXOOXX XXXXXXXX *204 XOOXXXOX OOOOOOOO *41
    OOOOOOOO *9 XXXOOOXX XXXXXXXX *203 XOOXXXOX OOOOOOOO *42
    OOOOOOOO *9 XOXOOOXX XXXXXXXX *202 XOOXXXOX OOOOOOOO *43
    OOOOOOOO *9 OOXOOOXX XXXXXXXX *201 XOOXXXOX OOOOOOOO *44
    OOOOOOOO *9 OOXOOOOX XXXXXXXX *200 XOOXXXOX OOOOOOOO *45
    OOOOOOOO *9 OOOOOOOX XXXXXXXX *199 XOOXXXOX OOOOOOOO *46
    OOOOOOOO *10 XXXXXXXX *198 XOOXXXOX OOOOOOOO *47
    OOOOOOOO *10 XXXXXOXX XXXXXXXX *196 XOOXXXOX OOOOOOOO *48
    OOOOOOOO *10 XXXXOOXX XXXXXXXX *195 XOOXXXOX OOOOOOOO *49
    OOOOOOOO *10 XXXOOOXX XXXXXXXX *194 XOOXXXOX OOOOOOOO *50
    OOOOOOOO *10 XOXOOOXX XXXXXXXX *193 XOOXXXOX OOOOOOOO *51
    OOOOOOOO *10 OOXOOOXX XXXXXXXX *192 XOOXXXOX OOOOOOOO *52
    OOOOOOOO *10 OOXOOOOX XXXXXXXX *191 XOOXXXOX OOOOOOOO *53
    OOOOOOOO *10 OOOOOOOX XXXXXXXX *190 XOOXXXOX OOOOOOOO *54
    OOOOOOOO *11 XXXXXXXX *189 XOOXXXOX OOOOOOOO *55
    OOOOOOOO *11 XXXXXOXX XXXXXXXX *187 XOOXXXOX OOOOOOOO *56
    OOOOOOOO *11 XXXXOOXX XXXXXXXX *186 XOOXXXOX OOOOOOOO *57
    OOOOOOOO *11 XXXOOOXX XXXXXXXX *185 XOOXXXOX OOOOOOOO *58
    OOOOOOOO *11 XOXOOOXX XXXXXXXX *184 XOOXXXOX OOOOOOOO *59
    OOOOOOOO *11 OOXOOOXX XXXXXXXX *183 XOOXXXOX OOOOOOOO *60
    OOOOOOOO *11 OOXOOOOX XXXXXXXX *182 XOOXXXOX OOOOOOOO *61
    OOOOOOOO *11 OOOOOOOX XXXXXXXX *181 XOOXXXOX OOOOOOOO *62
    OOOOOOOO *12 XXXXXXXX *180 XOOXXXOX OOOOOOOO *63
    OOOOOOOO *12 XXXXXOXX XXXXXXXX *178 XOOXXXOX OOOOOOOO *64
    OOOOOOOO *12 XXXXOOXX XXXXXXXX *177 XOOXXXOX OOOOOOOO *65
    OOOOOOOO *12 XXXOOOXX XXXXXXXX *176 XOOXXXOX OOOOOOOO *66
    OOOOOOOO *12 XOXOOOXX XXXXXXXX *175 XOOXXXOX OOOOOOOO *67
    OOOOOOOO *12 OOXOOOOX XXXXXXXX *174 XOOXXXOX OOOOOOOO *68
    OOOOOOOO *12 OOXOOOOX XXXXXXXX *173 XOOXXXOX OOOOOOOO *69
    OOOOOOOO *12 OOOOOOOX XXXXXXXX *172 XOOXXXOX OOOOOOOO *70
    OOOOOOOO *13 XXXXXXXX *171 XOOXXXOX OOOOOOOO *71
    OOOOOOOO *13 XXXXXOXX XXXXXXXX *169 XOOXXXOX OOOOOOOO *72
    OOOOOOOO *13 XXXXOOXX XXXXXXXX *168 XOOXXXOX OOOOOOOO *73
    OOOOOOOO *13 XXXOOOXX XXXXXXXX *167 XOOXXXOX OOOOOOOO *74
    OOOOOOOO *13 XOXOOOXX XXXXXXXX *166 XOOXXXOX OOOOOOOO *75
    OOOOOOOO *13 OOXOOOOX XXXXXXXX *165 XOOXXXOX OOOOOOOO *76
    OOOOOOOO *13 OOXOOOOX XXXXXXXX *164 XOOXXXOX OOOOOOOO *77
    OOOOOOOO *13 OOOOOOOX XXXXXXXX *163 XOOXXXOX OOOOOOOO *78
    OOOOOOOO *14 XXXXXXXX *162 XOOXXXOX OOOOOOOO *79
    OOOOOOOO *14 XXXXXOXX XXXXXXXX *160 XOOXXXOX OOOOOOOO *80
    OOOOOOOO *14 XXXXOOXX XXXXXXXX *159 XOOXXXOX OOOOOOOO *81
    OOOOOOOO *14 XXXOOOXX XXXXXXXX *158 XOOXXXOX OOOOOOOO *82
    OOOOOOOO *14 XOXOOOXX XXXXXXXX *157 XOOXXXOX OOOOOOOO *83
    OOOOOOOO *14 OOXOOOOX XXXXXXXX *156 XOOXXXOX OOOOOOOO *84
    OOOOOOOO *14 OOXOOOOX XXXXXXXX *155 XOOXXXOX OOOOOOOO *85
    OOOOOOOO *14 OOOOOOOX XXXXXXXX *154 XOOXXXOX OOOOOOOO *86
    OOOOOOOO *15 XXXXXXXX *153 XOOXXXOX OOOOOOOO *87
    OOOOOOOO *15 XXXXOOXX XXXXXXXX *151 XOOXXXOX OOOOOOOO *88
    OOOOOOOO *15 XXXXOOXX XXXXXXXX *150 XOOXXXOX OOOOOOOO *89
    OOOOOOOO *15 XXXOOOXX XXXXXXXX *149 XOOXXXOX OOOOOOOO *90
    OOOOOOOO *15 XOXOOOXX XXXXXXXX *148 XOOXXXOX OOOOOOOO *91
    OOOOOOOO *15 OOXOOOOX XXXXXXXX *147 XOOXXXOX OOOOOOOO *92
    OOOOOOOO *15 OOXOOOOX XXXXXXXX *146 XOOXXXOX OOOOOOOO *93
    OOOOOOOO *15 OOOOOOOX XXXXXXXX *145 XOOXXXOX OOOOOOOO *94
    OOOOOOOO *16 XXXXXXXX *144 XOOXXXOX OOOOOOOO *95
    OOOOOOOO *16 XXXXOOXX XXXXXXXX *142 XOOXXXOX OOOOOOOO *96
    OOOOOOOO *16 XXXXOOXX XXXXXXXX *141 XOOXXXOX OOOOOOOO *97
    OOOOOOOO *16 XXXOOOXX XXXXXXXX *140 XOOXXXOX OOOOOOOO *98
    OOOOOOOO *16 XOXOOOXX XXXXXXXX *139 XOOXXXOX OOOOOOOO *99
    OOOOOOOO *16 OOXOOOOX XXXXXXXX *138 XOOXXXOX OOOOOOOO *100
    OOOOOOOO *16 OOXOOOOX XXXXXXXX *137 XOOXXXOX OOOOOOOO *101
    OOOOOOOO *16 OOOOOOOX XXXXXXXX *136 XOOXXXOX OOOOOOOO *102
    OOOOOOOO *17 XXXXXXXX *135 XOOXXXOX OOOOOOOO *103
    OOOOOOOO *17 XXXXOOXX XXXXXXXX *133 XOOXXXOX OOOOOOOO *104
    OOOOOOOO *17 XXXXOOXX XXXXXXXX *132 XOOXXXOX OOOOOOOO *105
    OOOOOOOO *17 XOXOOOXX XXXXXXXX *131 XOOXXXOX OOOOOOOO *106
    OOOOOOOO *17 XOXOOOXX XXXXXXXX *130 XOOXXXOX OOOOOOOO *107
    OOOOOOOO *17 OOXOOOOX XXXXXXXX *129 XOOXXXOX OOOOOOOO *108
    OOOOOOOO *17 OOXOOOOX XXXXXXXX *128 XOOXXXOX OOOOOOOO *109
    OOOOOOOO *17 OOOOOOOX XXXXXXXX *127 XOOXXXOX OOOOOOOO *110
    OOOOOOOO *18 XXXXXXXX *126 XOOXXXOX OOOOOOOO *111
    OOOOOOOO *18 XXXXOOXX XXXXXXXX *124 XXOXXXOX OOOOOOOO *112
    OOOOOOOO *18 XXXXOOXX XXXXXXXX *123 XXOXXXOX OOOOOOOO *113
    OOOOOOOO *18 XOXOOOXX XXXXXXXX *122 XXOXXXOX OOOOOOOO *114
    OOOOOOOO *18 XOXOOOXX XXXXXXXX *121 XXOXXXOX OOOOOOOO *115
    OOOOOOOO *18 OOXOOOOX XXXXXXXX *120 XXOXXXOX OOOOOOOO *116
    OOOOOOOO *18 OOXOOOOX XXXXXXXX *119 XXOXXXOX OOOOOOOO *117
    OOOOOOOO *18 OOOOOOOX XXXXXXXX *118 XXOXXXOX OOOOOOOO *118
    OOOOOOOO *19 XXXXXXXX *117 XXOXXXOX OOOOOOOO *119
    OOOOOOOO *19 XXXXOOXX XXXXXXXX *115 XXOXXXOX OOOOOOOO *120
    OOOOOOOO *19 XXXXOOXX XXXXXXXX *114 XXOXXXOX OOOOOOOO *121
    OOOOOOOO *19 XOXOOOXX XXXXXXXX *113 XXOXXXOX OOOOOOOO *122
    OOOOOOOO *19 XOXOOOXX XXXXXXXX *112 XXOXXXOX OOOOOOOO *123
    OOOOOOOO *19 OOXOOOOX XXXXXXXX *111 XXOXXXOX OOOOOOOO *124
    OOOOOOOO *19 OOXOOOOX XXXXXXXX *110 XXOXXXOX OOOOOOOO *125
    OOOOOOOO *19 OOOOOOOX XXXXXXXX *109 XXOXXXOX OOOOOOOO *126
    OOOOOOOO *20 XXXXXXXX *108 XXOXXXOX OOOOOOOO *127
    OOOOOOOO *20 XXXXOOXX XXXXXXXX *106 XXOXXXOX OOOOOOOO *128
    OOOOOOOO *20 XXXXOOXX XXXXXXXX *105 XXOXXXOX OOOOOOOO *129
    OOOOOOOO *20 XOXOOOXX XXXXXXXX *104 XXOXXXOX OOOOOOOO *130
    OOOOOOOO *20 XOXOOOXX XXXXXXXX *103 XXOXXXOX OOOOOOOO *131
    OOOOOOOO *20 OOXOOOOX XXXXXXXX *102 XXOXXXOX OOOOOOOO *132
    OOOOOOOO *20 OOOOOOOX XXXXXXXX *101 XXOXXXOX OOOOOOOO *133
    OOOOOOOO *20 OOOOOOOX XXXXXXXX *100 XXOXXXOX OOOOOOOO *134
    OOOOOOOO *21 XXXXXXXX *99 XXOXXXOX OOOOOOOO *135
    OOOOOOOO *21 XXXXOOXX XXXXXXXX *97 XXOXXXOX OOOOOOOO *136
    OOOOOOOO *21 XXXXOOXX XXXXXXXX *96 XXOXXXOX OOOOOOOO *137
    OOOOOOOO *21 XOXOOOXX XXXXXXXX *95 XXOXXXOX OOOOOOOO *138
    OOOOOOOO *21 XOXOOOXX XXXXXXXX *94 XXOXXXOX OOOOOOOO *139
    OOOOOOOO *21 OOXOOOOX XXXXXXXX *93 XXOXXXOX OOOOOOOO *140
    OOOOOOOO *21 OOOOOOOX XXXXXXXX *92 XXOXXXOX OOOOOOOO *141
    OOOOOOOO *21 OOOOOOOX XXXXXXXX *91 XXOXXXOX OOOOOOOO *142
    OOOOOOOO *22 XXXXXXXX *90 XXOXXXOX OOOOOOOO *143
    OOOOOOOO *22 XXXXOOXX XXXXXXXX *88 XXOXXXOX OOOOOOOO *144
    OOOOOOOO *22 XXXXOOXX XXXXXXXX *87 XXOXXXOX OOOOOOOO *145
    OOOOOOOO *22 XOXOOOXX XXXXXXXX *86 XXOXXXOX OOOOOOOO *146
    OOOOOOOO *22 XOXOOOXX XXXXXXXX *85 XXOXXXOX OOOOOOOO *147
    OOOOOOOO *22 OOXOOOOX XXXXXXXX *84 XXOXXXOX OOOOOOOO *148
    OOOOOOOO *22 OOOOOOOX XXXXXXXX *83 XXOXXXOX OOOOOOOO *149
    OOOOOOOO *22 OOOOOOOX XXXXXXXX *82 XXOXXXOX OOOOOOOO *150
    OOOOOOOO *23 XXXXXOXX XXXXXXXX *80 XXOXXXOX OOOOOOOO *151
    OOOOOOOO *23 XXXXOOXX XXXXXXXX *79 XXOXXXOX OOOOOOOO *152
    OOOOOOOO *23 XXXXOOXX XXXXXXXX *78 XXOXXXOX OOOOOOOO *153
    OOOOOOOO *23 XOXOOOXX XXXXXXXX *77 XXOXXXOX OOOOOOOO *154
    OOOOOOOO *23 XOXOOOXX XXXXXXXX *76 XXOXXXOX OOOOOOOO *155
    OOOOOOOO *23 OOXOOOOX XXXXXXXX *75 XXOXXXOX OOOOOOOO *156
    OOOOOOOO *23 OOOOOOOX XXXXXXXX *74 XXOXXXOX OOOOOOOO *157
    OOOOOOOO *23 OOOOOOOX XXXXXXXX *73 XXOXXXOX OOOOOOOO *158
    OOOOOOOO *24 XXXXXOXX XXXXXXXX *71 XXOXXXOX OOOOOOOO *159
    OOOOOOOO *24 XXXXOOXX XXXXXXXX *70 XXOXXXOX OOOOOOOO *160
    OOOOOOOO *24 XXXXOOXX XXXXXXXX *69 XXOXXXOX OOOOOOOO *161
    OOOOOOOO *24 XOXOOOXX XXXXXXXX *68 XXOXXXOX OOOOOOOO *162
    OOOOOOOO *24 XOXOOOXX XXXXXXXX *67 XXOXXXOX OOOOOOOO *163
    OOOOOOOO *24 OOXOOOOX XXXXXXXX *66 XXOXXXOX OOOOOOOO *164
    OOOOOOOO *24 OOOOOOOX XXXXXXXX *65 XXOXXXOX OOOOOOOO *165
    OOOOOOOO *24 OOOOOOOX XXXXXXXX *64 XXOXXXOX OOOOOOOO *166
    OOOOOOOO *25 XXXXXOXX XXXXXXXX *62 XXOXXXOX OOOOOOOO *167
    OOOOOOOO *25 XXXXOOXX XXXXXXXX *61 XXOXXXOX OOOOOOOO *168
    OOOOOOOO *25 XXXXOOXX XXXXXXXX *60 XXOXXXOX OOOOOOOO *169
    OOOOOOOO *25 XOXOOOXX XXXXXXXX *59 XXOXXXOX OOOOOOOO *170
    OOOOOOOO *25 OOXOOOXX XXXXXXXX *58 XXOXXXOX OOOOOOOO *171
    OOOOOOOO *25 OOXOOOOX XXXXXXXX *57 XXOXXXOX OOOOOOOO *172
    OOOOOOOO *25 OOOOOOOX XXXXXXXX *56 XXOXXXOX OOOOOOOO *173
    OOOOOOOO *25 OOOOOOOX XXXXXXXX *55 XXOXXXOX OOOOOOOO *174
    OOOOOOOO *26 XXXXXOXX XXXXXXXX *53 XXOXXXOX OOOOOOOO *175
    OOOOOOOO *26 XXXXOOXX XXXXXXXX *52 XXOXXXOX OOOOOOOO *176
    OOOOOOOO *26 XXXXOOXX XXXXXXXX *51 XXOXXXOX OOOOOOOO *177
    OOOOOOOO *26 XOXOOOXX XXXXXXXX *50 XXOXXXOX OOOOOOOO *178
    OOOOOOOO *26 OOXOOOXX XXXXXXXX *49 XXOXXXOX OOOOOOOO *179
    OOOOOOOO *26 OOXOOOOX XXXXXXXX *48 XXOXXXOX OOOOOOOO *180
    OOOOOOOO *26 OOOOOOOX XXXXXXXX *47 XXOXXXOX OOOOOOOO *181
    OOOOOOOO *26 OOOOOOOX XXXXXXXX *46 XXOXXXOX OOOOOOOO *182
    OOOOOOOO *27 XXXXXOXX XXXXXXXX *44 XXOXXXOX OOOOOOOO *183
    OOOOOOOO *27 XXXXOOXX XXXXXXXX *43 XXOXXXOX OOOOOOOO *184
    OOOOOOOO *27 XXXXOOXX XXXXXXXX *42 XXOXXXOX OOOOOOOO *185
    OOOOOOOO *27 XOXOOOXX XXXXXXXX *41 XXOXXXOX OOOOOOOO *186
    OOOOOOOO *27 OOXOOOXX XXXXXXXX *40 XXOXXXOX OOOOOOOO *187
    OOOOOOOO *27 OOXOOOOX XXXXXXXX *39 XXOXXXOX OOOOOOOO *188
    OOOOOOOO *27 OOOOOOOX XXXXXXXX *38 XXOXXXOX OOOOOOOO *189
    OOOOOOOO *27 OOOOOOOX XXXXXXXX *37 XXOXXXOX OOOOOOOO *190
    OOOOOOOO *28 XXXXXOXX XXXXXXXX *35 XXOXXXOX OOOOOOOO *191
    OOOOOOOO *28 XXXXOOXX XXXXXXXX *34 XXOXXXOX OOOOOOOO *192
    OOOOOOOO *28 XXXOOOXX XXXXXXXX *33 XXOXXXOX OOOOOOOO *193
    OOOOOOOO *28 XOXOOOXX XXXXXXXX *32 XXOXXXOX OOOOOOOO *194
    OOOOOOOO *28 OOXOOOXX XXXXXXXX *31 XXOXXXOX OOOOOOOO *195
    OOOOOOOO *28 OOXOOOOX XXXXXXXX *30 XXOXXXOX OOOOOOOO *196
    OOOOOOOO *28 OOOOOOOX XXXXXXXX *29 XXOXXXOX OOOOOOOO *197
    OOOOOOOO *28 OOOOOOOX XXXXXXXX *28 XXOXXXOX OOOOOOOO *198
    OOOOOOOO *29 XXXXXOXX XXXXXXXX *26 XXOXXXOX OOOOOOOO *199
    OOOOOOOO *29 XXXXOOXX XXXXXXXX *25 XXOXXXOX OOOOOOOO *200
    OOOOOOOO *29 XXXOOOXX XXXXXXXX *24 XXOXXXOX OOOOOOOO *201
    OOOOOOOO *29 XOXOOOXX XXXXXXXX *23 XXOXXXOX OOOOOOOO *202
    OOOOOOOO *29 OOXOOOXX XXXXXXXX *22 XXOXXXOX OOOOOOOO *203
    OOOOOOOO *29 OOXOOOOX XXXXXXXX *21 XXOXXXOX OOOOOOOO *204
    OOOOOOOO *29 OOOOOOOX XXXXXXXX *20 XXOXXXOX OOOOOOOO *205
    OOOOOOOO *29 OOOOOOOX XXXXXXXX *19 XXOXXXOX OOOOOOOO *206
    OOOOOOOO *30 XXXXXOXX XXXXXXXX *17 XXOXXXOX OOOOOOOO *207
    OOOOOOOO *30 XXXXOOXX XXXXXXXX *16 XXOXXXOX OOOOOOOO *208
    OOOOOOOO *30 XXXOOOXX XXXXXXXX *15 XXOXXXOX OOOOOOOO *209
    OOOOOOOO *30 XOXOOOXX XXXXXXXX *14 XXOXXXOX OOOOOOOO *210
    OOOOOOOO *30 OOXOOOXX XXXXXXXX *13 XXOXXXOX OOOOOOOO *211
    OOOOOOOO *30 OOXOOOOX XXXXXXXX *12 XXOXXXOX OOOOOOOO *212
    OOOOOOOO *30 OOOOOOOX XXXXXXXX *11 XXOXXXOX OOOOOOOO *213
    OOOOOOOO *31 XXXXXXXX *10 XXOXXXOX OOOOOOOO *214
    OOOOOOOO *31 XXXXXOXX XXXXXXXX *8 XXOXXXOX OOOOOOOO *215
    OOOOOOOO *31 XXXXOOXX XXXXXXXX *7 XXOXXXOX OOOOOOOO *216
    OOOOOOOO *31 XXXOOOXX XXXXXXXX *6 XXOXXXOX OOOOOOOO *217
    OOOOOOOO *31 XOXOOOXX XXXXXXXX *5 XXOXXXOX OOOOOOOO *218
    OOOOOOOO *31 OOXOOOXX XXXXXXXX *4 XXOXXXOX OOOOOOOO *219
    OOOOOOOO *31 OOXOOOOX XXXXXXXX *3 XXOXXXOX OOOOOOOO *220
    OOOOOOOO *31 OOOOOOOX XXXXXXXX *2 XXOXXXOX OOOOOOOO *221
    OOOOOOOO *32 XXXXXXXX XXOXXXOX OOOOOOOO *222
    OOOOOOOO *32 XXOXXOOX OOOOOOOO *223
---
schema: msaaref/1
name: size.slanted.4x.corners
purpose: An edge runs through the corners of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [256, 256, 0.5]}, {pixel: [0, 256, 0.5]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    XXOO XXXX *255
    OOOO XXOO XXXX *254
    OOOO *2 XXOO XXXX *253
    OOOO *3 XXOO XXXX *252
    OOOO *4 XXOO XXXX *251
    OOOO *5 XXOO XXXX *250
    OOOO *6 XXOO XXXX *249
    OOOO *7 XXOO XXXX *248
    OOOO *8 XXOO XXXX *247
    OOOO *9 XXOO XXXX *246
    OOOO *10 XXOO XXXX *245
    OOOO *11 XXOO XXXX *244
    OOOO *12 XXOO XXXX *243
    OOOO *13 XXOO XXXX *242
    OOOO *14 XXOO XXXX *241
    OOOO *15 XXOO XXXX *240
    OOOO *16 XXOO XXXX *239
    OOOO *17 XXOO XXXX *238
    OOOO *18 XXOO XXXX *237
    OOOO *19 XXOO XXXX *236
    OOOO *20 XXOO XXXX *235
    OOOO *21 XXOO XXXX *234
    OOOO *22 XXOO XXXX *233
    OOOO *23 XXOO XXXX *232
    OOOO *24 XXOO XXXX *231
    OOOO *25 XXOO XXXX *230
    OOOO *26 XXOO XXXX *229
    OOOO *27 XXOO XXXX *228
    OOOO *28 XXOO XXXX *227
    OOOO *29 XXOO XXXX *226
    OOOO *30 XXOO XXXX *225
    OOOO *31 XXOO XXXX *224
    OOOO *32 XXOO XXXX *223
    OOOO *33 XXOO XXXX *222
    OOOO *34 XXOO XXXX *221
    OOOO *35 XXOO XXXX *220
    OOOO *36 XXOO XXXX *219
    OOOO *37 XXOO XXXX *218
    OOOO *38 XXOO XXXX *217
    OOOO *39 XXOO XXXX *216
    OOOO *40 XXOO XXXX *215
    OOOO *41 XXOO XXXX *214
    OOOO *42 XXOO XXXX *213
    OOOO *43 XXOO XXXX *212
    OOOO *44 XXOO XXXX *211
    OOOO *45 XXOO XXXX *210
    OOOO *46 XXOO XXXX *209
    OOOO *47 XXOO XXXX *208
    OOOO *48 XXOO XXXX *207
    OOOO *49 XXOO XXXX *206
    OOOO *50 XXOO XXXX *205
    OOOO *51 XXOO XXXX *204
    OOOO *52 XXOO XXXX *203
    OOOO *53 XXOO XXXX *202
    OOOO *54 XXOO XXXX *201
    OOOO *55 XXOO XXXX *200
    OOOO *56 XXOO XXXX *199
    OOOO *57 XXOO XXXX *198
    OOOO *58 XXOO XXXX *197
    OOOO *59 XXOO XXXX *196
    OOOO *60 XXOO XXXX *195
    OOOO *61 XXOO XXXX *194
    OOOO *62 XXOO XXXX *193
    OOOO *63 XXOO XXXX *192
    OOOO *64 XXOO XXXX *191
    OOOO *65 XXOO XXXX *190
    OOOO *66 XXOO XXXX *189
    OOOO *67 XXOO XXXX *188
    OOOO *68 XXOO XXXX *187
    OOOO *69 XXOO XXXX *186
    OOOO *70 XXOO XXXX *185
    OOOO *71 XXOO XXXX *184
    OOOO *72 XXOO XXXX *183
    OOOO *73 XXOO XXXX *182
    OOOO *74 XXOO XXXX *181
    OOOO *75 XXOO XXXX *180
    OOOO *76 XXOO XXXX *179
    OOOO *77 XXOO XXXX *178
    OOOO *78 XXOO XXXX *177
    OOOO *79 XXOO XXXX *176
    OOOO *80 XXOO XXXX *175
    OOOO *81 XXOO XXXX *174
    OOOO *82 XXOO XXXX *173
    OOOO *83 XXOO XXXX *172
    OOOO *84 XXOO XXXX *171
    OOOO *85 XXOO XXXX *170
    OOOO *86 XXOO XXXX *169
    OOOO *87 XXOO XXXX *168
    OOOO *88 XXOO XXXX *167
    OOOO *89 XXOO XXXX *166
    OOOO *90 XXOO XXXX *165
    OOOO *91 XXOO XXXX *164
    OOOO *92 XXOO XXXX *163
    OOOO *93 XXOO XXXX *162
    OOOO *94 XXOO XXXX *161
    OOOO *95 XXOO XXXX *160
    OOOO *96 XXOO XXXX *159
    OOOO *97 XXOO XXXX *158
    OOOO *98 XXOO XXXX *157
    OOOO *99 XXOO XXXX *156
    OOOO *100 XXOO XXXX *155
    OOOO *101 XXOO XXXX *154
    OOOO *102 XXOO XXXX *153
    OOOO *103 XXOO XXXX *152
    OOOO *104 XXOO XXXX *151
    OOOO *105 XXOO XXXX *150
    OOOO *106 XXOO XXXX *149
    OOOO *107 XXOO XXXX *148
    OOOO *108 XXOO XXXX *147
    OOOO *109 XXOO XXXX *146
    OOOO *110 XXOO XXXX *145
    OOOO *111 XXOO XXXX *144
    OOOO *112 XXOO XXXX *143
    OOOO *113 XXOO XXXX *142
    OOOO *114 XXOO XXXX *141
    OOOO *115 XXOO XXXX *140
    OOOO *116 XXOO XXXX *139
    OOOO *117 XXOO XXXX *138
    OOOO *118 XXOO XXXX *137
    OOOO *119 XXOO XXXX *136
    OOOO *120 XXOO XXXX *135
    OOOO *121 XXOO XXXX *134
    OOOO *122 XXOO XXXX *133
    OOOO *123 XXOO XXXX *132
    OOOO *124 XXOO XXXX *131
    OOOO *125 XXOO XXXX *130
    OOOO *126 XXOO XXXX *129
    OOOO *127 XXOO XXXX *128
    OOOO *128 XXOO XXXX *127
    OOOO *129 XXOO XXXX *126
    OOOO *130 XXOO XXXX *125
    OOOO *131 XXOO XXXX *124
    OOOO *132 XXOO XXXX *123
    OOOO *133 XXOO XXXX *122
    OOOO *134 XXOO XXXX *121
    OOOO *135 XXOO XXXX *120
    OOOO *136 XXOO XXXX *119
    OOOO *137 XXOO XXXX *118
    OOOO *138 XXOO XXXX *117
    OOOO *139 XXOO XXXX *116
    OOOO *140 XXOO XXXX *115
    OOOO *141 XXOO XXXX *114
    OOOO *142 XXOO XXXX *113
    OOOO *143 XXOO XXXX *112
    OOOO *144 XXOO XXXX *111
    OOOO *145 XXOO XXXX *110
    OOOO *146 XXOO XXXX *109
    OOOO *147 XXOO XXXX *108
    OOOO *148 XXOO XXXX *107
    OOOO *149 XXOO XXXX *106
    OOOO *150 XXOO XXXX *105
    OOOO *151 XXOO XXXX *104
    OOOO *152 XXOO XXXX *103
    OOOO *153 XXOO XXXX *102
    OOOO *154 XXOO XXXX *101
    OOOO *155 XXOO XXXX *100
    OOOO *156 XXOO XXXX *99
    OOOO *157 XXOO XXXX *98
    OOOO *158 XXOO XXXX *97
    OOOO *159 XXOO XXXX *96
    OOOO *160 XXOO XXXX *95
    OOOO *161 XXOO XXXX *94
    OOOO *162 XXOO XXXX *93
    OOOO *163 XXOO XXXX *92
    OOOO *164 XXOO XXXX *91
    OOOO *165 XXOO XXXX *90
    OOOO *166 XXOO XXXX *89
    OOOO *167 XXOO XXXX *88
    OOOO *168 XXOO XXXX *87
    OOOO *169 XXOO XXXX *86
    OOOO *170 XXOO XXXX *85
    OOOO *171 XXOO XXXX *84
    OOOO *172 XXOO XXXX *83
    OOOO *173 XXOO XXXX *82
    OOOO *174 XXOO XXXX *81
    OOOO *175 XXOO XXXX *80
    OOOO *176 XXOO XXXX *79
    OOOO *177 XXOO XXXX *78
    OOOO *178 XXOO XXXX *77
    OOOO *179 XXOO XXXX *76
    OOOO *180 XXOO XXXX *75
    OOOO *181 XXOO XXXX *74
    OOOO *182 XXOO XXXX *73
    OOOO *183 XXOO XXXX *72
    OOOO *184 XXOO XXXX *71
    OOOO *185 XXOO XXXX *70
    OOOO *186 XXOO XXXX *69
    OOOO *187 XXOO XXXX *68
    OOOO *188 XXOO XXXX *67
    OOOO *189 XXOO XXXX *66
    OOOO *190 XXOO XXXX *65
    OOOO *191 XXOO XXXX *64
    OOOO *192 XXOO XXXX *63
    OOOO *193 XXOO XXXX *62
    OOOO *194 XXOO XXXX *61
    OOOO *195 XXOO XXXX *60
    OOOO *196 XXOO XXXX *59
    OOOO *197 XXOO XXXX *58
    OOOO *198 XXOO XXXX *57
    OOOO *199 XXOO XXXX *56
    OOOO *200 XXOO XXXX *55
    OOOO *201 XXOO XXXX *54
    OOOO *202 XXOO XXXX *53
    OOOO *203 XXOO XXXX *52
    OOOO *204 XXOO XXXX *51
    OOOO *205 XXOO XXXX *50
    OOOO *206 XXOO XXXX *49
    OOOO *207 XXOO XXXX *48
    OOOO *208 XXOO XXXX *47
    OOOO *209 XXOO XXXX *46
    OOOO *210 XXOO XXXX *45
    OOOO *211 XXOO XXXX *44
    OOOO *212 XXOO XXXX *43
    OOOO *213 XXOO XXXX *42
    OOOO *214 XXOO XXXX *41
    OOOO *215 XXOO XXXX *40
    OOOO *216 XXOO XXXX *39
    OOOO *217 XXOO XXXX *38
    OOOO *218 XXOO XXXX *37
    OOOO *219 XXOO XXXX *36
    OOOO *220 XXOO XXXX *35
    OOOO *221 XXOO XXXX *34
    OOOO *222 XXOO XXXX *33
    OOOO *223 XXOO XXXX *32
    OOOO *224 XXOO XXXX *31
    OOOO *225 XXOO XXXX *30
    OOOO *226 XXOO XXXX *29
    OOOO *227 XXOO XXXX *28
    OOOO *228 XXOO XXXX *27
    OOOO *229 XXOO XXXX *26
    OOOO *230 XXOO XXXX *25
    OOOO *231 XXOO XXXX *24
    OOOO *232 XXOO XXXX *23
    OOOO *233 XXOO XXXX *22
    OOOO *234 XXOO XXXX *21
    OOOO *235 XXOO XXXX *20
    OOOO *236 XXOO XXXX *19
    OOOO *237 XXOO XXXX *18
    OOOO *238 XXOO XXXX *17
    OOOO *239 XXOO XXXX *16
    OOOO *240 XXOO XXXX *15
    OOOO *241 XXOO XXXX *14
    OOOO *242 XXOO XXXX *13
    OOOO *243 XXOO XXXX *12
    OOOO *244 XXOO XXXX *11
    OOOO *245 XXOO XXXX *10
    OOOO *246 XXOO XXXX *9
    OOOO *247 XXOO XXXX *8
    OOOO *248 XXOO XXXX *7
    OOOO *249 XXOO XXXX *6
    OOOO *250 XXOO XXXX *5
    OOOO *251 XXOO XXXX *4
    OOOO *252 XXOO XXXX *3
    OOOO *253 XXOO XXXX *2
    OOOO *254 XXOO XXXX
    OOOO *255 XXOO
---
schema: msaaref/1
name: size.slanted.4x.slivers
purpose: Triangles less than a pixel thick cross every tile of a row and of a column.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [0, 63, 0.5]}, {pixel: [256, 64.4375, 0.5]}, {pixel: [256, 65.1875, 0.5]},
        {pixel: [127, 0, 0.5], color: [0, 1, 0, 1]}, {pixel: [128.4375, 256, 0.5], color: [0, 1, 0, 1]}, {pixel: [129.1875, 256, 0.5], color: [0, 1, 0, 1]}]
expect:
  color: |
    X = 33:66:99:cc
    O = 00:ff:00:ff
    H = ff:00:00:ff
    XXXX *256
    *15
    XXXX *127 XXOX XXXX *128
    *7
    XXXX *256
    *22
    XXXX *127 OXXX XXXX *128
    *19
    XXXX *15 HXXX *7 XXXX *22 XHXX *22 XXXX *8 XXHX *28 XXHH *10 XXXH *15 OXXH XXXH *28 XXXX *100
    XXXX *127 OXXX XXXX *4 HXXX *29 HHXX *30 HHHX *9 XHHX *19 XHHH *25 XXHH *12
    XXXX *127 OXXX XXXX *121 HXXX *7
    XXXX *127 OXXX XXXX *128
    XXXX *256
    *6
    XXXX *127 XXXO XXXX *128
    *30
    XXXX *127 XOXO XXXX *128
    *8
    XXXX *127 XOXX XXXX *128
    *21
    XXXX *127 XOXX XXOX XXXX *127
    *24
    XXXX *128 XXOX XXXX *127
    *5
    XXXX *128 OXOX XXXX *127
    *29
    XXXX *128 OXOO XXXX *127
    *10
    XXXX *128 OXXO XXXX *127
    *20
    XXXX *128 OOXO XXXX *127
    *25
    XXXX *128 XOXO XXXX *127
    *4
    XXXX *128 XOXO XXOX XXXX *126
    *7
---
schema: msaaref/1
name: size.small.4x.triangle_list
purpose: Small primitives lie across the corners of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      vertices: [
        {pixel: [7.5, 7.5, 0.4]}, {pixel: [9.5, 7.5625, 0.4]}, {pixel: [7.5, 9.5, 0.4]},
        {pixel: [15.5, 15.5, 0.4]}, {pixel: [17.5, 15.5625, 0.4]}, {pixel: [15.5, 17.5, 0.4]},
        {pixel: [23.5, 23.5, 0.4]}, {pixel: [25.5, 23.5625, 0.4]}, {pixel: [23.5, 25.5, 0.4]},
        {pixel: [31.5, 31.5, 0.4]}, {pixel: [33.5, 31.5625, 0.4]}, {pixel: [31.5, 33.5, 0.4]},
        {pixel: [39.5, 39.5, 0.4]}, {pixel: [41.5, 39.5625, 0.4]}, {pixel: [39.5, 41.5, 0.4]},
        {pixel: [47.5, 47.5, 0.4]}, {pixel: [49.5, 47.5625, 0.4]}, {pixel: [47.5, 49.5, 0.4]},
        {pixel: [55.5, 55.5, 0.4]}, {pixel: [57.5, 55.5625, 0.4]}, {pixel: [55.5, 57.5, 0.4]},
        {pixel: [63.5, 63.5, 0.4]}, {pixel: [65.5, 63.5625, 0.4]}, {pixel: [63.5, 65.5, 0.4]},
        {pixel: [71.5, 71.5, 0.4]}, {pixel: [73.5, 71.5625, 0.4]}, {pixel: [71.5, 73.5, 0.4]},
        {pixel: [79.5, 79.5, 0.4]}, {pixel: [81.5, 79.5625, 0.4]}, {pixel: [79.5, 81.5, 0.4]},
        {pixel: [87.5, 87.5, 0.4]}, {pixel: [89.5, 87.5625, 0.4]}, {pixel: [87.5, 89.5, 0.4]},
        {pixel: [95.5, 95.5, 0.4]}, {pixel: [97.5, 95.5625, 0.4]}, {pixel: [95.5, 97.5, 0.4]},
        {pixel: [103.5, 103.5, 0.4]}, {pixel: [105.5, 103.5625, 0.4]}, {pixel: [103.5, 105.5, 0.4]},
        {pixel: [111.5, 111.5, 0.4]}, {pixel: [113.5, 111.5625, 0.4]}, {pixel: [111.5, 113.5, 0.4]},
        {pixel: [119.5, 119.5, 0.4]}, {pixel: [121.5, 119.5625, 0.4]}, {pixel: [119.5, 121.5, 0.4]},
        {pixel: [127.5, 127.5, 0.4]}, {pixel: [129.5, 127.5625, 0.4]}, {pixel: [127.5, 129.5, 0.4]},
        {pixel: [135.5, 135.5, 0.4]}, {pixel: [137.5, 135.5625, 0.4]}, {pixel: [135.5, 137.5, 0.4]},
        {pixel: [143.5, 143.5, 0.4]}, {pixel: [145.5, 143.5625, 0.4]}, {pixel: [143.5, 145.5, 0.4]},
        {pixel: [151.5, 151.5, 0.4]}, {pixel: [153.5, 151.5625, 0.4]}, {pixel: [151.5, 153.5, 0.4]},
        {pixel: [159.5, 159.5, 0.4]}, {pixel: [161.5, 159.5625, 0.4]}, {pixel: [159.5, 161.5, 0.4]},
        {pixel: [167.5, 167.5, 0.4]}, {pixel: [169.5, 167.5625, 0.4]}, {pixel: [167.5, 169.5, 0.4]},
        {pixel: [175.5, 175.5, 0.4]}, {pixel: [177.5, 175.5625, 0.4]}, {pixel: [175.5, 177.5, 0.4]},
        {pixel: [183.5, 183.5, 0.4]}, {pixel: [185.5, 183.5625, 0.4]}, {pixel: [183.5, 185.5, 0.4]},
        {pixel: [191.5, 191.5, 0.4]}, {pixel: [193.5, 191.5625, 0.4]}, {pixel: [191.5, 193.5, 0.4]},
        {pixel: [199.5, 199.5, 0.4]}, {pixel: [201.5, 199.5625, 0.4]}, {pixel: [199.5, 201.5, 0.4]},
        {pixel: [207.5, 207.5, 0.4]}, {pixel: [209.5, 207.5625, 0.4]}, {pixel: [207.5, 209.5, 0.4]},
        {pixel: [215.5, 215.5, 0.4]}, {pixel: [217.5, 215.5625, 0.4]}, {pixel: [215.5, 217.5, 0.4]},
        {pixel: [223.5, 223.5, 0.4]}, {pixel: [225.5, 223.5625, 0.4]}, {pixel: [223.5, 225.5, 0.4]},
        {pixel: [231.5, 231.5, 0.4]}, {pixel: [233.5, 231.5625, 0.4]}, {pixel: [231.5, 233.5, 0.4]},
        {pixel: [239.5, 239.5, 0.4]}, {pixel: [241.5, 239.5625, 0.4]}, {pixel: [239.5, 241.5, 0.4]},
        {pixel: [247.5, 247.5, 0.4]}, {pixel: [249.5, 247.5625, 0.4]}, {pixel: [247.5, 249.5, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:ff:ff:ff
    XXXX *256
    *7
    XXXX *7 XXXO XXOO XXOX XXXX *246
    XXXX *7 XOXO OXOX XXXX *247
    XXXX *256
    *6
    XXXX *15 XXXO XXOO XXOX XXXX *238
    XXXX *15 XOXO OXOX XXXX *239
    XXXX *256
    *6
    XXXX *23 XXXO XXOO XXOX XXXX *230
    XXXX *23 XOXO OXOX XXXX *231
    XXXX *256
    *6
    XXXX *31 XXXO XXOO XXOX XXXX *222
    XXXX *31 XOXO OXOX XXXX *223
    XXXX *256
    *6
    XXXX *39 XXXO XXOO XXOX XXXX *214
    XXXX *39 XOXO OXOX XXXX *215
    XXXX *256
    *6
    XXXX *47 XXXO XXOO XXOX XXXX *206
    XXXX *47 XOXO OXOX XXXX *207
    XXXX *256
    *6
    XXXX *55 XXXO XXOO XXOX XXXX *198
    XXXX *55 XOXO OXOX XXXX *199
    XXXX *256
    *6
    XXXX *63 XXXO XXOO XXOX XXXX *190
    XXXX *63 XOXO OXOX XXXX *191
    XXXX *256
    *6
    XXXX *71 XXXO XXOO XXOX XXXX *182
    XXXX *71 XOXO OXOX XXXX *183
    XXXX *256
    *6
    XXXX *79 XXXO XXOO XXOX XXXX *174
    XXXX *79 XOXO OXOX XXXX *175
    XXXX *256
    *6
    XXXX *87 XXXO XXOO XXOX XXXX *166
    XXXX *87 XOXO OXOX XXXX *167
    XXXX *256
    *6
    XXXX *95 XXXO XXOO XXOX XXXX *158
    XXXX *95 XOXO OXOX XXXX *159
    XXXX *256
    *6
    XXXX *103 XXXO XXOO XXOX XXXX *150
    XXXX *103 XOXO OXOX XXXX *151
    XXXX *256
    *6
    XXXX *111 XXXO XXOO XXOX XXXX *142
    XXXX *111 XOXO OXOX XXXX *143
    XXXX *256
    *6
    XXXX *119 XXXO XXOO XXOX XXXX *134
    XXXX *119 XOXO OXOX XXXX *135
    XXXX *256
    *6
    XXXX *127 XXXO XXOO XXOX XXXX *126
    XXXX *127 XOXO OXOX XXXX *127
    XXXX *256
    *6
    XXXX *135 XXXO XXOO XXOX XXXX *118
    XXXX *135 XOXO OXOX XXXX *119
    XXXX *256
    *6
    XXXX *143 XXXO XXOO XXOX XXXX *110
    XXXX *143 XOXO OXOX XXXX *111
    XXXX *256
    *6
    XXXX *151 XXXO XXOO XXOX XXXX *102
    XXXX *151 XOXO OXOX XXXX *103
    XXXX *256
    *6
    XXXX *159 XXXO XXOO XXOX XXXX *94
    XXXX *159 XOXO OXOX XXXX *95
    XXXX *256
    *6
    XXXX *167 XXXO XXOO XXOX XXXX *86
    XXXX *167 XOXO OXOX XXXX *87
    XXXX *256
    *6
    XXXX *175 XXXO XXOO XXOX XXXX *78
    XXXX *175 XOXO OXOX XXXX *79
    XXXX *256
    *6
    XXXX *183 XXXO XXOO XXOX XXXX *70
    XXXX *183 XOXO OXOX XXXX *71
    XXXX *256
    *6
    XXXX *191 XXXO XXOO XXOX XXXX *62
    XXXX *191 XOXO OXOX XXXX *63
    XXXX *256
    *6
    XXXX *199 XXXO XXOO XXOX XXXX *54
    XXXX *199 XOXO OXOX XXXX *55
    XXXX *256
    *6
    XXXX *207 XXXO XXOO XXOX XXXX *46
    XXXX *207 XOXO OXOX XXXX *47
    XXXX *256
    *6
    XXXX *215 XXXO XXOO XXOX XXXX *38
    XXXX *215 XOXO OXOX XXXX *39
    XXXX *256
    *6
    XXXX *223 XXXO XXOO XXOX XXXX *30
    XXXX *223 XOXO OXOX XXXX *31
    XXXX *256
    *6
    XXXX *231 XXXO XXOO XXOX XXXX *22
    XXXX *231 XOXO OXOX XXXX *23
    XXXX *256
    *6
    XXXX *239 XXXO XXOO XXOX XXXX *14
    XXXX *239 XOXO OXOX XXXX *15
    XXXX *256
    *6
    XXXX *247 XXXO XXOO XXOX XXXX *6
    XXXX *247 XOXO OXOX XXXX *7
    XXXX *256
    *7
  depth: |
    X = ffffff
    O = 666666
    XXXX *256
    *7
    XXXX *7 XXXO XXOO XXOX XXXX *246
    XXXX *7 XOXO OXOX XXXX *247
    XXXX *256
    *6
    XXXX *15 XXXO XXOO XXOX XXXX *238
    XXXX *15 XOXO OXOX XXXX *239
    XXXX *256
    *6
    XXXX *23 XXXO XXOO XXOX XXXX *230
    XXXX *23 XOXO OXOX XXXX *231
    XXXX *256
    *6
    XXXX *31 XXXO XXOO XXOX XXXX *222
    XXXX *31 XOXO OXOX XXXX *223
    XXXX *256
    *6
    XXXX *39 XXXO XXOO XXOX XXXX *214
    XXXX *39 XOXO OXOX XXXX *215
    XXXX *256
    *6
    XXXX *47 XXXO XXOO XXOX XXXX *206
    XXXX *47 XOXO OXOX XXXX *207
    XXXX *256
    *6
    XXXX *55 XXXO XXOO XXOX XXXX *198
    XXXX *55 XOXO OXOX XXXX *199
    XXXX *256
    *6
    XXXX *63 XXXO XXOO XXOX XXXX *190
    XXXX *63 XOXO OXOX XXXX *191
    XXXX *256
    *6
    XXXX *71 XXXO XXOO XXOX XXXX *182
    XXXX *71 XOXO OXOX XXXX *183
    XXXX *256
    *6
    XXXX *79 XXXO XXOO XXOX XXXX *174
    XXXX *79 XOXO OXOX XXXX *175
    XXXX *256
    *6
    XXXX *87 XXXO XXOO XXOX XXXX *166
    XXXX *87 XOXO OXOX XXXX *167
    XXXX *256
    *6
    XXXX *95 XXXO XXOO XXOX XXXX *158
    XXXX *95 XOXO OXOX XXXX *159
    XXXX *256
    *6
    XXXX *103 XXXO XXOO XXOX XXXX *150
    XXXX *103 XOXO OXOX XXXX *151
    XXXX *256
    *6
    XXXX *111 XXXO XXOO XXOX XXXX *142
    XXXX *111 XOXO OXOX XXXX *143
    XXXX *256
    *6
    XXXX *119 XXXO XXOO XXOX XXXX *134
    XXXX *119 XOXO OXOX XXXX *135
    XXXX *256
    *6
    XXXX *127 XXXO XXOO XXOX XXXX *126
    XXXX *127 XOXO OXOX XXXX *127
    XXXX *256
    *6
    XXXX *135 XXXO XXOO XXOX XXXX *118
    XXXX *135 XOXO OXOX XXXX *119
    XXXX *256
    *6
    XXXX *143 XXXO XXOO XXOX XXXX *110
    XXXX *143 XOXO OXOX XXXX *111
    XXXX *256
    *6
    XXXX *151 XXXO XXOO XXOX XXXX *102
    XXXX *151 XOXO OXOX XXXX *103
    XXXX *256
    *6
    XXXX *159 XXXO XXOO XXOX XXXX *94
    XXXX *159 XOXO OXOX XXXX *95
    XXXX *256
    *6
    XXXX *167 XXXO XXOO XXOX XXXX *86
    XXXX *167 XOXO OXOX XXXX *87
    XXXX *256
    *6
    XXXX *175 XXXO XXOO XXOX XXXX *78
    XXXX *175 XOXO OXOX XXXX *79
    XXXX *256
    *6
    XXXX *183 XXXO XXOO XXOX XXXX *70
    XXXX *183 XOXO OXOX XXXX *71
    XXXX *256
    *6
    XXXX *191 XXXO XXOO XXOX XXXX *62
    XXXX *191 XOXO OXOX XXXX *63
    XXXX *256
    *6
    XXXX *199 XXXO XXOO XXOX XXXX *54
    XXXX *199 XOXO OXOX XXXX *55
    XXXX *256
    *6
    XXXX *207 XXXO XXOO XXOX XXXX *46
    XXXX *207 XOXO OXOX XXXX *47
    XXXX *256
    *6
    XXXX *215 XXXO XXOO XXOX XXXX *38
    XXXX *215 XOXO OXOX XXXX *39
    XXXX *256
    *6
    XXXX *223 XXXO XXOO XXOX XXXX *30
    XXXX *223 XOXO OXOX XXXX *31
    XXXX *256
    *6
    XXXX *231 XXXO XXOO XXOX XXXX *22
    XXXX *231 XOXO OXOX XXXX *23
    XXXX *256
    *6
    XXXX *239 XXXO XXOO XXOX XXXX *14
    XXXX *239 XOXO OXOX XXXX *15
    XXXX *256
    *6
    XXXX *247 XXXO XXOO XXOX XXXX *6
    XXXX *247 XOXO OXOX XXXX *7
    XXXX *256
    *7
  stencil: |
    . = 00
    .... *256
    *256
  resolved: |
    X = 33:66:99:cc
    O = 66~:8c~:b3-1~:d9~
    H = 99~:b3-1~:cc~:e6-1~
    X *256
    *7
    X *7 O H O X *246
    X *7 H *2 X *247
    X *256
    *6
    X *15 O H O X *238
    X *15 H *2 X *239
    X *256
    *6
    X *23 O H O X *230
    X *23 H *2 X *231
    X *256
    *6
    X *31 O H O X *222
    X *31 H *2 X *223
    X *256
    *6
    X *39 O H O X *214
    X *39 H *2 X *215
    X *256
    *6
    X *47 O H O X *206
    X *47 H *2 X *207
    X *256
    *6
    X *55 O H O X *198
    X *55 H *2 X *199
    X *256
    *6
    X *63 O H O X *190
    X *63 H *2 X *191
    X *256
    *6
    X *71 O H O X *182
    X *71 H *2 X *183
    X *256
    *6
    X *79 O H O X *174
    X *79 H *2 X *175
    X *256
    *6
    X *87 O H O X *166
    X *87 H *2 X *167
    X *256
    *6
    X *95 O H O X *158
    X *95 H *2 X *159
    X *256
    *6
    X *103 O H O X *150
    X *103 H *2 X *151
    X *256
    *6
    X *111 O H O X *142
    X *111 H *2 X *143
    X *256
    *6
    X *119 O H O X *134
    X *119 H *2 X *135
    X *256
    *6
    X *127 O H O X *126
    X *127 H *2 X *127
    X *256
    *6
    X *135 O H O X *118
    X *135 H *2 X *119
    X *256
    *6
    X *143 O H O X *110
    X *143 H *2 X *111
    X *256
    *6
    X *151 O H O X *102
    X *151 H *2 X *103
    X *256
    *6
    X *159 O H O X *94
    X *159 H *2 X *95
    X *256
    *6
    X *167 O H O X *86
    X *167 H *2 X *87
    X *256
    *6
    X *175 O H O X *78
    X *175 H *2 X *79
    X *256
    *6
    X *183 O H O X *70
    X *183 H *2 X *71
    X *256
    *6
    X *191 O H O X *62
    X *191 H *2 X *63
    X *256
    *6
    X *199 O H O X *54
    X *199 H *2 X *55
    X *256
    *6
    X *207 O H O X *46
    X *207 H *2 X *47
    X *256
    *6
    X *215 O H O X *38
    X *215 H *2 X *39
    X *256
    *6
    X *223 O H O X *30
    X *223 H *2 X *31
    X *256
    *6
    X *231 O H O X *22
    X *231 H *2 X *23
    X *256
    *6
    X *239 O H O X *14
    X *239 H *2 X *15
    X *256
    *6
    X *247 O H O X *6
    X *247 H *2 X *7
    X *256
    *7
---
schema: msaaref/1
name: size.small.4x.point_list
purpose: Small primitives lie across the corners of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: point_list
      vertices: [
        {pixel: [8, 8, 0.4]}, {pixel: [16, 16, 0.4]}, {pixel: [24, 24, 0.4]},
        {pixel: [32, 32, 0.4]}, {pixel: [40, 40, 0.4]}, {pixel: [48, 48, 0.4]},
        {pixel: [56, 56, 0.4]}, {pixel: [64, 64, 0.4]}, {pixel: [72, 72, 0.4]},
        {pixel: [80, 80, 0.4]}, {pixel: [88, 88, 0.4]}, {pixel: [96, 96, 0.4]},
        {pixel: [104, 104, 0.4]}, {pixel: [112, 112, 0.4]}, {pixel: [120, 120, 0.4]},
        {pixel: [128, 128, 0.4]}, {pixel: [136, 136, 0.4]}, {pixel: [144, 144, 0.4]},
        {pixel: [152, 152, 0.4]}, {pixel: [160, 160, 0.4]}, {pixel: [168, 168, 0.4]},
        {pixel: [176, 176, 0.4]}, {pixel: [184, 184, 0.4]}, {pixel: [192, 192, 0.4]},
        {pixel: [200, 200, 0.4]}, {pixel: [208, 208, 0.4]}, {pixel: [216, 216, 0.4]},
        {pixel: [224, 224, 0.4]}, {pixel: [232, 232, 0.4]}, {pixel: [240, 240, 0.4]},
        {pixel: [248, 248, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:ff:ff:ff
    XXXX *256
    *7
    XXXX *7 XXXO XXOX XXXX *247
    XXXX *7 XOXX OXXX XXXX *247
    XXXX *256
    *6
    XXXX *15 XXXO XXOX XXXX *239
    XXXX *15 XOXX OXXX XXXX *239
    XXXX *256
    *6
    XXXX *23 XXXO XXOX XXXX *231
    XXXX *23 XOXX OXXX XXXX *231
    XXXX *256
    *6
    XXXX *31 XXXO XXOX XXXX *223
    XXXX *31 XOXX OXXX XXXX *223
    XXXX *256
    *6
    XXXX *39 XXXO XXOX XXXX *215
    XXXX *39 XOXX OXXX XXXX *215
    XXXX *256
    *6
    XXXX *47 XXXO XXOX XXXX *207
    XXXX *47 XOXX OXXX XXXX *207
    XXXX *256
    *6
    XXXX *55 XXXO XXOX XXXX *199
    XXXX *55 XOXX OXXX XXXX *199
    XXXX *256
    *6
    XXXX *63 XXXO XXOX XXXX *191
    XXXX *63 XOXX OXXX XXXX *191
    XXXX *256
    *6
    XXXX *71 XXXO XXOX XXXX *183
    XXXX *71 XOXX OXXX XXXX *183
    XXXX *256
    *6
    XXXX *79 XXXO XXOX XXXX *175
    XXXX *79 XOXX OXXX XXXX *175
    XXXX *256
    *6
    XXXX *87 XXXO XXOX XXXX *167
    XXXX *87 XOXX OXXX XXXX *167
    XXXX *256
    *6
    XXXX *95 XXXO XXOX XXXX *159
    XXXX *95 XOXX OXXX XXXX *159
    XXXX *256
    *6
    XXXX *103 XXXO XXOX XXXX *151
    XXXX *103 XOXX OXXX XXXX *151
    XXXX *256
    *6
    XXXX *111 XXXO XXOX XXXX *143
    XXXX *111 XOXX OXXX XXXX *143
    XXXX *256
    *6
    XXXX *119 XXXO XXOX XXXX *135
    XXXX *119 XOXX OXXX XXXX *135
    XXXX *256
    *6
    XXXX *127 XXXO XXOX XXXX *127
    XXXX *127 XOXX OXXX XXXX *127
    XXXX *256
    *6
    XXXX *135 XXXO XXOX XXXX *119
    XXXX *135 XOXX OXXX XXXX *119
    XXXX *256
    *6
    XXXX *143 XXXO XXOX XXXX *111
    XXXX *143 XOXX OXXX XXXX *111
    XXXX *256
    *6
    XXXX *151 XXXO XXOX XXXX *103
    XXXX *151 XOXX OXXX XXXX *103
    XXXX *256
    *6
    XXXX *159 XXXO XXOX XXXX *95
    XXXX *159 XOXX OXXX XXXX *95
    XXXX *256
    *6
    XXXX *167 XXXO XXOX XXXX *87
    XXXX *167 XOXX OXXX XXXX *87
    XXXX *256
    *6
    XXXX *175 XXXO XXOX XXXX *79
    XXXX *175 XOXX OXXX XXXX *79
    XXXX *256
    *6
    XXXX *183 XXXO XXOX XXXX *71
    XXXX *183 XOXX OXXX XXXX *71
    XXXX *256
    *6
    XXXX *191 XXXO XXOX XXXX *63
    XXXX *191 XOXX OXXX XXXX *63
    XXXX *256
    *6
    XXXX *199 XXXO XXOX XXXX *55
    XXXX *199 XOXX OXXX XXXX *55
    XXXX *256
    *6
    XXXX *207 XXXO XXOX XXXX *47
    XXXX *207 XOXX OXXX XXXX *47
    XXXX *256
    *6
    XXXX *215 XXXO XXOX XXXX *39
    XXXX *215 XOXX OXXX XXXX *39
    XXXX *256
    *6
    XXXX *223 XXXO XXOX XXXX *31
    XXXX *223 XOXX OXXX XXXX *31
    XXXX *256
    *6
    XXXX *231 XXXO XXOX XXXX *23
    XXXX *231 XOXX OXXX XXXX *23
    XXXX *256
    *6
    XXXX *239 XXXO XXOX XXXX *15
    XXXX *239 XOXX OXXX XXXX *15
    XXXX *256
    *6
    XXXX *247 XXXO XXOX XXXX *7
    XXXX *247 XOXX OXXX XXXX *7
    XXXX *256
    *7
  depth: |
    X = ffffff
    O = 666666
    XXXX *256
    *7
    XXXX *7 XXXO XXOX XXXX *247
    XXXX *7 XOXX OXXX XXXX *247
    XXXX *256
    *6
    XXXX *15 XXXO XXOX XXXX *239
    XXXX *15 XOXX OXXX XXXX *239
    XXXX *256
    *6
    XXXX *23 XXXO XXOX XXXX *231
    XXXX *23 XOXX OXXX XXXX *231
    XXXX *256
    *6
    XXXX *31 XXXO XXOX XXXX *223
    XXXX *31 XOXX OXXX XXXX *223
    XXXX *256
    *6
    XXXX *39 XXXO XXOX XXXX *215
    XXXX *39 XOXX OXXX XXXX *215
    XXXX *256
    *6
    XXXX *47 XXXO XXOX XXXX *207
    XXXX *47 XOXX OXXX XXXX *207
    XXXX *256
    *6
    XXXX *55 XXXO XXOX XXXX *199
    XXXX *55 XOXX OXXX XXXX *199
    XXXX *256
    *6
    XXXX *63 XXXO XXOX XXXX *191
    XXXX *63 XOXX OXXX XXXX *191
    XXXX *256
    *6
    XXXX *71 XXXO XXOX XXXX *183
    XXXX *71 XOXX OXXX XXXX *183
    XXXX *256
    *6
    XXXX *79 XXXO XXOX XXXX *175
    XXXX *79 XOXX OXXX XXXX *175
    XXXX *256
    *6
    XXXX *87 XXXO XXOX XXXX *167
    XXXX *87 XOXX OXXX XXXX *167
    XXXX *256
    *6
    XXXX *95 XXXO XXOX XXXX *159
    XXXX *95 XOXX OXXX XXXX *159
    XXXX *256
    *6
    XXXX *103 XXXO XXOX XXXX *151
    XXXX *103 XOXX OXXX XXXX *151
    XXXX *256
    *6
    XXXX *111 XXXO XXOX XXXX *143
    XXXX *111 XOXX OXXX XXXX *143
    XXXX *256
    *6
    XXXX *119 XXXO XXOX XXXX *135
    XXXX *119 XOXX OXXX XXXX *135
    XXXX *256
    *6
    XXXX *127 XXXO XXOX XXXX *127
    XXXX *127 XOXX OXXX XXXX *127
    XXXX *256
    *6
    XXXX *135 XXXO XXOX XXXX *119
    XXXX *135 XOXX OXXX XXXX *119
    XXXX *256
    *6
    XXXX *143 XXXO XXOX XXXX *111
    XXXX *143 XOXX OXXX XXXX *111
    XXXX *256
    *6
    XXXX *151 XXXO XXOX XXXX *103
    XXXX *151 XOXX OXXX XXXX *103
    XXXX *256
    *6
    XXXX *159 XXXO XXOX XXXX *95
    XXXX *159 XOXX OXXX XXXX *95
    XXXX *256
    *6
    XXXX *167 XXXO XXOX XXXX *87
    XXXX *167 XOXX OXXX XXXX *87
    XXXX *256
    *6
    XXXX *175 XXXO XXOX XXXX *79
    XXXX *175 XOXX OXXX XXXX *79
    XXXX *256
    *6
    XXXX *183 XXXO XXOX XXXX *71
    XXXX *183 XOXX OXXX XXXX *71
    XXXX *256
    *6
    XXXX *191 XXXO XXOX XXXX *63
    XXXX *191 XOXX OXXX XXXX *63
    XXXX *256
    *6
    XXXX *199 XXXO XXOX XXXX *55
    XXXX *199 XOXX OXXX XXXX *55
    XXXX *256
    *6
    XXXX *207 XXXO XXOX XXXX *47
    XXXX *207 XOXX OXXX XXXX *47
    XXXX *256
    *6
    XXXX *215 XXXO XXOX XXXX *39
    XXXX *215 XOXX OXXX XXXX *39
    XXXX *256
    *6
    XXXX *223 XXXO XXOX XXXX *31
    XXXX *223 XOXX OXXX XXXX *31
    XXXX *256
    *6
    XXXX *231 XXXO XXOX XXXX *23
    XXXX *231 XOXX OXXX XXXX *23
    XXXX *256
    *6
    XXXX *239 XXXO XXOX XXXX *15
    XXXX *239 XOXX OXXX XXXX *15
    XXXX *256
    *6
    XXXX *247 XXXO XXOX XXXX *7
    XXXX *247 XOXX OXXX XXXX *7
    XXXX *256
    *7
  stencil: |
    . = 00
    .... *256
    *256
  resolved: |
    X = 33:66:99:cc
    O = 66~:8c~:b3-1~:d9~
    X *256
    *7
    X *7 O *2 X *247
    *2
    X *256
    *6
    X *15 O *2 X *239
    *2
    X *256
    *6
    X *23 O *2 X *231
    *2
    X *256
    *6
    X *31 O *2 X *223
    *2
    X *256
    *6
    X *39 O *2 X *215
    *2
    X *256
    *6
    X *47 O *2 X *207
    *2
    X *256
    *6
    X *55 O *2 X *199
    *2
    X *256
    *6
    X *63 O *2 X *191
    *2
    X *256
    *6
    X *71 O *2 X *183
    *2
    X *256
    *6
    X *79 O *2 X *175
    *2
    X *256
    *6
    X *87 O *2 X *167
    *2
    X *256
    *6
    X *95 O *2 X *159
    *2
    X *256
    *6
    X *103 O *2 X *151
    *2
    X *256
    *6
    X *111 O *2 X *143
    *2
    X *256
    *6
    X *119 O *2 X *135
    *2
    X *256
    *6
    X *127 O *2 X *127
    *2
    X *256
    *6
    X *135 O *2 X *119
    *2
    X *256
    *6
    X *143 O *2 X *111
    *2
    X *256
    *6
    X *151 O *2 X *103
    *2
    X *256
    *6
    X *159 O *2 X *95
    *2
    X *256
    *6
    X *167 O *2 X *87
    *2
    X *256
    *6
    X *175 O *2 X *79
    *2
    X *256
    *6
    X *183 O *2 X *71
    *2
    X *256
    *6
    X *191 O *2 X *63
    *2
    X *256
    *6
    X *199 O *2 X *55
    *2
    X *256
    *6
    X *207 O *2 X *47
    *2
    X *256
    *6
    X *215 O *2 X *39
    *2
    X *256
    *6
    X *223 O *2 X *31
    *2
    X *256
    *6
    X *231 O *2 X *23
    *2
    X *256
    *6
    X *239 O *2 X *15
    *2
    X *256
    *6
    X *247 O *2 X *7
    *2
    X *256
    *7
---
schema: msaaref/1
name: size.small.4x.line_list
purpose: Small primitives lie across the corners of tiles.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: line_list
      vertices: [
        {pixel: [5, 7.5, 0.4]}, {pixel: [11, 7.5, 0.4]}, {pixel: [8.5, 11, 0.4]},
        {pixel: [8.5, 5, 0.4]}, {pixel: [13, 15.5, 0.4]}, {pixel: [19, 15.5, 0.4]},
        {pixel: [16.5, 19, 0.4]}, {pixel: [16.5, 13, 0.4]}, {pixel: [21, 23.5, 0.4]},
        {pixel: [27, 23.5, 0.4]}, {pixel: [24.5, 27, 0.4]}, {pixel: [24.5, 21, 0.4]},
        {pixel: [29, 31.5, 0.4]}, {pixel: [35, 31.5, 0.4]}, {pixel: [32.5, 35, 0.4]},
        {pixel: [32.5, 29, 0.4]}, {pixel: [37, 39.5, 0.4]}, {pixel: [43, 39.5, 0.4]},
        {pixel: [40.5, 43, 0.4]}, {pixel: [40.5, 37, 0.4]}, {pixel: [45, 47.5, 0.4]},
        {pixel: [51, 47.5, 0.4]}, {pixel: [48.5, 51, 0.4]}, {pixel: [48.5, 45, 0.4]},
        {pixel: [53, 55.5, 0.4]}, {pixel: [59, 55.5, 0.4]}, {pixel: [56.5, 59, 0.4]},
        {pixel: [56.5, 53, 0.4]}, {pixel: [61, 63.5, 0.4]}, {pixel: [67, 63.5, 0.4]},
        {pixel: [64.5, 67, 0.4]}, {pixel: [64.5, 61, 0.4]}, {pixel: [69, 71.5, 0.4]},
        {pixel: [75, 71.5, 0.4]}, {pixel: [72.5, 75, 0.4]}, {pixel: [72.5, 69, 0.4]},
        {pixel: [77, 79.5, 0.4]}, {pixel: [83, 79.5, 0.4]}, {pixel: [80.5, 83, 0.4]},
        {pixel: [80.5, 77, 0.4]}, {pixel: [85, 87.5, 0.4]}, {pixel: [91, 87.5, 0.4]},
        {pixel: [88.5, 91, 0.4]}, {pixel: [88.5, 85, 0.4]}, {pixel: [93, 95.5, 0.4]},
        {pixel: [99, 95.5, 0.4]}, {pixel: [96.5, 99, 0.4]}, {pixel: [96.5, 93, 0.4]},
        {pixel: [101, 103.5, 0.4]}, {pixel: [107, 103.5, 0.4]}, {pixel: [104.5, 107, 0.4]},
        {pixel: [104.5, 101, 0.4]}, {pixel: [109, 111.5, 0.4]}, {pixel: [115, 111.5, 0.4]},
        {pixel: [112.5, 115, 0.4]}, {pixel: [112.5, 109, 0.4]}, {pixel: [117, 119.5, 0.4]},
        {pixel: [123, 119.5, 0.4]}, {pixel: [120.5, 123, 0.4]}, {pixel: [120.5, 117, 0.4]},
        {pixel: [125, 127.5, 0.4]}, {pixel: [131, 127.5, 0.4]}, {pixel: [128.5, 131, 0.4]},
        {pixel: [128.5, 125, 0.4]}, {pixel: [133, 135.5, 0.4]}, {pixel: [139, 135.5, 0.4]},
        {pixel: [136.5, 139, 0.4]}, {pixel: [136.5, 133, 0.4]}, {pixel: [141, 143.5, 0.4]},
        {pixel: [147, 143.5, 0.4]}, {pixel: [144.5, 147, 0.4]}, {pixel: [144.5, 141, 0.4]},
        {pixel: [149, 151.5, 0.4]}, {pixel: [155, 151.5, 0.4]}, {pixel: [152.5, 155, 0.4]},
        {pixel: [152.5, 149, 0.4]}, {pixel: [157, 159.5, 0.4]}, {pixel: [163, 159.5, 0.4]},
        {pixel: [160.5, 163, 0.4]}, {pixel: [160.5, 157, 0.4]}, {pixel: [165, 167.5, 0.4]},
        {pixel: [171, 167.5, 0.4]}, {pixel: [168.5, 171, 0.4]}, {pixel: [168.5, 165, 0.4]},
        {pixel: [173, 175.5, 0.4]}, {pixel: [179, 175.5, 0.4]}, {pixel: [176.5, 179, 0.4]},
        {pixel: [176.5, 173, 0.4]}, {pixel: [181, 183.5, 0.4]}, {pixel: [187, 183.5, 0.4]},
        {pixel: [184.5, 187, 0.4]}, {pixel: [184.5, 181, 0.4]}, {pixel: [189, 191.5, 0.4]},
        {pixel: [195, 191.5, 0.4]}, {pixel: [192.5, 195, 0.4]}, {pixel: [192.5, 189, 0.4]},
        {pixel: [197, 199.5, 0.4]}, {pixel: [203, 199.5, 0.4]}, {pixel: [200.5, 203, 0.4]},
        {pixel: [200.5, 197, 0.4]}, {pixel: [205, 207.5, 0.4]}, {pixel: [211, 207.5, 0.4]},
        {pixel: [208.5, 211, 0.4]}, {pixel: [208.5, 205, 0.4]}, {pixel: [213, 215.5, 0.4]},
        {pixel: [219, 215.5, 0.4]}, {pixel: [216.5, 219, 0.4]}, {pixel: [216.5, 213, 0.4]},
        {pixel: [221, 223.5, 0.4]}, {pixel: [227, 223.5, 0.4]}, {pixel: [224.5, 227, 0.4]},
        {pixel: [224.5, 221, 0.4]}, {pixel: [229, 231.5, 0.4]}, {pixel: [235, 231.5, 0.4]},
        {pixel: [232.5, 235, 0.4]}, {pixel: [232.5, 229, 0.4]}, {pixel: [237, 239.5, 0.4]},
        {pixel: [243, 239.5, 0.4]}, {pixel: [240.5, 243, 0.4]}, {pixel: [240.5, 237, 0.4]},
        {pixel: [245, 247.5, 0.4]}, {pixel: [251, 247.5, 0.4]}, {pixel: [248.5, 251, 0.4]},
        {pixel: [248.5, 245, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:ff:ff:ff
    XXXX *256
    *5
    XXXX *8 OOOO XXXX *247
    *2
    XXXX *5 OOOO *6 XXXX *245
    XXXX *8 OOOO XXXX *247
    *3
    XXXX *256
    *2
    XXXX *16 OOOO XXXX *239
    *2
    XXXX *13 OOOO *6 XXXX *237
    XXXX *16 OOOO XXXX *239
    *3
    XXXX *256
    *2
    XXXX *24 OOOO XXXX *231
    *2
    XXXX *21 OOOO *6 XXXX *229
    XXXX *24 OOOO XXXX *231
    *3
    XXXX *256
    *2
    XXXX *32 OOOO XXXX *223
    *2
    XXXX *29 OOOO *6 XXXX *221
    XXXX *32 OOOO XXXX *223
    *3
    XXXX *256
    *2
    XXXX *40 OOOO XXXX *215
    *2
    XXXX *37 OOOO *6 XXXX *213
    XXXX *40 OOOO XXXX *215
    *3
    XXXX *256
    *2
    XXXX *48 OOOO XXXX *207
    *2
    XXXX *45 OOOO *6 XXXX *205
    XXXX *48 OOOO XXXX *207
    *3
    XXXX *256
    *2
    XXXX *56 OOOO XXXX *199
    *2
    XXXX *53 OOOO *6 XXXX *197
    XXXX *56 OOOO XXXX *199
    *3
    XXXX *256
    *2
    XXXX *64 OOOO XXXX *191
    *2
    XXXX *61 OOOO *6 XXXX *189
    XXXX *64 OOOO XXXX *191
    *3
    XXXX *256
    *2
    XXXX *72 OOOO XXXX *183
    *2
    XXXX *69 OOOO *6 XXXX *181
    XXXX *72 OOOO XXXX *183
    *3
    XXXX *256
    *2
    XXXX *80 OOOO XXXX *175
    *2
    XXXX *77 OOOO *6 XXXX *173
    XXXX *80 OOOO XXXX *175
    *3
    XXXX *256
    *2
    XXXX *88 OOOO XXXX *167
    *2
    XXXX *85 OOOO *6 XXXX *165
    XXXX *88 OOOO XXXX *167
    *3
    XXXX *256
    *2
    XXXX *96 OOOO XXXX *159
    *2
    XXXX *93 OOOO *6 XXXX *157
    XXXX *96 OOOO XXXX *159
    *3
    XXXX *256
    *2
    XXXX *104 OOOO XXXX *151
    *2
    XXXX *101 OOOO *6 XXXX *149
    XXXX *104 OOOO XXXX *151
    *3
    XXXX *256
    *2
    XXXX *112 OOOO XXXX *143
    *2
    XXXX *109 OOOO *6 XXXX *141
    XXXX *112 OOOO XXXX *143
    *3
    XXXX *256
    *2
    XXXX *120 OOOO XXXX *135
    *2
    XXXX *117 OOOO *6 XXXX *133
    XXXX *120 OOOO XXXX *135
    *3
    XXXX *256
    *2
    XXXX *128 OOOO XXXX *127
    *2
    XXXX *125 OOOO *6 XXXX *125
    XXXX *128 OOOO XXXX *127
    *3
    XXXX *256
    *2
    XXXX *136 OOOO XXXX *119
    *2
    XXXX *133 OOOO *6 XXXX *117
    XXXX *136 OOOO XXXX *119
    *3
    XXXX *256
    *2
    XXXX *144 OOOO XXXX *111
    *2
    XXXX *141 OOOO *6 XXXX *109
    XXXX *144 OOOO XXXX *111
    *3
    XXXX *256
    *2
    XXXX *152 OOOO XXXX *103
    *2
    XXXX *149 OOOO *6 XXXX *101
    XXXX *152 OOOO XXXX *103
    *3
    XXXX *256
    *2
    XXXX *160 OOOO XXXX *95
    *2
    XXXX *157 OOOO *6 XXXX *93
    XXXX *160 OOOO XXXX *95
    *3
    XXXX *256
    *2
    XXXX *168 OOOO XXXX *87
    *2
    XXXX *165 OOOO *6 XXXX *85
    XXXX *168 OOOO XXXX *87
    *3
    XXXX *256
    *2
    XXXX *176 OOOO XXXX *79
    *2
    XXXX *173 OOOO *6 XXXX *77
    XXXX *176 OOOO XXXX *79
    *3
    XXXX *256
    *2
    XXXX *184 OOOO XXXX *71
    *2
    XXXX *181 OOOO *6 XXXX *69
    XXXX *184 OOOO XXXX *71
    *3
    XXXX *256
    *2
    XXXX *192 OOOO XXXX *63
    *2
    XXXX *189 OOOO *6 XXXX *61
    XXXX *192 OOOO XXXX *63
    *3
    XXXX *256
    *2
    XXXX *200 OOOO XXXX *55
    *2
    XXXX *197 OOOO *6 XXXX *53
    XXXX *200 OOOO XXXX *55
    *3
    XXXX *256
    *2
    XXXX *208 OOOO XXXX *47
    *2
    XXXX *205 OOOO *6 XXXX *45
    XXXX *208 OOOO XXXX *47
    *3
    XXXX *256
    *2
    XXXX *216 OOOO XXXX *39
    *2
    XXXX *213 OOOO *6 XXXX *37
    XXXX *216 OOOO XXXX *39
    *3
    XXXX *256
    *2
    XXXX *224 OOOO XXXX *31
    *2
    XXXX *221 OOOO *6 XXXX *29
    XXXX *224 OOOO XXXX *31
    *3
    XXXX *256
    *2
    XXXX *232 OOOO XXXX *23
    *2
    XXXX *229 OOOO *6 XXXX *21
    XXXX *232 OOOO XXXX *23
    *3
    XXXX *256
    *2
    XXXX *240 OOOO XXXX *15
    *2
    XXXX *237 OOOO *6 XXXX *13
    XXXX *240 OOOO XXXX *15
    *3
    XXXX *256
    *2
    XXXX *248 OOOO XXXX *7
    *2
    XXXX *245 OOOO *6 XXXX *5
    XXXX *248 OOOO XXXX *7
    *3
    XXXX *256
    *5
  depth: |
    X = ffffff
    O = 666666
    XXXX *256
    *5
    XXXX *8 OOOO XXXX *247
    *2
    XXXX *5 OOOO *6 XXXX *245
    XXXX *8 OOOO XXXX *247
    *3
    XXXX *256
    *2
    XXXX *16 OOOO XXXX *239
    *2
    XXXX *13 OOOO *6 XXXX *237
    XXXX *16 OOOO XXXX *239
    *3
    XXXX *256
    *2
    XXXX *24 OOOO XXXX *231
    *2
    XXXX *21 OOOO *6 XXXX *229
    XXXX *24 OOOO XXXX *231
    *3
    XXXX *256
    *2
    XXXX *32 OOOO XXXX *223
    *2
    XXXX *29 OOOO *6 XXXX *221
    XXXX *32 OOOO XXXX *223
    *3
    XXXX *256
    *2
    XXXX *40 OOOO XXXX *215
    *2
    XXXX *37 OOOO *6 XXXX *213
    XXXX *40 OOOO XXXX *215
    *3
    XXXX *256
    *2
    XXXX *48 OOOO XXXX *207
    *2
    XXXX *45 OOOO *6 XXXX *205
    XXXX *48 OOOO XXXX *207
    *3
    XXXX *256
    *2
    XXXX *56 OOOO XXXX *199
    *2
    XXXX *53 OOOO *6 XXXX *197
    XXXX *56 OOOO XXXX *199
    *3
    XXXX *256
    *2
    XXXX *64 OOOO XXXX *191
    *2
    XXXX *61 OOOO *6 XXXX *189
    XXXX *64 OOOO XXXX *191
    *3
    XXXX *256
    *2
    XXXX *72 OOOO XXXX *183
    *2
    XXXX *69 OOOO *6 XXXX *181
    XXXX *72 OOOO XXXX *183
    *3
    XXXX *256
    *2
    XXXX *80 OOOO XXXX *175
    *2
    XXXX *77 OOOO *6 XXXX *173
    XXXX *80 OOOO XXXX *175
    *3
    XXXX *256
    *2
    XXXX *88 OOOO XXXX *167
    *2
    XXXX *85 OOOO *6 XXXX *165
    XXXX *88 OOOO XXXX *167
    *3
    XXXX *256
    *2
    XXXX *96 OOOO XXXX *159
    *2
    XXXX *93 OOOO *6 XXXX *157
    XXXX *96 OOOO XXXX *159
    *3
    XXXX *256
    *2
    XXXX *104 OOOO XXXX *151
    *2
    XXXX *101 OOOO *6 XXXX *149
    XXXX *104 OOOO XXXX *151
    *3
    XXXX *256
    *2
    XXXX *112 OOOO XXXX *143
    *2
    XXXX *109 OOOO *6 XXXX *141
    XXXX *112 OOOO XXXX *143
    *3
    XXXX *256
    *2
    XXXX *120 OOOO XXXX *135
    *2
    XXXX *117 OOOO *6 XXXX *133
    XXXX *120 OOOO XXXX *135
    *3
    XXXX *256
    *2
    XXXX *128 OOOO XXXX *127
    *2
    XXXX *125 OOOO *6 XXXX *125
    XXXX *128 OOOO XXXX *127
    *3
    XXXX *256
    *2
    XXXX *136 OOOO XXXX *119
    *2
    XXXX *133 OOOO *6 XXXX *117
    XXXX *136 OOOO XXXX *119
    *3
    XXXX *256
    *2
    XXXX *144 OOOO XXXX *111
    *2
    XXXX *141 OOOO *6 XXXX *109
    XXXX *144 OOOO XXXX *111
    *3
    XXXX *256
    *2
    XXXX *152 OOOO XXXX *103
    *2
    XXXX *149 OOOO *6 XXXX *101
    XXXX *152 OOOO XXXX *103
    *3
    XXXX *256
    *2
    XXXX *160 OOOO XXXX *95
    *2
    XXXX *157 OOOO *6 XXXX *93
    XXXX *160 OOOO XXXX *95
    *3
    XXXX *256
    *2
    XXXX *168 OOOO XXXX *87
    *2
    XXXX *165 OOOO *6 XXXX *85
    XXXX *168 OOOO XXXX *87
    *3
    XXXX *256
    *2
    XXXX *176 OOOO XXXX *79
    *2
    XXXX *173 OOOO *6 XXXX *77
    XXXX *176 OOOO XXXX *79
    *3
    XXXX *256
    *2
    XXXX *184 OOOO XXXX *71
    *2
    XXXX *181 OOOO *6 XXXX *69
    XXXX *184 OOOO XXXX *71
    *3
    XXXX *256
    *2
    XXXX *192 OOOO XXXX *63
    *2
    XXXX *189 OOOO *6 XXXX *61
    XXXX *192 OOOO XXXX *63
    *3
    XXXX *256
    *2
    XXXX *200 OOOO XXXX *55
    *2
    XXXX *197 OOOO *6 XXXX *53
    XXXX *200 OOOO XXXX *55
    *3
    XXXX *256
    *2
    XXXX *208 OOOO XXXX *47
    *2
    XXXX *205 OOOO *6 XXXX *45
    XXXX *208 OOOO XXXX *47
    *3
    XXXX *256
    *2
    XXXX *216 OOOO XXXX *39
    *2
    XXXX *213 OOOO *6 XXXX *37
    XXXX *216 OOOO XXXX *39
    *3
    XXXX *256
    *2
    XXXX *224 OOOO XXXX *31
    *2
    XXXX *221 OOOO *6 XXXX *29
    XXXX *224 OOOO XXXX *31
    *3
    XXXX *256
    *2
    XXXX *232 OOOO XXXX *23
    *2
    XXXX *229 OOOO *6 XXXX *21
    XXXX *232 OOOO XXXX *23
    *3
    XXXX *256
    *2
    XXXX *240 OOOO XXXX *15
    *2
    XXXX *237 OOOO *6 XXXX *13
    XXXX *240 OOOO XXXX *15
    *3
    XXXX *256
    *2
    XXXX *248 OOOO XXXX *7
    *2
    XXXX *245 OOOO *6 XXXX *5
    XXXX *248 OOOO XXXX *7
    *3
    XXXX *256
    *5
  stencil: |
    . = 00
    .... *256
    *256
  resolved: |
    X = 33:66:99:cc
    O = ff:ff:ff:ff
    X *256
    *5
    X *8 O X *247
    *2
    X *5 O *6 X *245
    X *8 O X *247
    *3
    X *256
    *2
    X *16 O X *239
    *2
    X *13 O *6 X *237
    X *16 O X *239
    *3
    X *256
    *2
    X *24 O X *231
    *2
    X *21 O *6 X *229
    X *24 O X *231
    *3
    X *256
    *2
    X *32 O X *223
    *2
    X *29 O *6 X *221
    X *32 O X *223
    *3
    X *256
    *2
    X *40 O X *215
    *2
    X *37 O *6 X *213
    X *40 O X *215
    *3
    X *256
    *2
    X *48 O X *207
    *2
    X *45 O *6 X *205
    X *48 O X *207
    *3
    X *256
    *2
    X *56 O X *199
    *2
    X *53 O *6 X *197
    X *56 O X *199
    *3
    X *256
    *2
    X *64 O X *191
    *2
    X *61 O *6 X *189
    X *64 O X *191
    *3
    X *256
    *2
    X *72 O X *183
    *2
    X *69 O *6 X *181
    X *72 O X *183
    *3
    X *256
    *2
    X *80 O X *175
    *2
    X *77 O *6 X *173
    X *80 O X *175
    *3
    X *256
    *2
    X *88 O X *167
    *2
    X *85 O *6 X *165
    X *88 O X *167
    *3
    X *256
    *2
    X *96 O X *159
    *2
    X *93 O *6 X *157
    X *96 O X *159
    *3
    X *256
    *2
    X *104 O X *151
    *2
    X *101 O *6 X *149
    X *104 O X *151
    *3
    X *256
    *2
    X *112 O X *143
    *2
    X *109 O *6 X *141
    X *112 O X *143
    *3
    X *256
    *2
    X *120 O X *135
    *2
    X *117 O *6 X *133
    X *120 O X *135
    *3
    X *256
    *2
    X *128 O X *127
    *2
    X *125 O *6 X *125
    X *128 O X *127
    *3
    X *256
    *2
    X *136 O X *119
    *2
    X *133 O *6 X *117
    X *136 O X *119
    *3
    X *256
    *2
    X *144 O X *111
    *2
    X *141 O *6 X *109
    X *144 O X *111
    *3
    X *256
    *2
    X *152 O X *103
    *2
    X *149 O *6 X *101
    X *152 O X *103
    *3
    X *256
    *2
    X *160 O X *95
    *2
    X *157 O *6 X *93
    X *160 O X *95
    *3
    X *256
    *2
    X *168 O X *87
    *2
    X *165 O *6 X *85
    X *168 O X *87
    *3
    X *256
    *2
    X *176 O X *79
    *2
    X *173 O *6 X *77
    X *176 O X *79
    *3
    X *256
    *2
    X *184 O X *71
    *2
    X *181 O *6 X *69
    X *184 O X *71
    *3
    X *256
    *2
    X *192 O X *63
    *2
    X *189 O *6 X *61
    X *192 O X *63
    *3
    X *256
    *2
    X *200 O X *55
    *2
    X *197 O *6 X *53
    X *200 O X *55
    *3
    X *256
    *2
    X *208 O X *47
    *2
    X *205 O *6 X *45
    X *208 O X *47
    *3
    X *256
    *2
    X *216 O X *39
    *2
    X *213 O *6 X *37
    X *216 O X *39
    *3
    X *256
    *2
    X *224 O X *31
    *2
    X *221 O *6 X *29
    X *224 O X *31
    *3
    X *256
    *2
    X *232 O X *23
    *2
    X *229 O *6 X *21
    X *232 O X *23
    *3
    X *256
    *2
    X *240 O X *15
    *2
    X *237 O *6 X *13
    X *240 O X *15
    *3
    X *256
    *2
    X *248 O X *7
    *2
    X *245 O *6 X *5
    X *248 O X *7
    *3
    X *256
    *5
---
schema: msaaref/1
name: size.gradient.4x.affine
purpose: Colour and depth keep their planes from one tile to the next.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.25], color: [1, 1, 1, 1]}
        - {pixel: [256, 0, 0.75], color: [0, 0, 1, 1]}
        - {pixel: [0, 256, 0.25], color: [1, 1, 1, 1]}
        - {pixel: [256, 256, 0.75], color: [0, 0, 1, 1]}
expect:
  color: |
    X = ff-1~:ff-1~:ff:ff
    O = fe-1~:fe-1~:ff:ff
    H = fd-1~:fd-1~:ff:ff
    I = fc-1~:fc-1~:ff:ff
    J = fb-1~:fb-1~:ff:ff
    K = fa-1~:fa-1~:ff:ff
    L = f9-1~:f9-1~:ff:ff
    M = f8-1~:f8-1~:ff:ff
    N = f7-1~:f7-1~:ff:ff
    P = f6-1~:f6-1~:ff:ff
    Q = f5-1~:f5-1~:ff:ff
    R = f4-1~:f4-1~:ff:ff
    S = f3-1~:f3-1~:ff:ff
    T = f2-1~:f2-1~:ff:ff
    U = f1-1~:f1-1~:ff:ff
    V = f0-1~:f0-1~:ff:ff
    W = ef-1~:ef-1~:ff:ff
    Y = ee-1~:ee-1~:ff:ff
    Z = ed-1~:ed-1~:ff:ff
    G = ec-1~:ec-1~:ff:ff
    x = eb-1~:eb-1~:ff:ff
    o = ea-1~:ea-1~:ff:ff
    h = e9-1~:e9-1~:ff:ff
    i = e8-1~:e8-1~:ff:ff
    j = e7-1~:e7-1~:ff:ff
    k = e6-1~:e6-1~:ff:ff
    m = e5~:e5~:ff:ff
    n = e4~:e4~:ff:ff
    p = e3~:e3~:ff:ff
    q = e2~:e2~:ff:ff
    r = e1~:e1~:ff:ff
    s = e0~:e0~:ff:ff
    t = df~:df~:ff:ff
    u = de~:de~:ff:ff
    v = dd~:dd~:ff:ff
    w = dc~:dc~:ff:ff
    y = db~:db~:ff:ff
    z = da~:da~:ff:ff
    g = d9~:d9~:ff:ff
    XXXX OOOO HHHH IIII JJJJ KKKK LLLL MMMM NNNN PPPP QQQQ RRRR SSSS TTTT UUUU VVVV WWWW YYYY ZZZZ GGGG xxxx oooo hhhh iiii jjjj kkkk mmmm nnnn pppp qqqq rrrr ssss tttt uuuu vvvv wwww yyyy zzzz gggg | d8~:d8~:ff:ff d8~:d8~:ff:ff d8~:d8~:ff:ff d8~:d8~:ff:ff | d7~:d7~:ff:ff d7~:d7~:ff:ff d7~:d7~:ff:ff d7~:d7~:ff:ff | d6~:d6~:ff:ff d6~:d6~:ff:ff d6~:d6~:ff:ff d6~:d6~:ff:ff | d5~:d5~:ff:ff d5~:d5~:ff:ff d5~:d5~:ff:ff d5~:d5~:ff:ff | d4~:d4~:ff:ff d4~:d4~:ff:ff d4~:d4~:ff:ff d4~:d4~:ff:ff | d3~:d3~:ff:ff d3~:d3~:ff:ff d3~:d3~:ff:ff d3~:d3~:ff:ff | d2~:d2~:ff:ff d2~:d2~:ff:ff d2~:d2~:ff:ff d2~:d2~:ff:ff | d1~:d1~:ff:ff d1~:d1~:ff:ff d1~:d1~:ff:ff d1~:d1~:ff:ff | d0~:d0~:ff:ff d0~:d0~:ff:ff d0~:d0~:ff:ff d0~:d0~:ff:ff | cf~:cf~:ff:ff cf~:cf~:ff:ff cf~:cf~:ff:ff cf~:cf~:ff:ff | ce~:ce~:ff:ff ce~:ce~:ff:ff ce~:ce~:ff:ff ce~:ce~:ff:ff | cd~:cd~:ff:ff cd~:cd~:ff:ff cd~:cd~:ff:ff cd~:cd~:ff:ff | cc~:cc~:ff:ff cc~:cc~:ff:ff cc~:cc~:ff:ff cc~:cc~:ff:ff | cb~:cb~:ff:ff cb~:cb~:ff:ff cb~:cb~:ff:ff cb~:cb~:ff:ff | ca~:ca~:ff:ff ca~:ca~:ff:ff ca~:ca~:ff:ff ca~:ca~:ff:ff | c9~:c9~:ff:ff c9~:c9~:ff:ff c9~:c9~:ff:ff c9~:c9~:ff:ff | c8~:c8~:ff:ff c8~:c8~:ff:ff c8~:c8~:ff:ff c8~:c8~:ff:ff | c7~:c7~:ff:ff c7~:c7~:ff:ff c7~:c7~:ff:ff c7~:c7~:ff:ff | c6~:c6~:ff:ff c6~:c6~:ff:ff c6~:c6~:ff:ff c6~:c6~:ff:ff | c5~:c5~:ff:ff c5~:c5~:ff:ff c5~:c5~:ff:ff c5~:c5~:ff:ff | c4~:c4~:ff:ff c4~:c4~:ff:ff c4~:c4~:ff:ff c4~:c4~:ff:ff | c3~:c3~:ff:ff c3~:c3~:ff:ff c3~:c3~:ff:ff c3~:c3~:ff:ff | c2~:c2~:ff:ff c2~:c2~:ff:ff c2~:c2~:ff:ff c2~:c2~:ff:ff | c1~:c1~:ff:ff c1~:c1~:ff:ff c1~:c1~:ff:ff c1~:c1~:ff:ff | c0~:c0~:ff:ff c0~:c0~:ff:ff c0~:c0~:ff:ff c0~:c0~:ff:ff | bf~:bf~:ff:ff bf~:bf~:ff:ff bf~:bf~:ff:ff bf~:bf~:ff:ff | be~:be~:ff:ff be~:be~:ff:ff be~:be~:ff:ff be~:be~:ff:ff | bd~:bd~:ff:ff bd~:bd~:ff:ff bd~:bd~:ff:ff bd~:bd~:ff:ff | bc~:bc~:ff:ff bc~:bc~:ff:ff bc~:bc~:ff:ff bc~:bc~:ff:ff | bb~:bb~:ff:ff bb~:bb~:ff:ff bb~:bb~:ff:ff bb~:bb~:ff:ff | ba~:ba~:ff:ff ba~:ba~:ff:ff ba~:ba~:ff:ff ba~:ba~:ff:ff | b9~:b9~:ff:ff b9~:b9~:ff:ff b9~:b9~:ff:ff b9~:b9~:ff:ff | b8~:b8~:ff:ff b8~:b8~:ff:ff b8~:b8~:ff:ff b8~:b8~:ff:ff | b7~:b7~:ff:ff b7~:b7~:ff:ff b7~:b7~:ff:ff b7~:b7~:ff:ff | b6~:b6~:ff:ff b6~:b6~:ff:ff b6~:b6~:ff:ff b6~:b6~:ff:ff | b5~:b5~:ff:ff b5~:b5~:ff:ff b5~:b5~:ff:ff b5~:b5~:ff:ff | b4~:b4~:ff:ff b4~:b4~:ff:ff b4~:b4~:ff:ff b4~:b4~:ff:ff | b3~:b3~:ff:ff b3~:b3~:ff:ff b3~:b3~:ff:ff b3~:b3~:ff:ff | b2~:b2~:ff:ff b2~:b2~:ff:ff b2~:b2~:ff:ff b2~:b2~:ff:ff | b1~:b1~:ff:ff b1~:b1~:ff:ff b1~:b1~:ff:ff b1~:b1~:ff:ff | b0~:b0~:ff:ff b0~:b0~:ff:ff b0~:b0~:ff:ff b0~:b0~:ff:ff | af~:af~:ff:ff af~:af~:ff:ff af~:af~:ff:ff af~:af~:ff:ff | ae~:ae~:ff:ff ae~:ae~:ff:ff ae~:ae~:ff:ff ae~:ae~:ff:ff | ad~:ad~:ff:ff ad~:ad~:ff:ff ad~:ad~:ff:ff ad~:ad~:ff:ff | ac~:ac~:ff:ff ac~:ac~:ff:ff ac~:ac~:ff:ff ac~:ac~:ff:ff | ab~:ab~:ff:ff ab~:ab~:ff:ff ab~:ab~:ff:ff ab~:ab~:ff:ff | aa~:aa~:ff:ff aa~:aa~:ff:ff aa~:aa~:ff:ff aa~:aa~:ff:ff | a9~:a9~:ff:ff a9~:a9~:ff:ff a9~:a9~:ff:ff a9~:a9~:ff:ff | a8~:a8~:ff:ff a8~:a8~:ff:ff a8~:a8~:ff:ff a8~:a8~:ff:ff | a7~:a7~:ff:ff a7~:a7~:ff:ff a7~:a7~:ff:ff a7~:a7~:ff:ff | a6~:a6~:ff:ff a6~:a6~:ff:ff a6~:a6~:ff:ff a6~:a6~:ff:ff | a5~:a5~:ff:ff a5~:a5~:ff:ff a5~:a5~:ff:ff a5~:a5~:ff:ff | a4~:a4~:ff:ff a4~:a4~:ff:ff a4~:a4~:ff:ff a4~:a4~:ff:ff | a3~:a3~:ff:ff a3~:a3~:ff:ff a3~:a3~:ff:ff a3~:a3~:ff:ff | a2~:a2~:ff:ff a2~:a2~:ff:ff a2~:a2~:ff:ff a2~:a2~:ff:ff | a1~:a1~:ff:ff a1~:a1~:ff:ff a1~:a1~:ff:ff a1~:a1~:ff:ff | a0~:a0~:ff:ff a0~:a0~:ff:ff a0~:a0~:ff:ff a0~:a0~:ff:ff | 9f~:9f~:ff:ff 9f~:9f~:ff:ff 9f~:9f~:ff:ff 9f~:9f~:ff:ff | 9e~:9e~:ff:ff 9e~:9e~:ff:ff 9e~:9e~:ff:ff 9e~:9e~:ff:ff | 9d~:9d~:ff:ff 9d~:9d~:ff:ff 9d~:9d~:ff:ff 9d~:9d~:ff:ff | 9c~:9c~:ff:ff 9c~:9c~:ff:ff 9c~:9c~:ff:ff 9c~:9c~:ff:ff | 9b~:9b~:ff:ff 9b~:9b~:ff:ff 9b~:9b~:ff:ff 9b~:9b~:ff:ff | 9a~:9a~:ff:ff 9a~:9a~:ff:ff 9a~:9a~:ff:ff 9a~:9a~:ff:ff | 99~:99~:ff:ff 99~:99~:ff:ff 99~:99~:ff:ff 99~:99~:ff:ff | 98~:98~:ff:ff 98~:98~:ff:ff 98~:98~:ff:ff 98~:98~:ff:ff | 97~:97~:ff:ff 97~:97~:ff:ff 97~:97~:ff:ff 97~:97~:ff:ff | 96~:96~:ff:ff 96~:96~:ff:ff 96~:96~:ff:ff 96~:96~:ff:ff | 95~:95~:ff:ff 95~:95~:ff:ff 95~:95~:ff:ff 95~:95~:ff:ff | 94~:94~:ff:ff 94~:94~:ff:ff 94~:94~:ff:ff 94~:94~:ff:ff | 93~:93~:ff:ff 93~:93~:ff:ff 93~:93~:ff:ff 93~:93~:ff:ff | 92~:92~:ff:ff 92~:92~:ff:ff 92~:92~:ff:ff 92~:92~:ff:ff | 91~:91~:ff:ff 91~:91~:ff:ff 91~:91~:ff:ff 91~:91~:ff:ff | 90~:90~:ff:ff 90~:90~:ff:ff 90~:90~:ff:ff 90~:90~:ff:ff | 8f~:8f~:ff:ff 8f~:8f~:ff:ff 8f~:8f~:ff:ff 8f~:8f~:ff:ff | 8e~:8e~:ff:ff 8e~:8e~:ff:ff 8e~:8e~:ff:ff 8e~:8e~:ff:ff | 8d~:8d~:ff:ff 8d~:8d~:ff:ff 8d~:8d~:ff:ff 8d~:8d~:ff:ff | 8c~:8c~:ff:ff 8c~:8c~:ff:ff 8c~:8c~:ff:ff 8c~:8c~:ff:ff | 8b~:8b~:ff:ff 8b~:8b~:ff:ff 8b~:8b~:ff:ff 8b~:8b~:ff:ff | 8a~:8a~:ff:ff 8a~:8a~:ff:ff 8a~:8a~:ff:ff 8a~:8a~:ff:ff | 89~:89~:ff:ff 89~:89~:ff:ff 89~:89~:ff:ff 89~:89~:ff:ff | 88~:88~:ff:ff 88~:88~:ff:ff 88~:88~:ff:ff 88~:88~:ff:ff | 87~:87~:ff:ff 87~:87~:ff:ff 87~:87~:ff:ff 87~:87~:ff:ff | 86~:86~:ff:ff 86~:86~:ff:ff 86~:86~:ff:ff 86~:86~:ff:ff | 85~:85~:ff:ff 85~:85~:ff:ff 85~:85~:ff:ff 85~:85~:ff:ff | 84~:84~:ff:ff 84~:84~:ff:ff 84~:84~:ff:ff 84~:84~:ff:ff | 83~:83~:ff:ff 83~:83~:ff:ff 83~:83~:ff:ff 83~:83~:ff:ff | 82~:82~:ff:ff 82~:82~:ff:ff 82~:82~:ff:ff 82~:82~:ff:ff | 81~:81~:ff:ff 81~:81~:ff:ff 81~:81~:ff:ff 81~:81~:ff:ff | 80~:80~:ff:ff 80~:80~:ff:ff 80~:80~:ff:ff 80~:80~:ff:ff | 7f~:7f~:ff:ff 7f~:7f~:ff:ff 7f~:7f~:ff:ff 7f~:7f~:ff:ff | 7e~:7e~:ff:ff 7e~:7e~:ff:ff 7e~:7e~:ff:ff 7e~:7e~:ff:ff | 7d~:7d~:ff:ff 7d~:7d~:ff:ff 7d~:7d~:ff:ff 7d~:7d~:ff:ff | 7c~:7c~:ff:ff 7c~:7c~:ff:ff 7c~:7c~:ff:ff 7c~:7c~:ff:ff | 7b~:7b~:ff:ff 7b~:7b~:ff:ff 7b~:7b~:ff:ff 7b~:7b~:ff:ff | 7a~:7a~:ff:ff 7a~:7a~:ff:ff 7a~:7a~:ff:ff 7a~:7a~:ff:ff | 79~:79~:ff:ff 79~:79~:ff:ff 79~:79~:ff:ff 79~:79~:ff:ff | 78~:78~:ff:ff 78~:78~:ff:ff 78~:78~:ff:ff 78~:78~:ff:ff | 77~:77~:ff:ff 77~:77~:ff:ff 77~:77~:ff:ff 77~:77~:ff:ff | 76~:76~:ff:ff 76~:76~:ff:ff 76~:76~:ff:ff 76~:76~:ff:ff | 75~:75~:ff:ff 75~:75~:ff:ff 75~:75~:ff:ff 75~:75~:ff:ff | 74~:74~:ff:ff 74~:74~:ff:ff 74~:74~:ff:ff 74~:74~:ff:ff | 73~:73~:ff:ff 73~:73~:ff:ff 73~:73~:ff:ff 73~:73~:ff:ff | 72~:72~:ff:ff 72~:72~:ff:ff 72~:72~:ff:ff 72~:72~:ff:ff | 71~:71~:ff:ff 71~:71~:ff:ff 71~:71~:ff:ff 71~:71~:ff:ff | 70~:70~:ff:ff 70~:70~:ff:ff 70~:70~:ff:ff 70~:70~:ff:ff | 6f~:6f~:ff:ff 6f~:6f~:ff:ff 6f~:6f~:ff:ff 6f~:6f~:ff:ff | 6e~:6e~:ff:ff 6e~:6e~:ff:ff 6e~:6e~:ff:ff 6e~:6e~:ff:ff | 6d~:6d~:ff:ff 6d~:6d~:ff:ff 6d~:6d~:ff:ff 6d~:6d~:ff:ff | 6c~:6c~:ff:ff 6c~:6c~:ff:ff 6c~:6c~:ff:ff 6c~:6c~:ff:ff | 6b~:6b~:ff:ff 6b~:6b~:ff:ff 6b~:6b~:ff:ff 6b~:6b~:ff:ff | 6a~:6a~:ff:ff 6a~:6a~:ff:ff 6a~:6a~:ff:ff 6a~:6a~:ff:ff | 69~:69~:ff:ff 69~:69~:ff:ff 69~:69~:ff:ff 69~:69~:ff:ff | 68~:68~:ff:ff 68~:68~:ff:ff 68~:68~:ff:ff 68~:68~:ff:ff | 67~:67~:ff:ff 67~:67~:ff:ff 67~:67~:ff:ff 67~:67~:ff:ff | 66~:66~:ff:ff 66~:66~:ff:ff 66~:66~:ff:ff 66~:66~:ff:ff | 65~:65~:ff:ff 65~:65~:ff:ff 65~:65~:ff:ff 65~:65~:ff:ff | 64~:64~:ff:ff 64~:64~:ff:ff 64~:64~:ff:ff 64~:64~:ff:ff | 63~:63~:ff:ff 63~:63~:ff:ff 63~:63~:ff:ff 63~:63~:ff:ff | 62~:62~:ff:ff 62~:62~:ff:ff 62~:62~:ff:ff 62~:62~:ff:ff | 61~:61~:ff:ff 61~:61~:ff:ff 61~:61~:ff:ff 61~:61~:ff:ff | 60~:60~:ff:ff 60~:60~:ff:ff 60~:60~:ff:ff 60~:60~:ff:ff | 5f~:5f~:ff:ff 5f~:5f~:ff:ff 5f~:5f~:ff:ff 5f~:5f~:ff:ff | 5e~:5e~:ff:ff 5e~:5e~:ff:ff 5e~:5e~:ff:ff 5e~:5e~:ff:ff | 5d~:5d~:ff:ff 5d~:5d~:ff:ff 5d~:5d~:ff:ff 5d~:5d~:ff:ff | 5c~:5c~:ff:ff 5c~:5c~:ff:ff 5c~:5c~:ff:ff 5c~:5c~:ff:ff | 5b~:5b~:ff:ff 5b~:5b~:ff:ff 5b~:5b~:ff:ff 5b~:5b~:ff:ff | 5a~:5a~:ff:ff 5a~:5a~:ff:ff 5a~:5a~:ff:ff 5a~:5a~:ff:ff | 59~:59~:ff:ff 59~:59~:ff:ff 59~:59~:ff:ff 59~:59~:ff:ff | 58~:58~:ff:ff 58~:58~:ff:ff 58~:58~:ff:ff 58~:58~:ff:ff | 57~:57~:ff:ff 57~:57~:ff:ff 57~:57~:ff:ff 57~:57~:ff:ff | 56~:56~:ff:ff 56~:56~:ff:ff 56~:56~:ff:ff 56~:56~:ff:ff | 55~:55~:ff:ff 55~:55~:ff:ff 55~:55~:ff:ff 55~:55~:ff:ff | 54~:54~:ff:ff 54~:54~:ff:ff 54~:54~:ff:ff 54~:54~:ff:ff | 53~:53~:ff:ff 53~:53~:ff:ff 53~:53~:ff:ff 53~:53~:ff:ff | 52~:52~:ff:ff 52~:52~:ff:ff 52~:52~:ff:ff 52~:52~:ff:ff | 51~:51~:ff:ff 51~:51~:ff:ff 51~:51~:ff:ff 51~:51~:ff:ff | 50~:50~:ff:ff 50~:50~:ff:ff 50~:50~:ff:ff 50~:50~:ff:ff | 4f~:4f~:ff:ff 4f~:4f~:ff:ff 4f~:4f~:ff:ff 4f~:4f~:ff:ff | 4e~:4e~:ff:ff 4e~:4e~:ff:ff 4e~:4e~:ff:ff 4e~:4e~:ff:ff | 4d~:4d~:ff:ff 4d~:4d~:ff:ff 4d~:4d~:ff:ff 4d~:4d~:ff:ff | 4c~:4c~:ff:ff 4c~:4c~:ff:ff 4c~:4c~:ff:ff 4c~:4c~:ff:ff | 4b~:4b~:ff:ff 4b~:4b~:ff:ff 4b~:4b~:ff:ff 4b~:4b~:ff:ff | 4a~:4a~:ff:ff 4a~:4a~:ff:ff 4a~:4a~:ff:ff 4a~:4a~:ff:ff | 49~:49~:ff:ff 49~:49~:ff:ff 49~:49~:ff:ff 49~:49~:ff:ff | 48~:48~:ff:ff 48~:48~:ff:ff 48~:48~:ff:ff 48~:48~:ff:ff | 47~:47~:ff:ff 47~:47~:ff:ff 47~:47~:ff:ff 47~:47~:ff:ff | 46~:46~:ff:ff 46~:46~:ff:ff 46~:46~:ff:ff 46~:46~:ff:ff | 45~:45~:ff:ff 45~:45~:ff:ff 45~:45~:ff:ff 45~:45~:ff:ff | 44~:44~:ff:ff 44~:44~:ff:ff 44~:44~:ff:ff 44~:44~:ff:ff | 43~:43~:ff:ff 43~:43~:ff:ff 43~:43~:ff:ff 43~:43~:ff:ff | 42~:42~:ff:ff 42~:42~:ff:ff 42~:42~:ff:ff 42~:42~:ff:ff | 41~:41~:ff:ff 41~:41~:ff:ff 41~:41~:ff:ff 41~:41~:ff:ff | 40~:40~:ff:ff 40~:40~:ff:ff 40~:40~:ff:ff 40~:40~:ff:ff | 3f~:3f~:ff:ff 3f~:3f~:ff:ff 3f~:3f~:ff:ff 3f~:3f~:ff:ff | 3e~:3e~:ff:ff 3e~:3e~:ff:ff 3e~:3e~:ff:ff 3e~:3e~:ff:ff | 3d~:3d~:ff:ff 3d~:3d~:ff:ff 3d~:3d~:ff:ff 3d~:3d~:ff:ff | 3c~:3c~:ff:ff 3c~:3c~:ff:ff 3c~:3c~:ff:ff 3c~:3c~:ff:ff | 3b~:3b~:ff:ff 3b~:3b~:ff:ff 3b~:3b~:ff:ff 3b~:3b~:ff:ff | 3a~:3a~:ff:ff 3a~:3a~:ff:ff 3a~:3a~:ff:ff 3a~:3a~:ff:ff | 39~:39~:ff:ff 39~:39~:ff:ff 39~:39~:ff:ff 39~:39~:ff:ff | 38~:38~:ff:ff 38~:38~:ff:ff 38~:38~:ff:ff 38~:38~:ff:ff | 37~:37~:ff:ff 37~:37~:ff:ff 37~:37~:ff:ff 37~:37~:ff:ff | 36~:36~:ff:ff 36~:36~:ff:ff 36~:36~:ff:ff 36~:36~:ff:ff | 35~:35~:ff:ff 35~:35~:ff:ff 35~:35~:ff:ff 35~:35~:ff:ff | 34~:34~:ff:ff 34~:34~:ff:ff 34~:34~:ff:ff 34~:34~:ff:ff | 33~:33~:ff:ff 33~:33~:ff:ff 33~:33~:ff:ff 33~:33~:ff:ff | 32~:32~:ff:ff 32~:32~:ff:ff 32~:32~:ff:ff 32~:32~:ff:ff | 31~:31~:ff:ff 31~:31~:ff:ff 31~:31~:ff:ff 31~:31~:ff:ff | 30~:30~:ff:ff 30~:30~:ff:ff 30~:30~:ff:ff 30~:30~:ff:ff | 2f~:2f~:ff:ff 2f~:2f~:ff:ff 2f~:2f~:ff:ff 2f~:2f~:ff:ff | 2e~:2e~:ff:ff 2e~:2e~:ff:ff 2e~:2e~:ff:ff 2e~:2e~:ff:ff | 2d~:2d~:ff:ff 2d~:2d~:ff:ff 2d~:2d~:ff:ff 2d~:2d~:ff:ff | 2c~:2c~:ff:ff 2c~:2c~:ff:ff 2c~:2c~:ff:ff 2c~:2c~:ff:ff | 2b~:2b~:ff:ff 2b~:2b~:ff:ff 2b~:2b~:ff:ff 2b~:2b~:ff:ff | 2a~:2a~:ff:ff 2a~:2a~:ff:ff 2a~:2a~:ff:ff 2a~:2a~:ff:ff | 29~:29~:ff:ff 29~:29~:ff:ff 29~:29~:ff:ff 29~:29~:ff:ff | 28~:28~:ff:ff 28~:28~:ff:ff 28~:28~:ff:ff 28~:28~:ff:ff | 27~:27~:ff:ff 27~:27~:ff:ff 27~:27~:ff:ff 27~:27~:ff:ff | 26~:26~:ff:ff 26~:26~:ff:ff 26~:26~:ff:ff 26~:26~:ff:ff | 25~:25~:ff:ff 25~:25~:ff:ff 25~:25~:ff:ff 25~:25~:ff:ff | 24~:24~:ff:ff 24~:24~:ff:ff 24~:24~:ff:ff 24~:24~:ff:ff | 23~:23~:ff:ff 23~:23~:ff:ff 23~:23~:ff:ff 23~:23~:ff:ff | 22~:22~:ff:ff 22~:22~:ff:ff 22~:22~:ff:ff 22~:22~:ff:ff | 21~:21~:ff:ff 21~:21~:ff:ff 21~:21~:ff:ff 21~:21~:ff:ff | 20~:20~:ff:ff 20~:20~:ff:ff 20~:20~:ff:ff 20~:20~:ff:ff | 1f~:1f~:ff:ff 1f~:1f~:ff:ff 1f~:1f~:ff:ff 1f~:1f~:ff:ff | 1e~:1e~:ff:ff 1e~:1e~:ff:ff 1e~:1e~:ff:ff 1e~:1e~:ff:ff | 1d~:1d~:ff:ff 1d~:1d~:ff:ff 1d~:1d~:ff:ff 1d~:1d~:ff:ff | 1c~:1c~:ff:ff 1c~:1c~:ff:ff 1c~:1c~:ff:ff 1c~:1c~:ff:ff | 1b~:1b~:ff:ff 1b~:1b~:ff:ff 1b~:1b~:ff:ff 1b~:1b~:ff:ff | 1a~:1a~:ff:ff 1a~:1a~:ff:ff 1a~:1a~:ff:ff 1a~:1a~:ff:ff | 19+1~:19+1~:ff:ff 19+1~:19+1~:ff:ff 19+1~:19+1~:ff:ff 19+1~:19+1~:ff:ff | 18+1~:18+1~:ff:ff 18+1~:18+1~:ff:ff 18+1~:18+1~:ff:ff 18+1~:18+1~:ff:ff | 17+1~:17+1~:ff:ff 17+1~:17+1~:ff:ff 17+1~:17+1~:ff:ff 17+1~:17+1~:ff:ff | 16+1~:16+1~:ff:ff 16+1~:16+1~:ff:ff 16+1~:16+1~:ff:ff 16+1~:16+1~:ff:ff | 15+1~:15+1~:ff:ff 15+1~:15+1~:ff:ff 15+1~:15+1~:ff:ff 15+1~:15+1~:ff:ff | 14+1~:14+1~:ff:ff 14+1~:14+1~:ff:ff 14+1~:14+1~:ff:ff 14+1~:14+1~:ff:ff | 13+1~:13+1~:ff:ff 13+1~:13+1~:ff:ff 13+1~:13+1~:ff:ff 13+1~:13+1~:ff:ff | 12+1~:12+1~:ff:ff 12+1~:12+1~:ff:ff 12+1~:12+1~:ff:ff 12+1~:12+1~:ff:ff | 11+1~:11+1~:ff:ff 11+1~:11+1~:ff:ff 11+1~:11+1~:ff:ff 11+1~:11+1~:ff:ff | 10+1~:10+1~:ff:ff 10+1~:10+1~:ff:ff 10+1~:10+1~:ff:ff 10+1~:10+1~:ff:ff | 0f+1~:0f+1~:ff:ff 0f+1~:0f+1~:ff:ff 0f+1~:0f+1~:ff:ff 0f+1~:0f+1~:ff:ff | 0e+1~:0e+1~:ff:ff 0e+1~:0e+1~:ff:ff 0e+1~:0e+1~:ff:ff 0e+1~:0e+1~:ff:ff | 0d+1~:0d+1~:ff:ff 0d+1~:0d+1~:ff:ff 0d+1~:0d+1~:ff:ff 0d+1~:0d+1~:ff:ff | 0c+1~:0c+1~:ff:ff 0c+1~:0c+1~:ff:ff 0c+1~:0c+1~:ff:ff 0c+1~:0c+1~:ff:ff | 0b+1~:0b+1~:ff:ff 0b+1~:0b+1~:ff:ff 0b+1~:0b+1~:ff:ff 0b+1~:0b+1~:ff:ff | 0a+1~:0a+1~:ff:ff 0a+1~:0a+1~:ff:ff 0a+1~:0a+1~:ff:ff 0a+1~:0a+1~:ff:ff | 09+1~:09+1~:ff:ff 09+1~:09+1~:ff:ff 09+1~:09+1~:ff:ff 09+1~:09+1~:ff:ff | 08+1~:08+1~:ff:ff 08+1~:08+1~:ff:ff 08+1~:08+1~:ff:ff 08+1~:08+1~:ff:ff | 07+1~:07+1~:ff:ff 07+1~:07+1~:ff:ff 07+1~:07+1~:ff:ff 07+1~:07+1~:ff:ff | 06+1~:06+1~:ff:ff 06+1~:06+1~:ff:ff 06+1~:06+1~:ff:ff 06+1~:06+1~:ff:ff | 05+1~:05+1~:ff:ff 05+1~:05+1~:ff:ff 05+1~:05+1~:ff:ff 05+1~:05+1~:ff:ff | 04+1~:04+1~:ff:ff 04+1~:04+1~:ff:ff 04+1~:04+1~:ff:ff 04+1~:04+1~:ff:ff | 03+1~:03+1~:ff:ff 03+1~:03+1~:ff:ff 03+1~:03+1~:ff:ff 03+1~:03+1~:ff:ff | 02+1~:02+1~:ff:ff 02+1~:02+1~:ff:ff 02+1~:02+1~:ff:ff 02+1~:02+1~:ff:ff | 01+1~:01+1~:ff:ff 01+1~:01+1~:ff:ff 01+1~:01+1~:ff:ff 01+1~:01+1~:ff:ff | 00+1~:00+1~:ff:ff 00+1~:00+1~:ff:ff 00+1~:00+1~:ff:ff 00+1~:00+1~:ff:ff
    *256
  depth: |
    X = 4030~
    O = 4070~
    H = 4010~
    I = 4050~
    J = 40b0~
    K = 40f0~
    L = 4090~
    M = 40d0~
    N = 4130~
    P = 4170~
    Q = 4110~
    R = 4150~
    S = 41b0~
    T = 41f0~
    U = 4190~
    V = 41d0~
    W = 4230~
    Y = 4270~
    Z = 4210~
    G = 4250~
    x = 42b0~
    o = 42f0~
    h = 4290~
    i = 42d0~
    j = 4330~
    k = 4370~
    m = 4310~
    n = 4350~
    p = 43b0~
    q = 43f0~
    r = 4390~
    s = 43d0~
    t = 4430~
    u = 4470~
    v = 4410~
    w = 4450~
    y = 44b0~
    z = 44f0~
    g = 4490~
    XOHI JKLM NPQR STUV WYZG xohi jkmn pqrs tuvw yzg 44d0~ | 4530~ 4570~ 4510~ 4550~ | 45b0~ 45f0~ 4590~ 45d0~ | 4630~ 4670~ 4610~ 4650~ | 46b0~ 46f0~ 4690~ 46d0~ | 4730~ 4770~ 4710~ 4750~ | 47b0~ 47f0~ 4790~ 47d0~ | 4830~ 4870~ 4810~ 4850~ | 48b0~ 48f0~ 4890~ 48d0~ | 4930~ 4970~ 4910~ 4950~ | 49b0~ 49f0~ 4990~ 49d0~ | 4a30~ 4a70~ 4a10~ 4a50~ | 4ab0~ 4af0~ 4a90~ 4ad0~ | 4b30~ 4b70~ 4b10~ 4b50~ | 4bb0~ 4bf0~ 4b90~ 4bd0~ | 4c30-1~ 4c70-1~ 4c10~ 4c50-1~ | 4cb0-1~ 4cf0-1~ 4c90-1~ 4cd0-1~ | 4d30-1~ 4d70-1~ 4d10-1~ 4d50-1~ | 4db0-1~ 4df0-1~ 4d90-1~ 4dd0-1~ | 4e30-1~ 4e70-1~ 4e10-1~ 4e50-1~ | 4eb0-1~ 4ef0-1~ 4e90-1~ 4ed0-1~ | 4f30-1~ 4f70-1~ 4f10-1~ 4f50-1~ | 4fb0-1~ 4ff0-1~ 4f90-1~ 4fd0-1~ | 5030-1~ 5070-1~ 5010-1~ 5050-1~ | 50b0-1~ 50f0-1~ 5090-1~ 50d0-1~ | 5130-1~ 5170-1~ 5110-1~ 5150-1~ | 51b0-1~ 51f0-1~ 5190-1~ 51d0-1~ | 5230-1~ 5270-1~ 5210-1~ 5250-1~ | 52b0-1~ 52f0-1~ 5290-1~ 52d0-1~ | 5330-1~ 5370-1~ 5310-1~ 5350-1~ | 53b0-1~ 53f0-1~ 5390-1~ 53d0-1~ | 5430-1~ 5470-1~ 5410-1~ 5450-1~ | 54b0-1~ 54f0-1~ 5490-1~ 54d0-1~ | 5530-1~ 5570-1~ 5510-1~ 5550-1~ | 55b0-1~ 55f0-1~ 5590-1~ 55d0-1~ | 5630-1~ 5670-1~ 5610-1~ 5650-1~ | 56b0-1~ 56f0-1~ 5690-1~ 56d0-1~ | 5730-1~ 5770-1~ 5710-1~ 5750-1~ | 57b0-1~ 57f0-1~ 5790-1~ 57d0-1~ | 5830-1~ 5870-1~ 5810-1~ 5850-1~ | 58b0-1~ 58f0-1~ 5890-1~ 58d0-1~ | 5930-1~ 5970-1~ 5910-1~ 5950-1~ | 59b0-1~ 59f0-1~ 5990-1~ 59d0-1~ | 5a30-1~ 5a70-1~ 5a10-1~ 5a50-1~ | 5ab0-1~ 5af0-1~ 5a90-1~ 5ad0-1~ | 5b30-1~ 5b70-1~ 5b10-1~ 5b50-1~ | 5bb0-1~ 5bf0-1~ 5b90-1~ 5bd0-1~ | 5c30-1~ 5c70-1~ 5c10-1~ 5c50-1~ | 5cb0-1~ 5cf0-1~ 5c90-1~ 5cd0-1~ | 5d30-1~ 5d70-1~ 5d10-1~ 5d50-1~ | 5db0-1~ 5df0-1~ 5d90-1~ 5dd0-1~ | 5e30-1~ 5e70-1~ 5e10-1~ 5e50-1~ | 5eb0-1~ 5ef0-1~ 5e90-1~ 5ed0-1~ | 5f30-1~ 5f70-1~ 5f10-1~ 5f50-1~ | 5fb0-1~ 5ff0-1~ 5f90-1~ 5fd0-1~ | 6030-1~ 6070-1~ 6010-1~ 6050-1~ | 60b0-1~ 60f0-1~ 6090-1~ 60d0-1~ | 6130-1~ 6170-1~ 6110-1~ 6150-1~ | 61b0-1~ 61f0-1~ 6190-1~ 61d0-1~ | 6230-1~ 6270-1~ 6210-1~ 6250-1~ | 62b0-1~ 62f0-1~ 6290-1~ 62d0-1~ | 6330-1~ 6370-1~ 6310-1~ 6350-1~ | 63b0-1~ 63f0-1~ 6390-1~ 63d0-1~ | 6430-1~ 6470-1~ 6410-1~ 6450-1~ | 64b0-1~ 64f0-1~ 6490-1~ 64d0-1~ | 6530-1~ 6570-1~ 6510-1~ 6550-1~ | 65b0-1~ 65f0-1~ 6590-1~ 65d0-1~ | 6630-1~ 6670-1~ 6610-1~ 6650-1~ | 66b0-1~ 66f0-1~ 6690-1~ 66d0-1~ | 6730-1~ 6770-1~ 6710-1~ 6750-1~ | 67b0-1~ 67f0-1~ 6790-1~ 67d0-1~ | 6830-1~ 6870-1~ 6810-1~ 6850-1~ | 68b0-1~ 68f0-1~ 6890-1~ 68d0-1~ | 6930-1~ 6970-1~ 6910-1~ 6950-1~ | 69b0-1~ 69f0-1~ 6990-1~ 69d0-1~ | 6a30-1~ 6a70-1~ 6a10-1~ 6a50-1~ | 6ab0-1~ 6af0-1~ 6a90-1~ 6ad0-1~ | 6b30-1~ 6b70-1~ 6b10-1~ 6b50-1~ | 6bb0-1~ 6bf0-1~ 6b90-1~ 6bd0-1~ | 6c30-1~ 6c70-1~ 6c10-1~ 6c50-1~ | 6cb0-1~ 6cf0-1~ 6c90-1~ 6cd0-1~ | 6d30-1~ 6d70-1~ 6d10-1~ 6d50-1~ | 6db0-1~ 6df0-1~ 6d90-1~ 6dd0-1~ | 6e30-1~ 6e70-1~ 6e10-1~ 6e50-1~ | 6eb0-1~ 6ef0-1~ 6e90-1~ 6ed0-1~ | 6f30-1~ 6f70-1~ 6f10-1~ 6f50-1~ | 6fb0-1~ 6ff0-1~ 6f90-1~ 6fd0-1~ | 7030-1~ 7070-1~ 7010-1~ 7050-1~ | 70b0-1~ 70f0-1~ 7090-1~ 70d0-1~ | 7130-1~ 7170-1~ 7110-1~ 7150-1~ | 71b0-1~ 71f0-1~ 7190-1~ 71d0-1~ | 7230-1~ 7270-1~ 7210-1~ 7250-1~ | 72b0-1~ 72f0-1~ 7290-1~ 72d0-1~ | 7330-1~ 7370-1~ 7310-1~ 7350-1~ | 73b0-1~ 73f0-1~ 7390-1~ 73d0-1~ | 7430-1~ 7470-1~ 7410-1~ 7450-1~ | 74b0-1~ 74f0-1~ 7490-1~ 74d0-1~ | 7530-1~ 7570-1~ 7510-1~ 7550-1~ | 75b0-1~ 75f0-1~ 7590-1~ 75d0-1~ | 7630-1~ 7670-1~ 7610-1~ 7650-1~ | 76b0-1~ 76f0-1~ 7690-1~ 76d0-1~ | 7730-1~ 7770-1~ 7710-1~ 7750-1~ | 77b0-1~ 77f0-1~ 7790-1~ 77d0-1~ | 7830-1~ 7870-1~ 7810-1~ 7850-1~ | 78b0-1~ 78f0-1~ 7890-1~ 78d0-1~ | 7930-1~ 7970-1~ 7910-1~ 7950-1~ | 79b0-1~ 79f0-1~ 7990-1~ 79d0-1~ | 7a30-1~ 7a70-1~ 7a10-1~ 7a50-1~ | 7ab0-1~ 7af0-1~ 7a90-1~ 7ad0-1~ | 7b30-1~ 7b70-1~ 7b10-1~ 7b50-1~ | 7bb0-1~ 7bf0-1~ 7b90-1~ 7bd0-1~ | 7c30-1~ 7c70-1~ 7c10-1~ 7c50-1~ | 7cb0-1~ 7cf0-1~ 7c90-1~ 7cd0-1~ | 7d30-1~ 7d70-1~ 7d10-1~ 7d50-1~ | 7db0-1~ 7df0-1~ 7d90-1~ 7dd0-1~ | 7e30-1~ 7e70-1~ 7e10-1~ 7e50-1~ | 7eb0-1~ 7ef0-1~ 7e90-1~ 7ed0-1~ | 7f30-1~ 7f70-1~ 7f10-1~ 7f50-1~ | 7fb0-1~ 7ff0-1~ 7f90-1~ 7fd0-1~ | 802f+1~ 806f+1~ 800f+1~ 804f+1~ | 80af+1~ 80ef+1~ 808f+1~ 80cf+1~ | 812f+1~ 816f+1~ 810f+1~ 814f+1~ | 81af+1~ 81ef+1~ 818f+1~ 81cf+1~ | 822f+1~ 826f+1~ 820f+1~ 824f+1~ | 82af+1~ 82ef+1~ 828f+1~ 82cf+1~ | 832f+1~ 836f+1~ 830f+1~ 834f+1~ | 83af+1~ 83ef+1~ 838f+1~ 83cf+1~ | 842f+1~ 846f+1~ 840f+1~ 844f+1~ | 84af+1~ 84ef+1~ 848f+1~ 84cf+1~ | 852f+1~ 856f+1~ 850f+1~ 854f+1~ | 85af+1~ 85ef+1~ 858f+1~ 85cf+1~ | 862f+1~ 866f+1~ 860f+1~ 864f+1~ | 86af+1~ 86ef+1~ 868f+1~ 86cf+1~ | 872f+1~ 876f+1~ 870f+1~ 874f+1~ | 87af+1~ 87ef+1~ 878f+1~ 87cf+1~ | 882f+1~ 886f+1~ 880f+1~ 884f+1~ | 88af+1~ 88ef+1~ 888f+1~ 88cf+1~ | 892f+1~ 896f+1~ 890f+1~ 894f+1~ | 89af+1~ 89ef+1~ 898f+1~ 89cf+1~ | 8a2f+1~ 8a6f+1~ 8a0f+1~ 8a4f+1~ | 8aaf+1~ 8aef+1~ 8a8f+1~ 8acf+1~ | 8b2f+1~ 8b6f+1~ 8b0f+1~ 8b4f+1~ | 8baf+1~ 8bef+1~ 8b8f+1~ 8bcf+1~ | 8c2f+1~ 8c6f+1~ 8c0f+1~ 8c4f+1~ | 8caf+1~ 8cef+1~ 8c8f+1~ 8ccf+1~ | 8d2f+1~ 8d6f+1~ 8d0f+1~ 8d4f+1~ | 8daf+1~ 8def+1~ 8d8f+1~ 8dcf+1~ | 8e2f+1~ 8e6f+1~ 8e0f+1~ 8e4f+1~ | 8eaf+1~ 8eef+1~ 8e8f+1~ 8ecf+1~ | 8f2f+1~ 8f6f+1~ 8f0f+1~ 8f4f+1~ | 8faf+1~ 8fef+1~ 8f8f+1~ 8fcf+1~ | 902f+1~ 906f+1~ 900f+1~ 904f+1~ | 90af+1~ 90ef+1~ 908f+1~ 90cf+1~ | 912f+1~ 916f+1~ 910f+1~ 914f+1~ | 91af+1~ 91ef+1~ 918f+1~ 91cf+1~ | 922f+1~ 926f+1~ 920f+1~ 924f+1~ | 92af+1~ 92ef+1~ 928f+1~ 92cf+1~ | 932f+1~ 936f+1~ 930f+1~ 934f+1~ | 93af+1~ 93ef+1~ 938f+1~ 93cf+1~ | 942f+1~ 946f+1~ 940f+1~ 944f+1~ | 94af+1~ 94ef+1~ 948f+1~ 94cf+1~ | 952f+1~ 956f+1~ 950f+1~ 954f+1~ | 95af+1~ 95ef+1~ 958f+1~ 95cf+1~ | 962f+1~ 966f+1~ 960f+1~ 964f+1~ | 96af+1~ 96ef+1~ 968f+1~ 96cf+1~ | 972f+1~ 976f+1~ 970f+1~ 974f+1~ | 97af+1~ 97ef+1~ 978f+1~ 97cf+1~ | 982f+1~ 986f+1~ 980f+1~ 984f+1~ | 98af+1~ 98ef+1~ 988f+1~ 98cf+1~ | 992f+1~ 996f+1~ 990f+1~ 994f+1~ | 99af+1~ 99ef+1~ 998f+1~ 99cf+1~ | 9a2f+1~ 9a6f+1~ 9a0f+1~ 9a4f+1~ | 9aaf+1~ 9aef+1~ 9a8f+1~ 9acf+1~ | 9b2f+1~ 9b6f+1~ 9b0f+1~ 9b4f+1~ | 9baf+1~ 9bef+1~ 9b8f+1~ 9bcf+1~ | 9c2f+1~ 9c6f+1~ 9c0f+1~ 9c4f+1~ | 9caf+1~ 9cef+1~ 9c8f+1~ 9ccf+1~ | 9d2f+1~ 9d6f+1~ 9d0f+1~ 9d4f+1~ | 9daf+1~ 9def+1~ 9d8f+1~ 9dcf+1~ | 9e2f+1~ 9e6f+1~ 9e0f+1~ 9e4f+1~ | 9eaf+1~ 9eef+1~ 9e8f+1~ 9ecf+1~ | 9f2f+1~ 9f6f+1~ 9f0f+1~ 9f4f+1~ | 9faf+1~ 9fef+1~ 9f8f+1~ 9fcf+1~ | a02f+1~ a06f+1~ a00f+1~ a04f+1~ | a0af+1~ a0ef+1~ a08f+1~ a0cf+1~ | a12f+1~ a16f+1~ a10f+1~ a14f+1~ | a1af+1~ a1ef+1~ a18f+1~ a1cf+1~ | a22f+1~ a26f+1~ a20f+1~ a24f+1~ | a2af+1~ a2ef+1~ a28f+1~ a2cf+1~ | a32f+1~ a36f+1~ a30f+1~ a34f+1~ | a3af+1~ a3ef+1~ a38f+1~ a3cf+1~ | a42f+1~ a46f+1~ a40f+1~ a44f+1~ | a4af+1~ a4ef+1~ a48f+1~ a4cf+1~ | a52f+1~ a56f+1~ a50f+1~ a54f+1~ | a5af+1~ a5ef+1~ a58f+1~ a5cf+1~ | a62f+1~ a66f+1~ a60f+1~ a64f+1~ | a6af+1~ a6ef+1~ a68f+1~ a6cf+1~ | a72f+1~ a76f+1~ a70f+1~ a74f+1~ | a7af+1~ a7ef+1~ a78f+1~ a7cf+1~ | a82f+1~ a86f+1~ a80f+1~ a84f+1~ | a8af+1~ a8ef+1~ a88f+1~ a8cf+1~ | a92f+1~ a96f+1~ a90f+1~ a94f+1~ | a9af+1~ a9ef+1~ a98f+1~ a9cf+1~ | aa2f+1~ aa6f+1~ aa0f+1~ aa4f+1~ | aaaf+1~ aaef+1~ aa8f+1~ aacf+1~ | ab2f+1~ ab6f+1~ ab0f+1~ ab4f+1~ | abaf+1~ abef+1~ ab8f+1~ abcf+1~ | ac2f+1~ ac6f+1~ ac0f+1~ ac4f+1~ | acaf+1~ acef+1~ ac8f+1~ accf+1~ | ad2f+1~ ad6f+1~ ad0f+1~ ad4f+1~ | adaf+1~ adef+1~ ad8f+1~ adcf+1~ | ae2f+1~ ae6f+1~ ae0f+1~ ae4f+1~ | aeaf+1~ aeef+1~ ae8f+1~ aecf+1~ | af2f+1~ af6f+1~ af0f+1~ af4f+1~ | afaf+1~ afef+1~ af8f+1~ afcf+1~ | b02f+1~ b06f+1~ b00f+1~ b04f+1~ | b0af+1~ b0ef+1~ b08f+1~ b0cf+1~ | b12f+1~ b16f+1~ b10f+1~ b14f+1~ | b1af+1~ b1ef+1~ b18f+1~ b1cf+1~ | b22f+1~ b26f+1~ b20f+1~ b24f+1~ | b2af+1~ b2ef+1~ b28f+1~ b2cf+1~ | b32f+1~ b36f+1~ b30f+1~ b34f+1~ | b3af+1~ b3ef~ b38f+1~ b3cf~ | b42f~ b46f~ b40f~ b44f~ | b4af~ b4ef~ b48f~ b4cf~ | b52f~ b56f~ b50f~ b54f~ | b5af~ b5ef~ b58f~ b5cf~ | b62f~ b66f~ b60f~ b64f~ | b6af~ b6ef~ b68f~ b6cf~ | b72f~ b76f~ b70f~ b74f~ | b7af~ b7ef~ b78f~ b7cf~ | b82f~ b86f~ b80f~ b84f~ | b8af~ b8ef~ b88f~ b8cf~ | b92f~ b96f~ b90f~ b94f~ | b9af~ b9ef~ b98f~ b9cf~ | ba2f~ ba6f~ ba0f~ ba4f~ | baaf~ baef~ ba8f~ bacf~ | bb2f~ bb6f~ bb0f~ bb4f~ | bbaf~ bbef~ bb8f~ bbcf~ | bc2f~ bc6f~ bc0f~ bc4f~ | bcaf~ bcef~ bc8f~ bccf~ | bd2f~ bd6f~ bd0f~ bd4f~ | bdaf~ bdef~ bd8f~ bdcf~ | be2f~ be6f~ be0f~ be4f~ | beaf~ beef~ be8f~ becf~ | bf2f~ bf6f~ bf0f~ bf4f~ | bfaf~ bfef~ bf8f~ bfcf~
    *256
---
schema: msaaref/1
name: size.gradient.4x.perspective
purpose: Colour and depth keep their planes from one tile to the next.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.25], color: [0.5, 0.5, 1, 1]}
        - {pixel: [256, 0, 0.75], w: 4, color: [0, 0, 1, 1]}
        - {pixel: [0, 256, 0.25], color: [0.5, 0.5, 1, 1]}
        - {pixel: [256, 256, 0.75], w: 4, color: [0, 0, 1, 1]}
expect:
  color: |
    X = 7f~:7f~:ff~:ff~
    O = 7e~:7e~:ff~:ff~
    H = 7d~:7d~:ff~:ff~
    I = 7c~:7c~:ff~:ff~
    J = 7b~:7b~:ff~:ff~
    K = 7a~:7a~:ff~:ff~
    L = 79~:79~:ff~:ff~
    M = 78~:78~:ff~:ff~
    N = 77~:77~:ff~:ff~
    P = 76~:76~:ff~:ff~
    Q = 75~:75~:ff~:ff~
    R = 74~:74~:ff~:ff~
    S = 72~:72~:ff~:ff~
    T = 71~:71~:ff~:ff~
    U = 70~:70~:ff~:ff~
    V = 73~:73~:ff~:ff~
    W = 6f~:6f~:ff~:ff~
    Y = 6e~:6e~:ff~:ff~
    Z = 6d~:6d~:ff~:ff~
    G = 6c~:6c~:ff~:ff~
    x = 6b~:6b~:ff~:ff~
    o = 6a~:6a~:ff~:ff~
    h = 69~:69~:ff~:ff~
    i = 68~:68~:ff~:ff~
    j = 67~:67~:ff~:ff~
    k = 66~:66~:ff~:ff~
    m = 65~:65~:ff~:ff~
    n = 64~:64~:ff~:ff~
    p = 63~:63~:ff~:ff~
    q = 62~:62~:ff~:ff~
    r = 61~:61~:ff~:ff~
    s = 60~:60~:ff~:ff~
    t = 5f~:5f~:ff~:ff~
    u = 5e~:5e~:ff~:ff~
    v = 5d~:5d~:ff~:ff~
    w = 5c~:5c~:ff~:ff~
    y = 5b~:5b~:ff~:ff~
    z = 5a~:5a~:ff~:ff~
    g = 59~:59~:ff~:ff~
    7f+1~:7f+1~:ff~:ff~ 7f+1~:7f+1~:ff~:ff~ 7f+1~:7f+1~:ff~:ff~ 7f+1~:7f+1~:ff~:ff~ | XXXX *6 | 7f-1~:7f-1~:ff~:ff~ 7f-1~:7f-1~:ff~:ff~ 7f-1~:7f-1~:ff~:ff~ 7f-1~:7f-1~:ff~:ff~ | 7e+1~:7e+1~:ff~:ff~ 7e+1~:7e+1~:ff~:ff~ 7e+1~:7e+1~:ff~:ff~ 7e+1~:7e+1~:ff~:ff~ | OOOO *6 | 7d+1~:7d+1~:ff~:ff~ 7d+1~:7d+1~:ff~:ff~ 7d+1~:7d+1~:ff~:ff~ 7d+1~:7d+1~:ff~:ff~ | HHHH *6 | 7d-1~:7d-1~:ff~:ff~ 7d-1~:7d-1~:ff~:ff~ 7d-1~:7d-1~:ff~:ff~ 7d-1~:7d-1~:ff~:ff~ | IIII *6 | 7b+1~:7b+1~:ff~:ff~ 7b+1~:7b+1~:ff~:ff~ 7b+1~:7b+1~:ff~:ff~ 7b+1~:7b+1~:ff~:ff~ | JJJJ *5 | 7b-1~:7b-1~:ff~:ff~ 7b-1~:7b-1~:ff~:ff~ 7b-1~:7b-1~:ff~:ff~ 7b-1~:7b-1~:ff~:ff~ | 7a+1~:7a+1~:ff~:ff~ 7a+1~:7a+1~:ff~:ff~ 7a+1~:7a+1~:ff~:ff~ 7a+1~:7a+1~:ff~:ff~ | KKKK *5 | 79+1~:79+1~:ff~:ff~ 79+1~:79+1~:ff~:ff~ 79+1~:79+1~:ff~:ff~ 79+1~:79+1~:ff~:ff~ | LLLL *5 | 78+1~:78+1~:ff~:ff~ 78+1~:78+1~:ff~:ff~ 78+1~:78+1~:ff~:ff~ 78+1~:78+1~:ff~:ff~ | MMMM *4 | 78-1~:78-1~:ff~:ff~ 78-1~:78-1~:ff~:ff~ 78-1~:78-1~:ff~:ff~ 78-1~:78-1~:ff~:ff~ | 77+1~:77+1~:ff~:ff~ 77+1~:77+1~:ff~:ff~ 77+1~:77+1~:ff~:ff~ 77+1~:77+1~:ff~:ff~ | NNNN *4 | 77-1~:77-1~:ff~:ff~ 77-1~:77-1~:ff~:ff~ 77-1~:77-1~:ff~:ff~ 77-1~:77-1~:ff~:ff~ | PPPP *4 | 76-1~:76-1~:ff~:ff~ 76-1~:76-1~:ff~:ff~ 76-1~:76-1~:ff~:ff~ 76-1~:76-1~:ff~:ff~ | 75+1~:75+1~:ff~:ff~ 75+1~:75+1~:ff~:ff~ 75+1~:75+1~:ff~:ff~ 75+1~:75+1~:ff~:ff~ | QQQQ *4 | 74+1~:74+1~:ff~:ff~ 74+1~:74+1~:ff~:ff~ 74+1~:74+1~:ff~:ff~ 74+1~:74+1~:ff~:ff~ | RRRR *4 | 73+1~:73+1~:ff~:ff~ 73+1~:73+1~:ff~:ff~ 73+1~:73+1~:ff~:ff~ 73+1~:73+1~:ff~:ff~ | VVVV *3 | 73-1~:73-1~:ff~:ff~ 73-1~:73-1~:ff~:ff~ 73-1~:73-1~:ff~:ff~ 73-1~:73-1~:ff~:ff~ | SSSS *4 | 72-1~:72-1~:ff~:ff~ 72-1~:72-1~:ff~:ff~ 72-1~:72-1~:ff~:ff~ 72-1~:72-1~:ff~:ff~ | TTTT *4 UUUU *4 | 6f+1~:6f+1~:ff~:ff~ 6f+1~:6f+1~:ff~:ff~ 6f+1~:6f+1~:ff~:ff~ 6f+1~:6f+1~:ff~:ff~ | WWWW *3 | 6f-1~:6f-1~:ff~:ff~ 6f-1~:6f-1~:ff~:ff~ 6f-1~:6f-1~:ff~:ff~ 6f-1~:6f-1~:ff~:ff~ | YYYY *3 | 6e-1~:6e-1~:ff~:ff~ 6e-1~:6e-1~:ff~:ff~ 6e-1~:6e-1~:ff~:ff~ 6e-1~:6e-1~:ff~:ff~ | ZZZZ *3 | 6c+1~:6c+1~:ff~:ff~ 6c+1~:6c+1~:ff~:ff~ 6c+1~:6c+1~:ff~:ff~ 6c+1~:6c+1~:ff~:ff~ | GGGG *3 | 6b+1~:6b+1~:ff~:ff~ 6b+1~:6b+1~:ff~:ff~ 6b+1~:6b+1~:ff~:ff~ 6b+1~:6b+1~:ff~:ff~ | xxxx *3 oooo *3 | 69+1~:69+1~:ff~:ff~ 69+1~:69+1~:ff~:ff~ 69+1~:69+1~:ff~:ff~ 69+1~:69+1~:ff~:ff~ | hhhh *3 iiii *3 | 67+1~:67+1~:ff~:ff~ 67+1~:67+1~:ff~:ff~ 67+1~:67+1~:ff~:ff~ 67+1~:67+1~:ff~:ff~ | jjjj *2 | 66+1~:66+1~:ff~:ff~ 66+1~:66+1~:ff~:ff~ 66+1~:66+1~:ff~:ff~ 66+1~:66+1~:ff~:ff~ | kkkk *2 | 66-1~:66-1~:ff~:ff~ 66-1~:66-1~:ff~:ff~ 66-1~:66-1~:ff~:ff~ 66-1~:66-1~:ff~:ff~ | mmmm *2 | 65-1~:65-1~:ff~:ff~ 65-1~:65-1~:ff~:ff~ 65-1~:65-1~:ff~:ff~ 65-1~:65-1~:ff~:ff~ | nnnn *2 | 64-1~:64-1~:ff~:ff~ 64-1~:64-1~:ff~:ff~ 64-1~:64-1~:ff~:ff~ 64-1~:64-1~:ff~:ff~ | pppp *2 | 62+1~:62+1~:ff~:ff~ 62+1~:62+1~:ff~:ff~ 62+1~:62+1~:ff~:ff~ 62+1~:62+1~:ff~:ff~ | qqqq *2 | 61+1~:61+1~:ff~:ff~ 61+1~:61+1~:ff~:ff~ 61+1~:61+1~:ff~:ff~ 61+1~:61+1~:ff~:ff~ | rrrr *2 ssss *2 | 60-1~:60-1~:ff~:ff~ 60-1~:60-1~:ff~:ff~ 60-1~:60-1~:ff~:ff~ 60-1~:60-1~:ff~:ff~ | tttt *2 uuuu *2 | 5e-1~:5e-1~:ff~:ff~ 5e-1~:5e-1~:ff~:ff~ 5e-1~:5e-1~:ff~:ff~ 5e-1~:5e-1~:ff~:ff~ | vvvv *2 wwww *2 | 5c-1~:5c-1~:ff~:ff~ 5c-1~:5c-1~:ff~:ff~ 5c-1~:5c-1~:ff~:ff~ 5c-1~:5c-1~:ff~:ff~ | yyyy *2 zzzz *2 gggg *2 | 58+1~:58+1~:ff~:ff~ 58+1~:58+1~:ff~:ff~ 58+1~:58+1~:ff~:ff~ 58+1~:58+1~:ff~:ff~ | 58~:58~:ff~:ff~ 58~:58~:ff~:ff~ 58~:58~:ff~:ff~ 58~:58~:ff~:ff~ | 57+1~:57+1~:ff~:ff~ 57+1~:57+1~:ff~:ff~ 57+1~:57+1~:ff~:ff~ 57+1~:57+1~:ff~:ff~ | 57~:57~:ff~:ff~ 57~:57~:ff~:ff~ 57~:57~:ff~:ff~ 57~:57~:ff~:ff~ | 57-1~:57-1~:ff~:ff~ 57-1~:57-1~:ff~:ff~ 57-1~:57-1~:ff~:ff~ 57-1~:57-1~:ff~:ff~ | 56~:56~:ff~:ff~ 56~:56~:ff~:ff~ 56~:56~:ff~:ff~ 56~:56~:ff~:ff~ | 56-1~:56-1~:ff~:ff~ 56-1~:56-1~:ff~:ff~ 56-1~:56-1~:ff~:ff~ 56-1~:56-1~:ff~:ff~ | 55~:55~:ff~:ff~ 55~:55~:ff~:ff~ 55~:55~:ff~:ff~ 55~:55~:ff~:ff~ | 55-1~:55-1~:ff~:ff~ 55-1~:55-1~:ff~:ff~ 55-1~:55-1~:ff~:ff~ 55-1~:55-1~:ff~:ff~ | 54~:54~:ff~:ff~ 54~:54~:ff~:ff~ 54~:54~:ff~:ff~ 54~:54~:ff~:ff~ | 54-1~:54-1~:ff~:ff~ 54-1~:54-1~:ff~:ff~ 54-1~:54-1~:ff~:ff~ 54-1~:54-1~:ff~:ff~ | 53~:53~:ff~:ff~ 53~:53~:ff~:ff~ 53~:53~:ff~:ff~ 53~:53~:ff~:ff~ | 53-1~:53-1~:ff~:ff~ 53-1~:53-1~:ff~:ff~ 53-1~:53-1~:ff~:ff~ 53-1~:53-1~:ff~:ff~ | 52~:52~:ff~:ff~ 52~:52~:ff~:ff~ 52~:52~:ff~:ff~ 52~:52~:ff~:ff~ | 51+1~:51+1~:ff~:ff~ 51+1~:51+1~:ff~:ff~ 51+1~:51+1~:ff~:ff~ 51+1~:51+1~:ff~:ff~ | 51~:51~:ff~:ff~ 51~:51~:ff~:ff~ 51~:51~:ff~:ff~ 51~:51~:ff~:ff~ | 50~:50~:ff~:ff~ 50~:50~:ff~:ff~ 50~:50~:ff~:ff~ 50~:50~:ff~:ff~ *2 | 4f~:4f~:ff~:ff~ 4f~:4f~:ff~:ff~ 4f~:4f~:ff~:ff~ 4f~:4f~:ff~:ff~ *2 | 4e~:4e~:ff~:ff~ 4e~:4e~:ff~:ff~ 4e~:4e~:ff~:ff~ 4e~:4e~:ff~:ff~ | 4e-1~:4e-1~:ff~:ff~ 4e-1~:4e-1~:ff~:ff~ 4e-1~:4e-1~:ff~:ff~ 4e-1~:4e-1~:ff~:ff~ | 4d~:4d~:ff~:ff~ 4d~:4d~:ff~:ff~ 4d~:4d~:ff~:ff~ 4d~:4d~:ff~:ff~ | 4c~:4c~:ff~:ff~ 4c~:4c~:ff~:ff~ 4c~:4c~:ff~:ff~ 4c~:4c~:ff~:ff~ *2 | 4b~:4b~:ff~:ff~ 4b~:4b~:ff~:ff~ 4b~:4b~:ff~:ff~ 4b~:4b~:ff~:ff~ | 4a+1~:4a+1~:ff~:ff~ 4a+1~:4a+1~:ff~:ff~ 4a+1~:4a+1~:ff~:ff~ 4a+1~:4a+1~:ff~:ff~ | 4a~:4a~:ff~:ff~ 4a~:4a~:ff~:ff~ 4a~:4a~:ff~:ff~ 4a~:4a~:ff~:ff~ | 49~:49~:ff~:ff~ 49~:49~:ff~:ff~ 49~:49~:ff~:ff~ 49~:49~:ff~:ff~ | 49-1~:49-1~:ff~:ff~ 49-1~:49-1~:ff~:ff~ 49-1~:49-1~:ff~:ff~ 49-1~:49-1~:ff~:ff~ | 48~:48~:ff~:ff~ 48~:48~:ff~:ff~ 48~:48~:ff~:ff~ 48~:48~:ff~:ff~ | 47~:47~:ff~:ff~ 47~:47~:ff~:ff~ 47~:47~:ff~:ff~ 47~:47~:ff~:ff~ | 47-1~:47-1~:ff~:ff~ 47-1~:47-1~:ff~:ff~ 47-1~:47-1~:ff~:ff~ 47-1~:47-1~:ff~:ff~ | 46~:46~:ff~:ff~ 46~:46~:ff~:ff~ 46~:46~:ff~:ff~ 46~:46~:ff~:ff~ | 45~:45~:ff~:ff~ 45~:45~:ff~:ff~ 45~:45~:ff~:ff~ 45~:45~:ff~:ff~ | 44+1~:44+1~:ff~:ff~ 44+1~:44+1~:ff~:ff~ 44+1~:44+1~:ff~:ff~ 44+1~:44+1~:ff~:ff~ | 44~:44~:ff~:ff~ 44~:44~:ff~:ff~ 44~:44~:ff~:ff~ 44~:44~:ff~:ff~ | 43~:43~:ff~:ff~ 43~:43~:ff~:ff~ 43~:43~:ff~:ff~ 43~:43~:ff~:ff~ | 42~:42~:ff~:ff~ 42~:42~:ff~:ff~ 42~:42~:ff~:ff~ 42~:42~:ff~:ff~ | 42-1~:42-1~:ff~:ff~ 42-1~:42-1~:ff~:ff~ 42-1~:42-1~:ff~:ff~ 42-1~:42-1~:ff~:ff~ | 41~:41~:ff~:ff~ 41~:41~:ff~:ff~ 41~:41~:ff~:ff~ 41~:41~:ff~:ff~ | 40~:40~:ff~:ff~ 40~:40~:ff~:ff~ 40~:40~:ff~:ff~ 40~:40~:ff~:ff~ | 3f~:3f~:ff~:ff~ 3f~:3f~:ff~:ff~ 3f~:3f~:ff~:ff~ 3f~:3f~:ff~:ff~ | 3e+1~:3e+1~:ff~:ff~ 3e+1~:3e+1~:ff~:ff~ 3e+1~:3e+1~:ff~:ff~ 3e+1~:3e+1~:ff~:ff~ | 3e~:3e~:ff~:ff~ 3e~:3e~:ff~:ff~ 3e~:3e~:ff~:ff~ 3e~:3e~:ff~:ff~ | 3d~:3d~:ff~:ff~ 3d~:3d~:ff~:ff~ 3d~:3d~:ff~:ff~ 3d~:3d~:ff~:ff~ | 3c~:3c~:ff~:ff~ 3c~:3c~:ff~:ff~ 3c~:3c~:ff~:ff~ 3c~:3c~:ff~:ff~ | 3b~:3b~:ff~:ff~ 3b~:3b~:ff~:ff~ 3b~:3b~:ff~:ff~ 3b~:3b~:ff~:ff~ | 3a~:3a~:ff~:ff~ 3a~:3a~:ff~:ff~ 3a~:3a~:ff~:ff~ 3a~:3a~:ff~:ff~ | 39+1~:39+1~:ff~:ff~ 39+1~:39+1~:ff~:ff~ 39+1~:39+1~:ff~:ff~ 39+1~:39+1~:ff~:ff~ | 39-1~:39-1~:ff~:ff~ 39-1~:39-1~:ff~:ff~ 39-1~:39-1~:ff~:ff~ 39-1~:39-1~:ff~:ff~ | 38~:38~:ff~:ff~ 38~:38~:ff~:ff~ 38~:38~:ff~:ff~ 38~:38~:ff~:ff~ | 37~:37~:ff~:ff~ 37~:37~:ff~:ff~ 37~:37~:ff~:ff~ 37~:37~:ff~:ff~ | 36~:36~:ff~:ff~ 36~:36~:ff~:ff~ 36~:36~:ff~:ff~ 36~:36~:ff~:ff~ | 35~:35~:ff~:ff~ 35~:35~:ff~:ff~ 35~:35~:ff~:ff~ 35~:35~:ff~:ff~ | 34~:34~:ff~:ff~ 34~:34~:ff~:ff~ 34~:34~:ff~:ff~ 34~:34~:ff~:ff~ | 33~:33~:ff~:ff~ 33~:33~:ff~:ff~ 33~:33~:ff~:ff~ 33~:33~:ff~:ff~ | 32~:32~:ff~:ff~ 32~:32~:ff~:ff~ 32~:32~:ff~:ff~ 32~:32~:ff~:ff~ | 31~:31~:ff~:ff~ 31~:31~:ff~:ff~ 31~:31~:ff~:ff~ 31~:31~:ff~:ff~ | 30~:30~:ff~:ff~ 30~:30~:ff~:ff~ 30~:30~:ff~:ff~ 30~:30~:ff~:ff~ | 2f~:2f~:ff~:ff~ 2f~:2f~:ff~:ff~ 2f~:2f~:ff~:ff~ 2f~:2f~:ff~:ff~ | 2e~:2e~:ff~:ff~ 2e~:2e~:ff~:ff~ 2e~:2e~:ff~:ff~ 2e~:2e~:ff~:ff~ | 2d~:2d~:ff~:ff~ 2d~:2d~:ff~:ff~ 2d~:2d~:ff~:ff~ 2d~:2d~:ff~:ff~ | 2c~:2c~:ff~:ff~ 2c~:2c~:ff~:ff~ 2c~:2c~:ff~:ff~ 2c~:2c~:ff~:ff~ | 2b-1~:2b-1~:ff~:ff~ 2b-1~:2b-1~:ff~:ff~ 2b-1~:2b-1~:ff~:ff~ 2b-1~:2b-1~:ff~:ff~ | 29+1~:29+1~:ff~:ff~ 29+1~:29+1~:ff~:ff~ 29+1~:29+1~:ff~:ff~ 29+1~:29+1~:ff~:ff~ | 28~:28~:ff~:ff~ 28~:28~:ff~:ff~ 28~:28~:ff~:ff~ 28~:28~:ff~:ff~ | 27~:27~:ff~:ff~ 27~:27~:ff~:ff~ 27~:27~:ff~:ff~ 27~:27~:ff~:ff~ | 26~:26~:ff~:ff~ 26~:26~:ff~:ff~ 26~:26~:ff~:ff~ 26~:26~:ff~:ff~ | 25~:25~:ff~:ff~ 25~:25~:ff~:ff~ 25~:25~:ff~:ff~ 25~:25~:ff~:ff~ | 23+1~:23+1~:ff~:ff~ 23+1~:23+1~:ff~:ff~ 23+1~:23+1~:ff~:ff~ 23+1~:23+1~:ff~:ff~ | 22~:22~:ff~:ff~ 22~:22~:ff~:ff~ 22~:22~:ff~:ff~ 22~:22~:ff~:ff~ | 21~:21~:ff~:ff~ 21~:21~:ff~:ff~ 21~:21~:ff~:ff~ 21~:21~:ff~:ff~ | 20~:20~:ff~:ff~ 20~:20~:ff~:ff~ 20~:20~:ff~:ff~ 20~:20~:ff~:ff~ | 1e~:1e~:ff~:ff~ 1e~:1e~:ff~:ff~ 1e~:1e~:ff~:ff~ 1e~:1e~:ff~:ff~ | 1d~:1d~:ff~:ff~ 1d~:1d~:ff~:ff~ 1d~:1d~:ff~:ff~ 1d~:1d~:ff~:ff~ | 1c-1~:1c-1~:ff~:ff~ 1c-1~:1c-1~:ff~:ff~ 1c-1~:1c-1~:ff~:ff~ 1c-1~:1c-1~:ff~:ff~ | 1a~:1a~:ff~:ff~ 1a~:1a~:ff~:ff~ 1a~:1a~:ff~:ff~ 1a~:1a~:ff~:ff~ | 19~:19~:ff~:ff~ 19~:19~:ff~:ff~ 19~:19~:ff~:ff~ 19~:19~:ff~:ff~ | 17~:17~:ff~:ff~ 17~:17~:ff~:ff~ 17~:17~:ff~:ff~ 17~:17~:ff~:ff~ | 16~:16~:ff~:ff~ 16~:16~:ff~:ff~ 16~:16~:ff~:ff~ 16~:16~:ff~:ff~ | 14~:14~:ff~:ff~ 14~:14~:ff~:ff~ 14~:14~:ff~:ff~ 14~:14~:ff~:ff~ | 13~:13~:ff~:ff~ 13~:13~:ff~:ff~ 13~:13~:ff~:ff~ 13~:13~:ff~:ff~ | 11~:11~:ff~:ff~ 11~:11~:ff~:ff~ 11~:11~:ff~:ff~ 11~:11~:ff~:ff~ | 0f+1~:0f+1~:ff~:ff~ 0f+1~:0f+1~:ff~:ff~ 0f+1~:0f+1~:ff~:ff~ 0f+1~:0f+1~:ff~:ff~ | 0e~:0e~:ff~:ff~ 0e~:0e~:ff~:ff~ 0e~:0e~:ff~:ff~ 0e~:0e~:ff~:ff~ | 0c~:0c~:ff~:ff~ 0c~:0c~:ff~:ff~ 0c~:0c~:ff~:ff~ 0c~:0c~:ff~:ff~ | 0a~:0a~:ff~:ff~ 0a~:0a~:ff~:ff~ 0a~:0a~:ff~:ff~ 0a~:0a~:ff~:ff~ | 09-1~:09-1~:ff~:ff~ 09-1~:09-1~:ff~:ff~ 09-1~:09-1~:ff~:ff~ 09-1~:09-1~:ff~:ff~ | 07~:07~:ff~:ff~ 07~:07~:ff~:ff~ 07~:07~:ff~:ff~ 07~:07~:ff~:ff~ | 05~:05~:ff~:ff~ 05~:05~:ff~:ff~ 05~:05~:ff~:ff~ 05~:05~:ff~:ff~ | 03~:03~:ff~:ff~ 03~:03~:ff~:ff~ 03~:03~:ff~:ff~ 03~:03~:ff~:ff~ | 01~:01~:ff~:ff~ 01~:01~:ff~:ff~ 01~:01~:ff~:ff~ 01~:01~:ff~:ff~
    *256
  depth: |
    X = 4030~
    O = 4070~
    H = 4010~
    I = 4050~
    J = 40b0~
    K = 40f0~
    L = 4090~
    M = 40d0~
    N = 4130~
    P = 4170~
    Q = 4110~
    R = 4150~
    S = 41b0~
    T = 41f0~
    U = 4190~
    V = 41d0~
    W = 4230~
    Y = 4270~
    Z = 4210~
    G = 4250~
    x = 42b0~
    o = 42f0~
    h = 4290~
    i = 42d0~
    j = 4330~
    k = 4370~
    m = 4310~
    n = 4350~
    p = 43b0~
    q = 43f0~
    r = 4390~
    s = 43d0~
    t = 4430~
    u = 4470~
    v = 4410~
    w = 4450~
    y = 44b0~
    z = 44f0~
    g = 4490~
    XOHI JKLM NPQR STUV WYZG xohi jkmn pqrs tuvw yzg 44d0~ | 4530~ 4570~ 4510~ 4550~ | 45b0~ 45f0~ 4590~ 45d0~ | 4630~ 4670~ 4610~ 4650~ | 46b0~ 46f0~ 4690~ 46d0~ | 4730~ 4770~ 4710~ 4750~ | 47b0~ 47f0~ 4790~ 47d0~ | 4830~ 4870~ 4810~ 4850~ | 48b0~ 48f0~ 4890~ 48d0~ | 4930~ 4970~ 4910~ 4950~ | 49b0~ 49f0~ 4990~ 49d0~ | 4a30~ 4a70~ 4a10~ 4a50~ | 4ab0~ 4af0~ 4a90~ 4ad0~ | 4b30~ 4b70~ 4b10~ 4b50~ | 4bb0~ 4bf0~ 4b90~ 4bd0~ | 4c30-1~ 4c70-1~ 4c10~ 4c50-1~ | 4cb0-1~ 4cf0-1~ 4c90-1~ 4cd0-1~ | 4d30-1~ 4d70-1~ 4d10-1~ 4d50-1~ | 4db0-1~ 4df0-1~ 4d90-1~ 4dd0-1~ | 4e30-1~ 4e70-1~ 4e10-1~ 4e50-1~ | 4eb0-1~ 4ef0-1~ 4e90-1~ 4ed0-1~ | 4f30-1~ 4f70-1~ 4f10-1~ 4f50-1~ | 4fb0-1~ 4ff0-1~ 4f90-1~ 4fd0-1~ | 5030-1~ 5070-1~ 5010-1~ 5050-1~ | 50b0-1~ 50f0-1~ 5090-1~ 50d0-1~ | 5130-1~ 5170-1~ 5110-1~ 5150-1~ | 51b0-1~ 51f0-1~ 5190-1~ 51d0-1~ | 5230-1~ 5270-1~ 5210-1~ 5250-1~ | 52b0-1~ 52f0-1~ 5290-1~ 52d0-1~ | 5330-1~ 5370-1~ 5310-1~ 5350-1~ | 53b0-1~ 53f0-1~ 5390-1~ 53d0-1~ | 5430-1~ 5470-1~ 5410-1~ 5450-1~ | 54b0-1~ 54f0-1~ 5490-1~ 54d0-1~ | 5530-1~ 5570-1~ 5510-1~ 5550-1~ | 55b0-1~ 55f0-1~ 5590-1~ 55d0-1~ | 5630-1~ 5670-1~ 5610-1~ 5650-1~ | 56b0-1~ 56f0-1~ 5690-1~ 56d0-1~ | 5730-1~ 5770-1~ 5710-1~ 5750-1~ | 57b0-1~ 57f0-1~ 5790-1~ 57d0-1~ | 5830-1~ 5870-1~ 5810-1~ 5850-1~ | 58b0-1~ 58f0-1~ 5890-1~ 58d0-1~ | 5930-1~ 5970-1~ 5910-1~ 5950-1~ | 59b0-1~ 59f0-1~ 5990-1~ 59d0-1~ | 5a30-1~ 5a70-1~ 5a10-1~ 5a50-1~ | 5ab0-1~ 5af0-1~ 5a90-1~ 5ad0-1~ | 5b30-1~ 5b70-1~ 5b10-1~ 5b50-1~ | 5bb0-1~ 5bf0-1~ 5b90-1~ 5bd0-1~ | 5c30-1~ 5c70-1~ 5c10-1~ 5c50-1~ | 5cb0-1~ 5cf0-1~ 5c90-1~ 5cd0-1~ | 5d30-1~ 5d70-1~ 5d10-1~ 5d50-1~ | 5db0-1~ 5df0-1~ 5d90-1~ 5dd0-1~ | 5e30-1~ 5e70-1~ 5e10-1~ 5e50-1~ | 5eb0-1~ 5ef0-1~ 5e90-1~ 5ed0-1~ | 5f30-1~ 5f70-1~ 5f10-1~ 5f50-1~ | 5fb0-1~ 5ff0-1~ 5f90-1~ 5fd0-1~ | 6030-1~ 6070-1~ 6010-1~ 6050-1~ | 60b0-1~ 60f0-1~ 6090-1~ 60d0-1~ | 6130-1~ 6170-1~ 6110-1~ 6150-1~ | 61b0-1~ 61f0-1~ 6190-1~ 61d0-1~ | 6230-1~ 6270-1~ 6210-1~ 6250-1~ | 62b0-1~ 62f0-1~ 6290-1~ 62d0-1~ | 6330-1~ 6370-1~ 6310-1~ 6350-1~ | 63b0-1~ 63f0-1~ 6390-1~ 63d0-1~ | 6430-1~ 6470-1~ 6410-1~ 6450-1~ | 64b0-1~ 64f0-1~ 6490-1~ 64d0-1~ | 6530-1~ 6570-1~ 6510-1~ 6550-1~ | 65b0-1~ 65f0-1~ 6590-1~ 65d0-1~ | 6630-1~ 6670-1~ 6610-1~ 6650-1~ | 66b0-1~ 66f0-1~ 6690-1~ 66d0-1~ | 6730-1~ 6770-1~ 6710-1~ 6750-1~ | 67b0-1~ 67f0-1~ 6790-1~ 67d0-1~ | 6830-1~ 6870-1~ 6810-1~ 6850-1~ | 68b0-1~ 68f0-1~ 6890-1~ 68d0-1~ | 6930-1~ 6970-1~ 6910-1~ 6950-1~ | 69b0-1~ 69f0-1~ 6990-1~ 69d0-1~ | 6a30-1~ 6a70-1~ 6a10-1~ 6a50-1~ | 6ab0-1~ 6af0-1~ 6a90-1~ 6ad0-1~ | 6b30-1~ 6b70-1~ 6b10-1~ 6b50-1~ | 6bb0-1~ 6bf0-1~ 6b90-1~ 6bd0-1~ | 6c30-1~ 6c70-1~ 6c10-1~ 6c50-1~ | 6cb0-1~ 6cf0-1~ 6c90-1~ 6cd0-1~ | 6d30-1~ 6d70-1~ 6d10-1~ 6d50-1~ | 6db0-1~ 6df0-1~ 6d90-1~ 6dd0-1~ | 6e30-1~ 6e70-1~ 6e10-1~ 6e50-1~ | 6eb0-1~ 6ef0-1~ 6e90-1~ 6ed0-1~ | 6f30-1~ 6f70-1~ 6f10-1~ 6f50-1~ | 6fb0-1~ 6ff0-1~ 6f90-1~ 6fd0-1~ | 7030-1~ 7070-1~ 7010-1~ 7050-1~ | 70b0-1~ 70f0-1~ 7090-1~ 70d0-1~ | 7130-1~ 7170-1~ 7110-1~ 7150-1~ | 71b0-1~ 71f0-1~ 7190-1~ 71d0-1~ | 7230-1~ 7270-1~ 7210-1~ 7250-1~ | 72b0-1~ 72f0-1~ 7290-1~ 72d0-1~ | 7330-1~ 7370-1~ 7310-1~ 7350-1~ | 73b0-1~ 73f0-1~ 7390-1~ 73d0-1~ | 7430-1~ 7470-1~ 7410-1~ 7450-1~ | 74b0-1~ 74f0-1~ 7490-1~ 74d0-1~ | 7530-1~ 7570-1~ 7510-1~ 7550-1~ | 75b0-1~ 75f0-1~ 7590-1~ 75d0-1~ | 7630-1~ 7670-1~ 7610-1~ 7650-1~ | 76b0-1~ 76f0-1~ 7690-1~ 76d0-1~ | 7730-1~ 7770-1~ 7710-1~ 7750-1~ | 77b0-1~ 77f0-1~ 7790-1~ 77d0-1~ | 7830-1~ 7870-1~ 7810-1~ 7850-1~ | 78b0-1~ 78f0-1~ 7890-1~ 78d0-1~ | 7930-1~ 7970-1~ 7910-1~ 7950-1~ | 79b0-1~ 79f0-1~ 7990-1~ 79d0-1~ | 7a30-1~ 7a70-1~ 7a10-1~ 7a50-1~ | 7ab0-1~ 7af0-1~ 7a90-1~ 7ad0-1~ | 7b30-1~ 7b70-1~ 7b10-1~ 7b50-1~ | 7bb0-1~ 7bf0-1~ 7b90-1~ 7bd0-1~ | 7c30-1~ 7c70-1~ 7c10-1~ 7c50-1~ | 7cb0-1~ 7cf0-1~ 7c90-1~ 7cd0-1~ | 7d30-1~ 7d70-1~ 7d10-1~ 7d50-1~ | 7db0-1~ 7df0-1~ 7d90-1~ 7dd0-1~ | 7e30-1~ 7e70-1~ 7e10-1~ 7e50-1~ | 7eb0-1~ 7ef0-1~ 7e90-1~ 7ed0-1~ | 7f30-1~ 7f70-1~ 7f10-1~ 7f50-1~ | 7fb0-1~ 7ff0-1~ 7f90-1~ 7fd0-1~ | 802f+1~ 806f+1~ 800f+1~ 804f+1~ | 80af+1~ 80ef+1~ 808f+1~ 80cf+1~ | 812f+1~ 816f+1~ 810f+1~ 814f+1~ | 81af+1~ 81ef+1~ 818f+1~ 81cf+1~ | 822f+1~ 826f+1~ 820f+1~ 824f+1~ | 82af+1~ 82ef+1~ 828f+1~ 82cf+1~ | 832f+1~ 836f+1~ 830f+1~ 834f+1~ | 83af+1~ 83ef+1~ 838f+1~ 83cf+1~ | 842f+1~ 846f+1~ 840f+1~ 844f+1~ | 84af+1~ 84ef+1~ 848f+1~ 84cf+1~ | 852f+1~ 856f+1~ 850f+1~ 854f+1~ | 85af+1~ 85ef+1~ 858f+1~ 85cf+1~ | 862f+1~ 866f+1~ 860f+1~ 864f+1~ | 86af+1~ 86ef+1~ 868f+1~ 86cf+1~ | 872f+1~ 876f+1~ 870f+1~ 874f+1~ | 87af+1~ 87ef+1~ 878f+1~ 87cf+1~ | 882f+1~ 886f+1~ 880f+1~ 884f+1~ | 88af+1~ 88ef+1~ 888f+1~ 88cf+1~ | 892f+1~ 896f+1~ 890f+1~ 894f+1~ | 89af+1~ 89ef+1~ 898f+1~ 89cf+1~ | 8a2f+1~ 8a6f+1~ 8a0f+1~ 8a4f+1~ | 8aaf+1~ 8aef+1~ 8a8f+1~ 8acf+1~ | 8b2f+1~ 8b6f+1~ 8b0f+1~ 8b4f+1~ | 8baf+1~ 8bef+1~ 8b8f+1~ 8bcf+1~ | 8c2f+1~ 8c6f+1~ 8c0f+1~ 8c4f+1~ | 8caf+1~ 8cef+1~ 8c8f+1~ 8ccf+1~ | 8d2f+1~ 8d6f+1~ 8d0f+1~ 8d4f+1~ | 8daf+1~ 8def+1~ 8d8f+1~ 8dcf+1~ | 8e2f+1~ 8e6f+1~ 8e0f+1~ 8e4f+1~ | 8eaf+1~ 8eef+1~ 8e8f+1~ 8ecf+1~ | 8f2f+1~ 8f6f+1~ 8f0f+1~ 8f4f+1~ | 8faf+1~ 8fef+1~ 8f8f+1~ 8fcf+1~ | 902f+1~ 906f+1~ 900f+1~ 904f+1~ | 90af+1~ 90ef+1~ 908f+1~ 90cf+1~ | 912f+1~ 916f+1~ 910f+1~ 914f+1~ | 91af+1~ 91ef+1~ 918f+1~ 91cf+1~ | 922f+1~ 926f+1~ 920f+1~ 924f+1~ | 92af+1~ 92ef+1~ 928f+1~ 92cf+1~ | 932f+1~ 936f+1~ 930f+1~ 934f+1~ | 93af+1~ 93ef+1~ 938f+1~ 93cf+1~ | 942f+1~ 946f+1~ 940f+1~ 944f+1~ | 94af+1~ 94ef+1~ 948f+1~ 94cf+1~ | 952f+1~ 956f+1~ 950f+1~ 954f+1~ | 95af+1~ 95ef+1~ 958f+1~ 95cf+1~ | 962f+1~ 966f+1~ 960f+1~ 964f+1~ | 96af+1~ 96ef+1~ 968f+1~ 96cf+1~ | 972f+1~ 976f+1~ 970f+1~ 974f+1~ | 97af+1~ 97ef+1~ 978f+1~ 97cf+1~ | 982f+1~ 986f+1~ 980f+1~ 984f+1~ | 98af+1~ 98ef+1~ 988f+1~ 98cf+1~ | 992f+1~ 996f+1~ 990f+1~ 994f+1~ | 99af+1~ 99ef+1~ 998f+1~ 99cf+1~ | 9a2f+1~ 9a6f+1~ 9a0f+1~ 9a4f+1~ | 9aaf+1~ 9aef+1~ 9a8f+1~ 9acf+1~ | 9b2f+1~ 9b6f+1~ 9b0f+1~ 9b4f+1~ | 9baf+1~ 9bef+1~ 9b8f+1~ 9bcf+1~ | 9c2f+1~ 9c6f+1~ 9c0f+1~ 9c4f+1~ | 9caf+1~ 9cef+1~ 9c8f+1~ 9ccf+1~ | 9d2f+1~ 9d6f+1~ 9d0f+1~ 9d4f+1~ | 9daf+1~ 9def+1~ 9d8f+1~ 9dcf+1~ | 9e2f+1~ 9e6f+1~ 9e0f+1~ 9e4f+1~ | 9eaf+1~ 9eef+1~ 9e8f+1~ 9ecf+1~ | 9f2f+1~ 9f6f+1~ 9f0f+1~ 9f4f+1~ | 9faf+1~ 9fef+1~ 9f8f+1~ 9fcf+1~ | a02f+1~ a06f+1~ a00f+1~ a04f+1~ | a0af+1~ a0ef+1~ a08f+1~ a0cf+1~ | a12f+1~ a16f+1~ a10f+1~ a14f+1~ | a1af+1~ a1ef+1~ a18f+1~ a1cf+1~ | a22f+1~ a26f+1~ a20f+1~ a24f+1~ | a2af+1~ a2ef+1~ a28f+1~ a2cf+1~ | a32f+1~ a36f+1~ a30f+1~ a34f+1~ | a3af+1~ a3ef+1~ a38f+1~ a3cf+1~ | a42f+1~ a46f+1~ a40f+1~ a44f+1~ | a4af+1~ a4ef+1~ a48f+1~ a4cf+1~ | a52f+1~ a56f+1~ a50f+1~ a54f+1~ | a5af+1~ a5ef+1~ a58f+1~ a5cf+1~ | a62f+1~ a66f+1~ a60f+1~ a64f+1~ | a6af+1~ a6ef+1~ a68f+1~ a6cf+1~ | a72f+1~ a76f+1~ a70f+1~ a74f+1~ | a7af+1~ a7ef+1~ a78f+1~ a7cf+1~ | a82f+1~ a86f+1~ a80f+1~ a84f+1~ | a8af+1~ a8ef+1~ a88f+1~ a8cf+1~ | a92f+1~ a96f+1~ a90f+1~ a94f+1~ | a9af+1~ a9ef+1~ a98f+1~ a9cf+1~ | aa2f+1~ aa6f+1~ aa0f+1~ aa4f+1~ | aaaf+1~ aaef+1~ aa8f+1~ aacf+1~ | ab2f+1~ ab6f+1~ ab0f+1~ ab4f+1~ | abaf+1~ abef+1~ ab8f+1~ abcf+1~ | ac2f+1~ ac6f+1~ ac0f+1~ ac4f+1~ | acaf+1~ acef+1~ ac8f+1~ accf+1~ | ad2f+1~ ad6f+1~ ad0f+1~ ad4f+1~ | adaf+1~ adef+1~ ad8f+1~ adcf+1~ | ae2f+1~ ae6f+1~ ae0f+1~ ae4f+1~ | aeaf+1~ aeef+1~ ae8f+1~ aecf+1~ | af2f+1~ af6f+1~ af0f+1~ af4f+1~ | afaf+1~ afef+1~ af8f+1~ afcf+1~ | b02f+1~ b06f+1~ b00f+1~ b04f+1~ | b0af+1~ b0ef+1~ b08f+1~ b0cf+1~ | b12f+1~ b16f+1~ b10f+1~ b14f+1~ | b1af+1~ b1ef+1~ b18f+1~ b1cf+1~ | b22f+1~ b26f+1~ b20f+1~ b24f+1~ | b2af+1~ b2ef+1~ b28f+1~ b2cf+1~ | b32f+1~ b36f+1~ b30f+1~ b34f+1~ | b3af+1~ b3ef~ b38f+1~ b3cf~ | b42f~ b46f~ b40f~ b44f~ | b4af~ b4ef~ b48f~ b4cf~ | b52f~ b56f~ b50f~ b54f~ | b5af~ b5ef~ b58f~ b5cf~ | b62f~ b66f~ b60f~ b64f~ | b6af~ b6ef~ b68f~ b6cf~ | b72f~ b76f~ b70f~ b74f~ | b7af~ b7ef~ b78f~ b7cf~ | b82f~ b86f~ b80f~ b84f~ | b8af~ b8ef~ b88f~ b8cf~ | b92f~ b96f~ b90f~ b94f~ | b9af~ b9ef~ b98f~ b9cf~ | ba2f~ ba6f~ ba0f~ ba4f~ | baaf~ baef~ ba8f~ bacf~ | bb2f~ bb6f~ bb0f~ bb4f~ | bbaf~ bbef~ bb8f~ bbcf~ | bc2f~ bc6f~ bc0f~ bc4f~ | bcaf~ bcef~ bc8f~ bccf~ | bd2f~ bd6f~ bd0f~ bd4f~ | bdaf~ bdef~ bd8f~ bdcf~ | be2f~ be6f~ be0f~ be4f~ | beaf~ beef~ be8f~ becf~ | bf2f~ bf6f~ bf0f~ bf4f~ | bfaf~ bfef~ bf8f~ bfcf~
    *256
---
schema: msaaref/1
name: size.odd.4x.3_by_5
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 3, height: 5, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 2.5, 0.9155413]}, {pixel: [3, 2.5, 0.9155413]}, {pixel: [1.5, 5, 0.9155413]}, {pixel: [3, 5, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0.5, 2.5, 0.8926528]}, {pixel: [2.5, 2.5, 0.8926528]}, {pixel: [0.5, 4.5, 0.8926528]}, {pixel: [2.5, 4.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 33:00:00:ff
    H = ff:00:00:ff
    XXXX XXXX XXXX
    XXXX XXXX XXXX
    XXXO XXOO XXOH
    XOXO OOOO OHOH
    XOXX OOXH OHHH
  depth: |
    X = ffffff
    O = e484e4
    H = ea60e9+1
    XXXX XXXX XXXX
    XXXX XXXX XXXX
    XXXO XXOO XXOH
    XOXO OOOO OHOH
    XOXX OOXH OHHH
  stencil: |
    . = 00
    X = 01
    O = 02
    .... .... ....
    .... .... ....
    ...X ..XO ..OX
    .X.X XOXO OXOX
    .X.. XO.X OXXX
  resolved: |
    X = 33:66:99:cc
    X X X
    X X X
    33:4d-1~:73~:d9~ 33:33~:4d-1~:e6-1~ 66~:33~:4d-1~:e6-1~
    33:33~:4d-1~:e6-1~ 33:00:00:ff 99~:00:00:ff
    33:4d-1~:73~:d9~ 66~:1a-1~:26~:f2~ cc~:00:00:ff
---
schema: msaaref/1
name: size.odd.4x.17_by_9
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 17, height: 9, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8.5, 4.5, 0.9155413]}, {pixel: [17, 4.5, 0.9155413]}, {pixel: [8.5, 9, 0.9155413]}, {pixel: [17, 9, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [14.5, 6.5, 0.8926528]}, {pixel: [16.5, 6.5, 0.8926528]}, {pixel: [14.5, 8.5, 0.8926528]}, {pixel: [16.5, 8.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *17
    *4
    XXXX *8 XXXO XXOO *8
    XXXX *8 XOXO OOOO *8
    XXXX *8 XOXO OOOO *5 OOOH OOHH OOHO
    XXXX *8 XOXO OOOO *5 OHOH HHHH HOHO
    XXXX *8 XOXO OOOO *5 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *17
    *4
    XXXX *8 XXXO XXOO *8
    XXXX *8 XOXO OOOO *8
    XXXX *8 XOXO OOOO *5 OOOH OOHH OOHO
    XXXX *8 XOXO OOOO *5 OHOH HHHH HOHO
    XXXX *8 XOXO OOOO *5 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *17
    *4
    .... *8 ...X ..XX *8
    .... *8 .X.X XXXX *8
    .... *8 .X.X XXXX *5 XXXO XXOO XXOX
    .... *8 .X.X XXXX *5 XOXO OOOO OXOX
    .... *8 .X.X XXXX *5 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *17
    *4
    X *8 O H *8
    X *8 H I *8
    X *8 H I *5 J K J
    X *8 H I *5 K L K
    X *8 H I *5 J K J
---
schema: msaaref/1
name: size.odd.4x.33_by_31
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 33, height: 31, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [16.5, 15.5, 0.9155413]}, {pixel: [33, 15.5, 0.9155413]}, {pixel: [16.5, 31, 0.9155413]}, {pixel: [33, 31, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [30.5, 28.5, 0.8926528]}, {pixel: [32.5, 28.5, 0.8926528]}, {pixel: [30.5, 30.5, 0.8926528]}, {pixel: [32.5, 30.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *33
    *15
    XXXX *16 XXXO XXOO *16
    XXXX *16 XOXO OOOO *16
    *12
    XXXX *16 XOXO OOOO *13 OOOH OOHH OOHO
    XXXX *16 XOXO OOOO *13 OHOH HHHH HOHO
    XXXX *16 XOXO OOOO *13 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *33
    *15
    XXXX *16 XXXO XXOO *16
    XXXX *16 XOXO OOOO *16
    *12
    XXXX *16 XOXO OOOO *13 OOOH OOHH OOHO
    XXXX *16 XOXO OOOO *13 OHOH HHHH HOHO
    XXXX *16 XOXO OOOO *13 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *33
    *15
    .... *16 ...X ..XX *16
    .... *16 .X.X XXXX *16
    *12
    .... *16 .X.X XXXX *13 XXXO XXOO XXOX
    .... *16 .X.X XXXX *13 XOXO OOOO OXOX
    .... *16 .X.X XXXX *13 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *33
    *15
    X *16 O H *16
    X *16 H I *16
    *12
    X *16 H I *13 J K J
    X *16 H I *13 K L K
    X *16 H I *13 J K J
---
schema: msaaref/1
name: size.odd.4x.65_by_63
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 65, height: 63, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [32.5, 31.5, 0.9155413]}, {pixel: [65, 31.5, 0.9155413]}, {pixel: [32.5, 63, 0.9155413]}, {pixel: [65, 63, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [62.5, 60.5, 0.8926528]}, {pixel: [64.5, 60.5, 0.8926528]}, {pixel: [62.5, 62.5, 0.8926528]}, {pixel: [64.5, 62.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *65
    *31
    XXXX *32 XXXO XXOO *32
    XXXX *32 XOXO OOOO *32
    *28
    XXXX *32 XOXO OOOO *29 OOOH OOHH OOHO
    XXXX *32 XOXO OOOO *29 OHOH HHHH HOHO
    XXXX *32 XOXO OOOO *29 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *65
    *31
    XXXX *32 XXXO XXOO *32
    XXXX *32 XOXO OOOO *32
    *28
    XXXX *32 XOXO OOOO *29 OOOH OOHH OOHO
    XXXX *32 XOXO OOOO *29 OHOH HHHH HOHO
    XXXX *32 XOXO OOOO *29 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *65
    *31
    .... *32 ...X ..XX *32
    .... *32 .X.X XXXX *32
    *28
    .... *32 .X.X XXXX *29 XXXO XXOO XXOX
    .... *32 .X.X XXXX *29 XOXO OOOO OXOX
    .... *32 .X.X XXXX *29 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *65
    *31
    X *32 O H *32
    X *32 H I *32
    *28
    X *32 H I *29 J K J
    X *32 H I *29 K L K
    X *32 H I *29 J K J
---
schema: msaaref/1
name: size.odd.4x.100_by_75
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 100, height: 75, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [50, 37.5, 0.9155413]}, {pixel: [100, 37.5, 0.9155413]}, {pixel: [50, 75, 0.9155413]}, {pixel: [100, 75, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [97.5, 72.5, 0.8926528]}, {pixel: [99.5, 72.5, 0.8926528]}, {pixel: [97.5, 74.5, 0.8926528]}, {pixel: [99.5, 74.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *100
    *37
    XXXX *50 XXOO *50
    XXXX *50 OOOO *50
    *34
    XXXX *50 OOOO *47 OOOH OOHH OOHO
    XXXX *50 OOOO *47 OHOH HHHH HOHO
    XXXX *50 OOOO *47 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *100
    *37
    XXXX *50 XXOO *50
    XXXX *50 OOOO *50
    *34
    XXXX *50 OOOO *47 OOOH OOHH OOHO
    XXXX *50 OOOO *47 OHOH HHHH HOHO
    XXXX *50 OOOO *47 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *100
    *37
    .... *50 ..XX *50
    .... *50 XXXX *50
    *34
    .... *50 XXXX *47 XXXO XXOO XXOX
    .... *50 XXXX *47 XOXO OOOO OXOX
    .... *50 XXXX *47 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 99~:33~:4d-1~:e6-1~
    H = ff:00:00:ff
    I = cc~:00:00:ff
    J = 99~:00:00:ff
    K = 33:00:00:ff
    X *100
    *37
    X *50 O *50
    X *50 H *50
    *34
    X *50 H *47 I J I
    X *50 H *47 J K J
    X *50 H *47 I J I
---
schema: msaaref/1
name: size.odd.4x.129_by_127
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 129, height: 127, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [64.5, 63.5, 0.9155413]}, {pixel: [129, 63.5, 0.9155413]}, {pixel: [64.5, 127, 0.9155413]}, {pixel: [129, 127, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [126.5, 124.5, 0.8926528]}, {pixel: [128.5, 124.5, 0.8926528]}, {pixel: [126.5, 126.5, 0.8926528]}, {pixel: [128.5, 126.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *129
    *63
    XXXX *64 XXXO XXOO *64
    XXXX *64 XOXO OOOO *64
    *60
    XXXX *64 XOXO OOOO *61 OOOH OOHH OOHO
    XXXX *64 XOXO OOOO *61 OHOH HHHH HOHO
    XXXX *64 XOXO OOOO *61 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *129
    *63
    XXXX *64 XXXO XXOO *64
    XXXX *64 XOXO OOOO *64
    *60
    XXXX *64 XOXO OOOO *61 OOOH OOHH OOHO
    XXXX *64 XOXO OOOO *61 OHOH HHHH HOHO
    XXXX *64 XOXO OOOO *61 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *129
    *63
    .... *64 ...X ..XX *64
    .... *64 .X.X XXXX *64
    *60
    .... *64 .X.X XXXX *61 XXXO XXOO XXOX
    .... *64 .X.X XXXX *61 XOXO OOOO OXOX
    .... *64 .X.X XXXX *61 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *129
    *63
    X *64 O H *64
    X *64 H I *64
    *60
    X *64 H I *61 J K J
    X *64 H I *61 K L K
    X *64 H I *61 J K J
---
schema: msaaref/1
name: size.odd.4x.257_by_255
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 257, height: 255, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [186.5, 184.5, 0.9155413]}, {pixel: [257, 184.5, 0.9155413]}, {pixel: [186.5, 255, 0.9155413]}, {pixel: [257, 255, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [254.5, 252.5, 0.8926528]}, {pixel: [256.5, 252.5, 0.8926528]}, {pixel: [254.5, 254.5, 0.8926528]}, {pixel: [256.5, 254.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *257
    *184
    XXXX *186 XXXO XXOO *70
    XXXX *186 XOXO OOOO *70
    *67
    XXXX *186 XOXO OOOO *67 OOOH OOHH OOHO
    XXXX *186 XOXO OOOO *67 OHOH HHHH HOHO
    XXXX *186 XOXO OOOO *67 OHOO HHOO HOOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *257
    *184
    XXXX *186 XXXO XXOO *70
    XXXX *186 XOXO OOOO *70
    *67
    XXXX *186 XOXO OOOO *67 OOOH OOHH OOHO
    XXXX *186 XOXO OOOO *67 OHOH HHHH HOHO
    XXXX *186 XOXO OOOO *67 OHOO HHOO HOOO
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *257
    *184
    .... *186 ...X ..XX *70
    .... *186 .X.X XXXX *70
    *67
    .... *186 .X.X XXXX *67 XXXO XXOO XXOX
    .... *186 .X.X XXXX *67 XOXO OOOO OXOX
    .... *186 .X.X XXXX *67 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *257
    *184
    X *186 O H *70
    X *186 H I *70
    *67
    X *186 H I *67 J K J
    X *186 H I *67 K L K
    X *186 H I *67 J K J
---
schema: msaaref/1
name: size.odd.4x.1_by_257
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 1, height: 257, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0.5, 186.5, 0.9155413]}, {pixel: [1, 186.5, 0.9155413]}, {pixel: [0.5, 257, 0.9155413]}, {pixel: [1, 257, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 254.5, 0.8926528]}, {pixel: [0.5, 254.5, 0.8926528]}, {pixel: [0, 256.5, 0.8926528]}, {pixel: [0.5, 256.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX
    *186
    XXXO
    XOXO
    *67
    XOHO
    HOHO
    HOXO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX
    *186
    XXXO
    XOXO
    *67
    XOHO
    HOHO
    HOXO
  stencil: |
    . = 00
    X = 01
    ....
    *186
    ...X
    .X.X
    *67
    .XXX
    XXXX
    XX.X
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = 99~:1a-1~:26~:f2~
    J = 99~:00:00:ff
    X
    *186
    O
    H
    *67
    I
    J
    I
---
schema: msaaref/1
name: size.odd.4x.257_by_1
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 257, height: 1, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [186.5, 0.5, 0.9155413]}, {pixel: [257, 0.5, 0.9155413]}, {pixel: [186.5, 1, 0.9155413]}, {pixel: [257, 1, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [254.5, 0, 0.8926528]}, {pixel: [256.5, 0, 0.8926528]}, {pixel: [254.5, 0.5, 0.8926528]}, {pixel: [256.5, 0.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXX *186 XXXO XXOO *67 XHOO HHOO HXOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXX *186 XXXO XXOO *67 XHOO HHOO HXOO
  stencil: |
    . = 00
    X = 01
    .... *186 ...X ..XX *67 .XXX XXXX X.XX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = 99~:1a-1~:26~:f2~
    J = 99~:00:00:ff
    X *186 O H *67 I J I
---
schema: msaaref/1
name: size.odd.4x.513_by_515
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 513, height: 515, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [442.5, 444.5, 0.9155413]}, {pixel: [513, 444.5, 0.9155413]}, {pixel: [442.5, 515, 0.9155413]}, {pixel: [513, 515, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [510.5, 512.5, 0.8926528]}, {pixel: [512.5, 512.5, 0.8926528]}, {pixel: [510.5, 514.5, 0.8926528]}, {pixel: [512.5, 514.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 254.5, 0.86976427]}, {pixel: [1, 254.5, 0.86976427]}, {pixel: [0, 257.5, 0.86976427]}, {pixel: [1, 257.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 510.5, 0.86976427]}, {pixel: [1, 510.5, 0.86976427]}, {pixel: [0, 513.5, 0.86976427]}, {pixel: [1, 513.5, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    XXXX *513
    *254
    XXOO XXXX *512
    OOOO XXXX *512
    *2
    OOXX XXXX *512
    XXXX *513
    *186
    XXXX *442 XXXH XXHH *70
    XXXX *442 XHXH HHHH *70
    *65
    XXOO XXXX *441 XHXH HHHH *70
    OOOO XXXX *441 XHXH HHHH *70
    OOOO XXXX *441 XHXH HHHH *67 HHHI HHII HHIH
    OOXX XXXX *441 XHXH HHHH *67 HIHI IIII IHIH
    XXXX *442 XHXH HHHH *67 HIHH IIHH IHHH
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 66~:4d-1~:73~:d9~
    J = 99~:33~:4d-1~:e6-1~
    K = ff:00:00:ff
    L = cc~:00:00:ff
    M = 99~:00:00:ff
    N = 33:00:00:ff
    X *513
    *254
    O X *512
    H X *512
    *2
    O X *512
    X *513
    *186
    X *442 I J *70
    X *442 J K *70
    *65
    O X *441 J K *70
    H X *441 J K *70
    H X *441 J K *67 L M L
    O X *441 J K *67 M N M
    X *442 J K *67 L M L
---
schema: msaaref/1
name: size.odd.1x.131_by_67
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 131, height: 67, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [65.484375, 33.484375, 0.9155413]}, {pixel: [131, 33.484375, 0.9155413]}, {pixel: [65.484375, 67, 0.9155413]}, {pixel: [131, 67, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [128.484375, 64.484375, 0.8926528]}, {pixel: [130.484375, 64.484375, 0.8926528]}, {pixel: [128.484375, 66.484375, 0.8926528]}, {pixel: [130.484375, 66.484375, 0.8926528]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    X *131
    *33
    X *65 O *66
    *31
    X *65 O *63 H *2 O
    *2
    X *65 O *66
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    X *131
    *33
    X *65 O *66
    *31
    X *65 O *63 H *2 O
    *2
    X *65 O *66
  stencil: |
    . = 00
    X = 01
    O = 02
    . *131
    *33
    . *65 X *66
    *31
    . *65 X *63 O *2 X
    *2
    . *65 X *66
---
schema: msaaref/1
name: size.odd.2x.131_by_67
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 131, height: 67, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [65.5, 33.5, 0.9155413]}, {pixel: [131, 33.5, 0.9155413]}, {pixel: [65.5, 67, 0.9155413]}, {pixel: [131, 67, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [128.5, 64.5, 0.8926528]}, {pixel: [130.5, 64.5, 0.8926528]}, {pixel: [128.5, 66.5, 0.8926528]}, {pixel: [130.5, 66.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XX *131
    *33
    XX *65 OX *66
    XX *65 OX OO *65
    *30
    XX *65 OX OO *62 HO *2 OO
    XX *65 OX OO *62 HO HH OH
    XX *65 OX OO *63 OH *2
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XX *131
    *33
    XX *65 OX *66
    XX *65 OX OO *65
    *30
    XX *65 OX OO *62 HO *2 OO
    XX *65 OX OO *62 HO HH OH
    XX *65 OX OO *63 OH *2
  stencil: |
    . = 00
    X = 01
    O = 02
    .. *131
    *33
    .. *65 X. *66
    .. *65 X. XX *65
    *30
    .. *65 X. XX *62 OX *2 XX
    .. *65 X. XX *62 OX OO XO
    .. *65 X. XX *63 XO *2
  resolved: |
    X = 33:66:99:cc
    O = 99~:33~:4d-1~:e6-1~
    H = ff:00:00:ff
    I = 99~:00:00:ff
    J = 33:00:00:ff
    X *131
    *33
    X *65 O *66
    X *65 O H *65
    *30
    X *65 O H *62 I *2 H
    X *65 O H *62 I J I
    X *65 O H *63 I *2
---
schema: msaaref/1
name: size.odd.8x.131_by_67
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 131, height: 67, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [65.5, 33.5, 0.9155413]}, {pixel: [131, 33.5, 0.9155413]}, {pixel: [65.5, 67, 0.9155413]}, {pixel: [131, 67, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [128.5, 64.5, 0.8926528]}, {pixel: [130.5, 64.5, 0.8926528]}, {pixel: [128.5, 66.5, 0.8926528]}, {pixel: [130.5, 66.5, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXXXXXX *131
    *33
    XXXXXXXX *65 XXOXXXOX XOOXOXOX *65
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *65
    *30
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 OOHOOOHO OHHOHOHO OHOOHOOO
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 HOHOOOHH HHHHHHHH OHOHHHOO
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 HOOOOOOH HOOHOHOH OOOHOHOO
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXXXXXX *131
    *33
    XXXXXXXX *65 XXOXXXOX XOOXOXOX *65
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *65
    *30
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 OOHOOOHO OHHOHOHO OHOOHOOO
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 HOHOOOHH HHHHHHHH OHOHHHOO
    XXXXXXXX *65 OXOXXXOO OOOOOOOO *62 HOOOOOOH HOOHOHOH OOOHOHOO
  stencil: |
    . = 00
    X = 01
    O = 02
    ........ *131
    *33
    ........ *65 ..X...X. .XX.X.X. *65
    ........ *65 X.X...XX XXXXXXXX *65
    *30
    ........ *65 X.X...XX XXXXXXXX *62 XXOXXXOX XOOXOXOX XOXXOXXX
    ........ *65 X.X...XX XXXXXXXX *62 OXOXXXOO OOOOOOOO XOXOOOXX
    ........ *65 X.X...XX XXXXXXXX *62 OXXXXXXO OXXOXOXO XXXOXOXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *131
    *33
    X *65 O H *65
    X *65 H I *65
    *30
    X *65 H I *62 J K J
    X *65 H I *62 K L K
    X *65 H I *62 J K J
---
schema: msaaref/1
name: size.odd.16x.131_by_67
purpose: The size is no multiple of any tile's, and the last pixels are still right.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 131, height: 67, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [65.484375, 33.484375, 0.9155413]}, {pixel: [131, 33.484375, 0.9155413]}, {pixel: [65.484375, 67, 0.9155413]}, {pixel: [131, 67, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [128.484375, 64.484375, 0.8926528]}, {pixel: [130.484375, 64.484375, 0.8926528]}, {pixel: [128.484375, 66.484375, 0.8926528]}, {pixel: [130.484375, 66.484375, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    XXXXXXXXXXXXXXXX *131
    *33
    XXXXXXXXXXXXXXXX *65 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX *65
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *65
    *30
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 HOOOOHHOOOOOOOHO HOHOOHHOHOOHHOHO OOHOOOOOHOOHHOOO
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH OHHOHOOOHOHHHOOH
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 OOOHOOOHOHOOOHOO OHOHHOOHOHHOOHOH OHOOHOOOOOHOOOOH
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    XXXXXXXXXXXXXXXX *131
    *33
    XXXXXXXXXXXXXXXX *65 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX *65
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *65
    *30
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 HOOOOHHOOOOOOOHO HOHOOHHOHOOHHOHO OOHOOOOOHOOHHOOO
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 HOOHOHHHOHOOOHHO HHHHHHHHHHHHHHHH OHHOHOOOHOHHHOOH
    XXXXXXXXXXXXXXXX *65 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO *62 OOOHOOOHOHOOOHOO OHOHHOOHOHHOOHOH OHOOHOOOOOHOOOOH
  stencil: |
    . = 00
    X = 01
    O = 02
    ................ *131
    *33
    ................ *65 X....XX.......X. X.X..XX.X..XX.X. *65
    ................ *65 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *65
    *30
    ................ *65 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *62 OXXXXOOXXXXXXXOX OXOXXOOXOXXOOXOX XXOXXXXXOXXOOXXX
    ................ *65 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *62 OXXOXOOOXOXXXOOX OOOOOOOOOOOOOOOO XOOXOXXXOXOOOXXO
    ................ *65 X..X.XXX.X...XX. XXXXXXXXXXXXXXXX *62 XXXOXXXOXOXXXOXX XOXOOXXOXOOXXOXO XOXXOXXXXXOXXXXO
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 99~:33~:4d-1~:e6-1~
    I = ff:00:00:ff
    J = cc~:00:00:ff
    K = 99~:00:00:ff
    L = 33:00:00:ff
    X *131
    *33
    X *65 O H *65
    X *65 H I *65
    *30
    X *65 H I *62 J K J
    X *65 H I *62 K L K
    X *65 H I *62 J K J
---
schema: msaaref/1
name: size.far.4x.16384_by_4
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 16384, height: 4, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [16313.5, 2, 0.9155413]}, {pixel: [16384, 2, 0.9155413]}, {pixel: [16313.5, 4, 0.9155413]}, {pixel: [16384, 4, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16381.5, 1.5, 0.8926528]}, {pixel: [16383.5, 1.5, 0.8926528]}, {pixel: [16381.5, 3.5, 0.8926528]}, {pixel: [16383.5, 3.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [254.5, 0, 0.86976427]}, {pixel: [257.5, 0, 0.86976427]}, {pixel: [254.5, 1, 0.86976427]}, {pixel: [257.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [510.5, 0, 0.86976427]}, {pixel: [513.5, 0, 0.86976427]}, {pixel: [510.5, 1, 0.86976427]}, {pixel: [513.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1022.5, 0, 0.86976427]}, {pixel: [1025.5, 0, 0.86976427]}, {pixel: [1022.5, 1, 0.86976427]}, {pixel: [1025.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [2046.5, 0, 0.86976427]}, {pixel: [2049.5, 0, 0.86976427]}, {pixel: [2046.5, 1, 0.86976427]}, {pixel: [2049.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [4094.5, 0, 0.86976427]}, {pixel: [4097.5, 0, 0.86976427]}, {pixel: [4094.5, 1, 0.86976427]}, {pixel: [4097.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [8190.5, 0, 0.86976427]}, {pixel: [8193.5, 0, 0.86976427]}, {pixel: [8190.5, 1, 0.86976427]}, {pixel: [8193.5, 1, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = 33:00:00:ff
    I = ff:00:00:ff
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX *4092 XOXO OOOO *2 OXOX XXXX *8190
    XXXX *16381 XXXH XXHH XXHX
    XXXX *16313 XIXI IIII *67 IHIH HHHH HIHI
    XXXX *16313 XIXI IIII *67 IHII HHII HIII
  depth: |
    X = ffffff
    O = dea8de
    H = e484e4
    I = ea60e9+1
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX *4092 XOXO OOOO *2 OXOX XXXX *8190
    XXXX *16381 XXXH XXHH XXHX
    XXXX *16313 XIXI IIII *67 IHIH HHHH HIHI
    XXXX *16313 XIXI IIII *67 IHII HHII HIII
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *254 .X.X XXXX *2 X.X. .... *252 .X.X XXXX *2 X.X. .... *508 .X.X XXXX *2 X.X. .... *1020 .X.X XXXX *2 X.X. .... *2044 .X.X XXXX *2 X.X. .... *4092 .X.X XXXX *2 X.X. .... *8190
    .... *16381 ...X ..XX ..X.
    .... *16313 .X.X XXXX *67 XOXO OOOO OXOX
    .... *16313 .X.X XXXX *67 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 33:4d-1~:73~:d9~
    J = 33:33~:4d-1~:e6-1~
    K = 99~:33~:4d-1~:e6-1~
    L = ff:00:00:ff
    M = 99~:00:00:ff
    N = 33:00:00:ff
    P = cc~:00:00:ff
    X *254 O H *2 O X *252 O H *2 O X *508 O H *2 O X *1020 O H *2 O X *2044 O H *2 O X *4092 O H *2 O X *8190
    X *16381 I J I
    X *16313 K L *67 M N M
    X *16313 K L *67 P M P
---
schema: msaaref/1
name: size.far.4x.4_by_16384
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 4, height: 16384, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [2, 16313.5, 0.9155413]}, {pixel: [4, 16313.5, 0.9155413]}, {pixel: [2, 16384, 0.9155413]}, {pixel: [4, 16384, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 16381.5, 0.8926528]}, {pixel: [3.5, 16381.5, 0.8926528]}, {pixel: [1.5, 16383.5, 0.8926528]}, {pixel: [3.5, 16383.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 254.5, 0.86976427]}, {pixel: [1, 254.5, 0.86976427]}, {pixel: [0, 257.5, 0.86976427]}, {pixel: [1, 257.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 510.5, 0.86976427]}, {pixel: [1, 510.5, 0.86976427]}, {pixel: [0, 513.5, 0.86976427]}, {pixel: [1, 513.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 1022.5, 0.86976427]}, {pixel: [1, 1022.5, 0.86976427]}, {pixel: [0, 1025.5, 0.86976427]}, {pixel: [1, 1025.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 2046.5, 0.86976427]}, {pixel: [1, 2046.5, 0.86976427]}, {pixel: [0, 2049.5, 0.86976427]}, {pixel: [1, 2049.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 4094.5, 0.86976427]}, {pixel: [1, 4094.5, 0.86976427]}, {pixel: [0, 4097.5, 0.86976427]}, {pixel: [1, 4097.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 8190.5, 0.86976427]}, {pixel: [1, 8190.5, 0.86976427]}, {pixel: [0, 8193.5, 0.86976427]}, {pixel: [1, 8193.5, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    XXXX *4
    *254
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *252
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *508
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *1020
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *2044
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *4092
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *8119
    XXXX XXXX XXHH XXHH
    XXXX XXXX HHHH HHHH
    *67
    XXXX XXXI HHII HHIH
    XXXX XIXI IIII IHIH
    XXXX XIXX IIHH IHHH
  depth: |
    X = ffffff
    O = dea8de
    H = ea60e9+1
    I = e484e4
    XXXX *4
    *254
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *252
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *508
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *1020
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *2044
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *4092
    XXOO XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX
    XXXX *4
    *8119
    XXXX XXXX XXHH XXHH
    XXXX XXXX HHHH HHHH
    *67
    XXXX XXXI HHII HHIH
    XXXX XIXI IIII IHIH
    XXXX XIXX IIHH IHHH
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *4
    *254
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *252
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *508
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *1020
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *2044
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *4092
    ..XX .... .... ....
    XXXX .... .... ....
    *2
    XX.. .... .... ....
    .... *4
    *8119
    .... .... ..XX ..XX
    .... .... XXXX XXXX
    *67
    .... ...X XXOO XXOX
    .... .X.X OOOO OXOX
    .... .X.. OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 99~:33~:4d-1~:e6-1~
    J = ff:00:00:ff
    K = 33:4d-1~:73~:d9~
    L = 99~:00:00:ff
    M = cc~:00:00:ff
    N = 33:33~:4d-1~:e6-1~
    P = 33:00:00:ff
    X *4
    *254
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *252
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *508
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *1020
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *2044
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *4092
    O X X X
    H X X X
    *2
    O X X X
    X *4
    *8119
    X X I I
    X X J J
    *67
    X K L M
    X N P L
    X K L M
---
schema: msaaref/1
name: size.far.4x.8192_by_8
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 8192, height: 8, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [8121.5, 4, 0.9155413]}, {pixel: [8192, 4, 0.9155413]}, {pixel: [8121.5, 8, 0.9155413]}, {pixel: [8192, 8, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [8189.5, 5.5, 0.8926528]}, {pixel: [8191.5, 5.5, 0.8926528]}, {pixel: [8189.5, 7.5, 0.8926528]}, {pixel: [8191.5, 7.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [254.5, 0, 0.86976427]}, {pixel: [257.5, 0, 0.86976427]}, {pixel: [254.5, 1, 0.86976427]}, {pixel: [257.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [510.5, 0, 0.86976427]}, {pixel: [513.5, 0, 0.86976427]}, {pixel: [510.5, 1, 0.86976427]}, {pixel: [513.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1022.5, 0, 0.86976427]}, {pixel: [1025.5, 0, 0.86976427]}, {pixel: [1022.5, 1, 0.86976427]}, {pixel: [1025.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [2046.5, 0, 0.86976427]}, {pixel: [2049.5, 0, 0.86976427]}, {pixel: [2046.5, 1, 0.86976427]}, {pixel: [2049.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [4094.5, 0, 0.86976427]}, {pixel: [4097.5, 0, 0.86976427]}, {pixel: [4094.5, 1, 0.86976427]}, {pixel: [4097.5, 1, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX *4094
    XXXX *8192
    *3
    XXXX *8121 XHXH HHHH *70
    XXXX *8121 XHXH HHHH *67 HHHI HHII HHIH
    XXXX *8121 XHXH HHHH *67 HIHI IIII IHIH
    XXXX *8121 XHXH HHHH *67 HIHH IIHH IHHH
  depth: |
    X = ffffff
    O = dea8de
    H = ea60e9+1
    I = e484e4
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX *4094
    XXXX *8192
    *3
    XXXX *8121 XHXH HHHH *70
    XXXX *8121 XHXH HHHH *67 HHHI HHII HHIH
    XXXX *8121 XHXH HHHH *67 HIHI IIII IHIH
    XXXX *8121 XHXH HHHH *67 HIHH IIHH IHHH
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *254 .X.X XXXX *2 X.X. .... *252 .X.X XXXX *2 X.X. .... *508 .X.X XXXX *2 X.X. .... *1020 .X.X XXXX *2 X.X. .... *2044 .X.X XXXX *2 X.X. .... *4094
    .... *8192
    *3
    .... *8121 .X.X XXXX *70
    .... *8121 .X.X XXXX *67 XXXO XXOO XXOX
    .... *8121 .X.X XXXX *67 XOXO OOOO OXOX
    .... *8121 .X.X XXXX *67 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 99~:33~:4d-1~:e6-1~
    J = ff:00:00:ff
    K = cc~:00:00:ff
    L = 99~:00:00:ff
    M = 33:00:00:ff
    X *254 O H *2 O X *252 O H *2 O X *508 O H *2 O X *1020 O H *2 O X *2044 O H *2 O X *4094
    X *8192
    *3
    X *8121 I J *70
    X *8121 I J *67 K L K
    X *8121 I J *67 L M L
    X *8121 I J *67 K L K
---
schema: msaaref/1
name: size.far.4x.4099_by_9
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 4099, height: 9, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [4028.5, 4.5, 0.9155413]}, {pixel: [4099, 4.5, 0.9155413]}, {pixel: [4028.5, 9, 0.9155413]}, {pixel: [4099, 9, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [4096.5, 6.5, 0.8926528]}, {pixel: [4098.5, 6.5, 0.8926528]}, {pixel: [4096.5, 8.5, 0.8926528]}, {pixel: [4098.5, 8.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [254.5, 0, 0.86976427]}, {pixel: [257.5, 0, 0.86976427]}, {pixel: [254.5, 1, 0.86976427]}, {pixel: [257.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [510.5, 0, 0.86976427]}, {pixel: [513.5, 0, 0.86976427]}, {pixel: [510.5, 1, 0.86976427]}, {pixel: [513.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1022.5, 0, 0.86976427]}, {pixel: [1025.5, 0, 0.86976427]}, {pixel: [1022.5, 1, 0.86976427]}, {pixel: [1025.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [2046.5, 0, 0.86976427]}, {pixel: [2049.5, 0, 0.86976427]}, {pixel: [2046.5, 1, 0.86976427]}, {pixel: [2049.5, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [4094.5, 0, 0.86976427]}, {pixel: [4097.5, 0, 0.86976427]}, {pixel: [4094.5, 1, 0.86976427]}, {pixel: [4097.5, 1, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX
    XXXX *4099
    *3
    XXXX *4028 XXXH XXHH *70
    XXXX *4028 XHXH HHHH *70
    XXXX *4028 XHXH HHHH *67 HHHI HHII HHIH
    XXXX *4028 XHXH HHHH *67 HIHI IIII IHIH
    XXXX *4028 XHXH HHHH *67 HIHH IIHH IHHH
  depth: |
    X = ffffff
    O = dea8de
    H = ea60e9+1
    I = e484e4
    XXXX *254 XOXO OOOO *2 OXOX XXXX *252 XOXO OOOO *2 OXOX XXXX *508 XOXO OOOO *2 OXOX XXXX *1020 XOXO OOOO *2 OXOX XXXX *2044 XOXO OOOO *2 OXOX XXXX
    XXXX *4099
    *3
    XXXX *4028 XXXH XXHH *70
    XXXX *4028 XHXH HHHH *70
    XXXX *4028 XHXH HHHH *67 HHHI HHII HHIH
    XXXX *4028 XHXH HHHH *67 HIHI IIII IHIH
    XXXX *4028 XHXH HHHH *67 HIHH IIHH IHHH
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *254 .X.X XXXX *2 X.X. .... *252 .X.X XXXX *2 X.X. .... *508 .X.X XXXX *2 X.X. .... *1020 .X.X XXXX *2 X.X. .... *2044 .X.X XXXX *2 X.X. ....
    .... *4099
    *3
    .... *4028 ...X ..XX *70
    .... *4028 .X.X XXXX *70
    .... *4028 .X.X XXXX *67 XXXO XXOO XXOX
    .... *4028 .X.X XXXX *67 XOXO OOOO OXOX
    .... *4028 .X.X XXXX *67 XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 66~:4d-1~:73~:d9~
    J = 99~:33~:4d-1~:e6-1~
    K = ff:00:00:ff
    L = cc~:00:00:ff
    M = 99~:00:00:ff
    N = 33:00:00:ff
    X *254 O H *2 O X *252 O H *2 O X *508 O H *2 O X *1020 O H *2 O X *2044 O H *2 O X
    X *4099
    *3
    X *4028 I J *70
    X *4028 J K *70
    X *4028 J K *67 L M L
    X *4028 J K *67 M N M
    X *4028 J K *67 L M L
---
schema: msaaref/1
name: size.far.4x.9_by_2051
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 9, height: 2051, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [4.5, 1980.5, 0.9155413]}, {pixel: [9, 1980.5, 0.9155413]}, {pixel: [4.5, 2051, 0.9155413]}, {pixel: [9, 2051, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [6.5, 2048.5, 0.8926528]}, {pixel: [8.5, 2048.5, 0.8926528]}, {pixel: [6.5, 2050.5, 0.8926528]}, {pixel: [8.5, 2050.5, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 254.5, 0.86976427]}, {pixel: [1, 254.5, 0.86976427]}, {pixel: [0, 257.5, 0.86976427]}, {pixel: [1, 257.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 510.5, 0.86976427]}, {pixel: [1, 510.5, 0.86976427]}, {pixel: [0, 513.5, 0.86976427]}, {pixel: [1, 513.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 1022.5, 0.86976427]}, {pixel: [1, 1022.5, 0.86976427]}, {pixel: [0, 1025.5, 0.86976427]}, {pixel: [1, 1025.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [0, 2046.5, 0.86976427]}, {pixel: [1, 2046.5, 0.86976427]}, {pixel: [0, 2049.5, 0.86976427]}, {pixel: [1, 2049.5, 0.86976427]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    XXXX *9
    *254
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *252
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *508
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *954
    XXXX XXXX XXXX XXXX XXXH XXHH XXHH XXHH XXHH
    XXXX XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    *65
    XXOO XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    OOOO XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    OOOO XXXX XXXX XXXX XHXH HHHH HHHI HHII HHIH
    OOXX XXXX XXXX XXXX XHXH HHHH HIHI IIII IHIH
    XXXX XXXX XXXX XXXX XHXH HHHH HIHH IIHH IHHH
  depth: |
    X = ffffff
    O = dea8de
    H = ea60e9+1
    I = e484e4
    XXXX *9
    *254
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *252
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *508
    XXOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    OOOO XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    *2
    OOXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX XXXX
    XXXX *9
    *954
    XXXX XXXX XXXX XXXX XXXH XXHH XXHH XXHH XXHH
    XXXX XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    *65
    XXOO XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    OOOO XXXX XXXX XXXX XHXH HHHH HHHH HHHH HHHH
    OOOO XXXX XXXX XXXX XHXH HHHH HHHI HHII HHIH
    OOXX XXXX XXXX XXXX XHXH HHHH HIHI IIII IHIH
    XXXX XXXX XXXX XXXX XHXH HHHH HIHH IIHH IHHH
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *9
    *254
    ..XX .... .... .... .... .... .... .... ....
    XXXX .... .... .... .... .... .... .... ....
    *2
    XX.. .... .... .... .... .... .... .... ....
    .... *9
    *252
    ..XX .... .... .... .... .... .... .... ....
    XXXX .... .... .... .... .... .... .... ....
    *2
    XX.. .... .... .... .... .... .... .... ....
    .... *9
    *508
    ..XX .... .... .... .... .... .... .... ....
    XXXX .... .... .... .... .... .... .... ....
    *2
    XX.. .... .... .... .... .... .... .... ....
    .... *9
    *954
    .... .... .... .... ...X ..XX ..XX ..XX ..XX
    .... .... .... .... .X.X XXXX XXXX XXXX XXXX
    *65
    ..XX .... .... .... .X.X XXXX XXXX XXXX XXXX
    XXXX .... .... .... .X.X XXXX XXXX XXXX XXXX
    XXXX .... .... .... .X.X XXXX XXXO XXOO XXOX
    XX.. .... .... .... .X.X XXXX XOXO OOOO OXOX
    .... .... .... .... .X.X XXXX XOXX OOXX OXXX
  resolved: |
    X = 33:66:99:cc
    O = 66~:33~:4d-1~:e6-1~
    H = 99:00:00:ff
    I = 66~:4d-1~:73~:d9~
    J = 99~:33~:4d-1~:e6-1~
    K = ff:00:00:ff
    L = cc~:00:00:ff
    M = 99~:00:00:ff
    N = 33:00:00:ff
    X *9
    *254
    O X X X X X X X X
    H X X X X X X X X
    *2
    O X X X X X X X X
    X *9
    *252
    O X X X X X X X X
    H X X X X X X X X
    *2
    O X X X X X X X X
    X *9
    *508
    O X X X X X X X X
    H X X X X X X X X
    *2
    O X X X X X X X X
    X *9
    *954
    X X X X I J J J J
    X X X X J K K K K
    *65
    O X X X J K K K K
    H X X X J K K K K
    H X X X J K L M L
    O X X X J K M N M
    X X X X J K L M L
---
schema: msaaref/1
name: size.far.1x.16384_by_4
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 16384, height: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [16313.484375, 2, 0.9155413]}, {pixel: [16384, 2, 0.9155413]}, {pixel: [16313.484375, 4, 0.9155413]}, {pixel: [16384, 4, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [16381.484375, 1.484375, 0.8926528]}, {pixel: [16383.484375, 1.484375, 0.8926528]}, {pixel: [16381.484375, 3.484375, 0.8926528]}, {pixel: [16383.484375, 3.484375, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [254.484375, 0, 0.86976427]}, {pixel: [257.484375, 0, 0.86976427]}, {pixel: [254.484375, 1, 0.86976427]}, {pixel: [257.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [510.484375, 0, 0.86976427]}, {pixel: [513.484375, 0, 0.86976427]}, {pixel: [510.484375, 1, 0.86976427]}, {pixel: [513.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1022.484375, 0, 0.86976427]}, {pixel: [1025.484375, 0, 0.86976427]}, {pixel: [1022.484375, 1, 0.86976427]}, {pixel: [1025.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [2046.484375, 0, 0.86976427]}, {pixel: [2049.484375, 0, 0.86976427]}, {pixel: [2046.484375, 1, 0.86976427]}, {pixel: [2049.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [4094.484375, 0, 0.86976427]}, {pixel: [4097.484375, 0, 0.86976427]}, {pixel: [4094.484375, 1, 0.86976427]}, {pixel: [4097.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [8190.484375, 0, 0.86976427]}, {pixel: [8193.484375, 0, 0.86976427]}, {pixel: [8190.484375, 1, 0.86976427]}, {pixel: [8193.484375, 1, 0.86976427]}]
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = 33:00:00:ff
    I = ff:00:00:ff
    X *254 O *3 X *253 O *3 X *509 O *3 X *1021 O *3 X *2045 O *3 X *4093 O *3 X *8191
    X *16381 H *2 X
    X *16313 I *68 H *2 I
    X *16313 I *71
  depth: |
    X = ffffff
    O = dea8de
    H = e484e4
    I = ea60e9+1
    X *254 O *3 X *253 O *3 X *509 O *3 X *1021 O *3 X *2045 O *3 X *4093 O *3 X *8191
    X *16381 H *2 X
    X *16313 I *68 H *2 I
    X *16313 I *71
  stencil: |
    . = 00
    X = 01
    O = 02
    . *254 X *3 . *253 X *3 . *509 X *3 . *1021 X *3 . *2045 X *3 . *4093 X *3 . *8191
    . *16381 X *2 .
    . *16313 X *68 O *2 X
    . *16313 X *71
---
schema: msaaref/1
name: size.far.1x.1920_by_1080
purpose: The far corner of a very wide or high target is cleared, drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 1920, height: 1080, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8]}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1849.484375, 1009.484375, 0.9155413]}, {pixel: [1920, 1009.484375, 0.9155413]}, {pixel: [1849.484375, 1080, 0.9155413]}, {pixel: [1920, 1080, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [1917.484375, 1077.484375, 0.8926528]}, {pixel: [1919.484375, 1077.484375, 0.8926528]}, {pixel: [1917.484375, 1079.484375, 0.8926528]},
        {pixel: [1919.484375, 1079.484375, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [254.484375, 0, 0.86976427]}, {pixel: [257.484375, 0, 0.86976427]}, {pixel: [254.484375, 1, 0.86976427]}, {pixel: [257.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [510.484375, 0, 0.86976427]}, {pixel: [513.484375, 0, 0.86976427]}, {pixel: [510.484375, 1, 0.86976427]}, {pixel: [513.484375, 1, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1022.484375, 0, 0.86976427]}, {pixel: [1025.484375, 0, 0.86976427]}, {pixel: [1022.484375, 1, 0.86976427]}, {pixel: [1025.484375, 1, 0.86976427]}]
expect:
  color: |
    X = 33:66:99:cc
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 33:00:00:ff
    X *254 O *3 X *253 O *3 X *509 O *3 X *895
    X *1920
    *1008
    X *1849 H *71
    *68
    X *1849 H *68 I *2 H
    *2
    X *1849 H *71
---
schema: msaaref/1
name: size.fragments.2x.plain
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 2, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [124, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:33:ff:ff
    J = ff:99:ff:ff
    K = 33:99:ff:ff
    XX *256
    *4
    XX *12 OX *112 OH *132
    *28
    II *12 OI *112 OH *132
    *32
    JJ *256
    *28
    XK *12 OK *244
    *28
    XX *12 OX *112 OH *132
    *4
    XX *256
    *132
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = 753075-1
    J = 6f546f
    K = 697869
    XX *256
    *4
    XX *12 OX *112 OH *132
    *28
    II *12 OI *112 OH *132
    *32
    JJ *256
    *28
    XK *12 OK *244
    *28
    XX *12 OX *112 OH *132
    *4
    XX *256
    *132
  stencil: |
    . = 00
    X = 01
    O = 02
    .. *256
    *4
    .. *12 X. *112 XX *132
    *28
    XX *12 OX *112 OO *132
    *60
    .X *12 XX *112 XO *132
    *28
    .. *12 X. *112 XX *132
    *4
    .. *256
    *132
  resolved: |
    X = 33:66:99:cc
    O = 99~:33~:4d-1~:e6-1~
    H = 99~:00:00:ff
    I = 99:33:ff:ff
    J = cc~:1a-1~:80-1~:ff
    K = ff:99:ff:ff
    L = 33:80-1~:cc~:e6-1~
    M = 99~:4d-1~:80-1~:ff
    X *256
    *4
    X *12 O *112 H *132
    *28
    I *12 J *112 H *132
    *32
    K *256
    *28
    L *12 M *244
    *28
    X *12 O *112 H *132
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.4x.plain
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 124, 0.86976427]}, {pixel: [256, 124, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 124, 0.8468757]}, {pixel: [256, 124, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 99:33:ff:ff
    L = ff:99:ff:ff
    M = 33:99:ff:ff
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = 753075-1
    L = 6f546f
    M = 697869
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *256
    *4
    .... *12 X... *56 XX.. *56 XXX. *56 XXXX *76
    *28
    XXXX *12 OXXX *56 OOXX *56 OOOX *56 OOOO *76
    *60
    .XX. *12 XXX. *56 XOX. *56 XOO. *56 XOOX *76
    *28
    .... *12 X... *56 XX.. *56 XXX. *56 XXXX *76
    *4
    .... *256
    *132
  resolved: |
    X = 33:66:99:cc
    O = 66~:4d-1~:73~:d9~
    H = 66~:33~:4d-1~:e6-1~
    I = 80-1~:1a-1~:26~:f2~
    J = b3-1~:40~:00:ff
    K = 99:33:ff:ff
    L = b3-1~:26~:bf~:ff
    M = 99~:1a-1~:80-1~:ff
    N = 99~:0d~:40~:ff
    P = ff:99:ff:ff
    Q = 33:80-1~:cc~:e6-1~
    R = 66~:66~:a6~:f2~
    S = 99~:8c~:80-1~:ff
    X *256
    *4
    X *12 O *56 H *56 I *56 J *76
    *28
    K *12 L *56 M *56 N *56 J *76
    *32
    P *256
    *28
    Q *12 R *168 S *76
    *28
    X *12 O *56 H *56 I *56 J *76
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.8x.plain
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [40, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [68, 124, 0.86976427]}, {pixel: [256, 124, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [96, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [96, 124, 0.8468757]}, {pixel: [256, 124, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [124, 4, 0.8239872]}, {pixel: [256, 4, 0.8239872]}, {pixel: [124, 124, 0.8239872]}, {pixel: [256, 124, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [152, 4, 0.80109864]}, {pixel: [256, 4, 0.80109864]}, {pixel: [152, 124, 0.80109864]}, {pixel: [256, 124, 0.80109864]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [180, 4, 0.7782101]}, {pixel: [256, 4, 0.7782101]}, {pixel: [180, 124, 0.7782101]}, {pixel: [256, 124, 0.7782101]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [208, 4, 0.75532156]}, {pixel: [256, 4, 0.75532156]}, {pixel: [208, 124, 0.75532156]}, {pixel: [256, 124, 0.75532156]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    M = ff:33:00:ff
    N = 33:33:00:ff
    P = 99:33:ff:ff
    Q = ff:99:ff:ff
    R = 33:99:ff:ff
    XXXXXXXX *256
    *4
    XXXXXXXX *12 OXXXXXXX *28 OHXXXXXX *28 OHIXXXXX *28 OHIJXXXX *28 OHIJKXXX *28 OHIJKLXX *28 OHIJKLMX *28 OHIJKLMN *48
    *28
    PPPPPPPP *12 OPPPPPPP *28 OHPPPPPP *28 OHIPPPPP *28 OHIJPPPP *28 OHIJKPPP *28 OHIJKLPP *28 OHIJKLMP *28 OHIJKLMN *48
    *32
    QQQQQQQQ *256
    *28
    XRRXXRRX *12 ORRXXRRX *84 ORRJXRRX *28 ORRJKRRX *84 ORRJKRRN *48
    *28
    XXXXXXXX *12 OXXXXXXX *28 OHXXXXXX *28 OHIXXXXX *28 OHIJXXXX *28 OHIJKXXX *28 OHIJKLXX *28 OHIJKLMX *28 OHIJKLMN *48
    *4
    XXXXXXXX *256
    *132
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    M = c738c6
    N = c15cc0
    P = 753075-1
    Q = 6f546f
    R = 697869
    XXXXXXXX *256
    *4
    XXXXXXXX *12 OXXXXXXX *28 OHXXXXXX *28 OHIXXXXX *28 OHIJXXXX *28 OHIJKXXX *28 OHIJKLXX *28 OHIJKLMX *28 OHIJKLMN *48
    *28
    PPPPPPPP *12 OPPPPPPP *28 OHPPPPPP *28 OHIPPPPP *28 OHIJPPPP *28 OHIJKPPP *28 OHIJKLPP *28 OHIJKLMP *28 OHIJKLMN *48
    *32
    QQQQQQQQ *256
    *28
    XRRXXRRX *12 ORRXXRRX *84 ORRJXRRX *28 ORRJKRRX *84 ORRJKRRN *48
    *28
    XXXXXXXX *12 OXXXXXXX *28 OHXXXXXX *28 OHIXXXXX *28 OHIJXXXX *28 OHIJKXXX *28 OHIJKLXX *28 OHIJKLMX *28 OHIJKLMN *48
    *4
    XXXXXXXX *256
    *132
  stencil: |
    . = 00
    X = 01
    O = 02
    ........ *256
    *4
    ........ *12 X....... *28 XX...... *28 XXX..... *28 XXXX.... *28 XXXXX... *28 XXXXXX.. *28 XXXXXXX. *28 XXXXXXXX *48
    *28
    XXXXXXXX *12 OXXXXXXX *28 OOXXXXXX *28 OOOXXXXX *28 OOOOXXXX *28 OOOOOXXX *28 OOOOOOXX *28 OOOOOOOX *28 OOOOOOOO *48
    *60
    .XX..XX. *12 XXX..XX. *28 XOX..XX. *28 XOO..XX. *28 XOOX.XX. *28 XOOXXXX. *28 XOOXXOX. *28 XOOXXOO. *28 XOOXXOOX *48
    *28
    ........ *12 X....... *28 XX...... *28 XXX..... *28 XXXX.... *28 XXXXX... *28 XXXXXX.. *28 XXXXXXX. *28 XXXXXXXX *48
    *4
    ........ *256
    *132
  resolved: |
    X = 33:66:99:cc
    O = 4d-1~:59~:86~:d2~
    H = 4d-1~:4d-1~:73~:d9~
    I = 59~:40~:60~:df~
    J = 73~:53~:4d-1~:e6-1~
    K = 73~:66~:39~:ec~
    L = 80-1~:79~:26~:f2~
    M = 99~:73~:13~:f9~
    N = 99~:6c~:00:ff
    P = 99:33:ff:ff
    Q = a6~:2d~:df~:ff
    R = 99~:26~:bf~:ff
    S = 99~:20~:9f~:ff
    T = a6~:39~:80-1~:ff
    U = 99~:53~:60~:ff
    V = 99~:6c~:40~:ff
    W = a6~:6c~:20~:ff
    Y = ff:99:ff:ff
    Z = 33:80-1~:cc~:e6-1~
    G = 4d-1~:73~:b9~:ec~
    x = 66~:86~:a6~:f2~
    o = 66~:99~:93~:f9~
    h = 66~:93~:80-1~:ff
    X *256
    *4
    X *12 O *28 H *28 I *28 J *28 K *28 L *28 M *28 N *48
    *28
    P *12 Q *28 R *28 S *28 T *28 U *28 V *28 W *28 N *48
    *32
    Y *256
    *28
    Z *12 G *84 x *28 o *84 h *48
    *28
    X *12 O *28 H *28 I *28 J *28 K *28 L *28 M *28 N *48
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.16x.plain
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 128, samples: 16, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 31.984375, 0.45777065]}, {pixel: [256, 31.984375, 0.45777065]}, {pixel: [0, 63.984375, 0.45777065]}, {pixel: [256, 63.984375, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [11.984375, 3.984375, 0.9155413]}, {pixel: [256, 3.984375, 0.9155413]}, {pixel: [11.984375, 123.984375, 0.9155413]}, {pixel: [256, 123.984375, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [25.984375, 3.984375, 0.8926528]}, {pixel: [256, 3.984375, 0.8926528]}, {pixel: [25.984375, 123.984375, 0.8926528]}, {pixel: [256, 123.984375, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [39.984375, 3.984375, 0.86976427]}, {pixel: [256, 3.984375, 0.86976427]}, {pixel: [39.984375, 123.984375, 0.86976427]}, {pixel: [256, 123.984375, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [53.984375, 3.984375, 0.8468757]}, {pixel: [256, 3.984375, 0.8468757]}, {pixel: [53.984375, 123.984375, 0.8468757]}, {pixel: [256, 123.984375, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [67.984375, 3.984375, 0.8239872]}, {pixel: [256, 3.984375, 0.8239872]}, {pixel: [67.984375, 123.984375, 0.8239872]}, {pixel: [256, 123.984375, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [81.984375, 3.984375, 0.80109864]}, {pixel: [256, 3.984375, 0.80109864]}, {pixel: [81.984375, 123.984375, 0.80109864]}, {pixel: [256, 123.984375, 0.80109864]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [95.984375, 3.984375, 0.7782101]}, {pixel: [256, 3.984375, 0.7782101]}, {pixel: [95.984375, 123.984375, 0.7782101]}, {pixel: [256, 123.984375, 0.7782101]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [109.984375, 3.984375, 0.75532156]}, {pixel: [256, 3.984375, 0.75532156]}, {pixel: [109.984375, 123.984375, 0.75532156]}, {pixel: [256, 123.984375, 0.75532156]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x100
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [123.984375, 3.984375, 0.7324331]}, {pixel: [256, 3.984375, 0.7324331]}, {pixel: [123.984375, 123.984375, 0.7324331]}, {pixel: [256, 123.984375, 0.7324331]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x200
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [137.984375, 3.984375, 0.70954454]}, {pixel: [256, 3.984375, 0.70954454]}, {pixel: [137.984375, 123.984375, 0.70954454]}, {pixel: [256, 123.984375, 0.70954454]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x400
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [151.984375, 3.984375, 0.686656]}, {pixel: [256, 3.984375, 0.686656]}, {pixel: [151.984375, 123.984375, 0.686656]}, {pixel: [256, 123.984375, 0.686656]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x800
      color: [0.6, 0.6, 0, 1]
      vertices: [{pixel: [165.984375, 3.984375, 0.66376746]}, {pixel: [256, 3.984375, 0.66376746]}, {pixel: [165.984375, 123.984375, 0.66376746]}, {pixel: [256, 123.984375, 0.66376746]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1000
      color: [1, 0, 1, 1]
      vertices: [{pixel: [179.984375, 3.984375, 0.6408789]}, {pixel: [256, 3.984375, 0.6408789]}, {pixel: [179.984375, 123.984375, 0.6408789]}, {pixel: [256, 123.984375, 0.6408789]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2000
      color: [0.2, 0, 1, 1]
      vertices: [{pixel: [193.984375, 3.984375, 0.6179904]}, {pixel: [256, 3.984375, 0.6179904]}, {pixel: [193.984375, 123.984375, 0.6179904]}, {pixel: [256, 123.984375, 0.6179904]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4000
      color: [0.6, 0, 1, 1]
      vertices: [{pixel: [207.984375, 3.984375, 0.59510183]}, {pixel: [256, 3.984375, 0.59510183]}, {pixel: [207.984375, 123.984375, 0.59510183]}, {pixel: [256, 123.984375, 0.59510183]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8000
      vertices: [{pixel: [221.984375, 3.984375, 0.5722133]}, {pixel: [256, 3.984375, 0.5722133]}, {pixel: [221.984375, 123.984375, 0.5722133]}, {pixel: [256, 123.984375, 0.5722133]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 63.984375, 0.43488213]}, {pixel: [256, 63.984375, 0.43488213]}, {pixel: [0, 91.984375, 0.43488213]}, {pixel: [256, 91.984375, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 91.984375, 0.4119936]}, {pixel: [256, 91.984375, 0.4119936]}, {pixel: [0, 119.984375, 0.4119936]}, {pixel: [256, 119.984375, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    K = 33:ff:00:ff
    L = 99:ff:00:ff
    M = ff:33:00:ff
    N = 33:33:00:ff
    P = 99:33:00:ff
    Q = ff:99:00:ff
    R = 33:99:00:ff
    S = 99:99:00:ff
    T = ff:00:ff:ff
    U = 33:00:ff:ff
    V = 99:00:ff:ff
    W = ff:ff:ff:ff
    Y = 99:33:ff:ff
    Z = ff:99:ff:ff
    G = 33:99:ff:ff
    XXXXXXXXXXXXXXXX *256
    *4
    XXXXXXXXXXXXXXXX *12 OXXXXXXXXXXXXXXX *14 OHXXXXXXXXXXXXXX *14 OHIXXXXXXXXXXXXX *14 OHIJXXXXXXXXXXXX *14 OHIJKXXXXXXXXXXX *14 OHIJKLXXXXXXXXXX *14 OHIJKLMXXXXXXXXX *14 OHIJKLMNXXXXXXXX *14 OHIJKLMNPXXXXXXX *14 OHIJKLMNPQXXXXXX *14 OHIJKLMNPQRXXXXX *14 OHIJKLMNPQRSXXXX *14 OHIJKLMNPQRSTXXX *14 OHIJKLMNPQRSTUXX *14 OHIJKLMNPQRSTUVX *14 OHIJKLMNPQRSTUVW *34
    *28
    YYYYYYYYYYYYYYYY *12 OYYYYYYYYYYYYYYY *14 OHYYYYYYYYYYYYYY *14 OHIYYYYYYYYYYYYY *14 OHIJYYYYYYYYYYYY *14 OHIJKYYYYYYYYYYY *14 OHIJKLYYYYYYYYYY *14 OHIJKLMYYYYYYYYY *14 OHIJKLMNYYYYYYYY *14 OHIJKLMNPYYYYYYY *14 OHIJKLMNPQYYYYYY *14 OHIJKLMNPQRYYYYY *14 OHIJKLMNPQRSYYYY *14 OHIJKLMNPQRSTYYY *14 OHIJKLMNPQRSTUYY *14 OHIJKLMNPQRSTUVY *14 OHIJKLMNPQRSTUVW *34
    *32
    ZZZZZZZZZZZZZZZZ *256
    *28
    XGGXXGGXXGGXXGGX *12 OGGXXGGXXGGXXGGX *42 OGGJXGGXXGGXXGGX *14 OGGJKGGXXGGXXGGX *42 OGGJKGGNXGGXXGGX *14 OGGJKGGNPGGXXGGX *42 OGGJKGGNPGGSXGGX *14 OGGJKGGNPGGSTGGX *42 OGGJKGGNPGGSTGGW *34
    *28
    XXXXXXXXXXXXXXXX *12 OXXXXXXXXXXXXXXX *14 OHXXXXXXXXXXXXXX *14 OHIXXXXXXXXXXXXX *14 OHIJXXXXXXXXXXXX *14 OHIJKXXXXXXXXXXX *14 OHIJKLXXXXXXXXXX *14 OHIJKLMXXXXXXXXX *14 OHIJKLMNXXXXXXXX *14 OHIJKLMNPXXXXXXX *14 OHIJKLMNPQXXXXXX *14 OHIJKLMNPQRXXXXX *14 OHIJKLMNPQRSXXXX *14 OHIJKLMNPQRSTXXX *14 OHIJKLMNPQRSTUXX *14 OHIJKLMNPQRSTUVX *14 OHIJKLMNPQRSTUVW *34
    *4
    XXXXXXXXXXXXXXXX *256
    *4
  depth: |
    X = ffffff
    O = ea60e9+1
    H = e484e4
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    M = c738c6
    N = c15cc0
    P = bb80bb+1
    Q = b5a4b5+1
    R = afc8af+1
    S = a9eca9+1
    T = a410a3+1
    U = 9e349d+1
    V = 985897+1
    W = 927c91+1
    Y = 753075-1
    Z = 6f546f
    G = 697869
    XXXXXXXXXXXXXXXX *256
    *4
    XXXXXXXXXXXXXXXX *12 OXXXXXXXXXXXXXXX *14 OHXXXXXXXXXXXXXX *14 OHIXXXXXXXXXXXXX *14 OHIJXXXXXXXXXXXX *14 OHIJKXXXXXXXXXXX *14 OHIJKLXXXXXXXXXX *14 OHIJKLMXXXXXXXXX *14 OHIJKLMNXXXXXXXX *14 OHIJKLMNPXXXXXXX *14 OHIJKLMNPQXXXXXX *14 OHIJKLMNPQRXXXXX *14 OHIJKLMNPQRSXXXX *14 OHIJKLMNPQRSTXXX *14 OHIJKLMNPQRSTUXX *14 OHIJKLMNPQRSTUVX *14 OHIJKLMNPQRSTUVW *34
    *28
    YYYYYYYYYYYYYYYY *12 OYYYYYYYYYYYYYYY *14 OHYYYYYYYYYYYYYY *14 OHIYYYYYYYYYYYYY *14 OHIJYYYYYYYYYYYY *14 OHIJKYYYYYYYYYYY *14 OHIJKLYYYYYYYYYY *14 OHIJKLMYYYYYYYYY *14 OHIJKLMNYYYYYYYY *14 OHIJKLMNPYYYYYYY *14 OHIJKLMNPQYYYYYY *14 OHIJKLMNPQRYYYYY *14 OHIJKLMNPQRSYYYY *14 OHIJKLMNPQRSTYYY *14 OHIJKLMNPQRSTUYY *14 OHIJKLMNPQRSTUVY *14 OHIJKLMNPQRSTUVW *34
    *32
    ZZZZZZZZZZZZZZZZ *256
    *28
    XGGXXGGXXGGXXGGX *12 OGGXXGGXXGGXXGGX *42 OGGJXGGXXGGXXGGX *14 OGGJKGGXXGGXXGGX *42 OGGJKGGNXGGXXGGX *14 OGGJKGGNPGGXXGGX *42 OGGJKGGNPGGSXGGX *14 OGGJKGGNPGGSTGGX *42 OGGJKGGNPGGSTGGW *34
    *28
    XXXXXXXXXXXXXXXX *12 OXXXXXXXXXXXXXXX *14 OHXXXXXXXXXXXXXX *14 OHIXXXXXXXXXXXXX *14 OHIJXXXXXXXXXXXX *14 OHIJKXXXXXXXXXXX *14 OHIJKLXXXXXXXXXX *14 OHIJKLMXXXXXXXXX *14 OHIJKLMNXXXXXXXX *14 OHIJKLMNPXXXXXXX *14 OHIJKLMNPQXXXXXX *14 OHIJKLMNPQRXXXXX *14 OHIJKLMNPQRSXXXX *14 OHIJKLMNPQRSTXXX *14 OHIJKLMNPQRSTUXX *14 OHIJKLMNPQRSTUVX *14 OHIJKLMNPQRSTUVW *34
    *4
    XXXXXXXXXXXXXXXX *256
    *4
  stencil: |
    . = 00
    X = 01
    O = 02
    ................ *256
    *4
    ................ *12 X............... *14 XX.............. *14 XXX............. *14 XXXX............ *14 XXXXX........... *14 XXXXXX.......... *14 XXXXXXX......... *14 XXXXXXXX........ *14 XXXXXXXXX....... *14 XXXXXXXXXX...... *14 XXXXXXXXXXX..... *14 XXXXXXXXXXXX.... *14 XXXXXXXXXXXXX... *14 XXXXXXXXXXXXXX.. *14 XXXXXXXXXXXXXXX. *14 XXXXXXXXXXXXXXXX *34
    *28
    XXXXXXXXXXXXXXXX *12 OXXXXXXXXXXXXXXX *14 OOXXXXXXXXXXXXXX *14 OOOXXXXXXXXXXXXX *14 OOOOXXXXXXXXXXXX *14 OOOOOXXXXXXXXXXX *14 OOOOOOXXXXXXXXXX *14 OOOOOOOXXXXXXXXX *14 OOOOOOOOXXXXXXXX *14 OOOOOOOOOXXXXXXX *14 OOOOOOOOOOXXXXXX *14 OOOOOOOOOOOXXXXX *14 OOOOOOOOOOOOXXXX *14 OOOOOOOOOOOOOXXX *14 OOOOOOOOOOOOOOXX *14 OOOOOOOOOOOOOOOX *14 OOOOOOOOOOOOOOOO *34
    *60
    .XX..XX..XX..XX. *12 XXX..XX..XX..XX. *14 XOX..XX..XX..XX. *14 XOO..XX..XX..XX. *14 XOOX.XX..XX..XX. *14 XOOXXXX..XX..XX. *14 XOOXXOX..XX..XX. *14 XOOXXOO..XX..XX. *14 XOOXXOOX.XX..XX. *14 XOOXXOOXXXX..XX. *14 XOOXXOOXXOX..XX. *14 XOOXXOOXXOO..XX. *14 XOOXXOOXXOOX.XX. *14 XOOXXOOXXOOXXXX. *14 XOOXXOOXXOOXXOX. *14 XOOXXOOXXOOXXOO. *14 XOOXXOOXXOOXXOOX *34
    *28
    ................ *12 X............... *14 XX.............. *14 XXX............. *14 XXXX............ *14 XXXXX........... *14 XXXXXX.......... *14 XXXXXXX......... *14 XXXXXXXX........ *14 XXXXXXXXX....... *14 XXXXXXXXXX...... *14 XXXXXXXXXXX..... *14 XXXXXXXXXXXX.... *14 XXXXXXXXXXXXX... *14 XXXXXXXXXXXXXX.. *14 XXXXXXXXXXXXXXX. *14 XXXXXXXXXXXXXXXX *34
    *4
    ................ *256
    *4
  resolved: |
    X = ff:99:ff:ff
    O = 33:66:99:cc
    H = 9f~:66~:40~:ff
    I = 40~:79~:c2+1~:e9~
    J = 4d-1~:8c~:af~:ef~
    K = 53~:86~:9c~:f5+1~
    L = 66~:83~:99~:fc~
    M = 73~:8c~:9f~:ff
    N = 40~:60~:8f+1~:cf~
    P = 40~:59~:86~:d2~
    Q = 46~:53~:7c~:d6-1~
    R = 53~:5c+1~:73~:d9~
    S = 53~:66~:69~:dc~
    T = 59~:70-1~:60~:df~
    U = 66~:6c~:56~:e2~
    V = 66~:69~:4d-1~:e6-1~
    W = 6c~:66~:43~:e9~
    Y = 79~:69~:39~:ec~
    Z = 79~:6c~:30~:ef~
    G = 80-1~:70-1~:26~:f2~
    x = 8c~:69~:2d~:f5+1~
    o = 8c~:63~:33~:f9~
    h = 93~:5c+1~:39~:fc~
    i = 9f~:30~:ef~:ff
    j = 99~:2d~:df~:ff
    k = 99~:29+1~:cf~:ff
    m = 9f~:36~:bf~:ff
    n = 99~:43~:af~:ff
    p = 99~:50~:9f~:ff
    q = 9f~:50~:8f+1~:ff
    r = 99~:50~:80-1~:ff
    s = 99~:50~:70-1~:ff
    t = 9f~:56~:60~:ff
    u = 99~:5c+1~:50~:ff
    v = 99~:63~:40~:ff
    w = 9f~:60~:40~:ff
    y = 99~:5c+1~:40~:ff
    z = 99~:59~:40~:ff
    g = 4d-1~:83~:b9~:ec~
    O *256
    *4
    O *12 N *14 P *14 Q *14 R *14 S *14 T *14 U *14 V *14 W *14 Y *14 Z *14 G *14 x *14 o *14 h *14 H *34
    *28
    99:33:ff:ff *12 i *14 j *14 k *14 m *14 n *14 p *14 q *14 r *14 s *14 t *14 u *14 v *14 w *14 y *14 z *14 H *34
    *32
    X *256
    *28
    33:80-1~:cc~:e6-1~ *12 I *42 g *14 J *42 4d-1~:89~:a6~:f2~ *14 K *42 59~:89~:93~:f9~ *14 L *42 M *34
    *28
    O *12 N *14 P *14 Q *14 R *14 S *14 T *14 U *14 V *14 W *14 Y *14 Z *14 G *14 x *14 o *14 h *14 H *34
    *4
    O *256
    *4
---
schema: msaaref/1
name: size.fragments.4x.r8_unorm
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 124, 0.86976427]}, {pixel: [256, 124, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 124, 0.8468757]}, {pixel: [256, 124, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 33
    O = ff
    H = 99
    XXXX *256
    *4
    XXXX *12 OXXX *112 OXHX *56 OXHO *76
    *28
    HHHH *12 OHHH *56 OXHH *112 OXHO *76
    *32
    OOOO *256
    *28
    XXXX *12 OXXX *168 OXXO *76
    *28
    XXXX *12 OXXX *112 OXHX *56 OXHO *76
    *4
    XXXX *256
    *132
  depth: |
    X = ffff
    O = ea60
    H = e484
    I = dea8
    J = d8cc
    K = 7530
    L = 6f54
    M = 6978
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  resolved: |
    X = 33
    O = 66~
    H = 80-1~
    I = b3-1~
    J = 99
    K = 99~
    L = ff
    X *256
    *4
    X *12 O *112 H *56 I *76
    *28
    J *12 I *56 K *112 I *76
    *32
    L *256
    *28
    X *12 O *168 K *76
    *28
    X *12 O *112 H *56 I *76
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.4x.r16g16b16a16_float
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R16G16B16A16_FLOAT, depth: D32_FLOAT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 124, 0.86976427]}, {pixel: [256, 124, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 124, 0.8468757]}, {pixel: [256, 124, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 3266:3666:38cc:3a66
    O = 3c00:0000:0000:3c00
    H = 3266:0000:0000:3c00
    I = 38cc:0000:0000:3c00
    J = 3c00:3c00:0000:3c00
    K = 38cc:3266:3c00:3c00
    L = 3c00:38cc:3c00:3c00
    M = 3266:38cc:3c00:3c00
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  depth: |
    X = 3f800000
    O = 3f6a60ea
    H = 3f6484e5
    I = 3f5ea8df
    J = 3f58ccd9
    K = 3eea60ea
    L = 3edea8df
    M = 3ed2f0d3
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  resolved: |
    X = 3266:3666:38cc:3a66
    O = 3666~:34cc~:3732~:3acc~
    H = 3666~:3266~:34cc~:3b33~
    I = 37ff+1~:2e66~:30cc~:3b99+1~
    J = 3999~:3400~:0000:3c00
    K = 38cc:3266:3c00:3c00
    L = 3999~:30cc~:3a00~:3c00
    M = 38cc~:2e66~:3800~:3c00
    N = 38cc~:2a66~:3400~:3c00
    P = 3c00:38cc:3c00:3c00
    Q = 3266:37ff~:3a66~:3b33~
    R = 3666~:3665+1~:3933~:3b99+1~
    S = 38cc+1~:3866~:3800~:3c00
    X *256
    *4
    X *12 O *56 H *56 I *56 J *76
    *28
    K *12 L *56 M *56 N *56 J *76
    *32
    P *256
    *28
    Q *12 R *168 S *76
    *28
    X *12 O *56 H *56 I *56 J *76
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.4x.r32g32_float
purpose: Pixels hold from one colour and depth to one for each sample. From the top, they lie on a clear, lie on a draw, are drawn over, and are half drawn over.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R32G32_FLOAT, depth: D32_FLOAT_S8X24_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0.2, 1, 1]
      vertices: [{pixel: [0, 32, 0.45777065]}, {pixel: [256, 32, 0.45777065]}, {pixel: [0, 64, 0.45777065]}, {pixel: [256, 64, 0.45777065]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 124, 0.9155413]}, {pixel: [256, 124, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 124, 0.8926528]}, {pixel: [256, 124, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 124, 0.86976427]}, {pixel: [256, 124, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 124, 0.8468757]}, {pixel: [256, 124, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [1, 0.6, 1, 1]
      vertices: [{pixel: [0, 64, 0.43488213]}, {pixel: [256, 64, 0.43488213]}, {pixel: [0, 92, 0.43488213]}, {pixel: [256, 92, 0.43488213]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x6666
      color: [0.2, 0.6, 1, 1]
      vertices: [{pixel: [0, 92, 0.4119936]}, {pixel: [256, 92, 0.4119936]}, {pixel: [0, 120, 0.4119936]}, {pixel: [256, 120, 0.4119936]}]
  - resolve: {}
expect:
  color: |
    X = 3e4ccccd:3ecccccd
    O = 3f800000:00000000
    H = 3e4ccccd:00000000
    I = 3f19999a:00000000
    J = 3f800000:3f800000
    K = 3f19999a:3e4ccccd
    L = 3f800000:3f19999a
    M = 3e4ccccd:3f19999a
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  depth: |
    X = 3f800000
    O = 3f6a60ea
    H = 3f6484e5
    I = 3f5ea8df
    J = 3f58ccd9
    K = 3eea60ea
    L = 3edea8df
    M = 3ed2f0d3
    XXXX *256
    *4
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *28
    KKKK *12 OKKK *56 OHKK *56 OHIK *56 OHIJ *76
    *32
    LLLL *256
    *28
    XMMX *12 OMMX *168 OMMJ *76
    *28
    XXXX *12 OXXX *56 OHXX *56 OHIX *56 OHIJ *76
    *4
    XXXX *256
    *132
  stencil: |
    . = 00
    X = 01
    O = 02
    .... *256
    *4
    .... *12 X... *56 XX.. *56 XXX. *56 XXXX *76
    *28
    XXXX *12 OXXX *56 OOXX *56 OOOX *56 OOOO *76
    *60
    .XX. *12 XXX. *56 XOX. *56 XOO. *56 XOOX *76
    *28
    .... *12 X... *56 XX.. *56 XXX. *56 XXXX *76
    *4
    .... *256
    *132
  resolved: |
    X = 3e4ccccd-5+5~:3ecccccd-5+5~
    O = 3ecccccd-5+5~:3e99999a-4+3~
    H = 3ecccccd-5+5~:3e4ccccd-5+5~
    I = 3f000000-6+3~:3dcccccd~
    J = 3f333333-4+5~:3e800000~
    K = 3f19999a-4+4~:3e4ccccd-5+5~
    L = 3f333334-5+4~:3e19999a-4+3~
    M = 3f19999a-4+3~:3dcccccd-5+5~
    N = 3f19999a-4+3~:3d4ccccd~
    P = 3f800000:3f19999a-4+4~
    Q = 3e4ccccd-5+5~:3f000000-6+3~
    R = 3ecccccd-5+5~:3ecccccd-5+5~
    S = 3f19999a-4+3~:3f0ccccd-3+3~
    X *256
    *4
    X *12 O *56 H *56 I *56 J *76
    *28
    K *12 L *56 M *56 N *56 J *76
    *32
    P *256
    *28
    Q *12 R *168 S *76
    *28
    X *12 O *56 H *56 I *56 J *76
    *4
    X *256
    *132
---
schema: msaaref/1
name: size.fragments.4x.cleared
purpose: A clear forgets which samples differed, and later draws do not bring it back.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 60, 0.9155413]}, {pixel: [256, 60, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 60, 0.8926528]}, {pixel: [256, 60, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 60, 0.86976427]}, {pixel: [256, 60, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 60, 0.8468757]}, {pixel: [256, 60, 0.8468757]}]
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 28, 0.8926528]}, {pixel: [256, 28, 0.8926528]}, {pixel: [0, 44, 0.8926528]}, {pixel: [256, 44, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 33:00:00:ff
    XXXX *256
    *28
    XOXX *256
    *16
    XXXX *256
    *212
  depth: |
    X = ffffff
    O = e484e4
    XXXX *256
    *28
    XOXX *256
    *16
    XXXX *256
    *212
  stencil: |
    . = 00
    X = 01
    .... *256
    *28
    .X.. *256
    *16
    .... *256
    *212
  resolved: |
    X = ff:ff:ff:ff
    O = cc~:bf~:bf~:ff
    X *256
    *28
    O *256
    *16
    X *256
    *212
---
schema: msaaref/1
name: size.fragments.4x.read
purpose: The blend and the depth and stencil tests each read a sample's own value.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 100, 0.9155413]}, {pixel: [256, 100, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [68, 100, 0.8926528]}, {pixel: [256, 100, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [124, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [124, 100, 0.86976427]}, {pixel: [256, 100, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [180, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [180, 100, 0.8468757]}, {pixel: [256, 100, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0, 0]
      vertices: [{pixel: [0, 4, 0.4]}, {pixel: [256, 4, 0.4]}, {pixel: [0, 36, 0.4]}, {pixel: [256, 36, 0.4]}]
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 36, 0.8850233]}, {pixel: [256, 36, 0.8850233]}, {pixel: [0, 68, 0.8850233]}, {pixel: [256, 68, 0.8850233]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}}
      vertices: [{pixel: [0, 68, 0.4]}, {pixel: [256, 68, 0.4]}, {pixel: [0, 100, 0.4]}, {pixel: [256, 100, 0.4]}]
expect:
  color: |
    X = 33:66:99:cc
    O = 66:99:99:00
    H = ff:33:00:00
    I = 66:33:00:00
    J = cc:33:00:00
    K = ff:ff:00:00
    L = ff:ff:ff:ff
    M = 99:00:00:ff
    N = ff:ff:00:ff
    XXXX *256
    *4
    OOOO *12 HOOO *56 HIOO *56 HIJO *56 HIJK *76
    *32
    LLLL *124 LLML *56 LLMN *76
    *32
    XXXX *12 LXXX *56 LLXX *56 LLLX *56 LLLL *76
    *32
    XXXX *256
    *156
  depth: |
    X = ffffff
    O = 666666
    H = e290e2
    I = dea8de
    J = d8ccd8
    XXXX *256
    *4
    OOOO *256
    *32
    HHHH *124 HHIH *56 HHIJ *76
    *32
    XXXX *12 OXXX *56 OOXX *56 OOOX *56 OOOO *76
    *32
    XXXX *256
    *156
  stencil: |
    . = 00
    X = 01
    .... *256
    *4
    .... *12 X... *56 XX.. *56 XXX. *56 XXXX *76
    *96
    .... *256
    *156
---
schema: msaaref/1
name: size.fragments.8x.cleared
purpose: A clear forgets which samples differed, and later draws do not bring it back.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 60, 0.9155413]}, {pixel: [256, 60, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [40, 60, 0.8926528]}, {pixel: [256, 60, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [68, 60, 0.86976427]}, {pixel: [256, 60, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [96, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [96, 60, 0.8468757]}, {pixel: [256, 60, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [124, 4, 0.8239872]}, {pixel: [256, 4, 0.8239872]}, {pixel: [124, 60, 0.8239872]}, {pixel: [256, 60, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [152, 4, 0.80109864]}, {pixel: [256, 4, 0.80109864]}, {pixel: [152, 60, 0.80109864]}, {pixel: [256, 60, 0.80109864]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [180, 4, 0.7782101]}, {pixel: [256, 4, 0.7782101]}, {pixel: [180, 60, 0.7782101]}, {pixel: [256, 60, 0.7782101]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [208, 4, 0.75532156]}, {pixel: [256, 4, 0.75532156]}, {pixel: [208, 60, 0.75532156]}, {pixel: [256, 60, 0.75532156]}]
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [0, 28, 0.8926528]}, {pixel: [256, 28, 0.8926528]}, {pixel: [0, 44, 0.8926528]}, {pixel: [256, 44, 0.8926528]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 33:00:00:ff
    XXXXXXXX *256
    *28
    XOXXXXXX *256
    *16
    XXXXXXXX *256
    *212
  depth: |
    X = ffffff
    O = e484e4
    XXXXXXXX *256
    *28
    XOXXXXXX *256
    *16
    XXXXXXXX *256
    *212
  stencil: |
    . = 00
    X = 01
    ........ *256
    *28
    .X...... *256
    *16
    ........ *256
    *212
  resolved: |
    X = ff:ff:ff:ff
    O = e6-1~:df~:df~:ff
    X *256
    *28
    O *256
    *16
    X *256
    *212
---
schema: msaaref/1
name: size.fragments.8x.read
purpose: The blend and the depth and stencil tests each read a sample's own value.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [12, 4, 0.9155413]}, {pixel: [256, 4, 0.9155413]}, {pixel: [12, 100, 0.9155413]}, {pixel: [256, 100, 0.9155413]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 4, 0.8926528]}, {pixel: [256, 4, 0.8926528]}, {pixel: [40, 100, 0.8926528]}, {pixel: [256, 100, 0.8926528]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [68, 4, 0.86976427]}, {pixel: [256, 4, 0.86976427]}, {pixel: [68, 100, 0.86976427]}, {pixel: [256, 100, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [96, 4, 0.8468757]}, {pixel: [256, 4, 0.8468757]}, {pixel: [96, 100, 0.8468757]}, {pixel: [256, 100, 0.8468757]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [124, 4, 0.8239872]}, {pixel: [256, 4, 0.8239872]}, {pixel: [124, 100, 0.8239872]}, {pixel: [256, 100, 0.8239872]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [152, 4, 0.80109864]}, {pixel: [256, 4, 0.80109864]}, {pixel: [152, 100, 0.80109864]}, {pixel: [256, 100, 0.80109864]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [180, 4, 0.7782101]}, {pixel: [256, 4, 0.7782101]}, {pixel: [180, 100, 0.7782101]}, {pixel: [256, 100, 0.7782101]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [208, 4, 0.75532156]}, {pixel: [256, 4, 0.75532156]}, {pixel: [208, 100, 0.75532156]}, {pixel: [256, 100, 0.75532156]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0, 0]
      vertices: [{pixel: [0, 4, 0.4]}, {pixel: [256, 4, 0.4]}, {pixel: [0, 36, 0.4]}, {pixel: [256, 36, 0.4]}]
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [0, 36, 0.8850233]}, {pixel: [256, 36, 0.8850233]}, {pixel: [0, 68, 0.8850233]}, {pixel: [256, 68, 0.8850233]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}}
      vertices: [{pixel: [0, 68, 0.4]}, {pixel: [256, 68, 0.4]}, {pixel: [0, 100, 0.4]}, {pixel: [256, 100, 0.4]}]
expect:
  color: |
    X = 33:66:99:cc
    O = 66:99:99:00
    H = ff:33:00:00
    I = 66:33:00:00
    J = cc:33:00:00
    K = ff:ff:00:00
    L = 66:ff:00:00
    M = cc:ff:00:00
    N = ff:66:00:00
    P = 66:66:00:00
    Q = ff:ff:ff:ff
    R = 99:00:00:ff
    S = ff:ff:00:ff
    T = 33:ff:00:ff
    U = 99:ff:00:ff
    V = ff:33:00:ff
    W = 33:33:00:ff
    XXXXXXXX *256
    *4
    OOOOOOOO *12 HOOOOOOO *28 HIOOOOOO *28 HIJOOOOO *28 HIJKOOOO *28 HIJKLOOO *28 HIJKLMOO *28 HIJKLMNO *28 HIJKLMNP *48
    *32
    QQQQQQQQ *68 QQRQQQQQ *28 QQRSQQQQ *28 QQRSTQQQ *28 QQRSTUQQ *28 QQRSTUVQ *28 QQRSTUVW *48
    *32
    XXXXXXXX *12 QXXXXXXX *28 QQXXXXXX *28 QQQXXXXX *28 QQQQXXXX *28 QQQQQXXX *28 QQQQQQXX *28 QQQQQQQX *28 QQQQQQQQ *48
    *32
    XXXXXXXX *256
    *156
  depth: |
    X = ffffff
    O = 666666
    H = e290e2
    I = dea8de
    J = d8ccd8
    K = d2f0d2
    L = cd14cc
    M = c738c6
    N = c15cc0
    XXXXXXXX *256
    *4
    OOOOOOOO *256
    *32
    HHHHHHHH *68 HHIHHHHH *28 HHIJHHHH *28 HHIJKHHH *28 HHIJKLHH *28 HHIJKLMH *28 HHIJKLMN *48
    *32
    XXXXXXXX *12 OXXXXXXX *28 OOXXXXXX *28 OOOXXXXX *28 OOOOXXXX *28 OOOOOXXX *28 OOOOOOXX *28 OOOOOOOX *28 OOOOOOOO *48
    *32
    XXXXXXXX *256
    *156
  stencil: |
    . = 00
    X = 01
    ........ *256
    *4
    ........ *12 X....... *28 XX...... *28 XXX..... *28 XXXX.... *28 XXXXX... *28 XXXXXX.. *28 XXXXXXX. *28 XXXXXXXX *48
    *96
    ........ *256
    *156
---
schema: msaaref/1
name: size.fragments.4x.edges
purpose: Edges, and no mask, give each sample its own value.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      color: [1, 0, 0, 1]
      vertices: [
        {pixel: [60, 8, 0.61036086]}, {pixel: [60.25, 8, 0.61036086]}, {pixel: [60, 136, 0.61036086]},
        {pixel: [60.25, 8, 0.61036086]}, {pixel: [60.25, 136, 0.61036086]}, {pixel: [60, 136, 0.61036086]},
        {pixel: [61, 8, 0.61036086]}, {pixel: [61.25, 8, 0.61036086]}, {pixel: [61, 136, 0.61036086]},
        {pixel: [61.25, 8, 0.61036086]}, {pixel: [61.25, 136, 0.61036086]}, {pixel: [61, 136, 0.61036086]},
        {pixel: [62, 8, 0.61036086]}, {pixel: [62.25, 8, 0.61036086]}, {pixel: [62, 136, 0.61036086]},
        {pixel: [62.25, 8, 0.61036086]}, {pixel: [62.25, 136, 0.61036086]}, {pixel: [62, 136, 0.61036086]},
        {pixel: [63, 8, 0.61036086]}, {pixel: [63.25, 8, 0.61036086]}, {pixel: [63, 136, 0.61036086]},
        {pixel: [63.25, 8, 0.61036086]}, {pixel: [63.25, 136, 0.61036086]}, {pixel: [63, 136, 0.61036086]},
        {pixel: [64, 8, 0.61036086]}, {pixel: [64.25, 8, 0.61036086]}, {pixel: [64, 136, 0.61036086]},
        {pixel: [64.25, 8, 0.61036086]}, {pixel: [64.25, 136, 0.61036086]}, {pixel: [64, 136, 0.61036086]},
        {pixel: [65, 8, 0.61036086]}, {pixel: [65.25, 8, 0.61036086]}, {pixel: [65, 136, 0.61036086]},
        {pixel: [65.25, 8, 0.61036086]}, {pixel: [65.25, 136, 0.61036086]}, {pixel: [65, 136, 0.61036086]},
        {pixel: [66, 8, 0.61036086]}, {pixel: [66.25, 8, 0.61036086]}, {pixel: [66, 136, 0.61036086]},
        {pixel: [66.25, 8, 0.61036086]}, {pixel: [66.25, 136, 0.61036086]}, {pixel: [66, 136, 0.61036086]},
        {pixel: [67, 8, 0.61036086]}, {pixel: [67.25, 8, 0.61036086]}, {pixel: [67, 136, 0.61036086]},
        {pixel: [67.25, 8, 0.61036086]}, {pixel: [67.25, 136, 0.61036086]}, {pixel: [67, 136, 0.61036086]}]
  - draw:
      color: [0.2, 0, 0, 1]
      vertices: [
        {pixel: [60.25, 8, 0.5874723]}, {pixel: [60.5, 8, 0.5874723]}, {pixel: [60.25, 136, 0.5874723]},
        {pixel: [60.5, 8, 0.5874723]}, {pixel: [60.5, 136, 0.5874723]}, {pixel: [60.25, 136, 0.5874723]},
        {pixel: [61.25, 8, 0.5874723]}, {pixel: [61.5, 8, 0.5874723]}, {pixel: [61.25, 136, 0.5874723]},
        {pixel: [61.5, 8, 0.5874723]}, {pixel: [61.5, 136, 0.5874723]}, {pixel: [61.25, 136, 0.5874723]},
        {pixel: [62.25, 8, 0.5874723]}, {pixel: [62.5, 8, 0.5874723]}, {pixel: [62.25, 136, 0.5874723]},
        {pixel: [62.5, 8, 0.5874723]}, {pixel: [62.5, 136, 0.5874723]}, {pixel: [62.25, 136, 0.5874723]},
        {pixel: [63.25, 8, 0.5874723]}, {pixel: [63.5, 8, 0.5874723]}, {pixel: [63.25, 136, 0.5874723]},
        {pixel: [63.5, 8, 0.5874723]}, {pixel: [63.5, 136, 0.5874723]}, {pixel: [63.25, 136, 0.5874723]},
        {pixel: [64.25, 8, 0.5874723]}, {pixel: [64.5, 8, 0.5874723]}, {pixel: [64.25, 136, 0.5874723]},
        {pixel: [64.5, 8, 0.5874723]}, {pixel: [64.5, 136, 0.5874723]}, {pixel: [64.25, 136, 0.5874723]},
        {pixel: [65.25, 8, 0.5874723]}, {pixel: [65.5, 8, 0.5874723]}, {pixel: [65.25, 136, 0.5874723]},
        {pixel: [65.5, 8, 0.5874723]}, {pixel: [65.5, 136, 0.5874723]}, {pixel: [65.25, 136, 0.5874723]},
        {pixel: [66.25, 8, 0.5874723]}, {pixel: [66.5, 8, 0.5874723]}, {pixel: [66.25, 136, 0.5874723]},
        {pixel: [66.5, 8, 0.5874723]}, {pixel: [66.5, 136, 0.5874723]}, {pixel: [66.25, 136, 0.5874723]},
        {pixel: [67.25, 8, 0.5874723]}, {pixel: [67.5, 8, 0.5874723]}, {pixel: [67.25, 136, 0.5874723]},
        {pixel: [67.5, 8, 0.5874723]}, {pixel: [67.5, 136, 0.5874723]}, {pixel: [67.25, 136, 0.5874723]}]
  - draw:
      color: [0.6, 0, 0, 1]
      vertices: [
        {pixel: [60.5, 8, 0.56458384]}, {pixel: [60.75, 8, 0.56458384]}, {pixel: [60.5, 136, 0.56458384]},
        {pixel: [60.75, 8, 0.56458384]}, {pixel: [60.75, 136, 0.56458384]}, {pixel: [60.5, 136, 0.56458384]},
        {pixel: [61.5, 8, 0.56458384]}, {pixel: [61.75, 8, 0.56458384]}, {pixel: [61.5, 136, 0.56458384]},
        {pixel: [61.75, 8, 0.56458384]}, {pixel: [61.75, 136, 0.56458384]}, {pixel: [61.5, 136, 0.56458384]},
        {pixel: [62.5, 8, 0.56458384]}, {pixel: [62.75, 8, 0.56458384]}, {pixel: [62.5, 136, 0.56458384]},
        {pixel: [62.75, 8, 0.56458384]}, {pixel: [62.75, 136, 0.56458384]}, {pixel: [62.5, 136, 0.56458384]},
        {pixel: [63.5, 8, 0.56458384]}, {pixel: [63.75, 8, 0.56458384]}, {pixel: [63.5, 136, 0.56458384]},
        {pixel: [63.75, 8, 0.56458384]}, {pixel: [63.75, 136, 0.56458384]}, {pixel: [63.5, 136, 0.56458384]},
        {pixel: [64.5, 8, 0.56458384]}, {pixel: [64.75, 8, 0.56458384]}, {pixel: [64.5, 136, 0.56458384]},
        {pixel: [64.75, 8, 0.56458384]}, {pixel: [64.75, 136, 0.56458384]}, {pixel: [64.5, 136, 0.56458384]},
        {pixel: [65.5, 8, 0.56458384]}, {pixel: [65.75, 8, 0.56458384]}, {pixel: [65.5, 136, 0.56458384]},
        {pixel: [65.75, 8, 0.56458384]}, {pixel: [65.75, 136, 0.56458384]}, {pixel: [65.5, 136, 0.56458384]},
        {pixel: [66.5, 8, 0.56458384]}, {pixel: [66.75, 8, 0.56458384]}, {pixel: [66.5, 136, 0.56458384]},
        {pixel: [66.75, 8, 0.56458384]}, {pixel: [66.75, 136, 0.56458384]}, {pixel: [66.5, 136, 0.56458384]},
        {pixel: [67.5, 8, 0.56458384]}, {pixel: [67.75, 8, 0.56458384]}, {pixel: [67.5, 136, 0.56458384]},
        {pixel: [67.75, 8, 0.56458384]}, {pixel: [67.75, 136, 0.56458384]}, {pixel: [67.5, 136, 0.56458384]}]
  - draw:
      color: [1, 1, 0, 1]
      vertices: [
        {pixel: [60.75, 8, 0.5416953]}, {pixel: [61, 8, 0.5416953]}, {pixel: [60.75, 136, 0.5416953]},
        {pixel: [61, 8, 0.5416953]}, {pixel: [61, 136, 0.5416953]}, {pixel: [60.75, 136, 0.5416953]},
        {pixel: [61.75, 8, 0.5416953]}, {pixel: [62, 8, 0.5416953]}, {pixel: [61.75, 136, 0.5416953]},
        {pixel: [62, 8, 0.5416953]}, {pixel: [62, 136, 0.5416953]}, {pixel: [61.75, 136, 0.5416953]},
        {pixel: [62.75, 8, 0.5416953]}, {pixel: [63, 8, 0.5416953]}, {pixel: [62.75, 136, 0.5416953]},
        {pixel: [63, 8, 0.5416953]}, {pixel: [63, 136, 0.5416953]}, {pixel: [62.75, 136, 0.5416953]},
        {pixel: [63.75, 8, 0.5416953]}, {pixel: [64, 8, 0.5416953]}, {pixel: [63.75, 136, 0.5416953]},
        {pixel: [64, 8, 0.5416953]}, {pixel: [64, 136, 0.5416953]}, {pixel: [63.75, 136, 0.5416953]},
        {pixel: [64.75, 8, 0.5416953]}, {pixel: [65, 8, 0.5416953]}, {pixel: [64.75, 136, 0.5416953]},
        {pixel: [65, 8, 0.5416953]}, {pixel: [65, 136, 0.5416953]}, {pixel: [64.75, 136, 0.5416953]},
        {pixel: [65.75, 8, 0.5416953]}, {pixel: [66, 8, 0.5416953]}, {pixel: [65.75, 136, 0.5416953]},
        {pixel: [66, 8, 0.5416953]}, {pixel: [66, 136, 0.5416953]}, {pixel: [65.75, 136, 0.5416953]},
        {pixel: [66.75, 8, 0.5416953]}, {pixel: [67, 8, 0.5416953]}, {pixel: [66.75, 136, 0.5416953]},
        {pixel: [67, 8, 0.5416953]}, {pixel: [67, 136, 0.5416953]}, {pixel: [66.75, 136, 0.5416953]},
        {pixel: [67.75, 8, 0.5416953]}, {pixel: [68, 8, 0.5416953]}, {pixel: [67.75, 136, 0.5416953]},
        {pixel: [68, 8, 0.5416953]}, {pixel: [68, 136, 0.5416953]}, {pixel: [67.75, 136, 0.5416953]}]
  - resolve: {}
expect:
  color: |
    X = 33:66:99:cc
    O = 33:00:00:ff
    H = ff:ff:00:ff
    I = ff:00:00:ff
    J = 99:00:00:ff
    XXXX *256
    *8
    XXXX *60 OHIJ *8 XXXX *188
    *128
    XXXX *256
    *120
  depth: |
    X = ffffff
    O = 966495+1
    H = 8aac8a+1
    I = 9c409b+1
    J = 908890+1
    XXXX *256
    *8
    XXXX *60 OHIJ *8 XXXX *188
    *128
    XXXX *256
    *120
  stencil: |
    . = 00
    .... *256
    *256
  resolved: |
    X = 33:66:99:cc
    O = b3-1~:40~:00:ff
    X *256
    *8
    X *60 O *8 X *188
    *128
    X *256
    *120
---
schema: msaaref/1
name: size.planes.4x.d16_unorm
purpose: Blocks hold from one sloping plane of depth to one for each sample.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D16_UNORM}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0xf
      color: [1, 0, 0, 1]
      vertices: [{pixel: [112, 56, 0.25]}, {pixel: [152, 56, 0.75]}, {pixel: [112, 88, 0.25]}, {pixel: [152, 88, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1e
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [120, 56, 0.375]}, {pixel: [152, 56, 0.6875]}, {pixel: [120, 88, 0.375]}, {pixel: [152, 88, 0.6875]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x3c
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [128, 56, 0.5]}, {pixel: [152, 56, 0.625]}, {pixel: [128, 88, 0.5]}, {pixel: [152, 88, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x78
      color: [1, 1, 0, 1]
      vertices: [{pixel: [136, 56, 0.625]}, {pixel: [152, 56, 0.5625]}, {pixel: [136, 88, 0.625]}, {pixel: [152, 88, 0.5625]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    XXXX *256
    *56
    XXXX *112 OOOO *8 OHHH *8 OHII *8 OHIJ *16 XXXX *104
    *32
    XXXX *256
    *168
  depth: |
    X = ffff
    O = 4133~
    H = 42cd-1~
    I = 4066~
    J = 4200-1~
    K = 4466~
    L = 4600-1~
    M = 4399+1~
    N = 4533~
    P = 4799+1~
    Q = 4933~
    R = 46cd-1~
    S = 4866~
    T = 4acd-1~
    U = 4c66~
    V = 4a00-1~
    W = 4b99+1~
    Y = 4e00-1~
    Z = 4f99+1~
    G = 4d33~
    x = 4ecc+1~
    o = 5133~
    h = 52cc+1~
    i = 5066~
    j = 5200-1~
    k = 5466~
    m = 5600-1~
    n = 5399+1~
    p = 5533~
    q = 5799+1~
    r = 5933~
    s = 56cc+1~
    t = 5866~
    u = 5acc+1~
    v = 6230-1~
    w = 6050-1~
    y = 6190-1~
    z = 5e00-1~
    g = 64b0-1~
    XXXX *256
    *56
    XXXX *112 OHIJ KLMN PQRS TUVW YZGx ohij kmnp qrst uvwy zg 62d0-1~ 6410-1~ | 6133-1~ 6730-1~ 6550-1~ 6690-1~ | 6466~ 69b0-1~ 67d0-1~ 6910-1~ | 6799+1~ 6c30-1~ 6a50-1~ 6b90-1~ | 6acc+1~ 6eb0-1~ 6cd0-1~ 6e10-1~ | 6e00-1~ 7130-1~ 6f50-1~ 7090-1~ | 7133-1~ 73b0-1~ 71d0-1~ 7310-1~ | 7466~ 7630-1~ 802a~ 80d5~ | 7799~ 78b0-1~ 817f+1~ 822a~ | 7acc+1~ 7b30-1~ 82d5~ 837f+1~ | 7e00-1~ 7db0-1~ 842a~ 84d5~ | 8133-1~ 802f+1~ 857f+1~ 862a~ | 8466~ 82af+1~ 86d5~ 877f+1~ | 8799~ 852f+1~ 882a~ 88d5~ | 8acc+1~ 87af+1~ 897f+1~ 8a2a~ | 8dff+1~ 8a2f+1~ 8ad5~ 9f5f+1~ | 9133-1~ 8caf+1~ 8c2a~ 9e5f+1~ | 9466-1~ 8f2f+1~ 8d7f+1~ 9d5f+1~ | 9799~ 91af+1~ 8ed5~ 9c5f+1~ | 9acc+1~ 942f+1~ 902a~ 9b5f+1~ | 9dff+1~ 96af+1~ 917f+1~ 9a5f+1~ | a133-1~ 992f+1~ 92d5~ 995f+1~ | a466-1~ 9baf+1~ 942a~ 985f+1~ | a799~ 9e2f+1~ 957f+1~ 975f+1~ | aacc~ a0af+1~ 96d5~ 965f+1~ | adff+1~ a32f+1~ 982a~ 955f+1~ | b133-1~ a5af+1~ 997f+1~ 945f+1~ | b466-1~ a82f+1~ 9ad5~ 935f+1~ | b799~ aaaf+1~ 9c2a~ 925f+1~ | bacc~ ad2f+1~ 9d7f+1~ 915f+1~ | bdff+1~ afaf+1~ 9ed5~ 905f+1~ | XXXX *104
    *32
    XXXX *256
    *168
---
schema: msaaref/1
name: size.planes.4x.d24_unorm_s8_uint
purpose: Blocks hold from one sloping plane of depth to one for each sample.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0xf
      color: [1, 0, 0, 1]
      vertices: [{pixel: [112, 56, 0.25]}, {pixel: [152, 56, 0.75]}, {pixel: [112, 88, 0.25]}, {pixel: [152, 88, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1e
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [120, 56, 0.375]}, {pixel: [152, 56, 0.6875]}, {pixel: [120, 88, 0.375]}, {pixel: [152, 88, 0.6875]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x3c
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [128, 56, 0.5]}, {pixel: [152, 56, 0.625]}, {pixel: [128, 88, 0.5]}, {pixel: [152, 88, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x78
      color: [1, 1, 0, 1]
      vertices: [{pixel: [136, 56, 0.625]}, {pixel: [152, 56, 0.5625]}, {pixel: [136, 88, 0.625]}, {pixel: [152, 88, 0.5625]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    XXXX *256
    *56
    XXXX *112 OOOO *8 OHHH *8 OHII *8 OHIJ *16 XXXX *104
    *32
    XXXX *256
    *168
  depth: |
    X = ffffff
    O = 413333-62+62~
    H = 42cccd-63+62~
    I = 406666-62+62~
    J = 420000-62+62~
    K = 446666-62+62~
    L = 460000-62+62~
    M = 439999-62+62~
    N = 453333-62+62~
    P = 479999-62+62~
    Q = 493333-62+62~
    R = 46cccd-63+62~
    S = 486666-62+62~
    T = 4acccd-63+62~
    U = 4c6666-62+62~
    V = 4a0000-62+62~
    W = 4b9999-62+62~
    Y = 4e0000-62+62~
    Z = 4f9999-62+62~
    G = 4d3333-62+62~
    x = 4ecccc-62+63~
    o = 513333-62+62~
    h = 52cccc-62+63~
    i = 506666-62+62~
    j = 520000-62+62~
    k = 546666-62+62~
    m = 560000-62+62~
    n = 539999-62+62~
    p = 553333-62+62~
    q = 579999-62+62~
    r = 593333-62+62~
    s = 56cccc-62+63~
    t = 586666-62+62~
    u = 5acccc-62+63~
    v = 623000-48+47~
    w = 605000-48+47~
    y = 619000-48+47~
    z = 5e0000-62+62~
    g = 64b000-48+47~
    XXXX *256
    *56
    XXXX *112 OHIJ KLMN PQRS TUVW YZGx ohij kmnp qrst uvwy zg 62d000-48+47~ 641000-48+47~ | 613333-62+62~ 673000-48+47~ 655000-48+47~ 669000-48+47~ | 646666-62+62~ 69b000-48+47~ 67d000-48+47~ 691000-48+47~ | 679999-62+62~ 6c3000-48+47~ 6a5000-48+47~ 6b9000-48+47~ | 6acccc-62+62~ 6eb000-48+47~ 6cd000-48+47~ 6e1000-48+47~ | 6e0000-63+62~ 713000-48+47~ 6f5000-48+47~ 709000-48+47~ | 713333-62+62~ 73b000-48+47~ 71d000-48+47~ 731000-48+47~ | 746666-62+62~ 763000-48+47~ 802aaa-26+26~ 80d555-26+27~ | 779999-62+62~ 78b000-48+47~ 817fff-26+27~ 822aaa-26+26~ | 7acccc-62+62~ 7b3000-48+47~ 82d555-26+27~ 837fff-26+27~ | 7e0000-63+62~ 7db000-48+47~ 842aaa-26+26~ 84d555-26+27~ | 813333-62+63~ 802fff-47+49~ 857fff-26+27~ 862aaa-26+26~ | 846666-62+62~ 82afff-47+49~ 86d555-26+27~ 877fff-26+27~ | 879999-62+63~ 852fff-47+49~ 882aaa-26+26~ 88d555-26+27~ | 8acccc-62+62~ 87afff-47+49~ 897fff-26+27~ 8a2aaa-26+26~ | 8dffff-61+63~ 8a2fff-47+49~ 8ad555-26+27~ 9f5fff-20+21~ | 913333-62+62~ 8cafff-47+49~ 8c2aaa-26+26~ 9e5fff-20+21~ | 946666-62+62~ 8f2fff-47+49~ 8d7fff-26+27~ 9d5fff-20+21~ | 979999-62+63~ 91afff-47+49~ 8ed555-26+27~ 9c5fff-20+21~ | 9acccc-62+62~ 942fff-47+49~ 902aaa-26+26~ 9b5fff-20+21~ | 9dffff-62+63~ 96afff-47+49~ 917fff-26+27~ 9a5fff-20+21~ | a13333-62+61~ 992fff-47+49~ 92d555-26+27~ 995fff-20+21~ | a46666-62+62~ 9bafff-47+49~ 942aaa-26+26~ 985fff-20+21~ | a79999-62+63~ 9e2fff-47+49~ 957fff-26+27~ 975fff-20+21~ | aacccc-62+62~ a0afff-47+49~ 96d555-26+27~ 965fff-20+21~ | adffff-62+63~ a32fff-47+49~ 982aaa-26+26~ 955fff-20+21~ | b13333-62+61~ a5afff-47+49~ 997fff-26+27~ 945fff-20+21~ | b46666-62+62~ a82fff-47+49~ 9ad555-26+27~ 935fff-20+21~ | b79999-62+63~ aaafff-47+49~ 9c2aaa-26+26~ 925fff-20+21~ | bacccc-62+62~ ad2fff-47+49~ 9d7fff-26+27~ 915fff-20+21~ | bdffff-62+63~ afafff-47+49~ 9ed555-26+27~ 905fff-20+21~ | XXXX *104
    *32
    XXXX *256
    *168
  stencil: |
    . = 00
    .... *256
    *256
---
schema: msaaref/1
name: size.planes.4x.d32_float
purpose: Blocks hold from one sloping plane of depth to one for each sample.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0xf
      color: [1, 0, 0, 1]
      vertices: [{pixel: [112, 56, 0.25]}, {pixel: [152, 56, 0.75]}, {pixel: [112, 88, 0.25]}, {pixel: [152, 88, 0.75]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1e
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [120, 56, 0.375]}, {pixel: [152, 56, 0.6875]}, {pixel: [120, 88, 0.375]}, {pixel: [152, 88, 0.6875]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x3c
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [128, 56, 0.5]}, {pixel: [152, 56, 0.625]}, {pixel: [128, 88, 0.5]}, {pixel: [152, 88, 0.625]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x78
      color: [1, 1, 0, 1]
      vertices: [{pixel: [136, 56, 0.625]}, {pixel: [152, 56, 0.5625]}, {pixel: [136, 88, 0.625]}, {pixel: [152, 88, 0.5625]}]
expect:
  color: |
    X = 33:66:99:cc
    O = ff:00:00:ff
    H = 33:00:00:ff
    I = 99:00:00:ff
    J = ff:ff:00:ff
    XXXX *256
    *56
    XXXX *112 OOOO *8 OHHH *8 OHII *8 OHIJ *16 XXXX *104
    *32
    XXXX *256
    *168
  depth: |
    X = 3f800000
    O = 3e826666-123+124~
    H = 3e85999a-124+123~
    I = 3e80cccd-124+123~
    J = 3e840000-124+124~
    K = 3e88cccd-124+123~
    L = 3e8c0000-124+124~
    M = 3e873333-123+124~
    N = 3e8a6666-123+124~
    P = 3e8f3333-123+124~
    Q = 3e926666-123+124~
    R = 3e8d999a-124+123~
    S = 3e90cccd-124+123~
    T = 3e95999a-124+123~
    U = 3e98cccd-124+123~
    V = 3e940000-124+124~
    W = 3e973333-123+124~
    Y = 3e9c0000-124+124~
    Z = 3e9f3333-123+124~
    G = 3e9a6666-123+124~
    x = 3e9d999a-124+123~
    o = 3ea26666-123+124~
    h = 3ea5999a-124+123~
    i = 3ea0cccd-124+123~
    j = 3ea40000-124+124~
    k = 3ea8cccd-124+123~
    m = 3eac0000-124+124~
    n = 3ea73333-123+124~
    p = 3eaa6666-123+124~
    q = 3eaf3333-123+124~
    r = 3eb26666-123+124~
    s = 3ead999a-124+123~
    t = 3eb0cccd-124+123~
    u = 3eb5999a-124+123~
    v = 3ec46000-95+95~
    w = 3ec0a000-95+95~
    y = 3ec32000-95+95~
    z = 3ebc0000-124+124~
    g = 3ec96000-95+95~
    XXXX *256
    *56
    XXXX *112 OHIJ KLMN PQRS TUVW YZGx ohij kmnp qrst uvwy zg 3ec5a000-95+95~ 3ec82000-95+95~ | 3ec26666-123+124~ 3ece6000-95+95~ 3ecaa000-95+95~ 3ecd2000-95+95~ | 3ec8cccd-124+123~ 3ed36000-95+95~ 3ecfa000-95+95~ 3ed22000-95+95~ | 3ecf3333-123+124~ 3ed86000-95+95~ 3ed4a000-95+95~ 3ed72000-95+95~ | 3ed5999a-124+123~ 3edd6000-95+95~ 3ed9a000-95+95~ 3edc2000-95+95~ | 3edc0000-124+124~ 3ee26000-95+95~ 3edea000-95+95~ 3ee12000-95+95~ | 3ee26666-123+124~ 3ee76000-95+95~ 3ee3a000-95+95~ 3ee62000-95+95~ | 3ee8cccd-124+123~ 3eec6000-95+95~ 3f002aab-26+26~ 3f00d555-26+26~ | 3eef3333-123+124~ 3ef16000-95+95~ 3f018000-26+26~ 3f022aab-26+26~ | 3ef5999a-124+123~ 3ef66000-95+95~ 3f02d555-26+26~ 3f038000-26+26~ | 3efc0000-124+124~ 3efb6000-95+95~ 3f042aab-26+26~ 3f04d555-26+26~ | 3f013333-62+62~ 3f003000-47+47~ 3f058000-26+26~ 3f062aab-26+26~ | 3f046666-61+62~ 3f02b000-47+47~ 3f06d555-26+26~ 3f078000-26+26~ | 3f07999a-62+61~ 3f053000-47+47~ 3f082aab-26+26~ 3f08d555-26+26~ | 3f0acccd-62+62~ 3f07b000-47+47~ 3f098000-26+26~ 3f0a2aab-26+26~ | 3f0e0000-62+62~ 3f0a3000-47+47~ 3f0ad555-26+26~ 3f1f6000-20+20~ | 3f113333-62+62~ 3f0cb000-47+47~ 3f0c2aab-26+26~ 3f1e6000-20+20~ | 3f146666-61+62~ 3f0f3000-47+47~ 3f0d8000-26+26~ 3f1d6000-20+20~ | 3f17999a-62+61~ 3f11b000-47+47~ 3f0ed555-26+26~ 3f1c6000-20+20~ | 3f1acccd-62+62~ 3f143000-47+47~ 3f102aab-26+26~ 3f1b6000-20+20~ | 3f1e0000-62+62~ 3f16b000-47+47~ 3f118000-26+26~ 3f1a6000-20+20~ | 3f213333-62+62~ 3f193000-47+47~ 3f12d555-26+26~ 3f196000-20+20~ | 3f246666-61+62~ 3f1bb000-47+47~ 3f142aab-26+26~ 3f186000-20+20~ | 3f27999a-62+61~ 3f1e3000-47+47~ 3f158000-26+26~ 3f176000-20+20~ | 3f2acccd-62+62~ 3f20b000-47+47~ 3f16d555-26+26~ 3f166000-20+20~ | 3f2e0000-62+62~ 3f233000-47+47~ 3f182aab-26+26~ 3f156000-20+20~ | 3f313333-62+62~ 3f25b000-47+47~ 3f198000-26+26~ 3f146000-20+20~ | 3f346666-61+62~ 3f283000-47+47~ 3f1ad555-26+26~ 3f136000-20+20~ | 3f37999a-62+61~ 3f2ab000-47+47~ 3f1c2aab-26+26~ 3f126000-20+20~ | 3f3acccd-62+62~ 3f2d3000-47+47~ 3f1d8000-26+26~ 3f116000-20+20~ | 3f3e0000-62+62~ 3f2fb000-47+47~ 3f1ed555-26+26~ 3f106000-20+20~ | XXXX *104
    *32
    XXXX *256
    *168
---
schema: msaaref/1
name: size.clear.4x.zero
purpose: Blocks that a second clear has only marked are tested, blended, partly drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 40, 0.8926528]}, {pixel: [100.5, 40, 0.8926528]}, {pixel: [40, 100.5, 0.8926528]}, {pixel: [100.5, 100.5, 0.8926528]}]
  - clear: {color: [0, 0, 0, 0], depth: 0, stencil: 128}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [60.5, 60.5, 0.86976427]}, {pixel: [62.5, 60.5, 0.86976427]}, {pixel: [60.5, 62.5, 0.86976427]}, {pixel: [62.5, 62.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [120, 120, 0.4]}, {pixel: [140.5, 120, 0.4]}, {pixel: [120, 140.5, 0.4]}, {pixel: [140.5, 140.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, src: inv_dest_color}
      vertices: [{pixel: [180, 20, 0.4]}, {pixel: [200.5, 20, 0.4]}, {pixel: [180, 40.5, 0.4]}, {pixel: [200.5, 40.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x3}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [20, 180, 0.4]}, {pixel: [40.5, 180, 0.4]}, {pixel: [20, 200.5, 0.4]}, {pixel: [40.5, 200.5, 0.4]}]
  - resolve: {}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 99:00:00:ff
    H = ff:00:00:ff
    I = 00:ff:00:00
    .... *256
    *20
    .... *180 XXXX *20 X.X. .... *55
    *20
    .... *180 XX.. *20 X... .... *55
    .... *256
    *19
    .... *60 ...O ..OO ..O. .... *193
    .... *60 .O.O OOOO O.O. .... *193
    .... *60 .O.. OO.. O... .... *193
    .... *256
    *57
    .... *120 HHHH *20 H.H. .... *115
    *20
    .... *120 HH.. *20 H... .... *115
    .... *256
    *39
    .... *20 IIII *20 I.I. .... *215
    *20
    .... *20 II.. *20 I... .... *215
    .... *256
    *55
  depth: |
    . = 000000
    X = 666666
    O = dea8de
    .... *256
    *20
    .... *180 XXXX *20 X.X. .... *55
    *20
    .... *180 XX.. *20 X... .... *55
    .... *256
    *19
    .... *60 ...O ..OO ..O. .... *193
    .... *60 .O.O OOOO O.O. .... *193
    .... *60 .O.. OO.. O... .... *193
    .... *256
    *57
    .... *120 XXXX *20 X.X. .... *115
    *20
    .... *120 XX.. *20 X... .... *115
    .... *256
    *39
    .... *20 XXXX *20 X.X. .... *215
    *20
    .... *20 XX.. *20 X... .... *215
    .... *256
    *55
  stencil: |
    X = 80
    O = 81
    XXXX *256
    *60
    XXXX *60 XXXO XXOO XXOX XXXX *193
    XXXX *60 XOXO OOOO OXOX XXXX *193
    XXXX *60 XOXX OOXX OXXX XXXX *193
    XXXX *256
    *193
  resolved: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 80-1~:80-1~:80-1~:80-1~
    H = 40~:40~:40~:40~
    I = 26~:00:00:40~
    J = 4d-1~:00:00:80-1~
    K = 99:00:00:ff
    L = ff:00:00:ff
    M = 80-1~:00:00:80-1~
    N = 40~:00:00:40~
    P = 00:ff:00:00
    Q = 00:80-1~:00:00
    R = 00:40~:00:00
    . *256
    *20
    . *180 X *20 O . *55
    *20
    . *180 O *20 H . *55
    . *256
    *19
    . *60 I J I . *193
    . *60 J K J . *193
    . *60 I J I . *193
    . *256
    *57
    . *120 L *20 M . *115
    *20
    . *120 M *20 N . *115
    . *256
    *39
    . *20 P *20 Q . *215
    *20
    . *20 Q *20 R . *215
    . *256
    *55
---
schema: msaaref/1
name: size.clear.4x.one
purpose: Blocks that a second clear has only marked are tested, blended, partly drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 40, 0.8926528]}, {pixel: [100.5, 40, 0.8926528]}, {pixel: [40, 100.5, 0.8926528]}, {pixel: [100.5, 100.5, 0.8926528]}]
  - clear: {color: [1, 1, 1, 1], depth: 1, stencil: 128}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [60.5, 60.5, 0.86976427]}, {pixel: [62.5, 60.5, 0.86976427]}, {pixel: [60.5, 62.5, 0.86976427]}, {pixel: [62.5, 62.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [120, 120, 0.4]}, {pixel: [140.5, 120, 0.4]}, {pixel: [120, 140.5, 0.4]}, {pixel: [140.5, 140.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, src: inv_dest_color}
      vertices: [{pixel: [180, 20, 0.4]}, {pixel: [200.5, 20, 0.4]}, {pixel: [180, 40.5, 0.4]}, {pixel: [200.5, 40.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x3}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [20, 180, 0.4]}, {pixel: [40.5, 180, 0.4]}, {pixel: [20, 200.5, 0.4]}, {pixel: [40.5, 200.5, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = ff:ff:ff:ff
    O = 00:00:00:ff
    H = 99:00:00:ff
    I = ff:00:00:ff
    J = 00:ff:ff:ff
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 IIII *20 IXIX XXXX *115
    *20
    XXXX *120 IIXX *20 IXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 JJJJ *20 JXJX XXXX *215
    *20
    XXXX *20 JJXX *20 JXXX XXXX *215
    XXXX *256
    *55
  depth: |
    X = ffffff
    O = 666666
    H = dea8de
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 OOOO *20 OXOX XXXX *115
    *20
    XXXX *120 OOXX *20 OXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 OOOO *20 OXOX XXXX *215
    *20
    XXXX *20 OOXX *20 OXXX XXXX *215
    XXXX *256
    *55
  stencil: |
    X = 80
    O = 81
    XXXX *256
    *60
    XXXX *60 XXXO XXOO XXOX XXXX *193
    XXXX *60 XOXO OOOO OXOX XXXX *193
    XXXX *60 XOXX OOXX OXXX XXXX *193
    XXXX *256
    *193
  resolved: |
    X = ff:ff:ff:ff
    O = 00:00:00:ff
    H = 80-1~:80-1~:80-1~:ff
    I = bf~:bf~:bf~:ff
    J = e6-1~:bf~:bf~:ff
    K = cc~:80-1~:80-1~:ff
    L = 99:00:00:ff
    M = ff:00:00:ff
    N = ff:80-1~:80-1~:ff
    P = ff:bf~:bf~:ff
    Q = 00:ff:ff:ff
    R = 80-1~:ff:ff:ff
    S = bf~:ff:ff:ff
    X *256
    *20
    X *180 O *20 H X *55
    *20
    X *180 H *20 I X *55
    X *256
    *19
    X *60 J K J X *193
    X *60 K L K X *193
    X *60 J K J X *193
    X *256
    *57
    X *120 M *20 N X *115
    *20
    X *120 N *20 P X *115
    X *256
    *39
    X *20 Q *20 R X *215
    *20
    X *20 R *20 S X *215
    X *256
    *55
---
schema: msaaref/1
name: size.clear.4x.black
purpose: Blocks that a second clear has only marked are tested, blended, partly drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 40, 0.8926528]}, {pixel: [100.5, 40, 0.8926528]}, {pixel: [40, 100.5, 0.8926528]}, {pixel: [100.5, 100.5, 0.8926528]}]
  - clear: {color: [0, 0, 0, 1], depth: 0.6, stencil: 128}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [60.5, 60.5, 0.86976427]}, {pixel: [62.5, 60.5, 0.86976427]}, {pixel: [60.5, 62.5, 0.86976427]}, {pixel: [62.5, 62.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      color: [1, 0, 0, 1]
      vertices: [{pixel: [120, 120, 0.4]}, {pixel: [140.5, 120, 0.4]}, {pixel: [120, 140.5, 0.4]}, {pixel: [140.5, 140.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, src: inv_dest_color}
      vertices: [{pixel: [180, 20, 0.4]}, {pixel: [200.5, 20, 0.4]}, {pixel: [180, 40.5, 0.4]}, {pixel: [200.5, 40.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x3}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [20, 180, 0.4]}, {pixel: [40.5, 180, 0.4]}, {pixel: [20, 200.5, 0.4]}, {pixel: [40.5, 200.5, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = 00:00:00:ff
    O = ff:ff:ff:ff
    H = 99:00:00:ff
    I = ff:00:00:ff
    J = 00:ff:00:ff
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 IIII *20 IXIX XXXX *115
    *20
    XXXX *120 IIXX *20 IXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 JJJJ *20 JXJX XXXX *215
    *20
    XXXX *20 JJXX *20 JXXX XXXX *215
    XXXX *256
    *55
  depth: |
    X = 999999+1
    O = 666666
    H = dea8de
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 OOOO *20 OXOX XXXX *115
    *20
    XXXX *120 OOXX *20 OXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 OOOO *20 OXOX XXXX *215
    *20
    XXXX *20 OOXX *20 OXXX XXXX *215
    XXXX *256
    *55
  stencil: |
    X = 80
    O = 81
    XXXX *256
    *60
    XXXX *60 XXXO XXOO XXOX XXXX *193
    XXXX *60 XOXO OOOO OXOX XXXX *193
    XXXX *60 XOXX OOXX OXXX XXXX *193
    XXXX *256
    *193
  resolved: |
    X = 00:00:00:ff
    O = ff:ff:ff:ff
    H = 80-1~:80-1~:80-1~:ff
    I = 40~:40~:40~:ff
    J = 26~:00:00:ff
    K = 4d-1~:00:00:ff
    L = 99:00:00:ff
    M = ff:00:00:ff
    N = 80-1~:00:00:ff
    P = 40~:00:00:ff
    Q = 00:ff:00:ff
    R = 00:80-1~:00:ff
    S = 00:40~:00:ff
    X *256
    *20
    X *180 O *20 H X *55
    *20
    X *180 H *20 I X *55
    X *256
    *19
    X *60 J K J X *193
    X *60 K L K X *193
    X *60 J K J X *193
    X *256
    *57
    X *120 M *20 N X *115
    *20
    X *120 N *20 P X *115
    X *256
    *39
    X *20 Q *20 R X *215
    *20
    X *20 R *20 S X *215
    X *256
    *55
---
schema: msaaref/1
name: size.clear.4x.other
purpose: Blocks that a second clear has only marked are tested, blended, partly drawn and resolved.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [40, 40, 0.8926528]}, {pixel: [100.5, 40, 0.8926528]}, {pixel: [40, 100.5, 0.8926528]}, {pixel: [100.5, 100.5, 0.8926528]}]
  - clear: {color: [0.6, 0.2, 0.4, 0], depth: 0.2, stencil: 128}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [60.5, 60.5, 0.86976427]}, {pixel: [62.5, 60.5, 0.86976427]}, {pixel: [60.5, 62.5, 0.86976427]}, {pixel: [62.5, 62.5, 0.86976427]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [120, 120, 0.4]}, {pixel: [140.5, 120, 0.4]}, {pixel: [120, 140.5, 0.4]}, {pixel: [140.5, 140.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {enable: true, src: inv_dest_color}
      vertices: [{pixel: [180, 20, 0.4]}, {pixel: [200.5, 20, 0.4]}, {pixel: [180, 40.5, 0.4]}, {pixel: [200.5, 40.5, 0.4]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      blend: {write_mask: 0x3}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [20, 180, 0.4]}, {pixel: [40.5, 180, 0.4]}, {pixel: [20, 200.5, 0.4]}, {pixel: [40.5, 200.5, 0.4]}]
  - resolve: {}
expect:
  color: |
    X = 99:33:66:00
    O = 66:cc:99:ff
    H = 99:00:00:ff
    I = ff:00:00:ff
    J = 00:ff:66:00
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 IIII *20 IXIX XXXX *115
    *20
    XXXX *120 IIXX *20 IXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 JJJJ *20 JXJX XXXX *215
    *20
    XXXX *20 JJXX *20 JXXX XXXX *215
    XXXX *256
    *55
  depth: |
    X = 333333
    O = 666666
    H = dea8de
    XXXX *256
    *20
    XXXX *180 OOOO *20 OXOX XXXX *55
    *20
    XXXX *180 OOXX *20 OXXX XXXX *55
    XXXX *256
    *19
    XXXX *60 XXXH XXHH XXHX XXXX *193
    XXXX *60 XHXH HHHH HXHX XXXX *193
    XXXX *60 XHXX HHXX HXXX XXXX *193
    XXXX *256
    *57
    XXXX *120 OOOO *20 OXOX XXXX *115
    *20
    XXXX *120 OOXX *20 OXXX XXXX *115
    XXXX *256
    *39
    XXXX *20 OOOO *20 OXOX XXXX *215
    *20
    XXXX *20 OOXX *20 OXXX XXXX *215
    XXXX *256
    *55
  stencil: |
    X = 80
    O = 81
    XXXX *256
    *60
    XXXX *60 XXXO XXOO XXOX XXXX *193
    XXXX *60 XOXO OOOO OXOX XXXX *193
    XXXX *60 XOXX OOXX OXXX XXXX *193
    XXXX *256
    *193
  resolved: |
    X = 99:33:66:00
    O = 66:cc:99:ff
    H = 80-1~:80-1~:80-1~:80-1~
    I = 8c~:59~:73~:40~
    J = 99:26~:4d-1~:40~
    K = 99:1a-1~:33~:80-1~
    L = 99:00:00:ff
    M = ff:00:00:ff
    N = cc~:1a-1~:33~:80-1~
    P = b3-1~:26~:4d-1~:40~
    Q = 00:ff:66:00
    R = 4d-1~:99~:66:00
    S = 73~:66~:66:00
    X *256
    *20
    X *180 O *20 H X *55
    *20
    X *180 H *20 I X *55
    X *256
    *19
    X *60 J K J X *193
    X *60 K L K X *193
    X *60 J K J X *193
    X *256
    *57
    X *120 M *20 N X *115
    *20
    X *120 N *20 P X *115
    X *256
    *39
    X *20 Q *20 R X *215
    *20
    X *20 R *20 S X *215
    X *256
    *55
---
schema: msaaref/1
name: size.hole.4x.less_passes
purpose: Single samples are tested otherwise than all around them.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.2, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.8]}, {pixel: [1, 0, 0.8]}, {pixel: [0, 1, 0.8]}, {pixel: [1, 1, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [63, 63, 0.8]}, {pixel: [64, 63, 0.8]}, {pixel: [63, 64, 0.8]}, {pixel: [64, 64, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x4
      color: [1, 0, 0, 1]
      vertices: [{pixel: [77, 77, 0.8]}, {pixel: [78, 77, 0.8]}, {pixel: [77, 78, 0.8]}, {pixel: [78, 78, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x8
      color: [1, 0, 0, 1]
      vertices: [{pixel: [128, 128, 0.8]}, {pixel: [129, 128, 0.8]}, {pixel: [128, 129, 0.8]}, {pixel: [129, 129, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [255, 255, 0.8]}, {pixel: [256, 255, 0.8]}, {pixel: [255, 256, 0.8]}, {pixel: [256, 256, 0.8]}]
  - draw:
      topology: triangle_strip
      query: true
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 0, 0.4]}, {pixel: [0, 256, 0.4]}, {pixel: [256, 256, 0.4]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 33:66:99:cc
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  depth: |
    X = 666666
    O = 333333
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  stencil: |
    . = 00
    .... *256
    *256
  queries: |
    00000005
---
schema: msaaref/1
name: size.hole.4x.less_fails
purpose: Single samples are tested otherwise than all around them.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.8, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.2]}, {pixel: [1, 0, 0.2]}, {pixel: [0, 1, 0.2]}, {pixel: [1, 1, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [63, 63, 0.2]}, {pixel: [64, 63, 0.2]}, {pixel: [63, 64, 0.2]}, {pixel: [64, 64, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x4
      color: [1, 0, 0, 1]
      vertices: [{pixel: [77, 77, 0.2]}, {pixel: [78, 77, 0.2]}, {pixel: [77, 78, 0.2]}, {pixel: [78, 78, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x8
      color: [1, 0, 0, 1]
      vertices: [{pixel: [128, 128, 0.2]}, {pixel: [129, 128, 0.2]}, {pixel: [128, 129, 0.2]}, {pixel: [129, 129, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [255, 255, 0.2]}, {pixel: [256, 255, 0.2]}, {pixel: [255, 256, 0.2]}, {pixel: [256, 256, 0.2]}]
  - draw:
      topology: triangle_strip
      query: true
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 0, 0.4]}, {pixel: [0, 256, 0.4]}, {pixel: [256, 256, 0.4]}]
expect:
  color: |
    X = ff:00:00:ff
    O = 00:ff:00:ff
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  depth: |
    X = 333333
    O = 666666
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  stencil: |
    . = 00
    .... *256
    *256
  queries: |
    0003fffb
---
schema: msaaref/1
name: size.hole.4x.greater_passes
purpose: Single samples are tested otherwise than all around them.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.8, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.2]}, {pixel: [1, 0, 0.2]}, {pixel: [0, 1, 0.2]}, {pixel: [1, 1, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [63, 63, 0.2]}, {pixel: [64, 63, 0.2]}, {pixel: [63, 64, 0.2]}, {pixel: [64, 64, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x4
      color: [1, 0, 0, 1]
      vertices: [{pixel: [77, 77, 0.2]}, {pixel: [78, 77, 0.2]}, {pixel: [77, 78, 0.2]}, {pixel: [78, 78, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x8
      color: [1, 0, 0, 1]
      vertices: [{pixel: [128, 128, 0.2]}, {pixel: [129, 128, 0.2]}, {pixel: [128, 129, 0.2]}, {pixel: [129, 129, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [255, 255, 0.2]}, {pixel: [256, 255, 0.2]}, {pixel: [255, 256, 0.2]}, {pixel: [256, 256, 0.2]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater}
      query: true
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 0, 0.4]}, {pixel: [0, 256, 0.4]}, {pixel: [256, 256, 0.4]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 33:66:99:cc
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  depth: |
    X = 666666
    O = cccccc
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  stencil: |
    . = 00
    .... *256
    *256
  queries: |
    00000005
---
schema: msaaref/1
name: size.hole.4x.greater_fails
purpose: Single samples are tested otherwise than all around them.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 0.2, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 0.8]}, {pixel: [1, 0, 0.8]}, {pixel: [0, 1, 0.8]}, {pixel: [1, 1, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [63, 63, 0.8]}, {pixel: [64, 63, 0.8]}, {pixel: [63, 64, 0.8]}, {pixel: [64, 64, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x4
      color: [1, 0, 0, 1]
      vertices: [{pixel: [77, 77, 0.8]}, {pixel: [78, 77, 0.8]}, {pixel: [77, 78, 0.8]}, {pixel: [78, 78, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x8
      color: [1, 0, 0, 1]
      vertices: [{pixel: [128, 128, 0.8]}, {pixel: [129, 128, 0.8]}, {pixel: [128, 129, 0.8]}, {pixel: [129, 129, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [255, 255, 0.8]}, {pixel: [256, 255, 0.8]}, {pixel: [255, 256, 0.8]}, {pixel: [256, 256, 0.8]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: greater}
      query: true
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 0, 0.4]}, {pixel: [0, 256, 0.4]}, {pixel: [256, 256, 0.4]}]
expect:
  color: |
    X = ff:00:00:ff
    O = 00:ff:00:ff
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  depth: |
    X = cccccc
    O = 666666
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  stencil: |
    . = 00
    .... *256
    *256
  queries: |
    0003fffb
---
schema: msaaref/1
name: size.hole.4x.stencil
purpose: Single samples are tested otherwise than all around them.
sections: ["3.4.2", "5.2.3.1", "5.6.6", "17.11"]
target: {width: 256, height: 256, samples: 4, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT}
steps:
  - clear: {color: [0.2, 0.4, 0.6, 0.8], depth: 1, stencil: 0}
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [0, 0, 1]}, {pixel: [1, 0, 1]}, {pixel: [0, 1, 1]}, {pixel: [1, 1, 1]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x2
      color: [1, 0, 0, 1]
      vertices: [{pixel: [63, 63, 1]}, {pixel: [64, 63, 1]}, {pixel: [63, 64, 1]}, {pixel: [64, 64, 1]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x4
      color: [1, 0, 0, 1]
      vertices: [{pixel: [77, 77, 1]}, {pixel: [78, 77, 1]}, {pixel: [77, 78, 1]}, {pixel: [78, 78, 1]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x8
      color: [1, 0, 0, 1]
      vertices: [{pixel: [128, 128, 1]}, {pixel: [129, 128, 1]}, {pixel: [128, 129, 1]}, {pixel: [129, 129, 1]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {depth_func: always, stencil_enable: true, front: {pass: incr}}
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [255, 255, 1]}, {pixel: [256, 255, 1]}, {pixel: [255, 256, 1]}, {pixel: [256, 256, 1]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}}
      query: true
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0, 0, 0.4]}, {pixel: [256, 0, 0.4]}, {pixel: [0, 256, 0.4]}, {pixel: [256, 256, 0.4]}]
expect:
  color: |
    X = 00:ff:00:ff
    O = 33:66:99:cc
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  depth: |
    X = 666666
    O = ffffff
    XOOO OOOO *255
    OOOO *256
    *62
    OOOO *63 OXOO OOOO *192
    OOOO *256
    *13
    OOOO *77 OOXO OOOO *178
    OOOO *256
    *50
    OOOO *128 OOOX OOOO *127
    OOOO *256
    *126
    OOOO *255 XOOO
  stencil: |
    X = 01
    . = 00
    X... .... *255
    .... *256
    *62
    .... *63 .X.. .... *192
    .... *256
    *13
    .... *77 ..X. .... *178
    .... *256
    *50
    .... *128 ...X .... *127
    .... *256
    *126
    .... *255 X...
  queries: |
    00000005
