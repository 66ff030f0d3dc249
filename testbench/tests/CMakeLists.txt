# The GoogleTest program, the pytest files, and runs of the command under other parameters.
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests with figures in them need the default core, whatever the command was built with.
if(CORDIC_PARAMETERS STREQUAL CORDIC_DEFAULT_PARAMETERS)
    add_library(cordic_default_rtl ALIAS cordic_rtl)
    add_executable(cordic_default ALIAS cordic_command)
else()
    cordic_built_in_rtl(cordic_default_rtl ${CORDIC_DEFAULT_PARAMETERS})
    add_executable(cordic_default)
    target_link_libraries(cordic_default PRIVATE cordic_cli cordic_default_rtl)
endif()
add_executable(cordic_faulty faulty_model.cpp)
target_link_libraries(cordic_faulty PRIVATE cordic_cli cordic_default_rtl cordic_warnings)

# RTL on demand goes to a cache of the tests' own. Each core gets a short run, so it is not optimised.
set(cache "${PROJECT_BINARY_DIR}/cache")
set(on_demand "XDG_CACHE_HOME=${cache}" CXXFLAGS=-O0)

# A few of the parameter sets; scripts/parameters.sh checks them all.
function(cordic_variant name)
    add_test(NAME compare.${name} COMMAND cordic_default compare ${ARGN})
    add_test(NAME accuracy.${name} COMMAND cordic_default accuracy --engine rtl --random 20000 ${ARGN})
    set_tests_properties(compare.${name} accuracy.${name} PROPERTIES ENVIRONMENT "${on_demand}")
    # Started together, the second would hold a core idle while the first builds their RTL.
    set_tests_properties(accuracy.${name} PROPERTIES DEPENDS compare.${name})
endfunction()
add_test(NAME compare.built_in COMMAND cordic_command compare)
add_test(NAME accuracy.built_in COMMAND cordic_command accuracy --engine rtl --random 20000)
cordic_variant(narrowest --stages 8 --frac-bits 8 --unit turns --tag-bits 1)
cordic_variant(widest --stages 32 --frac-bits 24 --unit radians --tag-bits 32)
cordic_variant(sincos --ops sincos)
cordic_variant(polar --ops polar)
cordic_variant(serial --serial)
cordic_variant(serial_walther --serial --ops walther)
cordic_variant(walther --ops walther)
# Python's tests use the next two cores and the one above, from the same cache.
cordic_variant(q1_15_lut6 --ops walther --int-bits 1 --frac-bits 15 --angle-bits 16 --unit turns --fabric lut6)
cordic_variant(q16_16_serial --ops walther --int-bits 16 --unit radians --serial)
cordic_variant(q1_31_sincos --ops sincos --int-bits 1 --frac-bits 31 --angle-bits 32 --unit turns --stages 32 --fabric lut6)
cordic_variant(q2_15_gain --ops rotate,polar --int-bits 2 --frac-bits 15 --angle-bits 16 --unit turns --remove-gain 0)

file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
list(FILTER sources EXCLUDE REGEX "/processor/[^/]*$")  # a program of its own
add_executable(cordic_tests main.cpp ${sources})
target_link_libraries(cordic_tests PRIVATE cordic_analysis cordic_rtl GTest::gmock rapidcheck cordic_warnings)
target_compile_options(cordic_tests PRIVATE -O0)
target_compile_definitions(cordic_tests PRIVATE CORDIC_SOURCE="${PROJECT_SOURCE_DIR}" CORDIC_CACHE="${cache}")
gtest_discover_tests(cordic_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# Each test_*.py is one test, named after its folder and itself, such as cli.usage.
find_program(CORDIC_PYTEST NAMES pytest-3 pytest)
file(GLOB modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */test_*.py)
foreach(module IN LISTS modules)
    string(REGEX REPLACE "/test_(.*)[.]py" ".\\1" name "${module}")
    add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" -E env ${on_demand}
        "CORDIC=$<TARGET_FILE:cordic_default>" "CORDIC_BINARY_DIR=${PROJECT_BINARY_DIR}"
        "${CORDIC_PYTEST}" "${CMAKE_CURRENT_SOURCE_DIR}/${module}")
endforeach()
# The longest start first, so that none of them ends up running alone.
set_tests_properties(tools.size tools.equivalence tools.handshake_proofs PROPERTIES COST 100)

# cordic_tool_test(NAME "TOOL..." COMMAND...): a script that needs other tools than the compiler. It
# installs nothing, is not run if a tool is missing, and gets a $CORDIC_BUILD_DIR of its own.
function(cordic_tool_test name tools)
    add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" -E env CORDIC_NO_INSTALL=1
        "CORDIC=$<TARGET_FILE:cordic_default>" "CORDIC_BUILD_DIR=${CMAKE_CURRENT_BINARY_DIR}/${name}"
        "XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/cache" CXXFLAGS=-O0 ${ARGN})
    separate_arguments(tools)
    foreach(tool IN LISTS tools)
        find_program(CORDIC_TOOL_${tool} ${tool})
        if(NOT CORDIC_TOOL_${tool})
            set_tests_properties(${name} PROPERTIES DISABLED ON)
        endif()
    endforeach()
endfunction()

add_subdirectory(bench)
add_subdirectory(package)
add_subdirectory(processor)
