#!/usr/bin/env bash
# docs.sh PAGE: runs the ```sh examples of a page, in order, in a copy of the checkout.
# shellcheck source=tools/system_tests/common.sh
. "${BASH_SOURCE[0]%/*}/common.sh"

# The scripts that run these tests, or that time things, are left out.
awk '/^```/ { inside = $0 == "```sh"; next }
     inside && !/tools\/(test|bench|portability)\.sh|\.ci\// { print }' "$1" >.examples
[[ -s .examples ]] || fail "$1 has only examples that are left out"

cp -r "$root"/{conformance,docs,examples,vectors} .
ln -s "$root/tools" tools
ln -s "$build" build

# Status 1 from msaaref says that the device differs, which an example may be there to show.
cat - .examples >.script <<'SCRIPT'
trap '[[ $? == 1 && $BASH_COMMAND == *"msaaref "* ]] || { echo "FAILED: $BASH_COMMAND"; exit 1; }' ERR
SCRIPT
echo 'exit 0' >>.script
PATH=$build/bin:$PATH bash .script </dev/null
