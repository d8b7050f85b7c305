#!/usr/bin/env bash
# FetchContent gives the model from a git URL, without the libraries that only the tools need.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

# A repository of the working tree, which need not be one itself.
mkdir repository
cp -r "$root"/{CMakeLists.txt,cmake,conformance,model,tools,vectors} repository
git -C repository init --quiet --initial-branch main
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
  commit --quiet --message test

absent=()
for package in yaml-cpp fmt nlohmann_json CLI11 rapidcheck; do
  absent+=("-DCMAKE_DISABLE_FIND_PACKAGE_$package=ON")
done
check_library_example --no-warn-unused-cli -DMSAAREF_URL="file://$scratch/repository" "${absent[@]}"
