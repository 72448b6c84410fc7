// TSIL's interface for C++. Each call of tsil.h has a twin whose name ends in _, and whose numbers are std::complex.
#ifndef TSIL_CPP_H
#define TSIL_CPP_H

#include "tsil.h"

#include <complex>

#undef complex

typedef std::complex<TSIL_REAL> TSIL_COMPLEXCPP;

#ifndef I
#define I (TSIL_COMPLEXCPP(0, 1))
#endif

inline TSIL_COMPLEXCPP c2cpp(const TSIL_COMPLEX& value) { return TSIL_COMPLEXCPP(__real__ value, __imag__ value); }

namespace tsil_cpp {

typedef TSIL_REAL Real;
typedef TSIL_COMPLEXCPP Complex;

inline TSIL_COMPLEX toC(const Complex& value) {
  TSIL_COMPLEX result = value.real();
  __imag__ result = value.imag();
  return result;
}

// Room for the results of a C call, which go to the caller's list at the end of the statement.
class Results {
 public:
  explicit Results(Complex* target, int count = 1) : target(target), count(count) {}
  ~Results() {
    for (int k = 0; k < count; k++) target[k] = c2cpp(values[k]);
  }
  operator TSIL_COMPLEX*() { return values; }

 private:
  Complex* target;
  int count;
  TSIL_COMPLEX values[6];
};

}  // namespace tsil_cpp

#define TSIL_TWIN(result, name, parameters, call) \
  namespace tsil_cpp {                            \
  inline result TSIL_##name##_ parameters { return call; } \
  }                                               \
  using tsil_cpp::TSIL_##name##_;
#define TSIL_SAME(result, name, parameters, arguments) TSIL_TWIN(result, name, parameters, TSIL_##name arguments)
#define TSIL_VALUE(name, parameters, arguments) TSIL_TWIN(Complex, name, parameters, c2cpp(TSIL_##name arguments))

TSIL_SAME(int, SetParameters, (TSIL_DATA* data, Real x, Real y, Real z, Real u, Real v, Real qq),
          (data, x, y, z, u, v, qq))
TSIL_SAME(int, SetParametersSTU, (TSIL_DATA* data, Real x, Real z, Real u, Real v, Real qq), (data, x, z, u, v, qq))
TSIL_SAME(int, SetParametersST, (TSIL_DATA* data, Real x, Real u, Real v, Real qq), (data, x, u, v, qq))
TSIL_SAME(void, ResetStepSizeParams, (TSIL_DATA* data, Real goal, int a, int b, int c, int d), (data, goal, a, b, c, d))
TSIL_SAME(int, Evaluate, (TSIL_DATA* data, Real s), (data, s))
TSIL_SAME(int, GetStatus, (TSIL_DATA* data), (data))

TSIL_VALUE(GetFunction, (TSIL_DATA* data, const char* name), (data, name))
TSIL_VALUE(GetBoldFunction, (TSIL_DATA* data, const char* name, int pole), (data, name, pole))
TSIL_SAME(int, GetData, (TSIL_DATA* data, const char* kind, Complex* to),
          (data, kind, Results(to, TSIL_NumFuncs(kind))))
TSIL_SAME(int, NumFuncs, (const char* kind), (kind))

inline int TSIL_GetBoldData_(TSIL_DATA* data, const char* kind, TSIL_COMPLEXCPP to[][3]) {
  TSIL_COMPLEX values[6][3];
  const int result = TSIL_GetBoldData(data, kind, values);
  for (int k = 0; k < 3 * TSIL_NumFuncs(kind); k++) to[k / 3][k % 3] = c2cpp(values[k / 3][k % 3]);
  return result;
}

