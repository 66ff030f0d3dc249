# Configuring refuses each bad parameter by name, and takes the ends of each range.
include("${CMAKE_CURRENT_LIST_DIR}/steps.cmake")

set(cordic ${configure} -S "${SOURCE}" -B "${SCRATCH}/build" "-UCORDIC_*" -DCORDIC_BUILD_COMMAND=OFF)

succeeds(${cordic} -DCORDIC_STAGES=8 -DCORDIC_FRAC_BITS=8 -DCORDIC_GUARD_BITS=2
    -DCORDIC_OPS=hyperbolic,polar -DCORDIC_ANGLE_UNIT=turns -DCORDIC_TAG_BITS=1)
succeeds(${cordic} -DCORDIC_STAGES=32 -DCORDIC_FRAC_BITS=24 -DCORDIC_GUARD_BITS=16
    -DCORDIC_OPS=65535 -DCORDIC_ANGLE_UNIT=2 -DCORDIC_TAG_BITS=32)

foreach(bad STAGES=7 STAGES=33 STAGES=16.5 STAGES= FRAC_BITS=7 FRAC_BITS=25 GUARD_BITS=1
        GUARD_BITS=17 OPS=0 OPS=65536 OPS=sincos,sinh ANGLE_UNIT=3 ANGLE_UNIT=grads TAG_BITS=0
        TAG_BITS=33 SERIAL=2)
    string(REPLACE "=" " must be .*, not '" pattern "CORDIC_${bad}'")
    fails_with("${pattern}" ${cordic} "-DCORDIC_${bad}")
endforeach()
