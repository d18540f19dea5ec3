# shellcheck shell=bash disable=SC2154  # root and all_rids come from common.sh
# How ./dev configures and builds: for this machine, for the other platforms, and for sanitizers.

library_packages=(g++ cmake ninja-build libeigen3-dev libhwy-dev libfast-float-dev nlohmann-json3-dev
  zlib1g-dev)
test_packages=(libcli11-dev libboost-test-dev)
with_tests=(-DGBFRS_BUILD_CLI=ON -DGBFRS_BUILD_TESTS=ON)
jobs=$(getconf _NPROCESSORS_ONLN)

# configure FOLDER [-DNAME=VALUE...]. A new folder gets a unity build, which compiles from cold in
# about half the time; one that exists keeps its settings.
configure() {
  local folder=$1 first=()
  shift
  if [[ ! -f $folder/CMakeCache.txt ]]; then
    first=(-G Ninja -DCMAKE_UNITY_BUILD=ON -DGBFRS_BUILD_CLI=OFF -DGBFRS_BUILD_TESTS=OFF)
    ! command -v ccache >/dev/null || first+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache)
  fi
  cmake -S "$root" -B "$folder" --log-level=WARNING ${first[@]+"${first[@]}"} "$@" >/dev/null
}

# compile FOLDER [TARGET...]
compile() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$jobs" --target "${@:-all}"
}

# Leaves build/lib/libgbfrs.so and build/bin/gbfrs.
build_program() {
  need "${library_packages[@]}" libcli11-dev
  configure "$root/build" -DGBFRS_BUILD_CLI=ON
  compile "$root/build" gbfrs_cli
}

# What another folder's dev.sh may count on: those two, the static library, and a build/ that is
# configured with the tests' targets.
build_for_scripts() {
  need "${library_packages[@]}" "${test_packages[@]}"
  configure "$root/build" "${with_tests[@]}"
  build_program
  build_natives "$(host_rid)"
}

# The folder in which RID is built.
folder_of() {
  if [[ $1 == "$(host_rid)" ]]; then echo "$root/build"; else echo "$root/build/cross/$1"; fi
}

# configure_for RID [-DNAME=VALUE...]
configure_for() {
  local rid=$1 system=Linux triplet
  shift
  triplet=$(triplet_of "$rid")
  need "${library_packages[@]}"
  if [[ $rid == "$(host_rid)" ]]; then
    configure "$root/build" "$@"
    return
  fi
  local compiler_package=g++-${triplet/_/-} link_flags=-static-libstdc++
  if [[ $rid == win-* ]]; then
    system=Windows compiler_package=g++-mingw-w64-x86-64-posix link_flags=-static
  fi
  need "$compiler_package"
  # A cross-compiler must see the header-only libraries, but not the rest of /usr/include.
  local headers=$root/build/cross/include
  mkdir -p "$headers"
  ln -sft "$headers" /usr/include/{eigen3/Eigen,hwy,fast_float,nlohmann,CLI,boost}
  configure "$(folder_of "$rid")" -DCMAKE_SYSTEM_NAME="$system" \
    -DCMAKE_SYSTEM_PROCESSOR="${triplet%%-*}" -DCMAKE_INCLUDE_PATH="$headers" \
    -DCMAKE_C_COMPILER="$(compiler_of "$rid" gcc)" -DCMAKE_CXX_COMPILER="$(compiler_of "$rid" g++)" \
    -DCMAKE_{EXE,SHARED}_LINKER_FLAGS="$link_flags" "$@"
}

# build_natives [RID...]: leaves build/native/RID/libgbfrs.a for each platform, or for all.
build_natives() {
  local rid
  for rid in "${@:-${all_rids[@]}}"; do
    configure_for "$rid"
    compile "$(folder_of "$rid")" gbfrs_archive
    mkdir -p "$root/build/native/$rid"
    ln -sf "$(folder_of "$rid")/archive/libgbfrs.a" "$root/build/native/$rid/"
  done
}

# pack_c_archive RID FOLDER: packs what `cmake --install` gives, after `build_natives RID`.
pack_c_archive() {
  local rid=$1 output=$2 name=gbfrs-$version-$1
  local stage=$root/build/stage/$name
  if [[ $rid != "$(host_rid)" ]]; then
    configure_for "$rid" -DGBFRS_BUILD_CLI=ON
    compile "$(folder_of "$rid")" gbfrs_cli
  fi
  rm -rf "$stage"
  mkdir -p "$output"
  cmake --install "$(folder_of "$rid")" --prefix "$stage" --strip >/dev/null
  if [[ $rid == win-* ]]; then
    cmake -E chdir "$stage/.." cmake -E tar cf "$output/$name.zip" --format=zip "$name"
  else
    link_native "$rid" "$stage/lib/libgbfrs.so.$version" 'gbfrs_*' \
      "-Wl,-soname,libgbfrs.so.${version%%.*}"
    tar -C "$stage/.." --owner=0 --group=0 -czf "$output/$name.tar.gz" "$name"
  fi
}

# sanitizer_steps address|thread: builds the suites with that sanitizer and adds them as steps.
sanitizer_steps() {
  local folder=$root/build/sanitize-$1 flags="-O1 -g1 -fno-omit-frame-pointer" suite
  local suites=(core io evaluate capi faults)
  local -A cases=()
  case $1 in
    address) flags+=" -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
      flags+=" -D_GLIBCXX_ASSERTIONS" ;;
    thread) flags+=" -fsanitize=thread"
      # What runs on one thread is left to the other sanitizers.
      suites=(capi faults core evaluate)
      cases=([core]='parallel_loop:*/*thread*' [evaluate]='*/*thread*') ;;
    *) die "unknown sanitizer '$1'; the sanitizers are address and thread" ;;
  esac
  # Instrumented code draws false warnings from GCC.
  configure "$folder" -DGBFRS_BUILD_TESTS=ON -DGBFRS_WERROR=OFF -DCMAKE_BUILD_TYPE=Sanitize \
    -DCMAKE_{C,CXX}_FLAGS="$flags"
  compile "$folder" "${suites[@]/#/test_}" test_reload
  # GCC 12's sanitizers cannot start under the address randomisation of recent kernels.
  local run=(env UBSAN_OPTIONS=print_stacktrace=1 TSAN_OPTIONS=halt_on_error=1 setarch -R)
  for suite in "${suites[@]}"; do
    step "$1-$suite" "${run[@]}" "$folder/bin/test_$suite" "--run_test=${cases[$suite]:-*}"
  done
  step "$1-reload" "${run[@]}" "$folder/bin/test_reload" "$folder/lib/libgbfrs.so"
}

# cross_steps RID: builds that platform's tests and adds steps that run them in an emulator.
cross_steps() {
  local rid=$1 folder
  folder=$(folder_of "$rid")
  need "${test_packages[@]}"
  configure_for "$rid" "${with_tests[@]}"
  compile "$folder" gbfrs_cli test_capi test_core
  build_natives "$rid"
  build_program
  step "$rid-capi" "$root/tests/install/emulate.sh" "$rid" "$folder/bin/test_capi"
  # Wine runs at full speed; under qemu the tables of one suite take too long.
  local filter='*'
  [[ $rid == win-* ]] || filter='!robust_finds'
  step "$rid-core" "$root/tests/install/emulate.sh" "$rid" "$folder/bin/test_core" "--run_test=$filter"
  step "$rid-archive" "$root/tests/install/dev.sh" archive "$rid"
}
