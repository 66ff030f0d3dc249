# The project as others use it: the examples, and each way of building against the libraries.
set(cordic_RTL_DIR "${PROJECT_SOURCE_DIR}/rtl")
foreach(example golden systemc model_or_rtl)
    add_subdirectory("${PROJECT_SOURCE_DIR}/docs/examples/${example}" ${example})
    target_link_libraries(${example}_example PRIVATE cordic_warnings)
    add_test(NAME example.${example} COMMAND ${example}_example)
endforeach()

# The projects that the tests configure get this build's tools, and its way to SystemC.
set(settings "")
foreach(name CMAKE_CXX_COMPILER CMAKE_CXX_STANDARD CMAKE_MAKE_PROGRAM CMAKE_PREFIX_PATH
        SYSTEMC_HOME SystemCLanguage_DIR CordicSystemC_INCLUDE_DIR CordicSystemC_LIBRARY)
    if(${name})
        string(APPEND settings "set(${name} [==[${${name}}]==] CACHE STRING \"\")\n")
    endif()
endforeach()
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/settings.cmake" "${settings}")

# Runs a script of this folder, in a scratch folder with a space in its name.
function(cordic_package_test name script)
    add_test(NAME package.${name} COMMAND "${CMAKE_COMMAND}"
        "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBUILD=${PROJECT_BINARY_DIR}"
        "-DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch ${name}"
        "-DSETTINGS=${CMAKE_CURRENT_BINARY_DIR}/settings.cmake" "-DGENERATOR=${CMAKE_GENERATOR}"
        ${ARGN} -P "${CMAKE_CURRENT_SOURCE_DIR}/${script}")
endfunction()

# Sanitized libraries link only into sanitized programs.
if(NOT CORDIC_SANITIZE)
    cordic_package_test(find_package installed.cmake)
endif()
cordic_package_test(add_subdirectory subproject.cmake -DMETHOD=add_subdirectory)
cordic_package_test(FetchContent subproject.cmake -DMETHOD=FetchContent)
cordic_package_test(SYSTEMC_HOME systemc_home.cmake)
cordic_package_test(bad_parameters bad_parameters.cmake)
