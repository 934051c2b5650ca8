# A user's project. ROUTE says how it gets the library; every route must give the same targets.
cmake_minimum_required(VERSION 3.16)
project(user C CXX Fortran)
enable_testing()

if(ROUTE STREQUAL "fetch")
  include(FetchContent)
  FetchContent_Declare(rngstreams GIT_REPOSITORY "${URL}" GIT_TAG main)
  FetchContent_MakeAvailable(rngstreams)
else()
  find_package(RngStreams 0.1 REQUIRED)
endif()

set(examples "${CMAKE_CURRENT_SOURCE_DIR}/../../examples")
add_executable(dice_c ${examples}/c/dice.c)
target_link_libraries(dice_c RngStreams::C)
add_executable(dice_static ${examples}/c/dice.c)
target_link_libraries(dice_static RngStreams::C_static)
add_executable(queue ${examples}/c/queue.c)
target_link_libraries(queue RngStreams::Rngs_static m)

# Whatever the order, each language gets its own RngStream.h.
add_executable(dice_cxx ${examples}/cxx/dice.cpp)
target_link_libraries(dice_cxx RngStreams::C RngStreams::RngStreams)
add_executable(dice_mixed ${examples}/c/dice.c)
target_link_libraries(dice_mixed RngStreams::RngStreams RngStreams::C)

# Only this target has the OpenMP flag.
add_executable(threads ${examples}/fortran/openmp.f90)
target_compile_options(threads PRIVATE -fopenmp)
target_link_libraries(threads RngStreams::Fortran -fopenmp)

add_library(model STATIC ${examples}/fortran/dice.f90)
target_link_libraries(model PUBLIC RngStreams::Fortran)
install(TARGETS model EXPORT model)
install(EXPORT model DESTINATION lib/cmake/model)
