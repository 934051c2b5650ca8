# The targets of find_package, add_subdirectory and FetchContent alike. Each links the shared
# library, and has a twin, such as RngStreams::C_static, that links the static one.
#   RngStreams::C           RngStream.h, RandomStream.h, RngInvert.h, RngPosition.h
#   RngStreams::RngStreams  the C++ class
#   RngStreams::Rngs        Park and Geyer's rngs.h
#   RngStreams::Fortran     both modules; enable Fortran first
# All are imported targets, so that a user's install(EXPORT) names them and need not export them.

# RngStreams::C and RngStreams::C_static must exist. A second argument, GLOBAL, is passed on.
function(rngstreams_add_targets include)
  foreach(twin IN ITEMS "" _static)
    if(NOT TARGET RngStreams::Rngs${twin})
      set_property(TARGET RngStreams::C${twin} PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${include}")
      if(twin AND NOT WIN32)
        set_property(TARGET RngStreams::C_static APPEND PROPERTY INTERFACE_LINK_LIBRARIES pthread)
      endif()

      if(TARGET RngStreams::RngStreams${twin})
        message(STATUS "RngStreams::RngStreams${twin} stays this project's own; link it with RngStreams::C${twin}")
      else()
        add_library(RngStreams::RngStreams${twin} INTERFACE IMPORTED ${ARGN})
        set_target_properties(RngStreams::RngStreams${twin} PROPERTIES
          INTERFACE_INCLUDE_DIRECTORIES "${include}/rngstreams/cxx"
          INTERFACE_COMPILE_DEFINITIONS RNGSTREAMS_CLASS
          INTERFACE_LINK_LIBRARIES RngStreams::C${twin})
      endif()

      add_library(RngStreams::Rngs${twin} INTERFACE IMPORTED ${ARGN})
      set_target_properties(RngStreams::Rngs${twin} PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${include}/rngstreams/rngs"
        INTERFACE_LINK_LIBRARIES RngStreams::C${twin})
    endif()

    if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET RngStreams::Fortran${twin})
      rngstreams_add_modules(rngstreams_fortran${twin} "${include}/rngstreams/fortran" RngStreams::C${twin})
      add_library(RngStreams::Fortran${twin} INTERFACE IMPORTED ${ARGN})
      set_property(TARGET RngStreams::Fortran${twin} PROPERTY INTERFACE_LINK_LIBRARIES rngstreams_fortran${twin})
    endif()
  endforeach()
endfunction()

# A .mod file suits one compiler only, so the modules are built as part of the user's project.
function(rngstreams_add_modules target sources library)
  if(TARGET ${target})
    return()
  endif()
  set(modules "${CMAKE_CURRENT_BINARY_DIR}/${target}_modules")
  file(MAKE_DIRECTORY "${modules}")
  add_library(${target} STATIC EXCLUDE_FROM_ALL "${sources}/rngstreams.f90" "${sources}/rngstreams_value.f90")
  set_target_properties(${target} PROPERTIES Fortran_MODULE_DIRECTORY "${modules}" POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC "${modules}")
  target_link_libraries(${target} PUBLIC ${library})
  # Threads may call the modules, whether or not they are built with the user's OpenMP flag.
  if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE -frecursive)
  elseif(CMAKE_Fortran_COMPILER_ID MATCHES Intel)
    target_compile_options(${target} PRIVATE -recursive)
  endif()
endfunction()
