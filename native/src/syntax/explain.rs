//! Puts a syntax error in a translator's words: the cause, and the cure.

use super::{Problem, char_start, chunks, guard};
use fluent_syntax::parser::{self, ErrorKind, ParserError};

pub fn parser_error(text: &str, masked: &str, error: &ParserError) -> Problem {
    let junk_start = error.slice.as_ref().map_or(0, |slice| slice.start);
    if junk_start > 0 {
        return stray_line(text, junk_start);
    }
    let at = char_start(text, error.pos.start);
    let rest = &text[at..];
    if let Some(message) = slip(rest).or_else(|| icu(&text[..at], rest)) {
        return Problem::syntax(at, message);
    }
    // Among variants, the parser takes any "*" at the start of a line for the default's.
    let starred = text[..at].strip_suffix('*').filter(|_| !rest.starts_with('['));
    if let Some(before) = starred.filter(|before| before.trim_end_matches(' ').ends_with('\n')) {
        return stray_line(text, before.len());
    }
    match error.kind {
        // The value is often there, but on a line that cannot start one.
        ErrorKind::ExpectedMessageField { .. } | ErrorKind::ExpectedTermField { .. } => {
            let has_attribute = |line: &str| attribute_at(line).is_some();
            match text.split_once('\n').filter(|(_, below)| !below.trim().is_empty()) {
                Some((_, below)) if !(text.starts_with('-') && has_attribute(below)) => {
                    stray_line(text, text.len() - below.len())
                }
                _ => Problem::syntax(0, describe(&error.kind)),
            }
        }
        ErrorKind::ExpectedToken('}') | ErrorKind::ExpectedInlineExpression
            if rest.trim().is_empty() =>
        {
            Problem::syntax(unclosed_brace(masked), "This \"{\" is never closed. Add a \"}\".")
        }
        ErrorKind::ExpectedLiteral if rest.starts_with('$') => Problem::syntax(
            at,
            "An option cannot be a variable. Have the code pass the value with its options, as in \
             new FluentNumber(amount, { style: 'currency', currency }), or a FluentDateTime.",
        ),
        ErrorKind::MissingDefaultVariant => {
            Problem::syntax(unclosed_brace(&masked[..at]), describe(&error.kind))
        }
        _ => Problem::syntax(at, describe(&error.kind)),
    }
}

/// Explains the first line at or after `start`, which belongs to no entry.
pub fn stray_line(text: &str, start: usize) -> Problem {
    let rest = text[start..].trim_start_matches([' ', '\n']);
    let at = text.len() - rest.len();
    if let Some(problem) = attribute_at(rest).and_then(first_problem) {
        return Problem { offset: at + 1 + problem.offset, ..problem };
    }
    let after_id =
        rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "-_. ".contains(c));
    if let Some(message) = after_id.chars().next().and_then(invisible_slip) {
        return Problem::syntax(text.len() - after_id.len(), message);
    }
    let message = match rest.chars().next().unwrap_or_default() {
        _ if chunks::is_conflict_marker(rest) => {
            "This is a merge-conflict marker. Resolve the conflict and remove the markers.".into()
        }
        '.' if attribute_at(rest).is_some() => {
            "This attribute follows no message. Put it right under one.".into()
        }
        mark @ ('*' | '[' | '.') => format!(
            "A line of text cannot start with \"{mark}\". Write {{\"{mark}\"}} in its place."
        ),
        '}' => describe(&ErrorKind::UnbalancedClosingBrace),
        '#' => "A comment starts with one to three \"#\" and a space. Add the space.".into(),
        _ => "Expected \"id = text\", where the id starts with a letter and has only A-Z, a-z, \
             0-9, \"-\" and \"_\". To continue the text above, indent this line with spaces."
            .into(),
    };
    Problem::syntax(at, message)
}

/// The `name = …` of a text that starts with an attribute.
fn attribute_at(text: &str) -> Option<&str> {
    let attribute = text.trim_start_matches([' ', '\n']).strip_prefix('.')?;
    chunks::entry_id(attribute).map(|_| attribute)
}

/// The parser hides what is wrong with an attribute, so it is read again as if it were a message.
fn first_problem(attribute: &str) -> Option<Problem> {
    let next_attribute = attribute.match_indices('\n').find(|(at, _)| {
        let line = attribute[at + 1..].trim_start_matches(' ');
        line.starts_with('.') && attribute_at(line).is_some()
    });
    let text = &attribute[..next_attribute.map_or(attribute.len(), |(at, _)| at)];
    match guard::make_safe(text) {
        Ok(masked) => {
            let (_, errors) = parser::parse_runtime(&*masked).err()?;
            errors.first().map(|error| parser_error(text, &masked, error))
        }
        Err(problem) => Some(problem),
    }
}

fn unclosed_brace(text: &str) -> usize {
    let mut open = Vec::new();
    for (at, brace) in text.match_indices(['{', '}']) {
        if brace == "{" {
            open.push(at);
        } else {
            open.pop();
        }
    }
    open.pop().unwrap_or(0)
}

