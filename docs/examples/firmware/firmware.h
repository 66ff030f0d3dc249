/* What the platform calls. */
#include <stdint.h>

#ifdef __cplusplus
extern "C"
#endif
    int
    firmware(uintptr_t cordic_base);
