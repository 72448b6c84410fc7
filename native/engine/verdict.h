/* How a call ends: its status, the reason for it in words, and its values. */
#ifndef SUNRISE_VERDICT_H
#define SUNRISE_VERDICT_H

#include "engine/engine.h"

/* These two are public. */
const char *KIT(status_text)(sunrise_status status);
const char *KIT(reason)(void);

/* Notes the cause of a bad argument or a broken condition, and returns the status. */
#define refuse KIT(refuse)
__attribute__((format(printf, 2, 3))) sunrise_status refuse(sunrise_status status, const char *format, ...);

/* Every public call returns through this, which makes the status the thread's last. */
#define conclude KIT(conclude)
sunrise_status conclude(sunrise_status status);

/* Rounds to doubles. Below status 0 it writes NaN, and reads no answer. `values` may be NULL. */
#define present KIT(present)
void present(sunrise_status status, const engine_answer answers[], sunrise_value values[], size_t count);

/* An error comes before a missed accuracy, and otherwise the first status stays. */
static inline sunrise_status worse_of(sunrise_status first, sunrise_status second) {
  return first == SUNRISE_CONVERGED || (first > 0 && second < 0) ? second : first;
}

/* Ends a call for many points of `width` values each. `failure` is an error that concerns them all, or 0. */
#define conclude_points KIT(conclude_points)
sunrise_status conclude_points(sunrise_status failure, size_t count, size_t width, sunrise_value values[],
                               sunrise_status statuses[]);

#endif
