schema: msaaref/1
name: example.depth_of_field
purpose: Pyramids on a chequered floor, with the middle ones in focus.
target: {width: 512, height: 256, samples: 4, color: R8G8B8A8_UNORM_SRGB, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 1], depth: 1}
  # The sky, and the floor under its tiles.
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 0, 0.96], color: [0.08, 0.2, 0.55, 1]}
        - {pixel: [512, 0, 0.96], color: [0.08, 0.2, 0.55, 1]}
        - {pixel: [0, 88, 0.96], color: [0.95, 0.7, 0.5, 1]}
        - {pixel: [512, 88, 0.96], color: [0.95, 0.7, 0.5, 1]}
  - draw:
      topology: triangle_strip
      vertices:
        - {pixel: [0, 88, 0.95], color: [0.55, 0.42, 0.36, 1]}
        - {pixel: [512, 88, 0.95], color: [0.55, 0.42, 0.36, 1]}
        - {pixel: [0, 256, 0.15], color: [0.03, 0.04, 0.07, 1]}
        - {pixel: [512, 256, 0.15], color: [0.03, 0.04, 0.07, 1]}
  # Stripes towards the horizon. Each row of tiles shows the odd ones or the even ones.
  - draw:
      scissor: {left: 0, top: 223, right: 512, bottom: 256}
      depth_stencil: &over {depth_enable: false}
      shader: &flat {interpolation: constant}
      vertices: &odd [
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-1064, 256, 0.5]}, {pixel: [-1152, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-888, 256, 0.5]}, {pixel: [-976, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-712, 256, 0.5]}, {pixel: [-800, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-536, 256, 0.5]}, {pixel: [-624, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-360, 256, 0.5]}, {pixel: [-448, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-184, 256, 0.5]}, {pixel: [-272, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-8, 256, 0.5]}, {pixel: [-96, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [168, 256, 0.5]}, {pixel: [80, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [344, 256, 0.5]}, {pixel: [256, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [520, 256, 0.5]}, {pixel: [432, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [696, 256, 0.5]}, {pixel: [608, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [872, 256, 0.5]}, {pixel: [784, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1048, 256, 0.5]}, {pixel: [960, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1224, 256, 0.5]}, {pixel: [1136, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1400, 256, 0.5]}, {pixel: [1312, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1576, 256, 0.5]}, {pixel: [1488, 256, 0.5]}]
  - draw:
      scissor: {left: 0, top: 200, right: 512, bottom: 223}
      depth_stencil: *over
      shader: *flat
      vertices: &even [
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-976, 256, 0.5]}, {pixel: [-1064, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-800, 256, 0.5]}, {pixel: [-888, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-624, 256, 0.5]}, {pixel: [-712, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-448, 256, 0.5]}, {pixel: [-536, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-272, 256, 0.5]}, {pixel: [-360, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [-96, 256, 0.5]}, {pixel: [-184, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [80, 256, 0.5]}, {pixel: [-8, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [256, 256, 0.5]}, {pixel: [168, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [432, 256, 0.5]}, {pixel: [344, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [608, 256, 0.5]}, {pixel: [520, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [784, 256, 0.5]}, {pixel: [696, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [960, 256, 0.5]}, {pixel: [872, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1136, 256, 0.5]}, {pixel: [1048, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1312, 256, 0.5]}, {pixel: [1224, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1488, 256, 0.5]}, {pixel: [1400, 256, 0.5]},
        {pixel: [256, 88, 0.5], color: [0.8, 0.76, 0.7, 1]}, {pixel: [1664, 256, 0.5]}, {pixel: [1576, 256, 0.5]}]
  - draw: {scissor: {left: 0, top: 183, right: 512, bottom: 200}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 171, right: 512, bottom: 183}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 161, right: 512, bottom: 171}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 154, right: 512, bottom: 161}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 148, right: 512, bottom: 154}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 142, right: 512, bottom: 148}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 138, right: 512, bottom: 142}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 134, right: 512, bottom: 138}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 131, right: 512, bottom: 134}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 129, right: 512, bottom: 131}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 126, right: 512, bottom: 129}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 124, right: 512, bottom: 126}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 122, right: 512, bottom: 124}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 120, right: 512, bottom: 122}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 119, right: 512, bottom: 120}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 118, right: 512, bottom: 119}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 117, right: 512, bottom: 118}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 116, right: 512, bottom: 117}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 115, right: 512, bottom: 116}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 114, right: 512, bottom: 115}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 113, right: 512, bottom: 114}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 112, right: 512, bottom: 113}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 111, right: 512, bottom: 112}, depth_stencil: *over, shader: *flat, vertices: *odd}
  - draw: {scissor: {left: 0, top: 110, right: 512, bottom: 111}, depth_stencil: *over, shader: *flat, vertices: *even}
  - draw: {scissor: {left: 0, top: 109, right: 512, bottom: 110}, depth_stencil: *over, shader: *flat, vertices: *odd}
  # Two faces of each pyramid. The first vertex gives a face its colour.
  - draw:
      shader: *flat
      vertices: [
        {pixel: [62, 70, 0.2357], color: [0.9, 0.08, 0.06, 1]}, {pixel: [71.5, 253, 0.1643]}, {pixel: [-1, 238, 0.2357]},
        {pixel: [62, 70, 0.2357], color: [0.32, 0.03, 0.02, 1]}, {pixel: [125, 235, 0.2357]}, {pixel: [71.5, 253, 0.1643]},
        {pixel: [470, 96, 0.2929], color: [1, 0.55, 0.03, 1]}, {pixel: [478.75, 239.75, 0.2271]}, {pixel: [412, 226, 0.2929]},
        {pixel: [470, 96, 0.2929], color: [0.35, 0.19, 0.01, 1]}, {pixel: [528, 223.25, 0.2929]}, {pixel: [478.75, 239.75, 0.2271]},
        {pixel: [176, 30, 0.5214], color: [0.05, 0.6, 0.2, 1]}, {pixel: [181.75, 187, 0.4786]}, {pixel: [138.25, 178, 0.5214]},
        {pixel: [176, 30, 0.5214], color: [0.02, 0.21, 0.07, 1]}, {pixel: [213.75, 176.25, 0.5214]}, {pixel: [181.75, 187, 0.4786]},
        {pixel: [335, 48, 0.5595], color: [0.04, 0.3, 0.95, 1]}, {pixel: [340.25, 178.25, 0.5205]}, {pixel: [300.5, 170, 0.5595]},
        {pixel: [335, 48, 0.5595], color: [0.01, 0.1, 0.33, 1]}, {pixel: [369.5, 168.25, 0.5595]}, {pixel: [340.25, 178.25, 0.5205]},
        {pixel: [262, 62, 0.6738], color: [0.6, 0.1, 0.75, 1]}, {pixel: [265.75, 151.75, 0.6462]}, {pixel: [237.75, 146, 0.6738]},
        {pixel: [262, 62, 0.6738], color: [0.21, 0.03, 0.26, 1]}, {pixel: [286.25, 144.75, 0.6738]}, {pixel: [265.75, 151.75, 0.6462]},
        {pixel: [95, 66, 0.7214], color: [0.02, 0.65, 0.7, 1]}, {pixel: [98, 140.75, 0.6986]}, {pixel: [74.75, 136, 0.7214]},
        {pixel: [95, 66, 0.7214], color: [0.01, 0.23, 0.24, 1]}, {pixel: [115.25, 135, 0.7214]}, {pixel: [98, 140.75, 0.6986]},
        {pixel: [420, 52, 0.75], color: [0.9, 0.08, 0.06, 1]}, {pixel: [422.75, 134.25, 0.73]}, {pixel: [402.25, 130, 0.75]},
        {pixel: [420, 52, 0.75], color: [0.32, 0.03, 0.02, 1]}, {pixel: [437.75, 129.25, 0.75]}, {pixel: [422.75, 134.25, 0.73]},
        {pixel: [205, 70, 0.8071], color: [1, 0.55, 0.03, 1]}, {pixel: [207, 121, 0.7929]}, {pixel: [192.5, 118, 0.8071]},
        {pixel: [205, 70, 0.8071], color: [0.35, 0.19, 0.01, 1]}, {pixel: [217.5, 117.5, 0.8071]}, {pixel: [207, 121, 0.7929]},
        {pixel: [318, 76, 0.8357], color: [0.05, 0.6, 0.2, 1]}, {pixel: [319.5, 114.5, 0.8243]}, {pixel: [308, 112, 0.8357]},
        {pixel: [318, 76, 0.8357], color: [0.02, 0.21, 0.07, 1]}, {pixel: [328, 111.5, 0.8357]}, {pixel: [319.5, 114.5, 0.8243]},
        {pixel: [30, 74, 0.8452], color: [0.04, 0.3, 0.95, 1]}, {pixel: [31.5, 112.25, 0.8348]}, {pixel: [20.75, 110, 0.8452]},
        {pixel: [30, 74, 0.8452], color: [0.01, 0.1, 0.33, 1]}, {pixel: [39.25, 109.5, 0.8452]}, {pixel: [31.5, 112.25, 0.8348]},
        {pixel: [140, 80, 0.869], color: [0.6, 0.1, 0.75, 1]}, {pixel: [141, 106.75, 0.861]}, {pixel: [132.75, 105, 0.869]},
        {pixel: [140, 80, 0.869], color: [0.21, 0.03, 0.26, 1]}, {pixel: [147.25, 104.75, 0.869]}, {pixel: [141, 106.75, 0.861]},
        {pixel: [480, 77, 0.8643], color: [0.02, 0.65, 0.7, 1]}, {pixel: [481.25, 107.75, 0.8557]}, {pixel: [472.5, 106, 0.8643]},
        {pixel: [480, 77, 0.8643], color: [0.01, 0.23, 0.24, 1]}, {pixel: [487.5, 105.75, 0.8643]}, {pixel: [481.25, 107.75, 0.8557]},
        {pixel: [380, 82, 0.8881], color: [0.9, 0.08, 0.06, 1]}, {pixel: [380.75, 102.25, 0.8819]}, {pixel: [374.5, 101, 0.8881]},
        {pixel: [380, 82, 0.8881], color: [0.32, 0.03, 0.02, 1]}, {pixel: [385.5, 100.75, 0.8881]}, {pixel: [380.75, 102.25, 0.8819]},
        {pixel: [255, 83, 0.8976], color: [1, 0.55, 0.03, 1]}, {pixel: [255.75, 100, 0.8924]}, {pixel: [250.5, 99, 0.8976]},
        {pixel: [255, 83, 0.8976], color: [0.35, 0.19, 0.01, 1]}, {pixel: [259.5, 98.75, 0.8976]}, {pixel: [255.75, 100, 0.8924]}]
  - resolve: {}
  - depth_of_field: {focal_depth: 0.531, mips_per_depth: 6.5}
