#!/usr/bin/env bash
# One command leaves a folder that can be judged again elsewhere.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

collect() { "$msaaref" collect "${sample[@]}" --filter d3d9.1x.centers "$@"; }

# wined3d lacks 8x, which its level requires: a mismatch, and no error.
expect 0 "there is no WARP here" collect --allow-mismatches --out sent
for device in d3d11-0 d3d12-0 d3d9-0; do
  for file in caps.json probe.txt profile.yaml run/report.html; do
    [[ -s sent/$device/$file ]] || fail "$device has no $file"
  done
done
grep -q '^caps: [1-9][0-9]* violations' sent/summary.txt || fail "the summary has no violations"
expect 0 "0 failed; 1 of its level's requirements missing" \
  collect --allow-mismatches --filter 'pattern.position.8x.*' --out lacking
mv sent received
expect 0 "0 unexpected" "$msaaref" compare received/d3d11-0/run
expect 2 "it is not empty" collect --out received

# A run that was meant to be validated, and was not, is no success.
expect 1 "Debug layer: missing" collect --allow-mismatches --debug-layer --out unvalidated
