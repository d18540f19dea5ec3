# shellcheck shell=bash
# What ./dev and every dev.sh share. Source it; it defines `root`, `version`, the functions below
# and those of platforms.sh. The scripts keep to what macOS has too: bash 3.2 and BSD's tools.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034  # for the scripts that source this one
version=$(sed -n 's/^  VERSION \([0-9.]*\)$/\1/p' "$root/CMakeLists.txt")

die() {
  echo "error: $*" >&2
  exit 1
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  else
    command -v sudo >/dev/null || die "as root, run: $*"
    sudo "$@"
  fi
}

# need PACKAGE...: installs those of the Debian packages that are absent.
need() {
  local package missing=()
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "note: no apt here, so nothing is installed for you. This step needs what Debian calls: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
  echo "Installing ${missing[*]}" >&2
  mkdir -p "$root/build"
  local log=$root/build/apt.log
  local apt=(as_root env DEBIAN_FRONTEND=noninteractive apt-get -y -o DPkg::Lock::Timeout=600)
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
  sed -n "/^$fence$1\$/,/^$fence\$/{/^$fence/!p;}" "$root/$2" | grep . ||
    die "$2 has no block of $1"
}

# expect_wine_selection COMMAND...: it must succeed, and name the feature that the program chooses
# first from the wine table. That is the checkout's program, unless `reference_program` names one.
expect_wine_selection() {
  local first output
  first=$("${reference_program:-$root/build/bin/gbfrs}" select "$root/examples/data/wine.csv" --format json |
    tr -d ' \n' | sed -n 's/.*"selected":\[{[^}]*"name":"\([^"]*\)".*/\1/p')
  [[ -n $first ]] || die "the program selects nothing from the wine table"
  output=$("$@" 2>&1) && [[ $output == *"$first"* ]] && return
  die "$* failed, or did not print '$first':"$'\n'"$output"
}

# generate_accessors java|spark|csharp|python FOLDER: see bindings/generate/generate.py.
generate_accessors() {
  command -v python3 >/dev/null || need python3
  python3 -B "$root/bindings/generate/generate.py" "$@"
}

# The functions that gbfrs.h declares, sorted.
declared_functions() {
  sed -n 's/^GBFRS_API .*[ *]\(gbfrs_[a-z0-9_]*\)(.*/\1/p' "$root/capi/include/gbfrs.h" | sort
}

# shellcheck source=.ci/platforms.sh
source "$root/.ci/platforms.sh"
