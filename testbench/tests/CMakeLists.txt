# The GoogleTest program, and the other builds of the command that the tests run.
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# cordic_variant(TARGET NAME=NUMBER...): the command with these parameters in place of the defaults.
function(cordic_variant target)
    set(parameters ${ARGN})
    foreach(default ${CORDIC_DEFAULT_PARAMETERS})
        string(REGEX MATCH "^.*=" name ${default})
        if(NOT ARGN MATCHES "${name}")
            list(APPEND parameters ${default})
        endif()
    endforeach()
    set(CMAKE_EXPORT_COMPILE_COMMANDS OFF)
    cordic_executable(${target} ${parameters})
    foreach(part rtl design)
        target_compile_options(${target}_${part} PRIVATE -O0)  # each gets one short run
    endforeach()
endfunction()

# Tests with figures in them need the default core, whatever the command was built with.
if(CORDIC_PARAMETERS STREQUAL CORDIC_DEFAULT_PARAMETERS)
    add_executable(cordic_default ALIAS cordic_command)
else()
    cordic_variant(cordic_default)
endif()

# A few of the parameter sets; scripts/parameters.sh checks them all.
cordic_variant(cordic_narrowest STAGES=8 FRAC_BITS=8 ANGLE_UNIT=1 TAG_BITS=1)
cordic_variant(cordic_widest STAGES=32 FRAC_BITS=24 ANGLE_UNIT=2 TAG_BITS=32)
cordic_variant(cordic_sincos OPS=1)
cordic_variant(cordic_polar OPS=16)
foreach(variant command narrowest widest sincos polar)
    add_test(NAME compare.${variant} COMMAND cordic_${variant} compare)
    add_test(NAME accuracy.${variant} COMMAND cordic_${variant} accuracy --engine rtl --random 20000)
endforeach()

include(Spoilt.cmake)

file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
list(FILTER sources EXCLUDE REGEX "/processor/[^/]*$")  # a program of their own
add_executable(cordic_tests main.cpp ${sources})
target_link_libraries(cordic_tests PRIVATE cordic_harness cordic_command_design cordic_analysis
    cordic::systemc GTest::gmock rapidcheck cordic_warnings)
target_compile_options(cordic_tests PRIVATE -O0)
target_compile_definitions(cordic_tests PRIVATE
    CORDIC_COMMAND="$<TARGET_FILE:cordic_default>"
    CORDIC_SPOILT_COMMAND="$<TARGET_FILE:cordic_spoilt>"
    CORDIC_STORED_FILES="${CMAKE_CURRENT_SOURCE_DIR}/stored")
add_dependencies(cordic_tests cordic_default cordic_spoilt)
gtest_discover_tests(cordic_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

add_subdirectory(bench)
add_subdirectory(package)
add_subdirectory(processor)
