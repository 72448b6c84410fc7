/* The public calls for all functions that come with one M. */
#include <stdlib.h>

#include "engine/checks.h"
#include "self-energy/basis.h"

static sunrise_status pose(const double squares[], engine_number s, double qq, double accuracy, basis_point *point,
                           engine_question *question) {
  TRY(require_pointer("squares", squares));
  engine_number numbers[SQUARE_COUNT];
  for (int k = 0; k < SQUARE_COUNT; k++) numbers[k] = (engine_number){.re = squares[k]};
  TRY(sunrise_basis_place(point, SQUARES, numbers, s, (engine_number){.re = qq}));
  *question = sunrise_basis_question(point, DEFAULT_GOAL);
  return choose_goal(accuracy, DEFAULT_GOAL, &question->goal);
}

static sunrise_status rescale_all(const basis_point *point, int order, engine_answer answers[]) {
  sunrise_status status = SUNRISE_CONVERGED;
  for (int j = 0; answers && j < SUNRISE_FUNCTION_COUNT; j++)
    status = worse_of(status, sunrise_basis_rescale(point, j, order, &answers[j]));
  return status;
}

static sunrise_status solve(const double squares[], engine_number s, double qq, double accuracy,
                            engine_answer functions[], engine_answer derivatives[]) {
  basis_point point;
  engine_question question;
  sunrise_status status;
  TRY(pose(squares, s, qq, accuracy, &point, &question));
  TRY(status = engine_solve(&question, point.s, functions, derivatives));
  status = worse_of(status, rescale_all(&point, 0, functions));
  return worse_of(status, rescale_all(&point, 1, derivatives));
}

sunrise_status sunrise_self_energy(const double squares[5], double s_re, double s_im, double qq, double accuracy,
                                   sunrise_value values[], sunrise_value derivatives[]) {
  engine_answer functions[SUNRISE_FUNCTION_COUNT], slopes[SUNRISE_FUNCTION_COUNT];
  const engine_number s = {.re = s_re, .im = s_im};
  sunrise_status status = require_pointer("values", values);
  if (status >= 0) status = solve(squares, s, qq, accuracy, functions, derivatives ? slopes : NULL);
  present(status, functions, values, SUNRISE_FUNCTION_COUNT);
  present(status, slopes, derivatives, SUNRISE_FUNCTION_COUNT);
  return conclude(status);
}

/* Takes the values of one point of a scan to the caller's units, and returns its new status. */
static sunrise_status rescale_values(const basis_point *point, sunrise_status status, sunrise_value values[]) {
  engine_answer answers[SUNRISE_FUNCTION_COUNT];
  for (int j = 0; j < SUNRISE_FUNCTION_COUNT; j++)
    answers[j] = (engine_answer){{.re = values[j].re, .im = values[j].im}, values[j].re_error, values[j].im_error};
  status = worse_of(status, rescale_all(point, 0, answers));
  present(status, answers, values, SUNRISE_FUNCTION_COUNT);
  return status;
}

static sunrise_status scan(const double squares[], size_t count, const double s[], double qq, double accuracy,
                           double in_units[], sunrise_value values[], sunrise_status statuses[]) {
  basis_point point;
  engine_question question;
  TRY(pose(squares, (engine_number){.re = 0}, qq, accuracy, &point, &question));
  TRY(require_scan("s", count, s, values, statuses));
  for (size_t p = 0; p < count; p++) {
    TRY(sunrise_basis_move(&point, (engine_number){.re = s[p]}));
    in_units[p] = point.s.re;
  }
  TRY(engine_scan(&question, count, in_units, values, statuses));
  for (size_t p = 0; p < count; p++)
    statuses[p] = rescale_values(&point, statuses[p], values + SUNRISE_FUNCTION_COUNT * p);
  return SUNRISE_CONVERGED;
}

sunrise_status sunrise_self_energy_scan(const double squares[5], size_t count, const double s[], double qq,
                                        double accuracy, sunrise_value values[], sunrise_status statuses[]) {
  double *in_units = calloc(count + 1, sizeof *in_units);
  const sunrise_status failure =
      in_units ? scan(squares, count, s, qq, accuracy, in_units, values, statuses) : SUNRISE_OUT_OF_MEMORY;
  free(in_units);
  return conclude_points(failure, count, SUNRISE_FUNCTION_COUNT, values, statuses);
}
