# The libraries that users link: cordic::golden and cordic::dpi always, cordic::systemc where SystemC is found.
function(cordic_library name kind)
    add_library(cordic_${name} ${kind} ${ARGN})
    add_library(cordic::${name} ALIAS cordic_${name})
    set_target_properties(cordic_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
    target_compile_features(cordic_${name} PUBLIC cxx_std_17)
    target_compile_options(cordic_${name} PRIVATE ${CORDIC_WARNINGS})
    target_include_directories(cordic_${name} PUBLIC
        "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
        "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endfunction()

cordic_library(golden STATIC
    src/bounds.cpp src/config.cpp src/constants.cpp src/golden/golden.cpp src/operation.cpp src/parameters.cpp)

cordic_library(dpi SHARED dpi/cordic_dpi.cpp)
target_link_libraries(cordic_dpi PRIVATE cordic::golden)
if(PROJECT_IS_TOP_LEVEL)
    set_target_properties(cordic_dpi PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
else()
    set_target_properties(cordic_dpi PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
set(cordic_EMBEDDED_DIR "${CMAKE_CURRENT_SOURCE_DIR}/embedded" CACHE INTERNAL "")

if(CordicSystemC_FOUND)
    file(GLOB sources CONFIGURE_DEPENDS src/systemc/*.cpp)
    cordic_library(systemc STATIC ${sources})
    target_link_libraries(cordic_systemc PUBLIC cordic::golden SystemC::systemc)
    if(NOT PROJECT_IS_TOP_LEVEL)
        set_target_properties(cordic_systemc PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
endif()
