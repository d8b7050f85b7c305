#!/usr/bin/env bash
# Installs what is missing, builds, and replays vectors on an implementation of Direct3D.
set -euo pipefail
# shellcheck source=tools/lib/setup.sh
. "$(dirname -- "$(realpath -- "${BASH_SOURCE[0]}")")/lib/setup.sh"
# shellcheck source=tools/lib/tree.sh
. "$root/tools/lib/tree.sh"
# shellcheck source=tools/lib/native.sh
. "$root/tools/lib/native.sh"

usage() {
  cat <<'TEXT'
usage: tools/conform.sh [--stack STACK] [arguments of msaaref run]

STACK is dxvk-native, which uses the GPU, or under Wine wine-gl (the default), wine-vulkan, dxvk,
dxvk-current or swiftshader. For --device d3d12 the default is vkd3d-native, which uses the GPU too.
Without arguments it replays the golden set on --device d3d11, with an agent on each of up to four
cores. A stack on its own software rasterizer is held to its baseline in conformance/baselines.
Exit status: 0 nothing unexpected, 1 the device differs, 2 bad input or set-up.
TEXT
}

# Prints the value of an option among the arguments, and fails if it is not there.
option() {
  local name=$1
  shift
  while (($#)); do
    case $1 in
      "$name") echo "${2:-}" && return ;;
      "$name"=*) echo "${1#*=}" && return ;;
    esac
    shift
  done
  return 1
}

if option --help "$@" >/dev/null || option -h "$@" >/dev/null; then
  usage
  exit
fi

defaults=()
stack=$(option --stack "$@") || stack=${MSAAREF_STACK:-}
if ! device=$(option --device "$@"); then
  device=d3d11
  [[ $stack != vkd3d-native ]] || device=d3d12
  defaults+=(--device "$device")
fi

install_packages "${build_packages[@]}"
targets=(msaaref)
if [[ $device != *:* ]]; then
  # As msaaref itself chooses.
  if [[ $device == *12 && ($stack == dxvk-native || (-z $stack && ! -e $(option --dll-dir "$@")/d3d12.dll)) ]]; then
    stack=vkd3d-native
  fi
  case ${stack:=wine-gl} in
    dxvk-native) provide_dxvk_native ;;
    vkd3d-native) fetch_dxvk_native ;;
    wine-gl | wine-vulkan) ;;
    dxvk) provide_dxvk ;;
    dxvk-current) provide_dxvk_current ;;
    swiftshader) install_packages "${swiftshader_packages[@]}" ;;
    *) fail "unknown stack '$stack'; --help lists them" ;;
  esac
  if [[ $stack == *-native ]]; then
    targets+=(native_agents)
  else
    install_packages "${mingw_packages[@]}" "${wine_packages[@]}"
    targets+=(agents)
  fi

  # A first replay is mostly llvmpipe compiling a shader for each state, which it then runs once.
  export GALLIVM_PERF=${GALLIVM_PERF-nopt}
  # wined3d's command thread spins, on a core that another agent could use.
  export WINE_D3D_CONFIG=${WINE_D3D_CONFIG-csmt=0}
  cores=$(nproc)
  option --jobs "$@" >/dev/null || defaults+=(--jobs $((cores < 4 ? cores : 4)))

  option --baseline "$@" >/dev/null || defaults+=(--shipped-baseline)
fi

configure -DMSAAREF_TOOLS=ON
compile "${targets[@]}"
exec "$build/bin/msaaref" run "${defaults[@]}" "$@"
