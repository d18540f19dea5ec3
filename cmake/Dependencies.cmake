# The library's dependencies, as the target gbfrs_dependencies. All but threads and zlib
# are used as headers alone.

find_package(Threads REQUIRED)
add_library(gbfrs_dependencies INTERFACE)
target_link_libraries(gbfrs_dependencies INTERFACE Threads::Threads)

# Sets GBFRS_<name>_INCLUDE_DIR to the folder that holds `header`, and adds it to `target`.
function(gbfrs_use_headers target name header debian_package)
  set(folder GBFRS_${name}_INCLUDE_DIR)
  find_path(${folder} ${header} PATH_SUFFIXES ${ARGN} DOC "The folder that holds ${header}")
  if(NOT ${folder})
    message(FATAL_ERROR "gbfrs needs the header <${header}>. Install it (on Debian and Ubuntu: "
      "apt install ${debian_package}), or set ${folder} to the folder that holds it.")
  endif()
  target_include_directories(${target} SYSTEM INTERFACE "${${folder}}")
endfunction()

gbfrs_use_headers(gbfrs_dependencies EIGEN Eigen/Core libeigen3-dev eigen3)
gbfrs_use_headers(gbfrs_dependencies HIGHWAY hwy/highway.h libhwy-dev)
gbfrs_use_headers(gbfrs_dependencies FAST_FLOAT fast_float/fast_float.h libfast-float-dev)
gbfrs_use_headers(gbfrs_dependencies JSON nlohmann/json.hpp nlohmann-json3-dev)
# No part of Eigen under the LGPL, and no OpenMP even where a host project turns it on.
target_compile_definitions(gbfrs_dependencies INTERFACE EIGEN_MPL2_ONLY EIGEN_DONT_PARALLELIZE)

find_package(ZLIB REQUIRED)
target_link_libraries(gbfrs_dependencies INTERFACE ZLIB::ZLIB)
