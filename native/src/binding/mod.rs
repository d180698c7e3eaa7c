//! The functions and classes that JavaScript sees. `packages/core/src/addon/types.ts` describes
//! them from the other side.

pub mod bundle;
pub mod format;
mod host;
pub mod load;
#[cfg(feature = "probe")]
pub mod probe;
pub(crate) mod system;

use napi::{Env, Error, Result, Task, bindgen_prelude::*};
use std::panic::{self, AssertUnwindSafe};

/// Work for Node's thread pool, where a panic would otherwise end the process.
pub struct Job<T>(Option<Box<dyn FnOnce() -> Result<T> + Send>>);

impl<T: ToNapiValue + TypeName + Send + 'static> Job<T> {
    fn start(work: impl FnOnce() -> Result<T> + Send + 'static) -> AsyncTask<Self> {
        AsyncTask::new(Self(Some(Box::new(work))))
    }
}

impl<T: ToNapiValue + TypeName + Send + 'static> Task for Job<T> {
    type Output = T;
    type JsValue = T;

    fn compute(&mut self) -> Result<T> {
        let work = self.0.take().ok_or_else(|| Error::from_reason("The job has already run."))?;
        panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
            let text = payload.downcast_ref::<String>().map(String::as_str);
            let text = text.or(payload.downcast_ref::<&str>().copied());
            Err(Error::from_reason(text.unwrap_or("The addon panicked.")))
        })
    }

    fn resolve(&mut self, _: Env, output: T) -> Result<T> {
        Ok(output)
    }
}

fn to_json(value: &impl serde::Serialize) -> Result<String> {
    Ok(serde_json::to_string(value)?)
}
