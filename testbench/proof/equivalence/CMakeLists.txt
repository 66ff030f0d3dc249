# The program behind scripts/equivalence.sh, and its tests. Without its two solvers it is left out.
find_library(CORDIC_Z3_LIBRARY z3)
find_path(CORDIC_Z3_INCLUDE z3++.h)
find_library(CORDIC_CADICAL_LIBRARY cadical)
find_path(CORDIC_CADICAL_INCLUDE cadical.hpp)
if(NOT (CORDIC_Z3_LIBRARY AND CORDIC_Z3_INCLUDE AND CORDIC_CADICAL_LIBRARY AND CORDIC_CADICAL_INCLUDE))
    message(STATUS "Without the libraries of z3 and CaDiCaL, the equivalence proof is not built")
    return()
endif()

add_library(cordic_prover STATIC
    bits.cpp blocks.cpp bounds.cpp circuit.cpp design.cpp harmless.cpp netlist.cpp proof.cpp
    prover.cpp replay.cpp search.cpp simulation.cpp trace.cpp tracer.cpp trial.cpp)
target_include_directories(cordic_prover PUBLIC "${PROJECT_SOURCE_DIR}/model/src")
target_include_directories(cordic_prover SYSTEM PRIVATE "${CORDIC_Z3_INCLUDE}" "${CORDIC_CADICAL_INCLUDE}")
target_link_libraries(cordic_prover
    PUBLIC cordic::golden cordic_warnings PRIVATE fmt::fmt "${CORDIC_Z3_LIBRARY}" "${CORDIC_CADICAL_LIBRARY}")

add_executable(cordic_equivalence main.cpp)
target_link_libraries(cordic_equivalence PRIVATE cordic_prover)

set(prover "CORDIC_PROVER=$<TARGET_FILE:cordic_equivalence>")
set(tools "yosys yosys-smtbmc yosys-abc z3 python3 iverilog verilator")
set(small STAGES=8 FRAC_BITS=8)
set(script "${PROJECT_SOURCE_DIR}/scripts/equivalence.sh")
cordic_tool_test(equivalence.small "${tools}" "${prover}" "${script}" ${small} OPS=rotate,polar,acos)
cordic_tool_test(equivalence.serial "${tools}" "${prover}" "${script}" ${small} OPS=polar,divide SERIAL=1)
cordic_tool_test(equivalence.start_table "${tools}" "${prover}" "${script}" ${small} OPS=sincos)
cordic_tool_test(equivalence.lut6 "${tools}" "${prover}" "${script}" ${small} OPS=sincos,polar FABRIC=1 STEPS_PER_CLOCK=3)
cordic_tool_test(equivalence.one_clock "${tools}" "${prover}" "${script}" ${small} OPS=multiply STEPS_PER_CLOCK=128)

set(fault_test "${tools}" "${prover}" "${CMAKE_CURRENT_SOURCE_DIR}/fault_test.sh")
foreach(fault top stage finish)
    cordic_tool_test(equivalence.finds_rare_fault_in_${fault} ${fault_test} ${fault} STAGES=8 OPS=rotate)
endforeach()
foreach(fault narrow_y unknown unreached gives_up)
    cordic_tool_test(equivalence.fails_with_${fault} ${fault_test} ${fault} ${small} OPS=polar)
endforeach()
foreach(fault arc too_wide)
    cordic_tool_test(equivalence.fails_with_${fault} ${fault_test} ${fault} ${small} OPS=acos)
endforeach()

# scripts/evidence.sh runs every fault of timing_test.sh, in both cores.
set(timing_test "${tools}" "${prover}" "${CMAKE_CURRENT_SOURCE_DIR}/timing_test.sh")
foreach(fault first_after_reset initial_value pipeline_sink_at_finish narrow_port pipeline_spare_inverted
              two_drivers sample_invented rare_tag beyond_array short_sensitivity power_up)
    cordic_tool_test(equivalence.pipeline.${fault} ${timing_test} ${fault} pipeline)
endforeach()
cordic_tool_test(equivalence.one_clock.spare_inverted ${timing_test} pipeline_spare_inverted pipeline STEPS_PER_CLOCK=128)
foreach(fault previous_sample long_stall reset_when_stalled gated_clock)
    cordic_tool_test(equivalence.serial.${fault} ${timing_test} ${fault} serial)
endforeach()
