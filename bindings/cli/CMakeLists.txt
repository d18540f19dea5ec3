add_library(gbfrs_cli11 INTERFACE)
gbfrs_use_headers(gbfrs_cli11 CLI11 CLI/CLI.hpp libcli11-dev)

add_executable(gbfrs_cli commands.cpp flags.cpp main.cpp terminal.cpp)
set_target_properties(gbfrs_cli PROPERTIES OUTPUT_NAME gbfrs)
target_link_libraries(gbfrs_cli PRIVATE gbfrs::gbfrs gbfrs_cli11)
if(NOT MSVC)
  # All the work is the library's, and optimising CLI11 would take longer than it could ever save.
  target_compile_options(gbfrs_cli PRIVATE -O0)
endif()
if(MINGW)
  target_link_options(gbfrs_cli PRIVATE -municode)
endif()
