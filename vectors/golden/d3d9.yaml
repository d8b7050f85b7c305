---
schema: msaaref/1
name: d3d9.check.type_none
purpose: "CheckDeviceMultiSampleType: on Windows, type NONE has 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: NONE}}
  allowed:
    - {levels: 1, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_nonmaskable
purpose: "CheckDeviceMultiSampleType: a type has quality levels, or is not available (CheckDeviceMultiSampleType)."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: NONMASKABLE}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {result: D3DERR_NOTAVAILABLE}
---
schema: msaaref/1
name: d3d9.check.type_2
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 2}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_3
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 3}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_4
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 4}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_5
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 5}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_6
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 6}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_7
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 7}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_8
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 8}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_9
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 9}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_10
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 10}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_11
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 11}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_12
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 12}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_13
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 13}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_14
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 14}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_15
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 15}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_16
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 16}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.type_17
purpose: "CheckDeviceMultiSampleType: the last mode is 16 samples (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 17}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.check.type_65536
purpose: "CheckDeviceMultiSampleType: on Windows, type 65536 is an invalid call."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: 65536}}
  allowed:
    - {result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.force_dword
purpose: "CheckDeviceMultiSampleType: the last mode is 16 samples (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {type: FORCE_DWORD}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.check.unknown_format
purpose: "CheckDeviceMultiSampleType: on Windows, format UNKNOWN is an invalid call."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: UNKNOWN}}
  allowed:
    - {result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.full_screen
purpose: "CheckDeviceMultiSampleType: on Windows, type NONE has 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {windowed: "false"}}
  allowed:
    - {levels: 1, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.depth
purpose: "CheckDeviceMultiSampleType: on Windows, a count has quality levels, or is D3DERR_NOTAVAILABLE yet writes 1 level."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: D24S8, type: 4}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 1, result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.check.compressed
purpose: "CheckDeviceMultiSampleType: on Windows, DXT5 cannot be multisampled."
api:
  call: {function: CheckDeviceMultiSampleType, arguments: {format: DXT5, type: 2}}
  allowed:
    - {result: D3DERR_NOTAVAILABLE}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.none
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.none_quality_1
purpose: "CreateDepthStencilSurface: the pages do not say whether type NONE looks at the quality."
api: {call: {function: CreateDepthStencilSurface, arguments: {quality: 1, type: NONE}}, basis: open}
---
schema: msaaref/1
name: d3d9.depth_surface.supported
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.last_quality
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {quality: last, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.quality_out_of_range
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {quality: levels, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.unsupported
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {type: unsupported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.nonmaskable
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.nonmaskable_1
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {quality: 1, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.nonmaskable_last
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.depth_surface.nonmaskable_out_of_range
purpose: "CreateDepthStencilSurface: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateDepthStencilSurface, arguments: {quality: levels, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.none
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.none_quality_1
purpose: "CreateRenderTarget: the pages do not say whether type NONE looks at the quality."
api: {call: {function: CreateRenderTarget, arguments: {quality: 1, type: NONE}}, basis: open}
---
schema: msaaref/1
name: d3d9.render_target.supported
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.last_quality
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {quality: last, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.quality_out_of_range
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {quality: levels, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.unsupported
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: unsupported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.nonmaskable
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.nonmaskable_1
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {quality: 1, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.nonmaskable_last
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.nonmaskable_out_of_range
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {quality: levels, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.lock_none
purpose: "CreateRenderTarget: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateRenderTarget, arguments: {lockable: "true", type: NONE}}
  allowed:
    - {locked: "true"}
---
schema: msaaref/1
name: d3d9.render_target.lock
purpose: "CreateRenderTarget: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateRenderTarget, arguments: {lockable: "true", type: supported}}
  allowed:
    - {locked: "false"}
---
schema: msaaref/1
name: d3d9.device.none
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.none_quality_1
purpose: "CreateDevice: the pages do not say whether type NONE looks at the quality."
api: {call: {function: CreateDevice, arguments: {quality: 1, type: NONE}}, basis: open}
---
schema: msaaref/1
name: d3d9.device.supported
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.last_quality
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {quality: last, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.quality_out_of_range
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {quality: levels, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.unsupported
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {type: unsupported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.nonmaskable
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.nonmaskable_1
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {quality: 1, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.nonmaskable_last
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.nonmaskable_out_of_range
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {quality: levels, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.lock_none
purpose: "CreateDevice: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateDevice, arguments: {lockable: "true", type: NONE}}
  allowed:
    - {locked: "true"}
---
schema: msaaref/1
name: d3d9.device.lock
purpose: "CreateDevice: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateDevice, arguments: {lockable: "true", type: supported}}
  allowed:
    - {locked: "false"}
---
schema: msaaref/1
name: d3d9.device.flip
purpose: "CreateDevice: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateDevice, arguments: {swap_effect: flip, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.copy
purpose: "CreateDevice: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateDevice, arguments: {swap_effect: copy, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.device.copy_none
purpose: "CreateDevice: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateDevice, arguments: {swap_effect: copy, type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.none
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.none_quality_1
purpose: "Reset: the pages do not say whether type NONE looks at the quality."
api: {call: {function: Reset, arguments: {quality: 1, type: NONE}}, basis: open}
---
schema: msaaref/1
name: d3d9.reset.supported
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.last_quality
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {quality: last, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.quality_out_of_range
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {quality: levels, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.unsupported
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {type: unsupported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.nonmaskable
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.nonmaskable_1
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {quality: 1, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.nonmaskable_last
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.nonmaskable_out_of_range
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {quality: levels, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.lock_none
purpose: "Reset: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: Reset, arguments: {lockable: "true", type: NONE}}
  allowed:
    - {locked: "true"}
---
schema: msaaref/1
name: d3d9.reset.lock
purpose: "Reset: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: Reset, arguments: {lockable: "true", type: supported}}
  allowed:
    - {locked: "false"}
---
schema: msaaref/1
name: d3d9.reset.flip
purpose: "Reset: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: Reset, arguments: {swap_effect: flip, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.copy
purpose: "Reset: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: Reset, arguments: {swap_effect: copy, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.reset.copy_none
purpose: "Reset: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: Reset, arguments: {swap_effect: copy, type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.none
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.none_quality_1
purpose: "CreateAdditionalSwapChain: the pages do not say whether type NONE looks at the quality."
api: {call: {function: CreateAdditionalSwapChain, arguments: {quality: 1, type: NONE}}, basis: open}
---
schema: msaaref/1
name: d3d9.swap_chain.supported
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.last_quality
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {quality: last, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.quality_out_of_range
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {quality: levels, type: supported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.unsupported
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {type: unsupported}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.nonmaskable
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.nonmaskable_1
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {quality: 1, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.nonmaskable_last
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.nonmaskable_out_of_range
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {quality: levels, type: NONMASKABLE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.lock_none
purpose: "CreateAdditionalSwapChain: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {lockable: "true", type: NONE}}
  allowed:
    - {locked: "true"}
---
schema: msaaref/1
name: d3d9.swap_chain.lock
purpose: "CreateAdditionalSwapChain: locking needs type NONE (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {lockable: "true", type: supported}}
  allowed:
    - {locked: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.flip
purpose: "CreateAdditionalSwapChain: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {swap_effect: flip, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.copy
purpose: "CreateAdditionalSwapChain: a multisampled swap chain needs D3DSWAPEFFECT_DISCARD (D3DMULTISAMPLE_TYPE)."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {swap_effect: copy, type: supported}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d9.swap_chain.copy_none
purpose: "CreateAdditionalSwapChain: a swap chain takes the types and qualities that CheckDeviceMultiSampleType reports."
api:
  call: {function: CreateAdditionalSwapChain, arguments: {swap_effect: copy, type: NONE}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d9.render_target.type_2
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 2}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_3
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 3}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_4
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 4}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_5
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 5}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_6
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 6}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_7
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 7}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_8
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 8}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_9
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 9}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_10
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 10}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_11
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 11}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_12
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 12}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_13
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 13}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_14
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 14}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_15
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 15}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_16
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 16}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.render_target.type_17
purpose: "CreateRenderTarget: on Windows, what is reported can be created, and anything else is an invalid call."
api:
  call: {function: CreateRenderTarget, arguments: {type: 17}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.read.none
purpose: "GetRenderTargetData: a single-sample target can be read (GetRenderTargetData)."
api:
  call: {function: GetRenderTargetData}
  allowed:
    - {result: S_OK}
---
schema: msaaref/1
name: d3d9.read.multisampled
purpose: "GetRenderTargetData: on Windows, reading a multisampled surface is an invalid call."
api:
  call: {function: GetRenderTargetData, arguments: {type: supported}}
  allowed:
    - {result: D3DERR_INVALIDCALL}
  basis: policy
---
schema: msaaref/1
name: d3d9.default.antialias
purpose: "GetRenderState: multisample antialiasing starts on (D3DRENDERSTATETYPE)."
api:
  call: {function: GetRenderState, arguments: {state: MULTISAMPLEANTIALIAS}}
  allowed:
    - {value: 1}
---
schema: msaaref/1
name: d3d9.default.mask
purpose: "GetRenderState: the mask starts as all ones (D3DRENDERSTATETYPE)."
api:
  call: {function: GetRenderState, arguments: {state: MULTISAMPLEMASK}}
  allowed:
    - {value: 4294967295}
---
schema: msaaref/1
name: d3d9.mask.clear_0
purpose: "Clear: on Windows, Clear ignores D3DRS_MULTISAMPLEMASK."
api:
  call: {function: Clear, arguments: {mask: 0, type: supported}}
  allowed:
    - {effect: written, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9.mask.clear_5
purpose: "Clear: on Windows, Clear ignores D3DRS_MULTISAMPLEMASK."
api:
  call: {function: Clear, arguments: {mask: 5, type: supported}}
  allowed:
    - {effect: written, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d9.mask.draw_0
purpose: "DrawPrimitive: a draw writes the samples in D3DRS_MULTISAMPLEMASK (D3DRENDERSTATETYPE)."
api:
  call: {function: DrawPrimitive, arguments: {mask: 0, type: supported}}
  allowed:
    - {effect: untouched, result: S_OK}
---
schema: msaaref/1
name: d3d9.mask.draw_all
purpose: "DrawPrimitive: a draw writes the samples in D3DRS_MULTISAMPLEMASK (D3DRENDERSTATETYPE)."
api:
  call: {function: DrawPrimitive, arguments: {mask: "0xffffffff", type: supported}}
  allowed:
    - {effect: written, result: S_OK}
---
schema: msaaref/1
name: d3d9.mask.draw_none
purpose: "DrawPrimitive: the mask does nothing to a single sample (D3DRENDERSTATETYPE)."
api:
  call: {function: DrawPrimitive, arguments: {mask: 0, type: NONE}}
  allowed:
    - {effect: written, result: S_OK}
---
schema: msaaref/1
name: d3d9.mask.draw_nonmaskable
purpose: "DrawPrimitive: the pages define the mask only for the maskable types."
api: {call: {function: DrawPrimitive, arguments: {mask: 0, quality: last, type: NONMASKABLE}}, basis: open}
---
schema: msaaref/1
name: d3d9.stretch_rect.whole
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {type: supported}}
  allowed:
    - {dest: "0,0,16,16", result: S_OK, source: "0,0,16,16"}
---
schema: msaaref/1
name: d3d9.stretch_rect.origin
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "0,0,5,3", source: "0,0,5,3", type: supported}}
  allowed:
    - {dest: "0,0,5,3", result: S_OK, source: "0,0,5,3"}
---
schema: msaaref/1
name: d3d9.stretch_rect.offset
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "3,2,8,6", source: "3,2,8,6", type: supported}}
  allowed:
    - {dest: "3,2,8,6", result: S_OK, source: "3,2,8,6"}
---
schema: msaaref/1
name: d3d9.stretch_rect.moved
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "2,6,6,12", source: "5,1,9,7", type: supported}}
  allowed:
    - {dest: "2,6,6,12", result: S_OK, source: "5,1,9,7"}
---
schema: msaaref/1
name: d3d9.stretch_rect.corner
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "9,10,16,16", source: "9,10,16,16", type: supported}}
  allowed:
    - {dest: "9,10,16,16", result: S_OK, source: "9,10,16,16"}
---
schema: msaaref/1
name: d3d9.stretch_rect.nonmaskable.whole
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {quality: last, type: NONMASKABLE}}
  allowed:
    - {dest: "0,0,16,16", result: S_OK, source: "0,0,16,16"}
---
schema: msaaref/1
name: d3d9.stretch_rect.nonmaskable.origin
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "0,0,5,3", quality: last, source: "0,0,5,3", type: NONMASKABLE}}
  allowed:
    - {dest: "0,0,5,3", result: S_OK, source: "0,0,5,3"}
---
schema: msaaref/1
name: d3d9.stretch_rect.nonmaskable.offset
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "3,2,8,6", quality: last, source: "3,2,8,6", type: NONMASKABLE}}
  allowed:
    - {dest: "3,2,8,6", result: S_OK, source: "3,2,8,6"}
