/* The paper's colours: exp(i phi) exp(k psi) exp(j theta), with phi from red, psi from green and theta from blue. */

#define HALF_TURN 3.14159265f

#if IS_PAPER
/* The angle from one byte value to the next. 0 and 255 lie 0.0001 from the ends of the range. */
#define ANGLE_STEP(half_range) (((half_range)-1e-4f) / 127.5f)
#else
/* The angle from one byte value to the next. Each stands for the centre of one of 256 equal cells. */
#define ANGLE_STEP(half_range) ((half_range) / 128)
#endif

#define PHI_STEP ANGLE_STEP(HALF_TURN)
#define PSI_STEP ANGLE_STEP(HALF_TURN / 4)
#define THETA_STEP ANGLE_STEP(HALF_TURN / 2)
#define MIDDLE 127.5f

/* Taylor's series, within 2e-7 up to a right angle. The library's sine would bring kilobytes of range reduction. */
static float sine(float angle)
{
    const float square = angle * angle;
    float sum = 1 - square * (1 / 110.0f);
    sum = 1 - square * (1 / 72.0f) * sum;
    sum = 1 - square * (1 / 42.0f) * sum;
    sum = 1 - square * (1 / 20.0f) * sum;
    return angle * (1 - square * (1 / 6.0f) * sum);
}

static float cosine(float angle)
{
    return sine(HALF_TURN / 2 - fabsf(angle));
}

static neuron encode_color(int32_t red, int32_t green, int32_t blue)
{
    const float phi = ((float)red - MIDDLE) * PHI_STEP;
    const float psi = ((float)green - MIDDLE) * PSI_STEP;
    const float theta = ((float)blue - MIDDLE) * THETA_STEP;
    const float sin_phi = 2 * sine(phi / 2) * cosine(phi / 2), cos_phi = cosine(phi);
    const float sin_psi = sine(psi), cos_psi = cosine(psi);
    const float sin_theta = sine(theta), cos_theta = cosine(theta);

    const float real = cos_psi * cos_theta, i = sin_psi * sin_theta, j = cos_psi * sin_theta, k = sin_psi * cos_theta;
    neuron n = {sin_phi * real - cos_phi * i, cos_phi * j - sin_phi * k, cos_phi * k + sin_phi * j,
                cos_phi * real + sin_phi * i};
    return n;
}

static uint32_t to_byte(float angle, float step)
{
    return (uint32_t)larger(0, smaller(FULL, angle / step + MIDDLE + 0.5f));
}

/* (w + z, x - y) lies at the angle phi - theta and (w - z, x + y) at phi + theta. Their lengths give psi. */
static pixel decode_color(neuron n)
{
    const float difference = atan2f(n.x - n.y, n.w + n.z), sum = atan2f(n.x + n.y, n.w - n.z);
    float phi = (sum + difference) / 2, theta = (sum - difference) / 2;
    if (fabsf(theta) > HALF_TURN / 2) {
        theta += theta > 0 ? -HALF_TURN : HALF_TURN;
        phi += phi > 0 ? -HALF_TURN : HALF_TURN;
    }

    const float first = sqrtf((n.w + n.z) * (n.w + n.z) + (n.x - n.y) * (n.x - n.y));
    const float second = sqrtf((n.w - n.z) * (n.w - n.z) + (n.x + n.y) * (n.x + n.y));
    const float psi = atan2f(first, second) - HALF_TURN / 4;
    return opaque(to_byte(phi, PHI_STEP), to_byte(psi, PSI_STEP), to_byte(theta, THETA_STEP));
}

#include "pictures/encodings/colors.c"
