# shellcheck shell=bash disable=SC2154  # root comes from common.sh, jobs from build.sh
# Runs a list of commands side by side. CTest does the scheduling and keeps the logs; a step's
# output is shown if it fails.

# begin_steps NAME: starts an empty list in build/steps/NAME.
begin_steps() {
  steps_folder=$root/build/steps/$1
  steps_file=$steps_folder/CTestTestfile.cmake
  step_cost=10000
  rm -rf "$steps_folder"
  mkdir -p "$steps_folder"
  : >"$steps_file"
}

# step NAME COMMAND...: steps start in the order of adding, so add the long ones first.
step() {
  echo "add_test($(printf ' [==[%s]==]' "$@"))" >>"$steps_file"
  step_property "$1" WORKING_DIRECTORY "$root"
  step_property "$1" COST $((step_cost--))
}

# step_property NAME PROPERTY VALUE
step_property() {
  echo "set_tests_properties([==[$1]==] PROPERTIES $2 [==[$3]==])" >>"$steps_file"
}

# steps_from FOLDER: adds the tests of a CMake build.
steps_from() {
  echo "subdirs([==[$1]==])" >>"$steps_file"
}

# run_steps [PATTERN]: runs the steps, or those whose names match, and ends with their count.
run_steps() {
  local status=0 report=$steps_folder/report.xml total passed
  ctest --test-dir "$steps_folder" --parallel "$jobs" --timeout 1800 --no-tests=error \
    --output-on-failure --output-junit "$report" -R "${1:-.}" </dev/null || status=$?
  total=$(grep -c '<testcase ' "$report") || true
  passed=$(grep -c '<testcase .* status="run"' "$report") || true
  echo "$passed passed, $((total - passed)) failed"
  return "$status"
}
