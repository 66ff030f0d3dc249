# The scripts that run the RTL in Icarus and run its netlist.
set(icarus "${PROJECT_SOURCE_DIR}/scripts/icarus.sh")

cordic_tool_test(icarus.default iverilog "${icarus}" --random 1500)
cordic_tool_test(icarus.narrowest iverilog "${icarus}"
    STAGES=8 FRAC_BITS=8 GUARD_BITS=2 ANGLE_UNIT=turns TAG_BITS=1 --random 500)
cordic_tool_test(icarus.widest iverilog "${icarus}"
    STAGES=32 FRAC_BITS=24 GUARD_BITS=16 ANGLE_UNIT=radians TAG_BITS=32 --random 500)
cordic_tool_test(icarus.sincos iverilog "${icarus}" OPS=sincos --random 500)
cordic_tool_test(icarus.polar_acos iverilog "${icarus}" OPS=polar,acos --random 500)
cordic_tool_test(icarus.walther iverilog "${icarus}" OPS=walther --random 600)
cordic_tool_test(icarus.serial iverilog "${icarus}" OPS=walther SERIAL=1 --random 400)
cordic_tool_test(icarus.q1_15_lut6 iverilog "${icarus}"
    OPS=walther INT_BITS=1 FRAC_BITS=15 ANGLE_BITS=16 ANGLE_UNIT=turns FABRIC=1 --random 400)
cordic_tool_test(icarus.q16_16_serial iverilog "${icarus}"
    OPS=walther INT_BITS=16 ANGLE_UNIT=radians REMOVE_GAIN=0 SERIAL=1 --random 200)

cordic_tool_test(netlist.small "iverilog yosys" "${PROJECT_SOURCE_DIR}/scripts/netlist.sh"
    STAGES=8 FRAC_BITS=8 OPS=sincos,atan2 --random 300)
cordic_tool_test(netlist.lut6 "iverilog yosys" "${PROJECT_SOURCE_DIR}/scripts/netlist.sh"
    STAGES=8 INT_BITS=2 FRAC_BITS=7 ANGLE_BITS=9 ANGLE_UNIT=turns OPS=sincos,polar FABRIC=1 --random 200)
cordic_tool_test(netlist.serial "iverilog yosys" "${PROJECT_SOURCE_DIR}/scripts/netlist.sh"
    STAGES=8 FRAC_BITS=8 OPS=sincos,polar SERIAL=1 --random 100)
