# Finds SystemC and provides the target SystemC::systemc. It takes, in this order: a target that
# exists already; the install named by SYSTEMC_HOME; SystemC's own CMake package; the system's
# folders, since Debian ships no CMake package.
include(FindPackageHandleStandardArgs)

set(_cordic_home "${SYSTEMC_HOME}")
if(NOT _cordic_home)
    set(_cordic_home "$ENV{SYSTEMC_HOME}")
endif()

# A new SYSTEMC_HOME starts the search again. Without one, what was found before stays.
if(_cordic_home AND NOT _cordic_home STREQUAL "${CordicSystemC_SEARCHED_HOME}")
    unset(CordicSystemC_INCLUDE_DIR CACHE)
    unset(CordicSystemC_LIBRARY CACHE)
    set(CordicSystemC_SEARCHED_HOME "${_cordic_home}" CACHE INTERNAL "")
endif()

if(NOT TARGET SystemC::systemc AND NOT _cordic_home AND NOT CordicSystemC_LIBRARY)
    find_package(SystemCLanguage CONFIG QUIET)
endif()

if(NOT TARGET SystemC::systemc)
    set(_cordic_where "")
    if(_cordic_home)
        set(_cordic_where PATHS "${_cordic_home}" NO_DEFAULT_PATH)
    endif()
    find_path(CordicSystemC_INCLUDE_DIR systemc.h ${_cordic_where} PATH_SUFFIXES include)
    find_library(CordicSystemC_LIBRARY systemc ${_cordic_where} PATH_SUFFIXES
        lib lib64 lib-linux64 lib-linux lib-linuxaarch64 lib-macosx64 lib-macosarm64
        "lib/${CMAKE_LIBRARY_ARCHITECTURE}")
    if(CordicSystemC_INCLUDE_DIR AND CordicSystemC_LIBRARY)
        find_package(Threads QUIET)
        add_library(SystemC::systemc UNKNOWN IMPORTED)
        set_target_properties(SystemC::systemc PROPERTIES
            IMPORTED_LOCATION "${CordicSystemC_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${CordicSystemC_INCLUDE_DIR}"
            INTERFACE_LINK_LIBRARIES "${CMAKE_THREAD_LIBS_INIT}")
    endif()
endif()

set(CordicSystemC_TARGET "")
if(TARGET SystemC::systemc)
    set(CordicSystemC_TARGET SystemC::systemc)
endif()
find_package_handle_standard_args(CordicSystemC
    REQUIRED_VARS CordicSystemC_TARGET
    REASON_FAILURE_MESSAGE
        "SystemC was not found (SYSTEMC_HOME is '${_cordic_home}'). Install libsystemc-dev, or set SYSTEMC_HOME to an install with include/ and lib/.")
