#!/usr/bin/env bash
# dev.sh CHECK: tries the built library the way its users get it, from an empty folder outside the
# checkout. ./dev cross-test runs check_archive, ./dev dist check_dist, and ./dev test the others.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"
# shellcheck source=.ci/build.sh
source "$root/.ci/build.sh"
# shellcheck source=.ci/shipped.sh
source "$root/.ci/shipped.sh"
# shellcheck source=tests/install/libraries.sh
source "$root/tests/install/libraries.sh"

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
    "${flags[@]}" -Wl,-rpath,"$prefix/lib" -o consumer
  expect_version "the library" "$(./consumer)"
}

# use_program COMMAND...: it selects what the everyday build does, with paths that are not ASCII.
use_program() {
  local table=größe-温度😀.csv saved=ausgewählt-温度.json
  cp "$root/examples/data/wine.csv" "$table"
  "$root/build/bin/gbfrs" select "$table" --save expected.json >/dev/null
  "$root/build/bin/gbfrs" apply expected.json "$table" >expected.csv
  "$@" select "$table" --save "$saved"
  "$@" apply "$saved" "$table" | cmp - expected.csv
}

check_installed() {
  cmake --install "$root/build" --prefix "$PWD/first"
  mv first moved
  use_prefix "$PWD/moved"
  use_program "$PWD/moved/bin/gbfrs"
}

# As a part of the user's build, gbfrs makes its library and looks for nothing else. Here it can find
# no installed dependency.
run_as_subproject() {
  run_consumer -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 \
    -DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache -DCMAKE_FIND_ROOT_PATH="$PWD/nothing" \
    -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY,PACKAGE}=ONLY "$@"
  ! grep -iE '^[A-Za-z0-9_]*(boost|cli11|swig|java|jni|dotnet|rscript)[^=]*=' app/build/CMakeCache.txt ||
    die "as a subproject, gbfrs looks for more than its library needs"
  ! ninja -C app/build -t deps | grep -E '^ */usr/.*/(Eigen/|hwy/|fast_float/|nlohmann/|zlib\.h)' ||
    die "the build took the headers above from the system, and not from its downloads"
  local built
  built=$(find app/build/gbfrs -type f -perm -u+x)
  [[ $built == app/build/gbfrs/libgbfrs.* && $built != *$'\n'* ]] ||
    die "as a subproject, gbfrs builds: $built"
  expect_exports "$(host_rid)" "$built"
}

# commit_folder FOLDER TAG: makes it a repository.
commit_folder() {
  git -C "$1" init -q
  git -C "$1" add -A
  git -C "$1" -c user.name=gbfrs -c user.email= -c commit.gpgsign=false commit -qm Snapshot
  git -C "$1" -c tag.gpgsign=false tag "$2"
}

# mirror REPOSITORY TAG PLACE FILE...: has git take that repository from a local one, which holds
# the files at PLACE. Where they are not installed, the real one is used. pins.sed gets the line that
# pins the local one's commit in the real one's place.
mirror() {
  local folder=$PWD/mirrors/${1##*/}
  [[ -e $4 ]] || return 0
  mkdir -p "$folder/$3"
  cp -R "${@:4}" "$folder/$3"
  commit_folder "$folder" "$2"
  git config --global "url.file://$folder.insteadOf" "$1"
  echo "\\|$1|{n;s/[0-9a-f]\\{40\\}/$(git -C "$folder" rev-parse HEAD)/;}" >>pins.sed
}

mirror_dependencies() {
  local zlib
  zlib=$(debian_source zlib)
  export GIT_CONFIG_GLOBAL=$PWD/gitconfig
  mirror https://gitlab.com/libeigen/eigen.git 3.4.0 . /usr/include/eigen3/Eigen
  mirror https://github.com/google/highway.git 1.0.3 . /usr/include/hwy
  mirror https://github.com/fastfloat/fast_float.git v3.9.0 include /usr/include/fast_float
  mirror https://github.com/nlohmann/json.git v3.11.2 include /usr/include/nlohmann
  [[ -z $zlib ]] || mirror https://github.com/madler/zlib.git v1.3.1 . "$zlib"/*.[ch]
}

# Both ways put the source at the same path, so the second compiles from the first one's cache.
check_subproject() {
  need git ccache
  export CCACHE_DIR=$PWD/cache CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime
  unset CCACHE_DISABLE
  mirror_dependencies
  mkdir source app
  (cd "$root" && project_files . | tar -cf - -T -) | tar -xf - -C source
  if [[ -s pins.sed ]]; then
    ! cmake -S source -B unpinned -DCMAKE_FIND_ROOT_PATH="$PWD/nothing" \
      -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY >unpinned.log 2>&1 || die "a moved tag is accepted"
    [[ $(tr -s ' \n' ' ' <unpinned.log) == *"is pinned to"* ]] || die "$(cat unpinned.log)"
    sed -f pins.sed "$root/cmake/Dependencies.cmake" >source/cmake/Dependencies.cmake
  fi
  cp -R source app/gbfrs
  run_as_subproject -DWAY=add_subdirectory

  # With the dependencies in sight, nothing is downloaded.
  if [[ -d /usr/include/hwy ]]; then
    quietly cmake -S app -B installed -DWAY=add_subdirectory -DGBFRS_DOWNLOAD=OFF
  fi

  commit_folder source release
  rm -rf app
  mkdir app
  run_as_subproject -DWAY=FetchContent -DGIT_URL="file://$PWD/source"
}

# c_library RID: the name that programs load it by.
c_library() {
  case $1 in
    win-*) echo gbfrs.dll ;;
    osx-*) echo "libgbfrs.${version%%.*}.dylib" ;;
    *) echo "libgbfrs.so.${version%%.*}" ;;
  esac
}

