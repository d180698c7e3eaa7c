//! What fluent-bundle cannot do itself: the host's `Intl`, and the user's functions.

use super::lower;
use crate::syntax::ast::number_value;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::borrow::Cow;

pub trait Host {
    /// The text for a value, or `None` to print a string as it is.
    fn print(&self, value: &FluentValue) -> Option<String>;
    /// The number that one of the host's own values stands for, if any.
    fn to_number(&self, value: &FluentValue) -> Option<f64>;
    /// What variant keys are compared with: for a number, its plural category.
    fn selector_word(&self, value: &FluentValue) -> Option<String>;
    fn call(
        &self,
        name: &str,
        positional: &[FluentValue],
        named: &FluentArgs,
    ) -> FluentValue<'static>;
    fn unresolved(&self, name: &str, code: Option<&str>) -> FluentValue<'static>;
}

// The crate's hooks are plain function pointers, so they find the host of the running call here.
// A call made from inside a callback shadows the outer one, and restores it.
scoped_tls::scoped_thread_local!(pub static HOST: Box<dyn Host>);

/// A bundle without resources whose hooks all lead to `HOST`.
pub fn hosted_bundle() -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::default();
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| HOST.with(|host| host.print(value))));
    let added = [
        bundle.add_function(lower::SELECT, select),
        bundle.add_function(lower::CALL, |arguments, named| {
            HOST.with(|host| host.call(text(&arguments[0]), &arguments[1..], named))
        }),
        bundle.add_function(lower::UNRESOLVED, |arguments, _| {
            HOST.with(|host| host.unresolved(text(&arguments[0]), arguments.get(1).map(text)))
        }),
    ];
    debug_assert!(added.iter().all(Result::is_ok));
    bundle
}

/// Compares numbers by value, where the crate also compares their options.
fn select<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    let Some((selector, keys)) = arguments.split_first() else { return FluentValue::None };
    let (word, number) = match selector {
        FluentValue::String(word) => (Some(Cow::from(&**word)), None),
        _ => HOST.with(|host| {
            let number = match selector {
                FluentValue::Number(number) => Some(number.value),
                _ => host.to_number(selector),
            };
            (host.selector_word(selector).map(Cow::from), number)
        }),
    };
    let winner = keys.iter().find(|key| match number_value(text(key)) {
        Some(exact) => number == Some(exact),
        None => word.as_deref() == Some(text(key)),
    });
    winner.cloned().unwrap_or(FluentValue::None)
}

fn text<'a>(value: &'a FluentValue) -> &'a str {
    match value {
        FluentValue::String(text) => text,
        _ => "",
    }
}
