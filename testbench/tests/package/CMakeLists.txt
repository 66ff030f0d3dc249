# Builds and runs the examples. test_package.py builds them as their users do.
set(cordic_RTL_DIR "${PROJECT_SOURCE_DIR}/rtl")
foreach(example golden systemc experiment model_or_rtl)
    add_subdirectory("${PROJECT_SOURCE_DIR}/docs/examples/${example}" ${example})
    target_link_libraries(${example}_example PRIVATE cordic_warnings)
    add_test(NAME example.${example} COMMAND ${example}_example)
endforeach()
set_tests_properties(example.experiment PROPERTIES PASS_REGULAR_EXPRESSION "1.43 LSB rounding, 1.89 LSB truncating")