# The everyday build, which may load the system's C++ runtime and zlib.
check_exports() {
  local rid name
  rid=$(host_rid) name=$(c_library "$rid")
  expect_exports "$rid" "$root/build/lib/$name"
  expect_needs "$rid" "$root/build/lib/$name" '(/usr/lib/)?lib(stdc\+\+|c\+\+|gcc_s|z)\..*'
  expect_name "$rid" "$root/build/lib/$name" "$name"
  expect_vector_code "$rid" "$root/build/lib/$name"
}

# refuses WORDS CHECK...: the check fails, and says so in these words.
refuses() {
  local output
  ! output=$("${@:2}" 2>&1) || die "${*:2} lets a faulty library through"
  [[ $output == *"$1"* ]] || die "${*:2} fails for another reason: $output"
}

# The checks of the packages' libraries tell a faulty library from a sound one.
check_guards() {
  local rid build=(cc -shared -fPIC -w -fno-builtin)
  rid=$(host_rid)
  [[ $rid == linux-x64 || $rid == linux-arm64 ]] || return 0
  echo 'int puts(const char*); void Java_sound(void) { puts(""); }' >sound.c
  echo 'int getentropy(void*, long); void Java_new(void* p) { getentropy(p, 1); }' >new.c # glibc 2.25
  echo 'void stray(void) {}' >stray.c
  "${build[@]}" sound.c -o sound.so
  "${build[@]}" sound.c new.c -o new.so
  "${build[@]}" sound.c stray.c -o stray.so
  "${build[@]}" sound.c -Wl,--no-as-needed -lz -o needy.so
  expect_exports "$rid" sound.so Java_
  expect_needs "$rid" sound.so
  expect_old_system "$rid" sound.so
  refuses "version 2.25" expect_shippable "$rid" new.so Java_
  refuses stray expect_shippable "$rid" stray.so Java_
  refuses libz expect_shippable "$rid" needy.so Java_
  refuses "no kernels" expect_shippable "$rid" sound.so Java_
  refuses "differ from gbfrs.h" expect_shippable "$rid" sound.so
  refuses "may have none" expect_old_system linux-musl-x64 sound.so
}

# unpack_c_archive RID FOLDER: unpacks that folder's archive into `prefix`, and checks its files.
unpack_c_archive() {
  local rid=$1 name
  prefix=$PWD/gbfrs-$version-$rid name=$(c_library "$rid")
  cmake -E tar xf "$2/${prefix##*/}".*
  if [[ $rid == win-* ]]; then
    expect_shippable "$rid" "$prefix/bin/$name"
  else
    expect_shippable "$rid" "$prefix/lib/$name"
    expect_name "$rid" "$prefix/lib/$name" "$name"
    expect_old_system "$rid" "$prefix/bin/gbfrs"
    expect_signature "$rid" "$prefix/bin/gbfrs"
    expect_needs "$rid" "$prefix/bin/gbfrs" "(@rpath/)?$name"
    [[ $(llvm objdump --private-headers "$prefix/bin/gbfrs") =~ (@loader_path|\$ORIGIN)/\.\./lib ]] ||
      die "the program for $rid does not look for the library beside itself"
  fi
}

# check_archive RID: that platform's C archive is sound, and its program runs.
check_archive() {
  pack_c_archive "$1" "$PWD"
  unpack_c_archive "$1" "$PWD"
  [[ $1 != "$(host_rid)" ]] || use_prefix "$prefix"
  use_program "$here/emulate.sh" "$1" "$prefix/bin/gbfrs"
}

check_version() {
  expect_version "the program" "$("$root/build/bin/gbfrs" --version | grep -oE '[0-9]+(\.[0-9]+){2}' | head -n 1)"
}

