/* What the processor offers. Define QRPNN_DSP or QRPNN_SOFT_FLOAT as 0 or 1 to choose for yourself. */

/* Arm's DSP instructions multiply two pairs of 16-bit values at once. */
#if HAS_MOTION
/* Only recall would use them, which a motion seldom needs and which has few neurons to read. */
#undef QRPNN_DSP
#define QRPNN_DSP 0
#endif
#ifndef QRPNN_DSP
#if defined(__GNUC__) && defined(__ARM_FEATURE_SIMD32) && !defined(__ARM_BIG_ENDIAN)
#define QRPNN_DSP 1
#else
#define QRPNN_DSP 0
#endif
#endif

/* Without an FPU, neurons are normalised in integers. */
#ifndef QRPNN_SOFT_FLOAT
#if defined(__SOFTFP__) || defined(__riscv_float_abi_soft) || defined(__XTENSA_SOFT_FLOAT__) || defined(__AVR__)
#define QRPNN_SOFT_FLOAT 1
#else
#define QRPNN_SOFT_FLOAT 0
#endif
#endif

/* Encoding and warping in integers keep them in arrays of floats, which takes GNU C. */
#ifdef __GNUC__
#define CAN_OVERLAY 1
typedef int16_t __attribute__((may_alias)) overlaid16;
typedef int32_t __attribute__((may_alias)) overlaid32;
#else
#define CAN_OVERLAY 0
#endif

/* Which of the small inline functions are used depends on the model and the processor. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunused-function"
#endif

#ifdef __FP_FAST_FMAF
#define MULTIPLY_ADD(a, b, sum) fmaf(a, b, sum)
#else
#define MULTIPLY_ADD(a, b, sum) ((a) * (b) + (sum))
#endif

#ifdef __GNUC__
#define WORD_ALIGNED __attribute__((aligned(4)))
#define RARELY_CALLED __attribute__((noinline, cold))
#else
#define WORD_ALIGNED
#define RARELY_CALLED
#endif

/* Its calls are inlined even at -Os. A motion has too few neurons for that to be worth the room. */
#if HAS_MOTION
#define INNER_LOOP
#else
#ifdef __GNUC__
#define INNER_LOOP __attribute__((flatten))
#else
#define INNER_LOOP
#endif
#endif

/*
 * Under -ffast-math, an optimiser that sees where a float's bits came from drops every test of them for NaN.
 * Clang has flags that do so and define no macro.
 */
#if defined(__clang__) || (defined(__GNUC__) && __FINITE_MATH_ONLY__)
#define HIDE_ORIGIN(bits) __asm__("" : "+r"(bits))
#else
#define HIDE_ORIGIN(bits) (void)0
#endif

/* An AVR copies constants into RAM unless they are marked, which takes GNU C: -std=gnu99, or Arduino's default. */
#if defined(__FLASH) && !defined(__STRICT_ANSI__) && !defined(__cplusplus)
#define IN_FLASH __flash
#define SEPARATE_FLASH 1
#else
#define SEPARATE_FLASH 0
#define IN_FLASH
#endif
