/* Written by 'qrpnn generate', which will overwrite any edit. Save a copy of this sketch to work on. */
#include "model.h"

#include "stand_in.h"

#if HAS_MOTION
const unsigned long MICROS_PER_READING = 10000;

qrpnn_spotter spotter;
unsigned long lastMicros;

/* Put your sensor's readings here. These are of one that lies still. */
bool pushReading(float seconds, qrpnn_gesture *gesture)
{
#if IS_SIX_AXES
    const float x = 0, y = 0, z = 1;             /* In the unit of the takes. */
    const float rateX = 0, rateY = 0, rateZ = 0; /* In radians a second. */
    return model_push_motion(&spotter, x, y, z, rateX, rateY, rateZ, seconds, gesture);
#elif HAS_ACCELERATION
    const float x = 0, y = 0, z = 1; /* In the unit of the takes. */
    return model_push_acceleration(&spotter, x, y, z, seconds, gesture);
#else
    const float x = 0, y = 0, z = 0; /* A gyroscope's, in radians a second. */
    return model_push_rates(&spotter, x, y, z, seconds, gesture);
#endif
}

void setup()
{
    Serial.begin(115200);
    model_start(&spotter, QRPNN_AT_PAUSES, NULL);
    lastMicros = micros();
}

void loop()
{
    const unsigned long elapsed = micros() - lastMicros;
    if (elapsed < MICROS_PER_READING) {
        return;
    }

    lastMicros += elapsed;
    qrpnn_gesture gesture;
    if (pushReading(elapsed * 1e-6f, &gesture)) {
        Serial.println(model_label_name(gesture.label));
    }
}
#else
model_workspace work;
float cue[MODEL_PATTERN_LENGTH];

#if HAS_PICTURES_TO_COPY
uint8_t pixels[2 * FRAME_WIDTH * FRAME_HEIGHT];

/* A stored picture stands in for your camera. */
void readCue()
{
    model_copy_picture(0, pixels, QRPNN_RGB565);

    qrpnn_frame frame = {};
    frame.pixels = pixels;
    frame.width = FRAME_WIDTH;
    frame.height = FRAME_HEIGHT;
    frame.format = QRPNN_RGB565;
    model_encode(&frame, cue, &work, 0, NULL);
}
#else
/* A stored memory stands in for your input. */
void readCue()
{
    model_copy_memory(0, cue);
}
#endif

void setup()
{
    Serial.begin(115200);
}

void loop()
{
    readCue();
    const qrpnn_classification found = model_classify(cue, &work, NULL);
    Serial.println(found.accepted ? model_label_name(found.label) : "none of them");
    delay(1000);
}
#endif
