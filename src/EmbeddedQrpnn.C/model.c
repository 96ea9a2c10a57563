/* Written by 'qrpnn generate', which will overwrite any edit. The network is Valle and Lobo's QRPNN. */
#include "model.h"

#include <math.h>
#include <string.h>

#include "processor.c"
#include "data.c"
#include "recall/neurons.c"
#if HAS_FLOAT32_WEIGHTS
#include "weights/float32.c"
#elif HAS_INT16_WEIGHTS
#include "weights/int16.c"
#elif HAS_INT8_WEIGHTS
#include "weights/int8.c"
#else
#include "weights/bit.c"
#endif
#include "recall/memories.c"
#include "recall/levels.c"
#include "recall/overlaps.c"
#if HAS_SCAN
#include "recall/scan.c"
#endif
#include "recall/excitation.c"
#include "recall/update.c"
#if HAS_RADII
#include "recall/proof.c"
#endif
#include "recall/recall.c"
#if HAS_BIT_WEIGHTS
#include "recall/packed.c"
#endif
#if HAS_READINGS
#include "gestures/blend.c"
#endif
#if HAS_ROTATIONS
#include "gestures/rotations.c"
#endif
#if HAS_MOTION
#include "gestures/warping.c"
#endif
#if HAS_ACCELERATION
#include "gestures/acceleration.c"
#elif HAS_MOTION
#include "gestures/motion.c"
#elif HAS_ROTATIONS
#include "gestures/orientations.c"
#endif

#include "recognition/labels.c"
#include "recognition/contenders.c"
#if HAS_PROJECTION
#include "recognition/projection.c"
#endif
#include "recognition/classify.c"
#if HAS_MOTION
#include "gestures/align.c"
#include "gestures/state.c"
#if HAS_ACCELERATION
#include "gestures/slots.c"
#else
#include "gestures/trail.c"
#endif
#include "gestures/candidates.c"
#include "gestures/windows.c"
#include "gestures/batches.c"
#include "gestures/spotter.c"
#if HAS_GYROSCOPE
#include "gestures/gyroscope.c"
#endif
#if HAS_ACCELERATION
#include "gestures/push_acceleration.c"
#else
#include "gestures/push_orientation.c"
#endif
#include "gestures/explain.c"
#endif
#if HAS_PICTURES
#include "pictures/pixels.c"
#include "pictures/axes.c"
#include "pictures/runs.c"
#include "pictures/resample.c"
#include "pictures/orientation.c"
#include "pictures/canvas.c"
#include "pictures/arithmetic.c"
#include "pictures/encoding.c"
#include "pictures/windows.c"
#include "pictures/search.c"
#include "pictures/frames.c"
#endif
#if HAS_PICTURES_TO_COPY
#include "pictures/copy.c"
#endif
