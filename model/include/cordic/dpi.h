/* The golden model behind a C interface, in the shared library cordic::dpi. The types are those of
 * DPI-C, and model/dpi/cordic_dpi_pkg.sv imports it. No function throws. See docs/processor.md.
 */
#ifndef CORDIC_DPI_H
#define CORDIC_DPI_H

#ifdef __cplusplus
#define CORDIC_NOEXCEPT noexcept
extern "C" {
#else
#define CORDIC_NOEXCEPT
#endif

/* A model of the core with these parameters, or null. A `guard_bits` of 0 takes the default. */
void* cordic_dpi_new(int stages, int frac_bits, int guard_bits, int ops, int angle_unit,
                     int serial) CORDIC_NOEXCEPT;

/* The same with more parameters. An `angle_bits` of 0 takes the default too. */
void* cordic_dpi_create(int stages, int frac_bits, int guard_bits, int ops, int angle_unit,
                        int serial, int int_bits, int angle_bits, int remove_gain, int fabric,
                        int check_words) CORDIC_NOEXCEPT;

/* The same with any parameters, by name: "STAGES=20 ANGLE_UNIT=turns STEPS_PER_CLOCK=2". */
void* cordic_dpi_with(const char* parameters) CORDIC_NOEXCEPT;

/* Null is allowed. */
void cordic_dpi_free(void* model) CORDIC_NOEXCEPT;

/* Gives the result, sign-extended, and returns its flags: 1 for invalid and 2 for overflow.
 * An argument counts only as far as its port is wide; with `check_words`, one that is not the sign
 * extension of those bits is refused as on a bus. Returns -1 if a pointer is null. */
int cordic_dpi_evaluate(void* model, int op, long long x, long long y, long long z,
                        long long* out_x, long long* out_y, long long* out_z) CORDIC_NOEXCEPT;

/* Clocks from the operation's transfer in to its transfer out, or -1 if the model is null. */
int cordic_dpi_latency(void* model, int op) CORDIC_NOEXCEPT;

/* Why this thread's last call that failed did so. */
const char* cordic_dpi_error(void) CORDIC_NOEXCEPT;

#ifdef __cplusplus
}
#endif

#endif
