//! What the compiler asks of the machine. `wasm/system.rs` has the same functions.

use rayon::prelude::*;
use std::fs::File;
use std::io::{self, Read};

pub fn read(path: &str, max_bytes: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(max_bytes as u64) as usize);
    file.take(max_bytes as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn map<Item: Sync, Out: Send>(
    items: &[Item],
    work: impl Fn(&Item) -> Out + Sync + Send,
) -> Vec<Out> {
    items.par_iter().map(work).collect()
}

/// Work on the entry at this offset begins. False if it has to be skipped.
pub fn enter(_file: &str, _offset: usize) -> bool {
    true
}
