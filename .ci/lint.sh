# shellcheck shell=bash disable=SC2034,SC2154  # shares its variables with ./dev
# The linters of C, C++, shell and Python. Those of the other languages are in bindings/*/dev.sh.

lint_packages=(git clang-format-14 clang-tidy-14 shellcheck)

# clang-tidy reads a unity build, so that it parses Eigen and Boost once for each folder.
tidy_steps() {
  local folder=$root/build/lint units unit covered file name
  configure "$folder" "${with_tests[@]}"
  mapfile -t units < <(sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' "$folder/compile_commands.json" | sort -u)
  for unit in "${units[@]}"; do
    name=$(sed -E 's|.*/CMakeFiles/(.*)\.dir/Unity/unity_(.*)_c(xx)?\..*|\1-\2|' <<<"${unit#"$root/"}")
    step "tidy-$name" clang-tidy-14 --quiet -p "$folder" "$unit"
  done
  # What scripts compile, and CMake does not know. R and Java lint their own, with their headers.
  covered=$(printf '%s\n' "${units[@]}" && grep -h '^#include "/' "${units[@]}")
  for file in $(project_files '*.c' '*.cpp' ':!bindings/r/' ':!bindings/java/'); do
    ! grep -qF "$root/$file" <<<"$covered" || continue
    local standard=c++17
    [[ $file != *.c ]] || standard='c99'
    step "tidy-$file" clang-tidy-14 --quiet "$file" -- -std=$standard -Icapi/include -Ilibgbfrs \
      -isystem /usr/include/eigen3
  done
}

python_steps() {
  local prefix files
  prefix=$(conda_env python-linters python=3.12 ruff mypy numpy pandas-stubs)
  [[ -n $prefix ]] || return 0
  mapfile -t files < <(project_files '*.py')
  step ruff "$prefix/bin/ruff" check "${files[@]}"
  step ruff-format "$prefix/bin/ruff" format --check "${files[@]}"
  # The package's types are checked with its generated modules, by its own dev.sh.
  mapfile -t files < <(project_files '*.py' ':!bindings/python/' ':!examples/python/')
  step mypy "$prefix/bin/mypy" "${files[@]}"
}

lint_steps() {
  local files prefix
  tidy_steps
  mapfile -t files < <(project_files '*.c' '*.cpp' '*.h' ':!tests/compatibility/releases/')
  step clang-format clang-format-14 --dry-run --Werror "${files[@]}"
  mapfile -t files < <(project_files dev .ci/run '*.sh')
  step shellcheck shellcheck --external-sources "${files[@]}"
  python_steps
  prefix=$(conda_env actionlint actionlint)
  [[ -z $prefix ]] || step actionlint "$prefix/bin/actionlint" .github/workflows/build.yml
}
