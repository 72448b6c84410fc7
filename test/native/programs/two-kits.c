/* A user's bubble beside the self-energy kit, in one program. */
#include <math.h>
#include <string.h>

#include "bubble.h"
#include "check.h"
#include "sunrise.h"

int main(void) {
  sunrise_complex parameters[BUBBLE_PARAMETER_COUNT] = {{1, 0}, {2, 0}, {1, 0}};
  sunrise_value users[2 * BUBBLE_FUNCTION_COUNT], own;
  sunrise_status statuses[2];
  CHECK(sunrise_A(1, 1, &own) == SUNRISE_CONVERGED && own.re == -1);
  CHECK(bubble_solve(parameters, -30, 0, NULL, users, NULL) == SUNRISE_CONVERGED && fabs(users[BUBBLE_AT_B].im) > 0);

  parameters[BUBBLE_AT_m2].re = -2;
  CHECK(bubble_solve(parameters, -30, 0, NULL, users, NULL) == SUNRISE_OUT_OF_DOMAIN && isnan(users[0].re));
  CHECK(strcmp(bubble_reason(), "the parameters must satisfy 0 < m2") == 0);
  CHECK(bubble_scan(parameters, 2, (double[]){1, 2}, NULL, users, statuses) == SUNRISE_OUT_OF_DOMAIN);
  CHECK(statuses[1] == SUNRISE_OUT_OF_DOMAIN && isnan(users[1].re) && !users[1].converged);
  CHECK(strcmp(sunrise_reason(), sunrise_status_text(SUNRISE_CONVERGED)) == 0);
  return report();
}
