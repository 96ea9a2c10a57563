#include "meter.h"

#include <stdint.h>

#define SYSTICK_CONTROL (*(volatile uint32_t *)0xE000E010)
#define SYSTICK_RELOAD (*(volatile uint32_t *)0xE000E014)
#define SYSTICK_VALUE (*(volatile uint32_t *)0xE000E018)
#define COUNT_CORE_CLOCK 5
#define SYSTICK_MASK UINT32_C(0xFFFFFF)

/* With -icount shift=4, each instruction moves the emulator's clock on by this much. */
#define NANOSECONDS_AN_INSTRUCTION 16

#define PAINT UINT32_C(0xA5A5A5A5)
#define PAINTED_WORDS 4096

cost measure(void (*call)(void))
{
    volatile uint32_t *stack;
    __asm__ volatile("mov %0, sp" : "=r"(stack));
    for (int word = 1; word <= PAINTED_WORDS; word++) {
        stack[-word] = PAINT;
    }

    SYSTICK_RELOAD = SYSTICK_MASK;
    SYSTICK_VALUE = 0;
    SYSTICK_CONTROL = COUNT_CORE_CLOCK;
    uint32_t before = SYSTICK_VALUE;
    call();
    uint64_t ticks = (before - SYSTICK_VALUE) & SYSTICK_MASK;

    int deepest = PAINTED_WORDS;
    while (deepest > 0 && stack[-deepest] == PAINT) {
        deepest--;
    }

    cost taken = {(unsigned long)(ticks * 1000 / (NANOSECONDS_AN_INSTRUCTION * MEGAHERTZ)), 4 * (unsigned long)deepest};
    return taken;
}
