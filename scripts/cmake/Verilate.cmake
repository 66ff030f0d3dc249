# Builds the RTL into C++. Verilator's own verilate() loses track of a path with a space in it, so
# this runs Verilator in the RTL's folder, on relative names.

# As a script: write one source file that includes all that Verilator wrote into DIRECTORY.
if(CMAKE_SCRIPT_MODE_FILE)
    file(GLOB sources RELATIVE "${DIRECTORY}" "${DIRECTORY}/Vcordic*.cpp")
    list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\"\n")
    file(WRITE "${DIRECTORY}/all.cpp" ${sources})
    return()
endif()

set(CORDIC_RTL_DIR "" CACHE PATH "A folder with a cordic.f to build in place of rtl/")
set(CORDIC_VERILATOR_FLAGS "" CACHE STRING "More flags for Verilator")
option(CORDIC_COVERAGE "Count line and toggle coverage of the RTL, into coverage.dat" OFF)

find_package(verilator 5 HINTS $ENV{VERILATOR_ROOT})
if(NOT verilator_FOUND)
    message(FATAL_ERROR "Verilator 5 was not found. Install verilator, or set VERILATOR_ROOT.")
endif()
find_package(Threads REQUIRED)

add_library(cordic_verilator_runtime STATIC
    "${VERILATOR_ROOT}/include/verilated.cpp"
    "${VERILATOR_ROOT}/include/verilated_dpi.cpp"
    "${VERILATOR_ROOT}/include/verilated_threads.cpp"
    "$<$<BOOL:${CORDIC_COVERAGE}>:${VERILATOR_ROOT}/include/verilated_cov.cpp>")
target_include_directories(cordic_verilator_runtime SYSTEM PUBLIC
    "${VERILATOR_ROOT}/include" "${VERILATOR_ROOT}/include/vltstd")
target_compile_definitions(cordic_verilator_runtime PUBLIC VM_COVERAGE=$<BOOL:${CORDIC_COVERAGE}>)
target_link_libraries(cordic_verilator_runtime PUBLIC Threads::Threads)

# cordic_verilate(TARGET NAME=NUMBER...): a library with class Vcordic, for these parameters.
# Its users see them as the macros CORDIC_RTL_<NAME>.
function(cordic_verilate target)
    set(rtl "${CORDIC_RTL_DIR}")
    if(NOT rtl)
        set(rtl "${PROJECT_SOURCE_DIR}/rtl")
    endif()
    set(out "${CMAKE_CURRENT_BINARY_DIR}/${target}.verilated")
    set(probes "${PROJECT_SOURCE_DIR}/testbench/harness/probes.vlt")
    file(GLOB inputs CONFIGURE_DEPENDS "${rtl}/*.v" "${rtl}/*.vh" "${rtl}/*.f")
    file(MAKE_DIRECTORY "${out}")

    separate_arguments(flags UNIX_COMMAND "${CORDIC_VERILATOR_FLAGS}")
    list(TRANSFORM ARGN PREPEND -G OUTPUT_VARIABLE overrides)
    list(APPEND flags ${overrides})
    if(CORDIC_COVERAGE)
        list(APPEND flags --coverage-line --coverage-toggle)
    endif()
    file(CONFIGURE OUTPUT "${out}.flags" CONTENT "${rtl};${flags}")

    add_custom_command(OUTPUT "${out}/all.cpp" "${out}/Vcordic.h"
        COMMAND "${CMAKE_COMMAND}" -E rm -rf "${out}"
        COMMAND "${VERILATOR_BIN}" --cc --top-module cordic --prefix Vcordic --Mdir "${out}"
                -O3 --x-assign fast --x-initial fast --noassert --inline-mult 0 --output-split 0
                -Wno-fatal ${flags} -I. "${probes}" -f cordic.f
        COMMAND "${CMAKE_COMMAND}" "-DDIRECTORY=${out}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
        WORKING_DIRECTORY "${rtl}"
        DEPENDS ${inputs} "${probes}" "${out}.flags"
        COMMENT "Verilating ${ARGN}"
        VERBATIM)

    add_library(${target} STATIC "${out}/all.cpp")
    target_include_directories(${target} SYSTEM PUBLIC "${out}")
    target_link_libraries(${target} PUBLIC cordic_verilator_runtime)
    list(TRANSFORM ARGN PREPEND CORDIC_RTL_ OUTPUT_VARIABLE macros)
    target_compile_definitions(${target} INTERFACE ${macros})
endfunction()
