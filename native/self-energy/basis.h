/* The functions that come with one M. The core works with squared masses of order 1, and scaling by a power of two
   gets there without rounding. */
#ifndef SUNRISE_BASIS_H
#define SUNRISE_BASIS_H

#include "self-energy/catalogue.h"

enum { SQUARE_COUNT = sizeof SQUARES - 1, QQ = SQUARE_COUNT };

/* In the core's units. A squared mass of the caller's is the core's times 2^exponent. */
typedef struct {
  /* The squared masses, and then qq. */
  engine_number parameters[SQUARE_COUNT + 1];
  engine_number s;
  int exponent;
} basis_point;

/* Checks one argument. The letters are those of the catalogue. */
sunrise_status sunrise_check_argument(char letter, engine_number value, bool allows_negative);

/* Checks and scales the arguments. `letters` are the caller's names for the squared masses. */
sunrise_status sunrise_basis_place(basis_point *point, const char *letters, const engine_number squares[SQUARE_COUNT],
                                   engine_number s, engine_number qq);

/* Checks and scales another s. */
sunrise_status sunrise_basis_move(basis_point *point, engine_number s);

/* For all functions. The question refers to the point, and its answers are in the core's units. */
engine_question sunrise_basis_question(const basis_point *point, engine_goal goal);

/* One function, with only the work that it needs, in the core's units. */
sunrise_status sunrise_basis_single(const basis_point *point, int function, engine_goal goal, bool regulated,
                                    engine_answer *answer);

/* Takes a function, or its derivative of this order, to the caller's units. Returns 0 or SUNRISE_OUT_OF_RANGE. */
sunrise_status sunrise_basis_rescale(const basis_point *point, int function, int order, engine_answer *answer);

/* The place of a squared mass among the parameters. */
int sunrise_square_index(char letter);

#endif
