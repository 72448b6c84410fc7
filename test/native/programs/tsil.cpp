// The twins of tsil_cpp.h that convert numbers.
#include "check.h"
#include "tsil_cpp.h"

int main() {
  TSIL_DATA data;
  TSIL_RESULT result;
  TSIL_SetParameters_(&data, 1, 2, 3, 4, 5, 1);
  CHECK(TSIL_Evaluate_(&data, 30) == 1);
  TSIL_CopyResult_(&data, &result);
  TSIL_COMPLEXCPP list[6], bold[2][3], value;
  CHECK(TSIL_GetData_(&data, "TBAR", list) == 1);
  CHECK(list[5] == TSIL_GetFunction_(&data, "TBARvxu") && list[5] == TSIL_GetFunctionR_(&result, "TBARvxu"));
  CHECK(TSIL_GetBoldData_(&data, "S", bold) == 1 && bold[1][2] == TSIL_COMPLEXCPP(-5));
  CHECK(TSIL_Manalytic_(1, 2, 3, 4, 5, 30, &value) == 1 && std::abs(value - TSIL_GetFunction_(&data, "M")) < 1e-12);
  const TSIL_COMPLEXCPP above(30, 2);
  CHECK(TSIL_B_(1, 2, above, 1).imag() > 0 && TSIL_B_(1, 2, std::conj(above), 1).imag() < 0);
  CHECK(TSIL_Dilog_(2).imag() < 0 && TSIL_IsInfinite_(TSIL_Ap_(0, 1)));
  return report();
}
