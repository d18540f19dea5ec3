# The library's dependencies, as the target gbfrs_dependencies. An installed copy is used if there
# is one. Else a pinned release is downloaded, or taken from FETCHCONTENT_SOURCE_DIR_GBFRS_<NAME>.

include(FetchContent)

# Sets `folder` to the source of a dependency that is not installed. Only a tag can be cloned without
# its history, but a tag can be moved, so what arrives must be the pinned commit.
function(gbfrs_download folder name repository tag commit debian_package)
  if(NOT GBFRS_DOWNLOAD)
    message(FATAL_ERROR "gbfrs needs ${repository}. Install it (on Debian and Ubuntu: apt install "
      "${debian_package}), add its place to CMAKE_PREFIX_PATH, or turn GBFRS_DOWNLOAD on.")
  endif()
  string(TOLOWER gbfrs_${name} content)
  message(STATUS "gbfrs: ${debian_package} is not installed; using ${tag} of ${repository}")
  # The subfolder does not exist, so the dependency's own build is left out.
  FetchContent_Declare(${content} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON
    GIT_CONFIG advice.detachedHead=false SOURCE_SUBDIR not-built)
  FetchContent_MakeAvailable(${content})
  if(NOT FETCHCONTENT_SOURCE_DIR_GBFRS_${name})
    find_package(Git REQUIRED QUIET)
    execute_process(COMMAND "${GIT_EXECUTABLE}" rev-parse HEAD OUTPUT_VARIABLE found
      WORKING_DIRECTORY "${${content}_SOURCE_DIR}" OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT found STREQUAL commit)
      message(FATAL_ERROR "${tag} of ${repository} is the commit ${found}, but gbfrs is pinned to "
        "${commit}. Install the library instead (on Debian and Ubuntu: ${debian_package}).")
    endif()
  endif()
  set(${folder} "${${content}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# Adds a library of headers to `target`. GBFRS_<name>_INCLUDE_DIR may name the folder that holds
# HEADER. INCLUDES is that folder within the repository, and SUFFIX within an installation.
function(gbfrs_use_headers target name)
  cmake_parse_arguments(PARSE_ARGV 2 the "" "HEADER;SUFFIX;DEBIAN;GIT;TAG;COMMIT;INCLUDES" "")
  find_path(GBFRS_${name}_INCLUDE_DIR ${the_HEADER} PATH_SUFFIXES ${the_SUFFIX}
    DOC "The folder that holds ${the_HEADER}")
  set(folder "${GBFRS_${name}_INCLUDE_DIR}")
  if(NOT folder)
    gbfrs_download(source ${name} ${the_GIT} ${the_TAG} ${the_COMMIT} ${the_DEBIAN})
    set(folder "${source}/${the_INCLUDES}")
  endif()
  target_include_directories(${target} SYSTEM INTERFACE "${folder}")
endfunction()

find_package(Threads REQUIRED)
add_library(gbfrs_dependencies INTERFACE)
target_link_libraries(gbfrs_dependencies INTERFACE Threads::Threads)

gbfrs_use_headers(gbfrs_dependencies EIGEN HEADER Eigen/Core SUFFIX eigen3 DEBIAN libeigen3-dev
  GIT https://gitlab.com/libeigen/eigen.git TAG 3.4.0
  COMMIT 3147391d946bb4b6c68edd901f2add6ac1f31f8c)
gbfrs_use_headers(gbfrs_dependencies HIGHWAY HEADER hwy/highway.h DEBIAN libhwy-dev
  GIT https://github.com/google/highway.git TAG 1.0.3
  COMMIT 58746ca5b9f9444a2a3549704602ecc6239f8f41)
gbfrs_use_headers(gbfrs_dependencies FAST_FLOAT HEADER fast_float/fast_float.h
  DEBIAN libfast-float-dev
  GIT https://github.com/fastfloat/fast_float.git TAG v3.9.0
  COMMIT 7a6fe5ee799bc5583b9f8ac62966b15d669bed0f INCLUDES include)
add_library(gbfrs_json INTERFACE) # which the program uses too
target_link_libraries(gbfrs_dependencies INTERFACE gbfrs_json)
gbfrs_use_headers(gbfrs_json JSON HEADER nlohmann/json.hpp DEBIAN nlohmann-json3-dev
  GIT https://github.com/nlohmann/json.git TAG v3.11.2
  COMMIT bc889afb4c5bf1c0d8ee29ef35eaaf4c8bef8a5d INCLUDES include)
# No part of Eigen under the LGPL, and no OpenMP even where a host project turns it on.
target_compile_definitions(gbfrs_dependencies INTERFACE EIGEN_MPL2_ONLY EIGEN_DONT_PARALLELIZE)

if(GBFRS_BUILD_CLI)
  add_library(gbfrs_cli11 INTERFACE)
  gbfrs_use_headers(gbfrs_cli11 CLI11 HEADER CLI/CLI.hpp DEBIAN libcli11-dev
    GIT https://github.com/CLIUtils/CLI11.git TAG v2.1.2
    COMMIT 70f8072f9dd2292fd0b9f9e5f58e279f60483ed3 INCLUDES include)
endif()

# zlib is the one dependency that is compiled. Library.cmake puts a downloaded one into the core.
find_package(ZLIB QUIET)
if(ZLIB_FOUND)
  target_link_libraries(gbfrs_dependencies INTERFACE ZLIB::ZLIB)
else()
  gbfrs_download(zlib ZLIB https://github.com/madler/zlib.git v1.3.1
    51b7f2abdade71cd9bb0e7a373ef2610ec6f9daf zlib1g-dev)
  set(zlib_sources adler32 compress crc32 deflate inffast inflate inftrees trees uncompr zutil)
  list(TRANSFORM zlib_sources REPLACE ".+" "${zlib}/\\0.c")
  add_library(gbfrs_zlib OBJECT ${zlib_sources})
  # Our warnings are not for its code.
  set_target_properties(gbfrs_zlib PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF
    C_VISIBILITY_PRESET hidden COMPILE_OPTIONS "$<IF:$<BOOL:${MSVC}>,/w,-w;-O2>")
  # Before 1.3.1, zlib takes macOS for the classic Mac OS and defines this function away.
  target_compile_definitions(gbfrs_zlib PRIVATE fdopen=fdopen)
  target_include_directories(gbfrs_dependencies SYSTEM INTERFACE "${zlib}")
endif()
