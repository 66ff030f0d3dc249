#!/usr/bin/env bash
# Synthesises the core for the iCE40, and runs the netlist under Icarus against the golden model.
# Usage: scripts/netlist.sh [NAME=VALUE...] [STIMULUS...], such as OPS=sincos --random 1000.
# STIMULUS is as for `cordic vectors`. Files go to build/netlist.
# CORDIC_RTL_DIR names another copy of rtl/.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/simulate.sh"

start_simulation netlist "$@"
need yosys
[[ ${TMPDIR:-} != *" "* ]] || unset TMPDIR  # Yosys cannot hand ABC a path with a space in it

# Icarus is many times faster on single-bit nets than on buses with many drivers.
cd "${CORDIC_RTL_DIR:-$root/rtl}"
yosys -q -l "$out/yosys.log" -b "verilog -noattr" -o "$out/netlist.v" \
    -p "$(yosys_read_core); synth_ice40 -top cordic; rename -top cordic; splitnets; opt_clean -purge"
echo "The netlist has $(grep -c '^ *SB_' "$out/netlist.v") cells."

cells=$(dirname "$(realpath "$(command -v yosys)")")/../share/yosys/ice40/cells_sim.v
simulate -DNO_ICE40_DEFAULT_ASSIGNMENTS -DCORDIC_NETLIST -Pcordic_tb.X_ON_IGNORED=0 "$cells" "$out/netlist.v"
