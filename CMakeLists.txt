cmake_minimum_required(VERSION 3.18)
project(gbfrs VERSION 1.0.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off -fno-math-errno)

find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS libgbfrs/*.cpp)
add_library(gbfrs_core STATIC ${core_sources})
set_target_properties(gbfrs_core PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_include_directories(gbfrs_core PUBLIC libgbfrs)
target_compile_definitions(gbfrs_core PUBLIC GBFRS_VERSION="${PROJECT_VERSION}")
target_link_libraries(gbfrs_core PUBLIC Eigen3::Eigen Threads::Threads)
