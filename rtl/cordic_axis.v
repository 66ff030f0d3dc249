// The core between two AXI4-Stream ports, with every field in a 32-bit word of its own, so that
// a DMA engine turns one array of structs into another. It adds no register. See docs/processor.md.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_parameters.vh"

module cordic_axis #(
    parameter integer STAGES      = 16,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = `CORDIC_DEFAULT_GUARD_BITS(STAGES, FRAC_BITS),
    parameter integer OPS         = 127,
    parameter integer ANGLE_UNIT  = 0,
    parameter integer SERIAL      = 0,
    parameter integer INT_BITS    = 8,
    parameter integer ANGLE_BITS  = `CORDIC_DEFAULT_ANGLE_BITS(FRAC_BITS),  // at most 32, to fit a word
    parameter integer REMOVE_GAIN = 1,
    parameter integer FABRIC      = 0,
    parameter integer CHECK_WORDS = 0,  // 1: an argument beyond its format gives zeros and invalid
    parameter integer STEPS_PER_CLOCK = 1
) (
    input  wire         aclk,
    input  wire         aresetn,  // synchronous

    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [127:0] s_axis_tdata,  // {operation, z, y, x}
    input  wire         s_axis_tlast,

    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output wire [127:0] m_axis_tdata,  // {flags, z, y, x}
    output wire         m_axis_tlast
);

    localparam integer VALUE_BITS = INT_BITS + FRAC_BITS;
    localparam integer TURNS      = 1;
    localparam [4:0]   REFUSED    = 5'd31;  // a reserved code: the core answers with zeros and invalid

    // The operations that read each argument. Bit n stands for code n.
    localparam [`CORDIC_OP_COUNT-1:0]
        READS_X = `CORDIC_ROTATE | `CORDIC_ATAN2 | `CORDIC_POLAR | `CORDIC_ACOS | `CORDIC_HYPERBOLIC | `CORDIC_LINEAR,
        READS_Y = `CORDIC_ROTATE | `CORDIC_VECTORING | `CORDIC_ASIN | `CORDIC_LINEAR,
        READS_Z = `CORDIC_ROTATION;

    // The word is the sign extension of so many of its low bits.
    function fits(input signed [31:0] word, input integer bits);
        fits = (word >>> (bits - 1)) == (word >>> 31);
    endfunction

    generate
        if (VALUE_BITS > 32) begin : g_bad_value_bits
            INT_BITS_plus_FRAC_BITS_must_be_8_to_32 u_error ();
        end else if (ANGLE_BITS > 32) begin : g_bad_angle_bits
            ANGLE_BITS_must_be_at_most_32_on_a_bus_and_defaults_to_FRAC_BITS_plus_10 u_error ();
        end else if (CHECK_WORDS < 0 || CHECK_WORDS > 1) begin : g_bad_check_words
            CHECK_WORDS_must_be_0_or_1 u_error ();
        end else begin : g_core
            wire [31:0] op_word, x_word, y_word, z_word;
            assign {op_word, z_word, y_word, x_word} = s_axis_tdata;

            // An angle in turns is never beyond its format: the bits that are cut are whole turns.
            wire beyond = (READS_X[op_word[3:0]] && !fits(x_word, VALUE_BITS)) ||
                          (READS_Y[op_word[3:0]] && !fits(y_word, VALUE_BITS)) ||
                          (READS_Z[op_word[3:0]] && !fits(z_word, ANGLE_BITS) && ANGLE_UNIT != TURNS);
            wire refuse = |op_word[31:5] || (CHECK_WORDS == 1 && beyond);

            wire [VALUE_BITS-1:0] x, y;
            wire [ANGLE_BITS-1:0] z;
            wire                  invalid, overflow;

            cordic #(
                .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .OPS(OPS),
                .ANGLE_UNIT(ANGLE_UNIT), .TAG_BITS(1), .SERIAL(SERIAL), .INT_BITS(INT_BITS),
                .ANGLE_BITS(ANGLE_BITS), .REMOVE_GAIN(REMOVE_GAIN), .FABRIC(FABRIC),
                .STEPS_PER_CLOCK(STEPS_PER_CLOCK)
            ) u_core (
                .clk(aclk), .rst(!aresetn),
                .in_valid(s_axis_tvalid), .in_ready(s_axis_tready),
                .in_op(refuse ? REFUSED : op_word[4:0]),
                .in_x(x_word[VALUE_BITS-1:0]), .in_y(y_word[VALUE_BITS-1:0]), .in_z(z_word[ANGLE_BITS-1:0]),
                .in_tag(s_axis_tlast),
                .out_valid(m_axis_tvalid), .out_ready(m_axis_tready),
                .out_x(x), .out_y(y), .out_z(z),
                .out_invalid(invalid), .out_overflow(overflow), .out_tag(m_axis_tlast)
            );

            // Each result's sign bit fills its word.
            assign m_axis_tdata = {
                30'd0, overflow, invalid,
                {(33 - ANGLE_BITS){z[ANGLE_BITS-1]}}, z[ANGLE_BITS-2:0],
                {(33 - VALUE_BITS){y[VALUE_BITS-1]}}, y[VALUE_BITS-2:0],
                {(33 - VALUE_BITS){x[VALUE_BITS-1]}}, x[VALUE_BITS-2:0]
            };
        end
    endgenerate

endmodule

`default_nettype wire
