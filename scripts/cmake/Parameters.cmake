# The parameters of the Verilated core, as cache variables. Checks them, and sets CORDIC_PARAMETERS
# to their NAME=NUMBER pairs, and CORDIC_DEFAULT_PARAMETERS to those of the default core.

function(cordic_require_range what value low high)
    if(NOT value MATCHES "^(0|[1-9][0-9]*)$" OR value LESS low OR value GREATER high)
        message(FATAL_ERROR "${what} must be ${low} to ${high}${ARGN}, not '${value}'")
    endif()
endfunction()

# cordic_parameter(NAME DEFAULT LOW HIGH [WORD=VALUE...]): one entry of the list.
function(cordic_parameter name default low high)
    string(REPLACE "-" "" default "${default}")
    list(TRANSFORM ARGN REPLACE "=.*" "" OUTPUT_VARIABLE words)
    list(TRANSFORM words PREPEND ", ")
    list(JOIN words "" words)
    set(CORDIC_${name} "${default}" CACHE STRING "${name} of the built-in core: ${low} to ${high}${words}")
    set(value "${CORDIC_${name}}")
    if(value STREQUAL "" AND default STREQUAL "")
        return()
    elseif(NOT value AND default STREQUAL "0")  # such as OFF
        set(value 0)
    elseif(value MATCHES "^[a-z0-9]+$" OR name STREQUAL "OPS")  # only operations may be several
        string(REPLACE "," ";" parts "${value}")
        foreach(pair ${ARGN})
            string(REGEX MATCH "(.+)=(.+)" pair "${pair}")
            list(TRANSFORM parts REPLACE "^${CMAKE_MATCH_1}$" "${CMAKE_MATCH_2}")
        endforeach()
        list(JOIN parts "|" parts)
        if(NOT value MATCHES "(^|,)[0-9]" AND parts MATCHES "^[0-9]+(\\|[0-9]+)*$")
            math(EXPR value "${parts}")
        endif()
    endif()
    cordic_require_range(CORDIC_${name} "${value}" ${low} ${high} "${words}")

    # An older copy of the RTL may lack any other, so those are passed only when they differ.
    if(name MATCHES "^(STAGES|FRAC_BITS|OPS|ANGLE_UNIT|TAG_BITS)$")
        set(CORDIC_DEFAULT_PARAMETERS ${CORDIC_DEFAULT_PARAMETERS} "${name}=${default}" PARENT_SCOPE)
    elseif(value STREQUAL default)
        return()
    endif()
    set(CORDIC_PARAMETERS ${CORDIC_PARAMETERS} "${name}=${value}" PARENT_SCOPE)
endfunction()

set(CORDIC_PARAMETERS "")
set(CORDIC_DEFAULT_PARAMETERS "")
set(list_file "${PROJECT_SOURCE_DIR}/scripts/lib/parameters.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list_file}")
file(STRINGS "${list_file}" entries REGEX "^[^#]")
string(REPLACE "; " " " entries "${entries}")  # joins an indented line to the one before
foreach(entry ${entries})
    separate_arguments(entry)
    cordic_parameter(${entry})
endforeach()

math(EXPR bits "${CORDIC_INT_BITS} + ${CORDIC_FRAC_BITS}")
cordic_require_range("CORDIC_INT_BITS + CORDIC_FRAC_BITS" ${bits} 8 32)
if(CORDIC_GUARD_BITS)
    math(EXPR bits "${CORDIC_FRAC_BITS} + ${CORDIC_GUARD_BITS}")
    cordic_require_range("CORDIC_FRAC_BITS + CORDIC_GUARD_BITS" ${bits} 8 40)
endif()
if(CORDIC_ANGLE_BITS AND "ANGLE_UNIT=0" IN_LIST CORDIC_PARAMETERS)
    cordic_require_range("CORDIC_ANGLE_BITS in degrees" ${CORDIC_ANGLE_BITS} 12 34)
endif()
