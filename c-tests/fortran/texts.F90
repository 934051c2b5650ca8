! C's texts between Fortran's own lines; compare texts.stdout and texts.stderr.
program texts
  use, intrinsic :: iso_fortran_env, only: error_unit, int64
  use MODULE
  implicit none
  type(RngStream) :: named, unnamed
  character(20) :: padded = "named"

  named = RngStream_CreateStream(padded)
  unnamed = RngStream_CreateStream()
  call RngStream_SetSeed(named, [1_int64, 2_int64, 3_int64, 4_int64, 5_int64, 4294944442_int64])
  call RngStream_SetSeed(unnamed, [1_int64, 2_int64, 3_int64, 4_int64, 5_int64, 4294944442_int64])
  call RngStream_IncreasedPrecis(named, .true.)
  print "(a)", "before"
  call RngStream_WriteState(unnamed)
  print "(a)", "between"
  call RngStream_WriteStateFull(named)
  print "(a)", "after"

  write (error_unit, "(a)") seeded("before")
  call RngStream_SetPackageSeed([1_int64, -1_int64, 1_int64, 1_int64, 1_int64, 1_int64])
  write (error_unit, "(a)") "after"

contains

  ! Called within a write to the unit on which a bad seed would be reported.
  function seeded(text)
    character(*), intent(in) :: text
    character(len(text)) :: seeded
    call RngStream_SetSeed(named, spread(1_int64, 1, 6))
    call RngStream_SetPackageSeed(spread(1_int64, 1, 6))
    seeded = text
  end function

end program
