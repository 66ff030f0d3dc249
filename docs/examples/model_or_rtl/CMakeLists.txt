# Stands alone: cmake -B build -DCMAKE_PREFIX_PATH=<where cordic is installed>
cmake_minimum_required(VERSION 3.21)
project(model_or_rtl_example LANGUAGES CXX)

if(NOT TARGET cordic::systemc)
    find_package(cordic REQUIRED COMPONENTS systemc)
endif()
find_package(verilator 5 REQUIRED HINTS $ENV{VERILATOR_ROOT})
find_package(Threads REQUIRED)

# Verilator's own verilate(... SYSTEMC) does the same, unless a path has a space in it.
set(out "${CMAKE_CURRENT_BINARY_DIR}/verilated")
file(GLOB rtl_files CONFIGURE_DEPENDS "${cordic_RTL_DIR}/*")
add_custom_command(OUTPUT "${out}/all.cpp" "${out}/Vcordic.h"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf "${out}"
    COMMAND "${VERILATOR_BIN}" --sc --pins-sc-uint --top-module cordic --Mdir "${out}" -I. -f cordic.f
    COMMAND "${CMAKE_COMMAND}" -E chdir "${out}" sh -c "cat Vcordic*.cpp > all.cpp"
    WORKING_DIRECTORY "${cordic_RTL_DIR}"
    DEPENDS ${rtl_files}
    VERBATIM)

set(runtime "${VERILATOR_ROOT}/include")
add_library(verilated_cordic STATIC "${out}/all.cpp" "${runtime}/verilated.cpp" "${runtime}/verilated_threads.cpp")
target_include_directories(verilated_cordic SYSTEM PUBLIC "${out}" "${runtime}" "${runtime}/vltstd")
target_compile_definitions(verilated_cordic PUBLIC VM_SC=1)
target_compile_options(verilated_cordic PRIVATE -O0)  # compiling takes longer than this run
target_link_libraries(verilated_cordic PUBLIC cordic::systemc Threads::Threads)

add_executable(model_or_rtl_example main.cpp)
target_link_libraries(model_or_rtl_example PRIVATE verilated_cordic)
