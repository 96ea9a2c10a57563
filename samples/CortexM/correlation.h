/* What one would write without the library: a normalised correlation in int8. It has no search, and rejects nothing. */
#ifndef CORRELATION_H
#define CORRELATION_H

#include <stdint.h>

void keep_template(int index, const uint8_t *frame);

int best_template(const uint8_t *frame);

#endif
