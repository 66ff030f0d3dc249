// The golden model for SystemVerilog testbenches, through DPI-C. Load or link libcordic_dpi.
// cordic/dpi.h describes each function, and docs/examples/scoreboard uses them.

// verilator lint_off TIMESCALEMOD
package cordic_dpi_pkg;

    // Each operation, with the fields that it reads and those that it gives.
    typedef enum int {
        CORDIC_OP_SINCOS   = 0,   // z -> xy
        CORDIC_OP_ROTATE   = 1,   // xyz -> xy
        CORDIC_OP_ATAN2    = 2,   // yx -> z
        CORDIC_OP_ATAN     = 3,   // y -> z
        CORDIC_OP_POLAR    = 4,   // xy -> xz
        CORDIC_OP_ASIN     = 5,   // y -> z
        CORDIC_OP_ACOS     = 6,   // x -> z
        CORDIC_OP_SINHCOSH = 7,   // x -> xy
        CORDIC_OP_EXP      = 8,   // x -> x
        CORDIC_OP_LN       = 9,   // x -> x
        CORDIC_OP_SQRT     = 10,  // x -> x
        CORDIC_OP_ATANH    = 11,  // x -> x
        CORDIC_OP_TANH     = 12,  // x -> x
        CORDIC_OP_TAN      = 13,  // z -> x
        CORDIC_OP_MULTIPLY = 14,  // xy -> x
        CORDIC_OP_DIVIDE   = 15   // xy -> x
    } cordic_op_e;

    // Null if a parameter is out of range. The defaults are the core's; 0 derives the guard bits.
    import "DPI-C" function chandle cordic_dpi_new(
        input int stages = 16, input int frac_bits = 16, input int guard_bits = 0,
        input int ops = 127, input int angle_unit = 0, input int serial = 0);

    // The same with more parameters. 0 derives the angle's bits too.
    import "DPI-C" function chandle cordic_dpi_create(
        input int stages = 16, input int frac_bits = 16, input int guard_bits = 0,
        input int ops = 127, input int angle_unit = 0, input int serial = 0,
        input int int_bits = 8, input int angle_bits = 0, input int remove_gain = 1,
        input int fabric = 0, input int check_words = 0);

    // The same with any parameters, by name: "STAGES=20 ANGLE_UNIT=turns STEPS_PER_CLOCK=2".
    import "DPI-C" function chandle cordic_dpi_with(input string parameters);

    import "DPI-C" function void cordic_dpi_free(input chandle model);

    // Returns {overflow, invalid}, or -1 if the model is null.
    import "DPI-C" function int cordic_dpi_evaluate(
        input chandle model, input int op, input longint x, input longint y, input longint z,
        output longint out_x, output longint out_y, output longint out_z);

    import "DPI-C" function int cordic_dpi_latency(input chandle model, input int op);

    import "DPI-C" function string cordic_dpi_error();

endpackage
