#!/usr/bin/env bash
# Builds and checks the C# packages: dev.sh test | lint | dist | bench | baseline | screenshot
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/csharp
work=$root/build/csharp
feed=$work/feed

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
  generate_accessors csharp "$work/generated"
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

# pack RID...: leaves the packages in the local feed, with a native library for each platform.
pack() {
  local rid
  generate
  rm -rf "$work/runtimes" "$feed" "$NUGET_PACKAGES/gbfrs" "$NUGET_PACKAGES/gbfrs.ml"
  for rid in "$@"; do
    link_native "$rid" "$work/runtimes/$rid/native/$(library_file "$rid" gbfrs_native)" 'CSharp_*' \
      -I"$root/bindings/swig" "$work/generated/wrapper.cpp"
  done
  quietly dotnet pack "$here/Packages.slnx" --output "$feed"
}

# Packs for this machine, and puts those very packages in the cache: NuGet would keep an older build
# of the same version for good. For the same reason, whatever uses them restores with --force.
install_package() {
  pack "$(host_rid)"
  quietly dotnet restore "$root/examples/csharp-mlnet" --force --source "$feed"
  cmp "$feed/Gbfrs.$version.nupkg" "$NUGET_PACKAGES/gbfrs/$version/gbfrs.$version.nupkg"
  cmp "$feed/Gbfrs.ML.$version.nupkg" "$NUGET_PACKAGES/gbfrs.ml/$version/gbfrs.ml.$version.nupkg"
}

# try_from_empty_folder FEED RID...: as a new user would, with an empty folder outside the checkout,
# an empty cache and `dotnet add package`. ML.NET itself comes from the checkout's cache.
try_from_empty_folder() (
  unset GbfrsVersion ArtifactsPath Configuration
  enter_scratch_folder
  local source=$1 downloaded=$NUGET_PACKAGES rid library
  shift
  NUGET_PACKAGES=$PWD/cache
  mkdir app
  cd app
  cp "$root/examples/data/wine.csv" .
  quietly dotnet new console --no-restore --no-update-check
  quietly dotnet add package Gbfrs --source "$source"
  cp "$root/examples/csharp/Program.cs" .
  expect_wine_selection dotnet run --no-restore -- wine.csv
  # .NET picks the native library for its platform from those that this file lists.
  for rid in "$@"; do
    library=runtimes/$rid/native/$(library_file "$rid" gbfrs_native)
    grep -qF "$library" bin/Debug/*/app.deps.json || die "a program would not find $library"
  done
  code_blocks csharp README.md >Program.cs
  expect_wine_selection dotnet run --no-restore
  quietly dotnet add package Gbfrs.ML --version "$version" --no-restore
  quietly dotnet restore --source "$source" --source "$downloaded"
  cmp "$source/Gbfrs.ML.$version.nupkg" "$NUGET_PACKAGES/gbfrs.ml/$version/gbfrs.ml.$version.nupkg"
  cp "$root/examples/csharp-mlnet/Program.cs" .
  expect_wine_selection dotnet run --no-restore -- wine.csv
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
  run_tests MLTests
  run_tests DesktopTests
  try_on_mono
  try_from_empty_folder "$feed" "$(host_rid)"
  echo "The C# packages install and run."
}

# The build itself holds the nullable checks and the analyzers, with warnings as errors.
dev_lint() {
  build_all
  local project
  for project in Packages.slnx Clients.slnx; do
    dotnet format "$here/$project" --no-restore --verify-no-changes
  done
}

dev_dist() {
  local rid rids=()
  for rid in $(native_rids); do rids+=("$rid"); done
  pack "${rids[@]}"
  mkdir -p "$root/build/dist"
  cp "$feed"/*.nupkg "$root/build/dist/"
  try_from_empty_folder "$root/build/dist" "${rids[@]}"
}

dev_bench() {
  install_package
  link_native "$(host_rid)" "$work/libgbfrs_c.so" gbfrs_select_matrix
  quietly dotnet build "$here/Benchmark" --configuration Release --force
  LD_LIBRARY_PATH=$work dotnet "$ArtifactsPath/bin/Benchmark/release/Benchmark.dll"
}

# Adds today's public surface to the stored one.
dev_baseline() {
  local project shipped added
  generate
  for project in Gbfrs Gbfrs.ML; do
    shipped=$here/$project/PublicAPI.Shipped.txt
    added=$(DOTNET_CLI_UI_LANGUAGE=en dotnet build "$here/$project" --framework net10.0 \
      -p:ListNewApi=true -p:TreatWarningsAsErrors=false --no-incremental |
      sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p")
    printf '%s\n' "$added" | cat "$shipped" - | grep . | LC_ALL=C sort -u -o "$shipped"
  done
}

dev_screenshot() {
  build_all
  mkdir -p "$work/screenshots"
  GBFRS_SCREENSHOTS=$work/screenshots run_tests DesktopTests
  cp "$work/screenshots/desktop.png" "$root/docs/images"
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
