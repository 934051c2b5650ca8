! The recorded traces, through the module. Arguments and output are those of ../trace.c.
program trace
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use MODULE
  implicit none
  integer, parameter :: wide = selected_int_kind(38)
  type(RngStream) :: slots(0:3)
  character(256) :: file, draws, line
  integer :: unit, status, lines

  call get_command_argument(1, file)
  call get_command_argument(2, draws)
  open (newunit=unit, file=file, status="old", action="read")
  lines = 0
  do
    read (unit, "(a)", iostat=status) line
    if (status /= 0) exit
    lines = lines + 1
    if (.not. matches(line, line(index(line, "=") + 2:))) then
      print *, "mismatch: ", line
      error stop
    end if
  end do
  print "(i0, 1x, a)", lines, RngStream_Backend()

contains

  logical function matches(line, outcome)
    character(*), intent(in) :: line, outcome
    character(16) :: name
    integer(int64) :: seed(6), state(6), a, b
    integer :: k, stat, expected

    read (line, *) name
    matches = .true.
    if (name /= "package") read (line, *) name, k
    select case (name)
    case ("package")
      read (line, *) name, seed
      read (outcome, *) expected
      call RngStream_SetPackageSeed(seed, stat)
      matches = stat == expected
    case ("seed")
      read (line, *) name, k, seed
      read (outcome, *) expected
      call RngStream_SetSeed(slots(k), seed, stat)
      matches = stat == expected
    case ("create")
      call RngStream_DeleteStream(slots(k))
      slots(k) = RngStream_CreateStream("slot")
    case ("start")
      call RngStream_ResetStartStream(slots(k))
    case ("substream")
      call RngStream_ResetStartSubstream(slots(k))
    case ("next")
      call RngStream_ResetNextSubstream(slots(k))
    case ("anti")
      read (line, *) name, k, a
      call RngStream_SetAntithetic(slots(k), a /= 0)
    case ("prec")
      read (line, *) name, k, a
      call RngStream_IncreasedPrecis(slots(k), a /= 0)
    case ("advance")
      read (line, *) name, k, a, b
      call RngStream_AdvanceState(slots(k), a, b)
    case ("state")
      read (outcome, *) seed
      call RngStream_GetState(slots(k), state)
      matches = all(state == seed)
    case ("u01")
      matches = checksum([RngStream_RandU01(slots(k))]) == hexadecimal(outcome)
    case ("int")
      read (line, *) name, k, a, b
      read (outcome, *) expected
      matches = RngStream_RandInt(slots(k), int(a), int(b)) == expected
    case ("draws")
      read (line, *) name, k, a
      matches = checksum(drawn(slots(k), int(a))) == hexadecimal(outcome)
    case default
      matches = .false.
    end select
  end function

  function drawn(g, n) result(x)
    type(RngStream), intent(inout) :: g
    integer, intent(in) :: n
    real(real64) :: x(n)
    integer :: i
    if (draws == "fill") then
      call RngStream_FillU01(g, x)
    else
      do i = 1, n
        x(i) = RngStream_RandU01(g)
      end do
    end if
  end function

  integer(wide) function checksum(x)
    real(real64), intent(in) :: x(:)
    integer :: i
    checksum = 0
    do i = 1, size(x)
      checksum = modulo(checksum*1099511628211_wide + transfer(x(i), 0_int64), 2_wide**64)
    end do
  end function

  integer(wide) function hexadecimal(text)
    character(*), intent(in) :: text
    read (text, "(z32)") hexadecimal
  end function

end program
