# find_package(RngStreams). RngStreamsTargets.cmake lists the targets.
# Each folder is relative, so that the prefix may be moved, unless the build gave it as absolute.

get_filename_component(_rngstreams_lib "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_rngstreams_lib "@CONFIG_TO_LIB@" ABSOLUTE BASE_DIR "${_rngstreams_lib}")
get_filename_component(_rngstreams_include "@LIB_TO_INCLUDE@" ABSOLUTE BASE_DIR "${_rngstreams_lib}")

if(NOT TARGET RngStreams::C)
  add_library(RngStreams::C SHARED IMPORTED)
  set_target_properties(RngStreams::C PROPERTIES IMPORTED_LOCATION "${_rngstreams_lib}/@SHARED@")
  if(WIN32)
    set_target_properties(RngStreams::C PROPERTIES IMPORTED_IMPLIB "${_rngstreams_lib}/@IMPORT@")
  elseif(APPLE)
    set_target_properties(RngStreams::C PROPERTIES IMPORTED_SONAME "@rpath/@SONAME@")
  else()
    set_target_properties(RngStreams::C PROPERTIES IMPORTED_SONAME "@SONAME@")
  endif()
  add_library(RngStreams::C_static STATIC IMPORTED)
  set_target_properties(RngStreams::C_static PROPERTIES IMPORTED_LOCATION "${_rngstreams_lib}/@STATIC@")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/RngStreamsTargets.cmake")
rngstreams_add_targets("${_rngstreams_include}")

foreach(_rngstreams_component IN LISTS RngStreams_FIND_COMPONENTS)
  if(TARGET RngStreams::${_rngstreams_component})
    set(RngStreams_${_rngstreams_component}_FOUND TRUE)
  elseif(RngStreams_FIND_REQUIRED_${_rngstreams_component})
    set(RngStreams_FOUND FALSE)
    set(RngStreams_NOT_FOUND_MESSAGE "No component ${_rngstreams_component}. There are C, RngStreams, Rngs \
and, once that language is enabled, Fortran.")
  endif()
endforeach()

unset(_rngstreams_lib)
unset(_rngstreams_include)
