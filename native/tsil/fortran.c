/* TSIL's one call for Fortran, which fills the block of tsil_fort.inc. */
#define TSIL_SIZE_DOUBLE
#include "tsil/sized/data.h"
#include "tsil_global.h"

/* Fortran's lists run down their columns. */
__attribute__((common, aligned(32))) struct {
  TSIL_COMPLEX values[1 + NUM_U_FUNCS + NUM_T_FUNCS + NUM_S_FUNCS + NUM_B_FUNCS + NUM_V_FUNCS + NUM_T_FUNCS];
  TSIL_COMPLEX bold[3 * (NUM_U_FUNCS + NUM_V_FUNCS + NUM_T_FUNCS + NUM_S_FUNCS)];
} results_;

/* TSIL's own include file puts the size of its reals here. */
__attribute__((common, aligned(32))) int rsize_;

void tsilfevaluate_(const double *x, const double *y, const double *z, const double *u, const double *v,
                    const double *qq, const double *s) {
  const char *caller = "tsilfevaluate";
  if (rsize_ != 0 && rsize_ != sizeof(double))
    sunrise_tsil_fail(caller, "the reals must be REAL*8, not REAL*%d", rsize_);
  TSIL_DATA data;
  TSIL_SetParameters(&data, *x, *y, *z, *u, *v, *qq);
  TSIL_Evaluate(&data, *s);
  TSIL_COMPLEX *value = results_.values, *bold = results_.bold;
  FOR_EACH_NAME(name) *value++ = sunrise_tsil_value(caller, &data, name);
  for (int k = 0; k < BOLD_KIND_COUNT; k++)
    for (int pole = 0; pole < 3; pole++)
      for (tsil_name name = {BOLD_KINDS[k], 0}; name.place < sunrise_tsil_lists[name.kind].count; name.place++)
        *bold++ = sunrise_tsil_bold(caller, &data, name, pole);
}
