# shellcheck shell=bash disable=SC2034 # The scripts use the variables.
# What the scripts share: Debian packages, the cache folder and the build. To be sourced.

root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd -P)
build=$root/build
cache=${XDG_CACHE_HOME:-$HOME/.cache}/msaaref

build_packages=(cmake ninja-build g++ libboost-dev libcli11-dev libfmt-dev liblodepng-dev
  libyaml-cpp-dev nlohmann-json3-dev rapidjson-dev)
mingw_packages=(g++-mingw-w64-x86-64-posix)
wine_packages=(wine wine64 xvfb libgl1 libgl1-mesa-dri libvulkan1 mesa-vulkan-drivers)
swiftshader_packages=(chromium-common libvulkan-dev)
packaging_packages=(dpkg-dev file xz-utils)
browser_packages=(chromium chromium-driver fonts-dejavu-core python3-selenium)
test_packages=(
  "catch2|libcatch2-dev" librapidcheck-dev
  python3-jsonschema python3-yaml
  spirv-tools vkd3d-compiler
  git make procps python3 unzip
)

say() { printf 'msaaref: %s\n' "$*" >&2; }

fail() {
  say "$@"
  exit 2
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "this needs root, and there is no sudo: $*"
  fi
}

debian_release() {
  # shellcheck source=/dev/null
  (. /etc/os-release && echo "${VERSION_CODENAME:-}")
}

is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# package_name PACKAGE RELEASE: "old|new" is a package that Debian 13 renamed.
package_name() {
  if [[ $2 == bookworm ]]; then echo "${1%|*}"; else echo "${1#*|}"; fi
}

install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    say "this is not Debian, so these packages are up to you: $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    package=$(package_name "$package" "$(debian_release)")
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  # One unreachable source fails the update, even if Debian's own answered.
  as_root apt-get update -qq >&2 || say "apt-get update failed; trying the lists at hand"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2 || fail "could not install ${missing[*]}"
}

# The Debian archive that this machine's apt uses.
debian_mirror() {
  # shellcheck disable=SC2016 # apt expands these.
  apt-get indextargets --format '$(LABEL)|$(REPO_URI)' |
    awk -F'|' '$1 == "Debian" && !found { print $2; found = 1 }'
}

require_mirror() {
  mirror=$(debian_mirror)
  if [[ -z $mirror ]]; then
    as_root apt-get update -qq >&2 || true
    mirror=$(debian_mirror)
  fi
  # mirror+file: names a list of mirrors, which only apt can follow.
  if [[ $mirror == mirror+file:* ]]; then
    local list=${mirror#mirror+file:}
    mirror=$(awk '!/^#/ && NF { print $1; exit }' "${list%/}")
  fi
  [[ -n $mirror ]] || fail "apt's sources name no Debian archive"
}

# private_apt DIR deb|deb-src RELEASE ARGUMENT...: apt-get in DIR, as on a machine that has only that
# source and no packages. It leaves this machine's own alone, and needs no root.
private_apt() (
  local work=$1 kind=$2 release=$3
  shift 3
  require_mirror
  mkdir -p -- "$work"/{lists,archives}/partial
  cd "$work" || return
  echo "$kind $mirror $release main" >sources.list
  local apt=(apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=-
    -o Dir::State::Lists="$work/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$work"
    -o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts="$work/lists/partial"
    -o APT::Default-Release= -o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=1
    -o Acquire::Retries=3)
  { "${apt[@]}" update && "${apt[@]}" "$@"; } >/dev/null ||
    fail "apt-get $* failed, for Debian $release at $mirror"
)

# Debian has no MinGW build of these libraries, so msaaref.exe takes their Debian sources.
provide_windows_sources() {
  local sources=(fmtlib lodepng yaml-cpp)
  windows_sources=$cache/$(printf '%s-' "${sources[@]}")$(debian_release)
  [[ ! -d $windows_sources ]] || return 0
  mkdir -p -- "$cache"
  say "fetching the sources of ${sources[*]}"
  local work
  work=$(mktemp -d "$windows_sources.XXXXXX")
  private_apt "$work" deb-src "$(debian_release)" source "${sources[@]}"
  mkdir -- "$work/sources"
  mv -- "$work"/yaml-cpp-*/ "$work/sources/yaml-cpp"
  mv -- "$work"/lodepng-*/ "$work/sources/lodepng"
  mv -- "$work"/fmtlib-*/ "$work/sources/fmt"
  mv -T -- "$work/sources" "$windows_sources" || true # Another run may have been first.
  rm -rf -- "$work"
}

# configure [cmake arguments]. Scripts that run at once take turns, here and in compile.
configure() {
  local first=()
  if [[ ! -f $build/CMakeCache.txt ]]; then
    first=(-G Ninja -DCMAKE_BUILD_TYPE=Release -DMSAAREF_PRECOMPILE=ON -DMSAAREF_TESTS=OFF
      "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG")
    command -v ccache >/dev/null && first+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
  fi
  mkdir -p -- "$build"
  flock "$build" cmake -S "$root" -B "$build" --log-level=WARNING "${first[@]}" \
    -DMSAAREF_DXVK_NATIVE="$cache/dxvk-native" ${MSAAREF_WERROR:+"-DMSAAREF_WERROR=$MSAAREF_WERROR"} "$@" >&2 ||
    fail "CMake could not configure $build"
}

# compile [target...]
compile() {
  # ccache takes a precompiled header only with this sloppiness.
  CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1 \
    CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)} \
    flock "$build" cmake --build "$build" --target "${@:-all}" >&2 || fail "the build failed"
}
