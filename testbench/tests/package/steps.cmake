# What the test scripts here share. Including it empties the test's SCRATCH folder.
if(NOT SCRATCH)
    message(FATAL_ERROR "Run this test through CTest: ctest --test-dir build -R package")
endif()
file(REMOVE_RECURSE "${SCRATCH}")
file(MAKE_DIRECTORY "${SCRATCH}/no systemc")

set(configure "${CMAKE_COMMAND}" -G "${GENERATOR}" -C "${SETTINGS}")
set(without_systemc "-UCordicSystemC_*" "-DSYSTEMC_HOME=${SCRATCH}/no systemc")

# Runs a command that must succeed, and sets `output` to what it printed.
function(succeeds)
    execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE text ERROR_VARIABLE text)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "Failed (${status}): ${ARGN}\n${text}")
    endif()
    set(output "${text}" PARENT_SCOPE)
endfunction()

# Runs a command that must fail and print something that matches `pattern`.
function(fails_with pattern)
    execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE text ERROR_VARIABLE text)
    string(REGEX REPLACE "[ \n]+" " " unwrapped "${text}")
    if(status EQUAL 0 OR NOT unwrapped MATCHES "${pattern}")
        message(FATAL_ERROR "Should have failed with '${pattern}': ${ARGN}\n${text}")
    endif()
endfunction()
