#!/usr/bin/env bash
# The portable package, unpacked by an ordinary user without a home, in a bare tree of another
# release that has a shell and Mesa's Vulkan driver.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

(
  built=$build
  # shellcheck source=/dev/null
  for part in setup native portable; do . "$root/tools/lib/$part.sh"; done
  build=$built
  make_portable "$PWD"
  unpack_packages trixie "$PWD/tree" bash coreutils dash findutils grep sed libc-bin mesa-vulkan-drivers
)
package=(msaaref-*-linux-portable.tar.xz)
(($(stat -c %s "${package[0]}") <= 25000000)) || fail "the package has over 25 MB"
tar -tf "${package[0]}" >files
! grep -E 'lvp|icd|\.exe$' files || fail "the package has a Vulkan driver or a Windows program"
for notice in fmt gcc-runtime libc6 libdxvk-d3d11-0 libvkd3d1 libvulkan1 yaml-cpp; do
  grep -q "licenses/$notice.txt" files || fail "the package has no notice for $notice"
done

mkdir -p tree/{dev,proc,sys,tmp} "tree/opt/my tools"
chmod 1777 tree/tmp
for folder in bin lib lib64; do [[ ! -d tree/usr/$folder ]] || ln -s usr/$folder tree/$folder; done
tar -xf "${package[0]}" -C "tree/opt/my tools" --strip-components 1
chmod 755 .

# In a user namespace, the one user is an ordinary one outside it.
in_tree() {
  local unshare=(unshare --mount) user=(--userspec 65534:65534)
  ((EUID == 0)) || unshare+=(--map-root-user) user=()
  # shellcheck disable=SC2016 # The inner shell expands these.
  PATH=$PATH:/usr/sbin "${unshare[@]}" sh -ec '
    for folder in /dev /proc /sys; do mount --no-mtab --rbind $folder tree$folder; done
    exec chroot "$@"
  ' sh "${user[@]}" tree env -i PATH=/usr/bin GALLIVM_PERF=nopt sh -c 'cd /tmp && exec "$@"' sh "$@"
}

expect 0 "All is in msaaref-results" in_tree "/opt/my tools/msaaref" collect --allow-mismatches \
  "${sample[@]}" --filter d3d9.1x.centers
[[ $(ls -A tree/tmp) == msaaref-results ]] || fail "it left more than one folder: $(ls -A tree/tmp)"
grep -q '^Driver: Mesa 25' tree/tmp/msaaref-results/summary.txt || fail "the driver is not the tree's"
for device in d3d11-0 d3d12-0 d3d9-0; do
  expect 0 "0 unexpected" "$msaaref" compare tree/tmp/msaaref-results/$device/run
done
