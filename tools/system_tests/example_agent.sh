#!/usr/bin/env bash
# The simulated example agent passes the golden vectors that it draws, and refuses the others.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

cp "$root/examples/agent/agent.py" .
expect 0 simulated "$msaaref" run --device "exec:python3 agent.py" --out all
(($(count 'exact|within' all) >= 100)) || fail "it drew only $(count 'exact|within' all) vectors"
(($(count unsupported all) > 0)) || fail "it refused nothing"

# It lists no extension, so it is not sent a key that it would pass over.
expect 0 simulated "$msaaref" run --device "exec:python3 agent.py" --filter 'clear.rect.4x' \
  --filter 'fill.edge.4x.e.cw' --out old
grep -rq 'does not list the extension clear_views' old || fail "it was sent a clear of rectangles"

# Its own profile takes no vector out of the run.
expect 0 '4x standard' "$msaaref" probe --device "exec:python3 agent.py" --samples 4 --out profile.yaml
expect 0 simulated "$msaaref" run --device "exec:python3 agent.py" --filter 'fill.edge.[24]x.*' \
  --profile profile.yaml --out profiled
(($(count unsupported profiled) == 0)) || fail "the profile made vectors unsupported"

# Those passes mean something: with the fill rule reversed, it fails.
sed -i 's/^    return dy < 0 or (dy == 0 and dx > 0)$/    return dy > 0 or (dy == 0 and dx < 0)/' agent.py
expect 1 fail "$msaaref" run --device "exec:python3 agent.py" --filter 'fill.edge.4x.*'
