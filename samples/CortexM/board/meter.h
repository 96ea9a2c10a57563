/* Measures a call on the emulator, which counts instructions to within four. */
#ifndef METER_H
#define METER_H

typedef struct {
    unsigned long instructions;
    unsigned long stack_bytes;
} cost;

/* The call must take fewer than 40 million instructions, or the timer wraps. */
cost measure(void (*call)(void));

#endif
