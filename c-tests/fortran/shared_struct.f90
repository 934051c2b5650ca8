! A handle to a struct of the program's own: each call's change must show there, optimised too.
program shared_struct
  use, intrinsic :: iso_c_binding
  use rngstreams
  implicit none
  type, bind(C) :: fields
    real(c_double) :: Cg(6), Bg(6), Ig(6)
    integer(c_int) :: Anti, IncPrec
    type(c_ptr) :: name
  end type

  call after_a_draw()
  call after_other_calls()

contains

  ! Apart, because any one call that the optimiser cannot see through would hide the fault.
  subroutine after_a_draw()
    type(fields), target :: s
    type(RngStream) :: g
    real(c_double) :: u

    s = fields(12345, 12345, 12345, 0, 0, c_null_ptr)
    g%handle = c_loc(s)
    u = RngStream_RandU01(g)
    if (nint(s%Cg(3), c_int64_t) /= 3023790853_c_int64_t) error stop "RandU01"
  end subroutine

  subroutine after_other_calls()
    type(fields), target :: s
    type(RngStream) :: g
    real(c_double) :: u

    s = fields(1, 12345, 12345, 0, 0, c_null_ptr)
    g%handle = c_loc(s)
    call RngStream_ResetStartStream(g)
    if (nint(s%Cg(3), c_int64_t) /= 12345) error stop "ResetStartStream"
    call RngStream_FillU01(g, u)
    if (nint(s%Cg(3), c_int64_t) /= 3023790853_c_int64_t) error stop "FillU01"
    call RngStream_SetAntithetic(g, .true.)
    if (s%Anti /= 1) error stop "SetAntithetic"
  end subroutine

end program
