#!/usr/bin/env bash
# ./dev accuracy FOLDER: compares the program with other selectors; --help has the arguments.
# GBFRS_PYTHON may name a Python that has the packages below, in place of conda-forge's.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

python=${GBFRS_PYTHON:-}
if [[ -z $python ]]; then
  prefix=$(conda_env accuracy python=3.12 numpy pandas=2 scikit-learn=1.9 lightgbm=4)
  [[ -n $prefix ]] || die "or set GBFRS_PYTHON to a Python with those packages"
  python=$prefix/bin/python
fi
# Tables run side by side, each on one thread. The judges stop early on purpose, and warn of it.
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 PYTHONWARNINGS=ignore PYTHONDONTWRITEBYTECODE=1
exec "$python" "$root/tests/accuracy/accuracy.py" --program "$root/build/bin/gbfrs" \
  --varied "$root/build/bin/varied" "$@"
