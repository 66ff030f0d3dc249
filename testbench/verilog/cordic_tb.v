// A self-checking Verilog-2005 testbench for any simulator. It plays a file from `cordic vectors`
// through the core, with idling and stalls, and prints one line that begins with PASS or FAIL.
//
//   cordic vectors --stages 20 -o vectors.hex
//   iverilog -I rtl -P cordic_tb.STAGES=20 -o cordic_tb cordic_tb.v rtl/*.v
//   vvp cordic_tb +vectors=vectors.hex
//
// Define CORDIC_NETLIST if the core is a netlist, which takes no parameters.

`default_nettype none

module cordic_tb #(
    parameter integer STAGES     = 16,
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS =
        STAGES <= FRAC_BITS ? 5 : STAGES >= FRAC_BITS + 9 ? 14 : STAGES - FRAC_BITS + 5,
    parameter integer OPS        = 127,
    parameter integer ANGLE_UNIT = 0,
    parameter integer TAG_BITS   = 8,

    parameter [8*256-1:0] VECTORS     = "vectors.hex",  // +vectors=FILE overrides it
    parameter integer     MAX_SAMPLES = 262144,
    // Every other sample has X on the inputs that its operation ignores. Gates spread an X further
    // than RTL does, so a netlist may need 0.
    parameter integer     X_ON_IGNORED = 1,

    // More of the core's. A file serves any SERIAL, FABRIC and STEPS_PER_CLOCK.
    parameter integer SERIAL      = 0,
    parameter integer INT_BITS    = 8,
    parameter integer ANGLE_BITS  = FRAC_BITS < 24 ? FRAC_BITS + 10 : 34,
    parameter integer REMOVE_GAIN = 1,
    parameter integer FABRIC      = 0,
    parameter integer STEPS_PER_CLOCK = 1
);

    localparam integer VALUE_BITS = INT_BITS + FRAC_BITS;
    localparam integer PATIENCE   = 200;  // clocks; no latency is half as long

    reg                   clk = 1'b0, rst = 1'b1;
    reg                   in_valid, out_ready;
    reg  [4:0]            in_op;
    reg  [VALUE_BITS-1:0] in_x, in_y;
    reg  [ANGLE_BITS-1:0] in_z;
    reg  [TAG_BITS-1:0]   in_tag;
    wire                  in_ready, out_valid, out_invalid, out_overflow;
    wire [VALUE_BITS-1:0] out_x, out_y;
    wire [ANGLE_BITS-1:0] out_z;
    wire [TAG_BITS-1:0]   out_tag;

    cordic
`ifndef CORDIC_NETLIST
    #(
        .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .OPS(OPS), .ANGLE_UNIT(ANGLE_UNIT), .TAG_BITS(TAG_BITS), .SERIAL(SERIAL),
        .INT_BITS(INT_BITS), .ANGLE_BITS(ANGLE_BITS), .REMOVE_GAIN(REMOVE_GAIN), .FABRIC(FABRIC),
        .STEPS_PER_CLOCK(STEPS_PER_CLOCK)
    )
