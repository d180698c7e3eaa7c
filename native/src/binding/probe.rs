//! What the benchmarks need to see inside the addon. No released build has it.

use napi_derive::napi;
use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicU32, Ordering};

static ALLOCATIONS: AtomicU32 = AtomicU32::new(0);

struct Counting;

// SAFETY: both methods pass their arguments on to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Ordering::Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[napi]
pub fn allocations() -> u32 {
    ALLOCATIONS.load(Ordering::Relaxed)
}

#[napi]
pub fn do_nothing() {}
