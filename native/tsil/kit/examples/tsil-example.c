#include "tsil.h"

int main(void) {
  TSIL_DATA data;
  TSIL_SetParameters(&data, 1, 2, 3, 4, 5, 1);
  TSIL_Evaluate(&data, 30);
  const TSIL_COMPLEX master = TSIL_GetFunction(&data, "M"), bubble = TSIL_B(1, 3, 30, 1);
  printf("M = %.11f %.11f\n", (double)TSIL_CREAL(master), (double)TSIL_CIMAG(master));
  printf("B = %.11f %.11f\n", (double)TSIL_CREAL(bubble), (double)TSIL_CIMAG(bubble));
}
