# shellcheck shell=bash disable=SC2154  # root and the platforms' floors come from common.sh
# What a shared library must be like. LLVM's tools read the formats of all platforms.

# llvm TOOL ARGUMENTS...: on macOS the system's own tools are LLVM's.
llvm() {
  if [[ $(host_rid) == osx-* ]]; then
    "$@"
  else
    command -v "llvm-$1" >/dev/null || need llvm
    "llvm-$1" "${@:2}"
  fi
}

# exports_of RID LIBRARY
exports_of() {
  case $1 in
    win-*) llvm readobj --coff-exports "$2" | sed -n 's/^ *Name: //p' ;;
    # The two names that are left out are the linker's marks for the library's own address.
    osx-*) llvm objdump --macho --exports-trie "$2" |
      awk '/^0x/ && $2 !~ /^(___dso_handle|__mh_dylib_header)$/ { print substr($2, 2) }' ;;
    *) llvm nm --dynamic --defined-only --format=just-symbols "$2" ;;
  esac | sort
}

# needs_of RID LIBRARY: the libraries that it loads.
needs_of() {
  case $1 in
    osx-*) llvm objdump --macho --dylibs-used "$2" | awk 'NR > 2 { print $1 }' ;;
    *) llvm objdump --private-headers "$2" | sed -En 's/^ *(NEEDED|DLL Name:) *//p' ;;
  esac
}

# expect_exports RID LIBRARY [PREFIX]: it exports the functions of gbfrs.h and nothing else. A
# language's library exports names with the prefix, and may export those functions beside them.
expect_exports() {
  local exported
  exported=$(exports_of "$1" "$2")
  if [[ -z ${3:-} ]]; then
    diff <(declared_functions) - <<<"$exported" || die "the exports of $2 (>) differ from gbfrs.h (<)"
  else
    grep -q "^$3" <<<"$exported" || die "$2 exports nothing that starts with $3"
    ! grep -v "^$3" <<<"$exported" | grep -vxFf <(declared_functions) ||
      die "$2 exports the names above"
  fi
}

glibc_parts='(libc|libm|libdl|libpthread|librt|ld-linux[-a-z0-9]*)\.so\.[0-9]'

# expect_needs RID LIBRARY [PATTERN]: it loads only the system's own libraries, and what matches.
expect_needs() {
  local needs allowed=$glibc_parts
  case $1 in
    win-*) allowed='(kernel32|msvcrt)\.dll' ;;
    osx-*) allowed='/usr/lib/libSystem\.B\.dylib' ;;
    *-musl-*) allowed='libc\.so' ;;
  esac
  needs=$(needs_of "$1" "$2")
  [[ -n $needs ]] || die "cannot read what $2 needs"
  ! grep -vixE "$allowed${3:+|$3}" <<<"$needs" || die "$2 needs the libraries above"
}

# expect_old_system RID FILE: it asks for nothing newer than the platform's oldest system has.
expect_old_system() {
  local headers wanted newest=$oldest_glibc
  [[ $1 != win-* ]] || return 0
  headers=$(llvm objdump --private-headers "$2")
  if [[ $1 == osx-* ]]; then
    newest=$oldest_macos
    wanted=$(awk '$1 == "minos" { print $2 }' <<<"$headers")
  else
    wanted=$(sed -n '/^Version References:/,$s/^ *0x.* //p' <<<"$headers" | sed 's/^GLIBC_//')
    [[ $1 != *-musl-* ]] || newest=
  fi
  # A name that is not glibc's, such as GLIBCXX_3.4, sorts after every number.
  wanted=$(printf '%s\n' "$newest" "$wanted" | sort -V | tail -n 1)
  [[ $wanted == "$newest" ]] || die "$2 needs version $wanted of its system, which may have ${newest:-none}"
}

# expect_name RID LIBRARY NAME: what a program that links it will ask for.
expect_name() {
  local name wanted=$3
  if [[ $1 == osx-* ]]; then
    name=$(llvm objdump --macho --dylib-id "$2" | tail -n 1) wanted=@rpath/$3
  else
    name=$(llvm objdump --private-headers "$2" | sed -n 's/^ *SONAME *//p')
  fi
  [[ $name == "$wanted" ]] || die "$2 is called '$name', and not $wanted"
}

# expect_vector_code RID LIBRARY: it holds the kernels for the processor's wide instructions.
expect_vector_code() {
  local kernels=('AVX2=vfmadd.*%ymm' 'AVX-512=vfmadd.*%zmm') set
  [[ $1 != *-arm64 ]] || kernels=('NEON=fmla.*\.4s')
  llvm objdump --disassemble --no-show-raw-insn "$2" >code.txt
  for set in "${kernels[@]}"; do
    { grep -qaF "${set%%=*}" "$2" && grep -q "${set#*=}" code.txt; } ||
      die "$2 has no kernels for ${set%%=*}"
  done
}

# expect_signature RID FILE: macOS on Arm runs nothing that lacks a valid signature.
expect_signature() {
  [[ $1 == osx-arm64 ]] || return 0
  need python3
  python3 "$root/tests/install/signature.py" "$2"
}

# expect_shippable RID LIBRARY [PREFIX]
expect_shippable() {
  expect_exports "$@"
  expect_needs "$1" "$2"
  expect_old_system "$1" "$2"
  expect_vector_code "$1" "$2"
  expect_signature "$1" "$2"
  [[ $1 != osx-* || -z ${3:-} ]] || expect_name "$1" "$2" "${2##*/}"
  echo "$1: ${2##*/} is fit to ship"
}
