# The sincos cores' size after Yosys, and that a larger core fails that test.

cordic_tool_test(synthesis.cell_budget yosys "${CMAKE_CURRENT_SOURCE_DIR}/budget_test.sh" pipelined)
cordic_tool_test(synthesis.serial_cell_budget yosys "${CMAKE_CURRENT_SOURCE_DIR}/budget_test.sh" serial)
cordic_tool_test(synthesis.over_budget_fails yosys "${CMAKE_CURRENT_SOURCE_DIR}/over_budget_test.sh")
