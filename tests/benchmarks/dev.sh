#!/usr/bin/env bash
# ./dev bench [PART...] runs these parts, or all: peers, scaling, plain, kernels, read, large, cancel.
# The part `shipped` runs only when named, since it builds the library that the packages hold.
# Peers are used if R finds them; R_LIBS may name the library that holds them.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"
# shellcheck source=.ci/build.sh
source "$root/.ci/build.sh"
# shellcheck source=.ci/shipped.sh
source "$root/.ci/shipped.sh"

here=$root/tests/benchmarks
programs=$root/build/bin
need r-base-core
quietly cmake --build "$root/build" --target benchmarks

(($#)) || set -- peers scaling plain kernels read large cancel
status=0
for part in "$@"; do
  printf '\n== %s\n' "$part"
  case $part in
    peers)
      "$root/bindings/r/dev.sh" install
      R_LIBS=$root/build/r/library${R_LIBS:+:$R_LIBS} Rscript "$here/peers.R" \
        "$root/examples/data/wdbc.csv" "$root/build/speed.svg"
      ;;
    scaling) Rscript "$here/scaling.R" "$programs" ;;
    plain) "$programs/plain_search" ;;
    kernels) "$programs/kernel_speed" ;;
    read) "$programs/read_speed" 1 && "$programs/read_speed" 2 ;;
    large) "$here/large_files.sh" ;;
    cancel) "$programs/cancel_latency" ;;
    shipped)
      build_shipped "$(host_rid)" >&2 &&
        python3 "$here/shipped.py" "$programs/gbfrs" "$root/build/lib" "$root/build/cross/$(host_rid)/lib"
      ;;
    *) die "unknown part '$part'; the parts are peers, scaling, plain, kernels, read, large, cancel and shipped" ;;
  esac || status=1
done
exit $status
