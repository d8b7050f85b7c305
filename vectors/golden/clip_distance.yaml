---
schema: msaaref/1
name: clip_distance.vertical.1x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.015625}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    . X X X
    . X X .
    . X . .
    . . . .
---
schema: msaaref/1
name: clip_distance.diagonal.1x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
---
schema: msaaref/1
name: clip_distance.four.1x
purpose: A sample is drawn only where no distance is negative.
sections: ["15.4.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [-0.5, -0.75, 3.46875, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [3.453125, -0.2734375, -0.9609375, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [-0.015625, 3.2109375, -0.9765625, 1.765625]}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    . . . .
    . X . .
    . . . .
    . . . .
---
schema: msaaref/1
name: clip_distance.only_last.1x
purpose: Distances of zero cut nothing, and the fourth still does.
sections: ["15.4.3"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [0, 0, 0, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [0, 0, 0, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [0, 0, 0, 1.765625]}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X . .
    X X . .
    X X . .
    X . . .
---
schema: msaaref/1
name: clip_distance.perspective.1x
purpose: A distance is interpolated with perspective.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 2.25}
        - {pixel: [3.984375, 0.5078125, 0.5], w: 4, clip_distance: -6.8125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1.765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X . .
    X X . .
    X X . .
    X . . .
---
schema: msaaref/1
name: clip_distance.gradient.1x
purpose: What is left keeps its attributes.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], color: [1, 0, 0, 1], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], color: [0, 1, 0, 1], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], color: [0, 0, 1, 1], clip_distance: -0.015625}
expect:
  color: |
    . = 00:00:00:00
    X = 8f+1~:5c+1~:13~:ff~
    O = 56~:9e~:0b~:ff~
    H = 1c+1~:df+1~:03+1~:ff~
    I = 56+1~:54+1~:54+1~:ff~
    J = 1d-1~:96~:4d-1~:ff~
    K = 1d-1~:4c+1~:96-1~:ff~
    . X O H
    . I J .
    . K . .
    . . . .
---
schema: msaaref/1
name: clip_distance.query.1x
purpose: An occlusion query counts only the samples that are left.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    X X X .
    X X . .
    X . . .
    . . . .
  queries: |
    00000006
---
schema: msaaref/1
name: clip_distance.nan.1x
purpose: A distance of NaN discards the primitive.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 1}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: nan}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1}
expect:
  color: |
    X = 00:ff:00:ff
    X X X X
    X X X X
    X X X X
    X X X X
