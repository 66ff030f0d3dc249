# The tests and the benchmark of what a processor uses: bus wrappers, TLM target, C files and DPI.
enable_language(C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
include_directories("${PROJECT_SOURCE_DIR}/testbench")

add_subdirectory("${PROJECT_SOURCE_DIR}/docs/examples/firmware" firmware)
foreach(target firmware firmware_example)
    target_compile_options(${target} PRIVATE ${CORDIC_WARNINGS} -O0)
endforeach()
add_test(NAME example.firmware COMMAND firmware_example)

# verilate_wrapper(NAME TOP OPTIMISATION NAME=NUMBER...): the library cordic_vNAME, with class VNAME.
# The macro VNAME_parameters holds those last words.
function(verilate_wrapper name top optimisation)
    set(out "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    file(GLOB inputs CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/rtl/*")
    list(JOIN ARGN " " parameters)
    list(TRANSFORM ARGN PREPEND -G)
    add_custom_command(OUTPUT "${out}/all.cpp" "${out}/V${name}.h"
        COMMAND "${CMAKE_COMMAND}" -E rm -rf "${out}"
        COMMAND "${VERILATOR_BIN}" -f ../testbench/harness/verilated/options.f --Mdir "${out}"
                --top-module ${top} --prefix V${name} ${ARGN} -f cordic.f -f cordic_bus.f
        COMMAND sh -c "cat \"$0\"/V*.cpp >\"$0/all.cpp\"" "${out}"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/rtl" DEPENDS ${inputs} VERBATIM)
    add_library(cordic_v${name} STATIC "${out}/all.cpp")
    target_compile_options(cordic_v${name} PRIVATE ${optimisation})
    target_compile_definitions(cordic_v${name} INTERFACE V${name}_parameters="${parameters}")
    target_include_directories(cordic_v${name} SYSTEM PUBLIC "${out}")
    target_link_libraries(cordic_v${name} PUBLIC cordic_verilator_runtime)
endfunction()

verilate_wrapper(axil cordic_axil -O3)
verilate_wrapper(axil_serial cordic_axil -O0
    STAGES=10 FRAC_BITS=22 GUARD_BITS=3 OPS=65535 ANGLE_UNIT=2 SERIAL=1 CHECK_WORDS=1)
verilate_wrapper(axil_q16 cordic_axil -O0 OPS=65535 SERIAL=1 INT_BITS=16 CHECK_WORDS=1)
verilate_wrapper(axis cordic_axis -O0 STAGES=8 FRAC_BITS=8 OPS=65535 ANGLE_UNIT=1 FABRIC=1)
verilate_wrapper(axis_serial cordic_axis -O0
    STAGES=10 FRAC_BITS=11 OPS=65535 ANGLE_UNIT=1 SERIAL=1 INT_BITS=1 ANGLE_BITS=10 REMOVE_GAIN=0 CHECK_WORDS=1)

add_executable(cordic_processor_tests bus_test.cpp software_test.cpp "${cordic_EMBEDDED_DIR}/cordic_q16.c")
target_link_libraries(cordic_processor_tests PRIVATE firmware cordic::systemc cordic::dpi fmt::fmt
    cordic_vaxil cordic_vaxil_q16 cordic_vaxil_serial cordic_vaxis cordic_vaxis_serial GTest::gmock cordic_warnings)
target_compile_options(cordic_processor_tests PRIVATE -O0)
target_compile_definitions(cordic_processor_tests PRIVATE CORDIC_MODEL_DIR="${PROJECT_SOURCE_DIR}/model")
# Undefined behaviour in cordic_q16.c stops the test. software_test.cpp holds a second copy, as C++.
set(trap -fsanitize=undefined -fsanitize-undefined-trap-on-error)
set_property(SOURCE "${cordic_EMBEDDED_DIR}/cordic_q16.c" PROPERTY COMPILE_OPTIONS -O2 ${trap})
set_property(SOURCE software_test.cpp PROPERTY COMPILE_OPTIONS -O1 ${trap} -UCORDIC_OWN_IO -Wno-pedantic)
gtest_discover_tests(cordic_processor_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

find_package(benchmark REQUIRED)
add_executable(cordic_bus_benchmark speed.cpp)
target_link_libraries(cordic_bus_benchmark PRIVATE cordic::systemc cordic_vaxil benchmark::benchmark cordic_warnings)
set_target_properties(cordic_bus_benchmark cordic_processor_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

find_library(CORDIC_SIMAVR_LIBRARY simavr)
if(CORDIC_SIMAVR_LIBRARY)
    add_executable(cordic_simavr simavr.cpp)
    target_link_libraries(cordic_simavr PRIVATE cordic::golden fmt::fmt "${CORDIC_SIMAVR_LIBRARY}" cordic_warnings)
    target_compile_options(cordic_simavr PRIVATE -O0)
    set_target_properties(cordic_simavr PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endif()
cordic_tool_test(embedded.avr "avr-gcc simavr"
    "LSAN_OPTIONS=suppressions='${CMAKE_CURRENT_SOURCE_DIR}/simavr.supp'"
    "CORDIC_SIMAVR=${PROJECT_BINARY_DIR}/cordic_simavr" CORDIC_CALLS=500 "${PROJECT_SOURCE_DIR}/scripts/embedded.sh" avr)

# Only the script builds probe.c. This puts it in the list that clang-tidy reads.
add_library(cordic_probe OBJECT EXCLUDE_FROM_ALL probe.c)
target_include_directories(cordic_probe PRIVATE "${cordic_EMBEDDED_DIR}")
