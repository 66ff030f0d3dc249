#!/usr/bin/env bash
# Proves that cordic_axil keeps the AXI4-Lite rules and answers each request once, and that no
# combinational path crosses either wrapper. It holds for any core that keeps the handshake.
# Usage: scripts/prove_bus.sh [NAME=VALUE...], such as CHECK_WORDS=1. The properties are in
# testbench/proof/formal; logs and traces go to build/prove_bus. CORDIC_RTL_DIR names another copy of rtl/.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/read_design.sh"
source "$root/testbench/proof/formal/properties.sh"

parameter_names+=(CHECK_WORDS)
read_parameters "$@"
need yosys
enter_empty "$build_dir/prove_bus"

settings=${parameters[*]/#/-set }
for top in cordic_axis cordic_axil; do
    read_design $top aclk "read_verilog -formal -sv -defer \"$root/testbench/proof/formal/cordic_contract.sv\"
        read_verilog -defer -I. cordic_axis.v cordic_axil.v${settings:+; chparam ${settings//=/ } $top}"
done
refuse_ambiguity cordic_axil cordic_axis.v cordic_axil.v  # which holds cordic_axis
echo "No combinational path runs from an input to an output."

core=$(grep -m 1 -oP 'wire \\\K\S+(?=\.working_q$)' cordic_axil.il) || die "cordic_axil holds no core"
for wire in offer_q taken 'done' request_q "$core".{working_q,finishes}; do
    echo "delete -port w:${wire##*.}; connect -nounset -set ${wire##*.} u_axil.$wire"
done >probes.ys
# The rules hold whatever word a read picks from the request or the result, so that is cut away.
write_problems cordic_axil_rules 'read_rtlil cordic_axil.il; read_verilog -formal -sv cordic_axil_rules.sv' \
    "script probes.ys; cutpoint w:u_axil.word %ci*:-\$dff t:\$shift %i" proof '' || die "cordic_axil_rules.sv does not fit the wrapper"

solves proof 'scleanup; pdr -T 1800' '^Property proved' || clock_port=aclk report_failure proof
echo "Proved: $(wc -l <proof.txt) properties."
reach_covers 14
