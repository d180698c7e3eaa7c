//! What the compiler asks of the machine, answered by JavaScript. There are no threads.

use std::io::{self, ErrorKind};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Reads a file and gives its length, or -1 if it is absent, -2 if it is forbidden, else -3.
    fn open(path: *const u8, length: usize, max_bytes: usize) -> isize;
    /// Copies what was last opened.
    fn take(target: *mut u8);
    #[link_name = "enter"]
    fn enter_entry(file: *const u8, length: usize, offset: usize) -> bool;
}

pub fn receive(length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    // SAFETY: the host writes the `length` bytes that it has announced.
    unsafe { take(bytes.as_mut_ptr()) };
    bytes
}

pub fn read(path: &str, max_bytes: usize) -> io::Result<Vec<u8>> {
    // SAFETY: the host only reads `path`.
    match unsafe { open(path.as_ptr(), path.len(), max_bytes) } {
        length @ 0.. => Ok(receive(length.unsigned_abs())),
        -1 => Err(ErrorKind::NotFound.into()),
        -2 => Err(ErrorKind::PermissionDenied.into()),
        _ => Err(ErrorKind::Other.into()),
    }
}

pub fn map<Item, Out>(items: &[Item], work: impl Fn(&Item) -> Out) -> Vec<Out> {
    items.iter().map(work).collect()
}

/// A panic cannot be caught here. So the host notes each entry, and after a trap starts a new
/// instance, for which this is false at that entry.
pub fn enter(file: &str, offset: usize) -> bool {
    // SAFETY: the host only reads `file`.
    unsafe { enter_entry(file.as_ptr(), file.len(), offset) }
}
