# Builds the library with cargo: for add_subdirectory, FetchContent and Windows.
# packaging/cmake/RngStreams/RngStreamsTargets.cmake lists the targets.
cmake_minimum_required(VERSION 3.16)
file(STRINGS Cargo.toml VERSION REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" VERSION "${VERSION}")
project(RngStreams VERSION ${VERSION} LANGUAGES C)

find_program(RNGSTREAMS_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
if(NOT RNGSTREAMS_CARGO)
  message(FATAL_ERROR "rngstreams is built with Rust, and cargo was not found. Install rustup, or set RNGSTREAMS_CARGO.")
endif()

set(RNGSTREAMS_RUST_TARGET "" CACHE STRING "The Rust target, if it is not cargo's own")
set(rust_target "${RNGSTREAMS_RUST_TARGET}")
if(NOT rust_target AND WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 8 AND NOT CMAKE_SYSTEM_PROCESSOR MATCHES "ARM|arm|aarch")
  set(rust_target x86_64-pc-windows-msvc)
  if(MINGW)
    set(rust_target x86_64-pc-windows-gnu)
  endif()
elseif(NOT rust_target AND CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile rngstreams, set RNGSTREAMS_RUST_TARGET, such as aarch64-unknown-linux-gnu.")
endif()

foreach(step IN ITEMS FORGET_OBJECT BUILD_OBJECT)
  file(STRINGS packaging/object.mk line REGEX "^${step} = ")
  string(REPLACE "${step} = " "" line "${line}")
  separate_arguments(${step} UNIX_COMMAND "${line}")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS packaging/object.mk)
set(object "${PROJECT_BINARY_DIR}/RngStream${CMAKE_C_OUTPUT_EXTENSION}")
set(cargo "${CMAKE_COMMAND}" -E env "CARGO_TARGET_DIR=${PROJECT_BINARY_DIR}/cargo")
if(rust_target)
  list(APPEND cargo "CARGO_BUILD_TARGET=${rust_target}")
endif()
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.rs)
if(CMAKE_STRIP AND NOT APPLE AND NOT WIN32)
  set(drop_debug COMMAND "${CMAKE_STRIP}" -S "${object}")
else()
  set(drop_debug "")
endif()
# rustc would split a path at a comma. The relative one has none from a shared parent folder.
set(emitted "${object}")
if(emitted MATCHES ",")
  file(RELATIVE_PATH emitted "${PROJECT_SOURCE_DIR}" "${object}")
endif()
if(emitted MATCHES ",")
  message(FATAL_ERROR "rustc cannot write to ${emitted}. Choose a build folder without a comma.")
endif()
add_custom_command(OUTPUT "${object}"
  COMMAND ${cargo} "${RNGSTREAMS_CARGO}" ${FORGET_OBJECT}
  COMMAND ${cargo} "${RNGSTREAMS_CARGO}" ${BUILD_OBJECT} "obj=${emitted}"
  ${drop_debug}
  DEPENDS ${sources} build.rs Cargo.toml Cargo.lock packaging/object.mk
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
add_custom_target(rngstreams_object DEPENDS "${object}")

# One C file makes each toolchain link its C runtime.
file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/runtime.c" CONTENT "typedef int rngstreams_runtime;\n")
add_library(rngstreams_shared SHARED "${object}" "${PROJECT_BINARY_DIR}/runtime.c")
add_library(rngstreams_static STATIC "${object}" "${PROJECT_BINARY_DIR}/runtime.c")
set_target_properties(rngstreams_shared PROPERTIES OUTPUT_NAME rngstreams VERSION ${VERSION} SOVERSION 0)
if(NOT MSVC)
  # There the import library has this name.
  set_target_properties(rngstreams_static PROPERTIES OUTPUT_NAME rngstreams)
endif()
if(WIN32)
  file(READ packaging/exports.txt exports)
  string(REGEX REPLACE "RandomStream_(Calls|NoValues|RefillPointer)" "\\0 DATA" exports "${exports}")
  file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/rngstreams.def" CONTENT "EXPORTS\n${exports}")
  target_sources(rngstreams_shared PRIVATE "${PROJECT_BINARY_DIR}/rngstreams.def")
else()
  target_link_libraries(rngstreams_shared PRIVATE pthread)
endif()

# Undoes each flag that would link code which turns on flush-to-zero in the host. -O2 undoes -Ofast.
# As libraries, they come after all of the user's flags.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-mno-daz-ftz RNGSTREAMS_HAS_DAZ_FTZ)
  target_link_libraries(rngstreams_shared PRIVATE
    -O2 -fno-fast-math -fno-unsafe-math-optimizations $<$<BOOL:${RNGSTREAMS_HAS_DAZ_FTZ}>:-mno-daz-ftz>)
endif()

add_library(RngStreams::C INTERFACE IMPORTED GLOBAL)
add_library(RngStreams::C_static INTERFACE IMPORTED GLOBAL)
target_link_libraries(RngStreams::C INTERFACE rngstreams_shared)
target_link_libraries(RngStreams::C_static INTERFACE rngstreams_static)
add_dependencies(rngstreams_shared rngstreams_object)
add_dependencies(rngstreams_static rngstreams_object)
include(packaging/cmake/RngStreams/RngStreamsTargets.cmake)
rngstreams_add_targets("${PROJECT_SOURCE_DIR}/include" GLOBAL)

include(packaging/install.cmake)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  option(BUILD_TESTING "Build the programs that ctest runs" ON)
  if(BUILD_TESTING)
    include(packaging/check.cmake)
  endif()
endif()
