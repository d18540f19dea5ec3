#!/usr/bin/env bash
# Builds and checks the C# package: dev.sh test | lint | dist | bench | baseline | screenshot
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/csharp
work=$root/build/csharp
feed=$work/feed
package=$feed/Gbfrs.$version.nupkg

# MSBuild takes its properties from the environment too, which reaches the examples and dotnet format.
export GbfrsVersion=$version ArtifactsPath=$work/artifacts Configuration=Release
export NuGetAudit=false UseSharedCompilation=false MSBUILDDISABLENODEREUSE=1
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 AVALONIA_TELEMETRY_OPTOUT=1
# A cache of the checkout's own, so that the user's never holds or supplies a build of Gbfrs.
export NUGET_PACKAGES=$work/packages

generate() {
  need swig
  rm -rf "$work/generated"
  mkdir -p "$work/generated"
  swig -c++ -csharp -Werror -namespace Gbfrs.Interop -dllimport gbfrs_native \
    -DSWIG_CSHARP_NO_EXCEPTION_HELPER -DSWIG_CSHARP_NO_STRING_HELPER \
    -I"$root/capi/include" -I"$root/bindings/swig" -outdir "$work/generated" \
    -o "$work/generated/wrapper.cpp" "$root/bindings/swig/gbfrs.i"
}

check_generated() {
  local names name
  names=$(declared_functions)
  for name in $names; do
    grep -q " $name(" "$work/generated/GbfrsNative.cs" || die "$name is missing from the generated C#"
  done
  ! grep -rl SWIGTYPE "$work/generated" || die "a parameter of gbfrs.h has no typemap in csharp.i"
}

# pack RID...: leaves the package in the local feed, with a native library for each platform.
pack() {
  local rid file
  generate
  rm -rf "$work/runtimes" "$feed"
  for rid in "$@"; do
    file=libgbfrs_native.so
    [[ $rid != win-* ]] || file=gbfrs_native.dll
    link_native "$rid" "$work/runtimes/$rid/native/$file" 'CSharp_*' -I"$root/bindings/swig" \
      "$work/generated/wrapper.cpp"
  done
  quietly dotnet pack "$here/Gbfrs" --output "$feed"
}

# Packs for this machine, and puts that very package in the cache: NuGet would keep an older build
# of the same version for good. For the same reason, whatever uses it restores with --force.
install_package() {
  pack "$(host_rid)"
  rm -rf "$NUGET_PACKAGES/gbfrs"
  quietly dotnet restore "$root/examples/csharp" --force --source "$feed"
  cmp "$package" "$NUGET_PACKAGES/gbfrs/$version/gbfrs.$version.nupkg"
}

# As a new user would: an empty folder outside the checkout, an empty cache, `dotnet add package`.
try_from_empty_folder() (
  unset GbfrsVersion ArtifactsPath Configuration
  enter_scratch_folder
  NUGET_PACKAGES=$PWD/cache
  mkdir app
  cd app
  cp "$root/examples/data/wine.csv" .
  quietly dotnet new console --no-restore --no-update-check
  quietly dotnet add package Gbfrs --source "$feed"
  cp "$root/examples/csharp/Program.cs" .
  expect_wine_selection dotnet run --no-restore -- wine.csv
  code_blocks csharp README.md >Program.cs
  expect_wine_selection dotnet run --no-restore
)

# The netstandard2.0 build, from a .NET Framework program in C# 7.3.
try_on_mono() {
  [[ $(host_rid) == linux-x64 ]] || return 0
  need mono-runtime libmono-system-core4.0-cil libmono-system-data4.0-cil libmono-system-numerics4.0-cil
  expect_wine_selection mono "$ArtifactsPath/bin/Framework/release/Framework.exe" \
    "$root/examples/data/wine.csv"
}

run_tests() {
  dotnet test "$ArtifactsPath/bin/$1/release/$1.dll" --logger "console;verbosity=minimal" \
    --results-directory "$work/results" "${@:2}"
}

build_all() {
  need libfontconfig1
  install_package
  quietly dotnet build "$here/Clients.slnx" --configuration Release --force
}

dev_test() {
  build_all
  check_generated
  run_tests Tests
  run_tests DesktopTests
  try_on_mono
  try_from_empty_folder
  echo "The C# package installs and runs."
}

# The build itself holds the nullable checks and the analyzers, with warnings as errors.
dev_lint() {
  build_all
  local project
  for project in Gbfrs Clients.slnx; do
    dotnet format "$here/$project" --no-restore --verify-no-changes
  done
}

dev_dist() {
  local rids
  mapfile -t rids < <(native_rids)
  pack "${rids[@]}"
  mkdir -p "$root/build/dist"
  cp "$package" "$root/build/dist/"
}

dev_bench() {
  install_package
  link_native "$(host_rid)" "$work/libgbfrs_c.so" gbfrs_select_matrix
  quietly dotnet build "$here/Benchmark" --configuration Release --force
  LD_LIBRARY_PATH=$work dotnet "$ArtifactsPath/bin/Benchmark/release/Benchmark.dll"
}

# Adds today's public surface to the stored one.
dev_baseline() {
  local shipped=$here/Gbfrs/PublicAPI.Shipped.txt added
  generate
  added=$(DOTNET_CLI_UI_LANGUAGE=en dotnet build "$here/Gbfrs" --framework net10.0 \
    -p:ListNewApi=true -p:TreatWarningsAsErrors=false --no-incremental |
    sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p")
  printf '%s\n' "$added" | cat "$shipped" - | grep . | LC_ALL=C sort -u -o "$shipped"
}

dev_screenshot() {
  build_all
  mkdir -p "$root/docs/images"
  GBFRS_SCREENSHOT=$root/docs/images/desktop.png run_tests DesktopTests
}

if ! command -v dotnet >/dev/null; then
  advice="C# needs the .NET 10 SDK: install it from https://dot.net/download"
  [[ ${CI:-} != true ]] || die "$advice"
  echo "$advice. Leaving C# out." >&2
  exit 0
fi

case ${1:-} in
  test | lint | dist | bench | baseline | screenshot) "dev_$1" ;;
  *) die "usage: $0 test | lint | dist | bench | baseline | screenshot" ;;
esac
