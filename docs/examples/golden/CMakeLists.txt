# Stands alone: cmake -B build -DCMAKE_PREFIX_PATH=<where cordic is installed>
cmake_minimum_required(VERSION 3.21)
project(golden_example LANGUAGES CXX)

if(NOT TARGET cordic::golden)
    find_package(cordic REQUIRED)
endif()

add_executable(golden_example main.cpp)
target_link_libraries(golden_example PRIVATE cordic::golden)
