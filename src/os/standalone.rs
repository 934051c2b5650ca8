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
