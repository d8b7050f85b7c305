#!/usr/bin/env bash
# wrap.sh LIBRARIES PROGRAM [ARGUMENT...]
#
# Runs an agent under the user's wrapper, which keeps the terminal. LIBRARIES is a search path that
# only the agent gets. msaaref leaves `wrapper`, `input` and the pipe `log` in MSAAREF_EXCHANGE, and
# finds `output` there if the agent was started, or perhaps a `refusal`.
set -euo pipefail

libraries=$1 exchange=$MSAAREF_EXCHANGE
shift
wrapper=$(<"$exchange/wrapper")
start=$MSAAREF_SCRATCH/start-agent
unset MSAAREF_EXCHANGE

read -r tool _ <<<"$wrapper"
if [[ $tool != *[^[:alnum:]_./+-]* ]] && ! command -v -- "$tool" >/dev/null; then
  printf %s "cannot find $tool${MSAAREF_TREE:+ in $MSAAREF_TREE, the root folder of this stack}" \
    >"$exchange/refusal"
  exit 127
fi

is_binary() { cmp -s -n 4 -- "$(type -P -- "$1")" <(printf '\177ELF'); }

debugger=
[[ ! " $wrapper " =~ [\ /-]c?gdb(server|-multiarch)?\  ]] || debugger=gdb

# A user's command that is only a program and its arguments needs no shell in between.
if [[ -n $debugger && $1 == /bin/sh && $3 != *[$';&|<>(`\n']* ]]; then
  mapfile -d '' words < <(/bin/sh -c "printf '%s\\0' $3")
  ! is_binary "${words[0]}" || set -- "$(type -P -- "${words[0]}")" "${words[@]:1}"
fi

# The wrapper starts this script, which becomes the agent. gdb wants the program itself, for its
# symbols, and takes the script for the shell by which it starts a program.
cat >"$start" <<SCRIPT
#!$BASH
export SHELL=$(printf %q "${SHELL:-/bin/sh}")
[[ \$# == 0 || \${2:-} == "exec "* ]] || exec "\$SHELL" "\$@"
${libraries:+export LD_LIBRARY_PATH=${libraries@Q}\${LD_LIBRARY_PATH:+:\$LD_LIBRARY_PATH\}}
echo \$\$ >$exchange/process
exec ${@@Q} <$exchange/input >$exchange/output 2>$exchange/log
SCRIPT
chmod +x -- "$start"
interrupted=
if [[ -n $debugger ]]; then
  [[ $wrapper == *-args* || $wrapper == *gdbserver* ]] || wrapper+=" --args"
  if is_binary "$1"; then export SHELL=$start; else set -- "$BASH" "$start"; fi
  trap : INT
else
  set -- "$BASH" "$start"
  trap interrupted=1 INT
fi

status=0
set +eu
eval "$wrapper"' "$@"' 4>&- || status=$?
# Some, such as renderdoccmd, do not wait for what they have started.
is_running() {
  grep -qsF -f /dev/stdin /proc/[0-9]*/cmdline <<<"$start" || kill -0 "$(cat "$exchange/process")"
} 2>/dev/null
while [[ -z $interrupted ]] && is_running; do sleep 0.1; done
[[ -z $interrupted ]] || exit 130
exit "$status"
