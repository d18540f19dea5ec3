# shellcheck shell=bash disable=SC2154  # root and all_rids come from common.sh
# How ./dev configures and builds: for this machine, for the other platforms, and for sanitizers.

library_packages=(g++ cmake ninja-build libeigen3-dev libhwy-dev libfast-float-dev nlohmann-json3-dev)
jobs=$(getconf _NPROCESSORS_ONLN)

# configure FOLDER [-DNAME=VALUE...]. A new folder gets a unity build, which compiles from cold in
# about half the time; one that exists keeps its settings.
configure() {
  local folder=$1 first=()
  shift
  if [[ ! -f $folder/CMakeCache.txt ]]; then
    first=(-G Ninja -DCMAKE_UNITY_BUILD=ON -DGBFRS_BUILD_CLI=OFF -DGBFRS_BUILD_TESTS=OFF)
  fi
  cmake -S "$root" -B "$folder" --log-level=WARNING ${first[@]+"${first[@]}"} "$@" >/dev/null
}

# compile FOLDER [TARGET...]
compile() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$jobs" --target "${@:-all}"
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
  local compiler_package=g++-${triplet/_/-} link_flags=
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
    cp -p "$(folder_of "$rid")/archive/libgbfrs.a" "$root/build/native/$rid/"
  done
}
