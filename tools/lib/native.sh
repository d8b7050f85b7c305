# shellcheck shell=bash
# DXVK Native and vkd3d, from the packages of Debian unstable, which are unpacked and not installed.
# To be sourced after setup.sh.
# shellcheck disable=SC2154 # setup.sh sets cache.

dxvk_native=$cache/dxvk-native

# unpack_packages RELEASE DIR PACKAGE...: with all that they depend on. Needs no root.
unpack_packages() {
  local release=$1 folder=$2 package
  shift 2
  private_apt "$folder.apt" deb "$release" install --download-only --no-install-recommends "$@"
  for package in "$folder.apt"/archives/*.deb; do dpkg-deb --extract "$package" "$folder"; done
  rm -rf -- "$folder.apt"
}

# copy_needed PROGRAM DIR: the libraries that a program loads, apart from glibc's. They are looked
# for in the folder $libraries first.
copy_needed() {
  local name file
  "$dxvk_native"/glibc/ld.so --library-path "$dxvk_native/glibc${libraries:+:$libraries}" --list "$1" |
    sed -n 's/^\t\([^/]*\) => \(.*\) (0x.*/\1 \2/p' | while read -r name file; do
    [[ -e $dxvk_native/glibc/$name ]] || cp -- "$file" "$2/$name"
  done
}

# Makes the folder that conformance/devices/launch/native.sh reads.
fetch_dxvk_native() (
  mkdir -p -- "$cache"
  exec {lock}>"$dxvk_native.lock"
  flock "$lock"
  [[ ! -e $dxvk_native/complete || ! -d $dxvk_native/vkd3d ]] || return 0
  say "unpacking DXVK Native, vkd3d and lavapipe into $dxvk_native, once"
  rm -rf -- "$dxvk_native"
  mkdir -p -- "$dxvk_native"/{dxvk,vkd3d,glibc,lavapipe,link,licenses,include}
  cd "$dxvk_native" || return
  unpack_packages unstable "$PWD/all" libdxvk-native-dev libvkd3d-{headers,utils1} mesa-vulkan-drivers
  libraries=$(dirname -- "$PWD"/all/usr/lib/*/libdxvk_d3d11.so.0)

  cp -- "$libraries"/libdxvk_{d3d11,d3d9,dxgi}.so.0.* "$libraries/libvulkan.so.1" dxvk
  for name in d3d11 d3d9 dxgi; do ln -s "../$(echo dxvk/libdxvk_$name.*)" link/libdxvk_$name.so; done
  cp -- "$libraries"/libvkd3d{,-shader,-utils}.so.1 vkd3d
  mv all/usr/include/{dxvk,vkd3d} include
  cp -- "$libraries"/lib{c,m,dl,pthread,rt,util,resolv}.so.? glibc
  cp -- "$libraries"/ld-linux*.so.? glibc/ld.so
  cp -- "$libraries/libvulkan_lvp.so" lavapipe
  copy_needed lavapipe/libvulkan_lvp.so lavapipe
  cp all/usr/share/vulkan/icd.d/lvp_icd*.json lavapipe/driver.json
  for name in libdxvk-d3d11-0 libvkd3d1 libvulkan1 libc6; do cp all/usr/share/doc/$name/copyright licenses/$name.txt; done
  rm -rf all
  touch complete
)

# The system's own, if it has one.
provide_dxvk_native() {
  if apt-cache show libdxvk-native-dev &>/dev/null; then
    install_packages libdxvk-native-dev mesa-vulkan-drivers
  elif ! pkg-config --exists dxvk-d3d11 2>/dev/null; then
    fetch_dxvk_native
  fi
}
