#!/usr/bin/env bash
# Runs the RTL under Icarus Verilog against the golden model, and checks that no X gets out.
# Usage: scripts/icarus.sh [NAME=VALUE...] [STIMULUS...], such as STAGES=26 --random 1000.
# STIMULUS is as for `cordic vectors`. Files go to build/icarus.
# CORDIC_RTL_DIR names another copy of rtl/.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/simulate.sh"

start_simulation icarus "$@"
cd "${CORDIC_RTL_DIR:-$root/rtl}"
simulate -I. "${rtl_files[@]}"
