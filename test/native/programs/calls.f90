! The calls of the Fortran module that its example leaves out.
program calls
  use sunrise
  implicit none
  real(c_double), parameter :: squares(5) = [1, 2, 3, 4, 5]
  type(sunrise_value) :: values(SUNRISE_FUNCTION_COUNT), slopes(SUNRISE_FUNCTION_COUNT)
  type(sunrise_value) :: table(SUNRISE_FUNCTION_COUNT, 2), slope, bold(0:2)
  integer(c_int) :: statuses(2)

  if (sunrise_self_energy(squares, 30d0, 0d0, 1d0, 0d0, values, slopes) /= SUNRISE_CONVERGED) error stop 1
  if (sunrise_dBds(2d0, 4d0, 30d0, 0d0, 1d0, slope) /= SUNRISE_CONVERGED) error stop 2
  if (abs(slopes(SUNRISE_AT_Byu)%value - slope%value) > 1d-12 .or. slope%converged /= 1) error stop 3
  if (sunrise_self_energy_scan(squares, 2_c_size_t, [10d0, 30d0], 1d0, 0d0, table, statuses) /= 0) error stop 4
  if (maxval(abs(table(:, 2)%value - values%value)) > 1d-10) error stop 5
  if (sunrise_bold_S(1d0, 2d0, 3d0, 30d0, 0d0, 1d0, 0d0, bold) /= SUNRISE_CONVERGED) error stop 6
  if (abs(bold(2)%value + 3) > 0) error stop 7
  if (sunrise_A(1d0, -1d0, slope) /= SUNRISE_BAD_ARGUMENT) error stop 8
  print '(a)', sunrise_reason()
end program
