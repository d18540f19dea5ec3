# The library. Each source is compiled once, for all of these targets:
#   gbfrs_core     the C++ core, static
#   gbfrs_capi     the C API's objects
#   gbfrs          the shared library, which users link as gbfrs::gbfrs
#   gbfrs_archive  core and C API as one static archive, which the packages link

# gbfrs_add_unit(TARGET UNIT FOLDER...) adds the folders' sources to the target. With
# CMAKE_UNITY_BUILD they compile as one unit, but for the kernels, which include themselves once for
# each instruction set, and for what brings in the macros of <windows.h>.
function(gbfrs_add_unit target unit)
  list(TRANSFORM ARGN REPLACE "^.+$" "${PROJECT_SOURCE_DIR}/\\0/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  list(FILTER sources EXCLUDE REGEX "(/kernels/[^/]*|_windows\\.cpp)$")
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
endfunction()

set(library_properties
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

add_library(gbfrs_core STATIC)
# Each unit costs seconds for parsing Eigen and the standard library, so they are few.
gbfrs_add_unit(gbfrs_core read libgbfrs/io/read libgbfrs/io/file libgbfrs/io/arrow)
gbfrs_add_unit(gbfrs_core screen libgbfrs/screen libgbfrs/fdr libgbfrs/doubts libgbfrs/target)
gbfrs_add_unit(gbfrs_core model libgbfrs/model libgbfrs/predict)
gbfrs_add_unit(gbfrs_core select libgbfrs/select libgbfrs/evaluate libgbfrs/balls)
gbfrs_add_unit(gbfrs_core data
  libgbfrs/summary libgbfrs/data libgbfrs/math libgbfrs/base libgbfrs/kernels)
gbfrs_add_unit(gbfrs_core report libgbfrs/io/report libgbfrs/io/plot)
gbfrs_add_unit(gbfrs_core constants libgbfrs/constants)
set_target_properties(gbfrs_core PROPERTIES ${library_properties})
target_include_directories(gbfrs_core PUBLIC libgbfrs)
target_compile_definitions(gbfrs_core PUBLIC GBFRS_VERSION="${PROJECT_VERSION}")
target_link_libraries(gbfrs_core PUBLIC gbfrs_dependencies)
set(zlib_objects "")
if(TARGET gbfrs_zlib)
  set(zlib_objects $<TARGET_OBJECTS:gbfrs_zlib>)
  target_sources(gbfrs_core PRIVATE ${zlib_objects})
endif()

add_library(gbfrs_capi OBJECT)
gbfrs_add_unit(gbfrs_capi capi capi/src)
set_target_properties(gbfrs_capi PROPERTIES ${library_properties})
target_include_directories(gbfrs_capi PUBLIC capi/include)
target_compile_definitions(gbfrs_capi PRIVATE GBFRS_BUILDING INTERFACE GBFRS_STATIC)
target_link_libraries(gbfrs_capi PUBLIC gbfrs_core)

add_library(gbfrs SHARED)
add_library(gbfrs::gbfrs ALIAS gbfrs)
set_target_properties(gbfrs PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(gbfrs INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/capi/include>")
target_link_libraries(gbfrs PRIVATE gbfrs_capi)
if(APPLE)
  target_link_options(gbfrs PRIVATE LINKER:-dead_strip)
  if(CMAKE_HOST_APPLE) # the cross-linker takes no list of exports
    target_link_options(gbfrs PRIVATE "LINKER:-exported_symbol,_gbfrs_*")
  endif()
elseif(WIN32)
  set_target_properties(gbfrs PROPERTIES PREFIX "")
else()
  set(exports "${CMAKE_CURRENT_LIST_DIR}/exports.map")
  target_link_options(gbfrs PRIVATE "LINKER:--version-script,${exports}" LINKER:--gc-sections)
  set_target_properties(gbfrs PROPERTIES LINK_DEPENDS "${exports}")
endif()

add_library(gbfrs_archive STATIC EXCLUDE_FROM_ALL
  $<TARGET_OBJECTS:gbfrs_capi> $<TARGET_OBJECTS:gbfrs_core> ${zlib_objects})
set_target_properties(gbfrs_archive PROPERTIES
  OUTPUT_NAME gbfrs LINKER_LANGUAGE CXX ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/archive")
