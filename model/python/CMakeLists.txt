# Builds the package's compiled module. pip runs this file; the project's own build does not.
cmake_minimum_required(VERSION 3.21)
project(cordic_python LANGUAGES CXX)
include(GNUInstallDirs)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
if(EXISTS "${PROJECT_SOURCE_DIR}/model")  # in a source archive
    add_subdirectory(model EXCLUDE_FROM_ALL)
else()
    add_subdirectory(.. model EXCLUDE_FROM_ALL)
endif()

nanobind_add_module(_golden NOMINSIZE NB_SUPPRESS_WARNINGS src/binding.cpp)
if(CORDIC_DEVELOPING)  # set by scripts/python.sh, which pins nanobind's version
    set_target_properties(nanobind-static PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_compile_options(nanobind-static PRIVATE -O0)  # it runs only once for each row of samples
    set(warnings -Wall -Wextra -Wshadow -Wconversion -Werror)
endif()
add_executable(golden_rate EXCLUDE_FROM_ALL benchmark/golden_rate.cpp)
foreach(target _golden golden_rate)
    target_link_libraries(${target} PRIVATE cordic::golden)
    target_compile_options(${target} PRIVATE ${warnings})
endforeach()
install(TARGETS _golden LIBRARY DESTINATION cordic)
