! Texts from several threads at once keep their own lengths.
program threads
  use MODULE
  implicit none
  integer :: i, wrong

  wrong = 0
  !$omp parallel do reduction(+:wrong) num_threads(4)
  do i = 1, 4
    wrong = wrong + wrong_texts(i)
  end do
  if (wrong /= 0) error stop "a text had the wrong length"

contains

  integer function wrong_texts(thread) result(found)
    integer, intent(in) :: thread
    character(*), parameter :: words = "12345, 12345, 12345, 12345, 12345, 12345"
    character(:), allocatable :: saved, any_saved, reason, text
    type(RngStream) :: g
    type(RandomStream) :: other
    integer :: round

    g = RngStream_CreateStreamAt(repeat("n", thread), stream=0)
    other = RandomStream_Create(repeat("x", thread))
    other = RandomStream_Create("lfsr113", stream=thread)
    call RngStream_SaveTo(g, saved)
    call RandomStream_SaveTo(other, any_saved)
    call RngStream_GetLastError(reason)
    found = count([index(saved, " "//repeat("n", thread)//":"), index(saved, words), index(any_saved, "lfsr113"), &
                   index(reason, '"'//repeat("x", thread)//'"')] == 0)
    do round = 1, 20000
      text = RngStream_Save(g)
      if (len(text) /= len(saved)) found = found + 1
      text = RandomStream_Save(other)
      if (len(text) /= len(any_saved)) found = found + 1
      text = RngStream_LastError()
      if (len(text) /= len(reason)) found = found + 1
    end do
  end function

end program
