/* The shapes of the catalogue. `sunrise native` writes its entries, from the data that the JavaScript interface uses.
   An argument goes by a letter: x, y, z, u and v are squared masses, q is qq, s and w are complex, and F is the
   function of the basis from which a closed form is made. */
#ifndef SUNRISE_CATALOGUE_H
#define SUNRISE_CATALOGUE_H

#include <math.h>

#include "engine/engine.h"
#include "self-energy/entries.h"
#include "sunrise.h"

enum { MOST_ARGUMENTS = 8, BOLD_COUNT = 3 };

#define UNKNOWN_ANSWER ((engine_answer){{.re = NAN, .im = NAN}, INFINITY, INFINITY})
#define DIVERGENT_ANSWER ((engine_answer){{.re = INFINITY}, 0, 0})

static inline bool is_complex_argument(char letter) {
  return letter == 's' || letter == 'w';
}

/* The program takes the arguments, and then F's tail. Its results are the value and 1, or 0 and 0 where it diverges. */
typedef struct {
  const engine_image *program;
  const char *arguments;
} closed_form;

typedef struct {
  const char *name;
  int dimension;
  /* NULL where the function has none. */
  const closed_form *tbar, *bold;
} basis_function;

typedef struct {
  const char *name, *arguments;
  bool allows_negative;
  /* The function of the basis that it is, or is made from, and the arguments that stand for SQUARES; or −1 and NULL. */
  int function;
  const char *squares;
  /* A closed form for each result, or NULL if the result is the function itself. */
  const closed_form *forms;
  int result_count;
} single_integral;

extern const engine_model sunrise_basis_model;
extern const engine_image *const sunrise_basis_recipe;
extern const basis_function sunrise_basis_functions[SUNRISE_FUNCTION_COUNT];
extern const single_integral sunrise_integrals[INTEGRAL_COUNT];

#endif
