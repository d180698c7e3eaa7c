//! Keeps from the parser what would crash it, stall it or be wrongly refused.

use super::Problem;
use crate::diagnostic::Code;
use crate::limits;
use std::borrow::Cow;

const SAFE_COUNT: usize = 32;
const _: () = assert!(SAFE_COUNT <= limits::NESTING && SAFE_COUNT <= limits::NAMED_ARGUMENTS);

/// A stand-in for `text` that is safe to parse. It has the same length and structure, so every
/// slice of its tree can be read back from the original.
pub fn make_safe(text: &str) -> Result<Cow<'_, str>, Problem> {
    let mut masked = Cow::Borrowed(text);
    if text.contains('{') {
        // Nearly every entry has too few of these to reach a limit.
        if memchr::memchr3_iter(b'{', b'(', b':', text.as_bytes()).count() > SAFE_COUNT {
            check_limits(text.as_bytes())?;
        }
        for at in memchr::memchr2_iter(b'\\', b':', text.as_bytes()) {
            let mask = if text.as_bytes()[at] == b':' {
                minus_sign(text, at)
            } else {
                broken_escape(text, at)
            };
            if let Some((start, stand_in)) = mask {
                masked.to_mut().replace_range(start..start + stand_in.len(), stand_in);
            }
        }
    }
    Ok(masked)
}

/// The parser refuses a negative named argument, as in `-t(a: -1)`.
fn minus_sign(text: &str, colon: usize) -> Option<(usize, &'static str)> {
    let value = text[colon + 1..].trim_start_matches([' ', '\n']);
    matches!(value.as_bytes(), [b'-', b'0'..=b'9', ..]).then(|| (text.len() - value.len(), "0"))
}

/// The parser panics when a multi-byte character cuts `\u…` short (fluent-rs#389).
fn broken_escape(text: &str, backslash: usize) -> Option<(usize, &'static str)> {
    let digits = text[backslash + 1..].strip_prefix(['u', 'U'])?;
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    let width = rest.chars().next()?.len_utf8();
    (width > 1).then(|| (text.len() - rest.len(), &"????"[..width]))
}

enum Frame {
    Expression,
    Arguments { named: usize },
    Variants,
}

/// Follows the parser's state for as long as the text is valid; where it is not, the parser stops.
fn check_limits(bytes: &[u8]) -> Result<(), Problem> {
    let mut frames = Vec::new();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        match (byte, frames.last_mut()) {
            (b'{', _) => frames.push(Frame::Expression),
            (b'}', _) | (b')', Some(Frame::Arguments { .. })) => drop(frames.pop()),
            (_, None | Some(Frame::Variants)) => {}
            (b'(', _) => frames.push(Frame::Arguments { named: 0 }),
            (b'"', _) => at = string_end(bytes, at),
            (b'>', Some(frame)) => *frame = Frame::Variants,
            (b':', Some(Frame::Arguments { named })) if *named == limits::NAMED_ARGUMENTS => {
                return Err(over_limit(at, limits::NAMED_ARGUMENTS, "named arguments in a call"));
            }
            (b':', Some(Frame::Arguments { named })) => *named += 1,
            _ => {}
        }
        if frames.len() > limits::NESTING {
            return Err(over_limit(at, limits::NESTING, "levels of nested braces and calls"));
        }
        at += 1;
    }
    Ok(())
}

fn string_end(bytes: &[u8], opening_quote: usize) -> usize {
    let mut at = opening_quote + 1;
    while let Some(&byte) = bytes.get(at).filter(|byte| !matches!(byte, b'"' | b'\n')) {
        at += if byte == b'\\' { 2 } else { 1 };
    }
    at
}

pub fn over_limit(offset: usize, limit: usize, what: &str) -> Problem {
    let message = format!("This entry has more than {limit} {what}. Split it into several.");
    Problem { code: Code::Limit, offset, message }
}
