#include "self-energy/single.h"

#include <string.h>

#include "engine/checks.h"
#include "self-energy/closed-form.h"

static const engine_number *find_argument(const single_integral *integral, const engine_number arguments[],
                                          char letter) {
  const char *found = strchr(integral->arguments, letter);
  return found ? &arguments[found - integral->arguments] : NULL;
}

static sunrise_status place(const single_integral *integral, const engine_number arguments[], basis_point *point) {
  engine_number squares[SQUARE_COUNT];
  double largest = 0;
  for (int k = 0; k < SQUARE_COUNT; k++) {
    squares[k] = *find_argument(integral, arguments, integral->squares[k]);
    largest = fmax(largest, squares[k].re);
  }
  const engine_number s = *find_argument(integral, arguments, 's'), *qq = find_argument(integral, arguments, 'q');
  /* M takes no qq. One of the problem's own size keeps the logarithms small. */
  const double size = largest > 0 ? largest : fmax(fabs(s.re), fabs(s.im));
  return sunrise_basis_place(point, integral->squares, squares, s,
                             qq ? *qq : (engine_number){.re = size > 0 ? size : 1});
}

sunrise_status sunrise_single(const single_integral *integral, const engine_number arguments[], double accuracy,
                              int bits, engine_answer answers[]) {
  engine_goal goal = DEFAULT_GOAL;
  TRY(choose_goal(accuracy, DEFAULT_GOAL, &goal));
  for (int k = 0; integral->arguments[k]; k++)
    TRY(sunrise_check_argument(integral->arguments[k], arguments[k], integral->allows_negative));
  const int function = integral->function;
  if (function < 0) return sunrise_closed_form(integral->forms, arguments, bits, answers);

  basis_point point;
  TRY(place(integral, arguments, &point));
  sunrise_status status = SUNRISE_CONVERGED;
  if (!integral->forms) {
    TRY(status = sunrise_basis_single(&point, function, goal, false, answers));
    return worse_of(status, sunrise_basis_rescale(&point, function, 0, answers));
  }
  for (int k = 0; k < integral->result_count; k++)
    status = worse_of(status, sunrise_derive(&point, function, &integral->forms[k], goal, NULL, &answers[k]));
  return status;
}

static size_t doubles_taken_by(const single_integral *integral) {
  size_t count = 0;
  for (const char *letter = integral->arguments; *letter; letter++) count += is_complex_argument(*letter) ? 2 : 1;
  return count;
}

sunrise_status sunrise_single_in_doubles(const single_integral *integral, const double arguments[], double accuracy,
                                         sunrise_value values[]) {
  engine_number numbers[MOST_ARGUMENTS];
  for (int k = 0; integral->arguments[k]; k++) {
    numbers[k] = (engine_number){.re = *arguments++};
    if (is_complex_argument(integral->arguments[k])) numbers[k].im = *arguments++;
  }
  engine_answer answers[BOLD_COUNT];
  sunrise_status status = require_pointer("the result", values);
  if (status >= 0) status = sunrise_single(integral, numbers, accuracy, CLOSED_FORM_BITS, answers);
  present(status, answers, values, integral->result_count);
  return conclude(status);
}

static sunrise_status find_integral(const char *name, const single_integral **integral) {
  TRY(require_pointer("name", name));
  for (int k = 0; k < INTEGRAL_COUNT; k++) {
    if (strcmp(sunrise_integrals[k].name, name) != 0) continue;
    *integral = &sunrise_integrals[k];
    return SUNRISE_CONVERGED;
  }
  return refuse(SUNRISE_BAD_ARGUMENT, "no integral is called \"%s\"", name);
}

static sunrise_status map(const single_integral *integral, size_t count, const double arguments[], double accuracy,
                          sunrise_value values[], sunrise_status statuses[]) {
  if (count == 0) return SUNRISE_CONVERGED;
  TRY(require_pointer("arguments", arguments));
  TRY(require_pointer("values", values));
  TRY(require_pointer("statuses", statuses));
  const size_t taken = doubles_taken_by(integral), given = integral->result_count;
  /* From the end, so that the reason which stays is that of the first bad point. */
  for (size_t p = count; p-- > 0;)
    statuses[p] = sunrise_single_in_doubles(integral, arguments + taken * p, accuracy, values + given * p);
  return SUNRISE_CONVERGED;
}

sunrise_status sunrise_map(const char *name, size_t count, const double arguments[], double accuracy,
                           sunrise_value values[], sunrise_status statuses[]) {
  const single_integral *integral = NULL;
  sunrise_status failure = find_integral(name, &integral);
  if (integral) failure = map(integral, count, arguments, accuracy, values, statuses);
  return conclude_points(failure, count, integral ? integral->result_count : 0, values, statuses);
}
