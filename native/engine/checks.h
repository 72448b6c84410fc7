/* Checks of a caller's arguments. Each returns 0, or SUNRISE_BAD_ARGUMENT with a reason that names the argument. */
#ifndef SUNRISE_CHECKS_H
#define SUNRISE_CHECKS_H

#include <math.h>

#include "engine/verdict.h"

/* Leaves the function if a step ends with an error. */
#define TRY(step)                            \
  do {                                       \
    const sunrise_status outcome = (step);   \
    if (outcome < 0) return outcome;         \
  } while (0)

static inline sunrise_status require_pointer(const char *name, const void *pointer) {
  return pointer ? SUNRISE_CONVERGED : refuse(SUNRISE_BAD_ARGUMENT, "%s must not be NULL", name);
}

static inline sunrise_status require_finite(const char *name, engine_number number) {
  if (isfinite(number.re) && isfinite(number.im)) return SUNRISE_CONVERGED;
  return refuse(SUNRISE_BAD_ARGUMENT, "%s must be finite, not %g", name, isfinite(number.re) ? number.im : number.re);
}

/* The lists of a scan over the variable of this name. */
static inline sunrise_status require_scan(const char *name, size_t count, const double points[],
                                          const sunrise_value values[], const sunrise_status statuses[]) {
  if (count == 0) return SUNRISE_CONVERGED;
  TRY(require_pointer(name, points));
  TRY(require_pointer("values", values));
  TRY(require_pointer("statuses", statuses));
  for (size_t p = 0; p < count; p++)
    if (!isfinite(points[p])) return refuse(SUNRISE_BAD_ARGUMENT, "%s[%zu] must be finite, not %g", name, p, points[p]);
  return SUNRISE_CONVERGED;
}

/* An accuracy holds for both parts and the modulus. */
static inline sunrise_status choose_goal(double accuracy, engine_goal by_default, engine_goal *goal) {
  if (!isfinite(accuracy) || accuracy < 0)
    return refuse(SUNRISE_BAD_ARGUMENT, "accuracy must be positive, or 0 for the default, not %g", accuracy);
  *goal = accuracy == SUNRISE_DEFAULT_ACCURACY ? by_default : (engine_goal){accuracy, accuracy, accuracy, false, false};
  return SUNRISE_CONVERGED;
}

#endif
