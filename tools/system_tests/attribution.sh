#!/usr/bin/env bash
# attribution.sh STACK: an experiment ties each failing scene of the stack to its finding.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

status=0
devices=(d3d11 d3d9)
[[ $1 != vkd3d-native ]] || devices=(d3d12)
for device in "${devices[@]}"; do
  "$build/bin/attribute" "$1" "$device" >lines || status=$?
  grep -v '^ok' lines
done
((status == 1)) || exit $status
fail_unless_moved "$1" "the evidence does not give the listed findings"
