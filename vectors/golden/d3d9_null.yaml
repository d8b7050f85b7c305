---
schema: msaaref/1
name: d3d9_null.depth_pass.1x
purpose: A pass on a target of the NULL format writes depth.
sections: ["17.11"]
source:
  target: {width: 8, height: 8, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
expect:
  color: |
    X = 00~:00~:ff~:ff~
    O = 00~:ff~:00~:ff~
    X *8
    X O X X X O O X
    *6
    X *8
  depth: |
    X = ffffff~
    O = 800000-1~
    H = 400000~
    X *8
    X O H H H O O X
    *6
    X *8
  stencil: |
    X = 00~
    X *8
    *8
  source_depth: |
    X = ffffff
    O = 400000
    X *8
    X X O O O X X X
    *6
    X *8
  source_stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9_null.check.1x
purpose: "CheckDeviceMultiSampleType: on Windows, a device that has the NULL format reports each type of A8R8G8B8 for it too."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D3DFMT_NULL, type: NONE}}
  allowed:
    - {result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.create.1x
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {format: D3DFMT_NULL, type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.depth_pass.2x
purpose: A pass on a target of the NULL format writes depth.
sections: ["17.11"]
source:
  target: {width: 8, height: 8, samples: 2, pattern: vendor, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_null.check.2x
purpose: "CheckDeviceMultiSampleType: on Windows, a device that has the NULL format reports each type of A8R8G8B8 for it too."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D3DFMT_NULL, type: 2}}
  allowed:
    - {result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.create.2x
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {format: D3DFMT_NULL, type: 2}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.depth_pass.4x
purpose: A pass on a target of the NULL format writes depth.
sections: ["17.11"]
source:
  target: {width: 8, height: 8, samples: 4, pattern: vendor, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_null.check.4x
purpose: "CheckDeviceMultiSampleType: on Windows, a device that has the NULL format reports each type of A8R8G8B8 for it too."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D3DFMT_NULL, type: 4}}
  allowed:
    - {result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.create.4x
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {format: D3DFMT_NULL, type: 4}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.depth_pass.8x
purpose: A pass on a target of the NULL format writes depth.
sections: ["17.11"]
source:
  target: {width: 8, height: 8, samples: 8, pattern: vendor, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_null.check.8x
purpose: "CheckDeviceMultiSampleType: on Windows, a device that has the NULL format reports each type of A8R8G8B8 for it too."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D3DFMT_NULL, type: 8}}
  allowed:
    - {result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.create.8x
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {format: D3DFMT_NULL, type: 8}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.depth_pass.16x
purpose: A pass on a target of the NULL format writes depth.
sections: ["17.11"]
source:
  target: {width: 8, height: 8, samples: 16, pattern: vendor, depth: D24_UNORM_S8_UINT, api: d3d9}
  steps:
    - clear: {depth: 1, stencil: 0}
    - draw:
        topology: triangle_strip
        vertices: [{pixel: [1.5, 0.5, 0.25]}, {pixel: [4.5, 0.5, 0.25]}, {pixel: [1.5, 6.5, 0.25]}, {pixel: [4.5, 6.5, 0.25]}]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - copy: {method: stretch, planes: depth}
  - draw:
      topology: triangle_strip
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.5, 0.5, 0.5]}, {pixel: [6.5, 0.5, 0.5]}, {pixel: [0.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
---
schema: msaaref/1
name: d3d9_null.check.16x
purpose: "CheckDeviceMultiSampleType: on Windows, a device that has the NULL format reports each type of A8R8G8B8 for it too."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D3DFMT_NULL, type: 16}}
  allowed:
    - {result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9_null.create.16x
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {format: D3DFMT_NULL, type: 16}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