---
schema: msaaref/1
name: clip_distance.points.1x
purpose: A point is kept or dropped whole.
sections: ["15.4.1"]
target: {width: 4, height: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices:
        - {pixel: [1.03125, 1.03125, 0.5], clip_distance: 1.25}
        - {pixel: [2.53125, 2.53125, 0.5], clip_distance: -0.25}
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
name: clip_distance.vertical.2x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.015625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = 00+255~:00+255~:00+255~:00+255~
    H = ff-255~:ff-255~:ff-255~:ff-255~
    X. XX X. ..
    X. XX OX .O
    X. HX .H ..
    X. .H .. ..
  outcomes: |
    2,1,0 3,1,1 1,2,0 2,2,1 1,3,1 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.diagonal.2x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    XX XX X. ..
    XX XX .X ..
    X. .X .. ..
    .. .. .. ..
---
schema: msaaref/1
name: clip_distance.four.2x
purpose: A sample is drawn only where no distance is negative.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [-0.5, -0.75, 3.46875, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [3.453125, -0.2734375, -0.9609375, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [-0.015625, 3.2109375, -0.9765625, 1.765625]}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .. .. .. ..
    X. XX .X ..
    X. .X .. ..
    .. .. .. ..
---
schema: msaaref/1
name: clip_distance.only_last.2x
purpose: Distances of zero cut nothing, and the fourth still does.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [0, 0, 0, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [0, 0, 0, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [0, 0, 0, 1.765625]}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XX XX .. ..
    XX XX .X ..
    X. OX .O ..
    X. .O .. ..
  outcomes: |
    1,2,0 2,2,1 1,3,1 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.perspective.2x
purpose: A distance is interpolated with perspective.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 2.25}
        - {pixel: [3.984375, 0.5078125, 0.5], w: 4, clip_distance: -6.8125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1.765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XX XX .. ..
    XX XX .X ..
    X. OX .O ..
    X. .O .. ..
  outcomes: |
    1,2,0 2,2,1 1,3,1 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.gradient.2x
purpose: What is left keeps its attributes.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], color: [1, 0, 0, 1], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], color: [0, 1, 0, 1], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], color: [0, 0, 1, 1], clip_distance: -0.015625}
expect:
  color: |
    X = c9-1+1~:1b-1~:1b-1~:ff~
    . = 00:00:00:00
    O = 8f+1~:5c+1~:13+1~:ff~
    H = 56-1+1~:9e-1~:0b+1~:ff~
    I = 90-1~:13-1~:5c+1~:ff~
    J = 56+1~:54+1~:54+1~:ff~
    K = 00+29~:00+150~:00+77~:00+255~
    L = 1d-1~:96-1~:4d-1~:ff~
    M = 00~:00+216~:00+69~:00+255~
    N = 56+1~:0b-1~:9e-1~:ff~
    P = 1d-29+1~:4c-76+1~:96-150~:ff-255~
    Q = 1d-1+1~:4c+1~:96-1~:ff~
    R = 00~:8e-142~:8e-142~:ff-255~
    S = 1d-1+1~:03-1~:df-1~:ff~
    T = 00~:44-68+1~:d7-215+1~:ff-255~
    X. OO H. ..
    I. JJ KL .M
    N. PQ .R ..
    S. .T .. ..
  outcomes: |
    2,1,0 = 00:00:00:00 | 1c..1d:95..96:4c..4d:ff
    3,1,1 = 00:00:00:00 | 00:d7..d8:44..45:ff
    1,2,0 = 00:00:00:00 | 1c..1e:4c..4d:95..96:ff
    2,2,1 = 00:00:00:00 | 00:8d..8e:8d..8e:ff
    1,3,1 = 00:00:00:00 | 00:44..45:d7..d8:ff
---
schema: msaaref/1
name: clip_distance.query.2x
purpose: An occlusion query counts only the samples that are left.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    XX XX X. ..
    XX XX .X ..
    X. .X .. ..
    .. .. .. ..
  queries: |
    0000000c
---
schema: msaaref/1
name: clip_distance.nan.2x
purpose: A distance of NaN discards the primitive.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 1}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: nan}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1}
expect:
  color: |
    X = 00:ff:00:ff
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
    XX XX XX XX
---
schema: msaaref/1
name: clip_distance.points.2x
purpose: A point is kept or dropped whole.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices:
        - {pixel: [1.03125, 1.03125, 0.5], clip_distance: 1.25}
        - {pixel: [2.53125, 2.53125, 0.5], clip_distance: -0.25}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X. .. .. ..
    .. .X .. ..
    .. .. .. ..
    .. .. .. ..
---
schema: msaaref/1
name: clip_distance.vertical.4x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.015625}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    O = ff-255~:ff-255~:ff-255~:ff-255~
    H = 00+255~:00+255~:00+255~:00+255~
    .X.X .XXX .OXX ..X.
    .X.X XXXX XXXH ....
    .X.X XXXO H... ....
    .X.X O... .... ....
  outcomes: |
    2,0,1 2,1,3 1,2,3 2,2,0 1,3,0 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.diagonal.4x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = 00+255~:00+255~:00+255~:00+255~
    XXXX .XXX .OXX ....
    XX.X XXXX X... ....
    XX.X X... .... ....
    .... .... .... ....
  outcomes: |
    2,0,1 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.four.4x
