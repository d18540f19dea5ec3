#!/usr/bin/env bash
# Builds and checks the Python package. Python and its libraries come from conda-forge.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/python
# Each verb has a folder of its own, since they may run side by side.
work=$root/build/python/${1:-}
site=$work/site
example=$root/examples/python/pipeline.py
export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_ROOT_USER_ACTION=ignore
export PYTHONDONTWRITEBYTECODE=1 OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
unset PYTHONPATH

# Sets `python` to one with every library that the tests use, or ends the script.
need_python() {
  local prefix
  prefix=$(conda_env python-tests python=3.13 scikit-learn=1.9 pandas=3 polars pyarrow python-duckdb \
    pytest pyspark=4.1.2 grpcio grpcio-status googleapis-common-protos zstandard \
    scikit-build-core python-build pip mypy pandas-stubs)
  [[ -n $prefix ]] || exit 0
  python=$prefix/bin/python
  rm -rf "$work"
  mkdir -p "$work"
}

# The oldest Python and NumPy that are supported, and the newest there are, with nothing else.
oldest_python() { echo "$(conda_env python-oldest python=3.10 numpy=1.23 pip)/bin/python"; }
newest_python() { echo "$(conda_env python-newest python=3.15 numpy pip)/bin/python"; }

# lay_out BUILD FOLDER: leaves the package in FOLDER, with that CMake build's library and program.
lay_out() {
  command -v python3 >/dev/null || need python3
  rm -rf "$2"
  quietly cmake --install "$1" --component python --prefix "$2"
}

# pack_wheel SITE PLATFORM FOLDER: packs what lay_out left, as it is.
pack_wheel() {
  quietly "$python" -m build --wheel --no-isolation --outdir "$3" "$root" -Cwheel.cmake=false \
    -Cwheel.platlib=true -Cwheel.packages="$1/gbfrs;$1/org" -Csdist.inclusion-mode=manual \
    -Cwheel.tags="py3-none-$2"
}

# try_install PYTHON PIP_ARGUMENTS...: as a user would, in a new environment outside the checkout.
try_install() (
  enter_scratch_folder
  cp "$root/examples/data/wine.csv" .
  "$1" -m venv --without-pip --system-site-packages environment
  PATH=$PWD/environment/bin:$PATH
  quietly python -m pip install "${@:2}"
  expect_wine_selection python -W error -c "$(code_blocks python README.md)"
  expect_wine_selection environment/bin/gbfrs select wine.csv
  quietly python "$here/tests/installed.py" "$version"
)

try_wheel() {
  try_install "$(oldest_python)" "$1"
  try_install "$(newest_python)" "$1"
}

# From the source package and from git. The second compiles from the first one's cache.
try_sources() (
  need git ccache
  enter_scratch_folder
  mkdir source
  (cd "$root" && project_files . | tar -cf - -T -) | tar -xf - -C source
  git -C source init -q
  git -C source add -A
  git -C source -c user.name=gbfrs -c user.email= -c commit.gpgsign=false commit -qm Snapshot
  export TMPDIR=$PWD CCACHE_BASEDIR=$PWD CCACHE_DIR=$PWD/cache CCACHE_NOHASHDIR=1
  local source quick=(-Cbuild-dir=build -Ccmake.define.CMAKE_CXX_COMPILER_LAUNCHER=ccache
    -Ccmake.build-type=Debug -Ccmake.define.CMAKE_CXX_FLAGS_DEBUG=-O0)
  for source in "$1" "git+file://$PWD/source"; do
    try_install "$python" --no-build-isolation "${quick[@]}" "$source"
  done
)

run_tests() {
  (cd "$work" && PYTHONPATH=$site "$python" -m pytest -q -c "$here/pytest.ini" "$@")
}

test_spark() {
  "$root/bindings/spark/dev.sh" jar
  GBFRS_JARS=$root/build/spark/jar run_tests "$here/tests/test_spark.py"
}

# Arguments go to pytest in place of running everything.
dev_test() {
  lay_out "$root/build" "$site"
  if (($#)); then
    run_tests "$here/tests" --ignore "$here/tests/test_spark.py" "$@"
    return
  fi
  run_tests "$here/tests" --ignore "$here/tests/test_spark.py"
  test_spark
  expect_wine_selection env PYTHONPATH="$site" "$python" "$example" "$root/examples/data/wine.csv"
  pack_wheel "$site" "$(wheel_platform "$(host_rid)")" "$work"
  try_wheel "$work"/*.whl
}

dev_test-spark() {
  lay_out "$root/build" "$site"
  test_spark
}

# ./dev lint runs ruff on all the project's Python.
dev_lint() {
  lay_out "$root/build" "$site"
  MYPYPATH=$site "$python" -m mypy --config-file "$root/mypy.ini" --cache-dir "$root/build/lint/mypy-python" \
    --explicit-package-bases "$site"/{gbfrs,org} "$example" "$here/benchmark.py"
}

dev_dist() {
  local dist=$root/build/dist rid jars
  jars=("$dist"/gbfrs{,-spark}"-$version.jar")
  [[ -f ${jars[1]} ]] || "$root/bindings/spark/dev.sh" dist
  for rid in $(native_rids); do
    lay_out "$root/build/cross/$rid" "$site"
    mkdir "$site/gbfrs/jars"
    cp "${jars[@]}" "$site/gbfrs/jars"
    pack_wheel "$site" "$(wheel_platform "$rid")" "$dist"
  done
  quietly "$python" -m build --sdist --no-isolation --outdir "$dist" "$root"
  try_wheel "$dist/gbfrs-$version-py3-none-$(wheel_platform "$(host_rid)").whl"
  try_sources "$dist/gbfrs-$version.tar.gz"
}

dev_bench() {
  lay_out "$root/build" "$site"
  cc -O2 -I"$root/capi/include" -o "$work/reference" "$root/tests/benchmarks/bindings/reference.c" \
    -L"$root/build/lib" -lgbfrs -Wl,-rpath,"$root/build/lib"
  PYTHONPATH=$site "$python" "$here/benchmark.py" "$work/reference" "$work/table.bin"
}

dev_baseline() {
  lay_out "$root/build" "$site"
  PYTHONPATH=$site "$python" "$here/tests/surface.py" >"$work/public-api.txt"
  cp "$work/public-api.txt" "$here"
}

case ${1:-} in
  test | test-spark | lint | dist | bench | baseline)
    need_python
    "dev_$1" "${@:2}"
    ;;
  newest) newest_python ;;
  *) die "usage: $0 test [PYTEST ARGUMENTS]|test-spark|lint|dist|bench|baseline|newest" ;;
esac
