if(NOT UNIX)
  return()
endif()

add_executable(example_dlopen select.c)
target_include_directories(example_dlopen PRIVATE "${PROJECT_SOURCE_DIR}/capi/include")
target_link_libraries(example_dlopen PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(example_dlopen gbfrs)

add_test(NAME example_dlopen
  COMMAND example_dlopen $<TARGET_FILE:gbfrs> "${PROJECT_SOURCE_DIR}/examples/data/wine.csv")
set_tests_properties(example_dlopen PROPERTIES
  PASS_REGULAR_EXPRESSION "Selected [0-9]+ of 13 features.* [1-9]  flavanoids "
  FAIL_REGULAR_EXPRESSION "Sanitizer")
