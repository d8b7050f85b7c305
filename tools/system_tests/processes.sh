#!/usr/bin/env bash
# However msaaref ends, and however many run at once, no process, folder or mount is left.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

export XDG_CACHE_HOME=$scratch/cache
unset DISPLAY
mark=MSAAREF_TEST_MARK=$$

# The names of the living processes that came from our runs.
running() {
  { grep -lzx "$mark" /proc/[0-9]*/environ || true; } 2>/dev/null | sed 's/environ$/comm/' |
    { xargs -r cat 2>/dev/null || true; }
}
is_running() { [[ $(running) == *"$1"* ]]; }
is_clean() { [[ -z $(running) && -z $(compgen -G "$XDG_CACHE_HOME/msaaref/run-*") ]]; }

eventually() {
  local deadline=$((SECONDS + 300))
  until "$@"; do
    ((SECONDS < deadline)) || fail "never true: $*; running: $(running)"
    sleep 0.1
  done
}

# Killed while it makes the prefix.
env "$mark" "$msaaref" run --device d3d11 &>/dev/null &
eventually is_running wineboot
kill -KILL $!
eventually is_clean

# Three at once make it again, one of them with a display that is dead.
runs=()
for display in "" "" :31999; do
  expect 0 wined3d env "$mark" DISPLAY=$display "$msaaref" run --device d3d11 "${sample[@]}" &
  runs+=($!)
done
for run in "${runs[@]}"; do wait "$run"; done
is_clean || fail "left after an ordinary run: $(running)"

for signal in INT TERM KILL; do
  env --default-signal "$mark" "$msaaref" run --device d3d11 --jobs 2 &>/dev/null &
  for process in Xvfb wineserver explorer.exe; do eventually is_running $process; done
  kill -$signal $!
  ! wait $! || fail "an interrupted run is no success"
  [[ $signal != KILL ]] || eventually is_clean
  is_clean || fail "left after SIG$signal: $(running)"
done

expect 0 "msaaref: steps[1]: draw" env "$mark" "$msaaref" run --filter fill.edge.4x.s.cw --wrap env
is_clean || fail "left after --wrap: $(running)"
