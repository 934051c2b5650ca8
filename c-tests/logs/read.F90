! read.c in Fortran.
program read_log
  use MODULE
  implicit none
  type(RngStream) :: g
  type(RandomStream) :: other
  character(:), allocatable :: text, saved
  character(1000) :: path, any
  integer :: length, first, rest, stat

  call get_command_argument(1, path)
  call get_command_argument(2, any)
  open (10, file=path, access="stream", action="read")
  inquire (10, size=length)
  allocate (character(length) :: text)
  read (10) text
  first = 1
  do
    if (any == "1") then
      if (.not. RandomStream_HasRecord(text(first:))) exit
      other = RandomStream_Load(text(first:), rest, stat)
      if (stat == 0) call RandomStream_SaveTo(other, saved)
    else
      if (.not. RngStream_HasRecord(text(first:))) exit
      g = RngStream_Load(text(first:), rest, stat)
      if (stat == 0) call RngStream_SaveTo(g, saved)
    end if
    if (stat /= 0) then
      print "(a)", "error: "//RngStream_LastError()
      exit
    end if
    print "(a)", saved(:len(saved) - 1)
    first = first + rest - 1
  end do
end program
