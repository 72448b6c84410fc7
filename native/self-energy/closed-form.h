/* The catalogue's closed forms, and what is a function of the basis plus one of them: Tbar and the bold functions. */
#ifndef SUNRISE_CLOSED_FORM_H
#define SUNRISE_CLOSED_FORM_H

#include "self-energy/basis.h"

/* Aims at so many bits of the modulus. */
sunrise_status sunrise_closed_form(const closed_form *form, const engine_number inputs[], int bits,
                                   engine_answer *answer);

/* The answer is in the caller's units. `known` is the function at this point in the core's units, or NULL. */
sunrise_status sunrise_derive(const basis_point *point, int function, const closed_form *form, engine_goal goal,
                              const engine_answer *known, engine_answer *answer);

#endif
