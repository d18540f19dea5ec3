add_executable(gbfrs_reproduce EXCLUDE_FROM_ALL experiment.cpp main.cpp page.cpp)
target_link_libraries(gbfrs_reproduce PRIVATE gbfrs_core)
