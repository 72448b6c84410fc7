/* TSIL's numbers on their way to and from the engine. Every file of this folder is compiled once for each size. */
#ifndef SUNRISE_TSIL_NUMBERS_H
#define SUNRISE_TSIL_NUMBERS_H

#include "tsil/messages.h"

/* A long double goes as a double and its tail, so that equal arguments and thresholds stay exactly what they were. */
static inline void split(const char *caller, TSIL_REAL part, double *head, double *tail) {
  *head = (double)part;
  *tail = isfinite(*head) ? (double)(part - *head) : 0;
  if (isfinite(part) && *head != part && !isnormal(*head))
    sunrise_tsil_fail(caller, "the argument %Lg lies outside the range of doubles", (long double)part);
}

static inline engine_number to_engine(const char *caller, TSIL_COMPLEX value) {
  engine_number number;
  split(caller, __real__ value, &number.re, &number.re_tail);
  split(caller, __imag__ value, &number.im, &number.im_tail);
  return number;
}

static inline TSIL_COMPLEX from_engine(engine_number number) {
  TSIL_COMPLEX value = (TSIL_REAL)number.re + number.re_tail;
  __imag__ value = isinf(number.re) ? INFINITY : (TSIL_REAL)number.im + number.im_tail;
  return value;
}

#endif
