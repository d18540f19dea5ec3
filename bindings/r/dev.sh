#!/usr/bin/env bash
# The R package's part of ./dev: test | lint | dist | bench | survival | baseline | install.
# `install` leaves the package in build/r/library.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

package=$root/bindings/r
out=$root/build/r
tarball=$out/gbfrs_$version.tar.gz
build_packages=(r-base-core g++ make ccache swig r-cran-rcppeigen libhwy-dev libfast-float-dev
  nlohmann-json3-dev zlib1g-dev)
vignette_packages=(r-cran-knitr r-cran-rmarkdown pandoc r-cran-recipes r-cran-survival)
check_packages=(r-cran-testthat r-cran-jsonlite r-cran-remotes r-cran-bit64 r-cran-caret
  r-cran-data.table r-cran-haven r-cran-mass r-cran-matrix git qpdf devscripts)

# R installs the package to build it, to check it and to try it from git. With ccache, only the
# first of these compiles. The package leaves debugging information to R's settings; ours here have
# none, since it takes long to write and would make the library twenty times its size.
set_up_compiler() {
  mkdir -p "$out"
  export R_MAKEVARS_USER=$out/Makevars
  echo "CXX17FLAGS += -g0" >"$R_MAKEVARS_USER"
  if command -v ccache >/dev/null; then
    echo "CXX17 = ccache $(R CMD config --no-user-files CXX17)" >>"$R_MAKEVARS_USER"
    export CCACHE_NOHASHDIR=1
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

# Leaves in build/r/gbfrs the package with the core and the generated wrapper inside.
stage() {
  need "${build_packages[@]}"
  grep -qx "Version: $version" "$package/DESCRIPTION" ||
    die "bindings/r/DESCRIPTION must have the version $version"
  set_up_compiler
  rm -rf "$out/gbfrs"
  cp -RL "$package" "$out/gbfrs"
  (cd "$out/gbfrs" && Rscript --vanilla tools/bootstrap.R && rm -r tools/{checkout,bootstrap.R})
}

build_tarball() {
  need "${vignette_packages[@]}"
  stage
  (cd "$out" && quietly R CMD build gbfrs)
}

install_package() {
  stage
  mkdir -p "$out/library"
  quietly R CMD INSTALL --preclean --library="$out/library" "$out/gbfrs"
  echo "Installed in $out/library"
}

# Installs the tarball into ./gbfrs.Rcheck. Two notes are allowed: that which names the maintainer of
# a new package, and that which names the enhanced packages that Debian lacks (see
# test_with_conda_packages). No finding may depend on how busy the machine is, so the limits on
# time are lifted.
check_as_cran() {
  local log=gbfrs.Rcheck/00check.log findings allowed='^Status:|incoming feasibility.* NOTE' never=1e9
  _R_CHECK_EXAMPLE_TIMING_THRESHOLD_=$never _R_CHECK_EXAMPLE_TIMING_CPU_TO_ELAPSED_THRESHOLD_=$never \
    _R_CHECK_TEST_TIMING_CPU_TO_ELAPSED_THRESHOLD_=$never _R_CHECK_TIMINGS_=$never \
    _R_CHECK_VIGNETTE_TIMING_CPU_TO_ELAPSED_THRESHOLD_=$never \
    _R_CHECK_INSTALL_TIMING_CPU_TO_ELAPSED_THRESHOLD_=$never \
    quietly R CMD check --as-cran --no-manual "$tarball"
  [[ $(sed -n '/^\* checking package dependencies/,/^\* /p' $log | grep '^[^* ]') != \
    "Packages which this enhances but not available for checking:" ]] ||
    allowed+='|package dependencies.* NOTE'
  findings=$(grep -E '(NOTE|WARNING|ERROR)$' $log | grep -vE "$allowed") &&
    die "R CMD check is not clean: $findings"$'\n'"$(grep -v ' OK$' $log)"
  echo "R CMD check --as-cran: $(tail -n 1 $log)"
  grep '^\[ FAIL' gbfrs.Rcheck/tests/testthat.Rout | tail -n 1
}

run_checks() {
  GBFRS_ROOT=$root GBFRS_FUNCTIONS=$(declared_functions) \
    Rscript -e "testthat::test_dir('$package/checks', reporter = 'check')"
}

# The example and the README's lines, as a user would run them.
run_examples() {
  cp "$root/examples/data/wine.csv" "$root/examples/r/select.R" .
  expect_wine_selection Rscript select.R wine.csv
  code_blocks r README.md >readme.R
  expect_wine_selection Rscript readme.R
}

# Debian has neither mlr3 nor nanoarrow, and its recipes is too old for sparse tables. conda-forge
# has them with an R of its own, which loads the package as it is installed, so nothing is compiled
# again. Its nanoarrow is built for an earlier R than its mlr3, and so has a folder of its own.
test_with_conda_packages() {
  local prefix nanoarrow
  prefix=$(conda_env r r-base=4.5 r-mlr3filters r-mlr3pipelines r-rpart r-recipes r-sparsevctrs \
    r-dials r-testthat)
  [[ -n $prefix ]] || return 0
  nanoarrow=$(conda_env nanoarrow --no-deps r-nanoarrow)
  cp -R "$package/tests/testthat" .
  local run=(env -u R_HOME R_LIBS="$R_LIBS:$nanoarrow/lib/R/library" "$prefix/bin/Rscript" --vanilla)
  "${run[@]}" "$package/checks/conda.R" testthat
  [[ $("${run[@]}" "$root/examples/r/pipeline.R") == *"Chosen from all rows: signal1, signal2"* ]] ||
    die "examples/r/pipeline.R failed, or chose other features"
}

# From a repository that holds the working tree as it is now, into an empty library.
try_install_git() (
  enter_scratch_folder
  mkdir repository library
  (cd "$root" && cp -a --parents libgbfrs capi bindings/{r,swig} THIRD-PARTY-NOTICES "$OLDPWD/repository")
  git -C repository init -q
  git -C repository add -A
  git -C repository -c user.name=test -c user.email=test@gbfrs.invalid commit -qm "The working tree"
  export R_LIBS=$PWD/library
  quietly Rscript -e "remotes::install_git('file://$PWD/repository', subdir = 'bindings/r')"
  expect_wine_selection Rscript -e "library(gbfrs, lib.loc = 'library')" \
    -e "gbfrs('$root/examples/data/wine.csv', seed = 0)"
)

run_tests() (
  need "${check_packages[@]}"
  stay_offline
  build_tarball
  enter_scratch_folder
  check_as_cran
  R_LIBS=$PWD/gbfrs.Rcheck run_checks
  try_install_git
  R_LIBS=$PWD/gbfrs.Rcheck run_examples
  R_LIBS=$PWD/gbfrs.Rcheck test_with_conda_packages
  echo "The package installs from its tarball and from git, and its examples run"
)

lint() {
  need r-cran-lintr r-cran-testthat clang-format-14 clang-tidy-14
  Rscript "$package/checks/lint.R" "$root"
  cd "$package"
  clang-format-14 --dry-run --Werror src/*.{h,cpp}
  local headers=(-I"$root/capi/include" -isystem "$(Rscript -e 'cat(R.home("include"))')") source
  for source in src/*.cpp; do
    # init.cpp is the generated wrapper and four lines.
    [[ $source == src/init.cpp ]] || quietly clang-tidy-14 --quiet "$source" -- "${headers[@]}"
  done
}

dist() {
  build_tarball
  mkdir -p "$root/build/dist"
  cp "$tarball" "$root/build/dist/"
}

bench() {
  install_package
  cc -O2 -I"$root/capi/include" -o "$out/reference" "$root/tests/benchmarks/bindings/reference.c" \
    -L"$root/build/lib" -Wl,-rpath,"$root/build/lib" -lgbfrs
  R_LIBS=$out/library Rscript "$package/checks/bench.R" "$out/reference"
}

survival() {
  need r-cran-glmnet r-cran-survival
  install_package
  R_LIBS=$out/library Rscript "$package/checks/survival.R"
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
  survival) survival ;;
  baseline) baseline ;;
  install) install_package ;;
  *) die "usage: $0 test|lint|dist|bench|survival|baseline|install" ;;
esac
