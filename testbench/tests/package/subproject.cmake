# Builds a project that takes cordic in by METHOD, with neither SystemC nor Verilator to be found.
# cordic must add no tests to it, and nothing to what it installs.
include("${CMAKE_CURRENT_LIST_DIR}/steps.cmake")

set(build "${SCRATCH}/build")
succeeds(${configure} -S "${CMAKE_CURRENT_LIST_DIR}/subproject" -B "${build}"
    "-DMETHOD=${METHOD}" "-DCORDIC_SOURCE=${SOURCE}"
    ${without_systemc} -DCMAKE_DISABLE_FIND_PACKAGE_verilator=ON)
succeeds("${CMAKE_COMMAND}" --build "${build}")
succeeds("${build}/example/golden_example")

succeeds("${CMAKE_CTEST_COMMAND}" --test-dir "${build}" -N)
if(NOT output MATCHES "Total Tests: 0")
    message(FATAL_ERROR "cordic added tests:\n${output}")
endif()

set(ENV{DESTDIR} "${SCRATCH}/installed")
succeeds("${CMAKE_COMMAND}" --install "${build}")
if(EXISTS "${SCRATCH}/installed")
    message(FATAL_ERROR "cordic installed files:\n${output}")
endif()
