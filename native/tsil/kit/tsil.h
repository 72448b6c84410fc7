/* The programming interface of TSIL (S. P. Martin and D. G. Robertson, hep-ph/0501132), served by sunrise-integrals.
   It contains none of TSIL's code. A bad argument prints its cause and ends the program. */
#ifndef _TSIL_H_
#define _TSIL_H_

#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The version of TSIL whose manual this follows. */
#define TSIL_VERSION "1.46"

/* The library holds both sizes, under different symbols. So the size is the choice of the program alone. */
#ifdef TSIL_SIZE_DOUBLE
typedef double TSIL_REAL;
typedef double _Complex TSIL_COMPLEX;
#define TSIL_EPSILON DBL_EPSILON
#define TSIL_TOL (100.0 * DBL_EPSILON)
#define TSIL_OF_SIZE(function) function
#define TSIL_QUOTED(text) #text
#define TSIL_PREFIXED(prefix, name) TSIL_QUOTED(prefix) "TSIL_" #name "_double"
#define TSIL_SYMBOL(name) __asm__(TSIL_PREFIXED(__USER_LABEL_PREFIX__, name))
#else
typedef long double TSIL_REAL;
typedef long double _Complex TSIL_COMPLEX;
#define TSIL_EPSILON LDBL_EPSILON
#define TSIL_TOL (1000.0L * LDBL_EPSILON)
#define TSIL_OF_SIZE(function) function##l
#define TSIL_SYMBOL(name)
#endif

#define TSIL_ATAN TSIL_OF_SIZE(atan)
#define TSIL_ATAN2 TSIL_OF_SIZE(atan2)
#define TSIL_CABS TSIL_OF_SIZE(cabs)
#define TSIL_CEXP TSIL_OF_SIZE(cexp)
#define TSIL_CIMAG TSIL_OF_SIZE(cimag)
#define TSIL_CLOG TSIL_OF_SIZE(clog)
#define TSIL_CONJ TSIL_OF_SIZE(conj)
#define TSIL_CPOW TSIL_OF_SIZE(cpow)
#define TSIL_CREAL TSIL_OF_SIZE(creal)
#define TSIL_CSQRT TSIL_OF_SIZE(csqrt)
#define TSIL_EXP TSIL_OF_SIZE(exp)
#define TSIL_FABS TSIL_OF_SIZE(fabs)
#define TSIL_LOG TSIL_OF_SIZE(log)
#define TSIL_POW TSIL_OF_SIZE(pow)
#define TSIL_SQRT TSIL_OF_SIZE(sqrt)

