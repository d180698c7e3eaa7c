//! The compiler as a WebAssembly module. `packages/core/src/addon/wasm.ts` is the other side.

pub mod system;

use crate::compile::Compiled;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    fn give(bytes: *const u8, length: usize);
}

fn send(bytes: &[u8]) {
    // SAFETY: the host only reads `bytes`.
    unsafe { give(bytes.as_ptr(), bytes.len()) }
}

/// Takes a plan of this length. Gives messages, diagnostics and outline for each target, or else
/// gives an error's text and returns false.
#[unsafe(no_mangle)]
extern "C" fn compile(length: usize) -> bool {
    let plan = serde_json::from_slice(&system::receive(length));
    match plan.and_then(|plan| crate::compile::compile(&plan)) {
        Ok(targets) => {
            for Compiled { messages, diagnostics, outline } in targets {
                send(&messages);
                send(diagnostics.as_bytes());
                send(outline.unwrap_or_default().as_bytes());
            }
            true
        }
        Err(error) => {
            send(error.to_string().as_bytes());
            false
        }
    }
}
