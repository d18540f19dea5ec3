# Link gbfrs_test_main to get Boost.Test, its main function and the paths below.
add_library(gbfrs_test_main STATIC main.cpp)
set_target_properties(gbfrs_test_main PROPERTIES UNITY_BUILD OFF)
target_include_directories(gbfrs_test_main INTERFACE .)
target_link_libraries(gbfrs_test_main PUBLIC gbfrs_dependencies)
target_compile_definitions(gbfrs_test_main INTERFACE
  GBFRS_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GBFRS_BINARY_DIR="${PROJECT_BINARY_DIR}"
  GBFRS_CLI="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gbfrs${CMAKE_EXECUTABLE_SUFFIX}")
if(CMAKE_CROSSCOMPILING)
  # There is no Boost library for the target, so main.cpp compiles the framework from its headers.
  gbfrs_use_headers(gbfrs_dependencies BOOST boost/test/unit_test.hpp libboost-test-dev)
  target_compile_options(gbfrs_test_main PRIVATE -O0)
else()
  find_package(Boost 1.70 CONFIG REQUIRED COMPONENTS unit_test_framework)
  target_link_libraries(gbfrs_test_main PUBLIC Boost::unit_test_framework)
  target_compile_definitions(gbfrs_test_main PUBLIC BOOST_TEST_DYN_LINK)
endif()

# Makes the executable test_<folder> and the test <folder> from the sources in tests/<folder>.
function(gbfrs_add_suite folder library)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.c)
  add_executable(test_${folder} ${sources})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(test_${folder} PRIVATE ${library} gbfrs_test_main)
  add_test(NAME ${folder} COMMAND test_${folder} WORKING_DIRECTORY "${PROJECT_BINARY_DIR}")
endfunction()

add_subdirectory(benchmarks)
add_subdirectory(reproduce)

# What follows takes longer to compile than to run.
if(NOT MSVC)
  add_compile_options(-O1)
endif()
gbfrs_add_suite(core gbfrs_core)
gbfrs_add_suite(evaluate gbfrs_core)
gbfrs_add_suite(io gbfrs_core)
gbfrs_add_suite(capi gbfrs)
# Optimising these two under a sanitizer takes minutes, and saves seconds.
foreach(suite IN ITEMS test_io test_capi)
  target_compile_options(${suite} PRIVATE $<$<CONFIG:Sanitize>:-O0>)
endforeach()
set_tests_properties(capi PROPERTIES FIXTURES_SETUP cases_from_c)
if(TARGET gbfrs_cli AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  gbfrs_add_suite(cli gbfrs)
  add_dependencies(test_cli gbfrs_cli)
endif()
add_subdirectory(capi)
add_subdirectory(faults)
add_subdirectory(fuzz)
add_subdirectory(../examples/c-dlopen "${PROJECT_BINARY_DIR}/examples/c-dlopen")
