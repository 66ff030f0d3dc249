#!/usr/bin/env bash
# Proves the handshake, and that no combinational path runs from an input to an output.
# Usage: scripts/prove.sh [NAME=VALUE...], such as STAGES=8 OPS=sincos. The properties are in
# testbench/proof/formal; logs and traces go to build/prove. CORDIC_RTL_DIR names another copy of rtl/.
# With CORDIC_SKIP_COVERS set, it stops before it shows that the interesting states can be reached.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/read_design.sh"
source "$root/testbench/proof/formal/handshake.sh"

read_parameters "$@"
need yosys
enter_empty "$build_dir/prove"
read_core
echo "No combinational path runs from an input to an output."
prove_handshake