/// `{n, plural, …}`, where the parser stops at the comma.
fn icu(before: &str, rest: &str) -> Option<String> {
    let kind = rest.strip_prefix(',')?.split([',', '}']).next()?.trim();
    let name = before.rsplit_once('{')?.1.trim().trim_start_matches('$');
    let fluent = match kind {
        "number" => format!("{{ NUMBER(${name}) }}"),
        "date" | "time" => format!("{{ DATETIME(${name}, {kind}Style: \"medium\") }}"),
        "select" => format!("{{ ${name} -> [female] … *[other] … }}, with a line for each variant"),
        "plural" => format!(
            "{{ ${name} -> [one] … *[other] {{ ${name} }} … }}, with a line for each variant"
        ),
        "selectordinal" => format!(
            "{{ NUMBER(${name}, type: \"ordinal\") -> [one] … *[other] … }}, with a line for each variant"
        ),
        _ => return None,
    };
    Some(format!(
        "This is ICU. In Fluent it is {fluent}. \"ftlkit import\" converts whole catalogs."
    ))
}

/// A slip inside braces, at the start of `rest`.
fn slip(rest: &str) -> Option<String> {
    match rest.chars().next()? {
        quote @ ('“' | '”' | '„' | '‟' | '«' | '»' | '‘' | '’' | '‚' | '\'' | '＂' | '「') => {
            Some(format!(
                "Inside braces, {quote} is not a quotation mark: typographic and single quotes \
                 are not accepted. Use the straight \"."
            ))
        }
        first => invisible_slip(first),
    }
}

pub fn odd_space(space: char) -> String {
    format!(
        "This is {} (U+{:04X}). It is read as an ordinary space here, but other Fluent tools refuse \
         it; replace it with one.",
        name_of(space).unwrap_or("a special space"),
        space as u32
    )
}

fn name_of(character: char) -> Option<&'static str> {
    Some(match character {
        '\t' => "a tab",
        '\u{A0}' | '\u{202F}' | '\u{2007}' => "a no-break space",
        '\u{3000}' => "an ideographic space",
        '\u{2000}'..='\u{200F}' | '\u{2066}'..='\u{2069}' => "an invisible character",
        _ => return None,
    })
}

fn invisible_slip(character: char) -> Option<String> {
    if character == '\u{FEFF}' {
        return Some("This is a byte-order mark inside the file. Remove it.".into());
    }
    let name = name_of(character)?;
    Some(format!(
        "This is {name} (U+{:04X}). Fluent takes only ordinary spaces as indent and inside \
         braces; replace it with one.",
        character as u32
    ))
}

pub fn describe(kind: &ErrorKind) -> String {
    use ErrorKind::*;
    match kind {
        ExpectedToken(token) => return format!("Expected \"{token}\" here."),
        ExpectedMessageField { entry_id } | ExpectedTermField { entry_id } => {
            return format!(
                "\"{entry_id}\" has no value. Write its text, or {{\"\"}} for an empty one."
            );
        }
        DuplicatedNamedArgument(name) => {
            return format!("The argument \"{name}\" is given twice. Remove one.");
        }
        ExpectedCharRange { range } if range == "0-9" => "Expected a digit here.",
        ExpectedCharRange { range } if range == "a-zA-Z" => {
            "Expected a name here, starting with a letter from A to Z."
        }
        ExpectedCharRange { .. } => "Variants start on the line after \"->\". Break the line here.",
        ForbiddenCallee => "A function's name is in upper case, as in NUMBER($count).",
        MissingDefaultVariant => {
            "This select has no default variant. Mark one with \"*\", as in *[other]."
        }
        MissingValue => "This has no value. Write its text, or {\"\"} for an empty one.",
        MultipleDefaultVariants => "This select has two default variants. Keep one \"*\".",
        MessageReferenceAsSelector | MessageAttributeAsSelector => {
            "A message cannot be a selector. For a variable, put \"$\" before the name."
        }
        TermReferenceAsSelector | ExpectedSimpleExpressionAsSelector => {
            "A selector is a variable, a function call, or a term's attribute like -brand.gender."
        }
        TermAttributeAsPlaceable => {
            "A term's attribute can only be a selector. To show it, make it a term of its own."
        }
        UnterminatedStringLiteral => "This string is not closed. Add a \" on the same line.",
        PositionalArgumentFollowsNamed => "Named arguments come last. Move this one before them.",
        UnknownEscapeSequence(_) | InvalidUnicodeEscapeSequence(_) => {
            r#"This is not a valid escape. Use \\, \", \u with 4 hex digits or \U with 6."#
        }
        UnbalancedClosingBrace => "This \"}\" closes nothing. Remove it, or write {\"}\"}.",
        ExpectedInlineExpression => {
            "Expected a $variable, a -term, a message or a \"string\" here. To show a brace, \
             write {\"{\"}."
        }
        ExpectedLiteral => "A named argument takes a \"string\" in quotes or a number.",
    }
    .into()
}
