// The serial core's handshake, and the count of a sample's clocks: one to load, STAGES to turn, any
// more that its operation asks for, and one to finish. The next sample enters when the result has
// left. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_serial_control #(
    parameter integer STAGES     = 16,
    parameter integer COUNT_BITS = 5
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  in_valid,
    output reg                   in_ready,
    output reg                   out_valid,
    input  wire                  out_ready,

    // These hold still while a sample is inside.
    input  wire [COUNT_BITS-1:0] steps,      // between load and finish; STAGES or more
    input  wire                  skip,       // the turns count as done, and take no clocks

    // The count is 0 while loading and k + 1 during step k, so it can look up what comes next.
    output reg  [COUNT_BITS-1:0] count_q,
    output reg                   loading_q,
    output reg                   turning_q,
    output reg                   last_q,     // from the last turn on
    output reg                   turned_q,   // in the clock after the last turn
    output reg                   busy_q      // loading, or in a step
);

    localparam integer LAST_TURN   = STAGES - 1;
    localparam integer AFTER_TURNS = STAGES + 1;

    reg finishing_q;

    wire taken   = in_valid && in_ready;
    wire done    = busy_q && count_q == steps;
    wire stalled = out_valid && !out_ready;

    always @(posedge clk) begin
        if (rst) begin
            in_ready    <= 1'b0;
            loading_q   <= 1'b0;
            turning_q   <= 1'b0;
            turned_q    <= 1'b0;
            busy_q      <= 1'b0;
            finishing_q <= 1'b0;
            out_valid   <= 1'b0;
        end else begin
            in_ready    <= !(taken || busy_q || finishing_q || stalled);
            loading_q   <= taken;
            turning_q   <= loading_q ? !skip : turning_q && !last_q;
            turned_q    <= loading_q ? skip : turning_q && last_q;
            busy_q      <= taken || (busy_q && !done);
            finishing_q <= done;
            out_valid   <= finishing_q || stalled;
        end

        count_q <= !busy_q ? {COUNT_BITS{1'b0}} : loading_q && skip ? AFTER_TURNS[COUNT_BITS-1:0] : count_q + 1'b1;
        last_q  <= busy_q && (last_q || count_q == LAST_TURN[COUNT_BITS-1:0]);
    end

endmodule

`default_nettype wire
