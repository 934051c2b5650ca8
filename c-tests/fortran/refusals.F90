! A refusal without a `stat` prints its reason, once; compare refusals.stderr.
program refusals
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use MODULE
  implicit none
  real(real64), parameter :: zero = 0, half = 0.5
  type(RngStream) :: g, never
  type(RandomStream) :: other
  type(RngDiscrete) :: d
  type(RngPosition) :: zeros, child
  real(real64) :: x(3)
  integer(int64) :: k
  integer :: round, stat

  g = RngStream_CreateStreamAt(stream=7)
  call RngStream_FillU01(g, x)
  print "(f18.16)", x(1)
  call RngInvert_NormalArray(x, half, zero)
  print "(3f4.1)", x

  ! These have their stat.
  call RngInvert_ExponentialArray(x, -half, stat)
  print "(a)", "["//RngStream_Save(never, stat)//"]"

  do round = 1, 2
    call RngInvert_NormalArray(x, zero, -half)
    x(1) = RngInvert_Exponential(x(2), -half)
    call RngStream_ResetSubstreamAt(g, -1)
    call RngStream_FillU01(never, x)
    x(1) = RngStream_RandU01(never)
    k = RngStream_RandRaw(never)
    call RngStream_AdvanceState(never, 0, 1)
    other = RandomStream_Create("lfsr113", [1_int64])
    call RandomStream_ResetNextSubstream(other)
    k = RandomStream_RandInt(other, 1_int32, 6_int32)
    x(1) = RandomStream_Normal(other, zero, half)
    k = RngPosition_RandInt(zeros, 1_int32, 6_int32)
    call RngPosition_Spawn(zeros, child)
    d = RngDiscrete_CreatePoisson(-half)
    k = RngDiscrete_Invert(d, half)
    print "(f4.1, i3)", x(2), k
  end do
end program
