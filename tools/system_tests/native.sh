#!/usr/bin/env bash
# The native stacks take the driver and the libraries that they are given, or say why they cannot.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

unset DISPLAY WAYLAND_DISPLAY
run() { "$msaaref" run --stack dxvk-native "${sample[@]}" --filter d3d9.1x.centers "$@"; }

# DXVK's Direct3D 9 calls this renderer a Radeon.
for device in d3d11 d3d9; do
  expect 0 "Device: DXVK Native (llvmpipe" run --device $device --adapter 0
  expect 0 "msaaref: steps[1]: draw" "$msaaref" run --stack dxvk-native --device $device --wrap env \
    --filter "$([[ $device == d3d9 ]] && echo d3d9.4x.edges || echo fill.edge.4x.s.cw)"
  expect 2 "there is no adapter 7" run --device $device --adapter 7
  echo '{"file_format_version": "1.0.0", "ICD": {"library_path": "libmine.so", "api_version": "1.4.0"}}' >mine.json
  VK_DRIVER_FILES=mine.json expect 2 "libmine.so: cannot open shared object" run --device $device
done
VK_DRIVER_FILES=/no/such.json expect 2 "Failed to open JSON file /no/such.json" run --stack dxvk

# A build of one's own, as Meson leaves it. This one knows only SDL 2.
for name in d3d11 dxgi; do
  library=("${XDG_CACHE_HOME:-$HOME/.cache}/msaaref/dxvk-native/dxvk/libdxvk_$name".so.0.*)
  mkdir -p own/src/$name
  LC_ALL=C sed 's/libSDL3/libSDL4/' "${library[0]}" >own/src/$name/libdxvk_$name.so.0.90807
  ln -s libdxvk_$name.so.0.90807 own/src/$name/libdxvk_$name.so.0
done
expect 0 "Package: DXVK 9.8.7" run --dll-dir own
expect 1 "no baseline comes with msaaref" run --dll-dir own --shipped-baseline --filter alpha.nan.4x
expect 2 "there is no libdxvk_d3d9.so.0 in own" run --dll-dir own --device d3d9
rm -r own/src/dxgi
expect 2 "libdxvk_dxgi.so.0" run --dll-dir own

# Direct3D 12, on vkd3d.
run12() { "$msaaref" run --device d3d12 --ask 0 "$@"; }
expect 0 "Device: vkd3d (llvmpipe" run12 "${sample[@]}" --adapter llvmpipe --out twelve
grep -Eq '"api": ?"d3d12"' twelve/results.json || fail "the results do not name Direct3D 12"
expect 2 "there is no adapter 7" run12 --adapter 7
expect 2 "does not apply to Direct3D 12" run12 --feature-level 10_1
expect 2 "needs --device d3d12" "$msaaref" run --stack vkd3d-native
expect 0 "Direct3D 12 has no GenerateMips" run12 "${sample[@]}" --filter 'dof.*'
expect 0 "the vector is for d3d11, and the device is d3d12" run12 "${sample[@]}" --filter api.levels.count_1
expect 0 "the vector is for d3d12, and the device is d3d11" run --filter d3d12.levels.count_1
expect 0 "device time, median" "$msaaref" cost "$root/examples/scenes/slope.yaml" --device d3d12
expect 2 "there is no libvkd3d.so.1 in own" run12 --dll-dir own
echo "not a library" >own/libvkd3d.so.1
expect 2 "libvkd3d.so.1: file too short" run12 --dll-dir own
sed 's/^  - draw:$/&\n      sample_positions: [[0, 0]]/' "$root/examples/scenes/slope.yaml" >programmed.yaml
expect 2 "programming of sample positions is not modelled" run12 programmed.yaml
