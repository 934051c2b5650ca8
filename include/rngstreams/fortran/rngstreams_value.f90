! rngstreams: a Fortran 2008 module. Compile it with your program, and link with -lrngstreams.
! SPDX-License-Identifier: MIT OR Apache-2.0
! Written by `make headers`, from tools/headers/templates/fortran.f90.jinja.
!
! Each procedure does what the C function of that name does. Where C returns a status, there is an
! optional `stat`. It is 0, or -1 if the call fails; RngStream_GetLastError then gives the reason.
! If a call without `stat` fails, the reason is printed on stderr, once for each function.
! An RngStream or RngPosition is a value: assignment copies it, and it needs no deleting. The other
! two types are handles: assignment shares the object, and Delete frees it.
module rngstreams_value
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, int32, int64, output_unit, real32, real64
  implicit none
  private

  public :: RngStream, RandomStream, RngDiscrete, RngPosition
  public :: RngStream_SetPackageSeed, RngStream_GetPackageSeed, RngStream_CreateStream, RngStream_CopyStream, &
    RngStream_DeleteStream, RngStream_ResetStartStream, RngStream_ResetStartSubstream, RngStream_ResetNextSubstream, &
    RngStream_SetAntithetic, RngStream_IncreasedPrecis, RngStream_SetSeed, RngStream_AdvanceState, RngStream_GetState, &
    RngStream_WriteState, RngStream_WriteStateFull, RngStream_RandU01, RngStream_RandInt
  public :: RngStream_LastError, RngStream_GetLastError, RngStream_Version, RngStream_Backend, RngStream_RandLong, &
    RngStream_RandRaw, RngStream_FillU01, RngStream_FillU01Float, RngStream_FillInt, RngStream_FillU01Parallel, &
    RngStream_CreateStreamAt, RngStream_InitStreamAt, RngStream_ResetSubstreamAt, RngStream_SeedFromInteger, &
    RngStream_SeedFromR, RngStream_Save, RngStream_SaveTo, RngStream_Load, RngStream_HasRecord, RngStream_Shuffle, &
    RngStream_Assign
  public :: RandomStream_Create, RandomStream_Copy, RandomStream_Delete, RandomStream_ResetStartStream, &
    RandomStream_ResetStartSubstream, RandomStream_ResetNextSubstream, RandomStream_ResetSubstreamAt, RandomStream_Advance, &
    RandomStream_SetAntithetic, RandomStream_RandU01, RandomStream_RandInt, RandomStream_RandLong, RandomStream_FillU01, &
    RandomStream_Save, RandomStream_SaveTo, RandomStream_Load, RandomStream_HasRecord, RandomStream_Shuffle, &
    RandomStream_Exponential, RandomStream_Normal
  public :: RngInvert_Exponential, RngInvert_Normal, RngInvert_ExponentialArray, RngInvert_NormalArray, &
    RngDiscrete_Create, RngDiscrete_CreatePoisson, RngDiscrete_Copy, RngDiscrete_Invert, RngDiscrete_Flatten, RngDiscrete_Delete
  public :: RngPosition_Init, RngPosition_FillU01, RngPosition_RandU01, RngPosition_RandInt, RngPosition_RandRaw, &
    RngPosition_Spawn, RngPosition_Derive, RngPosition_Advance

  ! C's struct, and then the name. Until the stream is created, C takes it for NULL.
  type, bind(C) :: RngStream
    real(c_double) :: Cg(6) = 0, Bg(6) = 0, Ig(6) = 0
    integer(c_int) :: Anti = 0, IncPrec = 0
    integer(c_intptr_t) :: reserved = 0
    character(kind=c_char) :: name(96) = c_null_char
  end type
  ! The words are unsigned in C, so Fortran sees some as negative. Until it is started, a state draws NaN.
  type, bind(C) :: RngPosition
    integer(c_int32_t) :: words(6) = 0
  end type
  ! `handle` is the C pointer, for mixed-language programs. It is null until the object is created.
  type :: RandomStream
    type(c_ptr) :: handle = c_null_ptr
  end type
  type :: RngDiscrete
    type(c_ptr) :: handle = c_null_ptr
  end type

  ! Flags such as -freal-8-real-16 change even C's kinds. They must stop the compiler here.
  logical, parameter :: kinds_are_intact = storage_size(0.0_c_double) == 64 .and. storage_size(0_c_int) == 32
  integer, parameter :: six = 6/merge(1, 0, kinds_are_intact) ! Compile this file without flags that change a kind.

  type, bind(C) :: c_struct
    real(c_double) :: Cg(six), Bg(six), Ig(six)
    integer(c_int) :: Anti, IncPrec
    type(c_ptr) :: name
  end type

  ! Every integer argument may have 32 or 64 bits.
  interface RngStream_AdvanceState
    module procedure advance_int32_int32, advance_int32_int64, advance_int64_int32, advance_int64_int64
  end interface
  interface RngStream_RandInt
    module procedure RngStream_RandInt, int_int32_int64, int_int64_int32, RngStream_RandLong
  end interface
  interface RngStream_ResetSubstreamAt
    module procedure substream_at_int32, substream_at_int64
  end interface
  interface RngStream_Shuffle
    module procedure shuffle_int32, shuffle_int64, shuffle_real32, shuffle_real64
  end interface
  interface RandomStream_RandInt
    module procedure RandomStream_RandInt, any_int_int32_int64, any_int_int64_int32, RandomStream_RandLong
  end interface
  interface RandomStream_ResetSubstreamAt
    module procedure any_substream_at_int32, any_substream_at_int64
  end interface
  interface RandomStream_Shuffle
    module procedure any_shuffle_int32, any_shuffle_int64, any_shuffle_real32, any_shuffle_real64
  end interface
  interface RngStream_SeedFromInteger
    module procedure RngStream_SeedFromInteger, SeedFromInteger_int64
  end interface
  interface RngStream_SeedFromR
    module procedure RngStream_SeedFromR, SeedFromR_int64
  end interface
  interface RngStream_CreateStreamAt
    module procedure create_at_int32, create_at_int64
  end interface
  interface RngStream_InitStreamAt
    module procedure init_at_int32, init_at_int64
  end interface
  interface RandomStream_Create
    module procedure any_create_int32, any_create_int64
  end interface
  interface RandomStream_Advance
    module procedure any_advance_int32, any_advance_int64
  end interface
  interface RngPosition_Init
    module procedure start_int32_int32_0, start_int32_int32_1
    module procedure start_int32_int64_0, start_int32_int64_1
    module procedure start_int64_int32_0, start_int64_int32_1
    module procedure start_int64_int64_0, start_int64_int64_1
  end interface
  interface RngPosition_FillU01
    module procedure draw_real64_0_0, draw_real32_0_0
    module procedure draw_real64_0_1, draw_real32_0_1
    module procedure draw_real64_0_2, draw_real32_0_2
    module procedure draw_real64_1_1, draw_real32_1_1
    module procedure draw_real64_1_2, draw_real32_1_2
  end interface
  interface RngPosition_RandInt
    module procedure position_int32_int32, position_int32_int64, position_int64_int32, position_int64_int64
  end interface
  interface RngPosition_Derive
    module procedure derive_int32, derive_int64, derive_array_int32, derive_array_int64
  end interface
  interface RngPosition_Advance
    module procedure position_advance_int32, position_advance_int64
  end interface

  interface RngStream_FillU01
    module procedure fill_0, fill_1, fill_2, fill_3
    module procedure fill_4, fill_5, fill_6, fill_7
    module procedure fill_8, fill_9, fill_10, fill_11
    module procedure fill_12, fill_13, fill_14, fill_15
  end interface
  interface RngStream_FillU01
    module procedure fill_float_0, fill_float_1, fill_float_2, fill_float_3
    module procedure fill_float_4, fill_float_5, fill_float_6, fill_float_7
    module procedure fill_float_8, fill_float_9, fill_float_10, fill_float_11
    module procedure fill_float_12, fill_float_13, fill_float_14, fill_float_15
  end interface
  interface RngStream_FillU01Float
    module procedure fill_float_0, fill_float_1, fill_float_2, fill_float_3
    module procedure fill_float_4, fill_float_5, fill_float_6, fill_float_7
    module procedure fill_float_8, fill_float_9, fill_float_10, fill_float_11
    module procedure fill_float_12, fill_float_13, fill_float_14, fill_float_15
  end interface
  interface RngStream_FillInt
    module procedure fill_int32_0, fill_int32_1, fill_int32_2, fill_int32_3
    module procedure fill_int32_4, fill_int32_5, fill_int32_6, fill_int32_7
    module procedure fill_int32_8, fill_int32_9, fill_int32_10, fill_int32_11
    module procedure fill_int32_12, fill_int32_13, fill_int32_14, fill_int32_15
  end interface
  interface RngStream_FillInt
    module procedure fill_int64_0, fill_int64_1, fill_int64_2, fill_int64_3
    module procedure fill_int64_4, fill_int64_5, fill_int64_6, fill_int64_7
    module procedure fill_int64_8, fill_int64_9, fill_int64_10, fill_int64_11
    module procedure fill_int64_12, fill_int64_13, fill_int64_14, fill_int64_15
  end interface
  interface RngStream_FillU01Parallel
    module procedure parallel_int32_1, parallel_int32_2, parallel_int32_3, parallel_int32_4
    module procedure parallel_int32_5, parallel_int32_6, parallel_int32_7, parallel_int32_8
    module procedure parallel_int32_9, parallel_int32_10, parallel_int32_11, parallel_int32_12
    module procedure parallel_int32_13, parallel_int32_14, parallel_int32_15
  end interface
  interface RngStream_FillU01Parallel
    module procedure parallel_int64_1, parallel_int64_2, parallel_int64_3, parallel_int64_4
    module procedure parallel_int64_5, parallel_int64_6, parallel_int64_7, parallel_int64_8
    module procedure parallel_int64_9, parallel_int64_10, parallel_int64_11, parallel_int64_12
    module procedure parallel_int64_13, parallel_int64_14, parallel_int64_15
  end interface
  interface RandomStream_FillU01
    module procedure any_fill_0, any_fill_1, any_fill_2, any_fill_3
    module procedure any_fill_4, any_fill_5, any_fill_6, any_fill_7
    module procedure any_fill_8, any_fill_9, any_fill_10, any_fill_11
    module procedure any_fill_12, any_fill_13, any_fill_14, any_fill_15
  end interface
  interface RngInvert_ExponentialArray
    module procedure exponentials_1, exponentials_2, exponentials_3, exponentials_4
    module procedure exponentials_5, exponentials_6, exponentials_7, exponentials_8
    module procedure exponentials_9, exponentials_10, exponentials_11, exponentials_12
    module procedure exponentials_13, exponentials_14, exponentials_15
  end interface
  interface RngInvert_NormalArray
    module procedure normals_1, normals_2, normals_3, normals_4
    module procedure normals_5, normals_6, normals_7, normals_8
    module procedure normals_9, normals_10, normals_11, normals_12
    module procedure normals_13, normals_14, normals_15
  end interface

  ! Spelled out one by one: gfortran 12 miscompiles calls through a shared abstract interface.
  ! C functions that give a status are subroutines here, because a compiler may drop the call of a
  ! pure function. The count of refusals tells the status.
  interface
    pure subroutine c_ResetStartStream(g) bind(C, name="RngStream_ResetStartStream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_ResetStartSubstream(g) bind(C, name="RngStream_ResetStartSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_ResetNextSubstream(g) bind(C, name="RngStream_ResetNextSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_substream_at(g, number) bind(C, name="RngStream_ResetSubstreamAt")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end subroutine
    pure subroutine c_set_antithetic(g, flag) bind(C, name="RngStream_SetAntithetic")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    real(c_double) function c_u01(g) bind(C, name="RngStream_RandU01")
      import
      type(c_ptr), value :: g
    end function
    integer(c_int) function c_rand_int(g, i, j) bind(C, name="RngStream_RandInt")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: i, j
    end function
    integer(c_int64_t) function c_rand_long(g, i, j) bind(C, name="RngStream_RandLong")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: i, j
    end function
    pure subroutine c_fill(g, x, n) bind(C, name="RngStream_FillU01")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end subroutine
    pure subroutine c_save(g, text, n) bind(C, name="RngStream_Save")
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: n
    end subroutine
    pure subroutine c_shuffle(g, items, n, item_size) bind(C, name="RngStream_Shuffle")
      import
      type(c_ptr), value :: g, items
      integer(c_size_t), value :: n, item_size
    end subroutine
    pure subroutine c_any_ResetStartStream(g) bind(C, name="RandomStream_ResetStartStream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_any_ResetStartSubstream(g) bind(C, name="RandomStream_ResetStartSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_any_ResetNextSubstream(g) bind(C, name="RandomStream_ResetNextSubstream")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_any_substream_at(g, number) bind(C, name="RandomStream_ResetSubstreamAt")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end subroutine
    pure subroutine c_any_set_antithetic(g, flag) bind(C, name="RandomStream_SetAntithetic")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    real(c_double) function c_any_u01(g) bind(C, name="RandomStream_RandU01")
      import
      type(c_ptr), value :: g
    end function
    integer(c_int) function c_any_rand_int(g, i, j) bind(C, name="RandomStream_RandInt")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: i, j
    end function
    integer(c_int64_t) function c_any_rand_long(g, i, j) bind(C, name="RandomStream_RandLong")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: i, j
    end function
    pure subroutine c_any_fill(g, x, n) bind(C, name="RandomStream_FillU01")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end subroutine
    pure subroutine c_any_save(g, text, n) bind(C, name="RandomStream_Save")
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: n
    end subroutine
    pure subroutine c_any_shuffle(g, items, n, item_size) bind(C, name="RandomStream_Shuffle")
      import
      type(c_ptr), value :: g, items
      integer(c_size_t), value :: n, item_size
    end subroutine
    integer(c_int) function c_find(name, n, kind) bind(C, name="RngStream_FindInBytes")
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: kind
    end function
    type(c_ptr) function c_load(name, n, kind, used) bind(C, name="RngStream_LoadBytes")
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: kind
      integer(c_size_t), intent(inout) :: used
    end function
    pure subroutine c_set_package_seed(seed) bind(C, name="RngStream_SetPackageSeed")
      import
      integer(c_long), intent(in) :: seed(6)
    end subroutine
    pure subroutine c_get_package_seed(seed) bind(C, name="RngStream_GetPackageSeed")
      import
      integer(c_long), intent(inout) :: seed(6)
    end subroutine
    type(c_ptr) function c_create(name) bind(C, name="RngStream_CreateStream")
      import
      character(kind=c_char), intent(in) :: name(*)
    end function
    type(c_ptr) function c_create_at(name, seed, number) bind(C, name="RngStream_CreateStreamAt")
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_long), intent(in) :: seed(6)
      integer(c_int64_t), value :: number
    end function
    pure subroutine c_init_at(g, seed, number) bind(C, name="RngStream_InitStreamAt")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(in) :: seed(6)
      integer(c_int64_t), value :: number
    end subroutine
    type(c_ptr) function c_copy(g) bind(C, name="RngStream_CopyStream")
      import
      type(c_ptr), value :: g
    end function
    pure subroutine c_assign(g, from) bind(C, name="RngStream_Assign")
      import
      type(c_ptr), value :: g, from
    end subroutine
    pure subroutine c_delete(g) bind(C, name="RngStream_DeleteStreamByValue")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_increased_precis(g, flag) bind(C, name="RngStream_IncreasedPrecis")
      import
      type(c_ptr), value :: g
      integer(c_int), value :: flag
    end subroutine
    pure subroutine c_set_seed(g, seed) bind(C, name="RngStream_SetSeed")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(in) :: seed(6)
    end subroutine
    pure subroutine c_advance(g, e, c) bind(C, name="RngStream_AdvanceState64")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: e, c
    end subroutine
    pure subroutine c_get_state(g, seed) bind(C, name="RngStream_GetState")
      import
      type(c_ptr), value :: g
      integer(c_long), intent(inout) :: seed(6)
    end subroutine
    pure subroutine c_WriteState(g) bind(C, name="RngStream_WriteState")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_WriteStateFull(g) bind(C, name="RngStream_WriteStateFull")
      import
      type(c_ptr), value :: g
    end subroutine
    integer(c_int32_t) function c_rand_raw(g) bind(C, name="RngStream_RandRaw")
      import
      type(c_ptr), value :: g
    end function
    pure subroutine c_fill_float(g, x, n) bind(C, name="RngStream_FillU01Float")
      import
      type(c_ptr), value :: g
      real(c_float), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end subroutine
    pure subroutine c_fill_int(g, x, n, i, j) bind(C, name="RngStream_FillInt")
      import
      type(c_ptr), value :: g
      integer(c_int), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: i, j
    end subroutine
    pure subroutine c_parallel(g, x, n, threads) bind(C, name="RngStream_FillU01Parallel")
      import
      type(c_ptr), value :: g
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: threads
    end subroutine
    pure subroutine c_seed_from_integer(n, seed) bind(C, name="RngStream_SeedFromInteger")
      import
      integer(c_int32_t), value :: n
      integer(c_long), intent(inout) :: seed(6)
    end subroutine
    pure subroutine c_seed_from_r(words, seed) bind(C, name="RngStream_SeedFromR")
      import
      integer(c_int32_t), intent(in) :: words(6)
      integer(c_long), intent(inout) :: seed(6)
    end subroutine
    pure type(c_ptr) function c_LastError() bind(C, name="RngStream_LastError")
      import
    end function
    pure type(c_ptr) function c_Version() bind(C, name="RngStream_Version")
      import
    end function
    pure type(c_ptr) function c_Backend() bind(C, name="RngStream_Backend")
      import
    end function
    pure subroutine c_count_refusals(count) bind(C, name="RngStream_CountRefusals")
      import
      integer(c_int32_t), intent(out) :: count
    end subroutine
    pure subroutine c_warn() bind(C, name="RngStream_Warn")
      import
    end subroutine
    pure subroutine c_refuse(name, reason) bind(C, name="RngStream_Refuse")
      import
      character(kind=c_char), intent(in) :: name(*)
      character(kind=c_char), intent(in) :: reason(*)
    end subroutine
    type(c_ptr) function c_any_create(name, seed, n, number) bind(C, name="RandomStream_Create")
      import
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), value :: seed
      integer(c_size_t), value :: n
      integer(c_int64_t), value :: number
    end function
    type(c_ptr) function c_any_copy(g) bind(C, name="RandomStream_Copy")
      import
      type(c_ptr), value :: g
    end function
    pure subroutine c_any_delete(g) bind(C, name="RandomStream_Delete")
      import
      type(c_ptr), value :: g
    end subroutine
    pure subroutine c_any_advance(g, number) bind(C, name="RandomStream_Advance")
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: number
    end subroutine
    real(c_double) function c_any_exponential(g, mean) bind(C, name="RandomStream_Exponential")
      import
      type(c_ptr), value :: g
      real(c_double), value :: mean
    end function
    real(c_double) function c_any_normal(g, mean, sd) bind(C, name="RandomStream_Normal")
      import
      type(c_ptr), value :: g
      real(c_double), value :: mean, sd
    end function
    pure real(c_double) function c_exponential(u, mean) bind(C, name="RngInvert_Exponential")
      import
      real(c_double), value :: u, mean
    end function
    pure real(c_double) function c_normal(u, mean, sd) bind(C, name="RngInvert_Normal")
      import
      real(c_double), value :: u, mean, sd
    end function
    pure subroutine c_exponentials(x, n, mean) bind(C, name="RngInvert_ExponentialArray")
      import
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      real(c_double), value :: mean
    end subroutine
    pure subroutine c_normals(x, n, mean, sd) bind(C, name="RngInvert_NormalArray")
      import
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
    end subroutine
    type(c_ptr) function c_discrete_create(weights, n) bind(C, name="RngDiscrete_Create")
      import
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
    end function
    type(c_ptr) function c_create_poisson(mean) bind(C, name="RngDiscrete_CreatePoisson")
      import
      real(c_double), value :: mean
    end function
    type(c_ptr) function c_discrete_copy(d) bind(C, name="RngDiscrete_Copy")
      import
      type(c_ptr), value :: d
    end function
    pure integer(c_int64_t) function c_discrete_invert(d, u) bind(C, name="RngDiscrete_Invert")
      import
      type(c_ptr), value :: d
      real(c_double), value :: u
    end function
    integer(c_size_t) function c_discrete_flatten(d, x, n) bind(C, name="RngDiscrete_Flatten")
      import
      type(c_ptr), value :: d
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n
    end function
    pure subroutine c_discrete_delete(d) bind(C, name="RngDiscrete_Delete")
      import
      type(c_ptr), value :: d
    end subroutine
    pure subroutine c_start(positions, n, seed, number, substream) bind(C, name="RngPosition_Init")
      import
      type(RngPosition), intent(inout) :: positions(*)
      integer(c_size_t), value :: n
      integer(c_long), intent(in) :: seed(6)
      integer(c_int64_t), value :: number, substream
    end subroutine
    pure subroutine c_draw(positions, n, x, draws) bind(C, name="RngPosition_FillU01")
      import
      type(RngPosition), intent(inout) :: positions(*)
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: n, draws
    end subroutine
    real(c_double) function c_position_u01(position) bind(C, name="RngPosition_RandU01")
      import
      type(RngPosition), intent(inout) :: position
    end function
    integer(c_int32_t) function c_position_raw(position) bind(C, name="RngPosition_RandRaw")
      import
      type(RngPosition), intent(inout) :: position
    end function
    integer(c_int) function c_position_int(position, i, j) bind(C, name="RngPosition_RandInt")
      import
      type(RngPosition), intent(inout) :: position
      integer(c_int), value :: i, j
    end function
    pure subroutine c_position_advance(position, number) bind(C, name="RngPosition_Advance")
      import
      type(RngPosition), intent(inout) :: position
      integer(c_int64_t), value :: number
    end subroutine
    pure subroutine c_spawn(position, child) bind(C, name="RngStream_SpawnInto")
      import
      type(RngPosition), intent(inout) :: position, child
    end subroutine
    pure type(RngPosition) function c_derive(parent, number) bind(C, name="RngPosition_Derive")
      import
      type(RngPosition), intent(in) :: parent
      integer(c_int64_t), value :: number
    end function
    pure subroutine c_derive_array(positions, n, parent, keys) bind(C, name="RngPosition_DeriveArray")
      import
      type(RngPosition), intent(inout) :: positions(*)
      integer(c_size_t), value :: n
      type(RngPosition), intent(in) :: parent
      integer(c_int64_t), intent(in) :: keys(*)
    end subroutine
    pure subroutine c_memcpy(to, from, n) bind(C, name="memcpy")
      import
      character(kind=c_char), intent(inout) :: to(*)
      character(kind=c_char), intent(in) :: from(*)
      integer(c_size_t), value :: n
    end subroutine
    pure integer(c_size_t) function c_strlen(text) bind(C, name="strlen")
      import
      type(c_ptr), value :: text
    end function
    integer(c_int) function c_fflush(file) bind(C, name="fflush")
      import
      type(c_ptr), value :: file
    end function
  end interface

contains

  ! Every procedure with a variable of its own is recursive, so that no flag, such as
  ! -fno-automatic, makes that variable static. No variable or result has a deferred length, and no
  ! elemental function has a `result` clause: gfortran would still make those static.

  ! What both kinds of stream have.

  elemental subroutine RngStream_ResetStartStream(g)
    type(RngStream), intent(inout), target :: g
    call c_ResetStartStream(address(g))
  end subroutine

  elemental subroutine RngStream_ResetStartSubstream(g)
    type(RngStream), intent(inout), target :: g
    call c_ResetStartSubstream(address(g))
  end subroutine

  elemental subroutine RngStream_ResetNextSubstream(g)
    type(RngStream), intent(inout), target :: g
    call c_ResetNextSubstream(address(g))
  end subroutine

  pure recursive subroutine substream_at_int32(g, substream, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_substream_at(address(g), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine substream_at_int64(g, substream, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_substream_at(address(g), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine RngStream_SetAntithetic(g, a)
    type(RngStream), intent(inout), target :: g
    logical, intent(in) :: a
    call c_set_antithetic(address(g), merge(1_c_int, 0_c_int, a))
  end subroutine

  recursive real(real64) function RngStream_RandU01(g) result(u)
    type(RngStream), intent(inout), target :: g
    u = c_u01(address(g))
  end function

  recursive integer(int32) function RngStream_RandInt(g, i, j) result(k)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(in) :: i, j
    k = c_rand_int(address(g), i, j)
  end function

  recursive integer(int64) function int_int32_int64(g, i, j) result(k)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(in) :: i
    integer(int64), intent(in) :: j
    k = c_rand_long(address(g), int(i, int64), int(j, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end function

  recursive integer(int64) function int_int64_int32(g, i, j) result(k)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: i
    integer(int32), intent(in) :: j
    k = c_rand_long(address(g), int(i, int64), int(j, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end function

  recursive integer(int64) function RngStream_RandLong(g, i, j) result(k)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: i
    integer(int64), intent(in) :: j
    k = c_rand_long(address(g), int(i, int64), int(j, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end function

  pure recursive subroutine fill(g, x, n, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    call c_fill(address(g), x, n)
    call report(.not. c_associated(address(g)), stat)
  end subroutine

  ! The text is empty if the call fails.
  pure recursive subroutine record(g, bytes)
    type(RngStream), intent(in) :: g
    character(kind=c_char), allocatable, intent(out) :: bytes(:)
    type(RngStream), target :: copy
    call with_name(g, copy)
    call save_with(c_save, address(copy), bytes)
  end subroutine

  pure recursive subroutine RngStream_SaveTo(g, text, stat)
    type(RngStream), intent(in) :: g
    character(:), allocatable, intent(out) :: text
    integer, intent(out), optional :: stat
    character(kind=c_char), allocatable :: bytes(:)
    call record(g, bytes)
    allocate (character(size(bytes)) :: text)
    call to_text(bytes, text)
    call report(size(bytes) == 0, stat)
  end subroutine

  pure recursive integer function saved_length(g) result(length)
    type(RngStream), intent(in) :: g
    character(kind=c_char), allocatable :: bytes(:)
    call record(g, bytes)
    length = size(bytes)
  end function

  recursive function RngStream_Save(g, stat) result(text)
    type(RngStream), intent(in) :: g
    integer, intent(out), optional :: stat
    character(saved_length(g)) :: text
    character(kind=c_char), allocatable :: bytes(:)
    call record(g, bytes)
    call to_text(bytes, text)
    call report(size(bytes) == 0, stat)
  end function

  ! text(rest:) is what follows the record.
  recursive type(RngStream) function RngStream_Load(text, rest, stat) result(g)
    character(*), intent(in) :: text
    integer, intent(inout), optional :: rest
    integer, intent(out), optional :: stat
    type(c_ptr) :: handle
    integer(c_size_t) :: used
    handle = c_load(text, len(text, c_size_t), 0_c_int, used)
    if (present(rest) .and. c_associated(handle)) rest = int(used) + 1
    g = stream_of(handle, stat)
  end function

  recursive logical function RngStream_HasRecord(text) result(found)
    character(*), intent(in) :: text
    found = c_find(text, len(text, c_size_t), 0_c_int) > 0
  end function

  pure recursive subroutine shuffle_int32(g, items, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:); p => items
    call shuffle_packed_int32(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine shuffle_packed_int32(g, items, n, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_shuffle(address(g), first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine shuffle_int64(g, items, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:); p => items
    call shuffle_packed_int64(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine shuffle_packed_int64(g, items, n, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_shuffle(address(g), first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine shuffle_real32(g, items, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:); p => items
    call shuffle_packed_real32(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine shuffle_packed_real32(g, items, n, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_shuffle(address(g), first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine shuffle_real64(g, items, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => items
    call shuffle_packed_real64(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine shuffle_packed_real64(g, items, n, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_shuffle(address(g), first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  impure elemental subroutine RandomStream_ResetStartStream(g)
    type(RandomStream), intent(in), target :: g
    call c_any_ResetStartStream(g%handle)
    if (.not. c_associated(g%handle)) call c_warn()
  end subroutine

  impure elemental subroutine RandomStream_ResetStartSubstream(g)
    type(RandomStream), intent(in), target :: g
    call c_any_ResetStartSubstream(g%handle)
    if (.not. c_associated(g%handle)) call c_warn()
  end subroutine

  impure elemental subroutine RandomStream_ResetNextSubstream(g)
    type(RandomStream), intent(in), target :: g
    call c_any_ResetNextSubstream(g%handle)
    if (.not. c_associated(g%handle)) call c_warn()
  end subroutine

  recursive subroutine any_substream_at_int32(g, substream, stat)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_substream_at(g%handle, int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine any_substream_at_int64(g, substream, stat)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_substream_at(g%handle, int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine RandomStream_SetAntithetic(g, a)
    type(RandomStream), intent(in), target :: g
    logical, intent(in) :: a
    call c_any_set_antithetic(g%handle, merge(1_c_int, 0_c_int, a))
    if (.not. c_associated(g%handle)) call c_warn()
  end subroutine

  recursive real(real64) function RandomStream_RandU01(g) result(u)
    type(RandomStream), intent(in), target :: g
    u = c_any_u01(g%handle)
    if (.not. c_associated(g%handle)) call c_warn()
  end function

  recursive integer(int32) function RandomStream_RandInt(g, i, j) result(k)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(in) :: i, j
    k = c_any_rand_int(g%handle, i, j)
    if (.not. c_associated(g%handle)) call c_warn()
  end function

  recursive integer(int64) function any_int_int32_int64(g, i, j) result(k)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(in) :: i
    integer(int64), intent(in) :: j
    k = c_any_rand_long(g%handle, int(i, int64), int(j, int64))
    if (.not. c_associated(g%handle)) call c_warn()
  end function

  recursive integer(int64) function any_int_int64_int32(g, i, j) result(k)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(in) :: i
    integer(int32), intent(in) :: j
    k = c_any_rand_long(g%handle, int(i, int64), int(j, int64))
    if (.not. c_associated(g%handle)) call c_warn()
  end function

  recursive integer(int64) function RandomStream_RandLong(g, i, j) result(k)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(in) :: i
    integer(int64), intent(in) :: j
    k = c_any_rand_long(g%handle, int(i, int64), int(j, int64))
    if (.not. c_associated(g%handle)) call c_warn()
  end function

  recursive subroutine any_fill(g, x, n, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    call c_any_fill(g%handle, x, n)
    call report(.not. c_associated(g%handle), stat)
  end subroutine

  ! The text is empty if the call fails.
  pure recursive subroutine any_record(g, bytes)
    type(RandomStream), intent(in) :: g
    character(kind=c_char), allocatable, intent(out) :: bytes(:)
    call save_with(c_any_save, g%handle, bytes)
  end subroutine

  pure recursive subroutine RandomStream_SaveTo(g, text, stat)
    type(RandomStream), intent(in) :: g
    character(:), allocatable, intent(out) :: text
    integer, intent(out), optional :: stat
    character(kind=c_char), allocatable :: bytes(:)
    call any_record(g, bytes)
    allocate (character(size(bytes)) :: text)
    call to_text(bytes, text)
    call report(size(bytes) == 0, stat)
  end subroutine

  pure recursive integer function any_saved_length(g) result(length)
    type(RandomStream), intent(in) :: g
    character(kind=c_char), allocatable :: bytes(:)
    call any_record(g, bytes)
    length = size(bytes)
  end function

  recursive function RandomStream_Save(g, stat) result(text)
    type(RandomStream), intent(in) :: g
    integer, intent(out), optional :: stat
    character(any_saved_length(g)) :: text
    character(kind=c_char), allocatable :: bytes(:)
    call any_record(g, bytes)
    call to_text(bytes, text)
    call report(size(bytes) == 0, stat)
  end function

  ! text(rest:) is what follows the record.
  recursive type(RandomStream) function RandomStream_Load(text, rest, stat) result(g)
    character(*), intent(in) :: text
    integer, intent(inout), optional :: rest
    integer, intent(out), optional :: stat
    type(c_ptr) :: handle
    integer(c_size_t) :: used
    handle = c_load(text, len(text, c_size_t), 1_c_int, used)
    if (present(rest) .and. c_associated(handle)) rest = int(used) + 1
    g = any_stream_of(handle, stat)
  end function

  recursive logical function RandomStream_HasRecord(text) result(found)
    character(*), intent(in) :: text
    found = c_find(text, len(text, c_size_t), 1_c_int) > 0
  end function

  recursive subroutine any_shuffle_int32(g, items, stat)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:); p => items
    call any_shuffle_packed_int32(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  recursive subroutine any_shuffle_packed_int32(g, items, n, stat)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_shuffle(g%handle, first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine any_shuffle_int64(g, items, stat)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:); p => items
    call any_shuffle_packed_int64(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  recursive subroutine any_shuffle_packed_int64(g, items, n, stat)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_shuffle(g%handle, first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine any_shuffle_real32(g, items, stat)
    type(RandomStream), intent(in), target :: g
    real(real32), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:); p => items
    call any_shuffle_packed_real32(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  recursive subroutine any_shuffle_packed_real32(g, items, n, stat)
    type(RandomStream), intent(in), target :: g
    real(real32), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_shuffle(g%handle, first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine any_shuffle_real64(g, items, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: items(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => items
    call any_shuffle_packed_real64(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  recursive subroutine any_shuffle_packed_real64(g, items, n, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    type(c_ptr) :: first
    first = c_null_ptr
    if (n > 0) first = c_loc(items)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_shuffle(g%handle, first, n, storage_size(items(1:0), c_size_t)/8)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  ! The rest of RngStream.h.

  recursive subroutine RngStream_SetPackageSeed(seed, stat)
    integer(int64), intent(in) :: seed(6)
    integer, intent(out), optional :: stat
    call flush_before_complaint(seed)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_set_package_seed(to_long(seed))
      call c_count_refusals(after)
      if (present(stat)) call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine RngStream_GetPackageSeed(seed, stat)
    integer(int64), intent(out) :: seed(6)
    integer, intent(out), optional :: stat
    integer(c_long) :: words(6)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_get_package_seed(words)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    seed = from_long(words)
  end subroutine

  recursive type(RngStream) function RngStream_CreateStream(name, stat) result(g)
    character(*), intent(in), optional :: name
    integer, intent(out), optional :: stat
    g = stream_of(c_create(to_c(name)), stat)
  end function

  recursive type(RngStream) function RngStream_CopyStream(g, stat) result(copy)
    type(RngStream), intent(in) :: g
    integer, intent(out), optional :: stat
    type(RngStream), target :: named
    call with_name(g, named)
    copy = stream_of(c_copy(address(named)), stat)
  end function

  pure recursive subroutine RngStream_Assign(to, from, stat)
    type(RngStream), intent(inout), target :: to
    type(RngStream), intent(in), target :: from
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_assign(address(to), address(from))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  elemental subroutine RngStream_DeleteStream(g)
    type(RngStream), intent(inout) :: g
    g = RngStream()
  end subroutine

  pure recursive subroutine RngStream_IncreasedPrecis(g, incp)
    type(RngStream), intent(inout), target :: g
    logical, intent(in) :: incp
    call c_increased_precis(address(g), merge(1_c_int, 0_c_int, incp))
  end subroutine

  pure recursive subroutine RngStream_SetSeed(g, seed, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: seed(6)
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_set_seed(c_loc(g), to_long(seed))
      call c_count_refusals(after)
      if (present(stat)) call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine advance_int32_int32(g, e, c)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(in) :: e
    integer(int32), intent(in) :: c
    call c_advance(address(g), int(e, int64), int(c, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end subroutine

  pure recursive subroutine advance_int32_int64(g, e, c)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(in) :: e
    integer(int64), intent(in) :: c
    call c_advance(address(g), int(e, int64), int(c, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end subroutine

  pure recursive subroutine advance_int64_int32(g, e, c)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: e
    integer(int32), intent(in) :: c
    call c_advance(address(g), int(e, int64), int(c, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end subroutine

  pure recursive subroutine advance_int64_int64(g, e, c)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in) :: e
    integer(int64), intent(in) :: c
    call c_advance(address(g), int(e, int64), int(c, int64))
    if (.not. c_associated(address(g))) call c_warn()
  end subroutine

  pure recursive subroutine RngStream_GetState(g, seed)
    type(RngStream), intent(in), target :: g
    integer(int64), intent(inout) :: seed(6)
    integer(c_long) :: words(6)
    words = 0
    call c_get_state(address(g), words)
    if (any(words /= 0)) seed = from_long(words)
  end subroutine

  recursive subroutine RngStream_WriteState(g)
    type(RngStream), intent(in) :: g
    type(RngStream), target :: named
    call with_name(g, named)
    call write_in_order(c_WriteState, address(named))
  end subroutine

  recursive subroutine RngStream_WriteStateFull(g)
    type(RngStream), intent(in) :: g
    type(RngStream), target :: named
    call with_name(g, named)
    call write_in_order(c_WriteStateFull, address(named))
  end subroutine

  recursive subroutine RngStream_GetLastError(text)
    character(:), allocatable, intent(out) :: text
    allocate (character(c_strlen(c_LastError())) :: text)
    call from_c(c_LastError(), text)
  end subroutine

  recursive function RngStream_LastError() result(text)
    character(c_strlen(c_LastError())) :: text
    call from_c(c_LastError(), text)
  end function

  recursive function RngStream_Version() result(text)
    character(c_strlen(c_Version())) :: text
    call from_c(c_Version(), text)
  end function

  recursive function RngStream_Backend() result(text)
    character(c_strlen(c_Backend())) :: text
    call from_c(c_Backend(), text)
  end function

  recursive integer(int64) function RngStream_RandRaw(g) result(z)
    type(RngStream), intent(inout), target :: g
    z = modulo(int(c_rand_raw(address(g)), int64), 2_int64**32)
    if (.not. c_associated(address(g))) call c_warn()
  end function

  pure recursive subroutine fill_float(g, x, n, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer, intent(out), optional :: stat
    if (storage_size(x(1:0)) /= 32) then
      call refuse_widened("RngStream_FillU01Float", stat)
      return
    end if
    call c_fill_float(address(g), x, n)
    call report(.not. c_associated(address(g)), stat)
  end subroutine

  pure recursive subroutine fill_int32(g, x, n, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_fill_int(address(g), x, n, i, j)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine fill_int64(g, x, n, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32) :: part(960)
    integer(c_size_t) :: done, count
    integer :: status
    call check_32_bits("RngStream_FillInt", "a bound", [i, j], status)
    do done = 0, n, size(part, kind=c_size_t)
      count = min(n - done, size(part, kind=c_size_t))
      if (status == 0) call fill_int32(g, part, count, int(i, int32), int(j, int32), status)
      if (status == 0) x(done + 1:done + count) = part(:count)
    end do
    call report(status /= 0, stat)
  end subroutine

  pure recursive subroutine parallel(g, x, n, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout) :: x(*)
    integer(c_size_t), intent(in) :: n
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    integer(int64), parameter :: most = huge(0_c_int)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_parallel(address(g), x, n, int(max(-most, min(most, threads)), c_int))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  ! `stream` is read as unsigned: ibset(k, 63) stands for 2^63 + k.
  recursive type(RngStream) function create_at_int32(name, seed, stream, stat) result(g)
    character(*), intent(in), optional :: name
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer, intent(out), optional :: stat
    g = stream_of(c_create_at(to_c(name), seed_or_default(seed), int(stream, int64)), stat)
  end function

  ! Reads nothing from g, whose name becomes empty.
  pure recursive subroutine init_at_int32(g, seed, stream, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer, intent(out), optional :: stat
    type(RngStream), target :: new
    new = RngStream()
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_init_at(c_loc(new), seed_or_default(seed), int(stream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    if (c_associated(address(new))) g = new
  end subroutine

  ! `stream` is read as unsigned: ibset(k, 63) stands for 2^63 + k.
  recursive type(RngStream) function create_at_int64(name, seed, stream, stat) result(g)
    character(*), intent(in), optional :: name
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    g = stream_of(c_create_at(to_c(name), seed_or_default(seed), int(stream, int64)), stat)
  end function

  ! Reads nothing from g, whose name becomes empty.
  pure recursive subroutine init_at_int64(g, seed, stream, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    type(RngStream), target :: new
    new = RngStream()
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_init_at(c_loc(new), seed_or_default(seed), int(stream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    if (c_associated(address(new))) g = new
  end subroutine

  pure recursive subroutine RngStream_SeedFromInteger(n, seed, stat)
    integer(int32), intent(in) :: n
    integer(int64), intent(out) :: seed(6)
    integer, intent(out), optional :: stat
    integer(c_long) :: words(6)
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_seed_from_integer(n, words)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    seed = from_long(words)
  end subroutine

  ! If the call fails, the seed is all 0, which is not a valid seed.
  pure recursive subroutine SeedFromInteger_int64(n, seed, stat)
    integer(int64), intent(in) :: n
    integer(int64), intent(out) :: seed(6)
    integer, intent(out), optional :: stat
    integer :: status
    seed = 0
    call check_32_bits("RngStream_SeedFromInteger", "n", [n], status)
    if (status == 0) call RngStream_SeedFromInteger(int(n, int32), seed, status)
    call report(status /= 0, stat)
  end subroutine

  pure recursive subroutine RngStream_SeedFromR(words, seed, stat)
    integer(int32), intent(in) :: words(6)
    integer(int64), intent(inout) :: seed(6)
    integer, intent(out), optional :: stat
    integer(c_long) :: unsigned(6)
    unsigned = 0
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_seed_from_r(words, unsigned)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    if (any(unsigned /= 0)) seed = from_long(unsigned)
  end subroutine

  pure recursive subroutine SeedFromR_int64(words, seed, stat)
    integer(int64), intent(in) :: words(6)
    integer(int64), intent(inout) :: seed(6)
    integer, intent(out), optional :: stat
    integer :: status
    call check_32_bits("RngStream_SeedFromR", "a word", words, status)
    if (status == 0) call RngStream_SeedFromR(int(words, int32), seed, status)
    call report(status /= 0, stat)
  end subroutine

  ! The rest of RandomStream.h.

  recursive type(RandomStream) function any_create_int64(generator, seed, stream, stat) result(g)
    character(*), intent(in) :: generator
    integer(int64), intent(in), optional :: seed(:)
    integer(int64), intent(in) :: stream
    integer, intent(out), optional :: stat
    integer(int64), allocatable, target :: words(:)
    if (present(seed)) then
      ! The extra word gives even an empty seed an address.
      allocate (words(size(seed) + 1))
      words(:size(seed)) = seed
      g = any_stream_of(c_any_create(to_c(generator), c_loc(words), size(seed, kind=c_size_t), stream), stat)
    else
      g = any_stream_of(c_any_create(to_c(generator), c_null_ptr, 0_c_size_t, stream), stat)
    end if
  end function

  recursive type(RandomStream) function any_create_int32(generator, seed, stream, stat) result(g)
    character(*), intent(in) :: generator
    integer(int64), intent(in), optional :: seed(:)
    integer(int32), intent(in), optional :: stream
    integer, intent(out), optional :: stat
    integer(int64) :: number
    number = 0
    if (present(stream)) number = stream
    g = any_create_int64(generator, seed, number, stat)
  end function

  recursive type(RandomStream) function RandomStream_Copy(g, stat) result(copy)
    type(RandomStream), intent(in) :: g
    integer, intent(out), optional :: stat
    copy = any_stream_of(c_any_copy(g%handle), stat)
  end function

  impure elemental subroutine RandomStream_Delete(g)
    type(RandomStream), intent(inout) :: g
    call c_any_delete(g%handle)
    g%handle = c_null_ptr
  end subroutine

  recursive subroutine any_advance_int32(g, steps, stat)
    type(RandomStream), intent(in), target :: g
    integer(int32), intent(in) :: steps
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_advance(g%handle, int(steps, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive subroutine any_advance_int64(g, steps, stat)
    type(RandomStream), intent(in), target :: g
    integer(int64), intent(in) :: steps
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_any_advance(g%handle, int(steps, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  ! Variates.

  recursive real(real64) function RandomStream_Exponential(g, mean) result(x)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(in) :: mean
    x = c_any_exponential(g%handle, mean)
    if (is_nan(x)) call c_warn()
  end function

  elemental real(real64) function RngInvert_Exponential(u, mean)
    real(real64), intent(in) :: u, mean
    RngInvert_Exponential = c_exponential(u, mean)
    if (is_nan(RngInvert_Exponential)) call c_warn()
  end function

  pure recursive subroutine exponentials(u, n, mean, stat)
    real(real64), intent(inout) :: u(*)
    integer(c_size_t), intent(in) :: n
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_exponentials(u, n, mean)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive real(real64) function RandomStream_Normal(g, mean, sd) result(x)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(in) :: mean, sd
    x = c_any_normal(g%handle, mean, sd)
    if (is_nan(x)) call c_warn()
  end function

  elemental real(real64) function RngInvert_Normal(u, mean, sd)
    real(real64), intent(in) :: u, mean, sd
    RngInvert_Normal = c_normal(u, mean, sd)
    if (is_nan(RngInvert_Normal)) call c_warn()
  end function

  pure recursive subroutine normals(u, n, mean, sd, stat)
    real(real64), intent(inout) :: u(*)
    integer(c_size_t), intent(in) :: n
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_normals(u, n, mean, sd)
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  recursive type(RngDiscrete) function RngDiscrete_Create(weights, stat) result(d)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    ! The compiler could put its own copy of a section on the stack.
    real(real64), allocatable :: copy(:)
    allocate (copy(size(weights, kind=c_size_t)), source=weights)
    d%handle = created(c_discrete_create(copy, size(copy, kind=c_size_t)), stat)
  end function

  recursive type(RngDiscrete) function RngDiscrete_CreatePoisson(mean, stat) result(d)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    d%handle = created(c_create_poisson(mean), stat)
  end function

  recursive type(RngDiscrete) function RngDiscrete_Copy(d, stat) result(copy)
    type(RngDiscrete), intent(in) :: d
    integer, intent(out), optional :: stat
    copy%handle = created(c_discrete_copy(d%handle), stat)
  end function

  ! As in C, the first weight stands for the value 0.
  elemental integer(int64) function RngDiscrete_Invert(d, u)
    type(RngDiscrete), intent(in) :: d
    real(real64), intent(in) :: u
    RngDiscrete_Invert = c_discrete_invert(d%handle, u)
    if (RngDiscrete_Invert < 0) call c_warn()
  end function

  recursive subroutine RngDiscrete_Flatten(d, table, stat)
    type(RngDiscrete), intent(in) :: d
    real(real64), allocatable, intent(out) :: table(:)
    integer, intent(out), optional :: stat
    real(real64) :: none(0)
    integer(c_size_t) :: length
    length = c_discrete_flatten(d%handle, none, 0_c_size_t)
    allocate (table(length))
    if (length > 0) length = c_discrete_flatten(d%handle, table, length)
    call report(length == 0, stat)
  end subroutine

  impure elemental subroutine RngDiscrete_Delete(d)
    type(RngDiscrete), intent(inout) :: d
    call c_discrete_delete(d%handle)
    d%handle = c_null_ptr
  end subroutine

  ! RngPosition.h.

  pure recursive subroutine start_int32_int32_0(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1); p = positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    positions = p(1)
  end subroutine

  pure recursive subroutine start_int32_int64_0(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1); p = positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    positions = p(1)
  end subroutine

  pure recursive subroutine start_int64_int32_0(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1); p = positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    positions = p(1)
  end subroutine

  pure recursive subroutine start_int64_int64_0(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1); p = positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
    positions = p(1)
  end subroutine

  pure recursive subroutine start_int32_int32_1(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:); p => positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine start_int32_int64_1(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    integer(int64), intent(in), optional :: seed(6)
    integer(int32), intent(in) :: stream
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:); p => positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine start_int64_int32_1(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer(int32), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:); p => positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine start_int64_int64_1(positions, seed, stream, substream, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    integer(int64), intent(in), optional :: seed(6)
    integer(int64), intent(in) :: stream
    integer(int64), intent(in) :: substream
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:); p => positions
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_start(p, size(p, kind=c_size_t), seed_or_default(seed), int(stream, int64), int(substream, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine draw_real64_0_0(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real64), intent(inout), target :: u
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real64) :: x(1)
    p = positions
    x = u
    call draw_real64(p, 1_c_size_t, x, 1_c_size_t, size(x, kind=c_size_t), stat)
    positions = p(1)
    u = x(1)
  end subroutine

  pure recursive subroutine draw_real64_0_1(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real64), intent(inout), target :: u(:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real64), pointer :: x(:)
    p = positions
    x => u
    call draw_real64(p, 1_c_size_t, x, 1_c_size_t, size(x, kind=c_size_t), stat)
    positions = p(1)
  end subroutine

  pure recursive subroutine draw_real64_0_2(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real64), intent(inout), target :: u(:,:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real64), pointer :: x(:,:)
    p = positions
    x => u
    call draw_real64(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
    positions = p(1)
  end subroutine

  pure recursive subroutine draw_real64_1_1(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    real(real64), intent(inout), target :: u(:)
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:)
    real(real64), pointer :: x(:)
    p => positions
    x => u
    call draw_real64(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine

  pure recursive subroutine draw_real64_1_2(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    real(real64), intent(inout), target :: u(:,:)
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:)
    real(real64), pointer :: x(:,:)
    p => positions
    x => u
    call draw_real64(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  pure recursive subroutine draw_real64(positions, n, u, rows, draws, stat)
    integer(c_size_t), intent(in) :: n, rows, draws
    type(RngPosition), intent(inout) :: positions(*)
    real(real64), intent(inout) :: u(rows, *)
    integer, intent(out), optional :: stat
    if (rows /= n) then
      call refuse_size("RngPosition_FillU01", "size(u, 1)", rows, n, "positions", stat)
      return
    end if
    call c_draw(positions, n, u, draws)
    call report(.false., stat)
  end subroutine

  pure recursive subroutine draw_real32_0_0(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real32), intent(inout), target :: u
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real32) :: x(1)
    p = positions
    x = u
    call draw_real32(p, 1_c_size_t, x, 1_c_size_t, size(x, kind=c_size_t), stat)
    positions = p(1)
    u = x(1)
  end subroutine

  pure recursive subroutine draw_real32_0_1(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real32), intent(inout), target :: u(:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real32), pointer :: x(:)
    p = positions
    x => u
    call draw_real32(p, 1_c_size_t, x, 1_c_size_t, size(x, kind=c_size_t), stat)
    positions = p(1)
  end subroutine

  pure recursive subroutine draw_real32_0_2(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions
    real(real32), intent(inout), target :: u(:,:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: p(1)
    real(real32), pointer :: x(:,:)
    p = positions
    x => u
    call draw_real32(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
    positions = p(1)
  end subroutine

  pure recursive subroutine draw_real32_1_1(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    real(real32), intent(inout), target :: u(:)
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:)
    real(real32), pointer :: x(:)
    p => positions
    x => u
    call draw_real32(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine

  pure recursive subroutine draw_real32_1_2(positions, u, stat)
    type(RngPosition), intent(inout), target :: positions(:)
    real(real32), intent(inout), target :: u(:,:)
    integer, intent(out), optional :: stat
    type(RngPosition), pointer :: p(:)
    real(real32), pointer :: x(:,:)
    p => positions
    x => u
    call draw_real32(p, size(p, kind=c_size_t), x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  pure recursive subroutine draw_real32(positions, n, u, rows, draws, stat)
    integer(c_size_t), intent(in) :: n, rows, draws
    type(RngPosition), intent(inout) :: positions(*)
    real(real32), intent(inout) :: u(rows, *)
    integer, intent(out), optional :: stat
    real(real64) :: part(512)
    integer(c_size_t) :: first, count, done, taken, j
    if (rows /= n) then
      call refuse_size("RngPosition_FillU01", "size(u, 1)", rows, n, "positions", stat)
      return
    end if
    if (storage_size(u(1:0, 1)) /= 32) then
      call refuse_widened("RngPosition_FillU01", stat)
      return
    end if
    do first = 1, n, 128
      count = min(n - first + 1, 128_c_size_t)
      do done = 0, draws - 1, size(part)/count
        taken = min(draws - done, size(part)/count)
        call c_draw(positions(first), count, part, taken)
        do j = 1, taken
          u(first:first + count - 1, done + j) = to_float(part((j - 1)*count + 1:j*count))
        end do
      end do
    end do
    call report(.false., stat)
  end subroutine

  recursive real(real64) function RngPosition_RandU01(position) result(u)
    type(RngPosition), intent(inout) :: position
    u = c_position_u01(position)
    if (is_nan(u)) call c_warn()
  end function

  recursive integer(int64) function RngPosition_RandRaw(position) result(z)
    type(RngPosition), intent(inout) :: position
    z = modulo(int(c_position_raw(position), int64), 2_int64**32)
    if (z == 0) call c_warn()
  end function

  recursive integer(int32) function position_int32_int32(position, i, j) result(k)
    type(RngPosition), intent(inout) :: position
    integer(int32), intent(in) :: i, j
    type(RngPosition) :: before
    before = position
    k = c_position_int(position, i, j)
    ! A draw changes each valid state.
    if (all(position%words == before%words)) call c_warn()
  end function

  recursive integer(int64) function position_int32_int64(position, i, j) result(k)
    type(RngPosition), intent(inout) :: position
    integer(int32), intent(in) :: i
    integer(int64), intent(in) :: j
    integer :: status
    k = i
    call check_32_bits("RngPosition_RandInt", "a bound", [int(i, int64), int(j, int64)], status)
    if (status == 0) k = position_int32_int32(position, int(i, int32), int(j, int32))
    call report(status /= 0)
  end function

  recursive integer(int64) function position_int64_int32(position, i, j) result(k)
    type(RngPosition), intent(inout) :: position
    integer(int64), intent(in) :: i
    integer(int32), intent(in) :: j
    integer :: status
    k = i
    call check_32_bits("RngPosition_RandInt", "a bound", [int(i, int64), int(j, int64)], status)
    if (status == 0) k = position_int32_int32(position, int(i, int32), int(j, int32))
    call report(status /= 0)
  end function

  recursive integer(int64) function position_int64_int64(position, i, j) result(k)
    type(RngPosition), intent(inout) :: position
    integer(int64), intent(in) :: i
    integer(int64), intent(in) :: j
    integer :: status
    k = i
    call check_32_bits("RngPosition_RandInt", "a bound", [int(i, int64), int(j, int64)], status)
    if (status == 0) k = position_int32_int32(position, int(i, int32), int(j, int32))
    call report(status /= 0)
  end function

  ! No word of a child is 0, unless the call fails.
  pure recursive subroutine RngPosition_Spawn(parent, child, stat)
    type(RngPosition), intent(inout) :: parent, child
    integer, intent(out), optional :: stat
    call c_spawn(parent, child)
    call report(child%words(1) == 0, stat)
  end subroutine

  pure recursive subroutine derive_int32(parent, key, child, stat)
    type(RngPosition), intent(in) :: parent
    integer(int32), intent(in) :: key
    type(RngPosition), intent(inout) :: child
    integer, intent(out), optional :: stat
    child = c_derive(parent, int(key, int64))
    call report(child%words(1) == 0, stat)
  end subroutine

  ! In parts, so that no long array is copied to the stack.
  pure recursive subroutine derive_array_int32(parent, key, child, stat)
    type(RngPosition), intent(in) :: parent
    integer(int32), intent(in) :: key(:)
    type(RngPosition), intent(inout) :: child(:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: kept
    integer(int64) :: part(128)
    integer(c_size_t) :: n, done, count
    integer :: status
    n = size(key, kind=c_size_t)
    if (size(child, kind=c_size_t) /= n) then
      call refuse_size("RngPosition_Derive", "size(child)", size(child, kind=c_size_t), n, "keys", stat)
      return
    end if
    kept = parent
    do done = 0, max(n - 1, 0_c_size_t), size(part, kind=c_size_t)
      count = min(n - done, size(part, kind=c_size_t))
      part(:count) = key(done + 1:done + count)
      block
        integer(c_int32_t) :: before, after
        call c_count_refusals(before)
        call c_derive_array(child(done + 1:done + count), count, kept, part)
        call c_count_refusals(after)
        call report(after /= before, status)
      end block
    end do
    call report(status /= 0, stat)
  end subroutine

  pure recursive subroutine position_advance_int32(position, draws, stat)
    type(RngPosition), intent(inout) :: position
    integer(int32), intent(in) :: draws
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_position_advance(position, int(draws, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  pure recursive subroutine derive_int64(parent, key, child, stat)
    type(RngPosition), intent(in) :: parent
    integer(int64), intent(in) :: key
    type(RngPosition), intent(inout) :: child
    integer, intent(out), optional :: stat
    child = c_derive(parent, int(key, int64))
    call report(child%words(1) == 0, stat)
  end subroutine

  ! In parts, so that no long array is copied to the stack.
  pure recursive subroutine derive_array_int64(parent, key, child, stat)
    type(RngPosition), intent(in) :: parent
    integer(int64), intent(in) :: key(:)
    type(RngPosition), intent(inout) :: child(:)
    integer, intent(out), optional :: stat
    type(RngPosition) :: kept
    integer(int64) :: part(128)
    integer(c_size_t) :: n, done, count
    integer :: status
    n = size(key, kind=c_size_t)
    if (size(child, kind=c_size_t) /= n) then
      call refuse_size("RngPosition_Derive", "size(child)", size(child, kind=c_size_t), n, "keys", stat)
      return
    end if
    kept = parent
    do done = 0, max(n - 1, 0_c_size_t), size(part, kind=c_size_t)
      count = min(n - done, size(part, kind=c_size_t))
      part(:count) = key(done + 1:done + count)
      block
        integer(c_int32_t) :: before, after
        call c_count_refusals(before)
        call c_derive_array(child(done + 1:done + count), count, kept, part)
        call c_count_refusals(after)
        call report(after /= before, status)
      end block
    end do
    call report(status /= 0, stat)
  end subroutine

  pure recursive subroutine position_advance_int64(position, draws, stat)
    type(RngPosition), intent(inout) :: position
    integer(int64), intent(in) :: draws
    integer, intent(out), optional :: stat
    block
      integer(c_int32_t) :: before, after
      call c_count_refusals(before)
      call c_position_advance(position, int(draws, int64))
      call c_count_refusals(after)
      call report(after /= before, stat)
    end block
  end subroutine

  ! Helpers.

  pure recursive subroutine report(refused, stat)
    logical, intent(in) :: refused
    integer, intent(out), optional :: stat
    if (present(stat)) then
      stat = merge(-1, 0, refused)
    else if (refused) then
      call c_warn()
    end if
  end subroutine

  pure recursive subroutine refuse_size(caller, argument, found, wanted, items, stat)
    character(*), intent(in) :: caller, argument, items
    integer(c_size_t), intent(in) :: found, wanted
    integer, intent(out), optional :: stat
    call c_refuse(to_c(caller), to_c(argument//" = "//trim(decimal(int(found, int64)))// &
      "; it must be "//trim(decimal(int(wanted, int64)))//", the number of "//items))
    call report(.true., stat)
  end subroutine

  ! Under -freal-4-real-16 and its like, all but the fills of real32 work.
  pure recursive subroutine refuse_widened(caller, stat)
    character(*), intent(in) :: caller
    integer, intent(out), optional :: stat
    call c_refuse(to_c(caller), to_c("a compiler flag has widened real32; fill an array of real64"))
    call report(.true., stat)
  end subroutine

  ! The nearest real32 that is below 1. Bits are compared, because u may be NaN.
  elemental real(real32) function to_float(u)
    real(real64), intent(in) :: u
    to_float = real(u, real32)
    if (transfer(to_float, 0_int32) == transfer(1.0_real32, 0_int32)) to_float = 1 - epsilon(to_float)/2
  end function

  ! From the bits, which no trap or fast-math flag affects.
  elemental logical function is_nan(x)
    real(real64), intent(in) :: x
    is_nan = ibclr(transfer(x, 0_int64), 63) > shiftl(2047_int64, 52)
  end function

  ! The digits are worked out here, because the caller may be within a `write`.
  pure recursive character(20) function decimal(number) result(digits)
    integer(int64), intent(in) :: number
    integer(int64) :: left
    digits = ""
    left = number
    do
      digits = achar(48 + abs(mod(left, 10_int64)))//digits(:19)
      left = left/10
      if (left == 0) exit
    end do
    if (number < 0) digits = "-"//digits(:19)
  end function

  pure recursive subroutine check_32_bits(caller, argument, values, status)
    character(*), intent(in) :: caller, argument
    integer(int64), intent(in) :: values(:)
    integer, intent(out) :: status
    integer :: i
    status = 0
    do i = 1, size(values)
      if (values(i) >= -2_int64**31 .and. values(i) < 2_int64**31) cycle
      call c_refuse(to_c(caller), to_c(argument//" = "//trim(decimal(values(i)))//"; it must be from -2147483648 to 2147483647"))
      status = -1
      return
    end do
  end subroutine

  recursive type(c_ptr) function created(handle, stat)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    call report(.not. c_associated(handle), stat)
    created = handle
  end function

  recursive type(RandomStream) function any_stream_of(handle, stat) result(g)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    g%handle = created(handle, stat)
  end function

  recursive type(RngStream) function stream_of(handle, stat) result(g)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    type(c_struct), pointer :: fields
    character(kind=c_char), pointer :: name(:)
    g = RngStream()
    if (.not. c_associated(created(handle, stat))) return
    call c_f_pointer(handle, fields)
    call c_f_pointer(fields%name, name, [min(c_strlen(fields%name), size(g%name, kind=c_size_t) - 1)])
    g = RngStream(fields%Cg, fields%Bg, fields%Ig, fields%Anti, fields%IncPrec)
    g%name(:size(name)) = name
    call c_delete(handle)
  end function

  ! Null for a stream that was never created, which would otherwise give one number for ever.
  pure recursive type(c_ptr) function address(g)
    type(RngStream), intent(in), target :: g
    address = c_null_ptr
    if (g%Cg(1) > 0 .or. g%Cg(2) > 0 .or. g%Cg(3) > 0) address = c_loc(g)
  end function

  ! A copy whose name C can find.
  pure recursive subroutine with_name(g, copy)
    type(RngStream), intent(in) :: g
    type(RngStream), intent(out), target :: copy
    copy = g
    copy%name(size(copy%name)) = c_null_char
    copy%reserved = transfer(c_loc(copy%name), copy%reserved)
  end subroutine

  ! Where C's long has 32 bits, a word that does not fit becomes one that C refuses.
  elemental integer(c_long) function to_long(word)
    integer(int64), intent(in) :: word
    if (c_long == int64) then
      to_long = int(word, c_long)
    else if (shiftr(word, 32) == 0) then
      to_long = int(shifta(shiftl(word, 32), 32), c_long)
    else
      to_long = -1
    end if
  end function

  elemental integer(int64) function from_long(word)
    integer(c_long), intent(in) :: word
    from_long = modulo(int(word, int64), 2_int64**32)
  end function

  pure recursive function seed_or_default(seed) result(words)
    integer(int64), intent(in), optional :: seed(6)
    integer(c_long) :: words(6)
    words = 12345
    if (present(seed)) words = to_long(seed)
  end function

  pure recursive function to_c(text) result(bytes)
    character(*), intent(in), optional :: text
    character(kind=c_char), allocatable :: bytes(:)
    integer(c_size_t) :: length
    length = 0
    if (present(text)) length = len_trim(text, c_size_t)
    ! Allocated here, because -fno-realloc-lhs stops an assignment from doing so.
    allocate (bytes(length + 1), source=c_null_char)
    if (present(text)) call c_memcpy(bytes, text, length)
  end function

  recursive subroutine from_c(string, text)
    type(c_ptr), intent(in) :: string
    character(*), intent(out) :: text
    character(kind=c_char), pointer :: bytes(:)
    call c_f_pointer(string, bytes, [c_strlen(string)])
    call to_text(bytes, text)
  end subroutine

  pure recursive subroutine to_text(bytes, text)
    character(kind=c_char), intent(in) :: bytes(:)
    character(*), intent(out) :: text
    integer :: i
    text = ""
    do i = 1, min(size(bytes), len(text))
      text(i:i) = bytes(i)
    end do
  end subroutine

  ! Fortran and C buffer their output apart, so each is emptied before the other writes.
  recursive subroutine write_in_order(c_write, handle)
    procedure(c_delete) :: c_write
    type(c_ptr), intent(in) :: handle
    integer :: ignored
    flush (output_unit, iostat=ignored)
    call c_write(handle)
    ignored = c_fflush(c_null_ptr)
    if (.not. c_associated(handle)) call c_warn()
  end subroutine

  ! Only for a bad seed: within a `write` to that unit, a flush would deadlock.
  recursive subroutine flush_before_complaint(seed)
    integer(int64), intent(in) :: seed(6)
    type(c_struct), target :: trial
    integer :: ignored
    trial%Anti = 1
    call c_init_at(c_loc(trial), to_long(seed), 0_int64)
    if (trial%Anti /= 0) flush (error_unit, iostat=ignored)
  end subroutine

  pure recursive subroutine save_with(c_saver, handle, bytes)
    procedure(c_save) :: c_saver
    type(c_ptr), intent(in) :: handle
    character(kind=c_char), allocatable, intent(out) :: bytes(:)
    character(kind=c_char), allocatable :: buffer(:)
    integer :: room
    room = 512
    do
      allocate (buffer(room), source=c_null_char)
      call c_saver(handle, buffer, int(room, c_size_t))
      if (buffer(room - 1) == c_null_char) exit
      deallocate (buffer)
      room = 8*room
    end do
    allocate (bytes(count(buffer /= c_null_char)))
    bytes(:) = buffer(:size(bytes))
  end subroutine

  ! Fortran 2008 needs one procedure for each rank. The compiler packs a section that has gaps;
  ! given a pointer, gfortran does that by a library call. The copy is then on the heap even under
  ! -Ofast, and this file compiles ten times sooner.

  pure recursive subroutine fill_0(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x
    integer, intent(out), optional :: stat
    real(real64) :: p(1); p = x
    call fill(g, p, 1_c_size_t, stat)
    x = p(1)
  end subroutine
  pure recursive subroutine fill_1(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_2(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_3(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_4(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_5(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_6(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_7(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_8(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_9(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_10(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_11(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_12(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_13(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_14(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_15(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine fill_float_0(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x
    integer, intent(out), optional :: stat
    real(real32) :: p(1); p = x
    call fill_float(g, p, 1_c_size_t, stat)
    x = p(1)
  end subroutine
  pure recursive subroutine fill_float_1(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_2(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_3(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_4(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_5(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_6(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_7(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_8(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_9(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_10(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_11(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_12(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_13(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_14(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  pure recursive subroutine fill_float_15(g, x, stat)
    type(RngStream), intent(inout), target :: g
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_float(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine fill_int32_0(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32) :: p(1); p = x
    call fill_int32(g, p, 1_c_size_t, i, j, stat)
    x = p(1)
  end subroutine
  pure recursive subroutine fill_int32_1(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_2(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_3(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_4(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_5(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_6(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_7(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_8(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_9(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_10(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_11(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_12(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_13(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_14(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int32_15(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int32), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int32(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine

  pure recursive subroutine fill_int64_0(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64) :: p(1); p = x
    call fill_int64(g, p, 1_c_size_t, i, j, stat)
    x = p(1)
  end subroutine
  pure recursive subroutine fill_int64_1(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_2(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_3(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_4(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_5(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_6(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_7(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_8(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_9(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_10(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_11(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_12(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_13(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_14(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine
  pure recursive subroutine fill_int64_15(g, x, i, j, stat)
    type(RngStream), intent(inout), target :: g
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: i, j
    integer, intent(out), optional :: stat
    integer(int64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call fill_int64(g, p, size(p, kind=c_size_t), i, j, stat)
  end subroutine

  pure recursive subroutine parallel_int32_1(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_2(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_3(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_4(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_5(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_6(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_7(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_8(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_9(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_10(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_11(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_12(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_13(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_14(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine
  pure recursive subroutine parallel_int32_15(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int32), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), int(threads, int64), stat)
  end subroutine

  pure recursive subroutine parallel_int64_1(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_2(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_3(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_4(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_5(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_6(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_7(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_8(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_9(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_10(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_11(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_12(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_13(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_14(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine
  pure recursive subroutine parallel_int64_15(g, x, threads, stat)
    type(RngStream), intent(inout), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(int64), intent(in) :: threads
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call parallel(g, p, size(p, kind=c_size_t), threads, stat)
  end subroutine

  recursive subroutine any_fill_0(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x
    integer, intent(out), optional :: stat
    real(real64) :: p(1); p = x
    call any_fill(g, p, 1_c_size_t, stat)
    x = p(1)
  end subroutine
  recursive subroutine any_fill_1(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_2(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_3(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_4(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_5(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_6(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_7(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_8(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_9(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_10(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_11(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_12(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_13(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_14(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine
  recursive subroutine any_fill_15(g, x, stat)
    type(RandomStream), intent(in), target :: g
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => x
    call any_fill(g, p, size(p, kind=c_size_t), stat)
  end subroutine

  pure recursive subroutine exponentials_1(u, mean, stat)
    real(real64), intent(inout), target :: u(:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_2(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_3(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_4(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_5(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_6(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_7(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_8(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_9(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_10(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_11(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_12(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_13(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_14(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine
  pure recursive subroutine exponentials_15(u, mean, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call exponentials(p, size(p, kind=c_size_t), mean, stat)
  end subroutine

  pure recursive subroutine normals_1(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_2(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_3(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_4(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_5(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_6(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_7(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_8(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_9(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_10(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_11(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_12(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_13(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_14(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine
  pure recursive subroutine normals_15(u, mean, sd, stat)
    real(real64), intent(inout), target :: u(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in) :: mean, sd
    integer, intent(out), optional :: stat
    real(real64), pointer :: p(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:); p => u
    call normals(p, size(p, kind=c_size_t), mean, sd, stat)
  end subroutine

end module
