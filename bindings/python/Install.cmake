# `cmake --install BUILD --component python --prefix FOLDER` lays the Python package out in FOLDER:
# its sources, the generated modules, the library and the program. pip, the tests and every
# platform's wheel all get it this way. A plain install leaves it out.

set(GBFRS_PYTHON python3 CACHE STRING "The Python that writes the package's generated modules")
if(SKBUILD)
  set(GBFRS_PYTHON "${Python_EXECUTABLE}")
endif()
set(in_package COMPONENT python EXCLUDE_FROM_ALL)

install(DIRECTORY bindings/python/src/ DESTINATION . ${in_package} PATTERN __pycache__ EXCLUDE)
install(CODE "
  execute_process(RESULT_VARIABLE failed COMMAND [[${GBFRS_PYTHON}]] -B
    [[${PROJECT_SOURCE_DIR}/bindings/generate/generate.py]] python
    \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/gbfrs\")
  if(failed)
    message(FATAL_ERROR \"cannot generate the Python package's modules: \${failed}\")
  endif()" ${in_package})

# The two lie as in any installation, where the program finds the library. A wheel holds no links,
# so the library's one file has the name that the program asks for.
set(library_folder "${CMAKE_INSTALL_LIBDIR}")
if(WIN32)
  set(library_folder "${CMAKE_INSTALL_BINDIR}")
  set(library_name gbfrs.dll)
elseif(APPLE)
  set(library_name libgbfrs.${PROJECT_VERSION_MAJOR}.dylib)
else()
  set(library_name libgbfrs.so.${PROJECT_VERSION_MAJOR})
endif()
install(PROGRAMS $<TARGET_FILE:gbfrs> DESTINATION "gbfrs/native/${library_folder}"
  RENAME ${library_name} ${in_package})
install(TARGETS gbfrs_cli DESTINATION "gbfrs/native/${CMAKE_INSTALL_BINDIR}" ${in_package})
