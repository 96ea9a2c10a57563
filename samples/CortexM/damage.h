/* Damages pictures, in the same way on every machine. */
#ifndef DAMAGE_H
#define DAMAGE_H

#include <stddef.h>
#include <stdint.h>

/* Adds noise to red, green and blue bytes, and replaces some of the pixels. */
void damage(uint8_t *rgb, size_t pixels);

#endif
