#!/usr/bin/env bash
# emulate.sh RID PROGRAM [ARGUMENTS]: runs a program that was built for shipping, on the oldest
# system that its platform allows: glibc 2.17, musl or Wine, under qemu-user for another processor.
# PROGRAM leaves out ".exe".
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

rid=$1 program=$2
shift 2
target=$(target_of "$rid")
processor=${target%%-*}

set_up_wine() {
  [[ -d $WINEPREFIX/drive_c ]] || wine wineboot --init >/dev/null 2>&1
}

# musl is unpacked and not installed, because some Java libraries would take the machine for Alpine.
unpack_musl() (
  [[ ! -d $1 ]] || return 0
  enter_scratch_folder
  quietly apt-get download musl
  dpkg-deb --extract musl_*.deb "$1.part" && mv "$1.part" "$1"
)

case $rid in
  win-*)
    need wine wine64
    export WINEPREFIX=$cache_folder/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml='
    export LC_ALL=C.UTF-8
    in_turn wine set_up_wine
    exec wine "$program.exe" "$@"
    ;;
  osx-*) die "a program for macOS cannot run here" ;;
  *-musl-*)
    # A program that loads no library of ours has musl inside it, and the loader refuses it.
    grep -q ld-musl "$program" || exec "$program" "$@"
    in_turn musl unpack_musl "$cache_folder/musl"
    loader=("$(find "$cache_folder/musl" -type f -name libc.so)")
    ;;
  *)
    prefix=$(conda_env "glibc-$processor" "sysroot_linux-${processor#x86_}=$oldest_glibc")
    [[ -n $prefix ]] || die "cannot run a program for $rid without that glibc"
    libraries=$prefix/$processor-conda-linux-gnu/sysroot/lib64
    loader=("$libraries/ld-$oldest_glibc.so" --library-path "$libraries")
    ;;
esac
if [[ $processor != "$(uname -m)" ]]; then
  need qemu-user
  loader=("qemu-$processor" "${loader[@]}")
fi
exec "${loader[@]}" "$program" "$@"
