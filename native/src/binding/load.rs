//! Loading an assembly. Data crosses as JSON text, which V8 reads faster than the addon could
//! build objects.

use super::{Job, to_json};
use crate::compile::Compiled;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use std::io::ErrorKind;
use std::path::Path;

/// For each root its locale folders, or `null` if it does not exist.
#[napi(catch_unwind)]
pub fn scan_sync(roots: Vec<String>) -> Result<String> {
    let scan_root = |root: &String| match crate::scan::scan(Path::new(root)) {
        Ok(folders) => Ok(Some(folders)),
        Err(e) if matches!(e.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
        Err(e) => Err(Error::from_reason(format!("The folder {root} cannot be read: {e}."))),
    };
    to_json(&roots.iter().map(scan_root).collect::<Result<Vec<_>>>()?)
}

#[napi(catch_unwind)]
pub fn scan(roots: Vec<String>) -> AsyncTask<Job<String>> {
    Job::start(move || scan_sync(roots))
}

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
