/* TSIL's interface, in the size that the flags choose, against the kit's own. */
#include "tsil.h"

#include <string.h>

#include "check.h"
#include "sunrise.h"
#include "tsil_global.h"

static const char LETTERS[] = "xyzuv";
static const double SQUARES[] = {1, 2, 3, 4, 5}, S = 30, QQ = 7;

static int is_near(TSIL_COMPLEX a, TSIL_COMPLEX b) {
  return TSIL_CABS(a - b) <= 2e-12 * fmax((double)TSIL_CABS(b), 0.1);
}

static int is_value(TSIL_COMPLEX a, sunrise_value b) {
  return b.converged && is_near(a, b.re + b.im * I);
}

static int diverges(TSIL_COMPLEX value) {
  return isinf(TSIL_CREAL(value)) && isinf(TSIL_CIMAG(value)) && TSIL_IsInfinite(value);
}

static TSIL_DATA evaluated(double x, double y, double z, double u, double v) {
  TSIL_DATA data;
  memset(&data, 0xab, sizeof data);
  TSIL_SetParameters(&data, x, y, z, u, v, QQ);
  CHECK(TSIL_GetStatus(&data) == UNEVALUATED);
  CHECK(TSIL_Evaluate(&data, S) == 1 && TSIL_GetStatus(&data) != UNEVALUATED);
  return data;
}

/* The function of this kind with the squared masses that the letters name, as an integral of its own. */
static sunrise_value alone(const char *kind, const char *letters, int pole) {
  double given[8] = {0}, *next = given;
  for (; *letters; letters++) *next++ = SQUARES[strchr(LETTERS, *letters) - LETTERS];
  next[0] = S;
  next[2] = QQ;
  sunrise_value values[3];
  sunrise_status status;
  sunrise_map(kind, 1, given, 0, values, &status);
  return values[pole];
}

static void every_name(void) {
  static const struct {
    const char *kind, *own, *bold, *squares[12];
  } KINDS[] = {
      {"U", "U", "bold_U", {"zxyv", "uyxv", "xzuv", "yuzv", "zxvy", "uyvx", "xzvu", "yuvz"}},
      {"V", "V", "bold_V", {"zxyv", "uyxv", "xzuv", "yuzv", "zxvy", "uyvx", "xzvu", "yuvz"}},
      {"T", "T", "bold_T", {"vyz", "uxv", "yzv", "xuv", "zyv", "vxu", "vzy", "uvx", "yvz", "xvu", "zvy", "vux"}},
      {"TBAR", "Tbar", NULL, {"vyz", "uxv", "yzv", "xuv", "zyv", "vxu", "vzy", "uvx", "yvz", "xvu", "zvy", "vux"}},
      {"S", "S", "bold_S", {"vyz", "uxv", "vzy", "uvx", "yvz", "xuv", "yzv", "xvu", "zvy", "vux", "zyv", "vxu"}},
      {"B", "B", NULL, {"xz", "yu", "zx", "uy"}},
  };
  TSIL_DATA data = evaluated(1, 2, 3, 4, 5);
  TSIL_RESULT result;
  TSIL_CopyResult(&data, &result);
  for (size_t k = 0; k < sizeof KINDS / sizeof *KINDS; k++) {
    const char *kind = KINDS[k].kind;
    TSIL_COMPLEX list[6], copied[6], bold[6][3];
    CHECK(TSIL_GetData(&data, kind, list) && TSIL_GetDataR(&result, kind, copied));
    if (KINDS[k].bold) CHECK(TSIL_GetBoldData(&data, kind, bold));
    for (int n = 0; n < 12 && KINDS[k].squares[n]; n++) {
      const char *letters = KINDS[k].squares[n];
      const int place = n % TSIL_NumFuncs(kind);
      char name[16];
      snprintf(name, sizeof name, "%s%s", kind, letters);
      const TSIL_COMPLEX value = TSIL_GetFunction(&data, name);
      CHECK(is_value(value, alone(KINDS[k].own, letters, 0)));
      CHECK(value == list[place] && value == copied[place] && value == TSIL_GetFunctionR(&result, name));
      for (int pole = 0; KINDS[k].bold && pole < 3; pole++) {
        CHECK(TSIL_GetBoldFunction(&data, name, pole) == bold[place][pole]);
        if (n == place) CHECK(is_value(bold[place][pole], alone(KINDS[k].bold, letters, pole)));
      }
    }
  }
  CHECK(is_value(TSIL_GetFunction(&data, "M"), alone("M", "xyzuv", 0)));
  CHECK(data.M.value == result.M && data.U[xzuv].value == TSIL_GetFunction(&data, "Uxzuv") && data.T[Tuxv].arg[0] == 4);
}

