//! Formatting prepared messages. `values` holds their variables, in the order that
//! `Prepared::variables` gives, one message after the other.

use super::host::{JsHost, to_rust};
use crate::engine::{Host, Program};
use fluent_bundle::FluentArgs;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use std::cell::Cell;

thread_local! {
    /// Keeps its capacity between calls. A call from inside a callback finds it empty.
    static SCRATCH: Cell<String> = const { Cell::new(String::new()) };
}
const SCRATCH_BYTES: usize = 64 << 10;

struct Formatter<'env> {
    host: Box<dyn Host>,
    values: Array<'env>,
    next_value: u32,
    text: String,
}

impl<'env> Formatter<'env> {
    fn new(env: &Env, values: Array<'env>, host: &Object, formats_strings: bool) -> Self {
        let host = JsHost::boxed(env, host, formats_strings);
        Self { host, values, next_value: 0, text: SCRATCH.take() }
    }

    /// `None` if the message has too many placeables.
    fn format(&mut self, program: &Program) -> Result<Option<&str>> {
        let mut args = FluentArgs::with_capacity(program.variables.len());
        for name in &program.variables {
            args.set(name.as_str(), to_rust(self.values.get_element(self.next_value)?)?);
            self.next_value += 1;
        }
        self.text.clear();
        Ok(program.write(&mut self.text, &args, &self.host).ok().map(|()| self.text.as_str()))
    }
}

impl Drop for Formatter<'_> {
    fn drop(&mut self) {
        if self.text.capacity() <= SCRATCH_BYTES {
            SCRATCH.set(std::mem::take(&mut self.text));
        }
    }
}

#[napi(catch_unwind)]
pub fn format<'env>(
    env: &'env Env,
    program: &External<Program>,
    values: Array<'env>,
    host: Object,
    formats_strings: bool,
) -> Result<Unknown<'env>> {
    Formatter::new(env, values, &host, formats_strings).format(program)?.into_unknown(env)
}

#[napi(catch_unwind)]
pub fn format_many<'env>(
    env: &'env Env,
    programs: Vec<&External<Program>>,
    values: Array<'env>,
    mut host: Object,
    formats_strings: bool,
    reports_errors: bool,
) -> Result<Vec<Unknown<'env>>> {
    let mut formatter = Formatter::new(env, values, &host, formats_strings);
    let texts = programs.iter().zip(0u32..).map(|(program, position)| {
        // The host names the message in its errors.
        if reports_errors {
            host.set_c_named_property(c"position", position)?;
        }
        formatter.format(program)?.into_unknown(env)
    });
    texts.collect()
}

/// Returns the length of the text in UTF-8, and writes it only if it fits.
#[napi(catch_unwind)]
pub fn write<'env>(
    env: &'env Env,
    program: &External<Program>,
    values: Array<'env>,
    host: Object,
    formats_strings: bool,
    buffer: Unknown<'env>,
) -> Result<Option<f64>> {
    let mut formatter = Formatter::new(env, values, &host, formats_strings);
    let Some(text) = formatter.format(program)? else { return Ok(None) };
    // The buffer is looked at only now, because a callback could have detached it.
    let mut buffer = Uint8ArraySlice::from_unknown(buffer)?;
    // SAFETY: no JavaScript runs while the slice is held.
    if let Some(target) = unsafe { buffer.as_mut() }.get_mut(..text.len()) {
        target.copy_from_slice(text.as_bytes());
    }
    Ok(Some(text.len() as f64))
}
