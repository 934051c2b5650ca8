! Positions give the numbers of the classic streams, in every form of each call.
program positions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use MODULE
  implicit none
  integer, parameter :: n = 37
  integer(int64), parameter :: seed(6) = [1, 2, 3, 4, 5, 6]
  type(RngPosition) :: p(n), spaced(2*n), one, never, before(n)
  type(RngStream) :: g
  real(real64) :: expected(n, 3), u(n, 3), wide(2*n, 3), three(3), x
  integer :: i, stat, stats(n)

  do i = 1, n
    g = RngStream_CreateStreamAt(seed=seed, stream=4 + i)
    call RngStream_ResetSubstreamAt(g, 2)
    call RngStream_FillU01(g, expected(i, :))
    call RngStream_DeleteStream(g)
  end do

  call RngPosition_Init(p, seed, 5_int32, 2_int64, stat)
  call RngPosition_FillU01(p, u(:, 1))
  call RngPosition_FillU01(p, u(:, 2:))
  call check(stat == 0 .and. all(same(u, expected)), "arrays")

  call RngPosition_Init(spaced(::2), seed, 5_int64, 2_int32)
  call RngPosition_FillU01(spaced(::2), wide(2::2, :), stat)
  call check(stat == 0 .and. all(same(wide(2::2, :), expected)) .and. all(spaced(2)%words == 0), "sections")

  u = 0
  do concurrent(i=1:n)
    call RngPosition_Init(p(i), seed, 4_int64 + i, 2_int64)
    call RngPosition_FillU01(p(i), u(i, 1))
    call RngPosition_FillU01(p(i), u(i, 2:2), stats(i))
    call RngPosition_FillU01(p(i), u(i:i, 3:))
  end do
  call check(all(stats == 0) .and. all(same(u, expected)), "do concurrent")

  call RngPosition_Init(one, seed, 5, 2)
  call RngPosition_FillU01(one, three)
  call check(all(same(three, expected(1, :))), "one position with many draws")
  call RngPosition_Init(one, stream=0, substream=0)
  call check(storage_size(one) == 192 .and. all(one%words == 12345), "the default seed")
  call check(same(RngPosition_RandU01(one), 0.12701112204657714_real64), "a single draw")

  before = p
  call RngPosition_FillU01(p, u(2:, :), stat)
  call check(all([stat == -1, says("RngPosition_FillU01: size(u, 1) = 36; it must be 37")]), "too few rows")
  call RngPosition_FillU01(p(:0), three, stat)
  call check(all([stat == -1, says("= 3; it must be 0")]), "too many values")
  call RngPosition_FillU01(p(1), u, stat)
  call check(all([stat == -1, says("= 37; it must be 1")]), "rows for one position")
  call RngPosition_Init(p, stream=0, substream=-1, stat=stat)
  call check(all([stat == -1, says("RngPosition_Init: substream")]), "a bad substream")
  call check(all(transfer(p, [0_int32]) == transfer(before, [0_int32])) .and. all(same(u, expected)), "refusals change nothing")

  call RngPosition_FillU01(never, x, stat)
  call check(stat == 0 .and. ibits(transfer(x, 0_int64), 51, 12) == 4095 .and. all(never%words == 0), "never started")

contains

  include "checks.inc"

end program
