# shellcheck shell=bash disable=SC2154  # root and cache_folder come from common.sh
# The platforms that the packages hold, and the compilers that build for them.

# Platforms go by their .NET runtime identifiers (RIDs).
all_rids=(linux-x64 linux-arm64 linux-musl-x64 win-x64 osx-arm64 osx-x64)
oldest_glibc=2.17
oldest_macos=11.0

# The platform of this machine.
host_rid() {
  case $(uname -sm) in
    "Linux x86_64") if [[ -f /etc/alpine-release ]]; then echo linux-musl-x64; else echo linux-x64; fi ;;
    "Linux aarch64") echo linux-arm64 ;;
    "Darwin arm64") echo osx-arm64 ;;
    "Darwin x86_64") echo osx-x64 ;;
    *) die "./dev runs on Linux and macOS, for x86-64 or Arm64; this is $(uname -sm). Use CMake." ;;
  esac
}

# target_of RID: the platform as its compiler names it.
target_of() {
  case $1 in
    linux-x64) echo "x86_64-linux-gnu.$oldest_glibc" ;;
    linux-arm64) echo "aarch64-linux-gnu.$oldest_glibc" ;;
    linux-musl-x64) echo x86_64-linux-musl ;;
    win-x64) echo x86_64-w64-mingw32 ;;
    osx-arm64) echo "aarch64-macos.$oldest_macos" ;;
    osx-x64) echo "x86_64-macos.$oldest_macos" ;;
    *) die "unknown platform '$1'; the platforms are ${all_rids[*]}" ;;
  esac
}

# wheel_platform RID: the platform as pip names it.
wheel_platform() {
  case $1 in
    linux-x64) echo "manylinux_${oldest_glibc/./_}_x86_64" ;;
    linux-arm64) echo "manylinux_${oldest_glibc/./_}_aarch64" ;;
    linux-musl-x64) echo musllinux_1_2_x86_64 ;;
    win-x64) echo win_amd64 ;;
    osx-arm64) echo "macosx_${oldest_macos/./_}_arm64" ;;
    osx-x64) echo "macosx_${oldest_macos/./_}_x86_64" ;;
  esac
}

# library_file RID STEM: the name of a shared library on that platform.
library_file() {
  case $1 in
    win-*) echo "$2.dll" ;;
    osx-*) echo "lib$2.dylib" ;;
    *) echo "lib$2.so" ;;
  esac
}

# Prints the path of zig, or nothing where it cannot be had. zig is Clang with libc++ and the system
# headers of each platform, so one program builds for all but Windows.
find_zig() {
  local prefix
  prefix=$(conda_env zig zig=0.15.2) || exit
  [[ -z $prefix ]] || echo "$prefix/bin/zig"
}

# write_script FILE WORD...: a script that runs the words, followed by its own arguments.
write_script() {
  printf '#!/usr/bin/env bash\nexec%s "$@"\n' "$(printf ' %q' "${@:2}")" >"$1"
  chmod +x "$1"
}

