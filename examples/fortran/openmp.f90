! The same bits on any number of threads: gfortran -fopenmp rngstreams_value.f90 openmp.f90 -lrngstreams
program openmp
  use, intrinsic :: iso_fortran_env, only: real64
  use rngstreams_value
  implicit none
  integer, parameter :: batches = 64, points = 5000
  type(RngStream) :: g
  real(real64) :: x(2, points), inside(batches)
  integer :: batch

  ! The stream belongs to the batch, not to the thread.
  !$omp parallel do private(g, x) schedule(dynamic)
  do batch = 1, batches
    call RngStream_InitStreamAt(g, stream=batch)
    call RngStream_FillU01(g, x)
    inside(batch) = count(x(1, :)**2 + x(2, :)**2 < 1)
  end do

  ! A reduction clause would add in an order that depends on the threads.
  print "('pi is about ', f8.6)", 4*sum(inside)/(batches*points)
end program
