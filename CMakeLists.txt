cmake_minimum_required(VERSION 3.18)
project(gbfrs
  VERSION 1.2.0
  DESCRIPTION "Feature selection by granular-ball fuzzy rough sets"
  LANGUAGES C CXX)

# Inside another project, only the library is built.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(GBFRS_BUILD_CLI "Build the gbfrs program (needs CLI11)" ${top_level})
option(GBFRS_BUILD_TESTS "Build the tests and examples (needs Boost.Test)" ${top_level})
option(GBFRS_INSTALL "Add the install rules" ${top_level})
option(GBFRS_DOWNLOAD "Download a dependency that is not installed" ON)
option(GBFRS_WERROR "Treat warnings as errors" ${top_level})

if(top_level)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(cmake/Flags.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Library.cmake)

if(GBFRS_BUILD_CLI)
  add_subdirectory(bindings/cli)
endif()
if(GBFRS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GBFRS_INSTALL)
  include(cmake/Install.cmake)
  if(GBFRS_BUILD_CLI)
    include(bindings/python/Install.cmake)
  endif()
endif()
