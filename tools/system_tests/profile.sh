#!/usr/bin/env bash
# A profile, measured or written down, reaches every command that takes one.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

cat >scene.yaml <<'END'
schema: msaaref/1
target: {width: 8, height: 8, samples: 4, pattern: vendor, color: R8G8B8A8_UNORM}
steps:
  - draw: {vertices: [{pixel: [1, 1, 0]}, {pixel: [7, 2.25, 0]}, {pixel: [2.5, 7, 0]}]}
  - resolve: {}
END
cat >other.yaml <<'END'
schema: msaaref-profile/1
modes:
  - {samples: 4, positions: [[-64, -64], [64, -64], [-64, 64], [64, 64]]}
END

expect 0 '4x quality 0' "$msaaref" probe --samples 4 --quality 0 --out measured.json --svg pattern.svg
grep -q '<circle' pattern.svg || fail "the picture has no sample"

expect 2 --profile "$msaaref" render scene.yaml
"$msaaref" render scene.yaml --profile measured.json --json >samples.json
expect 0 exact "$msaaref" compare scene.yaml samples.json --profile measured.json
expect 1 fail "$msaaref" compare scene.yaml samples.json --profile other.yaml
expect 0 wrote "$msaaref" generate scene.yaml --profile other.yaml --out vectors
grep -qF '[-64, -64]' vectors/scene.yaml || fail "the vector lacks the profile's positions"

# The command that repeats a failure names the profile.
expect 1 '--profile other.yaml' "$msaaref" run scene.yaml --profile other.yaml
expect 2 'is for d3d11' "$msaaref" run --device d3d9 --profile other.yaml

# Without a profile the device is probed, and its records keep what was measured.
expect 0 scene "$msaaref" run scene.yaml --record --out run
expect 0 scene "$msaaref" compare scene.yaml run --out again
(($(count 'exact|within' again) == 1)) || fail "the record was not judged"
