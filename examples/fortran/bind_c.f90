! No module: an interface block of your own is enough to call the C functions.
program bind_c
  use, intrinsic :: iso_c_binding
  implicit none
  interface
    type(c_ptr) function create_stream(name) bind(C, name="RngStream_CreateStream")
      import
      character(kind=c_char), intent(in) :: name(*)
    end function
    real(c_double) function rand_u01(g) bind(C, name="RngStream_RandU01")
      import
      type(c_ptr), value :: g
    end function
    ! This one takes the handle by reference, and sets it to null.
    subroutine delete_stream(g) bind(C, name="RngStream_DeleteStream")
      import
      type(c_ptr), intent(inout) :: g
    end subroutine
  end interface
  type(c_ptr) :: g

  g = create_stream("dice"//c_null_char)
  print "('first uniform: ', f8.6)", rand_u01(g)
  call delete_stream(g)
end program
