---
schema: msaaref/1
name: convert.clear.1x.r32g32b32a32_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [-1, 1.75, -2.5, 3.25]}
expect:
  color: |
    bf800000:3fe00000:c0200000:40500000
---
schema: msaaref/1
name: convert.clear.1x.r32g32b32a32_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [14380470, 11983724, 9586978, 7190232]}
expect:
  color: |
    00db6db6:00b6db6c:00924922:006db6d8
---
schema: msaaref/1
name: convert.clear.1x.r32g32b32a32_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [-14380470, 11983724, -9586978, 7190232]}
expect:
  color: |
    ff24924a:00b6db6c:ff6db6de:006db6d8
---
schema: msaaref/1
name: convert.clear.1x.r32g32b32_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32_FLOAT}
steps:
  - clear: {color: [-1, 1.75, -2.5, 0]}
expect:
  color: |
    bf800000:3fe00000:c0200000
---
schema: msaaref/1
name: convert.clear.1x.r32g32b32_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32_UINT}
steps:
  - clear: {color: [14380470, 11983724, 9586978, 0]}
expect:
  color: |
    00db6db6:00b6db6c:00924922
---
schema: msaaref/1
name: convert.clear.1x.r32g32b32_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32B32_SINT}
steps:
  - clear: {color: [-14380470, 11983724, -9586978, 0]}
expect:
  color: |
    ff24924a:00b6db6c:ff6db6de
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [-1, 1.75, -2.5, 3.25]}
expect:
  color: |
    bc00:3f00:c100:4280
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0.85712975, 0.71425956, 0.5713893, 0.4285191]}
expect:
  color: |
    db6c:b6d9:9246:6db3
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000:0000:0000:0000
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [56172, 46809, 37446, 28083]}
expect:
  color: |
    db6c:b6d9:9246:6db3
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [-0.85711235, 0.7142247, -0.57133704, 0.42844936]}
expect:
  color: |
    924b:5b6b:b6df:36d7
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000:0000:0000:0000
---
schema: msaaref/1
name: convert.clear.1x.r16g16b16a16_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [-28085, 23403, -18721, 14039]}
expect:
  color: |
    924b:5b6b:b6df:36d7
---
schema: msaaref/1
name: convert.clear.1x.r32g32_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32_FLOAT}
steps:
  - clear: {color: [-1, 1.75, 0, 0]}
expect:
  color: |
    bf800000:3fe00000
---
schema: msaaref/1
name: convert.clear.1x.r32g32_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32_UINT}
steps:
  - clear: {color: [14380470, 11983724, 0, 0]}
expect:
  color: |
    00db6db6:00b6db6c
---
schema: msaaref/1
name: convert.clear.1x.r32g32_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32G32_SINT}
steps:
  - clear: {color: [-14380470, 11983724, 0, 0]}
expect:
  color: |
    ff24924a:00b6db6c
---
schema: msaaref/1
name: convert.clear.1x.r10g10b10a2_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.856305, 0.71260995, 0.56891495, 1]}
expect:
  color: |
    36c:2d9:246:3
---
schema: msaaref/1
name: convert.clear.1x.r10g10b10a2_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    000:000:000:0
---
schema: msaaref/1
name: convert.clear.1x.r10g10b10a2_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [876, 729, 582, 3]}
expect:
  color: |
    36c:2d9:246:3
---
schema: msaaref/1
name: convert.clear.1x.r11g11b10_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [1, 1.75, 2.5, 0]}
expect:
  color: |
    3c0:3f0:208
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.85490197, 0.70980394, 0.5647059, 0.41960785]}
expect:
  color: |
    da:b5:90:6b
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:00
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_unorm_srgb.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 0.2159, 0.0513, 0.41960785]}
expect:
  color: |
    ff:80:40:6b
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_unorm_srgb.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:00
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [218, 181, 144, 107]}
expect:
  color: |
    da:b5:90:6b
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [-0.8503937, 0.7007874, -0.5511811, 0.4015748]}
expect:
  color: |
    94:59:ba:33
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:00
---
schema: msaaref/1
name: convert.clear.1x.r8g8b8a8_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [-108, 89, -70, 51]}
expect:
  color: |
    94:59:ba:33
---
schema: msaaref/1
name: convert.clear.1x.r16g16_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_FLOAT}
steps:
  - clear: {color: [-1, 1.75, 0, 0]}
expect:
  color: |
    bc00:3f00
---
schema: msaaref/1
name: convert.clear.1x.r16g16_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_UNORM}
steps:
  - clear: {color: [0.85712975, 0.71425956, 0, 0]}
expect:
  color: |
    db6c:b6d9
---
schema: msaaref/1
name: convert.clear.1x.r16g16_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000:0000
---
schema: msaaref/1
name: convert.clear.1x.r16g16_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_UINT}
steps:
  - clear: {color: [56172, 46809, 0, 0]}
expect:
  color: |
    db6c:b6d9
---
schema: msaaref/1
name: convert.clear.1x.r16g16_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_SNORM}
steps:
  - clear: {color: [-0.85711235, 0.7142247, 0, 0]}
expect:
  color: |
    924b:5b6b
---
schema: msaaref/1
name: convert.clear.1x.r16g16_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000:0000
---
schema: msaaref/1
name: convert.clear.1x.r16g16_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16G16_SINT}
steps:
  - clear: {color: [-28085, 23403, 0, 0]}
expect:
  color: |
    924b:5b6b
---
schema: msaaref/1
name: convert.clear.1x.r32_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32_FLOAT}
steps:
  - clear: {color: [-1, 0, 0, 0]}
expect:
  color: |
    bf800000
---
schema: msaaref/1
name: convert.clear.1x.r32_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32_UINT}
steps:
  - clear: {color: [14380470, 0, 0, 0]}
expect:
  color: |
    00db6db6
---
schema: msaaref/1
name: convert.clear.1x.r32_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R32_SINT}
steps:
  - clear: {color: [-14380470, 0, 0, 0]}
expect:
  color: |
    ff24924a
---
schema: msaaref/1
name: convert.clear.1x.r8g8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_UNORM}
steps:
  - clear: {color: [0.85490197, 0.70980394, 0, 0]}
expect:
  color: |
    da:b5
---
schema: msaaref/1
name: convert.clear.1x.r8g8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00
---
schema: msaaref/1
name: convert.clear.1x.r8g8_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_UINT}
steps:
  - clear: {color: [218, 181, 0, 0]}
expect:
  color: |
    da:b5
---
schema: msaaref/1
name: convert.clear.1x.r8g8_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_SNORM}
steps:
  - clear: {color: [-0.8503937, 0.7007874, 0, 0]}
expect:
  color: |
    94:59
---
schema: msaaref/1
name: convert.clear.1x.r8g8_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00
---
schema: msaaref/1
name: convert.clear.1x.r8g8_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8G8_SINT}
steps:
  - clear: {color: [-108, 89, 0, 0]}
expect:
  color: |
    94:59
---
schema: msaaref/1
name: convert.clear.1x.r16_float.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_FLOAT}
steps:
  - clear: {color: [-1, 0, 0, 0]}
expect:
  color: |
    bc00
---
schema: msaaref/1
name: convert.clear.1x.r16_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_UNORM}
steps:
  - clear: {color: [0.85712975, 0, 0, 0]}
expect:
  color: |
    db6c
---
schema: msaaref/1
name: convert.clear.1x.r16_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000
---
schema: msaaref/1
name: convert.clear.1x.r16_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_UINT}
steps:
  - clear: {color: [56172, 0, 0, 0]}
expect:
  color: |
    db6c
---
schema: msaaref/1
name: convert.clear.1x.r16_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_SNORM}
steps:
  - clear: {color: [-0.85711235, 0, 0, 0]}
expect:
  color: |
    924b
---
schema: msaaref/1
name: convert.clear.1x.r16_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0000
---
schema: msaaref/1
name: convert.clear.1x.r16_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R16_SINT}
steps:
  - clear: {color: [-28085, 0, 0, 0]}
expect:
  color: |
    924b
---
schema: msaaref/1
name: convert.clear.1x.r8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_UNORM}
steps:
  - clear: {color: [0.85490197, 0, 0, 0]}
expect:
  color: |
    da
---
schema: msaaref/1
name: convert.clear.1x.r8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00
---
schema: msaaref/1
name: convert.clear.1x.r8_uint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_UINT}
steps:
  - clear: {color: [218, 0, 0, 0]}
expect:
  color: |
    da
---
schema: msaaref/1
name: convert.clear.1x.r8_snorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_SNORM}
steps:
  - clear: {color: [-0.8503937, 0, 0, 0]}
expect:
  color: |
    94
---
schema: msaaref/1
name: convert.clear.1x.r8_snorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_SNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00
---
schema: msaaref/1
name: convert.clear.1x.r8_sint.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: R8_SINT}
steps:
  - clear: {color: [-108, 0, 0, 0]}
expect:
  color: |
    94
---
schema: msaaref/1
name: convert.clear.1x.a8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0.85490197]}
expect:
  color: |
    da
---
schema: msaaref/1
name: convert.clear.1x.a8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: A8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00
---
schema: msaaref/1
name: convert.clear.1x.b5g6r5_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0.83870965, 0.6825397, 0.516129, 0]}
expect:
  color: |
    1a:2b:10
---
schema: msaaref/1
name: convert.clear.1x.b5g6r5_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00
---
schema: msaaref/1
name: convert.clear.1x.b5g5r5a1_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [0.83870965, 0.67741936, 0.516129, 1]}
expect:
  color: |
    1a:15:10:1
---
schema: msaaref/1
name: convert.clear.1x.b5g5r5a1_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B5G5R5A1_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:0
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8a8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0.85490197, 0.70980394, 0.5647059, 0.41960785]}
expect:
  color: |
    da:b5:90:6b
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8a8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:00
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8x8_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [0.85490197, 0.70980394, 0.5647059, 0]}
expect:
  color: |
    da:b5:90
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8x8_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8X8_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8a8_unorm_srgb.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [1, 0.2159, 0.0513, 0.41960785]}
expect:
  color: |
    ff:80:40:6b
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8a8_unorm_srgb.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00:00
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8x8_unorm_srgb.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [1, 0.2159, 0.0513, 0]}
expect:
  color: |
    ff:80:40
---
schema: msaaref/1
name: convert.clear.1x.b8g8r8x8_unorm_srgb.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B8G8R8X8_UNORM_SRGB}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    00:00:00
---
schema: msaaref/1
name: convert.clear.1x.b4g4r4a4_unorm.channels
purpose: Each channel is cleared to its own component of the colour.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [0.8, 0.6, 0.4, 0.2]}
expect:
  color: |
    c:9:6:3
---
schema: msaaref/1
name: convert.clear.1x.b4g4r4a4_unorm.nan
purpose: A normalized format is cleared to 0 for NaN.
sections: ["5.2.3.1"]
target: {width: 1, height: 1, color: B4G4R4A4_UNORM}
steps:
  - clear: {color: [nan, nan, nan, nan]}
