#!/usr/bin/env bash
# Plants a fault that hangs on timing, reset, history or the ports in a copy of the RTL, and expects
# scripts/equivalence.sh to point at it. Most are too rare for a simulation to meet.
# Usage: timing_test.sh FAULT pipeline|serial [NAME=VALUE...], or timing_test.sh all.
source "$(dirname "${BASH_SOURCE[0]}")/testing.sh"

if [[ $1 == all ]]; then
    while read -r fault only; do
        for core in ${only:-pipeline serial}; do
            echo "== $fault, $core"
            "$0" "$fault" "$core"
        done
    done < <(sed -nE 's/^    ((pipeline|serial)?\w+)\)( .*|$)/\1 \2/p' "$0")
    exit
fi

core=u_$2 serial=0
[[ $2 != serial ]] || serial=1
rare="in_x == 16'h1bad && in_z == 18'h2beef"
enters='in_valid && in_ready'
ambiguous='^NOT PROVED: a simulator and synthesis may read this differently:'

# add VERILOG: puts it into the top module of the copy, after the ports.
add() { VERILOG=$1 perl -0777 -pi -e 's/^\);$/);\n$ENV{VERILOG}/m or die' "$CORDIC_RTL_DIR/cordic.v"; }
# spoil_request CONDITION VERILOG and spoil_result CONDITION VERILOG: a bit is wrong while it holds.
spoil_request() { plant cordic "$core.in_z" "@ ^ {$1, 12'd0}" && add "$2"; }
spoil_result() { plant cordic "$core.out_invalid" flag && add "wire flag; $2 assign out_invalid = flag ^ ($1);"; }
# register BITS NEXT: the Verilog of a register bad_q.
register() { echo "reg [$1-1:0] bad_q; always @(posedge clk) bad_q <= $2;"; }