static void exchanges(void) {
  TSIL_DATA data[] = {evaluated(1, 2, 3, 4, 5), evaluated(2, 1, 4, 3, 5), evaluated(3, 4, 1, 2, 5),
                      evaluated(4, 3, 2, 1, 5)};
  for (int exchange = NOSWAP; exchange <= XUandYZ; exchange++) {
    TSIL_RESULT moved, right;
    TSIL_CopyResult(&data[0], &moved);
    TSIL_PermuteResult(&moved, exchange, &moved);
    TSIL_CopyResult(&data[exchange], &right);
    CHECK(moved.x == right.x && moved.y == right.y && moved.z == right.z && moved.u == right.u &&
          is_near(moved.M, right.M));
    for (int k = 0; k < 6; k++) CHECK(is_near(moved.T[k], right.T[k]) && is_near(moved.TBAR[k], right.TBAR[k]));
    for (int k = 0; k < 4; k++) CHECK(is_near(moved.U[k], right.U[k]) && is_near(moved.V[k], right.V[k]));
    for (int k = 0; k < 2; k++) CHECK(is_near(moved.S[k], right.S[k]) && is_near(moved.B[k], right.B[k]));
  }
}

static void subsets(void) {
  TSIL_DATA data = evaluated(9, 9, 9, 9, 9);
  TSIL_SetParametersSTU(&data, 1, 3, 4, 5, QQ);
  TSIL_Evaluate(&data, S);
  CHECK(is_value(TSIL_GetFunction(&data, "U"), alone("U", "xzuv", 0)));
  CHECK(is_value(TSIL_GetFunction(&data, "Bxz"), alone("B", "xz", 0)));
  CHECK(is_value(TSIL_GetBoldFunction(&data, "V", 0), alone("bold_V", "xzuv", 0)));
  TSIL_SetParametersST(&data, 1, 4, 5, QQ);
  TSIL_ResetStepSizeParams(&data, 0, 1, 1, 1, 1);
  CHECK(TSIL_Evaluate(&data, S) == 1);
  CHECK(is_value(TSIL_GetFunction(&data, "S"), alone("S", "xuv", 0)));
  CHECK(is_value(TSIL_GetFunction(&data, "TBARvux"), alone("Tbar", "vxu", 0)));
}

