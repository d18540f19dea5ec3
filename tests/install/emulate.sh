#!/usr/bin/env bash
# emulate.sh RID PROGRAM [ARGUMENTS]: runs that platform's program here, under Wine or qemu-user
# if it must be. PROGRAM leaves out ".exe".
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

rid=$1 program=$2
shift 2
triplet=$(triplet_of "$rid")
if [[ $rid == "$(host_rid)" ]]; then
  exec "$program" "$@"
elif [[ $rid == win-* ]]; then
  need wine wine64
  export WINEPREFIX=$root/build/cross/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml='
  export LC_ALL=C.UTF-8
  # Two programs must not both set Wine's folder up.
  mkdir -p "$WINEPREFIX"
  # shellcheck disable=SC2016  # for the inner shell to expand
  flock -o "$WINEPREFIX" sh -c '[ -d "$WINEPREFIX/drive_c" ] || wine wineboot --init' >/dev/null 2>&1
  exec wine "$program.exe" "$@"
else
  need qemu-user
  exec "qemu-${triplet%%-*}" -L "/usr/$triplet" "$program" "$@"
fi
