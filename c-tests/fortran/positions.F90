! Positions give the numbers of the classic streams, in every form of each call.
program positions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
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

  call children()
  call floats(1, 1500)
  call floats(300, 7)
  call integers_and_jumps()

contains

  logical function has_words(position, words)
    type(RngPosition), intent(in) :: position
    integer(int64), intent(in) :: words(6)
    has_words = all(modulo(int(position%words, int64), 2_int64**32) == words)
  end function

  ! The words are those of vectors/children.txt.
  subroutine children()
    integer(int64), parameter :: of_last_key(6) = [573018062_int64, 3339873232_int64, 1399623566_int64, 348470899_int64, &
      4092423122_int64, 1778320123_int64]
    type(RngPosition) :: root, child, singly(300), many(600)
    integer :: k
    call RngPosition_Init(root, stream=0, substream=0)
    do concurrent(k=1:300)
      call RngPosition_Derive(root, k - 2_int64, singly(k))
    end do
    call RngPosition_Derive(root, -1_int32, child, stat)
    call check(stat == 0 .and. has_words(child, of_last_key) .and. has_words(singly(1), of_last_key), "a negative key")
    call RngPosition_Derive(root, [(int(k - 2, int32), k=1, 300)], many(::2), stat)
    call check(stat == 0 .and. all(transfer(many(::2), [0_int32]) == transfer(singly, [0_int32])), "keys of 32 bits")
    call check(all(many(2)%words == 0), "the gaps of a section")
    call RngPosition_Derive(root, [(k - 2_int64, k=1, 300)], many(301:))
    call check(all(transfer(many(301:), [0_int32]) == transfer(singly, [0_int32])), "keys of 64 bits")
    call RngPosition_Spawn(root, child, stat)
    call check(stat == 0 .and. child%words(3) == 1972823682, "a spawned child")
    call check(same(RngPosition_RandU01(root), 0.3185275653967945_real64), "its parent")

    call RngPosition_Derive(root, [1, 2], singly, stat)
    call check(all([stat == -1, says("RngPosition_Derive: size(child) = 300; it must be 2, the number of keys")]), "too few keys")
    call RngPosition_Derive(never, [1, 2], singly(:2), stat)
    call check(all([stat == -1, says("parent->words[0]"), has_words(singly(1), of_last_key)]), "no parent for an array")
    call RngPosition_Derive(never, 1, child, stat)
    call check(all([stat == -1, says("RngPosition_Derive: parent"), child%words == 0]), "no parent for a key")
    call RngPosition_Spawn(never, root, stat)
    call check(all([stat == -1, says("RngPosition_Spawn: parent"), root%words == 0]), "no parent")
  end subroutine

  subroutine floats(rows, draws)
    integer, intent(in) :: rows, draws
    ! Its first draw would round to 1.
    integer(int64), parameter :: near_one(6) = [0, 0, 1, 0, 1, 0]
    type(RngPosition) :: states(rows)
    real(real32) :: found(rows, draws), wanted(rows, draws), single
    integer :: k
    do k = 1, rows
      g = RngStream_CreateStreamAt(seed=near_one, stream=k - 1)
      call RngStream_FillU01(g, wanted(k, :))
      call RngStream_DeleteStream(g)
    end do
    call RngPosition_Init(states, near_one, 0, 0)
    call RngPosition_FillU01(states, found(:, 1))
    call RngPosition_FillU01(states, found(:, 2:), stat)
    call check(stat == 0 .and. all(transfer(found, [0_int32]) == transfer(wanted, [0_int32])), "floats")
    call check(transfer(found(1, 1), 0_int32) == 1065353215, "a float stays below 1")
    call RngPosition_FillU01(never, single)
    call check(ibits(transfer(single, 0_int32), 22, 9) == 511, "a float that is NaN")
  end subroutine

  subroutine integers_and_jumps()
    integer(int64) :: rolls(4)
    call RngPosition_Init(one, stream=0, substream=0)
    rolls(1) = RngPosition_RandInt(one, 1_int32, 6_int32)
    rolls(2) = RngPosition_RandInt(one, 1_int32, 6_int64)
    rolls(3) = RngPosition_RandInt(one, 1_int64, 6_int32)
    rolls(4) = RngPosition_RandInt(one, 1_int64, 6_int64)
    call check(all(rolls == [1, 2, 2, 5]), "dice")
    call RngPosition_Advance(one, -1)
    call check(RngPosition_RandRaw(one) == 3546985096_int64, "a raw draw above 2^31")
    call RngPosition_Advance(one, -5_int32)
    call RngPosition_Advance(one, 1_int64, stat)
    call check(stat == 0 .and. all(one%words == 12345), "there and back")
    rolls(1) = RngPosition_RandInt(one, 3, 2_int64**31)
    call check(all([rolls(1) == 3, says("RngPosition_RandInt: a bound = 2147483648"), one%words == 12345]), "a wide bound")
    call RngPosition_Advance(never, 1, stat)
    call check(all([stat == -1, says("RngPosition_Advance: position")]), "no state to advance")
  end subroutine

  include "checks.inc"

end program
