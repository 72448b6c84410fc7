/* The error bounds need IEEE's default arithmetic. A caller may have chosen another rounding, traps (-ffpe-trap), or
   the flushing of tiny numbers (-ffast-math). It gets its own mode back, with the flags that it had. */
#ifndef SUNRISE_ARITHMETIC_MODE_H
#define SUNRISE_ARITHMETIC_MODE_H

#ifdef __SSE2_MATH__
/* This one register is all that doubles use, and it is far quicker to set than the whole environment. */
#include <xmmintrin.h>

typedef unsigned arithmetic_mode;

static inline arithmetic_mode enter_default_mode(void) {
  const arithmetic_mode callers = _mm_getcsr();
  _mm_setcsr(_MM_MASK_MASK | (callers & _MM_EXCEPT_MASK));
  return callers;
}

static inline void restore_mode(arithmetic_mode callers) {
  _mm_setcsr(callers);
}
#else
#include <fenv.h>

typedef fenv_t arithmetic_mode;

static inline arithmetic_mode enter_default_mode(void) {
  arithmetic_mode callers;
  fegetenv(&callers);
  fesetenv(FE_DFL_ENV);
  return callers;
}

static inline void restore_mode(arithmetic_mode callers) {
  fesetenv(&callers);
}
#endif

#endif
