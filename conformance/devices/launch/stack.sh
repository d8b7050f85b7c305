#!/usr/bin/env bash
# stack.sh STACK DLL_DIR AGENT [ARGUMENT...]
#
# Gives an agent the display and the libraries of a stack, then becomes that agent. It runs under
# the keeper, which ends all that is started here and removes MSAAREF_SCRATCH.
set -euo pipefail
shopt -s nullglob nocaseglob

stack=$1 dll_dir=$2 agent=$3
shift 3
here=${BASH_SOURCE[0]%/*}
scratch=$MSAAREF_SCRATCH
cache=${scratch%/*}
tree= # The root folder of Wine, if not the machine's own.
natives=
unset MSAAREF_DISPLAY MSAAREF_PACKAGE MSAAREF_TREE

fail() {
  echo "$*" >&2
  exit 2
}

start_display() {
  command -v Xvfb >/dev/null || fail "there is no display, and no Xvfb to start one: install xvfb"
  export XAUTHORITY=$scratch/Xauthority
  { printf '\xff\xff\0\0\0\0\0\x12MIT-MAGIC-COOKIE-1\0\x10' && head -c 16 /dev/urandom; } >"$XAUTHORITY"
  # With only an abstract socket it leaves no file when killed, and is reachable from the tree.
  # -terminate is for when the keeper itself is killed, and setsid for Ctrl-C in a debugger.
  local number ready
  mkfifo "$scratch/ready"
  for _ in 1 2 3 4 5; do
    number=$((1000 + RANDOM))
    setsid Xvfb ":$number" -displayfd 5 -nolisten tcp -nolisten unix -terminate 60 \
      -auth "$XAUTHORITY" -screen 0 640x480x24 5>"$scratch/ready" &>"$scratch/xvfb.log" 4>&- &
    if read -r ready <"$scratch/ready"; then
      export DISPLAY=:$ready MSAAREF_DISPLAY="Xvfb, started because no X server answered"
      return
    fi
  done
  fail "Xvfb does not start: $(tail -n 3 "$scratch/xvfb.log")"
}

# Puts DLLs beside the agent, and has Wine load those or nothing.
use_dlls() {
  local file name
  for file in "$@"; do
    name=${file##*/}
    name=${name,,}
    name=${name%.so}
    cp --no-preserve=mode -- "$file" "$scratch/$name"
    # Wine takes a DLL with this mark for a pointer to its own.
    if cmp -s -i 64:0 -n 16 "$scratch/$name" <(echo "Wine builtin DLL"); then
      dd if=/dev/zero of="$scratch/$name" bs=16 seek=4 count=1 conv=notrunc status=none
    fi
    natives+="${name%.dll}=n;"
  done
}

