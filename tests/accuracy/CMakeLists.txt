add_executable(varied EXCLUDE_FROM_ALL varied.cpp)
target_link_libraries(varied PRIVATE gbfrs_core)
