/* The way into a spotter for an accelerometer, alone or with a gyroscope. */

static void add_reading(qrpnn_spotter *spotter, float *reading, float seconds)
{
    count_reading(spotter, seconds);
    const bool is_first = spotter->trail.count == 0;
    if (!is_usable(reading, 3) || (spotter->unread <= 0 && !is_first)) {
        return;
    }

#if IS_SIX_AXES
    if (!take_rates(spotter, reading + RATE_AT)) {
        return;
    }

#endif
    reading[SECONDS_AT] = spotter->unread;
    spotter->unread = 0;
    spotter->orientation = load(reading);
    spotter->tick = load(reading + 4);
    if (is_first) {
        RECENT(spotter)[0] = RECENT(spotter)[1] = triple(reading);
        restart_trail(spotter);
    } else {
        follow(spotter, is_moving(RECENT(spotter), reading, reading[SECONDS_AT]) ? 1 : 0, reading[SECONDS_AT]);
    }
}

#if IS_SIX_AXES
bool model_push_motion(qrpnn_spotter *spotter, float x, float y, float z, float rate_x, float rate_y, float rate_z,
                       float seconds, qrpnn_gesture *gesture)
{
    float reading[SLOT_LENGTH] = {x, y, z, rate_x, rate_y, rate_z, 0, 0};
    add_reading(spotter, reading, seconds);
    return report(spotter, gesture);
}
#else
bool model_push_acceleration(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture)
{
    float reading[SLOT_LENGTH] = {x, y, z, 0, 0, 0, 0, 0};
    add_reading(spotter, reading, seconds);
    return report(spotter, gesture);
}
#endif
