# shellcheck shell=bash disable=SC2154  # shares its variables with common.sh and build.sh
# The builds that go into the packages: one for each platform, in build/cross/RID.

# debian_source PACKAGE: prints a folder with the source of that Debian package, fetched on first
# use. Without apt it prints nothing.
debian_source() {
  command -v apt-get >/dev/null || return 0
  local folder=$cache_folder/source-$1
  [[ -d $folder ]] || in_turn source fetch_debian_source "$1" "$folder" || exit
  echo "$folder"
}

# apt gets lists of its own for this, so the machine's stay as they are and root is not needed.
fetch_debian_source() (
  [[ ! -d $2 ]] || return 0
  need dpkg-dev
  enter_scratch_folder
  mkdir -p lists/partial
  local archive
  archive=$(debian_archive)
  [[ -n $archive ]] || { as_root apt-get update >/dev/null && archive=$(debian_archive); }
  echo "deb-src $archive main" >sources.list
  local apt=(apt-get -o "Dir::Etc::SourceList=$PWD/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD")
  quietly "${apt[@]}" update
  quietly "${apt[@]}" source --download-only "$1"
  quietly dpkg-source --extract ./*.dsc unpacked
  mv unpacked "$2.part" && mv "$2.part" "$2"
)

# The address and the release of the archive that this machine's packages come from.
debian_archive() {
  # shellcheck disable=SC2016  # apt's fields, and not the shell's
  apt-get indextargets --format '$(REPO_URI) $(RELEASE)' 'Component: main' 'Identifier: Packages' \
    "Release: $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" | sed -n 1p
}

# configure_shipped RID [-DNAME=VALUE...]
configure_shipped() {
  local rid=$1 folder=$root/build/cross/$1 target zlib name
  shift
  [[ $(host_rid) == linux-* ]] || die "the packages are built on Linux"
  target=$(target_of "$rid")
  need "${library_packages[@]}" libcli11-dev llvm
  local tools=$folder/toolchain headers=$root/build/cross/include
  write_toolchain "$rid" "$tools"

  # A cross-compiler must see the libraries of headers, but not the rest of /usr/include.
  mkdir -p "$headers"
  for name in eigen3/Eigen hwy fast_float nlohmann CLI; do
    [[ ! -d /usr/include/$name || -L $headers/${name##*/} ]] || ln -s "/usr/include/$name" "$headers"
  done
  # zlib is compiled in: from Debian's source if there is one, else from the pinned download.
  zlib=$(debian_source zlib)
  local settings=(-DCMAKE_INCLUDE_PATH="$headers" -DFETCHCONTENT_SOURCE_DIR_GBFRS_ZLIB="$zlib"
    -DCMAKE_DISABLE_FIND_PACKAGE_{ZLIB,Boost}"=ON" -DGBFRS_BUILD_CLI=ON -DCMAKE_INSTALL_LIBDIR=lib
    -DCMAKE_C_COMPILER="$tools/cc" -DCMAKE_CXX_COMPILER="$tools/c++"
    -DCMAKE_AR="$tools/ar" -DCMAKE_RANLIB="$tools/ranlib")
  [[ $rid == "$(host_rid)" ]] || settings+=(-DCMAKE_SYSTEM_PROCESSOR="${target%%-*}")
  case $rid in
    "$(host_rid)") ;;
    win-*) settings+=(-DCMAKE_SYSTEM_NAME=Windows) ;;
    linux-*) settings+=(-DCMAKE_SYSTEM_NAME=Linux) ;;
    osx-*)
      # The files are linked as they will be installed, since an edit would break their signature.
      settings+=(-DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_BUILD_WITH_INSTALL_{RPATH,NAME_DIR}"=ON"
        -DCMAKE_INSTALL_NAME_TOOL=false -DCMAKE_SHARED_LINKER_FLAGS="$tools/private_allocator.o")
      ;;
  esac
  [[ $rid == win-* ]] || settings+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=) # zig has its own cache
  configure "$folder" "${settings[@]}" "$@"
}

# build_shipped RID: builds that platform's library and program, and puts them in build/native/RID.
build_shipped() {
  local folder=$root/build/cross/$1
  configure_shipped "$1"
  compile "$folder" gbfrs_archive gbfrs_cli
  offer_native "$1" "$folder/archive/libgbfrs.a" "$folder"/toolchain/*
}

# pack_c_archive RID FOLDER: packs what `cmake --install` gives.
pack_c_archive() {
  local rid=$1 output=$2 name=gbfrs-$version-$1 stage=$root/build/stage
  rm -rf "${stage:?}/$name"
  mkdir -p "$output"
  cmake --install "$root/build/cross/$rid" --prefix "$stage/$name" >/dev/null
  if [[ $rid == win-* ]]; then
    cmake -E chdir "$stage" cmake -E tar cf "$output/$name.zip" --format=zip "$name"
  else
    tar -C "$stage" --owner=0 --group=0 -czf "$output/$name.tar.gz" "$name"
  fi
}

# cross_steps RID: builds that platform's tests, and adds steps that run them as emulate.sh does.
cross_steps() {
  local rid=$1 folder=$root/build/cross/$1 suites=(capi core) suite filter boost
  [[ $rid != osx-* ]] || die "a program for macOS cannot run here; ./dev dist checks its files"
  # On this machine's own platform every suite runs, which tries them all under Clang and libc++.
  [[ $rid != "$(host_rid)" ]] || suites+=(io evaluate cli faults)
  # Clang 20 refuses the Boost of Debian 12.
  boost=$(conda_env boost libboost-headers)
  [[ -n $boost ]] || die "cannot build the tests for $rid without Boost's headers"
  # Threads get the small stack that they have in a JVM or .NET process on Alpine.
  local link_flags=
  [[ $rid != *-musl-* ]] || link_flags=-Wl,-z,stack-size=131072
  configure_shipped "$rid" -DGBFRS_BUILD_TESTS=ON -DCMAKE_EXE_LINKER_FLAGS="$link_flags" \
    -DGBFRS_BOOST_INCLUDE_DIR="$boost/include"
  compile "$folder" gbfrs_cli "${suites[@]/#/test_}"
  for suite in "${suites[@]}"; do
    filter='*'
    # Under qemu the tables of one suite take too long.
    [[ $rid-$suite != linux-arm64-core ]] || filter='!robust_finds'
    step "$rid-$suite" "$root/tests/install/emulate.sh" "$rid" "$folder/bin/test_$suite" "--run_test=$filter"
  done
  step "$rid-archive" "$root/tests/install/dev.sh" archive "$rid"
}