TSIL_SAME(int, CopyResult, (TSIL_DATA* data, TSIL_RESULT* result), (data, result))
TSIL_SAME(void, PermuteResult, (TSIL_RESULT* from, int exchange, TSIL_RESULT* to), (from, exchange, to))
TSIL_VALUE(GetFunctionR, (TSIL_RESULT* result, const char* name), (result, name))
TSIL_SAME(int, GetDataR, (TSIL_RESULT* result, const char* kind, Complex* to),
          (result, kind, Results(to, TSIL_NumFuncs(kind))))

#define TSIL_POLYLOGARITHM(name) TSIL_VALUE(name, (Complex w), (toC(w)))
#define TSIL_TADPOLE(name) TSIL_VALUE(name, (Real x, Real qq), (x, qq))
#define TSIL_BUBBLE(name) TSIL_VALUE(name, (Real x, Real y, Complex s, Real qq), (x, y, toC(s), qq))
#define TSIL_VACUUM(name) TSIL_VALUE(name, (Real x, Real y, Real z, Real qq), (x, y, z, qq))
#define TSIL_THREE_LINES(name) \
  TSIL_SAME(int, name, (Real x, Real y, Real z, Complex s, Real qq, Complex* to), (x, y, z, toC(s), qq, Results(to)))
#define TSIL_FOUR_LINES(name)                                                             \
  TSIL_SAME(int, name, (Real x, Real y, Real z, Real u, Complex s, Real qq, Complex* to), \
            (x, y, z, u, toC(s), qq, Results(to)))

TSIL_POLYLOGARITHM(Dilog) TSIL_POLYLOGARITHM(Trilog)
TSIL_TADPOLE(A) TSIL_TADPOLE(Ap) TSIL_TADPOLE(Aeps)
TSIL_BUBBLE(B) TSIL_BUBBLE(Bp) TSIL_BUBBLE(dBds) TSIL_BUBBLE(Beps)
TSIL_VACUUM(I2) TSIL_VACUUM(I2p) TSIL_VACUUM(I2p2) TSIL_VACUUM(I2pp) TSIL_VACUUM(I2p3)
TSIL_THREE_LINES(Sanalytic) TSIL_THREE_LINES(Tanalytic) TSIL_THREE_LINES(Tbaranalytic)
TSIL_FOUR_LINES(Uanalytic) TSIL_FOUR_LINES(Vanalytic)
TSIL_SAME(int, Manalytic, (Real x, Real y, Real z, Real u, Real v, Complex s, Complex* to),
          (x, y, z, u, v, toC(s), Results(to)))

TSIL_SAME(int, IsInfinite, (Complex value), (toC(value)))
TSIL_SAME(int, DataSize, (), ())

TSIL_SAME(void, PrintData, (TSIL_DATA* data), (data))
TSIL_SAME(void, PrintDataM, (TSIL_DATA* data), (data))
TSIL_SAME(void, WriteData, (FILE* file, TSIL_DATA* data), (file, data))
TSIL_SAME(void, WriteDataM, (FILE* file, TSIL_DATA* data), (file, data))
TSIL_SAME(void, cprintf, (Complex value), (toC(value)))
TSIL_SAME(void, cprintfM, (Complex value), (toC(value)))
TSIL_SAME(void, PrintStatus, (TSIL_DATA* data), (data))
TSIL_SAME(void, PrintInfo, (), ())
TSIL_SAME(void, PrintVersion, (), ())

TSIL_SAME(void, WarnsOn, (), ())
TSIL_SAME(void, WarnsOff, (), ())
TSIL_SAME(void, Info, (const char* message), (message))
TSIL_SAME(void, Warn, (const char* function, const char* message), (function, message))
TSIL_SAME(void, Error, (const char* function, const char* message, int exitStatus), (function, message, exitStatus))

#undef TSIL_TWIN
#undef TSIL_SAME
#undef TSIL_VALUE
#undef TSIL_POLYLOGARITHM
#undef TSIL_TADPOLE
#undef TSIL_BUBBLE
#undef TSIL_VACUUM
#undef TSIL_THREE_LINES
#undef TSIL_FOUR_LINES

#endif
