# shellcheck shell=bash disable=SC2034 # The tests use the variables.
# Puts a test in a scratch folder, whose name has a space and accents. To be sourced.
set -euo pipefail

root=$(cd -- "${BASH_SOURCE[0]%/*}/../.." && pwd -P)
build=${MSAAREF_BUILD:-$root/build}
msaaref=$build/bin/msaaref
# A few golden vectors that every stack passes.
sample=(--filter 'pattern.position.4x.*')

scratch=$(mktemp -d -t 'msaaref tést ü.XXXXXX')
trap 'rm -rf -- "$scratch"' EXIT
cd "$scratch"
unset MSAAREF_STACK

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect STATUS TEXT COMMAND...: the command must end with that status, and print that text.
expect() {
  local status=$1 text=$2 output actual=0
  shift 2
  output=$("$@" 2>&1) || actual=$?
  [[ $actual == "$status" && $output == *"$text"* ]] ||
    fail "$* ended with $actual, and should end with $status and say '$text':"$'\n'"$output"
}

# fail_unless_moved STACK MESSAGE: a test of a stack's findings is skipped on other versions of it.
fail_unless_moved() {
  local device=d3d11
  [[ $1 != vkd3d-native ]] || device=d3d12
  "$root/tools/system_tests/replay.py" "$msaaref" "$1" $device --plain
  fail "$2"
}

# count VERDICTS RESULTS_DIR: how many results have a verdict that matches the pattern.
count() {
  { grep -Eo "\"verdict\": ?\"($1)\"" "$2/results.json" || true; } | wc -l
}

# check_library_example [cmake arguments]: builds examples/library as a project of its own.
check_library_example() {
  rm -rf example
  cp -r "$root/examples/library" example
  cmake -S example -B example/build "$@" >/dev/null
  cmake --build example/build --parallel "$(nproc)" >/dev/null
  expect 0 "All tests passed" example/build/rasterizer_test
}