# write_toolchain RID FOLDER: leaves there cc, c++, ar and ranlib for what is shipped. They strip
# what they link, and link the C++ runtime statically.
write_toolchain() {
  local rid=$1 folder=$2 target zig flags
  target=$(target_of "$rid")
  mkdir -p "$folder"
  if [[ $rid == win-* ]]; then
    # MinGW needs its POSIX variant for std::thread.
    need g++-mingw-w64-x86-64-posix
    flags=(-s -static "-Wl,--no-insert-timestamp")
    write_script "$folder/cc" "$target-gcc-posix" "${flags[@]}"
    write_script "$folder/c++" "$target-g++-posix" "${flags[@]}"
    write_script "$folder/ar" "$target-ar"
    write_script "$folder/ranlib" "$target-ranlib"
    return
  fi
  zig=$(find_zig)
  [[ -n $zig ]] || die "cannot build for $rid without zig"
  # For what is not optimised, such as CMake's trial programs, zig would build a second libc++ and
  # add a sanitizer.
  flags=(-target "$target" -O2 -s -fno-sanitize=undefined)
  [[ $rid != linux*-x64 ]] || flags+=(-fomit-frame-pointer) # as GCC does
  # zig forbids 512-bit registers even in the functions that ask for AVX-512. This only allows them.
  [[ $rid != *-x64 ]] || flags+=(-Xclang -target-feature -Xclang +evex512)
  # A thread that has thrown calls into libc++ when it ends, so the library must stay loaded.
  [[ $rid != linux-* ]] || flags+=("-Wl,-z,nodelete")
  # A thread of musl's has a stack of 128 KB, and Eigen would take that much for one product.
  [[ $rid != *-musl-* ]] || flags+=(-DEIGEN_STACK_ALLOCATION_LIMIT=8192)
  write_script "$folder/cc" "$zig" cc "${flags[@]}"
  write_script "$folder/c++" "$zig" c++ "${flags[@]}"
  write_script "$folder/ar" "$zig" ar
  write_script "$folder/ranlib" "$zig" ranlib
  local allocator=$root/cmake/private_allocator.cpp
  [[ $rid != osx-* || $folder/private_allocator.o -nt $allocator ]] ||
    "$folder/c++" -std=c++17 -fvisibility=hidden -fvisibility-global-new-delete=force-hidden \
      -c "$allocator" -o "$folder/private_allocator.o"
}

# The platforms that have a library in build/native/, one a line.
native_rids() {
  local rid
  for rid in "${all_rids[@]}"; do
    [[ ! -f $root/build/native/$rid/libgbfrs.a ]] || echo "$rid"
  done
}

# link_native RID OUTPUT EXPORT_GLOB ARGS...: compiles the wrapper in ARGS (sources, as C++, and
# flags) and links it with build/native/RID/libgbfrs.a into one shared library, by the compiler
# that built that. It exports what matches EXPORT_GLOB, which may be several globs parted by spaces;
# on Windows and macOS, what is marked for export.
link_native() {
  local rid=$1 output=$2 globs=$3
  shift 3
  local folder=$root/build/native/$rid compiler platform exports=
  local archive=$folder/libgbfrs.a
  [[ -f $archive ]] || die "$archive is missing; run ./dev natives $rid"
  mkdir -p "$(dirname "$output")"
  local whole=("-Wl,--gc-sections,--whole-archive" "$archive" "-Wl,--no-whole-archive")
  case $rid in
    win-*) platform=("${whole[@]}") ;;
    osx-*)
      # Without _LP64, JNI's jlong is long long, as int64_t is on macOS.
      platform=(-U_LP64 -fvisibility=hidden "-Wl,-dead_strip,-install_name,@rpath/${output##*/}"
        "-Wl,-force_load,$archive")
      [[ ! -x $folder/c++ ]] || platform+=("$folder/private_allocator.o")
      ;;
    *)
      exports=$(mktemp)
      echo "{ global: ${globs// /; }; local: *; };" >"$exports"
      platform=("-Wl,--version-script=$exports,--no-undefined" "${whole[@]}")
      ;;
  esac
  if [[ -x $folder/c++ ]]; then
    compiler=$folder/c++
  else
    compiler=${CXX:-c++} # the everyday build, which takes zlib from the system if it is there
    [[ $rid == osx-* ]] || platform+=(-s -static-libstdc++)
    ! grep -q '^ZLIB_LIBRARY_RELEASE:FILEPATH=/' "$root/build/CMakeCache.txt" || platform+=(-lz)
  fi
  "$compiler" -std=c++17 -O2 -fPIC -fno-strict-aliasing -DGBFRS_STATIC -I"$root/capi/include" \
    -shared -pthread -o "$output" "$@" -x none "${platform[@]}"
  rm -f "$exports"
}
