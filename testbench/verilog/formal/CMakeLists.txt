# The handshake proof, and tests that it fails when the core is broken.
set(tools "yosys yosys-smtbmc z3 python3")

cordic_tool_test(formal.proof "${tools}" "${PROJECT_SOURCE_DIR}/scripts/prove.sh")

foreach(fault spare_passed_over spare_dropped result_repeated stall_ignored result_bit_lost
              reset_ignored valid_waits planted_path)
    cordic_tool_test(formal.finds_${fault} "${tools}" "${CMAKE_CURRENT_SOURCE_DIR}/broken_test.sh" ${fault})
endforeach()
