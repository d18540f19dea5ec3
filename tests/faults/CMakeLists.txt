# These tests replace parts of glibc, and are not run under an emulator.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CROSSCOMPILING)
  return()
endif()

add_executable(test_faults injection.cpp library_test.cpp)
target_link_libraries(test_faults PRIVATE gbfrs gbfrs_test_main ${CMAKE_DL_LIBS})
set_target_properties(test_faults PROPERTIES ENABLE_EXPORTS ON)
set_source_files_properties(injection.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(TARGET gbfrs_cli)
  target_sources(test_faults PRIVATE program_test.cpp)
  add_dependencies(test_faults gbfrs_cli)
endif()
add_test(NAME faults COMMAND test_faults)

# A program of its own, because a library that is linked is never unloaded.
add_executable(test_reload reload.c)
target_include_directories(test_reload PRIVATE "${PROJECT_SOURCE_DIR}/capi/include")
target_link_libraries(test_reload PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)
add_dependencies(test_reload gbfrs)
add_test(NAME faults_reload COMMAND test_reload $<TARGET_FILE:gbfrs>)
