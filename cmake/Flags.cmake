# The compiler's settings. They hold for this project's folders and reach no project that uses it.

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Whole folders compile as one unit, in a third of the time. This is the build that is tested.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()

if(MSVC)
  add_compile_options(/W3 /permissive- /utf-8 /bigobj /fp:precise)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffunction-sections -fdata-sections)
  # The compiler fuses no multiply and add unasked, so scalar code rounds alike on all processors.
  add_compile_options(-ffp-contract=off -fno-math-errno)
  # A release is built at -O2 with vector loops, and inlines only what is small, marked so or called
  # once. GCC compiles that about a third sooner than plain -O3, and the benchmarks barely differ.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options($<$<CONFIG:Release>:-O2> $<$<CONFIG:Release>:-ftree-vectorize>
      -fno-inline-functions)
  endif()
  # A host project that names no build type should not get an unoptimised selector.
  add_compile_options($<$<CONFIG:>:-O2>)
  if(GBFRS_WERROR)
    add_compile_options(-Werror)
  endif()
endif()

# GCC for Windows does not align the stack for AVX. The wide kernels are built there only if the
# assembler can turn aligned moves into unaligned ones.
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move GBFRS_HAS_UNALIGNED_VECTOR_MOVES)
  if(GBFRS_HAS_UNALIGNED_VECTOR_MOVES)
    add_compile_options(-Wa,-muse-unaligned-vector-move)
    add_compile_definitions(GBFRS_UNALIGNED_VECTOR_MOVES)
  endif()
endif()

# CMake learns that macOS has run paths from a program that only a Mac has.
if(APPLE AND NOT CMAKE_HOST_APPLE)
  foreach(kind IN ITEMS SHARED_LIBRARY_RUNTIME_C SHARED_LIBRARY_RUNTIME_CXX EXECUTABLE_RUNTIME_CXX)
    set(CMAKE_${kind}_FLAG "-Wl,-rpath,")
  endforeach()
endif()
