cmake_minimum_required(VERSION 3.21)
project(cordic VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Pipelined CORDIC core: Verilog RTL, SystemC model and golden model")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
include(GNUInstallDirs)

# As a subproject, cordic is its libraries and nothing else.
if(NOT PROJECT_IS_TOP_LEVEL)
    find_package(CordicSystemC QUIET)
    add_subdirectory(model)
    return()
endif()

option(CORDIC_BUILD_COMMAND "Build the command, which needs SystemC and Verilator" ON)
option(CORDIC_BUILD_TESTS "Build the tests and the benchmark" ON)
option(CORDIC_WERROR "Treat compiler warnings as errors" OFF)
option(CORDIC_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# The standard is part of SystemC's symbol names, so it must be the one that SystemC was built with.
set(CMAKE_CXX_STANDARD 17 CACHE STRING "C++ standard")
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(CORDIC_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion $<$<BOOL:${CORDIC_WERROR}>:-Werror>)
if(CORDIC_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()

include(Parameters)

if(CORDIC_BUILD_COMMAND)
    find_package(CordicSystemC REQUIRED)
else()
    find_package(CordicSystemC)
endif()
add_subdirectory(model)

if(CORDIC_BUILD_COMMAND)
    if(CORDIC_BUILD_TESTS)
        enable_testing()
    endif()
    add_subdirectory(testbench)
endif()

include(Packaging)
