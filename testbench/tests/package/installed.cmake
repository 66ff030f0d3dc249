# Installs this build into a staging folder, then builds and runs the examples against that.
include("${CMAKE_CURRENT_LIST_DIR}/steps.cmake")

# Naming the component keeps this from overwriting the manifest of a real install.
set(ENV{DESTDIR} "${SCRATCH}")
succeeds("${CMAKE_COMMAND}" --install "${BUILD}" --prefix /prefix --component Unspecified)
set(prefix "${SCRATCH}/prefix")

function(run_example name)
    succeeds(${configure} -S "${SOURCE}/docs/examples/${name}" -B "${SCRATCH}/${name}"
        "-Dcordic_ROOT=${prefix}" ${ARGN})
    succeeds("${CMAKE_COMMAND}" --build "${SCRATCH}/${name}")
    succeeds("${SCRATCH}/${name}/${name}_example")
endfunction()

run_example(golden ${without_systemc})
run_example(systemc)
run_example(firmware)
fails_with("Install libsystemc-dev"
    ${configure} -S "${SOURCE}/docs/examples/systemc" -B "${SCRATCH}/refused"
    "-Dcordic_ROOT=${prefix}" ${without_systemc})

succeeds("${prefix}/bin/cordic" eval sincos 30)

file(STRINGS "${prefix}/share/cordic/rtl/cordic.f" sources)
foreach(source IN LISTS sources ITEMS cordic_ops.vh cordic_bus.f ../cordic_dpi_pkg.sv)
    if(NOT EXISTS "${prefix}/share/cordic/rtl/${source}")
        message(FATAL_ERROR "rtl/${source} was not installed")
    endif()
endforeach()
