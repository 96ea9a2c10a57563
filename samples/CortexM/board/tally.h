/* Adds up what the calls of one kind take. */
#ifndef TALLY_H
#define TALLY_H

typedef struct {
    const char *name;
    void (*call)(void);
    unsigned long calls, most, stack_bytes;
    unsigned long long instructions;
} tally;

void run(tally *total);

/* Prints a row: the name, the mean and the most instructions, and the most stack. */
void print(const tally *total);

#endif