static void single_integrals(void) {
  TSIL_COMPLEX value;
  CHECK(TSIL_Sanalytic(1, 2, 3, S, QQ, &value) == 1 && is_value(value, alone("S", "xyz", 0)));
  CHECK(TSIL_Tanalytic(1, 2, 3, S, QQ, &value) == 1 && is_value(value, alone("T", "xyz", 0)));
  CHECK(TSIL_Tbaranalytic(1, 2, 3, S, QQ, &value) == 1 && is_value(value, alone("Tbar", "xyz", 0)));
  CHECK(TSIL_Uanalytic(1, 2, 3, 4, S, QQ, &value) == 1 && is_value(value, alone("U", "xyzu", 0)));
  CHECK(TSIL_Vanalytic(1, 2, 3, 4, S, QQ, &value) == 1 && is_value(value, alone("V", "xyzu", 0)));
  CHECK(TSIL_Manalytic(1, 2, 3, 4, 5, S, &value) == 1 && is_value(value, alone("M", "xyzuv", 0)));
  CHECK(is_near(value, evaluated(1, 2, 3, 4, 5).M.value));

  sunrise_value own;
#define SAME(theirs, ours, ...) CHECK((sunrise_##ours(__VA_ARGS__, &own), is_value(TSIL_##theirs(__VA_ARGS__), own)))
#define SAME_BUBBLE(name) \
  CHECK((sunrise_##name(1, 2, 9, -4, QQ, &own), is_value(TSIL_##name(1, 2, 9 - 4 * I, QQ), own)))
  SAME(A, A, -2, QQ);
  SAME(Ap, Ap, 2, QQ);
  SAME(Aeps, Aeps, 2, QQ);
  SAME(I2, I, -1, 2, 3, QQ);
  SAME(I2p, Ip, 1, 2, 3, QQ);
  SAME(I2p2, Ip2, 1, 2, 3, QQ);
  SAME(I2pp, Ipp, 1, 2, 3, QQ);
  SAME(I2p3, Ip3, 1, 2, 3, QQ);
  SAME_BUBBLE(B);
  SAME_BUBBLE(Bp);
  SAME_BUBBLE(dBds);
  SAME_BUBBLE(Beps);
}

static void last_digits(void) {
  const long double pi = 3.14159265358979323846264338327950288L, ln2 = 0.693147180559945309417232121458176568L;
  const long double unit = fmaxl(TSIL_EPSILON, 1e-28L);
  CHECK(cabsl(TSIL_Dilog(2) - (pi * pi / 4 - pi * ln2 * I)) < 6 * unit);
  CHECK(cabsl(TSIL_Trilog(1) - 1.20205690315959428539973816151144999L) < 2 * unit);
  /* A third is no double, so this needs all digits of the argument. */
  CHECK(cabsl(TSIL_Dilog((TSIL_REAL)1 / 3) - 0.366213229977063487616746297664262764L) < unit);

  /* x, 4x and 9x are exact in a TSIL_REAL. Rounded to doubles, they would miss the threshold. */
  const TSIL_REAL x = 1 + 5128 * TSIL_EPSILON, above = 9 * x * (1 + 2 * TSIL_EPSILON);
  CHECK(diverges(TSIL_dBds(x, 4 * x, 9 * x, 1)) && !TSIL_IsInfinite(TSIL_dBds(x, 4 * x, above, 1)));
  TSIL_DATA data;
  TSIL_SetParametersSTU(&data, x, 4 * x, 2, 3, 1);
  CHECK(TSIL_Evaluate(&data, 9 * x) == 1 && diverges(data.V[xzuv].value));
  CHECK(is_near(data.B[xz].value, TSIL_B(1, 4, 9, 1 / x)));
}

static void divergences(void) {
  TSIL_DATA data = evaluated(0, 2, 3, 4, 5);
  sunrise_value own;
  sunrise_Tbar(0, 4, 5, S, 0, QQ, 0, &own);
  CHECK(is_value(TSIL_GetFunction(&data, "TBARxuv"), own));
  TSIL_WarnsOff();
  CHECK(diverges(TSIL_GetFunction(&data, "Vzxyv")) && diverges(TSIL_GetBoldFunction(&data, "Txuv", 0)));
  TSIL_WarnsOn();
  CHECK(diverges(TSIL_GetFunction(&data, "Txuv")));
  TSIL_COMPLEX overflowed;
  TSIL_Sanalytic(1e308, 1e308, 1e308, 0, 1e307, &overflowed);
  CHECK(TSIL_IsInfinite(overflowed));
}

int main(void) {
  CHECK(TSIL_DataSize() == _Generic((TSIL_REAL)0, double: DOUBLE, long double: LONG_DOUBLE));
  every_name();
  exchanges();
  subsets();
  single_integrals();
  last_digits();
  divergences();
  return report();
}
