/* Bad arguments, missed accuracies, and a caller's own arithmetic mode. */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <string.h>

#include "check.h"
#include "sunrise.h"

static const double SQUARES[] = {1, 2, 3, 4, 5};
static sunrise_value values[3 * SUNRISE_FUNCTION_COUNT];
static sunrise_status statuses[3];

static int is_refused(sunrise_status status, const char *words) {
  return status == SUNRISE_BAD_ARGUMENT && strstr(sunrise_reason(), words);
}

static int is_blank(sunrise_value value) {
  return isnan(value.re) && isnan(value.im) && isinf(value.re_error) && !value.converged;
}

static void bad_arguments(void) {
  CHECK(is_refused(sunrise_self_energy((double[]){1, -2, 3, 4, 5}, 1, 0, 1, 0, values, NULL),
                   "mass y must not be negative"));
  CHECK(is_blank(values[0]) && is_blank(values[SUNRISE_FUNCTION_COUNT - 1]));
  CHECK(is_refused(sunrise_self_energy(SQUARES, 1, NAN, 1, 0, values, NULL), "s must be finite"));
  CHECK(is_refused(sunrise_self_energy(SQUARES, 1, 0, 0, 0, values, NULL), "qq must be positive"));
  CHECK(is_refused(sunrise_self_energy(SQUARES, 1, 0, 1, -1, values, NULL), "accuracy must be positive"));
  CHECK(is_refused(sunrise_self_energy(SQUARES, 1e305, 0, 1, 0, values, NULL), "s must lie within"));
  CHECK(is_refused(sunrise_self_energy(NULL, 1, 0, 1, 0, values, NULL), "squares must not be NULL"));
  CHECK(is_refused(sunrise_self_energy(SQUARES, 1, 0, 1, 0, NULL, NULL), "values must not be NULL"));
  CHECK(is_refused(sunrise_S(1, 1e-305, 1, 1, 0, 1, 0, values), "y must lie within"));
  CHECK(is_refused(sunrise_M(1, 1, 1, INFINITY, 1, 1, 0, 0, values), "u must be finite"));
  CHECK(is_refused(sunrise_B(-1, 1, 1, 0, 1, values), "mass x"));
  CHECK(is_refused(sunrise_A(1, 1, NULL), "must not be NULL"));
  CHECK(is_refused(sunrise_map("W", 1, SQUARES, 0, values, statuses), "\"W\"") && statuses[0] == SUNRISE_BAD_ARGUMENT);
  CHECK(is_refused(sunrise_self_energy_scan(SQUARES, 2, (double[]){1, NAN}, 1, 0, values, statuses),
                   "s[1] must be finite"));
  CHECK(statuses[0] == SUNRISE_BAD_ARGUMENT && is_blank(values[2 * SUNRISE_FUNCTION_COUNT - 1]));
  CHECK(sunrise_self_energy_scan(SQUARES, 0, NULL, 1, 0, NULL, NULL) == SUNRISE_CONVERGED);

  CHECK(is_refused(sunrise_map("A", 3, (double[]){1, 1, 1, -7, 1, -8}, 0, values, statuses), "not -7"));
  CHECK(statuses[0] == SUNRISE_CONVERGED && values[0].re == -1 && is_blank(values[1]));
}

static void missed_accuracies(void) {
  CHECK(sunrise_self_energy(SQUARES, 30, 0, 1, 1e-25, values, NULL) == SUNRISE_ROUNDED);
  CHECK(!values[0].converged && fabs(values[0].re + 0.22952629899) < 1e-11);
  CHECK(strcmp(sunrise_reason(), sunrise_status_text(SUNRISE_ROUNDED)) == 0);
  CHECK(sunrise_S(1e308, 1e308, 1e308, 0, 0, 1e307, 0, values) == SUNRISE_OUT_OF_RANGE && isnan(values[0].re));
}

static void callers_mode(void) {
  sunrise_value plain, rounded_up;
  sunrise_M(1, 2, 3, 4, 0, 30, 0, 0, &plain);
  fesetround(FE_UPWARD);
#ifdef __GLIBC__
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
  CHECK(sunrise_M(1, 2, 3, 4, 0, 30, 0, 0, &rounded_up) == SUNRISE_CONVERGED);
  CHECK(plain.re == rounded_up.re && plain.im == rounded_up.im);
  CHECK(sunrise_Tbar(0, 2, 3, 30, 0, 1, 0, values) == SUNRISE_CONVERGED);
  CHECK(sunrise_bold_T(0, 2, 3, 30, 0, 1, 0, values) == SUNRISE_CONVERGED && isinf(values[0].re));
  volatile double tiny = 1e-30;
  CHECK(1 + tiny > 1);
  fesetenv(FE_DFL_ENV);
}

int main(void) {
  bad_arguments();
  missed_accuracies();
  callers_mode();
  return report();
}
