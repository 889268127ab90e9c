#!/bin/sh
# For a double click: serves the dashboard, and opens it in the browser. Closing its window stops every machine.

script=$(readlink -f -- "$0")

# Started from a file manager it has no window, in which to show an error or to end it.
if [ ! -t 1 ] && [ -n "${DISPLAY-}${WAYLAND_DISPLAY-}" ] && [ -z "${ERGOLINK_WINDOW-}" ]; then
  export ERGOLINK_WINDOW=yes
  for terminal in 'x-terminal-emulator -e' 'gnome-terminal --' 'konsole -e' 'xterm -e'; do
    command -v "${terminal% *}" >/dev/null && exec $terminal "$script" "$@"
  done
fi

data=$HOME/Ergolink
mkdir -p "$data/drivers"
set -- "${script%/*}/bin/ergolink" serve --open --out "$data/recordings" --drivers "$data/drivers" "$@"
[ -t 0 ] || exec "$@"
"$@" || {
  printf 'Press Enter to close this window. '
  read -r _
}
