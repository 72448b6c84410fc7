#include "engine/verdict.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

static _Thread_local sunrise_status last;
static _Thread_local char cause[256];

const char *KIT(status_text)(sunrise_status status) {
#define TEXT_CASE(code, text) \
  case code:                  \
    return text;
  switch (status) { STATUS_TEXTS(TEXT_CASE) }
  return "there is no such status";
}

const char *KIT(reason)(void) {
  return last == SUNRISE_BAD_ARGUMENT || last == SUNRISE_OUT_OF_DOMAIN ? cause : KIT(status_text)(last);
}

sunrise_status refuse(sunrise_status status, const char *format, ...) {
  va_list details;
  va_start(details, format);
  vsnprintf(cause, sizeof cause, format, details);
  va_end(details);
  return status;
}

sunrise_status conclude(sunrise_status status) {
  return last = status;
}

static sunrise_value rounded(engine_answer answer, bool converged) {
  const engine_number value = answer.value;
  const double re_error = answer.re_error + fabs(value.re_tail), im_error = answer.im_error + fabs(value.im_tail);
  /* Adding 0 turns −0 into 0. */
  return (sunrise_value){value.re + 0.0, value.im + 0.0, re_error, im_error, converged};
}

void present(sunrise_status status, const engine_answer answers[], sunrise_value values[], size_t count) {
  const sunrise_value none = {NAN, NAN, INFINITY, INFINITY, false};
  for (size_t k = 0; values && k < count; k++)
    values[k] = status < 0 ? none : rounded(answers[k], status == SUNRISE_CONVERGED);
}

sunrise_status conclude_points(sunrise_status failure, size_t count, size_t width, sunrise_value values[],
                               sunrise_status statuses[]) {
  if (failure < 0) present(failure, NULL, values, count * width);
  sunrise_status worst = failure;
  for (size_t p = 0; statuses && p < count; p++) {
    if (failure < 0) statuses[p] = failure;
    worst = worse_of(worst, statuses[p]);
  }
  return conclude(worst);
}
