! What the traces leave out: arrays, addressing, checkpoints, other generators and inversion.
program extensions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use MODULE
  implicit none
  real(real64), parameter :: first_draw = 0.12701112204657714_real64
  integer(int64), parameter :: millionth(6) = [1903263259_int64, 3344871538_int64, 856316658_int64, &
                                               3143228080_int64, 2726130208_int64, 4010907347_int64]

  call arrays()
  call kinds()
  call shuffles()
  call long_records()
  call addressing()
  call checkpoints()
  call any_generator()
  call inversion()

contains

#include "checks.inc"

  subroutine arrays()
    type(RngStream) :: g, missing
    real(real64) :: drawn(24), cube(4, 3, 4), deep(2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3)
    real(real32) :: singles(2, 12)
    integer :: whole(4), i, stat

    g = RngStream_CreateStream("arrays", stat)
    do i = 1, size(drawn)
      drawn(i) = RngStream_RandU01(g)
    end do
    call check(stat == 0 .and. same(drawn(1), first_draw), "first draw")

    cube = -1
    call RngStream_ResetStartStream(g)
    call RngStream_FillU01(g, cube(4:1:-2, :, :), stat)
    call check(stat == 0 .and. all(same(cube(4:1:-2, :, :), reshape(drawn, [2, 3, 4]))), "section")
    call check(all(cube(1::2, :, :) < 0), "gaps")
    call RngStream_ResetStartStream(g)
    call RngStream_FillU01(g, cube(1:0, 1, 1), stat)
    call RngStream_FillU01Parallel(g, deep, 0)
    call check(stat == 0 .and. all(same(pack(deep, .true.), drawn(:6))), "ranks 1 and 15")
    call RngStream_ResetStartStream(g)
    call RngStream_FillU01(g, singles(1, :))
    call RngStream_FillU01Float(g, singles(2, :))
    call check(all(same(real([singles(1, :), singles(2, :)], real64), real(real(drawn, real32), real64))), "real32")

    call RngStream_ResetStartStream(g)
    call RngStream_FillInt(g, whole(4:1:-1), 1, 1000)
    call check(all(whole(4:1:-1) == 1 + int(1000*drawn(:4))), "FillInt")
    call RngStream_ResetStartStream(g)
    call check(RngStream_RandLong(g, -2_int64**31, 2_int64**31 - 1) == -1601975033, "RandLong")
    call RngStream_ResetStartStream(g)
    call RngStream_SetAntithetic(g, .true.)
    call check(RngStream_RandRaw(g) == 4294967088_int64 - 545508589, "RandRaw above 2^31")

    call RngStream_FillU01(missing, drawn, stat)
    call check(says("g is NULL"), "no stream")
    call check(stat == -1 .and. same(drawn(1), first_draw), "a refusal changes nothing")
    call RngStream_DeleteStream(g)
    call RngStream_FillU01(g, drawn, stat)
    call check(stat == -1, "deleted")
  end subroutine

  subroutine kinds()
    type(RngStream) :: g(5)
    type(RandomStream) :: other
    integer(int64) :: wide(2000), seed(6)
    integer(int32) :: narrow(2000)
    integer :: i, stat

    do i = 1, size(g)
      g(i) = RngStream_CreateStreamAt(stream=0)
    end do
    call check(RngStream_RandInt(g(1), 1_int32, 1000_int64) == 128, "mixed bounds")
    call check(RngStream_RandInt(g(2), 0_int64, 2_int64**40 - 1) == 139650205547_int64, "wide bounds")
    other = RandomStream_Create("mrg32k3a")
    call check(RandomStream_RandInt(other, 0, 2_int64**40 - 1) == 139650205547_int64, "RandomStream's wide bounds")
    call RngStream_FillInt(g(3), narrow, -5_int32, 1000_int32)
    call RngStream_FillInt(g(4), wide, 0_int64, 2_int64**31, stat)
    call check(says("RngStream_FillInt: a bound = 2147483648;"), "FillInt's bounds")
    call check(stat == -1, "FillInt's stat")
    call RngStream_FillInt(g(4), wide, -5_int64, 1000_int64, stat)
    call check(stat == 0 .and. all(wide == narrow), "FillInt of int64")
    call RngStream_SeedFromInteger(-5 - 2_int64**32, seed, stat)
    call check(says("n = -4294967301;"), "a wide seed")
    call check(stat == -1 .and. all(seed == 0), "a wide seed is not cut")
    call RngStream_SetSeed(g(5), [2_int64**32 + 5, millionth(2:)], stat)
    call check(stat == -1, "a wide word is not cut")
    call RngStream_DeleteStream(g)
    call RandomStream_Delete(other)
  end subroutine

  subroutine shuffles()
    integer, parameter :: as_in_ssj(10) = [5, 1, 4, 7, 8, 10, 6, 9, 3, 2]
    type(RngStream) :: g
    type(RandomStream) :: other
    integer :: items(2, 10), i, stat
    real(real64) :: x(10)

    items = spread([(i, i=1, 10)], 1, 2)
    x = real(items(1, :), real64)
    g = RngStream_CreateStreamAt(stream=0)
    other = RandomStream_Create("mrg32k3a")
    call RngStream_Shuffle(g, x(1:0), stat)
    call RngStream_Shuffle(g, items(1, :))
    call RandomStream_Shuffle(other, x)
    call check(stat == 0 .and. all(items(1, :) == as_in_ssj) .and. all(nint(x) == as_in_ssj), "Shuffle")
    call check(all(items(2, :) == [(i, i=1, 10)]), "Shuffle leaves the gaps")
    call RngStream_DeleteStream(g)
    call RandomStream_Delete(other)
  end subroutine

  subroutine long_records()
    type(RandomStream) :: g(2)
    character(:), allocatable :: text
    integer :: rest

    g(1) = RandomStream_Create("mt19937", [5489_int64])
    call RandomStream_Advance(g(1), 9999)
    call RandomStream_SaveTo(g(1), text)
    text = repeat("a line of a log"//achar(10), 500)//text//"run finished"
    call check(RandomStream_HasRecord(text), "HasRecord")
    call check(.not. RngStream_HasRecord(text), "HasRecord of the other kind")
    g(2) = RandomStream_Load(text, rest)
    call check(same(RandomStream_RandU01(g(2)), 4123659995.5_real64/2.0_real64**32), "mt19937")
    call check(.not. RandomStream_HasRecord(text(rest:)), "a closing line")
    call RandomStream_Delete(g)
  end subroutine

  subroutine addressing()
    type(RngStream) :: g(3)
    integer(int64) :: seed(6), state(6)
    integer :: stat

    g(1) = RngStream_CreateStreamAt("kept", stream=1000000)
    call RngStream_GetState(g(1), state)
    call check(all(state == millionth), "CreateStreamAt")
    g(2) = RngStream_CreateStreamAt(stream=-1_int64, stat=stat)
    call check(says("would overlap"), "negative stream")
    call check(stat == -1, "CreateStreamAt's stat")

    call RngStream_SeedFromR([1280795612, -169270483, -442010614, -603558397, -222347416, 1489374793], state)
    call RngStream_SeedFromInteger(1, seed)
    call check(all(state == seed) .and. seed(2) == 4125696813_int64, "R's seeds")
    call RngStream_InitStreamAt(g(1), seed, 0)
    call RngStream_InitStreamAt(g(2), seed, 0_int64)
    call check(same(RngStream_RandU01(g(2)), 0.6775328286287442_real64), "InitStreamAt")
    call check((index(RngStream_Save(g(1)), "RngStream kept:") > 0) .eqv. (VALUES == 0), "InitStreamAt and the name")

    g(3) = RngStream_CopyStream(g(1))
    call RngStream_ResetSubstreamAt(g(1), 1)
    call RngStream_AdvanceState(g(3), 76, 3)
    call RngStream_AdvanceState(g(3), 0, -1027_int64)
    call RngStream_AdvanceState(g(3), 10_int64, 0)
    call RngStream_AdvanceState(g(3), -40_int64, 2_int64**40)
    call RngStream_GetState(g(1), seed)
    call RngStream_GetState(g(3), state)
    call check(all(state == seed), "ResetSubstreamAt")
    call RngStream_Assign(g(3), g(2))
    call check(same(RngStream_RandU01(g(3)), RngStream_RandU01(g(2))), "Assign")
    call RngStream_SetPackageSeed(millionth)
    call RngStream_GetPackageSeed(state)
    call check(all(state == millionth), "package seed")
    call check(scan(RngStream_Version(), ".") > 0, "Version")
    call RngStream_DeleteStream(g)
  end subroutine

  subroutine checkpoints()
    type(RngStream) :: g, loaded
    character(:), allocatable :: saved, text
    integer :: length, rest, stat

    do length = 700, 900
      g = RngStream_CreateStreamAt(repeat("n", length), stream=length)
      call RngStream_SaveTo(g, saved)
      text = repeat(" ", VALUES*length)//saved//saved
      loaded = RngStream_Load(text, rest)
      rest = rest - VALUES*length
      call check(RngStream_Save(loaded) == saved, "round trip")
      call check(rest == len(saved) + 1, "rest")
      call RngStream_DeleteStream(loaded)
      loaded = RngStream_Load(saved(:len(saved) - 1)//"   Anti = true", rest, stat)
      call check(says("Anti is repeated"), "a repeated field")
      call check(stat == -1 .and. rest == len(saved) + 1, "a refused Load")
      call RngStream_DeleteStream(g)
    end do
    ! Another rank's Cg comes long after the record.
    text = "The current state of the Rngstream:"//achar(10)//saved//repeat("step"//achar(10), 12000)// &
           "Cg = { 1, 2, 3, 4, 5, 6 }"//repeat(achar(10), 400000)
    loaded = RngStream_Load(text, rest, stat)
    call check(says("separate the ranks"), "a shared log")
    saved = RngStream_Save(g, stat)
    call check(stat == -1 .and. len(saved) == 0, "a refused Save")
  end subroutine

  subroutine any_generator()
    real(real64), parameter :: ten_thousandth = 1955073260.5_real64/2.0_real64**32
    type(RandomStream) :: g(4)
    real(real64) :: x(2, 2)
    integer :: stat

    g(1) = RandomStream_Create("philox4x32  ", [20111115_int64, 0_int64])
    call RandomStream_Advance(g(1), 9999)
    g(2) = RandomStream_Copy(g(1))
    g(3) = RandomStream_Load(RandomStream_Save(g(1)))
    call RandomStream_FillU01(g(2), x)
    call RandomStream_SetAntithetic(g(3), .true.)
    call check(same(x(1, 1), ten_thousandth), "RandomStream_FillU01")
    call check(same(RandomStream_RandU01(g(3)), 1 - ten_thousandth), "RandomStream_Load")

    call RandomStream_ResetSubstreamAt(g(1), 1)
    call RandomStream_ResetNextSubstream(g(2))
    call RandomStream_FillU01(g(2), x)
    call RandomStream_ResetStartSubstream(g(2))
    call check(same(RandomStream_RandU01(g(1)), RandomStream_RandU01(g(2))), "substreams")

    g(4) = RandomStream_Create("lfsr113", millionth(1:0), 0_int64, stat)
    call check(says("seed has 0 words"), "an empty seed")
    g(4) = RandomStream_Create("MRG32k3a")
    call RandomStream_Advance(g(4), 5_int64)
    call RandomStream_ResetStartStream(g(4))
    call check(RandomStream_RandInt(g(4), 1, 1000) == 128, "RandomStream_RandInt")
    call RandomStream_ResetStartStream(g(4))
    x(1, 1) = RandomStream_Exponential(g(4), 2.0_real64)
    call RandomStream_ResetStartStream(g(4))
    x(2, 1) = RandomStream_Normal(g(4), 3.0_real64, 2.0_real64)
    call check(same(x(1, 1), RngInvert_Exponential(first_draw, 2.0_real64)), "RandomStream_Exponential")
    call check(same(x(2, 1), RngInvert_Normal(first_draw, 3.0_real64, 2.0_real64)), "RandomStream_Normal")
    call RandomStream_Delete(g)
  end subroutine

  subroutine inversion()
    real(real64), parameter :: u(3) = [0.1_real64, 0.5_real64, 0.975_real64]
    type(RngDiscrete) :: d(3)
    real(real64) :: x(2, 3)
    real(real64), allocatable :: table(:)
    integer :: stat

    x = spread(u, 1, 2)
    call RngInvert_NormalArray(x(1, :), 0.0_real64, 1.0_real64)
    call RngInvert_ExponentialArray(x(2, :), 2.0_real64)
    call check(abs(x(1, 3) - 1.959963984540054_real64) < 1e-14_real64, "NormalArray")
    call check(abs(x(2, 2) - log(4.0_real64)) < 1e-14_real64, "ExponentialArray")
    call check(all(same(x(1, :), RngInvert_Normal(u, 0.0_real64, 1.0_real64))), "Normal")
    call check(all(same(x(2, :), RngInvert_Exponential(u, 2.0_real64))), "Exponential")
    call RngInvert_NormalArray(x, 0.0_real64, 1.0_real64, stat)
    call check(stat == -1, "a refused array")

    d(1) = RngDiscrete_Create([1.0_real64, 0.0_real64, 3.0_real64])
    d(2) = RngDiscrete_CreatePoisson(100.0_real64)
    call check(all(RngDiscrete_Invert(d(1), u) == [0, 2, 2]), "Discrete")
    d(3) = RngDiscrete_Copy(d(2))
    call check(RngDiscrete_Invert(d(3), u(2)) == 100, "Poisson")
    call RngDiscrete_Flatten(d(1), table, stat)
    call check(stat == 0 .and. all(same(table(size(table) - 2:), [0.25_real64, 0.25_real64, 1.0_real64])), "Flatten")
    call RngDiscrete_Delete(d)
    call RngDiscrete_Flatten(d(1), table, stat)
    call check(stat == -1 .and. size(table) == 0, "a refused Flatten")
  end subroutine

end program
