// The core as an AXI4-Lite slave: write the arguments and the operation, then read the result.
// Each channel has room for one request. No path runs from an input to an output.
// docs/processor.md has the register map.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_parameters.vh"

module cordic_axil #(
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
    input  wire        aclk,
    input  wire        aresetn,  // synchronous

    input  wire        s_axi_awvalid,
    output wire        s_axi_awready,
    input  wire [5:0]  s_axi_awaddr,
    input  wire [2:0]  s_axi_awprot,

    input  wire        s_axi_wvalid,
    output wire        s_axi_wready,
    input  wire [31:0] s_axi_wdata,
    input  wire [3:0]  s_axi_wstrb,

    output reg         s_axi_bvalid = 1'b0,
    input  wire        s_axi_bready,
    output reg  [1:0]  s_axi_bresp,

    input  wire        s_axi_arvalid,
    output wire        s_axi_arready,
    input  wire [5:0]  s_axi_araddr,
    input  wire [2:0]  s_axi_arprot,

    output reg         s_axi_rvalid = 1'b0,
    input  wire        s_axi_rready,
    output reg  [31:0] s_axi_rdata,
    output reg  [1:0]  s_axi_rresp
);

    // Registers go by their offset over 4. The low two bits of an address only pick byte lanes.
    localparam [3:0] REG_X = 4'd0, REG_Y = 4'd1, REG_Z = 4'd2, REG_OP = 4'd3,
                     REG_OUT_X = 4'd4, REG_OUT_Y = 4'd5, REG_OUT_Z = 4'd6, REG_FLAGS = 4'd7,
                     REG_BUSY = 4'd8, REG_OPS = 4'd9, REG_FORMAT = 4'd10, REG_WIDTHS = 4'd11;
    localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;

    // ---- Reset. Every ready and valid is low from power-up until a clock after the reset has ended.

    reg awake_q = 1'b0;

    always @(posedge aclk) awake_q <= aresetn;

    // ---- The core. It keeps each result on its own output, stalled, until the next start.

    reg  [127:0] request_q;  // {OP, Z, Y, X}
    reg          offer_q;    // the core has yet to take the request
    reg          ran_q;      // there has been a start since the reset
    wire [127:0] result;     // {FLAGS, OUT_Z, OUT_Y, OUT_X}
    wire         start, taken, done, last;

    wire busy   = ran_q && !done;
    wire unused = &{s_axi_awaddr[1:0], s_axi_awprot, s_axi_araddr[1:0], s_axi_arprot, last};

    cordic_axis #(
        .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .OPS(OPS),
        .ANGLE_UNIT(ANGLE_UNIT), .SERIAL(SERIAL), .INT_BITS(INT_BITS), .ANGLE_BITS(ANGLE_BITS),
        .REMOVE_GAIN(REMOVE_GAIN), .FABRIC(FABRIC), .CHECK_WORDS(CHECK_WORDS), .STEPS_PER_CLOCK(STEPS_PER_CLOCK)
    ) u_stream (
        .aclk(aclk), .aresetn(aresetn),
        .s_axis_tvalid(offer_q), .s_axis_tready(taken), .s_axis_tdata(request_q), .s_axis_tlast(1'b0),
        .m_axis_tvalid(done), .m_axis_tready(start), .m_axis_tdata(result), .m_axis_tlast(last)
    );

    always @(posedge aclk) begin
        offer_q <= aresetn && (start || (offer_q && !taken));
        ran_q   <= aresetn && (start || ran_q);
    end

    // ---- Writes. The address and the data wait for each other, in whichever order they come.

    reg        aw_full_q, w_full_q;
    reg [3:0]  aw_register_q;
    reg [31:0] w_data_q;
    reg [3:0]  w_strobes_q;

    wire write_waits = aw_register_q == REG_OP ? busy : offer_q;
    wire write       = aw_full_q && w_full_q && !s_axi_bvalid && !write_waits;

    assign start         = write && aw_register_q == REG_OP;
    assign s_axi_awready = awake_q && !aw_full_q;
    assign s_axi_wready  = awake_q && !w_full_q;

    always @(posedge aclk) begin
        aw_full_q    <= aresetn && (aw_full_q ? !write : awake_q && s_axi_awvalid);
        w_full_q     <= aresetn && (w_full_q ? !write : awake_q && s_axi_wvalid);
        s_axi_bvalid <= aresetn && (s_axi_bvalid ? !s_axi_bready : write);

        if (!aw_full_q) aw_register_q <= s_axi_awaddr[5:2];
        if (!w_full_q)  {w_data_q, w_strobes_q} <= {s_axi_wdata, s_axi_wstrb};
        if (write)      s_axi_bresp <= aw_register_q <= REG_OP ? OKAY : SLVERR;
    end

    genvar n;
    generate
        for (n = 0; n < 16; n = n + 1) begin : g_byte
            localparam integer REGISTER = n / 4, LANE = n % 4;
            always @(posedge aclk) begin
                if (!aresetn) request_q[8*n+:8] <= 8'd0;
                else if (write && aw_register_q == REGISTER[3:0] && w_strobes_q[LANE])
                    request_q[8*n+:8] <= w_data_q[8*LANE+:8];
            end
        end
    endgenerate

    // ---- Reads.

    reg        ar_full_q;
    reg [3:0]  ar_register_q;
    reg [31:0] word;

    wire read_waits = busy && ar_register_q >= REG_OUT_X && ar_register_q <= REG_FLAGS;
    wire read       = ar_full_q && !s_axi_rvalid && !read_waits;

    assign s_axi_arready = awake_q && !ar_full_q;

    always @* begin
        case (ar_register_q)
            REG_X, REG_Y, REG_Z, REG_OP:
                word = request_q[32*ar_register_q[1:0]+:32];
            REG_OUT_X, REG_OUT_Y, REG_OUT_Z, REG_FLAGS:
                word = done ? result[32*ar_register_q[1:0]+:32] : 32'd0;
            REG_BUSY:   word = {31'd0, busy};
            REG_OPS:    word = OPS;
            REG_FORMAT: word = {SERIAL[7:0], ANGLE_UNIT[7:0], STAGES[7:0], FRAC_BITS[7:0]};
            REG_WIDTHS: word = {CHECK_WORDS[7:0], REMOVE_GAIN[7:0], ANGLE_BITS[7:0], INT_BITS[7:0]};
            default:    word = 32'd0;
        endcase
    end

    always @(posedge aclk) begin
        ar_full_q    <= aresetn && (ar_full_q ? !read : awake_q && s_axi_arvalid);
        s_axi_rvalid <= aresetn && (s_axi_rvalid ? !s_axi_rready : read);

        if (!ar_full_q) ar_register_q <= s_axi_araddr[5:2];
        if (read) begin
            s_axi_rdata <= word;
            s_axi_rresp <= ar_register_q <= REG_WIDTHS ? OKAY : SLVERR;
        end
    end

endmodule

`default_nettype wire
