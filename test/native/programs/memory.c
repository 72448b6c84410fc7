/* Prints the peak of memory, after a few calls and threads and then after very many. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "sunrise.h"

static void *solve(void *unused) {
  sunrise_value values[SUNRISE_FUNCTION_COUNT];
  if (sunrise_self_energy((double[]){1, 2, 3, 4, 5}, -1000, 0, 1, 0, values, NULL) != SUNRISE_CONVERGED) exit(1);
  return unused;
}

static long peak_after(int calls) {
  for (int k = 1; k <= calls; k++) {
    sunrise_value value;
    if (sunrise_A(k, 0.5, &value) != SUNRISE_CONVERGED) exit(1);
    if (k % 100 == 0) solve(NULL);
    pthread_t thread;
    if (k % 10000 == 0 && (pthread_create(&thread, NULL, solve, NULL) != 0 || pthread_join(thread, NULL) != 0)) exit(1);
  }
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

int main(void) {
  printf("%ld\n", peak_after(50000));
  printf("%ld\n", peak_after(1000000));
}
