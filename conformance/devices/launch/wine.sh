#!/usr/bin/env bash
# wine.sh PROGRAM [ARGUMENT...]
#
# Becomes a Windows program under Wine. A full prefix is slow to make, so one template is kept for
# each version of Wine. Each run has a light copy in MSAAREF_SCRATCH, and with that a wineserver of
# its own: no run can disturb another, and killing one damages nothing.
set -euo pipefail

scratch=$MSAAREF_SCRATCH
cache=${scratch%/*}
wine=$(realpath -s -- "$(command -v "${WINE:-wine}")")

export LC_ALL=C.UTF-8 WINEARCH=win64 WINEDEBUG=${WINEDEBUG:--all,err+all,err-winediag,err-wineboot,err-ole}
unset TMPDIR # Debian 13's Wine aborts if it is set.
# No offer to download Mono or Gecko, no entries in the user's menus, no crash dialog.
export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe="

# Debian's Wine would leave a new folder in /tmp for each prefix. The keeper removes this one.
sockets=$(mktemp -d /tmp/wine-XXXXXX)
ln -s -- "$sockets" "$scratch/sockets"

# Without its preloader, Wine cannot start when Linux happens to put the heap on the fixed address of
# Windows' shared data. Some containers do not allow turning that chance off.
launch=("$wine")
! setarch -R true 2>/dev/null || launch=(setarch -R "$wine")

start_prefix() {
  export WINEPREFIX=$1
  mkdir -- "$1"
  printf %s "${sockets##*/}" >"$1/wineserver"
  chmod 400 -- "$1/wineserver"
}

wait_for_wineserver() {
  local server
  for server in "${WINESERVER:-}" "${wine%/*}/wineserver" "${wine%/*}/server/wineserver" wineserver; do
    if command -v "$server" >/dev/null; then
      "$server" -w
      return
    fi
  done
}

# Its last step is the rename, so an interrupted attempt is simply made again.
make_template() {
  echo "msaaref: making a prefix for $version; this happens once" >&4
  rm -rf -- "$template.partial"
  start_prefix "$template.partial"
  if ! { "${launch[@]}" wineboot --init && wait_for_wineserver; } </dev/null &>"$scratch/boot.log" 4>&- ||
    [[ ! -s $WINEPREFIX/system.reg ]]; then
    echo "$version could not make a prefix: $(tail -n 3 "$scratch/boot.log")" >&2
    exit 2
  fi
  mv -T -- "$WINEPREFIX" "$template"
}

version=$("$wine" --version)
template=$cache/prefix-${version//[^[:alnum:].]/_}
if [[ ! -d $template ]]; then
  (
    flock 9
    [[ -d $template ]] || make_template
  ) 9>"$cache/prefix.lock"
fi

start_prefix "$scratch/prefix"
mkdir -- "$WINEPREFIX/dosdevices"
cp -- "$template"/*.reg "$WINEPREFIX"
echo disable >"$WINEPREFIX/.update-timestamp"
ln -s -- "$template/drive_c" "$WINEPREFIX/drive_c"
ln -s ../drive_c "$WINEPREFIX/dosdevices/c:"
ln -s / "$WINEPREFIX/dosdevices/z:"

# Direct3D needs none of the services, which are slow to start.
WINEDLLOVERRIDES="${MSAAREF_NATIVE_DLLS:-}services.exe,$WINEDLLOVERRIDES"
if [[ -n ${MSAAREF_EXCHANGE:-} ]]; then
  # Before the wrapper starts, because RenderDoc puts back what it found there.
  export LD_PRELOAD=${LD_PRELOAD:+$LD_PRELOAD:}$MSAAREF_EXCHANGE/wine-trigger.so
  launch=(bash "${BASH_SOURCE[0]%/*}/wrap.sh" "" "${launch[@]}")
fi
exec "${launch[@]}" "$@" 4>&-
