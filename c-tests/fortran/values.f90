! In the value module, a stream is a value.
program values
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use, intrinsic :: iso_fortran_env, only: int8, int64, real64
  use rngstreams_value
  implicit none
  real(real64), parameter :: first_draw = 0.12701112204657714_real64, first_200 = 95.414399847899361_real64
  type(RngStream) :: g, h, many(200), never
  real(real64) :: u(200), z(200)
  integer :: i, unit, stat(200)

  g = RngStream_CreateStream("kept")
  h = g
  call check(same(RngStream_RandU01(g), first_draw), "first draw")
  call check(same(RngStream_RandU01(h), first_draw), "assignment copies")
  call check(all(nint(g%Cg, int64) == [12345_int64, 12345_int64, 3023790853_int64, 12345_int64, 12345_int64, &
                                       2478282264_int64]) .and. all(nint([g%Bg, g%Ig]) == 12345), "components")

  open (newunit=unit, status="scratch", form="unformatted")
  write (unit) g
  rewind (unit)
  read (unit) many(1)
  close (unit)
  many(2) = transfer(transfer(g, [0_int8]), g)
  call check(RngStream_Save(many(1)) == RngStream_Save(g), "through a file")
  call check(index(RngStream_Save(many(2)), "RngStream kept:") > 0, "as bytes")

  call RngStream_ResetStartStream(g)
  !$omp parallel do firstprivate(g) num_threads(4)
  do i = 1, size(u)
    u(i) = RngStream_RandU01(g)
    call RngStream_ResetStartStream(g)
  end do
  call check(all(same(u, first_draw)), "firstprivate")

  !$omp parallel do private(g) num_threads(4)
  do i = 1, size(u)
    g = transfer(spread(-1_int8, 1, storage_size(g)/8), g)
    call RngStream_InitStreamAt(g, stream=i)
    u(i) = RngStream_RandU01(g)
  end do
  call check(same(in_order(u), first_200), "private")

  u = 0
  do concurrent(i=1:size(u))
    call RngStream_InitStreamAt(many(i), stream=i)
    call RngStream_ResetSubstreamAt(many(i), merge(-1, 3, i == 7), stat(i))
    call RngStream_ResetStartStream(many(i))
    call RngStream_FillU01(many(i), u(i))
    z(i) = RngInvert_Normal(u(i), 0.0_real64, 1.0_real64)
  end do
  call check(same(in_order(u), first_200) .and. sum(stat) == -1 .and. stat(7) == -1, "do concurrent")
  call RngInvert_NormalArray(u, 0.0_real64, 1.0_real64)
  call check(all(same(u, z)), "pure inversion")

  call check(ieee_is_nan(RngStream_RandU01(never)), "a stream that was never created")
  call RngStream_SetSeed(never, spread(12345_int64, 1, 6))
  call check(same(RngStream_RandU01(never), first_draw), "SetSeed creates it")
  h = g
  call RngStream_InitStreamAt(g, stream=-1, stat=stat(1))
  call check(RngStream_Save(g) == RngStream_Save(h), "a refused InitStreamAt changes nothing")

  ! valgrind would see a leak.
  do i = 1, 1000
    g = RngStream_CreateStream(repeat("n", i))
  end do
  call check(index(RngStream_Save(g), " "//repeat("n", 95)//":") > 0, "a long name is cut")

contains

  include "checks.inc"

  real(real64) function in_order(x) result(total)
    real(real64), intent(in) :: x(:)
    integer :: k
    total = 0
    do k = 1, size(x)
      total = total + x(k)
    end do
  end function

end program
