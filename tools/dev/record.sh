#!/usr/bin/env bash
# Usage: tools/dev/record.sh [STACK...]
# Generates the golden set, and records what each stack makes of it: its baselines, and its column of
# passes.txt. Files each failure under its finding, or prints it. Then judges the
# recordings of other devices again.
set -euo pipefail
# shellcheck source=tools/lib/setup.sh
. "$(dirname -- "$(realpath -- "${BASH_SOURCE[0]}")")/../lib/setup.sh"
# shellcheck source=tools/lib/tree.sh
. "$root/tools/lib/tree.sh"
# shellcheck source=tools/lib/native.sh
. "$root/tools/lib/native.sh"

(($#)) || set -- wine-gl wine-vulkan dxvk dxvk-current dxvk-native vkd3d-native swiftshader
install_packages "${build_packages[@]}" "${mingw_packages[@]}" "${wine_packages[@]}" \
  "${swiftshader_packages[@]}" "${test_packages[@]}"
provide_dxvk
provide_dxvk_current
provide_dxvk_native
fetch_dxvk_native
configure -DMSAAREF_TESTS=ON
compile msaaref agents native_agents attribute
"$build/bin/msaaref" generate --out "$root/vectors/golden"

export GALLIVM_PERF=nopt WINE_D3D_CONFIG=csmt=0
declare -A suffix=([d3d11]="" [d3d12]="" [d3d9]=-d3d9)
status=0
for stack in "$@"; do
  devices=(d3d11 d3d9)
  [[ $stack != vkd3d-native ]] || devices=(d3d12)
  for device in "${devices[@]}"; do
    "$root/tools/system_tests/replay.py" "$build/bin/msaaref" "$stack" "$device" --record | grep '^Wrote'
    { "$build/bin/attribute" "$stack" "$device" || (($? == 1)); } |
      "$root/tools/dev/refile.py" "$root/conformance/baselines/$stack${suffix[$device]}.csv" || status=1
  done
done
"$root/tools/dev/evidence.py" "$build/bin/msaaref"
exit $status
