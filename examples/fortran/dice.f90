! The value module: single draws, then the same ones again in one fill.
program dice
  use, intrinsic :: iso_fortran_env, only: real64
  use rngstreams_value
  implicit none
  type(RngStream) :: g
  real(real64) :: u(5, 100)
  integer :: rolls(5), i

  g = RngStream_CreateStream("dice")
  do i = 1, size(rolls)
    rolls(i) = RngStream_RandInt(g, 1, 6)
  end do
  print "('dice:', 5(1x, i0))", rolls

  call RngStream_ResetStartStream(g)
  call RngStream_FillU01(g, u)
  print "('first uniform: ', f8.6)", u(1, 1)
end program
