# SYSTEMC_HOME wins over the system's SystemC, from the environment or the command line. It only
# configures, so empty files can stand in for an install.
include("${CMAKE_CURRENT_LIST_DIR}/steps.cmake")

set(build "${SCRATCH}/build")
set(cordic "${CMAKE_COMMAND}" -S "${SOURCE}" -B "${build}")
foreach(home first second)
    file(WRITE "${SCRATCH}/${home}/include/systemc.h" "")
    file(WRITE "${SCRATCH}/${home}/lib-linux64/libsystemc.a" "")
endforeach()

function(expect_home home)
    load_cache("${build}" READ_WITH_PREFIX found_ CordicSystemC_INCLUDE_DIR CordicSystemC_LIBRARY)
    if(NOT found_CordicSystemC_INCLUDE_DIR STREQUAL "${SCRATCH}/${home}/include" OR
       NOT found_CordicSystemC_LIBRARY STREQUAL "${SCRATCH}/${home}/lib-linux64/libsystemc.a")
        message(FATAL_ERROR "Expected the ${home} SystemC, but found "
            "${found_CordicSystemC_INCLUDE_DIR} and ${found_CordicSystemC_LIBRARY}")
    endif()
endfunction()

set(ENV{SYSTEMC_HOME} "${SCRATCH}/first")
succeeds(${configure} -S "${SOURCE}" -B "${build}" -USYSTEMC_HOME -DCORDIC_BUILD_COMMAND=OFF)
expect_home(first)

# A later build from a shell without the variable keeps what was found.
unset(ENV{SYSTEMC_HOME})
succeeds(${cordic})
expect_home(first)

succeeds(${cordic} "-DSYSTEMC_HOME=${SCRATCH}/second")
expect_home(second)

fails_with("SystemC was not found \\(SYSTEMC_HOME is '.*no systemc'"
    ${cordic} "-DSYSTEMC_HOME=${SCRATCH}/no systemc" -DCORDIC_BUILD_COMMAND=ON)
