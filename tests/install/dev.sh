#!/usr/bin/env bash
# dev.sh CHECK: tries the built library the way its users get it, from an empty folder outside the
# checkout. ./dev test runs each check_* below but check_dist, which ./dev dist runs.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"
# shellcheck source=.ci/build.sh
source "$root/.ci/build.sh"

here=$root/tests/install
enter_scratch_folder

# expect_version WHAT TEXT
expect_version() {
  [[ $2 == "$version" ]] || die "$1 has version '$2', and CMakeLists.txt has $version"
}

# Builds and runs the user's project in app/ with the given CMake settings.
run_consumer() {
  cp "$here"/consumer/* app/
  cmake -S app -B app/build -G Ninja "$@"
  cmake --build app/build --parallel 1
  expect_version "the library" "$(app/build/consumer)"
}

# Uses the tree at PREFIX through its CMake package, through pkg-config, and as a program.
use_prefix() {
  local prefix=$1 flags
  mkdir app
  run_consumer -DWAY=find_package -DWANTED_VERSION="$version" -DCMAKE_PREFIX_PATH="$prefix"
  need pkg-config
  export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
  expect_version gbfrs.pc "$(pkg-config --modversion gbfrs)"
  read -ra flags < <(pkg-config --cflags --libs gbfrs)
  cc -std=c99 -pedantic-errors -Wall -Wextra -Wstrict-prototypes -Werror app/consumer.c \
    "${flags[@]}" -o consumer
  expect_version "the library" "$(LD_LIBRARY_PATH=$prefix/lib ./consumer)"
  expect_wine_selection "$prefix/bin/gbfrs" select "$root/examples/data/wine.csv"
}

check_installed() {
  cmake --install "$root/build" --prefix "$PWD/first"
  mv first moved
  use_prefix "$PWD/moved"
}

# As a part of the user's build, gbfrs makes its library and looks for nothing else.
run_as_subproject() {
  run_consumer -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_CXX_COMPILER_LAUNCHER=ccache "$@"
  ! grep -iE '^[A-Za-z0-9_]*(boost|cli11|swig|java|jni|dotnet|rscript)[^=]*=' app/build/CMakeCache.txt ||
    die "as a subproject, gbfrs looks for more than its library needs"
  local built
  built=$(find app/build/gbfrs -type f -executable -printf '%f\n')
  [[ $built == "libgbfrs.so.$version" ]] || die "as a subproject, gbfrs builds: $built"
}

# Both ways put the source at the same path, so the second compiles from the first one's cache.
check_subproject() {
  need git ccache
  export CCACHE_DIR=$PWD/cache CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime
  unset CCACHE_DISABLE
  mkdir source app
  (cd "$root" && project_files . | tar -cf - -T -) | tar -xf - -C source
  cp -r source app/gbfrs
  run_as_subproject -DWAY=add_subdirectory

  git -C source init -q -b main
  git -C source add -A
  git -C source -c user.name=gbfrs -c user.email= -c commit.gpgsign=false commit -qm Snapshot
  rm -r app
  mkdir app
  run_as_subproject -DWAY=FetchContent -DGIT_URL="file://$PWD/source"
}

# expect_needs RID LIBRARY PATTERN: the library loads only what the pattern matches.
expect_needs() {
  local needs
  needs=$("$(triplet_of "$1")-objdump" -p "$2" | sed -n 's/^\s*\(NEEDED\|DLL Name:\) *//p')
  [[ -n $needs ]] || die "cannot read what $2 needs"
  ! grep -viE "^($3)\." <<<"$needs" || die "$2 needs the libraries above"
}

# expect_exports RID LIBRARY: the library exports the functions of gbfrs.h and nothing else.
expect_exports() {
  local exported
  if [[ $1 == win-* ]]; then
    exported=$("$(triplet_of "$1")-objdump" -p "$2" |
      sed -n '/^\[Ordinal\/Name Pointer\] Table/,/^$/s/^\s*\[ *[0-9]*\] //p')
  else
    exported=$("$(triplet_of "$1")-nm" -D --defined-only --format=just-symbols "$2")
  fi
  diff <(declared_functions) <(sort <<<"$exported") || die "$2 (>) differs from gbfrs.h (<)"
}

c_runtime='libc|libm|libpthread|libgcc_s|ld-linux[-a-z0-9]*'