purpose: A sample is drawn only where no distance is negative.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [-0.5, -0.75, 3.46875, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [3.453125, -0.2734375, -0.9609375, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [-0.015625, 3.2109375, -0.9765625, 1.765625]}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    ...X ...X .... ....
    .X.X XXXX .... ....
    .X.X X... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: clip_distance.only_last.4x
purpose: Distances of zero cut nothing, and the fourth still does.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [0, 0, 0, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [0, 0, 0, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [0, 0, 0, 1.765625]}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXX .XXX ..X. ....
    XX.X XXXX ..X. ....
    XX.X XXXO .... ....
    .X.X O... .... ....
  outcomes: |
    1,2,3 1,3,0 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.perspective.4x
purpose: A distance is interpolated with perspective.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 2.25}
        - {pixel: [3.984375, 0.5078125, 0.5], w: 4, clip_distance: -6.8125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1.765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXX .XXX ..X. ....
    XX.X XXXX ..X. ....
    XX.X XXXO .... ....
    .X.X O... .... ....
  outcomes: |
    1,2,3 1,3,0 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.gradient.4x
purpose: What is left keeps its attributes.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], color: [1, 0, 0, 1], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], color: [0, 1, 0, 1], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], color: [0, 0, 1, 1], clip_distance: -0.015625}
expect:
  color: |
    . = 00:00:00:00
    X = c9-1+1~:1b-1~:1b-1~:ff~
    O = 8f+1~:5c+1~:13+1~:ff~
    H = 56-86+1~:9e-158~:0b-11+1~:ff-255~
    I = 56-1+1~:9e-1~:0b+1~:ff~
    J = 1c+1~:df+1~:03+1~:ff~
    K = 90-1~:13-1~:5c+1~:ff~
    L = 56+1~:54+1~:54+1~:ff~
    M = 1d-1~:96-1~:4d-1~:ff~
    N = 00+29~:00+150~:00+77~:00+255~
    P = 56+1~:0b-1~:9e-1~:ff~
    Q = 1d-1+1~:4c+1~:96-1~:ff~
    R = 1d-29+1~:4c-76+1~:96-150~:ff-255~
    S = 00~:00+142~:00+142~:00+255~
    T = 1d-1+1~:03-1~:df-1~:ff~
    U = 00~:44-68+1~:d7-215+1~:ff-255~
    .X.X .OOO .HII ..J.
    .K.K LLLL MMMN ....
    .P.P QQQR S... ....
    .T.T U... .... ....
  outcomes: |
    2,0,1 = 00:00:00:00 | 55..57:9d..9e:0b..0c:ff
    2,1,3 = 00:00:00:00 | 1c..1d:95..96:4c..4d:ff
    1,2,3 = 00:00:00:00 | 1c..1e:4c..4d:95..96:ff
    2,2,0 = 00:00:00:00 | 00:8d..8e:8d..8e:ff
    1,3,0 = 00:00:00:00 | 00:44..45:d7..d8:ff
---
schema: msaaref/1
name: clip_distance.query.4x
purpose: An occlusion query counts only the samples that are left.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = 00+255~:00+255~:00+255~:00+255~
    XXXX .XXX .OXX ....
    XX.X XXXX X... ....
    XX.X X... .... ....
    .... .... .... ....
  queries: |
    00000015+1~
  outcomes: |
    2,0,1 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.nan.4x
purpose: A distance of NaN discards the primitive.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 1}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: nan}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1}
expect:
  color: |
    X = 00:ff:00:ff
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
    XXXX XXXX XXXX XXXX
---
schema: msaaref/1
name: clip_distance.points.4x
purpose: A point is kept or dropped whole.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices:
        - {pixel: [1.03125, 1.03125, 0.5], clip_distance: 1.25}
        - {pixel: [2.53125, 2.53125, 0.5], clip_distance: -0.25}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ...X ..X. .... ....
    .X.. X... .... ....
    .... .... .... ....
    .... .... .... ....
