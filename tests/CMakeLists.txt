# Link gbfrs_test_main to get Boost.Test, its main function and the paths below.
add_library(gbfrs_test_main STATIC main.cpp)
set_target_properties(gbfrs_test_main PROPERTIES UNITY_BUILD OFF)
target_include_directories(gbfrs_test_main INTERFACE .)
target_link_libraries(gbfrs_test_main PUBLIC gbfrs_dependencies)
target_compile_definitions(gbfrs_test_main INTERFACE
  GBFRS_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GBFRS_BINARY_DIR="${PROJECT_BINARY_DIR}"
  GBFRS_CLI="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gbfrs${CMAKE_EXECUTABLE_SUFFIX}")
find_package(Boost 1.70 CONFIG QUIET COMPONENTS unit_test_framework)
if(Boost_FOUND AND NOT WIN32)
  target_link_libraries(gbfrs_test_main PUBLIC Boost::unit_test_framework)
  target_compile_definitions(gbfrs_test_main PUBLIC BOOST_TEST_DYN_LINK)
else()
  # Without Boost's library, as in a cross-build, main.cpp compiles the framework from its headers.
  find_path(GBFRS_BOOST_INCLUDE_DIR boost/test/unit_test.hpp)
  if(NOT GBFRS_BOOST_INCLUDE_DIR)
    message(FATAL_ERROR "The tests need Boost.Test. Install it (on Debian and Ubuntu: apt install "
      "libboost-test-dev), or set GBFRS_BUILD_TESTS to OFF.")
  endif()
  target_include_directories(gbfrs_test_main SYSTEM PUBLIC "${GBFRS_BOOST_INCLUDE_DIR}")
  target_compile_definitions(gbfrs_test_main PUBLIC BOOST_ALL_NO_LIB)
  if(NOT MSVC)
    target_compile_options(gbfrs_test_main PRIVATE -O0)
  endif()
endif()

# Makes the executable test_<folder> and the test <folder> from the sources in tests/<folder>.
function(gbfrs_add_suite folder library)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.c)
  add_executable(test_${folder} ${sources})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(test_${folder} PRIVATE ${library} gbfrs_test_main)
  add_test(NAME ${folder} COMMAND test_${folder} WORKING_DIRECTORY "${PROJECT_BINARY_DIR}")
endfunction()

add_subdirectory(accuracy)
add_subdirectory(benchmarks)
add_subdirectory(reproduce)

# What follows takes longer to compile than to run.
if(NOT MSVC)
  set(GBFRS_TEST_OPTIMISATION -O1 CACHE STRING "The compiler's flag for the tests' own code")
  add_compile_options(${GBFRS_TEST_OPTIMISATION})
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