check_exports() {
  local library=$root/build/lib/libgbfrs.so
  expect_exports "$(host_rid)" "$library"
  expect_needs "$(host_rid)" "$library" "$c_runtime|libstdc\+\+|libz"
  [[ $(objdump -p "$library") =~ SONAME\ +libgbfrs\.so\.${version%%.*}$'\n' ]] ||
    die "the SONAME is not libgbfrs.so.${version%%.*}"
}

# expect_glibc LIBRARY: it needs no newer glibc than docs/platforms.md states.
expect_glibc() {
  local needed stated
  needed=$(readelf -V "$1" | grep -o 'GLIBC_[0-9.]*' | cut -d_ -f2 | sort -V | tail -n 1)
  stated=$(grep -om 1 'glibc [0-9.]* or later' "$root/docs/platforms.md" | cut -d' ' -f2)
  echo "${1##*/} needs glibc $needed"
  printf '%s\n' "$needed" "$stated" | sort -VC ||
    die "$1 needs glibc $needed, and docs/platforms.md says $stated"
}

# The C archive of a platform, by default this one. The path of its table is not ASCII.
check_archive() {
  local rid=${1:-$(host_rid)}
  local prefix=$PWD/gbfrs-$version-$rid table=größe-温度😀.csv saved=ausgewählt-温度.json
  pack_c_archive "$rid" "$PWD"
  cmake -E tar xf "$prefix".*
  if [[ $rid == win-* ]]; then
    expect_exports "$rid" "$prefix/bin/gbfrs.dll"
    expect_needs "$rid" "$prefix/bin/gbfrs.dll" 'kernel32|msvcrt'
  else
    expect_exports "$rid" "$prefix/lib/libgbfrs.so"
    expect_needs "$rid" "$prefix/lib/libgbfrs.so" "$c_runtime"
    expect_glibc "$prefix/lib/libgbfrs.so"
  fi
  [[ $rid != "$(host_rid)" ]] || use_prefix "$prefix"

  cp "$root/examples/data/wine.csv" "$table"
  "$root/build/bin/gbfrs" select "$table" --save expected.json >/dev/null
  "$root/build/bin/gbfrs" apply expected.json "$table" >expected.csv
  "$here/emulate.sh" "$rid" "$prefix/bin/gbfrs" select "$table" --save "$saved"
  "$here/emulate.sh" "$rid" "$prefix/bin/gbfrs" apply "$saved" "$table" | cmp - expected.csv
}

check_version() {
  expect_version "the program" "$("$root/build/bin/gbfrs" --version | grep -oE '[0-9]+(\.[0-9]+){2}' | head -n 1)"
}

# Every package is there, under the one version.
check_dist() {
  local dist=$root/build/dist file
  local wanted=("gbfrs_$version.tar.gz" "gbfrs-$version"{,-sources,-javadoc}.jar)
  ! command -v dotnet >/dev/null || wanted+=("Gbfrs.$version.nupkg")
  for file in "${wanted[@]}"; do
    [[ -s $dist/$file ]] || die "build/dist/$file is missing"
  done
  for file in "$dist"/*; do
    [[ ${file##*/} == *[-_.]"$version"[-.]* ]] || die "$file is not of version $version"
  done
}

# expect_includes FOLDER ALLOWED...: of the project's own folders, its sources include only these.
expect_includes() {
  local folder=$1 allowed
  shift
  allowed=$(IFS='|' && echo "$*")
  ! grep -rnE '^#\s*include\s*["<](\.\./|(base|data|stats|io|kernels|balls|select|evaluate|capi|bindings)/|gbfrs\.h|hwy/)' \
    "$root/$folder" | grep -vE "include\s*[\"<]($allowed)[/\">]" ||
    die "$folder may include only: $*"
}

# The arrows of docs/architecture.md.
check_arrows() {
  expect_includes libgbfrs/base base
  expect_includes libgbfrs/kernels kernels hwy
  expect_includes libgbfrs/data data base
  expect_includes libgbfrs/io io data base
  expect_includes libgbfrs/stats stats kernels data base
  expect_includes libgbfrs/balls balls stats kernels data base
  expect_includes libgbfrs/select select balls stats kernels data base
  expect_includes libgbfrs/evaluate evaluate select balls stats kernels data base
  expect_includes capi gbfrs.h evaluate select balls stats kernels io data base
  expect_includes bindings gbfrs.h
  expect_includes examples gbfrs.h
}

"check_$1" "${@:2}"
