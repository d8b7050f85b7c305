#!/usr/bin/env bash
# Faults that are written into the example agent, apart from our deviations, get the right cause.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

families=()
for family in fill mask pattern resolve shape snap; do families+=(--filter "$family.*"); done

# spoil EXPRESSION: writes the example agent with that change.
spoil() {
  sed -E "$1" "$root/examples/agent/agent.py" >agent.py
  ! cmp -s agent.py "$root/examples/agent/agent.py" || fail "$1 changes nothing"
}

# leads CAUSE COMMAND...: the first cause has that text, and no other names a suspect.
leads() {
  local cause=$1
  shift
  "$msaaref" "$@" --verbose >output 2>/dev/null && fail "$cause: the device passes"
  sed -n '/^Failures by cause:/,/^$/p' output >causes
  [[ $(sed -n 2p causes) == *"$cause"* ]] || fail "the first cause is not '$cause':"$'\n'"$(cat causes)"
  ! tail -n +3 causes | grep 'matches' | grep -vF "$cause" || fail "$cause: a wrong cause is named"
}

named() {
  spoil "$2"
  leads "$1" run --device "exec:python3 agent.py" "${families[@]}" "${@:3}"
}

# Changes each plane on its way out: `p` is its rows, and `n` its name.
on_output() {
  echo "s/^    return frame$/    return {n: $1 for n, p in frame.items()}/"
}

named 'a wrong sign in x of sample 5 in the table of 8x' 's/\(-7, -1\)/(7, -1)/'
named 'a wrong sign in y of sample 1 in the table of 4x' 's/\(6, -2\)/(6, 2)/'
named 'rows that are upside down' "$(on_output 'p[::-1]')"
named 'red and blue swapped' 's/in map\(float, color\)/in (float(color[i]) for i in (2, 1, 0, 3))/'
named 'holds only pixel centres' 's/^    xs, ys = .*/    xs, ys = ([(min(v) + 127) \/\/ 256, (max(v) - 128) \/\/ 256] for v in zip(*triangle))\n    if xs[0] > xs[1] or ys[0] > ys[1]:\n        return/'
named 'samples in reverse order' "$(on_output '[[s[::-1] for s in r] for r in p] if n == "color" else p')"
named 'positions of 4x in the order 0 2 3 1' 's/\(6, -2\), \(-6, 2\), \(2, 6\)/(-6, 2), (2, 6), (6, -2)/'
named 'x and y swapped' 's/for sample, \(dx, dy\)/for sample, (dy, dx)/'

# Nothing in a catalogue has these.
named 'fails only with multisampling; run' 's/16 \* d([xy])/8 * d\1/g'
named 'only the last row is wrong' 's/\+ 1, len\(color\)\)/+ 1, len(color) - 1)/'
drops_one='s/sum\(channel\) /sum(channel[:7]) /'
named 'fails only with a resolve and 8x' "$drops_one"
sample_5="all are sample 5 at 8x; run \`msaaref probe\`"
named "$sample_5" 's/\(-7, -1\)/(-4, 2)/' --record --out recorded

# Dumps have no device to ask.
leads "$sample_5" compare recorded/observed
spoil "$drops_one"
"$msaaref" run --device "exec:python3 agent.py" "${families[@]}" --record --out recorded >/dev/null || true
leads 'all have 8x and a resolve' compare recorded/observed
