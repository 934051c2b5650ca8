! rngstreams: the Fortran 2008 module. Compile it with your program, and link with -lrngstreams.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each procedure does what the C function of that name does. Where C returns a status, there is an
! optional `stat`: 0, or -1 after a refusal, whose reason RngStream_LastError() gives.
! The three types are handles: assignment shares the object, and Delete frees it.
module rngstreams
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, int32, int64, output_unit, real32, real64
  implicit none
  private

  public :: RngStream, RandomStream, RngDiscrete
  public :: RngStream_SetPackageSeed, RngStream_GetPackageSeed, RngStream_CreateStream, RngStream_CopyStream, &
    RngStream_DeleteStream, RngStream_ResetStartStream, RngStream_ResetStartSubstream, RngStream_ResetNextSubstream, &
    RngStream_SetAntithetic, RngStream_IncreasedPrecis, RngStream_SetSeed, RngStream_AdvanceState, RngStream_GetState, &
    RngStream_WriteState, RngStream_WriteStateFull, RngStream_RandU01, RngStream_RandInt
  public :: RngStream_LastError, RngStream_Version, RngStream_Backend, RngStream_RandLong, RngStream_RandRaw, &
    RngStream_FillU01, RngStream_FillU01Float, RngStream_FillInt, RngStream_FillU01Parallel, RngStream_CreateStreamAt, &
    RngStream_InitStreamAt, RngStream_ResetSubstreamAt, RngStream_SeedFromInteger, RngStream_SeedFromR, RngStream_Save, &
    RngStream_Load
  public :: RandomStream_Create, RandomStream_Copy, RandomStream_Delete, RandomStream_ResetStartStream, &
    RandomStream_ResetStartSubstream, RandomStream_ResetNextSubstream, RandomStream_ResetSubstreamAt, RandomStream_Advance, &
    RandomStream_SetAntithetic, RandomStream_RandU01, RandomStream_RandInt, RandomStream_FillU01, RandomStream_Save, &
    RandomStream_Load
  public :: RngInvert_Exponential, RngInvert_Normal, RngInvert_ExponentialArray, RngInvert_NormalArray, &
    RngDiscrete_Create, RngDiscrete_CreatePoisson, RngDiscrete_Invert, RngDiscrete_Delete

  ! `handle` is the C pointer, for mixed-language programs. It is null until the object is created.
  type :: RngStream
    type(c_ptr) :: handle = c_null_ptr
  end type
  type :: RandomStream
    type(c_ptr) :: handle = c_null_ptr
  end type
  type :: RngDiscrete
    type(c_ptr) :: handle = c_null_ptr
  end type

  ! Seeds and jumps go to C as they are, so this fails to compile unless C's long has 64 bits.
  integer, parameter :: long = merge(c_long, -1, c_long == int64)

  type, bind(C) :: c_struct
    real(c_double) :: positions(18)
    integer(c_int) :: flags(2)
    type(c_ptr) :: name
  end type

  ! Indices and distances may have 32 or 64 bits.
  interface RngStream_AdvanceState
    module procedure advance_state, advance_state_32, advance_state_32_64
  end interface
  interface RngStream_CreateStreamAt
    module procedure create_stream_at, create_stream_at_32
  end interface
  interface RngStream_InitStreamAt
    module procedure init_stream_at, init_stream_at_32
  end interface
  interface RngStream_ResetSubstreamAt
    module procedure reset_substream_at, reset_substream_at_32
  end interface
  interface RandomStream_Create
    module procedure any_create, any_create_32
  end interface
  interface RandomStream_ResetSubstreamAt
    module procedure any_reset_substream_at, any_reset_substream_at_32
  end interface
  interface RandomStream_Advance
    module procedure any_advance, any_advance_32
  end interface

  ! BEGIN GENERATED interfaces, by `make headers`

  interface RngStream_FillU01
    module procedure fill_1, fill_2, fill_3, fill_4, fill_5
    module procedure fill_6, fill_7, fill_8, fill_9, fill_10
    module procedure fill_11, fill_12, fill_13, fill_14, fill_15
  end interface
  interface RngStream_FillU01
    module procedure fill_float_1, fill_float_2, fill_float_3, fill_float_4, fill_float_5
    module procedure fill_float_6, fill_float_7, fill_float_8, fill_float_9, fill_float_10
    module procedure fill_float_11, fill_float_12, fill_float_13, fill_float_14, fill_float_15
  end interface
  interface RngStream_FillU01Float
    module procedure fill_float_1, fill_float_2, fill_float_3, fill_float_4, fill_float_5
    module procedure fill_float_6, fill_float_7, fill_float_8, fill_float_9, fill_float_10
    module procedure fill_float_11, fill_float_12, fill_float_13, fill_float_14, fill_float_15
  end interface
  interface RngStream_FillInt
    module procedure fill_int_1, fill_int_2, fill_int_3, fill_int_4, fill_int_5
    module procedure fill_int_6, fill_int_7, fill_int_8, fill_int_9, fill_int_10
    module procedure fill_int_11, fill_int_12, fill_int_13, fill_int_14, fill_int_15
  end interface
  interface RngStream_FillU01Parallel
    module procedure fill_parallel_1, fill_parallel_2, fill_parallel_3, fill_parallel_4, fill_parallel_5
    module procedure fill_parallel_6, fill_parallel_7, fill_parallel_8, fill_parallel_9, fill_parallel_10
    module procedure fill_parallel_11, fill_parallel_12, fill_parallel_13, fill_parallel_14, fill_parallel_15
  end interface
  interface RandomStream_FillU01
    module procedure any_fill_1, any_fill_2, any_fill_3, any_fill_4, any_fill_5
    module procedure any_fill_6, any_fill_7, any_fill_8, any_fill_9, any_fill_10
    module procedure any_fill_11, any_fill_12, any_fill_13, any_fill_14, any_fill_15
  end interface
  interface RngInvert_ExponentialArray
    module procedure exponentials_1, exponentials_2, exponentials_3, exponentials_4, exponentials_5
    module procedure exponentials_6, exponentials_7, exponentials_8, exponentials_9, exponentials_10
    module procedure exponentials_11, exponentials_12, exponentials_13, exponentials_14, exponentials_15
  end interface
  interface RngInvert_NormalArray
    module procedure normals_1, normals_2, normals_3, normals_4, normals_5
    module procedure normals_6, normals_7, normals_8, normals_9, normals_10
    module procedure normals_11, normals_12, normals_13, normals_14, normals_15
  end interface

  ! END GENERATED

  ! Spelled out one by one: gfortran 12 miscompiles calls through a shared abstract interface.
  interface
    subroutine c_delete(g) bind(C, name="RngStream_DeleteStreamByValue")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_reset_start_stream(g) bind(C, name="RngStream_ResetStartStream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_reset_start_substream(g) bind(C, name="RngStream_ResetStartSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_reset_next_substream(g) bind(C, name="RngStream_ResetNextSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_write_state(g) bind(C, name="RngStream_WriteState")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_write_state_full(g) bind(C, name="RngStream_WriteStateFull")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_any_delete(g) bind(C, name="RandomStream_Delete")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_any_reset_start_stream(g) bind(C, name="RandomStream_ResetStartStream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_any_reset_start_substream(g) bind(C, name="RandomStream_ResetStartSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_any_reset_next_substream(g) bind(C, name="RandomStream_ResetNextSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_discrete_delete(g) bind(C, name="RngDiscrete_Delete")
      import
      type(c_ptr), value :: g
    end subroutine
    subroutine c_set_antithetic(g, flag) bind(C, name="RngStream_SetAntithetic")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    subroutine c_increased_precis(g, flag) bind(C, name="RngStream_IncreasedPrecis")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    subroutine c_any_set_antithetic(g, flag) bind(C, name="RandomStream_SetAntithetic")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    integer(c_int) function c_reset_substream_at(g, number) bind(C, name="RngStream_ResetSubstreamAt")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end function
    integer(c_int) function c_any_reset_substream_at(g, number) bind(C, name="RandomStream_ResetSubstreamAt")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end function
    integer(c_int) function c_any_advance(g, number) bind(C, name="RandomStream_Advance")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end function
    type(c_ptr) function c_last_error() bind(C, name="RngStream_LastError")
      import
    end function
    type(c_ptr) function c_version() bind(C, name="RngStream_Version")
      import
    end function
    type(c_ptr) function c_backend() bind(C, name="RngStream_Backend")
      import
    end function
    type(c_ptr) function c_copy(g) bind(C, name="RngStream_CopyStream")
      import
      type(c_ptr), value :: g
    end function
    type(c_ptr) function c_any_copy(g) bind(C, name="RandomStream_Copy")
      import
      type(c_ptr), value :: g
    end function
    real(c_double) function c_u01(g) bind(C, name="RngStream_RandU01")
      import
      type(c_ptr), value :: g
    end function
    real(c_double) function c_any_u01(g) bind(C, name="RandomStream_RandU01")
      import
      type(c_ptr), value :: g
    end function
    integer(c_int) function c_rand_int(g, i, j) bind(C, name="RngStream_RandInt")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: i, j
    end function
    integer(c_int) function c_any_rand_int(g, i, j) bind(C, name="RandomStream_RandInt")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: i, j
    end function
    integer(c_int) function c_fill(g, x, n) bind(C, name="RngStream_FillU01")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end function
    integer(c_int) function c_any_fill(g, x, n) bind(C, name="RandomStream_FillU01")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end function
    integer(c_size_t) function c_save(g, text, room) bind(C, name="RngStream_Save")
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: room
    end function
    integer(c_size_t) function c_any_save(g, text, room) bind(C, name="RandomStream_Save")
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: room
    end function
    type(c_ptr) function c_load(text, rest) bind(C, name="RngStream_Load")
      import
      type(c_ptr), value :: text
      type(c_ptr), intent(inout) :: rest
    end function
    type(c_ptr) function c_any_load(text, rest) bind(C, name="RandomStream_Load")
      import
      type(c_ptr), value :: text
      type(c_ptr), intent(inout) :: rest
    end function
    integer(c_int) function c_set_package_seed(seed) bind(C, name="RngStream_SetPackageSeed")
      import
      integer(c_long), intent(in) :: seed(6)
    end function
    integer(c_int) function c_get_package_seed(seed) bind(C, name="RngStream_GetPackageSeed")
      import
      integer(c_long), intent(out) :: seed(6)
    end function
    type(c_ptr) function c_create(name) bind(C, name="RngStream_CreateStream")
      import
      character(kind=c_char), intent(in) :: name(*)
    end function
    integer(c_int) function c_set_seed(g, seed) bind(C, name="RngStream_SetSeed")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(in) :: seed(6)
    end function
    subroutine c_advance_state(g, e, c) bind(C, name="RngStream_AdvanceState")
      import
      type(c_ptr), value :: g
      integer(c_long), value :: e, c
    end subroutine
    subroutine c_get_state(g, seed) bind(C, name="RngStream_GetState")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(inout) :: seed(6)
    end subroutine
    integer(c_int64_t) function c_rand_long(g, i, j) bind(C, name="RngStream_RandLong")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: i, j
    end function
    integer(c_int32_t) function c_rand_raw(g) bind(C, name="RngStream_RandRaw")
      import
      type(c_ptr), value :: g
    end function
    integer(c_int) function c_fill_float(g, x, n) bind(C, name="RngStream_FillU01Float")
      import
      type(c_ptr), value :: g
      real(c_float), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end function
    integer(c_int) function c_fill_int(g, x, n, i, j) bind(C, name="RngStream_FillInt")
      import
      type(c_ptr), value :: g
      integer(c_int), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: i, j
    end function
    integer(c_int) function c_fill_parallel(g, x, n, threads) bind(C, name="RngStream_FillU01Parallel")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: threads
    end function
    type(c_ptr) function c_create_at(name, seed, stream) bind(C, name="RngStream_CreateStreamAt")
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_long), intent(in) :: seed(6)
      integer(c_int64_t), value :: stream
    end function
    integer(c_int) function c_init_at(g, seed, stream) bind(C, name="RngStream_InitStreamAt")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(in) :: seed(6)
      integer(c_int64_t), value :: stream
    end function
    integer(c_int) function c_seed_from_integer(n, seed) bind(C, name="RngStream_SeedFromInteger")
      import
      integer(c_int32_t), value :: n
      integer(c_long), intent(out) :: seed(6)
    end function
    integer(c_int) function c_seed_from_r(words, seed) bind(C, name="RngStream_SeedFromR")
      import
      integer(c_int32_t), intent(in) :: words(6)
      integer(c_long), intent(inout) :: seed(6)
    end function
    type(c_ptr) function c_any_create(generator, seed, words, stream) bind(C, name="RandomStream_Create")
      import
      character(kind=c_char), intent(in) :: generator(*)
      type(c_ptr), value :: seed
      integer(c_size_t), value :: words
      integer(c_int64_t), value :: stream
    end function
    real(c_double) function c_exponential(u, mean) bind(C, name="RngInvert_Exponential")
      import
      real(c_double), value :: u, mean
    end function
    real(c_double) function c_normal(u, mean, sd) bind(C, name="RngInvert_Normal")
      import
      real(c_double), value :: u, mean, sd
    end function
    integer(c_int) function c_exponentials(u, n, mean) bind(C, name="RngInvert_ExponentialArray")
      import
      real(c_double), intent(inout) :: u(*)
      integer(c_size_t), value :: n
      real(c_double), value :: mean
    end function
    integer(c_int) function c_normals(u, n, mean, sd) bind(C, name="RngInvert_NormalArray")
      import
      real(c_double), intent(inout) :: u(*)
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
    end function
    type(c_ptr) function c_discrete_create(weights, n) bind(C, name="RngDiscrete_Create")
      import
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
    end function
    type(c_ptr) function c_create_poisson(mean) bind(C, name="RngDiscrete_CreatePoisson")
      import
      real(c_double), value :: mean
    end function
    integer(c_int64_t) function c_discrete_invert(d, u) bind(C, name="RngDiscrete_Invert")
      import
      type(c_ptr), value :: d
      real(c_double), value :: u
    end function
    integer(c_size_t) function c_strlen(text) bind(C, name="strlen")
      import
      type(c_ptr), value :: text
    end function
    integer(c_int) function c_fflush(file) bind(C, name="fflush")
      import
      type(c_ptr), value :: file
    end function
  end interface

contains

  ! RngStream.h: the classic functions.

  subroutine RngStream_SetPackageSeed(seed, stat)
    integer(long), intent(in) :: seed(6)
    integer, intent(out), optional :: stat
    call flush_unit(error_unit)
    call report(c_set_package_seed(seed), stat)
  end subroutine

  subroutine RngStream_GetPackageSeed(seed, stat)
    integer(long), intent(out) :: seed(6)
    integer, intent(out), optional :: stat
    call report(c_get_package_seed(seed), stat)
  end subroutine

  type(RngStream) function RngStream_CreateStream(name, stat) result(g)
    character(*), intent(in), optional :: name
    integer, intent(out), optional :: stat
    g%handle = created(c_create(to_c(name)), stat)
  end function

  type(RngStream) function RngStream_CopyStream(g, stat) result(copy)
    type(RngStream), intent(in) :: g
    integer, intent(out), optional :: stat
    copy%handle = created(c_copy(g%handle), stat)
  end function

  impure elemental subroutine RngStream_DeleteStream(g)
    type(RngStream), intent(inout) :: g
    call c_delete(g%handle)
    g%handle = c_null_ptr
  end subroutine

  impure elemental subroutine RngStream_ResetStartStream(g)
    type(RngStream), intent(in) :: g
    call c_reset_start_stream(g%handle)
  end subroutine

  impure elemental subroutine RngStream_ResetStartSubstream(g)
    type(RngStream), intent(in) :: g
    call c_reset_start_substream(g%handle)
  end subroutine

  impure elemental subroutine RngStream_ResetNextSubstream(g)
    type(RngStream), intent(in) :: g
    call c_reset_next_substream(g%handle)
  end subroutine

  subroutine RngStream_SetAntithetic(g, a)
    type(RngStream), intent(in) :: g
    logical, intent(in) :: a
    call c_set_antithetic(g%handle, merge(1_c_int, 0_c_int, a))
  end subroutine

  subroutine RngStream_IncreasedPrecis(g, incp)
    type(RngStream), intent(in) :: g
    logical, intent(in) :: incp
    call c_increased_precis(g%handle, merge(1_c_int, 0_c_int, incp))
  end subroutine

  subroutine RngStream_SetSeed(g, seed, stat)
    type(RngStream), intent(in) :: g
    integer(long), intent(in) :: seed(6)
    integer, intent(out), optional :: stat
    call flush_unit(error_unit)
    call report(c_set_seed(g%handle, seed), stat)
  end subroutine

  subroutine advance_state(g, e, c)
    type(RngStream), intent(in) :: g
    integer(long), intent(in) :: e, c
    call c_advance_state(g%handle, e, c)
  end subroutine

  subroutine advance_state_32(g, e, c)
    type(RngStream), intent(in) :: g
    integer(int32), intent(in) :: e, c
    call advance_state(g, int(e, long), int(c, long))
  end subroutine

  subroutine advance_state_32_64(g, e, c)
    type(RngStream), intent(in) :: g
    integer(int32), intent(in) :: e
    integer(long), intent(in) :: c
    call advance_state(g, int(e, long), c)
  end subroutine

  subroutine RngStream_GetState(g, seed)
    type(RngStream), intent(in) :: g
    integer(long), intent(inout) :: seed(6)
    call c_get_state(g%handle, seed)
  end subroutine

  subroutine RngStream_WriteState(g)
    type(RngStream), intent(in) :: g
    call write_in_order(c_write_state, g%handle)
  end subroutine

  subroutine RngStream_WriteStateFull(g)
    type(RngStream), intent(in) :: g
    call write_in_order(c_write_state_full, g%handle)
  end subroutine

  real(real64) function RngStream_RandU01(g)
    type(RngStream), intent(in) :: g
    RngStream_RandU01 = c_u01(g%handle)
  end function

  integer(int32) function RngStream_RandInt(g, i, j)
    type(RngStream), intent(in) :: g
    integer(int32), intent(in) :: i, j
    RngStream_RandInt = c_rand_int(g%handle, i, j)
  end function

  ! RngStream.h: the extensions.

  function RngStream_LastError() result(text)
    character(:), allocatable :: text
    call from_c(c_last_error(), text)
  end function

  function RngStream_Version() result(text)
    character(:), allocatable :: text
    call from_c(c_version(), text)
  end function

  function RngStream_Backend() result(text)
    character(:), allocatable :: text
    call from_c(c_backend(), text)
  end function

  integer(int64) function RngStream_RandLong(g, i, j)
    type(RngStream), intent(in) :: g
    integer(int64), intent(in) :: i, j
    RngStream_RandLong = c_rand_long(g%handle, i, j)
  end function

  integer(int64) function RngStream_RandRaw(g)
    type(RngStream), intent(in) :: g
    RngStream_RandRaw = modulo(int(c_rand_raw(g%handle), int64), 2_int64**32)
  end function

  ! `stream` is read as unsigned: ibset(k, 63) stands for 2^63 + k.
  type(RngStream) function create_stream_at(name, seed, stream, stat) result(g)
    character(*), intent(in), optional :: name
    integer(long), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    g%handle = created(c_create_at(to_c(name), seed_or_default(seed), stream), stat)
  end function

  type(RngStream) function create_stream_at_32(name, seed, stream, stat) result(g)
    character(*), intent(in), optional :: name
    integer(long), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer, intent(out), optional :: stat
    g = create_stream_at(name, seed, int(stream, int64), stat)
  end function

  ! Reuses g's storage and keeps its name, or creates g if it does not exist yet.
  subroutine init_stream_at(g, seed, stream, stat)
    type(RngStream), intent(inout) :: g
    integer(long), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    type(c_struct), pointer, volatile :: fields
    type(c_ptr) :: name
    if (c_associated(g%handle)) then
      call c_f_pointer(g%handle, fields)
      name = fields%name
      call report(c_init_at(g%handle, seed_or_default(seed), stream), stat)
      fields%name = name
    else
      g = create_stream_at("", seed, stream, stat)
    end if
  end subroutine

  subroutine init_stream_at_32(g, seed, stream, stat)
    type(RngStream), intent(inout) :: g
    integer(long), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer, intent(out), optional :: stat
    call init_stream_at(g, seed, int(stream, int64), stat)
  end subroutine

  subroutine reset_substream_at(g, substream, stat)
    type(RngStream), intent(in) :: g
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    call report(c_reset_substream_at(g%handle, substream), stat)
  end subroutine

  subroutine reset_substream_at_32(g, substream, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    call reset_substream_at(g, int(substream, int64), stat)
  end subroutine

  subroutine RngStream_SeedFromInteger(n, seed, stat)
    integer(int32), intent(in) :: n
    integer(long), intent(out) :: seed(6)
    integer, intent(out), optional :: stat
    call report(c_seed_from_integer(n, seed), stat)
  end subroutine

  subroutine RngStream_SeedFromR(words, seed, stat)
    integer(int32), intent(in) :: words(6)
    integer(long), intent(inout) :: seed(6)
    integer, intent(out), optional :: stat
    call report(c_seed_from_r(words, seed), stat)
  end subroutine

  function RngStream_Save(g, stat) result(text)
    type(RngStream), intent(in) :: g
    integer, intent(out), optional :: stat
    character(:), allocatable :: text
    call save_with(c_save, g%handle, text, stat)
  end function

  ! text(rest:) is what follows the record.
  type(RngStream) function RngStream_Load(text, rest, stat) result(g)
    character(*), intent(in) :: text
    integer, intent(inout), optional :: rest
    integer, intent(out), optional :: stat
    g%handle = created(load_with(c_load, c_delete, text, rest), stat)
  end function

  ! RandomStream.h

  type(RandomStream) function any_create(generator, seed, stream, stat) result(g)
    character(*), intent(in) :: generator
    integer(int64), intent(in), optional :: seed(:)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    integer(int64), allocatable, target :: words(:)
    if (present(seed)) then
      ! The extra word gives even an empty seed an address.
      allocate (words(size(seed) + 1), source=[seed, 0_int64])
      g%handle = created(c_any_create(to_c(generator), c_loc(words), size(seed, kind=c_size_t), stream), stat)
    else
      g%handle = created(c_any_create(to_c(generator), c_null_ptr, 0_c_size_t, stream), stat)
    end if
  end function

  type(RandomStream) function any_create_32(generator, seed, stream, stat) result(g)
    character(*), intent(in) :: generator
    integer(int64), intent(in), optional :: seed(:)
    integer(int32), intent(in), optional :: stream
    integer, intent(out), optional :: stat
    integer(int64) :: number
    number = 0
    if (present(stream)) number = stream
    g = any_create(generator, seed, number, stat)
  end function

  type(RandomStream) function RandomStream_Copy(g, stat) result(copy)
    type(RandomStream), intent(in) :: g
    integer, intent(out), optional :: stat
    copy%handle = created(c_any_copy(g%handle), stat)
  end function

  impure elemental subroutine RandomStream_Delete(g)
    type(RandomStream), intent(inout) :: g
    call c_any_delete(g%handle)
    g%handle = c_null_ptr
  end subroutine

  impure elemental subroutine RandomStream_ResetStartStream(g)
    type(RandomStream), intent(in) :: g
    call c_any_reset_start_stream(g%handle)
  end subroutine

  impure elemental subroutine RandomStream_ResetStartSubstream(g)
    type(RandomStream), intent(in) :: g
    call c_any_reset_start_substream(g%handle)
  end subroutine

  impure elemental subroutine RandomStream_ResetNextSubstream(g)
    type(RandomStream), intent(in) :: g
    call c_any_reset_next_substream(g%handle)
  end subroutine

  subroutine any_reset_substream_at(g, substream, stat)
    type(RandomStream), intent(in) :: g
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    call report(c_any_reset_substream_at(g%handle, substream), stat)
  end subroutine

  subroutine any_reset_substream_at_32(g, substream, stat)
    type(RandomStream), intent(in) :: g
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    call any_reset_substream_at(g, int(substream, int64), stat)
  end subroutine

  subroutine any_advance(g, steps, stat)
    type(RandomStream), intent(in) :: g
    integer(int64), intent(in) :: steps
    integer, intent(out), optional :: stat
    call report(c_any_advance(g%handle, steps), stat)
  end subroutine

  subroutine any_advance_32(g, steps, stat)
    type(RandomStream), intent(in) :: g
    integer(int32), intent(in) :: steps
    integer, intent(out), optional :: stat
    call any_advance(g, int(steps, int64), stat)
  end subroutine

  subroutine RandomStream_SetAntithetic(g, a)
    type(RandomStream), intent(in) :: g
    logical, intent(in) :: a
    call c_any_set_antithetic(g%handle, merge(1_c_int, 0_c_int, a))
  end subroutine

  real(real64) function RandomStream_RandU01(g)
    type(RandomStream), intent(in) :: g
    RandomStream_RandU01 = c_any_u01(g%handle)
  end function

  integer(int32) function RandomStream_RandInt(g, i, j)
    type(RandomStream), intent(in) :: g
    integer(int32), intent(in) :: i, j
    RandomStream_RandInt = c_any_rand_int(g%handle, i, j)
  end function

  function RandomStream_Save(g, stat) result(text)
    type(RandomStream), intent(in) :: g
    integer, intent(out), optional :: stat
    character(:), allocatable :: text
    call save_with(c_any_save, g%handle, text, stat)
  end function

  type(RandomStream) function RandomStream_Load(text, rest, stat) result(g)
    character(*), intent(in) :: text
    integer, intent(inout), optional :: rest
    integer, intent(out), optional :: stat
    g%handle = created(load_with(c_any_load, c_any_delete, text, rest), stat)
  end function

  ! RngInvert.h

  impure elemental real(real64) function RngInvert_Exponential(u, mean)
    real(real64), intent(in) :: u, mean
    RngInvert_Exponential = c_exponential(u, mean)
  end function

  impure elemental real(real64) function RngInvert_Normal(u, mean, sd)
    real(real64), intent(in) :: u, mean, sd
    RngInvert_Normal = c_normal(u, mean, sd)
  end function

  type(RngDiscrete) function RngDiscrete_Create(weights, stat) result(d)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    d%handle = created(c_discrete_create(weights, size(weights, kind=c_size_t)), stat)
  end function

  type(RngDiscrete) function RngDiscrete_CreatePoisson(mean, stat) result(d)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    d%handle = created(c_create_poisson(mean), stat)
  end function

  ! As in C, the first weight stands for the value 0.
  impure elemental integer(int64) function RngDiscrete_Invert(d, u)
    type(RngDiscrete), intent(in) :: d
    real(real64), intent(in) :: u
    RngDiscrete_Invert = c_discrete_invert(d%handle, u)
  end function

  impure elemental subroutine RngDiscrete_Delete(d)
    type(RngDiscrete), intent(inout) :: d
    call c_discrete_delete(d%handle)
    d%handle = c_null_ptr
  end subroutine

  ! Helpers.

  subroutine report(status, stat)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    if (present(stat)) stat = status
  end subroutine

  type(c_ptr) function created(handle, stat)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    if (present(stat)) stat = merge(0, -1, c_associated(handle))
    created = handle
  end function

  function seed_or_default(seed) result(words)
    integer(long), intent(in), optional :: seed(6)
    integer(long) :: words(6)
    words = 12345
    if (present(seed)) words = seed
  end function

  ! An array, because some compilers keep a string result's length in a variable that threads share.
  function to_c(text) result(bytes)
    character(*), intent(in), optional :: text
    character(kind=c_char), allocatable :: bytes(:)
    if (present(text)) then
      bytes = transfer(text(:len_trim(text))//c_null_char, [c_null_char])
    else
      bytes = [c_null_char]
    end if
  end function

  subroutine from_c(string, text)
    type(c_ptr), intent(in) :: string
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: bytes(:)
    call c_f_pointer(string, bytes, [c_strlen(string)])
    allocate (character(size(bytes)) :: text)
    if (size(bytes) > 0) text = transfer(bytes, text)
  end subroutine

  ! Fortran and C buffer their output apart, so each is emptied before the other writes.
  subroutine write_in_order(c_write, handle)
    procedure(c_delete) :: c_write
    type(c_ptr), intent(in) :: handle
    integer(c_int) :: ignored
    call flush_unit(output_unit)
    call c_write(handle)
    ignored = c_fflush(c_null_ptr)
  end subroutine

  subroutine flush_unit(unit)
    integer, intent(in) :: unit
    integer :: ignored
    flush (unit, iostat=ignored)
  end subroutine

  subroutine save_with(c_saver, handle, text, stat)
    procedure(c_save) :: c_saver
    type(c_ptr), intent(in) :: handle
    character(:), allocatable, intent(out) :: text
    integer, intent(out), optional :: stat
    character(kind=c_char) :: nothing(1)
    integer(c_size_t) :: length
    length = c_saver(handle, nothing, 0_c_size_t)
    allocate (character(length + 1) :: text)
    length = c_saver(handle, text, length + 1)
    text = text(:length)
    if (present(stat)) stat = merge(0, -1, length > 0)
  end subroutine

  ! C needs a copy that ends in NUL. To copy all of a long text for each record would take
  ! quadratic time, so this copies ever longer parts, until one holds the line after the record.
  type(c_ptr) function load_with(c_loader, c_free, text, rest) result(handle)
    procedure(c_load) :: c_loader
    procedure(c_delete) :: c_free
    character(*), intent(in) :: text
    integer, intent(inout), optional :: rest
    character(kind=c_char), allocatable, target :: part(:)
    type(c_ptr) :: after
    integer(int64) :: length, used
    length = 256
    do
      length = min(4*length, len(text, int64))
      part = transfer(text(:length)//c_null_char, [c_null_char])
      after = c_loc(part)
      handle = c_loader(c_loc(part), after)
      used = transfer(after, 0_c_intptr_t) - transfer(c_loc(part), 0_c_intptr_t)
      if (length == len(text, int64)) exit
      if (c_associated(handle) .and. scan(text(used + 1:length), achar(10)//achar(13)) > 0) exit
      call c_free(handle)
    end do
    if (present(rest) .and. c_associated(handle)) rest = int(used) + 1
  end function

  ! Fortran 2008 needs one procedure for each rank. The compiler packs a section that has gaps;
  ! given a pointer, gfortran does that by a library call, and compiles this file ten times sooner.
  ! BEGIN GENERATED procedures, by `make headers`

  subroutine fill_1(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_2(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_3(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_4(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_5(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_6(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_7(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_8(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_9(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_10(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_11(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_12(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_13(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_14(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_15(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_1(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_2(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_3(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_4(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_5(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_6(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_7(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_8(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_9(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_10(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_11(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_12(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_13(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_14(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_float_15(g, x, stat)
    type(RngStream), intent(in) :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_float(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine fill_int_1(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_2(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_3(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_4(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_5(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_6(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_7(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_8(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_9(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_10(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_11(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_12(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_13(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_14(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_int_15(g, x, i, j, stat)
    type(RngStream), intent(in) :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_int(g%handle, p, size(p, kind=c_size_t), i, j), stat)
  end subroutine
  subroutine fill_parallel_1(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_2(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_3(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_4(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_5(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_6(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_7(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_8(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_9(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_10(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_11(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_12(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_13(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_14(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine fill_parallel_15(g, x, threads, stat)
    type(RngStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_fill_parallel(g%handle, p, size(p, kind=c_size_t), threads), stat)
  end subroutine
  subroutine any_fill_1(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_2(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_3(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_4(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_5(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_6(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_7(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_8(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_9(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_10(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_11(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_12(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_13(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_14(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine any_fill_15(g, x, stat)
    type(RandomStream), intent(in) :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call report(c_any_fill(g%handle, p, size(p, kind=c_size_t)), stat)
  end subroutine
  subroutine exponentials_1(u, mean, stat)
    real(real64), intent(inout), target :: u(:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_2(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_3(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_4(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_5(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_6(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_7(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_8(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_9(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_10(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_11(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_12(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_13(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_14(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine exponentials_15(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_exponentials(p, size(p, kind=c_size_t), mean), stat)
  end subroutine
  subroutine normals_1(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_2(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_3(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_4(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_5(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_6(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_7(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_8(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_9(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_10(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_11(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_12(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_13(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_14(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine
  subroutine normals_15(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call report(c_normals(p, size(p, kind=c_size_t), mean, sd), stat)
  end subroutine

  ! END GENERATED

end module
