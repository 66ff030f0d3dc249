# The program behind scripts/equivalence.sh. Without its two solvers it is left out.
find_library(CORDIC_Z3_LIBRARY z3)
find_path(CORDIC_Z3_INCLUDE z3++.h)
find_library(CORDIC_CADICAL_LIBRARY cadical)
find_path(CORDIC_CADICAL_INCLUDE cadical.hpp)
if(NOT (CORDIC_Z3_LIBRARY AND CORDIC_Z3_INCLUDE AND CORDIC_CADICAL_LIBRARY AND CORDIC_CADICAL_INCLUDE))
    message(STATUS "Without the libraries of z3 and CaDiCaL, the equivalence proof is not built")
    return()
endif()

add_executable(cordic_equivalence
    bits.cpp blocks.cpp bounds.cpp circuit.cpp design.cpp harmless.cpp main.cpp netlist.cpp
    proof.cpp prover.cpp replay.cpp search.cpp simulation.cpp trace.cpp tracer.cpp)
target_include_directories(cordic_equivalence PRIVATE "${PROJECT_SOURCE_DIR}/model/src")
target_include_directories(cordic_equivalence SYSTEM PRIVATE "${CORDIC_Z3_INCLUDE}" "${CORDIC_CADICAL_INCLUDE}")
target_link_libraries(cordic_equivalence
    PRIVATE cordic::golden cordic_warnings fmt::fmt "${CORDIC_Z3_LIBRARY}" "${CORDIC_CADICAL_LIBRARY}")
