//! The addon: turns `.ftl` files into bundles, and formats in Rust for `ftlkit/native`.
//!
//! A resource goes through `decode`, `syntax` and `link`. From there `compile` writes it as JSON,
//! or `engine` formats it with fluent-bundle. Only `binding` knows about Node.

pub mod binding;
mod compile;
mod decode;
mod diagnostic;
mod engine;
mod limits;
mod link;
mod scan;
mod syntax;
#[cfg(test)]
mod upstream_faults;
