! Under -Ofast a compiler puts its copies on the stack. Each array here is longer than the stack.
program long_arrays
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use MODULE
  implicit none
  integer, parameter :: n = 3000000
  real(real64), allocatable :: e(:, :), packed(:), table(:)
  real(real32), allocatable :: floats(:, :)
  integer(int32), allocatable :: narrow(:, :)
  integer(int64), allocatable :: wide(:, :)
  type(RngPosition), allocatable :: p(:)
  character(:), allocatable :: text, record
  type(RngStream) :: g, twin
  type(RandomStream) :: other
  type(RngDiscrete) :: d
  integer :: stat, i

  allocate (e(2, n), packed(n), floats(2, n), narrow(2, n), wide(2, n), p(n))
  g = RngStream_CreateStreamAt(stream=0)
  twin = RngStream_CreateStreamAt(stream=0)
  other = RandomStream_Create("mrg32k3a")
  e = 2
  call RngStream_FillU01(g, e(2, :))
  call RngStream_FillU01(twin, packed)
  call RngStream_Shuffle(g, e(2, :))
  call RngStream_Shuffle(twin, packed)
  call check(all(same(e(2, :), packed)) .and. all(e(1, :) > 1), "a section is shuffled as a whole array is")

  call RngStream_FillU01(g, floats(2, :))
  call RngStream_FillInt(g, narrow(2, :), 1_int32, 6_int32)
  call RngStream_FillInt(g, wide(2, :), 1_int64, 6_int64)
  call RngStream_Shuffle(g, floats(2, :))
  call RngStream_Shuffle(g, narrow(2, :))
  call RngStream_Shuffle(g, wide(2, :))
  call RandomStream_Shuffle(other, e(2, :))
  call RandomStream_Shuffle(other, floats(2, :))
  call RandomStream_Shuffle(other, narrow(2, :))
  call RandomStream_Shuffle(other, wide(2, :))
  call RngStream_FillU01Parallel(g, e(1, :), 2)
  call RandomStream_FillU01(other, e(2, :))
  call RngInvert_NormalArray(e(1, :), 0.0_real64, 1.0_real64)
  call RngInvert_ExponentialArray(e(2, :), 1.0_real64)
  call check(abs(sum(e(1, :))/n) < 0.01 .and. abs(sum(e(2, :))/n - 1) < 0.01, "variates")

  d = RngDiscrete_Create(e(2, :))
  call RngDiscrete_Flatten(d, table)
  call check(size(table) > n, "a table")
  other = RandomStream_Create("lfsr113", wide(2, :), stat=stat)
  call check(all([stat == -1, says("3000000 words")]), "a long seed")

  call RngPosition_Init(p(::2), stream=0, substream=0)
  call RngPosition_FillU01(p(::2), e(1, ::2))
  call RngPosition_FillU01(p(3), e(2, :))
  call check(same(e(1, 1), 0.12701112204657714_real64), "positions")
  call RngPosition_Derive(p(1), wide(2, ::2), p(2::2), stat)
  call check(stat == 0 .and. p(n)%words(1) /= 0, "children")

  call RngStream_SaveTo(g, record)
  allocate (character(4*n + len(record)) :: text)
  do i = 1, n
    text(4*i - 3:4*i) = "log"//achar(10)
  end do
  text(4*n + 1:) = record
  call check(RngStream_HasRecord(text), "a record after a long log")
  twin = RngStream_Load(text)
  call check(RngStream_Save(twin) == record, "it loads")

contains

  include "checks.inc"

end program
