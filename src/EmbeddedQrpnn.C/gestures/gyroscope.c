/* Learns a gyroscope's bias: a rate that is small, and steadier than a hand can turn. */

/* The times over which the mean and the variance are taken, and over which the bias follows the mean. */
#define RECENT_SECONDS 0.25f
#define LEARNING_SECONDS 1.0f

/* In radians a second. The largest bias is about 23 degrees a second on every axis. */
#define STEADY_DEVIATION 0.1f
#define LARGEST_BIAS 0.7f

/* A mean this close to the bias cannot be a motion. A further one must stay steady for longer than any gesture. */
#define RESTING_SPEED (0.9f * MOVING_SPEED)
#define SETTLING_SECONDS larger(2, 6 * LEARNT_PAUSE)

/* In radians a second: few gyroscopes measure the first on any axis, and none the second. */
#define FASTEST_AXIS 40.0f
#define FASTEST_RATE 1000.0f

static void follow_bias(qrpnn_spotter *spotter, const float *rates, float seconds)
{
    const float share = seconds / (seconds + RECENT_SECONDS);
    float deviation_square = 0, mean_square = 0, offset_square = 0;
    for (int axis = 0; axis < 3; axis++) {
        const float way = rates[axis] - spotter->mean_rate[axis], mean = spotter->mean_rate[axis] += share * way;
        deviation_square += way * way;
        mean_square += mean * mean;
        offset_square += (mean - spotter->bias[axis]) * (mean - spotter->bias[axis]);
    }

    spotter->rate_variance += share * (deviation_square - spotter->rate_variance);
    const bool is_steady =
        spotter->rate_variance <= STEADY_DEVIATION * STEADY_DEVIATION && mean_square <= LARGEST_BIAS * LARGEST_BIAS;
    const bool could_be_motion = offset_square > RESTING_SPEED * RESTING_SPEED;
    MEASURE(spotter, STEADY_SECONDS) = is_steady && could_be_motion ? MEASURE(spotter, STEADY_SECONDS) + seconds : 0;

    const bool has_settled = MEASURE(spotter, STEADY_SECONDS) > SETTLING_SECONDS;
    if (is_steady && (has_settled || !could_be_motion)) {
        const float learnt = has_settled ? 1 : seconds / (seconds + LEARNING_SECONDS);
        for (int axis = 0; axis < 3; axis++) {
            spotter->bias[axis] += learnt * (spotter->mean_rate[axis] - spotter->bias[axis]);
        }
    }
}

/* Learns from a gyroscope's rates, and takes the bias out of them. False if they are not usable. */
static bool take_rates(qrpnn_spotter *spotter, float *rates)
{
    const float square = rates[0] * rates[0] + rates[1] * rates[1] + rates[2] * rates[2];
    if (!is_finite(rates[0]) || !is_finite(rates[1]) || !is_finite(rates[2]) || square > FASTEST_RATE * FASTEST_RATE) {
        return false;
    }

    follow_bias(spotter, rates, spotter->unread);
    for (int axis = 0; axis < 3; axis++) {
        if (fabsf(rates[axis]) > FASTEST_AXIS && NOTE(spotter, SPEEDING) == NOT_SPEEDING) {
            NOTE(spotter, SPEEDING) = SPEEDING_NOW;
        }

        rates[axis] -= spotter->bias[axis];
    }

    return true;
}
