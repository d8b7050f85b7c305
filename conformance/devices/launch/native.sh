#!/usr/bin/env bash
# native.sh DLL_DIR AGENT [ARGUMENT...]
#
# Becomes an agent on DXVK Native or vkd3d. What the machine lacks comes from the folder that
# tools/lib/native.sh makes, through links in MSAAREF_SCRATCH. All else is the machine's own.
set -euo pipefail
shopt -s nullglob

dll_dir=$1 agent=$2
shift 2
here=${BASH_SOURCE[0]%/*}
links=$MSAAREF_SCRATCH
path=$links${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
carried=$here/dxvk-native
[[ -d $carried ]] || carried=${XDG_CACHE_HOME:-${HOME:-}/.cache}/msaaref/dxvk-native
unset MSAAREF_NOTE

fail() {
  echo "$*" >&2
  exit 2
}

# trace [LIBRARY...]: what the machine's own glibc would load for the agent, and what is amiss.
trace() { LD_TRACE_LOADED_OBJECTS=1 LD_LIBRARY_PATH=$path LD_PRELOAD="$*" "$agent" 2>&1 || true; }

link_dxvk() {
  local file name
  while IFS= read -r -d '' file; do
    name=${file##*/}
    ln -sf -- "$file" "$links/${name%%.so.*}.so.0"
  done < <(find -H "$1" -name 'libdxvk_*.so.0*' -xtype f -not -name '*.symbols' -not -name '*.debug' -print0)
}

# The machine's own glibc, which its driver may need, serves unless it is too old for the libraries
# here. It is then older than the carried one, which so serves both.
needs_carried_glibc() {
  local vulkan=("$links"/libvulkan*.so)
  [[ -d $carried && $(trace "${vulkan[@]##*/}") == *"version "*" not found"* ]]
}

# launch PROGRAM [ARGUMENT...]
launch() {
  ! needs_carried_glibc || exec "$carried/glibc/ld.so" --library-path "$links:$carried/glibc:$path" "$@"
  LD_LIBRARY_PATH=$path exec "$@"
}

# A debugger finds no symbols in a program that a loader was told to run. So a copy of the agent names
# the carried loader itself, by a path that is no longer than the one that it replaces.
name_carried_loader() {
  local found
  found=$(grep -m 1 -aboE '/lib[a-z0-9]*/ld-linux[a-z0-9_-]*\.so\.[0-9]' -- "$agent") ||
    fail "$agent names no loader"
  ln -s -- "$carried/glibc/ld.so" "$MSAAREF_EXCHANGE/ld"
  cp -- "$agent" "$links"
  agent=$links/${agent##*/}
  chmod u+w -- "$agent"
  printf '%s\0' "$MSAAREF_EXCHANGE/ld" | dd of="$agent" bs=1 seek="${found%%:*}" conv=notrunc status=none
  links+=:$carried/glibc
}

use_dxvk() {
  if [[ -n $dll_dir ]]; then
    link_dxvk "$dll_dir"
  elif [[ -d $here/dxvk-native || $(trace) == *"=> not found"* ]]; then
    [[ -d $carried ]] || fail "there is no DXVK Native: run tools/conform.sh --stack dxvk-native once"
    link_dxvk "$carried/dxvk"
  fi

  # The stand-ins for a window system, of which DXVK takes the one that it was built for.
  ln -s -- "$here/sdl2.so" "$links/libSDL2-2.0.so.0"
  ln -s -- "$here/sdl3.so" "$links/libSDL3.so.0"
  dxvk=$(trace | sed -n 's/^.libdxvk_.* => \(.*\) (.*/\1/p' | tail -n 1)
  [[ -n $dxvk ]] || fail "$agent does not find DXVK: $(trace)"
  export DXVK_WSI_DRIVER=SDL3
  grep -q libSDL3 -- "$dxvk" || DXVK_WSI_DRIVER=SDL2
  grep -q libSDL -- "$dxvk" || fail "this DXVK was built without SDL2 and SDL3, and needs one of them"
  # A swap chain that is never shown needs no surface. --adapter needs the adapters' own names.
  export DXVK_CONFIG="dxgi.deferSurfaceCreation=True;d3d9.deferSurfaceCreation=True;d3d9.hideIntelGpu=False;${DXVK_CONFIG:-}"
}

use_vkd3d() {
  [[ -d $carried/vkd3d ]] || fail "there is no vkd3d: run tools/conform.sh --device d3d12 once"
  ln -s -- "$carried"/vkd3d/* "$links"
  [[ -z $dll_dir ]] || find -H "$dll_dir" -name 'libvkd3d*.so.1' -xtype f -exec ln -sf -t "$links" -- {} +
}

if [[ -d $carried ]]; then
  for name in libvulkan.so{,.1}; do ln -s -- "$carried/dxvk/libvulkan.so.1" "$links/$name"; done
fi
if [[ $agent == *d3d12 ]]; then use_vkd3d; else use_dxvk; fi

if [[ -d $carried/lavapipe && -z ${VK_DRIVER_FILES:-}${VK_ICD_FILENAMES:-}${VK_ADD_DRIVER_FILES:-} ]] &&
  ! (launch "$here/has-gpu"); then
  ln -s -- "$carried"/lavapipe/* "$links"
  export VK_DRIVER_FILES=$links/driver.json
  export MSAAREF_NOTE="Vulkan has no GPU here, so this is the lavapipe of Debian unstable"
fi
[[ -n ${MSAAREF_EXCHANGE:-} ]] || launch "$agent" "$@"
! needs_carried_glibc || name_carried_loader
exec bash "$here/wrap.sh" "$links" "$agent" "$@"
