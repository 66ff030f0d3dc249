# Builds and runs the examples. test_package.py builds them as their users do.
set(cordic_RTL_DIR "${PROJECT_SOURCE_DIR}/rtl")
foreach(example golden systemc model_or_rtl)
    add_subdirectory("${PROJECT_SOURCE_DIR}/docs/examples/${example}" ${example})
    target_link_libraries(${example}_example PRIVATE cordic_warnings)
    add_test(NAME example.${example} COMMAND ${example}_example)
endforeach()
