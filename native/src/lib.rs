//! Turns `.ftl` files into bundles, and formats in Rust for `ftlkit/native`.
//!
//! A resource goes through `decode`, `syntax` and `link`. From there `compile` writes it as JSON,
//! or `engine` formats it with fluent-bundle. Only `binding`, for the addon, and `wasm`, for
//! WebAssembly, know about JavaScript. Each has a `system` that gives the rest files and threads.

// WebAssembly has the compiler alone.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

#[cfg(not(target_family = "wasm"))]
pub mod binding;
mod compile;
mod decode;
mod diagnostic;
mod engine;
mod limits;
mod link;
mod syntax;
#[cfg(test)]
mod upstream_faults;
#[cfg(target_family = "wasm")]
mod wasm;

#[cfg(not(target_family = "wasm"))]
use binding::system;
#[cfg(target_family = "wasm")]
use wasm::system;
