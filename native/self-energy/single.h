/* One integral of the catalogue alone. */
#ifndef SUNRISE_SINGLE_H
#define SUNRISE_SINGLE_H

#include "self-energy/catalogue.h"

/* Takes a number for each of the integral's letters. An integral that is a closed form aims at so many bits. */
sunrise_status sunrise_single(const single_integral *integral, const engine_number arguments[], double accuracy,
                              int bits, engine_answer answers[]);

/* The same as a public call, in which a complex argument takes two doubles. */
sunrise_status sunrise_single_in_doubles(const single_integral *integral, const double arguments[], double accuracy,
                                         sunrise_value values[]);

#endif
