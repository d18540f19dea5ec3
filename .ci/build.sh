# shellcheck shell=bash disable=SC2154  # root comes from common.sh
# How ./dev configures and builds: for this machine with its own compiler, and for sanitizers.

library_packages=(g++ cmake ninja-build libeigen3-dev libhwy-dev libfast-float-dev nlohmann-json3-dev
  zlib1g-dev)
test_packages=(libcli11-dev libboost-test-dev)
with_tests=(-DGBFRS_BUILD_CLI=ON -DGBFRS_BUILD_TESTS=ON)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# configure FOLDER [-DNAME=VALUE...]. A folder that exists keeps its settings.
configure() {
  local folder=$1 first=()
  shift
  if [[ ! -f $folder/CMakeCache.txt ]]; then
    first=(-DGBFRS_BUILD_CLI=OFF -DGBFRS_BUILD_TESTS=OFF)
    ! command -v ninja >/dev/null || first+=(-G Ninja)
    ! command -v ccache >/dev/null || first+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache)
  fi
  cmake -S "$root" -B "$folder" --log-level=WARNING --no-warn-unused-cli ${first[@]+"${first[@]}"} "$@" >/dev/null
}

# compile FOLDER [TARGET...]
compile() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$jobs" --target "${@:-all}"
}

# Leaves the shared library in build/lib, and build/bin/gbfrs.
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

# offer_native RID FILE...: makes these files what link_native uses for that platform.
offer_native() {
  local folder=$root/build/native/$1
  shift
  rm -rf "$folder"
  mkdir -p "$folder"
  ln -s "$@" "$folder"
}

# build_natives RID...: leaves build/native/RID/libgbfrs.a for each platform. This machine's comes
# from the everyday build, so that the tests compile the core no second time.
build_natives() {
  local rid
  for rid in "$@"; do
    if [[ $rid == "$(host_rid)" ]]; then
      need "${library_packages[@]}"
      configure "$root/build"
      compile "$root/build" gbfrs_archive
      offer_native "$rid" "$root/build/archive/libgbfrs.a"
    else
      build_shipped "$rid"
    fi
  done
}

# sanitizer_steps address|thread: builds the suites with that sanitizer and adds them as steps.
sanitizer_steps() {
  local folder=$root/build/sanitize-$1 flags="-O1 -g1 -fno-omit-frame-pointer" suite cases
  local suites=(core io evaluate capi) optimisation=-O1
  local run=(env UBSAN_OPTIONS=print_stacktrace=1 TSAN_OPTIONS=halt_on_error=1)
  case $1 in
    address) flags+=" -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
      flags+=" -D_GLIBCXX_ASSERTIONS" ;;
    thread) flags+=" -fsanitize=thread"
      # What runs on one thread is left to the other sanitizers. The few cases that remain spend
      # their time in the library, so their own code is not worth optimising.
      suites=(capi core evaluate) optimisation=-O0 ;;
    *) die "unknown sanitizer '$1'; the sanitizers are address and thread" ;;
  esac
  # Instrumented code draws false warnings from GCC.
  configure "$folder" -DGBFRS_BUILD_TESTS=ON -DGBFRS_WERROR=OFF -DCMAKE_BUILD_TYPE=Sanitize \
    -DCMAKE_{C,CXX}_FLAGS="$flags" -DGBFRS_TEST_OPTIMISATION=$optimisation
  if [[ $(host_rid) == linux-* ]]; then
    suites+=(faults reload)
    # GCC 12's sanitizers cannot start under the address randomisation of recent kernels.
    run+=(setarch -R)
  fi
  compile "$folder" "${suites[@]/#/test_}"
  for suite in "${suites[@]}"; do
    case $1-$suite in
      *-reload) cases=$folder/lib/libgbfrs.so ;;
      thread-core) cases='--run_test=parallel_loop:*/*thread*' ;;
      thread-evaluate) cases='--run_test=*/*thread*' ;;
      thread-faults) cases='--run_test=!library_faults/every_function_*' ;; # it has one thread
      *) cases='--run_test=*' ;;
    esac
    step "$1-$suite" "${run[@]}" "$folder/bin/test_$suite" "$cases"
  done
}
