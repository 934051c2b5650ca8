//! Per-thread storage and worker threads. There is no lock, so a fork can leave none held.

use super::system::{self, Thread};
use core::ffi::c_void;
use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

#[cfg(feature = "capi")]
pub use system::cores;

const MOST_THREADS: usize = 256;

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

/// Shares out the chunks of `items`, each with its offset, among up to `count` threads.
pub fn for_each_chunk<T: Send>(
    count: usize,
    items: &mut [T],
    chunk: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let (first, length) = (AtomicPtr::new(items.as_mut_ptr()), items.len());
    let taken = AtomicUsize::new(0);
    let after = |offset: usize| (offset < length).then(|| offset.saturating_add(chunk));
    run_on(count, &|| {
        while let Ok(offset) = taken.fetch_update(Relaxed, Relaxed, after) {
            // SAFETY: the range is within `items`, and `taken` gives it to this thread alone.
            work(offset, unsafe {
                let start = first.load(Relaxed).add(offset);
                core::slice::from_raw_parts_mut(start, chunk.min(length - offset))
            });
        }
    });
}

/// Runs `work` here and on as many more threads as will start, and waits for them all.
/// `std::thread` is no option: it ends the process when memory runs out.
fn run_on(count: usize, work: &(dyn Fn() + Sync)) {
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