expect:
  color: |
    0:0:0:0
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . X . .
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .X .. ..
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... X... .... ....
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ XX.X...X ........ ........
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ XX.X.X.X.XX..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 00:ff:00:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . X . X X . X
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X .. .X .. .X .X .. .X
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X... .... X... .... X... X... .... X...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X...X ........ XX.X...X ........ XX.X...X XX.X...X ........ XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X.X.X.XX..... ................ XX.X.X.X.XX..... ................ XX.X.X.X.XX..... XX.X.X.X.XX..... ................ XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = ff:00:ff:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0014705883, 0.0014705883, 0.0014705883, 0.0014705883]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [2, 0.0625, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [1.5625, 1, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]},
        {pixel: [2, 0, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [3, 0.0625, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [2.5625, 1, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]},
        {pixel: [3, 0, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [4, 0.0625, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [3.5625, 1, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]},
        {pixel: [4, 0, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [5, 0.0625, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [4.5625, 1, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]},
        {pixel: [5, 0, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [6, 0.0625, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [5.5625, 1, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]},
        {pixel: [6, 0, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [7, 0.0625, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [6.5625, 1, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    00:00:00:00 01:01:01:01 02-1:02-1:02-1:02-1 02:02:02:02 03:03:03:03 ff:ff:ff:ff fe:fe:fe:fe 00:00:00:00
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0014705883, 0.0014705883, 0.0014705883, 0.0014705883]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [2, 0.0625, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [1.5625, 1, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]},
        {pixel: [2, 0, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [3, 0.0625, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [2.5625, 1, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]},
        {pixel: [3, 0, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [4, 0.0625, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [3.5625, 1, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]},
        {pixel: [4, 0, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [5, 0.0625, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [4.5625, 1, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]},
        {pixel: [5, 0, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [6, 0.0625, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [5.5625, 1, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]},
        {pixel: [6, 0, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [7, 0.0625, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [6.5625, 1, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 02-1:02-1:02-1:02-1
    H = 02:02:02:02
    I = 03:03:03:03
    J = ff:ff:ff:ff
    K = fe:fe:fe:fe
    .. .X .O .H .I .J .K ..
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0014705883, 0.0014705883, 0.0014705883, 0.0014705883]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [2, 0.0625, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [1.5625, 1, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]},
        {pixel: [2, 0, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [3, 0.0625, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [2.5625, 1, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]},
        {pixel: [3, 0, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [4, 0.0625, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [3.5625, 1, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]},
        {pixel: [4, 0, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [5, 0.0625, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [4.5625, 1, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]},
        {pixel: [5, 0, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [6, 0.0625, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [5.5625, 1, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]},
        {pixel: [6, 0, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [7, 0.0625, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [6.5625, 1, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 02-1:02-1:02-1:02-1
    H = 02:02:02:02
    I = 03:03:03:03
    J = ff:ff:ff:ff
    K = fe:fe:fe:fe
    .... X... O... H... I... J... K... ....
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0014705883, 0.0014705883, 0.0014705883, 0.0014705883]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [2, 0.0625, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [1.5625, 1, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]},
        {pixel: [2, 0, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [3, 0.0625, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [2.5625, 1, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]},
        {pixel: [3, 0, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [4, 0.0625, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [3.5625, 1, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]},
        {pixel: [4, 0, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [5, 0.0625, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [4.5625, 1, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]},
        {pixel: [5, 0, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [6, 0.0625, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [5.5625, 1, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]},
        {pixel: [6, 0, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [7, 0.0625, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [6.5625, 1, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 02-1:02-1:02-1:02-1
    H = 02:02:02:02
    I = 03:03:03:03
    J = ff:ff:ff:ff
    K = fe:fe:fe:fe
    ........ XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K ........
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0014705883, 0.0014705883, 0.0014705883, 0.0014705883]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [2, 0.0625, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]}, {pixel: [1.5625, 1, 0.5], color: [0.0024509805, 0.0024509805, 0.0024509805, 0.0024509805]},
        {pixel: [2, 0, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [3, 0.0625, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]}, {pixel: [2.5625, 1, 0.5], color: [0.005882353, 0.005882353, 0.005882353, 0.005882353]},
        {pixel: [3, 0, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [4, 0.0625, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]}, {pixel: [3.5625, 1, 0.5], color: [0.009313726, 0.009313726, 0.009313726, 0.009313726]},
        {pixel: [4, 0, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [5, 0.0625, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]}, {pixel: [4.5625, 1, 0.5], color: [0.010294118, 0.010294118, 0.010294118, 0.010294118]},
        {pixel: [5, 0, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [6, 0.0625, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]}, {pixel: [5.5625, 1, 0.5], color: [0.99852943, 0.99852943, 0.99852943, 0.99852943]},
        {pixel: [6, 0, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [7, 0.0625, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]}, {pixel: [6.5625, 1, 0.5], color: [0.997549, 0.997549, 0.997549, 0.997549]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 02-1:02-1:02-1:02-1
    H = 02:02:02:02
    I = 03:03:03:03
    J = ff:ff:ff:ff
    K = fe:fe:fe:fe
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... ................
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["5.2.3.1", "3.2.3.6"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM}
steps:
  - clear: {color: [0.0014705883, 0.0024509805, 0.005882353, 0.009313726]}
expect:
  color: |
    X = 00:01:02-1:02
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    . X . .
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .. .X .. ..
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .... X... .... ....
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ........ XX.X...X ........ ........
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    ................ XX.X.X.X.XX..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm_srgb.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 00:ff:00:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X . X . X X . X
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = ff:ff:ff:ff
    .X .. .X .. .X .X .. .X
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    X... .... X... .... X... X... .... X...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X...X ........ XX.X...X ........ XX.X...X XX.X...X ........ XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ff:ff:ff:ff
    . = 00:00:00:00
    XX.X.X.X.XX..... ................ XX.X.X.X.XX..... ................ XX.X.X.X.XX..... XX.X.X.X.XX..... ................ XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm_srgb.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = ff:00:ff:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0e-04, 3.0e-04, 3.0e-04, 3.0e-04]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [2, 0.0625, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [1.5625, 1, 0.5], color: [0.003, 0.003, 0.003, 0.003]},
        {pixel: [2, 0, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [3, 0.0625, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [2.5625, 1, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]},
        {pixel: [3, 0, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [4, 0.0625, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [3.5625, 1, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]},
        {pixel: [4, 0, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [5, 0.0625, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [4.5625, 1, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]},
        {pixel: [5, 0, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [6, 0.0625, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [5.5625, 1, 0.5], color: [0.5, 0.5, 0.5, 0.5]},
        {pixel: [6, 0, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [7, 0.0625, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [6.5625, 1, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]},
        {pixel: [7, 0, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [8, 0.0625, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [7.5625, 1, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}]
expect:
  color: |
    01:01:01:00 0a:0a:0a:01 0b:0b:0b:01 40:40:40:0d 80:80:80:37 bc-1:bc-1:bc-1:80-1 df:df:df:bc fe:fe:fe:fd
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0e-04, 3.0e-04, 3.0e-04, 3.0e-04]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [2, 0.0625, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [1.5625, 1, 0.5], color: [0.003, 0.003, 0.003, 0.003]},
        {pixel: [2, 0, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [3, 0.0625, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [2.5625, 1, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]},
        {pixel: [3, 0, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [4, 0.0625, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [3.5625, 1, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]},
        {pixel: [4, 0, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [5, 0.0625, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [4.5625, 1, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]},
        {pixel: [5, 0, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [6, 0.0625, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [5.5625, 1, 0.5], color: [0.5, 0.5, 0.5, 0.5]},
        {pixel: [6, 0, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [7, 0.0625, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [6.5625, 1, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]},
        {pixel: [7, 0, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [8, 0.0625, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [7.5625, 1, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}]
expect:
  color: |
    . = 00:00:00:00
    . 01:01:01:00 | . 0a:0a:0a:01 | . 0b:0b:0b:01 | . 40:40:40:0d | . 80:80:80:37 | . bc-1:bc-1:bc-1:80-1 | . df:df:df:bc | . fe:fe:fe:fd
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0e-04, 3.0e-04, 3.0e-04, 3.0e-04]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [2, 0.0625, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [1.5625, 1, 0.5], color: [0.003, 0.003, 0.003, 0.003]},
        {pixel: [2, 0, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [3, 0.0625, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [2.5625, 1, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]},
        {pixel: [3, 0, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [4, 0.0625, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [3.5625, 1, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]},
        {pixel: [4, 0, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [5, 0.0625, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [4.5625, 1, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]},
        {pixel: [5, 0, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [6, 0.0625, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [5.5625, 1, 0.5], color: [0.5, 0.5, 0.5, 0.5]},
        {pixel: [6, 0, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [7, 0.0625, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [6.5625, 1, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]},
        {pixel: [7, 0, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [8, 0.0625, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [7.5625, 1, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}]
expect:
  color: |
    X = 01:01:01:00
    . = 00:00:00:00
    O = 0a:0a:0a:01
    H = 0b:0b:0b:01
    I = 40:40:40:0d
    J = 80:80:80:37
    K = bc-1:bc-1:bc-1:80-1
    L = df:df:df:bc
    M = fe:fe:fe:fd
    X... O... H... I... J... K... L... M...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0e-04, 3.0e-04, 3.0e-04, 3.0e-04]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [2, 0.0625, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [1.5625, 1, 0.5], color: [0.003, 0.003, 0.003, 0.003]},
        {pixel: [2, 0, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [3, 0.0625, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [2.5625, 1, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]},
        {pixel: [3, 0, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [4, 0.0625, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [3.5625, 1, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]},
        {pixel: [4, 0, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [5, 0.0625, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [4.5625, 1, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]},
        {pixel: [5, 0, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [6, 0.0625, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [5.5625, 1, 0.5], color: [0.5, 0.5, 0.5, 0.5]},
        {pixel: [6, 0, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [7, 0.0625, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [6.5625, 1, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]},
        {pixel: [7, 0, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [8, 0.0625, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [7.5625, 1, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}]
expect:
  color: |
    X = 01:01:01:00
    . = 00:00:00:00
    O = 0a:0a:0a:01
    H = 0b:0b:0b:01
    I = 40:40:40:0d
    J = 80:80:80:37
    K = bc-1:bc-1:bc-1:80-1
    L = df:df:df:bc
    M = fe:fe:fe:fd
    XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K LL.L...L MM.M...M
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0e-04, 3.0e-04, 3.0e-04, 3.0e-04]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [2, 0.0625, 0.5], color: [0.003, 0.003, 0.003, 0.003]}, {pixel: [1.5625, 1, 0.5], color: [0.003, 0.003, 0.003, 0.003]},
        {pixel: [2, 0, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [3, 0.0625, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]}, {pixel: [2.5625, 1, 0.5], color: [0.0034, 0.0034, 0.0034, 0.0034]},
        {pixel: [3, 0, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [4, 0.0625, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]}, {pixel: [3.5625, 1, 0.5], color: [0.0513, 0.0513, 0.0513, 0.0513]},
        {pixel: [4, 0, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [5, 0.0625, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]}, {pixel: [4.5625, 1, 0.5], color: [0.2159, 0.2159, 0.2159, 0.2159]},
        {pixel: [5, 0, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [6, 0.0625, 0.5], color: [0.5, 0.5, 0.5, 0.5]}, {pixel: [5.5625, 1, 0.5], color: [0.5, 0.5, 0.5, 0.5]},
        {pixel: [6, 0, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [7, 0.0625, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]}, {pixel: [6.5625, 1, 0.5], color: [0.7379, 0.7379, 0.7379, 0.7379]},
        {pixel: [7, 0, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [8, 0.0625, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}, {pixel: [7.5625, 1, 0.5], color: [0.9911, 0.9911, 0.9911, 0.9911]}]
expect:
  color: |
    X = 01:01:01:00
    . = 00:00:00:00
    O = 0a:0a:0a:01
    H = 0b:0b:0b:01
    I = 40:40:40:0d
    J = 80:80:80:37
    K = bc-1:bc-1:bc-1:80-1
    L = df:df:df:bc
    M = fe:fe:fe:fd
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... LL.L.L.L.LL..... MM.M.M.M.MM.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm_srgb.rounding
purpose: Both parts of the sRGB curve, and a value between two codes.
sections: ["5.2.3.1", "3.2.3.8"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [3.0e-04, 0.003, 0.0034, 0.0513]}
expect:
  color: |
    X = 01:0a:0b:0d
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0235, 0.0235, 0.0235, 0.0235]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [2, 0.0625, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [1.5625, 1, 0.5], color: [0.03, 0.03, 0.03, 0.03]},
        {pixel: [2, 0, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [3, 0.0625, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [2.5625, 1, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]},
        {pixel: [3, 0, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [4, 0.0625, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [3.5625, 1, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]},
        {pixel: [4, 0, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [5, 0.0625, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [4.5625, 1, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]},
        {pixel: [5, 0, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [6, 0.0625, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [5.5625, 1, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]},
        {pixel: [6, 0, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [7, 0.0625, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [6.5625, 1, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]},
        {pixel: [7, 0, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [8, 0.0625, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [7.5625, 1, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}]
expect:
  color: |
    2a:2a:2a:06 30:30:30:08 22:22:22:04 1d:1d:1d:03 18-1:18-1:18-1:02 11:11:11:01+1 37:37:37:0a 3d:3d:3d:0c
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0235, 0.0235, 0.0235, 0.0235]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [2, 0.0625, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [1.5625, 1, 0.5], color: [0.03, 0.03, 0.03, 0.03]},
        {pixel: [2, 0, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [3, 0.0625, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [2.5625, 1, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]},
        {pixel: [3, 0, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [4, 0.0625, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [3.5625, 1, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]},
        {pixel: [4, 0, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [5, 0.0625, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [4.5625, 1, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]},
        {pixel: [5, 0, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [6, 0.0625, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [5.5625, 1, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]},
        {pixel: [6, 0, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [7, 0.0625, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [6.5625, 1, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]},
        {pixel: [7, 0, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [8, 0.0625, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [7.5625, 1, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}]
expect:
  color: |
    . = 00:00:00:00
    . 2a:2a:2a:06 | . 30:30:30:08 | . 22:22:22:04 | . 1d:1d:1d:03 | . 18-1:18-1:18-1:02 | . 11:11:11:01+1 | . 37:37:37:0a | . 3d:3d:3d:0c
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0235, 0.0235, 0.0235, 0.0235]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [2, 0.0625, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [1.5625, 1, 0.5], color: [0.03, 0.03, 0.03, 0.03]},
        {pixel: [2, 0, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [3, 0.0625, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [2.5625, 1, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]},
        {pixel: [3, 0, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [4, 0.0625, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [3.5625, 1, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]},
        {pixel: [4, 0, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [5, 0.0625, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [4.5625, 1, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]},
        {pixel: [5, 0, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [6, 0.0625, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [5.5625, 1, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]},
        {pixel: [6, 0, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [7, 0.0625, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [6.5625, 1, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]},
        {pixel: [7, 0, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [8, 0.0625, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [7.5625, 1, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}]
expect:
  color: |
    X = 2a:2a:2a:06
    . = 00:00:00:00
    O = 30:30:30:08
    H = 22:22:22:04
    I = 1d:1d:1d:03
    J = 18-1:18-1:18-1:02
    K = 11:11:11:01+1
    L = 37:37:37:0a
    M = 3d:3d:3d:0c
    X... O... H... I... J... K... L... M...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0235, 0.0235, 0.0235, 0.0235]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [2, 0.0625, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [1.5625, 1, 0.5], color: [0.03, 0.03, 0.03, 0.03]},
        {pixel: [2, 0, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [3, 0.0625, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [2.5625, 1, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]},
        {pixel: [3, 0, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [4, 0.0625, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [3.5625, 1, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]},
        {pixel: [4, 0, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [5, 0.0625, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [4.5625, 1, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]},
        {pixel: [5, 0, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [6, 0.0625, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [5.5625, 1, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]},
        {pixel: [6, 0, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [7, 0.0625, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [6.5625, 1, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]},
        {pixel: [7, 0, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [8, 0.0625, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [7.5625, 1, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}]
expect:
  color: |
    X = 2a:2a:2a:06
    . = 00:00:00:00
    O = 30:30:30:08
    H = 22:22:22:04
    I = 1d:1d:1d:03
    J = 18-1:18-1:18-1:02
    K = 11:11:11:01+1
    L = 37:37:37:0a
    M = 3d:3d:3d:0c
    XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K LL.L...L MM.M...M
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["3.2.3.8"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0235, 0.0235, 0.0235, 0.0235]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [2, 0.0625, 0.5], color: [0.03, 0.03, 0.03, 0.03]}, {pixel: [1.5625, 1, 0.5], color: [0.03, 0.03, 0.03, 0.03]},
        {pixel: [2, 0, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [3, 0.0625, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]}, {pixel: [2.5625, 1, 0.5], color: [0.0162, 0.0162, 0.0162, 0.0162]},
        {pixel: [3, 0, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [4, 0.0625, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]}, {pixel: [3.5625, 1, 0.5], color: [0.0124, 0.0124, 0.0124, 0.0124]},
        {pixel: [4, 0, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [5, 0.0625, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]}, {pixel: [4.5625, 1, 0.5], color: [0.0089, 0.0089, 0.0089, 0.0089]},
        {pixel: [5, 0, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [6, 0.0625, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]}, {pixel: [5.5625, 1, 0.5], color: [0.0057, 0.0057, 0.0057, 0.0057]},
        {pixel: [6, 0, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [7, 0.0625, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]}, {pixel: [6.5625, 1, 0.5], color: [0.0378, 0.0378, 0.0378, 0.0378]},
        {pixel: [7, 0, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [8, 0.0625, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}, {pixel: [7.5625, 1, 0.5], color: [0.0463, 0.0463, 0.0463, 0.0463]}]
expect:
  color: |
    X = 2a:2a:2a:06
    . = 00:00:00:00
    O = 30:30:30:08
    H = 22:22:22:04
    I = 1d:1d:1d:03
    J = 18-1:18-1:18-1:02
    K = 11:11:11:01+1
    L = 37:37:37:0a
    M = 3d:3d:3d:0c
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... LL.L.L.L.LL..... MM.M.M.M.MM.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm_srgb.dark
purpose: Just above its straight part the sRGB curve is hardest to approximate.
sections: ["5.2.3.1", "3.2.3.8"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.0235, 0.03, 0.0162, 0.0124]}
expect:
  color: |
    X = 2a:30:22:03
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["3.2.3.8"]
target: {width: 4, height: 1, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00083943835, 0.00083943835, 0.00083943835, 0.00083943835]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [2, 0.0625, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [1.5625, 1, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]},
        {pixel: [2, 0, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [3, 0.0625, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [2.5625, 1, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]},
        {pixel: [3, 0, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [4, 0.0625, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [3.5625, 1, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}]
expect:
  color: |
    03:03:03:00 01:01:01:00 07:07:07:01-1 05:05:05:00+1
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["3.2.3.8"]
target: {width: 4, height: 1, samples: 2, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00083943835, 0.00083943835, 0.00083943835, 0.00083943835]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [2, 0.0625, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [1.5625, 1, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]},
        {pixel: [2, 0, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [3, 0.0625, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [2.5625, 1, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]},
        {pixel: [3, 0, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [4, 0.0625, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [3.5625, 1, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}]
expect:
  color: |
    . = 00:00:00:00
    . 03:03:03:00 | . 01:01:01:00 | . 07:07:07:01-1 | . 05:05:05:00+1
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["3.2.3.8"]
target: {width: 4, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00083943835, 0.00083943835, 0.00083943835, 0.00083943835]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [2, 0.0625, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [1.5625, 1, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]},
        {pixel: [2, 0, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [3, 0.0625, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [2.5625, 1, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]},
        {pixel: [3, 0, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [4, 0.0625, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [3.5625, 1, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}]
expect:
  color: |
    X = 03:03:03:00
    . = 00:00:00:00
    O = 01:01:01:00
    H = 07:07:07:01-1
    I = 05:05:05:00+1
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["3.2.3.8"]
target: {width: 4, height: 1, samples: 8, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00083943835, 0.00083943835, 0.00083943835, 0.00083943835]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [2, 0.0625, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [1.5625, 1, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]},
        {pixel: [2, 0, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [3, 0.0625, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [2.5625, 1, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]},
        {pixel: [3, 0, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [4, 0.0625, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [3.5625, 1, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}]
expect:
  color: |
    X = 03:03:03:00
    . = 00:00:00:00
    O = 01:01:01:00
    H = 07:07:07:01-1
    I = 05:05:05:00+1
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["3.2.3.8"]
target: {width: 4, height: 1, samples: 16, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00083943835, 0.00083943835, 0.00083943835, 0.00083943835]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [2, 0.0625, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]}, {pixel: [1.5625, 1, 0.5], color: [0.0003815629, 0.0003815629, 0.0003815629, 0.0003815629]},
        {pixel: [2, 0, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [3, 0.0625, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]}, {pixel: [2.5625, 1, 0.5], color: [0.0020604397, 0.0020604397, 0.0020604397, 0.0020604397]},
        {pixel: [3, 0, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [4, 0.0625, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}, {pixel: [3.5625, 1, 0.5], color: [0.0016025641, 0.0016025641, 0.0016025641, 0.0016025641]}]
expect:
  color: |
    X = 03:03:03:00
    . = 00:00:00:00
    O = 01:01:01:00
    H = 07:07:07:01-1
    I = 05:05:05:00+1
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_unorm_srgb.precision
purpose: Near black, a value that is first rounded to 12 bits may get another code.
sections: ["5.2.3.1", "3.2.3.8"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0.00083943835, 0.0003815629, 0.0020604397, 0.0016025641]}
expect:
  color: |
    X = 03:01:07:00+1
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    00:00:00:00 7f:7f:7f:7f 81:81:81:81 00:00:00:00
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    .. .X .O ..
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    .... X... O... ....
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    ........ XX.X...X OO.O...O ........
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00:00
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... ................
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_snorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 00:7f:81:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    X O X O X X O X
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00:00:00:00
    X = 7f:7f:7f:7f
    O = 81:81:81:81
    .X .O .X .O .X .X .O .X
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7f:7f:7f:7f
    . = 00:00:00:00
    O = 81:81:81:81
    X... O... X... O... X... X... O... X...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7f:7f:7f:7f
    . = 00:00:00:00
    O = 81:81:81:81
    XX.X...X OO.O...O XX.X...X OO.O...O XX.X...X XX.X...X OO.O...O XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7f:7f:7f:7f
    . = 00:00:00:00
    O = 81:81:81:81
    XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 7f:81:7f:81
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.002952756, 0.002952756, 0.002952756, 0.002952756]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [2, 0.0625, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [1.5625, 1, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]},
        {pixel: [2, 0, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [3, 0.0625, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [2.5625, 1, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]},
        {pixel: [3, 0, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [4, 0.0625, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [3.5625, 1, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]},
        {pixel: [4, 0, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [5, 0.0625, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [4.5625, 1, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]},
        {pixel: [5, 0, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [6, 0.0625, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [5.5625, 1, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]},
        {pixel: [6, 0, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [7, 0.0625, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [6.5625, 1, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    00:00:00:00 01:01:01:01 01+1:01+1:01+1:01+1 fe:fe:fe:fe fd:fd:fd:fd 7f:7f:7f:7f 7e:7e:7e:7e 00:00:00:00
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.002952756, 0.002952756, 0.002952756, 0.002952756]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [2, 0.0625, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [1.5625, 1, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]},
        {pixel: [2, 0, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [3, 0.0625, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [2.5625, 1, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]},
        {pixel: [3, 0, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [4, 0.0625, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [3.5625, 1, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]},
        {pixel: [4, 0, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [5, 0.0625, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [4.5625, 1, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]},
        {pixel: [5, 0, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [6, 0.0625, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [5.5625, 1, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]},
        {pixel: [6, 0, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [7, 0.0625, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [6.5625, 1, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 01+1:01+1:01+1:01+1
    H = fe:fe:fe:fe
    I = fd:fd:fd:fd
    J = 7f:7f:7f:7f
    K = 7e:7e:7e:7e
    .. .X .O .H .I .J .K ..
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.002952756, 0.002952756, 0.002952756, 0.002952756]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [2, 0.0625, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [1.5625, 1, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]},
        {pixel: [2, 0, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [3, 0.0625, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [2.5625, 1, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]},
        {pixel: [3, 0, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [4, 0.0625, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [3.5625, 1, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]},
        {pixel: [4, 0, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [5, 0.0625, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [4.5625, 1, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]},
        {pixel: [5, 0, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [6, 0.0625, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [5.5625, 1, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]},
        {pixel: [6, 0, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [7, 0.0625, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [6.5625, 1, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 01+1:01+1:01+1:01+1
    H = fe:fe:fe:fe
    I = fd:fd:fd:fd
    J = 7f:7f:7f:7f
    K = 7e:7e:7e:7e
    .... X... O... H... I... J... K... ....
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.002952756, 0.002952756, 0.002952756, 0.002952756]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [2, 0.0625, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [1.5625, 1, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]},
        {pixel: [2, 0, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [3, 0.0625, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [2.5625, 1, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]},
        {pixel: [3, 0, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [4, 0.0625, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [3.5625, 1, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]},
        {pixel: [4, 0, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [5, 0.0625, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [4.5625, 1, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]},
        {pixel: [5, 0, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [6, 0.0625, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [5.5625, 1, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]},
        {pixel: [6, 0, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [7, 0.0625, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [6.5625, 1, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 01+1:01+1:01+1:01+1
    H = fe:fe:fe:fe
    I = fd:fd:fd:fd
    J = 7f:7f:7f:7f
    K = 7e:7e:7e:7e
    ........ XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K ........
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.002952756, 0.002952756, 0.002952756, 0.002952756]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [2, 0.0625, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]}, {pixel: [1.5625, 1, 0.5], color: [0.00492126, 0.00492126, 0.00492126, 0.00492126]},
        {pixel: [2, 0, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [3, 0.0625, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]}, {pixel: [2.5625, 1, 0.5], color: [0.011811024, 0.011811024, 0.011811024, 0.011811024]},
        {pixel: [3, 0, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [4, 0.0625, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]}, {pixel: [3.5625, 1, 0.5], color: [-0.018700788, -0.018700788, -0.018700788, -0.018700788]},
        {pixel: [4, 0, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [5, 0.0625, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]}, {pixel: [4.5625, 1, 0.5], color: [-0.02066929, -0.02066929, -0.02066929, -0.02066929]},
        {pixel: [5, 0, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [6, 0.0625, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]}, {pixel: [5.5625, 1, 0.5], color: [0.99704725, 0.99704725, 0.99704725, 0.99704725]},
        {pixel: [6, 0, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [7, 0.0625, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]}, {pixel: [6.5625, 1, 0.5], color: [0.99507874, 0.99507874, 0.99507874, 0.99507874]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 01+1:01+1:01+1:01+1
    H = fe:fe:fe:fe
    I = fd:fd:fd:fd
    J = 7f:7f:7f:7f
    K = 7e:7e:7e:7e
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... ................
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["5.2.3.1", "3.2.3.4"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.002952756, 0.00492126, 0.011811024, -0.018700788]}
expect:
  color: |
    X = 00:01:01+1:fe
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    . X . .
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    .. .X .. ..
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    .... X... .... ....
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    ........ XX.X...X ........ ........
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    ................ XX.X.X.X.XX..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_unorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 0000:ffff:0000:0000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    . = 0000:0000:0000:0000
    X . X . X X . X
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = ffff:ffff:ffff:ffff
    .X .. .X .. .X .X .. .X
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    . = 0000:0000:0000:0000
    X... .... X... .... X... X... .... X...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    . = 0000:0000:0000:0000
    XX.X...X ........ XX.X...X ........ XX.X...X XX.X...X ........ XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    . = 0000:0000:0000:0000
    XX.X.X.X.XX..... ................ XX.X.X.X.XX..... ................ XX.X.X.X.XX..... XX.X.X.X.XX..... ................ XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = ffff:0000:ffff:0000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [5.722133e-06, 5.722133e-06, 5.722133e-06, 5.722133e-06]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [2, 0.0625, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [1.5625, 1, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]},
        {pixel: [2, 0, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [3, 0.0625, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [2.5625, 1, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]},
        {pixel: [3, 0, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [4, 0.0625, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [3.5625, 1, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]},
        {pixel: [4, 0, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [5, 0.0625, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [4.5625, 1, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]},
        {pixel: [5, 0, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [6, 0.0625, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [5.5625, 1, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]},
        {pixel: [6, 0, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [7, 0.0625, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [6.5625, 1, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    0000:0000:0000:0000 0001:0001:0001:0001 0001+1:0001+1:0001+1:0001+1 0002:0002:0002:0002 0003:0003:0003:0003 ffff:ffff:ffff:ffff fffe:fffe:fffe:fffe 0000:0000:0000:0000
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [5.722133e-06, 5.722133e-06, 5.722133e-06, 5.722133e-06]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [2, 0.0625, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [1.5625, 1, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]},
        {pixel: [2, 0, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [3, 0.0625, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [2.5625, 1, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]},
        {pixel: [3, 0, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [4, 0.0625, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [3.5625, 1, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]},
        {pixel: [4, 0, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [5, 0.0625, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [4.5625, 1, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]},
        {pixel: [5, 0, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [6, 0.0625, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [5.5625, 1, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]},
        {pixel: [6, 0, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [7, 0.0625, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [6.5625, 1, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    J = ffff:ffff:ffff:ffff
    K = fffe:fffe:fffe:fffe
    .. .X .O .H .I .J .K ..
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [5.722133e-06, 5.722133e-06, 5.722133e-06, 5.722133e-06]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [2, 0.0625, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [1.5625, 1, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]},
        {pixel: [2, 0, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [3, 0.0625, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [2.5625, 1, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]},
        {pixel: [3, 0, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [4, 0.0625, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [3.5625, 1, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]},
        {pixel: [4, 0, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [5, 0.0625, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [4.5625, 1, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]},
        {pixel: [5, 0, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [6, 0.0625, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [5.5625, 1, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]},
        {pixel: [6, 0, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [7, 0.0625, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [6.5625, 1, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    J = ffff:ffff:ffff:ffff
    K = fffe:fffe:fffe:fffe
    .... X... O... H... I... J... K... ....
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [5.722133e-06, 5.722133e-06, 5.722133e-06, 5.722133e-06]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [2, 0.0625, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [1.5625, 1, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]},
        {pixel: [2, 0, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [3, 0.0625, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [2.5625, 1, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]},
        {pixel: [3, 0, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [4, 0.0625, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [3.5625, 1, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]},
        {pixel: [4, 0, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [5, 0.0625, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [4.5625, 1, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]},
        {pixel: [5, 0, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [6, 0.0625, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [5.5625, 1, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]},
        {pixel: [6, 0, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [7, 0.0625, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [6.5625, 1, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    J = ffff:ffff:ffff:ffff
    K = fffe:fffe:fffe:fffe
    ........ XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K ........
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [5.722133e-06, 5.722133e-06, 5.722133e-06, 5.722133e-06]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [2, 0.0625, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]}, {pixel: [1.5625, 1, 0.5], color: [9.536889e-06, 9.536889e-06, 9.536889e-06, 9.536889e-06]},
        {pixel: [2, 0, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [3, 0.0625, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]}, {pixel: [2.5625, 1, 0.5], color: [2.2888533e-05, 2.2888533e-05, 2.2888533e-05, 2.2888533e-05]},
        {pixel: [3, 0, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [4, 0.0625, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]}, {pixel: [3.5625, 1, 0.5], color: [3.6240177e-05, 3.6240177e-05, 3.6240177e-05, 3.6240177e-05]},
        {pixel: [4, 0, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [5, 0.0625, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]}, {pixel: [4.5625, 1, 0.5], color: [4.0054932e-05, 4.0054932e-05, 4.0054932e-05, 4.0054932e-05]},
        {pixel: [5, 0, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [6, 0.0625, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]}, {pixel: [5.5625, 1, 0.5], color: [0.9999943, 0.9999943, 0.9999943, 0.9999943]},
        {pixel: [6, 0, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [7, 0.0625, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]}, {pixel: [6.5625, 1, 0.5], color: [0.99999046, 0.99999046, 0.99999046, 0.99999046]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    J = ffff:ffff:ffff:ffff
    K = fffe:fffe:fffe:fffe
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... ................
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_unorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["5.2.3.1", "3.2.3.6"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [5.722133e-06, 9.536889e-06, 2.2888533e-05, 3.6240177e-05]}
expect:
  color: |
    X = 0000:0001:0001+1:0002
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    0000:0000:0000:0000 7fff:7fff:7fff:7fff 8001:8001:8001:8001 0000:0000:0000:0000
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    .. .X .O ..
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    .... X... O... ....
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    ........ XX.X...X OO.O...O ........
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... ................
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_snorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 0000:7fff:8001:0000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    X O X O X X O X
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 7fff:7fff:7fff:7fff
    O = 8001:8001:8001:8001
    .X .O .X .O .X .X .O .X
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7fff:7fff:7fff:7fff
    . = 0000:0000:0000:0000
    O = 8001:8001:8001:8001
    X... O... X... O... X... X... O... X...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7fff:7fff:7fff:7fff
    . = 0000:0000:0000:0000
    O = 8001:8001:8001:8001
    XX.X...X OO.O...O XX.X...X OO.O...O XX.X...X XX.X...X OO.O...O XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7fff:7fff:7fff:7fff
    . = 0000:0000:0000:0000
    O = 8001:8001:8001:8001
    XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_snorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 7fff:8001:7fff:8001
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.1444441e-05, 1.1444441e-05, 1.1444441e-05, 1.1444441e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [2, 0.0625, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [1.5625, 1, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]},
        {pixel: [2, 0, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [3, 0.0625, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [2.5625, 1, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]},
        {pixel: [3, 0, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [4, 0.0625, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [3.5625, 1, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]},
        {pixel: [4, 0, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [5, 0.0625, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [4.5625, 1, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]},
        {pixel: [5, 0, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [6, 0.0625, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [5.5625, 1, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]},
        {pixel: [6, 0, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [7, 0.0625, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [6.5625, 1, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    0000:0000:0000:0000 0001:0001:0001:0001 0001+1:0001+1:0001+1:0001+1 fffe:fffe:fffe:fffe fffd:fffd:fffd:fffd 7fff:7fff:7fff:7fff 7ffe:7ffe:7ffe:7ffe 0000:0000:0000:0000
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.1444441e-05, 1.1444441e-05, 1.1444441e-05, 1.1444441e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [2, 0.0625, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [1.5625, 1, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]},
        {pixel: [2, 0, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [3, 0.0625, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [2.5625, 1, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]},
        {pixel: [3, 0, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [4, 0.0625, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [3.5625, 1, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]},
        {pixel: [4, 0, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [5, 0.0625, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [4.5625, 1, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]},
        {pixel: [5, 0, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [6, 0.0625, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [5.5625, 1, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]},
        {pixel: [6, 0, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [7, 0.0625, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [6.5625, 1, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = fffe:fffe:fffe:fffe
    I = fffd:fffd:fffd:fffd
    J = 7fff:7fff:7fff:7fff
    K = 7ffe:7ffe:7ffe:7ffe
    .. .X .O .H .I .J .K ..
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.1444441e-05, 1.1444441e-05, 1.1444441e-05, 1.1444441e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [2, 0.0625, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [1.5625, 1, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]},
        {pixel: [2, 0, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [3, 0.0625, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [2.5625, 1, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]},
        {pixel: [3, 0, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [4, 0.0625, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [3.5625, 1, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]},
        {pixel: [4, 0, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [5, 0.0625, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [4.5625, 1, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]},
        {pixel: [5, 0, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [6, 0.0625, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [5.5625, 1, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]},
        {pixel: [6, 0, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [7, 0.0625, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [6.5625, 1, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = fffe:fffe:fffe:fffe
    I = fffd:fffd:fffd:fffd
    J = 7fff:7fff:7fff:7fff
    K = 7ffe:7ffe:7ffe:7ffe
    .... X... O... H... I... J... K... ....
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.1444441e-05, 1.1444441e-05, 1.1444441e-05, 1.1444441e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [2, 0.0625, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [1.5625, 1, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]},
        {pixel: [2, 0, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [3, 0.0625, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [2.5625, 1, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]},
        {pixel: [3, 0, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [4, 0.0625, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [3.5625, 1, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]},
        {pixel: [4, 0, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [5, 0.0625, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [4.5625, 1, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]},
        {pixel: [5, 0, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [6, 0.0625, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [5.5625, 1, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]},
        {pixel: [6, 0, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [7, 0.0625, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [6.5625, 1, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = fffe:fffe:fffe:fffe
    I = fffd:fffd:fffd:fffd
    J = 7fff:7fff:7fff:7fff
    K = 7ffe:7ffe:7ffe:7ffe
    ........ XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K ........
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["3.2.3.4"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.1444441e-05, 1.1444441e-05, 1.1444441e-05, 1.1444441e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [2, 0.0625, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]}, {pixel: [1.5625, 1, 0.5], color: [1.9074068e-05, 1.9074068e-05, 1.9074068e-05, 1.9074068e-05]},
        {pixel: [2, 0, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [3, 0.0625, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]}, {pixel: [2.5625, 1, 0.5], color: [4.5777764e-05, 4.5777764e-05, 4.5777764e-05, 4.5777764e-05]},
        {pixel: [3, 0, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [4, 0.0625, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]}, {pixel: [3.5625, 1, 0.5], color: [-7.248146e-05, -7.248146e-05, -7.248146e-05, -7.248146e-05]},
        {pixel: [4, 0, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [5, 0.0625, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]}, {pixel: [4.5625, 1, 0.5], color: [-8.011109e-05, -8.011109e-05, -8.011109e-05, -8.011109e-05]},
        {pixel: [5, 0, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [6, 0.0625, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]}, {pixel: [5.5625, 1, 0.5], color: [0.99998856, 0.99998856, 0.99998856, 0.99998856]},
        {pixel: [6, 0, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [7, 0.0625, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]}, {pixel: [6.5625, 1, 0.5], color: [0.9999809, 0.9999809, 0.9999809, 0.9999809]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 0001+1:0001+1:0001+1:0001+1
    H = fffe:fffe:fffe:fffe
    I = fffd:fffd:fffd:fffd
    J = 7fff:7fff:7fff:7fff
    K = 7ffe:7ffe:7ffe:7ffe
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... ................
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_snorm.rounding
purpose: Values round to nearest; only within 0.1 of a tie may they go either way.
sections: ["5.2.3.1", "3.2.3.4"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SNORM}
steps:
  - clear: {color: [1.1444441e-05, 1.9074068e-05, 4.5777764e-05, -7.248146e-05]}
expect:
  color: |
    X = 0000:0001:0001+1:fffe
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    . X . .
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    .. .X .. ..
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    .... X... .... ....
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    ........ XX.X...X ........ ........
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    ................ XX.X.X.X.XX..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_unorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 000:3ff:000:0
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3ff:3ff:3ff:3
    . = 000:000:000:0
    X . X . X X . X
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 000:000:000:0
    X = 3ff:3ff:3ff:3
    .X .. .X .. .X .X .. .X
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3ff:3ff:3ff:3
    . = 000:000:000:0
    X... .... X... .... X... X... .... X...
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3ff:3ff:3ff:3
    . = 000:000:000:0
    XX.X...X ........ XX.X...X ........ XX.X...X XX.X...X ........ XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3ff:3ff:3ff:3
    . = 000:000:000:0
    XX.X.X.X.XX..... ................ XX.X.X.X.XX..... ................ XX.X.X.X.XX..... XX.X.X.X.XX..... ................ XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 3ff:000:3ff:0
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00036656891, 0.00036656891, 0.00036656891, 0.00036656891]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [2, 0.0625, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [1.5625, 1, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]},
        {pixel: [2, 0, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [3, 0.0625, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [2.5625, 1, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]},
        {pixel: [3, 0, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [4, 0.0625, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [3.5625, 1, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]},
        {pixel: [4, 0, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [5, 0.0625, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [4.5625, 1, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]},
        {pixel: [5, 0, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [6, 0.0625, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [5.5625, 1, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]},
        {pixel: [6, 0, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [7, 0.0625, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [6.5625, 1, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    000+1:000+1:000+1:0 001-1:001-1:001-1:0 001+1:001+1:001+1:0 002+1:002+1:002+1:0 003-1:003-1:003-1:0 3ff-1:3ff-1:3ff-1:3 3fe+1:3fe+1:3fe+1:3 000:000:000:0
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00036656891, 0.00036656891, 0.00036656891, 0.00036656891]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [2, 0.0625, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [1.5625, 1, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]},
        {pixel: [2, 0, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [3, 0.0625, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [2.5625, 1, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]},
        {pixel: [3, 0, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [4, 0.0625, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [3.5625, 1, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]},
        {pixel: [4, 0, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [5, 0.0625, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [4.5625, 1, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]},
        {pixel: [5, 0, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [6, 0.0625, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [5.5625, 1, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]},
        {pixel: [6, 0, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [7, 0.0625, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [6.5625, 1, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 000:000:000:0
    X = 000+1:000+1:000+1:0
    O = 001-1:001-1:001-1:0
    H = 001+1:001+1:001+1:0
    I = 002+1:002+1:002+1:0
    J = 003-1:003-1:003-1:0
    K = 3ff-1:3ff-1:3ff-1:3
    L = 3fe+1:3fe+1:3fe+1:3
    .X .O .H .I .J .K .L ..
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00036656891, 0.00036656891, 0.00036656891, 0.00036656891]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [2, 0.0625, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [1.5625, 1, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]},
        {pixel: [2, 0, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [3, 0.0625, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [2.5625, 1, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]},
        {pixel: [3, 0, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [4, 0.0625, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [3.5625, 1, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]},
        {pixel: [4, 0, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [5, 0.0625, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [4.5625, 1, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]},
        {pixel: [5, 0, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [6, 0.0625, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [5.5625, 1, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]},
        {pixel: [6, 0, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [7, 0.0625, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [6.5625, 1, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 000+1:000+1:000+1:0
    . = 000:000:000:0
    O = 001-1:001-1:001-1:0
    H = 001+1:001+1:001+1:0
    I = 002+1:002+1:002+1:0
    J = 003-1:003-1:003-1:0
    K = 3ff-1:3ff-1:3ff-1:3
    L = 3fe+1:3fe+1:3fe+1:3
    X... O... H... I... J... K... L... ....
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00036656891, 0.00036656891, 0.00036656891, 0.00036656891]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [2, 0.0625, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [1.5625, 1, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]},
        {pixel: [2, 0, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [3, 0.0625, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [2.5625, 1, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]},
        {pixel: [3, 0, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [4, 0.0625, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [3.5625, 1, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]},
        {pixel: [4, 0, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [5, 0.0625, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [4.5625, 1, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]},
        {pixel: [5, 0, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [6, 0.0625, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [5.5625, 1, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]},
        {pixel: [6, 0, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [7, 0.0625, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [6.5625, 1, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 000+1:000+1:000+1:0
    . = 000:000:000:0
    O = 001-1:001-1:001-1:0
    H = 001+1:001+1:001+1:0
    I = 002+1:002+1:002+1:0
    J = 003-1:003-1:003-1:0
    K = 3ff-1:3ff-1:3ff-1:3
    L = 3fe+1:3fe+1:3fe+1:3
    XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K LL.L...L ........
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.00036656891, 0.00036656891, 0.00036656891, 0.00036656891]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [2, 0.0625, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]}, {pixel: [1.5625, 1, 0.5], color: [0.0006109482, 0.0006109482, 0.0006109482, 0.0006109482]},
        {pixel: [2, 0, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [3, 0.0625, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]}, {pixel: [2.5625, 1, 0.5], color: [0.0014662757, 0.0014662757, 0.0014662757, 0.0014662757]},
        {pixel: [3, 0, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [4, 0.0625, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]}, {pixel: [3.5625, 1, 0.5], color: [0.0023216032, 0.0023216032, 0.0023216032, 0.0023216032]},
        {pixel: [4, 0, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [5, 0.0625, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]}, {pixel: [4.5625, 1, 0.5], color: [0.0025659825, 0.0025659825, 0.0025659825, 0.0025659825]},
        {pixel: [5, 0, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [6, 0.0625, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]}, {pixel: [5.5625, 1, 0.5], color: [0.99963343, 0.99963343, 0.99963343, 0.99963343]},
        {pixel: [6, 0, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [7, 0.0625, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]}, {pixel: [6.5625, 1, 0.5], color: [0.99938905, 0.99938905, 0.99938905, 0.99938905]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 000+1:000+1:000+1:0
    . = 000:000:000:0
    O = 001-1:001-1:001-1:0
    H = 001+1:001+1:001+1:0
    I = 002+1:002+1:002+1:0
    J = 003-1:003-1:003-1:0
    K = 3ff-1:3ff-1:3ff-1:3
    L = 3fe+1:3fe+1:3fe+1:3
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... LL.L.L.L.LL..... ................
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["5.2.3.1", "3.2.3.6"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.00036656891, 0.0006109482, 0.0014662757, 0.0023216032]}
expect:
  color: |
    X = 000+1:001-1:001+1:0
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["3.2.3.6"]
target: {width: 4, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.54814273, 0.54814273, 0.54814273, 0.54814273]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [2, 0.0625, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [1.5625, 1, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]},
        {pixel: [2, 0, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [3, 0.0625, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [2.5625, 1, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]},
        {pixel: [3, 0, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [4, 0.0625, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [3.5625, 1, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}]
expect:
  color: |
    231:231:231:2-1 266:266:266:2 2bd:2bd:2bd:2 2e5:2e5:2e5:2
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["3.2.3.6"]
target: {width: 4, height: 1, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.54814273, 0.54814273, 0.54814273, 0.54814273]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [2, 0.0625, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [1.5625, 1, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]},
        {pixel: [2, 0, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [3, 0.0625, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [2.5625, 1, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]},
        {pixel: [3, 0, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [4, 0.0625, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [3.5625, 1, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}]
expect:
  color: |
    . = 000:000:000:0
    . 231:231:231:2-1 | . 266:266:266:2 | . 2bd:2bd:2bd:2 | . 2e5:2e5:2e5:2
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["3.2.3.6"]
target: {width: 4, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.54814273, 0.54814273, 0.54814273, 0.54814273]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [2, 0.0625, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [1.5625, 1, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]},
        {pixel: [2, 0, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [3, 0.0625, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [2.5625, 1, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]},
        {pixel: [3, 0, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [4, 0.0625, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [3.5625, 1, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}]
expect:
  color: |
    X = 231:231:231:2-1
    . = 000:000:000:0
    O = 266:266:266:2
    H = 2bd:2bd:2bd:2
    I = 2e5:2e5:2e5:2
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["3.2.3.6"]
target: {width: 4, height: 1, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.54814273, 0.54814273, 0.54814273, 0.54814273]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [2, 0.0625, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [1.5625, 1, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]},
        {pixel: [2, 0, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [3, 0.0625, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [2.5625, 1, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]},
        {pixel: [3, 0, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [4, 0.0625, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [3.5625, 1, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}]
expect:
  color: |
    X = 231:231:231:2-1
    . = 000:000:000:0
    O = 266:266:266:2
    H = 2bd:2bd:2bd:2
    I = 2e5:2e5:2e5:2
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["3.2.3.6"]
target: {width: 4, height: 1, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.54814273, 0.54814273, 0.54814273, 0.54814273]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [2, 0.0625, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]}, {pixel: [1.5625, 1, 0.5], color: [0.59995115, 0.59995115, 0.59995115, 0.59995115]},
        {pixel: [2, 0, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [3, 0.0625, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]}, {pixel: [2.5625, 1, 0.5], color: [0.6849951, 0.6849951, 0.6849951, 0.6849951]},
        {pixel: [3, 0, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [4, 0.0625, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}, {pixel: [3.5625, 1, 0.5], color: [0.7240958, 0.7240958, 0.7240958, 0.7240958]}]
expect:
  color: |
    X = 231:231:231:2-1
    . = 000:000:000:0
    O = 266:266:266:2
    H = 2bd:2bd:2bd:2
    I = 2e5:2e5:2e5:2
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_unorm.precision
purpose: Above one half, a value that is cut to float16 may round to another code.
sections: ["5.2.3.1", "3.2.3.6"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.54814273, 0.59995115, 0.6849951, 0.7240958]}
expect:
  color: |
    X = 231:266:2bd:2
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0009164223, 0.0009164223, 0.0009164223, 0.0009164223]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [2, 0.0625, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [1.5625, 1, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]},
        {pixel: [2, 0, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [3, 0.0625, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [2.5625, 1, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]},
        {pixel: [3, 0, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [4, 0.0625, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [3.5625, 1, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}]
expect:
  color: |
    001:001:001:0 002:002:002:0 3fe:3fe:3fe:3 3fd:3fd:3fd:3
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 2, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0009164223, 0.0009164223, 0.0009164223, 0.0009164223]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [2, 0.0625, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [1.5625, 1, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]},
        {pixel: [2, 0, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [3, 0.0625, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [2.5625, 1, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]},
        {pixel: [3, 0, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [4, 0.0625, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [3.5625, 1, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}]
expect:
  color: |
    . = 000:000:000:0
    . 001:001:001:0 | . 002:002:002:0 | . 3fe:3fe:3fe:3 | . 3fd:3fd:3fd:3
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0009164223, 0.0009164223, 0.0009164223, 0.0009164223]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [2, 0.0625, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [1.5625, 1, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]},
        {pixel: [2, 0, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [3, 0.0625, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [2.5625, 1, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]},
        {pixel: [3, 0, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [4, 0.0625, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [3.5625, 1, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}]
expect:
  color: |
    X = 001:001:001:0
    . = 000:000:000:0
    O = 002:002:002:0
    H = 3fe:3fe:3fe:3
    I = 3fd:3fd:3fd:3
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 8, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0009164223, 0.0009164223, 0.0009164223, 0.0009164223]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [2, 0.0625, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [1.5625, 1, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]},
        {pixel: [2, 0, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [3, 0.0625, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [2.5625, 1, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]},
        {pixel: [3, 0, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [4, 0.0625, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [3.5625, 1, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}]
expect:
  color: |
    X = 001:001:001:0
    . = 000:000:000:0
    O = 002:002:002:0
    H = 3fe:3fe:3fe:3
    I = 3fd:3fd:3fd:3
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 16, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.0009164223, 0.0009164223, 0.0009164223, 0.0009164223]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [2, 0.0625, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]}, {pixel: [1.5625, 1, 0.5], color: [0.0018939395, 0.0018939395, 0.0018939395, 0.0018939395]},
        {pixel: [2, 0, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [3, 0.0625, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]}, {pixel: [2.5625, 1, 0.5], color: [0.9990836, 0.9990836, 0.9990836, 0.9990836]},
        {pixel: [3, 0, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [4, 0.0625, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}, {pixel: [3.5625, 1, 0.5], color: [0.99810606, 0.99810606, 0.99810606, 0.99810606]}]
expect:
  color: |
    X = 001:001:001:0
    . = 000:000:000:0
    O = 002:002:002:0
    H = 3fe:3fe:3fe:3
    I = 3fd:3fd:3fd:3
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_unorm.narrow
purpose: A channel may pass through more bits, but not just drop the low ones.
sections: ["5.2.3.1", "17.5"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0.0009164223, 0.0018939395, 0.9990836, 0.99810606]}
expect:
  color: |
    X = 001:002:3fe:3
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    . X . .
---
schema: msaaref/1
name: convert.draw.2x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    .. .X .. ..
---
schema: msaaref/1
name: convert.draw.4x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    .... X... .... ....
---
schema: msaaref/1
name: convert.draw.8x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    ........ XX.X...X ........ ........
---
schema: msaaref/1
name: convert.draw.16x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    ................ XX.X.X.X.XX..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.b5g6r5_unorm.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 00:3f:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 1f:3f:1f
    . = 00:00:00
    X . X . X X . X
---
schema: msaaref/1
name: convert.draw.2x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00:00:00
    X = 1f:3f:1f
    .X .. .X .. .X .X .. .X
---
schema: msaaref/1
name: convert.draw.4x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 1f:3f:1f
    . = 00:00:00
    X... .... X... .... X... X... .... X...
---
schema: msaaref/1
name: convert.draw.8x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 1f:3f:1f
    . = 00:00:00
    XX.X...X ........ XX.X...X ........ XX.X...X XX.X...X ........ XX.X...X
---
schema: msaaref/1
name: convert.draw.16x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 1f:3f:1f
    . = 00:00:00
    XX.X.X.X.XX..... ................ XX.X.X.X.XX..... ................ XX.X.X.X.XX..... XX.X.X.X.XX..... ................ XX.X.X.X.XX.....
---
schema: msaaref/1
name: convert.clear.4x.b5g6r5_unorm.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 1f:00:1f
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.012096774, 0.012096774, 0.012096774, 0.012096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [2, 0.0625, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [1.5625, 1, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]},
        {pixel: [2, 0, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [3, 0.0625, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [2.5625, 1, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]},
        {pixel: [3, 0, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [4, 0.0625, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [3.5625, 1, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]},
        {pixel: [4, 0, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [5, 0.0625, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [4.5625, 1, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]},
        {pixel: [5, 0, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [6, 0.0625, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [5.5625, 1, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]},
        {pixel: [6, 0, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [7, 0.0625, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [6.5625, 1, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    00+1:01-1:00+1 01-1:01+1:01-1 01+1:03:01+1 02+1:05:02+1 03-1:05+1:03-1 1f-1:3e+1:1f-1 1e+1:3e-1:1e+1 00:00:00
---
schema: msaaref/1
name: convert.draw.2x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 2, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.012096774, 0.012096774, 0.012096774, 0.012096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [2, 0.0625, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [1.5625, 1, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]},
        {pixel: [2, 0, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [3, 0.0625, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [2.5625, 1, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]},
        {pixel: [3, 0, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [4, 0.0625, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [3.5625, 1, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]},
        {pixel: [4, 0, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [5, 0.0625, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [4.5625, 1, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]},
        {pixel: [5, 0, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [6, 0.0625, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [5.5625, 1, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]},
        {pixel: [6, 0, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [7, 0.0625, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [6.5625, 1, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 00:00:00
    X = 00+1:01-1:00+1
    O = 01-1:01+1:01-1
    H = 01+1:03:01+1
    I = 02+1:05:02+1
    J = 03-1:05+1:03-1
    K = 1f-1:3e+1:1f-1
    L = 1e+1:3e-1:1e+1
    .X .O .H .I .J .K .L ..
---
schema: msaaref/1
name: convert.draw.4x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.012096774, 0.012096774, 0.012096774, 0.012096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [2, 0.0625, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [1.5625, 1, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]},
        {pixel: [2, 0, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [3, 0.0625, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [2.5625, 1, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]},
        {pixel: [3, 0, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [4, 0.0625, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [3.5625, 1, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]},
        {pixel: [4, 0, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [5, 0.0625, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [4.5625, 1, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]},
        {pixel: [5, 0, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [6, 0.0625, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [5.5625, 1, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]},
        {pixel: [6, 0, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [7, 0.0625, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [6.5625, 1, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 00+1:01-1:00+1
    . = 00:00:00
    O = 01-1:01+1:01-1
    H = 01+1:03:01+1
    I = 02+1:05:02+1
    J = 03-1:05+1:03-1
    K = 1f-1:3e+1:1f-1
    L = 1e+1:3e-1:1e+1
    X... O... H... I... J... K... L... ....
---
schema: msaaref/1
name: convert.draw.8x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 8, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.012096774, 0.012096774, 0.012096774, 0.012096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [2, 0.0625, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [1.5625, 1, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]},
        {pixel: [2, 0, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [3, 0.0625, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [2.5625, 1, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]},
        {pixel: [3, 0, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [4, 0.0625, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [3.5625, 1, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]},
        {pixel: [4, 0, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [5, 0.0625, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [4.5625, 1, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]},
        {pixel: [5, 0, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [6, 0.0625, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [5.5625, 1, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]},
        {pixel: [6, 0, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [7, 0.0625, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [6.5625, 1, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 00+1:01-1:00+1
    . = 00:00:00
    O = 01-1:01+1:01-1
    H = 01+1:03:01+1
    I = 02+1:05:02+1
    J = 03-1:05+1:03-1
    K = 1f-1:3e+1:1f-1
    L = 1e+1:3e-1:1e+1
    XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K LL.L...L ........
---
schema: msaaref/1
name: convert.draw.16x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["3.2.3.6"]
target: {width: 8, height: 1, samples: 16, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.012096774, 0.012096774, 0.012096774, 0.012096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [2, 0.0625, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]}, {pixel: [1.5625, 1, 0.5], color: [0.02016129, 0.02016129, 0.02016129, 0.02016129]},
        {pixel: [2, 0, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [3, 0.0625, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]}, {pixel: [2.5625, 1, 0.5], color: [0.048387095, 0.048387095, 0.048387095, 0.048387095]},
        {pixel: [3, 0, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [4, 0.0625, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]}, {pixel: [3.5625, 1, 0.5], color: [0.076612905, 0.076612905, 0.076612905, 0.076612905]},
        {pixel: [4, 0, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [5, 0.0625, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]}, {pixel: [4.5625, 1, 0.5], color: [0.08467742, 0.08467742, 0.08467742, 0.08467742]},
        {pixel: [5, 0, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [6, 0.0625, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]}, {pixel: [5.5625, 1, 0.5], color: [0.98790324, 0.98790324, 0.98790324, 0.98790324]},
        {pixel: [6, 0, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [7, 0.0625, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]}, {pixel: [6.5625, 1, 0.5], color: [0.9798387, 0.9798387, 0.9798387, 0.9798387]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 00+1:01-1:00+1
    . = 00:00:00
    O = 01-1:01+1:01-1
    H = 01+1:03:01+1
    I = 02+1:05:02+1
    J = 03-1:05+1:03-1
    K = 1f-1:3e+1:1f-1
    L = 1e+1:3e-1:1e+1
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... LL.L.L.L.LL..... ................
---
schema: msaaref/1
name: convert.clear.4x.b5g6r5_unorm.rounding
purpose: Values round to nearest, perhaps by way of a greater precision.
sections: ["5.2.3.1", "3.2.3.6"]
target: {width: 1, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0.012096774, 0.02016129, 0.048387095, 0.076612905]}
expect:
  color: |
    X = 00+1:01+1:01+1
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.12096774, 0.12096774, 0.12096774, 0.12096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [2, 0.0625, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [1.5625, 1, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]},
        {pixel: [2, 0, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [3, 0.0625, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [2.5625, 1, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]},
        {pixel: [3, 0, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [4, 0.0625, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [3.5625, 1, 0.5], color: [0.875, 0.875, 0.875, 0.875]}]
expect:
  color: |
    04:08-1:04 01:02-1:01 1e:3d+1:1e 1b:37:1b
---
schema: msaaref/1
name: convert.draw.2x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 2, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.12096774, 0.12096774, 0.12096774, 0.12096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [2, 0.0625, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [1.5625, 1, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]},
        {pixel: [2, 0, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [3, 0.0625, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [2.5625, 1, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]},
        {pixel: [3, 0, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [4, 0.0625, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [3.5625, 1, 0.5], color: [0.875, 0.875, 0.875, 0.875]}]
expect:
  color: |
    . = 00:00:00
    . 04:08-1:04 | . 01:02-1:01 | . 1e:3d+1:1e | . 1b:37:1b
---
schema: msaaref/1
name: convert.draw.4x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.12096774, 0.12096774, 0.12096774, 0.12096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [2, 0.0625, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [1.5625, 1, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]},
        {pixel: [2, 0, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [3, 0.0625, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [2.5625, 1, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]},
        {pixel: [3, 0, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [4, 0.0625, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [3.5625, 1, 0.5], color: [0.875, 0.875, 0.875, 0.875]}]
expect:
  color: |
    X = 04:08-1:04
    . = 00:00:00
    O = 01:02-1:01
    H = 1e:3d+1:1e
    I = 1b:37:1b
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 8, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.12096774, 0.12096774, 0.12096774, 0.12096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [2, 0.0625, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [1.5625, 1, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]},
        {pixel: [2, 0, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [3, 0.0625, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [2.5625, 1, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]},
        {pixel: [3, 0, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [4, 0.0625, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [3.5625, 1, 0.5], color: [0.875, 0.875, 0.875, 0.875]}]
expect:
  color: |
    X = 04:08-1:04
    . = 00:00:00
    O = 01:02-1:01
    H = 1e:3d+1:1e
    I = 1b:37:1b
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["17.5"]
target: {width: 4, height: 1, samples: 16, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0.12096774, 0.12096774, 0.12096774, 0.12096774]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [2, 0.0625, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]}, {pixel: [1.5625, 1, 0.5], color: [0.028225806, 0.028225806, 0.028225806, 0.028225806]},
        {pixel: [2, 0, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [3, 0.0625, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]}, {pixel: [2.5625, 1, 0.5], color: [0.9717742, 0.9717742, 0.9717742, 0.9717742]},
        {pixel: [3, 0, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [4, 0.0625, 0.5], color: [0.875, 0.875, 0.875, 0.875]}, {pixel: [3.5625, 1, 0.5], color: [0.875, 0.875, 0.875, 0.875]}]
expect:
  color: |
    X = 04:08-1:04
    . = 00:00:00
    O = 01:02-1:01
    H = 1e:3d+1:1e
    I = 1b:37:1b
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.b5g6r5_unorm.narrow
purpose: A narrow channel may pass through 8 bits, but not just drop the low ones.
sections: ["5.2.3.1", "17.5"]
target: {width: 1, height: 1, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0.12096774, 0.028225806, 0.9717742, 0.875]}
expect:
  color: |
    X = 04:02-1:1e
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    7fc00000:7fc00000:7fc00000:7fc00000 7f800000:7f800000:7f800000:7f800000 ff800000:ff800000:ff800000:ff800000 80000000:80000000:80000000:80000000
---
schema: msaaref/1
name: convert.draw.2x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    . 7fc00000:7fc00000:7fc00000:7fc00000 | . 7f800000:7f800000:7f800000:7f800000 | . ff800000:ff800000:ff800000:ff800000 | . 80000000:80000000:80000000:80000000
---
schema: msaaref/1
name: convert.draw.4x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7fc00000:7fc00000:7fc00000:7fc00000
    . = 00000000:00000000:00000000:00000000
    O = 7f800000:7f800000:7f800000:7f800000
    H = ff800000:ff800000:ff800000:ff800000
    I = 80000000:80000000:80000000:80000000
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7fc00000:7fc00000:7fc00000:7fc00000
    . = 00000000:00000000:00000000:00000000
    O = 7f800000:7f800000:7f800000:7f800000
    H = ff800000:ff800000:ff800000:ff800000
    I = 80000000:80000000:80000000:80000000
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7fc00000:7fc00000:7fc00000:7fc00000
    . = 00000000:00000000:00000000:00000000
    O = 7f800000:7f800000:7f800000:7f800000
    H = ff800000:ff800000:ff800000:ff800000
    I = 80000000:80000000:80000000:80000000
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r32g32b32a32_float.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 7fc00000:7f800000:ff800000:80000000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    3fc00000:3fc00000:3fc00000:3fc00000 bfc00000:bfc00000:bfc00000:bfc00000 477ff000:477ff000:477ff000:477ff000 f149f2ca:f149f2ca:f149f2ca:f149f2ca 7149f2ca:7149f2ca:7149f2ca:7149f2ca 477fe000:477fe000:477fe000:477fe000 bf800000:bf800000:bf800000:bf800000 3f800000:3f800000:3f800000:3f800000
---
schema: msaaref/1
name: convert.draw.2x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    . 3fc00000:3fc00000:3fc00000:3fc00000 | . bfc00000:bfc00000:bfc00000:bfc00000 | . 477ff000:477ff000:477ff000:477ff000 | . f149f2ca:f149f2ca:f149f2ca:f149f2ca | . 7149f2ca:7149f2ca:7149f2ca:7149f2ca | . 477fe000:477fe000:477fe000:477fe000 | . bf800000:bf800000:bf800000:bf800000 | . 3f800000:3f800000:3f800000:3f800000
---
schema: msaaref/1
name: convert.draw.4x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3fc00000:3fc00000:3fc00000:3fc00000
    . = 00000000:00000000:00000000:00000000
    O = bfc00000:bfc00000:bfc00000:bfc00000
    H = 477ff000:477ff000:477ff000:477ff000
    I = f149f2ca:f149f2ca:f149f2ca:f149f2ca
    J = 7149f2ca:7149f2ca:7149f2ca:7149f2ca
    K = 477fe000:477fe000:477fe000:477fe000
    L = bf800000:bf800000:bf800000:bf800000
    M = 3f800000:3f800000:3f800000:3f800000
    X... O... H... I... J... K... L... M...
---
schema: msaaref/1
name: convert.draw.8x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3fc00000:3fc00000:3fc00000:3fc00000
    . = 00000000:00000000:00000000:00000000
    O = bfc00000:bfc00000:bfc00000:bfc00000
    H = 477ff000:477ff000:477ff000:477ff000
    I = f149f2ca:f149f2ca:f149f2ca:f149f2ca
    J = 7149f2ca:7149f2ca:7149f2ca:7149f2ca
    K = 477fe000:477fe000:477fe000:477fe000
    L = bf800000:bf800000:bf800000:bf800000
    M = 3f800000:3f800000:3f800000:3f800000
    XX.X...X OO.O...O HH.H...H II.I...I JJ.J...J KK.K...K LL.L...L MM.M...M
---
schema: msaaref/1
name: convert.draw.16x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3fc00000:3fc00000:3fc00000:3fc00000
    . = 00000000:00000000:00000000:00000000
    O = bfc00000:bfc00000:bfc00000:bfc00000
    H = 477ff000:477ff000:477ff000:477ff000
    I = f149f2ca:f149f2ca:f149f2ca:f149f2ca
    J = 7149f2ca:7149f2ca:7149f2ca:7149f2ca
    K = 477fe000:477fe000:477fe000:477fe000
    L = bf800000:bf800000:bf800000:bf800000
    M = 3f800000:3f800000:3f800000:3f800000
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... JJ.J.J.J.JJ..... KK.K.K.K.KK..... LL.L.L.L.LL..... MM.M.M.M.MM.....
---
schema: msaaref/1
name: convert.clear.4x.r32g32b32a32_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 3fc00000:bfc00000:477ff000:f149f2ca
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["3.1.3.2"]
target: {width: 4, height: 1, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [2, 0.0625, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [1.5625, 1, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]},
        {pixel: [2, 0, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [3, 0.0625, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [2.5625, 1, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]},
        {pixel: [3, 0, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [4, 0.0625, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [3.5625, 1, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}]
expect:
  color: |
    000116c2:000116c2:000116c2:000116c2 800116c2:800116c2:800116c2:800116c2 00800000:00800000:00800000:00800000 7f7fffff:7f7fffff:7f7fffff:7f7fffff
---
schema: msaaref/1
name: convert.draw.2x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["3.1.3.2"]
target: {width: 4, height: 1, samples: 2, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [2, 0.0625, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [1.5625, 1, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]},
        {pixel: [2, 0, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [3, 0.0625, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [2.5625, 1, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]},
        {pixel: [3, 0, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [4, 0.0625, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [3.5625, 1, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}]
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    . 000116c2:000116c2:000116c2:000116c2 | . 800116c2:800116c2:800116c2:800116c2 | . 00800000:00800000:00800000:00800000 | . 7f7fffff:7f7fffff:7f7fffff:7f7fffff
---
schema: msaaref/1
name: convert.draw.4x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["3.1.3.2"]
target: {width: 4, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [2, 0.0625, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [1.5625, 1, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]},
        {pixel: [2, 0, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [3, 0.0625, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [2.5625, 1, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]},
        {pixel: [3, 0, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [4, 0.0625, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [3.5625, 1, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}]
expect:
  color: |
    X = 000116c2:000116c2:000116c2:000116c2
    . = 00000000:00000000:00000000:00000000
    O = 800116c2:800116c2:800116c2:800116c2
    H = 00800000:00800000:00800000:00800000
    I = 7f7fffff:7f7fffff:7f7fffff:7f7fffff
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["3.1.3.2"]
target: {width: 4, height: 1, samples: 8, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [2, 0.0625, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [1.5625, 1, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]},
        {pixel: [2, 0, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [3, 0.0625, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [2.5625, 1, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]},
        {pixel: [3, 0, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [4, 0.0625, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [3.5625, 1, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}]
expect:
  color: |
    X = 000116c2:000116c2:000116c2:000116c2
    . = 00000000:00000000:00000000:00000000
    O = 800116c2:800116c2:800116c2:800116c2
    H = 00800000:00800000:00800000:00800000
    I = 7f7fffff:7f7fffff:7f7fffff:7f7fffff
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["3.1.3.2"]
target: {width: 4, height: 1, samples: 16, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [2, 0.0625, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]}, {pixel: [1.5625, 1, 0.5], color: [-1.0e-40, -1.0e-40, -1.0e-40, -1.0e-40]},
        {pixel: [2, 0, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [3, 0.0625, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]}, {pixel: [2.5625, 1, 0.5], color: [1.1754944e-38, 1.1754944e-38, 1.1754944e-38, 1.1754944e-38]},
        {pixel: [3, 0, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [4, 0.0625, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}, {pixel: [3.5625, 1, 0.5], color: [3.4028235e+38, 3.4028235e+38, 3.4028235e+38, 3.4028235e+38]}]
expect:
  color: |
    X = 000116c2:000116c2:000116c2:000116c2
    . = 00000000:00000000:00000000:00000000
    O = 800116c2:800116c2:800116c2:800116c2
    H = 00800000:00800000:00800000:00800000
    I = 7f7fffff:7f7fffff:7f7fffff:7f7fffff
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r32g32b32a32_float.denormal
purpose: A float32 denormal is moved unchanged, as are the extreme normal values.
sections: ["5.2.3.1", "3.1.3.2"]
target: {width: 1, height: 1, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [1.0e-40, -1.0e-40, 1.1754944e-38, 3.4028235e+38]}
expect:
  color: |
    X = 000116c2-71362:800116c2+71362:00800000:7f7fffff
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    7e00:7e00:7e00:7e00 7c00:7c00:7c00:7c00 fc00:fc00:fc00:fc00 8000:8000:8000:8000
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    . 7e00:7e00:7e00:7e00 | . 7c00:7c00:7c00:7c00 | . fc00:fc00:fc00:fc00 | . 8000:8000:8000:8000
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e00:7e00:7e00:7e00
    . = 0000:0000:0000:0000
    O = 7c00:7c00:7c00:7c00
    H = fc00:fc00:fc00:fc00
    I = 8000:8000:8000:8000
    X... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e00:7e00:7e00:7e00
    . = 0000:0000:0000:0000
    O = 7c00:7c00:7c00:7c00
    H = fc00:fc00:fc00:fc00
    I = 8000:8000:8000:8000
    XX.X...X OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e00:7e00:7e00:7e00
    . = 0000:0000:0000:0000
    O = 7c00:7c00:7c00:7c00
    H = fc00:fc00:fc00:fc00
    I = 8000:8000:8000:8000
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_float.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 7e00:7c00:fc00:8000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 7bff:7bff:7bff:7bff
    3e00:3e00:3e00:3e00 be00:be00:be00:be00 X fbff:fbff:fbff:fbff X X bc00:bc00:bc00:bc00 3c00:3c00:3c00:3c00
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 3e00:3e00:3e00:3e00
    O = be00:be00:be00:be00
    H = 7bff:7bff:7bff:7bff
    I = fbff:fbff:fbff:fbff
    J = bc00:bc00:bc00:bc00
    K = 3c00:3c00:3c00:3c00
    .X .O .H .I .H .H .J .K
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e00:3e00:3e00:3e00
    . = 0000:0000:0000:0000
    O = be00:be00:be00:be00
    H = 7bff:7bff:7bff:7bff
    I = fbff:fbff:fbff:fbff
    J = bc00:bc00:bc00:bc00
    K = 3c00:3c00:3c00:3c00
    X... O... H... I... H... H... J... K...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e00:3e00:3e00:3e00
    . = 0000:0000:0000:0000
    O = be00:be00:be00:be00
    H = 7bff:7bff:7bff:7bff
    I = fbff:fbff:fbff:fbff
    J = bc00:bc00:bc00:bc00
    K = 3c00:3c00:3c00:3c00
    XX.X...X OO.O...O HH.H...H II.I...I HH.H...H HH.H...H JJ.J...J KK.K...K
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e00:3e00:3e00:3e00
    . = 0000:0000:0000:0000
    O = be00:be00:be00:be00
    H = 7bff:7bff:7bff:7bff
    I = fbff:fbff:fbff:fbff
    J = bc00:bc00:bc00:bc00
    K = 3c00:3c00:3c00:3c00
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... HH.H.H.H.HH..... HH.H.H.H.HH..... JJ.J.J.J.JJ..... KK.K.K.K.KK.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 3e00:be00:7bff:fbff
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.00048828125, 1.00048828125, 1.00048828125, 1.00048828125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [2, 0.0625, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [1.5625, 1, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]},
        {pixel: [2, 0, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [3, 0.0625, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [2.5625, 1, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]},
        {pixel: [3, 0, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [4, 0.0625, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [3.5625, 1, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]},
        {pixel: [4, 0, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [5, 0.0625, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [4.5625, 1, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]},
        {pixel: [5, 0, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [6, 0.0625, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [5.5625, 1, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]},
        {pixel: [6, 0, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [7, 0.0625, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [6.5625, 1, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]},
        {pixel: [7, 0, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [8, 0.0625, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [7.5625, 1, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}]
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    X 3c01:3c01:3c01:3c01 X 3fff:3fff:3fff:3fff bc00:bc00:bc00:bc00 3c01:3c01:3c01:3c01 X 4200:4200:4200:4200
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.00048828125, 1.00048828125, 1.00048828125, 1.00048828125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [2, 0.0625, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [1.5625, 1, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]},
        {pixel: [2, 0, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [3, 0.0625, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [2.5625, 1, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]},
        {pixel: [3, 0, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [4, 0.0625, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [3.5625, 1, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]},
        {pixel: [4, 0, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [5, 0.0625, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [4.5625, 1, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]},
        {pixel: [5, 0, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [6, 0.0625, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [5.5625, 1, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]},
        {pixel: [6, 0, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [7, 0.0625, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [6.5625, 1, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]},
        {pixel: [7, 0, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [8, 0.0625, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [7.5625, 1, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 3c00:3c00:3c00:3c00
    O = 3c01:3c01:3c01:3c01
    H = 3fff:3fff:3fff:3fff
    I = bc00:bc00:bc00:bc00
    J = 4200:4200:4200:4200
    .X .O .X .H .I .O .X .J
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.00048828125, 1.00048828125, 1.00048828125, 1.00048828125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [2, 0.0625, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [1.5625, 1, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]},
        {pixel: [2, 0, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [3, 0.0625, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [2.5625, 1, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]},
        {pixel: [3, 0, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [4, 0.0625, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [3.5625, 1, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]},
        {pixel: [4, 0, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [5, 0.0625, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [4.5625, 1, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]},
        {pixel: [5, 0, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [6, 0.0625, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [5.5625, 1, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]},
        {pixel: [6, 0, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [7, 0.0625, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [6.5625, 1, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]},
        {pixel: [7, 0, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [8, 0.0625, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [7.5625, 1, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}]
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    . = 0000:0000:0000:0000
    O = 3c01:3c01:3c01:3c01
    H = 3fff:3fff:3fff:3fff
    I = bc00:bc00:bc00:bc00
    J = 4200:4200:4200:4200
    X... O... X... H... I... O... X... J...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.00048828125, 1.00048828125, 1.00048828125, 1.00048828125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [2, 0.0625, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [1.5625, 1, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]},
        {pixel: [2, 0, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [3, 0.0625, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [2.5625, 1, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]},
        {pixel: [3, 0, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [4, 0.0625, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [3.5625, 1, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]},
        {pixel: [4, 0, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [5, 0.0625, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [4.5625, 1, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]},
        {pixel: [5, 0, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [6, 0.0625, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [5.5625, 1, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]},
        {pixel: [6, 0, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [7, 0.0625, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [6.5625, 1, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]},
        {pixel: [7, 0, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [8, 0.0625, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [7.5625, 1, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}]
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    . = 0000:0000:0000:0000
    O = 3c01:3c01:3c01:3c01
    H = 3fff:3fff:3fff:3fff
    I = bc00:bc00:bc00:bc00
    J = 4200:4200:4200:4200
    XX.X...X OO.O...O XX.X...X HH.H...H II.I...I OO.O...O XX.X...X JJ.J...J
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.00048828125, 1.00048828125, 1.00048828125, 1.00048828125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [2, 0.0625, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]}, {pixel: [1.5625, 1, 0.5], color: [1.00146484375, 1.00146484375, 1.00146484375, 1.00146484375]},
        {pixel: [2, 0, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [3, 0.0625, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]}, {pixel: [2.5625, 1, 0.5], color: [1.0008545, 1.0008545, 1.0008545, 1.0008545]},
        {pixel: [3, 0, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [4, 0.0625, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]}, {pixel: [3.5625, 1, 0.5], color: [1.9998779, 1.9998779, 1.9998779, 1.9998779]},
        {pixel: [4, 0, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [5, 0.0625, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]}, {pixel: [4.5625, 1, 0.5], color: [-1.0008545, -1.0008545, -1.0008545, -1.0008545]},
        {pixel: [5, 0, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [6, 0.0625, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]}, {pixel: [5.5625, 1, 0.5], color: [1.0009765625, 1.0009765625, 1.0009765625, 1.0009765625]},
        {pixel: [6, 0, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [7, 0.0625, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]}, {pixel: [6.5625, 1, 0.5], color: [1.0002441, 1.0002441, 1.0002441, 1.0002441]},
        {pixel: [7, 0, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [8, 0.0625, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}, {pixel: [7.5625, 1, 0.5], color: [3.001709, 3.001709, 3.001709, 3.001709]}]
expect:
  color: |
    X = 3c00:3c00:3c00:3c00
    . = 0000:0000:0000:0000
    O = 3c01:3c01:3c01:3c01
    H = 3fff:3fff:3fff:3fff
    I = bc00:bc00:bc00:bc00
    J = 4200:4200:4200:4200
    XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... HH.H.H.H.HH..... II.I.I.I.II..... OO.O.O.O.OO..... XX.X.X.X.XX..... JJ.J.J.J.JJ.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [1.00048828125, 1.00146484375, 1.0008545, 1.9998779]}
expect:
  color: |
    X = 3c00:3c01:3c00:3fff
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.5"]
target: {width: 8, height: 1, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [2, 0.0625, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [1.5625, 1, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]},
        {pixel: [2, 0, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [3, 0.0625, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [2.5625, 1, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]},
        {pixel: [3, 0, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]},
        {pixel: [4, 0, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [5, 0.0625, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [4.5625, 1, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    0200:0200:0200:0200 0001:0001:0001:0001 0003:0003:0003:0003 03ff:03ff:03ff:03ff 0000:0000:0000:0000 8200:8200:8200:8200 0400:0400:0400:0400 0000:0000:0000:0000
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.5"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [2, 0.0625, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [1.5625, 1, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]},
        {pixel: [2, 0, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [3, 0.0625, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [2.5625, 1, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]},
        {pixel: [3, 0, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]},
        {pixel: [4, 0, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [5, 0.0625, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [4.5625, 1, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0200:0200:0200:0200
    O = 0001:0001:0001:0001
    H = 0003:0003:0003:0003
    I = 03ff:03ff:03ff:03ff
    J = 8200:8200:8200:8200
    K = 0400:0400:0400:0400
    .X .O .H .I .. .J .K ..
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.5"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [2, 0.0625, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [1.5625, 1, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]},
        {pixel: [2, 0, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [3, 0.0625, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [2.5625, 1, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]},
        {pixel: [3, 0, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]},
        {pixel: [4, 0, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [5, 0.0625, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [4.5625, 1, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 0200:0200:0200:0200
    . = 0000:0000:0000:0000
    O = 0001:0001:0001:0001
    H = 0003:0003:0003:0003
    I = 03ff:03ff:03ff:03ff
    J = 8200:8200:8200:8200
    K = 0400:0400:0400:0400
    X... O... H... I... .... J... K... ....
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.5"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [2, 0.0625, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [1.5625, 1, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]},
        {pixel: [2, 0, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [3, 0.0625, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [2.5625, 1, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]},
        {pixel: [3, 0, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]},
        {pixel: [4, 0, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [5, 0.0625, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [4.5625, 1, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 0200:0200:0200:0200
    . = 0000:0000:0000:0000
    O = 0001:0001:0001:0001
    H = 0003:0003:0003:0003
    I = 03ff:03ff:03ff:03ff
    J = 8200:8200:8200:8200
    K = 0400:0400:0400:0400
    XX.X...X OO.O...O HH.H...H II.I...I ........ JJ.J...J KK.K...K ........
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.5"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [2, 0.0625, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]}, {pixel: [1.5625, 1, 0.5], color: [5.9604645e-08, 5.9604645e-08, 5.9604645e-08, 5.9604645e-08]},
        {pixel: [2, 0, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [3, 0.0625, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]}, {pixel: [2.5625, 1, 0.5], color: [1.7881393e-07, 1.7881393e-07, 1.7881393e-07, 1.7881393e-07]},
        {pixel: [3, 0, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.097555e-05, 6.097555e-05, 6.097555e-05, 6.097555e-05]},
        {pixel: [4, 0, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [5, 0.0625, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]}, {pixel: [4.5625, 1, 0.5], color: [1.4901161e-08, 1.4901161e-08, 1.4901161e-08, 1.4901161e-08]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 0200:0200:0200:0200
    . = 0000:0000:0000:0000
    O = 0001:0001:0001:0001
    H = 0003:0003:0003:0003
    I = 03ff:03ff:03ff:03ff
    J = 8200:8200:8200:8200
    K = 0400:0400:0400:0400
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... ................ JJ.J.J.J.JJ..... KK.K.K.K.KK..... ................
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_float.denormal
purpose: A small float format keeps its denormals.
sections: ["5.2.3.1", "3.1.5"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [3.0517578e-05, 5.9604645e-08, 1.7881393e-07, 6.097555e-05]}
expect:
  color: |
    X = 0200:0001:0003:03ff
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    7e0:7e0:3f0 7c0:7c0:3e0 000:000:000 000:000:000
---
schema: msaaref/1
name: convert.draw.2x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    . = 000:000:000
    X = 7e0:7e0:3f0
    O = 7c0:7c0:3e0
    .X .O .. ..
---
schema: msaaref/1
name: convert.draw.4x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e0:7e0:3f0
    . = 000:000:000
    O = 7c0:7c0:3e0
    X... O... .... ....
---
schema: msaaref/1
name: convert.draw.8x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 8, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e0:7e0:3f0
    . = 000:000:000
    O = 7c0:7c0:3e0
    XX.X...X OO.O...O ........ ........
---
schema: msaaref/1
name: convert.draw.16x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["3.2.2"]
target: {width: 4, height: 1, samples: 16, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [nan, nan, nan, nan]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [inf, inf, inf, inf]}, {pixel: [2, 0.0625, 0.5], color: [inf, inf, inf, inf]}, {pixel: [1.5625, 1, 0.5], color: [inf, inf, inf, inf]},
        {pixel: [2, 0, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [3, 0.0625, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]}, {pixel: [2.5625, 1, 0.5], color: ["-inf", "-inf", "-inf", "-inf"]},
        {pixel: [3, 0, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [4, 0.0625, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}, {pixel: [3.5625, 1, 0.5], color: [-0.0, -0.0, -0.0, -0.0]}]
expect:
  color: |
    X = 7e0:7e0:3f0
    . = 000:000:000
    O = 7c0:7c0:3e0
    XX.X.X.X.XX..... OO.O.O.O.OO..... ................ ................
---
schema: msaaref/1
name: convert.clear.4x.r11g11b10_float.special
purpose: NaN, the infinities and -0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [nan, inf, "-inf", -0.0]}
expect:
  color: |
    X = 7e0:7c0:000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e0:3e0:1f0
    . = 000:000:000
    O = 7bf:7bf:3df
    H = 3c0:3c0:1e0
    X . O . O O . H
---
schema: msaaref/1
name: convert.draw.2x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    . = 000:000:000
    X = 3e0:3e0:1f0
    O = 7bf:7bf:3df
    H = 3c0:3c0:1e0
    .X .. .O .. .O .O .. .H
---
schema: msaaref/1
name: convert.draw.4x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e0:3e0:1f0
    . = 000:000:000
    O = 7bf:7bf:3df
    H = 3c0:3c0:1e0
    X... .... O... .... O... O... .... H...
---
schema: msaaref/1
name: convert.draw.8x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e0:3e0:1f0
    . = 000:000:000
    O = 7bf:7bf:3df
    H = 3c0:3c0:1e0
    XX.X...X ........ OO.O...O ........ OO.O...O OO.O...O ........ HH.H...H
---
schema: msaaref/1
name: convert.draw.16x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.5, 1.5, 1.5, 1.5]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [2, 0.0625, 0.5], color: [-1.5, -1.5, -1.5, -1.5]}, {pixel: [1.5625, 1, 0.5], color: [-1.5, -1.5, -1.5, -1.5]},
        {pixel: [2, 0, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [3, 0.0625, 0.5], color: [65520, 65520, 65520, 65520]}, {pixel: [2.5625, 1, 0.5], color: [65520, 65520, 65520, 65520]},
        {pixel: [3, 0, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [4, 0.0625, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]}, {pixel: [3.5625, 1, 0.5], color: [-1.0e+30, -1.0e+30, -1.0e+30, -1.0e+30]},
        {pixel: [4, 0, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [5, 0.0625, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]}, {pixel: [4.5625, 1, 0.5], color: [1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30]},
        {pixel: [5, 0, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [6, 0.0625, 0.5], color: [65504, 65504, 65504, 65504]}, {pixel: [5.5625, 1, 0.5], color: [65504, 65504, 65504, 65504]},
        {pixel: [6, 0, 0.5], color: [-1, -1, -1, -1]}, {pixel: [7, 0.0625, 0.5], color: [-1, -1, -1, -1]}, {pixel: [6.5625, 1, 0.5], color: [-1, -1, -1, -1]},
        {pixel: [7, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [8, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [7.5625, 1, 0.5], color: [1, 1, 1, 1]}]
expect:
  color: |
    X = 3e0:3e0:1f0
    . = 000:000:000
    O = 7bf:7bf:3df
    H = 3c0:3c0:1e0
    XX.X.X.X.XX..... ................ OO.O.O.O.OO..... ................ OO.O.O.O.OO..... OO.O.O.O.OO..... ................ HH.H.H.H.HH.....
---
schema: msaaref/1
name: convert.clear.4x.r11g11b10_float.range
purpose: Values beyond the format's range are clamped to it; none becomes an infinity.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [1.5, -1.5, 65520, -1.0e+30]}
expect:
  color: |
    X = 3e0:000:3df
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0078125, 1.0078125, 1.0078125, 1.0078125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [2, 0.0625, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [1.5625, 1, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]},
        {pixel: [2, 0, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [3, 0.0625, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [2.5625, 1, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]},
        {pixel: [3, 0, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [4, 0.0625, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [3.5625, 1, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]},
        {pixel: [4, 0, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [5, 0.0625, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [4.5625, 1, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]},
        {pixel: [5, 0, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [6, 0.0625, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [5.5625, 1, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]},
        {pixel: [6, 0, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [7, 0.0625, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [6.5625, 1, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]},
        {pixel: [7, 0, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [8, 0.0625, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [7.5625, 1, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}]
expect:
  color: |
    X = 3c0:3c0:1e0
    X 3c1:3c1:1e0 X 3ff:3ff:1ff 000:000:000 3c1:3c1:1e0 X 420:420:210
---
schema: msaaref/1
name: convert.draw.2x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0078125, 1.0078125, 1.0078125, 1.0078125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [2, 0.0625, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [1.5625, 1, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]},
        {pixel: [2, 0, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [3, 0.0625, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [2.5625, 1, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]},
        {pixel: [3, 0, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [4, 0.0625, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [3.5625, 1, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]},
        {pixel: [4, 0, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [5, 0.0625, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [4.5625, 1, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]},
        {pixel: [5, 0, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [6, 0.0625, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [5.5625, 1, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]},
        {pixel: [6, 0, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [7, 0.0625, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [6.5625, 1, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]},
        {pixel: [7, 0, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [8, 0.0625, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [7.5625, 1, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}]
expect:
  color: |
    . = 000:000:000
    X = 3c0:3c0:1e0
    O = 3c1:3c1:1e0
    H = 3ff:3ff:1ff
    I = 420:420:210
    .X .O .X .H .. .O .X .I
---
schema: msaaref/1
name: convert.draw.4x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0078125, 1.0078125, 1.0078125, 1.0078125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [2, 0.0625, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [1.5625, 1, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]},
        {pixel: [2, 0, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [3, 0.0625, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [2.5625, 1, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]},
        {pixel: [3, 0, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [4, 0.0625, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [3.5625, 1, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]},
        {pixel: [4, 0, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [5, 0.0625, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [4.5625, 1, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]},
        {pixel: [5, 0, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [6, 0.0625, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [5.5625, 1, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]},
        {pixel: [6, 0, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [7, 0.0625, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [6.5625, 1, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]},
        {pixel: [7, 0, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [8, 0.0625, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [7.5625, 1, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}]
expect:
  color: |
    X = 3c0:3c0:1e0
    . = 000:000:000
    O = 3c1:3c1:1e0
    H = 3ff:3ff:1ff
    I = 420:420:210
    X... O... X... H... .... O... X... I...
---
schema: msaaref/1
name: convert.draw.8x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 8, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0078125, 1.0078125, 1.0078125, 1.0078125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [2, 0.0625, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [1.5625, 1, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]},
        {pixel: [2, 0, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [3, 0.0625, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [2.5625, 1, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]},
        {pixel: [3, 0, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [4, 0.0625, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [3.5625, 1, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]},
        {pixel: [4, 0, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [5, 0.0625, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [4.5625, 1, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]},
        {pixel: [5, 0, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [6, 0.0625, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [5.5625, 1, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]},
        {pixel: [6, 0, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [7, 0.0625, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [6.5625, 1, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]},
        {pixel: [7, 0, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [8, 0.0625, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [7.5625, 1, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}]
expect:
  color: |
    X = 3c0:3c0:1e0
    . = 000:000:000
    O = 3c1:3c1:1e0
    H = 3ff:3ff:1ff
    I = 420:420:210
    XX.X...X OO.O...O XX.X...X HH.H...H ........ OO.O...O XX.X...X II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["3.2.2"]
target: {width: 8, height: 1, samples: 16, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [1.0078125, 1.0078125, 1.0078125, 1.0078125]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [2, 0.0625, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]}, {pixel: [1.5625, 1, 0.5], color: [1.0234375, 1.0234375, 1.0234375, 1.0234375]},
        {pixel: [2, 0, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [3, 0.0625, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]}, {pixel: [2.5625, 1, 0.5], color: [1.013671875, 1.013671875, 1.013671875, 1.013671875]},
        {pixel: [3, 0, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [4, 0.0625, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]}, {pixel: [3.5625, 1, 0.5], color: [1.998046875, 1.998046875, 1.998046875, 1.998046875]},
        {pixel: [4, 0, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [5, 0.0625, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]}, {pixel: [4.5625, 1, 0.5], color: [-1.013671875, -1.013671875, -1.013671875, -1.013671875]},
        {pixel: [5, 0, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [6, 0.0625, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]}, {pixel: [5.5625, 1, 0.5], color: [1.015625, 1.015625, 1.015625, 1.015625]},
        {pixel: [6, 0, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [7, 0.0625, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]}, {pixel: [6.5625, 1, 0.5], color: [1.00390625, 1.00390625, 1.00390625, 1.00390625]},
        {pixel: [7, 0, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [8, 0.0625, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}, {pixel: [7.5625, 1, 0.5], color: [3.02734375, 3.02734375, 3.02734375, 3.02734375]}]
expect:
  color: |
    X = 3c0:3c0:1e0
    . = 000:000:000
    O = 3c1:3c1:1e0
    H = 3ff:3ff:1ff
    I = 420:420:210
    XX.X.X.X.XX..... OO.O.O.O.OO..... XX.X.X.X.XX..... HH.H.H.H.HH..... ................ OO.O.O.O.OO..... XX.X.X.X.XX..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r11g11b10_float.rounding
purpose: Narrowing a float rounds toward zero, even from just below the next value.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [1.0078125, 1.0234375, 1.013671875, 1.998046875]}
expect:
  color: |
    X = 3c0:3c1:1e0
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.6"]
target: {width: 8, height: 1, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [2, 0.0625, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [1.5625, 1, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]},
        {pixel: [2, 0, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [3, 0.0625, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [2.5625, 1, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]},
        {pixel: [3, 0, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]},
        {pixel: [4, 0, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [5, 0.0625, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [4.5625, 1, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 000:000:000
    020:020:010 001:001:000 003:003:001 03f:03f:01f . . 040:040:020 .
---
schema: msaaref/1
name: convert.draw.2x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.6"]
target: {width: 8, height: 1, samples: 2, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [2, 0.0625, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [1.5625, 1, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]},
        {pixel: [2, 0, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [3, 0.0625, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [2.5625, 1, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]},
        {pixel: [3, 0, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]},
        {pixel: [4, 0, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [5, 0.0625, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [4.5625, 1, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    . = 000:000:000
    X = 020:020:010
    O = 001:001:000
    H = 003:003:001
    I = 03f:03f:01f
    J = 040:040:020
    .X .O .H .I .. .. .J ..
---
schema: msaaref/1
name: convert.draw.4x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.6"]
target: {width: 8, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [2, 0.0625, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [1.5625, 1, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]},
        {pixel: [2, 0, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [3, 0.0625, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [2.5625, 1, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]},
        {pixel: [3, 0, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]},
        {pixel: [4, 0, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [5, 0.0625, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [4.5625, 1, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 020:020:010
    . = 000:000:000
    O = 001:001:000
    H = 003:003:001
    I = 03f:03f:01f
    J = 040:040:020
    X... O... H... I... .... .... J... ....
---
schema: msaaref/1
name: convert.draw.8x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.6"]
target: {width: 8, height: 1, samples: 8, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [2, 0.0625, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [1.5625, 1, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]},
        {pixel: [2, 0, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [3, 0.0625, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [2.5625, 1, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]},
        {pixel: [3, 0, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]},
        {pixel: [4, 0, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [5, 0.0625, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [4.5625, 1, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 020:020:010
    . = 000:000:000
    O = 001:001:000
    H = 003:003:001
    I = 03f:03f:01f
    J = 040:040:020
    XX.X...X OO.O...O HH.H...H II.I...I ........ ........ JJ.J...J ........
---
schema: msaaref/1
name: convert.draw.16x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["3.1.6"]
target: {width: 8, height: 1, samples: 16, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [3.0517578e-05, 3.0517578e-05, 3.0517578e-05, 3.0517578e-05]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [2, 0.0625, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]}, {pixel: [1.5625, 1, 0.5], color: [9.536743e-07, 9.536743e-07, 9.536743e-07, 9.536743e-07]},
        {pixel: [2, 0, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [3, 0.0625, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]}, {pixel: [2.5625, 1, 0.5], color: [2.861023e-06, 2.861023e-06, 2.861023e-06, 2.861023e-06]},
        {pixel: [3, 0, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [4, 0.0625, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]}, {pixel: [3.5625, 1, 0.5], color: [6.0081482e-05, 6.0081482e-05, 6.0081482e-05, 6.0081482e-05]},
        {pixel: [4, 0, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [5, 0.0625, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]}, {pixel: [4.5625, 1, 0.5], color: [2.3841858e-07, 2.3841858e-07, 2.3841858e-07, 2.3841858e-07]},
        {pixel: [5, 0, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [6, 0.0625, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]}, {pixel: [5.5625, 1, 0.5], color: [-3.0517578e-05, -3.0517578e-05, -3.0517578e-05, -3.0517578e-05]},
        {pixel: [6, 0, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [7, 0.0625, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]}, {pixel: [6.5625, 1, 0.5], color: [6.1035156e-05, 6.1035156e-05, 6.1035156e-05, 6.1035156e-05]},
        {pixel: [7, 0, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [8, 0.0625, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}, {pixel: [7.5625, 1, 0.5], color: [1.0e-40, 1.0e-40, 1.0e-40, 1.0e-40]}]
expect:
  color: |
    X = 020:020:010
    . = 000:000:000
    O = 001:001:000
    H = 003:003:001
    I = 03f:03f:01f
    J = 040:040:020
    XX.X.X.X.XX..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II..... ................ ................ JJ.J.J.J.JJ..... ................
---
schema: msaaref/1
name: convert.clear.4x.r11g11b10_float.denormal
purpose: A small float format keeps its denormals.
sections: ["5.2.3.1", "3.1.6"]
target: {width: 1, height: 1, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [3.0517578e-05, 9.536743e-07, 2.861023e-06, 6.0081482e-05]}
expect:
  color: |
    X = 020:001:001
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [255, 255, 255, 255]}, {pixel: [3, 0.0625, 0.5], color: [255, 255, 255, 255]}, {pixel: [2.5625, 1, 0.5], color: [255, 255, 255, 255]},
        {pixel: [3, 0, 0.5], color: [510, 510, 510, 510]}, {pixel: [4, 0.0625, 0.5], color: [510, 510, 510, 510]}, {pixel: [3.5625, 1, 0.5], color: [510, 510, 510, 510]},
        {pixel: [4, 0, 0.5], color: [257, 257, 257, 257]}, {pixel: [5, 0.0625, 0.5], color: [257, 257, 257, 257]}, {pixel: [4.5625, 1, 0.5], color: [257, 257, 257, 257]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    X = ff:ff:ff:ff
    00:00:00:00 01:01:01:01 X X X X 02:02:02:02 03:03:03:03
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [255, 255, 255, 255]}, {pixel: [3, 0.0625, 0.5], color: [255, 255, 255, 255]}, {pixel: [2.5625, 1, 0.5], color: [255, 255, 255, 255]},
        {pixel: [3, 0, 0.5], color: [510, 510, 510, 510]}, {pixel: [4, 0.0625, 0.5], color: [510, 510, 510, 510]}, {pixel: [3.5625, 1, 0.5], color: [510, 510, 510, 510]},
        {pixel: [4, 0, 0.5], color: [257, 257, 257, 257]}, {pixel: [5, 0.0625, 0.5], color: [257, 257, 257, 257]}, {pixel: [4.5625, 1, 0.5], color: [257, 257, 257, 257]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = ff:ff:ff:ff
    H = 02:02:02:02
    I = 03:03:03:03
    .. .X .O .O .O .O .H .I
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [255, 255, 255, 255]}, {pixel: [3, 0.0625, 0.5], color: [255, 255, 255, 255]}, {pixel: [2.5625, 1, 0.5], color: [255, 255, 255, 255]},
        {pixel: [3, 0, 0.5], color: [510, 510, 510, 510]}, {pixel: [4, 0.0625, 0.5], color: [510, 510, 510, 510]}, {pixel: [3.5625, 1, 0.5], color: [510, 510, 510, 510]},
        {pixel: [4, 0, 0.5], color: [257, 257, 257, 257]}, {pixel: [5, 0.0625, 0.5], color: [257, 257, 257, 257]}, {pixel: [4.5625, 1, 0.5], color: [257, 257, 257, 257]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = ff:ff:ff:ff
    H = 02:02:02:02
    I = 03:03:03:03
    .... X... O... O... O... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [255, 255, 255, 255]}, {pixel: [3, 0.0625, 0.5], color: [255, 255, 255, 255]}, {pixel: [2.5625, 1, 0.5], color: [255, 255, 255, 255]},
        {pixel: [3, 0, 0.5], color: [510, 510, 510, 510]}, {pixel: [4, 0.0625, 0.5], color: [510, 510, 510, 510]}, {pixel: [3.5625, 1, 0.5], color: [510, 510, 510, 510]},
        {pixel: [4, 0, 0.5], color: [257, 257, 257, 257]}, {pixel: [5, 0.0625, 0.5], color: [257, 257, 257, 257]}, {pixel: [4.5625, 1, 0.5], color: [257, 257, 257, 257]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = ff:ff:ff:ff
    H = 02:02:02:02
    I = 03:03:03:03
    ........ XX.X...X OO.O...O OO.O...O OO.O...O OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [255, 255, 255, 255]}, {pixel: [3, 0.0625, 0.5], color: [255, 255, 255, 255]}, {pixel: [2.5625, 1, 0.5], color: [255, 255, 255, 255]},
        {pixel: [3, 0, 0.5], color: [510, 510, 510, 510]}, {pixel: [4, 0.0625, 0.5], color: [510, 510, 510, 510]}, {pixel: [3.5625, 1, 0.5], color: [510, 510, 510, 510]},
        {pixel: [4, 0, 0.5], color: [257, 257, 257, 257]}, {pixel: [5, 0.0625, 0.5], color: [257, 257, 257, 257]}, {pixel: [4.5625, 1, 0.5], color: [257, 257, 257, 257]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = ff:ff:ff:ff
    H = 02:02:02:02
    I = 03:03:03:03
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["5.2.3.1", "3.2.3.13"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [510, 257, 70000, 2]}
expect:
  color: |
    X = ff:ff:ff:02
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_uint.whole
purpose: A clear converts its floats to integers, and does not copy their bits.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [1, 7, 100, 2]}
expect:
  color: |
    X = 01:07:64:02
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_uint.fraction
purpose: A fraction may be rounded to nearest even, or dropped.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [1.25, 1.75, 3.5, 2.5]}
expect:
  color: |
    X = 01:02-1~:04-1~:02
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_uint.huge
purpose: A float beyond every 32-bit integer is clamped too, and NaN becomes 0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [inf, 1.0e+30, -1.0e+30, nan]}
expect:
  color: |
    X = ff:ff:00~:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [127, 127, 127, 127]}, {pixel: [3, 0.0625, 0.5], color: [127, 127, 127, 127]}, {pixel: [2.5625, 1, 0.5], color: [127, 127, 127, 127]},
        {pixel: [3, 0, 0.5], color: [254, 254, 254, 254]}, {pixel: [4, 0.0625, 0.5], color: [254, 254, 254, 254]}, {pixel: [3.5625, 1, 0.5], color: [254, 254, 254, 254]},
        {pixel: [4, 0, 0.5], color: [129, 129, 129, 129]}, {pixel: [5, 0.0625, 0.5], color: [129, 129, 129, 129]}, {pixel: [4.5625, 1, 0.5], color: [129, 129, 129, 129]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-128, -128, -128, -128]}, {pixel: [7, 0.0625, 0.5], color: [-128, -128, -128, -128]}, {pixel: [6.5625, 1, 0.5], color: [-128, -128, -128, -128]},
        {pixel: [7, 0, 0.5], color: [-130, -130, -130, -130]}, {pixel: [8, 0.0625, 0.5], color: [-130, -130, -130, -130]}, {pixel: [7.5625, 1, 0.5], color: [-130, -130, -130, -130]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 7f:7f:7f:7f
    H = 80:80:80:80
    . X O O O O H H
---
schema: msaaref/1
name: convert.draw.2x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 2, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [127, 127, 127, 127]}, {pixel: [3, 0.0625, 0.5], color: [127, 127, 127, 127]}, {pixel: [2.5625, 1, 0.5], color: [127, 127, 127, 127]},
        {pixel: [3, 0, 0.5], color: [254, 254, 254, 254]}, {pixel: [4, 0.0625, 0.5], color: [254, 254, 254, 254]}, {pixel: [3.5625, 1, 0.5], color: [254, 254, 254, 254]},
        {pixel: [4, 0, 0.5], color: [129, 129, 129, 129]}, {pixel: [5, 0.0625, 0.5], color: [129, 129, 129, 129]}, {pixel: [4.5625, 1, 0.5], color: [129, 129, 129, 129]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-128, -128, -128, -128]}, {pixel: [7, 0.0625, 0.5], color: [-128, -128, -128, -128]}, {pixel: [6.5625, 1, 0.5], color: [-128, -128, -128, -128]},
        {pixel: [7, 0, 0.5], color: [-130, -130, -130, -130]}, {pixel: [8, 0.0625, 0.5], color: [-130, -130, -130, -130]}, {pixel: [7.5625, 1, 0.5], color: [-130, -130, -130, -130]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 7f:7f:7f:7f
    H = 80:80:80:80
    .. .X .O .O .O .O .H .H
---
schema: msaaref/1
name: convert.draw.4x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [127, 127, 127, 127]}, {pixel: [3, 0.0625, 0.5], color: [127, 127, 127, 127]}, {pixel: [2.5625, 1, 0.5], color: [127, 127, 127, 127]},
        {pixel: [3, 0, 0.5], color: [254, 254, 254, 254]}, {pixel: [4, 0.0625, 0.5], color: [254, 254, 254, 254]}, {pixel: [3.5625, 1, 0.5], color: [254, 254, 254, 254]},
        {pixel: [4, 0, 0.5], color: [129, 129, 129, 129]}, {pixel: [5, 0.0625, 0.5], color: [129, 129, 129, 129]}, {pixel: [4.5625, 1, 0.5], color: [129, 129, 129, 129]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-128, -128, -128, -128]}, {pixel: [7, 0.0625, 0.5], color: [-128, -128, -128, -128]}, {pixel: [6.5625, 1, 0.5], color: [-128, -128, -128, -128]},
        {pixel: [7, 0, 0.5], color: [-130, -130, -130, -130]}, {pixel: [8, 0.0625, 0.5], color: [-130, -130, -130, -130]}, {pixel: [7.5625, 1, 0.5], color: [-130, -130, -130, -130]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 7f:7f:7f:7f
    H = 80:80:80:80
    .... X... O... O... O... O... H... H...
---
schema: msaaref/1
name: convert.draw.8x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 8, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [127, 127, 127, 127]}, {pixel: [3, 0.0625, 0.5], color: [127, 127, 127, 127]}, {pixel: [2.5625, 1, 0.5], color: [127, 127, 127, 127]},
        {pixel: [3, 0, 0.5], color: [254, 254, 254, 254]}, {pixel: [4, 0.0625, 0.5], color: [254, 254, 254, 254]}, {pixel: [3.5625, 1, 0.5], color: [254, 254, 254, 254]},
        {pixel: [4, 0, 0.5], color: [129, 129, 129, 129]}, {pixel: [5, 0.0625, 0.5], color: [129, 129, 129, 129]}, {pixel: [4.5625, 1, 0.5], color: [129, 129, 129, 129]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-128, -128, -128, -128]}, {pixel: [7, 0.0625, 0.5], color: [-128, -128, -128, -128]}, {pixel: [6.5625, 1, 0.5], color: [-128, -128, -128, -128]},
        {pixel: [7, 0, 0.5], color: [-130, -130, -130, -130]}, {pixel: [8, 0.0625, 0.5], color: [-130, -130, -130, -130]}, {pixel: [7.5625, 1, 0.5], color: [-130, -130, -130, -130]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 7f:7f:7f:7f
    H = 80:80:80:80
    ........ XX.X...X OO.O...O OO.O...O OO.O...O OO.O...O HH.H...H HH.H...H
---
schema: msaaref/1
name: convert.draw.16x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 16, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [127, 127, 127, 127]}, {pixel: [3, 0.0625, 0.5], color: [127, 127, 127, 127]}, {pixel: [2.5625, 1, 0.5], color: [127, 127, 127, 127]},
        {pixel: [3, 0, 0.5], color: [254, 254, 254, 254]}, {pixel: [4, 0.0625, 0.5], color: [254, 254, 254, 254]}, {pixel: [3.5625, 1, 0.5], color: [254, 254, 254, 254]},
        {pixel: [4, 0, 0.5], color: [129, 129, 129, 129]}, {pixel: [5, 0.0625, 0.5], color: [129, 129, 129, 129]}, {pixel: [4.5625, 1, 0.5], color: [129, 129, 129, 129]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-128, -128, -128, -128]}, {pixel: [7, 0.0625, 0.5], color: [-128, -128, -128, -128]}, {pixel: [6.5625, 1, 0.5], color: [-128, -128, -128, -128]},
        {pixel: [7, 0, 0.5], color: [-130, -130, -130, -130]}, {pixel: [8, 0.0625, 0.5], color: [-130, -130, -130, -130]}, {pixel: [7.5625, 1, 0.5], color: [-130, -130, -130, -130]}]
expect:
  color: |
    . = 00:00:00:00
    X = 01:01:01:01
    O = 7f:7f:7f:7f
    H = 80:80:80:80
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... HH.H.H.H.HH..... HH.H.H.H.HH.....
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["5.2.3.1", "3.2.3.13"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [254, 129, 70000, -128]}
expect:
  color: |
    X = 7f:7f:7f:80
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_sint.whole
purpose: A clear converts its floats to integers, and does not copy their bits.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [1, -7, 100, 2]}
expect:
  color: |
    X = 01:f9:64:02
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_sint.fraction
purpose: A fraction may be rounded to nearest even, or dropped.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [1.25, -1.75, 3.5, 2.5]}
expect:
  color: |
    X = 01:fe+1~:04-1~:02
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r8g8b8a8_sint.huge
purpose: A float beyond every 32-bit integer is clamped too, and NaN becomes 0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [inf, 1.0e+30, -1.0e+30, nan]}
expect:
  color: |
    X = 7f:7f:80~:00
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [3, 0.0625, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [2.5625, 1, 0.5], color: [65535, 65535, 65535, 65535]},
        {pixel: [3, 0, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [4, 0.0625, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [3.5625, 1, 0.5], color: [131070, 131070, 131070, 131070]},
        {pixel: [4, 0, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [5, 0.0625, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [4.5625, 1, 0.5], color: [65537, 65537, 65537, 65537]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    X = ffff:ffff:ffff:ffff
    0000:0000:0000:0000 0001:0001:0001:0001 X X X X 0002:0002:0002:0002 0003:0003:0003:0003
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [3, 0.0625, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [2.5625, 1, 0.5], color: [65535, 65535, 65535, 65535]},
        {pixel: [3, 0, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [4, 0.0625, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [3.5625, 1, 0.5], color: [131070, 131070, 131070, 131070]},
        {pixel: [4, 0, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [5, 0.0625, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [4.5625, 1, 0.5], color: [65537, 65537, 65537, 65537]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = ffff:ffff:ffff:ffff
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    .. .X .O .O .O .O .H .I
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [3, 0.0625, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [2.5625, 1, 0.5], color: [65535, 65535, 65535, 65535]},
        {pixel: [3, 0, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [4, 0.0625, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [3.5625, 1, 0.5], color: [131070, 131070, 131070, 131070]},
        {pixel: [4, 0, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [5, 0.0625, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [4.5625, 1, 0.5], color: [65537, 65537, 65537, 65537]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = ffff:ffff:ffff:ffff
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    .... X... O... O... O... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [3, 0.0625, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [2.5625, 1, 0.5], color: [65535, 65535, 65535, 65535]},
        {pixel: [3, 0, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [4, 0.0625, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [3.5625, 1, 0.5], color: [131070, 131070, 131070, 131070]},
        {pixel: [4, 0, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [5, 0.0625, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [4.5625, 1, 0.5], color: [65537, 65537, 65537, 65537]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = ffff:ffff:ffff:ffff
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    ........ XX.X...X OO.O...O OO.O...O OO.O...O OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [3, 0.0625, 0.5], color: [65535, 65535, 65535, 65535]}, {pixel: [2.5625, 1, 0.5], color: [65535, 65535, 65535, 65535]},
        {pixel: [3, 0, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [4, 0.0625, 0.5], color: [131070, 131070, 131070, 131070]}, {pixel: [3.5625, 1, 0.5], color: [131070, 131070, 131070, 131070]},
        {pixel: [4, 0, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [5, 0.0625, 0.5], color: [65537, 65537, 65537, 65537]}, {pixel: [4.5625, 1, 0.5], color: [65537, 65537, 65537, 65537]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = ffff:ffff:ffff:ffff
    H = 0002:0002:0002:0002
    I = 0003:0003:0003:0003
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["5.2.3.1", "3.2.3.13"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [131070, 65537, 70000, 2]}
expect:
  color: |
    X = ffff:ffff:ffff:0002
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_uint.whole
purpose: A clear converts its floats to integers, and does not copy their bits.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [1, 7, 100, 2]}
expect:
  color: |
    X = 0001:0007:0064:0002
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_uint.fraction
purpose: A fraction may be rounded to nearest even, or dropped.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [1.25, 1.75, 3.5, 2.5]}
expect:
  color: |
    X = 0001:0002-1~:0004-1~:0002
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_uint.huge
purpose: A float beyond every 32-bit integer is clamped too, and NaN becomes 0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [inf, 1.0e+30, -1.0e+30, nan]}
expect:
  color: |
    X = ffff:ffff:0000~:0000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [3, 0.0625, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [2.5625, 1, 0.5], color: [32767, 32767, 32767, 32767]},
        {pixel: [3, 0, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [4, 0.0625, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [3.5625, 1, 0.5], color: [65534, 65534, 65534, 65534]},
        {pixel: [4, 0, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [5, 0.0625, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [4.5625, 1, 0.5], color: [32769, 32769, 32769, 32769]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [7, 0.0625, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [6.5625, 1, 0.5], color: [-32768, -32768, -32768, -32768]},
        {pixel: [7, 0, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [8, 0.0625, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [7.5625, 1, 0.5], color: [-32770, -32770, -32770, -32770]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 7fff:7fff:7fff:7fff
    H = 8000:8000:8000:8000
    . X O O O O H H
---
schema: msaaref/1
name: convert.draw.2x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 2, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [3, 0.0625, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [2.5625, 1, 0.5], color: [32767, 32767, 32767, 32767]},
        {pixel: [3, 0, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [4, 0.0625, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [3.5625, 1, 0.5], color: [65534, 65534, 65534, 65534]},
        {pixel: [4, 0, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [5, 0.0625, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [4.5625, 1, 0.5], color: [32769, 32769, 32769, 32769]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [7, 0.0625, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [6.5625, 1, 0.5], color: [-32768, -32768, -32768, -32768]},
        {pixel: [7, 0, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [8, 0.0625, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [7.5625, 1, 0.5], color: [-32770, -32770, -32770, -32770]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 7fff:7fff:7fff:7fff
    H = 8000:8000:8000:8000
    .. .X .O .O .O .O .H .H
---
schema: msaaref/1
name: convert.draw.4x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [3, 0.0625, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [2.5625, 1, 0.5], color: [32767, 32767, 32767, 32767]},
        {pixel: [3, 0, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [4, 0.0625, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [3.5625, 1, 0.5], color: [65534, 65534, 65534, 65534]},
        {pixel: [4, 0, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [5, 0.0625, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [4.5625, 1, 0.5], color: [32769, 32769, 32769, 32769]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [7, 0.0625, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [6.5625, 1, 0.5], color: [-32768, -32768, -32768, -32768]},
        {pixel: [7, 0, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [8, 0.0625, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [7.5625, 1, 0.5], color: [-32770, -32770, -32770, -32770]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 7fff:7fff:7fff:7fff
    H = 8000:8000:8000:8000
    .... X... O... O... O... O... H... H...
---
schema: msaaref/1
name: convert.draw.8x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 8, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [3, 0.0625, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [2.5625, 1, 0.5], color: [32767, 32767, 32767, 32767]},
        {pixel: [3, 0, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [4, 0.0625, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [3.5625, 1, 0.5], color: [65534, 65534, 65534, 65534]},
        {pixel: [4, 0, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [5, 0.0625, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [4.5625, 1, 0.5], color: [32769, 32769, 32769, 32769]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [7, 0.0625, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [6.5625, 1, 0.5], color: [-32768, -32768, -32768, -32768]},
        {pixel: [7, 0, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [8, 0.0625, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [7.5625, 1, 0.5], color: [-32770, -32770, -32770, -32770]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 7fff:7fff:7fff:7fff
    H = 8000:8000:8000:8000
    ........ XX.X...X OO.O...O OO.O...O OO.O...O OO.O...O HH.H...H HH.H...H
---
schema: msaaref/1
name: convert.draw.16x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 16, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [3, 0.0625, 0.5], color: [32767, 32767, 32767, 32767]}, {pixel: [2.5625, 1, 0.5], color: [32767, 32767, 32767, 32767]},
        {pixel: [3, 0, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [4, 0.0625, 0.5], color: [65534, 65534, 65534, 65534]}, {pixel: [3.5625, 1, 0.5], color: [65534, 65534, 65534, 65534]},
        {pixel: [4, 0, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [5, 0.0625, 0.5], color: [32769, 32769, 32769, 32769]}, {pixel: [4.5625, 1, 0.5], color: [32769, 32769, 32769, 32769]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [7, 0.0625, 0.5], color: [-32768, -32768, -32768, -32768]}, {pixel: [6.5625, 1, 0.5], color: [-32768, -32768, -32768, -32768]},
        {pixel: [7, 0, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [8, 0.0625, 0.5], color: [-32770, -32770, -32770, -32770]}, {pixel: [7.5625, 1, 0.5], color: [-32770, -32770, -32770, -32770]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 0001:0001:0001:0001
    O = 7fff:7fff:7fff:7fff
    H = 8000:8000:8000:8000
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... HH.H.H.H.HH..... HH.H.H.H.HH.....
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_sint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["5.2.3.1", "3.2.3.13"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [65534, 32769, 70000, -32768]}
expect:
  color: |
    X = 7fff:7fff:7fff:8000
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_sint.whole
purpose: A clear converts its floats to integers, and does not copy their bits.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [1, -7, 100, 2]}
expect:
  color: |
    X = 0001:fff9:0064:0002
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_sint.fraction
purpose: A fraction may be rounded to nearest even, or dropped.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [1.25, -1.75, 3.5, 2.5]}
expect:
  color: |
    X = 0001:fffe+1~:0004-1~:0002
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r16g16b16a16_sint.huge
purpose: A float beyond every 32-bit integer is clamped too, and NaN becomes 0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [inf, 1.0e+30, -1.0e+30, nan]}
expect:
  color: |
    X = 7fff:7fff:8000~:0000
    XXXX
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [3, 0.0625, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [2.5625, 1, 0.5], color: [1023, 1023, 1023, 1023]},
        {pixel: [3, 0, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [4, 0.0625, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [3.5625, 1, 0.5], color: [2046, 2046, 2046, 2046]},
        {pixel: [4, 0, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [5, 0.0625, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [4.5625, 1, 0.5], color: [1025, 1025, 1025, 1025]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    X = 3ff:3ff:3ff:3
    000:000:000:0 001:001:001:1 X X X X 002:002:002:2 003:003:003:3
---
schema: msaaref/1
name: convert.draw.2x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 2, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [3, 0.0625, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [2.5625, 1, 0.5], color: [1023, 1023, 1023, 1023]},
        {pixel: [3, 0, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [4, 0.0625, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [3.5625, 1, 0.5], color: [2046, 2046, 2046, 2046]},
        {pixel: [4, 0, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [5, 0.0625, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [4.5625, 1, 0.5], color: [1025, 1025, 1025, 1025]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 000:000:000:0
    X = 001:001:001:1
    O = 3ff:3ff:3ff:3
    H = 002:002:002:2
    I = 003:003:003:3
    .. .X .O .O .O .O .H .I
---
schema: msaaref/1
name: convert.draw.4x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [3, 0.0625, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [2.5625, 1, 0.5], color: [1023, 1023, 1023, 1023]},
        {pixel: [3, 0, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [4, 0.0625, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [3.5625, 1, 0.5], color: [2046, 2046, 2046, 2046]},
        {pixel: [4, 0, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [5, 0.0625, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [4.5625, 1, 0.5], color: [1025, 1025, 1025, 1025]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 000:000:000:0
    X = 001:001:001:1
    O = 3ff:3ff:3ff:3
    H = 002:002:002:2
    I = 003:003:003:3
    .... X... O... O... O... O... H... I...
---
schema: msaaref/1
name: convert.draw.8x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 8, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [3, 0.0625, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [2.5625, 1, 0.5], color: [1023, 1023, 1023, 1023]},
        {pixel: [3, 0, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [4, 0.0625, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [3.5625, 1, 0.5], color: [2046, 2046, 2046, 2046]},
        {pixel: [4, 0, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [5, 0.0625, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [4.5625, 1, 0.5], color: [1025, 1025, 1025, 1025]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 000:000:000:0
    X = 001:001:001:1
    O = 3ff:3ff:3ff:3
    H = 002:002:002:2
    I = 003:003:003:3
    ........ XX.X...X OO.O...O OO.O...O OO.O...O OO.O...O HH.H...H II.I...I
---
schema: msaaref/1
name: convert.draw.16x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["3.2.3.13"]
target: {width: 8, height: 1, samples: 16, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {interpolation: constant}
      color: [0, 0, 0, 0]
      vertices: [
        {pixel: [0, 0, 0.5]}, {pixel: [1, 0.0625, 0.5]}, {pixel: [0.5625, 1, 0.5]},
        {pixel: [1, 0, 0.5], color: [1, 1, 1, 1]}, {pixel: [2, 0.0625, 0.5], color: [1, 1, 1, 1]}, {pixel: [1.5625, 1, 0.5], color: [1, 1, 1, 1]},
        {pixel: [2, 0, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [3, 0.0625, 0.5], color: [1023, 1023, 1023, 1023]}, {pixel: [2.5625, 1, 0.5], color: [1023, 1023, 1023, 1023]},
        {pixel: [3, 0, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [4, 0.0625, 0.5], color: [2046, 2046, 2046, 2046]}, {pixel: [3.5625, 1, 0.5], color: [2046, 2046, 2046, 2046]},
        {pixel: [4, 0, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [5, 0.0625, 0.5], color: [1025, 1025, 1025, 1025]}, {pixel: [4.5625, 1, 0.5], color: [1025, 1025, 1025, 1025]},
        {pixel: [5, 0, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [6, 0.0625, 0.5], color: [70000, 70000, 70000, 70000]}, {pixel: [5.5625, 1, 0.5], color: [70000, 70000, 70000, 70000]},
        {pixel: [6, 0, 0.5], color: [2, 2, 2, 2]}, {pixel: [7, 0.0625, 0.5], color: [2, 2, 2, 2]}, {pixel: [6.5625, 1, 0.5], color: [2, 2, 2, 2]},
        {pixel: [7, 0, 0.5], color: [3, 3, 3, 3]}, {pixel: [8, 0.0625, 0.5], color: [3, 3, 3, 3]}, {pixel: [7.5625, 1, 0.5], color: [3, 3, 3, 3]}]
expect:
  color: |
    . = 000:000:000:0
    X = 001:001:001:1
    O = 3ff:3ff:3ff:3
    H = 002:002:002:2
    I = 003:003:003:3
    ................ XX.X.X.X.XX..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... OO.O.O.O.OO..... HH.H.H.H.HH..... II.I.I.I.II.....
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_uint.range
purpose: An integer beyond the format's range is clamped to it.
sections: ["5.2.3.1", "3.2.3.13"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [2046, 1025, 70000, 2]}
expect:
  color: |
    X = 3ff:3ff:3ff:2
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_uint.whole
purpose: A clear converts its floats to integers, and does not copy their bits.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [1, 7, 100, 2]}
expect:
  color: |
    X = 001:007:064:2
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_uint.fraction
purpose: A fraction may be rounded to nearest even, or dropped.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [1.25, 1.75, 3.5, 2.5]}
expect:
  color: |
    X = 001:002-1~:004-1~:2
    XXXX
---
schema: msaaref/1
name: convert.clear.4x.r10g10b10a2_uint.huge
purpose: A float beyond every 32-bit integer is clamped too, and NaN becomes 0.
sections: ["5.2.3.1", "3.2.2"]
target: {width: 1, height: 1, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [inf, 1.0e+30, -1.0e+30, nan]}
expect:
  color: |
    X = 3ff:3ff:000~:0
    XXXX
---
schema: msaaref/1
name: convert.clear_rect.4x.r8g8b8a8_unorm_srgb
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R8G8B8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.2159, 0.0513, 0.5271, 0.27450982]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00:00:00
    X = 80:40:c0:46
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.b8g8r8a8_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: B8G8R8A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.70980394, 0.5647059, 0.41960785, 0.27450982]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00:00:00
    X = b5:90:6b:46
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.b8g8r8a8_unorm_srgb
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: B8G8R8A8_UNORM_SRGB}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.2159, 0.0513, 0.5271, 0.27450982]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00:00:00
    X = 80:40:c0:46
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r8g8b8a8_snorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.7007874, -0.5511811, 0.4015748, -0.2519685]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00:00:00
    X = 59:ba:33:e0
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r8g8_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R8G8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.70980394, 0.5647059, 0, 0]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00
    X = b5:90
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.a8_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: A8_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0, 0, 0, 0.70980394]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00
    X = b5
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r16g16b16a16_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R16G16B16A16_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.71425956, 0.5713893, 0.4285191, 0.28564888]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = b6d9:9246:6db3:4920
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r10g10b10a2_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R10G10B10A2_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.71260995, 0.56891495, 0.42521995, 0.6666667]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 000:000:000:0
    X = 2d9:246:1b3:2
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.b5g6r5_unorm
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: B5G6R5_UNORM}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [0.67741936, 0.52380955, 0.3548387, 0]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00:00:00
    X = 15:21:0b
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r32g32b32a32_float
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R32G32B32A32_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1.75, -2.5, 3.25, -4]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 00000000:00000000:00000000:00000000
    X = 3fe00000:c0200000:40500000:c0800000
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r16g16b16a16_float
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R16G16B16A16_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1.75, -2.5, 3.25, -4]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 3f00:c100:4280:c400
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r11g11b10_float
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R11G11B10_FLOAT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [1.75, 2.5, 3.25, 0]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 000:000:000
    X = 3f0:410:214
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r16g16b16a16_sint
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [23403, -18721, 14039, -9357]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 0000:0000:0000:0000
    X = 5b6b:b6df:36d7:db73
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.clear_rect.4x.r10g10b10a2_uint
purpose: A rectangle's colour is converted alike in whole tiles and in parts of tiles.
sections: ["5.2.3.3"]
target: {width: 24, height: 8, samples: 4, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - clear:
      color: [729, 582, 435, 2]
      rects:
        - {left: 5, top: 0, right: 19, bottom: 8}
expect:
  color: |
    . = 000:000:000:0
    X = 2d9:246:1b3:2
    .... *5 XXXX *14 .... *5
    *8
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16G16B16A16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [65536, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 65536, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 131072, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [1, 1, 65536, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 1, 131072, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 1, 65536]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, 131072]}, {pixel: [8.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [9.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]}, {pixel: [10.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ffff:0001:0001:0001
    O = 0001:ffff:0001:0001
    H = 0001:0001:ffff:0001
    I = 0001:0001:0001:ffff
    J = 8000:8000:8000:8000
    K = ffff:ffff:ffff:ffff
    . = 0000:0000:0000:0000
    X X O O H H I I J K K . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r16g16b16a16_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16G16B16A16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [32768, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-32769, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 32768, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, -32769, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [1, 1, 32768, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 1, -32769, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 1, 32768]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, -32769]}, {pixel: [8.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [9.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]}, {pixel: [10.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    . = 0000:0000:0000:0000
    7fff:0001:0001:0001 8000:0001:0001:0001 0001:7fff:0001:0001 0001:8000:0001:0001 0001:0001:7fff:0001 0001:0001:8000:0001 0001:0001:0001:7fff 0001:0001:0001:8000 7fff:7fff:7fff:7fff 8000:8000:8000:8000 7fff:7fff:7fff:7fff . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r10g10b10a2_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R10G10B10A2_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [1024, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 1024, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 131072, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [1, 1, 1024, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 1, 131072, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 1, 4]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, 131072]}, {pixel: [8.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [9.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]}, {pixel: [10.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = 3ff:001:001:1
    O = 001:3ff:001:1
    H = 001:001:3ff:1
    I = 001:001:001:3
    J = 3ff:3ff:3ff:3
    . = 000:000:000:0
    X X O O H H I I J J J . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8G8B8A8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [256, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 256, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 131072, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [1, 1, 256, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 1, 131072, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 1, 256]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, 131072]}, {pixel: [8.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [9.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]}, {pixel: [10.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ff:01:01:01
    O = 01:ff:01:01
    H = 01:01:ff:01
    I = 01:01:01:ff
    J = ff:ff:ff:ff
    . = 00:00:00:00
    X X O O H H I I J J J . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8g8b8a8_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8G8B8A8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [128, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-129, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 128, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, -129, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [1, 1, 128, 1]}, {pixel: [5.5, 0.5, 0.5], color: [1, 1, -129, 1]},
        {pixel: [6.5, 0.5, 0.5], color: [1, 1, 1, 128]}, {pixel: [7.5, 0.5, 0.5], color: [1, 1, 1, -129]}, {pixel: [8.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [9.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]}, {pixel: [10.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    . = 00:00:00:00
    7f:01:01:01 80:01:01:01 01:7f:01:01 01:80:01:01 01:01:7f:01 01:01:80:01 01:01:01:7f 01:01:01:80 7f:7f:7f:7f 80:80:80:80 7f:7f:7f:7f . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r16g16_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16G16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [65536, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 65536, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 131072, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]}, {pixel: [5.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]},
        {pixel: [6.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ffff:0001
    O = 0001:ffff
    H = 8000:8000
    I = ffff:ffff
    . = 0000:0000
    X X O O H I I . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r16g16_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16G16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [32768, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-32769, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 32768, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, -32769, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]}, {pixel: [5.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]},
        {pixel: [6.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    X = 7fff:0001
    O = 8000:0001
    H = 0001:7fff
    I = 0001:8000
    J = 7fff:7fff
    K = 8000:8000
    . = 0000:0000
    X O H I J K J . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8g8_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8G8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [256, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 256, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, 131072, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]}, {pixel: [5.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]},
        {pixel: [6.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ff:01
    O = 01:ff
    H = ff:ff
    . = 00:00
    X X O O H H H . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8g8_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8G8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [128, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-129, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [1, 128, 1, 1]},
        {pixel: [3.5, 0.5, 0.5], color: [1, -129, 1, 1]}, {pixel: [4.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]}, {pixel: [5.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]},
        {pixel: [6.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    X = 7f:01
    O = 80:01
    H = 01:7f
    I = 01:80
    J = 7f:7f
    K = 80:80
    . = 00:00
    X O H I J K J . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r16_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [65536, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [3.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]}, {pixel: [4.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ffff
    O = 8000
    . = 0000
    X X O X X . . . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r16_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R16_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [32768, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-32769, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [3.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]}, {pixel: [4.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    X = 7fff
    O = 8000
    . = 0000
    X O X O X . . . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8_uint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [256, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [131072, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [3.5, 0.5, 0.5], color: [2147483648, 2147483648, 2147483648, 2147483648]}, {pixel: [4.5, 0.5, 0.5], color: [4294967040, 4294967040, 4294967040, 4294967040]}]
expect:
  color: |
    X = ff
    . = 00
    X X X X X . . . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.1x.r8_sint.each_limit
purpose: Each channel is clamped to its own range, and leaves the others alone.
sections: ["3.2.3.13"]
target: {width: 16, height: 1, color: R8_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      topology: point_list
      shader: {interpolation: constant}
      vertices: [
        {pixel: [0.5, 0.5, 0.5], color: [128, 1, 1, 1]}, {pixel: [1.5, 0.5, 0.5], color: [-129, 1, 1, 1]}, {pixel: [2.5, 0.5, 0.5], color: [32768, 32768, 32768, 32768]},
        {pixel: [3.5, 0.5, 0.5], color: [-2147483648, -2147483648, -2147483648, -2147483648]}, {pixel: [4.5, 0.5, 0.5], color: [2147483520, 2147483520, 2147483520, 2147483520]}]
expect:
  color: |
    X = 7f
    O = 80
    . = 00
    X O X O X . . . . . . . . . . .
---
schema: msaaref/1
name: convert.draw.4x.r32g32b32a32_uint.all_bits
purpose: A 32-bit integer keeps bits that no float32 has.
sections: ["19.1.2"]
target: {width: 2, height: 2, samples: 4, color: R32G32B32A32_UINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [0, 4294967295, 2143289345, 16777217]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 00000000:ffffffff:7fc00001:01000001
    . = 00000000:00000000:00000000:00000000
    XX.X .XX.
    XX.. ....
---
schema: msaaref/1
name: convert.draw.4x.r32g32b32a32_sint.all_bits
purpose: A 32-bit integer keeps bits that no float32 has.
sections: ["19.1.2"]
target: {width: 2, height: 2, samples: 4, color: R32G32B32A32_SINT}
steps:
  - clear: {color: [0, 0, 0, 0]}
  - draw:
      shader: {output: [-2147483648, 2147483647, 2143289345, 16777217]}
      vertices: [{pixel: [0, 0, 0.5]}, {pixel: [2, 0.3125, 0.5]}, {pixel: [0.4375, 2, 0.5]}]
expect:
  color: |
    X = 80000000:7fffffff:7fc00001:01000001
    . = 00000000:00000000:00000000:00000000
    XX.X .XX.
    XX.. ....
