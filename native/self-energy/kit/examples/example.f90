program example
  use sunrise
  implicit none
  real(c_double), parameter :: squares(5) = [1, 2, 3, 4, 5], s = 30, qq = 1
  type(sunrise_value) :: values(SUNRISE_FUNCTION_COUNT), bubble

  if (sunrise_self_energy(squares, s, 0d0, qq, SUNRISE_DEFAULT_ACCURACY, values) /= SUNRISE_CONVERGED) &
    error stop sunrise_reason()
  if (sunrise_B(1d0, 3d0, s, 0d0, qq, bubble) /= SUNRISE_CONVERGED) error stop sunrise_reason()
  print '("M =", 2f15.11)', values(SUNRISE_AT_M)%value
  print '("B =", 2f15.11)', bubble%value
end program
