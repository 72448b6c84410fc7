/* Threads that call at once must get what one thread gets alone, and each its own reason. */
#include <pthread.h>
#include <string.h>

#include "check.h"
#include "sunrise.h"
#include "tsil.h"

enum { THREADS = 4, ROUNDS = 2, POINTS = 3 };

typedef struct {
  int index;
  double numbers[POINTS][3];
  char reason[80];
} work;

static TSIL_DATA shared;

static void *run(void *given) {
  work *own = given;
  for (int p = 0; p < POINTS; p++) {
    sunrise_value values[SUNRISE_FUNCTION_COUNT];
    sunrise_self_energy((double[]){1 + own->index, 2, 3, 4, 5}, 20 * p - 7, 0, 1, 0, values, NULL);
    own->numbers[p][0] = values[SUNRISE_AT_M].re;
    own->numbers[p][1] = (double)TSIL_CREAL(TSIL_I2(own->index, p, 3, 1));
    own->numbers[p][2] = (double)TSIL_CREAL(TSIL_GetBoldFunction(&shared, "Uxzuv", p));
    sunrise_A(1, -own->index, values);
  }
  snprintf(own->reason, sizeof own->reason, "%s", sunrise_reason());
  return NULL;
}

int main(void) {
  static work alone[THREADS], together[THREADS];
  TSIL_SetParameters(&shared, 1, 2, 3, 4, 5, 1);
  TSIL_Evaluate(&shared, 30);
  for (int round = 0; round < ROUNDS; round++) {
    pthread_t threads[THREADS];
    for (int t = 0; t < THREADS; t++) {
      alone[t].index = together[t].index = t;
      CHECK(pthread_create(&threads[t], NULL, run, &together[t]) == 0);
    }
    for (int t = 0; t < THREADS; t++) {
      run(&alone[t]);
      pthread_join(threads[t], NULL);
      CHECK(isfinite(alone[t].numbers[0][0]) && memcmp(&alone[t], &together[t], sizeof(work)) == 0);
    }
  }
  return report();
}
