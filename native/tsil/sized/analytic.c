/* TSIL's calls for one integral. */
#include "self-energy/single.h"
#include "tsil/sized/numbers.h"
#include "tsil_global.h"

/* Callers build closed forms of their own from the polylogarithms, in which many digits cancel. A double with its tail
   holds no more than the second of these. */
enum { POLYLOGARITHM_BITS = LDBL_MANT_DIG + 2 < 96 ? LDBL_MANT_DIG + 2 : 96 };

static TSIL_COMPLEX evaluate(const char *caller, int index, const TSIL_COMPLEX given[]) {
  const single_integral *integral = &sunrise_integrals[index];
  const bool is_long = (index == INTEGRAL_Li2 || index == INTEGRAL_Li3) && POLYLOGARITHM_BITS > (int)CLOSED_FORM_BITS;
  engine_number arguments[MOST_ARGUMENTS];
  for (int k = 0; integral->arguments[k]; k++) arguments[k] = to_engine(caller, given[k]);
  engine_answer answer;
  const int bits = is_long ? POLYLOGARITHM_BITS : CLOSED_FORM_BITS;
  sunrise_tsil_accept(caller, sunrise_single(integral, arguments, SUNRISE_DEFAULT_ACCURACY, bits, &answer));
  return from_engine(answer.value);
}

#define EVALUATE(integral, ...) evaluate(__func__, integral, (TSIL_COMPLEX[]){__VA_ARGS__})

#define POLYLOGARITHM(name, integral) \
  TSIL_COMPLEX name(TSIL_COMPLEX w) { return EVALUATE(integral, w); }
#define TADPOLE(name, integral) \
  TSIL_COMPLEX name(TSIL_REAL x, TSIL_REAL qq) { return EVALUATE(integral, x, qq); }
#define BUBBLE(name, integral) \
  TSIL_COMPLEX name(TSIL_REAL x, TSIL_REAL y, TSIL_COMPLEX s, TSIL_REAL qq) { return EVALUATE(integral, x, y, s, qq); }
#define VACUUM(name, integral) \
  TSIL_COMPLEX name(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) { return EVALUATE(integral, x, y, z, qq); }

POLYLOGARITHM(TSIL_Dilog, INTEGRAL_Li2)
POLYLOGARITHM(TSIL_Trilog, INTEGRAL_Li3)
TADPOLE(TSIL_A, INTEGRAL_A)
TADPOLE(TSIL_Ap, INTEGRAL_Ap)
TADPOLE(TSIL_Aeps, INTEGRAL_Aeps)
BUBBLE(TSIL_B, INTEGRAL_B)
BUBBLE(TSIL_Bp, INTEGRAL_Bp)
BUBBLE(TSIL_dBds, INTEGRAL_dBds)
BUBBLE(TSIL_Beps, INTEGRAL_Beps)
VACUUM(TSIL_I2, INTEGRAL_I)
VACUUM(TSIL_I2p, INTEGRAL_Ip)
VACUUM(TSIL_I2p2, INTEGRAL_Ip2)
VACUUM(TSIL_I2pp, INTEGRAL_Ipp)
VACUUM(TSIL_I2p3, INTEGRAL_Ip3)

static int deliver(const char *caller, TSIL_COMPLEX *place, TSIL_COMPLEX value) {
  if (!place) sunrise_tsil_fail(caller, "the result must not be NULL");
  *place = value;
  return 1;
}

#define THREE_LINES(name, integral)                                                                    \
  int name(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_COMPLEX s, TSIL_REAL qq, TSIL_COMPLEX *value) { \
    return deliver(__func__, value, EVALUATE(integral, x, y, z, s, qq));                               \
  }
#define FOUR_LINES(name, integral)                                                                                  \
  int name(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_COMPLEX s, TSIL_REAL qq, TSIL_COMPLEX *value) { \
    return deliver(__func__, value, EVALUATE(integral, x, y, z, u, s, qq));                                         \
  }

THREE_LINES(TSIL_Sanalytic, INTEGRAL_S)
THREE_LINES(TSIL_Tanalytic, INTEGRAL_T)
THREE_LINES(TSIL_Tbaranalytic, INTEGRAL_Tbar)
FOUR_LINES(TSIL_Uanalytic, INTEGRAL_U)
FOUR_LINES(TSIL_Vanalytic, INTEGRAL_V)

int TSIL_Manalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_COMPLEX s,
                   TSIL_COMPLEX *value) {
  return deliver(__func__, value, EVALUATE(INTEGRAL_M, x, y, z, u, v, s));
}

int TSIL_IsInfinite(TSIL_COMPLEX value) {
  return !isfinite(__real__ value) || !isfinite(__imag__ value);
}

int TSIL_DataSize(void) {
#ifdef TSIL_SIZE_DOUBLE
  return DOUBLE;
#else
  return LONG_DOUBLE;
#endif
}
