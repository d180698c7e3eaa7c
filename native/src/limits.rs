//! Bounds on input, far above real use. `docs/reference/errors.md` lists them for users.

pub const FILE_BYTES: usize = 8 << 20;

/// Braces and parentheses inside one entry. The parser recurses on each, and a stack overflow
/// cannot be caught.
pub const NESTING: usize = 64;

/// The parser checks named arguments for duplicates in quadratic time.
pub const NAMED_ARGUMENTS: usize = 64;

pub const ATTRIBUTES: usize = 256;

/// References and nested expressions, one inside the other, in a linked message.
pub const LINK_DEPTH: usize = 100;

/// What the references of one message may add to it.
pub const MESSAGE_EXPANSION_BYTES: usize = 256 << 10;

/// A message may always grow to this multiple of its source, so that one hostile entry cannot use
/// up the allowance of the others.
pub const FREE_EXPANSION_FACTOR: usize = 32;

/// What the messages of one locale may add together, beyond their free expansion.
pub const LOCALE_EXPANSION_BYTES: usize = 16 << 20;

/// For one resource, and again for one locale's duplicates and references.
pub const DIAGNOSTICS: usize = 1000;
