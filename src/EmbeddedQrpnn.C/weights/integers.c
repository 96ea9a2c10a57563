static inline neuron stored_neuron(int memory, size_t at)
{
    neuron n = {(float)rows[memory][at], 0, 0, 0};
#if !IS_BIPOLAR
    n.y = (float)rows[memory][at + 1];
#endif
#if IS_QUATERNION
    n.z = (float)rows[memory][at + 2];
    n.w = (float)rows[memory][at + 3];
#endif
    return n;
}
