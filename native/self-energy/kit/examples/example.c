#include <stdio.h>

#include "sunrise.h"

int main(void) {
  const double squares[5] = {1, 2, 3, 4, 5}, s = 30, qq = 1;
  sunrise_value values[SUNRISE_FUNCTION_COUNT], bubble;
  if (sunrise_self_energy(squares, s, 0, qq, SUNRISE_DEFAULT_ACCURACY, values, NULL) != SUNRISE_CONVERGED ||
      sunrise_B(1, 3, s, 0, qq, &bubble) != SUNRISE_CONVERGED) {
    fprintf(stderr, "%s\n", sunrise_reason());
    return 1;
  }
  printf("M = %.11f %.11f\n", values[SUNRISE_AT_M].re, values[SUNRISE_AT_M].im);
  printf("B = %.11f %.11f\n", bubble.re, bubble.im);
}
