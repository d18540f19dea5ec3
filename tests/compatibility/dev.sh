#!/usr/bin/env bash
# dev.sh CHECK | baseline: holds the built library and program to what earlier releases promised.
# Removing or changing anything fails; adding does not.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

here=$root/tests/compatibility
header=$root/capi/include/gbfrs.h
library=$root/build/lib/$(library_file "$(host_rid)" gbfrs)
program=$root/build/bin/gbfrs
export LC_ALL=C
enter_scratch_folder

# describe_abi HEADER: prints the ABI as libabigail's XML. abidw takes types from debug information,
# which the library is built without, so it reads a stand-in: the library's SONAME and exports, each
# an empty function of the header's prototype. The compiler holds the real ones to that header.
describe_abi() {
  need abigail-tools
  mkdir -p include
  cp "$1" include/gbfrs.h
  echo '#include "gbfrs.h"' >abi.c
  gcc -Iinclude -fsyntax-only -aux-info prototypes abi.c
  nm -D --defined-only --format=just-symbols "$library" | grep -wFf - prototypes |
    sed 's|^/\*.*\*/ extern ||; s|;$| {}|' >>abi.c
  gcc -std=c2x -w -g -fno-eliminate-unused-debug-types -shared -fPIC -nostdlib -Iinclude abi.c \
    -Wl,-soname,"$(objdump -p "$library" | sed -n 's/^ *SONAME *//p')" -o abi.so
  abidw --no-architecture --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed \
    --type-id-style hash abi.so
}

# keeps_abi OLD_XML HEADER
keeps_abi() {
  describe_abi "$2" >new.xml || exit 1
  abidiff --no-added-syms --no-default-suppression "$1" new.xml
}

check_abi() {
  local release
  for release in "$here"/releases/*; do
    keeps_abi "$release/abi.xml" "$header" || die "the C API no longer keeps that of ${release##*/}"
  done
}

# The check above tells a break from an addition.
check_guard() {
  local edit
  describe_abi "$header" >today.xml
  for edit in '/ gbfrs_option_count(/d' \
    's/int64_t gbfrs_option_count/int32_t gbfrs_option_count/' \
    's/gbfrs_version(void)/gbfrs_version(int)/' \
    's/gbfrs_balls_free(gbfrs_balls/gbfrs_balls_free(gbfrs_dataset/' \
    's/double fraction/float fraction/' \
    's/GBFRS_OK = 0,/& GBFRS_NEW = 99,/; s/int64_t worst/int32_t worst/' \
    's/GBFRS_OK = 0,/& GBFRS_NEW = 99,/; s/GBFRS_CANCELLED = 7/GBFRS_CANCELLED = 70/' \
    's/GBFRS_CANCELLED = 7/GBFRS_CANCELLED = 70/' \
    '/GBFRS_ERROR_BUFFER = 5/d'; do
    sed "$edit" "$header" >edited.h
    ! keeps_abi today.xml edited.h >/dev/null || die "abidiff lets this edit through: $edit"
  done
  sed '/ gbfrs_option_count(/d; /GBFRS_ERROR_BUFFER = 5/d' "$header" >edited.h
  describe_abi edited.h >earlier.xml
  keeps_abi earlier.xml "$header" || die "abidiff refuses a new function and a new status"
}

# A program that was compiled against any released header runs against today's library, and still
# compiles against today's header.
check_clients() {
  local folder
  for folder in "$here"/releases/* "${header%/*}"; do
    cc -std=c99 -pedantic-errors -Wall -Wextra -Werror -I"$folder" "$here/client.c" "$library" \
      -Wl,-rpath,"${library%/*}" -o client
    ./client "$root/examples/data/wine.csv"
  done
}

# One line for each command of the program, each of its flags, and each option's type and default.
describe_flags() {
  local command
  for command in $("$program" --help | sed -En '/^(Subc|C)ommands:/,/^$/s/^  ([a-z][a-z-]*) .*/\1/p'); do
    echo "$command"
    "$program" "$command" --help | grep -oE '^  -[-a-zA-Z0-9,]+' | tr -d ' ' | tr , '\n' |
      sed "s/^/$command /"
  done
  cc -std=c99 -I"${header%/*}" "$here/list_options.c" "$library" -Wl,-rpath,"${library%/*}" -o list
  ./list
}

check_flags() {
  local lost
  describe_flags | sort -u >flags.txt
  lost=$(sort -u "$here"/releases/*/flags.txt | comm -23 - flags.txt)
  [[ -z $lost ]] || die "these commands, flags or options were removed or changed:"$'\n'"$lost"
}

# Stores this version beside the earlier ones, which it has to keep.
store_baseline() {
  local release=$here/releases/${version%.*}
  check_abi
  check_flags
  describe_abi "$header" >abi.xml
  describe_flags | sort -u >flags.txt
  grep -qx 'select --method' flags.txt || die "cannot find the flags in the program's --help"
  mkdir -p "$release"
  cp abi.xml flags.txt "$header" "$release/"
}

if [[ $1 == baseline ]]; then store_baseline; else "check_$1"; fi
