//! Loading an assembly. Data crosses as JSON text, which V8 reads faster than the addon could
//! build objects.

use super::Job;
use crate::compile::Compiled;
use napi::bindgen_prelude::*;
use napi_derive::napi;

#[napi(object)]
pub struct CompiledLocale {
    /// Bytes, so that the main thread can decode one locale at a time.
    pub messages: Buffer,
    pub diagnostics: String,
    pub outline: Option<String>,
}

#[napi(catch_unwind)]
pub fn compile_sync(plan: String) -> Result<Vec<CompiledLocale>> {
    let compiled = crate::compile::compile(&serde_json::from_str(&plan)?)?;
    let to_js = |Compiled { messages, diagnostics, outline }| CompiledLocale {
        messages: messages.into(),
        diagnostics,
        outline,
    };
    Ok(compiled.into_iter().map(to_js).collect())
}

#[napi(catch_unwind)]
pub fn compile(plan: String) -> AsyncTask<Job<Vec<CompiledLocale>>> {
    Job::start(move || compile_sync(plan))
}
