#!/usr/bin/env bash
# Breaks a copy of the core in one way, and expects scripts/prove.sh to name what that breaks.
# Usage: broken_test.sh FAULT
source "$(dirname "${BASH_SOURCE[0]}")/../testing.sh"

# breaks PATTERN MODULE NAME EXPRESSION...
breaks() {
    plant "${@:2}"
    expect_failure "^FAIL: .*$1" "$root/scripts/prove.sh" STAGES=8 FRAC_BITS=8 OPS=sincos TAG_BITS=2
}

buffer=cordic_output_buffer
case ${1:-} in
    spare_passed_over) breaks '(tags_in_order|result_intact)' $buffer out_data in_data ;;
    spare_dropped) breaks '(tags_in_order|result_intact|drains)' $buffer spare_valid_d "1'b0" ;;
    result_repeated) breaks '(nothing_extra|tags_in_order|result_intact|latency_fixed)' $buffer out_valid '@ || (out_valid && !rst)' ;;
    stall_ignored) breaks stall_holds $buffer stalled "1'b0" ;;
    result_bit_lost) breaks result_intact $buffer spare_q '@ << 1 >> 1' ;;
    reset_ignored) breaks reset_empties $buffer out_valid '@ || (out_valid && rst)' ;;
    valid_waits) breaks latency_fixed $buffer out_valid '@ && (out_valid || out_ready)' ;;
    planted_path) breaks 'path .*out_overflow' cordic u_pipeline.out_overflow '' BAD '@; assign out_overflow = out_ready' ;;
    *) die "there is no fault '${1:-}'" ;;
esac