#ifdef __cplusplus
extern "C" {
#endif

/* One function with its squared masses. */
typedef struct {
  TSIL_REAL arg[5];
  TSIL_COMPLEX value;
} TSIL_BTYPE, TSIL_STYPE, TSIL_TTYPE, TSIL_UTYPE, TSIL_VTYPE, TSIL_MTYPE;

/* It holds no pointers: it may be copied, reused, or left uninitialised until TSIL_SetParameters, and is never freed.
   The lists have the order of tsil_global.h. Tbar and the bold functions are computed when a call asks for them. */
typedef struct TSIL_Data {
  int status, whichFns;
  TSIL_REAL x, y, z, u, v, s, qq;
  TSIL_BTYPE B[2];
  TSIL_STYPE S[2];
  TSIL_TTYPE T[6];
  TSIL_UTYPE U[4];
  TSIL_VTYPE V[4];
  TSIL_MTYPE M;
  /* The library's own. */
  TSIL_REAL precisionGoal;
  unsigned seal;
  double answers[19][6];
} TSIL_DATA;

typedef struct TSIL_Result {
  TSIL_REAL x, y, z, u, v, s, qq;
  TSIL_COMPLEX M, U[4], V[4], T[6], S[2], B[2], TBAR[6];
} TSIL_RESULT;

/* The exchanges of TSIL_PermuteResult. */
enum { NOSWAP, XYandZU, XZandYU, XUandYZ };

/* All functions, those with x, z, u and v, or those with x, u and v. */
int TSIL_SetParameters(TSIL_DATA *, TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq)
    TSIL_SYMBOL(SetParameters);
int TSIL_SetParametersSTU(TSIL_DATA *, TSIL_REAL x, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq)
    TSIL_SYMBOL(SetParametersSTU);
int TSIL_SetParametersST(TSIL_DATA *, TSIL_REAL x, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq) TSIL_SYMBOL(SetParametersST);
/* A goal finer than the default is taken as the relative accuracy. The counts of steps mean nothing here. */
void TSIL_ResetStepSizeParams(TSIL_DATA *, TSIL_REAL goal, int, int, int, int) TSIL_SYMBOL(ResetStepSizeParams);
/* Returns 1, or warns and returns 0 if the accuracy was missed. */
int TSIL_Evaluate(TSIL_DATA *, TSIL_REAL s) TSIL_SYMBOL(Evaluate);
int TSIL_GetStatus(TSIL_DATA *) TSIL_SYMBOL(GetStatus);

/* Names are like "Uxzuv" or "TBARvyz", and kinds like "U" or "TBAR". A divergence is infinite in both parts. */
TSIL_COMPLEX TSIL_GetFunction(TSIL_DATA *, const char *name) TSIL_SYMBOL(GetFunction);
TSIL_COMPLEX TSIL_GetBoldFunction(TSIL_DATA *, const char *name, int pole) TSIL_SYMBOL(GetBoldFunction);
int TSIL_GetData(TSIL_DATA *, const char *kind, TSIL_COMPLEX *values) TSIL_SYMBOL(GetData);
int TSIL_GetBoldData(TSIL_DATA *, const char *kind, TSIL_COMPLEX values[][3]) TSIL_SYMBOL(GetBoldData);
int TSIL_NumFuncs(const char *kind);

int TSIL_CopyResult(TSIL_DATA *, TSIL_RESULT *) TSIL_SYMBOL(CopyResult);
void TSIL_PermuteResult(TSIL_RESULT *from, int exchange, TSIL_RESULT *to) TSIL_SYMBOL(PermuteResult);
TSIL_COMPLEX TSIL_GetFunctionR(TSIL_RESULT *, const char *name) TSIL_SYMBOL(GetFunctionR);
int TSIL_GetDataR(TSIL_RESULT *, const char *kind, TSIL_COMPLEX *values) TSIL_SYMBOL(GetDataR);

/* On their cut, the polylogarithms have a negative imaginary part. */
TSIL_COMPLEX TSIL_Dilog(TSIL_COMPLEX w) TSIL_SYMBOL(Dilog);
TSIL_COMPLEX TSIL_Trilog(TSIL_COMPLEX w) TSIL_SYMBOL(Trilog);
TSIL_COMPLEX TSIL_A(TSIL_REAL x, TSIL_REAL qq) TSIL_SYMBOL(A);
TSIL_COMPLEX TSIL_Ap(TSIL_REAL x, TSIL_REAL qq) TSIL_SYMBOL(Ap);
TSIL_COMPLEX TSIL_Aeps(TSIL_REAL x, TSIL_REAL qq) TSIL_SYMBOL(Aeps);
TSIL_COMPLEX TSIL_B(TSIL_REAL x, TSIL_REAL y, TSIL_COMPLEX s, TSIL_REAL qq) TSIL_SYMBOL(B);
TSIL_COMPLEX TSIL_Bp(TSIL_REAL x, TSIL_REAL y, TSIL_COMPLEX s, TSIL_REAL qq) TSIL_SYMBOL(Bp);
TSIL_COMPLEX TSIL_dBds(TSIL_REAL x, TSIL_REAL y, TSIL_COMPLEX s, TSIL_REAL qq) TSIL_SYMBOL(dBds);
TSIL_COMPLEX TSIL_Beps(TSIL_REAL x, TSIL_REAL y, TSIL_COMPLEX s, TSIL_REAL qq) TSIL_SYMBOL(Beps);
TSIL_COMPLEX TSIL_I2(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) TSIL_SYMBOL(I2);
TSIL_COMPLEX TSIL_I2p(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) TSIL_SYMBOL(I2p);
TSIL_COMPLEX TSIL_I2p2(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) TSIL_SYMBOL(I2p2);
TSIL_COMPLEX TSIL_I2pp(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) TSIL_SYMBOL(I2pp);
TSIL_COMPLEX TSIL_I2p3(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL qq) TSIL_SYMBOL(I2p3);

/* These compute their function for any arguments, and return 1. */
int TSIL_Sanalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_COMPLEX s, TSIL_REAL qq, TSIL_COMPLEX *value)
    TSIL_SYMBOL(Sanalytic);
int TSIL_Tanalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_COMPLEX s, TSIL_REAL qq, TSIL_COMPLEX *value)
    TSIL_SYMBOL(Tanalytic);
int TSIL_Tbaranalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_COMPLEX s, TSIL_REAL qq, TSIL_COMPLEX *value)
    TSIL_SYMBOL(Tbaranalytic);
int TSIL_Uanalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_COMPLEX s, TSIL_REAL qq,
                   TSIL_COMPLEX *value) TSIL_SYMBOL(Uanalytic);
int TSIL_Vanalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_COMPLEX s, TSIL_REAL qq,
                   TSIL_COMPLEX *value) TSIL_SYMBOL(Vanalytic);
int TSIL_Manalytic(TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_COMPLEX s, TSIL_COMPLEX *value)
    TSIL_SYMBOL(Manalytic);

/* True also for NaN. */
int TSIL_IsInfinite(TSIL_COMPLEX) TSIL_SYMBOL(IsInfinite);
int TSIL_DataSize(void) TSIL_SYMBOL(DataSize);

/* An M at the end means input for Mathematica. */
void TSIL_PrintData(TSIL_DATA *) TSIL_SYMBOL(PrintData);
void TSIL_PrintDataM(TSIL_DATA *) TSIL_SYMBOL(PrintDataM);
void TSIL_WriteData(FILE *, TSIL_DATA *) TSIL_SYMBOL(WriteData);
void TSIL_WriteDataM(FILE *, TSIL_DATA *) TSIL_SYMBOL(WriteDataM);
void TSIL_cprintf(TSIL_COMPLEX) TSIL_SYMBOL(cprintf);
void TSIL_cprintfM(TSIL_COMPLEX) TSIL_SYMBOL(cprintfM);
void TSIL_PrintStatus(TSIL_DATA *) TSIL_SYMBOL(PrintStatus);
void TSIL_PrintInfo(void) TSIL_SYMBOL(PrintInfo);
void TSIL_PrintVersion(void);

/* Messages go to stderr. */
extern int printTSILWarns;
void TSIL_WarnsOn(void);
void TSIL_WarnsOff(void);
void TSIL_Info(const char *message);
void TSIL_Warn(const char *function, const char *message);
__attribute__((noreturn)) void TSIL_Error(const char *function, const char *message, int exit_status);

#ifdef __cplusplus
}
#endif

#endif
