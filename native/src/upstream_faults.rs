//! The faults of fluent-bundle and fluent-syntax that this crate works around, reproduced against
//! the versions it is built with. When one of these fails, its workaround can go.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};

/// Formats `m` with the crates alone, with `$n` set.
fn upstream(locale: &str, source: &str, n: f64) -> Option<String> {
    let mut bundle = FluentBundle::new(vec![locale.parse().unwrap()]);
    bundle.set_use_isolating(false);
    bundle.add_builtins().unwrap();
    let _ = bundle.add_resource(FluentResource::try_new(source.into()).unwrap_or_else(|(r, _)| r));
    let args = FluentArgs::from_iter([("n", n)]);
    let pattern = bundle.get_message("m")?.value()?;
    Some(bundle.format_pattern(pattern, Some(&args), &mut Vec::new()).into_owned())
}

fn english(source: &str) -> Option<String> {
    upstream("en", source, 1.0)
}

#[test]
#[should_panic(expected = "char boundary")]
fn a_bad_escape_panics() {
    english("m = { \"\\u00é\" }");
}

#[test]
#[should_panic(expected = "unreachable")]
fn the_placeable_limit_panics_inside_double_braces() {
    english(&format!("big = {}\nm = {{{{ big }}}}", "{ $n }".repeat(101)));
}

#[test]
#[should_panic(expected = "overflow")]
#[cfg(debug_assertions)]
fn many_fraction_digits_overflow_in_a_selector() {
    english("m = { NUMBER($n, minimumFractionDigits: 20) ->\n [one] a\n *[other] b\n}");
}

#[test]
fn an_error_position_can_lie_past_the_end() {
    let (_, errors) = FluentResource::try_new("m = {".into()).unwrap_err();
    assert!(errors[0].pos.end > "m = {".len());
}

#[test]
fn numbers_ignore_the_locale_and_dates_are_unknown() {
    assert_eq!(upstream("de", "m = { $n }", 1234.5).unwrap(), "1234.5");
    assert_eq!(english("m = { NUMBER($n, minimumFractionDigits: 0) }").unwrap(), "1.");
    assert_eq!(english("m = { DATETIME($n) }").unwrap(), "{DATETIME()}");
}

#[test]
fn plural_ranges_lose_their_modulo() {
    let source = "m = { $n ->\n [few] few\n *[other] other\n}";
    assert_eq!(upstream("ar", source, 103.0).unwrap(), "other");
    assert_eq!(upstream("lt", source, 22.0).unwrap(), "other");
}

#[test]
fn number_keys_are_compared_with_their_options() {
    assert_eq!(english("m = { $n ->\n [1.0] exact\n *[other] other\n}").unwrap(), "other");
}

#[test]
fn a_term_loses_its_arguments_after_a_nested_term() {
    assert_eq!(english("-a = A\n-b = { -a }{ $n }\nm = { -b(n: 7) }").unwrap(), "A1");
}

#[test]
fn terms_and_messages_share_their_names() {
    assert_eq!(english("-m = term\nm = message"), None);
}

#[test]
fn the_parser_loses_valid_entries() {
    assert_eq!(english("\u{FEFF}m = M"), None);
    assert_eq!(english("-t = T\nm = { -t(a: -1) }"), None);
    assert_eq!(english("a = {\nm = M"), None);
}

#[test]
fn the_parser_gets_white_space_wrong() {
    assert_eq!(english("m =\n  a\n    { \"x\" }").unwrap(), "a\nx");
    assert_eq!(english("m = a\n     \n  b").unwrap(), "a\n   \nb");
}

#[test]
fn the_parser_accepts_an_escaped_brace() {
    assert_eq!(english("m = { \"\\{\" }").unwrap(), "\u{FFFD}");
}
