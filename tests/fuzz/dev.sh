#!/usr/bin/env bash
# ./dev fuzz [SECONDS] [TARGET...]: runs libFuzzer targets under ASan and UBSan, one after another.
# The default is 300 seconds for each target, of which there is one for each file fuzz_TARGET.cpp.
# The corpus grows in build/fuzz/, where the input of a finding is left too.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/../../.ci/common.sh"

seconds=300
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
  seconds=$1
  shift
fi
here=$root/tests/fuzz
if (($# == 0)); then
  for source in "$here"/fuzz_*.cpp; do
    source=${source##*/fuzz_}
    set -- "$@" "${source%.cpp}"
  done
fi
out=$root/build/fuzz
for target in "$@"; do
  [[ -f $here/fuzz_$target.cpp ]] || die "there is no fuzz target '$target'; usage: ./dev fuzz [SECONDS] [TARGET...]"
done

need clang libclang-rt-dev libfast-float-dev libeigen3-dev nlohmann-json3-dev zlib1g-dev libhwy-dev
mkdir -p "$out"
# With FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION, io/read/limits.h makes every limit small.
compile=(clang++ -std=c++17 -O1 -gline-tables-only "-fsanitize=fuzzer,address,undefined"
  -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
  "-DGBFRS_VERSION=\"$version\"" -I"$root/libgbfrs" -isystem /usr/include/eigen3)

# compile_once NAME FOLDER...: leaves NAME.o of these folders of the core, unless that is up to date.
compile_once() {
  local name=$1
  shift
  [[ ! -f $out/$name.o || -n $(find "$root/libgbfrs" "$0" -newer "$out/$name.o") ]] || return 0
  echo "Compiling $*"
  find "${@/#/$root/libgbfrs/}" -name '*.cpp' -not -path '*/plot/*' | sort |
    sed 's/.*/#include "&"/' >"$out/$name.cpp"
  "${compile[@]}" -DHWY_COMPILE_ONLY_SCALAR -c "$out/$name.cpp" -o "$out/$name.o"
}

compile_once core io data math base
for target in "$@"; do
  seeds=("$here/seeds/$target")
  [[ ! $target =~ ^(apply|batches|new_rows)$ ]] || seeds=("$here"/seeds/{csv,arff,libsvm,transposed})
  [[ $target != gzip ]] || seeds+=("$here/seeds/csv")
  mkdir -p "$out/corpus/$target"
  more=()
  if [[ $target == summary || $target == model ]]; then
    more=("$out/method.o" "$out/kernels.o" -lhwy)
    compile_once method summary target screen balls model predict constants
    compile_once kernels kernels
  fi
  "${compile[@]}" "$here/fuzz_$target.cpp" "$out/core.o" "${more[@]}" -lz -o "$out/$target"
  "$out/$target" -max_total_time="$seconds" -max_len=4096 -timeout=20 -dict="$here/tokens.dict" \
    -artifact_prefix="$out/$target-" "$out/corpus/$target" "${seeds[@]}" 2>"$out/$target.log" ||
    die "$target has a finding:"$'\n'"$(tail -n 60 "$out/$target.log")"
  echo "$target: no finding. $(tail -n 1 "$out/$target.log")"
done