---
schema: msaaref/1
name: clip_distance.vertical.8x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.015625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    H = 00+255~:00+255~:00+255~:00+255~
    X.X...X. XXXOXXX. .XX.XXX. .XX.XX..
    X.X...XX XXXXXXXX XXXXXX.X .....H..
    X.X...XX XXXXXX.X ...H.O.. ........
    X.X....X ...O.X.. ........ ........
  outcomes: |
    1,0,3 3,1,5 2,2,3 2,2,5 1,3,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.diagonal.8x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXX.X. XXXOXXX. .XX.XX.. .....X..
    XXXX..XX XXXXXX.X ...X.X.. ........
    XXXX...X ...X.X.. ........ ........
    ........ ........ ........ ........
  outcomes: |
    1,0,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.four.8x
purpose: A sample is drawn only where no distance is negative.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [-0.5, -0.75, 3.46875, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [3.453125, -0.2734375, -0.9609375, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [-0.015625, 3.2109375, -0.9765625, 1.765625]}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    ......X. ....X.X. ....X... ........
    X.X...XX XXXXXX.X .....X.. ........
    X.X....X ...X.X.. ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: clip_distance.only_last.8x
purpose: Distances of zero cut nothing, and the fourth still does.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [0, 0, 0, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [0, 0, 0, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [0, 0, 0, 1.765625]}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXX.X. XXXOXXX. ....XX.. ........
    XXXX..XX XXXXXXXX ....XX.. ........
    XXXX..XX XXXXXX.X .....O.. ........
    X.X....X ...O.X.. ........ ........
  outcomes: |
    1,0,3 2,2,5 1,3,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.perspective.8x
purpose: A distance is interpolated with perspective.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 2.25}
        - {pixel: [3.984375, 0.5078125, 0.5], w: 4, clip_distance: -6.8125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1.765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXX.X. XXXOXXX. ....XX.. ........
    XXXX..XX XXXXXXXX ....XX.. ........
    XXXX..XX XXXXXX.X .....O.. ........
    X.X....X ...O.X.. ........ ........
  outcomes: |
    1,0,3 2,2,5 1,3,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.gradient.8x
purpose: What is left keeps its attributes.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], color: [1, 0, 0, 1], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], color: [0, 1, 0, 1], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], color: [0, 0, 1, 1], clip_distance: -0.015625}
expect:
  color: |
    X = c9-1+1~:1b-1~:1b-1~:ff~
    . = 00:00:00:00
    O = 8f+1~:5c+1~:13+1~:ff~
    H = 8f-143+1~:5c-92+1~:13-19+1~:ff-255~
    I = 56-1+1~:9e-1~:0b+1~:ff~
    J = 1c+1~:df+1~:03+1~:ff~
    K = 90-1~:13-1~:5c+1~:ff~
    L = 56+1~:54+1~:54+1~:ff~
    M = 1d-1~:96-1~:4d-1~:ff~
    N = 00~:00+216~:00+69~:00+255~
    P = 56+1~:0b-1~:9e-1~:ff~
    Q = 1d-1+1~:4c+1~:96-1~:ff~
    R = 00~:00+142~:00+142~:00+255~
    S = 00~:8e-142~:8e-142~:ff-255~
    T = 1d-1+1~:03-1~:df-1~:ff~
    U = 00~:44-68+1~:d7-215+1~:ff-255~
    V = 00~:44+1~:d7+1~:ff~
    X.X...X. OOOHOOO. .II.III. .JJ.JJ..
    K.K...KK LLLLLLLL MMMMMM.M .....N..
    P.P...PP QQQQQQ.Q ...R.S.. ........
    T.T....T ...U.V.. ........ ........
  outcomes: |
    1,0,3 = 00:00:00:00 | 8f..90:5c..5d:13..14:ff
    3,1,5 = 00:00:00:00 | 00:d7..d8:44..45:ff
    2,2,3 2,2,5 = 00:00:00:00 | 00:8d..8e:8d..8e:ff
    1,3,3 = 00:00:00:00 | 00:44..45:d7..d8:ff
---
schema: msaaref/1
name: clip_distance.query.8x
purpose: An occlusion query counts only the samples that are left.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXX.X. XXXOXXX. .XX.XX.. .....X..
    XXXX..XX XXXXXX.X ...X.X.. ........
    XXXX...X ...X.X.. ........ ........
    ........ ........ ........ ........
  queries: |
    00000028-1~
  outcomes: |
    1,0,3 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.nan.8x
