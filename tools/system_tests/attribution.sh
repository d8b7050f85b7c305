#!/usr/bin/env bash
# attribution.sh STACK: an experiment ties each failing scene of the stack to its finding.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

status=0
for device in d3d11 d3d9; do
  "$build/bin/attribute" "$1" $device >lines || status=$?
  grep -v '^ok' lines
done
((status == 1)) || exit $status

"$msaaref" run --stack "$1" --filter format.1x.r8_unorm --baseline "$root/conformance/baselines/$1.csv" &>output || true
grep 'the baseline is for other versions' output || fail "the evidence does not give the listed findings"
