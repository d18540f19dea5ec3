#!/usr/bin/env bash
# use_packages.sh RID: installs the packages of build/dist in an empty folder, and selects on the
# wine table with each. It builds nothing of the checkout, so it also runs on macOS and, in Git's
# bash, on Windows. RID is this machine's platform. GBFRS_PYTHON may name a Python with NumPy.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

rid=$1
enter_scratch_folder
cp -R "$root/build/dist" "$root/examples/data/wine.csv" .

cmake -E tar xf "dist/gbfrs-$version-$rid".*
reference_program=$PWD/gbfrs-$version-$rid/bin/gbfrs
"$reference_program" --version
expect_wine_selection "$reference_program" select wine.csv

expect_wine_selection java -cp "dist/gbfrs-$version.jar" \
  "$root/examples/java/src/main/java/example/SelectFeatures.java" wine.csv class

if command -v dotnet >/dev/null; then
  export NUGET_PACKAGES=$PWD/nuget
  quietly dotnet new console --output app --no-restore --no-update-check
  quietly dotnet add app package Gbfrs --source "$PWD/dist"
  cp "$root/examples/csharp/Program.cs" app
  expect_wine_selection dotnet run --project app --no-restore --disable-build-servers -- wine.csv
fi

python=${GBFRS_PYTHON:-python}
quietly "$python" -m pip install --no-index --no-deps --only-binary :all: --find-links dist --target site gbfrs
expect_wine_selection env PYTHONPATH=site "$python" -c "$(code_blocks python README.md)"
expect_wine_selection env PYTHONPATH=site "$python" -m gbfrs select wine.csv

mkdir library
quietly R CMD INSTALL --install-tests --library=library "dist/gbfrs_$version.tar.gz"
export R_LIBS=$PWD/library
expect_wine_selection Rscript "$root/examples/r/select.R" wine.csv
quietly Rscript -e "testthat::test_package('gbfrs')"
echo "Every package installs and runs on $rid."
