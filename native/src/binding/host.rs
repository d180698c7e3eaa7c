//! The engine's host: a JavaScript object, and the mapping of values between the two languages.

use crate::engine::Host;
use fluent_bundle::types::FluentType;
use fluent_bundle::{FluentArgs, FluentValue};
use intl_memoizer::{IntlLangMemoizer, concurrent};
use napi::bindgen_prelude::*;
use napi::{Env, ValueType, sys};
use std::borrow::Cow;

/// A JavaScript value that Rust only hands back: a `Date`, a bigint, the result of `NUMBER()`.
/// It is the address of a `napi_value`, and is dropped before the call that got it returns.
#[derive(Clone, Debug, PartialEq)]
struct Handle(usize);

impl FluentType for Handle {
    fn duplicate(&self) -> Box<dyn FluentType + Send> {
        Box::new(self.clone())
    }

    // The host prints handles. These run only once it has failed.
    fn as_string(&self, _: &IntlLangMemoizer) -> Cow<'static, str> {
        Cow::Borrowed("")
    }

    fn as_string_threadsafe(&self, _: &concurrent::IntlLangMemoizer) -> Cow<'static, str> {
        Cow::Borrowed("")
    }
}

pub fn to_rust(value: Unknown) -> Result<FluentValue<'static>> {
    Ok(match value.get_type()? {
        ValueType::String => String::from_unknown(value)?.into(),
        ValueType::Number => f64::from_unknown(value)?.into(),
        _ => FluentValue::Custom(Box::new(Handle(value.raw().expose_provenance()))),
    })
}

/// Lives for one call from JavaScript. The object's methods catch what the user's callbacks throw;
/// should one fail all the same, its exception stays pending or the value prints as nothing.
pub struct JsHost {
    env: Env,
    object: sys::napi_value,
    formats_strings: bool,
}

impl JsHost {
    pub fn boxed(env: &Env, object: &Object, formats_strings: bool) -> Box<dyn Host> {
        Box::new(Self { env: *env, object: object.raw(), formats_strings })
    }

    fn invoke<Args: JsValuesTupleIntoVec, Return: FromNapiValue>(
        &self,
        method: &std::ffi::CStr,
        arguments: Args,
    ) -> Result<Return> {
        let object = Object::from_raw(self.env.raw(), self.object);
        let function: Function<Args, Return> = object.get_c_named_property_unchecked(method)?;
        function.apply(object, arguments)
    }

    fn to_js(&self, value: &FluentValue) -> Result<Unknown<'_>> {
        match value {
            FluentValue::String(text) => text.as_ref().into_unknown(&self.env),
            FluentValue::Number(number) => match number.options.minimum_fraction_digits {
                Some(digits) => {
                    self.invoke(c"literal", FnArgs::from((number.value, digits as f64)))
                }
                None => number.value.into_unknown(&self.env),
            },
            FluentValue::Custom(custom) => {
                let handle = (**custom).as_any().downcast_ref::<Handle>();
                let Handle(address) =
                    handle.ok_or_else(|| Error::from_status(Status::InvalidArg))?;
                let raw = std::ptr::with_exposed_provenance_mut(*address);
                // SAFETY: `to_rust` made the handle during the running call, whose scope is open.
                Ok(unsafe { Unknown::from_raw_unchecked(self.env.raw(), raw) })
            }
            FluentValue::None | FluentValue::Error => ().into_unknown(&self.env),
        }
    }

    fn ask<Return: FromNapiValue>(
        &self,
        method: &std::ffi::CStr,
        value: &FluentValue,
    ) -> Option<Return> {
        self.to_js(value).and_then(|value| self.invoke(method, value)).ok().flatten()
    }

    fn try_call(
        &self,
        name: &str,
        positional: &[FluentValue],
        named: &FluentArgs,
    ) -> Result<FluentValue<'static>> {
        let positional = positional.iter().map(|v| self.to_js(v)).collect::<Result<Vec<_>>>()?;
        let mut options = Object::new(&self.env)?;
        for (key, value) in named.iter() {
            match value {
                FluentValue::Number(number) => options.set(key, number.value)?,
                _ => options.set(key, self.to_js(value)?)?,
            }
        }
        to_rust(self.invoke(c"call", FnArgs::from((name, positional, options)))?)
    }
}

impl Host for JsHost {
    fn print(&self, value: &FluentValue) -> Option<String> {
        let is_plain = matches!(value, FluentValue::String(_)) && !self.formats_strings;
        if is_plain { None } else { self.ask(c"print", value) }
    }

    fn to_number(&self, value: &FluentValue) -> Option<f64> {
        self.ask(c"toNumber", value)
    }

    fn selector_word(&self, value: &FluentValue) -> Option<String> {
        self.ask(c"selectorWord", value)
    }

    fn call(
        &self,
        name: &str,
        positional: &[FluentValue],
        named: &FluentArgs,
    ) -> FluentValue<'static> {
        self.try_call(name, positional, named).unwrap_or(FluentValue::None)
    }

    fn unresolved(&self, name: &str, code: Option<&str>) -> FluentValue<'static> {
        let value = self.invoke(c"unresolved", FnArgs::from((name, code)));
        value.and_then(to_rust).unwrap_or(FluentValue::None)
    }
}
