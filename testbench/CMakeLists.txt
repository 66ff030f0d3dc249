# The testbench and the command. Each folder is a library, and may use only those named after it.
find_package(CLI11 2 REQUIRED)
find_package(fmt 8 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(KISSFFT_INCLUDE_DIR kissfft/kissfft.hh REQUIRED)  # the header alone, for doubles
include(Verilate)

add_library(cordic_warnings INTERFACE)
target_compile_options(cordic_warnings INTERFACE ${CORDIC_WARNINGS})

function(cordic_folder name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(cordic_${name} STATIC ${sources})
    target_include_directories(cordic_${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(cordic_${name} PUBLIC ${ARGN} PRIVATE cordic_warnings)
endfunction()

cordic_folder(system fmt::fmt)
cordic_folder(operations cordic::golden)
cordic_folder(files cordic_system cordic::golden)
cordic_folder(stimulus cordic_files cordic_operations)
cordic_folder(harness cordic_stimulus cordic::systemc ${CMAKE_DL_LIBS})
cordic_folder(analysis cordic_harness nlohmann_json::nlohmann_json)
cordic_folder(cli cordic_analysis CLI11::CLI11)

target_include_directories(cordic_analysis SYSTEM PRIVATE "${KISSFFT_INCLUDE_DIR}")

# An operation without an entry must not compile.
target_compile_options(cordic_operations PRIVATE -Werror=switch)
set_source_files_properties(cli/dispatch.cpp PROPERTIES
    COMPILE_DEFINITIONS CORDIC_VERSION="${PROJECT_VERSION}")
# Options and reports are not where a run spends its time, but they are where a build does.
target_compile_options(cordic_cli PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
file(GLOB reports analysis/*_json.cpp analysis/*_text.cpp analysis/*_plot.cpp)
set_source_files_properties(${reports} harness/diagnosis.cpp harness/rtl_builder.cpp harness/save_file.cpp
    PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O1>)

cordic_built_in_rtl(cordic_rtl ${CORDIC_PARAMETERS})
add_executable(cordic_command)
target_link_libraries(cordic_command PRIVATE cordic_cli cordic_rtl)
set_target_properties(cordic_command PROPERTIES
    OUTPUT_NAME cordic RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(CORDIC_BUILD_TESTS)
    add_subdirectory(tests)
    add_subdirectory(tests/tools)  # from here, so that scripts/sanitize.sh leaves them out
    add_subdirectory(proof/equivalence)
endif()