---
schema: msaaref/1
name: d3d9.stretch_rect.nonmaskable.moved
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "2,6,6,12", quality: last, source: "5,1,9,7", type: NONMASKABLE}}
  allowed:
    - {dest: "2,6,6,12", result: S_OK, source: "5,1,9,7"}
---
schema: msaaref/1
name: d3d9.stretch_rect.nonmaskable.corner
purpose: "StretchRect: a resolve moves the source rectangle to the destination one (StretchRect)."
api:
  call: {function: StretchRect, arguments: {dest: "9,10,16,16", quality: last, source: "9,10,16,16", type: NONMASKABLE}}
  allowed:
    - {dest: "9,10,16,16", result: S_OK, source: "9,10,16,16"}
---
schema: msaaref/1
name: d3d9.1x.centers
purpose: Pixel centres lie on whole coordinates.
sections: ["3.3.1", "3.4.2.1"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [1.9375, 2.9375, 0.5]}, {pixel: [5.0625, 2.9375, 0.5]}, {pixel: [1.9375, 4.0625, 0.5]}, {pixel: [5.0625, 4.0625, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    *3
    . . X X X X . .
    *2
    . *8
    *3
---
schema: msaaref/1
name: d3d9.1x.between
purpose: A rectangle from just beyond one centre to just short of another misses both.
sections: ["3.3.1", "3.4.2.1"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [2.0625, 1.0625, 0.5]}, {pixel: [3.9375, 1.0625, 0.5]}, {pixel: [2.0625, 6.9375, 0.5]}, {pixel: [3.9375, 6.9375, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    *2
    . . . X . . . .
    *5
    . *8
---
schema: msaaref/1
name: d3d9.1x.top_left
purpose: Left and top edges through centres are inside.
sections: ["3.3.1", "3.4.2.1"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      vertices: [{pixel: [1, 2, 0.5]}, {pixel: [5, 2, 0.5]}, {pixel: [1, 7, 0.5]}, {pixel: [5, 7, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    *2
    . X X X X . . .
    *5
    . *8
---
schema: msaaref/1
name: d3d9.1x.diagonal
purpose: Two triangles share the centres on their diagonal.
sections: ["3.3.1", "3.4.2.1"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [6, 1, 0.5]}, {pixel: [6, 6, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [6, 6, 0.5]}, {pixel: [1, 6, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 00:ff:00:ff
    . *8
    . X X X X X . .
    . O X X X X . .
    . O O X X X . .
    . O O O X X . .
    . O O O O X . .
    . *8
    *2
---
schema: msaaref/1
name: d3d9.1x.mask
purpose: The mask does nothing to one sample.
sections: ["3.3.1", "3.4.2.1"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x0
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [6.5, 1.5, 0.5]}, {pixel: [1.5, 6.5, 0.5]}, {pixel: [6.5, 6.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . *8
    *2
    . . X X X X X .
    *5
    . *8
---
schema: msaaref/1
name: d3d9.1x.depth_range.empty
purpose: "A depth range with MinZ >= MaxZ runs from MinZ to 0.001 above it."
sections: ["15.6"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.2503}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.25}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {clip: [0.875, 0.875, 1, 1]}, {clip: [-0.875, 0.375, 0, 1]}, {clip: [0.875, 0.375, 1, 1]}]
  - clear: {depth: 0.2507}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.25}
      depth_stencil: {depth_func: greater}
      color: [0.2, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.375, 0, 1]}, {clip: [0.875, 0.375, 1, 1]}, {clip: [-0.875, -0.125, 0, 1]}, {clip: [0.875, -0.125, 1, 1]}]
  - clear: {depth: 0.2511}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.25}
      depth_stencil: {depth_func: greater}
      color: [0.6, 0, 0, 1]
      vertices: [{clip: [-0.875, -0.125, 0, 1]}, {clip: [0.875, -0.125, 1, 1]}, {clip: [-0.875, -0.625, 0, 1]}, {clip: [0.875, -0.625, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    . *8
    . . . X X X X X
    *2
    . . . . . . O O
    *2
    . *8
    *3
  depth: |
    X = 404817-1
    X *8
    *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9.1x.depth_range.backward
purpose: "A depth range with MinZ >= MaxZ runs from MinZ to 0.001 above it."
sections: ["15.6"]
target: {width: 8, height: 8, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - clear: {depth: 0.2503}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.125}
      depth_stencil: {depth_func: greater}
      color: [1, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.875, 0, 1]}, {pixel: [7.5, 0.5, 0.125]}, {clip: [-0.875, 0.375, 0, 1]}, {pixel: [7.5, 2.5, 0.125]}]
  - clear: {depth: 0.2507}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.125}
      depth_stencil: {depth_func: greater}
      color: [0.2, 0, 0, 1]
      vertices: [{clip: [-0.875, 0.375, 0, 1]}, {pixel: [7.5, 2.5, 0.125]}, {clip: [-0.875, -0.125, 0, 1]}, {pixel: [7.5, 4.5, 0.125]}]
  - clear: {depth: 0.2511}
  - draw:
      topology: triangle_strip
      viewport: {width: 8, height: 8, min_depth: 0.25, max_depth: 0.125}
      depth_stencil: {depth_func: greater}
      color: [0.6, 0, 0, 1]
      vertices: [{clip: [-0.875, -0.125, 0, 1]}, {pixel: [7.5, 4.5, 0.125]}, {clip: [-0.875, -0.625, 0, 1]}, {pixel: [7.5, 6.5, 0.125]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    . *8
    . . . X X X X X
    *2
    . . . . . . O O
    *2
    . *8
    *3
  depth: |
    X = 404817-1
    X *8
    *8
  stencil: |
    . = 00
    . *8
    *8
---
schema: msaaref/1
name: d3d9.2x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.2x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.2x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.2x.antialias_off
purpose: Without MULTISAMPLEANTIALIAS, the centre decides for every sample.
sections: ["3.3.1"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      vertices: [{pixel: [1.0625, 0.9375, 0.5]}, {pixel: [6.0625, 0.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [6.0625, 2.9375, 0.5]}]
  - draw:
      rasterizer: {cull: none, multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.8125, 3.6875, 0.5]}, {pixel: [6.75, 4.3125, 0.5]}, {pixel: [1.6875, 6.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    .. *8
    .. .. XX XX XX XX XX ..
    *2
    .. *8
    .. OO OO OO .. .. .. ..
    .. .. OO OO OO OO .. ..
    .. .. OO OO .. .. .. ..
    .. *8
---
schema: msaaref/1
name: d3d9.2x.mask_bits
purpose: Each bit of the mask reaches a sample of its own.
sections: ["17.17"]
target: {width: 8, height: 8, samples: 2, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    .. *8
    *2
    .. .. XO XO .. .. .. ..
    *2
    .. *8
    *4
---
schema: msaaref/1
name: d3d9.3x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.3x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.3x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.3x.antialias_off
purpose: Without MULTISAMPLEANTIALIAS, the centre decides for every sample.
sections: ["3.3.1"]
target: {width: 8, height: 8, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      vertices: [{pixel: [1.0625, 0.9375, 0.5]}, {pixel: [6.0625, 0.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [6.0625, 2.9375, 0.5]}]
  - draw:
      rasterizer: {cull: none, multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.8125, 3.6875, 0.5]}, {pixel: [6.75, 4.3125, 0.5]}, {pixel: [1.6875, 6.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    ... *8
    ... ... XXX XXX XXX XXX XXX ...
    *2
    ... *8
    ... OOO OOO OOO ... ... ... ...
    ... ... OOO OOO OOO OOO ... ...
    ... ... OOO OOO ... ... ... ...
    ... *8
---
schema: msaaref/1
name: d3d9.3x.mask_bits
purpose: Each bit of the mask reaches a sample of its own.
sections: ["17.17"]
target: {width: 8, height: 8, samples: 3, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    ... *8
    *2
    ... ... XOH XOH ... ... ... ...
    *2
    ... *8
    *4
---
schema: msaaref/1
name: d3d9.4x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.steps
purpose: Edges at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [1.5, 4, 0.5]},
        {pixel: [4.5625, 1.5625, 0.5]}, {pixel: [7, 1.5625, 0.5]}, {pixel: [4.5625, 4, 0.5]},
        {pixel: [7.625, 1.625, 0.5]}, {pixel: [10, 1.625, 0.5]}, {pixel: [7.625, 4, 0.5]},
        {pixel: [10.6875, 1.6875, 0.5]}, {pixel: [13, 1.6875, 0.5]}, {pixel: [10.6875, 4, 0.5]},
        {pixel: [1.75, 4.75, 0.5]}, {pixel: [4, 4.75, 0.5]}, {pixel: [1.75, 7, 0.5]},
        {pixel: [4.8125, 4.8125, 0.5]}, {pixel: [7, 4.8125, 0.5]}, {pixel: [4.8125, 7, 0.5]},
        {pixel: [7.875, 4.875, 0.5]}, {pixel: [10, 4.875, 0.5]}, {pixel: [7.875, 7, 0.5]},
        {pixel: [10.9375, 4.9375, 0.5]}, {pixel: [13, 4.9375, 0.5]}, {pixel: [10.9375, 7, 0.5]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [2, 10, 0.5]},
        {pixel: [5.0625, 8.0625, 0.5]}, {pixel: [7, 8.0625, 0.5]}, {pixel: [5.0625, 10, 0.5]},
        {pixel: [8.125, 8.125, 0.5]}, {pixel: [10, 8.125, 0.5]}, {pixel: [8.125, 10, 0.5]},
        {pixel: [11.1875, 8.1875, 0.5]}, {pixel: [13, 8.1875, 0.5]}, {pixel: [11.1875, 10, 0.5]},
        {pixel: [2.25, 11.25, 0.5]}, {pixel: [4, 11.25, 0.5]}, {pixel: [2.25, 13, 0.5]},
        {pixel: [5.3125, 11.3125, 0.5]}, {pixel: [7, 11.3125, 0.5]}, {pixel: [5.3125, 13, 0.5]},
        {pixel: [8.375, 11.375, 0.5]}, {pixel: [10, 11.375, 0.5]}, {pixel: [8.375, 13, 0.5]},
        {pixel: [11.4375, 11.4375, 0.5]}, {pixel: [13, 11.4375, 0.5]}, {pixel: [11.4375, 13, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.slivers
purpose: Slivers at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 11, 0.5]}, {pixel: [1.5625, 11, 0.5]}, {pixel: [1.5, 13, 0.5]},
        {pixel: [11, 1.5, 0.5]}, {pixel: [11, 1.5625, 0.5]}, {pixel: [13, 1.5, 0.5]},
        {pixel: [2.5625, 11, 0.5]}, {pixel: [2.625, 11, 0.5]}, {pixel: [2.5625, 13, 0.5]},
        {pixel: [11, 2.5625, 0.5]}, {pixel: [11, 2.625, 0.5]}, {pixel: [13, 2.5625, 0.5]},
        {pixel: [3.625, 11, 0.5]}, {pixel: [3.6875, 11, 0.5]}, {pixel: [3.625, 13, 0.5]},
        {pixel: [11, 3.625, 0.5]}, {pixel: [11, 3.6875, 0.5]}, {pixel: [13, 3.625, 0.5]},
        {pixel: [4.6875, 11, 0.5]}, {pixel: [4.75, 11, 0.5]}, {pixel: [4.6875, 13, 0.5]},
        {pixel: [11, 4.6875, 0.5]}, {pixel: [11, 4.75, 0.5]}, {pixel: [13, 4.6875, 0.5]},
        {pixel: [5.75, 11, 0.5]}, {pixel: [5.8125, 11, 0.5]}, {pixel: [5.75, 13, 0.5]},
        {pixel: [11, 5.75, 0.5]}, {pixel: [11, 5.8125, 0.5]}, {pixel: [13, 5.75, 0.5]},
        {pixel: [6.8125, 11, 0.5]}, {pixel: [6.875, 11, 0.5]}, {pixel: [6.8125, 13, 0.5]},
        {pixel: [11, 6.8125, 0.5]}, {pixel: [11, 6.875, 0.5]}, {pixel: [13, 6.8125, 0.5]},
        {pixel: [7.875, 11, 0.5]}, {pixel: [7.9375, 11, 0.5]}, {pixel: [7.875, 13, 0.5]},
        {pixel: [11, 7.875, 0.5]}, {pixel: [11, 7.9375, 0.5]}, {pixel: [13, 7.875, 0.5]},
        {pixel: [8.9375, 11, 0.5]}, {pixel: [9, 11, 0.5]}, {pixel: [8.9375, 13, 0.5]},
        {pixel: [11, 8.9375, 0.5]}, {pixel: [11, 9, 0.5]}, {pixel: [13, 8.9375, 0.5]},
        {pixel: [2, 13, 0.5]}, {pixel: [2.0625, 13, 0.5]}, {pixel: [2, 15, 0.5]},
        {pixel: [13, 2, 0.5]}, {pixel: [13, 2.0625, 0.5]}, {pixel: [15, 2, 0.5]},
        {pixel: [3.0625, 13, 0.5]}, {pixel: [3.125, 13, 0.5]}, {pixel: [3.0625, 15, 0.5]},
        {pixel: [13, 3.0625, 0.5]}, {pixel: [13, 3.125, 0.5]}, {pixel: [15, 3.0625, 0.5]},
        {pixel: [4.125, 13, 0.5]}, {pixel: [4.1875, 13, 0.5]}, {pixel: [4.125, 15, 0.5]},
        {pixel: [13, 4.125, 0.5]}, {pixel: [13, 4.1875, 0.5]}, {pixel: [15, 4.125, 0.5]},
        {pixel: [5.1875, 13, 0.5]}, {pixel: [5.25, 13, 0.5]}, {pixel: [5.1875, 15, 0.5]},
        {pixel: [13, 5.1875, 0.5]}, {pixel: [13, 5.25, 0.5]}, {pixel: [15, 5.1875, 0.5]},
        {pixel: [6.25, 13, 0.5]}, {pixel: [6.3125, 13, 0.5]}, {pixel: [6.25, 15, 0.5]},
        {pixel: [13, 6.25, 0.5]}, {pixel: [13, 6.3125, 0.5]}, {pixel: [15, 6.25, 0.5]},
        {pixel: [7.3125, 13, 0.5]}, {pixel: [7.375, 13, 0.5]}, {pixel: [7.3125, 15, 0.5]},
        {pixel: [13, 7.3125, 0.5]}, {pixel: [13, 7.375, 0.5]}, {pixel: [15, 7.3125, 0.5]},
        {pixel: [8.375, 13, 0.5]}, {pixel: [8.4375, 13, 0.5]}, {pixel: [8.375, 15, 0.5]},
        {pixel: [13, 8.375, 0.5]}, {pixel: [13, 8.4375, 0.5]}, {pixel: [15, 8.375, 0.5]},
        {pixel: [9.4375, 13, 0.5]}, {pixel: [9.5, 13, 0.5]}, {pixel: [9.4375, 15, 0.5]},
        {pixel: [13, 9.4375, 0.5]}, {pixel: [13, 9.5, 0.5]}, {pixel: [15, 9.4375, 0.5]}]
---
schema: msaaref/1
name: d3d9.4x.fan
purpose: A fan covers each sample once, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0.2, 1]
      vertices: [
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [7.625, 1, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [7.625, 1, 0.5]}, {pixel: [15, 1.5, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 1.5, 0.5]}, {pixel: [15, 8.125, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]}, {pixel: [5.0625, 15, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [5.0625, 15, 0.5]}, {pixel: [1, 11.25, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 11.25, 0.5]}, {pixel: [1, 1, 0.5]}]
---
schema: msaaref/1
name: d3d9.4x.depth_d16
purpose: "16-bit depth is tested for each sample, at the measured positions."
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.stencil
purpose: Stencil is kept for each sample, at the measured positions.
sections: ["17.8", "3.3.1"]
target: {width: 16, height: 16, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 1, front: {pass: replace}, back: {pass: replace}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [1.3125, 2.0625, 0.5]}, {pixel: [14.6875, 5.25, 0.5]}, {pixel: [4.125, 14.4375, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}, back: {func: equal}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [15, 1, 0.5]}, {pixel: [1, 15, 0.5]}, {pixel: [15, 15, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.4x.antialias_off
purpose: Without MULTISAMPLEANTIALIAS, the centre decides for every sample.
sections: ["3.3.1"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      vertices: [{pixel: [1.0625, 0.9375, 0.5]}, {pixel: [6.0625, 0.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [6.0625, 2.9375, 0.5]}]
  - draw:
      rasterizer: {cull: none, multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.8125, 3.6875, 0.5]}, {pixel: [6.75, 4.3125, 0.5]}, {pixel: [1.6875, 6.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    .... *8
    .... .... XXXX XXXX XXXX XXXX XXXX ....
    *2
    .... *8
    .... OOOO OOOO OOOO .... .... .... ....
    .... .... OOOO OOOO OOOO OOOO .... ....
    .... .... OOOO OOOO .... .... .... ....
    .... *8
---
schema: msaaref/1
name: d3d9.4x.mask_bits
purpose: Each bit of the mask reaches a sample of its own.
sections: ["17.17"]
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    .... *8
    *2
    .... .... XOHI XOHI .... .... .... ....
    *2
    .... *8
    *4
---
schema: msaaref/1
name: d3d9.5x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 5, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.5x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 5, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.5x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 5, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.6x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.6x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.6x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 6, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.7x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 7, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.7x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 7, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.7x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 7, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.steps
purpose: Edges at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 1.5, 0.5]}, {pixel: [4, 1.5, 0.5]}, {pixel: [1.5, 4, 0.5]},
        {pixel: [4.5625, 1.5625, 0.5]}, {pixel: [7, 1.5625, 0.5]}, {pixel: [4.5625, 4, 0.5]},
        {pixel: [7.625, 1.625, 0.5]}, {pixel: [10, 1.625, 0.5]}, {pixel: [7.625, 4, 0.5]},
        {pixel: [10.6875, 1.6875, 0.5]}, {pixel: [13, 1.6875, 0.5]}, {pixel: [10.6875, 4, 0.5]},
        {pixel: [1.75, 4.75, 0.5]}, {pixel: [4, 4.75, 0.5]}, {pixel: [1.75, 7, 0.5]},
        {pixel: [4.8125, 4.8125, 0.5]}, {pixel: [7, 4.8125, 0.5]}, {pixel: [4.8125, 7, 0.5]},
        {pixel: [7.875, 4.875, 0.5]}, {pixel: [10, 4.875, 0.5]}, {pixel: [7.875, 7, 0.5]},
        {pixel: [10.9375, 4.9375, 0.5]}, {pixel: [13, 4.9375, 0.5]}, {pixel: [10.9375, 7, 0.5]},
        {pixel: [2, 8, 0.5]}, {pixel: [4, 8, 0.5]}, {pixel: [2, 10, 0.5]},
        {pixel: [5.0625, 8.0625, 0.5]}, {pixel: [7, 8.0625, 0.5]}, {pixel: [5.0625, 10, 0.5]},
        {pixel: [8.125, 8.125, 0.5]}, {pixel: [10, 8.125, 0.5]}, {pixel: [8.125, 10, 0.5]},
        {pixel: [11.1875, 8.1875, 0.5]}, {pixel: [13, 8.1875, 0.5]}, {pixel: [11.1875, 10, 0.5]},
        {pixel: [2.25, 11.25, 0.5]}, {pixel: [4, 11.25, 0.5]}, {pixel: [2.25, 13, 0.5]},
        {pixel: [5.3125, 11.3125, 0.5]}, {pixel: [7, 11.3125, 0.5]}, {pixel: [5.3125, 13, 0.5]},
        {pixel: [8.375, 11.375, 0.5]}, {pixel: [10, 11.375, 0.5]}, {pixel: [8.375, 13, 0.5]},
        {pixel: [11.4375, 11.4375, 0.5]}, {pixel: [13, 11.4375, 0.5]}, {pixel: [11.4375, 13, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.slivers
purpose: Slivers at every sixteenth of a pixel, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [
        {pixel: [1.5, 11, 0.5]}, {pixel: [1.5625, 11, 0.5]}, {pixel: [1.5, 13, 0.5]},
        {pixel: [11, 1.5, 0.5]}, {pixel: [11, 1.5625, 0.5]}, {pixel: [13, 1.5, 0.5]},
        {pixel: [2.5625, 11, 0.5]}, {pixel: [2.625, 11, 0.5]}, {pixel: [2.5625, 13, 0.5]},
        {pixel: [11, 2.5625, 0.5]}, {pixel: [11, 2.625, 0.5]}, {pixel: [13, 2.5625, 0.5]},
        {pixel: [3.625, 11, 0.5]}, {pixel: [3.6875, 11, 0.5]}, {pixel: [3.625, 13, 0.5]},
        {pixel: [11, 3.625, 0.5]}, {pixel: [11, 3.6875, 0.5]}, {pixel: [13, 3.625, 0.5]},
        {pixel: [4.6875, 11, 0.5]}, {pixel: [4.75, 11, 0.5]}, {pixel: [4.6875, 13, 0.5]},
        {pixel: [11, 4.6875, 0.5]}, {pixel: [11, 4.75, 0.5]}, {pixel: [13, 4.6875, 0.5]},
        {pixel: [5.75, 11, 0.5]}, {pixel: [5.8125, 11, 0.5]}, {pixel: [5.75, 13, 0.5]},
        {pixel: [11, 5.75, 0.5]}, {pixel: [11, 5.8125, 0.5]}, {pixel: [13, 5.75, 0.5]},
        {pixel: [6.8125, 11, 0.5]}, {pixel: [6.875, 11, 0.5]}, {pixel: [6.8125, 13, 0.5]},
        {pixel: [11, 6.8125, 0.5]}, {pixel: [11, 6.875, 0.5]}, {pixel: [13, 6.8125, 0.5]},
        {pixel: [7.875, 11, 0.5]}, {pixel: [7.9375, 11, 0.5]}, {pixel: [7.875, 13, 0.5]},
        {pixel: [11, 7.875, 0.5]}, {pixel: [11, 7.9375, 0.5]}, {pixel: [13, 7.875, 0.5]},
        {pixel: [8.9375, 11, 0.5]}, {pixel: [9, 11, 0.5]}, {pixel: [8.9375, 13, 0.5]},
        {pixel: [11, 8.9375, 0.5]}, {pixel: [11, 9, 0.5]}, {pixel: [13, 8.9375, 0.5]},
        {pixel: [2, 13, 0.5]}, {pixel: [2.0625, 13, 0.5]}, {pixel: [2, 15, 0.5]},
        {pixel: [13, 2, 0.5]}, {pixel: [13, 2.0625, 0.5]}, {pixel: [15, 2, 0.5]},
        {pixel: [3.0625, 13, 0.5]}, {pixel: [3.125, 13, 0.5]}, {pixel: [3.0625, 15, 0.5]},
        {pixel: [13, 3.0625, 0.5]}, {pixel: [13, 3.125, 0.5]}, {pixel: [15, 3.0625, 0.5]},
        {pixel: [4.125, 13, 0.5]}, {pixel: [4.1875, 13, 0.5]}, {pixel: [4.125, 15, 0.5]},
        {pixel: [13, 4.125, 0.5]}, {pixel: [13, 4.1875, 0.5]}, {pixel: [15, 4.125, 0.5]},
        {pixel: [5.1875, 13, 0.5]}, {pixel: [5.25, 13, 0.5]}, {pixel: [5.1875, 15, 0.5]},
        {pixel: [13, 5.1875, 0.5]}, {pixel: [13, 5.25, 0.5]}, {pixel: [15, 5.1875, 0.5]},
        {pixel: [6.25, 13, 0.5]}, {pixel: [6.3125, 13, 0.5]}, {pixel: [6.25, 15, 0.5]},
        {pixel: [13, 6.25, 0.5]}, {pixel: [13, 6.3125, 0.5]}, {pixel: [15, 6.25, 0.5]},
        {pixel: [7.3125, 13, 0.5]}, {pixel: [7.375, 13, 0.5]}, {pixel: [7.3125, 15, 0.5]},
        {pixel: [13, 7.3125, 0.5]}, {pixel: [13, 7.375, 0.5]}, {pixel: [15, 7.3125, 0.5]},
        {pixel: [8.375, 13, 0.5]}, {pixel: [8.4375, 13, 0.5]}, {pixel: [8.375, 15, 0.5]},
        {pixel: [13, 8.375, 0.5]}, {pixel: [13, 8.4375, 0.5]}, {pixel: [15, 8.375, 0.5]},
        {pixel: [9.4375, 13, 0.5]}, {pixel: [9.5, 13, 0.5]}, {pixel: [9.4375, 15, 0.5]},
        {pixel: [13, 9.4375, 0.5]}, {pixel: [13, 9.5, 0.5]}, {pixel: [15, 9.4375, 0.5]}]
---
schema: msaaref/1
name: d3d9.8x.fan
purpose: A fan covers each sample once, at the measured positions.
sections: ["3.4.2.1", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      blend: {enable: true, dest: one}
      color: [0.2, 0.2, 0.2, 1]
      vertices: [
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 1, 0.5]}, {pixel: [7.625, 1, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [7.625, 1, 0.5]}, {pixel: [15, 1.5, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 1.5, 0.5]}, {pixel: [15, 8.125, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [15, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [13.5, 14, 0.5]}, {pixel: [5.0625, 15, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [5.0625, 15, 0.5]}, {pixel: [1, 11.25, 0.5]},
        {pixel: [7.625, 8.125, 0.5]}, {pixel: [1, 11.25, 0.5]}, {pixel: [1, 1, 0.5]}]
---
schema: msaaref/1
name: d3d9.8x.depth_d16
purpose: "16-bit depth is tested for each sample, at the measured positions."
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D16_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.stencil
purpose: Stencil is kept for each sample, at the measured positions.
sections: ["17.8", "3.3.1"]
target: {width: 16, height: 16, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      depth_stencil: {depth_enable: false, stencil_enable: true, stencil_ref: 1, front: {pass: replace}, back: {pass: replace}}
      blend: {write_mask: 0x0}
      vertices: [{pixel: [1.3125, 2.0625, 0.5]}, {pixel: [14.6875, 5.25, 0.5]}, {pixel: [4.125, 14.4375, 0.5]}]
  - draw:
      topology: triangle_strip
      depth_stencil: {stencil_enable: true, stencil_ref: 1, front: {func: equal}, back: {func: equal}}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1, 1, 0.5]}, {pixel: [15, 1, 0.5]}, {pixel: [1, 15, 0.5]}, {pixel: [15, 15, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.8x.antialias_off
purpose: Without MULTISAMPLEANTIALIAS, the centre decides for every sample.
sections: ["3.3.1"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      vertices: [{pixel: [1.0625, 0.9375, 0.5]}, {pixel: [6.0625, 0.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [6.0625, 2.9375, 0.5]}]
  - draw:
      rasterizer: {cull: none, multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.8125, 3.6875, 0.5]}, {pixel: [6.75, 4.3125, 0.5]}, {pixel: [1.6875, 6.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    ........ *8
    ........ ........ XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX ........
    *2
    ........ *8
    ........ OOOOOOOO OOOOOOOO OOOOOOOO ........ ........ ........ ........
    ........ ........ OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO ........ ........
    ........ ........ OOOOOOOO OOOOOOOO ........ ........ ........ ........
    ........ *8
---
schema: msaaref/1
name: d3d9.8x.mask_bits
purpose: Each bit of the mask reaches a sample of its own.
sections: ["17.17"]
target: {width: 8, height: 8, samples: 8, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = 99:ff:00:ff
    L = ff:33:00:ff
    M = 33:33:00:ff
    ........ *8
    *2
    ........ ........ XOHIJKLM XOHIJKLM ........ ........ ........ ........
    *2
    ........ *8
    *4
---
schema: msaaref/1
name: d3d9.9x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 9, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.9x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 9, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.9x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 9, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.10x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 10, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.10x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 10, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.10x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 10, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.11x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 11, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.11x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 11, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.11x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 11, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.12x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 12, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.12x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 12, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.12x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 12, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.13x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 13, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.13x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 13, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.13x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 13, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.14x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 14, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.14x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 14, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.14x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 14, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.15x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 15, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.15x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 15, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.15x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 15, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.16x.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.16x.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.16x.mask
purpose: The mask limits coverage, at the measured positions.
sections: ["17.17", "3.3.1"]
target: {width: 16, height: 16, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0x49249249
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.1875, 1.5, 0.5]}, {pixel: [14.75, 3.3125, 0.5]}, {pixel: [3.4375, 14.625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      sample_mask: 0xaaaaaaaa
      color: [0, 1, 0, 1]
      vertices: [{pixel: [14.5625, 14.25, 0.5]}, {pixel: [1.375, 9.0625, 0.5]}, {pixel: [11.125, 1.8125, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.16x.antialias_off
purpose: Without MULTISAMPLEANTIALIAS, the centre decides for every sample.
sections: ["3.3.1"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      rasterizer: {multisample_antialias: false}
      vertices: [{pixel: [1.0625, 0.9375, 0.5]}, {pixel: [6.0625, 0.9375, 0.5]}, {pixel: [1.0625, 2.9375, 0.5]}, {pixel: [6.0625, 2.9375, 0.5]}]
  - draw:
      rasterizer: {cull: none, multisample_antialias: false}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [0.8125, 3.6875, 0.5]}, {pixel: [6.75, 4.3125, 0.5]}, {pixel: [1.6875, 6.875, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    O = 00:ff:00:ff
    ................ *8
    ................ ................ XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX XXXXXXXXXXXXXXXX ................
    *2
    ................ *8
    ................ OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO ................ ................ ................ ................
    ................ ................ OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO ................ ................
    ................ ................ OOOOOOOOOOOOOOOO OOOOOOOOOOOOOOOO ................ ................ ................ ................
    ................ *8
---
schema: msaaref/1
name: d3d9.16x.mask_bits
purpose: Each bit of the mask reaches a sample of its own.
sections: ["17.17"]
target: {width: 8, height: 8, samples: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: triangle_strip
      sample_mask: 0x1
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2
      color: [0.2, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4
      color: [0.6, 0, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8
      color: [1, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x10
      color: [0.2, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x20
      color: [0.6, 1, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x40
      color: [1, 0.2, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x80
      color: [0.2, 0.2, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x100
      color: [0.6, 0.2, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x200
      color: [1, 0.6, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x400
      color: [0.2, 0.6, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x800
      color: [0.6, 0.6, 0, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x1000
      color: [1, 0, 1, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x2000
      color: [0.2, 0, 1, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x4000
      color: [0.6, 0, 1, 1]
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
  - draw:
      topology: triangle_strip
      sample_mask: 0x8000
      vertices: [{pixel: [1.5, 1.5, 0.5]}, {pixel: [3.5, 1.5, 0.5]}, {pixel: [1.5, 3.5, 0.5]}, {pixel: [3.5, 3.5, 0.5]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:00:00:ff
    O = 33:00:00:ff
    H = 99:00:00:ff
    I = ff:ff:00:ff
    J = 33:ff:00:ff
    K = 99:ff:00:ff
    L = ff:33:00:ff
    M = 33:33:00:ff
    N = 99:33:00:ff
    P = ff:99:00:ff
    Q = 33:99:00:ff
    R = 99:99:00:ff
    S = ff:00:ff:ff
    T = 33:00:ff:ff
    U = 99:00:ff:ff
    V = ff:ff:ff:ff
    ................ *8
    *2
    ................ ................ XOHIJKLMNPQRSTUV XOHIJKLMNPQRSTUV ................ ................ ................ ................
    *2
    ................ *8
    *4
---
schema: msaaref/1
name: d3d9.nonmaskable.q0.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q0.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q1.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 1, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q1.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 1, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q2.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 2, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q2.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 2, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q3.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 3, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q3.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 3, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q4.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 4, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q4.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 4, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q5.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 5, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q5.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 5, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q6.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 6, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q6.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 6, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q7.edges
purpose: Edges of many slopes, and their resolve, at the measured positions.
sections: ["3.4.2", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, api: d3d9, quality: 7, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      rasterizer: {cull: none}
      vertices: [{pixel: [1.0625, 1.1875, 0.5]}, {pixel: [14.5, 2.0625, 0.5]}, {pixel: [2.3125, 6.75, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [14.875, 3.125, 0.5]}, {pixel: [13.8125, 14.9375, 0.5]}, {pixel: [8.25, 5.5625, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [1.125, 14.8125, 0.5]}, {pixel: [1.9375, 7.6875, 0.5]}, {pixel: [12.4375, 13.5, 0.5]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 0, 1, 1]
      vertices: [{pixel: [3.25, 7.125, 0.5]}, {pixel: [11.5625, 12.0625, 0.5]}, {pixel: [11.375, 12.25, 0.5]}]
  - resolve: {}
---
schema: msaaref/1
name: d3d9.nonmaskable.q7.depth
purpose: Depth is tested for each sample, at the measured positions.
sections: ["17.11", "3.3.1"]
target: {width: 16, height: 16, pattern: vendor, color: R8G8B8A8_UNORM, depth: D24_UNORM_S8_UINT, api: d3d9, quality: 7, nonmaskable: true}
steps:
  - clear: {color: [0, 0, 0, 0], depth: 1, stencil: 0}
  - draw:
      rasterizer: {cull: none}
      color: [1, 0, 0, 1]
      vertices: [{pixel: [1, 1, 0.125]}, {pixel: [15, 2, 0.875]}, {pixel: [3, 15, 0.25]}]
  - draw:
      rasterizer: {cull: none}
      color: [0, 1, 0, 1]
      vertices: [{pixel: [15, 1, 0.125]}, {pixel: [14, 15, 0.375]}, {pixel: [1, 4, 0.875]}]
  - draw:
      topology: triangle_strip
      color: [0, 0, 1, 1]
      vertices: [{pixel: [2, 2, 0.4375]}, {pixel: [14, 2, 0.4375]}, {pixel: [2, 14, 0.4375]}, {pixel: [14, 14, 0.4375]}]
  - resolve: {}
