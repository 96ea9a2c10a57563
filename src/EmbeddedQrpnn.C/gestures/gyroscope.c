/* Turns rates into an orientation, and learns the bias: a rate that is small, and steadier than a hand can turn. */

/* The times over which the mean and the variance are taken, and over which the bias follows the mean. */
#define RECENT_SECONDS 0.25f
#define LEARNING_SECONDS 1.0f

/* In radians a second. A bias under the speed of a motion cannot make rest look like one. */
#define STEADY_DEVIATION 0.1f
#define LARGEST_BIAS 0.45f

static void follow_bias(qrpnn_spotter *spotter, const float *rates, float seconds)
{
    const float share = seconds / (seconds + RECENT_SECONDS);
    float deviation_square = 0, mean_square = 0;
    for (int axis = 0; axis < 3; axis++) {
        float way = rates[axis] - spotter->mean_rate[axis];
        spotter->mean_rate[axis] += share * way;
        deviation_square += way * way;
        mean_square += spotter->mean_rate[axis] * spotter->mean_rate[axis];
    }

    spotter->rate_variance += share * (deviation_square - spotter->rate_variance);
    if (spotter->rate_variance > STEADY_DEVIATION * STEADY_DEVIATION || mean_square > LARGEST_BIAS * LARGEST_BIAS) {
        return;
    }

    for (int axis = 0; axis < 3; axis++) {
        spotter->bias[axis] +=
            seconds / (seconds + LEARNING_SECONDS) * (spotter->mean_rate[axis] - spotter->bias[axis]);
    }
}

static void integrate(qrpnn_spotter *spotter, const float *rates, float seconds)
{
    follow_bias(spotter, rates, seconds);

    /* The turn is (tan(a) * axis, 1), for half the angle a. The series is within 0.1% up to a turn of 60 degrees. */
    neuron turn = {rates[0] - spotter->bias[0], rates[1] - spotter->bias[1], rates[2] - spotter->bias[2], 0};
    turn = scaled(turn, seconds / 2);
    const float square = dot(turn, turn);
    turn = scaled(turn, 1 + square * (1 / 3.0f + square * (2 / 15.0f)));
    turn.w = 1;

    const bool is_first = dot(spotter->orientation, spotter->orientation) == 0;
    spotter->orientation = unit(product(is_first ? identity : spotter->orientation, turn));
}
