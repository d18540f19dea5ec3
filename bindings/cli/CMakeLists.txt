add_executable(gbfrs_cli commands.cpp flags.cpp joined_json.cpp main.cpp terminal.cpp)
set_target_properties(gbfrs_cli PROPERTIES OUTPUT_NAME gbfrs)
target_link_libraries(gbfrs_cli PRIVATE gbfrs::gbfrs gbfrs_cli11 gbfrs_json)
if(NOT MSVC)
  # All the work is the library's, and optimising CLI11 would take longer than it could ever save.
  target_compile_options(gbfrs_cli PRIVATE -O0)
  # But this file may parse a report of a million features.
  set_source_files_properties(joined_json.cpp PROPERTIES COMPILE_OPTIONS -O1)
endif()
if(MINGW)
  target_link_options(gbfrs_cli PRIVATE -municode)
endif()
