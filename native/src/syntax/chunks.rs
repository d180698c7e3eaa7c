//! Cuts a resource into entries before it is parsed.
//!
//! No valid entry holds a line that starts with `#` or `id =`, so the cut is exact. It covers a
//! fault of the parser, where an unclosed `{` swallows the entry after it.

use std::ops::Range;

#[derive(Debug, PartialEq)]
pub enum ChunkKind {
    Entry,
    /// Lines that belong to no entry.
    Stray,
}

#[derive(Debug)]
pub struct Chunk<'a> {
    pub kind: ChunkKind,
    pub text: &'a str,
    pub start: usize,
    pub comment: Range<usize>,
    pub group_comment: Range<usize>,
}

pub fn split(source: &str) -> impl Iterator<Item = Chunk<'_>> {
    let mut at = 0;
    let mut group = 0..0;
    std::iter::from_fn(move || {
        let mut comment = at..at;
        loop {
            let start = at;
            let line = line_at(source, start)?;
            at += line.len();
            match comment_level(line) {
                Some(1) => comment.end = at,
                Some(level) => {
                    comment = at..at;
                    if level == 2 {
                        group = if group.end == start { group.start } else { start }..at;
                    }
                }
                None if line.trim_start_matches(' ').trim_end_matches('\n').is_empty() => {
                    comment = at..at;
                }
                None => {
                    while let Some(next) = line_at(source, at).filter(|next| !starts_chunk(next)) {
                        at += next.len();
                    }
                    let kind = entry_id(line).map_or(ChunkKind::Stray, |_| ChunkKind::Entry);
                    let (text, group_comment) = (&source[start..at], group.clone());
                    return Some(Chunk { kind, text, start, comment, group_comment });
                }
            }
        }
    })
}

fn line_at(source: &str, start: usize) -> Option<&str> {
    let rest = &source[start..];
    let length = memchr::memchr(b'\n', rest.as_bytes()).map_or(rest.len(), |at| at + 1);
    (length > 0).then(|| &rest[..length])
}

fn starts_chunk(line: &str) -> bool {
    line.starts_with('#') || entry_id(line).is_some() || is_conflict_marker(line)
}

fn comment_level(line: &str) -> Option<usize> {
    let level = line.bytes().take_while(|&byte| byte == b'#').count();
    let is_spaced = matches!(line.as_bytes().get(level), None | Some(b' ' | b'\n'));
    ((1..=3).contains(&level) && is_spaced).then_some(level)
}

pub fn is_conflict_marker(line: &str) -> bool {
    ["<<<<<<<", "=======", ">>>>>>>", "|||||||"].iter().any(|marker| line.starts_with(marker))
}

/// The id in a text that starts with `id =` or `-id =`.
pub fn entry_id(text: &str) -> Option<&str> {
    leading_id(text).filter(|id| text[id.len()..].trim_start_matches(' ').starts_with('='))
}

pub fn leading_id(text: &str) -> Option<&str> {
    let name = text.strip_prefix('-').unwrap_or(text);
    if !name.as_bytes().first()?.is_ascii_alphabetic() {
        return None;
    }
    let is_id_byte = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
    Some(&text[..text.bytes().take_while(is_id_byte).count()])
}
