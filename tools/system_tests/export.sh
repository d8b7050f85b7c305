#!/usr/bin/env bash
# What export does with scene files, other devices, and files that are not its own.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

cat >mine.yaml <<'END'
schema: msaaref/1
name: "-my $(scene)"
purpose: "A line that ends in \\\n#error not text\r#error nor this ``` */"
target: {width: 32, height: 32, samples: 4, color: R8G8B8A8_UNORM, depth: D32_FLOAT}
steps:
  - clear: {color: [0, 0, 1, 1], depth: 1}
  - draw: {vertices: [{clip: [-1, 1, 0.5, 1]}, {clip: [0.3, 0.9, 0.5, 1]}, {clip: [-0.9, -0.4, 0.5, 1]}]}
  - draw: {vertices: [{clip: [0, 0, 0.2, 1]}, {clip: [0.9, 0.1, 0.2, 1]}, {clip: [0.2, -0.9, 0.2, 1]}]}
  - resolve: {}
END
stem=out/_my___scene_
expect 0 "after shrinking" "$msaaref" export mine.yaml --device simulated:pattern-mirrored-y --out out
[[ $(grep -c 'draw:' $stem.yaml) == 1 ]] || fail "the scene was not shrunk: $(cat $stem.yaml)"
expect 1 "fail: color" "$msaaref" run $stem.yaml --device simulated:pattern-mirrored-y
for text in "(simulated)" "expected" "observed" '````text' "no record of other implementations"; do
  grep -qF -- "$text" $stem-report.md || fail "the report lacks $text"
done
x86_64-w64-mingw32-g++ -std=c++20 -Wall -Wextra -Werror -fsyntax-only -DCOMPILE_HLSL $stem.cpp

expect 0 "nothing to report" "$msaaref" export mine.yaml --device simulated:ideal --out right
[[ ! -e right/_my___scene_-report.md ]] || fail "a device that is right got a report"
expect 2 "" "$msaaref" export $stem.yaml --out out
expect 0 "Wrote" "$msaaref" export mine.yaml --out out
for file in $stem.cpp $stem-report.md $stem.yaml; do
  echo "# My edit" >>"$file"
  expect 2 "has your edits" "$msaaref" export mine.yaml --out out
  grep -q "My edit" "$file" || fail "export replaced an edit in $file"
  rm "$file"
done
echo "My notes" >out/README.md
expect 2 "will not replace it" "$msaaref" export mine.yaml --out out
[[ $(cat out/README.md) == "My notes" ]] || fail "export replaced a file of the user's"

expect 2 "choose one with --filter" "$msaaref" export --filter 'fill.*' --out several
expect 2 "has no GenerateMips" "$msaaref" export "$root/examples/scenes/depth-of-field.yaml" --api d3d12 --out never
expect 2 "export it without a device" "$msaaref" export --filter pattern.position.16x.s0 --stack dxvk-native --out never
printf 'schema: msaaref/1\ntarget: {width: 4, height: 4, api: d3d9, depth: D16_UNORM}\nsteps: [{clear: {depth: 0.5}}]\n' >depth.yaml
expect 2 "would check nothing" "$msaaref" export depth.yaml --out never
[[ ! -e never && ! -e several ]] || fail "an export that was refused left a folder"
