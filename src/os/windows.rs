//! The primitives, on Windows, which has no fork, cancellation or signals to guard against.

use core::ffi::c_void;
use core::ptr::{null, null_mut};
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::{AcqRel, Acquire};
use libc::FILE;

type Handle = *mut c_void;

unsafe extern "C" {
    safe fn __acrt_iob_func(index: u32) -> *mut FILE;
    #[link_name = "_lock_file"]
    pub fn lock_file(file: *mut FILE);
    fn _unlock_file(file: *mut FILE);
}

#[link(name = "kernel32")]
unsafe extern "system" {
    fn FlsAlloc(destructor: unsafe extern "system" fn(*mut c_void)) -> u32;
    fn FlsFree(key: u32) -> i32;
    fn FlsGetValue(key: u32) -> *mut c_void;
    fn FlsSetValue(key: u32, value: *mut c_void) -> i32;
    fn GetModuleHandleExW(flags: u32, address: *const c_void, module: *mut Handle) -> i32;
    fn CreateThread(
        security: *const c_void,
        stack_size: usize,
        run: extern "system" fn(*const c_void) -> u32,
        argument: *const c_void,
        flags: u32,
        id: *mut u32,
    ) -> Handle;
    fn WaitForSingleObject(object: Handle, milliseconds: u32) -> u32;
    fn CloseHandle(object: Handle) -> i32;
    safe fn GetCurrentProcess() -> Handle;
    fn GetProcessAffinityMask(process: Handle, own: *mut usize, system: *mut usize) -> i32;
}

pub fn standard_files() -> [*mut FILE; 3] {
    [0, 1, 2].map(|index| __acrt_iob_func(index))
}

/// The caller may have another C runtime, whose buffers are not ours; so nothing is held back.
///
/// # Safety
/// This thread must have locked the file.
pub unsafe fn unlock_file(file: *mut FILE) {
    // SAFETY: the caller's promise.
    unsafe {
        libc::fflush(file);
        _unlock_file(file);
    }
}

pub fn uncancellable<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// This is also what FlsAlloc gives when it fails.
const NO_KEY: u32 = u32::MAX;
static KEY: AtomicU32 = AtomicU32::new(NO_KEY);

fn key() -> Option<u32> {
    Some(KEY.load(Acquire)).filter(|&key| key != NO_KEY)
}

pub fn thread_block() -> *mut c_void {
    // SAFETY: the key was created.
    key().map_or(null_mut(), |key| unsafe { FlsGetValue(key) })
}

/// # Safety
/// The block must be from `malloc`. On success, the thread owns it.
pub unsafe fn set_thread_block(block: *mut c_void) -> bool {
    unsafe extern "system" fn free(block: *mut c_void) {
        // SAFETY: the caller's promise.
        unsafe { libc::free(block) }
    }
    const PIN_BY_ADDRESS: u32 = 1 | 4;
    // SAFETY: the caller's promise. Pinned, the module that holds `free` is never unloaded.
    unsafe {
        if key().is_none() {
            GetModuleHandleExW(PIN_BY_ADDRESS, free as *const c_void, &mut null_mut());
            let new = FlsAlloc(free);
            if KEY.compare_exchange(NO_KEY, new, AcqRel, Acquire).is_err() && new != NO_KEY {
                FlsFree(new);
            }
        }
        key().is_some_and(|key| FlsSetValue(key, block) != 0)
    }
}

pub struct Thread(Handle);

impl Thread {
    /// # Safety
    /// `work` must outlive the thread.
    pub unsafe fn start(work: &&(dyn Fn() + Sync)) -> Option<Self> {
        extern "system" fn run(work: *const c_void) -> u32 {
            // SAFETY: this is the reference below, by the caller's promise.
            unsafe { (*work.cast::<&dyn Fn()>())() };
            0
        }
        let argument = core::ptr::from_ref(work).cast();
        // SAFETY: NULL and 0 ask for the defaults.
        let handle = unsafe { CreateThread(null(), 0, run, argument, 0, null_mut()) };
        (!handle.is_null()).then_some(Self(handle))
    }

    pub fn join(self) {
        const FOR_EVER: u32 = u32::MAX;
        // SAFETY: the handle is open, and is closed once.
        unsafe {
            WaitForSingleObject(self.0, FOR_EVER);
            CloseHandle(self.0);
        }
    }
}

/// The cores that this process may use, within its processor group.
pub fn cores() -> usize {
    let (mut own, mut system) = (0, 0);
    // SAFETY: the pointers are to locals.
    unsafe { GetProcessAffinityMask(GetCurrentProcess(), &mut own, &mut system) };
    own.count_ones().max(1) as usize
}