`endif
    u_core (
        .clk(clk), .rst(rst),
        .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
        .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
        .out_valid(out_valid), .out_ready(out_ready),
        .out_x(out_x), .out_y(out_y), .out_z(out_z),
        .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
    );

    reg failed = 1'b0;

    task fail(input [8*80-1:0] reason);
        begin
            if (!failed) $display("FAIL: %0s", reason);
            failed = 1'b1;
        end
    endtask

    // ---- The file: three comment lines, then op x y z, x y z flags for each sample.

    reg [63:0]      words [0:8*MAX_SAMPLES-1];
    reg [8*256-1:0] path;
    integer         file, samples;

    task check_header;
        integer format, stages, frac_bits, guard_bits, ops, angle_unit, tag_bits;
        integer int_bits, angle_bits, remove_gain, found;
        reg [8*80-1:0] unused_column_names;
        begin
            if ($fscanf(file, "// cordic vectors, format %d ", format) != 1)
                fail("the file is not from `cordic vectors`");
            else if (format !== 1 && format !== 2)
                fail("the file has another format than 1 or 2");

            found = $fscanf(file, "// STAGES=%d FRAC_BITS=%d GUARD_BITS=%d OPS=%d ANGLE_UNIT=%d TAG_BITS=%d ",
                            stages, frac_bits, guard_bits, ops, angle_unit, tag_bits);
            // Format 1 leaves out three parameters, and is written only where they have these values.
            int_bits    = 8;
            angle_bits  = frac_bits + 10;
            remove_gain = 1;
            if (format === 2)
                found = found + $fscanf(file, "INT_BITS=%d ANGLE_BITS=%d REMOVE_GAIN=%d ", int_bits, angle_bits, remove_gain);
            if (found != (format === 2 ? 9 : 6)) fail("the file does not give its parameters");

            if (!failed && (stages !== STAGES || frac_bits !== FRAC_BITS || guard_bits !== GUARD_BITS || ops !== OPS ||
                            angle_unit !== ANGLE_UNIT || int_bits !== INT_BITS || angle_bits !== ANGLE_BITS ||
                            remove_gain !== REMOVE_GAIN)) begin
                fail("the file was written for other parameters");
                $display("  STAGES=%0d FRAC_BITS=%0d GUARD_BITS=%0d OPS=%0d ANGLE_UNIT=%0d TAG_BITS=%0d",
                         stages, frac_bits, guard_bits, ops, angle_unit, tag_bits);
                $display("  INT_BITS=%0d ANGLE_BITS=%0d REMOVE_GAIN=%0d", int_bits, angle_bits, remove_gain);
            end
            if ($fgets(unused_column_names, file) == 0) fail("the file holds no samples");
        end
    endtask

    // $readmemh tells nobody how much it has read, and only warns of a bad file.
    task count_samples;
        integer    count, bits;
        reg [63:0] word;
        begin
            for (count = 0; $fscanf(file, "%h", word) == 1; count = count + 1) begin
                case (count % 8)
                    0:       bits = 5;
                    3, 6:    bits = ANGLE_BITS;
                    7:       bits = 2;
                    default: bits = VALUE_BITS;
                endcase
                if (^word === 1'bx || word >> bits != 64'd0) fail("a word of the file does not fit its port");
            end
            samples = count / 8;
            if ($feof(file) == 0)      fail("the file holds something other than hex words");
            if (count % 8 != 0)        fail("the file ends within a sample");
            if (samples == 0)          fail("the file holds no samples");
            if (samples > MAX_SAMPLES) fail("the file is too long; raise MAX_SAMPLES");
        end
    endtask

    task load;
        begin
            if (!$value$plusargs("vectors=%s", path)) path = VECTORS;
            file = $fopen(path, "r");
            if (file == 0) begin
                fail("the file cannot be opened");
            end else begin
                check_header;
                if (!failed) count_samples;
                $fclose(file);
            end
            if (failed) $display("  in %0s", path);
            else        $readmemh(path, words, 0, 8 * samples - 1);
        end
    endtask

    // ---- The traffic. Every 64 clocks it turns to the next of: full rate, idling, stalls, both.

    integer    clocks = 0, sent = 0, received = 0, waited = 0;
    reg [31:0] noise = 32'd1;
    reg        offer_waits = 1'b0, result_waits = 1'b0;

    function [TAG_BITS-1:0] tag_of(input integer sample);
        reg [31-TAG_BITS+1:0] unused_high_bits;
        {unused_high_bits, tag_of} = {1'b0, sample * 32'h9e37_79b1};
    endfunction

    // Whether an operation reads its x, y and z.
    function [2:0] arguments(input [4:0] op);
        case (OPS[op] ? op : 5'd31)
            0, 13:                  arguments = 3'b001;
            1:                      arguments = 3'b111;
            2, 4, 14, 15:           arguments = 3'b110;
            3, 5:                   arguments = 3'b010;
            6, 7, 8, 9, 10, 11, 12: arguments = 3'b100;
            default:                arguments = 3'b000;
        endcase
    endfunction

    task drive;
        reg [2:0] known;
        begin
            noise     = noise * 32'd1664525 + 32'd1013904223;
            out_ready = !(clocks[7] && noise[31]);
            in_valid  = offer_waits || (sent < samples && !(clocks[6] && noise[30]));
            {in_op, in_x, in_y, in_z, in_tag} = {(5 + 2 * VALUE_BITS + ANGLE_BITS + TAG_BITS){1'bx}};
            if (in_valid) begin
                in_op  = words[8*sent][4:0];
                in_tag = tag_of(sent);
                known  = X_ON_IGNORED != 0 && sent[0] ? arguments(in_op) : 3'b111;
                if (known[2]) in_x = words[8*sent+1][VALUE_BITS-1:0];
                if (known[1]) in_y = words[8*sent+2][VALUE_BITS-1:0];
                if (known[0]) in_z = words[8*sent+3][ANGLE_BITS-1:0];
            end
        end
    endtask

    task check_result;
        reg [VALUE_BITS-1:0] x, y;
        reg [ANGLE_BITS-1:0] z;
        reg [1:0]            flags;
        begin
            x     = words[8*received+4][VALUE_BITS-1:0];
            y     = words[8*received+5][VALUE_BITS-1:0];
            z     = words[8*received+6][ANGLE_BITS-1:0];
            flags = words[8*received+7][1:0];
            if ({out_x, out_y, out_z, out_overflow, out_invalid, out_tag} !==
                {x, y, z, flags, tag_of(received)}) begin
                fail("a result differs");
                $display("  line %0d, operation %0d, in clock %0d, after %0d good results",
                         received + 4, words[8*received], clocks, received);
                $display("  expected x %h y %h z %h flags %h tag %h", x, y, z, flags, tag_of(received));
                $display("  got      x %h y %h z %h flags %h tag %h",
                         out_x, out_y, out_z, {out_overflow, out_invalid}, out_tag);
            end
        end
    endtask

    // What the coming rising edge will see.
    task observe;
        begin
            if (^{in_ready, out_valid} === 1'bx)    fail("in_ready or out_valid is unknown");
            else if (result_waits && !out_valid)    fail("a stalled result was withdrawn");
            else if (out_valid && received == sent) fail("a result came that no sample asked for");
            else if (out_valid)                     check_result;

            if (SERIAL == 0 && !in_ready && !result_waits && clocks > 0)
                fail("in_ready is low without a stall, which only the serial core may do");
            if (SERIAL != 0 && in_ready && received != sent)
                fail("in_ready is high with a sample inside, which only the pipeline may do");

            offer_waits  = in_valid && !in_ready;
            result_waits = out_valid && !out_ready;
            if (in_valid && in_ready)   sent = sent + 1;
            if (out_valid && out_ready) received = received + 1;
            waited = out_valid && out_ready ? 0 : waited + 1;
            clocks = clocks + 1;
        end
    endtask

    initial begin
        load;

        // One clock of reset, with every other input unknown.
        #5 clk = 1'b1;
        #5 clk = 1'b0;
        rst = 1'b0;

        // Run on after the last result, to see that nothing is left inside.
        while (!failed && waited < PATIENCE) begin
            drive;
            #4 observe;
            #1 clk = 1'b1;
            #5 clk = 1'b0;
        end
        if (received !== samples) fail("the core stopped before the last result");
        if (!failed) $display("PASS: %0d samples in %0d clocks", received, clocks - PATIENCE);
        $finish;
    end

endmodule

`default_nettype wire
