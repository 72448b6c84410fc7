#include "self-energy/closed-form.h"

#include <float.h>
#include <string.h>

#include "engine/checks.h"

static const double DOUBLE_UNIT = DBL_EPSILON / 2;

static bool takes_function(const closed_form *form) {
  return strchr(form->arguments, 'F') != NULL;
}

sunrise_status sunrise_closed_form(const closed_form *form, const engine_number inputs[], int bits,
                                   engine_answer *answer) {
  const int count = (int)strlen(form->arguments) + takes_function(form);
  engine_answer results[2];
  TRY(engine_evaluate(form->program, inputs, count, bits, results, 2));
  if (results[1].value.re == 0) {
    *answer = DIVERGENT_ANSWER;
    return SUNRISE_CONVERGED;
  }
  const engine_number value = results[0].value;
  if (!isfinite(value.re) || !isfinite(value.im)) {
    *answer = UNKNOWN_ANSWER;
    return isinf(value.re) || isinf(value.im) ? SUNRISE_OUT_OF_RANGE : SUNRISE_PRECISION_LIMIT;
  }
  /* Off the axis, an imaginary part of 0 may be one that was too small to be seen. */
  bool is_real = value.im == 0;
  for (int k = 0; k < count; k++) is_real = is_real && inputs[k].im == 0;
  const double size = fmax(fabs(value.re), fabs(value.im)), radius = results[0].re_error;
  *answer = (engine_answer){value, radius, is_real ? 0 : radius};
  if (radius <= DOUBLE_UNIT * size) return SUNRISE_CONVERGED;
  return size + radius < DBL_MIN / DOUBLE_UNIT ? SUNRISE_OUT_OF_RANGE : SUNRISE_PRECISION_LIMIT;
}

static engine_number argument_of(const basis_point *point, int function, char letter) {
  if (letter == 's') return point->s;
  if (letter == 'q') return point->parameters[QQ];
  /* x, y and z are the function's own first squared masses. */
  return point->parameters[sunrise_square_index(sunrise_basis_functions[function].name[1 + letter - 'x'])];
}

/* Returns an error, or 0. `own` is the function, and 0 if the form does not take it. */
static sunrise_status add_form(const basis_point *point, int function, const closed_form *form, engine_answer own,
                               engine_answer *sum) {
  *sum = own;
  if (!isfinite(own.value.re)) return SUNRISE_CONVERGED;
  const engine_number head = {.re = own.value.re, .im = own.value.im};
  engine_number inputs[MOST_ARGUMENTS], *input = inputs;
  for (const char *letter = form->arguments; *letter; letter++)
    *input++ = *letter == 'F' ? head : argument_of(point, function, *letter);
  *input = (engine_number){.re = own.value.re_tail, .im = own.value.im_tail};
  TRY(sunrise_closed_form(form, inputs, CLOSED_FORM_BITS, sum));
  if (isinf(sum->value.re)) return SUNRISE_CONVERGED;
  sum->re_error += own.re_error;
  sum->im_error += own.im_error;
  return SUNRISE_CONVERGED;
}

static bool is_within(double error, double relative, double of) {
  return error == 0 || isinf(relative) || islessequal(error, relative * fabs(of));
}

static bool meets(engine_goal goal, engine_answer answer, double floor) {
  const engine_number value = answer.value;
  const double re = answer.re_error + fabs(value.re_tail), im = answer.im_error + fabs(value.im_tail);
  const double size = fmax(hypot(value.re, value.im), goal.is_default ? floor : 0);
  return is_within(hypot(re, im), goal.abs, size) && is_within(re, goal.re, value.re) &&
         is_within(im, goal.im, value.im);
}

static engine_goal refined(engine_goal goal) {
  return (engine_goal){REFINEMENT * goal.abs, REFINEMENT * goal.re, REFINEMENT * goal.im, goal.is_default, true};
}

sunrise_status sunrise_derive(const basis_point *point, int function, const closed_form *form, engine_goal goal,
                              const engine_answer *known, engine_answer *answer) {
  const double floor = sunrise_basis_functions[function].dimension < 0 ? 0 : DERIVED_FLOOR;
  engine_answer own = {{0, 0, 0, 0}, 0, 0};
  sunrise_status status = SUNRISE_CONVERGED;
  /* A function's own closed forms say where it diverges, so its regulated value serves for all. */
  if (takes_function(form) && known && isfinite(known->value.re)) own = *known;
  else if (takes_function(form)) TRY(status = sunrise_basis_single(point, function, goal, true, &own));
  TRY(add_form(point, function, form, own, answer));
  if (!meets(goal, *answer, floor) && status == SUNRISE_CONVERGED && takes_function(form)) {
    TRY(status = sunrise_basis_single(point, function, refined(goal), true, &own));
    TRY(add_form(point, function, form, own, answer));
  }
  status = meets(goal, *answer, floor) ? SUNRISE_CONVERGED : worse_of(status, SUNRISE_CANCELLED);
  return worse_of(status, sunrise_basis_rescale(point, function, 0, answer));
}