# name_package ROOT PACKAGE NAME: the agent cannot ask this part of the stack for its version.
name_package() {
  local version
  version=$(DPKG_ADMINDIR=$1/var/lib/dpkg dpkg-query --show --showformat="\${Version}" "$2" 2>/dev/null) ||
    return 0
  version=${version#*:}
  [[ -z $version ]] || export MSAAREF_PACKAGE="$3 ${version%%[+~-]*}"
}

# use_dxvk ROOT...: takes the first that has it.
use_dxvk() {
  local root dlls
  for root in "$@"; do
    [[ -z $root || -e $root/.provides-dxvk ]] || continue
    dlls=("$root"/usr/lib/dxvk/wine64/*.dll{,.so})
    if ((${#dlls[@]})); then
      tree=$root
      # Wine's own Direct3D 12 needs Wine's DXGI. vkd3d-proton needs DXVK's.
      [[ $agent != *d3d12.exe || -n $dll_dir ]] || return 0
      use_dlls "${dlls[@]}"
      [[ -n $dll_dir ]] || name_package "$root" dxvk-wine64 DXVK
      return
    fi
  done
  [[ $stack == dxvk ]] || fail "there is no tree for $stack: run tools/conform.sh --stack $stack once"
  [[ -n $dll_dir ]] || fail "there is no DXVK: install dxvk-wine64 (Debian 13), run" \
    "tools/conform.sh --stack dxvk once (Debian 12), or name your own with --dll-dir"
}

use_swiftshader() {
  if [[ -z ${MSAAREF_SWIFTSHADER:-} ]]; then
    export MSAAREF_SWIFTSHADER=/usr/lib/chromium/libvk_swiftshader.so
    name_package "" chromium-common Chromium
  fi
  [[ -r $MSAAREF_SWIFTSHADER ]] ||
    fail "there is no $MSAAREF_SWIFTSHADER: install chromium, or set MSAAREF_SWIFTSHADER"
  [[ -r $here/swiftshader-wrapper.so ]] ||
    fail "this msaaref was built without SwiftShader's wrapper, which needs libvulkan-dev"
  ln -s -- "$(realpath -- "$here/swiftshader-wrapper.so")" "$scratch/wrapper.so"
  echo '{"file_format_version": "1.0.0", "ICD": {"library_path": "./wrapper.so", "api_version": "1.3.0"}}' \
    >"$scratch/driver.json"
  export VK_DRIVER_FILES=$scratch/driver.json VK_ICD_FILENAMES=$scratch/driver.json
}

# The mounts belong to a namespace of their own, and so end with the agent.
enter_tree() {
  local unshare=(unshare --mount)
  ((EUID == 0)) || unshare+=(--map-root-user)
  "${unshare[@]}" true || fail "cannot enter $tree: that needs root or user namespaces"
  local inside=/mnt/${scratch##*/} authority=${XAUTHORITY:-${HOME:-}/.Xauthority}
  [[ ! -r $authority || $authority -ef $scratch/Xauthority ]] || cp -- "$authority" "$scratch/Xauthority"
  cp -- "$here"/{wine,wrap}.sh "$scratch"
  unset WINE WINESERVER WINELOADER WINEDLLPATH LD_LIBRARY_PATH LD_PRELOAD XDG_RUNTIME_DIR
  export MSAAREF_SCRATCH=$inside XAUTHORITY=$inside/Xauthority HOME=$inside XDG_CACHE_HOME=/mnt
  export PATH=/usr/sbin:/usr/bin:/sbin:/bin MSAAREF_TREE=$tree
  # shellcheck disable=SC2016 # The inner shell expands these.
  exec "${unshare[@]}" sh -ec '
    tree=$1 cache=$2
    shift 2
    mount --no-mtab --rbind "$cache" "$tree/mnt"
    for folder in /dev /proc /sys /tmp; do mount --no-mtab --rbind $folder "$tree$folder"; done
    # A wrapper writes its capture to the current folder.
    here=/
    [ -z "${MSAAREF_EXCHANGE:-}" ] || { here=/media && mount --no-mtab --rbind . "$tree$here"; }
    exec chroot "$tree" env -C $here bash "$MSAAREF_SCRATCH/wine.sh" "$@"
  ' sh "$tree" "$cache" "$inside/${agent##*/}" "$@"
}

# DXVK then passes markers on to Vulkan, and wined3d calls its driver from the step that is the cause.
if [[ -n ${MSAAREF_EXCHANGE:-} ]]; then
  export DXVK_DEBUG=${DXVK_DEBUG:-markers} DXVK_LOG_LEVEL=${DXVK_LOG_LEVEL:-warn}
  export WINE_D3D_CONFIG=${WINE_D3D_CONFIG:+$WINE_D3D_CONFIG,}csmt=0
fi

# At these levels they say why a driver is passed over. Nothing is kept from one run for the next.
export VK_LOADER_DEBUG=${VK_LOADER_DEBUG-error} DXVK_LOG_LEVEL=${DXVK_LOG_LEVEL:-info}
export DXVK_LOG_PATH=${DXVK_LOG_PATH:-none} DXVK_STATE_CACHE=disable DXVK_SHADER_CACHE=0

case $stack in
  dxvk-native | vkd3d-native) exec bash "$here/native.sh" "$dll_dir" "$agent" "$@" ;;
  wine-gl) export WINE_D3D_CONFIG=renderer=gl${WINE_D3D_CONFIG:+,$WINE_D3D_CONFIG} ;;
  wine-vulkan | swiftshader) export WINE_D3D_CONFIG=renderer=vulkan${WINE_D3D_CONFIG:+,$WINE_D3D_CONFIG} ;;
  dxvk) use_dxvk "" "$cache/trixie" ;;
  dxvk-current) use_dxvk "$cache/trixie-backports" ;;
esac
# Wine's DXGI is wined3d's, and must list the adapters that Direct3D 12 draws with.
[[ $agent != *d3d12.exe ]] || export WINE_D3D_CONFIG=renderer=vulkan
[[ $stack != swiftshader ]] || use_swiftshader
[[ -z ${MSAAREF_EXCHANGE:-} ]] || cp -- "$here/wine-trigger.so" "$MSAAREF_EXCHANGE"
export MSAAREF_LAUNCHED=$stack
[[ -z $dll_dir ]] || use_dlls "$dll_dir"/*.dll
export MSAAREF_NATIVE_DLLS=$natives
if [[ -n $natives$tree ]]; then
  cp -- "$agent" "$scratch"
  agent=$scratch/${agent##*/}
fi

[[ -n $tree ]] || command -v "${WINE:-wine}" >/dev/null ||
  fail "cannot find ${WINE:-wine}: install wine and wine64, or set WINE to its path"
{ [[ -n ${DISPLAY:-} ]] && "$here/has-display"; } 2>/dev/null || start_display

[[ -z $tree ]] || enter_tree "$@"
exec bash "$here/wine.sh" "$agent" "$@"
