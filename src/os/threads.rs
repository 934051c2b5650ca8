//! The lock, per-thread storage and worker threads.

use super::system::{self, Thread};
use core::cell::UnsafeCell;
use core::ffi::c_void;

#[cfg(feature = "capi")]
pub use system::cores;

const MOST_THREADS: usize = 256;

/// A value behind the library's one lock. That lock is never held for long, nor across `fork`.
pub struct Locked<T>(UnsafeCell<T>);

// SAFETY: `with` is the only way in, and lets one thread in at a time.
unsafe impl<T: Send> Sync for Locked<T> {}

impl<T> Locked<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    /// `work` must not take the lock again, which would wait for ever.
    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: this thread holds the lock, so the reference is the only one.
        system::locked(|| work(unsafe { &mut *self.0.get() }))
    }
}

/// This thread's block of `size` bytes. With `create`, a missing one is made, filled with zeros;
/// it is NULL only if that fails. It is freed when the thread ends. There is one block a thread,
/// so every call must give the same size.
pub fn own_block(size: usize, create: bool) -> *mut c_void {
    let block = system::thread_block();
    if !block.is_null() || !create {
        return block;
    }
    // SAFETY: the block is new, and is either handed over or freed.
    unsafe {
        let block = libc::calloc(1, size);
        if system::set_thread_block(block) {
            return block;
        }
        libc::free(block);
    }
    core::ptr::null_mut()
}

/// Runs `work` here and on as many more threads as will start, and waits for them all.
/// `std::thread` is no option: it ends the process when memory runs out.
pub fn run_on(count: usize, work: &(dyn Fn() + Sync)) {
    /// A panic in an `extern "C"` function ends the process.
    extern "C" fn without_unwinding(work: &&(dyn Fn() + Sync)) {
        work();
    }
    let mut threads = [const { None }; MOST_THREADS - 1];
    system::uncancellable(|| {
        for thread in threads.iter_mut().take(count.saturating_sub(1)) {
            // SAFETY: every thread is joined below; neither cancellation nor a panic can skip that.
            *thread = unsafe { Thread::start(&work) };
        }
        without_unwinding(&work);
        threads.iter_mut().filter_map(Option::take).for_each(Thread::join);
    });
}
