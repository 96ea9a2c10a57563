/* Which arithmetic the encoding uses. Each encoding gives encode_floats, encode_coarse, or both. */

#if HAS_INTEGER_ENCODING
#define ENCODES_IN_INTEGERS (CAN_OVERLAY && QRPNN_SOFT_FLOAT)
#else
#define ENCODES_IN_INTEGERS 0
#endif
#if HAS_SHARED_SEARCH
#define SHARES_SEARCH CAN_OVERLAY
#else
#define SHARES_SEARCH 0
#endif
#define USES_COARSE (ENCODES_IN_INTEGERS || SHARES_SEARCH)
#if HAS_INTEGER_ENCODING

#if USES_COARSE
#include "pictures/coarse.c"
#endif
#endif
