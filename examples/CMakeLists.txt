# Builds the examples against an installed rngstreams:
#     cmake -S examples -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.13)
project(examples C CXX Fortran)

find_package(RngStreams 0.1 REQUIRED)

add_executable(dice_c c/dice.c)
target_link_libraries(dice_c RngStreams::C)

add_executable(dice_cxx cxx/dice.cpp)
target_link_libraries(dice_cxx RngStreams::RngStreams)

add_executable(dice_fortran fortran/dice.f90)
target_link_libraries(dice_fortran RngStreams::Fortran)

add_executable(queue c/queue.c)
target_link_libraries(queue RngStreams::Rngs m)
