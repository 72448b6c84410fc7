/* The public interface of a kit for a user's spec. */
#include "engine/checks.h"
#include "system/model.h"

typedef KIT(options) solve_options;

typedef struct {
  engine_question question;
  engine_number numbers[PARAMETER_COUNT + MOST_VIA];
} posed;

static sunrise_status take(const char *name, sunrise_complex given, engine_number *number) {
  *number = (engine_number){.re = given.re, .im = given.im};
  return require_finite(name, *number);
}

static sunrise_status pose(const sunrise_complex parameters[], const solve_options *given, posed *into) {
  const solve_options options = given ? *given : (solve_options){0};
  if (options.side < -1 || options.side > 1)
    return refuse(SUNRISE_BAD_ARGUMENT, "side must be 1, -1, or 0 for the spec's, not %d", options.side);
  if (options.via_count < 0 || options.via_count > MOST_VIA)
    return refuse(SUNRISE_BAD_ARGUMENT, "via must have from 0 to %d points, not %d", MOST_VIA, options.via_count);
  if (PARAMETER_COUNT > 0) TRY(require_pointer("parameters", parameters));
  if (options.via_count > 0) TRY(require_pointer("via", options.via));
  for (int k = 0; k < PARAMETER_COUNT; k++) TRY(take(PARAMETER_NAMES[k], parameters[k], &into->numbers[k]));
  for (int k = 0; k < options.via_count; k++) TRY(take("via", options.via[k], &into->numbers[PARAMETER_COUNT + k]));
  into->question = (engine_question){
      .model = &MODEL,
      .recipe = RECIPES[options.via_count],
      .numbers = into->numbers,
      .number_count = PARAMETER_COUNT + options.via_count,
      .side = options.side ? options.side : SIDE,
  };
  return choose_goal(options.accuracy, DEFAULT_GOAL, &into->question.goal);
}

static sunrise_status solve(const sunrise_complex parameters[], engine_number point, const solve_options *options,
                            engine_answer functions[], engine_answer derivatives[]) {
  posed problem;
  TRY(pose(parameters, options, &problem));
  TRY(require_finite(VARIABLE, point));
  return engine_solve(&problem.question, point, functions, derivatives);
}

sunrise_status KIT(solve)(const sunrise_complex parameters[], double point_re, double point_im,
                          const solve_options *options, sunrise_value values[], sunrise_value derivatives[]) {
  engine_answer functions[FUNCTION_COUNT], slopes[FUNCTION_COUNT];
  const engine_number point = {.re = point_re, .im = point_im};
  sunrise_status status = require_pointer("values", values);
  if (status >= 0) status = solve(parameters, point, options, functions, derivatives ? slopes : NULL);
  present(status, functions, values, FUNCTION_COUNT);
  present(status, slopes, derivatives, FUNCTION_COUNT);
  return conclude(status);
}

static sunrise_status scan(const sunrise_complex parameters[], size_t count, const double points[],
                           const solve_options *options, sunrise_value values[], sunrise_status statuses[]) {
  posed problem;
  TRY(pose(parameters, options, &problem));
  TRY(require_scan(VARIABLE, count, points, values, statuses));
  return engine_scan(&problem.question, count, points, values, statuses);
}

sunrise_status KIT(scan)(const sunrise_complex parameters[], size_t count, const double points[],
                         const solve_options *options, sunrise_value values[], sunrise_status statuses[]) {
  const sunrise_status failure = scan(parameters, count, points, options, values, statuses);
  return conclude_points(failure, count, FUNCTION_COUNT, values, statuses);
}
