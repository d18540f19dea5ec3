#!/usr/bin/env bash
# The processor time and peak memory of selecting from large files, on one thread. It needs 11 GB of
# disk for a while. Two peers are measured if they are there: scikit-learn in the Python that PYTHON
# names, and an earlier version's command line that GBFRS_EARLIER names.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

need time
program=$root/build/bin/large_files
file=$root/build/large-file
trap 'rm -f "$file"' EXIT

measure() {
  local name=$1
  shift
  env time -f '%U %S %M' "$@" 2>&1 | awk -v name="$name" '
    { lines[NR] = $0; seconds = $1 + $2; megabytes = $3 / 1024 }
    END { printf "%-52s %7.1f s %6.0f MB   %s\n", name, seconds, megabytes, NR == 2 ? lines[1] : "" }'
}

"$program" libsvm 100000 >"$file"
measure "LIBSVM, 100,000 x 1,000,000: 20 features" "$program" stream "$file" 20
if "${PYTHON:-python3}" -c 'import sklearn' 2>/dev/null; then
  measure "  scikit-learn's import alone" "${PYTHON:-python3}" -c 'import sklearn.datasets'
  measure "  that and load_svmlight_file" "${PYTHON:-python3}" -c \
    'import sys, sklearn.datasets as d; d.load_svmlight_file(sys.argv[1])' "$file"
fi

"$program" csv 4000000 >"$file"
measure "CSV, 4,000,000 x 40, sorted by class: streamed" "$program" stream "$file"
measure "  read whole" "$program" whole "$file"
if [[ -n ${GBFRS_EARLIER:-} ]]; then
  measure "  the earlier version" "$GBFRS_EARLIER" select "$file" --threads 1
fi
measure "  streamed from a pipe" "$program" stream - < <(cat "$file")
rm "$file"
measure "CSV, 40,000,000 x 40, streamed from a pipe" "$program" stream - < <("$program" csv 40000000)
