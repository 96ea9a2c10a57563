#include "tally.h"

#include "meter.h"

#include <stdio.h>

void run(tally *total)
{
    cost taken = measure(total->call);
    total->calls++;
    total->instructions += taken.instructions;
    total->most = taken.instructions > total->most ? taken.instructions : total->most;
    total->stack_bytes = taken.stack_bytes > total->stack_bytes ? taken.stack_bytes : total->stack_bytes;
}

void print(const tally *total)
{
    const unsigned long mean = (unsigned long)(total->instructions / total->calls);
    printf("%-36s %9lu %9lu %6lu\n", total->name, mean, total->most, total->stack_bytes);
}
