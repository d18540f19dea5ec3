# dev.sh builds the fuzzers, with Clang. This target shows their sources to the linter.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz_*.cpp)
add_library(gbfrs_fuzzers OBJECT EXCLUDE_FROM_ALL ${fuzzers})
set_target_properties(gbfrs_fuzzers PROPERTIES UNITY_BUILD OFF)
target_link_libraries(gbfrs_fuzzers PRIVATE gbfrs_core)
