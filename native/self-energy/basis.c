#include "self-energy/basis.h"

#include <float.h>
#include <string.h>

#include "engine/checks.h"

#define NAME_OF(letter) ((letter) == 'q' ? "qq" : (char[]){letter, 0})

int sunrise_square_index(char letter) {
  return (int)(strchr(SQUARES, letter) - SQUARES);
}

sunrise_status sunrise_check_argument(char letter, engine_number value, bool allows_negative) {
  const char *name = NAME_OF(letter);
  TRY(require_finite(name, value));
  if (letter == 'q' && value.re <= 0) return refuse(SUNRISE_BAD_ARGUMENT, "qq must be positive, not %g", value.re);
  if (value.re < 0 && !allows_negative && !is_complex_argument(letter))
    return refuse(SUNRISE_BAD_ARGUMENT, "the squared mass %s must not be negative, but is %g", name, value.re);
  return SUNRISE_CONVERGED;
}

static engine_number scaled(engine_number number, int exponent) {
  return (engine_number){ldexp(number.re, exponent), ldexp(number.im, exponent), ldexp(number.re_tail, exponent),
                         ldexp(number.im_tail, exponent)};
}

static bool fits(double given, double in_units, double least) {
  /* The unit is up to 4 times below what it was taken from. */
  return given == 0 || (fabs(in_units) <= 4 * LARGEST_RATIO && fabs(in_units) >= least);
}

static sunrise_status to_units(char letter, engine_number given, int exponent, engine_number *into) {
  *into = scaled(given, -exponent);
  const double least = letter == 's' ? DBL_MIN : 0.5 / LARGEST_RATIO;
  if (fits(given.re, into->re, least) && fits(given.im, into->im, least)) return SUNRISE_CONVERGED;
  const char *unit = "the largest squared mass, or of qq without one";
  return refuse(SUNRISE_BAD_ARGUMENT, "%s must lie within a factor of %g of %s", NAME_OF(letter), LARGEST_RATIO, unit);
}

sunrise_status sunrise_basis_place(basis_point *point, const char *letters, const engine_number squares[SQUARE_COUNT],
                                   engine_number s, engine_number qq) {
  double largest = 0;
  for (int k = 0; k < SQUARE_COUNT; k++) {
    TRY(sunrise_check_argument(letters[k], squares[k], false));
    largest = fmax(largest, squares[k].re);
  }
  TRY(sunrise_check_argument('q', qq, false));
  /* An even power keeps the masses themselves as exact as they were. */
  point->exponent = ilogb(largest > 0 ? largest : qq.re) & ~1;
  for (int k = 0; k < SQUARE_COUNT; k++)
    TRY(to_units(letters[k], squares[k], point->exponent, &point->parameters[k]));
  TRY(to_units('q', qq, point->exponent, &point->parameters[QQ]));
  return sunrise_basis_move(point, s);
}

sunrise_status sunrise_basis_move(basis_point *point, engine_number s) {
  TRY(require_finite("s", s));
  return to_units('s', s, point->exponent, &point->s);
}

engine_question sunrise_basis_question(const basis_point *point, engine_goal goal) {
  return (engine_question){
      .model = &sunrise_basis_model,
      .recipe = sunrise_basis_recipe,
      .numbers = point->parameters,
      .number_count = SQUARE_COUNT + 1,
      .goal = goal,
      .side = SIDE,
  };
}

sunrise_status sunrise_basis_single(const basis_point *point, int function, engine_goal goal, bool regulated,
                                    engine_answer *answer) {
  bool wanted[SUNRISE_FUNCTION_COUNT] = {false};
  wanted[function] = true;
  engine_question question = sunrise_basis_question(point, goal);
  question.wanted = wanted;
  question.regulated = regulated;
  engine_answer functions[SUNRISE_FUNCTION_COUNT];
  const sunrise_status status = engine_solve(&question, point->s, functions, NULL);
  if (status >= 0) *answer = functions[function];
  return status;
}

/* Scaling down may round a part, its tail and its error, each by half of the smallest double. */
static double scaled_error(double error, double part, int exponent) {
  const double result = ldexp(error, exponent);
  return result < DBL_MIN && (error != 0 || part != 0) ? result + 2 * DBL_TRUE_MIN : result;
}

sunrise_status sunrise_basis_rescale(const basis_point *point, int function, int order, engine_answer *answer) {
  const int exponent = point->exponent * (sunrise_basis_functions[function].dimension - order);
  const engine_number value = answer->value;
  if (exponent == 0 || !isfinite(value.re)) return SUNRISE_CONVERGED;
  const double size = fmax(fabs(value.re), fabs(value.im)), scaled_size = ldexp(size, exponent);
  if (isinf(scaled_size)) {
    /* Infinity would be taken for a divergence. */
    *answer = UNKNOWN_ANSWER;
    return SUNRISE_OUT_OF_RANGE;
  }
  *answer = (engine_answer){scaled(value, exponent), scaled_error(answer->re_error, value.re, exponent),
                            scaled_error(answer->im_error, value.im, exponent)};
  return scaled_size >= DBL_MIN || size == 0 ? SUNRISE_CONVERGED : SUNRISE_OUT_OF_RANGE;
}
