# Results measured against exact arithmetic. docs/accuracy.md derives the bounds.
add_library(cordic_analysis STATIC
    accuracy.cpp
    accuracy_json.cpp
    accuracy_plot.cpp
    accuracy_text.cpp
    exact.cpp
    profile.cpp
    promises.cpp
)
target_link_libraries(cordic_analysis
    PUBLIC cordic_files nlohmann_json::nlohmann_json
    PRIVATE cordic_warnings)
