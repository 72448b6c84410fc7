! Prints M, Uxzuv, Tbaruxv, Vyuzv, Byu, and two bold functions.
      program block
      implicit none
      include 'tsil_fort.inc'
      call tsilfevaluate(1d0, 2d0, 3d0, 4d0, 5d0, 7d0, 30d0)
      print '(2es26.17)', M, U(xzuv), Tbar(uxv), V(yuzv), B(yu)
      print '(2es26.17)', Vbold(uyxv, 1), Sbold(uxv, 2)
      end
