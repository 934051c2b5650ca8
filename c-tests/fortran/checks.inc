  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (condition) return
    print *, "failed: ", what, "; last error: ", RngStream_LastError()
    error stop
  end subroutine

  elemental logical function same(a, b)
    real(real64), intent(in) :: a, b
    same = transfer(a, 0_int64) == transfer(b, 0_int64)
  end function

  logical function says(text)
    character(*), intent(in) :: text
    says = index(RngStream_LastError(), text) > 0
  end function
