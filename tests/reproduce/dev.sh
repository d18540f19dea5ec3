#!/usr/bin/env bash
# Runs the paper's experiments on the CSV files in DIR, whose last column is the label.
#
#   ./dev reproduce DIR             every method
#   ./dev reproduce DIR METHOD...   these again, and any other that build/reproduce/ lacks
#
# The tables and the plot go to build/reproduce/, and to docs/ if DIR holds the paper's tables.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

(($#)) || die "usage: ./dev reproduce DIR [METHOD...]; docs/results.md says where to get the tables"
[[ -d $1 ]] || die "$1 is not a folder"
cmake --build "$root/build" --target gbfrs_reproduce
"$root/build/bin/gbfrs_reproduce" "$root" "$@"
