# Each .cpp file is a program; the target `benchmarks` builds them all.
add_custom_target(benchmarks)

# The plain loops that the library is measured against get all that the compiler can do for them.
add_compile_options($<$<NOT:$<BOOL:${MSVC}>>:-O3>)

function(gbfrs_add_benchmark name)
  add_executable(${name} EXCLUDE_FROM_ALL ${ARGN})
  set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(${name} PRIVATE gbfrs_capi)
  add_dependencies(benchmarks ${name})
endfunction()

foreach(name IN ITEMS cancel_latency design_speed kernel_speed large_files plain_search read_speed
    select_speed summary_speed)
  gbfrs_add_benchmark(${name} ${name}.cpp)
endforeach()

# The same program without vector code: its own copy of the kernels takes the library's place.
gbfrs_add_benchmark(select_speed_scalar
  select_speed.cpp "${PROJECT_SOURCE_DIR}/libgbfrs/kernels/kernels.cpp")
target_compile_definitions(select_speed_scalar PRIVATE HWY_COMPILE_ONLY_SCALAR)

# Its loop for the peak rate has to use all that this processor has.
if(NOT MSVC AND NOT CMAKE_CROSSCOMPILING)
  target_compile_options(kernel_speed PRIVATE -march=native -ffp-contract=fast)
endif()
