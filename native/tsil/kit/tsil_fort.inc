! TSIL's interface for Fortran, in fixed or free form. After
!     call tsilfevaluate(x, y, z, u, v, qq, s)
! with REAL*8 arguments, the block /results/ has all functions.
! Column k of a bold function is the coefficient of 1/eps^(k-1).
      complex*16 M, U(4), T(6), S(2), B(2), V(4), Tbar(6)
      complex*16 Ubold(4,3), Vbold(4,3), Tbold(6,3), Sbold(2,3)
      common /results/ M, U, T, S, B, V, Tbar
      common /results/ Ubold, Vbold, Tbold, Sbold

! The places in each list. Those of S are vyz and uxv.
      integer xz, yu, vyz, uxv, yzv, xuv, zyv, vxu
      integer zxyv, uyxv, xzuv, yuzv
      parameter (xz = 1, yu = 2)
      parameter (vyz = 1, uxv = 2, yzv = 3, xuv = 4, zyv = 5, vxu = 6)
      parameter (zxyv = 1, uyxv = 2, xzuv = 3, yuzv = 4)
