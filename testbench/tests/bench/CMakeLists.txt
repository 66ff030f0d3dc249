find_package(benchmark REQUIRED)

add_executable(cordic_benchmark speed.cpp)
set_target_properties(cordic_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(cordic_benchmark
    PRIVATE cordic_harness cordic_rtl benchmark::benchmark cordic_warnings)
