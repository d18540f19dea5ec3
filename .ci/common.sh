# shellcheck shell=bash
# What ./dev and every dev.sh share. Source it; it defines `root`, `version` and the functions below.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034  # for the scripts that source this one
version=$(sed -n 's/^  VERSION \([0-9.]*\)$/\1/p' "$root/CMakeLists.txt")

die() {
  echo "error: $*" >&2
  exit 1
}

# need PACKAGE...: installs those of the Debian packages that are absent.
need() {
  local package missing=() sudo=()
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "note: no apt here, so nothing is installed for you. This step needs what Debian calls: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    sudo=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  mkdir -p "$root/build"
  local log=$root/build/apt.log
  local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -y -o DPkg::Lock::Timeout=600)
  local install=("${apt[@]}" install --no-install-recommends "${missing[@]}")
  # Steps run side by side, and take turns here. The lists are fetched only if they prove stale.
  (
    flock 9
    "${install[@]}" || { "${apt[@]}" update; "${install[@]}"; }
  ) 9<"$(command -v apt-get)" >"$log" 2>&1 </dev/null ||
    die "could not install ${missing[*]}:"$'\n'"$(tail -n 15 "$log")"
}

# What takes long to fetch and serves every checkout is kept here.
cache_folder=${GBFRS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gbfrs}

# in_turn NAME COMMAND...: runs the command once no other holds the lock NAME, since steps run side
# by side. The lock ends with its holder. This is Perl's flock, because macOS has no such program.
in_turn() {
  mkdir -p "$cache_folder"
  (
    perl -e 'open(my $lock, ">&=", 9) or die $!; flock($lock, 2) or die $!' || exit
    "${@:2}" 9>&-
  ) 9>"$cache_folder/$1.lock"
}

# conda_env NAME PACKAGE...: prints the prefix of an environment with these conda-forge packages,
# which is made on first use. Without micromamba it prints nothing, and says that NAME is left out;
# in CI that is a failure. So: prefix=$(conda_env ...); [[ -n $prefix ]] || return 0
conda_env() {
  local name=$1 prefix advice
  shift
  prefix=$cache_folder/$name-$(cksum <<<"$*" | cut -d' ' -f1)
  if [[ ! -f $prefix/.complete ]]; then
    if ! command -v micromamba >/dev/null; then
      advice="install micromamba (https://mamba.readthedocs.io), which fetches: $*"
      [[ -z ${CI:-} ]] || die "CI needs $name: $advice"
      echo "Leaving out what needs $name. To include it, $advice" >&2
      return 0
    fi
    in_turn conda create_conda_env "$prefix" "$@" || exit
  fi
  echo "$prefix"
}

create_conda_env() {
  local prefix=$1
  shift
  [[ ! -f $prefix/.complete ]] || return 0
  echo "Installing $* in $prefix" >&2
  rm -rf "$prefix"
  quietly micromamba create --yes --prefix "$prefix" --override-channels --channel conda-forge "$@" </dev/null
  touch "$prefix/.complete"
}

# project_files GLOB...: the files of the project that match, committed or new.
project_files() {
  local file
  git -C "$root" -c core.quotePath=false ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
    [[ ! -f $root/$file ]] || echo "$file"
  done
}

# Changes to a new folder outside the checkout, which is removed when the script ends.
enter_scratch_folder() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit 1
}

# quietly COMMAND...: shows what the command printed only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || die "$* failed:"$'\n'"$(tail -n 100 <<<"$output")"
}

# code_blocks LANGUAGE PAGE: the lines of a Markdown page's blocks in that language.
code_blocks() {
  local fence='```'
  sed -n "/^$fence$1\$/,/^$fence\$/{/^$fence/!p}" "$root/$2" | grep . ||
    die "$2 has no block of $1"
}

# expect_wine_selection COMMAND...: it must succeed, and name the feature that the program chooses
# first from the wine table.
expect_wine_selection() {
  local first output
  first=$("$root/build/bin/gbfrs" select "$root/examples/data/wine.csv" --format json |
    tr -d ' \n' | sed -n 's/.*"selected":\[{[^}]*"name":"\([^"]*\)".*/\1/p')
  [[ -n $first ]] || die "the program selects nothing from the wine table"
  output=$("$@" 2>&1) && [[ $output == *"$first"* ]] && return
  die "$* failed, or did not print '$first':"$'\n'"$output"
}

# The functions that gbfrs.h declares, sorted.
declared_functions() {
  sed -n 's/^GBFRS_API .*[ *]\(gbfrs_[a-z0-9_]*\)(.*/\1/p' "$root/capi/include/gbfrs.h" | sort
}

# The platforms that the packages hold, by their .NET runtime identifiers.
all_rids=(linux-x64 linux-arm64 win-x64)

# The platform of this machine.
host_rid() {
  case $(uname -sm) in
    "Linux x86_64") echo linux-x64 ;;
    "Linux aarch64") echo linux-arm64 ;;
    *) die "the packages are built on Linux, for x86-64 or Arm64; this is $(uname -sm)" ;;
  esac
}

# triplet_of RID: the prefix of that platform's GNU tools.
triplet_of() {
  case $1 in
    linux-x64) echo x86_64-linux-gnu ;;
    linux-arm64) echo aarch64-linux-gnu ;;
    win-x64) echo x86_64-w64-mingw32 ;;
    *) die "unknown platform '$1'; the platforms are ${all_rids[*]}" ;;
  esac
}

# compiler_of RID gcc|g++. MinGW needs its POSIX variant for std::thread.
compiler_of() {
  local suffix=
  [[ $1 != win-* ]] || suffix=-posix
  echo "$(triplet_of "$1")-$2$suffix"
}

# The platforms whose archive `./dev natives` has left in build/native/, one a line.
native_rids() {
  local rid
  for rid in "${all_rids[@]}"; do
    [[ ! -f $root/build/native/$rid/libgbfrs.a ]] || echo "$rid"
  done
}

# link_native RID OUTPUT EXPORT_GLOB ARGS...: compiles the wrapper in ARGS (sources, as C++, and
# flags) and links it with the library and a static libstdc++ into one stripped shared library.
# On Linux it exports what matches EXPORT_GLOB, which may be several globs parted by spaces; on
# Windows, what is marked dllexport.
link_native() {
  local rid=$1 output=$2 globs=$3
  shift 3
  local archive=$root/build/native/$rid/libgbfrs.a platform
  [[ -f $archive ]] || die "$archive is missing; run ./dev natives $rid"
  mkdir -p "$(dirname "$output")"
  if [[ $rid == win-* ]]; then
    platform=(-static "-Wl,--no-insert-timestamp")
  else
    local exports=$root/build/native/$rid/${output##*/}.map
    echo "{ global: ${globs// /; }; local: *; };" >"$exports"
    platform=(-fPIC -static-libstdc++ "-Wl,--version-script=$exports,--no-undefined")
  fi
  "$(compiler_of "$rid" g++)" -std=c++17 -O2 -fno-strict-aliasing -DGBFRS_STATIC \
    -I"$root/capi/include" -shared -pthread -s -Wl,--gc-sections "${platform[@]}" -o "$output" \
    "$@" -x none -Wl,--whole-archive "$archive" -Wl,--no-whole-archive -l:libz.a
}
