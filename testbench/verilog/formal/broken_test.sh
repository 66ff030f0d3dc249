#!/usr/bin/env bash
# Breaks a copy of the core in one way, and expects scripts/prove.sh to name what that breaks.
# Usage: broken_test.sh FAULT
source "$(dirname "${BASH_SOURCE[0]}")/../testing.sh"

# breaks PATTERN FILE OLD NEW
breaks() {
    spoil_rtl "${@:2}"
    expect_failure "^FAIL: .*$1" "$root/scripts/prove.sh" STAGES=8 FRAC_BITS=8 OPS=sincos TAG_BITS=2
}

buffer=cordic_output_buffer.v
case ${1:-} in
    spare_overwritten) breaks '(tags_in_order|result_intact)' $buffer 'if (in_ready) spare_q' 'spare_q' ;;
    spare_dropped) breaks '(tags_in_order|result_intact|drains)' $buffer '= stalled && waiting' "= 1'b0" ;;
    result_repeated) breaks '(nothing_extra|tags_in_order|result_intact|latency_fixed)' $buffer 'stalled || waiting' 'out_valid || waiting' ;;
    stall_ignored) breaks stall_holds $buffer 'if (!stalled) out_data' 'out_data' ;;
    result_bit_lost) breaks result_intact $buffer 'spare_q  <= in_data' 'spare_q <= in_data << 1 >> 1' ;;
    reset_ignored) breaks reset_empties $buffer "out_valid     <= 1'b0;" '' ;;
    valid_waits) breaks latency_fixed $buffer 'stalled || waiting' 'stalled || (waiting && out_ready)' ;;
    planted_path) breaks 'path .*out_invalid' cordic_pipeline.v $'out_invalid, out_overflow, out_tag})\n    );' \
        'flag, out_overflow, out_tag})); wire flag; assign out_invalid = flag && out_ready;' ;;
    *) die "there is no fault '${1:-}'" ;;
esac
