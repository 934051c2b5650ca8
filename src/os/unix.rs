//! The primitives, on POSIX systems.

use core::ffi::{c_int, c_void};
use core::mem::zeroed;
use core::ptr::{null, null_mut};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire};
use libc::FILE;

// The libc crate lacks these on some systems.
unsafe extern "C" {
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdinp")]
    static mut stdin: *mut FILE;
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdoutp")]
    static mut stdout: *mut FILE;
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stderrp")]
    static mut stderr: *mut FILE;
    #[link_name = "flockfile"]
    pub fn lock_file(file: *mut FILE);
    #[link_name = "funlockfile"]
    pub fn unlock_file(file: *mut FILE);
    fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
}

pub fn standard_files() -> [*mut FILE; 3] {
    // SAFETY: libc sets these before any of our code runs.
    unsafe { [stdin, stdout, stderr] }
}

/// A request to cancel this thread waits until after `work`, so it never unwinds through Rust.
pub fn uncancellable<R>(work: impl FnOnce() -> R) -> R {
    const DISABLE: c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };
    let mut before = 0;
    // SAFETY: the state is valid, and the pointer is to a local.
    unsafe { pthread_setcancelstate(DISABLE, &mut before) };
    let result = work();
    // SAFETY: as above.
    unsafe { pthread_setcancelstate(before, &mut before) };
    result
}

/// Keys are few, so a host that loads us again and again must get each one back.
#[used]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".fini_array"))]
static ON_UNLOAD: extern "C" fn() = {
    extern "C" fn on_unload() {
        let block = thread_block();
        if let Some(key) = KEY.swap(0, AcqRel).checked_sub(1) {
            // SAFETY: the key is ours, and so is the block, which can no longer be found.
            unsafe {
                libc::pthread_key_delete(key as libc::pthread_key_t);
                libc::free(block);
            }
        }
    }
    on_unload
};

/// The key plus 1, or 0 until a thread needs it.
static KEY: AtomicUsize = AtomicUsize::new(0);

fn key() -> Option<libc::pthread_key_t> {
    Some(KEY.load(Acquire).checked_sub(1)? as libc::pthread_key_t)
}

pub fn thread_block() -> *mut c_void {
    // SAFETY: the key was created.
    key().map_or(null_mut(), |key| unsafe { libc::pthread_getspecific(key) })
}

/// # Safety
/// The block must be from `malloc`. On success, the thread owns it.
pub unsafe fn set_thread_block(block: *mut c_void) -> bool {
    // SAFETY: the caller's promise. The destructor is libc's own, and so outlives this library.
    unsafe {
        let mut new = 0;
        if key().is_none()
            && libc::pthread_key_create(&mut new, Some(libc::free)) == 0
            && KEY.compare_exchange(0, new as usize + 1, AcqRel, Acquire).is_err()
        {
            libc::pthread_key_delete(new);
        }
        #[cfg(target_vendor = "apple")]
        stay_loaded();
        key().is_some_and(|key| libc::pthread_setspecific(key, block) == 0)
    }
}

/// macOS does not run `ON_UNLOAD`, so each loading would use up a key.
#[cfg(target_vendor = "apple")]
fn stay_loaded() {
    // SAFETY: a zeroed `Dl_info` is valid, and dladdr gives a C string when it succeeds.
    unsafe {
        let mut image: libc::Dl_info = zeroed();
        if libc::dladdr(stay_loaded as *const c_void, &mut image) != 0 {
            libc::dlopen(image.dli_fname, libc::RTLD_LAZY | libc::RTLD_LOCAL | libc::RTLD_NOLOAD);
        }
    }
}

pub struct Thread(libc::pthread_t);

impl Thread {
    /// The thread takes no signals, but for those that its own faults raise.
    ///
    /// # Safety
    /// `work` must outlive the thread.
    pub unsafe fn start(work: &&(dyn Fn() + Sync)) -> Option<Self> {
        extern "C" fn run(work: *mut c_void) -> *mut c_void {
            // SAFETY: this is the reference below, by the caller's promise.
            unsafe { (*work.cast::<&dyn Fn()>())() };
            null_mut()
        }
        // SAFETY: zeroed sets and ids are valid, and every pointer is to a local.
        unsafe {
            let (mut blocked, mut before, mut id) = (zeroed(), zeroed(), zeroed());
            libc::sigfillset(&mut blocked);
            for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGSYS] {
                libc::sigdelset(&mut blocked, fault);
            }
            // A new thread inherits the mask, so it has no moment without it.
            libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
            let argument = core::ptr::from_ref(work).cast_mut().cast();
            let started = libc::pthread_create(&mut id, null(), run, argument) == 0;
            libc::pthread_sigmask(libc::SIG_SETMASK, &before, null_mut());
            started.then_some(Self(id))
        }
    }

    pub fn join(self) {
        // SAFETY: the thread was started, and is joined once.
        unsafe { libc::pthread_join(self.0, null_mut()) };
    }
}

/// The cores that this thread may use; mpirun and taskset narrow them.
pub fn cores() -> usize {
    #[cfg(target_os = "linux")]
    // SAFETY: a zeroed set is valid, and its size is passed along.
    unsafe {
        let mut set: libc::cpu_set_t = zeroed();
        if libc::sched_getaffinity(0, size_of_val(&set), &mut set) == 0 {
            return libc::CPU_COUNT(&set) as usize;
        }
    }
    // SAFETY: sysconf takes any name.
    unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.try_into().unwrap_or(1)
}
