#!/usr/bin/env bash
# The R package's part of ./dev: test | lint | dist | bench | baseline | install.
# `install` leaves the package in build/r/library.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

package=$root/bindings/r
out=$root/build/r
tarball=$out/gbfrs_$version.tar.gz
build_packages=(r-base-core g++ make ccache swig r-cran-rcppeigen libhwy-dev libfast-float-dev
  nlohmann-json3-dev)
vignette_packages=(r-cran-knitr r-cran-rmarkdown pandoc r-cran-recipes)
check_packages=(r-cran-testthat r-cran-jsonlite r-cran-remotes git qpdf devscripts)

# R installs the package to build it, to check it and to try it from git. With ccache, only the
# first of these compiles.
use_ccache() {
  mkdir -p "$out"
  if command -v ccache >/dev/null; then
    echo "CXX17 = ccache $(R CMD config CXX17)" >"$out/Makevars"
    export R_MAKEVARS_USER=$out/Makevars CCACHE_NOHASHDIR=1
  fi
  MAKEFLAGS=-j$(getconf _NPROCESSORS_ONLN)
  export MAKEFLAGS
}

# Points R at an empty repository, so that no step depends on the network.
stay_offline() {
  local repository=file://$out/repository
  mkdir -p "$out/repository/src/contrib"
  : >"$out/repository/src/contrib/PACKAGES"
  echo "options(repos = sapply(c('CRAN', 'BioCsoft', 'BioCann', 'BioCexp'), \(.) '$repository'))" \
    >"$out/Rprofile"
  export R_PROFILE_USER=$out/Rprofile R_CRAN_WEB=$repository R_CRAN_SRC=$repository \
    _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_SYSTEM_CLOCK_=false
}

# quietly LOG COMMAND...: shows the output only if the command fails.
quietly() {
  local log=$out/$1.log
  mkdir -p "$out"
  shift
  "$@" >"$log" 2>&1 || die "$1 failed:"$'\n'"$(tail -n 60 "$log")"
}

# Leaves in build/r/gbfrs the package with the core and the generated wrapper inside.
stage() {
  need "${build_packages[@]}"
  grep -qx "Version: $version" "$package/DESCRIPTION" ||
    die "bindings/r/DESCRIPTION must have the version $version"
  use_ccache
  rm -rf "$out/gbfrs"
  cp -RL "$package" "$out/gbfrs"
  (cd "$out/gbfrs" && Rscript --vanilla tools/bootstrap.R && rm -r tools/{checkout,bootstrap.R})
}

build_tarball() {
  need "${vignette_packages[@]}"
  stage
  (cd "$out" && quietly build R CMD build gbfrs)
}

install_package() {
  stage
  mkdir -p "$out/library"
  quietly install R CMD INSTALL --preclean --library="$out/library" "$out/gbfrs"
  echo "Installed in $out/library"
}

# Installs the tarball into FOLDER/gbfrs.Rcheck. The one note allowed is that which names the
# maintainer of a new package.
check_as_cran() {
  local log=$1/gbfrs.Rcheck/00check.log
  (cd "$1" && quietly check R CMD check --as-cran --no-manual "$tarball")
  if grep -E '(NOTE|WARNING|ERROR)$' "$log" | grep -qvE '^Status:|CRAN incoming feasibility.* NOTE'; then
    die "R CMD check is not clean:"$'\n'"$(grep -v ' OK$' "$log")"
  fi
  echo "R CMD check --as-cran: $(tail -n 1 "$log")"
  grep -h '^\[ FAIL' "$1"/gbfrs.Rcheck/tests/testthat.Rout | tail -n 1
}

# run_examples FOLDER: the example and the README's lines, as a user would run them.
run_examples() (
  mkdir "$1" && cd "$1"
  cp "$root/examples/data/wine.csv" "$root/examples/r/select.R" .
  # shellcheck disable=SC2016  # the backquotes are Markdown's
  sed -n '/^```r$/,/^```$/{/^```/!p;/^```$/q}' "$root/README.md" >readme.R
  [[ -s readme.R ]] || die "README.md has no block of R"
  quietly example Rscript select.R wine.csv
  quietly readme Rscript readme.R
  echo "The example and the README's lines ran"
)

# try_install_git FOLDER: from a repository that holds the working tree as it is now.
try_install_git() (
  mkdir -p "$1"/{repository,library} && cd "$1"
  (cd "$root" && cp -a --parents libgbfrs capi bindings/{r,swig} THIRD-PARTY-NOTICES "$1/repository")
  git -C repository init -q
  git -C repository add -A
  git -C repository -c user.name=test -c user.email=test@gbfrs.invalid commit -qm "The working tree"
  R_LIBS=$1/library quietly install-git Rscript \
    -e "remotes::install_git('file://$1/repository', subdir = 'bindings/r', upgrade = 'never')" \
    -e "library(gbfrs, lib.loc = 'library')" \
    -e "stopifnot(startsWith(gbfrs(Species ~ ., iris, seed = 1)\$selected[1], 'Petal'))"
  echo "remotes::install_git installed a package that selects"
)

run_tests() {
  need "${check_packages[@]}"
  stay_offline
  build_tarball
  outside=$(mktemp -d)
  trap 'rm -rf "$outside"' EXIT
  check_as_cran "$outside"
  R_LIBS=$outside/gbfrs.Rcheck GBFRS_ROOT=$root \
    Rscript -e "testthat::test_dir('$package/checks', reporter = 'check')"
  R_LIBS=$outside/gbfrs.Rcheck run_examples "$outside/example"
  try_install_git "$outside/git"
}

lint() {
  need r-cran-lintr clang-format-14 clang-tidy-14
  Rscript "$package/checks/lint.R" "$root"
  cd "$package"
  clang-format-14 --dry-run --Werror src/*.{h,cpp} checks/*.c
  local headers=(-I"$root/capi/include" -isystem "$(Rscript -e 'cat(R.home("include"))')") source
  for source in src/*.cpp checks/*.c; do
    # init.cpp is the generated wrapper and four lines.
    [[ $source == src/init.cpp ]] || quietly tidy clang-tidy-14 --quiet "$source" -- "${headers[@]}"
  done
}

dist() {
  build_tarball
  mkdir -p "$root/build/dist"
  cp "$tarball" "$root/build/dist/"
}

bench() {
  install_package
  cc -O2 -I"$root/capi/include" -o "$out/bench" "$package/checks/bench.c" \
    -L"$root/build/lib" -Wl,-rpath,"$root/build/lib" -lgbfrs
  R_LIBS=$out/library Rscript "$package/checks/bench.R" "$out/bench"
}

baseline() {
  install_package
  R_LIBS=$out/library Rscript -e "source('$package/checks/helper-surface.R')" \
    -e "writeLines(public_surface(), '$package/checks/surface.txt')"
}

export LC_ALL=C.UTF-8 TZ=${TZ:-UTC}
case ${1:-} in
  test) run_tests ;;
  lint) lint ;;
  dist) dist ;;
  bench) bench ;;
  baseline) baseline ;;
  install) install_package ;;
  *) die "usage: $0 test|lint|dist|bench|baseline|install" ;;
esac
