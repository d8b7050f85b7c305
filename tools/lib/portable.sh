# shellcheck shell=bash
# The portable Linux package. To be sourced after native.sh.
# shellcheck disable=SC2154 # setup.sh and native.sh set build and dxvk_native.

# wrap PROGRAM SCRIPT TOP: moves a program aside, with its libraries, and writes a script that runs it
# on the carried glibc. TOP leads from the script to the package's folder. msaaref finds its files
# from the loader, which is why that lies in lib.
wrap() {
  mv -- "$1" lib/programs
  copy_needed "lib/programs/${1##*/}" lib/programs
  cat >"$2" <<SCRIPT
#!/bin/sh
top=\$(dirname -- "\$(readlink -f -- "\$0")")/$3
export MSAAREF_STACK="\${MSAAREF_STACK:-dxvk-native}"
exec "\$top/lib/ld.so" --argv0 "\$0" \\
  --library-path '\$ORIGIN:\$ORIGIN/../../libexec/msaaref/dxvk-native/glibc' \\
  "\$top/lib/programs/${1##*/}" "\$@"
SCRIPT
  chmod +x -- "$2"
}

# make_portable DIR: from a build of the command and the native agents.
make_portable() (
  local version name work
  version=$("$build/bin/msaaref" --version)
  name=msaaref-${version##* }-linux-portable
  work=$(mktemp -d)
  trap 'rm -rf -- "$work"' EXIT
  umask 022
  mkdir -p -- "$1"
  for component in Unspecified native; do
    cmake --install "$build" --component $component --strip --prefix "$work/$name" >/dev/null
  done
  cd "$work/$name" || return
  rm -rf include lib libexec/msaaref/{*.exe,has-display,swiftshader-wrapper.so,wine*}

  mkdir -p lib/programs libexec/msaaref/dxvk-native
  cp -r -- "$dxvk_native"/{dxvk,vkd3d,glibc} libexec/msaaref/dxvk-native
  cp -- "$dxvk_native/glibc/ld.so" lib
  cp -- "$dxvk_native"/licenses/* share/doc/msaaref/licenses
  wrap bin/msaaref msaaref .
  wrap libexec/msaaref/keeper libexec/msaaref/keeper ../..
  rmdir bin
  tar -C "$work" --owner 0 --group 0 --mode a+rX -c "$name" | xz -T0 >"$work/archive"
  mv -- "$work/archive" "$1/$name.tar.xz"
)
