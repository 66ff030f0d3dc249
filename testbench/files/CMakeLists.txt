# Vector files and numbers as text. docs/vector-files.md describes the formats.
add_library(cordic_files STATIC
    export_format.cpp
    number_text.cpp
    text.cpp
)
target_include_directories(cordic_files PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")
target_link_libraries(cordic_files PUBLIC cordic::golden fmt::fmt PRIVATE cordic_warnings)
