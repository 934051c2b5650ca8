//! What the standard library would supply, for the object that ships without it.

use core::alloc::{GlobalAlloc, Layout};

/// No input leads here: it would take a bug in the library.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: abort has no preconditions.
    unsafe { libc::abort() }
}

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: every malloc aligns to 8 bytes, and a request for more is refused.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.align() > 8 {
            return core::ptr::null_mut();
        }
        // SAFETY: malloc takes any size.
        unsafe { libc::malloc(layout.size()) }.cast()
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the block came from `alloc`.
        unsafe { libc::free(block.cast()) }
    }
}

// One object without this note would turn the shadow stack off for the whole program. Every
// return here matches its call. The note does not claim IBT, which stable Rust cannot give.
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
core::arch::global_asm!(
    ".pushsection .note.gnu.property, \"a\", @note",
    ".p2align 3",
    ".long 4, 16, 5", // The sizes of the name and the contents; NT_GNU_PROPERTY_TYPE_0.
    ".asciz \"GNU\"",
    ".long 0xc0000002, 4, 2, 0", // GNU_PROPERTY_X86_FEATURE_1_AND; its size; SHSTK; padding.
    ".popsection",
);

// In a static link, GCC's run-time libraries take pthread_key_create as a sign of threads. They then
// call these through weak references, which link nothing. Naming them here links them all.
#[cfg(target_os = "linux")]
core::arch::global_asm!(
    ".globl pthread_once, pthread_self",
    ".globl pthread_mutex_init, pthread_mutex_destroy",
    ".globl pthread_mutex_lock, pthread_mutex_trylock, pthread_mutex_unlock",
    ".globl pthread_cond_init, pthread_cond_destroy",
    ".globl pthread_cond_wait, pthread_cond_signal, pthread_cond_broadcast",
    ".globl pthread_rwlock_rdlock, pthread_rwlock_tryrdlock, pthread_rwlock_unlock",
    ".globl pthread_rwlock_wrlock, pthread_rwlock_trywrlock",
);
