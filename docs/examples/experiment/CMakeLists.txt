# Stands alone: cmake -B build -DCMAKE_PREFIX_PATH=<where cordic is installed>
cmake_minimum_required(VERSION 3.21)
project(experiment_example LANGUAGES CXX)

if(NOT TARGET cordic::systemc)
    find_package(cordic REQUIRED COMPONENTS systemc)
endif()

add_executable(experiment_example main.cpp)
target_link_libraries(experiment_example PRIVATE cordic::systemc)
