/* The constants of TSIL's interface. They have no prefix, so tsil.h leaves them out. */
#ifndef TSIL_GLOBAL_H
#define TSIL_GLOBAL_H

/* What TSIL_GetStatus and TSIL_DataSize return, and what whichFns holds. */
enum { UNEVALUATED, ANALYTIC, REAXIS, CONTOUR };
enum { LONG_DOUBLE, DOUBLE };
enum { STUM, STU, ST, ALL = STUM };

#define NUM_B_FUNCS 2
#define NUM_S_FUNCS 2
#define NUM_T_FUNCS 6
#define NUM_U_FUNCS 4
#define NUM_V_FUNCS 4

/* The places in the list of each kind, with and without its letter. */
enum { Bxz, Byu, xz = Bxz, yu };
enum { Svyz, Suxv };
enum { Tvyz, Tuxv, Tyzv, Txuv, Tzyv, Tvxu, vyz = Tvyz, uxv, yzv, xuv, zyv, vxu };
enum { Uzxyv, Uuyxv, Uxzuv, Uyuzv, zxyv = Uzxyv, uyxv, xzuv, yuzv };
enum { Vzxyv, Vuyxv, Vxzuv, Vyuzv };

#endif
