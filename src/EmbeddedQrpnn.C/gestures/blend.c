/* The weighted sum of two neurons, which is also that of two readings. */
static inline neuron blend(neuron a, float of_a, neuron b, float of_b)
{
    neuron sum = {of_a * a.x + of_b * b.x, of_a * a.y + of_b * b.y, of_a * a.z + of_b * b.z, of_a * a.w + of_b * b.w};
    return sum;
}
