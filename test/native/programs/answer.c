/* Answers each line "name accuracy count arguments…" with the status, and then each value with its errors. */
#include <stdio.h>
#include <string.h>

#include "sunrise.h"

enum { MOST_POINTS = 64, ALL = SUNRISE_FUNCTION_COUNT };

int main(void) {
  static sunrise_value values[MOST_POINTS * ALL];
  sunrise_status statuses[MOST_POINTS], status;
  char name[16];
  double accuracy, given[MOST_POINTS];
  int count, width;
  while (scanf("%15s %lf %d", name, &accuracy, &count) == 3) {
    for (int k = 0; k < count; k++)
      if (scanf("%lf", &given[k]) != 1) return 1;
    if (strcmp(name, "basis") == 0) {
      status = sunrise_self_energy(given, given[5], given[6], given[7], accuracy, values, values + ALL);
      width = 2 * ALL;
    } else if (strcmp(name, "scan") == 0) {
      status = sunrise_self_energy_scan(given, count - 6, given + 6, given[5], accuracy, values, statuses);
      width = (count - 6) * ALL;
    } else {
      status = sunrise_map(name, 1, given, accuracy, values, statuses);
      width = strncmp(name, "bold", 4) == 0 ? 3 : 1;
    }
    printf("%d", status);
    for (const sunrise_value *value = values; value < values + width; value++) {
      if (value->converged != (status == SUNRISE_CONVERGED)) return 1;
      printf(" %.17g %.17g %.17g %.17g", value->re, value->im, value->re_error, value->im_error);
    }
    putchar('\n');
  }
}
