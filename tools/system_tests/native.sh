#!/usr/bin/env bash
# The stack dxvk-native takes the driver and the DXVK that it is given, or says why it cannot.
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
