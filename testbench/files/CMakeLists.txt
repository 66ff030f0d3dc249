# Vector files and numbers as text. docs/vector-files.md describes the formats.
add_library(cordic_files STATIC
    by_clock.cpp
    by_position.cpp
    cell_splitter.cpp
    codes.cpp
    columns.cpp
    decoder.cpp
    dialect.cpp
    export_format.cpp
    fields.cpp
    header.cpp
    named_row.cpp
    number_text.cpp
    outline.cpp
    readmem.cpp
    table.cpp
    text.cpp
    text_stream.cpp
    vector_reader.cpp
)
target_include_directories(cordic_files PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")
target_link_libraries(cordic_files PUBLIC cordic::golden fmt::fmt PRIVATE cordic_warnings)
