# find_package(RngStreams) gives these targets. The prefix may be moved.
#   RngStreams::C           RngStream.h, RandomStream.h, RngInvert.h
#   RngStreams::RngStreams  the C++ class
#   RngStreams::Rngs        Park and Geyer's rngs.h
#   RngStreams::Fortran     the module; enable Fortran before find_package

get_filename_component(_rngstreams_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_rngstreams_prefix "${_rngstreams_prefix}/../../.." ABSOLUTE)
set(_rngstreams_include "${_rngstreams_prefix}/include")

if(NOT TARGET RngStreams::C)
  add_library(RngStreams::C SHARED IMPORTED)
  set_target_properties(RngStreams::C PROPERTIES
    IMPORTED_LOCATION "${_rngstreams_prefix}/lib/librngstreams.so.@VERSION@"
    IMPORTED_SONAME librngstreams.so.0
    INTERFACE_INCLUDE_DIRECTORIES "${_rngstreams_include}")

  add_library(RngStreams::RngStreams INTERFACE IMPORTED)
  set_target_properties(RngStreams::RngStreams PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_rngstreams_include}/rngstreams/cxx"
    INTERFACE_LINK_LIBRARIES RngStreams::C)

  add_library(RngStreams::Rngs INTERFACE IMPORTED)
  set_target_properties(RngStreams::Rngs PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_rngstreams_include}/rngstreams/rngs"
    INTERFACE_LINK_LIBRARIES RngStreams::C)
endif()

# A .mod file suits one compiler only, so the module is built as part of the user's project.
if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET RngStreams::Fortran)
  add_library(rngstreams_fortran STATIC EXCLUDE_FROM_ALL
    "${_rngstreams_include}/rngstreams/fortran/rngstreams.f90"
    "${_rngstreams_include}/rngstreams/fortran/rngstreams_value.f90")
  set_target_properties(rngstreams_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/rngstreams_modules"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(rngstreams_fortran PUBLIC "${CMAKE_CURRENT_BINARY_DIR}/rngstreams_modules")
  target_link_libraries(rngstreams_fortran PUBLIC RngStreams::C)
  add_library(RngStreams::Fortran ALIAS rngstreams_fortran)
endif()

foreach(_rngstreams_component IN LISTS RngStreams_FIND_COMPONENTS)
  if(TARGET RngStreams::${_rngstreams_component})
    set(RngStreams_${_rngstreams_component}_FOUND TRUE)
  elseif(RngStreams_FIND_REQUIRED_${_rngstreams_component})
    set(RngStreams_FOUND FALSE)
    set(RngStreams_NOT_FOUND_MESSAGE "No component ${_rngstreams_component}. There are C, RngStreams, Rngs \
and, once that language is enabled, Fortran.")
  endif()
endforeach()

unset(_rngstreams_prefix)
unset(_rngstreams_include)
