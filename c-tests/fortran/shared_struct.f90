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
  call with_a_stream_that_looks_ahead()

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

  ! Such a handle comes from C. The two functions stand for its header's macros.
  subroutine with_a_stream_that_looks_ahead()
    interface
      type(c_ptr) function look_ahead(g) bind(C, name="RngStream_LookAhead")
        import
        type(c_ptr), value :: g
      end function
      real(c_double) function draw_in_c(g) bind(C, name="RngStream_Refill")
        import
        type(c_ptr), value :: g
      end function
    end interface
    type(RngStream) :: g, plain
    real(c_double) :: u(4), expected(4)
    integer :: i

    plain = RngStream_CreateStream("")
    g = RngStream_CopyStream(plain)
    g%handle = look_ahead(g%handle)
    do i = 1, 2000
      u(1) = draw_in_c(g%handle)
      u(2) = RngStream_RandU01(g)
      if (mod(i, 500) == 0) then
        call RngStream_FillU01(g, u(3:))
      else
        u(3) = draw_in_c(g%handle)
        u(4) = draw_in_c(g%handle)
      end if
      call RngStream_FillU01(plain, expected)
      if (any(transfer(u, [0_c_int64_t]) /= transfer(expected, [0_c_int64_t]))) error stop "looking ahead"
      if (RngStream_RandInt(g, 1, 6) /= RngStream_RandInt(plain, 1, 6)) error stop "RandInt, looking ahead"
    end do
    call RngStream_DeleteStream(g)
    call RngStream_DeleteStream(plain)
  end subroutine

end program
