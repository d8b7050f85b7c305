#!/usr/bin/env bash
# Installs what is missing, builds, and runs all tests. Arguments go to ctest.
set -euo pipefail
# shellcheck source=tools/lib/setup.sh
. "$(dirname -- "$(realpath -- "${BASH_SOURCE[0]}")")/lib/setup.sh"
# shellcheck source=tools/lib/tree.sh
. "$root/tools/lib/tree.sh"

install_packages "${build_packages[@]}" "${mingw_packages[@]}" "${wine_packages[@]}" \
  "${swiftshader_packages[@]}" "${packaging_packages[@]}" "${browser_packages[@]}" "${test_packages[@]}"
provide_windows_sources
configure -DMSAAREF_TESTS=ON -DMSAAREF_WINDOWS_SOURCES="$windows_sources"

# The first time, this mostly waits for the network and the disk. sudo may need the terminal.
provide_trees() { provide_dxvk && provide_dxvk_current; }
((EUID == 0)) || provide_trees
provide_trees &
compile all windows_zip
wait $!

exec ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
