# The testbench and the command. Dependencies point one way: cli, harness, stimulus, files.
find_package(CLI11 2 REQUIRED)
find_package(fmt 8 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
include(Verilate)

add_library(cordic_warnings INTERFACE)
target_compile_options(cordic_warnings INTERFACE ${CORDIC_WARNINGS})

add_subdirectory(files)
add_subdirectory(analysis)

add_library(cordic_stimulus STATIC
    stimulus/close_calls.cpp
    stimulus/corners.cpp
    stimulus/generators.cpp
    stimulus/random_samples.cpp
    stimulus/stimulus.cpp
    system/input_file.cpp
    system/interrupt.cpp
    system/output_file.cpp
    system/progress.cpp
    system/workers.cpp)
target_link_libraries(cordic_stimulus PUBLIC cordic_files PRIVATE cordic_warnings)

# All of the harness but rtl_design.cpp, which cordic_executable adds.
add_library(cordic_harness STATIC
    harness/bins.cpp
    harness/diagnosis.cpp
    harness/driver.cpp
    harness/model_design.cpp
    harness/monitor.cpp
    harness/save_file.cpp
    harness/scoreboard.cpp
    harness/simulator.cpp
    harness/testbench.cpp
    harness/trace.cpp)
target_link_libraries(cordic_harness
    PUBLIC cordic_stimulus PRIVATE cordic::systemc cordic_warnings)

add_library(cordic_cli OBJECT
    cli/accuracy.cpp
    cli/arguments.cpp
    cli/compare.cpp
    cli/dispatch.cpp
    cli/eval.cpp
    cli/info.cpp
    cli/main.cpp
    cli/merge.cpp
    cli/mismatch_report.cpp
    cli/parameters.cpp
    cli/plan.cpp
    cli/rows.cpp
    cli/run.cpp
    cli/stimulus_options.cpp
    cli/summary.cpp
    cli/verdict.cpp
    cli/viewer.cpp)
set_source_files_properties(cli/dispatch.cpp PROPERTIES
    COMPILE_DEFINITIONS CORDIC_VERSION="${PROJECT_VERSION}")
target_link_libraries(cordic_cli PUBLIC cordic_harness cordic_analysis PRIVATE CLI11::CLI11 cordic_warnings)
# Options and reports are not where a run spends its time, but they are where a build does.
target_compile_options(cordic_cli PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)

# cordic_executable(TARGET NAME=NUMBER...): the command, around RTL with these parameters.
# TARGET_design is that RTL as the harness takes it.
function(cordic_executable target)
    cordic_verilate(${target}_rtl ${ARGN})
    add_library(${target}_design OBJECT "${PROJECT_SOURCE_DIR}/testbench/harness/rtl_design.cpp")
    target_link_libraries(${target}_design PRIVATE ${target}_rtl cordic_files cordic::systemc cordic_warnings)
    add_executable(${target})
    target_link_libraries(${target} PRIVATE cordic_cli ${target}_design)
endfunction()

cordic_executable(cordic_command ${CORDIC_PARAMETERS})
set_target_properties(cordic_command PROPERTIES
    OUTPUT_NAME cordic RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(CORDIC_BUILD_TESTS)
    add_subdirectory(tests)
    add_subdirectory(verilog)
endif()
