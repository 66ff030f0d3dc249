# A user's project with cordic inside it, for ../test_package.py.
cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)
enable_testing()

if(METHOD STREQUAL "FetchContent")
    include(FetchContent)
    FetchContent_Declare(cordic SOURCE_DIR "${CORDIC_SOURCE}" BINARY_DIR "${PROJECT_BINARY_DIR}/cordic")
    FetchContent_MakeAvailable(cordic)
else()
    add_subdirectory("${CORDIC_SOURCE}" cordic)
endif()

if(NOT TARGET cordic::golden OR TARGET cordic::systemc)
    message(FATAL_ERROR "Without SystemC there should be cordic::golden and no cordic::systemc")
endif()
add_subdirectory("${CORDIC_SOURCE}/docs/examples/golden" example)