purpose: A distance of NaN discards the primitive.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 1}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: nan}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1}
expect:
  color: |
    X = 00:ff:00:ff
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
    XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX
---
schema: msaaref/1
name: clip_distance.points.8x
purpose: A point is kept or dropped whole.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices:
        - {pixel: [1.03125, 1.03125, 0.5], clip_distance: 1.25}
        - {pixel: [2.53125, 2.53125, 0.5], clip_distance: -0.25}
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ..X...X. .X..X... ........ ........
    X......X ...X.X.. ........ ........
    ........ ........ ........ ........
    ........ ........ ........ ........
---
schema: msaaref/1
name: clip_distance.vertical.16x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.015625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = 00+255~:00+255~:00+255~:00+255~
    H = ff-255~:ff-255~:ff-255~:ff-255~
    X..X.XXX.....XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX.X. X.X..X..X..XX...
    X..X.XXX.....XX. XXXXXXXXXXXXXXXX XXXXXXOXXXXXXX.X ..........X.O..X
    X..X.XXX.....XX. XXXXXXHXXXXXXX.X ..........X.H..X ................
    X..X.XXX.....X.. ..........X.X..X ................ ................
  outcomes: |
    2,1,6 3,1,12 1,2,6 2,2,12 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.diagonal.16x
purpose: The cut passes between the samples of a pixel.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    XXXXXXXXX.XX.XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX... ............X...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXX.X ..........X.X..X ................
    XX.X.XXX.X...X.. ..........X.X..X ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: clip_distance.four.16x
purpose: A sample is drawn only where no distance is negative.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [-0.5, -0.75, 3.46875, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [3.453125, -0.2734375, -0.9609375, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [-0.015625, 3.2109375, -0.9765625, 1.765625]}
expect:
  color: |
    . = 00:00:00:00
    X = ff~:ff~:ff~:ff~
    .....X........X. .....X..X.....X. ................ ................
    X..X.XXX.....XX. XXXXXXXXXXXXXX.X ..........X.X..X ................
    X..X.XXX.....X.. ..........X.X..X ................ ................
    ................ ................ ................ ................
---
schema: msaaref/1
name: clip_distance.only_last.16x
purpose: Distances of zero cut nothing, and the fourth still does.
sections: ["15.4.3"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: [0, 0, 0, 2.25]}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: [0, 0, 0, -1.703125]}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: [0, 0, 0, 1.765625]}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXXXXXX.XX.XX. XXXXXXX.X..XX.X. ....X......XX... ................
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX ....X.....XXX..X ................
    XX.X.XXX.X...XX. XXXXXXOXXXXXXX.X ..........X.O..X ................
    XX.X.XXX.X...X.. ..........X.X..X ................ ................
  outcomes: |
    1,2,6 2,2,12 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.perspective.16x
purpose: A distance is interpolated with perspective.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 2.25}
        - {pixel: [3.984375, 0.5078125, 0.5], w: 4, clip_distance: -6.8125}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1.765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    O = ff-255~:ff-255~:ff-255~:ff-255~
    XXXXXXXXX.XX.XX. XXXXXXX.X..XX.X. ....X......XX... ................
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXXXX ....X.....XXX..X ................
    XX.X.XXX.X...XX. XXXXXXOXXXXXXX.X ..........X.O..X ................
    XX.X.XXX.X...X.. ..........X.X..X ................ ................
  outcomes: |
    1,2,6 2,2,12 = 00:00:00:00 | ff:ff:ff:ff
---
schema: msaaref/1
name: clip_distance.gradient.16x
purpose: What is left keeps its attributes.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], color: [1, 0, 0, 1], clip_distance: -0.5}
        - {pixel: [3.984375, 0.5078125, 0.5], color: [0, 1, 0, 1], clip_distance: 3.453125}
        - {pixel: [0.515625, 3.9921875, 0.5], color: [0, 0, 1, 1], clip_distance: -0.015625}
