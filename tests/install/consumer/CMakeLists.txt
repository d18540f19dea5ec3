# A user's project. WAY says how it comes by gbfrs.
cmake_minimum_required(VERSION 3.18)
project(consumer LANGUAGES C)

if(WAY STREQUAL "find_package")
  find_package(gbfrs ${WANTED_VERSION} EXACT REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
  add_subdirectory(gbfrs)
elseif(WAY STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(gbfrs GIT_REPOSITORY "${GIT_URL}" GIT_TAG release
    SOURCE_DIR "${PROJECT_SOURCE_DIR}/gbfrs" BINARY_DIR "${PROJECT_BINARY_DIR}/gbfrs")
  FetchContent_MakeAvailable(gbfrs)
endif()

add_executable(consumer consumer.c)
target_link_libraries(consumer PRIVATE gbfrs::gbfrs)
