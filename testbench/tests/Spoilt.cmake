# cordic_spoilt: the command with one operator changed in stage 5 of the RTL, and one in stage 3 of
# the SystemC model. cli/mismatch_test.cpp expects `compare` to find both. If those tests fail after
# an edit to a stage, bring the texts below up to date.

# spoil(FROM TO OLD NEW): copies a file with one text replaced, now and whenever it changes.
function(spoil from to old new)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${from}")
    file(READ "${from}" text)
    string(REPLACE "${old}" "${new}" text "${text}")
    file(CONFIGURE OUTPUT "${to}" CONTENT "@text@" @ONLY)
endfunction()

set(CORDIC_RTL_DIR "${CMAKE_CURRENT_BINARY_DIR}/spoilt_rtl")
file(GLOB rtl_files RELATIVE "${PROJECT_SOURCE_DIR}/rtl" CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/rtl/*.v" "${PROJECT_SOURCE_DIR}/rtl/*.vh" "${PROJECT_SOURCE_DIR}/rtl/*.f")
foreach(name ${rtl_files})
    spoil("${PROJECT_SOURCE_DIR}/rtl/${name}" "${CORDIC_RTL_DIR}/${name}"
        "add(y,  y_step," "add(y, SHIFT == 5 ? -y_step : y_step,")
endforeach()
cordic_variant(cordic_spoilt)

# With this object in the program, the linker has no use for the library's own stage.
spoil("${PROJECT_SOURCE_DIR}/model/src/systemc/stage.cpp" "${CMAKE_CURRENT_BINARY_DIR}/spoilt_stage.cpp"
    "now.x - y_term" "(term_.shift == 3 ? now.x + y_term : now.x - y_term)")
target_sources(cordic_spoilt PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/spoilt_stage.cpp")
target_include_directories(cordic_spoilt PRIVATE "${PROJECT_SOURCE_DIR}/model/src/systemc")
target_link_libraries(cordic_spoilt PRIVATE cordic::systemc)