expect:
  color: |
    X = c9-1+1~:1b-1~:1b-1~:ff~
    . = 00:00:00:00
    O = 8f+1~:5c+1~:13+1~:ff~
    H = 56-1+1~:9e-1~:0b+1~:ff~
    I = 1c+1~:df+1~:03+1~:ff~
    J = 90-1~:13-1~:5c+1~:ff~
    K = 56+1~:54+1~:54+1~:ff~
    L = 1d-1~:96-1~:4d-1~:ff~
    M = 00+29~:00+150~:00+77~:00+255~
    N = 00~:d7+1~:45-1~:ff~
    P = 00~:00+216~:00+69~:00+255~
    Q = 56+1~:0b-1~:9e-1~:ff~
    R = 1d-1+1~:4c+1~:96-1~:ff~
    S = 1d-29+1~:4c-76+1~:96-150~:ff-255~
    T = 00~:8e-1~:8e-1~:ff~
    U = 00~:8e-142~:8e-142~:ff-255~
    V = 1d-1+1~:03-1~:df-1~:ff~
    W = 00~:44+1~:d7+1~:ff~
    X..X.XXX.....XX. OOOOOOO.O..OO.O. H.HHHHH.H..HH.H. I.I..I..I..II...
    J..J.JJJ.....JJ. KKKKKKKKKKKKKKKK LLLLLLMLLLLLLL.L ..........N.P..N
    Q..Q.QQQ.....QQ. RRRRRRSRRRRRRR.R ..........T.U..T ................
    V..V.VVV.....V.. ..........W.W..W ................ ................
  outcomes: |
    2,1,6 = 00:00:00:00 | 1c..1d:95..96:4c..4d:ff
    3,1,12 = 00:00:00:00 | 00:d7..d8:44..45:ff
    1,2,6 = 00:00:00:00 | 1c..1e:4c..4d:95..96:ff
    2,2,12 = 00:00:00:00 | 00:8d..8e:8d..8e:ff
---
schema: msaaref/1
name: clip_distance.query.16x
purpose: An occlusion query counts only the samples that are left.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      query: true
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 3.46875}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: -0.9609375}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: -0.9765625}
expect:
  color: |
    X = ff~:ff~:ff~:ff~
    . = 00:00:00:00
    XXXXXXXXX.XX.XX. XXXXXXX.X..XX.X. X.XXXXX.X..XX... ............X...
    XXXX.XXXXXX..XX. XXXXXXXXXXXXXX.X ..........X.X..X ................
    XX.X.XXX.X...X.. ..........X.X..X ................ ................
    ................ ................ ................ ................
  queries: |
    0000004b
---
schema: msaaref/1
name: clip_distance.nan.16x
purpose: A distance of NaN discards the primitive.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices:
        - {pixel: [0, 0, 0.5]}
        - {pixel: [4, 0, 0.5]}
        - {pixel: [0, 4, 0.5]}
        - {pixel: [4, 4, 0.5]}
  - draw:
      color: [1, 0, 0, 1]
      vertices:
        - {pixel: [0.03125, 0.03125, 0.5], clip_distance: 1}
        - {pixel: [3.984375, 0.5078125, 0.5], clip_distance: nan}
        - {pixel: [0.515625, 3.9921875, 0.5], clip_distance: 1}
expect:
  color: |
    X = 00:ff:00:ff
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
    XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX
---
schema: msaaref/1
name: clip_distance.points.16x
purpose: A point is kept or dropped whole.
sections: ["15.4.1"]
target: {width: 4, height: 4, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      vertices:
        - {pixel: [1.03125, 1.03125, 0.5], clip_distance: 1.25}
        - {pixel: [2.53125, 2.53125, 0.5], clip_distance: -0.25}
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X....XX.......X. ..X.....X..X.... ................ ................
    ...X...X.....X.. .X..X....XX.X..X ................ ................
    ................ ................ ................ ................
    ................ ................ ................ ................
