/* Evens out the time steps of readings from a FIFO, where one in each batch has all its time and the rest have 0. */

/* A batch has at least this many readings, and its time counts up to this. */
#define FEWEST_IN_BATCH 3
#define LONGEST_BATCH 2.0f

/* Each time step keeps this share of the earlier ones. Under the second weight, batches have stopped. */
#define BATCHES_KEPT 0.75f
#define LEAST_BATCH_WEIGHT 0.3f

/* A step this many times a usual batch's is a gap in the stream, and stays whole. */
#define BATCH_GAP_RATIO 3

/* The time that a reading stands for. */
static float even_step(qrpnn_spotter *spotter, float seconds)
{
    float *total = &MEASURE(spotter, BATCH_SECONDS), *readings = &MEASURE(spotter, BATCH_READINGS),
          *weight = &MEASURE(spotter, BATCH_WEIGHT);
    const float run = MEASURE(spotter, BATCH_RUN);
    const bool is_batched = *weight > LEAST_BATCH_WEIGHT, is_batch = run >= FEWEST_IN_BATCH;
    if (seconds <= 0) {
        MEASURE(spotter, BATCH_RUN) = run > 0 ? run + 1 : 0;
        return is_batched ? *total / *readings : 0;
    }

    MEASURE(spotter, BATCH_RUN) = 1;
    if (!(is_batch || is_batched) || seconds > LONGEST_BATCH
        || (is_batched && seconds * *weight > BATCH_GAP_RATIO * *total)) {
        *total = *readings = *weight = 0;
        return seconds;
    }

    *total = BATCHES_KEPT * *total + seconds;
    *readings = BATCHES_KEPT * *readings + run;
    *weight = BATCHES_KEPT * *weight + (is_batch ? 1.0f : 0);
    return *total / *readings;
}
