#!/usr/bin/env bash
# Installs what is missing, and makes the .deb, the .tar.gz and the Windows zip in build/packages.
set -euo pipefail
# shellcheck source=tools/lib/setup.sh
. "$(dirname -- "$(realpath -- "${BASH_SOURCE[0]}")")/lib/setup.sh"

install_packages "${build_packages[@]}" "${mingw_packages[@]}" "${packaging_packages[@]}" libvulkan-dev
provide_windows_sources
configure -DMSAAREF_WINDOWS_SOURCES="$windows_sources"
compile msaaref windows_zip
# In the C locale CPack cannot read a path with accents.
LC_ALL=C.UTF-8 cpack --config "$build/CPackConfig.cmake"
