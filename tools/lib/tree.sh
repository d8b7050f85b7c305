# shellcheck shell=bash
# Debian releases other than the machine's own, each a tree in the cache. To be sourced after
# setup.sh.
# shellcheck disable=SC2154 # setup.sh sets cache and mirror.

# in_tree RELEASE COMMAND...: as root. The mounts are private, and end with the command.
# The checkout is at /src, read-only.
in_tree() {
  local tree=$cache/$1
  shift
  # shellcheck disable=SC2016 # The inner shell expands these.
  as_root unshare --mount --pid --fork --kill-child sh -ec '
    tree=$1 source=$2
    shift 2
    mkdir -p "$tree/src"
    mount -t proc proc "$tree/proc"
    mount --rbind /dev "$tree/dev"
    mount --bind -o ro "$source" "$tree/src"
    exec chroot "$tree" env -u TMPDIR LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
  ' sh "$tree" "$root" "$@"
}

bootstrap_tree() {
  local release=$1 tree=$cache/$1
  install_packages debootstrap debian-archive-keyring
  require_mirror
  say "making a Debian $release tree in $tree; this takes a few minutes, once"
  as_root rm -rf --one-file-system -- "$tree"
  # debootstrap cannot cope with spaces in its target, so it sees the tree under another name.
  # shellcheck disable=SC2016 # The inner shell expands these.
  as_root unshare --mount sh -ec '
    mkdir -p "$2"
    mount --bind "$2" /mnt
    eval "$(apt-config shell http_proxy Acquire::http::Proxy https_proxy Acquire::https::Proxy)"
    export http_proxy https_proxy
    debootstrap --variant=minbase --include=ca-certificates "$1" /mnt "$3"
    apt-config dump | grep -Ei "^Acquire::https?::Proxy" >/mnt/etc/apt/apt.conf.d/proxy || true
    touch /mnt/.bootstrapped
  ' sh "$release" "$tree" "$mirror" >"$tree.log" 2>&1 || fail "debootstrap failed; see $tree.log"
}

# provide_tree RELEASE PACKAGE...: makes the tree if need be, and installs what it lacks.
provide_tree() (
  local release=$1 tree=$cache/$1 package missing=()
  shift
  mkdir -p -- "$cache"
  exec {lock}>"$tree.lock"
  flock "$lock"
  [[ -e $tree/.bootstrapped ]] || bootstrap_tree "$release"
  for package in "$@"; do
    package=$(package_name "$package" "$release")
    DPKG_ADMINDIR=$tree/var/lib/dpkg is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing into $tree: ${missing[*]}"
  # shellcheck disable=SC2016 # The inner shell expands this.
  in_tree "$release" sh -ec '
    dpkg --configure --pending || true
    apt-get update
    apt-get install -y --fix-broken --no-install-recommends -o Dpkg::Options::=--force-unsafe-io "$@"
    apt-get clean
  ' sh "${missing[@]}" >>"$tree.log" 2>&1 || fail "could not install the packages; see $tree.log"
)

dxvk_packages=(dxvk-wine64 wine wine64 libvulkan1 mesa-vulkan-drivers)

# Debian 12 has no DXVK. msaaref looks for this tree when the machine itself has none.
provide_dxvk() {
  if [[ $(debian_release) == bookworm ]]; then
    provide_tree trixie "${dxvk_packages[@]}"
    [[ -e $cache/trixie/.provides-dxvk ]] || as_root touch -- "$cache/trixie/.provides-dxvk"
  else
    install_packages "${dxvk_packages[@]}"
  fi
}

# DXVK on the Mesa of Debian 13's backports. The tree starts as hard links to the plain one: dpkg
# replaces files and never rewrites them.
provide_dxvk_current() (
  local tree=$cache/trixie-backports
  [[ ! -e $tree/.provides-dxvk ]] || return 0
  provide_tree trixie "${dxvk_packages[@]}"
  require_mirror
  exec {lock}>"$tree.lock"
  flock "$lock"
  [[ ! -e $tree/.provides-dxvk ]] || return 0
  say "installing the backported Mesa into $tree"
  as_root rm -rf --one-file-system -- "$tree"
  as_root cp -al -- "$cache/trixie" "$tree"
  as_root rm -f -- "$tree/.provides-dxvk"
  # shellcheck disable=SC2016 # The inner shell expands this.
  in_tree trixie-backports sh -ec '
    echo "deb $1 trixie-backports main" >/etc/apt/sources.list.d/backports.list
    apt-get update
    apt-get install -y --no-install-recommends -o Dpkg::Options::=--force-unsafe-io \
      -t trixie-backports mesa-vulkan-drivers
    apt-get clean
    touch /.provides-dxvk
  ' sh "$mirror" >"$tree.log" 2>&1 || fail "could not install the backports; see $tree.log"
)