status=2 says='^NOT PROVED: out_\w+ may depend on the register bad_q'
case $1 in
    first_after_reset) spoil_request "bad_q && $rare" "$(register 1 'rst || (bad_q && !in_ready)')" ;;
    initial_value) spoil_request "bad_q[7] && $rare" "$(register 8 'bad_q << 1') initial bad_q = 8'hff;" ;;
    never_set) spoil_request "bad_q && $rare" "$(register 1 bad_q) initial bad_q = 0;" ;;
    millionth_sample) spoil_request '&bad_q' "$(register 20 "rst ? 0 : bad_q + ($enters)")" ;;
    long_idle) spoil_request '&bad_q' "$(register 20 'rst || in_valid ? 0 : bad_q + 1')" ;;
    previous_sample) spoil_request bad_q "$(register 1 "!rst && ($enters ? $rare : bad_q)")" ;;
    long_stall) spoil_result '&bad_q' "$(register 20 'rst || out_ready || !out_valid ? 0 : bad_q + 1')" ;;
    later_input) spoil_result bad_q "$(register 1 "!rst && $rare")" ;;
    reset_when_stalled) spoil_request bad_q "$(register 1 'rst ? out_valid === 1 && !out_ready : bad_q')"
        status=1 says='^FAIL: .* the register bad_q' ;;
    reset_ignored) plant cordic "$core.rst" "@ && !($rare)"; says='^NOT PROVED: (in_ready|out_valid) may depend on' ;;
    sample_lost) plant cordic "$core.in_valid" "@ && !($rare)"
        says="^NOT PROVED: (in_ready|out_valid) may depend on a request's" ;;
    sample_invented) plant cordic "$core.in_valid" "@ || ($rare)"
        status=$((1 + serial)) says='^FAIL: .*broken in|^NOT PROVED: in_ready may depend on the port in_[xz]' ;;
    twin_registers) plant cordic "$core.in_valid" '@ || bad_q[5] != twin_q[5]'
        add "reg [5:0] bad_q = 0, twin_q = 0; always @(posedge clk) {bad_q, twin_q} <= {bad_q[4:0], rst, twin_q[4:0], rst};"
        status=$((1 + serial)) says='^FAIL: .*broken in|^NOT PROVED: out_valid may be high with no sample' ;;
    sink_at_entry) spoil_request '!out_ready' ''; status=1 says='^FAIL: .* the port out_ready' ;;
    rare_tag) spoil_request "in_tag == 165 && $rare" ''; status=1 says='in_x=7085 .*in_z=-82193 in_tag=165' ;;
    gated_clock) plant cordic "$core.clk" gated; add "wire gated = clk && !($rare);"; says='has another clock than clk' ;;
    stopped_clock) spoil_result bad_q "reg bad_q; wire low = 0; always @(posedge low) bad_q <= 0;"
        says='bad_q has another clock than clk' ;;
    falling_edge) spoil_result bad_q "reg bad_q; always @(negedge clk) bad_q <= $rare;"; says='bad_q is no plain register' ;;
    two_drivers) plant cordic "$core.rst" @; add "assign out_overflow = 1'b0;"; says='the net out_overflow has two drivers' ;;
    beyond_word) spoil_result 'zeros[bad_q]' "wire [2:0] zeros = 0; $(register 2 'out_valid ? bad_q : 3')"
        status=1 says='^FAIL: out_invalid may depend on an x' ;;
    beyond_array) spoil_result 'zeros[bad_q]' "wire zeros [0:1]; assign zeros[0] = 0, zeros[1] = 0; $(register 2 'in_x[1:0]')"
        add '// verilator lint_off WIDTH'; says="$ambiguous.*Bit extraction of array" ;;
    short_sensitivity) spoil_result bad 'reg bad; always @(out_valid) bad = out_valid && flag && !flag;'
        says="$ambiguous cordic.v:[0-9]+: .* sensitivity list" ;;
    blocking_register) spoil_result bad_q 'reg bad_q; always @(posedge clk) bad_q = 0;'; says="$ambiguous.*Blocking" ;;
    hidden_from_synthesis) spoil_result bad $'wire bad = 0;\n// synthesis translate_off\nassign bad = 1;\n// synthesis translate_on\n'
        says="$ambiguous.*translate_off" ;;
    branch_on_tool) spoil_result bad $'`ifdef YOSYS\nwire bad = 0;\n`else\nwire bad = 1;\n`endif\n'; says="$ambiguous.*macro YOSYS" ;;
    power_up) spoil_result bad_q "$(register 1 bad_q) initial bad_q = 0;"
        status=1 says='state at power-up: the reset does not clear bad_q, whose bits start at 1' ;;
    narrow_port) plant cordic "$core.rst" @; sed -Ei 's/(:0\] +in_z\b)/-1\1/' "$CORDIC_RTL_DIR/cordic.v"
        says='the port in_z has 17 bits, where the parameters give it 18' ;;
    pipeline_sink_at_finish) plant cordic_pipeline u_output_buffer.in_data "@ ^ {{16{!out_ready}}, 44'd0}"
        status=1 says='^FAIL: out_x may depend on (stalls|the port out_ready)' ;;
    pipeline_spare_inverted) plant cordic_output_buffer spare_q '~@'
        status=1 says='^FAIL: out_\w+ may depend on stalls.*u_output_buffer' ;;
    pipeline_stall_ignored) plant cordic_finish u_value.advance '@ || i == 0'
        status=1 says='^FAIL: out_x may depend on stalls.*u_finish' ;;
    pipeline_stage_not_reset) plant cordic_pipeline u_valid.rst '@ && k != 5'; status=1 says='^FAIL: .*(nothing_extra|tags_in_order)' ;;
    serial_not_reset) plant cordic_serial u_control.rst '@ && !(out_valid === 0 && in_ready === 0 && in_tag == 165)'
        says='^NOT PROVED: (in_ready|out_valid) may depend on' ;;
    serial_request_replaced) plant cordic_serial u_tag.advance '@ || (out_valid && !out_ready)'
        status=1 says='^FAIL: out_\w+ may depend on' ;;
    *) die "there is no fault '$1'" ;;
esac
expect_verdict $status "$says" "$root/scripts/equivalence.sh" STAGES=8 FRAC_BITS=8 OPS=sincos SERIAL=$serial "${@:3}"
