/* Neurons. One of fewer than four components has zeros for the rest. */

typedef qrpnn_quaternion neuron;

#if HAS_GRAY_ROWS
/* A grey neuron's x, y and z are equal, so a row holds only x and w, and a cue's levels x + y + z and w. */
#define FOLD 2
#else
#define FOLD 1
#endif

/* The memories' rows, and a cue's levels, are padded with zeros to a multiple of four values. */
#define PADDED_LENGTH ((size_t)(MODEL_PATTERN_LENGTH / FOLD + 3) / 4 * 4)

typedef enum {
    ZERO,
    USABLE,
    NOT_FINITE
} neuron_kind;

/* Floats are told apart by their bits, which is quick without an FPU and survives -ffast-math. */
#define SIGN_BIT UINT32_C(0x80000000)
#define INFINITY_BITS UINT32_C(0x7F800000)

/* A sum of squares from 2^-80 to 2^80 has lost nothing to underflow or overflow. */
#define LEAST_SQUARE_BITS UINT32_C(0x17800000)
#define GREATEST_SQUARE_BITS UINT32_C(0x67800000)

static inline uint32_t bits_of(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    HIDE_ORIGIN(bits);
    return bits;
}

static inline bool is_finite(float value)
{
    return (bits_of(value) & ~SIGN_BIT) < INFINITY_BITS;
}

static inline float larger(float first, float second)
{
    return first > second ? first : second;
}

static inline float smaller(float first, float second)
{
    return first < second ? first : second;
}

static inline float clamped(float overlap)
{
    return larger(-1, smaller(1, overlap));
}

static inline neuron load(const float *values)
{
    neuron n = {values[0], 0, 0, 0};
#if !IS_BIPOLAR
    n.y = values[1];
#endif
#if IS_QUATERNION
    n.z = values[2];
    n.w = values[3];
#endif
    return n;
}

#if HAS_FLOAT_ROWS
static inline neuron load_stored(const IN_FLASH float *stored)
{
    float values[COMPONENTS];
    for (int i = 0; i < COMPONENTS; i++) {
        values[i] = stored[i];
    }

    return load(values);
}

#endif
static inline void store(float *values, neuron n)
{
    values[0] = n.x;
#if !IS_BIPOLAR
    values[1] = n.y;
#endif
#if IS_QUATERNION
    values[2] = n.z;
    values[3] = n.w;
#endif
}

static inline float dot(neuron a, neuron b)
{
#if IS_QUATERNION
    return MULTIPLY_ADD(a.w, b.w, MULTIPLY_ADD(a.z, b.z, MULTIPLY_ADD(a.y, b.y, a.x * b.x)));
#elif IS_BIPOLAR
    return a.x * b.x;
#else
    return a.x * b.x + a.y * b.y;
#endif
}

static inline neuron scaled(neuron n, float factor)
{
    neuron product = {n.x * factor, n.y * factor, n.z * factor, n.w * factor};
    return product;
}

static inline float squared_distance(neuron a, neuron b)
{
    neuron difference = {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
    return dot(difference, difference);
}

static inline bool is_ordinary(float square)
{
    return bits_of(square) - LEAST_SQUARE_BITS < GREATEST_SQUARE_BITS - LEAST_SQUARE_BITS;
}

/* The same direction, at a size that can be squared. */
RARELY_CALLED static neuron tamed(float x, float y, float z, float w)
{
    float largest = larger(larger(fabsf(x), fabsf(y)), larger(fabsf(z), fabsf(w)));
    float divisor = largest > 0 ? largest : 1;
    neuron n = {x / divisor, y / divisor, z / divisor, w / divisor};
    return n;
}

/* Brings a neuron of any scale to a length, if it is usable. */
static inline neuron_kind resize(neuron *n, float length)
{
    float square = dot(*n, *n);
    if (!is_ordinary(square)) {
        *n = tamed(n->x, n->y, n->z, n->w);
        square = dot(*n, *n);
        if (!is_ordinary(square)) {
            return is_finite(square) ? ZERO : NOT_FINITE;
        }
    }

#if IS_BIPOLAR
    n->x = n->x < 0 ? -length : length;
#else
    *n = scaled(*n, length / sqrtf(fabsf(square)));
#endif
    return USABLE;
}

/* A finite neuron at unit length. Zero stays zero. */
static neuron unit(neuron n)
{
    resize(&n, 1);
    return n;
}