# expect_natives PACKAGE PREFIX: the package holds one sound library for each platform.
expect_natives() {
  local rid library folder=unpacked-${1##*/}
  mkdir "$folder"
  (cd "$folder" && cmake -E tar xf "$1")
  for rid in $(native_rids); do
    library=$(find "$folder" -type f -path "*/$rid/*" -name "$(library_file "$rid" '*')")
    [[ -f $library ]] || die "$1 should hold one library for $rid, and holds: $library"
    expect_shippable "$rid" "$library" "$2"
  done
}

# expect_wheel RID: that platform's wheel holds a sound library, its program and Spark's jars.
expect_wheel() {
  local rid=$1 folder=unpacked-wheel-$1 library=lib program=gbfrs
  [[ $rid != win-* ]] || library=bin program=gbfrs.exe
  mkdir "$folder"
  (cd "$folder" && cmake -E tar xf "$root/build/dist/gbfrs-$version-py3-none-$(wheel_platform "$rid").whl")
  expect_shippable "$rid" "$folder/gbfrs/native/$library/$(c_library "$rid")"
  cmp "$folder/gbfrs/native/bin/$program" "gbfrs-$version-$rid/bin/$program"
  cmp "$folder/gbfrs/jars/gbfrs-$version.jar" "$root/build/dist/gbfrs-$version.jar"
  grep -qx "Version: $version" "$folder"/gbfrs-*.dist-info/METADATA || die "$folder is not of $version"
}

# The libraries in build/dist are fit to ship, and the C archive of this platform works.
check_libraries() {
  local dist=$root/build/dist rid
  for rid in $(native_rids); do
    unpack_c_archive "$rid" "$dist"
    expect_wheel "$rid"
  done
  expect_natives "$dist/gbfrs-$version.jar" Java_
  ! command -v dotnet >/dev/null || expect_natives "$dist/Gbfrs.$version.nupkg" CSharp_
  use_prefix "$PWD/gbfrs-$version-$(host_rid)"
  use_program "$PWD/gbfrs-$version-$(host_rid)/bin/gbfrs"
}

# Every package is there, under the one version. Each installs and runs.
check_dist() {
  local dist=$root/build/dist file
  local wanted=(gbfrs{_,-}"$version.tar.gz" "gbfrs-$version"{,-sources,-javadoc}.jar)
  ! command -v dotnet >/dev/null || wanted+=("Gbfrs.$version.nupkg")
  for file in "${wanted[@]}"; do
    [[ -s $dist/$file ]] || die "build/dist/$file is missing"
  done
  for file in "$dist"/*; do
    [[ ${file##*/} == *[-_.]"$version"[-.]* ]] || die "$file is not of version $version"
  done
  check_libraries
  need r-cran-testthat
  GBFRS_PYTHON=$("$root/bindings/python/dev.sh" newest)
  export GBFRS_PYTHON
  MAKEFLAGS=-j$jobs "$here/use_packages.sh" "$(host_rid)"
}

# expect_includes FOLDER ALLOWED...: of the project's own folders, its sources include only these.
expect_includes() {
  local folder=$1 allowed ours
  shift
  allowed=$(IFS='|' && echo "$*")
  ours=$(cd "$root/libgbfrs" && printf '%s|' */)
  ! grep -rnE "^# *include *[\"<](\.\./|${ours}capi/|bindings/|gbfrs\.h|hwy/)" \
    "$root/$folder" | grep -vE "include *[\"<]($allowed)[/\">]" ||
    die "$folder may include only: $*"
}

# The commands of docs/study-designs.md run, and the options there change what its comments say.
check_studies() {
  command -v python3 >/dev/null || need python3
  ln -s "$root/examples" examples
  export PATH=$root/build/bin:$PATH
  code_blocks sh docs/study-designs.md >page.sh
  quietly bash -e page.sh
  expect_names temperature series.csv --label demand --fdr 0.1 --ordered
  expect_names "cause recovered" cohort.csv --label outcome --fdr 0.1 --adjust age
  expect_names grade trial.csv --label months --event status --event-value relapse --entry entered
}

# expect_names NAMES ARGUMENT...: what gbfrs select chooses, in order.
expect_names() {
  local names
  names=$(gbfrs select "${@:2}" --format csv | tail -n +2 | cut -d, -f1 | xargs)
  [[ $names == "$1" ]] || die "gbfrs select ${*:2} chose '$names', and not '$1'"
}

# The arrows of docs/architecture.md.
check_arrows() {
  # From the lowest layer up. A folder may include itself and those before it.
  local layers=(constants math data target summary screen doubts balls model predict fdr select evaluate)
  local folder below=(base kernels)
  expect_includes libgbfrs/base base
  expect_includes libgbfrs/kernels kernels hwy
  for folder in "${layers[@]}"; do
    below+=("$folder")
    expect_includes "libgbfrs/$folder" "${below[@]}"
  done
  expect_includes libgbfrs/io io data math base
  expect_includes capi gbfrs.h io "${below[@]}"
  for folder in "$root"/libgbfrs/*/; do
    [[ " io ${below[*]} " == *" $(basename "$folder") "* ]] || die "$folder has no place among the arrows"
  done
  while read -r folder; do
    (($(find "$folder" -maxdepth 1 -type f | wc -l) <= 32)) || die "$folder has over 32 files"
  done < <(find "$root/libgbfrs" -type d)
  expect_includes bindings gbfrs.h
  expect_includes examples gbfrs.h
}

"check_$1" "${@:2}"
