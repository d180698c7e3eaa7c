//! From a file, as it was saved, to text.

use crate::diagnostic::{Code, Diagnostic, Position};
use crate::{limits, system};
use encoding_rs::{DecoderResult, Encoding, UTF_8};
use std::io::ErrorKind;

/// A file's text. If the file is damaged, what could not be read stands as U+FFFD.
pub struct Decoded {
    pub text: String,
    pub damage: Option<Diagnostic>,
}

pub fn read(file: &str) -> Result<Decoded, Diagnostic> {
    let bytes = system::read(file, limits::FILE_BYTES + 1).map_err(|error| {
        let reason = match error.kind() {
            ErrorKind::NotFound => "it is gone",
            ErrorKind::PermissionDenied => "permission is denied",
            _ => "the system refuses",
        };
        let message = format!("The file cannot be read: {reason}. Check its permissions.");
        Diagnostic::error(Code::Unreadable, message, file, Position::START)
    })?;
    if bytes.len() > limits::FILE_BYTES {
        return Err(too_large(file));
    }
    Ok(match decode(bytes) {
        Ok(text) => Decoded { text, damage: None },
        Err(Damage { cause, position, salvaged }) => {
            let message =
                format!("{cause} Save the file as UTF-8; until then, what is in doubt is skipped.");
            let damage = Some(Diagnostic::error(Code::Encoding, message, file, position));
            Decoded { text: salvaged, damage }
        }
    })
}

pub fn too_large(file: &str) -> Diagnostic {
    let megabytes = limits::FILE_BYTES >> 20;
    let message = format!("The file is larger than {megabytes} MB. Split it into several.");
    Diagnostic::error(Code::Limit, message, file, Position::START)
}

#[derive(Debug)]
struct Damage {
    cause: String,
    position: Position,
    salvaged: String,
}

impl Damage {
    fn total(cause: &str, position: Position) -> Self {
        Self { cause: cause.into(), position, salvaged: String::new() }
    }
}

/// Only what a file declares is believed: a guessed code page would garble text in silence.
fn decode(bytes: Vec<u8>) -> Result<String, Damage> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(Damage::total("The file is UTF-32.", Position::START));
    }
    match Encoding::for_bom(&bytes) {
        Some((encoding, length)) if encoding != UTF_8 => decode_utf16(encoding, &bytes[length..]),
        _ if bytes.iter().take(4).any(|&byte| byte == 0) => Err(Damage::total(
            "The file looks like UTF-16 without a byte-order mark.",
            Position::START,
        )),
        _ => String::from_utf8(bytes).map_err(|error| {
            let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
            let cause = format!(
                "The byte 0x{:02X} is not UTF-8, so the file is probably in a legacy code page \
                 such as Windows-1252.",
                rest[0]
            );
            let position = end_of(&String::from_utf8_lossy(valid));
            Damage { cause, position, salvaged: salvage(error.as_bytes()) }
        }),
    }
}

/// In a legacy code page, some bytes form valid UTF-8 by chance. So characters beyond ASCII are
/// believed only where they far outnumber the bad bytes: in a UTF-8 file with a stray one.
fn salvage(bytes: &[u8]) -> String {
    const GOOD_PER_BAD: usize = 20;
    let text = String::from_utf8_lossy(bytes);
    let bad = text.matches(char::REPLACEMENT_CHARACTER).count();
    if text.chars().filter(|c| !c.is_ascii()).count() - bad >= bad * GOOD_PER_BAD {
        return text.into_owned();
    }
    text.trim_start_matches('\u{FEFF}').replace(|c: char| !c.is_ascii(), "\u{FFFD}")
}

fn decode_utf16(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Damage> {
    let mut text = String::with_capacity(bytes.len() * 2 + 16);
    let mut decoder = encoding.new_decoder_without_bom_handling();
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => {
            Err(Damage::total("The file is UTF-16, but is damaged or cut off here.", end_of(&text)))
        }
    }
}

fn end_of(text: &str) -> Position {
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let last_line = text.rsplit(line_end).next().unwrap_or_default().trim_start_matches('\u{FEFF}');
    Position {
        line: text.matches(line_end).count() + 1,
        column: last_line.encode_utf16().count() + 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_utf16_in_both_byte_orders() {
        assert_eq!(decode(b"\xFF\xFEa\0\xFC\0".to_vec()).unwrap(), "aü");
        assert_eq!(decode(b"\xFE\xFF\0a\0\xFC".to_vec()).unwrap(), "aü");
    }

    #[test]
    fn points_at_the_first_byte_of_a_legacy_code_page() {
        let Damage { cause, position, .. } =
            decode(b"a = A\nb = Gr\xFC\xDFe".to_vec()).unwrap_err();
        assert!(cause.contains("0xFC"));
        assert_eq!(position, Position { line: 2, column: 7 });
    }

    #[test]
    fn refuses_utf16_that_is_cut_off() {
        assert!(decode(b"\xFF\xFEa\0b".to_vec()).is_err());
    }
}
