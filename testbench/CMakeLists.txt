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
    stimulus/corners.cpp
    stimulus/generators.cpp
    stimulus/random_samples.cpp
    stimulus/stimulus.cpp
    system/interrupt.cpp
    system/output_file.cpp
    system/progress.cpp
    system/workers.cpp)
target_link_libraries(cordic_stimulus PUBLIC cordic_files PRIVATE cordic_warnings)

cordic_verilate(cordic_rtl ${CORDIC_PARAMETERS})
add_library(cordic_rtl_design OBJECT harness/rtl_design.cpp)
target_link_libraries(cordic_rtl_design PRIVATE cordic_rtl cordic_files cordic::systemc cordic_warnings)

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
    PUBLIC cordic_stimulus PRIVATE cordic_rtl_design cordic::systemc cordic_warnings)

add_executable(cordic_command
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
set_target_properties(cordic_command PROPERTIES
    OUTPUT_NAME cordic RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set_source_files_properties(cli/dispatch.cpp PROPERTIES
    COMPILE_DEFINITIONS CORDIC_VERSION="${PROJECT_VERSION}")
target_link_libraries(cordic_command PRIVATE cordic_harness cordic_analysis CLI11::CLI11 cordic_warnings)

if(CORDIC_BUILD_TESTS)
    add_subdirectory(verilog)
    add_subdirectory(formal)
endif()
