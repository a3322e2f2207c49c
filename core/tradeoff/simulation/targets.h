#pragma once

// The instruction sets that vector code is compiled for. Vectors whose size is unknown at compile
// time cannot be members of a struct, and the others are too close to a neighbour to repay their
// compile time.
#define HWY_DISABLED_TARGETS                                                                       \
    (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3 | HWY_AVX3_DL)
