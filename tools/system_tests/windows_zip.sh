#!/usr/bin/env bash
# The Windows zip, unpacked elsewhere, under Wine. The target windows_zip makes it.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

unzip -q "$build"/packages/msaaref-*-windows-x64.zip
mv msaaref-*-windows-x64 "dépôt 日本"
zip="$scratch/dépôt 日本"
for notice in LICENSE licenses/{boost,CLI11,fmt,gcc-runtime,lodepng,mingw-w64,nlohmann-json,rapidjson,yaml-cpp}.txt; do
  [[ -s $zip/$notice ]] || fail "the zip has no $notice"
done

# The launcher of the agents gives any Windows program a prefix and a display.
mkfifo lifeline
windows_msaaref() {
  "$build/libexec/msaaref/keeper" "${XDG_CACHE_HOME:-$HOME/.cache}/msaaref" \
    "$build/libexec/msaaref/stack.sh" wine-gl "" "$zip/msaaref.exe" "$@" 3<>lifeline 4>&2
}

expect 0 "under Wine" windows_msaaref run --device d3d11 "${sample[@]}" --jobs 2 --out résultats
"$msaaref" run --device d3d11 "${sample[@]}" --out linux >/dev/null
for verdict in exact within unsupported; do
  [[ $(count $verdict résultats) == $(count $verdict linux) ]] || fail "the counts of $verdict differ"
done

# In a deep folder the evidence gets shorter names, and is still found by them.
deep=$(printf 'd%.0s' $(seq $((210 - ${#PWD}))))
expect 0 "0 unexpected" windows_msaaref run --device d3d11 "${sample[@]}" --record --out "$deep"
for file in "$PWD/$deep"/observed/*; do ((${#file} + 2 <= 259)) || fail "Z:$file is too long"; done
expect 0 "0 unexpected" "$msaaref" compare "$deep/observed" "${sample[@]}"

expect 0 "not WARP" windows_msaaref run --device warp "${sample[@]}"
expect 0 "1 of 1 vectors executed" windows_msaaref run --device d3d12 --filter d3d12.texture.standard
expect 2 "exited with status 7" windows_msaaref run --device 'exec:exit 7'
expect 2 "did not reply within 10 s" windows_msaaref run --device 'exec:cmd >nul' --timeout 1

"$msaaref" render "$root/examples/scenes/slope.yaml" --png "côté.png"
sed 's/samples: 4/samples: 1/' "$root/examples/scenes/slope.yaml" >single.yaml
expect 1 "The wrong pixels are red in" windows_msaaref compare single.yaml "côté.png" --out image

windows_msaaref generate --out généré
diff -r "$root/vectors/golden" généré
