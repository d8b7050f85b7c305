#!/usr/bin/env bash
# A simulated agent that answers a call by misbehaving as the function's name says.
# With an argument, it starts only while that file does not exist, and then makes it.
[[ -z ${1:-} ]] || { [[ ! -e $1 ]] && touch "$1"; } || exit 9

while read -r line; do
  [[ $line =~ \"id\":([0-9]+) ]] && id=${BASH_REMATCH[1]}
  ok="{\"id\": $id, \"status\": \"ok\", \"results\": {\"pid\": \"$$\", \"child\": \"${!:-}\"}}"
  case $line in
    *'"hello"'*)
      setsid sleep 600 &
      echo "{\"id\": $id, \"status\": \"ok\", \"protocol\": 1," \
        '"device": {"name": "simulated", "api": "d3d11", "simulated": true}}'
      ;;
    *'"crash"'*) kill $! && echo "last words" >&2 && kill -SEGV $$ ;;
    *'"hang"'*) echo "last words" >&2 && wait ;;
    *'"lose"'*) echo "{\"id\": $id, \"status\": \"lost\", \"reason\": \"removed\"}" ;;
    *'"garble"'*) echo "Segmentation fault" ;;
    *'"repeat"'*) cat <<<"$ok"$'\n'"$ok" ;;
    *'"flood"'*) tr '\0' x </dev/zero ;;
    *'"chatter"'*) head -c 1000000 /dev/zero >&2 && printf '\r\n\n%s\r\n' "$ok" ;;
    *'"refuse"'*) echo "{\"id\": $id, \"status\": \"unsupported\", \"reason\": \"no\"}" ;;
    *) echo "$ok" ;;
  esac
done
kill $!
