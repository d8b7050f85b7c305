---
schema: msaaref/1
name: d3d12.levels.count_0
purpose: "CheckMultisampleQualityLevels: on Windows, a count of 0 is E_FAIL with 0 levels."
sections: ["19.2.3"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 0, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {levels: 0, result: E_FAIL}
  basis: policy
---
schema: msaaref/1
name: d3d12.levels.count_1
purpose: "CheckMultisampleQualityLevels: on Windows, count 1 is S_OK with 1 level."
sections: ["19.2.3"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 1, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {levels: 1, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d12.levels.count_3
purpose: "CheckMultisampleQualityLevels: on Windows, an optional count is S_OK, with 0 levels if unsupported."
sections: ["19.2.3"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 3, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 0, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d12.levels.count_32
purpose: "CheckMultisampleQualityLevels: on Windows, an optional count is S_OK, with 0 levels if unsupported."
sections: ["19.2.3"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 32, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {result: S_OK, supported: "true"}
    - {levels: 0, result: S_OK}
  basis: policy
---
schema: msaaref/1
name: d3d12.levels.unknown_2x
purpose: "CheckMultisampleQualityLevels: the format cannot be multisampled."
sections: ["19.1.4"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 2, device: d3d12, format: UNKNOWN}}
  allowed:
    - {supported: "false"}
---
schema: msaaref/1
name: d3d12.levels.bc3_4x
purpose: "CheckMultisampleQualityLevels: the format cannot be multisampled."
sections: ["19.1.4"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 4, device: d3d12, format: BC3_UNORM}}
  allowed:
    - {supported: "false"}
---
schema: msaaref/1
name: d3d12.required.4x.r8g8b8a8_unorm
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 4x for every output format."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 4, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.required.8x.r8g8b8a8_unorm
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 8x for every output format of less than 128 bits."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 8, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.required.4x.r16g16b16a16_float
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 4x for every output format."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 4, device: d3d12, format: R16G16B16A16_FLOAT}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.required.8x.r16g16b16a16_float
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 8x for every output format of less than 128 bits."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 8, device: d3d12, format: R16G16B16A16_FLOAT}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.required.4x.d32_float_s8x24_uint
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 4x for every output format."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 4, device: d3d12, format: D32_FLOAT_S8X24_UINT}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.required.8x.d32_float_s8x24_uint
purpose: "CheckMultisampleQualityLevels: level 11_0 requires 8x for every output format of less than 128 bits."
sections: ["19.2.5"]
api:
  call: {function: CheckMultisampleQualityLevels, arguments: {count: 8, device: d3d12, format: D32_FLOAT_S8X24_UINT}}
  allowed:
    - {result: S_OK, supported: "true"}
---
schema: msaaref/1
name: d3d12.texture.single
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: 1, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.single_quality_1
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: 1, device: d3d12, format: R8G8B8A8_UNORM, quality: 1}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.count_0
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: 0, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.unsupported_count
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: unsupported, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.last_quality
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: last}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.quality_out_of_range
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: levels}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.standard
purpose: "CreateTexture2D: a reported count has both fixed patterns."
sections: ["19.2.4"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: standard}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.texture.center
purpose: "CreateTexture2D: a reported count has both fixed patterns."
sections: ["19.2.4"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: center}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_texture.last_quality
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: last}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.depth_texture.quality_out_of_range
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: levels}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.depth_texture.standard
purpose: "CreateTexture2D: a reported count has both fixed patterns."
sections: ["19.2.4"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: standard}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_texture.center
purpose: "CreateTexture2D: a reported count has both fixed patterns."
sections: ["19.2.4"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: center}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.single
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: 1, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.single_quality_1
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: 1, device: d3d12, format: R8G8B8A8_UNORM, quality: 1}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.count_0
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: 0, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.unsupported_count
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: unsupported, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.last_quality
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: last}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.quality_out_of_range
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: levels}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.standard
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: standard}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.center
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: center}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_pipeline.last_quality
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: last}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_pipeline.quality_out_of_range
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: levels}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_pipeline.standard
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: standard}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.depth_pipeline.center
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: D32_FLOAT, quality: center}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.texture.array
purpose: "CreateTexture2D: what is reported can be created, and nothing else."
sections: ["19.2.3"]
api:
  call: {function: CreateTexture2D, arguments: {array_size: 3, count: supported, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {as_described: "true", reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
  basis: policy
---
schema: msaaref/1
name: d3d12.texture.no_output
purpose: "CreateTexture2D: a multisampled texture is an output with one mip level (D3D12_RESOURCE_DESC)."
sections: ["5.4.1"]
api:
  call: {function: CreateTexture2D, arguments: {bind: shader_resource, count: supported, device: d3d12, format: R8G8B8A8_UNORM}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d12.texture.mips
purpose: "CreateTexture2D: a multisampled texture is an output with one mip level (D3D12_RESOURCE_DESC)."
sections: ["5.4.1"]
api:
  call: {function: CreateTexture2D, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, mip_levels: 2}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.sample_rate
purpose: "CreateGraphicsPipelineState: a pipeline takes exactly the counts and qualities that its format has."
sections: ["19.2.3"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, sample_frequency: "true"}}
  allowed:
    - {reported: "true", result: S_OK}
    - {reported: "false", succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.center_sample_rate
purpose: "CreateGraphicsPipelineState: the centre pattern takes no sample-rate shading."
sections: ["19.2.4"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: center, sample_frequency: "true"}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.center_lines
purpose: "CreateGraphicsPipelineState: no source says which kind of line the centre pattern excludes."
sections: ["19.2.4"]
api: {call: {function: CreateGraphicsPipelineState, arguments: {antialiased_lines: "true", count: supported, device: d3d12, format: R8G8B8A8_UNORM, quality: center}}, basis: open}
---
schema: msaaref/1
name: d3d12.pipeline.forced_multisampled
purpose: "CreateGraphicsPipelineState: a forced count needs one sample, no depth and shading at pixel rate."
sections: ["3.5.6.2"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: supported, device: d3d12, forced_sample_count: 4, format: R8G8B8A8_UNORM}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.forced_sample_rate
purpose: "CreateGraphicsPipelineState: a forced count needs one sample, no depth and shading at pixel rate."
sections: ["3.5.6.2"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: 1, device: d3d12, forced_sample_count: 4, format: R8G8B8A8_UNORM, sample_frequency: "true"}}
  allowed:
    - {succeeded: "false"}
---
schema: msaaref/1
name: d3d12.pipeline.forced_depth
purpose: "CreateGraphicsPipelineState: a forced count needs one sample, no depth and shading at pixel rate."
sections: ["3.5.6.2"]
api:
  call: {function: CreateGraphicsPipelineState, arguments: {count: 1, device: d3d12, forced_sample_count: 4, format: D32_FLOAT}}
  allowed:
    - {succeeded: "false"}
